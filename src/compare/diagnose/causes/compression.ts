import type { ZipEntry } from '../../../android/zip/entry.js';
import { readContent } from '../../../android/zip/entry-data.js';
import { deflatesTo, LEVELS } from '../../../android/zip/java-deflate.js';
import { error, type Finding } from '../../../base/findings.js';
import { readBytes } from '../../../base/io/source.js';
import { MIB } from '../../../base/limits.js';
import { areEqual, both, contrast, type Sides } from '../../../base/sides.js';
import { formatBytes, listOf } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { NESTED_FIX } from './entry-order.js';

const STANDARD_ZLIB_FIX =
  'Build with a JDK that has the standard zlib, such as Temurin. The JDKs of Fedora, Arch and some others use zlib-ng, which gives other bytes. Do not repack the APK after Gradle.';
const SAME_LEVEL_FIX =
  'Both were deflated by the standard zlib, at different levels. Publish the APK that `./gradlew assembleRelease` makes, signed with apksigner, and let no other tool repack it. Use the same Android Gradle plugin in every build.';
const DEFLATED = 'deflated';
const BY_OTHER_LIBRARY = 'deflated by another library, such as zlib-ng';
/** Finding a level means deflating again, in JavaScript, so only this much is tried. */
const MOST_TRIED = { entries: 40, bytes: 12 * MIB };
/** Small entries come out alike at several levels, and are cheap enough to try them all. */
const TRY_ALL_LEVELS_UP_TO = 64 * 1024;

type Details = Pick<Finding, 'entry' | 'fix' | 'gradleSetting'>;

/** Such as "deflated at level 6". */
function howDeflated(content: Buffer, stream: Buffer): string {
  if (content.length > MOST_TRIED.bytes) return DEFLATED;
  const givesStream = (level: number): boolean => deflatesTo(content, level, stream);
  const levels =
    content.length <= TRY_ALL_LEVELS_UP_TO
      ? LEVELS.filter(givesStream).sort()
      : [LEVELS.find(givesStream) ?? []].flat();
  const [first = 0] = levels;
  if (levels.length === 0) return BY_OTHER_LIBRARY;
  if (levels.length > 2 && levels.at(-1) === first + levels.length - 1)
    return `deflated at any level from ${first} to ${levels.at(-1)}`;
  return `deflated at level ${listOf(levels.map(String), 9).replace(' and ', ' or ')}`;
}

function otherWay(subject: string, ways: Sides<string>, details: Details): Finding {
  const summary = `${subject} is the same, but it is compressed in another way.`;
  return error('compression', `${summary} It is ${contrast(ways)}.`, {
    summary,
    evidence: [{ label: details.entry ?? 'compression', ...ways }],
    ...details,
  });
}

/** Unless the streams are known to be zlib's, another library is the likelier cause. */
function deflaterFix(methods: string[]): string {
  return methods.includes(BY_OTHER_LIBRARY) || methods.every((method) => method === DEFLATED)
    ? STANDARD_ZLIB_FIX
    : SAME_LEVEL_FIX;
}

/** For one content that two deflate streams hold. */
export function otherDeflater(
  subject: string,
  entry: string,
  content: Buffer,
  streams: Sides<Buffer>,
): Finding {
  const methods = both(streams, (stream) => howDeflated(content, stream));
  const ways = both(methods, (method, side) => `${method} (${formatBytes(streams[side].length)})`);
  return otherWay(subject, ways, { entry, fix: deflaterFix([methods.reference, methods.build]) });
}

function isStoredOnOneSide({ reference, build }: Sides<ZipEntry>): boolean {
  return reference.isStored !== build.isStored;
}

function storingFix({ build }: Sides<ZipEntry>): Details {
  const kind = build.key.endsWith('.so') ? 'jniLibs' : build.key.endsWith('.dex') && 'dex';
  const setting = kind ? `packaging.${kind}.useLegacyPackaging` : 'androidResources.noCompress';
  return {
    fix: `Set \`${setting}\` in the module's Gradle file, to the same value in every build. Do not repack the APK.`,
    gradleSetting: kind ? 'useLegacyPackaging' : 'noCompress',
  };
}

/** The largest entries that fit into `MOST_TRIED`. */
function worthTrying(pairs: Sides<ZipEntry>[]): Set<Sides<ZipEntry>> {
  const chosen = new Set<Sides<ZipEntry>>();
  let left = MOST_TRIED.bytes;
  for (const pair of pairs.toSorted((a, b) => b.build.size - a.build.size)) {
    const sizes = [pair.build.size, pair.build.compressedSize, pair.reference.compressedSize];
    const cost = Math.max(...sizes, MOST_TRIED.bytes / MOST_TRIED.entries);
    if (cost > left) continue;
    left -= cost;
    chosen.add(pair);
  }
  return chosen;
}

function recompressed({ archives, apks, entries }: Comparison): Finding[] {
  // An APK can hold any number of archives, and their fix does not depend on the level.
  const tried = worthTrying(apks ? entries.recompressed : []);
  // Those with a level come first, so that the one shown is the most telling.
  const described = [...new Set([...tried, ...entries.recompressed])].map((pair) => ({
    pair,
    methods: both(pair, (entry, side) => {
      if (entry.isStored) return 'stored';
      if (!tried.has(pair)) return DEFLATED;
      const { source } = archives[side];
      return howDeflated(
        readContent(source, entry, 'explainedEntry').content,
        readBytes(source, entry.dataOffset, entry.compressedSize),
      );
    }),
  }));
  const ofDeflater = deflaterFix(
    described
      .filter(({ pair }) => !isStoredOnOneSide(pair))
      .flatMap(({ methods }) => [methods.reference, methods.build]),
  );
  return described.map(({ pair, methods }) => {
    const ways = both(methods, (method, side) =>
      pair[side].isStored ? method : `${method} (${formatBytes(pair[side].compressedSize)})`,
    );
    const advice =
      apks && isStoredOnOneSide(pair) ? storingFix(pair) : { fix: apks ? ofDeflater : NESTED_FIX };
    return otherWay('The content', ways, { entry: pair.build.name, ...advice });
  });
}

export const compression: Cause = {
  code: 'compression',
  inPair: recompressed,
  inGzip(entry, files) {
    const streams = both(files, ({ compressed }) => compressed);
    if (!areEqual(both(files, ({ content }) => content)) || areEqual(streams)) return [];
    // The gzip program has a deflater of its own, so zlib's levels would say nothing.
    const ways = both(streams, ({ length }) => `${DEFLATED} (${formatBytes(length)})`);
    return [otherWay('The content', ways, { entry, fix: NESTED_FIX })];
  },
};
