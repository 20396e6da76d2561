import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';

/** A copy of a DEX file with the right SHA-1 and checksum, which zlib's format ends with too. */
export function sealed(dex) {
  const bytes = Buffer.from(dex);
  createHash('sha1').update(bytes.subarray(32)).digest().copy(bytes, 12);
  const stream = deflateSync(bytes.subarray(12), { level: 0 });
  bytes.writeUInt32LE(stream.readUInt32BE(stream.length - 4), 8);
  return bytes;
}
