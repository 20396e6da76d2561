/** Verifies an APK whose signatures have been read: its contents, and the rules between schemes. */
import type { Control } from '../../base/control.js';
import type { Finding } from '../../base/findings.js';
import type { HashThread } from '../../base/io/hash-thread.js';
import { scan, type Sink } from '../../base/io/scan.js';
import { FileSource } from '../../base/io/source.js';
import type { Scheme, Signature } from '../../base/results.js';
import type { Apk } from '../apk/apk.js';
import { blockWarnings } from './block-warnings.js';
import { asSigner, type Certificate } from './certificate.js';
import { ContentDigester } from './content-digest.js';
import { checkContentDigests, digestKindsOf, jarProblems } from './digest-problems.js';
import {
  brokenStamp,
  debugCertificates,
  otherLocalMethods,
  uncheckedSignatures,
  unprotectedEntries,
  unrelatedHybrid,
  unsafeNames,
} from './misleading.js';
import { payloadWarnings } from './payload-warnings.js';
import { disagreeingSigners, missingSchemes, repeatedSchemes } from './scheme-rules.js';
import { SDK } from './sdk.js';
import type { Signatures } from './signatures.js';
import { type Signers, signersOf } from './signers.js';
import { type Coverage, EntryCheck } from './v1/entry-coverage.js';

export interface SchemeOutcome {
  scheme: Scheme;
  used: boolean;
  problems: Finding[];
  certificates: Certificate[];
}

/** Unless it is `verified`, its signers signed something else. */
export interface Verification extends Signers {
  verified: boolean;
  /** Every scheme that is there and was checked, oldest first. */
  outcomes: SchemeOutcome[];
  coverage: Coverage;
  findings: Finding[];
}

export interface VerificationOptions extends Control {
  /** Play's frosting is then expected. */
  isFromPlay?: boolean;
  v4File?: { name: string; bytes: Buffer };
  /** Other users of the one pass over the file. */
  sinks?: Sink[];
  /** A second thread, which helps if the APK is a file. */
  thread?: HashThread;
}

const NOTHING_UNCOVERED: Coverage = { added: [], changed: [], unreadable: [] };

/** Reads the APK's contents once, and says how each scheme fared. */
async function checkContents(
  apk: Apk,
  signatures: Signatures,
  options: VerificationOptions,
): Promise<{ outcomes: SchemeOutcome[]; coverage: Coverage }> {
  const { schemes, jar, range } = signatures;
  const { thread } = options;
  const helper =
    thread && apk.source instanceof FileSource ? { thread, file: apk.source } : undefined;
  const digester = new ContentDigester(digestKindsOf(schemes), apk.entriesEnd, helper);
  const v4 =
    options.v4File && range.max >= SDK.v2
      ? await (await import('./v4.js')).V4Check.of(options.v4File, apk.source.size)
      : undefined;
  const sinks = [digester, ...(v4 ? [v4] : []), ...(options.sinks ?? [])];
  const entryCheck = jar && new EntryCheck(apk, jar, range, helper);
  await scan(apk.source, sinks, 'verify', options);
  const coverage = (await entryCheck?.finish(options.signal)) ?? NOTHING_UNCOVERED;
  await checkContentDigests(apk, schemes, digester, coverage);

  const outcome = (
    scheme: Scheme,
    used: boolean,
    problems: Finding[],
    signers: { certificate: Certificate }[],
  ): SchemeOutcome => ({
    scheme,
    used,
    problems,
    certificates: signers.map(({ certificate }) => certificate),
  });
  const outcomes = schemes
    .map(({ name, used, problems, signers }) => outcome(name, used, problems, signers))
    .reverse();
  if (jar)
    outcomes.unshift(
      outcome('v1', signatures.needsJar, jarProblems(signatures, coverage), jar.signers),
    );
  if (v4) outcomes.push({ scheme: 'v4', used: true, ...v4.finish(schemes) });
  return { outcomes, coverage };
}

function withoutRepeats(findings: Finding[]): Finding[] {
  return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
}

export async function verifySignatures(
  apk: Apk,
  signatures: Signatures,
  options: VerificationOptions,
): Promise<Verification> {
  const { outcomes, coverage } = await checkContents(apk, signatures, options);
  const used = outcomes.filter((outcome) => outcome.used);
  const errors = withoutRepeats([
    ...repeatedSchemes(apk),
    ...used
      .filter(({ scheme }) => scheme !== 'v4')
      .reverse()
      .flatMap(({ problems }) => problems),
    ...missingSchemes(apk, signatures),
  ]);
  // These would only repeat an earlier error in other words, so they wait until there is none.
  if (errors.length === 0)
    errors.push(...disagreeingSigners(signatures), ...used.flatMap(({ problems }) => problems));
  const facts = { ...signersOf(signatures), outcomes, coverage };
  if (errors.length > 0)
    return {
      verified: false,
      ...facts,
      findings: [...errors, ...unsafeNames(apk), ...otherLocalMethods(apk)],
    };

  const known = [...facts.lineage, ...used.flatMap(({ certificates }) => certificates)];
  const v1Problems = outcomes.find(({ scheme }) => scheme === 'v1')?.problems ?? [];
  const findings = [
    ...unrelatedHybrid(signatures),
    ...blockWarnings(apk, signatures, options.isFromPlay),
    ...payloadWarnings(apk, signatures, v1Problems.length === 0),
    ...uncheckedSignatures(signatures, v1Problems, known),
    ...unprotectedEntries(signatures, coverage),
    ...unsafeNames(apk),
    ...otherLocalMethods(apk),
    ...brokenStamp(signatures),
    ...debugCertificates(facts.keysToPin.map(({ certificate }) => certificate)),
  ];
  return { verified: true, ...facts, findings };
}

export function notVerified(): Signature {
  return { verified: false, schemes: [], signers: [] };
}

export function summarizeSignature({ verified, outcomes, signers }: Verification): Signature {
  if (!verified) return notVerified();
  const schemes = outcomes.filter(({ used }) => used).map(({ scheme }) => scheme);
  return { verified, schemes, signers: signers.map(asSigner) };
}
