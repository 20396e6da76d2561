import { plural } from '../../base/words.js';

/** A sentence for each of the first items, and then one such as "7 more resources differ." */
export function firstSentences<T>(
  items: T[],
  most: number,
  sentenceOf: (item: T) => string,
  noun = 'thing',
): string {
  const sentences = items.slice(0, most).map(sentenceOf);
  const unsaid = items.length - most;
  if (unsaid > 0)
    sentences.push(`${plural(unsaid, `more ${noun} differs`, `more ${noun}s differ`)}.`);
  return sentences.join(' ');
}
