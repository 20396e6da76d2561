/** The report as JUnit XML: a test case for each APK, and one for the findings that belong to none. */
import { fails, type Finding } from '../base/findings.js';
import { printable, shorten } from '../base/words.js';
import { causesOf } from './causes.js';
import { ENTITIES } from './markup.js';
import { findingLines, reportText } from './text.js';
import { type Report, viewOf } from './view.js';
import type { Front } from './wording.js';

const PLAIN = { color: false };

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
  const [first] = causesOf(findings);
  const message = first ? `${first.title}: ${first.sightings[0]?.finding.message}` : '';
  const body = passed
    ? `<system-out>${xml(text)}</system-out>`
    : `<failure type="${first?.code ?? ''}" message="${xml(shorten(printable(message), 1000))}">${xml(text)}</failure>`;
  return `    <testcase classname="${xml(printable(group))}" name="${xml(printable(name))}">\n      ${body}\n    </testcase>\n`;
}

/** A report for each result, as if it had been the only one. */
function oneByOne(report: Report): Report[] {
  const alone = { ...report, findings: [] };
  return 'verdict' in report
    ? report.results.map((one) => ({
        ...alone,
        passed: one.passed,
        verdict: one.verdict,
        results: [one],
      }))
    : report.results.map((one) => ({ ...alone, passed: one.passed, results: [one] }));
}

export function reportJunit(report: Report, front?: Front): string {
  const suite = `apkgraft ${'verdict' in report ? 'check' : 'preflight'}`;
  const texts = oneByOne(report).map((one) => reportText(viewOf(one, front), PLAIN));
  const cases: TestCase[] = viewOf(report, front).cards.map((card, index) => ({
    group: card.app?.package || 'apkgraft',
    name: card.path,
    passed: card.passed,
    findings: card.findings,
    text: texts[index] ?? '',
  }));
  const { findings } = report;
  if (findings.length > 0) {
    const passed = report.passed || (!fails(findings) && cases.some((apk) => !apk.passed));
    const text = findingLines(findings, PLAIN).join('\n').trim();
    cases.push({ group: suite, name: 'The run as a whole', passed, findings, text });
  }
  const counts = `name="${suite}" tests="${cases.length}" failures="${cases.filter((item) => !item.passed).length}" errors="0"`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite ${counts}>\n${cases.map(caseXml).join('')}  </testsuite>\n</testsuites>\n`;
}
