/**
 * The building blocks that binary XML and resources.arsc share. The format is that of
 * ResourceTypes.h in Android's libandroidfw.
 */
import { Budget } from '../../base/budget.js';
import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import { decodeModifiedUtf8 } from './modified-utf8.js';

export interface Chunk {
  type: number;
  /** The whole chunk: offsets inside it count from its start. */
  bytes: Buffer;
  headerSize: number;
}

const CHUNK_HEADER_SIZE = 8;
export const STRING_POOL_CHUNK = 0x0001;
export const POOL_HEADER_SIZE = 28;
export const UTF8_FLAG = 0x100;
/** Also ends a string's list of styles. */
export const NO_STRING = 0xffffffff;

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

/** A string as a pool stores it. */
export interface StoredString {
  /** With its lengths and its terminator. */
  bytes: Buffer;
  /** Without them. */
  body: Buffer;
  /** The length that it states, in UTF-16 units. */
  units: number;
}

/** Markup on a string, such as `b` from character 0 to 4. */
export interface Span {
  tag: string;
  first: number;
  last: number;
}

export class StringPool {
  readonly count: number;
  readonly styleCount: number;
  readonly flags: number;
  readonly isUtf8: boolean;
  readonly stylesStart: number;
  /** 1 at the index of each string that has been asked for. */
  readonly asked: Uint8Array;
  private readonly stringsStart: number;
  private readonly textsByOffset = new Map<number, string>();
  /** Strings may overlap, so a small pool could otherwise decode to gigabytes. */
  private readonly budget: Budget;

  constructor(readonly chunk: Chunk) {
    const header = headerOf(chunk);
    this.count = header.u32();
    this.styleCount = header.u32();
    this.flags = header.u32();
    this.isUtf8 = (this.flags & UTF8_FLAG) !== 0;
    this.stringsStart = header.u32();
    this.stylesStart = header.u32();
    this.asked = new Uint8Array(Math.min(this.count, chunk.bytes.length >>> 2));
    this.budget = new Budget(chunk.bytes.length, 2);
  }

  get(index: number): string {
    const offset = this.offsetOf(index);
    this.asked[index] = 1;
    let text = this.textsByOffset.get(offset);
    if (text === undefined) {
      const { body } = this.stored(index);
      this.budget.spend(body.length);
      text = this.isUtf8 ? decodeModifiedUtf8(body) : body.toString('utf16le');
      this.textsByOffset.set(offset, text);
    }
    return text;
  }

  stored(index: number): StoredString {
    const { bytes } = this.chunk;
    const start = this.stringsStart + this.offsetOf(index);
    const reader = new ByteReader(bytes, start);
    // A length takes one unit, or two if the top bit of the first is set.
    const readLength = (): number => {
      const first = this.isUtf8 ? reader.u8() : reader.u16();
      if (this.isUtf8) return first & 0x80 ? ((first & 0x7f) << 8) | reader.u8() : first;
      return first & 0x8000 ? (first & 0x7fff) * 0x10000 + reader.u16() : first;
    };
    const units = readLength();
    const body = reader.take(this.isUtf8 ? readLength() : units * 2);
    return { bytes: bytes.subarray(start, reader.position + (this.isUtf8 ? 1 : 2)), body, units };
  }

  /** The markup of a string, and the bytes that hold it. */
  styleOf(index: number): { spans: Span[]; bytes: Buffer } | undefined {
    if (index >= this.styleCount) return undefined;
    const { bytes, headerSize } = this.chunk;
    const start =
      this.stylesStart + new ByteReader(bytes, headerSize + (this.count + index) * 4).u32();
    const reader = new ByteReader(bytes, start);
    const spans: Span[] = [];
    for (let tag = reader.u32(); tag !== NO_STRING; tag = reader.u32())
      spans.push({ tag: this.get(tag), first: reader.u32(), last: reader.u32() });
    return { spans, bytes: bytes.subarray(start, reader.position) };
  }

  private offsetOf(index: number): number {
    if (index >= this.count) throw new Malformed(`string ${index} is not in the pool`);
    return new ByteReader(this.chunk.bytes, this.chunk.headerSize + index * 4).u32();
  }
}

/** The types of `Res_value`. */
export const VALUE = {
  empty: 0x00,
  reference: 0x01,
  attribute: 0x02,
  string: 0x03,
  float: 0x04,
  dimension: 0x05,
  fraction: 0x06,
  dynamicReference: 0x07,
  dynamicAttribute: 0x08,
  decimal: 0x10,
  hexadecimal: 0x11,
  boolean: 0x12,
  argb8: 0x1c,
  rgb8: 0x1d,
  argb4: 0x1e,
  rgb4: 0x1f,
} as const;

export interface TypedValue {
  type: number;
  data: number;
  /** Where `data` lies in the reader's bytes. */
  dataOffset: number;
}

export function readTypedValue(reader: ByteReader): TypedValue {
  reader.skip(3);
  const type = reader.u8();
  return { type, dataOffset: reader.position, data: reader.u32() };
}
