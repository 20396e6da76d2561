import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { runChecks } from '../../../src/commands/check/check-all.js';
import {
  BUILD,
  buildWith,
  contentOf,
  ENTRIES,
  newPath,
  part,
  readText,
  RELEASE,
  save,
} from '../../support/files.js';
import { flipped, writeZip } from '../../support/zip.js';

async function run(reference, build) {
  const diffFile = newPath('all.diff');
  const { report } = await runChecks([reference], [build], {
    diffFile,
    allowUnsignedReference: true,
  });
  return { report, diff: readText(diffFile) };
}
const diffOf = async (reference, build) => (await run(buildWith(reference), buildWith(build))).diff;
const noise = (seed, length) =>
  createHash('shake256', { outputLength: length }).update(seed).digest();
const LIBRARY = 'lib/x86_64/libhello.so';

test('a pass leaves it empty', async () => {
  expect((await run(RELEASE, BUILD)).diff).toBe('');
});

test('text has the hunks that diff -u gives', async () => {
  const lines = Array.from({ length: 20 }, (_, index) => `${index + 1}\n`);
  const changed = lines.toSpliced(17, 1).toSpliced(1, 1, 'two\n', '\tand a half\n');
  expect(await diffOf({ a: lines.join('') }, { a: changed.join('') })).toContain(
    '--- reference/a\n+++ build/a\n@@ -1,5 +1,6 @@\n 1\n-2\n+two\n+\tand a half\n 3\n 4\n 5\n' +
      '@@ -15,6 +16,5 @@\n 15\n 16\n 17\n-18\n 19\n 20\n',
  );
});

test.each([
  ['code', {}, { 'classes.dex': part('code.dex') }, /Greeter.greet\n[^]*-.* v0, 10\n\+.* v0, 20/],
  ['XML', {}, { 'AndroidManifest.xml': part('debuggable.xml') }, /^\+ +android:debuggable/m],
  ['the table', {}, { 'resources.arsc': part('added.arsc') }, /^\+string\/farewell = /m],
  ['a library', {}, { [LIBRARY]: part('compiler-and-code.so') }, /^@@ .* \.text, from byte/m],
  ['line endings', { a: 'x\r\n' }, { a: 'x\n' }, /^-x\\r\n\+x$/m],
  ['a lone text', { a: 'x\n' }, {}, /^--- reference\/a\n\+\+\+ \/dev\/null\n.*\n-x$/m],
  ['a lone binary', {}, { a: '\0' }, /^\+1 byte with the SHA-256 6e340b9c/m],
  ['a lone empty file', {}, { a: '' }, /^\+0 bytes/m],
  ['a packed file', { a: gzipSync('x\n') }, { a: gzipSync('y\n') }, /^-x\n\+y$/m],
  ['control characters', { 'a\n+b': '\x1b[2J\n' }, {}, /reference\/a\\n\+b\n[^]*-\\x1b\[2J/],
])('shows %s', async (_, reference, build, expected) => {
  expect(await diffOf(reference, build)).toMatch(expected);
});

test('shows order and compression, where no content differs', async () => {
  const repacked = ENTRIES.toReversed().map((entry) => ({
    name: entry.name,
    content: entry.content,
    stored: true,
  }));
  const { diff } = await run(BUILD, save(writeZip(repacked)));
  expect(diff).toMatch(/^-classes\.dex: deflated/m);
  expect(diff).toMatch(/^\+classes\.dex: stored/m);
});

test('shows every changed row of a binary, and finds its way back after an insertion', async () => {
  const bytes = noise('a', 100_000);
  const inPlace = await diffOf({ a: bytes }, { a: flipped(flipped(bytes, 17), 99_999) });
  expect(inPlace.match(/^[-+][0-9a-f]{8}/gm)).toEqual([
    '-00000010',
    '+00000010',
    '-00018690',
    '+00018690',
  ]);
  const moved = Buffer.concat([Buffer.from('in'), flipped(bytes, 90_000)]);
  const rows = (await diffOf({ a: bytes }, { a: moved })).match(/^[-+][0-9a-f]{8}/gm);
  expect(rows.length).toBeLessThan(40);
  expect(parseInt(rows.at(-1), 16)).toBeGreaterThan(89_900);
});

describe('a credential that only the build has', () => {
  const key = `AIza${noise('key', 27).toString('base64url')}`.slice(0, 39);
  const password = 'tr0ub4dor-and-3';
  const inLibrary = (text) => Buffer.concat([contentOf(LIBRARY), Buffer.from(`\0${text}\0`)]);

  test.each([
    ['by its shape', { a: 'x\n' }, { a: `x\n${key}\n` }, key],
    [
      'in a long line',
      { a: `${'x '.repeat(400)}AIza\n` },
      { a: `${'x '.repeat(400)}${key} ${'y '.repeat(200)}\n` },
      key,
    ],
    ['in a binary', { a: `\0${'x'.repeat(39)}\0` }, { a: `\0${key}\0` }, key],
    ['in a library', { [LIBRARY]: inLibrary('none') }, { [LIBRARY]: inLibrary(key) }, key],
    ['by its name', { a: 'db.password=\n' }, { a: `db.password=${password}\n` }, password],
    [
      'where it stands again without its name',
      { a: '', b: '' },
      { a: `${password}\n`, b: `secret: "${password}"\n` },
      password,
    ],
  ])('is hidden %s', async (_, reference, build, secret) => {
    const { report, diff } = await run(buildWith(reference), buildWith(build));
    const piece = secret.slice(7, 13);
    for (const shown of [JSON.stringify(report), diff]) {
      expect(shown).toContain(secret.slice(0, 3));
      expect(shown).not.toContain(piece);
      expect(shown.replaceAll(' ', '')).not.toContain(Buffer.from(piece).toString('hex'));
    }
  });
});
