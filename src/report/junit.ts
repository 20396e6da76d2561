import { fails, type Finding } from '../base/findings.js';
import type { CheckReport } from '../base/results.js';
import { printable, shorten } from '../base/words.js';
import { groupFindings } from './groups.js';
import { cardText, findingLines } from './text.js';
import { type Report, viewOf } from './view.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

interface TestCase {
  /** The app, or what else the case belongs to. */
  group: string;
  name: string;
  passed: boolean;
  findings: Finding[];
  /** What the terminal would show. */
  text: string;
}

function xml(text: string): string {
  return text
    .split('\n')
    .map(printable)
    .join('\n')
    .replace(/[&<>"\ufffe\uffff]/g, (char) => ENTITIES[char] ?? '\ufffd');
}

function caseXml({ group, name, passed, findings, text }: TestCase): string {
  const [first] = groupFindings(findings);
  const message = shorten(printable(`${first?.title}: ${first?.findings[0]?.message}`), 1000);
  const body = passed
    ? `<system-out>${xml(text)}</system-out>`
    : `<failure type="${first?.code ?? ''}" message="${first ? xml(message) : ''}">${xml(text)}</failure>`;
  return `    <testcase classname="${xml(printable(group))}" name="${xml(printable(name))}">\n      ${body}\n    </testcase>\n`;
}

/** A case for each APK, and one for the findings that belong to none. */
function junitXml(
  suite: string,
  apks: TestCase[],
  { findings, passed }: Pick<CheckReport, 'findings' | 'passed'>,
): string {
  const cases = [...apks];
  if (findings.length > 0) {
    const isBlameless = passed || (!fails(findings) && apks.some((apk) => !apk.passed));
    const text = findingLines(findings, { color: false }).join('\n').trim();
    cases.push({ group: suite, name: 'The run as a whole', passed: isBlameless, findings, text });
  }
  const counts = `name="${suite}" tests="${cases.length}" failures="${cases.filter((item) => !item.passed).length}" errors="0"`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite ${counts}>\n${cases.map(caseXml).join('')}  </testsuite>\n</testsuites>\n`;
}

export function reportJunit(report: Report): string {
  const cases = viewOf(report).cards.map((card) => ({
    group: card.app?.package || 'apkgraft',
    name: card.path,
    passed: card.passed,
    findings: card.findings,
    text: cardText(card, { color: false }),
  }));
  return junitXml(`apkgraft ${'verdict' in report ? 'check' : 'preflight'}`, cases, report);
}
