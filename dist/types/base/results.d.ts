import type { Finding } from './findings.js';
/** The shapes that the library returns and that `--json` prints. docs/reports.md describes them. */
export type Verdict = 'reproducible' | 'equivalent' | 'store-equivalent' | 'different' | 'invalid';
/** The worst verdict that passes; `none` lets `different` pass. */
export type Requirement = 'reproducible' | 'equivalent' | 'none';
export type Scheme = 'v1' | 'v2' | 'v3' | 'v3.1' | 'v3.2' | 'v4';
/** What an APK states of the tools that made it. A field is there only if it does. */
export interface BuiltWith {
    /** The commit. */
    revision?: string;
    androidGradlePlugin?: string;
    /** The version of R8, or of D8. */
    r8?: string;
    gradle?: string;
    kotlin?: string;
    /** Of all native libraries, prebuilt ones too. So is `ndk`. */
    clang?: string[];
    ndk?: string[];
    rustc?: string[];
    go?: string[];
    dart?: string;
    hermesBytecode?: number;
    /** Versions, by `group:name`. */
    libraries?: Record<string, string>;
}
export interface FileIdentity {
    path: string;
    /** Missing for a folder, and for a file that could not be reached. */
    size?: number;
    sha256?: string;
    /** In a check that is not reproducible. */
    builtWith?: BuiltWith;
}
export interface App {
    package: string;
    versionCode: number;
    versionName: string;
    split?: string;
    minSdkVersion: number;
    targetSdkVersion: number;
    abis: string[];
}
export interface Signer {
    sha256: string;
    subject: string;
}
export interface Signature {
    verified: boolean;
    /** The schemes that some Android version in the range relies on, as apksigner lists them. */
    schemes: Scheme[];
    /** The signers that the newest platform would use. Empty unless the signature verifies. */
    signers: Signer[];
    /** Whether only listed signers were allowed. If not, anyone's signature would have done. */
    pinned?: boolean;
}
export interface Channel {
    format: 'walle' | 'apkpacker' | 'vasdolly' | 'packer-ng';
    channel: string;
    extras: Record<string, string>;
}
export interface PairSummary {
    /** In hex, such as `0x7109871a`. */
    id: string;
    name: string;
    size: number;
    channel?: Channel;
}
export type Origin = 'build' | 'signature' | 'padding' | 'computed';
export interface Graft {
    size: number;
    sha256: string;
    /** How many of its bytes came from each origin. */
    origins: Record<Origin, number>;
    /** Where it was written, if it was. */
    path?: string;
}
export type MendCode = 'line-endings' | 'r8-map-id' | 'elf-build-id' | 'compression' | 'entry-order' | 'zip-metadata';
/** Changes to the build, after which it is the reference byte for byte, but for the signature. */
export interface ProvedMend {
    codes: MendCode[];
    /** Whether all its codes were allowed. */
    applied: boolean;
    steps: string[];
    /** The `postbuild` lines of an F-Droid recipe, for the steps that have a script there. */
    fdroid: string[];
    /** Whether those lines do every step. */
    fdroidComplete?: boolean;
}
export interface CheckResult {
    verdict: Verdict;
    /** Whether the verdict meets `require` or a mend was applied, and with `strict` whether there is no warning. */
    passed: boolean;
    /** What the verdict rests on: the reference's bytes, or only an extracted signature. */
    basis: 'bytes' | 'signature';
    reference: FileIdentity;
    build: FileIdentity;
    app?: App;
    signature: Signature;
    /** The pairs of the reference's signing block. */
    signingBlock: PairSummary[];
    /** The build with the reference's signature, where that verifies or equals the reference. */
    graft?: Graft;
    /** Where one was proved. If it was applied, `graft` is of the mended build. */
    mend?: ProvedMend;
    findings: Finding[];
}
/** The top of every JSON report. */
export interface ReportHeader {
    schemaVersion: 1;
    /** What wrote the report. The first releases left it out. */
    tool?: {
        name: 'apkgraft';
        version: string;
    };
}
export interface CheckReport extends ReportHeader {
    passed: boolean;
    /** The worst of the results, or `invalid` if something could not be checked. */
    verdict: Verdict;
    results: CheckResult[];
    /** What belongs to no one result. */
    findings: Finding[];
}
export interface PreflightResult {
    path: string;
    /** Whether there is no error, and with `strict` no warning. It does not say that the APK will reproduce. */
    passed: boolean;
    app?: App;
    /** Missing for an APK that is not signed. */
    signature?: Signature;
    builtWith: BuiltWith;
    findings: Finding[];
}
export interface PreflightReport extends ReportHeader {
    passed: boolean;
    results: PreflightResult[];
    /** What belongs to no one result. */
    findings: Finding[];
}
export interface VerifyResult extends Signature {
    path: string;
    app?: App;
    findings: Finding[];
}
export interface CertificateDetails extends Signer {
    issuer: string;
    /** In hex. */
    serial: string;
    validFrom: string;
    validTo: string;
    key: string;
    sha1: string;
    md5: string;
}
export interface SchemeDetails {
    scheme: Scheme;
    /** `present` is there but not verified; `stripped` is gone, though another scheme names it. */
    state: 'verified' | 'present' | 'stripped' | 'absent';
    /** Whether some Android version in the range relies on it. */
    used: boolean;
    /** Only certificates whose key verified this scheme's signature. */
    certificates: CertificateDetails[];
}
export interface Inspection extends VerifyResult {
    size: number;
    sha256: string;
    entries: number;
    schemeDetails: SchemeDetails[];
    /** The signer's verified key history, oldest first. */
    lineage: CertificateDetails[];
    sourceStamp?: CertificateDetails;
    signingBlock: PairSummary[];
    /** How the signer padded the entries, in words. */
    padding: string;
    builtWith: BuiltWith;
}
export interface PatchResult {
    path: string;
    /** Whether the v2 or v3 digest holds on the output. Missing if there is none. This is no verification. */
    digestHolds?: boolean;
}
export interface ChannelSpec {
    /** Goes into the output's file name, and nowhere else. */
    name?: string;
    channel: string;
}
export interface ChannelOutput extends ChannelSpec {
    /** The APK that it was made from. */
    apk: string;
    path: string;
}
export interface SignResult {
    /** The input. */
    apk: string;
    path: string;
    schemes: Scheme[];
    signer: Signer;
}
export declare function reportHeader(): Required<ReportHeader>;
