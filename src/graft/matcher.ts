import { createHash, type Hash } from 'node:crypto';
import { throwIfAborted } from '../base/failures.js';
import { CHUNK_SIZE, type Sink, yieldToEventLoop } from '../io/scan.js';
import type { Source } from '../io/source.js';
import { Window } from '../io/window.js';
import type { Plan } from './plan.js';

export interface Match {
  /** Whether the plan assembles the reference, byte for byte. */
  identical: boolean;
  referenceSha256: string;
  buildSha256: string;
}

/** Takes the reference's chunks, compares each with what the plan assembles, and hashes both files. */
export class Matcher implements Sink {
  private identical: boolean;
  private readonly build: Window;
  private readonly graft: Source;
  private readonly assembled: Buffer;
  private readonly referenceHash = createHash('sha256');
  /** The two files usually start alike, and until they part one hash serves both. */
  private buildHash?: Hash;
  private position = 0;

  constructor(plan: Plan, reference: Source, build: Source) {
    this.identical = plan.size === reference.size;
    this.build = new Window(build, CHUNK_SIZE);
    this.graft = plan.asSource(build.name, (source) => (source === build ? this.build : source));
    this.assembled = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, plan.size));
  }

  write(chunk: Buffer, position: number): void {
    const buildChunk = this.build.moveTo(position);
    if (!this.buildHash && !buildChunk.equals(chunk)) this.buildHash = this.referenceHash.copy();
    this.buildHash?.update(buildChunk);
    this.referenceHash.update(chunk);
    this.position = position + CHUNK_SIZE;

    if (!this.identical) return;
    const assembled = this.assembled.subarray(0, chunk.length);
    this.graft.readInto(assembled, position);
    this.identical = assembled.equals(chunk);
  }

  async finish(signal?: AbortSignal): Promise<Match> {
    const buildHash = this.buildHash ?? this.referenceHash.copy();
    for (let at = this.position; at < this.build.size; at += CHUNK_SIZE) {
      throwIfAborted(signal);
      buildHash.update(this.build.moveTo(at));
      await yieldToEventLoop();
    }
    return {
      identical: this.identical,
      referenceSha256: this.referenceHash.digest('hex'),
      buildSha256: buildHash.digest('hex'),
    };
  }
}
