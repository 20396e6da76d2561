import { Worker } from 'node:worker_threads';
import { fileError } from '../failures.js';
import {
  type ChunkTask,
  type FileTask,
  hashThreadBody,
  type Part,
  type PartTask,
  type Reply,
} from './hash-thread-body.js';
import { CHUNK_SIZE } from './scan.js';
import type { FileSource } from './source.js';

const PROGRAM = `(${hashThreadBody.toString()})(...['fs', 'crypto', 'worker_threads', 'zlib'].map((name) => require('node:' + name)))`;

/**
 * Chunks, or other parts of a file, that two threads work through from opposite ends, until they
 * meet.
 */
export interface SharedChunks {
  /** Whether the caller gets to do this chunk. Ask in order. */
  claim(index: number): boolean;
  /** The digests of the whole chunks, or parts, that follow the caller's. */
  rest(): Promise<Uint8Array[]>;
}

/**
 * A second thread that hashes a file while this one parses and compares. It reads the file by
 * itself, which costs less than handing it the bytes. It does its tasks in the order given.
 */
export class HashThread {
  private readonly waiting: ((reply: Reply) => void)[] = [];
  private failure?: Reply;
  private last?: Promise<unknown>;

  constructor(private readonly worker: Worker) {
    const fail = (failure: string): void => {
      this.failure ??= { failure };
      for (const settle of this.waiting.splice(0)) settle(this.failure);
    };
    worker.on('message', (reply: Reply) => this.waiting.shift()?.(reply));
    worker.on('error', (error) => fail(error.message));
    worker.on('exit', () => fail('its hashing was stopped'));
  }

  private ask(
    file: FileSource,
    task: Partial<FileTask & ChunkTask & PartTask>,
  ): Promise<Uint8Array[]> {
    const answer = new Promise<Reply>((settle) =>
      this.failure ? settle(this.failure) : this.waiting.push(settle),
    ).then((reply) => {
      if ('failure' in reply) throw fileError('unreadable-input', file.name, reply.failure);
      return reply.digests;
    });
    this.last = answer.catch(() => undefined); // Nobody waits for it if the caller fails first.
    this.worker.postMessage({
      descriptor: file.descriptor,
      size: file.size,
      chunkSize: CHUNK_SIZE,
      ...task,
    });
    return answer;
  }

  /** Waits until it reads no file any more. An abort ends it. */
  async rest(signal?: AbortSignal): Promise<void> {
    await (signal?.aborted ? this.stop() : this.last);
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }

  /**
   * Starts on a file's SHA-256. Its first `sharedChunks` chunks are those of the file before it.
   */
  sha256(file: FileSource, sharedChunks = 0): Promise<Uint8Array[]> {
    return this.ask(file, { sharedChunks });
  }

  shareChunks(
    file: FileSource,
    task: Pick<ChunkTask, 'algorithm' | 'prefix' | 'chunkSize'>,
    count: number,
  ): SharedChunks {
    return this.share(file, task, count);
  }

  /** It holds a deflated part in memory whole. */
  shareParts(file: FileSource, parts: Part[]): SharedChunks {
    return this.share(file, { parts }, parts.length);
  }

  private share(
    file: FileSource,
    task: Partial<ChunkTask & PartTask>,
    count: number,
  ): SharedChunks {
    const claims = new Int32Array(new SharedArrayBuffer(count * 4));
    const theirs = this.ask(file, { ...task, claims });
    let claimed = 0;
    return {
      claim(index) {
        if (index === claimed && index < count && Atomics.exchange(claims, index, 1) === 0)
          claimed++;
        return index < claimed || index >= count;
      },
      rest: () => (claimed === count ? Promise.resolve([]) : theirs),
    };
  }
}

export function startThread(): HashThread | undefined {
  try {
    return new HashThread(new Worker(PROGRAM, { eval: true, execArgv: [], env: {} }));
  } catch {
    return undefined; // Node's permission model can forbid threads.
  }
}
