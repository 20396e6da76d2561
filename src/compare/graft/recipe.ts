/**
 * A graft is the build with the reference's signature. Its recipe is what it takes from the
 * reference.
 */
import type { Apk } from '../../android/apk/apk.js';
import { hasOwnStamp, STAMP_ENTRY } from '../../android/signature/source-stamp.js';
import { isNamedLikeV1File } from '../../android/signature/v1/file-names.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { type ExtraPadding, isData, splitExtra } from '../../android/zip/extra-field.js';
import { type Filler, readGap } from '../../android/zip/gap.js';
import { memoized, withoutTrailingZeros } from '../../base/bytes.js';
import type { Source } from '../../base/io/source.js';
import { ReadAhead } from '../../base/io/window.js';

/** An extra field's shape: its padding, and a `'field'` wherever one of the build's own goes. */
export type ExtraShape = (ExtraPadding | 'field')[];

/** The padding around one of the build's entries. */
export interface EntryPadding {
  before?: Spacer[];
  localExtra?: ExtraShape;
  centralExtra?: ExtraShape;
}

/** Only an imitation of a signer keeps bytes from between the build's entries. */
export type Spacer = Filler | { buildOffset: number; length: number };

/** A v1 file or the stamp's entry, raw. */
export interface SignatureEntry {
  key: string;
  /** Its local header, data and descriptor. */
  local: { source: Source; offset: number; length: number };
  record: Buffer;
  before: Spacer[];
  /** Its place among all entries, in the file and in the directory. */
  fileIndex: number;
  directoryIndex: number;
}

/**
 * All that a graft takes from the reference. Apart from the signature it holds only sizes and
 * names, so it has no way to carry content.
 */
export interface Recipe {
  signatureEntries: SignatureEntry[];
  block?: Buffer;
  padding: Map<string, EntryPadding>;
  /** Entries that signers drop, and that the reference has all the same. */
  kept: Set<string>;
  afterEntries: Spacer[];
  commentZeros: number;
}

/** Directories, and what may be left of an earlier signature (apksig's DefaultApkSignerEngine). */
export function isDroppedBySigners({ key }: { key: string }): boolean {
  return key.endsWith('/') || isNamedLikeV1File(key) || key === STAMP_ENTRY;
}

/** Which of the build's entries go into the graft. */
export function takenFromBuild(
  build: Apk,
  { signatureEntries, kept }: { signatureEntries: { key: string }[]; kept: Set<string> },
): (entry: ZipEntry) => boolean {
  const replaced = new Set(signatureEntries.map(({ key }) => key));
  return (entry) => {
    if (replaced.has(entry.key)) return false;
    if (kept.has(entry.key) || !isDroppedBySigners(entry)) return true;
    return entry.key === STAMP_ENTRY && !hasOwnStamp(build);
  };
}

/** Gives `undefined` for an extra field with no padding. */
export const shapeOf = memoized((extra: Buffer): ExtraShape | undefined => {
  const parts = splitExtra(extra);
  return parts.every(isData) ? undefined : parts.map((part) => (isData(part) ? 'field' : part));
});

export function commentZerosOf({ end }: Apk): number {
  return end.comment.length - withoutTrailingZeros(end.comment).length;
}

export function recipeOf(reference: Apk, signature: Set<ZipEntry>): Recipe {
  const source = new ReadAhead(reference.source);
  const recipe: Recipe = {
    signatureEntries: [],
    block: reference.block?.bytes,
    padding: new Map(),
    kept: new Set(),
    afterEntries: [],
    commentZeros: commentZerosOf(reference),
  };
  let position = 0;
  reference.inFileOrder.forEach((entry, fileIndex) => {
    const { key, offset, end } = entry;
    const before = offset > position ? readGap(source, position, offset).fillers : undefined;
    position = end;
    if (signature.has(entry)) {
      const local = { source: reference.source, offset, length: end - offset };
      recipe.signatureEntries.push({
        key,
        local,
        record: entry.record,
        before: before ?? [],
        fileIndex,
        directoryIndex: entry.index,
      });
      return;
    }
    if (isDroppedBySigners(entry)) recipe.kept.add(key);
    const localExtra = shapeOf(entry.localExtra);
    const centralExtra = shapeOf(entry.centralExtra);
    if (before ?? localExtra ?? centralExtra)
      recipe.padding.set(key, { before, localExtra, centralExtra });
  });
  recipe.afterEntries = readGap(source, position, reference.entriesEnd).fillers;
  return recipe;
}
