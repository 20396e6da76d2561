// The rules of v2, v3, v3.1 and the source stamp, each broken by an APK that is otherwise sound.
import { inspect, verify } from '../../../src/index.js';
import { appBytes, codesOf, ENTRIES, part, save, textOf } from '../../support/files.js';
import { ATTRIBUTE, ecKey, lineage, NEWEST, u32, withSchemes } from '../../support/schemes.js';
import { stampEntry, v1Entries, withSigningBlock } from '../../support/signer.js';
import { flipped, writeZip } from '../../support/zip.js';

const MANIFEST = { 'AndroidManifest.xml': part('min-24.xml') };
const zip = appBytes(MANIFEST);
const [first, second, third] = ['First', 'Second', 'Third'].map((name) => ecKey(name));
const apkWith = (schemes) => save(withSchemes(zip, schemes));
const v3 = (fields) => ({ v3: [{ key: first, ...fields }] });
const rotated = (keys, range) => ({ key: keys.at(-1), range, attributes: [lineage(keys)] });
const BEFORE_ROTATION = { key: first, range: [24, 32], attributes: [[ATTRIBUTE.rotationMin, 33]] };
const ROTATED = { v2: [{ key: first }], v3: [BEFORE_ROTATION], 'v3.1': [rotated([first, second])] };

test.each([
  ['no signer', { v3: [] }, 'it has no signer'],
  ['eleven signers', { v2: Array(11).fill({ key: first }) }, '11 signers'],
  ['no signature', v3({ ids: [] }), 'it has no signature'],
  ['only an unknown algorithm', v3({ ids: [0x7777] }), 'of a kind that Android supports'],
  ['an algorithm for another key', v3({ ids: [0x103] }), 'does not match the data'],
  [
    'a signature that Android 17 would pick, and that fails',
    v3({ ids: [0x201, 0x501] }),
    'does not match the data',
  ],
  ['a signature taken out', v3({ digestIds: [0x201, 0x202] }), 'different algorithms'],
  ['no certificate', v3({ certificates: [] }), 'no certificate'],
  ["another key's certificate", v3({ certificates: [second.certificate] }), 'not for the key'],
  ['a damaged certificate', v3({ certificates: [Buffer.of(0x30, 0)] }), 'certificate is damaged'],
  ['a damaged key', v3({ spki: Buffer.of(0x30, 0) }), 'public key is damaged'],
  ['an empty range', v3({ range: [30, 29] }), 'impossible'],
  ['a range that it did not sign', v3({ statedRange: [25, NEWEST] }), 'not the one that it signed'],
  ['a range that starts late', v3({ range: [29, NEWEST] }), 'leaves out some'],
  ['a range that ends', v3({ range: [24, 40] }), 'leaves out some'],
  [
    'a hole between ranges',
    { v3: [rotated([first], [24, 29]), rotated([first, second], [31, NEWEST])] },
    'leave a hole',
  ],
  [
    'ranges that overlap',
    { v3: [rotated([first], [24, 30]), rotated([first, second], [30, NEWEST])] },
    'overlap',
  ],
  [
    'two histories',
    { v3: [rotated([first, third], [24, 29]), rotated([first, second], [30, NEWEST])] },
    'histories disagree',
  ],
  [
    'a history that shrinks',
    { v3: [rotated([first, second], [24, 29]), rotated([first], [30, NEWEST])] },
    'histories disagree',
  ],
  [
    'a history of another version',
    v3({ attributes: [lineage([first], { version: 2 })] }),
    'unknown version',
  ],
  [
    'a forged history',
    v3({ attributes: [lineage([second, first], { forger: first })] }),
    'not signed by the one before',
  ],
  ["another's history", v3({ attributes: [lineage([first, second])] }), 'does not end in'],
  ['a history with a loop', v3({ attributes: [lineage([first, second, first])] }), 'repeats'],
  [
    'a history twice',
    v3({ attributes: [lineage([first]), lineage([first])] }),
    'more than one key history',
  ],
  ['v3.1 with no v3', { ...ROTATED, v3: undefined }, 'no v3 signature beside it'],
  [
    'v3.1 from another level',
    { ...ROTATED, 'v3.1': [rotated([first, second], [34, NEWEST])] },
    'key changes at API 33',
  ],
  [
    'v3.1 that ends',
    { ...ROTATED, 'v3.1': [rotated([first, second], [33, 40])] },
    'leaves out some',
  ],
  ['v2 and v3 of two signers', { v2: [{ key: second }], ...v3() }, 'not the first in'],
  [
    'two signers in v2, and one in v3',
    { v2: [{ key: first }, { key: second }], ...v3() },
    'older schemes have several',
  ],
  [
    'two v3 signers and no history',
    {
      v2: [{ key: first }],
      v3: [
        { key: first, range: [24, 29] },
        { key: second, range: [30, NEWEST] },
      ],
    },
    'no key history',
  ],
])('refuses %s', async (_, schemes, words) => {
  const result = await verify(apkWith(schemes));
  expect([result.verified, codesOf(result)]).toEqual([false, ['bad-signature']]);
  expect(textOf(result)).toContain(words);
});

test('refuses v1 and v2 of two signers', async () => {
  const apk = withSchemes(writeZip([...ENTRIES, ...v1Entries(ENTRIES)]), { v2: [{ key: first }] });
  expect(textOf(await verify(save(apk)))).toContain('v1 and v2 name different certificates');
});

test('says that a block whose frame is broken is damaged, and not that the APK is unsigned', async () => {
  const apk = withSchemes(zip, v3());
  const result = await verify(save(flipped(apk, apk.indexOf('APK Sig Block 42') - 8)));
  expect(textOf(result)).toContain('the signing block is damaged');
});

describe('v3.1', () => {
  test.each([
    [{}, second],
    [{ maxSdkVersion: 32 }, first],
  ])('for %j gives the key of the newest platform, with no warning', async (range, key) => {
    expect(await verify(apkWith(ROTATED), { ...range, signer: first.fingerprint })).toMatchObject({
      verified: true,
      signers: [{ sha256: key.fingerprint }],
      findings: [],
    });
  });

  test('cannot be taken out', async () => {
    const { findings, schemeDetails } = await inspect(apkWith({ ...ROTATED, 'v3.1': undefined }));
    expect(findings).toMatchObject([{ code: 'signature-stripped' }]);
    expect(schemeDetails[3]).toMatchObject({ scheme: 'v3.1', state: 'stripped' });
  });

  test('may share a level with a signer for its preview', async () => {
    const preview = rotated([first, second, third], [34, NEWEST]);
    preview.attributes.push([ATTRIBUTE.preview]);
    const apk = apkWith({ ...ROTATED, 'v3.1': [rotated([first, second], [33, 34]), preview] });
    expect((await verify(apk)).signers).toMatchObject([{ sha256: third.fingerprint }]);
  });

  test("of a stranger does not pass the stranger's pin either, as older devices see another signer", async () => {
    const apk = apkWith({ v3: [{ key: first }], 'v3.1': [{ key: second }] });
    for (const [pinned, refused] of [
      [first, second],
      [second, first],
    ]) {
      expect(textOf(await verify(apk, { signer: pinned.fingerprint }))).toContain(
        `signed by ${refused.fingerprint}`,
      );
    }
  });
});

test('a chain is needed as far as each key signed the certificate before it', async () => {
  const issued = ecKey('Issued', first);
  const withIssuer = ({ certificate }) =>
    verify(apkWith({ v3: [{ key: issued, certificates: [issued.certificate, certificate] }] }));
  expect((await withIssuer(first)).findings).toEqual([]);
  expect(textOf(await withIssuer(ecKey('First')))).toContain('a certificate that verifies nothing');
});

test('a signature that no platform picks, and that does not hold, is reported', async () => {
  const result = await verify(apkWith(v3({ ids: [0x201, 0x103] })));
  expect(result.verified).toBe(true);
  expect(textOf(result)).toContain('a signature that does not verify');
});

test.each([
  ['two algorithms', '2a8648ce3d040302', '2a8648ce3d040303', 'two signature algorithms'],
  ['an identifier that is cut off', '0603550403', '0603550483', 'identifier is damaged'],
  ['a length of five bytes', '020101300a', '0285000000', 'length is too large'],
])('a certificate with %s is refused', async (_, from, to, words) => {
  const certificate = Buffer.from(first.certificate.toString('hex').replace(from, to), 'hex');
  expect(textOf(await verify(apkWith(v3({ certificates: [certificate] }))))).toContain(words);
});

test('a certificate has an allowance for its names', async () => {
  const result = await verify(apkWith({ v3: [{ key: ecKey('x'.repeat(600)) }] }));
  expect(textOf(result)).toContain('names and extensions take over 1,024 bytes');
});

test('an APK that asks for more signature checks than any real one is refused', async () => {
  const signer = { key: first, ids: Array(60).fill(0x201) };
  expect(codesOf(await verify(apkWith({ v2: Array(10).fill(signer) })))).toEqual([
    'limit-exceeded',
  ]);
});

test.each([
  [
    'a wrong signature',
    { 'stamp signature value': ([bytes]) => [flipped(bytes, 9)] },
    'does not match this APK',
  ],
  [
    'wrong attributes',
    { 'stamp attribute signature value': ([bytes]) => [flipped(bytes, 9)] },
    'does not match this APK',
  ],
  ['a scheme left out', { 'stamp schemes': (parts) => parts.slice(0, 1) }, 'does not sign the v3'],
  [
    'another certificate',
    { 'stamp certificate': () => [first.certificate] },
    'not the one that stamp-cert-sha256 names',
  ],
  [
    "another's history",
    { 'stamp time': () => [u32(0x9d6303f7), lineage([first])[1]] },
    'does not end in',
  ],
])('a source stamp with %s draws a warning', async (_, changes, words) => {
  const stamped = appBytes({ ...MANIFEST, 'stamp-cert-sha256': stampEntry().content });
  const tamper = (place, parts) => changes[place]?.(parts) ?? parts;
  const result = await verify(save(withSigningBlock(stamped, { tamper })));
  expect([result.verified, codesOf(result)]).toEqual([
    true,
    expect.arrayContaining(['source-stamp']),
  ]);
  expect(textOf(result)).toContain(words);
});
