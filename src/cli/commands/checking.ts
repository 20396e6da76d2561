import { resolve } from 'node:path';
import { getProxyForUrl } from 'proxy-from-env';
import type { CheckOptions } from '../../base/options.js';
import type { Requirement, VerifyResult } from '../../base/results.js';
import { checkThen } from '../../check/check.js';
import { refuseToOverwrite, writeBytes } from '../../io/output.js';
import { checkReport, SCHEMA_VERSION } from '../../report/json.js';
import { checkText, verifyText } from '../../report/text.js';
import { verify } from '../../verify/verify.js';
import { type Call, usageError } from '../call.js';
import { downloadProgress, print, printJson, terminalOf } from '../terminal.js';

export async function runCheck(call: Call): Promise<boolean> {
  const [reference, build] = [call.operand(0), call.operand(1)];
  const [output, html] = [call.text('output'), call.text('html')];
  if (html !== undefined) {
    refuseToOverwrite(html, [reference, build]);
    if (output !== undefined && resolve(output) === resolve(html))
      throw usageError('--output and --html name the same file.');
  }
  const options: CheckOptions = {
    ...call.sdkRange(),
    output,
    signer: call.all('signer'),
    require: call.text('require') as Requirement | undefined,
    strict: call.has('strict'),
    allowUnsignedReference: call.has('allow-unsigned-reference'),
    proxyFor: getProxyForUrl,
    signal: call.signal,
    onProgress: downloadProgress(),
  };
  const result = await checkThen(reference, build, options, async (checked, local) => {
    if (html === undefined) return checked;
    const { byteMaps, reportHtml } = await import('../../report/html.js');
    await writeBytes(
      html,
      reportHtml(checkReport([checked]), [
        await byteMaps(checked, { reference: local.path, build }),
      ]),
    );
    return checked;
  });
  if (call.has('json')) printJson(checkReport([result]));
  else print(checkText(result, terminalOf()));
  return result.passed;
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
