/** The check of a build against a signature that was saved in a folder, without its APK. */
import { type Apk, readApk } from '../../android/apk/apk.js';
import { describeApp } from '../../android/apk/app.js';
import { orFinding } from '../../android/apk/unsound.js';
import { summarizePairs } from '../../android/signature/block-warnings.js';
import { summarizeSignature } from '../../android/signature/verification.js';
import { ApkgraftError } from '../../base/errors.js';
import { error, fails, type Finding, notice } from '../../base/findings.js';
import type { Source } from '../../base/io/source.js';
import type { Verdict } from '../../base/results.js';
import { idlePadding } from '../../compare/graft/idle-padding.js';
import { takenFromBuild } from '../../compare/graft/recipe.js';
import { findStrays, strayFinding } from '../../compare/graft/stray-bytes.js';
import {
  type Choice,
  chooseGraft,
  smuggledEntries,
} from '../../compare/signature-folder/choose-graft.js';
import { applyV1Only, type Extracted } from '../../compare/signature-folder/extracted.js';
import { readFolder } from '../../compare/signature-folder/storage.js';
import type { PairSettings } from './check-settings.js';
import { mismatchesByLayout, mismatchesByV1Digests, USE_THE_APK } from './folder-mismatches.js';
import { describeGraft, invalidOutcome, type Outcome } from './judge.js';
import { fileIdentity } from './pair-files.js';
import { type VerifiedPlan, verifyPlan } from './plan-verification.js';
import { pinFindings } from './signer-findings.js';

const RESTS_ON_SIGNATURE = notice(
  'signature-only',
  'Only a saved signature was given, so the verdict rests on that signature fitting your build. No bytes of the published APK were compared.',
);

/** Whatever makes the graft more than the build with a signature, or other than what was signed. */
async function mismatches(
  { layout }: Extracted,
  build: Apk,
  { recipe }: Choice,
  checked: VerifiedPlan,
): Promise<Finding[]> {
  const isProvedByDigest =
    checked.verification.verified && checked.signatures.schemes.some(({ used }) => used);
  const smuggled = (await smuggledEntries(checked.graft, recipe)).map((entry) =>
    error(
      'entry-only-in-reference',
      'The signature folder has this file, which is no part of a valid signature.',
      { entry, fix: USE_THE_APK },
    ),
  );
  const unexplained = [
    ...smuggled,
    ...findStrays(build).map((stray) => strayFinding('build', stray)),
  ];
  if (isProvedByDigest) return unexplained;

  const recorded = layout
    ? mismatchesByLayout(layout, build.entries.filter(takenFromBuild(build, recipe)))
    : [];
  if (layout?.apk.unexplainedBytes) {
    unexplained.push(
      error('unexplained-bytes', 'The published APK had bytes that belong to none of its files.', {
        fix: USE_THE_APK,
      }),
    );
  }
  return [...unexplained, ...(recorded.length > 0 ? recorded : mismatchesByV1Digests(checked))];
}

async function verdictOn(
  extracted: Extracted,
  build: Apk,
  choice: Choice,
  checked: VerifiedPlan,
): Promise<{ verdict: Verdict; findings: Finding[] }> {
  const findings = await mismatches(extracted, build, choice, checked);
  if (findings.length > 0) return { verdict: 'different', findings };
  const { verification, signatures, sha256 } = checked;
  // v1 signs contents alone, so only the recorded hash can show that the bytes are the same too.
  const coversEveryByte =
    signatures.schemes.some(({ used }) => used) || extracted.layout?.apk.sha256 === sha256;
  if (verification.verified && coversEveryByte) return { verdict: 'reproducible', findings };

  const v1 = verification.outcomes.find(({ scheme }) => scheme === 'v1');
  if (v1?.problems.length === 0 && verification.coverage.unreadable.length === 0) {
    const rest = verification.verified
      ? 'It says nothing of order, compression and ZIP headers'
      : 'The newer signature does not fit, so order, compression or ZIP headers differ';
    return {
      verdict: 'equivalent',
      findings: [
        error('zip-metadata', `The v1 signature fits every file of your build. ${rest}.`, {
          title: 'The packaging may differ',
          fix: USE_THE_APK,
        }),
      ],
    };
  }
  const message =
    'The saved signature does not fit your build, however a known signer would have laid it out.';
  return {
    verdict: 'different',
    findings: [error('digest-mismatch', message, { fix: USE_THE_APK })],
  };
}

async function checkSoundInputs(
  extracted: Extracted,
  build: Apk,
  settings: PairSettings,
): Promise<Outcome> {
  const choice = await chooseGraft(extracted, build, settings);
  const checked = await verifyPlan(choice.plan, build.source.name, settings);
  const { verification } = checked;
  const facts = {
    basis: 'signature' as const,
    apks: { build },
    reference: { path: extracted.name },
    build: await fileIdentity(build.source, [], settings),
    app: await describeApp(build),
    signature: summarizeSignature(verification),
    signingBlock: summarizePairs(extracted.block),
  };
  // Digests that do not hold are the build's doing; any other fault is the signature's own.
  const ownFaults = verification.findings.filter(({ code }) => code !== 'digest-mismatch');
  const signerFindings = [...pinFindings(verification, settings), ...ownFaults, RESTS_ON_SIGNATURE];
  if (fails(signerFindings)) return invalidOutcome({ ...facts, findings: signerFindings });

  const { verdict, findings } = await verdictOn(extracted, build, choice, checked);
  const isSigned = verification.verified && verdict !== 'different';
  return {
    verdict,
    ...facts,
    findings: [
      ...findings,
      ...(isSigned ? idlePadding({ reference: checked.graft, build }) : []),
      ...signerFindings,
    ],
    ...(isSigned && { graft: describeGraft(choice.plan, checked.sha256), signed: choice.plan }),
  };
}

export async function checkAgainstFolder(
  folder: string,
  build: Source,
  settings: PairSettings,
): Promise<Outcome> {
  let finding: Finding;
  try {
    const checked = await orFinding(() =>
      checkSoundInputs(applyV1Only(readFolder(folder), 'auto'), readApk(build), settings),
    );
    if (checked.value) return checked.value;
    finding = checked.finding;
  } catch (failure) {
    if (
      !(failure instanceof ApkgraftError) ||
      !['unsigned', 'bad-signature-folder'].includes(failure.code)
    )
      throw failure;
    const fix = 'Make the folder again from the published APK, with `apkgraft extract`.';
    finding = error(failure.code === 'unsigned' ? 'unsigned' : 'bad-signature', failure.message, {
      fix,
    });
  }
  return invalidOutcome({
    basis: 'signature',
    reference: { path: folder },
    build: await fileIdentity(build, [finding], settings),
    findings: [finding],
  });
}
