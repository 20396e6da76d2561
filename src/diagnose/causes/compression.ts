import type { Apk } from '../../apk/apk.js';
import { error, type Finding } from '../../base/findings.js';
import { MIB } from '../../base/limits.js';
import { both, contrast, type Sides } from '../../base/sides.js';
import { formatCount, listOf } from '../../base/words.js';
import { readBytes } from '../../io/source.js';
import { readContent } from '../../zip/content.js';
import type { ZipEntry } from '../../zip/entry.js';
import { deflatesTo } from '../../zip/java-deflate.js';

const LEVELS = [6, 9, 1, 2, 3, 4, 5, 7, 8];
/** Finding a level means deflating again, in JavaScript, so only this much is tried. */
const BUDGET = { entries: 40, bytes: 12 * MIB };
/** Small entries come out alike at several levels, and are cheap enough to try them all. */
const TRY_ALL_LEVELS_UP_TO = 64 * 1024;

function levelsOf({ source }: Apk, entry: ZipEntry): string {
  const { content } = readContent(source, entry, 'explainedEntry');
  const raw = readBytes(source, entry.dataOffset, entry.compressedSize);
  const gives = (level: number): boolean => deflatesTo(content, level, raw);
  const levels =
    entry.size <= TRY_ALL_LEVELS_UP_TO
      ? LEVELS.filter(gives).sort()
      : [LEVELS.find(gives) ?? []].flat();
  const [first = 0] = levels;
  if (levels.length === 0) return ' by something other than zlib';
  if (levels.length > 2 && levels.at(-1) === first + levels.length - 1)
    return ` at any level from ${first} to ${levels.at(-1)}`;
  return ` at level ${listOf(levels.map(String), 9).replace(' and ', ' or ')}`;
}

export function compression(apks: Sides<Apk>, pairs: Sides<ZipEntry>[]): Finding[] {
  let spent = 0;
  const probed = new Set(
    pairs
      .toSorted((a, b) => b.build.size - a.build.size)
      .filter(({ reference, build }) => {
        const cost = Math.max(
          build.size,
          build.compressedSize,
          reference.compressedSize,
          BUDGET.bytes / BUDGET.entries,
        );
        return spent + cost <= BUDGET.bytes && (spent += cost);
      }),
  );
  // Those with a level come first, so that the one shown is the most telling.
  return [...probed, ...pairs.filter((pair) => !probed.has(pair))].map((pair) => {
    const ways = both(pair, (entry, side) =>
      entry.isStored
        ? 'stored'
        : `deflated${probed.has(pair) ? levelsOf(apks[side], entry) : ''} (${formatCount(entry.compressedSize)} bytes)`,
    );
    const fix =
      pair.reference.isStored === pair.build.isStored
        ? "Do not repack the APK after Gradle, and build with a JDK that has the standard zlib, such as Temurin (Fedora's uses zlib-ng)."
        : "Use the same `androidResources.noCompress` and `packaging.jniLibs.useLegacyPackaging` in the module's Gradle file, and do not repack the APK.";
    return error('compression', `The content is the same, but it is ${contrast(ways)}.`, {
      entry: pair.build.name,
      fix,
    });
  });
}
