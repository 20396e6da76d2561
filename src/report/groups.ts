import type { Finding, FindingCode, Severity } from '../base/findings.js';
import { listOf, plural } from '../base/words.js';
import { titleOf } from './wording.js';

/** The findings of one cause: five hundred entries with one cause are told once. */
export interface Group {
  code: FindingCode;
  severity: Severity;
  /** Such as "Other line endings (500 entries)". */
  title: string;
  isSymptom: boolean;
  findings: Finding[];
  fixes: string[];
}

const MOST_FIXES = 3;

export function groupFindings(findings: Finding[]): Group[] {
  const byCause = new Map<string, [Finding, ...Finding[]]>();
  for (const finding of findings) {
    const key = [
      finding.code,
      finding.title,
      finding.severity,
      finding.symptomOf !== undefined,
    ].join();
    if (!byCause.get(key)?.push(finding)) byCause.set(key, [finding]);
  }
  return [...byCause.values()].map((members) => {
    const [{ code, severity, symptomOf }] = members;
    const entries = new Set(members.flatMap(({ entry }) => entry ?? []));
    const notes = [
      entries.size > 1 && plural(entries.size, 'entry', 'entries'),
      symptomOf !== undefined && 'a symptom',
    ].filter(Boolean);
    return {
      code,
      severity,
      title: titleOf(members[0]) + (notes.length > 0 ? ` (${notes.join(', ')})` : ''),
      isSymptom: symptomOf !== undefined,
      findings: members,
      fixes: [...new Set(members.flatMap(({ fix }) => fix ?? []))].slice(0, MOST_FIXES),
    };
  });
}

/** The first findings of a group, and a sentence on the rest. */
export function abridge({ findings }: Group, most: number): { shown: Finding[]; rest?: string } {
  const hidden = findings.slice(most);
  if (hidden.length === 0) return { shown: findings };
  const names = hidden.flatMap(({ entry }) => entry ?? []);
  return {
    shown: findings.slice(0, most),
    rest:
      names.length > 0
        ? `Likewise ${listOf(names)}.`
        : `And ${plural(hidden.length, 'more finding')} like this.`,
  };
}

/** Each cause's first diff before any cause's second, so that a bound cuts no cause out. */
export function diffsOf(groups: Group[], most: number): Finding[] {
  const ranked = groups.flatMap(({ findings }) =>
    // A commit's diff says no more than its message. It stays in the JSON, where released reports have it.
    findings
      .filter(({ diff, code }) => diff?.length && code !== 'vcs-info')
      .map((finding, rank) => ({ finding, rank })),
  );
  const chosen = new Set(ranked.toSorted((a, b) => a.rank - b.rank).slice(0, most));
  return ranked.filter((item) => chosen.has(item)).map(({ finding }) => finding);
}
