import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';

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
const MOST_PARAMETERS = 255;

export const NO_INDEX = 0xffffffff;
/** The checksum and the SHA-1, which change with any other byte. */
export const DEX_CHECKSUMS = { start: 8, end: 32 };

type TableName = keyof typeof TABLES | keyof typeof MAPPED_TABLES;
type Table = { count: number; offset: number; itemSize: number; cache: Map<number, string> };

export function isDex(bytes: Buffer): boolean {
  return bytes.length >= HEADER_SIZE && /^dex\n\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}

/** DEX keeps each UTF-16 unit in one to three bytes, so surrogates and NUL are not plain UTF-8. */
function decodeModifiedUtf8(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (unit) => {
      const [a = 0, b = 0, c] = Buffer.from(unit, 'latin1');
      return String.fromCharCode(
        c === undefined
          ? ((a & 0x1f) << 6) | (b & 0x3f)
          : ((a & 0x0f) << 12) | ((b & 0x3f) << 6) | (c & 0x3f),
      );
    });
}

/** A DEX file's pools, with every index resolved to the text that it stands for. */
export class DexFile {
  private readonly tables = new Map<TableName, Table>();
  /** Items may share their bytes, so a small file could otherwise unfold without bound. */
  private budget: number;

  /** @param normalize rewrites each string, to take a known cause out of every comparison */
  constructor(
    readonly bytes: Buffer,
    private readonly normalize: (text: string) => string = (text) => text,
  ) {
    if (!isDex(bytes)) throw new Malformed('it is not a DEX file');
    this.budget = bytes.length * 48 + 100_000;
    const addTable = (name: string, reader: ByteReader, itemSize: number): void => {
      const [count, offset] = [reader.u32(), reader.u32()];
      this.at(offset).skip(count * itemSize);
      this.tables.set(name as TableName, { count, offset, itemSize, cache: new Map() });
    };
    for (const [name, { header, itemSize }] of Object.entries(TABLES))
      addTable(name, this.at(header), itemSize);
    const map = this.at(this.at(MAP_OFFSET_AT).u32());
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
    let text = cache?.get(index);
    if (text === undefined) {
      text = read(this.item(name, index));
      this.spend(text.length);
      cache?.set(index, text);
    }
    return text;
  }

  rawString(index: number): string {
    return this.cached('string', index, (item) => {
      const data = this.at(item.u32());
      data.uleb128();
      return decodeModifiedUtf8(data.take(this.bytes.indexOf(0, data.position) - data.position));
    });
  }

  string(index: number): string {
    return this.normalize(this.rawString(index));
  }

  strings(): string[] {
    return Array.from({ length: this.count('string') }, (_, index) => this.rawString(index));
  }

  type(index: number): string {
    return this.cached('type', index, (item) => this.rawString(item.u32()));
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

  /** As `Lowner;->name:Type`. */
  field(index: number): string {
    return this.cached('field', index, (item) => {
      const [owner, type] = [this.type(item.u16()), this.type(item.u16())];
      return `${owner}->${this.rawString(item.u32())}:${type}`;
    });
  }

  /** As `Lowner;->name(Parameters)Result`. */
  method(index: number): string {
    return this.cached('method', index, (item) => {
      const [owner, proto] = [this.type(item.u16()), this.proto(item.u16())];
      return `${owner}->${this.rawString(item.u32())}${proto}`;
    });
  }

  methodHandle(index: number): string {
    return this.cached('methodHandle', index, (item) => {
      const [kind, target] = [item.u32() & 0xffff, item.u16()];
      return `handle-${kind}@${kind <= 3 ? this.field(target) : this.method(target)}`;
    });
  }
}
