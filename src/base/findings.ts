import type { CAUSE_CODES } from '../diagnose/cause-codes.js';

/** The findings that are no cause of a difference. A cause has its code and title in its own file. */
export const TITLES = {
  // An input
  'not-an-apk': 'Not an APK',
  'malformed-zip': 'Damaged ZIP file',
  'limit-exceeded': 'Over a limit',
  unsigned: 'Not signed',
  'signature-stripped': 'A signature was stripped',
  'digest-mismatch': 'Not what was signed',
  'bad-signature': 'The signature is not valid',
  'ambiguous-signature': 'Two signatures of one scheme',
  'missing-scheme': 'A signature scheme is missing',
  'signer-not-allowed': 'The signer is not allowed',
  // Warnings and notices on a pass
  'padding-rewritten': "F-Droid's copier would refuse this",
  'copier-will-fail': "F-Droid's copier would refuse this",
  'signing-block-payload': 'Data in the signing block',
  'signature-payload': 'Data in the signature',
  'dependency-metadata': 'Dependency metadata',
  'unverified-scheme': 'A signature that is not verified',
  'unchecked-v1-signature': 'A misleading v1 signature',
  'unprotected-entry': 'Not covered by the signature',
  'unsafe-entry-name': 'Unsafe entry name',
  'header-mismatch': 'The ZIP headers disagree',
  'debug-certificate': 'Debug certificate',
  'source-stamp': 'The source stamp does not verify',
  'weak-pin': 'Signer pinned by SHA-1',
  'insecure-download': 'Downloaded over plain http',
  'same-file': 'Compared with itself',
  'signature-only': 'Judged by the signature alone',
  // Finding and pairing the files
  'reference-unavailable': 'The reference cannot be fetched',
  'reference-digest-mismatch': 'Not the pinned reference',
  'no-reference': 'No reference for this build',
  'no-build': 'No build for this split',
  'split-set': 'Not the splits of one installed app',
  'ambiguous-pairing': 'Several references fit',
  'unused-reference': 'A reference without a build',
  'second-opinion': "Another verifier's opinion",
  'action-failed': 'The check could not run',
};

export type FindingCode = keyof typeof TITLES | (typeof CAUSE_CODES)[number];
export type Severity = 'error' | 'warning' | 'notice';

export interface Finding {
  code: FindingCode;
  severity: Severity;
  /** A few words, as the reports show them. */
  title?: string;
  /** The APK entry that the finding is about. */
  entry?: string;
  message: string;
  fix?: string;
  /** The entry whose difference explains this one. */
  symptomOf?: string;
  /** Evidence, a line each: `-` for the reference, `+` for the build, ` ` for both, `@` for a heading. */
  diff?: string[];
  /** For `dex-code`: every class that really differs, by its Java name. */
  classes?: { changed: string[]; onlyInReference: string[]; onlyInBuild: string[] };
}

type Details = Omit<Finding, 'code' | 'severity' | 'message'>;

const withSeverity =
  (severity: Severity) =>
  (code: FindingCode, message: string, { entry, title, ...rest }: Details = {}): Finding => ({
    code,
    severity,
    title: title ?? (TITLES as Partial<Record<FindingCode, string>>)[code],
    ...(entry !== undefined && { entry }),
    message,
    ...rest,
  });

export const error = withSeverity('error');
export const warning = withSeverity('warning');
export const notice = withSeverity('notice');

const SEVERITIES: Severity[] = ['error', 'warning', 'notice'];

/** Errors first; within a severity, the order that the findings came in. */
export function bySeverity<T extends { severity: Severity }>(findings: T[]): T[] {
  return SEVERITIES.flatMap((severity) => findings.filter((item) => item.severity === severity));
}

/** Whether there is an error, or under `strict` a warning. */
export function fails(findings: Finding[], strict = false): boolean {
  return findings.some(
    ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
  );
}
