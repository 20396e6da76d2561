import { ByteReader } from '../../base/byte-reader.js';
import { Malformed } from '../../base/failures.js';
import { algorithmById, readList } from './algorithms.js';
import { type Certificate, includesCertificate, readCertificate } from './certificate.js';
import { allowCertificate } from './certificate-chain.js';
import type { Ledger } from './ledger.js';
import { signatureHolds } from './public-key.js';

const LINEAGE_VERSION = 1;

/** A key history, oldest first, in which each key signed the next. It must end in `signer`. */
export function readLineage(bytes: Buffer, signer: Certificate, ledger: Ledger): Certificate[] {
  const reader = new ByteReader(bytes);
  if (reader.u32() !== LINEAGE_VERSION)
    throw new Malformed('its key history has an unknown version');
  ledger.frame(bytes.subarray(4));
  const lineage: Certificate[] = [];
  let parentAlgorithmId = 0;
  for (const node of readList(reader.rest())) {
    const fields = new ByteReader(node);
    const signedData = ledger.frame(fields.sized(), 8);
    ledger.allow(fields.take(4)); // what the old key may still do
    const [algorithmId, signature] = [fields.u32(), ledger.frame(fields.sized(), 8)];
    const signed = new ByteReader(signedData);
    const [encoded, signedAlgorithmId] = [signed.sized(), signed.u32()];
    ledger.need(signedData.subarray(signed.position - 4, signed.position));

    const parent = lineage.at(-1);
    if (parent) {
      const algorithm = algorithmById(parentAlgorithmId);
      const isVouchedFor =
        algorithm &&
        signedAlgorithmId === parentAlgorithmId &&
        signatureHolds(algorithm, parent.key, signedData, signature);
      if (!isVouchedFor)
        throw new Malformed('a key in its key history is not signed by the one before');
      ledger.signature(algorithm, signature);
    }
    const certificate = readCertificate(encoded);
    allowCertificate(ledger, { certificate, bytes: encoded }, true, 4);
    if (includesCertificate(lineage, certificate))
      throw new Malformed('its key history repeats a certificate');
    lineage.push(certificate);
    parentAlgorithmId = algorithmId;
  }
  if (lineage.at(-1)?.sha256 !== signer.sha256) {
    throw new Malformed("its key history does not end in the signer's certificate");
  }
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
