/** Reports show a symptom under its cause, so each must name a finding that is one. */
import type { Finding } from '../../base/findings.js';
import { groupBy } from '../../base/groups.js';

const LONGEST_CHAIN = 16;

/**
 * Points every symptom at the root of its chain of causes. One whose chain leads to no cause
 * becomes a cause itself, so that no difference is lost among the symptoms.
 */
export function withRootCauses(findings: Finding[]): Finding[] {
  const resolved = findings.map((finding) => ({ ...finding }));
  const byEntry = groupBy(
    resolved.filter(({ severity }) => severity !== 'notice'),
    ({ entry }) => entry,
  );

  const causeOf = (symptom: Finding): Finding | undefined => {
    const others = byEntry.get(symptom.symptomOf)?.filter((other) => other !== symptom) ?? [];
    const named = others.filter(({ code }) => code === symptom.causeCode);
    const isCause = ({ symptomOf }: Finding): boolean => symptomOf === undefined;
    const leadsAway = ({ symptomOf, entry }: Finding): boolean => symptomOf !== entry;
    return named.find(isCause) ?? named[0] ?? others.find(isCause) ?? others.find(leadsAway);
  };
  for (const symptom of resolved.filter(({ symptomOf }) => symptomOf !== undefined)) {
    const chain = [symptom];
    for (let last = symptom; last.symptomOf !== undefined && chain.length < LONGEST_CHAIN;) {
      const cause = causeOf(last);
      if (!cause || chain.includes(cause)) break;
      chain.push((last = cause));
    }
    const root = chain.at(-1) as Finding;
    if (root.symptomOf !== undefined) {
      delete root.symptomOf;
      delete root.causeCode;
      delete root.effect;
    }
    if (root !== symptom) Object.assign(symptom, { symptomOf: root.entry, causeCode: root.code });
  }
  return resolved;
}
