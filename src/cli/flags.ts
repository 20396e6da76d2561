/** The flags that several commands share. */
import type { Flag } from './syntax.js';

export const json: Flag = { name: 'json', help: 'Print the result as JSON, and nothing else.' };
export const signer: Flag = {
  name: 'signer',
  value: 'SIGNER',
  repeats: true,
  help: 'Allow only this signer: a SHA-256 fingerprint, a certificate file, or an APK signed with it.',
};
export const minSdk: Flag = {
  name: 'min-sdk-version',
  value: 'N',
  help: "The oldest API level that the signature must satisfy. Default: the manifest's.",
};
export const maxSdk: Flag = {
  name: 'max-sdk-version',
  value: 'N',
  help: 'The newest API level that the signature must satisfy. Default: no bound.',
};
export const v4File: Flag = {
  name: 'v4-signature-file',
  value: 'FILE',
  help: 'Also verify this .idsig file.',
};
export const v1Only: Flag = {
  name: 'v1-only',
  value: 'WHEN',
  choices: ['no', 'auto', 'yes'],
  help: 'Expect only a v1 signature: no needs a signing block, yes ignores one. Default: no.',
};
export const ignoreDifferences: Flag = {
  name: 'ignore-differences',
  help: 'Neither write nor use differences.json.',
};
export const changedApk: Flag = {
  name: 'output',
  short: 'o',
  value: 'APK',
  required: true,
  help: 'Where to write the changed APK.',
};
export const schemeSwitch = (scheme: string, byDefault: string): Flag => ({
  name: `${scheme}-signing-enabled`,
  value: 'BOOLEAN',
  choices: ['true', 'false'],
  help: `Write a ${scheme} signature. Default: ${byDefault}.`,
});

export const strict: Flag = { name: 'strict', help: 'Fail on warnings too.' };
export const verbose: Flag = {
  name: 'verbose',
  help: 'Show every finding in full, and the digests and signing block of a failure too.',
};
export const html: Flag = {
  name: 'html',
  value: 'FILE',
  help: 'Also write the report as one self-contained page.',
};
export const junit: Flag = {
  name: 'junit',
  value: 'FILE',
  help: 'Also write the report as JUnit XML, which GitLab and Jenkins show.',
};
export const downloadTimeout: Flag = {
  name: 'download-timeout',
  value: 'SECONDS',
  help: 'How long one download may take, with its retries. Default: 600.',
};
