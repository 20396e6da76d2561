import { diffArrays } from 'diff/lib/diff/array.js';
import type { Sides } from '../base/sides.js';
import { formatCount, plural, shorten } from '../base/words.js';

const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;
const MOST_EDITS = 400;
export const MOST_DIFF_LINES = 60;

interface Run {
  mark: ' ' | '-' | '+';
  lines: string[];
}

function runsOf({ reference, build }: Sides<string[]>): Run[] {
  let start = 0;
  while (start < reference.length && reference[start] === build[start]) start++;
  let tail = 0;
  while (
    start + tail < Math.min(reference.length, build.length) &&
    reference.at(-1 - tail) === build.at(-1 - tail)
  )
    tail++;
  const [removed, added] = [
    reference.slice(start, reference.length - tail),
    build.slice(start, build.length - tail),
  ];
  const changes = diffArrays(removed, added, { maxEditLength: MOST_EDITS });
  const middle: Run[] = changes?.map((change) => ({
    mark: change.added ? '+' : change.removed ? '-' : ' ',
    lines: change.value,
  })) ?? [
    { mark: '-', lines: removed },
    { mark: '+', lines: added },
  ];
  return [
    { mark: ' ', lines: reference.slice(0, start) },
    ...middle,
    { mark: ' ', lines: reference.slice(reference.length - tail) },
  ];
}

/** A long line is cut to the part where it starts to differ from its counterpart. */
function aroundDifference(line: string, other = ''): string {
  if (line.length <= LONGEST_LINE && other.length <= LONGEST_LINE) return line;
  let column = 0;
  while (column < line.length && line[column] === other[column]) column++;
  const start = column < LONGEST_LINE / 2 ? 0 : column - 40;
  return (start > 0 ? '…' : '') + shorten(line.slice(start), LONGEST_LINE);
}

function firstOf(lines: string[], most: number): string[] {
  return lines.length <= most
    ? lines
    : [...lines.slice(0, most - 1), `@ ${plural(lines.length - most + 1, 'more line')}`];
}

export function bounded(diff: string[], most = MOST_DIFF_LINES): string[] {
  return firstOf(diff, most).map((line) => shorten(line, LONGEST_LINE + 2));
}

/**
 * The changed lines with a little context, as a finding's `diff`.
 *
 * @param headingAt names the place where a hunk starts, given the reference's line index
 */
export function lineDiff(
  sides: Sides<string[]>,
  headingAt = (index: number): string => `line ${formatCount(index + 1)}`,
): string[] {
  const runs = runsOf(sides);
  const diff: string[] = [];
  let position = 0;
  runs.forEach(({ mark, lines }, index) => {
    const [isFirst, isLast] = [index === 0, index === runs.length - 1];
    const context = (kept: string[]): string[] =>
      kept.map((line) => ` ${shorten(line, LONGEST_LINE)}`);
    if (mark !== '+') position += lines.length;
    if (mark !== ' ') {
      const counterpart = [runs[index + 1], runs[index - 1]].find(
        (run) => run && run.mark !== ' ',
      )?.lines;
      const marked = lines.map((line, row) =>
        row < MOST_DIFF_LINES ? mark + aroundDifference(line, counterpart?.[row]) : mark,
      );
      diff.push(...firstOf(marked, MOST_DIFF_LINES / 3));
    } else if (!isFirst && !isLast && lines.length <= 2 * CONTEXT_LINES) {
      diff.push(...context(lines));
    } else {
      if (!isFirst) diff.push(...context(lines.slice(0, CONTEXT_LINES)));
      if (!isLast) diff.push(`@ ${headingAt(position)}`, ...context(lines.slice(-CONTEXT_LINES)));
    }
  });
  return bounded(diff);
}

/** The first changed lines of a diff, in a phrase. */
export function firstChanges(diff: string[], most = 2): string {
  const quote = (mark: string): string =>
    diff
      .filter((line) => line.startsWith(mark))
      .slice(0, most)
      .map((line) => `\`${shorten(line.slice(1).trim(), 100)}\``)
      .join(', ');
  const [reference, build] = [quote('-'), quote('+')];
  if (reference && build) return `the reference has ${reference} where the build has ${build}`;
  return reference ? `only the reference has ${reference}` : `only the build has ${build}`;
}

export function firstDifference({ reference, build }: Sides<Buffer>): number {
  const step = 4096;
  let at = 0;
  while (
    at < reference.length &&
    reference.subarray(at, at + step).equals(build.subarray(at, at + step))
  )
    at += step;
  at = Math.min(at, reference.length);
  while (at < reference.length && reference[at] === build[at]) at++;
  return at;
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
