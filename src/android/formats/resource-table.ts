/** resources.arsc, as `LoadedArsc` in Android's libandroidfw reads it. */
import { Budget } from '../../base/budget.js';
import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import {
  type Chunk,
  chunksIn,
  headerOf,
  readTypedValue,
  STRING_POOL_CHUNK,
  StringPool,
  type TypedValue,
  VALUE,
} from './resource-chunks.js';
import { describeConfiguration } from './resource-configuration.js';

export const TABLE_CHUNK = { table: 0x0002, package: 0x0200, type: 0x0201, typeSpec: 0x0202 };
export const TYPE_FLAG = { sparse: 0x01, shortOffsets: 0x02 };
const ENTRY_FLAG = { complex: 0x01, compact: 0x08 };
const PACKAGE_NAME_SIZE = 256;
/** Entries may share their bytes, but each has an offset of two bytes or more, and few share. */
const VALUES_PER_BYTE = 1 / 6;
const MOST_VALUES = 4_000_000;
const MOST_RESOURCES = 300_000;
const MOST_BLOCKS = 100_000;

/** A style, an array, a plural or an attribute's definition. */
export interface Bag {
  parent: number;
  items: [key: number, TypedValue][];
}

/** One resource in one configuration. */
export interface Resource {
  id: number;
  /** Such as `de-night`; empty for the default. */
  configuration: string;
  value: TypedValue | Bag;
  /** The index of its name among its package's keys. */
  key: number;
  /** Where it lies in its block's chunk. */
  start: number;
  end: number;
}

export interface Package {
  chunk: Chunk;
  id: number;
  /** What the names of its resources start with. It is empty for the first package. */
  prefix: string;
  types: StringPool;
  keys: StringPool;
}

/** The resources of one type in one configuration. */
export interface Block {
  chunk: Chunk;
  owner: Package;
  /** Such as `string`, with its package's prefix. */
  type: string;
  configuration: string;
  /** Where its list of offsets ends. */
  offsetsEnd: number;
  /** Read anew each time, since a large table has a million. */
  resources(): Generator<Resource>;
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

function readEntry(reader: ByteReader): Pick<Resource, 'key' | 'value'> {
  const start = reader.position;
  const [size, flags, keyOrData] = [reader.u16(), reader.u16(), reader.u32()];
  // A compact entry keeps its key where the size would be, and its type in the flags.
  if (flags & ENTRY_FLAG.compact)
    return { key: size, value: { type: flags >> 8, data: keyOrData, dataOffset: start + 4 } };
  const isBag = (flags & ENTRY_FLAG.complex) !== 0;
  const [parent, length] = isBag ? [reader.u32(), reader.u32()] : [0, 0];
  reader.skip(start + size - reader.position);
  if (!isBag) return { key: keyOrData, value: readTypedValue(reader) };
  if (length > MOST_RESOURCES) throw new Malformed('a resource has too many items');
  const items: Bag['items'] = [];
  while (items.length < length) items.push([reader.u32(), readTypedValue(reader)]);
  return { key: keyOrData, value: { parent, items } };
}

function readBlock(chunk: Chunk, owner: Package): Block {
  const header = headerOf(chunk);
  const [typeId, flags] = [header.u8(), header.u8()];
  header.skip(2);
  const [count, entriesStart] = [header.u32(), header.u32()];
  // An ID has 16 bits for the entry.
  if (count > 0x10000) throw new Malformed('a type has too many entries');
  const configuration = describeConfiguration(
    chunk.bytes.subarray(header.position, chunk.headerSize),
  );
  const isShort = (flags & (TYPE_FLAG.sparse | TYPE_FLAG.shortOffsets)) === TYPE_FLAG.shortOffsets;
  return {
    chunk,
    owner,
    type: owner.prefix + owner.types.get(typeId - 1),
    configuration,
    offsetsEnd: chunk.headerSize + count * (isShort ? 2 : 4),
    *resources() {
      const offsets = new ByteReader(chunk.bytes, chunk.headerSize);
      for (const [index, offset] of entryOffsets(offsets, flags, count)) {
        const start = entriesStart + offset;
        const reader = new ByteReader(chunk.bytes, start);
        const { key, value } = readEntry(reader);
        const id = owner.id * 0x1000000 + typeId * 0x10000 + index;
        yield { id, configuration, value, key, start, end: reader.position };
      }
    },
  };
}

function readPackage(chunk: Chunk, isFirst: boolean): Package {
  const header = headerOf(chunk);
  const id = header.u32() & 0xff;
  const [name = ''] = header.take(PACKAGE_NAME_SIZE).toString('utf16le').split('\0');
  const nextPool = (): StringPool => {
    const [pool] = chunksIn(chunk.bytes, header.u32());
    header.skip(4);
    if (!pool) throw new Malformed('a package has no names');
    return new StringPool(pool);
  };
  return { chunk, id, prefix: isFirst ? '' : `${name}:`, types: nextPool(), keys: nextPool() };
}

function* resourcesIn(blocks: Block[]): Generator<Resource> {
  for (const block of blocks) yield* block.resources();
}

export class ResourceTable {
  readonly chunk: Chunk;
  readonly strings: StringPool;
  readonly packages: Package[] = [];
  readonly blocks: Block[] = [];
  /** Such as `string/app_name`. They need not be unique: `aapt2 optimize` can collapse them. */
  readonly names = new Map<number, string>();

  constructor(readonly bytes: Buffer) {
    const [table] = chunksIn(bytes);
    if (table?.type !== TABLE_CHUNK.table) throw new Malformed('it is not a resource table');
    const [pool] = chunksIn(table.bytes, table.headerSize);
    if (pool?.type !== STRING_POOL_CHUNK) throw new Malformed('it has no string pool');
    this.chunk = table;
    this.strings = new StringPool(pool);
    for (const chunk of chunksIn(table.bytes, table.headerSize)) {
      if (chunk.type !== TABLE_CHUNK.package) continue;
      const owner = readPackage(chunk, this.packages.length === 0);
      if (this.packages.push(owner) > 0xff) throw new Malformed('it has too many packages');
      for (const child of chunksIn(chunk.bytes, chunk.headerSize))
        if (
          child.type === TABLE_CHUNK.type &&
          this.blocks.push(readBlock(child, owner)) > MOST_BLOCKS
        )
          throw new Malformed('it has too many configurations');
    }
    this.readNames();
  }

  get resources(): Iterable<Resource> {
    return resourcesIn(this.blocks);
  }

  /** A string resource's text in the default configuration. */
  stringOf(id: number): string | undefined {
    for (const resource of this.resources)
      if (resource.id === id && resource.configuration === '') return this.textOf(resource);
    return undefined;
  }

  /** A string, or the path of a resource that is a file. */
  textOf({ value }: Resource): string | undefined {
    return 'type' in value && value.type === VALUE.string
      ? this.strings.get(value.data)
      : undefined;
  }

  /** This first pass over the entries also proves that later ones end soon. */
  private readNames(): void {
    const size = Math.min(this.bytes.length, MOST_VALUES / VALUES_PER_BYTE);
    const values = new Budget(size, VALUES_PER_BYTE);
    const characters = new Budget(this.bytes.length, 4);
    for (const block of this.blocks) {
      for (const { id, key, value } of block.resources()) {
        values.spend(1 + ('items' in value ? value.items.length : 0));
        const name = block.owner.keys.get(key);
        if (this.names.has(id)) continue;
        characters.spend(block.type.length + name.length);
        if (this.names.set(id, `${block.type}/${name}`).size > MOST_RESOURCES)
          throw new Malformed('it has too many resources');
      }
    }
  }
}

/** The strings whose names hold a word, as `name=text`. Most tables have none, and are not parsed. */
export function stringResources(bytes: Buffer, word: string): string[] {
  if (!bytes.includes(word) && !bytes.includes(word, 0, 'utf16le')) return [];
  const table = new ResourceTable(bytes);
  const budget = new Budget(bytes.length, 1);
  const lines: string[] = [];
  for (const resource of table.resources) {
    const name = table.names.get(resource.id);
    if (!name?.includes(word)) continue;
    const line = `${name}=${table.textOf(resource) ?? ''}`;
    budget.spend(line.length);
    lines.push(line);
  }
  return lines;
}
