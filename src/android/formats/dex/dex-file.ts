/** The layout is that of https://source.android.com/docs/core/runtime/dex-format. */
import { Budget } from '../../../base/budget.js';
import { ByteReader } from '../../../base/byte-reader.js';
import { Malformed } from '../../../base/failures.js';
import { decodeModifiedUtf8 } from '../modified-utf8.js';
import { type ByteSet, Coverage, SECTION } from './coverage.js';

/**
 * Each table's type in the map, and the size of its items. The header holds the size and offset of
 * the first six, and only the map those of the others.
 */
export const TABLES = {
  string: { type: 1, itemSize: 4, header: 56 },
  type: { type: 2, itemSize: 4, header: 64 },
  proto: { type: 3, itemSize: 12, header: 72 },
  field: { type: 4, itemSize: 8, header: 80 },
  method: { type: 5, itemSize: 8, header: 88 },
  class: { type: 6, itemSize: 32, header: 96 },
  callSite: { type: 7, itemSize: 4, header: 0 },
  methodHandle: { type: 8, itemSize: 8, header: 0 },
} as const;
export const HEADER = { fileSizeAt: 32, mapOffsetAt: 52, size: 0x70 };
export const FIRST_CONTAINER_VERSION = '041';
const MOST_IN_A_CONTAINER = 256;
const MOST_MAP_ITEMS = 64;
const MOST_PARAMETERS = 255;
/** Reading all of a real file once takes about one step for each byte, and some are read several times. */
const WORK_PER_BYTE = 32;

export const OBJECT = 'Ljava/lang/Object;';
export const NO_INDEX = 0xffffffff;
/** The checksum and the SHA-1, which change with any other byte. */
export const DEX_CHECKSUMS = { start: 8, end: 32 };

export type TableName = keyof typeof TABLES;

interface Table {
  name: string;
  count: number;
  offset: number;
  itemSize: number;
  texts?: string[];
}

export interface MapItem {
  /** The two bytes after the type, which should be zero, are its high half. */
  type: number;
  count: number;
  offset: number;
}

/** A field or a method, as code refers to it. */
export interface MemberId {
  owner: string;
  name: string;
  /** A field's type, or a method's `(Parameters)Result`. */
  type: string;
}

export function isDex(bytes: Buffer): boolean {
  return bytes.length >= HEADER.size && /^dex\n\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}

export function offsetIn({ name, count, offset, itemSize }: Table, index: number): number {
  if (!(index >= 0 && index < count)) throw new Malformed(`${name} ${index} does not exist`);
  return offset + index * itemSize;
}

/** A DEX file's pools, with every index resolved to the text that it stands for. */
export class DexFile {
  readonly tables = {} as Record<TableName, Table>;
  readonly map: MapItem[];
  readonly coverage: Coverage;
  readonly view: DataView;
  /** Items may share their bytes, so a small file could otherwise unfold without bound. */
  private readonly budget: Budget;

  /**
   * @param start where its header lies. In a container, offsets still count from the container's start.
   * @param covered the bytes that other files of the container account for
   */
  constructor(
    readonly bytes: Buffer,
    readonly start = 0,
    readonly size = bytes.length,
    covered?: ByteSet,
  ) {
    if (!isDex(bytes.subarray(start))) throw new Malformed('it is not a DEX file');
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.budget = new Budget(size, WORK_PER_BYTE);
    this.coverage = new Coverage(bytes.length, covered);

    const map = this.at(this.u32(start + HEADER.mapOffsetAt));
    const length = map.u32();
    if (length > MOST_MAP_ITEMS) throw new Malformed('its map is too long');
    this.map = Array.from({ length }, () => ({
      type: map.u32(),
      count: map.u32(),
      offset: map.u32(),
    }));
    for (const [name, { type, itemSize, header }] of Object.entries(TABLES)) {
      const { count = 0, offset = 0 } = header
        ? { count: this.u32(start + header), offset: this.u32(start + header + 4) }
        : (this.map.find((item) => item.type === type) ?? {});
      this.at(offset).skip(count * itemSize);
      this.tables[name as TableName] = { name, count, offset, itemSize, texts: undefined };
    }
  }

  /** Such as `038`. */
  get version(): string {
    return this.bytes.toString('latin1', this.start + 4, this.start + 7);
  }

  at(offset: number): ByteReader {
    return new ByteReader(this.bytes, offset);
  }

  u16(offset: number): number {
    if (offset + 2 > this.bytes.length) throw new Malformed('an offset lies past its end');
    return this.view.getUint16(offset, true);
  }

  u32(offset: number): number {
    if (offset + 4 > this.bytes.length) throw new Malformed('an offset lies past its end');
    return this.view.getUint32(offset, true);
  }

  spend(work: number): void {
    this.budget.spend(work);
  }

  count(name: TableName): number {
    return this.tables[name].count;
  }

  offsetOf(name: TableName, index: number): number {
    return offsetIn(this.tables[name], index);
  }

  item(name: TableName, index: number): ByteReader {
    return this.at(this.offsetOf(name, index));
  }

  private cached(name: TableName, index: number, read: (offset: number) => string): string {
    const table = this.tables[name];
    const offset = this.offsetOf(name, index);
    table.texts ??= new Array<string>(table.count);
    let text = table.texts[index];
    if (text === undefined) {
      table.texts[index] = text = read(offset);
      this.spend(text.length);
    }
    return text;
  }

  /** Where a string's bytes start, after its length. */
  stringStart(index: number): number {
    const offset = this.u32(offsetIn(this.tables.string, index));
    if ((this.bytes[offset] as number) < 0x80) return offset + 1;
    const data = this.at(offset);
    data.uleb128();
    return data.position;
  }

  /** Where the string whose bytes start here ends. */
  stringEnd(start: number): number {
    const { bytes } = this;
    let end = start;
    while (bytes[end]) end++;
    if (end >= bytes.length) throw new Malformed('a string has no end');
    this.spend((end - start) >> 2);
    return end;
  }

  string(index: number): string {
    return (
      this.tables.string.texts?.[index] ??
      this.cached('string', index, () => {
        const start = this.stringStart(index);
        return decodeModifiedUtf8(this.bytes, start, this.stringEnd(start));
      })
    );
  }

  strings(): string[] {
    return Array.from({ length: this.count('string') }, (_, index) => this.string(index));
  }

  /** The index of the first string that is not before `text`. The pool is sorted by UTF-16 units, as JavaScript compares. */
  firstStringFrom(text: string): number {
    let [low, high] = [0, this.count('string')];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.string(middle) < text) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  hasString(text: string): boolean {
    const index = this.firstStringFrom(text);
    return index < this.count('string') && this.string(index) === text;
  }

  type(index: number): string {
    return this.string(this.u32(offsetIn(this.tables.type, index)));
  }

  /** The descriptors of the classes that it defines. */
  classNames(): string[] {
    return Array.from({ length: this.count('class') }, (_, number) =>
      this.type(this.u32(this.offsetOf('class', number))),
    );
  }

  /** The indexes of the types in a list. */
  typeList(offset: number, most = 0xffff): number[] {
    const types: number[] = [];
    if (offset === 0) return types;
    const length = this.u32(offset);
    if (length > most) throw new Malformed('a list of types is too long');
    this.spend(length);
    for (let index = 0; index < length; index++) types.push(this.u16(offset + 4 + index * 2));
    this.coverage.addItem(SECTION.typeList, offset, offset + 4 + length * 2);
    return types;
  }

  /** The indexes of a prototype's types: its result, and then its parameters. */
  protoTypes(index: number): number[] {
    const offset = this.offsetOf('proto', index);
    return [this.u32(offset + 4), ...this.typeList(this.u32(offset + 8), MOST_PARAMETERS)];
  }

  proto(index: number): string {
    return this.cached('proto', index, () => {
      const [result, ...parameters] = this.protoTypes(index).map((type) => this.type(type));
      // Before they are joined, since each can be as long as the file.
      this.spend(parameters.reduce((sum, type) => sum + type.length, 0));
      return `(${parameters.join('')})${result}`;
    });
  }

  member(kind: 'field' | 'method', index: number): MemberId {
    const offset = this.offsetOf(kind, index);
    const typeIndex = this.u16(offset + 2);
    return {
      owner: this.type(this.u16(offset)),
      type: kind === 'field' ? this.type(typeIndex) : this.proto(typeIndex),
      name: this.string(this.u32(offset + 4)),
    };
  }

  /** The strings that hold an ASCII text. Few do, so it is looked for before any is decoded. */
  stringsWith(text: string): string[] {
    const startOf = (index: number): number => this.item('string', index).u32();
    const count = this.count('string');
    const found = new Set<number>();
    const last = count > 0 ? this.bytes.indexOf(0, startOf(count - 1) + 1) : -1;
    let index = 0;
    // Compilers write the strings in the order of the pool.
    for (
      let at = last < 0 ? -1 : this.bytes.indexOf(text, startOf(0));
      at >= 0 && at < last;
      at = this.bytes.indexOf(text, at + 1)
    ) {
      while (index + 1 < count && startOf(index + 1) <= at) index++;
      found.add(index);
    }
    return [...found].map((each) => this.string(each)).filter((each) => each.includes(text));
  }

  /** The strings that start so. The pool is sorted, and markers come last. */
  lastStrings(prefix: string): string[] {
    const found: string[] = [];
    for (let index = this.count('string') - 1; index >= 0 && this.string(index) >= prefix; index--)
      if (this.string(index).startsWith(prefix)) found.unshift(this.string(index));
    return found;
  }
}

/** From version 041 on, one file can hold several. */
export function dexFilesIn(bytes: Buffer): DexFile[] {
  if (bytes.toString('latin1', 4, 7) < FIRST_CONTAINER_VERSION) return [new DexFile(bytes)];
  const files: DexFile[] = [];
  for (let start = 0; start < bytes.length;) {
    const size = new ByteReader(bytes, start + HEADER.fileSizeAt).u32();
    if (size < HEADER.size || files.length >= MOST_IN_A_CONTAINER)
      throw new Malformed('its container is damaged');
    const covered = files[0]?.coverage.bytes;
    files.push(new DexFile(bytes, start, Math.min(size, bytes.length - start), covered));
    start += size;
  }
  return files;
}

/** A descriptor whose last part is as short as the names that R8 hands out. */
export const SHORT_CLASS = /[L/$][a-zA-Z][a-zA-Z0-9]{0,2};$/;

/** `La/b/C;` as `a.b.C`. */
export function javaName(descriptor: string): string {
  const isClass = descriptor.startsWith('L') && descriptor.endsWith(';');
  const name = isClass ? descriptor.slice(1, -1) : descriptor.replace(/^(\[*)L|;$/g, '$1');
  return name.replaceAll('/', '.');
}
