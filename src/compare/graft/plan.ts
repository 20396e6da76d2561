import type { Source } from '../../base/io/source.js';
import type { Origin } from '../../base/results.js';

/** A stretch of the grafted APK. With no `from`, it is zeros. */
export interface Segment {
  from?: Source | Buffer;
  offset: number;
  length: number;
  /** Where it lies in the grafted APK. */
  position: number;
}

/**
 * An APK as a list of segments, which can be compared, verified or written without being a file.
 * Every byte is added under exactly one origin. Neighbours that one read can serve become one
 * segment, so an untouched stretch of the build stays one however many entries it holds.
 */
export class Plan {
  readonly segments: Segment[] = [];
  readonly origins: Record<Origin, number> = { build: 0, signature: 0, padding: 0, computed: 0 };
  size = 0;
  private last?: Segment;

  add(origin: Origin, from: Source | Buffer | undefined, offset: number, length: number): void {
    if (length === 0) return;
    const { last } = this;
    if (last && last.from === from && (!from || last.offset + last.length === offset))
      last.length += length;
    else this.segments.push((this.last = { from, offset, length, position: this.size }));
    this.origins[origin] += length;
    this.size += length;
  }

  addBytes(origin: Origin, bytes: Buffer): void {
    this.add(origin, bytes, 0, bytes.length);
  }

  addZeros(length: number): void {
    this.add('padding', undefined, 0, length);
  }

  /** Whether a stretch is simply the source's bytes at the same position. */
  isInPlace(source: Source, position: number, length: number): boolean {
    const segment = this.segments[this.indexAt(position)];
    return (
      segment?.from === source &&
      segment.offset === segment.position &&
      position + length <= segment.position + segment.length
    );
  }

  /** @param route lets a caller serve a segment's source from somewhere faster */
  asSource(name: string, route: (source: Source) => Source = (source) => source): Source {
    return {
      name,
      size: this.size,
      readInto: (target, position) => this.assemble(target, position, route),
    };
  }

  private indexAt(position: number): number {
    let [low, high] = [0, this.segments.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.segments[middle]?.position ?? Infinity) <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private assemble(target: Buffer, position: number, route: (source: Source) => Source): void {
    for (let index = this.indexAt(position), done = 0; done < target.length; index++) {
      const segment = this.segments[index];
      if (!segment) throw new RangeError('A read runs past the end of the plan.');
      const skipped = position + done - segment.position;
      const length = Math.min(segment.length - skipped, target.length - done);
      const { from } = segment;
      const offset = segment.offset + skipped;
      if (!from) target.fill(0, done, done + length);
      else if (from instanceof Uint8Array) from.copy(target, done, offset, offset + length);
      else route(from).readInto(target.subarray(done, done + length), offset);
      done += length;
    }
  }
}
