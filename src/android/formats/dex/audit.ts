/**
 * What a DEX file holds besides its classes and pools. Each such byte must have the value that the
 * format gives it, or it is handed back. It can be asked only once every class has been read.
 */
import { digestOf, isZero } from '../../../base/bytes.js';
import { hex } from '../../../base/words.js';
import { SECTION } from './coverage.js';
import {
  DEX_CHECKSUMS,
  type DexFile,
  FIRST_CONTAINER_VERSION,
  HEADER,
  type MapItem,
  type TableName,
  TABLES,
} from './dex-file.js';

const SIGNATURE_AT = 12;
const ENDIAN_TAG = 0x12345678;
const CONTAINER_HEADER_SIZE = 0x78;
const MAP_TYPE = { header: 0, map: 0x1000 };
const MAP_ITEM_SIZE = 12;
const ALIGNMENT = 4;

/** RFC 1950, section 8.2. */
export function adler32(bytes: Buffer): number {
  // The most bytes after which the sums still fit 31 bits.
  const RUN = 3800;
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length;) {
    for (const end = Math.min(at + RUN, bytes.length); at < end; at++) {
      low = (low + (bytes[at] as number)) | 0;
      high = (high + low) | 0;
    }
    low %= 65521;
    high %= 65521;
  }
  return high * 0x10000 + low;
}

const isInContainer = ({ version }: DexFile): boolean => version >= FIRST_CONTAINER_VERSION;

function auditHeader(dex: DexFile): void {
  const { bytes, start, coverage } = dex;
  const field = (at: number): number => dex.u32(start + at);
  const expect = (name: string, at: number, value: number): void => {
    if (field(at) !== value)
      coverage.addOddity(`${name} in the header is off by ${field(at) - value}`);
  };
  const headerSize = isInContainer(dex) ? CONTAINER_HEADER_SIZE : HEADER.size;
  expect('file_size', HEADER.fileSizeAt, dex.size);
  expect('header_size', 36, headerSize);
  expect('endian_tag', 40, ENDIAN_TAG);
  expect('link_size', 44, 0);
  expect('link_off', 48, 0);
  for (const [name, { header }] of Object.entries(TABLES))
    if (header && field(header) === 0)
      expect(`the offset of the empty ${name} table`, header + 4, 0);
  if (isInContainer(dex)) {
    expect('data_size', 104, 0);
    expect('data_off', 108, 0);
    expect('container_size', 112, bytes.length);
    expect('header_offset', 116, start);
  } else {
    const dataStart = Math.min(
      ...dex.map.map(({ type, offset }) => (type >= MAP_TYPE.map ? offset : bytes.length)),
    );
    expect('data_size', 104, field(HEADER.fileSizeAt) - dataStart);
    expect('data_off', 108, dataStart);
  }
  coverage.bytes.add(start, start + headerSize);
}

function wrongChecksumsOf({ bytes, start, size }: DexFile): string[] {
  const file = bytes.subarray(start, start + size);
  const [checksum, signature] = [
    file.readUInt32LE(DEX_CHECKSUMS.start),
    file.subarray(SIGNATURE_AT, DEX_CHECKSUMS.end),
  ];
  return [
    signature.equals(digestOf('sha1', file.subarray(DEX_CHECKSUMS.end)))
      ? []
      : `the SHA-1 in the header is wrong (${signature.toString('hex')})`,
    checksum === adler32(file.subarray(SIGNATURE_AT))
      ? []
      : `the checksum in the header is wrong (${hex(checksum)})`,
  ].flat();
}

/** A string starts with its length in UTF-16 units. */
function auditStrings(dex: DexFile): void {
  const { bytes, coverage } = dex;
  for (let index = 0; index < dex.count('string'); index++) {
    const offset = dex.u32(dex.offsetOf('string', index));
    const reader = dex.at(offset);
    let excess = reader.uleb128();
    let end = reader.position;
    for (let byte; (byte = bytes[end]); end++) if ((byte & 0xc0) !== 0x80) excess--;
    dex.spend((end - offset) >> 2);
    if (excess !== 0)
      coverage.addOddity(
        `the length of the string ${JSON.stringify(dex.string(index).slice(0, 80))} is off by ${excess}`,
      );
    coverage.addItem(SECTION.stringData, offset, end + 1);
  }
}

/** A prototype repeats its types in a short form, a letter each, with `L` for arrays too. */
function auditPrototypes(dex: DexFile): void {
  const { bytes } = dex;
  const [ARRAY, OBJECT] = [0x5b, 0x4c];
  for (let index = 0; index < dex.count('proto'); index++) {
    const shortForm = dex.u32(dex.offsetOf('proto', index));
    let at = dex.stringStart(shortForm);
    const fits = dex.protoTypes(index).every((type) => {
      const letter = bytes[dex.stringStart(dex.u32(dex.offsetOf('type', type)))];
      return bytes[at++] === (letter === ARRAY ? OBJECT : letter);
    });
    if (!fits || bytes[at] !== 0)
      dex.coverage.addOddity(
        `the signature ${dex.proto(index)} has the short form ${dex.string(shortForm)}`,
      );
  }
}

/** The map states how many items of each type there are, and where the first lies. */
function auditMap(dex: DexFile): void {
  const { coverage, map } = dex;
  const mapOffset = dex.u32(dex.start + HEADER.mapOffsetAt);
  coverage.bytes.add(mapOffset, mapOffset + 4 + map.length * MAP_ITEM_SIZE);
  // Compilers start this section with one or two empty sets for old versions of Android, used or not.
  const sets = map.find(({ type, count }) => type === SECTION.annotationSet && count > 0);
  for (let index = 0; sets && index < Math.min(sets.count, 2); index++) {
    const offset = sets.offset + index * 4;
    if (dex.u32(offset) === 0 && (index === 0 || !coverage.bytes.has(offset)))
      coverage.addItem(sets.type, offset, offset + 4);
  }

  const actual = new Map<number, Omit<MapItem, 'type'>>(coverage.sections);
  actual.set(MAP_TYPE.header, { count: 1, offset: dex.start });
  actual.set(MAP_TYPE.map, { count: 1, offset: mapOffset });
  for (const [name, { type, header }] of Object.entries(TABLES)) {
    const { count, offset, itemSize } = dex.tables[name as TableName];
    // Of the tables that only the map states, the items that were read are counted.
    if (!header || count === 0) continue;
    actual.set(type, { count, offset });
    coverage.bytes.add(offset, offset + count * itemSize);
  }
  for (const { type, count, offset } of map) {
    const items = actual.get(type);
    actual.delete(type);
    if (items?.count === count && items.offset === offset) continue;
    const place = items && items.offset !== offset ? `, ${offset - items.offset} bytes off` : '';
    coverage.addOddity(
      `the map counts ${count - (items?.count ?? 0)} more items of type ${hex(type, 4)} than are used${place}`,
    );
  }
  for (const type of actual.keys())
    coverage.addOddity(`the map lacks the items of type ${hex(type, 4)}`);
}

interface Audit {
  /** Values that the format does not give, a phrase each. */
  oddities: string[];
  wrongChecksums: string[];
  /** Stretches that belong to no item. Zeros that only align the next item are left out. */
  unusedBytes: { offset: number; bytes: Buffer }[];
}

const MOST_STRETCHES = 1000;

/** @param files the one file of an entry, or all of a container */
export function audit(files: DexFile[]): Audit {
  for (const dex of files) {
    auditHeader(dex);
    auditStrings(dex);
    auditPrototypes(dex);
    auditMap(dex);
  }
  const { bytes, coverage } = files[0] as DexFile;
  const unusedBytes: Audit['unusedBytes'] = [];
  for (const { start, end } of coverage.bytes.gaps()) {
    const isPadding =
      end - start < ALIGNMENT && end % ALIGNMENT === 0 && isZero(bytes.subarray(start, end));
    if (isPadding) continue;
    const isLast = unusedBytes.length === MOST_STRETCHES;
    unusedBytes.push({ offset: start, bytes: bytes.subarray(start, isLast ? bytes.length : end) });
    if (isLast) break;
  }
  return {
    oddities: files.flatMap((dex) => [...dex.coverage.oddities]),
    wrongChecksums: files.flatMap(wrongChecksumsOf),
    unusedBytes,
  };
}
