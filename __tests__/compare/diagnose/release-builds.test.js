import { causesOf, contentOf, explain, part, textOf } from '../../support/files.js';

const [DEX, TABLE, LIBRARY] = ['classes.dex', 'resources.arsc', 'lib/x86_64/libhello.so'];
const code = (name) => ({ [DEX]: part(`${name}.r8.dex`) });
const replaced = (bytes, from, to) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');
const at = (name, reference, build) => [{ [name]: reference }, { [name]: build }];

// The cause, what its first finding must say, and the two sides.
describe.each([
  [
    'dex-code',
    /^Only the first build has the string "debug.example.org"/,
    code('logging'),
    code('base'),
  ],
  [
    'dex-code',
    /^The constant is 7129 in the first build and 100 .* 1 class differs/,
    code('constant'),
    code('base'),
  ],
  ['dex-code', 'overridden', code('no-override'), code('base')],
  ['dex-names', '9 classes and 9 members have other names', code('renamed'), code('base')],
  [
    'dex-layout',
    'classes.dex in the first build and classes2.dex in the second',
    { [DEX]: part('first-half.dex'), 'classes2.dex': part('second-half.dex') },
    { [DEX]: part('second-half.dex'), 'classes2.dex': part('first-half.dex') },
  ],
  [
    'resources',
    'string/farewell ("Bye")',
    { ...code('id'), [TABLE]: part('added.arsc'), 'res/layout/main.xml': part('added.layout') },
    code('base'),
  ],
  [
    'elf-build-id',
    'pub cache',
    ...at('lib/x86_64/libdartjni.so', contentOf(LIBRARY), part('build-id.so')),
  ],
  [
    'elf-sections',
    'another operating system',
    ...at(LIBRARY, part('windows-ndk.so'), part('linux-ndk.so')),
  ],
  ['vcs-info', 'vcsInfo.include = false', { 'META-INF/version-control-info.textproto': null }, {}],
])('%s (%#)', (cause, evidence, reference, build) => {
  test('is the one cause, and comes first', async () => {
    const result = await explain(reference, build);
    expect([result.verdict, causesOf(result)]).toEqual(['different', [cause]]);
    expect(`${result.findings[0].message}\n${result.findings[0].fix}`).toMatch(evidence);
  });

  test('does not hide a real change in another entry', async () => {
    const result = await explain(reference, { ...build, 'assets/notes.txt': 'Other\n' });
    expect(causesOf(result).sort()).toEqual([cause, 'content'].sort());
  });
});

test('shifted resource IDs do not hide a change of code', async () => {
  const reference = { ...code('id-and-constant'), [TABLE]: part('added.arsc') };
  expect(causesOf(await explain(reference, code('base')))).toEqual(['dex-code', 'resources']);
});

test('a change does not spread to the callers, and what was only renamed is counted', async () => {
  const [{ classes, diff, effect }] = (await explain(code('logging'), code('base'))).findings;
  expect(classes).toEqual({ changed: ['d'], onlyInReference: ['k'], onlyInBuild: [] });
  expect(diff.filter((line) => line.startsWith('+'))).toEqual([]);
  expect(effect).toBe('R8 renamed 9 classes');
});

test('an ID that now means another resource is a change, and no shift', async () => {
  expect((await explain(code('id'), code('base'))).findings[0].evidence).toMatchObject([
    {
      label: 'resource',
      reference: '@string/react_native_dev_server_ip',
      build: '@string/greeting',
    },
  ]);
});

test('lists of services follow the renaming of their classes', async () => {
  const result = await explain(
    { ...code('renamed'), 'META-INF/services/j': 'd\ne\n' },
    { ...code('base'), 'META-INF/services/g': 'a\nb\n' },
  );
  expect(result.findings.map(({ code: found, symptomOf }) => [found, symptomOf])).toEqual([
    ['dex-names', undefined],
    ['dex-names', DEX],
  ]);
});

test('an unchanged DEX file that still uses an old name is no mere renaming', async () => {
  const other = { 'classes2.dex': part('logging.r8.dex') };
  const causes = causesOf(
    await explain({ ...code('renamed'), ...other }, { ...code('base'), ...other }),
  );
  expect([causes[0], causes.includes('dex-names')]).toEqual(['dex-code', false]);
});

describe('sameness is not claimed for what was not read', () => {
  const container = (dex) => {
    const first = replaced(part('second-half.dex'), /^dex\n.../, 'dex\n041');
    return Buffer.concat([first, dex]);
  };

  test.each([
    ['a table', TABLE, Buffer.concat([contentOf(TABLE), Buffer.from('tail')])],
    [
      'XML',
      'res/layout/main.xml',
      Buffer.concat([contentOf('res/layout/main.xml'), Buffer.from('tail')]),
    ],
    ['a DEX file', DEX, Buffer.concat([contentOf(DEX), Buffer.from('tail')])],
  ])('%s with a tail', async (_, entry, content) => {
    expect(textOf(await explain({ [entry]: content }, {}))).not.toMatch(/(is|are|has) the same/);
  });

  test('a library with no section headers', async () => {
    const bare = (library) => Buffer.from(library).fill(0, 60, 64);
    expect(
      textOf(await explain(...at(LIBRARY, bare(contentOf(LIBRARY)), bare(part('code.so'))))),
    ).not.toMatch(/(is|are) the same/);
  });

  test('a container whose second part cannot be read', async () => {
    expect(
      causesOf(
        await explain(...at(DEX, container(Buffer.from('one')), container(Buffer.from('two')))),
      ),
    ).toEqual(['content']);
  });
});

test('code that proves unreadable half-way is still named', async () => {
  const damaged = Buffer.from(part('logging.r8.dex'));
  // A string's offset, which then points far outside the file.
  damaged[154] ^= 1;
  const { findings } = await explain(code('logging'), { [DEX]: damaged });
  expect(findings).toMatchObject([{ code: 'content', entry: DEX }]);
});
