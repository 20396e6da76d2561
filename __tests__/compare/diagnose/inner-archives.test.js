import { gzip, tar, zip } from '../../support/archives.js';
import { causesOf, explain, textOf } from '../../support/files.js';
import { extraField } from '../../support/zip.js';

const [LATER, STOWAWAY] = [0x5a210821, Buffer.from('stowaway')];
const FILES = { 'a.txt': 'one\n', 'b.txt': 'two\n' };
const inFile = (reference, build) => explain({ 'assets/a': reference }, { 'assets/a': build });
const withTail = (bytes) => Buffer.concat([bytes, STOWAWAY]);

// The cause, what it must say, and how each side packs the files.
describe.each([
  ['timestamp', /in a.txt: .*2025-01-01/, (files) => zip(files, { date: LATER }), zip],
  [
    'timestamp',
    '2026-01-05T09:30:00Z in the first',
    (files) => gzip(files['b.txt'], 1767605400),
    (files) => gzip(files['b.txt']),
  ],
  [
    'timestamp',
    /in a.txt: .*2026-01-05T09:30:00Z[^]*--mtime/,
    (files) => tar(files, { time: 1767605400 }),
    tar,
  ],
  ['timestamp', '--mtime', (files) => gzip(tar(files, { time: 1 })), (files) => gzip(tar(files))],
  [
    'zip-metadata',
    /"runner" in the first[^]*--owner=0/,
    (files) => tar(files, { owner: 'runner' }),
    tar,
  ],
  ['entry-order', '--sort=name', (files) => tar({ 'b.txt': '', ...files }), tar],
  ['entry-only-in-reference', 'in c.pyc', (files) => tar({ ...files, 'c.pyc': '' }), tar],
  [
    'line-endings',
    /in b.jar: Inside the archive, in c.txt/,
    ...['\r\n', '\n'].map((end) => (files) => zip({ ...files, 'b.jar': zip({ 'c.txt': end }) })),
  ],
])('%s (%#)', (code, says, packReference, packBuild) => {
  test('is the one cause when nothing else differs', async () => {
    const result = await inFile(packReference(FILES), packBuild(FILES));
    expect(causesOf(result)).toEqual([code]);
    expect(textOf(result)).toMatch(says);
  });

  test('is named beside a real change inside the archive', async () => {
    const result = await inFile(packReference(FILES), packBuild({ ...FILES, 'b.txt': 'three\n' }));
    expect(causesOf(result).sort()).toEqual([code, 'content'].sort());
    expect(textOf(result)).toContain('+three');
  });
});

test.each([
  ['before a file', zip(FILES, { before: STOWAWAY }), zip],
  ['after the last file', zip(FILES, {}, { afterEntries: STOWAWAY }), zip],
  ['after the directory', zip(FILES, {}, { afterDirectory: STOWAWAY }), zip],
  ["in the archive's comment", zip(FILES, {}, { comment: STOWAWAY }), zip],
  ['after the end record', withTail(zip(FILES)), zip],
  ["in a file's comment", zip(FILES, { comment: STOWAWAY }), zip],
  [
    'in the extra field of a file whose content differs',
    zip({ 'a.txt': '2026-01-05' }, { extra: extraField(7, STOWAWAY) }),
    (_, fields) => zip({ 'a.txt': '2026-02-11' }, fields),
  ],
  ['after a gzip stream', withTail(gzip('a')), (_, { date }) => gzip('a', date)],
  ['after a tar archive', withTail(tar(FILES)), (files, { date }) => tar(files, { time: date })],
  [
    "in the padding of a tar archive's file",
    tar(FILES).fill(STOWAWAY, 600, 608),
    (files, { date }) => tar(files, { time: date }),
  ],
])('dates do not hide data %s', async (_, reference, pack) => {
  const result = await inFile(reference, pack(FILES, { date: LATER }));
  expect(textOf(result)).toMatch(new RegExp(`stowaway|${STOWAWAY.toString('hex')}`));
});

test.each(['extra', 'centralExtra'])(
  'other ZIP headers do not hide data that poses as padding in `%s`',
  async (field) => {
    const reference = zip(FILES, { flags: 0x800, [field]: extraField(0, STOWAWAY) });
    const result = await inFile(reference, zip(FILES));
    expect(textOf(result)).toContain('flags');
    expect(textOf(result)).toContain('stowaway');
  },
);

test("a gzip file's name is shown", async () => {
  const plain = gzip('a');
  const named = Buffer.concat([
    plain.subarray(0, 10),
    Buffer.from('notes.txt\0'),
    plain.subarray(10),
  ]).fill(8, 3, 4);
  expect(textOf(await inFile(named, plain))).toMatch(
    /"notes.txt" in the first build and none[^]*gzip -n/,
  );
});

test("pax records hold a tar archive's long names and times", async () => {
  const pax = (time) =>
    Buffer.concat([
      tar({ header: `18 path=long/name\n30 mtime=${time}.000000001\n` }, { type: 'x' }).subarray(
        0,
        -1024,
      ),
      tar({ short: 'a' }),
    ]);
  const result = await inFile(pax(1767605400), pax(1770831000));
  expect(causesOf(result)).toEqual(['timestamp']);
  expect(textOf(result)).toContain('in long/name');
});

test.each([
  ['ZIP', zip(FILES), zip(FILES).subarray(0, 40)],
  ['gzip', gzip('a'), gzip('b').subarray(0, -3)],
  ['tar', tar(FILES), tar(FILES).fill(1, 1030, 1040)],
])('a damaged %s archive is compared as bytes', async (_, reference, build) => {
  expect((await inFile(reference, build)).findings).toMatchObject([
    { code: 'content', message: expect.stringContaining('from byte') },
  ]);
});
