import { error, type Finding } from '../../base/findings.js';
import { areEqual, both, contrast, exclusive, type Sides } from '../../base/sides.js';
import { listOf } from '../../base/words.js';
import type { Elf, ElfSection } from '../../formats/elf.js';
import { bounded, byteDiff } from '../diff.js';
import { sizesOf } from './content.js';

const DEBUG_SECTION = /^\.(symtab|strtab|z?debug_\w+|gnu_debug\w+)$/;
/** The names of the sections, which only repeats which of them there are. */
const SECTION_NAMES = '.shstrtab';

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
    return build && name !== SECTION_NAMES && !build.bytes.equals(reference.bytes)
      ? [{ name, reference, build }]
      : [];
  });
  return { changed, only: exclusive(both(byName, (sections) => sections.keys())) };
}

function compilersOf({ bytes }: ElfSection): string[] {
  return bytes.toString('latin1', 0, 4096).split('\0').filter(Boolean);
}

export function sectionsFinding(
  entry: string,
  files: Sides<Elf>,
  { changed, only }: SectionChanges,
  note = '',
): Finding {
  const sentences: string[] = [];
  let fix =
    'Build the released commit from a clean tree, with the same NDK and the same compiler flags.';
  const comment = changed.find(({ name }) => name === '.comment');
  if (comment) {
    const compilers = both(exclusive(both(comment, compilersOf)), (names) =>
      names[0] ? `"${names[0]}"` : 'no other',
    );
    sentences.push(`.comment names another compiler: ${contrast(compilers)}.`);
    fix =
      'Pin the NDK in the module\'s Gradle file, to the version that the release used: `android { ndkVersion = "…" }`';
  }
  for (const side of ['reference', 'build'] as const) {
    if (only[side].length === 0) continue;
    const isStripping = only[side].every((name) => DEBUG_SECTION.test(name));
    sentences.push(
      `Only the ${side} has ${listOf(only[side])}${isStripping ? ': the other side was stripped of symbols' : ''}.`,
    );
    if (isStripping && !comment) {
      fix =
        'Install the same NDK on both sides, since Gradle strips libraries only when it finds one. Or strip on neither: `android { packaging { jniLibs.keepDebugSymbols += "**/*.so" } }`';
    }
  }
  const others = changed.filter((section) => section !== comment);
  if (others.length > 0)
    sentences.push(
      `These sections differ: ${listOf(
        others.map(({ name }) => name),
        8,
      )}.`,
    );
  if (sentences.length === 0)
    sentences.push(
      'Its sections are the same; its headers, or the bytes between sections, are not.',
    );

  const whole = both(files, ({ bytes }) => bytes);
  const diffs = changed.map(({ name, ...sides }) => {
    const bytes = both(sides, (section) => section.bytes);
    return byteDiff(bytes, `${name} (${sizesOf(both(bytes, ({ length }) => length))})`);
  });
  const diff = diffs.length > 0 || areEqual(whole) ? bounded(diffs.flat()) : byteDiff(whole);
  return error('elf-sections', [...sentences, note].join(' ').trim(), { entry, fix, diff });
}
