import { channelInComment } from '../../apk/channel.js';
import type { Finding } from '../../base/findings.js';
import { type Side, SIDES } from '../../base/sides.js';
import { formatBytes, shorten } from '../../base/words.js';
import { type Stray, strayFinding, UNEXPLAINED_TITLE } from '../../graft/stray-bytes.js';
import type { Cause } from '../cause.js';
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
    message: `The reference's ZIP comment holds the VasDolly channel "${shorten(channel.channel, 80)}" (${formatBytes(stray.length)}), which was added after the build.`,
    fix: 'Use the APK from before the channel was added as the reference. With a v2 signature, `apkgraft channel write` marks an APK and keeps it reproducible.',
  };
}

export const unexplainedBytes: Cause<'unexplained-bytes'> = {
  code: 'unexplained-bytes',
  title: UNEXPLAINED_TITLE,
  inPair: (comparison) =>
    SIDES.flatMap((side) =>
      comparison.entries.strays[side].map((stray) => findingFor(side, stray, comparison)),
    ),
};
