/** Whether the published APK is signed, and by a key that is allowed. */
import type { Apk } from '../../android/apk/apk.js';
import { blockWarnings } from '../../android/signature/block-warnings.js';
import { checkPins } from '../../android/signature/pins.js';
import type { Signatures } from '../../android/signature/signatures.js';
import { signatureFileOf } from '../../android/signature/v1/file-names.js';
import type { Verification } from '../../android/signature/verification.js';
import { error, fails, type Finding } from '../../base/findings.js';
import type { Sides } from '../../base/sides.js';
import { isPinned, type PairSettings } from './check-settings.js';

function looksSigned({ block, entries }: Apk): boolean {
  return block !== undefined || entries.some(({ key }) => signatureFileOf(key));
}

function unsignedReference({ source: { name } }: Apk, build: Apk): Finding {
  return looksSigned(build)
    ? error(
        'unsigned',
        `${name} is not signed, and ${build.source.name} is. The two look swapped.`,
        {
          fix: 'Give the signed, published APK first, as the `reference`, and then your own build.',
        },
      )
    : error('unsigned', `${name} is not signed, so it cannot be a published APK.`, {
        fix: 'Give the signed, published APK first, as the `reference`. To compare two unsigned builds, set `allow-unsigned-reference`.',
      });
}

/** The user's pins and a recipe's must both hold. */
export function pinFindings(
  verification: Verification,
  { pins, recipePins = [] }: PairSettings,
): Finding[] {
  const ofUser = checkPins(verification, pins);
  return fails(ofUser)
    ? ofUser
    : [...checkPins(verification, recipePins, "the recipe's AllowedAPKSigningKeys"), ...ofUser];
}

/** What is wrong with the published APK's signature or signer, and what is worth a warning. */
export function signerFindings(
  { reference, build }: Sides<Apk>,
  signatures: Signatures,
  verification: Verification,
  settings: PairSettings,
): Finding[] {
  const { verified, findings } = verification;
  if (verified) return [...pinFindings(verification, settings), ...findings];
  if (!findings.some(({ code }) => code === 'unsigned')) return findings;
  if (!settings.allowUnsignedReference) return [unsignedReference(reference, build)];
  return unsignedFindings(reference, signatures, verification, settings);
}

/** For an APK that has no signature, and may do without. */
export function unsignedFindings(
  apk: Apk,
  signatures: Signatures,
  { findings }: Verification,
  settings: PairSettings,
): Finding[] {
  if (isPinned(settings)) {
    const message = `Only certain keys are allowed, and ${apk.source.name} is not signed at all.`;
    return [
      error('signer-not-allowed', message, { fix: 'Leave `signer` out for an unsigned build.' }),
    ];
  }
  return [...blockWarnings(apk, signatures), ...findings.filter(({ code }) => code !== 'unsigned')];
}
