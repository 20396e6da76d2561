import fs from 'node:fs';
import { constants, deflateRawSync, gzipSync } from 'node:zlib';
import { check, verify } from '../../../src/index.js';
import { appBytes, BUILD, codesOf, newFolder, read, RELEASE, save } from '../../support/files.js';
import { testOnUnix } from '../../support/process.js';
import { withPairs, writeZip } from '../../support/zip.js';

const MIB = 1 << 20;
const zeros = deflateRawSync(Buffer.alloc(MIB), { finishFlush: constants.Z_FULL_FLUSH });
const bomb = (mebibytes, size = mebibytes * MIB) => ({
  data: Buffer.concat([...Array(mebibytes).fill(zeros), Buffer.of(3, 0)]),
  size,
});
const v1Files = (block, manifest = 'Manifest-Version: 1.0\r\n') =>
  appBytes({ 'META-INF/MANIFEST.MF': manifest, 'META-INF/A.SF': 'x', 'META-INF/A.RSA': block });

test.each([
  ['an empty file', '', 'not-an-apk', 'empty'],
  ['a web page', '\n<!DOCTYPE html><title>Sign in</title>', 'not-an-apk', 'HTML'],
  ['an LFS pointer', 'version https://git-lfs.github.com/spec/v1\n', 'not-an-apk', 'git lfs pull'],
  ['a gzip file', gzipSync('x'), 'not-an-apk', 'gzip'],
  ['an app bundle', writeZip([{ name: 'BundleConfig.pb' }]), 'not-an-apk', 'App Bundle'],
  ['a cut file', read(RELEASE).subarray(0, 9000), 'malformed-zip', 'cut off'],
  [
    'a manifest of 1.5 GB',
    appBytes({ 'AndroidManifest.xml': bomb(1500) }),
    'limit-exceeded',
    'limit of 8',
  ],
  [
    'the same with a false size',
    appBytes({ 'AndroidManifest.xml': bomb(1500, 900) }),
    'malformed-zip',
    'size',
  ],
  [
    'entries of 20 GB',
    appBytes(Object.fromEntries([...'abcde'].map((name) => [name, bomb(1, 4000 * MIB)]))),
    'limit-exceeded',
    'all entries',
  ],
])('%s is named, on either side', async (_, bytes, code, words) => {
  const file = save(bytes);
  const finding = { code, severity: 'error', message: expect.stringContaining(words) };
  const verified = await verify(file);
  expect(verified).toMatchObject({ verified: false, findings: [finding] });
  expect(verified.findings[0].message).toContain(file);
  for (const [reference, build] of [
    [file, BUILD],
    [RELEASE, file],
  ]) {
    expect(await check(reference, build, { require: 'none' })).toMatchObject({
      verdict: 'invalid',
      passed: false,
      findings: [finding],
    });
  }
});

test('verify says so of a ZIP file of APKs', async () => {
  expect((await verify(save(writeZip([{ name: 'a.apk' }])))).findings).toMatchObject([
    { code: 'not-an-apk', message: expect.stringContaining('holds APKs') },
  ]);
});

test.each([
  ['ASN.1 nesting', () => v1Files(Buffer.from('3080'.repeat(5000), 'hex'))],
  ['.RSA', () => v1Files(bomb(2))],
  ['MANIFEST.MF', () => v1Files('x', bomb(1500))],
  ['the lines', () => v1Files('x', '\n'.repeat(700_000))],
  ['pairs', () => withPairs(read(RELEASE), () => Array(2000).fill([1, '']))],
  ['Signing Block', () => withPairs(read(RELEASE), () => [[1, Buffer.alloc(33 * MIB)]])],
])('the limit on %s is named', async (limit, make) => {
  expect((await verify(save(make()))).findings).toMatchObject([
    { code: 'limit-exceeded', message: expect.stringContaining(limit) },
  ]);
});

testOnUnix('a file over 4 GiB is refused unread', async () => {
  const file = save('');
  fs.truncateSync(file, 2 ** 32);
  const result = await check(file, BUILD);
  expect(codesOf(result)).toEqual(['limit-exceeded']);
  expect(result.reference.sha256).toBeUndefined();
});

test.each([
  ['missing.apk', 'Cannot read missing.apk: no such file'],
  [newFolder(), 'it is a folder'],
])('a path that cannot be read rejects (%#)', async (file, cause) => {
  await expect(verify(file)).rejects.toMatchObject({
    code: 'unreadable-input',
    message: expect.stringContaining(cause),
  });
});
