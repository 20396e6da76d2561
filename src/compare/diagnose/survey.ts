/** Asks every cause about one APK, in one pass over the entries that they name. */
import type { Apk } from '../../android/apk/apk.js';
import { orFinding } from '../../android/apk/unsound.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { withContent } from '../../android/zip/entry-data.js';
import type { Control } from '../../base/control.js';
import { unlessMalformed } from '../../base/failures.js';
import type { Finding } from '../../base/findings.js';
import { forEachAtOnce } from '../../base/io/concurrency.js';
import { LIMITS, MIB } from '../../base/limits.js';
import type { BuiltWith } from '../../base/results.js';
import type { Probe, Subject } from './cause.js';
import { CAUSES, rankOf } from './cause-list.js';

const PROBES = CAUSES.flatMap((cause) => cause.probes ?? []);
/** Larger entries are opened one at a time, which bounds memory. */
const LARGEST_AT_ONCE = 12 * MIB;
const FIELDS: (keyof BuiltWith)[] = [
  'revision',
  'androidGradlePlugin',
  'r8',
  'gradle',
  'kotlin',
  'clang',
  'ndk',
  'rustc',
  'go',
  'dart',
  'hermesBytecode',
  'libraries',
];
const LIST_FIELDS = new Set(['clang', 'ndk', 'rustc', 'go']);

/** Lists are joined. For a single value the first entry that states it wins, such as `classes.dex`. */
function merged(statements: BuiltWith[]): BuiltWith {
  const fields = FIELDS.flatMap((field): [string, unknown][] => {
    const values = statements.flatMap<unknown>((statement) => statement[field] ?? []);
    if (values.length === 0) return [];
    if (LIST_FIELDS.has(field)) return [[field, [...new Set(values)].sort()]];
    if (field !== 'libraries') return [[field, values[0]]];
    return [[field, Object.fromEntries(values.flatMap((one) => Object.entries(one as object)))]];
  });
  return Object.fromEntries(fields);
}

/** An entry that some probes name, and what they have seen in it. */
interface ProbedEntry {
  entry: ZipEntry;
  probes: Probe[];
  statements: BuiltWith[];
  hazards: Finding[];
}

/** By name, so that the result does not depend on the order of the archive. */
function entriesFor(allProbes: Probe[], { entries }: Apk): ProbedEntry[] {
  return entries
    .map((entry) => ({
      entry,
      probes: allProbes.filter(
        ({ names, largest = LIMITS.explainedEntry.max }) =>
          entry.size <= largest &&
          (typeof names === 'string' ? names === entry.key : names.test(entry.key)),
      ),
      statements: [],
      hazards: [],
    }))
    .filter(({ probes }) => probes.length > 0)
    .sort((a, b) => (a.entry.key < b.entry.key ? -1 : 1));
}

/** @param subject given if hazards are wanted too */
async function survey(
  apk: Apk,
  subject: Subject | undefined,
  { signal }: Control,
): Promise<{ builtWith: BuiltWith; hazards: Finding[] }> {
  const probed = entriesFor(subject ? PROBES : PROBES.filter((probe) => 'states' in probe), apk);
  const open = async ({ entry, probes, statements, hazards }: ProbedEntry): Promise<void> => {
    const runProbes = (bytes: Buffer): void => {
      const sample = { name: entry.name, bytes };
      for (const probe of probes) {
        statements.push(unlessMalformed(() => probe.states?.(sample)) ?? {});
        if (subject)
          hazards.push(...(unlessMalformed(() => probe.hazards?.(sample, subject)) ?? []));
      }
    };
    const { finding } = await orFinding(() => withContent(apk.source, entry, runProbes, signal));
    if (finding) hazards.push(finding);
  };
  const isSmall = ({ entry }: ProbedEntry): boolean => entry.size <= LARGEST_AT_ONCE;
  await forEachAtOnce(probed.filter(isSmall), signal, open);
  for (const large of probed.filter((item) => !isSmall(item))) await open(large);
  return {
    builtWith: merged(probed.flatMap(({ statements }) => statements)),
    hazards: probed.flatMap(({ hazards }) => hazards),
  };
}

export async function builtWithOf(apk: Apk, control: Control): Promise<BuiltWith> {
  return (await survey(apk, undefined, control)).builtWith;
}

/** What the APK was built with, and what in it would differ in a rebuild, in the causes' order. */
export async function surveyApk(
  subject: Subject,
  control: Control,
): Promise<{ builtWith: BuiltWith; hazards: Finding[] }> {
  const { builtWith, hazards } = await survey(subject.apk, subject, control);
  const ofWhole = CAUSES.flatMap(
    (cause) => unlessMalformed(() => cause.inApk?.(subject, builtWith)) ?? [],
  );
  return { builtWith, hazards: [...ofWhole, ...hazards].sort((a, b) => rankOf(a) - rankOf(b)) };
}
