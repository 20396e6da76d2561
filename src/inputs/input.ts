import { basename, resolve } from 'node:path';
import { withApk } from '../android/apk/apk.js';
import { describeApp } from '../android/apk/app.js';
import { type SplitNeeds, splitNeedsOf } from '../android/apk/split-needs.js';
import { orFinding, unsoundFinding } from '../android/apk/unsound.js';
import { ApkgraftError, type ErrorCode } from '../base/errors.js';
import { isUnsoundInput } from '../base/failures.js';
import { error, type Finding, warning } from '../base/findings.js';
import { isFolder, sizeOfFile } from '../base/io/paths.js';
import { sha256Of } from '../base/io/scan.js';
import { type NamedFile, withFile } from '../base/io/source.js';
import type { App } from '../base/results.js';
import { isUrl, unescaped } from './net/address.js';

/** An APK or a signature folder on this machine, or the reason why it could not be had. */
export interface Input extends NamedFile {
  /** The same for one local file, under whatever name or link it was found. */
  fileId?: string;
  /** Whether the user wrote this very path or address, and not a pattern or a folder that has it. */
  isNamedAlone?: boolean;
  /** The folder or the archive that it was found in. */
  container?: Input;
  /** Set if it is meant for some builds only. Files with one `origin` compete for a build. */
  namedFor?: { origin: string; builds: Input[] };
  /** The signers that the recipe which named it allows. */
  pins?: string[];
  /** Warnings about how it was fetched. */
  findings?: Finding[];
  /** Why it cannot be checked. If that is no error, it only might be or hold an APK. */
  failure?: Failure;
  /** What it says that it is. `identify` fills in this and `needs`, for a sound APK. */
  app?: App;
  needs?: SplitNeeds;
  /** For an APK of a split set, what the set's base is. */
  base?: App;
  /** For an APK of a split set, every build of that app and version, delivered or not. */
  builtSplits?: Input[];
  /** `fileDigestOf` fills it in. */
  sha256?: string;
}

/** The files that one path, glob or address gave. */
export interface Listing {
  spec: string;
  files: Input[];
}

export interface Failure {
  finding: Finding;
  /** Set if something could not be reached, as opposed to being unsound or refused. */
  cause?: ApkgraftError;
}

/** A finding that belongs to no one result. */
export interface Remark extends Failure {
  /** The file whose fate it tells. */
  about?: Input;
}

const FIXES: Partial<Record<ErrorCode, string>> = {
  'unreadable-input':
    'Check the path, and that the step which makes or downloads the file ran first.',
  'download-failed':
    'Check that the file is published at that address, and that this job may read it.',
  'invalid-option': "Correct the recipe, or give the APK's own address in its place.",
  'unwritable-output': 'Choose a folder that can be written to, and that has room.',
};

/** Anything else than an `ApkgraftError`, and an abort, end the whole run. */
export function failureOf(
  code: 'reference-unavailable' | 'action-failed',
  thrown: unknown,
): Failure {
  if (isUnsoundInput(thrown)) return { finding: unsoundFinding(thrown) };
  if (!(thrown instanceof ApkgraftError) || thrown.code === 'aborted') throw thrown;
  return { finding: error(code, thrown.message, { fix: FIXES[thrown.code] }), cause: thrown };
}

export function unavailable(name: string, thrown: unknown): Input {
  return { path: '', name, failure: failureOf('reference-unavailable', thrown) };
}

/** For a file that might be, hold or name an APK, and that was not looked into. */
export function unopened(file: Input, message: string, fix: string, severity = warning): Input {
  const finding = severity('unused-reference', message, { title: 'A file was not opened', fix });
  return { ...file, failure: { finding } };
}

export function isUnopened({ failure }: Input): boolean {
  return failure !== undefined && failure.finding.severity !== 'error';
}

/** A local file that two lines name by one path counts once: for the first line that opens it. */
export function filesOf(listings: Listing[]): Input[] {
  const files = new Map<string | Input, Input>();
  for (const file of listings.flatMap((listing) => listing.files)) {
    const key = file.fileId === undefined ? file : `${file.fileId} ${resolve(file.name)}`;
    const earlier = files.get(key);
    if (!earlier || isUnopened(earlier)) files.set(key, file);
  }
  return [...files.values()];
}

export function isRecipeName(name: string): boolean {
  return /\.ya?ml$/i.test(name);
}

/** An archive of a kind that is not unpacked. */
export function isOtherArchiveName(name: string): boolean {
  return /\.(7z|rar|tgz|tar(\.\w+)?)$/i.test(name);
}

/** A recipe counts only if a path, a glob or an address names it: one in a folder is not followed. */
export function isRecipe({ name, container }: Input): boolean {
  return !container && isRecipeName(name);
}

/** The last part of a path or an address, as people would write it. */
export function fileNameOf({ name }: { name: string }): string {
  return basename(isUrl(name) ? unescaped(name) : name);
}

/** Reads each file's manifest. An unsound or unreadable file stays without an `app`. */
export async function identify(inputs: Input[]): Promise<void> {
  for (const input of inputs) {
    if (input.app ?? input.failure ?? isFolder(input.path)) continue;
    try {
      await orFinding(() =>
        withApk(input, async (apk) => {
          input.app = await describeApp(apk);
          input.needs = input.app && splitNeedsOf(apk);
        }),
      );
    } catch (thrown) {
      input.failure = failureOf('reference-unavailable', thrown);
    }
  }
}

/** Why a file is no sound APK, if it is not. */
export async function faultOf(input: Input): Promise<Failure | undefined> {
  if (input.failure ?? input.app ?? isFolder(input.path)) return input.failure;
  const { finding } = await orFinding(() => withApk(input, () => undefined));
  return finding && { finding };
}

export async function fileDigestOf(input: Input, signal?: AbortSignal): Promise<string> {
  return (input.sha256 ??= await withFile(input, (source) => sha256Of(source, { signal })));
}

/** Whether two sound APKs have the same bytes. */
export async function areCopies(a: Input, b: Input): Promise<boolean> {
  if (!a.app || !b.app || sizeOfFile(a.path) !== sizeOfFile(b.path)) return false;
  return (await fileDigestOf(a)) === (await fileDigestOf(b));
}

/** The file, and then each archive and folder that it lies in. */
export function withContainers(input: Input): Input[] {
  return [input, ...(input.container ? withContainers(input.container) : [])];
}

/** Every file and folder that the inputs are or lie in. */
export function pathsOf(inputs: Input[]): string[] {
  return [...new Set(inputs.flatMap(withContainers).map(({ path }) => path))];
}
