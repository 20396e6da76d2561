import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { ApkgraftError } from '../errors.js';
import { fileError } from '../failures.js';

/**
 * Bytes that can be read at any position. Reads are synchronous because an APK takes tens of
 * thousands of small ones; the long loops over a source yield between them.
 */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly size: number;
  /** Fills all of `target` with the bytes at `position`. */
  readInto(target: Buffer, position: number): void;
}

export function readBytes(source: Source, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  source.readInto(bytes, position);
  return bytes;
}

export function bufferSource(name: string, bytes: Buffer): Source {
  return {
    name,
    size: bytes.length,
    readInto: (target, position) => void bytes.copy(target, 0, position),
  };
}

export class FileSource implements Source {
  readonly size: number;
  readonly descriptor: number;

  constructor(
    path: string,
    readonly name = path,
  ) {
    try {
      this.descriptor = openSync(path, 'r');
    } catch (error) {
      throw fileError('unreadable-input', name, error);
    }
    const stats = fstatSync(this.descriptor);
    this.size = stats.size;
    if (!stats.isFile()) {
      this.close();
      const kind = stats.isDirectory() ? 'a folder' : 'not a regular file';
      throw new ApkgraftError('unreadable-input', `Cannot read ${name}: it is ${kind}.`);
    }
  }

  readInto(target: Buffer, position: number): void {
    try {
      for (let done = 0; done < target.length;) {
        const count = readSync(
          this.descriptor,
          target,
          done,
          target.length - done,
          position + done,
        );
        if (count === 0) throw new Error('it shrank while it was being read');
        done += count;
      }
    } catch (error) {
      throw fileError('unreadable-input', this.name, error);
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** A file that messages call by another name, as a download is called by its address. */
export interface NamedFile {
  path: string;
  name: string;
}

/** Opens a file for the length of `use`. */
export async function withFile<T>(
  file: string | NamedFile,
  use: (source: Source) => T | Promise<T>,
): Promise<T> {
  const source =
    typeof file === 'string' ? new FileSource(file) : new FileSource(file.path, file.name);
  try {
    return await use(source);
  } finally {
    source.close();
  }
}
