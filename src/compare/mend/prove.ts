/** Asks the causes for their mends, applies those to the build, and sees whether that suffices. */
import { isUnsoundInput, Malformed } from '../../base/failures.js';
import type { Finding } from '../../base/findings.js';
import { sha256Of } from '../../base/io/scan.js';
import { enforceLimit } from '../../base/limits.js';
import { type Mend, MEND_CODES } from '../../base/mends.js';
import type { Sides } from '../../base/sides.js';
import type { Comparison } from '../diagnose/comparison.js';
import { compareEntries, type Mismatch } from '../diagnose/diagnose.js';
import { withContents } from '../diagnose/entry-pairs.js';
import type { Plan } from '../graft/plan.js';
import { planGraft } from '../graft/planner.js';
import { takenFromBuild } from '../graft/recipe.js';
import { applyMends } from './apply.js';

export interface Proof {
  mends: Mend[];
  /** The mended build with the reference's signature, which is the reference. */
  plan: Plan;
}

/** Whether every cause that was found has a mend. */
export function isMendable(findings: Finding[]): boolean {
  return findings.every(
    ({ code, symptomOf }) => symptomOf ?? MEND_CODES.some((own) => own === code),
  );
}

async function contentMends({ archives, entries, shared }: Comparison): Promise<Mend[]> {
  const mends: Mend[] = [];
  for (const pair of entries.changed) {
    const ask = (contents: Sides<Buffer>): Mend | undefined =>
      shared.causes.map((cause) => cause.mendContent?.(pair.build.key, contents)).find(Boolean);
    enforceLimit('explainedEntry', Math.max(pair.reference.size, pair.build.size));
    const mend = await withContents(archives, pair, ask, shared.control.signal);
    if (mend) mends.push(mend);
  }
  return mends;
}

function packagingMends(comparison: Comparison): Mend[] | undefined {
  const lists = comparison.shared.causes.map((cause) =>
    cause.mendPackaging ? cause.mendPackaging(comparison) : [],
  );
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

async function tryMends(
  { reference, build, recipe }: Omit<Mismatch, 'strays'>,
  first: Comparison,
  sha256: string,
): Promise<Proof | undefined> {
  const { signal } = first.shared.control;
  const isTaken = takenFromBuild(build, recipe);
  let [mended, comparison] = [build, first];
  const ofContent = await contentMends(first);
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
  return isReference && mends.length > 0 ? { mends, plan } : undefined;
}

/** Gives nothing unless the graft of the mended build has the reference's `sha256`. */
export async function proveMends(
  ...given: Parameters<typeof tryMends>
): Promise<Proof | undefined> {
  try {
    return await tryMends(...given);
  } catch (thrown) {
    // What cannot be read, or is past a limit, has no mend. The verdict stands.
    if (thrown instanceof Malformed || isUnsoundInput(thrown)) return undefined;
    throw thrown;
  }
}
