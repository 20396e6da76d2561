import { error, type Finding } from '../../../base/findings.js';
import { areEqualBy, both, contrast, type Sides } from '../../../base/sides.js';
import { formatCount } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';

export const PACKAGING_FIX =
  'Build on the command line with `./gradlew clean assembleRelease` and Android Gradle plugin 7.1 or later. Sign that file with apksigner, and do not repack it.';

/** For an archive inside the APK. */
export const NESTED_FIX =
  'Commit the archive, or make it with sorted entries, fixed dates and the same tool in every build. In a Gradle `Zip` or `Jar` task, set `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`.';

const LISTS = [
  ['inFileOrder', 'the archive'],
  ['entries', "the archive's directory"],
] as const;

/** The first place where the entries that both sides have stand in another order. */
export function firstOutOfOrder({
  archives,
  entries: { same, changed },
}: Comparison): { place: string; index: number; names: Sides<string> } | undefined {
  const onBothSides = new Set(
    [...same, ...changed]
      .filter((pair) => areEqualBy(pair, ({ key }) => key))
      .map(({ build }) => build.key),
  );
  for (const [list, place] of LISTS) {
    const orders = both(archives, (archive) =>
      archive[list].filter(({ key }) => onBothSides.has(key)),
    );
    const index = orders.reference.findIndex(({ key }, at) => key !== orders.build[at]?.key);
    if (index >= 0)
      return { place, index, names: both(orders, (order) => order[index]?.name ?? '') };
  }
  return undefined;
}

function otherOrder(comparison: Comparison): Finding[] {
  const first = firstOutOfOrder(comparison);
  if (!first) return [];
  const summary = `The files are in another order in ${first.place}.`;
  const label = `file ${formatCount(first.index + 1)}`;
  return [
    error(
      'entry-order',
      `${summary} The first that differs is ${label}: ${contrast(first.names)}.`,
      {
        summary,
        evidence: [{ label, ...first.names }],
        fix: comparison.apks ? PACKAGING_FIX : NESTED_FIX,
      },
    ),
  ];
}

export const entryOrder: Cause = {
  code: 'entry-order',
  inPair: otherOrder,
};
