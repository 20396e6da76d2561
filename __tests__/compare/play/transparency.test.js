import { readCodeTransparency } from '../../../src/android/formats/code-transparency.js';
import { attempt, Malformed } from '../../../src/base/failures.js';
import { checkAll } from '../../../src/index.js';
import { appBytes, contentOf, newFolder, sha256, textOf } from '../../support/files.js';
import { manifest } from '../../support/formats.js';
import { transparencyKey, transparencyToken } from '../../support/play.js';
import { withSigningBlock } from '../../support/signer.js';
import { writeZip } from '../../support/zip.js';

const TOKEN = 'META-INF/code_transparency_signed.jwt';
const key = transparencyKey();
const library = (apkPath, content) => ({
  path: `base/${apkPath}`,
  type: 'NATIVE_LIBRARY',
  apkPath,
  sha256: sha256(content),
});
const DEX = { path: 'base/dex/classes.dex', type: 'DEX', sha256: sha256(contentOf('classes.dex')) };
const IN_SPLIT = library('lib/x86/liba.so', 'code');
const IN_BASE = library('lib/x86_64/libhello.so', contentOf('lib/x86_64/libhello.so'));
const FILES = [DEX, IN_SPLIT, IN_BASE];
const PAYLOAD = { codeRelatedFile: FILES, version: 1 };
const listing = (...files) => transparencyToken(key, { codeRelatedFile: files, version: 1 });
const unbuilt = (count) =>
  Array.from({ length: count }, (_, index) => library(`lib/z/lib${1000 + index}.so`, ''));

const base = (changes) =>
  appBytes({
    'AndroidManifest.xml': manifest({ application: { 'android:isSplitRequired': true } }),
    ...changes,
  });
const split = (...more) =>
  writeZip([
    { name: 'AndroidManifest.xml', content: manifest({ root: { split: 'config.x86' } }) },
    { name: 'lib/x86/liba.so', content: 'code' },
    ...more,
  ]);
const builds = newFolder({ 'base.apk': base(), 'x86.apk': split() });

async function checkWith(token, ...inSplit) {
  const device = newFolder({
    'base.apk': withSigningBlock(base({ [TOKEN]: token })),
    'x86.apk': withSigningBlock(split(...inSplit)),
  });
  const { verdict, passed, results } = await checkAll(device, builds, {
    store: 'play',
    strict: true,
  });
  return { verdict, passed, text: results.map(textOf).join('\n') };
}

test("a valid file is reported with its signer's fingerprint", async () => {
  expect(await checkWith(listing(...FILES, ...unbuilt(1)))).toEqual({
    verdict: 'store-equivalent',
    passed: true,
    text: expect.stringContaining(
      `signed by CN=Transparency (${sha256(Buffer.from(key.certificate, 'base64'))}), and has the right hash for every DEX file and native library of your build. It also lists 1 file that`,
    ),
  });
});

const withText = (change) => transparencyToken(key, change(JSON.stringify(PAYLOAD)));

test.each([
  ['other code', listing({ ...DEX, sha256: sha256('') }, IN_SPLIT, IN_BASE), 'classes.dex'],
  ['another library in a split', listing(DEX, library(IN_SPLIT.apkPath, ''), IN_BASE), 'liba.so'],
  ['a library left out', listing(DEX, IN_SPLIT), 'libhello.so'],
  ['a file twice', listing(DEX, ...FILES), 'not in order'],
  ['a file that is no code', listing(...FILES, { ...DEX, path: 'z/note' }), 'neither'],
  ['another claim', transparencyToken(key, { ...PAYLOAD, note: 'a' }), '"note"'],
  ['another header', transparencyToken(key, PAYLOAD, { kid: 'a' }), '"kid"'],
  ['another algorithm', transparencyToken(key, PAYLOAD, { alg: 'none' }), 'RS256'],
  ['a short key', transparencyToken(transparencyKey(1024), PAYLOAD), '3,072 bits'],
  ['a repeated field', withText((text) => text.replace('{', '{"version":"data",')), 'holds more'],
  ['white space of its own', withText((text) => text.replace(',', ' \n ,')), 'holds more'],
  ['too much that no build explains', listing(...FILES, ...unbuilt(400)), 'do not follow'],
  ['a comment on its entry', { content: listing(...FILES), comment: 'data' }, 'packed with it'],
])('a file with %s is a difference', async (_, token, words) => {
  expect(await checkWith(token)).toMatchObject({
    verdict: 'different',
    text: expect.stringContaining(words),
  });
});

test("the list may have bundletool's layout", () => {
  const text = `{
  "codeRelatedFile": [{
    "path": "base/dex/classes.dex",
    "sha256": "${DEX.sha256}"
  }, {
    "path": "base/dex/classes2.dex",
    "sha256": "${DEX.sha256}"
  }],
  "version": 1
}`;
  expect(readCodeTransparency(transparencyToken(key, text)).files).toHaveLength(2);
});

test('over 8 KiB that no build explains fail a strict check', async () => {
  expect(await checkWith(listing(...FILES, ...unbuilt(200)))).toMatchObject({
    verdict: 'store-equivalent',
    passed: false,
  });
});

test('only the base may have the file', async () => {
  const content = listing(...FILES);
  expect((await checkWith(content, { name: TOKEN, content })).verdict).toBe('different');
});

test('with any one byte changed, it is refused', () => {
  const token = listing(...FILES);
  const isRefused = (bytes) => attempt(() => readCodeTransparency(bytes)) instanceof Malformed;
  expect(isRefused(token)).toBe(false);
  const accepted = [...token.keys()].filter((at) => {
    const changed = Buffer.from(token);
    changed[at] ^= 1 << (at % 8);
    return !isRefused(changed);
  });
  expect(accepted).toEqual([]);
});
