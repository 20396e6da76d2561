/** Sorts findings into causes: what a reader has to act on, each said once however many entries and APKs share it. */
import { bySeverity, type Finding, type FindingCode, type Severity } from '../base/findings.js';
import { groupBy } from '../base/groups.js';
import { plural } from '../base/words.js';

/** A finding, and the APK that it is about, by its index in the report. */
export interface Sighting {
  finding: Finding;
  apk?: number;
}

export interface Cause {
  code: FindingCode;
  severity: Severity;
  title: string;
  sightings: Sighting[];
  /** What only follows from it. */
  symptoms: Sighting[];
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function entriesOf(sightings: Sighting[]): string[] {
  return distinct(sightings.flatMap(({ finding }) => finding.entry ?? []));
}

function isSymptom({ symptomOf, causeCode }: Finding): boolean {
  return symptomOf !== undefined || causeCode !== undefined;
}

/**
 * Gives a function that finds the cause at the end of a symptom's chain. A symptom whose cause is
 * missing, or has another severity, is its own cause: nothing may drop out of a report.
 */
function rootFinder(findings: Finding[]): (finding: Finding) => Finding {
  const causesFirst = findings.toSorted((a, b) => Number(isSymptom(a)) - Number(isSymptom(b)));
  const byEntry = groupBy(causesFirst, ({ entry }) => entry);
  const byCode = groupBy(causesFirst, ({ code }) => code);
  const causeOf = (symptom: Finding): Finding | undefined => {
    const { symptomOf, causeCode, severity } = symptom;
    const fits = (other: Finding): boolean =>
      other !== symptom && other.severity === severity && other.code === (causeCode ?? other.code);
    return byEntry.get(symptomOf)?.find(fits) ?? (causeCode && byCode.get(causeCode)?.find(fits));
  };
  return (finding) => {
    const visited = new Set<Finding>();
    let current: Finding | undefined = finding;
    while (current && isSymptom(current) && !visited.has(current)) {
      visited.add(current);
      current = causeOf(current);
    }
    return current && !isSymptom(current) ? current : finding;
  };
}

/**
 * Errors come first. Among equals, every APK's first cause comes before any APK's second.
 *
 * @param general the findings that belong to no one APK
 */
export function causesOf(general: Finding[], byApk: Finding[][] = []): Cause[] {
  const causes = new Map<string, Cause & { rank: number }>();
  const add = (findings: Finding[], apk?: number): void => {
    const rootOf = rootFinder(findings);
    const own = new Set<Cause>();
    for (const finding of findings) {
      const root = rootOf(finding);
      const { code, severity, title = code } = root;
      const key = [code, severity, title].join();
      const rank = own.size;
      const cause = causes.get(key) ?? { code, severity, title, sightings: [], symptoms: [], rank };
      causes.set(key, cause);
      own.add(cause);
      cause.rank = Math.min(cause.rank, rank);
      (root === finding ? cause.sightings : cause.symptoms).push({ finding, apk });
    }
  };
  add(general);
  byApk.forEach(add);
  return bySeverity([...causes.values()].sort((a, b) => a.rank - b.rank));
}

/** "Because of this, R8 renamed 141 classes, and resource IDs shifted in 32 files." */
export function consequenceOf({ sightings, symptoms }: Cause): string | undefined {
  const ownEntries = new Set(entriesOf(sightings));
  const stating = sightings.filter(({ finding }) => finding.effect && !isSymptom(finding));
  // Two APKs may state one effect with other counts. The first stands for all.
  const ownEffects = stating.flatMap(({ finding, apk }) =>
    apk === stating[0]?.apk ? (finding.effect ?? []) : [],
  );
  // Where every symptom lies in the cause's own files, those need no naming.
  const isElsewhere = entriesOf(symptoms).some((entry) => !ownEntries.has(entry));
  const clauses = Array.from(
    groupBy(symptoms, ({ finding }) => finding.effect),
    ([effect, group]) => {
      const entries = isElsewhere ? entriesOf(group) : [];
      const files = entries.length > 1 ? plural(entries.length, 'file') : entries.join();
      if (effect) return files ? `${effect} in ${files}` : effect;
      return `${files || 'other bytes'} changed too`;
    },
  );
  const all = distinct([...ownEffects, ...clauses]);
  const last = all.pop();
  // A clause may hold an "and" of its own, so a comma comes before the last one too.
  return last && `Because of this, ${[...all, all.length > 0 ? `and ${last}` : last].join(', ')}.`;
}
