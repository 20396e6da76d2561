// Where a reader could disagree with Android, or with the tools that it stands in for.
import fs from 'node:fs';
import path from 'node:path';
import forge from 'node-forge';
import {
  check,
  getPair,
  putPair,
  readChannels,
  sign,
  verify,
  writeChannels,
} from '../../../src/index.js';
import {
  BUILD,
  codesOf,
  ENTRIES,
  fixture,
  newFolder,
  newPath,
  read,
  readText,
  RELEASE,
  save,
  textOf,
} from '../../support/files.js';
import { testKey } from '../../support/keys.js';
import { der, v1Entries, withSigningBlock } from '../../support/signer.js';
import { changed, flipped, le, withComment, withPairs, writeZip } from '../../support/zip.js';

describe('with a verity digest', () => {
  const cut = save(
    withPairs(read(fixture('verity.apk')), (pairs) => [...pairs, [0x71777777, '{"channel":"a"}']]),
  );

  test('the signing block must fill its pages', async () => {
    const result = await verify(cut);
    expect([result.verified, codesOf(result)]).toEqual([
      false,
      expect.arrayContaining(['bad-signature']),
    ]);
    expect(textOf(result)).toContain('4096');
  });

  test('an edit gives a block that does', async () => {
    const output = newPath();
    await putPair(cut, 7, 'x', { output });
    expect((await verify(output)).verified).toBe(true);
  });
});

test('block and channel write no APK that does not verify', async () => {
  const damaged = save(flipped(read(RELEASE), 100));
  const folder = newFolder();
  await expect(putPair(damaged, 7, 'x', { output: path.join(folder, 'a.apk') })).rejects.toThrow(
    'does not verify',
  );
  await expect(
    writeChannels(damaged, { channels: [{ channel: 'a' }], outputDirectory: folder }),
  ).rejects.toThrow('does not verify');
  expect(fs.readdirSync(folder)).toEqual([]);
});

test.each([
  ['a version of five bytes', 'PKCS#7 version', () => [Buffer.from('0100000000', 'hex')]],
  [
    'a listed algorithm that is none',
    'PKCS#7 algorithms',
    (parts) => [...parts, der(4, Buffer.of(1))],
  ],
  ['a content with no type', 'PKCS#7 content', () => []],
])('PKCS#7 with %s is refused', async (_, place, change) => {
  const tamper = (at, parts) => (at === place ? change(parts) : parts);
  expect(
    codesOf(await verify(save(writeZip([...ENTRIES, ...v1Entries(ENTRIES, { tamper })])))),
  ).toEqual(['bad-signature']);
});

test("the central directory's compression method counts", async () => {
  const odd = writeZip(changed(ENTRIES, { 'classes.dex': { localMethod: 99 } }));
  const reference = save(withSigningBlock(odd));
  const [same, other] = [
    await check(reference, save(odd), { minSdkVersion: 24 }),
    await check(reference, BUILD, { minSdkVersion: 24 }),
  ];
  expect([same.verdict, other.verdict]).toEqual(['reproducible', 'equivalent']);
  for (const result of [same, other]) expect(codesOf(result)).toContain('header-mismatch');
});

test('with one key under two aliases, sign takes the certificate of the alias', async () => {
  const { asn1, pki, pkcs12, md } = forge;
  const key = pki.privateKeyFromPem(testKey().privateKey.export({ type: 'pkcs1', format: 'pem' }));
  const safesOf = (alias) => {
    const certificate = pki.certificateFromPem(readText(testKey().files.certificate));
    certificate.setSubject([{ name: 'commonName', value: alias }]);
    certificate.setIssuer(certificate.subject.attributes);
    certificate.sign(key, md.sha256.create());
    const store = pkcs12.toPkcs12Asn1(key, certificate, 'p', {
      friendlyName: alias,
      count: 1,
      useMac: false,
    });
    return asn1
      .fromDer(store.value[1].value[1].value[0].value)
      .value.map((safe) => Buffer.from(asn1.toDer(safe).getBytes(), 'latin1'));
  };
  const safes = der(0x30, ...safesOf('old'), ...safesOf('new'));
  const data = der(6, Buffer.from('2a864886f70d010701', 'hex'));
  const keyStore = save(
    der(0x30, der(2, Buffer.of(3)), der(0x30, data, der(0xa0, der(4, safes)))),
    'keys.p12',
  );
  for (const keyAlias of ['old', 'new']) {
    const [{ signer }] = await sign(BUILD, {
      keyStore,
      keyStorePassword: 'p',
      keyAlias,
      output: newPath(),
    });
    expect(signer.subject).toBe(`CN=${keyAlias}`);
  }
});

test("channel write keeps a Walle pair's other fields", async () => {
  const marked = newPath();
  await putPair(RELEASE, 0x71777777, '{"channel":"old","build":7}', { output: marked });
  const [written] = await writeChannels(marked, {
    channels: [{ channel: 'new' }],
    outputDirectory: newFolder(),
  });
  expect(String(Buffer.from(await getPair(written.path, 0x71777777)))).toBe(
    '{"channel":"new","build":7}',
  );
});

test("channel read finds VasDolly's channel in the ZIP comment", async () => {
  const comment = Buffer.concat([Buffer.from('华为'), le([2, 6]), Buffer.from('ltlovezh')]);
  const apk = save(withComment(read(fixture('v1-only.apk')), comment));
  expect(await readChannels(apk)).toEqual([{ format: 'vasdolly', channel: '华为', extras: {} }]);
});
