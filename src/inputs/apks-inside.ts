import { MANIFEST_ENTRY } from '../android/apk/apk.js';
import { nestedApks } from '../android/apk/file-kind.js';
import { orFinding } from '../android/apk/unsound.js';
import { readArchive } from '../android/zip/archive.js';
import { readEndRecord } from '../android/zip/end-record.js';
import type { ZipEntry } from '../android/zip/entry.js';
import { attempt, Malformed } from '../base/failures.js';
import { isFolder } from '../base/io/paths.js';
import { readBytes, type Source, withFile } from '../base/io/source.js';
import type { Scratch } from '../base/io/temporary.js';
import { enforceLimit, LIMITS } from '../base/limits.js';
import type { Input } from './input.js';

/** Most files are APKs, and are told from archives without parsing their directory. */
function mayHoldApks(source: Source): boolean {
  const end = attempt(() => readEndRecord(source));
  if (end instanceof Malformed || end.directorySize > LIMITS.headers.max) return false;
  const directory = readBytes(source, end.directoryOffset, end.directorySize);
  return directory.includes('.apk') || directory.includes('.APK');
}

async function apksIn(source: Source): Promise<ZipEntry[]> {
  // An unsound file is left for the check, which names it for what it is.
  const { value: zip } = await orFinding(() =>
    mayHoldApks(source) ? readArchive(source) : undefined,
  );
  return !zip || zip.byKey.has(MANIFEST_ENTRY)
    ? []
    : nestedApks(zip).filter(({ size }) => size > 0);
}

/** An archive that holds APKs stands for those. Any other file stands for itself. */
export async function unpacked(
  file: Input,
  scratch: Scratch,
  signal?: AbortSignal,
): Promise<Input[]> {
  if (isFolder(file.path)) return [file];
  return withFile(file, async (source) => {
    const entries = await apksIn(source);
    if (entries.length === 0) return [file];
    enforceLimit('nestedApks', entries.length, file.name);
    const { unpackEntry } = await import('../android/zip/unpack.js');
    const container = { path: file.path, name: file.name };
    const apks: Input[] = [];
    for (const entry of entries) {
      const path = scratch.newPath();
      await unpackEntry(source, entry, path, signal);
      apks.push({ ...file, path, name: `${file.name}/${entry.name}`, container });
    }
    return apks;
  });
}
