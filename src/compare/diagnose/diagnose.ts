import type { Apk } from '../../android/apk/apk.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { withoutTrailingZeros } from '../../base/bytes.js';
import type { Control } from '../../base/control.js';
import type { Finding } from '../../base/findings.js';
import { areEqual, both, SIDES, type Sides } from '../../base/sides.js';
import { type Recipe, takenFromBuild } from '../graft/recipe.js';
import type { Stray } from '../graft/stray-bytes.js';
import { CAUSES } from './cause-list.js';
import { commentAsStray } from './causes/unexplained-bytes.js';
import { otherZipStructure } from './causes/zip-metadata.js';
import { Comparison, sharedBy } from './comparison.js';
import { pairEntries } from './entry-pairs.js';
import { explain } from './explain.js';

export interface Mismatch extends Sides<Apk> {
  recipe: Recipe;
  strays: Sides<Stray[]>;
}

/** The entries that are compared: all but the signature's, and those that signers drop. */
export function comparedEntries({
  reference,
  build,
  recipe,
}: Omit<Mismatch, 'strays'>): Sides<ZipEntry[]> {
  const signatureKeys = new Set(recipe.signatureEntries.map(({ key }) => key));
  return {
    reference: reference.inFileOrder.filter(({ key }) => !signatureKeys.has(key)),
    build: build.inFileOrder.filter(takenFromBuild(build, recipe)),
  };
}

export async function compareEntries(mismatch: Mismatch, control: Control): Promise<Comparison> {
  const apks = both<Apk, Apk>(mismatch, (apk) => apk);
  const entries = await pairEntries(apks, comparedEntries(mismatch), control);
  // A signer keeps the build's ZIP comment, so only one that the two sides do not share is stray.
  const hasOneComment = areEqual(both(apks, ({ end }) => withoutTrailingZeros(end.comment)));
  entries.strays = both(entries.strays, (own, side) =>
    mismatch.strays[side].concat(own, hasOneComment ? [] : (commentAsStray(apks[side]) ?? [])),
  );
  return new Comparison(apks, entries, sharedBy(CAUSES, control), apks);
}

export function contentVerdict({ entries, entriesDiffer }: Comparison): 'equivalent' | 'different' {
  return entriesDiffer || SIDES.some((side) => entries.strays[side].length > 0)
    ? 'different'
    : 'equivalent';
}

/**
 * Says why the build does not reproduce the reference. The verdict rests on the comparison of the
 * entries alone, and is settled first: no explanation can turn a difference into none.
 */
export async function diagnose(
  comparison: Comparison,
): Promise<{ verdict: 'equivalent' | 'different'; findings: Finding[] }> {
  const verdict = contentVerdict(comparison);
  const findings = await explain(comparison);
  return { verdict, findings: findings.length > 0 ? findings : [otherZipStructure(comparison)] };
}
