/** The main job, which every front calls: references and builds in, the whole report out. */
import { withApk } from '../apk/apk.js';
import { orFinding } from '../apk/unsound.js';
import { ApkgraftError } from '../base/errors.js';
import { bySeverity, error, type Finding } from '../base/findings.js';
import type { CheckOptions } from '../base/options.js';
import type { ByteMap } from '../base/regions.js';
import type { CheckReport, CheckResult } from '../base/results.js';
import { listOf } from '../base/words.js';
import { Fetcher } from '../inputs/fetcher.js';
import { checkReferences, findPairs } from '../inputs/find-pairs.js';
import { type Failure, failureOf, identify, type Input } from '../inputs/input.js';
import type { Pairing } from '../inputs/pairing.js';
import { isFolder } from '../io/paths.js';
import { sha256Of } from '../io/scan.js';
import { withFile } from '../io/source.js';
import { type Checked, checkPair } from './check-pair.js';
import { type CheckSettings, type RunOptions, settingsFrom } from './check-settings.js';
import { checkReport, invalidOutcome, judge } from './judge.js';
import { outputsFor } from './output-names.js';

export interface Run {
  report: CheckReport;
  /** For the HTML page. They go with the results by index. */
  maps: ByteMap[][];
  /** What could not be reached, read or written. Each is a finding of the report too. */
  errors: ApkgraftError[];
}

/** A pinned digest may be the APK's own, or that of the archive that it came in. */
async function digestMismatch(
  reference: Input,
  settings: CheckSettings,
): Promise<Finding | undefined> {
  const { referenceDigests: pinned, signal } = settings;
  const digests: string[] = [];
  for (const file of pinned.length > 0 ? [reference, reference.container ?? []].flat() : []) {
    if (isFolder(file.path)) continue;
    digests.push(await withFile(file, (source) => sha256Of(source, { signal })));
    if (digests.some((digest) => pinned.includes(digest))) return undefined;
  }
  if (pinned.length === 0) return undefined;
  const actual = digests[0] ? `has the SHA-256 ${digests[0]}` : 'is a folder, and has no SHA-256';
  return error(
    'reference-digest-mismatch',
    `${reference.name} ${actual}, and \`reference-sha256\` allows only ${listOf(pinned)}.`,
    { fix: 'Find out why the published file changed before you update the digest.' },
  );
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
