// A repository on each forge, answering as that forge's API docs say. Each has the releases v0.9 and
// v1.0, of which the second holds the files that are given.
import { sha256 } from './files.js';
import { json, redirect, serve } from './servers.js';

const NOT_FOUND = json({ message: '404 Not Found' }, 404);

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
      }),
    );
    const release = { id: 7, tag_name: 'v1.0', assets: assets.slice(0, 1) };
    Object.assign(routes, {
      [releases]: paged([{ id: 6, tag_name: 'v0.9' }, release]),
      [`${releases}/tags/v1.0`]: json(release),
      [`${releases}/latest`]: json(release),
      [`${releases}/7/assets`]: paged(assets),
    });
    for (const { id, name } of assets) routes[`${releases}/assets/${id}`] = stored(name);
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

/** The second file is an `external` one. */
export const serveForgejo = (files) =>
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
      routes[path] = bytes;
      return { id, name, size: bytes.length, type: 'attachment', browser_download_url: url + path };
    });
    const release = { id: 7, tag_name: 'v1.0', assets };
    Object.assign(routes, {
      [releases]: paged([{ id: 6, tag_name: 'v0.9' }, release]),
      [`${releases}/tags/v1.0`]: json(release),
      [`${releases}/latest`]: json(release),
    });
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

export const serveGitLab = (files, { inDescription = false } = {}) =>
  serveForge(files, ({ url, routes }, entries, stored, storage) => {
    const project = '/api/v4/projects/group%2Fteam%2Fapp';
    const releases = `${project}/releases`;
    const links = entries.map(([name, bytes], id) => {
      const path = `/group/team/app/-/releases/v1.0/downloads/${name}`;
      routes[path] = stored(name);
      // Older versions have no API for uploads.
      routes[`${project}/uploads/${id}/${name}`] = id === 0 ? bytes : NOT_FOUND;
      routes[`/group/team/app/uploads/${id}/${name}`] = bytes;
      return {
        id,
        name: `Download number ${id}`,
        url: `${storage.url}/${name}`,
        direct_asset_url: url + path,
      };
    });
    const release = inDescription
      ? {
          tag_name: 'v1.0',
          assets: { links: [] },
          description: entries.map(([name], id) => `[${name}](/uploads/${id}/${name})`).join('\n'),
        }
      : { tag_name: 'v1.0', assets: { links }, description: null };
    Object.assign(routes, {
      [releases]: paged([{ tag_name: 'v0.9' }, release]),
      [`${releases}/v1.0`]: json(release),
      [`${releases}/permalink/latest`]: redirect(`${releases}/v1.0`),
    });
    const repository = `${url}/group/team/app`;
    return {
      releases,
      release,
      repository,
      page: `${repository}/-/releases/v1.0`,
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
