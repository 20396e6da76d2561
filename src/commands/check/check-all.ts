/** The main job, which every front calls: references and builds in, the whole report out. */
import { ApkgraftError } from '../../base/errors.js';
import { bySeverity, fails } from '../../base/findings.js';
import { withGrowingFile } from '../../base/io/growing-file.js';
import { sizeOfFile } from '../../base/io/paths.js';
import { withHashThread } from '../../base/io/with-thread.js';
import type { CheckOptions } from '../../base/options.js';
import type { ByteMap } from '../../base/regions.js';
import type { CheckReport, CheckResult } from '../../base/results.js';
import { Fetcher } from '../../inputs/fetcher.js';
import { type Batch, findPairs } from '../../inputs/find-pairs.js';
import type { Remark } from '../../inputs/input.js';
import { type Inventory, takeInventory, unaccountedFor } from '../../inputs/inventory.js';
import { checkBatch, type CheckedBatch } from './check-batch.js';
import { type CheckSettings, type RunOptions, settingsFrom } from './check-settings.js';
import { checkReport, invalidOutcome, judge } from './judge.js';
import { pinRemarks } from './pinned-files.js';
import { outputsFor } from './signed-output.js';

export interface Run {
  report: CheckReport;
  /** For the HTML page. They go with the results by index. */
  maps: ByteMap[][];
  /** The commits that the published APKs name, likewise. */
  revisions: (string | undefined)[];
  /** What could not be reached, read or written. Each is a finding of the report too. */
  errors: ApkgraftError[];
}

/** Rejects for a wrong option, and if there is no build at all. */
export async function runChecks(
  references: readonly string[],
  builds: readonly string[],
  options: RunOptions,
): Promise<Run> {
  const settings = await settingsFrom(options);
  const fetcher = new Fetcher(references, settings);
  try {
    const inventory = await takeInventory(references, builds, fetcher);
    const { batches, unpaired } = await findPairs(inventory);
    const remarks = [
      ...inventory.missingBuilds,
      ...unpaired,
      ...(await pinRemarks(unpaired, settings)),
    ];
    const checkedBatches = await checkBatches(batches, remarks, inventory, settings);
    return accountFor(inventory, checkedBatches, remarks, settings);
  } finally {
    fetcher.close();
  }
}

function checkBatches(
  batches: Batch[],
  remarks: Remark[],
  { paths }: Inventory,
  settings: CheckSettings,
): Promise<CheckedBatch[]> {
  const pairings = batches.flatMap((batch) => batch.pairings);
  const outputs = outputsFor(pairings, [...paths, settings.mapping ?? []].flat(), settings);
  // These findings belong to no one pair, so they fail them all.
  const findings = remarks.map(({ finding }) => finding);
  if (fails(findings, settings.strict)) outputs.clear();
  const bytes = pairings.reduce((sum, { reference }) => sum + sizeOfFile(reference?.path ?? ''), 0);
  return withGrowingFile(settings.diffFile, (diff) =>
    withHashThread(bytes, async (thread) => {
      const checked: CheckedBatch[] = [];
      for (const batch of batches)
        checked.push(await checkBatch(batch, outputs, { ...settings, diff, thread }));
      return checked;
    }),
  );
}

/** Makes the report, which fails if any published file has neither a result nor a finding. */
function accountFor(
  { items }: Inventory,
  batches: CheckedBatch[],
  runRemarks: Remark[],
  { strict }: CheckSettings,
): Run {
  const checked = batches.flatMap((batch) => batch.checked);
  const remarks = [...batches.flatMap(({ flaws }) => flaws), ...runRemarks];
  const references = checked.flatMap(({ reference }) => reference ?? []);
  const results = checked.map(({ result }) => result);
  const findings = [
    ...remarks.map(({ finding }) => finding),
    ...unaccountedFor(items, references, remarks),
  ];
  return {
    report: checkReport(results, findings, strict),
    maps: checked.map(({ maps }) => maps),
    revisions: checked.map(({ revision }) => revision),
    errors: [...checked, ...remarks].flatMap(({ cause }) => cause ?? []),
  };
}

/** A run that has one build, as one result. */
export async function checkOne(
  reference: string,
  build: string,
  options: CheckOptions,
): Promise<CheckResult> {
  const {
    report,
    errors: [unreached],
  } = await runChecks([reference], [build], options);
  if (unreached) throw unreached;
  const [result, ...others] = report.results;
  if (others.length > 0)
    throw new ApkgraftError(
      'invalid-option',
      `check takes one pair, and there are ${others.length + 1}. Use checkAll.`,
    );
  const { passed, verdict, findings } = report;
  const paths = { reference: { path: reference }, build: { path: build } };
  const one = result ?? judge(invalidOutcome({ ...paths, findings: [] }), options);
  return { ...one, verdict, passed, findings: bySeverity([...one.findings, ...findings]) };
}
