import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { ZipArchive } from '../../android/zip/archive.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import {
  damagedEntry,
  rawChunks,
  streamContent,
  withContent,
} from '../../android/zip/entry-data.js';
import type { Control } from '../../base/control.js';
import { throwIfAborted } from '../../base/failures.js';
import { allSettled } from '../../base/io/concurrency.js';
import { yieldToEventLoop } from '../../base/io/scan.js';
import { SIDES, type Sides } from '../../base/sides.js';
import { afterDeflateStream, type Stray } from '../graft/stray-bytes.js';

const BYTES_BETWEEN_YIELDS = 4 * 1024 * 1024;

/** Every entry that is not a signature's, by how the two sides compare. */
export interface EntryPairs {
  only: Sides<ZipEntry[]>;
  /** The same content. */
  same: Sides<ZipEntry>[];
  /** Those of `same` whose compressed bytes differ. */
  recompressed: Sides<ZipEntry>[];
  changed: Sides<ZipEntry>[];
  /** Bytes that no entry explains. Comparing finds those after the end of a deflate stream. */
  strays: Sides<Stray[]>;
}

function haveSameRawBytes(archives: Sides<ZipArchive>, pair: Sides<ZipEntry>): boolean {
  const { reference, build } = pair;
  if (
    reference.method !== build.method ||
    reference.crc !== build.crc ||
    reference.size !== build.size ||
    reference.compressedSize !== build.compressedSize
  )
    return false;
  const buildChunks = rawChunks(archives.build.source, pair.build);
  for (const chunk of rawChunks(archives.reference.source, pair.reference)) {
    if (!chunk.equals(buildChunks.next().value as Buffer)) return false;
  }
  return buildChunks.next().done === true;
}

/** A CRC can be forged, so contents are compared by SHA-256. */
async function fingerprint(
  { source }: ZipArchive,
  entry: ZipEntry,
  strays: Stray[],
  signal?: AbortSignal,
): Promise<string> {
  const hash = createHash('sha256');
  let crc = 0;
  const take = (chunk: Buffer): void => {
    hash.update(chunk);
    if (chunk.length > 0) crc = crc32(chunk, crc);
  };
  strays.push(
    ...afterDeflateStream(source, entry, await streamContent(source, entry, take, signal)),
  );
  if (crc !== entry.crc) throw damagedEntry(source, entry, 'its content does not match its CRC');
  return hash.digest('hex');
}

/** @param lists the entries to compare, in the order of their files */
export async function pairEntries(
  archives: Sides<ZipArchive>,
  lists: Sides<ZipEntry[]>,
  { signal, onProgress }: Control,
): Promise<EntryPairs> {
  const unpaired = new Map(lists.build.map((entry) => [entry.key, entry]));
  const pairs: EntryPairs = {
    only: { reference: [], build: [] },
    same: [],
    recompressed: [],
    changed: [],
    strays: { reference: [], build: [] },
  };
  const { name: path, size: total } = archives.reference.source;
  let reported = 0;
  for (const reference of lists.reference) {
    if (reference.offset - reported > BYTES_BETWEEN_YIELDS) {
      onProgress?.({ phase: 'compare', path, done: (reported = reference.offset), total });
      await yieldToEventLoop();
    }
    throwIfAborted(signal);
    const build = unpaired.get(reference.key);
    unpaired.delete(reference.key);
    if (!build) {
      pairs.only.reference.push(reference);
      continue;
    }
    const pair = { reference, build };
    if (haveSameRawBytes(archives, pair)) {
      pairs.same.push(pair);
      continue;
    }
    const [ofReference, ofBuild] = await allSettled(
      SIDES.map((side) => fingerprint(archives[side], pair[side], pairs.strays[side], signal)),
    );
    const isSame = ofReference === ofBuild;
    for (const list of isSame ? [pairs.same, pairs.recompressed] : [pairs.changed]) list.push(pair);
  }
  onProgress?.({ phase: 'compare', path, done: total, total });
  pairs.only.build = [...unpaired.values()];
  return pairs;
}

/** The contents are valid only until `use` returns. */
export function withContents<T>(
  { reference, build }: Sides<ZipArchive>,
  pair: Sides<ZipEntry>,
  use: (contents: Sides<Buffer>) => T | Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  return withContent(
    reference.source,
    pair.reference,
    (first) =>
      withContent(
        build.source,
        pair.build,
        (second) => use({ reference: first, build: second }),
        signal,
      ),
    signal,
  );
}
