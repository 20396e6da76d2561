import type { KeyObject } from 'node:crypto';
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
import { readLineage } from './lineage.js';
import { readPublicKey, signatureHolds } from './public-key.js';
import type { SdkRange } from './sdk.js';

export const ATTRIBUTE = {
  strippingProtection: 0xbeeff00d,
  lineage: 0x3ba06f8c,
  rotationMinSdk: 0x559f8b02,
  rotationOnDevRelease: 0xc2a6b3ba,
} as const;

/** The attributes that Android reads, but for the key history, with the sizes of their values. */
const ATTRIBUTE_SIZES = new Map<number, number>([
  [ATTRIBUTE.strippingProtection, 4],
  [ATTRIBUTE.rotationMinSdk, 4],
  [ATTRIBUTE.rotationOnDevRelease, 0],
]);
/** Its length and its ID come before an attribute's value. */
export const ATTRIBUTE_HEADER = 8;
/** No real signature is larger: this is one made with a 16,384-bit RSA key. */
const LARGEST_SIGNATURE = 2048;
const LARGEST_DIGEST = 64;

/** A v2, v3 or v3.1 signer whose signatures hold. Its digests are still to be recomputed. */
export interface BlockSigner {
  certificate: Certificate;

  range: SdkRange;
  digests: KnownTagged[];
  /** The digests that some platform recomputes. */
  digestKinds: DigestKind[];
  attributes: Tagged[];
  lineage?: Certificate[];
}

export function readAttributes(bytes: Buffer): Tagged[] {
  return readList(bytes).map((item) => {
    const reader = new ByteReader(item);
    return { id: reader.u32(), value: reader.rest() };
  });
}

export function numberAttributes({ attributes }: BlockSigner, id: number): number[] {
  return attributes
    .filter((item) => item.id === id)
    .map(({ value }) => new ByteReader(value).i32());
}

function readRange(reader: ByteReader, ledger: Ledger): SdkRange {
  const bytes = reader.take(8);
  ledger.allow(bytes);
  return { min: bytes.readInt32LE(), max: bytes.readInt32LE(4) };
}

/** Verifies the signatures that a platform picks, and needs every other that holds too. */
function verifyAll(
  signatures: Tagged[],
  chosen: KnownTagged[],
  key: KeyObject,
  signedData: Buffer,
  ledger: Ledger,
): void {
  for (const { algorithm, value } of withKnownAlgorithm(signatures)) {
    if (signatureHolds(algorithm, key, signedData, value))
      ledger.signature(algorithm, value, TAGGED_HEADER);
    else if (chosen.some((item) => item.value === value))
      throw new Malformed('its signature does not match the data that it signs');
    else if (value.length <= LARGEST_SIGNATURE)
      ledger.name(value, 'a signature that does not verify', false, TAGGED_HEADER);
  }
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

/**
 * Reads one signer and verifies its signatures. A v3 signer states its own platform range; a v2
 * signer is held to `v2Range`.
 */
export function readBlockSigner(
  bytes: Buffer,
  scheme: string,
  ledger: Ledger,
  v2Range?: SdkRange,
): BlockSigner {
  const outer = new ByteReader(bytes);
  const signedData = ledger.frame(outer.sized(), 8);
  ledger.name(signedData, `the signed data of the ${scheme} signature`, true);
  const range = v2Range ?? readRange(outer, ledger);
  if (range.min < 0 || range.min > range.max)
    throw new Malformed('its platform range is impossible');
  const signatures = readTaggedList(ledger.frame(outer.sized()));
  const encodedKey = outer.sized();

  if (signatures.length === 0) throw new Malformed('it has no signature');
  const chosen = signaturesToVerify(signatures, range);
  if (chosen.length === 0)
    throw new Malformed('it has no signature of a kind that Android supports');
  verifyAll(signatures, chosen, readPublicKey(encodedKey), signedData, ledger);

  const signed = new ByteReader(signedData);
  const digests = readTaggedList(ledger.frame(signed.sized()));
  const chain = readList(ledger.frame(signed.sized())).map(holdCertificate);
  const signedRange = v2Range ?? readRange(signed, ledger);
  const attributes = readAttributes(ledger.frame(signed.sized()));
  const [own] = chain;
  if (!own) throw new Malformed('it has no certificate');
  const { certificate } = own;
  if (!holdsKey(certificate, encodedKey))
    throw new Malformed('its certificate is not for the key that signed');
  if (signedRange.min !== range.min || signedRange.max !== range.max) {
    throw new Malformed('its platform range is not the one that it signed');
  }
  if (digests.map(({ id }) => id).join() !== signatures.map(({ id }) => id).join()) {
    throw new Malformed('its signatures and its digests name different algorithms');
  }
  ledger.need(encodedKey, 4);
  allowChain(ledger, own, chain, true, 4);

  const lineages = v2Range ? [] : attributes.filter(({ id }) => id === ATTRIBUTE.lineage);
  const signer = {
    certificate,
    range,
    digests: withKnownAlgorithm(digests),
    digestKinds: chosen.map(({ algorithm }) => algorithm.digest),
    attributes,
    lineage: lineages
      .map(({ value }) => readLineage(ledger.frame(value, ATTRIBUTE_HEADER), certificate, ledger))
      .at(-1),
  };
  accountForSignedData(signer, signed.rest(), ledger);
  return signer;
}
