/** A resource table as values that people can read, with all that they leave out kept beside them. */
import type { Budget } from '../../base/budget.js';
import { isZero } from '../../base/bytes.js';
import { type NamedValue, spellFlags } from './platform-resources.js';
import { type Chunk, chunksIn, type TypedValue, VALUE } from './resource-chunks.js';
import {
  Coverage,
  LeftoverList,
  type Leftovers,
  poolStorage,
  type StoredPiece,
  stringsOf,
} from './resource-leftovers.js';
import {
  type Bag,
  type Block,
  type Resource,
  type ResourceTable,
  TABLE_CHUNK,
} from './resource-table.js';
import { type AppNames, isSpelledInFull, resourceName, spellValue } from './resource-values.js';

/** The keys of `ResTable_map` that are no resources, from 0x01000000 up. */
const INTERNAL_KEYS = 'format min max localized other zero one two few many'.split(' ');
const FIRST_INTERNAL_KEY = 0x01000000;
/** An array's items count up from one of these, by the version of aapt. */
const FIRST_ARRAY_KEYS = [0x02000000, 0x01000001];
const FORMAT = { enum: 1 << 16, flags: 1 << 17 };
const MOST_NAMED_VALUES = 256;
/** Where a chunk states its size. */
const SIZE_FIELD = [4, 8] as const;

function isArray(type: string, { items }: Bag): boolean {
  return (
    /(^|:)array$/.test(type) &&
    (items.every(([key]) => key === 0) ||
      FIRST_ARRAY_KEYS.some((first) => items.every(([key], index) => key === first + index)))
  );
}

/** A plain value, or the items of an array or a style. */
export type SpelledValue = string | { isArray: boolean; items: string[] };

/** @param budget for the characters, since a table can repeat a long string at no cost to itself */
export function spellResource(
  table: ResourceTable,
  { id, value }: Resource,
  app?: AppNames,
  budget?: Budget,
): SpelledValue {
  const counted = (text: string): string => {
    budget?.spend(text.length);
    return text;
  };
  if ('type' in value) return counted(spellValue(value, table.strings, app));
  const isList = isArray(table.names.get(id)?.split('/')[0] ?? '', value);
  const items = value.items.map(([key, item]) => {
    const name = INTERNAL_KEYS[key - FIRST_INTERNAL_KEY] ?? resourceName(key, app);
    const spelled = spellValue(item, table.strings, app, key);
    return counted(isList ? spelled : `${name.replace(/^(android:)?attr\//, '$1')}=${spelled}`);
  });
  const parent = value.parent ? [counted(`parent=@${resourceName(value.parent, app)}`)] : [];
  return { isArray: isList, items: [...parent, ...items] };
}

export function onOneLine(value: SpelledValue): string {
  if (typeof value === 'string') return value;
  return value.isArray ? `[${value.items.join(', ')}]` : `{${value.items.join(', ')}}`;
}

/** @param names the name to show for each ID */
export function appNamesOf(table: ResourceTable, names: Map<number, string>): AppNames {
  const definitions = new Map<number, { format: number; values: NamedValue[] }>();
  for (const block of table.blocks.filter(({ type }) => type === 'attr'))
    for (const { id, value } of block.resources()) {
      if (!('items' in value) || value.items.length > MOST_NAMED_VALUES) continue;
      const format = value.items.find(([key]) => key === FIRST_INTERNAL_KEY)?.[1].data ?? 0;
      const values = value.items.flatMap(([key, { data }]): NamedValue[] => {
        const name = /^id\/(\w+)$/.exec(names.get(key) ?? '')?.[1];
        return name ? [[name, data]] : [];
      });
      if (values.length > 0) definitions.set(id, { format, values });
    }
  return {
    resource: (id) => names.get(id),
    value(attributeId, { type, data }) {
      const { format = 0, values = [] } = definitions.get(attributeId) ?? {};
      const name =
        type === VALUE.hexadecimal
          ? format & FORMAT.flags && spellFlags(values, data)
          : format & FORMAT.enum && values.find(([, number]) => number === data)?.[0];
      // The two sides may give one name to other numbers.
      return name ? `${name} (${data | 0})` : undefined;
    },
  };
}

function placeOf({ type, configuration }: Block): string {
  return `the resources of type ${type}${configuration && ` [${configuration}]`}`;
}

function valuesOf({ value }: Resource): TypedValue[] {
  return 'type' in value ? [value] : value.items.map(([, item]) => item);
}

function addBlock(list: LeftoverList, block: Block, { strings }: ResourceTable): void {
  const coverage = new Coverage(block.chunk.bytes);
  coverage.addRange(0, block.offsetsEnd);
  for (const resource of block.resources()) {
    coverage.addRange(resource.start, resource.end);
    for (const { type, data } of valuesOf(resource)) {
      if (type !== VALUE.string || strings.asked[data]) continue;
      strings.get(data);
      strings.styleOf(data);
    }
  }
  for (const gap of coverage.gaps())
    if (gap.length > 2 || !isZero(gap)) list.addBytes(`among ${placeOf(block)}`, gap);
}

/** A chunk's children, and the bytes after the last. */
function childrenOf({ bytes, headerSize }: Chunk, use: (child: Chunk) => void): Buffer {
  let end = headerSize;
  for (const child of chunksIn(bytes, headerSize)) {
    use(child);
    end += child.bytes.length;
  }
  return bytes.subarray(end);
}

function maskedBlock(block: Block): Buffer {
  const bytes = Buffer.from(block.chunk.bytes);
  for (const resource of block.resources())
    for (const value of valuesOf(resource))
      if (isSpelledInFull(value)) bytes.writeUInt32LE(0, value.dataOffset);
  return bytes;
}

function* storageOf(table: ResourceTable): Generator<StoredPiece> {
  const header = ({ bytes, headerSize }: Chunk): Buffer =>
    Buffer.from(bytes.subarray(0, headerSize)).fill(0, ...SIZE_FIELD);
  const blocks = new Map(table.blocks.map((block) => [block.chunk.bytes.byteOffset, block]));
  yield { place: "the table's header", value: header(table.chunk) };
  yield* poolStorage(table.strings);
  for (const { chunk, types } of table.packages) {
    yield { place: "the package's header", value: header(chunk) };
    for (const { type, bytes } of chunksIn(chunk.bytes, chunk.headerSize)) {
      const block = blocks.get(bytes.byteOffset);
      const typeIndex = type === TABLE_CHUNK.typeSpec ? (bytes[8] ?? 0) - 1 : -1;
      if (block) yield { place: `the encoding of ${placeOf(block)}`, value: maskedBlock(block) };
      else if (typeIndex >= 0 && typeIndex < types.count)
        yield { place: `the flags of the type ${types.get(typeIndex)}`, value: bytes };
      else yield { place: "the package's names or other data", value: bytes };
    }
  }
}

/** Call it only once for a table, since it asks for every string. */
export function tableLeftovers(table: ResourceTable): Leftovers {
  const list = new LeftoverList();
  const isAt = (a: Chunk, b: Chunk): boolean => a.bytes.byteOffset === b.bytes.byteOffset;
  const afterPackages = childrenOf(table.chunk, (child) => {
    if (child.type !== TABLE_CHUNK.package && !isAt(child, table.strings.chunk))
      list.addChunk(child);
  });
  for (const { chunk, types, keys } of table.packages) {
    const afterTypes = childrenOf(chunk, (child) => {
      const isKnown = child.type === TABLE_CHUNK.type || child.type === TABLE_CHUNK.typeSpec;
      if (!isKnown && !isAt(child, types.chunk) && !isAt(child, keys.chunk)) list.addChunk(child);
    });
    list.addBytes('at the end of a package', afterTypes);
    list.addPool(keys, () => ' among the names');
  }
  for (const block of table.blocks) addBlock(list, block, table);
  list.addPool(table.strings);
  list.addBytes('after the last package', afterPackages);
  list.addBytes('after the table', table.bytes.subarray(table.chunk.bytes.length));
  return { ...list, strings: () => stringsOf(table.strings), storage: () => storageOf(table) };
}
