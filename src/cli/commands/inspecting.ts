import { reportHeader } from '../../base/results.js';
import { inspect } from '../../commands/inspect/inspect.js';
import { runPreflight } from '../../commands/preflight/preflight.js';
import { inspectionText } from '../../report/inspection-text.js';
import type { Call } from '../call.js';
import { deliverReport, fetchOptions, reportFiles } from '../run-options.js';
import type { Status } from '../syntax.js';
import { print, printJson, terminalOf } from '../terminal.js';

export async function runInspect(call: Call): Promise<boolean> {
  const options = {
    ...call.sdkRange(),
    v4SignatureFile: call.text('v4-signature-file'),
    signal: call.signal,
  };
  const inspection = await inspect(call.operand(0), options);
  if (call.has('json')) printJson({ ...reportHeader(), ...inspection });
  else print(inspectionText(inspection, terminalOf()));
  return true;
}

export async function runPreflightCommand(call: Call): Promise<Status> {
  const run = await runPreflight(call.operands, {
    ...call.sdkRange(),
    ...fetchOptions(call),
    reports: reportFiles(call),
    revision: call.text('revision'),
    signer: call.all('signer'),
    strict: call.has('strict'),
  });
  return deliverReport(
    call,
    run,
    run.report.results.every(({ app }) => !app),
  );
}
