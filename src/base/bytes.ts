import { createHash } from 'node:crypto';

export const NO_BYTES: Buffer = Buffer.alloc(0);

const ZEROS = Buffer.alloc(16 * 1024);

export function isZero(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; at += ZEROS.length) {
    const length = Math.min(ZEROS.length, bytes.length - at);
    if (bytes.compare(ZEROS, 0, length, at, at + length) !== 0) return false;
  }
  return true;
}

export function withoutTrailingZeros(bytes: Buffer): Buffer {
  let end = bytes.length;
  for (let step = 4096; step >= 64; step /= 8)
    while (end >= step && isZero(bytes.subarray(end - step, end))) end -= step;
  while (end > 0 && bytes[end - 1] === 0) end--;
  return bytes.subarray(0, end);
}

/** Remembers what `parse` gave for each Buffer, which must not change afterwards. */
export function memoized<T>(parse: (bytes: Buffer) => T): (bytes: Buffer) => T {
  const known = new WeakMap<Buffer, { value: T }>();
  return (bytes) => {
    let result = known.get(bytes);
    if (!result) known.set(bytes, (result = { value: parse(bytes) }));
    return result.value;
  };
}

export function digestOf(algorithm: string, ...parts: Buffer[]): Buffer {
  const hash = createHash(algorithm);
  for (const part of parts) hash.update(part);
  return hash.digest();
}

export function u16(value: number): Buffer {
  const bytes = Buffer.alloc(2);
  bytes.writeUInt16LE(value);
  return bytes;
}

export function u32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

export function u64(value: number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(value));
  return bytes;
}

/** The parts, after their total length as a u32. */
export function sized(...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([u32(body.length), body]);
}

/** How many bytes lead from `offset` to the next multiple of `alignment`. */
export function paddingTo(alignment: number, offset: number): number {
  return (alignment - (offset % alignment)) % alignment;
}

/** What zlib's functions give with `info: true`, which Node's types leave out. */
export interface Inflation {
  buffer: Buffer;
  engine: { bytesWritten: number };
}
