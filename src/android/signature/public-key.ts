import { constants, createPublicKey, type KeyObject, verify } from 'node:crypto';
import { Malformed } from '../../base/failures.js';

export type KeyType = 'rsa' | 'ec' | 'dsa';

export interface SignatureMethod {
  key: KeyType;
  hash: string;
  /** Set for RSA-PSS. */
  saltLength?: number;
}

/** One APK holds the same key up to six times, and OpenSSL is slow to decode it. */
let last: { spki: Buffer; key: KeyObject } | undefined;

export function readPublicKey(spki: Buffer): KeyObject {
  if (last?.spki.equals(spki)) return last.key;
  try {
    last = {
      spki: Buffer.from(spki),
      key: createPublicKey({ key: spki, format: 'der', type: 'spki' }),
    };
    return last.key;
  } catch {
    throw new Malformed('a public key cannot be read');
  }
}

export function isSameKey(a: KeyObject, b: KeyObject): boolean {
  // OpenSSL leaves an error behind when it is asked to compare keys of two types.
  return a === b || (a.asymmetricKeyType === b.asymmetricKeyType && a.equals(b));
}

export function signatureHolds(
  method: SignatureMethod,
  key: KeyObject,
  data: Buffer,
  signature: Buffer,
): boolean {
  if (key.asymmetricKeyType !== method.key) return false;
  const { hash, saltLength } = method;
  const options =
    saltLength === undefined ? key : { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength };
  try {
    return verify(hash, data, options, signature);
  } catch {
    return false;
  }
}

const CURVE_NAMES: Record<string, string> = {
  prime256v1: 'P-256',
  secp384r1: 'P-384',
  secp521r1: 'P-521',
};

export function describeKey(key: KeyObject): string {
  const { modulusLength, namedCurve = '' } = key.asymmetricKeyDetails ?? {};
  return `${(key.asymmetricKeyType ?? 'unknown').toUpperCase()} ${modulusLength ?? CURVE_NAMES[namedCurve] ?? namedCurve}`.trim();
}
