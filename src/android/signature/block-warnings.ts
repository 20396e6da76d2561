/** No digest covers the signing block, so whatever in it is not a signature is reported. */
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

export const AS_SIGNED = 'Publish the APK as the signer wrote it.';
const NOT_FROM_SOURCE =
  'It does not come from your source and no signature covers it, yet the app can read it.';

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

/** The APK's own file name if it can be pasted into a shell, and otherwise an example of one. */
function fileNameIn(path: string): string {
  return /(?:^|[/\\])(\w[\w.+-]*\.apk)$/.exec(path)?.[1] ?? 'app.apk';
}

function pairWarning(pair: Pair, path: string): Finding {
  const { id, value } = pair;
  const size = formatBytes(value.length);
  if (id === PAIR_ID.dependencyMetadata) {
    return warning(
      'dependency-metadata',
      `The signing block holds dependency metadata (${size}), encrypted so that only Google can read it. F-Droid rejects APKs that have it.`,
      {
        fix: "In the module's Gradle file: `android { dependenciesInfo { includeInApk = false } }`",
        gradleSetting: 'dependenciesInfo',
      },
    );
  }
  if (id === PAIR_ID.playProtection) {
    return blockPayload(
      `the data of Google Play's automatic protection (the pair ${hex(id)}, of ${size})`,
      'Play adds it, and the protected app may need it, so leave it in. That protection also rewrites the code: to have an APK that matches your build, turn off "Automatic protection" in the Play Console.',
    );
  }
  const channel = decodeChannel(pair);
  const shown = value.subarray(Math.max(0, value.findIndex(Boolean)));
  const content = channel ? `the channel "${shorten(channel.channel, 80)}"` : preview(shown);
  const kind =
    id === PAIR_ID.padding ? 'data in its padding pair' : `the pair ${hex(id)} (${pairName(id)})`;
  return blockPayload(
    `${kind}, of ${size}: ${content}`,
    `${AS_SIGNED} Or take the pair out: \`apkgraft block remove ${fileNameIn(path)} ${hex(id)} --output cleaned.apk\``,
  );
}

/**
 * Play's "frosting" is its own proof that it served the APK. It is opaque, so it is allowed only
 * once, and only in a usual size.
 */
const LARGEST_FROSTING = 64 * 1024;

function frostingOf(block: SigningBlock | undefined): Pair | undefined {
  const pair = block?.pairs.find(({ id }) => id === PAIR_ID.frosting);
  return pair && pair.value.length <= LARGEST_FROSTING ? pair : undefined;
}

/** Names what Play adds to a signature. */
export function playNotices({ block }: Apk, { stamp }: Signatures): Finding[] {
  const frosting = frostingOf(block);
  const additions = [
    ...(stamp && !(stamp instanceof Malformed)
      ? [`a source stamp of ${asSigner(stamp.certificate).subject} (${stamp.certificate.sha256})`]
      : []),
    ...(frosting
      ? [
          `Play's own metadata (its "frosting", ${formatBytes(frosting.value.length)}, which apkgraft does not verify)`,
        ]
      : []),
  ];
  return additions.length > 0
    ? [
        notice('store-rewritten', `The signature has ${listOf(additions)}.`, {
          title: "Google Play's edits",
        }),
      ]
    : [];
}

export function blockWarnings(
  { block, source }: Apk,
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
  const findings = block.pairs
    .filter((pair) => !isExplained(pair))
    .map((pair) => pairWarning(pair, source.name));

  if (!isZero(block.unparsed))
    findings.push(
      blockPayload(`${formatBytes(block.unparsed.length)} outside any pair`, AS_SIGNED),
    );
  return findings;
}
