/** `extract`, `patch` and `copy`, as apksigcopier has them. */
import { type Apk, withApk } from '../../android/apk/apk.js';
import { ApkgraftError } from '../../base/errors.js';
import { refuseToOverwrite, writeSource } from '../../base/io/output.js';
import type { ExtractOptions, PatchOptions } from '../../base/options.js';
import type { PatchResult } from '../../base/results.js';
import { chooseGraft } from '../../compare/signature-folder/choose-graft.js';
import {
  applyV1Only,
  type Extracted,
  extractFrom,
} from '../../compare/signature-folder/extracted.js';
import { readFolder, writeFolder } from '../../compare/signature-folder/storage.js';

async function extractAsAsked(signed: Apk, options: ExtractOptions): Promise<Extracted> {
  const extracted = applyV1Only(await extractFrom(signed, options), options.v1Only);
  const hasDifferences = !options.ignoreDifferences && extracted.files.length > 0;
  return hasDifferences ? extracted : { ...extracted, differences: undefined };
}

function writePatched(
  extracted: Extracted,
  unsigned: string,
  output: string,
  options: PatchOptions,
): Promise<PatchResult> {
  return withApk(unsigned, async (build) => {
    const { plan, fits, digestHolds } = await chooseGraft(extracted, build, options);
    if (!fits) {
      throw new ApkgraftError(
        'signature-does-not-fit',
        `The signature of ${extracted.name} does not fit on ${unsigned}, which is larger than the APK that was signed. So the two differ, and \`apkgraft check\` says how.`,
      );
    }
    await writeSource(output, plan.asSource(output), options);
    return { path: output, ...(digestHolds !== undefined && { digestHolds }) };
  });
}

/** Saves an APK's signature into a folder, without verifying it. */
export function extract(
  signed: string,
  folder: string,
  options: ExtractOptions = {},
): Promise<{ files: string[] }> {
  return withApk(signed, async (apk) => ({
    files: await writeFolder(folder, await extractAsAsked(apk, options)),
  }));
}

/** Writes the build with a saved signature, without verifying the result. */
export async function patch(
  folder: string,
  unsigned: string,
  output: string,
  options: PatchOptions = {},
): Promise<PatchResult> {
  refuseToOverwrite(output, [unsigned]);
  return writePatched(
    applyV1Only(readFolder(folder, options), options.v1Only),
    unsigned,
    output,
    options,
  );
}

/** `extract` and `patch` in one, with no folder between them. */
export async function copy(
  signed: string,
  unsigned: string,
  output: string,
  options: PatchOptions = {},
): Promise<PatchResult> {
  refuseToOverwrite(output, [signed, unsigned]);
  return withApk(signed, async (apk) =>
    writePatched(await extractAsAsked(apk, options), unsigned, output, options),
  );
}
