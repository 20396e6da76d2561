import { APP_DEX } from '../../../android/formats/dex/markers.js';
import { attempt } from '../../../base/failures.js';
import { LIMITS } from '../../../base/limits.js';
import { both, onBoth } from '../../../base/sides.js';
import { listOf, plural } from '../../../base/words.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf, compareDexEntries } from './app-code.js';
import type { ProgramChanges } from './changes.js';
import type { Node, Program } from './program.js';

const NOT_VIRTUAL = 0x2 | 0x8 | 0x10000;

/** The methods that an object of the class has, each with the first one of its name and signature. */
function overriders(program: Program, start: Node): Map<Node, Node> {
  const firsts = new Map<string, Node>();
  const methods = program
    .hierarchyOf(start)
    .flatMap(({ members }) => members)
    .filter(({ definition }) => definition.kind === 'method' && !(definition.flags & NOT_VIRTUAL));
  start.definition.dex.spend(methods.length >> 3);
  return new Map(
    methods.map((method) => {
      const key = method.name + method.type;
      if (!firsts.has(key)) firsts.set(key, method);
      return [method, firsts.get(key) as Node];
    }),
  );
}

/**
 * Whether the two programs are equal under one renaming. Equal code and references are not enough:
 * a name also decides which method overrides which.
 */
export function isConsistentRenaming({ programs, changes, rehomed }: ProgramChanges): boolean {
  if (
    changes.length + rehomed.length > 0 ||
    !onBoth(programs, ({ nodes }) => nodes.every(({ partner }) => partner))
  )
    return false;
  return programs.reference.classes.every((node) => {
    const theirs = overriders(programs.build, node.partner as Node);
    return [...overriders(programs.reference, node)].every(
      ([method, first]) => theirs.get(method.partner as Node) === first.partner,
    );
  });
}

/** The same for the whole app, whose unchanged DEX files could still use an old name. */
export function isAppOnlyRenamed(comparison: Comparison): boolean {
  const code = comparison.once(appCodeOf);
  if (!code || code.renamed.length === 0 || code.changes.length > 0) return false;
  const files = both(comparison.archives, ({ entries }) =>
    entries.filter(({ key }) => APP_DEX.test(key)),
  );
  const all = [...new Set([...files.reference, ...files.build].map(({ name }) => name))];
  if (
    !onBoth(
      files,
      (list) => list.reduce((sum, { size }) => sum + size, 0) <= LIMITS.explainedEntry.max,
    )
  )
    return false;
  return (
    attempt(() =>
      isConsistentRenaming(
        all.length === code.entries.length ? code : compareDexEntries(comparison, all),
      ),
    ) === true
  );
}

export function describeRenamed({ renamed }: ProgramChanges): string {
  const classes = renamed.filter(({ owner }) => !owner).length;
  const counts = [
    classes > 0 ? plural(classes, 'class', 'classes') : [],
    classes < renamed.length ? plural(renamed.length - classes, 'member') : [],
  ];
  return listOf(counts.flat());
}
