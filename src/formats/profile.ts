import { inflateSync } from 'node:zlib';
import { ByteReader } from '../base/byte-reader.js';
import { Malformed, messageOf } from '../base/failures.js';
import { MIB } from '../base/limits.js';

const LARGEST_PROFILE = 32 * MIB;

/** What a profile says of one DEX file. */
export interface ProfileRecord {
  dex: string;
  /** The CRC-32 of the DEX file; the metadata file has none. */
  checksum?: number;
  classes: number;
  /** All else that it holds for that file. */
  data: Buffer;
}

export interface Profile {
  /** Such as "pro 010". */
  format: string;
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
  reader.skip(4);
  const compressed = reader.sized();
  if (reader.remaining > 0) throw new Malformed('bytes follow its end');
  let inflated: Buffer;
  try {
    inflated = inflateSync(compressed, { maxOutputLength: LARGEST_PROFILE });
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
  return { format, inflated, records };
}
