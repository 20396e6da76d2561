import { type Apk, withApk } from '../apk/apk.js';
import { ApkgraftError } from '../base/errors.js';
import type { CheckResult } from '../base/results.js';
import { isNamedLikeV1File } from '../signature/v1/file-names.js';

export type RegionKind = 'same' | 'differs' | 'packaging' | 'signature' | 'structure';

/** A stretch of a file. What no region covers is padding. */
export interface Region {
  kind: RegionKind;
  label: string;
  start: number;
  end: number;
}

export interface ByteMap {
  side: 'Reference' | 'Build';
  size: number;
  regions: Region[];
}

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
export async function byteMaps(
  result: CheckResult,
  paths: { reference?: string; build: string },
): Promise<ByteMap[]> {
  const maps: ByteMap[] = [];
  for (const [side, path] of [
    ['Reference', paths.reference],
    ['Build', paths.build],
  ] as const) {
    try {
      if (path)
        maps.push(
          await withApk(path, (apk) => ({
            side,
            size: apk.source.size,
            regions: regionsOf(apk, result),
          })),
        );
    } catch (error) {
      if (!(error instanceof ApkgraftError)) throw error;
    }
  }
  return maps;
}
