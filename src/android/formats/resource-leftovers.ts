/** What a binary XML file or a resource table holds beside its elements and values. */
import { digestOf, isZero } from '../../base/bytes.js';
import { Malformed, unlessMalformed } from '../../base/failures.js';
import { formatBytes, hex, preview } from '../../base/words.js';
import {
  type Chunk,
  POOL_HEADER_SIZE,
  type StoredString,
  type StringPool,
} from './resource-chunks.js';
import { spellString } from './resource-values.js';

const MOST_STRINGS = 4_000_000;
const MOST_LEFTOVERS = 200_000;
/** aapt pads a pool to four bytes, and ends its styles with two more end marks. */
const LONGEST_PADDING = 3;
const STYLES_END = Buffer.alloc(8, 0xff);

/** A field or a stretch of the file that says how its content is stored. */
export interface StoredPiece {
  /** Such as `the line number of <activity>`. */
  place: string;
  value: string | Buffer;
}

/** With the listing of its content, this is all that a file holds. */
export interface Leftovers {
  /** A line for each run of bytes that belongs to nothing, and for each chunk of an unknown kind. */
  strayBytes: string[];
  unusedStrings: string[];
  /** The strings of the main pool, in its order. */
  strings(): string[];
  /** All other bytes, with zeros for what the listing shows and for the sizes that follow from it. */
  storage(): Iterable<StoredPiece>;
}

/** A preview, with a hash if that leaves anything out, so that other bytes never look the same. */
export function spellBytes(bytes: Buffer): string {
  if (bytes.length === 0) return 'empty';
  const shown = preview(bytes);
  const isWhole =
    shown === bytes.toString('hex', 0, 64) || shown === `"${bytes.toString('latin1', 0, 64)}"`;
  return isWhole ? shown : `${shown} (hash ${digestOf('sha256', bytes).toString('hex', 0, 8)})`;
}

export function describeBytes(place: string, bytes: Buffer): string {
  return `${formatBytes(bytes.length)} ${place}: ${spellBytes(bytes)}`;
}

/** Marks which bytes of a buffer have been read, to find those that nothing refers to. */
export class Coverage {
  private readonly isRead: Buffer;

  constructor(private readonly bytes: Buffer) {
    this.isRead = Buffer.alloc(bytes.length);
  }

  /** @param part a view of the same buffer */
  add(part: Buffer): void {
    const start = part.byteOffset - this.bytes.byteOffset;
    this.addRange(start, start + part.length);
  }

  addRange(start: number, end: number): void {
    Uint8Array.prototype.fill.call(this.isRead, 1, start, end);
  }

  *gaps(): Generator<Buffer> {
    for (let start = this.isRead.indexOf(0); start >= 0;) {
      const end = this.isRead.indexOf(1, start);
      yield this.bytes.subarray(start, end < 0 ? undefined : end);
      start = end < 0 ? -1 : this.isRead.indexOf(0, end);
    }
  }
}

/** Whether the bytes are the one way that aapt writes this text. */
function isStoredPlainly({ bytes, body, units }: StoredString, text: string): boolean {
  const terminator = bytes.subarray(body.byteOffset - bytes.byteOffset + body.length);
  if (terminator.length === 0 || !isZero(terminator) || units !== text.length) return false;
  if (terminator.length === 2) return true;
  const plainLength = Buffer.byteLength(text);
  // Modified UTF-8 takes six bytes for an emoji, where UTF-8 takes four.
  const surrogates =
    body.length === plainLength ? 0 : (text.match(/[\ud800-\udfff]/g)?.length ?? 0);
  return body.length === plainLength + surrogates && !text.includes('\ufffd');
}

export class LeftoverList {
  readonly strayBytes: string[] = [];
  readonly unusedStrings: string[] = [];

  addBytes(place: string, bytes: Buffer): void {
    if (bytes.length > 0) this.add(this.strayBytes, describeBytes(place, bytes));
  }

  addChunk({ type, bytes }: Chunk): void {
    this.addBytes(`in a chunk of type ${hex(type, 4)}`, bytes);
  }

  /**
   * Call it once every string that is in use has been asked for.
   *
   * @param remarkOn gives what else the file says of a string
   */
  addPool(pool: StringPool, remarkOn: (index: number) => string = () => ''): void {
    const { chunk, count, styleCount } = pool;
    if (count > MOST_STRINGS || styleCount > count || count * 4 > chunk.bytes.length)
      throw new Malformed('its pool has too many strings');
    const isUsed = pool.asked.slice();
    const coverage = new Coverage(chunk.bytes);
    coverage.addRange(0, POOL_HEADER_SIZE);
    coverage.addRange(chunk.headerSize, chunk.headerSize + (count + styleCount) * 4);
    let bytesLeft = chunk.bytes.length * 2;
    for (let index = 0; index < count; index++) {
      // Obfuscators break the strings that Android never reads.
      const stored = unlessMalformed(() => pool.stored(index));
      if (!stored) {
        const at = chunk.headerSize + index * 4;
        this.addBytes('as the offset of a broken string', chunk.bytes.subarray(at, at + 4));
        continue;
      }
      const style = pool.styleOf(index)?.bytes;
      bytesLeft -= stored.bytes.length + (style?.length ?? 0);
      if (bytesLeft < 0) throw new Malformed('the strings of a pool overlap');
      coverage.add(stored.bytes);
      if (style) coverage.add(style);
      if (!isStoredPlainly(stored, pool.get(index)))
        this.addBytes('in a string that is stored in an unusual way', stored.bytes);
      if (!isUsed[index]) this.add(this.unusedStrings, spellString(pool, index) + remarkOn(index));
    }
    for (const gap of coverage.gaps()) {
      const isPadding = gap.length <= LONGEST_PADDING && isZero(gap);
      if (!isPadding && !(styleCount > 0 && gap.equals(STYLES_END)))
        this.addBytes('between the strings', gap);
    }
  }

  private add(list: string[], line: string): void {
    if (list.push(line) > MOST_LEFTOVERS) throw new Malformed('most of it belongs to nothing');
  }
}

/** The fields of a pool's header that do not follow from its strings. */
export function poolStorage({ chunk, flags, styleCount, stylesStart }: StringPool): StoredPiece[] {
  return [
    { place: 'the flags of the string pool', value: hex(flags) },
    { place: "the size of the string pool's header", value: String(chunk.headerSize) },
    { place: 'the number of styled strings', value: String(styleCount) },
    { place: 'the offset of the styles', value: styleCount > 0 ? 'in use' : String(stylesStart) },
  ];
}

export function stringsOf(pool: StringPool): string[] {
  return Array.from(
    { length: pool.count },
    (_, index) => unlessMalformed(() => pool.get(index)) ?? '',
  );
}
