import { spawnSync } from 'node:child_process';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { oldestForSplit } from '../android/signature/signatures.js';
import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import { error, type Finding } from '../base/findings.js';
import { withTemporaryFolder } from '../base/io/temporary.js';
import type { SdkOptions } from '../base/options.js';
import type { CheckResult } from '../base/results.js';
import { shorten } from '../base/words.js';
import { overruled } from '../commands/check/judge.js';
import { removeSigned } from '../commands/check/signed-output.js';
import { apksignerCommand, type Command, missingJava } from './apksigner-tool.js';
import { log } from './log.js';
import { runnerTemp } from './runner-folders.js';
import type { ApksignerSettings } from './settings.js';

const LONGEST_RUN_MS = 10 * 60_000;
const COMMAND_NOT_FOUND = 127;
/** How Java says that apksigner did not run, or could not open its file. */
const NEVER_RAN =
  /Could not (create the Java Virtual Machine|find or load main class|reserve enough space)|Error occurred during initialization|Unable to access jarfile|Invalid or corrupt jarfile|Unable to locate a Java Runtime|(UnsupportedClassVersion|NoClassDefFound|OutOfMemory)Error|(FileNotFound|NoSuchFile|InvalidPath)Exception/;

/** Gives a finding if apksigner refuses the APK. Only its exit status counts: its words change between versions. */
function objection(
  [program, ...lead]: Command,
  apk: string,
  range: SdkOptions,
): Finding | undefined {
  const flags = Object.entries({
    '--min-sdk-version': range.minSdkVersion,
    '--max-sdk-version': range.maxSdkVersion,
  });
  const args = [
    ...lead,
    'verify',
    ...flags.flatMap(([flag, level]) => (level === undefined ? [] : [flag, String(level)])),
    apk,
  ];
  const run = spawnSync(program, args, {
    encoding: 'utf8',
    timeout: LONGEST_RUN_MS,
    maxBuffer: Infinity,
  });
  if (run.error)
    throw new ApkgraftError(
      'invalid-option',
      `apksigner (${program}) cannot be run: ${run.error.message}.`,
    );
  if (run.status === 0) return undefined;
  if (run.status === COMMAND_NOT_FOUND && /java/i.test(run.stderr)) throw missingJava();
  const output = shorten(`${run.stderr} ${run.stdout}`.replace(/\s+/g, ' ').trim(), 600);
  if (run.signal ?? NEVER_RAN.test(output))
    throw new ApkgraftError(
      'invalid-option',
      `apksigner (${program}) did not get to judge the APK: ${output || run.signal}`,
    );
  return error(
    'second-opinion',
    `apksigner disagrees: apkgraft verified your build with the published signature on it, and apksigner refuses it (exit status ${run.status}). ${output}`.trim(),
    {
      fix: 'Try the newest build-tools, as older ones lack newer schemes. If that refuses it too, trust apksigner, and report this as a bug in apkgraft.',
    },
  );
}

/** Without a UTF-8 locale, Java cannot open a name that is not ASCII. */
async function withPlainName<T>(path: string, use: (path: string) => T): Promise<T> {
  if (/^[ -~]*$/.test(path)) return use(path);
  return withTemporaryFolder(async (folder) => {
    await copyFile(path, join(folder, 'signed.apk'));
    return use(join(folder, 'signed.apk'));
  }, runnerTemp());
}

/** The base APK of the set that a result belongs to, which may be the result itself. */
function baseOf({ app }: CheckResult, results: CheckResult[]): CheckResult | undefined {
  return results.find(
    (other) => other.app && !other.app.split && other.app.package === app?.package,
  );
}

/** By itself, apksigner would hold a config split to API level 1. */
function rangeFor(result: CheckResult, results: CheckResult[], range: SdkOptions): SdkOptions {
  if (range.minSdkVersion !== undefined || !result.app?.split) return range;
  const oldest = oldestForSplit(baseOf(result, results)?.app?.minSdkVersion);
  return { ...range, minSdkVersion: Math.max(result.app.minSdkVersion, oldest) };
}

/** If apksigner does not confirm a signed APK, its result fails, and it is removed with the rest of its set. */
export async function withSecondOpinion(
  results: CheckResult[],
  settings: ApksignerSettings,
  range: SdkOptions,
): Promise<CheckResult[]> {
  let located: Promise<Command> | undefined;
  const ask = async (result: CheckResult, apk: string): Promise<Finding | undefined> => {
    try {
      const command = await (located ??= apksignerCommand(settings));
      const own = rangeFor(result, results, range);
      const finding = await withPlainName(apk, (path) => objection(command, path, own));
      if (!finding) log(`apksigner (${command.at(-1)}) agrees: ${apk} verifies.`);
      return finding;
    } catch (failure) {
      return error('second-opinion', `There is no second opinion. ${messageOf(failure)}`);
    }
  };

  const objections = new Map<CheckResult, Finding>();
  for (const result of results) {
    const apk = result.graft?.path;
    const finding = apk && (await ask(result, apk));
    if (finding) objections.set(result, finding);
    if (!apk)
      log(`apksigner was not run for ${result.build.path}: there is no signed APK to give it.`);
  }

  const packagesWithSplits = new Set(results.flatMap(({ app }) => (app?.split ? app.package : [])));
  const refusedPackages = new Set(Array.from(objections.keys(), ({ app }) => app?.package));
  return results.map((result) => {
    const finding = objections.get(result);
    const name = result.app?.package ?? '';
    const isInRefusedSet = packagesWithSplits.has(name) && refusedPackages.has(name);
    if (finding ?? isInRefusedSet) removeSigned(result);
    return finding ? { ...overruled(result, [finding]), graft: undefined } : result;
  });
}
