import { type FindingCode } from './finding-codes.js';
export type { FindingCode };
export type Severity = 'error' | 'warning' | 'notice';
/**
 * One thing that the sides do not share. With a value for both, it is what changed; with a value
 * for one, only that side has it.
 */
export interface Evidence {
    /** What the values are, such as `string`, `class`, `versionCode` or `string/app_name`. */
    label: string;
    reference?: string;
    build?: string;
    /** Where it stands, such as `Sync.upload`. */
    where?: string;
}
/** A place in the build's source. A field is there only if it is known. */
export interface Location {
    class?: string;
    member?: string;
    /** The name that the mapping or the DEX file gives. */
    sourceFile?: string;
    line?: number;
    /** A file that exists, relative to the source root, with forward slashes. */
    file?: string;
    /** A few lines of `file` around `line`. */
    excerpt?: {
        firstLine: number;
        lines: string[];
    };
}
export interface Finding {
    code: FindingCode;
    severity: Severity;
    /** A few words, as the reports show them. */
    title?: string;
    /** The APK entry that the finding is about. */
    entry?: string;
    /** Stands by itself, with the main evidence in it. */
    message: string;
    /** The message without what `evidence` holds, for reports that show that list. */
    summary?: string;
    /** The most telling first. */
    evidence?: Evidence[];
    /** How many more items there are than `evidence` lists. */
    moreEvidence?: number;
    /** The likeliest first. */
    locations?: Location[];
    fix?: string;
    /** If the fix belongs in the module's Gradle file: the setting to look for there, or `android`. */
    gradleSetting?: string;
    /** The entry whose difference explains this one. */
    symptomOf?: string;
    /** With `symptomOf`: the code of the finding that is the cause. */
    causeCode?: FindingCode;
    /**
     * A clause that follows "Because of this,". A cause states a whole one: "R8 renamed 141 classes".
     * To a symptom's, such as "resource IDs shifted", reports add the entry or the number of entries.
     */
    effect?: string;
    /** The difference, a line each: `-` for the reference, `+` for the build, ` ` for both, `@` for a heading. */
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
/** The fields that make a finding a symptom of another, which must name an entry. */
export declare function causedBy(cause: Pick<Finding, 'code' | 'entry'>, effect?: string): Pick<Finding, 'symptomOf' | 'causeCode' | 'effect'>;
/** The line of a finding's diff that stands for what was left out. */
export declare const DIFF_IS_CUT = "@ and more";
