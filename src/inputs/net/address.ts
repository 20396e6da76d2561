import { ApkgraftError } from '../../base/errors.js';

export function isUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

export function parseUrl(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new ApkgraftError(
    base ? 'download-failed' : 'invalid-option',
    `${publicText(text)} is not a valid http or https address.`,
  );
}

/** An address without the credentials, query and fragment, any of which may be a secret. */
export function publicAddress(url: URL): string {
  return url.origin + url.pathname;
}

/** The same, for text that may not parse. */
export function publicText(text: string): string {
  return text.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
}

export function isLoopback({ hostname }: URL): boolean {
  return hostname === 'localhost' || hostname === '[::1]' || /^127(\.\d+){3}$/.test(hostname);
}

/** A part of an address as people would write it. */
export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
