/**
 * Finds where two lists of lines differ, however long they are. It is Bram Cohen's patience diff:
 * lines that stand once on each side are matched first, and the stretches between them in turn.
 */
import { diffArrays } from 'diff';
import type { Sides } from '../../../base/sides.js';
import type { Range } from '../subtraction.js';

/** A stretch with no unique line is searched for this many edits, and else counts as all changed. */
const MOST_EDITS = 400;
/** How often a line may be looked at on average, so that no input takes quadratic time. */
const LOOKS_PER_LINE = 64;
const LEAST_LOOKS = 4_000_000;

/** The lines between two that both sides have. */
export type Hunk = Sides<Range>;

type Match = [reference: number, build: number];

/** The longest run of matches that is in order on both sides. They come in the reference's order. */
function longestInOrder(matches: Match[]): Match[] {
  const lastOfLength: number[] = [];
  const previous = new Int32Array(matches.length);
  const buildLine = (index?: number): number => (matches[index as number] as Match)[1];
  matches.forEach(([, line], index) => {
    let [low, high] = [0, lastOfLength.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (buildLine(lastOfLength[middle]) < line) low = middle + 1;
      else high = middle;
    }
    previous[index] = lastOfLength[low - 1] ?? -1;
    lastOfLength[low] = index;
  });
  const run: Match[] = [];
  for (let at = lastOfLength.at(-1) ?? -1; at >= 0; at = previous[at] as number)
    run.push(matches[at] as Match);
  return run.reverse();
}

/** Each line's index, or -1 if it stands more than once. */
function indexesIn(lines: string[], { start, end }: Range): Map<string, number> {
  const indexes = new Map<string, number>();
  for (let at = start; at < end; at++) {
    const line = lines[at] as string;
    indexes.set(line, indexes.has(line) ? -1 : at);
  }
  return indexes;
}

function matchesIn(lines: Sides<string[]>, hunk: Hunk, spend: (looks: number) => void): Match[] {
  const inReference = indexesIn(lines.reference, hunk.reference);
  const inBuild = indexesIn(lines.build, hunk.build);
  const unique: Match[] = [];
  for (const [line, at] of inReference) {
    const other = inBuild.get(line) ?? -1;
    if (at >= 0 && other >= 0) unique.push([at, other]);
  }
  if (unique.length > 0) return longestInOrder(unique);

  // A line that the other side lacks cannot be matched, and leaving those out keeps the search short.
  const sharedIn = (own: string[], { start, end }: Range, other: Map<string, number>): number[] =>
    Array.from({ length: end - start }, (_, index) => start + index).filter((at) =>
      other.has(own[at] as string),
    );
  const left = sharedIn(lines.reference, hunk.reference, inBuild);
  const right = sharedIn(lines.build, hunk.build, inReference);
  const comparator = (a: number, b: number): boolean => {
    spend(1);
    return lines.reference[a] === lines.build[b];
  };
  const runs = diffArrays(left, right, { comparator, maxEditLength: MOST_EDITS }) ?? [];
  const matches: Match[] = [];
  let [nextLeft, nextRight] = [0, 0];
  for (const { count, added, removed } of runs) {
    for (let index = 0; index < count && !added && !removed; index++)
      matches.push([left[nextLeft + index] as number, right[nextRight + index] as number]);
    if (!added) nextLeft += count;
    if (!removed) nextRight += count;
  }
  return matches;
}

function trimEqualEnds(lines: Sides<string[]>, { reference, build }: Hunk): void {
  const isLeft = (): boolean => reference.start < reference.end && build.start < build.end;
  while (isLeft() && lines.reference[reference.start] === lines.build[build.start]) {
    reference.start++;
    build.start++;
  }
  while (isLeft() && lines.reference[reference.end - 1] === lines.build[build.end - 1]) {
    reference.end--;
    build.end--;
  }
}

/** Every stretch that differs, in order. All lines outside them are equal. */
export function hunksOf(lines: Sides<string[]>): Hunk[] {
  let looksLeft = LEAST_LOOKS + LOOKS_PER_LINE * (lines.reference.length + lines.build.length);
  const spend = (looks: number): void => void (looksLeft -= looks);
  const hunks: Hunk[] = [];
  const waiting: Hunk[] = [
    {
      reference: { start: 0, end: lines.reference.length },
      build: { start: 0, end: lines.build.length },
    },
  ];
  for (let hunk = waiting.pop(); hunk; hunk = waiting.pop()) {
    trimEqualEnds(lines, hunk);
    const { reference, build } = hunk;
    const sizes = [reference.end - reference.start, build.end - build.start] as const;
    if (sizes[0] + sizes[1] === 0) continue;
    // Putting a line into a map costs about as much as ten comparisons.
    spend(10 * (sizes[0] + sizes[1]));
    const matches = sizes.includes(0) || looksLeft < 0 ? [] : matchesIn(lines, hunk, spend);
    if (matches.length === 0) {
      hunks.push(hunk);
      continue;
    }
    let ends: Match = [reference.end, build.end];
    for (const match of [...matches.reverse(), [reference.start - 1, build.start - 1] as Match]) {
      if (match[0] + 1 < ends[0] || match[1] + 1 < ends[1])
        waiting.push({
          reference: { start: match[0] + 1, end: ends[0] },
          build: { start: match[1] + 1, end: ends[1] },
        });
      ends = match;
    }
  }
  return hunks;
}
