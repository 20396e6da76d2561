/** What `zipalign.py` of reproducible-apk-tools v0.3.0 does to an APK, as found by running it. */
import type { Apk } from '../../android/apk/apk.js';
import {
  ALIGNMENT_HEADER_SIZE,
  alignmentHeader,
  dataParts,
} from '../../android/zip/extra-field.js';
import { LOCAL } from '../../android/zip/records.js';
import { NO_BYTES, paddingTo } from '../../base/bytes.js';
import { editedApk, type Headers } from '../graft/edited-apk.js';

/** F-Droid puts the folder of the scripts in its place. */
export const FDROID_TOOLS = '$$reproducible-apk-tools$$';

export interface Alignment {
  /** For native libraries. Other stored entries are aligned to 4 bytes. */
  pageSize: number;
  /** Pads as apksigner 35 does, with an alignment field, and not with plain zeros. */
  withField: boolean;
}

/** The `postbuild` lines that pad a build as apksigner 35 does. */
export function repaddingLines({ pageSize }: Alignment): string[] {
  return [
    'mv $$OUT$$ unpadded.apk',
    `${FDROID_TOOLS}/zipalign.py --page-size ${pageSize / 1024} --pad-like-apksigner --replace unpadded.apk $$OUT$$`,
  ];
}

/** @param isRewritten says that a fixing script ran first, which drops deflated entries' padding too */
export function aligned(apk: Apk, { pageSize, withField }: Alignment, isRewritten: boolean): Apk {
  let offset = 0;
  const editHeaders = (key: string, headers: Headers): void => {
    const entry = apk.byKey.get(key);
    if (!entry) return;
    const start = headers.local.subarray(0, entry.extraOffset - entry.offset);
    let extra = isRewritten ? NO_BYTES : entry.localExtra;
    if (entry.isStored) {
      const fields = Buffer.concat(dataParts(extra).map(({ bytes }) => bytes));
      const alignment = key.endsWith('.so') ? pageSize : 4;
      const end = offset + start.length + fields.length + (withField ? ALIGNMENT_HEADER_SIZE : 0);
      const zeros = paddingTo(alignment, end);
      const header = withField ? alignmentHeader(alignment, zeros) : NO_BYTES;
      extra = Buffer.concat([fields, header, Buffer.alloc(zeros)]);
    }
    headers.local = Buffer.concat([start, extra]);
    headers.local.writeUInt16LE(Math.min(extra.length, 0xffff), LOCAL.extraLength);
    offset += headers.local.length + entry.end - entry.dataOffset;
  };
  const [inFile, inDirectory] = [apk.inFileOrder, apk.entries];
  return editedApk(apk, { inFile, inDirectory, data: new Map(), editHeaders });
}
