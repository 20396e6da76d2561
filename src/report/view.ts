/** A report of either job, in the one shape that every renderer shows. */
import { fails, type Finding } from '../base/findings.js';
import type {
  App,
  BuiltWith,
  CheckReport,
  CheckResult,
  FileIdentity,
  PreflightReport,
  PreflightResult,
  ProvedMend,
  Verdict,
} from '../base/results.js';
import { both } from '../base/sides.js';
import { plural } from '../base/words.js';
import { builtWithDifferences, builtWithFacts } from './built-with.js';
import { groupFindings } from './groups.js';
import {
  describeAppVersion,
  explainVerdict,
  type Fact,
  factsOf,
  signerFacts,
  VERDICT_TITLES,
} from './wording.js';

export type Report = CheckReport | PreflightReport;

/** A part with a heading of its own. */
export interface Panel {
  title: string;
  facts?: Fact[];
  /** Prose, in which backticks mark code. A list is lines to paste. */
  parts?: (string | string[])[];
}

/** One APK's result. */
export interface Card {
  passed: boolean;
  title: string;
  verdict?: Verdict;
  /** A word for a list of results. */
  status: string;
  lead: string;
  path: string;
  app?: App;
  /** What comes before the findings, and what after. */
  above: Panel[];
  below: Panel[];
  findings: Finding[];
  facts: Fact[];
}

export interface View {
  passed: boolean;
  title: string;
  cards: Card[];
  /** What belongs to no card. */
  findings: Finding[];
  /** Whether one card says all that the report does. */
  isAlone: boolean;
}

function factsPanel(title: string, facts: Fact[]): Panel[] {
  return facts.length > 0 ? [{ title, facts }] : [];
}

const MOST_LINES = 20;

function fewOf(lines: string[]): string[] {
  if (lines.length <= MOST_LINES) return lines;
  return [
    ...lines.slice(0, MOST_LINES),
    `# and ${lines.length - MOST_LINES} more in the JSON report`,
  ];
}

function mendPanel({ codes, applied, steps, fdroid }: ProvedMend): Panel {
  const accept = `To accept that, set \`mend: ${codes.join(', ')}\` in the action, or pass \`${codes.map((code) => `--mend ${code}`).join(' ')}\`.`;
  const inRecipe =
    'In an F-Droid recipe, list `reproducible-apk-tools@v0.3.0` under `srclibs`, and add to `postbuild`:';
  const isInRecipe =
    codes.every((code) => code === 'r8-map-id' || code === 'line-endings') &&
    !steps.some((step) => step.endsWith(' in LF.'));
  return {
    title: applied ? 'What was mended' : 'A mend is proved',
    parts: [
      'With these steps and the signature, the build is the reference byte for byte:',
      fewOf(steps),
      ...(applied ? [] : [accept]),
      ...(fdroid.length > 0
        ? [
            inRecipe,
            fewOf(fdroid),
            ...(isInRecipe ? [] : ['No such script is known for the other steps.']),
          ]
        : []),
      'For the next release, apply the fixes below.',
    ],
  };
}

export function checkCard(result: CheckResult): Card {
  const { passed, verdict, app, mend, findings } = result;
  const isMended = passed && mend?.applied;
  const builtWith = both<FileIdentity, BuiltWith>(result, (file) => file.builtWith ?? {});
  return {
    passed,
    title: isMended ? `${VERDICT_TITLES[verdict]}; passed after mending` : VERDICT_TITLES[verdict],
    verdict,
    status: isMended ? 'passed after mending' : verdict,
    lead: explainVerdict(result),
    path: result.build.path,
    app,
    above: mend ? [mendPanel(mend)] : [],
    below: factsPanel('Built with other inputs', builtWithDifferences(builtWith)),
    findings,
    facts: factsOf(result),
  };
}

function preflightCard({
  path,
  passed,
  app,
  signature,
  builtWith,
  findings,
}: PreflightResult): Card {
  const warnings = groupFindings(findings).filter(({ severity }) => severity === 'warning');
  const isRefused = fails(findings);
  const status = isRefused
    ? 'refused'
    : warnings.length > 0
      ? plural(warnings.length, 'hazard')
      : 'no hazard found';
  const strict = passed ? '' : ' It fails, as `strict` makes warnings fail.';
  return {
    passed,
    title: `Preflight: ${status}`,
    status,
    lead: isRefused
      ? 'The file, its signature, its signer or its commit is not what it must be.'
      : `${warnings.length > 0 ? 'Mend these before you publish. ' : ''}Only a rebuild can show that the APK reproduces.${strict}`,
    path,
    app,
    above: [],
    below: factsPanel('Built with', builtWithFacts(builtWith)),
    findings,
    facts: [
      ...(app ? [{ label: 'App', text: describeAppVersion(app) }] : []),
      ...(app && !signature
        ? [{ label: 'Signer', text: 'none: it is not signed' }]
        : signerFacts(signature)),
      { label: 'File', text: path },
    ],
  };
}

function cardsOf(report: Report): { cards: Card[]; titleFor: (count: string) => string } {
  if (!('verdict' in report))
    return {
      cards: report.results.map(preflightCard),
      titleFor: (count) => `${count} passed preflight`,
    };
  const { results, findings, verdict } = report;
  const isSet =
    findings.some(({ code }) => code === 'split-set') ||
    (results.length > 1 && results.some(({ app }) => app?.split));
  if (!isSet) return { cards: results.map(checkCard), titleFor: (count) => `${count} passed` };
  return {
    cards: results.map((result) => ({
      ...checkCard(result),
      path: result.reference.path || result.build.path,
    })),
    titleFor: () => `The set of ${plural(results.length, 'split')} is ${verdict}`,
  };
}

export function viewOf(report: Report): View {
  const { passed, findings } = report;
  const { cards, titleFor } = cardsOf(report);
  const count = `${cards.filter((card) => card.passed).length} of ${plural(cards.length, 'APK')}`;
  const title = cards.length === 0 ? 'Nothing was checked' : titleFor(count);
  return {
    passed,
    title,
    cards,
    findings,
    isAlone: cards.length === 1 && cards[0]?.passed === passed,
  };
}

export function failuresFirst(cards: Card[]): Card[] {
  return cards.toSorted((a, b) => Number(a.passed) - Number(b.passed));
}
