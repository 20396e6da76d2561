/** React Native's JavaScript, compiled by Hermes. */
import { ByteReader } from '../../base/byte-reader.js';
import { attempt, Malformed } from '../../base/failures.js';

const MAGIC = Buffer.from('c61fbc03c103191f', 'hex');
export const JS_BUNDLE = /^assets\/.*\.(bundle|hbc)$/;
const HEADER_SIZE = 128;
const COUNTS_AT = 40;
/** The size of a function's header changes with the version. */
const FUNCTION_HEADER_SIZES = [16, 12, 8, 20, 24, 28, 32];
const OVERFLOWS = 0xff;
/** The SHA-1 of the source and the file's length, which follow from the rest. So does the last SHA-1. */
export const HERMES_DERIVED = { start: 12, end: 36, footer: 20 };

export function isHermes(bytes: Buffer): boolean {
  return bytes.length >= HEADER_SIZE && bytes.subarray(0, MAGIC.length).equals(MAGIC);
}

export function hermesVersion(bytes: Buffer): number {
  return bytes.readUInt32LE(MAGIC.length);
}

function readStrings(bytes: Buffer, functionHeaderSize: number): string[] {
  const header = new ByteReader(bytes, COUNTS_AT);
  const [functions, kinds, identifiers] = [header.u32(), header.u32(), header.u32()];
  const [count, overflows, storageSize] = [header.u32(), header.u32(), header.u32()];
  const reader = new ByteReader(bytes, HEADER_SIZE + functions * functionHeaderSize);
  const runs = new ByteReader(reader.take(kinds * 4));
  let counted = 0;
  while (runs.remaining > 0) counted += runs.u32() & 0x7fffffff;
  if (counted !== count || count === 0) throw new Malformed('its strings are elsewhere');

  reader.skip(identifiers * 4);
  const [small, large, storage] = [
    new ByteReader(reader.take(count * 4)),
    reader.take(overflows * 8),
    reader.take(storageSize),
  ];
  // Strings may overlap, so a small file could otherwise unfold without bound.
  let budget = storageSize * 16 + 100_000;
  return Array.from({ length: count }, () => {
    const entry = small.u32();
    let [offset, length] = [(entry >>> 1) & 0x7fffff, entry >>> 24];
    if (length === OVERFLOWS) {
      const overflow = new ByteReader(large, offset * 8);
      [offset, length] = [overflow.u32(), overflow.u32()];
    }
    if ((budget -= length) < 0) throw new Malformed('it unfolds to far more than its size');
    const text = new ByteReader(storage, offset);
    return entry & 1
      ? text.take(length * 2).toString('utf16le')
      : text.take(length).toString('latin1');
  });
}

/**
 * The table of strings, or `undefined` for a layout that is not known. It goes by whether the
 * table's own counts add up and not by the version, so most new versions are read too.
 */
export function hermesStrings(bytes: Buffer): string[] | undefined {
  for (const size of FUNCTION_HEADER_SIZES) {
    const strings = attempt(() => readStrings(bytes, size));
    if (!(strings instanceof Malformed)) return strings;
  }
  return undefined;
}
