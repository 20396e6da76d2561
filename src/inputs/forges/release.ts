/** Finds a release and its APKs, on whichever forge has them. */
import { isApkName } from '../../android/apk/file-kind.js';
import { ApkgraftError } from '../../base/errors.js';
import { messageOf } from '../../base/failures.js';
import { enforceLimit, MIB } from '../../base/limits.js';
import { listOf } from '../../base/words.js';
import { parseUrl, unescaped } from '../net/address.js';
import { bodyOf } from '../net/download.js';
import { detailsOf, Fault } from '../net/faults.js';
import { get, type HttpOptions, type Token } from '../net/http.js';
import { type Endpoint, endpointsFor, type ForgeTokens } from './access.js';
import {
  type Api,
  type Asset,
  type Forge,
  type Json,
  objectsIn,
  type Repository,
  textIn,
} from './forge.js';
import type { ReleasePage } from './release-page.js';

const LARGEST_ANSWER = 64 * MIB;
const MOST_PAGES = 20;

export interface Release {
  /** Such as `owner/name@v1.0`. */
  title: string;
  apks: Asset[];
  /** What may be sent to fetch them. */
  token?: Token;
}

function failure(message: string): ApkgraftError {
  return new ApkgraftError('download-failed', message);
}

/** One repository on one forge. */
class Client implements Api {
  readonly releases: string;

  constructor(
    readonly repository: Repository,
    readonly endpoint: Endpoint,
    private readonly options: HttpOptions,
  ) {
    this.releases = endpoint.releases;
  }

  /** Gives `undefined` for a 404. */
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
          try {
            const json: unknown = JSON.parse(Buffer.concat(chunks).toString());
            return { json, next: next ? parseUrl(next, url) : undefined };
          } catch {
            throw new Fault("the answer is not a forge's JSON", { status: 200 });
          }
        },
      );
    } catch (error) {
      if (detailsOf(error)?.status === 404) return undefined;
      throw error;
    }
  }

  async list(
    address: string,
    isLast: (item: Json) => boolean = () => false,
  ): Promise<Json[] | undefined> {
    let items: Json[] | undefined;
    let url: URL | undefined = parseUrl(`${address}?${this.endpoint.forge.pageSize}`);
    for (let count = 0; url && count < MOST_PAGES && !items?.some(isLast); count++) {
      const page = await this.get(url);
      if (!Array.isArray(page?.json)) break;
      items = [...(items ?? []), ...objectsIn(page.json)];
      url = page.next;
    }
    return items;
  }

  /** The release, or else the releases that there are, or nothing if there is no such repository. */
  async find(tag: string | undefined): Promise<Json | Json[] | undefined> {
    const direct = await this.get(parseUrl(this.releases + this.endpoint.forge.releasePath(tag)));
    const [release] = objectsIn([direct?.json]);
    if (release && ('tag_name' in release || 'assets' in release)) return release;
    // A draft has no tag yet, and a rolling pre-release called "latest" is never the latest.
    const isWanted = ({ tag_name: name }: Json): boolean => name === (tag ?? 'latest');
    const all = await this.list(this.releases, isWanted);
    return all?.find(isWanted) ?? all;
  }
}

function withAdvice(error: unknown, hasToken: boolean): unknown {
  const { status, isRateLimit } = detailsOf(error) ?? {};
  if (isRateLimit)
    return failure(
      `${messageOf(error)} Run the job again later${hasToken ? '' : ', or give a token, which raises the limit'}.`,
    );
  if (status !== 401 && status !== 403) return error;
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
  const found = tags
    ? `${tags.length > 0 ? `Its releases are ${listOf(tags, 10)}` : 'It has no releases at all'}. A draft shows only to a token with push access.`
    : 'The repository was not found either: check its address, and for a private one give a token that may read it.';
  const wanted = tag === undefined ? 'latest release' : `release with the tag ${tag}`;
  return failure(`${endpoint.name} has no ${wanted} (404 from ${endpoint.releases}). ${found}`);
}

async function apksOf(release: Json, forge: Forge, api: Api, title: string): Promise<Asset[]> {
  const assets = await forge.assetsOf(release, api);
  const apks = assets.filter(({ name }) => isApkName(name));
  enforceLimit('nestedApks', apks.length, title);
  if (apks.length > 0) return apks;
  const names = assets.map(({ name }) => name);
  const found =
    names.length > 0
      ? `Its assets are ${listOf(names, 20)}.`
      : 'It has no assets: run this after the APK is uploaded.';
  throw failure(`The release ${title} has no APK. ${found}`);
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
  let refusal: unknown;
  for (const client of clients) {
    const { forge, name, token } = client.endpoint;
    try {
      const found = await client.find(tag);
      if (Array.isArray(found)) throw noSuchRelease(client, tag, found);
      if (!found) continue;
      const title = `${unescaped(name)}@${tag ?? 'latest'}`;
      return { title, token, apks: await apksOf(found, forge, client, title) };
    } catch (error) {
      // Another forge's server may answer with anything but a release: the next API may be its own.
      const { status, passing } = detailsOf(error) ?? {};
      if (status === undefined || passing) throw withAdvice(error, token !== undefined);
      if (refusal === undefined || status === 401 || status === 403)
        refusal = withAdvice(error, token !== undefined);
    }
  }
  const [first] = clients;
  if (refusal instanceof ApkgraftError) throw refusal;
  throw first
    ? noSuchRelease(first, tag)
    : failure(`${repository.origin}/${repository.path} is not a repository's address.`);
}
