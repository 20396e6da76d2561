/** What two APKs state about how they were built, for the causes that compare those statements. */
import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { revisionOf } from '../../../android/apk/revision.js';
import { dexFilesIn } from '../../../android/formats/dex/dex-file.js';
import { APP_DEX, type Marker, markersOf } from '../../../android/formats/dex/markers.js';
import { listXml } from '../../../android/formats/xml-listing.js';
import { unlessMalformed } from '../../../base/failures.js';
import { LIMITS } from '../../../base/limits.js';
import { both, onBoth, type Sides } from '../../../base/sides.js';
import type { Comparison } from '../comparison.js';

/** Each manifest's lines, or none if it cannot be read. */
export function manifestLines(comparison: Comparison): Sides<string[]> {
  return both(comparison.archives, ({ byKey }, side) => {
    const entry = byKey.get(MANIFEST_ENTRY);
    return (entry && unlessMalformed(() => listXml(comparison.contentOf(side, entry)))) ?? [];
  });
}

/** The value of an attribute of the first element with this tag, in a manifest's lines. */
export function attributeIn(lines: string[], tag: string, name: string): string | undefined {
  const start = lines.findIndex((line) => /^ *<([\w-]+)/.exec(line)?.[1] === tag);
  for (const line of start < 0 ? [] : lines.slice(start + 1).map((text) => text.trim())) {
    if (line.startsWith('<')) break;
    if (line.startsWith(`${name}=`)) return line.slice(name.length + 1);
  }
  return undefined;
}

/** Whether a manifest's `<application>` sets a flag such as `debuggable`. */
export function hasFlag(lines: string[], flag: string): boolean {
  return attributeIn(lines, 'application', `android:${flag}`) === 'true';
}

export function appPackageOf(comparison: Comparison): string {
  const quoted = attributeIn(comparison.once(manifestLines).build, 'manifest', 'package') ?? '';
  return quoted.replaceAll('"', '');
}

/** The commit that each APK records. */
export function commitsOf(comparison: Comparison): Sides<string | undefined> {
  return both(comparison.archives, revisionOf);
}

/** Whether both APKs record one commit, so that what differs was not committed or is not pinned. */
export function isOneCommit(comparison: Comparison): boolean {
  const { reference, build } = comparison.once(commitsOf);
  return reference !== undefined && reference === build;
}

/** R8's marker, or else D8's. The desugared library is compiled apart, and has L8's as well. */
export function appCompilerIn(markers: Marker[]): Marker | undefined {
  if (markers.some(({ tool }) => tool === 'L8')) return undefined;
  return markers.find(({ tool }) => tool === 'R8') ?? markers[0];
}

/** The compilers' markers in the first of the app's DEX files that differs and has them. */
export function compilerMarkers(
  comparison: Comparison,
): ({ entry: string } & Sides<Marker>) | undefined {
  for (const pair of comparison.entries.changed) {
    if (!APP_DEX.test(pair.build.key)) continue;
    if (!onBoth(pair, ({ size }) => size <= LIMITS.explainedEntry.max)) continue;
    const markers = unlessMalformed(() =>
      both(comparison.contentsOf(pair), (bytes) =>
        appCompilerIn(dexFilesIn(bytes).flatMap(markersOf)),
      ),
    );
    const { reference, build } = markers ?? {};
    if (reference && build) return { entry: pair.build.name, reference, build };
  }
  return undefined;
}
