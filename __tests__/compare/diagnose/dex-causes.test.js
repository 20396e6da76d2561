// The causes in code that are no edit of the source, each alone and beside one.
import { edited, program, sealed, withTail } from '../../support/dex.js';
import { causesOf, contentOf, explain, part, textOf } from '../../support/files.js';
import { binaryXml, manifest } from '../../support/formats.js';

const [DEX, DEX2, DEX3] = ['classes.dex', 'classes2.dex', 'classes3.dex'];
const code = (name) => ({ [DEX]: program(name) });
const fromPart = (name) => ({ [DEX]: part(`${name}.dex`) });
const halves = (first, second) => ({
  [first]: part('first-half.dex'),
  [second]: part('second-half.dex'),
});
const withClassesSwapped = (dex) => {
  const at = dex.readUInt32LE(100);
  const bytes = Buffer.from(dex);
  dex.copy(bytes, at, at + 32, at + 64);
  dex.copy(bytes, at + 32, at, at + 32);
  return sealed(bytes);
};

describe.each([
  ['timestamp', '2026-02-11T17:31:00Z', code('everything'), code('everything-later')],
  ['timestamp', '1770831000000', {}, fromPart('time')],
  ['r8-map-id', /Only R8's map ID differs.*a9faca9.*8336e5f/, {}, fromPart('map-id')],
  [
    'jdk-version',
    /second build has dalvik\/annotation\/MethodParameters[^]*of\(17\)/,
    {},
    fromPart('jdk'),
  ],
  ['jdk-version', 'of(21)', fromPart('jdk'), {}],
  [
    'dex-names',
    'same, but 9 classes and 9 members have other names',
    fromPart('base.r8'),
    fromPart('renamed.r8'),
  ],
  ['dex-names', /AlphaA.*OmegaA/, code('screens'), code('screens-renamed')],
  [
    'dex-names',
    /GlideIndexer_1b285f92\w+ in .*GlideIndexer_c48a71cd[^]*a hash of its input/,
    code('indexer'),
    code('indexer-other'),
  ],
  ['dex-layout', 'with other numbers', halves(DEX, DEX2), halves(DEX2, DEX)],
  [
    'dex-layout',
    /1 file in .* 2 files in .*Marker is in classes.dex in .* classes2.dex/,
    {},
    halves(DEX, DEX2),
  ],
  [
    'dex-layout',
    'the same classes in another order',
    {},
    { [DEX]: withClassesSwapped(contentOf(DEX)) },
  ],
  [
    'item-order',
    /x.G.tags.*"de", "es" and "fr" in .*"fr", "de" and "es"/,
    code('generated'),
    code('generated-array'),
  ],
  ['item-order', 'x.G.table', code('generated'), code('generated-map')],
])('%s (%#)', (cause, text, reference, build) => {
  test('is the one cause', async () => {
    const result = await explain(reference, build);
    expect(causesOf(result)).toEqual([cause]);
    expect(textOf(result)).toMatch(text);
  });

  test('does not hide bytes after the end of the file', async () => {
    const result = await explain(reference, {
      ...build,
      [DEX]: withTail(build[DEX] ?? contentOf(DEX), 'stowaway'),
    });
    expect(causesOf(result).sort()).toEqual([cause, 'unexplained-bytes'].sort());
    expect(textOf(result)).toContain('stowaway');
  });

  test('does not hide an edit in another DEX file', async () => {
    const next = (side) => (side[DEX2] ? DEX3 : DEX2);
    const other = program('regrouped');
    const name = next({ ...reference, ...build });
    const result = await explain(
      { ...reference, [name]: other },
      { ...build, [name]: edited(other, 'hello', 'helln') },
    );
    expect(causesOf(result)).toContain('dex-code');
    expect(textOf(result)).toContain('helln');
  });
});

test.each([
  ['a date', ['dex-code', 'timestamp'], {}, fromPart('time-and-code')],
  ['a JDK', ['dex-code'], {}, fromPart('jdk-and-code')],
  ['a map ID', ['dex-code'], {}, fromPart('map-id-and-code')],
  [
    'other order',
    ['dex-code', 'item-order'],
    code('generated'),
    { [DEX]: edited(program('generated-array'), 'unlock', 'unlocj') },
  ],
])('an edit shows beside %s in the same file', async (_, causes, reference, build) => {
  expect(causesOf(await explain(reference, build)).sort()).toEqual(causes);
});

describe('a new name is changed code', () => {
  const layout = (element) => ({ 'res/layout/screen.xml': binaryXml(element) });
  const inManifest = (name) => ({
    'AndroidManifest.xml': manifest({ children: [['service', { 'android:name': name }]] }),
  });

  test.each([
    ['for callbacks that traded bodies', /onPause|onResume/, 'screens-swapped', {}],
    [
      'for a class in the manifest',
      /AndroidManifest.xml names is .*AlphaB/,
      'screens-renamed',
      inManifest('.AlphaB'),
    ],
    [
      'for a view in a layout',
      /screen.xml names is .*OmegaC/,
      'screens-renamed',
      layout(['org.example.hello.OmegaC', {}]),
    ],
    ['for a click handler', /Screen.O0/, 'screens-click', layout(['Button', { onClick: 'O0' }])],
    [
      'for a service',
      /META-INF\/services\/x.Y names/,
      'screens-renamed',
      { 'META-INF/services/x.Y': 'org.example.hello.AlphaD\n' },
    ],
    [
      'for a field that a string names',
      /a string in the code names is .*O1O1/,
      'screens-field',
      {},
    ],
  ])('%s', async (_, text, name, beside) => {
    const result = await explain({ ...code('screens'), ...beside }, { ...code(name), ...beside });
    expect(causesOf(result)).toEqual(['dex-code']);
    expect(textOf(result)).toMatch(text);
  });

  test('if another method is then overridden', async () => {
    const result = await explain(fromPart('base.r8'), fromPart('no-override.r8'));
    expect(causesOf(result)).toEqual(['dex-code']);
    expect(textOf(result)).toContain('other methods are overridden');
  });

  test('if an equal DEX file uses the old one', async () => {
    const user = { [DEX2]: edited(program('generated'), 'Lx/Lock;', 'Lx/Main;') };
    const result = await explain(
      { ...code('optimized'), ...user },
      { [DEX]: edited(program('optimized'), 'Lx/Main;', 'Lx/Maim;'), ...user },
    );
    expect(causesOf(result)).toContain('dex-code');
    expect(textOf(result)).not.toContain('The code is the same');
  });
});

test.each([
  ['values that went to other keys', 'generated-values'],
  ['calls of different methods', 'generated-calls'],
])('%s are no mere order', async (_, name) => {
  expect(causesOf(await explain(code('generated'), code(name)))).toEqual(['dex-code']);
});

describe('the same classes in other files are changed code', () => {
  test('if Android does not load the file', async () => {
    const result = await explain(halves(DEX, DEX2), halves(DEX, DEX3));
    expect(causesOf(result)).toEqual(['dex-code']);
    expect(textOf(result)).toMatch(/does not load classes3.dex in the second build.*Marker/);
  });

  test('if another class of that name then comes first', async () => {
    const [first, copy, other] = [
      program('generated'),
      program('generated-calls'),
      program('indexer'),
    ];
    const result = await explain(
      { [DEX]: first, [DEX2]: copy, [DEX3]: other },
      { [DEX]: other, [DEX2]: copy, [DEX3]: first },
    );
    expect(causesOf(result)).toEqual(['dex-code']);
    expect(textOf(result)).toContain('x.G is also defined in classes2.dex');
  });

  test('if two classes of one name trade places', async () => {
    const [first, second] = [program('generated'), program('generated-calls')];
    expect(
      causesOf(await explain({ [DEX]: first, [DEX2]: second }, { [DEX]: second, [DEX2]: first })),
    ).toEqual(['dex-code']);
  });
});

test.each([
  [
    "a setting in R8's marker",
    edited(contentOf(DEX), '"backend":"dex"', '"backend":"jvm"'),
    /backend: "dex" in .* "jvm"/i,
  ],
  ['a string that nothing uses', edited(contentOf(DEX), '~~R8', '~~Q8'), /unused string: "~~Q8/i],
  [
    'a wrong checksum',
    Buffer.from(contentOf(DEX)).fill(0, 8, 12),
    /checksum in the header is wrong/,
  ],
])('%s is named', async (_, dex, text) => {
  expect(textOf(await explain({}, { [DEX]: dex }))).toMatch(text);
});

test('a DEX file among the assets gets the same account', async () => {
  const name = 'assets/plugin.dex';
  const result = await explain(
    { [name]: program('everything') },
    { [name]: withTail(program('everything-later'), 'stowaway') },
  );
  expect(causesOf(result).sort()).toEqual(['timestamp', 'unexplained-bytes']);
});

describe('what R8 only merged or inlined otherwise', () => {
  test('is not listed beside an edit, while a condition that was turned round is', async () => {
    const [{ classes }] = (await explain(code('regrouped-edited'), code('optimized'))).findings;
    expect(Object.values(classes).flat().sort()).toEqual(['x.Guard', 'x.Main']);
  });

  test('is listed if nothing else differs', async () => {
    const [{ classes }] = (await explain(code('regrouped'), code('optimized'))).findings;
    expect(classes.changed).toEqual(expect.arrayContaining(['x.Caller', 'x.Uses_two']));
  });
});
