import { error, type Finding } from '../../../base/findings.js';
import { LIMITS } from '../../../base/limits.js';
import { areEqualBy, both, onBoth } from '../../../base/sides.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { isText } from '../text-parts.js';
import { otherLineEndings } from './line-endings.js';

/** The same in whatever order the lines are, and however they end. */
function checksumOf(text: Buffer): number {
  let [sum, line] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const byte = text[at] as number;
    if (byte === 0x0a) [sum, line] = [(sum + Math.imul(line, line | 1)) | 0, 0];
    else if (byte !== 0x0d) line = Math.imul(line + byte, 0x01000193);
  }
  return (sum + Math.imul(line, line | 1)) | 0;
}

function reordered(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  const isSmallText = (bytes: Buffer): boolean =>
    bytes.length <= LIMITS.reorderedText.max && isText(bytes);
  if (
    !onBoth<Buffer>(entry, isSmallText) ||
    !areEqualBy<Buffer>(entry, checksumOf) ||
    comparison.prove(entry.name, entry)
  )
    return undefined;
  const lines = both<Buffer, string[]>(entry, (bytes) =>
    bytes.toString('latin1').split('\n').sort(),
  );
  const endings = areEqualBy(lines, (list) => list.join('\n'))
    ? []
    : [otherLineEndings(entry.name, entry)];
  if (
    endings.length > 0 &&
    !areEqualBy(lines, (list) =>
      list
        .map((line) => line.replace(/\r$/, ''))
        .sort()
        .join('\n'),
    )
  )
    return undefined;
  const fix =
    'Sort the lines in the task that writes this file. For META-INF/services, update the Android Gradle plugin.';
  return [
    ...endings,
    error('line-order', 'Both sides have the same lines, in another order.', {
      entry: entry.name,
      fix,
    }),
  ];
}

export const lineOrder: Cause = {
  code: 'line-order',
  inEntry: reordered,
};
