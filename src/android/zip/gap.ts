import { isZero } from '../../base/bytes.js';
import { readBytes, type Source } from '../../base/io/source.js';
import { LOCAL, MAX_U16 } from './records.js';

/**
 * Empty bytes between entries: a run of zeros, or a virtual entry of that total size. zipflinger
 * fills holes with those: a local header with no name, no data and an extra field of zeros.
 */
export type Filler = { zeros: number } | { virtualEntry: number };

export const VIRTUAL_ENTRY_SIZES = { min: LOCAL.size, max: LOCAL.size + MAX_U16 };

const ZIPFLINGER_DATE_TIME = 0x02210821;

export function virtualEntryHeader(totalSize: number): Buffer {
  const header = Buffer.alloc(LOCAL.size);
  header.writeUInt32LE(LOCAL.signature);
  header.writeUInt32LE(ZIPFLINGER_DATE_TIME, LOCAL.dosDateTime);
  header.writeUInt16LE(totalSize - LOCAL.size, LOCAL.extraLength);
  return header;
}

function countZeros(source: Source, start: number, end: number): number {
  let at = start;
  for (let step = 256; at < end; step = Math.min(step * 16, 1 << 20)) {
    const bytes = readBytes(source, at, Math.min(step, end - at));
    if (!isZero(bytes)) return at - start + bytes.findIndex((byte) => byte !== 0);
    at += bytes.length;
  }
  return at - start;
}

function virtualEntrySize(source: Source, at: number, end: number): number | undefined {
  if (at + LOCAL.size > end) return undefined;
  const header = readBytes(source, at, LOCAL.size);
  const size = LOCAL.size + header.readUInt16LE(LOCAL.extraLength);
  const isVirtual =
    at + size <= end &&
    header.equals(virtualEntryHeader(size)) &&
    countZeros(source, at + LOCAL.size, at + size) === size - LOCAL.size;
  return isVirtual ? size : undefined;
}

export interface Gap {
  fillers: Filler[];
  /** Where bytes that are not padding begin. The fillers then end in zeros that stand for them. */
  strayOffset?: number;
}

export function readGap(source: Source, start: number, end: number): Gap {
  // A real hole takes one filler for each 64 KiB. Far more is not padding, and would cost memory.
  const mostFillers = 16 + (end - start) / 1024;
  const fillers: Filler[] = [];
  let at = start;
  while (at < end) {
    const zeros = countZeros(source, at, end);
    const virtualEntry = zeros === 0 ? virtualEntrySize(source, at, end) : undefined;
    if ((zeros === 0 && virtualEntry === undefined) || fillers.length >= mostFillers) {
      return { fillers: [...fillers, { zeros: end - at }], strayOffset: at };
    }
    fillers.push(virtualEntry === undefined ? { zeros } : { virtualEntry });
    at += virtualEntry ?? zeros;
  }
  return { fillers };
}
