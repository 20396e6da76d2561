/**
 * Draws blocks as the HTML that the page and the job summary share. Each piece is one line, so that
 * in Markdown it stays one HTML block, inside which no Markdown syntax has any effect.
 */
import type { Evidence, Location } from '../base/findings.js';
import { SIDES, type Sides } from '../base/sides.js';
import { capitalised, printable, shorten } from '../base/words.js';
import type { Block, Fact, Item } from './blocks.js';
import type { View } from './view.js';
import { describeAppVersion, describeLocation, excerptOf } from './wording.js';

const LONGEST_TEXT = 2000;
export const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

export type DiffBlock = Extract<Block, { kind: 'diff' }>;

export function escape(text: string): string {
  return printable(shorten(text, LONGEST_TEXT)).replace(
    /[&<>"|[\]`]/g,
    (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`,
  );
}

export function code(text: string): string {
  return `<code>${escape(text)}</code>`;
}

/** Prose in which backticks mark code. */
export function prose(text: string): string {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? code(part) : escape(part)))
    .join('');
}

function factsTable(facts: Fact[]): string {
  const rows = facts.map(
    ({ label, text, digest }) =>
      `<tr><th align="left">${escape(label)}</th><td>${prose(text)}${digest ? `<br>${code(digest)}` : ''}</td></tr>`,
  );
  return `<table class="facts">${rows.join('')}</table>`;
}

function place(location: Location): string {
  const lines = excerptOf(location).map(({ number, text, isMeant }) => {
    const line = escape(`${isMeant ? '>' : ' '} ${number}  ${text}`);
    return isMeant ? `<strong>${line}</strong>` : line;
  });
  const source = lines.length > 0 ? `<pre class="source">${lines.join('<br>')}</pre>` : '';
  return `<p class="place">→ ${code(describeLocation(location))}</p>${source}`;
}

const inPlace = (where?: string): string => (where ? ` (in ${code(where)})` : '');

function listItem({ label, value, where }: Item): string {
  const parts = [prose(label), value === undefined ? '' : code(value || '""')];
  return `<li>${parts.filter(Boolean).join(': ')}${inPlace(where)}</li>`;
}

/** A narrow page shows each cell's `data-side` in place of the table's head. */
function changesTable(columns: Sides<string>, rows: Evidence[]): string {
  const heads = SIDES.map((side) => `<th align="left">${capitalised(columns[side])}</th>`);
  const body = rows.map((row) => {
    const cells = SIDES.map(
      (side) => `<td data-side="${capitalised(columns[side])}">${code(row[side] || '""')}</td>`,
    );
    return `<tr><td>${prose(row.label)}${inPlace(row.where)}</td>${cells.join('')}</tr>`;
  });
  return `<table class="changes"><thead><tr><th></th>${heads.join('')}</tr></thead><tbody>${body.join('')}</tbody></table>`;
}

/** All but a diff, which the page and the summary draw differently. */
export function blockHtml(block: Exclude<Block, DiffBlock>): string {
  switch (block.kind) {
    case 'prose':
      return `<p>${block.subject ? `<strong>${escape(block.subject)}:</strong> ` : ''}${prose(block.text)}</p>`;
    case 'fix':
      return `<p class="fix"><strong>Fix:</strong> ${prose(block.text)}</p>`;
    case 'cut':
      return `<p class="cut"><em>${prose(block.text)}</em></p>`;
    case 'place':
      return place(block.location);
    case 'list':
      return `${block.heading ? `<p>${block.heading}</p>` : ''}<ul>${block.items.map(listItem).join('')}</ul>`;
    case 'changes':
      return changesTable(block.columns, block.rows);
    case 'commands':
      return `<pre>${block.lines.map(escape).join('<br>')}</pre>`;
    case 'facts':
      return factsTable(block.facts);
  }
}

/** What the result means, and among several APKs a row for each. */
export function openingHtml(view: View, mark: (passed: boolean) => string): string {
  const { meaning, cards, apks, isAlone } = view;
  const lead = meaning ? `<p class="lead">${prose(meaning)}</p>` : '';
  if (isAlone || cards.length === 0) return lead;
  const heads = ['Result', 'File', 'App'].map((head) => `<th align="left">${head}</th>`);
  const rows = cards.map(({ app, status, passed }, index) => {
    const cells = [
      `${mark(passed)} ${status}`,
      code(apks[index] ?? ''),
      escape(app ? describeAppVersion(app) : ''),
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  });
  return `${lead}<table class="apks"><thead><tr>${heads.join('')}</tr></thead><tbody>${rows.join('')}</tbody></table>`;
}

export function closingHtml({ conclusion, nextStep }: View): string {
  return `<p><strong>${escape(conclusion)}</strong>${nextStep ? `<br>Next: ${prose(nextStep)}` : ''}</p>`;
}
