import { createHash, type Hash } from 'node:crypto';
import { throwIfAborted } from '../failures.js';
import { LIMITS } from '../limits.js';
import { both, type Sides } from '../sides.js';
import type { HashThread } from './hash-thread.js';
import { CHUNK_SIZE, yieldToEventLoop } from './scan.js';
import { FileSource, readBytes, type Source } from './source.js';

/** A hash that this thread feeds, or the digest that the other thread will give. */
type Hashing = Hash | Promise<Uint8Array[]>;

const isFedHere = (hashing?: Hashing): hashing is Hash => !!hashing && 'update' in hashing;

/**
 * The SHA-256 of a reference and of its build. Most signers change only the end of a file, so up
 * to the first chunk that differs, one hash serves both. Hashing them apart makes the benchmark's
 * passing check of 100 MB take 18% longer.
 */
export class PairHash {
  private readonly ofReference: Hashing;
  /** Missing while the two files have been equal. */
  private ofBuild?: Hashing;
  private chunksWritten = 0;

  /** @param thread starts on the reference at once */
  constructor(
    private readonly files: Sides<Source>,
    private readonly thread?: HashThread,
  ) {
    const { reference } = files;
    this.ofReference =
      thread && reference instanceof FileSource && reference.size <= LIMITS.fileSize.max
        ? thread.sha256(reference)
        : createHash('sha256');
  }

  /** Takes each chunk of the reference, with the build's at the same position. */
  write(referenceChunk: Buffer, buildChunk: Buffer, areEqual: boolean): void {
    if (!areEqual) this.ofBuild ??= this.startOnBuild();
    if (isFedHere(this.ofBuild)) this.ofBuild.update(buildChunk);
    if (isFedHere(this.ofReference)) this.ofReference.update(referenceChunk);
    this.chunksWritten++;
  }

  /** A hash of the build that goes on from the chunks that both files have. */
  private startOnBuild(): Hashing {
    const { ofReference, thread, chunksWritten } = this;
    const { build } = this.files;
    if (isFedHere(ofReference)) return ofReference.copy();
    if (thread && build instanceof FileSource && chunksWritten * CHUNK_SIZE > build.size / 2)
      return thread.sha256(build, chunksWritten);
    // The other thread would have two whole files to hash, so this one takes the build.
    const hash = createHash('sha256');
    for (let index = 0; index < chunksWritten; index++) hash.update(this.buildChunk(index));
    return hash;
  }

  private buildChunk(index: number): Buffer {
    const { build } = this.files;
    const start = index * CHUNK_SIZE;
    return readBytes(build, start, Math.min(CHUNK_SIZE, build.size - start));
  }

  /** Hashes what the build has beyond the reference's end, and gives both digests in hex. */
  async finish(signal?: AbortSignal): Promise<Sides<string>> {
    const ofBuild = this.ofBuild ?? this.startOnBuild();
    const buildChunks = Math.ceil(this.files.build.size / CHUNK_SIZE);
    for (let index = this.chunksWritten; isFedHere(ofBuild) && index < buildChunks; index++) {
      throwIfAborted(signal);
      ofBuild.update(this.buildChunk(index));
      await yieldToEventLoop();
    }
    const digestOf = async (hashing: Hashing): Promise<Buffer> =>
      isFedHere(hashing) ? hashing.digest() : Buffer.concat(await hashing);
    const digests = { reference: await digestOf(this.ofReference), build: await digestOf(ofBuild) };
    return both(digests, (digest) => digest.toString('hex'));
  }
}
