/** From what a check found to whether it passes. */
import type { Apk } from '../../android/apk/apk.js';
import { notVerified } from '../../android/signature/verification.js';
import { bySeverity, fails, type Finding } from '../../base/findings.js';
import {
  type BuiltWith,
  type CheckReport,
  type CheckResult,
  type FileIdentity,
  type Graft,
  reportHeader,
  type Verdict,
} from '../../base/results.js';
import { both, type Sides } from '../../base/sides.js';
import type { Plan } from '../../compare/graft/plan.js';
import { isPinned, type PairSettings } from './check-settings.js';

/** Best first. */
const VERDICTS: readonly Verdict[] = [
  'reproducible',
  'equivalent',
  'store-equivalent',
  'different',
  'invalid',
];

type Rules = Pick<PairSettings, 'require' | 'store' | 'strict' | 'recipePins'> & {
  pins?: string[];
};

/** What a check found, before `require` and `strict` are applied and anything is written. */
export interface Outcome extends Omit<CheckResult, 'passed'> {
  /** The graft, if its signature verifies. */
  signed?: Plan;
  /** The files that were read as sound APKs. */
  apks?: { reference?: Apk; build?: Apk };
  builtWith?: Sides<BuiltWith>;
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

export function describeGraft(plan: Plan, sha256: string): Graft {
  return { size: plan.size, sha256, origins: plan.origins };
}

export function meetsRequirement(
  verdict: Verdict,
  { require = 'reproducible', store }: Rules,
): boolean {
  if (verdict === 'store-equivalent') return store !== undefined;
  return VERDICTS.indexOf(verdict) <= VERDICTS.indexOf(require === 'none' ? 'different' : require);
}

/** Applies `require` and `strict`, and puts the fields in the order that the report shows. */
export function judge(outcome: Outcome, rules: Rules): CheckResult {
  const { verdict, basis, app, signature, signingBlock, graft, mend, builtWith } = outcome;
  const isMet =
    meetsRequirement(verdict, rules) || (verdict !== 'invalid' && mend?.applied === true);
  // A difference that the caller accepts is still reported, but it is no error.
  const findings = bySeverity(outcome.findings).map((finding): Finding =>
    isMet && finding.severity === 'error' ? { ...finding, severity: 'notice' } : finding,
  );
  return {
    verdict,
    passed: isMet && !fails(findings, rules.strict),
    basis,
    ...both<FileIdentity, FileIdentity>(outcome, (file, side) =>
      builtWith ? { ...file, builtWith: builtWith[side] } : file,
    ),
    ...(app && { app }),
    signature: { ...signature, pinned: isPinned(rules) },
    signingBlock,
    ...(graft && { graft }),
    ...(mend && { mend }),
    findings,
  };
}

/** A result that a later verification showed to be wrong. */
export function overruled(result: CheckResult, errors: Finding[]): CheckResult {
  return {
    ...result,
    verdict: 'invalid',
    passed: false,
    findings: [...errors, ...result.findings],
  };
}

export function checkReport(
  results: CheckResult[],
  findings: Finding[] = [],
  strict = false,
): CheckReport {
  const worst = VERDICTS.findLast((verdict) =>
    results.some((result) => result.verdict === verdict),
  );
  return {
    ...reportHeader(),
    passed: results.length > 0 && results.every(({ passed }) => passed) && !fails(findings, strict),
    verdict: fails(findings) || !worst ? 'invalid' : worst,
    results,
    findings: bySeverity(findings),
  };
}
