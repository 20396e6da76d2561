import { Malformed } from '../../base/failures.js';

/** Walks the blocks of a deflate stream without inflating it, to find those that do no work. */

const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const END_OF_BLOCK = 256;
const FIXED_LENGTHS = { bits: [8, 9, 7, 8, 5], counts: [144, 112, 24, 8, 32] };
/** A flush leaves an empty block of this many bits at most. */
const FLUSH_BITS = 42;

/** By the next bits of the stream: a symbol times 16, plus the length of its code. */
function tableOf(lengths: number[]): Uint16Array {
  const longest = Math.max(1, ...lengths);
  const table = new Uint16Array(1 << longest);
  for (let length = 1, code = 0; length <= longest; length++, code <<= 1) {
    for (
      let symbol = lengths.indexOf(length);
      symbol >= 0;
      symbol = lengths.indexOf(length, symbol + 1), code++
    ) {
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
      for (let at = reversed; at < table.length; at += 1 << length)
        table[at] = symbol * 16 + length;
    }
  }
  return table;
}

class BitReader {
  position = 0;

  constructor(private readonly bytes: Buffer) {}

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

  symbol(table: Uint16Array): number {
    const found = table[this.peek() & (table.length - 1)] as number;
    if (found === 0) throw new Malformed('its deflate stream has a code that means nothing');
    this.position += found & 15;
    return found >> 4;
  }
}

type Tables = [literals: Uint16Array, distances: Uint16Array];

const tablesOf = (lengths: number[], literals: number): Tables => [
  tableOf(lengths.slice(0, literals)),
  tableOf(lengths.slice(literals)),
];

let fixed: Tables | undefined;

function fixedTables(): Tables {
  const { bits, counts } = FIXED_LENGTHS;
  return (fixed ??= tablesOf(
    bits.flatMap((length, index) => Array<number>(counts[index] as number).fill(length)),
    288,
  ));
}

function readTables(reader: BitReader): Tables {
  const [literals, distances, count] = [
    reader.bits(5) + 257,
    reader.bits(5) + 1,
    reader.bits(4) + 4,
  ];
  const codeLengths = CODE_LENGTH_ORDER.map(() => 0);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, count)) codeLengths[symbol] = reader.bits(3);
  const table = tableOf(codeLengths);
  const lengths: number[] = [];
  while (lengths.length < literals + distances) {
    const symbol = reader.symbol(table);
    const value = symbol < 16 ? symbol : symbol === 16 ? (lengths.at(-1) ?? 0) : 0;
    let repeats =
      symbol < 16 ? 1 : symbol === 18 ? 11 + reader.bits(7) : 3 + reader.bits(symbol - 14);
    while (repeats-- > 0) lengths.push(value);
  }
  return tablesOf(lengths, literals);
}

/** Moves past a block's data, and says whether there was any. */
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

/**
 * How many bytes of a valid stream no deflater needs: empty blocks, skipped bits that are not
 * zero, and the headers of more blocks than content of this size calls for.
 */
export function idleBytesIn(stream: Buffer, contentSize: number): number {
  const isOneBlock = (stream[0] ?? 1) & 1;
  if (isOneBlock) return 0;
  const reader = new BitReader(stream);
  let [blocksLeft, flushesLeft, idleBits] = [16 + contentSize / 4096, 2 + contentSize / 65536, 0];
  for (let isLast = false; !isLast;) {
    // Once so many blocks have been seen, the rest is not worth reading.
    if (--blocksLeft < -1000)
      return Math.ceil(idleBits / 8) + stream.length - Math.floor(reader.position / 8);
    const start = reader.position;
    isLast = reader.bits(1) === 1;
    const type = reader.bits(2);
    const skipped = type === 0 ? reader.bits(-reader.position & 7) : 0;
    const storedSize = type === 0 ? reader.bits(16) : 0;
    if (type === 0) reader.position += 16;
    const tables = type === 0 ? undefined : type === 1 ? fixedTables() : readTables(reader);
    let size = reader.position - start;
    reader.position += storedSize * 8;
    const hasData = tables ? skipSymbols(reader, tables) : storedSize > 0;
    if (!hasData) size = reader.position - start;
    const isNeeded = hasData ? blocksLeft >= 0 : size <= FLUSH_BITS && --flushesLeft >= 0;
    if (!isNeeded || skipped !== 0) idleBits += size;
  }
  return Math.ceil(idleBits / 8);
}
