/** The job summary. */
import type { Severity } from '../base/findings.js';
import { printable } from '../base/words.js';
import type { Room, Section } from './blocks.js';
import { causeSection } from './cause-section.js';
import {
  blockHtml,
  closingHtml,
  code,
  type DiffBlock,
  escape,
  openingHtml,
  prose,
} from './markup.js';
import { factSections, mendSections, type View } from './view.js';

/** The runner drops a summary over 1 MiB. */
const LARGEST_SUMMARY = 900_000;
const ROOM: Room = {
  statements: 5,
  entries: 8,
  items: 12,
  places: 5,
  diffs: 3,
  diffLines: 36,
  isVerbose: false,
  rest: 'see apkgraft-report.json',
};
const ICONS: Record<Severity, string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

function iconOf(passed: boolean): string {
  return passed ? '✅' : ICONS.error;
}

function diffMarkdown({ name, columns, lines }: DiffBlock): string {
  const text = lines.map((line) => printable(line).replace(/^@ (.*)/, '@@ $1 @@')).join('\n');
  const fence = '`'.repeat(
    Math.max(3, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)),
  );
  return `<p>Diff of ${code(name)} (− ${columns.reference}, + ${columns.build}):</p>\n\n${fence}diff\n${text}\n${fence}`;
}

function bodyOf({ blocks }: Section): string {
  return blocks
    .map((block) => (block.kind === 'diff' ? diffMarkdown(block) : blockHtml(block)))
    .join('\n\n');
}

function sectionMarkdown(section: Section): string {
  const { severity, title, code: findingCode } = section;
  const heading = [severity && ICONS[severity], prose(title), findingCode && code(findingCode)];
  return `<h3>${heading.filter(Boolean).join(' ')}</h3>\n\n${bodyOf(section)}`;
}

function folded(section: Section): string {
  return `<details><summary>${escape(section.title)}</summary>${bodyOf(section)}</details>`;
}

export function summaryMarkdown(view: View, artifactUrl?: string): string {
  const { passed, headline, causes, isAlone } = view;
  const parts = [
    `<h2>${iconOf(passed)} ${escape(headline)}</h2>`,
    openingHtml(view, iconOf),
    ...causes.map((cause) => sectionMarkdown(causeSection(cause, view, ROOM))),
    ...mendSections(view, ROOM).map(sectionMarkdown),
    ...factSections(view).map(passed && isAlone ? sectionMarkdown : folded),
  ];
  let size = 0;
  const fitting = parts.filter((part) => (size += Buffer.byteLength(part) + 2) <= LARGEST_SUMMARY);
  if (fitting.length < parts.length)
    fitting.push(`<p>The summary is full. For the rest, ${ROOM.rest}.</p>`);
  fitting.push(closingHtml(view));
  if (artifactUrl) {
    const files = view.wholeDiff ? 'The reports and the whole diff' : 'The reports';
    fitting.push(
      `<p>${files} are in <a href="${escape(artifactUrl)}">this run's artifact</a>.</p>`,
    );
  }
  return `${fitting.filter(Boolean).join('\n\n')}\n`;
}
