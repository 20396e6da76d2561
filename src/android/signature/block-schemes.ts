import { ByteReader } from '../../base/byte-reader.js';
import { attempt, Malformed } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';
import { findPair, PAIR_ID, type SigningBlock } from '../apk/signing-block.js';
import { readList } from './algorithms.js';
import { ATTRIBUTE, type BlockSigner, numberAttributes, readBlockSigner } from './block-signer.js';
import type { Certificate } from './certificate.js';
import { type Account, Ledger } from './ledger.js';
import { mergeLineages } from './lineage.js';
import { describeRange, rangeFrom, SDK, type SdkRange } from './sdk.js';

export const MOST_SIGNERS = 10;
const V3_SCHEME_NUMBER = 3;

export type BlockSchemeName = 'v2' | 'v3' | 'v3.1';

/** One scheme of the signing block, checked in everything but its content digests. */
export interface BlockScheme {
  name: BlockSchemeName;
  /** Whether some platform in the range relies on it. The others are checked too, and only warn. */
  used: boolean;
  signers: BlockSigner[];
  lineage: Certificate[];
  /** A newer scheme that this one says was there, and is not. */
  stripped?: BlockSchemeName;
  problems: Finding[];
  account?: Account;
}

export const SIGN_AGAIN = 'Sign the APK again, as the last step, and publish that file unchanged.';

function readSigners(scheme: BlockScheme, value: Buffer, v2Range?: SdkRange): void {
  const ledger = new Ledger(value, {
    name: `its ${scheme.name} pair`,
    isSigned: false,
    isBeside: true,
  });
  const encoded = readList(ledger.frame(new ByteReader(value).sized()));
  if (encoded.length === 0) throw new Malformed('it has no signer');
  if (v2Range && encoded.length > MOST_SIGNERS) {
    throw new Malformed(
      `it has ${encoded.length} signers, and Android accepts at most ${MOST_SIGNERS}`,
    );
  }
  scheme.signers = encoded.map((bytes, index) => {
    const signer = attempt(() => readBlockSigner(bytes, scheme.name, ledger, v2Range));
    if (signer instanceof Malformed) throw new Malformed(`signer ${index + 1}: ${signer.message}`);
    return signer;
  });
  scheme.account = ledger.close();
}

/** v3 signers must cover `wanted` with no hole or overlap, and share one key history. */
function checkCoverage(scheme: BlockScheme, wanted: SdkRange): void {
  const signers = scheme.signers.toSorted((a, b) => a.range.max - b.range.max);
  const covered = { min: signers[0]?.range.min ?? 0, max: 0 };
  signers.forEach(({ range, attributes }, index) => {
    // A development release shares its API level with the release before it.
    const mayShareLevel = attributes.some(({ id }) => id === ATTRIBUTE.rotationOnDevRelease);
    const follows = range.min === covered.max + 1 || (mayShareLevel && range.min === covered.max);
    if (index > 0 && !follows)
      throw new Malformed("its signers' platform ranges overlap or leave a hole");
    covered.max = range.max;
  });
  if (covered.min > wanted.min || covered.max < wanted.max) {
    throw new Malformed(
      `it covers ${describeRange(covered)}, which leaves out some of the platforms that read it`,
    );
  }

  const lineages = signers.flatMap(({ lineage }) => (lineage ? [lineage] : []));
  const merged = mergeLineages(lineages);
  if (
    !merged ||
    lineages.some(({ length }, index) => length < (lineages[index - 1]?.length ?? 0))
  ) {
    throw new Malformed("its signers' key histories disagree");
  }
  scheme.lineage = merged;
}

function markStripped(scheme: BlockScheme, missing: BlockSchemeName): void {
  scheme.stripped = missing;
  scheme.problems.push(
    error(
      'signature-stripped',
      `The ${scheme.name} signature says that there is also a ${missing} signature, and it is gone. Android refuses the APK.`,
      { fix: SIGN_AGAIN },
    ),
  );
}

/** A v3 signer names the platform from which v3.1 takes over, so that v3.1 cannot be removed. */
function checkRotation(scheme: BlockScheme, rotationMinSdk: number | undefined): void {
  const stated = scheme.signers.flatMap((signer) =>
    numberAttributes(signer, ATTRIBUTE.rotationMinSdk),
  );
  const wrong = stated.find((level) => level !== rotationMinSdk);
  if (wrong === undefined) return;
  if (rotationMinSdk === undefined) markStripped(scheme, 'v3.1');
  else
    throw new Malformed(
      `it says that the key rotates at API ${wrong}, and v3.1 starts at API ${rotationMinSdk}`,
    );
}

/** The schemes that the block holds, newest first. */
export function readBlockSchemes(block: SigningBlock | undefined, range: SdkRange): BlockScheme[] {
  const read = (
    name: BlockSchemeName,
    used: boolean,
    check: (scheme: BlockScheme, value: Buffer) => void,
  ): BlockScheme | undefined => {
    const value = findPair(block, PAIR_ID[name]);
    if (!value) return undefined;
    const scheme: BlockScheme = { name, used, signers: [], lineage: [], problems: [] };
    const failure = attempt(() => check(scheme, value));
    if (failure instanceof Malformed) {
      const message = `The ${name} signature is not valid: ${failure.message}.`;
      scheme.problems.push(error('bad-signature', message, { fix: SIGN_AGAIN }));
    }
    return scheme;
  };

  const v31 = read('v3.1', range.max >= SDK['v3.1'], (scheme, value) => {
    readSigners(scheme, value);
    const newest = range.max >= SDK['v3.1'] ? range.max : SDK.newest;
    checkCoverage(scheme, { min: newest, max: newest });
    checkRotation(scheme, undefined);
    if (!findPair(block, PAIR_ID.v3)) throw new Malformed('there is no v3 signature beside it');
  });

  const v3 = read('v3', range.max >= SDK.v3, (scheme, value) => {
    readSigners(scheme, value);
    const isV31Read = v31?.used === true;
    if (isV31Read && v31.signers.length === 0) return; // It is broken, and reported as such.
    const rotationMinSdk = isV31Read
      ? Math.min(...v31.signers.map((signer) => signer.range.min))
      : undefined;
    if (range.max >= SDK['v3.1']) checkRotation(scheme, rotationMinSdk);
    if (scheme.stripped) return;
    const wanted = rangeFrom(SDK.v3, range);
    checkCoverage(
      scheme,
      rotationMinSdk === undefined ? wanted : { ...wanted, max: rotationMinSdk - 1 },
    );
  });

  const isV2Used = range.max >= SDK.v2 && (range.min < SDK.v3 || !(v3 ?? v31));
  const v2 = read('v2', isV2Used, (scheme, value) => {
    readSigners(scheme, value, rangeFrom(SDK.v2, range));
    const promised = scheme.signers.flatMap((signer) =>
      numberAttributes(signer, ATTRIBUTE.strippingProtection),
    );
    if (range.max >= SDK.v3 && !v3 && promised.includes(V3_SCHEME_NUMBER))
      markStripped(scheme, 'v3');
  });

  return [v31, v3, v2].filter((scheme) => scheme !== undefined);
}
