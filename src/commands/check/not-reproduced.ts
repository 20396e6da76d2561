import { otherLocalMethods } from '../../android/signature/misleading.js';
import type { Sides } from '../../base/sides.js';
import { packagingPayloads } from '../../compare/diagnose/causes/unexplained-bytes.js';
import type { Comparison } from '../../compare/diagnose/comparison.js';
import { compareEntries, diagnose, type Mismatch } from '../../compare/diagnose/diagnose.js';
import { builtWithOf } from '../../compare/diagnose/survey.js';
import { idlePadding } from '../../compare/graft/idle-padding.js';
import type { Stray } from '../../compare/graft/stray-bytes.js';
import { describeMends } from '../../compare/mend/describe.js';
import { isMendable, proveMends } from '../../compare/mend/prove.js';
import { judgeAsPlay, withoutPlayEdits, withPlayAdvice } from '../../compare/play/play.js';
import type { CheckSettings } from './check-settings.js';
import type { Conclusion, Grafted } from './grafted.js';
import { describeGraft, meetsRequirement } from './judge.js';
import { planV1Graft, verifyPlan } from './plan-verification.js';

/** A v1-only signature holds on a build that is merely equivalent. */
async function v1Graft(
  { build, recipe, verification, signatures }: Grafted,
  settings: CheckSettings,
): Promise<Pick<Conclusion, 'graft' | 'signed'>> {
  if (!verification.verified || signatures.schemes.length > 0) return {};
  const signed = planV1Graft(build, recipe);
  const own = await verifyPlan(signed, build.source.name, settings);
  return own.verification.verified ? { graft: describeGraft(signed, own.sha256), signed } : {};
}

/** It is tried for a check that would fail, and for one that allows any. */
async function mendOf(
  grafted: Grafted,
  comparison: Comparison,
  { verdict, findings }: Conclusion,
  settings: CheckSettings,
): Promise<Partial<Conclusion>> {
  const { mends: allowed } = settings;
  if ((allowed.length === 0 && meetsRequirement(verdict, settings)) || !isMendable(findings))
    return {};
  const { reference, sha256, verification } = grafted;
  const proof = await proveMends(grafted, comparison, sha256.reference);
  if (!proof) return {};
  const mend = describeMends(proof.mends, reference, allowed);
  if (!mend.applied) return { mend };
  return {
    mend,
    graft: describeGraft(proof.plan, sha256.reference),
    signed: verification.verified ? proof.plan : undefined,
  };
}

async function asBuilt(
  grafted: Grafted,
  mismatch: Mismatch,
  comparison: Comparison,
  settings: CheckSettings,
): Promise<Conclusion> {
  const found = await diagnose(comparison);
  if (comparison.found('store-rewritten')) {
    const without = await withoutPlayEdits(mismatch, comparison);
    return { ...found, findings: withPlayAdvice(found.findings, without, comparison) };
  }
  const mended = await mendOf(grafted, comparison, found, settings);
  return {
    ...found,
    ...(found.verdict === 'equivalent' && !mended.graft && (await v1Graft(grafted, settings))),
    ...mended,
  };
}

/** For a graft that is not the reference. A passing check loads none of this. */
export async function notReproduced(
  grafted: Grafted,
  strays: Sides<Stray[]>,
  settings: CheckSettings,
): Promise<Conclusion> {
  const { reference, build, recipe } = grafted;
  const builtWith = {
    reference: await builtWithOf(reference, settings),
    build: await builtWithOf(build, settings),
  };
  const mismatch = { reference, build, recipe, strays };
  const comparison = await compareEntries(mismatch, settings);
  const found: Conclusion = settings.store
    ? await judgeAsPlay(await withoutPlayEdits(mismatch, comparison), comparison)
    : await asBuilt(grafted, mismatch, comparison, settings);
  const mayPass = found.verdict !== 'different' || found.mend;
  const carried = mayPass
    ? [...packagingPayloads(comparison), ...idlePadding(grafted), ...otherLocalMethods(build)]
    : [];
  return { ...found, findings: [...found.findings, ...carried], builtWith };
}
