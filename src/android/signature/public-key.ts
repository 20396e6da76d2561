/** Public keys, and the checking of signatures under them. */
import { constants, createPublicKey, type KeyObject, verify, X509Certificate } from 'node:crypto';
import { Malformed } from '../../base/failures.js';
import { enforceLimit, MIB } from '../../base/limits.js';

export type ClassicalKeyType = 'rsa' | 'ec' | 'dsa';

export interface ClassicalMethod {
  key: ClassicalKeyType;
  hash: string;
  /** Set for RSA-PSS. */
  saltLength?: number;
}

/** ML-DSA signs the data itself, and not a hash of it. */
export type SignatureMethod = ClassicalMethod | { key: 'ml-dsa' };

/**
 * The two parameter sets that Android takes, with their sizes (FIPS 204, table 2). `header` is all
 * that a DER SubjectPublicKeyInfo holds before the key (RFC 9881, section 4).
 */
const ML_DSA_SETS = [
  {
    name: 'ML-DSA-65',
    header: Buffer.from('308207b2300b0609608648016503040312038207a100', 'hex'),
    keySize: 1952,
    signatureSize: 3309,
  },
  {
    name: 'ML-DSA-87',
    header: Buffer.from('30820a32300b060960864801650304031303820a2100', 'hex'),
    keySize: 2592,
    signatureSize: 4627,
  },
] as const;

/** Node reads no ML-DSA key before version 24, so these are read here on every version. */
export class MlDsaKey {
  constructor(
    readonly parameters: (typeof ML_DSA_SETS)[number],
    readonly bytes: Buffer,
  ) {}
}

export type PublicKey = KeyObject | MlDsaKey;

export function readPublicKey(spki: Buffer): PublicKey {
  for (const parameters of ML_DSA_SETS) {
    const { header, keySize } = parameters;
    if (spki.length === header.length + keySize && header.equals(spki.subarray(0, header.length)))
      return new MlDsaKey(parameters, spki.subarray(header.length));
  }
  try {
    return createPublicKey({ key: spki, format: 'der', type: 'spki' });
  } catch {
    throw new Malformed('a public key is damaged, or of a kind that Android does not take');
  }
}

export function isSameKey(a: PublicKey, b: KeyObject): boolean {
  // OpenSSL leaves an error behind when it is asked to compare keys of two types.
  return !(a instanceof MlDsaKey) && a.asymmetricKeyType === b.asymmetricKeyType && a.equals(b);
}

function classicalSignatureHolds(
  { key: keyType, hash, saltLength }: ClassicalMethod,
  key: PublicKey,
  data: Buffer,
  signature: Buffer,
): boolean {
  if (key instanceof MlDsaKey || key.asymmetricKeyType !== keyType) return false;
  const options =
    saltLength === undefined ? key : { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength };
  try {
    return verify(hash, data, options, signature);
  } catch {
    return false;
  }
}

type MlDsaVerifier = typeof import('./ml-dsa.js').mlDsaSignatureHolds;

/** Checks the signatures of one APK, and refuses an APK that would keep it busy for long. */
export class SignatureChecker {
  private work = 0;

  private constructor(private readonly mlDsaSignatureHolds?: MlDsaVerifier) {}

  /**
   * @param material the bytes that hold the keys. ML-DSA is loaded only if they have such a key.
   */
  static async forKeysIn(material?: Buffer): Promise<SignatureChecker> {
    const hasMlDsaKey = ML_DSA_SETS.some(({ header }) => material?.includes(header));
    return new SignatureChecker(
      hasMlDsaKey ? (await import('./ml-dsa.js')).mlDsaSignatureHolds : undefined,
    );
  }

  private countCheckOf(data: Buffer): void {
    this.work += 1 + data.length / MIB;
    enforceLimit('signatureChecks', Math.ceil(this.work));
  }

  holds(method: SignatureMethod, key: PublicKey, data: Buffer, signature: Buffer): boolean {
    this.countCheckOf(data);
    if (method.key !== 'ml-dsa') return classicalSignatureHolds(method, key, data, signature);
    if (!(key instanceof MlDsaKey) || !this.mlDsaSignatureHolds) return false;
    return this.mlDsaSignatureHolds(key.parameters.name, key.bytes, data, signature);
  }

  /** Whether a classical key signed the certificate. */
  signedCertificate(key: PublicKey, certificate: Buffer): boolean {
    this.countCheckOf(certificate);
    try {
      return !(key instanceof MlDsaKey) && new X509Certificate(certificate).verify(key);
    } catch {
      return false;
    }
  }
}

const CURVE_NAMES: Record<string, string> = {
  prime256v1: 'P-256',
  secp384r1: 'P-384',
  secp521r1: 'P-521',
};

export function describeKey(key: PublicKey): string {
  if (key instanceof MlDsaKey) return key.parameters.name;
  const { modulusLength, namedCurve = '' } = key.asymmetricKeyDetails ?? {};
  const size = modulusLength ?? CURVE_NAMES[namedCurve] ?? namedCurve;
  return `${(key.asymmetricKeyType ?? 'unknown').toUpperCase()} ${size}`.trim();
}
