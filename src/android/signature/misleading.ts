/** What Android accepts, and has been used to fool people and tools. */
import { Malformed } from '../../base/failures.js';
import { type Finding, warning } from '../../base/findings.js';
import { listOf } from '../../base/words.js';
import type { Apk } from '../apk/apk.js';
import { SIGN_AGAIN } from './block-schemes.js';
import { type Certificate, includesCertificate } from './certificate.js';
import { describeRange } from './sdk.js';
import type { Signatures } from './signatures.js';
import { keysOf, type SigningKey, withoutHistory } from './signers.js';
import { STAMP_ENTRY } from './source-stamp.js';
import type { Coverage } from './v1/entry-coverage.js';
import { isUnsafeName, JAR_MANIFEST } from './v1/file-names.js';
import { isCheckedByV1 } from './v1/jar-signature.js';

export function unsafeNames(apk: Apk): Finding[] {
  return apk.entries
    .filter(({ key }) => isUnsafeName(key))
    .map(({ name }) =>
      warning(
        'unsafe-entry-name',
        'The name of this file has a line break or a NUL in it, so tools disagree about what it is called.',
        {
          entry: name,
          fix: 'Rename the file in the source, or leave it out of the APK.',
        },
      ),
    );
}

export function debugCertificates(signers: Certificate[]): Finding[] {
  return signers
    .filter(({ subject }) => /(^|, )CN=Android Debug(,|$)/.test(subject.text))
    .map(({ subject }) =>
      warning(
        'debug-certificate',
        `The APK is signed with a debug certificate (${subject.text}), whose password everyone knows.`,
        {
          fix: 'Sign releases with a key of your own: give the release build type its own `signingConfig`.',
          gradleSetting: 'signingConfig',
        },
      ),
    );
}

export function brokenStamp({ stamp }: Signatures): Finding[] {
  if (!(stamp instanceof Malformed)) return [];
  const message = `The source stamp does not verify: ${stamp.message}. Android installs the APK all the same.`;
  return [
    warning('source-stamp', message, {
      entry: STAMP_ENTRY,
      fix: 'Do not rely on the stamp to tell where the APK came from.',
    }),
  ];
}

/** The certificates of the keys that no key history ties to a known one. */
function strangersAmong(keys: SigningKey[], known: Certificate[]): Certificate[] {
  return keys
    .filter(({ vouchers }) => !vouchers.some((voucher) => includesCertificate(known, voucher)))
    .map(({ certificate }) => certificate);
}

/** Signatures that no platform in the range reads, and that are broken or someone else's. */
export function uncheckedSignatures(
  { schemes, jar, needsJar, range }: Signatures,
  jarProblems: Finding[],
  known: Certificate[],
): Finding[] {
  const describeFlaw = (
    name: string,
    [problem]: Finding[],
    keys: SigningKey[],
  ): string | undefined => {
    const start = `Devices with ${describeRange(range)} do not read the APK's ${name} signature, which`;
    if (problem) return `${start} does not verify. ${problem.message}`;
    const strangers = strangersAmong(keys, known).map(({ sha256 }) => sha256);
    if (strangers.length === 0) return undefined;
    return `${start} names another signer (${listOf(strangers)}). A tool that reads it would report the wrong one.`;
  };

  const findings = schemes.flatMap((scheme) => {
    const flaw = !scheme.used && describeFlaw(scheme.name, scheme.problems, keysOf(scheme));
    return flaw ? [warning('unverified-scheme', flaw, { fix: SIGN_AGAIN })] : [];
  });
  const flaw = jar && !needsJar && describeFlaw('v1', jarProblems, jar.signers.map(withoutHistory));
  if (flaw) {
    const entry = jarProblems[0]?.entry ?? jar.signers[0]?.files[1].name;
    findings.push(warning('unchecked-v1-signature', flaw, { entry, fix: SIGN_AGAIN }));
  }
  return findings;
}

/**
 * Android does not compare the keys of v3.2 with the others, and adding that block takes no key.
 */
export function unrelatedHybrid({ schemes, jar }: Signatures): Finding[] {
  const hybrid = schemes.find(({ name, used }) => used && name === 'v3.2');
  const others = [
    ...schemes.filter((scheme) => scheme !== hybrid).flatMap(keysOf),
    ...(jar?.signers.map(withoutHistory) ?? []),
  ];
  if (!hybrid || others.length === 0) return [];
  const known = others.flatMap(({ vouchers }) => vouchers);
  const strangers = strangersAmong(keysOf(hybrid), known).map(
    ({ sha256, subject }) => `${sha256} (${subject.text})`,
  );
  if (strangers.length === 0) return [];
  return [
    warning(
      'ambiguous-signature',
      `Android 17 and later go by the v3.2 signature, made by ${listOf(strangers)}. No key history ties that to the APK's other signatures, so anyone could have added it.`,
      {
        title: 'Another signer on Android 17',
        fix: 'Pin your own key with `signer`, which refuses such an APK. If these keys are yours, sign with a lineage that leads from your old key to each of them.',
      },
    ),
  ];
}

/** With nothing newer than v1, whatever v1 leaves out can be changed by anyone. */
export function unprotectedEntries({ schemes, jar }: Signatures, coverage: Coverage): Finding[] {
  if (!jar || schemes.some(({ used }) => used)) return [];
  const names = [...coverage.added, ...coverage.changed, ...coverage.unreadable]
    .filter((entry) => !isCheckedByV1(entry))
    .map(({ name }) => name);
  if (!jar.signers.every(({ coversWholeManifest }) => coversWholeManifest))
    names.push(JAR_MANIFEST);
  return names.map((entry) =>
    warning(
      'unprotected-entry',
      'The v1 signature does not cover this file as it is, and there is no newer signature. Anyone could have put it there.',
      {
        entry,
        fix: 'Sign with v2 or later, which covers the whole APK. apksigner and Gradle do so by default.',
      },
    ),
  );
}

export function otherLocalMethods({ entries, source }: Apk): Finding[] {
  return entries
    .filter(({ method, localMethod }) => method !== localMethod)
    .map(({ name, method, localMethod }) =>
      warning(
        'header-mismatch',
        `In ${source.name}, the two ZIP headers of this file name different compression methods (${method} and ${localMethod}). Android and apkgraft go by the central directory. Other tools may see other content.`,
        { entry: name, fix: 'Leave out the obfuscator or packer that rewrites the ZIP headers.' },
      ),
    );
}
