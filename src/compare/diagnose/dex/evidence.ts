/**
 * What one side's changed code has and the other's lacks. It is pooled over all changes, so code
 * that R8 only inlined elsewhere cancels out.
 */
import { tokenize } from '../../../android/formats/dex/classes.js';
import type { Operand } from '../../../android/formats/dex/listing.js';
import { KIND, type Tokens } from '../../../android/formats/dex/tokens.js';
import type { Evidence } from '../../../base/findings.js';
import { both, otherSide, type Side, SIDES, type Sides } from '../../../base/sides.js';
import { aroundDifference } from '../diff.js';
import type { Change, ProgramChanges } from './changes.js';
import { clueKey, clueOperands, describeClue, weigh } from './clues.js';
import { Alignment, isShared, type Row } from './code-diff.js';
import type { CodePlaces, Place } from './code-places.js';
import { Names } from './names.js';
import type { Node } from './program.js';
import { Listing } from './spelling.js';

/** More changes than this are other code altogether, and their new strings are enough to show it. */
const MOST_CHANGES_POOLED = 3000;
const MOST_CHANGES_WITH_NEW_STRINGS = 300;
/** Only so many clues are traced to their lines, which takes a diff of their methods. */
const MOST_CLUES_TRACED = 120;
const MOST_HOLDERS_TRIED = 4;
/** In a longer hunk, two values of one kind need not stand for each other. */
const LONGEST_EDIT = 8;
const LONGEST_VALUE = 160;
const FACTOR = { newString: 1.2, moreOften: 0.3, edited: 1.2, app: 1.5, library: 0.6 };

/** What the explanation of one program's changes works with. */
export interface CodeContext {
  code: ProgramChanges;
  names: Names;
  places: CodePlaces;
  hasCompose: boolean;
  /** Each side's version name and code, if another finding has said that they differ. */
  versions?: Sides<string[]>;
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
  kindWeight: number;
  weight: number;
  /** False if the other side has it too, only less often. */
  isExclusive: boolean;
}

/** One thing that differs, with the rows of the diff that show it. */
export interface Clue extends Place {
  evidence: Evidence;
  /** One of `WEIGHT`, and the same after its rarity and its author are taken into account. */
  kindWeight: number;
  weight: number;
  alignment: Alignment;
  rows: number[];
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
    const isOwn = (change: Change): boolean =>
      places.authorOf(change[side]?.owner as Node) === 'app';
    const chosen = new Set<Change>();
    for (const change of [...withStrings.filter(isOwn), ...withStrings]) {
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
      const kindWeight = weigh(listing, at, operand, this.context);
      const weight =
        kindWeight *
        (theirs > 0 ? FACTOR.moreOften : isNew ? FACTOR.newString : 1) *
        this.factorFor(this.context.places.authorOf(listing.node));
      candidates.push({ ...tally, side, key, kindWeight, weight, isExclusive: theirs === 0 });
    }
    return candidates;
  }

  private factorFor(author: Place['author']): number {
    return author ? FACTOR[author] : 1;
  }

  private operandsAt(
    alignment: Alignment,
    side: Side,
    row: number,
  ): { key: string; operand: Operand }[] {
    const line = isShared(alignment.rows[row] as Row) ? undefined : alignment.lineAt(side, row);
    const listing = alignment.listings[side] as Listing;
    return (line ? clueOperands(line) : []).map((operand) => ({
      key: clueKey(listing, operand, this.exactNames),
      operand,
    }));
  }

  /** Finds a row of the diff that holds the candidate, and what stands in its place on the other side. */
  private trace(candidate: Candidate, open: Map<string, Candidate>): Clue | undefined {
    const { side, key, holders, isExclusive } = candidate;
    const { names, places } = this.context;
    for (const alignment of holders.map((holder) => this.alignmentOf(holder))) {
      const own = this.firstRow(
        alignment,
        side,
        { start: 0, end: alignment.rows.length },
        (item) => item.key === key,
      );
      if (!own) continue;
      const other = otherSide(side);
      const hunk = alignment.hunkAt(own.row);
      const theirs =
        hunk.end - hunk.start > LONGEST_EDIT
          ? undefined
          : this.firstRow(alignment, other, hunk, (item) => {
              const weight = open.get(`${other} ${item.key}`)?.weight ?? 0;
              const isSoleEdit = hunk.end - hunk.start === 2;
              return (
                item.operand.kind === own.operand.kind &&
                (isSoleEdit || weight * 3 > candidate.weight)
              );
            });
      if (theirs) open.delete(`${other} ${theirs.key}`);

      const spots = both({ reference: 0, build: 0 }, (_, each) => (each === side ? own : theirs));
      const described = both(spots, (spot, each) => {
        const at = spot && alignment.rows[spot.row]?.[each];
        return (
          spot && describeClue(alignment.listings[each] as Listing, at ?? 0, spot.operand, names)
        );
      });
      const values = both(
        described,
        (item, each) =>
          item && aroundDifference(item.value, described[otherSide(each)]?.value, LONGEST_VALUE),
      );
      const place = places.ofRow(alignment, (spots.build ?? own).row);
      const node = alignment.change[side] as Node;
      const [first] = spots.build || alignment.change.build ? place.locations : [];
      const label = described[side]?.label ?? '';
      return {
        ...place,
        evidence: {
          label: isExclusive || theirs ? label : `${label}, more often`,
          ...(values.reference !== undefined && { reference: values.reference }),
          ...(values.build !== undefined && { build: values.build }),
          where: first?.member ? `${first.class}.${first.member}` : names.label(node),
        },
        weight:
          (candidate.weight / this.factorFor(places.authorOf(holders[0]?.[side] as Node))) *
          this.factorFor(place.author) *
          (theirs ? FACTOR.edited / (isExclusive ? 1 : FACTOR.moreOften) : 1),
        kindWeight: candidate.kindWeight,
        alignment,
        rows: SIDES.flatMap((each) => spots[each]?.row ?? []),
        isExclusive,
      };
    }
    return undefined;
  }

  private firstRow(
    alignment: Alignment,
    side: Side,
    { start, end }: { start: number; end: number },
    test: (item: { key: string; operand: Operand }) => boolean,
  ): { row: number; key: string; operand: Operand } | undefined {
    for (let row = start; row < end; row++) {
      const item = this.operandsAt(alignment, side, row).find(test);
      if (item) return { ...item, row };
    }
    return undefined;
  }
}
