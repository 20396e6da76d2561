/** Which names mean something. The others say nothing about which class is which. */
import { javaName } from '../../../android/formats/dex/dex-file.js';
import { markersOf } from '../../../android/formats/dex/markers.js';
import { both, exclusive, SIDES, type Sides } from '../../../base/sides.js';
import { mix, type Node, type Program } from './program.js';

const SHORT_CLASS = /[L/$][a-zA-Z][a-zA-Z0-9]{0,2};$/;
/** Words of three small letters, such as `run`, are commoner than classes with that many members. */
const SHORT_MEMBER = /^(?![a-z]{3})[a-zA-Z][a-zA-Z0-9]{0,2}$/;
/** javac, kotlinc and D8 number what they make, so one more lambda renames the others. */
const NUMBERED = /\$\d+(;$|\$|$)|\$\$(External|Internal|Lambda)|\$r8\$|\$lambda-\d/;
const NATIVE = 0x100;
/** So many long names that changed while their classes did not are a dictionary's. */
const DICTIONARY = { least: 4, share: 0.2 };

/** A class with its members, in whatever order. */
export function wholeShape({ shape, members }: Node): number {
  return members.reduce((sum, member) => (sum + mix(2, member.shape)) & 0x3fffffff, mix(3, shape));
}

/** The nodes whose key is one node's alone, on each side. */
export function uniquePairs(
  nodes: Sides<Node[]>,
  keyOf: (node: Node) => number | string | undefined,
): [Node, Node][] {
  // `null` stands for a key that is not one node's alone.
  const firsts = new Map<number | string, Node | null>();
  for (const node of nodes.reference) {
    const key = keyOf(node);
    if (key !== undefined) firsts.set(key, firsts.has(key) ? null : node);
  }
  const seconds = new Map<Node, Node | null>();
  for (const node of firsts.size > 0 ? nodes.build : []) {
    const first = firsts.get(keyOf(node) ?? NaN);
    if (first) seconds.set(first, seconds.has(first) ? null : node);
  }
  const pairs: [Node, Node][] = [];
  for (const first of seconds.size > 0 ? firsts.values() : []) {
    const second = first && seconds.get(first);
    if (second) pairs.push([first, second]);
  }
  return pairs;
}

/** Sets each node's `keptName`, and says whether the program was minified. */
export function markKeptNames(programs: Sides<Program>): boolean {
  const twins = uniquePairs(
    both(programs, ({ classes }) => classes),
    wholeShape,
  ).filter(([a]) => !NUMBERED.test(a.name));
  const renamed = twins.filter(([a, b]) => a.name !== b.name);
  const isShort = (pair: Node[]): boolean => pair.every(({ name }) => SHORT_CLASS.test(name));
  const longRenamed = renamed.filter((pair) => !isShort(pair)).length;
  const hasDictionary = longRenamed >= Math.max(DICTIONARY.least, twins.length * DICTIONARY.share);
  const isByR8 = SIDES.some((side) =>
    [...programs[side].files.keys()].flatMap(markersOf).some(({ tool }) => tool === 'R8'),
  );
  const isMinified = isByR8 || hasDictionary || renamed.length - longRenamed > 1;

  for (const node of SIDES.flatMap((side) => programs[side].nodes)) {
    const { name, owner, definition } = node;
    const isFixed =
      name.startsWith('<') || (definition.kind === 'method' && definition.flags & NATIVE);
    const isHandedOut =
      hasDictionary ||
      NUMBERED.test(name) ||
      (isMinified && (owner ? SHORT_MEMBER : SHORT_CLASS).test(name));
    if (isFixed || !isHandedOut) node.keptName = name;
  }
  return isMinified;
}

export interface KeptNameCounts {
  /** All classes of the DEX files that differ. */
  classes: number;
  /** Those whose names R8 did not shorten. */
  kept: number;
  /** The Java names of those that the other side lacks. */
  keptOnlyHere: string[];
}

export function countKeptNames(programs: Sides<Program>): Sides<KeptNameCounts> {
  const names = both(programs, ({ files }) =>
    [...files.keys()].flatMap((dex) =>
      Array.from({ length: dex.count('class') }, (_, number) =>
        dex.type(dex.item('class', number).u32()),
      ),
    ),
  );
  const kept = both(names, (own) => own.filter((name) => !SHORT_CLASS.test(name)));
  return both(exclusive(kept), (own, side) => ({
    classes: names[side].length,
    kept: kept[side].length,
    keptOnlyHere: own.map(javaName),
  }));
}
