import { type BigIntStats, mkdirSync, statSync } from 'node:fs';
import { fileError } from '../failures.js';

/** Nothing for a path that cannot be reached. Whoever opens it says why. */
export function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() ?? false;
}

export function sizeOfFile(path: string): number {
  return Number(statsOf(path)?.size ?? 0);
}

function identityOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Whether two paths lead to one file, under whatever name or link. */
export function isSameFile(a: string, b: string): boolean {
  const identity = identityOf(a);
  return identity !== undefined && identity === identityOf(b);
}

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError('unwritable-output', folder, error);
  }
}
