import type { ZipArchive } from '../../../android/zip/archive.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { readContent } from '../../../android/zip/entry-data.js';
import { deflatesTo, LEVELS } from '../../../android/zip/java-deflate.js';
import { error, type Finding } from '../../../base/findings.js';
import { readBytes } from '../../../base/io/source.js';
import { MIB } from '../../../base/limits.js';
import { areEqual, both, contrast } from '../../../base/sides.js';
import { formatCount, listOf } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { NESTED_FIX } from './entry-order.js';

export const STANDARD_ZLIB_FIX =
  'Build with a JDK that has the standard zlib, such as Temurin: the JDKs of Fedora, Arch and some others use zlib-ng, which gives other bytes. Do not repack the APK after Gradle.';
/** Finding a level means deflating again, in JavaScript, so only this much is tried. */
const BUDGET = { entries: 40, bytes: 12 * MIB };
/** Small entries come out alike at several levels, and are cheap enough to try them all. */
const TRY_ALL_LEVELS_UP_TO = 64 * 1024;

/** Such as " at level 6". */
export function deflateLevels(content: Buffer, raw: Buffer): string {
  if (content.length > BUDGET.bytes) return '';
  const gives = (level: number): boolean => deflatesTo(content, level, raw);
  const levels =
    content.length <= TRY_ALL_LEVELS_UP_TO
      ? LEVELS.filter(gives).sort()
      : [LEVELS.find(gives) ?? []].flat();
  const [first = 0] = levels;
  if (levels.length === 0) return ' by something other than the standard zlib, such as zlib-ng,';
  if (levels.length > 2 && levels.at(-1) === first + levels.length - 1)
    return ` at any level from ${first} to ${levels.at(-1)}`;
  return ` at level ${listOf(levels.map(String), 9).replace(' and ', ' or ')}`;
}

function levelsOf({ source }: ZipArchive, entry: ZipEntry): string {
  return deflateLevels(
    readContent(source, entry, 'explainedEntry').content,
    readBytes(source, entry.dataOffset, entry.compressedSize),
  );
}

function recompressed({ archives, apks, entries: { recompressed: pairs } }: Comparison): Finding[] {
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
        : `deflated${probed.has(pair) ? levelsOf(archives[side], entry).replace(/,$/, '') : ''} (${formatCount(entry.compressedSize)} bytes)`,
    );
    const fix = !apks
      ? NESTED_FIX
      : pair.reference.isStored === pair.build.isStored
        ? STANDARD_ZLIB_FIX
        : "Use the same `androidResources.noCompress` and `packaging.jniLibs.useLegacyPackaging` in the module's Gradle file, and do not repack the APK.";
    return error('compression', `The content is the same, but it is ${contrast(ways)}.`, {
      entry: pair.build.name,
      fix,
    });
  });
}

export const compression: Cause = {
  code: 'compression',
  inPair: recompressed,
  inGzip(entry, files) {
    if (
      !areEqual(both(files, ({ content }) => content)) ||
      areEqual(both(files, ({ compressed }) => compressed))
    )
      return [];
    const ways = both(
      files,
      ({ content, compressed }) => `deflated${deflateLevels(content, compressed)}`,
    );
    return [
      error('compression', `The content is the same, but it is ${contrast(ways)}.`, {
        entry,
        fix: NESTED_FIX,
      }),
    ];
  },
};
