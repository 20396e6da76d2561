/**
 * apkgraft as a library. It returns data, and never prints, exits or reads the environment.
 * Whatever this file exports keeps working in every later release.
 */
import type * as Folder from './folder/operations.js';
import type * as Pairs from './release/block/pairs.js';
import type * as Channels from './release/channel/channels.js';
import type * as Signing from './release/sign/sign.js';

export type { Control, Progress } from './base/control.js';
export { ApkgraftError, type ErrorCode } from './base/errors.js';
export type { Finding, FindingCode, Severity } from './base/findings.js';
export type {
  App,
  CertificateDetails,
  Channel,
  CheckResult,
  Inspection,
  PairSummary,
  Requirement,
  Scheme,
  Signer,
  Verdict,
  VerifyResult,
} from './base/results.js';
export { check } from './check/check.js';
export { compare, type CompareOptions } from './check/compare.js';
export type { CheckOptions } from './check/options.js';
export type { ExtractOptions, PatchOptions, PatchResult } from './folder/operations.js';
export type { PairOptions } from './release/block/pairs.js';
export type { ChannelOutput, WriteChannelsOptions } from './release/channel/channels.js';
export type { SignOptions, SignResult } from './release/sign/sign.js';
export { inspect, type InspectOptions } from './verify/inspect.js';
export { verify, type VerifyOptions } from './verify/verify.js';

// The rest is loaded on first use, so that a program that only checks does not pay for it.

/** Saves an APK's signature into a folder, without verifying it. */
export const extract: typeof Folder.extract = async (...args) =>
  (await import('./folder/operations.js')).extract(...args);

/** Writes a build with a saved signature, without verifying the result. */
export const patch: typeof Folder.patch = async (...args) =>
  (await import('./folder/operations.js')).patch(...args);

/** `extract` and `patch` in one, with no folder between them. */
export const copy: typeof Folder.copy = async (...args) =>
  (await import('./folder/operations.js')).copy(...args);

/** The pairs of an APK's signing block, in their order. */
export const listPairs: typeof Pairs.listPairs = async (...args) =>
  (await import('./release/block/pairs.js')).listPairs(...args);

/** The value of the first pair with this ID. */
export const getPair: typeof Pairs.getPair = async (...args) =>
  (await import('./release/block/pairs.js')).getPair(...args);

/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
export const putPair: typeof Pairs.putPair = async (...args) =>
  (await import('./release/block/pairs.js')).putPair(...args);

/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
export const removePair: typeof Pairs.removePair = async (...args) =>
  (await import('./release/block/pairs.js')).removePair(...args);

/** The channels that an APK's signing block names: usually one, or none. */
export const readChannels: typeof Channels.readChannels = async (...args) =>
  (await import('./release/channel/channels.js')).readChannels(...args);

/** Writes one APK for each channel and each input, with no re-signing. */
export const writeChannels: typeof Channels.writeChannels = async (...args) =>
  (await import('./release/channel/channels.js')).writeChannels(...args);

/** Signs APKs with one key. Each output is verified before it appears. */
export const sign: typeof Signing.sign = async (...args) =>
  (await import('./release/sign/sign.js')).sign(...args);
