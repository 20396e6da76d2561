import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../failures.js';

/** A private folder, which is made when the first file needs it. */
export class Scratch {
  private folder?: string;
  private files = 0;

  constructor(private readonly parent?: string) {}

  newPath(name = `file-${++this.files}`): string {
    const parent = this.parent ?? tmpdir();
    try {
      return join((this.folder ??= mkdtempSync(join(parent, 'apkgraft-'))), name);
    } catch (error) {
      throw fileError('unwritable-output', parent, error);
    }
  }

  remove(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Makes a private folder for the length of `use`. */
export async function withTemporaryFolder<T>(
  use: (folder: string) => Promise<T>,
  parent?: string,
): Promise<T> {
  const scratch = new Scratch(parent);
  try {
    return await use(scratch.newPath('.'));
  } finally {
    scratch.remove();
  }
}
