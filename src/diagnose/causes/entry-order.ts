import type { Apk } from '../../apk/apk.js';
import { error, type Finding } from '../../base/findings.js';
import { both, contrast, type Sides } from '../../base/sides.js';
import { formatCount } from '../../base/words.js';
import { lineDiff } from '../diff.js';

export const PACKAGING_FIX =
  'Build on the command line with `./gradlew clean assembleRelease` and Android Gradle plugin 7.1 or later, sign with apksigner, and do not repack the APK.';

export function entryOrder(apks: Sides<Apk>, shared: Set<string>): Finding[] {
  for (const [list, place] of [
    ['inFileOrder', 'file'],
    ['entries', 'central directory'],
  ] as const) {
    const entries = both(apks, (apk) => apk[list].filter(({ key }) => shared.has(key)));
    const index = entries.reference.findIndex(({ key }, at) => key !== entries.build[at]?.key);
    if (index < 0) continue;
    const names = both(entries, (ordered) => ordered.map(({ name }) => name));
    const message = `The entries are in another order in the ${place}: number ${formatCount(index + 1)} is ${contrast(both(names, (ordered) => ordered[index] ?? ''))}.`;
    return [
      error('entry-order', message, {
        fix: PACKAGING_FIX,
        diff: lineDiff(names, (at) => `entry ${formatCount(at + 1)}`),
      }),
    ];
  }
  return [];
}
