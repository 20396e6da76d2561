import type { ZipEntry } from '../../../android/zip/entry.js';
import { dataParts, strayPart } from '../../../android/zip/extra-field.js';
import { CENTRAL, LOCAL, spellDosDate } from '../../../android/zip/records.js';
import { memoized, NO_BYTES, u16 } from '../../../base/bytes.js';
import { error, type Finding } from '../../../base/findings.js';
import { readBytes } from '../../../base/io/source.js';
import { areEqual, areEqualBy, both, contrast, type Sides } from '../../../base/sides.js';
import { hex, listOf, preview } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { NESTED_FIX, PACKAGING_FIX } from './entry-order.js';

const TIME_FIELDS = [0x5455, 0x5855, 0x000a];

interface Headers {
  entry: ZipEntry;
  local: Buffer;
  central: Buffer;
}

/** A header field's bytes, and how to show them. */
type Field = [name: string, read: (headers: Headers) => Buffer, spell: (bytes: Buffer) => string];

const at = (header: 'local' | 'central', offset: number, size: number) => (headers: Headers) =>
  headers[header].subarray(offset, offset + size);
const asNumber = (bytes: Buffer): string =>
  hex(bytes.readUIntLE(0, bytes.length), bytes.length * 2);
const asDate = (bytes: Buffer): string => spellDosDate(bytes.readUInt32LE());
const asBytes = (bytes: Buffer): string => (bytes.length === 0 ? 'empty' : preview(bytes));
/** Padding is regenerated and stray bytes are reported as such, so neither counts here. */
const fieldsOf = memoized((extra: Buffer): Buffer =>
  Buffer.concat(
    dataParts(extra)
      .filter((part) => !strayPart(part))
      .map(({ bytes }) => bytes),
  ),
);

const FIELDS: Field[] = [
  ['date', at('central', CENTRAL.dosDateTime, 4), asDate],
  ['date', at('local', LOCAL.dosDateTime, 4), asDate],
  ['flags', at('central', CENTRAL.flags, 2), asNumber],
  ['flags', at('local', LOCAL.flags, 2), asNumber],
  ['needed ZIP version', at('central', CENTRAL.version, 2), asNumber],
  ['needed ZIP version', at('local', LOCAL.version, 2), asNumber],
  ['extra field', ({ entry }) => fieldsOf(entry.centralExtra), asBytes],
  ['extra field', ({ entry }) => fieldsOf(entry.localExtra), asBytes],
  ['creator version', at('central', CENTRAL.madeBy, 2), asNumber],
  ['file attributes', at('central', CENTRAL.externalAttributes, 4), asNumber],
  ['internal attributes', at('central', CENTRAL.disk, 4), asNumber],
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
  ['CRC in the local header', at('local', LOCAL.crc, 4), asNumber],
];

/** The usual case, told without a look at each field. */
function haveSameHeaders({ reference, build }: Sides<Headers>): boolean {
  const isSameRecord = (start: number, end?: number): boolean =>
    reference.central.subarray(start, end).equals(build.central.subarray(start, end));
  return (
    reference.local
      .subarray(0, LOCAL.extraLength)
      .equals(build.local.subarray(0, LOCAL.extraLength)) &&
    isSameRecord(0, CENTRAL.offset) &&
    isSameRecord(CENTRAL.size) &&
    fieldsOf(reference.entry.localExtra).equals(fieldsOf(build.entry.localExtra)) &&
    reference.entry.end - reference.entry.dataOffset === build.entry.end - build.entry.dataOffset
  );
}

/** Inside an archive that the app ships, a date is part of the app. Extra fields repeat it. */
function nestedDate(
  headers: Sides<Headers>,
  differences: Map<string, string>,
): Finding | undefined {
  const withoutTimes = ({ entry }: Headers): string =>
    [entry.localExtra, entry.centralExtra]
      .flatMap(dataParts)
      .map(({ id = 0, bytes }) => (TIME_FIELDS.includes(id) ? id : bytes.toString('hex')))
      .join();
  const isDateAlone =
    differences.has('date') &&
    differences.size ===
      (differences.has('extra field') && areEqualBy(headers, withoutTimes) ? 2 : 1);
  if (!isDateAlone) return undefined;
  const dates = both(headers, ({ entry }) => spellDosDate(entry.dosDateTime));
  return error('timestamp', `The content is the same, but it is dated ${contrast(dates)}.`, {
    entry: headers.build.entry.name,
    fix: NESTED_FIX,
  });
}

/** For entries whose content is the same. */
function otherHeaders({ archives, apks }: Comparison, pair: Sides<ZipEntry>): Finding[] {
  const headers = both(pair, (entry, side) => ({
    entry,
    local: readBytes(archives[side].source, entry.offset, LOCAL.size),
    central: entry.record,
  }));
  if (haveSameHeaders(headers)) return [];
  const differences = new Map<string, string>();
  for (const [name, read, spell] of FIELDS) {
    const values = both(headers, read);
    if (!differences.has(name) && !areEqual(values))
      differences.set(name, `${name}: ${contrast(both(values, spell))}`);
  }
  if (differences.size === 0) return [];
  const dated = apks ? undefined : nestedDate(headers, differences);
  if (dated) return [dated];
  const message = `The content is the same, but the ZIP headers are not (${[...differences.values()].slice(0, 3).join('; ')}${differences.size > 3 ? `; also ${listOf([...differences.keys()].slice(3))}` : ''}).`;
  return [
    error('zip-metadata', message, {
      entry: pair.build.name,
      fix: apks ? PACKAGING_FIX : NESTED_FIX,
    }),
  ];
}

/** For the rare graft that differs in nothing that has a name. */
export function otherZipStructure({ archives }: Comparison): Finding {
  const { directoryOffset, directorySize, offset } = archives.reference.end;
  const detail =
    directoryOffset + directorySize < offset
      ? 'the reference has zeros after its central directory'
      : 'their ZIP structure differs';
  return error('zip-metadata', `Every entry is the same, but ${detail}.`, {
    fix: PACKAGING_FIX,
  });
}

export const zipMetadata: Cause = {
  code: 'zip-metadata',
  inPair: (comparison) => comparison.entries.same.flatMap((pair) => otherHeaders(comparison, pair)),
};
