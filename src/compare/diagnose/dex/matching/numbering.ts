import { randomInt } from 'node:crypto';

const LARGEST_CHUNK = 1024 * 1024;
/** What `items` keeps of each sequence, in this order. */
const [HASH, START, LENGTH, ITEM_SIZE] = [0, 1, 2, 3];

/** A quick hash, only to find candidates. Nothing is called equal because of it. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + Math.imul(value + 1, 0x297a2d39);
  return Math.imul(product ^ (product >>> 13), 0x85ebca6b) >>> 2;
}

/**
 * Counts sequences from 1 on, so that two have one number exactly if they are equal byte for byte.
 * It holds millions, which as strings in a Map would take ten times the memory.
 */
export class Numbering {
  /** Unknown to a file, which therefore cannot make all its sequences collide. No number depends on it. */
  private readonly seed = randomInt(2 ** 30);
  /** An open hash table of numbers. */
  private slots = new Int32Array(1024);
  private items = new Int32Array(ITEM_SIZE * 512);
  /** The bytes that each number's sequence lies in. */
  private readonly sources: Uint8Array[] = [new Uint8Array()];
  /** Where lists of numbers are written. One that turns out to be new stays there. */
  private chunk = new Uint8Array();
  private chunkEnd = 0;

  /** The bytes are not copied, and must not change. */
  ofBytes(bytes: Uint8Array, start: number, end: number): number {
    let hash = this.seed;
    for (let at = start; at < end; at++) {
      hash = Math.imul(hash ^ (bytes[at] as number), 0x2c1b3c6d);
      hash ^= hash >>> 15;
    }
    const { slots, items } = this;
    let slot = hash & (slots.length - 1);
    for (let number; (number = slots[slot]); slot = (slot + 1) & (slots.length - 1))
      if (items[number * ITEM_SIZE + HASH] === hash && this.holds(number, bytes, start, end))
        return number;

    const number = this.sources.push(bytes) - 1;
    slots[slot] = number;
    items[number * ITEM_SIZE + HASH] = hash;
    items[number * ITEM_SIZE + START] = start;
    items[number * ITEM_SIZE + LENGTH] = end - start;
    if ((number + 1) * 2 >= slots.length) this.grow();
    return number;
  }

  /** The same number as a DEX file's string of this text gets. */
  ofText(text: string): number {
    const bytes = Buffer.from(text);
    return this.ofBytes(bytes, 0, bytes.length);
  }

  ofList(values: ArrayLike<number>, length = values.length): number {
    const mostBytes = 1 + length * 5;
    if (this.chunkEnd + mostBytes > this.chunk.length) {
      this.chunk = Buffer.alloc(
        Math.max(Math.min(LARGEST_CHUNK, this.chunk.length * 2 + 4096), mostBytes),
      );
      this.chunkEnd = 0;
    }
    const { chunk, chunkEnd: start } = this;
    // No string starts with a zero. Each value follows, seven bits to a byte.
    chunk[start] = 0;
    let end = start + 1;
    for (let index = 0; index < length; index++) {
      let value = values[index] as number;
      for (; value >>> 7; value >>>= 7) chunk[end++] = value | 0x80;
      chunk[end++] = value;
    }
    const next = this.sources.length;
    const number = this.ofBytes(chunk, start, end);
    if (number === next) this.chunkEnd = end;
    return number;
  }

  private holds(number: number, bytes: Uint8Array, start: number, end: number): boolean {
    if (this.items[number * ITEM_SIZE + LENGTH] !== end - start) return false;
    const source = this.sources[number] as Uint8Array;
    const shift = (this.items[number * ITEM_SIZE + START] as number) - start;
    for (let at = start; at < end; at++) if (source[at + shift] !== bytes[at]) return false;
    return true;
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * 2));
    const items = new Int32Array(this.items.length * 2);
    items.set(this.items);
    this.items = items;
    for (let number = 1; number < this.sources.length; number++) {
      let slot = (items[number * ITEM_SIZE + HASH] as number) & (slots.length - 1);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = number;
    }
  }
}
