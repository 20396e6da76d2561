/**
 * One side's DEX files as a graph. A node keeps what survives R8 as its shape, and the program's
 * own classes and members only as references to their nodes, so no name is in either.
 */

import { hash } from 'node:crypto';
import {
  type Definition,
  readClass,
  supertypesOf,
  tokenize,
} from '../../../android/formats/dex/classes.js';
import { addDebugInfo } from '../../../android/formats/dex/debug-info.js';
import type { DexFile } from '../../../android/formats/dex/dex-file.js';
import { withoutMapId } from '../../../android/formats/dex/markers.js';
import { CANONICAL_OPCODES } from '../../../android/formats/dex/opcodes.js';
import { KIND, Tokens } from '../../../android/formats/dex/tokens.js';
import { Malformed } from '../../../base/failures.js';

export interface Node {
  definition: Definition;
  /** A class's descriptor, or a member's name. */
  name: string;
  /** A member's type or signature. */
  type: string;
  owner?: Node;
  members: Node[];
  /** Equal for two nodes only if they hold the same, but for their names and their references. */
  shape: number;
  /** What it refers to, in order. */
  refs: Node[];
  /** Looser than the shape: the strings and the platform's members that it uses. */
  gist: number;
  /** Hashes of what the shape leaves out: the numbers of resource IDs, and debug information. */
  resourceIds: number;
  debug: number;
  hasStrings: boolean;
  /** Its name, if that means something and was not handed out by a compiler. */
  keptName?: string;
  /** Its counterpart on the other side, and a number that the two share. */
  partner?: Node;
  pair: number;
}

/** An item of a pool, with the program's own names taken out of its text. */
interface Reference {
  text: number;
  refs: Node[];
  /** The member that it leads to, if the program has it. */
  target?: Node;
}

const NO_NODES: Node[] = [];
const CLASS_IN_TEXT = /L[^;<()[]+(?=[;<])/g;
const DEEPEST_HIERARCHY = 200;

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + Math.imul(value + 1, 0x297a2d39);
  return Math.imul(product ^ (product >>> 13), 0x85ebca6b) >>> 2;
}

/** Gives equal texts equal numbers, on both sides. */
export class Numbering extends Map<string, number> {
  of(text: string): number {
    let number = this.get(text);
    if (number === undefined) this.set(text, (number = this.size));
    return number;
  }
}

function newNode(definition: Definition, owner?: Node): Node {
  const { dex, kind, index } = definition;
  const { name, type } =
    kind === 'class' ? { name: dex.type(index), type: '' } : dex.member(kind, index);
  return {
    definition,
    name,
    type,
    owner,
    members: NO_NODES,
    shape: 0,
    refs: NO_NODES,
    gist: 0,
    resourceIds: 0,
    debug: 0,
    hasStrings: false,
    keptName: undefined,
    partner: undefined,
    pair: 0,
  };
}

export class Program {
  readonly classes: Node[] = [];
  /** Every class, each followed by its members. */
  readonly nodes: Node[] = [];
  readonly tokens?: Tokens;
  private readonly byName = new Map<string, Node>();
  private readonly membersByKey = new Map<Node, Map<string, Node>>();
  private readonly hierarchies = new Map<Node, Node[]>();
  private readonly references = new Map<DexFile, Reference[][]>();

  /** @param files each DEX file, with the name of its entry */
  constructor(
    readonly files: Map<DexFile, string>,
    private readonly numbering: Numbering,
    readonly resourceNames?: Map<number, string>,
  ) {
    for (const dex of files.keys()) {
      const pools: Reference[][] = [];
      for (const pool of ['string', 'type', 'proto', 'field', 'method'] as const)
        pools[KIND[pool]] = new Array<Reference>(dex.count(pool));
      this.references.set(dex, pools);
      this.tokens ??= new Tokens(dex);
      for (let number = 0; number < dex.count('class'); number++) {
        const [header, ...members] = readClass(this.tokens, dex, number);
        const node = newNode(header);
        node.members = members.map((member) => newNode(member, node));
        if (!this.byName.has(node.name)) {
          this.byName.set(node.name, node);
          // Most references are to a member that the same file defines, and need no search by name.
          for (const member of node.members) {
            const { kind, index } = member.definition;
            if (dex.item(kind, index).u16() === header.index)
              (pools[KIND[kind as 'field' | 'method']] as Reference[])[index] = {
                text: -1,
                refs: [member],
                target: member,
              };
          }
        }
        this.classes.push(node);
        this.nodes.push(node);
        for (const member of node.members) this.nodes.push(member);
      }
    }
    for (const node of this.nodes) this.summarize(node, this.tokens as Tokens);
  }

  classNamed(descriptor: string): Node | undefined {
    return this.byName.get(descriptor);
  }

  /** Whether the class is in one of the files that were compared. */
  defines(descriptor: string): boolean {
    return this.byName.has(descriptor);
  }

  /** A class and those of its supertypes that the program has: its superclasses first. */
  hierarchyOf(start: Node): Node[] {
    const known = this.hierarchies.get(start);
    if (known) return known;
    const found = new Set([start]);
    for (const pick of ['parent', 'all'] as const) {
      for (const { definition } of found) {
        const { parent = [], interfaces } = supertypesOf(definition);
        for (const type of pick === 'parent' ? [parent].flat() : [parent, interfaces].flat())
          found.add(this.byName.get(definition.dex.type(type)) ?? start);
        if (found.size > DEEPEST_HIERARCHY) throw new Malformed('a class has too many supertypes');
      }
    }
    const hierarchy = [...found];
    this.hierarchies.set(start, hierarchy);
    return hierarchy;
  }

  reference(dex: DexFile, kind: number, index: number): Reference {
    const pool = this.references.get(dex)?.[kind] ?? [];
    return (pool[index] ??= this.resolve(dex, kind, index));
  }

  private memberOf(owner: Node, key: string): Node | undefined {
    let members = this.membersByKey.get(owner);
    if (!members)
      this.membersByKey.set(
        owner,
        (members = new Map(
          owner.members.map((member) => [`${member.name} ${member.type}`, member]),
        )),
      );
    return members.get(key);
  }

  private withoutClasses(text: string, refs: Node[]): string {
    return text.replace(CLASS_IN_TEXT, (name) => {
      const node = this.byName.get(`${name};`);
      return node && refs.push(node) ? '\0' : name;
    });
  }

  private resolve(dex: DexFile, kind: number, index: number): Reference {
    const refs: Node[] = [];
    let text: string;
    if (kind === KIND.string) {
      // R8 renames classes in generic signatures, and in the strings that reflection takes.
      const string = withoutMapId(dex.string(index)).replaceAll('\0', '\0\0');
      const named =
        /^[\w$]+(\.[\w$]+)+$/.test(string) && this.byName.get(`L${string.replaceAll('.', '/')};`);
      if (named) refs.push(named);
      text = named
        ? '\0.'
        : /^[[(L][\w$/;<>()[*+-]*[;<VZBSCIJFD]$/.test(string)
          ? this.withoutClasses(string, refs)
          : string;
    } else if (kind === KIND.type || kind === KIND.proto) {
      text = this.withoutClasses(kind === KIND.type ? dex.type(index) : dex.proto(index), refs);
    } else {
      const { owner, name, type } = dex.member(kind === KIND.field ? 'field' : 'method', index);
      const start = this.byName.get(owner);
      const key = `${name} ${type}`;
      const own = start && this.memberOf(start, key);
      if (own) return { text: -1, refs: [own], target: own };
      for (const ancestor of start ? this.hierarchyOf(start) : []) {
        const target = this.memberOf(ancestor, key);
        if (target && start) return { text: -2, refs: [start, target], target };
      }
      text = `${this.withoutClasses(owner, refs)} ${name} ${this.withoutClasses(type, refs)}`;
    }
    return { text: this.numbering.of(text), refs: refs.length > 0 ? refs : NO_NODES };
  }

  private summarize(node: Node, tokens: Tokens): void {
    const { dex, kind: nodeKind } = node.definition;
    const code = tokenize(tokens, node.definition);
    const { items, length } = tokens;
    const refs: Node[] = [];
    const innerName = nodeKind === 'class' ? /\$([^$]+);$/.exec(node.name)?.[1] : undefined;
    let isCode = false;
    for (let at = 0; at < length; at += 2) {
      const [kind, value] = [items[at] as number, items[at + 1] as number];
      if (kind === KIND.line) {
        isCode = value < CANONICAL_OPCODES.length;
        if (isCode) items[at + 1] = CANONICAL_OPCODES[value] as number;
      } else if (kind === KIND.literal) {
        const name = value >>> 24 ? this.resourceNames?.get(value >>> 0) : undefined;
        if (name === undefined) continue;
        node.resourceIds = mix(node.resourceIds, value);
        items.set([-kind, this.numbering.of(name)], at);
      } else if (kind === KIND.string && innerName && dex.string(value) === innerName) {
        items[at + 1] = -1;
      } else if (kind >= KIND.string) {
        const { text, refs: own } = this.reference(dex, kind, value);
        items[at + 1] = text;
        node.hasStrings ||= kind === KIND.string;
        for (const ref of own) refs.push(ref);
        if (isCode && text >= 0 && kind !== KIND.type)
          node.gist = (node.gist + mix(1, text)) & 0x3fffffff;
      }
    }
    // Two shapes are taken for equal on this alone, so it must be a hash that cannot be forged.
    node.shape = this.numbering.of(hash('sha256', items.subarray(0, length), 'binary'));
    if (refs.length > 0) node.refs = refs.slice();

    if (!code?.debugOffset) return;
    addDebugInfo(tokens.restart(dex), code.debugOffset, code.indexAt);
    for (let at = 0; at < tokens.length; at += 2) {
      const [kind, value] = [tokens.items[at] as number, tokens.items[at + 1] as number];
      node.debug = mix(
        node.debug,
        kind >= KIND.string ? this.reference(dex, kind, value).text : value,
      );
    }
  }
}
