import { isUrl, unescaped } from '../net/address.js';
import type { Repository } from './forge.js';

export interface ReleasePage {
  repository: Repository;
  /** Missing for the latest release. */
  tag?: string;
  /** Whether the address has GitLab's form. GitHub and Forgejo share the other. */
  isGitLab: boolean;
}

/** A tag may hold a slash. On GitLab, what lies below `downloads` is a file. */
const PAGES = [
  /^\/([^/]+\/.+?)(\/-)\/releases\/(?!.*\/downloads\/)(?:permalink\/latest|(.+?))\/?$/,
  /^\/([^/]+\/.+?)()\/releases\/(?:latest|tag\/(.+?))\/?$/,
];

export function parseReleasePage(address: string): ReleasePage | undefined {
  if (!isUrl(address) || !URL.canParse(address)) return undefined;
  const { origin, pathname } = new URL(address);
  const [, path, dash, tag] = PAGES.map((page) => page.exec(pathname)).find(Boolean) ?? [];
  if (!path) return undefined;
  return { repository: { origin, path }, tag: tag && unescaped(tag), isGitLab: dash !== '' };
}

/** An address that `parseReleasePage` reads, whichever forge the repository is on. */
export function releasePageOf(repository: string, tag: string | undefined): string {
  return `${repository}/releases/${tag === undefined ? 'latest' : `tag/${encodeURIComponent(tag)}`}`;
}
