// The JAR signature: what old signers write, what Android refuses, and large entries.
import { createHash } from 'node:crypto';
import { verify } from '../../../src/index.js';
import { codesOf, ENTRIES, save, textOf } from '../../support/files.js';
import { otherKey } from '../../support/keys.js';
import { der, v1Entries } from '../../support/signer.js';
import { changed, flipped, writeZip } from '../../support/zip.js';

const APP = [...ENTRIES, { name: `res/${'long-'.repeat(30)}name.png`, content: 'x' }];
const base64Of = (text, hash = 'sha256') => createHash(hash).update(text).digest('base64');
const signedWith = (options, more = []) =>
  save(writeZip([...APP, ...v1Entries(APP, options), ...more]));

/** A `tamper` that changes the parts at some places. */
const at = (changes) => (place, parts) => changes[place]?.(parts) ?? parts;
const lines = (...texts) => texts.map((text) => Buffer.from(`${text}\r\n`));
const replacing = (from, to) => (parts) =>
  parts.map((part) => Buffer.from(part.toString('latin1').replace(from, to), 'latin1'));
const oid = (hex) => der(6, Buffer.from(hex, 'hex'));

describe('the .SF sections of an old signer', () => {
  const unwrapped = (text) => text.replaceAll('\r\n ', '');
  const findingsOn = async (linesOf) => {
    const signedSection = (name, text) => [`Name: ${name}`, ...linesOf(text)];
    const result = await verify(signedWith({ signedSection }));
    expect(result.verified).toBe(true);
    return codesOf(result);
  };

  test.each([
    ['the SDK tools', (text) => [`SHA-256-Digest: ${base64Of(unwrapped(text))}`]],
    ['SignApk', (text) => [`SHA1-Digest-Manifest: ${base64Of(unwrapped(text), 'sha1')}`]],
    ['Gradle in 2017', (text) => [unwrapped(text).split('\r\n')[1]]],
    [
      'JDK 1.1',
      (text) => [
        'Digest-Algorithms: SHA MD5',
        `SHA-Digest: ${base64Of(text, 'sha1')}`,
        `MD5-Digest: ${base64Of(text, 'md5')}`,
      ],
    ],
  ])('draw no warning: %s', async (_, linesOf) => {
    expect(await findingsOn(linesOf)).toEqual([]);
  });

  test.each([
    [
      'a digest of something else',
      (text) => [`SHA1-Digest-Manifest: ${base64Of(`${text}x`, 'sha1')}`],
    ],
    ['a digest twice', (text) => Array(2).fill(`SHA-256-Digest: ${base64Of(text)}`)],
    [
      'more in the list of digests',
      (text) => ['Digest-Algorithms: SHA-256 secret', `SHA-256-Digest: ${base64Of(text)}`],
    ],
  ])('leave no room for %s', async (_, linesOf) => {
    expect(await findingsOn(linesOf)).toEqual(['signature-payload']);
  });
});

describe('is refused', () => {
  const noWholeDigest = { '.SF main': (parts) => parts.slice(0, 2) };
  const twice = (parts) => [...parts, parts.at(-1)];

  test.each([
    ['with no version', { '.SF main': (parts) => parts.slice(1) }, 'no Signature-Version'],
    ['with a section twice', { 'MANIFEST.MF': twice }, 'name.png twice'],
    [
      'with a nameless section',
      { '.SF': (parts) => [...parts, ...lines('X: y', '')] },
      'has no name',
    ],
    [
      'with another main section',
      {
        '.SF main': (parts) => [...parts, ...lines('SHA-256-Digest-Manifest-Main-Attributes: AA')],
      },
      'the main section of MANIFEST.MF is not',
    ],
    [
      'with a section that it did not sign',
      { ...noWholeDigest, '.SF section': replacing('Digest: ', 'Digest: A') },
      'is not what it signed',
    ],
    [
      'with a section of no known digest',
      { ...noWholeDigest, '.SF section': replacing('SHA-256', 'SHA-999') },
      'no digest of',
    ],
    [
      'with a section that the manifest lacks',
      { ...noWholeDigest, '.SF': (parts) => [...parts, ...lines('Name: more', '')] },
      'which MANIFEST.MF does not list',
    ],
    ['with no section', { '.SF': (parts) => parts.slice(0, 1) }, "none of the app's files"],
    [
      'with entries of no known digest',
      { 'MANIFEST.MF section': replacing('SHA-256', 'SHA-999') },
      'only with a hash that API 21 does not know',
    ],
    ['with no signer', { 'PKCS#7 signers': () => [] }, 'it has no signer'],
    ['with no certificate', { 'PKCS#7 certificates': () => [] }, "signer's certificate"],
    ['with another serial', { 'PKCS#7 serial': () => [Buffer.of(2)] }, "signer's certificate"],
    [
      'with a wrong signature',
      { 'PKCS#7 signature': ([bytes]) => [flipped(bytes, 9)] },
      'does not match',
    ],
    [
      'with an unknown algorithm',
      { 'PKCS#7 signature algorithm': () => [oid('2a03')] },
      '1.2.3 with',
    ],
    [
      'as other PKCS#7',
      { 'PKCS#7 outside': (parts) => parts.with(0, oid('2a03')) },
      'not PKCS#7 signed',
    ],
    ['with a repeated attribute', { 'PKCS#7 attributes': twice }, 'repeats the signed attribute'],
    [
      'with no digest attribute',
      { 'PKCS#7 attributes': (parts) => parts.slice(0, 1) },
      'exactly one digest',
    ],
    [
      'with the digest of other content',
      { 'PKCS#7 attributes': ([type, digest]) => [type, flipped(digest, digest.length - 1)] },
      'does not match',
    ],
    ['with another content type', { 'PKCS#7 content': () => [oid('2a03')] }, 'does not match'],
  ])('%s', async (_, changes, words) => {
    const result = await verify(signedWith({ tamper: at(changes), withAttributes: true }));
    expect([result.verified, codesOf(result)]).toEqual([false, ['bad-signature']]);
    expect(textOf(result)).toContain(words);
  });

  test('with signed attributes, before Android 4.4', async () => {
    const apk = signedWith({ withAttributes: true });
    expect(textOf(await verify(apk, { minSdkVersion: 18 }))).toContain('only from API 19');
  });

  test.each([
    [{ name: 'keyUsage', keyEncipherment: true }, 'does not allow signing'],
    [{ id: '1.2.3', critical: true, value: '' }, 'unknown critical extension 1.2.3'],
  ])('with a certificate that has %j', async (extension, words) => {
    expect(textOf(await verify(signedWith({ key: otherKey([extension]) })))).toContain(words);
  });

  test('if a second signer leaves a file out', async () => {
    const first = APP.find(({ name }) => !name.startsWith('META-INF/')).name;
    const tamper = at({ '.SF': (parts) => parts.filter((section) => !section.includes(first)) });
    const second = v1Entries(APP, { tamper, stem: 'OTHER' }).slice(0, 2);
    expect(textOf(await verify(signedWith({}, second)))).toContain('OTHER.SF signs only some');
  });

  test('with eleven signers', async () => {
    const others = [...'ABCDEFGHIJ'].flatMap((stem) => v1Entries(APP, { stem }).slice(0, 2));
    expect(textOf(await verify(signedWith({}, others)))).toContain('11 signers');
  });

  test('with a file that does not inflate', async () => {
    const files = changed(v1Entries(APP), { 'META-INF/CERT.SF': { data: Buffer.of(7) } });
    expect(codesOf(await verify(save(writeZip([...APP, ...files]))))).toEqual(['malformed-zip']);
  });
});

test('a signature of single sections verifies, and leaves the manifest unprotected', async () => {
  const result = await verify(
    signedWith({ tamper: at({ '.SF main': (parts) => parts.slice(0, 2) }) }),
  );
  expect(result).toMatchObject({
    verified: true,
    findings: [{ code: 'unprotected-entry', entry: 'META-INF/MANIFEST.MF' }],
  });
});

// From 32 MiB on, a second thread takes large entries from the end, and this one from the start.
test('each changed or damaged large entry is named, whichever thread reads it', async () => {
  const large = Array.from({ length: 24 }, (_, index) => ({
    name: `assets/${index}`,
    content: Buffer.alloc(index % 2 ? 3 << 20 : 200_000, index),
    stored: index % 2 === 1,
  }));
  const entries = [...ENTRIES, ...large, ...v1Entries([...ENTRIES, ...large])];
  expect(await verify(save(writeZip(entries)))).toMatchObject({ verified: true, findings: [] });

  const changes = Object.fromEntries(
    [0, 16].flatMap((first) =>
      [
        { content: Buffer.alloc(200_000, 'other') },
        { content: Buffer.alloc(3 << 20, 'other') },
        { data: Buffer.from('not deflate') },
        { size: 200_000 },
        { size: 200_001 },
      ].map((fields, index) => [`assets/${first + index}`, fields]),
    ),
  );
  expect(textOf(await verify(save(writeZip(changed(entries, changes)))))).toContain(
    `Changed after signing: ${Object.keys(changes).slice(0, -1).join(', ')} and assets/20.`,
  );
});
