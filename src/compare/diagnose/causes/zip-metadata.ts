import type { ZipEntry } from '../../../android/zip/entry.js';
import { dataParts, strayPart } from '../../../android/zip/extra-field.js';
import { CENTRAL, LOCAL, spellDosDate } from '../../../android/zip/records.js';
import { memoized, NO_BYTES, u16 } from '../../../base/bytes.js';
import { error, type Finding } from '../../../base/findings.js';
import { readBytes } from '../../../base/io/source.js';
import { areEqual, both, contrast, SIDE_NAMES, SIDES, type Sides } from '../../../base/sides.js';
import { formatBytes, hex, preview } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { timeOfDosDate, withoutTimes, zoneShift } from '../dates.js';
import { firstDifference } from '../text/diff.js';
import { NESTED_FIX, PACKAGING_FIX } from './entry-order.js';

const LONGEST_SHOWN = 48;
/** 1981-01-01 01:01:02, which the Android Gradle plugin gives to every entry. */
const GRADLE_DATE = 0x02210821;
const ZONE_FIX =
  'Set `TZ=UTC` in the environment of every build, or make the tool that packs the files write its dates in UTC.';

interface Headers {
  entry: ZipEntry;
  local: Buffer;
  central: Buffer;
}

/** A header field's bytes, and how to show them, given the first byte that differs. */
type Field = [
  name: string,
  read: (headers: Headers) => Buffer,
  spell: (bytes: Buffer, from: number) => string,
];

const bytesAt = (header: 'local' | 'central', offset: number, size: number) => (headers: Headers) =>
  headers[header].subarray(offset, offset + size);
const asNumber = (bytes: Buffer): string =>
  hex(bytes.readUIntLE(0, bytes.length), bytes.length * 2);
const asDate = (bytes: Buffer): string => spellDosDate(bytes.readUInt32LE());
const asBytes = (bytes: Buffer, from: number): string => {
  if (bytes.length === 0) return 'empty';
  const start = bytes.length <= LONGEST_SHOWN / 3 ? 0 : from;
  return `${start > 0 ? '…' : ''}${preview(bytes.subarray(start), LONGEST_SHOWN)} (${formatBytes(bytes.length)})`;
};
/** Padding is regenerated and stray bytes are reported as such, so neither counts here. */
const fieldsOf = memoized((extra: Buffer): Buffer =>
  Buffer.concat(
    dataParts(extra)
      .filter((part) => !strayPart(part))
      .map(({ bytes }) => bytes),
  ),
);

const FIELDS: Field[] = [
  ['date', bytesAt('central', CENTRAL.dosDateTime, 4), asDate],
  ['date', bytesAt('local', LOCAL.dosDateTime, 4), asDate],
  ['flags', bytesAt('central', CENTRAL.flags, 2), asNumber],
  ['flags', bytesAt('local', LOCAL.flags, 2), asNumber],
  ['needed ZIP version', bytesAt('central', CENTRAL.version, 2), asNumber],
  ['needed ZIP version', bytesAt('local', LOCAL.version, 2), asNumber],
  ['extra field', ({ entry }) => fieldsOf(entry.centralExtra), asBytes],
  ['extra field', ({ entry }) => fieldsOf(entry.localExtra), asBytes],
  ['creator version', bytesAt('central', CENTRAL.madeBy, 2), asNumber],
  ['file attributes', bytesAt('central', CENTRAL.externalAttributes, 4), asNumber],
  ['internal attributes', bytesAt('central', CENTRAL.disk, 4), asNumber],
  ['comment', ({ entry }) => entry.comment, asBytes],
  [
    'data descriptor',
    ({ entry }) => Buffer.of(entry.end - entry.dataOffset - entry.compressedSize),
    (size) => `${size[0]} bytes`,
  ],
  [
    'compression method in the local header',
    ({ entry }) => (entry.localMethod === entry.method ? NO_BYTES : u16(entry.localMethod)),
    (bytes) => (bytes.length > 0 ? asNumber(bytes) : "the directory's"),
  ],
  [
    'CRC in the local header',
    ({ entry, local }) => {
      const crc = local.subarray(LOCAL.crc, LOCAL.crc + 4);
      return crc.readUInt32LE() === entry.crc ? NO_BYTES : crc;
    },
    (bytes) => (bytes.length > 0 ? asNumber(bytes) : "the directory's"),
  ],
];

/** Each field that differs, with its two values. */
type Differences = Map<string, Sides<string>>;

function differencesOf(headers: Sides<Headers>): Differences {
  const differences: Differences = new Map();
  for (const [name, read, spell] of FIELDS) {
    const values = both(headers, read);
    if (areEqual(values)) continue;
    const spelled = both(values, (bytes) => spell(bytes, firstDifference(values)));
    const known = differences.get(name);
    // The directory and the local header repeat each other, unless someone made them differ.
    if (!known) differences.set(name, spelled);
    else if (contrast(known) !== contrast(spelled))
      differences.set(`${name} in the local header`, spelled);
  }
  return differences;
}

function differsInDateAlone(pair: Sides<ZipEntry>, differences: Differences): boolean {
  return (
    differences.has('date') &&
    [...differences.keys()].every((name) => name === 'date' || name.startsWith('extra field')) &&
    areEqual(both(pair, ({ localExtra }) => withoutTimes(localExtra))) &&
    areEqual(both(pair, ({ centralExtra }) => withoutTimes(centralExtra)))
  );
}

function apkFix(pair: Sides<ZipEntry>): string {
  const [side, other] = SIDES.filter((own) => pair[own].dosDateTime !== GRADLE_DATE);
  return side && !other
    ? `Gradle gives every file one fixed date, so another tool repacked ${SIDE_NAMES[side]}, such as \`zip\` or \`jarsigner\`. Leave that step out, and sign with apksigner.`
    : PACKAGING_FIX;
}

function otherHeaders(comparison: Comparison): Finding[] {
  const { archives, apks, entries } = comparison;
  const pairs = [...entries.same, ...entries.changed];
  // ZIP dates are local, so two time zones shift all of them alike.
  const shift = zoneShift(
    pairs
      .map((pair) => both(pair, ({ dosDateTime }) => dosDateTime))
      .filter(({ reference, build }) => reference !== build)
      .map(({ reference, build }) => timeOfDosDate(reference) - timeOfDosDate(build)),
  );
  return pairs.flatMap((pair) => {
    const headers = both(pair, (entry, side) => ({
      entry,
      local: readBytes(archives[side].source, entry.offset, LOCAL.size),
      central: entry.record,
    }));
    const differences = differencesOf(headers);
    if (differences.size === 0) return [];
    const isDateAlone = differsInDateAlone(pair, differences);
    const isShifted = isDateAlone && shift !== undefined;
    const summary = isShifted
      ? `The dates in the ZIP headers are all ${shift} apart, as two time zones are.`
      : `The ${isDateAlone ? 'dates in the ' : ''}ZIP headers differ.`;
    const shown = [...differences].filter(([name]) => !isDateAlone || name === 'date');
    const sentences = shown.map(([name, values]) => `The ${name}: ${contrast(values)}.`);
    // Inside an archive that the app ships, a date is part of the app.
    const code = isDateAlone && !apks ? 'timestamp' : 'zip-metadata';
    return error(code, [summary, ...sentences].join(' '), {
      entry: pair.build.name,
      summary,
      evidence: shown.map(([label, values]) => ({ label, ...values })),
      fix: isShifted ? ZONE_FIX : apks ? apkFix(pair) : NESTED_FIX,
    });
  });
}

/** For the rare pair of APKs that differ in nothing that has a name. */
export function otherZipStructure({ archives }: Comparison): Finding {
  const { directoryOffset, directorySize, offset } = archives.reference.end;
  const detail =
    directoryOffset + directorySize < offset
      ? `${SIDE_NAMES.reference} has zeros after its ZIP directory`
      : 'the ZIP structure around them differs';
  return error('zip-metadata', `Every file is the same, but ${detail}.`, { fix: PACKAGING_FIX });
}

export const zipMetadata: Cause = {
  code: 'zip-metadata',
  inPair: otherHeaders,
};
