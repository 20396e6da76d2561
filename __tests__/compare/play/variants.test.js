// What Google Play changes for newer devices: the minSdkVersion, and the index of the resource table.
import { PLAY_EDITS } from '../../../src/compare/play/play-edits.js';
import { check, checkAll } from '../../../src/index.js';
import { appBytes, newFolder, save, textOf } from '../../support/files.js';
import { binaryXml, manifest } from '../../support/formats.js';
import { resourceTable } from '../../support/play.js';
import { withSigningBlock } from '../../support/signer.js';
import { writeZip } from '../../support/zip.js';

const [MANIFEST, TABLE] = ['AndroidManifest.xml', 'resources.arsc'];
const PLAY = { store: 'play', strict: true };
function fromPlay(...sides) {
  const [published, built] = sides.map((own) => appBytes({ [MANIFEST]: manifest(), ...own }));
  return check(save(withSigningBlock(published)), save(built), PLAY);
}

describe("the base's minSdkVersion", () => {
  const withMinSdk = (minSdk) => ({ [MANIFEST]: manifest({ minSdk }) });

  test('may be raised, and is reported', async () => {
    const result = await fromPlay(withMinSdk(32), withMinSdk(26));
    expect(result).toMatchObject({ verdict: 'store-equivalent', passed: true });
    expect(textOf(result)).toContain('minSdkVersion raised from 26 to 32');
  });

  test.each([
    ['lowered', 24],
    ['a code name', 'Tiramisu'],
  ])('may not be %s', async (_, minSdk) => {
    expect((await fromPlay(withMinSdk(minSdk), withMinSdk(26))).verdict).toBe('different');
  });
});

describe('a split', () => {
  const base = (minSdk) =>
    appBytes({
      [MANIFEST]: manifest({ minSdk, application: { 'android:isSplitRequired': true } }),
    });
  const split = (...children) => {
    const root = { 'android:versionCode': 1, package: 'org.example.hello', split: 'config.de' };
    return writeZip([{ name: MANIFEST, content: binaryXml(['manifest', root, ...children]) }]);
  };
  const application = ['application', {}];
  const usesSdk = (level, more) => ['uses-sdk', { 'android:minSdkVersion': level, ...more }];
  const builds = newFolder({ 'base.apk': base(26), 'de.apk': split(application) });

  test.each([
    ['gains the level of its variant', [application, usesSdk(32)], true],
    ["gains the build's level, beside a base that was raised", [application, usesSdk(26)], true],
    ["has a level below the build's", [application, usesSdk(25)], false],
    ['has another attribute there', [application, usesSdk(32, { a: 33 })], false],
    ['has it in another place', [usesSdk(32), application], false],
    ['has it twice', [application, usesSdk(32), usesSdk(32)], false],
  ])('that %s', async (_, children, passed) => {
    const device = newFolder({
      'base.apk': withSigningBlock(base(32)),
      'de.apk': withSigningBlock(split(...children)),
    });
    expect((await checkAll(device, builds, PLAY)).passed).toBe(passed);
  });
});

describe('a sparse table', () => {
  const tableWith = (sparse, german = { b: 'zwei', d: 'vier' }) =>
    resourceTable('string', [
      { values: { a: 'one', b: 'two', c: 'three', d: 'four', e: 'five' } },
      { language: 'de', values: german, sparse },
    ]);
  const [sparse, dense] = [tableWith(true), tableWith(false)];

  test('passes, and is reported', async () => {
    const result = await fromPlay({ [TABLE]: sparse }, { [TABLE]: dense });
    expect(result).toMatchObject({ verdict: 'store-equivalent', passed: true });
    expect(textOf(result)).toContain('a sparse index for 1 group');
  });

  test('does not hide another value', async () => {
    const other = tableWith(true, { b: 'drei', d: 'vier' });
    const result = await fromPlay({ [TABLE]: other }, { [TABLE]: dense });
    expect(result.verdict).toBe('different');
    expect(textOf(result)).toContain('drei');
  });

  test('with any one byte changed fails, or has one more edit to report', () => {
    const undo = PLAY_EDITS.get(TABLE);
    const editsIfEqual = (reference) => {
      try {
        const { contents, edits } = undo({ reference, build: dense });
        return contents.reference.equals(contents.build) ? edits : undefined;
      } catch {
        return undefined;
      }
    };
    expect(editsIfEqual(sparse)).toHaveLength(1);
    const accepted = [];
    for (let at = 0; at < sparse.length; at++) {
      for (const mask of [1, 2, 4, 8, 16, 32, 64, 128, 255]) {
        const changed = Buffer.from(sparse);
        changed[at] ^= mask;
        accepted.push(...(editsIfEqual(changed)?.slice(-1) ?? []));
      }
    }
    // That is the count of the table's two type chunks, where 0 stood.
    expect(accepted).toEqual([expect.stringContaining('other counts of types')]);
  });
});
