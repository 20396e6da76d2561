import { ACCESS, type Definition } from '../../../../android/formats/dex/classes.js';
import { offsetIn } from '../../../../android/formats/dex/dex-file.js';
import { KIND } from '../../../../android/formats/dex/tokens.js';
import type { Symbols } from './symbols.js';

export const NO_NODES: Node[] = [];

/**
 * A class's header, a field or a method. It keeps what survives R8 as its shape, and the program's
 * own classes and members only as references to their nodes, so their names are in neither.
 */
export class Node {
  members = NO_NODES;
  /** Equal for two nodes exactly if they hold the same, but for their names and their references. */
  shape = 0;
  /** The number of its tokens. */
  length = 0;
  /** What it refers to, in order. */
  refs = NO_NODES;
  /** Like `shape` and `refs`, for its debug information. */
  debugShape = 0;
  debugRefs = NO_NODES;
  /** Looser than the shape: a hash of the strings and the platform's members that it uses. */
  gist = 0;
  /** Equal if the resources that it uses have the same IDs. The shape holds their names. */
  resourceIds = 0;
  hasStrings = false;
  /** Whether its debug information holds more than numbers. */
  hasDebugNames = false;
  /** For a class that only one side has, whose members were left without nodes: its number in its file. */
  skimmed: number | undefined = undefined;
  /** Whether its name means something, and was not handed out by a compiler. */
  isNameKept = false;
  /** If it can only be paired with a node of its own name, a number for that name. Else zero. */
  fixedName = 0;
  /** Its counterpart on the other side, and a number that the two share. */
  partner: Node | undefined = undefined;
  pair = 0;

  constructor(
    readonly definition: Definition,
    readonly file: Symbols,
    readonly owner?: Node,
  ) {}

  private get nameIndex(): number {
    const { dex, kind, index } = this.definition;
    return kind === 'class'
      ? dex.u32(offsetIn(dex.tables.type, index))
      : dex.u32(offsetIn(kind === 'field' ? dex.tables.field : dex.tables.method, index) + 4);
  }

  /** A class's descriptor, or a member's name. */
  get name(): string {
    return this.definition.dex.string(this.nameIndex);
  }

  get nameSymbol(): number {
    return this.file.of(KIND.string, this.nameIndex);
  }

  get keptName(): string | undefined {
    return this.isNameKept ? this.name : undefined;
  }

  /** The symbol that code refers to it by. A member's stands for its class, name and type. */
  get symbol(): number {
    const { kind, index } = this.definition;
    return this.file.of(kind === 'class' ? KIND.type : KIND[kind], index);
  }

  /** A member's type or signature. */
  get type(): string {
    const { dex, kind, index } = this.definition;
    return kind === 'class' ? '' : dex.member(kind, index).type;
  }

  /** A class's package, as its descriptor spells it. */
  get package(): string {
    return this.name.slice(0, this.name.lastIndexOf('/') + 1);
  }

  get isStatic(): boolean {
    return (this.definition.flags & ACCESS.static) !== 0;
  }

  /** The Java Virtual Machine Specification, 5.4.5: otherwise only its own package can override a method. */
  get isOpenToOtherPackages(): boolean {
    return (this.definition.flags & (ACCESS.public | ACCESS.protected)) !== 0;
  }

  /** Whether it is a method that can override another. */
  get isVirtual(): boolean {
    const { kind, flags } = this.definition;
    return kind === 'method' && !(flags & (ACCESS.private | ACCESS.static | ACCESS.constructor));
  }
}
