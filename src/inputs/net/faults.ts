import { type IncomingMessage, STATUS_CODES } from 'node:http';
import { ApkgraftError } from '../../base/errors.js';
import { messageOf, systemCodeOf } from '../../base/failures.js';

const TRANSIENT_STATUSES = [408, 425, 429, 500, 502, 503, 504];
const TRANSIENT_FAULTS = [
  'ECONNRESET',
  'ECONNREFUSED',
  'ETIMEDOUT',
  'EPIPE',
  'EAI_AGAIN',
  'ENETUNREACH',
  'EHOSTUNREACH',
];
/** What GitHub asks for after a secondary rate limit that names no time. */
const UNSTATED_RATE_LIMIT_MS = 60_000;

/** A failed attempt. One that is `isTransient` is tried again, after `waitMs` if the server named a time. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly details: {
      isTransient?: boolean;
      waitMs?: number;
      status?: number;
      isRateLimit?: boolean;
    } = {},
  ) {
    super(message);
  }
}

/** Only its body tells one of GitHub's secondary rate limits from a refusal. */
async function saysRateLimit(response: IncomingMessage): Promise<boolean> {
  let text = '';
  try {
    for await (const chunk of response) if ((text += String(chunk)).length > 4096) break;
  } catch {
    // The status is still worth reporting.
  }
  return /rate limit/i.test(text);
}

function statedWaitMs({ headers }: IncomingMessage): number | undefined {
  const retryAfter = headers['retry-after'];
  let waitMs = NaN;
  if (retryAfter !== undefined)
    waitMs = /^\d+$/.test(retryAfter)
      ? Number(retryAfter) * 1000
      : Date.parse(retryAfter) - Date.now();
  else if (headers['x-ratelimit-remaining'] === '0')
    waitMs = Number(headers['x-ratelimit-reset']) * 1000 - Date.now();
  return Number.isFinite(waitMs) ? Math.max(0, waitMs) : undefined;
}

export async function statusFault(response: IncomingMessage): Promise<Fault> {
  const { statusCode: status = 0 } = response;
  let waitMs = statedWaitMs(response);
  if (waitMs === undefined && status === 403 && (await saysRateLimit(response)))
    waitMs = UNSTATED_RATE_LIMIT_MS;
  response.destroy();
  const isRateLimit = status === 429 || (status === 403 && waitMs !== undefined);
  const reset = waitMs ? `, which ends in ${Math.ceil(waitMs / 1000)} s` : '';
  const message =
    `the server answered ${status} ${STATUS_CODES[status] ?? ''}`.trim() +
    (isRateLimit ? ` (a rate limit${reset})` : '');
  const isTransient = isRateLimit || TRANSIENT_STATUSES.includes(status);
  return new Fault(message, { status, isTransient, waitMs, isRateLimit });
}

export function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof ApkgraftError) throw error;
  const code = systemCodeOf(error) ?? '';
  const message = code === 'ENOTFOUND' ? 'its host name is unknown' : messageOf(error) || code;
  return new Fault(message, { isTransient: TRANSIENT_FAULTS.includes(code) });
}

/** What is known of the attempt that a failed download ended with. */
export function detailsOf(error: unknown): Fault['details'] | undefined {
  return error instanceof ApkgraftError && error.cause instanceof Fault
    ? error.cause.details
    : undefined;
}
