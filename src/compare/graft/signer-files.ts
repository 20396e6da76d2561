/** The ZIP headers that each signer gives the files that it adds. */
import type { Apk } from '../../android/apk/apk.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import type { HeaderStyle } from '../../android/zip/new-entry.js';
import { FLAG_DESCRIPTOR, FLAG_UTF8 } from '../../android/zip/records.js';

/** How a signer writes the entries that it adds. */
export interface FileStyle extends HeaderStyle {
  level: number;
}

export const APKSIGNER_FILES: FileStyle = {
  madeBy: 20,
  version: 20,
  flags: FLAG_UTF8,
  externalAttributes: 0,
  level: 9,
};
export const OLD_GRADLE_FILES: FileStyle = {
  madeBy: 0,
  version: 0,
  flags: 0,
  externalAttributes: 0,
  level: 1,
};
export const GRADLE_FILES: FileStyle = {
  ...OLD_GRADLE_FILES,
  madeBy: 0x0300,
  externalAttributes: 0x81a40000,
};

/** What apksigcopier accepts in the headers of v1 files, besides what apksigner writes. */
export const COPIER_ACCEPTS = {
  levels: [1],
  systems: [3],
  versions: [0],
  externalAttributes: [0o100644, 0o100664, 0o100666].map((mode) => mode * 0x10000),
  flags: [0, FLAG_DESCRIPTOR, FLAG_DESCRIPTOR | FLAG_UTF8],
};

export interface AddedFile {
  name: string;
  content: Buffer;
}

/** Signers date their files as the latest entry that they keep, so that signing is repeatable. */
export function latestDate(build: Apk, isTaken: (entry: ZipEntry) => boolean): number {
  return build.entries.reduce(
    (latest, entry) => (isTaken(entry) ? Math.max(latest, entry.dosDateTime) : latest),
    0,
  );
}
