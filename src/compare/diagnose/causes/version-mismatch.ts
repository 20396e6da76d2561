/** The two APKs are not the same version or variant of one app. */
import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { describeApp } from '../../../android/apk/app.js';
import { VCS_INFO_ENTRY } from '../../../android/apk/revision.js';
import { listXml } from '../../../android/formats/xml-listing.js';
import { type Finding, warning } from '../../../base/findings.js';
import type { App } from '../../../base/results.js';
import {
  areEqual,
  areEqualBy,
  both,
  onBoth,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import type { Cause, Probe } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { noteCodeCause } from '../gradle/code-causes.js';
import { placeOfSetting } from '../gradle/gradle-lines.js';
import { commitsOf, hasFlag, isOneCommit, manifestLines } from '../gradle/stated-facts.js';
import { isOfAnotherAbi } from '../native/abis.js';
import { statedFinding } from '../sentences.js';

/** The manifest's attributes whose values the finding shows, with its label for each. */
const SHOWN_ATTRIBUTE = /^(?:android:)?(version|package|split|debuggable)(?:Code|Name)?$/;
const FULL_HISTORY =
  'If the version comes from git, check out the whole history with its tags (`fetch-depth: 0` and `submodules: recursive` in actions/checkout). A default checkout has one commit.';

/** For version names that hold one commit's hash, cut to two lengths. */
function shortHashFix(apps: Sides<App>): string | undefined {
  const hashes = both(
    apps,
    ({ versionName }) => /[0-9a-f]{7,40}(?![0-9a-f])/.exec(versionName)?.[0] ?? '',
  );
  const [short = '', long = ''] = [hashes.reference, hashes.build].sort(
    (a, b) => a.length - b.length,
  );
  if (short === '' || short === long || !long.startsWith(short)) return undefined;
  const { length } = hashes.reference;
  return `Both name the same commit, but git shortens a hash more in a smaller clone. State the length, as in \`git rev-parse --short=${length}\` or \`git describe --abbrev=${length}\`. To match this release, run \`git config core.abbrev ${length}\` before the build.`;
}

function versionFix(apps: Sides<App>, comparison: Comparison): string {
  const [published, built] = SIDES.map((side) => apps[side].versionName || apps[side].versionCode);
  if (isOneCommit(comparison))
    return `Both APKs record the same commit, so the version was changed without a commit, or the build computes it. ${FULL_HISTORY}`;
  const step =
    published === built
      ? `Build the commit and the variant that have versionCode ${apps.reference.versionCode}.`
      : `Check out the tag of version ${published} and build that, or compare with the release of ${built}.`;
  const commits = comparison.once(commitsOf);
  // With two commits on record, a shallow checkout is not the reason.
  return onBoth(commits, Boolean)
    ? `${step} The published APK records commit ${commits.reference}.`
    : `${step} ${FULL_HISTORY}`;
}

function variantFix(label: string, published: string): string {
  if (label === 'package')
    return `Build the flavour and the build type whose applicationId is ${published}.`;
  if (label === 'debuggable')
    return published === 'true'
      ? `A debug build was published. Publish what \`./gradlew assembleRelease\` builds, or compare ${SIDE_NAMES.reference} with \`assembleDebug\`.`
      : 'Build the release variant, with `./gradlew assembleRelease`.';
  if (label === 'split') return `Compare it with the APK of the same split: ${published}.`;
  return `Build the APK for the same ABIs (${published}): see \`abiFilters\` and \`splits.abi\` in the module's Gradle file, or Flutter's \`--split-per-abi\`.`;
}

function attributeTraces(
  cause: Finding,
  apps: Sides<App>,
  labels: string[],
  comparison: Comparison,
): void {
  comparison.attribute({
    cause,
    covers: (difference) =>
      difference.kind === 'element' &&
      /^(manifest|application)$/.test(difference.tag) &&
      labels.includes(SHOWN_ATTRIBUTE.exec(difference.attribute ?? '')?.[1] ?? ''),
  });
  if (labels.includes('ABIs'))
    comparison.attribute({
      cause,
      effect: 'the ABIs differ',
      covers: (difference) => isOfAnotherAbi(difference, comparison),
    });
  if (labels.includes('package'))
    comparison.attribute({
      cause,
      effect: 'names that hold the package differ',
      covers: (difference) =>
        difference.kind === 'element' &&
        difference.only !== undefined &&
        difference.names[0] ===
          `${apps[difference.only].package}.DYNAMIC_RECEIVER_NOT_EXPORTED_PERMISSION`,
    });
  if (labels.includes('debuggable'))
    noteCodeCause(comparison, { cause, kind: 'compiler', packages: [] });
}

async function otherVersion(comparison: Comparison): Promise<Finding[]> {
  if (!comparison.apks || !comparison.entriesDiffer) return [];
  const [reference, build] = [
    await describeApp(comparison.apks.reference),
    await describeApp(comparison.apks.build),
  ];
  if (!reference || !build) return [];
  const apps = { reference, build };
  const flagOf = (flag: string): Sides<string> =>
    both(comparison.once(manifestLines), (lines) => String(hasFlag(lines, flag)));
  // A dependency's libraries can be the only ones, and the Run button builds for one ABI.
  const hasOtherAbis =
    areEqual(flagOf('testOnly')) &&
    SIDES.some((only) =>
      comparison.entries.only[only].some(({ name }) =>
        isOfAnotherAbi({ kind: 'entry', name, only }, comparison),
      ),
    );
  const mismatches = [
    { label: 'package', ...both(apps, (app) => app.package) },
    {
      label: 'version',
      ...both(apps, ({ versionName, versionCode }) => `${versionName} (${versionCode})`.trim()),
    },
    { label: 'split', ...both(apps, ({ split }) => split ?? 'the base') },
    { label: 'debuggable', ...flagOf('debuggable') },
    {
      label: 'ABIs',
      ...both(apps, ({ abis }) => (hasOtherAbis ? abis.join(', ') : '')),
    },
  ].filter((trait) => !areEqual(trait));
  const [first] = mismatches;
  if (!first) return [];

  const variant = mismatches.find(({ label }) => label !== 'version');
  // Flavours and ABI splits often have a version code or a suffix of their own.
  const isOtherVersion =
    !variant || (variant.label === 'ABIs' && !areEqualBy(apps, (app) => app.versionName));
  const kind = isOtherVersion ? 'version' : 'variant';
  const cause = statedFinding(
    'version-mismatch',
    `Your build is another ${kind} of the app.`,
    mismatches,
    {
      entry: MANIFEST_ENTRY,
      title: `Another ${kind} of the app`,
      ...(isOtherVersion &&
        (areEqualBy(apps, (app) => app.versionName)
          ? placeOfSetting(comparison, /versionCode/, String(apps.build.versionCode))
          : placeOfSetting(comparison, /versionName/, apps.build.versionName))),
      fix: isOtherVersion
        ? (shortHashFix(apps) ?? versionFix(apps, comparison))
        : variantFix(variant.label, variant.reference),
    },
  );
  attributeTraces(
    cause,
    apps,
    mismatches.map(({ label }) => label),
    comparison,
  );
  if (isOtherVersion && !shortHashFix(apps) && onBoth(comparison.once(commitsOf), Boolean))
    comparison.attribute({
      cause,
      effect: 'another commit is recorded',
      covers: (difference) => difference.kind === 'entry' && difference.name === VCS_INFO_ENTRY,
    });
  return [cause];
}

const debugBuild: Probe = {
  names: MANIFEST_ENTRY,
  hazards({ name, bytes }) {
    if (!hasFlag(listXml(bytes), 'debuggable')) return [];
    const message =
      'The manifest sets `android:debuggable`, so this is not a release build. A rebuild of the release variant will differ, and F-Droid refuses such an APK.';
    const fix =
      'Publish what `./gradlew assembleRelease` builds, and not what Android Studio runs.';
    return [warning('version-mismatch', message, { entry: name, title: 'A debug build', fix })];
  },
};

export const versionMismatch: Cause = {
  code: 'version-mismatch',
  inPair: otherVersion,
  probes: [debugBuild],
};
