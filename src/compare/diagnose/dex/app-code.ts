import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { APP_DEX, loadOrder } from '../../../android/formats/dex/markers.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { unlessMalformed } from '../../../base/failures.js';
import { LIMITS } from '../../../base/limits.js';
import { both, onBoth, type Side, SIDES } from '../../../base/sides.js';
import type { Comparison } from '../comparison.js';
import { resourcesOf } from '../resources/resource-names.js';
import type { ProgramChanges } from './changes.js';
import { compareProgram, type DexEntries } from './compare-program.js';

const isAppDex = ({ key }: ZipEntry): boolean => APP_DEX.test(key);
const fitsLimit = (entries: ZipEntry[]): boolean =>
  entries.reduce((sum, { size }) => sum + size, 0) <= LIMITS.explainedEntry.max;

function read(comparison: Comparison, side: Side, entries: ZipEntry[]): DexEntries {
  return entries
    .toSorted((a, b) => loadOrder(a.key) - loadOrder(b.key))
    .map((entry) => [entry.name, comparison.contentOf(side, entry)]);
}

/** The app's DEX files that are the same on both sides. Nothing if all its DEX files are too large together. */
export function equalDexFilesOf(comparison: Comparison): DexEntries | undefined {
  if (!onBoth(comparison.archives, ({ entries }) => fitsLimit(entries.filter(isAppDex))))
    return undefined;
  return read(
    comparison,
    'build',
    comparison.entries.same.map(({ build }) => build).filter(isAppDex),
  );
}

/** The app's DEX files that differ, as one program. Nothing if they are too large or cannot be read. */
export function appCodeOf(comparison: Comparison): ProgramChanges | undefined {
  const { changed, only } = comparison.entries;
  const entries = both(only, (own, side) =>
    [...changed.map((pair) => pair[side]), ...own].filter(isAppDex),
  );
  if (onBoth(entries, ({ length }) => length === 0) || !onBoth(entries, fitsLimit))
    return undefined;
  return unlessMalformed(() =>
    compareProgram(
      both(entries, (own, side) => read(comparison, side, own)),
      {
        resourceNames: (side) => comparison.once(resourcesOf)[side]?.names,
        haveOtherResources: SIDES.some((side) =>
          [...changed.map((pair) => pair[side]), ...only[side]].some(
            ({ key }) => key === RESOURCES_ENTRY,
          ),
        ),
        equalFiles: () => comparison.once(equalDexFilesOf),
        onStep: (done, total) => comparison.showProgress('classes.dex', done, total),
      },
    ),
  );
}
