import type { Source } from '../../base/io/source.js';
import type { ZipArchive } from './archive.js';
import { FLAG_DESCRIPTOR } from './records.js';

const STRETCH = 64 * 1024;

/**
 * Whether a file whose directory is the archive's has its local headers too, byte for byte, as it
 * does after a signer that moved nothing. Comparing them costs less than parsing them.
 */
export function hasLocalHeadersOf(
  { source, inFileOrder }: ZipArchive,
  twin: Source,
  limit: number,
): boolean {
  const end = inFileOrder.at(-1)?.end ?? 0;
  if (end > limit) return false;
  const [ours, theirs] = [Buffer.allocUnsafe(STRETCH), Buffer.allocUnsafe(STRETCH)];
  let compared = 0;
  for (const { offset, dataOffset, flags } of inFileOrder) {
    // How a descriptor is read depends on what follows it.
    if (flags & FLAG_DESCRIPTOR) return false;
    while (compared < dataOffset) {
      const start = Math.max(compared, offset);
      compared = Math.min(start + STRETCH, end);
      const stretches = [
        ours.subarray(0, compared - start),
        theirs.subarray(0, compared - start),
      ] as const;
      source.readInto(stretches[0], start);
      twin.readInto(stretches[1], start);
      if (!stretches[0].equals(stretches[1])) return false;
    }
  }
  return true;
}
