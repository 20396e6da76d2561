import { error, type Finding } from '../../base/findings.js';
import { both, contrast, type Sides } from '../../base/sides.js';
import { type Elf, readElf } from '../../formats/elf.js';

export function buildIdOf({ bytes, buildIds }: Elf): string {
  return (
    buildIds
      .map(({ offset, length }) => bytes.toString('hex', offset, offset + Math.min(length, 32)))
      .join(', ') || 'none'
  );
}

export function withoutBuildId({ bytes, buildIds }: Elf): Elf {
  const copy = Buffer.from(bytes);
  for (const { offset, length } of buildIds) copy.fill(0, offset, offset + length);
  return readElf(copy);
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
    `Only the build ID differs: ${ids}. It was computed before paths and debug data were stripped.`,
    {
      entry,
      fix: 'Link with `-Wl,--build-id=none` (in CMake: `add_link_options("LINKER:--build-id=none")`), or keep the NDK and the source at the same paths on both sides.',
    },
  );
}
