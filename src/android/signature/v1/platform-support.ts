/**
 * Which Android versions accept which pairing of a PKCS#7 digest and signature algorithm. The
 * levels are those of the table in apksig's V1SchemeVerifier.
 */
import type { ClassicalKeyType, ClassicalMethod } from '../public-key.js';
import { SDK, type SdkRange } from '../sdk.js';

export const DIGEST_OIDS: Record<string, string> = {
  '1.2.840.113549.2.5': 'md5',
  '1.3.14.3.2.26': 'sha1',
  '2.16.840.1.101.3.4.2.4': 'sha224',
  '2.16.840.1.101.3.4.2.1': 'sha256',
  '2.16.840.1.101.3.4.2.2': 'sha384',
  '2.16.840.1.101.3.4.2.3': 'sha512',
};

/** Some identifiers name only the key type, and leave the hash to the digest algorithm. */
export const SIGNATURE_OIDS: Record<string, { key: ClassicalKeyType; hash?: string }> = {
  '1.2.840.113549.1.1.1': { key: 'rsa' },
  '1.2.840.113549.1.1.4': { key: 'rsa', hash: 'md5' },
  '1.2.840.113549.1.1.5': { key: 'rsa', hash: 'sha1' },
  '1.2.840.113549.1.1.14': { key: 'rsa', hash: 'sha224' },
  '1.2.840.113549.1.1.11': { key: 'rsa', hash: 'sha256' },
  '1.2.840.113549.1.1.12': { key: 'rsa', hash: 'sha384' },
  '1.2.840.113549.1.1.13': { key: 'rsa', hash: 'sha512' },
  '1.2.840.10040.4.1': { key: 'dsa' },
  '1.2.840.10040.4.3': { key: 'dsa', hash: 'sha1' },
  '2.16.840.1.101.3.4.3.1': { key: 'dsa', hash: 'sha224' },
  '2.16.840.1.101.3.4.3.2': { key: 'dsa', hash: 'sha256' },
  '1.2.840.10045.2.1': { key: 'ec' },
  '1.2.840.10045.4.1': { key: 'ec', hash: 'sha1' },
  '1.2.840.10045.4.3.1': { key: 'ec', hash: 'sha224' },
  '1.2.840.10045.4.3.2': { key: 'ec', hash: 'sha256' },
  '1.2.840.10045.4.3.3': { key: 'ec', hash: 'sha384' },
  '1.2.840.10045.4.3.4': { key: 'ec', hash: 'sha512' },
};

type FirstLevels = Record<string, [keyOnly: number, withHash: number]>;
const NEVER = Infinity;

/** The API level since which each digest works, by how the signature algorithm is named. */
const SUPPORTED_SINCE: Record<ClassicalKeyType, FirstLevels> = {
  rsa: {
    md5: [0, 21],
    sha1: [0, 0],
    sha224: [21, 21],
    sha256: [18, 18],
    sha384: [18, 21],
    sha512: [18, 21],
  },
  dsa: { sha1: [0, 9], sha224: [22, 21], sha256: [22, 21] },
  ec: { sha1: [18, 18], sha224: [21, 21], sha256: [18, 21], sha384: [18, 21], sha512: [18, 21] },
};
/** These worked with RSA up to API 8, and then not for a while. */
const RSA_UNTIL_API_8 = ['md5', 'sha224', 'sha256'];
/** A signature hash other than the digest passed from API 21 to 23; with RSA these only on 21. */
const RSA_MISMATCHES_ON_API_21_ONLY = ['sha224 sha256', 'sha256 sha1', 'sha512 sha384'];

function supportedRanges(
  digest: string,
  key: ClassicalKeyType,
  hash: string | undefined,
): SdkRange[] {
  if (hash !== undefined && hash !== digest) {
    const isBrief = key === 'rsa' && RSA_MISMATCHES_ON_API_21_ONLY.includes(`${digest} ${hash}`);
    return [{ min: 21, max: isBrief ? 21 : 23 }];
  }
  const since = SUPPORTED_SINCE[key][digest]?.[hash === undefined ? 0 : 1] ?? NEVER;
  const early = key === 'rsa' && RSA_UNTIL_API_8.includes(digest) ? [{ min: 0, max: 8 }] : [];
  return [...early, { min: since, max: SDK.newest }];
}

export interface JarAlgorithm extends ClassicalMethod {
  digest: string;
  isSupported: boolean;
  /** The level from which every later platform accepts it. */
  supportedSince?: number;
}

export function jarAlgorithm(
  digestOid: string,
  signatureOid: string,
  range: SdkRange,
): JarAlgorithm | undefined {
  const digest = DIGEST_OIDS[digestOid];
  const named = SIGNATURE_OIDS[signatureOid];
  if (!digest || !named) return undefined;
  const ranges = supportedRanges(digest, named.key, named.hash);
  return {
    digest,
    key: named.key,
    hash: named.hash ?? digest,
    isSupported: ranges.some(({ min, max }) => min <= range.min && range.max <= max),
    supportedSince: ranges.find(({ min, max }) => min !== NEVER && max === SDK.newest)?.min,
  };
}
