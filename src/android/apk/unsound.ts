import type { ApkgraftError } from '../../base/errors.js';
import { isUnsoundInput } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';

const FIXES = {
  'not-an-apk': 'Give the path or the direct download address of the APK itself.',
  'malformed-zip': 'Download or build the file again.',
  'limit-exceeded':
    'No real app needs this much: treat the file as hostile, or report it as a bug if it is a real app.',
};

/** Runs a step, and gives a finding in place of its result if an input turns out to be unsound. */
export async function orFinding<T>(
  step: () => T | Promise<T>,
): Promise<{ value: T; finding?: never } | { value?: never; finding: Finding }> {
  try {
    return { value: await step() };
  } catch (failure) {
    if (!isUnsoundInput(failure)) throw failure;
    return { finding: unsoundFinding(failure) };
  }
}

export function unsoundFinding({
  code,
  message,
  entry,
}: ApkgraftError & { code: keyof typeof FIXES }): Finding {
  return error(code, message, { entry, fix: FIXES[code] });
}
