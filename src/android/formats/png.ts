/** Reads an image as the W3C's PNG specification defines it, with every byte accounted for. */
import { crc32, inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { ByteReader } from '../../base/byte-reader.js';
import type { Inflation } from '../../base/bytes.js';
import { Malformed, messageOf } from '../../base/failures.js';
import { MIB } from '../../base/limits.js';

const MAGIC = Buffer.from('89504e470d0a1a0a', 'hex');
const EMPTY_END = Buffer.from('0000000049454e44ae426082', 'hex');
const MOST_CHUNKS = 8192;
/** pngjs makes an object of each row. */
const MOST_ROWS = 32_768;
/** Decoding takes about four times as much memory. It is enough for 2,800 by 2,800 pixels. */
const LARGEST_SAMPLES = 32 * MIB;
const PALETTE = 3;
/** By the header's colour type. */
const COLOURS = new Map([
  [0, { name: 'grey', channels: 1 }],
  [2, { name: 'RGB', channels: 3 }],
  [PALETTE, { name: 'palette', channels: 1 }],
  [4, { name: 'grey with alpha', channels: 2 }],
  [6, { name: 'RGBA', channels: 4 }],
]);
/** Each pass of an interlaced image: its first column and row, and the steps between them. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

export interface PngChunk {
  type: string;
  data: Buffer;
  /** With its length, type and CRC. */
  bytes: Buffer;
}

export interface Png {
  width: number;
  height: number;
  /** Such as "8-bit RGBA". */
  encoding: string;
  /** The chunks that the pixels are decoded from, as a file of their own. */
  image: Buffer;
  /** All other chunks. Android reads those before the pixels, and most of them only there. */
  before: PngChunk[];
  /** These include the closing chunk if it holds data. */
  after: PngChunk[];
  /** Bytes after the closing chunk. */
  trailing: Buffer;
  /** RGBA, with 16 bits a sample if the file has as many, and otherwise 8. */
  decode(): Uint8Array | Uint16Array;
}

export function isPng(bytes: Buffer): boolean {
  return bytes.subarray(0, MAGIC.length).equals(MAGIC);
}

function readChunks(reader: ByteReader): PngChunk[] {
  const chunks: PngChunk[] = [];
  while (chunks.at(-1)?.type !== 'IEND') {
    if (chunks.length === MOST_CHUNKS) throw new Malformed('it has too many chunks');
    const start = reader.position;
    const body = reader.take(4 + reader.take(4).readUInt32BE());
    if (reader.take(4).readUInt32BE() !== crc32(body)) throw new Malformed('a CRC is wrong');
    const bytes = reader.bytes.subarray(start, reader.position);
    chunks.push({ type: body.toString('latin1', 0, 4), data: body.subarray(4), bytes });
  }
  return chunks;
}

/** How many bytes the rows of pixels take, each with the byte that names its filter. */
function sizeOfRows(width: number, height: number, bits: number, isInterlaced: boolean): number {
  const passes = isInterlaced ? ADAM7 : ([[0, 0, 1, 1]] as const);
  return passes.reduce((sum, [x, y, stepX, stepY]) => {
    const [columns, rows] = [Math.ceil((width - x) / stepX), Math.ceil((height - y) / stepY)];
    return columns > 0 && rows > 0 ? sum + rows * (1 + Math.ceil((columns * bits) / 8)) : sum;
  }, 0);
}

/** pngjs passes over whatever follows the pixels, inside the zlib stream or after it. */
function requireOnlyRows(stream: Buffer, size: number): void {
  const options = { info: true, maxOutputLength: size };
  const { buffer, engine } = inflateSync(stream, options) as unknown as Inflation;
  if (buffer.length < size || engine.bytesWritten < stream.length)
    throw new Malformed('its image data is not just its pixels');
}

export function readPng(bytes: Buffer): Png {
  const reader = new ByteReader(bytes, MAGIC.length);
  const [header, ...chunks] = readChunks(reader);
  if (header?.type !== 'IHDR' || header.data.length !== 13) throw new Malformed('it has no header');
  const [width, height] = [header.data.readUInt32BE(0), header.data.readUInt32BE(4)];
  const [depth = 0, colourType = 0, , , interlacing = 0] = header.data.subarray(8);
  const colours = COLOURS.get(colourType);
  const sampleBytes = width * height * (depth === 16 ? 8 : 4);
  if (
    !colours ||
    depth > 16 ||
    sampleBytes === 0 ||
    sampleBytes > LARGEST_SAMPLES ||
    height > MOST_ROWS
  )
    throw new Malformed('its pixels are of an unknown kind, none, or too many');

  const first = chunks.findIndex(({ type }) => type === 'IDAT');
  if (first < 0) throw new Malformed('it has no image data');
  const end = chunks.findIndex(({ type }, index) => index > first && type !== 'IDAT');
  const [before, data] = [chunks.slice(0, first), chunks.slice(first, end)];
  const tableTypes = [colourType === PALETTE && 'PLTE', colourType <= PALETTE && 'tRNS'];
  const tables = tableTypes.flatMap((name) => before.find(({ type }) => type === name) ?? []);
  const parts = [header, ...tables, ...data].map((chunk) => chunk.bytes);
  const image = Buffer.concat([MAGIC, ...parts, EMPTY_END]);
  return {
    width,
    height,
    encoding: `${depth}-bit ${colours.name}${interlacing ? ', interlaced' : ''}`,
    image,
    before: before.filter((chunk) => !tables.includes(chunk)),
    after: chunks.slice(end).filter((chunk) => !chunk.bytes.equals(EMPTY_END)),
    trailing: reader.rest(),
    decode() {
      try {
        requireOnlyRows(
          Buffer.concat(data.map((chunk) => chunk.data)),
          sizeOfRows(width, height, depth * colours.channels, interlacing > 0),
        );
        return PNG.sync.read(image, { skipRescale: depth === 16, checkCRC: false }).data;
      } catch (error) {
        throw new Malformed(messageOf(error));
      }
    },
  };
}
