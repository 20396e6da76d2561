import type { ZipEntry } from '../../../android/zip/entry.js';
import { causedBy, error, type Evidence, type Finding } from '../../../base/findings.js';
import { both, contrast, otherSide, SIDES, type Sides } from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import { type ProgramChanges, withPartner } from '../dex/changes.js';
import type { Node } from '../dex/matching/node.js';
import { outsideNamesOf, SERVICES } from '../dex/outside-names.js';
import { describeRenamed, namesInUse, otherOverrides } from '../dex/renaming-proof.js';
import { labelOf } from '../dex/showing/names.js';
import { afterOtherCompiler } from '../dex/symptoms.js';
import { asEvidence } from '../text/diff.js';

const LARGEST_LIST = 64 * 1024;
const MOST_NAMES_SHOWN = 5;
const HASH_IN_NAME = /[0-9a-f]{8}(_[0-9a-f]{4}){3}_[0-9a-f]{12}|[0-9a-f]{16}/;

const SHRINKER_FIX =
  'A shrinker picks names by the order of the original names, and by its rules. Compare `mapping.txt` and `configuration.txt` of both builds, in `app/build/outputs/mapping/release`. Look for a renamed source class, and for `-applymapping`, a dictionary or `-repackageclasses` on one side.';
const HASH_FIX =
  'A code generator names the class after a hash of its input, and lists that input in another order on each machine. Update the generator, or give it its input sorted. Glide does this when a module holds more than one `@GlideModule`.';
const SOURCE_FIX =
  'Build both from a fresh clone of the same commit. If a code generator picks the name, make it pick the same one each time.';
const REAL_CHANGE_FIX =
  'The two apps can behave differently, so treat this as changed code. Build both from a fresh clone of the same commit, with the same R8 rules.';

const namesOf = (node: Node): Sides<string> => both(withPartner(node), labelOf);
const kindOf = ({ definition }: Node): string => definition.kind;

function renamedFinding(renamed: Node[], lead: string, fix: string): Finding {
  const evidence = renamed
    .toSorted((a, b) => Number(Boolean(a.owner)) - Number(Boolean(b.owner)))
    .slice(0, MOST_NAMES_SHOWN)
    .map((node) => ({ label: kindOf(node), ...namesOf(node) }));
  const summary = `${lead}${describeRenamed({ renamed })} ${renamed.length === 1 ? 'has another name' : 'have other names'}.`;
  const message = `${summary} ${renamed.length === 1 ? 'It' : 'One'} is ${contrast(evidence[0] as Sides<string>)}.`;
  return error('dex-names', message, {
    entry: renamed[0]?.file.entry,
    summary,
    ...asEvidence(evidence, renamed.length),
    fix,
  });
}

/** What the new names change, though no instruction does. */
function effectsOfNames(code: ProgramChanges, outside: Sides<Map<string, string>>): Finding[] {
  const report = (
    node: Node | undefined,
    summary: string,
    evidence: Evidence[],
    first: string,
  ): Finding[] =>
    node
      ? [
          error('dex-code', `${summary} ${first}`, {
            entry: node.file.entry,
            summary,
            ...asEvidence(evidence),
            fix: REAL_CHANGE_FIX,
          }),
        ]
      : [];
  // Beside changed code, other supertypes or signatures can have the same effect, and are reported there.
  const overrides = code.changes.length > 0 ? [] : otherOverrides(code);
  const calls = overrides.map(({ method, class: own, runs }) => ({
    label: `a call of ${labelOf(method)} on ${labelOf(own)} runs`,
    ...both(runs, (node) =>
      node === method || node.partner === method ? 'that method' : labelOf(node),
    ),
  }));
  const inUse = namesInUse(code, outside);
  const uses = inUse.map(({ node, user }) => ({
    label: `${kindOf(node)} that ${user} ${user === 'Android itself' ? 'may have' : 'names'}`,
    ...namesOf(node),
  }));
  const example = (items: (Evidence & Sides<string>)[], verb: string): string =>
    items[0] ? `For example, ${items[0].label} ${verb}${contrast(items[0])}.` : '';
  return [
    ...report(
      overrides[0]?.method,
      'Methods have other names, and so other methods are overridden.',
      calls,
      example(calls, ''),
    ),
    ...report(
      inUse[0]?.node,
      'Code that is looked up by its name has another name.',
      uses,
      example(uses, 'is ').replace('example, ', 'example, the '),
    ),
  ];
}

/**
 * The findings about names.
 *
 * @param outside gives the names that other entries hold
 */
export function otherNames(
  code: ProgramChanges,
  outside: () => Sides<Map<string, string>>,
): Finding[] {
  // Beside changed code, the names that a compiler handed out are only counted.
  const hasChanges = code.changes.length > 0;
  const renamed = hasChanges ? code.renamed.filter(({ isNameKept }) => isNameKept) : code.renamed;
  if (renamed.length === 0) return [];

  const effects = effectsOfNames({ ...code, renamed }, outside());
  if (effects.length > 0) return effects;
  const kept = renamed.filter(({ isNameKept }) => isNameKept);
  const handedOut = renamed.filter(({ isNameKept }) => !isNameKept);
  const isAllSame =
    !hasChanges &&
    code.isRenamingComplete &&
    code.rehomed.length === 0 &&
    [...code.allChanges].length === code.renumbered.length;
  const lines = code.renumbered.length > 0 ? ' apart from line numbers' : '';
  const lead = isAllSame ? `The code is the same${lines}, but ` : '';
  const isHashed = kept.every(({ name }) => HASH_IN_NAME.test(name));
  return [
    ...(kept.length > 0
      ? [renamedFinding(kept, handedOut.length > 0 ? '' : lead, isHashed ? HASH_FIX : SOURCE_FIX)]
      : []),
    ...(handedOut.length > 0
      ? [renamedFinding(handedOut, lead, code.isMinified ? SHRINKER_FIX : SOURCE_FIX)]
      : []),
  ];
}

/** A list of services is named after a class and names classes, so R8 renames both. */
function renamedServices(comparison: Comparison, code: ProgramChanges, cause: Finding): Finding[] {
  const { changed, only } = comparison.entries;
  const lists = both(only, (own, side) => {
    const entries = [...own, ...changed.map((pair) => pair[side])].filter(
      ({ key, size }) => key.startsWith(SERVICES) && size <= LARGEST_LIST,
    );
    // Beside changed code, a class with no partner is reported there, and its name means nothing.
    const identityOf = (name: string): string => {
      const node = code.programs[side].classNamed(`L${name.replaceAll('.', '/')};`);
      return node?.pair
        ? `\0${node.pair}`
        : node && !node.isNameKept && code.changes.length > 0
          ? '\0'
          : name;
    };
    const textOf = (entry: ZipEntry): string =>
      `${entry.key.slice(SERVICES.length)}\n${comparison.contentOf(side, entry).toString('latin1')}`.replace(
        /[\w$.]+|\0/g,
        (name) => (name === '\0' ? '\0\0' : identityOf(name)),
      );
    return new Map(entries.map((entry) => [entry.name, textOf(entry)]));
  });
  const renamed = both(lists, (own, side) => {
    const theirs = new Set(lists[otherSide(side)].values());
    return [...own.keys()].filter((name) => theirs.has(own.get(name) as string));
  });
  if (renamed.reference.length === 0 || renamed.reference.length !== renamed.build.length)
    return [];
  const finding = error(
    'dex-names',
    `Lists of services follow the other names of their classes: ${listOf(renamed.reference, 3)}.`,
    {
      entry: renamed.reference[0],
      ...causedBy(cause, 'the names of services changed'),
      fix: 'This goes away once the code is the same.',
    },
  );
  // One name can be two lists, of which only one is explained.
  for (const name of [...renamed.reference, ...renamed.build])
    if (SIDES.every((side) => renamed[side].includes(name) || !lists[side].has(name)))
      comparison.takeOut(name, finding);
  return [finding];
}

export const dexNames: Cause = {
  code: 'dex-names',
  inPair(comparison) {
    const code = comparison.once(appCodeOf);
    if (!code || code.renamed.length === 0) return [];
    const own = otherNames(code, () => outsideNamesOf(comparison)).map((finding) =>
      finding.code === 'dex-names'
        ? afterOtherCompiler(finding, comparison, 'classes have other names')
        : finding,
    );
    const cause = [...comparison.findings.filter(({ classes }) => classes), ...own][0];
    return [...own, ...(cause ? renamedServices(comparison, code, cause) : [])];
  },
};
