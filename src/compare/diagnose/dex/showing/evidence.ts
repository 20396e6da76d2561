/**
 * What one side's changed code has and the other's lacks. It is pooled over all changes, so code
 * that R8 only inlined elsewhere cancels out.
 */
import { tokenize } from '../../../../android/formats/dex/classes.js';
import type { Line, Operand } from '../../../../android/formats/dex/listing.js';
import { KIND, type Tokens } from '../../../../android/formats/dex/tokens.js';
import type { Evidence } from '../../../../base/findings.js';
import { groupBy } from '../../../../base/groups.js';
import { both, otherSide, type Side, SIDES, type Sides } from '../../../../base/sides.js';
import type { Range } from '../../subtraction.js';
import { cutToDifference } from '../../text/diff.js';
import type { Change, ProgramChanges } from '../changes.js';
import type { Node } from '../matching/node.js';
import { clueKey, clueOperands, describeClue, weigh, WEIGHT } from './clues.js';
import { Alignment, isShared, type Row } from './code-diff.js';
import type { CodePlaces, Place } from './code-places.js';
import { Names } from './names.js';
import { Listing } from './spelling.js';

/** More changes than this are other code altogether, and their new strings are enough to show it. */
const MOST_CHANGES_POOLED = 3000;
const MOST_CHANGES_WITH_NEW_STRINGS = 300;
/** Only so many clues are traced to their lines, which takes a diff of their methods. */
const MOST_CLUES_TRACED = 120;
const MOST_HOLDERS_TRIED = 4;
/** In a longer hunk, two values of one kind need not stand for each other. */
const LONGEST_EDIT = 8;
const LITERAL_KINDS: number[] = [KIND.string, KIND.literal, KIND.wide];
const FACTOR = { newString: 1.2, moreOften: 0.3, edited: 1.2, app: 1.5, library: 0.6 };

/** What the explanation of one program's changes works with. */
export interface CodeContext {
  code: ProgramChanges;
  names: Names;
  places: CodePlaces;
  hasCompose: boolean;
  /** Each side's version name and code, if another finding has said that they differ. */
  versions?: Sides<string[]>;
  /** The commit that the reference names, if the build names another. */
  releasedCommit?: string;
}

interface Tally {
  count: number;
  /** The first few changes that have it. */
  holders: Change[];
  operand: Operand;
  /** Its first line in the first of those. */
  at: number;
}

interface Candidate extends Tally {
  side: Side;
  key: string;
  /** One of `FACTOR`, by how much of it the other side has. */
  rarity: number;
  weight: number;
  /** False if the other side has it too, only less often. */
  isExclusive: boolean;
}

/** An operand, by its row in a diff and its line in a listing. */
interface Spot {
  row: number;
  at: number;
  key: string;
  operand: Operand;
}

/** One thing that differs, with the rows of the diff that show it. */
export interface Clue extends Place {
  evidence: Evidence;
  /** One of `WEIGHT`, and the same after its rarity and its author are taken into account. */
  kindWeight: number;
  weight: number;
  alignment: Alignment;
  rows: number[];
  /** A string, a number or a resource. */
  isLiteral: boolean;
  isExclusive: boolean;
}

export class ClueFinder {
  private readonly exactNames: Names;
  private readonly alignments = new Map<Change, Alignment>();
  private readonly tallies: Sides<Map<string, Tally>> = { reference: new Map(), build: new Map() };
  private readonly isPooled: boolean;

  constructor(private readonly context: CodeContext) {
    const { code } = context;
    this.exactNames = new Names(code.programs);
    this.isPooled = code.changes.length + code.optimized.length <= MOST_CHANGES_POOLED;
    for (const side of SIDES) {
      const changes = this.isPooled
        ? [...code.changes, ...code.optimized]
        : this.withNewStrings(side);
      for (const change of changes) this.tally(change, side);
    }
  }

  alignmentOf(change: Change): Alignment {
    let alignment = this.alignments.get(change);
    if (!alignment) {
      alignment = new Alignment(change, this.context.code, this.context.hasCompose);
      this.alignments.set(change, alignment);
    }
    return alignment;
  }

  /** The most telling first, and how many more there are that were not traced. */
  find(): { clues: Clue[]; untraced: number[] } {
    const candidates = SIDES.flatMap((side) => this.candidatesOn(side)).sort(
      (a, b) => b.weight - a.weight,
    );
    const open = new Map(candidates.map((item) => [`${item.side} ${item.key}`, item]));
    const clues: Clue[] = [];
    for (const candidate of candidates.slice(0, MOST_CLUES_TRACED)) {
      const clue = open.delete(`${candidate.side} ${candidate.key}`) && this.trace(candidate, open);
      if (clue) clues.push(clue);
    }
    return {
      clues: clues.sort((a, b) => b.weight - a.weight),
      untraced: [...open.values()].map(({ weight }) => weight),
    };
  }

  private isNewString(side: Side, text: string): boolean {
    const others = this.context.code.programs[otherSide(side)].files.keys();
    return ![...others].some((dex) => dex.hasString(text));
  }

  /** The app's own changes are tried first, so that thousands in libraries do not hide them. */
  private withNewStrings(side: Side): Change[] {
    const { code, places } = this.context;
    const tokens = code.programs[side].tokens as Tokens;
    const hasNewString = ({ definition }: Node): boolean => {
      tokenize(tokens, definition);
      for (let at = 0; at < tokens.length; at += 2) {
        const isString = tokens.items[at] === KIND.string;
        if (
          isString &&
          this.isNewString(side, definition.dex.string(tokens.items[at + 1] as number))
        )
          return true;
      }
      return false;
    };
    const withStrings = code.changes.filter(({ [side]: node }) => node?.owner && node.hasStrings);
    const own = [...groupBy(withStrings, (change) => change[side]?.owner as Node)].flatMap(
      ([owner, changes]) => (places.authorOf(owner) === 'app' ? changes : []),
    );
    const chosen = new Set<Change>();
    for (const change of [...own, ...withStrings]) {
      if (chosen.size >= MOST_CHANGES_WITH_NEW_STRINGS) break;
      if (hasNewString(change[side] as Node)) chosen.add(change);
    }
    return [...chosen];
  }

  private listingOf(change: Change, side: Side): Listing {
    return new Listing(change[side] as Node, side, this.context.code.programs[side]);
  }

  private tally(change: Change, side: Side): void {
    if (!change[side]) return;
    const listing = this.listingOf(change, side);
    listing.lines.forEach((line, at) => {
      for (const operand of clueOperands(line)) {
        if (!this.isPooled && operand.kind !== KIND.string) continue;
        const key = clueKey(listing, operand, this.exactNames);
        const tally = this.tallies[side].get(key) ?? { count: 0, holders: [], operand, at };
        if (tally.count++ === 0) this.tallies[side].set(key, tally);
        if (tally.holders.length < MOST_HOLDERS_TRIED && tally.holders.at(-1) !== change)
          tally.holders.push(change);
      }
    });
  }

  /** A version in a string or a number is explained if the other side has its own version there. */
  private isVersion(side: Side, key: string): boolean {
    const { versions } = this.context;
    const other = otherSide(side);
    return (versions?.[side] ?? []).some((version, field) => {
      const swapped = key.replaceAll(version, () => versions?.[other][field] ?? '');
      const isWhole = key.startsWith('"') || key.replace(/L$/, '') === version;
      return isWhole && swapped !== key && this.tallies[other].has(swapped);
    });
  }

  private candidatesOn(side: Side): Candidate[] {
    const candidates: Candidate[] = [];
    let listing: Listing | undefined;
    for (const [key, tally] of this.tallies[side]) {
      const { holders, operand, at, count } = tally;
      const theirs = this.tallies[otherSide(side)].get(key)?.count ?? 0;
      if (count <= theirs || this.isVersion(side, key)) continue;
      // Tallies are in the order of their first holders, so each is listed once.
      const holder = holders[0] as Change;
      if (!listing || listing.node !== holder[side]) listing = this.listingOf(holder, side);
      const isNew =
        operand.kind === KIND.string && this.isNewString(side, listing.dex.string(operand.value));
      if (!this.isPooled && !isNew) continue;
      const rarity = theirs > 0 ? FACTOR.moreOften : isNew ? FACTOR.newString : 1;
      const author = this.factorFor(this.context.places.authorOf(listing.node));
      const weight = weigh(listing, at, operand, this.context) * rarity * author;
      candidates.push({ ...tally, side, key, rarity, weight, isExclusive: theirs === 0 });
    }
    return candidates;
  }

  private factorFor(author: Place['author']): number {
    return author ? FACTOR[author] : 1;
  }

  /** Finds a row of the diff that holds the candidate, and what stands in its place on the other side. */
  private trace(candidate: Candidate, open: Map<string, Candidate>): Clue | undefined {
    const { side, key, holders, operand, weight, isExclusive } = candidate;
    const other = otherSide(side);
    for (const holder of holders) {
      const alignment = this.alignmentOf(holder);
      const all = { start: 0, end: alignment.rows.length };
      const own = this.firstSpot(alignment, side, all, operand.kind, (each) => each === key);
      if (!own) continue;
      const hunk = alignment.hunkAt(own.row);
      const length = hunk.end - hunk.start;
      const standsForIt = (each: string): boolean => {
        const counterpart = open.get(`${other} ${each}`);
        if (!counterpart || length > LONGEST_EDIT) return false;
        if (counterpart.isExclusive === isExclusive)
          return length === 2 || counterpart.weight * 3 > weight;
        // A value that both sides have elsewhere stands for a new one only if no other new one can.
        const isRival = (item: Candidate): boolean =>
          item.side === other &&
          item.isExclusive &&
          item.operand.kind === operand.kind &&
          item.holders.includes(holder);
        return length === 2 && ![...open.values()].some(isRival);
      };
      const theirs = this.firstSpot(alignment, other, hunk, operand.kind, standsForIt);
      if (theirs) open.delete(`${other} ${theirs.key}`);
      return this.clueAt(candidate, alignment, { [side]: own, [other]: theirs });
    }
    return undefined;
  }

  private clueAt(candidate: Candidate, alignment: Alignment, spots: Partial<Sides<Spot>>): Clue {
    const { side, rarity, isExclusive } = candidate;
    const { names, places } = this.context;
    const described = both(alignment.listings, (listing, each) => {
      const spot = spots[each];
      return listing && spot && describeClue(listing, spot.at, spot.operand, names);
    });
    const rows = SIDES.flatMap((each) => spots[each]?.row ?? []);
    const isEdit = rows.length > 1;
    const place = places.ofRow(alignment, rows.at(-1) as number);
    const [first] = alignment.change.build ? place.locations : [];
    const label = described[side]?.label ?? '';
    // The candidate was weighed where it first stands, which need not be where it differs.
    const { at, operand } = spots[side] as Spot;
    const kindWeight = weigh(alignment.listings[side] as Listing, at, operand, this.context);
    const factor =
      isEdit && kindWeight > WEIGHT.renamedMember ? Math.max(rarity, 1) * FACTOR.edited : rarity;
    return {
      ...place,
      evidence: {
        label: isExclusive || isEdit ? label : `${label}, more often`,
        ...cutToDifference(both(described, (item) => item?.value)),
        where: first?.member
          ? `${first.class}.${first.member}`
          : names.label(alignment.change[side] as Node),
      },
      weight: kindWeight * factor * this.factorFor(place.author),
      kindWeight,
      alignment,
      rows,
      isLiteral: LITERAL_KINDS.includes(operand.kind),
      isExclusive,
    };
  }

  /** The first clue of one kind, in the rows that only this side has, whose key passes a test. */
  private firstSpot(
    { rows, listings }: Alignment,
    side: Side,
    { start, end }: Range,
    kind: number,
    test: (key: string) => boolean,
  ): Spot | undefined {
    const listing = listings[side];
    for (let row = start; listing && row < end; row++) {
      const at = rows[row]?.[side];
      if (at === undefined || isShared(rows[row] as Row)) continue;
      for (const operand of clueOperands(listing.lines[at] as Line)) {
        const key = operand.kind === kind ? clueKey(listing, operand, this.exactNames) : undefined;
        if (key !== undefined && test(key)) return { row, at, key, operand };
      }
    }
    return undefined;
  }
}
