import fs from 'node:fs';
import path from 'node:path';
import { verify } from '../../src/index.js';
import { buildWith, newFolder, part, save } from '../support/files.js';
import { signed, testKey } from '../support/keys.js';
import { CLI, cli, run, testOnUnix } from '../support/process.js';

const build = buildWith({
  'AndroidManifest.xml': part('min-24.xml'),
  blob: { content: Buffer.alloc(24 << 20, 1), stored: true },
});
const { key, certificate } = testKey().files;
let reference;

beforeAll(async () => {
  reference = await signed(build);
});

describe.each([
  ['check', () => ['check', reference, build, '--output', 'out.apk']],
  ['copy', () => ['copy', reference, build, 'out.apk']],
  ['block put', () => ['block', 'put', reference, '7', 'x', '--output', 'out.apk']],
  [
    'channel write',
    () => [
      'channel',
      'write',
      reference,
      '--channels',
      save('a\nb\nc\nd\ne\nf', 'list'),
      '--output-dir',
      '.',
    ],
  ],
  ['sign', () => ['sign', build, '--key', key, '--cert', certificate, '--out', 'out.apk']],
])('%s', (_, args) => {
  testOnUnix('leaves nothing when a write fails half-way', async () => {
    const cwd = newFolder();
    const { status, stderr } = await run(
      'sh',
      ['-c', 'ulimit -f 2000 && exec "$@"', 'sh', process.execPath, CLI, args()],
      { cwd },
    );
    expect(status).toBeGreaterThan(0);
    expect(stderr).toMatch(/^apkgraft: Cannot write \S+\.apk: the file would pass/);
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  testOnUnix.each(['SIGKILL', 'SIGTERM'])('leaves no partial APK after %s', async (signal) => {
    const cwd = newFolder();
    let watcher;
    const ended = await cli(args(), {
      cwd,
      onStart: (child) => (watcher = fs.watch(cwd).once('change', () => child.kill(signal))),
    });
    watcher.close();
    expect(ended.signal ?? ended.status).toBe(ended.signal ? signal : 0);
    // Only a process that is killed outright leaves its hidden draft behind.
    const left = fs
      .readdirSync(cwd)
      .filter((name) => signal === 'SIGTERM' || !/^\..*\.part$/.test(name));
    for (const name of left)
      expect([name, (await verify(path.join(cwd, name))).verified]).toEqual([
        expect.stringMatching(/\.apk$/),
        true,
      ]);
  });
});
