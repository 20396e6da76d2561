import { runAction, TOKEN } from '../support/action.js';
import {
  appBytes,
  BUILD,
  buildWith,
  codesOf,
  contentOf,
  digestOf,
  newFolder,
  part,
  read,
  RELEASE,
  save,
  sha256,
} from '../support/files.js';
import { signed } from '../support/keys.js';
import {
  answer,
  cutBody,
  inTurn,
  json,
  redirect,
  RELEASES,
  serve,
  serveRelease,
  stall,
} from '../support/servers.js';
import { writeZip } from '../support/zip.js';

const published = read(RELEASE);
const failedWith = (words) => ({
  status: 1,
  outputs: { reproducible: 'false' },
  errors: expect.stringMatching(words),
});
const busy = (status) => answer(status, '', { 'retry-after': '0' });

describe('on a release', () => {
  const assets = { 'notes.txt': 'x', 'app.apk.sha256': 'x', 'app.apk': published };
  const inputs = { apk: BUILD, release: 'v1.0' };

  test.each(['v1.0', 'refs/tags/v1.0', 'latest'])(
    'finds the APK of %s on a later page, and the token stays with the API',
    async (release) => {
      const { api, storage, env } = await serveRelease(assets);
      const step = await runAction({ apk: BUILD, release }, { env });
      expect(step).toMatchObject({ status: 0, outputs: { sha256: digestOf(RELEASE) } });
      expect(new Set(api.requests.map(({ headers }) => headers.authorization))).toEqual(
        new Set([`Bearer ${TOKEN}`]),
      );
      expect(storage.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
      expect(step.log + step.summary + JSON.stringify(step.report)).not.toMatch(
        new RegExp(`${TOKEN}|hidden`),
      );
    },
  );

  test('finds a draft, which has no tag yet', async () => {
    const github = await serveRelease(assets);
    delete github.api.routes[`${RELEASES}/tags/v1.0`];
    expect((await runAction(inputs, github)).status).toBe(0);
  });

  test('says what it found instead', async () => {
    const github = await serveRelease({ 'app.aab': 'x' });
    expect(await runAction({ ...inputs, release: 'v2' }, github)).toMatchObject(
      failedWith(/no release with the tag v2 \(404.*Its releases are v1.0/),
    );
    expect(await runAction(inputs, github)).toMatchObject(
      failedWith('has no APK. Its assets are app.aab'),
    );
    expect(await runAction({ ...inputs, repository: 'example/other' }, github)).toMatchObject(
      failedWith('repository was not found'),
    );
  });

  test.each([
    [json({}, 403), /403 Forbidden.*contents: read/],
    [
      json({}, 403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(2 ** 32) }),
      /rate limit.*again later/,
    ],
    [busy(429), /429.*tried 4 times/],
    [busy(500), /500.*tried 4 times/],
  ])('names a refusal by the API (%#)', async (refusal, words) => {
    const github = await serveRelease(assets);
    github.api.routes[`${RELEASES}/tags/v1.0`] = refusal;
    expect(await runAction(inputs, github)).toMatchObject(failedWith(words));
  });

  test('waits out passing faults', async () => {
    const github = await serveRelease({
      'app.apk': inTurn(busy(500), cutBody(published), published),
    });
    const { routes } = github.api;
    routes[`${RELEASES}/tags/v1.0`] = inTurn(busy(429), routes[`${RELEASES}/tags/v1.0`]);
    expect((await runAction(inputs, github)).status).toBe(0);
  });
});

describe('several APKs', () => {
  const split = (abi, more) =>
    appBytes({
      'lib/x86_64/libhello.so': null,
      [`lib/${abi}/libhello.so`]: contentOf('lib/x86_64/libhello.so'),
      ...more,
    });
  const releaseOf = async (bytes) => read(await signed(save(bytes)));
  const pairsOf = ({ report }) =>
    report.results.map(({ build, reference, verdict }) =>
      [build.path, reference.path, verdict].join(' '),
    );
  const inputs = { apk: 'out/*.apk', reference: 'ref/*.apk' };

  test('pair by what is inside, and one bad pair hides no other', async () => {
    const cwd = newFolder({
      'out/a.apk': split('arm64-v8a'),
      'out/b.apk': split('x86', { 'classes.dex': part('code.dex') }),
      'out/c.apk': split('armeabi-v7a'),
      'ref/a.apk': await releaseOf(split('x86')),
      'ref/b.apk': await releaseOf(split('arm64-v8a')),
    });
    const step = await runAction(inputs, { cwd });
    expect(pairsOf(step)).toEqual([
      'out/a.apk ref/b.apk reproducible',
      'out/b.apk ref/a.apk different',
      'out/c.apk  invalid',
    ]);
    expect(step).toMatchObject(failedWith(/No published APK fits out\/c.apk .*armeabi-v7a/));
    expect(step.summary).toContain('1 of 3 APKs passed');
  });

  test('names break a tie, and a tie that they do not break fails', async () => {
    const [free, paid] = [appBytes({ flavour: 'free' }), appBytes({ flavour: 'paid' })];
    const builds = { 'out/app-free-unsigned.apk': free, 'out/app-paid-unsigned.apk': paid };
    const [freeRelease, paidRelease] = [await releaseOf(free), await releaseOf(paid)];
    const named = newFolder({
      ...builds,
      'ref/1-paid.apk': paidRelease,
      'ref/2-free.apk': freeRelease,
    });
    expect((await runAction(inputs, { cwd: named })).status).toBe(0);
    const unnamed = newFolder({ ...builds, 'ref/1.apk': freeRelease, 'ref/2.apk': paidRelease });
    expect(await runAction(inputs, { cwd: unnamed })).toMatchObject(
      failedWith('ambiguous-pairing'),
    );
  });

  test('one build and one reference always pair', async () => {
    const step = await runAction({
      apk: buildWith({ 'AndroidManifest.xml': part('version.xml') }),
      reference: RELEASE,
    });
    expect(step).toMatchObject(failedWith('version-mismatch'));
  });

  test('a reference without a build is a warning', async () => {
    const cwd = newFolder({
      'out/a.apk': read(BUILD),
      'ref/a.apk': published,
      'ref/b.apk': await releaseOf(split('x86')),
    });
    const step = await runAction(inputs, { cwd });
    expect([step.status, codesOf(step.report)]).toEqual([0, ['unused-reference']]);
    expect((await runAction({ ...inputs, strict: 'true' }, { cwd })).status).toBe(1);
  });

  test('a glob that matches nothing fails, even beside one that does', async () => {
    const cwd = newFolder({ 'out/app.aab': '' });
    for (const apk of ['out/*.apk', `${BUILD}\nout/*.apk`]) {
      expect(await runAction({ apk, reference: RELEASE }, { cwd })).toMatchObject(
        failedWith(/matches no file.*holds app.aab/),
      );
    }
  });
});

describe("against a store's copy", () => {
  async function against(route, inputs = {}) {
    const site = await serve({ '/app.apk': route });
    return runAction({ apk: BUILD, reference: `${site.url}/app.apk`, ...inputs });
  }

  test('fills in the placeholders, escaped', async () => {
    const build = save(appBytes({ 'AndroidManifest.xml': part('odd-version.xml') }), 'my app.apk');
    const site = await serve({
      '/org.example.hello_1/1.0%20%23b%2F..%2Fc%3F/my%20app.apk': read(await signed(build)),
    });
    expect(
      (
        await runAction({
          apk: build,
          reference: `${site.url}/{package}_{versionCode}/{versionName}/{name}`,
        })
      ).status,
    ).toBe(0);
  });

  test('`reference-sha256` pins the bytes', async () => {
    expect(
      (
        await against(published, {
          'reference-sha256': `${digestOf(RELEASE).toUpperCase()}  app.apk`,
        })
      ).status,
    ).toBe(0);
    expect(await against(published, { 'reference-sha256': digestOf(BUILD) })).toMatchObject(
      failedWith(`has the SHA-256 ${digestOf(RELEASE)}`),
    );
  });

  test('a ZIP file stands for the APKs in it', async () => {
    const zip = writeZip([{ name: '../../app.apk', content: published }, { name: 'notes.txt' }]);
    expect(await against(zip, { 'reference-sha256': sha256(zip) })).toMatchObject({
      status: 0,
      outputs: { sha256: digestOf(RELEASE) },
    });
  });

  test.each([
    ['a 404', answer(404), /127\.0\.0\.1:\d+\/app\.apk: the server answered 404/],
    ['a 403', answer(403), '403 Forbidden'],
    ['a cut body', cutBody(published), 'cut off after'],

    ['a web page', '<html>Sign in</html>', 'HTML page'],
  ])('names %s', async (_, route, words) => {
    expect(await against(route)).toMatchObject(failedWith(words));
  });

  test('gives up on a stall', async () => {
    expect(await against(stall, { 'download-timeout': '2' })).toMatchObject(
      failedWith(/stalled|deadline/),
    );
  });

  test("keeps an address's secrets out of everything that it writes", async () => {
    const site = await serve({ '/a.apk': redirect('b.apk?key=SECRET') });
    const step = await runAction({
      apk: BUILD,
      reference: `${site.url.replace('//', '//user:SECRET@')}/a.apk?key=SECRET`,
    });
    expect(site.requests.map(({ url }) => url.pathname + url.search)).toEqual([
      '/a.apk?key=SECRET',
      '/b.apk?key=SECRET',
    ]);
    expect(step.status).toBe(1);
    expect(JSON.stringify(step)).not.toContain('SECRET');
  });
});
