/** Bytes that have no readable form, as rows of hex. */
import { LIMITS } from '../../base/limits.js';
import { both, SIDES, type Sides } from '../../base/sides.js';
import { formatBytes, formatCount } from '../../base/words.js';
import type { Range } from '../diagnose/subtraction.js';
import { HEX_ROW, hexRows, MARKS } from '../diagnose/text/diff.js';
import { hunksOf } from '../diagnose/text/hunks.js';
import { sameFrom } from '../diagnose/text/lockstep.js';
import { hunkHeader } from './unified.js';

/** Of contents of two lengths, this much is searched for what they share. */
const MOST_SEARCHED = 4 * 1024 * 1024;

/** Stretches of whole rows, for contents in which nothing has moved. */
function* changedInPlace(contents: Sides<Buffer>): Generator<Sides<Range>> {
  const { length } = contents.build;
  for (let at = sameFrom(contents, 0, 0); at < length; at += sameFrom(contents, at, at)) {
    const start = at - (at % HEX_ROW);
    const isSameRow = (row: number): boolean =>
      contents.reference
        .subarray(row, row + HEX_ROW)
        .equals(contents.build.subarray(row, row + HEX_ROW));
    for (at = start; at < length && !isSameRow(at);) at = Math.min(at + HEX_ROW, length);
    yield { reference: { start, end: at }, build: { start, end: at } };
  }
}

/** Cuts bytes where their values say, so that the cuts fall alike again after an insertion. */
function cutsIn(bytes: Buffer, { start, end }: Range): number[] {
  const cuts = [start];
  for (let at = start + 4; at < end; at++) {
    const length = at - (cuts.at(-1) as number);
    const isCut = Math.imul(bytes.readInt32LE(at - 4), 0x9e3779b1) >>> 28 === 7;
    if (length >= 16 * HEX_ROW || (length >= HEX_ROW && isCut)) cuts.push(at);
  }
  return [...cuts, end];
}

function changedOrMoved(contents: Sides<Buffer>): Sides<Range>[] {
  const start = sameFrom(contents, 0, 0);
  const shortest = Math.min(contents.reference.length, contents.build.length);
  let tail = 0;
  while (
    start + tail < shortest &&
    contents.reference.at(-1 - tail) === contents.build.at(-1 - tail)
  )
    tail++;
  const middle = both(contents, ({ length }) => ({ start, end: length - tail }));
  if (SIDES.some((side) => middle[side].end - start > MOST_SEARCHED)) return [middle];

  const cuts = both(contents, (bytes, side) => cutsIn(bytes, middle[side]));
  const pieces = both(cuts, (own, side) =>
    own.slice(1).map((end, index) => contents[side].toString('latin1', own[index], end)),
  );
  return hunksOf(pieces).map((hunk) =>
    both(hunk, (range, side) => ({
      start: cuts[side][range.start] as number,
      end: cuts[side][range.end] as number,
    })),
  );
}

/** @param part what the bytes are of their file, such as `.text` */
export function* hexLines(contents: Sides<Buffer>, part = ''): Generator<string> {
  const isInPlace = contents.reference.length === contents.build.length;
  let left: number = LIMITS.diffBytes.max;
  for (const whole of isInPlace ? changedInPlace(contents) : changedOrMoved(contents)) {
    const ranges = both(whole, ({ start, end }) => ({ start, end: Math.min(end, start + left) }));
    const sizes = both(whole, ({ start, end }) => end - start);
    yield hunkHeader(
      both(ranges, ({ start }) => Math.floor(start / HEX_ROW)),
      both(ranges, ({ start, end }) => Math.ceil((end - start) / HEX_ROW)),
      `${part && `${part}, `}from byte ${formatCount(ranges.reference.start)}`,
    );
    for (const side of SIDES)
      for (const row of hexRows(contents[side], ranges[side])) yield MARKS[side] + row;
    left -= Math.max(sizes.reference, sizes.build);
    if (left > 0) continue;
    yield `# Only the first ${formatBytes(LIMITS.diffBytes.max)} of the bytes that differ are shown.`;
    return;
  }
}
