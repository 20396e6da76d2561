import { readPins } from '../../android/signature/pins.js';
import { checkSdkOptions } from '../../android/signature/signatures.js';
import { ApkgraftError } from '../../base/errors.js';
import type { GrowingFile } from '../../base/io/growing-file.js';
import type { HashThread } from '../../base/io/hash-thread.js';
import { isFolder } from '../../base/io/paths.js';
import type { NamedFile } from '../../base/io/source.js';
import { MEND_CODES } from '../../base/mends.js';
import type { CheckAllOptions } from '../../base/options.js';
import type { App, MendCode, Requirement } from '../../base/results.js';
import { shorten } from '../../base/words.js';
import type { FetchOptions } from '../../inputs/fetcher.js';

export const REQUIREMENTS: readonly Requirement[] = ['reproducible', 'equivalent', 'none'];

/** What a front may set beyond the library's options. */
export interface RunOptions extends CheckAllOptions, FetchOptions {
  /** Also map each file, for the HTML page. */
  withMaps?: boolean;
  /** Where to write every difference, as a unified diff. */
  diffFile?: string;
  /** Files that the caller will write, which must be none of the inputs. */
  reports?: string[];
}

/** The options, checked, and with the signers read. */
export interface CheckSettings extends RunOptions {
  pins: string[];
  referenceDigests: string[];
  mends: readonly MendCode[];
  /** One for all pairs, since its start takes as long as hashing 32 MiB. */
  thread?: HashThread;
  /** The open `diffFile`, to which each pair adds its differences. */
  diff?: GrowingFile;
}

/** Takes lines as sha256sum and a release's page show them too. */
export function digestsIn(option: string, lines: string | readonly string[] = []): string[] {
  return [lines].flat().flatMap((line) => {
    const digests = line.toLowerCase().match(/(?<![0-9a-z])[0-9a-f]{64}(?![0-9a-z])/g);
    if (digests) return digests;
    throw new ApkgraftError(
      'invalid-option',
      `${option} takes SHA-256 digests of 64 hex digits; got "${shorten(line, 200)}".`,
    );
  });
}

function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new ApkgraftError(
    'invalid-option',
    `${option} must be one of ${choices.join(', ')}; got "${value}".`,
  );
}

/** Finds a wrong option before any download. */
export async function settingsFrom(options: RunOptions): Promise<CheckSettings> {
  checkSdkOptions(options);
  checkChoice('require', options.require, REQUIREMENTS);
  if (options.output !== undefined && options.outputDirectory !== undefined)
    throw new ApkgraftError('invalid-option', 'Give --output or --output-dir, and not both.');
  if (options.sourceRoot !== undefined && !isFolder(options.sourceRoot))
    throw new ApkgraftError(
      'invalid-option',
      `The source root ${options.sourceRoot} is not a folder.`,
    );
  const referenceDigests = digestsIn('reference-sha256', options.referenceSha256);
  const mends = [options.mend ?? []].flat();
  checkChoice('store', options.store, ['play']);
  if (options.store && mends.length > 0)
    throw new ApkgraftError(
      'invalid-option',
      'Give `mend` or `store`, and not both: `mend` must end in the published APK byte for byte.',
    );
  for (const code of mends) checkChoice('mend', code, MEND_CODES);
  return { ...options, referenceDigests, mends, pins: await readPins(options.signer, options) };
}

export interface PairSettings extends CheckSettings {
  /** The signers that the reference's recipe allows. */
  recipePins?: string[];
  /** Where the build lies, if the user named it on this machine. Its mapping is sought from there. */
  buildPath?: string;
  /** For a split of a set, every build of the same app and version. */
  builtSplits?: (NamedFile & { app?: App })[];
  /** For a split of a set, the minSdkVersion of its base. */
  baseMinSdk?: number;
}

export function isPinned({ pins = [], recipePins = [] }: Partial<PairSettings>): boolean {
  return pins.length + recipePins.length > 0;
}
