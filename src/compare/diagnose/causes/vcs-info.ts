/** The commit that the Android Gradle plugin records in an APK. */
import { revisionIn, VCS_INFO_ENTRY } from '../../../android/apk/revision.js';
import { readElf } from '../../../android/formats/elf.js';
import { readGoBuildInfo } from '../../../android/formats/go-build-info.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { error, type Finding, notice, warning } from '../../../base/findings.js';
import { MIB } from '../../../base/limits.js';
import type { BuiltWith } from '../../../base/results.js';
import { areEqual, areEqualBy, both, onBoth, type Side, type Sides } from '../../../base/sides.js';
import type { Cause, Probe, Subject } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { recordsCommit } from '../gradle/gradle-tools.js';
import { isOwnLibrary, LIBRARY } from '../native/own-libraries.js';
import { statedFinding } from '../sentences.js';
import { type ChangedEntry, type Subtraction, withoutPlaces } from '../subtraction.js';
import { textDiff } from '../text/text-parts.js';

const REASONS: Record<string, string> = {
  NO_VALID_GIT_FOUND:
    'built in a git worktree, on a branch whose ref is packed, or before the first commit',
  NO_SUPPORTED_VCS_FOUND: 'built without a .git folder',
};
/** What the Android Gradle plugin writes for a git repository, and for none. */
const RECORD =
  /repositories \{\r?\n {2}system: GIT\r?\n {2}local_root_path: "\$PROJECT_DIR"\r?\n {2}revision: "[0-9a-f]{4,64}"\r?\n\}(\r?\n)?|generate_error_reason: NO_[A-Z_]+_FOUND(\r?\n)?/;
const COMMIT_OR_REASON = /(?<=revision: *")[0-9a-f]{4,64}(?=")|NO_[A-Z_]+_FOUND/;

function stateOf(text: string): string {
  const [value] = COMMIT_OR_REASON.exec(text) ?? ['none'];
  return value.startsWith('NO_') ? `${value} (${REASONS[value] ?? 'no commit was found'})` : value;
}

const ORDINARY_CLONE =
  'Build in an ordinary clone with its .git folder, on a detached HEAD (`git checkout --detach`).';
const WHOLE_HISTORY = 'actions/checkout fetches that commit only with `fetch-depth: 0`.';

function fixFor(texts: Sides<string>, isAllThatDiffers: boolean): string {
  const released = revisionIn(texts.reference);
  if (!released)
    return `The published APK names no commit, so your build must name none either: build it the same way. For the next release: ${ORDINARY_CLONE}`;
  const checkout = `Check out the commit that the published APK names: \`git checkout ${released}\`.`;
  if (!revisionIn(texts.build)) return `${ORDINARY_CLONE} ${checkout}`;
  if (!isAllThatDiffers)
    return `${checkout} ${WHOLE_HISTORY} If that commit comes just before the release's tag, the release was built before its changes were committed: in a scratch clone of the tag, \`git reset --soft ${released}\` keeps the tag's files under that commit.`;
  return `All else is the same, so the release was probably built before its last changes were committed. In a scratch clone of the tag, run \`git reset --soft ${released}\`, which keeps the files and goes back to that commit. ${WHOLE_HISTORY} Next time, commit and tag before you build.`;
}

function otherCommit(entry: ChangedEntry, comparison: Comparison): Subtraction | undefined {
  if (entry.name !== VCS_INFO_ENTRY || !onBoth<Buffer>(entry, ({ length }) => length < MIB))
    return undefined;
  const texts = both<Buffer, string>(entry, (bytes) => bytes.toString('latin1'));
  const states = both(texts, stateOf);
  if (areEqual(states) || !onBoth(texts, (text) => COMMIT_OR_REASON.test(text))) return undefined;

  const { changed, only } = comparison.entries;
  const isAllThatDiffers = changed.length + only.reference.length + only.build.length === 1;
  const fix = fixFor(texts, isAllThatDiffers);
  // A commit and a reason for having none stand in different lines.
  const taken = areEqualBy(texts, (text) => text.includes('revision:')) ? COMMIT_OR_REASON : RECORD;
  const { reference, build } = both(texts, (text) => {
    const match = taken.exec(text);
    return match && { start: match.index, end: match.index + match[0].length };
  });
  return {
    findings: [
      statedFinding(
        'vcs-info',
        'An APK records the commit that it was built from.',
        [{ label: 'commit', ...states }],
        { entry: entry.name, fix, ...comparison.diff(() => textDiff(entry)) },
      ),
    ],
    rest: withoutPlaces(entry, reference && build ? [{ reference, build }] : []),
  };
}

function leftOut(side: Side, entry: ZipEntry, comparison: Comparison): Finding | undefined {
  if (entry.name !== VCS_INFO_ENTRY || entry.size >= MIB) return undefined;
  const text = comparison.contentOf(side, entry).toString('latin1');
  // A file that holds anything else is reported like any other.
  if (RECORD.exec(text)?.[0] !== text) return undefined;
  const fix =
    side === 'build'
      ? "Leave it out of your build too, in the module's Gradle file: `android { buildTypes { release { vcsInfo.include = false } } }`. The Android Gradle plugin writes it from 8.3 on."
      : 'Build the release variant with Android Gradle plugin 8.3 or later. Do not set `vcsInfo.include = false`, and do not exclude the file.';
  return statedFinding(
    'vcs-info',
    'Only one APK records what it was built from.',
    [{ label: 'commit', [side]: stateOf(text) }],
    {
      entry: entry.name,
      title: 'The commit is recorded on one side only',
      fix,
      gradleSetting: side === 'build' ? 'buildTypes' : 'vcsInfo',
    },
  );
}

const NO_COMMIT = 'No commit is named';

const inRecord: Probe = {
  names: VCS_INFO_ENTRY,
  largest: MIB,
  states: ({ bytes }) => ({ revision: revisionIn(String(bytes)) }),
  hazards({ name, bytes }) {
    if (revisionIn(String(bytes))) return [];
    const message = `In place of its commit, the APK records ${stateOf(String(bytes))}. A rebuild in an ordinary clone records its commit, and so will differ.`;
    return [warning('vcs-info', message, { entry: name, title: NO_COMMIT, fix: ORDINARY_CLONE })];
  },
};

/** Go stamps a tree with any untracked file as modified, which a fresh clone is not. */
const goStamp: Probe = {
  names: LIBRARY,
  hazards(sample, subject) {
    const record = readGoBuildInfo(readElf(sample.bytes));
    if (record?.settings.get('vcs.modified') !== 'true') return [];
    const stamp =
      'Go recorded `vcs.modified=true`, as it does when a file is changed or untracked.';
    const details = {
      entry: sample.name,
      title: 'Go code was built in a tree that was not clean',
      fix: 'Build where `git status --porcelain` prints nothing, or run Go with `-buildvcs=false`.',
    };
    return [
      isOwnLibrary(sample, subject)
        ? warning('vcs-info', `${stamp} A rebuild from a fresh clone will differ.`, details)
        : notice(
            'vcs-info',
            `${stamp} That matters only if your build compiles this library.`,
            details,
          ),
    ];
  },
};

function otherThanWanted(
  { apk, revision: wanted }: Subject,
  { revision, androidGradlePlugin = '' }: BuiltWith,
): Finding[] {
  if (revision) {
    if (wanted === undefined || revision.startsWith(wanted)) return [];
    const fix = 'Commit and tag first, and then build from a fresh clone of the tag.';
    return [
      error('vcs-info', `The APK was built from commit ${revision}, and not from ${wanted}.`, {
        entry: VCS_INFO_ENTRY,
        fix,
      }),
    ];
  }
  const fix = `The Android Gradle plugin records it from 8.3 on, in release builds, unless \`vcsInfo.include\` is false. ${ORDINARY_CLONE}`;
  if (wanted !== undefined)
    return [
      warning(
        'vcs-info',
        `The APK names no commit, so it cannot be shown that it was built from ${wanted}.`,
        { title: NO_COMMIT, fix },
      ),
    ];
  if (apk.byKey.has(VCS_INFO_ENTRY) || !recordsCommit(androidGradlePlugin)) return [];
  return [
    notice(
      'vcs-info',
      'The APK does not record its commit. Whoever rebuilds it must be told which commit to build, and must leave the record out too.',
      { title: NO_COMMIT, fix },
    ),
  ];
}

export const vcsInfo: Cause = {
  code: 'vcs-info',
  subtract: otherCommit,
  inLoneEntry: leftOut,
  probes: [inRecord, goStamp],
  inApk: otherThanWanted,
};
