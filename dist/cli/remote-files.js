"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_index = require("./index.js");
let node_fs = require("node:fs");
let node_stream = require("node:stream");
let node_zlib = require("node:zlib");
let node_http = require("node:http");
let node_https = require("node:https");
let node_timers_promises = require("node:timers/promises");
node_http = require_rolldown_runtime.__toESM(node_http, 1);
node_https = require_rolldown_runtime.__toESM(node_https, 1);
// src/inputs/forges/forge.ts
function objectsIn(value) {
	return Array.isArray(value) ? value.map((item) => Object(item)) : [];
}
function textIn(value) {
	return typeof value === "string" ? value : "";
}
function sizeIn(value) {
	return typeof value === "number" && value > 0 ? value : void 0;
}
// src/inputs/forges/github.ts
function assetOf$1(asset, { releases, hasToken }) {
	const { id, name, size, url, browser_download_url: webAddress, digest, state } = asset;
	const apiAddress = typeof id === "number" ? `${releases}/assets/${id}` : textIn(url);
	return {
		name: textIn(name),
		addresses: [hasToken ? "" : textIn(webAddress), apiAddress].filter(Boolean),
		accept: "application/octet-stream",
		size: sizeIn(size),
		sha256: /^sha256:([0-9a-f]{64})$/.exec(textIn(digest).toLowerCase())?.[1],
		isUnfinished: typeof state === "string" && state !== "uploaded"
	};
}
/** github.com, Enterprise Cloud on ghe.com, and Enterprise Server. */
const github = {
	apiPath: "/api/v3",
	locate({ origin, path }) {
		if (path.split("/").length !== 2) return void 0;
		return {
			api: /^https:\/\/((www\.)?github\.com|[\w-]+\.ghe\.com)$/.test(origin) ? origin.replace(/\/\/(www\.)?/, "//api.") : origin + this.apiPath,
			name: path
		};
	},
	releasesPath: (name) => `/repos/${name}/releases`,
	releasePath: (tag) => tag === void 0 ? "/latest" : `/tags/${encodeURIComponent(tag)}`,
	pageSize: "per_page=100",
	headers: { accept: "application/vnd.github+json" },
	tokenHeader: (token) => ({ authorization: `Bearer ${token}` }),
	async assetsOf({ id, assets }, api) {
		return ((typeof id === "number" ? await api.list(`${api.releases}/${id}/assets`) : void 0) ?? objectsIn(assets)).map((asset) => assetOf$1(asset, api));
	}
};
// src/inputs/forges/forgejo.ts
/** The end of an attached file's address: below its release, or by its ID for a draft. */
const ATTACHMENT = /\/[^/]+\/[^/]+\/releases\/download\/.+$|\/attachments\/[^/]+$/;
/**
* The server writes addresses with its ROOT_URL, however it was reached. The same path works on the
* address that was asked, and only there may the token go.
*/
function assetOf(asset, isNameShared, api) {
	const { name, size, type, uuid, browser_download_url: url } = asset;
	const stated = textIn(url);
	if (type === "external") return {
		name: textIn(name),
		addresses: [stated]
	};
	const root = api.releases.replace(/\/api\/v1\/repos\/.*/, "");
	if (isNameShared && uuid) {
		const address = `${root}/attachments/${encodeURIComponent(textIn(uuid))}`;
		return {
			name: textIn(name),
			addresses: [address],
			size: sizeIn(size)
		};
	}
	const path = ATTACHMENT.exec(stated.slice(0, 2e3))?.[0];
	const addresses = path ? [root + path, ...api.hasToken ? [] : [stated]] : [stated];
	return {
		name: textIn(name),
		addresses: [...new Set(addresses)],
		size: sizeIn(size)
	};
}
/** Forgejo, as on Codeberg, and Gitea. Their API follows GitHub's. */
const forgejo = {
	...github,
	apiPath: "/api/v1",
	locate({ origin, path }) {
		const parts = path.split("/");
		return {
			api: [origin, ...parts.slice(0, -2)].join("/") + this.apiPath,
			name: parts.slice(-2).join("/")
		};
	},
	pageSize: "limit=50",
	headers: { accept: "application/json" },
	assetsOf: ({ assets }, api) => require_index.groupsOf(objectsIn(assets), ({ name }) => textIn(name)).flatMap((namesakes) => namesakes.map((asset) => assetOf(asset, namesakes.length > 1, api))),
	closedToJobs: {
		addresses: ATTACHMENT,
		advice: "On Gitea, a job's own token cannot download the files of a private repository. Check the release with a user's access token that has `read:repository`, as the input `token` or in APKGRAFT_TOKEN."
	}
};
// src/inputs/forges/gitlab.ts
const LINKED_APK = /(?:\]\(|href=")([^\s()"]{1,2000}\.(?:apk|apks|xapk|apkm))[\s)"]/gi;
/** An upload's web address: below the project's ID from GitLab 17.0, and before that below its path. */
const UPLOAD = /^\/(?:-\/project\/(\d+)|(.+?))\/(uploads\/[^/]+\/[^/]+)$/;
/** An upload's web address takes no token, so the API's goes first. Older servers lack it. */
function addressesOf(address, { releases }) {
	const [root = ""] = releases.split("/api/v4/");
	const path = address.startsWith(`${root}/`) ? require_index.publicText(address).slice(root.length) : "";
	const [, id, project = "", upload] = UPLOAD.exec(path.slice(0, 2e3)) ?? [];
	if (!upload || project.startsWith("api/")) return [address];
	return [`${root}/api/v4/projects/${id ?? project.replaceAll("/", "%2F")}/${upload}`, address];
}
/** `direct_asset_url` can be a web page that only points to `url`, and `name` is a free label. */
function linkOf({ name, url, direct_asset_url: direct }, api) {
	const addresses = [textIn(url), textIn(direct)].filter(Boolean);
	const names = [...addresses.map((address) => require_index.fileNameOf({ name: require_index.publicText(address) })), textIn(name)];
	return {
		name: [require_index.isApkName, require_index.mayHoldApks].map((test) => names.find(test)).find(Boolean) ?? textIn(name),
		addresses: addressesOf(addresses[0] ?? "", api)
	};
}
/** In Markdown, `/uploads/…` is relative to the project. */
function describedFile(link, api) {
	const { origin, path } = api.repository;
	const base = link.startsWith("/uploads/") ? `${origin}/${path}` : origin;
	const address = link.startsWith("/") ? base + link : link;
	return {
		name: require_index.fileNameOf({ name: address }),
		addresses: addressesOf(address, api)
	};
}
const gitlab = {
	apiPath: "/api/v4",
	locate({ origin, path }) {
		return {
			api: origin + this.apiPath,
			name: path
		};
	},
	releasesPath: (name) => `/projects/${name.replaceAll("/", "%2F")}/releases`,
	releasePath: (tag) => tag === void 0 ? "/permalink/latest" : `/${encodeURIComponent(tag)}`,
	pageSize: "per_page=100",
	headers: { accept: "application/json" },
	tokenHeader: (token, isJobToken) => ({ [isJobToken ? "job-token" : "private-token"]: token }),
	assetsOf({ assets, description }, api) {
		const links = objectsIn(Object(assets).links).map((link) => linkOf(link, api));
		const described = [...new Set(Array.from(textIn(description).matchAll(LINKED_APK), ([, link = ""]) => link))].map((link) => describedFile(link, api));
		if (!links.some(({ name }) => require_index.isApkName(name))) return [...links, ...described];
		const uploads = described.filter(({ addresses }) => addresses.length > 1);
		return [...links, ...uploads.map((upload) => ({
			...upload,
			isOptional: true
		}))];
	},
	closedToJobs: {
		addresses: /\/uploads\//,
		advice: "On GitLab, a job's own token cannot read uploads. Check the release with a personal or project access token that has `read_api`, in APKGRAFT_TOKEN or as the input `token`. Or publish the APK as a generic package, which a job may read."
	}
};
// src/inputs/forges/access.ts
/** Which API answers for a repository, and which token may go there. */
const KNOWN_HOSTS = [
	[/^(www\.)?github\.com$|\.ghe\.com$/, github],
	[/^(codeberg\.org|gitea\.com)$/, forgejo],
	[/^gitlab\.com$/, gitlab]
];
const originOf = (address) => require_index.parseUrl(address).origin;
function forgeOf({ apiUrl }) {
	return [forgejo, gitlab].find(({ apiPath }) => apiUrl.endsWith(apiPath)) ?? github;
}
/** GitHub serves a release's files from its API, and the others from their web server. */
function tokenFor(forge, header, api, server) {
	return {
		origins: (forge === github ? [api] : [api, server]).map(originOf),
		header
	};
}
/** The job's token, if it serves for that path. Only on GitHub does it reach other repositories. */
function jobTokenFor(job, path) {
	if (!job?.token) return void 0;
	const forge = forgeOf(job);
	const own = `/${job.repository ?? ""}/`.replace("//", "/").toLowerCase();
	if (forge !== github && !`/${require_index.unescaped(path)}/`.toLowerCase().includes(own)) return void 0;
	return tokenFor(forge, forge.tokenHeader(job.token, true), job.apiUrl, job.serverUrl);
}
/** What to do if the job's own token, or none, was refused at an address. */
function adviceForJobs(forge, address) {
	return forge.closedToJobs?.addresses.test(address) ? forge.closedToJobs.advice : void 0;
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
		token: given?.origin === origin ? tokenFor(forge, forge.tokenHeader(given.value, false), api, origin) : jobToken
	});
	if (job && page.startsWith(`${job.serverUrl}/`) && (!isGitLab || forgeOf(job) === gitlab)) {
		const name = page.slice(job.serverUrl.length + 1);
		return [endpoint(forgeOf(job), job.apiUrl, name, jobTokenFor(job, name))];
	}
	const known = isGitLab ? gitlab : KNOWN_HOSTS.find(([host]) => host.test(new URL(origin).hostname))?.[1];
	return (known ? [known] : [
		forgejo,
		github,
		gitlab
	]).flatMap((forge) => {
		const place = forge.locate(repository);
		return place ? [endpoint(forge, place.api, place.name)] : [];
	});
}
// src/inputs/net/faults.ts
const TRANSIENT_STATUSES = [
	408,
	425,
	429,
	500,
	502,
	503,
	504
];
const TRANSIENT_FAULTS = [
	"ECONNRESET",
	"ECONNREFUSED",
	"ETIMEDOUT",
	"EPIPE",
	"EAI_AGAIN",
	"ENETUNREACH",
	"EHOSTUNREACH"
];
/** What GitHub asks for after a secondary rate limit that names no time. */
const UNSTATED_RATE_LIMIT_MS = 6e4;
/** A failed attempt. One that is `isTransient` is tried again, after `waitMs` if the server named a time. */
var Fault = class extends Error {
	constructor(message, details = {}) {
		super(message);
		this.details = details;
	}
};
/** Only its body tells one of GitHub's secondary rate limits from a refusal. */
async function saysRateLimit(response) {
	let text = "";
	try {
		for await (const chunk of response) if ((text += String(chunk)).length > 4096) break;
	} catch {}
	return /rate limit/i.test(text);
}
function statedWaitMs({ headers }) {
	const retryAfter = headers["retry-after"];
	let waitMs = NaN;
	if (retryAfter !== void 0) waitMs = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1e3 : Date.parse(retryAfter) - Date.now();
	else if (headers["x-ratelimit-remaining"] === "0") waitMs = Number(headers["x-ratelimit-reset"]) * 1e3 - Date.now();
	return Number.isFinite(waitMs) ? Math.max(0, waitMs) : void 0;
}
async function statusFault(response) {
	const { statusCode: status = 0 } = response;
	let waitMs = statedWaitMs(response);
	if (waitMs === void 0 && status === 403 && await saysRateLimit(response)) waitMs = UNSTATED_RATE_LIMIT_MS;
	response.destroy();
	const isRateLimit = status === 429 || status === 403 && waitMs !== void 0;
	const reset = waitMs ? `, which ends in ${Math.ceil(waitMs / 1e3)} s` : "";
	return new Fault(`the server answered ${status} ${node_http.STATUS_CODES[status] ?? ""}`.trim() + (isRateLimit ? ` (a rate limit${reset})` : ""), {
		status,
		isTransient: isRateLimit || TRANSIENT_STATUSES.includes(status),
		waitMs,
		isRateLimit
	});
}
function asFault(error) {
	if (error instanceof Fault) return error;
	if (error instanceof require_index.ApkgraftError) throw error;
	const code = require_index.systemCodeOf(error) ?? "";
	return new Fault(code === "ENOTFOUND" ? "its host name is unknown" : require_index.messageOf(error) || code, { isTransient: TRANSIENT_FAULTS.includes(code) });
}
/** What is known of the attempt that a failed download ended with. */
function detailsOf(error) {
	return error instanceof require_index.ApkgraftError && error.cause instanceof Fault ? error.cause.details : void 0;
}
// src/inputs/net/http.ts
const MOST_REDIRECTS = 10;
const ATTEMPTS = 4;
const FIRST_RETRY_DELAY_MS = 500;
const LONGEST_RETRY_DELAY_MS = 6e4;
const LONGEST_STALL_MS = 3e4;
const DEFAULT_DEADLINE_SECONDS = 600;
async function agentFor(url, { proxyFor }, signal) {
	const proxy = proxyFor?.(url.href);
	if (!proxy) return false;
	if (!URL.canParse(proxy)) throw new Fault(`the proxy ${require_index.publicText(proxy)} is not a valid address`);
	const { HttpProxyAgent, HttpsProxyAgent } = await Promise.resolve().then(() => require("./proxy-agents.js"));
	return url.protocol === "https:" ? new HttpsProxyAgent(proxy, { signal }) : new HttpProxyAgent(proxy, { signal });
}
async function send(url, options, signal) {
	const { token, deadlineSeconds = DEFAULT_DEADLINE_SECONDS } = options;
	const headers = {
		"user-agent": "apkgraft",
		"accept-encoding": "identity",
		...options.headers,
		...token?.origins.includes(url.origin) && !url.username && token.header
	};
	const agent = await agentFor(url, options, signal);
	const timeout = Math.min(LONGEST_STALL_MS, deadlineSeconds * 1e3 / 3);
	return new Promise((resolve, reject) => {
		let response;
		const request = (url.protocol === "https:" ? node_https.default : node_http.default).get(url, {
			headers,
			agent,
			signal,
			timeout
		}, (answer) => {
			resolve(response = answer);
		});
		request.on("error", reject);
		signal.addEventListener("abort", () => reject(new Fault("it was aborted")), { once: true });
		request.on("timeout", () => {
			(response ?? request).destroy(new Fault(`the server stalled for ${Number((timeout / 1e3).toFixed(1))} s`, { isTransient: true }));
		});
	});
}
async function follow(start, options, signal) {
	let url = start;
	let insecure = false;
	for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
		insecure ||= url.protocol === "http:" && !require_index.isLoopback(url);
		const response = await send(url, options, signal);
		const { statusCode = 0, headers } = response;
		if (statusCode === 200) return {
			response,
			insecure
		};
		if (![
			301,
			302,
			303,
			307,
			308
		].includes(statusCode) || headers.location === void 0) throw await statusFault(response);
		response.destroy();
		const escaped = headers.location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
		url = require_index.parseUrl(escaped, url);
		if (url.origin === start.origin && !url.username) Object.assign(url, {
			username: start.username,
			password: start.password
		});
	}
	throw new Fault(`it redirects more than ${MOST_REDIRECTS} times`);
}
/** GETs a URL and hands the answer to `consume`. A transient fault in either starts both again. */
async function get(url, options, consume) {
	const { deadlineSeconds = DEFAULT_DEADLINE_SECONDS, signal } = options;
	const address = options.name ? `${options.name} (${require_index.publicAddress(url)})` : require_index.publicAddress(url);
	const endsAt = Date.now() + deadlineSeconds * 1e3;
	const fail = (fault, suffix = "") => new require_index.ApkgraftError("download-failed", `Cannot download ${address}: ${fault.message}${suffix}.`, { cause: fault });
	for (let attempt = 1;; attempt++) {
		require_index.throwIfAborted(signal);
		const stop = new AbortController();
		const abort = () => stop.abort();
		const timer = setTimeout(abort, endsAt - Date.now());
		signal?.addEventListener("abort", abort);
		let fault;
		try {
			return await consume(await follow(url, options, stop.signal));
		} catch (error) {
			require_index.throwIfAborted(signal);
			if (stop.signal.aborted) throw fail(new Fault(`it did not finish within the deadline of ${deadlineSeconds} s`));
			fault = asFault(error);
		} finally {
			clearTimeout(timer);
			signal?.removeEventListener("abort", abort);
			abort();
		}
		const waitMs = fault.details.waitMs ?? FIRST_RETRY_DELAY_MS * 2 ** (attempt - 1);
		const canWait = waitMs <= Math.min(LONGEST_RETRY_DELAY_MS, endsAt - Date.now());
		if (!fault.details.isTransient || attempt === ATTEMPTS || !canWait) throw fail(fault, attempt > 1 ? ` (tried ${attempt} times)` : "");
		options.onRetry?.(`${address}: ${fault.message}. Trying again.`);
		await (0, node_timers_promises.setTimeout)(waitMs, void 0, { signal }).catch(() => void 0);
	}
}
// src/inputs/net/download.ts
const DECODERS = /* @__PURE__ */ new Map([
	["gzip", node_zlib.createGunzip],
	["x-gzip", node_zlib.createGunzip],
	["deflate", node_zlib.createInflate],
	["br", node_zlib.createBrotliDecompress]
]);
/** A response's body, refused if it is larger than `limit` or shorter than announced. */
async function* bodyOf(response, limit, expectedSize) {
	const decoder = DECODERS.get(response.headers["content-encoding"]?.toLowerCase() ?? "")?.();
	const announced = decoder ? void 0 : response.headers["content-length"];
	const total = announced === void 0 ? expectedSize : Number(announced);
	const tooLarge = () => new Fault(`it is over the size limit of ${require_index.formatBytes(limit)}`);
	if (total !== void 0 && total > limit) throw tooLarge();
	let size = 0;
	const cutOff = () => new Fault(`it was cut off after ${require_index.formatBytes(size)}${total ? ` of ${require_index.formatBytes(total)}` : ""}`, { isTransient: true });
	try {
		const body = decoder ? (0, node_stream.pipeline)(response, decoder, () => void 0) : response;
		for await (const chunk of body) {
			size += chunk.length;
			if (size > limit) throw tooLarge();
			yield chunk;
		}
	} catch (error) {
		throw ["ECONNRESET", "Z_BUF_ERROR"].includes(require_index.systemCodeOf(error) ?? "") ? cutOff() : error;
	}
	if (size < (total ?? 0)) throw cutOff();
}
/** Downloads to `path`, which must be in a folder of the caller's own. */
function download(url, path, options) {
	const name = options.name ?? require_index.publicAddress(url);
	return get(url, options, async ({ response, insecure }) => {
		const { "content-length": length, "content-encoding": encoding } = response.headers;
		const total = !encoding && Number(length) || options.expectedSize;
		(0, node_fs.rmSync)(path, { force: true });
		await require_index.fillNewFile(path, async (file) => {
			let done = 0;
			for await (const chunk of bodyOf(response, require_index.LIMITS.fileSize.max, options.expectedSize)) {
				if (done === 0 && options.refusesWebPages && require_index.isWebPage(chunk)) throw new Fault(`the answer is ${require_index.A_WEB_PAGE}`, { status: 200 });
				try {
					file.write(chunk, done);
				} catch (error) {
					throw require_index.fileError("unwritable-output", path, error);
				}
				done += chunk.length;
				options.onProgress?.({
					phase: "download",
					path: name,
					done,
					total
				});
			}
		});
		const message = `${name} came over plain http, so anyone on the way could have replaced it.`;
		return {
			path,
			name,
			findings: insecure ? [require_index.warning("insecure-download", message, { fix: "Use an https address. Pin the signer too, so that a replaced file cannot pass." })] : []
		};
	});
}
// src/inputs/forges/release.ts
/** Finds a release and its APKs, on whichever forge has them. */
const LARGEST_ANSWER = 64 * require_index.MIB;
const MOST_PAGES = 20;
/** The answers of APIs that gave no release. A 200 among them is a web page. */
const MOST_TELLING_FIRST = [
	401,
	403,
	200,
	404
];
function failure(message) {
	return new require_index.ApkgraftError("download-failed", message);
}
/** One repository on one forge. */
var Client = class {
	constructor(repository, endpoint, options) {
		this.repository = repository;
		this.endpoint = endpoint;
		this.options = options;
		this.releases = endpoint.releases;
		this.hasToken = endpoint.token !== void 0;
	}
	/** Gives `undefined` for a 404, and for the 405 with which Gitea answers another forge's API. */
	async get(url) {
		const { forge, token } = this.endpoint;
		try {
			return await get(url, {
				...this.options,
				token,
				headers: forge.headers
			}, async ({ response }) => {
				const chunks = [];
				for await (const chunk of bodyOf(response, LARGEST_ANSWER)) chunks.push(chunk);
				const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
				const body = Buffer.concat(chunks);
				try {
					return {
						json: JSON.parse(body.toString()),
						next: next ? require_index.parseUrl(next, url) : void 0
					};
				} catch {
					throw new Fault(`the answer is ${require_index.isWebPage(body) ? require_index.A_WEB_PAGE : "not a forge's JSON"}`, { status: 200 });
				}
			});
		} catch (error) {
			if ([404, 405].includes(detailsOf(error)?.status ?? 0)) return void 0;
			throw error;
		}
	}
	/** Pages on until `isLast` holds for an item. `isWhole` is false if pages were left unread. */
	async pages(address, isLast = () => false) {
		let items;
		let url = require_index.parseUrl(`${address}?${this.endpoint.forge.pageSize}`);
		for (let count = 0; url && count < MOST_PAGES && !items?.some(isLast); count++) {
			const page = await this.get(url);
			if (!Array.isArray(page?.json)) break;
			items = [...items ?? [], ...objectsIn(page.json)];
			url = page.next;
		}
		return {
			items,
			isWhole: url === void 0
		};
	}
	async list(address) {
		const { items, isWhole } = await this.pages(address);
		if (items && !isWhole) throw failure(`Only the first ${require_index.plural(items.length, "item")} of ${address} could be read.`);
		return items;
	}
	/** The release, or else the releases that there are, or nothing if there is no such repository. */
	async find(tag) {
		const [release] = objectsIn([(await this.get(require_index.parseUrl(this.releases + this.endpoint.forge.releasePath(tag))))?.json]);
		if (release && ("tag_name" in release || "assets" in release)) return release;
		const isWanted = ({ tag_name: name }) => name === (tag ?? "latest");
		const { items: all } = await this.pages(this.releases, isWanted);
		return all?.find(isWanted) ?? all;
	}
};
function withAdvice$1(error, hasToken) {
	const { status, isRateLimit } = detailsOf(error) ?? {};
	if (isRateLimit) return failure(`${require_index.messageOf(error)} Run the job again later${hasToken ? "" : ", or give a token, which raises the limit"}.`);
	if (![
		200,
		401,
		403
	].includes(status ?? 0)) return error;
	const advice = hasToken ? "Check that the token is valid and may" : "Give a token that may";
	return failure(`${require_index.messageOf(error)} ${advice} read the repository (on GitHub, \`permissions: contents: read\`).`);
}
function noSuchRelease({ endpoint }, tag, others) {
	const tags = others?.map(({ tag_name: name, draft, prerelease }) => textIn(name) + (draft ? " (draft)" : prerelease ? " (pre-release)" : ""));
	const instead = tags ? `${tags.length > 0 ? `Its releases are ${require_index.listOf(tags, 10)}` : "It has no releases at all"}. A draft shows only to a token with push access.` : "The repository was not found either: check its address, and for a private one give a token that may read it, as the input `token` or in APKGRAFT_TOKEN.";
	const wanted = tag === void 0 ? "latest release" : `release with the tag ${tag}`;
	return failure(`${endpoint.name} has no ${wanted} (404 from ${endpoint.releases}). ${instead}`);
}
/** Beside an APK, an archive may hold anything, so it is optional. */
async function assetsOf(release, client, title) {
	const all = await client.endpoint.forge.assetsOf(release, client);
	const hasApk = all.some(({ name }) => require_index.isApkName(name));
	const assets = all.flatMap((asset) => {
		if (require_index.isApkName(asset.name)) return [asset];
		return require_index.mayHoldApks(asset.name) ? [{
			...asset,
			isOptional: hasApk
		}] : [];
	});
	require_index.enforceLimit("nestedApks", assets.length, title);
	if (assets.length > 0) return assets;
	throw noApkIn(title, all);
}
function noApkIn(title, assets) {
	return failure(`The release ${title} has no APK. ${assets.length > 0 ? `Its assets are ${require_index.listOf(assets.map(({ name }) => name), 20)}.` : "It has no assets: run this after the APK is uploaded."}`);
}
async function findRelease(page, tokens, options) {
	const { repository, tag } = page;
	const clients = endpointsFor(page, tokens).map((endpoint) => new Client(repository, endpoint, options));
	const refusals = [];
	for (const client of clients) {
		const { endpoint, hasToken } = client;
		try {
			const release = await client.find(tag);
			if (Array.isArray(release)) throw noSuchRelease(client, tag, release);
			if (release) {
				const title = `${require_index.unescaped(endpoint.name)}@${tag ?? "latest"}`;
				return {
					title,
					endpoint,
					assets: await assetsOf(release, client, title)
				};
			}
			refusals.push({
				status: 404,
				error: noSuchRelease(client, tag)
			});
		} catch (error) {
			const { status, isTransient } = detailsOf(error) ?? {};
			if (status === void 0 || isTransient) throw withAdvice$1(error, hasToken);
			refusals.push({
				status,
				error: withAdvice$1(error, hasToken)
			});
		}
	}
	const [refusal] = [...MOST_TELLING_FIRST.flatMap((wanted) => refusals.filter(({ status }) => status === wanted)), ...refusals];
	throw refusal ? refusal.error : failure(`${repository.origin}/${repository.path} is not a repository's address.`);
}
// src/inputs/remote-files.ts
/** A timer cannot wait for much longer. */
const LONGEST_DEADLINE_SECONDS = 86400;
/** A release can have a ZIP file for each desktop system, and those are rarely small. */
const LARGEST_OPTIONAL_ZIP = 64 * require_index.MIB;
/** A 200 is a refusal if it brought a web page. */
function isRefusal(thrown) {
	const { status = 0, isRateLimit } = detailsOf(thrown) ?? {};
	return [
		200,
		401,
		403,
		404
	].includes(status) && !isRateLimit;
}
function withAdvice(thrown, advice) {
	if (advice === void 0 || !isRefusal(thrown)) return thrown;
	return new require_index.ApkgraftError("download-failed", `${require_index.messageOf(thrown)} ${advice}`);
}
function holdsWebPage(file) {
	return require_index.withFile(file, (source) => require_index.isWebPage(require_index.headOf(source)));
}
var Downloader = class {
	constructor(tokens, scratch, options) {
		this.tokens = tokens;
		this.scratch = scratch;
		this.options = options;
		const { proxyFor, downloadTimeout, signal, onProgress, log } = options;
		const deadlineSeconds = downloadTimeout && Math.min(downloadTimeout, LONGEST_DEADLINE_SECONDS);
		this.http = {
			proxyFor,
			deadlineSeconds,
			signal,
			onProgress,
			onRetry: log
		};
	}
	async file(address) {
		const url = require_index.parseUrl(address);
		const { job } = this.tokens;
		const token = jobTokenFor(job, url.pathname);
		const advice = job !== void 0 && token?.origins.includes(url.origin) === true ? adviceForJobs(forgeOf(job), url.pathname) : void 0;
		const accept = url.pathname.includes("/releases/assets/") ? "application/octet-stream" : "*/*";
		const file = await this.download(url, {
			headers: { accept },
			token
		}).catch((thrown) => {
			throw withAdvice(thrown, advice);
		});
		if (require_index.isRecipeName(file.name) || !await holdsWebPage(file)) return file;
		const finding = require_index.error("not-an-apk", `${file.name} is not an APK: it is ${require_index.A_WEB_PAGE}.`, { fix: advice ?? "Give the address that downloads the APK itself, or that of its release's page." });
		return {
			...file,
			failure: { finding }
		};
	}
	/** The APKs of a release. One that cannot be had hides no other. */
	async release(page) {
		const { title, assets, endpoint } = await findRelease(page, this.tokens, this.http);
		const files = [];
		for (const asset of assets) {
			const file = await this.asset(asset, `${title}/${asset.name}`, endpoint);
			files.push(...await require_index.apksIn(file, this.scratch, this.options.signal));
		}
		if (files.length === 0) throw noApkIn(title, assets);
		return files;
	}
	download(url, options) {
		this.options.log?.(`Downloading ${options.name ?? require_index.publicAddress(url)}`);
		return download(url, this.scratch.newPath(), {
			...this.http,
			...options
		});
	}
	async asset(asset, name, endpoint) {
		const { isOptional, size = 0 } = asset;
		const fix = "If it holds an APK of this app, check it by its own address.";
		if (isOptional && !require_index.isApkSetName(name) && size > LARGEST_OPTIONAL_ZIP) {
			const message = `${name} (${require_index.formatBytes(size)}) was not downloaded, so any APK in it was not checked.`;
			return require_index.unopened({
				path: "",
				name
			}, message, fix, require_index.notice);
		}
		try {
			return await this.confirmed(await this.firstToAnswer(asset, name, endpoint), asset.sha256);
		} catch (thrown) {
			const file = require_index.unavailable(name, thrown);
			return isOptional ? require_index.unopened(file, `${require_index.messageOf(thrown)} It was not checked.`, fix) : file;
		}
	}
	async firstToAnswer(asset, name, endpoint) {
		const { accept = "*/*", size: expectedSize, isUnfinished } = asset;
		const { forge, token, isGivenToken } = endpoint;
		const cannotDownload = (cause) => new require_index.ApkgraftError("download-failed", `Cannot download ${name}: ${cause}.`);
		if (isUnfinished) throw cannotDownload("its upload has not finished. Run this after the upload, or delete the asset and upload it again");
		let failure = cannotDownload("the release gives no http or https address for it");
		for (const address of asset.addresses.filter(require_index.isUrl)) {
			const options = {
				name,
				token,
				headers: { accept },
				expectedSize,
				refusesWebPages: true
			};
			try {
				return await this.download(require_index.parseUrl(address), options);
			} catch (thrown) {
				if (!isRefusal(thrown)) throw thrown;
				failure = withAdvice(thrown, isGivenToken || !token ? void 0 : adviceForJobs(forge, address));
			}
		}
		throw failure;
	}
	async confirmed(file, stated) {
		const actual = stated && await require_index.digestOf(file, this.options.signal);
		if (actual === stated) return file;
		const finding = require_index.error("reference-digest-mismatch", `${file.name} came with the SHA-256 ${actual}, and its release states ${stated}.`, { fix: "Run it again. If that gives the same, something between the forge and this machine changes the file." });
		return {
			...file,
			failure: { finding }
		};
	}
};
exports.Downloader = Downloader;
