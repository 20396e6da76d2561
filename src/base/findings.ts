export const FINDING_CODES = [
  // An input
  'not-an-apk',
  'malformed-zip',
  'limit-exceeded',
  'unsigned',
  'signature-stripped',
  'digest-mismatch',
  'bad-signature',
  'ambiguous-signature',
  'missing-scheme',
  'signer-not-allowed',
  // Warnings and notices on a pass
  'padding-rewritten',
  'signing-block-payload',
  'dependency-metadata',
  'unverified-scheme',
  'unchecked-v1-signature',
  'unprotected-entry',
  'unsafe-entry-name',
  'debug-certificate',
  'source-stamp',
  'weak-pin',
  'insecure-download',
  'same-file',
  'signature-only',
  // Differences, in the order that a report shows them: the likeliest root cause first
  'store-rewritten',
  'version-mismatch',
  'vcs-info',
  'tool-version',
  'jdk-version',
  'unexplained-bytes',
  'entry-only-in-reference',
  'entry-only-in-build',
  'dex-code',
  'binary-xml',
  'resources',
  'build-path',
  'elf-sections',
  'elf-build-id',
  'r8-map-id',
  'line-endings',
  'line-order',
  'timestamp',
  'png-encoding',
  'baseline-profile',
  'content',
  'compression',
  'entry-order',
  'zip-metadata',
  // The action's own steps
  'reference-unavailable',
  'reference-digest-mismatch',
  'no-reference',
  'ambiguous-pairing',
  'unused-reference',
  'second-opinion',
  'action-failed',
] as const;

export type FindingCode = (typeof FINDING_CODES)[number];

export type Severity = 'error' | 'warning' | 'notice';

export interface Finding {
  code: FindingCode;
  severity: Severity;
  /** The APK entry that the finding is about. */
  entry?: string;
  message: string;
  fix?: string;
  /** The entry whose difference explains this one. */
  symptomOf?: string;
  /** Evidence, a line each: `-` for the reference, `+` for the build, ` ` for both, `@` for a heading. */
  diff?: string[];
  /** For `dex-code`: every class that differs, by its Java name. */
  classes?: { changed: string[]; onlyInReference: string[]; onlyInBuild: string[] };
}

type Details = Omit<Finding, 'code' | 'severity' | 'message'>;

const withSeverity =
  (severity: Severity) =>
  (code: FindingCode, message: string, { entry, ...rest }: Details = {}): Finding => ({
    code,
    severity,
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
