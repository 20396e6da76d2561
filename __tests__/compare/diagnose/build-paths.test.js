import { gzip, tar } from '../../support/archives.js';
import { causesOf, explain, textOf } from '../../support/files.js';
import { pyc } from '../../support/native.js';

const compare = (entry, reference, build) => explain({ [entry]: reference }, { [entry]: build });
const inText = (reference, build) => compare('assets/a.map', `${reference}\n`, `${build}\n`);

test.each([
  ['/home/a/hello/lib/main.dart', '/Users/b/hello/lib/main.dart', 'build in /home/a/hello.'],
  ['/tmp/a/app/build/out.json', '/opt/b/app/build/out.json', 'build in /tmp/a.'],
  [
    '/home/a/src/hello/app/src/A.kt',
    '/home/b/src/hello/app/src/A.kt',
    'build in /home/a/src/hello.',
  ],
  [
    '/home/a/.pub-cache/hosted/pub.dev/x-1.0.0/lib/x.dart',
    '/opt/pub/hosted/pub.dev/x-1.0.0/lib/x.dart',
    'PUB_CACHE=/home/a/.pub-cache`',
  ],
])('%s against %s is a build folder, and hides no other line', async (reference, build, fix) => {
  expect((await inText(reference, build)).findings).toMatchObject([
    { code: 'build-path', fix: expect.stringContaining(fix) },
  ]);
  expect(causesOf(await inText(reference, `${build}\nand a line`))).toEqual([
    'build-path',
    'content',
  ]);
});

test.each([
  ['a file that the app opens', '/tmp/shared/ca.pem', '/usr/share/certs/ca.pem'],
  ["a phone's folder", '/data/local/tmp/start.py', '/sdcard/Download/start.py'],
  ['a route', '/api/v1/users', '/api/v2/users'],
  ['another file', '/home/a/src/a.c', '/home/b/src/b.c'],
  [
    'another version of a package',
    '/home/a/go/pkg/mod/x.org/y@v1.0.0/a.go',
    '/home/a/go/pkg/mod/x.org/y@v1.1.0/a.go',
  ],
])('%s is no build folder', async (_, reference, build) => {
  expect(causesOf(await inText(reference, build))).toEqual(['content']);
});

test('each folder that moved is named', async () => {
  const result = await inText(
    '/home/a/x/src/a.c\n/home/a/x/src/b.c',
    '/home/b/x/src/a.c\n/home/c/x/src/b.c',
  );
  expect(result.findings[0].evidence.slice(0, 2).map(({ build }) => build)).toEqual([
    '/home/b/x',
    '/home/c/x',
  ]);
});

describe('a .pyc file', () => {
  const [here, there] = ['/home/a/hello', '/builds/group/hello'].map(
    (folder) => `${folder}/.buildozer/android/app/main.py`,
  );

  test.each([
    ['assets/main.pyc', (bytes) => bytes],
    ['assets/private.tar', (bytes) => gzip(tar({ 'main.pyc': bytes }))],
  ])('holds the path of its source, in %s', async (entry, pack) => {
    const withBuild = (options) =>
      compare(entry, pack(pyc({ path: here })), pack(pyc({ path: there, ...options })));
    const alone = await withBuild({});
    expect(causesOf(alone)).toEqual(['build-path']);
    expect(alone.findings[0].fix).toMatch(/build in \/home\/a\/hello\..*compileall -s/);
    expect(causesOf(await withBuild({ constant: 'jello' }))).toEqual(['build-path', 'content']);
  });

  test('holds the date of its source, unless it holds a hash', async () => {
    const dated = (date, constant) => pyc({ path: here, date, constant });
    const alone = await compare('assets/a.pyc', dated(1767605400), dated(1770831007));
    expect([causesOf(alone), textOf(alone)]).toEqual([
      ['timestamp'],
      expect.stringMatching(/2026-01-05T09:30:00Z[^]*checked-hash/),
    ]);
    expect(
      causesOf(await compare('assets/a.pyc', dated(1767605400), dated(1770831007, 'jello'))),
    ).toEqual(['timestamp', 'content']);
  });
});
