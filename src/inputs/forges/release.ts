/** Finds a release and its APKs, on whichever forge has them. */
import { A_WEB_PAGE, isApkName, isWebPage, mayHoldApks } from '../../android/apk/file-kind.js';
import { ApkgraftError } from '../../base/errors.js';
import { messageOf } from '../../base/failures.js';
import { enforceLimit, MIB } from '../../base/limits.js';
import { listOf, plural } from '../../base/words.js';
import { isOtherArchiveName } from '../input.js';
import { parseUrl, unescaped } from '../net/address.js';
import { bodyOf } from '../net/download.js';
import { detailsOf, Fault } from '../net/faults.js';
import { get, type HttpOptions } from '../net/http.js';
import { type Endpoint, endpointsFor, type ForgeTokens } from './access.js';
import { type Api, type Asset, type Json, objectsIn, type Repository, textIn } from './forge.js';
import type { ReleasePage } from './release-page.js';

const LARGEST_ANSWER = 64 * MIB;
const MOST_PAGES = 20;
/** The answers of APIs that gave no release. A 200 among them is a web page. */
const MOST_TELLING_FIRST = [401, 403, 200, 404];

export interface Release {
  /** Such as `owner/name@v1.0`. */
  title: string;
  /** Its APKs, and the archives that may hold more. */
  assets: Asset[];
  /** The names of its archives of a kind that is not unpacked. */
  otherArchives: string[];
  /** The API that answered, with the token that may be sent to fetch them. */
  endpoint: Endpoint;
}

function failure(message: string): ApkgraftError {
  return new ApkgraftError('download-failed', message);
}

/** One repository on one forge. */
class Client implements Api {
  readonly releases: string;
  readonly hasToken: boolean;

  constructor(
    readonly repository: Repository,
    readonly endpoint: Endpoint,
    private readonly options: HttpOptions,
  ) {
    this.releases = endpoint.releases;
    this.hasToken = endpoint.token !== undefined;
  }

  /** Gives `undefined` for a 404, and for the 405 with which Gitea answers another forge's API. */
  async get(url: URL): Promise<{ json: unknown; next?: URL } | undefined> {
    const { forge, token } = this.endpoint;
    try {
      return await get(
        url,
        { ...this.options, token, headers: forge.headers },
        async ({ response }) => {
          const chunks: Buffer[] = [];
          for await (const chunk of bodyOf(response, LARGEST_ANSWER)) chunks.push(chunk);
          const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
          const body = Buffer.concat(chunks);
          try {
            const json: unknown = JSON.parse(body.toString());
            return { json, next: next ? parseUrl(next, url) : undefined };
          } catch {
            const kind = isWebPage(body) ? A_WEB_PAGE : "not a forge's JSON";
            throw new Fault(`the answer is ${kind}`, { status: 200 });
          }
        },
      );
    } catch (error) {
      if ([404, 405].includes(detailsOf(error)?.status ?? 0)) return undefined;
      throw error;
    }
  }

  /** Pages on until `isLast` holds for an item. `isWhole` is false if pages were left unread. */
  private async pages(
    address: string,
    isLast: (item: Json) => boolean = () => false,
  ): Promise<{ items?: Json[]; isWhole: boolean }> {
    let items: Json[] | undefined;
    let url: URL | undefined = parseUrl(`${address}?${this.endpoint.forge.pageSize}`);
    for (let count = 0; url && count < MOST_PAGES && !items?.some(isLast); count++) {
      const page = await this.get(url);
      if (!Array.isArray(page?.json)) break;
      items = [...(items ?? []), ...objectsIn(page.json)];
      url = page.next;
    }
    return { items, isWhole: url === undefined };
  }

  async list(address: string): Promise<Json[] | undefined> {
    const { items, isWhole } = await this.pages(address);
    if (items && !isWhole)
      throw failure(`Only the first ${plural(items.length, 'item')} of ${address} could be read.`);
    return items;
  }

  /** The release, or else the releases that there are, or nothing if there is no such repository. */
  async find(tag: string | undefined): Promise<Json | Json[] | undefined> {
    const direct = await this.get(parseUrl(this.releases + this.endpoint.forge.releasePath(tag)));
    const [release] = objectsIn([direct?.json]);
    if (release && ('tag_name' in release || 'assets' in release)) return release;
    // A draft has no tag yet, and a rolling pre-release called "latest" is never the latest.
    const isWanted = ({ tag_name: name }: Json): boolean => name === (tag ?? 'latest');
    const { items: all } = await this.pages(this.releases, isWanted);
    return all?.find(isWanted) ?? all;
  }
}

function withAdvice(error: unknown, hasToken: boolean): unknown {
  const { status, isRateLimit } = detailsOf(error) ?? {};
  if (isRateLimit)
    return failure(
      `${messageOf(error)} Run the job again later${hasToken ? '' : ', or give a token, which raises the limit'}.`,
    );
  if (![200, 401, 403].includes(status ?? 0)) return error;
  const advice = hasToken ? 'Check that the token is valid and may' : 'Give a token that may';
  return failure(
    `${messageOf(error)} ${advice} read the repository (on GitHub, \`permissions: contents: read\`).`,
  );
}

function noSuchRelease(
  { endpoint }: Client,
  tag: string | undefined,
  others?: Json[],
): ApkgraftError {
  const tags = others?.map(
    ({ tag_name: name, draft, prerelease }) =>
      textIn(name) + (draft ? ' (draft)' : prerelease ? ' (pre-release)' : ''),
  );
  const instead = tags
    ? `${tags.length > 0 ? `Its releases are ${listOf(tags, 10)}` : 'It has no releases at all'}. A draft shows only to a token with push access.`
    : 'The repository was not found either: check its address, and for a private one give a token that may read it, as the input `token` or in APKGRAFT_TOKEN.';
  const wanted = tag === undefined ? 'latest release' : `release with the tag ${tag}`;
  return failure(`${endpoint.name} has no ${wanted} (404 from ${endpoint.releases}). ${instead}`);
}

/** Beside an APK, an archive may hold anything, so it is optional. */
async function releaseOf(json: Json, client: Client, title: string): Promise<Release> {
  const { endpoint } = client;
  const all = await endpoint.forge.assetsOf(json, client);
  const hasApk = all.some(({ name }) => isApkName(name));
  const assets = all.flatMap((asset) => {
    if (isApkName(asset.name)) return [asset];
    return mayHoldApks(asset.name) ? [{ ...asset, isOptional: hasApk }] : [];
  });
  enforceLimit('nestedApks', assets.length, title);
  if (assets.length === 0) throw noApkIn(title, all);
  const otherArchives = all
    .map(({ name }) => name)
    .filter((name) => isOtherArchiveName(name) && !mayHoldApks(name));
  return { title, assets, otherArchives, endpoint };
}

export function noApkIn(title: string, assets: Asset[]): ApkgraftError {
  const instead =
    assets.length > 0
      ? `Its assets are ${listOf(
          assets.map(({ name }) => name),
          20,
        )}.`
      : 'It has no assets: run this after the APK is uploaded.';
  return failure(`The release ${title} has no APK. ${instead}`);
}

export async function findRelease(
  page: ReleasePage,
  tokens: ForgeTokens,
  options: HttpOptions,
): Promise<Release> {
  const { repository, tag } = page;
  const clients = endpointsFor(page, tokens).map(
    (endpoint) => new Client(repository, endpoint, options),
  );
  const refusals: { status: number; error: unknown }[] = [];
  for (const client of clients) {
    const { endpoint, hasToken } = client;
    try {
      const release = await client.find(tag);
      if (Array.isArray(release)) throw noSuchRelease(client, tag, release);
      if (release)
        return await releaseOf(release, client, `${unescaped(endpoint.name)}@${tag ?? 'latest'}`);
      refusals.push({ status: 404, error: noSuchRelease(client, tag) });
    } catch (error) {
      // Another forge's server may answer with anything but a release: the next API may be its own.
      const { status, isTransient } = detailsOf(error) ?? {};
      if (status === undefined || isTransient) throw withAdvice(error, hasToken);
      refusals.push({ status, error: withAdvice(error, hasToken) });
    }
  }
  const [refusal] = [
    ...MOST_TELLING_FIRST.flatMap((wanted) => refusals.filter(({ status }) => status === wanted)),
    ...refusals,
  ];
  throw refusal
    ? refusal.error
    : failure(`${repository.origin}/${repository.path} is not a repository's address.`);
}
