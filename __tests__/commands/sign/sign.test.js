import { check, sign, verify } from '../../../src/index.js';
import {
  BUILD,
  buildWith,
  digestOf,
  fixture,
  newFolder,
  newPath,
  OTHER_BUILD,
  part,
  RELEASE,
  save,
} from '../../support/files.js';
import { signed, testKey } from '../../support/keys.js';
import { cli } from '../../support/process.js';
import { der } from '../../support/signer.js';

const { privateKey, files, pkcs12 } = testKey();
const store = {
  keyStore: save(pkcs12('open sesame'), 'test.p12'),
  keyStorePassword: 'open sesame',
};
const encrypted = (format) =>
  save(
    privateKey.export({ type: 'pkcs8', format, cipher: 'aes-128-cbc', passphrase: 'secret' }),
    'test.pk8',
  );

test.each([
  ['min-9.xml', ['v1', 'v2', 'v3']],
  ['target-34.xml', ['v1', 'v2', 'v3']],
  ['min-24.xml', ['v2', 'v3']],
])('chooses the schemes for %s, and the result reproduces', async (manifest, schemes) => {
  const build = buildWith({
    'AndroidManifest.xml': part(manifest),
    [`assets/${'长'.repeat(60)}`]: { content: 'x', flags: 0x800 },
  });
  const [result] = await sign(build, { ...files, output: newPath() });
  expect(result.schemes).toEqual(schemes);
  expect(await check(result.path, build)).toMatchObject({
    verdict: 'reproducible',
    findings: [],
    signature: { schemes, signers: [result.signer] },
  });
});

test('gives the same bytes each time, from any form of the key, and over an old signature', async () => {
  const expected = digestOf(await signed(BUILD));
  const forms = [
    files,
    { key: encrypted('der'), keyPassword: 'secret' },
    { key: encrypted('pem'), keyPassword: 'secret' },
  ];
  for (const form of forms) expect(digestOf(await signed(BUILD, form))).toBe(expected);
  const [fromStore] = await sign(BUILD, { ...store, v1SignerName: 'test', output: newPath() });
  expect(digestOf(fromStore.path)).toBe(expected);
  expect(digestOf(await signed(RELEASE))).toBe(expected);
});

test('takes many APKs', async () => {
  const results = await sign([BUILD, OTHER_BUILD], { ...files, outputDirectory: newFolder() });
  expect(await Promise.all(results.map(async ({ path }) => (await verify(path)).verified))).toEqual(
    [true, true],
  );
});

test.each([
  [{ ...store, keyStorePassword: 'wrong' }, 'Wrong password'],
  [{ ...store, keyAlias: 'other' }, 'no key with the alias "other". It has "main"'],
  [{ ...store, keyStore: BUILD }, 'not a PKCS#12 or JKS key store'],
  [{ ...files, certificate: fixture('release.pem') }, 'does not match the certificate'],
  [{ ...files, key: encrypted('der') }, 'is encrypted'],
  [{ ...files, key: encrypted('pem'), keyPassword: 'wrong' }, 'Wrong password for the key'],
])('names a bad key (%#)', async (key, words) => {
  await expect(sign(BUILD, { ...key, output: newPath() })).rejects.toMatchObject({
    code: 'bad-key',
    message: expect.stringContaining(words),
  });
});

test('refuses a key store that would take hours to open', async () => {
  const oid = (hex) => der(6, Buffer.from(hex, 'hex'));
  const data = (content) => der(0x30, oid('2a864886f70d010701'), der(0xa0, der(4, content)));
  const parameters = der(0x30, der(4, Buffer.alloc(8)), der(2, Buffer.from('7fffffff', 'hex')));
  const key = der(
    0x30,
    der(0x30, oid('2a864886f70d010c0103'), parameters),
    der(4, Buffer.alloc(8)),
  );
  const bag = der(0x30, oid('2a864886f70d010c0a0102'), der(0xa0, key));
  const keyStore = save(der(0x30, der(2, Buffer.of(3)), data(der(0x30, data(der(0x30, bag))))));
  await expect(sign(BUILD, { ...store, keyStore, output: newPath() })).rejects.toThrow(
    'hashed 2147483647 times',
  );
});

test('writes nothing that would not verify', async () => {
  const build = buildWith({ 'AndroidManifest.xml': part('target-34.xml') });
  await expect(signed(build, { v2SigningEnabled: false, v3SigningEnabled: false })).rejects.toThrow(
    'would not verify',
  );
});

test.each([
  ['pass:open sesame', 0],
  ['env:STORE_PASSWORD', 0],
  [`file:${save('open sesame\r\n', 'password.txt')}`, 0],
  ['open sesame', 2],
  ['pass:open sesame!', 2],
])('the command takes a password in each form, and never prints it (%#)', async (spec, status) => {
  const result = await cli(
    ['sign', BUILD, '--ks', store.keyStore, '--ks-pass', spec, '--out', newPath()],
    { env: { STORE_PASSWORD: 'open sesame' } },
  );
  expect(result.status).toBe(status);
  expect(result.stdout + result.stderr).not.toContain('sesame');
});
