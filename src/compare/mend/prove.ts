/** Applies mends to the build, and sees whether it then is the reference. */
import type { Apk } from '../../android/apk/apk.js';
import { keyAsName } from '../../android/zip/entry.js';
import { isUnsoundInput, Malformed } from '../../base/failures.js';
import { type Finding, notice } from '../../base/findings.js';
import { sha256Of } from '../../base/io/scan.js';
import { type Mend, MEND_CODES } from '../../base/mends.js';
import type { MendCode, ProvedMend } from '../../base/results.js';
import type { Comparison } from '../diagnose/comparison.js';
import { compareEntries, type Mismatch } from '../diagnose/diagnose.js';
import type { Plan } from '../graft/plan.js';
import { planGraft } from '../graft/planner.js';
import { takenFromBuild } from '../graft/recipe.js';
import { applyMends } from './apply.js';
import { stepsOf } from './describe.js';
import { postbuildLines } from './postbuild.js';
import { contentMends, packagingMends } from './propose.js';
import { SeenByApp } from './unseen.js';

type Pair = Omit<Mismatch, 'strays'>;

interface Proof {
  mends: Mend[];
  mended: Apk;
  /** The mended build with the reference's signature, which is the reference. */
  plan: Plan;
}

/** Whether every cause that was found has a mend. */
export function isMendable(findings: Finding[]): boolean {
  return findings.every(
    ({ code, symptomOf }) => symptomOf ?? MEND_CODES.some((own) => own === code),
  );
}

/** Contents come first, since only equal contents show how the packaging differs. */
async function tryMends(
  { reference, build, recipe }: Pair,
  original: Comparison,
  sha256: string,
): Promise<Proof | undefined> {
  const { signal } = original.shared.control;
  const isTaken = takenFromBuild(build, recipe);
  let [mended, comparison] = [build, original];
  const ofContent = contentMends(original);
  if (ofContent.length > 0) {
    mended = await applyMends(build, isTaken, ofContent, signal);
    comparison = await compareEntries(
      { reference, build: mended, recipe, strays: { reference: [], build: [] } },
      { signal },
    );
  }
  const ofPackaging = comparison.entriesDiffer ? undefined : packagingMends(comparison);
  if (!ofPackaging) return undefined;
  if (ofPackaging.length > 0) mended = await applyMends(mended, isTaken, ofPackaging, signal);
  const { plan } = planGraft(mended, recipe);
  const isReference =
    plan.size === reference.source.size &&
    (await sha256Of(plan.asSource(build.source.name), { signal })) === sha256;
  const mends = [...ofContent, ...ofPackaging];
  return isReference && mends.length > 0 ? { mends, mended, plan } : undefined;
}

function refusalNotices({ mend, message }: SeenByApp, allowed: readonly MendCode[]): Finding[] {
  if (!mend || !('key' in mend) || !allowed.includes(mend.code)) return [];
  return [
    notice(
      mend.code,
      `\`--mend ${mend.code}\` does not apply to this file, because the app could tell the difference: ${message}.`,
      { entry: keyAsName(mend.key), title: 'This difference cannot be accepted' },
    ),
  ];
}

export interface MendOutcome {
  /** Only if the mended build with the signature has the reference's SHA-256. */
  proved?: { mend: ProvedMend; plan: Plan };
  /** Why a mend that the user allowed was refused. */
  notices: Finding[];
}

export async function mendBuild(
  pair: Pair,
  comparison: Comparison,
  sha256: string,
  allowed: readonly MendCode[],
): Promise<MendOutcome> {
  let proof: Proof | undefined;
  try {
    proof = await tryMends(pair, comparison, sha256);
  } catch (thrown) {
    if (thrown instanceof SeenByApp) return { notices: refusalNotices(thrown, allowed) };
    // What cannot be read, or is past a limit, has no mend. The verdict stands.
    if (!(thrown instanceof Malformed) && !isUnsoundInput(thrown)) throw thrown;
  }
  if (!proof) return { notices: [] };
  const { mends, mended, plan } = proof;
  const codes = MEND_CODES.filter((code) => mends.some((mend) => mend.code === code));
  const mend = {
    codes,
    applied: codes.every((code) => allowed.includes(code)),
    steps: stepsOf(mends),
    ...(await postbuildLines({ ...pair, mended }, mends, comparison.shared.control.signal)),
  };
  return { proved: { mend, plan }, notices: [] };
}
