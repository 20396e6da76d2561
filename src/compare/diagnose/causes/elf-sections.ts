/** Explains two native libraries: first what they state, then paths and dates, and then what is left. */
import { type Elf, isElf, readElf } from '../../../android/formats/elf.js';
import { causedBy, error, type Evidence, type Finding } from '../../../base/findings.js';
import {
  areEqualBy,
  both,
  exclusive,
  onBoth,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { type ChangedPart, libraryChanges } from '../native/library-changes.js';
import { otherCompilers, otherCrates } from '../native/other-compilers.js';
import { otherGoBuild } from '../native/other-go-build.js';
import { commentOf, rustVersionIn } from '../native/stated-tools.js';
import { statedFinding } from '../sentences.js';
import type { ChangedEntry } from '../subtraction.js';
import { movedPaths } from '../text/build-folders.js';
import { bounded, byteDiff } from '../text/diff.js';
import { differingText, ownRuns } from '../text/text-parts.js';
import { buildPathFinding } from './build-path.js';
import { buildIdSymptom, loneBuildId } from './elf-build-id.js';

const DEBUG_SECTION = /^\.(symtab|strtab|z?debug_\w+|gnu_debug\w+)$/;
const SECTION_NAMES = '.shstrtab';
const WEB_ADDRESS = /\b(?:https?|wss?):\/\/[a-z\d][a-z\d.-]{0,100}\.[a-z]{2,12}/g;
/** Standard libraries point to these in their messages. */
const TOOLCHAINS_HOST =
  /\/\/([\w-]+\.)*(go\.dev|golang\.org|rust-lang\.org|llvm\.org|googlesource\.com|github\.com|dart\.dev|flutter\.dev)/;
const MOST_STRINGS = 3;
const MOST_PARTS_SHOWN = 12;

const FIXES = {
  c: 'The C or C++ source differs, or the flags that it was compiled with. Build the released commit with its submodules, after deleting `app/.cxx`. If the library comes prebuilt, use the same version of its dependency.',
  rust: 'The Rust source differs, or its profile or RUSTFLAGS. Build the released commit with its Cargo.lock (`--locked`), and look for flags in ~/.cargo/config.toml.',
  go: 'The Go or C source differs. Build the released commit, with nothing uncommitted.',
  stripping:
    'Gradle strips libraries only when it finds the NDK, so install the one that `ndkVersion` names on both machines. Or strip on neither: `android { packaging { jniLibs.keepDebugSymbols += "**/*.so" } }`',
  dart: 'This is the compiled Dart code. Build the released commit with the same Flutter SDK and pubspec.lock, in the same folder, and with the same `--obfuscate`, `--split-debug-info` and `--dart-define`.',
  engine:
    'Flutter brings this library prebuilt. Use the same Flutter SDK and build mode as the release.',
  outside:
    'A linker leaves no data outside the sections. Look for a step that changed the library after it was linked.',
  later: 'Remove the other cause in this library first, and check again.',
};

function sourceFix(entry: string, { reference }: Sides<Elf>): string {
  if (entry.endsWith('/libapp.so')) return FIXES.dart;
  if (entry.endsWith('/libflutter.so')) return FIXES.engine;
  if (reference.sections.some(({ name }) => name === '.go.buildinfo')) return FIXES.go;
  return commentOf(reference).some(rustVersionIn) ? FIXES.rust : FIXES.c;
}

const quoted = (label: string, own: Sides<string[]>): Evidence[] =>
  SIDES.flatMap((side) =>
    own[side].slice(0, MOST_STRINGS).map((text) => ({ label, [side]: JSON.stringify(text) })),
  );

/** Web addresses are apart from other strings, since no change of compiler brings one. */
function ownStrings(parts: ChangedPart[]): { addresses: Evidence[]; others: Evidence[] } {
  const texts = parts
    .filter(({ holdsText }) => holdsText)
    .slice(0, MOST_PARTS_SHOWN)
    .map(differingText);
  const joined = both({ reference: '', build: '' }, (_, side) =>
    texts.map((text) => text[side]).join('\0'),
  );
  const addresses = exclusive(
    both(joined, (text) =>
      (text.match(WEB_ADDRESS) ?? []).filter((address) => !TOOLCHAINS_HOST.test(address)),
    ),
  );
  return {
    addresses: quoted('address', addresses),
    others: quoted('string', ownRuns(joined)),
  };
}

interface Context {
  entry: string;
  files: Sides<Elf>;
  comparison: Comparison;
  /** A finding that gives other machine code from the same source. */
  recompiler?: Finding;
  /** Whether a string that a finding names has moved others. */
  hasMoved: boolean;
  hasLoneBuildId: boolean;
}

/** Symbols and debug data on one side only. */
function strippingFinding(parts: ChangedPart[], entry: string): Finding {
  const items = parts.map(({ name, reference }) => ({
    label: 'section',
    [reference.length > 0 ? 'reference' : 'build']: name,
  }));
  // Stripping can add a small section of its own, such as `.gnu_debuglink`.
  const surplus = parts.reduce(
    (sum, { reference, build }) => sum + reference.length - build.length,
    0,
  );
  const stripped = surplus > 0 ? 'build' : 'reference';
  return statedFinding(
    'elf-sections',
    `In ${SIDE_NAMES[stripped]}, the library was stripped of symbols.`,
    items,
    {
      entry,
      title: 'Stripped on one side only',
      fix: FIXES.stripping,
      gradleSetting: 'ndkVersion',
    },
  );
}

function restFinding(
  parts: ChangedPart[],
  { entry, files, comparison, recompiler, hasMoved }: Context,
): Finding {
  const { addresses, others } = ownStrings(parts);
  const names = listOf(
    parts.map(({ name }) => name),
    8,
  );
  const isSymptom = recompiler !== undefined && addresses.length === 0;
  const mayBeAddresses = !recompiler && hasMoved && addresses.length + others.length === 0;
  const caveat = isSymptom
    ? ' That follows from how it was built, and would hide a change in its source.'
    : mayBeAddresses
      ? ' The other difference moves addresses, but that could not be shown to be all: the code may have changed too.'
      : '';
  const diff = (): string[] =>
    bounded(parts.slice(0, MOST_PARTS_SHOWN).flatMap((part) => byteDiff(part, part.name)));
  return statedFinding(
    'elf-sections',
    `The library differs in ${names}.${caveat}`,
    recompiler || others.length === 0 ? [...addresses, ...others] : others,
    {
      entry,
      ...(mayBeAddresses && { title: 'The library may differ in more than that' }),
      fix:
        isSymptom || mayBeAddresses
          ? FIXES.later
          : files.reference.sections.length > 0 && parts.every(({ kind }) => kind === 'gap')
            ? FIXES.outside
            : sourceFix(entry, files),
      ...(isSymptom && causedBy(recompiler, 'the compiled code differs')),
      ...comparison.diff(diff),
    },
  );
}

function findingsFor(changed: ChangedPart[], context: Context): Finding[] {
  const sections = changed.filter(({ kind }) => kind === 'section');
  const lone = sections.filter((part) => !onBoth<Buffer>(part, ({ length }) => length > 0));
  const symbols = lone.filter(({ name }) => DEBUG_SECTION.test(name));
  const resized = sections.filter((part) => !areEqualBy<Buffer>(part, ({ length }) => length));
  const movesSegments = resized.some(
    (part) => !symbols.includes(part) && part.name !== SECTION_NAMES,
  );
  // Headers and padding follow from the sizes of the sections, so naming them too would say nothing.
  const onlyFollows = ({ name, kind, isLayout }: ChangedPart): boolean =>
    kind === 'program headers'
      ? movesSegments
      : (isLayout && resized.length > 0) || (name === SECTION_NAMES && lone.length > 0);
  const isLoneBuildId = (part: ChangedPart): boolean =>
    context.hasLoneBuildId && lone.includes(part) && part.name === '.note.gnu.build-id';
  const rest = changed.filter(
    (part) => !symbols.includes(part) && !onlyFollows(part) && !isLoneBuildId(part),
  );
  return [
    ...(symbols.length > 0 ? [strippingFinding(symbols, context.entry)] : []),
    ...(rest.length > 0 ? [restFinding(rest, context)] : []),
  ];
}

function movedAddresses(entry: string, sections: string[], cause: Finding): Finding {
  const message = `What follows the other difference has moved. In ${listOf(sections, 8)}, only the addresses of what moved differ.`;
  return error('elf-sections', message, {
    entry,
    fix: FIXES.later,
    ...causedBy(cause, 'addresses moved'),
  });
}

function otherLibrary(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (entry.part !== undefined || !onBoth<Buffer>(entry, isElf)) return undefined;
  const { name } = entry;
  const files = both<Buffer, Elf>(entry, readElf);
  const texts = differingText(entry);
  const go = otherGoBuild(name, files);
  const stated = [...go.causes, ...otherCompilers(name, files), ...otherCrates(name, texts)];
  const recompiler = stated.find(({ recompiles }) => recompiles)?.finding;
  const moved = new Map([...movedPaths(texts), ...go.folders]);
  const loneId = loneBuildId(name, files);
  const findings = [
    ...stated.map(({ finding }) => finding),
    ...(moved.size > 0 ? [buildPathFinding(name, moved)] : []),
    ...loneId,
  ];

  const { changed, readdressed, hasMoved } = libraryChanges(files, {
    replacements: [
      ...go.replacements,
      ...stated.flatMap((cause) => cause.replacements ?? []),
      ...Array.from(moved, ([reference, build]) => ({ reference, build })),
    ],
    subtractText(contents) {
      // Another toolchain brings dates of its own.
      if (recompiler) return contents;
      const taken = comparison.subtractText(name, contents);
      const messages = new Set(findings.map(({ message }) => message));
      findings.push(...taken.findings.filter(({ message }) => !messages.has(message)));
      return taken.rest;
    },
  });
  const hasLoneBuildId = loneId.length > 0;
  findings.push(
    ...findingsFor(changed, {
      entry: name,
      files,
      comparison,
      recompiler,
      hasMoved,
      hasLoneBuildId,
    }),
  );
  const [cause] = findings;
  if (!cause) return undefined;
  return [
    ...findings,
    ...(readdressed.length > 0 ? [movedAddresses(name, readdressed, cause)] : []),
    ...buildIdSymptom(name, files, cause),
  ];
}

export const elfSections: Cause = {
  code: 'elf-sections',
  describe: otherLibrary,
};
