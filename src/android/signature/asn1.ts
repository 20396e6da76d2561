/**
 * A BER reader (X.690, section 8) that keeps each value's original bytes. Signatures and
 * fingerprints are taken over those bytes, and ASN.1 libraries give back only a re-encoding.
 */
import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import { enforceLimit } from '../../base/limits.js';

export const TAG = {
  boolean: 0x01,
  integer: 0x02,
  bitString: 0x03,
  octetString: 0x04,
  oid: 0x06,
  sequence: 0x30,
  set: 0x31,
  null: 0x05,
  context0: 0xa0,
  context1: 0xa1,
  context3: 0xa3,
} as const;

const INDEFINITE_LENGTH = 0x80;

export class Asn1 {
  private constructor(
    readonly tag: number,
    /** With its tag and length. */
    readonly raw: Buffer,
    readonly content: Buffer,
    private readonly depth: number,
  ) {}

  /** The first value in `bytes`. */
  static parse(bytes: Buffer): Asn1 {
    return Asn1.read(new ByteReader(bytes), 1);
  }

  private static read(reader: ByteReader, depth: number): Asn1 {
    enforceLimit('asn1Depth', depth);
    const start = reader.position;
    const tag = reader.u8();
    // A large tag number follows in further bytes (8.1.2.4). No structure read here has one.
    if ((tag & 0x1f) === 0x1f) reader.uleb128();
    const lengthByte = reader.u8();
    let content: Buffer;
    if (lengthByte === INDEFINITE_LENGTH) {
      const contentStart = reader.position;
      // The values go on until two zero bytes (8.1.5).
      while (reader.u16() !== 0) {
        reader.position -= 2;
        Asn1.read(reader, depth + 1);
      }
      content = reader.bytes.subarray(contentStart, reader.position - 2);
    } else if (lengthByte < 0x80) {
      content = reader.take(lengthByte);
    } else {
      const lengthSize = lengthByte & 0x7f;
      if (lengthSize > 4) throw new Malformed('an ASN.1 length is too large');
      content = reader.take(reader.take(lengthSize).readUIntBE(0, lengthSize));
    }
    return new Asn1(tag, reader.bytes.subarray(start, reader.position), content, depth);
  }

  expect(tag: number): this {
    if (this.tag !== tag) throw new Malformed(`ASN.1 tag ${this.tag} stands where ${tag} belongs`);
    return this;
  }

  items(tag: number = TAG.sequence): Asn1[] {
    const reader = new ByteReader(this.expect(tag).content);
    const items: Asn1[] = [];
    while (reader.remaining > 0)
      enforceLimit('listItems', items.push(Asn1.read(reader, this.depth + 1)));
    return items;
  }

  fields(tag: number = TAG.sequence): Fields {
    return new Fields(this.items(tag));
  }

  oid(): string {
    const { content } = this.expect(TAG.oid);
    if (content.length > 128 || (content.at(-1) ?? 0x80) & 0x80)
      throw new Malformed('an object identifier is damaged');
    const arcs: bigint[] = [];
    let arc = 0n;
    for (const byte of content) {
      arc = (arc << 7n) | BigInt(byte & 0x7f);
      if (byte & 0x80) continue;
      // The first number holds the first two arcs (8.19.4).
      if (arcs.length > 0) arcs.push(arc);
      else if (arc < 80n) arcs.push(arc / 40n, arc % 40n);
      else arcs.push(2n, arc - 80n);
      arc = 0n;
    }
    return arcs.join('.');
  }

  integer(): bigint {
    const { content } = this.expect(TAG.integer);
    if (content.length === 0) throw new Malformed('an integer is empty');
    return BigInt.asIntN(content.length * 8, BigInt(`0x${content.toString('hex')}`));
  }
}

/** The fields of a structure, taken in order. */
export class Fields {
  constructor(private readonly items: Asn1[]) {}

  next(): Asn1 {
    const item = this.items.shift();
    if (!item) throw new Malformed('an ASN.1 structure ends early');
    return item;
  }

  optional(tag: number): Asn1 | undefined {
    return this.items[0]?.tag === tag ? this.next() : undefined;
  }
}
