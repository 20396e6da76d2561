/** The hash that a linker puts into a native library. */
import { type Elf, isElf, readElf } from '../../../android/formats/elf.js';
import { causedBy, error, type Finding, warning } from '../../../base/findings.js';
import { areEqual, both, contrast, onBoth, SIDE_NAMES, type Sides } from '../../../base/sides.js';
import type { Cause, Probe } from '../cause.js';
import { isOwnLibrary, LIBRARY } from '../native/own-libraries.js';
import { statedFinding } from '../sentences.js';
import { type ChangedEntry, NOTHING_LEFT, type Subtraction } from '../subtraction.js';
import { accountFor, atPlaces } from '../text/lockstep.js';

const WHY_IT_VARIES =
  'The linker computes it before paths and debug data are stripped, so it varies with the folders of the source and of the NDK.';

/** Go's ID is text. */
function buildIdOf({ bytes, buildIds }: Elf): string {
  const ids = buildIds.map(({ offset, length }) => {
    const id = bytes.subarray(offset, offset + length);
    return id.toString(/^[\w/-]{24,}$/.test(id.toString('latin1')) ? 'latin1' : 'hex');
  });
  return ids.join(', ') || 'none';
}

function buildIdFix(entry: string, { sections }: Elf): string {
  if (entry.endsWith('/libdartjni.so'))
    return 'It comes from the `jni` package. After `flutter pub get`, add `add_link_options("LINKER:--build-id=none")` to that package\'s src/CMakeLists.txt in the pub cache.';
  if (entry.endsWith('/libapp.so'))
    return 'Dart computes it, and no linker flag applies. Use the same Flutter SDK and the same folder in every build.';
  if (sections.some(({ name }) => name === '.note.go.buildid'))
    return 'Run Go with `-trimpath -ldflags=-buildid=` in every build, which leaves the ID out.';
  return 'Link with `-Wl,--build-id=none` (in CMake: `add_link_options("LINKER:--build-id=none")`).';
}

/** For libraries that differ in something else too. */
export function buildIdSymptom(entry: string, files: Sides<Elf>, cause: Finding): Finding[] {
  const ids = both(files, buildIdOf);
  if (areEqual(ids) || !onBoth(files, ({ buildIds }) => buildIds.length > 0)) return [];
  return [
    error(
      'elf-build-id',
      `The build ID is a hash of the library, so it differs too: ${contrast(ids)}.`,
      {
        entry,
        fix: 'Remove the other difference in this library first.',
        ...causedBy(cause, 'the build ID changed'),
      },
    ),
  ];
}

/** For a library that was linked with a build ID on one side only. */
export function loneBuildId(entry: string, files: Sides<Elf>): Finding[] {
  const hasId = both(files, ({ buildIds }) => buildIds.length > 0);
  if (hasId.reference === hasId.build) return [];
  const fix = hasId.build
    ? `Leave it out, as in ${SIDE_NAMES.reference}. ${buildIdFix(entry, files.build)}`
    : 'Remove `--build-id=none` from the linker flags of your build, or publish again with that flag.';
  return [
    statedFinding(
      'elf-build-id',
      'The library was linked with a build ID on one side only.',
      [{ label: 'build ID', ...both(files, buildIdOf) }],
      {
        entry,
        title: 'A build ID is on one side only',
        fix,
      },
    ),
  ];
}

/** Beside another difference the ID is only a symptom, which `elf-sections` reports. */
function buildIdAlone(entry: ChangedEntry): Subtraction | undefined {
  if (!onBoth<Buffer>(entry, isElf)) return undefined;
  const files = both<Buffer, Elf>(entry, readElf);
  const places = atPlaces((side) =>
    files[side].buildIds.map(({ offset, length }) => ({ start: offset, end: offset + length })),
  );
  if (!accountFor(entry, [places])) return undefined;
  const fix = `${buildIdFix(entry.name, files.reference)} To match this release, put the source and the toolchain at the paths that it was built with.`;
  return {
    findings: [
      statedFinding(
        'elf-build-id',
        `Only the build ID differs. ${WHY_IT_VARIES}`,
        [{ label: 'build ID', ...both(files, buildIdOf) }],
        { entry: entry.name, fix },
      ),
    ],
    rest: NOTHING_LEFT,
  };
}

const inOwnLibrary: Probe = {
  names: LIBRARY,
  hazards(sample, subject) {
    const { name, bytes } = sample;
    const elf = readElf(bytes);
    // Dart's is a hash of the finished library, and Go's of its inputs, so they only follow the rest.
    const onlyFollows =
      name.endsWith('/libapp.so') ||
      elf.sections.some((section) => section.name === '.go.buildinfo');
    if (elf.buildIds.length === 0 || onlyFollows || !isOwnLibrary(sample, subject)) return [];
    return [
      warning('elf-build-id', `It has the build ID ${buildIdOf(elf)}. ${WHY_IT_VARIES}`, {
        entry: name,
        title: 'A build ID that varies',
        summary: `It has a build ID. ${WHY_IT_VARIES}`,
        fix: buildIdFix(name, elf),
      }),
    ];
  },
};

export const elfBuildId: Cause = {
  code: 'elf-build-id',
  subtract: buildIdAlone,
  probes: [inOwnLibrary],
};
