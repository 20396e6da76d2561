/** The step's work, in either mode: settings in, a report out. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { error } from '../base/findings.js';
import { sizeOfFile } from '../base/io/paths.js';
import type { ByteMap } from '../base/regions.js';
import { runChecks } from '../commands/check/check-all.js';
import { checkReport } from '../commands/check/judge.js';
import type { FetchOptions } from '../inputs/fetcher.js';
import { proxyRules } from '../inputs/net/proxy.js';
import type { Report } from '../report/view.js';
import { describeFailure } from '../report/wording.js';
import { log, progressLog } from './log.js';
import { runnerTemp } from './runner-folders.js';
import type { Settings } from './settings.js';

export interface Run {
  report: Report;
  maps?: ByteMap[][];
  /** The commit that each published APK names. */
  revisions?: (string | undefined)[];
  /** The file with every difference, if there is any. */
  diffFile?: string;
}

function runnerOptions(): FetchOptions {
  return {
    temporaryFolder: runnerTemp(),
    proxyFor: proxyRules(process.env),
    onProgress: progressLog(),
    log,
  };
}

function unlessEmpty(file: string): string | undefined {
  if (sizeOfFile(file) > 0) return file;
  rmSync(file, { force: true });
  return undefined;
}

async function check(settings: Settings, outputDirectory: string): Promise<Run> {
  const { references, builds, options, apksigner } = settings;
  const diffFile = join(outputDirectory, 'apkgraft-report.diff');
  const checks = await runChecks(references, builds, {
    ...options,
    ...runnerOptions(),
    outputDirectory,
    withMaps: true,
    diffFile,
  });
  const run = { ...checks, diffFile: unlessEmpty(diffFile) };
  if (!apksigner) return run;
  const { withSecondOpinion } = await import('./second-opinion.js');
  const results = await withSecondOpinion(checks.report.results, apksigner, options);
  return { ...run, report: checkReport(results, checks.report.findings, options.strict) };
}

async function preflight({ references, builds, options, revision }: Settings): Promise<Run> {
  const { runPreflight } = await import('../commands/preflight/preflight.js');
  const { report } = await runPreflight([...references, ...builds], {
    ...options,
    ...runnerOptions(),
    revision,
  });
  return { report, revisions: report.results.map(({ builtWith }) => builtWith.revision) };
}

export function runStep(settings: Settings, outputDirectory: string): Promise<Run> {
  return settings.mode === 'preflight' ? preflight(settings) : check(settings, outputDirectory);
}

/** A run whose one finding says why nothing was checked. */
export function failedRun(failure: unknown): Run {
  return { report: checkReport([], [error('action-failed', describeFailure(failure))]) };
}
