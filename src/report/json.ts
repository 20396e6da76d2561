import type { Finding } from '../base/findings.js';
import type { CheckResult, Verdict } from '../base/results.js';
import { worstVerdict } from '../check/settings.js';

export const SCHEMA_VERSION = 1;

export interface CheckReport {
  schemaVersion: typeof SCHEMA_VERSION;
  passed: boolean;
  /** The worst of the results. */
  verdict: Verdict;
  results: CheckResult[];
  /** What belongs to no one result. */
  findings: Finding[];
}

export function checkReport(
  results: CheckResult[],
  findings: Finding[] = [],
  strict = false,
): CheckReport {
  const hasError = findings.some(({ severity }) => severity === 'error');
  const hasWarning = findings.some(({ severity }) => severity === 'warning');
  return {
    schemaVersion: SCHEMA_VERSION,
    passed:
      results.length > 0 &&
      results.every(({ passed }) => passed) &&
      !hasError &&
      !(strict && hasWarning),
    verdict: hasError ? 'invalid' : worstVerdict(results.map(({ verdict }) => verdict)),
    results,
    findings,
  };
}
