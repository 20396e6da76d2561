import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import { error } from '../base/findings.js';
import type { CheckReport } from '../base/results.js';
import { type Run, runChecks } from '../check/check-all.js';
import { checkReport } from '../check/judge.js';
import { proxyRules } from '../net/proxy.js';
import { annotateReport } from './annotations.js';
import { log, progressLog } from './log.js';
import { publish, setOutputs } from './publish.js';
import { outputFolder, runnerTemp } from './runner-folders.js';
import { readSettings, type Settings } from './settings.js';

async function checkAsAsked(
  { references, builds, options, apksigner }: Settings,
  outputDirectory: string,
): Promise<Omit<Run, 'errors'>> {
  const { report, maps } = await runChecks(references, builds, {
    ...options,
    outputDirectory,
    withMaps: true,
    temporaryFolder: runnerTemp(),
    proxyFor: proxyRules(process.env),
    onProgress: progressLog(),
    log,
  });
  if (!apksigner) return { report, maps };
  const { withSecondOpinion } = await import('./second-opinion.js');
  const results = await withSecondOpinion(report.results, apksigner, options);
  return { report: checkReport(results, report.findings, options.strict), maps };
}

function failureReport(failure: unknown): CheckReport {
  const message =
    failure instanceof ApkgraftError
      ? failure.message
      : `Unexpected failure, which is a bug in apkgraft: ${messageOf(failure)}`;
  return checkReport([], [error('action-failed', message)]);
}

/** Runs the step, and gives whether it passes. Whatever goes wrong is reported like any other result. */
export async function runStep(): Promise<boolean> {
  let settings: Settings | undefined;
  let folder: string | undefined;
  let checked: Omit<Run, 'errors'>;
  try {
    settings = readSettings();
    folder = outputFolder(settings.options.outputDirectory);
    checked = await checkAsAsked(settings, folder);
  } catch (failure) {
    checked = { report: failureReport(failure), maps: [] };
  }

  try {
    await publish(checked.report, checked.maps, folder ?? outputFolder(), settings?.artifact);
    return checked.report.passed;
  } catch (failure) {
    annotateReport(failureReport(failure));
    setOutputs(failureReport(failure), '');
    return false;
  }
}
