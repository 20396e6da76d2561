/** What is left of the difference between two native libraries once known strings are taken out. */
import { type Elf, type ElfStretch, SECTION_FLAG } from '../../../android/formats/elf.js';
import { Budget } from '../../../base/budget.js';
import { NO_BYTES } from '../../../base/bytes.js';
import { areEqual, areEqualBy, both, onBoth, SIDES, type Sides } from '../../../base/sides.js';
import { type AlignedSection, alignSection, holdsText, type KnownText } from './aligned-section.js';
import { AddressMap, isMovedAddress, type Linked, type Piece } from './moved-addresses.js';
import { isPadding, onlyFollowsSections } from './moved-layout.js';

/** Bounds the memory that the bytes which differ take, over all sections. */
const MOST_DIFFERENCES = 400_000;
const FROM_THE_START = { reference: 0, build: 0 };

/** A part of the library, less what was taken out. A side that lacks the part has no bytes. */
export interface ChangedPart extends Sides<Buffer> {
  name: string;
  kind: ElfStretch['kind'];
  holdsText: boolean;
  /** Whether it is a header or padding, which the size of any section changes. */
  isLayout: boolean;
}

interface LibraryChanges {
  /** The parts that differ in something more. */
  changed: ChangedPart[];
  /** The names of the sections in which only addresses differ. */
  readdressed: string[];
  /** Whether a known string has another length or place, or a build ID is on one side only. */
  hasMoved: boolean;
}

type StretchPairs = Map<string, Partial<Sides<ElfStretch>>>;

/** Both files' parts by name. Build IDs follow from the rest, so they are blanked. */
function pairStretches(files: Sides<Elf>): StretchPairs {
  const pairs: StretchPairs = new Map();
  for (const side of SIDES)
    for (const stretch of files[side].stretches) {
      const ids = files[side].buildIds
        .map(({ offset, length }) => ({
          start: offset - stretch.offset,
          end: offset - stretch.offset + length,
        }))
        .filter(({ start, end }) => start >= 0 && end <= stretch.bytes.length);
      const bytes = ids.length > 0 ? Buffer.from(stretch.bytes) : stretch.bytes;
      for (const { start, end } of ids) bytes.fill(0, start, end);
      pairs.set(stretch.name, { ...pairs.get(stretch.name), [side]: { ...stretch, bytes } });
    }
  return pairs;
}

function alignSections(
  files: Sides<Elf>,
  stretches: StretchPairs,
  known: KnownText,
): Map<string, AlignedSection> {
  const budget = new Budget(files.reference.bytes.length + files.build.bytes.length, 16);
  const aligned = new Map<string, AlignedSection>();
  let differences = 0;
  for (const [name, { reference, build }] of stretches) {
    if (!reference?.section || !build?.section || differences > MOST_DIFFERENCES) continue;
    const sections = { reference: reference.section, build: build.section };
    const section = alignSection(
      sections,
      { reference: reference.bytes, build: build.bytes },
      known,
      budget,
    );
    if (!section) continue;
    aligned.set(name, section);
    // A section that fell out of step may have cost as much as any.
    differences +=
      section.differences?.length ?? Math.min(build.bytes.length, MOST_DIFFERENCES / 8);
  }
  return aligned;
}

/** Where each thing that is loaded lies on the two sides. */
function addressMapOf(files: Sides<Elf>, aligned: Map<string, AlignedSection>): AddressMap {
  const inBuild = new Map(files.build.sections.map((section) => [section.name, section]));
  const pieces = files.reference.sections.flatMap((reference): Piece[] => {
    const build = inBuild.get(reference.name);
    if (!build || !(reference.flags & SECTION_FLAG.loaded)) return [];
    const end = { ...both({ reference, build }, ({ address, size }) => address + size), length: 0 };
    // A section such as .bss has addresses, but no bytes in the file.
    const whole = { reference: reference.address, build: build.address, length: reference.size };
    return [
      end,
      ...(reference.bytes.length > 0 ? (aligned.get(reference.name)?.pieces ?? []) : [whole]),
    ];
  });
  return new AddressMap(pieces);
}

/** The first place where the sides differ in something else than an address. */
function firstOtherChange(
  { sections, rest: contents, differences }: AlignedSection,
  linked: Linked,
): Sides<number> | undefined {
  if (!differences) return FROM_THE_START;
  let explainedTo = 0;
  for (const { offsets, addresses } of differences) {
    if (offsets.reference < explainedTo) continue;
    // The byte that differs may be any of a word's four.
    const word = [0, 1, 2, 3]
      .map((back) => ({
        contents,
        offsets: both(offsets, (offset) => offset - back),
        addresses: both(addresses, (address) => address - back),
      }))
      .find(
        (candidate) =>
          candidate.offsets.reference >= explainedTo &&
          SIDES.every(
            (side) =>
              candidate.offsets[side] >= 0 && candidate.offsets[side] + 4 <= contents[side].length,
          ) &&
          isMovedAddress(candidate, sections, linked),
      );
    if (!word) return offsets;
    explainedTo = word.offsets.reference + 4;
  }
  return undefined;
}

/** The contents made equal up to these places, so that a diff starts there. */
function equalUpTo({ reference, build }: Sides<Buffer>, places: Sides<number>): Sides<Buffer> {
  if (places === FROM_THE_START) return { reference, build };
  return {
    reference,
    build: Buffer.concat([reference.subarray(0, places.reference), build.subarray(places.build)]),
  };
}

export function libraryChanges(files: Sides<Elf>, known: KnownText): LibraryChanges {
  const stretches = pairStretches(files);
  const aligned = alignSections(files, stretches, known);
  const hasMoved =
    [...aligned.values()].some(({ movesOthers }) => movesOthers) ||
    !areEqualBy(files, ({ buildIds }) => buildIds.length);
  const map = addressMapOf(files, aligned);
  const lengths = new Set(
    known.replacements.map(({ reference, build }) => `${reference.length} ${build.length}`),
  );

  const changes: LibraryChanges = { changed: [], readdressed: [], hasMoved };
  for (const [name, { reference, build }] of stretches) {
    const section = aligned.get(name);
    const contents = section?.rest ?? {
      reference: reference?.bytes ?? NO_BYTES,
      build: build?.bytes ?? NO_BYTES,
    };
    if (areEqual(contents) || section?.differences?.length === 0) continue;

    const { kind, offset, bytes, section: header } = (reference ?? build) as ElfStretch;
    const isAtEnd = offset + bytes.length === files[reference ? 'reference' : 'build'].bytes.length;
    const isOnlyPadding = kind === 'gap' && !isAtEnd && onBoth(contents, isPadding);
    if (hasMoved && isOnlyPadding) continue;
    if (hasMoved && reference && build && onlyFollowsSections({ reference, build }, files, map))
      continue;

    const from =
      hasMoved && section ? firstOtherChange(section, { files, map, lengths }) : FROM_THE_START;
    if (!from) {
      changes.readdressed.push(name);
      continue;
    }
    changes.changed.push({
      name,
      kind,
      holdsText: header ? holdsText(header) : kind === 'gap',
      isLayout: isOnlyPadding || (kind !== 'gap' && kind !== 'section'),
      ...equalUpTo(contents, from),
    });
  }
  return changes;
}
