/**
 * Entries' names as arguments of reproducible-apk-tools. A name is the APK author's text, and on its
 * way passes through YAML, F-Droid's `$$` variables, a shell and Python's fnmatch.
 */
import { isUtf8 } from 'node:buffer';
import type { ZipEntry } from '../../android/zip/entry.js';
import { groupBy } from '../../base/groups.js';
import { UNPRINTABLE } from '../../base/words.js';

/** From this many of a folder's files on, one pattern is clearer than their names. */
const WORTH_A_WILDCARD = 4;
/** Special to fnmatch, to YAML, to F-Droid or, at the start, to an option parser. */
const NEEDS_BRACKETS = /^-|[[*?:#$]/g;
/** No brackets can spell a leading `!`, which negates a pattern. */
const CANNOT_BE_SPELLED = new RegExp(`^!|[\\ufffe\\uffff]|${UNPRINTABLE.source}`, 'gu');
const ANY_CHARACTER = '\0';

/** Nothing if only a pattern that matches another entry too could stand for it. */
function exactPattern({ key, name }: ZipEntry, all: ZipEntry[]): string | undefined {
  if (!isUtf8(Buffer.from(key, 'latin1'))) return undefined;
  const masked = name.replace(CANNOT_BE_SPELLED, ANY_CHARACTER);
  const wanted = [...masked];
  const fits = (other: ZipEntry): boolean => {
    const characters = [...other.name];
    return (
      characters.length === wanted.length &&
      wanted.every((character, at) => character === ANY_CHARACTER || character === characters[at])
    );
  };
  if (masked !== name && all.filter(fits).length > 1) return undefined;
  return masked.replace(NEEDS_BRACKETS, '[$&]').replaceAll(ANY_CHARACTER, '?');
}

/** Its folder and its extension, such as `assets/*.txt`. Empty if the folder's name is not plain. */
function wildcardFor({ key }: ZipEntry): string {
  const [, folder, extension = ''] = /^([\w./@+]+\/)[^/]*?(\.\w+)?$/.exec(key) ?? [];
  return folder ? `${folder}*${extension}` : '';
}

/** Quoted patterns that match these entries and no others of `all`, if there are such. */
export function patternsFor(entries: ZipEntry[], all: ZipEntry[]): string | undefined {
  const byWildcard = groupBy(entries, wildcardFor);
  const patterns = [...byWildcard].flatMap(([wildcard, own]) => {
    const [start = '', end = ''] = wildcard.split('*');
    const isExact =
      wildcard !== '' &&
      own.length >= WORTH_A_WILDCARD &&
      all.filter(({ key }) => key.startsWith(start) && key.endsWith(end)).length === own.length;
    return isExact ? wildcard : own.map((entry) => exactPattern(entry, all));
  });
  return patterns.every((pattern) => pattern !== undefined)
    ? patterns.map((pattern) => `'${pattern.replaceAll("'", "'\\''")}'`).join(' ')
    : undefined;
}
