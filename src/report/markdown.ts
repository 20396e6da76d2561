import { basename } from 'node:path';
import type { Finding, Severity } from '../base/findings.js';
import type { CheckReport, CheckResult } from '../base/results.js';
import { printable } from '../base/words.js';
import { diffsOf, type Group, groupFindings } from './groups.js';
import { code, escape, factsTable, groupBody, prose } from './markup.js';
import {
  describeAppVersion,
  describeRun,
  explainVerdict,
  factsOf,
  isAlone,
  titleOf,
  VERDICT_TITLES,
} from './wording.js';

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

function resultBlocks(result: CheckResult, isOne: boolean): string[] {
  const groups = groupFindings(result.findings);
  const app = result.app ? ` · ${escape(describeAppVersion(result.app))}` : '';
  const heading = `<h3>${iconOf(result.passed)} ${escape(basename(result.build.path))}: ${VERDICT_TITLES[result.verdict]}</h3>`;
  const table = factsTable(factsOf(result));
  return [
    isOne ? `<h2>${iconOf(result.passed)} ${VERDICT_TITLES[result.verdict]}${app}</h2>` : heading,
    `<p>Verdict: ${code(result.verdict)}. ${prose(explainVerdict(result))}</p>`,
    // On a failure the cause is what a reader came for.
    ...(result.passed ? [table] : []),
    ...groups.map(groupBlock),
    ...diffsOf(groups, MOST_DIFFS).map(diffBlock),
    ...(result.passed ? [] : [table]),
  ];
}

function overview(results: CheckResult[]): string {
  const rows = results.map(({ build, app, verdict, passed, findings: [first] }) => {
    const cells = [
      `${iconOf(passed)} ${verdict}`,
      code(basename(build.path)),
      escape(app ? describeAppVersion(app) : ''),
      first ? titleOf(first) : '',
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  });
  return `<table><tr><th>Verdict</th><th>Build</th><th>App</th><th>First finding</th></tr>${rows.join('')}</table>`;
}

/** The job summary. */
export function summaryMarkdown(report: CheckReport, artifactUrl?: string): string {
  const { results, findings, passed } = report;
  const [isOne, title] = [isAlone(report), describeRun(report)];
  const general = groupFindings(findings).map(groupBlock);
  const blocks = isOne
    ? []
    : [
        `<h2>${iconOf(passed)} ${title}</h2>`,
        ...(results.length > 0 ? [overview(results)] : []),
        ...general,
      ];
  const failuresFirst = results.toSorted((a, b) => Number(a.passed) - Number(b.passed));
  blocks.push(
    ...failuresFirst.flatMap((result) => resultBlocks(result, isOne)),
    ...(isOne ? general : []),
  );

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
