/**
 * One signer in the signing block (APK Signature Scheme v2 and v3, "Format" and "Verification").
 */
import { ByteReader } from '../../base/byte-reader.js';
import { isZero } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import {
  type DigestKind,
  type KnownTagged,
  readList,
  readTaggedList,
  signaturesToVerify,
  type Tagged,
  TAGGED_HEADER,
  withKnownAlgorithm,
} from './algorithms.js';
import { type Certificate, holdsKey } from './certificate.js';
import { allowChain, holdCertificate } from './certificate-chain.js';
import type { Ledger } from './ledger.js';
import { type LineageCertificate, readLineage } from './lineage.js';
import { MlDsaKey, type PublicKey, readPublicKey, type SignatureChecker } from './public-key.js';
import { isSameRange, rangeFrom, SDK, type SdkRange } from './sdk.js';

export type BlockSchemeName = 'v2' | 'v3' | 'v3.1' | 'v3.2';

/** From apksig's V2SchemeConstants and V3SchemeConstants. */
export const ATTRIBUTE = {
  /** In v2: the number of a newer scheme that must be there too. */
  strippingProtection: 0xbeeff00d,
  lineage: 0x3ba06f8c,
  /** In v3: where v3.1 starts. */
  rotationMinSdk: 0x559f8b02,
  /** The signer's first level is that of a preview, which shares it with the release before. */
  startsOnPreview: 0xc2a6b3ba,
  /** In v3 and v3.1: where v3.2 starts and ends. */
  hybridMinSdk: 0xbf940529,
  hybridMaxSdk: 0x9f06b79c,
} as const;

/** The attributes that Android reads, but for the key history, with the sizes of their values. */
const ATTRIBUTE_SIZES = new Map<number, number>([
  [ATTRIBUTE.strippingProtection, 4],
  [ATTRIBUTE.rotationMinSdk, 4],
  [ATTRIBUTE.startsOnPreview, 0],
  [ATTRIBUTE.hybridMinSdk, 4],
  [ATTRIBUTE.hybridMaxSdk, 4],
]);
/** Its length and its ID come before an attribute's value. */
export const ATTRIBUTE_HEADER = 8;
/** No classical signature is larger: this is one made with a 16,384-bit RSA key. */
const LARGEST_SIGNATURE = 2048;
const LARGEST_DIGEST = 64;

/** A signer whose signatures hold. Its digests are still to be recomputed. */
export interface BlockSigner {
  certificate: Certificate;
  range: SdkRange;
  digests: KnownTagged[];
  /** The digests that some platform recomputes. */
  digestKinds: DigestKind[];
  attributes: Tagged[];
  lineage?: LineageCertificate[];
}

/** What the signers of one scheme are read with. */
export interface SchemeReading {
  name: BlockSchemeName;
  /**
   * The platforms that the APK is verified for. A v2 signer states no range, and is held to these.
   */
  range: SdkRange;
  ledger: Ledger;
  checker: SignatureChecker;
}

export function readAttributes(bytes: Buffer): Tagged[] {
  return readList(bytes).map((item) => {
    const reader = new ByteReader(item);
    return { id: reader.u32(), value: reader.rest() };
  });
}

export function hasAttribute({ attributes }: BlockSigner, id: number): boolean {
  return attributes.some((item) => item.id === id);
}

export function numberAttributes({ attributes }: BlockSigner, id: number): number[] {
  return attributes
    .filter((item) => item.id === id)
    .map(({ value }) => new ByteReader(value).i32());
}

/**
 * The unsigned copy of a signer's range, by which a platform decides whether to read the signer.
 */
export function unverifiedRangeOf(encodedSigner: Buffer): SdkRange {
  const reader = new ByteReader(encodedSigner);
  reader.sized();
  return { min: reader.i32(), max: reader.i32() };
}

function readRange(reader: ByteReader, { name, range, ledger }: SchemeReading): SdkRange {
  if (name === 'v2') return rangeFrom(SDK.v2, range);
  const bytes = reader.take(8);
  ledger.allow(bytes);
  return { min: bytes.readInt32LE(), max: bytes.readInt32LE(4) };
}

/**
 * Verifies the signatures that a platform picks, and returns those. Any other that holds is needed
 * too.
 */
function verifySignedData(
  signedData: Buffer,
  { signatures, key, range }: { signatures: Tagged[]; key: PublicKey; range: SdkRange },
  { name, ledger, checker }: SchemeReading,
): KnownTagged[] {
  if (signatures.length === 0) throw new Malformed('it has no signature');
  if (key instanceof MlDsaKey && name !== 'v3.2')
    throw new Malformed('it has an ML-DSA key, which Android takes only in a v3.2 signature');
  const picked = signaturesToVerify(
    signatures,
    name === 'v3.2' ? rangeFrom(SDK['v3.2'], range) : range,
  );
  if (picked.length === 0)
    throw new Malformed('it has no signature of a kind that Android supports');

  for (const { algorithm, value } of withKnownAlgorithm(signatures)) {
    if (checker.holds(algorithm, key, signedData, value)) {
      ledger.signature(algorithm, value, TAGGED_HEADER);
    } else if (picked.some((item) => item.value === value)) {
      throw new Malformed('its signature does not match the data that it signs');
    } else if (value.length <= LARGEST_SIGNATURE) {
      const place = { name: 'a signature that does not verify', isSigned: false };
      ledger.label(value, place, TAGGED_HEADER);
    }
  }
  return picked;
}

function lineageIn(
  attributes: Tagged[],
  certificate: Certificate,
  { name, ledger, checker }: SchemeReading,
): LineageCertificate[] | undefined {
  const [attribute, repeated] = attributes.filter(({ id }) => id === ATTRIBUTE.lineage);
  if (name === 'v2' || !attribute) return undefined;
  if (repeated) throw new Malformed('it has more than one key history');
  return readLineage(ledger.frame(attribute.value, ATTRIBUTE_HEADER), certificate, ledger, checker);
}

function accountForSignedData(
  { digests, digestKinds, attributes }: BlockSigner,
  rest: Buffer,
  ledger: Ledger,
): void {
  digests.forEach(({ algorithm, value }, index) => {
    const isFirst = digests.findIndex((other) => other.algorithm === algorithm) === index;
    if (digestKinds.includes(algorithm.digest)) ledger.need(value, TAGGED_HEADER);
    else if (isFirst && value.length <= LARGEST_DIGEST) ledger.allow(value, TAGGED_HEADER);
  });
  for (const [id, size] of ATTRIBUTE_SIZES) {
    const value = attributes.find((item) => item.id === id)?.value;
    if (value?.length === size) ledger.allow(value, ATTRIBUTE_HEADER);
  }
  // apksigner ends v2's signed data with one more, empty, list.
  if (rest.length === 4 && isZero(rest)) ledger.need(rest);
}

/** Reads one signer, and verifies its signatures before it reads what they sign. */
export function readBlockSigner(bytes: Buffer, reading: SchemeReading): BlockSigner {
  const { name, ledger, checker } = reading;
  const outer = new ByteReader(bytes);
  const signedData = ledger.frame(outer.sized(), 8);
  ledger.label(signedData, { name: `the signed data of the ${name} signature`, isSigned: true });
  const range = readRange(outer, reading);
  if (range.min < 0 || range.min > range.max)
    throw new Malformed('its range of API levels is impossible');
  const signatures = readTaggedList(ledger.frame(outer.sized()));
  const encodedKey = outer.sized();
  const key = readPublicKey(encodedKey);
  const picked = verifySignedData(signedData, { signatures, key, range }, reading);

  const signed = new ByteReader(signedData);
  const digests = readTaggedList(ledger.frame(signed.sized()));
  const chain = readList(ledger.frame(signed.sized())).map((encoded) =>
    holdCertificate(encoded, { before: 4, isSigned: true }),
  );
  const signedRange = readRange(signed, reading);
  const attributes = readAttributes(ledger.frame(signed.sized()));
  const [own] = chain;
  if (!own) throw new Malformed('it has no certificate');
  const { certificate } = own;
  if (!holdsKey(certificate, encodedKey))
    throw new Malformed('its certificate is not for the key that signed');
  if (!isSameRange(signedRange, range))
    throw new Malformed('its range of API levels is not the one that it signed');
  // The list of signatures is not signed, so this keeps a strong one from being taken out.
  if (digests.map(({ id }) => id).join() !== signatures.map(({ id }) => id).join())
    throw new Malformed('its signatures and its digests name different algorithms');
  ledger.need(encodedKey, 4);
  allowChain(ledger, checker, own, chain);

  const signer = {
    certificate,
    range,
    digests: withKnownAlgorithm(digests),
    digestKinds: picked.map(({ algorithm }) => algorithm.digest),
    attributes,
    lineage: lineageIn(attributes, certificate, reading),
  };
  accountForSignedData(signer, signed.rest(), ledger);
  return signer;
}
