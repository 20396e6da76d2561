import { describeApp, RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { isDex } from '../../../android/formats/dex/dex-file.js';
import { APP_DEX } from '../../../android/formats/dex/markers.js';
import { Malformed } from '../../../base/failures.js';
import { causedBy, error, type Finding } from '../../../base/findings.js';
import { both, exclusive, onBoth, type Sides } from '../../../base/sides.js';
import { plural } from '../../../base/words.js';
import { ClassFiles } from '../../source/class-files.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import { type Change, classOf, nodeOf, type ProgramChanges } from '../dex/changes.js';
import { compareProgram } from '../dex/compare-program.js';
import { WEIGHT } from '../dex/showing/clues.js';
import { CodeAccount, differsInVersionAlone } from '../dex/showing/code-account.js';
import { CodePlaces } from '../dex/showing/code-places.js';
import { describeCode } from '../dex/showing/code-wording.js';
import type { Clue, CodeContext } from '../dex/showing/evidence.js';
import { Names, namesOf } from '../dex/showing/names.js';
import { subtractFromCode } from '../dex/subtract.js';
import { causeOfOtherCode, type CodeCause } from '../gradle/code-causes.js';
import { commitsOf } from '../gradle/stated-facts.js';
import { resourcesOf } from '../resources/resource-names.js';
import { statedFinding } from '../sentences.js';
import type { ChangedEntry } from '../subtraction.js';
import { explainRest } from './dex-rest.js';
import { otherJdk } from './jdk-version.js';
import { compilersOf } from './tool-version.js';

/** A method of Compose's view. R8 keeps its name, as it does for every getter of a view. */
const COMPOSE_GETTER = 'getShouldCreateCompositionOnAttachedToWindow';
const R_CLASS = /[/L]R(\$\w+)?;$/;
/** More clues than this, in code whose author is not known, are taken for a tool's or a library's doing. */
const MOST_CLUES_OF_AN_EDIT = 10;

/** Whether another tool, setting or dependency could give this clue from the same source. */
function accountsFor({ kind, keepsMore, packages }: CodeCause, clue: Clue): boolean {
  const { evidence, kindWeight, isExclusive, isLiteral, author, locations } = clue;
  if (!isExclusive) return true;
  if (kind === 'libraries') {
    if (author === 'library' || packages.some((name) => evidence.where?.startsWith(name)))
      return true;
    // Another library does not change which calls stand in the app's own lines.
    const isOwnLine =
      author === 'app' && locations.length === 1 && locations[0]?.line !== undefined;
    if (isOwnLine && kindWeight >= WEIGHT.namedMember) return false;
  }
  if (!isLiteral) return true;
  if (evidence.reference !== undefined && evidence.build !== undefined)
    return kindWeight < (author === 'app' ? WEIGHT.smallConstant : WEIGHT.messageText);
  // A number on one side only can be what the compiler made of the same source.
  return (
    kindWeight < WEIGHT.resource || (keepsMore !== undefined && evidence[keepsMore] !== undefined)
  );
}

function unexplainedBy(cause: CodeCause, clues: Clue[]): Clue[] {
  const telling = clues.filter((clue) => !accountsFor(cause, clue));
  const own = telling.filter(({ author }) => author === 'app');
  return own.length > 0 || telling.length > MOST_CLUES_OF_AN_EDIT ? own : telling;
}

/** Among so many changes an edit cannot be told from a library's, so none may be passed off as one. */
function possibleEdits(cause: CodeCause, clues: Clue[], entry: string): Finding[] {
  const items = clues.filter((clue) => !accountsFor(cause, clue)).map(({ evidence }) => evidence);
  if (items.length === 0) return [];
  const summary =
    "So much code differs that an edit to the app's own code cannot be ruled out. See whether any of this is yours.";
  const fix = 'Correct the other cause first, and check again. What then still differs is an edit.';
  const details = { entry, fix, title: "The app's own code may differ too" };
  return [{ ...statedFinding('dex-code', summary, items, details), severity: 'notice' }];
}

function contextOf(code: ProgramChanges, comparison: Comparison, names: Names): CodeContext {
  const { archives, apks, source } = comparison;
  const manifest = apks?.build.manifest;
  const appPackage = manifest instanceof Malformed ? undefined : manifest?.package;
  const files = new ClassFiles(source?.tree, appPackage);
  const hasCompose =
    archives.build.entries.some(({ key }) => key.startsWith('META-INF/androidx.compose.')) ||
    [...code.programs.build.files.keys()].some((dex) => dex.hasString(COMPOSE_GETTER));
  return { code, names, places: new CodePlaces(code, names, files), hasCompose };
}

function changedCode(context: CodeContext, comparison: Comparison, cause?: CodeCause): Finding[] {
  const account = new CodeAccount(context, (clues) => (cause ? unexplainedBy(cause, clues) : []));
  const isSymptom = cause && unexplainedBy(cause, account.allClues).length === 0;
  const { message, ...details } = describeCode(account, comparison, isSymptom ? undefined : cause);
  const { entry } = nodeOf(account.changes[0] as Change).file;
  const finding = error('dex-code', message, { entry, ...details });
  if (isSymptom) {
    const count = Object.values(details.classes ?? {}).flat().length;
    const fix =
      'Another tool, setting or dependency gives other code from the same source. Correct that first, and check again.';
    const effect = `${plural(count, 'class', 'classes')} changed`;
    return [
      { ...finding, fix, ...causedBy(cause.cause, effect) },
      ...possibleEdits(cause, account.allClues, entry),
    ];
  }
  const version = comparison.found('version-mismatch');
  return version && differsInVersionAlone(context)
    ? [{ ...finding, ...causedBy(version, 'the version changed') }]
    : [finding];
}

/** Takes out the fields of `R` classes, which only repeat the table, and says whether code follows the resources. */
function followsResources(code: ProgramChanges, comparison: Comparison): boolean {
  const { reference, build } = comparison.once(resourcesOf);
  if (!reference || !build || reference.table === build.table) return false;
  const { length } = code.changes;
  const own = exclusive({ reference: reference.names.values(), build: build.names.values() });
  const names = new Set(
    [...own.reference, ...own.build].map((name) => name.replace(/.*\//, '').replaceAll('.', '_')),
  );
  code.changes = code.changes.filter((change) => {
    const node = nodeOf(change);
    return !(
      R_CLASS.test(classOf(change).name) &&
      node.definition.kind === 'field' &&
      names.has(node.name)
    );
  });
  return code.hasShiftedIds || code.changes.length < length;
}

function shiftedIds(entry: string): Finding {
  return error('dex-code', 'The code refers to the same resources, which have other IDs.', {
    entry,
    fix: 'This goes away once both APKs have the same resources.',
    ...causedBy({ code: 'resources', entry: RESOURCES_ENTRY }, 'resource IDs shifted'),
  });
}

/** Each side's version name and code, if a finding has said that they differ. */
async function explainedVersions(comparison: Comparison): Promise<Sides<string[]> | undefined> {
  const { apks } = comparison;
  if (!apks || !comparison.found('version-mismatch')) return undefined;
  const apps = {
    reference: await describeApp(apks.reference),
    build: await describeApp(apks.build),
  };
  const versions = both(apps, (app) => [app?.versionName ?? '', String(app?.versionCode ?? 0)]);
  return versions.reference.join() === versions.build.join() ? undefined : versions;
}

function otherCommit(comparison: Comparison): string | undefined {
  const { reference, build } = comparison.once(commitsOf);
  return build !== undefined && reference !== build ? reference : undefined;
}

async function inAppCode(comparison: Comparison): Promise<Finding[]> {
  const code = comparison.once(appCodeOf);
  const [entry] = code?.entries ?? [];
  if (!code || entry === undefined) return [];
  const hasShiftedIds = followsResources(code, comparison);
  const findings = subtractFromCode(code, comparison);
  if (code.changes.length === 0) return hasShiftedIds ? [...findings, shiftedIds(entry)] : findings;
  const context = {
    ...contextOf(code, comparison, namesOf(code, comparison)),
    versions: await explainedVersions(comparison),
    releasedCommit: otherCommit(comparison),
  };
  return [...changedCode(context, comparison, causeOfOtherCode(comparison)), ...findings];
}

/** A DEX file among the assets is a program of its own, which the build's mapping is not for. */
function inLoneDex(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (APP_DEX.test(entry.name) || entry.part || !onBoth<Buffer>(entry, isDex)) return undefined;
  const code = compareProgram(
    both<Buffer, [string, Buffer][]>(entry, (bytes) => [[entry.name, bytes]]),
  );
  const findings = [
    ...compilersOf(code.programs, entry.name),
    ...otherJdk(code),
    ...subtractFromCode(code, comparison),
  ];
  if (code.changes.length > 0)
    findings.push(
      ...changedCode(contextOf(code, comparison, new Names(code.programs)), comparison),
    );
  return [...findings, ...explainRest(code, comparison, findings)];
}

export const dexCode: Cause = {
  code: 'dex-code',
  inPair: inAppCode,
  describe: inLoneDex,
};
