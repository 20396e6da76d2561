import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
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
import { writtenFiles } from '../commands/check/pair-files.js';
import { apksignerCommand, missingJava } from './apksigner-tool.js';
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
  [program, ...lead]: [string, ...string[]],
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
  const said = shorten(`${run.stderr} ${run.stdout}`.replace(/\s+/g, ' ').trim(), 600);
  if (run.signal ?? NEVER_RAN.test(said))
    throw new ApkgraftError(
      'invalid-option',
      `apksigner (${program}) did not get to judge the APK: ${said || run.signal}`,
    );
  return error(
    'second-opinion',
    `apksigner disagrees: apkgraft verified the grafted APK, and apksigner refuses it (exit status ${run.status}). ${said}`.trim(),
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

/** A signed APK that apksigner does not confirm is taken back, and its result fails. */
export async function withSecondOpinion(
  results: CheckResult[],
  settings: ApksignerSettings,
  range: SdkOptions,
): Promise<CheckResult[]> {
  let command: Promise<[string, ...string[]]> | undefined;
  const judged: CheckResult[] = [];
  for (const { graft, ...result } of results) {
    let finding: Finding | undefined;
    try {
      if (graft?.path) {
        const found = await (command ??= apksignerCommand(settings));
        const base = results.find(
          ({ app }) => app && !app.split && app.package === result.app?.package,
        );
        // apksigner would hold a config split to API 1.
        const minSdkVersion =
          range.minSdkVersion ??
          (result.app?.split
            ? Math.max(result.app.minSdkVersion, oldestForSplit(base?.app?.minSdkVersion))
            : undefined);
        finding = await withPlainName(graft.path, (path) =>
          objection(found, path, { ...range, minSdkVersion }),
        );
        if (!finding) log(`apksigner (${found.at(-1)}) agrees: ${graft.path} verifies.`);
      } else {
        log(`apksigner was not run for ${result.build.path}: there is no signed APK to give it.`);
      }
    } catch (failure) {
      finding = error('second-opinion', `There is no second opinion. ${messageOf(failure)}`);
    }
    if (finding) for (const path of writtenFiles({ ...result, graft })) rmSync(path);
    judged.push(
      finding
        ? { ...result, verdict: 'invalid', passed: false, findings: [finding, ...result.findings] }
        : { ...result, ...(graft && { graft }) },
    );
  }
  return judged;
}
