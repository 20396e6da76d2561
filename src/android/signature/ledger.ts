/**
 * Signature material is copied raw, and much of it is outside every digest. So each reader says
 * which bytes it needed, and all others count as carried: no list of hiding places is kept.
 */
import { NO_BYTES } from '../../base/bytes.js';
import type { SignatureMethod } from './public-key.js';

/** What honest signers fill as they like, in bytes. docs/verdicts.md states the bound. */
export const ALLOWANCE = {
  certificateText: 1024,
  mainAttributes: 256,
  signerName: 64,
  total: 8192,
};

export interface Place {
  /** Such as "the signed data of the v2 signature". */
  name: string;
  /** Whether a signature covers it. */
  isSigned: boolean;
  /** Whether it is reported as data in the signing block, and not as data in a signature. */
  isBesideSignature?: boolean;
  /** How to be rid of it, where that is known. */
  fix?: string;
}

export interface Carried extends Place {
  length: number;
  /** The longest stretch of it. */
  sample: Buffer;
}

export interface Account {
  /** The ZIP entry that it is about, unless it is about the signing block. */
  entry?: string;
  carried: Carried[];
  /** What the signer was free to choose. Parts with one `id` count once, in however many places. */
  chosen: { size: number; id?: string }[];
}

type Span = [start: number, end: number];

/** The account of one piece of signature material. Every `part` must be a subarray of its bytes. */
export class Ledger {
  private readonly needed: Span[] = [];
  private readonly places: [...Span, Place][] = [];
  private readonly chosen: Account['chosen'] = [];

  constructor(
    private readonly bytes: Buffer,
    private readonly whole: Place,
  ) {}

  private spanOf(part: Buffer, before = 0): Span {
    const start = part.byteOffset - this.bytes.byteOffset;
    return [start - before, start + part.length];
  }

  /** @param before how many bytes of lengths and IDs lead up to it */
  need(part: Buffer, before = 0): void {
    this.needed.push(this.spanOf(part, before));
  }

  /** Needs only what leads up to a container, whose contents must speak for themselves. */
  frame(part: Buffer, before = 4): Buffer {
    this.need(part.subarray(0, 0), before);
    return part;
  }

  /** Needs a part whose value is the signer's choice, and charges it to the allowance. */
  allow(part: Buffer, before = 0, id?: string): void {
    this.need(part, before);
    this.chosen.push({ size: part.length, id });
  }

  /** A signature that holds. Only RSA's PKCS#1 leaves the signer no choice of its bytes. */
  signature(method: SignatureMethod, part: Buffer, before = 0): void {
    if (method.key === 'rsa' && !method.saltLength) this.need(part, before);
    else this.allow(part, before);
  }

  /** Says what a part is. A later label wins, so label a container before its contents. */
  label(part: Buffer, place: Place, before = 0): void {
    this.places.push([...this.spanOf(part, before), place]);
  }

  close(): Account {
    const carried = new Map<Place, Carried>();
    const edges = this.places.flatMap(([start, end]) => [start, end]);
    const carry = (from: number, to: number): void => {
      for (let start = from, end; start < to; start = end) {
        end = Math.min(to, ...edges.filter((edge) => edge > start));
        const place = this.places.findLast(([a, b]) => a <= start && start < b)?.[2] ?? this.whole;
        const { length = 0, sample = NO_BYTES } = carried.get(place) ?? {};
        const longest = end - start > sample.length ? this.bytes.subarray(start, end) : sample;
        carried.set(place, { ...place, length: length + end - start, sample: longest });
      }
    };
    let done = 0;
    for (const [start, end] of this.needed.sort(([a], [b]) => a - b)) {
      carry(done, start);
      done = Math.max(done, end);
    }
    carry(done, this.bytes.length);
    return { carried: [...carried.values()], chosen: this.chosen };
  }
}
