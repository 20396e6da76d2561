/** Draws blocks as lines for a terminal or a log. */
import type { Evidence, Location, Severity } from '../base/findings.js';
import { both, SIDES, type Sides } from '../base/sides.js';
import { printable } from '../base/words.js';
import type { Block, Fact, Item, Section } from './blocks.js';
import { describeLocation, excerptOf } from './wording.js';

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const SEVERITY_COLORS: Record<Severity, Color> = {
  error: 'red',
  warning: 'yellow',
  notice: 'cyan',
};
const DIFF_COLORS: Record<string, Color> = { '-': 'red', '+': 'green', '@': 'cyan' };
/** Where the width is not known, a wider table is written as a list. */
const WIDEST_TABLE = 100;

type Color = keyof typeof COLORS;

export interface Terminal {
  color: boolean;
  /** Where to wrap prose. Without it, a sentence stays on one line, for grep. */
  width?: number;
}

export function paint({ color }: Terminal, name: Color | undefined, text: string): string {
  return color && name ? `\x1b[${COLORS[name]}m${text}\x1b[0m` : text;
}

/**
 * Wraps between words, and never inside `code`, which is there to be pasted.
 *
 * @param lead starts the first line. The others are indented as far.
 */
export function wrap(text: string, lead: string, width = Infinity): string[] {
  const lines: string[] = [];
  let line = '';
  for (const [spaced] of text.matchAll(/\s*(?:`[^`]*`|\S)+/g)) {
    if (line !== '' && lead.length + line.length + spaced.length > width) {
      lines.push(line);
      line = '';
    }
    line += line === '' ? spaced.trimStart() : spaced;
  }
  return [...lines, line].map((own, index) => (index === 0 ? lead : ' '.repeat(lead.length)) + own);
}

/** Wraps someone else's text, and colours what leads it. */
export function proseLines(
  text: string,
  lead: string,
  terminal: Terminal,
  color?: Color,
): string[] {
  const [first = '', ...rest] = wrap(printable(text).trimEnd(), lead, terminal.width);
  return [paint(terminal, color, lead) + first.slice(lead.length), ...rest];
}

export function factLines(facts: Fact[], terminal: Terminal): string[] {
  const width = Math.max(0, ...facts.map(({ label }) => label.length)) + 2;
  return facts.flatMap(({ label, text, digest }) => [
    ...proseLines(text, `  ${label.padEnd(width)}`, terminal, 'dim'),
    ...(digest ? [' '.repeat(2 + width) + digest] : []),
  ]);
}

function placeLines(location: Location, terminal: Terminal): string[] {
  return [
    ...proseLines(describeLocation(location), '  --> ', terminal, 'cyan'),
    ...excerptOf(location).map(({ number, text, isMeant }) => {
      const margin = paint(terminal, 'cyan', `    ${isMeant ? '>' : ' '} ${number} |`);
      return `${margin} ${paint(terminal, isMeant ? 'bold' : 'dim', printable(text))}`.trimEnd();
    }),
  ];
}

const inPlace = (where?: string): string => (where ? ` (in ${where})` : '');
const shownValue = (value = ''): string => (value === '' ? '""' : printable(value));

function itemLines({ label, value, where }: Item, terminal: Terminal): string[] {
  const between = value?.startsWith('(') ? ' ' : ': ';
  const text = [label, value === undefined ? '' : shownValue(value)].filter(Boolean).join(between);
  const [first = '', ...rest] = proseLines(text + inPlace(where), '      ', terminal);
  return [first.slice(2), ...rest];
}

/** A table if it fits, and otherwise a line for each side. */
function changeLines(columns: Sides<string>, rows: Evidence[], terminal: Terminal): string[] {
  const table = rows.map((row) => ({
    label: printable(row.label + inPlace(row.where)),
    ...both({ reference: row.reference, build: row.build }, (value) => shownValue(value)),
  }));
  const withHead = [{ label: '', ...columns }, ...table];
  const widthOf = (column: keyof (typeof table)[number]): number =>
    withHead.reduce((widest, row) => Math.max(widest, row[column].length), 0);
  const [labelWidth, referenceWidth] = [widthOf('label'), widthOf('reference')];
  const lines = withHead.map(
    ({ label, reference, build }) =>
      `    ${label.padEnd(labelWidth)}   ${reference.padEnd(referenceWidth)}   ${build}`,
  );
  if (lines.every(({ length }) => length <= (terminal.width ?? WIDEST_TABLE)))
    return lines.map((line, index) => (index === 0 ? paint(terminal, 'dim', line) : line));
  const nameWidth = Math.max(columns.reference.length, columns.build.length) + 2;
  return table.flatMap((row) => [
    ...proseLines(row.label, '    ', terminal),
    ...SIDES.flatMap((side) =>
      proseLines(row[side], `      ${`${columns[side]}:`.padEnd(nameWidth)}`, terminal, 'dim'),
    ),
  ]);
}

function blockLines(block: Block, terminal: Terminal): string[] {
  switch (block.kind) {
    case 'prose':
      return proseLines([block.subject ?? [], block.text].flat().join(': '), '  ', terminal);
    case 'fix':
      return proseLines(block.text, '  Fix: ', terminal, 'bold');
    case 'cut':
      return proseLines(block.text, '    ', terminal).map((line) => paint(terminal, 'dim', line));
    case 'place':
      return placeLines(block.location, terminal);
    case 'list':
      return [
        ...(block.heading ? [`  ${block.heading}`] : []),
        ...block.items.flatMap((item) => itemLines(item, terminal)),
      ];
    case 'changes':
      return changeLines(block.columns, block.rows, terminal);
    case 'diff': {
      const { name, columns, lines } = block;
      const legend = `Diff of ${name} (- ${columns.reference}, + ${columns.build}):`;
      return [
        ...proseLines(legend, '  ', terminal),
        ...lines.map((line) => {
          const marked = printable(`${line.charAt(0)} ${line.slice(line[0] === '@' ? 2 : 1)}`);
          return `    ${paint(terminal, DIFF_COLORS[line.charAt(0)], marked)}`;
        }),
      ];
    }
    case 'commands':
      return block.lines.map((line) => `    ${printable(line)}`);
    case 'facts':
      return factLines(block.facts, terminal);
  }
}

/** Whether a block belongs so closely to the one before it that no empty line parts them. */
function isAttached(block: Block, before: Block | undefined): boolean {
  if (!before || block.kind === 'cut' || block.kind === 'commands') return true;
  if (block.kind === 'list') return block.heading === undefined;
  if (block.kind === 'place') return before.kind === 'place';
  if (block.kind === 'prose') return before.kind === 'prose' && block.subject === undefined;
  return before.kind === 'prose' && block.kind === 'fix';
}

export function blocksLines(blocks: Block[], terminal: Terminal): string[] {
  return blocks.flatMap((block, index) => [
    ...(isAttached(block, blocks[index - 1]) ? [] : ['']),
    ...blockLines(block, terminal),
  ]);
}

/** Starts with an empty line. A section with a code and no severity is a symptom. */
export function sectionLines(section: Section, terminal: Terminal): string[] {
  const { title, code, severity, blocks } = section;
  const label = code === undefined ? '' : `${severity ?? 'symptom'}[${code}]: `;
  const heading = wrap(printable(title), label, terminal.width).map((line, index) => {
    const lead = index === 0 ? paint(terminal, severity && SEVERITY_COLORS[severity], label) : '';
    return lead + paint(terminal, 'bold', line.slice(index === 0 ? label.length : 0));
  });
  return ['', ...heading, ...blocksLines(blocks, terminal)];
}
