/** Decides by name and by content which files are APKs, and takes APKs out of ZIP archives. */
import { lstatSync } from 'node:fs';
import { MANIFEST_ENTRY } from '../android/apk/apk.js';
import {
  headOf,
  isApkName,
  isApkSetName,
  isAppBundle,
  isCompressedApkName,
  mayHoldApks,
} from '../android/apk/file-kind.js';
import { orFinding } from '../android/apk/unsound.js';
import { readArchive, type ZipArchive } from '../android/zip/archive.js';
import { readEndRecord } from '../android/zip/end-record.js';
import type { ZipEntry } from '../android/zip/entry.js';
import { ApkgraftError } from '../base/errors.js';
import { unlessMalformed } from '../base/failures.js';
import { notice, warning } from '../base/findings.js';
import { isFolder } from '../base/io/paths.js';
import { readBytes, type Source, withFile } from '../base/io/source.js';
import type { Scratch } from '../base/io/temporary.js';
import { enforceLimit, LIMITS, MIB } from '../base/limits.js';
import { formatBytes } from '../base/words.js';
import {
  failureOf,
  type Input,
  isOtherArchiveName,
  isRecipeName,
  isUnopened,
  unopened,
} from './input.js';

/** What one archive, with all that is nested in it, may unpack to. docs/limits.md states it. */
const UNPACKED_BYTES = { least: 256 * MIB, perByte: 32 };
/** What making one more file counts as. */
const BYTES_PER_FILE = 128 * 1024;

const ZIP_START = 'PK\x03\x04';
/** The Finder's `._NAME` files start with this (RFC 1740, AppleDouble). */
const APPLE_DOUBLE = '\x00\x05\x16\x07';

const GZIP_START = '\x1f\x8b';
const TAR_MAGIC = { text: 'ustar', offset: 257 };
const BUNDLE_OR_LIBRARY_NAME = /\.(aab|aar)$/i;
const ONLY_ZIP = 'Only ZIP archives are unpacked.';

function isNamedLikeApks(name: string): boolean {
  return isApkName(name) || isApkSetName(name);
}

/** Whether a name alone is a reason to look at the content. */
function isTellingName(name: string): boolean {
  return isApkName(name) || mayHoldApks(name) || isRecipeName(name) || isOtherArchiveName(name);
}

function isGzipOrTar(head: string): boolean {
  return head.startsWith(GZIP_START) || head.startsWith(TAR_MAGIC.text, TAR_MAGIC.offset);
}

/** A head that is too short to tell may still be that of a ZIP file. */
function mayStartArchive(head: string): boolean {
  return ZIP_START.startsWith(head.slice(0, ZIP_START.length)) || isGzipOrTar(head);
}

/** Spares the usual case, an APK that is called one, a second parsing of its directory. */
function isPlainlyOneApk(source: Source): boolean {
  const end = unlessMalformed(() => readEndRecord(source));
  if (!end || end.directorySize > LIMITS.headers.max) return false;
  const directory = readBytes(source, end.directoryOffset, end.directorySize);
  return directory.includes(MANIFEST_ENTRY) && !/\.apk/i.test(directory.toString('latin1'));
}

function looksLikeRecipe(source: Source): boolean {
  if (!isRecipeName(source.name) || source.size > LIMITS.recipe.max) return false;
  const text = readBytes(source, 0, source.size).toString('latin1').replaceAll('\0', '');
  return /\b(Binaries|Builds|AllowedAPKSigningKeys)["']?:/.test(text);
}

function unreadable(file: Input, reason: string, severity = warning): Input {
  return unopened(
    file,
    `${file.name} could not be opened, so any APK in it was not checked. ${reason}`,
    'If it holds an APK, unpack it and name that APK. If not, leave it out.',
    severity,
  );
}

/** An archive of another kind draws a warning if an APK shows in it, and a notice if nothing can be seen. */
async function otherArchive(file: Input, source: Source): Promise<Input[]> {
  const head = headOf(source).toString('latin1');
  if (!isGzipOrTar(head))
    return isOtherArchiveName(file.name) ? [unreadable(file, ONLY_ZIP, notice)] : [];
  const { holdsApk } = await import('./other-archives.js');
  const answer = holdsApk(source, head.startsWith(GZIP_START));
  return answer ? [unreadable(file, ONLY_ZIP, answer === true ? warning : notice)] : [];
}

/** What a file stands for that is no sound ZIP archive. */
async function nonZip(file: Input, source: Source, reason: string): Promise<Input[]> {
  const head = readBytes(source, 0, Math.min(source.size, 4)).toString('latin1');
  if (head === APPLE_DOUBLE && /(^|\/)\._[^/]*$/.test(file.name)) return [];
  if (isNamedLikeApks(file.name)) return [file];
  if (looksLikeRecipe(source)) {
    const message = `${file.name} looks like an F-Droid recipe. It was not read, so its APK and its allowed keys were not checked.`;
    return [unopened(file, message, 'To check against a recipe, name that file itself.')];
  }
  if (isCompressedApkName(file.name)) return [unreadable(file, ONLY_ZIP)];
  return head === ZIP_START || /\.zip$/i.test(file.name)
    ? [unreadable(file, reason)]
    : otherArchive(file, source);
}

/** The search of one file, with a budget for all that is nested in it. */
class Search {
  private unpackedBytes = 0;
  private allowedBytes = 0;

  constructor(
    private readonly outermost: Input,
    private readonly scratch: Scratch,
    private readonly signal?: AbortSignal,
  ) {}

  apksIn(file: Input, depth: number): Promise<Input[]> {
    return withFile(file, async (source) => {
      this.allowedBytes ||= UNPACKED_BYTES.least + UNPACKED_BYTES.perByte * source.size;
      // Whether the user or the file's name says that it is an APK, or a set of them.
      const isClaimed = file.isNamedAlone === true || isNamedLikeApks(file.name);
      if (isClaimed && isPlainlyOneApk(source)) return [file];
      const { value: zip, finding } = await orFinding(() => readArchive(source));
      if (!zip) return file.isNamedAlone ? [file] : nonZip(file, source, finding.message);
      const manifest = zip.byKey.get(MANIFEST_ENTRY);
      if (manifest && (await isCompiled(zip, manifest))) return [file];
      // An APK among the assets of an app bundle or a library is a part of it, and not published.
      if (manifest ?? isAppBundle(zip)) {
        if (isClaimed) return [file];
        if (BUNDLE_OR_LIBRARY_NAME.test(file.name)) return [];
      }
      const apks = await this.entriesOf(zip, file, depth + 1);
      // The check will say what a file is that claims to be an APK and holds none.
      return isClaimed && apks.every(isUnopened) ? [file, ...apks] : apks;
    });
  }

  private async entriesOf(zip: ZipArchive, container: Input, depth: number): Promise<Input[]> {
    enforceLimit('archiveDepth', depth, container.name);
    const { firstBytesOf } = await import('../android/zip/unpack.js');
    const apks: Input[] = [];
    for (const entry of zip.entries) {
      if (!isTellingName(entry.name)) {
        if (entry.size < ZIP_START.length) continue;
        const head = firstBytesOf(zip.source, entry);
        this.spend(head.length);
        if (!mayStartArchive(head.toString('latin1'))) continue;
      }
      apks.push(...(await this.entry(zip, entry, container, depth)));
      enforceLimit('nestedApks', apks.length, container.name);
    }
    return apks;
  }

  private async entry(
    { source }: ZipArchive,
    entry: ZipEntry,
    container: Input,
    depth: number,
  ): Promise<Input[]> {
    const { unpackEntry } = await import('../android/zip/unpack.js');
    const file: Input = {
      path: this.scratch.newPath(),
      name: `${container.name}/${entry.name}`,
      fileId: container.fileId && `${container.fileId}/${entry.index}`,
      container,
      findings: container.findings,
    };
    this.spend(entry.size + BYTES_PER_FILE);
    const { finding } = await orFinding(() => unpackEntry(source, entry, file.path, this.signal));
    if (!finding) return this.apksIn(file, depth);
    return [
      isNamedLikeApks(file.name)
        ? { ...file, failure: { finding } }
        : unreadable(file, finding.message),
    ];
  }

  private spend(bytes: number): void {
    this.unpackedBytes += bytes;
    if (this.unpackedBytes <= this.allowedBytes) return;
    throw new ApkgraftError(
      'limit-exceeded',
      `${this.outermost.name} unpacks to more than ${formatBytes(this.allowedBytes)}, the limit for an archive of its size.`,
    );
  }
}

/** An Android library (AAR) has a manifest too, but as text. */
async function isCompiled({ source }: ZipArchive, manifest: ZipEntry): Promise<boolean> {
  const { firstBytesOf } = await import('../android/zip/unpack.js');
  return !/^(\xef\xbb\xbf)?\s*</.test(firstBytesOf(source, manifest).toString('latin1', 0, 64));
}

function isDanglingLink({ path, fileId }: Input): boolean {
  try {
    return fileId === undefined && lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/**
 * The APKs that a file stands for: itself, those in it at any depth, or none. Whatever looks like
 * an APK or an archive of them gives at least one input, however broken it is.
 */
export async function apksIn(
  file: Input,
  scratch: Scratch,
  signal?: AbortSignal,
): Promise<Input[]> {
  if (file.failure ?? isFolder(file.path)) return [file];
  try {
    return await new Search(file, scratch, signal).apksIn(file, 0);
  } catch (thrown) {
    const failure = failureOf('reference-unavailable', thrown);
    if (file.isNamedAlone === true || isNamedLikeApks(file.name)) return [{ ...file, failure }];
    // A link that leads nowhere has no content, and so only its name can tell.
    return isDanglingLink(file) && !isTellingName(file.name)
      ? []
      : [unreadable(file, failure.finding.message)];
  }
}
