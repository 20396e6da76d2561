// What an APK states about its build: version, commit, tools and settings.
import { check } from '../../../src/index.js';
import { sealed } from '../../support/dex.js';
import {
  appBytes,
  buildWith,
  causesOf,
  contentOf,
  explain,
  newFolder,
  part,
  textOf,
} from '../../support/files.js';
import { manifest } from '../../support/formats.js';
import { resourceTable } from '../../support/play.js';

const [DEX, MANIFEST, TABLE] = ['classes.dex', 'AndroidManifest.xml', 'resources.arsc'];
const VCS = 'META-INF/version-control-info.textproto';
const METADATA = 'META-INF/com/android/build/gradle/app-metadata.properties';
const TOOLING = 'kotlin-tooling-metadata.json';

const otherCommit = String(contentOf(VCS)).replace('5d41402', '7777777');
const metadata = (plugin, own = '1.1') =>
  `appMetadataVersion=${own}\nandroidGradlePluginVersion=${plugin}\n`;
const tooling = (gradle, kotlin) =>
  `{\n"buildSystemVersion": "${gradle}",\n"buildPluginVersion": "${kotlin}"\n}\n`;
const program = (name, from = '', to = '') =>
  sealed(Buffer.from(part(`${name}.program.dex`).toString('latin1').replace(from, to), 'latin1'));
const withXml = (name) => ({ [MANIFEST]: part(`${name}.xml`) });
const database = (version, row = 'a') =>
  Buffer.concat([
    Buffer.from('SQLite format 3'.padEnd(96, '\0')),
    Buffer.from(version.toString(16).padStart(8, '0'), 'hex'),
    Buffer.from(row),
  ]);

// The cause, what it must say, and how the two sides differ from the example app.
describe.each([
  ['version-mismatch', /1\.0 \(1\) .* 1\.1 \(2\).*same commit/, {}, withXml('version')],
  [
    'version-mismatch',
    /tag of version 1\.0 .*commit 5d41402/,
    {},
    { ...withXml('version'), [VCS]: otherCommit },
  ],
  ['version-mismatch', /--short=7/, withXml('hash-7'), withXml('hash-8')],
  ['version-mismatch', /applicationId is org\.example\.hello/, {}, withXml('other-package')],
  [
    'version-mismatch',
    /Build the release variant/,
    { [DEX]: program('short') },
    { ...withXml('debuggable'), [DEX]: program('library') },
  ],
  ['version-mismatch', /same ABIs \(x86_64\)/, {}, { 'lib/arm64-v8a/libhello.so': 'x' }],
  ['vcs-info', /5d41402\w+ .* 7777777.*reset --soft 5d41402/, {}, { [VCS]: otherCommit }],
  [
    'vcs-info',
    /worktree.*ordinary clone/,
    {},
    { [VCS]: 'generate_error_reason: NO_VALID_GIT_FOUND\n' },
  ],
  ['vcs-info', /vcsInfo\.include = false/, { [VCS]: null }, {}],
  [
    'tool-version',
    /Android Gradle plugin .* to 8\.9\.1/,
    { [METADATA]: metadata('8.9.1') },
    { [METADATA]: metadata('8.10.0') },
  ],
  [
    'tool-version',
    /plugin .* to 8\.2\.2/,
    { [METADATA]: metadata('8.2.2'), [VCS]: null },
    { [METADATA]: metadata('8.3.0') },
  ],
  [
    'tool-version',
    /to 8\.9\.1.*Kotlin plugin to 2\.0\.0.*--gradle-version 8\.11/,
    {
      [METADATA]: metadata('8.9.1'),
      [TOOLING]: tooling('8.11', '2.0.0'),
      'kotlin/kotlin.kotlin_builtins': 'a',
    },
    {
      [METADATA]: metadata('8.10.0'),
      [TOOLING]: tooling('8.14', '2.1.0'),
      'kotlin/kotlin.kotlin_builtins': 'b',
    },
  ],
  ['tool-version', /plugin 8\.9 release that has R8 8\.9\.32/, {}, { [DEX]: part('r8.dex') }],
  [
    'tool-version',
    /SQLite 3\.50\.2/,
    { 'assets/a.db': database(3050002) },
    { 'assets/a.db': database(3040001) },
  ],
  ['build-setting', /`minSdk = 21`.*`targetSdk = 29`/, {}, withXml('min-24')],
  ['build-setting', /useLegacyPackaging = true/, {}, withXml('no-extraction')],
  [
    'build-setting',
    /Run button.*assembleRelease` instead/,
    { 'lib/arm64-v8a/libhello.so': 'x' },
    withXml('test-only'),
  ],
  [
    'build-setting',
    /`minSdk = 21`/,
    { [DEX]: program('short') },
    { [DEX]: program('short', ':21', ':24') },
  ],
  [
    'build-setting',
    /enableR8\.fullMode=true/,
    { [DEX]: program('short') },
    { [DEX]: program('short', 'full', 'lull') },
  ],
  [
    'build-setting',
    /isMinifyEnabled = true/,
    { [DEX]: program('short') },
    { [DEX]: program('library') },
  ],
  [
    'build-setting',
    /12 more classes.*Add .*-keep class net\.charts\.\*\*/,
    { [DEX]: program('kept') },
    { [DEX]: program('short') },
  ],
  ['build-setting', /Remove the rule/, { [DEX]: program('short') }, { [DEX]: program('kept') }],
])('%s (%#)', (code, words, reference, build) => {
  test('is the one cause', async () => {
    const result = await explain(reference, build);
    const [{ message, fix }] = result.findings;
    expect([causesOf(result), `${message} ${fix}`]).toEqual([[code], expect.stringMatching(words)]);
  });

  test('does not hide a changed file', async () => {
    expect(causesOf(await explain(reference, { ...build, 'assets/notes.txt': 'Other\n' }))).toEqual(
      [code, 'content'],
    );
  });
});

test.each([
  ['vcs-info', 'content', 'extra: 1', {}, { [VCS]: `${otherCommit}extra: 1\n` }],
  ['vcs-info', 'content', 'SVN', {}, { [VCS]: otherCommit.replace('GIT', 'SVN') }],
  [
    'tool-version',
    'content',
    'appMetadataVersion=1.2',
    { [METADATA]: metadata('8.9.1') },
    { [METADATA]: metadata('8.10.0', '1.2') },
  ],
  [
    'tool-version',
    'content',
    'byte 100',
    { 'assets/a.db': database(3050002) },
    { 'assets/a.db': database(3040001, 'b') },
  ],
  ['version-mismatch', 'binary-xml', 'CAMERA', {}, withXml('version-and-camera')],
  [
    'build-setting',
    'dex-code',
    'debug.example.org',
    { [DEX]: program('kept') },
    { [DEX]: program('short-and-host') },
  ],
  [
    'build-setting',
    'dex-code',
    'debug.example.org',
    { [DEX]: program('short') },
    { [DEX]: program('short-and-host', '8.9.32', '8.9.35') },
  ],
  [
    'build-setting',
    'dex-code',
    'debug.example.org',
    { [DEX]: program('short') },
    { [DEX]: program('short-and-host', ':21', ':24') },
  ],
])(
  '%s leaves %s for a change in the same file (%#)',
  async (code, rest, evidence, reference, build) => {
    const result = await explain(reference, build);
    expect(causesOf(result)).toEqual([code, rest]);
    expect(
      textOf({ findings: result.findings.filter((finding) => finding.code === rest) }),
    ).toContain(evidence);
  },
);

test("a dictionary's names are not kept ones", async () => {
  expect(
    causesOf(await explain({ [DEX]: part('dictionary.r8.dex') }, { [DEX]: part('base.r8.dex') })),
  ).toEqual(['dex-names']);
});

test('a record of the commit that holds more is a file like any other', async () => {
  expect(causesOf(await explain({ [VCS]: `${otherCommit}more` }, { [VCS]: null }))).toEqual([
    'entry-only-in-reference',
  ]);
});

test("the metadata's own version is not the plugin's", async () => {
  expect(
    causesOf(
      await explain({ [METADATA]: metadata('8.9.1') }, { [METADATA]: metadata('8.9.1', '1.2') }),
    ),
  ).toEqual(['content']);
});

test('`extractNativeLibs` gets its own fix when no minSdk is there to fix', async () => {
  const application = { 'android:extractNativeLibs': false };
  const result = await explain(
    { [MANIFEST]: manifest({ minSdk: 'Baklava', application }) },
    { [MANIFEST]: manifest() },
  );
  expect(textOf(result)).toContain('useLegacyPackaging = false');
});

test('another minSdk accounts for the resources of older versions, and for no other', async () => {
  const table = (...configurations) => ({ [TABLE]: resourceTable('string', configurations) });
  const reference = {
    [MANIFEST]: manifest({ minSdk: 21 }),
    ...table({ values: { a: 'old', b: 'same' } }, { values: { a: 'new' }, sdk: 23 }),
  };
  const build = (b) => ({
    [MANIFEST]: manifest({ minSdk: 24 }),
    ...table({ values: { a: 'new', b } }),
  });
  expect(causesOf(await explain(reference, build('same')))).toEqual(['build-setting']);
  expect(causesOf(await explain(reference, build('other')))).toEqual([
    'build-setting',
    'resources',
  ]);
});

test.each([
  [
    'app/build.gradle.kts',
    'android {\n  // minSdk = 24\n  minSdk = 24\n}',
    3,
    {},
    withXml('min-24'),
  ],
  ['app/build.gradle', 'versionCode 2\nversionName "1.1"', 2, {}, withXml('version')],
  [
    'gradle/libs.versions.toml',
    '[versions]\nagp = "8.10.0"',
    2,
    { [METADATA]: metadata('8.9.1') },
    { [METADATA]: metadata('8.10.0') },
  ],
])('the line of %s that sets it is named', async (file, text, line, reference, build) => {
  const sourceRoot = newFolder({ [file]: text, 'app.apk': appBytes(build) });
  const { findings } = await check(buildWith(reference), `${sourceRoot}/app.apk`, {
    allowUnsignedReference: true,
    sourceRoot,
  });
  expect(findings[0].locations).toMatchObject([{ file, line }]);
});
