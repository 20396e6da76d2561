export declare const FINDING_CODES: readonly ["not-an-apk", "malformed-zip", "limit-exceeded", "unsigned", "signature-stripped", "digest-mismatch", "bad-signature", "ambiguous-signature", "missing-scheme", "signer-not-allowed", "padding-rewritten", "signing-block-payload", "dependency-metadata", "unverified-scheme", "unchecked-v1-signature", "unprotected-entry", "unsafe-entry-name", "debug-certificate", "source-stamp", "weak-pin", "insecure-download", "same-file", "signature-only", "store-rewritten", "version-mismatch", "vcs-info", "tool-version", "jdk-version", "unexplained-bytes", "entry-only-in-reference", "entry-only-in-build", "dex-code", "binary-xml", "resources", "build-path", "elf-sections", "elf-build-id", "r8-map-id", "line-endings", "line-order", "timestamp", "png-encoding", "baseline-profile", "content", "compression", "entry-order", "zip-metadata", "reference-unavailable", "reference-digest-mismatch", "no-reference", "ambiguous-pairing", "unused-reference", "second-opinion", "action-failed"];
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
    classes?: {
        changed: string[];
        onlyInReference: string[];
        onlyInBuild: string[];
    };
}
type Details = Omit<Finding, 'code' | 'severity' | 'message'>;
export declare const error: (code: FindingCode, message: string, { entry, ...rest }?: Details) => Finding;
export declare const warning: (code: FindingCode, message: string, { entry, ...rest }?: Details) => Finding;
export declare const notice: (code: FindingCode, message: string, { entry, ...rest }?: Details) => Finding;
/** Errors first; within a severity, the order that the findings came in. */
export declare function bySeverity<T extends {
    severity: Severity;
}>(findings: T[]): T[];
/** Whether there is an error, or under `strict` a warning. */
export declare function fails(findings: Finding[], strict?: boolean): boolean;
export {};
