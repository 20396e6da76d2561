/** Apart from signer-files.ts, which every check loads, because this needs the deflater. */
import { keyOf } from '../../android/zip/entry.js';
import { deflateAsJava } from '../../android/zip/java-deflate.js';
import { encodeDeflatedEntry } from '../../android/zip/new-entry.js';
import { MAX_U16 } from '../../android/zip/records.js';
import { bufferSource } from '../../base/io/source.js';
import type { SignatureEntry } from './recipe.js';
import type { AddedFile, FileStyle } from './signer-files.js';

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
    const afterAllOthers = MAX_U16 + index;
    return {
      key: keyOf(name),
      local: { source: bufferSource(name, local), offset: 0, length: local.length },
      record,
      before: [],
      fileIndex: afterAllOthers,
      directoryIndex: afterAllOthers,
    };
  });
}
