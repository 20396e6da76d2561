/**
 * What one side's changed code has and the other's lacks. It is pooled over all changes, so code
 * that R8 only inlined elsewhere cancels out.
 */
import { javaName } from '../../../android/formats/dex/dex-file.js';
import { wideAt } from '../../../android/formats/dex/listing.js';
import { withoutMapId } from '../../../android/formats/dex/markers.js';
import { KIND, WORDS } from '../../../android/formats/dex/tokens.js';
import { both, otherSide, type Side, type Sides } from '../../../base/sides.js';
import type { Change, ProgramChanges } from './changes.js';
import type { Node, Program } from './program.js';
import type { Speller } from './spelling.js';

/** How much each kind of clue tells a reader. */
const WEIGHT = {
  newString: 9,
  string: 7,
  constant: 6,
  platform: 5,
  keptName: 4,
  smallConstant: 3,
  ownMember: 2,
  instruction: 1,
};
/** More changes than this are other code altogether, and their strings are enough to show it. */
const MOST_CHANGES_READ = 3000;
const MILLISECONDS = { least: 1.2e12, most: 4e12 };

export interface Clue {
  /** Such as `the string "x"`. */
  text: string;
  weight: number;
  count: number;
  /** For a string, itself. */
  string?: string;
  /** The first change that has it. */
  change: Change;
}

function memberClue(spelt: string, kind: number, target: Node | undefined): [string, number] {
  const [, owner = '', name] = /^(.*?)->([^(:]*)/s.exec(spelt) ?? [];
  const weight = !target
    ? WEIGHT.platform
    : target.keptName && target.owner?.keptName
      ? WEIGHT.keptName
      : WEIGHT.ownMember;
  return [`${kind === KIND.method ? 'a call to' : 'a use of'} ${javaName(owner)}.${name}`, weight];
}

function wideClue(value: bigint): [string, number] {
  const isDate = value > MILLISECONDS.least && value < MILLISECONDS.most;
  const date = isDate ? ` (as a time, ${new Date(Number(value)).toISOString()})` : '';
  return [
    `the constant ${value}${date}`,
    value > 16n || value < -1n ? WEIGHT.constant : WEIGHT.smallConstant,
  ];
}

function cluesIn(
  changes: Change[],
  side: Side,
  program: Program,
  speller: Speller,
  onlyStrings: boolean,
): Map<string, Clue> {
  const clues = new Map<string, Clue>();
  for (const change of changes) {
    const node = change[side];
    if (!node || (onlyStrings && !(node.owner && node.hasStrings))) continue;
    const { dex } = node.definition;
    const add = (text: string, weight: number, string?: string): void => {
      const known = clues.get(text);
      if (known) known.count++;
      else clues.set(text, { text, weight, count: 1, change, string });
    };
    const tokens = speller.tokensOf(node);
    for (let at = 0; at < tokens.length; at += 2) {
      const [kind, value] = [tokens.items[at] as number, tokens.items[at + 1] as number];
      if (kind === KIND.string) {
        // A class's own strings are its source file and its annotations.
        if (node.owner && program.reference(dex, kind, value).refs.length === 0)
          add(
            `the string ${speller.spell(dex, kind, value)}`,
            WEIGHT.string,
            withoutMapId(dex.string(value)),
          );
      } else if (onlyStrings) continue;
      else if (kind === KIND.wide) add(...wideClue(wideAt(tokens, at)));
      else if (kind === KIND.literal) {
        const spelt = speller.spell(dex, kind, value);
        add(
          `the ${spelt.startsWith('@') ? 'resource' : 'constant'} ${spelt}`,
          value > 16 || value < -1 ? WEIGHT.constant : WEIGHT.smallConstant,
        );
      } else if (kind === KIND.field || kind === KIND.method)
        add(
          ...memberClue(
            speller.spell(dex, kind, value),
            kind,
            program.reference(dex, kind, value).target,
          ),
        );
      else if (
        kind === KIND.line &&
        /^(if-(lt|ge|gt|le)|add|sub|mul|div|rem|and|or|xor|u?sh|neg|not|throw)/.test(
          WORDS[value] ?? '',
        )
      )
        add(`the instruction ${WORDS[value]?.replace(/\/.*/, '')}`, WEIGHT.instruction);
    }
  }
  return clues;
}

/** Each side's own clues, the most telling first. */
export function cluesOf(
  { changes, programs }: ProgramChanges,
  spellers: Sides<Speller>,
): Sides<Clue[]> {
  const all = both(programs, (program, side) =>
    cluesIn(changes, side, program, spellers[side], changes.length > MOST_CHANGES_READ),
  );
  return both(all, (own, side) => {
    const other = otherSide(side);
    const elsewhere = [...programs[other].files.keys()];
    const isNew = ({ string }: Clue): boolean =>
      string !== undefined && !elsewhere.some((dex) => dex.hasString(string));
    return [...own.values()]
      .flatMap((clue) => {
        const theirs = all[other].get(clue.text)?.count ?? 0;
        if (theirs === 0) return isNew(clue) ? { ...clue, weight: WEIGHT.newString } : clue;
        return clue.count > theirs
          ? { ...clue, text: `${clue.text} more often`, weight: clue.weight / 10 }
          : [];
      })
      .sort((a, b) => b.weight - a.weight);
  });
}
