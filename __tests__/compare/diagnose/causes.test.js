import { causesOf, codesOf, contentOf, explain, part, textOf } from '../../support/files.js';
import { png, profile } from '../../support/formats.js';
import { flipped } from '../../support/zip.js';

const [DEX, LIBRARY, MANIFEST, TABLE] = [
  'classes.dex',
  'lib/x86_64/libhello.so',
  'AndroidManifest.xml',
  'resources.arsc',
];
const [VCS, PROFILE] = ['META-INF/version-control-info.textproto', 'assets/dexopt/baseline.prof'];
const METADATA = 'META-INF/com/android/build/gradle/app-metadata.properties';

const fromParts = (entry, alone, beside) => [entry, contentOf(entry), part(alone), part(beside)];
const withLine = (entry, reference, build) => [entry, reference, build, `${build}extra: 1\n`];
const vcsWith = (from, to) =>
  withLine(VCS, contentOf(VCS), String(contentOf(VCS)).replace(from, to));

// The cause, its evidence, what a real change beside it must show as, and the entry: in the
// reference, with that cause alone, and with the real change too.
describe.each([
  [
    'vcs-info',
    /commit 5d41402\w+ in the reference and commit 7777777/,
    ['vcs-info', 'content'],
    ...vcsWith('5d41402', '7777777'),
  ],
  [
    'vcs-info',
    'worktree',
    ['vcs-info', 'content'],
    ...vcsWith(/^[^]*$/, 'generate_error_reason: NO_VALID_GIT_FOUND\n'),
  ],
  [
    'tool-version',
    /8.9.1 in the reference and 8.10.0/,
    ['tool-version', 'content'],
    ...withLine(
      METADATA,
      'androidGradlePluginVersion=8.9.1\n',
      'androidGradlePluginVersion=8.10.0\n',
    ),
  ],
  [
    'tool-version',
    /R8 is 8.9.32 .* 8.10.21/,
    ['tool-version', 'dex-code'],
    ...fromParts(DEX, 'r8.dex', 'r8-and-code.dex'),
  ],
  [
    'line-endings',
    'CRLF in the reference and LF',
    ['content'],
    ...withLine('META-INF/services/a', 'a\r\nb\r\n', 'a\nb\n'),
  ],
  ['line-order', 'same lines', ['content'], ...withLine('META-INF/services/a', 'a\nb\n', 'b\na\n')],
  [
    'timestamp',
    /2026-01-05T09:30:00Z .* 2026-02-11T17:30:00Z/,
    ['content'],
    ...withLine(
      'assets/a.json',
      '"generated": "2026-01-05T09:30:00Z"\n',
      '"generated": "2026-02-11T17:30:00Z"\n',
    ),
  ],
  [
    'timestamp',
    /1767605400000 .* 1770831000000/,
    ['dex-code'],
    ...fromParts(DEX, 'time.dex', 'time-and-code.dex'),
  ],
  [
    'timestamp',
    '2026-02-11 17:30',
    ['resources'],
    ...fromParts(TABLE, 'date.arsc', 'date-and-german.arsc'),
  ],
  [
    'timestamp',
    'Feb 11 2026',
    ['elf-sections'],
    LIBRARY,
    contentOf(LIBRARY),
    part('date.so'),
    flipped(part('date.so'), part('date.so').indexOf('built F')),
  ],
  [
    'build-path',
    /\/build\/src.* \/home\/ci\/app/,
    ['build-path', 'elf-sections'],
    ...fromParts(LIBRARY, 'path.so', 'path-and-code.so'),
  ],
  [
    'build-path',
    '/Users/b/app',
    ['content'],
    ...withLine('assets/a.map', '/home/a/app/main.dart\n', '/Users/b/app/main.dart\n'),
  ],
  ['elf-build-id', 'abababab', ['elf-sections'], ...fromParts(LIBRARY, 'build-id.so', 'code.so')],
  [
    'r8-map-id',
    /a9faca9 .* 8336e5f/,
    ['dex-code'],
    ...fromParts(DEX, 'map-id.dex', 'map-id-and-code.dex'),
  ],
  [
    'jdk-version',
    'MethodParameters',
    ['dex-code'],
    ...fromParts(DEX, 'jdk.dex', 'jdk-and-code.dex'),
  ],
  [
    'png-encoding',
    /RGBA in the reference .* RGB in/,
    ['content'],
    'res/a.png',
    png(),
    png({ colorType: 2 }),
    png({ colorType: 2, red: 1 }),
  ],
  [
    'version-mismatch',
    /1.0 \(1\) .* 1.1 \(2\)/,
    ['version-mismatch', 'binary-xml'],
    ...fromParts(MANIFEST, 'version.xml', 'version-and-camera.xml'),
  ],
])('%s (%#)', (code, evidence, besideRealChange, entry, reference, alone, beside) => {
  test('is named when it is the only difference', async () => {
    const result = await explain({ [entry]: reference }, { [entry]: alone });
    expect(result.verdict).toBe('different');
    expect(causesOf(result)).toEqual([code]);
    expect(result.findings[0]).toMatchObject({
      entry,
      message: expect.stringMatching(evidence),
      fix: expect.any(String),
    });
  });

  test('does not hide a real change in the same entry', async () => {
    expect(causesOf(await explain({ [entry]: reference }, { [entry]: beside }))).toEqual(
      besideRealChange,
    );
  });
});

describe.each([
  [
    'dex-code',
    {},
    { [DEX]: part('code.dex') },
    /Greeter \(changed: method greet\)[^]*- +const\/16 v0, 10\n\+ +const\/16 v0, 20/,
  ],
  [
    'dex-code',
    {},
    { [DEX]: part('extra-class.dex') },
    '1 class is only in the build: org.example.hello.Extra',
  ],
  [
    'binary-xml',
    {},
    { [MANIFEST]: part('camera.xml') },
    'only the build has `<uses-permission android:name="android.permission.CAMERA">`',
  ],
  [
    'resources',
    {},
    { [TABLE]: part('german.arsc') },
    /string\/greeting \[de-night.*\] is "Hallo" in the reference and "Servus"/,
  ],
  [
    'resources',
    {},
    { [TABLE]: part('address.arsc') },
    'resValue("string", "react_native_dev_server_ip"',
  ],
  [
    'elf-sections',
    {},
    { [LIBRARY]: part('compiler.so') },
    /clang version 18.0.1.*clang version 19.0.0/,
  ],
  ['elf-sections', {}, { [LIBRARY]: part('unstripped.so') }, 'stripped of symbols'],
  [
    'baseline-profile',
    { [PROFILE]: profile({ a: 'x', b: 'y' }) },
    { [PROFILE]: profile({ b: 'y', a: 'x' }) },
    'in another order',
  ],
  [
    'compression',
    { [PROFILE]: profile({ a: 'x' }) },
    { [PROFILE]: profile({ a: 'x' }, { level: 0 }) },
    'The profile inside is the same',
  ],
  [
    'baseline-profile',
    { [PROFILE]: profile({ a: 'x' }) },
    { [PROFILE]: profile({ a: 'x' }, { hotClass: 2 }) },
    'other classes',
  ],
  ['entry-only-in-build', {}, { 'assets/debug.txt': 'x' }, 'assets/debug.txt'],
  ['entry-only-in-reference', { 'assets/key.txt': 'x' }, {}, 'assets/key.txt'],
  [
    'compression',
    { a: { content: 'abc', level: 0 } },
    { a: { content: 'abc', stored: true } },
    'stored in the build',
  ],
  ['zip-metadata', {}, { [DEX]: { flags: 0x800 } }, 'flags'],
  ['entry-order', { a: '', b: '' }, { b: '', a: '' }, 'a in the reference and b in the build'],
  ['unexplained-bytes', { [DEX]: { before: Buffer.from('stowaway') } }, {}, 'stowaway'],
])('%s (%#)', (code, reference, build, evidence) => {
  test('is named when it is the only difference', async () => {
    const result = await explain(reference, build);
    expect(causesOf(result)).toEqual([code]);
    expect(textOf(result)).toMatch(evidence);
  });

  test('does not hide a real change in another entry', async () => {
    const result = await explain(reference, { ...build, 'assets/notes.txt': 'Other\n' });
    expect(result.verdict).toBe('different');
    expect(causesOf(result).sort()).toEqual([code, 'content'].sort());
  });
});

describe('root causes come first', () => {
  test.each([
    ['version-mismatch', {}, { [MANIFEST]: part('other-package.xml') }, 'org.example.other'],
    ['version-mismatch', {}, { [MANIFEST]: part('debuggable.xml') }, 'debuggable in the build'],
    ['version-mismatch', {}, { 'lib/arm64-v8a/libhello.so': 'x' }, 'ABIs'],
    ['store-rewritten', { [MANIFEST]: part('play.xml') }, {}, 'Google Play'],
  ])('%s leads, and the changed code follows (%#)', async (code, reference, build, evidence) => {
    const result = await explain(reference, { ...build, [DEX]: part('code.dex') });
    expect(result.findings[0]).toMatchObject({ code, message: expect.stringContaining(evidence) });
    expect(codesOf(result)).toContain('dex-code');
  });

  test('a profile is a symptom of its DEX file', async () => {
    const side = (dex) => ({ [DEX]: dex, [PROFILE]: profile({ [DEX]: dex }) });
    const { findings } = await explain(side(contentOf(DEX)), side(part('map-id.dex')));
    expect(findings).toMatchObject([
      { code: 'r8-map-id' },
      { code: 'baseline-profile', symptomOf: DEX },
    ]);
  });

  test('a build ID is a symptom of a path', async () => {
    const { findings } = await explain({}, { [LIBRARY]: part('path.so') });
    expect(findings).toMatchObject([
      { code: 'build-path' },
      { code: 'elf-build-id', symptomOf: LIBRARY },
    ]);
  });

  test('a layout whose IDs moved is a symptom of the new resource', async () => {
    const { findings } = await explain(
      {},
      { [TABLE]: part('added.arsc'), 'res/layout/main.xml': part('added.layout') },
    );
    expect(findings).toMatchObject([
      { code: 'resources', message: expect.stringContaining('farewell') },
      { code: 'binary-xml', symptomOf: TABLE },
    ]);
  });
});

describe('inside the formats', () => {
  test('one new string changes only the class that uses it', async () => {
    const { findings } = await explain({}, { [DEX]: part('string.dex') });
    expect(findings[0].classes).toEqual({
      changed: ['org.example.hello.Greeter'],
      onlyInReference: [],
      onlyInBuild: [],
    });
  });

  test('line numbers are shown only when nothing else differs', async () => {
    // The method's debug program starts with its first line, 7.
    const renumbered = (dex) =>
      Buffer.from(dex.toString('hex').replace(/0007(01..0e)/, '0008$1'), 'hex');
    expect(textOf(await explain({}, { [DEX]: renumbered(contentOf(DEX)) }))).toMatch(
      /only line numbers[^]*\.line/,
    );
    expect(textOf(await explain({}, { [DEX]: renumbered(part('code.dex')) }))).not.toContain(
      '.line',
    );
  });

  test('a class that went to another DEX file has not changed', async () => {
    const result = await explain(
      {},
      { [DEX]: part('first-half.dex'), 'classes2.dex': part('second-half.dex') },
    );
    expect(codesOf(result)).toEqual(['dex-layout']);
    expect(textOf(result)).toContain('1 class went to another file: org.example.hello.Marker');
    expect(result.findings.filter(({ classes }) => classes)).toEqual([]);
  });

  test('another compiler does not hide changed code', async () => {
    expect(textOf(await explain({}, { [LIBRARY]: part('compiler-and-code.so') }))).toMatch(
      /another compiler.*These sections differ: .*\.text/,
    );
  });

  test('a changed pixel is placed', async () => {
    expect(textOf(await explain({ 'a.png': png() }, { 'a.png': png({ red: 1 }) }))).toContain(
      '1 of its 64 pixels, first at 3,2',
    );
  });

  test('a number that is no date is no timestamp', async () => {
    expect(
      codesOf(await explain({ a: 'limit=1767605400\n' }, { a: 'limit=1770831000\n' })),
    ).toEqual(['content']);
  });

  test('a change is placed however many lines come before it', async () => {
    const lines = '\n'.repeat(600_000);
    expect(textOf(await explain({ a: `${lines}a` }, { a: `${lines}b` }))).toContain('line 600,001');
  });

  test('a text diff ends with the text', async () => {
    const { findings } = await explain({ a: 'one\ntwo\n' }, { a: 'one\n2\n' });
    expect(findings[0].diff).toEqual(['@ line 2', ' one', '-two', '+2']);
  });

  test('a version name is looked up in the resources', async () => {
    expect((await explain({ [MANIFEST]: part('version-resource.xml') }, {})).app.versionName).toBe(
      '7.7',
    );
  });

  test.each([DEX, LIBRARY, TABLE, 'res/layout/main.xml'])(
    '%s falls back to its bytes if it cannot be read',
    async (entry) => {
      const result = await explain({}, { [entry]: contentOf(entry).subarray(0, 130) });
      expect(result.findings).toMatchObject([
        { code: 'content', entry, message: expect.stringContaining('from byte 130') },
      ]);
    },
  );
});
