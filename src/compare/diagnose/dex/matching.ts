/**
 * Finds each class's and member's counterpart. It starts from what is certain, lets each pair vouch
 * for its neighbours, and goes on to weaker evidence only when that runs out.
 */
import { both, SIDES, type Sides } from '../../../base/sides.js';
import { uniquePairs, wholeShape } from './kept-names.js';
import { mix, type Node, type Program } from './program.js';

const STATIC = 0x8;
const MOST_ROUNDS = 12;
/** With so many nodes left, the programs are unrelated, and a round must pair this share to earn another. */
const UNRELATED = { left: 10_000, share: 0.01 };

type Key = (node: Node) => number | string | undefined;

/** What a neighbour is known as: by its pair, or until then by its shape. */
function labelOf(node: Node | undefined): number {
  return node ? node.pair || -1 - node.shape : 0;
}

function withRefs(start: number, { refs }: Node): number {
  return refs.reduce((hash, ref) => mix(hash, labelOf(ref)), start);
}

/** Its shape, and all that is known of its owner, its members and what it refers to. */
function surroundings(node: Node): number {
  const inside = node.members.reduce(
    (sum, member) => (sum + withRefs(labelOf(member), member)) & 0x3fffffff,
    0,
  );
  return withRefs(mix(mix(node.shape, labelOf(node.owner)), inside), node);
}

function canPair(a: Node, b: Node): boolean {
  return (
    !a.partner && !b.partner && a.definition.kind === b.definition.kind && a.keptName === b.keptName
  );
}

/** R8 moves static members from class to class. Others stay with their owners. */
function canStayWithOwner({ owner, definition }: Node, b: Node): boolean {
  return (
    !owner ||
    Boolean(definition.flags & STATIC) ||
    owner.partner === b.owner ||
    (!owner.partner && !b.owner?.partner)
  );
}

class Matching {
  private open: Sides<Node[]>;
  private pairs = 0;
  /** The reference's nodes that were paired, and have yet to vouch for their neighbours. */
  private fresh: Node[] = [];

  constructor(private readonly programs: Sides<Program>) {
    this.open = both(programs, ({ nodes }) => nodes);
  }

  run(): void {
    const inOwner =
      (key: Key): Key =>
      (node) =>
        node.owner?.pair ? `${node.owner.pair} ${key(node)}` : undefined;
    const erased = ({ type }: Node): string => type.replace(/L[^;]*;/g, 'L');
    const classes =
      (key: Key): Key =>
      (node) =>
        node.owner ? undefined : key(node);

    this.pairBy(
      classes(({ keptName }) => keptName),
      false,
    );
    this.pairBy(
      inOwner(({ keptName, type }) => `${keptName} ${type}`),
      false,
      (a, b) => a.keptName !== undefined && a.shape === b.shape && this.hasKeptTypes(a),
    );
    const certain: Key[] = [
      classes(wholeShape),
      (node) => (node.owner?.pair ? mix(node.owner.pair, node.shape) : undefined),
      (node) =>
        node.keptName && node.owner?.pair
          ? `${node.owner.pair} ${node.keptName} ${erased(node)}`
          : undefined,
      surroundings,
      (node) => (node.gist ? node.shape : undefined),
    ];
    const likely: Key[] = [
      inOwner((node) => `${node.keptName} ${erased(node)} ${node.gist}`),
      (node) => (node.keptName ? inOwner(({ name, type }) => `${name} ${type}`)(node) : undefined),
      (node) => (node.gist ? mix(node.gist, node.definition.flags) : undefined),
      inOwner((node) => `${node.keptName} ${erased(node)}`),
      classes((node) => mix(withRefs(node.shape, node), node.members.length)),
    ];
    const untilStuck = (keys: Key[]): void => {
      for (let round = 0; round < MOST_ROUNDS; round++) {
        const before = this.pairs;
        for (const key of keys) this.pairBy(key);
        this.pairByUsers();
        const left = this.open.reference.length;
        if (this.pairs - before <= (left > UNRELATED.left ? left * UNRELATED.share : 0)) break;
      }
    };
    untilStuck(certain);
    this.breakTies(surroundings);
    for (const key of likely) this.pairBy(key);
    untilStuck(certain);
    this.breakTies((node) =>
      node.owner && !node.owner.pair ? undefined : mix(labelOf(node.owner), wholeShape(node)),
    );
    this.pairBy(classes(({ name, shape }) => `${name} ${shape}`));
    this.breakTies((node) => (node.owner?.pair ? mix(node.owner.pair, node.shape) : undefined));
    this.pairBy(inOwner((node) => `${node.name} ${erased(node)}`));
  }

  private hasKeptTypes({ type }: Node): boolean {
    const { reference } = this.programs;
    return (type.match(/L[^;]*;/g) ?? []).every(
      (name) => reference.classNamed(name)?.keptName ?? !reference.classNamed(name),
    );
  }

  private pair(a: Node, b: Node): void {
    if (!canPair(a, b)) return;
    [a.partner, b.partner] = [b, a];
    a.pair = b.pair = ++this.pairs;
    this.fresh.push(a);
  }

  private stillOpen(): Sides<Node[]> {
    return (this.open = both(this.open, (nodes) => nodes.filter(({ partner }) => !partner)));
  }

  private pairBy(key: Key, spreads = true, fits?: (a: Node, b: Node) => boolean): void {
    for (const [a, b] of uniquePairs(this.stillOpen(), key))
      if (fits?.(a, b) ?? true) this.pair(a, b);
    if (spreads) this.spread();
  }

  /** Tells like nodes apart by the pairs that refer to them. */
  private pairByUsers(): void {
    const users = new Map<Node, number>();
    for (const { nodes } of [this.programs.reference, this.programs.build]) {
      for (const { pair, refs } of nodes)
        for (const ref of pair ? refs : [])
          if (!ref.partner) users.set(ref, ((users.get(ref) ?? 0) + mix(4, pair)) & 0x3fffffff);
    }
    this.pairBy((node) => (users.has(node) ? mix(node.shape, users.get(node) ?? 0) : undefined));
  }

  /** Nodes that nothing tells apart can pair in any way, as long as their neighbours follow. */
  private breakTies(key: Key): void {
    const groups = new Map<ReturnType<Key>, Sides<Node[]>>();
    const open = this.stillOpen();
    for (const side of SIDES) {
      for (const node of open[side]) {
        const own = key(node);
        if (own === undefined || (node.owner && !node.owner.pair)) continue;
        if (!groups.has(own)) groups.set(own, { reference: [], build: [] });
        groups.get(own)?.[side].push(node);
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
  private spread(): void {
    while (this.fresh.length > 0) {
      const votes = new Map<Node, Map<Node, number>>();
      const vote = (a: Node | undefined, b: Node | undefined): void => {
        if (!a || !b || !canPair(a, b) || !canStayWithOwner(a, b)) return;
        if (!votes.has(a)) votes.set(a, new Map());
        const counts = votes.get(a) as Map<Node, number>;
        counts.set(b, (counts.get(b) ?? 0) + (a.shape === b.shape ? 1000 : 1));
      };
      for (const a of this.fresh.splice(0)) {
        const b = a.partner as Node;
        if (!(a.definition.flags & STATIC)) vote(a.owner, b.owner);
        if (a.shape === b.shape) a.refs.forEach((ref, index) => vote(ref, b.refs[index]));
        else alignEnds(a.refs, b.refs, vote);
        if (a.members.length > 0)
          for (const [x, y] of uniquePairs({ reference: a.members, build: b.members }, memberKey))
            vote(x, y);
      }
      const ranked = [...votes].flatMap(([a, counts]) =>
        [...counts].map(([b, count]) => ({ a, b, count })),
      );
      for (const { a, b } of ranked.sort((x, y) => y.count - x.count))
        if (canStayWithOwner(a, b)) this.pair(a, b);
    }
  }
}

function memberKey({ keptName, shape }: Node): string | number {
  return keptName ? `${keptName} ${shape}` : shape;
}

/** A changed method still refers to the same things before and after the change. */
function alignEnds(a: Node[], b: Node[], vote: (a?: Node, b?: Node) => void): void {
  const shortest = Math.min(a.length, b.length);
  let agreed = 0;
  for (const [first, step] of [
    [0, 1],
    [-1, -1],
  ] as const) {
    for (
      let at: number = first;
      agreed < shortest && labelOf(a.at(at)) === labelOf(b.at(at));
      at += step, agreed++
    )
      vote(a.at(at), b.at(at));
  }
}

/** Sets each node's `partner`. */
export function matchPrograms(programs: Sides<Program>): void {
  new Matching(programs).run();
}
