/** The facts of a finding about code: its clues, its classes, its diff and its places in the source. */
import { isDeepStrictEqual } from 'node:util';
import { instructionsOf } from '../../../../android/formats/dex/positions.js';
import { DIFF_IS_CUT, type Finding, type Location } from '../../../../base/findings.js';
import { areEqualBy, both, SIDES } from '../../../../base/sides.js';
import { bounded } from '../../text/diff.js';
import { type Change, classOf, isDebugInfoOnly, MOST_CHANGES_READ, nodeOf } from '../changes.js';
import { WEIGHT } from './clues.js';
import { isShared } from './code-diff.js';
import type { Place } from './code-places.js';
import { type Clue, ClueFinder, type CodeContext } from './evidence.js';
import { exactLines, listChange } from './spelling.js';

const MOST_CLUES = 20;
/** The message quotes so many, and the diff is sure to show them. */
export const QUOTED_CLUES = 4;
const MOST_LOCATIONS = 10;
const MOST_CHANGES_SHOWN = 12;
const MOST_DIFF_LINES = 160;

export class CodeAccount {
  /** All that were traced, and those of them that are worth listing. */
  readonly allClues: Clue[];
  readonly clues: Clue[];
  readonly moreClues: number;
  /** The most telling first. */
  readonly changes: Change[];
  /** Changes of nothing but line numbers or Compose's group keys, if there are others. */
  readonly moved: { lines: Change[]; groupKeys: Change[] };
  readonly isGroupKeysOnly: boolean;
  private readonly finder: ClueFinder;

  /** @param isWanted picks the clues to lead with */
  constructor(
    readonly context: CodeContext,
    isWanted: (clues: Clue[]) => Clue[] = () => [],
  ) {
    const { code } = context;
    this.finder = new ClueFinder(context);
    const { clues, untraced } = this.finder.find();
    this.allClues = clues;
    // Beside a string or a constant, what the optimiser did about it is noise.
    const least = Math.max((clues[0]?.weight ?? 0) / 2.5, WEIGHT.instruction * 0.6);
    const telling = clues.filter(({ weight, kindWeight, isExclusive, rows }) => {
      if (isExclusive && kindWeight >= WEIGHT.constant) return true;
      const isEdit = isExclusive || rows.length > 1;
      return (
        weight >= least && kindWeight > (isEdit ? WEIGHT.compilerMade : WEIGHT.describedMember)
      );
    });
    const ranked = [...new Set([...isWanted(clues), ...telling])];
    this.clues = ranked.slice(0, MOST_CLUES);
    this.moreClues =
      ranked.length - this.clues.length + untraced.filter((weight) => weight >= least).length;

    // What only moved because the source above it changed is counted, and not listed.
    const debugOnly = code.changes.filter(isDebugInfoOnly);
    const keysOnly = code.changes.filter((change) => this.hasOtherKeysOnly(change));
    const moved = new Set([...debugOnly, ...keysOnly]);
    const rest = code.changes.filter((change) => !moved.has(change));
    this.isGroupKeysOnly = rest.length === 0 && keysOnly.length > 0;
    this.moved =
      rest.length > 0 ? { lines: debugOnly, groupKeys: keysOnly } : { lines: [], groupKeys: [] };
    this.changes = [
      ...new Set([
        ...ranked.map(({ alignment }) => alignment.change),
        ...rest.filter((change) => this.isOwn(change)),
        ...(rest.length > 0 ? rest : [...keysOnly, ...debugOnly]),
      ]),
    ];
  }

  classes(): NonNullable<Finding['classes']> {
    const { names, code } = this.context;
    // Without R8, a line number is the source's own, so its class has changed.
    const changes = code.isMinified ? this.changes : [...this.changes, ...this.moved.lines];
    const lists = {
      changed: new Set<string>(),
      reference: new Set<string>(),
      build: new Set<string>(),
    };
    for (const [rank, change] of changes.entries()) {
      const own = classOf(change);
      // Which class a member was written in takes the lines of its host in the mapping.
      const name = names.classLabel(
        names.mapping && rank < MOST_CHANGES_READ ? nodeOf(change) : own,
      );
      lists[own.partner || (change.reference && change.build) ? 'changed' : names.sideOf(own)].add(
        name,
      );
    }
    const only = both<Set<string>, string[]>(lists, (own) =>
      [...own].filter((name) => !lists.changed.has(name)),
    );
    return {
      changed: [...lists.changed],
      onlyInReference: only.reference,
      onlyInBuild: only.build,
    };
  }

  diff(): string[] {
    const quoted = this.clues.slice(0, QUOTED_CLUES);
    const parts = this.changes.slice(0, MOST_CHANGES_SHOWN).map((change) => {
      const alignment = this.finder.alignmentOf(change);
      const isHere = (clue: Clue): boolean => clue.alignment === alignment;
      const wanted = [...quoted.filter(isHere), ...this.clues.filter(isHere).slice(0, 2)];
      return alignment.diff(
        this.context.names,
        wanted.flatMap(({ rows }) => rows),
      );
    });
    const lines = parts.flat();
    const isCut = this.changes.length > MOST_CHANGES_SHOWN && lines.at(-1) !== DIFF_IS_CUT;
    return bounded(isCut ? [...lines, DIFF_IS_CUT] : lines, MOST_DIFF_LINES);
  }

  /** Those of the listed clues. If they have none, as in a method that the build lacks, those of other changes. */
  private places(): Place[] {
    const isKnown = ({ locations }: Place): boolean => locations.length > 0;
    const hasLine = ({ locations }: Place): boolean => locations[0]?.line !== undefined;
    const ofClues: Place[] = this.clues;
    if (ofClues.some(hasLine) || !this.context.places.hasLines) return ofClues;
    const ofChanges = this.changes
      .slice(0, MOST_CHANGES_SHOWN)
      .map((change) => this.placeOf(change));
    const isInBuild = this.clues.some((clue) => clue.alignment.change.build && isKnown(clue));
    if (isInBuild) return ofClues;
    const all = [
      ...this.allClues.filter(({ kindWeight }) => kindWeight > WEIGHT.compilerMade),
      ...ofChanges,
    ];
    return [...all.filter(hasLine), ...ofClues, ...ofChanges];
  }

  locations(): Location[] {
    const { tree } = this.context.places.files;
    const all: Location[] = [];
    const frames = this.places().flatMap(({ locations }) => locations);
    const narrow = frames.filter(({ member, line }) => member !== undefined || line !== undefined);
    for (const frame of narrow.length > 0 ? narrow : frames) {
      const location = {
        ...frame,
        ...(frame.file !== undefined && tree?.locationIn(frame.file, frame.line)),
      };
      const known = Object.fromEntries(
        Object.entries(location).filter(([, value]) => value !== undefined),
      );
      if (all.length < MOST_LOCATIONS && !all.some((other) => isDeepStrictEqual(other, known)))
        all.push(known);
    }
    return all;
  }

  /** The classes of libraries that differ, or nothing unless it is sure that the app's own code does not. */
  libraryClasses(): string[] {
    const { names, places } = this.context;
    if (this.changes.length > MOST_CHANGES_READ) return [];
    const byClue = new Map(this.clues.toReversed().map((clue) => [clue.alignment.change, clue]));
    if (this.clues.some(({ author }) => author !== 'library')) return [];
    const classes = this.changes.map((change) => {
      const node = nodeOf(change);
      const place =
        byClue.get(change) ??
        (places.authorOf(node) === 'library' ? this.placeOf(change) : undefined);
      return place?.author === 'library'
        ? (place.locations[0]?.class ?? names.classLabel(node))
        : undefined;
    });
    return classes.every((name) => name !== undefined) ? classes : [];
  }

  private placeOf(change: Change): Place {
    const alignment = this.finder.alignmentOf(change);
    const row = alignment.rows.findIndex((each) => !isShared(each));
    const { places } = this.context;
    return row < 0 || isDebugInfoOnly(change)
      ? places.ofNode(nodeOf(change))
      : places.ofRow(alignment, row);
  }

  private hasOtherKeysOnly(change: Change): boolean {
    const { code, hasCompose } = this.context;
    const { reference, build } = change;
    if (!hasCompose || !reference || !build || code.changes.length > MOST_CHANGES_READ)
      return false;
    return (
      areEqualBy({ reference, build }, ({ definition }) => instructionsOf(definition).length) &&
      this.finder.alignmentOf(change).isGroupKeysOnly
    );
  }

  private isOwn(change: Change): boolean {
    return (
      this.context.code.changes.length <= MOST_CHANGES_READ &&
      this.context.places.authorOf(nodeOf(change)) === 'app'
    );
  }
}

/** Whether the members differ only where each side has its own version name or code. */
export function differsInVersionAlone({ code, names, versions }: CodeContext): boolean {
  if (!versions || code.changes.length > MOST_CHANGES_READ) return false;
  return code.changes.every((change) => {
    const lines = both(listChange(change, code), (listing) => exactLines(listing, names));
    const withoutVersion = (at: number): string[] =>
      SIDES.map((side) => {
        const [name = '', number = ''] = versions[side];
        // A constant's size decides which form of the instruction loads it.
        return (lines[side][at] ?? '')
          .replace(/^( +const[\w-]*)\/\w+/, '$1')
          .replace(/".*"/, (text) => (name ? text.replaceAll(name, '\0') : text))
          .replace(new RegExp(`(?<![\\w.:-])${number}(?=L?$|\\b.*"$)`), '\x01');
      });
    return (
      lines.reference.length === lines.build.length &&
      lines.reference.every(
        (line, at) => line === lines.build[at] || new Set(withoutVersion(at)).size === 1,
      )
    );
  });
}
