import { digestOf, u32, u64 } from '../base/bytes.js';
import type { HashThread, SharedChunks } from '../io/hash-thread.js';
import { CHUNK_SIZE, type Sink } from '../io/scan.js';
import { withDirectoryOffset } from '../zip/end-record.js';
import type { DigestKind } from './algorithms.js';
import { MerkleTree } from './merkle-tree.js';

const CHUNK_MARK = Buffer.of(0xa5);
const TOP_MARK = Buffer.of(0x5a);
const VERITY_SALT = Buffer.alloc(8);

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
  private readonly chunked = new Map<ChunkedKind, Uint8Array[]>();
  private readonly verity?: MerkleTree;
  private readonly shared?: SharedChunks;

  /** @param thread takes a share of the chunks, in the usual case of one kind of digest */
  constructor(
    kinds: Iterable<DigestKind>,
    private readonly entriesEnd: number,
    thread?: HashThread,
  ) {
    for (const kind of kinds) {
      if (kind === 'verity') this.verity = new MerkleTree(VERITY_SALT);
      else this.chunked.set(kind, []);
    }
    const [only, other] = this.chunked.keys();
    if (only && !other && !this.verity) {
      this.shared = thread?.shareChunks(
        only,
        Buffer.concat([CHUNK_MARK, u32(CHUNK_SIZE)]),
        this.wholeChunks,
      );
    }
  }

  private get wholeChunks(): number {
    return Math.floor(this.entriesEnd / CHUNK_SIZE);
  }

  needs(position: number): boolean {
    if (position >= this.entriesEnd) return false;
    return (
      this.shared?.claim(position / CHUNK_SIZE) ??
      (this.chunked.size > 0 || this.verity !== undefined)
    );
  }

  write(scanned: Buffer, position: number): void {
    const chunk = scanned.subarray(0, this.entriesEnd - position);
    for (const [kind, digests] of this.chunked) digests.push(...digestChunks(kind, chunk));
    this.verity?.write(chunk);
  }

  /** May be asked again with another end record. */
  async chunkedDigests(directory: Buffer, endRecord: Buffer): Promise<Map<DigestKind, Buffer>> {
    const theirs = (await this.shared?.rest()) ?? [];
    const tail = [directory, withDirectoryOffset(endRecord, this.entriesEnd)];
    const result = new Map<DigestKind, Buffer>();
    for (const [kind, ours] of this.chunked) {
      const ofEntries = ours.toSpliced(this.wholeChunks - theirs.length, 0, ...theirs);
      const chunks = [...ofEntries, ...tail.flatMap((bytes) => digestChunks(kind, bytes))];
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
