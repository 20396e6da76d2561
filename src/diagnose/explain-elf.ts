import type { Finding } from '../base/findings.js';
import { areEqual, both, onBoth, type Sides } from '../base/sides.js';
import { type Elf, isElf, readElf } from '../formats/elf.js';
import { buildPathFinding, movedPaths, withMovedPaths } from './causes/build-path.js';
import { buildIdFinding, buildIdOf, withoutBuildId } from './causes/elf-build-id.js';
import { compareSections, sectionsFinding } from './causes/elf-sections.js';
import { timestamp } from './causes/timestamp.js';
import { byteDiff } from './diff.js';
import { beyondMovedPaths } from './moved-addresses.js';
import type { Explainer } from './sides.js';
import { proveCauses } from './text-causes.js';

/** Explains two libraries that differ in more than their build IDs. */
function explainContent(entry: string, files: Sides<Elf>): Finding[] {
  const bytes = both(files, (file) => file.bytes);
  const texts = both(bytes, (content) => content.toString('latin1'));
  const moved = movedPaths(texts);
  if (moved.size === 0) {
    const dated =
      bytes.reference.length === bytes.build.length &&
      proveCauses(entry, texts, [timestamp], () => byteDiff(bytes));
    return dated || [sectionsFinding(entry, files, compareSections(files))];
  }

  const path = buildPathFinding(entry, moved);
  if (withMovedPaths(texts.reference, moved) === texts.build) return [path];
  const hasOtherLength = [...moved].some(([from, to]) => from.length !== to.length);
  const rest = beyondMovedPaths(files, compareSections(files), moved);
  const isAccountedFor =
    hasOtherLength &&
    files.build.sections.length > 0 &&
    rest.changed.length + rest.only.reference.length + rest.only.build.length === 0;
  if (isAccountedFor) return [path];
  const note = hasOtherLength
    ? 'A path of another length also moves addresses, so mend the path first and check again.'
    : '';
  return [path, sectionsFinding(entry, files, rest, note)];
}

export const explainElf: Explainer = (entry) => {
  if (!onBoth(entry, isElf)) return undefined;
  const files = both(entry, readElf);
  const masked = both(files, withoutBuildId);
  if (areEqual(both(masked, ({ bytes }) => bytes)))
    return [buildIdFinding(entry.name, files, false)];

  const findings = explainContent(entry.name, masked);
  const idFollows =
    findings.some(({ code }) => code !== 'elf-sections') && !areEqual(both(files, buildIdOf));
  return idFollows ? [...findings, buildIdFinding(entry.name, files, true)] : findings;
};
