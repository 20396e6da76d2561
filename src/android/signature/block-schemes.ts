/**
 * The signature schemes of the signing block, and which platforms go by each. For v2, v3 and v3.1,
 * this follows apksig's ApkVerifier, V2SchemeVerifier and V3SchemeVerifier.
 */
import { ByteReader } from '../../base/byte-reader.js';
import { attempt, Malformed } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';
import { findPair, PAIR_ID, type SigningBlock } from '../apk/signing-block.js';
import { readList } from './algorithms.js';
import {
  ATTRIBUTE,
  type BlockSchemeName,
  type BlockSigner,
  hasAttribute,
  numberAttributes,
  readBlockSigner,
  unverifiedRangeOf,
} from './block-signer.js';
import type { Certificate } from './certificate.js';
import {
  checkPromisedRange,
  distinctRanges,
  type Hybrid,
  promisesHybrid,
  readHybrids,
} from './hybrid.js';
import { type Account, Ledger } from './ledger.js';
import { mergeLineages } from './lineage.js';
import { SignatureChecker } from './public-key.js';
import {
  describeRange,
  overlap,
  rangeFrom,
  rangeTrimmed,
  rangeWithout,
  SDK,
  type SdkRange,
} from './sdk.js';

export const MOST_SIGNERS = 10;
export const SIGN_AGAIN = 'Sign the APK again, as the last step, and publish that file unchanged.';
const V3_SCHEME_NUMBER = 3;

/** One scheme of the signing block, checked in everything but its content digests. */
export interface BlockScheme {
  name: BlockSchemeName;
  /** Whether some platform in the range relies on it. The others are checked too, and only warn. */
  used: boolean;
  signers: BlockSigner[];
  /** For v3 and v3.1: the key history that its signers share. */
  lineage: Certificate[];
  /** For v3.2: its signers, in pairs. */
  hybrids: Hybrid[];
  /** A newer scheme that this one says was there, and is not. */
  stripped?: BlockSchemeName;
  problems: Finding[];
  account?: Account;
}

/**
 * The platforms that v3.2 takes from the older schemes. One that is broken takes all that know it.
 */
export function platformsOfHybrid(schemes: (BlockScheme | undefined)[]): SdkRange[] {
  const scheme = schemes.find((item) => item?.name === 'v3.2');
  if (!scheme?.used) return [];
  return scheme.hybrids.length > 0
    ? scheme.hybrids.map(({ platforms }) => platforms)
    : [{ min: SDK['v3.2'], max: SDK.newest }];
}

function encodedSigners(pair: Buffer): Buffer[] {
  return readList(new ByteReader(pair).sized());
}

function markStripped(scheme: BlockScheme, missing: BlockSchemeName): void {
  scheme.stripped = missing;
  const message = `The ${scheme.name} signature says that there is also a ${missing} signature, and that one is gone. Devices from API ${SDK[missing]} on refuse the APK.`;
  scheme.problems.push(error('signature-stripped', message, { fix: SIGN_AGAIN }));
}

/** A v3 signer names the platform from which v3.1 takes over, so that v3.1 cannot be removed. */
function checkRotation(scheme: BlockScheme, rotationMinSdk: number | undefined): void {
  const stated = scheme.signers.flatMap((signer) =>
    numberAttributes(signer, ATTRIBUTE.rotationMinSdk),
  );
  const wrong = stated.find((level) => level !== rotationMinSdk);
  if (wrong === undefined) return;
  if (rotationMinSdk === undefined) return markStripped(scheme, 'v3.1');
  throw new Malformed(
    `it says that the key changes at API ${wrong}, and v3.1 starts at API ${rotationMinSdk}`,
  );
}

/** The signers must cover `wanted` with no overlap, and with no hole but those that v3.2 fills. */
function checkCoverage({ signers }: BlockScheme, wanted: SdkRange, ofHybrid: SdkRange[]): void {
  const inOrder = signers.toSorted((a, b) => a.range.max - b.range.max);
  const covered = { min: inOrder[0]?.range.min ?? 0, max: 0 };
  inOrder.forEach((signer, index) => {
    const { min, max } = signer.range;
    const sharesLevel = min === covered.max && hasAttribute(signer, ATTRIBUTE.startsOnPreview);
    const holes = rangeWithout({ min: covered.max + 1, max: min - 1 }, ofHybrid);
    if (index > 0 && !sharesLevel && (min <= covered.max || holes.length > 0))
      throw new Malformed("its signers' ranges of API levels overlap or leave a hole");
    covered.max = max;
  });
  const needed = ofHybrid.length > 0 ? rangeTrimmed(wanted, ofHybrid) : wanted;
  if (needed && (covered.min > needed.min || covered.max < needed.max)) {
    throw new Malformed(
      `it is for ${describeRange(covered)}, which leaves out some of the devices that read it`,
    );
  }
}

/** The signers must share one key history, which grows with their platforms. */
function sharedLineage({ signers }: BlockScheme): Certificate[] {
  const lineages = signers
    .toSorted((a, b) => a.range.max - b.range.max)
    .flatMap(({ lineage }) => (lineage ? [lineage] : []));
  const shrinks = lineages.some(({ length }, at) => length < (lineages[at - 1]?.length ?? 0));
  const merged = mergeLineages(lineages);
  if (!merged || shrinks) throw new Malformed("its signers' key histories disagree");
  return merged;
}

/** Reads the schemes newest first, since each decides which platforms are left to the next. */
class SchemeReader {
  private ofHybrid: SdkRange[] = [];
  /** From the oldest to the newest platform that v3.2 leaves to the other schemes. */
  private classicalRange?: SdkRange;
  /**
   * The platforms that know v3.2, and find no signer for them in it, nor in v3.1 once that is read.
   */
  private fallingBack: SdkRange[] = [];
  /** What a platform that skips the v3.2 signers takes for their range. */
  private skippedRange?: SdkRange;

  constructor(
    private readonly block: SigningBlock | undefined,
    private readonly range: SdkRange,
    private readonly checker: SignatureChecker,
  ) {}

  readAll(): BlockScheme[] {
    const v32 = this.readV32();
    this.ofHybrid = platformsOfHybrid([v32]);
    this.classicalRange = rangeTrimmed(this.range, this.ofHybrid);
    this.fallingBack = rangeWithout(this.range, [
      { min: 0, max: SDK['v3.2'] - 1 },
      ...this.ofHybrid,
    ]);
    const v31 = this.readV31();
    const v3 = this.readV3(v31);
    return [v32, v31, v3, this.readV2(v3, v31)].filter((scheme) => scheme !== undefined);
  }

  private isReadFrom(level: number): boolean {
    return this.classicalRange !== undefined && this.classicalRange.max >= level;
  }

  private readSigners(scheme: BlockScheme, pair: Buffer): void {
    const { name } = scheme;
    const { range, checker } = this;
    // Scripts know unread bytes in the older pairs by the signing block's finding code.
    const isBesideSignature = name !== 'v3.2';
    const ledger = new Ledger(pair, {
      name: `the ${name} pair`,
      isSigned: false,
      isBesideSignature,
    });
    ledger.frame(new ByteReader(pair).sized());
    const encoded = encodedSigners(pair);
    if (encoded.length === 0) throw new Malformed('it has no signer');
    if (encoded.length > MOST_SIGNERS)
      throw new Malformed(
        `it has ${encoded.length} signers, and at most ${MOST_SIGNERS} are allowed`,
      );
    scheme.signers = encoded.map((bytes, index) => {
      const signer = attempt(() => readBlockSigner(bytes, { name, range, ledger, checker }));
      if (!(signer instanceof Malformed)) return signer;
      throw encoded.length > 1
        ? new Malformed(`for signer ${index + 1}, ${signer.message}`)
        : signer;
    });
    scheme.account = ledger.close();
  }

  /** @param checkRules throws `Malformed` if the scheme's signers break its own rules */
  private read(
    name: BlockSchemeName,
    used: boolean,
    checkRules: (scheme: BlockScheme) => void,
  ): BlockScheme | undefined {
    const pair = findPair(this.block, PAIR_ID[name]);
    if (!pair) return undefined;
    const scheme: BlockScheme = { name, used, signers: [], lineage: [], hybrids: [], problems: [] };
    const failure = attempt(() => {
      this.readSigners(scheme, pair);
      checkRules(scheme);
    });
    if (failure instanceof Malformed) {
      const message = `The ${name} signature is not valid: ${failure.message}.`;
      scheme.problems.push(error('bad-signature', message, { fix: SIGN_AGAIN }));
    }
    return scheme;
  }

  private readV32(): BlockScheme | undefined {
    const pair = findPair(this.block, PAIR_ID['v3.2']);
    if (!pair) return undefined;
    const platforms = rangeFrom(SDK['v3.2'], this.range);
    const stated = attempt(() => distinctRanges(encodedSigners(pair).map(unverifiedRangeOf)));
    if (!(stated instanceof Malformed)) this.skippedRange = stated[0];
    const isSkipped =
      !(stated instanceof Malformed) &&
      stated.length <= 1 &&
      !stated.some((range) => overlap(range, platforms));
    return this.read('v3.2', this.range.max >= SDK['v3.2'] && !isSkipped, (scheme) => {
      scheme.hybrids = readHybrids(scheme.signers, platforms);
    });
  }

  /**
   * The stripping protection of v3.2, which counts only in a signer that a platform falls back to.
   */
  private checkHybridPromises(scheme: BlockScheme): void {
    const fallenBackTo = scheme.signers.filter(({ range }) =>
      this.fallingBack.some((platforms) => overlap(platforms, range)),
    );
    const served = fallenBackTo.map(({ range }) => range);
    this.fallingBack = this.fallingBack.flatMap((platforms) => rangeWithout(platforms, served));
    for (const signer of fallenBackTo) checkPromisedRange(signer, this.skippedRange);
    if (!this.skippedRange && fallenBackTo.some(promisesHybrid)) markStripped(scheme, 'v3.2');
  }

  private readV31(): BlockScheme | undefined {
    const used = this.isReadFrom(SDK['v3.1']);
    return this.read('v3.1', used, (scheme) => {
      this.checkHybridPromises(scheme);
      if (scheme.stripped) return;
      // It may start where it likes, and must then go on to the newest platform.
      const newest = (used && this.classicalRange?.max) || SDK.newest;
      const later = used ? this.ofHybrid : [{ min: SDK['v3.2'], max: SDK.newest }];
      checkCoverage(scheme, { min: newest, max: newest }, later);
      scheme.lineage = sharedLineage(scheme);
      checkRotation(scheme, undefined);
      if (!findPair(this.block, PAIR_ID.v3))
        throw new Malformed('there is no v3 signature beside it');
    });
  }

  private readV3(v31: BlockScheme | undefined): BlockScheme | undefined {
    return this.read('v3', this.isReadFrom(SDK.v3), (scheme) => {
      if (v31?.used && v31.signers.length === 0) return; // It is broken, and reported as such.
      const rotationMinSdk = v31?.used
        ? Math.min(...v31.signers.map((signer) => signer.range.min))
        : undefined;
      if (this.isReadFrom(SDK['v3.1'])) checkRotation(scheme, rotationMinSdk);
      if (!scheme.stripped) this.checkHybridPromises(scheme);
      if (scheme.stripped) return;
      const wanted = rangeFrom(SDK.v3, this.range);
      if (rotationMinSdk !== undefined) wanted.max = rotationMinSdk - 1;
      checkCoverage(scheme, wanted, this.ofHybrid);
      scheme.lineage = sharedLineage(scheme);
    });
  }

  private readV2(v3?: BlockScheme, v31?: BlockScheme): BlockScheme | undefined {
    const used = this.isReadFrom(SDK.v2) && (this.range.min < SDK.v3 || !(v3 ?? v31));
    return this.read('v2', used, (scheme) => {
      // APK Signature Scheme v2, "Rollback protections".
      const promised = scheme.signers.flatMap((signer) =>
        numberAttributes(signer, ATTRIBUTE.strippingProtection),
      );
      if (this.isReadFrom(SDK.v3) && !v3 && promised.includes(V3_SCHEME_NUMBER))
        markStripped(scheme, 'v3');
    });
  }
}

/** The schemes that the block holds, newest first. */
export function readBlockSchemes(
  block: SigningBlock | undefined,
  range: SdkRange,
  checker: SignatureChecker,
): BlockScheme[] {
  return new SchemeReader(block, range, checker).readAll();
}

/** For a block apart from its APK: the schemes as all platforms that know the block see them. */
export async function schemesIn(block: SigningBlock | undefined): Promise<BlockScheme[]> {
  const checker = await SignatureChecker.forKeysIn(block?.bytes);
  return readBlockSchemes(block, { min: SDK.v2, max: SDK.newest }, checker);
}
