/** A node read again, in a form that can be compared with its partner's line by line. */
import { tokenize } from '../../../android/formats/dex/classes.js';
import { KIND, type Tokens, WORDS } from '../../../android/formats/dex/tokens.js';
import type { Node } from './matching/node.js';
import type { Program } from './matching/program.js';

export interface Operand {
  /** One of `KIND`, or `RESOURCE`. */
  kind: number;
  /** As the file has it: a number, or an index into a pool. */
  value: number;
  /** Equal on both sides exactly if the operands mean the same. */
  key: string;
  /** The program's own classes and members that it refers to. */
  refs: Node[];
}

export interface Line {
  /** An instruction's name, in its shortest form, or a word such as `.annotation`. */
  name: string;
  operands: Operand[];
}

export const isInstruction = ({ name }: Line): boolean => !name.startsWith('.');

/** Whether the instruction puts its result into its first register. */
export const writesRegister = ({ name }: Line): boolean =>
  !/^(if-|goto|return|throw|monitor|invoke|fill|[ais]put|check-cast|nop)|switch$/.test(name);

export function registersOf({ name, operands }: Line): number[] {
  const listed = operands.filter(({ kind }) => kind === KIND.register).map(({ value }) => value);
  const [first = 0, last = -1] = listed;
  return name.endsWith('/range')
    ? Array.from({ length: last - first + 1 }, (_, index) => first + index)
    : listed;
}

/** The registers that an instruction reads. */
export function inputsOf(line: Line): number[] {
  return registersOf(line).slice(writesRegister(line) && !line.name.endsWith('/2addr') ? 1 : 0);
}

export function keyOf({ name, operands }: Line): string {
  return `${name} ${operands.map(({ key }) => key).join(' ')}`;
}

function identityOf({ pair, symbol, fixedName }: Node, { side }: Program): string {
  if (pair) return `#${pair}`;
  // A name that was handed out means nothing on the other side.
  return fixedName ? `$${symbol}` : `?${side}${symbol}`;
}

/** All of a node but its name and its debug information. */
export function linesOf(program: Program, node: Node): Line[] {
  const tokens = program.tokens as Tokens;
  tokenize(tokens, node.definition);
  const stored = tokens.items.slice(0, tokens.length);
  const refsAt = new Map<number, Node[]>();
  program.normalize(node, tokens, (at, refs) => refsAt.set(at, refs));
  const lines: Line[] = [];
  for (let at = 0; at < tokens.length; at += 2) {
    const [kind, normalized] = [tokens.items[at] as number, tokens.items[at + 1] as number];
    if (kind === KIND.line) {
      lines.push({ name: WORDS[normalized] as string, operands: [] });
      continue;
    }
    const refs = refsAt.get(at) ?? [];
    const key = `${kind}:${normalized}${refs.map((ref) => identityOf(ref, program)).join('')}`;
    lines.at(-1)?.operands.push({ kind, value: stored[at + 1] as number, key, refs });
  }
  return lines;
}
