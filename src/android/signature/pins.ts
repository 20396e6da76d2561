/** Pins: the signers that a user allows, read from the `signer` option and held against an APK. */
import { existsSync } from 'node:fs';
import { digestOf } from '../../base/bytes.js';
import type { Control } from '../../base/control.js';
import { ApkgraftError } from '../../base/errors.js';
import { attempt, isUnsoundInput, Malformed } from '../../base/failures.js';
import { error, type Finding, warning } from '../../base/findings.js';
import { decodeText, readSmallFile } from '../../base/io/small-file.js';
import { readBytes, withFile } from '../../base/io/source.js';
import type { SdkOptions } from '../../base/options.js';
import { listOf, shorten } from '../../base/words.js';
import { withApk } from '../apk/apk.js';
import { type Certificate, pemCertificates, readCertificate } from './certificate.js';
import { asFingerprint, listedItems, printedFingerprints } from './pin-text.js';
import { readSignatures } from './signatures.js';
import { type Verification, verifySignatures } from './verification.js';

const SHA1_HEX_LENGTH = 40;

function badPin(message: string): ApkgraftError {
  return new ApkgraftError('invalid-option', `signer: ${message}`);
}

function certificatePin(encoded: Buffer, name: string): string {
  const certificate = attempt(() => readCertificate(encoded));
  if (certificate instanceof Malformed)
    throw badPin(`${name} is not a certificate, an APK or a list of fingerprints.`);
  return certificate.sha256;
}

async function apkPins(path: string, options: SdkOptions & Control): Promise<string[]> {
  const { minSdkVersion, maxSdkVersion, signal } = options;
  const { verified, keysToPin, findings } = await withApk(path, async (apk) =>
    verifySignatures(apk, await readSignatures(apk, { minSdkVersion, maxSdkVersion }), { signal }),
  );
  if (!verified)
    throw badPin(`${path} does not verify, so it names no signer. ${findings[0]?.message ?? ''}`);
  return keysToPin.map(({ certificate }) => certificate.sha256);
}

async function filePins(path: string, options: SdkOptions & Control): Promise<string[]> {
  const isZip = await withFile(
    path,
    (source) => readBytes(source, 0, Math.min(2, source.size)).toString() === 'PK',
  );
  if (isZip) return apkPins(path, options);
  const bytes = readSmallFile(path);
  const text = decodeText(bytes) ?? bytes.toString('latin1');
  const printed = printedFingerprints(text);
  if (printed) return printed;
  const pem = pemCertificates(text);
  if (pem.length > 0) return pem.map((encoded) => certificatePin(encoded, path));
  const listed = listedItems(text).map(asFingerprint);
  return listed.length > 0 && listed.every((item) => item !== undefined)
    ? listed
    : [certificatePin(bytes, path)];
}

async function pinsOf(spec: string, options: SdkOptions & Control): Promise<string[]> {
  const printed = printedFingerprints(spec);
  if (printed) return printed;
  const pins = pemCertificates(spec).map((encoded) => certificatePin(encoded, 'the PEM text'));
  const rest = spec.replace(/-----BEGIN [^-]*-----[^-]*-----END [^-]*-----/g, '');
  // A path may hold a comma.
  for (const item of rest.includes(',') && existsSync(rest) ? [rest] : listedItems(rest)) {
    const fingerprint = asFingerprint(item);
    if (fingerprint) pins.push(fingerprint);
    else if (existsSync(item)) pins.push(...(await filePins(item, options)));
    else
      throw badPin(
        `"${shorten(item, 120)}" is neither a SHA-256 fingerprint (64 hex digits) of a signer's certificate, nor a certificate or APK file.`,
      );
  }
  // An unset variable must not turn the check off.
  if (pins.length === 0)
    throw badPin('the value is empty. Give a SHA-256 fingerprint, a certificate or an APK.');
  return pins;
}

/** The allowed fingerprints, in lower-case hex. Empty if no signer was given. */
export async function readPins(
  specs: string | readonly string[] = [],
  options: SdkOptions & Control = {},
): Promise<string[]> {
  const pins: string[] = [];
  try {
    for (const spec of [specs].flat()) pins.push(...(await pinsOf(spec, options)));
  } catch (failure) {
    throw isUnsoundInput(failure) ? badPin(failure.message) : failure;
  }
  return pins;
}

/** @param listedIn where the user would add a fingerprint */
export function checkPins(
  { keysToPin }: Verification,
  pins: string[],
  listedIn = '`signer`',
): Finding[] {
  if (pins.length === 0) return [];
  const isPinned = ({ sha256, raw }: Certificate): boolean =>
    pins.includes(sha256) || pins.includes(digestOf('sha1', raw).toString('hex'));
  const findings = keysToPin
    .filter(({ vouchers }) => !vouchers.some(isPinned))
    .map(({ certificate: { sha256, subject } }) =>
      error(
        'signer-not-allowed',
        `The APK is signed by ${sha256} (${subject.text}), which is not allowed. Allowed: ${listOf(pins)}.`,
        {
          fix: `If that key is really the developer's, add its fingerprint to ${listedIn}. Otherwise do not trust this APK.`,
        },
      ),
    );
  if (pins.some(({ length }) => length === SHA1_HEX_LENGTH)) {
    const fingerprints = listOf(keysToPin.map(({ certificate }) => certificate.sha256));
    const message =
      'A signer is pinned by its SHA-1 fingerprint, and two certificates can be made to share one.';
    const fix = `Pin the SHA-256 fingerprint${findings.length === 0 ? `: ${fingerprints}` : '.'}`;
    findings.push(warning('weak-pin', message, { fix }));
  }
  return findings;
}
