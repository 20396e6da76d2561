import { capitalised } from '../base/words.js';
import { code, type DiffBlock, escape } from './markup.js';

/** Marks the part of a line in which it differs from the line beside it. */
function changedCell(
  kind: 'removed' | 'added',
  line: string | undefined,
  other: string | undefined,
): string {
  if (line === undefined) return '<td class="absent"></td>';
  if (other === undefined) return `<td class="${kind}">${escape(line)}</td>`;
  const [own, theirs] = [[...line], [...other]];
  let [start, tail] = [0, 0];
  while (start < own.length && own[start] === theirs[start]) start++;
  while (
    start + tail < Math.min(own.length, theirs.length) &&
    own.at(-1 - tail) === theirs.at(-1 - tail)
  )
    tail++;
  const part = (from: number, to?: number): string => escape(own.slice(from, to).join(''));
  return `<td class="${kind}">${part(0, start)}<mark>${part(start, own.length - tail)}</mark>${part(own.length - tail)}</td>`;
}

/** A diff as a table, with the reference on the left. On a narrow page, its style stacks the columns. */
export function sideBySide({ name, columns, lines }: DiffBlock): string {
  const rows: string[] = [];
  let [removed, added]: [string[], string[]] = [[], []];
  const flush = (): void => {
    for (let row = 0; row < Math.max(removed.length, added.length); row++) {
      rows.push(
        changedCell('removed', removed[row], added[row]) +
          changedCell('added', added[row], removed[row]),
      );
    }
    [removed, added] = [[], []];
  };
  for (const line of lines) {
    const [mark, text] = [line[0], line.slice(1)];
    if (mark !== '+' && (mark !== '-' || added.length > 0)) flush();
    if (mark === '-') removed.push(text);
    else if (mark === '+') added.push(text);
    else
      rows.push(
        mark === '@'
          ? `<td colspan="2" class="heading">${escape(text.trim())}</td>`
          : `<td class="context">${escape(text)}</td>`.repeat(2),
      );
  }
  flush();
  return `<p>Diff of ${code(name)}:</p><table class="diff"><tr><th class="removed">${capitalised(columns.reference)}</th><th class="added">${capitalised(columns.build)}</th></tr>${rows.map((row) => `<tr>${row}</tr>`).join('\n')}</table>`;
}
