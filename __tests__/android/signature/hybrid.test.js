// Scheme v3.2: a classical key and an ML-DSA key, which Android 17 and later go by.
import { check, copy, extract, inspect, patch, putPair, verify } from '../../../src/index.js';
import {
  appBytes,
  codesOf,
  digestOf,
  newFolder,
  newPath,
  part,
  save,
  textOf,
} from '../../support/files.js';
import { ATTRIBUTE, ecKey, lineage, mlDsaKey, NEWEST, withSchemes } from '../../support/schemes.js';
import { stampEntry, withSigningBlock } from '../../support/signer.js';
import { flipped, withPairs } from '../../support/zip.js';

const MANIFEST = { 'AndroidManifest.xml': part('min-24.xml') };
const zip = appBytes(MANIFEST);
const [original, classical, stranger] = ['Original', 'Classical', 'Stranger'].map((name) =>
  ecKey(name),
);
const mlDsa = mlDsaKey('Post-quantum');

const descendant = (key) => ({ key, attributes: [lineage([original, key])] });
const [CLASSICAL, ML_DSA] = [classical, mlDsa].map(descendant);
const both = (fields) => [CLASSICAL, ML_DSA].map((signer) => ({ ...signer, ...fields }));
const UNRELATED = [{ key: classical }, { key: mlDsa }];
const promising = (...attributes) => [{ key: original, attributes }];
const HONEST = {
  v2: [{ key: original }],
  v3: promising([ATTRIBUTE.hybridMin, 37], [ATTRIBUTE.hybridMax, NEWEST]),
  'v3.2': [CLASSICAL, ML_DSA],
};
const apkWith = (changes) => save(withSchemes(zip, { ...HONEST, ...changes }));
const honest = apkWith({});
const onlyHybrid = (signers) => apkWith({ v2: undefined, v3: undefined, 'v3.2': signers });
const fingerprints = (certificates) => certificates.map(({ sha256 }) => sha256);

describe('an honest APK', () => {
  test.each([
    [{}, ['v2', 'v3', 'v3.2'], mlDsa],
    [{ minSdkVersion: 37 }, ['v3.2'], mlDsa],
    [{ maxSdkVersion: 36 }, ['v2', 'v3'], original],
  ])('for %j relies on %j, and draws no warning', async (range, schemes, signer) => {
    expect(await verify(honest, range)).toMatchObject({
      verified: true,
      schemes,
      signers: [{ sha256: signer.fingerprint }],
      findings: [],
    });
  });

  test.each([
    ['ML-DSA-87, first', () => ({ 'v3.2': [descendant(mlDsaKey('Large', 87)), CLASSICAL] })],
    ['a v3 signer that ends at 36', () => ({ v3: [{ ...HONEST.v3[0], range: [24, 36] }] })],
    [
      'signers made for the preview',
      () => ({
        v3: promising([ATTRIBUTE.hybridMin, 36]),
        'v3.2': [CLASSICAL, ML_DSA].map(({ key, attributes }) => ({
          key,
          range: [36, NEWEST],
          attributes: [...attributes, [ATTRIBUTE.preview]],
        })),
      }),
    ],
    [
      'a pair of signers for each of two ranges',
      () => ({ 'v3.2': [...both({ range: [37, 40] }), ...both({ range: [41, NEWEST] })] }),
    ],
  ])('verifies with %s', async (_, changes) => {
    const result = await verify(apkWith(changes()), { signer: original.fingerprint });
    expect(result).toMatchObject({ verified: true, schemes: ['v2', 'v3', 'v3.2'], findings: [] });
  });

  test('may go back to one signer on later platforms, who is then the signer', async () => {
    const later = ecKey('Later');
    const promises = [
      [ATTRIBUTE.hybridMin, 37],
      [ATTRIBUTE.hybridMax, 40],
    ];
    const apk = apkWith({
      v3: [{ key: original, range: [24, 36], attributes: [[ATTRIBUTE.rotationMin, 41]] }],
      'v3.1': [
        { key: later, range: [41, NEWEST], attributes: [lineage([original, later]), ...promises] },
      ],
      'v3.2': both({ range: [37, 40] }),
    });
    expect(await verify(apk, { signer: original.fingerprint })).toMatchObject({
      verified: true,
      signers: [{ sha256: later.fingerprint }],
      findings: [],
    });
  });

  test('is shown with both certificates, and with the history that Android makes', async () => {
    const { schemeDetails, lineage: history } = await inspect(honest);
    expect(schemeDetails.find(({ scheme }) => scheme === 'v3.2')).toMatchObject({
      state: 'verified',
      used: true,
      certificates: [{ key: 'EC P-256' }, { key: 'ML-DSA-65', subject: 'CN=Post-quantum' }],
    });
    expect(fingerprints(history)).toEqual(
      [original, classical, mlDsa].map(({ fingerprint }) => fingerprint),
    );
  });

  test('passes a strict check, also from its extracted signature, and is copied whole', async () => {
    const [build, folder, patched, copied] = [save(zip), newFolder(), newPath(), newPath()];
    await extract(honest, folder);
    for (const reference of [honest, folder]) {
      expect(await check(reference, build, { strict: true })).toMatchObject({
        passed: true,
        signature: { schemes: ['v2', 'v3', 'v3.2'] },
      });
    }
    expect(await patch(folder, build, patched)).toMatchObject({ digestHolds: true });
    await copy(honest, build, copied);
    expect([patched, copied].map(digestOf)).toEqual([honest, honest].map(digestOf));
  });

  test('takes another pair', async () => {
    const output = newPath();
    await putPair(honest, 7, 'x', { output });
    expect((await verify(output)).schemes).toContain('v3.2');
  });

  test('keeps its source stamp, which does not sign v3.2', async () => {
    const stamped = appBytes({ ...MANIFEST, 'stamp-cert-sha256': stampEntry().content });
    let hybrid;
    withPairs(withSchemes(stamped, { 'v3.2': HONEST['v3.2'] }), (pairs) => (hybrid = pairs));
    const apk = save(withSigningBlock(stamped, { pairs: hybrid }));
    for (const minSdkVersion of [24, 37]) {
      const result = await inspect(apk, { minSdkVersion });
      expect(result).toMatchObject({ verified: true, sourceStamp: { subject: 'CN=Test Key' } });
    }
  });
});

describe('Android 17 refuses', () => {
  const damaged = { signature: (bytes) => flipped(bytes, 20) };
  const hybrid = (...signers) => ({ 'v3.2': signers });
  const ofMlDsa = (...attributes) => hybrid(CLASSICAL, { key: mlDsa, attributes });
  const hidden = both({ range: [40, 50] });

  test.each([
    ['a wrong ML-DSA signature', hybrid(CLASSICAL, { ...ML_DSA, ...damaged }), 'does not match'],
    ['a wrong classical signature', hybrid({ ...CLASSICAL, ...damaged }, ML_DSA), 'does not match'],
    [
      'an ML-DSA signature that is cut short',
      hybrid(CLASSICAL, { ...ML_DSA, signature: (bytes) => bytes.subarray(1) }),
      'does not match',
    ],
    ['the classical signer alone', hybrid(CLASSICAL), 'one classical and one ML-DSA'],
    ['the ML-DSA signer alone', hybrid(ML_DSA), 'one classical and one ML-DSA'],
    ['two ML-DSA signers', hybrid(ML_DSA, ML_DSA), 'one classical and one ML-DSA'],
    ['a third signer', hybrid(CLASSICAL, ML_DSA, CLASSICAL), 'one classical and one ML-DSA'],
    ['two ranges', hybrid({ ...CLASSICAL, range: [38, NEWEST] }, ML_DSA), 'different ranges'],
    [
      'two ranges that leave a platform out',
      hybrid(...both({ range: [37, 38] }), ...hidden),
      'different ranges',
    ],
    ['one key history', ofMlDsa(), 'only one of its two signers has'],
    ['two ancestors', ofMlDsa(lineage([stranger, mlDsa])), 'histories disagree'],
    ['a longer history', ofMlDsa(lineage([original, stranger, mlDsa])), 'histories disagree'],
    ['other capabilities', ofMlDsa(lineage([original, mlDsa], { capabilities: 1 })), 'disagree'],
    ['a promise in v3.2 itself', ofMlDsa([ATTRIBUTE.hybridMin, 37]), 'belongs in the v3'],
    ['one signer for a preview', ofMlDsa(...ML_DSA.attributes, [ATTRIBUTE.preview]), 'preview'],
    [
      'a range that was moved',
      hybrid(...both({ statedRange: [40, NEWEST] })),
      'not the one that it signed',
    ],
    ['another first level than promised', hybrid(...hidden), 'that one is for API 40 to 50'],
    [
      'another last level than promised',
      { v3: promising([ATTRIBUTE.hybridMin, 40], [ATTRIBUTE.hybridMax, 49]), 'v3.2': hidden },
      'is for API 40 to 49',
    ],
    [
      'a promise of a last level alone',
      { v3: promising([ATTRIBUTE.hybridMax, 50]), 'v3.2': hidden },
      'not where it starts',
    ],
  ])('%s, which older platforms do not read', async (_, changes, words) => {
    const apk = apkWith(changes);
    const result = await verify(apk);
    expect([result.verified, new Set(codesOf(result))]).toEqual([
      false,
      new Set(['bad-signature']),
    ]);
    expect(textOf(result)).toContain(words);
    expect((await verify(apk, { maxSdkVersion: 36 })).verified).toBe(true);
  });

  test.each([0, 1])('signer %i of other content', async (index) => {
    const signers = HONEST['v3.2'].with(index, { ...HONEST['v3.2'][index], zip: appBytes() });
    expect(codesOf(await verify(apkWith({ 'v3.2': signers })))).toEqual(['digest-mismatch']);
  });

  test('ML-DSA-44', async () => {
    const apk = apkWith(hybrid(CLASSICAL, descendant(mlDsaKey('Small', 44))));
    expect(codesOf(await verify(apk))).toEqual(['bad-signature']);
  });

  test('an ML-DSA key in v3', async () => {
    const apk = save(withSchemes(zip, { v3: [{ key: mlDsa, range: [37, NEWEST] }] }));
    expect(textOf(await verify(apk, { minSdkVersion: 37 }))).toContain('only in a v3.2 signature');
  });

  test.each([
    ['taken out', { 'v3.2': undefined }],
    ['emptied', { 'v3.2': [] }],
    [
      'taken out, after a rotation',
      {
        v3: [{ key: original, range: [24, 32], attributes: [[ATTRIBUTE.rotationMin, 33]] }],
        'v3.1': [
          { key: classical, attributes: [...CLASSICAL.attributes, [ATTRIBUTE.hybridMin, 37]] },
        ],
        'v3.2': undefined,
      },
    ],
  ])('a promised block that was %s', async (_, changes) => {
    const apk = apkWith(changes);
    expect(codesOf(await verify(apk))).toEqual(['signature-stripped']);
    expect((await verify(apk, { maxSdkVersion: 36 })).verified).toBe(true);
  });
});

test('v3.2 alone does for Android 17, and not for older devices', async () => {
  const apk = onlyHybrid(UNRELATED);
  expect(await verify(apk, { minSdkVersion: 37 })).toMatchObject({ verified: true, findings: [] });
  const result = await verify(apk);
  expect(codesOf(result)).toEqual(['missing-scheme']);
  expect(textOf(result)).toContain('older than Android 17 (API 24 to 36) need a v2 signature');
  const ending = onlyHybrid(both({ range: [37, 40] }));
  expect(textOf(await verify(ending, { minSdkVersion: 37 }))).toContain('not for all');
});

describe('a pin', () => {
  const refusedBy = async (apk, keys, range) => {
    const signer = keys.map(({ fingerprint }) => fingerprint);
    const { findings } = await verify(apk, { signer, ...range });
    return findings
      .filter(({ code }) => code === 'signer-not-allowed')
      .map(({ message }) => /\(CN=(.*?)\)/.exec(message)[1]);
  };

  test('of any key of the history allows an honest APK', async () => {
    for (const key of [original, classical, mlDsa])
      expect(await refusedBy(honest, [key])).toEqual([]);
    expect(await refusedBy(honest, [stranger])).toEqual(['Post-quantum']);
  });

  test.each([
    ['a block of their own', { key: stranger }, ['Post-quantum', 'Stranger']],
    ['their key beside a copy of the v3 signer', { key: original }, ['Post-quantum']],
  ])('refuses a stranger who added %s; without one, it warns', async (_, partner, refused) => {
    const signers = [partner, { key: mlDsa }].map((signer) => ({ ...signer, range: [24, NEWEST] }));
    const apk = apkWith({ v3: [{ key: original }], 'v3.2': signers });
    expect(await refusedBy(apk, [original])).toEqual(refused);
    expect(await verify(apk)).toMatchObject({
      verified: true,
      signers: [{ sha256: mlDsa.fingerprint }],
      findings: [{ code: 'ambiguous-signature', severity: 'warning' }],
    });
    expect(codesOf(await verify(apk, { maxSdkVersion: 36 }))).toEqual(['unverified-scheme']);
  });

  test('must name both keys if no earlier one signed them, as the APK itself does', async () => {
    const [apk, range] = [onlyHybrid(UNRELATED), { minSdkVersion: 37 }];
    expect(await refusedBy(apk, [classical], range)).toEqual(['Post-quantum']);
    expect(await refusedBy(apk, [mlDsa], range)).toEqual(['Classical']);
    expect((await verify(apk, { signer: apk, ...range })).verified).toBe(true);
  });

  test.each([
    ['Classical', classical],
    ['PQC', mlDsa],
  ])("may be pasted from apksigner's line on the %s signer", async (kind, { fingerprint }) => {
    const label = `V3.2 Hybrid ${kind} Signer: (minSdkVersion=37, maxSdkVersion=2147483647)`;
    const line = `${label} certificate SHA-256 digest: ${fingerprint}`;
    const output = `Verifies\n${label} certificate DN: CN=A, O=B\n${line}\n`;
    for (const signer of [line, output])
      expect(await verify(honest, { signer })).toMatchObject({ verified: true, pinned: true });
  });

  test('may be an ML-DSA certificate', async () => {
    const signer = save(mlDsa.certificate, 'signer.der');
    expect((await verify(honest, { signer })).verified).toBe(true);
  });
});

test.each([
  ['bytes after a signer', { after: 'a secret' }, '8 bytes that no verifier needs, in the v3.2'],
  ['an unknown attribute', { attributes: [...ML_DSA.attributes, [7, 7]] }, 'the signed data'],
  ['more signatures than it takes', { ids: Array(4).fill(0x501) }, 'where up to 16.4 KiB'],
])('warns of %s', async (_, fields, words) => {
  const result = await verify(apkWith({ 'v3.2': [CLASSICAL, { ...ML_DSA, ...fields }] }));
  expect(result).toMatchObject({ verified: true, findings: [{ code: 'signature-payload' }] });
  expect(textOf(result)).toContain(words);
});
