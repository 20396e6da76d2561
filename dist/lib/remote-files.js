import { An as parseUrl, Bn as warning, Br as LIMITS, Cn as fileNameOf, Et as fillNewFile, Gr as withFile, Hr as enforceLimit, Ln as error, Mn as publicText, Nn as unescaped, On as isLoopback, Sn as failureOf, Vr as MIB, _i as systemCodeOf, fr as sha256Of, gi as messageOf, jn as publicAddress, kn as isUrl, mi as fileError, oi as listOf, ri as formatBytes, tr as isApkName, vi as throwIfAborted, yi as ApkgraftError } from "./core.js";
import { rmSync } from "node:fs";
import { pipeline } from "node:stream";
import { createBrotliDecompress, createGunzip, createInflate } from "node:zlib";
import http, { STATUS_CODES } from "node:http";
import https from "node:https";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { n as sizeIn, r as textIn, t as objectsIn } from "./forge.js";
// build/compiled/net/faults.js
const PASSING_STATUSES = [
	408,
	425,
	429,
	500,
	502,
	503,
	504
];
const PASSING_FAULTS = [
	"ECONNRESET",
	"ECONNREFUSED",
	"ETIMEDOUT",
	"EPIPE",
	"EAI_AGAIN",
	"ENETUNREACH",
	"EHOSTUNREACH"
];
const UNSTATED_RATE_LIMIT_MS = 6e4;
var Fault = class extends Error {
	constructor(message, details = {}) {
		super(message);
		this.details = details;
	}
};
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
	return new Fault(`the server answered ${status} ${STATUS_CODES[status] ?? ""}`.trim() + (isRateLimit ? ` (a rate limit${reset})` : ""), {
		status,
		passing: isRateLimit || PASSING_STATUSES.includes(status),
		waitMs,
		isRateLimit
	});
}
function asFault(error) {
	if (error instanceof Fault) return error;
	if (error instanceof ApkgraftError) throw error;
	const code = systemCodeOf(error) ?? "";
	return new Fault(code === "ENOTFOUND" ? "its host name is unknown" : messageOf(error) || code, { passing: PASSING_FAULTS.includes(code) });
}
function detailsOf(error) {
	return error instanceof ApkgraftError && error.cause instanceof Fault ? error.cause.details : void 0;
}
// build/compiled/net/http.js
const MOST_REDIRECTS = 10;
const ATTEMPTS = 4;
const FIRST_RETRY_DELAY_MS = 500;
const LONGEST_RETRY_DELAY_MS = 6e4;
const LONGEST_STALL_MS = 3e4;
const DEFAULT_DEADLINE_SECONDS = 600;
async function agentFor(url, { proxyFor }, signal) {
	const proxy = proxyFor?.(url.href);
	if (!proxy) return false;
	if (!URL.canParse(proxy)) throw new Fault(`the proxy ${publicText(proxy)} is not a valid address`);
	const { HttpProxyAgent, HttpsProxyAgent } = await import("./proxy-agents.js");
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
		const request = (url.protocol === "https:" ? https : http).get(url, {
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
			(response ?? request).destroy(new Fault(`the server stalled for ${Number((timeout / 1e3).toFixed(1))} s`, { passing: true }));
		});
	});
}
async function follow(start, options, signal) {
	let url = start;
	let insecure = false;
	for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
		insecure ||= url.protocol === "http:" && !isLoopback(url);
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
		url = parseUrl(escaped, url);
		if (url.origin === start.origin && !url.username) Object.assign(url, {
			username: start.username,
			password: start.password
		});
	}
	throw new Fault(`it redirects more than ${MOST_REDIRECTS} times`);
}
async function get(url, options, consume) {
	const { deadlineSeconds = DEFAULT_DEADLINE_SECONDS, signal } = options;
	const address = options.name ? `${options.name} (${publicAddress(url)})` : publicAddress(url);
	const endsAt = Date.now() + deadlineSeconds * 1e3;
	const fail = (fault, suffix = "") => new ApkgraftError("download-failed", `Cannot download ${address}: ${fault.message}${suffix}.`, { cause: fault });
	for (let attempt = 1;; attempt++) {
		throwIfAborted(signal);
		const stop = new AbortController();
		const abort = () => stop.abort();
		const timer = setTimeout(abort, endsAt - Date.now());
		signal?.addEventListener("abort", abort);
		let fault;
		try {
			return await consume(await follow(url, options, stop.signal));
		} catch (error) {
			throwIfAborted(signal);
			if (stop.signal.aborted) throw fail(new Fault(`it did not finish within the deadline of ${deadlineSeconds} s`));
			fault = asFault(error);
		} finally {
			clearTimeout(timer);
			signal?.removeEventListener("abort", abort);
			abort();
		}
		const waitMs = fault.details.waitMs ?? FIRST_RETRY_DELAY_MS * 2 ** (attempt - 1);
		const canWait = waitMs <= Math.min(LONGEST_RETRY_DELAY_MS, endsAt - Date.now());
		if (!fault.details.passing || attempt === ATTEMPTS || !canWait) throw fail(fault, attempt > 1 ? ` (tried ${attempt} times)` : "");
		options.onRetry?.(`${address}: ${fault.message}. Trying again.`);
		await setTimeout$1(waitMs, void 0, { signal }).catch(() => void 0);
	}
}
// build/compiled/net/download.js
const DECODERS = new Map([
	["gzip", createGunzip],
	["x-gzip", createGunzip],
	["deflate", createInflate],
	["br", createBrotliDecompress]
]);
async function* bodyOf(response, limit, expectedSize) {
	const decoder = DECODERS.get(response.headers["content-encoding"]?.toLowerCase() ?? "")?.();
	const announced = decoder ? void 0 : response.headers["content-length"];
	const total = announced === void 0 ? expectedSize : Number(announced);
	const tooLarge = () => new Fault(`it is over the size limit of ${formatBytes(limit)}`);
	if (total !== void 0 && total > limit) throw tooLarge();
	let size = 0;
	const cutOff = () => new Fault(`it was cut off after ${formatBytes(size)}${total ? ` of ${formatBytes(total)}` : ""}`, { passing: true });
	try {
		const body = decoder ? pipeline(response, decoder, () => void 0) : response;
		for await (const chunk of body) {
			size += chunk.length;
			if (size > limit) throw tooLarge();
			yield chunk;
		}
	} catch (error) {
		throw ["ECONNRESET", "Z_BUF_ERROR"].includes(systemCodeOf(error) ?? "") ? cutOff() : error;
	}
	if (size < (total ?? 0)) throw cutOff();
}
function download(url, path, options) {
	const name = options.name ?? publicAddress(url);
	return get(url, options, async ({ response, insecure }) => {
		const { "content-length": length, "content-encoding": encoding } = response.headers;
		const total = !encoding && Number(length) || options.expectedSize;
		rmSync(path, { force: true });
		await fillNewFile(path, async (file) => {
			let done = 0;
			for await (const chunk of bodyOf(response, LIMITS.fileSize.max, options.expectedSize)) {
				try {
					file.write(chunk, done);
				} catch (error) {
					throw fileError("unwritable-output", path, error);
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
			findings: insecure ? [warning("insecure-download", message, { fix: "Use an https address. Pin the signer too, so that a replaced file cannot pass." })] : []
		};
	});
}
// build/compiled/inputs/forges/github.js
function assetOf({ id, name, size, url, digest, state }, { releases }) {
	return {
		name: textIn(name),
		addresses: [typeof id === "number" ? `${releases}/assets/${id}` : textIn(url)],
		accept: "application/octet-stream",
		size: sizeIn(size),
		sha256: /^sha256:([0-9a-f]{64})$/.exec(textIn(digest).toLowerCase())?.[1],
		isUnfinished: typeof state === "string" && state !== "uploaded"
	};
}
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
	headers: {
		accept: "application/vnd.github+json",
		"x-github-api-version": "2022-11-28"
	},
	tokenHeader: (token) => ({ authorization: `Bearer ${token}` }),
	async assetsOf({ id, assets }, api) {
		return ((typeof id === "number" ? await api.list(`${api.releases}/${id}/assets`) : void 0) ?? objectsIn(assets)).map((asset) => assetOf(asset, api));
	}
};
// build/compiled/inputs/forges/forgejo.js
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
	assetsOf: ({ assets }) => objectsIn(assets).map(({ name, size, type, browser_download_url: address }) => ({
		name: textIn(name),
		addresses: [textIn(address)],
		size: type === "external" ? void 0 : sizeIn(size)
	}))
};
// build/compiled/inputs/forges/gitlab.js
const LINKED_APK = /(?:\]\(|href=")([^\s()"]{1,2000}\.apk)[\s)"]/gi;
function linkOf({ name, url, direct_asset_url: direct }) {
	const addresses = [...new Set([textIn(direct), textIn(url)])].filter(Boolean);
	return {
		name: [...addresses.map((address) => fileNameOf({ name: publicText(address) })), textIn(name)].find(isApkName) ?? textIn(name),
		addresses
	};
}
function describedFile(link, { repository: { origin, path }, releases }) {
	const upload = /^\/(?:-\/project\/\d+\/)?(uploads\/.*)/.exec(link)?.[1];
	const addresses = upload ? [releases.replace(/releases$/, "") + upload, link.startsWith("/-/") ? origin + link : `${origin}/${path}/${upload}`] : [link.startsWith("/") ? origin + link : link];
	return {
		name: fileNameOf({ name: addresses[0] ?? "" }),
		addresses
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
		const links = objectsIn(Object(assets).links).map(linkOf);
		if (links.some(({ name }) => isApkName(name))) return links;
		const described = new Set(Array.from(textIn(description).matchAll(LINKED_APK), ([, link = ""]) => link));
		return [...links, ...[...described].map((link) => describedFile(link, api))];
	}
};
// build/compiled/inputs/forges/access.js
const KNOWN_HOSTS = [
	[/^(www\.)?github\.com$|\.ghe\.com$/, github],
	[/^(codeberg\.org|gitea\.com)$/, forgejo],
	[/^gitlab\.com$/, gitlab]
];
const originOf = (address) => parseUrl(address).origin;
function forgeOf({ apiUrl }) {
	return [forgejo, gitlab].find(({ apiPath }) => apiUrl.endsWith(apiPath)) ?? github;
}
function tokenFor(forge, header, api, server) {
	return {
		origins: (forge === github ? [api] : [api, server]).map(originOf),
		header
	};
}
function jobTokenFor(job, path) {
	if (!job?.token) return void 0;
	const forge = forgeOf(job);
	const own = `/${job.repository ?? ""}/`.replace("//", "/").toLowerCase();
	if (forge !== github && !`/${unescaped(path)}/`.toLowerCase().includes(own)) return void 0;
	return tokenFor(forge, forge.tokenHeader(job.token, true), job.apiUrl, job.serverUrl);
}
function endpointsFor({ repository, isGitLab }, { job, given }) {
	const { origin, path } = repository;
	const page = `${origin}/${path}`;
	const endpoint = (forge, api, name, jobToken) => ({
		forge,
		name,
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
// build/compiled/inputs/forges/release.js
const LARGEST_ANSWER = 64 * MIB;
const MOST_PAGES = 20;
function failure(message) {
	return new ApkgraftError("download-failed", message);
}
var Client = class {
	constructor(repository, endpoint, options) {
		this.repository = repository;
		this.endpoint = endpoint;
		this.options = options;
		this.releases = endpoint.releases;
	}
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
				try {
					return {
						json: JSON.parse(Buffer.concat(chunks).toString()),
						next: next ? parseUrl(next, url) : void 0
					};
				} catch {
					throw new Fault("the answer is not a forge's JSON", { status: 200 });
				}
			});
		} catch (error) {
			if (detailsOf(error)?.status === 404) return void 0;
			throw error;
		}
	}
	async list(address, isLast = () => false) {
		let items;
		let url = parseUrl(`${address}?${this.endpoint.forge.pageSize}`);
		for (let count = 0; url && count < MOST_PAGES && !items?.some(isLast); count++) {
			const page = await this.get(url);
			if (!Array.isArray(page?.json)) break;
			items = [...items ?? [], ...objectsIn(page.json)];
			url = page.next;
		}
		return items;
	}
	async find(tag) {
		const direct = await this.get(parseUrl(this.releases + this.endpoint.forge.releasePath(tag)));
		const [release] = objectsIn([direct?.json]);
		if (release && ("tag_name" in release || "assets" in release)) return release;
		const isWanted = ({ tag_name: name }) => name === (tag ?? "latest");
		const all = await this.list(this.releases, isWanted);
		return all?.find(isWanted) ?? all;
	}
};
function withAdvice(error, hasToken) {
	const { status, isRateLimit } = detailsOf(error) ?? {};
	if (isRateLimit) return failure(`${messageOf(error)} Run the job again later${hasToken ? "" : ", or give a token, which raises the limit"}.`);
	if (status !== 401 && status !== 403) return error;
	const advice = hasToken ? "Check that the token is valid and may" : "Give a token that may";
	return failure(`${messageOf(error)} ${advice} read the repository (on GitHub, \`permissions: contents: read\`).`);
}
function noSuchRelease({ endpoint }, tag, others) {
	const tags = others?.map(({ tag_name: name, draft, prerelease }) => textIn(name) + (draft ? " (draft)" : prerelease ? " (pre-release)" : ""));
	const found = tags ? `${tags.length > 0 ? `Its releases are ${listOf(tags, 10)}` : "It has no releases at all"}. A draft shows only to a token with push access.` : "The repository was not found either: check its address, and for a private one give a token that may read it.";
	const wanted = tag === void 0 ? "latest release" : `release with the tag ${tag}`;
	return failure(`${endpoint.name} has no ${wanted} (404 from ${endpoint.releases}). ${found}`);
}
async function apksOf(release, forge, api, title) {
	const assets = await forge.assetsOf(release, api);
	const apks = assets.filter(({ name }) => isApkName(name));
	enforceLimit("nestedApks", apks.length, title);
	if (apks.length > 0) return apks;
	const names = assets.map(({ name }) => name);
	throw failure(`The release ${title} has no APK. ${names.length > 0 ? `Its assets are ${listOf(names, 20)}.` : "It has no assets: run this after the APK is uploaded."}`);
}
async function findRelease(page, tokens, options) {
	const { repository, tag } = page;
	const clients = endpointsFor(page, tokens).map((endpoint) => new Client(repository, endpoint, options));
	let refusal;
	for (const client of clients) {
		const { forge, name, token } = client.endpoint;
		try {
			const found = await client.find(tag);
			if (Array.isArray(found)) throw noSuchRelease(client, tag, found);
			if (!found) continue;
			const title = `${unescaped(name)}@${tag ?? "latest"}`;
			return {
				title,
				token,
				apks: await apksOf(found, forge, client, title)
			};
		} catch (error) {
			const { status, passing } = detailsOf(error) ?? {};
			if (status === void 0 || passing) throw withAdvice(error, token !== void 0);
			if (refusal === void 0 || status === 401 || status === 403) refusal = withAdvice(error, token !== void 0);
		}
	}
	const [first] = clients;
	if (refusal instanceof ApkgraftError) throw refusal;
	throw first ? noSuchRelease(first, tag) : failure(`${repository.origin}/${repository.path} is not a repository's address.`);
}
// build/compiled/inputs/remote-files.js
const LONGEST_DEADLINE_SECONDS = 86400;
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
	file(address) {
		const url = parseUrl(address);
		const accept = url.pathname.includes("/releases/assets/") ? "application/octet-stream" : "*/*";
		return this.download(url, {
			headers: { accept },
			token: jobTokenFor(this.tokens.job, url.pathname)
		});
	}
	async release(page) {
		const { title, apks, token } = await findRelease(page, this.tokens, this.http);
		const files = [];
		for (const asset of apks) {
			const name = `${title}/${asset.name}`;
			try {
				files.push(await this.confirmed(await this.asset(asset, name, token), asset.sha256));
			} catch (thrown) {
				files.push({
					path: "",
					name,
					failure: failureOf("reference-unavailable", thrown)
				});
			}
		}
		return files;
	}
	download(url, options) {
		this.options.log?.(`Downloading ${options.name ?? publicAddress(url)}`);
		return download(url, this.scratch.newPath(), {
			...this.http,
			...options
		});
	}
	async asset(asset, name, token) {
		const { addresses: [address = "", ...others], accept = "*/*", size, isUnfinished } = asset;
		if (isUnfinished || !isUrl(address)) throw new ApkgraftError("download-failed", `Cannot download ${name}: ${isUnfinished ? "its upload has not finished. Run this after the upload, or delete the asset and upload it again" : "the release gives no http or https address for it"}.`);
		try {
			return await this.download(parseUrl(address), {
				name,
				token,
				headers: { accept },
				expectedSize: size
			});
		} catch (thrown) {
			if (others.length === 0 || ![
				401,
				403,
				404
			].includes(detailsOf(thrown)?.status ?? 0)) throw thrown;
			return this.asset({
				...asset,
				addresses: others
			}, name, token);
		}
	}
	async confirmed(file, stated) {
		const { signal } = this.options;
		const actual = stated && await withFile(file, (source) => sha256Of(source, { signal }));
		if (actual === stated) return file;
		const finding = error("reference-digest-mismatch", `${file.name} came with the SHA-256 ${actual}, and its release states ${stated}.`, { fix: "Run it again. If that gives the same, something between the forge and this machine changes the file." });
		return {
			...file,
			failure: { finding }
		};
	}
};
export { Downloader };
