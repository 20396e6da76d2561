import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import {
  type Chunk,
  chunksIn,
  describeValue,
  headerOf,
  readTypedValue,
  STRING_POOL_CHUNK,
  StringPool,
  type TypedValue,
  VALUE,
} from './resource-chunks.js';
import { describeConfiguration } from './resource-configuration.js';

const CHUNK = { table: 0x0002, package: 0x0200, type: 0x0201 };
const TYPE_FLAG = { sparse: 0x01, shortOffsets: 0x02 };
const ENTRY_FLAG = { complex: 0x01, compact: 0x08 };
const PACKAGE_NAME_SIZE = 256;

export interface Resource {
  id: number;
  /** Such as `de-night`; empty for the default. */
  configuration: string;
  value: TypedValue | { parent: number; items: [key: number, TypedValue][] };
}

/** Each entry's index within its type, and its offset among the entries. */
function* entryOffsets(
  table: ByteReader,
  flags: number,
  count: number,
): Generator<[number, number]> {
  for (let index = 0; index < count; index++) {
    if (flags & TYPE_FLAG.sparse) {
      yield [table.u16(), table.u16() * 4];
    } else if (flags & TYPE_FLAG.shortOffsets) {
      const offset = table.u16();
      if (offset !== 0xffff) yield [index, offset * 4];
    } else {
      const offset = table.u32();
      if (offset !== 0xffffffff) yield [index, offset];
    }
  }
}

/** resources.arsc, as a flat list of values. */
export class ResourceTable {
  readonly resources: Resource[] = [];
  /** They need not be unique: `aapt2 optimize` can collapse them all into one. */
  readonly names = new Map<number, string>();
  private readonly strings: StringPool;
  private packages = 0;
  /** Entries may share their bytes, so a small table could otherwise hold billions of values. */
  private budget: number;

  constructor(bytes: Buffer) {
    this.budget = bytes.length / 2;
    const [table] = chunksIn(bytes);
    if (table?.type !== CHUNK.table) throw new Malformed('it is not a resource table');
    const [pool] = chunksIn(table.bytes, table.headerSize);
    if (pool?.type !== STRING_POOL_CHUNK) throw new Malformed('it has no string pool');
    this.strings = new StringPool(pool);
    for (const chunk of chunksIn(table.bytes, table.headerSize)) {
      if (chunk.type === CHUNK.package) this.readPackage(chunk);
    }
  }

  describe({ value }: Resource, nameOf: (id: number) => string): string {
    const describe = (item: TypedValue): string => describeValue(item, this.strings, nameOf);
    if ('type' in value) return describe(value);
    const items = value.items.map(([key, item]) => `${nameOf(key)}=${describe(item)}`);
    return `{${[...(value.parent ? [`parent=@${nameOf(value.parent)}`] : []), ...items].join(', ')}}`;
  }

  /** A string resource's text in the default configuration. */
  stringOf(id: number): string | undefined {
    const resource = this.resources.find((item) => item.id === id && item.configuration === '');
    return resource && this.textOf(resource);
  }

  /** A string, or the path of a resource that is a file. */
  textOf({ value }: Resource): string | undefined {
    return 'type' in value && value.type === VALUE.string
      ? this.strings.get(value.data)
      : undefined;
  }

  private readPackage(chunk: Chunk): void {
    const header = headerOf(chunk);
    const packageId = header.u32() & 0xff;
    const [name = ''] = header.take(PACKAGE_NAME_SIZE).toString('utf16le').split('\0');
    const owner = { id: packageId, prefix: this.packages++ > 0 ? `${name}:` : '' };
    const nextPool = (): StringPool => {
      const [pool] = chunksIn(chunk.bytes, header.u32());
      header.skip(4);
      if (!pool) throw new Malformed('a package has no names');
      return new StringPool(pool);
    };
    const [types, keys] = [nextPool(), nextPool()];
    for (const child of chunksIn(chunk.bytes, chunk.headerSize)) {
      if (child.type === CHUNK.type) this.readType(child, owner, types, keys);
    }
  }

  private readType(
    chunk: Chunk,
    owner: { id: number; prefix: string },
    types: StringPool,
    keys: StringPool,
  ): void {
    const header = headerOf(chunk);
    const [typeId, flags] = [header.u8(), header.u8()];
    header.skip(2);
    const [count, entriesStart] = [header.u32(), header.u32()];
    const configuration = describeConfiguration(
      chunk.bytes.subarray(header.position, chunk.headerSize),
    );
    const type = types.get(typeId - 1);
    for (const [index, offset] of entryOffsets(
      new ByteReader(chunk.bytes, chunk.headerSize),
      flags,
      count,
    )) {
      const id = owner.id * 0x1000000 + typeId * 0x10000 + index;
      const { key, value } = this.readEntry(new ByteReader(chunk.bytes, entriesStart + offset));
      const name = this.names.get(id) ?? `${owner.prefix}${type}/${keys.get(key)}`;
      this.names.set(id, name);
      this.resources.push({ id, configuration, value });
    }
  }

  private readEntry(reader: ByteReader): { key: number; value: Resource['value'] } {
    const start = reader.position;
    const [size, flags, keyOrData] = [reader.u16(), reader.u16(), reader.u32()];
    this.spend(1);
    // A compact entry keeps its key where the size would be, and its type in the flags.
    if (flags & ENTRY_FLAG.compact)
      return { key: size, value: { type: flags >> 8, data: keyOrData } };
    const values = new ByteReader(reader.bytes, start + size);
    if (!(flags & ENTRY_FLAG.complex)) return { key: keyOrData, value: readTypedValue(values) };
    const [parent, length] = [reader.u32(), reader.u32()];
    this.spend(length);
    const items = Array.from({ length }, (): [number, TypedValue] => [
      values.u32(),
      readTypedValue(values),
    ]);
    return { key: keyOrData, value: { parent, items } };
  }

  private spend(values: number): void {
    this.budget -= values;
    if (this.budget < 0) throw new Malformed('it holds more values than its size allows');
  }
}

/** The strings whose names hold a word, as `name=text`. Most tables have none, and are not parsed. */
export function stringResources(bytes: Buffer, word: string): string[] {
  if (!bytes.includes(word) && !bytes.includes(word, 0, 'utf16le')) return [];
  const table = new ResourceTable(bytes);
  return table.resources.flatMap((resource) => {
    const name = table.names.get(resource.id);
    return name?.includes(word) ? [`${name}=${table.textOf(resource) ?? ''}`] : [];
  });
}
