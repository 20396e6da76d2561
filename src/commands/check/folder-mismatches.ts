import { keyAsName, type ZipEntry } from '../../android/zip/entry.js';
import { error, type Finding } from '../../base/findings.js';
import { formatCount, hex } from '../../base/words.js';
import type { Layout } from '../../compare/signature-folder/layout-file.js';
import type { VerifiedPlan } from './plan-verification.js';

/** A folder has no content to compare with, only CRCs or v1 digests: enough to name the entries. */

export const USE_THE_APK = 'Check against the signed APK itself, to see what differs and why.';

const OTHER_CONTENT = 'The content differs';

function onlyIn(side: 'reference' | 'build', entry: string): Finding {
  return error(
    `entry-only-in-${side}`,
    `Only the ${side === 'build' ? side : 'signed APK'} has this entry.`,
    { entry, title: `Only in the ${side}`, fix: USE_THE_APK },
  );
}

export function byLayout({ entries }: Layout, taken: ZipEntry[]): Finding[] {
  const keys = new Set(taken.map(({ key }) => key));
  const missing = [...entries.keys()]
    .filter((key) => !keys.has(key))
    .map((key) => onlyIn('reference', keyAsName(key)));
  const others = taken.flatMap(({ key, name, crc, size }) => {
    const recorded = entries.get(key);
    if (!recorded) return [onlyIn('build', name)];
    if (recorded.crc32 === crc && recorded.size === size) return [];
    const message = `The content differs: ${formatCount(recorded.size)} bytes with the CRC ${hex(recorded.crc32)} were signed, and the build has ${formatCount(size)} with ${hex(crc)}.`;
    return [error('content', message, { entry: name, title: OTHER_CONTENT, fix: USE_THE_APK })];
  });
  return [...missing, ...others];
}

export function byV1Digests({
  graft,
  signatures,
  verification: { coverage },
}: VerifiedPlan): Finding[] {
  const listed = [...(signatures.jar?.manifest?.byKey.keys() ?? [])];
  return [
    ...listed
      .filter((key) => !graft.byKey.has(key))
      .map((key) => onlyIn('reference', keyAsName(key))),
    ...coverage.added.map(({ name }) => onlyIn('build', name)),
    ...coverage.changed.map(({ name }) =>
      error('content', 'The content is not what the v1 signature signs.', {
        entry: name,
        title: OTHER_CONTENT,
        fix: USE_THE_APK,
      }),
    ),
  ];
}
