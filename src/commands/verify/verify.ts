import { type Apk, readApk } from '../../android/apk/apk.js';
import { describeApp } from '../../android/apk/app.js';
import { orFinding } from '../../android/apk/unsound.js';
import { checkPins, readPins } from '../../android/signature/pins.js';
import {
  checkSdkOptions,
  readSignatures,
  type Signatures,
} from '../../android/signature/signatures.js';
import {
  notVerified,
  summarizeSignature,
  type Verification,
  type VerificationOptions,
  verifySignatures,
} from '../../android/signature/verification.js';
import { bySeverity, fails } from '../../base/findings.js';
import { readSmallFile } from '../../base/io/small-file.js';
import { withFile } from '../../base/io/source.js';
import { withHashThread } from '../../base/io/with-thread.js';
import type { VerifyOptions } from '../../base/options.js';
import type { VerifyResult } from '../../base/results.js';

export interface Verified {
  result: VerifyResult;
  signatures: Signatures;
  verification: Verification;
}

export async function verifyApk(
  apk: Apk,
  options: VerifyOptions,
  pins: string[],
  pass: Pick<VerificationOptions, 'sinks' | 'thread'>,
): Promise<Verified> {
  const { v4SignatureFile: name, signal, onProgress } = options;
  const v4File = name === undefined ? undefined : { name, bytes: readSmallFile(name, 'v4File') };
  const signatures = await readSignatures(apk, options);
  const verification = await verifySignatures(apk, signatures, {
    signal,
    onProgress,
    v4File,
    ...pass,
  });
  const findings = bySeverity([
    ...(verification.verified ? checkPins(verification, pins) : []),
    ...verification.findings,
  ]);
  const app = await describeApp(apk);
  const result = {
    path: apk.source.name,
    ...summarizeSignature(verification),
    // One field must be enough to go by, so a signer who is not allowed makes it false too.
    verified: verification.verified && !fails(findings),
    pinned: pins.length > 0,
    ...(app && { app }),
    findings,
  };
  return { result, signatures, verification };
}

/** Verifies an APK's signatures as Android would. An unsound APK gives `verified: false`. */
export async function verify(path: string, options: VerifyOptions = {}): Promise<VerifyResult> {
  checkSdkOptions(options);
  const pins = await readPins(options.signer, options);
  const { value, finding } = await orFinding(() =>
    withFile(path, (source) =>
      withHashThread(source.size, (thread) =>
        verifyApk(readApk(source), options, pins, { thread }),
      ),
    ),
  );
  return finding
    ? { path, ...notVerified(), pinned: pins.length > 0, findings: [finding] }
    : value.result;
}
