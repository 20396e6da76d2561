/** Reads the layout of a native library, as the System V ABI's chapters 4 and 5 define it. */
import { Budget } from '../../base/budget.js';
import { ByteReader } from '../../base/byte-reader.js';
import { NO_BYTES, paddingTo } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';

export const SECTION_TYPE = { note: 7, withoutBytes: 8 };
export const SECTION_FLAG = { writable: 1, loaded: 2, executable: 4 };
export const SEGMENT_TYPE = { load: 1, note: 4 };
export const SEGMENT_FLAG = { executable: 1, writable: 2 };
export const MACHINE = { x86: 3, arm: 40, x86_64: 62, arm64: 183 };

/** Linkers write a few dozen of each. */
const MOST_TABLE_ROWS = 4096;
const LONGEST_NAME = 256;
const LONGEST_NOTES = 4096;
/** The note types of GNU's build ID and of Go's, by the note's owner. */
const BUILD_ID_NOTES = new Map([
  ['GNU', 3],
  ['Go', 4],
]);
/** The longest in use is Go's, of 83 bytes. */
const LONGEST_BUILD_ID = 96;

export interface ElfSection {
  /** No two are alike: a name's second use is `name (number 2)`. */
  name: string;
  type: number;
  flags: number;
  address: number;
  offset: number;
  /** In memory, which is more than `bytes` for a section such as `.bss`. */
  size: number;
  link: number;
  info: number;
  alignment: number;
  entrySize: number;
  bytes: Buffer;
}

/** A program header. */
export interface ElfSegment {
  type: number;
  flags: number;
  offset: number;
  address: number;
  physicalAddress: number;
  fileSize: number;
  memorySize: number;
  alignment: number;
}

/** A run of the file's bytes. No two of one file have the same name. */
export interface ElfStretch {
  name: string;
  kind: 'header' | 'program headers' | 'section headers' | 'section' | 'gap';
  offset: number;
  bytes: Buffer;
  /** If the stretch is the whole of a section. */
  section?: ElfSection;
}

export interface Elf {
  bytes: Buffer;
  is64Bit: boolean;
  machine: number;
  /** Without the empty one that starts the table. */
  sections: ElfSection[];
  segments: ElfSegment[];
  /** Each byte of the file is in exactly one. They are in the file's order. */
  stretches: ElfStretch[];
  /** Where the file's build IDs lie. */
  buildIds: { offset: number; length: number }[];
}

export function isElf(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === '\x7fELF';
}

/** Only a note that is declared as one counts, whatever a section is named. */
function buildIdsOf({ bytes, sections, segments }: Omit<Elf, 'buildIds'>): Elf['buildIds'] {
  const notes =
    sections.length > 0
      ? sections
          .filter(({ type }) => type === SECTION_TYPE.note)
          .filter(({ flags }) => !(flags & (SECTION_FLAG.executable | SECTION_FLAG.writable)))
      : segments
          .filter(({ type }) => type === SEGMENT_TYPE.note)
          .map(({ offset, fileSize }) => ({ offset, size: fileSize }));
  const budget = new Budget(bytes.length, 1);
  const byOwner = new Map<string, Elf['buildIds'][number]>();
  for (const { offset, size } of notes) {
    const end = offset + Math.min(size, LONGEST_NOTES);
    const reader = new ByteReader(bytes.subarray(0, end), offset);
    while (reader.remaining >= 12) {
      budget.spend();
      const [ownerSize, length, type] = [reader.u32(), reader.u32(), reader.u32()];
      const paddedOwner = ownerSize + paddingTo(4, ownerSize);
      if (paddedOwner + length > reader.remaining) break;
      const owner = reader.take(paddedOwner).toString('latin1').replaceAll('\0', '');
      if (BUILD_ID_NOTES.get(owner) === type && length <= LONGEST_BUILD_ID && !byOwner.has(owner))
        byOwner.set(owner, { offset: reader.position, length });
      reader.position += length + paddingTo(4, length);
    }
  }
  const liesInAnotherSection = (id: Elf['buildIds'][number]): boolean =>
    sections.some(
      ({ type, offset, bytes: { length } }) =>
        type !== SECTION_TYPE.note && offset < id.offset + id.length && id.offset < offset + length,
    );
  return [...byOwner.values()].filter((id) => !liesInAnotherSection(id));
}

/** Gives each name that was given before a number, so that neither of its bearers is hidden. */
function uniqueNamer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (uses.has(unique)) {
      const count = (uses.get(name) ?? 0) + 1;
      uses.set(name, count);
      unique = `${name} (number ${count})`;
    }
    uses.set(unique, 1);
    return unique;
  };
}

/** Where parts overlap, the shared bytes go to the one that starts first. */
function coverFile(bytes: Buffer, parts: ElfStretch[]): ElfStretch[] {
  const stretches: ElfStretch[] = [];
  let covered = 0;
  const addGap = (end: number): void => {
    if (end <= covered) return;
    const name = `the bytes after ${stretches.at(-1)?.name}`;
    stretches.push({ name, kind: 'gap', offset: covered, bytes: bytes.subarray(covered, end) });
    covered = end;
  };
  for (const part of parts.toSorted((a, b) => a.offset - b.offset)) {
    const end = part.offset + part.bytes.length;
    if (part.bytes.length === 0 || end <= covered) continue;
    addGap(part.offset);
    stretches.push(
      part.offset === covered
        ? part
        : { name: part.name, kind: 'gap', offset: covered, bytes: bytes.subarray(covered, end) },
    );
    covered = end;
  }
  addGap(bytes.length);
  const unique = uniqueNamer();
  return stretches.map((stretch) => ({ ...stretch, name: unique(stretch.name) }));
}

function readSegment(row: ByteReader, is64Bit: boolean): ElfSegment {
  const word = (): number => (is64Bit ? row.u64() : row.u32());
  const type = row.u32();
  // The two classes keep the flags in different places.
  const earlyFlags = is64Bit ? row.u32() : undefined;
  const [offset, address, physicalAddress] = [word(), word(), word()];
  const [fileSize, memorySize] = [word(), word()];
  const flags = earlyFlags ?? row.u32();
  return { type, flags, offset, address, physicalAddress, fileSize, memorySize, alignment: word() };
}

function readSections(
  bytes: Buffer,
  rows: ByteReader[],
  is64Bit: boolean,
  namesIndex: number,
): ElfSection[] {
  const budget = new Budget(bytes.length, 1);
  const unnamed = rows.map((row) => {
    const word = (): number => (is64Bit ? row.u64() : row.u32());
    const [nameOffset, type] = [row.u32(), row.u32()];
    const [flags, address, offset, size] = [word(), word(), word(), word()];
    const [link, info, alignment, entrySize] = [row.u32(), row.u32(), word(), word()];
    const content =
      type === SECTION_TYPE.withoutBytes ? NO_BYTES : new ByteReader(bytes, offset).take(size);
    budget.spend(content.length);
    const fields = { type, flags, address, offset, size, link, info, alignment, entrySize };
    return { nameOffset, ...fields, bytes: content };
  });
  const names = unnamed[namesIndex]?.bytes ?? NO_BYTES;
  const unique = uniqueNamer();
  return unnamed.slice(1).map(({ nameOffset, ...section }) => {
    const [name] = names.toString('latin1', nameOffset, nameOffset + LONGEST_NAME).split('\0');
    return { name: unique(name || '(unnamed)'), ...section };
  });
}

/** Reads a little-endian ELF file, as every Android ABI is. */
export function readElf(bytes: Buffer): Elf {
  if (!isElf(bytes) || bytes[5] !== 1) throw new Malformed('it is not a little-endian ELF file');
  const is64Bit = bytes[4] === 2;
  const machine = new ByteReader(bytes, 18).u16();
  const header = new ByteReader(bytes, is64Bit ? 32 : 28);
  const word = (): number => (is64Bit ? header.u64() : header.u32());
  const [segmentsOffset, sectionsOffset] = [word(), word()];
  header.skip(6);

  const parts: ElfStretch[] = [];
  const readTable = (
    kind: 'program headers' | 'section headers',
    offset: number,
    rowSize: number,
  ): ByteReader[] => {
    const [statedSize, length] = [header.u16(), header.u16()];
    if (length === 0) return [];
    if (length > MOST_TABLE_ROWS) throw new Malformed(`it has too many ${kind}`);
    if (statedSize !== rowSize) throw new Malformed(`its ${kind} have the wrong size`);
    const table = new ByteReader(bytes, offset).take(length * rowSize);
    parts.push({ name: `the ${kind}`, kind, offset, bytes: table });
    return Array.from({ length }, (_, index) => new ByteReader(table, index * rowSize));
  };
  const segments = readTable('program headers', segmentsOffset, is64Bit ? 56 : 32).map((row) =>
    readSegment(row, is64Bit),
  );
  const sectionRows = readTable('section headers', sectionsOffset, is64Bit ? 64 : 40);
  const sections = readSections(bytes, sectionRows, is64Bit, header.u16());

  const stretches = coverFile(bytes, [
    {
      name: 'the ELF header',
      kind: 'header',
      offset: 0,
      bytes: bytes.subarray(0, header.position),
    },
    ...parts,
    ...sections.map((section): ElfStretch => {
      const { name, offset, bytes: content } = section;
      return { name, kind: 'section', offset, bytes: content, section };
    }),
  ]);
  const layout = { bytes, is64Bit, machine, sections, segments, stretches };
  return { ...layout, buildIds: buildIdsOf(layout) };
}

export function sectionOf({ sections }: Elf, name: string): Buffer | undefined {
  return sections.find((section) => section.name === name)?.bytes;
}

/** The compilers and linkers that a `.comment` section names. */
export function toolsIn(comment: Buffer = NO_BYTES): string[] {
  return comment.toString('latin1', 0, 4096).split('\0').filter(Boolean);
}
