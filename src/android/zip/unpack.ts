import { crc32 } from 'node:zlib';
import { fileError } from '../../base/failures.js';
import { fillNewFile } from '../../base/io/output.js';
import type { Source } from '../../base/io/source.js';
import type { ZipEntry } from './entry.js';
import { damagedEntry, streamContent } from './entry-data.js';

/** Writes an entry's content to `path`, which the caller chooses: an entry's own name is never used. */
export async function unpackEntry(
  source: Source,
  entry: ZipEntry,
  path: string,
  signal?: AbortSignal,
): Promise<void> {
  let [position, crc] = [0, 0];
  try {
    await fillNewFile(path, (file) =>
      streamContent(
        source,
        entry,
        (chunk) => {
          file.write(chunk, position);
          position += chunk.length;
          if (chunk.length > 0) crc = crc32(chunk, crc);
        },
        signal,
      ),
    );
  } catch (error) {
    throw fileError('unwritable-output', path, error);
  }
  if (crc !== entry.crc) throw damagedEntry(source, entry, 'its content does not match its CRC');
}
