import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import { hex } from '../../base/words.js';
import { decodeModifiedUtf8 } from './modified-utf8.js';

/** The building blocks that binary XML and resources.arsc share. */

export interface Chunk {
  type: number;
  /** The whole chunk: offsets inside it count from its start. */
  bytes: Buffer;
  headerSize: number;
}

const CHUNK_HEADER_SIZE = 8;
export const STRING_POOL_CHUNK = 0x0001;
export const UTF8_FLAG = 0x100;
export const NO_STRING = 0xffffffff;
const LONGEST_STYLE = 2000;

/** Ends at a chunk that runs past the end, as Android's readers do. */
export function* chunksIn(bytes: Buffer, start = 0): Generator<Chunk> {
  const reader = new ByteReader(bytes, start);
  while (reader.remaining >= CHUNK_HEADER_SIZE) {
    const at = reader.position;
    const [type, headerSize, size] = [reader.u16(), reader.u16(), reader.u32()];
    if (size - CHUNK_HEADER_SIZE > reader.remaining) return;
    if (headerSize < CHUNK_HEADER_SIZE || headerSize > size) {
      throw new Malformed(`the chunk at offset ${at} has a header of ${headerSize} bytes`);
    }
    reader.position = at + size;
    yield { type, bytes: bytes.subarray(at, at + size), headerSize };
  }
}

/** A reader placed after the fields that every chunk has. */
export function headerOf(chunk: Chunk): ByteReader {
  return new ByteReader(chunk.bytes, CHUNK_HEADER_SIZE);
}

export class StringPool {
  readonly count: number;
  private readonly styles: { count: number; start: number };
  private readonly isUtf8: boolean;
  private readonly stringsStart: number;
  private readonly cache = new Map<number, string>();
  /** Strings may overlap, so a small pool could otherwise decode to gigabytes. */
  private budget: number;

  constructor(private readonly chunk: Chunk) {
    const header = headerOf(chunk);
    this.count = header.u32();
    const styleCount = header.u32();
    this.isUtf8 = (header.u32() & UTF8_FLAG) !== 0;
    this.stringsStart = header.u32();
    this.styles = { count: styleCount, start: header.u32() };
    this.budget = chunk.bytes.length * 2;
  }

  get(index: number): string {
    if (index >= this.count) throw new Malformed(`string ${index} is not in the pool`);
    const offset = new ByteReader(this.chunk.bytes, this.chunk.headerSize + index * 4).u32();
    let text = this.cache.get(offset);
    if (text === undefined) {
      text = this.decode(new ByteReader(this.chunk.bytes, this.stringsStart + offset));
      this.budget -= text.length;
      if (this.budget < 0) throw new Malformed('the strings of a pool overlap');
      this.cache.set(offset, text);
    }
    return text;
  }

  /** A string as the pool has it, with its lengths and its end. */
  bytesOf(index: number): Buffer {
    const { bytes, headerSize } = this.chunk;
    const start = this.stringsStart + new ByteReader(bytes, headerSize + index * 4).u32();
    const reader = new ByteReader(bytes, start);
    this.decode(reader);
    reader.skip(this.isUtf8 ? 1 : 2);
    return bytes.subarray(start, reader.position);
  }

  /** A string's markup, such as ` <b 0-4>`. */
  styleOf(index: number): string {
    if (index >= this.styles.count) return '';
    const { bytes, headerSize } = this.chunk;
    const spans = new ByteReader(
      bytes,
      this.styles.start + new ByteReader(bytes, headerSize + (this.count + index) * 4).u32(),
    );
    let text = '';
    for (let tag = spans.u32(); tag !== NO_STRING && text.length < LONGEST_STYLE; tag = spans.u32())
      text += ` <${this.get(tag)} ${spans.u32()}-${spans.u32()}>`;
    return text;
  }

  private decode(reader: ByteReader): string {
    if (!this.isUtf8) {
      const first = reader.u16();
      const length = first & 0x8000 ? (first & 0x7fff) * 0x10000 + reader.u16() : first;
      return reader.take(length * 2).toString('utf16le');
    }
    const readLength = (): number => {
      const first = reader.u8();
      return first & 0x80 ? ((first & 0x7f) << 8) | reader.u8() : first;
    };
    readLength(); // in UTF-16 units; the length in bytes follows
    return decodeModifiedUtf8(reader.take(readLength()));
  }
}

export const VALUE = { reference: 0x01, string: 0x03, decimal: 0x10, hexadecimal: 0x11 } as const;

export interface TypedValue {
  type: number;
  data: number;
}

export function readTypedValue(reader: ByteReader): TypedValue {
  reader.skip(3);
  return { type: reader.u8(), data: reader.u32() };
}

function complexNumber(data: number): number {
  const fractionBits = [8, 15, 23, 31][(data >> 4) & 3] ?? 8;
  return (data & ~0xff) / 2 ** fractionBits;
}

/** A value as the source would spell it. `nameOf` turns a resource ID into its name. */
export function describeValue(
  { type, data }: TypedValue,
  strings: StringPool,
  nameOf: (id: number) => string = hex,
): string {
  switch (type) {
    case 0x00:
      return data === 1 ? '@empty' : '@null';
    case VALUE.reference:
    case 0x07:
      return data === 0 ? '@null' : `@${nameOf(data)}`;
    case 0x02:
    case 0x08:
      return `?${nameOf(data)}`;
    case VALUE.string:
      return `"${strings.get(data)}"${strings.styleOf(data)}`;
    case 0x04:
      return String(Number(new Float32Array(Uint32Array.of(data).buffer)[0]?.toPrecision(9)));
    case 0x05:
      return `${complexNumber(data)}${['px', 'dp', 'sp', 'pt', 'in', 'mm'][data & 0xf] ?? ''}`;
    case 0x06:
      return `${complexNumber(data) * 100}${data & 0xf ? '%p' : '%'}`;
    case VALUE.decimal:
      return String(data | 0);
    case VALUE.hexadecimal:
      return hex(data);
    case 0x12:
      return String(data !== 0);
    default:
      return type >= 0x1c && type <= 0x1f
        ? `#${hex(data).slice(2)}`
        : `${hex(data)} (type ${type})`;
  }
}
