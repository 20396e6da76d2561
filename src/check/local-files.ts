import { existsSync } from 'node:fs';
import { ApkgraftError } from '../base/errors.js';
import { bySeverity, type Finding, warning } from '../base/findings.js';
import type { CheckResult } from '../base/results.js';
import { writeBytes, writeSource } from '../io/output.js';
import { isFolder, isSameFile } from '../io/paths.js';
import { Sha256Sink } from '../io/scan.js';
import { readSmallFile } from '../io/small-file.js';
import { type NamedFile, type Source, withFile } from '../io/source.js';
import { checkAgainstApk } from './against-apk.js';
import type { Outcome } from './outcome.js';
import { type CheckSettings, meetsRequirement } from './settings.js';

/** A reference that is on this machine, perhaps after a download. */
export interface LocalReference extends NamedFile {
  /** What getting it gave cause to say. */
  findings?: Finding[];
}

/** Applies `require` and `strict`, and puts the fields in the order that the report shows. */
export function toResult(
  outcome: Outcome,
  settings: Pick<CheckSettings, 'require' | 'strict'>,
): CheckResult {
  const { verdict, basis, reference, build, app, signature, signingBlock, graft } = outcome;
  const isMet = meetsRequirement(verdict, settings.require);
  // A difference that the caller accepts is still told, but it is no error.
  const findings = bySeverity(outcome.findings).map((finding): Finding =>
    isMet && finding.severity === 'error' ? { ...finding, severity: 'notice' } : finding,
  );
  const passed =
    isMet && !(settings.strict && findings.some(({ severity }) => severity === 'warning'));
  return {
    verdict,
    passed,
    basis,
    reference,
    build,
    ...(app && { app }),
    signature,
    signingBlock,
    ...(graft && { graft }),
    findings,
  };
}

/** The bytes are read a second time to be written, so they are hashed a second time too. */
async function writeGraft(
  source: Source,
  sha256: string,
  output: string,
  settings: CheckSettings,
): Promise<void> {
  const hash = new Sha256Sink();
  const approve = (): void => {
    if (hash.hex() !== sha256)
      throw new ApkgraftError(
        'unreadable-input',
        `An input changed while ${output} was being written.`,
      );
  };
  await writeSource(output, source, settings, { sinks: [hash], approve });
}

async function conclude(
  outcome: Outcome,
  extra: Finding[],
  settings: CheckSettings,
  idsig?: Buffer,
): Promise<CheckResult> {
  const result = toResult({ ...outcome, findings: [...outcome.findings, ...extra] }, settings);
  const { output } = settings;
  if (output === undefined || !result.passed || !result.graft || !outcome.signed) return result;
  await writeGraft(outcome.signed.asSource(output), result.graft.sha256, output, settings);
  if (idsig) await writeBytes(`${output}.idsig`, idsig);
  return { ...result, graft: { ...result.graft, path: output } };
}

export function checkLocalFiles(
  reference: LocalReference,
  buildPath: string,
  settings: CheckSettings,
): Promise<CheckResult> {
  const extra = [...(reference.findings ?? [])];
  if (isSameFile(reference.path, buildPath)) {
    const fix = 'Give the published APK as the reference, and your own build as the build.';
    extra.push(
      warning(
        'same-file',
        'The reference and the build are one file, so their being equal proves nothing.',
        { fix },
      ),
    );
  }
  if (isFolder(reference.path)) {
    return withFile(buildPath, async (build) => {
      const { checkAgainstFolder } = await import('./against-folder.js');
      return conclude(await checkAgainstFolder(reference.path, build, settings), extra, settings);
    });
  }
  const name = `${reference.path}.idsig`;
  const v4File = existsSync(name) ? { name, bytes: readSmallFile(name, 'v4File') } : undefined;
  return withFile(reference, (source) =>
    withFile(buildPath, async (build) => {
      const outcome = await checkAgainstApk(source, build, { ...settings, v4File });
      return conclude(
        outcome,
        extra,
        settings,
        outcome.verdict === 'reproducible' ? v4File?.bytes : undefined,
      );
    }),
  );
}
