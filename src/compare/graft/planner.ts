/** Lays out a graft: the build's entries, with the recipe's signature and padding. */
import type { Apk } from '../../android/apk/apk.js';
import { encodeEndRecord } from '../../android/zip/end-record.js';
import { ZipEntry } from '../../android/zip/entry.js';
import {
  alignmentHeader,
  dataParts,
  type ExtraPart,
  isData,
  paddingLength,
} from '../../android/zip/extra-field.js';
import { virtualEntryHeader } from '../../android/zip/gap.js';
import { CENTRAL, LOCAL, MAX_U16, MAX_U32 } from '../../android/zip/records.js';
import { memoized, u16, u32, withoutTrailingZeros } from '../../base/bytes.js';
import { ApkgraftError } from '../../base/errors.js';
import type { Source } from '../../base/io/source.js';
import type { Origin } from '../../base/results.js';
import { Plan } from './plan.js';
import {
  type ExtraShape,
  type Recipe,
  shapeOf,
  type SignatureEntry,
  type Spacer,
  takenFromBuild,
} from './recipe.js';

type Member = ZipEntry | SignatureEntry;

/** The build's own fields, with the shape's padding between them. */
export function reshapeExtra(extra: Buffer, shape: ExtraShape = []): ExtraPart[] {
  const fields = [...dataParts(extra)];
  const parts = [
    ...shape.flatMap((part): ExtraPart | [] => (part === 'field' ? (fields.shift() ?? []) : part)),
    ...fields,
  ];
  // Fields that the reference lacks can leave no room for its padding.
  return extraLength(parts) <= MAX_U16 ? parts : parts.filter(isData);
}

export function extraLength(parts: readonly ExtraPart[]): number {
  return parts.reduce(
    (sum, part) => sum + (isData(part) ? part.bytes.length : paddingLength(part)),
    0,
  );
}

function addExtra(plan: Plan, parts: ExtraPart[]): void {
  for (const part of parts) {
    if (isData(part)) {
      plan.addBytes('build', part.bytes);
    } else {
      if (part.alignment !== undefined)
        plan.addBytes('padding', alignmentHeader(part.alignment, part.zeros));
      plan.addZeros(part.zeros);
    }
  }
}

function addSpacers(plan: Plan, build: Apk, spacers?: Spacer[]): void {
  if (!spacers) return;
  for (const spacer of spacers) {
    if ('zeros' in spacer) {
      plan.addZeros(spacer.zeros);
    } else if ('virtualEntry' in spacer) {
      plan.addBytes('padding', virtualEntryHeader(spacer.virtualEntry));
      plan.addZeros(spacer.virtualEntry - LOCAL.size);
    } else {
      plan.add('build', build.source, spacer.buildOffset, spacer.length);
    }
  }
}

export const paddingIn = memoized(
  (extra: Buffer): number => extra.length - extraLength(dataParts(extra)),
);

function hasShape(extra: Buffer, shape: ExtraShape | undefined): boolean {
  const own = shapeOf(extra);
  if (own === shape || !own || !shape) return own === shape;
  return (
    own.length === shape.length &&
    own.every((part, index) => {
      const other = shape[index];
      return part === 'field' || other === 'field'
        ? part === other
        : part.zeros === other?.zeros && part.alignment === other.alignment;
    })
  );
}

/**
 * Adds a stretch of the build that the graft leaves as it is, as one segment. Some of its bytes
 * would be made anew to the same values, and are counted under their own origin: `remade` says how
 * many, since the count does not depend on where they lie.
 */
function addUnchanged(
  plan: Plan,
  from: Source | Buffer,
  start: number,
  end: number,
  remade: { origin: Origin; length: number },
): void {
  plan.add('build', from, start, end - start - remade.length);
  plan.add(remade.origin, from, end - remade.length, remade.length);
}

function addLocal(
  plan: Plan,
  { source }: Apk,
  entry: ZipEntry,
  shape: ExtraShape | undefined,
): void {
  const extra = entry.localExtra;
  if (hasShape(extra, shape))
    return addUnchanged(plan, source, entry.offset, entry.end, {
      origin: 'padding',
      length: shape ? paddingIn(extra) : 0,
    });
  const parts = reshapeExtra(extra, shape);
  plan.add('build', source, entry.offset, LOCAL.extraLength);
  plan.addBytes('computed', u16(extraLength(parts)));
  plan.add('build', source, entry.offset + LOCAL.size, entry.key.length);
  addExtra(plan, parts);
  plan.add('build', source, entry.dataOffset, entry.end - entry.dataOffset);
}

function addSignatureRecord(plan: Plan, { record }: SignatureEntry, offset: number): void {
  plan.add('signature', record, 0, CENTRAL.offset);
  plan.addBytes('computed', u32(offset));
  plan.add('signature', record, CENTRAL.size, record.length - CENTRAL.size);
}

function addRecord(
  plan: Plan,
  entry: ZipEntry,
  shape: ExtraShape | undefined,
  offset: number,
): void {
  const { directory, recordStart, recordEnd, centralExtra } = entry;
  const keepsExtra = centralExtra.length === 0 && !shape;
  if (keepsExtra && offset === entry.offset)
    return addUnchanged(plan, directory, recordStart, recordEnd, {
      origin: 'computed',
      length: CENTRAL.size - CENTRAL.offset,
    });
  const addRange = (start: number, end: number): void =>
    plan.add('build', directory, recordStart + start, end - start);
  const parts = keepsExtra ? [] : reshapeExtra(centralExtra, shape);
  addRange(0, CENTRAL.extraLength);
  if (keepsExtra) addRange(CENTRAL.extraLength, CENTRAL.commentLength);
  else plan.addBytes('computed', u16(extraLength(parts)));
  addRange(CENTRAL.commentLength, CENTRAL.offset);
  plan.addBytes('computed', u32(offset));
  const nameEnd = CENTRAL.size + entry.key.length;
  addRange(CENTRAL.size, nameEnd);
  addExtra(plan, parts);
  addRange(nameEnd + centralExtra.length, recordEnd - recordStart);
}

/** The build's entries in their own order, with the signature's at the places that they had. */
function interleave(
  entries: ZipEntry[],
  recipe: Recipe,
  index: 'fileIndex' | 'directoryIndex',
): Member[] {
  const members: Member[] = entries;
  for (const entry of recipe.signatureEntries.toSorted((a, b) => a[index] - b[index]))
    members.splice(entry[index], 0, entry);
  return members;
}

export interface GraftPlan {
  plan: Plan;
  /** Where the signing block goes. */
  entriesEnd: number;
}

export function planGraft(build: Apk, recipe: Recipe): GraftPlan {
  const plan = new Plan();
  const isTaken = takenFromBuild(build, recipe);
  const inFile = interleave(build.inFileOrder.filter(isTaken), recipe, 'fileIndex');
  const offsets = new Map<Member, number>();
  for (const member of inFile) {
    if (member instanceof ZipEntry) {
      const padding = recipe.padding.get(member.key);
      addSpacers(plan, build, padding?.before);
      offsets.set(member, plan.size);
      addLocal(plan, build, member, padding?.localExtra);
    } else {
      addSpacers(plan, build, member.before);
      offsets.set(member, plan.size);
      plan.add('signature', member.local.source, member.local.offset, member.local.length);
    }
  }
  addSpacers(plan, build, recipe.afterEntries);
  const entriesEnd = plan.size;
  if (recipe.block) plan.addBytes('signature', recipe.block);

  const directoryOffset = plan.size;
  const entryCount = inFile.length;
  if (directoryOffset >= MAX_U32 || entryCount > MAX_U16) {
    throw new ApkgraftError(
      'limit-exceeded',
      `With the signature, ${build.source.name} would be over the limit of 4 GiB or 65,535 entries.`,
    );
  }
  for (const member of interleave(build.entries.filter(isTaken), recipe, 'directoryIndex')) {
    const offset = offsets.get(member) ?? 0;
    if (member instanceof ZipEntry)
      addRecord(plan, member, recipe.padding.get(member.key)?.centralExtra, offset);
    else addSignatureRecord(plan, member, offset);
  }

  const comment = withoutTrailingZeros(build.end.comment);
  const commentZeros = Math.min(recipe.commentZeros, MAX_U16 - comment.length);
  const directorySize = plan.size - directoryOffset;
  plan.addBytes(
    'computed',
    encodeEndRecord({ entryCount, directoryOffset, directorySize }, comment.length + commentZeros),
  );
  plan.addBytes('build', comment);
  plan.addZeros(commentZeros);
  return { plan, entriesEnd };
}
