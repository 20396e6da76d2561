/**
 * A map ID, a date or a typing error changes a few letters and leaves every other byte in its
 * place. Then reading one side tells which classes are touched, which halves the time of a large app.
 */
import { readClass } from '../../../android/formats/dex/classes.js';
import { DEX_CHECKSUMS, type DexFile } from '../../../android/formats/dex/dex-file.js';
import { KIND, Tokens } from '../../../android/formats/dex/tokens.js';
import { both, type Sides } from '../../../base/sides.js';
import { sameFrom } from '../text/lockstep.js';
import { type ClassPlace, type EqualClasses, noEqualClasses } from './matching/equal-classes.js';
import { skim } from './matching/skimmed-classes.js';
import type { Symbols } from './matching/symbols.js';

const MOST_BYTES = 1000;

/** Where two files of one length differ, if that is in few places, and in no table. */
function differingOffsets(files: Sides<DexFile>): number[] | undefined {
  const bytes = both(files, (dex) => dex.bytes);
  const { length } = bytes.reference;
  if (length !== bytes.build.length || files.reference.size !== length) return undefined;
  const offsets: number[] = [];
  for (let at = DEX_CHECKSUMS.end; (at += sameFrom(bytes, at, at)) < length; at++)
    if (offsets.push(at) > MOST_BYTES) return undefined;
  const tables = both(files, ({ tables: own }) =>
    Object.values(own).map(({ count, offset, itemSize }) => [offset, offset + count * itemSize]),
  );
  const isInTable = (at: number): boolean =>
    tables.reference.some(([start = 0, end = 0]) => start <= at && at < end);
  return tables.reference.join() === tables.build.join() && !offsets.some(isInTable)
    ? offsets
    : undefined;
}

/** Where each pool's items hold the index of their name. */
const NAME_AT = [
  ['type', 0],
  ['proto', 0],
  ['field', 4],
  ['method', 4],
] as const;

/** Whether one of these strings names a type or a member, or is the short form of a prototype. */
function namesAnything(dex: DexFile, strings: Set<number>): boolean {
  for (const [pool, nameAt] of NAME_AT)
    for (let index = 0; index < dex.count(pool); index++)
      if (strings.has(dex.u32(dex.offsetOf(pool, index) + nameAt))) return true;
  return false;
}

/** The indexes of the strings that hold these bytes, if each is in one, and none names a type or a member. */
function stringsAt(dex: DexFile, offsets: number[]): Set<number> | undefined {
  const [strings, left] = [new Set<number>(), new Set(offsets)];
  const [first = 0, last = 0] = [offsets[0], offsets.at(-1)];
  for (let index = 0; index < dex.count('string'); index++) {
    const start = dex.u32(dex.offsetOf('string', index));
    const end = start > last ? 0 : dex.stringEnd(dex.stringStart(index));
    if (end < first) continue;
    dex.spend(offsets.length >> 4);
    for (const at of offsets.filter((own) => start <= own && own <= end)) {
      strings.add(index);
      left.delete(at);
    }
  }
  return left.size === 0 && !namesAnything(dex, strings) ? strings : undefined;
}

/** The numbers of the classes that use one of the strings. Nothing if the differing bytes are more than strings. */
function touchedClasses(files: Sides<Symbols>): Set<number> | undefined {
  const { dex } = files.reference;
  const offsets = differingOffsets(both(files, (file) => file.dex));
  const strings = offsets && stringsAt(dex, offsets);
  if (!strings) return undefined;
  const tokens = new Tokens(dex);
  const differsAt = (at: number): boolean => {
    const { reference, build } = both(files, (file) => {
      const pair = tokens.items.slice(at - 2, at + 2);
      file.normalize(pair, 2);
      return pair.join();
    });
    return reference !== build;
  };
  const touched = new Set<number>();
  for (let number = 0; number < dex.count('class'); number++) {
    for (const definition of readClass(tokens, dex, number)) {
      skim(files.reference, definition, tokens);
      const { items, length } = tokens;
      for (let at = 0; at < length; at += 2)
        if (items[at] === KIND.string && strings.has(items[at + 1] as number) && differsAt(at))
          touched.add(number);
    }
  }
  // A string may share its bytes with another item. If none does, the build would have been read in the same way.
  if (offsets.some((at) => dex.coverage.bytes.has(at))) return undefined;
  files.build.markUsedLike(files.reference);
  files.build.dex.coverage.takeOver(dex.coverage);
  return touched;
}

/** Nothing unless all files differ in the letters of strings alone.  */
export function setAsideUntouchedClasses(
  files: Sides<Symbols[]>,
  classes: Sides<ClassPlace[]>,
): EqualClasses | undefined {
  if (files.reference.length !== files.build.length) return undefined;
  const pairs = files.reference.map((reference, index) => ({
    reference,
    build: files.build[index] as Symbols,
  }));
  if (
    !pairs.every(
      (pair) =>
        pair.reference.entry === pair.build.entry && differingOffsets(both(pair, ({ dex }) => dex)),
    )
  )
    return undefined;
  const touched = new Map<Symbols, Set<number>>();
  for (const pair of pairs) {
    const numbers = touchedClasses(pair);
    if (!numbers) return undefined;
    touched.set(pair.reference, numbers);
  }
  const result = noEqualClasses({ reference: [], build: [] });
  classes.reference.forEach((reference, index) => {
    const build = classes.build[index] as ClassPlace;
    if (touched.get(reference.file)?.has(reference.number)) {
      result.rest.reference.push(reference);
      result.rest.build.push(build);
    } else result.pairs.push({ reference, build });
  });
  return result;
}
