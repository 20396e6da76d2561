import { error } from '../../base/findings.js';
import { areEqual, both, contrast } from '../../base/sides.js';
import type { Explainer } from '../sides.js';
import { textDiff } from '../text-causes.js';
import { changedText } from './content.js';

const VCS_INFO_ENTRY = 'META-INF/version-control-info.textproto';
const REVISION = /revision: *"([0-9a-f]{4,64})"/;
const REASONS: Record<string, string> = {
  NO_VALID_GIT_FOUND: 'built in a git worktree, or before the first commit',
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

export const vcsInfo: Explainer = (entry) => {
  if (entry.name !== VCS_INFO_ENTRY) return undefined;
  const texts = both(entry, String);
  const states = both(texts, stateOf);
  if (areEqual(states)) return undefined;

  const released = REVISION.exec(texts.reference)?.[1];
  let fix =
    'Build the release again in an ordinary clone, after committing and tagging. Or leave the file out: `vcsInfo.include = false` in the release build type.';
  if (released) {
    const inClone = REVISION.test(texts.build)
      ? ''
      : 'Build in an ordinary clone, with its .git folder. ';
    fix = `${inClone}Check out the commit that the release names: \`git checkout ${released}\`. If that is not the tag, the release was built too early: commit and tag first.`;
  }
  const finding = error(
    'vcs-info',
    `The APK records the commit that it was built from: ${contrast(states)}.`,
    { entry: entry.name, fix, diff: textDiff(texts) },
  );
  const rest = both(texts, (text) =>
    text
      .split('\n')
      .filter((line) => !KNOWN_LINE.test(line))
      .join('\n'),
  );
  return areEqual(rest) ? [finding] : [finding, changedText(entry.name, rest)];
};
