import { APP_DEX } from '../../../android/formats/dex/markers.js';
import { error, type Finding } from '../../../base/findings.js';
import { areEqual, both, contrast, type Sides } from '../../../base/sides.js';
import { listOf, plural } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import { entryOf } from '../dex/changes.js';
import type { Node } from '../dex/program.js';
import { labelOf } from '../dex/spelling.js';

const PROFILE_FIX =
  'A startup profile decides what goes into classes.dex, and size decides the rest. Commit the profile (`src/main/generated/baselineProfiles`, `startup-prof.txt`) and do not generate it during the release build, or turn this off with `dexLayoutOptimization = false`. Use one Android Gradle plugin on both sides.';
const NUMBER_FIX =
  'Without R8, each module is compiled by itself, and the files are numbered in the order that they are merged. Build both from a clean tree on the command line, with one Android Gradle plugin, since an incremental build keeps earlier numbers.';

function otherLayout(comparison: Comparison): Finding[] {
  const code = comparison.once(appCodeOf);
  // Changed code moves classes from file to file by itself.
  const isFirst =
    code && !comparison.findings.some(({ entry }) => code.entries.includes(entry ?? ''));
  if (!isFirst || code.moved.length === 0) return [];

  const { programs, moved } = code;
  const placeOf = (node: Node): Sides<string> => ({
    reference: entryOf(programs.reference, node),
    build: entryOf(programs.build, node.partner as Node),
  });
  const routes = new Set(programs.reference.classes.map((node) => JSON.stringify(placeOf(node))));
  const counts = both(programs, ({ files }) => new Set(files.values()).size);
  const first = placeOf(moved[0] as Node);
  if (routes.size === counts.reference && routes.size === counts.build) {
    const message = `The same classes lie in DEX files with other numbers: ${first.reference} in the reference is ${first.build} in the build.`;
    return [error('dex-layout', message, { entry: first.reference, fix: NUMBER_FIX })];
  }
  const files = both(comparison.archives, ({ entries }) =>
    plural(entries.filter(({ key }) => APP_DEX.test(key)).length, 'file'),
  );
  const message =
    `The same classes are shared out among the DEX files in another way${areEqual(files) ? '' : ` (${contrast(files)})`}. ` +
    `${plural(moved.length, 'class', 'classes')} went to another file: ${listOf(moved.map(labelOf), 3)}. The first is in ${first.reference} in the reference and in ${first.build} in the build.`;
  return [error('dex-layout', message, { entry: first.reference, fix: PROFILE_FIX })];
}

export const dexLayout: Cause = {
  code: 'dex-layout',
  inPair: otherLayout,
};
