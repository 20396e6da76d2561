import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { check } from '../../../src/index.js';
import { proxyRules } from '../../../src/inputs/net/proxy.js';
import { runAction } from '../../support/action.js';
import { BUILD, codesOf, read, RELEASE } from '../../support/files.js';
import { loopbackTls } from '../../support/keys.js';
import { cli } from '../../support/process.js';
import { answer, inTurn, redirect, serve } from '../../support/servers.js';

const published = read(RELEASE);
const failure = (words) => ({ code: 'download-failed', message: expect.stringMatching(words) });

test('follows relative redirects, retries, and reports progress', async () => {
  const site = await serve({ '/a/b': redirect('../c'), '/c': inTurn(answer(503), published) });
  const seen = [];
  const result = await check(`${site.url}/a/b`, BUILD, {
    onProgress: (progress) => seen.push(progress),
  });
  expect(result).toMatchObject({
    verdict: 'reproducible',
    findings: [],
    reference: { path: `${site.url}/a/b` },
  });
  expect(seen.findLast(({ phase }) => phase === 'download')).toMatchObject({
    done: published.length,
    total: published.length,
  });
});

test("an address's credentials stay with its origin", async () => {
  const other = await serve({ '/c': published });
  const site = await serve({ '/a': redirect('/b'), '/b': redirect(`${other.url}/c`) });
  await check(`${site.url.replace('//', '//u:p@')}/a`, BUILD);
  expect([...site.requests, ...other.requests].map(({ headers }) => headers.authorization)).toEqual(
    ['Basic dTpw', 'Basic dTpw', undefined],
  );
});

test.each([
  ['a loop', redirect('/a'), 'redirects more than'],
  ['a redirect to a file', redirect('file:///app.apk'), 'not a valid http'],
  ['a file over the limit', answer(200, '', { 'content-length': 2 ** 33 }), 'size limit'],
])('refuses %s', async (_, route, words) => {
  const site = await serve({ '/a': route });
  await expect(check(`${site.url}/a`, BUILD)).rejects.toMatchObject(failure(words));
});

test('an abort ends a download that hangs', async () => {
  const controller = new AbortController();
  const site = await serve({ '/a': () => controller.abort() });
  await expect(check(`${site.url}/a`, BUILD, { signal: controller.signal })).rejects.toMatchObject({
    code: 'aborted',
  });
});

test('undoes a compression that it did not ask for, and follows an address in raw UTF-8', async () => {
  const site = await serve({
    '/a': redirect(Buffer.from('/größe.apk').toString('latin1')),
    '/gr%C3%B6%C3%9Fe.apk': answer(200, gzipSync(published), { 'content-encoding': 'gzip' }),
  });
  expect((await check(`${site.url}/a`, BUILD)).verdict).toBe('reproducible');
});

test('takes https from a server that is trusted, directly or through a tunnel', async () => {
  const { tls, env } = loopbackTls();
  const [site, proxy] = [await serve({ '/a.apk': published }, { tls }), await serve({})];
  proxy.server.on('connect', (_, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(site.server.address().port, '127.0.0.1'), socket, () => undefined);
  });
  const args = (url) => ['check', `${url}/a.apk`, BUILD, '--strict'];
  expect((await cli(args(site.url), { env })).status).toBe(0);
  expect(
    (await cli(args('https://store.invalid'), { env: { ...env, https_proxy: proxy.url.slice(7) } }))
      .status,
  ).toBe(0);
  expect(await cli(args(site.url))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('self-signed'),
  });
});

test('a proxy that never answers does not outlast the timeout', async () => {
  const proxy = await serve({});
  proxy.server.on('connect', (_, socket) => socket.resume().on('end', () => socket.end()));
  const step = await runAction(
    { apk: BUILD, reference: 'https://store.invalid/a.apk', 'download-timeout': '1' },
    { env: { https_proxy: proxy.url } },
  );
  expect(step).toMatchObject({ status: 1, errors: expect.stringContaining('deadline of 1 s') });
});

test.each([
  ['https://example.org/a', 'example.org', false],
  ['https://files.example.org/a', 'other.org, EXAMPLE.org', false],
  ['https://files.example.org/a', '.example.org:443', false],
  ['https://example.org/a', '*', false],
  ['https://localhost/a', '', false],
  ['https://example.org:8443/a', 'example.org:443', true],
  ['https://notexample.org/a', 'example.org', true],
])("by the runner's rules, %s with no_proxy=%s is proxied: %s", (address, exempt, isProxied) => {
  const proxy = proxyRules({ HTTPS_PROXY: 'proxy.invalid:3128', no_proxy: exempt })(address);
  expect(proxy).toBe(isProxied ? 'http://proxy.invalid:3128' : undefined);
});

describe('the proxy variables', () => {
  test('are honoured, and plain http to another machine draws a warning', async () => {
    const proxy = await serve({ '/a.apk': published });
    const { stdout } = await cli(['check', 'http://store.invalid/a.apk', BUILD, '--json'], {
      env: { HTTP_PROXY: proxy.url },
    });
    expect(proxy.requests[0].url.host).toBe('store.invalid');
    expect(codesOf(JSON.parse(stdout).results[0])).toEqual(['insecure-download']);
  });

  test('make a tunnel for https', async () => {
    const [proxy, tunnels] = [await serve({}), []];
    proxy.server.on('connect', (request, socket) => {
      tunnels.push(request.url);
      socket.end('HTTP/1.1 403 Forbidden\r\ncontent-length: 0\r\n\r\n');
    });
    const { status, stderr } = await cli(['check', 'https://store.invalid/a.apk', BUILD], {
      env: { https_proxy: proxy.url },
    });
    expect([status, tunnels]).toEqual([2, ['store.invalid:443']]);
    expect(stderr).toContain('403');
  });

  test('yield to no_proxy', async () => {
    const [proxy, site] = [await serve({}), await serve({ '/a.apk': published })];
    const { status } = await cli(['check', `${site.url}/a.apk`, BUILD], {
      env: { http_proxy: proxy.url, no_proxy: '127.0.0.1' },
    });
    expect([status, proxy.requests]).toEqual([0, []]);
  });
});
