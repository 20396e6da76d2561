import { createHash } from 'node:crypto';
import { throwIfAborted } from '../base/failures.js';
import { yieldToEventLoop } from '../io/scan.js';
import type { Source } from '../io/source.js';
import { streamContent } from './content.js';
import type { ZipEntry } from './entry.js';

/** Large entries inflate on the thread pool, so a few at once keep every core busy. */
const ENTRIES_AT_ONCE = 4;
const ENTRIES_BETWEEN_YIELDS = 32;

/** The base64 digests of an entry's content, one for each of `hashes`. */
export async function digestEntry(
  source: Source,
  entry: ZipEntry,
  hashes: string[],
  signal?: AbortSignal,
): Promise<string[]> {
  const states = hashes.map((name) => createHash(name));
  await streamContent(
    source,
    entry,
    (chunk) => states.forEach((state) => state.update(chunk)),
    signal,
  );
  return states.map((state) => state.digest('base64'));
}

/** Visits the entries a few at a time. It settles only once no visit is running. */
export async function forEachEntry(
  entries: readonly ZipEntry[],
  visit: (entry: ZipEntry) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  let next = 0;
  const work = async (): Promise<void> => {
    try {
      for (let entry = entries[next++]; entry; entry = entries[next++]) {
        throwIfAborted(signal);
        await visit(entry);
        if (next % ENTRIES_BETWEEN_YIELDS === 0) await yieldToEventLoop();
      }
    } finally {
      next = entries.length;
    }
  };
  await allSettled(Array.from({ length: ENTRIES_AT_ONCE }, work));
}

/** Like `Promise.all`, but waits for the rest before it fails: they still read from open files. */
export async function allSettled<T extends readonly unknown[] | []>(
  tasks: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}
