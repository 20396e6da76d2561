// Which signers an .idsig file must have. verify.test.js has apksigner's own file.
import { createHash } from 'node:crypto';
import { verify } from '../../../src/index.js';
import { appBytes, ENTRIES, part, save, textOf } from '../../support/files.js';
import {
  ATTRIBUTE,
  ecKey,
  lineage,
  mlDsaKey,
  PAIR,
  sized,
  u32,
  withSchemes,
} from '../../support/schemes.js';
import { contentDigest, sectionsOf, v1Entries } from '../../support/signer.js';
import { le, writeZip } from '../../support/zip.js';

const PAGE = 4096;
const zip = appBytes({ 'AndroidManifest.xml': part('min-24.xml') });
const [first, second, mlDsa] = [ecKey('First'), ecKey('Second'), mlDsaKey('Post-quantum')];
const descendant = (key) => ({ key, attributes: [lineage([first, key])] });
const hashPage = (bytes) =>
  createHash('sha256')
    .update(Buffer.concat([bytes], PAGE))
    .digest();

/** For an APK of up to 128 pages. A signer is { key }, and may set: scheme, certificate, digest. */
function idsigOf(apk, signers) {
  const pages = Array.from({ length: Math.ceil(apk.length / PAGE) }, (_, index) =>
    hashPage(apk.subarray(index * PAGE, (index + 1) * PAGE)),
  );
  const hashing = Buffer.concat([
    u32(1),
    Buffer.of(12),
    sized(),
    sized(hashPage(Buffer.concat(pages))),
  ]);
  const encoded = signers.map(({ key, scheme, certificate = key.certificate, digest }) => {
    digest ??= contentDigest(sectionsOf(zip), key === mlDsa ? 'sha512' : 'sha256');
    const stated = Buffer.concat([sized(digest), sized(certificate), sized()]);
    const body = Buffer.concat([le([8, apk.length]), hashing, stated]);
    const signature = key.signWith(Buffer.concat([u32(4 + body.length), body]));
    const signer = Buffer.concat([stated, sized(key.spki), u32(key.id), sized(signature)]);
    return scheme ? Buffer.concat([u32(PAIR[scheme]), sized(signer)]) : signer;
  });
  return save(Buffer.concat([u32(2), sized(hashing), sized(...encoded)]), 'app.apk.idsig');
}

const verifyWith = (apk, signers, range) =>
  verify(save(apk), { v4SignatureFile: idsigOf(apk, signers), ...range });

const PLAIN = { v2: [{ key: first }], v3: [{ key: first }] };
const ROTATED = {
  v3: [{ key: first, range: [24, 32], attributes: [[ATTRIBUTE.rotationMin, 33]] }],
  'v3.1': [descendant(second)],
};
const HYBRID = { ...PLAIN, 'v3.2': [second, mlDsa].map(descendant) };

test.each([
  ['v3', PLAIN, [{ key: first }]],
  ['v3 and v3.1', ROTATED, [{ key: first }, { key: second, scheme: 'v3.1' }]],
  ['v3, beside v3.2', HYBRID, [{ key: first }]],
  ['v3, where only v3.2 is used', HYBRID, [{ key: first }], { minSdkVersion: 37 }],
  ['v3 and v3.2', HYBRID, [{ key: first }, { key: mlDsa, scheme: 'v3.2' }]],
  ['v3.2 alone', { 'v3.2': HYBRID['v3.2'] }, [{ key: second }], { minSdkVersion: 37 }],
])('verifies for %s', async (...[, schemes, signers, range]) => {
  const result = await verifyWith(withSchemes(zip, schemes), signers, range);
  expect([result.findings, result.schemes.at(-1)]).toEqual([[], 'v4']);
});

test.each([
  ['another signer', PLAIN, [{ key: second }], "not the APK's one v3 signer"],
  [
    "another's certificate",
    PLAIN,
    [{ key: second, certificate: first.certificate }],
    'not for the key',
  ],
  ['another digest', PLAIN, [{ key: first, digest: Buffer.alloc(32) }], 'made for another APK'],
  ['a signer too many', PLAIN, [{ key: first }, { key: second, scheme: 'v3.1' }], 'more signers'],
  ['a signer too few', ROTATED, [{ key: first }], 'fewer signers'],
  ['a stranger for v3.2', HYBRID, [{ key: first }, { key: first, scheme: 'v3.2' }], 'v3.2 signer'],
  [
    'one of two v2 signers',
    { v2: [{ key: first }, { key: second }] },
    [{ key: first }],
    'one v2 signer',
  ],
])('refuses %s', async (_, schemes, signers, words) => {
  const result = await verifyWith(withSchemes(zip, schemes), signers);
  expect(result.verified).toBe(false);
  expect(textOf(result)).toContain(words);
});

test('refuses an APK that has only v1', async () => {
  const result = await verifyWith(writeZip([...ENTRIES, ...v1Entries(ENTRIES)]), [{ key: first }]);
  expect(textOf(result)).toContain('no v2 or v3 signature to go with it');
});
