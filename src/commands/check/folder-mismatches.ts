/** A signature folder has no content to compare with, only CRCs or v1 digests: enough to name the files. */
import { keyAsName, type ZipEntry } from '../../android/zip/entry.js';
import { error, type Finding } from '../../base/findings.js';
import { contrast, type Side, SIDE_NAMES } from '../../base/sides.js';
import { hex, plural } from '../../base/words.js';
import type { Layout } from '../../compare/signature-folder/layout-file.js';
import type { VerifiedPlan } from './plan-verification.js';

export const USE_THE_APK = 'Check against the published APK itself, to see what differs and why.';

const OTHER_CONTENT = 'The file is not the one that was signed';

function onlyIn(side: Side, entry: string): Finding {
  const message = `Only ${SIDE_NAMES[side]} has this file.`;
  return error(`entry-only-in-${side}`, message, { entry, fix: USE_THE_APK });
}

const describe = (size: number, crc: number): string =>
  `${plural(size, 'byte')} with the CRC ${hex(crc)}`;

export function mismatchesByLayout({ entries }: Layout, built: ZipEntry[]): Finding[] {
  const keys = new Set(built.map(({ key }) => key));
  const missing = [...entries.keys()]
    .filter((key) => !keys.has(key))
    .map((key) => onlyIn('reference', keyAsName(key)));
  const others = built.flatMap(({ key, name, crc, size }) => {
    const signed = entries.get(key);
    if (!signed) return [onlyIn('build', name)];
    if (signed.crc32 === crc && signed.size === size) return [];
    const sides = { reference: describe(signed.size, signed.crc32), build: describe(size, crc) };
    return error('content', `${OTHER_CONTENT}: it has ${contrast(sides)}.`, {
      entry: name,
      summary: `${OTHER_CONTENT}.`,
      evidence: [{ label: 'content', ...sides }],
      fix: USE_THE_APK,
    });
  });
  return [...missing, ...others];
}

export function mismatchesByV1Digests({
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
      error('content', `${OTHER_CONTENT}.`, { entry: name, fix: USE_THE_APK }),
    ),
  ];
}
