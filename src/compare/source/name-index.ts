/** Finds a name's offset in a file without keeping the name, since a mapping can have a million. */

/** A number holds 53 bits: these many of a name's hash, and the rest for its offset. */
const HASH_BITS = 22;
const OFFSETS = 2 ** 31;
/** More names with one hash than this are not chance. */
const MOST_TRIED = 64;

/** FNV-1a. */
function hashOf(bytes: Buffer, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] as number), 0x01000193);
  return hash >>> (32 - HASH_BITS);
}

export class NameIndex {
  private items = new Float64Array(1024);
  private length = 0;
  private isSorted = false;

  /** @param start and `end` are where the name lies in `bytes` */
  add(bytes: Buffer, start: number, end: number, offset: number): void {
    if (this.length === this.items.length) {
      const larger = new Float64Array(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = hashOf(bytes, start, end) * OFFSETS + offset;
    this.isSorted = false;
  }

  /** The offsets at which the name may stand, in the order of the file. */
  offsetsOf(name: string): number[] {
    const items = this.items.subarray(0, this.length);
    if (!this.isSorted) items.sort();
    this.isSorted = true;
    const bytes = Buffer.from(name);
    const least = hashOf(bytes, 0, bytes.length) * OFFSETS;
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((items[middle] as number) < least) low = middle + 1;
      else high = middle;
    }
    const offsets: number[] = [];
    for (let at = low; (items[at] ?? Infinity) < least + OFFSETS && at < low + MOST_TRIED; at++)
      offsets.push((items[at] as number) - least);
    return offsets;
  }
}
