import { isDex } from '../../../android/formats/dex/dex-file.js';
import { mapIdsIn } from '../../../android/formats/dex/markers.js';
import { error, type Finding } from '../../../base/findings.js';
import { both, contrast, onBoth, type Sides } from '../../../base/sides.js';
import type { Cause } from '../cause.js';
import { appCodeOf, differsInMapIdAlone } from '../dex/app-code.js';

function otherMapId(entry: string, files: Sides<Buffer>, symptomOf?: string): Finding {
  const ids = contrast(both(files, (bytes) => mapIdsIn(bytes)[0]?.id ?? 'none'));
  if (symptomOf)
    return error(
      'r8-map-id',
      `R8's map ID is a hash of all the code, so it follows ${symptomOf}: ${ids}.`,
      { entry, symptomOf, fix: 'Mend the code first.' },
    );
  return error(
    'r8-map-id',
    `Only R8's map ID differs: ${ids}. The code is the same, but the two mapping files are not.`,
    {
      entry,
      fix: 'Build with the same JDK, Android Gradle plugin and operating system. To see why, compare app/build/outputs/mapping/release/mapping.txt from both sides.',
    },
  );
}

export const r8MapId: Cause = {
  code: 'r8-map-id',
  mendContent(key, { reference }) {
    const [id] = isDex(reference)
      ? mapIdsIn(reference)
          .map((place) => place.id)
          .sort((a, b) => b.length - a.length)
      : [];
    return id ? { code: 'r8-map-id', key, id: BigInt(`0x${id}`), digits: id.length } : undefined;
  },
  inPair(comparison) {
    const code = comparison.once(appCodeOf);
    return comparison.entries.changed
      .filter(({ build }) => code?.mapIdOnly.includes(build.name))
      .map((pair) => otherMapId(pair.build.name, comparison.contentsOf(pair), code?.entries[0]));
  },
  inEntry: (entry) =>
    onBoth<Buffer>(entry, isDex) && differsInMapIdAlone(entry)
      ? [otherMapId(entry.name, entry)]
      : undefined,
};
