import { basename } from 'node:path';
import { withApk } from '../android/apk/apk.js';
import { describeApp } from '../android/apk/app.js';
import { orFinding, unsoundFinding } from '../android/apk/unsound.js';
import { ApkgraftError } from '../base/errors.js';
import { isUnsoundInput } from '../base/failures.js';
import { error, type Finding } from '../base/findings.js';
import { isFolder } from '../base/io/paths.js';
import type { NamedFile } from '../base/io/source.js';
import type { App } from '../base/results.js';
import { isUrl, unescaped } from './net/address.js';

/** An APK or a signature folder on this machine, or the reason why it could not be had. */
export interface Input extends NamedFile {
  /** What it says that it is. `identify` fills it in, for a sound APK. */
  app?: App;
  /** The folder or archive that the user named, and that holds it. */
  container?: NamedFile;
  /** For an APK of a split set, what the set's base is. */
  base?: App;
  /** The signers that the recipe which named it allows. */
  pins?: string[];
  /** What getting it gave cause to say. */
  findings?: Finding[];
  /** Why there is no file. */
  failure?: Failure;
}

export interface Failure {
  finding: Finding;
  /** Set if something could not be reached, as opposed to being unsound or refused. */
  cause?: ApkgraftError;
}

/** Anything else than an `ApkgraftError`, and an abort, end the whole run. */
export function failureOf(
  code: 'reference-unavailable' | 'action-failed',
  thrown: unknown,
): Failure {
  if (isUnsoundInput(thrown)) return { finding: unsoundFinding(thrown) };
  if (!(thrown instanceof ApkgraftError) || thrown.code === 'aborted') throw thrown;
  return { finding: error(code, thrown.message), cause: thrown };
}

/** The last part of a path or an address, as people would write it. */
export function fileNameOf({ name }: { name: string }): string {
  return basename(isUrl(name) ? unescaped(name) : name);
}

/** Reads each file's manifest. A lone pair has no need of it, and is spared a second reading. */
export async function identify(inputs: Input[]): Promise<void> {
  for (const input of inputs) {
    if (input.app ?? input.failure ?? isFolder(input.path)) continue;
    input.app = (await orFinding(() => withApk(input, describeApp))).value;
  }
}

/** Every file and folder that the inputs are or lie in. */
export function pathsOf(inputs: Input[]): string[] {
  return inputs.flatMap(({ path, container }) => [path, container?.path ?? []].flat());
}
