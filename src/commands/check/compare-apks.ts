/** The comparison of two APKs, step by step. */
import { readApk } from '../../android/apk/apk.js';
import { unsoundFinding } from '../../android/apk/unsound.js';
import { playNotices } from '../../android/signature/block-warnings.js';
import { readSignatures, signatureEntries } from '../../android/signature/signatures.js';
import { isUnsoundInput } from '../../base/failures.js';
import { fails } from '../../base/findings.js';
import { planGraft } from '../../compare/graft/planner.js';
import { recipeOf } from '../../compare/graft/recipe.js';
import type { PairSettings } from './check-settings.js';
import { factsAbout, reproduced, straysIn } from './grafted.js';
import { invalidOutcome, type Outcome } from './judge.js';
import { type PairSources, unsoundOutcome } from './pair-files.js';
import { Scanner } from './scan-once.js';
import { signerFindings } from './signer-findings.js';

/** Grafts the reference's signature onto the build, and says what that shows. */
export async function compareApks(files: PairSources, settings: PairSettings): Promise<Outcome> {
  const scanner = new Scanner(files, settings);
  try {
    const reference = readApk(files.reference);
    const apks = { reference, build: readApk(files.build) };
    const signatures = await readSignatures(reference, settings);
    const recipe = recipeOf(reference, signatureEntries(signatures));
    const { plan } = planGraft(apks.build, recipe);
    const scan = await scanner.scanOnce(reference, signatures, plan);

    const grafted = { ...apks, signatures, recipe, plan, ...scan };
    const facts = await factsAbout(grafted);
    const aboutSigner = signerFindings(apks, signatures, scan.verification, settings);
    if (fails(aboutSigner)) return invalidOutcome({ ...facts, findings: aboutSigner });

    const unexplained = straysIn(grafted);
    const isExact = scan.identical && unexplained.reference.length + unexplained.build.length === 0;
    const conclusion = isExact
      ? await reproduced(grafted, settings)
      : await (await import('./not-reproduced.js')).notReproduced(grafted, unexplained, settings);
    const aboutPlay =
      settings.store && conclusion.verdict !== 'different'
        ? playNotices(reference, signatures)
        : [];
    return {
      ...facts,
      ...conclusion,
      findings: [...conclusion.findings, ...aboutPlay, ...aboutSigner],
    };
  } catch (thrown) {
    if (!isUnsoundInput(thrown)) throw thrown;
    return await unsoundOutcome(files, unsoundFinding(thrown), settings);
  } finally {
    await scanner.stop();
  }
}
