/** The digests that v2 and later sign (APK Signature Scheme v2, "Integrity-protected contents"). */
import { createHash, type Hash } from 'node:crypto';
import { digestOf, u32, u64 } from '../../base/bytes.js';
import type { HashThread, SharedChunks } from '../../base/io/hash-thread.js';
import type { Sink } from '../../base/io/scan.js';
import type { FileSource } from '../../base/io/source.js';
import { MIB } from '../../base/limits.js';
import { withDirectoryOffset } from '../zip/end-record.js';
import type { DigestKind } from './algorithms.js';
import { MerkleTree } from './merkle-tree.js';

const CHUNK_PREFIX = Buffer.of(0xa5);
const TOP_LEVEL_PREFIX = Buffer.of(0x5a);
const VERITY_SALT = Buffer.alloc(8);

type ChunkedKind = Exclude<DigestKind, 'verity'>;

function chunkPrefix(length: number): Buffer {
  return Buffer.concat([CHUNK_PREFIX, u32(length)]);
}

/** Digests one section of the APK in chunks of 1 MiB. */
class ChunkedSection {
  readonly digests: Uint8Array[] = [];
  private hash?: Hash;

  constructor(
    private readonly kind: ChunkedKind,
    private readonly size: number,
  ) {}

  /** The bytes must not cross a chunk's end. */
  write(bytes: Buffer, position: number): void {
    this.hash ??= createHash(this.kind).update(chunkPrefix(Math.min(MIB, this.size - position)));
    this.hash.update(bytes);
    const end = position + bytes.length;
    if (end % MIB !== 0 && end !== this.size) return;
    this.digests.push(this.hash.digest());
    this.hash = undefined;
  }

  static digestsOf(kind: ChunkedKind, bytes: Buffer): Uint8Array[] {
    const section = new ChunkedSection(kind, bytes.length);
    for (let at = 0; at < bytes.length; at += MIB) section.write(bytes.subarray(at, at + MIB), at);
    return section.digests;
  }
}

/**
 * Digests the entries, the central directory and the end record. It takes the entries as a sink,
 * and the two short sections at the end.
 */
export class ContentDigester implements Sink {
  private readonly chunked = new Map<ChunkedKind, ChunkedSection>();
  private readonly verity?: MerkleTree;
  private readonly shared?: SharedChunks;

  /** @param helper takes a share of the chunks, in the usual case of one kind of digest */
  constructor(
    kinds: Iterable<DigestKind>,
    private readonly entriesEnd: number,
    helper?: { thread: HashThread; file: FileSource },
  ) {
    for (const kind of kinds) {
      if (kind === 'verity') this.verity = new MerkleTree(VERITY_SALT);
      else this.chunked.set(kind, new ChunkedSection(kind, entriesEnd));
    }
    const [only, other] = this.chunked.keys();
    if (only && !other && !this.verity) {
      this.shared = helper?.thread.shareChunks(
        helper.file,
        { algorithm: only, prefix: chunkPrefix(MIB), chunkSize: MIB },
        this.wholeChunks,
      );
    }
  }

  private get wholeChunks(): number {
    return Math.floor(this.entriesEnd / MIB);
  }

  needs(position: number): boolean {
    if (position >= this.entriesEnd) return false;
    return (
      this.shared?.claim(Math.floor(position / MIB)) ??
      (this.chunked.size > 0 || this.verity !== undefined)
    );
  }

  write(scanned: Buffer, position: number): void {
    const chunk = scanned.subarray(0, this.entriesEnd - position);
    for (const section of this.chunked.values()) section.write(chunk, position);
    this.verity?.write(chunk);
  }

  /** May be asked again with another end record. */
  async chunkedDigests(directory: Buffer, endRecord: Buffer): Promise<Map<DigestKind, Buffer>> {
    const fromThread = (await this.shared?.rest()) ?? [];
    // The end record is signed as if the directory began where the signing block does.
    const tail = [directory, withDirectoryOffset(endRecord, this.entriesEnd)];
    const result = new Map<DigestKind, Buffer>();
    for (const [kind, section] of this.chunked) {
      const ofEntries = section.digests.toSpliced(
        this.wholeChunks - fromThread.length,
        0,
        ...fromThread,
      );
      const chunks = [
        ...ofEntries,
        ...tail.flatMap((bytes) => ChunkedSection.digestsOf(kind, bytes)),
      ];
      result.set(kind, digestOf(kind, TOP_LEVEL_PREFIX, u32(chunks.length), Buffer.concat(chunks)));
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
