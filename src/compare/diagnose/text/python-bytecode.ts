/** What a `.pyc` file says of the machine that compiled it. The header is PEP 552's, and the rest is Python's marshal format. */
import type { Range } from '../subtraction.js';
import { PATH } from './build-folders.js';

const HEADER = 16;
const FLAGS_AT = 4;
/** Python 3.7 to 3.14 number their bytecode within this range. */
const MAGIC = { least: 3390, most: 3999 };
/** Set in an object's type if later objects refer to it. */
const IS_SHARED = 0x80;
const LARGEST = 16 * 1024 * 1024;

export const SOURCE_DATE: Range = { start: 8, end: 12 };

export function isPythonBytecode(bytes: Buffer): boolean {
  if (bytes.length <= HEADER || bytes.length > LARGEST || bytes.toString('latin1', 2, 4) !== '\r\n')
    return false;
  const magic = bytes.readUInt16LE(0);
  return magic >= MAGIC.least && magic <= MAGIC.most;
}

/** When the source file was last changed, unless the header holds its hash instead. */
export function sourceDateIn(bytes: Buffer): string | undefined {
  return bytes.readUInt32LE(FLAGS_AT) === 0
    ? new Date(bytes.readUInt32LE(SOURCE_DATE.start) * 1000).toISOString().replace('.000', '')
    : undefined;
}

/** The first string that is the absolute path of a `.py` file. Its range takes in its length. */
export function sourcePathIn(bytes: Buffer): (Range & { path: string }) | undefined {
  const text = bytes.toString('latin1');
  for (
    let end = text.indexOf('.py') + 3, tries = 0;
    end >= 3 && tries < 64;
    end = text.indexOf('.py', end) + 3, tries++
  ) {
    for (let start = Math.max(HEADER + 5, end - 1024); start < end; start++) {
      const typeAt = (back: number): string =>
        String.fromCharCode((bytes[start - back] ?? 0) & ~IS_SHARED);
      const isShort = bytes[start - 1] === end - start && 'zZ'.includes(typeAt(2));
      const isLong = bytes.readUInt32LE(start - 4) === end - start && 'aAut'.includes(typeAt(5));
      if (!isShort && !isLong) continue;
      const path = text.slice(start, end);
      if (path.match(PATH)?.[0] === path) return { start: start - (isShort ? 1 : 4), end, path };
    }
  }
  return undefined;
}
