import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApkgraftError } from '../../base/errors.js';
import { throwIfAborted } from '../../base/failures.js';
import { isLoopback, parseUrl, publicAddress, publicText } from './address.js';
import { asFault, Fault, statusFault } from './faults.js';

const MOST_REDIRECTS = 10;
const ATTEMPTS = 4;
const FIRST_RETRY_DELAY_MS = 500;
const LONGEST_RETRY_DELAY_MS = 60_000;
const LONGEST_STALL_MS = 30_000;
const DEFAULT_DEADLINE_SECONDS = 600;

/** A header that is sent to these origins and no other, wherever redirects lead. */
export interface Token {
  origins: string[];
  header: Record<string, string>;
}

export interface HttpOptions {
  /** What messages call the file, where its address would say little. */
  name?: string;
  headers?: Record<string, string>;
  token?: Token;
  proxyFor?: (url: string) => string | undefined;
  /** For the whole request, with its retries. */
  deadlineSeconds?: number;
  signal?: AbortSignal;
  onRetry?: (message: string) => void;
}

interface Answer {
  response: IncomingMessage;
  /** Whether any hop was plain http to another machine. */
  insecure: boolean;
}

async function agentFor(
  url: URL,
  { proxyFor }: HttpOptions,
  signal: AbortSignal,
): Promise<http.Agent | false> {
  const proxy = proxyFor?.(url.href);
  if (!proxy) return false;
  if (!URL.canParse(proxy))
    throw new Fault(`the proxy ${publicText(proxy)} is not a valid address`);
  const { HttpProxyAgent, HttpsProxyAgent } = await import('./proxy-agents.js');
  // The signal closes the socket to a proxy that never answers, which would keep the process alive.
  return url.protocol === 'https:'
    ? new HttpsProxyAgent(proxy, { signal })
    : new HttpProxyAgent(proxy, { signal });
}

async function send(url: URL, options: HttpOptions, signal: AbortSignal): Promise<IncomingMessage> {
  const { token, deadlineSeconds = DEFAULT_DEADLINE_SECONDS } = options;
  const headers = {
    'user-agent': 'apkgraft',
    'accept-encoding': 'identity',
    ...options.headers,
    ...(token?.origins.includes(url.origin) && !url.username && token.header),
  };
  const agent = await agentFor(url, options, signal);
  const timeout = Math.min(LONGEST_STALL_MS, (deadlineSeconds * 1000) / 3);
  return new Promise((resolve, reject) => {
    let response: IncomingMessage | undefined;
    const request = (url.protocol === 'https:' ? https : http).get(
      url,
      { headers, agent, signal, timeout },
      (answer) => {
        resolve((response = answer));
      },
    );
    request.on('error', reject);
    // A request that waits for a proxy's tunnel has no socket yet, and would not notice by itself.
    signal.addEventListener('abort', () => reject(new Fault('it was aborted')), { once: true });
    request.on('timeout', () => {
      (response ?? request).destroy(
        new Fault(`the server stalled for ${Number((timeout / 1000).toFixed(1))} s`, {
          isTransient: true,
        }),
      );
    });
  });
}

async function follow(start: URL, options: HttpOptions, signal: AbortSignal): Promise<Answer> {
  let url = start;
  let insecure = false;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    insecure ||= url.protocol === 'http:' && !isLoopback(url);
    const response = await send(url, options, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return { response, insecure };
    if (![301, 302, 303, 307, 308].includes(statusCode) || headers.location === undefined)
      throw await statusFault(response);
    response.destroy();
    // Node reads a header as Latin-1, so these are the bytes of an address that was not escaped.
    const escaped = headers.location.replace(
      /[\x80-\xff]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
    );
    url = parseUrl(escaped, url);
    // Credentials in the address stay with its origin.
    if (url.origin === start.origin && !url.username)
      Object.assign(url, { username: start.username, password: start.password });
  }
  throw new Fault(`it redirects more than ${MOST_REDIRECTS} times`);
}

/** GETs a URL and hands the answer to `consume`. A transient fault in either starts both again. */
export async function get<T>(
  url: URL,
  options: HttpOptions,
  consume: (answer: Answer) => Promise<T>,
): Promise<T> {
  const { deadlineSeconds = DEFAULT_DEADLINE_SECONDS, signal } = options;
  const address = options.name ? `${options.name} (${publicAddress(url)})` : publicAddress(url);
  const endsAt = Date.now() + deadlineSeconds * 1000;
  const fail = (fault: Fault, suffix = ''): ApkgraftError =>
    new ApkgraftError('download-failed', `Cannot download ${address}: ${fault.message}${suffix}.`, {
      cause: fault,
    });

  for (let attempt = 1; ; attempt++) {
    throwIfAborted(signal);
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const timer = setTimeout(abort, endsAt - Date.now());
    signal?.addEventListener('abort', abort);
    let fault: Fault;
    try {
      return await consume(await follow(url, options, stop.signal));
    } catch (error) {
      throwIfAborted(signal);
      if (stop.signal.aborted)
        throw fail(new Fault(`it did not finish within the deadline of ${deadlineSeconds} s`));
      fault = asFault(error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      abort();
    }

    const waitMs = fault.details.waitMs ?? FIRST_RETRY_DELAY_MS * 2 ** (attempt - 1);
    const canWait = waitMs <= Math.min(LONGEST_RETRY_DELAY_MS, endsAt - Date.now());
    if (!fault.details.isTransient || attempt === ATTEMPTS || !canWait)
      throw fail(fault, attempt > 1 ? ` (tried ${attempt} times)` : '');
    options.onRetry?.(`${address}: ${fault.message}. Trying again.`);
    await sleep(waitMs, undefined, { signal }).catch(() => undefined);
  }
}
