import type { Sides } from '../base/sides.js';
import { packagingPayloads } from '../diagnose/causes/unexplained-bytes.js';
import { compareEntries, diagnose } from '../diagnose/diagnose.js';
import { builtWithOf } from '../diagnose/survey.js';
import { idlePadding } from '../graft/idle-padding.js';
import type { Stray } from '../graft/stray-bytes.js';
import { otherLocalMethods } from '../signature/misleading.js';
import type { CheckSettings } from './check-settings.js';
import type { Conclusion, Grafted } from './grafted.js';
import { describeGraft } from './judge.js';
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

/** For a graft that is not the reference. A passing check loads none of this. */
export async function notReproduced(
  grafted: Grafted,
  strays: Sides<Stray[]>,
  settings: CheckSettings,
): Promise<Conclusion> {
  const { reference, build, recipe } = grafted;
  const comparison = await compareEntries({ reference, build, recipe, strays }, settings);
  const { verdict, findings } = await diagnose(comparison);
  const builtWith = {
    reference: await builtWithOf(reference, settings),
    build: await builtWithOf(build, settings),
  };
  if (verdict === 'different') return { verdict, findings, builtWith };
  const carried = [
    ...packagingPayloads(comparison),
    ...idlePadding(grafted),
    ...otherLocalMethods(build),
  ];
  return {
    verdict,
    findings: [...findings, ...carried],
    builtWith,
    ...(await v1Graft(grafted, settings)),
  };
}
