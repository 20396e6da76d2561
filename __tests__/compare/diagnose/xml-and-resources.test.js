import { ResourceTable } from '../../../src/android/formats/resource-table.js';
import { spellValue } from '../../../src/android/formats/resource-values.js';
import { listXml } from '../../../src/android/formats/xml-listing.js';
import { causesOf, contentOf, explain, part, textOf } from '../../support/files.js';
import { binaryXml, chunk, manifest, metaData } from '../../support/formats.js';
import { table } from '../../support/tables.js';

const [MANIFEST, TABLE, LAYOUT] = ['AndroidManifest.xml', 'resources.arsc', 'res/layout/main.xml'];
const DATES = ['2026-01-05', '2026-02-11'];
const STOWAWAY = Buffer.from('stowaway');
const inFile = (name, reference, build) => explain({ [name]: reference }, { [name]: build });
const replaced = (bytes, from, to) => Buffer.from(bytes.toString('hex').replace(from, to), 'hex');

describe('binary XML', () => {
  const dated = (date, options) =>
    manifest({ ...options, children: [metaData('built', date), ...(options?.children ?? [])] });
  const permission = (name) => ['uses-permission', { 'android:name': name }];

  test('an added element is quoted, and is in the diff', async () => {
    const [finding] = (await explain({}, { [MANIFEST]: part('camera.xml') })).findings;
    const element = '<uses-permission android:name="android.permission.CAMERA">';
    expect(finding).toMatchObject({
      message: `Only the second build has \`${element}\`.`,
      evidence: [{ build: element }],
    });
    expect(finding.diff).toContain(`+  ${element}`);
  });

  test('a dimension that is stored in another way is not taken for a shifted ID', async () => {
    const bytes = binaryXml(['View', { width: 0x12345678 }]);
    // 12dp with no bits after the point, and with seven.
    const sides = ['010c0000', '11000600'].map((data) =>
      replaced(bytes, '1078563412', `05${data}`),
    );
    expect((await inFile(LAYOUT, ...sides)).findings).toMatchObject([
      { message: expect.stringContaining('outside its elements') },
    ]);
  });

  test('a date is the one cause when nothing else differs', async () => {
    expect((await inFile(MANIFEST, ...DATES.map((date) => dated(date)))).findings).toMatchObject([
      { code: 'timestamp', evidence: [{ label: 'built' }] },
    ]);
  });

  test.each([
    ['an element', dated(DATES[0], { children: [metaData('stowaway', 1)] }), 'stowaway'],
    [
      'a string that nothing uses',
      dated(DATES[0], { unused: ['stowaway'] }),
      'unused string "stowaway"',
    ],
    [
      'a chunk of an unknown kind',
      dated(DATES[0], { more: chunk(0x777, Buffer.alloc(0), STOWAWAY) }),
      'chunk of type 0x0777',
    ],
    [
      'bytes after the last chunk',
      dated(DATES[0], { more: Buffer.from('tail') }),
      'after the last element: "tail"',
    ],
    [
      'bytes after the document',
      Buffer.concat([dated(DATES[0]), STOWAWAY]),
      'after the XML: "stowaway"',
    ],
    ['line numbers', dated(DATES[0], { line: () => 9 }), 'line number of <manifest> is 9'],
    [
      "an attribute's ID",
      replaced(dated(DATES[0]), '1b020101', '0e000101'),
      'the file calls android:enabled android:versionCode',
    ],
    [
      'a raw value',
      replaced(dated(DATES[0]), 'ffffffff0800001018', '000000000800001018'),
      'raw value of android:minSdkVersion',
    ],
  ])('a date does not hide %s', async (_, reference, says) => {
    const result = await inFile(MANIFEST, reference, dated(DATES[1]));
    expect(causesOf(result)).toEqual(expect.arrayContaining(['binary-xml', 'timestamp']));
    expect(textOf(result)).toContain(says);
  });

  test.each([
    ['alone', 1, ['item-order']],
    ['beside a real change', 2, ['binary-xml', 'item-order']],
  ])('elements in another order, %s', async (_, value, causes) => {
    const side = (names, own) =>
      binaryXml(['a', {}, ['b', { value: own }], ['c', {}, ...names.map(permission)]]);
    expect(
      causesOf(await inFile('res/a.xml', side(['x', 'y'], 1), side(['y', 'x'], value))),
    ).toEqual(causes);
  });

  test('elements that traded their children are no other order', async () => {
    const side = (first, second) =>
      binaryXml(['a', {}, ['b', {}, permission(first)], ['c', {}, permission(second)]]);
    expect(causesOf(await inFile('res/a.xml', side('x', 'y'), side('y', 'x')))).toEqual([
      'binary-xml',
    ]);
  });

  test('an element that went into another is shown', async () => {
    const result = await inFile(
      'res/a.xml',
      binaryXml(['a', {}, ['b', {}], ['c', {}]]),
      binaryXml(['a', {}, ['b', {}, ['c', {}]]]),
    );
    expect(textOf(result)).toContain(
      '`<c>` lies in `<a>` in the first build and `<b>` in the second build',
    );
  });

  test('a wrapper is one change, and what it wraps is none', async () => {
    const views = [
      ['b', { size: 1 }],
      ['c', { size: 2 }],
    ];
    const { findings } = await inFile(
      'res/a.xml',
      binaryXml(['a', {}, ['frame', {}, ...views]]),
      binaryXml(['a', {}, ...views]),
    );
    expect(findings[0].evidence).toEqual([
      { label: 'element', reference: '<frame>', where: '<a>' },
    ]);
  });

  test('XML that nests without end is refused', () => {
    const start = binaryXml(['a', {}]).subarray(-60, -24);
    expect(() =>
      listXml(binaryXml(['a', {}], { more: Buffer.concat(Array(300).fill(start)) })),
    ).toThrow('too many elements');
  });
});

describe('the resource table', () => {
  test.each([
    [
      {},
      { [TABLE]: part('german.arsc') },
      /string\/greeting \[de-night.*\] is "Hallo" in the first build and "Servus"/,
    ],
    [{}, { [TABLE]: part('address.arsc') }, 'resValue("string", "react_native_dev_server_ip"'],
    [
      { [TABLE]: part('smile.arsc') },
      { [TABLE]: part('tear.arsc') },
      /"Hallo 😀" in the first build and "Hallo 😢"/,
    ],
    [{ [TABLE]: part('bold.arsc') }, {}, '"Hallo" <b 0-4> in the first build'],
    [
      ...['a', 'b'].map((id) => ({ [TABLE]: table({ string: { google_app_id: id } }) })),
      'google-services.json',
    ],
  ])('a value is shown by its name (%#)', async (reference, build, says) => {
    const result = await explain(reference, build);
    expect(causesOf(result)).toEqual(['resources']);
    expect(textOf(result)).toMatch(says);
  });

  test('one added string is one cause, and a layout whose IDs moved is its symptom', async () => {
    expect(
      (await explain({}, { [TABLE]: part('added.arsc'), [LAYOUT]: part('added.layout') })).findings,
    ).toMatchObject([
      { code: 'resources', evidence: [{ label: 'string/farewell', build: '"Bye"' }] },
      {
        code: 'binary-xml',
        symptomOf: TABLE,
        causeCode: 'resources',
        effect: 'resource IDs shifted',
      },
    ]);
  });

  test('a number that is no reference does not pass as a shifted ID', async () => {
    const idOf = (bytes) =>
      [...new ResourceTable(bytes).names].find(([, name]) => name === 'string/greeting')[0];
    const side = (bytes) => ({ [TABLE]: bytes, [LAYOUT]: binaryXml(['a', { size: idOf(bytes) }]) });
    expect(causesOf(await explain(side(contentOf(TABLE)), side(part('added.arsc'))))).toEqual([
      'binary-xml',
      'resources',
    ]);
  });

  test.each([
    ['alone', part('date.arsc'), ['timestamp']],
    ['beside a value', part('date-and-german.arsc'), ['resources', 'timestamp']],
    [
      'beside bytes after the table',
      Buffer.concat([part('date.arsc'), STOWAWAY]),
      ['resources', 'timestamp'],
    ],
  ])('a date %s', async (_, build, causes) => {
    expect(causesOf(await explain({}, { [TABLE]: build }))).toEqual(causes);
  });

  test.each([
    ['a string that nothing uses', { unused: ['stowaway'] }, 'unused string "stowaway"'],
    [
      'bytes between the entries',
      { gap: STOWAWAY },
      'among the resources of type string: "stowaway"',
    ],
    ["an entry's flags", { flags: 2 }, 'encoding of the resources of type string'],
  ])('a date does not hide %s', async (_, options, says) => {
    const result = await inFile(
      TABLE,
      table({ string: { built: DATES[0] } }, options),
      table({ string: { built: DATES[1] } }),
    );
    expect(causesOf(result)).toEqual(['resources', 'timestamp']);
    expect(textOf(result)).toContain(says);
  });

  test.each([
    ['alone', ['es', 'pl'], 'a', ['item-order']],
    ['beside a real change', ['es', 'pl'], 'b', ['resources', 'item-order']],
    ['with another item is a change', ['es', 'nl'], 'a', ['resources']],
  ])('an array in another order %s', async (_, languages, name, causes) => {
    const reference = table({ array: { languages: ['pl', 'es'] }, string: { name: 'a' } });
    expect(
      causesOf(await inFile(TABLE, reference, table({ array: { languages }, string: { name } }))),
    ).toEqual(causes);
  });

  test('the same values under other IDs are told as that', async () => {
    const result = await inFile(
      TABLE,
      table({ string: { a: 'x', b: 'y' } }),
      table({ string: { b: 'y', a: 'x' } }),
    );
    expect(textOf(result)).toContain(
      'The ID of string/a is 0x7f010000 in the first build and 0x7f010001',
    );
  });

  test('a table whose entries share one value past all reason is refused', () => {
    const types = Object.fromEntries([...'abc'].map((type) => [type, { name: 'x' }]));
    expect(() => new ResourceTable(table(types, { repeats: 60_000 }))).not.toThrow();
    expect(
      () => new ResourceTable(table({ array: { a: Array(99).fill('x') } }, { repeats: 60_000 })),
    ).toThrow('far more than its size');
  });
});

test.each([
  [0x04, 0x40200000, 0, '2.5'],
  [0x04, 0x3dcccccd, 0, '0.1'],
  [0x04, 0x3f800000, 0, '1.0'],
  [0x05, 0x00000c01, 0, '12dp'],
  [0x05, 0x0ccccd31, 0, '0.1dp'],
  [0x05, 0x00a66622, 0, '1.3sp'],
  [0x05, 0xfffff801, 0, '-8dp'],
  [0x06, 0x40000031, 0, '50%p'],
  [0x01, 0x0106000b, 0, '@android:color/white'],
  [0x10, 1, 0x010100c4, 'vertical'],
  [0x10, 0xffffffff, 0x010100f4, 'match_parent'],
  [0x11, 3, 0x01010097, 'bold|italic'],
  [0x10, 1, 0, '1'],
])(
  'a value of type %d with the data %d and the attribute %d is %s',
  (type, data, attribute, text) => {
    expect(spellValue({ type, data }, undefined, undefined, attribute)).toBe(text);
  },
);

test.each([TABLE, LAYOUT])('%s is compared as bytes if it cannot be read', async (entry) => {
  const { findings } = await explain({}, { [entry]: contentOf(entry).subarray(0, 130) });
  expect(findings).toMatchObject([
    { code: 'content', entry, message: expect.stringContaining('from byte 130') },
  ]);
});

test('a version name is looked up in the resources', async () => {
  const { app } = await explain({ [MANIFEST]: part('version-resource.xml') }, {});
  expect(app.versionName).toBe('7.7');
});
