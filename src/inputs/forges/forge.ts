/** A repository's page: `https://codeberg.org` and `owner/name`. */
export interface Repository {
  origin: string;
  /** As it stands in the address, with any folder that the forge is installed in. */
  path: string;
}

/** An object from a forge's answer, of which nothing can be assumed. */
export type Json = Record<string, unknown>;

export interface Asset {
  name: string;
  /** Where to get it. After a refusal or a web page, the next is tried. */
  addresses: string[];
  accept?: string;
  size?: number;
  sha256?: string;
  /** Its upload has begun and not ended. */
  isUnfinished?: boolean;
  /** It may be no part of the release, so a failure to get it is only a warning. */
  isOptional?: boolean;
}

/** The calls for one repository. */
export interface Api {
  repository: Repository;
  /** The address of its list of releases. */
  releases: string;
  hasToken: boolean;
  /** Every item of a paged list, or `undefined` after a 404. */
  list(address: string): Promise<Json[] | undefined>;
}

export interface Forge {
  /** What the address of its API ends in, where that is on the forge's own host. */
  apiPath: string;
  /** The API's address and the repository's name in it, if it can be one of this forge's. */
  locate(repository: Repository): { api: string; name: string } | undefined;
  releasesPath(name: string): string;
  /** Below the list of releases. Without a tag, the latest. */
  releasePath(tag: string | undefined): string;
  /** The query that asks for its largest pages. */
  pageSize: string;
  headers: Record<string, string>;
  tokenHeader(token: string, isJobToken: boolean): Record<string, string>;
  assetsOf(release: Json, api: Api): Asset[] | Promise<Asset[]>;
  /** The addresses that a job's own token cannot read in a private repository, and what to do. */
  closedToJobs?: { addresses: RegExp; advice: string };
}

export function objectsIn(value: unknown): Json[] {
  return Array.isArray(value) ? value.map((item) => Object(item) as Json) : [];
}

export function textIn(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function sizeIn(value: unknown): number | undefined {
  return typeof value === 'number' && value > 0 ? value : undefined;
}
