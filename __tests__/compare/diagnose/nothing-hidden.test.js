// No harmless cause hides another change: one more byte of content differs, and a finding shows it.
// For a longer run: APKGRAFT_BYTES=all, or a number, and APKGRAFT_SEED.
import fs from 'node:fs';
import fc from 'fast-check';
import { check } from '../../../src/index.js';
import { gzip, tar, zip } from '../../support/archives.js';
import { sealed } from '../../support/dex.js';
import { appBytes, buildWith, contentOf, ENTRIES, newPath, part } from '../../support/files.js';
import { manifest, metaData, png, profile } from '../../support/formats.js';
import { le } from '../../support/zip.js';

const { APKGRAFT_BYTES: BYTES = '8', APKGRAFT_SEED: SEED = '1' } = process.env;
const [DEX, LIBRARY, MANIFEST, TABLE] = [
  'classes.dex',
  'lib/x86_64/libhello.so',
  'AndroidManifest.xml',
  'resources.arsc',
];
const [VCS, BUNDLE] = ['META-INF/version-control-info.textproto', 'assets/index.android.bundle'];
const UUIDS = ['1eb75b0e-8b09-4075-a9ee-9db6df15c24f', '4065f740-7883-48c0-a8a4-94526a29cae6'];
const DATES = ['2026-01-05T09:30:07Z', '2026-02-11T17:31:00Z'];
const DEX_CHECKSUMS_END = 32;
const ZIP_DATE = 0x5a210821;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const withMetaData = (name) => (value) =>
  manifest({ children: [metaData(name, value), metaData('other', 7)] });
const fromParts = (entry, name) => [entry, contentOf(entry), part(name)];
const buildIdOf = (name) =>
  part(name)
    .subarray(part(name).indexOf('GNU\0') + 4)
    .subarray(0, 20);
const SHORT_NAMES = [...'abcdefghijklmnopqrstuvwxyz'].flatMap((name) => [
  `L${name};`,
  `\x01${name}\0`,
]);
const STORED_PROFILE = profile({ a: 'x' }, { level: 0 });
const matchIn = (bytes, pattern) => pattern.exec(bytes.toString('latin1'))[0];

// The cause; the entry, as the reference and the build have it; and the values that the cause names.
const PAIRS = [
  [
    'timestamp',
    'assets/a.json',
    ...DATES.map((date) => `{"built": "${date}",\n"a": [1, 2]}\n`),
    [DATES[1]],
  ],
  ['timestamp', 'assets/a.bin', ...DATES.map((date) => `\0\x01${date}\0\r\n\x02`), [DATES[1]]],
  ['timestamp', MANIFEST, ...DATES.map(withMetaData('built')), [utf16(DATES[1])]],
  ['timestamp', ...fromParts(TABLE, 'date.arsc'), ['2026-02-11 17:30']],
  ['timestamp', ...fromParts(DEX, 'time.dex'), [le([8, 1770831000000]).subarray(0, 6)]],
  ['timestamp', ...fromParts(LIBRARY, 'date.so'), ['Feb 11 2026', buildIdOf('date.so')]],
  [
    'timestamp',
    'assets/a.zip',
    ...[undefined, ZIP_DATE].map((date) =>
      zip(
        { 'a.txt': 'aaaaaaaaaaaa', 'b.png': 'b' },
        { date, descriptor: 'signed' },
        { comment: Buffer.from('note') },
      ),
    ),
    [le([4, ZIP_DATE])],
  ],
  [
    'timestamp',
    'assets/b.zip',
    ...DATES.map((date) => zip({ 'a.txt': date }, { stored: true, comment: 'note' })),
    [DATES[1]],
  ],
  ['timestamp', 'assets/a.gz', gzip('text\n'), gzip('text\n', ZIP_DATE), [le([4, ZIP_DATE])]],
  ['timestamp', 'assets/a.tar', tar({ a: 'text' }), tar({ a: 'text' }, { time: ZIP_DATE }), []],
  ['random-id', MANIFEST, ...UUIDS.map(withMetaData('io.sentry.proguard-uuid')), [utf16(UUIDS[1])]],
  [
    'random-id',
    'assets/a.properties',
    ...UUIDS.map((id) => `io.sentry.ProguardUuids=${id}\nkey=${'0a'.repeat(16)}\n`),
    [UUIDS[1]],
  ],
  ['line-endings', 'META-INF/services/a', 'a.B\r\nc.D\r\n', 'a.B\nc.D\n', []],
  ['line-endings', DEX, part('crlf.r8.dex'), part('base.r8.dex'), []],
  ['line-order', 'META-INF/services/a', 'a.B\nc.D\n', 'c.D\na.B\n', []],
  ['item-order', 'assets/a.json', '{"a": [1, 2], "b": "c"}', '{"b": "c", "a": [2, 1]}', []],
  [
    'build-path',
    'assets/a.map',
    '["/home/a/app/main.dart", 1]',
    '["/Users/b/app/main.dart", 1]',
    ['/Users/b/app'],
  ],
  ['build-path', ...fromParts(LIBRARY, 'path.so'), ['/home/ci/app', buildIdOf('path.so')]],
  ['build-path', BUNDLE, part('base.hbc'), part('path.hbc'), ['/proc/self/cwd/runner/work']],
  ['elf-build-id', ...fromParts(LIBRARY, 'build-id.so'), [Buffer.alloc(20, 0xab)]],
  ['r8-map-id', ...fromParts(DEX, 'map-id.dex'), ['8336e5f']],
  ['tool-version', ...fromParts(DEX, 'r8.dex'), ['8.10.21']],
  ['jdk-version', ...fromParts(DEX, 'jdk.dex'), ['accessFlags', 'names']],
  ['dex-names', DEX, part('base.r8.dex'), part('renamed.r8.dex'), SHORT_NAMES],
  [
    'vcs-info',
    VCS,
    contentOf(VCS),
    String(contentOf(VCS)).replace('5d41', '7777'),
    [matchIn(contentOf(VCS), /5d41\w+/).replace('5d41', '7777')],
  ],
  ['png-encoding', 'res/a.png', png(), png({ colorType: 2 }), []],
  [
    'compression',
    'assets/dexopt/baseline.prof',
    profile({ a: 'x' }),
    STORED_PROFILE,
    [STORED_PROFILE.subarray(17, 20)],
  ],
];

function isInValue(bytes, values, offset) {
  return values.some((value) => {
    const start = bytes.lastIndexOf(value, offset);
    return start >= 0 && offset < start + Buffer.from(value).length;
  });
}

/** What a reader would take from the findings: their kinds, and how many things each lists. */
const claimsOf = ({ findings }) =>
  findings.map(
    ({ code, title, entry, symptomOf, evidence = [] }) =>
      `${code} ${title} ${entry} ${symptomOf} ${evidence.length}`,
  );

test.each(PAIRS)(
  '%s in %s hides no other byte (%#)',
  async (code, entry, ofReference, ofBuild, values) => {
    const [reference, build] = [buildWith({ [entry]: ofReference }), newPath()];
    const own = Buffer.from(ofBuild);
    const compare = (changes) => {
      fs.writeFileSync(build, appBytes({ [entry]: own, ...changes }));
      return check(reference, build, { allowUnsignedReference: true });
    };
    const harmless = await compare({});
    expect(
      harmless.findings.filter(({ symptomOf }) => !symptomOf).map((finding) => finding.code),
    ).toEqual([code]);

    const inOwnEntry = fc.record({
      name: fc.constant(entry),
      at: fc.nat(),
      bits: fc.integer({ min: 1, max: 255 }),
    });
    const inAnyEntry = fc.record({
      name: fc.constantFrom(...ENTRIES.map(({ name }) => name)),
      at: fc.nat(),
      bits: fc.constant(1),
    });
    const changes = fc.sample(
      BYTES === 'all'
        ? inOwnEntry
        : fc.oneof({ arbitrary: inOwnEntry, weight: 4 }, { arbitrary: inAnyEntry, weight: 1 }),
      {
        seed: Number(SEED) + own.length,
        numRuns: BYTES === 'all' ? own.length : Number(BYTES),
        unbiased: true,
      },
    );
    const hidden = [];
    for (const [index, { name, at, bits }] of changes.entries()) {
      const bytes = Buffer.from(name === entry ? own : contentOf(name));
      const offset = BYTES === 'all' ? index : at % bytes.length;
      if (name === entry && isInValue(own, values, offset)) continue;
      bytes[offset] ^= bits;
      // With a broken checksum, any change to a DEX file would show.
      const result = await compare({
        [name]: name === DEX && offset >= DEX_CHECKSUMS_END ? sealed(bytes) : bytes,
      });
      const isShown = claimsOf(result).some((claim) => !claimsOf(harmless).includes(claim));
      if (!isShown || result.mend)
        hidden.push(`${name}: byte ${offset} ^ ${bits}${result.mend ? ', mended' : ''}`);
    }
    expect(hidden).toEqual([]);
  },
  600_000,
);
