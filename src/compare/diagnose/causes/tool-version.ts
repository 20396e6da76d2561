/** Another version of a tool that names itself in what it writes. */
import { VCS_INFO_ENTRY } from '../../../android/apk/revision.js';
import { type Marker, markersOf } from '../../../android/formats/dex/markers.js';
import { causedBy, error, type Evidence, type Finding } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import { both, onBoth, SIDE_NAMES, type Sides } from '../../../base/sides.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import type { Program } from '../dex/matching/program.js';
import { noteCodeCause } from '../gradle/code-causes.js';
import { placeOfSetting } from '../gradle/gradle-lines.js';
import { GRADLE, GRADLE_TOOLS, KOTLIN, PLUGIN, recordsCommit } from '../gradle/gradle-tools.js';
import { appCompilerIn, compilerMarkers } from '../gradle/stated-facts.js';
import { TOOL_STATEMENTS } from '../gradle/tool-statements.js';
import { LARGEST_VERSION_FILE, versionAt } from '../gradle/version-files.js';
import { sentenceOf, statedFinding } from '../sentences.js';
import { type ChangedEntry, type Rest, type Subtraction, withoutPlaces } from '../subtraction.js';

type OtherTool = Evidence & Sides<string>;

/** A file that names other versions on the two sides. */
interface VersionRecord {
  entry: string;
  tools: OtherTool[];
  /** What else differs in it, if it is no DEX file. */
  rest?: Rest;
}

/** R8 and D8 are none of these. */
const gradleToolOf = ({ label }: OtherTool) => GRADLE_TOOLS.find((tool) => tool.label === label);

function inToolFiles(comparison: Comparison): VersionRecord[] {
  return [...groupBy(GRADLE_TOOLS, ({ entry }) => entry)].flatMap(([name, tools]) => {
    const pair = comparison.entries.changed.find(({ build }) => build.name === name);
    if (!pair || !onBoth(pair, ({ size }) => size <= LARGEST_VERSION_FILE)) return [];
    const contents = comparison.contentsOf(pair);
    const places = tools.flatMap(({ key, label }) => {
      const { reference, build } = both(contents, (bytes) => versionAt(key, bytes));
      return reference && build && reference.version !== build.version
        ? { label, reference, build }
        : [];
    });
    if (places.length === 0) return [];
    return {
      entry: name,
      tools: places.map(({ label, reference, build }) => ({
        label,
        reference: reference.version,
        build: build.version,
      })),
      rest: withoutPlaces(contents, places),
    };
  });
}

function otherCompiler({ reference, build }: Partial<Sides<Marker>>): OtherTool | undefined {
  return reference && build && reference.version !== build.version
    ? { label: reference.tool, reference: reference.version, build: build.version }
    : undefined;
}

function inMarkers(comparison: Comparison): VersionRecord[] {
  const markers = comparison.once(compilerMarkers);
  const compiler = markers && otherCompiler(markers);
  return compiler ? [{ entry: markers.entry, tools: [compiler] }] : [];
}

function compilerFix({ label, reference }: OtherTool): string {
  const plugin = /^(?:[7-9]|\d\d)\.\d+/.exec(reference)?.[0];
  return `${label} comes with the Android Gradle plugin. Use the plugin${plugin ? ` ${plugin} release` : ''} that has ${label} ${reference}, or pin \`com.android.tools:r8:${reference}\` on the build script's classpath.`;
}

function fixFor(tools: OtherTool[]): string {
  const hasOtherPlugin = tools.some(({ label }) => label === PLUGIN.label);
  return tools
    .flatMap(
      (tool) =>
        gradleToolOf(tool)?.fix(tool.reference) ?? (hasOtherPlugin ? [] : compilerFix(tool)),
    )
    .join(' ');
}

function toolFinding(
  code: 'tool-version' | 'build-setting',
  entry: string,
  tools: OtherTool[],
): Finding {
  const [first] = tools as [OtherTool];
  return statedFinding(code, 'The two APKs were not built with the same tools.', tools, {
    entry,
    title: gradleToolOf(first)?.title ?? `Another version of ${first.label}`,
    fix: fixFor(tools),
  });
}

/** Gradle itself only runs the tools that compile. */
const canChangeCode = ({ label }: OtherTool): boolean => label !== GRADLE.label;

function attributeTraces(cause: Finding, tools: OtherTool[], comparison: Comparison): void {
  if (tools.some(canChangeCode))
    noteCodeCause(comparison, { cause, kind: 'compiler', packages: [] });
  const plugin = tools.find(({ label }) => label === PLUGIN.label);
  if (plugin && recordsCommit(plugin.reference) !== recordsCommit(plugin.build))
    comparison.attribute({
      cause,
      effect: 'only the newer plugin records the commit',
      covers: (difference) =>
        difference.kind === 'entry' &&
        difference.name === VCS_INFO_ENTRY &&
        difference.only !== undefined &&
        recordsCommit(plugin[difference.only]),
    });
  if (tools.some(({ label }) => label === KOTLIN.label)) {
    // The Kotlin plugin brings the standard library of its own version.
    noteCodeCause(comparison, { cause, kind: 'libraries', packages: ['kotlin.'] });
    comparison.attribute({
      cause,
      effect: "Kotlin's metadata changed",
      covers: (difference) =>
        difference.kind === 'entry' && /\.kotlin_(builtins|metadata|module)$/.test(difference.name),
    });
  }
}

/**
 * One cause for all of Gradle's tools, which are upgraded together. Where they gave other code it
 * is a `build-setting`, and each file that records a version is its symptom.
 */
function otherTools(comparison: Comparison): Finding[] {
  const records = [...inToolFiles(comparison), ...inMarkers(comparison)];
  const [first] = records;
  if (!first) return [];
  const tools = records.flatMap((record) => record.tools);
  const changesCode =
    tools.some(canChangeCode) && (comparison.once(appCodeOf)?.changes.length ?? 0) > 0;
  const [firstTool] = tools as [OtherTool];
  const cause = {
    ...toolFinding(changesCode ? 'build-setting' : 'tool-version', first.entry, tools),
    ...placeOfSetting(comparison, gradleToolOf(firstTool)?.inGradle ?? /r8/, firstTool.build),
  };
  attributeTraces(cause, tools, comparison);
  const findings = records.map((record) => {
    const finding =
      record === first && !changesCode
        ? cause
        : error('tool-version', record.tools.map(sentenceOf).join(' '), {
            entry: record.entry,
            fix: fixFor(record.tools),
            ...causedBy(cause, 'other versions are recorded'),
          });
    if (record.rest) comparison.takeOut(record.entry, finding, record.rest);
    return finding;
  });
  return [...new Set([cause, ...findings])];
}

/** For a DEX file that is no part of the app's own code. */
export function compilersOf(programs: Sides<Program>, entry: string): Finding[] {
  const compiler = otherCompiler(
    both(programs, ({ files }) => appCompilerIn([...files.keys()].flatMap(markersOf))),
  );
  return compiler ? [toolFinding('tool-version', entry, [compiler])] : [];
}

/** SQLite's file format, "The Database Header": it names the version that last wrote the file. */
const SQLITE = { magic: 'SQLite format 3\0', version: { start: 96, end: 100 } };

function sqliteVersionIn(bytes: Buffer): string | undefined {
  if (bytes.length < SQLITE.version.end || bytes.toString('latin1', 0, 16) !== SQLITE.magic)
    return undefined;
  const number = bytes.readUInt32BE(SQLITE.version.start);
  const parts = [Math.floor(number / 1e6), Math.floor(number / 1e3) % 1000, number % 1000];
  return parts[0] === 3 ? parts.join('.') : undefined;
}

function inDatabase(entry: ChangedEntry): Subtraction | undefined {
  const { reference, build } = both<Buffer, string | undefined>(entry, sqliteVersionIn);
  if (!reference || !build || reference === build) return undefined;
  const fix = `Commit the finished database, or write it with SQLite ${reference}, as for ${SIDE_NAMES.reference}. A pinned sqlite-jdbc does that.`;
  return {
    findings: [
      statedFinding(
        'tool-version',
        'The database was written by another SQLite.',
        [{ label: 'SQLite', reference, build }],
        { entry: entry.name, fix },
      ),
    ],
    rest: withoutPlaces(entry, [{ reference: SQLITE.version, build: SQLITE.version }]),
  };
}

export const toolVersion: Cause = {
  code: 'tool-version',
  inPair: otherTools,
  subtract: inDatabase,
  probes: TOOL_STATEMENTS,
};
