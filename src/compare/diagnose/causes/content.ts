import type { ZipEntry } from '../../../android/zip/entry.js';
import { error, type Finding } from '../../../base/findings.js';
import { LIMITS } from '../../../base/limits.js';
import { areEqual, areEqualBy, both, contrast, onBoth, type Sides } from '../../../base/sides.js';
import { formatBytes, formatCount } from '../../../base/words.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { byteDiff, firstChanges, firstDifference } from '../diff.js';
import { isText, textDiff } from '../text-parts.js';

export const REBUILD_CLEAN =
  'Build from a fresh clone of the released tag (`./gradlew clean assembleRelease --no-build-cache`), and compare what goes into this file.';

export function sizesOf(sizes: Sides<number>): string {
  return sizes.reference === sizes.build
    ? `${formatBytes(sizes.build)} on both sides`
    : contrast(both(sizes, (size) => `${formatCount(size)} bytes`));
}

/** Text that differs for no known reason. */
export function changedText(entry: ChangedEntry, comparison: Comparison): Finding {
  const { diff } = comparison.diff(() => textDiff(entry));
  const lines = diff ?? textDiff(entry, true);
  if (lines.length === 0) return changedBytes(entry, comparison);
  const endings = areEqualBy<Buffer>(entry, (bytes) => bytes.includes('\r\n'))
    ? ''
    : ' Its lines end differently too.';
  return error('content', `The text differs: ${firstChanges(lines)}.${endings}`, {
    entry: entry.name,
    fix: REBUILD_CLEAN,
    ...(diff && { diff }),
  });
}

/** Bytes that differ for no known reason. */
export function changedBytes(
  entry: ChangedEntry,
  comparison: Comparison,
  what = 'The content differs',
): Finding {
  const message = `${what}, from byte ${formatCount(firstDifference(entry))} on (${sizesOf(both<Buffer, number>(entry, ({ length }) => length))}).`;
  return error('content', message, {
    entry: entry.name,
    fix: REBUILD_CLEAN,
    ...comparison.diff(() => byteDiff(entry)),
  });
}

export function tooLargeToOpen(pair: Sides<ZipEntry>): Finding {
  const message = `The content differs (${sizesOf(both(pair, ({ size }) => size))}). Entries over ${formatBytes(LIMITS.explainedEntry.max)} are not looked into.`;
  return error('content', message, { entry: pair.reference.name, fix: REBUILD_CLEAN });
}

export const content: Cause = {
  code: 'content',
  inEntry: (entry, comparison) =>
    comparison.prove(entry.name, entry) ?? [
      (onBoth<Buffer>(entry, isText) ? changedText : changedBytes)(entry, comparison),
    ],
  inGzip: (entry, files) =>
    areEqual(both(files, ({ header }) => header))
      ? []
      : [
          error('content', 'Its gzip header names another file or operating system.', {
            entry,
            fix: 'Compress it with one tool on both sides, and with no name, as `gzip -n` does.',
          }),
        ],
};
