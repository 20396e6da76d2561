import { type Requirement, SCHEMA_VERSION, type VerifyResult } from '../../base/results.js';
import { runChecks } from '../../check/check-all.js';
import { writeBytes } from '../../io/output.js';
import { reportText, verifyText } from '../../report/text.js';
import { verify } from '../../verify/verify.js';
import { type Call, usageError } from '../call.js';
import { fetchOptions, reportFiles } from '../run-options.js';
import type { Status } from '../syntax.js';
import { print, printJson, terminalOf } from '../terminal.js';

export async function runCheck(call: Call): Promise<Status> {
  const [html, junit] = [call.text('html'), call.text('junit')];
  const { report, maps, errors } = await runChecks(
    call.operands.slice(0, 1),
    call.operands.slice(1),
    {
      ...call.sdkRange(),
      ...fetchOptions(call),
      reports: reportFiles(call),
      withMaps: html !== undefined,
      output: call.text('output'),
      outputDirectory: call.text('output-dir'),
      signer: call.all('signer'),
      referenceSha256: call.all('reference-sha256'),
      require: call.text('require') as Requirement | undefined,
      strict: call.has('strict'),
      allowUnsignedReference: call.has('allow-unsigned-reference'),
    },
  );

  if (junit !== undefined)
    await writeBytes(junit, (await import('../../report/junit.js')).reportJunit(report));
  // With nothing else to tell, an input that cannot be reached is an error like any other.
  if (
    errors[0] &&
    report.results.every(({ build }) => build.size === undefined) &&
    errors.length === 1
  )
    throw errors[0];
  if (html !== undefined)
    await writeBytes(html, (await import('../../report/html.js')).reportHtml(report, maps));
  if (call.has('json')) printJson(report);
  else print(reportText(report, terminalOf()));
  return errors.length > 0 ? 'unreachable' : report.passed;
}

export async function runVerify(call: Call): Promise<boolean> {
  const v4SignatureFile = call.text('v4-signature-file');
  if (v4SignatureFile !== undefined && call.operands.length > 1)
    throw usageError('--v4-signature-file goes with one APK.');
  const options = {
    ...call.sdkRange(),
    signer: call.all('signer'),
    v4SignatureFile,
    signal: call.signal,
  };
  const results: VerifyResult[] = [];
  for (const path of call.operands) {
    const result = await verify(path, options);
    if (!call.has('json'))
      print((results.length > 0 ? '\n' : '') + verifyText(result, terminalOf()));
    results.push(result);
  }
  const passed = results.every(({ verified }) => verified);
  if (call.has('json')) printJson({ schemaVersion: SCHEMA_VERSION, passed, results });
  return passed;
}
