/**
 * One name for each class and member, whichever side it is on. With the build's mapping, that is
 * the name in the source. Without, it is the name in the reference. The reference's own short names
 * are never looked up in the mapping, where they mean other classes.
 */
import { type DexFile, javaName, type MemberId } from '../../../../android/formats/dex/dex-file.js';
import { markersOf } from '../../../../android/formats/dex/markers.js';
import { instructionsOf } from '../../../../android/formats/dex/positions.js';
import { KIND } from '../../../../android/formats/dex/tokens.js';
import type { Frame } from '../../../../android/formats/r8-mapping.js';
import type { Side } from '../../../../base/sides.js';
import type { MappingFile } from '../../../source/mapping-file.js';
import type { Comparison } from '../../comparison.js';
import type { ProgramChanges } from '../changes.js';
import type { Node } from '../matching/node.js';

const CLASS_NAME = /L[^;<()[]+(?=[;<])/g;
const PRIMITIVES: Record<string, string> = {
  V: 'void',
  Z: 'boolean',
  B: 'byte',
  S: 'short',
  C: 'char',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
};

/** For a name that a compiler handed out on one side, and that could be taken for another class's. */
export const NAME_MARKS = { reference: '[published]', build: '[build]' };

const descriptorOf = (name: string): string => `L${name.replaceAll('.', '/')};`;

/** `a.b.C`, or `a.b.C.run`, as the node's own side has it. */
export function labelOf({ name, owner }: Node): string {
  return owner ? `${javaName(owner.name)}.${name}` : javaName(name);
}

/** `(I[Ljava/lang/String;)V` as `(int,java.lang.String[])void`. */
function inJavaNotation(type: string): string {
  return type
    .replace(/(\[*)(L[^;]*;|[A-Z])/g, (_, depth: string, name: string) => {
      return `${PRIMITIVES[name] ?? javaName(name)}${'[]'.repeat(depth.length)},`;
    })
    .replace(/,(?=\)|$)/g, '');
}

export class Names {
  private readonly originals = new Map<Node, Frame | undefined>();

  constructor(
    private readonly programs: ProgramChanges['programs'],
    readonly mapping?: MappingFile,
  ) {}

  /** `a.b.C`, or `a.b.C.run`. */
  label(node: Node): string {
    const name = this.nameOf(node);
    return node.owner ? `${javaName(this.ownerOf(node))}.${name}` : javaName(name);
  }

  /** The Java name of the class itself, or of the one that a member was written in. */
  classLabel(node: Node): string {
    return javaName(node.owner ? this.ownerOf(node) : this.nameOf(node));
  }

  /** A class's descriptor, or a member's name. */
  nameOf(node: Node): string {
    const side = this.sideOf(node);
    if (!node.owner) return this.className(side, node.name);
    if (this.mapping) {
      const own = this.inBuild(node);
      if (own) return this.originalOf(own)?.member ?? own.name;
    } else if (side === 'reference' || node.partner) {
      return (side === 'reference' ? node : node.partner)?.name ?? '';
    }
    const others = node.owner.partner?.members;
    const isClear =
      node.keptName !== undefined ||
      !others ||
      (!this.mapping && others.every(({ name }) => name !== node.name));
    return isClear ? node.name : node.name + NAME_MARKS[side];
  }

  /** A descriptor or a generic signature, with every class in it renamed. */
  typeText(side: Side, text: string): string {
    if (side === 'reference' && !this.mapping) return text;
    return text.replace(CLASS_NAME, (name) => this.className(side, `${name};`).slice(0, -1));
  }

  /** A field or a method that code refers to. */
  member(side: Side, dex: DexFile, kind: number, index: number): MemberId {
    const id = dex.member(kind === KIND.field ? 'field' : 'method', index);
    const { target } = this.programs[side].reference(dex, kind, index);
    const type = this.typeText(side, id.type);
    if (target) {
      const isInherited = target.owner?.name !== id.owner;
      const owner = isInherited ? this.typeText(side, id.owner) : this.ownerOf(target);
      return { owner, name: this.nameOf(target), type };
    }
    // A class without a node is the same on both sides, names included.
    const original = this.programs[side].classNamed(id.owner) ? undefined : this.lookUp(id);
    return original
      ? { owner: descriptorOf(original.class), name: original.member, type }
      : { owner: this.typeText(side, id.owner), name: id.name, type };
  }

  /** What a member of the build was in the source, if the mapping has it. */
  originalOf(node: Node): Frame | undefined {
    if (!this.originals.has(node)) {
      const { owner, name, type, definition } = node;
      const position = (): number | undefined => {
        const last = instructionsOf(definition).at(-1);
        return last?.line ?? last?.offset;
      };
      this.originals.set(node, owner && this.lookUp({ owner: owner.name, name, type }, position));
    }
    return this.originals.get(node);
  }

  sideOf({ definition }: Node): Side {
    return this.programs.build.files.has(definition.dex) ? 'build' : 'reference';
  }

  inBuild(node: Node): Node | undefined {
    return this.sideOf(node) === 'build' ? node : node.partner;
  }

  private lookUp(
    { owner, name, type }: MemberId,
    position = (): number | undefined => undefined,
  ): Frame | undefined {
    const originalType = (): string => inJavaNotation(this.typeText('build', type));
    const members = this.mapping?.membersOf(javaName(owner));
    return members?.originalOf({ name, descriptor: type, originalType, position });
  }

  /** R8 moves members from class to class, so a member's owner is not always its class's name. */
  private ownerOf(node: Node): string {
    const inReference = this.sideOf(node) === 'reference' ? node : node.partner;
    const own = (this.mapping ? this.inBuild(node) : inReference) ?? node;
    const original = this.mapping && this.sideOf(own) === 'build' && this.originalOf(own);
    // Some versions of R8 name a lambda's members after a class that only R8 ever had.
    return original && !original.class.includes('$$Internal')
      ? descriptorOf(original.class)
      : this.nameOf(own.owner as Node);
  }

  private className(side: Side, descriptor: string): string {
    const node = this.programs[side].classNamed(descriptor);
    const marked = (): string => descriptor.replace(/;?$/, `${NAME_MARKS[side]}$&`);
    if (!this.mapping) {
      if (side === 'reference' || !node) return descriptor;
      if (node.partner) return node.partner.name;
      return this.programs.reference.classNamed(descriptor) ? marked() : descriptor;
    }
    const renamed = side === 'build' || !node ? descriptor : node.partner?.name;
    if (renamed === undefined) return node?.keptName ? descriptor : marked();
    const original = this.mapping.originalName(javaName(renamed));
    return original === undefined ? renamed : descriptorOf(original);
  }
}

/** The ID of the mapping that R8 wrote with the build. Nothing if R8 did not make it. */
function buildMapId({ programs }: ProgramChanges): string | undefined {
  const markers = [...programs.build.files.keys()].flatMap(markersOf);
  return markers.find(({ tool, mapId }) => tool === 'R8' && mapId)?.mapId;
}

/** The best names there are. It reads the build's mapping, so call it only for a finding. */
export function namesOf(code: ProgramChanges, { source }: Comparison): Names {
  return new Names(code.programs, source?.mappingWith(buildMapId(code)));
}
