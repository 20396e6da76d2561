import type { ApkgraftError } from '../../base/errors.js';
import { isUnsoundInput } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';

const FIXES = {
  'not-an-apk': 'Give the path or the direct download address of the APK itself.',
  'malformed-zip': 'Download or build the file again.',
  'limit-exceeded':
    'No real app is known to need this much. If this is one, report it as a bug in apkgraft. Otherwise do not trust the file.',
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
