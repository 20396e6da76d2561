import { X509Certificate } from 'node:crypto';
import { check, verify } from '../../../src/index.js';
import {
  BUILD,
  codesOf,
  fingerprint,
  fixture,
  read,
  RELEASE,
  save,
  textOf,
} from '../../support/files.js';

const pin = fingerprint('release');
const certificate = new X509Certificate(read(fixture('release.pem')));

// Every other digest in these is that of a key which must not be allowed.
const other = new X509Certificate(read(fixture('dsa.pem')));
const apksignerOutput = (label) => `Verifies
Number of signers: 1
${label} certificate DN: CN=Signer #1 certificate SHA-256 digest: ${fingerprint('dsa')}
${label} certificate SHA-256 digest: ${pin}
${label} certificate SHA-1 digest: ${other.fingerprint.replaceAll(':', '')}
${label} public key SHA-256 digest: ${fingerprint('dsa')}
Source Stamp Signer certificate SHA-256 digest: ${fingerprint('dsa')}
${other}`;
const keytoolBlock = ({ fingerprint256 }) =>
  `Owner: CN=Example, O=Example\r\nCertificate fingerprints:\r\n\t SHA1: ${other.fingerprint}\r\n\t SHA256: ${fingerprint256}\r\nVersion: 3\r\n`;
const KEYTOOL_OUTPUT = `Signer #1:\r\nCertificate #1:\r\n${keytoolBlock(certificate)}Certificate #2:\r\n${keytoolBlock(other)}Timestamp:\r\nCertificate #1:\r\n${keytoolBlock(other)}`;

test.each([
  ['bare digits', pin],
  ["keytool's line", `\t SHA256: ${certificate.fingerprint256}`],
  ["apksigner's line", `Signer #1 certificate SHA-256 digest: ${pin}`],
  ["F-Droid's field", `AllowedAPKSigningKeys: ${pin}`],
  ['spaces', certificate.fingerprint256.replaceAll(':', ' ')],
  ['a list with commas', `${fingerprint('ec')}, ${pin}`],
  ['a list with CRLF', `${fingerprint('ec')}\r\n\r\n${pin}\r\n`],
  ['PEM text', certificate.toString()],
  ['a PEM file', fixture('release.pem')],
  ['a DER file', save(certificate.raw, 'release.der')],
  ['an APK', fixture('v1-only.apk')],
  ...[
    'Signer #1',
    'V2 Signer:',
    'V3.0 Signer:',
    'Signer (minSdkVersion=24, maxSdkVersion=32)',
  ].flatMap((label) => [
    [`the line of "${label}"`, `${label} certificate SHA-256 digest: ${pin}`],
    [`all that apksigner prints of "${label}"`, apksignerOutput(label)],
  ]),
  ['all that keytool prints', KEYTOOL_OUTPUT],
  ['a file of that', save(Buffer.from(`\ufeff${KEYTOOL_OUTPUT}`, 'utf16le'), 'signer.txt')],
])('takes %s', async (_, signer) => {
  expect(await verify(RELEASE, { signer })).toMatchObject({ verified: true, findings: [] });
  expect((await verify(fixture('dsa.apk'), { signer })).verified).toBe(false);
});

test('takes SHA-1 with a warning that gives the SHA-256', async () => {
  const result = await verify(RELEASE, { signer: `SHA1: ${certificate.fingerprint}` });
  expect(result).toMatchObject({
    verified: true,
    findings: [{ code: 'weak-pin', fix: expect.stringContaining(pin) }],
  });
});

test('a miss is invalid whatever is required, and prints the actual fingerprint', async () => {
  const result = await check(RELEASE, BUILD, { signer: fingerprint('ec'), require: 'none' });
  expect(result).toMatchObject({ verdict: 'invalid', passed: false });
  expect(codesOf(result)).toEqual(['signer-not-allowed']);
  expect(textOf(result)).toContain(`signed by ${pin}`);
});

test('every signer must be allowed', async () => {
  const apk = fixture('two-signers.apk');
  expect(codesOf(await verify(apk, { signer: pin }))).toEqual(['signer-not-allowed']);
  expect(codesOf(await verify(apk, { signer: [pin, fingerprint('ec')] }))).toEqual([]);
});

test('a key that descends from an allowed one is allowed, and not the other way round', async () => {
  expect((await verify(fixture('rotated.apk'), { signer: pin })).verified).toBe(true);
  expect((await verify(RELEASE, { signer: fixture('rotated.apk') })).verified).toBe(false);
});

test("a stamp's key is no signer", async () => {
  expect((await verify(fixture('stamped.apk'), { signer: fingerprint('debug') })).verified).toBe(
    false,
  );
});

test.each([
  ['', 'is empty'],
  [pin.slice(1), 'neither a SHA-256 fingerprint'],
  [`Signer #1 public key SHA-256 digest: ${pin}`, "of a signer's certificate"],
  [`Source Stamp Signer certificate SHA-256 digest: ${pin}`, "of a signer's certificate"],
  [BUILD, 'does not verify'],
  [save('hello', 'notes.txt'), 'is not a certificate'],
])('refuses a pin that allows nobody (%#)', async (signer, cause) => {
  await expect(verify(RELEASE, { signer })).rejects.toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining(cause),
  });
});
