/** React Native's JavaScript, compiled by Hermes. The layout is that of its `BytecodeFileFormat.h`. */
import { Budget } from '../../base/budget.js';
import { ByteReader } from '../../base/byte-reader.js';
import { digestOf, u32 } from '../../base/bytes.js';
import { Malformed, unlessMalformed } from '../../base/failures.js';
import { MIB } from '../../base/limits.js';

export const JS_BUNDLE = /^assets\/.*\.(bundle|hbc)$/;
const MAGIC = Buffer.from('c61fbc03c103191f', 'hex');
const HEADER = { sourceHash: 12, fileLength: 32, counts: 40, afterCounts: 64, size: 128 };
/** The SHA-1 of the JavaScript that it was compiled from. */
export const SOURCE_HASH = { start: HEADER.sourceHash, end: HEADER.fileLength };
const FOOTER_SIZE = 20;
/** The size of a function's header changes with the version. */
const FUNCTION_HEADER_SIZES = [16, 12, 8, 20, 24, 28, 32];
/** In place of a length: the string's place is in the table of long strings. */
const OVERFLOWS = 0xff;
/** Each becomes an object, so memory bounds them. */
const MOST_STRINGS = { count: 400_000, bytes: 16 * MIB };
const LONGEST_DEBUG_HEADER = 40;
const LONGEST_PATH = 4096;

export interface HermesString {
  text: string;
  start: number;
  end: number;
}

export function isHermes(bytes: Buffer): boolean {
  return bytes.length >= HEADER.size && bytes.subarray(0, MAGIC.length).equals(MAGIC);
}

export function hermesVersion(bytes: Buffer): number {
  return bytes.readUInt32LE(MAGIC.length);
}

function readStrings(bytes: Buffer, functionHeaderSize: number): HermesString[] {
  const header = new ByteReader(bytes, HEADER.counts);
  const [functions, kinds, identifiers] = [header.u32(), header.u32(), header.u32()];
  const [count, overflows, storageSize] = [header.u32(), header.u32(), header.u32()];
  if (count > MOST_STRINGS.count || storageSize > MOST_STRINGS.bytes)
    throw new Malformed('it has too many strings');
  const reader = new ByteReader(bytes, HEADER.size + functions * functionHeaderSize);
  const runsOfOneKind = new ByteReader(reader.take(kinds * 4));
  let counted = 0;
  while (runsOfOneKind.remaining > 0) counted += runsOfOneKind.u32() & 0x7fffffff;
  if (counted !== count || count === 0) throw new Malformed('its strings are elsewhere');

  reader.skip(identifiers * 4);
  const [table, longStrings] = [new ByteReader(reader.take(count * 4)), reader.take(overflows * 8)];
  const storageStart = reader.skip(storageSize);
  // Hermes lets strings share their bytes, which saves far less than half.
  const budget = new Budget(storageSize, 2);
  return Array.from({ length: count }, () => {
    const entry = table.u32();
    const isUtf16 = (entry & 1) === 1;
    let [offset, length] = [(entry >>> 1) & 0x7fffff, entry >>> 24];
    if (length === OVERFLOWS) {
      const place = new ByteReader(longStrings, offset * 8);
      [offset, length] = [place.u32(), place.u32()];
    }
    const start = storageStart + offset;
    const end = start + length * (isUtf16 ? 2 : 1);
    budget.spend(end - start);
    if (end > storageStart + storageSize) throw new Malformed('a string runs past the others');
    return { text: bytes.toString(isUtf16 ? 'utf16le' : 'latin1', start, end), start, end };
  });
}

/**
 * The table of strings, or `undefined` for a layout that is not known. It goes by whether the
 * table's own counts add up and not by the version, so most new versions are read too.
 */
export function hermesStrings(bytes: Buffer): HermesString[] | undefined {
  for (const size of FUNCTION_HEADER_SIZES) {
    const strings = unlessMalformed(() => readStrings(bytes, size));
    if (strings) return strings;
  }
  return undefined;
}

/**
 * The debug information starts with its number of files and the size of their names. After a few
 * more numbers come the first name's offset and size, and the name. Which of the header's words
 * points there changes with the version.
 */
function sourcePathIn(bytes: Buffer): { sizeAt: number; start: number; end: number } | undefined {
  for (let at = HEADER.afterCounts; at < HEADER.size; at += 4) {
    const offset = bytes.readUInt32LE(at);
    const debug = bytes.subarray(offset, offset + LONGEST_DEBUG_HEADER);
    if (offset < HEADER.size || debug.length < 8 || debug.readUInt32LE() !== 1) continue;
    const size = debug.readUInt32LE(4);
    const place = debug.lastIndexOf(Buffer.concat([u32(0), u32(size)]));
    const start = offset + place + 8;
    if (place >= 8 && size <= LONGEST_PATH && start + size <= bytes.length)
      return { sizeAt: offset + 4, start, end: start + size };
  }
  return undefined;
}

/**
 * Splits a bundle into the path that it was compiled from, and a copy of all else. The copy lacks
 * the file's length and the SHA-1 at its end, unless they are wrong.
 */
export function withoutSourcePath(bytes: Buffer): { path?: string; rest: Buffer } {
  const body = bytes.subarray(0, -FOOTER_SIZE);
  const hasFooter = digestOf('sha1', body).equals(bytes.subarray(-FOOTER_SIZE));
  const whole = hasFooter && body.length >= HEADER.size ? body : bytes;
  const path = sourcePathIn(whole);
  const rest = Buffer.concat(
    path ? [whole.subarray(0, path.start - 4), whole.subarray(path.end)] : [whole],
  );
  if (path) rest.writeUInt32LE(0, path.sizeAt);
  if (rest.readUInt32LE(HEADER.fileLength) === bytes.length)
    rest.writeUInt32LE(0, HEADER.fileLength);
  return { path: path && bytes.toString('latin1', path.start, path.end), rest };
}
