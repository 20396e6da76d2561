import { both, otherSide, SIDES, type Sides } from '../../base/sides.js';
import { formatCount, shorten } from '../../base/words.js';
import { hunksOf } from './hunks.js';
import { sameFrom } from './lockstep.js';

const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;
const MOST_DIFF_LINES = 60;

/** A long line is cut to the part where it starts to differ from its counterpart. */
export function aroundDifference(line: string, other = '', most = LONGEST_LINE): string {
  if (line.length <= most && other.length <= most) return line;
  let column = 0;
  while (column < line.length && line[column] === other[column]) column++;
  const start = column < most / 2 ? 0 : column - 40;
  return (start > 0 ? '…' : '') + shorten(line.slice(start), most);
}

export function bounded(diff: string[], most = MOST_DIFF_LINES): string[] {
  const lines = diff.length <= most ? diff : [...diff.slice(0, most - 1), '@ and more'];
  return lines.map((line) => shorten(line, LONGEST_LINE + 2));
}

/**
 * The changed lines with a little context, as a finding's `diff`.
 *
 * @param headingAt names the place where a hunk starts, given the reference's line index
 * @param keyOf gives what counts of a line
 * @param isCut says that the sides go on, so that what differs at their end may only be the cut
 */
export function lineDiff(
  sides: Sides<string[]>,
  headingAt: (index: number) => string,
  keyOf = (line: string): string => line,
  isCut = false,
): string[] {
  const hunks = hunksOf(both(sides, (lines) => lines.map(keyOf)));
  if (isCut && hunks.length > 1 && hunks.at(-1)?.reference.end === sides.reference.length)
    hunks.pop();
  const context = (start: number, end: number): string[] =>
    sides.reference.slice(Math.max(0, start), end).map((line) => ` ${line}`);
  const diff: string[] = [];
  let shownTo = -Infinity;
  for (const [index, hunk] of hunks.entries()) {
    const { start, end } = hunk.reference;
    if (start - shownTo > CONTEXT_LINES) diff.push(`@ ${headingAt(start)}`);
    diff.push(...context(Math.max(shownTo, start - CONTEXT_LINES), start));
    const lines = both(hunk, (range, side) =>
      sides[side].slice(range.start, Math.min(range.end, range.start + MOST_DIFF_LINES / 3 + 1)),
    );
    for (const side of SIDES) {
      const marked = lines[side].map(
        (line, row) =>
          (side === 'build' ? '+' : '-') + aroundDifference(line, lines[otherSide(side)][row]),
      );
      diff.push(...bounded(marked, MOST_DIFF_LINES / 3));
    }
    shownTo = Math.min(end + CONTEXT_LINES, hunks[index + 1]?.reference.start ?? Infinity);
    diff.push(...context(end, shownTo));
    if (diff.length > MOST_DIFF_LINES) break;
  }
  return bounded(diff);
}

/** The first changed lines of a diff, in a phrase. */
export function firstChanges(diff: string[]): string {
  const lines = both({ reference: '-', build: '+' }, (mark) =>
    diff
      .filter((line) => line.startsWith(mark))
      .slice(0, 2)
      .map((line) => line.slice(1).trim()),
  );
  const { reference, build } = both(lines, (own, side) =>
    own
      .map((line, row) => `\`${aroundDifference(line, lines[otherSide(side)][row], 100)}\``)
      .join(', '),
  );
  if (reference && build) return `the reference has ${reference} where the build has ${build}`;
  return reference ? `only the reference has ${reference}` : `only the build has ${build}`;
}

export function firstDifference(sides: Sides<Buffer>): number {
  return sameFrom(sides, 0, 0);
}

/** Two rows of hex from each side, from the first byte that differs. */
export function byteDiff(sides: Sides<Buffer>, heading = ''): string[] {
  const at = firstDifference(sides);
  const start = at - (at % 16);
  const rows = (mark: string, bytes: Buffer): string[] =>
    [start, start + 16]
      .filter((offset) => offset < bytes.length)
      .map((offset) => {
        const row = bytes.subarray(offset, offset + 16);
        const digits = row.toString('hex').replace(/..../g, '$& ').padEnd(40);
        return `${mark}${offset.toString(16).padStart(8, '0')}  ${digits} ${row.toString('latin1').replace(/[^ -~]/g, '.')}`;
      });
  return [
    `@ ${heading}${heading && ', '}from byte ${formatCount(at)}`,
    ...rows('-', sides.reference),
    ...rows('+', sides.build),
  ];
}
