/** What the items of a file's pools refer to, with the names of the program's own nodes taken out. */
import { KIND } from '../../../../android/formats/dex/tokens.js';
import { NO_NODES, type Node } from './node.js';
import { POOLS, type Symbols } from './symbols.js';

export interface Reference {
  /** Equal for two items exactly if they are the same but for those names. */
  text: number;
  refs: Node[];
  /** The member that it leads to, if that has a node. */
  target?: Node;
}

/** What `References` needs of a program. */
interface Classes {
  classNamed(descriptor: string): Node | undefined;
  hierarchyOf(start: Node): Node[];
  memberOf(owner: Node, key: number): Node | undefined;
}

/** The texts of a member that its class defines, of one that it inherits, and of a class's descriptor and Java name. */
const [OWN_MEMBER, INHERITED_MEMBER, OWN_CLASS, JAVA_NAME] = [-1, -2, -3, -4];
const CLASS_IN_TEXT = /L[^;<()[]+(?=[;<])/g;
const SIGNATURE = /^[[(L][\w$/;<>()[*+-]*[;<VZBSCIJFD]$/;
const DOTTED_NAME = /^[\w$]+\.[\w$.]+$/;
/** By byte: whether it can be in either of those. */
const IS_IN_NAMES = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w$./;<>()[*+-]/.test(String.fromCharCode(byte))),
);
const LONGEST_NAME = 2000;

export class References {
  /** By the kind of token, and the index into that pool. */
  private readonly texts: Int32Array[] = [];
  /** A lone node is kept without an array, as there are hundreds of thousands. */
  private readonly refs: (Node | Node[] | undefined)[][] = [];

  constructor(
    private readonly file: Symbols,
    private readonly classes: Classes,
  ) {
    for (const pool of POOLS) {
      this.texts[KIND[pool]] = new Int32Array(file.dex.count(pool));
      this.refs[KIND[pool]] = new Array<Node | undefined>(file.dex.count(pool));
    }
  }

  /** Most references are to a member that the same file defines, and need no search by name. */
  define(member: Node): void {
    const { kind, index } = member.definition;
    const pool = kind === 'field' ? KIND.field : KIND.method;
    (this.refs[pool] as unknown[])[index] = member;
    (this.texts[pool] as Int32Array)[index] = OWN_MEMBER;
  }

  /** A number for a member's name and type together. */
  keyOf(kind: number, index: number): number {
    const parts: number[] = [];
    this.file.forEachPart(kind, index, (partKind, part) =>
      parts.push(this.file.of(partKind, part)),
    );
    return this.file.numbering.ofList(parts.with(0, kind));
  }

  get(kind: number, index: number): Reference {
    const refs: Node[] = [];
    const text = this.addTo(refs, kind, index);
    const isMember = text === OWN_MEMBER || text === INHERITED_MEMBER;
    return {
      text,
      refs: refs.length > 0 ? refs : NO_NODES,
      target: isMember ? refs.at(-1) : undefined,
    };
  }

  /** Adds the nodes that an item refers to, and gives its text. */
  addTo(list: Node[], kind: number, index: number): number {
    const text = this.texts[kind]?.[index] || this.resolve(kind, index);
    const refs = this.refs[kind]?.[index];
    if (Array.isArray(refs)) for (const ref of refs) list.push(ref);
    else if (refs) list.push(refs);
    return text;
  }

  private store(kind: number, index: number, text: number, refs: Node[]): number {
    this.file.dex.spend(refs.length);
    (this.refs[kind] as unknown[])[index] = refs.length > 1 ? refs.slice() : refs[0];
    return ((this.texts[kind] as Int32Array)[index] = text);
  }

  private resolve(kind: number, index: number): number {
    const { file } = this;
    const symbol = file.of(kind, index);
    const refs: Node[] = [];
    let text: number | undefined;
    if (kind === KIND.string) text = this.inString(index, refs);
    else if (kind === KIND.type) text = this.withoutClasses(file.dex.type(index), refs);
    else if (kind !== KIND.proto) text = this.findMember(kind, index, refs);
    if (text === undefined && kind >= KIND.proto) {
      const parts = [-kind];
      // A member's name is never a class's.
      file.forEachPart(kind, index, (partKind, part) =>
        parts.push(
          partKind === KIND.string ? file.of(partKind, part) : this.addTo(refs, partKind, part),
        ),
      );
      if (refs.length > 0) text = file.numbering.ofList(parts);
    }
    return this.store(kind, index, text ?? symbol, refs);
  }

  /** R8 renames classes in generic signatures, and in the strings that reflection takes. */
  private inString(index: number, refs: Node[]): number | undefined {
    const { dex } = this.file;
    const start = dex.stringStart(index);
    let end = start;
    while (IS_IN_NAMES[dex.bytes[end] ?? 0] && end - start < LONGEST_NAME) end++;
    dex.spend((end - start) >> 2);
    if (dex.bytes[end] !== 0) return undefined;
    // Not through the file, which would keep every string that it has decoded.
    const text = dex.bytes.toString('latin1', start, end);
    if (SIGNATURE.test(text)) return this.withoutClasses(text, refs);
    const named =
      DOTTED_NAME.test(text) && this.classes.classNamed(`L${text.replaceAll('.', '/')};`);
    if (named) refs.push(named);
    return named ? JAVA_NAME : undefined;
  }

  private withoutClasses(text: string, refs: Node[]): number | undefined {
    if (text.length > LONGEST_NAME || text.length === 1) return undefined;
    // Most are a class's descriptor and nothing more.
    const whole = this.classes.classNamed(text);
    if (whole) refs.push(whole);
    if (whole) return OWN_CLASS;
    const rest = text.replace(CLASS_IN_TEXT, (name) => {
      const node = this.classes.classNamed(`${name};`);
      if (node) refs.push(node);
      return node ? '\0' : name;
    });
    const { numbering } = this.file;
    return refs.length > 0 ? numbering.ofList([0, numbering.ofText(rest)]) : undefined;
  }

  private findMember(kind: number, index: number, refs: Node[]): number | undefined {
    const { classes, file } = this;
    const offset = file.dex.offsetOf(kind === KIND.field ? 'field' : 'method', index);
    const start = classes.classNamed(file.dex.type(file.dex.u16(offset)));
    if (!start) return undefined;
    const key = this.keyOf(kind, index);
    for (const ancestor of classes.hierarchyOf(start)) {
      const target = classes.memberOf(ancestor, key);
      if (!target) continue;
      if (ancestor !== start) refs.push(start);
      refs.push(target);
      return ancestor === start ? OWN_MEMBER : INHERITED_MEMBER;
    }
    return undefined;
  }
}
