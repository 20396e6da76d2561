import { inflateSync } from 'node:zlib';
import { ByteReader } from '../../base/byte-reader.js';
import type { Inflation } from '../../base/bytes.js';
import { Malformed, messageOf } from '../../base/failures.js';
import { MIB } from '../../base/limits.js';

const LARGEST_PROFILE = 32 * MIB;

/** What a profile says of one DEX file. */
export interface ProfileRecord {
  dex: string;
  /** The CRC-32 of the DEX file; the metadata file has none. */
  checksum?: number;
  classes: number;
  /** All else that it holds for that file. */
  data: Buffer;
  /** In baseline.prof: the size of its hot methods, and how many methods the DEX file has. */
  layout?: { hotSize: number; methods: number };
}

export interface Profile {
  /** Such as "pro 010". */
  format: string;
  /** All that comes before the compressed size. */
  header: Buffer;
  compressed: Buffer;
  inflated: Buffer;
  records: ProfileRecord[];
}

export function isProfile(bytes: Buffer): boolean {
  return /^pr[om]\0\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}

/** baseline.prof: every file's header, then every file's methods, classes and method flags. */
function readProfileRecords(body: ByteReader, count: number): ProfileRecord[] {
  const headers = Array.from({ length: count }, () => {
    const [nameLength, classes, hotSize, checksum, methods] = [
      body.u16(),
      body.u16(),
      body.u32(),
      body.u32(),
      body.u32(),
    ];
    return {
      dex: body.take(nameLength).toString(),
      checksum,
      classes,
      layout: { hotSize, methods },
      size: hotSize + classes * 2 + Math.ceil(methods / 4),
    };
  });
  return headers.map(({ size, ...header }) => ({ ...header, data: body.take(size) }));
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
  const headers = Array.from({ length: count }, () => {
    const [nameLength, classes] = [body.u16(), body.u16()];
    return { dex: body.take(nameLength).toString(), classes };
  });
  return headers.map((header) => ({ ...header, data: body.take(header.classes * 2) }));
}

const RECORD_READERS = new Map([
  ['pro 010', readProfileRecords],
  ['prm 001', readOldMetadataRecords],
  ['prm 002', readMetadataRecords],
]);

/** Reads the baseline profiles that the Android Gradle plugin puts into an APK. */
export function readProfile(bytes: Buffer): Profile {
  const reader = new ByteReader(bytes);
  const format = reader.take(8).toString('latin1', 0, 7).replace('\0', ' ');
  const readRecords = RECORD_READERS.get(format);
  if (!readRecords) throw new Malformed('its version is unknown');
  const count = format === 'prm 002' ? reader.u16() : reader.u8();
  const header = bytes.subarray(0, reader.skip(4) + 4);
  const compressed = reader.sized();
  if (reader.remaining > 0) throw new Malformed('bytes follow its end');
  let inflated: Buffer;
  try {
    const options = { info: true, maxOutputLength: LARGEST_PROFILE };
    const { buffer, engine } = inflateSync(compressed, options) as unknown as Inflation;
    if (engine.bytesWritten < compressed.length)
      throw new Malformed('bytes follow its compressed data');
    inflated = buffer;
  } catch (error) {
    throw new Malformed(messageOf(error));
  }
  let records: ProfileRecord[] = [];
  try {
    const body = new ByteReader(inflated);
    const read = readRecords(body, count);
    if (body.remaining === 0) records = read;
  } catch (error) {
    // Without records, the inflated bytes can still be compared.
    if (!(error instanceof Malformed)) throw error;
  }
  return { format, header, compressed, inflated, records };
}

/** What a record marks, by the index of each method or type in its DEX file. */
export function marksOf({
  data,
  classes,
  layout,
}: ProfileRecord): { mark: string; pool: 'method' | 'type'; index: number }[] {
  if (!layout) return [];
  const marks: ReturnType<typeof marksOf> = [];
  const reader = new ByteReader(data);
  for (let index = 0; reader.position < layout.hotSize;) {
    marks.push({ mark: 'hot', pool: 'method', index: (index += reader.u16()) });
    if (reader.u16() !== 0) throw new Malformed('it has inline caches');
  }
  for (let left = classes, index = 0; left > 0; left--)
    marks.push({ mark: 'startup class', pool: 'type', index: (index += reader.u16()) });
  const bits = reader.rest();
  for (let bit = 0; bit < layout.methods * 2; bit++) {
    if (!((bits[bit >> 3] ?? 0) & (1 << (bit & 7)))) continue;
    marks.push({
      mark: bit < layout.methods ? 'startup' : 'post-startup',
      pool: 'method',
      index: bit % layout.methods,
    });
  }
  return marks;
}
