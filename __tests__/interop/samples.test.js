import fs from 'node:fs';
import path from 'node:path';
import { check, extract, patch, readChannels, verify } from '../../src/index.js';
import { digestOf, newFolder, newPath, read, readText, save, textOf } from '../support/files.js';
import { cli, mustRun } from '../support/process.js';
import {
  apksignerSign,
  CASES,
  describeWith,
  GOLDEN,
  inCorpus,
  inReal,
  keyStore,
  listIn,
  REAL,
  VERDICTS,
} from '../support/samples.js';
import { flipped, readEntries } from '../support/zip.js';

describeWith(['apksig-corpus', 'cases', 'real-apks'], 'the samples', () => {
  test('are all there', () => {
    expect([VERDICTS, CASES, GOLDEN, REAL].map(({ length }) => length)).toEqual([294, 42, 33, 8]);
  });
});

describeWith(['apksig-corpus'], "apksig's test APKs", () => {
  test.each([
    ["the manifest's range", [], '', ''],
    ['API 24 and up', ['--min-sdk-version', '24'], '_min_sdk_24', '_24'],
    ['API 28 and up', ['--min-sdk-version', '28'], '_min_sdk_28', '_28'],
  ])('verify agrees with apksig for %s', async (_, flags, verdictSuffix, suffix) => {
    const { stdout } = await cli([
      'verify',
      '--json',
      flags,
      VERDICTS.map(({ file }) => inCorpus(file)),
    ]);
    const actual = JSON.parse(stdout).results.map(({ path: file, verified, signers }) => [
      path.basename(file),
      verified,
      signers.map(({ sha256 }) => sha256),
    ]);
    const expected = VERDICTS.map((row) => {
      const verifies = row[`verifies${verdictSuffix}`] === 'yes';
      return [row.file, verifies, verifies ? listIn(row[`signers${suffix}`]) : []];
    });
    expect(actual).toEqual(expected);
  });
});

describeWith(['cases'], 'pairs from real signers', () => {
  test.each(CASES)(
    'case $name is $verdict',
    async ({ reference, build, verdict, findings, mentions }) => {
      const output = newPath();
      const result = await check(reference, build, { output });
      expect(result.verdict).toBe(verdict);
      expect(result.findings.flatMap(({ code, entry }) => [code, `${code}@${entry}`])).toEqual(
        expect.arrayContaining(listIn(findings)),
      );
      const { stdout } = await cli(['check', reference, build]);
      for (const words of listIn(mentions))
        for (const report of [textOf(result), stdout]) expect(report).toContain(words);
      expect(fs.existsSync(output) && digestOf(output)).toBe(
        verdict === 'reproducible' && digestOf(reference),
      );
    },
  );

  test.each([...CASES.filter(({ verdict }) => verdict === 'reproducible'), ...GOLDEN])(
    '$name comes back from check, and from extract and patch',
    async ({ reference, build }) => {
      const [folder, grafted, patched] = [newFolder(), newPath(), newPath()];
      const { verdict } = await check(reference, build, { output: grafted, minSdkVersion: 28 });
      await extract(reference, folder, { v1Only: 'auto' });
      await patch(folder, build, patched, { v1Only: 'auto' });
      expect([verdict, digestOf(grafted), digestOf(patched)]).toEqual([
        'reproducible',
        digestOf(reference),
        digestOf(reference),
      ]);
      expect((await check(folder, build, { minSdkVersion: 28 })).verdict).toBe('reproducible');
    },
  );

  test.each(CASES.filter(({ verdict }) => verdict === 'different' || verdict === 'equivalent'))(
    'the folder of $name does not pass either',
    async ({ reference, build }) => {
      const folder = newFolder();
      await extract(reference, folder, { v1Only: 'auto' });
      expect((await check(folder, build)).passed).toBe(false);
    },
  );

  test.each(CASES.filter(({ verdict }) => verdict === 'reproducible'))(
    'without its layout, patch imitates the signer of $name',
    async ({ reference, build }) => {
      const folder = newFolder();
      await extract(reference, folder, { v1Only: 'auto' });
      fs.rmSync(path.join(folder, 'apkgraft.json'));
      const patched = await patch(folder, build, newPath(), { v1Only: 'auto' });
      expect(digestOf(patched.path)).toBe(digestOf(reference));
    },
  );

  test("Walle's own APK reads as store-a", async () => {
    expect(
      await readChannels(CASES.find(({ name }) => name === 'walle-channel').reference),
    ).toMatchObject([{ format: 'walle', channel: 'store-a' }]);
  });
});

describeWith(['real-apks', 'apksigner', 'baksmali'], 'published APKs', () => {
  let store;
  beforeAll(async () => {
    store = await keyStore();
  });

  test.each(REAL)(
    '%s verifies, and reproduces from a copy signed with another key',
    async (name) => {
      const [reference, output] = [inReal(name), newPath()];
      expect((await verify(reference)).verified).toBe(true);
      const build = await apksignerSign(reference, store);
      const result = await check(reference, build, { output });
      const kept = new Set(readEntries(read(build)).map((entry) => entry.name));
      const dropped = readEntries(read(reference))
        .map((entry) => entry.name)
        .filter((entry) => !kept.has(entry) && !/\.(SF|RSA)$/.test(entry));
      expect(result.findings.filter(({ severity }) => severity === 'error')).toMatchObject(
        dropped.map((entry) => ({ code: 'entry-only-in-reference', entry })),
      );
      expect(fs.existsSync(output) && digestOf(output)).toBe(
        dropped.length === 0 && digestOf(reference),
      );
    },
  );

  test("apksigner's v4 file verifies, and fails after one changed byte", async () => {
    const apk = await apksignerSign(inReal('repadded-release-a.apk'), store, [
      '--v4-signing-enabled',
      'true',
    ]);
    const idsig = `${apk}.idsig`;
    expect((await verify(apk, { v4SignatureFile: idsig })).schemes).toContain('v4');
    expect(
      (await verify(apk, { v4SignatureFile: save(flipped(read(idsig), 20_000)) })).verified,
    ).toBe(false);
    expect((await verify(save(flipped(read(apk), 1e6)), { v4SignatureFile: idsig })).verified).toBe(
      false,
    );
  });

  const changedClasses = ({ findings }) =>
    findings.flatMap(({ classes = {} }) => Object.values(classes).flat()).sort();

  test('another version leads the report, and only BuildConfig has changed', async () => {
    const result = await check(
      inReal('agp9.3-v2-release-a.apk'),
      inReal('agp9.3-v2-release-b.apk'),
    );
    expect(result.findings[0].code).toBe('version-mismatch');
    expect(changedClasses(result)).toEqual(['io.appium.settings.BuildConfig']);
  });

  async function disassemble(apk) {
    const folder = newFolder();
    for (const dex of (await mustRun('baksmali', ['list', 'dex', apk])).trim().split('\n'))
      await mustRun('baksmali', ['disassemble', '-o', folder, `${apk}/${dex}`]);
    const files = fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.smali'));
    return new Map(
      files.map((file) => [
        file.slice(0, -6).replaceAll('/', '.'),
        readText(path.join(folder, file)),
      ]),
    );
  }

  test('the changed classes are those that differ under baksmali', async () => {
    const apks = [inReal('repadded-release-a.apk'), inReal('repadded-release-b.apk')];
    const [a, b] = await Promise.all(apks.map(disassemble));
    const expected = [...new Set([...a.keys(), ...b.keys()])].filter(
      (name) => a.get(name) !== b.get(name),
    );
    expect(expected).not.toHaveLength(0);
    expect(changedClasses(await check(...apks))).toEqual(expected.sort());
  });
});
