import { digestOf, u32 } from '../../base/bytes.js';
import { error } from '../../base/findings.js';
import { areEqual, both, onBoth } from '../../base/sides.js';
import { hex, listOf, plural } from '../../base/words.js';
import { isProfile, type Profile, readProfile } from '../../formats/profile.js';
import { byteDiff, lineDiff } from '../diff.js';
import type { Explainer } from '../sides.js';

function linesOf({ records }: Profile): string[] {
  return records.map(({ dex, checksum, classes, data }) => {
    const crc = checksum === undefined ? '' : `CRC ${hex(checksum)}, `;
    return `${dex}: ${crc}${plural(classes, 'class', 'classes')}, data ${digestOf('sha256', data).toString('hex', 0, 8)}`;
  });
}

export const baselineProfile: Explainer = (entry, { apks, dexFindings }) => {
  if (!onBoth(entry, isProfile)) return undefined;
  const profiles = both(entry, readProfile);
  const inflated = both(profiles, (profile) => profile.inflated);
  const lines = both(profiles, linesOf);
  const hasRecords = onBoth(lines, ({ length }) => length > 0);
  const report = (message: string, fix: string, symptomOf?: string): ReturnType<Explainer> => {
    const diff = hasRecords ? lineDiff(lines, () => 'DEX files') : byteDiff(inflated, 'inflated');
    return [
      error('baseline-profile', message, {
        entry: entry.name,
        fix,
        ...(symptomOf && { symptomOf }),
        ...(!areEqual(inflated) && { diff }),
      }),
    ];
  };
  const updatePlugin =
    'Use one version of the Android Gradle plugin, 8.1 or later, and one JDK on both sides.';
  if (areEqual(inflated))
    return report(
      'The profile is the same once inflated; its header or compression is not.',
      updatePlugin,
    );
  if (hasRecords && areEqual(both(lines, (list) => list.toSorted().join('\n')))) {
    return report('The profile lists the same DEX files in another order.', updatePlugin);
  }

  const changedDex = [...new Set(dexFindings.flatMap((finding) => finding.entry ?? []))];
  const crcs = both(apks, (apk) => changedDex.flatMap((name) => apk.byKey.get(name)?.crc ?? []));
  const withoutCrcs = both(inflated, (bytes, side) =>
    crcs[side].reduce(
      (text, crc) => text.replaceAll(u32(crc).toString('latin1'), '<crc>'),
      bytes.toString('latin1'),
    ),
  );
  // Changed code also renumbers the classes and methods that the profile lists.
  const renumbered = dexFindings.find(({ code }) => code === 'dex-code');
  const cause = areEqual(withoutCrcs) ? (renumbered?.entry ?? changedDex[0]) : renumbered?.entry;
  if (cause) {
    const message = `The profile holds each DEX file's CRC and numbering, so it follows ${listOf(changedDex, 3)}.`;
    return report(message, 'Mend the DEX file first.', cause);
  }
  return report(
    'The profile lists other classes or methods.',
    `Commit baseline-prof.txt and do not generate it during the release build. ${updatePlugin}`,
  );
};
