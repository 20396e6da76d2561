import { APP_DEX } from '../../../android/formats/dex/markers.js';
import { isGzip } from '../../../android/formats/gzip.js';
import { LOCAL, spellDosDate } from '../../../android/zip/records.js';
import { NO_BYTES } from '../../../base/bytes.js';
import { error, type Finding, notice, warning } from '../../../base/findings.js';
import { MIB } from '../../../base/limits.js';
import { areEqual, both, contrast, SIDES } from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause, Probe } from '../cause.js';
import { buildConfigOf } from '../dex/build-config.js';
import { byPattern } from '../lockstep.js';
import { NESTED_FIX } from './entry-order.js';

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

const DAY_MS = 86_400_000;
const BUILD_TIME_KEY = /(build|built|compile)[_.-]?(time|date|at|on)\w{0,8}\W{1,6}$/i;
const GENERATED_KEY = /generated(_?at|_?on)?\W{1,6}$/i;
/** Data files say when they were generated too, but these are made by the build. */
const MADE_BY_THE_BUILD = /licen[cs]|librar|notice|build|version/i;

function dateHazard(entry: string, what: string, text: Buffer): Finding {
  return warning('timestamp', `It holds ${what}, which a rebuild will not have.`, {
    entry,
    fix: dateFix(entry, text),
  });
}

/** The first date whose key says that it is the build's. */
function dateAfter(isKey: (before: string) => boolean, text: string): string | undefined {
  const dates = [DATE, NUMERIC_DATE].flatMap((pattern) => [
    ...text.matchAll(new RegExp(pattern.source, 'g')),
  ]);
  return dates.find(({ index }) => isKey(text.slice(Math.max(0, index - 40), index)))?.[0];
}

const inGeneratedText: Probe = {
  names: /^(assets|res)\/.*\.(json|properties)$|^(assets|res\/raw)\/.*(build|version)[^/]*\.txt$/i,
  largest: 16 * MIB,
  hazards({ name, bytes }) {
    const head = bytes.toString('latin1', 0, 2048);
    const isMade = MADE_BY_THE_BUILD.test(name) || head.includes('"libraries"');
    const date = dateAfter(
      (before) => BUILD_TIME_KEY.test(before) || (isMade && GENERATED_KEY.test(before)),
      head,
    );
    return date ? [dateHazard(name, `the date of its making, ${date}`, bytes)] : [];
  },
};

const inBuildConfig: Probe = {
  names: APP_DEX,
  hazards: ({ name, bytes }) =>
    buildConfigOf(bytes)
      .filter((line) =>
        dateAfter((before) => BUILD_TIME_KEY.test(before) || /^TIMESTAMP = $/.test(before), line),
      )
      .map((line) => dateHazard(name, `the date of the build in BuildConfig.${line}`, NO_BYTES)),
};

/** A committed archive has dates too, so only one from the last day shows that this build packed it. */
const inArchive: Probe = {
  names: /^(assets|res)\/.*\.(zip|jar|gz|tgz|gzip)$/,
  largest: 16 * MIB,
  hazards({ name, bytes }) {
    if (bytes.length < LOCAL.size) return [];
    const isZip = bytes.readUInt32LE() === LOCAL.signature;
    const time = isZip
      ? Date.parse(`${spellDosDate(bytes.readUInt32LE(LOCAL.dosDateTime))}Z`)
      : isGzip(bytes)
        ? bytes.readUInt32LE(4) * 1000
        : 0;
    if (!(time > Date.UTC(2000, 0))) return [];
    const message = `The archive is dated ${new Date(time).toISOString().slice(0, 10)}.`;
    const details = {
      entry: name,
      fix: NESTED_FIX.replace('with one tool on both sides, ', ''),
    };
    return Math.abs(Date.now() - time) < DAY_MS
      ? [
          warning(
            'timestamp',
            `${message} That is within a day, so the build probably packed it.`,
            details,
          ),
        ]
      : [notice('timestamp', `${message} That matters only if your build packs it.`, details)];
  },
};

export const timestamp: Cause = {
  code: 'timestamp',
  probes: [inGeneratedText, inBuildConfig, inArchive],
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
