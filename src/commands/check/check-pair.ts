/** One check, from two files to its result. */
import { revisionOf } from '../../android/apk/revision.js';
import type { ApkgraftError } from '../../base/errors.js';
import { isFolder } from '../../base/io/paths.js';
import type { ByteMap } from '../../base/regions.js';
import type { CheckResult } from '../../base/results.js';
import { type Failure, failureOf, faultOf, identify, type Input } from '../../inputs/input.js';
import type { Pairing } from '../../inputs/pairing.js';
import { byteMaps } from './byte-map.js';
import type { CheckSettings, PairSettings } from './check-settings.js';
import { compareApks } from './compare-apks.js';
import { invalidOutcome, judge, type Outcome } from './judge.js';
import { type LocalPair, type OpenFiles, sameFileFindings, v4FileOf } from './pair-files.js';
import { digestMismatch, settingsFor } from './pinned-files.js';
import type { SignedApk } from './signed-output.js';

export interface Checked {
  /** The item of the inventory that the result is about. */
  reference?: Input;
  result: CheckResult;
  maps: ByteMap[];
  /** The commit that the published APK names. */
  revision?: string;
  /** It reads from the pair's files, and so can be written only while they are open. */
  signed?: SignedApk;
  /** Set if something could not be reached, read or written. */
  cause?: ApkgraftError;
}

async function compare(
  pair: LocalPair,
  files: OpenFiles,
  settings: PairSettings,
): Promise<Outcome & Pick<SignedApk, 'v4File'>> {
  const build = files.open(pair.build);
  if (isFolder(pair.reference.path)) {
    const { checkAgainstFolder } = await import('./against-folder.js');
    return checkAgainstFolder(pair.reference.path, build, settings);
  }
  const sources = {
    reference: files.open(pair.reference),
    build,
    v4File: v4FileOf(pair.reference),
  };
  return { ...(await compareApks(sources, settings)), v4File: sources.v4File };
}

async function checkPair(
  pair: LocalPair,
  files: OpenFiles,
  given: CheckSettings,
): Promise<Checked> {
  // What came out of an archive lies in a temporary folder, with no mapping or source beside it.
  const isUnpacked = pair.build.container !== undefined && !isFolder(pair.build.container.path);
  const buildPath = isUnpacked ? undefined : pair.build.path;
  const settings = { ...settingsFor(pair.reference, given), buildPath };
  const outcome = await compare(pair, files, settings);
  const findings = [
    ...outcome.findings,
    ...(pair.reference.findings ?? []),
    ...sameFileFindings(pair, outcome),
  ];
  const result = judge({ ...outcome, findings }, settings);
  return {
    reference: pair.reference,
    result,
    maps: settings.withMaps ? byteMaps(result, outcome) : [],
    revision: outcome.apks?.reference && revisionOf(outcome.apks.reference),
    signed: outcome.signed && { plan: outcome.signed, v4File: outcome.v4File },
  };
}

/** The first variant that passes, or else the closest. */
async function checkVariants(
  { reference, build, variants = [] }: LocalPair & { variants?: Input[] },
  files: OpenFiles,
  settings: CheckSettings,
): Promise<Checked> {
  const diffSize = settings.diff?.size ?? 0;
  const closest = await checkPair({ reference, build }, files, settings);
  if (closest.result.passed || closest.result.verdict === 'invalid') return closest;
  for (const variant of variants) {
    const checked = await checkPair({ reference, build: variant }, files, {
      ...settings,
      diff: undefined,
    });
    if (!checked.result.passed) continue;
    settings.diff?.cutTo(diffSize);
    return checked;
  }
  return closest;
}

/** The result of a pair that could not be compared, or whose signed APK could not be written. */
export function notChecked(
  { reference, build }: Partial<LocalPair>,
  { finding, cause }: Failure,
  settings: CheckSettings,
): Checked {
  const outcome = invalidOutcome({
    reference: { path: reference?.name ?? '' },
    build: { path: build?.name ?? '' },
    app: build?.app ?? reference?.app,
    findings: [finding],
  });
  return { reference, result: judge(outcome, settings), maps: [], cause };
}

/** One bad pair must not hide the others' results, so what goes wrong with it is its result. */
export async function checkPairing(
  pairing: Pairing,
  files: OpenFiles,
  settings: CheckSettings,
): Promise<Checked> {
  const { build, reference, problem } = pairing;
  let failure: Failure;
  try {
    if (problem) failure = (build && (await faultOf(build))) ?? { finding: problem };
    else if (reference.failure) failure = reference.failure;
    else {
      const mismatch = await digestMismatch(reference, settings);
      if (!mismatch) return await checkVariants(pairing, files, settings);
      failure = { finding: mismatch };
    }
  } catch (thrown) {
    failure = failureOf('action-failed', thrown);
  }
  if (build) await identify([build]);
  return notChecked(pairing, failure, settings);
}
