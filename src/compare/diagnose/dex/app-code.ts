import { DEX_CHECKSUMS } from '../../../android/formats/dex/dex-file.js';
import { APP_DEX, MAP_ID } from '../../../android/formats/dex/markers.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { attempt, Malformed } from '../../../base/failures.js';
import { LIMITS } from '../../../base/limits.js';
import { areEqualBy, both, onBoth, type Sides } from '../../../base/sides.js';
import type { Comparison } from '../comparison.js';
import { accountFor, atPlaces, byPattern } from '../lockstep.js';
import { resourcesOf } from '../resource-names.js';
import { compareProgram, type ProgramChanges } from './changes.js';

/** The map ID is all that differs, with the checksums that follow from it. */
export function differsInMapIdAlone(files: Sides<Buffer>): boolean {
  const checksums = atPlaces(() => [DEX_CHECKSUMS]);
  const ids = byPattern(new RegExp(MAP_ID), 96);
  const found =
    files.reference.length === files.build.length ? accountFor(files, [checksums, ids]) : undefined;
  return found?.has(ids) ?? false;
}

export function compareDexEntries(comparison: Comparison, names: string[]): ProgramChanges {
  const files = both(comparison.archives, ({ byKey }, side) =>
    names.flatMap((name): [string, Buffer][] => {
      const entry = byKey.get(name);
      return entry ? [[name, comparison.contentOf(side, entry)]] : [];
    }),
  );
  return compareProgram(files, names.length > 0 ? comparison.once(resourcesOf) : undefined);
}

/** The app's DEX files that differ, as one program. Nothing if they are too large or cannot be read. */
export function appCodeOf(comparison: Comparison): ProgramChanges | undefined {
  const { changed, only } = comparison.entries;
  const isDexEntry = ({ key }: ZipEntry): boolean => APP_DEX.test(key);
  const pairs = changed.filter(({ build }) => isDexEntry(build));
  const all = both(only, (own, side) => [
    ...pairs.map((pair) => pair[side]),
    ...own.filter(isDexEntry),
  ]);
  const names = [...new Set([...all.reference, ...all.build].map(({ name }) => name))];
  const isSmallEnough = onBoth(
    all,
    (list) => list.reduce((sum, { size }) => sum + size, 0) <= LIMITS.explainedEntry.max,
  );
  if (names.length === 0 || !isSmallEnough) return undefined;

  const mapIdOnly = pairs
    .filter(
      (pair) =>
        areEqualBy(pair, ({ size }) => size) && differsInMapIdAlone(comparison.contentsOf(pair)),
    )
    .map(({ build }) => build.name);
  const code = attempt(() =>
    compareDexEntries(
      comparison,
      names.filter((name) => !mapIdOnly.includes(name)),
    ),
  );
  if (code instanceof Malformed) return undefined;
  for (const name of names) comparison.settle(name);
  return { ...code, mapIdOnly };
}
