import { ByteReader } from '../base/byte-reader.js';
import { isZero } from '../base/bytes.js';
import { Malformed } from '../base/failures.js';
import {
  type DigestKind,
  type KnownTagged,
  readList,
  readTaggedList,
  signaturesToVerify,
  type Tagged,
  withKnownAlgorithm,
} from './algorithms.js';
import { type Certificate, holdsKey, readCertificate } from './certificate.js';
import { readLineage } from './lineage.js';
import { readPublicKey, signatureHolds } from './public-key.js';
import type { SdkRange } from './sdk.js';

export const ATTRIBUTE = {
  strippingProtection: 0xbeeff00d,
  lineage: 0x3ba06f8c,
  rotationMinSdk: 0x559f8b02,
  rotationOnDevRelease: 0xc2a6b3ba,
} as const;

/** No real signature is larger: this is one made with a 16,384-bit RSA key. */
const LARGEST_SIGNATURE = 2048;

/** A v2, v3 or v3.1 signer whose signatures hold. Its digests are still to be recomputed. */
export interface BlockSigner {
  certificate: Certificate;
  chain: Certificate[];
  range: SdkRange;
  digests: KnownTagged[];
  /** The digests that some platform recomputes. */
  digestKinds: DigestKind[];
  attributes: Tagged[];
  lineage?: Certificate[];
  /** Bytes beside the signed data that nothing vouches for and nothing reads. */
  slack: number;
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

export function slackIn(bytes: Buffer): number {
  return isZero(bytes) ? 0 : bytes.length;
}

function readRange(reader: ByteReader): SdkRange {
  return { min: reader.i32(), max: reader.i32() };
}

/** Whatever in the list is not a signature of a known algorithm and a plausible size. */
function slackInSignatures(list: Buffer, signatures: Tagged[]): number {
  const plausible = withKnownAlgorithm(signatures).filter(
    ({ value }) => value.length <= LARGEST_SIGNATURE,
  );
  return plausible.reduce(
    (rest, { value }) => rest - value.length,
    list.length - signatures.length * 12,
  );
}

/**
 * Reads one signer and verifies its signatures. A v3 signer states its own platform range; a v2
 * signer is held to `v2Range`.
 */
export function readBlockSigner(bytes: Buffer, v2Range?: SdkRange): BlockSigner {
  const outer = new ByteReader(bytes);
  const signedData = outer.sized();
  const range = v2Range ?? readRange(outer);
  if (range.min < 0 || range.min > range.max)
    throw new Malformed('its platform range is impossible');
  const signatureList = outer.sized();
  const signatures = readTaggedList(signatureList);
  const encodedKey = outer.sized();

  if (signatures.length === 0) throw new Malformed('it has no signature');
  const chosen = signaturesToVerify(signatures, range);
  if (chosen.length === 0)
    throw new Malformed('it has no signature of a kind that Android supports');
  const key = readPublicKey(encodedKey);
  if (!chosen.every(({ algorithm, value }) => signatureHolds(algorithm, key, signedData, value))) {
    throw new Malformed('its signature does not match the data that it signs');
  }

  const signed = new ByteReader(signedData);
  const digests = readTaggedList(signed.sized());
  const chain = readList(signed.sized()).map(readCertificate);
  const signedRange = v2Range ?? readRange(signed);
  const attributes = readAttributes(signed.sized());
  const [certificate] = chain;
  if (!certificate) throw new Malformed('it has no certificate');
  if (!holdsKey(certificate, encodedKey))
    throw new Malformed('its certificate is not for the key that signed');
  if (signedRange.min !== range.min || signedRange.max !== range.max) {
    throw new Malformed('its platform range is not the one that it signed');
  }
  if (digests.map(({ id }) => id).join() !== signatures.map(({ id }) => id).join()) {
    throw new Malformed('its signatures and its digests name different algorithms');
  }

  const lineages = v2Range ? [] : attributes.filter(({ id }) => id === ATTRIBUTE.lineage);
  return {
    certificate,
    chain,
    range,
    digests: withKnownAlgorithm(digests),
    digestKinds: chosen.map(({ algorithm }) => algorithm.digest),
    attributes,
    lineage: lineages.map(({ value }) => readLineage(value, certificate)).at(-1),
    slack: slackIn(outer.rest()) + slackInSignatures(signatureList, signatures),
  };
}
