import { gzipSync } from 'node:zlib';
import { causesOf, contentOf, explain, part, textOf } from '../../support/files.js';
import { profile } from '../../support/formats.js';
import { le, readEntries, writeZip } from '../../support/zip.js';

const [DEX, TABLE, BUNDLE, LIBRARY] = [
  'classes.dex',
  'resources.arsc',
  'assets/index.android.bundle',
  'lib/x86_64/libhello.so',
];
const VCS = 'META-INF/version-control-info.textproto';
const code = (name) => ({ [DEX]: part(`${name}.r8.dex`) });
const bundle = (name) => ({ [BUNDLE]: part(`${name}.hbc`) });
const shortened = (name) => ({
  'res/layout/main.xml': null,
  ...Object.fromEntries(
    readEntries(part(`${name}.short.zip`)).map(({ name: entry, content }) => [entry, content]),
  ),
});
const zip = (files, fields) =>
  writeZip(Object.entries(files).map(([name, content]) => ({ name, content, ...fields })));
const gzip = (text, time = 0) => gzipSync(text).fill(le([4, time]), 4, 8);
const replaced = (bytes, from, to) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');
const withVersion = (bytes, version) => Buffer.from(bytes).fill(le([4, version]), 8, 12);
const database = (version, row = 'a') =>
  Buffer.concat([
    Buffer.from('SQLite format 3\0'),
    Buffer.alloc(80),
    le([4, version]).reverse(),
    Buffer.from(row),
  ]);
const engine = (version) =>
  Buffer.concat([
    contentOf(LIBRARY),
    Buffer.from(`\0${version} (stable) (Tue Jan 14 10:00:00 2025 +0000) on "android_x64"\0`),
  ]);
const UUIDS = ['1eb75b0e-8b09-4075-a9ee-9db6df15c24f', '4065f740-7883-48c0-a8a4-94526a29cae6'];
const at = (name, reference, build) => [{ [name]: reference }, { [name]: build }];

// The cause, what its first finding must say, and the two sides.
describe.each([
  [
    'dex-code',
    /^In the code that changed, only the reference has the string "debug.example.org"[^]*9 classes and 9 members only got other names/,
    code('logging'),
    code('base'),
  ],
  [
    'dex-code',
    /only the reference has the constant 7129.* 1 class differs/,
    code('constant'),
    code('base'),
  ],
  ['dex-names', '9 classes and 9 members have other names', code('renamed'), code('base')],
  ['dex-names', 'Handed0ut', code('dictionary'), code('base')],
  ['dex-code', 'overridden', code('no-override'), code('base')],
  ['line-endings', 'a string in the code end in CRLF in the reference', code('crlf'), code('base')],
  [
    'dex-layout',
    'classes.dex in the reference is classes2.dex in the build',
    { [DEX]: part('first-half.dex'), 'classes2.dex': part('second-half.dex') },
    { [DEX]: part('second-half.dex'), 'classes2.dex': part('first-half.dex') },
  ],
  [
    'resources',
    'string/farewell ("Bye") is only in the reference',
    { ...code('id'), [TABLE]: part('added.arsc'), 'res/layout/main.xml': part('added.layout') },
    code('base'),
  ],
  [
    'resources',
    /"Hallo 😀" in the reference and "Hallo 😢"/,
    ...at(TABLE, part('smile.arsc'), part('tear.arsc')),
  ],
  ['resources', '"Hallo" <b 0-4> in the reference', { [TABLE]: part('bold.arsc') }, {}],
  ['resources', /"Servus" in the reference and "Hallo"/, shortened('german'), shortened('base')],
  ['binary-xml', /^This is layout\/.*padding=12dp/, shortened('padding'), shortened('base')],
  [
    'entry-renamed',
    'the same content as assets/b.1234.js',
    { 'assets/a.9876.js': 'text' },
    { 'assets/b.1234.js': 'text' },
  ],
  [
    'js-bundle',
    'Only the reference has the string "https://debug.example.org/v1"',
    bundle('host'),
    bundle('base'),
  ],
  ['js-bundle', 'Both have the same strings', bundle('code'), bundle('base')],
  [
    'js-bundle',
    /version 200 in the reference/,
    ...at(BUNDLE, withVersion(part('base.hbc'), 200), part('base.hbc')),
  ],
  // A layout that is not known: the counts of its tables are gone.
  [
    'js-bundle',
    'debug.example.org',
    ...at(
      BUNDLE,
      ...['host', 'base'].map((name) => withVersion(part(`${name}.hbc`), 200).fill(0xee, 40, 64)),
    ),
  ],
  [
    'build-path',
    'runner/work/index.android.bundle in the reference',
    bundle('path'),
    bundle('base'),
  ],
  [
    'build-path',
    /Flutter builds this path in.* Build in \/home\/a\/app on/,
    ...at(
      'lib/x86_64/libapp.so',
      ...['/home/a/app', '/builds/xyz'].map((folder) =>
        Buffer.concat([
          contentOf(LIBRARY),
          Buffer.from(`\0file://${folder}/.dart_tool/flutter_build/r.dart\0`),
        ]),
      ),
    ),
  ],
  [
    'tool-version',
    /Dart is 3.6.2 in the reference and 3.7.2/,
    ...at('lib/x86_64/libflutter.so', engine('3.6.2'), engine('3.7.2')),
  ],
  [
    'elf-build-id',
    'pub cache',
    ...at('lib/x86_64/libdartjni.so', contentOf(LIBRARY), part('build-id.so')),
  ],
  [
    'elf-sections',
    'another operating system',
    ...at(LIBRARY, part('windows-ndk.so'), part('linux-ndk.so')),
  ],
  [
    'tool-version',
    /3.50.2 in the reference and 3.40.1/,
    ...at('assets/a.db', database(3050002), database(3040001)),
  ],
  [
    'timestamp',
    /in a.txt: .* dated 2025-01-01/,
    ...at('assets/a.zip', zip({ 'a.txt': 'a' }, { date: 0x5a210821 }), zip({ 'a.txt': 'a' })),
  ],
  [
    'line-endings',
    /in b.jar: Inside the archive, in c.txt/,
    ...at(
      'assets/a.zip',
      ...['a\r\n', 'a\n'].map((text) => zip({ 'b.jar': zip({ 'c.txt': text }) })),
    ),
  ],
  [
    'timestamp',
    '2026-01-05T09:30:00Z in the reference',
    ...at('assets/a.gz', gzip('a', 1767605400), gzip('a')),
  ],
  [
    'content',
    /the reference has `one` where the build has `two`/,
    ...at('assets/a.gz', gzip('one\n'), gzip('two\n')),
  ],
  [
    'content',
    'debug.example.org',
    ...at(
      'a.js',
      ...['debug', 'api'].map(
        (host) => `${'f();'.repeat(999)}g("${host}.example.org");${'h();'.repeat(999)}`,
      ),
    ),
  ],
  [
    'random-id',
    /random ID[^]*Sentry/,
    ...at('assets/a.properties', ...UUIDS.map((id) => `io.sentry.ProguardUuids=${id}\n`)),
  ],
  [
    'line-endings',
    /not on the same lines.\nEach line keeps/,
    ...at('META-INF/services/a', 'a\r\nb\n', 'a\nb\r\n'),
  ],
  [
    'version-mismatch',
    '--short=8',
    ...at('AndroidManifest.xml', part('hash-8.xml'), part('hash-7.xml')),
  ],
  ['version-mismatch', 'fetch-depth: 0', { 'AndroidManifest.xml': part('version.xml') }, {}],
  ['vcs-info', 'vcsInfo.include = false', { [VCS]: null }, {}],
  [
    'baseline-profile',
    /Only the reference's profile marks org.example.hello.Greeter \(startup class\)/,
    ...at(
      'assets/dexopt/baseline.prof',
      ...[6, 7].map((hotClass) => profile({ [DEX]: contentOf(DEX) }, { hotClass })),
    ),
  ],
])('%s (%#)', (cause, evidence, reference, build) => {
  test('is the one cause, and comes first', async () => {
    const result = await explain(reference, build);
    expect([result.verdict, causesOf(result)]).toEqual(['different', [cause]]);
    expect(`${result.findings[0].message}\n${result.findings[0].fix}`).toMatch(evidence);
  });

  test('does not hide a real change in another entry', async () => {
    const result = await explain(reference, { ...build, 'assets/notes.txt': 'Other\n' });
    expect(causesOf(result).sort()).toEqual([cause, 'content'].sort());
  });
});

test.each([
  [
    ['dex-code', 'resources'],
    { ...code('id-and-constant'), [TABLE]: part('added.arsc') },
    code('base'),
  ],
  [['js-bundle', 'build-path'], bundle('path-and-code'), bundle('base')],
  [['tool-version', 'content'], ...at('assets/a.db', database(3050002, 'b'), database(3040001))],
  [
    ['timestamp', 'content'],
    ...at('assets/a.zip', zip({ a: 'a', b: 'b' }, { date: 0x5a210821 }), zip({ a: 'a', b: 'c' })),
  ],
  [['timestamp', 'content'], ...at('assets/a.gz', gzip('a', 1), gzip('b'))],
  [['content'], ...at('a', `${UUIDS[0]} a`, `${UUIDS[1]} b`)],
  [['content'], ...at('assets/a.zip', zip({ a: 'a' }), zip({ a: 'a' }).subarray(0, 40))],
  [
    ['entry-only-in-reference', 'entry-only-in-build'],
    { a: { content: 'one', crc: 1, stored: true } },
    { b: { content: 'two', crc: 1, stored: true } },
  ],
])('a real change in the same entry shows too: %s (%#)', async (causes, reference, build) => {
  expect(causesOf(await explain(reference, build))).toEqual(causes);
});

test('a change does not spread to the callers, and what was only renamed is not listed', async () => {
  const [{ classes, diff }] = (await explain(code('logging'), code('base'))).findings;
  expect(classes).toEqual({ changed: ['d'], onlyInReference: ['k'], onlyInBuild: [] });
  expect(diff.filter((line) => line.startsWith('+'))).toEqual([]);
});

test('an ID that now means another resource is a change, and no shift', async () => {
  expect(textOf(await explain(code('id'), code('base')))).toMatch(
    /only the reference has the resource @string\/react_native/,
  );
});

test('lists of services follow the renaming of their classes', async () => {
  const result = await explain(
    { ...code('renamed'), 'META-INF/services/j': 'd\ne\n' },
    { ...code('base'), 'META-INF/services/g': 'a\nb\n' },
  );
  expect(result.findings.map(({ code: found, symptomOf }) => [found, symptomOf])).toEqual([
    ['dex-names', undefined],
    ['dex-names', DEX],
  ]);
});

test('an unchanged DEX file that still uses an old name is no mere renaming', async () => {
  const other = { 'classes2.dex': part('logging.r8.dex') };
  expect(
    causesOf(await explain({ ...code('renamed'), ...other }, { ...code('base'), ...other })),
  ).toEqual(['dex-code']);
});

test('a commit that is all that differs was made after the build', async () => {
  expect(textOf(await explain({}, { [VCS]: replaced(contentOf(VCS), '5d41', '7777') }))).toContain(
    'git reset --soft 5d41402',
  );
});

test('a proved cause has no diff', async () => {
  const { findings } = await explain(
    { a: 'a\r\n', b: '2026-01-05' },
    { a: 'a\n', b: '2026-02-11' },
  );
  expect(findings.map(({ code: found, diff }) => [found, diff])).toEqual([
    ['line-endings', undefined],
    ['timestamp', undefined],
  ]);
});

describe('sameness is not claimed for what was not read', () => {
  const container = (dex) => {
    const first = replaced(part('second-half.dex'), /^dex\n.../, 'dex\n041');
    return Buffer.concat([first, dex]);
  };

  test.each([
    ['a table', TABLE, Buffer.concat([contentOf(TABLE), Buffer.from('tail')])],
    [
      'XML',
      'res/layout/main.xml',
      Buffer.concat([contentOf('res/layout/main.xml'), Buffer.from('tail')]),
    ],
    ['a DEX file', DEX, Buffer.concat([contentOf(DEX), Buffer.from('tail')])],
  ])('%s with a tail', async (_, entry, content) => {
    expect(textOf(await explain({ [entry]: content }, {}))).not.toMatch(/(is|are|has) the same/);
  });

  test('a library with no section headers', async () => {
    const bare = (library) => Buffer.from(library).fill(0, 60, 64);
    expect(
      textOf(await explain(...at(LIBRARY, bare(contentOf(LIBRARY)), bare(part('code.so'))))),
    ).not.toMatch(/(is|are) the same/);
  });

  test('a container whose second part cannot be read', async () => {
    expect(
      causesOf(
        await explain(...at(DEX, container(Buffer.from('one')), container(Buffer.from('two')))),
      ),
    ).toEqual(['content']);
  });
});

test('code that proves unreadable half-way is still named', async () => {
  const damaged = Buffer.from(part('logging.r8.dex'));
  // A string's offset, which then points far outside the file.
  damaged[154] ^= 1;
  const { findings } = await explain(code('logging'), { [DEX]: damaged });
  expect(findings).toMatchObject([{ code: 'content', entry: DEX }]);
});
