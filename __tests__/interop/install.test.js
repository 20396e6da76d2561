import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUILD, inProject, newFolder, readText, RELEASE } from '../support/files.js';
import { mustRun, run } from '../support/process.js';

const CONSUMER = `
import { ApkgraftError, check, compare, copy, extract, inspect, patch, verify, type Verdict } from 'apkgraft';
const [reference, build] = ${JSON.stringify([RELEASE, BUILD])};
const verdict: Verdict = (await check(reference, build, { signal: new AbortController().signal })).verdict;
await extract(reference, 'folder');
const outputs = [await patch('folder', build, 'a.apk'), await copy(reference, build, 'b.apk')];
const failure = await inspect('missing.apk').catch((error: unknown) => error instanceof ApkgraftError && error.code);
// @ts-expect-error The options are typed.
void (() => check(reference, build, { require: 'always' }));
console.log(verdict, (await verify(outputs[0].path)).verified, (await compare(reference, outputs[1].path)).passed, failure);
`;

// An empty cache and no network: nothing but the package itself can be installed.
const npm = (args, cwd) =>
  mustRun('npm', [args, '--offline', '--no-audit', '--cache', newFolder()], { cwd });
const git = (cwd, ...args) =>
  mustRun('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', args].flat(), {
    cwd,
  });
const repository = newFolder();
let tarball;

beforeAll(async () => {
  const filter = (file) => !/^(node_modules|build|\.git)$/.test(path.relative(inProject(''), file));
  fs.cpSync(inProject(''), repository, { recursive: true, filter });
  for (const step of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
    await git(repository, ...step);
  const folder = newFolder();
  tarball = path.join(
    folder,
    (await npm(['pack', '--silent', '--pack-destination', folder], repository)).trim(),
  );
});

describe.each([
  ["npm pack's tarball", () => tarball],
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
])('from %s', (_, spec) => {
  test('the library works, and a TypeScript consumer compiles', async () => {
    const cwd = newFolder({ 'package.json': '{ "type": "module" }', 'main.ts': CONSUMER });
    await npm(['install', spec()], cwd);
    await mustRun(
      inProject('node_modules/.bin/tsc'),
      ['--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts'],
      { cwd },
    );
    expect(await mustRun(process.execPath, ['main.js'], { cwd })).toBe(
      'reproducible true true unreadable-input\n',
    );

    const files = fs
      .readdirSync(path.join(cwd, 'node_modules'), { recursive: true })
      .filter((name) => !name.startsWith('.'));
    expect(
      files.filter(
        (name) =>
          !/^apkgraft($|\/(package.json|LICENSE|README.md|docs(\/apkgraft.1)?|dist(\/(cli|lib|types).*)?)$)/.test(
            name,
          ),
      ),
    ).toEqual([]);
    for (const bundle of ['cli', 'lib'])
      expect(
        readText(path.join(cwd, `node_modules/apkgraft/dist/${bundle}/licenses.txt`)),
      ).not.toContain('@actions');
  });

  test('the command works', async () => {
    const prefix = newFolder();
    await npm(['install', '--global', '--prefix', prefix, spec()], prefix);
    expect(
      await mustRun(path.join(prefix, 'bin/apkgraft'), ['check', RELEASE, BUILD], { cwd: prefix }),
    ).toMatch(/^PASS/);
  });
});

test('a release tags its version and moves v1, and a version is released only once', async () => {
  const [origin, cwd] = [newFolder(), newFolder()];
  await git(origin, 'init', '--bare');
  await git(cwd, 'clone', origin, '.');
  const release = async (version) => {
    fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ version }));
    await git(cwd, 'add', '.');
    await git(cwd, 'commit', '--allow-empty', '-m', version);
    return (await run(inProject('scripts/tag-release.sh'), [], { cwd })).stdout;
  };
  expect([await release('1.0.0'), await release('1.1.0'), await release('1.1.0')]).toEqual([
    'v1.0.0\n',
    'v1.1.0\n',
    '',
  ]);
  expect(await git(origin, 'rev-parse', 'v1.0.0', 'v1.1.0', 'v1')).toBe(
    await git(cwd, 'rev-parse', 'HEAD~2', 'HEAD~', 'HEAD~'),
  );
});
