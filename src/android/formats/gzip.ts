import { crc32, inflateRawSync } from 'node:zlib';
import { ByteReader } from '../../base/byte-reader.js';
import type { Inflation } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';

const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
const TIME_AT = 4;
const TRAILER_SIZE = 8;

export interface Gzip {
  /** Seconds since 1970, or zero. */
  time: number;
  /** The header, without that time and the hint at the level. */
  header: Buffer;
  compressed: Buffer;
  content: Buffer;
}

export function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

/** Takes only a file of one member, with nothing after it. */
export function readGzip(bytes: Buffer, largest: number): Gzip {
  const reader = new ByteReader(bytes, TIME_AT - 1);
  const [flags, time] = [reader.u8(), reader.u32()];
  const systemAt = reader.skip(2) + 1;
  if (flags & FLAG.extra) reader.skip(reader.u16());
  for (const flag of [FLAG.name, FLAG.comment])
    if (flags & flag) reader.skip(bytes.indexOf(0, reader.position) + 1 - reader.position);
  const header = Buffer.concat([
    bytes.subarray(0, TIME_AT),
    bytes.subarray(systemAt, reader.position),
  ]);
  if (flags & FLAG.headerCrc) reader.skip(2);
  const compressed = reader.take(reader.remaining - TRAILER_SIZE);
  const [crc, size] = [reader.u32(), reader.u32()];
  if (size > largest) throw new Malformed('it is too large');
  try {
    const options = { info: true, maxOutputLength: size + 1, chunkSize: size + 64 };
    const { buffer: content, engine } = inflateRawSync(compressed, options) as unknown as Inflation;
    if (
      engine.bytesWritten === compressed.length &&
      content.length === size &&
      (size === 0 || crc32(content) === crc)
    )
      return { time, header, compressed, content };
  } catch {
    // It is refused below.
  }
  throw new Malformed('it is not one whole gzip stream');
}
