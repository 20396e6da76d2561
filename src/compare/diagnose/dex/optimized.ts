/**
 * One edit makes R8 decide otherwise all over an app. This finds the changes that show nothing but
 * such a decision. It is no proof that they do the same, so it is asked only beside other changes.
 */
import { ACCESS } from '../../../android/formats/dex/classes.js';
import { areEqualBy, both, otherSide, type Side, SIDES, type Sides } from '../../../base/sides.js';
import { type Change, isPair, nodeOf, type ProgramChanges } from './changes.js';
import { type Essence, Essences, type Step } from './essence.js';
import type { Node } from './matching/node.js';

/** More changes than this come from another compiler or library, and are not read to find out. */
const MOST_CHANGES_TRIED = 4000;
const DEEPEST_INLINING = 4;
const MOST_INLINED_STEPS = 20_000;

type Counts = Map<string, number>;

function countSteps(steps: Step[]): Counts {
  const counts: Counts = new Map();
  for (const { text, isConstant } of steps)
    counts.set(text, isConstant ? 1 : (counts.get(text) ?? 0) + 1);
  return counts;
}

/** The steps that each side has more often than the other. */
function surplusOf(steps: Sides<Step[]>): Sides<Step[]> {
  const counts = both(steps, countSteps);
  return both(steps, (own, side) =>
    own.filter(
      ({ text }) => (counts[side].get(text) ?? 0) > (counts[otherSide(side)].get(text) ?? 0),
    ),
  );
}

const isEmpty = ({ reference, build }: Sides<unknown[]>): boolean =>
  reference.length + build.length === 0;

class Optimizations {
  readonly explained = new Set<Node>();
  private readonly essences = new Essences();

  constructor(private readonly code: ProgramChanges) {}

  /** The same steps, with merged classes in other groups, or with methods inlined that the other side calls. */
  findEqualSteps(): void {
    for (const change of this.code.changes.filter(isPair)) {
      const essences = both(change, (node, side) => this.essenceOf(side, node));
      const inlined = new Set<Node>();
      const steps = both(essences, ({ steps: own }, side) =>
        this.withCalleesInlined(side, own, inlined),
      );
      if (!isEmpty(surplusOf(steps)) || !this.haveLikeHeads(change, essences)) continue;
      const isRegrouped = !areEqualBy(essences, ({ merging }) => merging);
      const isInOrder =
        areEqualBy(essences, ({ conditions }) => conditions) &&
        areEqualBy(steps, (own) =>
          own.flatMap(({ text, isConstant }) => (isConstant ? [] : text)).join(),
        );
      const hasOtherCases = !areEqualBy(essences, ({ cases }) => cases);
      // With neither, what differs is which value goes where, or a condition, and that can be an edit.
      const isInlined = inlined.size > 0 && !isEmpty(surplusOf(both(essences, (own) => own.steps)));
      if (
        !isInlined &&
        !(isRegrouped && (isInOrder || hasOtherCases || essences.reference.cases > 1))
      )
        continue;
      for (const node of [change.reference, ...inlined])
        this.explained.add(node).add(node.partner ?? node);
    }
  }

  /** Code that went from one merged class to another: what one method lost, others gained. */
  findMovedCode(): void {
    const candidates = this.open()
      .filter((change) =>
        SIDES.some(
          (side) =>
            change[side]?.definition.kind === 'method' && this.isInMergedClass(change[side]),
        ),
      )
      .map((change) => {
        const essences = both(
          change as Sides<Node | undefined>,
          (node, side) => node && this.essenceOf(side, node),
        );
        const hasOtherCases = !areEqualBy(essences, (own) => own?.cases);
        return {
          change,
          hasOtherCases,
          surplus: surplusOf(both(essences, (own) => own?.steps ?? [])),
        };
      });
    const pools = both(
      this.code.programs,
      (_, side) =>
        new Set(candidates.flatMap(({ surplus }) => surplus[side].map(({ text }) => text))),
    );
    for (const { change, surplus, hasOtherCases } of candidates) {
      const isMoved = SIDES.every((side) =>
        surplus[side].every(({ text, loneCallee }) =>
          loneCallee ? this.hasMoved(side, loneCallee, pools) : pools[otherSide(side)].has(text),
        ),
      );
      const isEvident =
        hasOtherCases || SIDES.some((side) => surplus[side].some(({ isTelling }) => isTelling));
      if (isMoved && isEvident)
        for (const side of SIDES) if (change[side]) this.explained.add(change[side]);
    }
  }

  /** The fields and headers that come and go with the code of merged classes. */
  findDeclarations(): void {
    const open = this.open();
    for (const { reference, build } of open) {
      const nodes = [reference ?? [], build ?? []].flat();
      const isSyntheticField = (node: Node): boolean =>
        node.definition.kind === 'field' &&
        (node.definition.flags & ACCESS.synthetic) !== 0 &&
        this.isInMergedClass(node);
      if (nodes.every(isSyntheticField)) for (const node of nodes) this.explained.add(node);
    }
    for (const change of open.filter((own) => !isPair(own))) {
      const node = nodeOf(change);
      const isGone = (member: Node): boolean =>
        member.partner !== undefined || this.explained.has(member);
      // A class with no code, such as an exception, could not be told from one that was added.
      const hasMoved =
        (node.definition.flags & ACCESS.abstract) !== 0 ||
        node.members.some(
          ({ definition, name }) => definition.kind === 'method' && name !== '<init>',
        );
      if (!node.owner && !node.isNameKept && hasMoved && node.members.every(isGone))
        this.explained.add(node);
    }
  }

  open(): Change[] {
    return this.code.changes.filter((change) => !this.explained.has(nodeOf(change)));
  }

  private essenceOf(side: Side, node: Node): Essence {
    return this.essences.of(this.code.programs[side], node);
  }

  private isInMergedClass({ owner }: Node): boolean {
    return owner !== undefined && this.essences.isMerged(owner);
  }

  /** R8 gives a merged class's constructors other parameters, and changes flags as it moves members. */
  private haveLikeHeads(nodes: Sides<Node>, essences: Sides<Essence>): boolean {
    const { reference } = nodes;
    return (
      areEqualBy(essences, ({ head }) => head) ||
      (reference.name === '<init>' && this.isInMergedClass(reference))
    );
  }

  private hasMoved(side: Side, callee: Node, pools: Sides<Set<string>>): boolean {
    return (
      this.explained.has(callee) ||
      this.essenceOf(side, callee).steps.every(({ text }) => pools[otherSide(side)].has(text))
    );
  }

  /** @param inlined gains the methods whose steps were taken in */
  private withCalleesInlined(side: Side, steps: Step[], inlined: Set<Node>): Step[] {
    let all = steps;
    for (
      let depth = 0;
      depth < DEEPEST_INLINING && all.some(({ loneCallee }) => loneCallee);
      depth++
    ) {
      const length = all.reduce(
        (sum, { loneCallee }) =>
          sum + (loneCallee ? this.essenceOf(side, loneCallee).steps.length : 1),
        0,
      );
      if (length > MOST_INLINED_STEPS) break;
      all = all.flatMap((step) => {
        const { loneCallee } = step;
        if (!loneCallee) return step;
        inlined.add(loneCallee);
        loneCallee.definition.dex.spend(this.essenceOf(side, loneCallee).steps.length);
        // An abstract method goes with its class into whichever R8 merged that with.
        return loneCallee.definition.offset === 0
          ? { text: 'abstract call', isTelling: false }
          : this.essenceOf(side, loneCallee).steps;
      });
    }
    return all;
  }
}

/** Moves such changes from `changes` to `optimized`, unless no other would be left. */
export function setAsideOptimized(code: ProgramChanges): void {
  if (!code.isByR8 || code.changes.length > MOST_CHANGES_TRIED) return;
  const optimizations = new Optimizations(code);
  optimizations.findEqualSteps();
  optimizations.findMovedCode();
  optimizations.findDeclarations();
  const open = new Set(optimizations.open());
  if (open.size === 0) return;
  code.optimized.push(...code.changes.filter((change) => !open.has(change)));
  code.changes = [...open];
}
