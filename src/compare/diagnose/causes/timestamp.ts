import { APP_DEX } from '../../../android/formats/dex/markers.js';
import { isGzip } from '../../../android/formats/gzip.js';
import { LOCAL } from '../../../android/zip/records.js';
import { NO_BYTES } from '../../../base/bytes.js';
import { causedBy, error, type Finding, notice, warning } from '../../../base/findings.js';
import { MIB } from '../../../base/limits.js';
import { areEqual, both, contrast, SIDES, type Sides } from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause, Probe } from '../cause.js';
import { MINUTE_MS, spellEpoch, timeOfDosDate, zoneShift } from '../dates.js';
import { buildConfigOf } from '../dex/build-config.js';
import { asEvidence } from '../text/diff.js';
import { EXPO_FIX, isExpoManifest } from '../text/expo-manifest.js';
import { byPattern, nameBefore, type StretchSample } from '../text/lockstep.js';

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?';
const YEAR = '(?:19[789]|20\\d)\\d';
const DAY = '(?:[12]\\d|3[01]|0?[1-9])';
const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const ZONE = '(?:Z| ?(?:UTC|GMT)(?:[+-]\\d\\d:?\\d\\d)?| ?[+-]\\d\\d:?\\d\\d| [A-Z]{1,3}T\\b)?';
const TIME = `${CLOCK}(?::[0-5]\\d(?:[.,]\\d{1,9})?)?${ZONE}`;
const CLOCK_AND_ZONE = new RegExp(`(\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?${ZONE}`);
const DATES = [
  `${YEAR}[-/](?:0[1-9]|1[0-2])[-/]${DAY}(?:[T _]${TIME})?`, // ISO 8601
  `${WEEKDAY}${MONTH} {1,2}${DAY},? (?:${TIME} )?${YEAR}(?:,? ${TIME})?`, // Java's Date, C's __DATE__
  `${WEEKDAY}${DAY} ${MONTH} ${YEAR}(?: ${TIME})?`, // RFC 1123
  `${DAY}[./]${DAY}[./]${YEAR}(?:,? ${TIME})?`,
  `${CLOCK}:[0-5]\\d`, // C's __TIME__
];
const DATE = new RegExp(`(?<![\\d.]|\\d:)(?:${DATES.join('|')})(?!\\d|[.:]\\d)`, 'g');
const EPOCH = /(?<![\w.])1[2-9]\d{8}(?:\d{3})?(?![\d.])/;
/** Such as `20260101` or `20260101-093000`. */
const COMPACT_DATE = new RegExp(
  `(?<![\\dA-Za-uw-z])${YEAR}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])(?:[T_.-]?(?:[01]\\d|2[0-3])[0-5]\\d(?:[0-5]\\d)?Z?)?(?!\\d|\\.\\d)`,
);
const NUMERIC_DATE = new RegExp(`${EPOCH.source}|${COMPACT_DATE.source}`, 'g');
/** So many digits are not a valid date and time by chance. */
const LENGTH_WITH_SECONDS = 14;
/** A shorter number is a date only where a name just before it says so. */
const NAMES_A_DATE =
  /(time(?!out)|(?<![a-z])date|[a-z]Date|stamp|built|compiled|generated|created|epoch)[^\n,]{0,32}$|(build|nightly|snapshot)[\W_]{0,4}$/i;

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
      matches[side].text.length >= LENGTH_WITH_SECONDS ||
      NAMES_A_DATE.test(matches[side].before) ||
      (texts[side].length < MIB / 4 && isNamedDate(matches[side].text, texts[side])),
  ),
);

const ZONE_FIX =
  'Write the date in UTC, or build with `TZ=UTC`. In Gradle, format it with `ZoneOffset.UTC`; with git, use `TZ=UTC git log -1 --format=%cd --date=iso-local`.';

/** What the clock showed, whatever zone the text names. `NaN` if it has no time of day. */
function wallClock(text: string): number {
  const plain = text
    .replace(/^(\d{4})(\d\d)(\d\d)\D?(\d\d)(\d\d)(\d\d)?Z?$/, '$1-$2-$3 $4:$5:$6')
    .replace(/^(\d\d?)\.(\d\d?)\.(\d{4})/, '$3-$2-$1');
  const [whole, hours, minutes, seconds = 0, fraction = 0] = CLOCK_AND_ZONE.exec(plain) ?? [];
  const day = plain
    .replace(whole ?? '', ' ')
    .replace(/(?<=\d)[T_]|:$/, '')
    .trim();
  const midnight = day ? Date.parse(`${day.replaceAll('-', '/')} UTC`) : 0;
  return (
    midnight +
    (Number(hours) * 60 + Number(minutes) + (Number(seconds) + Number(`0.${fraction}`)) / 60) *
      MINUTE_MS
  );
}

function dateFix(entry: string, text: Buffer): string {
  const fromCommit = 'take it from the commit: `git log -1 --format=%cI`.';
  if (/aboutlibraries/i.test(entry) || text.includes('"generated"'))
    return `Leave the date out; with AboutLibraries: \`aboutLibraries { excludeFields = arrayOf("generated") }\`. Or ${fromCommit}`;
  if (entry.endsWith('.so'))
    return "Set `SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)` for the build: C compilers and CMake then take the commit's date. Or leave the date out.";
  return `Leave the date out, or ${fromCommit}`;
}

function otherDatesIn(entry: string, samples: StretchSample[], texts: Sides<Buffer>): Finding {
  const dates = [
    ...new Map(samples.map((pair) => [`${pair.reference} ${pair.build}`, pair])).values(),
  ];
  const shown = both(texts, (_, side) => listOf([...new Set(dates.map((pair) => pair[side]))], 3));
  const shift = zoneShift(
    dates.map(({ reference, build }) => wallClock(reference) - wallClock(build)),
  );
  const zone = shift
    ? ` The times are exactly ${shift} apart, so they are probably one moment in two time zones.`
    : '';
  return error('timestamp', `A date is built in: ${contrast(shown)}.${zone}`, {
    entry,
    summary: `It holds ${dates.length > 1 ? 'dates that differ' : 'a date that differs'}.${zone}`,
    ...asEvidence(
      dates.map(({ before, reference, build }) => ({
        label: nameBefore(before) ?? 'date',
        reference,
        build,
      })),
    ),
    fix: shift ? ZONE_FIX : dateFix(entry, texts.build),
    ...(isExpoManifest(entry, texts.build) && {
      ...causedBy({ code: 'random-id', entry }, 'the time of the build differs'),
      fix: EXPO_FIX,
    }),
  });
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
    return date ? [dateHazard(name, `the build date, ${date}`, bytes)] : [];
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

/** When a ZIP or gzip file was packed, in milliseconds since 1970, or else 0. */
function packingTimeOf(bytes: Buffer): number {
  if (bytes.length < LOCAL.size) return 0;
  if (bytes.readUInt32LE() === LOCAL.signature)
    return timeOfDosDate(bytes.readUInt32LE(LOCAL.dosDateTime));
  return isGzip(bytes) ? bytes.readUInt32LE(4) * 1000 : 0;
}

/** A committed archive has dates too, so only one from the last day shows that this build packed it. */
const inArchive: Probe = {
  names: /^(assets|res)\/.*\.(zip|jar|gz|tgz|gzip)$/,
  largest: 16 * MIB,
  hazards({ name, bytes }) {
    const time = packingTimeOf(bytes);
    if (!(time > Date.UTC(2000, 0))) return [];
    const message = `The archive is dated ${new Date(time).toISOString().slice(0, 10)}.`;
    const details = {
      entry: name,
      fix: 'Pack it with sorted files and fixed dates. In a Gradle `Zip` or `Jar` task: `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`; for gzip, `gzip -n`. Or commit it.',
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
    finding: otherDatesIn,
  },
  inGzip(entry, files) {
    const times = both(files, ({ time }) => spellEpoch(time || undefined));
    const fix = 'Compress it with no date, as `gzip -n` does.';
    return areEqual(times)
      ? []
      : [error('timestamp', `Its gzip header holds a date: ${contrast(times)}.`, { entry, fix })];
  },
};
