import { readArchive } from '../../../src/android/zip/archive.js';
import { readContent, streamContent } from '../../../src/android/zip/entry-data.js';
import { bufferSource } from '../../../src/base/io/source.js';
import { flipped, le, virtualEntry, writeZip } from '../../support/zip.js';

const open = (bytes) => readArchive(bufferSource('a.zip', bytes));
const A = { name: 'a', content: 'first '.repeat(30) };
const B = { name: 'b', content: 'second', stored: true };
const contents = ({ source, entries }) =>
  entries.map((entry) => String(readContent(source, entry, 'manifest').content));

function withWrongDescriptor() {
  const zip = writeZip([{ ...A, descriptor: 'signed' }]);
  return flipped(zip, zip.indexOf('PK\x07\x08') + 4);
}

test.each([
  ['a comment of 65,535 bytes', writeZip([A, B], { comment: 'x'.repeat(65535) })],
  [
    'a comment that starts like an end record',
    writeZip([A, B], { comment: `PK\x05\x06${'x'.repeat(40)}` }),
  ],
  [
    'signed data descriptors',
    writeZip([A, B].map((entry) => ({ ...entry, descriptor: 'signed' }))),
  ],
  ['bare data descriptors', writeZip([A, B].map((entry) => ({ ...entry, descriptor: 'bare' })))],
  ['virtual entries', writeZip([A, B].map((entry) => ({ ...entry, before: virtualEntry(132) })))],
])('reads %s', (_, bytes) => {
  expect(contents(open(bytes))).toEqual([A.content, B.content]);
});

test("keeps the directory's order apart from the file's", () => {
  const zip = open(writeZip([A, B], { order: (records) => records.reverse() }));
  expect([zip.entries, zip.inFileOrder].map((list) => list.map(({ name }) => name).join())).toEqual(
    ['b,a', 'a,b'],
  );
});

test('compares names as bytes', () => {
  const names = [Buffer.of(0xff), Buffer.of(0xfe), '\u00e9', 'e\u0301'];
  expect(open(writeZip(names.map((name) => ({ name })))).byKey.size).toBe(4);
  expect(() => open(writeZip([{ name: 'é', flags: 0x800 }, { name: 'é' }]))).toThrow(
    'two entries are named é',
  );
});

test.each([
  ['a repeated name', writeZip([A, A]), 'two entries are named a'],
  ['two records for one entry', writeZip([A, { ...B, offset: 0 }]), 'overlaps'],
  [
    'an entry inside another',
    writeZip([
      { ...A, stored: true },
      { ...B, offset: 40 },
    ]),
    'a overlaps',
  ],
  ['another local name', writeZip([{ ...A, localName: 'z' }]), 'disagree about its name'],
  ['a descriptor of other data', withWrongDescriptor(), 'in the data descriptor'],
  [
    'more records than it counts',
    writeZip([A, B], { order: (records) => [...records, records[0]] }),
    'holds more than',
  ],
  ['another local CRC', flipped(writeZip([A]), 14), 'disagree about its CRC or size'],
  ['another local size', flipped(writeZip([A]), 22), 'disagree about its CRC or size'],
  ['a cut file', writeZip([A]).subarray(0, -5), 'cut off'],
  [
    'bytes after the end',
    Buffer.concat([writeZip([A]), Buffer.from('tail')]),
    '4 bytes after the end',
  ],
  [
    'a ZIP64 locator',
    writeZip([A], { afterDirectory: le([4, 0x07064b50], [8, 0], [8, 0]) }),
    'ZIP64',
  ],
  ['a ZIP64 size', writeZip([{ ...A, size: 0xffffffff }]), 'ZIP64'],
])('refuses %s', (_, bytes, cause) => {
  expect(() => open(bytes)).toThrow(new RegExp(`^a.zip .*${cause}`));
});

test.each([100, 3_000_000])(
  'stops an entry of %i bytes that inflates past its stated size',
  async (size) => {
    const { source, entries } = open(
      writeZip([{ name: 'a', content: Buffer.alloc(size * 2), size }]),
    );
    let taken = 0;
    await expect(
      streamContent(source, entries[0], (chunk) => (taken += chunk.length)),
    ).rejects.toThrow('a is damaged');
    expect(taken).toBeLessThanOrEqual(size);
  },
);
