import '../node-version.js';
import { viewOf } from '../report/view.js';
import { annotateReport } from './annotations.js';
import { publish, setOutputs } from './publish.js';
import { failedRun, type Run, runStep } from './run.js';
import { outputFolder } from './runner-folders.js';
import { readSettings, type Settings } from './settings.js';

/** Gives whether the step passes. Whatever goes wrong is reported like any other result. */
async function main(): Promise<boolean> {
  let settings: Settings | undefined;
  let folder: string | undefined;
  let run: Run;
  try {
    settings = readSettings();
    folder = outputFolder(settings.options.outputDirectory);
    run = await runStep(settings, folder);
  } catch (failure) {
    run = failedRun(failure);
  }
  await publish(run, folder ?? outputFolder(), settings);
  return run.report.passed;
}

/** When even the reports cannot be written, the log and the outputs still say so. */
function reportLastFailure(failure: unknown): void {
  const run = failedRun(failure);
  annotateReport(viewOf(run.report, { name: 'action' }));
  setOutputs(run, '');
}

// Nothing may end the step with success but a check that says so.
process.exitCode = 1;
main().then((passed) => (process.exitCode = passed ? 0 : 1), reportLastFailure);
