/** Checks pairs that pass or fail together, and writes their signed APKs only if all pass. */
import { fails } from '../../base/findings.js';
import type { Batch } from '../../inputs/find-pairs.js';
import { failureOf, type Remark } from '../../inputs/input.js';
import type { Pairing } from '../../inputs/pairing.js';
import { mixedSigners } from '../../inputs/split-sets.js';
import { type Checked, checkPairing, notChecked } from './check-pair.js';
import type { CheckSettings } from './check-settings.js';
import { OpenFiles } from './pair-files.js';
import { removeSigned, writeSigned } from './signed-output.js';

export interface CheckedBatch {
  checked: Omit<Checked, 'signed'>[];
  flaws: Remark[];
}

function signersOf(checked: Checked[]): Parameters<typeof mixedSigners>[0] {
  return checked
    .filter(({ result }) => result.verdict !== 'invalid')
    .map(({ result }) => ({ path: result.reference.path, signers: result.signature.signers }));
}

/** If one cannot be written, that becomes its pair's result, and the others are taken back. */
async function writeAllSigned(
  checked: Checked[],
  pairings: Pairing[],
  outputs: Map<Pairing, string>,
  settings: CheckSettings,
): Promise<Checked[]> {
  for (const [index, pairing] of pairings.entries()) {
    const [{ result, signed } = {}, output] = [checked[index], outputs.get(pairing)];
    if (!result || !signed || output === undefined) continue;
    try {
      await writeSigned(signed, result, output, settings);
    } catch (thrown) {
      for (const earlier of checked) removeSigned(earlier.result);
      return checked.with(index, notChecked(pairing, failureOf('action-failed', thrown), settings));
    }
  }
  return checked;
}

export async function checkBatch(
  { pairings, flaws: known }: Batch,
  outputs: Map<Pairing, string>,
  settings: CheckSettings,
): Promise<CheckedBatch> {
  const files = new OpenFiles();
  try {
    let checked: Checked[] = [];
    for (const pairing of pairings) checked.push(await checkPairing(pairing, files, settings));
    const flaws = [...known, ...mixedSigners(signersOf(checked))];
    const passed =
      checked.every(({ result }) => result.passed) && !fails(flaws.map(({ finding }) => finding));
    if (passed) checked = await writeAllSigned(checked, pairings, outputs, settings);
    // A plan holds on to the headers of both APKs, which a run of many pairs has no room for.
    return { checked: checked.map((pair) => ({ ...pair, signed: undefined })), flaws };
  } finally {
    files.closeAll();
  }
}
