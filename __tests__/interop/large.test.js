// It needs no other tool, and is here because it is slow.
// From 32 MiB on, a second thread shares the hashing. These run the bundle, which starts it from text.
import { randomBytes } from 'node:crypto';
import { appBytes, digestOf, newFolder, part, read, save } from '../support/files.js';
import { signed } from '../support/keys.js';
import { cli } from '../support/process.js';
import { flipped } from '../support/zip.js';

const MIB = 1 << 20;
const blob = randomBytes(34 * MIB + 123);
const bytesWith = (content, more) =>
  appBytes({
    'AndroidManifest.xml': part('min-24.xml'),
    ...more,
    'assets/blob': { content, stored: true },
  });
const build = save(bytesWith(blob));
const resultOf = async (...args) => JSON.parse((await cli([...args, '--json'])).stdout).results[0];
let reference;

beforeAll(async () => {
  reference = await signed(build);
});

test.each([
  ['reproducible', 'the same', () => build],
  [
    'reproducible',
    'shifted',
    () => save(bytesWith(blob, { 'classes.dex': { before: Buffer.alloc(9) } })),
  ],
  ['different', 'changed early', () => save(bytesWith(flipped(blob, MIB)))],
  ['different', 'changed late', () => save(bytesWith(flipped(blob, 33 * MIB)))],
  ['different', 'shorter', () => save(bytesWith(blob.subarray(0, 20 * MIB)))],
  ['different', 'longer', () => save(bytesWith(Buffer.concat([blob, Buffer.alloc(MIB)])))],
])("%s, with both files' true digests, when the build is %s", async (verdict, _, make) => {
  const file = make();
  expect(await resultOf('check', reference, file)).toMatchObject({
    verdict,
    reference: { sha256: digestOf(reference) },
    build: { sha256: digestOf(file) },
  });
});

test.each([0.5, 11, 22, 33.5, 34])(
  'a byte changed on both sides at %d MiB breaks the signature',
  async (mebibytes) => {
    const [changedReference, changedBuild] = [reference, build].map((file) =>
      save(flipped(read(file), mebibytes * MIB)),
    );
    expect((await resultOf('verify', changedReference)).verified).toBe(false);
    expect((await resultOf('check', changedReference, changedBuild)).verdict).toBe('invalid');
  },
);

test('a large deflated entry is held to its v1 digest', async () => {
  const text = Buffer.from(blob.subarray(0, MIB).toString('hex'));
  const apk = await signed(save(appBytes({ 'assets/text': text })), {
    v2SigningEnabled: false,
    v3SigningEnabled: false,
  });
  expect((await resultOf('verify', apk)).verified).toBe(true);
  expect((await resultOf('verify', save(flipped(read(apk), MIB)))).findings).toMatchObject([
    { code: 'digest-mismatch', entry: 'assets/text' },
  ]);
});

test('pairs that are each small share the thread, and keep their own digests', async () => {
  const files = {};
  for (const [index, name] of ['one', 'two', 'three'].entries()) {
    const content = blob.subarray(index * MIB, (index + 12) * MIB);
    files[`published/${name}.apk`] = read(await signed(save(bytesWith(content))));
    files[`built/${name}.apk`] = bytesWith(name === 'three' ? flipped(content, 11 * MIB) : content);
  }
  const cwd = newFolder(files);
  const { results } = JSON.parse(
    (await cli(['check', 'published', 'built', '--json'], { cwd })).stdout,
  );
  expect(results.map(({ verdict }) => verdict)).toEqual([
    'reproducible',
    'different',
    'reproducible',
  ]);
  for (const file of results.flatMap((result) => [result.reference, result.build]))
    expect(file.sha256).toBe(digestOf(`${cwd}/${file.path}`));
});

describe('a build with the directory of the reference is read on its own if', () => {
  const edited = (edit) => {
    const bytes = bytesWith(blob);
    edit(bytes, bytes.indexOf('assets/blob'));
    return save(bytes);
  };

  test.each([
    [
      'a local name differs',
      'invalid',
      'malformed-zip',
      (bytes, name) => bytes.write('B', name + 7),
    ],
    ['a local date differs', 'equivalent', 'zip-metadata', (bytes, name) => bytes[name - 18]++],
  ])('%s', async (_, verdict, code, edit) => {
    expect(await resultOf('check', reference, edited(edit))).toMatchObject({
      verdict,
      findings: [{ code }],
    });
  });
});
