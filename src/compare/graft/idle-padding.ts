import type { Apk } from '../../android/apk/apk.js';
import { PAGE_SIZE } from '../../android/apk/signing-block.js';
import { namesakeIn } from '../../android/zip/archive.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { ALIGNMENT_HEADER_SIZE, statedAlignment } from '../../android/zip/extra-field.js';
import { readGap } from '../../android/zip/gap.js';
import { LOCAL } from '../../android/zip/records.js';
import { type Finding, warning } from '../../base/findings.js';
import { ReadAhead } from '../../base/io/window.js';
import { both, type Sides } from '../../base/sides.js';
import { formatBytes, listOf } from '../../base/words.js';
import { paddingIn } from './planner.js';
import { commentZerosOf } from './recipe.js';

/** Padding is made anew from its sizes, so sizes that nothing calls for could spell a payload. */

const PAGE_SIZES = [65536, 16384, PAGE_SIZE];
/** Gradle leaves a hole wherever it took out a draft of MANIFEST.MF. */
const HOLES = { count: 2, size: 1024 };

/** The most padding that it can have taken to bring the entry's data to where it starts. */
function mostCalledFor(entry: ZipEntry, own: ZipEntry | undefined): number {
  if (!entry.isStored) return 0;
  const pages = entry.key.endsWith('.so') ? PAGE_SIZES : [PAGE_SIZE];
  const alignments = [...pages, (own && statedAlignment(own.localExtra)) || 4, 4];
  const alignment = alignments.find((size) => entry.dataOffset % size === 0);
  return alignment === undefined ? 0 : alignment - 1 + ALIGNMENT_HEADER_SIZE;
}

/** The gaps of an APK, by the entry that follows each; none follows the last. */
function gapsOf({
  source,
  inFileOrder,
  entriesEnd,
}: Apk): Map<string | undefined, { size: number; shape: string; pieces: number }> {
  const gaps: ReturnType<typeof gapsOf> = new Map();
  const reader = new ReadAhead(source);
  let position = 0;
  for (const { key, offset, end } of [
    ...inFileOrder,
    { key: undefined, offset: entriesEnd, end: 0 },
  ]) {
    if (offset > position) {
      const { fillers, strayOffset } = readGap(reader, position, offset);
      // Bytes that are not padding are reported as such.
      if (strayOffset === undefined)
        gaps.set(key, {
          size: offset - position,
          shape: JSON.stringify(fillers),
          pieces: fillers.length,
        });
    }
    position = end;
  }
  return gaps;
}

/** Warns of the reference's padding that is neither the build's own nor there to align something. */
export function idlePadding({ reference, build }: Sides<Apk>): Finding[] {
  const gaps = both({ reference, build }, gapsOf);
  const ownShapes = [...gaps.build.values()].map(({ shape }) => shape);
  const idle: [size: number, place: string][] = [];
  let holes = 0;
  const checkGap = (key: string | undefined, most: number, place: () => string): void => {
    const gap = gaps.reference.get(key);
    if (!gap || gap.shape === gaps.build.get(key)?.shape || (gap.pieces === 1 && gap.size <= most))
      return;
    const own = ownShapes.indexOf(gap.shape);
    if (own >= 0) ownShapes[own] = '';
    else if (holes < HOLES.count && gap.pieces === 1 && gap.size <= HOLES.size) holes++;
    else idle.push([gap.size, place()]);
  };

  for (const entry of reference.inFileOrder) {
    const { key, localExtra, centralExtra } = entry;
    if (localExtra.length + centralExtra.length === 0 && !gaps.reference.has(key)) continue;
    const own = namesakeIn(build, entry);
    if (own === entry && !gaps.reference.has(key)) continue;
    const most = mostCalledFor(entry, own);
    checkGap(key, most && most + LOCAL.size, () => `before ${entry.name}`);
    // A signer may add to the build's padding, or replace it.
    const isCalledFor = (size: number, kept: number, added: number): boolean =>
      size <= added || (size >= kept && size <= kept + added);
    const [local, central] = [paddingIn(localExtra), paddingIn(centralExtra)];
    const [ownLocal, ownCentral] = own
      ? [paddingIn(own.localExtra), paddingIn(own.centralExtra)]
      : [0, 0];
    if (!isCalledFor(local, ownLocal, most))
      idle.push([local, `in the extra field of ${entry.name}`]);
    if (central !== local && !isCalledFor(central, ownCentral, 0))
      idle.push([central, `in the directory record of ${entry.name}`]);
  }
  const ownTail = gaps.build.get(undefined)?.size ?? 0;
  checkGap(
    undefined,
    reference.entriesEnd % PAGE_SIZE === 0 ? ownTail + PAGE_SIZE + LOCAL.size : 0,
    () => 'after the last entry',
  );
  const zeros = commentZerosOf(reference);
  const alignsFile = zeros < PAGE_SIZE && reference.source.size % PAGE_SIZE === 0;
  if (zeros > 0 && zeros !== commentZerosOf(build) && !alignsFile)
    idle.push([zeros, 'as its ZIP comment']);
  if (idle.length === 0) return [];

  const total = idle.reduce((sum, [size]) => sum + size, 0);
  const message = `The reference has ${formatBytes(total)} of empty padding that no alignment calls for, ${listOf(
    idle.map(([, place]) => place),
    3,
  )}. Its sizes do not come from the source, and could spell data.`;
  const fix =
    'Release from a clean tree (`./gradlew clean`): an incremental build leaves holes. Publish the APK as the signer wrote it.';
  return [warning('unexplained-bytes', message, { title: 'Padding that nothing calls for', fix })];
}
