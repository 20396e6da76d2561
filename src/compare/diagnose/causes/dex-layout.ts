/** The same classes, in other files or in another order. */
import { DexFile, javaName } from '../../../android/formats/dex/dex-file.js';
import { APP_DEX, loadOrder } from '../../../android/formats/dex/markers.js';
import { error, type Finding } from '../../../base/findings.js';
import { areEqual, both, contrast, SIDE_NAMES, SIDES, type Sides } from '../../../base/sides.js';
import { listOf, plural } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf, equalDexFilesOf } from '../dex/app-code.js';
import type { ProgramChanges } from '../dex/changes.js';
import { type ClassPlace, descriptorOf } from '../dex/matching/equal-classes.js';
import { afterOtherCompiler } from '../dex/symptoms.js';
import { asEvidence } from '../text/diff.js';
import { besideTheClasses, entriesWithLeftovers } from './dex-leftovers.js';

const MOST_CLASSES_SHOWN = 5;
const PROFILE_FIX =
  'A startup profile decides what goes into classes.dex, and size decides the rest. Commit the profile (`src/main/generated/baselineProfiles`) and do not generate it during the release build, or set `dexLayoutOptimization = false`. Use the same Android Gradle plugin for both builds.';
const MERGE_FIX =
  'Without R8, each module is compiled by itself, and the way that they are merged decides the files. Build both from a clean tree on the command line, with the same Android Gradle plugin, and run no other tool on the DEX files.';

type Places = Sides<ClassPlace>;

const entriesOf = (places: Places): Sides<string> => both(places, ({ file }) => file.entry);

/** Android stops at the first number that is missing. */
function unloadedFiles({ archives }: Comparison, moved: Places[]): Finding[] {
  const loaded = both(archives, ({ entries }) => {
    const numbers = new Set(entries.map(({ key }) => loadOrder(key)));
    let count = 0;
    while (numbers.has(count + 1)) count++;
    return (entry: string): boolean => loadOrder(entry) > 0 && loadOrder(entry) <= count;
  });
  return SIDES.flatMap((side) => {
    const lost = moved.filter((places) =>
      SIDES.every((own) => loaded[own](places[own].file.entry) === (own !== side)),
    );
    const entry = lost[0]?.[side].file.entry;
    if (!entry) return [];
    const message = `Android does not load ${entry} in ${SIDE_NAMES[side]}, since it stops at the first number that is missing. The app then lacks ${plural(lost.length, 'class', 'classes')}: ${listOf(
      lost.map((places) => javaName(descriptorOf(places[side]))),
      3,
    )}.`;
    return error('dex-code', message, { entry, fix: MERGE_FIX });
  });
}

/** Of two classes with one name, Android takes the first. A class that moves can pass its namesake in a file that did not change. */
function passedNamesakes(comparison: Comparison, moved: Places[]): Finding[] {
  const byName = new Map(
    moved.map((places) => [descriptorOf(places.reference), entriesOf(places)]),
  );
  return (comparison.once(equalDexFilesOf) ?? []).flatMap(([entry, bytes]) => {
    const isAfter = (other: string): boolean => loadOrder(other) > loadOrder(entry);
    const names = new DexFile(bytes).classNames().filter((name) => {
      const entries = byName.get(name);
      return entries && isAfter(entries.reference) !== isAfter(entries.build);
    });
    const entries = byName.get(names[0] ?? '');
    if (!entries) return [];
    const message = `${listOf(names.map(javaName), 3)} ${names.length === 1 ? 'is' : 'are'} also defined in ${entry}, and Android takes the first. The other copy is in ${contrast(entries)}.`;
    return error('dex-code', message, { entry: entries.reference, fix: MERGE_FIX });
  });
}

function otherFiles(
  { places, isMinified }: ProgramChanges,
  moved: Places[],
  comparison: Comparison,
): Finding {
  const first = entriesOf(moved[0] as Places);
  const routes = new Map(places.map(entriesOf).map((route) => [JSON.stringify(route), route]));
  const isRenumbering = SIDES.every(
    (side) => new Set([...routes.values()].map((route) => route[side])).size === routes.size,
  );
  if (isRenumbering) {
    const summary = 'The same classes are in DEX files with other numbers.';
    const evidence = [...routes.values()]
      .filter((route) => !areEqual(route))
      .map((route) => ({ label: 'file', ...route }));
    return error('dex-layout', `${summary} One is ${contrast(first)}.`, {
      entry: first.reference,
      summary,
      ...asEvidence(evidence),
      fix: MERGE_FIX,
    });
  }
  const files = both(comparison.archives, ({ entries }) =>
    plural(entries.filter(({ key }) => APP_DEX.test(key)).length, 'file'),
  );
  const summary = `The same classes are divided among the DEX files in another way${areEqual(files) ? '' : `: ${contrast(files)}`}. ${plural(moved.length, 'class is', 'classes are')} in another file.`;
  const evidence = moved
    .slice(0, MOST_CLASSES_SHOWN)
    .map((own) => ({ label: javaName(descriptorOf(own.reference)), ...entriesOf(own) }));
  const others =
    evidence.length > 1
      ? ` Others are ${listOf(evidence.slice(1).map(({ label }) => label))}.`
      : '';
  return error(
    'dex-layout',
    `${summary} ${evidence[0]?.label} is in ${contrast(first)}.${others}`,
    {
      entry: first.reference,
      summary,
      ...asEvidence(evidence, moved.length),
      fix: isMinified ? PROFILE_FIX : MERGE_FIX,
    },
  );
}

/**
 * The files that differ though nothing in them does.
 *
 * @param explained the entries that other findings give a reason for
 */
export function otherOrder(code: ProgramChanges, explained: Set<string>): Finding[] {
  if (code.changes.length + code.renamed.length + code.rehomed.length > 0) return [];
  const reordered = code.places.filter(({ reference, build }) => reference.number !== build.number);
  return code.entries.flatMap((entry) => {
    const first = reordered.find(({ reference }) => reference.file.entry === entry);
    if (!first && (explained.has(entry) || code.entriesWithChanges.has(entry))) return [];
    const message = first
      ? `The file holds the same classes in another order: ${javaName(descriptorOf(first.reference))} is ${contrast(both(first, ({ number }) => `number ${number + 1}`))}.`
      : 'The file holds the same classes, but their parts are stored in another order or encoding.';
    return error('dex-layout', message, {
      entry,
      title: 'The same classes, stored in another way',
      fix: MERGE_FIX,
    });
  });
}

function inAppCode(comparison: Comparison): Finding[] {
  const code = comparison.once(appCodeOf);
  if (!code) return [];
  const moved = code.places.filter((places) => !areEqual(entriesOf(places)));
  const findings = besideTheClasses(code, comparison);
  if (moved.length === 0) findings.push(...otherOrder(code, entriesWithLeftovers(code)));
  else {
    const effects = [...unloadedFiles(comparison, moved), ...passedNamesakes(comparison, moved)];
    // Changed code moves classes from file to file by itself.
    findings.push(
      ...(effects.length > 0 || code.changes.length > 0
        ? effects
        : [
            afterOtherCompiler(
              otherFiles(code, moved, comparison),
              comparison,
              'classes went to other DEX files',
            ),
          ]),
    );
  }

  // Every byte of these entries is now in a finding, unless the report of the changes could not be made.
  const all = [...comparison.findings, ...findings];
  const by = all.find(({ entry = '', classes }) =>
    code.changes.length > 0 ? classes : code.entries.includes(entry),
  );
  if (by) for (const entry of code.entries) comparison.takeOut(entry, by);
  return findings;
}

export const dexLayout: Cause = {
  code: 'dex-layout',
  inPair: inAppCode,
};
