/** Reads every signature that an APK has, for the platforms that it is meant for. */
import { ApkgraftError } from '../../base/errors.js';
import { Malformed } from '../../base/failures.js';
import type { SdkOptions } from '../../base/options.js';
import { type Apk, isSplit, MANIFEST_ENTRY, namingFile, notAnApk } from '../apk/apk.js';
import type { ZipEntry } from '../zip/entry.js';
import { type BlockScheme, platformsOfHybrid, readBlockSchemes } from './block-schemes.js';
import { SignatureChecker } from './public-key.js';
import { rangeTrimmed, SDK, type SdkRange } from './sdk.js';
import { readSourceStamp, type SourceStamp } from './source-stamp.js';
import { type JarSignature, jarSignatureEntries, readJarSignature } from './v1/jar-signature.js';

/** All that can be checked of an APK's signatures without reading its contents. */
export interface Signatures {
  range: SdkRange;
  /** Newest first. */
  schemes: BlockScheme[];
  jar?: JarSignature;
  /** Whether some platform in the range has nothing newer than v1 to go by. */
  needsJar: boolean;
  stamp?: SourceStamp | Malformed;
}

export function checkSdkOptions({ minSdkVersion: min, maxSdkVersion: max }: SdkOptions): void {
  for (const [name, level] of Object.entries({ 'min-sdk-version': min, 'max-sdk-version': max })) {
    if (level !== undefined && !(Number.isInteger(level) && level >= 0 && level <= SDK.newest)) {
      throw new ApkgraftError(
        'invalid-option',
        `${name} must be an API level, such as 24; got ${level}.`,
      );
    }
  }
  if (min !== undefined && max !== undefined && min > max) {
    throw new ApkgraftError(
      'invalid-option',
      `min-sdk-version (${min}) is above max-sdk-version (${max}).`,
    );
  }
}

export function rangeOf({ source, manifest }: Apk, options: SdkOptions): SdkRange {
  const max = options.maxSdkVersion ?? SDK.newest;
  if (options.minSdkVersion !== undefined) return { min: options.minSdkVersion, max };
  if (manifest instanceof Malformed) {
    throw notAnApk(
      source,
      `a ZIP archive whose ${MANIFEST_ENTRY} cannot be read (${manifest.message})`,
    );
  }
  if (manifest.minSdkVersion > max) {
    throw new ApkgraftError(
      'invalid-option',
      `max-sdk-version (${max}) is below the minSdkVersion of ${source.name} (${manifest.minSdkVersion}).`,
    );
  }
  return { min: manifest.minSdkVersion, max };
}

/** A config split states no minSdkVersion, and runs only where its base does. */
export function oldestForSplit(baseMinSdk = 0): number {
  return Math.max(baseMinSdk, SDK.splits);
}

function needsJarSignature(schemes: BlockScheme[], range: SdkRange): boolean {
  const classicalRange = rangeTrimmed(range, platformsOfHybrid(schemes));
  if (!classicalRange) return false;
  return classicalRange.min < SDK.v2 || !schemes.some(({ name, used }) => used && name !== 'v3.2');
}

export async function readSignatures(
  apk: Apk,
  options: SdkOptions & { baseMinSdk?: number },
): Promise<Signatures> {
  const range = rangeOf(apk, options);
  if (options.minSdkVersion === undefined && isSplit(apk))
    range.min = Math.min(range.max, Math.max(range.min, oldestForSplit(options.baseMinSdk)));
  const checker = await SignatureChecker.forKeysIn(apk.block?.bytes);
  return namingFile(apk.source, () => {
    const schemes = readBlockSchemes(apk.block, range, checker);
    const needsJar = needsJarSignature(schemes, range);
    const jar = readJarSignature(apk, range, checker);
    const stamp = readSourceStamp(apk, { schemes, jar, needsJar }, checker);
    return { range, schemes, jar, needsJar, stamp };
  });
}

/**
 * The entries that are signature material: the only ones that a graft may take from the reference.
 */
export function signatureEntries({ jar, stamp }: Signatures): Set<ZipEntry> {
  const entries = new Set(jarSignatureEntries(jar));
  if (stamp && !(stamp instanceof Malformed)) entries.add(stamp.entry);
  return entries;
}
