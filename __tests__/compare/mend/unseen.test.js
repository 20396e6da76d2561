// A mend is refused where the app could tell, even if the bytes would come out equal.
import { DexFile } from '../../../src/android/formats/dex/dex-file.js';
import { readElf } from '../../../src/android/formats/elf.js';
import { SeenByApp, unusedBuildIds, unusedMapIds } from '../../../src/compare/mend/unseen.js';
import { check } from '../../../src/index.js';
import { buildWith, contentOf, textOf } from '../../support/files.js';

async function mendLines(name, text) {
  const [crlf, lf] = [text.replaceAll('\n', '\r\n'), text].map((content) =>
    buildWith({ [name]: { content: Buffer.from(content, 'latin1'), java: true } }),
  );
  return check(crlf, lf, { allowUnsignedReference: true, mend: 'line-endings' });
}

describe('line endings', () => {
  test.each([
    ['ASCII', 'assets/a', 'one\n\ttwo\n'],
    ['UTF-8', 'assets/a', Buffer.from('один\nдва\n').toString('latin1')],
    ['Latin-1', 'assets/a', 'Gr\xfc\xdfe aus dem Norden\n'],
    ['a Cyrillic code page, in a file named as text', 'assets/a.txt', '\xee\xe4\xe8\xed\n'],
  ])('are mended in %s', async (_, name, text) => {
    expect((await mendLines(name, text)).passed).toBe(true);
  });

  test.each([
    ['a key with control characters', 'assets/a.txt', 'k\x01\n\x1fy'],
    ['a key without them', 'assets/key', '\xe0\x83\xd9!\n\xc3l\xe9Y'],
    ['a format that counts its bytes', 'assets/a.pdf', '%PDF-1.4\nxref\n'],
    ['a shell script', 'assets/run', '#!/system/bin/sh\necho a\n'],
  ])('are not mended in %s', async (_, name, text) => {
    expect(await mendLines(name, text)).toMatchObject({ passed: false });
  });

  test('a refusal says why', async () => {
    expect(textOf(await mendLines('assets/run', '#!/bin/sh\n'))).toContain('it is a shell script');
  });
});

test('a map ID that an instruction loads is refused', () => {
  const dex = Buffer.from(contentOf('classes.dex'));
  expect(unusedMapIds(dex)).toHaveLength(1);
  const strings = new DexFile(dex).strings();
  const constString = dex.indexOf(Buffer.of(0x1a, 1, strings.indexOf('hello'), 0));
  dex.writeUInt16LE(
    strings.findIndex((text) => text.startsWith('~~R8')),
    constString + 2,
  );
  expect(() => unusedMapIds(dex)).toThrow(SeenByApp);
});

describe('a build ID', () => {
  const library = contentOf('lib/x86_64/libhello.so');
  const { sections, segments, buildIds } = readElf(library);
  const section = (name) => sections.find((item) => item.name === name);
  const [{ offset: id }] = buildIds;
  const noteSegment = 64 + 56 * segments.findIndex(({ type }) => type === 4);
  const [text, symbol] = [section('.text'), section('.dynsym').offset + 24];

  test('in a note of its own may be mended', () => {
    expect(unusedBuildIds(library)).toEqual([{ offset: id, length: 20 }]);
  });

  test.each([
    ['the entry point is in it', (bytes) => bytes.writeUInt32LE(id, 24)],
    ['a symbol is in it', (bytes) => bytes.writeUInt32LE(id + 3, symbol + 8)],
    ['its segment is no note', (bytes) => bytes.writeUInt32LE(2, noteSegment)],
    ['its segment is executable', (bytes) => bytes.writeUInt32LE(5, noteSegment + 4)],
    [
      'code calls it',
      (bytes) => bytes.writeInt32LE(id - text.address - 5, bytes.writeUInt8(0xe8, text.offset)),
    ],
  ])('is refused if %s', (_, change) => {
    const bytes = Buffer.from(library);
    change(bytes);
    expect(() => unusedBuildIds(bytes)).toThrow(SeenByApp);
  });
});
