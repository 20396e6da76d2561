import type { ByteReader } from '../../../base/byte-reader.js';
import { Malformed } from '../../../base/failures.js';
import { SECTION } from './coverage.js';
import { type DexFile, SHORT_CLASS, TABLES } from './dex-file.js';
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
/** The types of encoded values. For the last five, which have no length, it is the whole first byte. */
const VALUE = {
  byte: 0x00,
  short: 0x02,
  char: 0x03,
  int: 0x04,
  long: 0x06,
  float: 0x10,
  double: 0x11,
  methodType: 0x15,
  methodHandle: 0x16,
  string: 0x17,
  type: 0x18,
  field: 0x19,
  method: 0x1a,
  enum: 0x1b,
  array: 0x1c,
  annotation: 0x1d,
  null: 0x1e,
  false: 0x1f,
  true: 0x3f,
};
const LABELS = new Map(
  (['byte', 'short', 'char', 'enum'] as const).map((type) => [VALUE[type], word(type)]),
);
const POOLS = new Map<number, number>([
  [VALUE.methodType, KIND.proto],
  [VALUE.string, KIND.string],
  [VALUE.type, KIND.type],
  [VALUE.field, KIND.field],
  [VALUE.method, KIND.method],
  [VALUE.enum, KIND.field],
]);
const DEFAULT_HEADERS = new Map(
  Object.entries({
    B: VALUE.byte,
    S: VALUE.short,
    C: VALUE.char,
    I: VALUE.int,
    J: VALUE.long,
    F: VALUE.float,
    D: VALUE.double,
    Z: VALUE.false,
  }),
);

export function addMethodHandle(out: Tokens, index: number): void {
  const { dex } = out;
  const offset = dex.offsetOf('methodHandle', index);
  const kind = dex.u16(offset);
  out.add(KIND.word, HANDLE);
  out.add(KIND.number, kind);
  out.add(kind <= LAST_FIELD_HANDLE ? KIND.field : KIND.method, dex.u16(offset + 4));
  // The two bytes after each are unused.
  dex.coverage.addItem(TABLES.methodHandle.type, offset, offset + 2);
  dex.coverage.bytes.add(offset + 4, offset + 6);
}

export function addCallSite(out: Tokens, index: number): void {
  const { dex } = out;
  const offset = dex.offsetOf('callSite', index);
  const reader = dex.at(dex.u32(offset));
  addArray(out, reader);
  dex.coverage.addItem(TABLES.callSite.type, offset, offset + 4);
  dex.coverage.addItem(SECTION.encodedArray, dex.u32(offset), reader.position);
}

function addWide(out: Tokens, bytes: Buffer): void {
  out.add(KIND.wide, bytes.readInt32LE(0));
  out.add(KIND.number, bytes.readInt32LE(4));
}

function addScalar(out: Tokens, type: number, reader: ByteReader, length: number): void {
  const { bytes } = reader;
  const start = reader.skip(length);
  if (length > (type === VALUE.long || type === VALUE.double ? 8 : 4))
    throw new Malformed('a value is too long');
  if (type === VALUE.long) {
    const whole = Buffer.alloc(8, bytes.readInt8(start + length - 1) >> 7);
    bytes.copy(whole, 0, start, start + length);
    return addWide(out, whole);
  }
  if (type === VALUE.float || type === VALUE.double) {
    // Floating-point values leave out their low bytes.
    const whole = Buffer.alloc(8);
    bytes.copy(whole, 8 - length, start, start + length);
    out.add(KIND.word, type === VALUE.float ? FLOAT : DOUBLE);
    return type === VALUE.float ? out.add(KIND.literal, whole.readInt32LE(4)) : addWide(out, whole);
  }
  if (type === VALUE.methodHandle) return addMethodHandle(out, bytes.readUIntLE(start, length));
  const pool = POOLS.get(type);
  const label = LABELS.get(type);
  if (label) out.add(KIND.word, label);
  else if (!pool && type !== VALUE.int) throw new Malformed(`a value has the unknown type ${type}`);
  const isSigned = !pool && type !== VALUE.char;
  out.add(
    pool ?? KIND.literal,
    isSigned ? bytes.readIntLE(start, length) : bytes.readUIntLE(start, length),
  );
}

export function addValue(out: Tokens, reader: ByteReader, depth = 0): void {
  if (depth > DEEPEST_VALUE) throw new Malformed('a value is nested too deeply');
  const header = reader.u8();
  if (header === VALUE.array) addArray(out, reader, depth + 1);
  else if (header === VALUE.annotation) addAnnotation(out, reader, depth + 1);
  else if (header === VALUE.null) out.add(KIND.word, NULL);
  else if (header === VALUE.false) out.add(KIND.word, FALSE);
  else if (header === VALUE.true) out.add(KIND.word, TRUE);
  else addScalar(out, header & 0x1f, reader, (header >> 5) + 1);
}

/** Whether the value is the one that the field has anyway. A file leaves those out, but only at the end. */
export function isDefaultValue(dex: DexFile, offset: number, field: number): boolean {
  const header = dex.bytes[offset] ?? 0;
  if (header !== VALUE.null && header !== VALUE.false && dex.bytes[offset + 1] !== 0) return false;
  const type = dex.type(dex.u16(dex.offsetOf('field', field) + 2));
  return header === (DEFAULT_HEADERS.get(type) ?? VALUE.null);
}

function addArray(out: Tokens, reader: ByteReader, depth = 0): void {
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
  dex.spend(type.length + name.length);
  return `${SHORT_CLASS.test(type) ? '' : type} ${count} ${name} ${count > 0 ? item.u8() & 0x1f : 0}`;
}

function inStableOrder(dex: DexFile, offsets: number[]): number[] {
  const isRenamed = (offset: number): boolean =>
    SHORT_CLASS.test(dex.type(dex.at(offset + 1).uleb128()).slice(-5));
  if (offsets.length < 2 || !offsets.some(isRenamed)) return offsets;
  return offsets
    .map((offset) => ({ offset, rank: rankOf(dex, offset) }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
    .map(({ offset }) => offset);
}

/** One line for each annotation of a set. */
export function addAnnotations(out: Tokens, setOffset: number, parameter?: number): void {
  if (setOffset === 0) return;
  const { dex } = out;
  const length = dex.u32(setOffset);
  dex.spend(length);
  const offsets: number[] = [];
  for (let index = 0; index < length; index++) offsets.push(dex.u32(setOffset + 4 + index * 4));
  dex.coverage.addItem(SECTION.annotationSet, setOffset, setOffset + 4 + length * 4);
  for (const offset of inStableOrder(dex, offsets)) {
    const item = dex.at(offset);
    const visibility = VISIBILITIES[item.u8()];
    if (!visibility) throw new Malformed('an annotation has an unknown visibility');
    out.add(KIND.line, ANNOTATION);
    out.add(KIND.word, visibility);
    addAnnotation(out, item, 0);
    dex.coverage.addItem(SECTION.annotation, offset, item.position);
    if (parameter === undefined) continue;
    out.add(KIND.word, PARAMETER);
    out.add(KIND.number, parameter);
  }
}
