/** Messages that list what differs, a sentence for each. */
import { error, type Evidence, type Finding, type FindingCode } from '../../base/findings.js';
import { contrast, SIDE_NAMES } from '../../base/sides.js';
import { capitalised, plural } from '../../base/words.js';
import { asEvidence } from './text/diff.js';

const MOST_IN_MESSAGE = 6;

/** A sentence for each of the first items, and then one such as "7 more resources differ." */
export function firstSentences<T>(
  items: T[],
  most: number,
  inWords: (item: T) => string,
  noun = 'thing',
): string {
  const sentences = items.slice(0, most).map(inWords);
  const unsaid = items.length - most;
  if (unsaid > 0)
    sentences.push(`${plural(unsaid, `more ${noun} differs`, `more ${noun}s differ`)}.`);
  return sentences.join(' ');
}

/** A label at the start of a sentence. A name such as `R8` or `group:library` needs no article. */
function asSubject(label: string): string {
  if (/^(the|one|an?) /.test(label)) return capitalised(label);
  return /^[a-z][\w ]*$|^Android /.test(label) ? `The ${label}` : label;
}

/** "The minSdk is 21 in the published APK and 24 in your build." */
export function sentenceOf({ label, reference, build }: Evidence): string {
  if (reference !== undefined && build !== undefined)
    return `${asSubject(label)} is ${contrast({ reference, build })}.`;
  const side = reference === undefined ? 'build' : 'reference';
  return `Only in ${SIDE_NAMES[side]}: ${label} ${reference ?? build}.`;
}

/** An error whose message is the summary, and then the first of the items. */
export function statedFinding(
  code: FindingCode,
  summary: string,
  items: Evidence[],
  details: Partial<Finding>,
): Finding {
  const message = `${summary} ${firstSentences(items, MOST_IN_MESSAGE, sentenceOf)}`.trimEnd();
  return error(code, message, {
    ...details,
    ...(items.length > 0 && { summary, ...asEvidence(items) }),
  });
}
