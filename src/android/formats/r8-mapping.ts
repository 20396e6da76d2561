/** The lines of R8's mapping.txt. The format is in doc/retrace.md of R8's source. */

/** One method of the source, and a line in it if that is known. */
export interface Frame {
  class: string;
  member: string;
  line?: number;
  /** A compiler made it, so it has no source. */
  isSynthesized?: boolean;
}

/** A field or a method, or one frame of a range of a method's positions. */
interface MemberLine extends Frame {
  /** The field's type or the method's `(parameters)result`, in Java's notation and original names. */
  type: string;
  range?: { start: number; end: number };
  lastLine?: number;
  /** The member's descriptor in the DEX file. */
  residualType?: string;
  isOutline?: boolean;
  /** For a call of an outline: this method's position for each of the outline's. */
  outlinePositions?: Record<string, unknown>;
}

/** The frames that share a range, the innermost first. */
type Stack = [MemberLine, ...MemberLine[]];

const CLASS_LINE = /^(\S+) -> (\S+):$/;
const MEMBER_LINE =
  /^\s+(?:(\d+):(\d+):)?([^\s:]+) ([^\s(]+)(?:(\([^)]*\))(?::(\d+)(?::(\d+))?)?)? -> \S+$/;
const R8_COMMENT = 'com.android.tools.r8.';
/** Not every version of R8 marks these as synthesized. */
const SYNTHETIC_CLASS = /\$\$(External|Internal)Synthetic|\$\$Lambda\$|-\$\$Lambda/;
const SYNTHETIC_METHOD = /^(\$r8\$|-\$\$Nest\$|access\$)/;

export function readClassLine(line: string): { original: string; renamed: string } | undefined {
  const [, original, renamed] = CLASS_LINE.exec(line) ?? [];
  return original && renamed ? { original, renamed } : undefined;
}

/** A comment that holds a JSON object, which says more about the line above it. */
export function readComment(line: string): Record<string, unknown> | undefined {
  const text = line.trimStart();
  if (!text.startsWith('# {')) return undefined;
  try {
    return JSON.parse(text.slice(2)) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

export function isSynthetic(className: string, member = ''): boolean {
  return SYNTHETIC_CLASS.test(className) || SYNTHETIC_METHOD.test(member);
}

function readMemberLine(text: string, owner: string): MemberLine | undefined {
  const [, start, end, type, name, parameters = '', line, lastLine] = MEMBER_LINE.exec(text) ?? [];
  if (!type || !name) return undefined;
  // A qualified name is that of a member which came from another class.
  const dot = name.lastIndexOf('.');
  const [className, member] = [dot < 0 ? owner : name.slice(0, dot), name.slice(dot + 1)];
  return {
    class: className,
    member,
    type: parameters + type,
    range: start ? { start: Number(start), end: Number(end) } : undefined,
    line: line ? Number(line) : undefined,
    lastLine: lastLine ? Number(lastLine) : undefined,
    isSynthesized: isSynthetic(className, member),
  };
}

function addComment(member: MemberLine, text: string): void {
  const { id, signature, positions } = readComment(text) ?? {};
  if (id === `${R8_COMMENT}synthesized`) member.isSynthesized = true;
  else if (id === `${R8_COMMENT}outline`) member.isOutline = true;
  else if (id === `${R8_COMMENT}residualsignature`) member.residualType = String(signature);
  else if (id === `${R8_COMMENT}outlineCallsite` && positions && typeof positions === 'object')
    member.outlinePositions = positions as Record<string, unknown>;
}

function frameAt(member: MemberLine, position: number): Frame {
  const { range, line, lastLine = line } = member;
  const isStretch = range && line !== undefined && lastLine !== line;
  const exact = isStretch ? line + position - range.start : (line ?? position);
  return {
    class: member.class,
    member: member.member,
    // Line 0 is no line, and a line past its range is not what R8 wrote.
    line: exact > 0 && exact <= (lastLine ?? exact) ? exact : undefined,
    isSynthesized: member.isSynthesized,
  };
}

function holds([{ range }]: Stack, position: number): boolean {
  return range !== undefined && range.start <= position && position <= range.end;
}

const outermostOf = (stack: Stack): MemberLine => stack.at(-1) as MemberLine;

/** What tells apart the members of a class that share a name in the DEX file. */
export interface MemberKey {
  name: string;
  /** As the DEX file has it. */
  descriptor: string;
  /** The same as the mapping would write it, unless R8 changed the parameters. */
  originalType: () => string;
  /** Any position in its code. */
  position: () => number | undefined;
}

/** The members of one class. Only those that are asked for are parsed. */
export class ClassMapping {
  private readonly linesByName = new Map<string, string[]>();
  private readonly stacksByName = new Map<string, Stack[]>();

  /** @param text what follows the class's own line */
  constructor(
    readonly original: string,
    text: string,
  ) {
    let lines: string[] = [];
    for (const line of text.split(/\r?\n/)) {
      const arrow = /^\s+[^\s#]/.test(line) ? line.lastIndexOf(' -> ') : -1;
      if (arrow > 0) {
        const name = line.slice(arrow + 4);
        this.linesByName.set(name, (lines = this.linesByName.get(name) ?? []));
      }
      lines.push(line);
    }
  }

  /** The frames at a position of a method, the innermost first. */
  framesAt(method: string, position: number): Frame[] {
    return this.stackAt(method, position)?.map((member) => frameAt(member, position)) ?? [];
  }

  /** A method without ranges has its own lines in the DEX file, if it has any. */
  hasRanges(method: string): boolean {
    return this.stacksOf(method).some(([{ range }]) => range !== undefined);
  }

  /** R8 pulled such a method out of several callers. Its code has a place only in each of them. */
  isOutline(method: string): boolean {
    return this.stacksOf(method).some((stack) => stack.some(({ isOutline }) => isOutline));
  }

  callsOutline(method: string, position: number): boolean {
    return this.stackAt(method, position)?.some((member) => member.outlinePositions) ?? false;
  }

  /** For a call of an outline: the position in the caller that stands for one in the outline. */
  positionForOutline(method: string, call: number, inOutline: number): number | undefined {
    const positions = this.stackAt(method, call)?.find((member) => member.outlinePositions);
    const position = positions?.outlinePositions?.[inOutline];
    return typeof position === 'number' ? position : undefined;
  }

  /** The member of the source that a field or method was, if the mapping leaves no doubt. */
  originalOf({ name, descriptor, originalType, position }: MemberKey): Frame | undefined {
    const isMethod = descriptor.startsWith('(');
    const stacks = this.stacksOf(name).filter(([{ type }]) => type.startsWith('(') === isMethod);
    const only = (list: Stack[]): Stack[] | undefined => {
      const names = list.map(outermostOf).map((member) => `${member.class} ${member.member}`);
      return new Set(names).size === 1 ? list : undefined;
    };
    const atPosition = (at = position()): Stack[] =>
      at === undefined ? [] : stacks.filter((stack) => holds(stack, at));
    const own =
      only(stacks) ??
      only(stacks.filter((stack) => stack.some((member) => member.residualType === descriptor))) ??
      only(atPosition()) ??
      only(stacks.filter((stack) => outermostOf(stack).type === originalType()));
    if (!own?.[0]) return undefined;
    // A lambda's method is named for its body, unless R8 merged several bodies into it.
    const written = own.flatMap((stack) => stack.findLast((frame) => !frame.isSynthesized) ?? []);
    const member = only(written.map((frame) => [frame]))?.[0]?.[0] ?? outermostOf(own[0]);
    return { class: member.class, member: member.member, isSynthesized: member.isSynthesized };
  }

  private stackAt(method: string, position: number): Stack | undefined {
    const stacks = this.stacksOf(method).filter(([{ type }]) => type.startsWith('('));
    const matches = stacks.filter((stack) => holds(stack, position));
    return matches.length === 1 ? matches[0] : undefined;
  }

  private stacksOf(name: string): Stack[] {
    let stacks = this.stacksByName.get(name);
    if (stacks) return stacks;
    this.stacksByName.set(name, (stacks = []));
    let previous: MemberLine | undefined;
    for (const text of this.linesByName.get(name) ?? []) {
      const member = readMemberLine(text, this.original);
      if (!member) {
        if (previous) addComment(previous, text);
        continue;
      }
      const [own, above] = [member.range, previous?.range];
      if (own && own.start === above?.start && own.end === above.end) stacks.at(-1)?.push(member);
      else stacks.push([member]);
      previous = member;
    }
    return stacks;
  }
}
