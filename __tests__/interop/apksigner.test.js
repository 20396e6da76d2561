import fs from 'node:fs';
import { putPair, removePair, sign, writeChannels } from '../../src/index.js';
import { runAction } from '../support/action.js';
import {
  BUILD,
  buildWith,
  digestOf,
  ENTRIES,
  fixture,
  newFolder,
  newPath,
  part,
  read,
  RELEASE,
  save,
  sha256,
} from '../support/files.js';
import { testKey } from '../support/keys.js';
import { mustRun, run } from '../support/process.js';
import {
  apksignerObjection,
  apksignerSign,
  CASES,
  describeWith,
  inCorpus,
  inReal,
  keyStore,
  PASSWORD,
  REAL,
} from '../support/samples.js';
import { serve, serveArtifacts } from '../support/servers.js';
import { readEntries, virtualEntry, writeZip } from '../support/zip.js';

const FIXTURES = [
  RELEASE,
  ...['verity', 'stamped', 'rotated', 'two-signers'].map((name) => fixture(`${name}.apk`)),
];
const noObjections = async (apks) =>
  expect((await Promise.all(apks.map((apk) => apksignerObjection(apk)))).filter(Boolean)).toEqual(
    [],
  );

describeWith(
  ['apksigner', 'apksigcopier', 'keytool', 'zipalign', 'apksig-corpus', 'cases', 'real-apks'],
  'beside apksigner',
  () => {
    test.each([...FIXTURES, ...REAL.map(inReal)])(
      'apksigner accepts pairs and channels in APK %#',
      async (apk) => {
        const [put, removed] = [newPath(), newPath()];
        await putPair(apk, 0x1234, Buffer.alloc(5000, 1), { output: put });
        await removePair(put, 0x1234, { output: removed });
        expect(digestOf(removed)).toBe(digestOf(apk));
        const outputs = [put];
        for (const format of ['walle', 'apkpacker', 'vasdolly'])
          outputs.push(
            (
              await writeChannels(apk, {
                channels: [{ channel: 'a' }],
                format,
                outputDirectory: newFolder(),
              })
            )[0].path,
          );
        await noObjections(outputs);
      },
    );

    describe('sign', () => {
      const signWith = async (build, key) =>
        (await sign(build, { ...key, output: newPath() }))[0].path;
      const fromStore = (store, more) => ({ keyStore: store, keyStorePassword: PASSWORD, ...more });
      let store;

      beforeAll(async () => {
        store = await keyStore();
      });

      async function expectAccepted(apk, build) {
        await noObjections([apk]);
        expect(await run('apksigcopier', ['compare', '--unsigned', apk, build])).toMatchObject({
          status: 0,
        });
      }

      test.each([
        ['PKCS12', 'RSA -keysize 4096'],
        ['PKCS12', 'EC -groupname secp256r1'],
        ['JKS', 'RSA -keysize 2048'],
        ['JKS', 'EC -groupname secp384r1'],
      ])(
        "with keytool's %s store and %s is accepted by apksigner and apksigcopier",
        async (type, key) => {
          await expectAccepted(
            await signWith(BUILD, fromStore(await keyStore({ type, key }))),
            BUILD,
          );
        },
      );

      test("with a key and its certificate, and with keytool's older PKCS#12 ciphers, too", async () => {
        await expectAccepted(await signWith(BUILD, testKey().files), BUILD);
        const legacy = await keyStore({ more: ['-J-Dkeystore.pkcs12.legacy'] });
        await expectAccepted(await signWith(BUILD, fromStore(legacy)), BUILD);
      });

      test('picks a key by its alias and its own password, and names what is wrong', async () => {
        const file = await keyStore({
          type: 'JKS',
          alias: 'second',
          more: ['-keypass', 'its own'],
          file: await keyStore({ type: 'JKS' }),
        });
        await noObjections([
          await signWith(BUILD, fromStore(file, { keyAlias: 'second', keyPassword: 'its own' })),
        ]);
        await expect(signWith(BUILD, fromStore(file))).rejects.toThrow('several keys');
        await expect(signWith(BUILD, fromStore(file, { keyAlias: 'second' }))).rejects.toThrow(
          'Wrong password for the key "second"',
        );
        for (const each of [file, store])
          await expect(
            signWith(BUILD, fromStore(each, { keyStorePassword: 'no' })),
          ).rejects.toThrow('Wrong password for the key store');
      });

      test.each([
        ['API 9', () => buildWith({ 'AndroidManifest.xml': part('min-9.xml') })],
        ['API 24', () => buildWith({ 'AndroidManifest.xml': part('min-24.xml') })],
        [
          'a build with a virtual entry',
          () => buildWith({ [ENTRIES[0].name]: { before: virtualEntry(132) } }),
        ],
        ["the samples' build", () => CASES[0].build],
      ])('is accepted for %s', async (_, make) => {
        const build = make();
        await expectAccepted(await signWith(build, fromStore(store)), build);
      });

      test.each(REAL)(
        'is accepted for %s, signed or as an aligned unsigned build',
        async (name) => {
          const entries = readEntries(read(inReal(name))).filter(
            (entry) => !/^META-INF\/[^/]*\.(MF|SF|RSA)$/.test(entry.name),
          );
          const build = newPath();
          await mustRun('zipalign', [
            '-p',
            '4',
            save(
              writeZip(entries.map((entry) => ({ ...entry, level: 1, extra: Buffer.alloc(0) }))),
            ),
            build,
          ]);
          const [fromSigned, fromBuild] = [
            await signWith(inReal(name), fromStore(store)),
            await signWith(build, fromStore(store)),
          ];
          await Promise.all([noObjections([fromSigned]), expectAccepted(fromBuild, build)]);
          for (const apk of [fromSigned, fromBuild])
            await mustRun('zipalign', ['-c', '-p', '4', apk]);
        },
      );

      test("gives apksigner's own bytes", async () => {
        expect(digestOf(await signWith(BUILD, fromStore(store)))).toBe(
          digestOf(await apksignerSign(BUILD, store)),
        );
      });
    });

    describe('the action', () => {
      test('downloads a published APK, passes, and uploads it', async () => {
        const published = inReal('repadded-release-a.apk');
        const [site, artifacts] = [
          await serve({ '/app.apk': read(published) }),
          await serveArtifacts(),
        ];
        const step = await runAction(
          {
            apk: await apksignerSign(published, await keyStore()),
            reference: `${site.url}/app.apk`,
            apksigner: 'auto',
          },
          artifacts,
        );
        expect(step).toMatchObject({
          status: 0,
          log: expect.stringMatching(/apksigner .* agrees/),
        });
        expect(sha256(artifacts.files()['app.apk'])).toBe(digestOf(published));
      });

      test("runs Debian's jars from a downloaded archive, and fails when they disagree", async () => {
        const jars = ['apksigner.jar', 'apksig.jar'].map((name) => ({
          name: `android-15/lib/${name}`,
          content: fs.readFileSync(`/usr/share/java/${name}`),
        }));
        const archive = writeZip(jars);
        const mirror = await serve({ '/build-tools_r35_linux.zip': archive });
        const inputs = {
          apksigner: '35.0.0',
          'apksigner-base-url': mirror.url,
          'apksigner-sha256': sha256(archive),
        };
        expect(await runAction({ ...inputs, apk: BUILD, reference: RELEASE })).toMatchObject({
          status: 0,
          log: expect.stringContaining('agrees'),
        });
        // That apksigner is too old for RSA-PSS.
        const newer = inCorpus('v2-only-with-rsa-pss-sha256-2048.apk');
        expect(
          await runAction({
            ...inputs,
            apk: save(read(newer)),
            reference: newer,
            'min-sdk-version': '24',
          }),
        ).toMatchObject({ status: 1, errors: expect.stringContaining('apksigner disagrees') });
      });
    });
  },
);
