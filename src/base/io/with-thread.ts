import { MIB } from '../limits.js';
import type { HashThread } from './hash-thread.js';

/** For less, the thread would still be starting when the work is done. */
const WORTH_A_THREAD = 32 * MIB;

/** Lends `use` a thread, if there are enough bytes to hash for it to pay. */
export async function withHashThread<T>(
  bytes: number,
  use: (thread?: HashThread) => Promise<T>,
): Promise<T> {
  const thread =
    bytes < WORTH_A_THREAD ? undefined : (await import('./hash-thread.js')).startThread();
  try {
    return await use(thread);
  } finally {
    await thread?.stop();
  }
}
