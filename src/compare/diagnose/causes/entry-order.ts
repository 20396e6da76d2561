import type { ZipEntry } from '../../../android/zip/entry.js';
import { error, type Finding } from '../../../base/findings.js';
import { areEqualBy, both, contrast } from '../../../base/sides.js';
import { formatCount } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';

export const PACKAGING_FIX =
  'Build on the command line with `./gradlew clean assembleRelease` and Android Gradle plugin 7.1 or later, sign with apksigner, and do not repack the APK.';

export const NESTED_FIX =
  'Make the archive with one tool on both sides, with sorted entries and fixed dates. In a Gradle `Zip` or `Jar` task: `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`. Or commit it.';

function otherOrder({ archives, apks, entries: { same, changed } }: Comparison): Finding[] {
  const shared = new Set(
    [...same, ...changed]
      .filter((pair) => areEqualBy(pair, ({ key }) => key))
      .map(({ build }) => build.key),
  );
  for (const [list, place] of [
    ['inFileOrder', 'file'],
    ['entries', 'central directory'],
  ] as const) {
    const entries = both(archives, (archive) => archive[list].filter(({ key }) => shared.has(key)));
    const index = entries.reference.findIndex(({ key }, at) => key !== entries.build[at]?.key);
    if (index < 0) continue;

    const message = `The entries are in another order in the ${place}: number ${formatCount(index + 1)} is ${contrast(both(entries, (ordered) => ordered[index]?.name ?? ''))}.`;
    return [error('entry-order', message, { fix: apks ? PACKAGING_FIX : NESTED_FIX })];
  }
  return [];
}

export const entryOrder: Cause = {
  code: 'entry-order',
  inPair: otherOrder,
  mendPackaging(comparison) {
    if (otherOrder(comparison).length === 0) return [];
    const { reference, build } = comparison.archives;
    const keysOf = (entries: ZipEntry[]): string[] =>
      entries.flatMap(({ key }) => build.byKey.get(key)?.key ?? []);
    return [
      {
        code: 'entry-order',
        inFile: keysOf(reference.inFileOrder),
        inDirectory: keysOf(reference.entries),
      },
    ];
  },
};
