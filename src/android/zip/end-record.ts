/**
 * The end of central directory record (APPNOTE.TXT, 4.3.16), and ZIP64's locator before it
 * (4.3.15).
 */
import { ApkgraftError } from '../../base/errors.js';
import { Malformed } from '../../base/failures.js';
import { readBytes, type Source } from '../../base/io/source.js';
import { formatBytes } from '../../base/words.js';
import { END, MAX_U16, MAX_U32 } from './records.js';

const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const END_MAGIC = Buffer.from('PK\x05\x06', 'latin1');

export interface EndRecord {
  offset: number;
  /** The record with its comment. */
  bytes: Buffer;
  comment: Buffer;
  entryCount: number;
  directoryOffset: number;
  directorySize: number;
}

export function zip64Refusal(source: Source): ApkgraftError {
  return new ApkgraftError(
    'limit-exceeded',
    `${source.name} is a ZIP64 archive. APK signatures do not support ZIP64: the limits are 65,535 entries and 4 GiB.`,
  );
}

/**
 * As in apksig's ZipUtils: the record nearest the end whose comment runs exactly to the file's end.
 */
function locate(tail: Buffer, fileSize: number): number {
  let trailing = 0;
  for (let at = tail.length - END.size; at >= 0; at--) {
    at = tail.lastIndexOf(END_MAGIC, at);
    if (at < 0) break;
    const after = tail.length - at - END.size - tail.readUInt16LE(at + END.commentLength);
    if (after === 0) return at;
    if (after > 0) trailing ||= after;
  }
  throw new Malformed(
    trailing > 0
      ? `it has ${formatBytes(trailing)} after the end of the archive, or it was cut off`
      : `its end is missing, so it was probably cut off (after ${formatBytes(fileSize)})`,
  );
}

export function readEndRecord(source: Source): EndRecord {
  const tailSize = Math.min(source.size, ZIP64_LOCATOR.size + END.size + MAX_U16);
  const tail = readBytes(source, source.size - tailSize, tailSize);
  const at = locate(tail, source.size);
  const bytes = tail.subarray(at);
  const record = {
    offset: source.size - bytes.length,
    bytes,
    comment: bytes.subarray(END.size),
    entryCount: bytes.readUInt16LE(END.entries),
    directoryOffset: bytes.readUInt32LE(END.directoryOffset),
    directorySize: bytes.readUInt32LE(END.directorySize),
  };
  const directoryEnd = record.directoryOffset + record.directorySize;
  const hasLocator =
    directoryEnd !== record.offset &&
    at >= ZIP64_LOCATOR.size &&
    tail.readUInt32LE(at - ZIP64_LOCATOR.size) === ZIP64_LOCATOR.signature;
  if (hasLocator || record.directoryOffset === MAX_U32) throw zip64Refusal(source);
  if (
    bytes.readUInt32LE(END.disks) !== 0 ||
    bytes.readUInt16LE(END.entriesOnDisk) !== record.entryCount
  ) {
    throw new Malformed('its end record says that it is split over several disks');
  }
  if (directoryEnd > record.offset)
    throw new Malformed('its central directory runs past the end record');
  return record;
}

/** A copy of an end record that points at another directory offset. */
export function withDirectoryOffset(endRecord: Buffer, directoryOffset: number): Buffer {
  const copy = Buffer.from(endRecord);
  copy.writeUInt32LE(directoryOffset, END.directoryOffset);
  return copy;
}

export function encodeEndRecord(
  fields: Pick<EndRecord, 'entryCount' | 'directoryOffset' | 'directorySize'>,
  commentLength: number,
): Buffer {
  const bytes = Buffer.alloc(END.size);
  bytes.writeUInt32LE(END.signature);
  bytes.writeUInt16LE(fields.entryCount, END.entriesOnDisk);
  bytes.writeUInt16LE(fields.entryCount, END.entries);
  bytes.writeUInt32LE(fields.directorySize, END.directorySize);
  bytes.writeUInt32LE(fields.directoryOffset, END.directoryOffset);
  bytes.writeUInt16LE(commentLength, END.commentLength);
  return bytes;
}
