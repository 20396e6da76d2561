/**
 * The APK Signing Block: pairs of an ID and a value (APK Signature Scheme v2, "APK Signing Block").
 */
import { ByteReader } from '../../base/byte-reader.js';
import { paddingTo, u32, u64 } from '../../base/bytes.js';
import { readBytes, type Source } from '../../base/io/source.js';
import { enforceLimit } from '../../base/limits.js';
import type { EndRecord } from '../zip/end-record.js';

const MAGIC = Buffer.from('APK Sig Block 42');
const FOOTER_SIZE = 8 + MAGIC.length;
export const PAIR_HEADER_SIZE = 12;
export const PAGE_SIZE = 4096;

export const PAIR_ID = {
  v2: 0x7109871a,
  v3: 0xf05368c0,
  'v3.1': 0x1b93ad61,
  'v3.2': 0x70e1c89f,
  padding: 0x42726577,
  stampV1: 0x2b09189e,
  stampV2: 0x6dff800d,
  frosting: 0x2146444e,
  playProtection: 0xfa1cfabe,
  dependencyMetadata: 0x504b4453,
  walle: 0x71777777,
  apkpacker: 0x71cccccc,
  vasdolly: 0x881155ff,
  packerNg: 0x7a786b21,
} as const;

const PAIR_NAMES = new Map<number, string>([
  [PAIR_ID.v2, 'v2 signature'],
  [PAIR_ID.v3, 'v3 signature'],
  [PAIR_ID['v3.1'], 'v3.1 signature'],
  [PAIR_ID['v3.2'], 'v3.2 signature'],
  [PAIR_ID.padding, 'padding'],
  [PAIR_ID.stampV1, 'source stamp v1'],
  [PAIR_ID.stampV2, 'source stamp v2'],
  [PAIR_ID.frosting, 'Google Play frosting'],
  [PAIR_ID.playProtection, 'Google Play automatic protection'],
  [PAIR_ID.dependencyMetadata, 'dependency metadata'],
  [PAIR_ID.walle, 'Walle channel'],
  [PAIR_ID.apkpacker, 'ApkPacker channel'],
  [PAIR_ID.vasdolly, 'VasDolly channel'],
  [PAIR_ID.packerNg, 'packer-ng channel'],
]);

export const SCHEME_PAIR_IDS: readonly number[] = [
  PAIR_ID.v2,
  PAIR_ID.v3,
  PAIR_ID['v3.1'],
  PAIR_ID['v3.2'],
];
export const STAMP_PAIR_IDS: readonly number[] = [PAIR_ID.stampV2, PAIR_ID.stampV1];

export interface Pair {
  id: number;
  value: Buffer;
}

export interface SigningBlock {
  offset: number;
  bytes: Buffer;
  pairs: Pair[];
  /** What follows the last well-formed pair. Android never reads it. */
  unparsed: Buffer;
}

export function pairName(id: number): string {
  return PAIR_NAMES.get(id) ?? 'unknown';
}

export function findPair(block: SigningBlock | undefined, id: number): Buffer | undefined {
  return block?.pairs.find((pair) => pair.id === id)?.value;
}

/** Gives `undefined` unless `bytes` is exactly one block. */
export function parseSigningBlock(bytes: Buffer, offset: number): SigningBlock | undefined {
  if (bytes.length < 8 + FOOTER_SIZE) return undefined;
  const size = u64(bytes.length - 8);
  const isFramed =
    bytes.subarray(0, 8).equals(size) &&
    bytes.subarray(-FOOTER_SIZE).equals(Buffer.concat([size, MAGIC]));
  if (!isFramed) return undefined;

  const reader = new ByteReader(bytes.subarray(8, -FOOTER_SIZE));
  const pairs: Pair[] = [];
  while (reader.remaining >= PAIR_HEADER_SIZE) {
    const length = reader.u64();
    if (length < 4 || length > reader.remaining) {
      reader.position -= 8;
      break;
    }
    pairs.push({ id: reader.u32(), value: reader.take(length - 4) });
    enforceLimit('pairs', pairs.length);
  }
  return { offset, bytes, pairs, unparsed: reader.rest() };
}

/** As on Android, a block that is misplaced or badly framed is no block at all. */
export function readSigningBlock(source: Source, end: EndRecord): SigningBlock | undefined {
  const { directoryOffset } = end;
  if (directoryOffset + end.directorySize !== end.offset || directoryOffset < 8 + FOOTER_SIZE) {
    return undefined;
  }
  const footer = new ByteReader(readBytes(source, directoryOffset - FOOTER_SIZE, FOOTER_SIZE));
  const size = footer.u64() + 8;
  if (!footer.rest().equals(MAGIC) || size > directoryOffset) return undefined;
  enforceLimit('signingBlock', size);
  return parseSigningBlock(readBytes(source, directoryOffset - size, size), directoryOffset - size);
}

/** Whether something that ends like a block lies before the directory, however broken. */
export function endsLikeBlock(source: Source, { directoryOffset }: EndRecord): boolean {
  return (
    directoryOffset >= MAGIC.length &&
    readBytes(source, directoryOffset - MAGIC.length, MAGIC.length).equals(MAGIC)
  );
}

function blockSize(pairs: Pair[]): number {
  return pairs.reduce((size, pair) => size + PAIR_HEADER_SIZE + pair.value.length, 8 + FOOTER_SIZE);
}

export function encodeSigningBlock(pairs: Pair[]): Buffer {
  const size = u64(blockSize(pairs) - 8);
  const body = pairs.flatMap(({ id, value }) => [u64(4 + value.length), u32(id), value]);
  return Buffer.concat([size, ...body, size, MAGIC]);
}

export function fillsWholePages(pairs: Pair[]): boolean {
  return blockSize(pairs) % PAGE_SIZE === 0;
}

/** The padding pair that makes a block of these pairs a multiple of 4096. */
export function paddingPairFor(pairs: Pair[], sparePages = 0): Pair {
  const zeros = paddingTo(PAGE_SIZE, blockSize(pairs) + PAIR_HEADER_SIZE) + sparePages * PAGE_SIZE;
  return { id: PAIR_ID.padding, value: Buffer.alloc(zeros) };
}
