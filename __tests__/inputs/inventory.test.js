// Ways in which a published file could be passed over, or be taken for its own build.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { deflateRawSync } from 'node:zlib';
import { checkAll, extract, preflight } from '../../src/index.js';
import { unaccountedFor } from '../../src/inputs/inventory.js';
import { codesOf, newFolder, save, sha256, textOf } from '../support/files.js';
import { otherKey, testKey } from '../support/keys.js';
import { testOnUnix } from '../support/process.js';
import { APPS, built, inFolder, published, SET, zipOf } from '../support/published.js';
import { serve } from '../support/servers.js';
import { withSigningBlock } from '../support/signer.js';
import { writeZip } from '../support/zip.js';

/** As much of a tar archive as tells what it holds. */
const tarOf = (name) => Buffer.from(`${name.padEnd(257, '\0')}ustar`.padEnd(1024, '\0'));

const [device, splits] = [published(SET), built(SET)];
const [apps, builds] = [published(APPS), built(APPS)];
const [app, build] = [apps['one.apk'], builds['one.apk']];
const key = otherKey();
const allText = (report) => [report, ...report.results].map(textOf).join('\n');

/** Checks in a new folder with these files, to which the names are relative. */
function checkIn(files, references, own, options) {
  const folder = newFolder(files);
  const inside = (names) => [names].flat().map((name) => path.join(folder, name));
  return checkAll(inside(references), inside(own), options);
}

test('an item with neither a result nor a finding is an error', () => {
  const [checked, named, lost] = ['a', 'b', 'c'].map((name) => ({ name }));
  expect(unaccountedFor([checked, named, lost], [checked], [{ about: named }])).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/^c was found/) },
  ]);
});

describe('a file that both sides take in', () => {
  const changed = { ...inFolder('device', device), ...inFolder('out', built(SET, 'other')) };
  const honest = { ...inFolder('device', device), ...inFolder('out', splits) };

  test.each([
    ['device', '.'],
    ['device/*.apk', '**/*.apk'],
    ['device/{name}', '.'],
    ['.', 'out'],
  ])('stays on one side: %s against %s', async (reference, own) => {
    expect(await checkIn(honest, reference, own, { strict: true })).toMatchObject({ passed: true });
    expect((await checkIn(changed, reference, own)).verdict).toBe('different');
  });

  test.each([
    ['dl/a.apk', '.'],
    ['dl', '**/*.apk'],
    ['dl/*.apk', 'dl'],
    ['dl/{name}', '.'],
  ])('is no build, when the build step made nothing: %s against %s', async (reference, own) => {
    await expect(checkIn({ 'dl/a.apk': app }, reference, own)).rejects.toThrow('gives no APK but');
  });

  testOnUnix('is known through a link', async () => {
    const folder = newFolder({ 'dl/a.apk': app, 'out/notes.txt': '' });
    fs.symlinkSync(`${folder}/dl/a.apk`, `${folder}/out/b.apk`);
    await expect(checkAll(`${folder}/dl`, `${folder}/out`)).rejects.toThrow('gives no APK but');
  });

  test.each(['a.apk', 'a.zip', '.'])(
    'is both, with a warning, if %s is named twice',
    async (name) => {
      const files = name === 'a.zip' ? { [name]: zipOf({ 'a.apk': app }) } : { 'a.apk': app };
      expect((await checkIn(files, name, name)).results.map(codesOf)).toEqual([['same-file']]);
    },
  );

  test('a backup of the set, or the output of an earlier run, does not stand in for a build', async () => {
    const files = { ...changed, ...inFolder('signed', device) };
    expect((await checkIn(files, 'device', '.')).verdict).toBe('different');
  });

  test('nor for a split that was not built', async () => {
    const files = { ...honest, ...inFolder('backup', device) };
    delete files['out/fr.apk'];
    expect(allText(await checkIn(files, 'device', '.'))).toContain(
      'no build of the split config.fr',
    );
  });

  test('a copy of the download passes as a build, but not in silence', async () => {
    const report = await checkAll(save(app), save(app), { strict: true });
    expect([report.passed, ...report.results.map(codesOf)]).toEqual([true, ['same-file']]);
  });

  test('a variable that is not set does not stand for the working directory', async () => {
    await expect(checkAll('', save(build))).rejects.toThrow('A path is empty');
    await expect(checkAll(save(app), '')).rejects.toThrow('A path is empty');
  });

  test('a set that was built with the release key is still a build', async () => {
    const variant = withSigningBlock(SET['base.apk']('variant'));
    const files = { ...inFolder('device', device), ...inFolder('out', device) };
    expect((await checkIn({ ...files, 'out/2.apk': variant }, 'device', 'out')).passed).toBe(true);
  });
});

describe('a set is held to its rules', () => {
  const { 'base.apk': base, ...withoutBase } = device;
  const twoSigners = { ...device, 'de.apk': withSigningBlock(splits['de.apk'], { key }) };

  test.each([
    ['no base', withoutBase, 'has no base'],
    ['no split', { 'base.apk': base }, 'at least one split'],
    ['two signers', twoSigners, 'more than one signer'],
  ])('with %s, by a glob and in a preflight', async (_, files, words) => {
    const glob = `${newFolder(files)}/*.apk`;
    for (const report of [await checkAll(glob, newFolder(splits)), await preflight(glob)])
      expect([report.passed, textOf(report)]).toEqual([false, expect.stringContaining(words)]);
  });

  test('but not a base that is named alone, nor an app beside the set that has a build', async () => {
    expect((await checkAll(save(base), save(splits['base.apk']))).passed).toBe(true);
    const files = {
      ...inFolder('dl', { ...device, ...apps }),
      ...inFolder('out', { ...splits, ...builds }),
    };
    expect((await checkIn(files, 'dl/{name}', 'out', { strict: true })).passed).toBe(true);
  });

  test('an archive of splits beside an APK is left to the job that builds them', async () => {
    const files = { 'dl/a.apk': app, 'dl/a.apks': zipOf(device), 'a.apk': build };
    const report = await checkIn(files, 'dl', 'a.apk');
    expect([report.passed, codesOf(report)]).toEqual([true, Array(3).fill('unused-reference')]);
  });
});

describe('beside an APK that passes', () => {
  const beside = (files, options) =>
    checkIn(
      { ...inFolder('dl', { 'a.apk': app, ...files }), 'a.apk': build },
      'dl',
      'a.apk',
      options,
    );

  test.each([
    ['another app under another name', { 'x.bin': apps['two.apk'] }],
    ['a ZIP file that is cut off', { 'x.zip': zipOf(apps).subarray(0, 900) }],
    [
      'a variant in an archive',
      { 'x.zip': zipOf({ 'a.apk': withSigningBlock(APPS['one.apk']('x')) }) },
    ],
    ['a compressed APK', { 'x.apk.gz': 'x' }],
    ['an APK in a tar archive', { 'x.tar': tarOf('a/two.apk') }],
    ['the same, gzipped and under any name', { 'x.bin': gzipSync(tarOf('a/two.apk')) }],
    ['the same, in a ZIP file', { 'x.zip': zipOf({ 'a.tgz': gzipSync(tarOf('two.apk')) }) }],
    [
      'an APK beside a manifest as text',
      { 'x.zip': zipOf({ 'AndroidManifest.xml': '<manifest/>', 'b.apk': apps['two.apk'] }) },
    ],
    [
      "an APK beside a bundle's files",
      { 'x.zip': zipOf({ 'BundleConfig.pb': '', 'b.apk': apps['two.apk'] }) },
    ],
    [
      'a gzipped APK under any name, in a ZIP file',
      { 'x.zip': zipOf({ 'a.bin': gzipSync(apps['two.apk']) }) },
    ],
    ['a recipe', { 'x.yml': 'Binaries: x' }],
    ['a signature folder', { 'x.sig/APKSigningBlock': 'x' }],
    ['an APK that is named like a file of the Finder', { '._x.apk': apps['two.apk'] }],
  ])('%s draws a warning', async (_, files) => {
    const outputDirectory = newFolder();
    const report = await beside(files, { strict: true, outputDirectory });
    expect(fs.readdirSync(outputDirectory)).toEqual([]);
    expect([report.passed, codesOf(report)]).toEqual([false, ['unused-reference']]);
    expect(textOf(report)).toContain(Object.keys(files)[0].split('/')[0]);
  });

  test('a recipe that is named after its folder is followed', async () => {
    const { url } = await serve({ '/a.apk': app });
    const recipe = `Binaries: ${url}/a.apk\nAllowedAPKSigningKeys: ${'a'.repeat(64)}`;
    const files = { 'dl/a.apk': app, 'dl/x.yml': recipe, 'a.apk': build };
    const report = await checkIn(files, ['dl', 'dl/x.yml'], 'a.apk');
    expect([report.passed, report.results.flatMap(codesOf)]).toEqual([
      false,
      ['signer-not-allowed'],
    ]);
  });

  // Only Linux takes any bytes as a name. Such a folder is closed even to root.
  (process.platform === 'linux' ? test : test.skip).each(['dl', 'dl/**/*.apk', 'dl/*/a.apk'])(
    'a folder that cannot be read draws a warning: %s',
    async (reference) => {
      const folder = newFolder({ 'dl/one/a.apk': app });
      fs.mkdirSync(Buffer.concat([Buffer.from(`${folder}/dl/`), Buffer.of(0xff)]));
      expect((await checkAll(`${folder}/${reference}`, save(build))).findings).toMatchObject([
        { severity: 'warning', message: expect.stringContaining('dl/\ufffd') },
      ]);
    },
  );

  test('a tar archive of source draws nothing, and one that cannot be read a notice', async () => {
    const files = { 'src.tgz': gzipSync(tarOf('AndroidManifest.xml')), 'more.7z': '7z' };
    expect(await beside(files, { strict: true })).toMatchObject({
      passed: true,
      findings: [{ severity: 'notice', message: expect.stringContaining('more.7z') }],
    });
  });

  test('what is no APK draws nothing, and a copy only a notice', async () => {
    const report = await beside(
      {
        '._a.apk': Buffer.from('0005160700020000', 'hex'),
        'a.aab': zipOf({ 'BundleConfig.pb': '', 'base/assets/a.apk': apps['two.apk'] }),
        'a.aar': zipOf({ 'AndroidManifest.xml': '<?xml version="1.0"?><manifest/>' }),
        'latest.yml': 'version: 1',
        'source.zip': zipOf({ 'lib.jar': zipOf({ 'A.class': 'x' }) }),
        'all.zip': zipOf({ 'a.apk': app }),
      },
      { strict: true },
    );
    expect(report).toMatchObject({
      passed: true,
      results: [{}],
      findings: [{ severity: 'notice' }],
    });
  });

  test('an APK without a build must still meet the pins, unless it is not signed', async () => {
    const signer = testKey().files.certificate;
    const foreign = { 'x.apk': withSigningBlock(builds['two.apk'], { key }) };
    expect(codesOf(await beside(foreign, { signer }))).toContain('signer-not-allowed');
    expect((await beside({ 'x.apk': builds['two.apk'] }, { signer })).passed).toBe(true);
    expect(codesOf(await beside(foreign, { referenceSha256: sha256(app) }))).toContain(
      'reference-digest-mismatch',
    );
  });

  testOnUnix(
    'links are followed, also in a circle, and one that leads nowhere is named',
    async () => {
      const folder = newFolder({ 'dl/a.apk': app, 'elsewhere/b.apk': apps['two.apk'] });
      for (const [target, name] of [
        ['.', 'again'],
        ['../elsewhere', 'more'],
        ['gone', 'c.apk'],
        ['gone', 'd'],
      ])
        fs.symlinkSync(target, `${folder}/dl/${name}`);
      expect((await checkAll(`${folder}/dl`, save(build))).findings).toMatchObject([
        { severity: 'error', message: expect.stringContaining('c.apk') },
        { severity: 'warning', message: expect.stringContaining('more/b.apk') },
      ]);
    },
  );
});

test('a signature and an APK in one folder are both checked', async () => {
  const verdictsOf = async (signed, beside) => {
    const folder = newFolder();
    await extract(save(signed), folder, { v1Only: 'auto' });
    fs.writeFileSync(`${folder}/a.apk`, beside);
    return (await checkAll(folder, save(build))).results.map(({ verdict }) => verdict);
  };
  const other = withSigningBlock(APPS['one.apk']('other'));
  expect(await verdictsOf(app, other)).toEqual(['different', 'reproducible']);
  expect(await verdictsOf(other, app)).toEqual(['reproducible', 'different']);
});

describe('an archive', () => {
  const against = async (zip, options) => checkAll(save(zip, 'a.zip'), save(build), options);
  const entry = (fields) => writeZip([{ name: 'a.apk', content: app, ...fields }]);

  test.each([
    ['more than it states', { data: deflateRawSync(Buffer.concat([app, app])) }, 'its size'],
    ['less than it states', { data: deflateRawSync(app.subarray(9)) }, 'its size'],
    ['a stream that is cut off', { data: deflateRawSync(app).subarray(0, 300) }, 'damaged'],
    ['another CRC', { crc: 1 }, 'CRC'],
    ['a long tail', { data: Buffer.concat([deflateRawSync(app), Buffer.alloc(2e6)]) }, 'no part'],
  ])('whose APK has %s is damaged', async (_, fields, words) => {
    expect(allText(await against(entry(fields)))).toContain(words);
  });

  test('that needs a password is not called damaged', async () => {
    expect(allText(await against(entry({ flags: 1 })))).toContain('password');
  });

  test('is refused if it is nested too deeply, or unpacks to too much', async () => {
    const nested = (depth) => (depth === 0 ? app : zipOf({ inner: nested(depth - 1) }));
    expect((await against(nested(4))).passed).toBe(true);
    for (const zip of [nested(5), entry({ size: 2 ** 30 })])
      expect((await against(zip)).results.map(codesOf)).toEqual([['limit-exceeded']]);
  });

  test.each([
    [{ 'a.apk': app, './a.apk': apps['two.apk'] }],
    [{ 'b.zip/a.apk': app, 'b.zip': zipOf({ 'a.apk': apps['two.apk'] }) }],
  ])('loses neither of two files that come to one name (%#)', async (files) => {
    expect(codesOf(await against(zipOf(files)))).toEqual(['unused-reference']);
  });

  test('may be pinned in place of the APKs that lie at any depth in it', async () => {
    const zip = zipOf({ 'inner.zip': zipOf({ 'a.apk': app }) });
    expect((await against(zip, { referenceSha256: sha256(zip) })).passed).toBe(true);
  });
});

describe('a recipe', () => {
  const pin = `AllowedAPKSigningKeys: '${'1'.repeat(64)}'`;
  async function recipe(text) {
    const { url } = await serve({ '/1.apk': app });
    return save(`Binaries: ${url}/%c.apk\n${text}`, 'app.yml');
  }
  const doubling = (_, level) => `a${level + 1}: &a${level + 1} {<<: [*a${level}, *a${level}]}`;

  test.each([
    ['in a second document', `---\n${pin}`, 'more than one YAML document'],
    ['after the end of the document', `...\n${pin}`, 'more than one YAML document'],
    ['indented into a build', `Builds:\n  - versionCode: 1\n    ${pin}`, 'pins nothing'],
    ['misspelt', pin.replace('APK', 'Apk'), 'pins nothing'],
    ['written twice', `${pin}\nAllowedAPKSigningKeys:`, 'stands twice'],
    ['merged in', `Common: &common\n  ${pin}\n<<: *common`, 'pins nothing'],
    ['after deep nesting', `Notes: ${'['.repeat(100)}${']'.repeat(100)}\n${pin}`, 'depth'],
    ['after many keys', `Notes: [${'a,'.repeat(150_000)}]\n${pin}`, 'tokens'],
    [
      'after merges that double',
      ['a0: &a0 {x: y}', ...Array.from({ length: 60 }, doubling), pin].join('\n'),
      'far more than',
    ],
    [
      'after a long text with many aliases',
      `Notes: &a ${'x'.repeat(9000)}\nBuilds: [${'*a,'.repeat(900)}]\n${pin}`,
      'far more than',
    ],
  ])('does not lose a pin that is %s', async (_, text, words) => {
    const report = await checkAll(await recipe(text), save(build));
    expect([report.passed, allText(report)]).toEqual([false, expect.stringContaining(words)]);
  });

  test('may end in a document mark', async () => {
    expect((await checkAll(await recipe('---\n# nothing\n'), save(build))).passed).toBe(true);
  });

  test('stands for its last build that is not disabled', async () => {
    const text = 'Builds:\n  - versionCode: 1\n  - versionCode: 2\n    disable: does not build';
    expect((await preflight(await recipe(text))).results).toMatchObject([
      { path: expect.stringMatching(/1\.apk$/) },
    ]);
  });

  test('that no build is for is named', async () => {
    const files = { 'a.apk': app, 'b.apk': build, 'x.yml': pin, 'y.yml': pin };
    const report = await checkIn(files, ['a.apk', '*.yml'], 'b.apk', { strict: true });
    expect([report.passed, textOf(report)]).toEqual([
      false,
      expect.stringMatching(/x.yml[^]*y.yml/),
    ]);
  });
});

test('a preflight names what it could not open, and says which version wrote its report', async () => {
  const folder = newFolder({ 'a.apk': app, 'b.zip': zipOf({ 'c.apk': '' }), 'd.zip': 'x' });
  const report = await preflight(folder);
  expect(report).toMatchObject({ tool: { name: 'apkgraft' }, passed: false });
  expect(allText(report)).toMatch(/d\.zip could not be opened[^]*c\.apk is not an APK/);
});
