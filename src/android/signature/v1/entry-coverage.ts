/** Holds each entry against the digests that MANIFEST.MF states of it. */
import { isUnsoundInput, throwIfAborted, unlessUnsound } from '../../../base/failures.js';
import { forEachAtOnce } from '../../../base/io/concurrency.js';
import type { HashThread, SharedChunks } from '../../../base/io/hash-thread.js';
import type { Part } from '../../../base/io/hash-thread-body.js';
import { yieldToEventLoop } from '../../../base/io/scan.js';
import type { FileSource, Source } from '../../../base/io/source.js';
import { ReadAhead } from '../../../base/io/window.js';
import { MIB } from '../../../base/limits.js';
import type { ZipArchive } from '../../zip/archive.js';
import type { ZipEntry } from '../../zip/entry.js';
import { digestEntry, digestSmallEntry, isSmall } from '../../zip/entry-data.js';
import type { SdkRange } from '../sdk.js';
import {
  digestsToCheck,
  isStatedDigest,
  needDigestLine,
  type Section,
  type StatedDigest,
  statedDigests,
} from './jar-manifest.js';
import { type JarSignature, jarSignatureEntries } from './jar-signature.js';

/** The entries that a v1 signature does not vouch for, by why not. */
export interface Coverage {
  /** Not listed, or not signed by every signer. */
  added: ZipEntry[];
  changed: ZipEntry[];
  /** Listed only with digests that the oldest platform in the range does not read. */
  unreadable: ZipEntry[];
}

/** The second thread inflates an entry in one piece. Few DEX files are larger. */
const LARGEST_FOR_THREAD = 16 * MIB;
const SMALL_ENTRIES_BETWEEN_YIELDS = 256;

interface Listing {
  entry: ZipEntry;
  section: Section;
  stated: StatedDigest[];
  /** Those of `stated` that some platform checks. */
  required: StatedDigest[];
}

const hashesOf = ({ stated }: Listing): string[] => stated.map(({ hash }) => hash);

function suitsThread({ entry, stated }: Listing): boolean {
  const { isStored, size, compressedSize } = entry;
  if (stated.length > 1) return false;
  return isStored ? size === compressedSize : Math.max(size, compressedSize) <= LARGEST_FOR_THREAD;
}

function asPart({ entry, stated }: Listing): Part {
  return {
    offset: entry.dataOffset,
    length: entry.compressedSize,
    inflatedSize: entry.isStored ? undefined : entry.size,
    algorithm: (stated[0] as StatedDigest).hash,
  };
}

/** Recomputes the digest of every entry, also of those under META-INF/ that Android passes over. */
export class EntryCheck {
  private readonly coverage: Coverage = { added: [], changed: [], unreadable: [] };
  private readonly small: Listing[] = [];
  private readonly large: Listing[] = [];
  private readonly shared: Listing[] = [];
  private readonly sharing?: SharedChunks;

  /**
   * @param helper starts on the large entries at once, which are most of the work of a v1 signature
   */
  constructor(
    private readonly zip: ZipArchive,
    signature: JarSignature,
    range: SdkRange,
    helper?: { thread: HashThread; file: FileSource },
  ) {
    const { manifest, signers } = signature;
    if (!manifest || signers.length === 0) return;
    const own = new Set(jarSignatureEntries(signature));
    for (const entry of zip.inFileOrder) {
      if (entry.isDirectory || own.has(entry)) continue;
      const section = manifest.byKey.get(entry.key);
      if (!section || !signers.every(({ keys }) => keys.has(entry.key))) {
        this.coverage.added.push(entry);
        continue;
      }
      const stated = statedDigests(section, '-digest');
      const listing = { entry, section, stated, required: digestsToCheck(section, stated, range) };
      if (listing.required.length === 0) this.coverage.unreadable.push(entry);
      else if (isSmall(entry)) this.small.push(listing);
      else (helper && suitsThread(listing) ? this.shared : this.large).push(listing);
    }
    this.sharing = helper?.thread.shareParts(helper.file, this.shared.map(asPart));
  }

  /** @param actual the entry's digests, in the order of `stated`. A damaged entry has none. */
  private judge({ entry, section, stated, required }: Listing, actual: string[]): void {
    const holding = stated.filter(
      (digest, index) => actual[index] && isStatedDigest(digest, actual[index]),
    );
    for (const digest of holding) needDigestLine(section, digest);
    if (!required.every((digest) => holding.includes(digest))) this.coverage.changed.push(entry);
  }

  private checkSmall(listing: Listing, source: Source): void {
    const actual = unlessUnsound(() => digestSmallEntry(source, listing.entry, hashesOf(listing)));
    this.judge(listing, actual ?? []);
  }

  private async checkLarge(listing: Listing, signal?: AbortSignal): Promise<void> {
    let actual: string[] = [];
    try {
      actual = await digestEntry(this.zip.source, listing.entry, hashesOf(listing), signal);
    } catch (error) {
      if (!isUnsoundInput(error)) throw error;
    }
    this.judge(listing, actual);
  }

  /** Does what the second thread has not. Call it last, so that both end at the same time. */
  async finish(signal?: AbortSignal): Promise<Coverage> {
    const source = new ReadAhead(this.zip.source);
    for (const [index, listing] of this.small.entries()) {
      this.checkSmall(listing, source);
      if (index % SMALL_ENTRIES_BETWEEN_YIELDS !== 0) continue;
      await yieldToEventLoop();
      throwIfAborted(signal);
    }
    await forEachAtOnce(this.large, signal, (listing) => this.checkLarge(listing, signal));

    let done = 0;
    for (const listing of this.shared) {
      if (!this.sharing?.claim(done)) break;
      await this.checkLarge(listing, signal);
      done++;
    }
    const theirs = (await this.sharing?.rest()) ?? [];
    this.shared.slice(done).forEach((listing, index) => {
      this.judge(listing, [Buffer.from(theirs[index] ?? []).toString('base64')]);
    });
    this.coverage.changed.sort((a, b) => a.offset - b.offset);
    return this.coverage;
  }
}
