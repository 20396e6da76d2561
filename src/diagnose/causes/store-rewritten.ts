import type { Apk } from '../../apk/apk.js';
import { findPair, PAIR_ID } from '../../apk/signing-block.js';
import { error, type Finding } from '../../base/findings.js';
import { exclusive, type Sides } from '../../base/sides.js';
import { listOf } from '../../base/words.js';

const PLAY_METADATA =
  /"(com\.android\.(?:vending\.derived\.apk\.id|vending\.splits[\w.]*|stamp\.\w+))"/;

export function storeRewritten(apks: Sides<Apk>, manifests: Sides<string[]>): Finding[] {
  const added = exclusive(manifests).reference.flatMap(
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
      `The reference comes from Google Play: it has ${listOf(evidence)}. Play edits the manifest and resources, so its APKs cannot match a local build.`,
      {
        fix: 'Use an APK that the developer published directly, such as one from a GitHub release, as the reference.',
      },
    ),
  ];
}
