import { basename } from 'node:path';
import type { Finding } from '../base/findings.js';
import type { ByteMap, RegionKind } from '../base/regions.js';
import type { CheckReport, CheckResult } from '../base/results.js';
import { formatBytes, formatCount } from '../base/words.js';
import { diffsOf, groupFindings } from './groups.js';
import { STYLE } from './html-style.js';
import { code, escape, factsTable, groupBody, prose } from './markup.js';
import { sideBySide } from './side-by-side.js';
import { describeAppVersion, explainVerdict, factsOf, titleOf, VERDICT_TITLES } from './wording.js';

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

function article(result: CheckResult, maps: ByteMap[]): string {
  const subject = result.app ? describeAppVersion(result.app) : basename(result.build.path);
  return `<article>
<h1 class="${result.passed ? 'passed' : 'failed'}">${result.passed ? '✓' : '✗'} ${VERDICT_TITLES[result.verdict]}</h1>
<p class="lead">${escape(subject)}. Verdict: ${code(result.verdict)}. ${prose(explainVerdict(result))}</p>
${causesSection(result.findings)}
${mapSection(maps)}
${diffsSection(result.findings)}
<h2>What was checked</h2>${factsTable(factsOf(result))}
</article>`;
}

/** One self-contained page, which runs no script and loads nothing. `maps` goes with the results by index. */
export function reportHtml({ results, findings, verdict }: CheckReport, maps: ByteMap[][]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>apkgraft: ${VERDICT_TITLES[verdict]}</title>
<style>${STYLE}</style>
</head>
<body>
${results.map((result, index) => article(result, maps[index] ?? [])).join('\n')}
${findings.length > 0 ? `<article>${causesSection(findings)}</article>` : ''}
</body>
</html>
`;
}
