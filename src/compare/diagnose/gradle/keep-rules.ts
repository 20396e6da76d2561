/** Sees other R8 rules in code that keeps its names on one side only. */
import { javaName } from '../../../android/formats/dex/dex-file.js';
import { groupBy } from '../../../base/groups.js';
import { otherSide, type Side, SIDES } from '../../../base/sides.js';
import type { ProgramChanges } from '../dex/changes.js';
import { countKeptNames } from '../dex/matching/kept-names.js';

/** Fewer classes than this can be the work of one changed source file. */
const FEWEST_CLASSES = 5;
/** Of the names that one side keeps, how many the other side must have shortened in their place. */
const LEAST_SHORTENED = 0.25;

const NAMED_BY_A_PERSON = /(^|\.)[A-Z](?=\w*[a-z]{2})(?!\w*\d[a-z])[\w$]*$/;

interface KeptOnOneSide {
  side: Side;
  /** The Java names that only this side has. */
  classes: string[];
  /** The package that holds most of them. */
  mainPackage: string;
  /** Whether this side shortens next to no name. */
  isNotObfuscated: boolean;
}

const packageOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));

/** The longest package that holds more than half of the classes, or else the one that holds most. */
function mainPackageOf(classes: string[]): string {
  const prefixes = classes.flatMap((name) =>
    packageOf(name)
      .split('.')
      .map((_, index, parts) => parts.slice(0, index + 1).join('.')),
  );
  const counts = [...groupBy(prefixes, (prefix) => prefix)].filter(([name]) => name.includes('.'));
  const ranked = counts.toSorted(([, a], [, b]) => b.length - a.length);
  const ofMost = ranked.filter(([, { length }]) => 2 * length > classes.length);
  return (ofMost.toSorted(([a], [b]) => b.length - a.length)[0] ?? ranked[0])?.[0] ?? '';
}

/** A dictionary gives long names too. They are not as a person names classes, or its members get the same ones. */
function areFromDictionary({ programs }: ProgramChanges, side: Side, classes: string[]): boolean {
  if (2 * classes.filter((name) => NAMED_BY_A_PERSON.test(name)).length < classes.length)
    return true;
  const own = new Set(classes);
  const simpleNames = new Set(classes.map((name) => name.slice(name.lastIndexOf('.') + 1)));
  const sharing = programs[side].classes.filter(
    ({ name, members }) =>
      own.has(javaName(name)) && members.some((member) => simpleNames.has(member.name)),
  );
  return 2 * sharing.length >= classes.length;
}

/** @param isOfOtherLibrary a library that was added or upgraded brings keep rules of its own */
export function keptOnOneSide(
  code: ProgramChanges,
  isOfOtherLibrary: (name: string) => boolean,
): KeptOnOneSide | undefined {
  const counts = countKeptNames(code.programs);
  for (const side of SIDES) {
    const [own, other] = [counts[side], counts[otherSide(side)]];
    const classes = own.keptOnlyHere.filter((name) => !isOfOtherLibrary(name));
    if (classes.length < FEWEST_CLASSES || classes.length < 4 * other.keptOnlyHere.length) continue;
    // New code adds names, and takes no short ones away.
    const moreShortNames = other.classes - other.kept - (own.classes - own.kept);
    const names = new Set(classes);
    const renamed = code.renamed.filter((node) =>
      names.has(javaName((side === 'build' ? node.partner : node)?.name ?? '')),
    );
    const shortened = Math.max(renamed.length, Math.min(moreShortNames, own.kept - other.kept));
    if (shortened < LEAST_SHORTENED * classes.length && !keepsUnusedCode(classes, own.classes))
      continue;
    if (areFromDictionary(code, side, classes)) continue;
    const isNotObfuscated = own.classes - own.kept < 0.02 * own.classes;
    return { side, classes, mainPackage: mainPackageOf(classes), isNotObfuscated };
  }
  return undefined;
}

/** R8 removes or merges most classes that no rule keeps, so a wide rule shows as many more of them. */
function keepsUnusedCode(classes: string[], all: number): boolean {
  return classes.length >= Math.max(4 * FEWEST_CLASSES, all / 5);
}
