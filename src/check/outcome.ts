import type { Control } from '../base/control.js';
import type { Finding } from '../base/findings.js';
import type { CheckResult, FileIdentity } from '../base/results.js';
import type { Plan } from '../graft/plan.js';
import { sha256Of } from '../io/scan.js';
import type { Source } from '../io/source.js';
import { notVerified } from '../signature/verification.js';

/** A check's result before `require` and `strict` are applied, and before anything is written. */
export interface Outcome extends Omit<CheckResult, 'passed'> {
  /** The graft, if its signature verifies. */
  signed?: Plan;
}

export function invalidOutcome(
  known: Pick<Outcome, 'reference' | 'build' | 'findings'> & Partial<Outcome>,
): Outcome {
  return {
    basis: 'bytes',
    signature: notVerified(),
    signingBlock: [],
    ...known,
    verdict: 'invalid',
  };
}

/** A file that is refused for its size is not read to its end either. */
export async function identify(
  source: Source,
  findings: Finding[],
  control: Control,
): Promise<FileIdentity> {
  const isTooLarge = findings.some(({ code }) => code === 'limit-exceeded');
  return {
    path: source.name,
    size: source.size,
    ...(!isTooLarge && { sha256: await sha256Of(source, control) }),
  };
}
