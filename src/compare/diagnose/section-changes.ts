import type { Elf, ElfSection } from '../../android/formats/elf.js';
import { LIMITS } from '../../base/limits.js';
import { areEqual, both, exclusive, onBoth, type Sides } from '../../base/sides.js';
import { withMovedPaths } from './causes/build-path.js';

/** The names of the sections only repeat which there are, and a build ID is a hash of the rest. */
const DERIVED = /^\.(shstrtab|note\.gnu\.build-id|note\.go\.buildid)$/;

export interface SectionChanges {
  changed: ({ name: string } & Sides<ElfSection>)[];
  only: Sides<string[]>;
}

export function compareSections(files: Sides<Elf>): SectionChanges {
  const byName = both(
    files,
    ({ sections }) => new Map(sections.map((section) => [section.name, section])),
  );
  const changed = [...byName.reference].flatMap(([name, reference]) => {
    const build = byName.build.get(name);
    return build && !DERIVED.test(name) && !build.bytes.equals(reference.bytes)
      ? [{ name, reference, build }]
      : [];
  });
  return { changed, only: exclusive(both(byName, (sections) => sections.keys())) };
}

/** With more shifts than this, almost any change would pass for one. */
const MOST_SHIFTS = 12;
/** Where an AArch64 `add` keeps its offset. */
const ARM64_IMMEDIATE_SCALE = 1024;

/** Every amount by which the distance between two addresses can have changed. */
function possibleChanges(
  files: Sides<Elf>,
  holders: SectionChanges['changed'],
  moved: Map<string, string>,
): Set<number> {
  const addresses = new Map(files.reference.sections.map(({ name, address }) => [name, address]));
  const shifts = new Set([
    0,
    ...files.build.sections.map(({ name, address }) => address - (addresses.get(name) ?? address)),
  ]);
  for (const holder of holders) {
    const starts = both(holder, ({ bytes, address }) =>
      Array.from(bytes.toString('latin1').matchAll(/[^\0]+/g), ({ index }) => address + index),
    );
    starts.build.forEach((start, index) => shifts.add(start - (starts.reference[index] ?? start)));
  }
  if (shifts.size > MOST_SHIFTS) return new Set();
  const lengths = [...moved].map(([from, to]) => to.length - from.length);
  return new Set([...[...shifts].flatMap((a) => [...shifts].map((b) => a - b)), ...lengths]);
}

function differsOnlyBy(changes: Set<number>, { reference, build }: Sides<Buffer>): boolean {
  if (reference.length !== build.length) return false;
  const changeAt = (at: number): number =>
    at < 0 || at + 4 > build.length ? NaN : (build.readInt32LE(at) - reference.readInt32LE(at)) | 0;
  for (let at = 0; at < build.length; at++) {
    if (reference[at] === build[at]) continue;
    const word = at - (at % 4);
    const start =
      [at, at - 1].find((offset) => changes.has(changeAt(offset))) ??
      (changes.has(changeAt(word) / ARM64_IMMEDIATE_SCALE) ? word : undefined);
    if (start === undefined) return false;
    at = start + 3;
  }
  return true;
}

/**
 * The changed sections that the paths do not account for. A path of another length moves what
 * follows it, so a section is also accounted for if it changed only by such a move.
 */
export function beyondMovedPaths(
  files: Sides<Elf>,
  { changed, only }: SectionChanges,
  moved: Map<string, string>,
): SectionChanges {
  const holders = changed.filter((section) => {
    if (!onBoth<ElfSection>(section, ({ bytes }) => bytes.length <= LIMITS.explainedText.max))
      return false;
    const texts = both(section, ({ bytes }) => bytes.toString('latin1'));
    const reference = withMovedPaths(texts.reference, moved);
    // A longer string can change the padding after it.
    return (
      reference !== texts.reference &&
      areEqual(
        both({ ...texts, reference }, (text) => text.replace(/\0+/g, '\0').replace(/\0$/, '')),
      )
    );
  });
  const changes = possibleChanges(files, holders, moved);
  return {
    changed: changed.filter(
      (section) =>
        !holders.includes(section) &&
        !differsOnlyBy(
          changes,
          both(section, ({ bytes }) => bytes),
        ),
    ),
    only,
  };
}
