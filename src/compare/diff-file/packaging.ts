/** How the files of two ZIP archives are packed, as lines to compare. */
import type { ZipEntry } from '../../android/zip/entry.js';
import { dataParts } from '../../android/zip/extra-field.js';
import { spellDosDate } from '../../android/zip/records.js';
import { HEADER_FIELDS } from '../../base/mends.js';
import { both, SIDE_NAMES, SIDES, type Sides } from '../../base/sides.js';
import { formatBytes, hex, preview } from '../../base/words.js';
import type { EntryPairs } from '../diagnose/entry-pairs.js';
import { unifiedLines } from './unified.js';

function headersOf(entry: ZipEntry): string {
  const fields = Object.entries(HEADER_FIELDS).map(([name, { central, size }]) => {
    const value = entry.record.readUIntLE(central, size);
    return `${name} ${name === 'date' ? spellDosDate(value) : hex(value, size * 2)}`;
  });
  const data = (label: string, bytes: Buffer): string[] =>
    bytes.length > 0 ? [`${label} ${bytes.toString('hex')}`] : [];
  const withoutPadding = (extra: Buffer): Buffer =>
    Buffer.concat(dataParts(extra).map(({ bytes }) => bytes));
  return [
    `${entry.name}: ${entry.isStored ? 'stored' : 'deflated'}`,
    ...fields,
    ...data('extra', withoutPadding(entry.centralExtra)),
    ...data('local extra', withoutPadding(entry.localExtra)),
    ...data('comment', entry.comment),
  ].join(', ');
}

export function* packagingLines({
  same,
  changed,
  recompressed,
  strays,
}: EntryPairs): Generator<string> {
  const shared = both(strays, (_, side) => [...same, ...changed].map((pair) => pair[side]));
  const inOrder = (place: (entry: ZipEntry) => number): Sides<ZipEntry[]> =>
    both(shared, (entries) => entries.toSorted((a, b) => place(a) - place(b)));
  const inFile = inOrder(({ offset }) => offset);
  const inDirectory = inOrder(({ index }) => index);
  yield* unifiedLines(
    both(inFile, (entries) => entries.map(headersOf)),
    'in the order of the file',
  );
  if (SIDES.some((side) => inDirectory[side].some((entry, at) => entry !== inFile[side][at])))
    yield* unifiedLines(
      both(inDirectory, (entries) => entries.map(({ name }) => name)),
      'in the order of the directory',
    );
  yield* unifiedLines(
    both(strays, (_, side) =>
      recompressed.map(
        (pair) =>
          `${pair[side].name}: as ${SIDE_NAMES[side]} packs it, ${pair[side].compressedSize} bytes`,
      ),
    ),
    'the same content, compressed differently',
  );
  yield* unifiedLines(
    both(strays, (own) =>
      own.map(({ length, place, sample }) => `${formatBytes(length)} ${place}: ${preview(sample)}`),
    ),
    'outside the files',
  );
}
