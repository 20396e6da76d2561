import type { Finding } from '../../../base/findings.js';
import { both } from '../../../base/sides.js';
import type { Comparison } from '../comparison.js';
import { entryOf, type ProgramChanges } from './changes.js';
import { listingsOf, spellersOf } from './spelling.js';

const MOST_CHANGES_TO_PROVE = 500;

/** Takes the changes that have a cause of their own out of `code.changes`, and gives their findings. */
export function subtractFromCode(code: ProgramChanges, comparison: Comparison): Finding[] {
  const { changes } = code;
  const first = changes[0]?.reference;
  if (!first || changes.length > MOST_CHANGES_TO_PROVE) return [];
  const listings = changes.map((change) => listingsOf(change, spellersOf(code)));
  const texts = both(code.programs, (_, side) =>
    listings
      .flatMap((lines) => lines[side])
      .join('\n')
      .replace(/^( +const[\w-]*)\/\w+/gm, '$1'),
  );
  const findings = comparison.prove(entryOf(code.programs.reference, first), texts);
  if (findings) code.changes = [];
  return findings ?? [];
}
