import type { Control } from './control.js';
import type { ChannelOutput, ChannelSpec, MendCode, Requirement } from './results.js';
/** The options of the library's functions. They use no type of Node's, so that any project can compile against them. */
export interface SdkOptions {
    /** The oldest API level to verify for. By default, the manifest's minSdkVersion. */
    minSdkVersion?: number;
    /** The newest API level to verify for. By default, there is none. */
    maxSdkVersion?: number;
}
export interface SignerOptions {
    /** The allowed signers: fingerprints, or paths of certificates or of APKs signed with them. */
    signer?: string | readonly string[];
}
export interface DownloadSettings {
    /** The proxy to reach a URL through, or nothing to go directly. */
    proxyFor?: (url: string) => string | undefined;
    /** For the release's page that is named first. It goes to that release's origin alone. */
    token?: string;
    /** How many seconds one download may take, with its retries. By default, 600. */
    downloadTimeout?: number;
}
export interface CheckOptions extends SdkOptions, SignerOptions, DownloadSettings, Control {
    /** Where to write the signed APK, if the check passes and the signature verifies on it. */
    output?: string;
    /** The worst verdict that passes. By default, `reproducible`. */
    require?: Requirement;
    /** Makes warnings fail. */
    strict?: boolean;
    /** The mends that may be applied to the build. The check passes if they suffice; its verdict stays. */
    mend?: MendCode | readonly MendCode[];
    /** Allows the edits of the store that the reference came from. The verdict is then `store-equivalent`. */
    store?: 'play';
    /** Lets the reference be a second unsigned build. */
    allowUnsignedReference?: boolean;
    /** Every reference, or the archive that it came in, must have one of these SHA-256 digests. */
    referenceSha256?: string | readonly string[];
    /** R8's mapping files for the builds. By default, they are looked for where Gradle writes them. */
    mapping?: string | readonly string[];
    /** The folder that holds the build's source. Locations are relative to it. By default, the current one. */
    sourceRoot?: string;
}
export interface CheckAllOptions extends CheckOptions {
    /** Where to write the signed APKs, named like their references. `output` takes only one. */
    outputDirectory?: string;
}
export interface PreflightOptions extends SdkOptions, SignerOptions, DownloadSettings, Control {
    /** The commit that every APK must name, or its first digits. */
    revision?: string;
    /** Makes warnings fail. */
    strict?: boolean;
    /** Every APK, or the archive that it came in, must have one of these SHA-256 digests. */
    referenceSha256?: string | readonly string[];
}
export interface VerifyOptions extends SdkOptions, SignerOptions, Control {
    /** The path of an `.idsig` file to verify with the APK. */
    v4SignatureFile?: string;
}
export type InspectOptions = Omit<VerifyOptions, 'signer'>;
export interface CompareOptions extends Control {
    /** Accepts a second APK that is not signed. */
    unsigned?: boolean;
    minSdkVersion?: number;
    /**
     * Another verifier, which must accept each signed APK and the graft. It then decides on the
     * platform range: without `minSdkVersion`, apkgraft verifies for Android 9 and later only.
     */
    verifyWith?: (path: string) => boolean | Promise<boolean>;
}
/** Whether to expect only a v1 signature: `no` requires a signing block, and `yes` ignores one. */
export type V1Only = 'no' | 'auto' | 'yes';
export interface ExtractOptions extends Control {
    /** By default, `no`. */
    v1Only?: V1Only;
    /** Neither writes nor uses differences.json. */
    ignoreDifferences?: boolean;
}
export interface ImitationOptions {
    /** Never keeps the build's own files that are named like v1 signature files. */
    excludeAllMeta?: boolean;
    /** Keeps what follows the build's last entry, such as its own signing block. */
    copyExtraBytes?: boolean;
    /** Leaves stored entries unaligned if they move. */
    skipRealignment?: boolean;
}
export interface PatchOptions extends ExtractOptions, ImitationOptions {
}
export interface PairOptions extends Pick<Control, 'signal'> {
    /** Where to write the changed APK. */
    output: string;
}
export interface WriteChannelsOptions {
    /** The path of a channel file, or the channels themselves. */
    channels: string | readonly ChannelSpec[];
    outputDirectory: string;
    /** By default, `walle`. */
    format?: 'walle' | 'apkpacker' | 'vasdolly';
    /** More keys and values for every package. Only Walle's format has room for them. */
    extras?: Record<string, string>;
    /** The channel file's encoding, if it is not UTF-8 or UTF-16. */
    encoding?: string;
    signal?: AbortSignal;
    /** Called as each package appears. */
    onWritten?: (output: ChannelOutput, done: number, total: number) => void;
}
export interface KeyOptions {
    /** The path of a PKCS#8 private key, DER or PEM. Goes with `certificate`. */
    key?: string;
    /** The path of its X.509 certificate, or of its chain. */
    certificate?: string;
    /** The path of a PKCS#12 or JKS key store, in place of `key` and `certificate`. */
    keyStore?: string;
    keyStorePassword?: string;
    /** Needed if the store holds several keys. */
    keyAlias?: string;
    /** For an encrypted key. In a store, it defaults to the store's password. */
    keyPassword?: string;
}
export interface SignOptions extends KeyOptions, SdkOptions, Control {
    /** Where to write the signed APK, if there is one input. */
    output?: string;
    /** Where to write the signed APKs, under their inputs' names. */
    outputDirectory?: string;
    /** By default, each scheme is written if some platform in the range needs or reads it. */
    v1SigningEnabled?: boolean;
    v2SigningEnabled?: boolean;
    v3SigningEnabled?: boolean;
    /** What to name the v1 files. By default, after the alias or the key's file. */
    v1SignerName?: string;
}
