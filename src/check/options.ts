import type { Control } from '../base/control.js';
import { ApkgraftError } from '../base/errors.js';
import type { Requirement, Verdict } from '../base/results.js';
import { checkSdkOptions, type SdkOptions } from '../signature/signatures.js';

export const REQUIREMENTS: readonly Requirement[] = ['reproducible', 'equivalent', 'none'];
/** Best first. */
const VERDICTS: readonly Verdict[] = ['reproducible', 'equivalent', 'different', 'invalid'];

export interface SignerOptions {
  /** The allowed signers: fingerprints, or paths of certificates or of APKs signed with them. */
  signer?: string | readonly string[];
}

export interface CheckOptions extends SdkOptions, SignerOptions, Control {
  /** Where to write the signed APK, if the check passes and the signature verifies on it. */
  output?: string;
  /** The worst verdict that passes. By default, `reproducible`. */
  require?: Requirement;
  /** Makes warnings fail. */
  strict?: boolean;
  /** Lets the reference be a second unsigned build. */
  allowUnsignedReference?: boolean;
  /** For a reference that is a URL: the proxy to reach a URL through, or nothing to go directly. */
  proxyFor?: (url: string) => string | undefined;
}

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
