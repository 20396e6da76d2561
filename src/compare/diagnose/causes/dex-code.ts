import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { isDex } from '../../../android/formats/dex/dex-file.js';
import { APP_DEX, withoutMapId } from '../../../android/formats/dex/markers.js';
import { error, type Finding } from '../../../base/findings.js';
import {
  areEqual,
  both,
  contrast,
  exclusive,
  onBoth,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { listOf, plural, shorten } from '../../../base/words.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf, differsInMapIdAlone } from '../dex/app-code.js';
import {
  type Change,
  classOf,
  compareProgram,
  entryOf,
  isSame,
  type ProgramChanges,
} from '../dex/changes.js';
import { type Clue, cluesOf } from '../dex/evidence.js';
import type { Node } from '../dex/program.js';
import { describeRenamed, isAppOnlyRenamed, isConsistentRenaming } from '../dex/renaming-proof.js';
import { changeDiffs, labelOf, listingsOf, spellersOf } from '../dex/spelling.js';
import { accountFor, type Stretches } from '../lockstep.js';
import { resourcesOf } from '../resource-names.js';
import { describeOwn } from '../text-parts.js';
import { onlyRenamed } from './dex-names.js';
import { otherJdk } from './jdk-version.js';
import { compilersOf } from './tool-version.js';
import { versionStretches } from './version-mismatch.js';

const FIX =
  'The release was probably built from uncommitted changes, a stale cache or another commit. Build both from a fresh clone of the tag: `./gradlew clean assembleRelease --no-build-cache`. ' +
  'If two clean builds still differ, use Android Gradle plugin 8.8 or later, and the same number of CPU cores.';
const AFTER_TOOLS_FIX =
  'Another tool or library gives other code from the same source. Pin that version first, and check again.';
const MOST_CLUES = 4;
/** More changes than this are more than a date or a path, and are not listed to find out. */
const MOST_CHANGES_TO_PROVE = 500;
const R_CLASS = /[/L]R(\$\w+)?;$/;

function describeClass(changes: Change[]): string {
  const phrase = (lead: string, test: (change: Change) => unknown): string[] => {
    const nodes = changes.filter(test).map(({ reference, build }) => (reference ?? build) as Node);
    const labels = nodes.map(({ owner, name, definition }) =>
      owner ? `${definition.kind} ${name}` : 'its header',
    );
    return labels.length > 0 ? [`${lead}: ${listOf(labels, 3)}`] : [];
  };
  const isRenumbered = ({ reference, build }: Change): unknown =>
    reference && build && isSame(reference, build);
  if (changes.every(isRenumbered)) return 'only line numbers or other debug information';
  return [
    ...phrase('changed', (change) => change.reference && change.build && !isRenumbered(change)),
    ...phrase('only in the reference', ({ build }) => !build),
    ...phrase('only in the build', ({ reference }) => !reference),
  ].join('; ');
}

function describeClues(clues: Sides<Clue[]>): string[] {
  const best = Math.max(...SIDES.map((side) => clues[side][0]?.weight ?? 0));
  const sides = SIDES.toSorted((a, b) => (clues[b][0]?.weight ?? 0) - (clues[a][0]?.weight ?? 0));
  const phrases = sides.flatMap((side) => {
    // Beside a string or a constant, what the optimiser did about it is noise.
    const telling = clues[side].filter(({ weight }) => weight * 3 > best);
    const [first] = telling;
    const node = first?.change[side];
    if (!node) return [];
    const texts = telling.map(({ text }, index) =>
      index === 0 ? `${shorten(text, 160)} (in ${labelOf(node)})` : shorten(text, 160),
    );
    return `${first.weight < 1 ? '' : 'only '}the ${side} has ${listOf(texts, MOST_CLUES)}`;
  });
  return phrases.length > 0 ? [`In the code that changed, ${phrases.join('; ')}.`] : [];
}

function changedCode(code: ProgramChanges, comparison: Comparison): Finding {
  const spellers = spellersOf(code);
  const clues = cluesOf(code, spellers);
  const weights = new Map<Change, number>();
  for (const { change, weight } of [...clues.reference, ...clues.build])
    weights.set(change, Math.max(weight, weights.get(change) ?? 0));
  const rank = (change: Change): number =>
    weights.get(change) ??
    (change.reference && change.build && isSame(change.reference, change.build) ? -1 : 0);
  const changes = code.changes.toSorted((a, b) => rank(b) - rank(a));

  const byClass = new Map<Node, Change[]>();
  for (const change of changes)
    if (!byClass.get(classOf(change))?.push(change)) byClass.set(classOf(change), [change]);
  const isInBuild = ({ definition }: Node): boolean =>
    code.programs.build.files.has(definition.dex);
  const all = [...byClass.keys()];
  const changed = all.filter(({ partner }) => partner);
  const classes = {
    changed: changed.map(labelOf),
    onlyInReference: all.filter((node) => !node.partner && !isInBuild(node)).map(labelOf),
    onlyInBuild: all.filter((node) => !node.partner && isInBuild(node)).map(labelOf),
  };
  const sentence = (names: string[], one: string, many: string): string[] =>
    names.length === 0
      ? []
      : [`${plural(names.length, `class ${one}`, `classes ${many}`)}: ${listOf(names, 5)}.`];
  const detailed = changed.map((node, index) =>
    index < 3 ? `${labelOf(node)} (${describeClass(byClass.get(node) ?? [])})` : labelOf(node),
  );
  const message = [
    ...describeClues(clues),
    ...sentence(detailed, 'differs', 'differ'),
    ...sentence(classes.onlyInReference, 'is only in the reference', 'are only in the reference'),
    ...sentence(classes.onlyInBuild, 'is only in the build', 'are only in the build'),
    ...(code.renamed.length > 0
      ? [`Apart from that, ${describeRenamed(code)} only got other names.`]
      : []),
  ].join(' ');

  const { reference, build } = changes[0] as Change;
  return error('dex-code', message, {
    entry: reference
      ? entryOf(code.programs.reference, reference)
      : entryOf(code.programs.build, build as Node),
    fix: comparison.found('tool-version') ? AFTER_TOOLS_FIX : FIX,
    classes,
    ...comparison.diff(() => changeDiffs(changes, spellers)),
  });
}

/** The changed members as one text for each side, if they are few and both sides have them all. */
function listingOf(code: ProgramChanges): Sides<Buffer> | undefined {
  const { changes } = code;
  if (
    changes.length > MOST_CHANGES_TO_PROVE ||
    !changes.every(({ reference, build }) => reference && build)
  )
    return undefined;
  const listings = changes.map((change) => listingsOf(change, spellersOf(code)));
  // A constant's size decides which form of the instruction loads it.
  return both(code.programs, (_, side) =>
    Buffer.from(
      listings
        .flatMap((lines) => lines[side])
        .join('\n')
        .replace(/^( +const[\w-]*)\/\w+/gm, '$1'),
    ),
  );
}

function explainChanges(
  code: ProgramChanges,
  comparison: Comparison,
  versions: Stretches[] = [],
): Finding[] {
  const listing = listingOf(code);
  const first = code.changes[0]?.reference;
  const proved =
    listing && first && comparison.prove(entryOf(code.programs.reference, first), listing);
  if (proved) return proved;
  const finding = changedCode(code, comparison);
  const isVersion = listing && !areEqual(listing) && accountFor(listing, versions);
  return [
    isVersion
      ? { ...finding, symptomOf: MANIFEST_ENTRY, fix: 'Build the same version first.' }
      : finding,
  ];
}

/** For files in whose classes nothing was found. It claims no sameness, as not every byte was read. */
function otherBytes(code: ProgramChanges, entry: string): Finding {
  const strings = exclusive(
    both(code.programs, ({ files }) =>
      [...files.keys()].flatMap((dex) => dex.strings().map(withoutMapId)),
    ),
  );
  const markers = both(strings, (own) =>
    own
      .filter((text) => text.startsWith('~~'))
      .flatMap((text) => text.match(/"[\w-]+":("[^"]*"|\w+)/g) ?? []),
  );
  const settings = exclusive(markers);
  let evidence =
    describeOwn(strings) || 'What differs is their layout, or data that no class uses.';
  if (code.rehomed.length + code.renamed.length > 0)
    evidence = 'R8 put members into other classes, or named them so that others are overridden.';
  else if (settings.reference.length + settings.build.length > 0)
    evidence = `The compiler's marker has ${contrast(both(settings, (own) => listOf(own) || 'nothing more'))}.`;
  return error('dex-code', `No changed instruction was found. ${evidence}`, {
    entry,
    fix: 'Use one Android Gradle plugin, one minSdkVersion and the same R8 rules on both sides, and build without the cache.',
  });
}

/** `R` classes only repeat the table of resources. */
function followsResources(code: ProgramChanges, comparison: Comparison): boolean {
  const { reference, build } = comparison.once(resourcesOf);
  if (!reference || !build || reference.table === build.table) return false;
  const { length } = code.changes;
  const own = exclusive({ reference: reference.names.values(), build: build.names.values() });
  const names = new Set(
    [...own.reference, ...own.build].map((name) => name.replace(/.*\//, '').replaceAll('.', '_')),
  );
  code.changes = code.changes.filter((change) => {
    const node = (change.reference ?? change.build) as Node;
    return !(
      R_CLASS.test(classOf(change).name) &&
      node.definition.kind === 'field' &&
      names.has(node.name)
    );
  });
  return code.hasShiftedIds || code.changes.length < length;
}

async function inAppCode(comparison: Comparison): Promise<Finding[]> {
  const code = comparison.once(appCodeOf);
  const [entry] = code?.entries ?? [];
  if (!code || entry === undefined) return [];
  const isSymptom = followsResources(code, comparison);
  if (code.changes.length > 0)
    return explainChanges(code, comparison, await versionStretches(comparison));
  if (isSymptom) {
    const message = 'The code refers to the same resources, which have other IDs.';
    return [
      error('dex-code', message, {
        entry,
        fix: `Mend ${RESOURCES_ENTRY} first.`,
        symptomOf: RESOURCES_ENTRY,
      }),
    ];
  }
  const isExplained = comparison.findings.some((finding) =>
    code.entries.includes(finding.entry ?? ''),
  );
  if (isExplained || comparison.once(isAppOnlyRenamed)) return [];
  if (code.renumbered.length > 0 && code.renamed.length + code.rehomed.length === 0)
    return [
      changedCode(
        {
          ...code,
          changes: code.renumbered.map((reference) => ({ reference, build: reference.partner })),
        },
        comparison,
      ),
    ];
  return code.moved.length > 0 && code.renamed.length + code.rehomed.length === 0
    ? []
    : [otherBytes(code, entry)];
}

/** A DEX file among the assets is a program of its own. */
function inLoneDex(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (APP_DEX.test(entry.name) || !onBoth<Buffer>(entry, isDex) || differsInMapIdAlone(entry))
    return undefined;
  const code = compareProgram(
    both<Buffer, [string, Buffer][]>(entry, (bytes) => [[entry.name, bytes]]),
  );
  const findings = [...compilersOf(code.programs, entry.name), ...otherJdk(code)];
  if (code.changes.length > 0) return [...findings, ...explainChanges(code, comparison)];
  if (findings.length > 0) return findings;
  return [
    code.renamed.length > 0 && isConsistentRenaming(code)
      ? onlyRenamed(code, entry.name)
      : otherBytes(code, entry.name),
  ];
}

export const dexCode: Cause = {
  code: 'dex-code',
  inPair: inAppCode,
  inEntry: inLoneDex,
};
