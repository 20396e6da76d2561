/** A node read again, in a form that can be compared with its partner's line by line. */
import { tokenize } from '../../../android/formats/dex/classes.js';
import type { Line, Operand } from '../../../android/formats/dex/listing.js';
import { KIND, type Tokens, WORDS } from '../../../android/formats/dex/tokens.js';
import type { Node } from './matching/node.js';
import type { Program } from './matching/program.js';

export interface KeyedOperand extends Operand {
  /** Equal on both sides exactly if the operands mean the same. */
  key: string;
  /** The program's own classes and members that it refers to. */
  refs: Node[];
}

/**
 * An instruction goes by its shortest form. An operand's kind may also be `RESOURCE`, and a 64-bit
 * constant is two operands.
 */
export interface KeyedLine extends Line {
  operands: KeyedOperand[];
}

export function keyOf({ name, operands }: KeyedLine): string {
  return `${name} ${operands.map(({ key }) => key).join(' ')}`;
}

function identityOf({ pair, symbol, fixedName }: Node, { side }: Program): string {
  if (pair) return `#${pair}`;
  // A name that was handed out means nothing on the other side.
  return fixedName ? `$${symbol}` : `?${side}${symbol}`;
}

/** All of a node but its name and its debug information. */
export function linesOf(program: Program, node: Node): KeyedLine[] {
  const tokens = program.tokens as Tokens;
  tokenize(tokens, node.definition);
  const stored = tokens.items.slice(0, tokens.length);
  const refsAt = new Map<number, Node[]>();
  program.normalize(node, tokens, (at, refs) => refsAt.set(at, refs));
  const lines: KeyedLine[] = [];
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
