import { tryApk } from '../apk/unsound.js';
import { ApkgraftError } from '../base/errors.js';
import { error, type Finding } from '../base/findings.js';
import type { CheckResult } from '../base/results.js';
import { listOf } from '../base/words.js';
import { checkLocalFiles, toResult } from '../check/local-files.js';
import { invalidOutcome } from '../check/outcome.js';
import type { CheckSettings } from '../check/settings.js';
import { isFolder } from '../io/paths.js';
import { sha256Of } from '../io/scan.js';
import { withFile } from '../io/source.js';
import type { Pairing } from './pairing.js';
import type { Reference } from './references.js';

/** A pinned digest may be the APK's own, or that of the ZIP file that it came in. */
async function digestMismatch(
  { path, name, archive }: Reference,
  pinned: string[],
): Promise<Finding | undefined> {
  if (pinned.length === 0) return undefined;
  const digests: string[] = [];
  for (const file of isFolder(path) ? [] : [path, archive ?? []].flat())
    digests.push(await withFile(file, (source) => sha256Of(source, {})));
  if (digests.some((digest) => pinned.includes(digest))) return undefined;
  const actual = digests[0] ? `has the SHA-256 ${digests[0]}` : 'is a folder, and has no SHA-256';
  return error(
    'reference-digest-mismatch',
    `${name} ${actual}, and \`reference-sha256\` allows only ${listOf(pinned)}.`,
    {
      fix: 'Find out why the published file changed before you update the digest.',
    },
  );
}

/** Never rejects over one pair, so that a bad pair cannot hide the others' results. */
export async function checkPair(
  { build, reference, problem }: Pairing,
  pinned: string[],
  settings: CheckSettings,
): Promise<CheckResult> {
  let finding: Finding | undefined;
  try {
    if (reference) {
      finding = reference.failure ?? (await digestMismatch(reference, pinned));
      if (!finding) return await checkLocalFiles(reference, build.name, settings);
    } else {
      finding = (await withFile(build.name, tryApk)).finding ?? problem;
    }
  } catch (failure) {
    if (!(failure instanceof ApkgraftError)) throw failure;
    finding = error('action-failed', failure.message);
  }
  const outcome = invalidOutcome({
    reference: { path: reference?.name ?? '' },
    build: { path: build.name },
    app: build.app,
    findings: [finding],
  });
  return toResult(outcome, settings);
}
