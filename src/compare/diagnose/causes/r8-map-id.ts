import { causedBy, error, type Finding } from '../../../base/findings.js';
import { areEqual, both, contrast, type Sides } from '../../../base/sides.js';
import type { Cause } from '../cause.js';
import { appCodeOf } from '../dex/app-code.js';
import type { ProgramChanges } from '../dex/changes.js';
import { mapIdsOf } from './dex-leftovers.js';

const FIX =
  'Build both with the same JDK, Android Gradle plugin and operating system. To see what differs, compare `app/build/outputs/mapping/release/mapping.txt` of both builds.';

/** The ID is a hash of the mapping file, which lists every name and line number. */
function changesTheMapping({ changes, renamed, rehomed, renumbered }: ProgramChanges): boolean {
  return changes.length + renamed.length + rehomed.length + renumbered.length > 0;
}

function finding(
  entry: string,
  ids: Sides<string>,
  summary: string,
  more: Partial<Finding>,
): Finding {
  const shown = both(ids, (id) => id || 'none');
  return error('r8-map-id', `${summary} It is ${contrast(shown)}.`, {
    entry,
    summary,
    evidence: [{ label: 'map ID', ...shown }],
    ...more,
  });
}

/** @param earlier the findings about the rest of the code */
export function otherMapId(code: ProgramChanges, earlier: Finding[]): Finding[] {
  const ids = mapIdsOf(code);
  const { entries, mapIdOnly } = code;
  if (areEqual(ids)) return [];
  const cause = earlier.find(({ entry = '' }) => entries.includes(entry));
  if (cause && changesTheMapping(code)) {
    const summary = "R8's map ID is a hash of its mapping file, so it follows the code.";
    const more = {
      ...causedBy(cause, "R8's map ID changed"),
      fix: 'This goes away once the code is the same.',
    };
    return mapIdOnly.map((entry) => finding(entry, ids, summary, more));
  }
  // The marker's own finding shows an ID that one side lacks.
  if (!ids.reference || !ids.build) return [];
  const summary = `${entries.length > 0 ? '' : 'Only '}R8's map ID differs. It is a hash of the mapping file, so the two mapping files differ${entries.length > 0 ? '' : ', though the code is the same'}.`;
  return (mapIdOnly.length > 0 ? mapIdOnly : entries.slice(0, 1)).map((entry) =>
    finding(entry, ids, summary, { fix: FIX }),
  );
}

export const r8MapId: Cause = {
  code: 'r8-map-id',
  inPair(comparison) {
    const code = comparison.once(appCodeOf);
    const findings = code ? otherMapId(code, comparison.findings) : [];
    for (const entry of code?.mapIdOnly ?? [])
      if (findings[0]) comparison.takeOut(entry, findings[0]);
    return findings;
  },
};
