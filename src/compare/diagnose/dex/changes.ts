/** What is left of two programs once their classes and members are matched. */
import { dexFilesIn } from '../../../android/formats/dex/dex-file.js';
import { both, type Sides } from '../../../base/sides.js';
import type { Resources } from '../resource-names.js';
import { markKeptNames } from './kept-names.js';
import { matchPrograms } from './matching.js';
import { type Node, Numbering, Program } from './program.js';

/** A class's header or a member that differs, or that one side lacks. */
export type Change = Partial<Sides<Node>>;

export interface ProgramChanges {
  programs: Sides<Program>;
  /** The entries that were compared. */
  entries: string[];
  /** Those that are the same but for R8's map ID. */
  mapIdOnly: string[];
  /** A cause takes out those that it accounts for. */
  changes: Change[];
  /** Changes in which R8 only moved, inlined or merged code. */
  optimized: Change[];
  isMinified: boolean;
  /** The rest are the reference's nodes. These differ in debug information alone. */
  renumbered: Node[];
  renamed: Node[];
  /** Members that are the same, in another class. */
  rehomed: Node[];
  /** Classes that are in another DEX file. */
  moved: Node[];
  /** Whether the same resources go by other IDs in the code. */
  hasShiftedIds: boolean;
}

export function isSame(a: Node, b: Node): boolean {
  return a.shape === b.shape && a.refs.every((ref, index) => ref.partner === b.refs[index]);
}

export function entryOf({ files }: Program, { definition }: Node): string {
  return files.get(definition.dex) ?? '';
}

/** Compares DEX files, each given with the name of its entry, as one program. */
export function compareProgram(
  files: Sides<[string, Buffer][]>,
  resources?: Sides<Resources | undefined>,
): ProgramChanges {
  const numbering = new Numbering();
  const programs = both(files, (list, side) => {
    const named = list.flatMap(([name, bytes]) =>
      dexFilesIn(bytes).map((dex) => [dex, name] as const),
    );
    return new Program(new Map(named), numbering, resources?.[side]?.names);
  });
  const entries = [...new Set([...files.reference, ...files.build].map(([name]) => name))];
  const isMinified = markKeptNames(programs);
  matchPrograms(programs);

  const result: ProgramChanges = {
    programs,
    entries,
    mapIdOnly: [],
    changes: [],
    optimized: [],
    isMinified,
    renumbered: [],
    renamed: [],
    rehomed: [],
    moved: [],
    hasShiftedIds: false,
  };
  // A class that R8 only used as a home for static members is no change when they move out.
  const isEmptied = ({ members }: Node): boolean =>
    members.length > 0 && members.every(({ partner }) => partner);
  for (const reference of programs.reference.nodes) {
    const { partner: build, owner } = reference;
    if (!build) {
      if (!isEmptied(reference)) result.changes.push({ reference });
      continue;
    }
    // Without R8, a line number is the source's own.
    const isRenumbered = reference.debug !== build.debug;
    if (!isSame(reference, build) || (isRenumbered && !isMinified))
      result.changes.push({ reference, build });
    else if (isRenumbered) result.renumbered.push(reference);
    if (reference.name !== build.name) result.renamed.push(reference);
    if (owner && owner.partner !== build.owner) result.rehomed.push(reference);
    if (!owner && entryOf(programs.reference, reference) !== entryOf(programs.build, build))
      result.moved.push(reference);
    result.hasShiftedIds ||=
      reference.shape === build.shape && reference.resourceIds !== build.resourceIds;
  }
  for (const build of programs.build.nodes)
    if (!build.partner && !isEmptied(build)) result.changes.push({ build });
  return result;
}

/** The class of a change: the reference's, if it has one. */
export function classOf({ reference, build }: Change): Node {
  const node = (reference ?? build) as Node;
  const own = node.owner ?? node;
  return reference ? own : (own.partner ?? own);
}
