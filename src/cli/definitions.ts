/** Every command and flag. The parser, the help, the completions and the manual all read this. */
import { MEND_CODES } from '../base/mends.js';
import { REQUIREMENTS } from '../commands/check/check-settings.js';
import { runCheck, runVerify } from './commands/checking.js';
import {
  changedApk,
  downloadTimeout,
  html,
  ignoreDifferences,
  json,
  junit,
  maxSdk,
  minSdk,
  schemeSwitch,
  signer,
  strict,
  v1Only,
  v4File,
  verbose,
} from './flags.js';
import type { Command } from './syntax.js';

const copier = (): Promise<typeof import('./commands/copying.js')> =>
  import('./commands/copying.js');
const pairs = (): Promise<typeof import('./commands/editing.js')> =>
  import('./commands/editing.js');
const manual = (): Promise<typeof import('./commands/manual.js')> => import('./commands/manual.js');

export const COMMANDS: Command[] = [
  {
    name: 'check',
    operands: ['REFERENCE', 'BUILD...'],
    summary: 'Prove that a build is the published APK, or say why it is not.',
    details:
      "REFERENCE is what was published: an APK, a glob in quotes, a folder or archive of APKs, a URL, a release's page, an F-Droid recipe, or a folder that extract wrote. BUILD is your own build, signed or not: an APK, a glob, a folder or an archive. They are paired by what is inside them.",
    flags: [
      {
        name: 'output',
        short: 'o',
        value: 'APK',
        help: 'Write the signed build here, if the check passes and the signature verifies on it.',
      },
      {
        name: 'output-dir',
        value: 'DIR',
        help: 'The same for several builds, each named like its published APK.',
      },
      json,
      html,
      junit,
      {
        name: 'diff',
        value: 'FILE',
        help: 'Also write every difference, uncut, as a unified diff: - is REFERENCE, + is BUILD.',
      },
      verbose,
      {
        name: 'mapping',
        value: 'FILE',
        repeats: true,
        help: "R8's mapping.txt for BUILD. Default: where Gradle writes it.",
      },
      {
        name: 'source-root',
        value: 'DIR',
        help: "The folder with BUILD's source, to point at lines in it. Default: the current one.",
      },
      signer,
      {
        name: 'reference-sha256',
        value: 'HEX',
        repeats: true,
        help: 'Allow only a published APK, or an archive of them, with this digest.',
      },
      {
        name: 'require',
        value: 'LEVEL',
        choices: REQUIREMENTS,
        help: 'The worst verdict that passes; none lets different pass. Default: reproducible.',
      },
      strict,
      {
        name: 'mend',
        value: 'CODE',
        repeats: true,
        help: `Pass if BUILD matches once this kind of difference is undone: ${MEND_CODES.join(', ')}.`,
      },
      {
        name: 'store',
        value: 'STORE',
        choices: ['play'],
        help: "Allow Google Play's known edits. The verdict is then store-equivalent.",
      },
      { name: 'allow-unsigned-reference', help: 'Let REFERENCE be a second unsigned build.' },
      minSdk,
      maxSdk,
      downloadTimeout,
    ],
    run: runCheck,
  },
  {
    name: 'preflight',
    operands: ['APK...'],
    summary: 'Say what an APK was built with, and what will stop a rebuild.',
    details:
      'APK is signed or not, in any form that check takes. Run it before you publish. A pass does not say that the APK will reproduce.',
    flags: [
      {
        name: 'revision',
        value: 'COMMIT',
        help: 'Fail if the APK names another commit. Its first digits will do.',
      },
      signer,
      strict,
      json,
      html,
      junit,
      verbose,
      minSdk,
      maxSdk,
      downloadTimeout,
    ],
    run: async (call) => (await import('./commands/inspecting.js')).runPreflightCommand(call),
  },
  {
    name: 'explain',
    operands: ['[CODE]'],
    summary: "Say what a finding's code means, its usual causes, and the fix.",
    details:
      'CODE is what a report shows in brackets, such as dex-code. Without one, it lists them all.',
    flags: [
      { name: 'markdown', help: 'Print the explanations of all codes, as one Markdown page.' },
    ],
    run: async (call) => (await import('./commands/explaining.js')).runExplain(call),
  },
  {
    name: 'verify',
    operands: ['APK...'],
    summary: 'Verify signatures as Android would.',
    flags: [json, signer, minSdk, maxSdk, v4File],
    run: runVerify,
  },
  {
    name: 'inspect',
    operands: ['APK'],
    summary: 'Show the app, its tools, schemes, certificates, signing block and padding.',
    details: 'It succeeds for any sound APK, whether or not that verifies.',
    flags: [json, minSdk, maxSdk, v4File],
    run: async (call) => (await import('./commands/inspecting.js')).runInspect(call),
  },
  {
    name: 'extract',
    operands: ['SIGNED_APK', 'OUTPUT_DIR'],
    summary: "Save an APK's signature into a folder that exists.",
    flags: [v1Only, ignoreDifferences],
    run: async (call) => (await copier()).runExtract(call),
  },
  {
    name: 'patch',
    operands: ['METADATA_DIR', 'UNSIGNED_APK', 'OUTPUT_APK'],
    summary: 'Put a saved signature onto a build, without verifying.',
    flags: [v1Only, ignoreDifferences],
    run: async (call) => (await copier()).runPatch(call),
  },
  {
    name: 'copy',
    operands: ['SIGNED_APK', 'UNSIGNED_APK', 'OUTPUT_APK'],
    summary: 'Copy a signature onto a build, without verifying.',
    flags: [v1Only, ignoreDifferences],
    run: async (call) => (await copier()).runCopy(call),
  },
  {
    name: 'compare',
    operands: ['FIRST_APK', 'SECOND_APK'],
    summary: "Succeed if the first APK's signature holds on the second.",
    details: 'It prints nothing on success. check is the same job with a report.',
    flags: [
      { name: 'unsigned', help: 'Accept a SECOND_APK that is not signed.' },
      minSdk,
      {
        ...ignoreDifferences,
        help: "Accepted for apksigcopier's sake; the first APK's own layout is always used.",
      },
      {
        name: 'verify-cmd',
        value: 'COMMAND',
        help: 'Also run this verifier, such as "apksigner verify", on each signed APK, and on SECOND_APK with the copied signature.',
      },
    ],
    run: async (call) => (await copier()).runCompare(call),
  },
  {
    name: 'block list',
    operands: ['APK'],
    summary: "List the signing block's ID-value pairs.",
    flags: [json],
    run: async (call) => (await pairs()).runList(call),
  },
  {
    name: 'block get',
    operands: ['APK', 'ID'],
    summary: "Print a pair's value.",
    details:
      'ID is in hex with 0x before it, or in decimal. A pipe or a file gets the exact bytes.',
    flags: [{ name: 'output', short: 'o', value: 'FILE', help: 'Write the value to this file.' }],
    run: async (call) => (await pairs()).runGet(call),
  },
  {
    name: 'block put',
    operands: ['APK', 'ID', '[VALUE]'],
    summary: 'Add or replace a pair. The signature still verifies.',
    flags: [
      changedApk,
      { name: 'file', value: 'FILE', help: 'Take the value from this file, in place of VALUE.' },
    ],
    run: async (call) => (await pairs()).runPut(call),
  },
  {
    name: 'block remove',
    operands: ['APK', 'ID'],
    summary: 'Remove a pair. The signature still verifies.',
    flags: [changedApk],
    run: async (call) => (await pairs()).runRemove(call),
  },
  {
    name: 'channel read',
    operands: ['APK'],
    summary: "Print an APK's Walle, ApkPacker, VasDolly or packer-ng channel.",
    flags: [{ ...json, help: 'Print the format and any extra keys too, as JSON.' }],
    run: async (call) => (await pairs()).runChannelRead(call),
  },
  {
    name: 'channel write',
    operands: ['APK...'],
    summary: 'Make one APK for each store, with no re-signing.',
    flags: [
      {
        name: 'channels',
        value: 'FILE',
        required: true,
        help: 'A file with name|channel or a bare channel on each line, and # comments.',
      },
      { name: 'output-dir', value: 'DIR', required: true, help: 'Where to write the APKs.' },
      {
        name: 'format',
        value: 'FORMAT',
        choices: ['walle', 'apkpacker', 'vasdolly'],
        help: 'Whose reader the app uses. Default: walle.',
      },
      {
        name: 'extra',
        value: 'KEY=VALUE',
        repeats: true,
        help: "Add a key to every package, in Walle's format.",
      },
      {
        name: 'encoding',
        value: 'NAME',
        help: "The channel file's legacy code page, such as gbk.",
      },
    ],
    run: async (call) => (await pairs()).runChannelWrite(call),
  },
  {
    name: 'sign',
    operands: ['[APK...]'],
    summary: 'Sign with v1, v2 and v3, in a way that stays reproducible.',
    details:
      'Give --ks and --ks-pass, or --key and --cert; and --out or --output-dir. A password is env:NAME, file:PATH or pass:TEXT.',
    flags: [
      { name: 'in', value: 'APK', help: 'The APK to sign, in place of the operand.' },
      { name: 'out', value: 'APK', help: 'Where to write the signed APK.' },
      {
        name: 'output-dir',
        value: 'DIR',
        help: "Where to write the signed APKs, under their inputs' names.",
      },
      { name: 'ks', value: 'FILE', help: 'A PKCS#12 or JKS key store.' },
      { name: 'ks-pass', value: 'PASSWORD', help: "The key store's password." },
      { name: 'ks-key-alias', value: 'ALIAS', help: 'Which key, if the store holds several.' },
      {
        name: 'ks-type',
        value: 'TYPE',
        help: "Accepted for apksigner's sake; the type is read from the file.",
      },
      { name: 'key', value: 'FILE', help: 'A PKCS#8 private key, DER or PEM, encrypted or not.' },
      { name: 'cert', value: 'FILE', help: "The key's X.509 certificate or chain." },
      { name: 'key-pass', value: 'PASSWORD', help: "The key's password. Default: the store's." },
      schemeSwitch('v1', 'if a platform in the range reads nothing newer'),
      schemeSwitch('v2', 'if the range reaches API 24'),
      schemeSwitch('v3', 'if the range reaches API 28'),
      {
        ...schemeSwitch('v4', ''),
        choices: ['false'],
        help: "Accepted for apksigner's sake; no v4 signature is written.",
      },
      {
        name: 'v1-signer-name',
        value: 'NAME',
        help: "What to name the v1 files. Default: the alias, or the key file's name.",
      },
      minSdk,
      maxSdk,
    ],
    run: async (call) => (await import('./commands/signing.js')).runSign(call),
  },
  {
    name: 'completion',
    operands: ['SHELL'],
    summary: 'Print the completion script for bash, zsh or fish.',
    flags: [],
    run: async (call) => (await manual()).runCompletion(call, COMMANDS),
  },
  {
    name: 'man',
    operands: [],
    summary: 'Print the manual page, in roff.',
    flags: [],
    run: async () => (await manual()).runMan(COMMANDS),
  },
];
