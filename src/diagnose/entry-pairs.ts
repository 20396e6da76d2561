import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { Apk } from '../apk/apk.js';
import type { Control } from '../base/control.js';
import { throwIfAborted } from '../base/failures.js';
import { areEqual, both, type Sides } from '../base/sides.js';
import { type Recipe, takenFromBuild } from '../graft/recipe.js';
import { afterDeflateStream, type Stray } from '../graft/stray-bytes.js';
import { yieldToEventLoop } from '../io/scan.js';
import { damagedEntry, rawChunks, streamContent } from '../zip/content.js';
import type { ZipEntry } from '../zip/entry.js';

const BYTES_BETWEEN_YIELDS = 4 * 1024 * 1024;

/** Every entry that is not a signature's, by how the two sides compare. */
export interface EntryPairs {
  only: Sides<ZipEntry[]>;
  /** The same content; `recompressed` is part of it. */
  same: Sides<ZipEntry>[];
  recompressed: Sides<ZipEntry>[];
  changed: Sides<ZipEntry>[];
  /** Bytes hidden after the end of a deflate stream. */
  strays: Sides<Stray[]>;
}

function haveSameRawBytes(apks: Sides<Apk>, pair: Sides<ZipEntry>): boolean {
  if (
    !areEqual(
      both(pair, ({ method, crc, size, compressedSize }) =>
        [method, crc, size, compressedSize].join(),
      ),
    )
  )
    return false;
  const buildChunks = rawChunks(apks.build.source, pair.build);
  for (const chunk of rawChunks(apks.reference.source, pair.reference)) {
    if (!chunk.equals(buildChunks.next().value as Buffer)) return false;
  }
  return buildChunks.next().done === true;
}

/** A CRC can be forged, so contents are compared by SHA-256. */
async function fingerprint(
  { source }: Apk,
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

export async function pairEntries(
  apks: Sides<Apk>,
  recipe: Recipe,
  { signal, onProgress }: Control,
): Promise<EntryPairs> {
  const signatureKeys = new Set(recipe.signatureEntries.map(({ key }) => key));
  const unpaired = new Map(
    apks.build.inFileOrder
      .filter(takenFromBuild(apks.build, recipe))
      .map((entry) => [entry.key, entry]),
  );
  const pairs: EntryPairs = {
    only: { reference: [], build: [] },
    same: [],
    recompressed: [],
    changed: [],
    strays: { reference: [], build: [] },
  };
  const { name: path, size: total } = apks.reference.source;
  let reported = 0;
  for (const reference of apks.reference.inFileOrder.filter(({ key }) => !signatureKeys.has(key))) {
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
    if (haveSameRawBytes(apks, pair)) {
      pairs.same.push(pair);
      continue;
    }
    const ofReference = await fingerprint(
      apks.reference,
      reference,
      pairs.strays.reference,
      signal,
    );
    const isSame =
      ofReference === (await fingerprint(apks.build, build, pairs.strays.build, signal));
    for (const list of isSame ? [pairs.same, pairs.recompressed] : [pairs.changed]) list.push(pair);
  }
  onProgress?.({ phase: 'compare', path, done: total, total });
  pairs.only.build = [...unpaired.values()];
  return pairs;
}
