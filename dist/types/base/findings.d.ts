import type { CAUSE_CODES } from '../diagnose/cause-codes.js';
/** The findings that are no cause of a difference. A cause has its code and title in its own file. */
export declare const TITLES: {
    'not-an-apk': string;
    'malformed-zip': string;
    'limit-exceeded': string;
    unsigned: string;
    'signature-stripped': string;
    'digest-mismatch': string;
    'bad-signature': string;
    'ambiguous-signature': string;
    'missing-scheme': string;
    'signer-not-allowed': string;
    'padding-rewritten': string;
    'copier-will-fail': string;
    'signing-block-payload': string;
    'signature-payload': string;
    'dependency-metadata': string;
    'unverified-scheme': string;
    'unchecked-v1-signature': string;
    'unprotected-entry': string;
    'unsafe-entry-name': string;
    'header-mismatch': string;
    'debug-certificate': string;
    'source-stamp': string;
    'weak-pin': string;
    'insecure-download': string;
    'same-file': string;
    'signature-only': string;
    'reference-unavailable': string;
    'reference-digest-mismatch': string;
    'no-reference': string;
    'no-build': string;
    'split-set': string;
    'ambiguous-pairing': string;
    'unused-reference': string;
    'second-opinion': string;
    'action-failed': string;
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
    classes?: {
        changed: string[];
        onlyInReference: string[];
        onlyInBuild: string[];
    };
}
type Details = Omit<Finding, 'code' | 'severity' | 'message'>;
export declare const error: (code: FindingCode, message: string, { entry, title, ...rest }?: Details) => Finding;
export declare const warning: (code: FindingCode, message: string, { entry, title, ...rest }?: Details) => Finding;
export declare const notice: (code: FindingCode, message: string, { entry, title, ...rest }?: Details) => Finding;
/** Errors first; within a severity, the order that the findings came in. */
export declare function bySeverity<T extends {
    severity: Severity;
}>(findings: T[]): T[];
/** Whether there is an error, or under `strict` a warning. */
export declare function fails(findings: Finding[], strict?: boolean): boolean;
export {};
