import { SCHEMA_VERSION } from '../../base/results.js';
import { inspectionText } from '../../report/inspection-text.js';
import { inspect } from '../../verify/inspect.js';
import type { Call } from '../call.js';
import { print, printJson, terminalOf } from '../terminal.js';

export async function runInspect(call: Call): Promise<boolean> {
  const options = {
    ...call.sdkRange(),
    v4SignatureFile: call.text('v4-signature-file'),
    signal: call.signal,
  };
  const inspection = await inspect(call.operand(0), options);
  if (call.has('json')) printJson({ schemaVersion: SCHEMA_VERSION, ...inspection });
  else print(inspectionText(inspection, terminalOf()));
  return true;
}
