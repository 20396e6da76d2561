import { createHash } from 'node:crypto';
import type { Control, Progress } from '../control.js';
import { throwIfAborted } from '../failures.js';
import { MIB } from '../limits.js';
import type { Source } from './source.js';

/** Small enough to stay in the processor's cache, and a divisor of a v2 signature's 1 MiB chunks. */
export const CHUNK_SIZE = MIB / 4;
/** Some ten milliseconds of work. */
const BYTES_BETWEEN_YIELDS = 8 * MIB;

/** Takes a source's chunks in order. A chunk is valid until `write` returns. */
export interface Sink {
  /** A chunk that no sink needs is not read. Asked once for each chunk, in order. */
  needs?(position: number): boolean;
  write(chunk: Buffer, position: number): void;
}

export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Reads a source once, from start to end, and hands each chunk to every sink. */
export async function scan(
  source: Source,
  sinks: Sink[],
  phase: Progress['phase'],
  { signal, onProgress }: Control,
): Promise<void> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, source.size));
  for (let position = 0; position < source.size; position += CHUNK_SIZE) {
    throwIfAborted(signal);
    const chunk = buffer.subarray(0, Math.min(CHUNK_SIZE, source.size - position));
    const takers = sinks.filter((sink) => sink.needs?.(position) ?? true);
    if (takers.length > 0) source.readInto(chunk, position);
    for (const sink of takers) sink.write(chunk, position);
    onProgress?.({ phase, path: source.name, done: position + chunk.length, total: source.size });
    if ((position + CHUNK_SIZE) % BYTES_BETWEEN_YIELDS === 0) await yieldToEventLoop();
  }
  throwIfAborted(signal);
}

export class Sha256Sink implements Sink {
  private readonly hash = createHash('sha256');

  write(chunk: Buffer): void {
    this.hash.update(chunk);
  }

  hex(): string {
    return this.hash.copy().digest('hex');
  }
}

export async function sha256Of(source: Source, control: Control): Promise<string> {
  const sink = new Sha256Sink();
  await scan(source, [sink], 'verify', control);
  return sink.hex();
}
