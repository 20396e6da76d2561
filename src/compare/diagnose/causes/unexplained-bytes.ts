import type { Apk } from '../../../android/apk/apk.js';
import { channelInComment } from '../../../android/apk/channel.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { idleDeflateBytes } from '../../../android/zip/entry-data.js';
import { dataParts } from '../../../android/zip/extra-field.js';
import { END } from '../../../android/zip/records.js';
import { withoutTrailingZeros } from '../../../base/bytes.js';
import { type Finding, warning } from '../../../base/findings.js';
import type { Source } from '../../../base/io/source.js';
import { type Side, SIDE_NAMES, SIDES, type Sides } from '../../../base/sides.js';
import { formatBytes, listOf, shorten } from '../../../base/words.js';
import { findStrays, isRoutine, type Stray, strayFinding } from '../../graft/stray-bytes.js';
import type { Cause, Subject } from '../cause.js';
import type { Comparison } from '../comparison.js';

function findingFor(side: Side, stray: Stray, { apks }: Comparison): Finding {
  const channel =
    side === 'reference' && apks && stray.offset > apks.reference.end.offset
      ? channelInComment(apks.reference.end.comment)
      : undefined;
  const finding = strayFinding(side, stray);
  if (!channel) return finding;
  return {
    ...finding,
    message: `The published APK's ZIP comment holds the VasDolly channel "${shorten(channel.channel, 80)}" (${formatBytes(stray.length)}), which was added after the build.`,
    fix: 'Check the APK from before the channel was added. With a v2 signature, `apkgraft channel write` adds a channel and keeps the APK reproducible.',
  };
}

/** The APK's ZIP comment, unless it is empty or zeros. */
export function commentAsStray({ end }: Apk): Stray | undefined {
  const sample = withoutTrailingZeros(end.comment);
  const { length } = sample;
  return length > 0
    ? { place: 'as its ZIP comment', offset: end.offset + END.size, length, sample }
    : undefined;
}

function inLoneApk({ apk, signature }: Subject): Finding[] {
  const fix = 'Build from a clean tree (`./gradlew clean`), and change nothing after signing.';
  return findStrays(apk, signature)
    .concat(commentAsStray(apk) ?? [])
    .map((stray) => ({
      ...strayFinding('APK', stray),
      severity: 'warning',
      fix,
    }));
}

export const unexplainedBytes: Cause = {
  code: 'unexplained-bytes',
  inApk: inLoneApk,
  inPair: (comparison) =>
    SIDES.flatMap((side) =>
      comparison.entries.strays[side].map((stray) => findingFor(side, stray, comparison)),
    ),
};

/** How many bytes the reference's entry has that the build's lacks, in each place that can hide some. */
function ownPackaging(
  { reference, build }: Sides<ZipEntry>,
  isRecompressed: boolean,
  source: Source,
): [size: number, place: string][] {
  const ownFields = (header: 'localExtra' | 'centralExtra'): number =>
    dataParts(reference[header])
      .filter(
        (field, index, all) =>
          !isRoutine(field, index, all) &&
          !dataParts(build[header]).some(({ bytes }) => bytes.equals(field.bytes)),
      )
      .reduce((sum, { bytes }) => sum + bytes.length, 0);
  const { comment } = reference;
  return [
    [ownFields('localExtra') + ownFields('centralExtra'), 'its extra field'],
    [comment.equals(build.comment) ? 0 : comment.length, 'its comment'],
    [isRecompressed ? idleDeflateBytes(source, reference) : 0, 'deflate blocks that hold nothing'],
  ];
}

/** Even where the contents are equal, the published APK can pack data of its own around them. */
export function packagingPayloads({ archives, entries }: Comparison): Finding[] {
  const recompressed = new Set([...entries.recompressed, ...entries.changed]);
  return [...entries.same, ...entries.changed].flatMap((pair) => {
    const extras = ownPackaging(pair, recompressed.has(pair), archives.reference.source).filter(
      ([size]) => size > 0,
    );
    if (extras.length === 0) return [];
    const message = `Only ${SIDE_NAMES.reference} has ${listOf(extras.map(([size, place]) => `${formatBytes(size)} in ${place}`))}. They do not come from the source, yet the app can read them.`;
    const fix =
      'Find the step between building and publishing that adds them, and sign a clean build with v2 or later.';
    return [warning('unexplained-bytes', message, { entry: pair.reference.name, fix })];
  });
}
