import { causedBy, type Finding } from '../../../base/findings.js';
import type { Comparison } from '../comparison.js';
import { causeOfOtherCode } from '../gradle/code-causes.js';

/** Makes the finding a symptom, if another compiler, setting or dependency was reported. */
export function afterOtherCompiler(
  finding: Finding,
  comparison: Comparison,
  effect: string,
): Finding {
  const cause = causeOfOtherCode(comparison)?.cause;
  return cause ? { ...finding, ...causedBy(cause, effect) } : finding;
}
