import zlib from 'node:zlib';
import { check, inspect, preflight } from '../../../src/index.js';
import { runAction } from '../../support/action.js';
import { gzip, tar } from '../../support/archives.js';
import {
  BUILD,
  buildWith,
  contentOf,
  fingerprint,
  newFolder,
  newPath,
  OTHER_BUILD,
  part,
  read,
  readText,
  RELEASE,
  save,
} from '../../support/files.js';
import { manifest, metaData } from '../../support/formats.js';
import { cLibrary, goLibrary, pyc } from '../../support/native.js';
import { cli } from '../../support/process.js';
import { serve } from '../../support/servers.js';
import { withComment, writeZip } from '../../support/zip.js';

const COMMIT = '5d41402abc4b2a76b9719d911017c592ae1c7f03';
const VCS = 'META-INF/version-control-info.textproto';
const OWN = 'lib/x86_64/libhello.so';
const PREBUILT = 'lib/x86_64/libcodec.so';
const GO = 'lib/x86_64/libgojni.so';
const UUID = '1eb75b0e-8b09-4075-a9ee-9db6df15c24f';

const plain = (changes) =>
  buildWith({
    [OWN]: null,
    'META-INF/com/android/build/gradle/app-metadata.properties':
      'androidGradlePluginVersion=8.9.1\n',
    ...changes,
  });
const resultFor = async (apk, options) => (await preflight(apk, options)).results[0];
const kindsOf = ({ findings }) => findings.map(({ severity, code }) => `${severity} ${code}`);
const library = (text) =>
  Buffer.concat([
    Buffer.from(
      contentOf(OWN).toString('latin1').replace('/build/src/main/', 'a-relative-path/'),
      'latin1',
    ),
    Buffer.from(`\0${text}\0`),
  ]);
const dated = (time) => {
  const bytes = zlib.gzipSync('some text that is long enough');
  bytes.writeUInt32LE(Math.floor(time / 1000), 4);
  return bytes;
};

test.each([
  [{}, []],
  [{ [VCS]: 'generate_error_reason: NO_VALID_GIT_FOUND\n' }, ['warning vcs-info']],
  [{ [VCS]: null }, ['notice vcs-info']],
  [
    { 'META-INF/services/a.B': 'a.C\r\n', 'META-INF/services/a.D': 'org.example.hello.E\r\n' },
    ['warning line-endings'],
  ],
  [
    { 'META-INF/services/a.B': 'a.C\r\n', 'META-INF/services/a.D': 'a.E\n' },
    ['notice line-endings'],
  ],
  [{ 'assets/data.csv': 'a\r\nb\r\n' }, []],
  [{ [OWN]: library('/home/ci/hello/native/a.c') }, ['warning build-path', 'warning elf-build-id']],
  [
    { [PREBUILT]: library('C:\\work\\x\\app\\src\\main\\cpp\\a.cpp') },
    ['warning build-path', 'warning elf-build-id'],
  ],
  [{ [PREBUILT]: library('/buildbot/src/android/ndk/libcxx/a.cpp') }, []],
  [{ [PREBUILT]: library('/home/maker/.cargo/registry/src/a.rs') }, ['notice build-path']],
  [{ 'lib/x86_64/libdartjni.so': library('') }, ['warning elf-build-id']],
  [
    { 'lib/x86_64/libapp.so': library('file:///home/a/b/.dart_tool/flutter_build/c.dart') },
    ['warning build-path'],
  ],
  [{ 'assets/index.android.bundle': 'f("/home/a/b/node_modules/c/d.js")' }, ['warning build-path']],
  [{ 'assets/index.android.bundle': 'f("/Users/author/package/src/d.js")' }, []],
  [
    { 'res/M7.json': '{"metadata":{"generated":"2026-01-05T09:30:00Z"},"libraries":[]}' },
    ['warning timestamp'],
  ],
  [{ 'assets/app.properties': 'build.time=1767605400000' }, ['warning timestamp']],
  [{ 'assets/holidays.json': '{"generated":"2026-01-05","date":"2026-12-25"}' }, []],
  [{ 'assets/data.gz': dated(Date.now()) }, ['warning timestamp']],
  [{ 'assets/data.gz': dated(Date.UTC(2020, 0)) }, ['notice timestamp']],
  [
    { 'assets/sentry-debug-meta.properties': `io.sentry.ProguardUuids=${UUID}` },
    ['warning random-id'],
  ],
  [
    {
      'AndroidManifest.xml': manifest({
        children: [metaData('com.bugsnag.android.BUILD_UUID', UUID)],
      }),
    },
    ['warning random-id'],
  ],
  [{ 'AndroidManifest.xml': manifest({ children: [metaData('org.example.API_KEY', UUID)] }) }, []],
  [{ 'AndroidManifest.xml': part('debuggable.xml') }, ['warning version-mismatch']],
  [{ 'AndroidManifest.xml': part('test-only.xml') }, ['warning build-setting']],
  [{ [OWN]: cLibrary({ strings: ['/cargo/registry/src/index/sum-1.0.0/src/lib.rs'] }) }, []],
  [
    {
      [GO]: goLibrary({ files: ['example.org/core/main.go'], lines: ['build vcs.modified=false'] }),
    },
    [],
  ],
  [
    { [GO]: goLibrary({ files: ['/home/a/code/pkg/mod/example.net/wrap@v1.2.0/a.go'] }) },
    ['warning build-path'],
  ],
  [
    { [GO]: goLibrary({ lines: ['dep example.net/wrap v1.2.0', '=> /home/a/hello (devel)'] }) },
    ['warning build-path'],
  ],
  [{ [GO]: goLibrary({ lines: ['build vcs.modified=true'] }) }, ['warning vcs-info']],
  [{ [PREBUILT]: goLibrary({ lines: ['build vcs.modified=true'] }) }, ['notice vcs-info']],
  [
    { 'assets/private.tar': gzip(tar({ 'main.pyc': pyc({ path: '/home/a/b/main.py' }) })) },
    ['warning build-path'],
  ],
  [{ 'assets/private.tar': gzip(tar({ 'main.pyc': pyc({ path: 'main.py' }) })) }, []],
  [{ 'assets/größe': 'x' }, ['warning copier-will-fail']],
  [{ 'classes.dex': { before: Buffer.from('left over') } }, ['warning unexplained-bytes']],
  [{ 'classes.dex': { data: Buffer.from('not deflate') } }, ['error malformed-zip']],
])('hazard %#', async (changes, expected) => {
  const result = await resultFor(plain(changes), { strict: true });
  expect([...new Set(kindsOf(result))]).toEqual(expected);
  expect(result.passed).toBe(expected.every((kind) => kind.startsWith('notice')));
  for (const { fix, title } of result.findings) expect(fix && title).toBeTruthy();
});

test('builtWith holds what the APK states, and no more', async () => {
  const apk = plain({
    'kotlin-tooling-metadata.json':
      '{"buildSystemVersion": "8.11.1", "buildPluginVersion": "2.1.0"}',
    'META-INF/androidx.core_core-ktx.version': '1.13.1\n',
    'META-INF/androidx.arch.core_core-runtime.version':
      "task ':arch:core:writeVersionFile' property 'version'",
    'assets/index.android.bundle': part('base.hbc'),
    [GO]: goLibrary(),
    'lib/x86_64/libffi.so': cLibrary({ comment: ['rustc version 1.83.0 (90b35a623 2024-11-26)'] }),
    [PREBUILT]: part('linux-ndk.so'),
    'lib/x86_64/libflutter.so': library(
      '3.6.2 (stable) (Tue Jan 14 10:00:00 2025 +0000) on "android_x64"',
    ),
  });
  const version = expect.stringMatching(/^\d+\.\d+\.\d+$/);
  const { builtWith } = await resultFor(apk);
  expect(builtWith).toEqual({
    revision: COMMIT,
    androidGradlePlugin: version,
    r8: version,
    gradle: '8.11.1',
    kotlin: '2.1.0',
    clang: [version],
    rustc: ['1.83.0'],
    go: ['go1.23.4'],
    dart: '3.6.2',
    hermesBytecode: part('base.hbc').readUInt32LE(8),
    libraries: { 'androidx.core:core-ktx': '1.13.1' },
  });
  expect((await inspect(apk)).builtWith).toEqual(builtWith);
  expect(
    (await resultFor(save(writeZip([{ name: 'AndroidManifest.xml', content: manifest() }]))))
      .builtWith,
  ).toEqual({});
});

test('a failing check has it for both sides, and shows the rows that differ', async () => {
  const { reference, build } = await check(RELEASE, OTHER_BUILD);
  expect([reference.builtWith.revision, build.builtWith.revision]).toEqual([
    COMMIT,
    expect.stringMatching(/^7b52/),
  ]);
  const { stdout } = await cli(['check', RELEASE, OTHER_BUILD, '--verbose']);
  expect(stdout).toMatch(/Commit +5d41\w+ in the published APK and 7b52\w+ in your build/);
});

test.each([
  [RELEASE, { revision: '5D41402', signer: fingerprint('release') }, []],
  [RELEASE, { revision: 'abcdef0' }, ['vcs-info']],
  [RELEASE, { signer: fingerprint('ec') }, ['signer-not-allowed']],
  [BUILD, { signer: fingerprint('release') }, ['signer-not-allowed']],
  [save(withComment(read(RELEASE), 'late')), {}, ['digest-mismatch']],
  [save('<html>'), {}, ['not-an-apk']],
])('errors are what is certain (%#)', async (apk, options, codes) => {
  const { passed, findings } = await resultFor(apk, options);
  expect([
    passed,
    findings.filter(({ severity }) => severity === 'error').map(({ code }) => code),
  ]).toEqual([codes.length === 0, codes]);
});

test('a commit that cannot be confirmed is a warning, and a tag is no commit', async () => {
  expect(kindsOf(await resultFor(plain({ [VCS]: null }), { revision: COMMIT }))).toEqual([
    'warning vcs-info',
  ]);
  await expect(preflight(BUILD, { revision: 'v1.0' })).rejects.toMatchObject({
    code: 'invalid-option',
  });
});

test('it takes folders, archives, addresses and recipes', async () => {
  const site = await serve({ '/app-1.0.apk': read(RELEASE) });
  const recipe = save(
    `Binaries: ${site.url}/app-%v.apk\nBuilds:\n  - { versionName: '1.0', versionCode: 1 }\nAllowedAPKSigningKeys: ${fingerprint('release')}\n`,
    'a.yml',
  );
  const archive = save(writeZip([{ name: 'a.apk', content: read(BUILD) }]), 'a.zip');
  const report = await preflight([
    newFolder({ 'a.apk': read(BUILD) }),
    archive,
    `${site.url}/app-1.0.apk`,
    recipe,
  ]);
  expect(
    report.results.map(({ builtWith, signature }) => [builtWith.revision, signature?.pinned]),
  ).toEqual([undefined, undefined, false, true].map((pinned) => [COMMIT, pinned]));
  expect(await preflight([BUILD, `${site.url}/missing.apk`])).toMatchObject({ passed: false });
});

test('the command has its statuses and its reports', async () => {
  const apk = plain({ 'AndroidManifest.xml': part('debuggable.xml') });
  const [html, junit] = [newPath('a.html'), newPath('a.xml')];
  const [lenient, strict, missing] = await Promise.all([
    cli(['preflight', apk, '--json']),
    cli(['preflight', apk, '--strict', '--html', html, '--junit', junit]),
    cli(['preflight', newPath()]),
  ]);
  expect([lenient.status, strict.status, missing.status]).toEqual([0, 1, 2]);
  expect(JSON.parse(lenient.stdout)).toMatchObject({
    schemaVersion: 1,
    passed: true,
    results: [{ path: apk, app: {}, builtWith: {}, findings: [{}] }],
  });
  for (const report of [strict.stdout, readText(html), readText(junit)])
    expect(report).toMatch(/Only a rebuild can show[^]*A debug build[^]*5d41402/);
});

describe('the action', () => {
  test('annotates a hazard, sets the revision, and proves nothing', async () => {
    const apk = plain({ 'AndroidManifest.xml': part('debuggable.xml') });
    const step = await runAction({ mode: 'preflight', apk, revision: COMMIT });
    expect(step).toMatchObject({
      status: 0,
      outputs: { revision: COMMIT, reproducible: 'false', verdict: '' },
      annotations: [{ level: 'warning', title: expect.stringContaining('[version-mismatch]') }],
      report: { results: [{ path: apk.replaceAll('\\', '/') }] },
    });
    expect((await runAction({ mode: 'preflight', apk, strict: 'true' })).status).toBe(1);
  });

  test('sets it from a reference, unless several name several', async () => {
    const revisionOf = async (inputs) => (await runAction(inputs)).outputs.revision;
    expect(
      await Promise.all(
        [
          { mode: 'preflight', reference: RELEASE },
          { reference: RELEASE, apk: BUILD },
          { mode: 'preflight', apk: `${BUILD}\n${OTHER_BUILD}` },
        ].map(revisionOf),
      ),
    ).toEqual([COMMIT, COMMIT, '']);
  });

  test.each([
    { apk: BUILD, release: '' },
    { apk: BUILD, reference: RELEASE, revision: COMMIT },
    { mode: 'preflight' },
    { mode: 'other', apk: BUILD },
  ])('takes no mode for granted (%#)', async (inputs) => {
    expect(await runAction(inputs)).toMatchObject({
      status: 1,
      outputs: { reproducible: 'false' },
    });
  });
});
