import { error } from '../../base/findings.js';
import { both, contrast, exclusive } from '../../base/sides.js';
import { listOf } from '../../base/words.js';
import type { TextCause } from '../text-causes.js';

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?';
const YEAR = '(?:19[789]|20\\d)\\d';
const DAY = '(?:[12]\\d|3[01]|0?[1-9])';
const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const ZONE = '(?:Z| ?(?:UTC|GMT)(?:[+-]\\d\\d:?\\d\\d)?| ?[+-]\\d\\d:?\\d\\d| [A-Z]{1,3}T\\b)?';
const TIME = `${CLOCK}(?::[0-5]\\d(?:[.,]\\d{1,9})?)?${ZONE}`;
const DATES = [
  `${YEAR}[-/](?:0[1-9]|1[0-2])[-/]${DAY}(?:[T _]${TIME})?`, // ISO 8601
  `${WEEKDAY}${MONTH} {1,2}${DAY},? (?:${TIME} )?${YEAR}(?:,? ${TIME})?`, // Java's Date, C's __DATE__
  `${WEEKDAY}${DAY} ${MONTH} ${YEAR}(?: ${TIME})?`, // RFC 1123
  `${DAY}[./]${DAY}[./]${YEAR}(?:,? ${TIME})?`,
  `${CLOCK}:[0-5]\\d`, // C's __TIME__
];
const DATE = new RegExp(`(?<![\\d.]|\\d:)(?:${DATES.join('|')})(?!\\d|[.:]\\d)`, 'g');
/** Seconds or milliseconds since 1970, or a date without separators. */
const NUMERIC_DATE = new RegExp(
  `(?<![\\w.])(?:1[2-9]\\d{8}(?:\\d{3})?|${YEAR}[01]\\d[0-3]\\d(?:[T_-]?\\d{4}(?:\\d\\d)?Z?)?)(?![\\d.])`,
  'g',
);
/** A bare number is a date only where a name just before it says so. */
const NAMES_A_DATE =
  /(time(?!out)|(?<![a-z])date|[a-z]Date|stamp|built|generated|created|epoch)[^\n,]{0,32}$/i;

function numericDatesIn(text: string): Set<string> {
  const named = new Set<string>();
  for (const { 0: number, index } of text.matchAll(NUMERIC_DATE)) {
    if (NAMES_A_DATE.test(text.slice(Math.max(0, index - 48), index))) named.add(number);
  }
  return named;
}

function datesIn(text: string): string[] {
  return [...(text.match(DATE) ?? []), ...numericDatesIn(text)];
}

function withoutDates(text: string): string {
  // Compilers copy a constant to where it is used, without its name.
  const numeric = numericDatesIn(text);
  return text
    .replace(DATE, '<date>')
    .replace(NUMERIC_DATE, (number) => (numeric.has(number) ? '<date>' : number));
}

export const timestamp: TextCause = {
  remove: (texts) => both(texts, withoutDates),
  finding(entry, texts, diff) {
    const dates = both(texts, datesIn);
    const shown = both(exclusive(dates), (own, side) =>
      listOf(own.length > 0 ? own : dates[side], 2),
    );
    const fix =
      /aboutlibraries/i.test(entry) || /"generated"/.test(texts.build)
        ? 'Leave the date out; with AboutLibraries: `aboutLibraries { excludeFields = arrayOf("generated") }`. Or take it from the commit: `git log -1 --format=%cI`.'
        : 'Leave the date out, or take it from the commit: `git log -1 --format=%cI`. C compilers read `SOURCE_DATE_EPOCH`.';
    return error('timestamp', `A date is built in: ${contrast(shown)}.`, { entry, fix, diff });
  },
};
