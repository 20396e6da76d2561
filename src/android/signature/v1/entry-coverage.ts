import { isUnsoundInput } from '../../../base/failures.js';
import { forEachAtOnce } from '../../../base/io/concurrency.js';
import type { ZipArchive } from '../../zip/archive.js';
import type { ZipEntry } from '../../zip/entry.js';
import { digestEntry } from '../../zip/entry-data.js';
import type { SdkRange } from '../sdk.js';
import {
  digestsToCheck,
  isStatedDigest,
  needDigestLine,
  type StatedDigest,
  digestLines,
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

/** Recomputes the digest of every entry, also of those under META-INF/ that Android passes over. */
export async function checkEntries(
  zip: ZipArchive,
  signature: JarSignature,
  range: SdkRange,
  signal?: AbortSignal,
): Promise<Coverage> {
  const coverage: Coverage = { added: [], changed: [], unreadable: [] };
  const { manifest, signers } = signature;
  if (!manifest || signers.length === 0) return coverage;
  const own = new Set(jarSignatureEntries(signature));

  const check = async (entry: ZipEntry): Promise<void> => {
    const section = manifest.byKey.get(entry.key);
    if (!section || !signers.every(({ keys }) => keys.has(entry.key)))
      return void coverage.added.push(entry);
    const stated = digestsToCheck(section, '-digest', range);
    if (stated.length === 0) return void coverage.unreadable.push(entry);
    const all = digestLines(section, '-digest');
    const hashes = [...new Set([...stated, ...all].map(({ hash }) => hash))];
    try {
      const actual = await digestEntry(zip.source, entry, hashes, signal);
      const holds = (digest: StatedDigest): boolean =>
        isStatedDigest(digest, actual[hashes.indexOf(digest.hash)] ?? '');
      for (const digest of all) if (holds(digest)) needDigestLine(section, digest);
      if (stated.every(holds)) return;
    } catch (error) {
      if (!isUnsoundInput(error)) throw error;
    }
    coverage.changed.push(entry);
  };
  const entries = zip.inFileOrder.filter((entry) => !entry.isDirectory && !own.has(entry));
  await forEachAtOnce(entries, signal, check);
  coverage.changed.sort((a, b) => a.offset - b.offset);
  return coverage;
}
