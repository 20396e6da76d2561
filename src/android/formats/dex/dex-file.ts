import { ByteReader } from '../../../base/byte-reader.js';
import { Malformed } from '../../../base/failures.js';
import { decodeModifiedUtf8 } from '../modified-utf8.js';

/** Where the header keeps each table's size and offset, and how large the table's items are. */
const TABLES = {
  string: { header: 56, itemSize: 4 },
  type: { header: 64, itemSize: 4 },
  proto: { header: 72, itemSize: 12 },
  field: { header: 80, itemSize: 8 },
  method: { header: 88, itemSize: 8 },
  class: { header: 96, itemSize: 32 },
} as const;
const MAP_OFFSET_AT = 52;
const MAPPED_TABLES = {
  callSite: { type: 7, itemSize: 4 },
  methodHandle: { type: 8, itemSize: 8 },
} as const;
const HEADER_SIZE = 0x70;
const FILE_SIZE_AT = 32;
const FIRST_CONTAINER_VERSION = '041';
const MOST_IN_A_CONTAINER = 256;
const MOST_PARAMETERS = 255;

export const NO_INDEX = 0xffffffff;
/** The checksum and the SHA-1, which change with any other byte. */
export const DEX_CHECKSUMS = { start: 8, end: 32 };

type TableName = keyof typeof TABLES | keyof typeof MAPPED_TABLES;
type Table = { count: number; offset: number; itemSize: number; cache: string[] };

/** A field or a method, as code refers to it. */
export interface MemberId {
  owner: string;
  name: string;
  /** A field's type, or a method's `(Parameters)Result`. */
  type: string;
}

export function isDex(bytes: Buffer): boolean {
  return bytes.length >= HEADER_SIZE && /^dex\n\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}

/** A DEX file's pools, with every index resolved to the text that it stands for. */
export class DexFile {
  private readonly tables = new Map<TableName, Table>();
  /** Items may share their bytes, so a small file could otherwise unfold without bound. */
  private budget: number;

  /** @param start where its header lies. In a container, offsets still count from the container's start. */
  constructor(
    readonly bytes: Buffer,
    start = 0,
    size = bytes.length,
  ) {
    if (!isDex(bytes.subarray(start))) throw new Malformed('it is not a DEX file');
    this.budget = size * 48 + 100_000;
    const addTable = (name: string, reader: ByteReader, itemSize: number): void => {
      const [count, offset] = [reader.u32(), reader.u32()];
      this.at(offset).skip(count * itemSize);
      this.tables.set(name as TableName, {
        count,
        offset,
        itemSize,
        cache: new Array<string>(count),
      });
    };
    for (const [name, { header, itemSize }] of Object.entries(TABLES))
      addTable(name, this.at(start + header), itemSize);

    const map = this.at(this.at(start + MAP_OFFSET_AT).u32());
    for (let left = map.u32(); left > 0; left--) {
      const item = new ByteReader(map.take(12));
      const type = item.u32() & 0xffff;
      const known = Object.entries(MAPPED_TABLES).find(([, table]) => table.type === type);
      if (known) addTable(known[0], item, known[1].itemSize);
    }
  }

  at(offset: number): ByteReader {
    return new ByteReader(this.bytes, offset);
  }

  spend(work: number): void {
    this.budget -= work;
    if (this.budget < 0) throw new Malformed('it unfolds to far more than its size');
  }

  count(name: TableName): number {
    return this.tables.get(name)?.count ?? 0;
  }

  item(name: TableName, index: number): ByteReader {
    const table = this.tables.get(name);
    if (!table || index >= table.count) throw new Malformed(`${name} ${index} does not exist`);
    return this.at(table.offset + index * table.itemSize);
  }

  private cached(name: TableName, index: number, read: (item: ByteReader) => string): string {
    const cache = this.tables.get(name)?.cache;
    let text = cache?.[index];
    if (text === undefined) {
      text = read(this.item(name, index));
      this.spend(text.length);
      if (cache) cache[index] = text;
    }
    return text;
  }

  string(index: number): string {
    return this.cached('string', index, (item) => {
      const data = this.at(item.u32());
      data.uleb128();
      return decodeModifiedUtf8(
        this.bytes,
        data.skip(this.bytes.indexOf(0, data.position) - data.position),
        data.position,
      );
    });
  }

  strings(): string[] {
    return Array.from({ length: this.count('string') }, (_, index) => this.string(index));
  }

  /** The pool is sorted by UTF-16 units, as JavaScript compares. */
  hasString(text: string): boolean {
    let [low, high] = [0, this.count('string')];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.string(middle) < text) low = middle + 1;
      else high = middle;
    }
    return low < this.count('string') && this.string(low) === text;
  }

  type(index: number): string {
    return this.cached('type', index, (item) => this.string(item.u32()));
  }

  typeList(offset: number, most = 0xffff): string[] {
    if (offset === 0) return [];
    const list = this.at(offset);
    const length = list.u32();
    if (length > most) throw new Malformed('a list of types is too long');
    const types = Array.from({ length }, () => this.type(list.u16()));
    this.spend(types.reduce((sum, type) => sum + type.length, 0));
    return types;
  }

  proto(index: number): string {
    return this.cached('proto', index, (item) => {
      item.skip(4);
      const result = this.type(item.u32());
      return `(${this.typeList(item.u32(), MOST_PARAMETERS).join('')})${result}`;
    });
  }

  member(kind: 'field' | 'method', index: number): MemberId {
    const item = this.item(kind, index);
    const owner = this.type(item.u16());
    const type = kind === 'field' ? this.type(item.u16()) : this.proto(item.u16());
    return { owner, type, name: this.string(item.u32()) };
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
    const size = new ByteReader(bytes, start + FILE_SIZE_AT).u32();
    if (size < HEADER_SIZE || files.length >= MOST_IN_A_CONTAINER)
      throw new Malformed('its container is damaged');
    files.push(new DexFile(bytes, start, Math.min(size, bytes.length - start)));
    start += size;
  }
  return files;
}

/** `La/b/C;` as `a.b.C`. */
export function javaName(descriptor: string): string {
  return descriptor.replace(/^(\[*)L|;$/g, '$1').replaceAll('/', '.');
}
