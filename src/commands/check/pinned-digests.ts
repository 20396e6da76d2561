import { error, type Finding } from '../../base/findings.js';
import { isFolder } from '../../base/io/paths.js';
import { sha256Of } from '../../base/io/scan.js';
import { withFile } from '../../base/io/source.js';
import { listOf } from '../../base/words.js';
import type { Input } from '../../inputs/input.js';
import type { CheckSettings } from './check-settings.js';

/** A pinned digest may be the APK's own, or that of the archive that it came in. */
export async function digestMismatch(
  reference: Input,
  settings: CheckSettings,
): Promise<Finding | undefined> {
  const { referenceDigests: pinned, signal } = settings;
  const digests: string[] = [];
  for (const file of pinned.length > 0 ? [reference, reference.container ?? []].flat() : []) {
    if (isFolder(file.path)) continue;
    digests.push(await withFile(file, (source) => sha256Of(source, { signal })));
    if (digests.some((digest) => pinned.includes(digest))) return undefined;
  }
  if (pinned.length === 0) return undefined;
  const actual = digests[0] ? `has the SHA-256 ${digests[0]}` : 'is a folder, and has no SHA-256';
  return error(
    'reference-digest-mismatch',
    `${reference.name} ${actual}, and \`reference-sha256\` allows only ${listOf(pinned)}.`,
    { fix: 'Find out why the published file changed before you update the digest.' },
  );
}
