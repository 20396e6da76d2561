import { ApkgraftError } from '../base/errors.js';
import { MIB } from '../base/limits.js';
import { listOf } from '../base/words.js';
import { parseUrl } from '../net/address.js';
import { bodyOf } from '../net/download.js';
import { Fault, get, type HttpOptions, statusOf } from '../net/http.js';

const LARGEST_ANSWER = 64 * MIB;
const MOST_PAGES = 20;
const API_HEADERS = { accept: 'application/vnd.github+json', 'x-github-api-version': '2022-11-28' };

export interface Asset {
  name: string;
  size?: number;
  /** The API's address, which works for private repositories too. */
  url: string;
}

interface ApiAsset {
  id?: number;
  name?: string;
  size?: number;
  url?: string;
}

interface ApiRelease {
  id?: number;
  tag_name?: string;
  draft?: boolean;
  prerelease?: boolean;
  assets?: ApiAsset[];
}

/** Gives `undefined` for a 404. */
async function getJson(
  url: URL,
  options: HttpOptions,
): Promise<{ json: object; next?: URL } | undefined> {
  try {
    return await get(url, { ...options, headers: API_HEADERS }, async ({ response }) => {
      const chunks: Buffer[] = [];
      for await (const chunk of bodyOf(response, LARGEST_ANSWER)) chunks.push(chunk);
      const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
      try {
        return {
          json: Object(JSON.parse(Buffer.concat(chunks).toString())) as object,
          next: next ? parseUrl(next, url) : undefined,
        };
      } catch {
        throw new Fault("the answer is not GitHub's JSON", { passing: true });
      }
    });
  } catch (error) {
    const status = statusOf(error);
    if (status === 404) return undefined;
    if (status !== 401 && status !== 403 && status !== 429) throw error;
    const { message } = error as ApkgraftError;
    const advice = message.includes('rate limit')
      ? `Run the job again later${options.token ? '' : ', or set `token`, which raises the limit'}.`
      : 'Check that `token` is valid and may read the repository (`permissions: contents: read`).';
    throw new ApkgraftError('download-failed', `${message} ${advice}`);
  }
}

async function getPages<T>(
  address: string,
  options: HttpOptions,
  isEnough: (items: T[]) => boolean = () => false,
): Promise<T[] | undefined> {
  let items: T[] | undefined;
  let url: URL | undefined = parseUrl(`${address}?per_page=100`);
  for (let count = 0; url && count < MOST_PAGES && !isEnough(items ?? []); count++) {
    const page = await getJson(url, options);
    if (!Array.isArray(page?.json)) break;
    items = [...(items ?? []), ...page.json.map((item) => Object(item) as T)];
    url = page.next;
  }
  return items;
}

async function findRelease(
  base: string,
  repository: string,
  tag: string,
  options: HttpOptions,
): Promise<ApiRelease> {
  const isLatest = tag.toLowerCase() === 'latest';
  const direct = await getJson(
    parseUrl(isLatest ? `${base}/latest` : `${base}/tags/${encodeURIComponent(tag)}`),
    options,
  );
  if (direct) return direct.json;

  // A draft has no tag yet, and is found only in the list.
  const isWanted = (release: ApiRelease): boolean => release.tag_name === tag;
  const all = await getPages<ApiRelease>(base, options, (items) =>
    isLatest ? items.length > 0 : items.some(isWanted),
  );
  const listed = all?.find(isWanted);
  if (listed) return listed;
  const tags = all?.map(
    (release) =>
      `${release.tag_name}${release.draft ? ' (draft)' : release.prerelease ? ' (pre-release)' : ''}`,
  );
  let found =
    'The repository was not found either: check `repository`, and for a private one give a `token` that may read it.';
  if (tags)
    found =
      tags.length > 0 ? `Its releases are ${listOf(tags, 10)}.` : 'It has no releases at all.';
  throw new ApkgraftError(
    'download-failed',
    `${repository} has no ${isLatest ? 'latest release' : `release with the tag ${tag}`} (404 from ${base}). ${found}`,
  );
}

/** The APKs among a release's assets. */
export async function releaseApks(
  apiUrl: string,
  { repository, tag }: { repository: string; tag: string },
  options: HttpOptions,
): Promise<Asset[]> {
  const base = `${apiUrl}/repos/${repository}/releases`;
  const release = await findRelease(base, repository, tag, options);
  const paged =
    release.id === undefined
      ? undefined
      : await getPages<ApiAsset>(`${base}/${Number(release.id)}/assets`, options);
  const assets = (paged ?? (Array.isArray(release.assets) ? release.assets : [])).map(
    ({ id, name, size, url }) => ({
      name: String(name),
      size,
      url: id === undefined ? String(url) : `${base}/assets/${Number(id)}`,
    }),
  );
  const apks = assets.filter(({ name }) => /\.apk$/i.test(name));
  if (apks.length > 0) return apks;
  const found =
    assets.length > 0
      ? `Its assets are ${listOf(
          assets.map(({ name }) => name),
          20,
        )}.`
      : 'It has no assets: run this step after the APK is uploaded.';
  throw new ApkgraftError(
    'download-failed',
    `The release ${release.tag_name ?? tag} of ${repository} has no APK. ${found}`,
  );
}
