/**
 * Equal bytes are not enough for a mend: a key can differ by a CR, and a password can look like a
 * map ID. These prove, on the build alone, that the app makes no use of what a mend would change.
 */
import { isUtf8 } from 'node:buffer';
import { type DexFile, dexFilesIn } from '../../android/formats/dex/dex-file.js';
import { readElf, SECTION_FLAG, SEGMENT_FLAG, SEGMENT_TYPE } from '../../android/formats/elf.js';
import { pointsInto } from '../../android/formats/elf-pointers.js';
import { Malformed } from '../../base/failures.js';
import type { Mend } from '../../base/mends.js';
import { isAnyUsed, type MapId, mapIdsOf } from './map-id-uses.js';

/** Its message is a clause about the entry, such as "it is not text". */
export class SeenByApp extends Malformed {
  mend?: Mend;
}

/** Formats that count their bytes, even where all of them happen to be printable. */
const BINARY_NAME = /\.(bin|der|pdf|pb|raw|db|tar|arsc|dex|so)$/i;
const TEXT_NAME = /\.(txt|md|html?|css|js|json|xml|csv|ini|properties|sql|srt)$/i;
const SHELL_SCRIPT = /^#!\s*\S*\/(env\s+)?\w*sh\b/;
const WHITESPACE = [0x09, 0x0a, 0x0c, 0x0d];
/** In a Latin alphabet, most letters are ASCII. In random data, half of the bytes are not. */
const MOST_BEYOND_ASCII = 1 / 5;

export function requireText(name: string, content: Buffer): void {
  let beyondAscii = 0;
  for (let at = 0; at < content.length; at++) {
    const byte = content[at] as number;
    if (byte > 0x7f) beyondAscii++;
    else if (byte === 0x7f || (byte < 0x20 && !WHITESPACE.includes(byte)))
      throw new SeenByApp('it has control characters, so it is not plain text');
  }
  const isReadable =
    isUtf8(content) || TEXT_NAME.test(name) || beyondAscii <= content.length * MOST_BEYOND_ASCII;
  if (!isReadable || BINARY_NAME.test(name)) throw new SeenByApp('it is not a text file');
  if (content.includes('\r\r\n')) throw new SeenByApp('it would lose or gain lines');
  if (SHELL_SCRIPT.test(content.toString('latin1', 0, 80)))
    throw new SeenByApp('it is a shell script, and a shell takes a CR for part of a command');
}

/**
 * Where the file has R8's map ID. Throws `SeenByApp` if any code can read it.
 *
 * @param otherFiles reads the app's other DEX files
 */
export function unusedMapIds(bytes: Buffer, otherFiles: () => Buffer[] = () => []): MapId[] {
  const files = dexFilesIn(bytes);
  return files.flatMap((dex) => {
    let others: DexFile[] | undefined;
    const isNamedElsewhere = (name: string): boolean => {
      others ??= [...files.filter((file) => file !== dex), ...otherFiles().flatMap(dexFilesIn)];
      return others.some((file) => file.hasString(name));
    };
    const ids = mapIdsOf(dex);
    if (ids.length > 0 && isAnyUsed(dex, ids, isNamedElsewhere))
      throw new SeenByApp('the code uses the string that holds the map ID');
    return ids;
  });
}

/** Where the library has its build IDs. Each lies in a note and in nothing else, and nothing points at it. */
export function unusedBuildIds(bytes: Buffer): { offset: number; length: number }[] {
  const elf = readElf(bytes);
  for (const { offset, length } of elf.buildIds) {
    const overlaps = (start: number, size: number): boolean =>
      start < offset + length && offset < start + size;
    // A stretch is a whole section only if no header and no earlier section has any of its bytes.
    const [stretch, ...others] = elf.stretches.filter((item) =>
      overlaps(item.offset, item.bytes.length),
    );
    const sections = elf.sections.filter((item) => overlaps(item.offset, item.bytes.length));
    const note = stretch?.section;
    if (!note || others.length > 0 || sections.length > 1)
      throw new SeenByApp('its build ID does not lie in a note section of its own');

    // Linkers put notes and code into one executable segment, so only a section says what is code.
    const segments = elf.segments.filter((item) => overlaps(item.offset, item.fileSize));
    const loaded = segments.filter(({ type }) => type === SEGMENT_TYPE.load);
    const notes = segments.filter(({ type }) => type === SEGMENT_TYPE.note);
    if (
      loaded.length + notes.length < segments.length ||
      notes.some(({ flags }) => flags & (SEGMENT_FLAG.executable | SEGMENT_FLAG.writable)) ||
      (note.flags & SECTION_FLAG.loaded && notes.length === 0)
    )
      throw new SeenByApp('its build ID is not loaded as a note');

    for (const segment of loaded) {
      const start = segment.address + note.offset - segment.offset;
      if (pointsInto(elf, { start, end: start + note.bytes.length }))
        throw new SeenByApp('its code or data points into the note that holds the build ID');
    }
  }
  return elf.buildIds;
}
