import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { listXml } from '../../../android/formats/xml-listing.js';
import { isBinaryXml } from '../../../android/formats/xml-reader.js';
import { error, type Finding } from '../../../base/findings.js';
import { areEqualBy, both, onBoth, type Sides } from '../../../base/sides.js';
import { formatCount } from '../../../base/words.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { byteDiff, firstChanges, firstDifference, lineDiff } from '../diff.js';
import { accountFor } from '../lockstep.js';
import { namerOf, resourcesOf, shiftedIds } from '../resource-names.js';

/** `version-mismatch` reports these. */
const VERSION_ATTRIBUTE = /^ {4}android:version(Code|Name)=/;

function changedElements(entry: string, lines: Sides<string[]>, comparison: Comparison): Finding[] {
  const proved = comparison.prove(
    entry,
    both(lines, (list) => list.join('\n')),
  );
  if (proved) return proved;
  const enclosing = (index: number): string =>
    lines.reference
      .slice(0, Math.max(1, index))
      .findLast((line) => /^ *</.test(line))
      ?.trim() ?? '';
  const diff = lineDiff(lines, (index) => `near ${enclosing(index)}`);
  const fix =
    entry === MANIFEST_ENTRY
      ? 'Build the released commit and variant. app/build/outputs/logs/manifest-merger-release-report.txt says which file or library each element comes from.'
      : 'Build the released commit and variant, with the same versions of all dependencies.';
  return [
    error('binary-xml', `The XML differs: ${firstChanges(diff)}.`, {
      entry,
      fix,
      ...comparison.diff(() => diff),
    }),
  ];
}

function otherXml(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!onBoth<Buffer>(entry, isBinaryXml)) return undefined;
  const { name } = entry;
  const tables = comparison.once(resourcesOf);
  if (accountFor(entry, [shiftedIds(tables)])) {
    const message = 'The XML is the same, but the resources that it refers to have other IDs.';
    return [
      error('binary-xml', message, {
        entry: name,
        fix: `Mend ${RESOURCES_ENTRY} first.`,
        symptomOf: RESOURCES_ENTRY,
      }),
    ];
  }

  const whole = both<Buffer, string[]>(entry, (bytes, side) =>
    listXml(bytes, namerOf(tables[side])),
  );
  const lines =
    name === MANIFEST_ENTRY && comparison.found('version-mismatch')
      ? both(whole, (list) => list.filter((line) => !VERSION_ATTRIBUTE.test(line)))
      : whole;
  const asText = (list: string[]): string => list.join('\n');
  if (!areEqualBy(lines, asText)) return changedElements(name, lines, comparison);
  if (!areEqualBy(whole, asText)) return [];
  const message = `No element or attribute was found to differ. From byte ${formatCount(firstDifference(entry))} on, something else does, such as its line numbers, its encoding or a string that nothing uses.`;
  const fix =
    'Use one version of the Android Gradle plugin on both sides, and build the released commit.';
  return [
    error('binary-xml', message, { entry: name, fix, ...comparison.diff(() => byteDiff(entry)) }),
  ];
}

export const binaryXml: Cause = {
  code: 'binary-xml',
  inEntry: otherXml,
};
