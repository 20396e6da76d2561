/** What Play adds to a manifest, and the one value that it changes there. */
import { NO_STRING, VALUE } from '../../android/formats/resource-chunks.js';
import {
  type DocumentNode,
  isSameNode,
  type PoolString,
  poolString,
  type XmlDocument,
} from '../../android/formats/xml-document.js';
import {
  ANDROID_NAMESPACE,
  ATTRIBUTE,
  NODE,
  NODE_SIZE,
  XML,
} from '../../android/formats/xml-reader.js';
import { u32 } from '../../base/bytes.js';
import { both, type Sides } from '../../base/sides.js';

const ATTRIBUTE_ID = { name: 0x01010003, value: 0x01010024, minSdkVersion: 0x0101020c };
const DERIVED_ID = 'com.android.vending.derived.apk.id';
const SPLITS = 'com.android.vending.splits';
const STAMP = [
  { name: 'com.android.stamp.source', value: 'https://play.google.com/store' },
  { name: 'com.android.stamp.type', value: 'STAMP_TYPE_DISTRIBUTION_APK' },
];
const TYPED_VALUE_SIZE = 8;
/** Android takes a larger number for a negative one. */
const LARGEST_LEVEL = 0x7fffffff;

export interface SplitFacts {
  isBase: boolean;
  /** The minSdkVersion of the base as it was built. */
  baseMinSdk: number;
}

type Attributes = Partial<Record<keyof typeof ATTRIBUTE_ID, string | number>>;
/** A word of a node: a number, or the index of a string. */
type Word = number | PoolString;

/** The start and the end of an element with no children, to the byte as bundletool writes it. */
function element(tag: string, attributes: Attributes, poolFlags: number): DocumentNode[] {
  const string = (text: string, id?: number): PoolString => poolString(text, poolFlags, id);
  const node = (type: number, body: Word[]): DocumentNode => {
    const [line, comment, namespace] = [0, NO_STRING, NO_STRING];
    const fields = [line, comment, namespace, string(tag), ...body];
    const words = [(NODE_SIZE.header << 16) + type, 8 + fields.length * 4, ...fields];
    return {
      type,
      bytes: Buffer.concat(words.map((word) => u32(typeof word === 'number' ? word : 0))),
      strings: new Map(
        words.flatMap((word, index) => (typeof word === 'number' ? [] : [[index * 4, word]])),
      ),
    };
  };
  const list = Object.entries(attributes).map(([name, value]): Word[] => [
    string(ANDROID_NAMESPACE),
    string(name, ATTRIBUTE_ID[name as keyof Attributes]),
    ...(typeof value === 'string'
      ? [string(value), (VALUE.string << 24) + TYPED_VALUE_SIZE, string(value)]
      : [NO_STRING, (VALUE.decimal << 24) + TYPED_VALUE_SIZE, value]),
  ]);
  const attributesStartAndSize = (ATTRIBUTE.size << 16) + NODE_SIZE.element;
  return [
    node(XML.start, [attributesStartAndSize, list.length, 0, ...list.flat()]),
    node(XML.end, []),
  ];
}

const tagOf = (node?: DocumentNode): string | undefined => node?.strings.get(NODE.name)?.text;

/** The indexes of the starts of an element's children, and of its end. */
function insideOf(nodes: DocumentNode[], start: number): { children: number[]; end: number } {
  const children: number[] = [];
  for (let index = start + 1, depth = 0; start >= 0 && index < nodes.length; index++) {
    const type = nodes[index]?.type;
    if (type === XML.start && depth++ === 0) children.push(index);
    if (type === XML.end && depth-- === 0) return { children, end: index };
  }
  return { children: [], end: 0 };
}

const insideRoot = (nodes: DocumentNode[]): ReturnType<typeof insideOf> =>
  insideOf(
    nodes,
    nodes.findIndex(({ type }) => type === XML.start),
  );

const childOfRoot = (nodes: DocumentNode[], tag: string): number =>
  insideRoot(nodes).children.find((index) => tagOf(nodes[index]) === tag) ?? -1;

function isMetaData(node: DocumentNode | undefined, name: string): boolean {
  const firstValue = node?.strings.get(NODE.attributes + ATTRIBUTE.data)?.text;
  return tagOf(node) === 'meta-data' && firstValue === name;
}

/** The value of an element's last attribute, if that is a number. */
const lastNumberOf = (node?: DocumentNode): number =>
  node ? node.bytes.readUInt32LE(node.bytes.length - 4) : 0;

/** Takes these nodes out if they stand just before `end`. */
function takeOut(nodes: DocumentNode[], end: number, expected: DocumentNode[]): boolean {
  const start = end - expected.length;
  const isThere = start > 0 && expected.every((node, at) => isSameNode(nodes[start + at], node));
  if (isThere) nodes.splice(start, expected.length);
  return isThere;
}

function undoMetaData({ reference, build }: Sides<XmlDocument>, isBase: boolean): string[] {
  const { nodes, poolFlags } = reference;
  const { children, end } = insideOf(nodes, childOfRoot(nodes, 'application'));
  const undo = (before: number, items: { name: string; value: string | number }[]): string[] => {
    const isBuilt = items.some(({ name }) => build.nodes.some((node) => isMetaData(node, name)));
    const expected = items.flatMap((item) => element('meta-data', item, poolFlags));
    return !isBuilt && takeOut(nodes, before, expected)
      ? items.map(({ name, value }) => `meta-data ${name} = ${value}`)
      : [];
  };
  // The last goes first, so that the other's index still holds.
  const ofId = undo(end, [{ name: DERIVED_ID, value: lastNumberOf(nodes[end - 2]) }]);
  const splits = children.find((index) => isMetaData(nodes[index], SPLITS));
  return [...(isBase && splits !== undefined ? undo(splits, STAMP) : []), ...ofId];
}

/** The four bytes of an element's minSdkVersion, if it is a plain integer. */
function minSdkIn({ bytes, strings }: DocumentNode): Buffer | undefined {
  for (let at = NODE.attributes; at < bytes.length; at += ATTRIBUTE.size) {
    if (strings.get(at + ATTRIBUTE.name)?.id !== ATTRIBUTE_ID.minSdkVersion) continue;
    return bytes[at + ATTRIBUTE.type] === VALUE.decimal
      ? bytes.subarray(at + ATTRIBUTE.data, at + ATTRIBUTE.size)
      : undefined;
  }
  return undefined;
}

/** Play states the first API level that each variant is for: in `<uses-sdk>`, which a config split gains. */
function undoMinSdk(documents: Sides<XmlDocument>, { isBase, baseMinSdk }: SplitFacts): string[] {
  const usesSdk = both(documents, ({ nodes }) => nodes[childOfRoot(nodes, 'uses-sdk')]);
  if (usesSdk.build) {
    const { reference, build } = both(usesSdk, (node) => node && minSdkIn(node));
    if (!reference || !build || reference.readInt32LE() <= build.readInt32LE()) return [];
    const edit = `minSdkVersion raised from ${build.readInt32LE()} to ${reference.readInt32LE()}`;
    build.copy(reference);
    return [edit];
  }
  const { nodes, poolFlags } = documents.reference;
  const { end } = insideRoot(nodes);
  const minSdkVersion = lastNumberOf(nodes[end - 2]);
  const isAllowed = !isBase && minSdkVersion >= baseMinSdk && minSdkVersion <= LARGEST_LEVEL;
  return isAllowed && takeOut(nodes, end, element('uses-sdk', { minSdkVersion }, poolFlags))
    ? [`minSdkVersion ${minSdkVersion} in a split`]
    : [];
}

/** Takes Play's edits out of the reference, and says which it found. */
export function undoManifestEdits(documents: Sides<XmlDocument>, split: SplitFacts): string[] {
  return [...undoMetaData(documents, split.isBase), ...undoMinSdk(documents, split)];
}
