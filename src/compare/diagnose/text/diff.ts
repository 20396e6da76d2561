/** The short diffs and the evidence that a finding shows. */
import { DIFF_IS_CUT, type Evidence, type Finding } from '../../../base/findings.js';
import { hideSecrets, hideSecretsInBytes } from '../../../base/secrets.js';
import { both, otherSide, SIDE_NAMES, SIDES, type Sides } from '../../../base/sides.js';
import { formatCount, shorten } from '../../../base/words.js';
import type { Range } from '../subtraction.js';
import { hunksOf } from './hunks.js';
import { sameFrom } from './lockstep.js';

const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;
const LONGEST_VALUE = 110;
const MOST_DIFF_LINES = 60;
/** How far beyond what is shown a credential can reach. */
const SECRET_MARGIN = 512;
const MOST_EVIDENCE = 20;

/** The bytes in a row of hex. */
export const HEX_ROW = 16;
export const MARKS: Sides<string> = { reference: '-', build: '+' };

/** The first items, and the number of the others. */
export function asEvidence(
  items: Evidence[],
  total = items.length,
): Pick<Finding, 'evidence' | 'moreEvidence'> {
  const evidence = items.slice(0, MOST_EVIDENCE);
  return { evidence, ...(total > evidence.length && { moreEvidence: total - evidence.length }) };
}

function sharedStart(line: string, other: string): number {
  let length = 0;
  while (length < line.length && line[length] === other[length]) length++;
  return length;
}

/** A long line is cut to the part where it starts to differ from its counterpart. */
export function aroundDifference(whole: string, counterpart = '', most = LONGEST_LINE): string {
  if (whole.length <= most && counterpart.length <= most) return whole;
  // A credential that has been cut could not be recognised later.
  const from = Math.max(0, sharedStart(whole, counterpart) - 2 * SECRET_MARGIN);
  const around = (text: string): string => hideSecrets(text.slice(from, from + 6 * SECRET_MARGIN));
  const line = around(whole);
  const column = sharedStart(line, around(counterpart));
  const start = column < most / 2 ? 0 : column - 40;
  return (from + start > 0 ? '…' : '') + shorten(line.slice(start), most);
}

/** Both values, each cut to the part where they start to differ. */
export function cutToDifference(values: Partial<Sides<string>>): Partial<Sides<string>> {
  const { reference, build } = values;
  return {
    ...(reference !== undefined && {
      reference: aroundDifference(reference, build, LONGEST_VALUE),
    }),
    ...(build !== undefined && { build: aroundDifference(build, reference, LONGEST_VALUE) }),
  };
}

export function bounded(diff: string[], most = MOST_DIFF_LINES): string[] {
  const lines = diff.length <= most ? diff : [...diff.slice(0, most - 1), DIFF_IS_CUT];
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
  const isAtEnd = SIDES.some((side) => hunks.at(-1)?.[side].end === sides[side].length);
  const mayBeMore = isCut && hunks.length > 1 && isAtEnd;
  if (mayBeMore) hunks.pop();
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
        (line, row) => MARKS[side] + aroundDifference(line, lines[otherSide(side)][row]),
      );
      diff.push(...bounded(marked, MOST_DIFF_LINES / 3));
    }
    shownTo = Math.min(end + CONTEXT_LINES, hunks[index + 1]?.reference.start ?? Infinity);
    diff.push(...context(end, shownTo));
    if (diff.length > MOST_DIFF_LINES) break;
  }
  return bounded(mayBeMore && diff.at(-1) !== DIFF_IS_CUT ? [...diff, DIFF_IS_CUT] : diff);
}

/** The first changed lines of a diff, in a phrase. */
export function firstChanges(diff: string[]): string {
  const lines = both(MARKS, (mark) =>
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
  if (reference && build)
    return `${SIDE_NAMES.reference} has ${reference} where ${SIDE_NAMES.build} has ${build}`;
  return `only ${reference ? SIDE_NAMES.reference : SIDE_NAMES.build} has ${reference || build}`;
}

export function firstDifference(sides: Sides<Buffer>): number {
  return sameFrom(sides, 0, 0);
}

/** Each row has its offset, its bytes in hex and as letters. Credentials are hidden. */
export function* hexRows(bytes: Buffer, range: Range): Generator<string> {
  const end = Math.min(range.end, bytes.length);
  const from = Math.max(0, range.start - SECRET_MARGIN);
  const shown = hideSecretsInBytes(bytes.subarray(from, end + SECRET_MARGIN));
  for (let at = range.start; at < end; at += HEX_ROW) {
    const row = shown.subarray(at - from, Math.min(at + HEX_ROW, end) - from);
    const digits = row.toString('hex').replace(/..../g, '$& ').padEnd(40);
    const letters = row.toString('latin1').replace(/[^ -~]/g, '.');
    yield `${at.toString(16).padStart(8, '0')}  ${digits} ${letters}`;
  }
}

/** Two rows of hex from each side, from the first byte that differs. */
export function byteDiff(sides: Sides<Buffer>, heading = ''): string[] {
  const at = firstDifference(sides);
  const start = at - (at % HEX_ROW);
  const range = { start, end: start + 2 * HEX_ROW };
  return [
    `@ ${heading}${heading && ', '}from byte ${formatCount(at)}`,
    ...SIDES.flatMap((side) => Array.from(hexRows(sides[side], range), (row) => MARKS[side] + row)),
  ];
}
