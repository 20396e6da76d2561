/** What one APK says of its build, and what in it would stop a rebuild. */
import { readApk } from '../../android/apk/apk.js';
import { describeApp } from '../../android/apk/app.js';
import { readSignatures, signatureEntries } from '../../android/signature/signatures.js';
import { summarizeSignature, verifySignatures } from '../../android/signature/verification.js';
import { ApkgraftError } from '../../base/errors.js';
import { bySeverity, fails, type Finding } from '../../base/findings.js';
import { allSettled } from '../../base/io/concurrency.js';
import { refuseToOverwrite } from '../../base/io/output.js';
import { type Source, withFile } from '../../base/io/source.js';
import type { PreflightOptions } from '../../base/options.js';
import { type PreflightReport, type PreflightResult, SCHEMA_VERSION } from '../../base/results.js';
import { shorten } from '../../base/words.js';
import { surveyApk } from '../../compare/diagnose/survey.js';
import { paddingHazards } from '../../compare/fdroid/copier-padding.js';
import { copierHazards } from '../../compare/fdroid/copier-refusals.js';
import { Fetcher, type FetchOptions } from '../../inputs/fetcher.js';
import { findApks } from '../../inputs/find-pairs.js';
import { type Failure, failureOf, type Input, pathsOf } from '../../inputs/input.js';
import { isPinned, type PairSettings, settingsFrom } from '../check/check-settings.js';
import { digestMismatch } from '../check/pinned-digests.js';
import { pinFindings, unsignedFindings } from '../check/signer-findings.js';

export interface PreflightRunOptions extends PreflightOptions, FetchOptions {
  /** Files that the caller will write, which must be none of the inputs. */
  reports?: string[];
}

interface Settings extends PairSettings {
  revision?: string;
}

function wantedRevision(given: string | undefined): string | undefined {
  const revision = given?.trim().toLowerCase();
  if (revision === undefined || /^[0-9a-f]{4,64}$/.test(revision)) return revision;
  throw new ApkgraftError(
    'invalid-option',
    `revision takes a commit's hash, or at least its first 4 digits; got "${shorten(given ?? '', 80)}". For a tag, \`git rev-parse TAG^{commit}\` gives it.`,
  );
}

async function examine(
  source: Source,
  settings: Settings,
): Promise<Omit<PreflightResult, 'path' | 'passed'>> {
  const apk = readApk(source);
  const signatures = await readSignatures(apk, settings);
  const [app, signature] = [await describeApp(apk), signatureEntries(signatures)];
  // Entries inflate on other threads while this one hashes.
  const [verification, { builtWith, hazards }] = await allSettled([
    verifySignatures(apk, signatures, settings),
    surveyApk({ apk, app, signature, revision: settings.revision }, settings),
  ]);
  const isUnsigned = verification.findings.some(({ code }) => code === 'unsigned');
  const findings = [
    ...(isUnsigned
      ? unsignedFindings(apk, signatures, verification, settings)
      : [
          ...(verification.verified ? pinFindings(verification, settings) : []),
          ...verification.findings,
        ]),
    ...hazards,
    ...paddingHazards(apk, builtWith),
    ...(await copierHazards(apk, signature)),
  ];
  return {
    ...(app && { app }),
    ...(!isUnsigned && {
      signature: { ...summarizeSignature(verification), pinned: isPinned(settings) },
    }),
    builtWith,
    findings,
  };
}

async function preflightOne(
  file: Input,
  given: Settings,
): Promise<{ result: PreflightResult; cause?: ApkgraftError }> {
  const settings = { ...given, recipePins: file.pins };
  let found: Awaited<ReturnType<typeof examine>>;
  let failure: Failure | undefined;
  try {
    const mismatch = await digestMismatch(file, settings);
    found = mismatch
      ? { builtWith: {}, findings: [mismatch] }
      : await withFile(file, (source) => examine(source, settings));
  } catch (thrown) {
    failure = failureOf('action-failed', thrown);
    found = { builtWith: {}, findings: [failure.finding] };
  }
  const findings = bySeverity([...found.findings, ...(file.findings ?? [])]);
  return {
    result: { path: file.name, passed: !fails(findings, settings.strict), ...found, findings },
    cause: failure?.cause,
  };
}

function preflightReport(results: PreflightResult[], findings: Finding[]): PreflightReport {
  const passed = results.length > 0 && results.every((result) => result.passed) && !fails(findings);
  return { schemaVersion: SCHEMA_VERSION, passed, results, findings };
}

/** Rejects for a wrong option, and if there is no APK at all. `errors` are what could not be reached. */
export async function runPreflight(
  lines: readonly string[],
  options: PreflightRunOptions,
): Promise<{ report: PreflightReport; errors: ApkgraftError[] }> {
  const settings = { ...(await settingsFrom(options)), revision: wantedRevision(options.revision) };
  const fetcher = new Fetcher(lines, settings);
  try {
    const { files, misses } = await findApks(lines, fetcher);
    for (const path of options.reports ?? []) refuseToOverwrite(path, pathsOf(files));
    const examined = [];
    for (const file of files) examined.push(await preflightOne(file, settings));
    return {
      report: preflightReport(
        examined.map(({ result }) => result),
        misses.map(({ finding }) => finding),
      ),
      errors: [...examined, ...misses].flatMap(({ cause }) => cause ?? []),
    };
  } finally {
    fetcher.close();
  }
}
