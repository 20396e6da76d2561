/** The hunks of a unified diff, as GNU diffutils' manual describes them under "Unified Format". */
import { both, SIDES, type Sides } from '../../base/sides.js';
import { MARKS } from '../diagnose/text/diff.js';
import { type Hunk, hunksOf } from '../diagnose/text/hunks.js';

const CONTEXT_LINES = 3;

/** @param starts counted from 0 */
export function hunkHeader(starts: Sides<number>, counts: Sides<number>, heading = ''): string {
  // An empty stretch is named by the line before it.
  const { reference, build } = both(
    counts,
    (count, side) => `${starts[side] + Math.min(count, 1)},${count}`,
  );
  return `@@ -${reference} +${build} @@${heading && ` ${heading}`}`;
}

/** Changes whose context would touch are printed together. */
function* neighbours(hunks: Hunk[]): Generator<Hunk[]> {
  let group: Hunk[] = [];
  for (const hunk of hunks) {
    const last = group.at(-1);
    if (last && hunk.reference.start - last.reference.end > 2 * CONTEXT_LINES) {
      yield group;
      group = [];
    }
    group.push(hunk);
  }
  if (group.length > 0) yield group;
}

/** @param heading what the lines are, for the header of each hunk */
export function* unifiedLines(lines: Sides<string[]>, heading = ''): Generator<string> {
  for (const group of neighbours(hunksOf(lines))) {
    const [first, last] = [group[0] as Hunk, group.at(-1) as Hunk];
    const before = Math.min(CONTEXT_LINES, first.reference.start);
    const after = Math.min(CONTEXT_LINES, lines.reference.length - last.reference.end);
    const starts = both(first, ({ start }) => start - before);
    const counts = both(last, ({ end }, side) => end + after - starts[side]);
    yield hunkHeader(starts, counts, heading);

    let next = starts.reference;
    for (const hunk of group) {
      for (; next < hunk.reference.start; next++) yield ` ${lines.reference[next]}`;
      for (const side of SIDES)
        for (let at = hunk[side].start; at < hunk[side].end; at++)
          yield MARKS[side] + lines[side][at];
      next = hunk.reference.end;
    }
    for (const line of lines.reference.slice(next, next + after)) yield ` ${line}`;
  }
}
