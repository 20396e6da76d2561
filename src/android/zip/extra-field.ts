/** Extra fields (APPNOTE.TXT, 4.5.1), and the padding that Android's tools put in them. */
import { isZero, memoized, u16, withoutTrailingZeros } from '../../base/bytes.js';

/** apksigner's field: a u16 alignment, and then zeros (apksig's ApkSigner). */
const ALIGNMENT_FIELD_ID = 0xd935;
/** A field's ID and size. */
export const FIELD_HEADER_SIZE = 4;
/** An alignment field's ID, size and value, before its zeros. */
export const ALIGNMENT_HEADER_SIZE = 6;
/** Tools write up to four fields. Past this many parts, the rest counts as one field. */
const MOST_PARTS = 8;

/** Empty padding in an extra field: plain zeros, or an alignment field whose padding is zero. */
export interface ExtraPadding {
  alignment?: number;
  zeros: number;
}

export interface ExtraData {
  bytes: Buffer;
  /** Missing for a tail that is not a well-formed field. */
  id?: number;
}

export type ExtraPart = ExtraPadding | ExtraData;

export function isData(part: ExtraPart): part is ExtraData {
  return 'bytes' in part;
}

function asAlignment(field: Buffer): ExtraPadding | undefined {
  if (field.length < ALIGNMENT_HEADER_SIZE || !isZero(field.subarray(ALIGNMENT_HEADER_SIZE)))
    return undefined;
  const alignment = field.readUInt16LE(4);
  return isAlignment(alignment)
    ? { alignment, zeros: field.length - ALIGNMENT_HEADER_SIZE }
    : undefined;
}

/** Zero or a power of two. */
export function isAlignment(value: number): boolean {
  return (value & (value - 1)) === 0;
}

/** Splits an extra field into padding and the rest. The parts' bytes add up to the field. */
export const splitExtra = memoized((extra: Buffer): readonly ExtraPart[] => {
  const parts: ExtraPart[] = [];
  if (extra.length === 0) return parts;
  const dataEnd = withoutTrailingZeros(extra).length;
  let at = 0;
  let alignmentFields = 0;
  while (at < dataEnd) {
    const start = at;
    while (at + 4 <= dataEnd && extra.readUInt32LE(at) === 0) at += 4;
    if (at > start) parts.push({ zeros: at - start });

    const fieldEnd = at + 4 <= extra.length ? at + 4 + extra.readUInt16LE(at + 2) : Infinity;
    if (fieldEnd > extra.length) {
      parts.push({ bytes: extra.subarray(at, dataEnd) });
      at = dataEnd;
      break;
    }
    const id = extra.readUInt16LE(at);
    const end = parts.length < MOST_PARTS ? fieldEnd : Math.max(fieldEnd, dataEnd);
    const bytes = extra.subarray(at, end);
    // Only the first counts as padding: a row of them could spell a payload with their values.
    const isFirstAlignment = id === ALIGNMENT_FIELD_ID && alignmentFields++ === 0;
    parts.push((isFirstAlignment ? asAlignment(bytes) : undefined) ?? { id, bytes });
    at = end;
  }
  if (at < extra.length) parts.push({ zeros: extra.length - at });
  return parts;
});

export const statedAlignment = memoized(
  (extra: Buffer): number | undefined =>
    splitExtra(extra).flatMap((part) => (isData(part) ? [] : (part.alignment ?? [])))[0],
);

/** The fields that are not padding. */
export const dataParts = memoized((extra: Buffer): readonly ExtraData[] =>
  splitExtra(extra).filter(isData),
);

export function paddingLength({ alignment, zeros }: ExtraPadding): number {
  return zeros + (alignment === undefined ? 0 : ALIGNMENT_HEADER_SIZE);
}

export function alignmentHeader(alignment: number, zeros: number): Buffer {
  return Buffer.concat([u16(ALIGNMENT_FIELD_ID), u16(2 + zeros), u16(alignment)]);
}

/** Bytes that pose as padding, or as nothing at all, yet are not zero. */
export function strayPart({ id, bytes }: ExtraData): Buffer | undefined {
  if (id === undefined) return bytes;
  if (id === ALIGNMENT_FIELD_ID) {
    const padding = bytes.subarray(ALIGNMENT_HEADER_SIZE);
    return isZero(padding) ? bytes : padding;
  }
  const value = bytes.subarray(FIELD_HEADER_SIZE);
  return id === 0 && !isZero(value) ? value : undefined;
}
