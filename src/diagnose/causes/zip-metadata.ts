import type { Apk } from '../../apk/apk.js';
import { error, type Finding } from '../../base/findings.js';
import { hex, listOf, preview } from '../../base/words.js';
import type { ZipEntry } from '../../zip/entry.js';
import { isData, splitExtra, strayPart } from '../../zip/extra-field.js';
import { CENTRAL, FLAG_DESCRIPTOR, LOCAL } from '../../zip/records.js';
import { areEqual, both, contrast, type Sides } from '../sides.js';
import { PACKAGING_FIX } from './entry-order.js';

function spellDate(dosDateTime: number): string {
  const part = (shift: number, mask: number, scale = 1): string =>
    String(((dosDateTime >>> shift) & mask) * scale).padStart(2, '0');
  return `${1980 + (dosDateTime >>> 25)}-${part(21, 0xf)}-${part(16, 0x1f)} ${part(11, 0x1f)}:${part(5, 0x3f)}:${part(0, 0x1f, 2)}`;
}

/** A header field's bytes, and how to show them. */
type Field = [name: string, read: (entry: ZipEntry) => Buffer, spell: (bytes: Buffer) => string];

const central = (offset: number, size: number) => (entry: ZipEntry) =>
  entry.record.subarray(offset, offset + size);
const local = (offset: number, size: number) => (entry: ZipEntry) =>
  entry.localHeader.subarray(offset, offset + size);
const asNumber = (bytes: Buffer): string =>
  hex(bytes.readUIntLE(0, bytes.length), bytes.length * 2);
const asDate = (bytes: Buffer): string => spellDate(bytes.readUInt32LE());
const asBytes = (bytes: Buffer): string => (bytes.length === 0 ? 'empty' : preview(bytes));
/** Padding is regenerated and stray bytes are reported as such, so neither counts here. */
const fieldsOf = (extra: Buffer): Buffer =>
  Buffer.concat(
    splitExtra(extra)
      .filter(isData)
      .filter((part) => !strayPart(part))
      .map(({ bytes }) => bytes),
  );

const CENTRAL_FIELDS: Field[] = [
  ['date', central(CENTRAL.dosDateTime, 4), asDate],
  ['flags', central(CENTRAL.flags, 2), asNumber],
  ['needed ZIP version', central(CENTRAL.version, 2), asNumber],
  ['extra field', (entry) => fieldsOf(entry.centralExtra), asBytes],
  ['creator version', central(CENTRAL.madeBy, 2), asNumber],
  ['file attributes', central(CENTRAL.externalAttributes, 4), asNumber],
  ['internal attributes', central(CENTRAL.disk, 4), asNumber],
  ['comment', (entry) => entry.comment, asBytes],
];
const LOCAL_FIELDS: Field[] = [
  ['date', local(LOCAL.dosDateTime, 4), asDate],
  ['flags', local(LOCAL.flags, 2), asNumber],
  ['needed ZIP version', local(LOCAL.version, 2), asNumber],
  ['extra field', (entry) => fieldsOf(entry.localExtra), asBytes],
  [
    'data descriptor',
    (entry) => Buffer.of(entry.end - entry.dataOffset - entry.compressedSize),
    (size) => `${size[0]} bytes`,
  ],
  [
    "local header's copy of the CRC",
    (entry) =>
      entry.localHeader.readUInt16LE(LOCAL.flags) & FLAG_DESCRIPTOR
        ? local(LOCAL.crc, 4)(entry)
        : Buffer.alloc(4),
    asNumber,
  ],
];

/** For entries whose content is the same. */
export function zipMetadata(pair: Sides<ZipEntry>): Finding[] {
  const isUntouched =
    pair.reference.localHeader.equals(pair.build.localHeader) &&
    areEqual(
      both(pair, ({ record }) =>
        Buffer.concat([record.subarray(0, CENTRAL.offset), record.subarray(CENTRAL.size)]),
      ),
    );
  if (
    isUntouched &&
    pair.reference.end - pair.reference.offset === pair.build.end - pair.build.offset
  )
    return [];

  const differences = new Map<string, string>();
  for (const [name, read, spell] of [...CENTRAL_FIELDS, ...LOCAL_FIELDS]) {
    const values = both(pair, read);
    if (!differences.has(name) && !areEqual(values))
      differences.set(name, `${name}: ${contrast(both(values, spell))}`);
  }
  if (differences.size === 0) return [];
  const message = `The content is the same, but the ZIP headers are not (${[...differences.values()].slice(0, 3).join('; ')}${differences.size > 3 ? `; also ${listOf([...differences.keys()].slice(3))}` : ''}).`;
  return [error('zip-metadata', message, { entry: pair.build.name, fix: PACKAGING_FIX })];
}

/** For the rare graft that differs in nothing that has a name. */
export function otherZipStructure({ reference }: Sides<Apk>): Finding {
  const { directoryOffset, directorySize, offset } = reference.end;
  const detail =
    directoryOffset + directorySize < offset
      ? 'the reference has zeros after its central directory'
      : 'their ZIP structure differs';
  return error('zip-metadata', `Every entry is the same, but ${detail}.`, { fix: PACKAGING_FIX });
}
