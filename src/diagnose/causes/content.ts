import { error, type Finding } from '../../base/findings.js';
import { both, contrast, type Sides } from '../../base/sides.js';
import { formatBytes, formatCount } from '../../base/words.js';
import { byteDiff, firstChanges, firstDifference } from '../diff.js';
import type { ChangedEntry } from '../sides.js';
import { textDiff } from '../text-causes.js';
import { lineEndings } from './line-endings.js';

export const REBUILD_CLEAN =
  'Build from a fresh clone of the released tag (`./gradlew clean assembleRelease --no-build-cache`), and compare what goes into this file.';

export function sizesOf(sizes: Sides<number>): string {
  return sizes.reference === sizes.build
    ? `${formatBytes(sizes.build)} on both sides`
    : contrast(both(sizes, (size) => `${formatCount(size)} bytes`));
}

/** Text that differs for no known reason. */
export function changedText(entry: string, texts: Sides<string>): Finding {
  // With other line endings too, every line would show as changed.
  const endingsDiffer = texts.reference.includes('\r\n') !== texts.build.includes('\r\n');
  const diff = textDiff(lineEndings.remove(texts));
  const message = `The text differs: ${firstChanges(diff)}.${endingsDiffer ? ' Its lines end differently too.' : ''}`;
  return error('content', message, { entry, fix: REBUILD_CLEAN, diff });
}

/** Bytes that differ for no known reason. */
export function changedBytes(entry: ChangedEntry, what = 'The content differs'): Finding {
  const message = `${what}, from byte ${formatCount(firstDifference(entry))} on (${sizesOf(both(entry, ({ length }) => length))}).`;
  return error('content', message, {
    entry: entry.name,
    fix: REBUILD_CLEAN,
    diff: byteDiff(entry),
  });
}
