/** Two native libraries that name other compilers, page sizes or versions of a Rust crate. */
import { type Elf, SEGMENT_TYPE } from '../../../android/formats/elf.js';
import type { Evidence, Finding } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import {
  areEqual,
  areEqualBy,
  both,
  exclusive,
  onBoth,
  SIDE_NAMES,
  type Sides,
} from '../../../base/sides.js';
import { statedFinding } from '../sentences.js';
import type { Replacement } from './aligned-section.js';
import { commentOf, dartVersionIn, ndkOf, rustVersionIn } from './stated-tools.js';

/** A difference that a native library states, such as its compiler's version. */
export interface StatedCause {
  finding: Finding;
  /** The strings that state it. */
  replacements?: Replacement[];
  /** Whether it gives other machine code from the same source. */
  recompiles: boolean;
}

/** How the NDK's clang was optimised for the system that it runs on. */
const HOST_FLAGS = /[+-](pgo|bolt|lto|mlgo), /g;
const C_TOOL = /clang version \d|^GCC: |^Linker: LLD \d/;
/** A panic's message holds the path of its file, in Cargo's registry. */
const CRATE =
  /registry[/\\]src[/\\][\w.-]{1,80}[/\\]([\w-]{1,64}?)-(\d+\.\d+\.\d+[\w.+-]{0,40})[/\\]/g;

/** The lines of `.comment` of one kind that the sides do not share, side by side. */
function otherLines(files: Sides<Elf>, isOfKind: (line: string) => unknown): Sides<string>[] {
  const own = exclusive(both(files, (elf) => commentOf(elf).filter(isOfKind).sort()));
  return Array.from({ length: Math.max(own.reference.length, own.build.length) }, (_, index) =>
    both(own, (lines) => lines[index] ?? ''),
  );
}

const inComment = (lines: Sides<string>[]): Replacement[] =>
  lines.map((line) => ({ ...line, section: '.comment' }));

function evidenceOf(label: string, { reference, build }: Sides<string | undefined>): Evidence {
  return { label, ...(reference && { reference }), ...(build && { build }) };
}

function otherRust(entry: string, files: Sides<Elf>): StatedCause[] {
  const lines = otherLines(files, rustVersionIn);
  const [first] = lines;
  if (!first || !onBoth(first, Boolean)) return [];
  const version = rustVersionIn(first.reference) ?? '';
  const channel = /-(nightly|beta)/.exec(version)?.[1];
  const pin = channel
    ? `the ${channel} toolchain whose \`rustc --version\` is ${first.reference.replace('rustc version ', '')}, by its date`
    : `\`channel = "${version}"\``;
  const finding = statedFinding(
    'tool-version',
    'The library was compiled by another version of Rust.',
    lines.map((line) =>
      evidenceOf(
        'rustc',
        both(line, (text) => text.replace('rustc version ', '')),
      ),
    ),
    {
      entry,
      title: 'Another version of Rust',
      fix: `Pin Rust in rust-toolchain.toml: ${pin}. Flutter's cargokit asks for \`stable\` whatever that file says, so change it there too.`,
    },
  );
  return [{ finding, replacements: inComment(lines), recompiles: true }];
}

function otherNdk(entry: string, files: Sides<Elf>): StatedCause[] {
  const lines = otherLines(files, (line) => C_TOOL.test(line));
  if (lines.length === 0) return [];
  const items = lines.map((line) => evidenceOf('compiler', line));
  const replacements = inComment(lines);
  if (lines.every((line) => areEqualBy(line, (text) => text.replace(HOST_FLAGS, '')))) {
    const summary =
      'The `.comment` section names the same NDK, as built for another operating system.';
    const finding = statedFinding('elf-sections', summary, items, {
      entry,
      title: 'The NDK of another operating system',
      fix: 'Build on the operating system that made the release, or release from Linux. Or remove the section in every build, with `llvm-objcopy --remove-section .comment`.',
    });
    return [{ finding, replacements, recompiles: false }];
  }
  const ndks = both(files, ndkOf);
  const names = both(ndks, (ndk) => ndk?.name ?? '');
  const version = ndks.reference?.version;
  const isNdk =
    names.reference !== '' || lines.some(({ reference }) => reference.includes('clang'));
  const pin = version
    ? `Set \`ndkVersion = "${version}"\` in the \`android\` block of the module's Gradle file, as ${SIDE_NAMES.reference} was built with that NDK.`
    : `Set \`ndkVersion\` in the module's Gradle file to the NDK that has the compiler of ${SIDE_NAMES.reference}.`;
  const finding = statedFinding(
    'elf-sections',
    'The `.comment` section names another compiler.',
    [...(areEqual(names) ? [] : [evidenceOf('NDK', names)]), ...items],
    isNdk
      ? {
          entry,
          title: 'Another NDK',
          fix: `${pin} If the library comes prebuilt, use the same version of its dependency instead.`,
          gradleSetting: 'ndkVersion',
        }
      : {
          entry,
          title: 'Another C compiler',
          fix: `Build with the compiler that ${SIDE_NAMES.reference} names.`,
        },
  );
  return [{ finding, replacements, recompiles: true }];
}

/** The engine comes prebuilt with the SDK. */
function otherFlutter(entry: string, files: Sides<Elf>): StatedCause[] {
  if (!entry.endsWith('/libflutter.so')) return [];
  const { reference, build } = both(files, ({ bytes }) => dartVersionIn(bytes));
  if (!reference || !build || reference === build) return [];
  const finding = statedFinding(
    'tool-version',
    'The two APKs were built with different versions of Flutter.',
    [{ label: 'Dart', reference, build }],
    {
      entry,
      title: 'Another version of Flutter',
      fix: `Build with the Flutter release that has Dart ${reference}. Pin it with \`flutter-version\` in your workflow, or with a git submodule.`,
    },
  );
  return [{ finding, recompiles: true }];
}

/** Android 15 brought pages of 16 KiB, and a linker flag for them. */
function otherPageSize(entry: string, files: Sides<Elf>): StatedCause[] {
  const sizes = both(files, ({ segments }) =>
    [
      ...new Set(
        segments.filter(({ type }) => type === SEGMENT_TYPE.load).map(({ alignment }) => alignment),
      ),
    ].join(),
  );
  if (areEqual(sizes) || !onBoth(sizes, (size) => /^(4096|16384|65536)$/.test(size))) return [];
  const finding = statedFinding(
    'build-setting',
    'The library was linked for another size of memory page.',
    [{ label: 'max-page-size', ...sizes }],
    {
      entry,
      title: 'Linked for another page size',
      fix: `Link with \`-Wl,-z,max-page-size=${sizes.reference}\`. If the library comes prebuilt, use the same version of its dependency instead.`,
    },
  );
  return [{ finding, recompiles: true }];
}

export function otherCompilers(entry: string, files: Sides<Elf>): StatedCause[] {
  const flutter = otherFlutter(entry, files);
  if (flutter.length > 0) return flutter;
  const ndk = otherNdk(entry, files);
  // The default page size changed with NDK r28.
  const pageSize = ndk.some(({ recompiles }) => recompiles) ? [] : otherPageSize(entry, files);
  return [...otherRust(entry, files), ...ndk, ...pageSize];
}

/** Only a crate that can panic leaves its path, so one that is named on one side alone proves nothing. */
export function otherCrates(entry: string, texts: Sides<string>): StatedCause[] {
  const crates = both(texts, (text) => groupBy(text.matchAll(CRATE), ([, name = '']) => name));
  const items = [...crates.reference.keys()].flatMap((label) => {
    const versions = both(crates, (own) =>
      [...new Set(own.get(label)?.map(([, , version]) => version))].sort().join(', '),
    );
    return versions.build && !areEqual(versions) ? { label, ...versions } : [];
  });
  const [first] = items;
  if (!first) return [];
  const finding = statedFinding(
    'tool-version',
    'The library was built with other versions of Rust crates.',
    items,
    {
      entry,
      title: 'Another version of a Rust crate',
      fix: `Commit Cargo.lock, and build with \`--locked\`. To match this release, run \`cargo update ${first.label} --precise ${first.reference.split(',')[0]}\`.`,
    },
  );
  return [{ finding, recompiles: true }];
}
