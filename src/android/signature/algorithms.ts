import { ByteReader } from '../../base/byte-reader.js';
import { enforceLimit } from '../../base/limits.js';
import type { SignatureMethod } from './public-key.js';
import { SDK, type SdkRange } from './sdk.js';

/** How the APK's contents are digested, weakest first. */
const DIGEST_KINDS = ['sha256', 'verity', 'sha512'] as const;
export type DigestKind = (typeof DIGEST_KINDS)[number];

export interface Algorithm extends SignatureMethod {
  id: number;
  digest: DigestKind;
}

/** The signature algorithms of schemes v2 to v4. */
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

/**
 * The signatures that some platform in the range would pick: the strongest of those that Android 7
 * knows, and the verity one that Android 9 added. Empty if the oldest platform has none.
 */
export function signaturesToVerify(signatures: Tagged[], range: SdkRange): KnownTagged[] {
  const known = withKnownAlgorithm(signatures);
  const usesVerity = ({ algorithm }: KnownTagged): boolean => algorithm.digest === 'verity';
  const classic =
    range.max >= SDK.v2 ? strongest(known.filter((item) => !usesVerity(item))) : undefined;
  const verity = range.max >= SDK.v3 ? known.find(usesVerity) : undefined;
  if (range.min < (classic ? SDK.v2 : SDK.v3)) return [];
  return [classic, verity].filter((item) => item !== undefined);
}
