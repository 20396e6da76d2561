/** Asks every cause about one APK, in one pass over the entries that they name. */
import type { Apk } from '../../android/apk/apk.js';
import { orFinding } from '../../android/apk/unsound.js';
import { withContent } from '../../android/zip/entry-data.js';
import type { Control } from '../../base/control.js';
import { attempt, Malformed } from '../../base/failures.js';
import type { Finding } from '../../base/findings.js';
import { forEachAtOnce } from '../../base/io/concurrency.js';
import { LIMITS, MIB } from '../../base/limits.js';
import type { BuiltWith } from '../../base/results.js';
import type { Subject } from './cause.js';
import { CAUSES } from './cause-list.js';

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

/** What a reader cannot read states nothing. */
function orNothing<T>(read: () => T | undefined): T[] {
  const value = attempt(read);
  return value === undefined || value instanceof Malformed ? [] : [value];
}

/** Lists add up. Of a single value, the first entry's counts, as `classes.dex` comes first. */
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

async function survey(
  apk: Apk,
  subject: Subject | undefined,
  { signal }: Control,
): Promise<{ builtWith: BuiltWith; hazards: Finding[] }> {
  const probes = PROBES.filter((probe) => subject ?? 'states' in probe);
  const opened = apk.entries
    .flatMap((entry) => {
      const own = probes.filter(
        ({ names, largest = LIMITS.explainedEntry.max }) =>
          entry.size <= largest && names.test(entry.key),
      );
      return own.length > 0
        ? [{ entry, own, statements: [] as BuiltWith[], hazards: [] as Finding[] }]
        : [];
    })
    .sort((a, b) => Number(a.entry.key > b.entry.key) - 0.5);
  const look = async ({
    entry,
    own,
    statements,
    hazards,
  }: (typeof opened)[number]): Promise<void> => {
    const probeAll = (bytes: Buffer): void => {
      const sample = { name: entry.name, bytes };
      for (const probe of own) {
        statements.push(...orNothing(() => probe.states?.(sample)));
        if (subject) hazards.push(...orNothing(() => probe.hazards?.(sample, subject)).flat());
      }
    };
    const { finding } = await orFinding(() => withContent(apk.source, entry, probeAll, signal));
    if (finding) hazards.push(finding);
  };
  await forEachAtOnce(
    opened.filter(({ entry }) => entry.size <= LARGEST_AT_ONCE),
    signal,
    look,
  );
  for (const item of opened.filter(({ entry }) => entry.size > LARGEST_AT_ONCE)) await look(item);
  return {
    builtWith: merged(opened.flatMap(({ statements }) => statements)),
    hazards: opened.flatMap(({ hazards }) => hazards),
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
  const ofWhole = CAUSES.flatMap((cause) =>
    orNothing(() => cause.inApk?.(subject, builtWith)).flat(),
  );
  const rank = ({ code }: Finding): number => CAUSES.findIndex((cause) => cause.code === code);
  return { builtWith, hazards: [...ofWhole, ...hazards].sort((a, b) => rank(a) - rank(b)) };
}
