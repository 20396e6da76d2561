import { isApkName } from '../../android/apk/file-kind.js';
import { fileNameOf } from '../input.js';
import { publicText } from '../net/address.js';
import { type Api, type Asset, type Forge, type Json, objectsIn, textIn } from './forge.js';

const LINKED_APK = /(?:\]\(|href=")([^\s()"]{1,2000}\.apk)[\s)"]/gi;

/** A link's name is a free label, so the file's own name counts first. */
function linkOf({ name, url, direct_asset_url: direct }: Json): Asset {
  const addresses = [...new Set([textIn(direct), textIn(url)])].filter(Boolean);
  const names = [
    ...addresses.map((address) => fileNameOf({ name: publicText(address) })),
    textIn(name),
  ];
  return { name: names.find(isApkName) ?? textIn(name), addresses };
}

/** Where an upload is served depends on GitLab's version, and only the API takes a token. */
function describedFile(link: string, { repository: { origin, path }, releases }: Api): Asset {
  const upload = /^\/(?:-\/project\/\d+\/)?(uploads\/.*)/.exec(link)?.[1];
  const addresses = upload
    ? [
        releases.replace(/releases$/, '') + upload,
        link.startsWith('/-/') ? origin + link : `${origin}/${path}/${upload}`,
      ]
    : [link.startsWith('/') ? origin + link : link];
  return { name: fileNameOf({ name: addresses[0] ?? '' }), addresses };
}

export const gitlab: Forge = {
  apiPath: '/api/v4',
  locate({ origin, path }) {
    return { api: origin + this.apiPath, name: path };
  },
  releasesPath: (name) => `/projects/${name.replaceAll('/', '%2F')}/releases`,
  releasePath: (tag) => (tag === undefined ? '/permalink/latest' : `/${encodeURIComponent(tag)}`),
  pageSize: 'per_page=100',
  headers: { accept: 'application/json' },
  tokenHeader: (token, isJobToken) => ({ [isJobToken ? 'job-token' : 'private-token']: token }),
  assetsOf({ assets, description }, api) {
    const links = objectsIn((Object(assets) as Json).links).map(linkOf);
    if (links.some(({ name }) => isApkName(name))) return links;
    const described = new Set(
      Array.from(textIn(description).matchAll(LINKED_APK), ([, link = '']) => link),
    );
    return [...links, ...[...described].map((link) => describedFile(link, api))];
  },
};
