import { DexFile, javaName } from '../../../android/formats/dex/dex-file.js';
import { isProfile, marksOf, type Profile, readProfile } from '../../../android/formats/profile.js';
import { digestOf } from '../../../base/bytes.js';
import { attempt, Malformed } from '../../../base/failures.js';
import { error, type Finding } from '../../../base/findings.js';
import { LIMITS } from '../../../base/limits.js';
import {
  areEqual,
  areEqualBy,
  both,
  contrast,
  exclusive,
  onBoth,
  type Side,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { hex, listOf, plural } from '../../../base/words.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import { bounded, byteDiff, lineDiff } from '../diff.js';
import { deflateLevels, STANDARD_ZLIB_FIX } from './compression.js';

const UPDATE_PLUGIN =
  'Use one version of the Android Gradle plugin, 8.1 or later, and one JDK on both sides.';
const COMMIT_PROFILE = `Commit baseline-prof.txt and do not generate it during the release build. ${UPDATE_PLUGIN}`;

function summaryOf({ records }: Profile): string[] {
  return records.map(({ dex, checksum, classes, data }) => {
    const crc = checksum === undefined ? '' : `CRC ${hex(checksum)}, `;
    return `${dex}: ${crc}${plural(classes, 'class', 'classes')}, data ${digestOf('sha256', data).toString('hex', 0, 8)}`;
  });
}

/** Such as `a.b.C.run (hot)`, by the names in that side's own DEX files. */
function markedIn({ records }: Profile, side: Side, comparison: Comparison): string[] {
  return records.flatMap((record) => {
    const entry = comparison.archives[side].byKey.get(record.dex.replace(/.*[!:]/, ''));
    if (!entry || entry.size > LIMITS.explainedEntry.max)
      throw new Malformed('its DEX file is not there');
    const dex = new DexFile(comparison.contentOf(side, entry));
    return marksOf(record).map(({ mark, pool, index }) => {
      if (pool === 'type') return `${javaName(dex.type(index))} (${mark})`;
      const { owner, name, type } = dex.member('method', index);
      return `${javaName(owner)}.${name}${type} (${mark})`;
    });
  });
}

/** The DEX file that the profile only follows, if there is one. */
function followedDex(profiles: Sides<Profile>, comparison: Comparison): string | undefined {
  const code = comparison.once(appCodeOf);
  // Other code also renumbers the classes and methods that the profile lists.
  if (code?.entries[0]) return code.entries[0];
  const withoutCrcs = (profile: Profile): string =>
    summaryOf({
      ...profile,
      records: profile.records.map((record) => ({ ...record, checksum: undefined })),
    }).join();
  return profiles.build.records.length > 0 && areEqualBy(profiles, withoutCrcs)
    ? code?.mapIdOnly[0]
    : undefined;
}

function otherProfile(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!onBoth<Buffer>(entry, isProfile)) return undefined;
  const profiles = both(entry, readProfile);
  const inflated = both(profiles, (profile) => profile.inflated);
  const report = (message: string, fix: string, more: Partial<Finding> = {}): Finding[] => [
    error('baseline-profile', message, { entry: entry.name, fix, ...more }),
  ];

  if (areEqual(inflated)) {
    if (!areEqual(both(profiles, ({ header }) => header)))
      return report("The profile's header differs.", UPDATE_PLUGIN);
    const ways = both(
      profiles,
      ({ compressed }, side) =>
        `deflated${deflateLevels(inflated[side], compressed.subarray(2, -4))}`,
    );
    return [
      error('compression', `The profile inside is the same, but it is ${contrast(ways)}.`, {
        entry: entry.name,
        fix: STANDARD_ZLIB_FIX,
      }),
    ];
  }
  const lines = both(profiles, summaryOf);
  const hasRecords = onBoth(lines, ({ length }) => length > 0);
  if (hasRecords && areEqualBy(lines, (list) => list.toSorted().join('\n')))
    return report('The profile lists the same DEX files in another order.', UPDATE_PLUGIN);
  const symptomOf = followedDex(profiles, comparison);
  if (symptomOf)
    return report(
      `The profile holds each DEX file's CRC and numbering, so it follows ${symptomOf}.`,
      'Mend the DEX file first.',
      { symptomOf },
    );

  const marked = attempt(() =>
    exclusive(both(profiles, (profile, side) => markedIn(profile, side, comparison))),
  );
  const sides = marked instanceof Malformed ? [] : SIDES.filter((side) => marked[side].length > 0);
  if (marked instanceof Malformed || sides.length === 0) {
    const diff = comparison.diff(() =>
      hasRecords ? lineDiff(lines, () => 'DEX files') : byteDiff(inflated, 'inflated'),
    );
    return report('The profile lists other classes, methods or DEX files.', COMMIT_PROFILE, diff);
  }
  const evidence = sides
    .map((side) => `Only the ${side}'s profile marks ${listOf(marked[side], 3)}.`)
    .join(' ');
  const diff = (): string[] =>
    bounded(
      sides.flatMap((side) =>
        marked[side].slice(0, 30).map((line) => (side === 'build' ? '+' : '-') + line),
      ),
    );
  return report(
    evidence,
    COMMIT_PROFILE,
    marked.reference.length + marked.build.length > 3 ? comparison.diff(diff) : {},
  );
}

export const baselineProfile: Cause = {
  code: 'baseline-profile',
  inEntry: otherProfile,
};
