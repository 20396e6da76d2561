import { ByteReader } from '../../base/byte-reader.js';
import { listInstruction } from './instructions.js';
import type { Listing } from './listing.js';

const FIRST_SPECIAL_OPCODE = 0x0a;
const LINE_BASE = -4;
const LINE_RANGE = 15;

/** Runs a method's debug program, which gives line numbers and the names of variables. */
class DebugInfo {
  private address = 0;
  private line: number;
  private isLinePending = false;
  private isDone = false;

  constructor(
    private readonly out: Listing,
    private readonly reader: ByteReader,
  ) {
    this.line = reader.uleb128();
    for (let index = 0, count = reader.uleb128(); index < count; index++) {
      const name = this.optional('string');
      out.dex.spend(1);
      if (name) out.line('    .param ', index, ' ', name);
    }
  }

  /** Lists what holds from the instruction at `address` on. */
  listUpTo(address: number): void {
    while (!this.isDone && this.address <= address) {
      if (this.isLinePending) this.out.line('    .line ', this.line);
      this.isLinePending = false;
      this.out.dex.spend(1);
      this.step(this.reader.u8());
    }
  }

  private optional(pool: 'string' | 'type'): string {
    const index = this.reader.uleb128() - 1;
    return index < 0 ? '' : this.out.dex[pool](index);
  }

  private step(opcode: number): void {
    const { out, reader } = this;
    if (opcode >= FIRST_SPECIAL_OPCODE) {
      this.address += Math.floor((opcode - FIRST_SPECIAL_OPCODE) / LINE_RANGE);
      this.line += LINE_BASE + ((opcode - FIRST_SPECIAL_OPCODE) % LINE_RANGE);
      this.isLinePending = true;
    } else if (opcode === 0x00) this.isDone = true;
    else if (opcode === 0x01) this.address += reader.uleb128();
    else if (opcode === 0x02) this.line += reader.sleb128();
    else if (opcode <= 0x04) {
      out.line(
        '    .local v',
        reader.uleb128(),
        ' ',
        this.optional('string'),
        ':',
        this.optional('type'),
      );
      if (opcode === 0x04) out.add(' ', this.optional('string'));
    } else if (opcode <= 0x06)
      out.line(opcode === 0x05 ? '    .end local v' : '    .restart local v', reader.uleb128());
    else if (opcode <= 0x08) out.line(opcode === 0x07 ? '    .prologue' : '    .epilogue');
    else out.line('    .source ', this.optional('string'));
  }
}

function listHandlers(out: Listing, tries: ByteReader, count: number): void {
  const handlersOffset = tries.position + count * 8;
  for (let left = count; left > 0; left--) {
    const [start, length] = [tries.u32(), tries.u16()];
    const handlers = out.dex.at(handlersOffset + tries.u16());
    const size = handlers.sleb128();
    for (let index = 0; index < Math.abs(size); index++) {
      out.line(
        '    .catch ',
        out.dex.type(handlers.uleb128()),
        ' {',
        start,
        ' .. ',
        start + length,
        '} ',
        handlers.uleb128(),
      );
    }
    if (size <= 0)
      out.line('    .catchall {', start, ' .. ', start + length, '} ', handlers.uleb128());
  }
}

export function listCode(out: Listing, offset: number): void {
  const item = out.dex.at(offset);
  out.line('    .registers ', item.u16());
  item.skip(4); // argument counts, which follow from the signatures
  const [tryCount, debugOffset, units] = [item.u16(), item.u32(), item.u32()];
  const code = new ByteReader(item.take(units * 2));
  const debug = debugOffset === 0 ? undefined : new DebugInfo(out, out.dex.at(debugOffset));
  while (code.remaining > 0) {
    debug?.listUpTo(code.position / 2);
    listInstruction(out, code);
  }
  if (tryCount === 0) return;
  item.skip((units % 2) * 2);
  listHandlers(out, item, tryCount);
}
