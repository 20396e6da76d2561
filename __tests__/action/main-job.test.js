import { marked } from 'marked';
import { extract } from '../../src/index.js';
import { ACTION, runAction } from '../support/action.js';
import {
  appBytes,
  BUILD,
  buildWith,
  contentOf,
  digestOf,
  fingerprint,
  fixture,
  newFolder,
  OTHER_BUILD,
  part,
  read,
  RELEASE,
  sha256,
} from '../support/files.js';
import { serve, serveArtifacts } from '../support/servers.js';

const REPORTS = ['apkgraft-report.html', 'apkgraft-report.json'];

test('downloads, passes, sets every output and uploads the signed APK', async () => {
  const [site, artifacts] = [await serve({ '/hello.apk': read(RELEASE) }), await serveArtifacts()];
  const step = await runAction(
    { apk: BUILD, reference: `${site.url}/hello.apk`, 'retention-days': '3' },
    artifacts,
  );
  expect(step).toMatchObject({ status: 0, annotations: [] });
  expect(Object.keys(step.outputs)).toEqual(Object.keys(ACTION.outputs));
  expect(step.outputs).toMatchObject({
    verdict: 'reproducible',
    reproducible: 'true',
    sha256: digestOf(RELEASE),
    'signer-sha256': fingerprint('release'),
    'artifact-id': '42',
    'artifact-url': 'https://github.com/example/app/actions/runs/9/artifacts/42',
  });
  expect(digestOf(step.outputs['signed-apk'])).toBe(digestOf(RELEASE));
  expect(Object.keys(artifacts.files()).sort()).toEqual([...REPORTS, 'hello.apk']);
  expect(sha256(artifacts.files()['hello.apk'])).toBe(digestOf(RELEASE));
  expect(artifacts.created).toMatchObject([
    { name: 'apkgraft-verify-graft', expires_at: expect.any(String) },
  ]);
  for (const fact of [
    'Reproducible',
    'org.example.hello 1.0 (1)',
    fingerprint('release'),
    digestOf(BUILD),
    'from your build',
  ])
    expect(step.summary).toContain(fact);
  expect(site.requests[0].headers.authorization).toBeUndefined();
});

test('a changed build fails with the cause first, and uploads no APK', async () => {
  const artifacts = await serveArtifacts();
  const step = await runAction({ apk: OTHER_BUILD, reference: RELEASE }, artifacts);
  expect(step).toMatchObject({
    status: 1,
    outputs: { verdict: 'different', reproducible: 'false', 'signed-apk': '' },
  });
  expect(step.annotations).toMatchObject([
    {
      level: 'error',
      title: expect.stringContaining('[vcs-info]'),
      message: expect.stringContaining('git checkout 5d41402'),
    },
    { level: 'error', message: expect.stringMatching(/^classes\.dex: .*Greeter/) },
  ]);
  expect(Object.keys(artifacts.files()).sort()).toEqual(['apkgraft-report.diff', ...REPORTS]);
});

test("an APK's text stays text in the log and the summary", async () => {
  const names = [
    'a|<b>##[error]',
    'b\n::error::forged',
    'c`</code>[link](https://example.org)\x1b[2J',
  ];
  const build = buildWith({
    ...Object.fromEntries(names.map((name) => [name, 'x'])),
    'assets/notes.txt': '```\n<img src=x>\n::add-mask::e\n',
  });
  const step = await runAction({ apk: build, reference: RELEASE });
  expect(step.log).toContain('a|<b>');
  expect(step.log).not.toContain('##[');
  expect(step.log).not.toContain('\x1b');
  const commands = step.log.match(/^[^\S\n]*::[\w-]+/gm);
  expect(commands.filter((name) => !/^::(end)?group$/.test(name))).toEqual(['::error', '::error']);
  const page = marked.parse(step.summary);
  expect(page).toContain('a&#124;&lt;b&gt;##&#91;error&#93;');
  expect(page).not.toMatch(/<b>|<img|<a /);
  expect(step.report.results[0].findings.map(({ entry }) => entry)).toEqual(
    expect.arrayContaining(names),
  );
});

test('five hundred entries with one cause are one annotation', async () => {
  const files = (text) =>
    Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`assets/t/${index}.txt`, text]));
  const step = await runAction({
    apk: buildWith(files('a\n')),
    reference: buildWith(files('a\r\n')),
    'allow-unsigned-reference': 'true',
  });
  expect(step.annotations).toMatchObject([
    {
      title: expect.stringContaining('500 files'),
      message: expect.stringMatching(/`mend: line-endings`[^]*F-Droid[^]*Fix: /),
    },
  ]);
});

test("keeps within the runner's ten annotations of a level", async () => {
  const sides = {
    'classes.dex': [part('code.dex'), part('string.dex')],
    'resources.arsc': [part('german.arsc'), part('address.arsc')],
    'AndroidManifest.xml': [contentOf('AndroidManifest.xml'), part('camera.xml')],
    'lib/x86/libpath.so': [part('code.so'), part('compiler.so')],
    'assets/index.android.bundle': [part('base.hbc'), part('code.hbc')],
    'assets/endings.txt': ['a\n', 'a\r\n'],
    'assets/order.txt': ['a\nb\n', 'b\na\n'],
    'assets/date.txt': ['built 2024-01-02 10:00:00\n', 'built 2025-03-04 11:11:11\n'],
    'assets/words.txt': ['one\n', 'two\n'],
  };
  const side = (index, more) =>
    buildWith({
      ...Object.fromEntries(Object.entries(sides).map(([name, both]) => [name, both[index]])),
      ...more,
    });
  const { annotations } = await runAction({
    reference: side(0, { 'assets/first.txt': 'first', 'assets/old-name': 'moved' }),
    apk: side(1, { 'assets/second.bin': 'second', 'assets/new-name': 'moved' }),
    'allow-unsigned-reference': 'true',
  });
  expect(annotations.filter(({ level }) => level === 'error')).toHaveLength(10);
  expect(annotations[9].title).toMatch(/\d+ more findings/);
});

test('`require`, `strict` and `signer` decide what passes', async () => {
  const debug = { apk: BUILD, reference: fixture('debug.apk') };
  expect(await runAction({ apk: OTHER_BUILD, reference: RELEASE, require: 'None' })).toMatchObject({
    status: 0,
    errors: '',
    outputs: { reproducible: 'false' },
  });
  expect(await runAction(debug)).toMatchObject({ status: 0, annotations: [{ level: 'warning' }] });
  expect(await runAction({ ...debug, strict: 'True' })).toMatchObject({
    status: 1,
    errors: expect.stringContaining('strict'),
  });
  expect(await runAction({ ...debug, signer: fingerprint('release') })).toMatchObject({
    status: 1,
    errors: expect.stringContaining(fingerprint('debug')),
  });
});

test('takes a signature folder as the reference, and says what the verdict rests on', async () => {
  const folder = newFolder();
  await extract(RELEASE, folder);
  const step = await runAction({ apk: BUILD, reference: folder });
  expect(step).toMatchObject({
    status: 0,
    outputs: { sha256: digestOf(RELEASE) },
    summary: expect.stringContaining('rests on that signature'),
  });
});

describe('inputs', () => {
  test('work as people type them', async () => {
    const cwd = newFolder({ 'app/out/app.apk': read(BUILD), 'old/app.apk': read(RELEASE) });
    const step = await runAction(
      {
        apk: '\r\n  app\\out\\*.apk  \r\n\r\n',
        reference: ' "old\\app.apk" \r\n',
        strict: ' FALSE ',
        'output-directory': 'old',
      },
      { cwd },
    );
    expect(step.status).toBe(0);
    expect(step.outputs['signed-apk']).toMatch(/old.app-2\.apk$/);
  });

  test.each([
    ['require', 'always', 'reproducible, equivalent, none'],
    ['strict', 'maybe', 'true, false'],
    ['min-sdk-version', 'Nougat', 'API level'],
    ['reference-sha256', 'abc', '64 hex digits'],
    ['artifact-name', 'a/b', 'without any of'],
    ['retention-days', '-1', 'number of days'],
    ['repository', 'app', 'owner/name'],
    ['apksigner', 'newest', 'none, auto'],
    ['signer', 'abc', 'SHA-256 fingerprint'],
    ['apk', '', 'required'],
  ])('a wrong `%s` is named before any download', async (name, value, accepts) => {
    const site = await serve({});
    const step = await runAction({ apk: BUILD, reference: `${site.url}/a.apk`, [name]: value });
    expect(step).toMatchObject({
      status: 1,
      outputs: { verdict: 'invalid', reproducible: 'false' },
    });
    expect(step.errors).toMatch(new RegExp(`${name}.*${accepts}`));
    expect(site.requests).toEqual([]);
  });
});

describe('on a pull request', () => {
  const inputs = { apk: 'app/build/outputs/apk/*.apk', reference: 'first.apk', token: '' };
  const workspace = (second) =>
    newFolder({
      'first.apk': read(BUILD),
      'app/build/outputs/apk/app.apk': second,
      'app/build.gradle.kts': 'plugins {}\n\nandroid {\n}\n',
    });
  const allowed = { ...inputs, 'allow-unsigned-reference': 'true' };

  test('two equal builds pass with no token, and only when allowed', async () => {
    const cwd = workspace(read(BUILD));
    expect(await runAction(allowed, { cwd })).toMatchObject({
      status: 0,
      outputs: { verdict: 'reproducible', 'signed-apk': '' },
    });
    expect(await runAction(inputs, { cwd })).toMatchObject({
      status: 1,
      errors: expect.stringContaining('allow-unsigned-reference'),
    });
  });

  test('a fix that belongs in the Gradle file is annotated there', async () => {
    const step = await runAction(allowed, {
      cwd: workspace(appBytes({ 'resources.arsc': part('address.arsc') })),
    });
    expect(step).toMatchObject({
      status: 1,
      annotations: [{ file: 'app/build.gradle.kts', line: '3' }],
    });
  });
});

describe('in a matrix, or on Enterprise Server', () => {
  const inputs = { apk: BUILD, reference: RELEASE };
  const warned = (words) => ({
    status: 0,
    outputs: { verdict: 'reproducible', 'artifact-id': '' },
    annotations: expect.arrayContaining([
      { level: 'warning', title: 'No artifact', message: expect.stringContaining(words) },
    ]),
  });

  test('a default name that is taken gets a suffix', async () => {
    const artifacts = await serveArtifacts({ taken: ['apkgraft-verify-graft'] });
    expect(await runAction(inputs, artifacts)).toMatchObject({
      status: 0,
      annotations: [],
      outputs: { 'artifact-id': '42' },
    });
    expect(artifacts.created[0].name).toMatch(/^apkgraft-verify-graft-\w+$/);
  });

  test('a chosen name that is taken is a warning', async () => {
    expect(
      await runAction(
        { ...inputs, 'artifact-name': 'mine' },
        await serveArtifacts({ taken: ['mine'] }),
      ),
    ).toMatchObject(warned('is taken'));
  });

  test.each([{ GITHUB_SERVER_URL: 'https://git.example.org' }, { ACT: 'true' }])(
    'so is an upload that cannot be made, which is not tried (%o)',
    async (variables) => {
      const { env, created } = await serveArtifacts();
      const step = await runAction(inputs, { env: { ...env, ...variables } });
      expect(step).toMatchObject(warned('not uploaded'));
      expect([step.annotations.length, created]).toEqual([1, []]);
    },
  );
});
