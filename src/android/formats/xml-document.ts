/**
 * A compiled XML file with every byte accounted for, so that it can be edited and written again.
 * Two files give the same bytes back only if they agree in all but the order of their strings.
 */
import { ByteReader } from '../../base/byte-reader.js';
import { digestOf, memoized, NO_BYTES, paddingTo, u16, u32 } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import { MIB } from '../../base/limits.js';
import {
  type Chunk,
  chunksIn,
  NO_STRING,
  POOL_HEADER_SIZE,
  STRING_POOL_CHUNK,
  StringPool,
  UTF8_FLAG,
  VALUE,
} from './resource-chunks.js';
import { ATTRIBUTE, isBinaryXml, NODE, NODE_SIZE, XML } from './xml-reader.js';

/** Every node and string becomes an object. The manifests of the largest apps are far smaller. */
const LARGEST = { bytes: 2 * MIB, chunks: 40_000 };

export interface PoolString {
  text: string;
  /** As the pool has it, with its lengths and its end. */
  bytes: Buffer;
  /** The resource ID of an attribute's name. */
  id: number;
}

/** A copy of a chunk, with zeros in place of the indexes of its strings. */
export interface DocumentNode {
  type: number;
  bytes: Buffer;
  /** By their offsets in the chunk. */
  strings: Map<number, PoolString>;
}

export interface XmlDocument {
  poolFlags: number;
  nodes: DocumentNode[];
  unused: PoolString[];
  tail: Buffer;
}

export function poolString(text: string, poolFlags: number, id = 0): PoolString {
  const body = Buffer.from(text, poolFlags & UTF8_FLAG ? 'utf8' : 'utf16le');
  const parts =
    poolFlags & UTF8_FLAG
      ? [Buffer.of(text.length, body.length), body, Buffer.of(0)]
      : [u16(text.length), body, u16(0)];
  return { text, bytes: Buffer.concat(parts), id };
}

function chunkOf(type: number, header: Buffer[], body: Buffer[]): Buffer {
  const [head, rest] = [Buffer.concat(header), Buffer.concat(body)];
  return Buffer.concat([
    u16(type),
    u16(8 + head.length),
    u32(8 + head.length + rest.length),
    head,
    rest,
  ]);
}

function encodePool(strings: PoolString[], flags: number): Buffer {
  let size = 0;
  const offsets = strings.map(({ bytes }) => u32((size += bytes.length) - bytes.length));
  const header = [strings.length, 0, flags, POOL_HEADER_SIZE + strings.length * 4, 0].map(u32);
  return chunkOf(STRING_POOL_CHUNK, header, [
    ...offsets,
    ...strings.map(({ bytes }) => bytes),
    Buffer.alloc(paddingTo(4, size)),
  ]);
}

function readPool(chunk: Chunk, ids: Buffer): { strings: PoolString[]; flags: number } {
  const pool = new StringPool(chunk);
  const flags = new ByteReader(chunk.bytes, 16).u32();
  if (pool.count * 4 > chunk.bytes.length || ids.length > pool.count * 4 || ids.length % 4 !== 0)
    throw new Malformed('its pool or its resource map is too long');
  const strings = Array.from({ length: pool.count }, (_, index) => ({
    text: pool.get(index),
    bytes: pool.stored(index).bytes,
    id: index * 4 < ids.length ? ids.readUInt32LE(index * 4) : 0,
  }));
  const size = strings.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (size > chunk.bytes.length || !encodePool(strings, flags).equals(chunk.bytes))
    throw new Malformed('its pool holds more than its strings');
  return { strings, flags };
}

/** Where a chunk holds indexes of strings, and of those, of attributes' names. */
function stringPlaces({ type, bytes, headerSize }: Chunk): { all: number[]; names: number[] } {
  if (type === STRING_POOL_CHUNK || type === XML.resourceMap)
    throw new Malformed('it has a second pool or resource map');
  if (type < XML.namespaceStart || type > XML.text) return { all: [], names: [] };
  if (headerSize !== NODE_SIZE.header) throw new Malformed('a node has an unusual header');
  const typed = (at: number): number[] => (bytes[at] === VALUE.string ? [at + 1] : []);
  if (type === XML.text)
    return { all: [NODE.comment, NODE.namespace, ...typed(NODE.name + 3)], names: [] };
  const own = [NODE.comment, NODE.namespace, NODE.name];
  if (type !== XML.start) return { all: own, names: [] };
  const layout = new ByteReader(bytes, NODE.layout);
  const [start, size, length] = [layout.u16(), layout.u16(), layout.u16()];
  if (
    start !== NODE.attributes - headerSize ||
    size !== ATTRIBUTE.size ||
    NODE.attributes + length * size > bytes.length
  )
    throw new Malformed('an element has an unusual layout');
  const starts = Array.from({ length }, (_, index) => NODE.attributes + index * size);
  return {
    all: [
      ...own,
      ...starts.flatMap((at) => [
        at,
        at + ATTRIBUTE.name,
        at + ATTRIBUTE.raw,
        ...typed(at + ATTRIBUTE.type),
      ]),
    ],
    names: starts.map((at) => at + ATTRIBUTE.name),
  };
}

export function readXmlDocument(bytes: Buffer): XmlDocument {
  const [document] = isBinaryXml(bytes) ? chunksIn(bytes) : [];
  if (!document || document.bytes.length > LARGEST.bytes)
    throw new Malformed('it is not binary XML, or too large');
  const chunks: Chunk[] = [];
  for (const chunk of chunksIn(document.bytes, document.headerSize))
    if (chunks.push(chunk) > LARGEST.chunks) throw new Malformed('it has too many chunks');
  const size = chunks.reduce((sum, chunk) => sum + chunk.bytes.length, 8);
  const first = chunks.shift();
  if (first?.type !== STRING_POOL_CHUNK || size !== document.bytes.length)
    throw new Malformed('it is not whole binary XML');
  const map =
    chunks[0]?.type === XML.resourceMap && chunks[0].headerSize === 8 ? chunks.shift() : undefined;
  const { strings: pool, flags } = readPool(first, map?.bytes.subarray(8) ?? NO_BYTES);
  const unused = new Set(pool);
  const nodes = chunks.map((chunk): DocumentNode => {
    const node = {
      type: chunk.type,
      bytes: Buffer.from(chunk.bytes),
      strings: new Map<number, PoolString>(),
    };
    const { all, names } = stringPlaces(chunk);
    const namePlaces = new Set(names);
    for (const at of all) {
      const index = new ByteReader(chunk.bytes, at).u32();
      if (index === NO_STRING) continue;
      const string = pool[index];
      if (!string) throw new Malformed(`string ${index} is not in the pool`);
      // Only an attribute's name makes use of its ID.
      if (string.id === 0 || namePlaces.has(at)) unused.delete(string);
      node.strings.set(at, namePlaces.has(at) ? string : { ...string, id: 0 });
      node.bytes.writeUInt32LE(0, at);
    }
    return node;
  });
  return { poolFlags: flags, nodes, unused: [...unused], tail: bytes.subarray(size) };
}

/** A hash, since thousands of attributes may share one long string. */
const keyOfBytes = memoized((bytes) => digestOf('sha256', bytes).toString('base64'));
const keyOf = ({ id, bytes }: PoolString): string => `${id} ${keyOfBytes(bytes)}`;

export function isSameNode(a: DocumentNode | undefined, b: DocumentNode): boolean {
  const stringsOf = ({ strings }: DocumentNode): string =>
    JSON.stringify(
      [...strings].sort(([x], [y]) => x - y).map(([at, string]) => [at, keyOf(string)]),
    );
  return a !== undefined && a.bytes.equals(b.bytes) && stringsOf(a) === stringsOf(b);
}

export function encodeXmlDocument({ poolFlags, nodes, unused, tail }: XmlDocument): Buffer {
  const used = new Map(
    nodes.flatMap(({ strings }) =>
      Array.from(strings.values(), (string) => [keyOf(string), string] as const),
    ),
  );
  const sorted = unused.toSorted((a, b) => a.id - b.id || a.bytes.compare(b.bytes));
  const pool = [...used.values(), ...sorted].sort(
    (a, b) => Number(a.id === 0) - Number(b.id === 0),
  );
  const indexes = new Map(pool.map((string, index) => [string, index]));
  const chunks = nodes.map(({ bytes, strings }) => {
    const chunk = Buffer.from(bytes);
    for (const [at, string] of strings)
      chunk.writeUInt32LE(indexes.get(used.get(keyOf(string)) ?? string) ?? 0, at);
    return chunk;
  });
  const map = chunkOf(
    XML.resourceMap,
    [],
    pool.flatMap(({ id }) => (id ? u32(id) : [])),
  );
  return Buffer.concat([
    chunkOf(XML.document, [], [encodePool(pool, poolFlags), map, ...chunks]),
    tail,
  ]);
}
