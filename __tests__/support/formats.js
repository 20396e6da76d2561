// Small writers for the formats that no fixture covers.
import { crc32, deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { le } from './zip.js';

export function png({ red = 200, ...encoding } = {}) {
  const image = new PNG({ width: 8, height: 8 });
  for (let at = 0; at < image.data.length; at += 4) image.data.set([at, 90, 30, 255], at);
  image.data[4 * 19] = red;
  return PNG.sync.write(image, encoding);
}

/** baseline.prof for DEX files given as { name: content }. */
export function profile(dexFiles, { hotClass = 1, level = 6, damage = (body) => body } = {}) {
  const files = Object.entries(dexFiles);
  const headers = files.flatMap(([name, dex]) => [
    le([2, name.length], [2, 1], [4, 0], [4, crc32(dex)], [4, 4]),
    Buffer.from(name),
  ]);
  const body = damage(Buffer.concat([...headers, ...files.map(() => le([2, hotClass], [1, 0]))]));
  const packed = deflateSync(body, { level });
  return Buffer.concat([
    Buffer.from('pro\x00010\0'),
    le([1, files.length], [4, body.length], [4, packed.length]),
    packed,
  ]);
}

const ANDROID = 'http://schemas.android.com/apk/res/android';
const ATTRIBUTE_IDS = {
  name: 0x01010003,
  debuggable: 0x0101000f,
  value: 0x01010024,
  resource: 0x01010025,
  minSdkVersion: 0x0101020c,
  versionCode: 0x0101021b,
  versionName: 0x0101021c,
  targetSdkVersion: 0x01010270,
  testOnly: 0x01010272,
  extractNativeLibs: 0x010104ea,
  isSplitRequired: 0x01010591,
  requiredSplitTypes: 0x0101064e,
  splitTypes: 0x0101064f,
};

export function chunk(type, header, ...body) {
  const size = 8 + header.length;
  return Buffer.concat([
    le([2, type], [2, size], [4, size + Buffer.concat(body).length]),
    header,
    ...body,
  ]);
}

/** An element is [name, attributes, ...children]. The pool is sorted, as aapt2 sorts it. */
export function binaryXml(root, { unused = [], more = Buffer.alloc(0), line = () => 0 } = {}) {
  const elementsOf = (element) => [element, ...element.slice(2).flatMap(elementsOf)];
  const pairs = elementsOf(root).flatMap(([, attributes]) => Object.entries(attributes));
  const named = Object.keys(ATTRIBUTE_IDS).filter((name) =>
    pairs.some(([key]) => key === `android:${name}`),
  );
  const texts = [
    ...elementsOf(root).map(([name]) => name),
    ...pairs.flatMap(([key, value]) => [
      key.includes(':') ? ANDROID : key,
      ...(typeof value === 'string' ? [value] : []),
    ]),
  ];
  const pool = [...named, ...[...new Set([...texts, ...unused])].sort()];
  const [none, index] = [0xffffffff, (text) => pool.lastIndexOf(text)];
  const words = (...values) => le(...values.map((value) => [4, value]));
  const attribute = ([key, value]) => {
    const name = key.includes(':')
      ? [index(ANDROID), pool.indexOf(key.split(':')[1])]
      : [none, index(key)];
    const typed = {
      string: [index(value), 0x03000008, index(value)],
      number: [none, 0x10000008, value],
      boolean: [none, 0x12000008, value ? none : 0],
    };
    return words(...name, ...typed[typeof value]);
  };
  const nodes = ([name, attributes, ...children]) => [
    chunk(
      0x102,
      words(line(attributes), none),
      words(none, index(name), 0x140014, Object.keys(attributes).length, 0),
      ...Object.entries(attributes).map(attribute),
    ),
    ...children.flatMap(nodes),
    chunk(0x103, words(0, none), words(none, index(name))),
  ];
  const strings = pool.map((text) =>
    Buffer.concat([le([2, text.length]), Buffer.from(`${text}\0`, 'utf16le')]),
  );
  const offsets = strings.map((_, at) => Buffer.concat(strings.slice(0, at)).length);
  const data = Buffer.concat(strings, Math.ceil(Buffer.concat(strings).length / 4) * 4);
  return chunk(
    3,
    Buffer.alloc(0),
    chunk(1, words(pool.length, 0, 0, 28 + 4 * pool.length, 0), words(...offsets), data),
    chunk(0x180, Buffer.alloc(0), words(...named.map((name) => ATTRIBUTE_IDS[name]))),
    ...nodes(root),
    more,
  );
}

export const metaData = (name, value) => [
  'meta-data',
  { 'android:name': name, 'android:value': value },
];

export function manifest({
  children = [],
  root = {},
  application = {},
  minSdk = 24,
  ...options
} = {}) {
  const sdk = root.split ? [] : [['uses-sdk', { 'android:minSdkVersion': minSdk }]];
  return binaryXml(
    [
      'manifest',
      { 'android:versionCode': 1, package: 'org.example.hello', ...root },
      ...sdk,
      ['application', application, ...children],
    ],
    options,
  );
}
