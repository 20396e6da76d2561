import { join } from 'node:path';
import { isApkName } from '../../android/apk/file-kind.js';
import { ApkgraftError } from '../../base/errors.js';
import { refuseToOverwrite } from '../../base/io/output.js';
import { isSameFile, makeFolder } from '../../base/io/paths.js';
import type { Found } from '../../inputs/find-pairs.js';
import { fileNameOf, pathsOf } from '../../inputs/input.js';
import type { Pairing } from '../../inputs/pairing.js';
import type { CheckSettings } from './check-settings.js';

function stemFor({ build, reference }: Pairing): string {
  const published = reference && fileNameOf(reference);
  const name =
    published && isApkName(published) ? published : fileNameOf(build).replace(/[-_.]unsigned/i, '');
  return name
    .replace(/\.apk$/i, '')
    .replace(/[^\p{L}\p{N}._+-]/gu, '_')
    .replace(/^[.-]/, '_')
    .slice(0, 60);
}

/**
 * Where each pair's signed APK goes. In a folder it is named like the reference, as far as that is
 * safe, and never over an input or another output.
 */
export function outputsFor(
  { pairings, files }: Found,
  settings: CheckSettings,
): (string | undefined)[] {
  const { output, outputDirectory, reports = [] } = settings;
  const inputs = pathsOf(files);
  for (const path of [output ?? [], reports].flat()) refuseToOverwrite(path, inputs);
  if (output !== undefined && pairings.length > 1)
    throw new ApkgraftError(
      'invalid-option',
      `--output takes one APK, and there are ${pairings.length} pairs. Use --output-dir.`,
    );
  if (outputDirectory === undefined) return pairings.map(() => output);

  makeFolder(outputDirectory);
  const given = new Set<string>();
  return pairings.map((pairing) => {
    for (let count = 1; ; count++) {
      const path = join(outputDirectory, `${stemFor(pairing)}${count > 1 ? `-${count}` : ''}.apk`);
      if (given.has(path.toLowerCase()) || inputs.some((input) => isSameFile(path, input)))
        continue;
      given.add(path.toLowerCase());
      return path;
    }
  });
}
