import { Malformed } from '../../base/failures.js';
import { type Finding, warning } from '../../base/findings.js';
import { listOf } from '../../base/words.js';
import type { Apk } from '../apk/apk.js';
import { SIGN_AGAIN } from './block-schemes.js';
import { type Certificate, includesCertificate } from './certificate.js';
import type { Signatures } from './signatures.js';
import { STAMP_ENTRY } from './source-stamp.js';
import type { Coverage } from './v1/entry-coverage.js';
import { isUnsafeName, JAR_MANIFEST } from './v1/file-names.js';
import { isCheckedByV1 } from './v1/jar-signature.js';

/** What Android accepts, and has been used to fool people and tools. */

export function unsafeNames(apk: Apk): Finding[] {
  return apk.entries
    .filter(({ key }) => isUnsafeName(key))
    .map(({ name }) =>
      warning(
        'unsafe-entry-name',
        'The name holds a NUL, CR or LF, so tools disagree about what it is called.',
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
          fix: 'Sign releases with a key of your own.',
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

/** Signatures that no platform in the range reads, and that are broken or someone else's. */
export function uncheckedSignatures(
  signatures: Signatures,
  jarProblems: Finding[],
  known: Certificate[],
): Finding[] {
  const flawOf = (
    problems: Finding[],
    signers: { certificate: Certificate }[],
  ): string | undefined => {
    if (problems[0]) return `it does not verify. ${problems[0].message}`;
    const others = signers
      .map(({ certificate }) => certificate)
      .filter((item) => !includesCertificate(known, item));
    if (others.length === 0) return undefined;
    return `it names another signer (${listOf(others.map(({ sha256 }) => sha256))}). A tool that reads it would report the wrong one.`;
  };
  const lead = (name: string): string =>
    `No Android version that runs this APK checks its ${name} signature, and`;

  const findings = signatures.schemes.flatMap(({ name, used, problems, signers }) => {
    const flaw = !used && flawOf(problems, signers);
    return flaw ? [warning('unverified-scheme', `${lead(name)} ${flaw}`, { fix: SIGN_AGAIN })] : [];
  });
  const { jar, needsJar } = signatures;
  const flaw = jar && !needsJar && flawOf(jarProblems, jar.signers);
  if (flaw) {
    const entry = jarProblems[0]?.entry ?? jar.signers[0]?.files[1].name;
    findings.push(
      warning('unchecked-v1-signature', `${lead('v1')} ${flaw}`, { entry, fix: SIGN_AGAIN }),
    );
  }
  return findings;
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
      'The v1 signature does not cover this entry as it is, and there is no newer signature: anyone could have put it there.',
      {
        entry,
        fix: 'Sign with v2 or later, which covers the whole file.',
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
        `In ${source.name}, the local header names the compression method ${localMethod}, and the central directory ${method}. Android and apkgraft go by the central directory; other tools may read other content.`,
        { entry: name, fix: 'Leave out the obfuscator or packer that rewrites the ZIP headers.' },
      ),
    );
}
