import { constants } from 'node:fs';
import { chmod, copyFile, open, stat } from 'node:fs/promises';
import type { Apk } from '../../android/apk/apk.js';
import { throwIfAborted } from '../../base/failures.js';
import { publishFile, writeAll } from '../../base/io/output.js';

const OWNER_MAY_WRITE = 0o200;

/**
 * Writes the APK with another tail. The system copies the file, or clones it where it can, so the
 * entries never pass through this process.
 */
export function writeWithTail(
  apk: Apk,
  path: string,
  tail: Buffer,
  output: string,
  signal?: AbortSignal,
): Promise<void> {
  return publishFile(output, async (draft) => {
    throwIfAborted(signal);
    await copyFile(path, draft, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
    await chmod(draft, (await stat(draft)).mode | OWNER_MAY_WRITE);
    const file = await open(draft, 'r+');
    try {
      writeAll(file.fd, tail, apk.entriesEnd);
      await file.truncate(apk.entriesEnd + tail.length);
    } finally {
      await file.close();
    }
    throwIfAborted(signal);
  });
}
