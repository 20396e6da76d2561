import { error, type Finding } from '../../base/findings.js';
import { areEqual, both, contrast, type Sides } from '../../base/sides.js';
import { DEX_CHECKSUMS } from '../../formats/dex/dex-file.js';

/** In R8's marker, and since AGP 8.12 as every class's source file too. */
const MAP_ID = /(?<="pg-map-id":"|r8-map-id-)[0-9a-f]{7,64}/g;

export function withoutMapId(text: string): string {
  return text.includes('-map-id') ? text.replace(MAP_ID, '<id>') : text;
}

/** Gives a finding if the two DEX files are equal but for the ID and the checksums that follow it. */
export function r8MapId(entry: string, files: Sides<Buffer>): Finding | undefined {
  if (files.reference.length !== files.build.length || !files.build.includes('-map-id'))
    return undefined;
  const bodies = both(
    files,
    (bytes) =>
      bytes.toString('latin1', 0, DEX_CHECKSUMS.start) +
      bytes.toString('latin1', DEX_CHECKSUMS.end),
  );
  if (areEqual(bodies) || !areEqual(both(bodies, withoutMapId))) return undefined;
  const ids = both(bodies, (text) => text.match(MAP_ID)?.[0] ?? 'none');
  return error(
    'r8-map-id',
    `Only R8's map ID differs: ${contrast(ids)}. The code is the same, but the two mapping files are not.`,
    {
      entry,
      fix: 'Build with the same JDK, Android Gradle plugin and operating system. To see why, compare app/build/outputs/mapping/release/mapping.txt from both sides.',
    },
  );
}
