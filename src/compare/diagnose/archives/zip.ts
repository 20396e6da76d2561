import { readArchive, type ZipArchive } from '../../../android/zip/archive.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { dataParts } from '../../../android/zip/extra-field.js';
import { CENTRAL, END, LOCAL, spellDosDate } from '../../../android/zip/records.js';
import { u32 } from '../../../base/bytes.js';
import { Malformed } from '../../../base/failures.js';
import type { Evidence, Finding } from '../../../base/findings.js';
import { bufferSource } from '../../../base/io/source.js';
import { areEqual, areEqualBy, both, SIDES, type Sides } from '../../../base/sides.js';
import { describeBytes } from '../../../android/formats/resource-leftovers.js';
import { otherDates } from '../causes/timestamp.js';
import { Comparison } from '../comparison.js';
import { pairEntries } from '../entry-pairs.js';
import { withoutTrailingZeros } from '../../../base/bytes.js';
import { type ArchiveFormat, dataOutsideFiles, otherData, spendUnpacked } from './inner.js';

/** Extra fields that repeat an entry's date: where their times start and end (APPNOTE 4.5 and 4.6). */
const TIME_FIELDS = new Map([
  [0x5455, [5, 17]],
  [0x5855, [4, 12]],
  [0x000a, [12, 36]],
]);
const ZIP_DATE_FIX =
  'Give the files in the archive a fixed date. In a Gradle `Zip` or `Jar` task: `isPreserveFileTimestamps = false`. Or commit the archive.';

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

/** The bytes between the records that are not zeros, by their place. */
function gapsIn({ archive, bytes }: InnerZip): string[] {
  const { offset, directoryOffset, directorySize } = archive.end;
  const gaps: [string, number, number][] = [];
  let position = 0;
  for (const entry of archive.inFileOrder) {
    if (entry.offset > position) gaps.push([`before ${entry.name}`, position, entry.offset]);
    position = entry.end;
  }
  gaps.push(
    ['after the last file', position, directoryOffset],
    ['after the central directory', directoryOffset + directorySize, offset],
  );
  return gaps.flatMap(([place, start, end]) => {
    const gap = withoutTrailingZeros(bytes.subarray(start, end));
    return gap.length > 0 ? describeBytes(place, gap) : [];
  });
}

function outsideEntries(zips: Sides<InnerZip>): Evidence[] {
  const gaps = both(zips, (zip) => new Set(gapsIn(zip)));
  return [
    ...SIDES.flatMap((side) =>
      [...gaps[side]]
        .filter((gap) => !gaps.reference.has(gap) || !gaps.build.has(gap))
        .map((gap) => ({ label: 'data', [side]: gap })),
    ),
    ...otherData(
      "as the archive's comment",
      both(zips, ({ archive }) => archive.end.comment),
    ),
    ...otherData(
      'after the end of the archive',
      both(zips, ({ archive, bytes }) => bytes.subarray(archive.source.size)),
    ),
  ];
}

/** An entry's headers, with zeros for its date and for each number that follows from its content. */
function headerParts(
  { bytes }: InnerZip,
  entry: ZipEntry,
  hasOtherDate: boolean,
): Map<string, Buffer> {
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
    Buffer.concat(
      dataParts(extra).map(({ id = 0, bytes: field }) => {
        const [start = 0, end = 0] = (hasOtherDate && TIME_FIELDS.get(id)) || [];
        return Buffer.from(field).fill(
          0,
          Math.min(start, field.length),
          Math.min(end, field.length),
        );
      }),
    );
  return new Map([
    ['local header', zeroed(local, LOCAL.dosDateTime, [entry.dosDateTime, ...derived])],
    ['directory record', zeroed(central, CENTRAL.dosDateTime, [entry.dosDateTime, ...derived])],
    ['data descriptor', zeroed(descriptor, descriptor.length - 12, derived)],
    ['local extra field', fieldsOf(entry.localExtra)],
    ['extra field', fieldsOf(entry.centralExtra)],
    ['comment', entry.comment],
  ]);
}

function inHeaders(
  zips: Sides<InnerZip>,
  pair: Sides<ZipEntry>,
  isNamed: (part: string) => boolean,
): Evidence[] {
  const hasOtherDate = !areEqualBy(pair, ({ dosDateTime }) => dosDateTime);
  const parts = both(pair, (entry, side) => headerParts(zips[side], entry, hasOtherDate));
  return [...parts.reference].flatMap(([part, reference]) => {
    const values = { reference, build: parts.build.get(part) as Buffer };
    if (areEqual(values) || isNamed(part)) return [];
    const spell = (value: Buffer): string =>
      /header|record/.test(part)
        ? value.toString('hex')
        : value.length > 0
          ? describeBytes('long', value)
          : 'empty';
    return { label: `the ${part} of ${pair.build.name}`, ...both(values, spell) };
  });
}

/** What the causes, which look at the headers of equal entries only, have not named. */
function otherPackaging(
  zips: Sides<InnerZip>,
  comparison: Comparison,
  findings: Finding[],
): Finding[] {
  const namedBy = (code: string): Set<string | undefined> =>
    new Set(findings.filter((finding) => finding.code === code).map(({ entry }) => entry));
  const [withHeaders, withDates] = [namedBy('zip-metadata'), namedBy('timestamp')];
  const { same, changed } = comparison.entries;
  const sameNames = new Set(same.map(({ build }) => build.name));
  const pairs = [...same, ...changed];
  const dated = pairs.filter(
    (pair) =>
      !areEqualBy(pair, ({ dosDateTime }) => dosDateTime) &&
      !(
        sameNames.has(pair.build.name) &&
        (withDates.has(pair.build.name) || withHeaders.has(pair.build.name))
      ),
  );
  // Another method changes the version and the flags too, and `compression` names it.
  const recompressed = namedBy('compression');
  const evidence = pairs.flatMap((pair) =>
    inHeaders(
      zips,
      pair,
      (part) =>
        withHeaders.has(pair.build.name) ||
        (recompressed.has(pair.build.name) &&
          /header|record/.test(part) &&
          !areEqualBy(pair, ({ method }) => method)),
    ),
  );
  return [
    ...dated.map((pair) =>
      otherDates(
        pair.build.name,
        both(pair, ({ dosDateTime }) => spellDosDate(dosDateTime)),
        ZIP_DATE_FIX,
      ),
    ),
    ...dataOutsideFiles([...outsideEntries(zips), ...evidence]),
  ];
}

export const zipFormat: ArchiveFormat = {
  is: (bytes) => bytes.toString('latin1', 0, 2) === 'PK' && bytes.length >= END.size,
  async explain(entry, explainer) {
    const { shared } = explainer.comparison;
    const zips = both<Buffer, InnerZip>(entry, (bytes) => readInnerZip(entry.name, bytes));
    const archives = both(zips, ({ archive }) => archive);
    const lists = both(archives, ({ inFileOrder }) => inFileOrder);
    const sizes = SIDES.map((side) =>
      lists[side].reduce((sum, { size }) => sum + size + CENTRAL.size, 0),
    );
    spendUnpacked(shared, Math.max(...sizes));
    const pairs = await pairEntries(archives, lists, { signal: shared.control.signal });
    const comparison = new Comparison(archives, pairs, shared);
    const findings = await explainer.archives(comparison);
    return [...findings, ...otherPackaging(zips, comparison, findings)];
  },
};
