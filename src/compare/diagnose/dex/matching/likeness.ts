/** Finds the methods that have most of their content in common. */
import { tokenize } from '../../../../android/formats/dex/classes.js';
import { KIND, type Tokens } from '../../../../android/formats/dex/tokens.js';
import { both, type Sides } from '../../../../base/sides.js';
import type { Node } from './node.js';
import type { Program } from './program.js';

/** With more methods unpaired, the programs have little in common. */
const MOST_METHODS = 5000;
/** What more methods than this use says nothing about which is which. */
const MOST_USERS = 20;
const LEAST_SHARED = { count: 2, share: 0.5 };

/** The strings and members that a method uses, as numbers that mean the same on both sides. */
function contentOf(program: Program, { definition }: Node): Set<number> {
  const content = new Set<number>();
  const tokens = program.tokens as Tokens;
  tokenize(tokens, definition);
  for (let at = 0; at < tokens.length; at += 2) {
    const kind = tokens.items[at] as number;
    if (kind !== KIND.string && kind !== KIND.field && kind !== KIND.method) continue;
    const { text, target } = program.reference(
      definition.dex,
      kind,
      tokens.items[at + 1] as number,
    );
    if (!target) content.add(text);
    else if (target.pair) content.add(-target.pair);
  }
  return content;
}

/** The likest first. A node may stand in several pairs. */
export function likePairs(nodes: Sides<Node[]>, programs: Sides<Program>): [Node, Node][] {
  const methods = both(nodes, (own) =>
    own.filter(({ definition }) => definition.kind === 'method' && definition.offset !== 0),
  );
  if (methods.reference.length + methods.build.length > MOST_METHODS) return [];
  const contents = both(
    methods,
    (own, side) => new Map(own.map((node) => [node, contentOf(programs[side], node)])),
  );
  const users = new Map<number, Node[]>();
  for (const [node, content] of contents.build)
    for (const item of content) if (!users.get(item)?.push(node)) users.set(item, [node]);

  const pairs: { nodes: [Node, Node]; share: number }[] = [];
  for (const [a, ours] of contents.reference) {
    const candidates = [...ours]
      .map((item) => users.get(item) ?? [])
      .filter(({ length }) => length <= MOST_USERS);
    for (const b of new Set(candidates.flat())) {
      const theirs = contents.build.get(b) as Set<number>;
      a.definition.dex.spend(ours.size >> 3);
      const count = [...ours].filter((item) => theirs.has(item)).length;
      const share = count / (ours.size + theirs.size - count);
      if (count >= LEAST_SHARED.count && share >= LEAST_SHARED.share)
        pairs.push({ nodes: [a, b], share });
    }
  }
  return pairs.sort((x, y) => y.share - x.share).map((pair) => pair.nodes);
}
