// Split sets, and the closed list of Google Play's edits.
import fc from 'fast-check';
import { check, checkAll } from '../../../src/index.js';
import { runAction } from '../../support/action.js';
import { EFFORT } from '../../support/effort.js';
import {
  appBytes,
  buildWith,
  codesOf,
  contentOf,
  ENTRIES,
  newFolder,
  part,
  read,
  save,
  textOf,
} from '../../support/files.js';
import { chunk, manifest, metaData } from '../../support/formats.js';
import { otherKey } from '../../support/keys.js';
import { languages } from '../../support/play.js';
import { cli } from '../../support/process.js';
import { v1Entries, withSigningBlock } from '../../support/signer.js';
import { changed, readEntries, writeZip } from '../../support/zip.js';

const DERIVED = metaData('com.android.vending.derived.apk.id', 3);
const STAMP = [
  metaData('com.android.stamp.source', 'https://play.google.com/store'),
  metaData('com.android.stamp.type', 'STAMP_TYPE_DISTRIBUTION_APK'),
];
const SPLITS = [
  'meta-data',
  { 'android:name': 'com.android.vending.splits', 'android:resource': 7 },
];
const REQUIRED = { 'android:isSplitRequired': true };
const PLAY = { store: 'play', strict: true };
const LANGUAGES = 'res/xml/splits0.xml';

const baseManifest = (children, options) =>
  manifest({ children, application: REQUIRED, ...options });

/** The table, with a count in each type-spec chunk. */
function counted(countFor) {
  const table = Buffer.from(contentOf('resources.arsc'));
  const start = 12 + table.readUInt32LE(16);
  const chunks = [];
  for (
    let at = start + table.readUInt16LE(start + 2);
    at < table.length;
    at += table.readUInt32LE(at + 4)
  )
    chunks.push(at);
  const ofType = (type) => chunks.filter((at) => table.readUInt16LE(at) === type);
  for (const at of ofType(0x202))
    table.writeUInt16LE(
      countFor(ofType(0x201).filter((other) => table[other + 8] === table[at + 8]).length),
      at + 10,
    );
  return table;
}

const BUILT = {
  'AndroidManifest.xml': baseManifest([SPLITS]),
  [LANGUAGES]: languages('de', 'in', 'it', 'iw', 'ji'),
  'resources.arsc': counted(() => 0),
};
const EDITED = {
  'AndroidManifest.xml': baseManifest([...STAMP, SPLITS, DERIVED]),
  [LANGUAGES]: languages('de', 'he', 'id', 'it', 'yi'),
  'resources.arsc': counted((count) => count),
};
const builtBase = buildWith(BUILT);
const playBase = (changes, options) =>
  withSigningBlock(appBytes({ ...EDITED, ...changes }), options);
const split = (root, children = [], text = 'Hallo') =>
  writeZip([
    {
      name: 'AndroidManifest.xml',
      content: manifest({ root: { split: 'config.de', ...root }, children }),
    },
    { name: 'assets/de.txt', content: text },
  ]);
const playSplit = (root, options) => withSigningBlock(split(root, [DERIVED]), options);
const BUILDS = {
  'splits/base-master.apk': read(builtBase),
  'splits/base-de.apk': split(),
  'splits/base-fr.apk': split({ split: 'config.fr' }),
};
const builds = newFolder(BUILDS);
const device = (files) => newFolder({ 'base.apk': playBase(), 'de.apk': playSplit(), ...files });

describe("Play's edits", () => {
  test('pass with the option alone, and each is listed', async () => {
    const reference = save(playBase({}, { pairs: [[0x2146444e, Buffer.alloc(400, 1)]] }));
    const result = await check(reference, builtBase, PLAY);
    expect(result).toMatchObject({ verdict: 'store-equivalent', passed: true });
    for (const words of [
      'derived.apk.id = 3',
      'STAMP_TYPE',
      'key he',
      'key id',
      'key yi',
      'counts of types',
      'frosting',
    ])
      expect(textOf(result)).toContain(words);
    const without = await check(reference, builtBase, { require: 'equivalent' });
    expect(without).toMatchObject({ verdict: 'different', passed: false });
    expect(without.findings[0].message).toContain('would pass with `--store play`');
  });

  test('a split may be named after its language too', async () => {
    const build = buildWith({ ...BUILT, [LANGUAGES]: languages('it=config.it', 'iw=config.iw') });
    const verdictOf = async (...entries) =>
      (await check(save(playBase({ [LANGUAGES]: languages(...entries) })), build, PLAY)).verdict;
    expect([
      await verdictOf('he=config.he', 'it=config.it'),
      await verdictOf('he=config.it', 'it=config.it'),
    ]).toEqual(['store-equivalent', 'different']);
  });

  const withChildren = (children, options) => ({
    'AndroidManifest.xml': baseManifest(children, options),
  });
  const ALL = [...STAMP, SPLITS, DERIVED];
  test.each([
    [
      'an ID that is text',
      withChildren([...STAMP, SPLITS, metaData(DERIVED[1]['android:name'], '3')]),
    ],
    ['an ID that is not last', withChildren([DERIVED, ...STAMP, SPLITS])],
    ['two IDs', withChildren([...ALL, DERIVED])],
    ['an ID with a child', withChildren([...STAMP, SPLITS, [...DERIVED, ['a', {}]]])],
    [
      'an ID with one more attribute',
      withChildren([...STAMP, SPLITS, ['meta-data', { ...DERIVED[1], a: 'b' }]]),
    ],
    [
      'an ID with a line number',
      withChildren(ALL, { line: (attributes) => (attributes === DERIVED[1] ? 9 : 0) }),
    ],
    [
      'another stamp source',
      withChildren([
        metaData('com.android.stamp.source', 'https://example.org'),
        STAMP[1],
        SPLITS,
        DERIVED,
      ]),
    ],
    ['a stamp in another place', withChildren([SPLITS, ...STAMP, DERIVED])],
    ['an unused string', withChildren(ALL, { unused: ['payload'] })],
    [
      'an unknown chunk',
      withChildren(ALL, { more: chunk(0x777, Buffer.alloc(0), Buffer.from('data')) }),
    ],
    [
      'a tail',
      {
        'AndroidManifest.xml': Buffer.concat([EDITED['AndroidManifest.xml'], Buffer.from('data')]),
      },
    ],
    ['a language for another', { [LANGUAGES]: languages('de', 'fr', 'id', 'it', 'yi') }],
    ['both forms of a language', { [LANGUAGES]: languages('de', 'he', 'id', 'it', 'iw', 'yi') }],
    ['languages out of order', { [LANGUAGES]: languages('de', 'id', 'it', 'he', 'yi') }],
    [
      'a language with another split',
      { [LANGUAGES]: languages('de', 'he=config.de', 'id', 'it', 'yi') },
    ],
    ['a count of types that is not true', { 'resources.arsc': counted((count) => count + 1) }],
    ['a true count beside another value', { 'resources.arsc': part('german.arsc') }],
    ['one more file', { 'assets/more': 'x' }],
  ])('a near miss fails: %s', async (_, changes) => {
    const reference = save(playBase(changes));
    expect(await check(reference, builtBase, { store: 'play' })).toMatchObject({
      verdict: 'different',
      passed: false,
    });
    expect((await check(reference, builtBase)).findings[0].message).toContain('would not pass');
  });

  test("another difference is told without Play's edits", async () => {
    const reference = save(playBase(withChildren([metaData('secret', 'x'), ...ALL])));
    const result = await check(reference, builtBase, PLAY);
    expect(codesOf(result)).toEqual(['binary-xml']);
    expect(textOf(result)).toContain('secret');
    expect(textOf(result)).not.toMatch(/derived|stamp/);
  });

  test('automatic protection is named, with the option or without', async () => {
    const reference = save(
      playBase(
        withChildren([
          ['activity', { 'android:name': 'com.pairip.licensecheck.LicenseActivity' }],
          ...ALL,
        ]),
      ),
    );
    for (const options of [PLAY, {}])
      expect((await check(reference, builtBase, options)).findings[0].message).toContain(
        'automatic protection',
      );
  });

  test('frosting of an unusual size is still a payload', async () => {
    const reference = save(playBase({}, { pairs: [[0x2146444e, Buffer.alloc(100_000, 1)]] }));
    expect(await check(reference, builtBase, PLAY)).toMatchObject({
      passed: false,
      findings: expect.arrayContaining([
        expect.objectContaining({ code: 'signing-block-payload' }),
      ]),
    });
  });

  test('a set with any one byte changed, and signed again, never passes', async () => {
    const entries = changed(ENTRIES, EDITED);
    const idAt = EDITED['AndroidManifest.xml'].length - 3 * 24 - 4;
    const number = fc.noBias(fc.nat());
    const names = [
      ...Object.keys(EDITED),
      ...Object.keys(EDITED),
      ...entries.map(({ name }) => name),
    ];
    const others = { 'de.apk': playSplit() };
    const property = fc.asyncProperty(
      fc.constantFrom(...names),
      number,
      fc.integer({ min: 1, max: 255 }),
      async (name, place, mask) => {
        const content = Buffer.from(entries.find((entry) => entry.name === name).content);
        const at = place % content.length;
        // The derived ID is Play's to choose.
        fc.pre(!(name === 'AndroidManifest.xml' && at >= idAt && at < idAt + 4));
        content[at] ^= mask;
        const report = await checkAll(
          newFolder({ ...others, 'base.apk': playBase({ [name]: content }) }),
          builds,
          { store: 'play' },
        );
        expect(report.passed).toBe(false);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 20 * EFFORT });
  });

  test('nor does one with an element or an attribute added, dropped or changed', async () => {
    const changes = [
      (list, at) => list.toSpliced(at, 0, metaData('a', 1)),
      (list, at) => list.toSpliced(at, 0, list[at]),
      (list, at, text) => list.with(at, [list[at][0], { ...list[at][1], [`a${text}`]: text }]),
      (list, at, text) =>
        list.with(at, [list[at][0], { ...list[at][1], 'android:value': `v${text}` }]),
      (list, at, text) => list.with(at, [`e${text}`, list[at][1]]),
      (list, at) => list.toSpliced(at % 3, 1),
    ];
    const property = fc.asyncProperty(
      fc.constantFrom(...changes),
      fc.nat(3),
      fc.stringMatching(/^[a-z ]*$/),
      async (change, at, text) => {
        const reference = save(playBase(withChildren(change(ALL, at, text))));
        expect((await check(reference, builtBase, { store: 'play' })).passed).toBe(false);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 15 * EFFORT });
  });
});

describe('a split set', () => {
  test('has one verdict and a line for each split, in every front', async () => {
    const folder = device();
    const { status, stdout } = await cli(['check', folder, builds, '--store', 'play', '--strict']);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^PASS {2}The set of 2 splits[^]*store-equivalent .*base.apk\n.*store-equivalent .*de.apk/,
    );
    const step = await runAction({ reference: folder, apk: builds, store: 'play' });
    expect(step).toMatchObject({
      status: 0,
      outputs: { verdict: 'store-equivalent', reproducible: 'false', 'signed-apk': '' },
      summary: expect.stringContaining('The set of 2 splits'),
    });
  });

  test('is reproducible if it is its build, whichever variant that is', async () => {
    const variant = appBytes({
      ...BUILT,
      'AndroidManifest.xml': baseManifest([SPLITS], { minSdk: 29 }),
      'assets/variant': '2',
    });
    const variants = newFolder({ ...BUILDS, 'splits/base-master_2.apk': variant });
    const own = newFolder({
      'base.apk': withSigningBlock(variant),
      'de.apk': withSigningBlock(split()),
    });
    const fromPlay = device({
      'base.apk': playBase({
        'AndroidManifest.xml': baseManifest([...STAMP, SPLITS, DERIVED], { minSdk: 29 }),
        'assets/variant': '2',
      }),
    });
    for (const [folder, verdict] of [
      [own, 'reproducible'],
      [fromPlay, 'store-equivalent'],
    ]) {
      const report = await checkAll(folder, variants, PLAY);
      expect(report).toMatchObject({ verdict, passed: true });
      expect(report.results[0].build.path).toMatch(/master_2/);
    }
  });

  const needingAbi = playBase({
    'AndroidManifest.xml': baseManifest([...STAMP, SPLITS, DERIVED], {
      root: { 'android:requiredSplitTypes': 'base__abi' },
    }),
  });
  test.each([
    ['no base', () => newFolder({ 'de.apk': playSplit() }), 'has no base'],
    ['no split', () => newFolder({ 'base.apk': playBase() }), 'at least one split'],
    ['no split of a required type', () => device({ 'base.apk': needingAbi }), 'base__abi'],
    [
      'two versions',
      () => device({ 'de.apk': playSplit({ 'android:versionCode': 2 }) }),
      'more than one app or version',
    ],
    [
      'two signers',
      () => device({ 'de.apk': playSplit({}, { key: otherKey() }) }),
      'more than one signer',
    ],
    [
      'a split that was not built',
      () => device({ 'it.apk': playSplit({ split: 'config.it' }) }),
      'config.it',
    ],
    ['a damaged split', () => device({ 'it.apk': playSplit().subarray(0, 900) }), 'cut off'],
  ])('is invalid with %s', async (_, make, words) => {
    const report = await checkAll(make(), builds, { store: 'play', require: 'none' });
    expect(report).toMatchObject({ verdict: 'invalid', passed: false });
    expect([report, ...report.results].map(textOf).join()).toContain(words);
  });

  test('a split alone is held to API 21', async () => {
    const entries = readEntries(split());
    const withV1 = save(withSigningBlock(writeZip([...entries, ...v1Entries(entries)])));
    expect((await check(withV1, save(split()))).verdict).toBe('reproducible');
    expect(textOf(await check(save(withSigningBlock(split())), save(split())))).toContain('API 21');
  });

  test('an app bundle gets the command that makes its splits', async () => {
    const report = await checkAll(
      device(),
      save(writeZip([{ name: 'BundleConfig.pb' }]), 'app.aab'),
    );
    expect(textOf(report.results[0])).toContain('bundletool build-apks');
  });
});
