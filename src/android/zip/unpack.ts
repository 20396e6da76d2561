/** Takes a file out of an ordinary ZIP archive, such as a zipped download. */
import { constants, crc32, inflateRawSync } from 'node:zlib';
import { Inflate } from 'fflate';
import { NO_BYTES } from '../../base/bytes.js';
import { ApkgraftError } from '../../base/errors.js';
import { fileError, messageOf, throwIfAborted } from '../../base/failures.js';
import { fillNewFile } from '../../base/io/output.js';
import { yieldToEventLoop } from '../../base/io/scan.js';
import { readBytes, type Source } from '../../base/io/source.js';
import { MIB } from '../../base/limits.js';
import type { ZipEntry } from './entry.js';
import { damagedEntry, rawChunks, WRONG_SIZE } from './entry-data.js';
import { DEFLATED, STORED } from './records.js';

/** fflate inflates all that it is given at once, and a byte can grow to 1,032 (RFC 1951). */
const PIECE_SIZE = 16 * 1024;
/** Enough for the code tables that a deflate block can start with. */
const HEAD_SIZE = 512;
/** Bit 0 of an entry's flags (APPNOTE.TXT, 4.4.4). */
const ENCRYPTED = 1;

/** The start of an entry's content, or nothing if the entry's first bytes do not give it. */
export function firstBytesOf(source: Source, entry: ZipEntry): Buffer {
  const raw = readBytes(source, entry.dataOffset, Math.min(entry.compressedSize, HEAD_SIZE));
  try {
    return entry.isStored ? raw : inflateRawSync(raw, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return NO_BYTES;
  }
}

/** A deflated entry's content, in pieces. Nothing here checks that it is complete. */
function* inflatedChunks(source: Source, entry: ZipEntry): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => pieces.push(piece));
  let inflated = 0;
  for (let done = 0; done < entry.compressedSize; done += PIECE_SIZE) {
    // fflate would keep all that follows the stream's end, and copy it again with each piece.
    if (done > inflated * 1.01 + MIB)
      throw damagedEntry(source, entry, 'it holds data that is no part of its content');
    const length = Math.min(PIECE_SIZE, entry.compressedSize - done);
    const raw = readBytes(source, entry.dataOffset + done, length);
    try {
      inflater.push(raw, done + length === entry.compressedSize);
    } catch (error) {
      throw damagedEntry(source, entry, messageOf(error));
    }
    for (const piece of pieces.splice(0)) {
      inflated += piece.length;
      yield piece;
    }
  }
}

function refuseUnreadable(source: Source, { name, flags, method }: ZipEntry): void {
  const refuse = (cause: string): ApkgraftError =>
    new ApkgraftError('not-an-apk', `${name} in ${source.name} ${cause}. Unpack it first.`);
  if (flags & ENCRYPTED) throw refuse('needs a password');
  if (method !== STORED && method !== DEFLATED) throw refuse('is not compressed with deflate');
}

/** Writes an entry's content to `path`, which the caller chooses: an entry's own name is never used. */
export async function unpackEntry(
  source: Source,
  entry: ZipEntry,
  path: string,
  signal?: AbortSignal,
): Promise<void> {
  refuseUnreadable(source, entry);
  let [size, crc] = [0, 0];
  try {
    await fillNewFile(path, async (file) => {
      for (const piece of (entry.isStored ? rawChunks : inflatedChunks)(source, entry)) {
        const position = size;
        size += piece.length;
        if (size > entry.size) return;
        if (piece.length === 0) continue;
        file.write(Buffer.from(piece.buffer, piece.byteOffset, piece.length), position);
        crc = crc32(piece, crc);
        await yieldToEventLoop();
        throwIfAborted(signal);
      }
    });
  } catch (error) {
    throw fileError('unwritable-output', path, error);
  }
  // fflate checks neither, and a stream that ends early is no error to it.
  if (size !== entry.size) throw damagedEntry(source, entry, WRONG_SIZE);
  if (crc !== entry.crc) throw damagedEntry(source, entry, 'its content does not match its CRC');
}
