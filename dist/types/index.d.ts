/**
 * apkgraft as a library. It returns data, and never prints, exits or reads its settings from the
 * environment. Whatever this file exports keeps working in every later release. All but the checks
 * and `verify` load their code on first use. Each function is declared here, and not re-exported,
 * so that the published types need none of Node's.
 */
import type { CheckAllOptions, CheckOptions, CompareOptions, ExtractOptions, InspectOptions, PairOptions, PatchOptions, PreflightOptions, SignOptions, VerifyOptions, WriteChannelsOptions } from './base/options.js';
import type { Channel, ChannelOutput, CheckReport, CheckResult, Inspection, PairSummary, PatchResult, PreflightReport, PreflightResult, SignResult, VerifyResult } from './base/results.js';
export type { Progress } from './base/control.js';
export { ApkgraftError, type ErrorCode } from './base/errors.js';
export type { Evidence, Finding, FindingCode, Location, Severity } from './base/findings.js';
export type { App, BuiltWith, MendCode, Requirement, Scheme, Signer, Verdict, } from './base/results.js';
export type { Channel, ChannelOutput, CheckAllOptions, CheckOptions, CheckReport, CheckResult, CompareOptions, ExtractOptions, Inspection, InspectOptions, PairOptions, PairSummary, PatchOptions, PatchResult, PreflightOptions, PreflightReport, PreflightResult, SignOptions, SignResult, VerifyOptions, VerifyResult, WriteChannelsOptions, };
/**
 * Says whether `build` reproduces `reference`: one pair of what `checkAll`
 * takes. An unsound APK gives the verdict `invalid`; only a wrong call or an input that cannot be
 * reached rejects.
 */
export declare function check(reference: string, build: string, options?: CheckOptions): Promise<CheckResult>;
/**
 * Pairs the builds with the references, checks each pair, and gives the whole report. A reference
 * that cannot be had is a finding in it. It rejects for a wrong option, and if there is no build.
 */
export declare function checkAll(references: string | readonly string[], builds: string | readonly string[], options?: CheckAllOptions): Promise<CheckReport>;
/**
 * Says of each APK, signed or not, what it was built with and what would stop a rebuild. It takes
 * any form that a reference or a build can take, and rejects as `checkAll` does.
 */
export declare function preflight(apks: string | readonly string[], options?: PreflightOptions): Promise<PreflightReport>;
/** Verifies an APK's signatures as Android would. An unsound APK gives `verified: false`. */
export declare function verify(apk: string, options?: VerifyOptions): Promise<VerifyResult>;
/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
export declare function inspect(apk: string, options?: InspectOptions): Promise<Inspection>;
/** Saves an APK's signature into a folder, without verifying it. */
export declare function extract(signed: string, folder: string, options?: ExtractOptions): Promise<{
    files: string[];
}>;
/** Writes a build with a saved signature, without verifying the result. */
export declare function patch(folder: string, build: string, output: string, options?: PatchOptions): Promise<PatchResult>;
/** `extract` and `patch` in one, with no folder between them. */
export declare function copy(signed: string, build: string, output: string, options?: PatchOptions): Promise<PatchResult>;
/** `passed` is true if the first APK's signature holds on the second, and the first has nothing that the second lacks. */
export declare function compare(first: string, second: string, options?: CompareOptions): Promise<CheckResult>;
/** The pairs of an APK's signing block, in their order. */
export declare function listPairs(apk: string): Promise<PairSummary[]>;
/** The value of the first pair with this ID. */
export declare function getPair(apk: string, id: number): Promise<Uint8Array>;
/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
export declare function putPair(apk: string, id: number, value: string | Uint8Array, options: PairOptions): Promise<void>;
/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
export declare function removePair(apk: string, id: number, options: PairOptions): Promise<void>;
/** The channels that an APK's signing block or ZIP comment names: usually one, or none. */
export declare function readChannels(apk: string): Promise<Channel[]>;
/** Writes one APK for each channel and each input, with no re-signing. Checks everything before it writes. */
export declare function writeChannels(apks: string | readonly string[], options: WriteChannelsOptions): Promise<ChannelOutput[]>;
/** Signs APKs with one key. Each output is verified before it appears. */
export declare function sign(apks: string | readonly string[], options: SignOptions): Promise<SignResult[]>;
