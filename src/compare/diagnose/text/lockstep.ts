/**
 * Finds the stretches of known kinds, such as dates, in which two texts differ. It walks both in
 * step, and at each difference asks each kind whether it is theirs.
 */
import type { Finding } from '../../../base/findings.js';
import { both, otherSide, type Side, SIDES, type Sides } from '../../../base/sides.js';
import type { Range } from '../subtraction.js';

const MOST_SAMPLES = 10_000;
/** How much of the text before a stretch is kept with it. */
const LEAD = 200;
const BLOCK = 4096;
/** So many equal bytes show that two texts are in step again. */
const ANCHOR = 8;
const FARTHEST_STEP = 4096;
/** How many differences of no known kind are stepped over. What follows them is left as it is. */
const MOST_STEPS = 200;
/** So many equal bytes before two stretches show that they stand for the same thing. */
const SURE_LEAD = 24;
/** How often the kinds are asked about one text, in all. */
const MOST_QUESTIONS = 100_000;
/** How much is searched, in all, for whether a value is on the other side too. */
const SEARCHED_BYTES = 2 ** 31;

export interface Stretches {
  /** Set for a kind such as line endings, whose stretches are not values that may only have moved. */
  isEverywhere?: boolean;
  /** The stretch of this kind on each side that takes in a place where the two differ. */
  at(texts: Sides<Buffer>, places: Sides<number>): Sides<Range> | undefined;
}

/** One stretch as each side has it. */
export interface StretchSample extends Sides<string> {
  /** The text that leads up to it, as Latin-1. */
  before: string;
}

type Samples = Map<Stretches, StretchSample[]>;

/** A cause that shows as short stretches inside other content, such as a date. */
export interface TextCause extends Stretches {
  finding(entry: string, samples: StretchSample[], texts: Sides<Buffer>): Finding | Finding[];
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

/** Asks kinds about one difference after another, until it has asked too often to go on. */
function askerOf(
  texts: Sides<Buffer>,
  kinds: Stretches[],
): (places: Sides<number>) => { kind: Stretches; ranges: Sides<Range> } | undefined {
  let questionsLeft = MOST_QUESTIONS;
  let order = kinds;
  return (places) => {
    for (const kind of order) {
      const ranges = questionsLeft-- > 0 ? kind.at(texts, places) : undefined;
      if (!ranges || SIDES.every((side) => ranges[side].end <= places[side])) continue;
      // The next difference is most likely of the same kind.
      if (kind !== order[0]) order = [kind, ...kinds.filter((other) => other !== kind)];
      return { kind, ranges };
    }
    return undefined;
  };
}

function addSample(
  samples: Samples,
  kind: Stretches,
  texts: Sides<Buffer>,
  ranges: Sides<Range>,
): void {
  const own = samples.get(kind) ?? [];
  samples.set(kind, own);
  if (own.length >= MOST_SAMPLES) return;
  const { start } = ranges.build;
  own.push({
    ...both(ranges, (range, side) =>
      texts[side].toString('utf8', range.start, Math.min(range.end, range.start + BLOCK)),
    ),
    before: texts.build.toString('latin1', Math.max(0, start - LEAD), start),
  });
}

/** Moves both places to the next difference, and says whether there is one. */
function skipEqual(texts: Sides<Buffer>, places: Sides<number>): boolean {
  const same = sameFrom(texts, places.reference, places.build);
  for (const side of SIDES) places[side] += same;
  return SIDES.some((side) => places[side] < texts[side].length);
}

function skipStretch(texts: Sides<Buffer>, places: Sides<number>, ranges: Sides<Range>): void {
  for (const side of SIDES)
    places[side] = Math.max(places[side], Math.min(ranges[side].end, texts[side].length));
}

/** The stretches of each kind that was needed, or `undefined` if something else differs. */
export function accountFor(texts: Sides<Buffer>, kinds: Stretches[]): Samples | undefined {
  const samples: Samples = new Map();
  const kindAt = askerOf(texts, kinds);
  const places = { reference: 0, build: 0 };
  while (skipEqual(texts, places)) {
    const { kind, ranges } = kindAt(places) ?? {};
    if (!kind || !ranges) return undefined;
    addSample(samples, kind, texts, ranges);
    skipStretch(texts, places, ranges);
  }
  return samples;
}

/**
 * Beside other changes, two dates can meet by chance, as when a change log gains an entry. So a
 * stretch counts only if the text before it is the same, and neither value is on the other side.
 */
function isCounterpart(texts: Sides<Buffer>, ranges: Sides<Range>, inStepSince: number): boolean {
  const lead = texts.build.subarray(inStepSince, ranges.build.start);
  const isLed = inStepSince === 0 || lead.length >= SURE_LEAD || lead.includes('\n');
  return (
    isLed &&
    SIDES.every(
      (side) =>
        !texts[otherSide(side)].includes(
          texts[side].subarray(ranges[side].start, ranges[side].end),
        ),
    )
  );
}

/**
 * Takes stretches of these kinds out, also where other things differ too.
 *
 * @param allowance how many other differences may still be stepped over, in this and later texts
 */
export function subtractStretches(
  texts: Sides<Buffer>,
  kinds: Stretches[],
  allowance = { stepsLeft: MOST_STEPS },
): { samples: Samples; rest: Sides<Buffer> } {
  const all = accountFor(texts, kinds);
  if (all) return { samples: all, rest: { reference: texts.reference, build: texts.reference } };

  const samples: Samples = new Map();
  const kindAt = askerOf(texts, kinds);
  // The build, with the reference's bytes in place of each stretch.
  const rest = Buffer.allocUnsafeSlow(texts.reference.length + texts.build.length);
  let [written, copiedTo, inStepSince, stepsLeft] = [0, 0, 0, MOST_STEPS];
  let searchesLeft = SEARCHED_BYTES / rest.length;
  let places: Sides<number> | undefined = { reference: 0, build: 0 };
  while (places && skipEqual(texts, places)) {
    const { kind, ranges } = kindAt(places) ?? {};
    const isValue = !kind?.isEverywhere;
    if (
      !kind ||
      !ranges ||
      (isValue && !(searchesLeft-- > 0 && isCounterpart(texts, ranges, inStepSince)))
    ) {
      places = stepsLeft-- > 0 && allowance.stepsLeft-- > 0 ? backInStep(texts, places) : undefined;
      inStepSince = places?.build ?? 0;
      continue;
    }
    addSample(samples, kind, texts, ranges);
    const from = { ...places };
    skipStretch(texts, places, ranges);
    written += texts.build.copy(rest, written, copiedTo, from.build);
    written += texts.reference.copy(rest, written, from.reference, places.reference);
    copiedTo = places.build;
  }
  if (samples.size === 0) return { samples, rest: texts };
  written += texts.build.copy(rest, written, copiedTo);
  return { samples, rest: { reference: texts.reference, build: rest.subarray(0, written) } };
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

/** The name that a date or an ID stands under, such as `buildTime` in `"buildTime": "`. */
export function nameBefore(before: string): string | undefined {
  const text = before.replace(/">\n *android:(value|resource)="?$/, '=');
  return /([A-Za-z_][\w./-]*(?: \[[\w-]+\])?)["']? ?[:=] ?["']?$/.exec(text.slice(-120))?.[1];
}
