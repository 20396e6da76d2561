/** Binary XML as lines that people can read, with all that the lines leave out kept beside them. */
import { Budget } from '../../base/budget.js';
import { ByteReader } from '../../base/byte-reader.js';
import { u32 } from '../../base/bytes.js';
import { attempt, Malformed } from '../../base/failures.js';
import { hex } from '../../base/words.js';
import { platformAttributeName } from './platform-resources.js';
import { type Chunk, NO_STRING, type StringPool, VALUE } from './resource-chunks.js';
import {
  LeftoverList,
  type Leftovers,
  poolStorage,
  type StoredPiece,
  stringsOf,
} from './resource-leftovers.js';
import {
  type AppNames,
  isReference,
  isSpelledInFull,
  resourceName,
  spellName,
  spellValue,
} from './resource-values.js';
import {
  ANDROID_NAMESPACE,
  ATTRIBUTE,
  documentOf,
  NODE,
  NODE_SIZE,
  nodesIn,
  XML,
  type XmlAttribute,
  type XmlElement,
  type XmlNode,
} from './xml-reader.js';

const DEEPEST_INDENT = 16;
/** Of chunks and lines together. */
const MOST_PARTS = 120_000;
const DEEPEST_NESTING = 256;
/** An attribute of 20 bytes can name a long string that others name too. */
const CHARACTERS_PER_BYTE = 32;
const LARGEST_LISTING = 32 * 1024 * 1024;
const PREFIXES = new Map([
  ['', ''],
  [ANDROID_NAMESPACE, 'android:'],
  ['http://schemas.android.com/apk/res-auto', 'app:'],
]);

export interface ListedElement {
  tag: string;
  /** Its first line, such as `<activity android:name="org.example.Main">`. */
  label: string;
  /** Its `android:name`. */
  name?: string;
  parent?: ListedElement;
  children: ListedElement[];
  /** Its lines, with those of its children. */
  start: number;
  end: number;
}

export interface XmlLine {
  text: string;
  /** What else the file says here, such as an ID that does not go with the name. Mostly empty. */
  note: string;
  element: ListedElement;
  /** Whether it is its element's first line. */
  isFirst: boolean;
  /** Such as `android:exported`. Unset on an element's first line, and for text. */
  attribute?: string;
}

export interface XmlListing {
  lines: XmlLine[];
  /** Stands for the file. Its children are the elements at the top. */
  document: ListedElement;
  /** The resource IDs that the file uses, in order. */
  ids: number[];
  leftovers(): Leftovers;
}

/** Obfuscators break the strings that Android never reads. */
function leniently(lookUp: () => string): string {
  const text = attempt(lookUp);
  return text instanceof Malformed ? `(${text.message})` : text;
}

function prefixOf(uri: string): string {
  return PREFIXES.get(uri) ?? `{${JSON.stringify(uri).slice(1, -1)}}`;
}

/** Android goes by an attribute's ID and its typed value, whatever name and raw value it has. */
function listAttribute(
  attribute: XmlAttribute,
  strings: StringPool,
  app?: AppNames,
): { name: string; text: string; notes: string[] } {
  const { resourceId: id, value } = attribute;
  const ownName = leniently(attribute.name);
  const written = prefixOf(leniently(attribute.namespace)) + spellName(ownName);
  const platformName = platformAttributeName(id);
  const name = platformName ? `android:${platformName}` : ownName ? written : hex(id);
  const spelled = spellValue(value, strings, app, id);
  const notes: string[] = [];
  if (name !== written) notes.push(`the file calls ${name} ${written || 'nothing'}`);
  if (id === 0 && written.includes(':')) notes.push(`${name} has no ID`);
  else if (id !== 0 && !platformName && resourceName(id, app) !== `attr/${ownName}`)
    notes.push(`${name} has the ID ${resourceName(id, app)}`);
  if (attribute.rawIndex !== NO_STRING) {
    const raw = leniently(() => strings.get(attribute.rawIndex));
    if (raw !== (value.type === VALUE.string ? strings.get(value.data) : spelled))
      notes.push(`the raw value of ${name} is ${JSON.stringify(raw)}`);
  }
  return { name, text: `${name}=${spelled}`, notes };
}

function stringAt({ bytes }: Chunk, offset: number, strings: StringPool): string | undefined {
  const index = new ByteReader(bytes, offset).u32();
  return index === NO_STRING ? undefined : leniently(() => strings.get(index));
}

/** How many string indexes a node's body starts with, and where its fields end. */
function layoutOf(node: XmlNode): { indexes: number; end: number } {
  const { headerSize } = node.chunk;
  if (node.kind === 'text') return { indexes: 1, end: headerSize + NODE_SIZE.text };
  if (node.kind !== 'element') return { indexes: 2, end: headerSize + 8 };
  const last = node.attributes().at(-1);
  return { indexes: 2, end: last ? last.offset + ATTRIBUTE.size : headerSize + NODE_SIZE.element };
}

/** A node's bytes without its line number, and without what the listing shows. */
function maskedBytes(node: XmlNode, strings: StringPool): Buffer {
  const { chunk } = node;
  const bytes = Buffer.from(chunk.bytes);
  const maskIndex = (offset: number): void => {
    if (new ByteReader(bytes, offset).u32() !== NO_STRING) bytes.writeUInt32LE(0, offset);
  };
  const offsets = [chunk.headerSize, chunk.headerSize + 4].slice(0, layoutOf(node).indexes);
  bytes.writeUInt32LE(0, NODE.line);
  [NODE.comment, ...offsets].forEach(maskIndex);
  for (const { offset, value } of node.kind === 'element' ? node.attributes() : []) {
    [ATTRIBUTE.namespace, ATTRIBUTE.name, ATTRIBUTE.raw].forEach((at) => maskIndex(offset + at));
    if (isSpelledInFull(value)) bytes.writeUInt32LE(0, value.dataOffset);
  }
  const endNames =
    node.kind === 'end' || node.kind === 'namespace-end'
      ? offsets.map((offset) => `\0${stringAt(chunk, offset, strings) ?? ''}`)
      : [];
  return Buffer.concat([bytes, Buffer.from(endNames.join(''))]);
}

class Lister {
  readonly lines: XmlLine[] = [];
  readonly ids: number[] = [];
  readonly document: ListedElement = { tag: '', label: 'the file', children: [], start: 0, end: 0 };
  /** Each node, with the element that it starts, ends or lies in. */
  readonly nodes: [XmlNode, ListedElement][] = [];
  private open = this.document;
  /** Comments and namespaces, which go with the next line. */
  private waitingNotes: string[] = [];
  private readonly budget: Budget;

  constructor(
    size: number,
    private readonly app?: AppNames,
  ) {
    this.budget = new Budget(
      Math.min(size, LARGEST_LISTING / CHARACTERS_PER_BYTE),
      CHARACTERS_PER_BYTE,
    );
  }

  add(node: XmlNode): void {
    if (this.nodes.length + this.lines.length > MOST_PARTS || node.depth > DEEPEST_NESTING)
      throw new Malformed('it has too many elements');
    if (node.kind !== 'other') {
      const { chunk, strings } = node;
      if (chunk.headerSize < NODE_SIZE.header) throw new Malformed('a node has a short header');
      const [comment, first, second] = [NODE.comment, chunk.headerSize, chunk.headerSize + 4].map(
        (offset, index) =>
          index > layoutOf(node).indexes ? undefined : stringAt(chunk, offset, strings),
      );
      this.budget.spend((comment?.length ?? 0) + (first?.length ?? 0) + (second?.length ?? 0));
      if (comment !== undefined) this.waitingNotes.push(`comment ${JSON.stringify(comment)}`);
      if (node.kind === 'namespace')
        this.waitingNotes.push(`xmlns:${spellName(first ?? '')}=${JSON.stringify(second ?? '')}`);
    }
    if (node.kind === 'element') this.addElement(node);
    if (node.kind === 'text') this.addLine(node.depth, JSON.stringify(node.text()), []);
    this.nodes.push([node, this.open]);
    if (node.kind === 'end') this.open = this.open.parent ?? this.document;
  }

  /** Ends the listing, with the notes that no line followed. */
  finish(): void {
    if (this.waitingNotes.length > 0) this.addLine(1, '(the end)', []);
  }

  private addElement(node: XmlElement): void {
    const attributes = node.attributes();
    const listed = attributes.map((attribute) => {
      const line = listAttribute(attribute, node.strings, this.app);
      this.budget.spend(line.text.length + line.notes.join().length);
      return line;
    });
    for (const { resourceId, value } of attributes)
      this.ids.push(resourceId, isReference(value) ? value.data : 0);
    const naming = listed.find(({ name }) => name === 'android:name' || name === 'android:id');
    const value = attributes[listed.findIndex(({ name }) => name === 'android:name')]?.value;
    const tag = prefixOf(leniently(node.namespace)) + spellName(node.name);
    const element: ListedElement = {
      tag,
      label: `<${tag}${naming ? ` ${naming.text}` : ''}>`,
      name: value?.type === VALUE.string ? node.strings.get(value.data) : undefined,
      parent: this.open,
      children: [],
      start: this.lines.length,
      end: this.lines.length,
    };
    this.open.children.push(element);
    this.open = element;
    this.addLine(node.depth, element.label, naming?.notes ?? []);
    for (const line of listed)
      if (line !== naming) this.addLine(node.depth, `    ${line.text}`, line.notes, line.name);
  }

  private addLine(depth: number, text: string, notes: string[], attribute?: string): void {
    const indent = '  '.repeat(Math.max(0, Math.min(depth - 1, DEEPEST_INDENT)));
    const note = [...this.waitingNotes.splice(0), ...notes].join('; ');
    const isFirst = this.open !== this.document && this.open.start === this.lines.length;
    this.lines.push({ text: indent + text, note, element: this.open, isFirst, attribute });
    for (let around: ListedElement | undefined = this.open; around; around = around.parent)
      around.end = this.lines.length;
  }
}

function leftoversOf(bytes: Buffer, nodes: [XmlNode, ListedElement][]): Leftovers {
  const document = documentOf(bytes);
  const list = new LeftoverList();
  let [pool, map]: [StringPool?, Buffer?] = [];
  let end = document.headerSize;
  list.addBytes('before the XML', bytes.subarray(0, document.bytes.byteOffset - bytes.byteOffset));
  list.addBytes('in the header', document.bytes.subarray(8, end));
  for (const [node, { label }] of nodes) {
    const { chunk } = node;
    end += chunk.bytes.length;
    pool ??= node.strings;
    if (node.kind !== 'other')
      list.addBytes(`in ${label}`, chunk.bytes.subarray(layoutOf(node).end));
    else if (chunk.type === XML.resourceMap) map = chunk.bytes.subarray(chunk.headerSize);
    else if (chunk !== node.strings?.chunk) list.addChunk(chunk);
    if (chunk.type === XML.resourceMap)
      list.addBytes('in the map of IDs', chunk.bytes.subarray(8, chunk.headerSize));
  }
  list.addBytes('after the last element', document.bytes.subarray(end));
  const documentEnd = document.bytes.byteOffset - bytes.byteOffset + document.bytes.length;
  list.addBytes('after the XML', bytes.subarray(documentEnd));
  const strings = pool;
  if (!strings) throw new Malformed('it has no string pool');
  if (map)
    list.addBytes('in the map of IDs', map.subarray(Math.min(map.length & ~3, strings.count * 4)));
  list.addPool(strings, (index) =>
    map && index * 4 + 4 <= map.length ? ` with the ID ${hex(map.readUInt32LE(index * 4))}` : '',
  );
  return {
    ...list,
    strings: () => stringsOf(strings),
    *storage(): Generator<StoredPiece> {
      yield* poolStorage(strings);
      for (const [node, { label }] of nodes) {
        const { chunk } = node;
        const place = node.kind === 'end' ? `the end of ${label}` : label;
        if (node.kind === 'other') {
          yield { place: 'the type of a chunk', value: u32(chunk.type) };
          continue;
        }
        const line = String(chunk.bytes.readUInt32LE(NODE.line));
        yield { place: `the line number of ${place}`, value: line };
        yield { place: `the encoding of ${place}`, value: maskedBytes(node, strings) };
      }
    },
  };
}

/** An element on one line with the attribute that names it, and each other attribute on its own. */
export function readXmlListing(bytes: Buffer, app?: AppNames): XmlListing {
  const lister = new Lister(bytes.length, app);
  for (const node of nodesIn(bytes)) lister.add(node);
  lister.finish();
  const { lines, document, ids, nodes } = lister;
  return { lines, document, ids, leftovers: () => leftoversOf(bytes, nodes) };
}

export function listXml(bytes: Buffer): string[] {
  return readXmlListing(bytes).lines.map(({ text }) => text);
}
