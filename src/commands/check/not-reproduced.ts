import { otherLocalMethods } from '../../android/signature/misleading.js';
import type { Sides } from '../../base/sides.js';
import { packagingPayloads } from '../../compare/diagnose/causes/unexplained-bytes.js';
import type { Comparison } from '../../compare/diagnose/comparison.js';
import { compareEntries, diagnose, type Mismatch } from '../../compare/diagnose/diagnose.js';
import { withSourcePlaces } from '../../compare/diagnose/resources/source-places.js';
import { builtWithOf } from '../../compare/diagnose/survey.js';
import { writeDiff } from '../../compare/diff-file/write-diff.js';
import { idlePadding } from '../../compare/graft/idle-padding.js';
import type { Stray } from '../../compare/graft/stray-bytes.js';
import { isMendable, mendBuild } from '../../compare/mend/prove.js';
import { judgeAsPlay, withoutPlayEdits, withPlayAdvice } from '../../compare/play/play.js';
import { BuildSource } from '../../compare/source/build-source.js';
import type { PairSettings } from './check-settings.js';
import type { Conclusion, Grafted } from './grafted.js';
import { describeGraft, meetsRequirement } from './judge.js';
import { planV1Graft, verifyPlan } from './plan-verification.js';
import { asTwoBuilds, secretsIn, withoutSecrets } from './shown-findings.js';

/** A v1-only signature holds on a build that is merely equivalent. */
async function v1Graft(
  { build, recipe, verification, signatures }: Grafted,
  settings: PairSettings,
): Promise<Pick<Conclusion, 'graft' | 'signed'>> {
  if (!verification.verified || signatures.schemes.length > 0) return {};
  const signed = planV1Graft(build, recipe);
  const own = await verifyPlan(signed, build.source.name, settings);
  return own.verification.verified ? { graft: describeGraft(signed, own.sha256), signed } : {};
}

/** A mend is looked for if the check would fail, or if the user allows one. */
async function mendOf(
  grafted: Grafted,
  comparison: Comparison,
  { verdict, findings }: Conclusion,
  settings: PairSettings,
): Promise<Partial<Conclusion>> {
  const { mends: allowed } = settings;
  if ((allowed.length === 0 && meetsRequirement(verdict, settings)) || !isMendable(findings))
    return {};
  const { sha256, verification } = grafted;
  const { proved, notices } = await mendBuild(grafted, comparison, sha256.reference, allowed);
  if (!proved) return { findings: [...findings, ...notices] };
  const { mend, plan } = proved;
  if (!mend.applied) return { mend };
  return {
    mend,
    graft: describeGraft(plan, sha256.reference),
    signed: verification.verified ? plan : undefined,
  };
}

async function asBuilt(
  grafted: Grafted,
  mismatch: Mismatch,
  comparison: Comparison,
  settings: PairSettings,
): Promise<Conclusion> {
  const diagnosis = await diagnose(comparison);
  if (comparison.found('store-rewritten')) {
    const without = await withoutPlayEdits(mismatch, comparison, settings.builtSplits);
    return { ...diagnosis, findings: withPlayAdvice(diagnosis.findings, without, comparison) };
  }
  const mended = await mendOf(grafted, comparison, diagnosis, settings);
  return {
    ...diagnosis,
    ...(diagnosis.verdict === 'equivalent' && !mended.graft && (await v1Graft(grafted, settings))),
    ...mended,
  };
}

/** For a graft that is not the reference. A passing check loads none of this. */
export async function notReproduced(
  grafted: Grafted,
  strays: Sides<Stray[]>,
  settings: PairSettings,
): Promise<Conclusion> {
  const { reference, build, recipe } = grafted;
  const builtWith = {
    reference: await builtWithOf(reference, settings),
    build: await builtWithOf(build, settings),
  };
  const mismatch = { reference, build, recipe, strays };
  const comparison = await compareEntries(mismatch, settings);
  comparison.source = new BuildSource(settings.buildPath ?? build.source.name, settings);
  const conclusion: Conclusion = settings.store
    ? await judgeAsPlay(
        await withoutPlayEdits(mismatch, comparison, settings.builtSplits),
        comparison,
      )
    : await asBuilt(grafted, mismatch, comparison, settings);
  const mayPass = conclusion.verdict !== 'different' || conclusion.mend;
  const warnings = mayPass
    ? [...packagingPayloads(comparison), ...idlePadding(grafted), ...otherLocalMethods(build)]
    : [];
  const findings = [...withSourcePlaces(conclusion.findings, comparison), ...warnings];
  const secrets = secretsIn(findings);
  const shown = withoutSecrets(findings, secrets);
  if (settings.diff) await writeDiff(comparison, settings.diff, secrets);
  return {
    ...conclusion,
    findings: grafted.verification.verified ? shown : asTwoBuilds(shown),
    builtWith,
  };
}
