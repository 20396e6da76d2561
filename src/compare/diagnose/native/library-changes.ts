/** What is left of the difference between two native libraries once known strings are taken out. */
import {
  type Elf,
  type ElfSection,
  type ElfStretch,
  SECTION_FLAG,
  SECTION_TYPE,
} from '../../../android/formats/elf.js';
import { Budget } from '../../../base/budget.js';
import { NO_BYTES } from '../../../base/bytes.js';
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
import { sameFrom } from '../lockstep.js';
import { AddressMap, isMovedAddress, type Linked, type Piece } from './moved-addresses.js';
import { isPadding, onlyFollowsSections } from './moved-layout.js';

/** With more bytes than this that differ, a section is not searched for addresses. */
const MOST_DIFFERENCES = 1_000_000;
/** The most zeros that align a string. */
const LONGEST_PADDING = 64;
const LONGEST_MOVE = 0x1000;

/** A string, as each side has it, that a finding accounts for. It may be empty on one side. */
export interface Replacement extends Sides<string> {
  /** The only section that it is sought in. */
  section?: string;
}

/** A part of the library, less what was taken out. A side that lacks the part has no bytes. */
export interface ChangedPart extends Sides<Buffer> {
  name: string;
  kind: ElfStretch['kind'];
  holdsText: boolean;
  /** Whether it is a header or padding, which the size of any section changes. */
  isLayout: boolean;
}

export interface LibraryChanges {
  /** The parts that differ in something more. */
  changed: ChangedPart[];
  /** The names of the sections in which only addresses differ. */
  readdressed: string[];
  /** Whether a string that was taken out has another length or place, and so moved others. */
  hasMoved: boolean;
}

/** Where a replaced string was: at `at` in what is left, and at `offset` in the section. */
interface Cut {
  at: number;
  offset: number;
  length: number;
  replacement: Replacement;
}

function holdsText({ flags, type, name }: ElfSection): boolean {
  return (
    !(flags & SECTION_FLAG.executable) &&
    type !== SECTION_TYPE.note &&
    !/^\.(rela?|hash|gnu\.hash|dynsym|symtab|eh_frame)/.test(name)
  );
}

function cutOut(
  bytes: Buffer,
  replacements: Replacement[],
  side: Side,
  budget: Budget,
): { rest: Buffer; cuts: Cut[] } {
  const places: Omit<Cut, 'at'>[] = [];
  // Many paths share their first bytes, so one search for those finds them all.
  const byStart = groupBy(
    replacements.filter((item) => item[side] !== ''),
    (item) => item[side].slice(0, 6),
  );
  for (const [start, group] of byStart) {
    const byText = new Map(group.map((item) => [item[side], item]));
    const lengths = [...new Set(group.map((item) => item[side].length))].sort((a, b) => b - a);
    budget.spend(bytes.length / 16);
    for (
      let offset = bytes.indexOf(start, 0, 'latin1');
      offset >= 0;
      offset = bytes.indexOf(start, offset + 1, 'latin1')
    ) {
      budget.spend(lengths.length + (lengths[0] as number));
      const text = bytes.toString('latin1', offset, offset + (lengths[0] as number));
      const replacement = lengths.map((length) => byText.get(text.slice(0, length))).find(Boolean);
      if (replacement) places.push({ offset, length: replacement[side].length, replacement });
    }
  }
  const cuts: Cut[] = [];
  const kept: Buffer[] = [];
  let [from, removed] = [0, 0];
  for (const place of places.sort((a, b) => a.offset - b.offset)) {
    if (place.offset < from) continue;
    kept.push(bytes.subarray(from, place.offset));
    cuts.push({ ...place, at: place.offset - removed });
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

function sharedEnd({ reference, build }: Sides<string>): number {
  let length = 0;
  while (length < build.length && reference.at(-1 - length) === build.at(-1 - length)) length++;
  return length;
}

interface AlignedSection {
  sections: Sides<ElfSection>;
  rest: Sides<Buffer>;
  pieces: Piece[];
  /** Each byte that differs, by its place in `rest` and its address. Missing if the sides fall out of step. */
  differences?: { offsets: Sides<number>; addresses: Sides<number> }[];
}

function zerosBefore(bytes: Buffer, offset: number): number {
  let count = 0;
  while (count < LONGEST_PADDING && bytes[offset - count - 1] === 0) count++;
  return count;
}

/** Whether a zero is a low byte of a number in a table, and so no padding. */
function isInNumber(
  contents: Sides<Buffer>,
  offsets: Sides<number>,
  addresses: Sides<number>,
): boolean {
  const back = addresses.reference % 4;
  if (addresses.build % 4 !== back) return false;
  const { reference, build } = both(contents, (bytes, side) => {
    const start = offsets[side] - back;
    return start >= 0 && start + 4 <= bytes.length ? bytes.readInt32LE(start) : 0;
  });
  return (
    Math.min(Math.abs(reference), Math.abs(build)) > 0xff &&
    Math.abs(reference - build) < LONGEST_MOVE
  );
}

/** Walks both sides in step. After a string that moved others, the zeros that pad strings may differ in number. */
function align(
  sections: Sides<ElfSection>,
  rest: Sides<Buffer>,
  cuts: Sides<Cut[]>,
  mayRepad: boolean,
): AlignedSection {
  const pieces: Piece[] = [];
  const differences: AlignedSection['differences'] = [];
  const at = { reference: 0, build: 0 };
  const passed = { reference: 0, build: 0 };
  const bases = both(sections, ({ address }) => address);
  const addresses = (): Sides<number> => both(bases, (base, side) => base + at[side]);
  const advance = (length: number): void => {
    const { reference, build } = addresses();
    const last = pieces.at(-1);
    if (last && last.reference + last.length === reference && last.build + last.length === build)
      last.length += length;
    else pieces.push({ reference, build, length });
    for (const side of SIDES) at[side] += length;
  };
  let padding = 0;
  while (differences.length < MOST_DIFFERENCES) {
    for (const side of SIDES)
      for (
        let cut = cuts[side][passed[side]];
        cut && cut.at <= at[side];
        cut = cuts[side][++passed[side]]
      )
        bases[side] += cut.length;
    const toNextCut = Math.min(
      ...SIDES.map((side) => (cuts[side][passed[side]]?.at ?? Infinity) - at[side]),
    );
    const same = sameFrom(
      both(rest, (bytes, side) =>
        bytes.subarray(at[side], Math.min(bytes.length, at[side] + toNextCut)),
      ),
      0,
      0,
    );
    if (same > 0) {
      // What follows the padding may itself start with zeros.
      const length =
        padding > 0 ? Math.min(...SIDES.map((side) => zerosBefore(rest[side], at[side]))) : 0;
      if (length > 0) pieces.push({ ...both(addresses(), (address) => address - length), length });
      advance(same);
      padding = 0;
      continue;
    }
    const bytes = both(rest, (content, side) => content[at[side]]);
    if (onBoth(bytes, (byte) => byte === undefined)) return { sections, rest, pieces, differences };
    const padded = SIDES.find((side) => bytes[side] === 0);
    if (
      padded &&
      mayRepad &&
      !isInNumber(rest, at, addresses()) &&
      passed.reference + passed.build > 0 &&
      padding++ < LONGEST_PADDING
    )
      at[padded]++;
    else if (onBoth(bytes, (byte) => byte !== undefined)) {
      differences.push({ offsets: { ...at }, addresses: addresses() });
      advance(1);
    } else break;
  }
  return { sections, rest, pieces };
}

/** The first place where the sides differ in something else than an address. */
function firstOtherChange(
  { sections, rest: contents, differences }: AlignedSection,
  linked: Linked,
): Sides<number> | undefined {
  if (!differences) return { reference: 0, build: 0 };
  let explainedTo = 0;
  return differences.find(({ offsets, addresses }) => {
    if (offsets.reference < explainedTo) return false;
    return ![0, 1, 2, 3].some((back) => {
      const starts = both(offsets, (offset) => offset - back);
      if (
        !SIDES.every(
          (side) =>
            starts[side] >= explainedTo * Number(side === 'reference') &&
            starts[side] + 4 <= contents[side].length,
        )
      )
        return false;
      const word = {
        contents,
        offsets: starts,
        addresses: both(addresses, (address) => address - back),
      };
      if (!isMovedAddress(word, sections, linked)) return false;
      explainedTo = starts.reference + 4;
      return true;
    });
  })?.offsets;
}

/** Both files' parts by name. Build IDs follow from the rest, so they are blanked. */
function pairStretches(files: Sides<Elf>): Map<string, Partial<Sides<ElfStretch>>> {
  const pairs = new Map<string, Partial<Sides<ElfStretch>>>();
  for (const side of SIDES)
    for (const stretch of files[side].stretches) {
      const ids = files[side].buildIds.filter(
        ({ offset, length }) =>
          offset >= stretch.offset && offset + length <= stretch.offset + stretch.bytes.length,
      );
      const bytes = ids.length > 0 ? Buffer.from(stretch.bytes) : stretch.bytes;
      for (const { offset, length } of ids)
        bytes.fill(0, offset - stretch.offset, offset - stretch.offset + length);
      pairs.set(stretch.name, { ...pairs.get(stretch.name), [side]: { ...stretch, bytes } });
    }
  return pairs;
}

/** @param subtractText takes dates and the like out of two sections that can hold text */
export function libraryChanges(
  files: Sides<Elf>,
  replacements: Replacement[],
  subtractText: (contents: Sides<Buffer>) => Sides<Buffer>,
): LibraryChanges {
  const budget = new Budget(files.reference.bytes.length + files.build.bytes.length, 16);
  const stretches = pairStretches(files);
  const aligned = new Map<string, AlignedSection>();
  const pieces: Piece[] = [];
  let hasMoved = false;
  for (const [name, { reference, build }] of stretches) {
    if (!reference?.section || !build?.section) continue;
    const sections = { reference: reference.section, build: build.section };
    const contents = { reference: reference.bytes, build: build.bytes };
    const isText = onBoth(sections, holdsText) && !areEqual(contents);
    const sought = isText ? replacements.filter(({ section = name }) => section === name) : [];
    const taken = both(contents, (bytes, side) => cutOut(bytes, sought, side, budget));
    const cuts = both(taken, (own) => own.cuts);
    const pairs = pairCuts(cuts);
    if (!pairs) continue;
    const left = both(taken, ({ rest }) => rest);
    const rest = isText && !areEqual(left) ? subtractText(left) : left;
    const movesOthers =
      rest.build.length !== left.build.length ||
      !areEqualBy(cuts, (list) => list.map(({ offset, length }) => `${offset}+${length}`).join()) ||
      pairs.some((pair) => !areEqualBy(pair, ({ offset }) => offset));
    hasMoved ||= movesOthers;
    const section = align(sections, rest, cuts, movesOthers);
    aligned.set(name, section);
    if (!(sections.reference.flags & SECTION_FLAG.loaded)) continue;
    section.pieces.forEach((piece) => pieces.push(piece));
    for (const pair of pairs) {
      const starts = both(pair, ({ offset }, side) => sections[side].address + offset);
      // Linkers store a string that is the end of another only once.
      const length = sharedEnd(pair.build.replacement);
      pieces.push(
        { ...starts, length: 0 },
        { ...both(starts, (start, side) => start + pair[side].length - length), length },
      );
    }
    pieces.push({ ...both(sections, ({ address, size }) => address + size), length: 0 });
  }
  // Sections such as .bss have addresses, but no bytes in the file.
  const inBuild = new Map(files.build.sections.map((section) => [section.name, section]));
  for (const { name, address, size, bytes, flags } of files.reference.sections) {
    const build = inBuild.get(name);
    if (!build || bytes.length > 0 || !(flags & SECTION_FLAG.loaded)) continue;
    pieces.push({ reference: address, build: build.address, length: size });
  }

  const map = new AddressMap(pieces);
  const linked = {
    files,
    map,
    lengths: replacements.map((item) => both<string, number>(item, ({ length }) => length)),
  };
  const changes: LibraryChanges = { changed: [], readdressed: [], hasMoved };
  for (const [name, { reference, build }] of stretches) {
    const section = aligned.get(name);
    const contents = section?.rest ?? {
      reference: reference?.bytes ?? NO_BYTES,
      build: build?.bytes ?? NO_BYTES,
    };
    const { kind, offset, bytes, section: header } = (reference ?? build) as ElfStretch;
    if (areEqual(contents) || section?.differences?.length === 0) continue;
    const isAtEnd = offset + bytes.length === files[reference ? 'reference' : 'build'].bytes.length;
    const isOnlyPadding = kind === 'gap' && !isAtEnd && onBoth(contents, isPadding);
    if (hasMoved && isOnlyPadding) continue;
    if (hasMoved && reference && build && onlyFollowsSections({ reference, build }, files, map))
      continue;
    const from =
      hasMoved && section ? firstOtherChange(section, linked) : { reference: 0, build: 0 };
    if (!from) changes.readdressed.push(name);
    else
      changes.changed.push({
        name,
        kind,
        holdsText: header ? holdsText(header) : kind === 'gap',
        isLayout: isOnlyPadding || (kind !== 'gap' && kind !== 'section'),
        reference: contents.reference,
        // So that a diff starts at the first change that is no address.
        build:
          from.build === 0
            ? contents.build
            : Buffer.concat([
                contents.reference.subarray(0, from.reference),
                contents.build.subarray(from.build),
              ]),
      });
  }
  return changes;
}
