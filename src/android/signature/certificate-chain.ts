import { X509Certificate } from 'node:crypto';
import { formatBytes } from '../../base/words.js';
import { Asn1 } from './asn1.js';
import { type Certificate, readCertificate } from './certificate.js';
import { ALLOWANCE, type Ledger } from './ledger.js';

/** Which of the certificates in a signature are needed. */

/** A 16,384-bit RSA key, which is the largest that Android takes. */
const LARGEST_KEY = 2100;

/** A certificate, and the bytes of the signature material that it was read from. */
export interface HeldCertificate {
  certificate: Certificate;
  bytes: Buffer;
}

export function holdCertificate(bytes: Buffer): HeldCertificate {
  return { certificate: readCertificate(bytes), bytes };
}

function isIssuedBy({ raw, issuer }: Certificate, { subject, key }: Certificate): boolean {
  try {
    return issuer.canonical === subject.canonical && new X509Certificate(raw).verify(key);
  } catch {
    return false;
  }
}

/** For a certificate whose key verified something. Its names and extensions are free text. */
export function allowCertificate(
  ledger: Ledger,
  { certificate, bytes }: HeldCertificate,
  isSigned: boolean,
  before = 0,
): void {
  const { raw } = Asn1.parse(bytes);
  const keySize = Math.min(certificate.encodedKey.length, LARGEST_KEY);
  const text = raw.length - keySize - Math.min(certificate.signatureSize, keySize);
  ledger.frame(raw, before);
  if (text <= ALLOWANCE.certificateText) ledger.allow(raw, 0, certificate.sha256);
  else
    ledger.name(
      raw,
      `a certificate whose names and extensions take over ${formatBytes(ALLOWANCE.certificateText)}`,
      isSigned,
    );
}

/** Allows the signer's certificate, and those of its issuers whose keys verify the chain. */
export function allowChain(
  ledger: Ledger,
  signer: HeldCertificate,
  all: HeldCertificate[],
  isSigned: boolean,
  before = 0,
): void {
  const others = new Set(all);
  for (let next: HeldCertificate | undefined = signer; next;) {
    const own: Certificate = next.certificate;
    others.delete(next);
    allowCertificate(ledger, next, isSigned, before);
    const isRoot = own.issuer.canonical === own.subject.canonical;
    next = isRoot ? undefined : [...others].find(({ certificate }) => isIssuedBy(own, certificate));
  }
  for (const { bytes } of others)
    ledger.name(bytes, 'a certificate that verifies nothing', isSigned, before);
}
