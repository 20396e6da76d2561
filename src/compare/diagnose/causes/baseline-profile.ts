import { DexFile, javaName } from '../../../android/formats/dex/dex-file.js';
import { APP_DEX } from '../../../android/formats/dex/markers.js';
import {
  isProfile,
  MARKS,
  marksOf,
  type Profile,
  type ProfileRecord,
  readProfile,
} from '../../../android/formats/profile.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { digestOf } from '../../../base/bytes.js';
import { Malformed, unlessMalformed } from '../../../base/failures.js';
import {
  causedBy,
  error,
  type Evidence,
  type Finding,
  type FindingCode,
} from '../../../base/findings.js';
import { LIMITS } from '../../../base/limits.js';
import {
  areEqual,
  areEqualBy,
  both,
  exclusive,
  onBoth,
  type Side,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { hex, listOf, plural, shorten } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { spendOnCostlyWork } from '../costly-work.js';
import type { ChangedEntry } from '../subtraction.js';
import { byteDiff, lineDiff } from '../text/diff.js';
import { otherDeflater } from './compression.js';

const SAME_TOOLS =
  'Use the same Android Gradle plugin, 8.1 or later, and the same JDK in every build.';
const COMMIT_PROFILE = `Commit \`baseline-prof.txt\`, and do not generate it during the release build. ${SAME_TOOLS}`;
const MOST_SHOWN = 10;
/** What a byte of a profile costs to compare, in bytes of other costly work. It can hold eight marks. */
const COST_OF_A_BYTE = 24;
/** These change a DEX file's CRC, and leave the numbers of its methods and classes as they are. */
const IN_STRINGS_ALONE: FindingCode[] = [
  'r8-map-id',
  'timestamp',
  'random-id',
  'build-path',
  'line-endings',
];

/** A record may name its file as `base.apk!classes2.dex`. */
function dexEntryOf(
  { dex }: ProfileRecord,
  side: Side,
  comparison: Comparison,
): ZipEntry | undefined {
  return comparison.archives[side].byKey.get(dex.replace(/^.*[!:]/s, ''));
}

/** The inflated profile, with zeros for each CRC that is truly that of this side's DEX file. */
function withoutTrueCrcs(
  { inflated, records }: Profile,
  side: Side,
  comparison: Comparison,
): Buffer {
  const copy = Buffer.from(inflated);
  for (const record of records)
    if (record.header && record.header.checksum === dexEntryOf(record, side, comparison)?.crc)
      copy.writeUInt32LE(0, record.header.checksumAt);
  return copy;
}

/** How many classes and marks of each kind a profile has, which renumbering does not change. */
function countsOf({ records }: Profile): string {
  const counts = MARKS.map(() => 0);
  for (const record of records)
    marksOf(record).forEach(({ size }, kind) => (counts[kind] = (counts[kind] ?? 0) + size));
  return [records.reduce((sum, { classes }) => sum + classes, 0), ...counts].join();
}

/** The difference in the code that the profile only follows, if it does. */
function followedCause(
  profiles: Sides<Profile>,
  comparison: Comparison,
): Pick<Finding, 'code' | 'entry'> | undefined {
  const inCode = comparison.findings.filter(({ entry = '' }) => APP_DEX.test(entry));
  const [first] = inCode.toSorted((a, b) => Number(!!a.symptomOf) - Number(!!b.symptomOf));
  if (!first || !onBoth(profiles, ({ records }) => records.length > 0)) return undefined;
  const isRenumbered = inCode.some(({ code }) => !IN_STRINGS_ALONE.includes(code));
  // Other code, or a startup profile that moves classes to other files, changes the marks too.
  const follows =
    inCode.some(({ code }) => code === 'dex-code' || code === 'dex-layout') ||
    areEqual(both(profiles, (profile, side) => withoutTrueCrcs(profile, side, comparison))) ||
    (isRenumbered && areEqualBy(profiles, countsOf));
  if (!follows) return undefined;
  return first.symptomOf ? { code: first.causeCode ?? first.code, entry: first.symptomOf } : first;
}

/** What only this side marks, by the names in its own DEX files. Only the first few get a name. */
function ownMarks(
  profiles: Sides<Profile>,
  comparison: Comparison,
): { evidence: Evidence[]; count: number } {
  const named: Sides<Evidence[]> = { reference: [], build: [] };
  let count = 0;
  const built = new Map(profiles.build.records.map((record) => [record.dex, record]));
  for (const reference of profiles.reference.records) {
    const records = { reference, build: built.get(reference.dex) ?? reference };
    if (areEqual(both(records, ({ data }) => data))) continue;
    const marks = both(records, marksOf);
    for (const [kind, label] of MARKS.entries()) {
      const own = exclusive(both(marks, (sets) => sets[kind] ?? []));
      for (const side of SIDES) {
        count += own[side].length;
        const indexes = own[side].slice(0, MOST_SHOWN - named[side].length);
        if (indexes.length === 0) continue;
        const entry = dexEntryOf(records[side], side, comparison);
        if (!entry || entry.size > LIMITS.explainedEntry.max)
          throw new Malformed('its DEX file is not there');
        const dex = new DexFile(comparison.contentOf(side, entry));
        for (const index of indexes) {
          const method = label === 'startup class' ? undefined : dex.member('method', index);
          const name = method
            ? `${javaName(method.owner)}.${method.name}${method.type}`
            : javaName(dex.type(index));
          named[side].push({ label, [side]: shorten(name, 200) });
        }
      }
    }
  }
  return { evidence: [...named.reference, ...named.build], count };
}

function recordLines({ records }: Profile): string[] {
  return records.map(({ dex, header, classes, data }) => {
    const facts = header
      ? `CRC ${hex(header.checksum)}, ${plural(header.methods, 'method')}, `
      : '';
    return `${dex}: ${facts}${plural(classes, 'class', 'classes')}, data ${digestOf('sha256', data).toString('hex', 0, 8)}`;
  });
}

function otherContents(entry: string, profiles: Sides<Profile>, comparison: Comparison): Finding {
  const lines = both(profiles, recordLines);
  const hasOtherRecords =
    onBoth(lines, ({ length }) => length > 0) && !areEqualBy(lines, (list) => list.join('\n'));
  if (hasOtherRecords && areEqualBy(lines, (list) => list.toSorted().join('\n'))) {
    const message = 'The profile lists the same DEX files in another order.';
    return error('baseline-profile', message, { entry, fix: SAME_TOOLS });
  }
  const details = {
    entry,
    fix: COMMIT_PROFILE,
    ...comparison.diff(() =>
      hasOtherRecords
        ? lineDiff(lines, () => 'DEX files')
        : byteDiff(
            both(profiles, ({ inflated }) => inflated),
            'inflated',
          ),
    ),
  };
  const marks = unlessMalformed(() => ownMarks(profiles, comparison));
  if (!marks || marks.count === 0)
    return error(
      'baseline-profile',
      'The profile lists other classes, methods or DEX files.',
      details,
    );
  const { evidence, count } = marks;
  const summary = 'The profile asks Android to compile other code in advance.';
  const sentences = SIDES.flatMap((side) => {
    const names = evidence.flatMap((item) => (item[side] ? `${item[side]} (${item.label})` : []));
    return names.length > 0 ? `Only ${SIDE_NAMES[side]} lists ${listOf(names, 3)}.` : [];
  });
  return error('baseline-profile', [summary, ...sentences].join(' '), {
    ...details,
    summary,
    evidence,
    ...(count > evidence.length && { moreEvidence: count - evidence.length }),
  });
}

function otherProfile(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!onBoth<Buffer>(entry, isProfile)) return undefined;
  const profiles = both<Buffer, Profile>(entry, (bytes) =>
    readProfile(bytes, (size) => spendOnCostlyWork(comparison, size * COST_OF_A_BYTE)),
  );
  if (areEqual(both(profiles, ({ inflated }) => inflated))) {
    if (!areEqual(both(profiles, ({ header }) => header))) return undefined;
    // A zlib stream has two bytes before the deflated data, and a checksum after it.
    const streams = both(profiles, ({ compressed }) => compressed.subarray(2, -4));
    return areEqual(streams)
      ? undefined
      : [otherDeflater('The profile inside', entry.name, profiles.build.inflated, streams)];
  }
  const cause = followedCause(profiles, comparison);
  if (!cause) return [otherContents(entry.name, profiles, comparison)];
  const message = `The profile holds each DEX file's checksum and the numbers of its methods, so it follows ${cause.entry}.`;
  return [
    error('baseline-profile', message, {
      entry: entry.name,
      fix: `It needs no fix of its own once ${cause.entry} is the same.`,
      ...causedBy(cause, 'the checksums changed'),
    }),
  ];
}

export const baselineProfile: Cause = {
  code: 'baseline-profile',
  describe: otherProfile,
};
