/** Compiled XML, as `ResXMLTree` in Android's libandroidfw reads it. */
import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import {
  type Chunk,
  chunksIn,
  NO_STRING,
  readTypedValue,
  STRING_POOL_CHUNK,
  StringPool,
  type TypedValue,
} from './resource-chunks.js';

/** The types of chunks. */
export const XML = {
  document: 0x0003,
  resourceMap: 0x0180,
  namespaceStart: 0x0100,
  namespaceEnd: 0x0101,
  start: 0x0102,
  end: 0x0103,
  text: 0x0104,
};
/** Offsets in a node's chunk. Those from `namespace` on hold where the header has its usual size. */
export const NODE = { line: 8, comment: 12, namespace: 16, name: 20, layout: 24, attributes: 36 };
/** Of a node's header, and of the fields that follow it in an element and in text. */
export const NODE_SIZE = { header: 16, element: 20, text: 12 };
export const ATTRIBUTE = { namespace: 0, name: 4, raw: 8, type: 15, data: 16, size: 20 };
export const ANDROID_NAMESPACE = 'http://schemas.android.com/apk/res/android';

const MARK_KINDS = new Map<number, XmlMark['kind']>([
  [XML.namespaceStart, 'namespace'],
  [XML.namespaceEnd, 'namespace-end'],
  [XML.end, 'end'],
]);

export interface XmlAttribute {
  /** Strings are looked up on demand: obfuscators break the ones that Android never reads. */
  name: () => string;
  namespace: () => string;
  resourceId: number;
  /** The string that the source had, if the file keeps it. */
  rawIndex: number;
  value: TypedValue;
  /** In its element's chunk. */
  offset: number;
}

interface Node {
  chunk: Chunk;
  /** 1 for the root. */
  depth: number;
  strings: StringPool;
}

export interface XmlElement extends Node {
  kind: 'element';
  name: string;
  namespace: () => string;
  attributes: () => XmlAttribute[];
}

export interface XmlText extends Node {
  kind: 'text';
  text: () => string;
}

interface XmlMark extends Node {
  kind: 'namespace' | 'namespace-end' | 'end';
}

/** The string pool, the map of IDs, or a chunk that Android skips. */
interface OtherChunk extends Omit<Node, 'strings'> {
  kind: 'other';
  strings?: StringPool;
}

export type XmlNode = XmlElement | XmlText | XmlMark | OtherChunk;

export function isBinaryXml(bytes: Buffer): boolean {
  return bytes.length >= 8 && bytes.readUInt32LE(0) === 0x00080003;
}

function readElement(chunk: Chunk, depth: number, strings: StringPool, ids?: Buffer): XmlElement {
  const lookUp = (index: number) => (): string => (index === NO_STRING ? '' : strings.get(index));
  const body = new ByteReader(chunk.bytes, chunk.headerSize);
  const namespace = lookUp(body.u32());
  const name = lookUp(body.u32())();
  const [start, size, count] = [body.u16(), body.u16(), body.u16()];
  const attributes = (): XmlAttribute[] => {
    if (count > 0 && size < ATTRIBUTE.size)
      throw new Malformed(`the attributes of <${name}> overlap`);
    return Array.from({ length: count }, (_, index) => {
      const offset = chunk.headerSize + start + index * size;
      const reader = new ByteReader(chunk.bytes, offset);
      const [namespaceIndex, nameIndex, rawIndex] = [reader.u32(), reader.u32(), reader.u32()];
      return {
        name: lookUp(nameIndex),
        namespace: lookUp(namespaceIndex),
        resourceId: ids && nameIndex * 4 + 4 <= ids.length ? ids.readUInt32LE(nameIndex * 4) : 0,
        rawIndex,
        value: readTypedValue(reader),
        offset,
      };
    });
  };
  return { kind: 'element', chunk, depth, name, namespace, attributes, strings };
}

export function documentOf(bytes: Buffer): Chunk {
  for (const chunk of chunksIn(bytes)) if (chunk.type === XML.document) return chunk;
  throw new Malformed('it is not binary XML');
}

/** Every chunk of a compiled XML file, in order. */
export function* nodesIn(bytes: Buffer): Generator<XmlNode> {
  const document = documentOf(bytes);
  let strings: StringPool | undefined;
  let resourceIds: Buffer | undefined;
  let depth = 0;
  for (const chunk of chunksIn(document.bytes, document.headerSize)) {
    if (chunk.type === STRING_POOL_CHUNK) {
      if (strings) throw new Malformed('it has two string pools');
      strings = new StringPool(chunk);
    } else if (chunk.type === XML.resourceMap) {
      if (resourceIds) throw new Malformed('it has two resource maps');
      resourceIds = chunk.bytes.subarray(chunk.headerSize);
    }
    const pool = strings;
    const mark = MARK_KINDS.get(chunk.type);
    if (mark === 'end') depth--;
    if (chunk.type !== XML.start && chunk.type !== XML.text) {
      yield mark && pool
        ? { kind: mark, chunk, depth, strings: pool }
        : { kind: 'other', chunk, depth, strings };
    } else if (!pool) {
      throw new Malformed('an element comes before the string pool');
    } else if (chunk.type === XML.start) {
      yield readElement(chunk, ++depth, pool, resourceIds);
    } else {
      const text = (): string => pool.get(new ByteReader(chunk.bytes, chunk.headerSize).u32());
      yield { kind: 'text', chunk, depth: depth + 1, strings: pool, text };
    }
  }
}

/** The elements and text of a compiled XML file, in document order. */
export function* readBinaryXml(bytes: Buffer): Generator<XmlElement | XmlText> {
  for (const node of nodesIn(bytes))
    if (node.kind === 'element' || node.kind === 'text') yield node;
}
