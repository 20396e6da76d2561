/** Asks every cause about two archives: the APKs, and in the same way the archives inside them. */
import type { ZipEntry } from '../../android/zip/entry.js';
import { isUnsoundInput, Malformed, throwIfAborted, unlessMalformed } from '../../base/failures.js';
import { causedBy, type Finding } from '../../base/findings.js';
import { yieldToEventLoop } from '../../base/io/scan.js';
import { LIMITS } from '../../base/limits.js';
import { areEqual, onBoth, type Side, SIDES, type Sides } from '../../base/sides.js';
import { ARCHIVE_FORMATS, DEEPEST_NESTING } from './archives/formats.js';
import { gzipFormat } from './archives/gzip.js';
import { asOuter, type Explainer } from './archives/inner.js';
import type { Attribution } from './attribution.js';
import { CAUSES, rankOf } from './cause-list.js';
import { tooLargeToOpen } from './causes/content.js';
import type { Comparison } from './comparison.js';
import { withContents } from './entry-pairs.js';
import {
  RESOURCE_FILE,
  resourcesOf,
  splitLabel,
  withResourceNames,
} from './resources/resource-names.js';
import type { ChangedEntry } from './subtraction.js';
import { withRootCauses } from './symptoms.js';

const ENTRIES_BETWEEN_YIELDS = 16;

/** Lets each cause take its kind out of an entry, and reports what is left. */
function subtractAll(entry: ChangedEntry, comparison: Comparison): Finding[] {
  let findings: Finding[] = [];
  let rest = entry;
  for (const cause of CAUSES) {
    // What a cause cannot read is left to the next, and in the end to `content`.
    const taken = unlessMalformed(() => cause.subtract?.(rest, comparison));
    if (!taken || taken.findings.length === 0) continue;
    findings = findings.concat(taken.findings);
    const { reference, build, part = rest.part } = taken.rest;
    rest = { name: entry.name, reference, build, part };
    if (areEqual(rest)) return findings;
  }
  const before = comparison.restOf(entry);
  for (const cause of CAUSES) {
    const described = unlessMalformed(() => cause.describe?.(rest, comparison));
    if (described?.length) return findings.concat(described);
    const taken = comparison.restOf(entry);
    // A cause may find that an earlier finding already shows all of it.
    if (taken && taken !== before && areEqual(taken)) break;
  }
  return findings;
}

/** No findings if the entry is no archive, cannot be read, or differs in nothing that has a name. */
async function insideArchive(
  entry: ChangedEntry,
  comparison: Comparison,
  depth: number,
): Promise<Finding[]> {
  const format = ARCHIVE_FORMATS.find((item) => onBoth<Buffer>(entry, (bytes) => item.is(bytes)));
  if (!format || depth >= DEEPEST_NESTING) return [];
  const explainer: Explainer = {
    comparison,
    content: (inner) => explainContent(inner, comparison.forInnerFile(), depth + 1),
    archives: (inner) => explain(inner, depth + 1),
    inGzip: (name, files) => CAUSES.flatMap((cause) => cause.inGzip?.(name, files) ?? []),
  };
  try {
    const findings = await format.explain(entry, explainer);
    // A gzip file is only a wrapper, so what it holds goes by the same name.
    return format === gzipFormat
      ? findings.map((finding) => ({ ...finding, entry: entry.name }))
      : asOuter(entry.name, findings);
  } catch (thrown) {
    if (thrown instanceof Malformed || isUnsoundInput(thrown)) return [];
    throw thrown;
  }
}

async function explainContent(
  entry: ChangedEntry,
  comparison: Comparison,
  depth: number,
): Promise<Finding[]> {
  throwIfAborted(comparison.shared.control.signal);
  const inner = await insideArchive(entry, comparison, depth);
  return inner.length > 0 ? inner : subtractAll(entry, comparison);
}

async function explainChanged(
  pair: Sides<ZipEntry>,
  comparison: Comparison,
  depth: number,
): Promise<Finding[]> {
  const { name } = pair.reference;
  const rest = comparison.restOf(pair.reference);
  if (rest) return areEqual(rest) ? [] : subtractAll({ ...rest, name }, comparison);
  if (!onBoth(pair, ({ size }) => size <= LIMITS.explainedEntry.max))
    return [tooLargeToOpen(pair, comparison)];
  return withContents(
    comparison.archives,
    pair,
    (contents) => explainContent({ name, ...contents }, comparison, depth),
    comparison.shared.control.signal,
  );
}

function explainLone(side: Side, entry: ZipEntry, comparison: Comparison): Finding[] {
  const rest = comparison.restOf(entry);
  if (rest && areEqual(rest)) return [];
  for (const cause of CAUSES) {
    const finding = unlessMalformed(() => cause.inLoneEntry?.(side, entry, comparison));
    if (finding) return [finding];
  }
  return [];
}

/** The file of a resource also follows what its resource follows. */
function attributionOf(name: string, comparison: Comparison, only?: Side): Attribution | undefined {
  const own = comparison.attributionOf({ kind: 'entry', name, only });
  if (own || !RESOURCE_FILE.test(name)) return own;
  const label = comparison.once(resourcesOf)[only ?? 'reference']?.files.get(name);
  return label
    ? comparison.attributionOf({ kind: 'resource', name: splitLabel(label).name, only })
    : undefined;
}

/** Findings about an entry that only follows from another cause become that cause's symptoms. */
function attributed(
  findings: Finding[],
  name: string,
  comparison: Comparison,
  only?: Side,
): Finding[] {
  // A lone file may already follow its resource, but that follows the attribution in turn.
  const isOpen = ({ symptomOf }: Finding): boolean => only !== undefined || symptomOf === undefined;
  const attribution = findings.some(isOpen) && attributionOf(name, comparison, only);
  if (!attribution) return findings;
  const symptom = causedBy(attribution.cause, attribution.effect);
  return findings.map((finding) => (isOpen(finding) ? { ...finding, ...symptom } : finding));
}

/** Causes first, in the order of the list; then what only follows from them. */
function byImportance(findings: Finding[]): Finding[] {
  const isSymptom = ({ symptomOf }: Finding): number => Number(symptomOf !== undefined);
  return findings.toSorted((a, b) => isSymptom(a) - isSymptom(b) || rankOf(a) - rankOf(b));
}

export async function explain(comparison: Comparison, depth = 0): Promise<Finding[]> {
  for (const cause of CAUSES) {
    try {
      comparison.add((await cause.inPair?.(comparison)) ?? []);
    } catch (thrown) {
      if (!(thrown instanceof Malformed)) throw thrown;
    }
  }
  const { changed, only } = comparison.pending;
  const total = changed.reduce((sum, { reference }) => sum + reference.size, 0);
  let done = 0;
  // The files under META-INF/ tell of the commit and the tools, which bears on the advice for the rest.
  const isEarly = ({ build }: Sides<ZipEntry>): number => Number(build.key.startsWith('META-INF/'));
  for (const [index, pair] of changed.toSorted((a, b) => isEarly(b) - isEarly(a)).entries()) {
    if (index % ENTRIES_BETWEEN_YIELDS === 0) await yieldToEventLoop();
    comparison.showProgress(pair.reference.name, done, total);
    done += pair.reference.size;
    comparison.add(
      attributed(await explainChanged(pair, comparison, depth), pair.reference.name, comparison),
    );
  }
  for (const side of SIDES)
    for (const entry of only[side])
      comparison.add(
        attributed(explainLone(side, entry, comparison), entry.name, comparison, side),
      );
  return byImportance(withRootCauses(withResourceNames(comparison.findings, comparison)));
}
