/**
 * When thousands of classes are on one side only, most can have no partner, and nobody will read
 * their members. Such a class is skimmed: it gets a node, and its members only count as read.
 */
import { type Definition, readClass, tokenize } from '../../../../android/formats/dex/classes.js';
import { addDebugInfo } from '../../../../android/formats/dex/debug-info.js';
import { SHORT_CLASS } from '../../../../android/formats/dex/dex-file.js';
import { isByR8 } from '../../../../android/formats/dex/markers.js';
import { KIND, Tokens } from '../../../../android/formats/dex/tokens.js';
import { both, otherSide, SIDES, type Sides } from '../../../../base/sides.js';
import { type ClassPlace, descriptorOf } from './equal-classes.js';
import { Node } from './node.js';
import type { Symbols } from './symbols.js';

/** So many of each side's own classes are read in full. */
const MOST_READ = 500;

const outermostOf = (descriptor: string): string => descriptor.replace(/[$;].*/s, '');

export function classesToSkim(
  files: Sides<Symbols[]>,
  classes: Sides<ClassPlace[]>,
): Set<ClassPlace> {
  // Under R8, any class can be the counterpart of any other.
  if (
    SIDES.every((side) => classes[side].length <= MOST_READ) ||
    SIDES.some((side) => isByR8(files[side].map(({ dex }) => dex)))
  )
    return new Set();
  const outermost = both(
    files,
    (own) => new Set(own.flatMap(({ dex }) => dex.classNames()).map(outermostOf)),
  );
  return new Set(
    SIDES.flatMap((side) =>
      classes[side]
        .filter(
          (place) =>
            !SHORT_CLASS.test(descriptorOf(place)) &&
            !outermost[otherSide(side)].has(outermostOf(descriptorOf(place))),
        )
        // The app's own classes are in the last files.
        .slice(0, -MOST_READ),
    ),
  );
}

/** Counts a definition as read, and leaves its tokens in `tokens`. */
export function skim(file: Symbols, definition: Definition, tokens: Tokens): void {
  const code = tokenize(tokens, definition);
  if (code?.debugOffset) addDebugInfo(tokens, code.debugOffset, code.indexAt);
  file.markUsed(KIND[definition.kind === 'class' ? 'type' : definition.kind], definition.index);
  const { items, length } = tokens;
  for (let at = 0; at < length; at += 2)
    if ((items[at] as number) >= KIND.string)
      file.markUsed(items[at] as number, items[at + 1] as number);
}

/** New nodes for the members of a class that was skimmed. Nothing for any other node. */
export function skimmedMembersOf(node: Node | undefined): Node[] {
  if (node?.skimmed === undefined) return [];
  const { file } = node;
  const [, ...members] = readClass(new Tokens(file.dex), file.dex, node.skimmed);
  return members.map((member) => Object.assign(new Node(member, file, node), { isNameKept: true }));
}
