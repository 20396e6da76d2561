import { Malformed } from '../../../base/failures.js';
import type { DexFile } from './dex-file.js';
import { OPCODES } from './opcodes.js';

/** What a token's value is. Those from `string` on are indexes into the file's pools. */
export const KIND = {
  /** Starts a line, and is an index into `WORDS`. */
  line: 0,
  word: 1,
  register: 2,
  /** A number that is part of the structure, such as access flags. */
  number: 3,
  /** A 32-bit constant, which may be a resource ID. */
  literal: 4,
  /** The low half of a 64-bit constant. The next token is the high half. */
  wide: 5,
  /** The number of a place in the code. */
  label: 6,
  flags: 7,
  string: 8,
  type: 9,
  proto: 10,
  field: 11,
  method: 12,
} as const;

/** The words of a listing. The first 256 are the opcodes'. */
export const WORDS: string[] = Array.from({ length: 256 }, (_, code) => OPCODES[code]?.name ?? '');

export function word(text: string): number {
  return WORDS.push(text) - 1;
}

/** Starts a line that shows bits which no compiler sets, so that they are compared too. */
const SPARE = word('.spare');

/**
 * A class's header or one of its members, with nothing in it that depends on where it is stored.
 * One buffer serves for all of a program in turn, and most of it is hashed and never becomes text.
 */
export class Tokens {
  /** A kind and a value, by turns. */
  items = new Int32Array(4096);
  length = 0;

  constructor(public dex: DexFile) {}

  add(kind: number, value: number): void {
    if (this.length === this.items.length) {
      if (this.length > 4 * this.dex.size + 100_000)
        throw new Malformed('a member unfolds to far more than the size of its file');
      const larger = new Int32Array(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = kind;
    this.items[this.length++] = value;
  }

  addSpare(bits: number): void {
    this.add(KIND.line, SPARE);
    this.add(KIND.number, bits);
  }

  restart(dex: DexFile): this {
    this.dex.spend(this.length >> 1);
    this.dex = dex;
    this.length = 0;
    return this;
  }
}
