import { type FindingCode, TITLES } from './finding-codes.js';

export type { FindingCode };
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
    title: title ?? TITLES[code],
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
