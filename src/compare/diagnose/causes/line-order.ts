import { error, type Finding } from '../../../base/findings.js';
import { areEqualBy, both, contrast, onBoth } from '../../../base/sides.js';
import { formatCount } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import { type ChangedEntry, NOTHING_LEFT } from '../subtraction.js';
import { cutToDifference, firstDifference } from '../text/diff.js';
import { decodeLine } from '../text/text-parts.js';
import { isReorderableText } from './item-order.js';
import { otherLineEndings } from './line-endings.js';

const LONGEST_SOUGHT = 200;

/** A line that only moved is somewhere in the build. Looking for one spares most texts a sort. */
function mayBeReordered(entry: ChangedEntry): boolean {
  const at = firstDifference(entry);
  const ahead = entry.reference.toString('latin1', at, at + LONGEST_SOUGHT);
  const [restOfLine = ''] = ahead.split(/[\r\n]/);
  return entry.build.includes(restOfLine, 0, 'latin1');
}

/** Findings only if the order of the lines, and perhaps their endings, is all that differs. */
function reordered(entry: ChangedEntry): Finding[] {
  if (!onBoth<Buffer>(entry, isReorderableText) || !mayBeReordered(entry)) return [];
  const linesOf = (ending: RegExp) =>
    both<Buffer, string[]>(entry, (bytes) => bytes.toString('latin1').split(ending));
  const sorted = (list: string[]): string => list.toSorted().join('\n');
  const lines = linesOf(/\r?\n/);
  const index = lines.reference.findIndex((line, at) => line !== lines.build[at]);
  if (index < 0 || !areEqualBy(lines, sorted)) return [];

  const label = `line ${formatCount(index + 1)}`;
  const values = cutToDifference(
    both(lines, (list) => decodeLine(Buffer.from(list[index] ?? '', 'latin1'))),
  );
  const quoted = both(lines, (_, side) => `\`${values[side]}\``);
  const summary = 'Both APKs have the same lines, in another order.';
  const fix = entry.name.startsWith('META-INF/services/')
    ? 'Gradle joins this list from your libraries. Update the Android Gradle plugin, and declare the dependencies in a fixed order.'
    : 'Sort the lines in the task that writes this file.';
  return [
    ...(areEqualBy(linesOf(/\n/), sorted) ? [] : [otherLineEndings(entry.name, entry)]),
    error('line-order', `${summary} The first to differ is ${label}: ${contrast(quoted)}.`, {
      entry: entry.name,
      summary,
      evidence: [{ label, ...values }],
      fix,
    }),
  ];
}

export const lineOrder: Cause = {
  code: 'line-order',
  // Before dates and IDs are sought, as two lines that swapped places would pass for those.
  subtract: (entry) => ({ findings: reordered(entry), rest: NOTHING_LEFT }),
  // Once a date or an ID is taken out, the order may be all that is left.
  describe: reordered,
};
