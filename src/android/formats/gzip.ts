/** A gzip file, as RFC 1952 describes it. */
import { crc32, inflateRawSync } from 'node:zlib';
import { ByteReader } from '../../base/byte-reader.js';
import { type Inflation, NO_BYTES } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';

const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
const FLAGS_AT = 3;

export interface Gzip {
  /** Without those that only say which of the fields below are there. */
  flags: number;
  /** Seconds since 1970, or zero. */
  time: number;
  /** A hint at how hard it was compressed. */
  levelHint: number;
  system: number;
  extra?: Buffer;
  name?: Buffer;
  comment?: Buffer;
  compressed: Buffer;
  content: Buffer;
  /** What follows the first member. */
  trailing: Buffer;
}

export function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

function inflate(bytes: Buffer, largest: number): Inflation {
  try {
    const options = { info: true, maxOutputLength: Math.max(1, largest) };
    return inflateRawSync(bytes, options) as unknown as Inflation;
  } catch {
    throw new Malformed('it is damaged, or too large');
  }
}

/** @param largest the most that it may hold */
export function readGzip(bytes: Buffer, largest: number): Gzip {
  const reader = new ByteReader(bytes, FLAGS_AT);
  const [flags, time, levelHint, system] = [reader.u8(), reader.u32(), reader.u8(), reader.u8()];
  const text = (flag: number): Buffer | undefined => {
    if (!(flags & flag)) return undefined;
    const end = bytes.indexOf(0, reader.position);
    if (end < 0) throw new Malformed('its header is cut off');
    return reader.take(end + 1 - reader.position).subarray(0, -1);
  };
  const extra = flags & FLAG.extra ? reader.take(reader.u16()) : undefined;
  const [name, comment] = [text(FLAG.name), text(FLAG.comment)];
  const header = bytes.subarray(0, reader.position);
  if (flags & FLAG.headerCrc && reader.u16() !== (crc32(header) & 0xffff))
    throw new Malformed('its header does not match its CRC');

  const { buffer, engine } = inflate(bytes.subarray(reader.position), largest);
  const content = buffer.length > 0 ? buffer : NO_BYTES;
  const compressed = reader.take(engine.bytesWritten);
  const [crc, size] = [reader.u32(), reader.u32()];
  if (size !== content.length || crc !== (size === 0 ? 0 : crc32(content)))
    throw new Malformed('its content does not match its CRC');
  return {
    flags: flags & ~(FLAG.extra | FLAG.name | FLAG.comment),
    ...{ time, levelHint, system, extra, name, comment, compressed, content },
    trailing: reader.rest(),
  };
}
