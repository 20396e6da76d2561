/**
 * Finds each class's and member's counterpart. It starts from what is certain, lets each pair vouch
 * for its neighbours, and goes on to weaker evidence only when that runs out.
 */
import { ACCESS } from '../../../../android/formats/dex/classes.js';
import { KIND } from '../../../../android/formats/dex/tokens.js';
import { both, otherSide, SIDES, type Sides } from '../../../../base/sides.js';
import { likePairs } from './likeness.js';
import {
  add,
  inOwner,
  type Key,
  labelOf,
  ofClasses,
  outline,
  surroundings,
  uniquePairs,
  wholeShape,
  withRefs,
} from './matching-keys.js';
import type { Node } from './node.js';
import { mix } from './numbering.js';
import type { Program } from './program.js';

const MOST_ROUNDS = 12;
/** With so many nodes left, the programs are unrelated, and a round must pair this share to earn another. */
const UNRELATED = { left: 10_000, share: 0.01 };
/** A vote for two nodes of one shape outweighs so many others. */
const SAME_SHAPE_VOTES = 1000;

type Pass = (matching: Matching) => void;

/** Pairs the nodes whose key is unique, and then their neighbours. */
const unique =
  (key: Key): Pass =>
  (matching) => {
    matching.pairUnique(key);
    matching.spread();
  };

/** Nodes that nothing tells apart can pair in any way, as long as their neighbours follow. */
const inAnyOrder =
  (key: Key): Pass =>
  (matching) =>
    matching.breakTies(key);

const untilStuck =
  (passes: Pass[]): Pass =>
  (matching) => {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = matching.pairs;
      for (const pass of passes) pass(matching);
      const left = matching.unpaired().reference.length;
      if (matching.pairs - before <= (left > UNRELATED.left ? left * UNRELATED.share : 0)) break;
    }
  };

const ifFixed =
  (key: Key): Key =>
  (node) =>
    node.fixedName ? key(node) : undefined;
const ifGist =
  (key: Key): Key =>
  (node) =>
    node.gist ? key(node) : undefined;

const classesOfOneName: Pass = (matching) =>
  matching.pairUnique(ofClasses(ifFixed(({ fixedName }) => fixedName)));

const membersOfOneNameAndType: Pass = (matching) =>
  matching.pairUnique((node) =>
    node.owner?.fixedName && node.fixedName && matching.hasFixedTypes(node)
      ? node.symbol
      : undefined,
  );

/** A generator may name a class after a hash, as Glide does. */
const equalClassesOfOtherNames: Pass = (matching) => {
  const withMemberNames: Key = (node) =>
    node.isNameKept
      ? node.members.reduce((sum, { fixedName }) => add(sum, mix(9, fixedName)), wholeShape(node))
      : undefined;
  for (const [a, b] of uniquePairs(matching.unpaired(), ofClasses(withMemberNames)))
    if (matching.mayRename(a) && matching.mayRename(b)) matching.join(a, b);
  matching.dropHopeless();
};

/** Tells like nodes apart by the pairs that refer to them. */
const sameShapeAndUsers: Pass = (matching) => {
  const users = matching.usersOfUnpaired();
  unique((node) => (users.has(node) ? mix(mix(4, node.shape), users.get(node) ?? 0) : undefined))(
    matching,
  );
};

/** R8 adds and drops parameters, and an edit changes the gist, but most of what a method uses stays. */
const methodsOfLikeContent: Pass = (matching) => {
  for (const [a, b] of likePairs(matching.unpaired(), matching.programs)) matching.pair(a, b);
  matching.spread();
};

const CERTAIN_PASSES = Object.values({
  classesOfOneShape: unique(ofClasses(wholeShape)),
  membersOfOneShape: unique(inOwner(({ shape }) => shape)),
  membersOfOneFixedName: unique(inOwner(ifFixed(outline))),
  sameSurroundings: unique(surroundings),
  sameTellingShapeAnywhere: unique(ifGist(({ shape }) => shape)),
  sameShapeAndUsers,
});

/** Strongest first. */
const PASSES = Object.values({
  classesOfOneName,
  membersOfOneNameAndType,
  equalClassesOfOtherNames,
  certain: untilStuck(CERTAIN_PASSES),
  twinsInOneSurrounding: inAnyOrder(surroundings),

  // From here on, a pair may have changed.
  membersOfOneGist: unique(inOwner((node) => mix(outline(node), node.gist))),
  overloadsOfOneType: unique(inOwner(ifFixed(({ symbol }) => symbol))),
  sameGistAnywhere: unique(ifGist((node) => mix(node.gist, node.definition.flags))),
  membersOfOneOutline: unique(inOwner(outline)),
  classesOfOneHeader: unique(
    ofClasses((node) => mix(withRefs(node.shape, node), node.members.length)),
  ),
  methodsOfLikeContent,
  certainAgain: untilStuck(CERTAIN_PASSES),

  // Only their shapes, or the names that were handed out, are left to go by.
  twinsOfOneShape: inAnyOrder((node) => mix(mix(10, labelOf(node.owner)), wholeShape(node))),
  classesOfOneGivenName: unique(
    ofClasses(({ nameSymbol, shape }) => mix(mix(11, nameSymbol), shape)),
  ),
  twinMembers: inAnyOrder(inOwner(({ shape }) => shape)),
  membersOfOneGivenName: unique(inOwner((node) => mix(outline(node), node.nameSymbol))),
});

function canPair(a: Node, b: Node): boolean {
  return (
    !a.partner &&
    !b.partner &&
    a.definition.kind === b.definition.kind &&
    a.fixedName === b.fixedName
  );
}

/** A changed method still refers to the same things before and after the change. */
function alignEnds(a: Node[], b: Node[], vote: (a?: Node, b?: Node) => void): void {
  const shortest = Math.min(a.length, b.length);
  let agreed = 0;
  for (let at = 0; agreed < shortest && labelOf(a[at]) === labelOf(b[at]); at++, agreed++)
    vote(a[at], b[at]);
  for (let at = -1; agreed < shortest && labelOf(a.at(at)) === labelOf(b.at(at)); at--, agreed++)
    vote(a.at(at), b.at(at));
}

class Matching {
  pairs = 0;
  private open: Sides<Node[]>;
  /** The reference's nodes that were paired, and have yet to vouch for their neighbours. */
  private fresh: Node[] = [];

  constructor(
    readonly programs: Sides<Program>,
    private readonly isMinified: boolean,
    readonly mayRename: (node: Node) => boolean,
  ) {
    this.open = both(programs, ({ nodes }) => nodes.filter(({ skimmed }) => skimmed === undefined));
  }

  unpaired(): Sides<Node[]> {
    return (this.open = both(this.open, (nodes) => nodes.filter(({ partner }) => !partner)));
  }

  /** Leaves out what can have no partner, since its name or its class is on one side only. */
  dropHopeless(): void {
    const open = this.unpaired();
    const names = both(open, (nodes) => new Set(nodes.map(({ fixedName }) => fixedName)));
    const isHopeless = (node?: Node): boolean =>
      Boolean(node?.fixedName && !node.partner && !node.owner);
    this.open = both(open, (nodes, side) =>
      nodes.filter(
        (node) =>
          names[otherSide(side)].has(node.fixedName) &&
          !isHopeless(node) &&
          (!isHopeless(node.owner) || this.canMove(node)),
      ),
    );
  }

  /** Whether all classes in a member's type keep their names, so that its type can be compared as text. */
  hasFixedTypes(node: Node): boolean {
    const { dex, kind, index } = node.definition;
    const program = this.programs[this.programs.reference.files.has(dex) ? 'reference' : 'build'];
    const type = dex.u16(dex.offsetOf(kind, index) + 2);
    return program
      .reference(dex, kind === 'field' ? KIND.type : KIND.proto, type)
      .refs.every(({ fixedName }) => fixedName);
  }

  join(a: Node, b: Node): void {
    a.partner = b;
    b.partner = a;
    a.pair = b.pair = ++this.pairs;
    this.fresh.push(a);
  }

  pairUnique(key: Key): void {
    for (const [a, b] of uniquePairs(this.unpaired(), key)) this.pair(a, b);
  }

  /** For each unpaired node, a hash of the pairs that refer to it. */
  usersOfUnpaired(): Map<Node, number> {
    const users = new Map<Node, number>();
    for (const side of this.unpaired().reference.length > 0 ? SIDES : [])
      for (const { pair, refs } of this.programs[side].nodes)
        if (pair)
          for (const ref of refs)
            if (!ref.partner) users.set(ref, add(users.get(ref) ?? 0, mix(4, pair)));
    return users;
  }

  breakTies(key: Key): void {
    const groups = new Map<number, Sides<Node[]>>();
    const open = this.unpaired();
    for (const side of SIDES) {
      for (const node of open[side]) {
        const own = node.owner && !node.owner.pair ? undefined : key(node);
        if (own === undefined) continue;
        const fullKey = mix(own, node.fixedName);
        if (side === 'reference' && !groups.has(fullKey))
          groups.set(fullKey, { reference: [], build: [] });
        groups.get(fullKey)?.[side].push(node);
      }
    }
    for (const { reference, build } of groups.values()) {
      let next = 0;
      for (const node of reference) {
        while (build[next]?.partner) next++;
        if (!node.partner && build[next]) this.pair(node, build[next] as Node);
        this.spread();
      }
    }
  }

  /** Each new pair votes for the pairs that would make it agree: of its owners, and of what it refers to. */
  spread(): void {
    while (this.fresh.length > 0) {
      const votes = new Map<Node, Map<Node, number>>();
      const vote = (a: Node | undefined, b: Node | undefined): void => {
        if (!a || !b || !canPair(a, b) || !this.fitsOwners(a, b)) return;
        let counts = votes.get(a);
        if (!counts) votes.set(a, (counts = new Map<Node, number>()));
        counts.set(b, (counts.get(b) ?? 0) + (a.shape === b.shape ? SAME_SHAPE_VOTES : 1));
      };
      for (const a of this.fresh.splice(0)) {
        const b = a.partner as Node;
        if (!a.isStatic) vote(a.owner, b.owner);
        if (a.shape === b.shape) a.refs.forEach((ref, index) => vote(ref, b.refs[index]));
        else alignEnds(a.refs, b.refs, vote);
        if (!a.members.some(({ partner }) => !partner)) continue;
        const members = { reference: a.members, build: b.members };
        for (const [x, y] of uniquePairs(members, ({ fixedName, shape }) =>
          mix(mix(12, fixedName), shape),
        ))
          vote(x, y);
      }
      const ranked = [...votes].flatMap(([a, counts]) =>
        [...counts].map(([b, count]) => ({ a, b, count })),
      );
      for (const { a, b } of ranked.sort((x, y) => y.count - x.count)) this.pair(a, b);
    }
  }

  pair(a: Node, b: Node): void {
    if (canPair(a, b) && this.fitsOwners(a, b)) this.join(a, b);
  }

  /** R8 moves static members from class to class, and abstract ones as it merges classes. D8 moves those that it made. */
  private canMove(member: Node): boolean {
    if (member.isStatic) return this.isMinified || !member.isNameKept;
    return (
      this.isMinified && !member.isNameKept && (member.definition.flags & ACCESS.abstract) !== 0
    );
  }

  private fitsOwners(a: Node, b: Node): boolean {
    if (!a.owner || !b.owner || a.owner.partner === b.owner || this.canMove(a)) return true;
    return canPair(a.owner, b.owner);
  }
}

/**
 * Sets each node's `partner`.
 *
 * @param mayRename whether a class can be paired with one of another name, though its name was kept
 */
export function matchPrograms(
  programs: Sides<Program>,
  isMinified: boolean,
  mayRename: (node: Node) => boolean,
): void {
  const matching = new Matching(programs, isMinified, mayRename);
  for (const pass of PASSES) pass(matching);
}
