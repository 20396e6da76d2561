/** A report of a check or a preflight, in the one shape that every renderer shows. */
import { basename } from 'node:path';
import { fails, type Finding } from '../base/findings.js';
import { groupBy } from '../base/groups.js';
import type {
  App,
  CheckReport,
  CheckResult,
  PreflightReport,
  PreflightResult,
  ProvedMend,
  Signature,
  Verdict,
} from '../base/results.js';
import { SIDE_NAMES, type Sides } from '../base/sides.js';
import { capitalised, listOf, plural, shorten, TWO_BUILDS } from '../base/words.js';
import type { Fact, Room, Section } from './blocks.js';
import { type Context, subjectOf } from './cause-section.js';
import { type Cause, causesOf, distinct } from './causes.js';
import { checkFacts, preflightFacts } from './facts.js';
import { mendSection, whatMendsChange } from './mend-section.js';
import {
  COMMAND_LINE,
  describeAppVersion,
  type Front,
  LONGEST_NAME,
  settingName,
} from './wording.js';

export type Report = CheckReport | PreflightReport;

/** One APK's result. */
interface Card {
  passed: boolean;
  /** A word or two for a list of results. */
  status: string;
  /** What its result means, in a sentence or two. */
  meaning: string;
  path: string;
  app?: App;
  signature?: Signature;
  mend?: ProvedMend;
  findings: Finding[];
  facts: Fact[];
}

export interface View extends Context {
  front: Front;
  passed: boolean;
  headline: string;
  /** What the result means, if that is the same for every APK. */
  meaning?: string;
  cards: Card[];
  /** Whether one APK's result is all that there is, so that no list of APKs is needed. */
  isAlone: boolean;
  causes: Cause[];
  /** The verdict, the number of causes, and the signer. */
  conclusion: string;
  nextStep?: string;
}

/** Each verdict as the end of a sentence about the app, and by itself. */
const VERDICT_WORDS: Record<Verdict, { predicate: string; title: string }> = {
  reproducible: { predicate: 'is reproducible', title: 'Reproducible' },
  equivalent: { predicate: 'is only equivalent', title: 'Equivalent' },
  'store-equivalent': {
    predicate: "is the same but for Google Play's edits",
    title: 'Store-equivalent',
  },
  different: { predicate: 'is not reproducible', title: 'Not reproducible' },
  invalid: { predicate: 'could not be verified', title: 'Invalid' },
};

function sidesOf(results: CheckResult[]): Sides<string> {
  const compared = results.filter(({ verdict }) => verdict !== 'invalid');
  if (
    compared.length > 0 &&
    compared.every((one) => one.basis === 'bytes' && !one.signature.verified)
  )
    return TWO_BUILDS;
  return results.length > 0 && results.every(({ basis }) => basis === 'signature')
    ? { ...SIDE_NAMES, reference: 'the saved signature' }
    : SIDE_NAMES;
}

function strictNote(front: Front): string {
  return ` It fails all the same, as ${settingName(front, 'strict')} makes warnings fail.`;
}

function meaningOf(result: CheckResult, front: Front): string {
  const { verdict, basis, signature, passed, reference, build, mend, findings } = result;
  const sides = sidesOf([result]);
  const strict = passed || fails(findings) ? '' : strictNote(front);
  const allowedBy = (setting: string): string =>
    passed ? ` This passes, as ${settingName(front, setting)} allows it.` : strict;
  if (verdict === 'invalid') return 'Nothing is proved, for the reason below.';
  if (mend?.applied)
    return `${capitalised(sides.build)} matches only after changing ${whatMendsChange(mend.codes)}.${allowedBy('mend')}`;
  if (verdict === 'different')
    return `${capitalised(sides.build)} ${basis === 'signature' ? 'does not fit' : 'differs from'} ${sides.reference}.${allowedBy('require')}`;
  if (verdict === 'equivalent')
    return `Every file in the APK has the same content, but they are packed differently.${allowedBy('require')}`;
  if (verdict === 'store-equivalent')
    return `Without the edits that are listed, every file has the same content. The packaging may differ.${strict}`;
  if (basis === 'signature') return `The saved signature verifies on ${sides.build}.${strict}`;
  if (!signature.verified)
    return `The two unsigned builds are the same${reference.sha256 === build.sha256 ? '' : ' but for what a signer replaces'}.${strict}`;
  return `With the published signature on it, your build is the published APK byte for byte.${strict}`;
}

function checkCard(result: CheckResult, front: Front, isSplit: boolean): Card {
  const { passed, verdict, reference, build, mend } = result;
  return {
    ...result,
    status: passed && mend?.applied ? `${verdict}, accepted` : verdict,
    meaning: meaningOf(result, front),
    // A device's splits have better names than bundletool's.
    path: isSplit ? reference.path || build.path : build.path || reference.path,
    facts: checkFacts(result, sidesOf([result]), front),
  };
}

function preflightCard(result: PreflightResult, front: Front): Card {
  const { passed, findings } = result;
  const hazards = causesOf(findings).filter(({ severity }) => severity === 'warning').length;
  const facts = preflightFacts(result, front);
  if (fails(findings)) {
    const meaning = 'The file, its signature, its signer or its commit is not what it must be.';
    return { ...result, facts, status: 'refused', meaning };
  }
  return {
    ...result,
    facts,
    status: hazards > 0 ? plural(hazards, 'hazard') : 'no hazard found',
    meaning: `Only a rebuild can show that the APK reproduces.${passed ? '' : strictNote(front)}`,
  };
}

function isSplitSet({ results, findings }: CheckReport): boolean {
  if (distinct(results.flatMap(({ app }) => app?.package ?? [])).length > 1) return false;
  return (
    findings.some(({ code }) => code === 'split-set') ||
    (results.length > 1 && results.some(({ app }) => app?.split))
  );
}

/** A run with no error fails only because `strict` makes its warnings fail. */
function failsOnWarnings({ passed, findings, results }: Report): boolean {
  return (
    !passed && results.length > 0 && ![{ findings }, ...results].some((one) => fails(one.findings))
  );
}

/** Where the verdict alone would not tell whether the run passed. */
function reservationOf(report: CheckReport): string {
  if (failsOnWarnings(report)) return ', but fails in strict mode';
  const isAccepted = report.passed && ['different', 'equivalent'].includes(report.verdict);
  return isAccepted ? ', but accepted' : '';
}

function predicateOf(report: CheckReport): string {
  return VERDICT_WORDS[report.verdict].predicate + reservationOf(report);
}

function headlineOf(report: Report, cards: Card[], isAlone: boolean): string {
  const [first] = cards;
  if (!first) return 'Nothing was checked';
  const name = first.app ? describeAppVersion(first.app) : basename(first.path);
  if (!('verdict' in report)) {
    if (isAlone) return `Preflight of ${name}: ${first.status}`;
  } else if (isAlone) {
    return `${name} ${predicateOf(report)}`;
  } else if (isSplitSet(report)) {
    const base = cards.find(({ app }) => app && !app.split)?.app;
    return `The set of ${plural(cards.length, 'split')}${base ? ` of ${describeAppVersion(base)}` : ''} ${predicateOf(report)}`;
  }
  const passing = cards.filter(({ passed }) => passed).length;
  const count = `${passing} of ${plural(cards.length, 'APK')} passed${'verdict' in report ? '' : ' preflight'}`;
  return passing === cards.length && !report.passed
    ? `${count}, but the run as a whole fails`
    : count;
}

const SHORT_FINGERPRINT = 8;

function signedBy(cards: Card[]): string {
  const signatures = cards.flatMap(({ signature }) => (signature?.signers.length ? signature : []));
  const signers = distinct(
    signatures.flatMap((signature) =>
      signature.signers.map(
        (one) =>
          `${shorten(one.subject, LONGEST_NAME)} (${one.sha256.slice(0, SHORT_FINGERPRINT)}…)`,
      ),
    ),
  );
  if (signers.length === 0 || signatures.length < cards.length) return '';
  return ` Signed by ${listOf(signers, 3)}, ${signatures.every(({ pinned }) => pinned) ? 'pinned' : 'not pinned'}.`;
}

function conclusionOf(report: Report, cards: Card[], causes: Cause[]): string {
  const count = (wanted: Cause['severity'], noun: string): string[] => {
    const { length } = causes.filter(({ severity }) => severity === wanted);
    return length > 0 ? [plural(length, noun)] : [];
  };
  const verdict =
    'verdict' in report
      ? VERDICT_WORDS[report.verdict].title
      : `Preflight ${report.passed ? 'passed' : 'failed'}`;
  const counts = listOf([...count('error', 'cause'), ...count('warning', 'warning')]);
  return `${verdict}${'verdict' in report ? reservationOf(report) : ''}${counts && `: ${counts}`}.${signedBy(cards)}`;
}

function nextStepOf(passed: boolean, causes: Cause[]): string | undefined {
  const [first] = causes.filter(({ severity }) => severity !== 'notice');
  if (!first) return undefined;
  const isOne = causes[1]?.severity !== first.severity;
  if (passed) return `look into the ${isOne ? 'warning' : 'warnings'} above.`;
  const action = first.sightings.some(({ finding }) => finding.fix)
    ? 'apply the fix for'
    : 'resolve';
  return isOne
    ? `${action} the ${first.severity} above, and run this again.`
    : `${action} the first ${first.severity} (${first.code}), and run this again.`;
}

/** File names, or whole paths if two APKs share a name. */
function shortNames(cards: Card[]): string[] {
  const names = cards.map(({ path }) => basename(path));
  return distinct(names).length === names.length ? names : cards.map(({ path }) => path);
}

/** What only a check has: two sides, and perhaps a diff of them. */
function comparisonOf({ results }: CheckReport, front: Front): Partial<Context> {
  const differs = results.some(
    ({ verdict, basis }) =>
      basis === 'bytes' && verdict !== 'reproducible' && verdict !== 'invalid',
  );
  const sides = sidesOf(results);
  if (!differs) return { sides };
  if (front.diffFile !== undefined)
    return { sides, wholeDiff: { verb: 'see', place: front.diffFile } };
  return front.name === 'action'
    ? { sides }
    : { sides, wholeDiff: { verb: 'pass', place: '`--diff FILE`' } };
}

export function viewOf(report: Report, front = COMMAND_LINE): View {
  const { passed, findings } = report;
  const isCheck = 'verdict' in report;
  const isSet = isCheck && isSplitSet(report);
  const cards = isCheck
    ? report.results.map((result) => checkCard(result, front, isSet))
    : report.results.map((result) => preflightCard(result, front));
  const causes = causesOf(
    findings,
    cards.map((card) => card.findings),
  );
  const isAlone = cards.length === 1 && cards[0]?.passed === passed && !fails(findings);
  const meanings = distinct(
    cards.map((card) => (card.passed === passed ? card.meaning : undefined)),
  );
  return {
    front,
    passed,
    headline: headlineOf(report, cards, isAlone),
    meaning: meanings.length === 1 ? meanings[0] : undefined,
    cards,
    apks: shortNames(cards),
    isAlone,
    causes,
    conclusion: conclusionOf(report, cards, causes),
    nextStep: nextStepOf(passed, causes),
    ...(isCheck && comparisonOf(report, front)),
  };
}

/** One for each distinct change that would make a build match. */
export function mendSections(view: View, room: Room): Section[] {
  const { cards, front, sides = SIDE_NAMES } = view;
  const mends = cards.flatMap(({ mend }, apk) => (mend ? [{ mend, apk }] : []));
  return Array.from(groupBy(mends, ({ mend }) => JSON.stringify(mend)).values(), (group) => {
    const apks = group.map(({ apk }) => apk);
    const subject = subjectOf([], apks, view, room.entries);
    return mendSection(group[0].mend, { sides, front, subject }, room);
  });
}

/** What all the APKs share, and then the rest for each. */
export function factSections({ cards, apks }: View): Section[] {
  const keysOfCards = cards.map(({ facts }) => new Set(facts.map((fact) => JSON.stringify(fact))));
  const isShared = (fact: Fact): boolean =>
    keysOfCards.every((keys) => keys.has(JSON.stringify(fact)));
  const section = (title: string, facts: Fact[] = []): Section[] =>
    facts.length > 0 ? [{ title, blocks: [{ kind: 'facts', facts }] }] : [];
  return [
    ...section('What was checked', cards[0]?.facts.filter(isShared)),
    ...cards.flatMap(({ facts }, index) =>
      section(
        apks[index] ?? '',
        facts.filter((fact) => !isShared(fact)),
      ),
    ),
  ];
}
