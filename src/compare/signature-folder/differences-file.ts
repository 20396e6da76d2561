/** differences.json: how the v1 files' headers differ from apksigner's, in apksigcopier's terms. */
import type { Apk } from '../../android/apk/apk.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { VIRTUAL_ENTRY_SIZES } from '../../android/zip/gap.js';
import { deflatesTo } from '../../android/zip/java-deflate.js';
import { CENTRAL, MAX_U16, MAX_U32 } from '../../android/zip/records.js';
import { readBytes } from '../../base/io/source.js';
import { APKSIGNER_FILES, COPIER_ACCEPTS, type FileStyle } from '../graft/signer-files.js';
import { leadingVirtualEntry } from '../graft/signer-padding.js';
import { asInteger, asObject } from './json-fields.js';

/**
 * Each field's value from apksigner, its largest value, and the others that apksigcopier accepts.
 */
const FIELDS = {
  compresslevel: { usual: APKSIGNER_FILES.level, max: 9, others: COPIER_ACCEPTS.levels },
  create_system: { usual: 0, max: 0xff, others: COPIER_ACCEPTS.systems },
  create_version: { usual: APKSIGNER_FILES.madeBy, max: 0xff, others: COPIER_ACCEPTS.versions },
  external_attr: {
    usual: APKSIGNER_FILES.externalAttributes,
    max: MAX_U32,
    others: COPIER_ACCEPTS.externalAttributes,
  },
  extract_version: {
    usual: APKSIGNER_FILES.version,
    max: MAX_U16,
    others: COPIER_ACCEPTS.versions,
  },
  flag_bits: {
    usual: APKSIGNER_FILES.flags,
    max: MAX_U16,
    others: COPIER_ACCEPTS.flags,
  },
};

type FieldName = keyof typeof FIELDS;
type FileDifferences = Partial<Record<FieldName, number>>;
const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

export interface Differences {
  files?: Record<string, FileDifferences>;
  zipflinger_virtual_entry?: number;
}

function differencesOfFile(apk: Apk, entry: ZipEntry, content: Buffer): FileDifferences {
  const { record } = entry;
  const raw = readBytes(
    apk.source,
    entry.dataOffset,
    Math.min(entry.compressedSize, content.length * 2 + 64),
  );
  const actual: FileDifferences = {
    compresslevel: [FIELDS.compresslevel.usual, ...FIELDS.compresslevel.others].find((level) =>
      deflatesTo(content, level, raw),
    ),
    create_system: record.readUInt8(CENTRAL.madeBy + 1),
    create_version: record.readUInt8(CENTRAL.madeBy),
    external_attr: record.readUInt32LE(CENTRAL.externalAttributes),
    extract_version: record.readUInt16LE(CENTRAL.version),
    flag_bits: record.readUInt16LE(CENTRAL.flags),
  };
  // apksigcopier refuses the whole folder over a value that it does not know.
  const isWorthStating = (name: FieldName): boolean =>
    FIELDS[name].others.some((value) => value === actual[name]);
  return Object.fromEntries(FIELD_NAMES.filter(isWorthStating).map((name) => [name, actual[name]]));
}

export function findDifferences(
  apk: Apk,
  files: { entry: ZipEntry; content: Buffer }[],
): Differences | undefined {
  const perFile = files
    .map(({ entry, content }) => [entry.name, differencesOfFile(apk, entry, content)] as const)
    .filter(([, fields]) => Object.keys(fields).length > 0)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const virtualEntry = leadingVirtualEntry(apk);
  if (perFile.length === 0 && virtualEntry === undefined) return undefined;
  return {
    ...(perFile.length > 0 && { files: Object.fromEntries(perFile) }),
    zipflinger_virtual_entry: virtualEntry,
  };
}

export function parseDifferences(json: unknown): Differences {
  const { files = {}, zipflinger_virtual_entry: size } = asObject(json, 'it', [
    'files',
    'zipflinger_virtual_entry',
  ]);
  const parseFile = (fields: unknown, file: string): FileDifferences =>
    Object.fromEntries(
      Object.entries(asObject(fields, file, FIELD_NAMES)).map(([name, value]) => [
        name,
        asInteger(value, `${name} of ${file}`, FIELDS[name as FieldName].max),
      ]),
    );
  return {
    files: Object.fromEntries(
      Object.entries(asObject(files, 'files')).map(([file, fields]) => [
        file,
        parseFile(fields, file),
      ]),
    ),
    zipflinger_virtual_entry:
      size === undefined
        ? undefined
        : asInteger(
            size,
            'zipflinger_virtual_entry',
            VIRTUAL_ENTRY_SIZES.max,
            VIRTUAL_ENTRY_SIZES.min,
          ),
  };
}

export function styleWith(differences: Differences | undefined, name: string): FileStyle {
  const value = (field: FieldName): number =>
    differences?.files?.[name]?.[field] ?? FIELDS[field].usual;
  return {
    level: value('compresslevel'),
    madeBy: (value('create_system') << 8) | value('create_version'),
    externalAttributes: value('external_attr'),
    version: value('extract_version'),
    flags: value('flag_bits'),
  };
}
