import fs from 'node:fs';
import { TITLES } from '../../src/base/finding-codes.js';
import { COMMANDS } from '../../src/cli/definitions.js';
import {
  BUILD,
  buildWith,
  digestOf,
  fingerprint,
  fixture,
  inProject,
  newFolder,
  newPath,
  OTHER_BUILD,
  readText,
  RELEASE,
  save,
} from '../support/files.js';
import { CLI, cli, mustRun, run, testOnUnix } from '../support/process.js';

const junk = save('junk');
const { version } = JSON.parse(readText(inProject('package.json')));

test.each([
  [['check', RELEASE, BUILD], 0, /^PASS {2}org.example.hello 1.0 \(1\) is reproducible/],
  [['check', RELEASE, OTHER_BUILD], 1, /^FAIL[^]*error\[vcs-info\][^]*Fix: [^]*Greeter/],
  [['check', junk, BUILD], 1, /is not an APK/],
  [['check', fixture('debug.apk'), BUILD, '--strict'], 1, /`--strict` makes warnings fail/],
  [['verify', RELEASE, fixture('ec.apk')], 0, /^Verified[^]*Verified/],
  [['verify', junk], 1, /^Does not verify[^]*is not an APK/],
  [['verify', RELEASE, BUILD], 1, /^Verified[^]*Does not verify/],
  [['verify', fixture('v2-only.apk'), '--min-sdk-version=24'], 0, /Schemes +v2/],
  [['verify', RELEASE, '--signer', fingerprint('ec')], 1, /signer-not-allowed/],
  [['inspect', fixture('rotated.apk')], 0, /Serial[^]*MD5[^]*Key history[^]*0x7109871a/],
  [['compare', '--unsigned', RELEASE, BUILD], 0, /^$/],
  [['block', 'list', RELEASE], 0, /0xf05368c0 .* v3 signature/],
  [['explain', 'dex-code'], 0, /^dex-code: The code differs[^]*Usual causes[^]*Fix\n.*gradlew/],
  [['explain', 'error[Timestamp]'], 0, /^timestamp: /],
  [['explain'], 0, /^ {2}mapping-mismatch +The mapping/m],
  [['--version'], 0, `apkgraft ${version}\n`],
])('prints a result (%#)', async (args, status, output) => {
  expect(await cli(args)).toMatchObject({
    status,
    stdout: expect.stringMatching(output),
    stderr: '',
  });
});

test.each([
  [['chekc'], 2, 'There is no command "chekc"'],
  [['check', RELEASE], 2, 'check is missing BUILD'],
  [['check', RELEASE, BUILD, '--strcit'], 2, 'has no flag --strcit'],
  [['check', RELEASE, BUILD, '--require', 'all'], 2, 'reproducible, equivalent, none'],
  [['check', RELEASE, 'missing.apk'], 2, 'Cannot read missing.apk'],
  [['check', RELEASE, BUILD, '--html', BUILD], 2, 'Inputs are never changed'],
  [
    ['check', RELEASE, BUILD, '--output', 'no/such/folder.apk'],
    2,
    'Cannot write no/such/folder.apk',
  ],
  [['verify', RELEASE, '--min-sdk-version', '30', '--max-sdk-version', '24'], 2, 'is above'],
  [['inspect', junk], 1, 'is not an APK'],
  [['extract', fixture('v1-only.apk'), newFolder()], 1, '--v1-only auto'],
  [['channel', 'read', RELEASE], 1, 'has no channel'],
  [['explain', 'line-ending'], 2, 'Did you mean line-endings?'],
  [['explain', 'dex_cdoe'], 2, 'Did you mean dex-code?'],
  [['explain', 'constructor'], 2, 'no finding code'],
  [['check', RELEASE, BUILD, '--diff', BUILD], 2, 'Inputs are never changed'],
  [['check', RELEASE, BUILD, '--diff', 'a', '--html', 'a'], 2, 'name the same file'],
  [['block'], 2, 'list, get, put and remove'],
])('names what is wrong, with no stack trace (%#)', async (args, status, words) => {
  const result = await cli(args);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(words) });
  expect(result.stderr).toMatch(/^apkgraft: .*\n(See .*\n)?$/);
});

test('--json prints JSON alone, whatever happens', async () => {
  const jsonOf = async (...args) => JSON.parse((await cli([...args, '--json'])).stdout);
  expect(await jsonOf('check', RELEASE, BUILD)).toMatchObject({
    schemaVersion: 1,
    passed: true,
    verdict: 'reproducible',
  });
  expect(await jsonOf('check', junk, BUILD)).toMatchObject({ passed: false, verdict: 'invalid' });
  expect(await jsonOf('check', 'missing.apk', BUILD)).toMatchObject({
    passed: false,
    error: { code: 'unreadable-input' },
  });
  expect(await jsonOf('verify', RELEASE, junk)).toMatchObject({
    passed: false,
    results: [{ verified: true }, { verified: false }],
  });
});

test.each([
  ['check', RELEASE, BUILD],
  ['check', RELEASE, 'missing.apk'],
  ['preflight', RELEASE],
  ['verify', RELEASE],
  ['inspect', RELEASE],
  ['block', 'list', RELEASE],
])('the JSON of %s names the version that wrote it (%#)', async (...args) => {
  const { stdout } = await cli([...args, '--json']);
  expect(JSON.parse(stdout).tool).toEqual({ name: 'apkgraft', version });
});

test('900 changed lines give a short report, and a --diff file with them all', async () => {
  const text = (word) => Array.from({ length: 900 }, (_, line) => `${word} ${line}\n`).join('');
  const builds = ['old', 'new'].map((word) => buildWith({ 'assets/a.txt': text(word) }));
  const file = newPath('all.diff');
  const { stdout } = await cli(['check', ...builds, '--allow-unsigned-reference', '--diff', file]);
  expect(stdout.split('\n').length).toBeLessThan(45);
  expect(stdout).toContain(`for all, see ${file}`);
  expect(readText(file).match(/^(-old|\+new) \d+$/gm)).toHaveLength(1800);
});

test('docs/findings.md is what explain says; scripts/make-docs.js writes it anew', async () => {
  const page = readText(inProject('docs/findings.md'));
  expect((await cli(['explain', '--markdown'])).stdout).toBe(page);
  expect(page.match(/(?<=^### `).*(?=`$)/gm).sort()).toEqual(Object.keys(TITLES).sort());
});

test('--html writes one page that loads nothing, and keeps text as text', async () => {
  const page = newPath('report.html');
  await cli([
    'check',
    RELEASE,
    buildWith({ '"><script>': 'x', 'assets/notes.txt': '<img src=x>\n' }),
    '--html',
    page,
  ]);
  const html = readText(page);
  for (const piece of [
    'Not reproducible',
    '&quot;&gt;&lt;script&gt;',
    'class="differs" style="left:',
    '<table class="diff">',
    `apkgraft ${version}`,
  ])
    expect(html).toContain(piece);
  expect(html).not.toMatch(/<script|<img|<link|url\(/);
});

test('a passing check needs none of the code that explains, signs or downloads', async () => {
  // Deflating is needed to tell whether F-Droid's copier would take the v1 files.
  const chunks = fs
    .readdirSync(inProject('dist/cli'))
    .map((name) => [name, readText(inProject(`dist/cli/${name}`))])
    .filter(([name, code]) => !/^\d/.test(name) || code.includes('legacyHash'));
  const mainChunkAlone = `${newFolder(Object.fromEntries(chunks))}/index.js`;
  expect((await run(process.execPath, [mainChunkAlone, 'check', RELEASE, BUILD])).status).toBe(0);
  expect(
    (await run(process.execPath, [mainChunkAlone, 'check', RELEASE, OTHER_BUILD])).stderr,
  ).toContain('Cannot find module');
});

test('block get gives a pipe the exact bytes', async () => {
  const [value, output] = [Buffer.from('00ff0a1b', 'hex'), newPath()];
  await cli(['block', 'put', RELEASE, '0x1234', '--file', save(value), '-o', output]);
  expect((await cli(['block', 'get', output, '4660'])).bytes.equals(value)).toBe(true);
});

test("apksigcopier's variable is the default of --v1-only", async () => {
  const [output, env] = [newPath(), { APKSIGCOPIER_V1_ONLY: 'auto' }];
  expect(
    (await cli(['copy', '--v1-only=no', fixture('v1-only.apk'), BUILD, output], { env })).status,
  ).toBe(1);
  await cli(['copy', fixture('v1-only.apk'), BUILD, output], { env });
  expect(digestOf(output)).toBe(digestOf(fixture('v1-only.apk')));
});

test('the help, the manual page and the completions know every flag', async () => {
  const manual = readText(inProject('docs/apkgraft.1'));
  expect((await cli(['man'])).stdout).toBe(manual);
  const scripts = await Promise.all(
    ['bash', 'zsh', 'fish'].map(async (shell) => (await cli(['completion', shell])).stdout),
  );
  for (const { name, flags } of COMMANDS) {
    const { stdout: help } = await cli([...name.split(' '), '--help']);
    expect(help).toContain(`Usage: apkgraft ${name}`);
    for (const text of [help, manual.replaceAll('\\-', '-'), ...scripts])
      for (const flag of flags) expect(text).toContain(flag.name);
  }
});

testOnUnix.each([
  ['ch', 'check channel'],
  ['block r', 'remove'],
  ['explain dex-c', 'dex-code'],
  ['check a.apk --require e', 'equivalent'],
  ['verify --v4', '--v4-signature-file'],
])('bash completes "%s"', async (line, expected) => {
  const { stdout: script } = await cli(['completion', 'bash']);
  const ask = `COMP_WORDS=(apkgraft ${line}); COMP_CWORD=${line.split(' ').length}; _apkgraft; echo "\${COMPREPLY[*]}"`;
  expect(await mustRun('bash', ['-c', script + ask])).toBe(`${expected}\n`);
});

test.each([CLI, inProject('dist/action/index.js')])(
  'an old Node is told which one is needed (%#)',
  async (bundle) => {
    const pretend = save(
      "Object.defineProperty(process.versions, 'node', { value: '18.20.4' });",
      'old.cjs',
    );
    expect(
      await run(process.execPath, ['--require', pretend, bundle, 'check', RELEASE, BUILD]),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^apkgraft needs Node 20.15 .* this is Node 18.20.4.\n$/),
    });
  },
);

test('the help groups every command, with check and preflight first', async () => {
  const { stdout } = await cli(['--help']);
  const listed = stdout.match(/(?<=^ {2})[a-z]+( [a-z]+)?(?= {2})/gm);
  expect(listed.slice(0, 2)).toEqual(['check', 'preflight']);
  expect(listed.toSorted()).toEqual(COMMANDS.map(({ name }) => name).sort());
});
