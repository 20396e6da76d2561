import {
  type MendCode,
  reportHeader,
  type Requirement,
  type VerifyResult,
} from '../../base/results.js';
import { runChecks } from '../../commands/check/check-all.js';
import { verify } from '../../commands/verify/verify.js';
import { verifyText } from '../../report/text.js';
import { type Call, usageError } from '../call.js';
import { deliverReport, fetchOptions, reportFiles } from '../run-options.js';
import type { Status } from '../syntax.js';
import { print, printJson, showProgress, terminalOf } from '../terminal.js';

export async function runCheck(call: Call): Promise<Status> {
  const { report, maps, errors } = await runChecks(
    call.operands.slice(0, 1),
    call.operands.slice(1),
    {
      ...call.sdkRange(),
      ...fetchOptions(call),
      reports: reportFiles(call),
      withMaps: call.has('html'),
      diffFile: call.text('diff'),
      mapping: call.all('mapping'),
      sourceRoot: call.text('source-root'),
      output: call.text('output'),
      outputDirectory: call.text('output-dir'),
      signer: call.all('signer'),
      referenceSha256: call.all('reference-sha256'),
      require: call.text('require') as Requirement | undefined,
      strict: call.has('strict'),
      store: call.text('store') as 'play' | undefined,
      mend: call.all('mend').flatMap((codes) => codes.split(',')) as MendCode[],
      allowUnsignedReference: call.has('allow-unsigned-reference'),
    },
  );

  const isNothingRead = report.results.every(({ build }) => build.size === undefined);
  return deliverReport(call, { report, maps, errors }, isNothingRead);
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
    onProgress: showProgress(),
  };
  const results: VerifyResult[] = [];
  for (const path of call.operands) {
    const result = await verify(path, options);
    if (!call.has('json'))
      print((results.length > 0 ? '\n' : '') + verifyText(result, terminalOf()));
    results.push(result);
  }
  const passed = results.every(({ verified }) => verified);
  if (call.has('json')) printJson({ ...reportHeader(), passed, results });
  return passed;
}
