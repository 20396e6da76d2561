import { type Apk, readApk } from '../../android/apk/apk.js';
import { encodeEndRecord } from '../../android/zip/end-record.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { CENTRAL, DEFLATED, LOCAL, MAX_U32, STORED } from '../../android/zip/records.js';
import { NO_BYTES, u32 } from '../../base/bytes.js';
import { readBytes } from '../../base/io/source.js';
import { ReadAhead } from '../../base/io/window.js';
import { enforceLimit } from '../../base/limits.js';
import { Plan } from './plan.js';

export interface NewData {
  /** As it lies in the file. */
  data: Buffer;
  isStored: boolean;
  crc: number;
  size: number;
}

/** Copies of an entry's local header and directory record. */
export interface Headers {
  local: Buffer;
  record: Buffer;
}

export interface Edits {
  inFile: ZipEntry[];
  inDirectory: ZipEntry[];
  data: Map<string, NewData>;
  editHeaders?(key: string, headers: Headers): void;
}

/** The CRC and the two sizes. */
const SUMS_SIZE = 12;

/** Writes the new method, CRC and sizes wherever the entry states them. */
function updateHeaders(
  { data, isStored, crc, size }: NewData,
  { local, record }: Headers,
  descriptor: Buffer,
): void {
  const sums = Buffer.concat([u32(crc), u32(data.length), u32(size)]);
  const method = isStored ? STORED : DEFLATED;
  local.writeUInt16LE(method, LOCAL.method);
  record.writeUInt16LE(method, CENTRAL.method);
  sums.copy(record, CENTRAL.crc);
  if (descriptor.length > 0) sums.copy(descriptor, descriptor.length - SUMS_SIZE);
  if (descriptor.length === 0 || local.readUInt32LE(LOCAL.crc) !== 0) sums.copy(local, LOCAL.crc);
}

/** An APK with some entries changed, and without its signing block and gaps. Nothing is written. */
export function editedApk({ source, end }: Apk, edits: Edits): Apk {
  const plan = new Plan();
  const records = new Map<ZipEntry, Buffer>();
  const reader = new ReadAhead(source);
  for (const entry of edits.inFile) {
    const { key, offset, dataOffset, compressedSize } = entry;
    const headers = {
      local: readBytes(reader, offset, dataOffset - offset),
      record: Buffer.from(entry.record),
    };
    const descriptor = readBytes(
      source,
      dataOffset + compressedSize,
      entry.end - dataOffset - compressedSize,
    );
    const changed = edits.data.get(key);
    if (changed) updateHeaders(changed, headers, descriptor);
    edits.editHeaders?.(key, headers);
    headers.record.writeUInt32LE(Math.min(plan.size, MAX_U32), CENTRAL.offset);
    records.set(entry, headers.record);
    plan.addBytes('build', headers.local);
    if (changed) plan.addBytes('build', changed.data);
    else plan.add('build', source, dataOffset, compressedSize);
    plan.addBytes('build', descriptor);
  }
  const directory = Buffer.concat(edits.inDirectory.map((entry) => records.get(entry) ?? NO_BYTES));
  enforceLimit('fileSize', plan.size + directory.length, source.name);
  const counts = {
    entryCount: records.size,
    directoryOffset: plan.size,
    directorySize: directory.length,
  };
  for (const bytes of [directory, encodeEndRecord(counts, end.comment.length), end.comment])
    plan.addBytes('build', bytes);
  return readApk(plan.asSource(source.name));
}
