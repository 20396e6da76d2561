/** Padding is made anew from its sizes, so sizes that nothing calls for could spell a payload. */
import type { Apk } from '../../android/apk/apk.js';
import { PAGE_SIZE } from '../../android/apk/signing-block.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { ALIGNMENT_HEADER_SIZE, statedAlignment } from '../../android/zip/extra-field.js';
import { readGap } from '../../android/zip/gap.js';
import { LOCAL } from '../../android/zip/records.js';
import { type Finding, warning } from '../../base/findings.js';
import { ReadAhead } from '../../base/io/window.js';
import type { Sides } from '../../base/sides.js';
import { formatBytes, listOf } from '../../base/words.js';
import { paddingIn } from './planner.js';
import { commentZerosOf } from './recipe.js';

const PAGE_SIZES = [65536, 16384, PAGE_SIZE];
/** Gradle leaves a hole wherever it took out a draft of MANIFEST.MF. */
const HOLES = { count: 2, size: 1024 };

/** The most padding that it can have taken to bring the entry's data to where it starts. */
function mostCalledFor(entry: ZipEntry, built: ZipEntry | undefined): number {
  if (!entry.isStored) return 0;
  const pages = entry.key.endsWith('.so') ? PAGE_SIZES : [PAGE_SIZE];
  const alignments = [...pages, (built && statedAlignment(built.localExtra)) || 4, 4];
  const alignment = alignments.find((size) => entry.dataOffset % size === 0);
  return alignment === undefined ? 0 : alignment - 1 + ALIGNMENT_HEADER_SIZE;
}

/** Stands for the signing block or the directory, where a gap is named by what follows it. */
const AFTER_ENTRIES = undefined;
type Following = string | typeof AFTER_ENTRIES;

interface EmptyGap {
  size: number;
  pieces: number;
  /** Equal for gaps of the same bytes. */
  shape: string;
}

function emptyGapsOf({ source, inFileOrder, entriesEnd }: Apk): Map<Following, EmptyGap> {
  const gaps = new Map<Following, EmptyGap>();
  const reader = new ReadAhead(source);
  const addGap = (following: Following, start: number, end: number): void => {
    if (end <= start) return;
    const { fillers, strayOffset } = readGap(reader, start, end);
    // Bytes that are not padding are reported as such.
    if (strayOffset !== undefined) return;
    gaps.set(following, {
      size: end - start,
      pieces: fillers.length,
      shape: JSON.stringify(fillers),
    });
  };
  let position = 0;
  for (const { key, offset, end } of inFileOrder) {
    addGap(key, position, offset);
    position = end;
  }
  addGap(AFTER_ENTRIES, position, entriesEnd);
  return gaps;
}

interface IdlePadding {
  size: number;
  place: string;
}

/**
 * The reference's gaps that align nothing, and that the build does not have, there or elsewhere.
 */
function idleGaps({ reference, build }: Sides<Apk>): IdlePadding[] {
  const ofBuild = emptyGapsOf(build);
  const unclaimed = new Map<string, number>();
  for (const { shape } of ofBuild.values()) unclaimed.set(shape, (unclaimed.get(shape) ?? 0) + 1);
  const mostBefore = (entry: ZipEntry): number => {
    const most = mostCalledFor(entry, build.byKey.get(entry.key));
    return most && most + LOCAL.size;
  };
  const mostAtEnd =
    reference.entriesEnd % PAGE_SIZE === 0
      ? (ofBuild.get(AFTER_ENTRIES)?.size ?? 0) + PAGE_SIZE + LOCAL.size
      : 0;

  const idle: IdlePadding[] = [];
  let holes = 0;
  for (const [following, { size, pieces, shape }] of emptyGapsOf(reference)) {
    const entry = following === AFTER_ENTRIES ? undefined : reference.byKey.get(following);
    const aligns = pieces === 1 && size <= (entry ? mostBefore(entry) : mostAtEnd);
    if (aligns || shape === ofBuild.get(following)?.shape) continue;
    const elsewhere = unclaimed.get(shape) ?? 0;
    if (elsewhere > 0) unclaimed.set(shape, elsewhere - 1);
    else if (holes < HOLES.count && pieces === 1 && size <= HOLES.size) holes++;
    else idle.push({ size, place: entry ? `before ${entry.name}` : 'after the last entry' });
  }
  return idle;
}

function idleExtraFields({ reference, build }: Sides<Apk>): IdlePadding[] {
  // A signer may add to the build's padding, or replace it.
  const isCalledFor = (size: number, inBuild: number, mostAdded: number): boolean =>
    size <= mostAdded || (size >= inBuild && size <= inBuild + mostAdded);
  const idle: IdlePadding[] = [];
  for (const entry of reference.inFileOrder) {
    if (entry.localExtra.length + entry.centralExtra.length === 0) continue;
    const built = build.byKey.get(entry.key);
    const [local, central] = [paddingIn(entry.localExtra), paddingIn(entry.centralExtra)];
    if (!isCalledFor(local, built ? paddingIn(built.localExtra) : 0, mostCalledFor(entry, built)))
      idle.push({ size: local, place: `in the extra field of ${entry.name}` });
    if (central !== local && !isCalledFor(central, built ? paddingIn(built.centralExtra) : 0, 0))
      idle.push({ size: central, place: `in the directory record of ${entry.name}` });
  }
  return idle;
}

function idleComment({ reference, build }: Sides<Apk>): IdlePadding[] {
  const size = commentZerosOf(reference);
  // apksigner's --align-file-size pads the comment.
  const alignsFile = size < PAGE_SIZE && reference.source.size % PAGE_SIZE === 0;
  const isIdle = size > 0 && size !== commentZerosOf(build) && !alignsFile;
  return isIdle ? [{ size, place: 'as its ZIP comment' }] : [];
}

/**
 * Warns of the reference's padding that is neither the build's own nor there to align something.
 */
export function idlePadding(apks: Sides<Apk>): Finding[] {
  const idle = [...idleGaps(apks), ...idleExtraFields(apks), ...idleComment(apks)];
  if (idle.length === 0) return [];
  const total = formatBytes(idle.reduce((sum, { size }) => sum + size, 0));
  const places = listOf(
    idle.map(({ place }) => place),
    3,
  );
  const message = `The published APK has ${total} of empty padding that aligns nothing, ${places}. Your build does not have it, and its sizes could encode data.`;
  const fix =
    'An incremental build leaves such holes, so run `./gradlew clean` before you build a release. Publish the APK as the signer wrote it.';
  return [warning('unexplained-bytes', message, { title: 'Padding that aligns nothing', fix })];
}
