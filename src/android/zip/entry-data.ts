/** An entry's content, whole or in chunks. No more is inflated than its headers state. */
import { createHash, hash } from 'node:crypto';
import { createInflateRaw, inflateRawSync } from 'node:zlib';
import type { Inflation } from '../../base/bytes.js';
import type { ApkgraftError } from '../../base/errors.js';
import {
  attempt,
  Malformed,
  messageOf,
  systemCodeOf,
  throwIfAborted,
} from '../../base/failures.js';
import { CHUNK_SIZE, yieldToEventLoop } from '../../base/io/scan.js';
import { readBytes, type Source } from '../../base/io/source.js';
import { enforceLimit, type LimitName, LIMITS, MIB } from '../../base/limits.js';
import { idleBytesIn } from '../formats/deflate-blocks.js';
import { malformedZip } from './archive.js';
import type { ZipEntry } from './entry.js';

export const WRONG_SIZE = 'its size is not the one that its headers state';

/** Whether handing the entry to another thread would cost more than inflating it here. */
export function isSmall({ size }: ZipEntry): boolean {
  return size <= 128 * 1024;
}

export function damagedEntry(source: Source, entry: ZipEntry, cause: string): ApkgraftError {
  return malformedZip(source, `${entry.name} is damaged (${cause})`, entry.name);
}

interface Inflated {
  content: Buffer;
  /** Compressed bytes that follow the end of the deflate stream. */
  unused: number;
}

function inflateWhole(source: Source, entry: ZipEntry): Inflated {
  // Deflate adds at most a few bytes for each block, so this bounds memory by the stated size.
  const raw = readBytes(
    source,
    entry.dataOffset,
    Math.min(entry.compressedSize, entry.size * 2 + MIB),
  );
  let inflated: Inflated = { content: raw, unused: 0 };
  if (!entry.isStored && raw.length > 0) {
    try {
      const options = { info: true, maxOutputLength: entry.size + 1, chunkSize: entry.size + 64 };
      const { buffer, engine } = inflateRawSync(raw, options) as unknown as Inflation;
      inflated = { content: buffer, unused: entry.compressedSize - engine.bytesWritten };
    } catch (error) {
      const tooLarge = systemCodeOf(error) === 'ERR_BUFFER_TOO_LARGE';
      throw damagedEntry(source, entry, tooLarge ? WRONG_SIZE : messageOf(error));
    }
  }
  if (inflated.content.length !== entry.size) throw damagedEntry(source, entry, WRONG_SIZE);
  return inflated;
}

/** A whole entry in memory, if its stated size is within the limit. */
export function readContent(source: Source, entry: ZipEntry, limit: LimitName): Inflated {
  enforceLimit(limit, entry.size, `${entry.name} in ${source.name}`);
  return inflateWhole(source, entry);
}

/** The entry's bytes as they are in the file. Each chunk is valid until the next is asked for. */
export function* rawChunks(source: Source, entry: ZipEntry): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, entry.compressedSize));
  for (let done = 0; done < entry.compressedSize; done += CHUNK_SIZE) {
    const chunk = buffer.subarray(0, Math.min(CHUNK_SIZE, entry.compressedSize - done));
    source.readInto(chunk, entry.dataOffset + done);
    yield chunk;
  }
}

/** Inflates on the thread pool. Returns how many compressed bytes the stream used. */
async function inflateInChunks(
  source: Source,
  entry: ZipEntry,
  take: (chunk: Buffer) => void,
): Promise<number> {
  const inflater = createInflateRaw({ chunkSize: Math.min(CHUNK_SIZE, entry.size + 64) });
  let takeFailure: { error: unknown } | undefined;
  const ended = new Promise<void>((resolve, reject) => {
    inflater.on('end', resolve);
    inflater.on('error', (error) => reject(damagedEntry(source, entry, error.message)));
    inflater.on('data', (chunk: Buffer) => {
      try {
        take(chunk);
      } catch (error) {
        takeFailure = { error };
        resolve();
      }
    });
  });
  try {
    for (const chunk of rawChunks(source, entry)) {
      const written = new Promise<boolean>((resolve) =>
        inflater.write(chunk, (error) => resolve(!error)),
      );
      if (!(await Promise.race([ended.then(() => false), written]))) break;
    }
    if (!takeFailure) inflater.end();
    await ended;
    if (takeFailure) throw takeFailure.error;
    return inflater.bytesWritten;
  } finally {
    inflater.destroy();
  }
}

/**
 * Hands an entry's content to `take` in chunks, in bounded memory. Returns how many compressed
 * bytes follow the end of its deflate stream.
 */
export async function streamContent(
  source: Source,
  entry: ZipEntry,
  take: (chunk: Buffer) => void,
  signal?: AbortSignal,
): Promise<number> {
  if (isSmall(entry)) {
    const { content, unused } = inflateWhole(source, entry);
    take(content);
    return unused;
  }
  let size = 0;
  const count = (chunk: Buffer): void => {
    throwIfAborted(signal);
    size += chunk.length;
    if (size > entry.size) throw damagedEntry(source, entry, WRONG_SIZE);
    take(chunk);
  };
  let used = entry.compressedSize;
  if (entry.isStored) {
    for (const chunk of rawChunks(source, entry)) {
      count(chunk);
      await yieldToEventLoop();
    }
  } else {
    used = await inflateInChunks(source, entry, count);
  }
  if (size !== entry.size) throw damagedEntry(source, entry, WRONG_SIZE);
  return entry.compressedSize - used;
}

/** `digestEntry` for an entry that `isSmall`. */
export function digestSmallEntry(source: Source, entry: ZipEntry, hashes: string[]): string[] {
  const { content } = inflateWhole(source, entry);
  return hashes.map((name) => hash(name, content, 'base64'));
}

/** The base64 digests of an entry's content, one for each of `hashes`. */
export async function digestEntry(
  source: Source,
  entry: ZipEntry,
  hashes: string[],
  signal?: AbortSignal,
): Promise<string[]> {
  if (isSmall(entry)) return digestSmallEntry(source, entry, hashes);
  const states = hashes.map((name) => createHash(name));
  await streamContent(
    source,
    entry,
    (chunk) => states.forEach((state) => state.update(chunk)),
    signal,
  );
  return states.map((state) => state.digest('base64'));
}

/**
 * Gives `use` an entry's content. A large one is inflated off the main thread, with no copy of its
 * stream.
 */
export async function withContent<T>(
  source: Source,
  entry: ZipEntry,
  use: (content: Buffer) => T | Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  if (entry.size <= MIB) return use(inflateWhole(source, entry).content);
  const content = Buffer.allocUnsafeSlow(entry.size);
  let size = 0;
  await streamContent(source, entry, (chunk) => (size += chunk.copy(content, size)), signal);
  return use(content);
}

/** The bytes of an entry's deflate stream that do no work. The entry must be known to inflate. */
export function idleDeflateBytes(source: Source, entry: ZipEntry): number {
  if (entry.isStored) return 0;
  // A stream this large is not walked. What it has beyond the size of stored blocks is surely idle.
  if (entry.compressedSize > LIMITS.explainedEntry.max)
    return Math.max(0, entry.compressedSize - entry.size * 1.001) >>> 0;
  const idle = attempt(() =>
    idleBytesIn(readBytes(source, entry.dataOffset, entry.compressedSize), entry.size),
  );
  return idle instanceof Malformed ? entry.compressedSize : idle;
}
