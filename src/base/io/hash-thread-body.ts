import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';
import type * as Threads from 'node:worker_threads';
import type * as Zlib from 'node:zlib';

interface FileRange {
  descriptor: number;
  size: number;
  chunkSize: number;
}

/** A file's SHA-256. With `sharedChunks`, it starts with that many chunks of the file before. */
export interface FileTask extends FileRange {
  sharedChunks?: number;
}

/**
 * The digests of whole chunks, each after `prefix`, from the last chunk down to the first that is
 * claimed.
 */
export interface ChunkTask extends FileRange {
  algorithm: string;
  prefix: Uint8Array;
  claims: Int32Array;
}

/** A stretch of a file, whose content is to be hashed. */
export interface Part {
  offset: number;
  length: number;
  /** Set if the stretch is a raw deflate stream. */
  inflatedSize?: number;
  algorithm: string;
}

/**
 * The digests of parts, from the last down to the first that is claimed. A damaged one's is empty.
 */
export interface PartTask extends FileRange {
  parts: Part[];
  claims: Int32Array;
}

type Task = FileTask | ChunkTask | PartTask;
export type Reply = { digests: Uint8Array[] } | { failure: string };

/**
 * The thread's whole program. It is passed as text, since a bundle has no file to start a thread
 * from, so it must use nothing from outside itself.
 */
export function hashThreadBody(
  fs: typeof Fs,
  crypto: typeof Crypto,
  { MessageChannel, parentPort }: typeof Threads,
  zlib: typeof Zlib,
): void {
  let buffer = Buffer.alloc(0);
  const statesBeforeChunks: Crypto.Hash[] = [];

  // Memory that is sent to a closed port is freed at once. Left to the collector, inflated parts
  // raise the peak memory of the benchmark's check with v1 by 12%.
  const nowhere = new MessageChannel().port1;
  nowhere.close();

  function read(descriptor: number, position: number, length: number): Buffer {
    if (buffer.length < length) buffer = Buffer.allocUnsafe(length);
    for (let done = 0; done < length;) {
      const count = fs.readSync(descriptor, buffer, done, length - done, position + done);
      if (count === 0) throw new Error('it shrank while it was being read');
      done += count;
    }
    return buffer.subarray(0, length);
  }

  function readChunk({ descriptor, size, chunkSize }: FileRange, index: number): Buffer {
    return read(descriptor, index * chunkSize, Math.min(chunkSize, size - index * chunkSize));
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

  function hashChunk(task: ChunkTask, index: number): Buffer {
    const hash = crypto.createHash(task.algorithm).update(task.prefix);
    return hash.update(readChunk(task, index)).digest();
  }

  function hashPart({ descriptor, chunkSize, parts }: PartTask, index: number): Buffer {
    const { offset, length, inflatedSize, algorithm } = parts[index] as Part;
    const hash = crypto.createHash(algorithm);
    if (inflatedSize === undefined) {
      for (let done = 0; done < length; done += chunkSize)
        hash.update(read(descriptor, offset + done, Math.min(chunkSize, length - done)));
      return hash.digest();
    }
    const deflated = read(descriptor, offset, length);
    try {
      const options = { maxOutputLength: inflatedSize, chunkSize: inflatedSize + 64 };
      const content = zlib.inflateRawSync(deflated, options);
      if (content.length !== inflatedSize) return Buffer.alloc(0);
      hash.update(content);
      if (inflatedSize > Buffer.poolSize) nowhere.postMessage(null, [content.buffer]);
      return hash.digest();
    } catch {
      return Buffer.alloc(0);
    }
  }

  function fromTheEnd(claims: Int32Array, digestOf: (index: number) => Buffer): Buffer[] {
    const digests: Buffer[] = [];
    for (let index = claims.length - 1; index >= 0; index--) {
      if (Atomics.exchange(claims, index, 1) !== 0) break;
      digests.push(digestOf(index));
    }
    return digests.reverse();
  }

  function perform(task: Task): Buffer[] {
    if ('parts' in task) return fromTheEnd(task.claims, (index) => hashPart(task, index));
    if ('claims' in task) return fromTheEnd(task.claims, (index) => hashChunk(task, index));
    return hashFile(task);
  }

  parentPort?.on('message', (task: Task) => {
    try {
      parentPort.postMessage({ digests: perform(task) } satisfies Reply);
    } catch (error) {
      parentPort.postMessage({ failure: (error as Error).message } satisfies Reply);
    }
  });
}
