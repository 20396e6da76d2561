import { type Apk, readApk } from '../../android/apk/apk.js';
import { readSignatures, type Signatures } from '../../android/signature/signatures.js';
import { type Verification, verifySignatures } from '../../android/signature/verification.js';
import { MAX_U16 } from '../../android/zip/records.js';
import type { Control } from '../../base/control.js';
import { Sha256Sink } from '../../base/io/scan.js';
import type { SdkOptions } from '../../base/options.js';
import type { Plan } from '../../compare/graft/plan.js';
import { planGraft } from '../../compare/graft/planner.js';
import { type Recipe, takenFromBuild } from '../../compare/graft/recipe.js';
import { imitatePadding, PRESERVING } from '../../compare/graft/signer-padding.js';

/** A v1 signature holds wherever the entries lie, so the build keeps its own alignment. */
export function planV1Graft(build: Apk, recipe: Recipe): Plan {
  const signatureEntries = recipe.signatureEntries.map((entry, index) => ({
    ...entry,
    before: [],
    fileIndex: MAX_U16 + index,
    directoryIndex: MAX_U16 + index,
  }));
  const { padding } = imitatePadding(build, takenFromBuild(build, recipe), {
    ...PRESERVING,
    closeGaps: true,
  });
  return planGraft(build, {
    signatureEntries,
    padding,
    kept: recipe.kept,
    afterEntries: [],
    commentZeros: 0,
  }).plan;
}

export interface VerifiedPlan {
  graft: Apk;
  signatures: Signatures;
  verification: Verification;
  sha256: string;
}

/** Verifies a graft for its own sake, as one must when it is not known to equal the reference. */
export async function verifyPlan(
  plan: Plan,
  name: string,
  options: SdkOptions & Control,
): Promise<VerifiedPlan> {
  const graft = readApk(plan.asSource(name));
  const signatures = await readSignatures(graft, options);
  const hash = new Sha256Sink();
  const { signal, onProgress } = options;
  const verification = await verifySignatures(graft, signatures, {
    signal,
    onProgress,
    sinks: [hash],
  });
  return { graft, signatures, verification, sha256: hash.hex() };
}
