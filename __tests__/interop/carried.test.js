import { check, sign, verify } from '../../src/index.js';
import { buildWith, newPath } from '../support/files.js';
import { mustRun } from '../support/process.js';
import {
  apksignerSign,
  CARRIED,
  CASES,
  describeWith,
  GOLDEN,
  inReal,
  keyStore,
  PASSWORD,
  REAL,
} from '../support/samples.js';

const isPayload = ({ code }) => code === 'signature-payload' || code === 'unexplained-bytes';

describeWith(
  ['carried-data', 'cases', 'apksig-corpus', 'real-apks'],
  "data in the samples' signatures",
  () => {
    test.each(CARRIED)(
      '$name keeps its verdict, and fails a strict check',
      async ({ name, reference, build, verdict, where }) => {
        const result = await check(reference, build, { strict: true, require: 'equivalent' });
        expect(result).toMatchObject({ verdict, passed: false });
        const [warning] = result.findings.filter(isPayload);
        expect(warning).toMatchObject({
          severity: 'warning',
          message: expect.stringMatching(/\d.* in /),
        });
        // The signatures of a list can be swapped by anyone, though only the key can lengthen it.
        if (verdict === 'reproducible' && name !== 'v2-unverified-signatures')
          expect(warning.message).toContain(
            where.startsWith('no key') ? 'without the key' : 'takes the key',
          );
      },
    );

    /** Only an APK that verifies is searched for data, so that must hold too. */
    async function payloadsIn(apk) {
      const results = [await verify(apk, { minSdkVersion: 28 }), await verify(apk)];
      expect(results[0].verified).toBe(true);
      return results.flatMap(({ findings }) => findings.filter(isPayload));
    }

    test.each([
      ...[...CASES.filter(({ verdict }) => verdict !== 'invalid'), ...GOLDEN].map(
        ({ reference }) => reference,
      ),
      ...REAL.map(inReal),
    ])('an honest signature carries nothing: %s', async (apk) => {
      expect(await payloadsIn(apk)).toEqual([]);
    });

    test.each([...CASES.filter(({ verdict }) => verdict === 'reproducible'), ...GOLDEN])(
      'honest padding draws no warning: $name',
      async ({ reference, build }) => {
        const { verdict, findings } = await check(reference, build, { minSdkVersion: 28 });
        expect([verdict, findings.filter(isPayload)]).toEqual(['reproducible', []]);
      },
    );
  },
);

describeWith(['apksigner', 'jarsigner', 'keytool'], 'real signers', () => {
  test.each([
    'RSA -keysize 2048',
    'RSA -keysize 4096',
    'EC -groupname secp256r1',
    'EC -groupname secp521r1',
    'DSA -keysize 2048',
  ])('apksigner, jarsigner and sign draw no warning with %s', async (key) => {
    const store = await keyStore({ key });
    const build = buildWith({
      [`assets/${'long/'.repeat(40)}a`]: 'x',
    });
    const apks = [await apksignerSign(build, store, ['--v1-signing-enabled', 'true']), newPath()];
    await mustRun('jarsigner', [
      '-keystore',
      store,
      '-storepass',
      PASSWORD,
      '-signedjar',
      apks[1],
      build,
      'release',
    ]);
    if (!key.startsWith('DSA')) {
      const [own] = await sign(build, {
        keyStore: store,
        keyStorePassword: PASSWORD,
        v1SigningEnabled: true,
        output: newPath(),
      });
      apks.push(own.path);
    }
    for (const apk of apks) {
      const { verified, findings } = await verify(apk);
      expect([verified, findings]).toEqual([true, []]);
    }
  });
});
