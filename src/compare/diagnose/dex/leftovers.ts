/** What DEX files hold outside their classes. With the classes, that is every byte. */
import { audit } from '../../../android/formats/dex/audit.js';
import { DEX_CHECKSUMS, type DexFile } from '../../../android/formats/dex/dex-file.js';
import { parseMarker, withoutMapId } from '../../../android/formats/dex/markers.js';
import { KIND } from '../../../android/formats/dex/tokens.js';
import { digestOf } from '../../../base/bytes.js';
import { Malformed } from '../../../base/failures.js';
import { both, otherSide, type Sides } from '../../../base/sides.js';
import { formatCount, plural, preview } from '../../../base/words.js';
import { POOLS, type Symbols } from './matching/symbols.js';

export interface Leftover {
  entry: string;
  /**
   * `bytes` belong to no item, an `unused` item is in a pool, and an `oddity` breaks the format. A
   * `checksum` is D8's of one class, and `version` the format's.
   */
  kind: 'bytes' | 'unused' | 'oddity' | 'wrong-checksum' | 'marker' | 'checksum' | 'version';
  /** Such as `string`. For a checksum, the class's descriptor. */
  label: string;
  text: string;
  /** What is compared, where the text is only a preview. */
  digest?: string;
}

type Found = Omit<Leftover, 'entry'>;

/** In a debug build, D8 keeps a CRC of each class's `.class` file, for Android Studio to tell what changed. */
const CHECKSUMS = /^~~~\{(.*)\}$/s;
const CHECKSUM = /^"(L[^"]+;)":"(-?[0-9a-f]{1,16})"$/;

/** A real file has a marker, and at most a checksum for each of its 65,536 types. */
const MOST_UNUSED = 100_000;

function inUnusedString(text: string): Found[] {
  const marker = parseMarker(text);
  if (marker) return [{ kind: 'marker', label: marker.tool, text: withoutMapId(text) }];
  const checksums = CHECKSUMS.exec(text)?.[1]
    ?.split(',')
    .map((item) => CHECKSUM.exec(item));
  return checksums?.every((match) => match !== null)
    ? checksums.map(([, label = '', crc = '']) => ({ kind: 'checksum', label, text: crc }))
    : [{ kind: 'unused', label: 'string', text: JSON.stringify(text) }];
}

function spell(
  dex: DexFile,
  pool: Exclude<(typeof POOLS)[number], 'string'>,
  index: number,
): string {
  if (pool === 'type' || pool === 'proto') return dex[pool](index);
  const { owner, name, type } = dex.member(pool, index);
  dex.spend(owner.length + name.length + type.length);
  return `${owner}->${name}${pool === 'field' ? ':' : ''}${type}`;
}

function isUsedByAny(files: Symbols[], kind: number, index: number): boolean {
  return files.some((file) => file.isUsed(kind, index));
}

/** @param files those of one entry. The files of a container share their strings. */
function* unusedItems(files: Symbols[]): Generator<Found> {
  // From members down to strings, so that the parts of an unused item are not listed again.
  for (const pool of POOLS.toReversed()) {
    const kind = KIND[pool];
    for (const file of files) {
      const { dex } = file;
      const sharers = files.filter(
        (other) => other.dex.tables[pool].offset === dex.tables[pool].offset,
      );
      for (let index = 0; index < dex.count(pool); index++) {
        if (file.isUsed(kind, index) || isUsedByAny(sharers, kind, index)) continue;
        file.markUsed(kind, index);
        if (pool === 'string') yield* inUnusedString(dex.string(index));
        else
          yield {
            kind: 'unused',
            label: pool === 'proto' ? 'signature' : pool,
            text: spell(dex, pool, index),
          };
      }
    }
  }
}

/** @param counterpart the other side's file of that name */
function inEntry(files: Symbols[], counterpart?: Symbols): Found[] {
  const unused: Found[] = [];
  for (const item of unusedItems(files))
    if (unused.push(item) > MOST_UNUSED) throw new Malformed('it holds too much that nothing uses');
  const { oddities, wrongChecksums, unusedBytes } = audit(files.map(({ dex }) => dex));
  // Wrong or not, checksums that both sides have are no difference.
  const checksumsOf = (file?: Symbols): string | undefined =>
    file?.dex.bytes.toString('hex', DEX_CHECKSUMS.start, DEX_CHECKSUMS.end);
  const isShared = files.length === 1 && checksumsOf(files[0]) === checksumsOf(counterpart);
  return [
    ...unusedBytes.map(({ offset, bytes }): Found => ({
      kind: 'bytes',
      label: `${plural(bytes.length, 'byte')} at offset ${formatCount(offset)}`,
      text: preview(bytes),
      digest: digestOf('sha256', bytes).toString('hex'),
    })),
    ...unused,
    ...oddities.map((text): Found => ({ kind: 'oddity', label: 'format', text })),
    ...(isShared ? [] : wrongChecksums).map((text): Found => ({
      kind: 'wrong-checksum',
      label: 'format',
      text,
    })),
    ...files.map(({ dex }): Found => ({
      kind: 'version',
      label: 'DEX version',
      text: dex.version,
    })),
  ];
}

/** Each side's own. It can be asked only once every class has been read. */
export function leftoversOf(files: Sides<Symbols[]>): Sides<Leftover[]> {
  const all = both(files, (own, side) => {
    const byKey = new Map<string, Leftover>();
    for (const entry of new Set(own.map((file) => file.entry))) {
      const copies = new Map<string, number>();
      for (const found of inEntry(
        own.filter((file) => file.entry === entry),
        files[otherSide(side)].find((file) => file.entry === entry),
      )) {
        const { kind, label, text, digest } = found;
        if (digest) copies.set(digest, (copies.get(digest) ?? 0) + 1);
        // Classes move between files, and each file repeats the marker, so only bytes go by their file.
        const key = digest
          ? `${entry} ${digest} ${copies.get(digest)}`
          : `${kind} ${label} ${text}`;
        if (!byKey.has(key)) byKey.set(key, { entry, ...found });
      }
    }
    return byKey;
  });
  return both(all, (own, side) =>
    [...own].flatMap(([key, leftover]) => (all[otherSide(side)].has(key) ? [] : leftover)),
  );
}
