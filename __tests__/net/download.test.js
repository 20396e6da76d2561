import { check } from '../../src/index.js';
import { BUILD, codesOf, read, RELEASE } from '../support/files.js';
import { cli } from '../support/process.js';
import { answer, inTurn, redirect, serve } from '../support/servers.js';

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
