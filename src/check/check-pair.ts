/** One check, from two files to its result. */
import { readApk } from '../apk/apk.js';
import { revisionOf } from '../apk/revision.js';
import { unsoundFinding } from '../apk/unsound.js';
import { isUnsoundInput } from '../base/failures.js';
import { fails } from '../base/findings.js';
import type { ByteMap } from '../base/regions.js';
import type { CheckResult } from '../base/results.js';
import { planGraft } from '../graft/planner.js';
import { recipeOf } from '../graft/recipe.js';
import { writeBytes } from '../io/output.js';
import { isFolder } from '../io/paths.js';
import { FileSource } from '../io/source.js';
import { playMarks } from '../signature/block-warnings.js';
import { readSignatures, signatureEntries } from '../signature/signatures.js';
import { byteMaps } from './byte-map.js';
import type { CheckSettings, PairSettings } from './check-settings.js';
import { factsAbout, reproduced, straysIn } from './grafted.js';
import { invalidOutcome, judge, type Outcome } from './judge.js';
import {
  type LocalPair,
  type PairSources,
  remarksOn,
  unsoundOutcome,
  v4FileOf,
  writeSigned,
} from './pair-files.js';
import { Scanner } from './scan-once.js';
import { signerFindings } from './signer-findings.js';

export interface Checked {
  result: CheckResult;
  maps: ByteMap[];
  /** The commit that the reference names. */
  revision?: string;
}

/** Grafts the reference's signature onto the build, and says what that shows. */
export async function compareApks(files: PairSources, settings: PairSettings): Promise<Outcome> {
  const scanner = new Scanner(files, settings);
  try {
    const reference = readApk(files.reference);
    const apks = { reference, build: readApk(files.build, reference) };
    const signatures = readSignatures(reference, settings);
    const recipe = recipeOf(reference, signatureEntries(signatures));
    const { plan } = planGraft(apks.build, recipe);
    const scan = await scanner.scanOnce(reference, signatures, plan);

    const grafted = { ...apks, signatures, recipe, plan, ...scan };
    const facts = await factsAbout(grafted);
    const told = signerFindings(apks, signatures, scan.verification, settings);
    if (fails(told)) return invalidOutcome({ ...facts, findings: told });

    const strays = straysIn(grafted);
    const isExact = scan.identical && strays.reference.length + strays.build.length === 0;
    const found = isExact
      ? await reproduced(grafted, settings)
      : await (await import('./not-reproduced.js')).notReproduced(grafted, strays, settings);
    const marks =
      settings.store && found.verdict !== 'different' ? playMarks(reference, signatures) : [];
    return { ...facts, ...found, findings: [...found.findings, ...marks, ...told] };
  } catch (thrown) {
    if (!isUnsoundInput(thrown)) throw thrown;
    return await unsoundOutcome(files, unsoundFinding(thrown), settings);
  } finally {
    await scanner.stop();
  }
}

export async function checkPair(pair: LocalPair, given: CheckSettings): Promise<Checked> {
  const settings = {
    ...given,
    recipePins: pair.reference.pins,
    baseMinSdk: pair.reference.base?.minSdkVersion,
  };
  const build = new FileSource(pair.build.path, pair.build.name);
  let reference: FileSource | undefined;
  try {
    let outcome: Outcome;
    const v4File = v4FileOf(pair.reference);
    if (isFolder(pair.reference.path)) {
      const { checkAgainstFolder } = await import('./against-folder.js');
      outcome = await checkAgainstFolder(pair.reference.path, build, settings);
    } else {
      reference = new FileSource(pair.reference.path, pair.reference.name);
      outcome = await compareApks({ reference, build, v4File }, settings);
    }

    const result = judge(
      { ...outcome, findings: [...outcome.findings, ...remarksOn(pair)] },
      settings,
    );
    const { output } = pair;
    if (output !== undefined && result.passed && result.graft && outcome.signed) {
      await writeSigned(outcome.signed, result.graft.sha256, output, settings);
      if (v4File && result.graft.sha256 === result.reference.sha256)
        await writeBytes(`${output}.idsig`, v4File.bytes);
      result.graft.path = output;
    }
    const revision = outcome.apks?.reference && (await revisionOf(outcome.apks.reference));
    return { result, maps: settings.withMaps ? byteMaps(result, outcome) : [], revision };
  } finally {
    build.close();
    reference?.close();
  }
}
