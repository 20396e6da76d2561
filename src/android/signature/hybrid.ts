/**
 * The rules that scheme v3.2 adds to v3: from Android 17 on, a classical key and an ML-DSA key sign
 * together. They are those of the platform's ApkSignatureSchemeV3Verifier, whose methods are named.
 */
import { Malformed } from '../../base/failures.js';
import { ATTRIBUTE, type BlockSigner, hasAttribute, numberAttributes } from './block-signer.js';
import type { Certificate } from './certificate.js';
import { MlDsaKey } from './public-key.js';
import { describeRange, isSameRange, overlap, rangeWithout, SDK, type SdkRange } from './sdk.js';

export interface Hybrid {
  classical: BlockSigner;
  mlDsa: BlockSigner;
  /** The platforms that go by these two signers, and by no other scheme. */
  platforms: SdkRange;
}

export function distinctRanges(ranges: SdkRange[]): SdkRange[] {
  return ranges.filter(
    (range, at) => ranges.findIndex((other) => isSameRange(other, range)) === at,
  );
}

/**
 * `verifyV32Signers`: both have a key history or neither has, and it is the same but for the end.
 */
function checkHistories(
  { lineage: ofClassical }: BlockSigner,
  { lineage: ofMlDsa }: BlockSigner,
): void {
  if (!ofClassical && !ofMlDsa) return;
  if (!ofClassical || !ofMlDsa)
    throw new Malformed('only one of its two signers has a key history');
  const agree =
    ofClassical.length === ofMlDsa.length &&
    ofClassical
      .slice(0, -1)
      .every(
        ({ sha256, capabilities }, at) =>
          ofMlDsa[at]?.sha256 === sha256 && ofMlDsa[at].capabilities === capabilities,
      );
  if (!agree) throw new Malformed("its two signers' key histories disagree");
}

/** `verifyV32Signers`: a platform must find one signer of each kind, in any order. */
function pairUp(signers: BlockSigner[], range: SdkRange): Hybrid {
  const mlDsa = signers.find(({ certificate }) => certificate.key instanceof MlDsaKey);
  const classical = signers.find(({ certificate }) => !(certificate.key instanceof MlDsaKey));
  if (!classical || !mlDsa || signers.length !== 2) {
    throw new Malformed(
      `it does not have exactly one classical and one ML-DSA signer for ${describeRange(range)}`,
    );
  }
  checkHistories(classical, mlDsa);

  // `verifyAdditionalAttributes`: a released platform skips a signer that starts on its preview.
  const [first, other] = signers.map((signer) =>
    Math.max(SDK['v3.2'], range.min + (hasAttribute(signer, ATTRIBUTE.startsOnPreview) ? 1 : 0)),
  );
  if (first === undefined || first !== other)
    throw new Malformed('only one of its two signers is meant for a preview');
  return { classical, mlDsa, platforms: { min: first, max: range.max } };
}

/**
 * The pairs of signers in a v3.2 signature, lowest range first. `platforms` are those that read it.
 */
export function readHybrids(signers: BlockSigner[], platforms: SdkRange): Hybrid[] {
  // `verifyAdditionalAttributes`: no platform has read the block that these would be about.
  const promises = [ATTRIBUTE.rotationMinSdk, ATTRIBUTE.hybridMinSdk, ATTRIBUTE.hybridMaxSdk];
  if (signers.some((signer) => promises.some((id) => hasAttribute(signer, id))))
    throw new Malformed('a signer has an attribute that belongs in the v3 signature');

  // `verifySigner`: the signers that a platform skips must all have one range. So two ranges pass
  // only where each platform is in just one of them, and more never do.
  const ranges = distinctRanges(signers.map(({ range }) => range)).sort((a, b) => a.min - b.min);
  const [low, high, third] = ranges;
  if (low && high && (third || overlap(low, high) || rangeWithout(platforms, ranges).length > 0))
    throw new Malformed('its signers have different ranges of API levels');

  return ranges.map((range) =>
    pairUp(
      signers.filter((signer) => isSameRange(signer.range, range)),
      range,
    ),
  );
}

/** Whether the signer says that there is a v3.2 signature. */
export function promisesHybrid(signer: BlockSigner): boolean {
  return hasAttribute(signer, ATTRIBUTE.hybridMinSdk);
}

/**
 * `verifyAdditionalAttributes`, for a v3 or v3.1 signer that Android 17 or later falls back to. It
 * names the range of v3.2, so that nobody can move that range away from a platform.
 */
export function checkPromisedRange(signer: BlockSigner, actual: SdkRange | undefined): void {
  const min = numberAttributes(signer, ATTRIBUTE.hybridMinSdk).at(-1);
  const max = numberAttributes(signer, ATTRIBUTE.hybridMaxSdk).at(-1);
  if (min === undefined && max !== undefined)
    throw new Malformed('it says where the v3.2 signature ends, and not where it starts');
  if (min === undefined || !actual) return;
  const promised = { min, max: max ?? actual.max };
  if (!isSameRange(promised, actual)) {
    throw new Malformed(
      `it says that the v3.2 signature is for ${describeRange(promised)}, and that one is for ${describeRange(actual)}`,
    );
  }
}

/** The history that Android makes: the classical signer's, and then the ML-DSA certificate. */
export function historyOf({ classical, mlDsa }: Hybrid): Certificate[] {
  return [...(classical.lineage ?? [classical.certificate]), mlDsa.certificate];
}

/**
 * Neither key of a pair signs the other, so anyone can put a key of their own beside an honest one,
 * even beside a signer copied from v3. The two belong together only if an earlier key signed both.
 */
export function hasCommonAncestor({ classical }: Hybrid): boolean {
  return (classical.lineage?.length ?? 0) > 1;
}
