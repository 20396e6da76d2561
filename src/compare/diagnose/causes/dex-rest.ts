import { error, type Finding } from '../../../base/findings.js';
import type { Comparison } from '../comparison.js';
import type { ProgramChanges } from '../dex/changes.js';
import { isConsistentRenaming } from '../dex/renaming-proof.js';
import { onlyRenamed } from './dex-names.js';

/** All that differs in two programs besides their changes. */
export function explainRest(code: ProgramChanges, _: Comparison, earlier: Finding[]): Finding[] {
  const [entry = ''] = code.entries;
  if (earlier.length > 0) return [];
  return code.renamed.length > 0 && isConsistentRenaming(code)
    ? [onlyRenamed(code, entry)]
    : [error('dex-code', 'No changed instruction was found.', { entry })];
}
