import { Malformed } from './failures.js';

/** A little-endian cursor that throws `Malformed` instead of reading past the end. */
export class ByteReader {
  constructor(
    readonly bytes: Buffer,
    public position = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  /** Moves past `length` bytes and returns where they start. */
  skip(length: number): number {
    const start = this.position;
    if (!(length >= 0 && start >= 0 && length <= this.remaining)) {
      throw new Malformed(`${length} bytes at offset ${start} run past the end`);
    }
    this.position += length;
    return start;
  }

  take(length: number): Buffer {
    return this.bytes.subarray(this.skip(length), this.position);
  }

  rest(): Buffer {
    return this.take(this.remaining);
  }

  u8(): number {
    return this.bytes[this.skip(1)] as number;
  }

  u16(): number {
    return this.bytes.readUInt16LE(this.skip(2));
  }

  u32(): number {
    return this.bytes.readUInt32LE(this.skip(4));
  }

  i32(): number {
    return this.bytes.readInt32LE(this.skip(4));
  }

  /** Loses precision past 2^53, where any length or offset is out of range anyway. */
  u64(): number {
    return this.u32() + this.u32() * 2 ** 32;
  }

  uleb128(): number {
    let value = 0;
    for (let scale = 1; scale < 2 ** 35; scale *= 128) {
      const byte = this.u8();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new Malformed('a LEB128 number is too long');
  }

  sleb128(): number {
    const start = this.position;
    const value = this.uleb128();
    const range = 128 ** (this.position - start);
    return value >= range / 2 ? value - range : value;
  }

  /** Bytes that follow their length as a u32. */
  sized(): Buffer {
    return this.take(this.u32());
  }
}
