/** The formats are those of https://source.android.com/docs/core/runtime/instruction-formats. */
import { Malformed } from '../../../base/failures.js';
import type { Opcode } from './opcodes.js';
import { KIND, type Tokens, word } from './tokens.js';
import { addCallSite, addMethodHandle } from './values.js';

const POOL_KINDS = {
  string: KIND.string,
  type: KIND.type,
  field: KIND.field,
  method: KIND.method,
  proto: KIND.proto,
};
const CONST_WIDE = { first: 0x16, last: 0x19 };
const MOST_LISTED_ARGUMENTS = 5;
const THROUGH = word('..');

function addPoolItem(out: Tokens, { pool }: Opcode, index: number): void {
  if (pool === 'callSite') addCallSite(out, index);
  else if (pool === 'methodHandle') addMethodHandle(out, index);
  else if (pool) out.add(POOL_KINDS[pool], index);
}

function addArguments(out: Tokens, format: string, high: number, registers: number): void {
  if (format[1] === 'r') {
    if (high === 0) return;
    out.add(KIND.register, registers);
    out.add(KIND.word, THROUGH);
    return out.add(KIND.register, registers + high - 1);
  }
  const packed = registers | ((high & 0xf) << 16);
  for (let index = 0; index < high >> 4; index++)
    out.add(KIND.register, (packed >> (index * 4)) & 0xf);
}

function addConstant(out: Tokens, code: number, low: number, high = low >> 31): void {
  if (code < CONST_WIDE.first || code > CONST_WIDE.last) return out.add(KIND.literal, low);
  out.add(KIND.wide, low);
  out.add(KIND.number, high);
}

/** How far a branch goes, or the table of a switch or an array lies, in 16-bit units. */
export function branchOf({ format }: Opcode, code: DataView, at: number): number | undefined {
  if (format[2] !== 't') return undefined;
  if (format === '10t') return code.getInt8(at + 1);
  return format[0] === '2' ? code.getInt16(at + 2, true) : code.getInt32(at + 2, true);
}

/** The bits of an instruction that its format leaves unused. */
export function spareBitsOf({ format }: Opcode, code: DataView, at: number): number {
  const high = code.getUint8(at + 1);
  switch (format) {
    case '10x':
    case '20t':
    case '30t':
    case '32x':
      return high;
    case '35c':
    case '45cc':
      if (high >> 4 > MOST_LISTED_ARGUMENTS) throw new Malformed('a call has too many arguments');
      return (code.getUint16(at + 4, true) | ((high & 0xf) << 16)) >> ((high >> 4) * 4);
    case '3rc':
    case '4rcc':
      return high === 0 ? code.getUint16(at + 4, true) : 0;
    default:
      return 0;
  }
}

/** All but a branch's target. */
export function addOperands(out: Tokens, opcode: Opcode, code: DataView, at: number): void {
  const { format } = opcode;
  const value = code.getUint8(at);
  const high = code.getUint8(at + 1);
  const second = opcode.units > 1 ? code.getUint16(at + 2, true) : 0;
  switch (format) {
    case '10x':
    case '10t':
    case '20t':
    case '30t':
      return;
    case '11n':
      out.add(KIND.register, high & 0xf);
      return out.add(KIND.literal, (high << 24) >> 28);
    case '12x':
    case '22t':
    case '22s':
    case '22c':
      out.add(KIND.register, high & 0xf);
      out.add(KIND.register, high >> 4);
      return format === '22s'
        ? out.add(KIND.literal, (second << 16) >> 16)
        : addPoolItem(out, opcode, second);
    case '32x':
      out.add(KIND.register, second);
      return out.add(KIND.register, code.getUint16(at + 4, true));
    case '35c':
    case '3rc':
    case '45cc':
    case '4rcc':
      addArguments(out, format, high, code.getUint16(at + 4, true));
      addPoolItem(out, opcode, second);
      return opcode.units === 4 ? out.add(KIND.proto, code.getUint16(at + 6, true)) : undefined;
  }

  out.add(KIND.register, high);
  switch (format) {
    case '21s':
      return addConstant(out, value, (second << 16) >> 16);
    case '21h':
      return value === CONST_WIDE.last
        ? addConstant(out, value, 0, second << 16)
        : addConstant(out, value, second << 16);
    case '31i':
      return addConstant(out, value, code.getInt32(at + 2, true));
    case '51l':
      return addConstant(out, value, code.getInt32(at + 2, true), code.getInt32(at + 6, true));
    case '22x':
      return out.add(KIND.register, second);
    case '22b':
    case '23x':
      out.add(KIND.register, second & 0xff);
      return format === '22b'
        ? out.add(KIND.literal, (second << 16) >> 24)
        : out.add(KIND.register, second >> 8);
    case '21c':
      return addPoolItem(out, opcode, second);
    case '31c':
      return addPoolItem(out, opcode, code.getUint32(at + 2, true));
  }
}
