/**
 * A signer's key history (APK Signature Scheme v3, "Proof-of-rotation and self-trusted-old-certs
 * structs").
 */
import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import { algorithmById, readList } from './algorithms.js';
import { type Certificate, includesCertificate } from './certificate.js';
import { allowCertificate, holdCertificate } from './certificate-chain.js';
import type { Ledger } from './ledger.js';
import type { SignatureChecker } from './public-key.js';

const LINEAGE_VERSION = 1;

export interface LineageCertificate extends Certificate {
  /** Flags for what this key may still do once it has been replaced. */
  capabilities: number;
}

/** The history, oldest first, in which each key signed the next. It must end in `signer`. */
export function readLineage(
  bytes: Buffer,
  signer: Certificate,
  ledger: Ledger,
  checker: SignatureChecker,
): LineageCertificate[] {
  const reader = new ByteReader(bytes);
  if (reader.u32() !== LINEAGE_VERSION)
    throw new Malformed('its key history has an unknown version');
  ledger.need(bytes.subarray(0, reader.position));
  const lineage: LineageCertificate[] = [];
  let parentAlgorithmId = 0;
  for (const level of readList(reader.rest())) {
    const fields = new ByteReader(level);
    const signedData = ledger.frame(fields.sized(), 8);
    const capabilities = fields.take(4);
    ledger.allow(capabilities);
    const [algorithmId, signature] = [fields.u32(), ledger.frame(fields.sized(), 8)];
    const signed = new ByteReader(signedData);
    const [encoded, signedAlgorithmId] = [signed.sized(), signed.take(4)];
    ledger.need(signedAlgorithmId);

    const parent = lineage.at(-1);
    if (parent) {
      const algorithm = algorithmById(parentAlgorithmId);
      const isVouchedFor =
        algorithm &&
        signedAlgorithmId.readUInt32LE() === parentAlgorithmId &&
        checker.holds(algorithm, parent.key, signedData, signature);
      if (!isVouchedFor)
        throw new Malformed('a key in its key history is not signed by the one before');
      ledger.signature(algorithm, signature);
    }
    const held = holdCertificate(encoded, { before: 4, isSigned: true });
    allowCertificate(ledger, held);
    if (includesCertificate(lineage, held.certificate))
      throw new Malformed('its key history repeats a certificate');
    lineage.push({ ...held.certificate, capabilities: capabilities.readUInt32LE() });
    parentAlgorithmId = algorithmId;
  }
  if (lineage.at(-1)?.sha256 !== signer.sha256)
    throw new Malformed("its key history does not end in the signer's certificate");
  return lineage;
}

/** The longest of the lineages, if every other one is its beginning. */
export function mergeLineages(lineages: Certificate[][]): Certificate[] | undefined {
  const [longest = []] = lineages.toSorted((a, b) => b.length - a.length);
  const agree = lineages.every((lineage) =>
    lineage.every(({ sha256 }, index) => longest[index]?.sha256 === sha256),
  );
  return agree ? longest : undefined;
}
