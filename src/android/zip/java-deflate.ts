import { Deflate } from 'pako';
import type { Level } from '../../base/mends.js';

/**
 * Deflates to the very bytes that Java's and Python's zlib give. Node's zlib is a fork whose
 * output differs, and a signature covers the compressed bytes.
 */
export function deflateAsJava(content: Buffer, level: number): Buffer {
  const deflater = new Deflate({ level, raw: true, legacyHash: true });
  deflater.push(content, true);
  return Buffer.from(deflater.result);
}

/**
 * Whether that level gives `expected`. Stops at the first byte that differs.
 *
 * @param enough stops it once so many bytes agree, for a good guess in bounded time
 */
export function deflatesTo(
  content: Buffer,
  level: number,
  expected: Buffer,
  enough = Infinity,
): boolean {
  const step = 16 * 1024;
  const deflater = new Deflate({ level, raw: true, legacyHash: true, chunkSize: 4096 });
  /** How many bytes agree so far, or -1 once one does not. */
  let matched = 0;
  deflater.onData = (chunk: Uint8Array): void => {
    const isNext = matched >= 0 && expected.subarray(matched, matched + chunk.length).equals(chunk);
    matched = isNext ? matched + chunk.length : -1;
  };
  for (let at = 0; at <= content.length && matched >= 0; at += step) {
    deflater.push(content.subarray(at, at + step), at + step > content.length);
    if (matched >= enough) return true;
  }
  return matched === expected.length;
}

/** The likeliest first. */
export const LEVELS: Level[] = [6, 9, 1, 2, 3, 4, 5, 7, 8];
/** Two levels that agree on this much of their output rarely part later. */
const ENOUGH = 128 * 1024;

/** A level that seems to give these bytes. */
export function levelOf(content: Buffer, raw: Buffer, likeliest?: Level): Level | undefined {
  const levels = new Set([likeliest || 6, ...LEVELS]);
  return [...levels].find((level) => deflatesTo(content, level, raw, ENOUGH));
}
