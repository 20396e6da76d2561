import { ByteReader } from '../../base/byte-reader.js';
import { NO_BYTES } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';

const SECTION_WITHOUT_BYTES = 8;
const NOTE_SEGMENT = 4;
const MOST_SECTIONS = 4096;
const LONGEST_NAME = 256;
/** The note types of GNU's build ID and of Go's. */
const BUILD_ID_NOTES = new Map([
  ['GNU', 3],
  ['Go', 4],
]);

export interface ElfSection {
  name: string;
  address: number;
  offset: number;
  bytes: Buffer;
}

export interface Elf {
  bytes: Buffer;
  sections: ElfSection[];
  /** Where the file's build IDs lie. */
  buildIds: { offset: number; length: number }[];
}

export function isElf(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === '\x7fELF';
}

function buildIdsIn(bytes: Buffer, offset: number, size: number): Elf['buildIds'] {
  const reader = new ByteReader(bytes.subarray(0, offset + Math.min(size, 4096)), offset);
  const padded = (length: number): number => Math.ceil(length / 4) * 4;
  const found: Elf['buildIds'] = [];
  while (reader.remaining >= 12) {
    const [nameSize, length, type] = [reader.u32(), reader.u32(), reader.u32()];
    if (padded(nameSize) + length > reader.remaining) break;
    const owner = reader.take(padded(nameSize)).toString('latin1').replaceAll('\0', '');
    if (BUILD_ID_NOTES.get(owner) === type) found.push({ offset: reader.position, length });
    reader.position += padded(length);
  }
  return found;
}

/** Reads a little-endian ELF file, as every Android ABI is. */
export function readElf(bytes: Buffer): Elf {
  if (!isElf(bytes) || bytes[5] !== 1) throw new Malformed('it is not a little-endian ELF file');
  const is64Bit = bytes[4] === 2;
  const word = (reader: ByteReader): number => (is64Bit ? reader.u64() : reader.u32());
  const header = new ByteReader(bytes, is64Bit ? 32 : 28);
  const [segmentsOffset, sectionsOffset] = [word(header), word(header)];
  header.skip(6);
  const readTable = (offset: number): ByteReader[] => {
    const [size, length] = [header.u16(), header.u16()];
    if (length > MOST_SECTIONS) throw new Malformed('it has too many sections');
    return Array.from({ length }, (_, index) => new ByteReader(bytes, offset + index * size));
  };
  const [segments, sectionHeaders] = [readTable(segmentsOffset), readTable(sectionsOffset)];

  const rows = sectionHeaders.map((row) => {
    const [nameOffset, type] = [row.u32(), row.u32()];
    word(row); // flags
    const [address, offset, size] = [word(row), word(row), word(row)];
    const content =
      type === SECTION_WITHOUT_BYTES ? Buffer.alloc(0) : new ByteReader(bytes, offset).take(size);
    return { nameOffset, address, offset, bytes: content };
  });
  if (rows.reduce((sum, row) => sum + row.bytes.length, 0) > bytes.length)
    throw new Malformed('its sections overlap');
  const names = rows[header.u16()]?.bytes;
  const uses = new Map<string, number>();
  const sections = rows.slice(1).map(({ nameOffset, ...row }) => {
    const name =
      names?.toString('latin1', nameOffset, nameOffset + LONGEST_NAME).split('\0')[0] ?? '';
    // A name that is used twice must not hide either section.
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return { name: count > 1 ? `${name} (number ${count})` : name, ...row };
  });

  const notes = [
    ...sections
      .filter(({ name }) => name.startsWith('.note'))
      .map(({ offset, bytes: note }) => [offset, note.length]),
    ...segments
      .filter((row) => row.u32() === NOTE_SEGMENT)
      .map((row) => {
        if (is64Bit) row.skip(4);
        const [offset, , , size] = [word(row), word(row), word(row), word(row)];
        return [offset, size];
      }),
  ];
  const buildIds = new Map(
    notes
      .flatMap(([offset = 0, size = 0]) => buildIdsIn(bytes, offset, size))
      .map((id) => [id.offset, id]),
  );
  return { bytes, sections, buildIds: [...buildIds.values()] };
}

export function sectionOf({ sections }: Elf, name: string): Buffer | undefined {
  return sections.find((section) => section.name === name)?.bytes;
}

/** The compilers and linkers that a `.comment` section names. */
export function toolsIn(comment: Buffer = NO_BYTES): string[] {
  return comment.toString('latin1', 0, 4096).split('\0').filter(Boolean);
}
