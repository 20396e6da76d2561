/** One side's classes as a graph of nodes. It holds only the classes that were not set aside as equal. */
import {
  readClass,
  SOURCE_FILE,
  supertypesOf,
  tokenize,
} from '../../../../android/formats/dex/classes.js';
import { addDebugInfo } from '../../../../android/formats/dex/debug-info.js';
import type { DexFile } from '../../../../android/formats/dex/dex-file.js';
import { KIND, Tokens } from '../../../../android/formats/dex/tokens.js';
import { Budget } from '../../../../base/budget.js';
import { Malformed } from '../../../../base/failures.js';
import type { Side } from '../../../../base/sides.js';
import type { ClassPlace } from './equal-classes.js';
import { NO_NODES, Node } from './node.js';
import { mix } from './numbering.js';
import { type Reference, References } from './references.js';
import { skim } from './skimmed-classes.js';
import { RESOURCE, type Symbols } from './symbols.js';

const MOST_SUPERTYPES = 200;
/** 128 MiB of real code has about 850,000. */
const MOST_NODES = 1_500_000;
const OPCODE_COUNT = 256;
/** The kind of token that stands for a string made from its class's own name. */
const OWN_NAME = 102;

export class Program {
  /** Each DEX file that was read, with the name of its entry. */
  readonly files: Map<DexFile, string>;
  readonly classes: Node[] = [];
  /** Every class, each followed by its members. */
  readonly nodes: Node[] = [];
  /** For whoever reads a node again. */
  readonly tokens?: Tokens;
  private readonly byName = new Map<string, Node>();
  private readonly membersByKey = new Map<Node, Map<number, Node>>();
  private readonly hierarchies = new Map<Node, Node[]>();
  private readonly references = new Map<DexFile, References>();
  private allNames?: Set<string>;

  constructor(
    readonly side: Side,
    files: Symbols[],
    classes: ClassPlace[],
    skimmed: Set<ClassPlace>,
    private readonly readResourceNames: () => Map<number, string> | undefined,
  ) {
    this.files = new Map(files.map(({ dex, entry }) => [dex, entry]));
    for (const file of files) this.references.set(file.dex, new References(file, this));
    const tokens = (this.tokens = files[0] && new Tokens(files[0].dex));
    if (!tokens) return;
    for (const place of classes) this.addClass(place, tokens, skimmed.has(place));
    // Methods may share their code, and then each would keep all its references.
    const budget = new Budget(
      files.reduce((sum, { dex }) => sum + dex.size, 0),
      1,
    );
    for (const node of this.nodes) {
      if (node.skimmed !== undefined) continue;
      this.summarize(node, tokens);
      budget.spend(node.refs.length + node.debugRefs.length);
    }
  }

  get resourceNames(): Map<number, string> | undefined {
    return this.readResourceNames();
  }

  /** Of two classes with one name, the one that Android would load. */
  classNamed(descriptor: string): Node | undefined {
    return this.byName.get(descriptor);
  }

  /** Whether the class is in one of the files that were read, with a node or without. */
  defines(descriptor: string): boolean {
    this.allNames ??= new Set([...this.files.keys()].flatMap((dex) => dex.classNames()));
    return this.allNames.has(descriptor);
  }

  /** A class and those of its supertypes that have nodes: its superclasses first. */
  hierarchyOf(start: Node): Node[] {
    let hierarchy = this.hierarchies.get(start);
    if (hierarchy) return hierarchy;
    const classes = new Set([start]);
    for (const withInterfaces of [false, true]) {
      for (const { definition } of classes) {
        const { parent, interfaces } = supertypesOf(definition);
        for (const type of [parent ?? [], withInterfaces ? interfaces : []].flat())
          classes.add(this.byName.get(definition.dex.type(type)) ?? start);
        if (classes.size > MOST_SUPERTYPES) throw new Malformed('a class has too many supertypes');
      }
    }
    start.definition.dex.spend(classes.size);
    this.hierarchies.set(start, (hierarchy = [...classes]));
    return hierarchy;
  }

  /** @param key from `References.keyOf` */
  memberOf(owner: Node, key: number): Node | undefined {
    let members = this.membersByKey.get(owner);
    if (!members) {
      const references = this.referencesOf(owner.definition.dex);
      members = new Map();
      for (const member of owner.members) {
        const { kind, index } = member.definition;
        members.set(references.keyOf(KIND[kind as 'field' | 'method'], index), member);
      }
      this.membersByKey.set(owner, members);
    }
    return members.get(key);
  }

  reference(dex: DexFile, kind: number, index: number): Reference {
    return this.referencesOf(dex).get(kind, index);
  }

  private referencesOf(dex: DexFile): References {
    return this.references.get(dex) as References;
  }

  private addClass({ file, number }: ClassPlace, tokens: Tokens, isSkimmed: boolean): void {
    const [header, ...members] = readClass(tokens, file.dex, number);
    const node = new Node(header, file);
    if (isSkimmed) {
      node.skimmed = number;
      for (const definition of [header, ...members]) skim(file, definition, tokens);
    } else node.members = members.map((member) => new Node(member, file, node));
    const namesake = this.byName.get(node.name);
    if (namesake?.file === file) throw new Malformed('it defines a class twice');
    if (!namesake) {
      this.byName.set(node.name, node);
      for (const member of node.members) this.referencesOf(file.dex).define(member);
    }
    this.classes.push(node);
    this.nodes.push(node);
    for (const member of node.members) this.nodes.push(member);
    if (this.nodes.length > MOST_NODES) throw new Malformed('it has too many members');
  }

  private summarize(node: Node, tokens: Tokens): void {
    // Its own name counts as used, though it is in no token.
    if (node.owner)
      node.file.markUsed(KIND[node.definition.kind as 'field' | 'method'], node.definition.index);
    const code = tokenize(tokens, node.definition);
    node.length = tokens.length;
    node.refs = this.normalize(node, tokens);
    node.shape = node.file.numbering.ofList(tokens.items, tokens.length);
    const { items, length } = tokens;
    let isInstruction = false;
    for (let at = 0; at < length; at += 2) {
      const kind = items[at] as number;
      const value = items[at + 1] as number;
      if (kind === KIND.line) isInstruction = value < OPCODE_COUNT;
      else if (kind === KIND.string) node.hasStrings = true;
      const isGist = kind === KIND.string || kind === KIND.field || kind === KIND.method;
      if (isInstruction && isGist && value > 0)
        node.gist = (node.gist + mix(1, value)) & 0x3fffffff;
    }

    if (!code?.debugOffset) return;
    addDebugInfo(tokens.restart(node.definition.dex), code.debugOffset, code.indexAt);
    for (let at = 0; at < tokens.length; at += 2)
      node.hasDebugNames ||= (tokens.items[at] as number) >= KIND.string;
    node.debugRefs = this.normalize(node, tokens);
    node.debugShape = node.file.numbering.ofList(tokens.items, tokens.length);
  }

  /**
   * Rewrites a node's tokens as its shape holds them, and gives the nodes that they referred to.
   *
   * @param visit is called for each token that referred to any
   */
  normalize(
    node: Node,
    { items, length }: Tokens,
    visit?: (at: number, refs: Node[]) => void,
  ): Node[] {
    const { file } = node;
    const references = this.referencesOf(file.dex);
    const refs: Node[] = [];
    const resourceIds: number[] = [];
    for (let at = 0; at < length; at += 2) {
      const value = items[at + 1] as number;
      file.normalize(items, at);
      const kind = items[at] as number;
      if (kind < KIND.string) continue;
      if (kind === RESOURCE) resourceIds.push(value);
      if (kind > KIND.method) continue;
      const restOfName =
        kind === KIND.string && !node.owner ? afterOwnName(node, items, at, value) : undefined;
      if (restOfName !== undefined) {
        items.set([OWN_NAME, file.numbering.ofText(restOfName)], at);
        continue;
      }
      const before = refs.length;
      items[at + 1] = references.addTo(refs, kind, value);
      if (refs.length > before) visit?.(at, refs.slice(before));
    }
    if (resourceIds.length > 0) node.resourceIds = file.numbering.ofList(resourceIds);
    return refs.length > 0 ? refs.slice() : NO_NODES;
  }
}

/** A class repeats its name as its source file, and in the annotation of an inner class. Gives what follows the name. */
function afterOwnName(
  { name, definition }: Node,
  items: Int32Array,
  at: number,
  index: number,
): string | undefined {
  const { dex } = definition;
  if (items[at - 2] === KIND.line && items[at - 1] === SOURCE_FILE) {
    const outermost = name.slice(Math.max(name.lastIndexOf('/'), 0) + 1, -1).replace(/\$.*/, '');
    const file = dex.string(index);
    return file.startsWith(`${outermost}.`) ? file.slice(outermost.length) : undefined;
  }
  // An element's value follows a word. Kotlin's are long, and are not worth decoding.
  const start = dex.stringStart(index);
  if (
    items[at - 2] !== KIND.word ||
    !name.includes('$') ||
    dex.stringEnd(start) - start > name.length
  )
    return undefined;
  return name.slice(name.lastIndexOf('$') + 1, -1) === dex.string(index) ? '' : undefined;
}
