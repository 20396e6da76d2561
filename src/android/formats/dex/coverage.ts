/** Which bytes of a DEX file were read as part of an item, so that the others can be reported. */

/** The types of items that lie outside the tables, as the file's map numbers them. */
export const SECTION = {
  typeList: 0x1001,
  annotationSetList: 0x1002,
  annotationSet: 0x1003,
  classData: 0x2000,
  code: 0x2001,
  stringData: 0x2002,
  debugInfo: 0x2003,
  annotation: 0x2004,
  encodedArray: 0x2005,
  annotationDirectory: 0x2006,
} as const;

/** One bit for each byte of a file. */
export class ByteSet {
  private readonly words: Int32Array;

  constructor(private readonly size: number) {
    this.words = new Int32Array((size >> 5) + 1);
  }

  has(offset: number): boolean {
    return ((this.words[offset >> 5] as number) & (1 << offset)) !== 0;
  }

  add(start: number, end: number): void {
    const { words } = this;
    for (let at = start; at < end; at = (at | 31) + 1) {
      const count = Math.min(end - at, 32 - (at & 31));
      words[at >> 5] = (words[at >> 5] as number) | ((-1 >>> (32 - count)) << at);
    }
  }

  addAll(other: ByteSet): void {
    other.words.forEach(
      (word, index) => (this.words[index] = (this.words[index] as number) | word),
    );
  }

  /** The stretches that are not in the set. */
  *gaps(): Generator<{ start: number; end: number }> {
    for (let at = 0; at < this.size; at++) {
      const missing = ~(this.words[at >> 5] as number) >>> at;
      if (missing === 0) {
        at |= 31;
        continue;
      }
      at += 31 - Math.clz32(missing & -missing);
      if (at >= this.size) return;
      const start = at;
      while (at < this.size && !this.has(at)) at++;
      yield { start, end: at };
    }
  }
}

const MOST_ODDITIES = 100;

export class Coverage {
  /** How many items of each type were read, and where the first lies. */
  readonly sections = new Map<number, { count: number; offset: number }>();
  /** What was read and is in no token, though a compiler would not have written it. */
  readonly oddities = new Set<string>();
  private readonly starts: ByteSet;

  /** @param bytes is shared by the files of a container */
  constructor(
    size: number,
    readonly bytes = new ByteSet(size),
  ) {
    this.starts = new ByteSet(size);
  }

  addItem(section: number, start: number, end: number): void {
    if (this.starts.has(start)) return;
    this.starts.add(start, start + 1);
    this.bytes.add(start, end);
    const seen = this.sections.get(section);
    if (!seen) this.sections.set(section, { count: 1, offset: start });
    else {
      seen.count++;
      seen.offset = Math.min(seen.offset, start);
    }
  }

  /** Takes on all that was read of another file, which has the same bytes in those places. */
  takeOver(other: Coverage): void {
    this.bytes.addAll(other.bytes);
    this.starts.addAll(other.starts);
    for (const [section, items] of other.sections) this.sections.set(section, { ...items });
    for (const text of other.oddities) this.oddities.add(text);
  }

  addOddity(text: string): void {
    if (this.oddities.size < MOST_ODDITIES) this.oddities.add(text);
  }
}
