/** Which API answers for a repository, and which token may go there. */
import { parseUrl, unescaped } from '../net/address.js';
import type { Token } from '../net/http.js';
import type { Forge } from './forge.js';
import { forgejo } from './forgejo.js';
import { github } from './github.js';
import { gitlab } from './gitlab.js';
import type { Job } from './job.js';
import type { ReleasePage } from './release-page.js';

export interface ForgeTokens {
  job?: Job;
  /** The user's token, and the origin of the release that it was given for. */
  given?: { origin: string; value: string };
}

export interface Endpoint {
  forge: Forge;
  /** The address of the repository's list of releases. */
  releases: string;
  /** As `owner/name`. */
  name: string;
  token?: Token;
  /** Whether that is the user's token, and not the job's own. */
  isGivenToken: boolean;
}

const KNOWN_HOSTS: [RegExp, Forge][] = [
  [/^(www\.)?github\.com$|\.ghe\.com$/, github],
  [/^(codeberg\.org|gitea\.com)$/, forgejo],
  [/^gitlab\.com$/, gitlab],
];

const originOf = (address: string): string => parseUrl(address).origin;

export function forgeOf({ apiUrl }: Job): Forge {
  return [forgejo, gitlab].find(({ apiPath }) => apiUrl.endsWith(apiPath)) ?? github;
}

/** GitHub serves a release's files from its API, and the others from their web server. */
function tokenFor(forge: Forge, header: Token['header'], api: string, server: string): Token {
  return { origins: (forge === github ? [api] : [api, server]).map(originOf), header };
}

/** The job's token, if it serves for that path. Only on GitHub does it reach other repositories. */
export function jobTokenFor(job: Job | undefined, path: string): Token | undefined {
  if (!job?.token) return undefined;
  const forge = forgeOf(job);
  const own = `/${job.repository ?? ''}/`.replace('//', '/').toLowerCase();
  if (forge !== github && !`/${unescaped(path)}/`.toLowerCase().includes(own)) return undefined;
  return tokenFor(forge, forge.tokenHeader(job.token, true), job.apiUrl, job.serverUrl);
}

/** What to do if the job's own token, or none, was refused at an address. */
export function adviceForJobs(forge: Forge, address: string): string | undefined {
  return forge.closedToJobs?.addresses.test(address) ? forge.closedToJobs.advice : undefined;
}

/** The APIs that may answer for the page. A host that is not known could be any forge. */
export function endpointsFor(
  { repository, isGitLab }: ReleasePage,
  { job, given }: ForgeTokens,
): Endpoint[] {
  const { origin, path } = repository;
  const page = `${origin}/${path}`;
  const endpoint = (forge: Forge, api: string, name: string, jobToken?: Token): Endpoint => ({
    forge,
    name,
    isGivenToken: given?.origin === origin,
    releases: api + forge.releasesPath(name),
    token:
      given?.origin === origin
        ? tokenFor(forge, forge.tokenHeader(given.value, false), api, origin)
        : jobToken,
  });

  if (job && page.startsWith(`${job.serverUrl}/`) && (!isGitLab || forgeOf(job) === gitlab)) {
    const name = page.slice(job.serverUrl.length + 1);
    return [endpoint(forgeOf(job), job.apiUrl, name, jobTokenFor(job, name))];
  }
  const known = isGitLab
    ? gitlab
    : KNOWN_HOSTS.find(([host]) => host.test(new URL(origin).hostname))?.[1];
  return (known ? [known] : [forgejo, github, gitlab]).flatMap((forge) => {
    const place = forge.locate(repository);
    return place ? [endpoint(forge, place.api, place.name)] : [];
  });
}
