/** X.509 certificates (RFC 5280, section 4.1). What Java's reader refuses is refused here too. */
import { digestOf } from '../../base/bytes.js';
import { attempt, Malformed } from '../../base/failures.js';
import { enforceLimit } from '../../base/limits.js';
import type { CertificateDetails, Signer } from '../../base/results.js';
import { Asn1, TAG } from './asn1.js';
import { type DistinguishedName, readName } from './distinguished-name.js';
import { describeKey, MlDsaKey, type PublicKey, readPublicKey } from './public-key.js';

const UTC_TIME = 0x17;
const GENERALIZED_TIME = 0x18;
const NEWEST_VERSION = 2n;
const TIME =
  /^\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])([0-5]\d){1,2}([.,]\d+)?(Z|[+-]\d{4})$/;
const UNIQUE_ID_TAGS = [0x81, 0x82];

export interface Extension {
  oid: string;
  critical: boolean;
  value: Buffer;
}

/**
 * The one reading of a certificate: the key that verifies and the fingerprint shown come from it.
 */
export interface Certificate {
  /** Exactly as the APK holds it, DER or not. */
  raw: Buffer;
  sha256: string;
  serial: bigint;
  issuer: DistinguishedName;
  subject: DistinguishedName;
  validFrom: string;
  validTo: string;
  key: PublicKey;
  encodedKey: Buffer;
  extensions: Extension[];
  signatureSize: number;
}

function readTime({ tag, content }: Asn1): string {
  const text = content.toString('latin1');
  // A year of two digits lies from 1950 to 2049 (section 4.1.2.5.1).
  const century = tag === GENERALIZED_TIME ? '' : text < '50' ? '20' : '19';
  if ((tag !== UTC_TIME && tag !== GENERALIZED_TIME) || !TIME.test(century + text))
    throw new Malformed('its dates cannot be read');
  return (century + text).replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/, '$1-$2-$3T$4:$5:$6');
}

function readExtension(extension: Asn1): Extension {
  const fields = extension.fields();
  return {
    oid: fields.next().oid(),
    critical: Boolean(fields.optional(TAG.boolean)?.content[0]),
    value: fields.next().expect(TAG.octetString).content,
  };
}

/** Parameters that are NULL are the same as none. */
function readAlgorithm(identifier: Asn1): string {
  const [oid, parameters] = identifier.items();
  if (!oid) throw new Malformed('it names no signature algorithm');
  return `${oid.oid()} ${parameters?.raw.toString('hex') ?? '0500'}`;
}

function parseCertificate(raw: Buffer): Certificate {
  const outer = Asn1.parse(raw).fields();
  const body = outer.next().fields();
  const algorithm = readAlgorithm(outer.next());
  const signatureSize = outer.next().expect(TAG.bitString).content.length;

  const version = body.optional(TAG.context0)?.fields(TAG.context0).next().integer() ?? 0n;
  if (version < 0n || version > NEWEST_VERSION) throw new Malformed('its version is unknown');
  const serial = body.next().integer();
  if (readAlgorithm(body.next()) !== algorithm) {
    throw new Malformed('it names two signature algorithms');
  }
  const issuer = readName(body.next());
  const validity = body.next().fields();
  const [validFrom, validTo] = [readTime(validity.next()), readTime(validity.next())];
  const subject = readName(body.next());
  const encodedKey = body.next().raw;
  const key = readPublicKey(encodedKey);
  for (const tag of UNIQUE_ID_TAGS) body.optional(tag);
  const extensions =
    body.optional(TAG.context3)?.fields(TAG.context3).next().items().map(readExtension) ?? [];
  const sha256 = digestOf('sha256', raw).toString('hex');
  return {
    raw,
    sha256,
    serial,
    issuer,
    subject,
    validFrom,
    validTo,
    key,
    encodedKey,
    extensions,
    signatureSize,
  };
}

export function readCertificate(raw: Buffer): Certificate {
  enforceLimit('certificate', raw.length);
  const certificate = attempt(() => parseCertificate(Buffer.from(raw)));
  if (certificate instanceof Malformed)
    throw new Malformed(`a certificate is damaged (${certificate.message})`);
  return certificate;
}

/** Android compares bytes, so another encoding of the same key, or bytes after it, will not do. */
export function holdsKey({ key, encodedKey }: Certificate, encoded: Buffer): boolean {
  if (encodedKey.equals(encoded)) return true;
  return !(key instanceof MlDsaKey) && key.export({ type: 'spki', format: 'der' }).equals(encoded);
}

export function includesCertificate(list: readonly Certificate[], wanted: Certificate): boolean {
  return list.some(({ sha256 }) => sha256 === wanted.sha256);
}

/** The DER certificates in PEM text. */
export function pemCertificates(text: string): Buffer[] {
  const blocks = text.matchAll(/-----BEGIN (?:X509 )?CERTIFICATE-----([^-]*)-----END/g);
  return Array.from(blocks, ([, base64 = '']) => Buffer.from(base64, 'base64'));
}

export function asSigner({ sha256, subject }: Certificate): Signer {
  return { sha256, subject: subject.text };
}

export function certificateDetails(certificate: Certificate): CertificateDetails {
  const { issuer, serial, validFrom, validTo, key, raw } = certificate;
  return {
    ...asSigner(certificate),
    issuer: issuer.text,
    serial: serial.toString(16),
    validFrom,
    validTo,
    key: describeKey(key),
    sha1: digestOf('sha1', raw).toString('hex'),
    md5: digestOf('md5', raw).toString('hex'),
  };
}
