/** A class's header or a member as lines, in a notation like smali's. */
import { HEADS } from './classes.js';
import { KIND, type Tokens, WORDS } from './tokens.js';

/** Access flags from the lowest bit up. Two bits mean one thing on a field and another on a method. */
const FLAG_NAMES =
  'public private protected static final synchronized volatile transient native interface abstract strictfp synthetic annotation enum reserved constructor declared-synchronized'.split(
    ' ',
  );
const METHOD_FLAG_NAMES = FLAG_NAMES.with(6, 'bridge').with(7, 'varargs');
const HEAD_NAMES = Object.values(HEADS).map((word) => WORDS[word]);
const OPCODE_COUNT = 256;

export interface Operand {
  kind: number;
  value: number;
  /** The whole of a 64-bit constant. */
  wide?: bigint;
  /** Set for a value that the file itself says is a float or a double. */
  isFraction?: boolean;
}

export interface Line {
  /** An instruction's name, or a directive such as `.catch`. */
  name: string;
  operands: Operand[];
  /** For an instruction, its number in the method. Labels go by these. */
  instruction?: number;
}

function spellFlags(flags: number, isMethod: boolean): string {
  const names = isMethod ? METHOD_FLAG_NAMES : FLAG_NAMES;
  const set = names.filter((_, bit) => flags & (1 << bit));
  return [...(flags >>> names.length ? [flags] : []), ...set].join(' ');
}

export function wideAt({ items }: Tokens, at: number): bigint {
  return (BigInt(items[at + 3] ?? 0) << 32n) | BigInt((items[at + 1] ?? 0) >>> 0);
}

export function readLines(tokens: Tokens): Line[] {
  const { items, length } = tokens;
  const lines: Line[] = [];
  let operands: Operand[] = [];
  let instructions = 0;
  let isFraction = false;
  for (let at = 0; at < length; at += 2) {
    const [kind, value] = [items[at] as number, items[at + 1] as number];
    if (kind === KIND.line) {
      const instruction = value < OPCODE_COUNT ? instructions++ : undefined;
      lines.push({ name: WORDS[value] as string, operands: (operands = []), instruction });
    } else if (kind === KIND.word && WORDS[value]?.endsWith(' bits')) {
      isFraction = true;
    } else {
      const wide = kind === KIND.wide ? wideAt(tokens, at) : undefined;
      operands.push({ kind, value, wide, isFraction });
      isFraction = false;
      if (wide !== undefined) at += 2;
    }
  }
  return lines;
}

export const isInstruction = ({ name }: Line): boolean => !name.startsWith('.');

export function operandOf({ operands }: Line, ...kinds: number[]): Operand | undefined {
  return operands.find(({ kind }) => kinds.includes(kind));
}

/**
 * @param name stands in the first line, after the flags
 * @param spell gives the text of a constant or of an item of a pool
 */
export function spellLine(line: Line, name: string, spell: (operand: Operand) => string): string {
  let text = (HEAD_NAMES.includes(line.name) ? '' : '    ') + line.name;
  let previous: number | undefined;
  for (const operand of line.operands) {
    const { kind, value } = operand;
    const lead = previous === KIND.register && kind !== KIND.word ? ', ' : ' ';
    if (kind === KIND.flags)
      text += ` ${spellFlags(value, line.name === WORDS[HEADS.method])} ${name}`.replace('  ', ' ');
    else if (kind === KIND.word) text += lead + WORDS[value];
    else if (kind === KIND.register) text += `${lead}v${value}`;
    else if (kind === KIND.number) text += lead + value;
    else if (kind === KIND.label) text += `${lead}:${value}`;
    else text += (previous !== KIND.flags ? lead : kind === KIND.type ? ':' : '') + spell(operand);
    previous = kind;
  }
  return text;
}
