import { type Api, type Asset, type Forge, type Json, objectsIn, sizeIn, textIn } from './forge.js';

function assetOf(asset: Json, { releases, hasToken }: Api): Asset {
  const { id, name, size, url, browser_download_url: webAddress, digest, state } = asset;
  const apiAddress = typeof id === 'number' ? `${releases}/assets/${id}` : textIn(url);
  return {
    name: textIn(name),
    // Only the API's address works for a private repository and a draft. But without a token,
    // each use of it costs one of 60 calls an hour.
    addresses: [hasToken ? '' : textIn(webAddress), apiAddress].filter(Boolean),
    accept: 'application/octet-stream',
    size: sizeIn(size),
    sha256: /^sha256:([0-9a-f]{64})$/.exec(textIn(digest).toLowerCase())?.[1],
    isUnfinished: typeof state === 'string' && state !== 'uploaded',
  };
}

/** github.com, Enterprise Cloud on ghe.com, and Enterprise Server. */
export const github: Forge = {
  apiPath: '/api/v3',
  locate({ origin, path }) {
    if (path.split('/').length !== 2) return undefined;
    const isHosted = /^https:\/\/((www\.)?github\.com|[\w-]+\.ghe\.com)$/.test(origin);
    const api = isHosted ? origin.replace(/\/\/(www\.)?/, '//api.') : origin + this.apiPath;
    return { api, name: path };
  },
  releasesPath: (name) => `/repos/${name}/releases`,
  releasePath: (tag) => (tag === undefined ? '/latest' : `/tags/${encodeURIComponent(tag)}`),
  pageSize: 'per_page=100',
  // No API version is named: each is retired in time, and a newer one is unknown to older servers.
  headers: { accept: 'application/vnd.github+json' },
  tokenHeader: (token) => ({ authorization: `Bearer ${token}` }),
  async assetsOf({ id, assets }, api) {
    // The release itself lists only its first assets.
    const paged =
      typeof id === 'number' ? await api.list(`${api.releases}/${id}/assets`) : undefined;
    return (paged ?? objectsIn(assets)).map((asset) => assetOf(asset, api));
  },
};
