import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import { error, type Finding } from '../base/findings.js';
import type { SdkOptions } from '../base/options.js';
import type { CheckResult } from '../base/results.js';
import { shorten } from '../base/words.js';
import { apksignerCommand, missingJava } from './apksigner-tool.js';
import { log } from './log.js';
import { OutputFolder } from './output-folder.js';
import type { ApksignerSettings } from './settings.js';

const LONGEST_RUN_MS = 10 * 60_000;
const COMMAND_NOT_FOUND = 127;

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
  return error(
    'second-opinion',
    `apksigner disagrees: apkgraft verified the grafted APK, and apksigner refuses it (exit status ${run.status ?? run.signal}). ${said}`.trim(),
    {
      fix: 'Try the newest build-tools, as older ones lack newer schemes. If that refuses it too, trust apksigner, and report this as a bug in apkgraft.',
    },
  );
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
        finding = objection(found, graft.path, range);
        if (!finding) log(`apksigner (${found.at(-1)}) agrees: ${graft.path} verifies.`);
      } else {
        log(`apksigner was not run for ${result.build.path}: there is no signed APK to give it.`);
      }
    } catch (failure) {
      finding = error('second-opinion', `There is no second opinion. ${messageOf(failure)}`);
    }
    if (finding) for (const path of OutputFolder.withSidecar(graft?.path ?? '')) rmSync(path);
    judged.push(
      finding
        ? { ...result, verdict: 'invalid', passed: false, findings: [finding, ...result.findings] }
        : { ...result, ...(graft && { graft }) },
    );
  }
  return judged;
}
