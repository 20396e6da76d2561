import type { DexFile } from './dex-file.js';
import { KIND, type Tokens, word } from './tokens.js';

const FIRST_SPECIAL_OPCODE = 0x0a;
const LINE_BASE = -4;
const LINE_RANGE = 15;
const [LINE, PARAMETER, LOCAL, SOURCE] = [
  word('.line'),
  word('.param'),
  word('.local'),
  word('.source'),
];
const OPERAND_COUNTS = [0, 1, 1, 3, 4, 1, 1, 0, 0, 1];
const MARKS = ['.end local', '.restart local', '.prologue', '.epilogue'].map(word);

/**
 * A method's line numbers and the names of its variables.
 *
 * @param indexAt gives the number of the instruction at an address
 */
export function addDebugInfo(
  out: Tokens,
  offset: number,
  indexAt: (address: number) => number,
): void {
  const reader = out.dex.at(offset);
  const optional = (kind: number): void => {
    const index = reader.uleb128() - 1;
    if (index >= 0) out.add(kind, index);
  };
  let [line, address] = [reader.uleb128(), 0];
  for (let left = reader.uleb128(); left > 0; left--) {
    out.add(KIND.line, PARAMETER);
    optional(KIND.string);
  }

  for (let opcode = reader.u8(); opcode !== 0; opcode = reader.u8()) {
    out.dex.spend(1);
    if (opcode >= FIRST_SPECIAL_OPCODE) {
      address += Math.floor((opcode - FIRST_SPECIAL_OPCODE) / LINE_RANGE);
      line += LINE_BASE + ((opcode - FIRST_SPECIAL_OPCODE) % LINE_RANGE);
      out.add(KIND.line, LINE);
      out.add(KIND.number, line);
      out.add(KIND.label, indexAt(address));
    } else if (opcode === 0x01) address += reader.uleb128();
    else if (opcode === 0x02) line += reader.sleb128();
    else if (opcode === 0x09) {
      out.add(KIND.line, SOURCE);
      optional(KIND.string);
    } else {
      out.add(KIND.line, MARKS[opcode - 0x05] ?? LOCAL);
      if (opcode <= 0x06) out.add(KIND.register, reader.uleb128());
      if (opcode > 0x04) continue;
      optional(KIND.string);
      optional(KIND.type);
      if (opcode === 0x04) optional(KIND.string);
    }
  }
}

/** Calls `visit` with each address that starts a line, until it returns false. */
export function forEachLine(
  dex: DexFile,
  offset: number,
  visit: (address: number, line: number) => boolean,
): void {
  const reader = dex.at(offset);
  let [line, address] = [reader.uleb128(), 0];
  for (let left = reader.uleb128(); left > 0; left--) reader.uleb128();
  for (let opcode = reader.u8(); opcode !== 0; opcode = reader.u8()) {
    if (opcode >= FIRST_SPECIAL_OPCODE) {
      address += Math.floor((opcode - FIRST_SPECIAL_OPCODE) / LINE_RANGE);
      line += LINE_BASE + ((opcode - FIRST_SPECIAL_OPCODE) % LINE_RANGE);
      if (!visit(address, line)) return;
    } else if (opcode === 0x01) address += reader.uleb128();
    else if (opcode === 0x02) line += reader.sleb128();
    else for (let left = OPERAND_COUNTS[opcode] ?? 0; left > 0; left--) reader.uleb128();
  }
}
