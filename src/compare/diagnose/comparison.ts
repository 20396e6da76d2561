import type { Apk } from '../../android/apk/apk.js';
import type { ZipArchive } from '../../android/zip/archive.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { readContent } from '../../android/zip/entry-data.js';
import type { Budget } from '../../base/budget.js';
import type { Control } from '../../base/control.js';
import type { Finding, FindingCode } from '../../base/findings.js';
import { LIMITS } from '../../base/limits.js';
import { both, type Side, type Sides } from '../../base/sides.js';
import type { BuildSource } from '../source/build-source.js';
import type { Attribution, Difference } from './attribution.js';
import type { EntryPairs } from './entry-pairs.js';
import { NOTHING_LEFT, type Rest, type Subtraction } from './subtraction.js';
import { type Stretches, subtractStretches, type TextCause } from './text/lockstep.js';

const MOST_FINDINGS_WITH_DIFFS = 200;
const MOST_STEPS_IN_ALL = 10_000;

/** What all levels of one explanation share. */
export interface Shared {
  textCauses: TextCause[];
  control: Control;
  /** How many more findings may carry a diff. */
  diffsLeft: number;
  /** How many more differences may be stepped over in search of a date or the like behind them. */
  stepsLeft: number;
  /** How much more may be unpacked from archives inside the APKs. */
  nestedBytesLeft: number;
  costlyWork?: Budget;
}

/** @param causes those that show inside text are kept for `subtractText` */
export function sharedBy(
  causes: readonly { code: FindingCode; inText?: TextCause }[],
  control: Control,
): Shared {
  return {
    textCauses: causes.flatMap(({ inText }) => inText ?? []),
    control,
    diffsLeft: MOST_FINDINGS_WITH_DIFFS,
    stepsLeft: MOST_STEPS_IN_ALL,
    nestedBytesLeft: LIMITS.explainedEntry.max,
  };
}

/** Two archives that differ: the APKs, or a ZIP file inside each. */
export class Comparison {
  /** What has been found so far. Only `add` adds to it. */
  readonly findings: Finding[] = [];
  /** The build's mapping and source files. Unset for archives inside the APKs. */
  source?: BuildSource;
  /** The entries to explain. A cause may pair them anew, which never changes `entries`. */
  pending: Pick<EntryPairs, 'changed' | 'only'>;
  // An APK can give tens of thousands of findings, so they are never searched.
  private readonly reported = new Set<Finding>();
  private readonly firstCauses = new Map<FindingCode, Finding>();
  private readonly namedEntries = new Set<string | undefined>();
  private readonly takenOut = new Map<string, { by: Finding; rest: Rest }[]>();
  private readonly attributions: Attribution[] = [];
  private readonly known = new Map<unknown, unknown>();
  private readonly contents = new Map<ZipEntry, Buffer>();

  /** @param apks missing for archives inside the APKs */
  constructor(
    readonly archives: Sides<ZipArchive>,
    readonly entries: EntryPairs,
    readonly shared: Shared,
    readonly apks?: Sides<Apk>,
  ) {
    this.pending = entries;
  }

  /** Whether any entry's content differs, or is on one side only. */
  get entriesDiffer(): boolean {
    const { changed, only } = this.entries;
    return changed.length + only.reference.length + only.build.length > 0;
  }

  /** For a file inside a tar or gzip file: it may have an entry's name, and is not that entry. */
  forInnerFile(): Comparison {
    const none = (): Sides<never[]> => ({ reference: [], build: [] });
    const entries = { only: none(), strays: none(), same: [], recompressed: [], changed: [] };
    const archives = both(this.archives, (archive) => ({
      ...archive,
      entries: [],
      inFileOrder: [],
      byKey: new Map(),
    }));
    return new Comparison(archives, entries, this.shared);
  }

  /** For work on an entry that takes long enough for someone to wait. */
  showProgress(entry: string, done: number, total: number): void {
    if (this.apks) this.shared.control.onProgress?.({ phase: 'compare', path: entry, done, total });
  }

  /** Calls each function only once for this comparison, so that causes can share its result. */
  once<T>(compute: (comparison: Comparison) => T): T {
    if (!this.known.has(compute)) this.known.set(compute, compute(this));
    return this.known.get(compute) as T;
  }

  /** For the few entries that several causes read. It stays in memory. */
  contentOf(side: Side, entry: ZipEntry): Buffer {
    let content = this.contents.get(entry);
    if (!content)
      this.contents.set(
        entry,
        (content = readContent(this.archives[side].source, entry, 'explainedEntry').content),
      );
    return content;
  }

  contentsOf(pair: Sides<ZipEntry>): Sides<Buffer> {
    return both(pair, (entry, side) => this.contentOf(side, entry));
  }

  /**
   * Says that a finding accounts for an entry's difference, but for `rest`, which goes on to the
   * other causes. It counts only once that very object is among the findings, so a cause that
   * throws or stays silent loses no entry. For one entry, the last call counts.
   */
  takeOut(name: string, by: Finding, rest: Rest = NOTHING_LEFT): void {
    this.takenOut.set(name, [...(this.takenOut.get(name) ?? []), { by, rest }]);
  }

  /** What `takeOut` left of an entry, or `undefined` if nothing was taken out of it. */
  restOf({ name }: { name: string }): Rest | undefined {
    return this.takenOut.get(name)?.findLast(({ by }) => this.reported.has(by))?.rest;
  }

  /** For `inPair`: the differences that it covers are still reported, but as its symptoms. */
  attribute(attribution: Attribution): void {
    this.attributions.push(attribution);
  }

  attributionOf(difference: Difference): Attribution | undefined {
    return this.attributions.find(
      (item) => this.reported.has(item.cause) && item.covers(difference),
    );
  }

  /**
   * Takes every date, random ID, path and line ending that differs out of two texts, also beside
   * other differences. Give it only what can hold text: a string, and not machine code.
   *
   * @param derived stretches that only follow from the others, such as a checksum
   */
  subtractText(
    entry: string,
    texts: Sides<Buffer> | Sides<string>,
    ...derived: Stretches[]
  ): Subtraction {
    const bytes = both<Buffer | string, Buffer>(texts, (text) =>
      typeof text === 'string' ? Buffer.from(text) : text,
    );
    const causes = this.shared.textCauses;
    const { rest, samples } = subtractStretches(bytes, [...derived, ...causes], this.shared);
    const findings = causes.flatMap((cause) => {
      const found = samples.get(cause);
      return found ? cause.finding(entry, found, bytes) : [];
    });
    return { findings, rest: findings.length > 0 ? rest : bytes };
  }

  /** The first finding that is no symptom, of one of these causes. */
  found(...codes: FindingCode[]): Finding | undefined {
    return [...this.firstCauses.values()].find(({ code }) => codes.includes(code));
  }

  isReported(finding: Finding): boolean {
    return this.reported.has(finding);
  }

  hasFindingAbout(entry: string): boolean {
    return this.namedEntries.has(entry);
  }

  add(findings: Finding[]): void {
    for (const finding of findings) {
      this.findings.push(finding);
      this.reported.add(finding);
      this.namedEntries.add(finding.entry);
      const isCause = finding.symptomOf === undefined && finding.severity !== 'notice';
      if (isCause && !this.firstCauses.has(finding.code))
        this.firstCauses.set(finding.code, finding);
    }
  }

  /** A finding's diff, while a report still has room for one. */
  diff(compute: () => string[]): Pick<Finding, 'diff'> {
    const diff = this.shared.diffsLeft-- > 0 ? compute() : [];
    return diff.length > 0 ? { diff } : {};
  }
}
