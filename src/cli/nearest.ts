/** Levenshtein's distance: the fewest letters to add, drop or change. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const [index, letter] of [...from].entries()) {
    const next = [index + 1];
    for (let column = 0; column < to.length; column++) {
      const changed = (row[column] ?? 0) + (letter === to[column] ? 0 : 1);
      next.push(Math.min(changed, (row[column + 1] ?? 0) + 1, (next[column] ?? 0) + 1));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}

const LONGEST_WORD = 60;

/** The name that was most likely meant. One that holds what was typed comes first. */
export function nearest(typed: string, names: string[]): string | undefined {
  const word = typed.toLowerCase().slice(0, LONGEST_WORD);
  const holding = names.filter((name) => name.includes(word));
  return (holding.length > 0 ? holding : names).toSorted(
    (a, b) => distance(word, a) - distance(word, b),
  )[0];
}
