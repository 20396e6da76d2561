import { areEqual, both, type Sides } from '../base/sides.js';
import { classesOf, listClass } from '../formats/dex/classes.js';
import type { DexFile } from '../formats/dex/dex-file.js';
import { bounded, lineDiff } from './diff.js';

const MOST_CLASSES_SHOWN = 12;
const MOST_LINES_FOR_A_CLASS = 30;
const MOST_LINES = 160;
/** Past this much text, a changed class is only named. */
const MOST_LISTED_CHARACTERS = 48 * 1024 * 1024;

/** A class that differs, as the lines of each side that has it. */
export interface ClassChange extends Partial<Sides<string[]>> {
  name: string;
}

export interface DexChanges {
  /** By the DEX file that holds the class, in the reference if it is there. */
  changes: Map<string, ClassChange[]>;
  /** The unchanged classes that left or entered each file. */
  moved: Map<string, string[]>;
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
}

/** Compares classes by name, whichever file each side keeps them in. */
export function compareClasses(files: Sides<Map<string, DexFile>>): DexChanges {
  const places = both(
    files,
    (byName) =>
      new Map(
        [...byName].flatMap(([file, dex]) =>
          classesOf(dex).map(([name, index]) => [name, { file, dex, index }] as const),
        ),
      ),
  );
  const result: DexChanges = { changes: new Map(), moved: new Map() };
  let listed = 0;
  for (const name of new Set([...places.reference.keys(), ...places.build.keys()])) {
    const { reference, build } = both(places, (byName) => byName.get(name));
    if (!reference || !build) {
      append(
        result.changes,
        (reference ?? build)?.file ?? '',
        reference ? { name, reference: [] } : { name, build: [] },
      );
      continue;
    }
    const listings = both({ reference, build }, ({ dex, index }) => listClass(dex, index));
    if (!listings.reference.equals(listings.build)) {
      const lines = both(listings, (listing, side) =>
        listed < MOST_LISTED_CHARACTERS ? listing.lines() : [`(as in the ${side})`],
      );
      listed += lines.reference.reduce((sum, line) => sum + 2 * line.length, 0);
      append(result.changes, reference.file, { name, ...lines });
    } else if (reference.file !== build.file) {
      for (const { file } of [reference, build]) append(result.moved, file, name);
    }
  }
  return result;
}

function memberKey(line: string): string | undefined {
  const [, kind, signature] = /^\.(field|method) (?:[\w-]+ )*?(\S+[:(]\S*)/.exec(line) ?? [];
  return kind && `${kind} ${signature}`;
}

/** A class's lines by member, such as `method run()V`. Those before any member go under `its header`. */
export function membersOf(lines: string[]): Map<string, string[]> {
  const members = new Map<string, string[]>();
  let key = 'its header';
  for (const line of lines) {
    key = (line.startsWith('.') ? memberKey(line) : undefined) ?? key;
    append(members, key, line);
  }
  return members;
}

/**
 * One new source line renumbers all that follow, which would bury the change itself. Gives
 * `undefined` if nothing but the numbers differs.
 */
export function beyondLineNumbers(lines: Sides<string[]>): Sides<string[]> | undefined {
  const rest = both(lines, (list) => list.filter((line) => !/^ +\.line /.test(line)));
  return areEqual(both(rest, (list) => list.join('\n'))) ? undefined : rest;
}

export function classDiffs(changes: ClassChange[]): string[] {
  const diffs = changes.slice(0, MOST_CLASSES_SHOWN).flatMap(({ name, reference, build }) => {
    if (!reference || !build) return [`${reference ? '-' : '+'}class ${name}`];
    const lines = beyondLineNumbers({ reference, build }) ?? { reference, build };
    const headingAt = (index: number): string => {
      const method = lines.reference.slice(0, index).findLast((line) => line.startsWith('.method'));
      return `${name}${method ? `, ${memberKey(method)}` : ''}`;
    };
    return bounded(lineDiff(lines, headingAt), MOST_LINES_FOR_A_CLASS);
  });
  return bounded(diffs, MOST_LINES);
}
