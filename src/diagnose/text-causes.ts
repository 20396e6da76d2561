import { isUtf8 } from 'node:buffer';
import type { Finding } from '../base/findings.js';
import { areEqual, both, onBoth, type Sides } from '../base/sides.js';
import { lineDiff } from './diff.js';

/** A cause that can be taken out of a text, which is how it is proved. */
export interface TextCause {
  remove(texts: Sides<string>): Sides<string>;
  finding(entry: string, texts: Sides<string>, diff: string[]): Finding;
}

/** An entry's text, or `undefined` if it is binary. Other bytes give other text. */
export function asText(bytes: Buffer): string | undefined {
  if (bytes.includes(0)) return undefined;
  return isUtf8(bytes)
    ? bytes.toString()
    : bytes
        .toString('latin1')
        .replace(/[\x80-\xff]/g, (char) => String.fromCharCode(0xdc00 + char.charCodeAt(0)));
}

export function textDiff(texts: Sides<string>): string[] {
  // A last newline that both sides have starts no further line.
  const end = onBoth(texts, (text) => text.endsWith('\n')) ? -1 : undefined;
  return lineDiff(both(texts, (text) => text.slice(0, end).split('\n')));
}

/**
 * Names the causes without which the texts would be equal, or gives `undefined` if something else
 * differs too.
 */
export function proveCauses(
  entry: string,
  texts: Sides<string>,
  causes: TextCause[],
  diff: () => string[],
): Finding[] | undefined {
  const areEqualWithout = (removed: TextCause[]): boolean =>
    areEqual(removed.reduce((rest, cause) => cause.remove(rest), texts));
  if (areEqual(texts) || !areEqualWithout(causes)) return undefined;
  let needed = causes;
  for (const cause of causes) {
    const others = needed.filter((other) => other !== cause);
    if (areEqualWithout(others)) needed = others;
  }
  return needed.map((cause) => cause.finding(entry, texts, diff()));
}
