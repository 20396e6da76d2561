/** Finds out whether anything in a native library points into a range of its own addresses. */
import { Budget } from '../../base/budget.js';
import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import { type Elf, type ElfSection, MACHINE, SECTION_FLAG, SEGMENT_TYPE } from './elf.js';

/** The System V ABI's section types, and those of bionic's `elf.h` for Android's packed forms. */
const SECTION = {
  symbols: [2, 11],
  dynamic: 6,
  rela: 4,
  rel: 9,
  relr: [19, 0x6fffff00],
  packedRel: 0x60000001,
  packedRela: 0x60000002,
};
/** A symbol for a section, a file or thread-local data, whose value is no pointer. */
const NO_POINTER = [3, 4, 6];
const FIRST_RESERVED_SECTION = 0xff00;
/** DT_INIT and DT_FINI, which the loader calls. */
const CALLED_AT_LOAD = [12, 13];
const ENTRY_POINT_AT = 24;
const GROUPED = { byInfo: 1, byOffsetDelta: 2, byAddend: 4, withAddend: 8 };

/** Whether so many bytes at an address reach into the range. */
type Test = (address: number, size?: number) => boolean;

const wordOf = (elf: Elf, reader: ByteReader): number =>
  elf.is64Bit ? reader.u64() : reader.u32();

function hasSymbol(elf: Elf, { bytes }: ElfSection, isInside: Test): boolean {
  for (const table = new ByteReader(bytes); table.remaining > 0;) {
    table.skip(4);
    const early = elf.is64Bit ? undefined : [table.u32(), table.u32()];
    const [info, , section] = [table.u8(), table.u8(), table.u16()];
    const [value = 0, size = 0] = early ?? [table.u64(), table.u64()];
    const isDefined = section > 0 && section < FIRST_RESERVED_SECTION;
    // A local label without a size, such as ARM's `$d`, only says where data starts.
    if (isDefined && info + size > 0 && !NO_POINTER.includes(info & 0xf) && isInside(value, size))
      return true;
  }
  return false;
}

/** Without an addend, the pointer is the word at `place`. */
interface Relocation {
  place: number;
  addend?: number;
  /** `r_info`: the relocation's type, and above it the index of a symbol that the pointer counts from. */
  info?: number;
}

function* plainRelocations(elf: Elf, { bytes, type }: ElfSection): Generator<Relocation> {
  for (const table = new ByteReader(bytes); table.remaining > 0;) {
    const [place, info] = [wordOf(elf, table), wordOf(elf, table)];
    yield { place, info, addend: type === SECTION.rela ? wordOf(elf, table) : undefined };
  }
}

/** An even word is a place. An odd one has a bit for each of the words that follow. */
function* relrRelocations({ is64Bit }: Elf, { bytes }: ElfSection): Generator<Relocation> {
  const size = is64Bit ? 8 : 4;
  let next = 0;
  for (const table = new ByteReader(bytes); table.remaining > 0;) {
    const word = table.take(size);
    if (word.readUInt8() % 2 === 0) {
      next = word.readUInt32LE() + size;
      yield { place: next - size };
      continue;
    }
    for (let bit = 1; bit < size * 8; bit++, next += size)
      if (word.readUInt8(bit >> 3) & (1 << (bit & 7))) yield { place: next };
  }
}

/** Android's APS2: groups of differences, each a SLEB128 number, as bionic's linker reads them. */
function* packedRelocations(elf: Elf, { bytes, type }: ElfSection): Generator<Relocation> {
  const table = new ByteReader(bytes);
  if (table.take(4).toString('latin1') !== 'APS2')
    throw new Malformed('its relocations are packed in an unknown way');
  // It has up to 64 bits, which is more than `ByteReader` takes.
  const readInfo = (): number => {
    let value = 0;
    for (let byte = 0x80, scale = 1; byte & 0x80; scale *= 128)
      value += ((byte = table.u8()) & 0x7f) * scale;
    return value;
  };
  const budget = new Budget(elf.bytes.length, 1);
  let [left, place, addend] = [table.sleb128(), table.sleb128(), 0];
  while (left > 0) {
    const [count, flags] = [table.sleb128(), table.sleb128()];
    budget.spend(Math.max(1, count));
    const step = flags & GROUPED.byOffsetDelta ? table.sleb128() : undefined;
    const sharedInfo = flags & GROUPED.byInfo ? readInfo() : undefined;
    if (!(flags & GROUPED.withAddend)) addend = 0;
    else if (flags & GROUPED.byAddend) addend += table.sleb128();
    for (let index = 0; index < count; index++, left--) {
      place += step ?? table.sleb128();
      const info = sharedInfo ?? readInfo();
      if (flags & GROUPED.withAddend && !(flags & GROUPED.byAddend)) addend += table.sleb128();
      yield { place, info, addend: type === SECTION.packedRela ? addend : undefined };
    }
  }
}

function relocationsIn(elf: Elf, section: ElfSection): Iterable<Relocation> {
  const { type } = section;
  if (type === SECTION.rel || type === SECTION.rela) return plainRelocations(elf, section);
  if (type === SECTION.packedRel || type === SECTION.packedRela)
    return packedRelocations(elf, section);
  return SECTION.relr.includes(type) ? relrRelocations(elf, section) : [];
}

function hasRelocation(elf: Elf, section: ElfSection, isInside: Test): boolean {
  const loaded = elf.segments.filter(({ type }) => type === SEGMENT_TYPE.load);
  const budget = new Budget(elf.bytes.length, 16);
  const wordAt = (place: number): number => {
    budget.spend(loaded.length);
    const segment = loaded.find(
      ({ address, fileSize }) => place >= address && place < address + fileSize,
    );
    return segment
      ? wordOf(elf, new ByteReader(elf.bytes, segment.offset + place - segment.address))
      : 0;
  };
  for (const { place, addend, info = 0 } of relocationsIn(elf, section)) {
    const isFromSymbol = info >= (elf.is64Bit ? 2 ** 32 : 2 ** 8);
    if (isInside(place) || (!isFromSymbol && isInside(addend ?? wordAt(place)))) return true;
  }
  return false;
}

function hasLoaderCall(elf: Elf, { bytes }: ElfSection, isInside: Test): boolean {
  for (const table = new ByteReader(bytes); table.remaining > 0;) {
    const [tag, value] = [wordOf(elf, table), wordOf(elf, table)];
    if (CALLED_AT_LOAD.includes(tag) && isInside(value)) return true;
  }
  return false;
}

/** A call, a jump or a RIP-relative operand: 32 bits that count from the instruction's end. */
function hasX86Operand({ bytes, address }: ElfSection, isInside: Test): boolean {
  for (let at = 1; at + 4 <= bytes.length; at++) {
    const before = bytes[at - 1] as number;
    const isRelative =
      before === 0xe8 ||
      before === 0xe9 ||
      (before & 0xc7) === 0x05 ||
      (before >> 4 === 8 && bytes[at - 2] === 0x0f);
    if (isRelative && isInside(address + at + 4 + bytes.readInt32LE(at))) return true;
  }
  return false;
}

/** How many instructions after an ADRP are searched for the one that adds the rest of the address. */
const ADRP_REACH = 8;

/** B, BL, ADR, a literal load, and ADRP with its ADD or load, as the Arm ARM encodes them for A64. */
function hasArm64Operand({ bytes, address }: ElfSection, isInside: Test): boolean {
  const pages = Array.from({ length: 32 }, () => ({ page: 0, until: -1 }));
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const [word, here] = [bytes.readInt32LE(at), address + at];
    const offset19 = ((word << 8) >> 13) * 4;
    const offset21 = offset19 + ((word >> 29) & 3);
    const base = pages[(word >> 5) & 31];
    const page = base && at <= base.until ? base.page : NaN;
    const low = (word >> 10) & 0xfff;
    let target = NaN;
    if (((word >> 26) & 0x1f) === 0x05) target = here + ((word << 6) >> 4);
    else if ((word & 0x3b000000) === 0x18000000) target = here + offset19;
    else if (((word >>> 24) & 0x9f) === 0x10) target = here + offset21;
    else if (((word >>> 24) & 0x9f) === 0x90)
      pages[word & 31] = {
        page: here - (here % 4096) + offset21 * 4096,
        until: at + ADRP_REACH * 4,
      };
    else if (word >>> 22 === 0x244) target = page + low;
    else if ((word & 0x3b000000) === 0x39000000) {
      const isQuad = (word & 0x04800000) === 0x04800000;
      target = page + (low << (isQuad ? 4 : word >>> 30));
    }
    if (isInside(target)) return true;
  }
  return false;
}

/**
 * Whether the entry point, a symbol, a relocation or a direct operand in x86-64 or arm64 code
 * points into the range. An address that code computes cannot be seen, and 32-bit code computes all
 * but those of its calls and jumps, of which x86's are read.
 */
export function pointsInto(elf: Elf, range: { start: number; end: number }): boolean {
  const isInside: Test = (address, size = 0) =>
    address < range.end && address + Math.max(size, 1) > range.start;
  const isX86 = elf.machine === MACHINE.x86 || elf.machine === MACHINE.x86_64;
  const inSection = (section: ElfSection): boolean => {
    if (SECTION.symbols.includes(section.type)) return hasSymbol(elf, section, isInside);
    if (section.type === SECTION.dynamic) return hasLoaderCall(elf, section, isInside);
    if (!(section.flags & SECTION_FLAG.executable)) return hasRelocation(elf, section, isInside);
    if (elf.machine === MACHINE.arm64) return hasArm64Operand(section, isInside);
    return isX86 && hasX86Operand(section, isInside);
  };
  return (
    isInside(wordOf(elf, new ByteReader(elf.bytes, ENTRY_POINT_AT))) || elf.sections.some(inSection)
  );
}
