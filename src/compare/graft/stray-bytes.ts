/** Finds the bytes of an APK that have no place in a graft. */
import type { Apk } from '../../android/apk/apk.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { readContent } from '../../android/zip/entry-data.js';
import {
  dataParts,
  type ExtraData,
  FIELD_HEADER_SIZE,
  strayPart,
} from '../../android/zip/extra-field.js';
import { readGap } from '../../android/zip/gap.js';
import { isZero } from '../../base/bytes.js';
import { error, type Finding } from '../../base/findings.js';
import { readBytes, type Source } from '../../base/io/source.js';
import { ReadAhead } from '../../base/io/window.js';
import { type Side, SIDE_NAMES } from '../../base/sides.js';
import { capitalised, formatBytes, formatCount, preview } from '../../base/words.js';

/** Bytes that are not zero, and that are neither an entry, nor a signature, nor padding. */
export interface Stray {
  /** Such as "before res/a.png". */
  place: string;
  entry?: string;
  offset: number;
  length: number;
  sample: Buffer;
}

/**
 * Extra fields that ZIP tools put on any file: the JAR mark, times and owners, with their largest
 * sizes.
 */
const ROUTINE_FIELDS = new Map([
  [0xcafe, 0],
  [0x5455, 13],
  [0x5855, 12],
  [0x7875, 11],
  [0x000a, 32],
]);
const SAMPLE_SIZE = 64;

/** Whether a field is of a routine kind and size, and is the first of its kind. */
export function isRoutine(
  { id, bytes }: ExtraData,
  index: number,
  all: readonly ExtraData[],
): boolean {
  return (
    bytes.length - FIELD_HEADER_SIZE <= (ROUTINE_FIELDS.get(id ?? 0) ?? -Infinity) &&
    all.findIndex((other) => other.id === id) === index
  );
}

function strayRange(
  source: Source,
  place: string,
  offset: number,
  end: number,
  entry?: string,
): Stray {
  const sample = readBytes(source, offset, Math.min(SAMPLE_SIZE, end - offset));
  return { place, entry, offset, length: end - offset, sample };
}

function inHeaders(
  entry: ZipEntry,
  pick: (field: ExtraData, index: number, all: readonly ExtraData[]) => Buffer | undefined,
): Stray[] {
  const [local, central] = [dataParts(entry.localExtra), dataParts(entry.centralExtra)];
  const sample = local.map(pick).find(Boolean) ?? central.map(pick).find(Boolean);
  if (!sample) return [];
  return [
    {
      place: `in the extra field of ${entry.name}`,
      entry: entry.name,
      offset: entry.offset,
      length: sample.length,
      sample,
    },
  ];
}

export function afterDeflateStream(source: Source, entry: ZipEntry, unused: number): Stray[] {
  const end = entry.dataOffset + entry.compressedSize;
  const place = `after the compressed data of ${entry.name}`;
  const isEmpty =
    unused === 0 || (unused <= SAMPLE_SIZE && isZero(readBytes(source, end - unused, unused)));
  return isEmpty ? [] : [strayRange(source, place, end - unused, end, entry.name)];
}

/** A signature entry is copied raw, so its headers and its compressed bytes must hide nothing. */
export function inSignatureEntry(source: Source, entry: ZipEntry): Stray[] {
  const { name, offset, comment } = entry;
  return [
    ...inHeaders(entry, (field, index, all) =>
      isRoutine(field, index, all) ? undefined : field.bytes,
    ),
    ...(isZero(comment)
      ? []
      : [
          {
            place: `in the comment of ${name}`,
            entry: name,
            offset,
            length: comment.length,
            sample: comment,
          },
        ]),
    ...afterDeflateStream(source, entry, readContent(source, entry, 'jarManifest').unused),
  ];
}

export function findStrays(apk: Apk, signature: ReadonlySet<ZipEntry> = new Set()): Stray[] {
  const source = new ReadAhead(apk.source);
  const strays: Stray[] = [];
  const checkGap = (start: number, end: number, place: string): void => {
    const { strayOffset } = readGap(source, start, end);
    if (strayOffset !== undefined) strays.push(strayRange(source, place, strayOffset, end));
  };
  let position = 0;
  for (const entry of apk.inFileOrder) {
    if (entry.offset > position) checkGap(position, entry.offset, `before ${entry.name}`);
    if (signature.has(entry)) strays.push(...inSignatureEntry(source, entry));
    else if (dataParts(entry.localExtra).length + entry.centralExtra.length > 0)
      strays.push(...inHeaders(entry, strayPart));
    position = entry.end;
  }
  checkGap(position, apk.entriesEnd, 'after the last entry');
  checkGap(
    apk.end.directoryOffset + apk.end.directorySize,
    apk.end.offset,
    'after the central directory',
  );
  return strays;
}

export function strayFinding(
  side: Side | 'APK',
  { place, entry, offset, length, sample }: Stray,
): Finding {
  const holder = side === 'APK' ? 'the APK' : SIDE_NAMES[side];
  const fix =
    side === 'reference'
      ? 'These bytes do not come from your source. Find the step between building and publishing that adds them, and sign a clean build.'
      : 'An incremental build can leave old data in the APK, so run `./gradlew clean` first.';
  return error(
    'unexplained-bytes',
    `${capitalised(holder)} has ${formatBytes(length)} that belong to none of its files, ${place} (offset ${formatCount(offset)}): ${preview(sample)}`,
    { entry, fix },
  );
}
