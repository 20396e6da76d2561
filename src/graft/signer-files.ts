import type { Apk } from '../apk/apk.js';
import { bufferSource } from '../io/source.js';
import { keyOf, type ZipEntry } from '../zip/entry.js';
import { deflateAsJava } from '../zip/java-deflate.js';
import { encodeDeflatedEntry, type HeaderStyle } from '../zip/new-entry.js';
import { FLAG_UTF8, MAX_U16 } from '../zip/records.js';
import type { SignatureEntry } from './recipe.js';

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

/** The files as entries that come last, in the order given. */
export function appendedEntries(
  files: AddedFile[],
  dosDateTime: number,
  styleOf: (name: string) => FileStyle,
): SignatureEntry[] {
  return files.map(({ name, content }, index) => {
    const style = styleOf(name);
    const { local, record } = encodeDeflatedEntry(
      { name, content, deflated: deflateAsJava(content, style.level), dosDateTime },
      style,
    );
    const last = MAX_U16 + index;
    return {
      key: keyOf(name),
      local: { source: bufferSource(name, local), offset: 0, length: local.length },
      record,
      before: [],
      fileIndex: last,
      directoryIndex: last,
    };
  });
}
