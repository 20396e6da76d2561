/** What is left of two programs once their classes and members are matched. */
import { SIDES, type Sides } from '../../../base/sides.js';
import type { Leftover } from './leftovers.js';
import { type ClassPlace, haveSameText } from './matching/equal-classes.js';
import type { Node } from './matching/node.js';
import type { Program } from './matching/program.js';

/** Past so many changes, they are more than an edit, and are not looked into one by one. */
export const MOST_CHANGES_READ = 500;

/** A class's header or a member that differs, or that one side lacks. */
export type Change = Partial<Sides<Node>>;

export interface ProgramChanges {
  programs: Sides<Program>;
  /** The entries that differ, but for those in `mapIdOnly`. */
  entries: string[];
  /** Those that are the same but for R8's map ID. */
  mapIdOnly: string[];
  /** A cause takes out those that it accounts for. */
  changes: Change[];
  /** Every change that there was before causes took any out, with those in debug information alone. */
  allChanges: Iterable<Change>;
  /** Changes in which R8 only moved, inlined or merged code. */
  optimized: Change[];
  isMinified: boolean;
  /** Whether both sides have R8's marker. */
  isByR8: boolean;
  /** The next three hold the reference's nodes. These are minified, and differ in debug information alone. */
  renumbered: Node[];
  renamed: Node[];
  /** Members that are in another class. */
  rehomed: Node[];
  /** Whether every class that could see a new name was compared. */
  isRenamingComplete: boolean;
  /** Each class that both sides have, in the reference's order. */
  places: Sides<ClassPlace>[];
  /** The entries in which a class or a resource's ID differs. */
  entriesWithChanges: Set<string>;
  /** Whether the same resources go by other IDs in the code. */
  hasShiftedIds: boolean;
  /** What one side's files hold outside their classes, and the other's do not. */
  leftovers: Sides<Leftover[]>;
}

export const isPair = (change: Change): change is Sides<Node> =>
  Boolean(change.reference && change.build);

/** The reference's node, or else the build's. */
export const nodeOf = ({ reference, build }: Change): Node => (reference ?? build) as Node;

/** A node of the reference that has a partner, beside that partner. */
export const withPartner = (reference: Node): Sides<Node> => ({
  reference,
  build: reference.partner as Node,
});

const refersAlike = (a: Node[], b: Node[]): boolean =>
  a.every((ref, index) => ref.partner === b[index]);

/** Whether the node goes by the same name on both sides, if both have it. */
function keepsItsName(node: Node): boolean {
  return node.partner ? node.symbol === node.partner.symbol : node.fixedName !== 0;
}

/** Whether two nodes hold the same, but for names and debug information. */
function isSame(a: Node, b: Node): boolean {
  if (a.shape === b.shape && refersAlike(a.refs, b.refs)) return true;
  // A call is no change just because what it calls was added, removed or moved to a superclass.
  return (
    a.length === b.length &&
    a.refs.every(keepsItsName) &&
    b.refs.every(keepsItsName) &&
    a.refs.length + b.refs.length > 0 &&
    haveSameText(a, b)
  );
}

export function isDebugInfoOnly(change: Change): boolean {
  return isPair(change) && isSame(change.reference, change.build);
}

export function hasSameDebugInfo(a: Node, b: Node): boolean {
  return (
    a.debugShape === b.debugShape &&
    a.debugRefs.every((ref, index) => ref.partner === b.debugRefs[index])
  );
}

/** The class of a change: the reference's, if it has one. */
export function classOf(change: Change): Node {
  const node = nodeOf(change);
  const own = node.owner ?? node;
  return change.reference ? own : (own.partner ?? own);
}

/** Puts each node that differs into its list. */
export function sortOutNodes(code: ProgramChanges): void {
  const { programs, entriesWithChanges } = code;

  const addChange = (list: Change[], change: Change): void => {
    list.push(change);
    for (const side of SIDES) if (change[side]) entriesWithChanges.add(change[side].file.entry);
  };
  // A class that was only a home for static members disappears when they move out.
  const listFor = ({ members }: Node): Change[] =>
    members.length > 0 && members.every(({ partner }) => partner) ? code.optimized : code.changes;
  for (const reference of programs.reference.nodes) {
    const { partner: build, owner } = reference;
    if (!build) {
      addChange(listFor(reference), { reference });
      continue;
    }
    const isRenumbered = !hasSameDebugInfo(reference, build);

    // Without R8, a line number is the source's own.
    if (!isSame(reference, build) || (isRenumbered && !code.isMinified))
      addChange(code.changes, { reference, build });
    else if (isRenumbered) code.renumbered.push(reference);
    if (reference.nameSymbol !== build.nameSymbol) code.renamed.push(reference);
    if (owner && owner.partner !== build.owner) code.rehomed.push(reference);
    const hasShiftedIds =
      reference.shape === build.shape && reference.resourceIds !== build.resourceIds;
    if (hasShiftedIds || isRenumbered)
      entriesWithChanges.add(reference.file.entry).add(build.file.entry);
    code.hasShiftedIds ||= hasShiftedIds;
  }
  for (const build of programs.build.nodes)
    if (!build.partner) addChange(listFor(build), { build });
}
