import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { deflateSync } from 'node:zlib';

/** A copy of a DEX file with the right SHA-1 and checksum, which zlib's format ends with too. */
export function sealed(dex) {
  const bytes = Buffer.from(dex);
  createHash('sha1').update(bytes.subarray(32)).digest().copy(bytes, 12);
  const stream = deflateSync(bytes.subarray(12), { level: 0 });
  bytes.writeUInt32LE(stream.readUInt32BE(stream.length - 4), 8);
  return bytes;
}

/** One of the programs that scripts/make-dex-fixtures.js makes. */
export const program = (name) =>
  fs.readFileSync(new URL(`../fixtures/dex/${name}.dex`, import.meta.url));

/** A DEX file with a text replaced by another of its length. */
export function edited(dex, from, to) {
  if (!dex.includes(from) || from.length !== to.length) throw new Error(`Cannot replace ${from}.`);
  return sealed(Buffer.from(dex.toString('latin1').replaceAll(from, to), 'latin1'));
}

/** A DEX file with bytes after its end, and a header that counts them. */
export function withTail(dex, tail) {
  const bytes = Buffer.concat([dex, Buffer.from(tail)]);
  for (const at of [32, 104]) bytes.writeUInt32LE(bytes.readUInt32LE(at) + tail.length, at);
  return sealed(bytes);
}
