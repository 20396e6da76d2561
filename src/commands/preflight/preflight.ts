/** What one APK says of its build, and what in it would stop a rebuild. */
import { readApk } from '../../android/apk/apk.js';
import { describeApp } from '../../android/apk/app.js';
import { readSignatures, signatureEntries } from '../../android/signature/signatures.js';
import { summarizeSignature, verifySignatures } from '../../android/signature/verification.js';
import { ApkgraftError } from '../../base/errors.js';
import { bySeverity, fails } from '../../base/findings.js';
import { allSettled } from '../../base/io/concurrency.js';
import { refuseToOverwrite } from '../../base/io/output.js';
import { type Source, withFile } from '../../base/io/source.js';
import type { PreflightOptions } from '../../base/options.js';
import { type PreflightReport, type PreflightResult, reportHeader } from '../../base/results.js';
import { shorten } from '../../base/words.js';
import { surveyApk } from '../../compare/diagnose/survey.js';
import { paddingHazards } from '../../compare/fdroid/copier-padding.js';
import { copierHazards } from '../../compare/fdroid/copier-refusals.js';
import { Fetcher, type FetchOptions } from '../../inputs/fetcher.js';
import { failureOf, identify, type Input, type Remark } from '../../inputs/input.js';
import { takeInventoryAlone, unaccountedFor } from '../../inputs/inventory.js';
import { flawsOf, mixedSigners, type SplitSet, splitSetsIn } from '../../inputs/split-sets.js';
import { isPinned, type PairSettings, settingsFrom } from '../check/check-settings.js';
import { digestMismatch, settingsFor } from '../check/pinned-files.js';
import { withoutSecrets } from '../check/shown-findings.js';
import { pinFindings, unsignedFindings } from '../check/signer-findings.js';

interface PreflightRunOptions extends PreflightOptions, FetchOptions {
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

interface Examined {
  file: Input;
  result: PreflightResult;
  /** Set if the file could not be read. */
  cause?: ApkgraftError;
}

async function preflightOne(file: Input, given: Settings): Promise<Examined> {
  const settings = settingsFor(file, given);
  let facts: Awaited<ReturnType<typeof examine>>;
  let cause: ApkgraftError | undefined;
  try {
    const mismatch = await digestMismatch(file, settings);
    facts = mismatch
      ? { builtWith: {}, findings: [mismatch] }
      : await withFile(file, (source) => examine(source, settings));
  } catch (thrown) {
    const failure = failureOf('action-failed', thrown);
    facts = { builtWith: {}, findings: [failure.finding] };
    cause = failure.cause;
  }
  const findings = bySeverity([...withoutSecrets(facts.findings), ...(file.findings ?? [])]);
  const passed = !fails(findings, settings.strict);
  return { file, result: { path: file.name, passed, ...facts, findings }, cause };
}

function setRemarks(set: SplitSet, examined: Examined[]): Remark[] {
  const splits = examined
    .filter(({ file }) => set.members.some((member) => member === file))
    .map(({ result: { path, signature } }) => ({ path, signers: signature?.signers ?? [] }))
    // A preflight also takes APKs that are not signed yet.
    .filter(({ signers }) => signers.length > 0);
  return [...flawsOf(set), ...mixedSigners(splits)];
}

/** Rejects for a wrong option, and if there is no APK at all. `errors` are what could not be reached. */
export async function runPreflight(
  lines: readonly string[],
  options: PreflightRunOptions,
): Promise<{ report: PreflightReport; errors: ApkgraftError[] }> {
  const settings = { ...(await settingsFrom(options)), revision: wantedRevision(options.revision) };
  const fetcher = new Fetcher(lines, settings);
  try {
    const { items, paths } = await takeInventoryAlone(lines, fetcher);
    for (const path of options.reports ?? []) refuseToOverwrite(path, paths);
    await identify(items);
    const sets = splitSetsIn(items);

    const examined: Examined[] = [];
    for (const file of items) if (!file.failure) examined.push(await preflightOne(file, settings));

    const remarks = [
      ...items.flatMap((about) => (about.failure ? [{ ...about.failure, about }] : [])),
      ...sets.flatMap((set) => setRemarks(set, examined)),
    ];
    const findings = bySeverity([
      ...remarks.map(({ finding }) => finding),
      ...unaccountedFor(
        items,
        examined.map(({ file }) => file),
        remarks,
      ),
    ]);
    const results = examined.map(({ result }) => result);
    const passed =
      results.length > 0 &&
      results.every((result) => result.passed) &&
      !fails(findings, settings.strict);
    return {
      report: { ...reportHeader(), passed, results, findings },
      errors: [...examined, ...remarks].flatMap(({ cause }) => cause ?? []),
    };
  } finally {
    fetcher.close();
  }
}
