import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { describeApp } from '../../../android/apk/app.js';
import { listXml } from '../../../android/formats/xml-listing.js';
import { keyOf } from '../../../android/zip/entry.js';
import { attempt, Malformed } from '../../../base/failures.js';
import { error, type Finding, warning } from '../../../base/findings.js';
import type { App } from '../../../base/results.js';
import { areEqual, both, contrast, onBoth, SIDES, type Sides } from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause, Probe } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { atPlaces, byPattern, type Match, type Stretches } from '../lockstep.js';

const FULL_HISTORY =
  'If the version comes from git, check out the whole history with its tags (`fetch-depth: 0` and `submodules: recursive` in actions/checkout): a default checkout has one commit.';

/** Each manifest's lines, or none if it cannot be read. */
export function manifestLines(comparison: Comparison): Sides<string[]> {
  return both(comparison.archives, ({ byKey }, side) => {
    const entry = byKey.get(MANIFEST_ENTRY);
    const lines = entry && attempt(() => listXml(comparison.contentOf(side, entry)));
    return lines && !(lines instanceof Malformed) ? lines : [];
  });
}

/** The two apps, as their manifests describe them. */
async function appsOf({ apks }: Comparison): Promise<Sides<App> | undefined> {
  const [reference, build] = apks
    ? [await describeApp(apks.reference), await describeApp(apks.build)]
    : [];
  return reference && build && { reference, build };
}

/** The version's name and code, wherever the build copies them to. */
export async function versionStretches(comparison: Comparison): Promise<Stretches[]> {
  const apps = await comparison.once(appsOf);
  return (apps ? (['versionName', 'versionCode'] as const) : []).map((field) => {
    const versions = both(apps as Sides<App>, (app) => keyOf(String(app[field])));
    const escaped = [versions.reference, versions.build].map((text) => text.replace(/\W/g, '\\$&'));
    const pattern = new RegExp(
      `(?<![\\w.])(?:${escaped.sort((a, b) => b.length - a.length).join('|')})(?![\\w.])`,
      'g',
    );
    const isIt = (matches: Sides<Match>): boolean =>
      SIDES.every((side) => matches[side].text === versions[side]);
    return onBoth(versions, (text) => text !== '')
      ? byPattern(pattern, 200, isIt)
      : atPlaces(() => []);
  });
}

function versionFix({ reference, build }: Sides<App>): string {
  const hashes = both(
    { reference, build },
    ({ versionName }) => /[0-9a-f]{7,40}(?![0-9a-f])/.exec(versionName)?.[0] ?? '',
  );
  const [short = '', long = ''] = [hashes.reference, hashes.build].sort(
    (a, b) => a.length - b.length,
  );
  if (short !== '' && short !== long && long.startsWith(short)) {
    const { length } = hashes.reference;
    return `It is one commit, whose hash git shortened to two lengths: the default grows with the repository. State the length, as in \`git rev-parse --short=${length}\` or \`git describe --abbrev=${length}\`. To match this release, run \`git config core.abbrev ${length}\` before the build.`;
  }
  const tag = `Check out the tag of version ${reference.versionName || reference.versionCode} and build that, or take the reference from the release of ${build.versionName || build.versionCode}.`;
  return `${reference.versionName === build.versionName ? 'Build the variant and the commit that were published.' : tag} ${FULL_HISTORY}`;
}

async function otherVersion(comparison: Comparison): Promise<Finding[]> {
  const apps = comparison.entriesDiffer ? await comparison.once(appsOf) : undefined;
  if (!apps) return [];
  const { reference, build } = apps;
  const manifests = comparison.once(manifestLines);
  const traits = (spell: (app: App) => string): Sides<string> => both({ reference, build }, spell);
  const compared: [string, Sides<string>][] = [
    ['The package is', traits((app) => app.package)],
    [
      'The version is',
      traits(({ versionName, versionCode }) => `${versionName} (${versionCode})`.trim()),
    ],
    ['The split is', traits(({ split }) => split ?? 'the base')],
    ['The ABIs are', traits(({ abis }) => abis.join(', ') || 'none')],
    [
      'The app is',
      both(manifests, (lines) =>
        lines.some((line) => line.trim() === 'android:debuggable=true')
          ? 'debuggable'
          : 'not debuggable',
      ),
    ],
  ];
  const mismatches = compared.filter(([, sides]) => !areEqual(sides));
  if (mismatches.length === 0) return [];

  const isOtherVersion = mismatches.some(([lead]) => lead === 'The version is');
  const fix = isOtherVersion
    ? versionFix(apps)
    : 'Build the variant (flavour, build type and ABIs) that was published.';
  const evidence = mismatches.map(([lead, sides]) => `${lead} ${contrast(sides)}.`).join(' ');
  return [
    error(
      'version-mismatch',
      `The build is another ${isOtherVersion ? 'version' : 'variant'} of the app. ${evidence} Other differences may only follow from this.`,
      { entry: MANIFEST_ENTRY, fix },
    ),
  ];
}

const debugBuild: Probe = {
  names: /^AndroidManifest\.xml$/,
  hazards({ name, bytes }) {
    const flags = listXml(bytes).flatMap(
      (line) => /^ *(android:(?:debuggable|testOnly))=true$/.exec(line)?.[1] ?? [],
    );
    if (flags.length === 0) return [];
    const message = `The manifest sets ${listOf(flags)}, so this is no release build. A rebuild of the release variant differs, and F-Droid refuses it.`;
    const fix = 'Publish what `./gradlew assembleRelease` builds, and not what the IDE runs.';
    return [warning('version-mismatch', message, { entry: name, title: 'A debug build', fix })];
  },
};

export const versionMismatch: Cause = {
  code: 'version-mismatch',
  inPair: otherVersion,
  probes: [debugBuild],
};
