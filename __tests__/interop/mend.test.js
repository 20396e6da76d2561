import { assemble } from '../../scripts/fixture-app.js';
import { readArchive } from '../../src/android/zip/archive.js';
import { bufferSource } from '../../src/base/io/source.js';
import { SeenByApp, unusedMapIds } from '../../src/compare/mend/unseen.js';
import { check } from '../../src/index.js';
import { buildWith, digestOf, newPath, read, save, sha256, textOf } from '../support/files.js';
import {
  apksignerSign,
  CARRIED,
  CASES,
  describeWith,
  inReal,
  keyStore,
  PAIRS,
} from '../support/samples.js';
import { readEntries, writeZip } from '../support/zip.js';

const MENDABLE = {
  'line-endings': 'line-endings',
  'r8-map-id': 'r8-map-id',
  'elf-build-id': 'elf-build-id',
  'compression-level': 'compression',
  'entry-order': 'entry-order',
  'zip-dates': 'zip-metadata',
};
const ALL = Object.values(MENDABLE);

async function expectMended(reference, build, codes) {
  const output = newPath();
  expect(await check(reference, build)).toMatchObject({
    passed: false,
    mend: { codes, applied: false },
  });
  const result = await check(reference, build, { mend: codes, output });
  expect(result).toMatchObject({
    passed: true,
    mend: { applied: true },
  });
  expect(digestOf(output)).toBe(digestOf(reference));
  return result.mend;
}

describeWith(
  ['cases', 'release-builds', 'reported', 'misread', 'carried-data'],
  'the samples',
  () => {
    test.each(CASES.filter(({ name }) => name in MENDABLE))(
      '$name offers its mend, which gives the reference',
      async ({ name, reference, build }) => {
        await expectMended(reference, build, [MENDABLE[name]]);
      },
    );

    test.each(
      [...CASES, ...PAIRS, ...CARRIED].filter(
        ({ name, verdict }) => verdict !== 'reproducible' && !(name in MENDABLE),
      ),
    )('no mend lets $name pass', async ({ reference, build, folder }) => {
      const result = await check(reference, build, {
        mend: ALL,
        allowUnsignedReference: folder === 'misread',
      });
      expect([result.passed, result.mend]).toEqual([false, undefined]);
    });

    test("rewritten padding has F-Droid's line", async () => {
      const { reference, build } = CASES.find(({ name }) => name === 'apksigner-35-default');
      expect(textOf(await check(reference, build))).toContain(
        'zipalign.py --page-size 16 --pad-like-apksigner --replace',
      );
    });
  },
);

describeWith(['real-apks'], 'a real app', () => {
  test('three mends at once give a published APK', async () => {
    const reference = inReal('repadded-release-a.apk');
    const bytes = read(reference);
    const raw = readArchive(bufferSource('a', bytes)).byKey;
    const entries = readEntries(bytes)
      .filter(({ name }) => !/^META-INF\/\w+\.(MF|SF|RSA)$/.test(name))
      .map(({ name, content }) => {
        const { dataOffset, compressedSize, isStored: stored } = raw.get(name);
        const isList = name.startsWith('META-INF/services/') && content.includes('\r\n');
        const own = isList
          ? { content: String(content).replaceAll('\r\n', '\n'), java: true }
          : { content, data: bytes.subarray(dataOffset, dataOffset + compressedSize) };
        return { name, stored, date: 0x5c250821, ...own };
      });
    await expectMended(reference, save(writeZip(entries.reverse())), [
      'line-endings',
      'entry-order',
      'zip-metadata',
    ]);
  });
});

describeWith(['smali', 'apksigner', 'keytool'], 'code from smali', () => {
  test('a method that only returns the marker is a use of it once something names it', () => {
    const marker = JSON.stringify('~~R8{"pg-map-id":"8336e5f","version":"8.9.32"}');
    const method = (name, code) =>
      `.method static ${name}()Ljava/lang/String;\n.registers 1\n${code}\nreturn-object v0\n.end method\n`;
    const dexWith = (more) => {
      const holder = method('text', `const-string v0, ${marker}`);
      return assemble([`.class La;\n.super Ljava/lang/Object;\n${holder}${more}`], marker);
    };
    const alone = dexWith('');
    const called = dexWith(
      method('run', 'invoke-static {}, La;->text()Ljava/lang/String;\nmove-result-object v0'),
    );
    expect(unusedMapIds(alone)).toMatchObject([{ id: '8336e5f' }]);
    expect(() => unusedMapIds(called)).toThrow(SeenByApp);
    expect(() => unusedMapIds(alone, () => [called])).toThrow(SeenByApp);
  });

  test.each([7, 64])(
    'a map ID of 64 digits, with %i in the marker, is mended, and has no line for F-Droid',
    async (digits) => {
      const appWith = (seed) => {
        const id = sha256(seed);
        const marker = `~~R8{"pg-map-id":"${id.slice(0, digits)}","version":"8.12.14"}`;
        const source = `.class La;\n.super Ljava/lang/Object;\n.source "r8-map-id-${id}"\n`;
        const dex = assemble(
          ['.class Lb;\n.super Ljava/lang/Object;\n', source],
          JSON.stringify(marker),
        );
        return buildWith({ 'classes.dex': { content: dex, java: true } });
      };
      const mend = await expectMended(
        await apksignerSign(appWith('a'), await keyStore()),
        appWith('b'),
        ['r8-map-id'],
      );
      expect(mend).toMatchObject({ fdroid: [], fdroidComplete: false });
    },
  );
});
