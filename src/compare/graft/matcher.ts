import type { PairHash } from '../../base/io/pair-hash.js';
import { CHUNK_SIZE, type Sink } from '../../base/io/scan.js';
import type { Source } from '../../base/io/source.js';
import { Window } from '../../base/io/window.js';
import type { Plan } from './plan.js';

/** Takes the reference's chunks, and compares each with what the plan assembles. */
export class Matcher implements Sink {
  /** Once every chunk is written: whether the plan is the reference, byte for byte. */
  identical: boolean;
  private readonly buildWindow: Window;
  private readonly graft: Source;
  private readonly assembled: Buffer;

  /** @param hashes gets both files' chunks, so that each is read only once */
  constructor(
    private readonly plan: Plan,
    reference: Source,
    private readonly build: Source,
    private readonly hashes: PairHash,
  ) {
    this.identical = plan.size === reference.size;
    this.buildWindow = new Window(build, CHUNK_SIZE);
    this.graft = plan.asSource(build.name, (source) =>
      source === build ? this.buildWindow : source,
    );
    this.assembled = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, plan.size));
  }

  write(chunk: Buffer, position: number): void {
    const buildChunk = this.buildWindow.moveTo(position);
    const isSameInBuild = buildChunk.equals(chunk);
    this.hashes.write(chunk, buildChunk, isSameInBuild);
    if (!this.identical) return;
    // Most of a graft is the build's bytes in their own place. Copying those before comparing them
    // makes the benchmark's passing check of 100 MB take 13% longer.
    if (
      buildChunk.length === chunk.length &&
      this.plan.isInPlace(this.build, position, chunk.length)
    ) {
      this.identical = isSameInBuild;
    } else {
      const assembled = this.assembled.subarray(0, chunk.length);
      this.graft.readInto(assembled, position);
      this.identical = assembled.equals(chunk);
    }
  }
}
