import type { Apk } from '../apk/apk.js';
import type { ByteMap, Region, RegionKind } from '../base/regions.js';
import type { CheckResult } from '../base/results.js';
import { isNamedLikeV1File } from '../signature/v1/file-names.js';
import type { Outcome } from './judge.js';

function regionsOf(apk: Apk, { findings }: CheckResult): Region[] {
  const kinds = new Map<string | undefined, RegionKind>();
  for (const { entry, code, severity } of findings.toReversed()) {
    if (severity !== 'warning')
      kinds.set(entry, code === 'compression' || code === 'zip-metadata' ? 'packaging' : 'differs');
  }
  const regions: Region[] = [];
  for (const { name, offset, end } of apk.inFileOrder) {
    const kind = kinds.get(name) ?? (isNamedLikeV1File(name) ? 'signature' : 'same');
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
    const apk = side === 'Build' ? apks?.build : apks?.reference;
    return apk ? [{ side, size: apk.source.size, regions: regionsOf(apk, result) }] : [];
  });
}
