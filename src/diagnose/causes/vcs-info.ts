import { error, type Finding } from '../../base/findings.js';
import { MIB } from '../../base/limits.js';
import { areEqual, both, contrast, onBoth, type Side, type Sides } from '../../base/sides.js';
import type { ZipEntry } from '../../zip/entry.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { textDiff } from '../text-parts.js';
import { changedText } from './content.js';

const VCS_INFO_ENTRY = 'META-INF/version-control-info.textproto';
const REVISION = /revision: *"([0-9a-f]{4,64})"/;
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
  const revision = REVISION.exec(text)?.[1];
  return revision ? `commit ${revision}` : 'no commit';
}

const ORDINARY_CLONE =
  'Build in an ordinary clone with its .git folder, on a detached HEAD (`git checkout --detach`).';

function fixFor(texts: Sides<string>, isAllThatDiffers: boolean): string {
  const released = REVISION.exec(texts.reference)?.[1];
  if (!released)
    return `The release names no commit, so the build must name none either: build it the same way. For the next release: ${ORDINARY_CLONE}`;
  const checkout = `Check out the commit that the release names: \`git checkout ${released}\`.`;
  const fetch = 'actions/checkout has that commit only with `fetch-depth: 0`.';
  if (!REVISION.test(texts.build)) return `${ORDINARY_CLONE} ${checkout}`;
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

export const vcsInfo: Cause<'vcs-info'> = {
  code: 'vcs-info',
  title: 'Built from another commit',
  inEntry: otherCommit,
  inLoneEntry: leftOut,
};
