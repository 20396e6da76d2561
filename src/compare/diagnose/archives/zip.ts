import { spellBytes } from '../../../android/formats/resource-leftovers.js';
import { readArchive, type ZipArchive } from '../../../android/zip/archive.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { readContent } from '../../../android/zip/entry-data.js';
import { dataParts, strayPart } from '../../../android/zip/extra-field.js';
import { CENTRAL, END, LOCAL, spellDosDate } from '../../../android/zip/records.js';
import { NO_BYTES, u32 } from '../../../base/bytes.js';
import { Malformed } from '../../../base/failures.js';
import type { Evidence, Finding, FindingCode } from '../../../base/findings.js';
import { bufferSource } from '../../../base/io/source.js';
import { areEqualBy, both, SIDES, type Sides } from '../../../base/sides.js';
import { Comparison } from '../comparison.js';
import { withoutTimes } from '../dates.js';
import { pairEntries } from '../entry-pairs.js';
import { loneData } from '../resources/leftover-changes.js';
import { type ArchiveFormat, dataLines, dataOutsideFiles, spendUnpacked } from './inner.js';

const [DATE, LOCAL_HEADER, RECORD] = ['date', 'local header', 'directory record'];

interface InnerZip {
  archive: ZipArchive;
  bytes: Buffer;
}

/** Unlike an APK, an inner archive may have bytes after its end record. */
function readInnerZip(name: string, bytes: Buffer): InnerZip {
  const at = bytes.subarray(0, bytes.length - END.size + 4).lastIndexOf(u32(END.signature));
  if (at < 0) throw new Malformed('it has no end record');
  const end = at + END.size + bytes.readUInt16LE(at + END.commentLength);
  return { archive: readArchive(bufferSource(name, bytes.subarray(0, end))), bytes };
}

/** A line for each run of bytes that is neither a record nor zeros. */
function dataOutsideEntries({ archive, bytes }: InnerZip): string[] {
  const { offset, directoryOffset, directorySize, comment } = archive.end;
  const ends = [0, ...archive.inFileOrder.map(({ end }) => end)];
  return [
    ...archive.inFileOrder.flatMap((entry, index) =>
      dataLines(`before ${entry.name}`, bytes.subarray(ends[index], entry.offset)),
    ),
    ...dataLines('after the last file', bytes.subarray(ends.at(-1), directoryOffset)),
    ...dataLines(
      'after the central directory',
      bytes.subarray(directoryOffset + directorySize, offset),
    ),
    ...dataLines("as the archive's comment", comment),
    ...dataLines('after the end of the archive', bytes.subarray(archive.source.size)),
  ];
}

/** An entry's headers, with zeros for its date and for each number that follows from its content. */
function headerParts(
  { bytes }: InnerZip,
  entry: ZipEntry,
  hasOtherDate: boolean,
): Map<string, string> {
  const zeroed = (record: Buffer, offset: number, values: number[]): Buffer => {
    values.forEach((value, index) => {
      const at = offset + index * 4;
      if (at >= 0 && record.readUInt32LE(at) === value) record.writeUInt32LE(0, at);
    });
    return record;
  };
  const derived = [entry.crc, entry.compressedSize, entry.size];
  const copy = (start: number, end: number): Buffer => Buffer.from(bytes.subarray(start, end));
  const local = copy(entry.offset, entry.offset + LOCAL.nameLength);
  const central = Buffer.from(entry.record.subarray(0, CENTRAL.offset)).fill(
    0,
    CENTRAL.nameLength,
    CENTRAL.disk,
  );
  const descriptor = copy(entry.dataOffset + entry.compressedSize, entry.end);
  const fieldsOf = (extra: Buffer): Buffer =>
    hasOtherDate ? withoutTimes(extra) : Buffer.concat(dataParts(extra).map((part) => part.bytes));
  return new Map([
    [DATE, spellDosDate(entry.dosDateTime)],
    [
      LOCAL_HEADER,
      zeroed(local, LOCAL.dosDateTime, [entry.dosDateTime, ...derived]).toString('hex'),
    ],
    [RECORD, zeroed(central, CENTRAL.dosDateTime, [entry.dosDateTime, ...derived]).toString('hex')],
    ['data descriptor', spellBytes(zeroed(descriptor, descriptor.length - 12, derived))],
    ['local extra field', spellBytes(fieldsOf(entry.localExtra))],
    ['extra field', spellBytes(fieldsOf(entry.centralExtra))],
    ['comment', spellBytes(entry.comment)],
  ]);
}

function inHeaders(zips: Sides<InnerZip>, pair: Sides<ZipEntry>, skipped: string[]): Evidence[] {
  const hasOtherDate = !areEqualBy(pair, ({ dosDateTime }) => dosDateTime);
  const parts = both(pair, (entry, side) => headerParts(zips[side], entry, hasOtherDate));
  return [...parts.reference.keys()]
    .filter((part) => !skipped.includes(part) && !areEqualBy(parts, (own) => own.get(part)))
    .map((part) => ({
      label: `the ${part} of ${pair.build.name}`,
      ...both(parts, (own) => own.get(part)),
    }));
}

/** A line for each part of an entry's extra fields that poses as padding. */
function dataInPadding({ name, localExtra, centralExtra }: ZipEntry): string[] {
  return [localExtra, centralExtra]
    .flatMap(dataParts)
    .flatMap((part) => dataLines(`in the extra field of ${name}`, strayPart(part) ?? NO_BYTES));
}

/** Whatever bytes of the archive the causes have not named. */
function otherPackaging(
  zips: Sides<InnerZip>,
  { entries }: Comparison,
  findings: Finding[],
): Finding[] {
  const namedBy = (code: FindingCode): Set<string | undefined> =>
    new Set(findings.filter((finding) => finding.code === code).map(({ entry }) => entry));
  const [withHeaders, recompressed] = [namedBy('zip-metadata'), namedBy('compression')];
  const dated = namedBy('timestamp');
  const inEntries = [...entries.same, ...entries.changed].flatMap((pair) => {
    const { name } = pair.build;
    // That finding shows every field, but not the padding.
    if (withHeaders.has(name)) return loneData(both(pair, dataInPadding));
    // Another method changes the version and the flags too.
    const hasOtherMethod = recompressed.has(name) && !areEqualBy(pair, ({ method }) => method);
    return inHeaders(zips, pair, [
      ...(dated.has(name) ? [DATE] : []),
      ...(hasOtherMethod ? [LOCAL_HEADER, RECORD] : []),
    ]);
  });
  return dataOutsideFiles([...loneData(both(zips, dataOutsideEntries)), ...inEntries]);
}

function unpackedSize(entries: ZipEntry[]): number {
  return entries.reduce((sum, { size }) => sum + size + CENTRAL.size, 0);
}

export const zipFormat: ArchiveFormat = {
  is: (bytes) => bytes.toString('latin1', 0, 2) === 'PK' && bytes.length >= END.size,
  unpack(name, bytes, largest) {
    const zip = readInnerZip(name, bytes);
    const { inFileOrder, source } = zip.archive;
    if (unpackedSize(inFileOrder) > largest) throw new Malformed('it holds too much');
    const index = inFileOrder.flatMap((entry) => [
      entry.name,
      `    compressed size: ${entry.compressedSize}`,
      ...[...headerParts(zip, entry, false)].map(([part, value]) => `    ${part}: ${value}`),
    ]);
    const files = inFileOrder.map(
      (entry) => [entry.name, readContent(source, entry, 'explainedEntry').content] as const,
    );
    return { index: [...index, ...dataOutsideEntries(zip)], files: new Map(files) };
  },
  async explain(entry, explainer) {
    const { shared } = explainer.comparison;
    const zips = both<Buffer, InnerZip>(entry, (bytes) => readInnerZip(entry.name, bytes));
    const archives = both(zips, ({ archive }) => archive);
    const lists = both(archives, ({ inFileOrder }) => inFileOrder);
    const sizes = SIDES.map((side) => unpackedSize(lists[side]));
    spendUnpacked(shared, Math.max(...sizes));
    const pairs = await pairEntries(archives, lists, { signal: shared.control.signal });
    const comparison = new Comparison(archives, pairs, shared);
    const findings = await explainer.archives(comparison);
    return [...findings, ...otherPackaging(zips, comparison, findings)];
  },
};
