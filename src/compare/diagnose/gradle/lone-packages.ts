/** Most libraries leave no file with their version. They show as a Java package that only one side has. */
import { javaName } from '../../../android/formats/dex/dex-file.js';
import { readContent } from '../../../android/zip/entry-data.js';
import { groupBy } from '../../../base/groups.js';
import { LIMITS } from '../../../base/limits.js';
import { areEqualBy, both, otherSide, type Side, SIDES } from '../../../base/sides.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import type { Program } from '../dex/matching/program.js';
import { LIBRARY } from '../native/own-libraries.js';
import { isCalledFrom } from './library-traces.js';
import { appPackageOf, compilerMarkers, manifestLines } from './stated-facts.js';

/** One source file can give a few classes. */
const FEWEST_CLASSES = 10;
const MOST_PACKAGES = 50;
/** A maker's name, and for those that make many libraries the library's too. R8's own short names do not match. */
const ROOT =
  /^(?:(?:com\.(?:google(?:\.android)?|github\.\w+|squareup|facebook)|io\.github\.\w+|org\.(?:apache|jetbrains))\.[a-z]\w+|(?:[a-z]{2,3}|androidx|kotlinx)\.[a-z]\w{2,}|[a-z]\w{3,})(?=\.)/;
/** D8 writes these itself. */
const COMPILERS_OWN = /^(java|javax|com\.android)$/;

interface LonePackage {
  name: string;
  only: Side;
  classes: number;
  entry: string;
}

function packagesOf({ files }: Program): Map<string, string[]> {
  const classes = [...files].flatMap(([dex, entry]) =>
    Array.from({ length: dex.count('class') }, (_, number) => ({
      root: ROOT.exec(javaName(dex.type(dex.item('class', number).u32())))?.[0] ?? '',
      entry,
    })),
  );
  const groups = [...groupBy(classes, ({ root }) => root)].filter(
    ([root]) => root && !COMPILERS_OWN.test(root),
  );
  return new Map(groups.map(([root, group]) => [root, group.map(({ entry }) => entry)]));
}

/** Those that a native library or a component of the manifest names, which only the same side has. */
function withOtherTraces(names: string[], side: Side, comparison: Comparison): Set<string> {
  if (names.length === 0) return new Set();
  const manifests = both(comparison.once(manifestLines), (lines) => lines.join('\n'));
  const traced = new Set(
    names.filter(
      (name) =>
        manifests[side].includes(`"${name}.`) && !manifests[otherSide(side)].includes(`"${name}.`),
    ),
  );
  const libraries = comparison.entries.only[side].filter(
    ({ name, size }) => LIBRARY.test(name) && size <= LIMITS.explainedEntry.max,
  );
  // One ABI is enough.
  for (const [entry] of groupBy(libraries, ({ name }) => name.split('/')[2]).values()) {
    const { content } = readContent(comparison.archives[side].source, entry, 'explainedEntry');
    for (const name of names) if (isCalledFrom(content, `${name}.`)) traced.add(name);
  }
  return traced;
}

/** Under R8 a package may only have lost its name, so there it takes a second trace. */
export function lonePackages(comparison: Comparison): LonePackage[] {
  const markers = comparison.once(compilerMarkers);
  if (!comparison.apks || (markers && !areEqualBy(markers, ({ tool }) => tool))) return [];
  const code = comparison.once(appCodeOf);
  if (!code || code.changes.length === 0) return [];
  const packages = both(code.programs, packagesOf);
  const appPackage = `${appPackageOf(comparison)}.`;
  return SIDES.flatMap((only) => {
    const lone = [...packages[only]]
      .filter(
        ([name]) => !packages[otherSide(only)].has(name) && !appPackage.startsWith(`${name}.`),
      )
      .slice(0, MOST_PACKAGES);
    const traced = withOtherTraces(
      lone.map(([name]) => name),
      only,
      comparison,
    );
    return lone
      .filter(
        ([name, entries]) =>
          traced.has(name) || (!code.isMinified && entries.length >= FEWEST_CLASSES),
      )
      .map(([name, entries]) => ({
        name,
        only,
        classes: entries.length,
        entry: entries[0] as string,
      }));
  });
}
