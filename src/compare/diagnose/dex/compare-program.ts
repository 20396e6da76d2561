/**
 * Compares two programs: equal classes are set aside, the others are read and matched, and the
 * bytes outside all classes are accounted for.
 */
import { supertypesOf } from '../../../android/formats/dex/classes.js';
import {
  DEX_CHECKSUMS,
  dexFilesIn,
  OBJECT,
  SHORT_CLASS,
} from '../../../android/formats/dex/dex-file.js';
import { isByR8, loadOrder, mapIdsIn, markersOf } from '../../../android/formats/dex/markers.js';
import { both, onBoth, otherSide, type Side, SIDES, type Sides } from '../../../base/sides.js';
import {
  type Change,
  isPair,
  nodeOf,
  type ProgramChanges,
  sortOutNodes,
  withPartner,
} from './changes.js';
import { leftoversOf } from './leftovers.js';
import {
  byUniqueName,
  classesIn,
  type ClassPlace,
  descriptorOf,
  type EqualClasses,
  noEqualClasses,
  setAsideEqualClasses,
} from './matching/equal-classes.js';
import { isMentioned, markKeptNames, spellingsOf } from './matching/kept-names.js';
import { matchPrograms } from './matching/matching.js';
import type { Node } from './matching/node.js';
import { Numbering } from './matching/numbering.js';
import { Program } from './matching/program.js';
import { classesToSkim, skimmedMembersOf } from './matching/skimmed-classes.js';
import { Symbols } from './matching/symbols.js';
import { setAsideUntouchedClasses } from './same-layout.js';

/** DEX files, each with the name of its entry, in the order that Android loads them. */
export type DexEntries = [name: string, bytes: Buffer][];

/** What lies around the DEX files that differ. */
interface Surroundings {
  /** Each resource's name by its ID. It is asked for only when it is needed. */
  resourceNames?(side: Side): Map<number, string> | undefined;
  /** Whether the two tables of resources differ, so that one ID may mean two things. */
  haveOtherResources?: boolean;
  /** The DEX files that are equal on both sides, or `undefined` if they are too large to read. */
  equalFiles?(): DexEntries | undefined;
  /** Called as each of the steps starts. */
  onStep?(done: number, total: number): void;
}

/** Setting equal classes aside, reading the others, matching them, and accounting for the remaining bytes. */
const STEPS = 4;

function readFiles(
  entries: DexEntries,
  numbering: Numbering,
  resourceNames?: Map<number, string>,
): Symbols[] {
  const files = entries.flatMap(([name, bytes]) => dexFilesIn(bytes).map((dex) => ({ name, dex })));
  const mapIds = [
    ...new Set(files.flatMap(({ dex }) => markersOf(dex).flatMap(({ mapId }) => mapId ?? []))),
  ].slice(0, 16);
  // The marker may hold a short form of the ID.
  const isMapIdFile = (text: string): boolean =>
    text.startsWith('r8-map-id-') &&
    mapIds.some(
      (id) => text.startsWith(id, 10) && /^[0-9a-f]{0,57}$/.test(text.slice(10 + id.length)),
    );
  return files.map(
    ({ name, dex }) => new Symbols(dex, name, numbering, { resourceNames, isMapIdFile }),
  );
}

function matchClasses(
  files: Sides<Symbols[]>,
  equal: EqualClasses,
  around: Surroundings,
): ProgramChanges {
  around.onStep?.(1, STEPS);
  const skimmed = classesToSkim(files, equal.rest);
  const programs = both(
    files,
    (own, side) =>
      new Program(side, own, equal.rest[side], skimmed, () => around.resourceNames?.(side)),
  );
  around.onStep?.(2, STEPS);
  const isMinified = markKeptNames(programs, equal);
  matchPrograms(programs, isMinified, (node) => !isMentioned(node, equal));
  const code: ProgramChanges = {
    programs,
    entries: [],
    mapIdOnly: [],
    changes: [],
    allChanges: [],
    optimized: [],
    isMinified,
    isByR8: onBoth(programs, (own) => isByR8(own.files.keys())),
    renumbered: [],
    renamed: [],
    rehomed: [],
    isRenamingComplete: true,
    places: [...equal.pairs],
    entriesWithChanges: new Set(
      equal.withShiftedIds.flatMap((pair) => SIDES.map((side) => pair[side].file.entry)),
    ),
    hasShiftedIds: equal.withShiftedIds.length > 0,
    leftovers: { reference: [], build: [] },
  };
  const buildPlaces = new Map(
    programs.build.classes.map((node, index) => [node, equal.rest.build[index]]),
  );
  programs.reference.classes.forEach(({ partner }, index) => {
    const [reference, build] = [equal.rest.reference[index], partner && buildPlaces.get(partner)];
    if (reference && build) code.places.push({ reference, build });
  });
  sortOutNodes(code);
  const renumbered = code.renumbered.map(withPartner);
  const all = [code.changes, [...code.optimized], renumbered];
  code.allChanges = { [Symbol.iterator]: () => withSkimmedMembers(all.flat()) };
  return code;
}

function* withSkimmedMembers(changes: Change[]): Generator<Change> {
  for (const change of changes) {
    yield change;
    for (const side of SIDES)
      for (const member of skimmedMembersOf(change[side])) yield { [side]: member };
  }
}

/** R8 hands out names in order, so after one added class, equal names mean nothing. */
function haveShiftedNames(files: Sides<Symbols[]>, classes: Sides<ClassPlace[]>): boolean {
  if (!onBoth(files, (own) => isByR8(own.map(({ dex }) => dex)))) return false;
  const names = both(classes, byUniqueName);
  return SIDES.some((side) =>
    classes[side].some(
      (place) => !names[otherSide(side)].has(place.name) && SHORT_CLASS.test(descriptorOf(place)),
    ),
  );
}

/** Whether a class is in another package, and has methods that only their own package can override. */
function canOverrideOtherwise(node: Node): boolean {
  const { definition, members, partner } = node;
  if (node.package === partner?.package || !members.some(({ isVirtual }) => isVirtual))
    return false;
  const { parent } = supertypesOf(definition);
  const isRoot = parent !== undefined && definition.dex.type(parent) === OBJECT;
  return !isRoot || members.some((member) => member.isVirtual && !member.isOpenToOtherPackages);
}

/** Whether classes that were taken for equal by their text could mean something else under the new names. */
function needsAllClasses(
  { changes, renamed, rehomed, isMinified }: ProgramChanges,
  equalFiles: () => Symbols[] | undefined,
): boolean {
  const oneSided = changes.filter((change) => !isPair(change)).map(nodeOf);
  if (isMinified)
    return renamed.length + rehomed.length > 0 || oneSided.some(({ isNameKept }) => !isNameKept);
  // Beside code that only one side has, no sameness is claimed.
  if (oneSided.length > 0 || renamed.length + rehomed.length === 0) return false;
  if (rehomed.length > 0 || renamed.some((node) => node.owner || canOverrideOtherwise(node)))
    return true;
  const names = renamed
    .flatMap((node) => [node, node.partner as Node])
    .flatMap(({ name }) => spellingsOf(name));
  return equalFiles()?.some(({ dex }) => names.some((name) => dex.hasString(name))) ?? true;
}

/** Compares DEX files as one program. */
export function compareProgram(
  entries: Sides<DexEntries>,
  around: Surroundings = {},
): ProgramChanges {
  around.onStep?.(0, STEPS);
  const numbering = new Numbering();
  const resourceNames = both(entries, (_, side) =>
    around.haveOtherResources ? around.resourceNames?.(side) : undefined,
  );
  const files = both(entries, (own, side) => readFiles(own, numbering, resourceNames[side]));
  const classes = both(files, classesIn);
  const equalEntries = (): DexEntries | undefined => (around.equalFiles ? around.equalFiles() : []);
  const equalFiles = (side: Side): Symbols[] | undefined => {
    const equal = equalEntries();
    return equal && readFiles(equal, numbering, resourceNames[side]);
  };
  const matchAllClasses = (): ProgramChanges => {
    const all = both(files, (own, side) =>
      [...own, ...(equalFiles(side) ?? [])].sort((a, b) => loadOrder(a.entry) - loadOrder(b.entry)),
    );
    const code = matchClasses(all, noEqualClasses(both(all, classesIn)), around);
    return { ...code, isRenamingComplete: equalEntries() !== undefined };
  };
  const matchUnequalClasses = (): ProgramChanges | undefined => {
    // With other resources, equal bytes can mean something else.
    const untouched = around.haveOtherResources
      ? undefined
      : setAsideUntouchedClasses(files, classes);
    const code = matchClasses(files, untouched ?? setAsideEqualClasses(classes), around);
    // Nobody noted what the untouched classes refer to.
    if (untouched && code.renamed.length + code.rehomed.length > 0) return undefined;
    return needsAllClasses(code, () => equalFiles('reference')) ? undefined : code;
  };
  const code =
    (haveShiftedNames(files, classes) ? undefined : matchUnequalClasses()) ?? matchAllClasses();

  around.onStep?.(3, STEPS);
  code.leftovers = leftoversOf(files);
  const names = new Set([...entries.reference, ...entries.build].map(([name]) => name));
  const bytes = both(entries, (own) => new Map(own));
  for (const name of names) {
    const [reference, build] = [bytes.reference.get(name), bytes.build.get(name)];
    const isMapIdOnly =
      reference &&
      build &&
      !code.entriesWithChanges.has(name) &&
      differsInMapIdAlone({ reference, build });
    (isMapIdOnly ? code.mapIdOnly : code.entries).push(name);
  }
  return code;
}

/** The map ID is all that differs, with the checksums that follow from it. */
function differsInMapIdAlone(files: Sides<Buffer>): boolean {
  const { reference, build } = files;
  if (reference.length !== build.length) return false;
  const places = mapIdsIn(reference).sort((a, b) => a.offset - b.offset);
  let at = DEX_CHECKSUMS.end;
  const isSameUpTo = (end: number): boolean =>
    reference.subarray(at, end).equals(build.subarray(at, end));
  if (
    isSameUpTo(build.length) ||
    !reference.subarray(0, DEX_CHECKSUMS.start).equals(build.subarray(0, DEX_CHECKSUMS.start))
  )
    return false;
  for (const { offset, id } of places) {
    if (
      !isSameUpTo(offset) ||
      !/^[0-9a-f]+$/.test(build.toString('latin1', offset, offset + id.length))
    )
      return false;
    at = offset + id.length;
  }
  return isSameUpTo(build.length);
}
