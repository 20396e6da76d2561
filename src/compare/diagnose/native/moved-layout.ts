/** Whether the headers and the padding of two libraries differ only as moved sections make them. */
import {
  type Elf,
  type ElfSection,
  type ElfStretch,
  SECTION_FLAG,
  SECTION_TYPE,
  SEGMENT_TYPE,
} from '../../../android/formats/elf.js';
import { isZero } from '../../../base/bytes.js';
import { areEqual, areEqualBy, both, onBoth, type Sides } from '../../../base/sides.js';
import { type AddressMap, PAGE } from './moved-addresses.js';

/** Linkers fill the space between sections with zeros, or in code with a trap: x86's or ARM's. */
const FILLS = [0xcc, 0xd4];
/** The size of a section's header, and where some of its fields start. */
const SECTION_ROW_32 = { rowSize: 40, address: 12, link: 24, alignment: 32 };
const SECTION_ROW_64 = { rowSize: 64, address: 16, link: 40, alignment: 48 };

export function isPadding(bytes: Buffer): boolean {
  return isZero(bytes) || FILLS.some((fill) => bytes.every((byte) => byte === fill));
}

function without(bytes: Buffer, ranges: [number, number][]): Buffer {
  const copy = Buffer.from(bytes);
  for (const [start, end] of ranges)
    copy.fill(0, Math.min(start, copy.length), Math.min(end, copy.length));
  return copy;
}

/** All but the entry point, which must have moved with the code, and where the section headers are. */
function isSameHeader(headers: Sides<Buffer>, { is64Bit }: Elf, map: AddressMap): boolean {
  const entryPoints = both(headers, (bytes) => bytes.readUInt32LE(24));
  const sectionsOffset: [number, number] = is64Bit ? [40, 48] : [32, 36];
  return (
    areEqual(both(headers, (bytes) => without(bytes, [[24, 28], sectionsOffset]))) &&
    (entryPoints.reference === entryPoints.build || map.has(entryPoints))
  );
}

function areSameSegments(files: Sides<Elf>, map: AddressMap): boolean {
  return (
    areEqualBy(files, ({ segments }) => segments.length) &&
    files.reference.segments.every((reference, index) => {
      const pair = { reference, build: files.build.segments[index] as typeof reference };
      const hasMoved = (addresses: Sides<number>): boolean =>
        addresses.reference === addresses.build || map.has(addresses);
      const firstSection = both(pair, ({ offset, address }, side) =>
        files[side].sections.findIndex(
          (section) => section.offset === offset && section.address === address,
        ),
      );
      const ends = both(pair, ({ address, memorySize }) => address + memorySize);
      // The part that becomes read-only is rounded up to a page.
      const endsAtPage =
        reference.type !== SEGMENT_TYPE.load && onBoth(ends, (end) => end % PAGE === 0);
      return (
        areEqualBy(pair, ({ type, flags, alignment, address, physicalAddress }) =>
          [type, flags, alignment, address - physicalAddress].join(),
        ) &&
        (firstSection.reference >= 0
          ? firstSection.build >= 0
          : areEqualBy(pair, ({ offset }) => offset)) &&
        hasMoved(both(pair, ({ address }) => address)) &&
        (areEqualBy(pair, ({ fileSize, memorySize }) => memorySize - fileSize) ||
          hasMoved(both(pair, ({ address, fileSize }) => address + fileSize))) &&
        (hasMoved(ends) || (endsAtPage && Math.abs(ends.reference - ends.build) <= 4 * PAGE))
      );
    })
  );
}

/** A section that is loaded has the address that its segment gives it. */
function isWhereItsSegmentIs({ segments }: Elf, section: ElfSection): boolean {
  if (!(section.flags & SECTION_FLAG.loaded)) return section.address === 0;
  const hasBytes = section.type !== SECTION_TYPE.withoutBytes;
  return segments.some(
    ({ address, offset, memorySize }) =>
      address <= section.address &&
      section.address + section.size <= address + memorySize &&
      (!hasBytes || section.address - address === section.offset - offset),
  );
}

function areSameSections(tables: Sides<Buffer>, files: Sides<Elf>): boolean {
  const { is64Bit, sections } = files.reference;
  const { rowSize, ...at } = is64Bit ? SECTION_ROW_64 : SECTION_ROW_32;
  const rows = sections.flatMap((_, index): [number, number][] => {
    const row = (index + 1) * rowSize;
    // The address, offset and size may differ, and so may the alignment, which a longer string can raise.
    return [
      [row + at.address, row + at.link],
      [row + at.alignment, row + at.alignment + 1],
    ];
  });
  if (!areEqual(both(tables, (bytes) => without(bytes, rows)))) return false;
  return sections.every((reference, index) => {
    const pair = { reference, build: files.build.sections[index] as ElfSection };
    const isSameSize = areEqualBy(pair, ({ size }) => size);
    const isAligned = ({ address, alignment }: ElfSection): boolean =>
      (alignment & (alignment - 1)) === 0 && address % alignment === 0;
    // Nothing reads the offset of a section without bytes, so it is held to that of the section before.
    const isInOrder =
      areEqualBy(pair, ({ offset }) => offset) ||
      reference.bytes.length > 0 ||
      onBoth(
        both(pair, ({ offset }, side) => {
          const before = files[side].sections
            .slice(0, index)
            .findLast(({ bytes }) => bytes.length > 0);
          return offset - (before ? before.offset + before.bytes.length : 0);
        }),
        (distance) => distance >= 0 && distance < Math.max(reference.alignment, 1) + 16,
      );
    return (
      isInOrder &&
      areEqualBy(
        both(pair, (section, side) => isWhereItsSegmentIs(files[side], section)),
        Boolean,
      ) &&
      (isSameSize ||
        reference.type !== SECTION_TYPE.withoutBytes ||
        reference.name === '.relro_padding') &&
      (areEqualBy(pair, ({ alignment }) => alignment) || (!isSameSize && onBoth(pair, isAligned)))
    );
  });
}

/** For a header or a table of headers that differs. */
export function onlyFollowsSections(
  stretches: Sides<ElfStretch>,
  files: Sides<Elf>,
  map: AddressMap,
): boolean {
  const contents = both(stretches, ({ bytes }) => bytes);
  if (
    !areEqualBy(contents, ({ length }) => length) ||
    !areEqualBy(files, ({ sections }) => sections.length)
  )
    return false;
  if (stretches.reference.kind === 'header') return isSameHeader(contents, files.reference, map);
  if (stretches.reference.kind === 'program headers') return areSameSegments(files, map);
  return stretches.reference.kind === 'section headers' && areSameSections(contents, files);
}
