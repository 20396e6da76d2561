// What the benchmark's APKs hold.
import { createCipheriv } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { deflated, stored } from './apk-maker.js';

const MB = 1_000_000;
const RESOURCES_PER_MB = 30;
const LARGEST_DEX = 3 * MB;
const LARGEST_LIBRARY = 12 * MB;

const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
const randomBytes = (length) => noise.update(Buffer.alloc(length));

/** Words drawn from a skewed vocabulary, which deflate to about 40% as DEX code does. */
function codeLike(length) {
  const [vocabulary, picks, code] = [
    randomBytes(1 << 16),
    randomBytes(length),
    Buffer.alloc(length),
  ];
  for (let at = 0, turn = 0; at < length; turn += 2) {
    const word = Math.floor((picks.readUInt16LE(turn % (length - 2)) / 65536) ** 3 * 8000) * 8;
    at += vocabulary.copy(code, at, word, word + 4 + (vocabulary[word] % 9));
  }
  return code;
}

function* appOf(megabytes, resourceCount = megabytes * RESOURCES_PER_MB) {
  const half = (megabytes * MB - resourceCount * 700) / 2;
  const dexCount = Math.ceil(half / LARGEST_DEX);
  const sample = codeLike(MB);
  const dex = deflated(
    codeLike(Math.round(half / dexCount / (deflateRawSync(sample).length / MB))),
  );
  for (let count = 1; count <= dexCount; count++)
    yield [`classes${count > 1 ? count : ''}.dex`, dex];
  const libraryCount = Math.ceil(half / LARGEST_LIBRARY);
  for (let count = 0; count < libraryCount; count++)
    yield [`lib/arm64-v8a/lib${count}.so`, stored(libraryOf(Math.round(half / libraryCount)))];
  for (let count = 0; count < resourceCount; count++) {
    const at = (count * 997) % (MB - 1000);
    yield count % 2
      ? [`res/layout/l${count}.xml`, deflated(sample.subarray(at, at + 700))]
      : [`res/drawable/d${count}.png`, stored(randomBytes(600))];
  }
}

/** An ELF file of noise: a third `.rodata`, and the rest `.text`. */
function libraryOf(length) {
  const library = randomBytes(length);
  const names = '\0.text\0.shstrtab\0.rodata\0';
  const [sections, data, text] = [64, 512, Math.round(length / 3)];
  library.fill(0, 0, data).write('\x7fELF\x02\x01\x01', 'latin1');
  library.writeUInt32LE(3 | (183 << 16), 16);
  library.writeUInt32LE(sections, 40);
  [64, 56, 0, 64, 4, 2].forEach((value, index) => library.writeUInt16LE(value, 52 + index * 2));
  library.write(names, 384);
  for (const [index, [name, type, offset, size]] of [
    [1, 1, text, length - text],
    [7, 3, 384, names.length],
    [17, 1, data, text - data],
  ].entries()) {
    const at = sections + 64 * (index + 1);
    Object.entries({ 0: name, 4: type, 24: offset, 32: size }).forEach(([field, value]) =>
      library.writeUInt32LE(value, at + Number(field)),
    );
  }
  return library;
}

/** Lines of some 40 bytes, each made by `lineOf` from a few words. */
function textOf(length, lineOf) {
  const words = codeLike(Math.ceil(length / 2)).toString('hex');
  const lines = [];
  for (let size = 0; size < length; size += lines.at(-1).length)
    lines.push(lineOf(words.slice(size, size + 24), lines.length));
  return lines.join('');
}

function once(make) {
  let made;
  return () => (made ??= make());
}

/** A pair whose one large entry is `content` in the release, and `change` of it in the build. */
function changed(name, pack, content, change) {
  const bytes = once(content);
  return {
    released: () => [[name, pack(bytes())]],
    rebuilt: () => [[name, pack(change(bytes()))]],
  };
}

const SAMPLES = process.env.APKGRAFT_SAMPLES;

function r8Pair() {
  const folder = path.join(SAMPLES, 'release-builds');
  const [, reference, build] = /^r8-one-added-line\t(\S+)\t(\S+)/m.exec(
    fs.readFileSync(path.join(folder, 'cases.tsv'), 'utf8'),
  );
  return { reference: path.join(folder, reference), build: path.join(folder, build) };
}

const smallTexts = once(() => textOf(50 * MB, (word, line) => `key.${line}=A ${word}\n`));
const textEntries = (mark) => () =>
  Array.from({ length: 5000 }, (_, index) => [
    `assets/texts/${index}.txt`,
    deflated(
      Buffer.from(
        smallTexts()
          .slice(index * 10_000, (index + 1) * 10_000)
          .replaceAll('=A', `=${mark}`),
      ),
    ),
  ]);

export const PASSING = [
  { id: '5mb', title: '5 MB, v2+v3', released: () => appOf(5), moreRounds: 5 },
  { id: '100mb', title: '100 MB, v2+v3', released: () => appOf(100) },
  { id: '100mb-v1', title: '100 MB, v1+v2+v3, minSdk 21', released: () => appOf(100), v1: true },
  { id: '1gb', title: '1 GB, v2+v3', released: () => appOf(1000) },
  { id: '16k-entries', title: '100 MB, 16,000 entries', released: () => appOf(100, 16_000) },
  { id: '65k-entries', title: '100 MB, 65,500 entries', released: () => appOf(100, 65_480) },
];

/** Each with the code that its first finding must have. */
export const FAILING = [
  ...(SAMPLES
    ? [
        {
          id: 'r8',
          title: 'an R8 release with one added line',
          code: 'dex-code',
          files: r8Pair,
          isCode: true,
        },
      ]
    : []),
  {
    id: 'gbk',
    title: '16 MB of GBK text with one byte added',
    code: 'content',
    ...changed(
      'assets/words.txt',
      deflated,
      () =>
        Buffer.from(
          textOf(
            16 * MB,
            (word) =>
              `${word.replace(/./g, (digit) => String.fromCharCode(0xb0 + parseInt(digit, 16)))}\n`,
          ),
          'latin1',
        ),
      (text) => Buffer.concat([text.subarray(0, 8 * MB), Buffer.from('x'), text.subarray(8 * MB)]),
    ),
  },
  {
    id: 'crlf',
    title: 'a 15 MB script, CRLF against LF',
    code: 'line-endings',
    ...changed(
      'assets/app.js',
      deflated,
      () => Buffer.from(textOf(15 * MB, (word, line) => `var v${line} = '${word}';\r\n`)),
      (text) => Buffer.from(String(text).replaceAll('\r', '')),
    ),
  },
  {
    id: 'library',
    title: 'a 100 MB library with four bytes changed',
    code: 'elf-sections',
    ...changed(
      'lib/arm64-v8a/libbig.so',
      stored,
      () => libraryOf(100 * MB),
      (library) => library.fill(0, 60 * MB, 60 * MB + 4),
    ),
  },
  {
    id: 'texts',
    title: '5,000 text entries of 10 kB, every line changed',
    code: 'content',
    released: textEntries('A'),
    rebuilt: textEntries('B'),
  },
];
