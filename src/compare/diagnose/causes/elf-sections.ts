import {
  type Elf,
  type ElfSection,
  isElf,
  readElf,
  toolsIn,
} from '../../../android/formats/elf.js';
import { error, type Finding } from '../../../base/findings.js';
import {
  areEqualBy,
  both,
  contrast,
  exclusive,
  onBoth,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { formatCount, listOf } from '../../../base/words.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { bounded, byteDiff, firstDifference } from '../diff.js';
import { beyondMovedPaths, compareSections, type SectionChanges } from '../section-changes.js';
import { describeOwn, differingText, ownRuns } from '../text-parts.js';
import { buildPathFinding, movedPaths, withMovedPaths } from './build-path.js';
import { sizesOf } from './content.js';
import { buildIdFinding, buildIdOf, buildIdPlaces, differsInBuildIdAlone } from './elf-build-id.js';

const DEBUG_SECTION = /^\.(symtab|strtab|z?debug_\w+|gnu_debug\w+)$/;
/** How the NDK's clang was optimised for the system that it runs on. */
const HOST_FLAGS = /[+-](pgo|bolt|lto|mlgo), /g;

const FIXES = {
  code: 'Build the released commit from a clean tree, with the same NDK and the same compiler flags.',
  ndk: 'Pin the NDK in the module\'s Gradle file, to the version that the release used: `android { ndkVersion = "…" }`',
  host: 'Build on the operating system that made the release, or release from Linux. Or remove the section on both sides: `llvm-objcopy --remove-section .comment`.',
  stripping:
    'Install the same NDK on both sides, since Gradle strips libraries only when it finds one. Or strip on neither: `android { packaging { jniLibs.keepDebugSymbols += "**/*.so" } }`',
  dart: 'This is the compiled Dart code, which no NDK touches. Build the released commit with the same Flutter SDK and pubspec.lock, in the same folder, and with the same `--obfuscate`, `--split-debug-info` and `--dart-define`.',
  engine:
    'Flutter brings this library prebuilt. Use one Flutter SDK and one build mode on both sides.',
};

function aboutCompilers(comment: Sides<ElfSection>): { sentence: string; fix: string } {
  const own = exclusive(both(comment, ({ bytes }) => toolsIn(bytes)));
  const names = contrast(both(own, ([name]) => (name ? `"${name}"` : 'no other')));
  const isOneNdk =
    own.build.length > 0 && areEqualBy(own, (list) => list.join().replace(HOST_FLAGS, ''));
  return isOneNdk
    ? {
        sentence: `.comment names the same NDK, as built for another operating system: ${names}.`,
        fix: FIXES.host,
      }
    : { sentence: `.comment names another compiler: ${names}.`, fix: FIXES.ndk };
}

function movesAddresses(moved: Map<string, string>): boolean {
  return [...moved].some(([from, to]) => from.length !== to.length);
}

function ownStrings(contents: Sides<Buffer>, moved: Map<string, string>): Sides<string[]> {
  const texts = differingText(contents);
  return ownRuns({ ...texts, reference: withMovedPaths(texts.reference, moved) });
}

function sectionsFinding(
  entry: ChangedEntry,
  { changed, only }: SectionChanges,
  comparison: Comparison,
  moved: Map<string, string>,
): Finding {
  const comment = changed.find(({ name }) => name === '.comment');
  const compilers = comment && aboutCompilers(comment);
  const sentences = compilers ? [compilers.sentence] : [];
  let fix = compilers?.fix ?? FIXES.code;
  for (const side of SIDES.filter((own) => only[own].length > 0)) {
    const isStripping = only[side].every((name) => DEBUG_SECTION.test(name));
    sentences.push(
      `Only the ${side} has ${listOf(only[side])}${isStripping ? ': the other side was stripped of symbols' : ''}.`,
    );
    if (isStripping && !comment) fix = FIXES.stripping;
  }
  if (entry.name.endsWith('/libapp.so')) fix = FIXES.dart;
  if (entry.name.endsWith('/libflutter.so') && fix !== FIXES.stripping) fix = FIXES.engine;

  const others = changed.filter((section) => section !== comment);
  const bytesOf = (section: Sides<ElfSection>): Sides<Buffer> =>
    both(section, ({ bytes }) => bytes);
  if (others.length > 0)
    sentences.push(
      `These sections differ: ${listOf(
        others.map(({ name }) => name),
        8,
      )}.`,
    );
  const data = others.find(({ name }) => name === '.rodata');
  if (data) sentences.push(describeOwn(ownStrings(bytesOf(data), moved)));
  const isUnplaced = sentences.length === 0;
  if (isUnplaced)
    sentences.push(
      `It differs from byte ${formatCount(firstDifference(entry))} on, and no section of code or data takes that in.`,
    );

  const diff = (): string[] =>
    isUnplaced
      ? byteDiff(entry)
      : bounded(
          others
            .slice(0, 12)
            .flatMap((section) =>
              byteDiff(
                bytesOf(section),
                `${section.name} (${sizesOf(both(bytesOf(section), ({ length }) => length))})`,
              ),
            ),
        );
  if (movesAddresses(moved))
    sentences.push(
      'A path of another length also moves addresses, so mend the path first and check again.',
    );
  return error('elf-sections', sentences.filter(Boolean).join(' '), {
    entry: entry.name,
    fix,
    ...comparison.diff(diff),
  });
}

/** A path of another length moves what follows it, so it cannot be taken out byte for byte. */
function bySections(entry: ChangedEntry, files: Sides<Elf>, comparison: Comparison): Finding[] {
  const changes = compareSections(files);
  const moved = movedPaths(differingText(entry));
  if (moved.size === 0) return [sectionsFinding(entry, changes, comparison, moved)];
  const path = buildPathFinding(entry.name, moved);
  const rest = beyondMovedPaths(files, changes, moved);
  const isLeft = rest.changed.length + rest.only.reference.length + rest.only.build.length > 0;
  if (movesAddresses(moved) && files.build.sections.length > 0 && !isLeft) return [path];
  if (
    !entry.name.endsWith('/libapp.so') ||
    !onBoth(ownStrings(entry, moved), ({ length }) => length === 0)
  )
    return [path, sectionsFinding(entry, rest, comparison, moved)];
  const message =
    'Other bytes of the Dart snapshot differ too, as they do with the path: it holds lengths and hashes of its strings. Whether the code changed as well shows only once the path is mended.';
  return [
    path,
    error('elf-sections', message, {
      entry: entry.name,
      symptomOf: entry.name,
      fix: 'Mend the path first.',
    }),
  ];
}

function otherLibrary(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!onBoth<Buffer>(entry, isElf)) return undefined;
  const files = both(entry, readElf);
  if (differsInBuildIdAlone(files)) return undefined;
  const findings =
    comparison.prove(entry.name, entry, buildIdPlaces(files)) ??
    bySections(entry, files, comparison);
  const idFollows =
    findings.some(({ code }) => code !== 'elf-sections') && !areEqualBy(files, buildIdOf);
  return idFollows ? [...findings, buildIdFinding(entry.name, files, true)] : findings;
}

export const elfSections: Cause = {
  code: 'elf-sections',
  inEntry: otherLibrary,
};
