/** The main job, which every front calls: references and builds in, the whole report out. */
import { withApk } from '../../android/apk/apk.js';
import { orFinding } from '../../android/apk/unsound.js';
import { ApkgraftError } from '../../base/errors.js';
import { bySeverity, type Finding } from '../../base/findings.js';
import { sizeOfFile } from '../../base/io/paths.js';
import { withHashThread } from '../../base/io/with-thread.js';
import type { CheckOptions } from '../../base/options.js';
import type { ByteMap } from '../../base/regions.js';
import type { CheckReport, CheckResult } from '../../base/results.js';
import { listOf } from '../../base/words.js';
import { Fetcher } from '../../inputs/fetcher.js';
import { checkReferences, findPairs } from '../../inputs/find-pairs.js';
import { type Failure, failureOf, identify, type Input } from '../../inputs/input.js';
import type { Pairing } from '../../inputs/pairing.js';
import { splitSetError } from '../../inputs/split-sets.js';
import { type Checked, checkPair } from './check-pair.js';
import { type CheckSettings, type RunOptions, settingsFrom } from './check-settings.js';
import { checkReport, invalidOutcome, judge } from './judge.js';
import { outputsFor } from './output-names.js';
import type { LocalPair } from './pair-files.js';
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

/** The first variant that passes, or else the closest. */
async function checkVariants(
  pair: LocalPair,
  variants: Input[],
  settings: CheckSettings,
): Promise<Checked> {
  const closest = await checkPair(pair, settings);
  for (const build of closest.result.passed || closest.result.verdict === 'invalid'
    ? []
    : variants) {
    const checked = await checkPair({ ...pair, build }, settings);
    if (checked.result.passed) return checked;
  }
  return closest;
}

/** Android installs a set only if one signer signed all of it. */
function mixedSigners(results: CheckResult[]): Finding[] {
  const signers = new Map(
    results
      .filter(({ verdict }) => verdict !== 'invalid')
      .reverse()
      .map(({ signature, reference }) => [
        signature.signers
          .map(({ sha256 }) => sha256)
          .sort()
          .join(' and ') || 'nobody',
        reference.path,
      ]),
  );
  const each = Array.from(signers, ([signer, path]) => `${path} by ${signer}`).reverse();
  return signers.size > 1
    ? [splitSetError(`The splits have more than one signer: ${listOf(each)}.`)]
    : [];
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
      const unsound =
        build.path === '' ? undefined : await orFinding(() => withApk(build, () => undefined));
      failure = { finding: unsound?.finding ?? problem };
    } else if (reference.failure) {
      failure = reference.failure;
    } else {
      const mismatch = await digestMismatch(reference, settings);
      if (!mismatch)
        return await checkVariants({ reference, build, output }, pairing.variants ?? [], settings);
      failure = { finding: mismatch };
    }
    if (build.path !== '') await identify([build]);
  } catch (thrown) {
    failure = failureOf('action-failed', thrown);
  }
  const paths = { reference: { path: reference?.name ?? '' }, build: { path: build.name } };
  const outcome = invalidOutcome({
    ...paths,
    app: build.app ?? reference?.app,
    findings: [failure.finding],
  });
  return { result: judge(outcome, settings), maps: [], cause: failure.cause };
}

function bytesIn(pairings: Pairing[]): number {
  return pairings.reduce(
    (sum, { reference }) => sum + (reference ? sizeOfFile(reference.path) : 0),
    0,
  );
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
    const checked: Awaited<ReturnType<typeof checkPairing>>[] = [];
    await withHashThread(bytesIn(found.pairings), async (thread) => {
      for (const [index, pairing] of found.pairings.entries())
        checked.push(await checkPairing(pairing, outputs[index], { ...settings, thread }));
    });

    const resultsOf = (set: Pairing[]): CheckResult[] =>
      set.flatMap((pairing) => checked[found.pairings.indexOf(pairing)]?.result ?? []);
    const leftovers = [
      ...found.leftovers.map(({ finding }) => finding),
      ...found.sets.map(resultsOf).flatMap(mixedSigners),
    ];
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
