import type { Finding, Severity } from '../base/findings.js';
import type { CheckReport, CheckResult, VerifyResult } from '../base/results.js';
import { plural, printable } from '../base/words.js';
import { abridge, diffsOf, type Group, groupFindings } from './groups.js';
import {
  describeAppVersion,
  describeRun,
  explainVerdict,
  type Fact,
  factsOf,
  isAlone,
  pinFact,
  VERDICT_TITLES,
} from './wording.js';

const FINDINGS_IN_A_GROUP = 4;
const MOST_DIFFS = 6;
const LINES_IN_A_DIFF = 24;
const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const SEVERITY_COLORS: Record<Severity, Color> = {
  error: 'red',
  warning: 'yellow',
  notice: 'cyan',
};
const DIFF_COLORS: Record<string, Color> = { '-': 'red', '+': 'green', '@': 'cyan' };

type Color = keyof typeof COLORS;

export interface Terminal {
  color: boolean;
  /** Where to wrap prose. Without it, a finding stays on one line, for grep. */
  width?: number;
}

export function paint({ color }: Terminal, name: Color | undefined, text: string): string {
  return color && name ? `\x1b[${COLORS[name]}m${text}\x1b[0m` : text;
}

/** Wraps between words, and never inside `code`, which is there to be pasted. */
export function wrap(text: string, indent: string, width = Infinity): string[] {
  const lines = [''];
  for (const [word] of text.matchAll(/(?:`[^`]*`|\S)+/g)) {
    const line = lines.pop() ?? '';
    if (line !== '' && indent.length + line.length + 1 + word.length > width)
      lines.push(line, word);
    else lines.push(line === '' ? word : `${line} ${word}`);
  }
  return lines.map((line) => indent + line);
}

export function factLines(facts: Fact[], terminal: Terminal): string[] {
  const width = Math.max(0, ...facts.map(({ label }) => label.length)) + 2;
  const indent = ' '.repeat(2 + width);
  return facts.flatMap(({ label, text, digest }) => {
    const [first = '', ...rest] = terminal.width
      ? wrap(printable(text), indent, terminal.width)
      : [printable(text)];
    return [
      `  ${paint(terminal, 'dim', label.padEnd(width))}${first.trimStart()}`,
      ...rest,
      ...(digest ? [indent + digest] : []),
    ];
  });
}

function groupLines(group: Group, terminal: Terminal): string[] {
  const { shown, rest } = abridge(group, FINDINGS_IN_A_GROUP);
  const prose = (text: string, indent: string): string[] =>
    terminal.width ? wrap(printable(text), indent, terminal.width) : [indent + printable(text)];
  const severity = paint(terminal, SEVERITY_COLORS[group.severity], group.severity);
  return [
    '',
    `${severity}: ${paint(terminal, 'bold', group.title)} [${group.code}]`,
    ...shown.flatMap(({ entry, message }) =>
      entry === undefined
        ? prose(message, '  ')
        : [`  ${printable(entry)}`, ...prose(message, '    ')],
    ),
    ...(rest ? prose(rest, '  ') : []),
    ...group.fixes.flatMap((fix) => prose(`Fix: ${fix}`, '  ')),
  ];
}

function diffLines({ entry, code, diff = [] }: Finding, terminal: Terminal): string[] {
  const hidden = diff.length - LINES_IN_A_DIFF;
  return [
    '',
    paint(terminal, 'bold', `diff ${printable(entry ?? code)} (- reference, + build)`),
    ...diff
      .slice(0, LINES_IN_A_DIFF)
      .map((line) => `  ${paint(terminal, DIFF_COLORS[line.charAt(0)], printable(line))}`),
    ...(hidden > 0 ? [`  … ${plural(hidden, 'more line')} in the HTML and JSON reports`] : []),
  ];
}

/** The causes, then their diffs. */
export function findingLines(findings: Finding[], terminal: Terminal): string[] {
  const groups = groupFindings(findings);
  const diffs = diffsOf(
    groups.filter(({ isSymptom }) => !isSymptom),
    MOST_DIFFS,
  );
  return [
    ...groups.flatMap((group) => groupLines(group, terminal)),
    ...diffs.flatMap((finding) => diffLines(finding, terminal)),
  ];
}

function headline(holds: boolean, text: string, terminal: Terminal): string {
  return paint(terminal, 'bold', paint(terminal, holds ? 'green' : 'red', text));
}

export function checkText(result: CheckResult, terminal: Terminal): string {
  const { verdict, passed } = result;
  const title =
    verdict === 'different'
      ? `Different: ${VERDICT_TITLES[verdict].toLowerCase()}`
      : VERDICT_TITLES[verdict];
  const facts = ['', ...factLines(factsOf(result), terminal)];
  const findings = findingLines(result.findings, terminal);
  return [
    headline(passed, `${passed ? 'PASS' : 'FAIL'}  ${title}`, terminal),
    ...wrap(explainVerdict(result), '', terminal.width),
    // On a failure the cause is what a reader came for.
    ...(passed ? [...facts, ...findings] : [...findings, ...facts]),
  ].join('\n');
}

/** A lone result by itself. Several have a line each, and then their details, failures first. */
export function reportText(report: CheckReport, terminal: Terminal): string {
  const { results, findings, passed } = report;
  const general = findingLines(findings, terminal);
  const details = results
    .toSorted((a, b) => Number(a.passed) - Number(b.passed))
    .map((result) => checkText(result, terminal));
  if (isAlone(report)) return [...details, ...general].join('\n');
  const width = Math.max(...results.map(({ verdict }) => verdict.length));
  return [
    headline(passed, `${passed ? 'PASS' : 'FAIL'}  ${describeRun(report)}`, terminal),
    ...results.map(
      (result) =>
        `  ${paint(terminal, result.passed ? 'green' : 'red', result.verdict.padEnd(width))}  ${printable(result.build.path)}`,
    ),
    ...general,
    ...details.map((text) => `\n${text}`),
  ].join('\n');
}

export function verifyHeadline({ verified, path }: VerifyResult, terminal: Terminal): string {
  return `${headline(verified, verified ? 'Verified' : 'Does not verify', terminal)}: ${printable(path)}`;
}

export function verifyText(result: VerifyResult, terminal: Terminal): string {
  const { app, schemes, signers } = result;
  const facts = [
    ...(app ? [{ label: 'App', text: describeAppVersion(app) }] : []),
    ...(schemes.length > 0 ? [{ label: 'Schemes', text: schemes.join(', ') }] : []),
    ...signers.map(({ subject, sha256 }) => ({ label: 'Signer', text: subject, digest: sha256 })),
    ...(signers.length > 0 ? [pinFact(result)] : []),
  ];
  return [
    verifyHeadline(result, terminal),
    ...factLines(facts, terminal),
    ...findingLines(result.findings, terminal),
  ].join('\n');
}
