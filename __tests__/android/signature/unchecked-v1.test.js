// No signer writes these APKs, so they are put together from sign's own parts.
import { readApk } from '../../../src/android/apk/apk.js';
import { bufferSource } from '../../../src/base/io/source.js';
import { loadCredentials } from '../../../src/commands/sign/credentials.js';
import { signingBlockFor } from '../../../src/commands/sign/scheme-pairs.js';
import { Plan } from '../../../src/compare/graft/plan.js';
import { digestPlan } from '../../../src/compare/graft/plan-digest.js';
import { verify } from '../../../src/index.js';
import { codesOf, fingerprint, fixture, read, save, textOf } from '../../support/files.js';
import { testKey } from '../../support/keys.js';
import { changed, le, readEntries, writeZip } from '../../support/zip.js';

const credentials = loadCredentials(testKey().files);
const entries = readEntries(read(fixture('v1-only.apk')));

/** Adds v2 with the test key, and leaves the other key's v1 files in. */
async function withV2(bytes) {
  const { entriesEnd } = readApk(bufferSource('apk', bytes));
  const plan = new Plan();
  plan.addBytes('build', bytes);
  const digests = await digestPlan({ plan, entriesEnd }, ['sha256'], 'apk', {});
  const block = signingBlockFor(credentials, digests.get('sha256'), { v2: true, v3: false });
  return save(
    Buffer.concat([
      bytes.subarray(0, entriesEnd),
      block,
      bytes.subarray(entriesEnd, -6),
      le([4, entriesEnd + block.length], [2, 0]),
    ]),
  );
}

test.each([
  ['name another signer', {}, 'names another signer'],
  ['do not verify', { 'classes.dex': 'other' }, 'does not verify'],
])(
  'v1 files that no platform reads and that %s draw a warning, and name no signer',
  async (_, changes, words) => {
    const apk = await withV2(writeZip(changed(entries, changes)));
    const result = await verify(apk, { minSdkVersion: 24 });
    expect(result).toMatchObject({
      verified: true,
      signers: [{ sha256: credentials.certificate.sha256 }],
      findings: [{ code: 'unchecked-v1-signature' }],
    });
    expect(textOf(result)).toContain(words);
    expect(
      codesOf(await verify(apk, { minSdkVersion: 24, signer: fingerprint('release') })),
    ).toContain('signer-not-allowed');
    expect((await verify(apk)).verified).toBe(false);
  },
);
