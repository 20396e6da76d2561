import type { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import type { Listing } from './listing.js';
import { type Opcode, OPCODES } from './opcodes.js';
import { listArray } from './values.js';

const PAYLOAD = { packedSwitch: 0x0100, sparseSwitch: 0x0200, arrayData: 0x0300 };

function listPoolItem(out: Listing, { pool }: Opcode, index: number): void {
  if (pool === 'string') out.quoted(out.dex.string(index));
  else if (pool === 'callSite') listArray(out, out.dex.at(out.dex.item('callSite', index).u32()));
  else if (pool) out.add(out.dex[pool](index));
}

function listArguments(out: Listing, format: string, code: Buffer, at: number): void {
  const [high, registers] = [code.readUInt8(at + 1), code.readUInt16LE(at + 4)];
  if (format[1] === 'r') return out.add(' {v', registers, ' .. v', registers + high - 1, '}, ');
  const packed = registers | ((high & 0xf) << 16);
  out.add(' {');
  for (let index = 0; index < high >> 4; index++)
    out.add(index > 0 ? ', v' : 'v', (packed >> (index * 4)) & 0xf);
  out.add('}, ');
}

function listOperands(out: Listing, opcode: Opcode, code: Buffer, at: number): void {
  const { format } = opcode;
  const high = code.readUInt8(at + 1);
  switch (format) {
    case '10x':
      return;
    case '10t':
      return out.add(' ', code.readInt8(at + 1));
    case '11x':
      return out.add(' v', high);
    case '11n':
      return out.add(' v', high & 0xf, ', ', code.readInt8(at + 1) >> 4);
    case '12x':
      return out.add(' v', high & 0xf, ', v', high >> 4);
    case '20t':
      return out.add(' ', code.readInt16LE(at + 2));
    case '21s':
    case '21t':
      return out.add(' v', high, ', ', code.readInt16LE(at + 2));
    case '21h':
      return out.add(' v', high, ', high bits ', code.readUInt16LE(at + 2));
    case '22x':
      return out.add(' v', high, ', v', code.readUInt16LE(at + 2));
    case '22b':
      return out.add(' v', high, ', v', code.readUInt8(at + 2), ', ', code.readInt8(at + 3));
    case '22s':
    case '22t':
      return out.add(' v', high & 0xf, ', v', high >> 4, ', ', code.readInt16LE(at + 2));
    case '23x':
      return out.add(' v', high, ', v', code.readUInt8(at + 2), ', v', code.readUInt8(at + 3));
    case '30t':
      return out.add(' ', code.readInt32LE(at + 2));
    case '31i':
    case '31t':
      return out.add(' v', high, ', ', code.readInt32LE(at + 2));
    case '32x':
      return out.add(' v', code.readUInt16LE(at + 2), ', v', code.readUInt16LE(at + 4));
    case '51l':
      return out.add(' v', high, ', ', code.readBigInt64LE(at + 2).toString());
    case '21c':
    case '31c':
      out.add(' v', high, ', ');
      break;
    case '22c':
      out.add(' v', high & 0xf, ', v', high >> 4, ', ');
      break;
    default:
      listArguments(out, format, code, at);
  }
  listPoolItem(
    out,
    opcode,
    format === '31c' ? code.readUInt32LE(at + 2) : code.readUInt16LE(at + 2),
  );
  if (format.endsWith('cc')) out.add(', ', out.dex.proto(code.readUInt16LE(at + 6)));
}

/** The tables of switches and array literals lie among the instructions. */
function listPayload(out: Listing, kind: number, code: ByteReader): void {
  const size = code.u16();
  const length =
    kind === PAYLOAD.arrayData
      ? size * code.u32()
      : kind === PAYLOAD.packedSwitch
        ? 4 + size * 4
        : size * 8;
  out.line(
    kind === PAYLOAD.arrayData ? '    .array-data ' : '    .switch-data ',
    size,
    ' ',
    code.take(length + (length % 2)).toString('hex'),
  );
}

/** Lists the instruction that the reader is at, and moves past it. */
export function listInstruction(out: Listing, code: ByteReader): void {
  const at = code.position;
  const first = code.u16();
  if (
    first === PAYLOAD.packedSwitch ||
    first === PAYLOAD.sparseSwitch ||
    first === PAYLOAD.arrayData
  ) {
    return listPayload(out, first, code);
  }
  const opcode = OPCODES[first & 0xff];
  if (!opcode) throw new Malformed(`the opcode ${first & 0xff} is unknown`);
  code.skip((opcode.units - 1) * 2);
  out.line('    ', opcode.name);
  listOperands(out, opcode, code.bytes, at);
}
