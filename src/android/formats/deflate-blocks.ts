/**
 * Walks the blocks of a deflate stream (RFC 1951) without inflating it, to find those that do no
 * work.
 */
import { Budget } from '../../base/budget.js';
import { Malformed } from '../../base/failures.js';

/** Section 3.2.7. */
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/** Section 3.2.6: runs of code lengths, for 288 literals and lengths and then for the distances. */
const FIXED_LENGTHS = { bits: [8, 9, 7, 8, 5], counts: [144, 112, 24, 8, 32], literals: 288 };
const BLOCK_TYPE = { stored: 0, fixed: 1 };
const END_OF_BLOCK = 256;
const LONGEST_CODE = 15;
/** A flush leaves an empty block of this many bits at most. */
const FLUSH_BITS = 42;
/** A deflater takes hundreds of bytes of a block to need the long codes that make a table large. */
const TABLE_SLOTS_PER_BYTE = 128;

/** By the next bits of the stream: a symbol times 16, plus the length of its code. */
type Table = Uint16Array;
type Tables = [literals: Table, distances: Table];

/** Section 3.2.2: shorter codes come first, and those of one length are in their symbols' order. */
function tableOf(lengths: number[], budget?: Budget): Table {
  const counts = new Uint16Array(LONGEST_CODE + 1);
  for (const length of lengths) if (length > 0) counts[length] = (counts[length] as number) + 1;
  const nextCodes = new Uint32Array(LONGEST_CODE + 1);
  let longest = 1;
  for (let length = 1, code = 0; length <= LONGEST_CODE; length++) {
    const count = counts[length] as number;
    if (code + count > 1 << length) throw new Malformed('its deflate stream has too many codes');
    if (count > 0) longest = length;
    nextCodes[length] = code;
    code = (code + count) << 1;
  }

  budget?.spend(1 << longest);
  const table = new Uint16Array(1 << longest);
  lengths.forEach((length, symbol) => {
    if (length === 0) return;
    const code = nextCodes[length] as number;
    nextCodes[length] = code + 1;
    // The stream holds a code with its highest bit first.
    let reversed = 0;
    for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
    for (let at = reversed; at < table.length; at += 1 << length) table[at] = symbol * 16 + length;
  });
  return table;
}

class BitReader {
  position = 0;

  constructor(private readonly bytes: Buffer) {}

  /** At least the next 16 bits. */
  private peek(): number {
    const { bytes } = this;
    const at = Math.floor(this.position / 8);
    if (at >= bytes.length) throw new Malformed('its deflate stream is cut off');
    return (
      ((bytes[at] as number) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16)) >>
      (this.position & 7)
    );
  }

  bits(count: number): number {
    const value = count === 0 ? 0 : this.peek() & ((1 << count) - 1);
    this.position += count;
    return value;
  }

  symbol(table: Table): number {
    const slot = table[this.peek() & (table.length - 1)] as number;
    if (slot === 0) throw new Malformed('its deflate stream has a code that means nothing');
    this.position += slot & 15;
    return slot >> 4;
  }
}

function tablesOf(lengths: number[], literals: number, budget?: Budget): Tables {
  return [tableOf(lengths.slice(0, literals), budget), tableOf(lengths.slice(literals), budget)];
}

let fixed: Tables | undefined;

function fixedTables(): Tables {
  const { bits, counts, literals } = FIXED_LENGTHS;
  return (fixed ??= tablesOf(
    bits.flatMap((length, index) => Array<number>(counts[index] as number).fill(length)),
    literals,
  ));
}

/** Section 3.2.7. */
function readTables(reader: BitReader, budget: Budget): Tables {
  const literals = reader.bits(5) + 257;
  const distances = reader.bits(5) + 1;
  const codeLengths = CODE_LENGTH_ORDER.map(() => 0);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, reader.bits(4) + 4))
    codeLengths[symbol] = reader.bits(3);
  const table = tableOf(codeLengths, budget);
  const lengths: number[] = [];
  const repeat = (length: number, times: number): void => {
    for (let done = 0; done < times; done++) lengths.push(length);
  };
  while (lengths.length < literals + distances) {
    const symbol = reader.symbol(table);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) repeat(lengths.at(-1) ?? 0, 3 + reader.bits(2));
    else repeat(0, symbol === 17 ? 3 + reader.bits(3) : 11 + reader.bits(7));
  }
  return tablesOf(lengths, literals, budget);
}

/**
 * Moves past a block's symbols and their extra bits (section 3.2.5), and says whether there were
 * any.
 */
function skipSymbols(reader: BitReader, [literals, distances]: Tables): boolean {
  for (let hasData = false; ; hasData = true) {
    const symbol = reader.symbol(literals);
    if (symbol === END_OF_BLOCK) return hasData;
    if (symbol < END_OF_BLOCK) continue;
    if (symbol > 264 && symbol < 285) reader.position += (symbol - 261) >> 2;
    const distance = reader.symbol(distances);
    if (distance > 3) reader.position += (distance - 2) >> 1;
  }
}

interface Block {
  isLast: boolean;
  hasData: boolean;
  /** Its bits that are not data. */
  overhead: number;
  /** Whether the bits that a stored block skips, to start on a byte, are not zero. */
  hidesBits: boolean;
}

/** Sections 3.2.3 and 3.2.4. */
function skipBlock(reader: BitReader, budget: Budget): Block {
  const start = reader.position;
  const isLast = reader.bits(1) === 1;
  const type = reader.bits(2);
  if (type === BLOCK_TYPE.stored) {
    const hidesBits = reader.bits(-reader.position & 7) !== 0;
    const size = reader.bits(16);
    const overhead = reader.position + 16 - start;
    reader.position += 16 + size * 8;
    return { isLast, hasData: size > 0, overhead, hidesBits };
  }
  const tables = type === BLOCK_TYPE.fixed ? fixedTables() : readTables(reader, budget);
  const headerEnd = reader.position;
  const hasData = skipSymbols(reader, tables);
  const overhead = (hasData ? headerEnd : reader.position) - start;
  return { isLast, hasData, overhead, hidesBits: false };
}

/**
 * How many bytes of a valid stream no deflater needs: empty blocks, skipped bits that are not
 * zero, and the headers of more blocks than content of this size calls for.
 */
export function idleBytesIn(stream: Buffer, contentSize: number): number {
  const isOneBlock = (stream[0] ?? 1) & 1;
  if (isOneBlock) return 0;
  const reader = new BitReader(stream);
  const budget = new Budget(stream.length, TABLE_SLOTS_PER_BYTE);
  // Far more blocks and flushes than any deflater writes.
  let blocksLeft = 16 + contentSize / 4096;
  let flushesLeft = 2 + contentSize / 65536;
  let idleBits = 0;
  for (;;) {
    // Once so many blocks have been seen, the rest is not worth reading.
    if (--blocksLeft < -1000)
      return Math.ceil(idleBits / 8) + stream.length - Math.floor(reader.position / 8);
    const { isLast, hasData, overhead, hidesBits } = skipBlock(reader, budget);
    const isNeeded = hasData ? blocksLeft >= 0 : overhead <= FLUSH_BITS && --flushesLeft >= 0;
    if (!isNeeded || hidesBits) idleBits += overhead;
    if (isLast) return Math.ceil(idleBits / 8);
  }
}
