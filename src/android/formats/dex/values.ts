import type { ByteReader } from '../../../base/byte-reader.js';
import { Malformed } from '../../../base/failures.js';
import type { DexFile } from './dex-file.js';
import { KIND, type Tokens, word } from './tokens.js';

const DEEPEST_VALUE = 64;
const LAST_FIELD_HANDLE = 3;
const ANNOTATION = word('.annotation');
const [OPEN, CLOSE, EQUALS, NULL, HANDLE] = [
  word('{'),
  word('}'),
  word('='),
  word('null'),
  word('handle'),
];
const [FALSE, TRUE, FLOAT, DOUBLE, PARAMETER] = [
  word('false'),
  word('true'),
  word('float bits'),
  word('double bits'),
  word('on parameter'),
];
const VISIBILITIES = ['build', 'runtime', 'system'].map(word);
const SMALL_NUMBERS = new Map([
  [0x00, word('byte')],
  [0x02, word('short')],
  [0x03, word('char')],
]);
const POOLS = new Map<number, number>([
  [0x15, KIND.proto],
  [0x17, KIND.string],
  [0x18, KIND.type],
  [0x19, KIND.field],
  [0x1a, KIND.method],
  [0x1b, KIND.field],
]);

export function addMethodHandle(out: Tokens, index: number): void {
  const item = out.dex.item('methodHandle', index);
  const kind = item.u32() & 0xffff;
  out.add(KIND.word, HANDLE);
  out.add(KIND.number, kind);
  out.add(kind <= LAST_FIELD_HANDLE ? KIND.field : KIND.method, item.u16());
}

function addWide(out: Tokens, bytes: Buffer): void {
  out.add(KIND.wide, bytes.readInt32LE(0));
  out.add(KIND.number, bytes.readInt32LE(4));
}

function addScalar(out: Tokens, type: number, bytes: Buffer): void {
  const { length } = bytes;
  if (type === 0x06)
    return addWide(out, Buffer.concat([bytes, Buffer.alloc(8, bytes.readInt8(length - 1) >> 7)]));
  if (type === 0x10 || type === 0x11) {
    // Floating-point values leave out their low bytes.
    const whole = Buffer.concat([Buffer.alloc(8), bytes]).subarray(-8);
    out.add(KIND.word, type === 0x10 ? FLOAT : DOUBLE);
    return type === 0x10 ? out.add(KIND.literal, whole.readInt32LE(4)) : addWide(out, whole);
  }
  if (length > 4) throw new Malformed('a value is too long');
  const [pool, small] = [POOLS.get(type), SMALL_NUMBERS.get(type)];
  if (pool) return out.add(pool, bytes.readUIntLE(0, length));
  if (type === 0x16) return addMethodHandle(out, bytes.readUIntLE(0, length));
  if (small) out.add(KIND.word, small);
  else if (type !== 0x04) throw new Malformed(`a value has the unknown type ${type}`);
  out.add(KIND.literal, type === 0x03 ? bytes.readUIntLE(0, length) : bytes.readIntLE(0, length));
}

export function addValue(out: Tokens, reader: ByteReader, depth = 0): void {
  if (depth > DEEPEST_VALUE) throw new Malformed('a value is nested too deeply');
  const header = reader.u8();
  const [type, argument] = [header & 0x1f, header >> 5];
  if (type === 0x1c) addArray(out, reader, depth + 1);
  else if (type === 0x1d) addAnnotation(out, reader, depth + 1);
  else if (type === 0x1e) out.add(KIND.word, NULL);
  else if (type === 0x1f) out.add(KIND.word, argument ? TRUE : FALSE);
  else addScalar(out, type, reader.take(argument + 1));
}

/** Whether the value is the one that a field has anyway. A file leaves those out, but only at the end. */
export function isDefaultValue({ bytes }: DexFile, offset: number): boolean {
  const header = bytes[offset] ?? 0;
  return header === 0x1e || header === 0x1f || (header <= 0x11 && bytes[offset + 1] === 0);
}

export function addArray(out: Tokens, reader: ByteReader, depth = 0): void {
  out.add(KIND.word, OPEN);
  for (let left = reader.uleb128(); left > 0; left--) addValue(out, reader, depth);
  out.add(KIND.word, CLOSE);
}

function addAnnotation(out: Tokens, reader: ByteReader, depth: number): void {
  out.add(KIND.type, reader.uleb128());
  out.add(KIND.word, OPEN);
  for (let left = reader.uleb128(); left > 0; left--) {
    out.add(KIND.string, reader.uleb128());
    out.add(KIND.word, EQUALS);
    addValue(out, reader, depth);
  }
  out.add(KIND.word, CLOSE);
}

/** A file sorts a set by the names of its types, which renaming changes. This order it does not. */
function rankOf(dex: DexFile, offset: number): string {
  const item = dex.at(offset + 1);
  const [type, count] = [dex.type(item.uleb128()), item.uleb128()];
  const name = count > 0 ? dex.string(item.uleb128()) : '';
  return `${/[/L$]\w{1,3};$/.test(type) ? '' : type} ${count} ${name} ${count > 0 ? item.u8() & 0x1f : 0}`;
}

/** One line for each annotation of a set. */
export function addAnnotations(out: Tokens, setOffset: number, parameter?: number): void {
  if (setOffset === 0) return;
  const { dex } = out;
  const set = dex.at(setOffset);
  const length = set.u32();
  dex.spend(length);
  const items = Array.from({ length }, () => set.u32())
    .map((offset) => ({ offset, rank: length > 1 ? rankOf(dex, offset) : '' }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
  for (const { offset } of items) {
    const item = dex.at(offset);
    out.add(KIND.line, ANNOTATION);
    out.add(KIND.word, VISIBILITIES[item.u8()] ?? NULL);
    addAnnotation(out, item, 0);
    if (parameter === undefined) continue;
    out.add(KIND.word, PARAMETER);
    out.add(KIND.number, parameter);
  }
}
