import { basename } from 'node:path';
import type { Finding, Severity } from '../base/findings.js';
import { printable } from '../base/words.js';
import { diffsOf, type Group, groupFindings } from './groups.js';
import { code, escape, factsTable, groupBody, leadOf, overviewTable, panelBody } from './markup.js';
import { type Card, failuresFirst, type Panel, type Report, viewOf } from './view.js';
import { describeAppVersion } from './wording.js';

/** The runner drops a summary over 1 MiB. */
const LARGEST_SUMMARY = 900_000;
const FINDINGS_IN_A_GROUP = 5;
const MOST_DIFFS = 12;
const ICONS: Record<Severity, string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

function iconOf(passed: boolean): string {
  return passed ? '✅' : ICONS.error;
}

function groupBlock(group: Group): string {
  const title = `${group.title} ${code(group.code)}`;
  const body = groupBody(group, FINDINGS_IN_A_GROUP);
  return group.isSymptom
    ? `<details><summary>${title}</summary>${body}</details>`
    : `<h4>${ICONS[group.severity]} ${title}</h4>${body}`;
}

function diffBlock({ entry, code: findingCode, diff = [] }: Finding): string {
  const text = diff.map((line) => printable(line).replace(/^@ (.*)/, '@@ $1 @@')).join('\n');
  const fence = '`'.repeat(
    Math.max(3, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)),
  );
  return `<details><summary>Diff of ${code(entry ?? findingCode)} (− reference, + build)</summary>\n\n${fence}diff\n${text}\n${fence}\n\n</details>`;
}

function cardBlocks(card: Card, isAlone: boolean): string[] {
  const groups = groupFindings(card.findings);
  const app = card.app ? ` · ${escape(describeAppVersion(card.app))}` : '';
  const panelBlock = (panel: Panel): string => `<h4>${panel.title}</h4>${panelBody(panel)}`;
  const table = factsTable(card.facts);
  return [
    isAlone
      ? `<h2>${iconOf(card.passed)} ${card.title}${app}</h2>`
      : `<h3>${iconOf(card.passed)} ${escape(basename(card.path))}: ${card.title}</h3>`,
    `<p>${leadOf(card)}</p>`,
    ...card.above.map(panelBlock),
    // On a failure the cause is what a reader came for.
    ...(card.passed ? [table] : []),
    ...groups.map(groupBlock),
    ...diffsOf(groups, MOST_DIFFS).map(diffBlock),
    ...card.below.map(panelBlock),
    ...(card.passed ? [] : [table]),
  ];
}

/** The job summary. */
export function summaryMarkdown(report: Report, artifactUrl?: string): string {
  const { passed, title, cards, findings, isAlone } = viewOf(report);
  const general = groupFindings(findings).map(groupBlock);
  const details = failuresFirst(cards).flatMap((card) => cardBlocks(card, isAlone));
  const blocks = isAlone
    ? [...details, ...general]
    : [`<h2>${iconOf(passed)} ${title}</h2>`, overviewTable(cards, iconOf), ...general, ...details];
  let size = 0;
  const fitting = blocks.filter(
    (block) => (size += Buffer.byteLength(block) + 2) <= LARGEST_SUMMARY,
  );
  if (fitting.length < blocks.length) fitting.push('<p>The rest is in the JSON report.</p>');
  if (artifactUrl)
    fitting.push(
      `<p>The full reports are in <a href="${escape(artifactUrl)}">this run's artifact</a>.</p>`,
    );
  return `${fitting.join('\n\n')}\n`;
}
