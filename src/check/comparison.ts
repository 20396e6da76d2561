import type { Apk } from '../apk/apk.js';
import type { Control } from '../base/control.js';
import type { Finding } from '../base/findings.js';
import type { Graft, Verdict } from '../base/results.js';
import { copierWarnings } from '../graft/copier-warning.js';
import { Matcher } from '../graft/matcher.js';
import type { Plan } from '../graft/plan.js';
import { planGraft } from '../graft/planner.js';
import { type Recipe, recipeOf } from '../graft/recipe.js';
import { findStrays } from '../graft/stray-bytes.js';
import type { TwinHash } from '../io/twin-hash.js';
import { signatureEntries, type Signatures } from '../signature/signatures.js';
import {
  type Verification,
  type VerificationOptions,
  verifySignatures,
} from '../signature/verification.js';

export interface Comparison {
  /** Whether the graft is the reference, byte for byte. */
  identical: boolean;
  referenceSha256: string;
  buildSha256: string;
  reference: Apk;
  build: Apk;
  signatures: Signatures;
  verification: Verification;
  recipe: Recipe;
  plan: Plan;
}

/**
 * Grafts the signature onto the build, and in one pass verifies the reference and compares it with
 * the graft. Where the two are identical, that one verification is the graft's too.
 */
export async function graftAndCompare(
  reference: Apk,
  signatures: Signatures,
  build: Apk,
  options: VerificationOptions & { hashes: TwinHash },
): Promise<Comparison> {
  const recipe = recipeOf(reference, signatureEntries(signatures));
  const { plan } = planGraft(build, recipe);
  const matcher = new Matcher(plan, reference.source, build.source, options.hashes);
  const verification = await verifySignatures(reference, signatures, {
    ...options,
    sinks: [matcher],
  });
  const [referenceSha256, buildSha256] = await options.hashes.finish(options.signal);
  const { identical } = matcher;
  return {
    identical,
    referenceSha256,
    buildSha256,
    reference,
    build,
    signatures,
    verification,
    recipe,
    plan,
  };
}

export interface Judgement {
  verdict: Exclude<Verdict, 'invalid'>;
  findings: Finding[];
}

export async function judge(comparison: Comparison, control: Control): Promise<Judgement> {
  const { reference, build, signatures, recipe, identical } = comparison;
  const strays = {
    reference: findStrays(reference, signatureEntries(signatures)),
    build: findStrays(build),
  };
  if (identical && strays.reference.length + strays.build.length === 0) {
    const isSigned = recipe.block !== undefined && signatures.schemes.length > 0;
    return {
      verdict: 'reproducible',
      findings: isSigned ? copierWarnings(reference, build, recipe) : [],
    };
  }
  const { diagnose } = await import('../diagnose/diagnose.js');
  return diagnose({ reference, build, recipe, strays }, control);
}

export function describeGraft(plan: Plan, sha256: string): Graft {
  return { size: plan.size, sha256, origins: plan.origins };
}
