import fs from 'node:fs';
import path from 'node:path';
import { appBytes, codesOf, newFolder, save, sha256, textOf } from '../../support/files.js';
import {
  APK,
  checkProject,
  compiled,
  MAPPING,
  MAPPING_TEXT,
  newProject,
  PACKAGE,
  SOURCES,
} from '../../support/project.js';

const SYNC = `${PACKAGE}/Sync.java`;
const HOST = compiled('host');
const findingOf = async (...args) => (await checkProject(...args)).findings[0];
const placeOf = ({ locations: [first] = [] }) => first && `${first.file}:${first.line}`;

/** The mapping after an edit, with the hash that R8 would have given it. */
function rewritten(from, to) {
  const [header, body] = MAPPING_TEXT.split(/(?<=pg_map_hash: SHA-256 )\w+\n/);
  const edited = body.replace(from, to);
  return `${header}${sha256(edited)}\n${edited}`;
}

test.each([
  ['host', 'Sync', 'upload', 12, { reference: '"debug.example.org"', build: '"sync.example.org"' }],
  ['added-line', 'Sync', 'upload', 14, { reference: '"audit"' }],
  ['added-class', 'Sync', 'upload', 14, { reference: '"beacon.example.org"' }],
  ['inlined', 'Quota', 'check', 6, { build: '"the account is full"' }],
  ['limit', 'Quota', 'check', 5, { label: 'constant', reference: '900', build: '500' }],
  ['lambda', 'Sync', 'schedule', 21, { build: '"waiting for a network"' }],
  ['argument', 'Sync', 'schedule', 26, { build: '"scheduled for later"' }],
  ['float', 'Sync', 'upload', 14, { reference: '3.25f', build: '2.5f' }],
])('%s is in %s.%s, line %i', async (name, className, member, line, evidence) => {
  const finding = await findingOf(compiled(name));
  expect(finding.evidence[0]).toMatchObject(evidence);
  const file = `${PACKAGE}/${className}.java`;
  expect(finding.locations[0]).toEqual({
    class: `org.example.hello.${className}`,
    member,
    sourceFile: `${className}.java`,
    file,
    line,
    excerpt: { firstLine: line - 2, lines: SOURCES[file].split('\n').slice(line - 3, line + 2) },
  });
  for (const value of [evidence.reference, evidence.build].filter(Boolean)) {
    expect(finding.message).toContain(value);
    expect(finding.diff.filter((each) => /^[+-]/.test(each)).join()).toContain(value);
  }
});

test('a comparison, which has no line of its own, is given none or the right one', async () => {
  const { evidence, locations } = await findingOf(compiled('condition'));
  expect(evidence[0]).toMatchObject({ label: 'instruction', reference: 'if-ge', build: 'if-le' });
  expect([undefined, 5]).toContain(locations[0].line);
  expect(locations[0].file).toBeDefined();
});

test("names are the source's, and one that only the published APK has is marked", async () => {
  const { classes, diff, summary } = await findingOf(compiled('added-class'));
  expect(classes).toEqual({
    changed: ['org.example.hello.Sync'],
    onlyInReference: ['org.example.hello.a[published]'],
    onlyInBuild: [],
  });
  expect(diff).toContain('@ org.example.hello.Sync.upload');
  expect(diff.join()).toContain('Lorg/example/hello/Sync;->sent:');
  expect(summary).toContain("[published] is R8's own");
});

test('a library is named, and has no file though the project has one of its name', async () => {
  const root = newProject({ [`${PACKAGE}/Wire.java`]: 'package org.example.hello;\n'.repeat(9) });
  const { summary, fix, locations } = await findingOf(compiled('library'), root);
  expect(summary).toContain('the library org.example.wire: its version differs');
  expect(fix).toContain('./gradlew dependencies');
  expect(locations).toEqual([{ class: 'org.example.wire.Wire', member: 'wrap', line: 5 }]);
});

test("the app's own code comes before a library's", async () => {
  const finding = await findingOf(compiled('library-and-host'));
  expect(finding.evidence.map(({ where }) => where)).toEqual([
    'org.example.hello.Sync.upload',
    'org.example.wire.Wire.wrap',
  ]);
  expect(finding.summary).not.toContain('library');
});

describe('a build that is not minified', () => {
  const plain = () => newProject({ [APK]: appBytes(compiled('plain-build')), [MAPPING]: null });

  test('needs only its debug information', async () => {
    expect(placeOf(await findingOf(compiled('plain-host'), plain()))).toBe(`${SYNC}:12`);
  });

  test('shows a comment as other line numbers', async () => {
    const { summary, locations } = await findingOf(compiled('plain-comment'), plain());
    expect([summary, locations[0].file]).toEqual([
      expect.stringContaining('Only line numbers'),
      `${PACKAGE}/Quota.java`,
    ]);
  });
});

describe('the mapping', () => {
  const OTHER = MAPPING_TEXT.replace(/(?<=pg_map_id: )\w+/, '1234567');
  const moved = (apk, mapping, more) =>
    newProject({
      [APK]: null,
      [MAPPING]: null,
      [apk]: appBytes(compiled('build')),
      [mapping]: MAPPING_TEXT,
      ...more,
    });

  test.each([
    [
      'a flavour',
      'app/build/outputs/apk/paid/release/a.apk',
      'app/build/outputs/mapping/paidRelease/mapping.txt',
    ],
    [
      'an old plugin',
      'app/build/outputs/apk/paid/release/a.apk',
      'app/build/outputs/mapping/paid/release/mapping.txt',
    ],
    [
      'Flutter',
      'build/app/outputs/flutter-apk/app-release.apk',
      'build/app/outputs/mapping/release/mapping.txt',
    ],
    ['Android Studio', 'app/release/a.apk', MAPPING],
    ['an APK that was copied', 'out/a.apk', MAPPING],
  ])('is found for %s', async (_, apk, mapping) => {
    const root = moved(apk, mapping, { 'app/build/outputs/mapping/a/mapping.txt': OTHER });
    expect(placeOf(await findingOf(HOST, root, { apk }))).toBe(`${SYNC}:12`);
  });

  test('can be named, among those of other builds', async () => {
    const mapping = [save(OTHER), save(MAPPING_TEXT)];
    const result = await checkProject(HOST, newProject({ [MAPPING]: null }), { mapping });
    expect([codesOf(result), placeOf(result.findings[0])]).toEqual([['dex-code'], `${SYNC}:12`]);
  });

  test('of another build is passed over in silence if it was only found', async () => {
    const result = await checkProject(HOST, newProject({ [MAPPING]: OTHER }));
    expect([codesOf(result), result.findings[0].locations]).toEqual([['dex-code'], undefined]);
    expect(result.findings[0].summary).toContain("The names are R8's");
  });

  test.each([
    ['is of another build', () => save(OTHER), 'its ID is 1234567'],
    ['is no mapping', () => save('text\n'), 'has no pg_map_id'],
    ['does not exist', () => path.join(newFolder(), 'a.txt'), 'no such file'],
    ['is a folder', newFolder, 'it is a folder'],
    ['is cut in a line', () => save(MAPPING_TEXT.slice(0, -9)), 'cut off'],
    ['is cut between lines', () => save(MAPPING_TEXT.replace(/.*\n$/, '')), 'pg_map_hash'],
    ['has other lines', () => save(MAPPING_TEXT.replaceAll(':12', ':13')), 'pg_map_hash'],
    [
      'has no hash, and noise',
      () => save(`${MAPPING_TEXT.replace(/.*pg_map_hash.*\n/, '')}  ?\n`),
      'not a line of a mapping',
    ],
  ])('that %s draws a warning, and the plain answer', async (_, make, reason) => {
    const result = await checkProject(HOST, newProject({ [MAPPING]: null }), { mapping: make() });
    expect(result).toMatchObject({
      verdict: 'different',
      findings: [
        { code: 'dex-code', message: expect.stringContaining('debug.example.org') },
        { code: 'mapping-mismatch', severity: 'warning', message: expect.stringContaining(reason) },
      ],
    });
    expect(result.findings[0].locations).toBeUndefined();
  });

  test.each([
    ['CRLF', MAPPING_TEXT.replaceAll('\n', '\r\n')],
    ['another appended', `${MAPPING_TEXT}# compiler: L8\nj$.time.Clock -> j$.time.a:\n`],
  ])('with %s is still good', async (_, text) => {
    expect(placeOf(await findingOf(HOST, newProject({ [MAPPING]: text })))).toBe(`${SYNC}:12`);
  });

  test('is not read by a check that passes', async () => {
    const result = await checkProject(compiled('build'), newProject(), { mapping: save(OTHER) });
    expect([result.verdict, codesOf(result)]).toEqual(['reproducible', []]);
  });

  test('cannot name a file outside the source root', async () => {
    const outside = save(SOURCES[SYNC].replace('Quota', 'Private'), 'Sync.java');
    const comment = `# ${JSON.stringify({ id: 'sourceFile', fileName: `../../../../../../../..${outside}` })}`;
    const text = rewritten(/^org.example.hello.Sync -> .*\n/m, `$&${comment}\n`);
    const result = await checkProject(HOST, newProject({ [MAPPING]: text, [SYNC]: null }));
    expect(result.findings[0].locations).toEqual([
      { class: 'org.example.hello.Sync', member: 'upload', line: 12 },
    ]);
    expect(textOf(result)).not.toContain('Private');
  });
});

describe('the source file', () => {
  const without = (files) => newProject({ [SYNC]: null, ...files });
  const fileOf = async (root, options) => (await findingOf(HOST, root, options)).locations[0].file;

  test('is the one of the variant and the package, in whatever module and folder', async () => {
    const [apk, paid] = [
      'app/build/outputs/apk/paid/release/a.apk',
      'core/src/paid/java/Sync.java',
    ];
    const root = without({
      [apk]: appBytes(compiled('build')),
      [paid]: SOURCES[SYNC],
      'core/src/free/java/Sync.java': SOURCES[SYNC],
      'core/src/test/java/Sync.java': SOURCES[SYNC],
      'core/src/main/java/Sync.java': SOURCES[SYNC].replace('hello', 'other'),
    });
    expect(await fileOf(root, { apk })).toBe(paid);
  });

  test('is not guessed among two', async () => {
    expect(await fileOf(newProject({ 'core/src/main/Sync.java': SOURCES[SYNC] }))).toBeUndefined();
  });

  test('is found by its declaration, as Kotlin allows', async () => {
    expect(await fileOf(without({ 'app/src/main/All.kt': SOURCES[SYNC] }))).toBe(
      'app/src/main/All.kt',
    );
  });

  test('gives no line past its end', async () => {
    const root = newProject({ [SYNC]: 'package org.example.hello;\n' });
    expect(placeOf(await findingOf(HOST, root))).toBe(`${SYNC}:undefined`);
  });

  (process.platform === 'win32' ? test.skip : test)('is not reached through a link', async () => {
    const [root, outside] = [without(), save(SOURCES[SYNC], 'Sync.java')];
    fs.symlinkSync(outside, path.join(root, SYNC));
    fs.symlinkSync(path.dirname(outside), path.join(root, 'app/src/main/kotlin'));
    expect(await fileOf(root)).toBeUndefined();
  });

  test("is not sought in the current folder for another project's APK", async () => {
    expect(await fileOf(newProject(), { sourceRoot: undefined })).toBeUndefined();
  });
});
