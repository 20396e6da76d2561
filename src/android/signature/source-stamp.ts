import { ByteReader } from '../../base/byte-reader.js';
import { digestOf, sized, u32 } from '../../base/bytes.js';
import { attempt, isUnsoundInput, Malformed } from '../../base/failures.js';
import type { Apk } from '../apk/apk.js';
import { findPair, PAIR_ID, type SigningBlock } from '../apk/signing-block.js';
import type { ZipEntry } from '../zip/entry.js';
import { readContent } from '../zip/entry-data.js';
import {
  type DigestKind,
  readTaggedList,
  TAGGED_HEADER,
  withKnownAlgorithm,
} from './algorithms.js';
import type { BlockScheme } from './block-schemes.js';
import { ATTRIBUTE_HEADER, readAttributes } from './block-signer.js';
import { type Certificate, readCertificate } from './certificate.js';
import { allowCertificate } from './certificate-chain.js';
import { type Account, Ledger } from './ledger.js';
import { readLineage } from './lineage.js';
import { signatureHolds } from './public-key.js';
import type { JarSignature } from './v1/jar-signature.js';

export const STAMP_ENTRY = 'stamp-cert-sha256';
const STAMP_LINEAGE_ATTRIBUTE = 0x9d6303f7;
const STAMP_TIME = { id: 0xe43c5946, size: 8 };
const SCHEME_NUMBERS = { v1: 1, v2: 2, v3: 3, 'v3.1': 31 };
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
  account: Account;
}

/** The app's own signatures, whose digests the stamp signs. */
interface AppSignatures {
  schemes: BlockScheme[];
  jar?: JarSignature;
  needsJar: boolean;
}

function encodeDigests(digests: [number, Buffer][]): Buffer {
  const sorted = [...new Map(digests)].sort(([a], [b]) => a - b);
  return Buffer.concat(sorted.map(([id, digest]) => sized(u32(id), sized(digest))));
}

/** What a stamp signs for one scheme, and whether it has to. */
interface Stamped {
  number: number;
  data: Buffer;
  isRequired: boolean;
}

/** Newest first. */
function stampedData({ schemes, jar, needsJar }: AppSignatures): Stamped[] {
  const stamped = schemes.map(({ name, used, signers }) => ({
    number: SCHEME_NUMBERS[name],
    data: encodeDigests(
      signers
        .flatMap(({ digests }) => digests)
        .map(({ algorithm, value }) => [DIGEST_IDS[algorithm.digest], value]),
    ),
    // v3.1's digests are v3's, and older stamps do not list it.
    isRequired: used && name !== 'v3.1',
  }));
  if (!jar?.manifest) return stamped;
  const data = encodeDigests([[DIGEST_IDS.jarManifest, digestOf('sha256', jar.manifest.bytes)]]);
  return [...stamped, { number: SCHEME_NUMBERS.v1, data, isRequired: needsJar }];
}

function verifyList(
  list: Buffer,
  { key }: Certificate,
  { data, isRequired }: Omit<Stamped, 'number'>,
  ledger: Ledger,
): void {
  const signatures = withKnownAlgorithm(readTaggedList(list));
  const valid = signatures.filter(({ algorithm, value }) =>
    signatureHolds(algorithm, key, data, value),
  );
  if (isRequired && (valid.length === 0 || valid.length < signatures.length))
    throw new Malformed('its signature does not match this APK');
  for (const { algorithm, value } of valid) ledger.signature(algorithm, value, TAGGED_HEADER);
}

function verifyV2Stamp(
  reader: ByteReader,
  certificate: Certificate,
  stamped: Stamped[],
  ledger: Ledger,
): void {
  const lists = new Map(
    readTaggedList(ledger.frame(reader.sized())).map(({ id, value }) => [id, value]),
  );
  for (const scheme of stamped) {
    const list = lists.get(scheme.number);
    if (!list && scheme.isRequired)
      throw new Malformed(`it does not sign the v${scheme.number} signature`);
    const failure =
      list &&
      attempt(() => verifyList(ledger.frame(list, TAGGED_HEADER), certificate, scheme, ledger));
    if (failure && scheme.isRequired) throw failure;
  }
  if (reader.remaining === 0) return;

  const data = ledger.frame(reader.sized());
  ledger.name(data, 'the signed attributes of the source stamp', true);
  verifyList(ledger.frame(reader.sized()), certificate, { data, isRequired: true }, ledger);
  for (const { id, value } of readAttributes(ledger.frame(new ByteReader(data).sized()))) {
    if (id === STAMP_LINEAGE_ATTRIBUTE)
      readLineage(ledger.frame(value, ATTRIBUTE_HEADER), certificate, ledger);
    if (id === STAMP_TIME.id && value.length === STAMP_TIME.size)
      ledger.allow(value, ATTRIBUTE_HEADER);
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

interface OpenStamp {
  pairId: number;
  value: Buffer;
  encoded: Buffer;
  /** Placed after the certificate. */
  reader: ByteReader;
}

function openStamp(block: SigningBlock | undefined): OpenStamp {
  const pairId = findPair(block, PAIR_ID.stampV2) ? PAIR_ID.stampV2 : PAIR_ID.stampV1;
  const value = findPair(block, pairId);
  if (!value) throw new Malformed('the signing block holds no stamp');
  const reader = new ByteReader(new ByteReader(value).sized());
  return { pairId, value, encoded: reader.sized(), reader };
}

/** What the stamp entry of an APK with this block must hold, if the block has a stamp. */
export function stampEntryContent(block: SigningBlock | undefined): Buffer | undefined {
  const stamp = attempt(() => openStamp(block));
  return stamp instanceof Malformed ? undefined : digestOf('sha256', stamp.encoded);
}

/** The stamp whose certificate the APK's stamp entry names. */
function findStamp(apk: Apk): (OpenStamp & Omit<SourceStamp, 'account'>) | undefined {
  const entry = apk.byKey.get(STAMP_ENTRY);
  if (!entry) return undefined;
  const stamp = openStamp(apk.block);
  const certificate = readCertificate(stamp.encoded);
  if (certificate.sha256 !== statedFingerprint(apk, entry)) {
    throw new Malformed(`its certificate is not the one that ${STAMP_ENTRY} names`);
  }
  return { ...stamp, entry, certificate };
}

/** Whether the stamp entry belongs to the APK's own signature, which a signer would replace. */
export function hasOwnStamp(apk: Apk): boolean {
  const found = attempt(() => findStamp(apk));
  return found !== undefined && !(found instanceof Malformed);
}

/** Gives `undefined` for an APK with no stamp entry. */
export function readSourceStamp(
  apk: Apk,
  signatures: AppSignatures,
): SourceStamp | Malformed | undefined {
  return attempt(() => {
    const found = findStamp(apk);
    if (!found) return undefined;
    const { entry, pairId, certificate, value, encoded, reader } = found;
    const stamped = stampedData(signatures);
    const newest = stamped.find(({ isRequired }) => isRequired);
    if (!newest) throw new Malformed('the APK has no signature for it to sign');
    const ledger = new Ledger(value, { name: 'the source stamp', isSigned: false });
    allowCertificate(ledger, { certificate, bytes: encoded }, true, 8);
    if (pairId === PAIR_ID.stampV2) verifyV2Stamp(reader, certificate, stamped, ledger);
    else verifyList(ledger.frame(reader.sized()), certificate, newest, ledger);
    return { entry, pairId, certificate, account: ledger.close() };
  });
}
