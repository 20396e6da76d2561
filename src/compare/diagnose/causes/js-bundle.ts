import {
  type HermesString,
  hermesStrings,
  hermesVersion,
  isHermes,
  SOURCE_HASH,
  withoutSourcePath,
} from '../../../android/formats/hermes.js';
import { DIFF_IS_CUT, error, type Evidence, type Finding } from '../../../base/findings.js';
import {
  areEqual,
  areEqualBy,
  both,
  contrast,
  exclusive,
  onBoth,
  otherSide,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import type { ChangedEntry } from '../subtraction.js';
import { aroundDifference, bounded, byteDiff } from '../text/diff.js';
import { differingText, ownRuns } from '../text/text-parts.js';
import { buildPathFinding } from './build-path.js';

const FIX =
  'Build the released commit from a fresh clone, with the lock file (`npm ci`), the same Node and the same `.env` values. Metro keeps old code in its cache: clear it with `--reset-cache`.';
const MOST_SHOWN = 10;
const LONGEST_SHOWN = 120;
/** Enough for a credential to be recognised, and hidden. */
const MARGIN = 2000;
/** With more than this, the code has changed anyway, and dates among the strings are not looked for. */
const MOST_SEARCHED = { count: 1000, characters: 256 * 1024 };

function otherCompiler(entry: ChangedEntry): Finding | undefined {
  const formats = both<Buffer, string>(entry, (bytes) =>
    isHermes(bytes) ? `Hermes bytecode of version ${hermesVersion(bytes)}` : 'no Hermes bytecode',
  );
  if (areEqual(formats)) return undefined;
  return error('js-bundle', `The bundle is ${contrast(formats)}.`, {
    entry: entry.name,
    summary: 'The JavaScript was compiled in another way.',
    evidence: [{ label: 'format', ...formats }],
    fix: 'Install from the lock file (`npm ci`): each version of React Native brings its own Hermes. Give `hermesEnabled` the same value in every build.',
  });
}

function otherSourcePath(entry: string, paths: Sides<string>): Finding[] {
  if (areEqual(paths)) return [];
  const decoded = both(paths, (path) => Buffer.from(path, 'latin1').toString());
  if (areEqualBy(paths, (path) => path.split(/[/\\]/).at(-1)))
    return [buildPathFinding(entry, new Map([[decoded.reference, decoded.build]]))];
  const message = `The JavaScript was compiled from ${contrast(decoded)}.`;
  return [error('js-bundle', message, { entry, fix: FIX })];
}

/** The strings that only one side has, if both tables can be read. */
function ownStrings(bundles: Sides<Buffer>): Sides<HermesString[]> | undefined {
  const reference = hermesStrings(bundles.reference);
  const build = reference && hermesStrings(bundles.build);
  if (!reference || !build) return undefined;
  const tables = { reference, build };
  return both(tables, (strings, side) => {
    const others = new Set(tables[otherSide(side)].map(({ text }) => text));
    return strings.filter(({ text }) => !others.has(text));
  });
}

/** Takes dates, random IDs and paths out of the strings, and gives those that still differ. */
function subtractFromStrings(
  entry: string,
  own: Sides<string[]>,
  comparison: Comparison,
): { findings: Finding[]; left: Sides<string[]> } {
  const isFew = (texts: string[]): boolean =>
    texts.length > 0 &&
    texts.length <= MOST_SEARCHED.count &&
    texts.reduce((sum, { length }) => sum + length, 0) <= MOST_SEARCHED.characters;
  if (!onBoth(own, isFew)) return { findings: [], left: own };
  const lines = both(own, (texts) => texts.map((text) => JSON.stringify(text)));
  const { findings, rest } = comparison.subtractText(
    entry,
    both(lines, (list) => list.join('\n')),
  );
  const after = both<Buffer, string[]>(rest, (text) => text.toString().split('\n'));
  const still = both(exclusive(after), (list) => new Set(list));
  const left = both(own, (texts, side) =>
    texts.filter(
      (_, row) => after[side].length !== texts.length || still[side].has(after[side][row] ?? ''),
    ),
  );
  return { findings, left };
}

/** A string can have megabytes, so only the part near its first difference is looked at. */
function quote(text: string, other = ''): string {
  let column = 0;
  while (column < text.length && text[column] === other[column]) column++;
  const [start, end] = [Math.max(0, column - MARGIN), column + MARGIN];
  return JSON.stringify(
    aroundDifference(text.slice(start, end), other.slice(start, end), LONGEST_SHOWN),
  );
}

function otherStrings(entry: string, own: Sides<string[]>, comparison: Comparison): Finding {
  // An address or a sentence tells more than a minified name.
  const telling = both(own, (texts) =>
    texts.toSorted((a, b) => Math.min(b.length, 20) - Math.min(a.length, 20)).slice(0, MOST_SHOWN),
  );
  const quoted = both(telling, (texts, side) =>
    texts.map((text, row) => quote(text, telling[otherSide(side)][row])),
  );
  const evidence = SIDES.flatMap((side) =>
    quoted[side].map((text): Evidence => ({ label: 'string', [side]: text })),
  );
  const sentences = SIDES.filter((side) => own[side].length > 0).map(
    (side) =>
      `Only ${SIDE_NAMES[side]} has the string${own[side].length > 1 ? 's' : ''} ${listOf(quoted[side], 3)}.`,
  );
  const more = own.reference.length + own.build.length - evidence.length;
  const summary = 'The JavaScript differs.';
  return error('js-bundle', [summary, ...sentences].join(' '), {
    entry,
    summary,
    evidence,
    ...(more > 0 && { moreEvidence: more }),
    fix: FIX,
    ...comparison.diff(() =>
      bounded([
        ...quoted.reference.map((text) => `-${text}`),
        ...quoted.build.map((text) => `+${text}`),
        ...(more > 0 ? [DIFF_IS_CUT] : []),
      ]),
    ),
  });
}

function otherBundle(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!isHermes(entry.reference) && !isHermes(entry.build)) return undefined;
  const ofCompiler = otherCompiler(entry);
  if (ofCompiler) return [ofCompiler];

  const { name } = entry;
  const parts = both(entry, withoutSourcePath);
  const bundles = both(parts, ({ rest }) => rest);
  const ofPath = otherSourcePath(
    name,
    both(parts, ({ path = 'no file' }) => path),
  );
  if (areEqual(bundles)) return ofPath;

  const strings = ownStrings(bundles);
  const { findings, left } = strings
    ? subtractFromStrings(
        name,
        both(strings, (list) => list.map(({ text }) => text)),
        comparison,
      )
    : { findings: [], left: ownRuns(differingText(bundles)) };
  if (left.reference.length + left.build.length > 0)
    return [...ofPath, ...findings, otherStrings(name, left, comparison)];

  const hashes = both(bundles, (bytes) =>
    bytes.toString('hex', SOURCE_HASH.start, SOURCE_HASH.end),
  );
  for (const side of SIDES)
    for (const { start, end } of [SOURCE_HASH, ...(strings?.[side] ?? [])])
      bundles[side].fill(0, start, end);
  const isRestEqual = areEqual(bundles);
  if (isRestEqual && findings.length > 0) return [...ofPath, ...findings];
  const message = isRestEqual
    ? `The bytecode is the same, but the JavaScript that it came from is not: perhaps a comment differs. Its SHA-1 is ${contrast(hashes)}.`
    : findings.length > 0
      ? 'The bytecode differs too. A string of another length moves all that follows it, so compare again once the strings are the same.'
      : `${strings ? 'Both have the same strings, but the' : 'The'} bytecode differs.`;
  const diff = isRestEqual ? {} : comparison.diff(() => byteDiff(bundles));
  return [...ofPath, ...findings, error('js-bundle', message, { entry: name, fix: FIX, ...diff })];
}

export const jsBundle: Cause = {
  code: 'js-bundle',
  describe: otherBundle,
};
