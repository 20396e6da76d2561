export const id = 887;
export const ids = [887];
export const modules = {

/***/ 37887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Downloader: () => (/* binding */ Downloader)
});

// EXTERNAL MODULE: ./build/compiled/android/apk/file-kind.js
var file_kind = __webpack_require__(26908);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(12791);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var findings = __webpack_require__(20985);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __webpack_require__(55642);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(90316);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/inputs/apks-inside.js
var apks_inside = __webpack_require__(74028);
// EXTERNAL MODULE: ./build/compiled/inputs/net/address.js
var net_address = __webpack_require__(71834);
// EXTERNAL MODULE: ./build/compiled/base/groups.js
var groups = __webpack_require__(56744);
;// CONCATENATED MODULE: ./build/compiled/inputs/forges/forge.js
function objectsIn(value) {
    return Array.isArray(value) ? value.map((item) => Object(item)) : [];
}
function textIn(value) {
    return typeof value === 'string' ? value : '';
}
function sizeIn(value) {
    return typeof value === 'number' && value > 0 ? value : undefined;
}

;// CONCATENATED MODULE: ./build/compiled/inputs/forges/github.js

function assetOf(asset, { releases, hasToken }) {
    const { id, name, size, url, browser_download_url: webAddress, digest, state } = asset;
    const apiAddress = typeof id === 'number' ? `${releases}/assets/${id}` : textIn(url);
    return {
        name: textIn(name),
        // Only the API's address works for a private repository and a draft. But without a token,
        // each use of it costs one of 60 calls an hour.
        addresses: [hasToken ? '' : textIn(webAddress), apiAddress].filter(Boolean),
        accept: 'application/octet-stream',
        size: sizeIn(size),
        sha256: /^sha256:([0-9a-f]{64})$/.exec(textIn(digest).toLowerCase())?.[1],
        isUnfinished: typeof state === 'string' && state !== 'uploaded',
    };
}
/** github.com, Enterprise Cloud on ghe.com, and Enterprise Server. */
const github = {
    apiPath: '/api/v3',
    locate({ origin, path }) {
        if (path.split('/').length !== 2)
            return undefined;
        const isHosted = /^https:\/\/((www\.)?github\.com|[\w-]+\.ghe\.com)$/.test(origin);
        const api = isHosted ? origin.replace(/\/\/(www\.)?/, '//api.') : origin + this.apiPath;
        return { api, name: path };
    },
    releasesPath: (name) => `/repos/${name}/releases`,
    releasePath: (tag) => (tag === undefined ? '/latest' : `/tags/${encodeURIComponent(tag)}`),
    pageSize: 'per_page=100',
    // No API version is named: each is retired in time, and a newer one is unknown to older servers.
    headers: { accept: 'application/vnd.github+json' },
    tokenHeader: (token) => ({ authorization: `Bearer ${token}` }),
    async assetsOf({ id, assets }, api) {
        // The release itself lists only its first assets.
        const paged = typeof id === 'number' ? await api.list(`${api.releases}/${id}/assets`) : undefined;
        return (paged ?? objectsIn(assets)).map((asset) => assetOf(asset, api));
    },
};

;// CONCATENATED MODULE: ./build/compiled/inputs/forges/forgejo.js



/** The end of an attached file's address: below its release, or by its ID for a draft. */
const ATTACHMENT = /\/[^/]+\/[^/]+\/releases\/download\/.+$|\/attachments\/[^/]+$/;
/**
 * The server writes addresses with its ROOT_URL, however it was reached. The same path works on the
 * address that was asked, and only there may the token go.
 */
function forgejo_assetOf(asset, isNameShared, api) {
    const { name, size, type, uuid, browser_download_url: url } = asset;
    const stated = textIn(url);
    if (type === 'external')
        return { name: textIn(name), addresses: [stated] };
    const root = api.releases.replace(/\/api\/v1\/repos\/.*/, '');
    // Files of one name share an address, which gives only the first of them.
    if (isNameShared && uuid) {
        const address = `${root}/attachments/${encodeURIComponent(textIn(uuid))}`;
        return { name: textIn(name), addresses: [address], size: sizeIn(size) };
    }
    const path = ATTACHMENT.exec(stated.slice(0, 2000))?.[0];
    const addresses = path ? [root + path, ...(api.hasToken ? [] : [stated])] : [stated];
    return { name: textIn(name), addresses: [...new Set(addresses)], size: sizeIn(size) };
}
/** Forgejo, as on Codeberg, and Gitea. Their API follows GitHub's. */
const forgejo = {
    ...github,
    apiPath: '/api/v1',
    locate({ origin, path }) {
        const parts = path.split('/');
        const root = [origin, ...parts.slice(0, -2)].join('/');
        return { api: root + this.apiPath, name: parts.slice(-2).join('/') };
    },
    pageSize: 'limit=50',
    headers: { accept: 'application/json' },
    assetsOf: ({ assets }, api) => [...(0,groups/* groupBy */.$)(objectsIn(assets), ({ name }) => textIn(name)).values()].flatMap((namesakes) => namesakes.map((asset) => forgejo_assetOf(asset, namesakes.length > 1, api))),
    closedToJobs: {
        addresses: ATTACHMENT,
        advice: "On Gitea, a job's own token cannot download the files of a private repository. Check the release with a user's access token that has `read:repository`, as the input `token` or in APKGRAFT_TOKEN.",
    },
};

// EXTERNAL MODULE: ./build/compiled/inputs/input.js + 1 modules
var input = __webpack_require__(46837);
;// CONCATENATED MODULE: ./build/compiled/inputs/forges/gitlab.js




/** In Markdown, inline or as a definition, and in HTML. */
const LINK = /(?:\]\(<?|\]: *|href=["'])([^\s()"'<>]{1,2000})/gi;
/** An upload's web address: below the project's ID from GitLab 17.0, and before that below its path. */
const UPLOAD = /^\/(?:-\/project\/(\d+)|(.+?))\/(uploads\/[^/]+\/[^/]+)$/;
/** An upload's web address takes no token, so the API's goes first. Older servers lack it. */
function addressesOf(address, { releases }) {
    const [root = ''] = releases.split('/api/v4/');
    const path = address.startsWith(`${root}/`) ? (0,net_address/* publicText */.jk)(address).slice(root.length) : '';
    const [, id, project = '', upload] = UPLOAD.exec(path.slice(0, 2000)) ?? [];
    if (!upload || project.startsWith('api/'))
        return [address];
    return [`${root}/api/v4/projects/${id ?? project.replaceAll('/', '%2F')}/${upload}`, address];
}
/** `direct_asset_url` can be a web page that only points to `url`, and `name` is a free label. */
function linkOf({ name, url, direct_asset_url: direct }, api) {
    const addresses = [textIn(url), textIn(direct)].filter(Boolean);
    const names = [
        ...addresses.map((address) => (0,input/* fileNameOf */.bV)({ name: (0,net_address/* publicText */.jk)(address) })),
        textIn(name),
    ];
    return {
        name: [file_kind/* isApkName */.W3, file_kind/* mayHoldApks */.uy].map((test) => names.find(test)).find(Boolean) ?? textIn(name),
        addresses: addressesOf(addresses[0] ?? '', api),
    };
}
/** In Markdown, `/uploads/…` is relative to the project. */
function describedFile(link, api) {
    const { origin, path } = api.repository;
    const base = link.startsWith('/uploads/') ? `${origin}/${path}` : origin;
    const address = link.startsWith('/') ? base + link : link;
    return { name: (0,input/* fileNameOf */.bV)({ name: (0,net_address/* publicText */.jk)(address) }), addresses: addressesOf(address, api) };
}
const gitlab = {
    apiPath: '/api/v4',
    locate({ origin, path }) {
        return { api: origin + this.apiPath, name: path };
    },
    releasesPath: (name) => `/projects/${name.replaceAll('/', '%2F')}/releases`,
    releasePath: (tag) => (tag === undefined ? '/permalink/latest' : `/${encodeURIComponent(tag)}`),
    pageSize: 'per_page=100',
    headers: { accept: 'application/json' },
    tokenHeader: (token, isJobToken) => ({ [isJobToken ? 'job-token' : 'private-token']: token }),
    assetsOf({ assets, description }, api) {
        const links = objectsIn(Object(assets).links).map((link) => linkOf(link, api));
        const mentions = new Set(Array.from(textIn(description).matchAll(LINK), ([, link = '']) => link));
        const described = [...mentions].map((link) => describedFile(link, api));
        const isUpload = ({ addresses }) => addresses.length > 1;
        // A description links to much else, so an APK elsewhere counts only if no link is one.
        if (links.some(({ name }) => (0,file_kind/* isApkName */.W3)(name)))
            return [...links, ...described.filter(isUpload).map((one) => ({ ...one, isOptional: true }))];
        return [
            ...links,
            ...described.filter((one) => isUpload(one) || (0,file_kind/* isApkName */.W3)(one.name) || (0,file_kind/* isApkSetName */.e6)(one.name)),
        ];
    },
    closedToJobs: {
        addresses: /\/uploads\//,
        advice: "On GitLab, a job's own token cannot read uploads. Check the release with a personal or project access token that has `read_api`, in APKGRAFT_TOKEN or as the input `token`. Or publish the APK as a generic package, which a job may read.",
    },
};

;// CONCATENATED MODULE: ./build/compiled/inputs/forges/access.js
/** Which API answers for a repository, and which token may go there. */




const KNOWN_HOSTS = [
    [/^(www\.)?github\.com$|\.ghe\.com$/, github],
    [/^(codeberg\.org|gitea\.com)$/, forgejo],
    [/^gitlab\.com$/, gitlab],
];
const originOf = (address) => (0,net_address/* parseUrl */.Dl)(address).origin;
function forgeOf({ apiUrl }) {
    return [forgejo, gitlab].find(({ apiPath }) => apiUrl.endsWith(apiPath)) ?? github;
}
/** GitHub serves a release's files from its API, and the others from their web server. */
function tokenFor(forge, header, api, server) {
    return { origins: (forge === github ? [api] : [api, server]).map(originOf), header };
}
/** The job's token, if it serves for that path. Only on GitHub does it reach other repositories. */
function jobTokenFor(job, path) {
    if (!job?.token)
        return undefined;
    const forge = forgeOf(job);
    const own = `/${job.repository ?? ''}/`.replace('//', '/').toLowerCase();
    if (forge !== github && !`/${(0,net_address/* unescaped */.tv)(path)}/`.toLowerCase().includes(own))
        return undefined;
    return tokenFor(forge, forge.tokenHeader(job.token, true), job.apiUrl, job.serverUrl);
}
/** What to do if the job's own token, or none, was refused at an address. */
function adviceForJobs(forge, address) {
    return forge.closedToJobs?.addresses.test(address) ? forge.closedToJobs.advice : undefined;
}
/** The APIs that may answer for the page. A host that is not known could be any forge. */
function endpointsFor({ repository, isGitLab }, { job, given }) {
    const { origin, path } = repository;
    const page = `${origin}/${path}`;
    const endpoint = (forge, api, name, jobToken) => ({
        forge,
        name,
        isGivenToken: given?.origin === origin,
        releases: api + forge.releasesPath(name),
        token: given?.origin === origin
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

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./build/compiled/base/io/output.js
var output = __webpack_require__(20450);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
;// CONCATENATED MODULE: ./build/compiled/inputs/net/faults.js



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
class Fault extends Error {
    constructor(message, details = {}) {
        super(message);
        this.details = details;
    }
}
/** Only its body tells one of GitHub's secondary rate limits from a refusal. */
async function saysRateLimit(response) {
    let text = '';
    try {
        for await (const chunk of response)
            if ((text += String(chunk)).length > 4096)
                break;
    }
    catch {
        // The status is still worth reporting.
    }
    return /rate limit/i.test(text);
}
function statedWaitMs({ headers }) {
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
async function statusFault(response) {
    const { statusCode: status = 0 } = response;
    let waitMs = statedWaitMs(response);
    if (waitMs === undefined && status === 403 && (await saysRateLimit(response)))
        waitMs = UNSTATED_RATE_LIMIT_MS;
    response.destroy();
    const isRateLimit = status === 429 || (status === 403 && waitMs !== undefined);
    const reset = waitMs ? `, which ends in ${Math.ceil(waitMs / 1000)} s` : '';
    const message = `the server answered ${status} ${external_node_http_.STATUS_CODES[status] ?? ''}`.trim() +
        (isRateLimit ? ` (a rate limit${reset})` : '');
    const isTransient = isRateLimit || TRANSIENT_STATUSES.includes(status);
    return new Fault(message, { status, isTransient, waitMs, isRateLimit });
}
function asFault(error) {
    if (error instanceof Fault)
        return error;
    if (error instanceof errors/* ApkgraftError */.j)
        throw error;
    const code = (0,failures/* systemCodeOf */.c7)(error) ?? '';
    const message = code === 'ENOTFOUND' ? 'its host name is unknown' : (0,failures/* messageOf */.bD)(error) || code;
    return new Fault(message, { isTransient: TRANSIENT_FAULTS.includes(code) });
}
/** What is known of the attempt that a failed download ended with. */
function detailsOf(error) {
    return error instanceof errors/* ApkgraftError */.j && error.cause instanceof Fault
        ? error.cause.details
        : undefined;
}

// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(44708);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/compiled/inputs/net/http.js







const MOST_REDIRECTS = 10;
const ATTEMPTS = 4;
const FIRST_RETRY_DELAY_MS = 500;
const LONGEST_RETRY_DELAY_MS = 60_000;
const LONGEST_STALL_MS = 30_000;
const DEFAULT_DEADLINE_SECONDS = 600;
async function agentFor(url, { proxyFor }, signal) {
    const proxy = proxyFor?.(url.href);
    if (!proxy)
        return false;
    if (!URL.canParse(proxy))
        throw new Fault(`the proxy ${(0,net_address/* publicText */.jk)(proxy)} is not a valid address`);
    const { HttpProxyAgent, HttpsProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(313)]).then(__webpack_require__.bind(__webpack_require__, 41313));
    // The signal closes the socket to a proxy that never answers, which would keep the process alive.
    return url.protocol === 'https:'
        ? new HttpsProxyAgent(proxy, { signal })
        : new HttpProxyAgent(proxy, { signal });
}
async function send(url, options, signal) {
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
        let response;
        const request = (url.protocol === 'https:' ? external_node_https_ : external_node_http_).get(url, { headers, agent, signal, timeout }, (answer) => {
            resolve((response = answer));
        });
        request.on('error', reject);
        // A request that waits for a proxy's tunnel has no socket yet, and would not notice by itself.
        signal.addEventListener('abort', () => reject(new Fault('it was aborted')), { once: true });
        request.on('timeout', () => {
            (response ?? request).destroy(new Fault(`the server stalled for ${Number((timeout / 1000).toFixed(1))} s`, {
                isTransient: true,
            }));
        });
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
        if (![301, 302, 303, 307, 308].includes(statusCode) || headers.location === undefined)
            throw await statusFault(response);
        response.destroy();
        // Node reads a header as Latin-1, so these are the bytes of an address that was not escaped.
        const escaped = headers.location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
        url = (0,net_address/* parseUrl */.Dl)(escaped, url);
        // Credentials in the address stay with its origin.
        if (url.origin === start.origin && !url.username)
            Object.assign(url, { username: start.username, password: start.password });
    }
    throw new Fault(`it redirects more than ${MOST_REDIRECTS} times`);
}
/** GETs a URL and hands the answer to `consume`. A transient fault in either starts both again. */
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
        if (!fault.details.isTransient || attempt === ATTEMPTS || !canWait)
            throw fail(fault, attempt > 1 ? ` (tried ${attempt} times)` : '');
        options.onRetry?.(`${address}: ${fault.message}. Trying again.`);
        await (0,promises_.setTimeout)(waitMs, undefined, { signal }).catch(() => undefined);
    }
}

;// CONCATENATED MODULE: ./build/compiled/inputs/net/download.js












const DECODERS = new Map([
    ['gzip', external_node_zlib_.createGunzip],
    ['x-gzip', external_node_zlib_.createGunzip],
    ['deflate', external_node_zlib_.createInflate],
    ['br', external_node_zlib_.createBrotliDecompress],
]);
/** A response's body, refused if it is larger than `limit` or shorter than announced. */
async function* bodyOf(response, limit, expectedSize) {
    // Some servers compress although they were asked not to.
    const decoder = DECODERS.get(response.headers['content-encoding']?.toLowerCase() ?? '')?.();
    const announced = decoder ? undefined : response.headers['content-length'];
    const total = announced === undefined ? expectedSize : Number(announced);
    const tooLarge = () => new Fault(`it is over the size limit of ${(0,words/* formatBytes */.z3)(limit)}`);
    if (total !== undefined && total > limit)
        throw tooLarge();
    let size = 0;
    const cutOff = () => new Fault(`it was cut off after ${(0,words/* formatBytes */.z3)(size)}${total ? ` of ${(0,words/* formatBytes */.z3)(total)}` : ''}`, { isTransient: true });
    try {
        const body = decoder ? (0,external_node_stream_.pipeline)(response, decoder, () => undefined) : response;
        for await (const chunk of body) {
            size += chunk.length;
            if (size > limit)
                throw tooLarge();
            yield chunk;
        }
    }
    catch (error) {
        throw ['ECONNRESET', 'Z_BUF_ERROR'].includes((0,failures/* systemCodeOf */.c7)(error) ?? '') ? cutOff() : error;
    }
    if (size < (total ?? 0))
        throw cutOff();
}
/** Downloads to `path`, which must be in a folder of the caller's own. */
function download(url, path, options) {
    const name = options.name ?? (0,net_address/* publicAddress */.Wq)(url);
    return get(url, options, async ({ response, insecure }) => {
        const { 'content-length': length, 'content-encoding': encoding } = response.headers;
        const total = (!encoding && Number(length)) || options.expectedSize;
        (0,external_node_fs_.rmSync)(path, { force: true });
        await (0,output/* fillNewFile */.cv)(path, async (file) => {
            let done = 0;
            for await (const chunk of bodyOf(response, limits/* LIMITS */.b1.fileSize.max, options.expectedSize)) {
                if (done === 0 && options.refusesWebPages && (0,file_kind/* isWebPage */.AA)(chunk))
                    throw new Fault(`the answer is ${file_kind/* A_WEB_PAGE */.rb}`, { status: 200 });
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

;// CONCATENATED MODULE: ./build/compiled/inputs/forges/release.js
/** Finds a release and its APKs, on whichever forge has them. */












const LARGEST_ANSWER = 64 * limits/* MIB */.D6;
const MOST_PAGES = 20;
/** The answers of APIs that gave no release. A 200 among them is a web page. */
const MOST_TELLING_FIRST = [401, 403, 200, 404];
function failure(message) {
    return new errors/* ApkgraftError */.j('download-failed', message);
}
/** One repository on one forge. */
class Client {
    constructor(repository, endpoint, options) {
        this.repository = repository;
        this.endpoint = endpoint;
        this.options = options;
        this.releases = endpoint.releases;
        this.hasToken = endpoint.token !== undefined;
    }
    /** Gives `undefined` for a 404, and for the 405 with which Gitea answers another forge's API. */
    async get(url) {
        const { forge, token } = this.endpoint;
        try {
            return await get(url, { ...this.options, token, headers: forge.headers }, async ({ response }) => {
                const chunks = [];
                for await (const chunk of bodyOf(response, LARGEST_ANSWER))
                    chunks.push(chunk);
                const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
                const body = Buffer.concat(chunks);
                try {
                    const json = JSON.parse(body.toString());
                    return { json, next: next ? (0,net_address/* parseUrl */.Dl)(next, url) : undefined };
                }
                catch {
                    const kind = (0,file_kind/* isWebPage */.AA)(body) ? file_kind/* A_WEB_PAGE */.rb : "not a forge's JSON";
                    throw new Fault(`the answer is ${kind}`, { status: 200 });
                }
            });
        }
        catch (error) {
            if ([404, 405].includes(detailsOf(error)?.status ?? 0))
                return undefined;
            throw error;
        }
    }
    /** Pages on until `isLast` holds for an item. `isWhole` is false if pages were left unread. */
    async pages(address, isLast = () => false) {
        let items;
        let url = (0,net_address/* parseUrl */.Dl)(`${address}?${this.endpoint.forge.pageSize}`);
        for (let count = 0; url && count < MOST_PAGES && !items?.some(isLast); count++) {
            const page = await this.get(url);
            if (!Array.isArray(page?.json))
                break;
            items = [...(items ?? []), ...objectsIn(page.json)];
            url = page.next;
        }
        return { items, isWhole: url === undefined };
    }
    async list(address) {
        const { items, isWhole } = await this.pages(address);
        if (items && !isWhole)
            throw failure(`Only the first ${(0,words/* plural */.LS)(items.length, 'item')} of ${address} could be read.`);
        return items;
    }
    /** The release, or else the releases that there are, or nothing if there is no such repository. */
    async find(tag) {
        const direct = await this.get((0,net_address/* parseUrl */.Dl)(this.releases + this.endpoint.forge.releasePath(tag)));
        const [release] = objectsIn([direct?.json]);
        if (release && ('tag_name' in release || 'assets' in release))
            return release;
        // A draft has no tag yet, and a rolling pre-release called "latest" is never the latest.
        const isWanted = ({ tag_name: name }) => name === (tag ?? 'latest');
        const { items: all } = await this.pages(this.releases, isWanted);
        return all?.find(isWanted) ?? all;
    }
}
function withAdvice(error, hasToken) {
    const { status, isRateLimit } = detailsOf(error) ?? {};
    if (isRateLimit)
        return failure(`${(0,failures/* messageOf */.bD)(error)} Run the job again later${hasToken ? '' : ', or give a token, which raises the limit'}.`);
    if (![200, 401, 403].includes(status ?? 0))
        return error;
    const advice = hasToken ? 'Check that the token is valid and may' : 'Give a token that may';
    return failure(`${(0,failures/* messageOf */.bD)(error)} ${advice} read the repository (on GitHub, \`permissions: contents: read\`).`);
}
function noSuchRelease({ endpoint }, tag, others) {
    const tags = others?.map(({ tag_name: name, draft, prerelease }) => textIn(name) + (draft ? ' (draft)' : prerelease ? ' (pre-release)' : ''));
    const instead = tags
        ? `${tags.length > 0 ? `Its releases are ${(0,words/* listOf */.c3)(tags, 10)}` : 'It has no releases at all'}. A draft shows only to a token with push access.`
        : 'The repository was not found either: check its address, and for a private one give a token that may read it, as the input `token` or in APKGRAFT_TOKEN.';
    const wanted = tag === undefined ? 'latest release' : `release with the tag ${tag}`;
    return failure(`${endpoint.name} has no ${wanted} (404 from ${endpoint.releases}). ${instead}`);
}
/** Beside an APK, an archive may hold anything, so it is optional. */
async function releaseOf(json, client, title) {
    const { endpoint } = client;
    const all = await endpoint.forge.assetsOf(json, client);
    const hasApk = all.some(({ name }) => (0,file_kind/* isApkName */.W3)(name));
    const assets = all.flatMap((asset) => {
        if ((0,file_kind/* isApkName */.W3)(asset.name))
            return [asset];
        return (0,file_kind/* mayHoldApks */.uy)(asset.name) ? [{ ...asset, isOptional: hasApk }] : [];
    });
    (0,limits/* enforceLimit */.y8)('nestedApks', assets.length, title);
    if (assets.length === 0)
        throw noApkIn(title, all);
    const otherArchives = all
        .map(({ name }) => name)
        .filter((name) => (0,input/* isOtherArchiveName */.YO)(name) && !(0,file_kind/* mayHoldApks */.uy)(name));
    return { title, assets, otherArchives, endpoint };
}
function noApkIn(title, assets) {
    const instead = assets.length > 0
        ? `Its assets are ${(0,words/* listOf */.c3)(assets.map(({ name }) => name), 20)}.`
        : 'It has no assets: run this after the APK is uploaded.';
    return failure(`The release ${title} has no APK. ${instead}`);
}
async function findRelease(page, tokens, options) {
    const { repository, tag } = page;
    const clients = endpointsFor(page, tokens).map((endpoint) => new Client(repository, endpoint, options));
    const refusals = [];
    for (const client of clients) {
        const { endpoint, hasToken } = client;
        try {
            const release = await client.find(tag);
            if (Array.isArray(release))
                throw noSuchRelease(client, tag, release);
            if (release)
                return await releaseOf(release, client, `${(0,net_address/* unescaped */.tv)(endpoint.name)}@${tag ?? 'latest'}`);
            refusals.push({ status: 404, error: noSuchRelease(client, tag) });
        }
        catch (error) {
            // Another forge's server may answer with anything but a release: the next API may be its own.
            const { status, isTransient } = detailsOf(error) ?? {};
            if (status === undefined || isTransient)
                throw withAdvice(error, hasToken);
            refusals.push({ status, error: withAdvice(error, hasToken) });
        }
    }
    const [refusal] = [
        ...MOST_TELLING_FIRST.flatMap((wanted) => refusals.filter(({ status }) => status === wanted)),
        ...refusals,
    ];
    throw refusal
        ? refusal.error
        : failure(`${repository.origin}/${repository.path} is not a repository's address.`);
}

;// CONCATENATED MODULE: ./build/compiled/inputs/remote-files.js














/** A timer cannot wait for much longer. */
const LONGEST_DEADLINE_SECONDS = 86_400;
/** A release can have a ZIP file for each desktop system, and those are rarely small. */
const LARGEST_OPTIONAL_ZIP = 64 * limits/* MIB */.D6;
const CHECK_IT_ALONE = 'If it holds an APK of this app, download it and name that APK.';
/** A 200 is a refusal if it brought a web page. */
function isRefusal(thrown) {
    const { status = 0, isRateLimit } = detailsOf(thrown) ?? {};
    return [200, 401, 403, 404].includes(status) && !isRateLimit;
}
function remote_files_withAdvice(thrown, advice) {
    if (advice === undefined || !isRefusal(thrown))
        return thrown;
    return new errors/* ApkgraftError */.j('download-failed', `${(0,failures/* messageOf */.bD)(thrown)} ${advice}`);
}
function notDownloaded(name, reason) {
    const message = `${name} (${reason}) was not downloaded, so any APK in it was not checked.`;
    return (0,input/* unopened */.xJ)({ path: '', name }, message, CHECK_IT_ALONE, findings/* notice */.lm);
}
function holdsWebPage(file) {
    return (0,source/* withFile */.D4)(file, (source) => (0,file_kind/* isWebPage */.AA)((0,file_kind/* headOf */.Uo)(source)));
}
class Downloader {
    constructor(tokens, scratch, options) {
        this.tokens = tokens;
        this.scratch = scratch;
        this.options = options;
        const { proxyFor, downloadTimeout, signal, onProgress, log } = options;
        const deadlineSeconds = downloadTimeout && Math.min(downloadTimeout, LONGEST_DEADLINE_SECONDS);
        this.http = { proxyFor, deadlineSeconds, signal, onProgress, onRetry: log };
    }
    async file(address) {
        const url = (0,net_address/* parseUrl */.Dl)(address);
        const { job } = this.tokens;
        const token = jobTokenFor(job, url.pathname);
        const isOnJobServer = job !== undefined && token?.origins.includes(url.origin) === true;
        const advice = isOnJobServer ? adviceForJobs(forgeOf(job), url.pathname) : undefined;
        const accept = url.pathname.includes('/releases/assets/') ? 'application/octet-stream' : '*/*';
        const file = await this.download(url, { headers: { accept }, token }).catch((thrown) => {
            throw remote_files_withAdvice(thrown, advice);
        });
        if ((0,input/* isRecipeName */.G2)(file.name) || !(await holdsWebPage(file)))
            return file;
        const finding = (0,findings/* error */.z3)('not-an-apk', `${file.name} is not an APK: it is ${file_kind/* A_WEB_PAGE */.rb}.`, {
            fix: advice ?? "Give the address that downloads the APK itself, or that of its release's page.",
        });
        return { ...file, failure: { finding } };
    }
    /** The APKs of a release. One that cannot be had hides no other. */
    async release(page) {
        const { title, assets, otherArchives, endpoint } = await findRelease(page, this.tokens, this.http);
        const files = [];
        for (const asset of assets) {
            const file = await this.asset(asset, `${title}/${asset.name}`, endpoint);
            files.push(...(await (0,apks_inside/* apksIn */.F)(file, this.scratch, this.options.signal)));
        }
        if (files.length === 0)
            throw noApkIn(title, assets);
        return [
            ...files,
            ...otherArchives.map((name) => notDownloaded(`${title}/${name}`, 'not a ZIP archive')),
        ];
    }
    download(url, options) {
        this.options.log?.(`Downloading ${options.name ?? (0,net_address/* publicAddress */.Wq)(url)}`);
        return download(url, this.scratch.newPath(), { ...this.http, ...options });
    }
    async asset(asset, name, endpoint) {
        const { isOptional, size = 0 } = asset;
        if (isOptional && !(0,file_kind/* isApkSetName */.e6)(name) && size > LARGEST_OPTIONAL_ZIP)
            return notDownloaded(name, (0,words/* formatBytes */.z3)(size));
        try {
            return await this.confirmed(await this.firstToAnswer(asset, name, endpoint), asset.sha256);
        }
        catch (thrown) {
            const file = (0,input/* unavailable */.hU)(name, thrown);
            return isOptional
                ? (0,input/* unopened */.xJ)(file, `${(0,failures/* messageOf */.bD)(thrown)} It was not checked.`, CHECK_IT_ALONE)
                : file;
        }
    }
    async firstToAnswer(asset, name, endpoint) {
        const { accept = '*/*', size: expectedSize, isUnfinished } = asset;
        const { forge, token, isGivenToken } = endpoint;
        const cannotDownload = (cause) => new errors/* ApkgraftError */.j('download-failed', `Cannot download ${name}: ${cause}.`);
        if (isUnfinished)
            throw cannotDownload('its upload has not finished. Run this after the upload, or delete the asset and upload it again');
        let failure = cannotDownload('the release gives no http or https address for it');
        for (const address of asset.addresses.filter(net_address/* isUrl */.gU)) {
            const options = { name, token, headers: { accept }, expectedSize, refusesWebPages: true };
            try {
                return await this.download((0,net_address/* parseUrl */.Dl)(address), options);
            }
            catch (thrown) {
                if (!isRefusal(thrown))
                    throw thrown;
                const advice = isGivenToken || !token ? undefined : adviceForJobs(forge, address);
                failure = remote_files_withAdvice(thrown, advice);
            }
        }
        throw failure;
    }
    async confirmed(file, stated) {
        const actual = stated && (await (0,input/* fileDigestOf */._L)(file, this.options.signal));
        if (actual === stated)
            return file;
        const finding = (0,findings/* error */.z3)('reference-digest-mismatch', `${file.name} came with the SHA-256 ${actual}, and its release states ${stated}.`, {
            fix: 'Run it again. If that gives the same, something between the forge and this machine changes the file.',
        });
        return { ...file, failure: { finding } };
    }
}


/***/ })

};
