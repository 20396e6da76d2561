/** The maps of both files that the HTML page draws. */
import type { Apk } from '../../android/apk/apk.js';
import { STAMP_ENTRY } from '../../android/signature/source-stamp.js';
import { isNamedLikeV1File } from '../../android/signature/v1/file-names.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import type { ByteMap, Region, RegionKind } from '../../base/regions.js';
import type { CheckResult } from '../../base/results.js';
import type { Outcome } from './judge.js';

function regionsOf(apk: Apk, other: Apk | undefined, { findings }: CheckResult): Region[] {
  const kindByFindings = new Map<string | undefined, RegionKind>();
  for (const { entry, code, severity } of findings.toReversed()) {
    if (severity !== 'warning')
      kindByFindings.set(
        entry,
        code === 'compression' || code === 'zip-metadata' ? 'packaging' : 'differs',
      );
  }
  // One finding can stand for several entries, as for all DEX files.
  const kindOf = (entry: ZipEntry): RegionKind => {
    if (isNamedLikeV1File(entry.key) || entry.key === STAMP_ENTRY)
      return kindByFindings.get(entry.name) ?? 'signature';
    const isChanged = other && !entry.isDirectory && other.byKey.get(entry.key)?.crc !== entry.crc;
    return isChanged ? 'differs' : (kindByFindings.get(entry.name) ?? 'same');
  };

  const regions: Region[] = [];
  for (const entry of apk.inFileOrder) {
    const { name, offset, end } = entry;
    const kind = kindOf(entry);
    const last = regions.at(-1);
    // Neighbours that are too small to see by themselves become one region.
    if (last?.kind === kind && end - last.start < apk.source.size / 400)
      Object.assign(last, { end, label: `${last.label.replace(/ and more$/, '')} and more` });
    else regions.push({ kind, label: name, start: offset, end });
  }
  const { directoryOffset } = apk.end;
  if (apk.block)
    regions.push({
      kind: 'signature',
      label: 'APK Signing Block',
      start: apk.block.offset,
      end: directoryOffset,
    });
  return [
    ...regions,
    { kind: 'structure', label: 'Central directory', start: directoryOffset, end: apk.source.size },
  ];
}

/** Maps of the files that are sound APKs. */
export function byteMaps(result: CheckResult, { apks }: Outcome): ByteMap[] {
  return (['Reference', 'Build'] as const).flatMap((side) => {
    const [apk, other] =
      side === 'Build' ? [apks?.build, apks?.reference] : [apks?.reference, apks?.build];
    return apk ? [{ side, size: apk.source.size, regions: regionsOf(apk, other, result) }] : [];
  });
}
