import { basename } from 'node:path';
import type { Finding } from '../base/findings.js';
import type { ByteMap, RegionKind } from '../base/regions.js';
import { formatBytes, formatCount } from '../base/words.js';
import { diffsOf, groupFindings } from './groups.js';
import { STYLE } from './html-style.js';
import { code, escape, factsTable, groupBody, leadOf, overviewTable, panelBody } from './markup.js';
import { sideBySide } from './side-by-side.js';
import { type Card, type Panel, type Report, type View, viewOf } from './view.js';
import { describeAppVersion, titleOf } from './wording.js';

const FINDINGS_IN_A_GROUP = 20;
const MOST_DIFFS = 100;
const OPEN_DIFFS = 8;
const LEGEND: Record<RegionKind | 'padding', string> = {
  differs: 'Differs',
  packaging: 'Packaged differently',
  same: 'Other entries',
  signature: 'Signature',
  structure: 'ZIP directory',
  padding: 'Padding',
};

function mapSection(maps: ByteMap[]): string {
  if (maps.length === 0) return '';
  const largest = Math.max(...maps.map(({ size }) => size));
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(3)}%`;
  const tracks = maps.map(({ side, size, regions }) => {
    const marks = regions.map(({ kind, label, start, end }) => {
      const title = escape(`${label}: ${formatBytes(end - start)} at offset ${formatCount(start)}`);
      return `<i class="${kind}" style="left:${percent(start, size)};width:${percent(end - start, size)}" title="${title}"></i>`;
    });
    return `<div class="track">${side}, ${formatBytes(size)}<div class="bar" role="img" aria-label="The bytes of the ${side.toLowerCase()}" style="width:${percent(size, largest)}">${marks.join('')}</div></div>`;
  });
  const legend = Object.entries(LEGEND).map(
    ([kind, label]) => `<span><i class="${kind}"></i>${label}</span>`,
  );
  return `<h2>Where the bytes lie</h2>${tracks.join('\n')}<div class="legend">${legend.join(' ')}</div>`;
}

function causesSection(findings: Finding[]): string {
  const causes = groupFindings(findings).map(
    (group) =>
      `<section class="cause ${group.isSymptom ? 'symptom' : group.severity}"><h3>${group.title} ${code(group.code)}</h3>${groupBody(group, FINDINGS_IN_A_GROUP)}</section>`,
  );
  return causes.length > 0 ? `<h2>Findings</h2>${causes.join('\n')}` : '';
}

function diffsSection(findings: Finding[]): string {
  const diffs = diffsOf(groupFindings(findings), MOST_DIFFS).map((finding, index) => {
    const { entry, diff = [], symptomOf } = finding;
    const summary = [entry && code(entry), titleOf(finding)].filter(Boolean).join(' · ');
    return `<details${index < OPEN_DIFFS && !symptomOf ? ' open' : ''}><summary>${summary}</summary>${sideBySide(diff)}</details>`;
  });
  return diffs.length > 0 ? `<h2>Differences</h2>${diffs.join('\n')}` : '';
}

const markOf = (passed: boolean): string => (passed ? '✓' : '✗');

function heading({ passed, title }: Card | View): string {
  return `<h1 class="${passed ? 'passed' : 'failed'}">${markOf(passed)} ${title}</h1>`;
}

function article(card: Card, maps: ByteMap[]): string {
  const subject = card.app ? describeAppVersion(card.app) : basename(card.path);
  const panels = (list: Panel[]): string =>
    list.map((panel) => `<h2>${panel.title}</h2>${panelBody(panel)}`).join('\n');
  return `<article>
${heading(card)}
<p class="lead">${escape(subject)}. ${leadOf(card)}</p>
${panels(card.above)}
${causesSection(card.findings)}
${mapSection(maps)}
${diffsSection(card.findings)}
${panels(card.below)}
<h2>What was checked</h2>${factsTable(card.facts)}
</article>`;
}

/** One self-contained page, which runs no script and loads nothing. `maps` goes with the results by index. */
export function reportHtml(report: Report, maps: ByteMap[][] = []): string {
  const view = viewOf(report);
  const { cards, isAlone } = view;
  const general = causesSection(view.findings);
  const articles = [
    ...(isAlone
      ? []
      : [`<article>${heading(view)}${overviewTable(cards, markOf)}${general}</article>`]),
    ...cards.map((card, index) => article(card, maps[index] ?? [])),
    ...(isAlone && general ? [`<article>${general}</article>`] : []),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>apkgraft: ${(isAlone ? cards[0] : view)?.title}</title>
<style>${STYLE}</style>
</head>
<body>
${articles.join('\n')}
</body>
</html>
`;
}
