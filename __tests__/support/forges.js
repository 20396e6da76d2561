// A repository on each forge, answering as that forge's docs and source say, or as Gitea was seen to.
// Each has the releases v0.9 and v1.0, of which the second holds the files that are given.
import { sha256 } from './files.js';
import { answer, json, redirect, serve } from './servers.js';

const NOT_FOUND = json({ message: '404 Not Found' }, 404);

const webPage = (text) =>
  answer(200, `<!DOCTYPE html>\n<html><body>${text}</body></html>`, {
    'content-type': 'text/html',
  });

/** The one token of a person that a private repository takes. */
export const USER_TOKEN = 'given';

/** Answers with `route` if the request may have it, and else with `refusal`. */
const only =
  (isAllowed, route, refusal = NOT_FOUND) =>
  (request, response) =>
    (isAllowed(request.headers) ? route : refusal)(request, response);

function guardAll(routes, prefix, guard) {
  for (const path of Object.keys(routes))
    if (path.startsWith(prefix)) routes[path] = guard(routes[path]);
}

/** One item to a page, so that a reader must follow the links. */
const paged = (items) => (request, response) => {
  const page = Number(request.url.searchParams.get('page') ?? 1);
  const link = page < items.length ? `<${request.url.pathname}?page=${page + 1}>; rel="next"` : '';
  json(items.slice(page - 1, page), 200, { link })(request, response);
};

async function serveForge(files, addRoutes) {
  const entries = Object.entries(files);
  const storage = await serve(
    Object.fromEntries(entries.map(([name, bytes]) => [`/${name}`, bytes])),
  );
  const forge = await serve({});
  const stored = (name) => redirect(`${storage.url}/${name}`);
  return { forge, storage, ...addRoutes(forge, entries, stored, storage) };
}

/** It stands in the year when API version 2022-11-28 is gone, and knows no later one. */
export const serveGitHub = (files, changeAsset = (asset) => asset) =>
  serveForge(files, ({ url, routes }, entries, stored) => {
    const releases = '/api/v3/repos/example/app/releases';
    const assets = entries.map(([name, bytes], id) =>
      changeAsset({
        id,
        name,
        size: bytes.length,
        state: 'uploaded',
        digest: `sha256:${sha256(bytes)}`,
        url: `${url}${releases}/assets/${id}`,
        browser_download_url: `${url}/example/app/releases/download/v1.0/${name}`,
      }),
    );
    const release = { id: 7, tag_name: 'v1.0', assets: assets.slice(0, 1) };
    Object.assign(routes, {
      [releases]: paged([{ id: 6, tag_name: 'v0.9' }, release]),
      [`${releases}/tags/v1.0`]: json(release),
      [`${releases}/latest`]: json(release),
      [`${releases}/7/assets`]: paged(assets),
    });
    for (const { id, name } of assets) {
      routes[`${releases}/assets/${id}`] = stored(name);
      routes[`/example/app/releases/download/v1.0/${name}`] = stored(name);
    }
    let anonymousCalls = 0;
    guardAll(routes, '/api/', (route) => (request, response) => {
      const { authorization, 'x-github-api-version': version } = request.headers;
      if (version) return json({}, version === '2022-11-28' ? 410 : 400)(request, response);
      if (authorization || ++anonymousCalls <= 60) return route(request, response);
      const limit = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(2 ** 32) };
      json({ message: 'API rate limit exceeded' }, 403, limit)(request, response);
    });
    const repository = `${url}/example/app`;
    return {
      releases,
      release,
      repository,
      page: `${repository}/releases/tag/v1.0`,
      latest: `${repository}/releases/latest`,
      api: `${url}/api/v3`,
    };
  });

/** The second file is an `external` one. A job's token reads a private release, but not its files. */
export const serveForgejo = (files, { isPrivate = false, rootUrl } = {}) =>
  serveForge(files, ({ url, routes }, entries, _, storage) => {
    const releases = '/api/v1/repos/example/app/releases';
    const assets = entries.map(([name, bytes], id) => {
      if (id === 1)
        return {
          id,
          name,
          size: 0,
          type: 'external',
          browser_download_url: `${storage.url}/${name}`,
        };
      const path = `/example/app/releases/download/v1.0/${name}`;
      const isAllowed = ({ authorization }) =>
        !isPrivate || authorization === `Bearer ${USER_TOKEN}`;
      routes[path] = only(isAllowed, answer(200, bytes));
      const address = (rootUrl ?? url) + path;
      return { id, name, size: bytes.length, type: 'attachment', browser_download_url: address };
    });
    const release = { id: 7, tag_name: 'v1.0', assets };
    Object.assign(routes, {
      [releases]: paged([{ id: 6, tag_name: 'v0.9' }, release]),
      [`${releases}/tags/v1.0`]: json(release),
      [`${releases}/latest`]: json(release),
      '/api/v4/projects/example%2Fapp/releases/v1.0': answer(405),
    });
    if (isPrivate)
      guardAll(routes, '/api/v1', (route) => only((sent) => sent.authorization, route));
    const repository = `${url}/example/app`;
    return {
      releases,
      release,
      repository,
      page: `${repository}/releases/tag/v1.0`,
      latest: `${repository}/releases/latest`,
      api: `${url}/api/v1`,
    };
  });

/**
 * @param kind where the files are: `external`, `package`, `upload`, `old upload` (before GitLab 17),
 *   or `description` for uploads that only the release's text links to
 */
export const serveGitLab = (files, { kind = 'external', isPrivate = false, tag = 'v1.0' } = {}) =>
  serveForge(files, ({ url, routes }, entries, _, storage) => {
    const project = '/api/v4/projects/group%2Fteam%2Fapp';
    const releases = `${project}/releases`;
    const forPeople = (route) =>
      only(
        (sent) => !sent['job-token'] && (!isPrivate || sent['private-token'] === USER_TOKEN),
        route,
      );
    const forJobsToo = (route) =>
      only(
        (sent) => !isPrivate || sent['job-token'] || sent['private-token'] === USER_TOKEN,
        route,
      );
    // The web server takes no token.
    const onTheWeb = (route) => (isPrivate ? redirect('/users/sign_in') : route);
    routes['/users/sign_in'] = webPage('Sign in');

    const links = entries.map(([name, bytes], id) => {
      const [upload, file] = [`uploads/${id}/${name}`, answer(200, bytes)];
      const [byId, byPath] = [`/-/project/9/${upload}`, `/group/team/app/${upload}`];
      const inPackage = `${project}/packages/generic/app/1.0/${name}`;
      const path = { upload: byId, 'old upload': byPath, package: inPackage }[kind];
      const direct = `/group/team/app/-/releases/${tag}/downloads/${name}`;
      Object.assign(routes, {
        [byId]: onTheWeb(file),
        [byPath]: onTheWeb(file),
        [`/api/v4/projects/9/${upload}`]: forPeople(file),
        // Older versions have no API for uploads.
        [`${project}/${upload}`]: isPrivate || id === 0 ? forPeople(file) : NOT_FOUND,
        [inPackage]: forJobsToo(file),
        [direct]: onTheWeb(path ? redirect(path) : webPage('You are being redirected away')),
      });
      return {
        id,
        name: `Download number ${id}`,
        url: path ? url + path : `${storage.url}/${name}`,
        direct_asset_url: url + direct,
      };
    });
    const description = entries.map(([name], id) => `[${name}](/uploads/${id}/${name})`).join('\n');
    const release =
      kind === 'description'
        ? { tag_name: tag, assets: { links: [] }, description }
        : { tag_name: tag, assets: { links }, description: null };
    Object.assign(routes, {
      [releases]: forJobsToo(paged([{ tag_name: 'v0.9' }, release])),
      [`${releases}/${encodeURIComponent(tag)}`]: forJobsToo(json(release)),
      [`${releases}/permalink/latest`]: redirect(`${releases}/${encodeURIComponent(tag)}`),
    });
    const repository = `${url}/group/team/app`;
    return {
      releases,
      release,
      repository,
      page: `${repository}/-/releases/${tag}`,
      latest: `${repository}/-/releases/permalink/latest`,
      api: `${url}/api/v4`,
    };
  });

/** Each distinct way in which a server was handed a token, with `none` for a request that had none. */
export function tokensAt({ requests }) {
  const names = ['authorization', 'private-token', 'job-token'];
  const seen = requests.map(
    ({ headers }) =>
      names
        .filter((name) => headers[name])
        .map((name) => `${name}: ${headers[name]}`)
        .join() || 'none',
  );
  return [...new Set(seen)];
}
