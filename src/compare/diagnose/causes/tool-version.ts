import { markersOf } from '../../../android/formats/dex/markers.js';
import { error, type Finding } from '../../../base/findings.js';
import { MIB } from '../../../base/limits.js';
import { areEqual, both, contrast, onBoth, type Sides } from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import type { Program } from '../dex/program.js';
import { accountFor, atPlaces } from '../lockstep.js';
import { dartVersionIn, TOOL_STATEMENTS } from '../tool-statements.js';
import { changedBytes, changedText } from './content.js';

const VERSION_FILES =
  /(^|\/)(app-metadata\.properties|kotlin-tooling-metadata\.json)$|^META-INF\/[^/]+\.version$/;
const VERSION = /\b\d{1,9}(?:\.\d{1,9}){1,5}(?:-[\w.]{1,40})?/g;
const TOOL_NAMES: Record<string, string> = {
  androidGradlePluginVersion: 'The Android Gradle plugin',
  buildSystemVersion: 'Gradle',
  buildPluginVersion: 'The Kotlin plugin',
};

/** Each version in the text, by the key before it. */
function versionsIn(text: string, fallbackName: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(VERSION), ({ 0: version, index }) => {
      const key =
        /([\w.]+)"?\s*[=:]\s*"?$/.exec(text.slice(Math.max(0, index - 80), index))?.[1] ??
        fallbackName;
      return [Object.hasOwn(TOOL_NAMES, key) ? (TOOL_NAMES[key] ?? key) : key, version];
    }),
  );
}

/** The tools that both sides name, with other versions. */
function otherVersions(
  entry: string,
  versions: Sides<Map<string, string>>,
  ownFix?: string,
): Finding | undefined {
  const changed = [...versions.reference].flatMap(([tool, reference]) => {
    const build = versions.build.get(tool);
    return build === undefined || build === reference ? [] : [{ tool, reference, build }];
  });
  const [first] = changed;
  if (!first) return undefined;
  const fix = /Android Gradle|^[RDL]8$/.test(first.tool)
    ? `Use one Android Gradle plugin, which brings its own R8, on both sides. To match the release, pin ${first.tool.replace(/^The/, 'the')} to ${first.reference}, and build with \`./gradlew\`.`
    : `Pin it to ${first.reference} in the Gradle files, with no \`+\` or \`latest\` in any version, and build with \`./gradlew\`.`;
  const message = `${listOf(
    changed.map((item) => `${item.tool} is ${contrast(item)}`),
    3,
  )}.`;
  return error('tool-version', message, { entry, fix: ownFix ?? fix });
}

function inVersionFile(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!VERSION_FILES.test(entry.name) || !onBoth<Buffer>(entry, ({ length }) => length < MIB))
    return undefined;
  const texts = both<Buffer, string>(entry, (bytes) => bytes.toString('latin1'));
  const library = entry.name.replace(/^META-INF\/|\.version$/g, '');
  const finding = otherVersions(
    entry.name,
    both(texts, (text) => versionsIn(text, library)),
  );
  if (!finding) return undefined;
  const rest = both(texts, (text) => Buffer.from(text.replace(VERSION, '<version>'), 'latin1'));
  if (areEqual(rest)) return [finding];
  return [
    finding,
    ...(comparison.prove(entry.name, rest) ?? [
      changedText({ name: entry.name, ...rest }, comparison),
    ]),
  ];
}

/** The engine comes prebuilt with the SDK, so another version accounts for all of it. */
function inFlutterEngine(entry: ChangedEntry): Finding[] | undefined {
  if (!entry.name.endsWith('/libflutter.so')) return undefined;
  const { reference, build } = both(entry, dartVersionIn);
  if (!reference || !build || reference === build) return undefined;
  return [
    error(
      'tool-version',
      `The two come from other Flutter SDKs: the engine's Dart is ${contrast({ reference, build })}.`,
      {
        entry: entry.name,
        fix: `Build with the Flutter release that has Dart ${reference}, and pin it, as with \`flutter-version\` in your workflow or a git submodule.`,
      },
    ),
  ];
}

/** A database's header names the SQLite that last wrote it. */
const SQLITE = { magic: 'SQLite format 3\0', version: { start: 96, end: 100 } };

function inDatabase(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  const isDatabase = (bytes: Buffer): boolean =>
    bytes.length >= SQLITE.version.end && bytes.toString('latin1', 0, 16) === SQLITE.magic;
  if (!onBoth<Buffer>(entry, isDatabase)) return undefined;
  const versions = both<Buffer, string>(entry, (bytes) => {
    const number = bytes.readUInt32BE(SQLITE.version.start);
    return [1e6, 1e3, 1].map((scale) => Math.floor(number / scale) % 1000).join('.');
  });
  if (areEqual(versions)) return undefined;
  const finding = error(
    'tool-version',
    `The SQLite that wrote the database is ${contrast(versions)}.`,
    {
      entry: entry.name,
      fix: `Commit the finished database, or write it with SQLite ${versions.reference} on both sides, as a pinned sqlite-jdbc does.`,
    },
  );
  const isAll = accountFor(entry, [atPlaces(() => [SQLITE.version])]);
  return isAll
    ? [finding]
    : [finding, changedBytes(entry, comparison, 'The database differs in more than that')];
}

export function compilersOf(programs: Sides<Program>, entry: string): Finding[] {
  const versions = both(
    programs,
    ({ files }) =>
      new Map([...files.keys()].flatMap(markersOf).map(({ tool, version }) => [tool, version])),
  );
  return [otherVersions(entry, versions) ?? []].flat();
}

export const toolVersion: Cause = {
  code: 'tool-version',
  inPair(comparison) {
    const code = comparison.once(appCodeOf);
    return code?.entries[0] ? compilersOf(code.programs, code.entries[0]) : [];
  },
  inEntry: (entry, comparison) =>
    inVersionFile(entry, comparison) ?? inFlutterEngine(entry) ?? inDatabase(entry, comparison),
  probes: TOOL_STATEMENTS,
};
