export const id = 388;
export const ids = [388];
export const modules = {

/***/ 89388:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ bodyOf),
/* harmony export */   download: () => (/* binding */ download)
/* harmony export */ });
/* unused harmony export withDownload */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89730);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90316);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50987);
/* harmony import */ var _io_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61242);
/* harmony import */ var _io_temporary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15312);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87370);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(56664);










/** A response's body, refused if it is larger than `limit` or shorter than announced. */
async function* bodyOf(response, limit, expectedSize) {
    const announced = response.headers['content-length'];
    const total = announced === undefined ? expectedSize : Number(announced);
    const tooLarge = () => new _http_js__WEBPACK_IMPORTED_MODULE_9__/* .Fault */ .vC(`it is over the size limit of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(limit)}`);
    if (total !== undefined && total > limit)
        throw tooLarge();
    let size = 0;
    const cutOff = () => {
        return new _http_js__WEBPACK_IMPORTED_MODULE_9__/* .Fault */ .vC(`it was cut off after ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(size)}${total ? ` of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(total)}` : ''}`, { passing: true });
    };
    try {
        for await (const chunk of response) {
            size += chunk.length;
            if (size > limit)
                throw tooLarge();
            yield chunk;
        }
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c7)(error) === 'ECONNRESET' ? cutOff() : error;
    }
    if (size < (total ?? 0))
        throw cutOff();
}
/** Downloads to `path`, which must be in a folder of the caller's own. */
function download(url, path, options) {
    const name = options.name ?? (0,_address_js__WEBPACK_IMPORTED_MODULE_8__/* .publicAddress */ .Wq)(url);
    return (0,_http_js__WEBPACK_IMPORTED_MODULE_9__/* .get */ .Jt)(url, options, async ({ response, insecure }) => {
        const total = Number(response.headers['content-length']) || options.expectedSize;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
        await (0,_io_output_js__WEBPACK_IMPORTED_MODULE_6__/* .fillNewFile */ .cv)(path, async (file) => {
            let done = 0;
            for await (const chunk of bodyOf(response, _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.fileSize.max, options.expectedSize)) {
                try {
                    file.write(chunk, done);
                }
                catch (error) {
                    throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .fileError */ .zS)('unwritable-output', path, error);
                }
                done += chunk.length;
                options.onProgress?.({ phase: 'download', path: name, done, total });
            }
        });
        const message = `${name} came over plain http, so anyone on the way could have replaced it.`;
        const fix = 'Use an https address. Pin the signer too, so that a replaced file cannot pass.';
        return {
            path,
            name,
            findings: insecure ? [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('insecure-download', message, { fix })] : [],
        };
    });
}
function withDownload(address, options, use) {
    const url = parseUrl(address);
    return withTemporaryFolder(async (folder) => use(await download(url, join(folder, 'reference.apk'), options)));
}


/***/ }),

/***/ 56664:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ get),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   vC: () => (/* binding */ Fault)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12991);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87370);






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
/** A failed attempt. One that is `passing` is tried again, after `waitMs` if the server named a time. */
class Fault extends Error {
    constructor(message, details = {}) {
        super(message);
        this.details = details;
    }
}
async function agentFor(url, { proxyFor }) {
    const proxy = proxyFor?.(url.href);
    if (!proxy)
        return false;
    if (!URL.canParse(proxy))
        throw new Fault(`the proxy ${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .publicText */ .jk)(proxy)} is not a valid address`);
    const { HttpProxyAgent, HttpsProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(305)]).then(__webpack_require__.bind(__webpack_require__, 72305));
    return url.protocol === 'https:' ? new HttpsProxyAgent(proxy) : new HttpProxyAgent(proxy);
}
async function send(url, options, signal) {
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
        let response;
        const request = (url.protocol === 'https:' ? node_https__WEBPACK_IMPORTED_MODULE_1__ : node_http__WEBPACK_IMPORTED_MODULE_0__).get(url, { headers, agent, signal, timeout }, (answer) => {
            resolve((response = answer));
        });
        request.on('error', reject);
        // A request that waits for a proxy's tunnel has no socket yet, and would not notice by itself.
        signal.addEventListener('abort', () => reject(new Fault('it was aborted')), { once: true });
        request.on('timeout', () => {
            (response ?? request).destroy(new Fault(`the server stalled for ${Number((timeout / 1000).toFixed(1))} s`, {
                passing: true,
            }));
        });
    });
}
function statusFault({ statusCode: status = 0, headers }) {
    const retryAfter = headers['retry-after'];
    const isOutOfQuota = headers['x-ratelimit-remaining'] === '0';
    const isRateLimit = status === 429 || (status === 403 && (isOutOfQuota || retryAfter !== undefined));
    let waitMs = isOutOfQuota ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN;
    if (retryAfter !== undefined)
        waitMs = /^\d+$/.test(retryAfter)
            ? Number(retryAfter) * 1000
            : Date.parse(retryAfter) - Date.now();
    const reset = waitMs > 0 ? `, which ends in ${Math.ceil(waitMs / 1000)} s` : '';
    const message = `the server answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim() +
        (isRateLimit ? ` (a rate limit${reset})` : '');
    const passing = isRateLimit || PASSING_STATUSES.includes(status);
    return new Fault(message, {
        status,
        passing,
        waitMs: Number.isFinite(waitMs) ? Math.max(0, waitMs) : undefined,
    });
}
async function follow(start, options, signal) {
    let url = start;
    let insecure = false;
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
        insecure ||= url.protocol === 'http:' && !(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isLoopback */ .U9)(url);
        const response = await send(url, options, signal);
        const { statusCode = 0, headers } = response;
        if (statusCode === 200)
            return { response, insecure };
        response.destroy();
        if (![301, 302, 303, 307, 308].includes(statusCode) || headers.location === undefined)
            throw statusFault(response);
        url = (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .parseUrl */ .Dl)(headers.location, url);
        // Credentials in the address stay with its origin.
        if (url.origin === start.origin && !url.username)
            Object.assign(url, { username: start.username, password: start.password });
    }
    throw new Fault(`it redirects more than ${MOST_REDIRECTS} times`);
}
function asFault(error) {
    if (error instanceof Fault)
        return error;
    if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j)
        throw error;
    const code = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCodeOf */ .c7)(error) ?? '';
    const message = code === 'ENOTFOUND' ? 'its host name is unknown' : (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error) || code;
    return new Fault(message, { passing: PASSING_FAULTS.includes(code) });
}
function statusOf(error) {
    return error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j && error.cause instanceof Fault
        ? error.cause.details.status
        : undefined;
}
/** GETs a URL and hands the answer to `consume`. A passing fault in either starts both again. */
async function get(url, options, consume) {
    const { deadlineSeconds = DEFAULT_DEADLINE_SECONDS, signal } = options;
    const address = options.name ? `${options.name} (${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .publicAddress */ .Wq)(url)})` : (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .publicAddress */ .Wq)(url);
    const endsAt = Date.now() + deadlineSeconds * 1000;
    const fail = (fault, suffix = '') => new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('download-failed', `Cannot download ${address}: ${fault.message}${suffix}.`, {
        cause: fault,
    });
    for (let attempt = 1;; attempt++) {
        (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .throwIfAborted */ .Te)(signal);
        const stop = new AbortController();
        const abort = () => stop.abort();
        const timer = setTimeout(abort, endsAt - Date.now());
        signal?.addEventListener('abort', abort);
        let fault;
        try {
            return await consume(await follow(url, options, stop.signal));
        }
        catch (error) {
            (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .throwIfAborted */ .Te)(signal);
            if (stop.signal.aborted)
                throw fail(new Fault(`it did not finish within the deadline of ${deadlineSeconds} s`));
            fault = asFault(error);
        }
        finally {
            clearTimeout(timer);
            signal?.removeEventListener('abort', abort);
            abort();
        }
        const waitMs = fault.details.waitMs ?? FIRST_RETRY_DELAY_MS * 2 ** (attempt - 1);
        const canWait = waitMs <= Math.min(LONGEST_RETRY_DELAY_MS, endsAt - Date.now());
        if (!fault.details.passing || attempt === ATTEMPTS || !canWait)
            throw fail(fault, attempt > 1 ? ` (tried ${attempt} times)` : '');
        options.onRetry?.(`${address}: ${fault.message}. Trying again.`);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(waitMs, undefined, { signal }).catch(() => undefined);
    }
}


/***/ })

};
