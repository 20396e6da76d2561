/** For the diff file: all that differs in two programs besides their members' code. */
import { javaName } from '../../../../android/formats/dex/dex-file.js';
import { areEqual, both, type Sides } from '../../../../base/sides.js';
import { type ProgramChanges, withPartner } from '../changes.js';
import { descriptorOf } from '../matching/equal-classes.js';
import { labelOf } from './names.js';

export function* restDiffsOf(
  code: ProgramChanges,
): Generator<{ entry: string; heading: string; lines: Sides<string[]> }> {
  for (const node of new Set([...code.renamed, ...code.rehomed])) {
    const lines = both(withPartner(node), (own) => [labelOf(own)]);
    yield { entry: node.file.entry, heading: `the name of a ${node.definition.kind}`, lines };
  }
  for (const places of code.places) {
    const entries = both(places, ({ file }) => file.entry);
    if (areEqual(entries)) continue;
    const heading = `the file of ${javaName(descriptorOf(places.reference))}`;
    yield { entry: entries.reference, heading, lines: both(entries, (entry) => [entry]) };
  }
  // A class's checksum only repeats that it changed.
  const leftovers = both(code.leftovers, (own) => own.filter(({ kind }) => kind !== 'checksum'));
  const [first] = [...leftovers.reference, ...leftovers.build];
  const lines = both(leftovers, (own) =>
    own.map(({ entry, label, text }) => `${entry}, ${label}: ${text}`),
  );
  if (first) yield { entry: first.entry, heading: 'outside the classes', lines };
}
