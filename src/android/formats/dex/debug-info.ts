/** A method's debug information is a program for a small machine, which steps an address and a line. */
import { SECTION } from './coverage.js';
import type { DexFile } from './dex-file.js';
import { KIND, type Tokens, word } from './tokens.js';

const OPCODE = {
  end: 0x00,
  advanceAddress: 0x01,
  advanceLine: 0x02,
  startLocal: 0x03,
  startLocalWithSignature: 0x04,
  endLocal: 0x05,
  restartLocal: 0x06,
  setFile: 0x09,
  firstSpecial: 0x0a,
};
const OPERAND_COUNTS = [0, 1, 1, 3, 4, 1, 1, 0, 0, 1];
const LINE_BASE = -4;
const LINE_RANGE = 15;
const LINE = word('.line');
const PARAMETER = word('.param');
const [FROM_OFFSET, NONE] = [word('offset +'), word('none')];
/** The words for the opcodes from `startLocal` to `setFile`. */
const EVENTS = [
  '.local',
  '.local',
  '.end local',
  '.restart local',
  '.prologue',
  '.epilogue',
  '.source',
].map(word);

/** The special opcodes that start a line where the machine stands, and one unit and one line on. */
const [SAME_PLACE, NEXT_UNIT] = [0x0e, 0x1e];
const SHORTEST_OFFSET_TABLE = 8;
const offsetTableEnds = new WeakMap<DexFile, Map<number, number>>();

/**
 * R8 gives many methods one table in which each offset is a line, as long as the longest of them
 * needs. If the opcodes that start here are such a table, it gives their end.
 */
function endOfOffsetTable(dex: DexFile, start: number): number | undefined {
  const { bytes } = dex;
  if (bytes[start] !== SAME_PLACE || bytes[start + 1] !== NEXT_UNIT) return undefined;
  const ends = offsetTableEnds.get(dex) ?? new Map<number, number>();
  let end = ends.get(start);
  if (end === undefined) {
    for (end = start + 1; bytes[end] === NEXT_UNIT;) end++;
    dex.spend(end - start);
    offsetTableEnds.set(dex, ends.set(start, end));
  }
  return bytes[end] === OPCODE.end && end - start >= SHORTEST_OFFSET_TABLE ? end + 1 : undefined;
}

/** An index that is stored plus one, so that zero stands for none. */
function addOptional(out: Tokens, kind: number, stored: number): void {
  if (stored > 0) out.add(kind, stored - 1);
  else out.add(KIND.word, NONE);
}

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
  const { dex } = out;
  const reader = dex.at(offset);
  let line = reader.uleb128();
  let address = 0;
  for (let left = reader.uleb128(); left > 0; left--) {
    out.add(KIND.line, PARAMETER);
    addOptional(out, KIND.string, reader.uleb128());
  }
  const tableEnd = endOfOffsetTable(dex, reader.position);
  if (tableEnd) {
    out.add(KIND.line, LINE);
    out.add(KIND.word, FROM_OFFSET);
    out.add(KIND.number, line);
    return dex.coverage.addItem(SECTION.debugInfo, offset, tableEnd);
  }

  let shownLine = 0;
  let shownAddress = 0;
  for (let opcode = reader.u8(); opcode !== OPCODE.end; opcode = reader.u8()) {
    if (opcode === OPCODE.advanceAddress) address += reader.uleb128();
    else if (opcode === OPCODE.advanceLine) line += reader.sleb128();
    else if (opcode >= OPCODE.firstSpecial) {
      address += ((opcode - OPCODE.firstSpecial) / LINE_RANGE) | 0;
      line += LINE_BASE + ((opcode - OPCODE.firstSpecial) % LINE_RANGE);
      out.add(KIND.line, LINE);
      out.add(KIND.number, (shownLine = line));
      out.add(KIND.label, indexAt((shownAddress = address)));
    } else {
      out.add(KIND.line, EVENTS[opcode - OPCODE.startLocal] as number);
      if (opcode <= OPCODE.restartLocal) out.add(KIND.register, reader.uleb128());
      if (opcode <= OPCODE.startLocalWithSignature) {
        addOptional(out, KIND.string, reader.uleb128());
        addOptional(out, KIND.type, reader.uleb128());
      }
      if (opcode === OPCODE.startLocalWithSignature || opcode === OPCODE.setFile)
        addOptional(out, KIND.string, reader.uleb128());
      out.add(KIND.label, indexAt((shownAddress = address)));
    }
  }
  if (line !== shownLine) out.addSpare(line);
  if (address !== shownAddress) out.addSpare(indexAt(address));
  dex.spend(reader.position - offset);
  dex.coverage.addItem(SECTION.debugInfo, offset, reader.position);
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
  for (let opcode = reader.u8(); opcode !== OPCODE.end; opcode = reader.u8()) {
    if (opcode === OPCODE.advanceAddress) address += reader.uleb128();
    else if (opcode === OPCODE.advanceLine) line += reader.sleb128();
    else if (opcode >= OPCODE.firstSpecial) {
      address += ((opcode - OPCODE.firstSpecial) / LINE_RANGE) | 0;
      line += LINE_BASE + ((opcode - OPCODE.firstSpecial) % LINE_RANGE);
      if (!visit(address, line)) break;
    } else for (let left = OPERAND_COUNTS[opcode] ?? 0; left > 0; left--) reader.uleb128();
  }
  dex.spend(reader.position - offset);
}
