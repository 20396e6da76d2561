/** Asks every cause about two archives: the APKs, and in the same way the archives inside them. */
import { type Gzip, isGzip, readGzip } from '../../android/formats/gzip.js';
import { readArchive, type ZipArchive } from '../../android/zip/archive.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { attempt, isUnsoundInput, Malformed, throwIfAborted } from '../../base/failures.js';
import { causedBy, type Finding } from '../../base/findings.js';
import { yieldToEventLoop } from '../../base/io/scan.js';
import { bufferSource } from '../../base/io/source.js';
import { LIMITS } from '../../base/limits.js';
import { areEqual, both, onBoth, type Side, SIDES, type Sides } from '../../base/sides.js';
import { listOf } from '../../base/words.js';
import type { Cause, ChangedEntry } from './cause.js';
import { tooLargeToOpen } from './causes/content.js';
import { Comparison, type Shared } from './comparison.js';
import { pairEntries, withContents } from './entry-pairs.js';
import { withResourceNames } from './resource-names.js';

const DEEPEST_NESTING = 3;
const { max: LARGEST_EXPLAINED } = LIMITS.explainedEntry;

/** What a reader cannot read is left to the next cause, and in the end to `content`. */
function firstAnswer<T>(
  { shared }: Comparison,
  ask: (cause: Cause) => T | undefined,
): T | undefined {
  for (const cause of shared.causes) {
    const answer = attempt(() => ask(cause));
    if (answer && !(answer instanceof Malformed)) return answer;
  }
  return undefined;
}

/** One finding for each cause, as if it were the archive's own. */
function asOuter(entry: string, inner: Finding[]): Finding[] {
  const causes = inner.filter(({ symptomOf }) => symptomOf === undefined);
  return [...new Set(causes.map(({ code }) => code))].map((code) => {
    const [first, ...others] = causes.filter((finding) => finding.code === code) as [
      Finding,
      ...Finding[],
    ];
    const place = first.entry === undefined || first.entry === entry ? '' : `, in ${first.entry}`;
    const names = others.flatMap((finding) => finding.entry ?? []);
    const rest = names.length > 0 ? ` Likewise ${listOf(names, 3)}.` : '';
    return { ...first, entry, message: `Inside the archive${place}: ${first.message}${rest}` };
  });
}

async function insideZip(entry: ChangedEntry, shared: Shared, depth: number): Promise<Finding[]> {
  const archives = both<Buffer, ZipArchive>(entry, (bytes) =>
    readArchive(bufferSource(entry.name, bytes)),
  );
  const lists = both(archives, ({ inFileOrder }) => inFileOrder);
  const size = Math.max(
    ...SIDES.map((side) => lists[side].reduce((sum, item) => sum + item.size, 0)),
  );
  if (size > shared.nestedBytesLeft) return [];
  shared.nestedBytesLeft -= size;
  const pairs = await pairEntries(archives, lists, { signal: shared.control.signal });
  return explain(new Comparison(archives, pairs, shared), depth);
}

async function insideGzip(
  entry: ChangedEntry,
  comparison: Comparison,
  depth: number,
): Promise<Finding[]> {
  const files = both<Buffer, Gzip>(entry, (bytes) =>
    readGzip(bytes, comparison.shared.nestedBytesLeft),
  );
  const contents = both(files, ({ content }) => content);
  comparison.shared.nestedBytesLeft -= Math.max(contents.reference.length, contents.build.length);
  return [
    ...comparison.shared.causes.flatMap((cause) => cause.inGzip?.(entry.name, files) ?? []),
    ...(areEqual(contents)
      ? []
      : await explainContent({ name: entry.name, ...contents }, comparison, depth)),
  ];
}

async function explainContent(
  entry: ChangedEntry,
  comparison: Comparison,
  depth: number,
): Promise<Finding[]> {
  let inner: Finding[] = [];
  try {
    if (depth < DEEPEST_NESTING && onBoth<Buffer>(entry, isGzip))
      inner = await insideGzip(entry, comparison, depth + 1);
    else if (
      depth < DEEPEST_NESTING &&
      onBoth<Buffer>(entry, (bytes) => bytes.toString('latin1', 0, 2) === 'PK')
    )
      inner = await insideZip(entry, comparison.shared, depth + 1);
  } catch (thrown) {
    if (!(thrown instanceof Malformed) && !isUnsoundInput(thrown)) throw thrown;
  }
  const outer = asOuter(entry.name, inner);
  return outer.length > 0 ? outer : subtractAll(entry, comparison);
}

/** Lets each cause take its kind out of an entry, and reports what is left. */
function subtractAll(entry: ChangedEntry, comparison: Comparison): Finding[] {
  const findings: Finding[] = [];
  let rest = entry;
  for (const cause of comparison.shared.causes) {
    const taken = attempt(() => cause.subtract?.(rest, comparison));
    if (!taken || taken instanceof Malformed || taken.findings.length === 0) continue;
    findings.push(...taken.findings);
    rest = { part: rest.part, ...taken.rest, name: entry.name };
    if (areEqual(rest)) return findings;
  }
  const left = firstAnswer(comparison, (cause) => {
    const described = cause.describe?.(rest, comparison);
    return described?.length ? described : cause.inEntry?.(rest, comparison);
  });
  return [...findings, ...(left ?? [])];
}

/** Findings about an entry that only follows from another cause become that cause's symptoms. */
function attributed(
  findings: Finding[],
  comparison: Comparison,
  name: string,
  only?: Side,
): Finding[] {
  const { cause, effect } = comparison.attributionOf({ kind: 'entry', name, only }) ?? {};
  return cause
    ? findings.map((finding) =>
        finding.symptomOf ? finding : { ...finding, ...causedBy(cause, effect) },
      )
    : findings;
}

async function explainChanged(
  pair: Sides<ZipEntry>,
  comparison: Comparison,
  depth: number,
): Promise<Finding[]> {
  const {
    archives,
    shared: {
      control: { signal },
    },
  } = comparison;
  const { name } = pair.reference;
  const rest = comparison.restOf(pair.reference);
  if (rest) return areEqual(rest) ? [] : subtractAll({ ...rest, name }, comparison);
  if (!onBoth(pair, ({ size }) => size <= LARGEST_EXPLAINED)) return [tooLargeToOpen(pair)];
  return withContents(
    archives,
    pair,
    (contents) => explainContent({ name, ...contents }, comparison, depth),
    signal,
  );
}

/** Root causes first, in the order of the list; then what only follows from them. */
function byImportance(findings: Finding[], { causes }: Shared): Finding[] {
  const ranks = new Map(causes.map(({ code }, rank) => [code, rank]));
  const rank = ({ code, symptomOf }: Finding): number =>
    (ranks.get(code) ?? 0) + (symptomOf ? causes.length : 0);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

export async function explain(comparison: Comparison, depth = 0): Promise<Finding[]> {
  const { findings, entries, shared } = comparison;
  const add = (more: Finding[]): void => more.forEach((finding) => findings.push(finding));
  let hasFailed = false;
  for (const cause of shared.causes) {
    try {
      add((await cause.inPair?.(comparison)) ?? []);
    } catch (thrown) {
      if (!(thrown instanceof Malformed)) throw thrown;
      hasFailed = true;
    }
  }
  // An entry must not go untold because the cause that took it on could not finish.
  if (hasFailed || findings.length === 0) comparison.reopenUntold();
  for (const [index, pair] of entries.changed.entries()) {
    if (index % 16 === 0) await yieldToEventLoop();
    throwIfAborted(shared.control.signal);
    const own = await explainChanged(pair, comparison, depth);
    add(attributed(own, comparison, pair.reference.name));
  }
  for (const side of SIDES) {
    for (const entry of entries.only[side]) {
      const rest = comparison.restOf(entry);
      if (rest && areEqual(rest)) continue;
      const own = firstAnswer(comparison, (cause) => cause.inLoneEntry?.(side, entry, comparison));
      add(attributed(own ? [own] : [], comparison, entry.name, side));
    }
  }
  return byImportance(withResourceNames(findings, comparison), shared);
}
