import type { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import type { Listing } from './listing.js';

const DEEPEST_VALUE = 64;
const VISIBILITIES = ['build', 'runtime', 'system'];

function unsigned(bytes: Buffer): number {
  return bytes.readUIntLE(0, Math.min(bytes.length, 4));
}

function signed(bytes: Buffer): string {
  return BigInt.asIntN(bytes.length * 8, Buffer.concat([bytes], 8).readBigUInt64LE()).toString();
}

/** Floating-point values leave out their low bytes. */
function floating(bytes: Buffer, size: 4 | 8): string {
  const whole = Buffer.concat([Buffer.alloc(8), bytes]).subarray(-size);
  const value = size === 4 ? whole.readFloatLE() : whole.readDoubleLE();
  return Object.is(value, -0) ? '-0' : String(value);
}

function listScalar(out: Listing, type: number, bytes: Buffer): void {
  const { dex } = out;
  switch (type) {
    case 0x00:
    case 0x02:
    case 0x04:
    case 0x06:
      return out.add(signed(bytes), { 0x00: 't', 0x02: 's', 0x04: '', 0x06: 'L' }[type]);
    case 0x03:
      return out.add('char ', unsigned(bytes));
    case 0x10:
      return out.add(floating(bytes, 4), 'f');
    case 0x11:
      return out.add(floating(bytes, 8), 'd');
    case 0x15:
      return out.add(dex.proto(unsigned(bytes)));
    case 0x16:
      return out.add(dex.methodHandle(unsigned(bytes)));
    case 0x17:
      return out.quoted(dex.string(unsigned(bytes)));
    case 0x18:
      return out.add(dex.type(unsigned(bytes)));
    case 0x19:
    case 0x1b:
      return out.add(dex.field(unsigned(bytes)));
    case 0x1a:
      return out.add(dex.method(unsigned(bytes)));
    default:
      throw new Malformed(`a value has the unknown type ${type}`);
  }
}

export function listValue(out: Listing, reader: ByteReader, depth = 0): void {
  if (depth > DEEPEST_VALUE) throw new Malformed('a value is nested too deeply');
  const header = reader.u8();
  const [type, argument] = [header & 0x1f, header >> 5];
  if (type === 0x1c) listArray(out, reader, depth + 1);
  else if (type === 0x1d) listAnnotation(out, reader, depth + 1);
  else if (type === 0x1e) out.add('null');
  else if (type === 0x1f) out.add(argument ? 'true' : 'false');
  else listScalar(out, type, reader.take(argument + 1));
}

export function listArray(out: Listing, reader: ByteReader, depth = 0): void {
  out.add('{');
  for (let left = reader.uleb128(); left > 0; left--) {
    listValue(out, reader, depth);
    if (left > 1) out.add(', ');
  }
  out.add('}');
}

function listAnnotation(out: Listing, reader: ByteReader, depth: number): void {
  out.add(out.dex.type(reader.uleb128()));
  for (let left = reader.uleb128(); left > 0; left--) {
    out.add(' ', out.dex.string(reader.uleb128()), '=');
    listValue(out, reader, depth);
  }
}

/** One line for each annotation of a set. */
export function listAnnotations(out: Listing, setOffset: number | undefined, lead: string): void {
  if (!setOffset) return;
  const set = out.dex.at(setOffset);
  for (let left = set.u32(); left > 0; left--) {
    const item = out.dex.at(set.u32());
    out.line(lead, '.annotation ', VISIBILITIES[item.u8()] ?? 'unknown', ' ');
    listAnnotation(out, item, 0);
  }
}
