/** apksigcopier's four commands, with its variables. */
import { spawnSync } from 'node:child_process';
import { ApkgraftError } from '../../base/errors.js';
import { isFolder } from '../../base/io/paths.js';
import type { PatchOptions, V1Only } from '../../base/options.js';
import type { CheckResult } from '../../base/results.js';
import { printable } from '../../base/words.js';
import { checkReport } from '../../commands/check/judge.js';
import { compare } from '../../commands/copier/compare.js';
import { copy, extract, patch } from '../../commands/copier/extract-and-patch.js';
import { BRIEF, causeLines, openingLines } from '../../report/text.js';
import { viewOf } from '../../report/view.js';
import { type Call, usageError } from '../call.js';
import { print, STDERR, terminalOf } from '../terminal.js';

function isSet(variable: string): boolean {
  return ['1', 'yes', 'true'].includes(process.env[`APKSIGCOPIER_${variable}`] ?? '');
}

function optionsOf(call: Call): PatchOptions {
  const v1Only = call.text('v1-only') ?? (process.env.APKSIGCOPIER_V1_ONLY || 'no');
  if (!['no', 'auto', 'yes'].includes(v1Only))
    throw usageError(`APKSIGCOPIER_V1_ONLY takes no, auto, yes; got "${v1Only}".`);
  return {
    v1Only: v1Only as V1Only,
    ignoreDifferences: call.has('ignore-differences'),
    excludeAllMeta: isSet('EXCLUDE_ALL_META'),
    copyExtraBytes: isSet('COPY_EXTRA_BYTES'),
    skipRealignment: isSet('SKIP_REALIGNMENT'),
    signal: call.signal,
  };
}

export async function runExtract(call: Call): Promise<boolean> {
  const folder = call.operand(1);
  if (!isFolder(folder)) throw usageError(`The folder ${folder} does not exist. Make it first.`);
  await extract(call.operand(0), folder, optionsOf(call));
  return true;
}

export async function runPatch(call: Call): Promise<boolean> {
  await patch(call.operand(0), call.operand(1), call.operand(2), optionsOf(call));
  return true;
}

export async function runCopy(call: Call): Promise<boolean> {
  await copy(call.operand(0), call.operand(1), call.operand(2), optionsOf(call));
  return true;
}

/** As apksigcopier runs it: split at spaces, with no shell, and judged by its exit status. */
function verifierOf(command: string, minSdkVersion: number | undefined): (path: string) => boolean {
  const [program, ...args] = command.split(/\s+/).filter(Boolean);
  if (!program) throw usageError('--verify-cmd is empty.');
  if (minSdkVersion !== undefined) args.push(`--min-sdk-version=${minSdkVersion}`);
  return (path) => {
    const { status, error, stderr } = spawnSync(program, [...args, '--', path], {
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
    if (error)
      throw new ApkgraftError(
        'bad-signature',
        `Nothing was verified: the command ${program} cannot be run.`,
      );
    if (status !== 0 && stderr.trim())
      print(stderr.trimEnd().split(/\r?\n/).map(printable).join('\n'), STDERR);
    return status === 0;
  };
}

/** `compare` has none of the flags that show more, so it points to `check`. */
function failureText(result: CheckResult): string {
  const wholeDiff = { verb: 'run', place: '`apkgraft check` with `--diff FILE`' };
  const rest = 'run `apkgraft check` with `--verbose`';
  const view = { ...viewOf(checkReport([result])), wholeDiff };
  const terminal = terminalOf(STDERR);
  const causes = causeLines(view, { ...BRIEF, rest }, terminal);
  return [...openingLines(view, terminal), ...causes, '', printable(view.conclusion)].join('\n');
}

export async function runCompare(call: Call): Promise<boolean> {
  const [command, minSdkVersion] = [call.text('verify-cmd'), call.apiLevel('min-sdk-version')];
  const verifyWith = command === undefined ? undefined : verifierOf(command, minSdkVersion);
  const result = await compare(call.operand(0), call.operand(1), {
    unsigned: call.has('unsigned'),
    minSdkVersion,
    verifyWith,
    signal: call.signal,
  });
  if (!result.passed) print(failureText(result), STDERR);
  return result.passed;
}
