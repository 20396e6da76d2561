import { type Apk, isSplit } from '../../android/apk/apk.js';
import { describeApp } from '../../android/apk/app.js';
import { summarizePairs } from '../../android/signature/block-warnings.js';
import { signatureEntries, type Signatures } from '../../android/signature/signatures.js';
import { summarizeSignature } from '../../android/signature/verification.js';
import { type Finding, warning } from '../../base/findings.js';
import { areEqual, both, type Sides } from '../../base/sides.js';
import { copierWarnings } from '../../compare/fdroid/copier-refusals.js';
import { idlePadding } from '../../compare/graft/idle-padding.js';
import { describePadding } from '../../compare/graft/padding-description.js';
import type { Plan } from '../../compare/graft/plan.js';
import type { Recipe } from '../../compare/graft/recipe.js';
import { findStrays, type Stray } from '../../compare/graft/stray-bytes.js';
import type { PairSettings } from './check-settings.js';
import { describeGraft, type Outcome } from './judge.js';
import type { Scan } from './scan-once.js';

/** A pair after the scan. */
export interface Grafted extends Sides<Apk>, Scan {
  signatures: Signatures;
  recipe: Recipe;
  plan: Plan;
}

/** The part of an outcome that says how the two files compare. */
export type Conclusion = Pick<
  Outcome,
  'verdict' | 'findings' | 'graft' | 'signed' | 'mend' | 'builtWith'
>;

export async function factsAbout({
  reference,
  build,
  sha256,
  verification,
}: Grafted): Promise<Omit<Outcome, keyof Conclusion>> {
  const apks = { reference, build };
  return {
    basis: 'bytes',
    apks,
    ...both(apks, ({ source: { name, size } }, side) => ({
      path: name,
      size,
      sha256: sha256[side],
    })),
    app: await describeApp(reference),
    signature: summarizeSignature(verification),
    signingBlock: summarizePairs(reference.block),
  };
}

export function straysIn({ reference, build, signatures }: Grafted): Sides<Stray[]> {
  return {
    reference: findStrays(reference, signatureEntries(signatures)),
    build: findStrays(build),
  };
}

function unequalBuilds({ reference, build }: Grafted): Finding {
  const padding = both({ reference, build }, describePadding);
  const detail =
    reference.entries.length === build.entries.length && !build.block
      ? `Their padding differs: "${padding.reference}" in the first, and "${padding.build}" in the second.`
      : 'They differ in padding, or in what signing drops: entries for folders, and an old signature.';
  return warning(
    'padding-rewritten',
    `The two builds hold the same files, but are not the same byte for byte. ${detail}`,
    {
      title: 'The two builds are padded differently',
      fix: 'Make both with the same tools from a clean tree, and run zipalign on both or on neither.',
    },
  );
}

/** For a graft that is the reference, byte for byte. */
export async function reproduced(grafted: Grafted, settings: PairSettings): Promise<Conclusion> {
  const { recipe, plan, sha256, signatures, verification } = grafted;
  const graft = describeGraft(plan, sha256.reference);
  if (!verification.verified)
    return {
      verdict: 'reproducible',
      graft,
      findings: areEqual(sha256) ? [] : [unequalBuilds(grafted)],
    };
  // F-Droid takes no splits, and nothing from a store.
  const isForFdroid =
    !settings.store && settings.baseMinSdk === undefined && !isSplit(grafted.reference);
  const findings = [
    ...idlePadding(grafted),
    ...(isForFdroid ? await copierWarnings(grafted, signatureEntries(signatures), recipe) : []),
  ];
  return { verdict: 'reproducible', graft, signed: plan, findings };
}
