/** Reports for a terminal or a log. */
import type { Finding } from '../base/findings.js';
import type { VerifyResult } from '../base/results.js';
import { plural, printable } from '../base/words.js';
import { type Room, type Section, UNLIMITED } from './blocks.js';
import { causeSection, symptomSections } from './cause-section.js';
import { type Cause, causesOf } from './causes.js';
import { signerFacts } from './facts.js';
import { factLines, paint, proseLines, sectionLines, type Terminal, wrap } from './text-blocks.js';
import { factSections, mendSections, type View } from './view.js';
import { COMMAND_LINE, describeAppVersion } from './wording.js';

/** Enough to recognise a cause, and little enough to read it on one screen. */
export const BRIEF: Room = {
  statements: 3,
  entries: 4,
  items: 8,
  places: 3,
  diffs: 2,
  diffLines: 18,
  isVerbose: false,
  rest: 'pass `--verbose`',
};

const CAUSES_IN_FULL = 10;

function paintVerdict(holds: boolean, text: string, terminal: Terminal): string {
  return paint(terminal, 'bold', paint(terminal, holds ? 'green' : 'red', text));
}

export function sectionsLines(sections: Section[], terminal: Terminal): string[] {
  return sections.flatMap((section) => sectionLines(section, terminal));
}

/** PASS or FAIL, what that means, and among several APKs a line for each. */
export function openingLines(view: View, terminal: Terminal): string[] {
  const { passed, headline, meaning, cards, isAlone } = view;
  const width = Math.max(...cards.map(({ status }) => status.length));
  return [
    ...wrap(printable(headline), passed ? 'PASS  ' : 'FAIL  ', terminal.width).map((line) =>
      paintVerdict(passed, line, terminal),
    ),
    ...(meaning ? proseLines(meaning, '', terminal) : []),
    ...(isAlone ? [] : cards).map(
      (card) =>
        `  ${paint(terminal, card.passed ? 'green' : 'red', card.status.padEnd(width))}  ${printable(card.path)}`,
    ),
  ];
}

function titlesOnly(causes: Cause[], room: Room): Section[] {
  if (causes.length === 0) return [];
  const items = causes.map(({ severity, code, title }) => ({
    label: `${severity}[${code}]: ${title}`,
  }));
  const title = `${plural(causes.length, 'more finding')}; for the details, ${room.rest}`;
  return [{ title, blocks: [{ kind: 'list', items }] }];
}

/** Each cause, and what would make the build match. If the room is verbose, the symptoms too. */
export function causeLines(view: View, room: Room, terminal: Terminal): string[] {
  const most = room.isVerbose ? Infinity : CAUSES_IN_FULL;
  const causes = view.causes
    .slice(0, most)
    .flatMap((cause) => [
      causeSection(cause, view, room),
      ...(room.isVerbose ? symptomSections(cause, view, room) : []),
    ]);
  const rest = titlesOnly(view.causes.slice(most), room);
  return sectionsLines([...causes, ...rest, ...mendSections(view, room)], terminal);
}

/** One line if they fit, and otherwise a line each. */
function moreLines(ways: string[], terminal: Terminal): string[] {
  if (ways.length === 0) return [];
  const lead = 'More: ';
  const together = proseLines(ways.join(' · '), lead, terminal, 'bold');
  if (together.length === 1) return together;
  return ways.flatMap((way, index) =>
    proseLines(way, index === 0 ? lead : ' '.repeat(lead.length), terminal, 'bold'),
  );
}

/**
 * The last lines of a log are the ones that people see.
 *
 * @param more other ways to learn more
 */
export function closingLines(view: View, terminal: Terminal, more: string[] = []): string[] {
  const { passed, conclusion, nextStep, causes, wholeDiff } = view;
  const code = causes[0]?.code;
  const ways = [
    ...(code ? [`\`apkgraft explain ${code}\``] : []),
    ...(wholeDiff ? [`${wholeDiff.place} for every difference`] : []),
    ...more,
  ];
  return [
    '',
    ...proseLines(conclusion, '', terminal).map((line) => paintVerdict(passed, line, terminal)),
    ...(nextStep ? proseLines(nextStep, 'Next: ', terminal, 'bold') : []),
    ...moreLines(ways, terminal),
  ];
}

/** A failed check keeps its digests for `verbose`: the cause is what its reader came for. */
export function reportText(view: View, terminal: Terminal, verbose = false): string {
  const hasFacts = verbose || view.passed || !view.sides;
  return [
    ...openingLines(view, terminal),
    ...causeLines(view, verbose ? UNLIMITED : BRIEF, terminal),
    ...(hasFacts ? sectionsLines(factSections(view), terminal) : []),
    ...closingLines(view, terminal, hasFacts ? [] : ['`--verbose` for digests']),
  ].join('\n');
}

/** For the commands that look at one APK, and have no `--verbose`. */
export function findingLines(findings: Finding[], terminal: Terminal): string[] {
  const room = { ...BRIEF, statements: 8, items: 20, rest: 'pass `--json`' };
  const sections = causesOf(findings).map((cause) => causeSection(cause, { apks: [] }, room));
  return sectionsLines(sections, terminal);
}

export function verifyHeadline({ verified, path }: VerifyResult, terminal: Terminal): string {
  return `${paintVerdict(verified, verified ? 'Verified' : 'Does not verify', terminal)}: ${printable(path)}`;
}

export function verifyText(result: VerifyResult, terminal: Terminal): string {
  const facts = [
    ...(result.app ? [{ label: 'App', text: describeAppVersion(result.app) }] : []),
    ...signerFacts(result, COMMAND_LINE),
  ];
  return [
    verifyHeadline(result, terminal),
    ...factLines(facts, terminal),
    ...findingLines(result.findings, terminal),
  ].join('\n');
}
