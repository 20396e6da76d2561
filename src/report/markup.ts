import { basename } from 'node:path';
import type { Finding } from '../base/findings.js';
import { printable, shorten } from '../base/words.js';
import { abridge, type Group } from './groups.js';
import type { Card, Panel } from './view.js';
import { describeAppVersion, type Fact, titleOf } from './wording.js';

/**
 * HTML that the page and the job summary share. Each piece is one line, so that in Markdown it
 * stays one HTML block, inside which no Markdown syntax has any effect.
 */

const LONGEST_TEXT = 2000;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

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

export function factsTable(facts: Fact[]): string {
  const rows = facts.map(
    ({ label, text, digest }) =>
      `<tr><th align="left">${label}</th><td>${escape(text)}${digest ? `<br>${code(digest)}` : ''}</td></tr>`,
  );
  return `<table>${rows.join('')}</table>`;
}

function findingItem({ entry, message }: Finding): string {
  return `<li>${entry === undefined ? '' : `${code(entry)}<br>`}${prose(message)}</li>`;
}

export function groupBody(group: Group, most: number): string {
  const { shown, rest } = abridge(group, most);
  const items = shown.map(findingItem).join('') + (rest ? `<li>${escape(rest)}</li>` : '');
  return `<ul>${items}</ul>${group.fixes.map((fix) => `<p><strong>Fix:</strong> ${prose(fix)}</p>`).join('')}`;
}

export function panelBody({ facts, parts = [] }: Panel): string {
  const blocks = parts.map((part) =>
    typeof part === 'string'
      ? `<p>${prose(part)}</p>`
      : `<pre>${part.map(escape).join('<br>')}</pre>`,
  );
  return (facts ? factsTable(facts) : '') + blocks.join('');
}

export function leadOf({ verdict, lead }: Card): string {
  return `${verdict ? `Verdict: ${code(verdict)}. ` : ''}${prose(lead)}`;
}

export function overviewTable(cards: Card[], mark: (passed: boolean) => string): string {
  const rows = cards.map(({ path, app, status, passed, findings: [first] }) => {
    const cells = [
      `${mark(passed)} ${status}`,
      code(basename(path)),
      escape(app ? describeAppVersion(app) : ''),
      first ? titleOf(first) : '',
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  });
  const heads = ['Result', 'File', 'App', 'First finding'].map(
    (head) => `<th align="left">${head}</th>`,
  );
  return rows.length > 0 ? `<table><tr>${heads.join('')}</tr>${rows.join('')}</table>` : '';
}
