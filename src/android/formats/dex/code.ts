import { ByteReader } from '../../../base/byte-reader.js';
import { Malformed } from '../../../base/failures.js';
import { SECTION } from './coverage.js';
import type { DexFile } from './dex-file.js';
import { type Opcode, OPCODES } from './opcodes.js';
import { addOperands, branchOf, spareBitsOf } from './operands.js';
import { KIND, type Tokens, word } from './tokens.js';

/** Where a code item keeps its fields, after its number of registers. */
const CODE_ITEM = { ins: 2, outs: 4, tries: 6, debugInfo: 8, units: 12, instructions: 16 };
const TRY_SIZE = 8;
/** The first unit of each kind of table. */
const TABLE = { packedSwitch: 0x0100, sparseSwitch: 0x0200, arrayData: 0x0300 };
const TABLE_BY_INSTRUCTION: Record<string, number> = {
  'packed-switch': TABLE.packedSwitch,
  'sparse-switch': TABLE.sparseSwitch,
  'fill-array-data': TABLE.arrayData,
};
const [REGISTERS, CASE, ELEMENTS] = [word('.registers'), word('.case'), word('.elements')];
const [CATCH, CATCH_ALL] = [word('.catch'), word('.catchall')];
const [INS, OUTS] = [word('ins'), word('outs')];
const ELEMENTS_ON_A_LINE = 16;
/** A label that points into an instruction holds, from this bit up, how far. */
const MISALIGNMENT_SHIFT = 20;

interface Table {
  kind: number;
  /** The number of cases, or the width of an array's elements. */
  size: number;
  data: ByteReader;
  /** Its length in 16-bit units. */
  units: number;
}

/**
 * A method's instructions. Places are numbered by instruction, since the same code takes more room
 * in a file with more strings. The tables of switches and arrays go with the code that uses them.
 */
export class Code {
  readonly debugOffset: number;
  /** Where each instruction starts, in 16-bit units. */
  readonly starts: number[] = [];
  /** Where the last instruction ends, in those units. */
  private readonly end: number = 0;
  private readonly units: number;
  private readonly base: number;

  constructor(
    private readonly dex: DexFile,
    private readonly offset: number,
  ) {
    const { view } = dex;
    this.debugOffset = dex.u32(offset + CODE_ITEM.debugInfo);
    const units = (this.units = dex.u32(offset + CODE_ITEM.units));
    const base = (this.base = dex.at(offset + CODE_ITEM.instructions).skip(units * 2));
    dex.spend(units);

    for (let address = 0; address < units;) {
      const first = view.getUint16(base + address * 2, true);
      const isInstruction = (first & 0xff) !== 0 || (first === 0 && !this.alignsTable(address));
      const length = isInstruction
        ? OPCODES[first & 0xff]?.units
        : first
          ? this.table(address).units
          : 1;
      if (!length || address + length > units)
        throw new Malformed('an instruction is unknown or cut off');
      if (isInstruction) {
        this.starts.push(address);
        this.end = address + length;
      }
      address += length;
    }
  }

  /** The number of the instruction at an address. Any other address gives a number that no instruction has. */
  readonly indexAt = (address: number): number => {
    const { starts } = this;
    let low = 0;
    for (let high = starts.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) < address) low = middle + 1;
      else high = middle;
    }
    const distance = (low < starts.length ? (starts[low] as number) : this.end) - address;
    return low + (distance << MISALIGNMENT_SHIFT);
  };

  addTo(out: Tokens): void {
    const { dex, offset, base } = this;
    const { view, coverage } = dex;
    out.add(KIND.line, REGISTERS);
    out.add(KIND.number, dex.u16(offset));
    out.add(KIND.word, INS);
    out.add(KIND.number, dex.u16(offset + CODE_ITEM.ins));
    out.add(KIND.word, OUTS);
    out.add(KIND.number, dex.u16(offset + CODE_ITEM.outs));
    // A table counts as read only if an instruction uses it.
    let coveredFrom = offset;
    let at = base;
    coverage.addItem(SECTION.code, offset, base);
    for (const address of this.starts) {
      if (at !== base + address * 2) {
        coverage.bytes.add(coveredFrom, at);
        coveredFrom = at = base + address * 2;
      }
      const value = view.getUint8(at);
      const opcode = OPCODES[value] as Opcode;
      out.add(KIND.line, value);
      addOperands(out, opcode, view, at);
      const branch = branchOf(opcode, view, at);
      if (opcode.format === '31t') this.addTable(out, opcode, address, address + (branch ?? 0));
      else if (branch !== undefined) out.add(KIND.label, this.indexAt(address + branch));
      const spare = spareBitsOf(opcode, view, at);
      if (spare !== 0) out.addSpare(spare);
      at += opcode.units * 2;
    }
    coverage.bytes.add(coveredFrom, at);
    this.addHandlers(out);
  }

  /** Whether the nop at this address only brings the table after it to a multiple of four bytes. */
  private alignsTable(address: number): boolean {
    if (address % 2 === 0 || address + 1 >= this.units) return false;
    const next = this.dex.u16(this.base + address * 2 + 2);
    return next !== 0 && (next & 0xff) === 0;
  }

  private table(address: number): Table {
    const code = this.dex.bytes.subarray(this.base, this.base + this.units * 2);
    const reader = new ByteReader(code, address * 2);
    const [kind, size] = [reader.u16(), reader.u16()];
    if (!Object.values(TABLE).includes(kind)) throw new Malformed('a table is of an unknown kind');
    const length =
      kind === TABLE.arrayData
        ? size * reader.u32()
        : kind === TABLE.packedSwitch
          ? 4 + size * 4
          : size * 8;
    const data = new ByteReader(reader.take(length));
    return { kind, size, data, units: Math.ceil(reader.position / 2) - address };
  }

  private addTable(out: Tokens, { name }: Opcode, from: number, address: number): void {
    const { kind, size, data, units } = this.table(address);
    if (
      kind !== TABLE_BY_INSTRUCTION[name] ||
      (kind === TABLE.arrayData && ![1, 2, 4, 8].includes(size))
    )
      throw new Malformed('a table does not fit its instruction');
    this.dex.spend(units);
    const start = this.base + address * 2;
    this.dex.coverage.bytes.add(start, start + units * 2 - (data.bytes.length % 2));
    if (kind === TABLE.arrayData) {
      out.add(KIND.number, size);
      const width = Math.min(size, 4);
      for (let index = 0; data.remaining > 0; index++) {
        if (index % ELEMENTS_ON_A_LINE === 0) out.add(KIND.line, ELEMENTS);
        out.add(KIND.literal, data.bytes.readIntLE(data.skip(width), width));
      }
      return;
    }
    const first = kind === TABLE.packedSwitch ? data.i32() : undefined;
    const targets = new ByteReader(data.bytes, first === undefined ? size * 4 : 4);
    const next = this.indexAt(from) + 1;
    for (let index = 0; index < size; index++) {
      const key = first === undefined ? data.i32() : first + index;
      const target = this.indexAt(from + targets.i32());
      // A packed table fills its holes with cases that fall through, and shifted IDs make other holes.
      if (target === next && first !== undefined && index > 0 && index < size - 1) continue;
      out.add(KIND.line, CASE);
      out.add(KIND.literal, key);
      out.add(KIND.label, target);
    }
  }

  private addHandlers(out: Tokens): void {
    const { dex } = this;
    const count = dex.u16(this.offset + CODE_ITEM.tries);
    if (count === 0) return;
    const start = this.base + (this.units + (this.units % 2)) * 2;
    const tries = dex.at(start);
    const listOffset = start + count * TRY_SIZE;
    const used = new Set<number>();
    for (let left = count; left > 0; left--) {
      const [first, length, handlerOffset] = [tries.u32(), tries.u16(), listOffset + tries.u16()];
      const handlers = dex.at(handlerOffset);
      // A size that is not positive says that a handler for all types follows the others.
      const size = handlers.sleb128();
      for (let index = 0; index < Math.abs(size) + Number(size <= 0); index++) {
        out.add(KIND.line, index < Math.abs(size) ? CATCH : CATCH_ALL);
        if (index < Math.abs(size)) out.add(KIND.type, handlers.uleb128());
        for (const address of [first, first + length, handlers.uleb128()])
          out.add(KIND.label, this.indexAt(address));
      }
      used.add(handlerOffset);
      dex.coverage.bytes.add(handlerOffset, handlers.position);
    }
    const list = dex.at(listOffset);
    const unused = list.uleb128() - used.size;
    if (unused !== 0) out.addSpare(unused);
    dex.coverage.bytes.add(start, list.position);
  }
}
