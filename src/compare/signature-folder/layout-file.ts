/** apkgraft.json: the signed APK's layout. docs/signature-folder.md describes the format. */
import { isUtf8 } from 'node:buffer';
import { STAMP_ENTRY } from '../../android/signature/source-stamp.js';
import { keyOf, ZipEntry } from '../../android/zip/entry.js';
import { readContent } from '../../android/zip/entry-data.js';
import { isAlignment } from '../../android/zip/extra-field.js';
import { type Filler, VIRTUAL_ENTRY_SIZES } from '../../android/zip/gap.js';
import { LocalHeaderReader } from '../../android/zip/local-header.js';
import { CENTRAL, MAX_U16, MAX_U32 } from '../../android/zip/records.js';
import { isUnsoundInput, Malformed } from '../../base/failures.js';
import { bufferSource, readBytes } from '../../base/io/source.js';
import {
  type ExtraShape,
  isDroppedBySigners,
  type Recipe,
  type SignatureEntry,
} from '../graft/recipe.js';
import { inSignatureEntry } from '../graft/stray-bytes.js';
import { asInteger, asList, asObject, asString } from './json-fields.js';

export const LAYOUT_FILE = 'apkgraft.json';
const FORMAT_VERSION = 1;
const SIGNATURE_ENTRY_NAME = /^META-INF\/(MANIFEST\.MF|.*\.(SF|RSA|DSA|EC))$/s;
/** Ten signers' two files, the manifest and the stamp. */
const MOST_SIGNATURE_ENTRIES = 22;

export interface Layout {
  /** Without the block, which has a file of its own. */
  recipe: Recipe;
  apk: { size: number; sha256: string; unexplainedBytes: boolean };
  /** Every entry that is not the signature's, by key. It serves only to name what differs. */
  entries: Map<string, { crc32: number; size: number }>;
}

function nameFields(key: string): { name: string } | { nameHex: string } {
  const bytes = Buffer.from(key, 'latin1');
  return isUtf8(bytes) ? { name: bytes.toString() } : { nameHex: bytes.toString('hex') };
}

export function encodeLayout({ recipe, apk, entries }: Layout): string {
  const signatureEntries = recipe.signatureEntries.map(
    ({ local, record, before, fileIndex, directoryIndex }) => ({
      fileIndex,
      directoryIndex,
      before,
      local: readBytes(local.source, local.offset, local.length).toString('base64'),
      record: Buffer.from(record).fill(0, CENTRAL.offset, CENTRAL.size).toString('base64'),
    }),
  );
  const listed = [...entries].map(([key, facts]) => ({
    ...nameFields(key),
    ...facts,
    ...recipe.padding.get(key),
  }));
  const { afterEntries, commentZeros } = recipe;
  const document = {
    formatVersion: FORMAT_VERSION,
    apk,
    signatureEntries,
    entries: listed,
    afterEntries,
    commentZeros,
  };
  // An entry to a line keeps the file small, and its diffs readable.
  const spell = (value: unknown): string =>
    Array.isArray(value) && value.length > 0
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : JSON.stringify(value);
  return `{\n${Object.entries(document)
    .map(([key, value]) => `  "${key}": ${spell(value)}`)
    .join(',\n')}\n}\n`;
}

function parseFillers(json: unknown, where: string): Filler[] {
  return asList(json, where).map((item) => {
    const { zeros, virtualEntry } = asObject(item, where, ['zeros', 'virtualEntry']);
    return virtualEntry === undefined
      ? { zeros: asInteger(zeros, `zeros in ${where}`, MAX_U32) }
      : {
          virtualEntry: asInteger(
            virtualEntry,
            `virtualEntry in ${where}`,
            VIRTUAL_ENTRY_SIZES.max,
            VIRTUAL_ENTRY_SIZES.min,
          ),
        };
  });
}

function parseShape(json: unknown, where: string): ExtraShape | undefined {
  if (json === undefined) return undefined;
  let alignmentFields = 0;
  return asList(json, where).map((item) => {
    if (item === 'field') return item;
    const fields = asObject(item, where, ['alignment', 'zeros']);
    const zeros = asInteger(fields.zeros, `zeros in ${where}`, MAX_U16);
    if (fields.alignment === undefined) return { zeros };
    const alignment = asInteger(fields.alignment, `alignment in ${where}`, MAX_U16);
    if (!isAlignment(alignment) || alignmentFields++ > 0)
      throw new Malformed(`${where} must have at most one alignment, a power of two`);
    return { alignment, zeros };
  });
}

/** The raw bytes must be exactly one signature file, with nothing hidden in or after it. */
function parseSignatureEntry(json: unknown): SignatureEntry & { content: Buffer; name: string } {
  const where = 'a signature entry';
  const fields = asObject(json, where, [
    'fileIndex',
    'directoryIndex',
    'before',
    'local',
    'record',
  ]);
  const bytesOf = (name: string): Buffer =>
    Buffer.from(asString(fields[name], `${name} of ${where}`), 'base64');
  const [source, record] = [bufferSource(LAYOUT_FILE, bytesOf('local')), bytesOf('record')];
  const entry = new ZipEntry(record, 0);
  if (entry.recordEnd !== record.length) throw new Malformed(`bytes follow the record of ${where}`);
  const { key, name } = entry;
  if (!SIGNATURE_ENTRY_NAME.test(key) && key !== STAMP_ENTRY)
    throw new Malformed(`${name} is not a signature file`);
  new LocalHeaderReader(source).read(entry, source.size);
  try {
    if (
      entry.offset !== 0 ||
      entry.end !== source.size ||
      inSignatureEntry(source, entry).length > 0
    ) {
      throw new Malformed(`it holds bytes that are no part of ${name}`);
    }
    return {
      key,
      name,
      content: readContent(source, entry, 'jarManifest').content,
      local: { source, offset: 0, length: source.size },
      record,
      before: parseFillers(fields.before, `before of ${name}`),
      fileIndex: asInteger(fields.fileIndex, `fileIndex of ${name}`, MAX_U16),
      directoryIndex: asInteger(fields.directoryIndex, `directoryIndex of ${name}`, MAX_U16),
    };
  } catch (error) {
    throw isUnsoundInput(error) ? new Malformed(`its copy of ${name} is damaged`) : error;
  }
}

function parseEntries(json: unknown): Pick<Layout, 'entries'> & Pick<Recipe, 'padding' | 'kept'> {
  const entries: Layout['entries'] = new Map();
  const padding: Recipe['padding'] = new Map();
  const kept = new Set<string>();
  for (const item of asList(json, 'entries')) {
    const fields = asObject(item, 'an entry', [
      'name',
      'nameHex',
      'crc32',
      'size',
      'before',
      'localExtra',
      'centralExtra',
    ]);
    const key =
      fields.nameHex === undefined
        ? keyOf(asString(fields.name, "an entry's name"))
        : Buffer.from(asString(fields.nameHex, 'nameHex'), 'hex').toString('latin1');
    entries.set(key, {
      crc32: asInteger(fields.crc32, `crc32 of ${key}`, MAX_U32),
      size: asInteger(fields.size, `size of ${key}`, MAX_U32),
    });
    padding.set(key, {
      before: parseFillers(fields.before ?? [], `before of ${key}`),
      localExtra: parseShape(fields.localExtra, `localExtra of ${key}`),
      centralExtra: parseShape(fields.centralExtra, `centralExtra of ${key}`),
    });
    if (isDroppedBySigners({ key })) kept.add(key);
  }
  return { entries, padding, kept };
}

/** Also gives the content of each signature entry, by name. */
export function parseLayout(json: unknown): { layout: Layout; contents: Map<string, Buffer> } {
  const version = asInteger(asObject(json, 'it').formatVersion, 'formatVersion', MAX_U32, 1);
  if (version > FORMAT_VERSION)
    throw new Malformed(`its format version is ${version}, which needs a newer apkgraft`);
  const fields = asObject(json, 'it', [
    'formatVersion',
    'apk',
    'signatureEntries',
    'entries',
    'afterEntries',
    'commentZeros',
  ]);
  const apk = asObject(fields.apk, 'apk', ['size', 'sha256', 'unexplainedBytes']);
  const listed = asList(fields.signatureEntries, 'signatureEntries');
  if (listed.length > MOST_SIGNATURE_ENTRIES)
    throw new Malformed('it has more signature entries than any signature');
  const signatureEntries = listed.map(parseSignatureEntry);
  const contents = new Map(signatureEntries.map(({ name, content }) => [name, content]));
  if (contents.size < signatureEntries.length)
    throw new Malformed('two signature entries have one name');

  const { entries, padding, kept } = parseEntries(fields.entries);
  const afterEntries = parseFillers(fields.afterEntries, 'afterEntries');
  return {
    contents,
    layout: {
      recipe: {
        signatureEntries,
        padding,
        kept,
        afterEntries,
        commentZeros: asInteger(fields.commentZeros, 'commentZeros', MAX_U16),
      },
      apk: {
        size: asInteger(apk.size, 'apk.size', MAX_U32),
        sha256: asString(apk.sha256, 'apk.sha256', /^[0-9a-f]{64}$/),
        unexplainedBytes: apk.unexplainedBytes !== false,
      },
      entries,
    },
  };
}
