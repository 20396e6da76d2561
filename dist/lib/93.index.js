export const id = 93;
export const ids = [93];
export const modules = {

/***/ 5312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withTemporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2991);




/** Makes a private folder for the length of `use`. */
async function withTemporaryFolder(use, parent = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
    let folder;
    try {
        folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'apkgraft-'));
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('unwritable-output', parent, error);
    }
    try {
        return await use(folder);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 1093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withDownload: () => (/* binding */ withDownload)
});

// UNUSED EXPORTS: bodyOf, download

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var findings = __webpack_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(316);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/io/output.js
var output = __webpack_require__(1242);
// EXTERNAL MODULE: ./build/compiled/io/temporary.js
var temporary = __webpack_require__(5312);
// EXTERNAL MODULE: ./build/compiled/net/address.js
var net_address = __webpack_require__(7370);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
;// CONCATENATED MODULE: ./build/compiled/net/http.js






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
        throw new Fault(`the proxy ${(0,net_address/* publicText */.jk)(proxy)} is not a valid address`);
    const { HttpProxyAgent, HttpsProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(305)]).then(__webpack_require__.bind(__webpack_require__, 2305));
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
        const request = (url.protocol === 'https:' ? external_node_https_ : external_node_http_).get(url, { headers, agent, signal, timeout }, (answer) => {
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
    const message = `the server answered ${status} ${external_node_http_.STATUS_CODES[status] ?? ''}`.trim() +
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
        insecure ||= url.protocol === 'http:' && !(0,net_address/* isLoopback */.U9)(url);
        const response = await send(url, options, signal);
        const { statusCode = 0, headers } = response;
        if (statusCode === 200)
            return { response, insecure };
        response.destroy();
        if (![301, 302, 303, 307, 308].includes(statusCode) || headers.location === undefined)
            throw statusFault(response);
        url = (0,net_address/* parseUrl */.Dl)(headers.location, url);
        // Credentials in the address stay with its origin.
        if (url.origin === start.origin && !url.username)
            Object.assign(url, { username: start.username, password: start.password });
    }
    throw new Fault(`it redirects more than ${MOST_REDIRECTS} times`);
}
function asFault(error) {
    if (error instanceof Fault)
        return error;
    if (error instanceof errors/* ApkgraftError */.j)
        throw error;
    const code = (0,failures/* systemCodeOf */.c7)(error) ?? '';
    const message = code === 'ENOTFOUND' ? 'its host name is unknown' : (0,failures/* messageOf */.bD)(error) || code;
    return new Fault(message, { passing: PASSING_FAULTS.includes(code) });
}
function statusOf(error) {
    return error instanceof ApkgraftError && error.cause instanceof Fault
        ? error.cause.details.status
        : undefined;
}
/** GETs a URL and hands the answer to `consume`. A passing fault in either starts both again. */
async function get(url, options, consume) {
    const { deadlineSeconds = DEFAULT_DEADLINE_SECONDS, signal } = options;
    const address = options.name ? `${options.name} (${(0,net_address/* publicAddress */.Wq)(url)})` : (0,net_address/* publicAddress */.Wq)(url);
    const endsAt = Date.now() + deadlineSeconds * 1000;
    const fail = (fault, suffix = '') => new errors/* ApkgraftError */.j('download-failed', `Cannot download ${address}: ${fault.message}${suffix}.`, {
        cause: fault,
    });
    for (let attempt = 1;; attempt++) {
        (0,failures/* throwIfAborted */.Te)(signal);
        const stop = new AbortController();
        const abort = () => stop.abort();
        const timer = setTimeout(abort, endsAt - Date.now());
        signal?.addEventListener('abort', abort);
        let fault;
        try {
            return await consume(await follow(url, options, stop.signal));
        }
        catch (error) {
            (0,failures/* throwIfAborted */.Te)(signal);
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
        await (0,promises_.setTimeout)(waitMs, undefined, { signal }).catch(() => undefined);
    }
}

;// CONCATENATED MODULE: ./build/compiled/net/download.js










/** A response's body, refused if it is larger than `limit` or shorter than announced. */
async function* bodyOf(response, limit, expectedSize) {
    const announced = response.headers['content-length'];
    const total = announced === undefined ? expectedSize : Number(announced);
    const tooLarge = () => new Fault(`it is over the size limit of ${(0,words/* formatBytes */.z3)(limit)}`);
    if (total !== undefined && total > limit)
        throw tooLarge();
    let size = 0;
    const cutOff = () => {
        return new Fault(`it was cut off after ${(0,words/* formatBytes */.z3)(size)}${total ? ` of ${(0,words/* formatBytes */.z3)(total)}` : ''}`, { passing: true });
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
        throw (0,failures/* systemCodeOf */.c7)(error) === 'ECONNRESET' ? cutOff() : error;
    }
    if (size < (total ?? 0))
        throw cutOff();
}
/** Downloads to `path`, which must be in a folder of the caller's own. */
function download(url, path, options) {
    const name = options.name ?? (0,net_address/* publicAddress */.Wq)(url);
    return get(url, options, async ({ response, insecure }) => {
        const total = Number(response.headers['content-length']) || options.expectedSize;
        (0,external_node_fs_.rmSync)(path, { force: true });
        await (0,output/* fillNewFile */.cv)(path, async (file) => {
            let done = 0;
            for await (const chunk of bodyOf(response, limits/* LIMITS */.b1.fileSize.max, options.expectedSize)) {
                try {
                    file.write(chunk, done);
                }
                catch (error) {
                    throw (0,failures/* fileError */.zS)('unwritable-output', path, error);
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
            findings: insecure ? [(0,findings/* warning */.$e)('insecure-download', message, { fix })] : [],
        };
    });
}
function withDownload(address, options, use) {
    const url = (0,net_address/* parseUrl */.Dl)(address);
    return (0,temporary/* withTemporaryFolder */.E)(async (folder) => use(await download(url, (0,external_node_path_.join)(folder, 'reference.apk'), options)));
}


/***/ })

};
