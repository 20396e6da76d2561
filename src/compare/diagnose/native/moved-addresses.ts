/**
 * A string of another length moves what follows it, and the linker then writes other addresses.
 * This tells such an address from any other number, by the forms that each processor's ABI gives it.
 */
import { type Elf, type ElfSection, MACHINE, SECTION_FLAG } from '../../../android/formats/elf.js';
import { both, type Sides } from '../../../base/sides.js';

/** Bytes that are the same thing on both sides, by their addresses. */
export interface Piece extends Sides<number> {
  length: number;
}

export const PAGE = 4096;
/** How many instructions back the one that loads a page's address is sought. */
const FARTHEST_PAGE_LOAD = 512;

export class AddressMap {
  private readonly pieces: Piece[];

  constructor(pieces: Piece[]) {
    this.pieces = pieces.toSorted((a, b) => a.reference - b.reference);
  }

  /** Whether an address of the reference, or one up to `slack` bytes after it, moved as `build` says. */
  has({ reference, build }: Sides<number>, slack = 0): boolean {
    return this.near(reference, slack).some(
      (piece) => piece.build - piece.reference === build - reference,
    );
  }

  /** Whether something in the reference's page moved to the build's page. */
  hasPage(pages: Sides<number>): boolean {
    return this.near(pages.reference, PAGE - 1).some(
      (piece) => Math.abs(piece.build - piece.reference - (pages.build - pages.reference)) < PAGE,
    );
  }

  private near(address: number, slack: number): Piece[] {
    let [low, high] = [0, this.pieces.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.pieces[middle] as Piece).reference <= address + slack) low = middle + 1;
      else high = middle;
    }
    // A piece's end counts as its own, since code points there too.
    return this.pieces
      .slice(Math.max(0, low - 16), low)
      .filter(({ reference, length }) => address <= reference + length);
  }
}

/** Four bytes that differ. */
export interface Word {
  contents: Sides<Buffer>;
  offsets: Sides<number>;
  addresses: Sides<number>;
}

export interface Linked {
  files: Sides<Elf>;
  map: AddressMap;
  /** Of the strings that were replaced, as `12 15`. Rust and Go keep a string's length beside its address. */
  lengths: Set<string>;
}

const plus = (a: Sides<number>, b: Sides<number>): Sides<number> =>
  both(a, (value, side) => value + b[side]);

const startsOf = (section: Sides<ElfSection>): Sides<number> =>
  both(section, ({ address }) => address);

function valuesAt({ contents, offsets }: Word, back = 0): Sides<number> {
  return both(contents, (bytes, side) => bytes.readInt32LE(offsets[side] - back));
}

/** Whether the word, read as a distance from its own address, leads to the same thing on both sides. */
function leadsAlike(word: Word, map: AddressMap, distanceOf: (value: number) => number): boolean {
  return map.has(plus(word.addresses, both(valuesAt(word), distanceOf)));
}

function signed(value: number, bits: number): number {
  return (value << (32 - bits)) >> (32 - bits);
}

const isPageLoad = (instruction: number): boolean =>
  (instruction & 0x9f000000) === (0x90000000 | 0);
const distanceIn = (instruction: number): number =>
  signed(((instruction >> 3) & 0x1ffffc) | ((instruction >> 29) & 3), 21);

/** `adrp` gives a page, and an `add`, a load or a store the place in it. `adr` gives both at once. */
function isArm64Address(word: Word, map: AddressMap): boolean {
  const instructions = valuesAt(word);
  const { reference: instruction, build } = instructions;
  const pagesAt = (back: number): Sides<number> =>
    both(
      valuesAt(word, back),
      (load, side) => (Math.floor((word.addresses[side] - back) / PAGE) + distanceIn(load)) * PAGE,
    );
  if ((instruction & 0x1f000000) === 0x10000000) {
    if ((instruction ^ build) & 0x9f00001f) return false;
    return isPageLoad(instruction) ? map.hasPage(pagesAt(0)) : leadsAlike(word, map, distanceIn);
  }
  const isBranch = (instruction & 0x7c000000) === 0x14000000 && (instruction ^ build) >>> 26 === 0;
  if (isBranch) return leadsAlike(word, map, (value) => 4 * signed(value, 26));
  const isAdd = (instruction & 0xffc00000) === (0x91000000 | 0);
  const isLoadOrStore = (instruction & 0x3b000000) === 0x39000000;
  if ((!isAdd && !isLoadOrStore) || (instruction ^ build) & ~0x3ffc00) return false;
  const isVector = (instruction & 0x04800000) === 0x04800000;
  const scale = isAdd ? 1 : isVector ? 16 : 1 << (instruction >>> 30);
  const inPage = both(instructions, (value) => ((value >> 10) & 0xfff) * scale);
  const farthest = Math.min(word.offsets.reference, word.offsets.build, 4 * FARTHEST_PAGE_LOAD);
  for (let back = 4; back <= farthest; back += 4) {
    const earlier = word.contents.reference.readInt32LE(word.offsets.reference - back);
    if (
      isPageLoad(earlier) &&
      (earlier & 31) === ((instruction >> 5) & 31) &&
      map.has(plus(pagesAt(back), inPage))
    )
      return true;
  }
  return false;
}

function thumbDistanceIn(instruction: number): number {
  const sign = (instruction >> 10) & 1;
  const bit = (at: number): number => 1 ^ ((instruction >> at) & 1) ^ sign;
  const top = (sign << 23) | (bit(29) << 22) | (bit(27) << 21);
  return 4 + 2 * signed(top | ((instruction & 0x3ff) << 11) | ((instruction >> 16) & 0x7ff), 24);
}

/** `bl`, `blx` and `b.w` in Thumb code, and `b` and `bl` in ARM code. */
function isArmCall(word: Word, map: AddressMap): boolean {
  const instructions = valuesAt(word);
  const changed = instructions.reference ^ instructions.build;
  if (word.addresses.reference % 2 !== 0) return false;
  if ((instructions.reference & 0x8000f800) === (0x8000f000 | 0) && !(changed & 0xd000f800))
    return leadsAlike(word, map, thumbDistanceIn);
  const isBranch = (instructions.reference & 0x0e000000) === 0x0a000000 && changed >>> 24 === 0;
  return (
    isBranch &&
    word.addresses.reference % 4 === 0 &&
    leadsAlike(word, map, (value) => 8 + 4 * signed(value, 24))
  );
}

function isAddressInCode(word: Word, { files, map }: Linked): boolean {
  const { machine } = files.reference;
  const isAligned = word.addresses.reference % 4 === 0;
  if (machine === MACHINE.arm64) return isAligned && isArm64Address(word, map);
  const target = plus(word.addresses, valuesAt(word));
  const isNearTarget = (offset: number, slack = 0): boolean =>
    map.has(
      both(target, (address) => address + offset),
      slack,
    );
  // Beside calls, there are constants after a function, counted from the instruction that uses them.
  if (machine === MACHINE.arm)
    return isArmCall(word, map) || (isAligned && isNearTarget(-PAGE, PAGE + 4));

  const before = word.contents.reference[word.offsets.reference - 1] ?? 0;
  const isCallOrJump = before === 0xe8 || before === 0xe9;
  // Counted from the instruction's end, where a constant of up to four bytes may still follow.
  if (isCallOrJump || (machine === MACHINE.x86_64 && (before & 0xc7) === 0x05))
    return isNearTarget(4, isCallOrJump ? 0 : 4);
  if (machine !== MACHINE.x86) return false;
  // 32-bit code counts from the table of global offsets, which it first finds by its distance.
  const tables = both(files, ({ sections }) => {
    const table =
      sections.find(({ name }) => name === '.got.plt') ??
      sections.find(({ name }) => name === '.got');
    return table?.address ?? NaN;
  });
  const pastTable = both(target, (address, side) => address - tables[side]);
  if (pastTable.reference === pastTable.build && Math.abs(pastTable.build) <= 16) return true;
  const previous = word.contents.reference[word.offsets.reference - 2] ?? 0;
  const isDisplacement = (before & 0xc0) === 0x80 || (previous & 0xc7) === 0x84;
  return isDisplacement && map.has(plus(tables, valuesAt(word)));
}

/** A symbol names its section by its number, which one more section changes. */
function isRenumberedSection(word: Word, { files }: Linked): boolean {
  const values = valuesAt(word);
  const names = both(values, (value, side) => files[side].sections[(value >>> 16) - 1]?.name);
  const { reference: offset } = word.offsets;
  const isAtNumber = files.reference.is64Bit ? offset % 24 === 4 : offset % 16 === 12;
  return (
    isAtNumber &&
    (values.reference ^ values.build) << 16 === 0 &&
    names.reference !== undefined &&
    names.reference === names.build
  );
}

/** Go's table of lines (runtime/symtab.go, pcHeader) counts from its own start, and from that of its file names. */
function isGoTableOffset(word: Word, section: Sides<ElfSection>, map: AddressMap): boolean {
  const fileNames = both(section, ({ bytes }) => {
    const at = 8 + 5 * (bytes[7] ?? 0);
    return at + 4 <= bytes.length ? bytes.readUInt32LE(at) : NaN;
  });
  const targets = plus(valuesAt(word), startsOf(section));
  const isInHeader = word.offsets.reference < 8 + 8 * (section.reference.bytes[7] ?? 0);
  return isInHeader
    ? map.has(targets)
    : word.offsets.reference < fileNames.reference && map.has(plus(targets, fileNames));
}

/** Whether both sides' words are one address, as each side has it. */
export function isMovedAddress(word: Word, section: Sides<ElfSection>, linked: Linked): boolean {
  if (section.reference.flags & SECTION_FLAG.executable) return isAddressInCode(word, linked);

  const { map, lengths } = linked;
  const values = valuesAt(word);
  const { name, flags } = section.reference;
  // Only the records for unwinding are packed.
  if (word.addresses.reference % 4 !== 0 && name !== '.eh_frame') return false;
  if (name === '.ARM.exidx' || name === '.ARM.extab')
    return leadsAlike(word, map, (value) => signed(value, 31));
  if (name === '.eh_frame_hdr' && map.has(plus(values, startsOf(section)))) return true;
  if (/^\.(eh_frame|gcc_except_table|rodata)/.test(name))
    return map.has(plus(word.addresses, values));
  if (name.endsWith('.gopclntab') && isGoTableOffset(word, section, map)) return true;
  if (map.has(values) || (name === '.dynsym' && isRenumberedSection(word, linked))) return true;
  if (!(flags & SECTION_FLAG.writable)) return false;
  if (lengths.has(`${values.reference} ${values.build}`)) return true;
  // A slice of Go's is an address, a length and a capacity.
  const pointerSize = linked.files.reference.is64Bit ? 8 : 4;
  return [pointerSize, 2 * pointerSize].some((back) => {
    if (word.offsets.reference < back || word.offsets.build < back) return false;
    const starts = valuesAt(word, back);
    return starts.reference > 0 && map.has(starts) && map.has(plus(starts, values));
  });
}
