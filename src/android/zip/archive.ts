import { ApkgraftError } from '../../base/errors.js';
import { attempt, Malformed } from '../../base/failures.js';
import { readBytes, type Source } from '../../base/io/source.js';
import { enforceLimit } from '../../base/limits.js';
import { type EndRecord, readEndRecord, zip64Refusal } from './end-record.js';
import { ZipEntry } from './entry.js';
import { LocalHeaderReader } from './local-header.js';
import { MAX_U32 } from './records.js';

/** A ZIP file's headers. Entries' data stays in the source. */
export interface ZipArchive {
  source: Source;
  /** In the central directory's order. */
  entries: ZipEntry[];
  inFileOrder: ZipEntry[];
  byKey: Map<string, ZipEntry>;
  directory: Buffer;
  end: EndRecord;
}

export function malformedZip(source: Source, cause: string, entry?: string): ApkgraftError {
  return new ApkgraftError('malformed-zip', `${source.name} is not a sound ZIP file: ${cause}.`, {
    entry,
  });
}

function readRecords(source: Source, directory: Buffer, count: number): Map<string, ZipEntry> {
  const byKey = new Map<string, ZipEntry>();
  let at = 0;
  let inflatedTotal = 0;
  while (byKey.size < count) {
    const entry = new ZipEntry(directory, at, byKey.size);
    if (Math.max(entry.offset, entry.size, entry.compressedSize) === MAX_U32)
      throw zip64Refusal(source);
    if (byKey.has(entry.key))
      throw malformedZip(source, `two entries are named ${entry.name}`, entry.name);
    byKey.set(entry.key, entry);
    inflatedTotal += entry.size;
    at = entry.recordEnd;
  }
  if (at !== directory.length) {
    throw new Malformed(
      'its central directory holds more than the entries that the end record counts',
    );
  }
  enforceLimit('inflatedTotal', inflatedTotal, source.name);
  return byKey;
}

function readLocalHeaders(source: Source, inFileOrder: ZipEntry[], directoryOffset: number): void {
  const reader = new LocalHeaderReader(source);
  let headerBytes = 0;
  inFileOrder.forEach((entry, index) => {
    const limit = Math.min(inFileOrder[index + 1]?.offset ?? directoryOffset, directoryOffset);
    try {
      reader.read(entry, limit);
    } catch (error) {
      throw error instanceof Malformed ? malformedZip(source, error.message, entry.name) : error;
    }
    headerBytes += entry.dataOffset - entry.offset;
    enforceLimit('headers', headerBytes, source.name);
  });
}

/**
 * Reads the headers (APPNOTE.TXT, 4.3.6), and refuses an archive that two readers could understand
 * in two ways.
 */
export function readArchive(source: Source): ZipArchive {
  enforceLimit('fileSize', source.size, source.name);
  const archive = attempt((): ZipArchive => {
    const end = readEndRecord(source);
    enforceLimit('headers', end.directorySize, source.name);
    const directory = readBytes(source, end.directoryOffset, end.directorySize);
    const byKey = readRecords(source, directory, end.entryCount);
    const entries = [...byKey.values()];
    const inFileOrder = entries.toSorted((a, b) => a.offset - b.offset);
    readLocalHeaders(source, inFileOrder, end.directoryOffset);
    return { source, entries, inFileOrder, byKey, directory, end };
  });
  if (archive instanceof Malformed) throw malformedZip(source, archive.message);
  return archive;
}
