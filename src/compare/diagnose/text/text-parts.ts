/** Only the parts of two contents that differ ever become text. */
import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../../../base/limits.js';
import { both, exclusive, otherSide, SIDES, type Sides } from '../../../base/sides.js';
import { formatCount } from '../../../base/words.js';
import type { Range } from '../subtraction.js';
import { aroundDifference, firstDifference, lineDiff } from './diff.js';
import { sameFrom } from './lockstep.js';

const NEWLINE = 0x0a;
const CONTEXT = { lines: 2, bytes: 300 };
/** A diff looks this far past the first difference. */
const WINDOW = { lines: 1500, bytes: 256 * 1024 };
const BLOCK = 64 * 1024;
const MARGIN = 1024;

export function isText(bytes: Buffer): boolean {
  return !bytes.includes(0);
}

/** In a line that is not UTF-8, each byte beyond ASCII is escaped, so that no difference is lost. */
export function decodeLine(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(/[\x80-\xff]/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
}

/** The nearest place before `at` where a UTF-8 character starts. */
function characterAt(bytes: Buffer, at: number): number {
  let start = Math.max(0, at);
  while (start > 0 && start > at - 3 && ((bytes[start] ?? 0) & 0xc0) === 0x80) start--;
  return start;
}

function contextStart(bytes: Buffer, place: number): number {
  let start = place;
  for (let line = 0; line <= CONTEXT.lines && start > 0; line++)
    start = Math.max(0, bytes.lastIndexOf(NEWLINE, start - 1));
  const first = bytes[start] === NEWLINE && start > 0 ? start + 1 : start;
  return place - first <= CONTEXT.bytes * 3 ? first : characterAt(bytes, place - CONTEXT.bytes);
}

function windowOf(bytes: Buffer, start: number, most: number): { lines: string[]; isCut: boolean } {
  const end = Math.min(bytes.length, characterAt(bytes, start + WINDOW.bytes));
  const lines: string[] = [];
  let at = start;
  while (at < end && lines.length < most) {
    const newline = bytes.subarray(at, end).indexOf(NEWLINE);
    const stop = newline < 0 ? end : at + newline;
    lines.push(decodeLine(bytes.subarray(at, stop)));
    at = stop + 1;
  }
  return { lines, isCut: at < bytes.length };
}

/** With other line endings too, every line would show as changed. */
function firstRealDifference(texts: Sides<Buffer>): Sides<number> {
  const places = { reference: 0, build: 0 };
  for (;;) {
    const same = sameFrom(texts, places.reference, places.build);
    for (const side of SIDES) places[side] += same;
    const side = SIDES.find(
      (own) => texts[own][places[own]] === 0x0d && texts[own][places[own] + 1] === NEWLINE,
    );
    if (!side) return places;
    places[side]++;
  }
}

/** @param isBrief asks only for enough to quote the first change */
export function textDiff(texts: Sides<Buffer>, isBrief = false): string[] {
  const starts = both(firstRealDifference(texts), (place, side) =>
    contextStart(texts[side], place),
  );
  const windows = both(texts, (bytes, side) =>
    windowOf(bytes, starts[side], isBrief ? 3 * CONTEXT.lines : WINDOW.lines),
  );
  let firstLine = 1;
  for (let at = 0; at < starts.reference; at++) if (texts.reference[at] === NEWLINE) firstLine++;
  const lines = both(windows, (window, side) => {
    const isUnended =
      !window.isCut && texts[side].at(-1) !== NEWLINE && texts[otherSide(side)].at(-1) === NEWLINE;
    return [
      ...window.lines.map((line) => line.replace(/\r$/, '')),
      ...(isUnended ? ['(no newline at the end)'] : []),
    ];
  });
  return lineDiff(
    lines,
    (index) => `line ${formatCount(firstLine + index)}`,
    undefined,
    windows.reference.isCut || windows.build.isCut,
  );
}

function sameAtEnd({ reference, build }: Sides<Buffer>, most: number): number {
  const tail = (bytes: Buffer, count: number): Buffer =>
    bytes.subarray(bytes.length - count - MARGIN, bytes.length - count);
  let count = 0;
  while (count + MARGIN <= most && tail(reference, count).equals(tail(build, count)))
    count += MARGIN;
  return count;
}

/** The parts that differ and a margin around them, as Latin-1, for searching. Past the limit, the first ones. */
export function differingText(sides: Sides<Buffer>): Sides<string> {
  const first = firstDifference(sides);
  const { reference, build } = sides;
  const most = LIMITS.explainedText.max;
  if (reference.length !== build.length) {
    const tail = sameAtEnd(sides, Math.min(reference.length, build.length) - first);
    return both(sides, (bytes) =>
      bytes.toString(
        'latin1',
        Math.max(0, first - MARGIN),
        Math.min(bytes.length - tail + MARGIN, first + most),
      ),
    );
  }
  const ranges: Range[] = [];
  for (let at = first, size = 0; at < build.length && size < most; size += BLOCK) {
    const last = ranges.at(-1);
    if (last && at - MARGIN <= last.end) last.end = at + BLOCK + MARGIN;
    else ranges.push({ start: Math.max(0, at - MARGIN), end: at + BLOCK + MARGIN });
    at += BLOCK + sameFrom(sides, at + BLOCK, at + BLOCK);
  }
  return both(sides, (bytes) =>
    ranges.map(({ start, end }) => bytes.toString('latin1', start, end)).join('\0'),
  );
}

/** The readable runs that one side has and the other lacks. Each is cut to where it starts to differ. */
export function ownRuns(texts: Sides<string>): Sides<string[]> {
  const own = exclusive(
    both(texts, (text) =>
      (text.match(/[ -~]{8,4096}/g) ?? []).filter((run) => /[a-z]{4}|[A-Z]{4}/.test(run)),
    ),
  );
  return both(own, (runs, side) =>
    runs.slice(0, 20).map((run, row) => aroundDifference(run, own[otherSide(side)][row], 100)),
  );
}
