/** The two sides of a change, line beside line, and the part of that which a finding shows. */
import { DIFF_IS_CUT } from '../../../../base/findings.js';
import { areEqualBy, both, otherSide, type Side, type Sides } from '../../../../base/sides.js';
import { aroundDifference, MARKS } from '../../text/diff.js';
import { hunksOf } from '../../text/hunks.js';
import { type Change, isPair, nodeOf, type ProgramChanges } from '../changes.js';
import { isGroupKey } from './clues.js';
import { labelOf, NAME_MARKS, Names } from './names.js';
import { exactLines, listChange, type Listing } from './spelling.js';

const CONTEXT = 2;
/** A change with more lines than this shows only those around its clues. */
const MOST_LINES_SHOWN_WHOLE = 24;
const AROUND_A_CLUE = 4;

/** The index of a line on the one side that has it, or on both. */
export type Row = Partial<Sides<number>>;

export const isShared = ({ reference, build }: Row): boolean =>
  reference !== undefined && build !== undefined;

/** One more instruction gives many others another register or label, which is no news. */
function withoutPlaces(text: string): string {
  if (text.startsWith('    .registers')) return '';
  const quote = text.includes('"') ? text.indexOf('"') : text.length;
  const head = text
    .slice(0, quote)
    .replace(/ [v:]\d+(,| \.\.)?|\/(from16|16|32|4|jumbo|range|2addr|high16)\b/g, '');
  return head + text.slice(quote);
}

function rowsOf(keys: Sides<string[]>): Row[] {
  const rows: Row[] = [];
  const next = { reference: 0, build: 0 };
  const ends = both(keys, ({ length }) => ({ start: length, end: length }));
  for (const hunk of [...hunksOf(keys), ends]) {
    while (next.reference < hunk.reference.start)
      rows.push({ reference: next.reference++, build: next.build++ });
    while (next.reference < hunk.reference.end) rows.push({ reference: next.reference++ });
    while (next.build < hunk.build.end) rows.push({ build: next.build++ });
  }
  return rows;
}

export class Alignment {
  readonly listings: Sides<Listing | undefined>;
  readonly rows: Row[];
  /** Whether nothing differs but the keys that Compose's compiler makes from a call's place. */
  readonly isGroupKeysOnly: boolean;

  constructor(
    readonly change: Change,
    code: ProgramChanges,
    hasCompose: boolean,
  ) {
    const names = new Names(code.programs);
    this.listings = listChange(change, code);
    const exact = both(this.listings, (listing) => exactLines(listing, names));
    const withoutKeys = both(this.listings, (listing, side) =>
      exact[side].map((text, at) =>
        hasCompose && listing && isGroupKey(listing, at) ? text.replace(/\S+$/, 'key') : text,
      ),
    );
    const differ = (keys: Sides<string[]>): boolean => !areEqualBy(keys, (own) => own.join('\n'));
    const loose = both(withoutKeys, (texts) => texts.map(withoutPlaces));
    this.isGroupKeysOnly = differ(exact) && !differ(withoutKeys);
    this.rows = rowsOf([loose, withoutKeys].find(differ) ?? exact);
  }

  rowOf(side: Side, at: number): number {
    return this.rows.findIndex((row) => row[side] === at);
  }

  /** The rows around one that differs, up to the next that both sides have. */
  hunkAt(row: number): { start: number; end: number } {
    let [start, end] = [row, row];
    while (start > 0 && !isShared(this.rows[start - 1] as Row)) start--;
    while (end < this.rows.length && !isShared(this.rows[end] as Row)) end++;
    return { start, end };
  }

  /** @param wanted the rows that must be shown */
  diff(names: Names, wanted: number[]): string[] {
    const differing = [...this.rows.keys()].filter((row) => !isShared(this.rows[row] as Row));
    const centres = wanted.length > 0 ? wanted : differing.slice(0, AROUND_A_CLUE);
    const isSmall = differing.length <= MOST_LINES_SHOWN_WHOLE;
    const [around, reach] = isSmall ? [differing, CONTEXT] : [centres, AROUND_A_CLUE];
    const shown = new Set(
      around.flatMap((row) => Array.from({ length: 2 * reach + 1 }, (_, at) => row - reach + at)),
    );
    const heading = `@ ${headingOf(this.change, names)}`;
    const lines = [...this.rows.keys()]
      .filter((row) => shown.has(row))
      .flatMap((row) => [
        ...(row > 0 && shown.has(row - 1) ? [] : [heading]),
        this.rowText(row, names),
      ]);
    return differing.every((row) => shown.has(row)) ? lines : [...lines, DIFF_IS_CUT];
  }

  private rowText(row: number, names: Names): string {
    const textAt = (side: Side, at: number): string | undefined => {
      const index = this.rows[at]?.[side];
      return index === undefined ? undefined : this.listings[side]?.text(index, names);
    };
    if (isShared(this.rows[row] as Row)) return ` ${textAt('reference', row)}`;
    const side = this.rows[row]?.reference === undefined ? 'build' : 'reference';
    // A line that replaces another is as far into its side of the hunk.
    const { start, end } = this.hunkAt(row);
    const removed = this.rows.slice(start, end).filter(({ build }) => build === undefined).length;
    const counterpart = textAt(otherSide(side), side === 'build' ? row - removed : row + removed);
    return MARKS[side] + aroundDifference(textAt(side, row) ?? '', counterpart);
  }
}

export function headingOf(change: Change, names: Names): string {
  const label = names.label(nodeOf(change));
  const own = isPair(change) && !names.mapping ? labelOf(change.build) : label;
  return own === label ? label : `${label}, which is ${own}${NAME_MARKS.build}`;
}
