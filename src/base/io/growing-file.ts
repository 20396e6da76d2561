import { closeSync, ftruncateSync, openSync } from 'node:fs';
import { fileError } from '../failures.js';
import { publishFile, writeAll } from './output.js';

/** A text file that is written piece by piece. */
export class GrowingFile {
  /** In bytes. */
  size = 0;

  constructor(
    private readonly path: string,
    private readonly descriptor: number,
  ) {}

  append(text: string): void {
    const bytes = Buffer.from(text);
    try {
      writeAll(this.descriptor, bytes, this.size);
    } catch (error) {
      throw fileError('unwritable-output', this.path, error);
    }
    this.size += bytes.length;
  }

  /** Takes back all that came after the file had this size. */
  cutTo(size: number): void {
    ftruncateSync(this.descriptor, (this.size = size));
  }
}

/** Lends `use` the file, if there is a path. It appears there once `use` has succeeded. */
export async function withGrowingFile<T>(
  path: string | undefined,
  use: (file?: GrowingFile) => Promise<T>,
): Promise<T> {
  if (path === undefined) return use();
  let using: Promise<T> | undefined;
  try {
    await publishFile(path, async (draft) => {
      const descriptor = openSync(draft, 'wx');
      using = use(new GrowingFile(path, descriptor)).finally(() => closeSync(descriptor));
      await using;
    });
  } catch (error) {
    await using; // A failure of `use` is thrown as it is, and not as one to write.
    throw error;
  }
  return using as Promise<T>;
}
