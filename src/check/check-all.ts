/** The main job, which every front calls: references and builds in, the whole report out. */
import { withApk } from '../apk/apk.js';
import { orFinding } from '../apk/unsound.js';
import { ApkgraftError } from '../base/errors.js';
import { bySeverity } from '../base/findings.js';
import type { CheckOptions } from '../base/options.js';
import type { ByteMap } from '../base/regions.js';
import type { CheckReport, CheckResult } from '../base/results.js';
import { Fetcher } from '../inputs/fetcher.js';
import { checkReferences, findPairs } from '../inputs/find-pairs.js';
import { type Failure, failureOf, identify } from '../inputs/input.js';
import type { Pairing } from '../inputs/pairing.js';
import { type Checked, checkPair } from './check-pair.js';
import { type CheckSettings, type RunOptions, settingsFrom } from './check-settings.js';
import { checkReport, invalidOutcome, judge } from './judge.js';
import { outputsFor } from './output-names.js';
import { digestMismatch } from './pinned-digests.js';

export interface Run {
  report: CheckReport;
  /** For the HTML page. They go with the results by index. */
  maps: ByteMap[][];
  /** The commits that the references name, likewise. */
  revisions: (string | undefined)[];
  /** What could not be reached, read or written. Each is a finding of the report too. */
  errors: ApkgraftError[];
}

/** One bad pair must not hide the others' results, so what goes wrong with it is its result. */
async function checkPairing(
  pairing: Pairing,
  output: string | undefined,
  settings: CheckSettings,
): Promise<Checked & { cause?: ApkgraftError }> {
  const { build, reference, problem } = pairing;
  let failure: Failure;
  try {
    if (problem) {
      failure = {
        finding: (await orFinding(() => withApk(build, () => undefined))).finding ?? problem,
      };
    } else if (reference.failure) {
      failure = reference.failure;
    } else {
      const mismatch = await digestMismatch(reference, settings);
      if (!mismatch) return await checkPair({ reference, build, output }, settings);
      failure = { finding: mismatch };
    }
    await identify([build]);
  } catch (thrown) {
    failure = failureOf('action-failed', thrown);
  }
  const paths = { reference: { path: reference?.name ?? '' }, build: { path: build.name } };
  const outcome = invalidOutcome({ ...paths, app: build.app, findings: [failure.finding] });
  return { result: judge(outcome, settings), maps: [], cause: failure.cause };
}

/** Rejects for a wrong option, and if there is no build at all. */
export async function runChecks(
  references: readonly string[],
  builds: readonly string[],
  options: RunOptions,
): Promise<Run> {
  const settings = await settingsFrom(options);
  checkReferences(references);
  const fetcher = new Fetcher(references, settings);
  try {
    const found = await findPairs(references, builds, fetcher);
    const outputs = outputsFor(found, settings);
    const checked = [];
    for (const [index, pairing] of found.pairings.entries())
      checked.push(await checkPairing(pairing, outputs[index], settings));

    const leftovers = found.leftovers.map(({ finding }) => finding);
    return {
      report: checkReport(
        checked.map(({ result }) => result),
        leftovers,
        settings.strict,
      ),
      maps: checked.map(({ maps }) => maps),
      revisions: checked.map(({ revision }) => revision),
      errors: [...checked, ...found.leftovers].flatMap(({ cause }) => cause ?? []),
    };
  } finally {
    fetcher.close();
  }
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
