import { decodeText, readSmallFile } from '../../base/io/small-file.js';
import { printable } from '../../base/words.js';
import { sign } from '../../commands/sign/sign.js';
import { type Call, usageError } from '../call.js';
import { print } from '../terminal.js';

/** No message here repeats the flag's value, which may be the password itself. */
function passwordOf(call: Call, flag: string, line = 0): string | undefined {
  const spec = call.text(flag);
  if (spec === undefined) return undefined;
  const [, kind, rest = ''] = /^(pass|env|file):(.*)$/s.exec(spec) ?? [];
  if (kind === 'pass') return rest;
  if (kind === 'env') {
    const password = process.env[rest];
    if (password === undefined)
      throw usageError(`--${flag} names the variable ${rest}, which is not set.`);
    return password;
  }
  if (kind !== 'file') throw usageError(`--${flag} takes env:NAME, file:PATH or pass:TEXT.`);
  const lines = decodeText(readSmallFile(rest))?.split(/\r\n?|\n/);
  if (!lines) throw usageError(`--${flag} names ${rest}, which is not UTF-8 or UTF-16 text.`);
  return lines[line] || lines[0];
}

export async function runSign(call: Call): Promise<boolean> {
  const apks = [...call.all('in'), ...call.operands];
  if (apks.length === 0) throw usageError('sign is missing APK.');
  const isEnabled = (scheme: string): boolean | undefined => {
    const text = call.text(`${scheme}-signing-enabled`);
    return text === undefined ? undefined : text === 'true';
  };
  const results = await sign(apks, {
    ...call.sdkRange(),
    output: call.text('out'),
    outputDirectory: call.text('output-dir'),
    key: call.text('key'),
    certificate: call.text('cert'),
    keyStore: call.text('ks'),
    keyAlias: call.text('ks-key-alias'),
    keyStorePassword: passwordOf(call, 'ks-pass'),
    // As in apksigner, one file can hold both: the store's password and then the key's.
    keyPassword: passwordOf(
      call,
      'key-pass',
      call.text('key-pass') === call.text('ks-pass') ? 1 : 0,
    ),
    v1SigningEnabled: isEnabled('v1'),
    v2SigningEnabled: isEnabled('v2'),
    v3SigningEnabled: isEnabled('v3'),
    v1SignerName: call.text('v1-signer-name'),
    signal: call.signal,
  });
  for (const { path, schemes, signer } of results)
    print(printable(`Signed ${path} (${schemes.join(', ')}) as ${signer.sha256}`));
  return true;
}
