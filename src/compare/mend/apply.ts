/** Applies mends to a build. It gets only the build and the mends, and never the reference. */
import { crc32 } from 'node:zlib';
import type { Apk } from '../../android/apk/apk.js';
import { APP_DEX } from '../../android/formats/dex/markers.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { readContent } from '../../android/zip/entry-data.js';
import { deflateAsJava, levelOf } from '../../android/zip/java-deflate.js';
import { throwIfAborted } from '../../base/failures.js';
import { yieldToEventLoop } from '../../base/io/scan.js';
import { readBytes } from '../../base/io/source.js';
import { enforceLimit } from '../../base/limits.js';
import { HEADER_FIELDS, type HeaderField, type Level, type Mend } from '../../base/mends.js';
import { editedApk, type Headers, type NewData } from '../graft/edited-apk.js';
import { mendedContent, profileWithCrcs } from './byte-edits.js';
import { SeenByApp } from './unseen.js';

export const PROFILE = /^assets\/dexopt\/[^/]+\.prof$/;
/**
 * The flags that Android does not read (APPNOTE 4.4.4): the two that hint at the deflate level, and
 * the one for names in UTF-8. The others say how the data is laid out or encrypted.
 */
const IDLE_FLAGS = 0x0806;

function packed(content: Buffer, level: Level): NewData {
  return {
    data: level === 0 ? content : deflateAsJava(content, level),
    isStored: level === 0,
    crc: content.length > 0 ? crc32(content) : 0,
    size: content.length,
  };
}

/** An entry keeps the build's level, unless a mend gives it another. */
async function repack(
  { source }: Apk,
  entry: ZipEntry,
  change: (content: Buffer) => Buffer | undefined,
  given?: Level,
): Promise<NewData | undefined> {
  await yieldToEventLoop();
  const { content } = readContent(source, entry, 'explainedEntry');
  const level =
    given ??
    (entry.isStored
      ? 0
      : (levelOf(content, readBytes(source, entry.dataOffset, entry.compressedSize)) ?? 6));
  const changed = change(content);
  return changed && packed(changed, level);
}

async function newDataFor(
  build: Apk,
  mends: Mend[],
  signal?: AbortSignal,
): Promise<Map<string, NewData>> {
  const newData = new Map<string, NewData>();
  const newCrcs = new Map<number, number>();
  let bytesInMemory = 0;
  for (const mend of mends) {
    if (mend.code === 'entry-order' || mend.code === 'zip-metadata') continue;
    throwIfAborted(signal);
    const entry = build.byKey.get(mend.key);
    const level = mend.code === 'compression' ? mend.level : undefined;
    if (!entry) continue;
    const otherCode = (): Buffer[] =>
      build.entries
        .filter((other) => other !== entry && APP_DEX.test(other.key))
        .map((other) => readContent(build.source, other, 'explainedEntry').content);
    const change = (content: Buffer): Buffer => mendedContent(content, mend, otherCode);
    const data = await repack(build, entry, change, level).catch((thrown: unknown) => {
      throw thrown instanceof SeenByApp ? Object.assign(thrown, { mend }) : thrown;
    });
    if (!data) continue;
    enforceLimit('mended', (bytesInMemory += data.data.length));
    newData.set(mend.key, data);
    if (mend.code === 'r8-map-id') newCrcs.set(entry.crc, data.crc);
  }
  if (newCrcs.size === 0) return newData;
  for (const entry of build.entries.filter(({ key }) => PROFILE.test(key))) {
    const data = await repack(build, entry, (content) => profileWithCrcs(content, newCrcs));
    if (data) newData.set(entry.key, data);
  }
  return newData;
}

function setFields(fields: Partial<Record<HeaderField, number>>, { local, record }: Headers): void {
  for (const [name, given] of Object.entries(fields)) {
    const place: { central: number; local?: number; size: number } =
      HEADER_FIELDS[name as HeaderField];
    const own = record.readUIntLE(place.central, place.size);
    const value = name === 'flags' ? (given & IDLE_FLAGS) | (own & ~IDLE_FLAGS) : given;
    record.writeUIntLE(value, place.central, place.size);
    if (place.local !== undefined) local.writeUIntLE(value, place.local, place.size);
  }
}

function ordered(entries: ZipEntry[], keys: string[] = []): ZipEntry[] {
  const ranks = new Map(keys.map((key, rank) => [key, rank]));
  const rank = ({ key }: ZipEntry): number => ranks.get(key) ?? keys.length;
  return entries.toSorted((a, b) => rank(a) - rank(b));
}

/** The mended build is no file: all but the mended entries is read from the build. */
export async function applyMends(
  build: Apk,
  isTaken: (entry: ZipEntry) => boolean,
  mends: Mend[],
  signal?: AbortSignal,
): Promise<Apk> {
  const order = mends.find((mend) => mend.code === 'entry-order');
  const fields = new Map(
    mends.flatMap((mend) => (mend.code === 'zip-metadata' ? [[mend.key, mend.fields]] : [])),
  );
  return editedApk(build, {
    inFile: ordered(build.inFileOrder.filter(isTaken), order?.inFile),
    inDirectory: ordered(build.entries.filter(isTaken), order?.inDirectory),
    data: await newDataFor(build, mends, signal),
    editHeaders: (key, headers) => setFields(fields.get(key) ?? {}, headers),
  });
}
