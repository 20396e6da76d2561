import type { FindingCode } from '../../base/findings.js';

/** What `apkgraft explain` and docs/findings.md say of a finding code. Backticks mark code. */
export interface Explanation {
  meaning: string;
  /** Why it usually happens. */
  causes: string;
  fix: string;
  /** The page under docs/ that says more. */
  page?: string;
}

/** Codes that have the same effect on a check. */
export interface Chapter {
  title: string;
  /** That effect, in a sentence. */
  effect: string;
  codes: Partial<Record<FindingCode, Explanation>>;
}
