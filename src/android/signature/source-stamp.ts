/**
 * The source stamp: a distributor's signature over the APK's digests. Android does not need it to
 * hold. Its format is that of apksig's SourceStampVerifier.
 */
import { ByteReader } from '../../base/byte-reader.js';
import { digestOf, sized, u32 } from '../../base/bytes.js';
import { attempt, Malformed, unlessMalformed, unlessUnsound } from '../../base/failures.js';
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
import type { Certificate } from './certificate.js';
import { allowCertificate, type HeldCertificate, holdCertificate } from './certificate-chain.js';
import { type Account, Ledger } from './ledger.js';
import { readLineage } from './lineage.js';
import type { SignatureChecker } from './public-key.js';
import type { JarSignature } from './v1/jar-signature.js';

export const STAMP_ENTRY = 'stamp-cert-sha256';
const STAMP_LINEAGE_ATTRIBUTE = 0x9d6303f7;
const STAMP_TIME = { id: 0xe43c5946, size: 8 };
const SCHEME_NUMBERS = { v1: 1, v2: 2, v3: 3, 'v3.1': 31, 'v3.2': 32 };
const SHA256_SIZE = 32;
const DIGEST_IDS: Record<DigestKind | 'jarManifest', number> = {
  sha256: 1,
  sha512: 2,
  verity: 3,
  jarManifest: 4,
};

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
  // Stamps need not list v3.1 or v3.2, since v3 signs the same content.
  const required = schemes.filter(({ name, used }) => used && (name === 'v2' || name === 'v3'));
  const substitute = schemes.find(({ name }) => name === 'v3') ?? schemes.at(-1);
  if (required.length === 0 && !needsJar && substitute) required.push(substitute);

  const stamped = schemes.map((scheme) => ({
    number: SCHEME_NUMBERS[scheme.name],
    data: encodeDigests(
      scheme.signers
        .flatMap(({ digests }) => digests)
        .map(({ algorithm, value }) => [DIGEST_IDS[algorithm.digest], value]),
    ),
    isRequired: required.includes(scheme),
  }));
  if (!jar?.manifest) return stamped;
  const data = encodeDigests([[DIGEST_IDS.jarManifest, digestOf('sha256', jar.manifest.bytes)]]);
  return [...stamped, { number: SCHEME_NUMBERS.v1, data, isRequired: needsJar }];
}

interface StampReading {
  certificate: Certificate;
  ledger: Ledger;
  checker: SignatureChecker;
}

function verifyList(
  list: Buffer,
  { data, isRequired }: Omit<Stamped, 'number'>,
  { certificate, ledger, checker }: StampReading,
): void {
  const signatures = withKnownAlgorithm(readTaggedList(list));
  const valid = signatures.filter(({ algorithm, value }) =>
    checker.holds(algorithm, certificate.key, data, value),
  );
  if (isRequired && (valid.length === 0 || valid.length < signatures.length))
    throw new Malformed('its signature does not match this APK');
  for (const { algorithm, value } of valid) ledger.signature(algorithm, value, TAGGED_HEADER);
}

/** The second version has a list of signatures for each scheme, and then signed attributes. */
function verifyV2Stamp(reader: ByteReader, stamped: Stamped[], reading: StampReading): void {
  const { certificate, ledger, checker } = reading;
  const lists = new Map(
    readTaggedList(ledger.frame(reader.sized())).map(({ id, value }) => [id, value]),
  );
  for (const scheme of stamped) {
    const list = lists.get(scheme.number);
    if (!list && scheme.isRequired)
      throw new Malformed(`it does not sign the v${scheme.number} signature`);
    const failure =
      list && attempt(() => verifyList(ledger.frame(list, TAGGED_HEADER), scheme, reading));
    if (failure && scheme.isRequired) throw failure;
  }
  if (reader.remaining === 0) return;

  const data = ledger.frame(reader.sized());
  ledger.label(data, { name: 'the signed attributes of the source stamp', isSigned: true });
  verifyList(ledger.frame(reader.sized()), { data, isRequired: true }, reading);
  for (const { id, value } of readAttributes(ledger.frame(new ByteReader(data).sized()))) {
    if (id === STAMP_LINEAGE_ATTRIBUTE)
      readLineage(ledger.frame(value, ATTRIBUTE_HEADER), certificate, ledger, checker);
    if (id === STAMP_TIME.id && value.length === STAMP_TIME.size)
      ledger.allow(value, ATTRIBUTE_HEADER);
  }
}

function statedFingerprint(apk: Apk, entry: ZipEntry): string | undefined {
  if (entry.size !== SHA256_SIZE) return undefined;
  return unlessUnsound(() => readContent(apk.source, entry, 'certificate').content.toString('hex'));
}

interface StampPair {
  pairId: number;
  value: Buffer;
  encodedCertificate: Buffer;
  /** Placed after the certificate. */
  reader: ByteReader;
}

function openStampPair(block: SigningBlock | undefined): StampPair {
  const pairId = findPair(block, PAIR_ID.stampV2) ? PAIR_ID.stampV2 : PAIR_ID.stampV1;
  const value = findPair(block, pairId);
  if (!value) throw new Malformed('the signing block holds no stamp');
  const reader = new ByteReader(new ByteReader(value).sized());
  return { pairId, value, encodedCertificate: reader.sized(), reader };
}

/** What the stamp entry of an APK with this block must hold, if the block has a stamp. */
export function stampEntryContent(block: SigningBlock | undefined): Buffer | undefined {
  return unlessMalformed(() => digestOf('sha256', openStampPair(block).encodedCertificate));
}

/** The stamp whose certificate the stamp entry names. */
function stampNamedBy(entry: ZipEntry, apk: Apk): StampPair & { held: HeldCertificate } {
  const pair = openStampPair(apk.block);
  const held = holdCertificate(pair.encodedCertificate, { before: 8, isSigned: true });
  if (held.certificate.sha256 !== statedFingerprint(apk, entry))
    throw new Malformed(`its certificate is not the one that ${STAMP_ENTRY} names`);
  return { ...pair, held };
}

/** Whether the stamp entry belongs to the APK's own signature, which a signer would replace. */
export function hasOwnStamp(apk: Apk): boolean {
  const entry = apk.byKey.get(STAMP_ENTRY);
  return entry !== undefined && !(attempt(() => stampNamedBy(entry, apk)) instanceof Malformed);
}

/** Gives `undefined` for an APK with no stamp entry. */
export function readSourceStamp(
  apk: Apk,
  signatures: AppSignatures,
  checker: SignatureChecker,
): SourceStamp | Malformed | undefined {
  const entry = apk.byKey.get(STAMP_ENTRY);
  if (!entry) return undefined;
  return attempt(() => {
    const { pairId, held, value, reader } = stampNamedBy(entry, apk);
    const stamped = stampedData(signatures);
    const newest = stamped.find(({ isRequired }) => isRequired);
    if (!newest) throw new Malformed('the APK has no signature for it to sign');
    const ledger = new Ledger(value, { name: 'the source stamp', isSigned: false });
    const reading = { certificate: held.certificate, ledger, checker };
    allowCertificate(ledger, held);
    if (pairId === PAIR_ID.stampV2) verifyV2Stamp(reader, stamped, reading);
    else verifyList(ledger.frame(reader.sized()), newest, reading);
    return { entry, pairId, certificate: held.certificate, account: ledger.close() };
  });
}
