import crypto from 'node:crypto';
import { digestOf, u32, u64 } from '../base/bytes.js';
import { CHUNK_SIZE, type Sink } from '../io/scan.js';
import { withDirectoryOffset } from '../zip/end-record.js';
import type { DigestKind } from './algorithms.js';
import { MerkleTree } from './merkle-tree.js';

const CHUNK_MARK = Buffer.of(0xa5);
const TOP_MARK = Buffer.of(0x5a);
const CHUNK_PREFIX_SIZE = 5;
const VERITY_SALT = Buffer.alloc(8);
/** Below this, starting the thread pool costs more than it saves. */
const PARALLEL_FROM = 8 * CHUNK_SIZE;
const CHUNKS_IN_FLIGHT = 4;

type ChunkedKind = Exclude<DigestKind, 'verity'>;

function digestChunks(kind: ChunkedKind, bytes: Buffer): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / CHUNK_SIZE) }, (_, index) => {
    const chunk = bytes.subarray(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE);
    return digestOf(kind, CHUNK_MARK, u32(chunk.length), chunk);
  });
}

/**
 * The digests that v2 and later sign: over the entries, the central directory and the end record.
 * It takes the entries as a sink, and the two short sections at the end.
 */
export class ContentDigester implements Sink {
  private readonly chunked = new Map<ChunkedKind, Promise<Buffer>[]>();
  private readonly verity?: MerkleTree;
  private readonly staging?: Buffer;

  constructor(
    kinds: Iterable<DigestKind>,
    private readonly entriesEnd: number,
  ) {
    for (const kind of kinds) {
      if (kind === 'verity') this.verity = new MerkleTree(VERITY_SALT);
      else this.chunked.set(kind, []);
    }
    if (entriesEnd >= PARALLEL_FROM)
      this.staging = Buffer.concat([CHUNK_MARK], CHUNK_PREFIX_SIZE + CHUNK_SIZE);
  }

  async write(scanned: Buffer, position: number): Promise<void> {
    if (position >= this.entriesEnd) return;
    const chunk = scanned.subarray(0, this.entriesEnd - position);
    for (const [kind, digests] of this.chunked) {
      await digests.at(-CHUNKS_IN_FLIGHT);
      digests.push(this.digestChunk(kind, chunk));
    }
    this.verity?.write(chunk);
  }

  private async digestChunk(kind: ChunkedKind, chunk: Buffer): Promise<Buffer> {
    const { staging } = this;
    if (!staging) return digestOf(kind, CHUNK_MARK, u32(chunk.length), chunk);
    staging.writeUInt32LE(chunk.length, 1);
    const length = CHUNK_PREFIX_SIZE + chunk.copy(staging, CHUNK_PREFIX_SIZE);
    // Web Crypto copies its input before it returns, and hashes the copy on another thread.
    const name = kind === 'sha256' ? 'SHA-256' : 'SHA-512';
    return Buffer.from(await crypto.webcrypto.subtle.digest(name, staging.subarray(0, length)));
  }

  /** May be asked again with another end record. */
  async chunkedDigests(directory: Buffer, endRecord: Buffer): Promise<Map<DigestKind, Buffer>> {
    const result = new Map<DigestKind, Buffer>();
    for (const [kind, pending] of this.chunked) {
      const tail = [directory, withDirectoryOffset(endRecord, this.entriesEnd)];
      const chunks = [
        ...(await Promise.all(pending)),
        ...tail.flatMap((bytes) => digestChunks(kind, bytes)),
      ];
      result.set(kind, digestOf(kind, TOP_MARK, u32(chunks.length), Buffer.concat(chunks)));
    }
    return result;
  }

  async finish(directory: Buffer, endRecord: Buffer): Promise<Map<DigestKind, Buffer>> {
    const result = await this.chunkedDigests(directory, endRecord);
    if (this.verity) {
      this.verity.write(directory);
      this.verity.write(withDirectoryOffset(endRecord, this.entriesEnd));
      const length = this.entriesEnd + directory.length + endRecord.length;
      result.set('verity', Buffer.concat([this.verity.finish().root, u64(length)]));
    }
    return result;
  }
}
