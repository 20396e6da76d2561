/** `compare`, as apksigcopier has it: a check, and a verification of the second APK. */
import { join } from 'node:path';
import { SDK } from '../../android/signature/sdk.js';
import { error, type Finding } from '../../base/findings.js';
import { withTemporaryFolder } from '../../base/io/temporary.js';
import type { CompareOptions } from '../../base/options.js';
import type { CheckResult } from '../../base/results.js';
import { checkOne } from '../check/check-all.js';
import { overruled } from '../check/judge.js';
import { verify } from '../verify/verify.js';

async function compareInto(
  first: string,
  second: string,
  options: CompareOptions,
  output?: string,
): Promise<CheckResult> {
  const { unsigned, verifyWith, signal, onProgress } = options;
  const common = {
    minSdkVersion: options.minSdkVersion ?? (verifyWith && SDK.v3),
    signal,
    onProgress,
  };
  const checked = await checkOne(first, second, { ...common, require: 'equivalent', output });
  // Only a v1-only signature still holds on a build that is merely equivalent.
  const passed = checked.passed && checked.graft !== undefined;
  const asError = (finding: Finding): Finding =>
    finding.severity === 'notice' ? { ...finding, severity: 'error' } : finding;
  const result = {
    ...checked,
    passed,
    findings: passed ? checked.findings : checked.findings.map(asError),
  };
  if (result.graft) delete result.graft.path;
  if (result.verdict === 'invalid') return result;

  const ofSecond = unsigned ? undefined : await verify(second, common);
  if (ofSecond && !ofSecond.verified) {
    const fix = 'If the second APK is an unsigned build, pass `--unsigned`.';
    const errors = ofSecond.findings.filter(({ severity }) => severity === 'error');
    return overruled(
      result,
      errors.map((finding) => ({
        ...finding,
        message: `The second APK does not verify. ${finding.message}`,
        summary: undefined,
        ...(finding.code === 'unsigned' && { fix }),
      })),
    );
  }
  if (!verifyWith || !passed) return result;
  for (const [path, name] of [
    [first, first],
    [ofSecond && second, second],
    [output, `${second} with the signature of ${first}`],
  ]) {
    if (path && !(await verifyWith(path)))
      return overruled(result, [
        error('second-opinion', `The other verifier refuses ${name}, and apkgraft accepts it.`, {
          fix: 'Run that verifier on the file to see why. If it is right, report it as a bug in apkgraft.',
        }),
      ]);
  }
  return result;
}

/**
 * Passes if the first APK's signature holds on the second, and the first has nothing that the
 * second lacks.
 */
export function compare(
  first: string,
  second: string,
  options: CompareOptions = {},
): Promise<CheckResult> {
  if (!options.verifyWith) return compareInto(first, second, options);
  return withTemporaryFolder((folder) =>
    compareInto(first, second, options, join(folder, 'output.apk')),
  );
}
