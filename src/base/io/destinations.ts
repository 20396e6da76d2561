import { basename } from 'node:path';
import { ApkgraftError } from '../errors.js';
import { refuseToOverwrite } from './output.js';

export function stemOf(apk: string): string {
  return basename(apk).replace(/\.apk$/i, '');
}

/** Refuses outputs that would overwrite an input or each other, also where case does not count. */
export function checkOutputs(
  outputs: { path: string; place: string }[],
  inputs: readonly string[],
): void {
  const places = new Map<string, string>();
  for (const { path, place } of outputs) {
    const key = path.normalize('NFC').toLowerCase();
    const earlier = places.get(key);
    if (earlier !== undefined)
      throw new ApkgraftError(
        'invalid-option',
        `${earlier} and ${place} would both be written to ${path}.`,
      );
    places.set(key, place);
    refuseToOverwrite(path, inputs);
  }
}
