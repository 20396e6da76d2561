import { isApkName, isApkSetName, mayHoldApks } from '../../android/apk/file-kind.js';
import { fileNameOf } from '../input.js';
import { publicText } from '../net/address.js';
import { type Api, type Asset, type Forge, type Json, objectsIn, textIn } from './forge.js';

/** In Markdown, inline or as a definition, and in HTML. */
const LINK = /(?:\]\(<?|\]: *|href=["'])([^\s()"'<>]{1,2000})/gi;

/** An upload's web address: below the project's ID from GitLab 17.0, and before that below its path. */
const UPLOAD = /^\/(?:-\/project\/(\d+)|(.+?))\/(uploads\/[^/]+\/[^/]+)$/;

/** An upload's web address takes no token, so the API's goes first. Older servers lack it. */
function addressesOf(address: string, { releases }: Api): string[] {
  const [root = ''] = releases.split('/api/v4/');
  const path = address.startsWith(`${root}/`) ? publicText(address).slice(root.length) : '';
  const [, id, project = '', upload] = UPLOAD.exec(path.slice(0, 2000)) ?? [];
  if (!upload || project.startsWith('api/')) return [address];
  return [`${root}/api/v4/projects/${id ?? project.replaceAll('/', '%2F')}/${upload}`, address];
}

/** `direct_asset_url` can be a web page that only points to `url`, and `name` is a free label. */
function linkOf({ name, url, direct_asset_url: direct }: Json, api: Api): Asset {
  const addresses = [textIn(url), textIn(direct)].filter(Boolean);
  const names = [
    ...addresses.map((address) => fileNameOf({ name: publicText(address) })),
    textIn(name),
  ];
  return {
    name: [isApkName, mayHoldApks].map((test) => names.find(test)).find(Boolean) ?? textIn(name),
    addresses: addressesOf(addresses[0] ?? '', api),
  };
}

/** In Markdown, `/uploads/…` is relative to the project. */
function describedFile(link: string, api: Api): Asset {
  const { origin, path } = api.repository;
  const base = link.startsWith('/uploads/') ? `${origin}/${path}` : origin;
  const address = link.startsWith('/') ? base + link : link;
  return { name: fileNameOf({ name: publicText(address) }), addresses: addressesOf(address, api) };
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
    const links = objectsIn((Object(assets) as Json).links).map((link) => linkOf(link, api));
    const mentions = new Set(
      Array.from(textIn(description).matchAll(LINK), ([, link = '']) => link),
    );
    const described = [...mentions].map((link) => describedFile(link, api));
    const isUpload = ({ addresses }: Asset): boolean => addresses.length > 1;
    // A description links to much else, so an APK elsewhere counts only if no link is one.
    if (links.some(({ name }) => isApkName(name)))
      return [...links, ...described.filter(isUpload).map((one) => ({ ...one, isOptional: true }))];
    return [
      ...links,
      ...described.filter((one) => isUpload(one) || isApkName(one.name) || isApkSetName(one.name)),
    ];
  },
  closedToJobs: {
    addresses: /\/uploads\//,
    advice:
      "On GitLab, a job's own token cannot read uploads. Check the release with a personal or project access token that has `read_api`, in APKGRAFT_TOKEN or as the input `token`. Or publish the APK as a generic package, which a job may read.",
  },
};
