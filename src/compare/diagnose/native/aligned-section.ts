/** Lines up one section of two libraries, around the strings that are known to differ. */
import { type ElfSection, SECTION_FLAG, SECTION_TYPE } from '../../../android/formats/elf.js';
import type { Budget } from '../../../base/budget.js';
import { groupBy } from '../../../base/groups.js';
import {
  areEqual,
  areEqualBy,
  both,
  onBoth,
  type Side,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { sameFrom } from '../text/lockstep.js';
import type { Piece } from './moved-addresses.js';

/** In a section with more bytes than this that differ, they are not looked at one by one. */
const MOST_DIFFERENCES = 200_000;
/** The most zeros that align a string. */
const LONGEST_PADDING = 64;
/** How far a number in a table can be expected to move. */
const LONGEST_MOVE = 0x1000;
/** Many paths share this many first bytes, so one search for those finds them all. */
const SHARED_START = 6;

/** A string, as each side has it, that a finding accounts for. It may be empty on one side. */
export interface Replacement extends Sides<string> {
  /** The only section that it is sought in. */
  section?: string;
}

/** What may be taken out of a section that holds text. */
export interface KnownText {
  replacements: Replacement[];
  /** Takes out dates and the like. */
  subtractText: (contents: Sides<Buffer>) => Sides<Buffer>;
}

export interface AlignedSection {
  sections: Sides<ElfSection>;
  /** The contents without the known strings. */
  rest: Sides<Buffer>;
  /** What is the same thing on both sides. */
  pieces: Piece[];
  /** Each byte that differs, by its place in `rest` and its address. Missing if the sides fall out of step. */
  differences?: { offsets: Sides<number>; addresses: Sides<number> }[];
  /** Whether a known string has another length or place. */
  movesOthers: boolean;
}

/** Where a known string was: at `offset` in the section, and at `offsetInRest` in what is left. */
interface Cut {
  offset: number;
  offsetInRest: number;
  length: number;
  replacement: Replacement;
}

export function holdsText({ flags, type, name }: ElfSection): boolean {
  return (
    !(flags & SECTION_FLAG.executable) &&
    type !== SECTION_TYPE.note &&
    !/^\.(rela?|hash|gnu\.hash|dynsym|symtab|eh_frame)/.test(name)
  );
}

/** Of two strings that start at one place, the longer counts. */
function occurrences(
  bytes: Buffer,
  replacements: Replacement[],
  side: Side,
  budget: Budget,
): Omit<Cut, 'offsetInRest'>[] {
  const places: Omit<Cut, 'offsetInRest'>[] = [];
  const sought = replacements.filter((item) => item[side] !== '');
  for (const [start, group] of groupBy(sought, (item) => item[side].slice(0, SHARED_START))) {
    const byText = new Map(group.map((item) => [item[side], item]));
    const lengths = [...new Set(group.map((item) => item[side].length))].sort((a, b) => b - a);
    const longest = lengths[0] as number;
    budget.spend(bytes.length / 16);
    for (
      let offset = bytes.indexOf(start, 0, 'latin1');
      offset >= 0;
      offset = bytes.indexOf(start, offset + 1, 'latin1')
    ) {
      budget.spend(lengths.length + longest);
      const text = bytes.toString('latin1', offset, offset + longest);
      const replacement = lengths.map((length) => byText.get(text.slice(0, length))).find(Boolean);
      if (replacement) places.push({ offset, length: replacement[side].length, replacement });
    }
  }
  return places.sort((a, b) => a.offset - b.offset);
}

function cutOut(bytes: Buffer, places: Omit<Cut, 'offsetInRest'>[]): { rest: Buffer; cuts: Cut[] } {
  const cuts: Cut[] = [];
  const kept: Buffer[] = [];
  let [from, removed] = [0, 0];
  for (const place of places) {
    if (place.offset < from) continue;
    kept.push(bytes.subarray(from, place.offset));
    cuts.push({ ...place, offsetInRest: place.offset - removed });
    [from, removed] = [place.offset + place.length, removed + place.length];
  }
  return { rest: cuts.length > 0 ? Buffer.concat([...kept, bytes.subarray(from)]) : bytes, cuts };
}

/** The cuts of the two sides in pairs, or nothing if a string is there more often on one side. */
function pairCuts(cuts: Sides<Cut[]>): Sides<Cut>[] | undefined {
  const groups = both(cuts, (list) =>
    groupBy(
      list.filter(({ replacement }) => onBoth(replacement, Boolean)),
      ({ replacement }) => replacement,
    ),
  );
  if (groups.reference.size !== groups.build.size) return undefined;
  const pairs: Sides<Cut>[] = [];
  for (const [replacement, own] of groups.reference) {
    const others = groups.build.get(replacement);
    if (others?.length !== own.length) return undefined;
    own.forEach((reference, index) => pairs.push({ reference, build: others[index] as Cut }));
  }
  return pairs;
}

/** A string's start, and the end that both sides share: linkers store a string that ends another only once. */
function piecesOfString(cuts: Sides<Cut>, sections: Sides<ElfSection>): Piece[] {
  const { reference, build } = cuts.build.replacement;
  let length = 0;
  while (length < build.length && reference.at(-1 - length) === build.at(-1 - length)) length++;
  const starts = both(cuts, ({ offset }, side) => sections[side].address + offset);
  return [
    { ...starts, length: 0 },
    { ...both(starts, (start, side) => start + cuts[side].length - length), length },
  ];
}

/** Walks both sides of a section in step, and notes where they differ. */
class Walk {
  readonly pieces: Piece[] = [];
  readonly differences: NonNullable<AlignedSection['differences']> = [];
  private readonly offsets = { reference: 0, build: 0 };
  private readonly cutsPassed = { reference: 0, build: 0 };
  /** The address of offset 0, were there no cuts before the present place. */
  private readonly bases: Sides<number>;
  private zerosSkipped = 0;

  /** @param mayRepad whether the zeros that pad strings may differ in number, once a cut is passed */
  constructor(
    sections: Sides<ElfSection>,
    private readonly rest: Sides<Buffer>,
    private readonly cuts: Sides<Cut[]>,
    private readonly mayRepad: boolean,
  ) {
    this.bases = both(sections, ({ address }) => address);
  }

  /** Whether both sides ended together. */
  run(): boolean {
    const { offsets, rest } = this;
    while (this.differences.length < MOST_DIFFERENCES) {
      const toNextCut = Math.min(...SIDES.map((side) => this.passCuts(side)));
      const ahead = both(rest, (bytes, side) =>
        bytes.subarray(offsets[side], Math.min(bytes.length, offsets[side] + toNextCut)),
      );
      const same = sameFrom(ahead, 0, 0);
      const padded = same === 0 ? this.sideWithPadding() : undefined;
      if (padded) {
        offsets[padded]++;
        this.zerosSkipped++;
      } else if (same > 0) this.advance(same);
      else if (onBoth(ahead, ({ length }) => length > 0)) {
        this.differences.push({ offsets: { ...offsets }, addresses: this.addresses() });
        this.advance(1);
      } else return onBoth(ahead, ({ length }) => length === 0);
    }
    return false;
  }

  private addresses(): Sides<number> {
    return both(this.bases, (base, side) => base + this.offsets[side]);
  }

  /** Gives the distance to the side's next cut. */
  private passCuts(side: Side): number {
    for (;;) {
      const cut = this.cuts[side][this.cutsPassed[side]];
      const distance = (cut?.offsetInRest ?? Infinity) - this.offsets[side];
      if (!cut || distance > 0) return distance;
      this.bases[side] += cut.length;
      this.cutsPassed[side]++;
    }
  }

  private sideWithPadding(): Side | undefined {
    const isAfterCut = this.cutsPassed.reference + this.cutsPassed.build > 0;
    if (!this.mayRepad || !isAfterCut || this.zerosSkipped >= LONGEST_PADDING || this.isInNumber())
      return undefined;
    return SIDES.find((side) => this.rest[side][this.offsets[side]] === 0);
  }

  /** A zero may also be the low byte of a number in a table. */
  private isInNumber(): boolean {
    const backs = both(this.addresses(), (address) => address % 4);
    const { reference, build } = both(this.rest, (bytes, side) => {
      const start = this.offsets[side] - backs[side];
      return start >= 0 && start + 4 <= bytes.length ? bytes.readInt32LE(start) : 0;
    });
    return (
      backs.reference === backs.build &&
      Math.min(Math.abs(reference), Math.abs(build)) > 0xff &&
      Math.abs(reference - build) < LONGEST_MOVE
    );
  }

  private advance(length: number): void {
    // What follows padding may itself start with zeros, so those belong to its piece too.
    let zeros = 0;
    const isZero = (side: Side): boolean => this.rest[side][this.offsets[side] - zeros - 1] === 0;
    while (this.zerosSkipped > 0 && zeros < LONGEST_PADDING && SIDES.every(isZero)) zeros++;
    const { reference, build } = both(this.addresses(), (address) => address - zeros);
    const last = this.pieces.at(-1);
    if (last && last.reference + last.length === reference && last.build + last.length === build)
      last.length += zeros + length;
    else this.pieces.push({ reference, build, length: zeros + length });
    for (const side of SIDES) this.offsets[side] += length;
    this.zerosSkipped = 0;
  }
}

/** Nothing if the known strings do not pair up. */
export function alignSection(
  sections: Sides<ElfSection>,
  contents: Sides<Buffer>,
  { replacements, subtractText }: KnownText,
  budget: Budget,
): AlignedSection | undefined {
  const { name } = sections.reference;
  const isText = onBoth(sections, holdsText) && !areEqual(contents);
  const sought = isText ? replacements.filter(({ section = name }) => section === name) : [];
  const cut = both(contents, (bytes, side) =>
    cutOut(bytes, occurrences(bytes, sought, side, budget)),
  );
  const cuts = both(cut, (own) => own.cuts);
  const pairs = pairCuts(cuts);
  if (!pairs) return undefined;

  const left = both(cut, (own) => own.rest);
  const rest = isText && !areEqual(left) ? subtractText(left) : left;
  const movesOthers =
    rest.build.length !== left.build.length ||
    !areEqualBy(cuts, (list) => list.map(({ offset, length }) => `${offset}+${length}`).join()) ||
    pairs.some((pair) => !areEqualBy(pair, ({ offset }) => offset));
  const walk = new Walk(sections, rest, cuts, movesOthers);
  const differences = walk.run() ? walk.differences : undefined;
  const pieces = [...walk.pieces, ...pairs.flatMap((pair) => piecesOfString(pair, sections))];
  return { sections, rest, pieces, differences, movesOthers };
}
