import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../base/failures.js';

/** Makes a private folder for the length of `use`. */
export async function withTemporaryFolder<T>(
  use: (folder: string) => Promise<T>,
  parent = tmpdir(),
): Promise<T> {
  let folder: string;
  try {
    folder = mkdtempSync(join(parent, 'apkgraft-'));
  } catch (error) {
    throw fileError('unwritable-output', parent, error);
  }
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
