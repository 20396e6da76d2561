import type { Apk } from '../apk/apk.js';
import { withoutTrailingZeros } from '../base/bytes.js';
import type { Control } from '../base/control.js';
import { type Finding, FINDING_CODES } from '../base/findings.js';
import { areEqual, both, SIDES, type Sides } from '../base/sides.js';
import type { Recipe } from '../graft/recipe.js';
import { type Stray, strayFinding } from '../graft/stray-bytes.js';
import { END } from '../zip/records.js';
import { compression } from './causes/compression.js';
import { entryOrder } from './causes/entry-order.js';
import { oneSided } from './causes/one-sided.js';
import { storeRewritten } from './causes/store-rewritten.js';
import { manifestLines, versionMismatch } from './causes/version-mismatch.js';
import { otherZipStructure, zipMetadata } from './causes/zip-metadata.js';
import { explainChangedEntries } from './changed-entries.js';
import { type EntryPairs, pairEntries } from './entry-pairs.js';

const MOST_FINDINGS_WITH_DIFFS = 200;

export interface Mismatch extends Sides<Apk> {
  recipe: Recipe;
  strays: Sides<Stray[]>;
}

/** A signer keeps the build's ZIP comment, so only one that the two sides do not share is stray. */
function strayComments(apks: Sides<Apk>): Sides<Stray[]> {
  const comments = both(apks, ({ end }) => withoutTrailingZeros(end.comment));
  return both(comments, (sample, side) =>
    areEqual(comments) || sample.length === 0
      ? []
      : [
          {
            place: 'as its ZIP comment',
            offset: apks[side].end.offset + END.size,
            length: sample.length,
            sample,
          },
        ],
  );
}

/** Root causes first, in the order of the list of codes; then what only follows from them. */
function byImportance(findings: Finding[]): Finding[] {
  const rank = ({ code, symptomOf }: Finding): number =>
    FINDING_CODES.indexOf(code) + (symptomOf ? FINDING_CODES.length : 0);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

async function contentFindings(
  apks: Sides<Apk>,
  pairs: EntryPairs,
  signal?: AbortSignal,
): Promise<Finding[]> {
  const manifests = both(apks, manifestLines);
  const otherVersion = await versionMismatch(apks, manifests);
  return [
    ...storeRewritten(apks, manifests),
    ...otherVersion,
    ...SIDES.flatMap((side) => pairs.only[side].map((entry) => oneSided(side, entry))),
    ...(await explainChangedEntries(apks, pairs, otherVersion.length > 0, signal)),
  ];
}

function packagingFindings(
  apks: Sides<Apk>,
  { same, recompressed, changed }: EntryPairs,
): Finding[] {
  const shared = new Set([...same, ...changed].map(({ build }) => build.key));
  return [
    ...compression(apks, recompressed),
    ...entryOrder(apks, shared),
    ...same.flatMap((pair) => zipMetadata(apks, pair)),
  ];
}

/**
 * Says why a graft is not the reference. The verdict rests on the comparison of the entries alone:
 * no explanation can turn a difference into none.
 */
export async function diagnose(
  mismatch: Mismatch,
  control: Control,
): Promise<{ verdict: 'equivalent' | 'different'; findings: Finding[] }> {
  const apks = both<Apk, Apk>(mismatch, (apk) => apk);
  const pairs = await pairEntries(apks, mismatch.recipe, control);
  const strays = SIDES.flatMap((side) =>
    [mismatch.strays, pairs.strays, strayComments(apks)]
      .flatMap((found) => found[side])
      .map((stray) => strayFinding(side, stray)),
  );
  const entriesDiffer =
    pairs.changed.length + pairs.only.reference.length + pairs.only.build.length > 0;

  const content = entriesDiffer ? await contentFindings(apks, pairs, control.signal) : [];
  const findings = byImportance([...content, ...strays, ...packagingFindings(apks, pairs)]);
  if (findings.length === 0) findings.push(otherZipStructure(apks));
  for (const finding of findings.slice(MOST_FINDINGS_WITH_DIFFS)) delete finding.diff;
  return { verdict: entriesDiffer || strays.length > 0 ? 'different' : 'equivalent', findings };
}
