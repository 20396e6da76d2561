/**
 * What makes F-Droid's copier, apksigcopier 1.1.1, refuse a pair that is sound. It is known from
 * running that tool, and the interop suite holds it to each.
 */
import type { Apk } from '../../android/apk/apk.js';
import { STAMP_ENTRY } from '../../android/signature/source-stamp.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { readContent } from '../../android/zip/entry-data.js';
import { readGap } from '../../android/zip/gap.js';
import { CENTRAL, FLAG_UTF8, LOCAL } from '../../android/zip/records.js';
import { type Finding, warning } from '../../base/findings.js';
import { readBytes } from '../../base/io/source.js';
import type { Sides } from '../../base/sides.js';
import { formatBytes } from '../../base/words.js';
import type { Recipe } from '../graft/recipe.js';
import { APKSIGNER_FILES, COPIER_ACCEPTS, latestDate } from '../graft/signer-files.js';
import { paddingWarnings } from './copier-padding.js';

/** The copier looks for the end record in this many bytes at a file's end. */
const SEARCHED_TAIL = 1024;
const COPIED_NAME = /^META-INF\/(MANIFEST\.MF|[\w-]+\.(SF|RSA|DSA|EC))$/;
/** Another deflater parts from zlib within its first block. */
const ENOUGH_TO_TELL = 4096;
const LONG_FILE = 64 * 1024;
const PLAIN_SIGNING =
  'Sign the unsigned build with `apksigner sign --alignment-preserved` as the last step, and publish that file unchanged.';

interface Refusal {
  cause: string;
  fix?: string;
  /** It moves the entries too, so that their padding cannot be judged. */
  movesEntries?: boolean;
}

function inAnyFile({ source, end, entries }: Apk): Refusal | undefined {
  if (end.bytes.length > SEARCHED_TAIL)
    return {
      cause: `${source.name} has a ZIP comment of ${formatBytes(end.comment.length)}`,
      fix: 'Write no comment, and sign without `--align-file-size`.',
    };
  const unmarked = entries.find(
    ({ flags, key }) => !(flags & FLAG_UTF8) && /[\x80-\xff]/.test(key),
  );
  return (
    unmarked && {
      cause: `the name ${unmarked.name} is not ASCII, and its ZIP header does not mark it as UTF-8`,
      fix: 'Give such files ASCII names.',
    }
  );
}

function hasKnownHeaders(apk: Apk, entry: ZipEntry, date: number): boolean {
  const { record, flags } = entry;
  const isKnown = (value: number, usual: number, others: number[]): boolean =>
    value === usual || others.includes(value);
  const local = readBytes(apk.source, entry.offset, LOCAL.crc);
  return (
    entry.dosDateTime === date &&
    [entry.localExtra, entry.centralExtra, entry.comment].every(({ length }) => length === 0) &&
    record.readUInt16LE(CENTRAL.disk) === 0 &&
    record.readUInt16LE(CENTRAL.internalAttributes) === 0 &&
    local.subarray(LOCAL.version).equals(record.subarray(CENTRAL.version, CENTRAL.crc)) &&
    isKnown(flags, APKSIGNER_FILES.flags, COPIER_ACCEPTS.flags) &&
    isKnown(record.readUInt8(CENTRAL.madeBy + 1), 0, COPIER_ACCEPTS.systems) &&
    isKnown(record.readUInt8(CENTRAL.madeBy), APKSIGNER_FILES.madeBy, COPIER_ACCEPTS.versions) &&
    isKnown(
      record.readUInt16LE(CENTRAL.version),
      APKSIGNER_FILES.version,
      COPIER_ACCEPTS.versions,
    ) &&
    isKnown(
      record.readUInt32LE(CENTRAL.externalAttributes),
      APKSIGNER_FILES.externalAttributes,
      COPIER_ACCEPTS.externalAttributes,
    )
  );
}

async function deflatedInAnotherWay(
  { source }: Apk,
  files: ZipEntry[],
): Promise<ZipEntry | undefined> {
  const { deflatesTo } = await import('../../android/zip/java-deflate.js');
  // One deflater wrote them all, so of the long ones the first will do.
  const firstLong = files.find(({ size }) => size > LONG_FILE);
  return files.find((file) => {
    if (file.isStored) return true;
    if (file.size > LONG_FILE && file !== firstLong) return false;
    const { content } = readContent(source, file, 'jarManifest');
    const deflated = readBytes(source, file.dataOffset, file.compressedSize);
    const levels = [APKSIGNER_FILES.level, ...COPIER_ACCEPTS.levels];
    // Headers that are not apksigner's are Gradle's, whose level is then the likelier.
    if (file.flags !== APKSIGNER_FILES.flags) levels.reverse();
    return !levels.some((level) => deflatesTo(content, level, deflated, ENOUGH_TO_TELL));
  });
}

/**
 * The copier writes the v1 files anew, after all other entries, and they must come out the same.
 */
async function inV1Files(apk: Apk, files: ZipEntry[]): Promise<Refusal | undefined> {
  if (files.length === 0) return undefined;
  if (
    ![apk.entries, apk.inFileOrder].every((list) =>
      files.every((file, index) => list.at(index - files.length) === file),
    )
  )
    return {
      cause: "the v1 signature's files are not the last ones in the APK",
      movesEntries: true,
    };
  const date = latestDate(apk, (entry) => !files.includes(entry));
  const odd = files.find(
    (file, index) =>
      !hasKnownHeaders(apk, file, date) ||
      file.offset !== apk.inFileOrder.at(index - files.length - 1)?.end,
  );
  if (odd)
    return {
      cause: `the ZIP headers or the padding of ${odd.name} are not those of apksigner or Gradle`,
    };

  const unknown = await deflatedInAnotherWay(apk, files);
  const fix =
    'Sign on a JDK with the standard zlib, such as Temurin, and not one with zlib-ng. If `minSdk` is 24 or more, you can also sign with `--v1-signing-enabled false`.';
  return (
    unknown && {
      cause: `${unknown.name} is not compressed as the standard zlib does at level 9 or 1`,
      fix,
    }
  );
}

/** What shows in the signed APK alone. */
async function inSignedApk(
  apk: Apk,
  signature: ReadonlySet<ZipEntry>,
): Promise<Refusal | undefined> {
  const files = apk.inFileOrder.filter((entry) => signature.has(entry));
  const lost = files.find(({ key }) => !COPIED_NAME.test(key));
  if (lost?.key === STAMP_ENTRY)
    return { cause: 'the APK has a source stamp', fix: 'Sign without `--stamp-signer`.' };
  if (lost)
    return {
      cause: `it does not take ${lost.name} for a file of the v1 signature`,
      fix: 'Sign with `--v1-signer-name CERT`.',
    };
  // A v1 signature holds however its files are packed.
  if (!apk.block) return inAnyFile(apk);

  const directory = apk.entries.find(({ isDirectory }) => isDirectory);
  if (directory)
    return {
      cause: `it drops the directory entry ${directory.name}, which the signer kept`,
      movesEntries: true,
    };
  const { fillers } = readGap(apk.source, apk.inFileOrder.at(-1)?.end ?? 0, apk.entriesEnd);
  if (fillers.some((filler) => 'virtualEntry' in filler))
    return {
      cause: 'the padding before the signing block is an empty ZIP header, and not plain zeros',
    };
  const copied = apk.inFileOrder.filter(({ key }) => COPIED_NAME.test(key));
  return inAnyFile(apk) ?? inV1Files(apk, copied);
}

function betweenFiles(reference: Apk, build: Apk): Refusal | undefined {
  if (!reference.block) return undefined;
  const dropped = build.entries.find(
    (entry) =>
      !reference.byKey.has(entry.key) && !entry.isDirectory && !COPIED_NAME.test(entry.key),
  );
  if (dropped)
    return {
      cause: `it keeps ${dropped.name}, which the signer dropped`,
      fix: 'Exclude that file from the build.',
      movesEntries: true,
    };
  if (!reference.end.comment.equals(build.end.comment))
    return { cause: 'the signer padded the ZIP comment', fix: 'Sign without `--align-file-size`.' };
  const padded = build.entries.find(
    (entry) =>
      entry.centralExtra.length !== (reference.byKey.get(entry.key) ?? entry).centralExtra.length,
  );
  return padded && { cause: `the directory record of ${padded.name} is padded in another way` };
}

function willFail({ cause, fix = PLAIN_SIGNING }: Refusal): Finding {
  return warning(
    'copier-will-fail',
    `F-Droid copies your signature onto its own build with apksigcopier. Version 1.1.1 of that tool would fail here, because ${cause}.`,
    { fix },
  );
}

export async function copierHazards(
  apk: Apk,
  signature: ReadonlySet<ZipEntry>,
): Promise<Finding[]> {
  const refusal = await inSignedApk(apk, signature);
  return refusal ? [willFail(refusal)] : [];
}

/** For a signed pair that is reproducible. */
export async function copierWarnings(
  { reference, build }: Sides<Apk>,
  signature: ReadonlySet<ZipEntry>,
  recipe: Recipe,
): Promise<Finding[]> {
  const refusal =
    (await inSignedApk(reference, signature)) ?? inAnyFile(build) ?? betweenFiles(reference, build);
  const padding =
    reference.block && !refusal?.movesEntries ? paddingWarnings(reference, build, recipe) : [];
  return [...padding, ...(refusal ? [willFail(refusal)] : [])];
}
