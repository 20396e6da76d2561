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

export const XML = {
  document: 0x0003,
  resourceMap: 0x0180,
  start: 0x0102,
  end: 0x0103,
  text: 0x0104,
};

const ATTRIBUTE_SIZE = 20;

export interface XmlAttribute {
  /** Strings are looked up on demand: obfuscators break the ones that Android never reads. */
  name: () => string;
  namespace: () => string;
  resourceId: number;
  value: TypedValue;
}

export interface XmlElement {
  kind: 'element';
  /** 1 for the root. */
  depth: number;
  name: string;
  namespace: () => string;
  attributes: () => XmlAttribute[];
  strings: StringPool;
}

export interface XmlText {
  kind: 'text';
  depth: number;
  text: () => string;
}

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
    if (count > 0 && size < ATTRIBUTE_SIZE)
      throw new Malformed(`the attributes of <${name}> overlap`);
    return Array.from({ length: count }, (_, index) => {
      const reader = new ByteReader(chunk.bytes, chunk.headerSize + start + index * size);
      const [namespaceIndex, nameIndex] = [reader.u32(), reader.u32()];
      reader.skip(4);
      return {
        name: lookUp(nameIndex),
        namespace: lookUp(namespaceIndex),
        resourceId: ids && nameIndex * 4 + 4 <= ids.length ? ids.readUInt32LE(nameIndex * 4) : 0,
        value: readTypedValue(reader),
      };
    });
  };
  return { kind: 'element', depth, name, namespace, attributes, strings };
}

function documentOf(bytes: Buffer): Chunk {
  for (const chunk of chunksIn(bytes)) if (chunk.type === XML.document) return chunk;
  throw new Malformed('it is not binary XML');
}

/** The elements and text of a compiled XML file, in document order. */
export function* readBinaryXml(bytes: Buffer): Generator<XmlElement | XmlText> {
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
    } else if (chunk.type === XML.end) {
      depth--;
    } else if (chunk.type === XML.start || chunk.type === XML.text) {
      const pool = strings;
      if (!pool) throw new Malformed('an element comes before the string pool');
      if (chunk.type === XML.start) {
        yield readElement(chunk, ++depth, pool, resourceIds);
      } else {
        const text = (): string => pool.get(new ByteReader(chunk.bytes, chunk.headerSize).u32());
        yield { kind: 'text', depth: depth + 1, text };
      }
    }
  }
}
