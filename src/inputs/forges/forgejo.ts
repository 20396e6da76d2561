import { type Forge, objectsIn, sizeIn, textIn } from './forge.js';
import { github } from './github.js';

/** Forgejo, as on Codeberg, and Gitea. Their API follows GitHub's. */
export const forgejo: Forge = {
  ...github,
  apiPath: '/api/v1',
  locate({ origin, path }) {
    const parts = path.split('/');
    const root = [origin, ...parts.slice(0, -2)].join('/');
    return { api: root + this.apiPath, name: parts.slice(-2).join('/') };
  },
  pageSize: 'limit=50',
  headers: { accept: 'application/json' },
  assetsOf: ({ assets }) =>
    objectsIn(assets).map(({ name, size, type, browser_download_url: address }) => ({
      name: textIn(name),
      addresses: [textIn(address)],
      size: type === 'external' ? undefined : sizeIn(size),
    })),
};
