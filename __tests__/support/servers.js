// Loopback stand-ins for a download site, GitHub's REST API and the artifact service.
import http from 'node:http';
import https from 'node:https';
import { readEntries } from './zip.js';

const running = [];
afterEach(() => {
  for (const server of running.splice(0)) server.close().closeAllConnections();
});

export const answer =
  (status, body = '', headers = {}) =>
  (_, response) =>
    response.writeHead(status, { 'content-length': Buffer.byteLength(body), ...headers }).end(body);
export const json = (value, status = 200, headers = {}) =>
  answer(status, JSON.stringify(value), { 'content-type': 'application/json', ...headers });
export const redirect = (location) => answer(302, '', { location });
export const stall = (_, response) =>
  response.writeHead(200, { 'content-length': 1000 }).write('PK');
export const cutBody = (bytes) => (_, response) =>
  response
    .writeHead(200, { 'content-length': bytes.length })
    .write(bytes.subarray(0, 1000), () => response.destroy());

/** Answers with each handler in turn, and then stays with the last. */
export const inTurn =
  (...handlers) =>
  (...call) =>
    asHandler(handlers.length > 1 ? handlers.shift() : handlers[0])(...call);

function asHandler(route) {
  return typeof route === 'function' ? route : answer(200, route);
}

/** Routes are by path, and are a body or a handler. The object may be filled in later. */
export async function serve(routes, { tls } = {}) {
  const requests = [];
  const server = (tls ? https : http).createServer({ ...tls }, async (request, response) => {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    const url = new URL(request.url, `http://${request.headers.host}`);
    const seen = { url, headers: request.headers, body: Buffer.concat(chunks) };
    requests.push(seen);
    asHandler(routes[url.pathname] ?? json({ message: 'Not Found' }, 404))(seen, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  running.push(server);
  return {
    url: `http${tls ? 's' : ''}://127.0.0.1:${server.address().port}`,
    routes,
    requests,
    server,
  };
}

export const RELEASES = '/repos/example/app/releases';

/** A repository whose one release, v1.0, lists its assets two to a page and keeps them on another origin. */
export async function serveRelease(assets) {
  const storage = await serve(
    Object.fromEntries(Object.values(assets).map((route, id) => [`/${id}`, route])),
  );
  const listed = Object.keys(assets).map((name, id) => ({ id, name }));
  const release = { id: 7, tag_name: 'v1.0', assets: listed.slice(0, 2) };
  const api = await serve({
    [RELEASES]: json([release]),
    [`${RELEASES}/latest`]: json(release),
    [`${RELEASES}/tags/v1.0`]: json(release),
    [`${RELEASES}/7/assets`]: (request, response) => {
      const page = Number(request.url.searchParams.get('page') ?? 1);
      const link =
        page * 2 < listed.length
          ? `<${api.url}${RELEASES}/7/assets?page=${page + 1}>; rel="next"`
          : '';
      json(listed.slice(page * 2 - 2, page * 2), 200, { link })(request, response);
    },
  });
  for (const { id } of listed) {
    api.routes[`${RELEASES}/assets/${id}`] = (request, response) =>
      (request.headers.accept === 'application/octet-stream'
        ? redirect(`${storage.url}/${id}?signature=hidden`)
        : json(listed[id]))(request, response);
  }
  return { api, storage, env: { GITHUB_API_URL: api.url } };
}

export async function serveArtifacts({ taken = [] } = {}) {
  const service = '/twirp/github.actions.results.api.v1.ArtifactService';
  const [created, blocks] = [[], []];
  const { url, routes } = await serve({
    [`${service}/CreateArtifact`]: (request, response) => {
      const wanted = JSON.parse(request.body);
      if (taken.includes(wanted.name))
        return json(
          {
            code: 'already_exists',
            msg: 'an artifact with this name already exists on the workflow run',
          },
          409,
        )(request, response);
      created.push(wanted);
      json({ ok: true, signed_upload_url: `${url}/account/container/blob?sig=x` })(
        request,
        response,
      );
    },
    '/account/container/blob': (request, response) => {
      if (request.url.searchParams.get('comp') === 'block')
        blocks.push([Buffer.from(request.url.searchParams.get('blockid'), 'base64'), request.body]);
      answer(201)(request, response);
    },
    [`${service}/FinalizeArtifact`]: json({ ok: true, artifact_id: '42' }),
  });
  const claims = [{ alg: 'none' }, { scp: 'Actions.Results:run:job' }].map((part) =>
    Buffer.from(JSON.stringify(part)).toString('base64url'),
  );
  const zip = () =>
    Buffer.concat(blocks.toSorted(([a], [b]) => a.compare(b)).map(([, body]) => body));
  return {
    routes,
    created,
    env: { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: `${claims.join('.')}.x` },
    files: () => Object.fromEntries(readEntries(zip()).map(({ name, content }) => [name, content])),
  };
}
