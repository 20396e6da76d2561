import { isZero } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import { type Finding, notice, warning } from '../../base/findings.js';
import type { PairSummary } from '../../base/results.js';
import { formatBytes, hex, listOf, preview, shorten } from '../../base/words.js';
import type { Apk } from '../apk/apk.js';
import { decodeChannel } from '../apk/channel.js';
import {
  type Pair,
  PAIR_ID,
  pairName,
  SCHEME_PAIR_IDS,
  type SigningBlock,
} from '../apk/signing-block.js';
import { asSigner } from './certificate.js';
import type { Signatures } from './signatures.js';

/** No digest covers the signing block, so whatever in it is not a signature is reported. */

const NOT_FROM_SOURCE =
  'No signature covers it and it does not come from the source, yet the app can read it.';

export function summarizePairs(block: SigningBlock | undefined): PairSummary[] {
  return (block?.pairs ?? []).map((pair) => {
    const channel = decodeChannel(pair);
    return {
      id: hex(pair.id),
      name: pairName(pair.id),
      size: pair.value.length,
      ...(channel && { channel }),
    };
  });
}

export function blockPayload(what: string, fix: string): Finding {
  return warning('signing-block-payload', `The signing block holds ${what}. ${NOT_FROM_SOURCE}`, {
    fix,
  });
}

function pairWarning(pair: Pair): Finding {
  const { id, value } = pair;
  const size = formatBytes(value.length);
  if (id === PAIR_ID.dependencyMetadata) {
    return warning(
      'dependency-metadata',
      `The signing block holds dependency metadata (${size}), encrypted so that only Google can read it. F-Droid rejects APKs that have it.`,
      {
        fix: "In the module's Gradle file: `android { dependenciesInfo { includeInApk = false } }`",
      },
    );
  }
  const channel = decodeChannel(pair);
  const shown = value.subarray(Math.max(0, value.findIndex(Boolean)));
  const content = channel ? `the channel "${shorten(channel.channel, 80)}"` : preview(shown);
  const kind =
    id === PAIR_ID.padding ? 'data in its padding pair' : `the pair ${hex(id)} (${pairName(id)})`;
  return blockPayload(
    `${kind}, of ${size}: ${content}`,
    `Publish the APK as the signer wrote it, or take the pair out with \`apkgraft block remove APK ${hex(id)} --output OUT\`.`,
  );
}

/** Play's frosting is opaque, so it is allowed only once, and only in a usual size. */
const LARGEST_FROSTING = 64 * 1024;

function frostingOf(block: SigningBlock | undefined): Pair | undefined {
  const pair = block?.pairs.find(({ id }) => id === PAIR_ID.frosting);
  return pair && pair.value.length <= LARGEST_FROSTING ? pair : undefined;
}

/** Names what Play adds to a signature. */
export function playMarks({ block }: Apk, { stamp }: Signatures): Finding[] {
  const frosting = frostingOf(block);
  const marks = [
    ...(stamp && !(stamp instanceof Malformed)
      ? [`a source stamp of ${asSigner(stamp.certificate).subject} (${stamp.certificate.sha256})`]
      : []),
    ...(frosting
      ? [`Play's frosting (${formatBytes(frosting.value.length)}, which apkgraft does not verify)`]
      : []),
  ];
  return marks.length > 0
    ? [
        notice('store-rewritten', `The signature has ${listOf(marks)}.`, {
          title: "Google Play's edits",
        }),
      ]
    : [];
}

export function blockWarnings(
  { block }: Apk,
  { stamp }: Signatures,
  isFromPlay = false,
): Finding[] {
  if (!block) return [];
  const stampPair =
    stamp && !(stamp instanceof Malformed) && block.pairs.find(({ id }) => id === stamp.pairId);
  const isExplained = (pair: Pair): boolean =>
    SCHEME_PAIR_IDS.includes(pair.id) ||
    pair === stampPair ||
    (isFromPlay && pair === frostingOf(block)) ||
    (pair.id === PAIR_ID.padding && isZero(pair.value));
  const findings = block.pairs.filter((pair) => !isExplained(pair)).map(pairWarning);

  const original = 'Publish the APK as the signer wrote it.';
  if (!isZero(block.unparsed))
    findings.push(blockPayload(`${formatBytes(block.unparsed.length)} outside any pair`, original));
  const v32 = block.pairs.find(({ id }) => id === PAIR_ID['v3.2']);
  if (v32) {
    const message = `The signing block holds a v3.2 signature (${formatBytes(v32.value.length)}), which apkgraft carries over and does not verify.`;
    findings.push(
      warning('unverified-scheme', message, {
        fix: 'Verify it with an apksigner that knows v3.2.',
      }),
    );
  }
  return findings;
}
