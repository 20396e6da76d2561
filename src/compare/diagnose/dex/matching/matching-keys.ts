/** The traits by which nodes are paired. They are hashes: a wrong pair only makes a longer list of changes. */
import { KIND } from '../../../../android/formats/dex/tokens.js';
import type { Sides } from '../../../../base/sides.js';
import type { Node } from './node.js';
import { mix } from './numbering.js';

/** Nodes with equal keys are candidates for a pair. `undefined` leaves a node out. */
export type Key = (node: Node) => number | undefined;

/** A sum that stays a small integer, for what has no order. */
export const add = (sum: number, value: number): number => (sum + value) & 0x3fffffff;

/** The nodes whose key is one node's alone, on each side. */
export function uniquePairs(nodes: Sides<Node[]>, keyOf: Key): [Node, Node][] {
  // `null` stands for a key that is not one node's alone.
  const firsts = new Map<number, Node | null>();
  for (const node of nodes.build.length > 0 ? nodes.reference : []) {
    const key = keyOf(node);
    if (key !== undefined) firsts.set(key, firsts.has(key) ? null : node);
  }
  const seconds = new Map<Node, Node | null>();
  for (const node of firsts.size > 0 ? nodes.build : []) {
    const key = keyOf(node);
    const first = key !== undefined && firsts.get(key);
    if (first) seconds.set(first, seconds.has(first) ? null : node);
  }
  const pairs: [Node, Node][] = [];
  for (const [first, second] of seconds) if (second) pairs.push([first, second]);
  return pairs;
}

export const ofClasses =
  (key: Key): Key =>
  (node) =>
    node.owner ? undefined : key(node);

/** For members, among those of one pair of classes. */
export const inOwner =
  (key: Key): Key =>
  (node) => {
    const own = node.owner?.pair ? key(node) : undefined;
    return own === undefined ? undefined : mix(mix(5, node.owner?.pair ?? 0), own);
  };

/** What a neighbour is known as: by its pair, or until then by its shape. */
export function labelOf(node: Node | undefined): number {
  return node ? node.pair || -1 - node.shape : 0;
}

export function withRefs(start: number, { refs }: Node): number {
  let hash = mix(6, start);
  for (const ref of refs) hash = mix(hash, labelOf(ref));
  return hash;
}

/** A class with its members, in whatever order. */
export function wholeShape({ shape, members }: Node): number {
  let sum = mix(3, shape);
  for (const member of members) sum = add(sum, mix(2, member.shape));
  return sum;
}

/** Its shape, and all that is known of its owner, its members and what it refers to. */
export function surroundings(node: Node): number {
  let inside = 0;
  for (const member of node.members) inside = add(inside, withRefs(labelOf(member), member));
  return withRefs(mix(mix(mix(7, node.shape), labelOf(node.owner)), inside), node);
}

/** A member's name if that is fixed, and which of its parameters are objects and which numbers. */
export function outline({ definition, file, fixedName }: Node): number {
  const { dex, kind, index } = definition;
  if (kind === 'class') return fixedName;
  const type = dex.u16(dex.offsetOf(kind, index) + 2);
  const form =
    kind === 'method'
      ? file.of(KIND.string, dex.u32(dex.offsetOf('proto', type)))
      : -dex.type(type).charCodeAt(0);
  return mix(mix(8, fixedName), form);
}
