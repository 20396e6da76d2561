import { join } from 'node:path';
import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import { error } from '../base/findings.js';
import type { CheckReport } from '../base/results.js';
import { runChecks } from '../commands/check/check-all.js';
import { checkReport } from '../commands/check/judge.js';
import type { FetchOptions } from '../inputs/fetcher.js';
import { proxyRules } from '../inputs/net/proxy.js';
import { annotateReport } from './annotations.js';
import { log, progressLog } from './log.js';
import { type Finished, publish, setOutputs } from './publish.js';
import { outputFolder, runnerTemp } from './runner-folders.js';
import { readSettings, type Settings } from './settings.js';

function runnerOptions(): FetchOptions {
  return {
    temporaryFolder: runnerTemp(),
    proxyFor: proxyRules(process.env),
    onProgress: progressLog(),
    log,
  };
}

async function checkAsAsked(
  { references, builds, options, apksigner }: Settings,
  outputDirectory: string,
): Promise<Finished> {
  const diffFile = join(outputDirectory, 'apkgraft-report.diff');
  const checks = await runChecks(references, builds, {
    ...options,
    ...runnerOptions(),
    outputDirectory,
    withMaps: true,
    diffFile,
  });
  const run = { ...checks, diffFile };
  if (!apksigner) return run;
  const { withSecondOpinion } = await import('./second-opinion.js');
  const results = await withSecondOpinion(run.report.results, apksigner, options);
  return { ...run, report: checkReport(results, run.report.findings, options.strict) };
}

async function preflightAsAsked({
  references,
  builds,
  options,
  revision,
}: Settings): Promise<Finished> {
  const { runPreflight } = await import('../commands/preflight/preflight.js');
  const { report } = await runPreflight([...references, ...builds], {
    ...options,
    ...runnerOptions(),
    revision,
  });
  return { report, revisions: report.results.map(({ builtWith }) => builtWith.revision) };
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
  let finished: Finished;
  try {
    settings = readSettings();
    folder = outputFolder(settings.options.outputDirectory);
    finished = await (settings.mode === 'preflight' ? preflightAsAsked : checkAsAsked)(
      settings,
      folder,
    );
  } catch (failure) {
    finished = { report: failureReport(failure) };
  }

  try {
    await publish(finished, folder ?? outputFolder(), settings?.artifact);
    return finished.report.passed;
  } catch (failure) {
    annotateReport(failureReport(failure));
    setOutputs({ report: failureReport(failure) }, '');
    return false;
  }
}
