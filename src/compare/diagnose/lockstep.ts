/**
 * Proves that two texts are equal but for stretches of known kinds. It walks both in step, and at
 * each difference asks who accounts for it. It copies nothing, and stops at the first that nobody does.
 */
import { both, type Side, type Sides } from '../../base/sides.js';

const MOST_KEPT = 100;
const BLOCK = 4096;

export interface Range {
  start: number;
  end: number;
}

export interface Stretches {
  /** The stretch of this kind on each side that takes in a place where the two differ. */
  at(texts: Sides<Buffer>, places: Sides<number>): Sides<Range> | undefined;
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

/** The first stretches of each kind that was needed, or `undefined` if something else differs. */
export function accountFor(
  texts: Sides<Buffer>,
  kinds: Stretches[],
): Map<Stretches, Sides<string>[]> | undefined {
  const found = new Map<Stretches, Sides<string>[]>();
  const order = [...kinds];
  const places = { reference: 0, build: 0 };
  for (;;) {
    const same = sameFrom(texts, places.reference, places.build);
    places.reference += same;
    places.build += same;
    if (places.reference === texts.reference.length && places.build === texts.build.length)
      return found;

    let ranges: Sides<Range> | undefined;
    const kind = order.find((item) => (ranges = item.at(texts, places)));
    if (
      !kind ||
      !ranges ||
      (ranges.reference.end <= places.reference && ranges.build.end <= places.build)
    )
      return undefined;
    // The next difference is most likely of the same kind.
    if (kind !== order[0]) order.unshift(...order.splice(order.indexOf(kind), 1));
    const kept = found.get(kind) ?? [];
    if (kept.length < MOST_KEPT)
      found.set(kind, [
        ...kept,
        both(ranges, ({ start, end }, side) =>
          texts[side].toString('utf8', start, Math.min(end, start + BLOCK)),
        ),
      ]);
    places.reference = Math.min(ranges.reference.end, texts.reference.length);
    places.build = Math.min(ranges.build.end, texts.build.length);
  }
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
