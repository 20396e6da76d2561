import { type Api, type Asset, type Forge, type Json, objectsIn, sizeIn, textIn } from './forge.js';

function assetOf({ id, name, size, url, digest, state }: Json, { releases }: Api): Asset {
  return {
    name: textIn(name),
    // Unlike `browser_download_url`, the API's address works for a private repository and a draft.
    addresses: [typeof id === 'number' ? `${releases}/assets/${id}` : textIn(url)],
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
  headers: { accept: 'application/vnd.github+json', 'x-github-api-version': '2022-11-28' },
  tokenHeader: (token) => ({ authorization: `Bearer ${token}` }),
  async assetsOf({ id, assets }, api) {
    // The release itself lists only its first assets.
    const paged =
      typeof id === 'number' ? await api.list(`${api.releases}/${id}/assets`) : undefined;
    return (paged ?? objectsIn(assets)).map((asset) => assetOf(asset, api));
  },
};
