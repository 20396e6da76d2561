/** Holds the items of the inventory to the digests and the signers that are allowed. */
import { withApk } from '../../android/apk/apk.js';
import { orFinding } from '../../android/apk/unsound.js';
import { readSignatures } from '../../android/signature/signatures.js';
import { verifySignatures } from '../../android/signature/verification.js';
import { error, type Finding } from '../../base/findings.js';
import { isFolder } from '../../base/io/paths.js';
import { listOf } from '../../base/words.js';
import { fileDigestOf, type Input, type Remark, withContainers } from '../../inputs/input.js';
import { type CheckSettings, isPinned, type PairSettings } from './check-settings.js';
import { pinFindings } from './signer-findings.js';

/** The run's settings, with what came with one published file. */
export function settingsFor<T extends CheckSettings>(item: Input, settings: T): T & PairSettings {
  const { pins: recipePins, base, builtSplits } = item;
  return { ...settings, recipePins, baseMinSdk: base?.minSdkVersion, builtSplits };
}

/** A pinned digest may be the APK's own, or that of an archive that it came in. */
export async function digestMismatch(
  item: Input,
  { referenceDigests: allowed, signal }: CheckSettings,
): Promise<Finding | undefined> {
  if (allowed.length === 0) return undefined;
  for (const file of withContainers(item))
    if (!isFolder(file.path) && allowed.includes(await fileDigestOf(file, signal)))
      return undefined;
  const actual = item.sha256 ? `has the SHA-256 ${item.sha256}` : 'is a folder, and has no SHA-256';
  return error(
    'reference-digest-mismatch',
    `${item.name} ${actual}, and \`reference-sha256\` allows only ${listOf(allowed)}.`,
    { fix: 'Find out why this file was published or changed before you allow its digest.' },
  );
}

/** An unsigned or a debug APK beside a release makes no claim to the release's key. */
async function signerErrors(item: Input, settings: PairSettings): Promise<Finding[]> {
  if (!isPinned(settings) || isFolder(item.path)) return [];
  const { value: verification, finding } = await orFinding(() =>
    withApk(item, async (apk) =>
      verifySignatures(apk, await readSignatures(apk, settings), {
        signal: settings.signal,
        isFromPlay: settings.store === 'play',
      }),
    ),
  );
  if (finding) return [finding];
  const { verified, findings } = verification;
  if (findings.some(({ code }) => code === 'unsigned' || code === 'debug-certificate')) return [];
  return (verified ? pinFindings(verification, settings) : findings)
    .filter(({ severity }) => severity === 'error')
    .map((fault) => ({
      ...fault,
      message: `${item.name}: ${fault.message}`,
      ...(fault.summary && { summary: `${item.name}: ${fault.summary}` }),
    }));
}

/** A published file that no build is for must still be one that the pins allow. */
export async function pinRemarks(unpaired: Remark[], settings: CheckSettings): Promise<Remark[]> {
  const remarks: Remark[] = [];
  for (const { about, finding } of unpaired) {
    if (!about || about.failure || finding.severity === 'error') continue;
    const mismatch = await digestMismatch(about, settings);
    const errors = mismatch ? [mismatch] : await signerErrors(about, settingsFor(about, settings));
    remarks.push(...errors.map((fault) => ({ finding: fault, about })));
  }
  return remarks;
}
