/** Equal code and references do not make a renaming harmless: a name can also decide what runs. */
import { tokenize } from '../../../android/formats/dex/classes.js';
import { javaName } from '../../../android/formats/dex/dex-file.js';
import { KIND, type Tokens } from '../../../android/formats/dex/tokens.js';
import { both, type Side, SIDES, type Sides } from '../../../base/sides.js';
import { listOf, plural } from '../../../base/words.js';
import type { ProgramChanges } from './changes.js';
import type { Node } from './matching/node.js';
import type { Program } from './matching/program.js';

/** The shortest name that is unlikely to be in a string by chance. */
const SHORTEST_LOOKED_UP_NAME = 4;
/** Android loads its own class of such a name, if it has one, and not the app's. */
const PLATFORM_CLASS = /^(java|javax|dalvik|android(?!\.support|\.arch))\./;
const CLICK_HANDLER = '(Landroid/view/View;)V';

/** A call of `method` on an object of the class runs other code on each side. */
interface OtherOverride {
  /** The reference's nodes. */
  class: Node;
  method: Node;
  /** Each side's own node. */
  runs: Sides<Node>;
}

/** The methods that an object of the class has, each with the one that runs in its place. */
function overriders(program: Program, start: Node): Map<Node, Node> {
  const byKey = new Map<string, Node[]>();
  const result = new Map<Node, Node>();
  for (const owner of program.hierarchyOf(start)) {
    start.definition.dex.spend(owner.members.length >> 2);
    for (const method of owner.members.filter(({ isVirtual }) => isVirtual)) {
      const key = method.name + method.type;
      const namesakes = byKey.get(key) ?? [];
      byKey.set(key, namesakes);
      namesakes.push(method);
      const isOpen = method.isOpenToOtherPackages;
      result.set(
        method,
        namesakes.find((other) => isOpen || other.owner?.package === owner.package) as Node,
      );
    }
  }
  return result;
}

/** Where the new names make another method override one. What only one side has is left out: it is a change anyway. */
export function otherOverrides({ programs }: ProgramChanges): OtherOverride[] {
  const found = new Map<Node, OtherOverride>();
  for (const node of programs.reference.classes) {
    if (!node.partner || programs.reference.hierarchyOf(node).length === 1) continue;
    const theirs = overriders(programs.build, node.partner);
    for (const [method, reference] of overriders(programs.reference, node)) {
      const build = method.partner && theirs.get(method.partner);
      if (build?.partner && reference.partner && build !== reference.partner && !found.has(method))
        found.set(method, { class: node, method, runs: { reference, build } });
    }
  }
  return [...found.values()];
}

/** A renamed class or member, one of whose names something else looks up. */
interface NameInUse {
  /** The reference's node. */
  node: Node;
  name: string;
  /** An entry, `a string in the code` or `Android itself`. */
  user: string;
}

/** The symbols of the strings that instructions load. */
function loadedStrings(program: Program): Set<number> {
  const symbols = new Set<number>();
  const tokens = program.tokens as Tokens;
  for (const { hasStrings, definition, file } of program.nodes) {
    if (!hasStrings || definition.kind !== 'method') continue;
    tokenize(tokens, definition);
    for (let at = 0; at < tokens.length; at += 2)
      if (tokens.items[at] === KIND.string && tokens.items[at - 2] === KIND.register)
        symbols.add(file.of(KIND.string, tokens.items[at + 1] as number));
  }
  return symbols;
}

/** @param outside the names that each side's manifest, layouts and other files hold, each with its entry */
export function namesInUse(
  { programs, renamed }: ProgramChanges,
  outside: Sides<Map<string, string>>,
): NameInUse[] {
  const isLookedUp = ({ owner, name }: Node): boolean =>
    Boolean(owner) && name.length >= SHORTEST_LOOKED_UP_NAME;
  const strings = both(programs, (program) =>
    renamed.some(isLookedUp) ? loadedStrings(program) : new Set<number>(),
  );
  const userOf = (node: Node, name: string, side: Side): string | undefined => {
    if (!node.owner && PLATFORM_CLASS.test(name)) return 'Android itself';
    if (node.owner && isLookedUp(node) && strings[side].has(node.nameSymbol))
      return 'a string in the code';
    return (
      node.owner
        ? node.type === CLICK_HANDLER
        : name.includes('.') || name.length >= SHORTEST_LOOKED_UP_NAME
    )
      ? outside[side].get(name)
      : undefined;
  };
  return renamed.flatMap((node) =>
    SIDES.flatMap((side) => {
      const own = side === 'reference' ? node : (node.partner as Node);
      const name = own.owner ? own.name : javaName(own.name);
      const user = userOf(own, name, side);
      return user ? { node, name, user } : [];
    }).slice(0, 1),
  );
}

export function describeRenamed({ renamed }: Pick<ProgramChanges, 'renamed'>): string {
  const classes = renamed.filter(({ owner }) => !owner).length;
  const counts = [
    classes > 0 ? plural(classes, 'class', 'classes') : [],
    classes < renamed.length ? plural(renamed.length - classes, 'member') : [],
  ];
  return listOf(counts.flat());
}
