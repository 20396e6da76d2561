import { ByteReader } from '../../../base/byte-reader.js';
import { Malformed } from '../../../base/failures.js';
import type { DexFile } from './dex-file.js';
import { type Opcode, OPCODES } from './opcodes.js';
import { addOperands, branchOf } from './operands.js';
import { KIND, type Tokens, word } from './tokens.js';

const PAYLOAD = { packedSwitch: 0x0100, sparseSwitch: 0x0200, arrayData: 0x0300 };
const [REGISTERS, CASE, ELEMENTS] = [word('.registers'), word('.case'), word('.elements')];
const [CATCH, CATCH_ALL] = [word('.catch'), word('.catchall')];
const ELEMENTS_ON_A_LINE = 16;

/**
 * A method's instructions. Places are numbered by instruction, since the same code takes more room
 * in a file with more strings. The tables of switches and arrays go with the code that uses them.
 */
export class Code {
  readonly debugOffset: number;
  private readonly registers: number;
  private readonly tries: { reader: ByteReader; count: number };
  private readonly view: DataView;
  /** Where each instruction starts, in 16-bit units. */
  readonly starts: number[] = [];

  constructor(
    private readonly dex: DexFile,
    offset: number,
  ) {
    const reader = dex.at(offset);
    this.registers = reader.u16();
    reader.skip(4); // argument counts, which follow from the signatures
    this.tries = { reader, count: reader.u16() };
    this.debugOffset = reader.u32();
    const units = reader.u32();
    this.view = new DataView(
      dex.bytes.buffer,
      dex.bytes.byteOffset + reader.skip(units * 2),
      units * 2,
    );
    reader.position += (units % 2) * 2;
    dex.spend(units);

    for (let address = 0; address < units;) {
      const first = this.view.getUint16(address * 2, true);
      const length =
        first & 0xff || first === 0 ? OPCODES[first & 0xff]?.units : this.table(address).units;
      if (!length || address + length > units)
        throw new Malformed('an instruction is unknown or cut off');
      // A nop only aligns the table after it.
      if (first & 0xff) this.starts.push(address);
      address += length;
    }
  }

  /** The number of the first instruction at or after an address. */
  readonly indexAt = (address: number): number => {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) < address) low = middle + 1;
      else high = middle;
    }
    return low;
  };

  addTo(out: Tokens): void {
    out.add(KIND.line, REGISTERS);
    out.add(KIND.number, this.registers);
    for (const address of this.starts) {
      const value = this.view.getUint8(address * 2);
      const opcode = OPCODES[value] as Opcode;
      out.add(KIND.line, value);
      addOperands(out, opcode, this.view, address * 2);
      const branch = branchOf(opcode, this.view, address * 2);
      if (branch === undefined) continue;
      if (opcode.format === '31t') this.addTable(out, address, address + branch);
      else out.add(KIND.label, this.indexAt(address + branch));
    }
    this.addHandlers(out);
  }

  private table(address: number): { kind: number; size: number; data: ByteReader; units: number } {
    const { buffer, byteOffset, byteLength } = this.view;
    const reader = new ByteReader(Buffer.from(buffer, byteOffset, byteLength), address * 2);
    const [kind, size] = [reader.u16(), reader.u16()];
    if (!Object.values(PAYLOAD).includes(kind))
      throw new Malformed('a table is of an unknown kind');
    const length =
      kind === PAYLOAD.arrayData
        ? size * reader.u32()
        : kind === PAYLOAD.packedSwitch
          ? 4 + size * 4
          : size * 8;
    const data = new ByteReader(reader.take(length));
    return { kind, size, data, units: Math.ceil(reader.position / 2) - address };
  }

  private addTable(out: Tokens, from: number, address: number): void {
    const { kind, size, data } = this.table(address);
    if (kind === PAYLOAD.arrayData) {
      out.add(KIND.number, size);
      const width = Math.min(size, 4);
      for (let index = 0; data.remaining > 0; index++) {
        if (index % ELEMENTS_ON_A_LINE === 0) out.add(KIND.line, ELEMENTS);
        out.add(KIND.literal, data.bytes.readIntLE(data.skip(width), width));
      }
      return;
    }
    const first = kind === PAYLOAD.packedSwitch ? data.i32() : undefined;
    const targets = new ByteReader(data.bytes, first === undefined ? size * 4 : 4);
    for (let index = 0; index < size; index++) {
      const key = first === undefined ? data.i32() : first + index;
      const target = this.indexAt(from + targets.i32());
      // A packed table fills its holes with cases that fall through, and shifted IDs make other holes.
      if (target === this.indexAt(from) + 1) continue;
      out.add(KIND.line, CASE);
      out.add(KIND.literal, key);
      out.add(KIND.label, target);
    }
  }

  private addHandlers(out: Tokens): void {
    const { reader, count } = this.tries;
    const handlersOffset = reader.position + count * 8;
    for (let left = count; left > 0; left--) {
      const [start, length] = [reader.u32(), reader.u16()];
      const handlers = this.dex.at(handlersOffset + reader.u16());
      const size = handlers.sleb128();
      for (let index = 0; index < Math.abs(size) + Number(size <= 0); index++) {
        out.add(KIND.line, index < Math.abs(size) ? CATCH : CATCH_ALL);
        if (index < Math.abs(size)) out.add(KIND.type, handlers.uleb128());
        for (const address of [start, start + length, handlers.uleb128()])
          out.add(KIND.label, this.indexAt(address));
      }
    }
  }
}
