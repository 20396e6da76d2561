import { error, type Finding } from '../../base/findings.js';
import { both, exclusive, type Sides } from '../../base/sides.js';
import { listOf, plural, shorten } from '../../base/words.js';
import { beyondLineNumbers, type ClassChange, classDiffs, membersOf } from '../class-changes.js';
import { bounded } from '../diff.js';

const FIX =
  'The release was probably built from uncommitted changes, a stale cache or another commit. Build both from a fresh clone of the tag: `./gradlew clean assembleRelease --no-build-cache`. ' +
  'If two clean builds still differ, use Android Gradle plugin 8.8 or later, and the same number of CPU cores.';
const MOST_STRINGS = 8;

function describeMembers(lines: Sides<string[]>): string {
  const code = beyondLineNumbers(lines);
  if (!code) return 'only line numbers';
  const members = both(code, membersOf);
  const only = exclusive(both(members, (map) => map.keys()));
  const changed = [...members.reference].filter(
    ([key, body]) =>
      members.build.has(key) && members.build.get(key)?.join('\n') !== body.join('\n'),
  );
  const label = (key: string): string => key.replace(/[(:].*/, '');
  const phrase = (lead: string, keys: string[]): string[] =>
    keys.length === 0 ? [] : [`${lead}: ${listOf(keys.map(label), 3)}`];
  return (
    [
      ...phrase(
        'changed',
        changed.map(([key]) => key),
      ),
      ...phrase('only in the reference', only.reference),
      ...phrase('only in the build', only.build),
    ].join('; ') || 'the order of its members'
  );
}

function stringLines(strings: Sides<string[]>): string[] {
  const quoted = both(strings, (list, side) =>
    list
      .slice(0, MOST_STRINGS)
      .map((text) => (side === 'build' ? '+' : '-') + JSON.stringify(shorten(text, 160))),
  );
  return quoted.reference.length + quoted.build.length === 0
    ? []
    : ['@ strings on one side only', ...quoted.reference, ...quoted.build];
}

/** Classes whose lines were merely renumbered go last. */
function byInterest(changes: ClassChange[]): ClassChange[] {
  const renumbered = new Set(
    changes.filter(
      ({ reference, build }) => reference && build && !beyondLineNumbers({ reference, build }),
    ),
  );
  return [...changes.filter((change) => !renumbered.has(change)), ...renumbered];
}

export function dexCode(entry: string, all: ClassChange[], strings: Sides<string[]>): Finding {
  const changes = byInterest(all);
  const namesWhere = (test: (change: ClassChange) => unknown): string[] =>
    changes.filter(test).map(({ name }) => name);
  const classes = {
    changed: namesWhere(({ reference, build }) => reference && build),
    onlyInReference: namesWhere(({ build }) => !build),
    onlyInBuild: namesWhere(({ reference }) => !reference),
  };
  const changed = changes
    .filter(({ reference, build }) => reference && build)
    .map(({ name, reference = [], build = [] }, index) =>
      index < 3 ? `${name} (${describeMembers({ reference, build })})` : name,
    );
  const sentence = (names: string[], one: string, many: string): string[] =>
    names.length === 0
      ? []
      : [`${plural(names.length, `class ${one}`, `classes ${many}`)}: ${listOf(names, 8)}.`];
  const message = [
    ...sentence(changed, 'differs', 'differ'),
    ...sentence(classes.onlyInReference, 'is only in the reference', 'are only in the reference'),
    ...sentence(classes.onlyInBuild, 'is only in the build', 'are only in the build'),
  ].join(' ');
  return error('dex-code', message, {
    entry,
    fix: FIX,
    classes,
    diff: [...classDiffs(changes), ...stringLines(strings)],
  });
}

/** A DEX file that differs although none of its classes does. */
export function dexLayout(
  entry: string,
  moved: string[],
  strings: Sides<string[]>,
  symptomOf?: string,
): Finding {
  const cause =
    moved.length > 0
      ? `${listOf(moved, 3)} went to another DEX file`
      : "the file's layout, unused strings or compiler marker differ";
  const diff = bounded(stringLines(strings));
  return error('dex-code', `Its classes are the same, but ${cause}.`, {
    entry,
    fix: FIX,
    ...(symptomOf && { symptomOf }),
    ...(diff.length > 0 && { diff }),
  });
}
