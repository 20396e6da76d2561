import type { ZipEntry } from '../../../android/zip/entry.js';
import { error, type Finding } from '../../../base/findings.js';
import { both, contrast, type Side } from '../../../base/sides.js';
import { plural } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import type { ProgramChanges } from '../dex/changes.js';
import { describeRenamed, isAppOnlyRenamed } from '../dex/renaming-proof.js';
import { labelOf } from '../dex/spelling.js';

const SERVICES = 'META-INF/services/';
const LARGEST_LIST = 64 * 1024;

export function onlyRenamed(code: ProgramChanges, entry: string): Finding {
  const [first] = code.renamed.filter(({ owner }) => !owner).concat(code.renamed);
  const example = first?.partner
    ? ` One is ${contrast(both({ reference: first, build: first.partner }, labelOf))}.`
    : '';
  const lines = code.renumbered.length > 0 ? ' Line numbers differ too.' : '';
  return error(
    'dex-names',
    `The code is the same, but ${describeRenamed(code)} have other names.${example}${lines}`,
    {
      entry,
      fix: 'R8 hands out names in the order of the original names, and as its rules say. Compare app/build/outputs/mapping/release/mapping.txt and configuration.txt from both sides: look for a renamed source class, and for `-applymapping`, a dictionary or `-repackageclasses` on one side.',
    },
  );
}

/** A list of services is named after a class and names classes, so R8 renames both. */
function renamedServices(
  comparison: Comparison,
  { programs }: ProgramChanges,
  symptomOf: string,
): Finding[] {
  const { changed, only } = comparison.entries;
  const lists = both(only, (own, side) =>
    [...own, ...changed.map((pair) => pair[side])].filter(
      ({ key, size }) => key.startsWith(SERVICES) && size <= LARGEST_LIST,
    ),
  );
  const translated = (text: string): string =>
    text.replace(/[\w$.]+/g, (name) => {
      const partner = programs.build.classNamed(`L${name.replaceAll('.', '/')};`)?.partner;
      return partner ? labelOf(partner) : name;
    });
  const describe = (side: Side, entry: ZipEntry): string =>
    `${entry.key.slice(SERVICES.length)}\n${comparison.contentOf(side, entry).toString('latin1')}`;
  const wanted = new Set(lists.reference.map((entry) => describe('reference', entry)));
  const isAllRenamed =
    lists.build.length > 0 &&
    lists.build.length === wanted.size &&
    lists.build.every((entry) => wanted.has(translated(describe('build', entry))));
  if (!isAllRenamed) return [];
  for (const { name } of [...lists.reference, ...lists.build]) comparison.settle(name);
  const message = `${plural(wanted.size, 'list')} of services name the same classes, under their other names.`;
  return [
    error('dex-names', message, {
      entry: lists.reference[0]?.name,
      symptomOf,
      fix: 'Mend the code first.',
    }),
  ];
}

export const dexNames: Cause = {
  code: 'dex-names',
  inPair(comparison) {
    const code = comparison.once(appCodeOf);
    const [entry] = code?.entries ?? [];
    if (!code || entry === undefined || code.renamed.length === 0) return [];
    // Beside a real change, other names are only counted.
    const cause = comparison.findings.find((finding) => code.entries.includes(finding.entry ?? ''));
    const own = !cause && comparison.once(isAppOnlyRenamed) ? [onlyRenamed(code, entry)] : [];
    return [...own, ...renamedServices(comparison, code, cause?.entry ?? entry)];
  },
};
