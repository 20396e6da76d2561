import { NO_BYTES } from '../../../base/bytes.js';
import type { ZipEntry } from '../../zip/entry.js';
import { type Account, ALLOWANCE } from '../ledger.js';
import { MOST_NEEDED_LINES, type Section } from './jar-manifest.js';

/** Signers wrap lines at 70 or 72 bytes, and each break takes three more. */
const SHORTEST_WRAP = 69;

function sizeOf(line: string): number {
  return line.length + 2 + 3 * Math.floor(line.length / SHORTEST_WRAP);
}

/** The account of MANIFEST.MF or a `.SF` file, once its digests have been verified. */
export function accountForManifest(
  { name, size }: ZipEntry,
  main: Section,
  sections: Iterable<Section>,
): Account {
  // Its lines end in a blank one, and apksigner may add another.
  let framing = size - 2;
  const unneeded = (list: Iterable<Section>): { length: number; sample: Buffer } => {
    let [length, longest] = [0, ''];
    for (const { lines, needed } of list) {
      framing -= 2;
      lines.forEach((line, index) => {
        framing -= sizeOf(line);
        if (index < MOST_NEEDED_LINES && needed & (1 << index)) return;
        length += line.length;
        if (line.length > longest.length) longest = line;
      });
    }
    return { length, sample: Buffer.from(longest.slice(0, 100), 'latin1') };
  };
  const [inMain, inSections] = [unneeded([main]), unneeded(sections)];
  const isAllowed = inMain.length <= ALLOWANCE.mainAttributes;
  const carried = [
    ...(isAllowed ? [] : [{ name: `the main section of ${name}`, ...inMain }]),
    { name: `lines of ${name} that are no verified digest`, ...inSections },
    { name: `needless line breaks of ${name}`, length: framing, sample: NO_BYTES },
  ];
  return {
    entry: name,
    carried: carried
      .filter(({ length }) => length > 0)
      .map((item) => ({ ...item, isSigned: true })),
    chosen: isAllowed ? [[inMain.length]] : [],
  };
}
