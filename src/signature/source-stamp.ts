import type { Apk } from '../apk/apk.js';
import { findPair, PAIR_ID, type SigningBlock } from '../apk/signing-block.js';
import { ByteReader } from '../base/byte-reader.js';
import { digestOf, sized, u32 } from '../base/bytes.js';
import { attempt, isUnsoundInput, Malformed } from '../base/failures.js';
import { readContent } from '../zip/content.js';
import type { ZipEntry } from '../zip/entry.js';
import { type DigestKind, readTaggedList, withKnownAlgorithm } from './algorithms.js';
import type { BlockScheme } from './block-schemes.js';
import { readAttributes } from './block-signer.js';
import { type Certificate, readCertificate } from './certificate.js';
import { readLineage } from './lineage.js';
import { signatureHolds } from './public-key.js';
import type { JarSignature } from './v1/jar-signature.js';

export const STAMP_ENTRY = 'stamp-cert-sha256';
const STAMP_LINEAGE_ATTRIBUTE = 0x9d6303f7;
const SHA256_SIZE = 32;
const DIGEST_IDS: Record<DigestKind | 'jarManifest', number> = {
  sha256: 1,
  sha512: 2,
  verity: 3,
  jarManifest: 4,
};

/** A distributor's signature over the APK's digests. Android does not need it to hold. */
export interface SourceStamp {
  entry: ZipEntry;
  pairId: number;
  certificate: Certificate;
}

function encodeDigests(digests: [number, Buffer][]): Buffer {
  const sorted = [...new Map(digests)].sort(([a], [b]) => a - b);
  return Buffer.concat(sorted.map(([id, digest]) => sized(u32(id), sized(digest))));
}

/** What a stamp signs for each scheme, by the scheme's number. */
function stampedData(schemes: BlockScheme[], jar: JarSignature | undefined): Map<number, Buffer> {
  const data = new Map<number, Buffer>();
  if (jar?.manifest)
    data.set(1, encodeDigests([[DIGEST_IDS.jarManifest, digestOf('sha256', jar.manifest.bytes)]]));
  for (const { name, signers } of schemes) {
    if (name === 'v3.1') continue; // Its digests are v3's, and older stamps do not list it.
    const digests = signers.flatMap((signer) => signer.digests);
    data.set(
      name === 'v2' ? 2 : 3,
      encodeDigests(digests.map(({ algorithm, value }) => [DIGEST_IDS[algorithm.digest], value])),
    );
  }
  return data;
}

function verifySignatures(list: Buffer, certificate: Certificate, data: Buffer): void {
  const signatures = withKnownAlgorithm(readTaggedList(list));
  const holds = signatures.every(({ algorithm, value }) =>
    signatureHolds(algorithm, certificate.key, data, value),
  );
  if (signatures.length === 0 || !holds)
    throw new Malformed('its signature does not match this APK');
}

function verifyV2Stamp(
  reader: ByteReader,
  certificate: Certificate,
  data: Map<number, Buffer>,
): void {
  const bySchemeNumber = new Map(
    readTaggedList(reader.sized()).map(({ id, value }) => [id, value]),
  );
  for (const [scheme, signed] of data) {
    const signatures = bySchemeNumber.get(scheme);
    if (!signatures) throw new Malformed(`it does not sign the v${scheme} signature`);
    verifySignatures(signatures, certificate, signed);
  }
  if (reader.remaining === 0) return;
  const attributes = reader.sized();
  verifySignatures(reader.sized(), certificate, attributes);
  for (const { id, value } of readAttributes(new ByteReader(attributes).sized())) {
    if (id === STAMP_LINEAGE_ATTRIBUTE) readLineage(value, certificate);
  }
}

function statedFingerprint(apk: Apk, entry: ZipEntry): string | undefined {
  try {
    return entry.size === SHA256_SIZE
      ? readContent(apk.source, entry, 'certificate').content.toString('hex')
      : undefined;
  } catch (error) {
    if (isUnsoundInput(error)) return undefined;
    throw error;
  }
}

/** The block's stamp, with a reader placed after its certificate. */
function openStamp(block: SigningBlock | undefined): {
  pairId: number;
  encoded: Buffer;
  reader: ByteReader;
} {
  const pairId = findPair(block, PAIR_ID.stampV2) ? PAIR_ID.stampV2 : PAIR_ID.stampV1;
  const value = findPair(block, pairId);
  if (!value) throw new Malformed('the signing block holds no stamp');
  const reader = new ByteReader(new ByteReader(value).sized());
  return { pairId, encoded: reader.sized(), reader };
}

/** What the stamp entry of an APK with this block must hold, if the block has a stamp. */
export function stampEntryContent(block: SigningBlock | undefined): Buffer | undefined {
  const stamp = attempt(() => openStamp(block));
  return stamp instanceof Malformed ? undefined : digestOf('sha256', stamp.encoded);
}

/** The stamp whose certificate the APK's stamp entry names, with a reader placed after it. */
function findStamp(apk: Apk): { stamp: SourceStamp; reader: ByteReader } | undefined {
  const entry = apk.byKey.get(STAMP_ENTRY);
  if (!entry) return undefined;
  const { pairId, encoded, reader } = openStamp(apk.block);
  const certificate = readCertificate(encoded);
  if (certificate.sha256 !== statedFingerprint(apk, entry)) {
    throw new Malformed(`its certificate is not the one that ${STAMP_ENTRY} names`);
  }
  return { stamp: { entry, pairId, certificate }, reader };
}

/** Whether the stamp entry belongs to the APK's own signature, which a signer would replace. */
export function hasOwnStamp(apk: Apk): boolean {
  const found = attempt(() => findStamp(apk));
  return found !== undefined && !(found instanceof Malformed);
}

/** Gives `undefined` for an APK with no stamp entry. */
export function readSourceStamp(
  apk: Apk,
  schemes: BlockScheme[],
  jar: JarSignature | undefined,
): SourceStamp | Malformed | undefined {
  return attempt(() => {
    const found = findStamp(apk);
    if (!found) return undefined;
    const { stamp, reader } = found;
    const data = stampedData(schemes, jar);
    const newest = data.get(3) ?? data.get(2) ?? data.get(1);
    if (!newest) throw new Malformed('the APK has no signature for it to sign');
    if (stamp.pairId === PAIR_ID.stampV2) verifyV2Stamp(reader, stamp.certificate, data);
    else verifySignatures(reader.sized(), stamp.certificate, newest);
    return stamp;
  });
}
