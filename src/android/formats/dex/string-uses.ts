import { readClass, SOURCE_FILE, tokenize } from './classes.js';
import type { DexFile } from './dex-file.js';
import { KIND, Tokens } from './tokens.js';

/** Where each pool's items hold the index of their name. */
const NAME_AT = [
  ['type', 0],
  ['proto', 0],
  ['field', 4],
  ['method', 4],
] as const;

/** Whether one of these strings names a type or a member, or is the short form of a prototype. */
export function namesAnything(dex: DexFile, strings: Set<number>): boolean {
  for (const [pool, nameAt] of NAME_AT)
    for (let index = 0; index < dex.count(pool); index++)
      if (strings.has(dex.u32(dex.offsetOf(pool, index) + nameAt))) return true;
  return false;
}

/**
 * Whether the strings that pass `test` are at most the source files of classes: no instruction,
 * value or annotation holds one, and no type or member is named by one.
 */
export function isOnlySourceFileOrUnused(dex: DexFile, test: (text: string) => boolean): boolean {
  const wanted = new Set(dex.strings().flatMap((text, index) => (test(text) ? index : [])));
  if (namesAnything(dex, wanted)) return false;
  const tokens = new Tokens(dex);
  for (let number = 0; number < dex.count('class'); number++) {
    for (const definition of readClass(tokens, dex, number)) {
      tokenize(tokens, definition);
      const { items, length } = tokens;
      for (let at = 0; at < length; at += 2) {
        if (items[at] !== KIND.string || !wanted.has(items[at + 1] as number)) continue;
        if (items[at - 2] !== KIND.line || items[at - 1] !== SOURCE_FILE) return false;
      }
    }
  }
  return true;
}
