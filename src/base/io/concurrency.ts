import { throwIfAborted } from '../failures.js';
import { yieldToEventLoop } from './scan.js';

/** The size of Node's thread pool, where inflating and copying happen. */
const TASKS_AT_ONCE = 4;
const TASKS_BETWEEN_YIELDS = 32;

/** Like `Promise.all`, but waits for the rest before it fails: they still use open files. */
export async function allSettled<T extends readonly unknown[] | []>(
  tasks: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}

/** Visits the items a few at a time. After a failure it starts no more. */
export async function forEachAtOnce<T extends object>(
  items: readonly T[],
  signal: AbortSignal | undefined,
  visit: (item: T) => Promise<void>,
): Promise<void> {
  let next = 0;
  const work = async (): Promise<void> => {
    try {
      for (let item = items[next++]; item; item = items[next++]) {
        throwIfAborted(signal);
        await visit(item);
        if (next % TASKS_BETWEEN_YIELDS === 0) await yieldToEventLoop();
      }
    } finally {
      next = items.length;
    }
  };
  await allSettled(Array.from({ length: TASKS_AT_ONCE }, work));
}
