import { groupBy } from '../../base/groups.js';
import { type Api, type Asset, type Forge, type Json, objectsIn, sizeIn, textIn } from './forge.js';
import { github } from './github.js';

/** The end of an attached file's address: below its release, or by its ID for a draft. */
const ATTACHMENT = /\/[^/]+\/[^/]+\/releases\/download\/.+$|\/attachments\/[^/]+$/;

/**
 * The server writes addresses with its ROOT_URL, however it was reached. The same path works on the
 * address that was asked, and only there may the token go.
 */
function assetOf(asset: Json, isNameShared: boolean, api: Api): Asset {
  const { name, size, type, uuid, browser_download_url: url } = asset;
  const stated = textIn(url);
  if (type === 'external') return { name: textIn(name), addresses: [stated] };
  const root = api.releases.replace(/\/api\/v1\/repos\/.*/, '');
  // Files of one name share an address, which gives only the first of them.
  if (isNameShared && uuid) {
    const address = `${root}/attachments/${encodeURIComponent(textIn(uuid))}`;
    return { name: textIn(name), addresses: [address], size: sizeIn(size) };
  }
  const path = ATTACHMENT.exec(stated.slice(0, 2000))?.[0];
  const addresses = path ? [root + path, ...(api.hasToken ? [] : [stated])] : [stated];
  return { name: textIn(name), addresses: [...new Set(addresses)], size: sizeIn(size) };
}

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
  assetsOf: ({ assets }, api) =>
    [...groupBy(objectsIn(assets), ({ name }) => textIn(name)).values()].flatMap((namesakes) =>
      namesakes.map((asset) => assetOf(asset, namesakes.length > 1, api)),
    ),
  closedToJobs: {
    addresses: ATTACHMENT,
    advice:
      "On Gitea, a job's own token cannot download the files of a private repository. Check the release with a user's access token that has `read:repository`, as the input `token` or in APKGRAFT_TOKEN.",
  },
};
