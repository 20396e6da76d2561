/** The baseline profiles of the Android Gradle plugin, as androidx's `ProfileTranscoder` reads them. */
import { inflateSync } from 'node:zlib';
import { ByteReader } from '../../base/byte-reader.js';
import type { Inflation } from '../../base/bytes.js';
import { Malformed, messageOf, unlessMalformed } from '../../base/failures.js';
import { MIB } from '../../base/limits.js';

/** Those of the largest apps have under 2 MiB. */
const LARGEST_PROFILE = 8 * MIB;
/** A DEX file numbers its methods in 16 bits. */
const MOST_METHODS = 0x10000;

/** What a profile says of one DEX file. */
export interface ProfileRecord {
  dex: string;
  classes: number;
  /** Its methods and classes. */
  data: Buffer;
  /** Only baseline.prof has these. `checksum` is the DEX file's CRC-32, at `checksumAt` in `inflated`. */
  header?: { checksum: number; checksumAt: number; hotSize: number; methods: number };
}

export interface Profile {
  /** All that comes before the compressed size. */
  header: Buffer;
  compressed: Buffer;
  inflated: Buffer;
  /** None if `inflated` is not made of records and nothing else. */
  records: ProfileRecord[];
}

export function isProfile(bytes: Buffer): boolean {
  return /^pr[om]\0\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}

/** baseline.prof: every file's header, then every file's methods, classes and method flags. */
function readProfileRecords(body: ByteReader, count: number): ProfileRecord[] {
  const starts = Array.from({ length: count }, () => {
    const [nameLength, classes, hotSize] = [body.u16(), body.u16(), body.u32()];
    const [checksumAt, checksum, methods] = [body.position, body.u32(), body.u32()];
    if (methods > MOST_METHODS || hotSize > methods * 4 + MIB)
      throw new Malformed('it has more methods than a DEX file can');
    const header = { checksum, checksumAt, hotSize, methods };
    return { dex: body.take(nameLength).toString(), classes, header };
  });
  return starts.map((record) => {
    const { hotSize, methods } = record.header;
    return { ...record, data: body.take(hotSize + record.classes * 2 + Math.ceil(methods / 4)) };
  });
}

/** baseline.profm 002: each file's index, name, type count and classes. */
function readMetadataRecords(body: ByteReader, count: number): ProfileRecord[] {
  return Array.from({ length: count }, () => {
    body.skip(2);
    const dex = body.take(body.u16()).toString();
    const start = body.skip(4);
    const classes = body.u16();
    body.skip(classes * 2);
    return { dex, classes, data: body.bytes.subarray(start, body.position) };
  });
}

/** baseline.profm 001: every file's name, then every file's classes. */
function readOldMetadataRecords(body: ByteReader, count: number): ProfileRecord[] {
  const starts = Array.from({ length: count }, () => {
    const [nameLength, classes] = [body.u16(), body.u16()];
    return { dex: body.take(nameLength).toString(), classes };
  });
  return starts.map((record) => ({ ...record, data: body.take(record.classes * 2) }));
}

const RECORD_READERS = new Map([
  ['pro 010', readProfileRecords],
  ['prm 001', readOldMetadataRecords],
  ['prm 002', readMetadataRecords],
]);

function inflate(compressed: Buffer, size: number): Buffer {
  try {
    const options = { info: true, maxOutputLength: Math.min(size + 1, LARGEST_PROFILE) };
    const { buffer, engine } = inflateSync(compressed, options) as unknown as Inflation;
    if (buffer.length !== size || engine.bytesWritten < compressed.length)
      throw new Malformed('its sizes are wrong');
    return buffer;
  } catch (error) {
    throw new Malformed(messageOf(error));
  }
}

/** @param spend is told the inflated size before the work is done */
export function readProfile(bytes: Buffer, spend?: (size: number) => void): Profile {
  const reader = new ByteReader(bytes);
  const format = reader.take(8).toString('latin1', 0, 7).replace('\0', ' ');
  const readRecords = RECORD_READERS.get(format);
  if (!readRecords) throw new Malformed('its version is unknown');
  const [count, size] = [format === 'prm 002' ? reader.u16() : reader.u8(), reader.u32()];
  const header = bytes.subarray(0, reader.position);
  const compressed = reader.sized();
  if (reader.remaining > 0) throw new Malformed('bytes follow its end');
  spend?.(Math.min(size, LARGEST_PROFILE));
  const inflated = inflate(compressed, size);
  const body = new ByteReader(inflated);
  const records = unlessMalformed(() => readRecords(body, count));
  return { header, compressed, inflated, records: records && body.remaining === 0 ? records : [] };
}

export const MARKS = ['hot method', 'startup class', 'startup method', 'later method'] as const;

/** For each of `MARKS`, the indexes in the DEX file of the methods or types that have it. */
export function marksOf({ data, classes, header }: ProfileRecord): Set<number>[] {
  if (!header) return [];
  const [hot, startupClasses] = [new Set<number>(), new Set<number>()];
  const reader = new ByteReader(data);
  // Each index is given as its distance from the one before.
  for (let index = 0; reader.position < header.hotSize;) {
    hot.add((index += reader.u16()));
    if (reader.u16() !== 0 || index >= MOST_METHODS)
      throw new Malformed('it has inline caches, or a method that cannot exist');
  }
  for (let left = classes, index = 0; left > 0; left--) startupClasses.add((index += reader.u16()));
  const bits = reader.rest();
  const flagged = (firstBit: number): Set<number> => {
    const methods = new Set<number>();
    for (let index = 0, bit = firstBit; index < header.methods; index++, bit++)
      if ((bits[bit >> 3] ?? 0) & (1 << (bit & 7))) methods.add(index);
    return methods;
  };
  return [hot, startupClasses, flagged(0), flagged(header.methods)];
}
