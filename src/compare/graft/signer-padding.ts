/**
 * Imitates how signers move and pad a build's entries, for when there is no signed APK to go by.
 */
import type { Apk } from '../../android/apk/apk.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { ALIGNMENT_HEADER_SIZE, statedAlignment } from '../../android/zip/extra-field.js';
import { readGap } from '../../android/zip/gap.js';
import { paddingTo } from '../../base/bytes.js';
import { extraLength, reshapeExtra } from './planner.js';
import { type EntryPadding, type ExtraShape, shapeOf, type Spacer } from './recipe.js';

/** How a signer moves and pads the build's entries. */
export interface PaddingStyle {
  /**
   * Which stored entries get new padding: every one, or only one that was aligned and that moving
   * would misalign.
   */
  repad: 'none' | 'moved' | 'all';
  /** apksigner pads with an alignment field, and Gradle with plain zeros. */
  with: 'field' | 'zeros';
  /** The alignment of native libraries. */
  pageSize: number;
  /** Leaves out what lies between the build's entries. */
  closeGaps?: boolean;
  /** The size of a virtual entry at offset 0. */
  virtualEntry?: number;
}

/** apksigner up to 34, or later with --alignment-preserved. */
export const PRESERVING: PaddingStyle = { repad: 'moved', with: 'field', pageSize: 4096 };

/** What F-Droid's copier does, given the size of the reference's leading virtual entry. */
export function copierStyle(virtualEntry?: number): PaddingStyle {
  return virtualEntry === undefined ? PRESERVING : { ...PRESERVING, with: 'zeros', virtualEntry };
}

export function leadingVirtualEntry(apk: Apk): number | undefined {
  const [first] = readGap(apk.source, 0, apk.inFileOrder[0]?.offset ?? 0).fillers;
  return first && 'virtualEntry' in first ? first.virtualEntry : undefined;
}

function alignmentOf(entry: ZipEntry, pageSize: number): number {
  const stated = statedAlignment(entry.localExtra);
  if (stated !== undefined) return stated || 1;
  return entry.key.endsWith('.so') ? pageSize : 4;
}

/**
 * The new shape of the local extra field for an entry that now starts at `offset`, if it gets one.
 */
function repadded(entry: ZipEntry, offset: number, style: PaddingStyle): ExtraShape | undefined {
  if (
    !entry.isStored ||
    style.repad === 'none' ||
    (style.repad === 'moved' && offset === entry.offset)
  )
    return undefined;
  const alignment = alignmentOf(entry, style.pageSize);
  const staysAsItIs =
    entry.dataOffset % alignment !== 0 || (offset - entry.offset) % alignment === 0;
  if (style.repad === 'moved' && staysAsItIs) return undefined;

  const fields = reshapeExtra(entry.localExtra);
  const unpaddedEnd = offset + entry.extraOffset - entry.offset + extraLength(fields);
  const padding =
    style.with === 'zeros'
      ? { zeros: paddingTo(alignment, unpaddedEnd) }
      : { alignment, zeros: paddingTo(alignment, unpaddedEnd + ALIGNMENT_HEADER_SIZE) };
  return [...fields.map(() => 'field' as const), padding];
}

export interface SignerPadding {
  padding: Map<string, EntryPadding>;
  /**
   * The gaps after the last entry that stays. Signers keep a gap even if they drop what follows it.
   */
  trailing: Spacer[];
  /** The entries whose place or padding it changes, with where their data then starts. */
  dataOffsets: Map<ZipEntry, number>;
}

export function imitatePadding(
  build: Apk,
  isTaken: (entry: ZipEntry) => boolean,
  style: PaddingStyle,
): SignerPadding {
  const padding = new Map<string, EntryPadding>();
  const dataOffsets = new Map<ZipEntry, number>();
  const addsVirtualEntry =
    style.virtualEntry !== undefined && (style.closeGaps === true || !leadingVirtualEntry(build));
  let before: Spacer[] = addsVirtualEntry ? [{ virtualEntry: style.virtualEntry ?? 0 }] : [];
  let inOutput = addsVirtualEntry ? (style.virtualEntry ?? 0) : 0;
  let inBuild = 0;
  for (const entry of build.inFileOrder) {
    if (entry.offset > inBuild && !style.closeGaps) {
      before.push({ buildOffset: inBuild, length: entry.offset - inBuild });
      inOutput += entry.offset - inBuild;
    }
    inBuild = entry.end;
    if (!isTaken(entry)) continue;

    const changed = repadded(entry, inOutput, style);
    const growth = changed
      ? extraLength(reshapeExtra(entry.localExtra, changed)) - entry.localExtra.length
      : 0;
    const localExtra = changed ?? shapeOf(entry.localExtra);
    const centralExtra = shapeOf(entry.centralExtra);
    if (before.length > 0 || localExtra || centralExtra)
      padding.set(entry.key, { before, localExtra, centralExtra });
    if (changed || inOutput !== entry.offset)
      dataOffsets.set(entry, inOutput + entry.dataOffset - entry.offset + growth);
    inOutput += entry.end - entry.offset + growth;
    before = [];
  }
  return { padding, trailing: before, dataOffsets };
}
