import { createHash, type Hash } from 'node:crypto';
import { throwIfAborted } from '../failures.js';
import { LIMITS } from '../limits.js';
import type { HashThread } from './hash-thread.js';
import { CHUNK_SIZE, yieldToEventLoop } from './scan.js';
import { FileSource, readBytes, type Source } from './source.js';

/** The SHA-256 of two files that usually start alike. Until they part, one hash serves both. */
export class TwinHash {
  private readonly first: Hash | Promise<Uint8Array[]>;
  private second?: Hash | Promise<Uint8Array[]>;
  private chunks = 0;

  /** @param thread hashes the first file, from now on, if there is one */
  constructor(
    source: Source,
    private readonly twin: Source,
    private readonly thread?: HashThread,
  ) {
    this.first =
      thread && source instanceof FileSource && source.size <= LIMITS.fileSize.max
        ? thread.sha256(source)
        : createHash('sha256');
  }

  /** Takes each chunk of the first file, with the twin's at the same position. */
  write(chunk: Buffer, twinChunk: Buffer, areEqual: boolean): void {
    if (!areEqual) this.second ??= this.part();
    if (this.second && 'update' in this.second) this.second.update(twinChunk);
    if ('update' in this.first) this.first.update(chunk);
    this.chunks++;
  }

  private part(): Hash | Promise<Uint8Array[]> {
    const { first, twin, thread, chunks } = this;
    if ('update' in first) return first.copy();
    if (thread && twin instanceof FileSource && chunks * CHUNK_SIZE > twin.size / 2)
      return thread.sha256(twin, chunks);
    // With most of the twin still to come, the work is shared better by starting it again here.
    const hash = createHash('sha256');
    for (let index = 0; index < chunks; index++) hash.update(this.twinChunk(index));
    return hash;
  }

  private twinChunk(index: number): Buffer {
    return readBytes(
      this.twin,
      index * CHUNK_SIZE,
      Math.min(CHUNK_SIZE, this.twin.size - index * CHUNK_SIZE),
    );
  }

  async finish(signal?: AbortSignal): Promise<[first: string, twin: string]> {
    const second = this.second ?? this.part();
    for (
      let index = this.chunks;
      'update' in second && index * CHUNK_SIZE < this.twin.size;
      index++
    ) {
      throwIfAborted(signal);
      second.update(this.twinChunk(index));
      await yieldToEventLoop();
    }
    const hex = async (hash: Hash | Promise<Uint8Array[]>): Promise<string> =>
      ('update' in hash ? hash.digest() : Buffer.concat(await hash)).toString('hex');
    return [await hex(this.first), await hex(second)];
  }
}
