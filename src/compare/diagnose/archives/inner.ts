/** What the readers of archives inside an APK share. */
import type { Gzip } from '../../../android/formats/gzip.js';
import { describeBytes } from '../../../android/formats/resource-leftovers.js';
import { withoutTrailingZeros } from '../../../base/bytes.js';
import { Malformed } from '../../../base/failures.js';
import type { Evidence, Finding } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import { both, type Sides } from '../../../base/sides.js';
import { listOf, plural } from '../../../base/words.js';
import type { Comparison, Shared } from '../comparison.js';
import { leftoverFindings, loneData } from '../resources/leftover-changes.js';
import type { ChangedEntry } from '../subtraction.js';
import { asEvidence, bounded } from '../text/diff.js';

/** The ways back into the explanation, for what an archive holds. */
export interface Explainer {
  comparison: Comparison;
  content(entry: ChangedEntry): Promise<Finding[]>;
  archives(comparison: Comparison): Promise<Finding[]>;
  inGzip(entry: string, files: Sides<Gzip>): Finding[];
}

export interface Unpacked {
  /** All that the archive holds beside the content of its files, as lines. */
  index: string[];
  files: Map<string, Buffer>;
}

export interface ArchiveFormat {
  is(bytes: Buffer): boolean;
  /** Throws `Malformed` if its files hold more than `largest` bytes. */
  unpack(name: string, bytes: Buffer, largest: number): Unpacked;
  /** Findings that name the files inside. It throws `Malformed` if it cannot read both sides. */
  explain(entry: ChangedEntry, explainer: Explainer): Promise<Finding[]>;
}

/** Counts bytes that are unpacked against the limit for all inner archives together. */
export function spendUnpacked(shared: Shared, size: number): void {
  if (size > shared.nestedBytesLeft) throw new Malformed('it holds too much');
  shared.nestedBytesLeft -= size;
}

/** A line for bytes outside an archive's files, unless they are zeros. */
export function dataLines(place: string, bytes: Buffer): string[] {
  const data = withoutTrailingZeros(bytes);
  const zeros = data.findIndex((byte) => byte !== 0);
  if (zeros < 0) return [];
  const after = zeros > 0 ? `${place} and ${plural(zeros, 'zero')}` : place;
  return [describeBytes(after, data.subarray(zeros))];
}

/** Evidence of bytes outside an archive's files, if they differ in more than zeros at their end. */
export function otherData(place: string, data: Sides<Buffer>): Evidence[] {
  return loneData(both(data, (bytes) => dataLines(place, bytes)));
}

export function dataOutsideFiles(evidence: Evidence[]): Finding[] {
  const summary = 'It holds data outside its files, and that data differs.';
  return leftoverFindings('content', summary, evidence, {
    title: 'Other data in an archive',
    fix: 'The app can read this data. Find what writes the archive, and make it with the same tool and options in every build, or commit it.',
  });
}

/** What several files show alike is one item. */
function mergedEvidence(
  findings: Finding[],
  fileOf: (finding: Finding) => string | undefined,
): Evidence[] {
  const items = findings.flatMap((finding) =>
    (finding.evidence ?? []).map((item) => ({ item, file: fileOf(finding) })),
  );
  return Array.from(groupBy(items, ({ item }) => JSON.stringify(item)).values(), (alike) => {
    const [{ item }] = alike;
    const files = alike.flatMap(({ file }) => file || []);
    const where = [item.where, listOf(files, 2)].filter(Boolean).join(' in ');
    return where ? { ...item, where } : item;
  });
}

/** Findings of one kind as one, which names every file. */
function merged(entry: string, findings: [Finding, ...Finding[]]): Finding {
  const [first, ...others] = findings;
  const fileOf = (finding: Finding): string | undefined =>
    finding.entry === entry ? undefined : finding.entry;
  const names = [...new Set(others.flatMap((finding) => fileOf(finding) ?? []))].filter(
    (name) => name !== first.entry,
  );
  const lead = fileOf(first) ? `Inside the archive, in ${first.entry}: ` : '';
  const tail = names.length > 0 ? ` The same kind of difference is in ${listOf(names, 3)}.` : '';
  const evidence = mergedEvidence(findings, fileOf);
  const hidden = findings.reduce((sum, { moreEvidence = 0 }) => sum + moreEvidence, 0);
  const diff = findings
    .slice(0, 60)
    .flatMap((finding) =>
      finding.diff && fileOf(finding)
        ? [`@ ${finding.entry}`, ...finding.diff]
        : (finding.diff ?? []),
    );
  const isAllEvidence = findings.every((finding) => finding.evidence && finding.summary);
  return {
    ...first,
    entry,
    message: lead + first.message + tail,
    summary: isAllEvidence ? `${lead && 'Inside the archive: '}${first.summary}` : undefined,
    ...(evidence.length > 0 && asEvidence(evidence, evidence.length + hidden)),
    ...(diff.length > 0 && { diff: bounded(diff) }),
    ...(first.symptomOf !== undefined && { symptomOf: entry }),
  };
}

/** One finding for each cause, as if it were the archive's own. */
export function asOuter(entry: string, inner: Finding[]): Finding[] {
  const groups = groupBy(
    inner,
    ({ code, title, fix, symptomOf }) => `${code} ${title} ${fix} ${symptomOf === undefined}`,
  );
  return [...groups.values()].map((findings) => merged(entry, findings));
}
