/** Finds the lists, in two trees, that hold the very same items in another order. */
import { Malformed } from '../../../base/failures.js';
import { groupBy } from '../../../base/groups.js';
import { both, type Side, type Sides } from '../../../base/sides.js';
import type { Range } from '../subtraction.js';

/** A stretch of characters or of lines. Its children lie inside it, in order. */
export interface Item extends Range {
  /** Tells it from its siblings, if anything does: a key, or a tag with a name. */
  label: string;
  children: Item[];
}

export interface ReorderedList {
  /** The labels of the list and of those around it, the outermost first. */
  path: string[];
  length: number;
  /** The first place where the sides differ, and what each has there. */
  index: number;
  items: Sides<Item>;
}

export interface Reordering {
  lists: ReorderedList[];
  /** The stretches of the build, in the order that gives those lists the reference's order. */
  pieces: Range[];
}

type TextOf = (side: Side, range: Range) => string;

/** What lies before each child, and after the last. */
function gapsOf({ start, end, children }: Item): Range[] {
  return [...children, { start: end }].map((next, index) => ({
    start: children[index - 1]?.end ?? start,
    end: next.start,
  }));
}

/** Gives two items one number only if they are equal but for the order of their lists. */
function identitiesIn(trees: Sides<Item>, textOf: TextOf): Map<Item, number> {
  const numbers = new Map<string, number>();
  const identities = new Map<Item, number>();
  const identify = (item: Item, side: Side): number => {
    const children = item.children.map((child) => identify(child, side)).sort((a, b) => a - b);
    const key = JSON.stringify([gapsOf(item).map((gap) => textOf(side, gap)), children]);
    const identity = numbers.get(key) ?? numbers.size;
    numbers.set(key, identity);
    identities.set(item, identity);
    return identity;
  };
  both(trees, identify);
  return identities;
}

/** For each of the build's items, the reference's that has its label and its rank under that label. */
function namesakes({ reference, build }: Sides<Item[]>): Map<Item, Item> {
  const theirs = groupBy(reference, ({ label }) => label);
  const pairs = new Map<Item, Item>();
  for (const [label, own] of groupBy(build, (item) => item.label)) {
    const others = theirs.get(label) ?? [];
    if (others.length === own.length)
      own.forEach((item, index) => pairs.set(item, others[index] as Item));
  }
  return pairs;
}

/** A list counts only if all its items are on both sides. */
export function findReordering(trees: Sides<Item>, textOf: TextOf): Reordering {
  const identities = identitiesIn(trees, textOf);
  const result: Reordering = { lists: [], pieces: [] };

  const inReferenceOrder = (lists: Sides<Item[]>): Item[] | undefined => {
    const unused = groupBy(lists.build.toReversed(), (item) => identities.get(item));
    const ordered = lists.reference.flatMap(
      (item) => unused.get(identities.get(item))?.pop() ?? [],
    );
    return ordered.length === lists.reference.length && ordered.length === lists.build.length
      ? ordered
      : undefined;
  };
  const align = (reference: Item | undefined, build: Item, around: string[]): void => {
    if (!reference || build.children.length === 0) {
      result.pieces.push(build);
      return;
    }
    const lists = { reference: reference.children, build: build.children };
    const path = [...around, build.label];
    const ordered = inReferenceOrder(lists);
    const index = ordered?.findIndex((item, at) => item !== lists.build[at]) ?? -1;
    if (index >= 0) {
      const items = both(lists, (list) => list[index] as Item);
      result.lists.push({ path, length: lists.build.length, index, items });
    }
    const partners = ordered ? undefined : namesakes(lists);
    gapsOf(build).forEach((gap, at) => {
      result.pieces.push(gap);
      const child = (ordered ?? lists.build)[at];
      if (child) align(partners ? partners.get(child) : lists.reference[at], child, path);
    });
  };
  align(trees.reference, trees.build, []);
  return result;
}

const MOST_ITEMS = 200_000;
const DEEPEST_NESTING = 200;

/** Builds a tree from the starts and ends of its items. */
export class ItemTree {
  readonly root: Item;
  private readonly open: Item[];
  private count = 0;

  constructor(length: number) {
    this.root = { label: '', start: 0, end: length, children: [] };
    this.open = [this.root];
  }

  get isWhole(): boolean {
    return this.open.length === 1;
  }

  start(label: string, start: number): void {
    if (++this.count > MOST_ITEMS || this.open.length > DEEPEST_NESTING)
      throw new Malformed('it has too many items');
    const item = { label, start, end: start, children: [] };
    this.open.at(-1)?.children.push(item);
    this.open.push(item);
  }

  end(end: number): void {
    if (this.isWhole) throw new Malformed('it ends what it did not start');
    (this.open.pop() as Item).end = end;
  }
}
