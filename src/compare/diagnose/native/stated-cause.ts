import { error, type Evidence, type Finding, type FindingCode } from '../../../base/findings.js';
import { withEvidence } from '../stated-facts.js';
import type { Replacement } from './aligned-section.js';

/** A difference that a native library states in words, such as its compiler's version. */
export interface StatedCause {
  finding: Finding;
  /** The strings that state it. */
  replacements: Replacement[];
  /** Whether it gives other machine code from the same source. */
  recompiles: boolean;
}

export function statedFinding(
  code: FindingCode,
  summary: string,
  items: Evidence[],
  details: Pick<Finding, 'entry' | 'title' | 'fix' | 'gradleSetting'>,
): Finding {
  const { message, ...evidence } = withEvidence(summary, items, 6);
  return error(code, message, { ...details, ...evidence });
}
