/** What the commands that fetch their inputs and write reports have in common. */
import { resolve } from 'node:path';
import type { ApkgraftError } from '../base/errors.js';
import { writeBytes } from '../base/io/output.js';
import type { ByteMap } from '../base/regions.js';
import type { FetchOptions } from '../inputs/fetcher.js';
import { actionsJob, gitLabJob, isRunnersToken } from '../inputs/forges/job.js';
import { proxyRules } from '../inputs/net/proxy.js';
import { reportText } from '../report/text.js';
import { type Report, viewOf } from '../report/view.js';
import { COMMAND_LINE } from '../report/wording.js';
import { type Call, usageError } from './call.js';
import type { Status } from './syntax.js';
import { print, printJson, showProgress, terminalOf } from './terminal.js';

/** A job's own token stays a job's token, under whatever name it is handed over. */
function credentials(): Pick<FetchOptions, 'job' | 'token'> {
  const { env } = process;
  const token = env.APKGRAFT_TOKEN?.trim() || undefined;
  const isJobs =
    token !== undefined &&
    (token === env.CI_JOB_TOKEN || (!!env.GITHUB_API_URL && isRunnersToken(token, env)));
  const job =
    gitLabJob(env) ??
    (env.GITHUB_API_URL ? actionsJob(env, isJobs ? token : undefined) : undefined);
  return { job, token: isJobs ? undefined : token };
}

export function fetchOptions(call: Call): FetchOptions {
  const seconds = call.text('download-timeout');
  if (seconds !== undefined && !/^0*[1-9]\d*$/.test(seconds))
    throw usageError(`--download-timeout takes a number of seconds, 1 or more; got "${seconds}".`);
  return {
    ...credentials(),
    downloadTimeout: seconds === undefined ? undefined : Number(seconds),
    proxyFor: proxyRules(process.env),
    signal: call.signal,
    onProgress: showProgress(),
  };
}

/** The reports to be written, none of which may be another output too. */
export function reportFiles(call: Call): string[] {
  const flags = new Map<string, string>();
  for (const flag of ['output', 'html', 'junit', 'diff'].filter((name) => call.has(name))) {
    const path = resolve(call.text(flag) ?? '');
    if (flags.has(path)) throw usageError(`--${flags.get(path)} and --${flag} name the same file.`);
    flags.set(path, flag);
  }
  return ['html', 'junit', 'diff'].flatMap((flag) => call.text(flag) ?? []);
}

/**
 * Writes the reports that were asked for, and prints one.
 *
 * @param isNothingRead whether no APK was read. One unreachable input is then an error, with no report.
 */
export async function deliverReport(
  call: Call,
  { report, maps, errors }: { report: Report; maps?: ByteMap[][]; errors: ApkgraftError[] },
  isNothingRead: boolean,
): Promise<Status> {
  const [html, junit] = [call.text('html'), call.text('junit')];
  const front = { ...COMMAND_LINE, diffFile: call.text('diff') };
  if (junit !== undefined)
    await writeBytes(junit, (await import('../report/junit.js')).reportJunit(report, front));
  if (errors[0] && isNothingRead && errors.length === 1) throw errors[0];
  const view = viewOf(report, front);
  if (html !== undefined)
    await writeBytes(html, (await import('../report/html.js')).reportHtml(view, maps));
  if (call.has('json')) printJson(report);
  else print(reportText(view, terminalOf(), call.has('verbose')));
  return errors.length > 0 ? 'unreachable' : report.passed;
}
