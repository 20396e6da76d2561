import { check } from '../../../src/index.js';
import { program } from '../../support/dex.js';
import { buildWith, causesOf, explain, newFolder, part, textOf } from '../../support/files.js';
import { binaryXml } from '../../support/formats.js';
import { cLibrary } from '../../support/native.js';
import { resourceTable } from '../../support/play.js';

const [DEX, MANIFEST, TABLE] = ['classes.dex', 'AndroidManifest.xml', 'resources.arsc'];

const versions = (libraries) =>
  Object.fromEntries(
    Object.entries(libraries).map(([name, version]) => [
      `META-INF/${name.replace(':', '_')}.version`,
      `${version}\n`,
    ]),
  );
const named = (tag, name) => [tag, { 'android:name': name }];
const manifestWith = (permissions, services) =>
  binaryXml([
    'manifest',
    { 'android:versionCode': 1, package: 'org.example.hello' },
    ...permissions.map((name) => named('uses-permission', `android.permission.${name}`)),
    ['application', {}, ...services.map((name) => named('service', name))],
  ]);
const strings = (values) => resourceTable('string', [{ values: { title: 'Hello', ...values } }]);

const WITHOUT = {
  ...versions({ 'androidx.core:core': '1.10.0' }),
  [MANIFEST]: manifestWith([], []),
  [TABLE]: strings({}),
  'lib/x86_64/libhello.so': null,
};
const WITH_WORK = {
  ...WITHOUT,
  ...versions({
    'androidx.core:core': '1.12.0',
    'androidx.tracing:tracing': '1.2.0',
    'androidx.work:work-runtime': '2.10.0',
  }),
  [MANIFEST]: manifestWith(['WAKE_LOCK'], ['androidx.work.impl.JobService']),
  [TABLE]: strings({ workmanager_test_configuration: 'no' }),
  'META-INF/androidx/work/work-runtime/LICENSE.txt': 'A licence',
  'lib/x86_64/libjobs.so': cLibrary({ strings: ['Java_androidx_work_Jobs_start'] }),
};

describe('an added library', () => {
  test.each([
    [WITH_WORK, WITHOUT, 'Add `androidx.work:work-runtime:2.10.0`'],
    [WITHOUT, WITH_WORK, 'Remove `androidx.work:work-runtime`'],
  ])('is one cause, and all that it brings is a symptom (%#)', async (reference, build, fix) => {
    const result = await explain(reference, build);
    expect(causesOf(result)).toEqual(['tool-version']);
    expect(result.findings[0]).toMatchObject({
      fix: expect.stringContaining(fix),
      evidence: { length: 3 },
    });
    expect(result.findings.map(({ entry }) => entry)).toEqual(
      expect.arrayContaining([MANIFEST, TABLE, 'lib/x86_64/libjobs.so']),
    );
  });

  test.each([
    [
      'binary-xml',
      'CAMERA',
      { [MANIFEST]: manifestWith(['WAKE_LOCK', 'CAMERA'], ['androidx.work.impl.JobService']) },
    ],
    [
      'binary-xml',
      'org.example.hello.Spy',
      { [MANIFEST]: manifestWith(['WAKE_LOCK'], ['org.example.hello.Spy']) },
    ],
    [
      'resources',
      'work_title',
      { [TABLE]: strings({ workmanager_test_configuration: 'no', work_title: 'Work' }) },
    ],
    ['entry-only-in-reference', 'libextra.so', { 'lib/x86_64/libextra.so': cLibrary() }],
    ['entry-only-in-reference', 'work.txt', { 'assets/work.txt': 'x' }],
  ])('does not account for %s with %s', async (code, evidence, more) => {
    const { findings } = await explain({ ...WITH_WORK, ...more }, WITHOUT);
    const causes = findings.filter(({ symptomOf }) => !symptomOf);
    expect(causesOf({ findings })).toEqual(['tool-version', code]);
    expect(textOf({ findings: causes.slice(1) })).toContain(evidence);
  });

  test('without a version file is named by its package', async () => {
    const reference = {
      [DEX]: part('library.program.dex'),
      'lib/x86_64/libdraw.so': cLibrary({ strings: ['Java_net_charts_Shapea_draw'] }),
    };
    const alone = await explain(reference, { [DEX]: part('plain.program.dex') });
    expect([causesOf(alone), alone.findings[0].fix]).toEqual([
      ['tool-version'],
      expect.stringContaining('the package net.charts'),
    ]);
    expect(
      causesOf(await explain(reference, { [DEX]: part('plain-and-host.program.dex') })),
    ).toEqual(['tool-version', 'dex-code']);
  });

  test('is no other variant for bringing the first native libraries', async () => {
    const result = await explain({}, { 'lib/x86_64/libhello.so': null });
    expect(result.findings).toMatchObject([
      { code: 'entry-only-in-reference', fix: expect.stringContaining('dependency') },
    ]);
  });
});

test.each([
  ['entry-only-in-reference', { 'assets/key.txt': 'x' }, {}, 'commit it'],
  ['entry-only-in-build', {}, { 'assets/key.txt': 'x' }, 'git status --ignored'],
])('a file that no library brings is %s', async (code, reference, build, fix) => {
  expect((await explain(reference, build)).findings).toMatchObject([
    { code, entry: 'assets/key.txt', fix: expect.stringContaining(fix) },
  ]);
});

describe('an upgrade', () => {
  const catalog = (version) =>
    versions(
      Object.fromEntries(
        Array.from({ length: 119 }, (_, index) => [`androidx.compose.ui:ui-${index}`, version]),
      ),
    );

  test('of 119 libraries is one cause, and each is named', async () => {
    const { findings } = await explain(catalog('1.8.2'), catalog('1.6.6'));
    expect(causesOf({ findings })).toEqual(['tool-version']);
    expect(findings[0]).toMatchObject({
      moreEvidence: 99,
      fix: expect.stringContaining('`androidx.compose.ui:ui-0:1.8.2`'),
    });
    expect(new Set(findings.map(({ entry }) => entry)).size).toBe(119);
  });

  test.each([
    [
      'META-INF/androidx.core_core.version',
      (version) => `${version}\n`,
      'androidx.core:core:1.2.0',
    ],
    [
      'play-services-maps.properties',
      (version) => `version=${version}\nclient=maps\nmaps_client=${version}\n`,
      'play-services-maps 1.2.0',
    ],
    [
      'META-INF/maven/org.a/b/pom.properties',
      (version) => `artifactId=b\nversion=${version}\n`,
      'org.a:b:1.2.0',
    ],
  ])('takes only the version out of %s', async (entry, contentOf, library) => {
    const compare = (more) =>
      explain({ [entry]: contentOf('1.2.0') }, { [entry]: contentOf('1.10.0') + more });
    expect((await compare('')).findings).toMatchObject([
      { code: 'tool-version', fix: expect.stringContaining(library) },
    ]);
    expect(causesOf(await compare('key=value\n'))).toEqual(['tool-version', 'content']);
  });

  test('says that an edit may lie among more changes than it can tell apart', async () => {
    const { findings } = await explain(
      { ...catalog('1.8.2'), [DEX]: program('printers') },
      { ...catalog('1.6.6'), [DEX]: program('scanners') },
    );
    expect(findings.filter(({ symptomOf }) => !symptomOf)).toMatchObject([
      { code: 'tool-version', severity: 'error' },
      { code: 'dex-code', severity: 'notice', message: expect.stringContaining('Printer a') },
    ]);
  });

  test('hides nothing in a version file that one side lacks', async () => {
    const result = await explain({ 'META-INF/a.b_c.version': '1.0\nand a message\n' }, {});
    expect(causesOf(result)).toContain('entry-only-in-reference');
  });

  test("leads with what the catalog names, and leaves out the app's own resources", async () => {
    const side = (version) => ({
      ...versions({
        'androidx.appcompat:appcompat': version,
        'com.google.android.material:material': version,
      }),
      [TABLE]: strings({ material_own: version, material_theirs: version }),
    });
    const sourceRoot = newFolder({
      'gradle/libs.versions.toml':
        '[versions]\nlook = "1.1.0"\n[libraries]\nm = { group = "com.google.android.material", name = "material", version.ref = "look" }',
      'app/src/main/res/values/strings.xml':
        '<resources><string name="material_own">1.1.0</string></resources>',
    });
    const { findings } = await check(buildWith(side('1.2.0')), buildWith(side('1.1.0')), {
      allowUnsignedReference: true,
      sourceRoot,
    });
    expect(findings.filter(({ symptomOf }) => !symptomOf)).toMatchObject([
      {
        fix: expect.stringContaining('material:1.2.0'),
        locations: [{ file: 'gradle/libs.versions.toml', line: 2 }],
      },
      { code: 'resources', evidence: [{ label: 'string/material_own' }] },
    ]);
  });
});
