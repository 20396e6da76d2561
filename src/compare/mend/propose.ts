/** Reads from the reference the few numbers that each mend needs. Nothing relies on them until they are proved. */
import { isDex } from '../../android/formats/dex/dex-file.js';
import { mapIdsIn } from '../../android/formats/dex/markers.js';
import { isElf, readElf } from '../../android/formats/elf.js';
import { isProfile } from '../../android/formats/profile.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { readContent } from '../../android/zip/entry-data.js';
import { levelOf } from '../../android/zip/java-deflate.js';
import { readBytes, type Source } from '../../base/io/source.js';
import { enforceLimit } from '../../base/limits.js';
import { HEADER_FIELDS, type Level, type Mend } from '../../base/mends.js';
import type { Sides } from '../../base/sides.js';
import { firstOutOfOrder } from '../diagnose/causes/entry-order.js';
import type { Comparison } from '../diagnose/comparison.js';

function contentMend(key: string, reference: Buffer): Mend | undefined {
  if (isDex(reference)) {
    const [id] = mapIdsIn(reference)
      .map((place) => place.id)
      .sort((a, b) => b.length - a.length);
    return id ? { code: 'r8-map-id', key, id: BigInt(`0x${id}`), digits: id.length } : undefined;
  }
  if (isElf(reference)) {
    const ids = readElf(reference).buildIds.map(({ offset, length }) =>
      reference.toString('hex', offset, offset + length),
    );
    return {
      code: 'elf-build-id',
      key,
      ids: ids.map((id) => ({ id: BigInt(`0x0${id}`), digits: id.length })),
    };
  }
  // A baseline profile is mended with its DEX file.
  if (isProfile(reference)) return undefined;
  return { code: 'line-endings', key, to: reference.includes('\r\n') ? 'CRLF' : 'LF' };
}

/** At most one for each entry whose content differs. */
export function contentMends({ archives, entries }: Comparison): Mend[] {
  return entries.changed.flatMap(({ reference, build }) => {
    enforceLimit('explainedEntry', build.size);
    const { content } = readContent(archives.reference.source, reference, 'explainedEntry');
    return contentMend(build.key, content) ?? [];
  });
}

/** The zlib level that gives the entry's compressed bytes, or 0 if it is stored. */
export function levelOfEntry(
  source: Source,
  entry: ZipEntry,
  likeliest?: Level,
): Level | undefined {
  if (entry.isStored) return 0;
  return levelOf(
    readContent(source, entry, 'explainedEntry').content,
    readBytes(source, entry.dataOffset, entry.compressedSize),
    likeliest,
  );
}

function compressionMends({ archives, entries }: Comparison): Mend[] | undefined {
  const mends: Mend[] = [];
  let level: Level | undefined;
  for (const { reference } of entries.recompressed) {
    level = levelOfEntry(archives.reference.source, reference, level);
    if (level === undefined) return undefined;
    mends.push({ code: 'compression', key: reference.key, level });
  }
  return mends;
}

function orderMend(comparison: Comparison): Mend[] {
  if (!firstOutOfOrder(comparison)) return [];
  const { reference, build } = comparison.archives;
  const keysOf = (entries: ZipEntry[]): string[] =>
    entries.flatMap(({ key }) => build.byKey.get(key)?.key ?? []);
  const [inFile, inDirectory] = [keysOf(reference.inFileOrder), keysOf(reference.entries)];
  return [{ code: 'entry-order', inFile, inDirectory }];
}

function headerMend({ reference, build }: Sides<ZipEntry>): Mend[] {
  const fields = Object.entries(HEADER_FIELDS).flatMap(([name, { central, size }]) => {
    const value = reference.record.readUIntLE(central, size);
    return value === build.record.readUIntLE(central, size) ? [] : [[name, value] as const];
  });
  return fields.length > 0
    ? [{ code: 'zip-metadata', key: build.key, fields: Object.fromEntries(fields) }]
    : [];
}

/** For two APKs whose contents are equal. There are none if the reference has another deflater. */
export function packagingMends(comparison: Comparison): Mend[] | undefined {
  const ofCompression = compressionMends(comparison);
  const ofHeaders = comparison.entries.same.flatMap(headerMend);
  return ofCompression && [...ofCompression, ...orderMend(comparison), ...ofHeaders];
}
