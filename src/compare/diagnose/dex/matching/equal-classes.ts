/** Sets aside the classes that are the same on both sides, name for name, so that only the others are matched. */
import { type Definition, readClass, tokenize } from '../../../../android/formats/dex/classes.js';
import { addDebugInfo } from '../../../../android/formats/dex/debug-info.js';
import { KIND, Tokens } from '../../../../android/formats/dex/tokens.js';
import { both, type Sides } from '../../../../base/sides.js';
import type { Node } from './node.js';
import { RESOURCE, type Symbols } from './symbols.js';

/** Where a class is defined. */
export interface ClassPlace {
  file: Symbols;
  /** Its place in the file's list of classes. */
  number: number;
  /** The symbol of its descriptor. */
  name: number;
}

export function descriptorOf({ file: { dex }, number }: ClassPlace): string {
  return dex.type(dex.u32(dex.offsetOf('class', number)));
}

export function classesIn(files: Symbols[]): ClassPlace[] {
  return files.flatMap((file) =>
    Array.from({ length: file.dex.count('class') }, (_, number) => ({
      file,
      number,
      name: file.of(KIND.type, file.dex.u32(file.dex.offsetOf('class', number))),
    })),
  );
}

/** The classes by name, but for those that are defined twice. */
export function byUniqueName(classes: ClassPlace[]): Map<number, ClassPlace | undefined> {
  const places = new Map<number, ClassPlace | undefined>();
  for (const place of classes) places.set(place.name, places.has(place.name) ? undefined : place);
  return places;
}

/** Compares definitions by their text. */
class TextComparer {
  /** Whether a resource had another ID, since this was last cleared. */
  sawShiftedId = false;
  /** The kind and index of each pool item that the reference's side used, since this was last cleared. */
  readonly used: number[] = [];
  private readonly tokens: Sides<Tokens>;

  constructor(anyFile: Symbols) {
    this.tokens = { reference: new Tokens(anyFile.dex), build: new Tokens(anyFile.dex) };
  }

  areEqualClasses(places: Sides<ClassPlace>): boolean {
    const files = both(places, ({ file }) => file);
    const { reference, build } = both(places, ({ file, number }, side) =>
      readClass(this.tokens[side], file.dex, number),
    );
    return (
      reference.length === build.length &&
      reference.every((own, index) => this.areEqual(files, own, build[index] as Definition, true))
    );
  }

  areEqual(files: Sides<Symbols>, a: Definition, b: Definition, withDebugInfo: boolean): boolean {
    const ours = this.read(this.tokens.reference, a, withDebugInfo);
    const theirs = this.read(this.tokens.build, b, withDebugInfo);
    if (ours.length !== theirs.length) return false;
    const { reference, build } = files;
    const { items, length } = ours;
    const others = theirs.items;
    for (let at = 0; at < length; at += 2) {
      const kind = items[at] as number;
      const value = items[at + 1] as number;
      if (kind !== others[at]) return false;
      if (kind >= KIND.string) {
        this.used.push(kind, value);
        if (reference.of(kind, value) === build.of(kind, others[at + 1] as number)) continue;
      } else if (value === others[at + 1] && kind !== KIND.literal) continue;
      const isShifted = value !== others[at + 1];
      reference.normalize(items, at);
      build.normalize(others, at);
      if (items[at] !== others[at] || items[at + 1] !== others[at + 1]) return false;
      if (isShifted && items[at] === RESOURCE) this.sawShiftedId = true;
    }
    return true;
  }

  private read(tokens: Tokens, definition: Definition, withDebugInfo: boolean): Tokens {
    const code = tokenize(tokens, definition);
    tokens.add(definition.kind === 'class' ? KIND.type : KIND[definition.kind], definition.index);
    if (withDebugInfo && code?.debugOffset) addDebugInfo(tokens, code.debugOffset, code.indexAt);
    return tokens;
  }
}

const comparers = new WeakMap<Symbols, TextComparer>();

/** Whether two nodes are equal name for name, but for their debug information. */
export function haveSameText(a: Node, b: Node): boolean {
  const comparer = comparers.get(a.file) ?? new TextComparer(a.file);
  comparers.set(a.file, comparer);
  comparer.used.length = 0;
  return comparer.areEqual({ reference: a.file, build: b.file }, a.definition, b.definition, false);
}

/** A set of symbols. */
class SymbolSet {
  private flags = new Uint8Array(1024);

  has(symbol: number): boolean {
    return this.flags[symbol] === 1;
  }

  add(symbol: number): void {
    if (symbol >= this.flags.length) {
      const larger = new Uint8Array(symbol * 2);
      larger.set(this.flags);
      this.flags = larger;
    }
    this.flags[symbol] = 1;
  }
}

export interface EqualClasses {
  pairs: Sides<ClassPlace>[];
  /** The classes that are left. */
  rest: Sides<ClassPlace[]>;
  /** All that the equal classes refer to. Renaming any of it would change what they mean. */
  mentioned: SymbolSet;
  /** The pairs in which the same resources go by other IDs. */
  withShiftedIds: Sides<ClassPlace>[];
}

export function noEqualClasses(classes: Sides<ClassPlace[]>): EqualClasses {
  return { pairs: [], rest: classes, mentioned: new SymbolSet(), withShiftedIds: [] };
}

export function setAsideEqualClasses(classes: Sides<ClassPlace[]>): EqualClasses {
  const result = noEqualClasses(classes);
  const [first] = classes.reference;
  if (!first) return result;
  const comparer = new TextComparer(first.file);
  const { used } = comparer;
  const byName = both(classes, byUniqueName);
  const equalNames = new SymbolSet();
  for (const [name, reference] of byName.reference) {
    const build = byName.build.get(name);
    used.length = 0;
    comparer.sawShiftedId = false;
    if (!reference || !build || !comparer.areEqualClasses({ reference, build })) continue;
    equalNames.add(name);
    result.pairs.push({ reference, build });
    if (comparer.sawShiftedId) result.withShiftedIds.push({ reference, build });
    const mention = (kind: number, index: number): void => {
      const symbol = reference.file.of(kind, index);
      if (result.mentioned.has(symbol)) return;
      result.mentioned.add(symbol);
      reference.file.forEachPart(kind, index, mention);
    };
    for (let at = 0; at < used.length; at += 2) mention(used[at] as number, used[at + 1] as number);
  }
  result.rest = both(classes, (own) => own.filter(({ name }) => !equalNames.has(name)));
  return result;
}
