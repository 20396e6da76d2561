import type { CheckOptions } from '../base/options.js';
import type { CheckResult } from '../base/results.js';
import { refuseToOverwrite } from '../io/output.js';
import { withFile } from '../io/source.js';
import { isUrl } from '../net/address.js';
import { readPins } from '../signature/pins.js';
import { checkLocalFiles, type LocalReference } from './local-files.js';
import { validateOptions } from './settings.js';

/** Runs `use` on the reference as a local file, which for a URL lasts only that long. */
async function withLocalReference<T>(
  reference: string,
  options: CheckOptions,
  use: (local: LocalReference) => Promise<T>,
): Promise<T> {
  if (!isUrl(reference)) return use({ path: reference, name: reference });
  const { withDownload } = await import('../net/download.js');
  const { signal, onProgress, proxyFor } = options;
  return withDownload(reference, { signal, onProgress, proxyFor }, use);
}

/** `check`, with a step that runs while a downloaded reference is still there. */
export async function checkThen<T>(
  reference: string,
  build: string,
  options: CheckOptions,
  then: (result: CheckResult, local: LocalReference) => T | Promise<T>,
): Promise<T> {
  validateOptions(options);
  if (options.output !== undefined) refuseToOverwrite(options.output, [reference, build]);
  const pins = await readPins(options.signer, options);
  await withFile(build, () => undefined); // A wrong path is found before the download, not after.
  return withLocalReference(reference, options, async (local) =>
    then(await checkLocalFiles(local, build, { ...options, pins }), local),
  );
}

/**
 * Says whether `build` reproduces `reference`: a signed APK, its URL, or a folder that `extract`
 * wrote. An unsound APK gives the verdict `invalid`; only a wrong call or an input that cannot be
 * reached rejects.
 */
export function check(
  reference: string,
  build: string,
  options: CheckOptions = {},
): Promise<CheckResult> {
  return checkThen(reference, build, options, (result) => result);
}
