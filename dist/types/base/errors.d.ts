/** Errors that say a file is not a sound APK. `check` and `verify` report them as findings. */
export type UnsoundInputCode = 'not-an-apk' | 'malformed-zip' | 'limit-exceeded';
export type ErrorCode = UnsoundInputCode | 'unsigned' | 'bad-signature' | 'bad-signature-folder' | 'signature-does-not-fit' | 'no-signing-block' | 'pair-not-found' | 'invalid-option' | 'bad-key' | 'unreadable-input' | 'download-failed' | 'unwritable-output' | 'aborted';
/** Every failure that the library throws on purpose. */
export declare class ApkgraftError extends Error {
    readonly code: ErrorCode;
    /** The APK entry at fault, where there is one. */
    readonly entry?: string;
    constructor(code: ErrorCode, message: string, details?: {
        entry?: string;
        cause?: unknown;
    });
}
