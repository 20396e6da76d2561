/** Which of the certificates in a signature are needed. */
import { formatBytes } from '../../base/words.js';
import { Asn1 } from './asn1.js';
import { type Certificate, readCertificate } from './certificate.js';
import { ALLOWANCE, type Ledger } from './ledger.js';
import { MlDsaKey, type SignatureChecker } from './public-key.js';

/** A 16,384-bit RSA key, which is the largest classical one that Android takes. */
const LARGEST_KEY = 2100;

/** A certificate, and the part of the signature material that it was read from. */
export interface HeldCertificate {
  certificate: Certificate;
  bytes: Buffer;
  /** How many bytes of lengths lead up to it. */
  before: number;
  /** Whether a signature covers it. */
  isSigned: boolean;
}

export function holdCertificate(
  bytes: Buffer,
  place: Pick<HeldCertificate, 'before' | 'isSigned'>,
): HeldCertificate {
  return { certificate: readCertificate(bytes), bytes, ...place };
}

/** The most that a key, and a signature by such a key, can account for. */
function sizeOfKeyAndSignature({ key, encodedKey, signatureSize }: Certificate): number {
  if (key instanceof MlDsaKey)
    return encodedKey.length + Math.min(signatureSize, key.parameters.signatureSize);
  const keySize = Math.min(encodedKey.length, LARGEST_KEY);
  return keySize + Math.min(signatureSize, keySize);
}

/** For a certificate whose key verified something. Its names and extensions are free text. */
export function allowCertificate(
  ledger: Ledger,
  { certificate, bytes, before, isSigned }: HeldCertificate,
): void {
  const { raw } = Asn1.parse(bytes);
  ledger.frame(raw, before);
  if (raw.length - sizeOfKeyAndSignature(certificate) <= ALLOWANCE.certificateText) {
    ledger.allow(raw, 0, certificate.sha256);
  } else {
    const most = formatBytes(ALLOWANCE.certificateText);
    ledger.label(raw, {
      name: `a certificate whose names and extensions take over ${most}`,
      isSigned,
    });
  }
}

/** Allows the signer's certificate, and those of its issuers whose keys verify the chain. */
export function allowChain(
  ledger: Ledger,
  checker: SignatureChecker,
  signer: HeldCertificate,
  all: HeldCertificate[],
): void {
  const others = new Set(all);
  const issuerOf = ({ raw, issuer, subject }: Certificate): HeldCertificate | undefined => {
    if (issuer.canonical === subject.canonical) return undefined;
    return [...others].find(
      ({ certificate }) =>
        certificate.subject.canonical === issuer.canonical &&
        checker.signedCertificate(certificate.key, raw),
    );
  };
  for (let next: HeldCertificate | undefined = signer; next; next = issuerOf(next.certificate)) {
    others.delete(next);
    allowCertificate(ledger, next);
  }
  for (const { bytes, before, isSigned } of others)
    ledger.label(bytes, { name: 'a certificate that verifies nothing', isSigned }, before);
}
