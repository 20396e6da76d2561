import { ApkgraftError } from '../../base/errors.js';
import { attempt, isUnsoundInput, Malformed } from '../../base/failures.js';
import { type NamedFile, type Source, withFile } from '../../base/io/source.js';
import { OverLimit } from '../../base/limits.js';
import { type Manifest, readManifest } from '../formats/manifest.js';
import { malformedZip, readArchive, type ZipArchive } from '../zip/archive.js';
import { readContent } from '../zip/entry-data.js';
import { kindOfNonZip, kindOfZip } from './file-kind.js';
import { readSigningBlock, type SigningBlock } from './signing-block.js';

export const MANIFEST_ENTRY = 'AndroidManifest.xml';

/** A sound ZIP archive that holds an Android manifest. */
export interface Apk extends ZipArchive {
  block?: SigningBlock;
  /** Where the entries and their padding end: at the signing block, or else at the directory. */
  entriesEnd: number;
  /** A manifest that cannot be read matters only to those who need its values. */
  manifest: Manifest | Malformed;
}

export function notAnApk(source: Source, kind: string): ApkgraftError {
  return new ApkgraftError('not-an-apk', `${source.name} is not an APK: it is ${kind}.`);
}

/** Makes sure that a limit met deep in a parser is reported with the file's name. */
export function namingFile<T>(source: Source, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const isUnnamed = error instanceof OverLimit && error.subject === undefined;
    throw isUnnamed ? new OverLimit(error.reason, source.name) : error;
  }
}

function readZip(source: Source): ZipArchive {
  try {
    return readArchive(source);
  } catch (error) {
    const kind = isUnsoundInput(error) && error.code === 'malformed-zip' && kindOfNonZip(source);
    throw kind ? notAnApk(source, kind) : error;
  }
}

export function readApk(source: Source): Apk {
  const zip = readZip(source);
  const manifestEntry = zip.byKey.get(MANIFEST_ENTRY);
  if (!manifestEntry) throw notAnApk(source, kindOfZip(zip));

  const block = namingFile(source, () => readSigningBlock(source, zip.end));
  const entriesEnd = block?.offset ?? zip.end.directoryOffset;
  const last = zip.inFileOrder.at(-1);
  // No digest covers the block, so an entry that reached into it could be changed freely.
  if (last && last.end > entriesEnd) {
    throw malformedZip(source, `${last.name} overlaps the APK Signing Block`, last.name);
  }
  const { content } = readContent(source, manifestEntry, 'manifest');
  return { ...zip, block, entriesEnd, manifest: attempt(() => readManifest(content)) };
}

/** Opens an APK for the length of `use`. */
export function withApk<T>(
  file: string | NamedFile,
  use: (apk: Apk) => T | Promise<T>,
): Promise<T> {
  return withFile(file, (source) => use(readApk(source)));
}

export function isSplit({ manifest }: Apk): boolean {
  return !(manifest instanceof Malformed) && manifest.split !== undefined;
}
