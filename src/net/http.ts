import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApkgraftError } from '../base/errors.js';
import { messageOf, systemCodeOf, throwIfAborted } from '../base/failures.js';
import { isLoopback, parseUrl, publicAddress, publicText } from './address.js';

const MOST_REDIRECTS = 10;
const ATTEMPTS = 4;
const FIRST_RETRY_DELAY_MS = 500;
const LONGEST_RETRY_DELAY_MS = 60_000;
const LONGEST_STALL_MS = 30_000;
const DEFAULT_DEADLINE_SECONDS = 600;
const PASSING_STATUSES = [408, 425, 429, 500, 502, 503, 504];
const PASSING_FAULTS = [
  'ECONNRESET',
  'ECONNREFUSED',
  'ETIMEDOUT',
  'EPIPE',
  'EAI_AGAIN',
  'ENETUNREACH',
  'EHOSTUNREACH',
];

export interface HttpOptions {
  /** What messages call the file, where its address would say little. */
  name?: string;
  headers?: Record<string, string>;
  /** Sent to this origin and no other, wherever redirects lead. */
  token?: { origin: string; value: string };
  proxyFor?: (url: string) => string | undefined;
  /** For the whole request, with its retries. */
  deadlineSeconds?: number;
  signal?: AbortSignal;
  onRetry?: (message: string) => void;
}

/** A failed attempt. One that is `passing` is tried again, after `waitMs` if the server named a time. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly details: { passing?: boolean; waitMs?: number; status?: number } = {},
  ) {
    super(message);
  }
}

export interface Answer {
  response: IncomingMessage;
  /** Whether any hop was plain http to another machine. */
  insecure: boolean;
}

async function agentFor(url: URL, { proxyFor }: HttpOptions): Promise<http.Agent | false> {
  const proxy = proxyFor?.(url.href);
  if (!proxy) return false;
  if (!URL.canParse(proxy))
    throw new Fault(`the proxy ${publicText(proxy)} is not a valid address`);
  const { HttpProxyAgent, HttpsProxyAgent } = await import('./proxy-agents.js');
  return url.protocol === 'https:' ? new HttpsProxyAgent(proxy) : new HttpProxyAgent(proxy);
}

async function send(url: URL, options: HttpOptions, signal: AbortSignal): Promise<IncomingMessage> {
  const { token, deadlineSeconds = DEFAULT_DEADLINE_SECONDS } = options;
  const headers = {
    'user-agent': 'apkgraft',
    'accept-encoding': 'identity',
    ...options.headers,
    ...(token?.origin === url.origin &&
      !url.username && { authorization: `Bearer ${token.value}` }),
  };
  const agent = await agentFor(url, options);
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
          passing: true,
        }),
      );
    });
  });
}

function statusFault({ statusCode: status = 0, headers }: IncomingMessage): Fault {
  const retryAfter = headers['retry-after'];
  const isOutOfQuota = headers['x-ratelimit-remaining'] === '0';
  const isRateLimit =
    status === 429 || (status === 403 && (isOutOfQuota || retryAfter !== undefined));
  let waitMs = isOutOfQuota ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN;
  if (retryAfter !== undefined)
    waitMs = /^\d+$/.test(retryAfter)
      ? Number(retryAfter) * 1000
      : Date.parse(retryAfter) - Date.now();

  const reset = waitMs > 0 ? `, which ends in ${Math.ceil(waitMs / 1000)} s` : '';
  const message =
    `the server answered ${status} ${http.STATUS_CODES[status] ?? ''}`.trim() +
    (isRateLimit ? ` (a rate limit${reset})` : '');
  const passing = isRateLimit || PASSING_STATUSES.includes(status);
  return new Fault(message, {
    status,
    passing,
    waitMs: Number.isFinite(waitMs) ? Math.max(0, waitMs) : undefined,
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
    response.destroy();
    if (![301, 302, 303, 307, 308].includes(statusCode) || headers.location === undefined)
      throw statusFault(response);
    url = parseUrl(headers.location, url);
    // Credentials in the address stay with its origin.
    if (url.origin === start.origin && !url.username)
      Object.assign(url, { username: start.username, password: start.password });
  }
  throw new Fault(`it redirects more than ${MOST_REDIRECTS} times`);
}

function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof ApkgraftError) throw error;
  const code = systemCodeOf(error) ?? '';
  const message = code === 'ENOTFOUND' ? 'its host name is unknown' : messageOf(error) || code;
  return new Fault(message, { passing: PASSING_FAULTS.includes(code) });
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof ApkgraftError && error.cause instanceof Fault
    ? error.cause.details.status
    : undefined;
}

/** GETs a URL and hands the answer to `consume`. A passing fault in either starts both again. */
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
    if (!fault.details.passing || attempt === ATTEMPTS || !canWait)
      throw fail(fault, attempt > 1 ? ` (tried ${attempt} times)` : '');
    options.onRetry?.(`${address}: ${fault.message}. Trying again.`);
    await sleep(waitMs, undefined, { signal }).catch(() => undefined);
  }
}
