// The lines for an F-Droid recipe. Their forms were tried with reproducible-apk-tools v0.3.0.
import { execFileSync } from 'node:child_process';
import zlib from 'node:zlib';
import { parse } from 'yaml';
import { check } from '../../../src/index.js';
import { ENTRIES, save } from '../../support/files.js';
import { changed, extraField, writeZip } from '../../support/zip.js';

const SCRIPT = '$$reproducible-apk-tools$$/inplace-fix.py --internal --page-size 4';
const words = Array.from({ length: 6000 }, (_, index) => (index * index) % 997).join(' ');
const appWith = (changes) =>
  save(writeZip(changed(ENTRIES, changes).map((entry) => ({ ...entry, java: true }))));

async function mendOf(published, built, onBoth = {}) {
  const [reference, build] = [published, built].map((own) => appWith({ ...own, ...onBoth }));
  return (await check(reference, build, { allowUnsignedReference: true })).mend;
}

const texts = (names, content, fields) =>
  Object.fromEntries(names.map((name) => [name, { content, ...fields }]));
const toCrlf = (names, onBoth, fields) =>
  mendOf(texts(names, 'a\r\n', fields), texts(names, 'a\n', fields), onBoth);
const latin1 = (ending) => ({ a: Buffer.from(`caf\xe9 au lait${ending}`, 'latin1') });

test.each([
  ['LF to CRLF', () => toCrlf(['a', 'b']), "fix-newlines $$OUT$$ 'a' 'b'"],
  [
    'CRLF to LF',
    () => mendOf({ a: 'a\n' }, { a: 'a\r\n' }),
    "fix-newlines $$OUT$$ --from-crlf 'a'",
  ],
  [
    'text that is not UTF-8',
    () => mendOf(latin1('\r\n'), latin1('\n')),
    String.raw`fix-files $$OUT$$ 'sed -z s/\r\?\n/\r\n/g' 'a'`,
  ],
  [
    'a level that the script does not guess',
    () => toCrlf(['a'], { words: { content: words, level: 2 } }),
    "fix-newlines $$OUT$$ --compresslevel '*:2,6' 'a'",
  ],
  [
    'another level',
    () => mendOf({ a: { content: words, level: 1 } }, { a: words }),
    "fix-compresslevel $$OUT$$ 1 'a'",
  ],
  [
    'a whole folder',
    () => toCrlf(['t/a.js', 't/b.js', 't/c.js', 't/d.js']),
    "fix-newlines $$OUT$$ 't/*.js'",
  ],
  [
    'most of a folder',
    () => toCrlf(['t/a.js', 't/b.js', 't/c.js', 't/d.js'], { 't/deep/e.js': 'a\n' }),
    "fix-newlines $$OUT$$ 't/a.js' 't/b.js' 't/c.js' 't/d.js'",
  ],
])('%s has a line', async (_, mend, command) => {
  expect(await mend()).toMatchObject({ fdroid: [`${SCRIPT} ${command}`], fdroidComplete: true });
});

test.each([
  ['a name that only a wildcard could spell', () => toCrlf(['!a'], { xa: 'a\n' })],
  ['a name that the scripts would recode', () => toCrlf(['a'], { é: 'a' })],
  ['an extra field that they drop', () => toCrlf(['a'], { b: { extra: extraField(0xcafe, '') } })],
  ['padding that they do not write', () => toCrlf(['a'], { b: { extra: Buffer.alloc(40) } })],
  [
    'an entry from another deflater',
    () => {
      const data = zlib.deflateRawSync(words, { strategy: zlib.constants.Z_RLE });
      return toCrlf(['a'], { words: { content: words, data } });
    },
  ],
])('%s gets no line', async (_, mend) => {
  expect(await mend()).toMatchObject({
    codes: ['line-endings'],
    fdroid: [],
    fdroidComplete: false,
  });
});

test('a step that has no script leaves the lines incomplete', async () => {
  expect(await mendOf({ a: { content: 'a\r\n', date: 0x5c250821 } }, { a: 'a\n' })).toMatchObject({
    fdroid: [expect.stringContaining('fix-newlines')],
    fdroidComplete: false,
  });
});

test('a name arrives as its own pattern, through YAML and a shell', async () => {
  const patterns = {
    "a'$(b) `c`": "a'[$](b) `c`",
    'a: b #c': 'a[:] b [#]c',
    '-[a]*?': '[-][[]a][*][?]',
    $$OUT$$: '[$][$]OUT[$][$]',
    '!é\t': '?é?',
  };
  const { fdroid } = await toCrlf(Object.keys(patterns), {}, { flags: 0x800 });
  const [line] = parse(`- ${fdroid[0]}`);
  const command = line.replace(`${SCRIPT} fix-newlines $$OUT$$`, () => "printf '%s\\n'");
  const given = execFileSync('sh', ['-c', command], { encoding: 'utf8' });
  expect(given.trimEnd().split('\n')).toEqual(Object.values(patterns));
});
