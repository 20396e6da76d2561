/** Writes the v2 and v3 signatures (APK Signature Scheme v2 and v3, "Format"). */
import { createPublicKey, type KeyObject, sign } from 'node:crypto';
import {
  encodeSigningBlock,
  fillsWholePages,
  paddingPairFor,
  type Pair,
  PAIR_ID,
} from '../../android/apk/signing-block.js';
import { type Algorithm, ALGORITHMS } from '../../android/signature/algorithms.js';
import { ATTRIBUTE } from '../../android/signature/block-signer.js';
import type { ClassicalMethod } from '../../android/signature/public-key.js';
import { SDK } from '../../android/signature/sdk.js';
import { sized, u32 } from '../../base/bytes.js';
import { ApkgraftError } from '../../base/errors.js';
import type { Credentials } from './credentials.js';

/**
 * PKCS#1 v1.5 and not PSS, so that an RSA key gives the same bytes each time. Larger keys get
 * SHA-512.
 */
export function algorithmFor(key: KeyObject): Algorithm & ClassicalMethod {
  const { modulusLength = 0, namedCurve = 'prime256v1' } = key.asymmetricKeyDetails ?? {};
  const digest = modulusLength > 3072 || namedCurve !== 'prime256v1' ? 'sha512' : 'sha256';
  const algorithm = ALGORITHMS.filter((item) => item.key !== 'ml-dsa').find(
    (item) => item.key === key.asymmetricKeyType && item.digest === digest && !item.saltLength,
  );
  if (!algorithm)
    throw new ApkgraftError('bad-key', 'Android has no signature algorithm for this key.');
  return algorithm;
}

/**
 * @param range the platform range, which v3 states twice and v2 not at all
 * @param ending the rest of the signed data, from its attributes on
 */
function schemeValue(
  { key, chain }: Credentials,
  digest: Buffer,
  range: Buffer[],
  ending: Buffer[],
): Buffer {
  const { id, hash } = algorithmFor(key);
  const tagged = (value: Buffer): Buffer => sized(sized(u32(id), sized(value)));
  const signedData = Buffer.concat([
    tagged(digest),
    sized(...chain.map((encoded) => sized(encoded))),
    ...range,
    ...ending,
  ]);
  const publicKey = createPublicKey(key).export({ type: 'spki', format: 'der' });
  return sized(
    sized(sized(signedData), ...range, tagged(sign(hash, signedData, key)), sized(publicKey)),
  );
}

export function signingBlockFor(
  credentials: Credentials,
  digest: Buffer,
  { v2, v3 }: { v2: boolean; v3: boolean },
): Buffer {
  const pairs: Pair[] = [];
  if (v2) {
    const protection = v3 ? [sized(u32(ATTRIBUTE.strippingProtection), u32(3))] : [];
    // apksigner ends v2's signed data with one more, empty, list.
    pairs.push({
      id: PAIR_ID.v2,
      value: schemeValue(credentials, digest, [], [sized(...protection), sized()]),
    });
  }
  if (v3)
    pairs.push({
      id: PAIR_ID.v3,
      value: schemeValue(credentials, digest, [u32(SDK.v2), u32(SDK.newest)], [sized()]),
    });
  return encodeSigningBlock(fillsWholePages(pairs) ? pairs : [...pairs, paddingPairFor(pairs)]);
}
