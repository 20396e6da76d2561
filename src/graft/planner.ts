import type { Apk } from '../apk/apk.js';
import { u16, withoutTrailingZeros } from '../base/bytes.js';
import { ApkgraftError } from '../base/errors.js';
import type { Origin } from '../base/results.js';
import { encodeEndRecord } from '../zip/end-record.js';
import { ZipEntry } from '../zip/entry.js';
import {
  alignmentHeader,
  type ExtraPart,
  isData,
  paddingLength,
  splitExtra,
} from '../zip/extra-field.js';
import { virtualEntryHeader } from '../zip/gap.js';
import { CENTRAL, LOCAL, MAX_U16, MAX_U32 } from '../zip/records.js';
import { Plan } from './plan.js';
import {
  type ExtraShape,
  type Recipe,
  type SignatureEntry,
  type Spacer,
  takenFromBuild,
} from './recipe.js';

type Member = ZipEntry | SignatureEntry;

/** The build's own fields, with the shape's padding between them. */
export function reshapeExtra(extra: Buffer, shape: ExtraShape = []): ExtraPart[] {
  const fields = splitExtra(extra).filter(isData);
  const parts = [
    ...shape.flatMap((part): ExtraPart | [] => (part === 'field' ? (fields.shift() ?? []) : part)),
    ...fields,
  ];
  // Fields that the reference lacks can leave no room for its padding.
  return extraLength(parts) <= MAX_U16 ? parts : parts.filter(isData);
}

export function extraLength(parts: ExtraPart[]): number {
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

function addSpacers(plan: Plan, build: Apk, spacers: Spacer[] = []): void {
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

function addLocal(
  plan: Plan,
  { source }: Apk,
  entry: ZipEntry,
  shape: ExtraShape | undefined,
): void {
  const extra = entry.localExtra;
  if (!shape && extra.length === 0)
    return plan.add('build', source, entry.offset, entry.end - entry.offset);
  const parts = reshapeExtra(extra, shape);
  plan.add('build', source, entry.offset, LOCAL.extraLength);
  plan.addBytes('computed', u16(extraLength(parts)));
  plan.add('build', source, entry.offset + LOCAL.size, entry.key.length);
  addExtra(plan, parts);
  plan.add('build', source, entry.dataOffset, entry.end - entry.dataOffset);
}

/** Adds a central record, around the offset that `addOffset` supplies. */
function addRecord(
  plan: Plan,
  member: Member,
  shape: ExtraShape | undefined,
  addOffset: () => void,
): void {
  const { record } = member;
  const isFromBuild = member instanceof ZipEntry;
  const origin: Origin = isFromBuild ? 'build' : 'signature';
  const addRange = (start: number, end: number): void =>
    plan.add(origin, record, start, end - start);
  if (!isFromBuild || (!shape && member.centralExtra.length === 0)) {
    addRange(0, CENTRAL.offset);
    addOffset();
    return addRange(CENTRAL.size, record.length);
  }
  const parts = reshapeExtra(member.centralExtra, shape);
  addRange(0, CENTRAL.extraLength);
  plan.addBytes('computed', u16(extraLength(parts)));
  addRange(CENTRAL.commentLength, CENTRAL.offset);
  addOffset();
  addRange(CENTRAL.size, CENTRAL.size + member.key.length);
  addExtra(plan, parts);
  plan.addBytes('build', member.comment);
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
  const offsets = new Map<Member, number>();
  for (const member of interleave(build.inFileOrder.filter(isTaken), recipe, 'fileIndex')) {
    const padding = recipe.padding.get(member.key);
    addSpacers(plan, build, member instanceof ZipEntry ? padding?.before : member.before);
    offsets.set(member, plan.size);
    if (member instanceof ZipEntry) addLocal(plan, build, member, padding?.localExtra);
    else plan.add('signature', member.local.source, member.local.offset, member.local.length);
  }
  addSpacers(plan, build, recipe.afterEntries);
  const entriesEnd = plan.size;
  if (recipe.block) plan.addBytes('signature', recipe.block);

  const directoryOffset = plan.size;
  const entryCount = offsets.size;
  if (directoryOffset >= MAX_U32 || entryCount > MAX_U16) {
    throw new ApkgraftError(
      'limit-exceeded',
      `Signed, ${build.source.name} would be over the limit of 4 GiB or 65,535 entries.`,
    );
  }
  const offsetTable = Buffer.alloc(entryCount * 4);
  interleave(build.entries.filter(isTaken), recipe, 'directoryIndex').forEach((member, index) => {
    offsetTable.writeUInt32LE(offsets.get(member) ?? 0, index * 4);
    const addOffset = (): void => plan.add('computed', offsetTable, index * 4, 4);
    addRecord(plan, member, recipe.padding.get(member.key)?.centralExtra, addOffset);
  });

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
