import { causesOf, explain, part, textOf } from '../../support/files.js';
import { binaryXml } from '../../support/formats.js';
import { table } from '../../support/tables.js';
import { readEntries } from '../../support/zip.js';

const site = (main, chunk, host) => ({
  'assets/index.html': `<script src="${main}"></script>`,
  [`assets/${main}`]: `import("./${chunk}");`,
  [`assets/${chunk}`]: `fetch("https://${host}.example.org");`,
});
const replaced = (bytes, from, to) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

describe.each([
  [
    'webpack',
    ['main.58a74623e2e2e018.js', '7.0b1c2d3e.js'],
    ['main.8bbbd5dcd9e20ae9.js', '7.f4e5d6c7.js'],
  ],
  ['Vite', ['index-DiwrgTda.js', 'index-B_x9-Qk2.js'], ['index-C3hZq0aP.js', 'index-u7TmW1eL.js']],
])("%s's names hold a hash", (_, released, built) => {
  const reference = site(...released, 'debug');

  test('the changed file is the one cause, and the files that name it follow', async () => {
    const result = await explain(reference, site(...built, 'api'));
    expect(causesOf(result)).toEqual(['content']);
    expect(result.findings[0]).toMatchObject({
      entry: `assets/${released[1]}`,
      message: expect.stringContaining('debug.example.org'),
    });
    expect(new Set(result.findings.slice(1).map(({ symptomOf }) => symptomOf))).toEqual(
      new Set([`assets/${released[1]}`]),
    );
    expect(textOf(result)).toContain(built[1]);
  });

  test('a real change beside the name is a cause too', async () => {
    const build = site(...built, 'api');
    const result = await explain(reference, {
      ...build,
      'assets/index.html': `${build['assets/index.html']}<hr>`,
    });
    expect(causesOf(result)).toEqual(['content', 'content']);
    expect(textOf(result)).toContain('<hr>');
  });
});

test('the same content under another name is a renamed file', async () => {
  const result = await explain({ 'assets/a.txt': 'text' }, { 'assets/b.txt': 'text' });
  expect(result.findings).toMatchObject([
    { code: 'entry-renamed', evidence: [{ reference: 'assets/a.txt', build: 'assets/b.txt' }] },
  ]);
});

test.each([
  [
    'words of eight letters',
    { 'assets/icon-settings.svg': 'a' },
    { 'assets/icon-download.svg': 'b' },
  ],
  [
    'a forged CRC',
    { a: { content: 'one', crc: 1, stored: true } },
    { b: { content: 'two', crc: 1, stored: true } },
  ],
])('%s make no pair', async (_, reference, build) => {
  expect(causesOf(await explain(reference, build))).toEqual([
    'entry-only-in-reference',
    'entry-only-in-build',
  ]);
});

describe('shortened paths', () => {
  const entriesOf = (name) =>
    Object.fromEntries(
      readEntries(part(`${name}.short.zip`)).map((entry) => [entry.name, entry.content]),
    );
  const base = { 'res/layout/main.xml': null, ...entriesOf('base') };
  const path = Object.keys(entriesOf('base')).find((name) => name.startsWith('res/'));

  test('a finding names the resource', async () => {
    const { findings } = await explain({ ...base, ...entriesOf('padding') }, base);
    expect(findings).toMatchObject([
      { code: 'binary-xml', message: expect.stringMatching(/^This is layout\/.*12dp/) },
    ]);
  });

  test('a resource under another path is a renamed file, and the table follows', async () => {
    const other = path.replace(/.\.xml$/, '#.xml');
    const moved = {
      ...base,
      [path]: null,
      [other]: base[path],
      'resources.arsc': replaced(base['resources.arsc'], path, other),
    };
    expect((await explain(base, moved)).findings).toMatchObject([
      { code: 'entry-renamed' },
      { code: 'resources', symptomOf: path },
    ]);
  });

  test('one path that stands for two resources is no pair', async () => {
    const side = (name, size) => ({
      'resources.arsc': table({ layout: { [name]: 'res/a.xml' } }),
      'res/a.xml': binaryXml(['view', { size }]),
    });
    const { findings } = await explain(side('main', 1), side('about', 2));
    expect(findings.map(({ code, symptomOf }) => [code, symptomOf])).toEqual([
      ['resources', undefined],
      ['entry-only-in-reference', 'resources.arsc'],
      ['entry-only-in-build', 'resources.arsc'],
    ]);
  });
});
