import type { Finding } from '../../../base/findings.js';
import { both } from '../../../base/sides.js';
import type { Comparison } from '../comparison.js';
import type { ProgramChanges } from '../dex/changes.js';
import { otherOrder } from './dex-layout.js';
import { besideTheClasses, entriesWithLeftovers } from './dex-leftovers.js';
import { otherNames } from './dex-names.js';
import { otherMapId } from './r8-map-id.js';

/**
 * All that differs in a DEX file among the assets, besides its changes.
 *
 * @param earlier the findings about those
 */
export function explainRest(
  code: ProgramChanges,
  comparison: Comparison,
  earlier: Finding[],
): Finding[] {
  const findings = [
    ...otherNames(code, () => both(code.programs, () => new Map<string, string>())),
    ...besideTheClasses(code, comparison),
    ...otherOrder(code, entriesWithLeftovers(code)),
  ];
  return [...findings, ...otherMapId(code, [...earlier, ...findings])];
}
