import { revisionIn, VCS_INFO_ENTRY } from '../../../android/apk/revision.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { error, type Finding, notice, warning } from '../../../base/findings.js';
import { MIB } from '../../../base/limits.js';
import type { BuiltWith } from '../../../base/results.js';
import { areEqual, both, contrast, onBoth, type Side, type Sides } from '../../../base/sides.js';
import type { Cause, ChangedEntry, Probe, Subject } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { textDiff } from '../text-parts.js';
import { changedText } from './content.js';

const REASONS: Record<string, string> = {
  NO_VALID_GIT_FOUND:
    'built in a git worktree, on a branch whose ref is packed, or before the first commit',
  NO_SUPPORTED_VCS_FOUND: 'built without a .git folder',
};
/** The lines that the Android Gradle plugin writes. */
const KNOWN_LINE =
  /^\s*(repositories \{|\}|system: \w+|local_root_path: "\$PROJECT_DIR"|revision: "\w*"|generate_error_reason: \w+)?\s*$/;

function stateOf(text: string): string {
  const reason = /NO_[A-Z_]+_FOUND/.exec(text)?.[0];
  if (reason) return `${reason} (${REASONS[reason] ?? 'no commit was found'})`;
  const revision = revisionIn(text);
  return revision ? `commit ${revision}` : 'no commit';
}

const ORDINARY_CLONE =
  'Build in an ordinary clone with its .git folder, on a detached HEAD (`git checkout --detach`).';

function fixFor(texts: Sides<string>, isAllThatDiffers: boolean): string {
  const released = revisionIn(texts.reference);
  if (!released)
    return `The release names no commit, so the build must name none either: build it the same way. For the next release: ${ORDINARY_CLONE}`;
  const checkout = `Check out the commit that the release names: \`git checkout ${released}\`.`;
  const fetch = 'actions/checkout has that commit only with `fetch-depth: 0`.';
  if (!revisionIn(texts.build)) return `${ORDINARY_CLONE} ${checkout}`;
  if (!isAllThatDiffers)
    return `${checkout} ${fetch} If it is not the tag, the release was built too early: commit and tag first.`;
  return `All else is the same, so the release was probably built before its last changes were committed. Keep your files, and name its commit: \`git reset --soft ${released}\`. ${fetch} Next time, commit and tag before you build.`;
}

function otherCommit(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (entry.name !== VCS_INFO_ENTRY || !onBoth<Buffer>(entry, ({ length }) => length < MIB))
    return undefined;
  const texts = both<Buffer, string>(entry, String);
  const states = both(texts, stateOf);
  if (areEqual(states)) return undefined;

  const { changed, only } = comparison.entries;
  const fix = fixFor(texts, changed.length + only.reference.length + only.build.length === 1);
  const message = `The APK records the commit that it was built from: ${contrast(states)}.`;
  const finding = error('vcs-info', message, { entry: entry.name, fix, diff: textDiff(entry) });
  const rest = both(texts, (text) =>
    Buffer.from(
      text
        .split('\n')
        .filter((line) => !KNOWN_LINE.test(line))
        .join('\n'),
    ),
  );
  return areEqual(rest)
    ? [finding]
    : [finding, changedText({ name: entry.name, ...rest }, comparison)];
}

function leftOut(
  side: Side,
  { name, size }: ZipEntry,
  comparison: Comparison,
): Finding | undefined {
  const entry =
    name === VCS_INFO_ENTRY && size < MIB ? comparison.archives[side].byKey.get(name) : undefined;
  if (!entry) return undefined;
  const state = stateOf(String(comparison.contentOf(side, entry)));
  const fix =
    side === 'build'
      ? "Leave it out of the build too, in the module's Gradle file: `android { buildTypes { release { vcsInfo.include = false } } }`. The Android Gradle plugin writes it from 8.3 on, and only for release builds."
      : 'Do not set `vcsInfo.include = false` or exclude the file, and build the release variant with Android Gradle plugin 8.3 or later.';
  return error('vcs-info', `Only the ${side} records what it was built from: ${state}.`, {
    entry: name,
    title: 'The commit is on one side only',
    fix,
  });
}

const NO_COMMIT = 'No commit is named';

const record: Probe = {
  names: /^META-INF\/version-control-info\.textproto$/,
  largest: MIB,
  states: ({ bytes }) => ({ revision: revisionIn(String(bytes)) }),
  hazards({ name, bytes }) {
    if (revisionIn(String(bytes))) return [];
    const message = `The APK records ${stateOf(String(bytes))}. A rebuild in an ordinary clone records its commit, and so differs.`;
    return [warning('vcs-info', message, { entry: name, title: NO_COMMIT, fix: ORDINARY_CLONE })];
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
        `The APK names no commit, so whether it was built from ${wanted} cannot be told.`,
        { title: NO_COMMIT, fix },
      ),
    ];
  const [major = 0, minor = 0] = androidGradlePlugin.split('.').map(Number);
  if (apk.byKey.has(VCS_INFO_ENTRY) || major * 100 + minor < 803) return [];
  return [
    notice(
      'vcs-info',
      'The APK does not record its commit. A rebuild must leave that out too, and be told which commit to build.',
      { title: NO_COMMIT, fix },
    ),
  ];
}

export const vcsInfo: Cause = {
  code: 'vcs-info',
  inEntry: otherCommit,
  inLoneEntry: leftOut,
  probes: [record],
  inApk: otherThanWanted,
};
