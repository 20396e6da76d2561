/**
 * Finds the stretches of known kinds, such as dates, in which two texts differ. It walks both in
 * step, and at each difference asks each kind whether it is theirs.
 */
import type { Finding } from '../../base/findings.js';
import { both, type Side, type Sides } from '../../base/sides.js';
import type { Range } from './subtraction.js';

export type { Range };

const MOST_KEPT = 100;
const BLOCK = 4096;
/** So many equal bytes show that two texts are in step again. */
const ANCHOR = 8;
const FARTHEST_STEP = 4096;
const MOST_OTHERS = 200;

export interface Stretches {
  /** The stretch of this kind on each side that takes in a place where the two differ. */
  at(texts: Sides<Buffer>, places: Sides<number>): Sides<Range> | undefined;
}

/** A cause that shows as short stretches inside other content, such as a date. */
export interface TextCause extends Stretches {
  /** @param found the first of the stretches that were taken out */
  finding(entry: string, found: Sides<string>[], texts: Sides<Buffer>): Finding;
}

/** How many bytes are the same from these places on. */
export function sameFrom({ reference, build }: Sides<Buffer>, from: number, to: number): number {
  const most = Math.min(reference.length - from, build.length - to);
  let count = 0;
  for (;;) {
    const stop = Math.min(most, count + BLOCK);
    while (count < stop && reference[from + count] === build[to + count]) count++;
    if (count < stop || count >= most) return count;
    while (
      count + BLOCK <= most &&
      reference.compare(
        build,
        to + count,
        to + count + BLOCK,
        from + count,
        from + count + BLOCK,
      ) === 0
    )
      count += BLOCK;
  }
}

export interface FoundStretches {
  /** In order, and none overlaps another. */
  places: Sides<Range>[];
  /** The text of the first ones of each kind. */
  samples: Map<Stretches, Sides<string>[]>;
  /** Whether nothing else differs. */
  isAll: boolean;
}

/** The nearest places, past a difference, from which the two texts are in step again. */
function backInStep(texts: Sides<Buffer>, from: Sides<number>): Sides<number> | undefined {
  for (let reach = 64; reach <= FARTHEST_STEP; reach *= 8) {
    const { reference, build } = both(texts, (bytes, side) =>
      bytes.toString('latin1', from[side], from[side] + reach + ANCHOR),
    );
    const starts = new Map<string, number>();
    for (let at = build.length - ANCHOR; at >= 0; at--)
      starts.set(build.slice(at, at + ANCHOR), at);
    let best: Sides<number> | undefined;
    for (let at = 0; at + ANCHOR <= reference.length; at++) {
      if (best && at >= best.reference + best.build) break;
      const anchor = reference.slice(at, at + ANCHOR);
      // In a run of equal bytes an anchor fits anywhere, so staying in step comes first.
      const other = build.startsWith(anchor, at) ? at : starts.get(anchor);
      if (other !== undefined && (!best || at + other < best.reference + best.build))
        best = { reference: at, build: other };
    }
    if (best) return both(best, (at, side) => from[side] + at);
  }
  return undefined;
}

/** @param mostOthers how many differences of no known kind to step over before giving up */
export function stretchesIn(
  texts: Sides<Buffer>,
  kinds: Stretches[],
  mostOthers = MOST_OTHERS,
): FoundStretches {
  const found: FoundStretches = { places: [], samples: new Map(), isAll: true };
  const order = [...kinds];
  let places = { reference: 0, build: 0 };
  for (let others = 0; ;) {
    const same = sameFrom(texts, places.reference, places.build);
    places = { reference: places.reference + same, build: places.build + same };
    if (places.reference === texts.reference.length && places.build === texts.build.length)
      return found;

    let ranges: Sides<Range> | undefined;
    const kind = order.find((item) => (ranges = item.at(texts, places)));
    if (
      !kind ||
      !ranges ||
      (ranges.reference.end <= places.reference && ranges.build.end <= places.build)
    ) {
      found.isAll = false;
      const next = others++ < mostOthers ? backInStep(texts, places) : undefined;
      if (!next) return found;
      places = next;
      continue;
    }
    // The next difference is most likely of the same kind.
    if (kind !== order[0]) order.unshift(...order.splice(order.indexOf(kind), 1));
    const samples = found.samples.get(kind) ?? [];
    found.samples.set(kind, samples);
    if (samples.length < MOST_KEPT)
      samples.push(
        both(ranges, ({ start, end }, side) =>
          texts[side].toString('utf8', start, Math.min(end, start + BLOCK)),
        ),
      );
    // Up to the difference the sides are equal, so only what follows it is taken out.
    const taken = both(ranges, ({ end }, side) => ({
      start: places[side],
      end: Math.max(places[side], Math.min(end, texts[side].length)),
    }));
    found.places.push(taken);
    places = both(taken, ({ end }) => end);
  }
}

/** The first stretches of each kind that was needed, or `undefined` if something else differs. */
export function accountFor(
  texts: Sides<Buffer>,
  kinds: Stretches[],
): Map<Stretches, Sides<string>[]> | undefined {
  const { samples, isAll } = stretchesIn(texts, kinds, 0);
  return isAll ? samples : undefined;
}

/** Stretches at known places, which must be the same places on both sides. */
export function atPlaces(rangesOf: (side: Side) => Range[]): Stretches {
  const ranges = { reference: rangesOf('reference'), build: rangesOf('build') };
  return {
    at(_, places) {
      const { reference, build } = both(ranges, (list, side) =>
        list.find(({ start, end }) => start <= places[side] && places[side] < end),
      );
      return reference && build && places.reference - reference.start === places.build - build.start
        ? { reference, build }
        : undefined;
    },
  };
}

/** What a pattern matched, with the text that leads up to it. */
export interface Match extends Range {
  text: string;
  before: string;
}

/**
 * Stretches that a global pattern matches on both sides, from the same place on.
 *
 * @param reach how far from the difference a match can start or end
 */
export function byPattern(
  pattern: RegExp,
  reach: number,
  fits?: (matches: Sides<Match>, texts: Sides<Buffer>) => boolean,
): Stretches {
  const matchAround = (bytes: Buffer, place: number): Match | undefined => {
    const offset = Math.max(0, place - reach);
    const window = bytes.toString('latin1', offset, place + reach);
    pattern.lastIndex = 0;
    for (
      let match = pattern.exec(window);
      match && offset + match.index <= place;
      match = pattern.exec(window)
    ) {
      const start = offset + match.index;
      const end = start + match[0].length;
      if (end >= place) return { start, end, text: match[0], before: window.slice(0, match.index) };
    }
    return undefined;
  };
  return {
    at(texts, places) {
      const reference = matchAround(texts.reference, places.reference);
      const build = reference && matchAround(texts.build, places.build);
      if (!reference || !build || reference.text === build.text) return undefined;
      const isInStep = places.reference - reference.start === places.build - build.start;
      return isInStep && (fits?.({ reference, build }, texts) ?? true)
        ? { reference, build }
        : undefined;
    },
  };
}
