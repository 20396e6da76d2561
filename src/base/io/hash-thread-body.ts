import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';
import type * as Threads from 'node:worker_threads';

interface FileRange {
  descriptor: number;
  size: number;
  chunkSize: number;
}

/** A file's SHA-256. With `sharedChunks`, it starts with that many chunks of the file before. */
export interface FileTask extends FileRange {
  sharedChunks?: number;
}

/** The digests of whole chunks, each after `prefix`, from the last chunk down to the first that is claimed. */
export interface ChunkTask extends FileRange {
  algorithm: string;
  prefix: Uint8Array;
  claims: Int32Array;
}

export type Reply = { digests: Uint8Array[] } | { failure: string };

/**
 * The thread's whole program. It is passed as text, since a bundle has no file to start a thread
 * from, so it must use nothing from outside itself.
 */
export function hashThreadBody(
  fs: typeof Fs,
  crypto: typeof Crypto,
  { parentPort }: typeof Threads,
): void {
  let buffer = Buffer.alloc(0);
  const statesBeforeChunks: Crypto.Hash[] = [];

  function readChunk({ descriptor, size, chunkSize }: FileRange, index: number): Buffer {
    if (buffer.length < chunkSize) buffer = Buffer.allocUnsafe(chunkSize);
    const chunk = buffer.subarray(0, Math.min(chunkSize, size - index * chunkSize));
    for (let done = 0; done < chunk.length;) {
      const count = fs.readSync(
        descriptor,
        chunk,
        done,
        chunk.length - done,
        index * chunkSize + done,
      );
      if (count === 0) throw new Error('it shrank while it was being read');
      done += count;
    }
    return chunk;
  }

  function hashFile(task: FileTask): Buffer[] {
    const first = task.sharedChunks ?? 0;
    const hash = (first > 0 && statesBeforeChunks[first]) || crypto.createHash('sha256');
    for (let index = first; index * task.chunkSize < task.size; index++) {
      hash.update(readChunk(task, index));
      statesBeforeChunks[index + 1] = hash.copy();
    }
    return [hash.digest()];
  }

  function hashChunks(task: ChunkTask): Buffer[] {
    const digests: Buffer[] = [];
    for (let index = task.claims.length - 1; index >= 0; index--) {
      if (Atomics.exchange(task.claims, index, 1) !== 0) break;
      digests.push(
        crypto
          .createHash(task.algorithm)
          .update(task.prefix)
          .update(readChunk(task, index))
          .digest(),
      );
    }
    return digests.reverse();
  }

  parentPort?.on('message', (task: FileTask | ChunkTask) => {
    try {
      parentPort.postMessage({
        digests: 'claims' in task ? hashChunks(task) : hashFile(task),
      } satisfies Reply);
    } catch (error) {
      parentPort.postMessage({ failure: (error as Error).message } satisfies Reply);
    }
  });
}
