import { type Elf, isElf, readElf } from '../../../android/formats/elf.js';
import { error, type Finding, warning } from '../../../base/findings.js';
import { BUILD_IDS } from '../../../base/mends.js';
import { both, contrast, onBoth, type Sides } from '../../../base/sides.js';
import type { Cause, Probe } from '../cause.js';
import { accountFor, atPlaces, type Stretches } from '../lockstep.js';
import { isOwnLibrary, LIBRARY } from '../own-libraries.js';

export function buildIdOf({ bytes, buildIds }: Elf): string {
  return (
    buildIds
      .map(({ offset, length }) => bytes.toString('hex', offset, offset + Math.min(length, 32)))
      .join(', ') || 'none'
  );
}

export function buildIdPlaces(files: Sides<Elf>): Stretches {
  return atPlaces((side) =>
    files[side].buildIds.map(({ offset, length }) => ({ start: offset, end: offset + length })),
  );
}

function buildIdFix(entry: string): string {
  if (entry.endsWith('/libdartjni.so'))
    return 'It comes from the `jni` package. After `flutter pub get`, add `add_link_options("LINKER:--build-id=none")` to that package\'s src/CMakeLists.txt in the pub cache.';
  if (entry.endsWith('/libapp.so'))
    return 'Dart computes it, and no linker flag applies. Use one Flutter SDK, and build in the same folder on both sides.';
  return 'Link with `-Wl,--build-id=none` (in CMake: `add_link_options("LINKER:--build-id=none")`), or keep the NDK and the source at the same paths on both sides.';
}

export function buildIdFinding(entry: string, files: Sides<Elf>, isSymptom: boolean): Finding {
  const ids = contrast(both(files, buildIdOf));
  if (isSymptom) {
    const message = `The build ID is a hash of the library, so it follows the rest: ${ids}.`;
    return error('elf-build-id', message, {
      entry,
      fix: 'Mend the other difference in this library first.',
      symptomOf: entry,
    });
  }
  return error(
    'elf-build-id',
    `Only the build ID differs: ${ids}. It is computed before paths and debug data are stripped.`,
    { entry, fix: buildIdFix(entry) },
  );
}

export function differsInBuildIdAlone(files: Sides<Elf>): boolean {
  return (
    accountFor(
      both(files, ({ bytes }) => bytes),
      [buildIdPlaces(files)],
    ) !== undefined
  );
}

const inOwnLibrary: Probe = {
  names: LIBRARY,
  hazards(sample, subject) {
    const { name, bytes } = sample;
    const elf = readElf(bytes);
    // Dart's is a hash of the finished library, so it only follows the rest.
    if (elf.buildIds.length === 0 || name.endsWith('/libapp.so') || !isOwnLibrary(sample, subject))
      return [];
    const message = `It has the build ID ${buildIdOf(elf)}. That is computed before paths and debug data are stripped, so it varies with the folders of the source and the NDK.`;
    return [
      warning('elf-build-id', message, {
        entry: name,
        title: 'A build ID that varies',
        fix: buildIdFix(name).replace(' on both sides', ' in every build'),
      }),
    ];
  },
};

export const elfBuildId: Cause = {
  code: 'elf-build-id',
  probes: [inOwnLibrary],
  mendContent(key, { reference }) {
    if (!isElf(reference)) return undefined;
    const ids = readElf(reference)
      .buildIds.filter(({ length }) => length <= BUILD_IDS.size)
      .slice(0, BUILD_IDS.count);
    return {
      code: 'elf-build-id',
      key,
      ids: ids.map(({ offset, length }) =>
        BigInt(`0x0${reference.toString('hex', offset, offset + length)}`),
      ),
    };
  },
  inEntry(entry) {
    if (!onBoth<Buffer>(entry, isElf)) return undefined;
    const files = both(entry, readElf);
    return differsInBuildIdAlone(files) ? [buildIdFinding(entry.name, files, false)] : undefined;
  },
};
