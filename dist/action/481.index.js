export const id = 481;
export const ids = [481];
export const modules = {

/***/ 56481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Downloader: () => (/* binding */ Downloader)
});

// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(12791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var findings = __webpack_require__(89730);
// EXTERNAL MODULE: ./build/compiled/io/scan.js
var scan = __webpack_require__(54334);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var source = __webpack_require__(78642);
// EXTERNAL MODULE: ./build/compiled/net/address.js
var net_address = __webpack_require__(87370);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(90316);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/io/output.js
var output = __webpack_require__(61242);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
;// CONCATENATED MODULE: ./build/compiled/net/faults.js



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
/** What GitHub asks for after a secondary rate limit that names no time. */
const UNSTATED_RATE_LIMIT_MS = 60_000;
/** A failed attempt. One that is `passing` is tried again, after `waitMs` if the server named a time. */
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
    const passing = isRateLimit || PASSING_STATUSES.includes(status);
    return new Fault(message, { status, passing, waitMs, isRateLimit });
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
;// CONCATENATED MODULE: ./build/compiled/net/http.js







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
    const { HttpProxyAgent, HttpsProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(305)]).then(__webpack_require__.bind(__webpack_require__, 72305));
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
                passing: true,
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
    const cutOff = () => new Fault(`it was cut off after ${(0,words/* formatBytes */.z3)(size)}${total ? ` of ${(0,words/* formatBytes */.z3)(total)}` : ''}`, { passing: true });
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

// EXTERNAL MODULE: ./build/compiled/inputs/forges/forge.js
var forge = __webpack_require__(58776);
;// CONCATENATED MODULE: ./build/compiled/inputs/forges/github.js

function assetOf({ id, name, size, url, digest, state }, { releases }) {
    return {
        name: (0,forge/* textIn */.r7)(name),
        // Unlike `browser_download_url`, the API's address works for a private repository and a draft.
        addresses: [typeof id === 'number' ? `${releases}/assets/${id}` : (0,forge/* textIn */.r7)(url)],
        accept: 'application/octet-stream',
        size: (0,forge/* sizeIn */.F3)(size),
        sha256: /^sha256:([0-9a-f]{64})$/.exec((0,forge/* textIn */.r7)(digest).toLowerCase())?.[1],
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
    headers: { accept: 'application/vnd.github+json', 'x-github-api-version': '2022-11-28' },
    tokenHeader: (token) => ({ authorization: `Bearer ${token}` }),
    async assetsOf({ id, assets }, api) {
        // The release itself lists only its first assets.
        const paged = typeof id === 'number' ? await api.list(`${api.releases}/${id}/assets`) : undefined;
        return (paged ?? (0,forge/* objectsIn */.Qv)(assets)).map((asset) => assetOf(asset, api));
    },
};

;// CONCATENATED MODULE: ./build/compiled/inputs/forges/forgejo.js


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
    assetsOf: ({ assets }) => (0,forge/* objectsIn */.Qv)(assets).map(({ name, size, type, browser_download_url: address }) => ({
        name: (0,forge/* textIn */.r7)(name),
        addresses: [(0,forge/* textIn */.r7)(address)],
        size: type === 'external' ? undefined : (0,forge/* sizeIn */.F3)(size),
    })),
};

// EXTERNAL MODULE: ./build/compiled/apk/file-kind.js
var file_kind = __webpack_require__(14160);
// EXTERNAL MODULE: ./build/compiled/inputs/input.js
var input = __webpack_require__(56306);
;// CONCATENATED MODULE: ./build/compiled/inputs/forges/gitlab.js




const LINKED_APK = /(?:\]\(|href=")([^\s()"]{1,2000}\.apk)[\s)"]/gi;
/** A link's name is a free label, so the file's own name counts first. */
function linkOf({ name, url, direct_asset_url: direct }) {
    const addresses = [...new Set([(0,forge/* textIn */.r7)(direct), (0,forge/* textIn */.r7)(url)])].filter(Boolean);
    const names = [
        ...addresses.map((address) => (0,input/* fileNameOf */.bV)({ name: (0,net_address/* publicText */.jk)(address) })),
        (0,forge/* textIn */.r7)(name),
    ];
    return { name: names.find(file_kind/* isApkName */.W3) ?? (0,forge/* textIn */.r7)(name), addresses };
}
/** Where an upload is served depends on GitLab's version, and only the API takes a token. */
function describedFile(link, { repository: { origin, path }, releases }) {
    const upload = /^\/(?:-\/project\/\d+\/)?(uploads\/.*)/.exec(link)?.[1];
    const addresses = upload
        ? [
            releases.replace(/releases$/, '') + upload,
            link.startsWith('/-/') ? origin + link : `${origin}/${path}/${upload}`,
        ]
        : [link.startsWith('/') ? origin + link : link];
    return { name: (0,input/* fileNameOf */.bV)({ name: addresses[0] ?? '' }), addresses };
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
        const links = (0,forge/* objectsIn */.Qv)(Object(assets).links).map(linkOf);
        if (links.some(({ name }) => (0,file_kind/* isApkName */.W3)(name)))
            return links;
        const described = new Set(Array.from((0,forge/* textIn */.r7)(description).matchAll(LINKED_APK), ([, link = '']) => link));
        return [...links, ...[...described].map((link) => describedFile(link, api))];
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
/** The APIs that may answer for the page. A host that is not known could be any forge. */
function endpointsFor({ repository, isGitLab }, { job, given }) {
    const { origin, path } = repository;
    const page = `${origin}/${path}`;
    const endpoint = (forge, api, name, jobToken) => ({
        forge,
        name,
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

;// CONCATENATED MODULE: ./build/compiled/inputs/forges/release.js
/** Finds a release and its APKs, on whichever forge has them. */











const LARGEST_ANSWER = 64 * limits/* MIB */.D6;
const MOST_PAGES = 20;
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
    }
    /** Gives `undefined` for a 404. */
    async get(url) {
        const { forge, token } = this.endpoint;
        try {
            return await get(url, { ...this.options, token, headers: forge.headers }, async ({ response }) => {
                const chunks = [];
                for await (const chunk of bodyOf(response, LARGEST_ANSWER))
                    chunks.push(chunk);
                const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
                try {
                    const json = JSON.parse(Buffer.concat(chunks).toString());
                    return { json, next: next ? (0,net_address/* parseUrl */.Dl)(next, url) : undefined };
                }
                catch {
                    throw new Fault("the answer is not a forge's JSON", { status: 200 });
                }
            });
        }
        catch (error) {
            if (detailsOf(error)?.status === 404)
                return undefined;
            throw error;
        }
    }
    async list(address, isLast = () => false) {
        let items;
        let url = (0,net_address/* parseUrl */.Dl)(`${address}?${this.endpoint.forge.pageSize}`);
        for (let count = 0; url && count < MOST_PAGES && !items?.some(isLast); count++) {
            const page = await this.get(url);
            if (!Array.isArray(page?.json))
                break;
            items = [...(items ?? []), ...(0,forge/* objectsIn */.Qv)(page.json)];
            url = page.next;
        }
        return items;
    }
    /** The release, or else the releases that there are, or nothing if there is no such repository. */
    async find(tag) {
        const direct = await this.get((0,net_address/* parseUrl */.Dl)(this.releases + this.endpoint.forge.releasePath(tag)));
        const [release] = (0,forge/* objectsIn */.Qv)([direct?.json]);
        if (release && ('tag_name' in release || 'assets' in release))
            return release;
        // A draft has no tag yet, and a rolling pre-release called "latest" is never the latest.
        const isWanted = ({ tag_name: name }) => name === (tag ?? 'latest');
        const all = await this.list(this.releases, isWanted);
        return all?.find(isWanted) ?? all;
    }
}
function withAdvice(error, hasToken) {
    const { status, isRateLimit } = detailsOf(error) ?? {};
    if (isRateLimit)
        return failure(`${(0,failures/* messageOf */.bD)(error)} Run the job again later${hasToken ? '' : ', or give a token, which raises the limit'}.`);
    if (status !== 401 && status !== 403)
        return error;
    const advice = hasToken ? 'Check that the token is valid and may' : 'Give a token that may';
    return failure(`${(0,failures/* messageOf */.bD)(error)} ${advice} read the repository (on GitHub, \`permissions: contents: read\`).`);
}
function noSuchRelease({ endpoint }, tag, others) {
    const tags = others?.map(({ tag_name: name, draft, prerelease }) => (0,forge/* textIn */.r7)(name) + (draft ? ' (draft)' : prerelease ? ' (pre-release)' : ''));
    const found = tags
        ? `${tags.length > 0 ? `Its releases are ${(0,words/* listOf */.c3)(tags, 10)}` : 'It has no releases at all'}. A draft shows only to a token with push access.`
        : 'The repository was not found either: check its address, and for a private one give a token that may read it.';
    const wanted = tag === undefined ? 'latest release' : `release with the tag ${tag}`;
    return failure(`${endpoint.name} has no ${wanted} (404 from ${endpoint.releases}). ${found}`);
}
async function apksOf(release, forge, api, title) {
    const assets = await forge.assetsOf(release, api);
    const apks = assets.filter(({ name }) => (0,file_kind/* isApkName */.W3)(name));
    (0,limits/* enforceLimit */.y8)('nestedApks', apks.length, title);
    if (apks.length > 0)
        return apks;
    const names = assets.map(({ name }) => name);
    const found = names.length > 0
        ? `Its assets are ${(0,words/* listOf */.c3)(names, 20)}.`
        : 'It has no assets: run this after the APK is uploaded.';
    throw failure(`The release ${title} has no APK. ${found}`);
}
async function findRelease(page, tokens, options) {
    const { repository, tag } = page;
    const clients = endpointsFor(page, tokens).map((endpoint) => new Client(repository, endpoint, options));
    let refusal;
    for (const client of clients) {
        const { forge, name, token } = client.endpoint;
        try {
            const found = await client.find(tag);
            if (Array.isArray(found))
                throw noSuchRelease(client, tag, found);
            if (!found)
                continue;
            const title = `${(0,net_address/* unescaped */.tv)(name)}@${tag ?? 'latest'}`;
            return { title, token, apks: await apksOf(found, forge, client, title) };
        }
        catch (error) {
            // Another forge's server may answer with anything but a release: the next API may be its own.
            const { status, passing } = detailsOf(error) ?? {};
            if (status === undefined || passing)
                throw withAdvice(error, token !== undefined);
            if (refusal === undefined || status === 401 || status === 403)
                refusal = withAdvice(error, token !== undefined);
        }
    }
    const [first] = clients;
    if (refusal instanceof errors/* ApkgraftError */.j)
        throw refusal;
    throw first
        ? noSuchRelease(first, tag)
        : failure(`${repository.origin}/${repository.path} is not a repository's address.`);
}

;// CONCATENATED MODULE: ./build/compiled/inputs/downloader.js










/** A timer cannot wait for much longer. */
const LONGEST_DEADLINE_SECONDS = 86_400;
class Downloader {
    constructor(tokens, scratch, options) {
        this.tokens = tokens;
        this.scratch = scratch;
        this.options = options;
        const { proxyFor, downloadTimeout, signal, onProgress, log } = options;
        const deadlineSeconds = downloadTimeout && Math.min(downloadTimeout, LONGEST_DEADLINE_SECONDS);
        this.http = { proxyFor, deadlineSeconds, signal, onProgress, onRetry: log };
    }
    file(address) {
        const url = (0,net_address/* parseUrl */.Dl)(address);
        const accept = url.pathname.includes('/releases/assets/') ? 'application/octet-stream' : '*/*';
        return this.download(url, {
            headers: { accept },
            token: jobTokenFor(this.tokens.job, url.pathname),
        });
    }
    /** One APK that cannot be had hides no other. */
    async release(page) {
        const { title, apks, token } = await findRelease(page, this.tokens, this.http);
        const files = [];
        for (const asset of apks) {
            const name = `${title}/${asset.name}`;
            try {
                files.push(await this.confirmed(await this.asset(asset, name, token), asset.sha256));
            }
            catch (thrown) {
                files.push({ path: '', name, failure: (0,input/* failureOf */.g5)('reference-unavailable', thrown) });
            }
        }
        return files;
    }
    download(url, options) {
        this.options.log?.(`Downloading ${options.name ?? (0,net_address/* publicAddress */.Wq)(url)}`);
        return download(url, this.scratch.newPath(), { ...this.http, ...options });
    }
    async asset(asset, name, token) {
        const { addresses: [address = '', ...others], accept = '*/*', size, isUnfinished, } = asset;
        if (isUnfinished || !(0,net_address/* isUrl */.gU)(address)) {
            const cause = isUnfinished
                ? 'its upload has not finished. Run this after the upload, or delete the asset and upload it again'
                : 'the release gives no http or https address for it';
            throw new errors/* ApkgraftError */.j('download-failed', `Cannot download ${name}: ${cause}.`);
        }
        try {
            return await this.download((0,net_address/* parseUrl */.Dl)(address), {
                name,
                token,
                headers: { accept },
                expectedSize: size,
            });
        }
        catch (thrown) {
            if (others.length === 0 || ![401, 403, 404].includes(detailsOf(thrown)?.status ?? 0))
                throw thrown;
            return this.asset({ ...asset, addresses: others }, name, token);
        }
    }
    async confirmed(file, stated) {
        const { signal } = this.options;
        const actual = stated && (await (0,source/* withFile */.D4)(file, (source) => (0,scan/* sha256Of */.Bj)(source, { signal })));
        if (actual === stated)
            return file;
        const finding = (0,findings/* error */.z3)('reference-digest-mismatch', `${file.name} came with the SHA-256 ${actual}, and its release states ${stated}.`, {
            fix: 'Run it again. If that gives the same, something between the forge and this machine changes the file.',
        });
        return { ...file, failure: { finding } };
    }
}


/***/ }),

/***/ 58776:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ sizeIn),
/* harmony export */   Qv: () => (/* binding */ objectsIn),
/* harmony export */   r7: () => (/* binding */ textIn)
/* harmony export */ });
function objectsIn(value) {
    return Array.isArray(value) ? value.map((item) => Object(item)) : [];
}
function textIn(value) {
    return typeof value === 'string' ? value : '';
}
function sizeIn(value) {
    return typeof value === 'number' && value > 0 ? value : undefined;
}


/***/ })

};
