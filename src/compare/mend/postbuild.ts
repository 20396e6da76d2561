/**
 * Mends as the `postbuild` lines of an F-Droid recipe, for reproducible-apk-tools v0.3.0. What its
 * scripts do and refuse was found by running them. A line is given only where it would work.
 */
import { isUtf8 } from 'node:buffer';
import type { Apk } from '../../android/apk/apk.js';
import { APP_DEX } from '../../android/formats/dex/markers.js';
import { readProfile } from '../../android/formats/profile.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { readContent } from '../../android/zip/entry-data.js';
import { dataParts } from '../../android/zip/extra-field.js';
import { deflatesTo } from '../../android/zip/java-deflate.js';
import { FLAG_UTF8 } from '../../android/zip/records.js';
import { isUnsoundInput, throwIfAborted } from '../../base/failures.js';
import { groupBy } from '../../base/groups.js';
import { yieldToEventLoop } from '../../base/io/scan.js';
import { readBytes } from '../../base/io/source.js';
import { type Level, type Mend, spellId } from '../../base/mends.js';
import type { ProvedMend } from '../../base/results.js';
import type { Sides } from '../../base/sides.js';
import { alignmentForCopier } from '../fdroid/copier-padding.js';
import { type Alignment, FDROID_TOOLS, repaddingLines } from '../fdroid/zipalign-script.js';
import { editedApk, type NewData } from '../graft/edited-apk.js';
import { isRepadded, pageSizeOf } from '../graft/padding-description.js';
import type { Recipe } from '../graft/recipe.js';
import { PROFILE } from './apply.js';
import { patternsFor } from './name-patterns.js';
import { levelOfEntry } from './propose.js';

/** Each script deflates every entry again, and stops at one that none of these levels gives. */
const GUESSED_LEVELS: Level[] = [1, 4, 6, 9];
const SHORT_MAP_ID = 7;
/** Two levels that agree on this many bytes rarely part later. */
const ENOUGH_TO_TELL = 128 * 1024;
/** `fix-pg-map-id` deflates a baseline profile at this level, as the Android Gradle plugin does. */
const PROFILE_LEVEL = 1;
/** `fix-newlines` stops at text that is not UTF-8, so `fix-files` runs these on it. */
const SED = { CRLF: String.raw`'sed -z s/\r\?\n/\r\n/g'`, LF: String.raw`'sed -z s/\r\n/\n/g'` };

type Lines = Required<Pick<ProvedMend, 'fdroid' | 'fdroidComplete'>>;

const NO_LINES: Lines = { fdroid: [], fdroidComplete: false };

interface Apks extends Sides<Apk> {
  mended: Apk;
  recipe: Recipe;
}

/** A script's name and arguments, and the mends that it does. */
interface Command {
  text: string;
  mends: Mend[];
}

const contentOf = ({ source }: Apk, entry: ZipEntry): Buffer =>
  readContent(source, entry, 'explainedEntry').content;
const rawOf = ({ source }: Apk, entry: ZipEntry): Buffer =>
  readBytes(source, entry.dataOffset, entry.compressedSize);

/** The scripts drop local extra fields, write in the directory's order, and recode unflagged names. */
function survivesRewriting({ entries, inFileOrder }: Apk): boolean {
  return entries.every(
    (entry, index) =>
      entry === inFileOrder[index] &&
      dataParts(entry.localExtra).length === 0 &&
      (!/[\x80-\xff]/.test(entry.key) || entry.flags & FLAG_UTF8),
  );
}

/** The entries of the build that the mends gave other bytes, each with its mended form. */
function changedEntries({ build, mended }: Apks): [before: ZipEntry, after: ZipEntry][] {
  return build.entries.flatMap((before) => {
    const after = mended.byKey.get(before.key);
    const isChanged =
      after && (after.crc !== before.crc || after.compressedSize !== before.compressedSize);
    return isChanged ? [[before, after]] : [];
  });
}

/** The levels that the scripts must try, if any list makes them deflate as the reference is. */
async function levelsToTry(
  apks: Apks,
  mends: Mend[],
  signal?: AbortSignal,
): Promise<Level[] | undefined> {
  const { build, mended } = apks;
  const used = new Set<Level>();
  let level: Level | undefined;
  for (const entry of build.entries.filter(({ isStored }) => !isStored)) {
    await yieldToEventLoop();
    throwIfAborted(signal);
    level = levelOfEntry(build.source, entry, level);
    if (level === undefined) return undefined;
    used.add(level);
  }
  // Several levels can give the old bytes of a short entry, and not all of them the new ones.
  const recompressed = new Set(
    mends.flatMap((mend) => (mend.code === 'compression' ? mend.key : [])),
  );
  const edited = changedEntries(apks).filter(
    ([{ isStored, key }]) => !isStored && !recompressed.has(key),
  );
  const givesMended = (candidate: Level): boolean =>
    edited.every(
      ([before, after]) =>
        !deflatesTo(contentOf(build, before), candidate, rawOf(build, before), ENOUGH_TO_TELL) ||
        deflatesTo(contentOf(mended, after), candidate, rawOf(mended, after), ENOUGH_TO_TELL),
    );
  return [GUESSED_LEVELS, [...used].sort()].find(
    (levels) => [...used].every((own) => levels.includes(own)) && levels.every(givesMended),
  );
}

/** One command for each group of mends that `argumentsOf` gives the same text. */
function commandsByName<T extends Mend & { key: string }>(
  { entries, byKey }: Apk,
  mends: T[],
  argumentsOf: (mend: T, entry: ZipEntry) => string | undefined,
): Command[] {
  const entryOf = ({ key }: T): ZipEntry => byKey.get(key) as ZipEntry;
  const groups = groupBy(
    mends.filter(({ key }) => byKey.has(key)),
    (mend) => argumentsOf(mend, entryOf(mend)),
  );
  return [...groups].flatMap(([start, group]) => {
    const patterns = start && patternsFor(group.map(entryOf), entries);
    return patterns ? [{ text: `${start} ${patterns}`, mends: group }] : [];
  });
}

function lineEndingCommands(build: Apk, mends: Mend[], levels: Level[]): Command[] {
  const option = levels === GUESSED_LEVELS ? '' : ` --compresslevel '*:${levels.join()}'`;
  const own = mends.filter((mend) => mend.code === 'line-endings');
  return commandsByName(build, own, ({ to }, entry) =>
    isUtf8(contentOf(build, entry))
      ? `fix-newlines $$OUT$$${option}${to === 'LF' ? ' --from-crlf' : ''}`
      : `fix-files $$OUT$$${option} ${SED[to]}`,
  );
}

/** The script sets an ID of 7 digits, in the marker alone, in all of the app's DEX files at once. */
function mapIdCommands(apks: Apks, mends: Mend[]): Command[] {
  const { build, mended } = apks;
  const own = mends.filter((mend) => mend.code === 'r8-map-id');
  const [id, ...otherIds] = new Set(own.map((mend) => spellId(mend.id, mend.digits)));
  if (id?.length !== SHORT_MAP_ID || otherIds.length > 0) return [];
  const hasOnlyThatMarker = (entry: ZipEntry): boolean => {
    const dex = contentOf(mended, entry);
    const isMarked = !dex.includes('"pg-map-id":"') || dex.includes(`"pg-map-id":"${id}"`);
    return isMarked && !dex.includes('r8-map-id-');
  };
  const isAtProfileLevel = (entry: ZipEntry): boolean => {
    const { inflated, compressed } = readProfile(contentOf(mended, entry));
    return deflatesTo(inflated, PROFILE_LEVEL, compressed.subarray(2, -4));
  };
  const isPossible =
    own.every(({ key }) => APP_DEX.test(key) && build.byKey.has(key)) &&
    mended.entries.filter(({ key }) => APP_DEX.test(key)).every(hasOnlyThatMarker) &&
    changedEntries(apks).every(([, after]) => !PROFILE.test(after.key) || isAtProfileLevel(after));
  return isPossible ? [{ text: `fix-pg-map-id $$OUT$$ '${id}'`, mends: own }] : [];
}

function compressionCommands(build: Apk, mends: Mend[]): Command[] {
  const own = mends.filter((mend) => mend.code === 'compression');
  return commandsByName(build, own, ({ level }, { isStored }) =>
    !isStored && GUESSED_LEVELS.includes(level) ? `fix-compresslevel $$OUT$$ ${level}` : undefined,
  );
}

/** The build as the scripts leave it before they align it: mended, and with no padding. */
function rewritten(apks: Apks): Apk {
  const { build, mended } = apks;
  const data = new Map<string, NewData>(
    changedEntries(apks).map(([{ key }, after]) => {
      const { isStored, crc, size } = after;
      return [key, { data: rawOf(mended, after), isStored, crc, size }];
    }),
  );
  return editedApk(build, { inFile: build.inFileOrder, inDirectory: build.entries, data });
}

async function scriptLines(apks: Apks, mends: Mend[], signal?: AbortSignal): Promise<Lines> {
  const { reference, build, recipe } = apks;
  const hasScript = mends.some(({ code }) =>
    ['line-endings', 'r8-map-id', 'compression'].includes(code),
  );
  const levels = hasScript && survivesRewriting(build) && (await levelsToTry(apks, mends, signal));
  if (!levels) return NO_LINES;
  const commands = [
    ...lineEndingCommands(build, mends, levels),
    // These two scripts cannot be told which levels to try.
    ...(levels === GUESSED_LEVELS
      ? [...mapIdCommands(apks, mends), ...compressionCommands(build, mends)]
      : []),
  ];
  const fdroidComplete = commands.flatMap((command) => command.mends).length === mends.length;
  // While a step is missing, the layout cannot be foreseen, and the reference's is the best guess.
  const alignment: Alignment | undefined = fdroidComplete
    ? alignmentForCopier(reference, rewritten(apks), recipe, { isRewritten: true })
    : { pageSize: pageSizeOf(reference, [16384, 4096]) ?? 16384, withField: isRepadded(reference) };
  if (!alignment || commands.length === 0) return NO_LINES;
  const script = `${FDROID_TOOLS}/inplace-fix.py --internal --page-size ${alignment.pageSize / 1024}`;
  const fdroid = [
    ...commands.map(({ text }) => `${script} ${text}`),
    ...(alignment.withField ? repaddingLines(alignment) : []),
  ];
  return { fdroid, fdroidComplete };
}

export async function postbuildLines(
  apks: Apks,
  mends: Mend[],
  signal?: AbortSignal,
): Promise<Lines> {
  try {
    return await scriptLines(apks, mends, signal);
  } catch (thrown) {
    // An entry that is too large to open leaves it unknown whether the scripts would work.
    if (isUnsoundInput(thrown)) return NO_LINES;
    throw thrown;
  }
}
