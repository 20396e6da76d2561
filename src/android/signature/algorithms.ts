/** The algorithms of schemes v2 to v4, and the lists in which signers name them. */
import { ByteReader } from '../../base/byte-reader.js';
import { enforceLimit } from '../../base/limits.js';
import type { SignatureMethod } from './public-key.js';
import { SDK, type SdkRange } from './sdk.js';

/** How the APK's contents are digested, weakest first. */
const DIGEST_KINDS = ['sha256', 'verity', 'sha512'] as const;
export type DigestKind = (typeof DIGEST_KINDS)[number];

export type Algorithm = SignatureMethod & { id: number; digest: DigestKind };

/** APK Signature Scheme v2, "Signature Algorithm IDs"; the last four are from apksig. */
export const ALGORITHMS: readonly Algorithm[] = [
  { id: 0x0101, key: 'rsa', hash: 'sha256', digest: 'sha256', saltLength: 32 },
  { id: 0x0102, key: 'rsa', hash: 'sha512', digest: 'sha512', saltLength: 64 },
  { id: 0x0103, key: 'rsa', hash: 'sha256', digest: 'sha256' },
  { id: 0x0104, key: 'rsa', hash: 'sha512', digest: 'sha512' },
  { id: 0x0201, key: 'ec', hash: 'sha256', digest: 'sha256' },
  { id: 0x0202, key: 'ec', hash: 'sha512', digest: 'sha512' },
  { id: 0x0301, key: 'dsa', hash: 'sha256', digest: 'sha256' },
  { id: 0x0421, key: 'rsa', hash: 'sha256', digest: 'verity' },
  { id: 0x0423, key: 'ec', hash: 'sha256', digest: 'verity' },
  { id: 0x0425, key: 'dsa', hash: 'sha256', digest: 'verity' },
  { id: 0x0501, key: 'ml-dsa', digest: 'sha512' },
];

export function algorithmById(id: number): Algorithm | undefined {
  return ALGORITHMS.find((algorithm) => algorithm.id === id);
}

/** A signature or a digest, with the ID of its algorithm. */
export interface Tagged {
  id: number;
  value: Buffer;
}

/** Its length, its ID and its value's length come before a value. */
export const TAGGED_HEADER = 12;

export interface KnownTagged {
  algorithm: Algorithm;
  value: Buffer;
}

/** The items of a list in which each follows its length. */
export function readList(bytes: Buffer): Buffer[] {
  const reader = new ByteReader(bytes);
  const items: Buffer[] = [];
  while (reader.remaining > 0) enforceLimit('listItems', items.push(reader.sized()));
  return items;
}

export function readTaggedList(bytes: Buffer): Tagged[] {
  return readList(bytes).map((item) => {
    const reader = new ByteReader(item);
    return { id: reader.u32(), value: reader.sized() };
  });
}

export function withKnownAlgorithm(items: Tagged[]): KnownTagged[] {
  return items.flatMap(({ id, value }) => {
    const algorithm = algorithmById(id);
    return algorithm ? [{ algorithm, value }] : [];
  });
}

export function strongest(items: KnownTagged[]): KnownTagged | undefined {
  const strength = ({ algorithm }: KnownTagged): number => DIGEST_KINDS.indexOf(algorithm.digest);
  return items.toSorted((a, b) => strength(b) - strength(a))[0];
}

function firstPlatformOf({ key, digest }: Algorithm): number {
  if (key === 'ml-dsa') return SDK['v3.2'];
  return digest === 'verity' ? SDK.v3 : SDK.v2;
}

/**
 * A platform picks the strongest signature that it knows. So these must hold: the strongest of
 * those that Android 7 knows, and of those that each later version added. Empty if the oldest
 * platform in the range knows none.
 */
export function signaturesToVerify(signatures: Tagged[], range: SdkRange): KnownTagged[] {
  const known = withKnownAlgorithm(signatures);
  const picked = [SDK.v2, SDK.v3, SDK['v3.2']]
    .filter((level) => level <= range.max)
    .flatMap(
      (level) =>
        strongest(known.filter(({ algorithm }) => firstPlatformOf(algorithm) === level)) ?? [],
    );
  return picked.some(({ algorithm }) => firstPlatformOf(algorithm) <= range.min) ? picked : [];
}
