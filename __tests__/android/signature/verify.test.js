import { inspect, verify } from '../../../src/index.js';
import {
  BUILD,
  buildWith,
  codesOf,
  fingerprint,
  fixture,
  part,
  read,
  RELEASE,
  repacked,
  save,
  textOf,
} from '../../support/files.js';
import { binaryXml } from '../../support/formats.js';
import { signed } from '../../support/keys.js';
import { flipped, readEntries, withComment, withPairs } from '../../support/zip.js';

const [V2, V3, PADDING] = [0x7109871a, 0xf05368c0, 0x42726577];
const withBlock = (change, apk = RELEASE) => save(withPairs(read(apk), change));

const without = (unwanted) => (pairs) => pairs.filter(([id]) => id !== unwanted);

/** The key, of 294 bytes, is the last field of the last signer. */
function withLongerKey(v2) {
  const longer = Buffer.concat([v2, Buffer.from('more')]);
  for (const at of [0, 4, v2.length - 298]) longer.writeUInt32LE(longer.readUInt32LE(at) + 4, at);
  return longer;
}

function withBadDate() {
  const { content } = readEntries(read(fixture('v1-only.apk'))).find(({ name }) =>
    name.endsWith('.RSA'),
  );
  return Buffer.from(content.toString('latin1').replace(/\d{12}Z/, '269999000000Z'), 'latin1');
}

const ALL = ['v1', 'v2', 'v3'];

describe.each([
  ['RSA', RELEASE, ALL, ['release']],
  ['EC', fixture('ec.apk'), ALL, ['ec']],
  ['DSA', fixture('dsa.apk'), ALL, ['dsa']],
  ['verity digests', fixture('verity.apk'), ALL, ['release']],
  ['a source stamp', fixture('stamped.apk'), ALL, ['release']],
  ['a rotated key', fixture('rotated.apk'), ALL, ['ec']],
  ['two signers', fixture('two-signers.apk'), ['v1', 'v2'], ['release', 'ec']],
  ['v1 alone', fixture('v1-only.apk'), ['v1'], ['release']],
  ['jarsigner', fixture('jarsigner.apk'), ['v1'], ['release']],
])('an APK signed with %s', (_, apk, schemes, signers) => {
  test('verifies', async () => {
    const result = await verify(apk);
    expect(result).toMatchObject({
      verified: true,
      schemes,
      findings: [],
      app: { package: 'org.example.hello', minSdkVersion: 21 },
    });
    expect(result.signers.map(({ sha256 }) => sha256)).toEqual(signers.map(fingerprint));
  });

  test('fails after one changed byte, and then names no signer', async () => {
    const result = await verify(save(flipped(read(apk), read(apk).indexOf('\x7fELF') + 100)));
    expect(result).toMatchObject({ verified: false, signers: [] });
    expect(result.findings[0]).toMatchObject({
      code: 'digest-mismatch',
      entry: 'lib/x86_64/libhello.so',
    });
  });
});

describe('says what broke', () => {
  test.each([
    ['no signature', () => BUILD, 'unsigned', 'is not signed'],
    [
      'an entry added by a script',
      () => repacked(RELEASE, { 'META-INF/channel_a': '' }),
      'signature-stripped',
      'Added after signing: META-INF/channel_a',
    ],
    ['v3 taken out', () => withBlock(without(V3)), 'signature-stripped', 'v3'],
    [
      'a comment',
      () => save(withComment(read(RELEASE), 'store')),
      'digest-mismatch',
      'Without the comment, they match',
    ],
    [
      'a repeated scheme',
      () => withBlock((pairs) => [pairs[0], ...pairs]),
      'ambiguous-signature',
      'more than one v2',
    ],
    [
      'changed signed data',
      () =>
        withBlock((pairs) =>
          pairs.map(([id, value]) => [id, id === V2 ? flipped(value, 40) : value]),
        ),
      'bad-signature',
      'v2',
    ],
    [
      'bytes after the public key',
      () => withBlock(([[id, v2], ...rest]) => [[id, withLongerKey(v2)], ...rest]),
      'bad-signature',
      'not for the key that signed',
    ],
    [
      'a date that is none',
      () => repacked(fixture('v1-only.apk'), { 'META-INF/RELEASE.RSA': withBadDate() }),
      'bad-signature',
      'dates cannot be read',
    ],
    [
      'no v1 for old devices',
      () => fixture('v2-only.apk'),
      'missing-scheme',
      /older than Android 7.0[^]*min-sdk-version/,
    ],
    [
      'an entry added under v1',
      () => repacked(fixture('v1-only.apk'), { 'assets/x': 'x' }),
      'digest-mismatch',
      'Added after signing: assets/x',
    ],
    [
      'an entry removed under v1',
      () => repacked(fixture('v1-only.apk'), { 'classes.dex': null }),
      'digest-mismatch',
      'removed after signing',
    ],
  ])('%s', async (_, make, code, words) => {
    const result = await verify(make());
    expect(result.verified).toBe(false);
    expect(codesOf(result)).toContain(code);
    expect(textOf(result)).toMatch(words);
  });

  test('and does not blame a comment when more was changed', async () => {
    const result = await verify(save(withComment(flipped(read(RELEASE), 10), 'store')));
    expect(codesOf(result)).toEqual(['digest-mismatch']);
    expect(textOf(result)).not.toContain('comment');
  });
});

describe('the platform range', () => {
  test.each([
    [{ minSdkVersion: 24 }, ['v2', 'v3']],
    [{ minSdkVersion: 28 }, ['v3']],
    [{ maxSdkVersion: 23 }, ['v1']],
  ])('%j relies on %j', async (range, schemes) => {
    expect((await verify(RELEASE, range)).schemes).toEqual(schemes);
  });

  test.each([
    [{ minSdkVersion: 1.5 }, 'must be an API level'],
    [{ minSdkVersion: 30, maxSdkVersion: 29 }, 'is above max-sdk-version'],
    [{ maxSdkVersion: 20 }, 'is below the minSdkVersion'],
  ])('cannot be %j', async (range, words) => {
    await expect(verify(RELEASE, range)).rejects.toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining(words),
    });
  });

  test.each([
    ['is not XML', Buffer.from('text'), 'not binary XML'],
    [
      'has <uses-sdk> many times',
      binaryXml(['manifest', {}, ...Array(65).fill(['uses-sdk', {}])]),
      'more than 64',
    ],
  ])('must be given if the manifest %s', async (_, manifest, words) => {
    const build = buildWith({ 'AndroidManifest.xml': manifest });
    const apk = await signed(build, { minSdkVersion: 24 });
    expect(textOf(await verify(apk))).toContain(words);
    expect((await verify(apk, { minSdkVersion: 24 })).verified).toBe(true);
  });

  test('decides which key of a lineage is the signer', async () => {
    const { signers } = await verify(fixture('rotated.apk'), { maxSdkVersion: 27 });
    expect(signers[0].sha256).toBe(fingerprint('release'));
  });

  test('refuses a v1 digest that the oldest platform cannot read', async () => {
    expect(textOf(await verify(RELEASE, { minSdkVersion: 9 }))).toContain('needs API 18 or later');
  });

  test.each([
    ['target-34.xml', 'targetSdkVersion 34'],
    ['sandbox.xml', 'targetSandboxVersion 2'],
  ])('needs v2 for %s', async (manifest, reason) => {
    const build = buildWith({ 'AndroidManifest.xml': part(manifest) });
    const apk = await signed(build, {
      v2SigningEnabled: false,
      v3SigningEnabled: false,
      maxSdkVersion: 23,
    });
    expect(textOf(await verify(apk))).toContain(reason);
  });
});

describe('warns of what Android accepts', () => {
  const adding = (id, value) => () => withBlock((pairs) => [[id, value], ...without(id)(pairs)]);
  test.each([
    ['a debug certificate', () => fixture('debug.apk'), 'debug-certificate'],
    ['an unknown pair', adding(0x1234, 'payload'), 'signing-block-payload'],
    ['data in the padding pair', adding(PADDING, '\0\0payload'), 'signing-block-payload'],
    [
      'data after the v2 signers',
      () =>
        withBlock((pairs) =>
          pairs.map(([id, value]) => [
            id,
            id === V2 ? Buffer.concat([value, Buffer.from('payload')]) : value,
          ]),
        ),
      'signing-block-payload',
    ],
    ['dependency metadata', adding(0x504b4453, 'secret'), 'dependency-metadata'],
    [
      'a stamp that is gone',
      () => withBlock(without(0x6dff800d), fixture('stamped.apk')),
      'source-stamp',
    ],
    [
      'a META-INF entry outside v1',
      () => repacked(fixture('v1-only.apk'), { 'META-INF/x': 'x' }),
      'unprotected-entry',
    ],
    [
      'a line break in a name',
      () => signed(buildWith({ 'AndroidManifest.xml': part('min-24.xml'), 'a\nb': 'x' })),
      'unsafe-entry-name',
    ],
  ])('%s', async (_, make, code) => {
    expect(await verify(await make())).toMatchObject({
      verified: true,
      findings: [{ code, severity: 'warning' }],
    });
  });
});

test("names the pair of Play's automatic protection, and does not advise removing it", async () => {
  const adviceOn = async (id) => textOf(await verify(withBlock((pairs) => [...pairs, [id, 'x']])));
  expect(await adviceOn(0x1234)).toContain('block remove app.apk 0x00001234');
  expect(await adviceOn(0xfa1cfabe)).toContain("Google Play's automatic protection");
  expect(await adviceOn(0xfa1cfabe)).not.toContain('remove');
});

describe('v4', () => {
  const [apk, idsig] = [fixture('v4.apk'), fixture('v4.apk.idsig')];

  test("verifies apksigner's file", async () => {
    expect(await verify(apk, { v4SignatureFile: idsig })).toMatchObject({
      verified: true,
      schemes: [...ALL, 'v4'],
    });
  });

  test('fails after one changed byte, at every seventh before its tree and at two in it', async () => {
    const bytes = read(idsig);
    const places = [...Array(bytes.length - 4096).keys(), bytes.length - 4090, bytes.length - 1];
    const accepted = [];
    for (const at of places.filter(
      (place, index) => index % 7 === 0 || place > bytes.length - 4096,
    )) {
      if ((await verify(apk, { v4SignatureFile: save(flipped(bytes, at)) })).verified)
        accepted.push(at);
    }
    expect(accepted).toEqual([]);
  });

  test('covers the signing block, which no other scheme does', async () => {
    const padded = save(flipped(read(apk), read(apk).indexOf('APK Sig Block 42') - 20));
    expect((await verify(padded)).verified).toBe(true);
    expect(textOf(await verify(padded, { v4SignatureFile: idsig }))).toContain(
      'not the one that it signs',
    );
  });
});

describe('inspect', () => {
  test('shows the certificates, the lineage and the pairs', async () => {
    const { schemeDetails, lineage, signingBlock, padding } = await inspect(fixture('rotated.apk'));
    expect(schemeDetails.map(({ state }) => state).join()).toBe(
      'verified,verified,verified,absent,absent,absent',
    );
    expect(lineage).toMatchObject([
      {
        sha256: fingerprint('release'),
        key: 'RSA 2048',
        issuer: 'CN=Example Release Key, O=Example',
      },
      { sha256: fingerprint('ec'), key: 'EC P-256' },
    ]);
    expect(signingBlock.map(({ name }) => name)).toEqual([
      'v2 signature',
      'v3 signature',
      'padding',
    ]);
    expect(padding).toContain('4 KiB pages');
  });

  test('shows a stripped scheme', async () => {
    const { schemeDetails } = await inspect(repacked(RELEASE, {}));
    expect(schemeDetails.slice(1, 3).map(({ state }) => state)).toEqual(['stripped', 'stripped']);
  });
});
