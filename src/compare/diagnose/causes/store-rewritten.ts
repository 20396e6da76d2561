import { findPair, PAIR_ID } from '../../../android/apk/signing-block.js';
import { error, type Finding } from '../../../base/findings.js';
import { exclusive } from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { manifestLines } from '../stated-facts.js';

const PLAY_METADATA =
  /"(com\.android\.(?:vending\.derived\.apk\.id|vending\.splits[\w.]*|stamp\.\w+))"/;

function fromPlay(comparison: Comparison): Finding[] {
  const { apks } = comparison;
  if (!apks || !comparison.entriesDiffer) return [];
  const added = exclusive(comparison.once(manifestLines)).reference.flatMap(
    (line) => PLAY_METADATA.exec(line)?.[1] ?? [],
  );
  const evidence = [
    ...(findPair(apks.reference.block, PAIR_ID.frosting)
      ? ["Google Play's frosting pair in its signing block"]
      : []),
    ...(added.length > 0 ? [`${listOf(added, 3)} in its manifest`] : []),
  ];
  if (evidence.length === 0) return [];
  return [
    error(
      'store-rewritten',
      `The reference comes from Google Play: it has ${listOf(evidence)}. Play edits the manifest and resources.`,
    ),
  ];
}

export const storeRewritten: Cause = {
  code: 'store-rewritten',
  inPair: fromPlay,
};
