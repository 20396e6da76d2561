import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { findPair, PAIR_ID } from '../../../android/apk/signing-block.js';
import { error, type Finding } from '../../../base/findings.js';
import { exclusive } from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { manifestLines } from '../gradle/stated-facts.js';

const PLAY_METADATA =
  /"(com\.android\.(?:vending\.derived\.apk\.id|vending\.splits[\w.]*|stamp\.\w+))"/;

/** compare/play adds whether the check would pass without Play's edits, and the fix. */
function fromPlay(comparison: Comparison): Finding[] {
  const { apks } = comparison;
  if (!apks || !comparison.entriesDiffer) return [];
  const added = exclusive(comparison.once(manifestLines)).reference.flatMap(
    (line) => PLAY_METADATA.exec(line)?.[1] ?? [],
  );
  const signs = [
    ...(findPair(apks.reference.block, PAIR_ID.frosting)
      ? ["Play's data in its signing block"]
      : []),
    ...added.slice(0, 3).map((name) => `the meta-data ${name}`),
  ];
  if (signs.length === 0) return [];
  const summary = 'The published APK comes from Google Play, which edits what it delivers.';
  return [
    error('store-rewritten', `${summary} It has ${listOf(signs)}.`, {
      entry: MANIFEST_ENTRY,
      summary,
      evidence: signs.map((label) => ({ label })),
    }),
  ];
}

export const storeRewritten: Cause = {
  code: 'store-rewritten',
  inPair: fromPlay,
};
