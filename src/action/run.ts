import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import { bySeverity, error } from '../base/findings.js';
import type { CheckResult } from '../base/results.js';
import { withTemporaryFolder } from '../io/temporary.js';
import { type ByteMap, byteMaps } from '../report/byte-map.js';
import { type CheckReport, checkReport } from '../report/json.js';
import { readPins } from '../signature/pins.js';
import { annotateReport } from './annotations.js';
import { checkPair } from './check-pair.js';
import { findBuilds, pairBuilds } from './jobs.js';
import { OutputFolder, runnerTemp } from './output-folder.js';
import { publish, setOutputs } from './publish.js';
import { ReferenceStore } from './references.js';
import { readSettings, type Settings } from './settings.js';

interface Checked {
  report: CheckReport;
  maps: ByteMap[][];
}

async function checkAll(
  settings: Settings,
  folder: OutputFolder,
  downloads: string,
): Promise<Checked> {
  const pins = await readPins(settings.signer, settings.check);
  const { builds, findings: misses } = await findBuilds(settings.builds);
  const store = new ReferenceStore(settings, downloads);
  const { pairings, findings } = await pairBuilds(builds, settings, store);

  const inputs = [...builds.map(({ name }) => name), ...store.all().map(({ path }) => path)];
  let results: CheckResult[] = [];
  const maps: ByteMap[][] = [];
  for (const pairing of pairings) {
    const output = folder.signedApkPath(pairing, inputs);
    const result = await checkPair(pairing, settings.referenceDigests, {
      ...settings.check,
      pins,
      output,
    });
    results.push(result);
    maps.push(
      await byteMaps(result, { reference: pairing.reference?.path, build: pairing.build.name }),
    );
  }
  if (settings.apksigner) {
    const { withSecondOpinion } = await import('./second-opinion.js');
    results = await withSecondOpinion(results, settings.apksigner, settings.check);
  }
  return {
    report: checkReport(results, bySeverity([...misses, ...findings]), settings.check.strict),
    maps,
  };
}

function failureReport(failure: unknown): CheckReport {
  const message =
    failure instanceof ApkgraftError
      ? failure.message
      : `Unexpected failure, which is a bug in apkgraft: ${messageOf(failure)}`;
  return checkReport([], [error('action-failed', message)]);
}

/** Runs the step, and gives whether it passes. Whatever goes wrong is reported like any other result. */
export async function run(): Promise<boolean> {
  let settings: Settings | undefined;
  let folder: OutputFolder | undefined;
  let checked: Checked;
  try {
    const given = (settings = readSettings());
    const outputs = (folder = new OutputFolder(given.outputDirectory));
    checked = await withTemporaryFolder(
      (downloads) => checkAll(given, outputs, downloads),
      runnerTemp(),
    );
  } catch (failure) {
    checked = { report: failureReport(failure), maps: [] };
  }
  try {
    await publish(
      checked.report,
      checked.maps,
      folder ?? new OutputFolder(undefined),
      settings?.artifact,
    );
    return checked.report.passed;
  } catch (failure) {
    annotateReport(failureReport(failure));
    setOutputs(failureReport(failure), '');
    return false;
  }
}
