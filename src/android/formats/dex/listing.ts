import { HEADS } from './classes.js';
import { KIND, type Tokens, WORDS } from './tokens.js';

/** Access flags from the lowest bit up. Two bits mean one thing on a field and another on a method. */
const FLAG_NAMES =
  'public private protected static final synchronized volatile transient native interface abstract strictfp synthetic annotation enum reserved constructor declared-synchronized'.split(
    ' ',
  );
const METHOD_FLAG_NAMES = FLAG_NAMES.with(6, 'bridge').with(7, 'varargs');

function spellFlags(flags: number, isMethod: boolean): string {
  const names = isMethod ? METHOD_FLAG_NAMES : FLAG_NAMES;
  const set = names.filter((_, bit) => flags & (1 << bit));
  return [...(flags >>> names.length ? [flags] : []), ...set].join(' ');
}

export function wideAt({ items }: Tokens, at: number): bigint {
  return (BigInt(items[at + 3] ?? 0) << 32n) | BigInt((items[at + 1] ?? 0) >>> 0);
}

/**
 * Tokens in a smali-like notation.
 *
 * @param name stands in the first line, after the flags
 * @param spell gives the text of a literal or of an item of a pool
 */
export function linesOf(
  tokens: Tokens,
  name: string,
  spell: (kind: number, value: number) => string,
): string[] {
  const { items, length } = tokens;
  const lines: string[] = [];
  let line = '';
  for (let at = 0; at < length; at += 2) {
    const [kind, value] = [items[at] ?? 0, items[at + 1] ?? 0];
    const lead = items[at - 2] === KIND.register && kind !== KIND.word ? ', ' : ' ';
    if (kind === KIND.line) {
      if (at > 0) lines.push(line);
      line = (Object.values(HEADS).includes(value) ? '' : '    ') + WORDS[value];
    } else if (kind === KIND.flags)
      line += ` ${spellFlags(value, items[1] === HEADS.method)} ${name}`.replace('  ', ' ');
    else if (kind === KIND.word) line += lead + WORDS[value];
    else if (kind === KIND.register) line += `${lead}v${value}`;
    else if (kind === KIND.number) line += lead + value;
    else if (kind === KIND.label) line += `${lead}:${value}`;
    else if (kind === KIND.wide) {
      line += `${lead}${wideAt(tokens, at)}L`;
      at += 2;
    } else
      line +=
        (items[at - 2] !== KIND.flags ? lead : kind === KIND.type ? ':' : '') + spell(kind, value);
  }
  return length > 0 ? [...lines, line] : [];
}
