/** A call over several lines has one position. The source itself can say which line holds a constant. */

/** How far from the position a constant is sought. A call's arguments mostly follow its line. */
const REACH = { before: 8, after: 30 };
const COMMENT = /^\s*(\/\/|\/?\*)/;
const NUMBER = /(?<![\w.])(0x[\da-f_]+|\d[\d_]*(\.\d+)?)/gi;
/** Smaller whole numbers are too common to be told from others nearby. */
const LEAST_TELLING = 10;

/** Tests a line of source for a string, a number or a resource, written as a listing writes it. */
function testFor(literal: string): ((line: string) => boolean) | undefined {
  if (literal.startsWith('"')) {
    // A template or a concatenation cuts a string up, and only a long piece is still telling.
    const isLong = literal.length > 10;
    return (line) => line.includes(isLong ? literal.slice(1, -1) : literal);
  }
  const resource = /^@(?:android:)?(\w+)\/(\w+)$/.exec(literal);
  if (resource) return (line) => new RegExp(`R\\.${resource[1]}\\.${resource[2]}\\b`).test(line);
  const value = Math.abs(
    Number(literal.startsWith('0x') ? literal.slice(0, 10) : literal.replace(/[fL]$/, '')),
  );
  if (!(value >= LEAST_TELLING || (value > 1 && literal.includes('.')) || value % 1))
    return undefined;
  return (line) =>
    (line.match(NUMBER) ?? []).some((text) => Number(text.replaceAll('_', '')) === value);
}

/**
 * The number of the one line that holds the literal, or `undefined` if none or several do.
 *
 * @param near the line of the code that uses it. Without one, the whole file is searched.
 */
export function lineOfLiteral(lines: string[], literal: string, near?: number): number | undefined {
  const test = testFor(literal);
  const holds = (line = ''): boolean => !COMMENT.test(line) && (test?.(line) ?? false);
  if (near !== undefined && holds(lines[near - 1])) return near;
  const [start, end] =
    near === undefined ? [0, Infinity] : [near - 1 - REACH.before, near + REACH.after];
  const all = [...lines.keys()].filter((at) => holds(lines[at]));
  const nearby = all.filter((at) => at >= start && at < end);
  // A string or a long number that stands once is the one, however far away.
  const [first, second] = nearby.length > 0 || !/^"|\d.*\d.*\d/.test(literal) ? nearby : all;
  return first !== undefined && second === undefined ? first + 1 : undefined;
}

/** Whether a line that holds a constant can be taken to be in the method of the line that uses it. */
export function isInSameMethod(lines: string[], line: number, use: number): boolean {
  const isDeclaration = /\b(static final|final static|const val)\b/.test(lines[line - 1] ?? '');
  return (
    line === use || (!isDeclaration && line >= use - REACH.before && line <= use + REACH.after)
  );
}
