import { error } from '../../base/findings.js';
import { MIB } from '../../base/limits.js';
import { areEqual, both, contrast, SIDES } from '../../base/sides.js';
import { listOf } from '../../base/words.js';
import type { Cause } from '../cause.js';
import { byPattern } from '../lockstep.js';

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

/** Compilers copy a constant to where it is used, without its name, so any of its places may name it. */
function isNamedDate(number: string, text: Buffer): boolean {
  for (
    let at = text.indexOf(number), tries = 0;
    at >= 0 && tries < 100;
    at = text.indexOf(number, at + 1), tries++
  )
    if (NAMES_A_DATE.test(text.toString('latin1', Math.max(0, at - 48), at))) return true;
  return false;
}

const written = byPattern(DATE, 64);
const numeric = byPattern(NUMERIC_DATE, 64, (matches, texts) =>
  SIDES.every(
    (side) =>
      NAMES_A_DATE.test(matches[side].before) ||
      (texts[side].length < MIB && isNamedDate(matches[side].text, texts[side])),
  ),
);

function dateFix(entry: string, text: Buffer): string {
  return /aboutlibraries/i.test(entry) || text.includes('"generated"')
    ? 'Leave the date out; with AboutLibraries: `aboutLibraries { excludeFields = arrayOf("generated") }`. Or take it from the commit: `git log -1 --format=%cI`.'
    : `Leave the date out, or take it from the commit: \`git log -1 --format=%cI\`.${entry.endsWith('.so') ? ' C compilers read `SOURCE_DATE_EPOCH`.' : ''}`;
}

export const timestamp: Cause<'timestamp'> = {
  code: 'timestamp',
  title: 'A date is built in',
  inText: {
    at: (texts, places) => written.at(texts, places) ?? numeric.at(texts, places),
    finding(entry, found, texts) {
      const shown = both(texts, (_, side) =>
        listOf([...new Set(found.map((dates) => dates[side]))], 2),
      );
      return error('timestamp', `A date is built in: ${contrast(shown)}.`, {
        entry,
        fix: dateFix(entry, texts.build),
      });
    },
  },
  inGzip(entry, files) {
    const times = both(files, ({ time }) =>
      time ? new Date(time * 1000).toISOString().replace('.000', '') : 'none',
    );
    const fix = 'Compress it with no date, as `gzip -n` does.';
    return areEqual(times)
      ? []
      : [error('timestamp', `Its gzip header holds a date: ${contrast(times)}.`, { entry, fix })];
  },
};
