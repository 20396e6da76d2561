// Makes examples/ and __tests__/fixtures/ with Debian's aapt2, smali, gcc, clang, lld, apksigner and a JDK.
// The keys are new on each run, and are thrown away. With --parts, it makes only what needs no key.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { changed, writeZip } from '../__tests__/support/zip.js';
import { dex, library, linkedLibrary, PROCESSORS, program, resources } from './fixture-app.js';
import { hermes, minified } from './fixture-release.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const fixtures = path.join(root, '__tests__/fixtures');
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'fixtures-'));
const run = (program, ...args) =>
  execFileSync(program, args.flat(), { cwd: work, stdio: ['ignore', 'ignore', 'pipe'] });
const inFixtures = (name) => path.join(fixtures, name);

const vcsInfo = (revision) =>
  `repositories {\n  system: GIT\n  local_root_path: "$PROJECT_DIR"\n  revision: "${revision}"\n}\n`;

function app() {
  const files = {
    'META-INF/version-control-info.textproto': vcsInfo('5d41402abc4b2a76b9719d911017c592ae1c7f03'),
    'classes.dex': dex(),
    'lib/x86_64/libhello.so': library(),
    'assets/notes.txt': 'First line\nSecond line\n'.repeat(20),
    ...resources(),
  };
  return Object.entries(files).map(([name, content]) => ({ name, content }));
}

function key(alias, algorithm, subject = `CN=${alias}, O=Example`) {
  const store = ['-keystore', `${alias}.p12`, '-storepass', 'fixture', '-alias', alias];
  run(
    'keytool',
    '-genkeypair',
    store,
    '-dname',
    subject,
    '-validity',
    '10000',
    '-keyalg',
    algorithm.split(' '),
  );
  run('keytool', '-exportcert', '-rfc', store, '-file', inFixtures(`${alias}.pem`));
  return ['--ks', `${alias}.p12`, '--ks-pass', 'pass:fixture'];
}

function sign(input, output, schemes, ...flags) {
  const switches = ['v1', 'v2', 'v3', 'v4'].flatMap((scheme) => [
    `--${scheme}-signing-enabled`,
    String(schemes.includes(scheme)),
  ]);
  run('apksigner', 'sign', switches, '--out', output, flags.flat(), input);
}

function writeExamples(release) {
  const example = (name) => path.join(root, 'examples', name);
  const entries = app();
  fs.writeFileSync(example('build.apk'), writeZip(entries));
  const otherCommit = {
    'META-INF/version-control-info.textproto': vcsInfo('7b52009b64fd0a2a49e6d8a939753077792b0554'),
    'classes.dex': dex({ limit: 20 }),
  };
  fs.writeFileSync(example('other-build.apk'), writeZip(changed(entries, otherCommit)));
  sign(example('build.apk'), example('release.apk'), 'v1 v2 v3', release);
  return example('build.apk');
}

function writeSigned(build, release) {
  const [ec, dsa, debug] = [
    key('ec', 'EC'),
    key('dsa', 'DSA -keysize 2048'),
    key('debug', 'RSA', 'CN=Android Debug, O=Android, C=US'),
  ];
  run('apksigner', 'rotate', '--out', 'lineage', '--old-signer', release, '--new-signer', ec);
  const signed = {
    'v1-only': ['v1', release],
    'v2-only': ['v2', release, '--min-sdk-version', '24'],
    ec: ['v1 v2 v3', ec],
    dsa: ['v1 v2 v3', dsa],
    debug: ['v1 v2 v3', debug],
    'two-signers': ['v1 v2', release, '--next-signer', ec],
    rotated: ['v1 v2 v3', release, '--next-signer', ec, '--lineage', 'lineage'],
    stamped: ['v1 v2 v3', release, '--stamp-signer', debug],
    verity: ['v1 v2 v3', release, '--verity-enabled', 'true'],
    v4: ['v1 v2 v3 v4', release],
  };
  for (const [name, [schemes, ...flags]] of Object.entries(signed))
    sign(build, inFixtures(`${name}.apk`), schemes, ...flags);
  run(
    'jarsigner',
    '-keystore',
    'release.p12',
    '-storepass',
    'fixture',
    '-signedjar',
    inFixtures('jarsigner.apk'),
    build,
    'release',
  );
}

function writeParts() {
  const parameters =
    '.annotation system Ldalvik/annotation/MethodParameters;\naccessFlags = {0x1000}\nnames = {null}\n.end annotation';
  const camera = '<uses-permission android:name="android.permission.CAMERA"/>';
  const variants = {
    dex: [
      dex,
      {
        code: { limit: 20 },
        string: { extraString: 'aaa' },
        time: { time: 1770831000000 },
        'time-and-code': { time: 1770831000000, limit: 20 },
        'map-id': { mapId: '8336e5f' },
        'map-id-and-code': { mapId: '8336e5f', limit: 20 },
        r8: { r8: '8.10.21' },
        jdk: { annotation: parameters },
        'jdk-and-code': { annotation: parameters, limit: 20 },
        'first-half': { classes: ['BuildConfig', 'Greeter'] },
        'second-half': { classes: ['Marker'] },
      },
    ],
    'r8.dex': [
      minified,
      {
        base: {},
        renamed: { shift: 3, mapId: '8336e5f' },
        dictionary: { prefix: 'Handed0ut', shift: 5 },
        'no-override': { shift: 3, overrides: false },
        logging: { shift: 1, log: true },
        constant: { shift: 2, limit: 7129 },
        crlf: { note: 'a\\r\\nb' },
        id: { id: 0x7f020001 },
        'id-and-constant': { id: 0x7f020001, limit: 7129 },
      },
    ],
    hbc: [
      hermes,
      {
        base: {},
        host: { host: 'debug.example.org' },
        code: { factor: 7 },
        path: { folder: 'runner/work' },
        'path-and-code': { folder: 'runner/work', factor: 7 },
      },
    ],
    'short.zip': [
      (options) =>
        writeZip(
          Object.entries(
            resources({
              optimize: ['--enable-resource-path-shortening', '--enable-resource-obfuscation'],
              ...options,
            }),
          ).map(([name, content]) => ({ name, content })),
        ),
      { base: {}, padding: { padding: 12 }, german: { german: 'Servus' } },
    ],
    so: [
      library,
      {
        'build-id': { buildId: `0x${'ab'.repeat(20)}` },
        code: { factor: 7 },
        path: { folder: '/home/ci/app' },
        'path-and-code': { folder: '/home/ci/app', factor: 7 },
        date: { date: 'Feb 11 2026' },
        compiler: { compiler: 'clang version 19.0.0' },
        'compiler-and-code': { compiler: 'clang version 19.0.0', factor: 7 },
        unstripped: { strip: false },
        'linux-ndk': {
          compiler: 'Android (1, +pgo, +bolt, +lto, +mlgo, based on r1) clang version 18.0.1',
        },
        'windows-ndk': {
          compiler: 'Android (1, +pgo, -bolt, +lto, -mlgo, based on r1) clang version 18.0.1',
        },
      },
    ],
    'program.dex': [
      program,
      {
        short: {},
        'short-and-host': { host: 'debug.example.org' },
        kept: { names: 'net/charts' },
        plain: { tool: 'D8', names: 'none' },
        'plain-and-host': { tool: 'D8', names: 'none', host: 'debug.example.org' },
        library: { tool: 'D8', names: 'net/charts' },
      },
    ],
    'lld.so': [
      linkedLibrary,
      Object.fromEntries(
        PROCESSORS.flatMap((processor) => [
          [`${processor}-short`, { processor, folder: '/home/a/app' }],
          [
            `${processor}-long`,
            { processor, folder: '/builds/a-group-with-a-long-name/hello/app' },
          ],
        ]),
      ),
    ],
    xml: [
      (options) => resources(options)['AndroidManifest.xml'],
      {
        'min-24': { min: 24, target: 34 },
        'min-9': { min: 9 },
        'target-34': { target: 34 },
        sandbox: { root: 'android:targetSandboxVersion="2"' },
        version: { code: 2, version: '1.1' },
        'version-and-camera': { code: 2, version: '1.1', inside: camera },
        'version-resource': { version: '@string/version' },
        'hash-7': { version: '1.0.5d41402' },
        'hash-8': { version: '1.0.5d41402a' },
        'odd-version': { version: '1.0 #b/../c?' },
        camera: { inside: camera },
        debuggable: { app: 'android:debuggable="true"' },
        'test-only': { app: 'android:testOnly="true"' },
        'no-extraction': { app: 'android:extractNativeLibs="false"' },
        'other-package': { name: 'org.example.other' },
        play: {
          inside:
            '<meta-data android:name="com.android.vending.derived.apk.id" android:value="2"/>',
        },
      },
    ],
    arsc: [
      (options) => resources(options)['resources.arsc'],
      {
        address: { strings: { react_native_dev_server_ip: '192.168.1.5' } },
        german: { german: 'Servus' },
        smile: { german: 'Hallo 😀' },
        tear: { german: 'Hallo 😢' },
        bold: { german: '<b>Hallo</b>' },
        date: { strings: { stamp: '2026-02-11 17:30' } },
        'date-and-german': { strings: { stamp: '2026-02-11 17:30' }, german: 'Servus' },
        added: { strings: { farewell: 'Bye' } },
      },
    ],
    layout: [
      (options) => resources(options)['res/layout/main.xml'],
      { added: { strings: { farewell: 'Bye' } } },
    ],
  };
  for (const [kind, [make, all]] of Object.entries(variants)) {
    for (const [name, options] of Object.entries(all))
      fs.writeFileSync(inFixtures(`parts/${name}.${kind}`), make(options));
  }
}

const onlyParts = process.argv.includes('--parts');
// The other folders there are made by other scripts.
for (const name of onlyParts ? ['parts'] : fs.readdirSync(fixtures))
  if (name === 'parts' || name.includes('.'))
    fs.rmSync(inFixtures(name), { recursive: true, force: true });
fs.mkdirSync(inFixtures('parts'), { recursive: true });
if (!onlyParts) {
  const release = key('release', 'RSA -keysize 2048', 'CN=Example Release Key, O=Example');
  writeSigned(writeExamples(release), release);
}
writeParts();
fs.rmSync(work, { recursive: true });
