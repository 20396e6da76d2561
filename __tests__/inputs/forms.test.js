import { X509Certificate } from 'node:crypto';
import { check, checkAll } from '../../src/index.js';
import { runAction } from '../support/action.js';
import {
  appBytes,
  BUILD,
  buildWith,
  codesOf,
  digestOf,
  fingerprint,
  inProject,
  newFolder,
  newPath,
  part,
  read,
  readText,
  RELEASE,
  save,
  sha256,
  textOf,
} from '../support/files.js';
import { serveForgejo, serveGitHub, serveGitLab } from '../support/forges.js';
import { signed, testKey } from '../support/keys.js';
import { cli } from '../support/process.js';
import { serve } from '../support/servers.js';
import { writeZip } from '../support/zip.js';

// Two apps, from every form that a reference can take, through every front.
const builds = {
  'org.example.hello': read(BUILD),
  'org.example.other': appBytes({ 'AndroidManifest.xml': part('other-package.xml') }),
};
const published = {
  'hello.apk': read(RELEASE),
  'other.apk': read(await signed(save(builds['org.example.other']))),
};
const otherPin = new X509Certificate(read(testKey().files.certificate)).fingerprint256;
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${folder}/${name}`, bytes]));
const zipOf = (files) =>
  writeZip(Object.entries(files).map(([name, content]) => ({ name, content })));
const workspace = (more) =>
  newFolder({
    'out/free/release/a.apk': builds['org.example.other'],
    'out/paid/release/b.apk': builds['org.example.hello'],
    ...inFolder('dl', published),
    'all.xapk': zipOf({ ...published, 'manifest.json': '{}' }),
    ...more,
  });
const site = () =>
  serve({
    '/org.example.hello_1.apk': published['hello.apk'],
    '/org.example.other_1.apk': published['other.apk'],
    '/1.10/hello%20app.apk': published['hello.apk'],
  });

async function recipes() {
  const { url } = await site();
  return {
    'metadata/org.example.hello.yml': `Binaries: ${url}/never.apk
Builds:
  - versionName: 1.10
    versionCode: 1
    binary: 
      ${url}/%v/hello%20app.apk
AllowedAPKSigningKeys:
  - ${'1'.repeat(64)}
  - ${fingerprint('release')}
`,
    // The build's version is not listed yet.
    'metadata/org.example.other.yml': `Binaries: ${url}/org.example.other_%c.apk\r\nBuilds: []\r\nAllowedAPKSigningKeys: ${otherPin}\r\n`,
  };
}

test.each([
  ['a folder', () => ['dl']],
  ['a glob', () => ['d?/*.apk']],
  ['an archive', () => ['all.xapk']],
  ['a URL with placeholders', async () => [`${(await site()).url}/{package}_{versionCode}.apk`]],
  ['recipes', async () => ['metadata/*.yml', await recipes()]],
  [
    'recipes at an address',
    async () => [`${(await serve(inFolder('', await recipes()))).url}/metadata/{package}.yml`],
  ],
  [
    "GitHub's page",
    async () => [(await serveGitHub({ 'notes.txt': Buffer.from('x'), ...published })).page],
  ],
  ["Forgejo's page", async () => [(await serveForgejo(published)).latest]],
  ["GitLab's page", async () => [(await serveGitLab(published)).page]],
  [
    "GitLab's latest, with uploads",
    async () => [(await serveGitLab(published, { kind: 'description' })).latest],
  ],
])('%s gives one report, in the command and in the action', async (_, prepare) => {
  const [reference, files] = await prepare();
  const cwd = workspace(files);
  const signedApks = newFolder();
  const { status, stdout } = await cli(
    ['check', reference, 'out', '--json', '--output-dir', signedApks],
    { cwd },
  );
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({
    passed: true,
    findings: [],
    results: [
      { graft: { sha256: sha256(published['other.apk']) } },
      { graft: { sha256: digestOf(RELEASE) } },
    ],
  });
  expect(status).toBe(0);

  const step = await runAction(
    { apk: 'out/**/release/*.apk', reference, 'output-directory': signedApks },
    { cwd },
  );
  expect(step.report).toEqual(report);
});

test('the library gives the whole report, and `check` one result', async () => {
  const cwd = workspace();
  const report = await checkAll(`${cwd}/all.xapk`, [
    save(zipOf({ 'a.apk': builds['org.example.other'] }), 'out.zip'),
    BUILD,
  ]);
  expect(report).toMatchObject({ schemaVersion: 1, passed: true, results: [{}, {}] });
  const one = await check(`${cwd}/dl`, BUILD, { strict: true });
  expect([one.verdict, one.passed, codesOf(one)]).toEqual([
    'reproducible',
    false,
    ['unused-reference'],
  ]);
  await expect(check(`${cwd}/dl`, `${cwd}/out`)).rejects.toMatchObject({ code: 'invalid-option' });
});

test('a reference that cannot be had hides no other, and the command ends with 2', async () => {
  const { url, routes } = await site();
  delete routes['/org.example.other_1.apk'];
  const junit = newPath('junit.xml');
  const { status, stdout } = await cli(
    ['check', `${url}/{package}_1.apk`, 'out', '--junit', junit],
    { cwd: workspace() },
  );
  expect(stdout).toMatch(/^FAIL {2}1 of 2 APKs passed\n {2}invalid +out.free[^]*404/);
  expect(status).toBe(2);
  expect(readText(junit)).toMatch(
    /tests="2" failures="1"[^]*classname="org.example.other"[^]*<failure type="reference-unavailable"[^]*<system-out>PASS/,
  );
});

test("an APK's text stays text in JUnit XML", async () => {
  const junit = newPath('junit.xml');
  await cli(['check', RELEASE, buildWith({ '"]]><a&\x01\ufffe': 'x' }), '--junit', junit]);
  expect(readText(junit)).toContain('&quot;]]&gt;&lt;a&amp;\\x01\ufffd');
});

test.each([
  ['out', '!out/free'],
  ['out', '!**/a.apk'],
  ['out/**/*.apk', '!out/f*/**'],
  ['dl/../out/paid/*/*.apk', '!nothing'],
])('%s less %s', async (pattern, exclusion) => {
  const { report } = await runAction(
    { apk: `${pattern}\n${exclusion}`, reference: RELEASE },
    { cwd: workspace() },
  );
  expect(report.results.map(({ build }) => build.path)).toEqual(['out/paid/release/b.apk']);
});

test('--reference-sha256 pins the bytes, and --output takes one pair', async () => {
  expect(
    (await cli(['check', RELEASE, BUILD, '--reference-sha256', digestOf(RELEASE)])).status,
  ).toBe(0);
  expect(await cli(['check', RELEASE, BUILD, '--reference-sha256', digestOf(BUILD)])).toMatchObject(
    {
      status: 1,
      stdout: expect.stringContaining('reference-digest-mismatch'),
    },
  );
  expect(await cli(['check', 'dl', 'out', '-o', 'a.apk'], { cwd: workspace() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--output-dir'),
  });
});

describe('a recipe', () => {
  const against = async (text, options) =>
    (await checkAll(save(text, 'app.yml'), BUILD, options)).results[0];

  test("pins the signer, beside the user's own pins", async () => {
    const recipe = async (pin) =>
      `Binaries: ${(await site()).url}/org.example.hello_1.apk\nAllowedAPKSigningKeys: ${pin}`;
    expect(textOf(await against(await recipe('1'.repeat(64)), { signer: RELEASE }))).toMatch(
      /not allowed[^]*AllowedAPKSigningKeys/,
    );
    expect(
      codesOf(await against(await recipe(fingerprint('release')), { signer: fingerprint('ec') })),
    ).toEqual(['signer-not-allowed']);
  });

  test.each([
    ['Builds: [', 'not YAML'],
    ['<html></html>', 'raw file'],
    ['Builds: []', 'no `Binaries`'],
    ['Builds: [{versionCode: 2, binary: x}]', 'versionCode 2, and the build is 1'],
    [`Binaries: ${RELEASE}`, 'not an http or https address'],
    ['Binaries: x\nAllowedAPKSigningKeys: abc', 'no SHA-256 fingerprint'],
  ])('that cannot be used says why (%#)', async (text, cause) => {
    expect(await against(text)).toMatchObject({
      verdict: 'invalid',
      findings: [{ message: expect.stringContaining(cause) }],
    });
  });
});

test.each([
  [BUILD, RELEASE],
  [BUILD, 'http://127.0.0.1:1/app.apk'],
  [BUILD, inProject('__tests__/stored/folder-1')],
])('arguments that look swapped are called so (%#)', async (...operands) => {
  const { status, stdout, stderr } = await cli(['check', ...operands]);
  expect(status).not.toBe(0);
  expect(stdout + stderr).toContain('look swapped');
});

test('two unsigned builds that differ in padding draw a warning', async () => {
  const padded = buildWith({ 'classes.dex': { extra: Buffer.alloc(4) } });
  const options = { allowUnsignedReference: true, strict: true };
  expect(await check(padded, BUILD, options)).toMatchObject({
    verdict: 'reproducible',
    passed: false,
    findings: expect.arrayContaining([
      expect.objectContaining({ message: expect.stringContaining('not the same byte for byte') }),
    ]),
  });
  expect((await check(save(read(BUILD)), BUILD, options)).passed).toBe(true);
});
