import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { ByteReader } from '../../base/byte-reader.js';
import { Malformed, messageOf } from '../../base/failures.js';

const MAGIC = Buffer.from('89504e470d0a1a0a', 'hex');
const MOST_PIXELS = 4096 * 4096;
const COLOUR_TYPES = ['grey', '', 'RGB', 'palette', 'grey with alpha', '', 'RGBA'];

export interface Png {
  width: number;
  height: number;
  /** Such as "8-bit RGBA". */
  encoding: string;
  chunks: { type: string; data: Buffer }[];
  /** Bytes after the last chunk. */
  trailing: Buffer;
  /** RGBA, with 16 bits a sample if the file has as many, and otherwise 8. */
  samples: Uint8Array | Uint16Array;
}

export function isPng(bytes: Buffer): boolean {
  return bytes.subarray(0, MAGIC.length).equals(MAGIC);
}

export function readPng(bytes: Buffer): Png {
  const reader = new ByteReader(bytes, MAGIC.length);
  const chunks: Png['chunks'] = [];
  while (chunks.at(-1)?.type !== 'IEND') {
    const length = reader.take(4).readUInt32BE();
    chunks.push({ type: reader.take(4).toString('latin1'), data: reader.take(length) });
    reader.skip(4);
  }
  const [header, ...others] = chunks.filter(({ type }) => type === 'IHDR').map(({ data }) => data);
  if (header?.length !== 13 || others.length > 0) throw new Malformed('it has no single header');
  const [width, height, depth] = [
    header.readUInt32BE(0),
    header.readUInt32BE(4),
    header.readUInt8(8),
  ];
  if (width * height === 0 || width * height > MOST_PIXELS)
    throw new Malformed('it has no pixels, or too many');
  const encoding = `${depth}-bit ${COLOUR_TYPES[header.readUInt8(9)] ?? ''}${header.readUInt8(12) ? ', interlaced' : ''}`;

  try {
    // pngjs sets no bound on what an interlaced image inflates to, so that is tried first.
    const compressed = Buffer.concat(
      chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data),
    );
    inflateSync(compressed, { maxOutputLength: (width + 2) * (height + 8) * 8 });
    const { data } = PNG.sync.read(bytes.subarray(0, reader.position), {
      skipRescale: depth === 16,
    });
    return { width, height, encoding, chunks, trailing: reader.rest(), samples: data };
  } catch (error) {
    throw new Malformed(messageOf(error));
  }
}
