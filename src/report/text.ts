import type { Finding, Severity } from '../base/findings.js';
import type { VerifyResult } from '../base/results.js';
import { plural, printable } from '../base/words.js';
import { abridge, diffsOf, type Group, groupFindings } from './groups.js';
import { type Card, failuresFirst, type Panel, type Report, viewOf } from './view.js';
import { describeAppVersion, type Fact, pinFact } from './wording.js';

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

function panelLines({ title, facts = [], parts = [] }: Panel, terminal: Terminal): string[] {
  return [
    '',
    paint(terminal, 'bold', title),
    ...factLines(facts, terminal),
    ...parts.flatMap((part) =>
      typeof part === 'string'
        ? wrap(printable(part), '  ', terminal.width)
        : part.map((line) => `    ${printable(line)}`),
    ),
  ];
}

export function cardText(card: Card, terminal: Terminal): string {
  const { passed, verdict } = card;
  const title =
    verdict === 'different' && card.status === verdict
      ? `Different: ${card.title.toLowerCase()}`
      : card.title;
  const panels = (list: Panel[]): string[] => list.flatMap((panel) => panelLines(panel, terminal));
  const facts = ['', ...factLines(card.facts, terminal)];
  const findings = [...findingLines(card.findings, terminal), ...panels(card.below)];
  return [
    headline(passed, `${passed ? 'PASS' : 'FAIL'}  ${title}`, terminal),
    ...wrap(card.lead, '', terminal.width),
    ...panels(card.above),
    // On a failure the cause is what a reader came for.
    ...(passed ? [...facts, ...findings] : [...findings, ...facts]),
  ].join('\n');
}

/** A lone result by itself. Several have a line each, and then their details, failures first. */
export function reportText(report: Report, terminal: Terminal): string {
  const { passed, title, cards, findings, isAlone } = viewOf(report);
  const general = findingLines(findings, terminal);
  const details = failuresFirst(cards).map((card) => cardText(card, terminal));
  if (isAlone) return [...details, ...general].join('\n');
  const width = Math.max(...cards.map(({ status }) => status.length));
  return [
    headline(passed, `${passed ? 'PASS' : 'FAIL'}  ${title}`, terminal),
    ...cards.map(
      (card) =>
        `  ${paint(terminal, card.passed ? 'green' : 'red', card.status.padEnd(width))}  ${printable(card.path)}`,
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
