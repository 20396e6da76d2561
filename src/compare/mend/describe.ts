/** Mends in words, and as lines of an F-Droid recipe. */
import type { Apk } from '../../android/apk/apk.js';
import { keyAsName } from '../../android/zip/entry.js';
import { type Mend, MEND_CODES, spellId } from '../../base/mends.js';
import type { MendCode, ProvedMend } from '../../base/results.js';
import { listOf } from '../../base/words.js';
import { FDROID_TOOLS, pageSizeFlag, repaddingLines } from '../fdroid/copier-padding.js';
import { isRepadded } from '../graft/padding-description.js';

/** Its step, for a list of entries. */
function stepOf(mend: Mend): (entries: string) => string {
  switch (mend.code) {
    case 'line-endings':
      return (entries) => `End the lines of ${entries} in ${mend.to}.`;
    case 'r8-map-id':
      return (entries) =>
        `Set R8's map ID to ${spellId(mend.id, mend.digits)} in ${entries}, with the checksums that follow from it.`;
    case 'elf-build-id':
      return (entries) =>
        `Set the build ID of ${entries} to ${listOf(mend.ids.map((id) => id.toString(16).replace(/^(..)*.$/, '0$&')))}.`;
    case 'compression':
      return (entries) =>
        mend.level === 0 ? `Store ${entries}.` : `Deflate ${entries} at level ${mend.level}.`;
    case 'zip-metadata':
      return (entries) =>
        `Take the reference's ${listOf(Object.keys(mend.fields), 6)} for ${entries}.`;
    case 'entry-order':
      return () => "Put the entries in the reference's order.";
  }
}

function stepsOf(mends: Mend[]): string[] {
  const steps = new Map<string, { step: (entries: string) => string; names: string[] }>();
  for (const mend of mends) {
    const step = stepOf(mend);
    const shared = steps.get(step('')) ?? { step, names: [] };
    steps.set(step(''), shared);
    if ('key' in mend) shared.names.push(keyAsName(mend.key));
  }
  return Array.from(steps.values(), ({ step, names }) => step(listOf(names, 3)));
}

/** From this many of a folder's files on, one pattern is clearer than a line for each. */
const WORTH_A_PATTERN = 4;

/** A name is the APK author's text, and goes into a shell command as a pattern. */
function asPattern(key: string): string {
  return keyAsName(key).replace(/^-|[^\w./@+-]/gu, '?');
}

/** Patterns that match these entries and no others. */
function patternsFor(keys: string[], { entries }: Apk): string[] {
  const kinds = new Map<string, string[]>();
  for (const key of keys) {
    const kind = /^([\w./@+]+\/)[^/]*?(\.\w+)?$/.exec(key)?.slice(1).join('*') ?? '';
    if (!kinds.get(kind)?.push(key)) kinds.set(kind, [key]);
  }
  return [...kinds].flatMap(([kind, own]) => {
    const [start = '', end = ''] = kind.split('*');
    const isExact =
      kind !== '' &&
      own.length >= WORTH_A_PATTERN &&
      entries.filter(({ key }) => key.startsWith(start) && key.endsWith(end)).length === own.length;
    return isExact ? kind : own.map(asPattern);
  });
}

function fdroidLines(mends: Mend[], reference: Apk): string[] {
  const fix = `${FDROID_TOOLS}/inplace-fix.py ${pageSizeFlag(reference)}`;
  const toCrlf = mends.flatMap((mend) =>
    mend.code === 'line-endings' && mend.to === 'CRLF' ? mend.key : [],
  );
  const ids = mends.flatMap((mend) =>
    mend.code === 'r8-map-id' ? spellId(mend.id, mend.digits) : [],
  );
  return [
    ...patternsFor(toCrlf, reference).map((pattern) => `${fix} fix-newlines $$OUT$$ '${pattern}'`),
    ...ids.map((id) => `${fix} fix-pg-map-id $$OUT$$ '${id}'`),
  ];
}

export function describeMends(
  mends: Mend[],
  reference: Apk,
  allowed: readonly MendCode[],
): ProvedMend {
  const codes = MEND_CODES.filter((code) => mends.some((mend) => mend.code === code));
  const lines = [...new Set(fdroidLines(mends, reference))];
  return {
    codes,
    applied: codes.every((code) => allowed.includes(code)),
    steps: stepsOf(mends),
    fdroid:
      lines.length > 0 && isRepadded(reference) ? [...lines, ...repaddingLines(reference)] : lines,
  };
}
