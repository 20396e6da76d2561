import { ApkgraftError } from '../base/errors.js';
import type { CheckOptions } from '../base/options.js';
import type { Requirement, Verdict } from '../base/results.js';
import { checkSdkOptions } from '../signature/signatures.js';

export const REQUIREMENTS: readonly Requirement[] = ['reproducible', 'equivalent', 'none'];
/** Best first. */
const VERDICTS: readonly Verdict[] = ['reproducible', 'equivalent', 'different', 'invalid'];

/** The options, with the signers read. */
export interface CheckSettings extends Omit<CheckOptions, 'signer' | 'proxyFor'> {
  pins: string[];
}

export function validateOptions(options: CheckOptions): void {
  checkSdkOptions(options);
  if (options.require !== undefined && !REQUIREMENTS.includes(options.require)) {
    throw new ApkgraftError(
      'invalid-option',
      `require must be one of ${REQUIREMENTS.join(', ')}; got "${options.require}".`,
    );
  }
}

export function worstVerdict(verdicts: Verdict[]): Verdict {
  return VERDICTS.findLast((verdict) => verdicts.includes(verdict)) ?? 'invalid';
}

export function meetsRequirement(
  verdict: Verdict,
  requirement: Requirement = 'reproducible',
): boolean {
  return VERDICTS.indexOf(verdict) <= REQUIREMENTS.indexOf(requirement);
}
