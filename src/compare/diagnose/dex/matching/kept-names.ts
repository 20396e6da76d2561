/** Which names mean something. The others say nothing about which class is which. */
import { ACCESS, supertypesOf } from '../../../../android/formats/dex/classes.js';
import { javaName, OBJECT, SHORT_CLASS } from '../../../../android/formats/dex/dex-file.js';
import { isByR8 } from '../../../../android/formats/dex/markers.js';
import { both, exclusive, SIDES, type Sides } from '../../../../base/sides.js';
import type { EqualClasses } from './equal-classes.js';
import { uniquePairs, wholeShape } from './matching-keys.js';
import type { Node } from './node.js';
import type { Program } from './program.js';

/** Words of three small letters, such as `run`, are commoner than classes with that many members. */
const SHORT_MEMBER = /^(?![a-z]{3})[a-zA-Z][a-zA-Z0-9]{0,2}$/;
/** javac, kotlinc and D8 number what they make, so one more lambda renames the others. */
const NUMBERED = /\$\d+(;$|\$|$)|\$\$(External|Internal|Lambda)|\$r8\$|\$lambda-\d/;
/** So many long names that changed while their classes did not are a dictionary's. */
const DICTIONARY = { least: 4, share: 0.2 };
/** How the platform names its methods. No list of them is at hand, so any such name may be one. */
const LIKE_A_PLATFORM_METHOD =
  /^([a-z]{3}|(as|at|by|do|eq|gl|in|is|no|of|on|or|to)([A-Z][a-zA-Z]|[a-z]$)|or$)/;
/** What Java and Android look up by name in any class. */
const LOOKED_UP = new Set(
  'equals hashCode toString clone finalize main values valueOf CREATOR serialVersionUID serialPersistentFields readObject readObjectNoData writeObject readResolve writeReplace'.split(
    ' ',
  ),
);

/** The classes whose methods can override the platform's: those with a supertype from outside, and their own supertypes. */
function classesWithCallbacks(program: Program): Set<Node> {
  const hasOutsideSupertype = ({ definition }: Node): boolean => {
    const { parent, interfaces } = supertypesOf(definition);
    return [parent ?? [], interfaces]
      .flat()
      .map((type) => definition.dex.type(type))
      .some((name) => name !== OBJECT && !program.classNamed(name));
  };
  const derived = new Set(program.classes.filter(hasOutsideSupertype));
  return new Set(
    program.classes
      .map((node) => program.hierarchyOf(node))
      .filter((hierarchy) => hierarchy.some((node) => derived.has(node)))
      .flat(),
  );
}

/** Whether the platform may find the node by its name, whatever the rest of the program calls it. */
function isNamedByPlatform(node: Node, withCallbacks: Set<Node>): boolean {
  const isNative = ({ definition }: Node): boolean =>
    definition.kind === 'method' && (definition.flags & ACCESS.native) !== 0;
  const { name, owner } = node;
  if (!owner) return node.members.some(isNative);
  return (
    name.startsWith('<') ||
    isNative(node) ||
    LOOKED_UP.has(name) ||
    (node.isVirtual &&
      withCallbacks.has(owner) &&
      !name.includes('$') &&
      LIKE_A_PLATFORM_METHOD.test(name))
  );
}

/** Whether an equal class, which keeps its text, refers to the node. */
export function isMentioned(node: Node, { mentioned, pairs }: EqualClasses): boolean {
  if (pairs.length === 0) return false;
  const { name, file } = node;
  return (
    mentioned.has(node.symbol) ||
    (!node.owner && spellingsOf(name).some((text) => mentioned.has(file.numbering.ofText(text))))
  );
}

/** The strings by which a file can refer to a class. */
export function spellingsOf(descriptor: string): string[] {
  return [descriptor, `[${descriptor}`, `[[${descriptor}`, javaName(descriptor)];
}

/** Sets each node's `isNameKept` and `fixedName`, and says whether the program was minified. */
export function markKeptNames(programs: Sides<Program>, equal: EqualClasses): boolean {
  const twins = uniquePairs(
    both(programs, ({ classes }) => classes.filter(({ skimmed }) => skimmed === undefined)),
    wholeShape,
  ).filter(([a]) => !NUMBERED.test(a.name));
  const renamed = twins.filter(([a, b]) => a.name !== b.name);
  const isShort = (pair: Node[]): boolean => pair.every(({ name }) => SHORT_CLASS.test(name));
  const longRenamed = renamed.filter((pair) => !isShort(pair)).length;
  const hasDictionary =
    longRenamed >=
    Math.max(DICTIONARY.least, (twins.length + equal.pairs.length) * DICTIONARY.share);
  const isMinified =
    SIDES.some((side) => isByR8(programs[side].files.keys())) ||
    hasDictionary ||
    renamed.length - longRenamed > 1;

  for (const side of SIDES) {
    const program = programs[side];
    const withCallbacks = isMinified ? classesWithCallbacks(program) : new Set<Node>();
    const copies = new Map<string, number>();
    for (const node of program.nodes) {
      const { name, owner } = node;
      const isHandedOut =
        hasDictionary ||
        NUMBERED.test(name) ||
        (isMinified && (owner ? SHORT_MEMBER : SHORT_CLASS).test(name));
      node.isNameKept =
        !isHandedOut || node.skimmed !== undefined || isNamedByPlatform(node, withCallbacks);
      if (node.isNameKept || isMentioned(node, equal)) node.fixedName = node.nameSymbol;
      if (owner || program.classNamed(name) === node) continue;
      // Android never loads a second class of one name, so it can only be paired with a second one.
      copies.set(name, (copies.get(name) ?? 0) + 1);
      node.fixedName = node.file.numbering.ofList([node.nameSymbol, copies.get(name) ?? 0]);
    }
  }
  return isMinified;
}

interface KeptNameCounts {
  /** All classes of the DEX files that differ. */
  classes: number;
  /** Those whose names R8 did not shorten. */
  kept: number;
  /** The Java names of those that the other side lacks. */
  keptOnlyHere: string[];
}

export function countKeptNames(programs: Sides<Program>): Sides<KeptNameCounts> {
  const names = both(programs, ({ files }) => [...files.keys()].flatMap((dex) => dex.classNames()));
  const kept = both(names, (own) => own.filter((name) => !SHORT_CLASS.test(name)));
  return both(exclusive(kept), (own, side) => ({
    classes: names[side].length,
    kept: kept[side].length,
    keptOnlyHere: own.map(javaName),
  }));
}
