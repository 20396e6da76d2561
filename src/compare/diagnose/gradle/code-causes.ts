/** The causes that give other code from the same source. The code that differs may be their symptom. */
import type { Finding } from '../../../base/findings.js';
import type { Side } from '../../../base/sides.js';
import type { Comparison } from '../comparison.js';

export interface CodeCause {
  cause: Finding;
  /**
   * `compiler` changes how the same strings and constants are compiled, `keep-rules` also which
   * code is left in, and `libraries` anything outside the app's own classes.
   */
  kind: 'compiler' | 'keep-rules' | 'libraries';
  /** For `libraries`: how their classes' names start, such as `androidx.core.`. */
  packages: string[];
  /** For `keep-rules`: the side from which R8 removed less. */
  keepsMore?: Side;
}

const WIDEST_FIRST: CodeCause['kind'][] = ['libraries', 'keep-rules', 'compiler'];

/** With `comparison.once`, this gives each comparison one list. */
const notedCauses = (): CodeCause[] => [];

export function noteCodeCause(comparison: Comparison, cause: CodeCause): void {
  comparison.once(notedCauses).push(cause);
}

/** Of those that have been reported, the one that can account for the most. */
export function causeOfOtherCode(comparison: Comparison): CodeCause | undefined {
  const reported = comparison.once(notedCauses).filter(({ cause }) => comparison.isReported(cause));
  return WIDEST_FIRST.flatMap((kind) => reported.filter((item) => item.kind === kind))[0];
}
