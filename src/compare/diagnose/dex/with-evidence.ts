import type { Evidence, Finding } from '../../../base/findings.js';

const MOST_EVIDENCE = 20;

/** A finding's fields for these items, of which there are `total`. */
export function withEvidence(
  items: Evidence[],
  total = items.length,
): Pick<Finding, 'evidence' | 'moreEvidence'> {
  const evidence = items.slice(0, MOST_EVIDENCE);
  return { evidence, ...(total > evidence.length && { moreEvidence: total - evidence.length }) };
}
