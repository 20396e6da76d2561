import type { Source } from './source.js';

/** A source that keeps one stretch of another in memory, and serves reads from it where it can. */
export class Window implements Source {
  readonly name: string;
  readonly size: number;
  private readonly buffer: Buffer;
  private start = 0;
  private end = 0;

  constructor(
    private readonly source: Source,
    protected readonly capacity: number,
  ) {
    this.name = source.name;
    this.size = source.size;
    this.buffer = Buffer.allocUnsafe(Math.min(capacity, source.size));
  }

  /** Moves the window, and returns what it now holds. */
  moveTo(position: number): Buffer {
    const bytes = this.buffer.subarray(0, Math.max(0, this.size - position));
    this.source.readInto(bytes, position);
    this.start = position;
    this.end = position + bytes.length;
    return bytes;
  }

  protected holds(position: number, length: number): boolean {
    return position >= this.start && position + length <= this.end;
  }

  readInto(target: Buffer, position: number): void {
    const end = position + target.length;
    const from = Math.max(position, this.start);
    const to = Math.min(end, this.end);
    if (from >= to) return this.source.readInto(target, position);
    this.buffer.copy(target, from - position, from - this.start, to - this.start);
    if (position < from) this.source.readInto(target.subarray(0, from - position), position);
    if (to < end) this.source.readInto(target.subarray(to - position), to);
  }
}

/** A window that follows small reads, so that those which lie close together cost one. */
export class ReadAhead extends Window {
  constructor(source: Source) {
    super(source, 16 * 1024);
  }

  override readInto(target: Buffer, position: number): void {
    if (target.length < this.capacity && !this.holds(position, target.length))
      this.moveTo(position);
    super.readInto(target, position);
  }
}
