/** The elements that Play adds to a manifest. */
import { NO_STRING, VALUE } from '../../android/formats/resource-chunks.js';
import {
  isSameNode,
  NODE,
  type PoolString,
  poolString,
  XML_ATTRIBUTE,
  type XmlDocument,
  type XmlNode,
} from '../../android/formats/xml-document.js';
import { XML } from '../../android/formats/xml-reader.js';
import { NO_BYTES, u32 } from '../../base/bytes.js';
import type { Sides } from '../../base/sides.js';

const ANDROID = 'http://schemas.android.com/apk/res/android';
const ID = { name: 0x01010003, value: 0x01010024 };
const DERIVED_ID = 'com.android.vending.derived.apk.id';
const SPLITS = 'com.android.vending.splits';
const STAMP = [
  ['com.android.stamp.source', 'https://play.google.com/store'],
  ['com.android.stamp.type', 'STAMP_TYPE_DISTRIBUTION_APK'],
] as const;

/** The start and the end of a `<meta-data>` as Play writes it, to the byte. */
function metaData(name: string, value: string | number, poolFlags: number): XmlNode[] {
  const string = (text: string, id?: number): PoolString => poolString(text, poolFlags, id);
  const node = (type: number, fields: (number | PoolString)[]): XmlNode => {
    const words = [
      0x100000 + type,
      24 + fields.length * 4,
      0,
      NO_STRING,
      NO_STRING,
      string('meta-data'),
      ...fields,
    ];
    return {
      type,
      bytes: Buffer.concat(words.map((word) => u32(typeof word === 'number' ? word : 0))),
      strings: new Map(
        words.flatMap((word, index) => (typeof word === 'number' ? [] : [[index * 4, word]])),
      ),
    };
  };
  const attribute = (key: keyof typeof ID, given: string | number): (number | PoolString)[] => [
    string(ANDROID),
    string(key, ID[key]),
    ...(typeof given === 'string'
      ? [string(given), (VALUE.string << 24) + 8, string(given)]
      : [NO_STRING, (VALUE.decimal << 24) + 8, given]),
  ];
  const layout = [XML_ATTRIBUTE.size * 0x10001, 2, 0];
  return [
    node(XML.start, [...layout, ...attribute('name', name), ...attribute('value', value)]),
    node(XML.end, []),
  ];
}

/** The indexes of the starts of the children of `<application>`, and of its end. */
function applicationIn(nodes: XmlNode[]): { children: number[]; end: number } {
  const children: number[] = [];
  let [depth, isInside] = [0, false];
  for (const [index, { type, strings }] of nodes.entries()) {
    if (type === XML.start && ++depth === 2)
      isInside = strings.get(NODE.name)?.text === 'application';
    if (type === XML.start && depth === 3 && isInside) children.push(index);
    if (type === XML.end && depth-- === 2 && isInside) return { children, end: index };
  }
  return { children: [], end: 0 };
}

function isMetaData(node: XmlNode | undefined, name: string): boolean {
  const textAt = (at: number): string | undefined => node?.strings.get(at)?.text;
  return textAt(NODE.name) === 'meta-data' && textAt(NODE.attributes + XML_ATTRIBUTE.data) === name;
}

/** Takes Play's elements out of the reference, unless the build has them too, and says which. */
export function undoManifestEdits(
  { reference, build }: Sides<XmlDocument>,
  isBase: boolean,
): string[] {
  const { nodes, poolFlags } = reference;
  const { children, end } = applicationIn(nodes);
  const takeOut = (
    before: number,
    elements: readonly (readonly [string, string | number])[],
  ): string[] => {
    const expected = elements.flatMap(([name, value]) => metaData(name, value, poolFlags));
    const start = before - expected.length;
    const isThere =
      children.includes(start) &&
      expected.every((node, index) => isSameNode(nodes[start + index], node));
    if (!isThere || elements.some(([name]) => build.nodes.some((node) => isMetaData(node, name))))
      return [];
    nodes.splice(start, expected.length);
    return elements.map(([name, value]) => `Play added the meta-data ${name} = ${value}.`);
  };
  const last = nodes[end - 2]?.bytes ?? NO_BYTES;
  const ofId = takeOut(end, [
    [DERIVED_ID, last.length > 4 ? last.readUInt32LE(last.length - 4) : 0],
  ]);
  const splits = children.find((index) => isMetaData(nodes[index], SPLITS));
  return [...(isBase && splits !== undefined ? takeOut(splits, STAMP) : []), ...ofId];
}
