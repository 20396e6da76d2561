#!/usr/bin/env node
"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_crypto = require("node:crypto");
let node_os = require("node:os");
let node_zlib = require("node:zlib");
let node_util = require("node:util");
// src/node-version.ts
/** Imported before all else, which an older Node cannot even load. The same as `engines`. */
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (!(major > 22 || major === 22 && minor >= 2 || major === 20 && minor >= 15)) {
	const message = `apkgraft needs Node 20.15 or later (on Node 22, 22.2 or later), and this is Node ${process.versions.node}.`;
	process.stderr.write(`${message}\n`);
	process.exit(2);
}
// src/base/errors.ts
/** Every failure that the library throws on purpose. */
var ApkgraftError = class extends Error {
	constructor(code, message, details = {}) {
		super(message, details.cause === void 0 ? void 0 : { cause: details.cause });
		this.name = code === "aborted" ? "AbortError" : "ApkgraftError";
		this.code = code;
		if (details.entry !== void 0) this.entry = details.entry;
	}
};
// src/base/failures.ts
/** Bytes that break their format. The parser's caller decides what that means for the APK. */
var Malformed = class extends Error {};
/** Runs a parser, and gives the `Malformed` in place of its result if it throws one. */
function attempt(parse) {
	try {
		return parse();
	} catch (error) {
		if (error instanceof Malformed) return error;
		throw error;
	}
}
function isUnsoundInput(error) {
	return error instanceof ApkgraftError && (error.code === "not-an-apk" || error.code === "malformed-zip" || error.code === "limit-exceeded");
}
function messageOf(error) {
	const message = error?.message;
	return typeof message === "string" ? message : String(error);
}
function systemCodeOf(error) {
	const code = error?.code;
	return typeof code === "string" ? code : void 0;
}
const SYSTEM_CAUSES = {
	ENOENT: "no such file or folder",
	ENOTDIR: "a part of the path is not a folder",
	EISDIR: "it is a folder",
	EEXIST: "a file is in the way",
	EACCES: "permission denied",
	EPERM: "permission denied",
	EROFS: "the file system is read-only",
	ENOSPC: "the disk is full",
	EDQUOT: "the disk quota is used up",
	EFBIG: "the file would pass the largest size allowed here",
	ENAMETOOLONG: "the name is too long"
};
/** Turns a failed file-system call into an error that names the file and the cause. */
function fileError(code, path, error) {
	if (error instanceof ApkgraftError) return error;
	const cause = SYSTEM_CAUSES[systemCodeOf(error) ?? ""] ?? messageOf(error);
	return new ApkgraftError(code, `Cannot ${code === "unreadable-input" ? "read" : "write"} ${path}: ${cause}.`, { cause: error });
}
function throwIfAborted(signal) {
	if (signal?.aborted) throw new ApkgraftError("aborted", "The call was aborted.", { cause: signal.reason });
}
// src/base/version.ts
/** scripts/bundle.js puts package.json's version here. */
const VERSION = "1.0.0";
function reportHeader() {
	return {
		schemaVersion: 1,
		tool: {
			name: "apkgraft",
			version: VERSION
		}
	};
}
// src/base/words.ts
/** Groups digits by hand: loading Intl costs more than checking a small APK. */
function formatCount(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, one, many = `${one}s`) {
	return `${formatCount(count)} ${count === 1 ? one : many}`;
}
function formatBytes(bytes) {
	if (bytes < 1e4) return plural(bytes, "byte");
	const [unit, size] = bytes < 2 ** 20 ? ["KiB", 1024] : bytes < 2 ** 30 ? ["MiB", 2 ** 20] : ["GiB", 2 ** 30];
	return `${Number((bytes / size).toFixed(1))} ${unit}`;
}
function hex(value, digits = 8) {
	return `0x${(value >>> 0).toString(16).padStart(digits, "0")}`;
}
/** "a, b and c", or "a, b, c and 7 more". */
function listOf(items, most = 5) {
	const parts = items.slice(0, most);
	if (items.length > most) parts.push(`${formatCount(items.length - most)} more`);
	const last = parts.pop() ?? "";
	return parts.length > 0 ? `${parts.join(", ")} and ${last}` : last;
}
function shorten(text, most) {
	if (text.length <= most) return text;
	return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu;
const SHORT_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
/** Makes someone else's text one harmless line. */
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => {
		const code = char.charCodeAt(0).toString(16);
		return SHORT_ESCAPES[char] ?? (code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`);
	});
}
/** A short preview of bytes: quoted if they read as text, else in hex. */
function preview(bytes, most = 48) {
	const head = bytes.subarray(0, most).toString("latin1").replace(/^\0+|\0+$/g, "");
	if (/^[\x20-\x7e\r\n\t]+$/.test(head)) return `"${printable(head)}${bytes.length > most ? "…" : ""}"`;
	return bytes.subarray(0, 16).toString("hex") + (bytes.length > 16 ? "…" : "");
}
// src/cli/call.ts
function usageError(message) {
	return new ApkgraftError("invalid-option", message);
}
/** A command's operands and flags, already checked against its definition. */
var Call = class {
	constructor(operands, values, signal) {
		this.operands = operands;
		this.values = values;
		this.signal = signal;
	}
	operand(index) {
		return this.operands[index] ?? "";
	}
	has(flag) {
		return this.values.has(flag);
	}
	all(flag) {
		return this.values.get(flag) ?? [];
	}
	text(flag) {
		return this.all(flag).at(-1);
	}
	apiLevel(flag) {
		const text = this.text(flag);
		if (text === void 0) return void 0;
		if (!/^\d+$/.test(text)) throw usageError(`--${flag} takes an API level, such as 24; got "${text}".`);
		return Number(text);
	}
	sdkRange() {
		return {
			minSdkVersion: this.apiLevel("min-sdk-version"),
			maxSdkVersion: this.apiLevel("max-sdk-version")
		};
	}
};
// src/base/mends.ts
const MEND_CODES = [
	"line-endings",
	"r8-map-id",
	"elf-build-id",
	"compression",
	"entry-order",
	"zip-metadata"
];
/** Where each field of 2 or 4 bytes lies in a directory record, and in a local header. */
const HEADER_FIELDS = {
	date: {
		central: 12,
		local: 10,
		size: 4
	},
	flags: {
		central: 8,
		local: 6,
		size: 2
	},
	"needed version": {
		central: 6,
		local: 4,
		size: 2
	},
	"creator version": {
		central: 4,
		size: 2
	},
	"internal attributes": {
		central: 36,
		size: 2
	},
	"file attributes": {
		central: 38,
		size: 4
	}
};
function spellId(id, digits) {
	return id.toString(16).padStart(digits, "0").slice(-digits);
}
// src/base/finding-codes.ts
/** Every finding's code, with the title that it has unless it brings its own. */
const TITLES = {
	"store-rewritten": "Google Play edited the published APK",
	"version-mismatch": "Another version or variant was built",
	"vcs-info": "Built from another commit",
	"tool-version": "Built with another version of a tool or library",
	"build-setting": "Built with another setting",
	"jdk-version": "Built with another JDK",
	"unexplained-bytes": "The APK holds bytes that belong to none of its files",
	"dex-code": "The code differs",
	"js-bundle": "The JavaScript bundle differs",
	"binary-xml": "The manifest or an XML resource differs",
	resources: "Resources differ",
	"dex-names": "The same code, under other names",
	"dex-layout": "The same classes, in other DEX files",
	"entry-renamed": "A file has another name",
	"entry-only-in-reference": "A file is only in the published APK",
	"entry-only-in-build": "A file is only in your build",
	"build-path": "A folder of the build machine is built in",
	"elf-sections": "A native library differs",
	"elf-build-id": "A native library has another build ID",
	"r8-map-id": "R8's map ID differs",
	"line-endings": "Line endings differ",
	"item-order": "The same items, in another order",
	"line-order": "The same lines, in another order",
	timestamp: "A date is built in",
	"random-id": "A random ID is built in",
	"png-encoding": "A PNG is encoded differently",
	"baseline-profile": "The baseline profile differs",
	content: "A file's content differs",
	compression: "The same content, compressed differently",
	"entry-order": "The same files, in another order",
	"zip-metadata": "ZIP headers differ",
	"not-an-apk": "Not an APK",
	"malformed-zip": "The APK is damaged",
	"limit-exceeded": "Too large to read",
	unsigned: "The APK is not signed",
	"signature-stripped": "A signature was removed",
	"digest-mismatch": "The APK is not what was signed",
	"bad-signature": "The signature is not valid",
	"ambiguous-signature": "Two signatures of one scheme",
	"missing-scheme": "A signature scheme is missing",
	"signer-not-allowed": "The signer is not allowed",
	"padding-rewritten": "F-Droid could not repeat this padding",
	"copier-will-fail": "F-Droid could not copy this signature",
	"signing-block-payload": "Extra data in the signing block",
	"signature-payload": "Extra data in the signature",
	"dependency-metadata": "A dependency list that only Google can read",
	"unverified-scheme": "A signature that Android would not read",
	"unchecked-v1-signature": "A misleading v1 signature",
	"unprotected-entry": "The signature does not cover a file",
	"unsafe-entry-name": "A file has an unsafe name",
	"header-mismatch": "The ZIP headers disagree",
	"debug-certificate": "Signed with the debug key",
	"source-stamp": "The source stamp does not verify",
	"weak-pin": "The signer is pinned by SHA-1",
	"insecure-download": "Downloaded over plain http",
	"same-file": "A file was compared with itself",
	"signature-only": "Judged by the signature alone",
	"reference-unavailable": "The published APK cannot be fetched",
	"reference-digest-mismatch": "The published file has another digest",
	"no-reference": "No published APK fits this build",
	"no-build": "No build for this split",
	"split-set": "Not the splits of one installed app",
	"ambiguous-pairing": "It is not clear which files belong together",
	"unused-reference": "A published APK was not checked",
	"mapping-mismatch": "The mapping file was not used",
	"second-opinion": "A second verifier did not confirm the APK",
	"action-failed": "The check could not run"
};
// src/base/findings.ts
const withSeverity = (severity) => (code, message, { entry, title, ...rest } = {}) => ({
	code,
	severity,
	title: title ?? TITLES[code],
	...entry !== void 0 && { entry },
	message,
	...rest
});
const error = withSeverity("error");
const warning = withSeverity("warning");
const notice = withSeverity("notice");
const SEVERITIES = [
	"error",
	"warning",
	"notice"
];
/** Errors first; within a severity, the order that the findings came in. */
function bySeverity(findings) {
	return SEVERITIES.flatMap((severity) => findings.filter((item) => item.severity === severity));
}
/** Whether there is an error, or under `strict` a warning. */
function fails(findings, strict = false) {
	return findings.some(({ severity }) => severity === "error" || strict && severity === "warning");
}
/** The fields that make a finding a symptom of another, which must name an entry. */
function causedBy(cause, effect) {
	return {
		symptomOf: cause.entry,
		causeCode: cause.code,
		...effect && { effect }
	};
}
// src/base/io/paths.ts
/** Nothing for a path that cannot be reached. Whoever opens it says why. */
function statsOf$1(path) {
	try {
		return (0, node_fs.statSync)(path, { bigint: true });
	} catch {
		return;
	}
}
function isFolder(path) {
	return statsOf$1(path)?.isDirectory() ?? false;
}
function sizeOfFile(path) {
	return Number(statsOf$1(path)?.size ?? 0);
}
function identityOf$1(path) {
	const stats = statsOf$1(path);
	return stats && `${stats.dev}:${stats.ino}`;
}
/** Whether two paths lead to one file, under whatever name or link. */
function isSameFile(a, b) {
	const identity = identityOf$1(a);
	return identity !== void 0 && identity === identityOf$1(b);
}
function makeFolder(folder) {
	try {
		(0, node_fs.mkdirSync)(folder, { recursive: true });
	} catch (error) {
		throw fileError("unwritable-output", folder, error);
	}
}
// src/base/limits.ts
const MIB = 1048576;
/** Bounds on hostile input, each well above what real apps need. docs/limits.md lists them. */
const LIMITS = {
	fileSize: {
		max: 4096 * MIB - 1,
		bytes: true,
		what: "the size of an APK"
	},
	headers: {
		max: 48 * MIB,
		bytes: true,
		what: "the local or the central ZIP headers"
	},
	inflatedTotal: {
		max: 16384 * MIB,
		bytes: true,
		what: "all entries, inflated"
	},
	manifest: {
		max: 8 * MIB,
		bytes: true,
		what: "AndroidManifest.xml"
	},
	jarManifest: {
		max: 24 * MIB,
		bytes: true,
		what: "MANIFEST.MF or a .SF file"
	},
	jarManifests: {
		max: 96 * MIB,
		bytes: true,
		what: "all v1 signature files together"
	},
	jarLines: {
		max: 6e5,
		bytes: false,
		what: "the lines of MANIFEST.MF or a .SF file"
	},
	jarSignatureBlock: {
		max: MIB,
		bytes: true,
		what: "a .RSA, .DSA or .EC file"
	},
	signingBlock: {
		max: 32 * MIB,
		bytes: true,
		what: "the APK Signing Block"
	},
	pairs: {
		max: 1024,
		bytes: false,
		what: "the pairs of a signing block"
	},
	listItems: {
		max: 64,
		bytes: false,
		what: "the items of a list in a signature"
	},
	signatureChecks: {
		max: 512,
		bytes: false,
		what: "the signatures checked in one APK, with one more for each MiB that they sign"
	},
	certificate: {
		max: MIB / 4,
		bytes: true,
		what: "a certificate"
	},
	asn1Depth: {
		max: 32,
		bytes: false,
		what: "the depth of ASN.1 nesting"
	},
	v4File: {
		max: 48 * MIB,
		bytes: true,
		what: "a v4 signature file"
	},
	nestedApks: {
		max: 256,
		bytes: false,
		what: "the APKs of an archive or a release"
	},
	recipe: {
		max: 4 * MIB,
		bytes: true,
		what: "an F-Droid recipe"
	},
	recipeTokens: {
		max: 3e5,
		bytes: false,
		what: "the YAML tokens of a recipe"
	},
	recipeDepth: {
		max: 64,
		bytes: false,
		what: "the depth of nesting in a recipe"
	},
	archiveDepth: {
		max: 4,
		bytes: false,
		what: "archives inside one another"
	},
	textFile: {
		max: 64 * MIB,
		bytes: true,
		what: "a key, channel or signature-folder file"
	},
	mended: {
		max: 512 * MIB,
		bytes: true,
		what: "the mended entries of one build, compressed"
	},
	explainedEntry: {
		max: 128 * MIB,
		bytes: true,
		what: "an entry that is opened to be explained"
	},
	explainedText: {
		max: 16 * MIB,
		bytes: true,
		what: "the part of an entry that is searched for paths and strings"
	},
	reorderedText: {
		max: 4 * MIB,
		bytes: true,
		what: "a text whose lines are sorted to compare them"
	},
	mappingFile: {
		max: 2048 * MIB,
		bytes: true,
		what: "R8's mapping file"
	},
	mappingClass: {
		max: 32 * MIB,
		bytes: true,
		what: "one class of a mapping file"
	},
	mappingClasses: {
		max: 2e6,
		bytes: false,
		what: "the classes of a mapping file"
	},
	sourceFiles: {
		max: 2e5,
		bytes: false,
		what: "the files that are searched for a source file"
	},
	sourceFile: {
		max: 4 * MIB,
		bytes: true,
		what: "a source file that a finding points at"
	},
	diffFile: {
		max: 512 * MIB,
		bytes: true,
		what: "the diff file"
	},
	diffBytes: {
		max: MIB,
		bytes: true,
		what: "the bytes of one file or section that the diff shows in hex"
	}
};
/** Throws `limit-exceeded` if `amount` passes the limit. `subject` names what was measured. */
function enforceLimit(name, amount, subject) {
	const { max, bytes, what } = LIMITS[name];
	if (amount <= max) return;
	const format = bytes ? formatBytes : formatCount;
	throw new ApkgraftError("limit-exceeded", `${subject ? `${subject}: ` : ""}${format(amount)} is over the limit of ${format(max)} for ${what}.`);
}
// src/base/io/scan.ts
/** Small enough to stay in the processor's cache, and a divisor of a v2 signature's 1 MiB chunks. */
const CHUNK_SIZE = MIB / 4;
/** Some ten milliseconds of work. */
const BYTES_BETWEEN_YIELDS = 8 * MIB;
function yieldToEventLoop() {
	return new Promise((resolve) => setImmediate(resolve));
}
/** Reads a source once, from start to end, and hands each chunk to every sink. */
async function scan(source, sinks, phase, { signal, onProgress }) {
	const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, source.size));
	for (let position = 0; position < source.size; position += CHUNK_SIZE) {
		throwIfAborted(signal);
		const chunk = buffer.subarray(0, Math.min(CHUNK_SIZE, source.size - position));
		const takers = sinks.filter((sink) => sink.needs?.(position) ?? true);
		if (takers.length > 0) source.readInto(chunk, position);
		for (const sink of takers) sink.write(chunk, position);
		onProgress?.({
			phase,
			path: source.name,
			done: position + chunk.length,
			total: source.size
		});
		if ((position + CHUNK_SIZE) % BYTES_BETWEEN_YIELDS === 0) await yieldToEventLoop();
	}
	throwIfAborted(signal);
}
var Sha256Sink = class {
	constructor() {
		this.hash = (0, node_crypto.createHash)("sha256");
	}
	write(chunk) {
		this.hash.update(chunk);
	}
	hex() {
		return this.hash.copy().digest("hex");
	}
};
async function sha256Of(source, control) {
	const sink = new Sha256Sink();
	await scan(source, [sink], "verify", control);
	return sink.hex();
}
// src/base/io/output.ts
/**
* Makes `path` appear whole or not at all: `produce` fills a hidden file beside it, which takes the
* final name only if `produce` succeeds.
*/
async function publishFile(path, produce) {
	const draft = (0, node_path.join)((0, node_path.dirname)(path), `.apkgraft-${process.pid}-${Math.random().toString(36).slice(2)}.part`);
	try {
		await produce(draft);
		(0, node_fs.renameSync)(draft, path);
	} catch (error) {
		try {
			(0, node_fs.rmSync)(draft, { force: true });
		} catch {}
		throw fileError("unwritable-output", path, error);
	}
}
function writeAll$1(descriptor, bytes, position) {
	for (let done = 0; done < bytes.length;) done += (0, node_fs.writeSync)(descriptor, bytes, done, bytes.length - done, position + done);
}
/** Creates a file and gives `fill` a sink that writes to it. */
async function fillNewFile(path, fill) {
	const descriptor = (0, node_fs.openSync)(path, "wx");
	try {
		return await fill({ write: (chunk, position) => writeAll$1(descriptor, chunk, position) });
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
/** Writes every file before any of them appears. */
async function writeTogether([first, ...rest]) {
	if (!first) return;
	await publishFile(first[0], async (draft) => {
		await fillNewFile(draft, (file) => file.write(Buffer.from(first[1]), 0));
		await writeTogether(rest);
	});
}
function writeBytes(path, content) {
	return writeTogether([[path, content]]);
}
function writeSource(path, source, control, { sinks = [], approve } = {}) {
	const { signal, onProgress } = control;
	const named = {
		signal,
		onProgress: (progress) => onProgress?.({
			...progress,
			path
		})
	};
	return publishFile(path, async (draft) => {
		await fillNewFile(draft, (file) => scan(source, [file, ...sinks], "write", named));
		await approve?.(draft);
	});
}
function refuseToOverwrite(output, inputs) {
	const input = inputs.find((path) => isSameFile(output, path));
	if (input === void 0) return;
	throw new ApkgraftError("invalid-option", `The output ${output} is the input ${input}. Inputs are never changed: name another output.`);
}
// src/base/io/growing-file.ts
/** A text file that is written piece by piece. */
var GrowingFile = class {
	constructor(path, descriptor) {
		this.path = path;
		this.descriptor = descriptor;
		this.size = 0;
	}
	append(text) {
		const bytes = Buffer.from(text);
		try {
			writeAll$1(this.descriptor, bytes, this.size);
		} catch (error) {
			throw fileError("unwritable-output", this.path, error);
		}
		this.size += bytes.length;
	}
	/** Takes back all that came after the file had this size. */
	cutTo(size) {
		(0, node_fs.ftruncateSync)(this.descriptor, this.size = size);
	}
};
/** Lends `use` the file, if there is a path. It appears there once `use` has succeeded. */
async function withGrowingFile(path, use) {
	if (path === void 0) return use();
	let using;
	try {
		await publishFile(path, async (draft) => {
			const descriptor = (0, node_fs.openSync)(draft, "wx");
			using = use(new GrowingFile(path, descriptor)).finally(() => (0, node_fs.closeSync)(descriptor));
			await using;
		});
	} catch (error) {
		await using;
		throw error;
	}
	return using;
}
// src/base/io/with-thread.ts
/** For less, the thread would still be starting when the work is done. */
const WORTH_A_THREAD = 32 * MIB;
/** Lends `use` a thread, if there are enough bytes to hash for it to pay. */
async function withHashThread(bytes, use) {
	const thread = bytes < WORTH_A_THREAD ? void 0 : (await Promise.resolve().then(() => require("./hash-thread.js"))).startThread();
	try {
		return await use(thread);
	} finally {
		await thread?.stop();
	}
}
// src/base/io/temporary.ts
/** A private folder, which is made when the first file needs it. */
var Scratch = class {
	constructor(parent) {
		this.parent = parent;
		this.files = 0;
	}
	newPath(name = `file-${++this.files}`) {
		const parent = this.parent ?? (0, node_os.tmpdir)();
		try {
			return (0, node_path.join)(this.folder ??= (0, node_fs.mkdtempSync)((0, node_path.join)(parent, "apkgraft-")), name);
		} catch (error) {
			throw fileError("unwritable-output", parent, error);
		}
	}
	remove() {
		if (this.folder) (0, node_fs.rmSync)(this.folder, {
			recursive: true,
			force: true
		});
	}
};
/** Makes a private folder for the length of `use`. */
async function withTemporaryFolder(use, parent) {
	const scratch = new Scratch(parent);
	try {
		return await use(scratch.newPath("."));
	} finally {
		scratch.remove();
	}
}
// src/base/io/source.ts
function readBytes(source, position, length) {
	const bytes = Buffer.allocUnsafe(length);
	source.readInto(bytes, position);
	return bytes;
}
function bufferSource(name, bytes) {
	return {
		name,
		size: bytes.length,
		readInto: (target, position) => void bytes.copy(target, 0, position)
	};
}
var FileSource = class {
	constructor(path, name = path) {
		this.name = name;
		try {
			this.descriptor = (0, node_fs.openSync)(path, "r");
		} catch (error) {
			throw fileError("unreadable-input", name, error);
		}
		const stats = (0, node_fs.fstatSync)(this.descriptor);
		this.size = stats.size;
		if (!stats.isFile()) {
			this.close();
			throw new ApkgraftError("unreadable-input", `Cannot read ${name}: it is ${stats.isDirectory() ? "a folder" : "not a regular file"}.`);
		}
	}
	readInto(target, position) {
		try {
			for (let done = 0; done < target.length;) {
				const count = (0, node_fs.readSync)(this.descriptor, target, done, target.length - done, position + done);
				if (count === 0) throw new Error("it shrank while it was being read");
				done += count;
			}
		} catch (error) {
			throw fileError("unreadable-input", this.name, error);
		}
	}
	close() {
		(0, node_fs.closeSync)(this.descriptor);
	}
};
/** Opens a file for the length of `use`. */
async function withFile(file, use) {
	const source = typeof file === "string" ? new FileSource(file) : new FileSource(file.path, file.name);
	try {
		return await use(source);
	} finally {
		source.close();
	}
}
// src/base/budget.ts
/** So that a tiny sound input is never refused. */
const LEAST_WORK = 65536;
/**
* Keeps a reader's work in proportion to its input. Without one, a few bytes that state a large
* count, or an offset that many items share, could ask for any amount of time and memory.
*/
var Budget = class {
	/** @param workPerByte how many items, or bytes of output, a sound input can give for each of its bytes */
	constructor(inputSize, workPerByte) {
		this.left = LEAST_WORK + inputSize * workPerByte;
	}
	/** Call it before the work. Throws `Malformed` once the budget is used up. */
	spend(work = 1) {
		this.left -= work;
		if (!(this.left >= 0)) throw new Malformed("it describes far more than its size can hold");
	}
};
// src/base/byte-reader.ts
/** A little-endian cursor that throws `Malformed` instead of reading past the end. */
var ByteReader = class {
	constructor(bytes, position = 0) {
		this.bytes = bytes;
		this.position = position;
	}
	get remaining() {
		return this.bytes.length - this.position;
	}
	/** Moves past `length` bytes and returns where they start. */
	skip(length) {
		const start = this.position;
		if (!(length >= 0 && start >= 0 && length <= this.remaining)) throw new Malformed(`${length} bytes at offset ${start} run past the end`);
		this.position += length;
		return start;
	}
	take(length) {
		return this.bytes.subarray(this.skip(length), this.position);
	}
	rest() {
		return this.take(this.remaining);
	}
	u8() {
		return this.bytes[this.skip(1)];
	}
	u16() {
		return this.bytes.readUInt16LE(this.skip(2));
	}
	u32() {
		return this.bytes.readUInt32LE(this.skip(4));
	}
	i32() {
		return this.bytes.readInt32LE(this.skip(4));
	}
	/** Loses precision past 2^53, where any length or offset is out of range anyway. */
	u64() {
		return this.u32() + this.u32() * 2 ** 32;
	}
	uleb128() {
		let value = 0;
		for (let scale = 1; scale < 2 ** 35; scale *= 128) {
			const byte = this.u8();
			value += (byte & 127) * scale;
			if (byte < 128) return value;
		}
		throw new Malformed("a LEB128 number is too long");
	}
	sleb128() {
		const start = this.position;
		const value = this.uleb128();
		const range = 128 ** (this.position - start);
		return value >= range / 2 ? value - range : value;
	}
	/** Bytes that follow their length as a u32. */
	sized() {
		return this.take(this.u32());
	}
};
// src/android/formats/modified-utf8.ts
/**
* DEX files and aapt2 keep each UTF-16 unit in one to three bytes, so an emoji is two surrogates.
* aapt writes it in four, as plain UTF-8 does. A byte that fits neither stays as Latin-1.
*/
function decodeModifiedUtf8(bytes, start = 0, end = bytes.length) {
	return bytes.toString("latin1", start, end).replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g, (unit) => {
		const [a, b, c] = [
			unit.charCodeAt(0),
			unit.charCodeAt(1) & 63,
			unit.charCodeAt(2) & 63
		];
		if (unit.length === 4) return Buffer.from(unit, "latin1").toString();
		return String.fromCharCode(unit.length === 2 ? (a & 31) << 6 | b : (a & 15) << 12 | b << 6 | c);
	});
}
/** Also ends a string's list of styles. */
const NO_STRING = 0xffffffff;
/** Ends at a chunk that runs past the end, as Android's readers do. */
function* chunksIn(bytes, start = 0) {
	const reader = new ByteReader(bytes, start);
	while (reader.remaining >= 8) {
		const at = reader.position;
		const [type, headerSize, size] = [
			reader.u16(),
			reader.u16(),
			reader.u32()
		];
		if (size - 8 > reader.remaining) return;
		if (headerSize < 8 || headerSize > size) throw new Malformed(`the chunk at offset ${at} has a header of ${headerSize} bytes`);
		reader.position = at + size;
		yield {
			type,
			bytes: bytes.subarray(at, at + size),
			headerSize
		};
	}
}
/** A reader placed after the fields that every chunk has. */
function headerOf(chunk) {
	return new ByteReader(chunk.bytes, 8);
}
var StringPool = class {
	constructor(chunk) {
		this.chunk = chunk;
		this.textsByOffset = /* @__PURE__ */ new Map();
		const header = headerOf(chunk);
		this.count = header.u32();
		this.styleCount = header.u32();
		this.flags = header.u32();
		this.isUtf8 = (this.flags & 256) !== 0;
		this.stringsStart = header.u32();
		this.stylesStart = header.u32();
		this.asked = new Uint8Array(Math.min(this.count, chunk.bytes.length >>> 2));
		this.budget = new Budget(chunk.bytes.length, 2);
	}
	get(index) {
		const offset = this.offsetOf(index);
		this.asked[index] = 1;
		let text = this.textsByOffset.get(offset);
		if (text === void 0) {
			const { body } = this.stored(index);
			this.budget.spend(body.length);
			text = this.isUtf8 ? decodeModifiedUtf8(body) : body.toString("utf16le");
			this.textsByOffset.set(offset, text);
		}
		return text;
	}
	stored(index) {
		const { bytes } = this.chunk;
		const start = this.stringsStart + this.offsetOf(index);
		const reader = new ByteReader(bytes, start);
		const readLength = () => {
			const first = this.isUtf8 ? reader.u8() : reader.u16();
			if (this.isUtf8) return first & 128 ? (first & 127) << 8 | reader.u8() : first;
			return first & 32768 ? (first & 32767) * 65536 + reader.u16() : first;
		};
		const units = readLength();
		const body = reader.take(this.isUtf8 ? readLength() : units * 2);
		return {
			bytes: bytes.subarray(start, reader.position + (this.isUtf8 ? 1 : 2)),
			body,
			units
		};
	}
	/** The markup of a string, and the bytes that hold it. */
	styleOf(index) {
		if (index >= this.styleCount) return void 0;
		const { bytes, headerSize } = this.chunk;
		const start = this.stylesStart + new ByteReader(bytes, headerSize + (this.count + index) * 4).u32();
		const reader = new ByteReader(bytes, start);
		const spans = [];
		for (let tag = reader.u32(); tag !== NO_STRING; tag = reader.u32()) spans.push({
			tag: this.get(tag),
			first: reader.u32(),
			last: reader.u32()
		});
		return {
			spans,
			bytes: bytes.subarray(start, reader.position)
		};
	}
	offsetOf(index) {
		if (index >= this.count) throw new Malformed(`string ${index} is not in the pool`);
		return new ByteReader(this.chunk.bytes, this.chunk.headerSize + index * 4).u32();
	}
};
/** The types of `Res_value`. */
const VALUE = {
	empty: 0,
	reference: 1,
	attribute: 2,
	string: 3,
	float: 4,
	dimension: 5,
	fraction: 6,
	dynamicReference: 7,
	dynamicAttribute: 8,
	decimal: 16,
	hexadecimal: 17,
	boolean: 18,
	argb8: 28,
	rgb8: 29,
	argb4: 30,
	rgb4: 31
};
function readTypedValue(reader) {
	reader.skip(3);
	return {
		type: reader.u8(),
		dataOffset: reader.position,
		data: reader.u32()
	};
}
// src/android/formats/xml-reader.ts
/** Compiled XML, as `ResXMLTree` in Android's libandroidfw reads it. */
/** The types of chunks. */
const XML = {
	document: 3,
	resourceMap: 384,
	namespaceStart: 256,
	namespaceEnd: 257,
	start: 258,
	end: 259,
	text: 260
};
/** Offsets in a node's header, its size, and the sizes of two bodies. */
const NODE = {
	line: 8,
	comment: 12,
	headerSize: 16,
	elementSize: 20,
	textSize: 12
};
const ATTRIBUTE$2 = {
	namespace: 0,
	name: 4,
	raw: 8,
	size: 20
};
const MARK_KINDS = /* @__PURE__ */ new Map([
	[XML.namespaceStart, "namespace"],
	[XML.namespaceEnd, "namespace-end"],
	[XML.end, "end"]
]);
function isBinaryXml(bytes) {
	return bytes.length >= 8 && bytes.readUInt32LE(0) === 524291;
}
function readElement(chunk, depth, strings, ids) {
	const lookUp = (index) => () => index === 0xffffffff ? "" : strings.get(index);
	const body = new ByteReader(chunk.bytes, chunk.headerSize);
	const namespace = lookUp(body.u32());
	const name = lookUp(body.u32())();
	const [start, size, count] = [
		body.u16(),
		body.u16(),
		body.u16()
	];
	const attributes = () => {
		if (count > 0 && size < ATTRIBUTE$2.size) throw new Malformed(`the attributes of <${name}> overlap`);
		return Array.from({ length: count }, (_, index) => {
			const offset = chunk.headerSize + start + index * size;
			const reader = new ByteReader(chunk.bytes, offset);
			const [namespaceIndex, nameIndex, rawIndex] = [
				reader.u32(),
				reader.u32(),
				reader.u32()
			];
			return {
				name: lookUp(nameIndex),
				namespace: lookUp(namespaceIndex),
				resourceId: ids && nameIndex * 4 + 4 <= ids.length ? ids.readUInt32LE(nameIndex * 4) : 0,
				rawIndex,
				value: readTypedValue(reader),
				offset
			};
		});
	};
	return {
		kind: "element",
		chunk,
		depth,
		name,
		namespace,
		attributes,
		strings
	};
}
function documentOf(bytes) {
	for (const chunk of chunksIn(bytes)) if (chunk.type === XML.document) return chunk;
	throw new Malformed("it is not binary XML");
}
/** Every chunk of a compiled XML file, in order. */
function* nodesIn(bytes) {
	const document = documentOf(bytes);
	let strings;
	let resourceIds;
	let depth = 0;
	for (const chunk of chunksIn(document.bytes, document.headerSize)) {
		if (chunk.type === 1) {
			if (strings) throw new Malformed("it has two string pools");
			strings = new StringPool(chunk);
		} else if (chunk.type === XML.resourceMap) {
			if (resourceIds) throw new Malformed("it has two resource maps");
			resourceIds = chunk.bytes.subarray(chunk.headerSize);
		}
		const pool = strings;
		const mark = MARK_KINDS.get(chunk.type);
		if (mark === "end") depth--;
		if (chunk.type !== XML.start && chunk.type !== XML.text) yield mark && pool ? {
			kind: mark,
			chunk,
			depth,
			strings: pool
		} : {
			kind: "other",
			chunk,
			depth,
			strings
		};
		else if (!pool) throw new Malformed("an element comes before the string pool");
		else if (chunk.type === XML.start) yield readElement(chunk, ++depth, pool, resourceIds);
		else {
			const text = () => pool.get(new ByteReader(chunk.bytes, chunk.headerSize).u32());
			yield {
				kind: "text",
				chunk,
				depth: depth + 1,
				strings: pool,
				text
			};
		}
	}
}
/** The elements and text of a compiled XML file, in document order. */
function* readBinaryXml(bytes) {
	for (const node of nodesIn(bytes)) if (node.kind === "element" || node.kind === "text") yield node;
}
// src/android/formats/manifest.ts
/** What AndroidManifest.xml says of the app. Its API levels are read as in apksig's ApkUtils. */
/** The resource IDs of `android.R.attr`. */
const ATTRIBUTE$1 = {
	minSdkVersion: 16843276,
	versionCode: 16843291,
	versionName: 16843292,
	targetSdkVersion: 16843376,
	targetSandboxVersion: 16844108
};
/** The API level just before the release whose code name starts with C, D, … O. */
const LEVEL_BEFORE_RELEASE = [
	2,
	3,
	4,
	7,
	8,
	10,
	13,
	15,
	18,
	20,
	22,
	23,
	25
];
/** A real manifest has one. */
const MOST_USES_SDK = 64;
/** A preview's API level. After O, apksig counts one level for each letter. */
function levelOfCodeName(codeName) {
	if (!/^[A-Z]/.test(codeName)) throw new Malformed(`"${codeName}" is not an API level or a code name`);
	const index = codeName.charCodeAt(0) - "C".charCodeAt(0);
	if (index < 0) return 1;
	return LEVEL_BEFORE_RELEASE[index] ?? 25 + index - (LEVEL_BEFORE_RELEASE.length - 1);
}
/** Android knows its own attributes by resource ID, whatever they are named. */
function valueOf$1(element, resourceId) {
	const value = element.attributes().find((item) => item.resourceId === resourceId)?.value;
	if (!value) return void 0;
	if (value.type === VALUE.string) return element.strings.get(value.data);
	if (value.type === VALUE.decimal || value.type === VALUE.hexadecimal) return value.data | 0;
	throw new Malformed(`an attribute of <${element.name}> is neither a number nor text`);
}
function levelOf(element, resourceId) {
	const value = valueOf$1(element, resourceId);
	return typeof value === "string" ? levelOfCodeName(value) : value;
}
/** For what only describes the app: a damaged value is no reason to refuse the APK. */
function optional(read) {
	const value = attempt(read);
	return value instanceof Malformed ? void 0 : value;
}
function readRoot(root) {
	const text = (name) => optional(() => {
		const attribute = root.attributes().find((item) => item.resourceId === 0 && item.name() === name);
		return attribute?.value.type === VALUE.string ? root.strings.get(attribute.value.data) : void 0;
	});
	const number = (id) => {
		const value = optional(() => valueOf$1(root, id));
		return typeof value === "number" ? value : void 0;
	};
	const versionName = optional(() => {
		const value = root.attributes().find((item) => item.resourceId === ATTRIBUTE$1.versionName)?.value;
		if (value?.type === VALUE.reference) return value.data;
		return value && String(valueOf$1(root, ATTRIBUTE$1.versionName));
	});
	return {
		package: text("package"),
		split: text("split"),
		versionCode: number(ATTRIBUTE$1.versionCode),
		versionName,
		targetSandboxVersion: number(ATTRIBUTE$1.targetSandboxVersion) ?? 1
	};
}
function readManifest(bytes) {
	let root;
	let minSdkVersion = 1;
	let usesSdkCount = 0;
	let targetSdkVersion;
	for (const node of readBinaryXml(bytes)) {
		if (node.kind !== "element") continue;
		if (node.name === "manifest") root ??= readRoot(node);
		if (node.name !== "uses-sdk") continue;
		if (++usesSdkCount > MOST_USES_SDK) throw new Malformed(`it has more than ${MOST_USES_SDK} <uses-sdk> elements`);
		targetSdkVersion ??= optional(() => levelOf(node, ATTRIBUTE$1.targetSdkVersion));
		if (node.depth === 2 && node.namespace() === "") minSdkVersion = Math.max(minSdkVersion, levelOf(node, ATTRIBUTE$1.minSdkVersion) ?? 1);
	}
	if (!root) throw new Malformed("it has no <manifest> element");
	return {
		...root,
		minSdkVersion,
		targetSdkVersion: targetSdkVersion ?? minSdkVersion
	};
}
// src/android/zip/records.ts
/** Signatures, fixed sizes and field offsets of the three ZIP records (APPNOTE.TXT, 4.3). */
const LOCAL = {
	signature: 67324752,
	size: 30,
	version: 4,
	flags: 6,
	method: 8,
	dosDateTime: 10,
	crc: 14,
	compressedSize: 18,
	inflatedSize: 22,
	nameLength: 26,
	extraLength: 28
};
const CENTRAL = {
	signature: 33639248,
	size: 46,
	madeBy: 4,
	version: 6,
	flags: 8,
	method: 10,
	dosDateTime: 12,
	crc: 16,
	compressedSize: 20,
	inflatedSize: 24,
	nameLength: 28,
	extraLength: 30,
	commentLength: 32,
	disk: 34,
	internalAttributes: 36,
	externalAttributes: 38,
	offset: 42
};
const END = {
	signature: 0x6054b50,
	size: 22,
	disks: 4,
	entriesOnDisk: 8,
	entries: 10,
	directorySize: 12,
	directoryOffset: 16,
	commentLength: 20
};
const DESCRIPTOR_SIGNATURE = 0x8074b50;
const FLAG_UTF8 = 2048;
const MAX_U16 = 65535;
const MAX_U32 = 0xffffffff;
/** A date and time as MS-DOS packs them (4.4.6), in units of two seconds. */
function spellDosDate(dosDateTime) {
	const part = (shift, mask, scale = 1) => String((dosDateTime >>> shift & mask) * scale).padStart(2, "0");
	return `${1980 + (dosDateTime >>> 25)}-${part(21, 15)}-${part(16, 31)} ${part(11, 31)}:${part(5, 63)}:${part(0, 31, 2)}`;
}
// src/android/zip/end-record.ts
/**
* The end of central directory record (APPNOTE.TXT, 4.3.16), and ZIP64's locator before it
* (4.3.15).
*/
const ZIP64_LOCATOR = {
	signature: 0x7064b50,
	size: 20
};
const END_MAGIC = Buffer.from("PK", "latin1");
function zip64Refusal(source) {
	return new ApkgraftError("limit-exceeded", `${source.name} is a ZIP64 archive. APK signatures do not support ZIP64: the limits are 65,535 entries and 4 GiB.`);
}
/**
* As in apksig's ZipUtils: the record nearest the end whose comment runs exactly to the file's end.
*/
function locate(tail, fileSize) {
	let trailing = 0;
	for (let at = tail.length - END.size; at >= 0; at--) {
		at = tail.lastIndexOf(END_MAGIC, at);
		if (at < 0) break;
		const after = tail.length - at - END.size - tail.readUInt16LE(at + END.commentLength);
		if (after === 0) return at;
		if (after > 0) trailing ||= after;
	}
	throw new Malformed(trailing > 0 ? `it has ${formatBytes(trailing)} after the end of the archive, or it was cut off` : `its end is missing, so it was probably cut off (after ${formatBytes(fileSize)})`);
}
function readEndRecord(source) {
	const tailSize = Math.min(source.size, ZIP64_LOCATOR.size + END.size + MAX_U16);
	const tail = readBytes(source, source.size - tailSize, tailSize);
	const at = locate(tail, source.size);
	const bytes = tail.subarray(at);
	const record = {
		offset: source.size - bytes.length,
		bytes,
		comment: bytes.subarray(END.size),
		entryCount: bytes.readUInt16LE(END.entries),
		directoryOffset: bytes.readUInt32LE(END.directoryOffset),
		directorySize: bytes.readUInt32LE(END.directorySize)
	};
	const directoryEnd = record.directoryOffset + record.directorySize;
	if (directoryEnd !== record.offset && at >= ZIP64_LOCATOR.size && tail.readUInt32LE(at - ZIP64_LOCATOR.size) === ZIP64_LOCATOR.signature || record.directoryOffset === 0xffffffff) throw zip64Refusal(source);
	if (bytes.readUInt32LE(END.disks) !== 0 || bytes.readUInt16LE(END.entriesOnDisk) !== record.entryCount) throw new Malformed("its end record says that it is split over several disks");
	if (directoryEnd > record.offset) throw new Malformed("its central directory runs past the end record");
	return record;
}
/** A copy of an end record that points at another directory offset. */
function withDirectoryOffset(endRecord, directoryOffset) {
	const copy = Buffer.from(endRecord);
	copy.writeUInt32LE(directoryOffset, END.directoryOffset);
	return copy;
}
function encodeEndRecord(fields, commentLength) {
	const bytes = Buffer.alloc(END.size);
	bytes.writeUInt32LE(END.signature);
	bytes.writeUInt16LE(fields.entryCount, END.entriesOnDisk);
	bytes.writeUInt16LE(fields.entryCount, END.entries);
	bytes.writeUInt32LE(fields.directorySize, END.directorySize);
	bytes.writeUInt32LE(fields.directoryOffset, END.directoryOffset);
	bytes.writeUInt16LE(commentLength, END.commentLength);
	return bytes;
}
// src/base/bytes.ts
const NO_BYTES = Buffer.alloc(0);
const ZEROS = Buffer.alloc(16384);
function isZero(bytes) {
	for (let at = 0; at < bytes.length; at += ZEROS.length) {
		const length = Math.min(ZEROS.length, bytes.length - at);
		if (bytes.compare(ZEROS, 0, length, at, at + length) !== 0) return false;
	}
	return true;
}
function withoutTrailingZeros(bytes) {
	let end = bytes.length;
	for (let step = 4096; step >= 64; step /= 8) while (end >= step && isZero(bytes.subarray(end - step, end))) end -= step;
	while (end > 0 && bytes[end - 1] === 0) end--;
	return bytes.subarray(0, end);
}
/** Remembers what `parse` gave for each Buffer, which must not change afterwards. */
function memoized(parse) {
	const known = /* @__PURE__ */ new WeakMap();
	return (bytes) => {
		let result = known.get(bytes);
		if (!result) known.set(bytes, result = { value: parse(bytes) });
		return result.value;
	};
}
function digestOf$1(algorithm, ...parts) {
	const hash = (0, node_crypto.createHash)(algorithm);
	for (const part of parts) hash.update(part);
	return hash.digest();
}
function u16(value) {
	const bytes = Buffer.alloc(2);
	bytes.writeUInt16LE(value);
	return bytes;
}
function u32(value) {
	const bytes = Buffer.alloc(4);
	bytes.writeUInt32LE(value);
	return bytes;
}
function u64(value) {
	const bytes = Buffer.alloc(8);
	bytes.writeBigUInt64LE(BigInt(value));
	return bytes;
}
/** The parts, after their total length as a u32. */
function sized(...parts) {
	const body = Buffer.concat(parts);
	return Buffer.concat([u32(body.length), body]);
}
/** How many bytes lead from `offset` to the next multiple of `alignment`. */
function paddingTo(alignment, offset) {
	return (alignment - offset % alignment) % alignment;
}
// src/android/zip/entry.ts
/** An entry of a ZIP file, from its record in the central directory (APPNOTE.TXT, 4.3.12). */
const NON_ASCII = /[\x80-\xff]/;
/** One entry. `LocalHeaderReader` fills in what the central record does not say. */
var ZipEntry = class {
	constructor(directory, recordStart, index = 0) {
		this.directory = directory;
		this.recordStart = recordStart;
		this.index = index;
		this.localExtra = NO_BYTES;
		this.localMethod = 0;
		this.end = 0;
		const nameStart = recordStart + CENTRAL.size;
		if (nameStart > directory.length || directory.readUInt32LE(recordStart) !== CENTRAL.signature) throw new Malformed("its central directory is not where the end record says, or is damaged");
		const nameEnd = nameStart + directory.readUInt16LE(recordStart + CENTRAL.nameLength);
		const extraEnd = nameEnd + directory.readUInt16LE(recordStart + CENTRAL.extraLength);
		this.recordEnd = extraEnd + directory.readUInt16LE(recordStart + CENTRAL.commentLength);
		if (this.recordEnd > directory.length) throw new Malformed("a record runs past the central directory");
		this.key = directory.toString("latin1", nameStart, nameEnd);
		this.flags = directory.readUInt16LE(recordStart + CENTRAL.flags);
		this.method = directory.readUInt16LE(recordStart + CENTRAL.method);
		this.compressedSize = directory.readUInt32LE(recordStart + CENTRAL.compressedSize);
		this.size = directory.readUInt32LE(recordStart + CENTRAL.inflatedSize);
		this.offset = directory.readUInt32LE(recordStart + CENTRAL.offset);
		this.centralExtra = extraEnd === nameEnd ? NO_BYTES : directory.subarray(nameEnd, extraEnd);
	}
	/** The name as people read it. */
	get name() {
		return keyAsName(this.key);
	}
	/** The central record as it is in the file, with its name, extra field and comment. */
	get record() {
		return this.directory.subarray(this.recordStart, this.recordEnd);
	}
	get comment() {
		return this.record.subarray(CENTRAL.size + this.key.length + this.centralExtra.length);
	}
	/** As in apksig, every other method is read as deflate. */
	get isStored() {
		return this.method === 0;
	}
	get isDirectory() {
		return this.key.endsWith("/");
	}
	get crc() {
		return this.directory.readUInt32LE(this.recordStart + CENTRAL.crc);
	}
	/** The date in the high half and the time in the low one, so that later is greater. */
	get dosDateTime() {
		return this.directory.readUInt32LE(this.recordStart + CENTRAL.dosDateTime);
	}
	get extraOffset() {
		return this.offset + LOCAL.size + this.key.length;
	}
	get dataOffset() {
		return this.extraOffset + this.localExtra.length;
	}
};
function keyAsName(key) {
	return NON_ASCII.test(key) ? Buffer.from(key, "latin1").toString() : key;
}
function keyOf(name) {
	return Buffer.from(name).toString("latin1");
}
// src/android/zip/local-header.ts
/** An entry's local header (APPNOTE.TXT, 4.3.7) and its data descriptor (4.3.9). */
const READ_AHEAD = 65536;
const DESCRIPTOR_FIELDS_SIZE = 12;
const LONGEST_SHARED_EXTRA = 16;
function disagreement(entry, about) {
	return new Malformed(`the local and central headers of ${entry.name} disagree about its ${about}`);
}
function overlap$1(entry) {
	return new Malformed(`${entry.name} overlaps what follows it`);
}
/**
* Reads local headers in file order. It parses them in one buffer, and entries with the same short
* extra field share one copy of it, which `memoized` then parses once. With a Buffer for each
* header and field, the benchmark's check of 16,000 entries takes 35% more processor time.
*/
var LocalHeaderReader = class {
	constructor(source) {
		this.source = source;
		this.sharedExtras = /* @__PURE__ */ new Map();
		this.start = 0;
		this.end = 0;
		this.buffer = Buffer.allocUnsafe(Math.min(LOCAL.size + MAX_U16, source.size));
		this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset, this.buffer.length);
	}
	/** Makes sure that the bytes are in the buffer, and says where. */
	load(position, length) {
		if (position < this.start || position + length > this.end) {
			const isNear = position - this.end < READ_AHEAD / 16;
			const bytes = this.buffer.subarray(0, Math.min(Math.max(length, isNear ? READ_AHEAD : READ_AHEAD / 16), this.source.size - position));
			this.source.readInto(bytes, position);
			this.start = position;
			this.end = position + bytes.length;
		}
		return position - this.start;
	}
	/** Whether the CRC and the two sizes at `at` are those of the central record. */
	statesSameData(at, entry) {
		const { view } = this;
		return view.getUint32(at, true) === entry.crc && view.getUint32(at + 4, true) === entry.compressedSize && view.getUint32(at + 8, true) === entry.size;
	}
	extraField(position, length) {
		const at = this.load(position, length);
		const key = length <= LONGEST_SHARED_EXTRA ? this.buffer.toString("latin1", at, at + length) : "";
		const extra = this.sharedExtras.get(key) ?? Buffer.from(this.buffer.subarray(at, at + length));
		if (key !== "") this.sharedExtras.set(key, extra);
		return extra;
	}
	/** The descriptor's own signature is optional (4.3.9.3). */
	descriptorLength(entry, position, limit) {
		const room = Math.min(16, limit - position);
		const at = this.load(position, room);
		if (room === 16 && this.view.getUint32(at, true) === 0x8074b50 && this.statesSameData(at + 4, entry)) return room;
		if (room >= DESCRIPTOR_FIELDS_SIZE && this.statesSameData(at, entry)) return DESCRIPTOR_FIELDS_SIZE;
		throw disagreement(entry, "CRC or size (in the data descriptor)");
	}
	/**
	* Completes the entry from its local header. As in apksig's LocalFileRecord, that must agree with
	* the central one. The entry must end by `limit`.
	*/
	read(entry, limit) {
		const { view } = this;
		const { key, offset, extraOffset } = entry;
		if (extraOffset > limit) throw overlap$1(entry);
		const at = this.load(offset, extraOffset - offset);
		if (view.getUint32(at, true) !== LOCAL.signature) throw new Malformed(`${entry.name} has no local header at offset ${offset}`);
		if (view.getUint16(at + LOCAL.nameLength, true) !== key.length || this.buffer.toString("latin1", at + LOCAL.size, at + LOCAL.size + key.length) !== key) throw disagreement(entry, "name");
		entry.localMethod = view.getUint16(at + LOCAL.method, true);
		const descriptorFlag = view.getUint16(at + LOCAL.flags, true) & 8;
		if (descriptorFlag !== (entry.flags & 8)) throw disagreement(entry, "data descriptor");
		if (!descriptorFlag && !this.statesSameData(at + LOCAL.crc, entry)) throw disagreement(entry, "CRC or size");
		const extraLength = view.getUint16(at + LOCAL.extraLength, true);
		const dataEnd = extraOffset + extraLength + entry.compressedSize;
		if (dataEnd > limit) throw overlap$1(entry);
		if (extraLength > 0) entry.localExtra = this.extraField(extraOffset, extraLength);
		entry.end = dataEnd + (descriptorFlag ? this.descriptorLength(entry, dataEnd, limit) : 0);
	}
};
// src/android/zip/archive.ts
function malformedZip(source, cause, entry) {
	return new ApkgraftError("malformed-zip", `${source.name} is not a sound ZIP file: ${cause}.`, { entry });
}
function readRecords(source, directory, count) {
	const byKey = /* @__PURE__ */ new Map();
	let at = 0;
	let inflatedTotal = 0;
	while (byKey.size < count) {
		const entry = new ZipEntry(directory, at, byKey.size);
		if (Math.max(entry.offset, entry.size, entry.compressedSize) === 0xffffffff) throw zip64Refusal(source);
		if (byKey.has(entry.key)) throw malformedZip(source, `two entries are named ${entry.name}`, entry.name);
		byKey.set(entry.key, entry);
		inflatedTotal += entry.size;
		at = entry.recordEnd;
	}
	if (at !== directory.length) throw new Malformed("its central directory holds more than the entries that the end record counts");
	enforceLimit("inflatedTotal", inflatedTotal, source.name);
	return byKey;
}
function readLocalHeaders(source, inFileOrder, directoryOffset) {
	const reader = new LocalHeaderReader(source);
	let headerBytes = 0;
	inFileOrder.forEach((entry, index) => {
		const limit = Math.min(inFileOrder[index + 1]?.offset ?? directoryOffset, directoryOffset);
		try {
			reader.read(entry, limit);
		} catch (error) {
			throw error instanceof Malformed ? malformedZip(source, error.message, entry.name) : error;
		}
		headerBytes += entry.dataOffset - entry.offset;
		enforceLimit("headers", headerBytes, source.name);
	});
}
/**
* Reads the headers (APPNOTE.TXT, 4.3.6), and refuses an archive that two readers could understand
* in two ways.
*/
function readArchive(source) {
	enforceLimit("fileSize", source.size, source.name);
	const archive = attempt(() => {
		const end = readEndRecord(source);
		enforceLimit("headers", end.directorySize, source.name);
		const directory = readBytes(source, end.directoryOffset, end.directorySize);
		const byKey = readRecords(source, directory, end.entryCount);
		const entries = [...byKey.values()];
		const inFileOrder = entries.toSorted((a, b) => a.offset - b.offset);
		readLocalHeaders(source, inFileOrder, end.directoryOffset);
		return {
			source,
			entries,
			inFileOrder,
			byKey,
			directory,
			end
		};
	});
	if (archive instanceof Malformed) throw malformedZip(source, archive.message);
	return archive;
}
// src/android/formats/deflate-blocks.ts
/**
* Walks the blocks of a deflate stream (RFC 1951) without inflating it, to find those that do no
* work.
*/
/** Section 3.2.7. */
const CODE_LENGTH_ORDER = [
	16,
	17,
	18,
	0,
	8,
	7,
	9,
	6,
	10,
	5,
	11,
	4,
	12,
	3,
	13,
	2,
	14,
	1,
	15
];
/** Section 3.2.6: runs of code lengths, for 288 literals and lengths and then for the distances. */
const FIXED_LENGTHS = {
	bits: [
		8,
		9,
		7,
		8,
		5
	],
	counts: [
		144,
		112,
		24,
		8,
		32
	],
	literals: 288
};
const BLOCK_TYPE = {
	stored: 0,
	fixed: 1
};
const END_OF_BLOCK = 256;
const LONGEST_CODE = 15;
/** A flush leaves an empty block of this many bits at most. */
const FLUSH_BITS = 42;
/** A deflater takes hundreds of bytes of a block to need the long codes that make a table large. */
const TABLE_SLOTS_PER_BYTE = 128;
/** Section 3.2.2: shorter codes come first, and those of one length are in their symbols' order. */
function tableOf(lengths, budget) {
	const counts = /* @__PURE__ */ new Uint16Array(16);
	for (const length of lengths) if (length > 0) counts[length] = counts[length] + 1;
	const nextCodes = /* @__PURE__ */ new Uint32Array(16);
	let longest = 1;
	for (let length = 1, code = 0; length <= LONGEST_CODE; length++) {
		const count = counts[length];
		if (code + count > 1 << length) throw new Malformed("its deflate stream has too many codes");
		if (count > 0) longest = length;
		nextCodes[length] = code;
		code = code + count << 1;
	}
	budget?.spend(1 << longest);
	const table = new Uint16Array(1 << longest);
	lengths.forEach((length, symbol) => {
		if (length === 0) return;
		const code = nextCodes[length];
		nextCodes[length] = code + 1;
		let reversed = 0;
		for (let bit = 0; bit < length; bit++) reversed = reversed << 1 | code >> bit & 1;
		for (let at = reversed; at < table.length; at += 1 << length) table[at] = symbol * 16 + length;
	});
	return table;
}
var BitReader = class {
	constructor(bytes) {
		this.bytes = bytes;
		this.position = 0;
	}
	/** At least the next 16 bits. */
	peek() {
		const { bytes } = this;
		const at = Math.floor(this.position / 8);
		if (at >= bytes.length) throw new Malformed("its deflate stream is cut off");
		return (bytes[at] | (bytes[at + 1] ?? 0) << 8 | (bytes[at + 2] ?? 0) << 16) >> (this.position & 7);
	}
	bits(count) {
		const value = count === 0 ? 0 : this.peek() & (1 << count) - 1;
		this.position += count;
		return value;
	}
	symbol(table) {
		const slot = table[this.peek() & table.length - 1];
		if (slot === 0) throw new Malformed("its deflate stream has a code that means nothing");
		this.position += slot & 15;
		return slot >> 4;
	}
};
function tablesOf(lengths, literals, budget) {
	return [tableOf(lengths.slice(0, literals), budget), tableOf(lengths.slice(literals), budget)];
}
let fixed;
function fixedTables() {
	const { bits, counts, literals } = FIXED_LENGTHS;
	return fixed ??= tablesOf(bits.flatMap((length, index) => Array(counts[index]).fill(length)), literals);
}
/** Section 3.2.7. */
function readTables(reader, budget) {
	const literals = reader.bits(5) + 257;
	const distances = reader.bits(5) + 1;
	const codeLengths = CODE_LENGTH_ORDER.map(() => 0);
	for (const symbol of CODE_LENGTH_ORDER.slice(0, reader.bits(4) + 4)) codeLengths[symbol] = reader.bits(3);
	const table = tableOf(codeLengths, budget);
	const lengths = [];
	const repeat = (length, times) => {
		for (let done = 0; done < times; done++) lengths.push(length);
	};
	while (lengths.length < literals + distances) {
		const symbol = reader.symbol(table);
		if (symbol < 16) lengths.push(symbol);
		else if (symbol === 16) repeat(lengths.at(-1) ?? 0, 3 + reader.bits(2));
		else repeat(0, symbol === 17 ? 3 + reader.bits(3) : 11 + reader.bits(7));
	}
	return tablesOf(lengths, literals, budget);
}
/**
* Moves past a block's symbols and their extra bits (section 3.2.5), and says whether there were
* any.
*/
function skipSymbols(reader, [literals, distances]) {
	for (let hasData = false;; hasData = true) {
		const symbol = reader.symbol(literals);
		if (symbol === END_OF_BLOCK) return hasData;
		if (symbol < END_OF_BLOCK) continue;
		if (symbol > 264 && symbol < 285) reader.position += symbol - 261 >> 2;
		const distance = reader.symbol(distances);
		if (distance > 3) reader.position += distance - 2 >> 1;
	}
}
/** Sections 3.2.3 and 3.2.4. */
function skipBlock(reader, budget) {
	const start = reader.position;
	const isLast = reader.bits(1) === 1;
	const type = reader.bits(2);
	if (type === BLOCK_TYPE.stored) {
		const hidesBits = reader.bits(-reader.position & 7) !== 0;
		const size = reader.bits(16);
		const overhead = reader.position + 16 - start;
		reader.position += 16 + size * 8;
		return {
			isLast,
			hasData: size > 0,
			overhead,
			hidesBits
		};
	}
	const tables = type === BLOCK_TYPE.fixed ? fixedTables() : readTables(reader, budget);
	const headerEnd = reader.position;
	const hasData = skipSymbols(reader, tables);
	return {
		isLast,
		hasData,
		overhead: (hasData ? headerEnd : reader.position) - start,
		hidesBits: false
	};
}
/**
* How many bytes of a valid stream no deflater needs: empty blocks, skipped bits that are not
* zero, and the headers of more blocks than content of this size calls for.
*/
function idleBytesIn(stream, contentSize) {
	if ((stream[0] ?? 1) & 1) return 0;
	const reader = new BitReader(stream);
	const budget = new Budget(stream.length, TABLE_SLOTS_PER_BYTE);
	let blocksLeft = 16 + contentSize / 4096;
	let flushesLeft = 2 + contentSize / 65536;
	let idleBits = 0;
	for (;;) {
		if (--blocksLeft < -1e3) return Math.ceil(idleBits / 8) + stream.length - Math.floor(reader.position / 8);
		const { isLast, hasData, overhead, hidesBits } = skipBlock(reader, budget);
		if (!(hasData ? blocksLeft >= 0 : overhead <= FLUSH_BITS && --flushesLeft >= 0) || hidesBits) idleBits += overhead;
		if (isLast) return Math.ceil(idleBits / 8);
	}
}
// src/android/zip/entry-data.ts
/** An entry's content, whole or in chunks. No more is inflated than its headers state. */
const WRONG_SIZE = "its size is not the one that its headers state";
/** Whether handing the entry to another thread would cost more than inflating it here. */
function isSmall({ size }) {
	return size <= 131072;
}
function damagedEntry(source, entry, cause) {
	return malformedZip(source, `${entry.name} is damaged (${cause})`, entry.name);
}
function inflateWhole(source, entry) {
	const raw = readBytes(source, entry.dataOffset, Math.min(entry.compressedSize, entry.size * 2 + MIB));
	let inflated = {
		content: raw,
		unused: 0
	};
	if (!entry.isStored && raw.length > 0) try {
		const options = {
			info: true,
			maxOutputLength: entry.size + 1,
			chunkSize: entry.size + 64
		};
		const { buffer, engine } = (0, node_zlib.inflateRawSync)(raw, options);
		inflated = {
			content: buffer,
			unused: entry.compressedSize - engine.bytesWritten
		};
	} catch (error) {
		throw damagedEntry(source, entry, systemCodeOf(error) === "ERR_BUFFER_TOO_LARGE" ? WRONG_SIZE : messageOf(error));
	}
	if (inflated.content.length !== entry.size) throw damagedEntry(source, entry, WRONG_SIZE);
	return inflated;
}
/** A whole entry in memory, if its stated size is within the limit. */
function readContent(source, entry, limit) {
	enforceLimit(limit, entry.size, `${entry.name} in ${source.name}`);
	return inflateWhole(source, entry);
}
/** The entry's bytes as they are in the file. Each chunk is valid until the next is asked for. */
function* rawChunks(source, entry) {
	const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, entry.compressedSize));
	for (let done = 0; done < entry.compressedSize; done += CHUNK_SIZE) {
		const chunk = buffer.subarray(0, Math.min(CHUNK_SIZE, entry.compressedSize - done));
		source.readInto(chunk, entry.dataOffset + done);
		yield chunk;
	}
}
/** Inflates on the thread pool. Returns how many compressed bytes the stream used. */
async function inflateInChunks(source, entry, take) {
	const inflater = (0, node_zlib.createInflateRaw)({ chunkSize: Math.min(CHUNK_SIZE, entry.size + 64) });
	let takeFailure;
	const ended = new Promise((resolve, reject) => {
		inflater.on("end", resolve);
		inflater.on("error", (error) => reject(damagedEntry(source, entry, error.message)));
		inflater.on("data", (chunk) => {
			try {
				take(chunk);
			} catch (error) {
				takeFailure = { error };
				resolve();
			}
		});
	});
	try {
		for (const chunk of rawChunks(source, entry)) {
			const written = new Promise((resolve) => inflater.write(chunk, (error) => resolve(!error)));
			if (!await Promise.race([ended.then(() => false), written])) break;
		}
		if (!takeFailure) inflater.end();
		await ended;
		if (takeFailure) throw takeFailure.error;
		return inflater.bytesWritten;
	} finally {
		inflater.destroy();
	}
}
/**
* Hands an entry's content to `take` in chunks, in bounded memory. Returns how many compressed
* bytes follow the end of its deflate stream.
*/
async function streamContent(source, entry, take, signal) {
	if (isSmall(entry)) {
		const { content, unused } = inflateWhole(source, entry);
		take(content);
		return unused;
	}
	let size = 0;
	const count = (chunk) => {
		throwIfAborted(signal);
		size += chunk.length;
		if (size > entry.size) throw damagedEntry(source, entry, WRONG_SIZE);
		take(chunk);
	};
	let used = entry.compressedSize;
	if (entry.isStored) for (const chunk of rawChunks(source, entry)) {
		count(chunk);
		await yieldToEventLoop();
	}
	else used = await inflateInChunks(source, entry, count);
	if (size !== entry.size) throw damagedEntry(source, entry, WRONG_SIZE);
	return entry.compressedSize - used;
}
/** `digestEntry` for an entry that `isSmall`. */
function digestSmallEntry(source, entry, hashes) {
	const { content } = inflateWhole(source, entry);
	return hashes.map((name) => (0, node_crypto.hash)(name, content, "base64"));
}
/** The base64 digests of an entry's content, one for each of `hashes`. */
async function digestEntry(source, entry, hashes, signal) {
	if (isSmall(entry)) return digestSmallEntry(source, entry, hashes);
	const states = hashes.map((name) => (0, node_crypto.createHash)(name));
	await streamContent(source, entry, (chunk) => states.forEach((state) => state.update(chunk)), signal);
	return states.map((state) => state.digest("base64"));
}
/**
* Gives `use` an entry's content. A large one is inflated off the main thread, with no copy of its
* stream.
*/
async function withContent(source, entry, use, signal) {
	if (entry.size <= 1048576) return use(inflateWhole(source, entry).content);
	const content = Buffer.allocUnsafeSlow(entry.size);
	let size = 0;
	await streamContent(source, entry, (chunk) => size += chunk.copy(content, size), signal);
	return use(content);
}
/** The bytes of an entry's deflate stream that do no work. The entry must be known to inflate. */
function idleDeflateBytes(source, entry) {
	if (entry.isStored) return 0;
	if (entry.compressedSize > LIMITS.explainedEntry.max) return Math.max(0, entry.compressedSize - entry.size * 1.001) >>> 0;
	const idle = attempt(() => idleBytesIn(readBytes(source, entry.dataOffset, entry.compressedSize), entry.size));
	return idle instanceof Malformed ? entry.compressedSize : idle;
}
// src/android/apk/file-kind.ts
/** What people hand over in place of an APK, each named for what it is. */
const HEAD_SIZE = 1024;
const WEB_PAGE = /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<(!doctype\s+html|html|head|body|script|meta|title|div|h1|link|style)\b/i;
const A_WEB_PAGE = "an HTML page. A web page in place of a file usually means a sign-in form for a private file, an error page, or a page that only links to the file";
const BY_FIRST_BYTES = [
	[WEB_PAGE, A_WEB_PAGE],
	[/^version https:\/\/git-lfs/, "a Git LFS pointer. Fetch the file itself with `git lfs pull`, or check out with `lfs: true`"],
	[/^(\xef\xbb\xbf)?\s*<\?xml/, "an XML document, probably a server's error message"],
	[/^(\xef\xbb\xbf)?\s*[[{]\s*["{]/, "JSON, probably a server's answer in place of the file"],
	[/^\x1f\x8b/, "a gzip file. Unpack it first"],
	[/^dex\n/, "a DEX file"],
	[/^%PDF/, "a PDF document"],
	[/^-----BEGIN /, "a PEM key or certificate"]
];
function isWebPage(bytes) {
	return WEB_PAGE.test(bytes.toString("latin1", 0, HEAD_SIZE));
}
function headOf(source) {
	return readBytes(source, 0, Math.min(source.size, HEAD_SIZE));
}
/** Says what a file that is no ZIP archive is. A file that starts like one gives `undefined`. */
function kindOfNonZip(source) {
	if (source.size === 0) return "empty";
	const head = headOf(source);
	const text = head.toString("latin1");
	if (text.startsWith("PK")) return void 0;
	return BY_FIRST_BYTES.find(([pattern]) => pattern.test(text))?.[1] ?? `no ZIP archive at all (it starts with ${preview(head, 32)})`;
}
function isAppBundle({ byKey }) {
	return byKey.has("BundleConfig.pb") || byKey.has("base/manifest/AndroidManifest.xml");
}
/** Says what a ZIP archive without AndroidManifest.xml is. */
function kindOfZip(zip) {
	if (isAppBundle(zip)) return "an Android App Bundle (AAB). Build an APK with `./gradlew assembleRelease`, or the splits that Play makes with `bundletool build-apks --bundle=app.aab --output=app.apks`";
	const inner = zip.entries.find(({ name }) => isApkName(name) && !name.startsWith("__MACOSX/"));
	if (inner) return `a ZIP archive that holds APKs, such as ${inner.name}. Unpack it first`;
	return "a ZIP archive without AndroidManifest.xml";
}
function isApkName(name) {
	return /\.apk$/i.test(name);
}
/** The names under which bundletool and app stores pack the splits of one app. */
function isApkSetName(name) {
	return /\.(apks|xapk|apkm)$/i.test(name);
}
function isCompressedApkName(name) {
	return /\.(apk|apks|xapk|apkm)\.(7z|br|bz2|gz|rar|tar|tar\.\w+|tgz|xz|zst)$/i.test(name);
}
function mayHoldApks(name) {
	return isApkSetName(name) || isCompressedApkName(name) || /\.zip$/i.test(name);
}
// src/android/apk/signing-block.ts
/**
* The APK Signing Block: pairs of an ID and a value (APK Signature Scheme v2, "APK Signing Block").
*/
const MAGIC = Buffer.from("APK Sig Block 42");
const FOOTER_SIZE = 8 + MAGIC.length;
const PAGE_SIZE = 4096;
const PAIR_ID = {
	v2: 0x7109871a,
	v3: 0xf05368c0,
	"v3.1": 462663009,
	"v3.2": 0x70e1c89f,
	padding: 0x42726577,
	stampV1: 722016414,
	stampV2: 0x6dff800d,
	frosting: 558253134,
	playProtection: 0xfa1cfabe,
	dependencyMetadata: 0x504b4453,
	walle: 0x71777777,
	apkpacker: 0x71cccccc,
	vasdolly: 0x881155ff,
	packerNg: 0x7a786b21
};
const PAIR_NAMES = /* @__PURE__ */ new Map([
	[PAIR_ID.v2, "v2 signature"],
	[PAIR_ID.v3, "v3 signature"],
	[PAIR_ID["v3.1"], "v3.1 signature"],
	[PAIR_ID["v3.2"], "v3.2 signature"],
	[PAIR_ID.padding, "padding"],
	[PAIR_ID.stampV1, "source stamp v1"],
	[PAIR_ID.stampV2, "source stamp v2"],
	[PAIR_ID.frosting, "Google Play frosting"],
	[PAIR_ID.playProtection, "Google Play automatic protection"],
	[PAIR_ID.dependencyMetadata, "dependency metadata"],
	[PAIR_ID.walle, "Walle channel"],
	[PAIR_ID.apkpacker, "ApkPacker channel"],
	[PAIR_ID.vasdolly, "VasDolly channel"],
	[PAIR_ID.packerNg, "packer-ng channel"]
]);
const SCHEME_PAIR_IDS = [
	PAIR_ID.v2,
	PAIR_ID.v3,
	PAIR_ID["v3.1"],
	PAIR_ID["v3.2"]
];
const STAMP_PAIR_IDS = [PAIR_ID.stampV2, PAIR_ID.stampV1];
function pairName(id) {
	return PAIR_NAMES.get(id) ?? "unknown";
}
function findPair(block, id) {
	return block?.pairs.find((pair) => pair.id === id)?.value;
}
/** Gives `undefined` unless `bytes` is exactly one block. */
function parseSigningBlock(bytes, offset) {
	if (bytes.length < 8 + FOOTER_SIZE) return void 0;
	const size = u64(bytes.length - 8);
	if (!(bytes.subarray(0, 8).equals(size) && bytes.subarray(-FOOTER_SIZE).equals(Buffer.concat([size, MAGIC])))) return void 0;
	const reader = new ByteReader(bytes.subarray(8, -FOOTER_SIZE));
	const pairs = [];
	while (reader.remaining >= 12) {
		const length = reader.u64();
		if (length < 4 || length > reader.remaining) {
			reader.position -= 8;
			break;
		}
		pairs.push({
			id: reader.u32(),
			value: reader.take(length - 4)
		});
		enforceLimit("pairs", pairs.length);
	}
	return {
		offset,
		bytes,
		pairs,
		unparsed: reader.rest()
	};
}
/** As on Android, a block that is misplaced or badly framed is no block at all. */
function readSigningBlock(source, end) {
	const { directoryOffset } = end;
	if (directoryOffset + end.directorySize !== end.offset || directoryOffset < 8 + FOOTER_SIZE) return;
	const footer = new ByteReader(readBytes(source, directoryOffset - FOOTER_SIZE, FOOTER_SIZE));
	const size = footer.u64() + 8;
	if (!footer.rest().equals(MAGIC) || size > directoryOffset) return void 0;
	enforceLimit("signingBlock", size);
	return parseSigningBlock(readBytes(source, directoryOffset - size, size), directoryOffset - size);
}
/** Whether something that ends like a block lies before the directory, however broken. */
function endsLikeBlock(source, { directoryOffset }) {
	return directoryOffset >= MAGIC.length && readBytes(source, directoryOffset - MAGIC.length, MAGIC.length).equals(MAGIC);
}
function blockSize(pairs) {
	return pairs.reduce((size, pair) => size + 12 + pair.value.length, 8 + FOOTER_SIZE);
}
function encodeSigningBlock(pairs) {
	const size = u64(blockSize(pairs) - 8);
	const body = pairs.flatMap(({ id, value }) => [
		u64(4 + value.length),
		u32(id),
		value
	]);
	return Buffer.concat([
		size,
		...body,
		size,
		MAGIC
	]);
}
function fillsWholePages(pairs) {
	return blockSize(pairs) % PAGE_SIZE === 0;
}
/** The padding pair that makes a block of these pairs a multiple of 4096. */
function paddingPairFor(pairs, sparePages = 0) {
	const zeros = paddingTo(PAGE_SIZE, blockSize(pairs) + 12) + sparePages * PAGE_SIZE;
	return {
		id: PAIR_ID.padding,
		value: Buffer.alloc(zeros)
	};
}
// src/android/apk/apk.ts
const MANIFEST_ENTRY = "AndroidManifest.xml";
function notAnApk(source, kind) {
	return new ApkgraftError("not-an-apk", `${source.name} is not an APK: it is ${kind}.`);
}
/** Makes sure that a limit met deep in a parser is reported with the file's name. */
function namingFile(source, read) {
	try {
		return read();
	} catch (error) {
		if (!isUnsoundInput(error) || error.message.includes(source.name)) throw error;
		throw new ApkgraftError(error.code, `${source.name}: ${error.message}`, { entry: error.entry });
	}
}
function readZip(source) {
	try {
		return readArchive(source);
	} catch (error) {
		const kind = isUnsoundInput(error) && error.code === "malformed-zip" && kindOfNonZip(source);
		throw kind ? notAnApk(source, kind) : error;
	}
}
function readApk(source) {
	const zip = readZip(source);
	const manifestEntry = zip.byKey.get(MANIFEST_ENTRY);
	if (!manifestEntry) throw notAnApk(source, kindOfZip(zip));
	const block = namingFile(source, () => readSigningBlock(source, zip.end));
	const entriesEnd = block?.offset ?? zip.end.directoryOffset;
	const last = zip.inFileOrder.at(-1);
	if (last && last.end > entriesEnd) throw malformedZip(source, `${last.name} overlaps the APK Signing Block`, last.name);
	const { content } = readContent(source, manifestEntry, "manifest");
	return {
		...zip,
		block,
		entriesEnd,
		manifest: attempt(() => readManifest(content))
	};
}
/** Opens an APK for the length of `use`. */
function withApk(file, use) {
	return withFile(file, (source) => use(readApk(source)));
}
function isSplit({ manifest }) {
	return !(manifest instanceof Malformed) && manifest.split !== void 0;
}
// src/android/apk/unsound.ts
const FIXES$1 = {
	"not-an-apk": "Give the path or the direct download address of the APK itself.",
	"malformed-zip": "Download or build the file again.",
	"limit-exceeded": "No real app is known to need this much. If this is one, report it as a bug in apkgraft. Otherwise do not trust the file."
};
/** Runs a step, and gives a finding in place of its result if an input turns out to be unsound. */
async function orFinding(step) {
	try {
		return { value: await step() };
	} catch (failure) {
		if (!isUnsoundInput(failure)) throw failure;
		return { finding: unsoundFinding(failure) };
	}
}
function unsoundFinding({ code, message, entry }) {
	return error(code, message, {
		entry,
		fix: FIXES$1[code]
	});
}
// src/android/apk/app.ts
const RESOURCES_ENTRY = "resources.arsc";
async function resourceString(apk, id) {
	const entry = apk.byKey.get(RESOURCES_ENTRY);
	if (!entry) return void 0;
	const { ResourceTable } = await Promise.resolve().then(() => require("./resource-table.js")).then((n) => n.resource_table_exports);
	try {
		const { content } = readContent(apk.source, entry, "explainedEntry");
		const text = attempt(() => new ResourceTable(content).stringOf(id));
		return text instanceof Malformed ? void 0 : text;
	} catch (error) {
		if (isUnsoundInput(error)) return void 0;
		throw error;
	}
}
function abisOf(apk) {
	const abis = /* @__PURE__ */ new Set();
	for (const entry of apk.entries) {
		if (!entry.key.startsWith("lib/")) continue;
		const abi = /^lib\/([^/]+)\/[^/]+\.so$/.exec(entry.name)?.[1];
		if (abi) abis.add(abi);
	}
	return [...abis].sort();
}
/** What the APK says that it is, or `undefined` if its manifest cannot be read. */
async function describeApp(apk) {
	const { manifest } = apk;
	if (manifest instanceof Malformed) return void 0;
	const { versionName } = manifest;
	return {
		package: manifest.package ?? "",
		versionCode: manifest.versionCode ?? 0,
		versionName: typeof versionName === "number" ? await resourceString(apk, versionName) ?? `@${hex(versionName)}` : versionName ?? "",
		...manifest.split !== void 0 && { split: manifest.split },
		minSdkVersion: manifest.minSdkVersion,
		targetSdkVersion: manifest.targetSdkVersion,
		abis: abisOf(apk)
	};
}
// src/android/apk/split-needs.ts
/** Attributes of `android.R.attr`. */
const ID = {
	name: 16842755,
	value: 16842788,
	isSplitRequired: 16844177,
	requiredSplitTypes: 16844366,
	splitTypes: 16844367
};
/** `isSplitRequired` and the types are the platform's own; the `<meta-data>` is bundletool's older form. */
function addNeeds(element, needs) {
	const attributes = element.attributes();
	const valueOf = (id) => attributes.find(({ resourceId }) => resourceId === id)?.value;
	const listIn = (value) => value?.type === VALUE.string ? element.strings.get(value.data).match(/[^,\s]+/g) ?? [] : [];
	const [name] = listIn(valueOf(ID.name));
	if (valueOf(ID.isSplitRequired)?.data) needs.needsAny = true;
	if (element.name === "meta-data" && name === "com.android.vending.splits.required" && valueOf(ID.value)?.data) needs.needsAny = true;
	if (element.name === "uses-split" && name) needs.neededSplits.push(name);
	if (element.depth > 1) return;
	needs.neededTypes.push(...listIn(valueOf(ID.requiredSplitTypes)).slice(0, 256));
	needs.ownTypes.push(...listIn(valueOf(ID.splitTypes)).slice(0, 256));
	needs.neededSplits.push(...listIn(attributes.find((item) => item.resourceId === 0 && item.name() === "configForSplit")?.value).slice(0, 1));
}
function splitNeedsOf({ source, byKey }) {
	const needs = {
		needsAny: false,
		neededTypes: [],
		ownTypes: [],
		neededSplits: []
	};
	const entry = byKey.get(MANIFEST_ENTRY);
	const bytes = entry ? readContent(source, entry, "manifest").content : NO_BYTES;
	for (const node of readBinaryXml(bytes)) if (node.kind === "element") attempt(() => addNeeds(node, needs));
	return needs;
}
// src/inputs/net/address.ts
function isUrl(text) {
	return /^https?:\/\//i.test(text);
}
function parseUrl(text, base) {
	const url = URL.canParse(text, base?.href) ? new URL(text, base) : void 0;
	if (url?.protocol === "http:" || url?.protocol === "https:") return url;
	throw new ApkgraftError(base ? "download-failed" : "invalid-option", `${publicText(text)} is not a valid http or https address.`);
}
/** An address without the credentials, query and fragment, any of which may be a secret. */
function publicAddress(url) {
	return url.origin + url.pathname;
}
/** The same, for text that may not parse. */
function publicText(text) {
	return text.replace(/\/\/.*@/s, "//").replace(/[?#].*/s, "");
}
function isLoopback({ hostname }) {
	return hostname === "localhost" || hostname === "[::1]" || /^127(\.\d+){3}$/.test(hostname);
}
/** A part of an address as people would write it. */
function unescaped(text) {
	try {
		return decodeURIComponent(text);
	} catch {
		return text;
	}
}
// src/inputs/input.ts
const FIXES = {
	"unreadable-input": "Check the path, and that the step which makes or downloads the file ran first.",
	"download-failed": "Check that the file is published at that address, and that this job may read it.",
	"invalid-option": "Correct the recipe, or give the APK's own address in its place.",
	"unwritable-output": "Choose a folder that can be written to, and that has room."
};
/** Anything else than an `ApkgraftError`, and an abort, end the whole run. */
function failureOf(code, thrown) {
	if (isUnsoundInput(thrown)) return { finding: unsoundFinding(thrown) };
	if (!(thrown instanceof ApkgraftError) || thrown.code === "aborted") throw thrown;
	return {
		finding: error(code, thrown.message, { fix: FIXES[thrown.code] }),
		cause: thrown
	};
}
function unavailable(name, thrown) {
	return {
		path: "",
		name,
		failure: failureOf("reference-unavailable", thrown)
	};
}
/** For a file that might be, hold or name an APK, and that was not looked into. */
function unopened(file, message, fix, severity = warning) {
	const finding = severity("unused-reference", message, {
		title: "A file was not opened",
		fix
	});
	return {
		...file,
		failure: { finding }
	};
}
function isUnopened({ failure }) {
	return failure !== void 0 && failure.finding.severity !== "error";
}
/** A local file that two lines name by one path counts once. */
function filesOf(listings) {
	const files = /* @__PURE__ */ new Map();
	for (const file of listings.flatMap((listing) => listing.files)) {
		const key = file.fileId === void 0 ? file : `${file.fileId} ${(0, node_path.resolve)(file.name)}`;
		if (!files.has(key)) files.set(key, file);
	}
	return [...files.values()];
}
function groupsOf(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return [...groups.values()];
}
function isRecipeName(name) {
	return /\.ya?ml$/i.test(name);
}
/** A recipe counts only if a path, a glob or an address names it: one in a folder is not followed. */
function isRecipe({ name, container }) {
	return !container && isRecipeName(name);
}
/** The last part of a path or an address, as people would write it. */
function fileNameOf({ name }) {
	return (0, node_path.basename)(isUrl(name) ? unescaped(name) : name);
}
/** Reads each file's manifest. An unsound or unreadable file stays without an `app`. */
async function identify(inputs) {
	for (const input of inputs) {
		if (input.app ?? input.failure ?? isFolder(input.path)) continue;
		try {
			await orFinding(() => withApk(input, async (apk) => {
				input.app = await describeApp(apk);
				input.needs = input.app && splitNeedsOf(apk);
			}));
		} catch (thrown) {
			input.failure = failureOf("reference-unavailable", thrown);
		}
	}
}
/** Why a file is no sound APK, if it is not. */
async function faultOf(input) {
	if (input.failure ?? input.app ?? isFolder(input.path)) return input.failure;
	const { finding } = await orFinding(() => withApk(input, () => void 0));
	return finding && { finding };
}
async function digestOf(input, signal) {
	return input.sha256 ??= await withFile(input, (source) => sha256Of(source, { signal }));
}
/** Whether two sound APKs have the same bytes. */
async function areCopies(a, b) {
	if (!a.app || !b.app || sizeOfFile(a.path) !== sizeOfFile(b.path)) return false;
	return await digestOf(a) === await digestOf(b);
}
/** The file, and then each archive and folder that it lies in. */
function withContainers(input) {
	return [input, ...input.container ? withContainers(input.container) : []];
}
/** Every file and folder that the inputs are or lie in. */
function pathsOf(inputs) {
	return [...new Set(inputs.flatMap(withContainers).map(({ path }) => path))];
}
// src/inputs/apks-inside.ts
/** Decides by name and by content which files are APKs, and takes APKs out of ZIP archives. */
/** What one archive, with all that is nested in it, may unpack to. docs/limits.md states it. */
const UNPACKED_BYTES = {
	least: 256 * MIB,
	perByte: 32
};
/** What making one more file counts as. */
const BYTES_PER_FILE = 16384;
/** The Finder's `._NAME` files start with this (RFC 1740, AppleDouble). */
const APPLE_DOUBLE = "\0\x07";
function isNamedLikeApks(name) {
	return isApkName(name) || isApkSetName(name);
}
/** Whether a name alone is a reason to look at the content. */
function isTellingName(name) {
	return isApkName(name) || mayHoldApks(name) || isRecipeName(name);
}
/** Spares the usual case, an APK that is called one, a second parsing of its directory. */
function isPlainlyOneApk(source) {
	const end = attempt(() => readEndRecord(source));
	if (end instanceof Malformed || end.directorySize > LIMITS.headers.max) return false;
	const directory = readBytes(source, end.directoryOffset, end.directorySize);
	return directory.includes("AndroidManifest.xml") && !/\.x?apk|\.zip/i.test(directory.toString("latin1"));
}
function looksLikeRecipe(source) {
	if (!isRecipeName(source.name) || source.size > LIMITS.recipe.max) return false;
	const text = readBytes(source, 0, source.size).toString("latin1").replaceAll("\0", "");
	return /\b(Binaries|Builds|AllowedAPKSigningKeys)["']?:/.test(text);
}
function unreadable(file, reason) {
	return unopened(file, `${file.name} could not be opened, so any APK in it was not checked. ${reason}`, "If it holds an APK, unpack it and name that APK. If not, leave it out.");
}
/** What a file stands for that is no sound ZIP archive. */
function nonZip(file, source, reason) {
	const head = readBytes(source, 0, Math.min(source.size, 4)).toString("latin1");
	if (head === APPLE_DOUBLE && /(^|\/)\._[^/]*$/.test(file.name)) return [];
	if (isNamedLikeApks(file.name)) return [file];
	if (looksLikeRecipe(source)) return [unopened(file, `${file.name} looks like an F-Droid recipe. It was not read, so its APK and its allowed keys were not checked.`, "To check against a recipe, name that file itself.")];
	if (isCompressedApkName(file.name)) return [unreadable(file, "Only ZIP archives are unpacked.")];
	return head === "PK" || /\.zip$/i.test(file.name) ? [unreadable(file, reason)] : [];
}
/** The search of one file, with a budget for all that is nested in it. */
var Search = class {
	constructor(outermost, scratch, signal) {
		this.outermost = outermost;
		this.scratch = scratch;
		this.signal = signal;
		this.unpackedBytes = 0;
		this.allowedBytes = 0;
	}
	apksIn(file, depth) {
		return withFile(file, async (source) => {
			this.allowedBytes ||= UNPACKED_BYTES.least + UNPACKED_BYTES.perByte * source.size;
			const isClaimed = file.isNamedAlone === true || isNamedLikeApks(file.name);
			if (isClaimed && isPlainlyOneApk(source)) return [file];
			const { value: zip, finding } = await orFinding(() => readArchive(source));
			if (!zip) return file.isNamedAlone ? [file] : nonZip(file, source, finding.message);
			const manifest = zip.byKey.get(MANIFEST_ENTRY);
			if (manifest) return isClaimed || await isCompiled(zip, manifest) ? [file] : [];
			const apks = isAppBundle(zip) ? [] : await this.entriesOf(zip, file, depth + 1);
			return isClaimed && apks.every(isUnopened) ? [file, ...apks] : apks;
		});
	}
	async entriesOf(zip, container, depth) {
		enforceLimit("archiveDepth", depth, container.name);
		const { firstBytesOf } = await Promise.resolve().then(() => require("./unpack.js"));
		const apks = [];
		for (const entry of zip.entries) {
			if (!isTellingName(entry.name)) {
				const head = entry.size > 0 ? firstBytesOf(zip.source, entry) : Buffer.of(0, 0);
				this.spend(head.length);
				if (!"PK".startsWith(head.toString("latin1", 0, 2))) continue;
			}
			apks.push(...await this.entry(zip, entry, container, depth));
			enforceLimit("nestedApks", apks.length, container.name);
		}
		return apks;
	}
	async entry({ source }, entry, container, depth) {
		const { unpackEntry } = await Promise.resolve().then(() => require("./unpack.js"));
		const file = {
			path: this.scratch.newPath(),
			name: `${container.name}/${entry.name}`,
			fileId: container.fileId && `${container.fileId}/${entry.index}`,
			container,
			findings: container.findings
		};
		this.spend(entry.size + BYTES_PER_FILE);
		const { finding } = await orFinding(() => unpackEntry(source, entry, file.path, this.signal));
		if (!finding) return this.apksIn(file, depth);
		return [isNamedLikeApks(file.name) ? {
			...file,
			failure: { finding }
		} : unreadable(file, finding.message)];
	}
	spend(bytes) {
		this.unpackedBytes += bytes;
		if (this.unpackedBytes <= this.allowedBytes) return;
		throw new ApkgraftError("limit-exceeded", `${this.outermost.name} unpacks to more than ${formatBytes(this.allowedBytes)}, the limit for an archive of its size.`);
	}
};
/** An Android library (AAR) has a manifest too, but as text. */
async function isCompiled({ source }, manifest) {
	const { firstBytesOf } = await Promise.resolve().then(() => require("./unpack.js"));
	return !/^(\xef\xbb\xbf)?\s*</.test(firstBytesOf(source, manifest).toString("latin1", 0, 64));
}
/**
* The APKs that a file stands for: itself, those in it at any depth, or none. Whatever looks like
* an APK or an archive of them gives at least one input, however broken it is.
*/
async function apksIn(file, scratch, signal) {
	if (file.failure ?? isFolder(file.path)) return [file];
	try {
		return await new Search(file, scratch, signal).apksIn(file, 0);
	} catch (thrown) {
		const failure = failureOf("reference-unavailable", thrown);
		if (file.isNamedAlone === true || isNamedLikeApks(file.name)) return [{
			...file,
			failure
		}];
		return failure.cause !== void 0 && file.fileId === void 0 && !isTellingName(file.name) ? [] : [unreadable(file, failure.finding.message)];
	}
}
// src/inputs/forges/release-page.ts
/** A tag may hold a slash. On GitLab, what lies below `downloads` is a file. */
const PAGES = [/^\/([^/]+\/.+?)(\/-)\/releases\/(?!.*\/downloads\/)(?:permalink\/latest|(.+?))\/?$/, /^\/([^/]+\/.+?)()\/releases\/(?:latest|tag\/(.+?))\/?$/];
function parseReleasePage(address) {
	if (!isUrl(address) || !URL.canParse(address)) return void 0;
	const { origin, pathname } = new URL(address);
	const [, path, dash, tag] = PAGES.map((page) => page.exec(pathname)).find(Boolean) ?? [];
	if (!path) return void 0;
	return {
		repository: {
			origin,
			path
		},
		tag: tag && unescaped(tag),
		isGitLab: dash !== ""
	};
}
// src/inputs/local-paths.ts
/** Lists what a path, a folder or a glob names on this machine. */
const matching = () => Promise.resolve().then(() => require("./glob-matching.js"));
/** Splits off the lines that start with `!`. */
function splitExclusions(lines) {
	if (lines.some((line) => line.trim() === "")) throw new ApkgraftError("invalid-option", "A path is empty. Is a variable not set?");
	const excludes = (line) => line.startsWith("!") && !(0, node_fs.existsSync)(line);
	return {
		specs: lines.filter((line) => !excludes(line)),
		exclusions: lines.filter(excludes).map((line) => line.slice(1))
	};
}
function namesIn(folder) {
	try {
		return (0, node_fs.readdirSync)(folder).sort();
	} catch (error) {
		throw fileError("unreadable-input", folder, error);
	}
}
function isSignatureFolder(path) {
	return isFolder(path) && namesIn(path).some((name) => /^APKSigningBlock$|\.SF$/.test(name));
}
/** Nothing for a link that leads nowhere. */
function statsOf(path) {
	try {
		return (0, node_fs.statSync)(path, { bigint: true });
	} catch {
		return;
	}
}
function localFile(path) {
	const stats = statsOf(path);
	return {
		path,
		name: path,
		fileId: stats && (stats.ino ? `${stats.dev}:${stats.ino}` : (0, node_fs.realpathSync)(path))
	};
}
/** Every file and signature folder below a folder. Links are followed, to each folder once. */
function filesBelow(folder, container, visited) {
	return namesIn(folder).flatMap((name) => {
		const path = (0, node_path.join)(folder, name).replaceAll(node_path.sep, "/");
		const [file, stats] = [{
			...localFile(path),
			container
		}, statsOf(path)];
		if (!stats?.isDirectory()) return !stats || stats.isFile() ? [file] : [];
		if (visited.has(file.fileId)) return [];
		visited.add(file.fileId);
		try {
			return [...(0, node_path.basename)(path) !== "META-INF" && isSignatureFolder(path) ? [file] : [], ...filesBelow(path, container, visited)];
		} catch (error) {
			if (!(error instanceof ApkgraftError)) throw error;
			return [unopened(file, `${error.message} Any APK in it was not checked.`, "Make the folder readable, or name the APKs themselves.")];
		}
	});
}
/** A folder stands for what is in it, and for itself too if it holds a signature. */
function filesAt(file) {
	if (!isFolder(file.path)) return [file];
	const below = filesBelow(file.path, file, /* @__PURE__ */ new Set([file.fileId]));
	return isSignatureFolder(file.path) ? [file, ...below] : below;
}
/** Says that nothing is there, and what lies in the last folder of the pattern that exists. */
function nothingAt(pattern, exclusions = []) {
	const parts = pattern.split("/");
	const folder = [...parts.map((_, count) => parts.slice(0, count).join("/") || (count === 0 ? "." : "/")), pattern].findLast(isFolder) ?? ".";
	const names = namesIn(folder).filter((name) => !name.startsWith("."));
	const contents = `${folder === "." ? "The working directory" : `The folder ${folder}`} ${names.length > 0 ? `holds ${listOf(names, 12)}` : "is empty"}.`;
	let lead = `"${pattern}" matches no file`;
	if ((0, node_fs.existsSync)(pattern)) lead = `There is no APK in ${pattern}`;
	else if (exclusions.length === 0 && !/[*?[]/.test(pattern)) lead = `Cannot read ${pattern}: no such file or folder`;
	return new ApkgraftError("unreadable-input", `${lead}${exclusions.length > 0 ? " that is not excluded" : ""}. ${contents}`);
}
/** Every file that a path, a folder or a glob takes in, of whatever kind. */
async function localFiles(pattern, exclusions) {
	const matches = (0, node_fs.existsSync)(pattern) ? [{
		...localFile(pattern),
		isNamedAlone: true
	}] : (await matching()).matchesOf(pattern).filter((path) => !statsOf(path)?.isFIFO()).map(localFile);
	const byPath = /* @__PURE__ */ new Map();
	for (const file of matches.flatMap(filesAt)) if (!byPath.has(file.path) || isRecipe(file)) byPath.set(file.path, file);
	const paths = [...byPath.keys()];
	return (exclusions.length > 0 ? (await matching()).without(paths, exclusions) : paths).flatMap((path) => byPath.get(path) ?? []);
}
// src/inputs/fetcher.ts
/** Turns paths, globs, archives and addresses into files on this machine. */
var Fetcher = class {
	/** @param specs all that will be fetched, since a token is for the first release among them */
	constructor(specs, options) {
		this.options = options;
		this.fetched = /* @__PURE__ */ new Map();
		const { job, token: value, temporaryFolder, downloadTimeout = 1 } = options;
		if (!(downloadTimeout > 0)) throw new ApkgraftError("invalid-option", `download-timeout takes a number of seconds above 0; got ${downloadTimeout}.`);
		const origin = specs.map(parseReleasePage).find(Boolean)?.repository.origin;
		this.tokens = {
			job,
			given: value && origin ? {
				origin,
				value
			} : void 0
		};
		this.scratch = new Scratch(temporaryFolder);
	}
	/**
	* Gives at least one input. What cannot be had is one with a `failure`, so that it hides no other.
	*
	* @param isWanted narrows the local files before they are opened
	*/
	async fetch(spec, exclusions = [], isWanted) {
		let inputs = isWanted ? void 0 : this.fetched.get(spec);
		try {
			inputs ??= await (isUrl(spec) ? this.remote(spec) : this.local(spec, exclusions, isWanted));
		} catch (thrown) {
			inputs = [unavailable(isUrl(spec) ? publicText(spec) : spec, thrown)];
		}
		if (!isWanted && exclusions.length === 0) this.fetched.set(spec, inputs);
		return inputs;
	}
	close() {
		this.scratch.remove();
	}
	async apksAmong(files) {
		const inputs = [];
		for (const file of files) inputs.push(...isRecipe(file) ? [file] : await apksIn(file, this.scratch, this.options.signal));
		return inputs;
	}
	async local(spec, exclusions, isWanted = () => true) {
		const files = await localFiles(spec, exclusions);
		const inputs = await this.apksAmong(files.filter(isWanted));
		if (inputs.length > 0) return inputs;
		const others = isFolder(spec) && exclusions.length === 0 ? [{
			path: spec,
			name: spec
		}] : files.filter(({ container }) => !container);
		if (others.length === 0) throw nothingAt(spec, exclusions);
		return others;
	}
	async remote(address) {
		const { Downloader } = await Promise.resolve().then(() => require("./remote-files.js"));
		const downloader = new Downloader(this.tokens, this.scratch, this.options);
		const page = parseReleasePage(address);
		if (page) return downloader.release(page);
		return this.apksAmong([{
			...await downloader.file(address),
			isNamedAlone: true
		}]);
	}
};
// src/inputs/pairing.ts
/** Pairs builds with published APKs that stand alone. */
const SETTLE_THE_TIE = "Name each build like its published APK, narrow the globs, or use one step for each APK.";
/** Words that say nothing about which APK a file is. */
const NOISE = /* @__PURE__ */ new Set([
	"apk",
	"unsigned",
	"signed",
	"aligned"
]);
/** What tells one APK of a release from another. */
function identityOf(app) {
	if (!app) return "its manifest cannot be read";
	return [
		app.package,
		`versionCode ${app.versionCode}`,
		app.abis.join("+") || "no native code",
		app.split && `split ${app.split}`
	].filter(Boolean).join(", ");
}
function describeInput({ name, path, app, failure }) {
	if (failure) return `${name} (could not be read)`;
	return `${name} (${isFolder(path) ? "a signature folder" : identityOf(app)})`;
}
function wordsOf(...texts) {
	return new Set(texts.flatMap((text) => String(text).toLowerCase().split(/[^\p{L}\p{N}]+/u)).filter((word) => word !== "" && !NOISE.has(word)));
}
/** More words in common count first, and then fewer that are not. */
function likeness(build, reference) {
	const own = wordsOf(fileNameOf(build), ...build.app && !reference.app ? [build.app.versionCode] : []);
	const theirs = wordsOf(fileNameOf(reference));
	const shared = [...own].filter((word) => theirs.has(word)).length;
	return shared * 1e3 - (own.size + theirs.size - 2 * shared);
}
/** Copies of one file do not make a tie. */
function uniqueBest(items, score, areSame) {
	const best = Math.max(...items.map(score));
	const [first, ...tied] = items.filter((item) => score(item) === best);
	return first && tied.every((item) => areSame(first, item)) ? first : void 0;
}
/** Pairs a build and a reference only if each is the other's one best match by name. */
function breakTies(builds, references, pairs, areSame) {
	for (let before = -1; before < pairs.size;) {
		before = pairs.size;
		for (const build of builds) {
			const taken = new Set(pairs.values());
			const [open, free] = [builds.filter((item) => !pairs.has(item)), references.filter((item) => !taken.has(item))];
			const reference = pairs.has(build) ? void 0 : uniqueBest(free, (item) => likeness(build, item), areSame);
			if (reference && uniqueBest(open, (item) => likeness(item, reference), areSame) === build) pairs.set(build, reference);
		}
	}
}
function problemOf(build, references, free) {
	const identity = identityOf(build.app);
	const rivals = free.filter(({ app }) => app && identityOf(app) === identity);
	if (rivals.length > 0) {
		const message = `It is not clear which published APK ${build.name} belongs to. More than one file is ${identity}, and their names do not settle it. The choice is ${listOf(rivals.map(({ name }) => name))}.`;
		return error("ambiguous-pairing", message, { fix: SETTLE_THE_TIE });
	}
	const offered = references.map(describeInput);
	return error("no-reference", `No published APK fits ${describeInput(build)}.${offered.length > 0 ? ` The published files are ${listOf(offered, 10)}.` : ""}`, { fix: "Build the version and variants that were published, or narrow the builds to those." });
}
/** Pairs by what is inside, and by file name only to break a tie. One build and one reference always pair. */
function pairUp$1(builds, references, areSame) {
	const [only] = references;
	if (only && builds.length === 1 && references.length === 1) return builds.map((build) => ({
		build,
		reference: only
	}));
	const pairs = /* @__PURE__ */ new Map();
	for (const identity of new Set(builds.flatMap(({ app }) => app ? [identityOf(app)] : []))) {
		const isIt = ({ app }) => identityOf(app) === identity;
		breakTies(builds.filter(isIt), references.filter(isIt), pairs, areSame);
	}
	const isAmbiguous = (build) => references.some((item) => item.app && identityOf(item.app) === identityOf(build.app) && ![...pairs.values()].includes(item));
	breakTies(builds.filter((build) => !isAmbiguous(build)), references.filter(({ app }) => !app), pairs, areSame);
	const free = references.filter((item) => ![...pairs.values()].includes(item));
	return builds.map((build) => {
		const reference = pairs.get(build);
		return reference ? {
			build,
			reference
		} : {
			build,
			problem: problemOf(build, references, free)
		};
	});
}
// src/base/sides.ts
const SIDES = ["reference", "build"];
function otherSide(side) {
	return side === "build" ? "reference" : "build";
}
function both(sides, convert) {
	return {
		reference: convert(sides.reference, "reference"),
		build: convert(sides.build, "build")
	};
}
function onBoth(sides, test) {
	return test(sides.reference) && test(sides.build);
}
function areEqual({ reference, build }) {
	return typeof reference === "string" ? reference === build : reference.equals(build);
}
/** What messages call the two sides. */
const SIDE_NAMES = {
	reference: "the published APK",
	build: "your build"
};
/** "x in the published APK and y in your build" */
function contrast({ reference, build }) {
	return `${reference} in ${SIDE_NAMES.reference} and ${build} in ${SIDE_NAMES.build}`;
}
/** The items of each side that the other lacks. */
function exclusive(sides) {
	const { reference, build } = both(sides, (items) => new Set(items));
	return {
		reference: [...reference].filter((item) => !build.has(item)),
		build: [...build].filter((item) => !reference.has(item))
	};
}
function areEqualBy(sides, trait) {
	return trait(sides.reference) === trait(sides.build);
}
// src/inputs/split-sets.ts
/** The splits of one app as a device has them, and the rules that Android installs them by. */
const PULL_ALL = "Pull every file that `adb shell pm path` lists for the app, from one device, into a folder of their own.";
const isIdentified = (input) => input.app !== void 0;
const isBase = ({ app }) => app.split === void 0;
/** Whether an APK cannot be installed alone: a split, or a base that needs one. */
function needsCompany({ app, needs }) {
	return app?.split !== void 0 || !!needs && (needs.needsAny || needs.neededTypes.length > 0);
}
function splitSetError(message) {
	return error("split-set", message, { fix: PULL_ALL });
}
/** Splits that are named one by one, and without their base, are checked file by file. */
function isSet(members) {
	return members.some(isBase) && !members.every(isBase) || members.some((member) => needsCompany(member) && !member.isNamedAlone);
}
/** One set for each app that has splits in a place: a folder, an archive, or the loose files. */
function splitSetsIn(items) {
	const placeOf = ({ container, namedFor }) => JSON.stringify([container?.path, namedFor?.origin]);
	return groupsOf(items.filter((item) => !isUnopened(item)), placeOf).flatMap((files) => groupsOf(files.filter(isIdentified), ({ app }) => app.package).filter(isSet).map((apks) => {
		const members = apks.toSorted((a, b) => Number(isBase(b)) - Number(isBase(a)));
		for (const member of members) member.base = members.find(isBase)?.app;
		return {
			members,
			neighbours: files.filter((file) => !members.some((member) => member === file)),
			container: members[0]?.container
		};
	}));
}
function nameOf({ container, members }) {
	return container ? `The set of splits in ${container.name}` : `The set of ${listOf(members.map(({ name }) => name), 3)}`;
}
/** What Android's package installer refuses: no base, several versions, or a missing split. */
function flawsOf(set) {
	const { members } = set;
	const needs = members.flatMap((member) => member.needs ?? []);
	const versions = new Set(members.map(({ app }) => `${app.package} ${app.versionCode}`));
	const presentTypes = new Set(needs.flatMap(({ ownTypes }) => ownTypes));
	const presentSplits = new Set(members.map(({ app }) => app.split));
	const missing = /* @__PURE__ */ new Set([...needs.flatMap(({ neededTypes }) => neededTypes).filter((type) => !presentTypes.has(type)).map((type) => `a split of the type ${type}`), ...needs.flatMap(({ neededSplits }) => neededSplits).filter((name) => !presentSplits.has(name)).map((name) => `the split ${name}`)]);
	if (missing.size === 0 && members.every(isBase)) missing.add("at least one split");
	return [
		...members.some(isBase) ? [] : ["has no base APK"],
		...versions.size > 1 ? [`holds more than one app or version: ${listOf([...versions])}`] : [],
		...missing.size > 0 ? [`lacks ${listOf([...missing])}, which it requires`] : []
	].map((flaw) => ({ finding: splitSetError(`${nameOf(set)} ${flaw}.`) }));
}
/** For a sound ZIP archive that lies among the splits, and that no build is for. */
function strangerIn(set, { name, app }) {
	return splitSetError(app ? `${nameOf(set)} holds more than one app or version: ${name} is ${app.package} ${app.versionCode}.` : `The manifest of ${name} cannot be read.`);
}
/** Android installs a set only if the same keys signed all of it. */
function mixedSigners(splits) {
	const keysOf = ({ signers }) => signers.map(({ sha256 }) => sha256).sort().join(" and ") || "nobody";
	const examples = groupsOf(splits, keysOf).flatMap(([first]) => first ? `${first.path} by ${keysOf(first)}` : []);
	const message = `The splits have more than one signer: ${listOf(examples)}.`;
	return examples.length > 1 ? [{ finding: splitSetError(message) }] : [];
}
// src/inputs/split-builds.ts
/** Picks the build of a delivered split, among all that bundletool wrote. */
/** Each entry by its content, and by how it is packed. */
function traitsOf(input) {
	return withApk(input, ({ entries }) => ({
		contents: entries.map(({ key, crc }) => `${key} ${crc}`),
		packings: entries.map(({ key, crc, compressedSize }) => `${key} ${crc} ${compressedSize}`)
	}));
}
function distance(reference, build) {
	const unshared = exclusive({
		reference,
		build
	});
	return unshared.reference.length + unshared.build.length;
}
function namesakesOf({ app: split }, builds) {
	return builds.filter(({ app }) => app.package === split.package && app.split === split.split);
}
/**
* A backup of the published set, or the signed APKs of an earlier run, would always fit best. So
* copies are no builds if, for any split that their folder has a copy of, another folder has a build.
*/
async function withoutBackups(splits, builds) {
	const folderOf = ({ name }) => (0, node_path.dirname)(name);
	const copies = /* @__PURE__ */ new Set();
	const backupFolders = /* @__PURE__ */ new Set();
	for (const split of splits) {
		const rivals = namesakesOf(split, builds).filter((build) => needsCompany(build) === needsCompany(split));
		for (const build of rivals) if (await areCopies(split, build)) copies.add(build);
		const copyFolders = rivals.filter((build) => copies.has(build)).map(folderOf);
		if (rivals.some((build) => !copyFolders.includes(folderOf(build)))) for (const folder of copyFolders) backupFolders.add(folder);
	}
	return builds.filter((build) => !(copies.has(build) && backupFolders.has(folderOf(build))));
}
/** bundletool writes several variants of a split. These are the closest; the check decides. */
async function closestBuilds(split, builds) {
	const namesakes = namesakesOf(split, builds);
	if (namesakes.length < 2) return namesakes;
	const published = await traitsOf(split);
	const ranked = [];
	for (const build of namesakes) {
		const { contents, packings } = await traitsOf(build);
		ranked.push({
			build,
			content: distance(published.contents, contents),
			packing: distance(published.packings, packings)
		});
	}
	ranked.sort((a, b) => a.content - b.content || a.packing - b.packing);
	return ranked.filter(({ content }) => content <= (ranked[0]?.content ?? 0) + 8).map(({ build }) => build);
}
function noBuildFor({ name, app }) {
	return error("no-build", `There is no build of ${app.split ? `the split ${app.split}` : "the base"} of ${app.package}, so ${name} cannot be checked.`, { fix: "Make every split from the commit that was published: `bundletool build-apks --bundle=app.aab --output=app.apks`, with no device spec." });
}
async function pairSplits(splits, allBuilds) {
	const builds = await withoutBackups(splits, allBuilds);
	const pairings = [];
	for (const reference of splits) {
		reference.builtSplits = builds.filter(({ app }) => app.package === reference.app.package && app.versionCode === reference.app.versionCode);
		const [build, ...variants] = await closestBuilds(reference, builds);
		pairings.push(build ? {
			reference,
			build,
			variants
		} : {
			reference,
			problem: noBuildFor(reference)
		});
	}
	return pairings;
}
// src/inputs/find-pairs.ts
/** Decides what each item of the inventory is checked against, or why it is not. */
/** One file against one file needs no manifest to be paired, and is no set. */
function isFileAgainstFile({ items: [item, ...items], builds: [build, ...builds] }) {
	if (!item || !build || items.length + builds.length > 0) return false;
	return !item.container && !isUnopened(item) && [item, build].some((file) => file.isNamedAlone);
}
/** A release may offer an archive of splits beside its APK. A job that builds no splits leaves that to another. */
function isOnTheSide({ members, container }, { items, builds }) {
	if (!container || container.isNamedAlone === true || isFolder(container.path)) return false;
	return !builds.some((build) => needsCompany(build) && build.app?.package === members[0]?.app.package) && items.some((item) => item.app && item.container?.path !== container.path);
}
/** For each file that repeats an earlier one byte for byte, that earlier one. */
async function copiesAmong(items) {
	const originals = /* @__PURE__ */ new Map();
	const keyOf = ({ path, namedFor }) => `${sizeOfFile(path)} ${namedFor?.origin}`;
	for (const alike of groupsOf(items, keyOf)) for (const [index, item] of alike.entries()) for (const earlier of alike.slice(0, index)) if (!originals.has(item) && await areCopies(earlier, item)) originals.set(item, earlier);
	return originals;
}
/** A build is checked once against the files that serve any build, and once for each template and recipe. */
function pairSingles(items, builds, sets, areSame) {
	const pairings = pairUp$1(builds, items.filter(({ namedFor }) => !namedFor), areSame).flatMap((fromShared) => {
		const { build, problem } = fromShared;
		const own = items.filter(({ namedFor }) => namedFor?.builds.includes(build));
		const fromOwn = groupsOf(own, ({ namedFor }) => namedFor?.origin ?? "").flatMap((rivals) => pairUp$1([build], rivals, areSame));
		return own.length > 0 && problem?.code === "no-reference" ? fromOwn : [...fromOwn, fromShared];
	});
	const packagesOfSets = new Set(sets.map(({ members }) => members[0]?.app.package));
	return pairings.filter(({ build: { app }, reference, problem }) => {
		if (!app || !packagesOfSets.has(app.package)) return true;
		return reference ? reference.app?.package === app.package : problem?.code !== "no-reference";
	});
}
/** A signature folder that holds an APK too is checked against that APK's build. */
function pairSignaturesBeside(pairings, items) {
	return items.filter((item) => !pairings.some(({ reference }) => reference === item)).flatMap((folder) => {
		const beside = pairings.find(({ reference }) => reference?.container?.path === folder.path);
		return beside?.build ? [{
			reference: folder,
			build: beside.build
		}] : [];
	});
}
function withoutBuild(item, pairings) {
	const isInTie = pairings.some(({ build, problem }) => problem?.code === "ambiguous-pairing" && identityOf(build?.app) === identityOf(item.app));
	const message = `No build was checked against ${describeInput(item)}.`;
	return { finding: warning("unused-reference", message, { fix: isInTie ? SETTLE_THE_TIE : "Build that variant too and add it to the builds, or it stays unchecked." }) };
}
function copyOf(original, { name }) {
	const message = `${name} is the same file as ${original.name}, byte for byte, so it was checked only once.`;
	return { finding: notice("unused-reference", message, { title: "A second copy" }) };
}
/** Takes for its own each file in its place that nothing else has a use for, and fails for it. */
async function batchOf(set, builds, placed) {
	const flaws = flawsOf(set);
	for (const file of set.neighbours) {
		if (placed.has(file) || needsCompany(file) || isFolder(file.path)) continue;
		placed.add(file);
		const fault = await faultOf(file) ?? { finding: strangerIn(set, file) };
		flaws.push({
			...fault,
			about: file
		});
	}
	return {
		pairings: await pairSplits(set.members, builds.filter(isIdentified)),
		flaws
	};
}
async function findPairs(inventory) {
	const { items, builds } = inventory;
	const isLonePair = isFileAgainstFile(inventory);
	if (!isLonePair) await identify([...builds, ...items]);
	const allSets = isLonePair || !builds.some(isIdentified) ? [] : splitSetsIn(items);
	const sets = allSets.filter((set) => !isOnTheSide(set, inventory));
	const inSets = new Set(allSets.flatMap(({ members }) => members));
	const singles = items.filter((item) => !inSets.has(item) && !isUnopened(item));
	const originals = await copiesAmong(singles);
	const areSame = (a, b) => (originals.get(a) ?? a) === (originals.get(b) ?? b);
	const pairings = pairSingles(singles, builds, sets, areSame);
	pairings.push(...pairSignaturesBeside(pairings, singles));
	const paired = pairings.flatMap(({ reference }) => reference ?? []);
	const placed = /* @__PURE__ */ new Set([...paired, ...sets.flatMap(({ members }) => members)]);
	const batches = [];
	for (const set of sets) batches.push(await batchOf(set, builds, placed));
	for (const pairing of pairings) batches.push({
		pairings: [pairing],
		flaws: []
	});
	const unpaired = [];
	for (const item of items.filter((file) => !placed.has(file))) {
		const twin = paired.find((other) => areSame(other, item));
		const remark = await faultOf(item) ?? (twin ? copyOf(twin, item) : withoutBuild(item, pairings));
		unpaired.push({
			...remark,
			about: item
		});
	}
	return {
		batches,
		unpaired
	};
}
// src/inputs/builds.ts
/** Finds the builds, and keeps them apart from the published files. */
function refuseSwapped(lines) {
	const spec = lines.find((line) => isUrl(line) || isRecipeName(line) || isSignatureFolder(line));
	if (spec === void 0) return;
	throw new ApkgraftError("unreadable-input", `${isUrl(spec) ? publicText(spec) : spec} was given as your build, but it can only stand for a published APK. The two look swapped: what was published is the reference, and comes first.`);
}
/** A build folder is full of half-made archives, so in it only a file called `.apk` counts. */
function mayBeBuild({ name, path, container }) {
	return !isFolder(path) && (container ? isApkName(name) : !isRecipeName(name));
}
async function listBuilds(lines, fetcher) {
	const { specs, exclusions } = splitExclusions(lines);
	refuseSwapped(specs);
	const listings = [];
	for (const spec of specs) {
		const named = (await fetcher.fetch(spec, exclusions, mayBeBuild)).filter(mayBeBuild);
		const files = named.filter((file) => !isUnopened(file));
		if (files.length === 0) files.push(...named.map((file) => ({
			...file,
			failure: void 0
		})));
		if (files.length === 0) files.push(unavailable(spec, nothingAt(spec)));
		listings.push({
			spec,
			files
		});
	}
	return listings;
}
const idsOf = ({ files }) => new Set(files.flatMap(({ fileId }) => fileId ?? []));
/** Whether the user wrote the path of this file, or of the archive that holds it. */
function isSingledOut({ isNamedAlone, container }) {
	return container ? !isFolder(container.path) && isSingledOut(container) : isNamedAlone === true;
}
/**
* A wide folder or glob on one side may take in the other side's files, and a file compared with
* itself proves nothing. So such a file stays only on the side that names it more closely, and in
* doubt it is a published file. Only if the user named it twice is it both.
*/
function keepApart(published, builds) {
	if ((0, node_path.resolve)(published.spec) === (0, node_path.resolve)(builds.spec)) return;
	const publishedIds = idsOf(published);
	const buildIds = idsOf(builds);
	const areBuildsNarrower = buildIds.size < publishedIds.size && [...buildIds].every((id) => publishedIds.has(id));
	const buildsById = new Map(builds.files.map((build) => [build.fileId, build]));
	const dropped = /* @__PURE__ */ new Set();
	for (const file of published.files) {
		const build = file.fileId === void 0 ? void 0 : buildsById.get(file.fileId);
		if (!build || isSingledOut(file) && isSingledOut(build)) continue;
		if (isSingledOut(build) || areBuildsNarrower && !isSingledOut(file)) dropped.add(file);
		else for (const same of builds.files) if (same.fileId === build.fileId) dropped.add(same);
	}
	for (const [listing, role] of [[published, "your build"], [builds, "what was published"]]) {
		const kept = listing.files.filter((file) => !dropped.has(file));
		listing.files = kept.length > 0 ? kept : [nothingElseAt(listing, role)];
	}
}
function nothingElseAt({ spec, files }, role) {
	return unavailable(spec, new ApkgraftError("unreadable-input", `"${spec}" gives no APK but ${listOf(files.map(({ name }) => name))}, which you named as ${role}. Keep the published APKs and your builds in folders of their own.`));
}
// src/base/io/small-file.ts
function readSmallFile(path, limit = "textFile") {
	const source = new FileSource(path);
	try {
		enforceLimit(limit, source.size, path);
		return readBytes(source, 0, source.size);
	} finally {
		source.close();
	}
}
function markedEncoding(bytes) {
	const head = bytes.subarray(0, 4).toString("hex");
	if (head === "fffe0000" || head === "0000feff") return "utf-32";
	if (head.startsWith("efbbbf")) return "utf-8";
	if (head.startsWith("fffe")) return "utf-16le";
	if (head.startsWith("feff")) return "utf-16be";
}
/** Text has no NUL, so NULs are the high halves of UTF-16 saved without a mark. */
function guessedEncoding(bytes) {
	let oddLead = 0;
	for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) oddLead += at % 2 ? 1 : -1;
	if (oddLead === 0) return "utf-8";
	return oddLead > 0 ? "utf-16le" : "utf-16be";
}
/**
* Decodes text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. A legacy
* code page cannot be told from another, so it gives `undefined` unless `encoding` names it.
*/
function decodeText(bytes, encoding) {
	const chosen = markedEncoding(bytes) ?? encoding ?? guessedEncoding(bytes);
	if (chosen === "utf-32") return void 0;
	let decoder;
	try {
		decoder = new TextDecoder(chosen, { fatal: true });
	} catch {
		throw new ApkgraftError("invalid-option", `"${chosen}" is not a known encoding. Examples: gbk, big5, shift_jis, windows-1252.`);
	}
	try {
		const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
		return text.includes("\0") ? void 0 : text;
	} catch {
		return;
	}
}
// src/inputs/placeholders.ts
/** References with `{package}` and the like, which are filled in from each build. */
const PLACEHOLDER = /\{(\w+)\}/g;
const NAMES = [
	"package",
	"versionCode",
	"versionName",
	"name"
];
/** A file may have braces in its own name. */
function isTemplate(reference) {
	return reference.search(PLACEHOLDER) >= 0 && !(0, node_fs.existsSync)(reference);
}
function checkTemplate(reference) {
	for (const [whole, name] of reference.matchAll(PLACEHOLDER)) {
		if (NAMES.some((known) => known === name)) continue;
		throw new ApkgraftError("invalid-option", `A reference takes the placeholders ${listOf(NAMES.map((item) => `{${item}}`))}; got "${whole}".`);
	}
}
/** The values are the APK author's text, so none may add a path segment, a query or a glob. */
function fillTemplate(template, buildPath, app) {
	const escape = isUrl(template) ? encodeURIComponent : (text) => text.replace(/[/\\]/g, "_").replace(/[*?[]/g, "[$&]");
	return template.replace(PLACEHOLDER, (_, name, at) => {
		const fileName = /\.(apk|zip|apks|xapk)\b/i.test(template.slice(at)) ? (0, node_path.basename)(buildPath).replace(/\.apk$/i, "") : (0, node_path.basename)(buildPath);
		const value = Buffer.from(name === "name" ? fileName : String(app[name])).toString();
		return escape(/^\.+$/.test(value) ? value.replaceAll(".", "_") : value);
	});
}
// src/inputs/files-for-builds.ts
/** The two forms of reference that name files for a particular build: templates and recipes. */
async function fillTemplates(templates, builds, fetcher) {
	const listings = [];
	for (const build of builds) {
		if (!build.app) continue;
		for (const spec of templates) {
			const files = await fetcher.fetch(fillTemplate(spec, build.name, build.app));
			listings.push({
				spec,
				build,
				files: files.map((file) => ({
					...file,
					isNamedAlone: false
				}))
			});
		}
	}
	return listings;
}
/** The APKs that a recipe names, with its pins. Without an app, those of its current build. */
async function filesOfRecipe(file, app, fetcher) {
	if (file.failure) return [file];
	const { parseFdroidRecipe, publishedAddress } = await Promise.resolve().then(() => require("./fdroid-recipe.js"));
	try {
		const recipe = parseFdroidRecipe(file.name, readSmallFile(file.path, "recipe"));
		return (await fetcher.fetch(publishedAddress(recipe, app))).map((apk) => ({
			...apk,
			isNamedAlone: false,
			pins: recipe.pins,
			findings: [...file.findings ?? [], ...apk.findings ?? []]
		}));
	} catch (thrown) {
		return [unavailable(file.name, thrown)];
	}
}
/** A recipe is named after its package. One that stands alone may have any name. */
function recipesFor(build, recipes, builds) {
	return recipes.filter((recipe) => {
		const name = fileNameOf(recipe).replace(/\.ya?ml$/i, "");
		return recipes.length === 1 && !builds.some(({ app }) => app?.package === name) || name === build.app?.package;
	});
}
function unreadRecipe(recipe, builds) {
	const packages = [...new Set(builds.flatMap(({ app }) => app?.package ?? []))];
	const finding = warning("unused-reference", `The recipe ${recipe.name} is not named after the package of any build, so its APK and its allowed keys were not checked.`, {
		title: "A recipe without a build",
		fix: `Leave it out, or name it after its package, as F-Droid does${packages.length > 0 ? `: ${listOf(packages.map((name) => `\`${name}.yml\``))}` : ""}.`
	});
	return {
		...recipe,
		failure: recipe.failure ?? { finding }
	};
}
/** One item for each file of each listing's origin, with all the builds that it was named for. */
function itemsOf(listings) {
	const items = /* @__PURE__ */ new Map();
	for (const { spec: origin, files, build } of listings) for (const file of files) {
		const key = JSON.stringify([
			origin,
			file.path,
			file.failure?.finding.message
		]);
		const item = items.get(key) ?? {
			...file,
			namedFor: {
				origin,
				builds: []
			}
		};
		item.namedFor.builds.push(build);
		items.set(key, item);
	}
	return [...items.values()];
}
/** Follows the recipes among the files. One that serves no build stays, as an item with a warning. */
async function itemsForBuilds(recipes, filled, builds, fetcher) {
	const followed = [];
	for (const build of builds.filter(({ app }) => app)) {
		const own = filesOf(filled.filter((listing) => listing.build === build)).filter(isRecipe);
		for (const recipe of recipesFor(build, [...recipes, ...own], builds)) {
			const files = await filesOfRecipe(recipe, build.app, fetcher);
			followed.push({
				spec: recipe.name,
				build,
				files
			});
		}
	}
	const unread = [...recipes, ...filesOf(filled).filter(isRecipe)].filter(({ name }) => !followed.some(({ spec }) => spec === name));
	return [
		...itemsOf(filled).filter((item) => !isRecipe(item)),
		...itemsOf(followed),
		...unread.map((recipe) => unreadRecipe(recipe, builds))
	];
}
// src/inputs/inventory.ts
/**
* The one list of published files. Each form of reference only adds to it. Digests, pins, the rules
* of a split set and pairing see this list alone, and `unaccountedFor` proves that none was lost.
*/
/** Finds a wrong reference before any download. */
function checkReferences(references) {
	for (const spec of references) {
		if (isTemplate(spec)) checkTemplate(spec);
		if (isUrl(spec)) parseUrl(spec.replace(/\{\w+\}/g, "x"));
	}
}
/** Throws if nothing at all could be reached, since there is then nothing to report on. */
function refuseNothing(files) {
	const causes = files.flatMap(({ failure }) => failure?.cause ?? []);
	if (causes.length < files.length) return;
	if (causes.length === 1 && causes[0]) throw causes[0];
	throw new ApkgraftError("unreadable-input", causes.map((cause) => cause.message).join(" ") || "No APK was named, only exclusions.");
}
/** `reference-unavailable` would be the wrong code for a build, and in a preflight. */
function asActionFailure(failure) {
	return failure.cause ? failureOf("action-failed", failure.cause) : failure;
}
/** For a check. It rejects for a wrong reference, and if there is no build at all. */
async function takeInventory(references, buildLines, fetcher) {
	checkReferences(references);
	const { specs, exclusions } = splitExclusions(references);
	const templates = specs.filter(isTemplate);
	const buildListings = await listBuilds(buildLines, fetcher);
	const buildsApartFrom = (listings) => {
		for (const published of listings) for (const own of buildListings) keepApart(published, own);
		refuseNothing(filesOf(buildListings));
		return filesOf(buildListings).filter(({ failure }) => !failure);
	};
	refuseNothing(filesOf(buildListings));
	const listings = [];
	for (const spec of specs.filter((line) => !templates.includes(line))) listings.push({
		spec,
		files: await fetcher.fetch(spec, exclusions)
	});
	const candidates = buildsApartFrom(listings);
	const recipes = filesOf(listings).filter(isRecipe);
	if (templates.length + recipes.length > 0) await identify(candidates);
	const filled = await fillTemplates(templates, candidates, fetcher);
	const builds = buildsApartFrom(filled);
	const items = [...filesOf(listings).filter((file) => !isRecipe(file)), ...await itemsForBuilds(recipes, filled, builds, fetcher)];
	return {
		items,
		builds,
		missingBuilds: filesOf(buildListings).flatMap(({ failure }) => failure ? asActionFailure(failure) : []),
		paths: pathsOf([...items, ...filesOf([
			...listings,
			...filled,
			...buildListings
		])])
	};
}
/** For a preflight, which has no builds. It rejects if there is no APK at all. */
async function takeInventoryAlone(lines, fetcher) {
	checkReferences(lines);
	const template = lines.find(isTemplate);
	if (template !== void 0) throw new ApkgraftError("invalid-option", `There is no build to fill the placeholders of ${isUrl(template) ? publicText(template) : template} from. Write the values out.`);
	const { specs, exclusions } = splitExclusions(lines);
	const listings = [];
	for (const spec of specs) {
		const files = (await fetcher.fetch(spec, exclusions)).filter(({ path, failure }) => failure ?? !isFolder(path));
		listings.push({
			spec,
			files: files.length > 0 ? files : [unavailable(spec, nothingAt(spec))]
		});
	}
	const named = filesOf(listings).map((file) => file.failure ? {
		...file,
		failure: asActionFailure(file.failure)
	} : file);
	refuseNothing(named);
	const items = [];
	for (const file of named) if (!isRecipe(file)) items.push(file);
	else for (const apk of await filesOfRecipe(file, void 0, fetcher)) items.push({
		...apk,
		namedFor: {
			origin: file.name,
			builds: []
		}
	});
	return {
		items,
		paths: pathsOf([...named, ...items])
	};
}
/** The last step of a run: an error for each item that was neither checked nor named in a finding. */
function unaccountedFor(items, checked, remarks) {
	const accounted = /* @__PURE__ */ new Set([...checked, ...remarks.map(({ about }) => about)]);
	return items.filter((item) => !accounted.has(item)).map(({ name }) => error("action-failed", `${name} was found, but it was not checked.`, { fix: "This is a bug in apkgraft: please report it. Until then, check that file by itself." }));
}
// src/android/apk/revision.ts
const VCS_INFO_ENTRY = "META-INF/version-control-info.textproto";
function revisionIn(vcsInfo) {
	return /revision: *"([0-9a-f]{4,64})"/.exec(vcsInfo)?.[1];
}
/** The commit that the APK says it was built from. */
async function revisionOf({ byKey, source }) {
	const entry = byKey.get(VCS_INFO_ENTRY);
	if (!entry || entry.size > 1048576) return void 0;
	const read = await orFinding(() => readContent(source, entry, "manifest").content);
	return revisionIn(String(read.value));
}
// src/android/signature/sdk.ts
/** The API levels at which Android's rules for signatures changed. */
const SDK = {
	strongJarDigests: 18,
	signedAttributes: 19,
	splits: 21,
	v2: 24,
	sandboxVersions: 26,
	v3: 28,
	v2Required: 30,
	"v3.1": 33,
	"v3.2": 37,
	newest: 0x7fffffff
};
/** The range, moved up where it lies below `level`. */
function rangeFrom(level, { min, max }) {
	return {
		min: Math.max(min, level),
		max: Math.max(max, level)
	};
}
function describeRange({ min, max }) {
	if (max === SDK.newest) return `API ${min} and later`;
	return min === max ? `API ${min}` : `API ${min} to ${max}`;
}
function overlap(a, b) {
	return Math.max(a.min, b.min) <= Math.min(a.max, b.max);
}
function isSameRange(a, b) {
	return a.min === b.min && a.max === b.max;
}
/** The stretches of `range` that lie in none of `others`, lowest first. */
function rangeWithout(range, others) {
	let stretches = range.min <= range.max ? [range] : [];
	for (const other of others) stretches = stretches.flatMap((stretch) => {
		if (!overlap(stretch, other)) return [stretch];
		return [{
			min: stretch.min,
			max: other.min - 1
		}, {
			min: other.max + 1,
			max: stretch.max
		}].filter(({ min, max }) => min <= max);
	});
	return stretches;
}
/** The range without the levels at its ends that lie in `others`, unless nothing is left. */
function rangeTrimmed(range, others) {
	const stretches = rangeWithout(range, others);
	const [first, last] = [stretches[0], stretches.at(-1)];
	return first && last && {
		min: first.min,
		max: last.max
	};
}
// src/android/signature/algorithms.ts
/** The algorithms of schemes v2 to v4, and the lists in which signers name them. */
/** How the APK's contents are digested, weakest first. */
const DIGEST_KINDS = [
	"sha256",
	"verity",
	"sha512"
];
/** APK Signature Scheme v2, "Signature Algorithm IDs"; the last four are from apksig. */
const ALGORITHMS = [
	{
		id: 257,
		key: "rsa",
		hash: "sha256",
		digest: "sha256",
		saltLength: 32
	},
	{
		id: 258,
		key: "rsa",
		hash: "sha512",
		digest: "sha512",
		saltLength: 64
	},
	{
		id: 259,
		key: "rsa",
		hash: "sha256",
		digest: "sha256"
	},
	{
		id: 260,
		key: "rsa",
		hash: "sha512",
		digest: "sha512"
	},
	{
		id: 513,
		key: "ec",
		hash: "sha256",
		digest: "sha256"
	},
	{
		id: 514,
		key: "ec",
		hash: "sha512",
		digest: "sha512"
	},
	{
		id: 769,
		key: "dsa",
		hash: "sha256",
		digest: "sha256"
	},
	{
		id: 1057,
		key: "rsa",
		hash: "sha256",
		digest: "verity"
	},
	{
		id: 1059,
		key: "ec",
		hash: "sha256",
		digest: "verity"
	},
	{
		id: 1061,
		key: "dsa",
		hash: "sha256",
		digest: "verity"
	},
	{
		id: 1281,
		key: "ml-dsa",
		digest: "sha512"
	}
];
function algorithmById(id) {
	return ALGORITHMS.find((algorithm) => algorithm.id === id);
}
/** The items of a list in which each follows its length. */
function readList(bytes) {
	const reader = new ByteReader(bytes);
	const items = [];
	while (reader.remaining > 0) enforceLimit("listItems", items.push(reader.sized()));
	return items;
}
function readTaggedList(bytes) {
	return readList(bytes).map((item) => {
		const reader = new ByteReader(item);
		return {
			id: reader.u32(),
			value: reader.sized()
		};
	});
}
function withKnownAlgorithm(items) {
	return items.flatMap(({ id, value }) => {
		const algorithm = algorithmById(id);
		return algorithm ? [{
			algorithm,
			value
		}] : [];
	});
}
function strongest(items) {
	const strength = ({ algorithm }) => DIGEST_KINDS.indexOf(algorithm.digest);
	return items.toSorted((a, b) => strength(b) - strength(a))[0];
}
function firstPlatformOf({ key, digest }) {
	if (key === "ml-dsa") return SDK["v3.2"];
	return digest === "verity" ? SDK.v3 : SDK.v2;
}
/**
* A platform picks the strongest signature that it knows. So these must hold: the strongest of
* those that Android 7 knows, and of those that each later version added. Empty if the oldest
* platform in the range knows none.
*/
function signaturesToVerify(signatures, range) {
	const known = withKnownAlgorithm(signatures);
	const picked = [
		SDK.v2,
		SDK.v3,
		SDK["v3.2"]
	].filter((level) => level <= range.max).flatMap((level) => strongest(known.filter(({ algorithm }) => firstPlatformOf(algorithm) === level)) ?? []);
	return picked.some(({ algorithm }) => firstPlatformOf(algorithm) <= range.min) ? picked : [];
}
// src/android/signature/asn1.ts
/**
* A BER reader (X.690, section 8) that keeps each value's original bytes. Signatures and
* fingerprints are taken over those bytes, and ASN.1 libraries give back only a re-encoding.
*/
const TAG = {
	boolean: 1,
	integer: 2,
	bitString: 3,
	octetString: 4,
	oid: 6,
	sequence: 48,
	set: 49,
	null: 5,
	context0: 160,
	context1: 161,
	context3: 163
};
const INDEFINITE_LENGTH = 128;
var Asn1 = class Asn1 {
	constructor(tag, raw, content, depth) {
		this.tag = tag;
		this.raw = raw;
		this.content = content;
		this.depth = depth;
	}
	/** The first value in `bytes`. */
	static parse(bytes) {
		return Asn1.read(new ByteReader(bytes), 1);
	}
	static read(reader, depth) {
		enforceLimit("asn1Depth", depth);
		const start = reader.position;
		const tag = reader.u8();
		if ((tag & 31) === 31) reader.uleb128();
		const lengthByte = reader.u8();
		let content;
		if (lengthByte === INDEFINITE_LENGTH) {
			const contentStart = reader.position;
			while (reader.u16() !== 0) {
				reader.position -= 2;
				Asn1.read(reader, depth + 1);
			}
			content = reader.bytes.subarray(contentStart, reader.position - 2);
		} else if (lengthByte < 128) content = reader.take(lengthByte);
		else {
			const lengthSize = lengthByte & 127;
			if (lengthSize > 4) throw new Malformed("an ASN.1 length is too large");
			content = reader.take(reader.take(lengthSize).readUIntBE(0, lengthSize));
		}
		return new Asn1(tag, reader.bytes.subarray(start, reader.position), content, depth);
	}
	expect(tag) {
		if (this.tag !== tag) throw new Malformed(`ASN.1 tag ${this.tag} stands where ${tag} belongs`);
		return this;
	}
	items(tag = TAG.sequence) {
		const reader = new ByteReader(this.expect(tag).content);
		const items = [];
		while (reader.remaining > 0) enforceLimit("listItems", items.push(Asn1.read(reader, this.depth + 1)));
		return items;
	}
	fields(tag = TAG.sequence) {
		return new Fields(this.items(tag));
	}
	oid() {
		const { content } = this.expect(TAG.oid);
		if (content.length > 128 || (content.at(-1) ?? 128) & 128) throw new Malformed("an object identifier is damaged");
		const arcs = [];
		let arc = 0n;
		for (const byte of content) {
			arc = arc << 7n | BigInt(byte & 127);
			if (byte & 128) continue;
			if (arcs.length > 0) arcs.push(arc);
			else if (arc < 80n) arcs.push(arc / 40n, arc % 40n);
			else arcs.push(2n, arc - 80n);
			arc = 0n;
		}
		return arcs.join(".");
	}
	integer() {
		const { content } = this.expect(TAG.integer);
		if (content.length === 0) throw new Malformed("an integer is empty");
		return BigInt.asIntN(content.length * 8, BigInt(`0x${content.toString("hex")}`));
	}
};
/** The fields of a structure, taken in order. */
var Fields = class {
	constructor(items) {
		this.items = items;
	}
	next() {
		const item = this.items.shift();
		if (!item) throw new Malformed("an ASN.1 structure ends early");
		return item;
	}
	optional(tag) {
		return this.items[0]?.tag === tag ? this.next() : void 0;
	}
};
// src/android/signature/distinguished-name.ts
/**
* The names in a certificate (RFC 5280, 4.1.2.4), spelled and compared as Java's X500Principal
* does.
*/
const LABELS$1 = {
	"2.5.4.3": "CN",
	"2.5.4.4": "SURNAME",
	"2.5.4.5": "SERIALNUMBER",
	"2.5.4.6": "C",
	"2.5.4.7": "L",
	"2.5.4.8": "ST",
	"2.5.4.9": "STREET",
	"2.5.4.10": "O",
	"2.5.4.11": "OU",
	"2.5.4.12": "T",
	"2.5.4.42": "GIVENNAME",
	"0.9.2342.19200300.100.1.1": "UID",
	"0.9.2342.19200300.100.1.25": "DC",
	"1.2.840.113549.1.9.1": "EMAILADDRESS"
};
const STRING = {
	utf8: 12,
	printable: 19,
	teletex: 20,
	ia5: 22,
	bmp: 30
};
function decode({ tag, content, raw }) {
	if (tag === STRING.utf8) return content.toString();
	if (tag === STRING.bmp && content.length % 2 === 0) return Buffer.from(content).swap16().toString("utf16le");
	if (tag === STRING.printable || tag === STRING.teletex || tag === STRING.ia5) return content.toString("latin1");
	return `#${raw.toString("hex")}`;
}
function canonicalValue(value) {
	if (value.tag !== STRING.utf8 && value.tag !== STRING.printable) return `#${value.raw.toString("hex")}`;
	const trimmed = value.content.toString().replace(/^[^!-\uffff]+|(?<=[!-\uffff])[^!-\uffff]+$/g, "");
	return JSON.stringify(trimmed.replace(/ +/g, " ").toLowerCase().normalize("NFKD"));
}
function quoted(text) {
	return /[,+=<>;"\\]|^ | $/.test(text) ? `"${text.replace(/["\\]/g, "\\$&")}"` : text;
}
function readName(name) {
	const parts = name.items().map((part) => part.items(TAG.set).map((attribute) => {
		const fields = attribute.fields();
		return {
			oid: fields.next().oid(),
			value: fields.next()
		};
	}));
	return {
		size: name.raw.length,
		text: parts.map((part) => part.map(({ oid, value }) => `${LABELS$1[oid] ?? `OID.${oid}`}=${quoted(decode(value))}`).join(" + ")).reverse().join(", "),
		canonical: parts.map((part) => part.map(({ oid, value }) => `${oid}=${canonicalValue(value)}`).sort().join("+")).join(",")
	};
}
// src/android/signature/public-key.ts
/** Public keys, and the checking of signatures under them. */
/**
* The two parameter sets that Android takes, with their sizes (FIPS 204, table 2). `header` is all
* that a DER SubjectPublicKeyInfo holds before the key (RFC 9881, section 4).
*/
const ML_DSA_SETS = [{
	name: "ML-DSA-65",
	header: Buffer.from("308207b2300b0609608648016503040312038207a100", "hex"),
	keySize: 1952,
	signatureSize: 3309
}, {
	name: "ML-DSA-87",
	header: Buffer.from("30820a32300b060960864801650304031303820a2100", "hex"),
	keySize: 2592,
	signatureSize: 4627
}];
/** Node reads no ML-DSA key before version 24, so these are read here on every version. */
var MlDsaKey = class {
	constructor(parameters, bytes) {
		this.parameters = parameters;
		this.bytes = bytes;
	}
};
function readPublicKey(spki) {
	for (const parameters of ML_DSA_SETS) {
		const { header, keySize } = parameters;
		if (spki.length === header.length + keySize && header.equals(spki.subarray(0, header.length))) return new MlDsaKey(parameters, spki.subarray(header.length));
	}
	try {
		return (0, node_crypto.createPublicKey)({
			key: spki,
			format: "der",
			type: "spki"
		});
	} catch {
		throw new Malformed("a public key is damaged, or of a kind that Android does not take");
	}
}
function isSameKey(a, b) {
	return !(a instanceof MlDsaKey) && a.asymmetricKeyType === b.asymmetricKeyType && a.equals(b);
}
function signatureHolds({ key: keyType, hash, saltLength }, key, data, signature) {
	if (key instanceof MlDsaKey || key.asymmetricKeyType !== keyType) return false;
	const options = saltLength === void 0 ? key : {
		key,
		padding: node_crypto.constants.RSA_PKCS1_PSS_PADDING,
		saltLength
	};
	try {
		return (0, node_crypto.verify)(hash, data, options, signature);
	} catch {
		return false;
	}
}
/** Checks the signatures of one APK, and refuses an APK that would keep it busy for long. */
var SignatureChecker = class SignatureChecker {
	constructor(mlDsaSignatureHolds) {
		this.mlDsaSignatureHolds = mlDsaSignatureHolds;
		this.work = 0;
	}
	/**
	* @param material the bytes that hold the keys. ML-DSA is loaded only if they have such a key.
	*/
	static async forKeysIn(material) {
		const hasMlDsaKey = ML_DSA_SETS.some(({ header }) => material?.includes(header));
		return new SignatureChecker(hasMlDsaKey ? (await Promise.resolve().then(() => require("./ml-dsa.js"))).mlDsaSignatureHolds : void 0);
	}
	countCheckOf(data) {
		this.work += 1 + data.length / MIB;
		enforceLimit("signatureChecks", Math.ceil(this.work));
	}
	holds(method, key, data, signature) {
		this.countCheckOf(data);
		if (method.key !== "ml-dsa") return signatureHolds(method, key, data, signature);
		if (!(key instanceof MlDsaKey) || !this.mlDsaSignatureHolds) return false;
		return this.mlDsaSignatureHolds(key.parameters.name, key.bytes, data, signature);
	}
	/** Whether a classical key signed the certificate. */
	signedCertificate(key, certificate) {
		this.countCheckOf(certificate);
		try {
			return !(key instanceof MlDsaKey) && new node_crypto.X509Certificate(certificate).verify(key);
		} catch {
			return false;
		}
	}
};
const CURVE_NAMES = {
	prime256v1: "P-256",
	secp384r1: "P-384",
	secp521r1: "P-521"
};
function describeKey(key) {
	if (key instanceof MlDsaKey) return key.parameters.name;
	const { modulusLength, namedCurve = "" } = key.asymmetricKeyDetails ?? {};
	const size = modulusLength ?? CURVE_NAMES[namedCurve] ?? namedCurve;
	return `${(key.asymmetricKeyType ?? "unknown").toUpperCase()} ${size}`.trim();
}
// src/android/signature/certificate.ts
/** X.509 certificates (RFC 5280, section 4.1). What Java's reader refuses is refused here too. */
const UTC_TIME = 23;
const GENERALIZED_TIME = 24;
const NEWEST_VERSION = 2n;
const TIME = /^\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])([0-5]\d){1,2}([.,]\d+)?(Z|[+-]\d{4})$/;
const UNIQUE_ID_TAGS = [129, 130];
function readTime({ tag, content }) {
	const text = content.toString("latin1");
	const century = tag === GENERALIZED_TIME ? "" : text < "50" ? "20" : "19";
	if (tag !== UTC_TIME && tag !== GENERALIZED_TIME || !TIME.test(century + text)) throw new Malformed("its dates cannot be read");
	return (century + text).replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/, "$1-$2-$3T$4:$5:$6");
}
function readExtension(extension) {
	const fields = extension.fields();
	return {
		oid: fields.next().oid(),
		critical: Boolean(fields.optional(TAG.boolean)?.content[0]),
		value: fields.next().expect(TAG.octetString).content
	};
}
/** Parameters that are NULL are the same as none. */
function readAlgorithm(identifier) {
	const [oid, parameters] = identifier.items();
	if (!oid) throw new Malformed("it names no signature algorithm");
	return `${oid.oid()} ${parameters?.raw.toString("hex") ?? "0500"}`;
}
function parseCertificate(raw) {
	const outer = Asn1.parse(raw).fields();
	const body = outer.next().fields();
	const algorithm = readAlgorithm(outer.next());
	const signatureSize = outer.next().expect(TAG.bitString).content.length;
	const version = body.optional(TAG.context0)?.fields(TAG.context0).next().integer() ?? 0n;
	if (version < 0n || version > NEWEST_VERSION) throw new Malformed("its version is unknown");
	const serial = body.next().integer();
	if (readAlgorithm(body.next()) !== algorithm) throw new Malformed("it names two signature algorithms");
	const issuer = readName(body.next());
	const validity = body.next().fields();
	const [validFrom, validTo] = [readTime(validity.next()), readTime(validity.next())];
	const subject = readName(body.next());
	const encodedKey = body.next().raw;
	const key = readPublicKey(encodedKey);
	for (const tag of UNIQUE_ID_TAGS) body.optional(tag);
	const extensions = body.optional(TAG.context3)?.fields(TAG.context3).next().items().map(readExtension) ?? [];
	return {
		raw,
		sha256: digestOf$1("sha256", raw).toString("hex"),
		serial,
		issuer,
		subject,
		validFrom,
		validTo,
		key,
		encodedKey,
		extensions,
		signatureSize
	};
}
function readCertificate(raw) {
	enforceLimit("certificate", raw.length);
	const certificate = attempt(() => parseCertificate(Buffer.from(raw)));
	if (certificate instanceof Malformed) throw new Malformed(`a certificate is damaged (${certificate.message})`);
	return certificate;
}
/** Android compares bytes, so another encoding of the same key, or bytes after it, will not do. */
function holdsKey({ key, encodedKey }, encoded) {
	if (encodedKey.equals(encoded)) return true;
	return !(key instanceof MlDsaKey) && key.export({
		type: "spki",
		format: "der"
	}).equals(encoded);
}
function includesCertificate(list, wanted) {
	return list.some(({ sha256 }) => sha256 === wanted.sha256);
}
/** The DER certificates in PEM text. */
function pemCertificates(text) {
	const blocks = text.matchAll(/-----BEGIN (?:X509 )?CERTIFICATE-----([^-]*)-----END/g);
	return Array.from(blocks, ([, base64 = ""]) => Buffer.from(base64, "base64"));
}
function asSigner({ sha256, subject }) {
	return {
		sha256,
		subject: subject.text
	};
}
function certificateDetails(certificate) {
	const { issuer, serial, validFrom, validTo, key, raw } = certificate;
	return {
		...asSigner(certificate),
		issuer: issuer.text,
		serial: serial.toString(16),
		validFrom,
		validTo,
		key: describeKey(key),
		sha1: digestOf$1("sha1", raw).toString("hex"),
		md5: digestOf$1("md5", raw).toString("hex")
	};
}
// src/android/signature/ledger.ts
/**
* Signature material is copied raw, and much of it is outside every digest. So each reader says
* which bytes it needed, and all others count as carried: no list of hiding places is kept.
*/
/** What honest signers fill as they like, in bytes. docs/verdicts.md states the bound. */
const ALLOWANCE = {
	certificateText: 1024,
	mainAttributes: 256,
	signerName: 64,
	total: 8192
};
/** The account of one piece of signature material. Every `part` must be a subarray of its bytes. */
var Ledger = class {
	constructor(bytes, whole) {
		this.bytes = bytes;
		this.whole = whole;
		this.needed = [];
		this.places = [];
		this.chosen = [];
	}
	spanOf(part, before = 0) {
		const start = part.byteOffset - this.bytes.byteOffset;
		return [start - before, start + part.length];
	}
	/** @param before how many bytes of lengths and IDs lead up to it */
	need(part, before = 0) {
		this.needed.push(this.spanOf(part, before));
	}
	/** Needs only what leads up to a container, whose contents must speak for themselves. */
	frame(part, before = 4) {
		this.need(part.subarray(0, 0), before);
		return part;
	}
	/** Needs a part whose value is the signer's choice, and charges it to the allowance. */
	allow(part, before = 0, id) {
		this.need(part, before);
		this.chosen.push({
			size: part.length,
			id
		});
	}
	/** A signature that holds. Only RSA's PKCS#1 leaves the signer no choice of its bytes. */
	signature(method, part, before = 0) {
		if (method.key === "rsa" && !method.saltLength) this.need(part, before);
		else this.allow(part, before);
	}
	/** Says what a part is. A later label wins, so label a container before its contents. */
	label(part, place, before = 0) {
		this.places.push([...this.spanOf(part, before), place]);
	}
	close() {
		const carried = /* @__PURE__ */ new Map();
		const edges = this.places.flatMap(([start, end]) => [start, end]);
		const carry = (from, to) => {
			for (let start = from, end; start < to; start = end) {
				end = Math.min(to, ...edges.filter((edge) => edge > start));
				const place = this.places.findLast(([a, b]) => a <= start && start < b)?.[2] ?? this.whole;
				const { length = 0, sample = NO_BYTES } = carried.get(place) ?? {};
				const longest = end - start > sample.length ? this.bytes.subarray(start, end) : sample;
				carried.set(place, {
					...place,
					length: length + end - start,
					sample: longest
				});
			}
		};
		let done = 0;
		for (const [start, end] of this.needed.sort(([a], [b]) => a - b)) {
			carry(done, start);
			done = Math.max(done, end);
		}
		carry(done, this.bytes.length);
		return {
			carried: [...carried.values()],
			chosen: this.chosen
		};
	}
};
// src/android/signature/certificate-chain.ts
/** Which of the certificates in a signature are needed. */
/** A 16,384-bit RSA key, which is the largest classical one that Android takes. */
const LARGEST_KEY = 2100;
function holdCertificate(bytes, place) {
	return {
		certificate: readCertificate(bytes),
		bytes,
		...place
	};
}
/** The most that a key, and a signature by such a key, can account for. */
function sizeOfKeyAndSignature({ key, encodedKey, signatureSize }) {
	if (key instanceof MlDsaKey) return encodedKey.length + Math.min(signatureSize, key.parameters.signatureSize);
	const keySize = Math.min(encodedKey.length, LARGEST_KEY);
	return keySize + Math.min(signatureSize, keySize);
}
/** For a certificate whose key verified something. Its names and extensions are free text. */
function allowCertificate(ledger, { certificate, bytes, before, isSigned }) {
	const { raw } = Asn1.parse(bytes);
	ledger.frame(raw, before);
	if (raw.length - sizeOfKeyAndSignature(certificate) <= ALLOWANCE.certificateText) ledger.allow(raw, 0, certificate.sha256);
	else {
		const most = formatBytes(ALLOWANCE.certificateText);
		ledger.label(raw, {
			name: `a certificate whose names and extensions take over ${most}`,
			isSigned
		});
	}
}
/** Allows the signer's certificate, and those of its issuers whose keys verify the chain. */
function allowChain(ledger, checker, signer, all) {
	const others = new Set(all);
	const issuerOf = ({ raw, issuer, subject }) => {
		if (issuer.canonical === subject.canonical) return void 0;
		return [...others].find(({ certificate }) => certificate.subject.canonical === issuer.canonical && checker.signedCertificate(certificate.key, raw));
	};
	for (let next = signer; next; next = issuerOf(next.certificate)) {
		others.delete(next);
		allowCertificate(ledger, next);
	}
	for (const { bytes, before, isSigned } of others) ledger.label(bytes, {
		name: "a certificate that verifies nothing",
		isSigned
	}, before);
}
// src/android/signature/lineage.ts
/**
* A signer's key history (APK Signature Scheme v3, "Proof-of-rotation and self-trusted-old-certs
* structs").
*/
const LINEAGE_VERSION = 1;
/** The history, oldest first, in which each key signed the next. It must end in `signer`. */
function readLineage(bytes, signer, ledger, checker) {
	const reader = new ByteReader(bytes);
	if (reader.u32() !== LINEAGE_VERSION) throw new Malformed("its key history has an unknown version");
	ledger.need(bytes.subarray(0, reader.position));
	const lineage = [];
	let parentAlgorithmId = 0;
	for (const level of readList(reader.rest())) {
		const fields = new ByteReader(level);
		const signedData = ledger.frame(fields.sized(), 8);
		const capabilities = fields.take(4);
		ledger.allow(capabilities);
		const [algorithmId, signature] = [fields.u32(), ledger.frame(fields.sized(), 8)];
		const signed = new ByteReader(signedData);
		const [encoded, signedAlgorithmId] = [signed.sized(), signed.take(4)];
		ledger.need(signedAlgorithmId);
		const parent = lineage.at(-1);
		if (parent) {
			const algorithm = algorithmById(parentAlgorithmId);
			if (!(algorithm && signedAlgorithmId.readUInt32LE() === parentAlgorithmId && checker.holds(algorithm, parent.key, signedData, signature))) throw new Malformed("a key in its key history is not signed by the one before");
			ledger.signature(algorithm, signature);
		}
		const held = holdCertificate(encoded, {
			before: 4,
			isSigned: true
		});
		allowCertificate(ledger, held);
		if (includesCertificate(lineage, held.certificate)) throw new Malformed("its key history repeats a certificate");
		lineage.push({
			...held.certificate,
			capabilities: capabilities.readUInt32LE()
		});
		parentAlgorithmId = algorithmId;
	}
	if (lineage.at(-1)?.sha256 !== signer.sha256) throw new Malformed("its key history does not end in the signer's certificate");
	return lineage;
}
/** The longest of the lineages, if every other one is its beginning. */
function mergeLineages(lineages) {
	const [longest = []] = lineages.toSorted((a, b) => b.length - a.length);
	return lineages.every((lineage) => lineage.every(({ sha256 }, index) => longest[index]?.sha256 === sha256)) ? longest : void 0;
}
// src/android/signature/block-signer.ts
/**
* One signer in the signing block (APK Signature Scheme v2 and v3, "Format" and "Verification").
*/
/** From apksig's V2SchemeConstants and V3SchemeConstants. */
const ATTRIBUTE = {
	/** In v2: the number of a newer scheme that must be there too. */
	strippingProtection: 0xbeeff00d,
	lineage: 0x3ba06f8c,
	/** In v3: where v3.1 starts. */
	rotationMinSdk: 0x559f8b02,
	/** The signer's first level is that of a preview, which shares it with the release before. */
	startsOnPreview: 0xc2a6b3ba,
	/** In v3 and v3.1: where v3.2 starts and ends. */
	hybridMinSdk: 0xbf940529,
	hybridMaxSdk: 0x9f06b79c
};
/** The attributes that Android reads, but for the key history, with the sizes of their values. */
const ATTRIBUTE_SIZES = /* @__PURE__ */ new Map([
	[ATTRIBUTE.strippingProtection, 4],
	[ATTRIBUTE.rotationMinSdk, 4],
	[ATTRIBUTE.startsOnPreview, 0],
	[ATTRIBUTE.hybridMinSdk, 4],
	[ATTRIBUTE.hybridMaxSdk, 4]
]);
/** No classical signature is larger: this is one made with a 16,384-bit RSA key. */
const LARGEST_SIGNATURE = 2048;
const LARGEST_DIGEST = 64;
function readAttributes(bytes) {
	return readList(bytes).map((item) => {
		const reader = new ByteReader(item);
		return {
			id: reader.u32(),
			value: reader.rest()
		};
	});
}
function hasAttribute({ attributes }, id) {
	return attributes.some((item) => item.id === id);
}
function numberAttributes({ attributes }, id) {
	return attributes.filter((item) => item.id === id).map(({ value }) => new ByteReader(value).i32());
}
/**
* The unsigned copy of a signer's range, by which a platform decides whether to read the signer.
*/
function unverifiedRangeOf(encodedSigner) {
	const reader = new ByteReader(encodedSigner);
	reader.sized();
	return {
		min: reader.i32(),
		max: reader.i32()
	};
}
function readRange(reader, { name, range, ledger }) {
	if (name === "v2") return rangeFrom(SDK.v2, range);
	const bytes = reader.take(8);
	ledger.allow(bytes);
	return {
		min: bytes.readInt32LE(),
		max: bytes.readInt32LE(4)
	};
}
/**
* Verifies the signatures that a platform picks, and returns those. Any other that holds is needed
* too.
*/
function verifySignedData(signedData, { signatures, key, range }, { name, ledger, checker }) {
	if (signatures.length === 0) throw new Malformed("it has no signature");
	if (key instanceof MlDsaKey && name !== "v3.2") throw new Malformed("it has an ML-DSA key, which Android takes only in a v3.2 signature");
	const picked = signaturesToVerify(signatures, name === "v3.2" ? rangeFrom(SDK["v3.2"], range) : range);
	if (picked.length === 0) throw new Malformed("it has no signature of a kind that Android supports");
	for (const { algorithm, value } of withKnownAlgorithm(signatures)) if (checker.holds(algorithm, key, signedData, value)) ledger.signature(algorithm, value, 12);
	else if (picked.some((item) => item.value === value)) throw new Malformed("its signature does not match the data that it signs");
	else if (value.length <= LARGEST_SIGNATURE) ledger.label(value, {
		name: "a signature that does not verify",
		isSigned: false
	}, 12);
	return picked;
}
function lineageIn(attributes, certificate, { name, ledger, checker }) {
	const [attribute, repeated] = attributes.filter(({ id }) => id === ATTRIBUTE.lineage);
	if (name === "v2" || !attribute) return void 0;
	if (repeated) throw new Malformed("it has more than one key history");
	return readLineage(ledger.frame(attribute.value, 8), certificate, ledger, checker);
}
function accountForSignedData({ digests, digestKinds, attributes }, rest, ledger) {
	digests.forEach(({ algorithm, value }, index) => {
		const isFirst = digests.findIndex((other) => other.algorithm === algorithm) === index;
		if (digestKinds.includes(algorithm.digest)) ledger.need(value, 12);
		else if (isFirst && value.length <= LARGEST_DIGEST) ledger.allow(value, 12);
	});
	for (const [id, size] of ATTRIBUTE_SIZES) {
		const value = attributes.find((item) => item.id === id)?.value;
		if (value?.length === size) ledger.allow(value, 8);
	}
	if (rest.length === 4 && isZero(rest)) ledger.need(rest);
}
/** Reads one signer, and verifies its signatures before it reads what they sign. */
function readBlockSigner(bytes, reading) {
	const { name, ledger, checker } = reading;
	const outer = new ByteReader(bytes);
	const signedData = ledger.frame(outer.sized(), 8);
	ledger.label(signedData, {
		name: `the signed data of the ${name} signature`,
		isSigned: true
	});
	const range = readRange(outer, reading);
	if (range.min < 0 || range.min > range.max) throw new Malformed("its range of API levels is impossible");
	const signatures = readTaggedList(ledger.frame(outer.sized()));
	const encodedKey = outer.sized();
	const picked = verifySignedData(signedData, {
		signatures,
		key: readPublicKey(encodedKey),
		range
	}, reading);
	const signed = new ByteReader(signedData);
	const digests = readTaggedList(ledger.frame(signed.sized()));
	const chain = readList(ledger.frame(signed.sized())).map((encoded) => holdCertificate(encoded, {
		before: 4,
		isSigned: true
	}));
	const signedRange = readRange(signed, reading);
	const attributes = readAttributes(ledger.frame(signed.sized()));
	const [own] = chain;
	if (!own) throw new Malformed("it has no certificate");
	const { certificate } = own;
	if (!holdsKey(certificate, encodedKey)) throw new Malformed("its certificate is not for the key that signed");
	if (!isSameRange(signedRange, range)) throw new Malformed("its range of API levels is not the one that it signed");
	if (digests.map(({ id }) => id).join() !== signatures.map(({ id }) => id).join()) throw new Malformed("its signatures and its digests name different algorithms");
	ledger.need(encodedKey, 4);
	allowChain(ledger, checker, own, chain);
	const signer = {
		certificate,
		range,
		digests: withKnownAlgorithm(digests),
		digestKinds: picked.map(({ algorithm }) => algorithm.digest),
		attributes,
		lineage: lineageIn(attributes, certificate, reading)
	};
	accountForSignedData(signer, signed.rest(), ledger);
	return signer;
}
// src/android/signature/source-stamp.ts
/**
* The source stamp: a distributor's signature over the APK's digests. Android does not need it to
* hold. Its format is that of apksig's SourceStampVerifier.
*/
const STAMP_ENTRY = "stamp-cert-sha256";
const STAMP_LINEAGE_ATTRIBUTE = 0x9d6303f7;
const STAMP_TIME = {
	id: 0xe43c5946,
	size: 8
};
const SCHEME_NUMBERS = {
	v1: 1,
	v2: 2,
	v3: 3,
	"v3.1": 31,
	"v3.2": 32
};
const SHA256_SIZE = 32;
const DIGEST_IDS = {
	sha256: 1,
	sha512: 2,
	verity: 3,
	jarManifest: 4
};
function encodeDigests(digests) {
	const sorted = [...new Map(digests)].sort(([a], [b]) => a - b);
	return Buffer.concat(sorted.map(([id, digest]) => sized(u32(id), sized(digest))));
}
/** Newest first. */
function stampedData({ schemes, jar, needsJar }) {
	const required = schemes.filter(({ name, used }) => used && (name === "v2" || name === "v3"));
	const substitute = schemes.find(({ name }) => name === "v3") ?? schemes.at(-1);
	if (required.length === 0 && !needsJar && substitute) required.push(substitute);
	const stamped = schemes.map((scheme) => ({
		number: SCHEME_NUMBERS[scheme.name],
		data: encodeDigests(scheme.signers.flatMap(({ digests }) => digests).map(({ algorithm, value }) => [DIGEST_IDS[algorithm.digest], value])),
		isRequired: required.includes(scheme)
	}));
	if (!jar?.manifest) return stamped;
	const data = encodeDigests([[DIGEST_IDS.jarManifest, digestOf$1("sha256", jar.manifest.bytes)]]);
	return [...stamped, {
		number: SCHEME_NUMBERS.v1,
		data,
		isRequired: needsJar
	}];
}
function verifyList(list, { data, isRequired }, { certificate, ledger, checker }) {
	const signatures = withKnownAlgorithm(readTaggedList(list));
	const valid = signatures.filter(({ algorithm, value }) => checker.holds(algorithm, certificate.key, data, value));
	if (isRequired && (valid.length === 0 || valid.length < signatures.length)) throw new Malformed("its signature does not match this APK");
	for (const { algorithm, value } of valid) ledger.signature(algorithm, value, 12);
}
/** The second version has a list of signatures for each scheme, and then signed attributes. */
function verifyV2Stamp(reader, stamped, reading) {
	const { certificate, ledger, checker } = reading;
	const lists = new Map(readTaggedList(ledger.frame(reader.sized())).map(({ id, value }) => [id, value]));
	for (const scheme of stamped) {
		const list = lists.get(scheme.number);
		if (!list && scheme.isRequired) throw new Malformed(`it does not sign the v${scheme.number} signature`);
		const failure = list && attempt(() => verifyList(ledger.frame(list, 12), scheme, reading));
		if (failure && scheme.isRequired) throw failure;
	}
	if (reader.remaining === 0) return;
	const data = ledger.frame(reader.sized());
	ledger.label(data, {
		name: "the signed attributes of the source stamp",
		isSigned: true
	});
	verifyList(ledger.frame(reader.sized()), {
		data,
		isRequired: true
	}, reading);
	for (const { id, value } of readAttributes(ledger.frame(new ByteReader(data).sized()))) {
		if (id === STAMP_LINEAGE_ATTRIBUTE) readLineage(ledger.frame(value, 8), certificate, ledger, checker);
		if (id === STAMP_TIME.id && value.length === STAMP_TIME.size) ledger.allow(value, 8);
	}
}
function statedFingerprint(apk, entry) {
	try {
		return entry.size === SHA256_SIZE ? readContent(apk.source, entry, "certificate").content.toString("hex") : void 0;
	} catch (error) {
		if (isUnsoundInput(error)) return void 0;
		throw error;
	}
}
function openStampPair(block) {
	const pairId = findPair(block, PAIR_ID.stampV2) ? PAIR_ID.stampV2 : PAIR_ID.stampV1;
	const value = findPair(block, pairId);
	if (!value) throw new Malformed("the signing block holds no stamp");
	const reader = new ByteReader(new ByteReader(value).sized());
	return {
		pairId,
		value,
		encodedCertificate: reader.sized(),
		reader
	};
}
/** What the stamp entry of an APK with this block must hold, if the block has a stamp. */
function stampEntryContent(block) {
	const pair = attempt(() => openStampPair(block));
	return pair instanceof Malformed ? void 0 : digestOf$1("sha256", pair.encodedCertificate);
}
/** The stamp whose certificate the stamp entry names. */
function stampNamedBy(entry, apk) {
	const pair = openStampPair(apk.block);
	const held = holdCertificate(pair.encodedCertificate, {
		before: 8,
		isSigned: true
	});
	if (held.certificate.sha256 !== statedFingerprint(apk, entry)) throw new Malformed(`its certificate is not the one that ${STAMP_ENTRY} names`);
	return {
		...pair,
		held
	};
}
/** Whether the stamp entry belongs to the APK's own signature, which a signer would replace. */
function hasOwnStamp(apk) {
	const entry = apk.byKey.get(STAMP_ENTRY);
	return entry !== void 0 && !(attempt(() => stampNamedBy(entry, apk)) instanceof Malformed);
}
/** Gives `undefined` for an APK with no stamp entry. */
function readSourceStamp(apk, signatures, checker) {
	const entry = apk.byKey.get(STAMP_ENTRY);
	if (!entry) return void 0;
	return attempt(() => {
		const { pairId, held, value, reader } = stampNamedBy(entry, apk);
		const stamped = stampedData(signatures);
		const newest = stamped.find(({ isRequired }) => isRequired);
		if (!newest) throw new Malformed("the APK has no signature for it to sign");
		const ledger = new Ledger(value, {
			name: "the source stamp",
			isSigned: false
		});
		const reading = {
			certificate: held.certificate,
			ledger,
			checker
		};
		allowCertificate(ledger, held);
		if (pairId === PAIR_ID.stampV2) verifyV2Stamp(reader, stamped, reading);
		else verifyList(ledger.frame(reader.sized()), newest, reading);
		return {
			entry,
			pairId,
			certificate: held.certificate,
			account: ledger.close()
		};
	});
}
// src/android/signature/v1/file-names.ts
/** The names of a v1 signature's files (JAR File Specification, "Signed JAR File"). */
const JAR_MANIFEST = "META-INF/MANIFEST.MF";
const META_INF = "META-INF/";
/** Whether apksigner takes an entry for part of an old v1 signature, and drops it. */
function isNamedLikeV1File(name) {
	return name.startsWith("META-INF/") && /^(manifest\.mf|[^/]*\.(sf|rsa|dsa|ec)|sig-[^/]*)$/i.test(name.slice(9));
}
/** A name with NUL, CR or LF, which no manifest can list, and which tools read differently. */
function isUnsafeName(name) {
	return name.includes("\0") || name.includes("\r") || name.includes("\n");
}
/** The `.SF` file that a signature block signs, or `undefined` if the name is not a block's. */
function signatureFileOf(blockName) {
	const extension = blockName.startsWith("META-INF/") ? /\.(RSA|DSA|EC)$/.exec(blockName) : null;
	return extension ? `${blockName.slice(0, extension.index)}.SF` : void 0;
}
// src/commands/check/byte-map.ts
function regionsOf(apk, other, { findings }) {
	const kindByFindings = /* @__PURE__ */ new Map();
	for (const { entry, code, severity } of findings.toReversed()) if (severity !== "warning") kindByFindings.set(entry, code === "compression" || code === "zip-metadata" ? "packaging" : "differs");
	const kindOf = (entry) => {
		if (isNamedLikeV1File(entry.key) || entry.key === "stamp-cert-sha256") return kindByFindings.get(entry.name) ?? "signature";
		return other && !entry.isDirectory && other.byKey.get(entry.key)?.crc !== entry.crc ? "differs" : kindByFindings.get(entry.name) ?? "same";
	};
	const regions = [];
	for (const entry of apk.inFileOrder) {
		const { name, offset, end } = entry;
		const kind = kindOf(entry);
		const last = regions.at(-1);
		if (last?.kind === kind && end - last.start < apk.source.size / 400) Object.assign(last, {
			end,
			label: `${last.label.replace(/ and more$/, "")} and more`
		});
		else regions.push({
			kind,
			label: name,
			start: offset,
			end
		});
	}
	const { directoryOffset } = apk.end;
	if (apk.block) regions.push({
		kind: "signature",
		label: "APK Signing Block",
		start: apk.block.offset,
		end: directoryOffset
	});
	return [...regions, {
		kind: "structure",
		label: "Central directory",
		start: directoryOffset,
		end: apk.source.size
	}];
}
/** Maps of the files that are sound APKs. */
function byteMaps(result, { apks }) {
	return ["Reference", "Build"].flatMap((side) => {
		const [apk, other] = side === "Build" ? [apks?.build, apks?.reference] : [apks?.reference, apks?.build];
		return apk ? [{
			side,
			size: apk.source.size,
			regions: regionsOf(apk, other, result)
		}] : [];
	});
}
// src/android/apk/channel.ts
/** Channels: the name of a store, which packing tools write into an APK after it is signed. */
const PACKER_NG_MAGIC = "Packer Ng Sig V2";
const LARGEST_CHANNEL = 1 << 20;
/** JSON that nests deeply overflows the stack when it is written out again. */
const MOST_BRACKETS = 1e3;
function walleJson(value) {
	const text = withoutTrailingZeros(value).toString();
	if (text.split(/[[{]/, 1001).length > MOST_BRACKETS) return void 0;
	try {
		const json = JSON.parse(text);
		return typeof json === "object" && json !== null && !Array.isArray(json) ? json : void 0;
	} catch {
		return;
	}
}
function walleFields(value) {
	return Object.fromEntries(Object.entries(walleJson(value) ?? {}).map(([key, item]) => [key, typeof item === "string" ? item : JSON.stringify(item)]));
}
/** packer-ng writes `key∘value∙` for each field, and keeps the channel under CHANNEL. */
function packerNgFields(value) {
	const payload = attempt(() => {
		const reader = new ByteReader(value);
		if (reader.take(16).toString() !== PACKER_NG_MAGIC) throw new Malformed("no magic");
		return reader.sized().toString();
	});
	if (payload instanceof Malformed) return void 0;
	if (!payload.includes("∘")) return { channel: payload };
	return Object.fromEntries(payload.split("∙").flatMap((line) => {
		const [key, item] = line.split("∘");
		return key && item !== void 0 ? [[key === "CHANNEL" ? "channel" : key, item]] : [];
	}));
}
const plainFields = (value) => ({ channel: withoutTrailingZeros(value).toString() });
const FORMATS = /* @__PURE__ */ new Map([
	[PAIR_ID.walle, ["walle", walleFields]],
	[PAIR_ID.apkpacker, ["apkpacker", plainFields]],
	[PAIR_ID.vasdolly, ["vasdolly", plainFields]],
	[PAIR_ID.packerNg, ["packer-ng", packerNgFields]]
]);
function decodeChannel({ id, value }) {
	const known = FORMATS.get(id);
	if (!known || value.length > LARGEST_CHANNEL) return void 0;
	const [format, decode] = known;
	const { channel, ...extras } = decode(value) ?? {};
	return channel === void 0 ? void 0 : {
		format,
		channel,
		extras
	};
}
function channelsIn(block) {
	return block?.pairs.flatMap((pair) => decodeChannel(pair) ?? []) ?? [];
}
const VASDOLLY_V1_MAGIC = "ltlovezh";
/**
* Under a v1-only signature, VasDolly ends the ZIP comment with the channel, its length and a mark.
*/
function channelInComment(comment) {
	const end = comment.length - 8 - 2;
	if (end < 0 || comment.toString("latin1", end + 2) !== VASDOLLY_V1_MAGIC) return void 0;
	const start = end - comment.readUInt16LE(end);
	return start >= 0 && start < end ? {
		format: "vasdolly",
		channel: comment.toString("utf8", start, end),
		extras: {}
	} : void 0;
}
// src/android/signature/block-warnings.ts
/** No digest covers the signing block, so whatever in it is not a signature is reported. */
const AS_SIGNED$1 = "Publish the APK as the signer wrote it.";
const NOT_FROM_SOURCE = "It does not come from your source and no signature covers it, yet the app can read it.";
function summarizePairs(block) {
	return (block?.pairs ?? []).map((pair) => {
		const channel = decodeChannel(pair);
		return {
			id: hex(pair.id),
			name: pairName(pair.id),
			size: pair.value.length,
			...channel && { channel }
		};
	});
}
function blockPayload(what, fix) {
	return warning("signing-block-payload", `The signing block holds ${what}. ${NOT_FROM_SOURCE}`, { fix });
}
/** The APK's own file name if it can be pasted into a shell, and otherwise an example of one. */
function fileNameIn(path) {
	return /(?:^|[/\\])(\w[\w.+-]*\.apk)$/.exec(path)?.[1] ?? "app.apk";
}
function pairWarning(pair, path) {
	const { id, value } = pair;
	const size = formatBytes(value.length);
	if (id === PAIR_ID.dependencyMetadata) return warning("dependency-metadata", `The signing block holds dependency metadata (${size}), encrypted so that only Google can read it. F-Droid rejects APKs that have it.`, {
		fix: "In the module's Gradle file: `android { dependenciesInfo { includeInApk = false } }`",
		gradleSetting: "dependenciesInfo"
	});
	if (id === PAIR_ID.playProtection) return blockPayload(`the data of Google Play's automatic protection (the pair ${hex(id)}, of ${size})`, "Play adds it, and the protected app may need it, so leave it in. That protection also rewrites the code: to have an APK that matches your build, turn off \"Automatic protection\" in the Play Console.");
	const channel = decodeChannel(pair);
	const shown = value.subarray(Math.max(0, value.findIndex(Boolean)));
	const content = channel ? `the channel "${shorten(channel.channel, 80)}"` : preview(shown);
	return blockPayload(`${id === PAIR_ID.padding ? "data in its padding pair" : `the pair ${hex(id)} (${pairName(id)})`}, of ${size}: ${content}`, `${AS_SIGNED$1} Or take the pair out: \`apkgraft block remove ${fileNameIn(path)} ${hex(id)} --output cleaned.apk\``);
}
/**
* Play's "frosting" is its own proof that it served the APK. It is opaque, so it is allowed only
* once, and only in a usual size.
*/
const LARGEST_FROSTING = 65536;
function frostingOf(block) {
	const pair = block?.pairs.find(({ id }) => id === PAIR_ID.frosting);
	return pair && pair.value.length <= LARGEST_FROSTING ? pair : void 0;
}
/** Names what Play adds to a signature. */
function playMarks({ block }, { stamp }) {
	const frosting = frostingOf(block);
	const additions = [...stamp && !(stamp instanceof Malformed) ? [`a source stamp of ${asSigner(stamp.certificate).subject} (${stamp.certificate.sha256})`] : [], ...frosting ? [`Play's own metadata (its "frosting", ${formatBytes(frosting.value.length)}, which apkgraft does not verify)`] : []];
	return additions.length > 0 ? [notice("store-rewritten", `The signature has ${listOf(additions)}.`, { title: "Google Play's edits" })] : [];
}
function blockWarnings({ block, source }, { stamp }, isFromPlay = false) {
	if (!block) return [];
	const stampPair = stamp && !(stamp instanceof Malformed) && block.pairs.find(({ id }) => id === stamp.pairId);
	const isExplained = (pair) => SCHEME_PAIR_IDS.includes(pair.id) || pair === stampPair || isFromPlay && pair === frostingOf(block) || pair.id === PAIR_ID.padding && isZero(pair.value);
	const findings = block.pairs.filter((pair) => !isExplained(pair)).map((pair) => pairWarning(pair, source.name));
	if (!isZero(block.unparsed)) findings.push(blockPayload(`${formatBytes(block.unparsed.length)} outside any pair`, AS_SIGNED$1));
	return findings;
}
// src/android/signature/hybrid.ts
/**
* The rules that scheme v3.2 adds to v3: from Android 17 on, a classical key and an ML-DSA key sign
* together. They are those of the platform's ApkSignatureSchemeV3Verifier, whose methods are named.
*/
function distinctRanges(ranges) {
	return ranges.filter((range, at) => ranges.findIndex((other) => isSameRange(other, range)) === at);
}
/**
* `verifyV32Signers`: both have a key history or neither has, and it is the same but for the end.
*/
function checkHistories({ lineage: ofClassical }, { lineage: ofMlDsa }) {
	if (!ofClassical && !ofMlDsa) return;
	if (!ofClassical || !ofMlDsa) throw new Malformed("only one of its two signers has a key history");
	if (!(ofClassical.length === ofMlDsa.length && ofClassical.slice(0, -1).every(({ sha256, capabilities }, at) => ofMlDsa[at]?.sha256 === sha256 && ofMlDsa[at].capabilities === capabilities))) throw new Malformed("its two signers' key histories disagree");
}
/** `verifyV32Signers`: a platform must find one signer of each kind, in any order. */
function pairUp(signers, range) {
	const mlDsa = signers.find(({ certificate }) => certificate.key instanceof MlDsaKey);
	const classical = signers.find(({ certificate }) => !(certificate.key instanceof MlDsaKey));
	if (!classical || !mlDsa || signers.length !== 2) throw new Malformed(`it does not have exactly one classical and one ML-DSA signer for ${describeRange(range)}`);
	checkHistories(classical, mlDsa);
	const [first, other] = signers.map((signer) => Math.max(SDK["v3.2"], range.min + (hasAttribute(signer, ATTRIBUTE.startsOnPreview) ? 1 : 0)));
	if (first === void 0 || first !== other) throw new Malformed("only one of its two signers is meant for a preview");
	return {
		classical,
		mlDsa,
		platforms: {
			min: first,
			max: range.max
		}
	};
}
/**
* The pairs of signers in a v3.2 signature, lowest range first. `platforms` are those that read it.
*/
function readHybrids(signers, platforms) {
	const promises = [
		ATTRIBUTE.rotationMinSdk,
		ATTRIBUTE.hybridMinSdk,
		ATTRIBUTE.hybridMaxSdk
	];
	if (signers.some((signer) => promises.some((id) => hasAttribute(signer, id)))) throw new Malformed("a signer has an attribute that belongs in the v3 signature");
	const ranges = distinctRanges(signers.map(({ range }) => range)).sort((a, b) => a.min - b.min);
	const [low, high, third] = ranges;
	if (low && high && (third || overlap(low, high) || rangeWithout(platforms, ranges).length > 0)) throw new Malformed("its signers have different ranges of API levels");
	return ranges.map((range) => pairUp(signers.filter((signer) => isSameRange(signer.range, range)), range));
}
/** Whether the signer says that there is a v3.2 signature. */
function promisesHybrid(signer) {
	return hasAttribute(signer, ATTRIBUTE.hybridMinSdk);
}
/**
* `verifyAdditionalAttributes`, for a v3 or v3.1 signer that Android 17 or later falls back to. It
* names the range of v3.2, so that nobody can move that range away from a platform.
*/
function checkPromisedRange(signer, actual) {
	const min = numberAttributes(signer, ATTRIBUTE.hybridMinSdk).at(-1);
	const max = numberAttributes(signer, ATTRIBUTE.hybridMaxSdk).at(-1);
	if (min === void 0 && max !== void 0) throw new Malformed("it says where the v3.2 signature ends, and not where it starts");
	if (min === void 0 || !actual) return;
	const promised = {
		min,
		max: max ?? actual.max
	};
	if (!isSameRange(promised, actual)) throw new Malformed(`it says that the v3.2 signature is for ${describeRange(promised)}, and that one is for ${describeRange(actual)}`);
}
/** The history that Android makes: the classical signer's, and then the ML-DSA certificate. */
function historyOf({ classical, mlDsa }) {
	return [...classical.lineage ?? [classical.certificate], mlDsa.certificate];
}
/**
* Neither key of a pair signs the other, so anyone can put a key of their own beside an honest one,
* even beside a signer copied from v3. The two belong together only if an earlier key signed both.
*/
function hasCommonAncestor({ classical }) {
	return (classical.lineage?.length ?? 0) > 1;
}
const SIGN_AGAIN = "Sign the APK again, as the last step, and publish that file unchanged.";
const V3_SCHEME_NUMBER = 3;
/**
* The platforms that v3.2 takes from the older schemes. One that is broken takes all that know it.
*/
function platformsOfHybrid(schemes) {
	const scheme = schemes.find((item) => item?.name === "v3.2");
	if (!scheme?.used) return [];
	return scheme.hybrids.length > 0 ? scheme.hybrids.map(({ platforms }) => platforms) : [{
		min: SDK["v3.2"],
		max: SDK.newest
	}];
}
function encodedSigners(pair) {
	return readList(new ByteReader(pair).sized());
}
function markStripped(scheme, missing) {
	scheme.stripped = missing;
	const message = `The ${scheme.name} signature says that there is also a ${missing} signature, and that one is gone. Devices from API ${SDK[missing]} on refuse the APK.`;
	scheme.problems.push(error("signature-stripped", message, { fix: SIGN_AGAIN }));
}
/** A v3 signer names the platform from which v3.1 takes over, so that v3.1 cannot be removed. */
function checkRotation(scheme, rotationMinSdk) {
	const wrong = scheme.signers.flatMap((signer) => numberAttributes(signer, ATTRIBUTE.rotationMinSdk)).find((level) => level !== rotationMinSdk);
	if (wrong === void 0) return;
	if (rotationMinSdk === void 0) return markStripped(scheme, "v3.1");
	throw new Malformed(`it says that the key changes at API ${wrong}, and v3.1 starts at API ${rotationMinSdk}`);
}
/** The signers must cover `wanted` with no overlap, and with no hole but those that v3.2 fills. */
function checkCoverage({ signers }, wanted, ofHybrid) {
	const inOrder = signers.toSorted((a, b) => a.range.max - b.range.max);
	const covered = {
		min: inOrder[0]?.range.min ?? 0,
		max: 0
	};
	inOrder.forEach((signer, index) => {
		const { min, max } = signer.range;
		const sharesLevel = min === covered.max && hasAttribute(signer, ATTRIBUTE.startsOnPreview);
		const holes = rangeWithout({
			min: covered.max + 1,
			max: min - 1
		}, ofHybrid);
		if (index > 0 && !sharesLevel && (min <= covered.max || holes.length > 0)) throw new Malformed("its signers' ranges of API levels overlap or leave a hole");
		covered.max = max;
	});
	const needed = ofHybrid.length > 0 ? rangeTrimmed(wanted, ofHybrid) : wanted;
	if (needed && (covered.min > needed.min || covered.max < needed.max)) throw new Malformed(`it is for ${describeRange(covered)}, which leaves out some of the devices that read it`);
}
/** The signers must share one key history, which grows with their platforms. */
function sharedLineage({ signers }) {
	const lineages = signers.toSorted((a, b) => a.range.max - b.range.max).flatMap(({ lineage }) => lineage ? [lineage] : []);
	const shrinks = lineages.some(({ length }, at) => length < (lineages[at - 1]?.length ?? 0));
	const merged = mergeLineages(lineages);
	if (!merged || shrinks) throw new Malformed("its signers' key histories disagree");
	return merged;
}
/** Reads the schemes newest first, since each decides which platforms are left to the next. */
var SchemeReader = class {
	constructor(block, range, checker) {
		this.block = block;
		this.range = range;
		this.checker = checker;
		this.ofHybrid = [];
		this.fallingBack = [];
	}
	readAll() {
		const v32 = this.readV32();
		this.ofHybrid = platformsOfHybrid([v32]);
		this.classicalRange = rangeTrimmed(this.range, this.ofHybrid);
		this.fallingBack = rangeWithout(this.range, [{
			min: 0,
			max: SDK["v3.2"] - 1
		}, ...this.ofHybrid]);
		const v31 = this.readV31();
		const v3 = this.readV3(v31);
		return [
			v32,
			v31,
			v3,
			this.readV2(v3, v31)
		].filter((scheme) => scheme !== void 0);
	}
	isReadFrom(level) {
		return this.classicalRange !== void 0 && this.classicalRange.max >= level;
	}
	readSigners(scheme, pair) {
		const { name } = scheme;
		const { range, checker } = this;
		const isBesideSignature = name !== "v3.2";
		const ledger = new Ledger(pair, {
			name: `the ${name} pair`,
			isSigned: false,
			isBesideSignature
		});
		ledger.frame(new ByteReader(pair).sized());
		const encoded = encodedSigners(pair);
		if (encoded.length === 0) throw new Malformed("it has no signer");
		if (encoded.length > 10) throw new Malformed(`it has ${encoded.length} signers, and at most 10 are allowed`);
		scheme.signers = encoded.map((bytes, index) => {
			const signer = attempt(() => readBlockSigner(bytes, {
				name,
				range,
				ledger,
				checker
			}));
			if (!(signer instanceof Malformed)) return signer;
			throw encoded.length > 1 ? new Malformed(`for signer ${index + 1}, ${signer.message}`) : signer;
		});
		scheme.account = ledger.close();
	}
	/** @param checkRules throws `Malformed` if the scheme's signers break its own rules */
	read(name, used, checkRules) {
		const pair = findPair(this.block, PAIR_ID[name]);
		if (!pair) return void 0;
		const scheme = {
			name,
			used,
			signers: [],
			lineage: [],
			hybrids: [],
			problems: []
		};
		const failure = attempt(() => {
			this.readSigners(scheme, pair);
			checkRules(scheme);
		});
		if (failure instanceof Malformed) {
			const message = `The ${name} signature is not valid: ${failure.message}.`;
			scheme.problems.push(error("bad-signature", message, { fix: SIGN_AGAIN }));
		}
		return scheme;
	}
	readV32() {
		const pair = findPair(this.block, PAIR_ID["v3.2"]);
		if (!pair) return void 0;
		const platforms = rangeFrom(SDK["v3.2"], this.range);
		const stated = attempt(() => distinctRanges(encodedSigners(pair).map(unverifiedRangeOf)));
		if (!(stated instanceof Malformed)) this.skippedRange = stated[0];
		const isSkipped = !(stated instanceof Malformed) && stated.length <= 1 && !stated.some((range) => overlap(range, platforms));
		return this.read("v3.2", this.range.max >= SDK["v3.2"] && !isSkipped, (scheme) => {
			scheme.hybrids = readHybrids(scheme.signers, platforms);
		});
	}
	/**
	* The stripping protection of v3.2, which counts only in a signer that a platform falls back to.
	*/
	checkHybridPromises(scheme) {
		const fallenBackTo = scheme.signers.filter(({ range }) => this.fallingBack.some((platforms) => overlap(platforms, range)));
		const served = fallenBackTo.map(({ range }) => range);
		this.fallingBack = this.fallingBack.flatMap((platforms) => rangeWithout(platforms, served));
		for (const signer of fallenBackTo) checkPromisedRange(signer, this.skippedRange);
		if (!this.skippedRange && fallenBackTo.some(promisesHybrid)) markStripped(scheme, "v3.2");
	}
	readV31() {
		const used = this.isReadFrom(SDK["v3.1"]);
		return this.read("v3.1", used, (scheme) => {
			this.checkHybridPromises(scheme);
			if (scheme.stripped) return;
			const newest = used && this.classicalRange?.max || SDK.newest;
			const later = used ? this.ofHybrid : [{
				min: SDK["v3.2"],
				max: SDK.newest
			}];
			checkCoverage(scheme, {
				min: newest,
				max: newest
			}, later);
			scheme.lineage = sharedLineage(scheme);
			checkRotation(scheme, void 0);
			if (!findPair(this.block, PAIR_ID.v3)) throw new Malformed("there is no v3 signature beside it");
		});
	}
	readV3(v31) {
		return this.read("v3", this.isReadFrom(SDK.v3), (scheme) => {
			if (v31?.used && v31.signers.length === 0) return;
			const rotationMinSdk = v31?.used ? Math.min(...v31.signers.map((signer) => signer.range.min)) : void 0;
			if (this.isReadFrom(SDK["v3.1"])) checkRotation(scheme, rotationMinSdk);
			if (!scheme.stripped) this.checkHybridPromises(scheme);
			if (scheme.stripped) return;
			const wanted = rangeFrom(SDK.v3, this.range);
			if (rotationMinSdk !== void 0) wanted.max = rotationMinSdk - 1;
			checkCoverage(scheme, wanted, this.ofHybrid);
			scheme.lineage = sharedLineage(scheme);
		});
	}
	readV2(v3, v31) {
		const used = this.isReadFrom(SDK.v2) && (this.range.min < SDK.v3 || !(v3 ?? v31));
		return this.read("v2", used, (scheme) => {
			const promised = scheme.signers.flatMap((signer) => numberAttributes(signer, ATTRIBUTE.strippingProtection));
			if (this.isReadFrom(SDK.v3) && !v3 && promised.includes(V3_SCHEME_NUMBER)) markStripped(scheme, "v3");
		});
	}
};
/** The schemes that the block holds, newest first. */
function readBlockSchemes(block, range, checker) {
	return new SchemeReader(block, range, checker).readAll();
}
/** For a block apart from its APK: the schemes as all platforms that know the block see them. */
async function schemesIn(block) {
	const checker = await SignatureChecker.forKeysIn(block?.bytes);
	return readBlockSchemes(block, {
		min: SDK.v2,
		max: SDK.newest
	}, checker);
}
// src/android/signature/v1/platform-support.ts
const DIGEST_OIDS = {
	"1.2.840.113549.2.5": "md5",
	"1.3.14.3.2.26": "sha1",
	"2.16.840.1.101.3.4.2.4": "sha224",
	"2.16.840.1.101.3.4.2.1": "sha256",
	"2.16.840.1.101.3.4.2.2": "sha384",
	"2.16.840.1.101.3.4.2.3": "sha512"
};
/** Some identifiers name only the key type, and leave the hash to the digest algorithm. */
const SIGNATURE_OIDS = {
	"1.2.840.113549.1.1.1": { key: "rsa" },
	"1.2.840.113549.1.1.4": {
		key: "rsa",
		hash: "md5"
	},
	"1.2.840.113549.1.1.5": {
		key: "rsa",
		hash: "sha1"
	},
	"1.2.840.113549.1.1.14": {
		key: "rsa",
		hash: "sha224"
	},
	"1.2.840.113549.1.1.11": {
		key: "rsa",
		hash: "sha256"
	},
	"1.2.840.113549.1.1.12": {
		key: "rsa",
		hash: "sha384"
	},
	"1.2.840.113549.1.1.13": {
		key: "rsa",
		hash: "sha512"
	},
	"1.2.840.10040.4.1": { key: "dsa" },
	"1.2.840.10040.4.3": {
		key: "dsa",
		hash: "sha1"
	},
	"2.16.840.1.101.3.4.3.1": {
		key: "dsa",
		hash: "sha224"
	},
	"2.16.840.1.101.3.4.3.2": {
		key: "dsa",
		hash: "sha256"
	},
	"1.2.840.10045.2.1": { key: "ec" },
	"1.2.840.10045.4.1": {
		key: "ec",
		hash: "sha1"
	},
	"1.2.840.10045.4.3.1": {
		key: "ec",
		hash: "sha224"
	},
	"1.2.840.10045.4.3.2": {
		key: "ec",
		hash: "sha256"
	},
	"1.2.840.10045.4.3.3": {
		key: "ec",
		hash: "sha384"
	},
	"1.2.840.10045.4.3.4": {
		key: "ec",
		hash: "sha512"
	}
};
const NEVER = 1e400;
/** The API level since which each digest works, by how the signature algorithm is named. */
const SUPPORTED_SINCE = {
	rsa: {
		md5: [0, 21],
		sha1: [0, 0],
		sha224: [21, 21],
		sha256: [18, 18],
		sha384: [18, 21],
		sha512: [18, 21]
	},
	dsa: {
		sha1: [0, 9],
		sha224: [22, 21],
		sha256: [22, 21]
	},
	ec: {
		sha1: [18, 18],
		sha224: [21, 21],
		sha256: [18, 21],
		sha384: [18, 21],
		sha512: [18, 21]
	}
};
/** These worked with RSA up to API 8, and then not for a while. */
const RSA_UNTIL_API_8 = [
	"md5",
	"sha224",
	"sha256"
];
/** A signature hash other than the digest passed from API 21 to 23; with RSA these only on 21. */
const RSA_MISMATCHES_ON_API_21_ONLY = [
	"sha224 sha256",
	"sha256 sha1",
	"sha512 sha384"
];
function supportedRanges(digest, key, hash) {
	if (hash !== void 0 && hash !== digest) return [{
		min: 21,
		max: key === "rsa" && RSA_MISMATCHES_ON_API_21_ONLY.includes(`${digest} ${hash}`) ? 21 : 23
	}];
	const since = SUPPORTED_SINCE[key][digest]?.[hash === void 0 ? 0 : 1] ?? NEVER;
	return [...key === "rsa" && RSA_UNTIL_API_8.includes(digest) ? [{
		min: 0,
		max: 8
	}] : [], {
		min: since,
		max: SDK.newest
	}];
}
function jarAlgorithm(digestOid, signatureOid, range) {
	const digest = DIGEST_OIDS[digestOid];
	const named = SIGNATURE_OIDS[signatureOid];
	if (!digest || !named) return void 0;
	const ranges = supportedRanges(digest, named.key, named.hash);
	return {
		digest,
		key: named.key,
		hash: named.hash ?? digest,
		isSupported: ranges.some(({ min, max }) => min <= range.min && range.max <= max),
		supportedSince: ranges.find(({ min, max }) => min !== NEVER && max === SDK.newest)?.min
	};
}
// src/android/signature/v1/pkcs7.ts
/**
* A `.RSA`, `.DSA` or `.EC` file: PKCS#7 signed data (RFC 5652, section 5) over a `.SF` file. Where
* Android differs from the RFC, this follows apksig's V1SchemeVerifier.
*/
const OID = {
	data: "1.2.840.113549.1.7.1",
	signedData: "1.2.840.113549.1.7.2",
	contentType: "1.2.840.113549.1.9.3",
	messageDigest: "1.2.840.113549.1.9.4",
	keyUsage: "2.5.29.15"
};
const TIMESTAMP_TOKEN = "1.2.840.113549.1.9.16.2.14";
/**
* What jarsigner and OpenSSL sign beside the digest: its time, its algorithms, its capabilities.
*/
const ROUTINE_ATTRIBUTE = /^1\.2\.840\.113549\.1\.9\.(3|4|5|15|52)$/;
const LARGEST_ATTRIBUTE = 160;
/**
* A serial number, and a name that is spelled with other kinds of string, can take a little more.
*/
const SIGNER_ID_SLACK = 40;
/** The identifier that an algorithm, an attribute or a content starts with. */
function oidOf(value) {
	return value.fields().next().oid();
}
function checked(value, check) {
	check(value);
	return value;
}
function checkVersion(version) {
	if (BigInt.asIntN(32, version.integer()) !== version.integer()) throw new Malformed("its version is out of range");
}
function readSignerInfo(node) {
	const fields = node.fields();
	return {
		node,
		version: checked(fields.next(), checkVersion),
		signerId: fields.next(),
		digestAlgorithm: checked(fields.next(), oidOf),
		signedAttributes: fields.optional(TAG.context0),
		signatureAlgorithm: checked(fields.next(), oidOf),
		signature: fields.next().expect(TAG.octetString),
		unsignedAttributes: fields.optional(TAG.context1)
	};
}
function readSignedData(block) {
	const outer = Asn1.parse(block);
	const contentInfo = outer.fields();
	const [type, wrapper] = [contentInfo.next(), contentInfo.next()];
	if (type.oid() !== OID.signedData) throw new Malformed("it is not PKCS#7 signed data");
	const body = wrapper.fields(TAG.context0).next();
	const fields = body.fields();
	const [version, algorithms, content] = [
		fields.next(),
		fields.next(),
		fields.next()
	];
	const bag = fields.optional(TAG.context0);
	fields.optional(TAG.context1);
	const signers = fields.next();
	return {
		containers: [
			outer,
			wrapper,
			body,
			algorithms,
			content,
			...bag ? [bag] : [],
			signers
		],
		type,
		version: checked(version, checkVersion),
		digestAlgorithms: algorithms.items(TAG.set).map((item) => checked(item, oidOf)),
		content: checked(content, oidOf),
		certificates: bag?.items(TAG.context0).map(({ raw }) => holdCertificate(raw, {
			before: 0,
			isSigned: false
		})) ?? [],
		signerInfos: signers.items(TAG.set).map(readSignerInfo)
	};
}
/** The extensions that Java understands, which alone may be critical (RFC 5280, section 4.2). */
const UNDERSTOOD_EXTENSIONS = /^(2\.5\.29\.(1[4-9]|2[01789]|3[0-35-7]|46|54)|1\.3\.6\.1\.5\.5\.7\.(1\.1|1\.11|48\.1\.5)|2\.16\.840\.1\.113730\.1\.1)$/;
const DIGITAL_SIGNATURE_OR_NON_REPUDIATION = 192;
/** The bag is unordered and unsigned: only the issuer and serial say which certificate signed. */
function signingCertificate({ certificates }, { signerId }) {
	const fields = signerId.fields();
	const [issuer, serial] = [readName(fields.next()), fields.next().integer()];
	const own = certificates.find(({ certificate }) => certificate.serial === serial && certificate.issuer.canonical === issuer.canonical);
	if (!own) throw new Malformed("it does not hold its signer's certificate");
	for (const { oid, critical, value } of own.certificate.extensions) {
		if (critical && !UNDERSTOOD_EXTENSIONS.test(oid)) throw new Malformed(`its certificate has the unknown critical extension ${oid}`);
		if (oid === OID.keyUsage && !((Asn1.parse(value).content[1] ?? 0) & DIGITAL_SIGNATURE_OR_NON_REPUDIATION)) throw new Malformed("its certificate's key usage does not allow signing");
	}
	return own;
}
function supportedAlgorithm(info, range) {
	const [digestOid, signatureOid] = [oidOf(info.digestAlgorithm), oidOf(info.signatureAlgorithm)];
	const algorithm = jarAlgorithm(digestOid, signatureOid, range);
	if (!algorithm) throw new Malformed(`its algorithm is not one that Android knows (${signatureOid} with ${digestOid})`);
	if (algorithm.isSupported) return algorithm;
	const name = `${algorithm.digest} with ${algorithm.key}`.toUpperCase().replace("WITH", "with");
	const since = algorithm.supportedSince === void 0 ? "" : ` (it needs API ${algorithm.supportedSince} or later)`;
	throw new Malformed(`its algorithm, ${name}, does not work on all of ${describeRange(range)}${since}`);
}
function readSignedAttributes(attributes) {
	const values = /* @__PURE__ */ new Map();
	for (const attribute of attributes.items(TAG.context0)) {
		const fields = attribute.fields();
		const oid = fields.next().oid();
		if (values.has(oid)) throw new Malformed(`it repeats the signed attribute ${oid}`);
		values.set(oid, fields.next().items(TAG.set));
	}
	return (oid, name) => {
		const [value, ...others] = values.get(oid) ?? [];
		if (!value || others.length > 0) throw new Malformed(`its signed attributes do not hold exactly one ${name}`);
		return value;
	};
}
/**
* Gives `undefined` for a signer that merely does not match, after which Android tries the next.
*/
function verifySigner(data, info, content, range, checker) {
	const algorithm = supportedAlgorithm(info, range);
	const own = signingCertificate(data, info);
	let signed = content;
	if (info.signedAttributes) {
		if (range.min < SDK.signedAttributes) throw new Malformed(`it has signed attributes, which Android checks only from API ${SDK.signedAttributes} on`);
		const attribute = readSignedAttributes(info.signedAttributes);
		if (range.max >= SDK.v2 && attribute(OID.contentType, "content type").oid() !== oidOf(data.content)) return void 0;
		if (!attribute(OID.messageDigest, "digest").expect(TAG.octetString).content.equals(digestOf$1(algorithm.digest, content))) return void 0;
		signed = Buffer.concat([Buffer.of(TAG.set), info.signedAttributes.raw.subarray(1)]);
	}
	return checker.holds(algorithm, own.certificate.key, signed, info.signature.content) ? {
		info,
		method: algorithm,
		own
	} : void 0;
}
function needFrame(ledger, { raw, content }) {
	const start = content.byteOffset - raw.byteOffset;
	ledger.need(raw.subarray(0, start));
	ledger.need(raw.subarray(start + content.length));
}
function needAlgorithm(ledger, algorithm) {
	const [oid, parameters] = algorithm.items();
	needFrame(ledger, algorithm);
	if (oid) ledger.need(oid.raw);
	if (parameters?.tag === TAG.null) needFrame(ledger, parameters);
}
function needSigner(ledger, { info, method, own }, file) {
	const { signerId, signedAttributes, signature, unsignedAttributes } = info;
	for (const node of [info.node, signature]) needFrame(ledger, node);
	for (const node of [info.digestAlgorithm, info.signatureAlgorithm]) needAlgorithm(ledger, node);
	if (info.version.content.length === 1) ledger.need(info.version.raw);
	if (signerId.raw.length <= own.certificate.issuer.size + SIGNER_ID_SLACK) ledger.allow(signerId.raw);
	ledger.signature(method, signature.content);
	if (unsignedAttributes) {
		const place = attempt(() => unsignedAttributes.items(TAG.context1).map(oidOf).join()) === TIMESTAMP_TOKEN ? {
			name: `a timestamp token of ${file}`,
			fix: "Sign without `-tsa`: Android reads no timestamp."
		} : { name: `the unsigned attributes of ${file}` };
		ledger.label(unsignedAttributes.raw, {
			...place,
			isSigned: false
		});
	}
	if (!signedAttributes) return;
	needFrame(ledger, signedAttributes);
	ledger.label(signedAttributes.raw, {
		name: `the signed attributes of ${file}`,
		isSigned: true
	});
	for (const attribute of signedAttributes.items(TAG.context0)) if (ROUTINE_ATTRIBUTE.test(oidOf(attribute)) && attribute.raw.length <= LARGEST_ATTRIBUTE) ledger.allow(attribute.raw);
}
/** @param signed the `.SF` file, of which jarsigner can put a copy into the block */
function needSignedData(ledger, file, data, signer, signed) {
	for (const node of data.containers) needFrame(ledger, node);
	ledger.need(data.type.raw);
	if (data.version.content.length === 1) ledger.need(data.version.raw);
	const listed = data.digestAlgorithms.find((item) => oidOf(item) === oidOf(signer.info.digestAlgorithm));
	if (listed) needAlgorithm(ledger, listed);
	const [type, embedded] = data.content.items();
	if (type?.oid() === OID.data) ledger.need(type.raw);
	const copy = embedded && attempt(() => Asn1.parse(embedded.content));
	if (embedded && copy instanceof Asn1 && copy.content.equals(signed)) {
		needFrame(ledger, embedded);
		ledger.need(copy.raw);
	}
	for (const { node } of data.signerInfos.filter((info) => info !== signer.info)) ledger.label(node.raw, {
		name: `a further signer of ${file}, which nothing verifies`,
		isSigned: false
	});
	needSigner(ledger, signer, file);
}
/** Returns the certificate whose key signed `content`. */
function verifyPkcs7({ name, bytes }, content, range, checker) {
	const data = readSignedData(bytes);
	if (data.signerInfos.length === 0) throw new Malformed("it has no signer");
	const signer = (range.min < SDK.v2 ? data.signerInfos.slice(0, 1) : data.signerInfos).map((info) => verifySigner(data, info, content, range, checker)).find(Boolean);
	if (!signer) throw new Malformed("its signature does not match the .SF file");
	const ledger = new Ledger(bytes, {
		name,
		isSigned: false
	});
	allowChain(ledger, checker, signer.own, data.certificates);
	needSignedData(ledger, name, data, signer, content);
	return {
		certificate: signer.own.certificate,
		account: ledger.close()
	};
}
// src/android/signature/v1/jar-manifest.ts
/**
* The text format of MANIFEST.MF and of `.SF` files (JAR File Specification, "JAR Manifest"), and
* which of their lines a signature needs.
*/
function readJarManifest(bytes) {
	const text = bytes.toString("latin1");
	const sections = [];
	const lineEnd = /\r\n?|\n|$/g;
	let open;
	for (let at = 0, count = 1; at < text.length; count++) {
		enforceLimit("jarLines", count);
		lineEnd.lastIndex = at;
		const line = text.slice(at, lineEnd.exec(text)?.index);
		const next = lineEnd.lastIndex;
		if (!open && line !== "") sections.push(open = {
			start: at,
			end: next,
			lines: [],
			neededLines: []
		});
		if (open) {
			open.end = next;
			if (line === "") open = void 0;
			else if (line.startsWith(" ") && open.lines.length > 0) open.lines.push(`${open.lines.pop()}${line.slice(1)}`);
			else open.lines.push(line);
		}
		at = next;
	}
	return {
		main: sections.shift() ?? {
			start: 0,
			end: 0,
			lines: [],
			neededLines: []
		},
		sections
	};
}
function valueIn(line, lowerCaseKey) {
	const { length } = lowerCaseKey;
	return (line.startsWith(": ", length) || line.length === length) && line.slice(0, length).toLowerCase() === lowerCaseKey ? line.slice(length + 2) : void 0;
}
function attributeOf(section, lowerCaseKey) {
	for (const line of section.lines) {
		const value = valueIn(line, lowerCaseKey);
		if (value !== void 0) return value;
	}
}
/** The entry that a section is about, as an entry's `key`. Only a first line can name it. */
function entryKeyOf(section) {
	return valueIn(section.lines[0] ?? "", "name");
}
/** Strongest first. Which digests each platform reads is from apksig's V1SchemeVerifier. */
const MODERN_DIGESTS = [
	"sha-512",
	"sha-384",
	"sha-256",
	"sha1"
];
/** Every digest that some platform knows, with the API level from which it does. */
const KNOWN_DIGESTS = /* @__PURE__ */ new Map([
	["md5", {
		hash: "md5",
		since: 0
	}],
	["sha", {
		hash: "sha1",
		since: 0
	}],
	["sha1", {
		hash: "sha1",
		since: 0
	}],
	["sha-1", {
		hash: "sha1",
		since: 0
	}],
	["sha-256", {
		hash: "sha256",
		since: 0
	}],
	["sha-384", {
		hash: "sha384",
		since: 9
	}],
	["sha-512", {
		hash: "sha512",
		since: 9
	}]
]);
const DIGEST_KEY = /^([\w-]{3,7}?)(-digest[a-z-]{0,25})(?:: |$)/i;
/**
* The first digest of each known name that a section states, whether or not a platform reads it.
*/
function statedDigests({ lines }, suffix) {
	const digests = [];
	for (let line = 0; line < lines.length; line++) {
		const key = DIGEST_KEY.exec(lines[line]);
		if (key?.[2]?.toLowerCase() !== suffix) continue;
		const name = key[1].toLowerCase();
		const hash = KNOWN_DIGESTS.get(name)?.hash;
		if (hash && !digests.some((digest) => digest.name === name)) digests.push({
			name,
			hash,
			base64: key.input.slice(key[0].length),
			line
		});
	}
	return digests;
}
function firstOf(names, stated) {
	for (const name of names) for (const digest of stated) if (digest.name === name) return digest;
}
/**
* Those of a section's digests that platforms in the range check: before Android 4.3 the first that
* `Digest-Algorithms` lists, and since then the strongest. Empty if the oldest would find none.
*/
function digestsToCheck(section, stated, range) {
	const modern = range.max >= SDK.strongJarDigests ? firstOf(MODERN_DIGESTS, stated) : void 0;
	if (range.min >= SDK.strongJarDigests) return modern ? [modern] : [];
	const legacy = firstOf((attributeOf(section, "digest-algorithms") ?? "SHA SHA1").toLowerCase().split(/\s+/).filter((name) => (KNOWN_DIGESTS.get(name)?.since ?? 1e400) <= range.min), stated);
	if (!legacy) return [];
	return modern && modern !== legacy ? [legacy, modern] : [legacy];
}
/** Node skips characters that are not base64; Android does not, so the text itself is compared. */
function isStatedDigest({ base64 }, actualBase64) {
	return base64 === actualBase64 || base64 === actualBase64.replace(/=+$/, "");
}
/** For a digest that holds. The line that names the section is then needed too. */
function needDigestLine(section, { line }) {
	section.neededLines.push(line);
	if (entryKeyOf(section) !== void 0) section.neededLines.push(0);
}
/** Needs each of the section's digests that is the digest of `signed`. */
function needDigestsOf(section, suffix, signed) {
	for (const digest of statedDigests(section, suffix)) if (isStatedDigest(digest, (0, node_crypto.hash)(digest.hash, signed, "base64"))) needDigestLine(section, digest);
}
/** The oldest JAR signers name a section's digests in one more line, which says nothing new. */
function namesItsDigests({ lines, neededLines }, line) {
	if (!line.startsWith("Digest-Algorithms: ")) return false;
	const names = neededLines.flatMap((index) => DIGEST_KEY.exec(lines[index] ?? "")?.[1] ?? []);
	return line === `Digest-Algorithms: ${names.join(" ")}` || line === `Digest-Algorithms: ${names.join(" ")} `;
}
/** Signers wrap lines at 70 or 72 bytes, of which the first of a continuation is a space. */
const SHORTEST_WRAP = 69;
const LINE_END = 2;
const LINE_BREAK = 3;
/** The lines that the signature does not need: their total length, and the longest. */
function unneededLines(sections) {
	let [length, longest] = [0, ""];
	for (const section of sections) {
		const listOfDigests = section.lines.findIndex((line) => namesItsDigests(section, line));
		section.lines.forEach((line, index) => {
			if (section.neededLines.includes(index) || index === listOfDigests) return;
			length += line.length;
			if (line.length > longest.length) longest = line;
		});
	}
	return {
		length,
		sample: Buffer.from(longest.slice(0, 100), "latin1")
	};
}
/** The most bytes that a signer takes to write these sections. */
function largestSizeOf(sections) {
	let size = LINE_END * (sections.length + 1);
	for (const { lines } of sections) for (const { length } of lines) size += length + LINE_END + LINE_BREAK * Math.floor(length / SHORTEST_WRAP);
	return size;
}
/** The account of MANIFEST.MF or a `.SF` file, once its digests have been verified. */
function accountForManifest({ name, size }, { main, sections }) {
	const freeText = unneededLines([main]);
	const isAllowed = freeText.length <= ALLOWANCE.mainAttributes;
	const surplus = size - largestSizeOf([main, ...sections]);
	return {
		entry: name,
		carried: [
			...isAllowed ? [] : [{
				name: `the main section of ${name}`,
				...freeText
			}],
			{
				name: `lines of ${name} that are no verified digest`,
				...unneededLines(sections)
			},
			{
				name: `needless line breaks of ${name}`,
				length: surplus,
				sample: NO_BYTES
			}
		].filter(({ length }) => length > 0).map((item) => ({
			...item,
			isSigned: true
		})),
		chosen: isAllowed ? [{ size: freeText.length }] : []
	};
}
// src/android/signature/v1/signature-file.ts
/** A `.SF` file, which signs MANIFEST.MF (JAR File Specification, "Signature Validation"). */
function indexSections(sections) {
	const byKey = /* @__PURE__ */ new Map();
	sections.forEach((section, index) => {
		const key = entryKeyOf(section);
		if (key === void 0) throw new Malformed(`its section ${index + 1} has no name`);
		if (byKey.has(key)) throw new Malformed(`it lists ${keyAsName(key)} twice`);
		byKey.set(key, section);
	});
	return byKey;
}
function readIndexedManifest(bytes) {
	const manifest = readJarManifest(bytes);
	return {
		...manifest,
		bytes,
		byKey: indexSections(manifest.sections)
	};
}
/**
* Needs the lines of a `.SF` section that follow from the manifest's section, and so carry nothing.
* Android skips them if the digest of the whole manifest holds, so some signers got them wrong.
*/
function needSection(section, listed, listedBytes) {
	needDigestsOf(section, "-digest", listedBytes);
	if (section.neededLines.length > 0) return;
	const unwrapped = Buffer.from(`${listed.lines.join("\r\n")}\r\n\r\n`, "latin1");
	needDigestsOf(section, "-digest", unwrapped);
	needDigestsOf(section, "-digest-manifest", unwrapped);
	if (section.lines.join("\n") === listed.lines.join("\n")) section.neededLines.push(0, 1);
}
/** Checks a `.SF` file against the manifest that it signs. */
function readSignatureFile(bytes, manifest, range) {
	const { main, sections } = readJarManifest(bytes);
	if (attributeOf(main, "signature-version") === void 0) throw new Malformed("it has no Signature-Version");
	/** `undefined` if the section states no digest that the platforms would use. */
	const matches = (section, suffix, signed) => {
		const stated = digestsToCheck(section, statedDigests(section, suffix), range);
		if (stated.length === 0) return void 0;
		return stated.every((digest) => isStatedDigest(digest, digestOf$1(digest.hash, signed).toString("base64")));
	};
	const bytesOf = ({ start, end }) => manifest.bytes.subarray(start, end);
	const bySigntool = attributeOf(main, "created-by")?.includes("signtool") ?? false;
	const ofWhole = bySigntool ? "-digest" : "-digest-manifest";
	const ofMain = "-digest-manifest-main-attributes";
	const signedBytesOf = (section) => {
		const whole = bytesOf(section);
		return bySigntool && whole.subarray(-2).toString() === "\n\n" ? whole.subarray(0, -1) : whole;
	};
	const coversWholeManifest = matches(main, ofWhole, manifest.bytes) === true;
	if (!bySigntool && matches(main, ofMain, bytesOf(manifest.main)) === false) throw new Malformed("the main section of MANIFEST.MF is not the one that it signed");
	needDigestsOf(main, ofWhole, manifest.bytes);
	needDigestsOf(main, ofMain, bytesOf(manifest.main));
	const byKey = indexSections(sections);
	for (const [key, section] of byKey) {
		const listed = manifest.byKey.get(key);
		if (listed) needSection(section, listed, signedBytesOf(listed));
		if (coversWholeManifest) continue;
		if (!listed) throw new Malformed(`it signs ${keyAsName(key)}, which MANIFEST.MF does not list`);
		const isSigned = matches(section, "-digest", signedBytesOf(listed));
		if (isSigned === void 0) throw new Malformed(`it has no digest of ${keyAsName(key)} that the oldest platform reads`);
		if (!isSigned) throw new Malformed(`what MANIFEST.MF says of ${keyAsName(key)} is not what it signed`);
	}
	const promised = attributeOf(main, "x-android-apk-signed")?.split(",", 64) ?? [];
	return {
		main,
		sections,
		keys: new Set(byKey.keys()),
		promisedSchemes: promised.filter((text) => /^\s*\+?\d+\s*$/.test(text)).map(Number),
		coversWholeManifest
	};
}
// src/android/signature/v1/jar-signature.ts
/** Scheme v1: the signature of a JAR file, as apksig's V1SchemeVerifier reads it. */
/** Android checks no entry under META-INF/ against a v1 signature. */
function isCheckedByV1(entry) {
	return !entry.isDirectory && !entry.key.startsWith("META-INF/");
}
function signerFiles(zip) {
	return zip.entries.flatMap((block) => {
		const name = signatureFileOf(block.key);
		const signatureFile = name === void 0 ? void 0 : zip.byKey.get(name);
		return signatureFile ? [[signatureFile, block]] : [];
	});
}
/** Gives `undefined` if the APK has no manifest, or no `.SF` file with a signature block. */
function readJarSignature(zip, range, checker) {
	const manifestEntry = zip.byKey.get(JAR_MANIFEST);
	const candidates = manifestEntry ? signerFiles(zip) : [];
	if (!manifestEntry || candidates.length === 0) return void 0;
	const problems = [];
	const read = (entry, limit, parse) => {
		try {
			const parsed = attempt(() => parse(readContent(zip.source, entry, limit).content));
			if (!(parsed instanceof Malformed)) return parsed;
			const message = `The v1 signature is not valid: in ${entry.name}, ${parsed.message}.`;
			problems.push(error("bad-signature", message, {
				entry: entry.name,
				fix: SIGN_AGAIN
			}));
		} catch (failure) {
			if (!isUnsoundInput(failure) || failure.code === "limit-exceeded") throw failure;
			problems.push(error(failure.code, failure.message, { entry: entry.name }));
		}
	};
	const manifest = read(manifestEntry, "jarManifest", (bytes) => {
		if (candidates.length > 10) throw new Malformed(`it has ${candidates.length} signers, and at most 10 are allowed`);
		enforceLimit("jarManifests", candidates.reduce((sum, [file]) => sum + file.size, bytes.length));
		return readIndexedManifest(bytes);
	});
	if (!manifest) return {
		manifestEntry,
		signers: [],
		problems
	};
	const valid = candidates.flatMap((files) => {
		const [file, block] = files;
		const signer = read(file, "jarManifest", (signed) => {
			const verified = read(block, "jarSignatureBlock", (bytes) => verifyPkcs7({
				name: block.name,
				bytes
			}, signed, range, checker));
			return verified && {
				...verified,
				files,
				...readSignatureFile(signed, manifest, range)
			};
		});
		return signer ? [signer] : [];
	});
	const removed = [...manifest.byKey.keys()].filter((key) => !zip.byKey.has(key)).map(keyAsName);
	if (removed.length > 0) {
		const message = `The v1 signature lists files that were removed after signing: ${listOf(removed)}.`;
		problems.push(error("digest-mismatch", message, {
			entry: removed[0],
			fix: SIGN_AGAIN
		}));
	}
	const firstSigned = zip.inFileOrder.find((entry) => isCheckedByV1(entry) && valid.some(({ keys }) => keys.has(entry.key)));
	const signers = valid.filter(({ keys }) => firstSigned && keys.has(firstSigned.key));
	const partial = valid.find((signer) => !signers.includes(signer) && zip.entries.some((entry) => isCheckedByV1(entry) && signer.keys.has(entry.key)));
	if (partial || valid.length > 0 && signers.length === 0) {
		const cause = partial ? `${partial.files[0].name} signs only some of the files` : "it signs none of the app's files";
		problems.push(error("bad-signature", `The v1 signature is not valid: ${cause}.`, { fix: SIGN_AGAIN }));
	}
	return {
		manifestEntry,
		manifest,
		signers,
		problems
	};
}
/** The entries that are this signature, as opposed to files that are only named like it. */
function jarSignatureEntries(signature) {
	if (!signature?.signers.length) return [];
	return [signature.manifestEntry, ...signature.signers.flatMap(({ files }) => files)];
}
// src/android/signature/signatures.ts
/** Reads every signature that an APK has, for the platforms that it is meant for. */
function checkSdkOptions({ minSdkVersion: min, maxSdkVersion: max }) {
	for (const [name, level] of Object.entries({
		"min-sdk-version": min,
		"max-sdk-version": max
	})) if (level !== void 0 && !(Number.isInteger(level) && level >= 0 && level <= SDK.newest)) throw new ApkgraftError("invalid-option", `${name} must be an API level, such as 24; got ${level}.`);
	if (min !== void 0 && max !== void 0 && min > max) throw new ApkgraftError("invalid-option", `min-sdk-version (${min}) is above max-sdk-version (${max}).`);
}
function rangeOf({ source, manifest }, options) {
	const max = options.maxSdkVersion ?? SDK.newest;
	if (options.minSdkVersion !== void 0) return {
		min: options.minSdkVersion,
		max
	};
	if (manifest instanceof Malformed) throw notAnApk(source, `a ZIP archive whose ${MANIFEST_ENTRY} cannot be read (${manifest.message})`);
	if (manifest.minSdkVersion > max) throw new ApkgraftError("invalid-option", `max-sdk-version (${max}) is below the minSdkVersion of ${source.name} (${manifest.minSdkVersion}).`);
	return {
		min: manifest.minSdkVersion,
		max
	};
}
/** A config split states no minSdkVersion, and runs only where its base does. */
function oldestForSplit(baseMinSdk = 0) {
	return Math.max(baseMinSdk, SDK.splits);
}
function needsJarSignature(schemes, range) {
	const classicalRange = rangeTrimmed(range, platformsOfHybrid(schemes));
	if (!classicalRange) return false;
	return classicalRange.min < SDK.v2 || !schemes.some(({ name, used }) => used && name !== "v3.2");
}
async function readSignatures(apk, options) {
	const range = rangeOf(apk, options);
	if (options.minSdkVersion === void 0 && isSplit(apk)) range.min = Math.min(range.max, Math.max(range.min, oldestForSplit(options.baseMinSdk)));
	const checker = await SignatureChecker.forKeysIn(apk.block?.bytes);
	return namingFile(apk.source, () => {
		const schemes = readBlockSchemes(apk.block, range, checker);
		const needsJar = needsJarSignature(schemes, range);
		const jar = readJarSignature(apk, range, checker);
		const stamp = readSourceStamp(apk, {
			schemes,
			jar,
			needsJar
		}, checker);
		return {
			range,
			schemes,
			jar,
			needsJar,
			stamp
		};
	});
}
/**
* The entries that are signature material: the only ones that a graft may take from the reference.
*/
function signatureEntries({ jar, stamp }) {
	const entries = new Set(jarSignatureEntries(jar));
	if (stamp && !(stamp instanceof Malformed)) entries.add(stamp.entry);
	return entries;
}
// src/android/zip/extra-field.ts
/** Extra fields (APPNOTE.TXT, 4.5.1), and the padding that Android's tools put in them. */
/** apksigner's field: a u16 alignment, and then zeros (apksig's ApkSigner). */
const ALIGNMENT_FIELD_ID = 55605;
function isData(part) {
	return "bytes" in part;
}
function asAlignment(field) {
	if (field.length < 6 || !isZero(field.subarray(6))) return void 0;
	const alignment = field.readUInt16LE(4);
	return isAlignment(alignment) ? {
		alignment,
		zeros: field.length - 6
	} : void 0;
}
/** Zero or a power of two. */
function isAlignment(value) {
	return (value & value - 1) === 0;
}
/** Splits an extra field into padding and the rest. The parts' bytes add up to the field. */
const splitExtra = memoized((extra) => {
	const parts = [];
	if (extra.length === 0) return parts;
	const dataEnd = withoutTrailingZeros(extra).length;
	let at = 0;
	let alignmentFields = 0;
	while (at < dataEnd) {
		const start = at;
		while (at + 4 <= dataEnd && extra.readUInt32LE(at) === 0) at += 4;
		if (at > start) parts.push({ zeros: at - start });
		const end = at + 4 <= extra.length ? at + 4 + extra.readUInt16LE(at + 2) : 1e400;
		if (end > extra.length) {
			parts.push({ bytes: extra.subarray(at, dataEnd) });
			at = dataEnd;
			break;
		}
		const id = extra.readUInt16LE(at);
		const bytes = extra.subarray(at, end);
		const isFirstAlignment = id === ALIGNMENT_FIELD_ID && alignmentFields++ === 0;
		parts.push((isFirstAlignment ? asAlignment(bytes) : void 0) ?? {
			id,
			bytes
		});
		at = end;
	}
	if (at < extra.length) parts.push({ zeros: extra.length - at });
	return parts;
});
const statedAlignment = memoized((extra) => splitExtra(extra).flatMap((part) => isData(part) ? [] : part.alignment ?? [])[0]);
/** The fields that are not padding. */
const dataParts = memoized((extra) => splitExtra(extra).filter(isData));
function paddingLength({ alignment, zeros }) {
	return zeros + (alignment === void 0 ? 0 : 6);
}
function alignmentHeader(alignment, zeros) {
	return Buffer.concat([
		u16(ALIGNMENT_FIELD_ID),
		u16(2 + zeros),
		u16(alignment)
	]);
}
/** Bytes that pose as padding, or as nothing at all, yet are not zero. */
function strayPart({ id, bytes }) {
	if (id === void 0) return bytes;
	if (id === ALIGNMENT_FIELD_ID) {
		const padding = bytes.subarray(6);
		return isZero(padding) ? bytes : padding;
	}
	const value = bytes.subarray(4);
	return id === 0 && !isZero(value) ? value : void 0;
}
// src/android/zip/gap.ts
const VIRTUAL_ENTRY_SIZES = {
	min: LOCAL.size,
	max: LOCAL.size + MAX_U16
};
const ZIPFLINGER_DATE_TIME = 35719201;
/** Real holes take a few fillers; more is not padding, and would only cost memory. */
const MOST_FILLERS = 7e4;
function virtualEntryHeader(totalSize) {
	const header = Buffer.alloc(LOCAL.size);
	header.writeUInt32LE(LOCAL.signature);
	header.writeUInt32LE(ZIPFLINGER_DATE_TIME, LOCAL.dosDateTime);
	header.writeUInt16LE(totalSize - LOCAL.size, LOCAL.extraLength);
	return header;
}
function countZeros(source, start, end) {
	let at = start;
	for (let step = 256; at < end; step = Math.min(step * 16, 1 << 20)) {
		const bytes = readBytes(source, at, Math.min(step, end - at));
		if (!isZero(bytes)) return at - start + bytes.findIndex((byte) => byte !== 0);
		at += bytes.length;
	}
	return at - start;
}
function virtualEntrySize(source, at, end) {
	if (at + LOCAL.size > end) return void 0;
	const header = readBytes(source, at, LOCAL.size);
	const size = LOCAL.size + header.readUInt16LE(LOCAL.extraLength);
	return at + size <= end && header.equals(virtualEntryHeader(size)) && countZeros(source, at + LOCAL.size, at + size) === size - LOCAL.size ? size : void 0;
}
function readGap(source, start, end) {
	const fillers = [];
	let at = start;
	while (at < end) {
		const zeros = countZeros(source, at, end);
		const virtualEntry = zeros === 0 ? virtualEntrySize(source, at, end) : void 0;
		if (zeros === 0 && virtualEntry === void 0 || fillers.length >= MOST_FILLERS) return {
			fillers: [...fillers, { zeros: end - at }],
			strayOffset: at
		};
		fillers.push(virtualEntry === void 0 ? { zeros } : { virtualEntry });
		at += virtualEntry ?? zeros;
	}
	return { fillers };
}
// src/compare/graft/plan.ts
/**
* An APK as a list of segments, which can be compared, verified or written without being a file.
* Every byte is added under exactly one origin. Neighbours that one read can serve become one
* segment, so an untouched stretch of the build stays one however many entries it holds.
*/
var Plan = class {
	constructor() {
		this.segments = [];
		this.origins = {
			build: 0,
			signature: 0,
			padding: 0,
			computed: 0
		};
		this.size = 0;
	}
	add(origin, from, offset, length) {
		if (length === 0) return;
		const { last } = this;
		if (last && last.from === from && (!from || last.offset + last.length === offset)) last.length += length;
		else this.segments.push(this.last = {
			from,
			offset,
			length,
			position: this.size
		});
		this.origins[origin] += length;
		this.size += length;
	}
	addBytes(origin, bytes) {
		this.add(origin, bytes, 0, bytes.length);
	}
	addZeros(length) {
		this.add("padding", void 0, 0, length);
	}
	/** Whether a stretch is simply the source's bytes at the same position. */
	isInPlace(source, position, length) {
		const segment = this.segments[this.indexAt(position)];
		return segment?.from === source && segment.offset === segment.position && position + length <= segment.position + segment.length;
	}
	/** @param route lets a caller serve a segment's source from somewhere faster */
	asSource(name, route = (source) => source) {
		return {
			name,
			size: this.size,
			readInto: (target, position) => this.assemble(target, position, route)
		};
	}
	indexAt(position) {
		let [low, high] = [0, this.segments.length - 1];
		while (low < high) {
			const middle = low + high + 1 >> 1;
			if ((this.segments[middle]?.position ?? 1e400) <= position) low = middle;
			else high = middle - 1;
		}
		return low;
	}
	assemble(target, position, route) {
		for (let index = this.indexAt(position), done = 0; done < target.length; index++) {
			const segment = this.segments[index];
			if (!segment) throw new RangeError("A read runs past the end of the plan.");
			const skipped = position + done - segment.position;
			const length = Math.min(segment.length - skipped, target.length - done);
			const { from } = segment;
			const offset = segment.offset + skipped;
			if (!from) target.fill(0, done, done + length);
			else if (from instanceof Uint8Array) from.copy(target, done, offset, offset + length);
			else route(from).readInto(target.subarray(done, done + length), offset);
			done += length;
		}
	}
};
// src/base/io/window.ts
/** A source that keeps one stretch of another in memory, and serves reads from it where it can. */
var Window = class {
	constructor(source, capacity) {
		this.source = source;
		this.capacity = capacity;
		this.start = 0;
		this.end = 0;
		this.name = source.name;
		this.size = source.size;
		this.buffer = Buffer.allocUnsafe(Math.min(capacity, source.size));
	}
	/** Moves the window, and returns what it now holds. */
	moveTo(position) {
		const bytes = this.buffer.subarray(0, Math.max(0, this.size - position));
		this.source.readInto(bytes, position);
		this.start = position;
		this.end = position + bytes.length;
		return bytes;
	}
	holds(position, length) {
		return position >= this.start && position + length <= this.end;
	}
	readInto(target, position) {
		const end = position + target.length;
		const from = Math.max(position, this.start);
		const to = Math.min(end, this.end);
		if (from >= to) return this.source.readInto(target, position);
		this.buffer.copy(target, from - position, from - this.start, to - this.start);
		if (position < from) this.source.readInto(target.subarray(0, from - position), position);
		if (to < end) this.source.readInto(target.subarray(to - position), to);
	}
};
/** A window that follows small reads, so that those which lie close together cost one. */
var ReadAhead = class extends Window {
	constructor(source) {
		super(source, 16384);
	}
	readInto(target, position) {
		if (target.length < this.capacity && !this.holds(position, target.length)) this.moveTo(position);
		super.readInto(target, position);
	}
};
// src/compare/graft/recipe.ts
/** Directories, and what may be left of an earlier signature (apksig's DefaultApkSignerEngine). */
function isDroppedBySigners({ key }) {
	return key.endsWith("/") || isNamedLikeV1File(key) || key === "stamp-cert-sha256";
}
/** Which of the build's entries go into the graft. */
function takenFromBuild(build, { signatureEntries, kept }) {
	const replaced = new Set(signatureEntries.map(({ key }) => key));
	return (entry) => {
		if (replaced.has(entry.key)) return false;
		if (kept.has(entry.key) || !isDroppedBySigners(entry)) return true;
		return entry.key === "stamp-cert-sha256" && !hasOwnStamp(build);
	};
}
/** Gives `undefined` for an extra field with no padding. */
const shapeOf = memoized((extra) => {
	const parts = splitExtra(extra);
	return parts.every(isData) ? void 0 : parts.map((part) => isData(part) ? "field" : part);
});
function commentZerosOf({ end }) {
	return end.comment.length - withoutTrailingZeros(end.comment).length;
}
function recipeOf(reference, signature) {
	const source = new ReadAhead(reference.source);
	const recipe = {
		signatureEntries: [],
		block: reference.block?.bytes,
		padding: /* @__PURE__ */ new Map(),
		kept: /* @__PURE__ */ new Set(),
		afterEntries: [],
		commentZeros: commentZerosOf(reference)
	};
	let position = 0;
	reference.inFileOrder.forEach((entry, fileIndex) => {
		const { key, offset, end } = entry;
		const before = offset > position ? readGap(source, position, offset).fillers : void 0;
		position = end;
		if (signature.has(entry)) {
			const local = {
				source: reference.source,
				offset,
				length: end - offset
			};
			recipe.signatureEntries.push({
				key,
				local,
				record: entry.record,
				before: before ?? [],
				fileIndex,
				directoryIndex: entry.index
			});
			return;
		}
		if (isDroppedBySigners(entry)) recipe.kept.add(key);
		const localExtra = shapeOf(entry.localExtra);
		const centralExtra = shapeOf(entry.centralExtra);
		if (before ?? localExtra ?? centralExtra) recipe.padding.set(key, {
			before,
			localExtra,
			centralExtra
		});
	});
	recipe.afterEntries = readGap(source, position, reference.entriesEnd).fillers;
	return recipe;
}
// src/compare/graft/planner.ts
/** The build's own fields, with the shape's padding between them. */
function reshapeExtra(extra, shape = []) {
	const fields = [...dataParts(extra)];
	const parts = [...shape.flatMap((part) => part === "field" ? fields.shift() ?? [] : part), ...fields];
	return extraLength(parts) <= 65535 ? parts : parts.filter(isData);
}
function extraLength(parts) {
	return parts.reduce((sum, part) => sum + (isData(part) ? part.bytes.length : paddingLength(part)), 0);
}
function addExtra(plan, parts) {
	for (const part of parts) if (isData(part)) plan.addBytes("build", part.bytes);
	else {
		if (part.alignment !== void 0) plan.addBytes("padding", alignmentHeader(part.alignment, part.zeros));
		plan.addZeros(part.zeros);
	}
}
function addSpacers(plan, build, spacers) {
	if (!spacers) return;
	for (const spacer of spacers) if ("zeros" in spacer) plan.addZeros(spacer.zeros);
	else if ("virtualEntry" in spacer) {
		plan.addBytes("padding", virtualEntryHeader(spacer.virtualEntry));
		plan.addZeros(spacer.virtualEntry - LOCAL.size);
	} else plan.add("build", build.source, spacer.buildOffset, spacer.length);
}
const paddingIn = memoized((extra) => extra.length - extraLength(dataParts(extra)));
function hasShape(extra, shape) {
	const own = shapeOf(extra);
	if (own === shape || !own || !shape) return own === shape;
	return own.length === shape.length && own.every((part, index) => {
		const other = shape[index];
		return part === "field" || other === "field" ? part === other : part.zeros === other?.zeros && part.alignment === other.alignment;
	});
}
/**
* Adds a stretch of the build that the graft leaves as it is, as one segment. Some of its bytes
* would be made anew to the same values, and are counted under their own origin: `remade` says how
* many, since the count does not depend on where they lie.
*/
function addUnchanged(plan, from, start, end, remade) {
	plan.add("build", from, start, end - start - remade.length);
	plan.add(remade.origin, from, end - remade.length, remade.length);
}
function addLocal(plan, { source }, entry, shape) {
	const extra = entry.localExtra;
	if (hasShape(extra, shape)) return addUnchanged(plan, source, entry.offset, entry.end, {
		origin: "padding",
		length: shape ? paddingIn(extra) : 0
	});
	const parts = reshapeExtra(extra, shape);
	plan.add("build", source, entry.offset, LOCAL.extraLength);
	plan.addBytes("computed", u16(extraLength(parts)));
	plan.add("build", source, entry.offset + LOCAL.size, entry.key.length);
	addExtra(plan, parts);
	plan.add("build", source, entry.dataOffset, entry.end - entry.dataOffset);
}
function addSignatureRecord(plan, { record }, offset) {
	plan.add("signature", record, 0, CENTRAL.offset);
	plan.addBytes("computed", u32(offset));
	plan.add("signature", record, CENTRAL.size, record.length - CENTRAL.size);
}
function addRecord(plan, entry, shape, offset) {
	const { directory, recordStart, recordEnd, centralExtra } = entry;
	const keepsExtra = centralExtra.length === 0 && !shape;
	if (keepsExtra && offset === entry.offset) return addUnchanged(plan, directory, recordStart, recordEnd, {
		origin: "computed",
		length: CENTRAL.size - CENTRAL.offset
	});
	const addRange = (start, end) => plan.add("build", directory, recordStart + start, end - start);
	const parts = keepsExtra ? [] : reshapeExtra(centralExtra, shape);
	addRange(0, CENTRAL.extraLength);
	if (keepsExtra) addRange(CENTRAL.extraLength, CENTRAL.commentLength);
	else plan.addBytes("computed", u16(extraLength(parts)));
	addRange(CENTRAL.commentLength, CENTRAL.offset);
	plan.addBytes("computed", u32(offset));
	const nameEnd = CENTRAL.size + entry.key.length;
	addRange(CENTRAL.size, nameEnd);
	addExtra(plan, parts);
	addRange(nameEnd + centralExtra.length, recordEnd - recordStart);
}
/** The build's entries in their own order, with the signature's at the places that they had. */
function interleave(entries, recipe, index) {
	const members = entries;
	for (const entry of recipe.signatureEntries.toSorted((a, b) => a[index] - b[index])) members.splice(entry[index], 0, entry);
	return members;
}
function planGraft(build, recipe) {
	const plan = new Plan();
	const isTaken = takenFromBuild(build, recipe);
	const inFile = interleave(build.inFileOrder.filter(isTaken), recipe, "fileIndex");
	const offsets = /* @__PURE__ */ new Map();
	for (const member of inFile) if (member instanceof ZipEntry) {
		const padding = recipe.padding.get(member.key);
		addSpacers(plan, build, padding?.before);
		offsets.set(member, plan.size);
		addLocal(plan, build, member, padding?.localExtra);
	} else {
		addSpacers(plan, build, member.before);
		offsets.set(member, plan.size);
		plan.add("signature", member.local.source, member.local.offset, member.local.length);
	}
	addSpacers(plan, build, recipe.afterEntries);
	const entriesEnd = plan.size;
	if (recipe.block) plan.addBytes("signature", recipe.block);
	const directoryOffset = plan.size;
	const entryCount = inFile.length;
	if (directoryOffset >= 0xffffffff || entryCount > 65535) throw new ApkgraftError("limit-exceeded", `With the signature, ${build.source.name} would be over the limit of 4 GiB or 65,535 entries.`);
	for (const member of interleave(build.entries.filter(isTaken), recipe, "directoryIndex")) {
		const offset = offsets.get(member) ?? 0;
		if (member instanceof ZipEntry) addRecord(plan, member, recipe.padding.get(member.key)?.centralExtra, offset);
		else addSignatureRecord(plan, member, offset);
	}
	const comment = withoutTrailingZeros(build.end.comment);
	const commentZeros = Math.min(recipe.commentZeros, MAX_U16 - comment.length);
	const directorySize = plan.size - directoryOffset;
	plan.addBytes("computed", encodeEndRecord({
		entryCount,
		directoryOffset,
		directorySize
	}, comment.length + commentZeros));
	plan.addBytes("build", comment);
	plan.addZeros(commentZeros);
	return {
		plan,
		entriesEnd
	};
}
// src/android/signature/merkle-tree.ts
/** The hash tree that verity digests and v4 signatures use (Linux's fs-verity, "Merkle tree"). */
var MerkleTree = class {
	constructor(salt) {
		this.salt = salt;
		this.leaves = [];
		this.partialPage = Buffer.alloc(0);
	}
	write(bytes) {
		const data = this.partialPage.length > 0 ? Buffer.concat([this.partialPage, bytes]) : bytes;
		const whole = data.length - data.length % PAGE_SIZE;
		this.leaves.push(this.hashPages(data.subarray(0, whole)));
		this.partialPage = Buffer.from(data.subarray(whole));
	}
	/** `tree` holds the levels from the top down. */
	finish() {
		let level = toWholePages([...this.leaves, this.hashPages(toWholePages([this.partialPage]))]);
		const levels = [level];
		while (level.length > PAGE_SIZE) {
			level = toWholePages([this.hashPages(level)]);
			levels.unshift(level);
		}
		return {
			root: this.hashPages(level),
			tree: Buffer.concat(levels)
		};
	}
	hashPages(pages) {
		const digests = [];
		for (let at = 0; at < pages.length; at += PAGE_SIZE) digests.push((0, node_crypto.createHash)("sha256").update(this.salt).update(pages.subarray(at, at + PAGE_SIZE)).digest());
		return Buffer.concat(digests);
	}
};
function toWholePages(parts) {
	const length = parts.reduce((sum, part) => sum + part.length, 0);
	return Buffer.concat(parts, length + paddingTo(PAGE_SIZE, length));
}
// src/android/signature/content-digest.ts
/** The digests that v2 and later sign (APK Signature Scheme v2, "Integrity-protected contents"). */
const CHUNK_PREFIX = Buffer.of(165);
const TOP_LEVEL_PREFIX = Buffer.of(90);
const VERITY_SALT = Buffer.alloc(8);
function chunkPrefix(length) {
	return Buffer.concat([CHUNK_PREFIX, u32(length)]);
}
/** Digests one section of the APK in chunks of 1 MiB. */
var ChunkedSection = class ChunkedSection {
	constructor(kind, size) {
		this.kind = kind;
		this.size = size;
		this.digests = [];
	}
	/** The bytes must not cross a chunk's end. */
	write(bytes, position) {
		this.hash ??= (0, node_crypto.createHash)(this.kind).update(chunkPrefix(Math.min(MIB, this.size - position)));
		this.hash.update(bytes);
		const end = position + bytes.length;
		if (end % 1048576 !== 0 && end !== this.size) return;
		this.digests.push(this.hash.digest());
		this.hash = void 0;
	}
	static digestsOf(kind, bytes) {
		const section = new ChunkedSection(kind, bytes.length);
		for (let at = 0; at < bytes.length; at += MIB) section.write(bytes.subarray(at, at + MIB), at);
		return section.digests;
	}
};
/**
* Digests the entries, the central directory and the end record. It takes the entries as a sink,
* and the two short sections at the end.
*/
var ContentDigester = class {
	/** @param helper takes a share of the chunks, in the usual case of one kind of digest */
	constructor(kinds, entriesEnd, helper) {
		this.entriesEnd = entriesEnd;
		this.chunked = /* @__PURE__ */ new Map();
		for (const kind of kinds) if (kind === "verity") this.verity = new MerkleTree(VERITY_SALT);
		else this.chunked.set(kind, new ChunkedSection(kind, entriesEnd));
		const [only, other] = this.chunked.keys();
		if (only && !other && !this.verity) this.shared = helper?.thread.shareChunks(helper.file, {
			algorithm: only,
			prefix: chunkPrefix(MIB),
			chunkSize: MIB
		}, this.wholeChunks);
	}
	get wholeChunks() {
		return Math.floor(this.entriesEnd / MIB);
	}
	needs(position) {
		if (position >= this.entriesEnd) return false;
		return this.shared?.claim(Math.floor(position / 1048576)) ?? (this.chunked.size > 0 || this.verity !== void 0);
	}
	write(scanned, position) {
		const chunk = scanned.subarray(0, this.entriesEnd - position);
		for (const section of this.chunked.values()) section.write(chunk, position);
		this.verity?.write(chunk);
	}
	/** May be asked again with another end record. */
	async chunkedDigests(directory, endRecord) {
		const fromThread = await this.shared?.rest() ?? [];
		const tail = [directory, withDirectoryOffset(endRecord, this.entriesEnd)];
		const result = /* @__PURE__ */ new Map();
		for (const [kind, section] of this.chunked) {
			const chunks = [...section.digests.toSpliced(this.wholeChunks - fromThread.length, 0, ...fromThread), ...tail.flatMap((bytes) => ChunkedSection.digestsOf(kind, bytes))];
			result.set(kind, digestOf$1(kind, TOP_LEVEL_PREFIX, u32(chunks.length), Buffer.concat(chunks)));
		}
		return result;
	}
	async finish(directory, endRecord) {
		const result = await this.chunkedDigests(directory, endRecord);
		if (this.verity) {
			this.verity.write(directory);
			this.verity.write(withDirectoryOffset(endRecord, this.entriesEnd));
			const length = this.entriesEnd + directory.length + endRecord.length;
			result.set("verity", Buffer.concat([this.verity.finish().root, u64(length)]));
		}
		return result;
	}
};
// src/android/signature/digest-problems.ts
/** Turns recomputed digests into findings that say what was done to the APK after signing. */
const USE_CHANNEL_PAIRS = "Change nothing after signing. To mark an APK for a store, use `apkgraft channel write`, which keeps the signature valid.";
function namesOf(entries) {
	return listOf(entries.map(({ name }) => name), 10);
}
function describeChanges({ added, changed }) {
	return (added.length > 0 ? ` Added after signing: ${namesOf(added)}.` : "") + (changed.length > 0 ? ` Changed after signing: ${namesOf(changed)}.` : "");
}
function digestKindsOf(schemes) {
	return new Set(schemes.flatMap(({ signers }) => signers.flatMap(({ digestKinds }) => digestKinds)));
}
/**
* Whether the scheme's signers state the digests in `actual`, of the kinds that platforms check.
*/
function digestsHold(scheme, actual) {
	const kinds = digestKindsOf([scheme]);
	const stated = scheme.signers.flatMap(({ digests }) => digests).filter(({ algorithm }) => kinds.has(algorithm.digest) && actual.has(algorithm.digest));
	return stated.length > 0 && stated.every(({ algorithm, value }) => actual.get(algorithm.digest)?.equals(value));
}
/**
* A verity digest is over whole pages, so the block must fill its own (the platform's
* VerityBuilder).
*/
function verityProblems({ block }, scheme) {
	if (!block || !digestKindsOf([scheme]).has("verity")) return [];
	const { offset, bytes: { length } } = block;
	if (offset % 4096 === 0 && length % 4096 === 0) return [];
	const fault = offset % 4096 === 0 ? `its size is ${length}` : `it starts at ${offset}`;
	const message = `The signing block does not fill whole pages of ${PAGE_SIZE} bytes (${fault}), as this kind of signature (verity) needs. It was probably changed after signing. Android 9 and later refuse the APK.`;
	return [error("bad-signature", message, { fix: `Old tools that mark an APK for a store do this. ${USE_CHANNEL_PAIRS}` })];
}
/** Adds a problem to each scheme whose content digests do not hold. */
async function checkContentDigests(apk, schemes, digester, coverage) {
	const actual = await digester.finish(apk.directory, apk.end.bytes);
	for (const scheme of schemes) scheme.problems.push(...verityProblems(apk, scheme));
	const failed = schemes.filter((scheme) => scheme.signers.length > 0 && !digestsHold(scheme, actual));
	const [first] = failed;
	if (!first) return;
	const { comment } = apk.end;
	const isCommentToBlame = comment.length > 0 && digestsHold(first, await digester.chunkedDigests(apk.directory, encodeEndRecord(apk.end, 0)));
	for (const scheme of failed) {
		const names = failed.filter(({ used }) => used === scheme.used).map(({ name }) => name).reverse();
		const subject = `The ${listOf(names)} ${names.length > 1 ? "signatures do" : "signature does"} not match the APK`;
		scheme.problems.push(isCommentToBlame ? error("digest-mismatch", `${subject}: a ZIP comment (${preview(comment)}, ${plural(comment.length, "byte")}) was added after signing. Without the comment, they match.`, { fix: USE_CHANNEL_PAIRS }) : error("digest-mismatch", `${subject}: it was changed after signing.${coverage ? describeChanges(coverage) : ""}`, {
			entry: (coverage?.changed[0] ?? coverage?.added[0])?.name,
			fix: `Download it again in case it was damaged. ${SIGN_AGAIN} Run zipalign before apksigner, never after.`
		}));
	}
}
/**
* The newer schemes that the v1 signature promises, that platforms in the range read, and that are
* gone.
*/
function strippedByV1({ jar, schemes, range }) {
	const promised = jar?.signers.flatMap(({ promisedSchemes }) => promisedSchemes.map((number) => `v${number}`)) ?? [];
	return ["v2", "v3"].filter((name) => promised.includes(name) && range.max >= SDK[name] && !schemes.some((scheme) => scheme.name === name));
}
function jarProblems(signatures, coverage) {
	const problems = [...signatures.jar?.problems ?? []];
	const stripped = strippedByV1(signatures);
	if (stripped.length > 0) {
		const refusing = stripped.includes("v2") ? "Android 7" : "Android 9";
		const message = `The v1 signature says that the APK was also signed with ${listOf(stripped)}, and that signature is gone: the APK was rewritten after signing. ${refusing} and later refuse it.${describeChanges(coverage)}`;
		problems.unshift(error("signature-stripped", message, {
			entry: coverage.added[0]?.name,
			fix: USE_CHANNEL_PAIRS
		}));
	}
	const checked = {
		added: coverage.added.filter(isCheckedByV1),
		changed: coverage.changed.filter(isCheckedByV1)
	};
	const [culprit] = [...checked.changed, ...checked.added];
	if (culprit) {
		const message = `The v1 signature does not match the APK.${describeChanges(checked)}`;
		problems.push(error("digest-mismatch", message, {
			entry: culprit.name,
			fix: SIGN_AGAIN
		}));
	}
	const unreadable = coverage.unreadable.filter(isCheckedByV1);
	if (unreadable.length > 0) {
		const message = `The v1 signature covers ${namesOf(unreadable)} only with a hash that API ${signatures.range.min} does not know.`;
		problems.push(error("bad-signature", message, { fix: `Sign again, and give apksigner \`--min-sdk-version ${signatures.range.min}\`.` }));
	}
	return problems;
}
// src/android/signature/signers.ts
function withoutHistory({ certificate }) {
	return {
		certificate,
		vouchers: [certificate]
	};
}
function keysOf({ signers, lineage, hybrids }) {
	return signers.map((signer) => {
		const { certificate } = signer;
		const hybrid = hybrids.find(({ classical, mlDsa }) => [classical, mlDsa].includes(signer));
		if (hybrid && hasCommonAncestor(hybrid)) return {
			certificate,
			vouchers: historyOf(hybrid)
		};
		const level = lineage.findIndex(({ sha256 }) => sha256 === certificate.sha256);
		return level < 0 ? withoutHistory(signer) : {
			certificate,
			vouchers: lineage.slice(0, level + 1)
		};
	});
}
function newestSigners({ schemes, jar, needsJar, range }) {
	const newest = {
		min: range.max,
		max: range.max
	};
	for (const { name, signers, lineage, hybrids } of schemes.filter(({ used }) => used)) {
		if (name === "v3.2") {
			const hybrid = hybrids.find(({ platforms }) => overlap(platforms, newest));
			if (hybrid) return {
				signers: [hybrid.mlDsa.certificate],
				lineage: historyOf(hybrid)
			};
			continue;
		}
		const certificates = signers.map(({ certificate }) => certificate);
		return {
			signers: name === "v2" ? certificates : certificates.slice(-1),
			lineage
		};
	}
	return {
		signers: (needsJar ? jar?.signers : void 0)?.map(({ certificate }) => certificate) ?? [],
		lineage: []
	};
}
function signersOf$1(signatures) {
	const { schemes, jar, needsJar } = signatures;
	const { signers, lineage } = newestSigners(signatures);
	const keys = [...schemes.filter(({ used }) => used).flatMap(keysOf), ...needsJar && jar ? jar.signers.map(withoutHistory) : []];
	const keysToPin = signers.flatMap(({ sha256 }) => keys.find(({ certificate }) => certificate.sha256 === sha256) ?? []);
	for (const key of keys) if (!keysToPin.some(({ vouchers }) => includesCertificate(vouchers, key.certificate))) keysToPin.push(key);
	return {
		signers,
		lineage,
		keysToPin
	};
}
// src/android/signature/misleading.ts
/** What Android accepts, and has been used to fool people and tools. */
function unsafeNames(apk) {
	return apk.entries.filter(({ key }) => isUnsafeName(key)).map(({ name }) => warning("unsafe-entry-name", "The name of this file has a line break or a NUL in it, so tools disagree about what it is called.", {
		entry: name,
		fix: "Rename the file in the source, or leave it out of the APK."
	}));
}
function debugCertificates(signers) {
	return signers.filter(({ subject }) => /(^|, )CN=Android Debug(,|$)/.test(subject.text)).map(({ subject }) => warning("debug-certificate", `The APK is signed with a debug certificate (${subject.text}), whose password everyone knows.`, {
		fix: "Sign releases with a key of your own: give the release build type its own `signingConfig`.",
		gradleSetting: "signingConfig"
	}));
}
function brokenStamp({ stamp }) {
	if (!(stamp instanceof Malformed)) return [];
	const message = `The source stamp does not verify: ${stamp.message}. Android installs the APK all the same.`;
	return [warning("source-stamp", message, {
		entry: STAMP_ENTRY,
		fix: "Do not rely on the stamp to tell where the APK came from."
	})];
}
/** Signatures that no platform in the range reads, and that are broken or someone else's. */
function uncheckedSignatures({ schemes, jar, needsJar }, jarProblems, known) {
	const describeFlaw = (name, [problem], keys) => {
		const start = `No supported Android version reads the APK's ${name} signature, which`;
		if (problem) return `${start} does not verify. ${problem.message}`;
		const strangers = keys.filter(({ vouchers }) => !vouchers.some((item) => includesCertificate(known, item))).map(({ certificate }) => certificate.sha256);
		if (strangers.length === 0) return void 0;
		return `${start} names another signer (${listOf(strangers)}). A tool that reads it would report the wrong one.`;
	};
	const findings = schemes.flatMap((scheme) => {
		const flaw = !scheme.used && describeFlaw(scheme.name, scheme.problems, keysOf(scheme));
		return flaw ? [warning("unverified-scheme", flaw, { fix: SIGN_AGAIN })] : [];
	});
	const flaw = jar && !needsJar && describeFlaw("v1", jarProblems, jar.signers.map(withoutHistory));
	if (flaw) {
		const entry = jarProblems[0]?.entry ?? jar.signers[0]?.files[1].name;
		findings.push(warning("unchecked-v1-signature", flaw, {
			entry,
			fix: SIGN_AGAIN
		}));
	}
	return findings;
}
/**
* Android does not compare the keys of v3.2 with the others, and adding that block takes no key.
*/
function unrelatedHybrid({ schemes, jar }) {
	const hybrid = schemes.find(({ name, used }) => used && name === "v3.2");
	const others = [...schemes.filter((scheme) => scheme !== hybrid).flatMap(keysOf), ...jar?.signers.map(withoutHistory) ?? []];
	if (!hybrid || others.length === 0) return [];
	const known = others.flatMap(({ vouchers }) => vouchers);
	const strangers = keysOf(hybrid).filter(({ vouchers }) => !vouchers.some((item) => includesCertificate(known, item))).map(({ certificate }) => `${certificate.sha256} (${certificate.subject.text})`);
	if (strangers.length === 0) return [];
	return [warning("ambiguous-signature", `Android 17 and later go by the v3.2 signature, made by ${listOf(strangers)}. No key history ties that to the APK's other signatures, so anyone could have added it.`, {
		title: "Another signer on Android 17",
		fix: "Pin your own key with `signer`, which refuses such an APK. If these keys are yours, sign with a lineage that leads from your old key to each of them."
	})];
}
/** With nothing newer than v1, whatever v1 leaves out can be changed by anyone. */
function unprotectedEntries({ schemes, jar }, coverage) {
	if (!jar || schemes.some(({ used }) => used)) return [];
	const names = [
		...coverage.added,
		...coverage.changed,
		...coverage.unreadable
	].filter((entry) => !isCheckedByV1(entry)).map(({ name }) => name);
	if (!jar.signers.every(({ coversWholeManifest }) => coversWholeManifest)) names.push(JAR_MANIFEST);
	return names.map((entry) => warning("unprotected-entry", "The v1 signature does not cover this file as it is, and there is no newer signature. Anyone could have put it there.", {
		entry,
		fix: "Sign with v2 or later, which covers the whole APK. apksigner and Gradle do so by default."
	}));
}
function otherLocalMethods({ entries, source }) {
	return entries.filter(({ method, localMethod }) => method !== localMethod).map(({ name, method, localMethod }) => warning("header-mismatch", `In ${source.name}, the two ZIP headers of this file name different compression methods (${method} and ${localMethod}). Android and apkgraft go by the central directory. Other tools may see other content.`, {
		entry: name,
		fix: "Leave out the obfuscator or packer that rewrites the ZIP headers."
	}));
}
// src/android/signature/payload-warnings.ts
/** Turns the accounts of an APK's signature material into warnings. */
const AS_SIGNED = "Publish the APK as apksigner or Gradle wrote it.";
const FIND_THE_CAUSE = `Find out what put them there. ${AS_SIGNED}`;
/** The date, flags, versions and attributes of an entry's two headers. */
const HEADER_CHOICES = 40;
/** A signature's entry is copied with its name, its headers and its deflate stream. */
function accountForEntry({ source }, entry) {
	const { name, key, localExtra, centralExtra, comment } = entry;
	const stem = key === "META-INF/MANIFEST.MF" || key === "stamp-cert-sha256" ? "" : key.slice(9, key.lastIndexOf("."));
	const fields = [localExtra, centralExtra].flatMap(dataParts).map(({ bytes }) => bytes);
	const carried = [
		{
			name: `deflate blocks of ${name} that hold nothing`,
			length: idleDeflateBytes(source, entry),
			sample: NO_BYTES
		},
		{
			name: "the name of a v1 file",
			length: stem.length > ALLOWANCE.signerName ? stem.length : 0,
			sample: Buffer.from(stem, "latin1")
		},
		{
			name: `the comment of ${name}`,
			length: isZero(comment) ? comment.length : 0,
			sample: NO_BYTES
		}
	];
	return {
		entry: shorten(name, 200),
		carried: carried.filter(({ length }) => length > 0).map((item) => ({
			...item,
			isSigned: false
		})),
		chosen: [{ size: HEADER_CHOICES + Math.min(stem.length, ALLOWANCE.signerName) + Buffer.concat(fields).length }]
	};
}
/** Signers write one padding pair, which reaches the next page. */
function accountForPadding({ block }) {
	const [first = 0, ...others] = (block?.pairs.filter(({ id, value }) => id === PAIR_ID.padding && isZero(value)) ?? []).map(({ value }) => 12 + value.length);
	const zeros = block && isZero(block.unparsed) ? block.unparsed.length : 0;
	const oversized = first < 4108 ? 0 : first;
	const length = others.reduce((sum, size) => sum + size, zeros + oversized);
	return {
		carried: length > 0 ? [{
			name: "padding of the signing block that no alignment calls for",
			isSigned: false,
			length,
			sample: NO_BYTES
		}] : [],
		chosen: []
	};
}
function accountsOf(apk, signatures, v1Holds) {
	const { schemes, jar, stamp } = signatures;
	const { manifest, signers = [] } = v1Holds && jar || {};
	return [
		...schemes.flatMap(({ account }) => account ?? []),
		...stamp && !(stamp instanceof Malformed) ? [stamp.account] : [],
		accountForPadding(apk),
		...signers.flatMap((signer) => [{
			...signer.account,
			entry: signer.files[1].name
		}, accountForManifest(signer.files[0], signer)]),
		...jar && manifest && signers.length > 0 ? [accountForManifest(jar.manifestEntry, manifest)] : [],
		...[...signatureEntries(signatures)].map((entry) => accountForEntry(apk, entry))
	];
}
/**
* An ML-DSA signer also chooses its key, its certificate's signature and its own, which are large.
*/
function allowanceFor({ schemes }) {
	return schemes.flatMap(({ hybrids }) => hybrids.map(({ mlDsa }) => mlDsa.certificate.key)).filter((key) => key instanceof MlDsaKey).reduce((sum, { parameters }) => sum + parameters.keySize + 2 * parameters.signatureSize, ALLOWANCE.total);
}
function overAllowance(accounts, allowance) {
	const total = [...new Map(accounts.flatMap(({ chosen }) => chosen).map(({ size, id }, index) => [id ?? index, size])).values()].reduce((sum, size) => sum + size, 0);
	if (total <= allowance) return [];
	const message = `The signers' certificates and free text take ${formatBytes(total)}, where up to ${formatBytes(allowance)} is usual. That is room for data that does not come from your source, and the app can read it.`;
	return [warning("signature-payload", message, { fix: "Sign with fewer keys, or with shorter certificate chains. Anyone can add a signer, so pin yours with `signer`." })];
}
/** For an APK that verifies, once its entries have been checked. */
function payloadWarnings(apk, signatures, v1Holds) {
	const accounts = accountsOf(apk, signatures, v1Holds);
	const coversEntries = signatures.schemes.some(({ used }) => used);
	return [...accounts.flatMap(({ entry, carried }) => carried.map(({ name, length, sample, isSigned, isBesideSignature, fix = FIND_THE_CAUSE }) => {
		if (isBesideSignature) return blockPayload(`${formatBytes(length)} in ${name} that no verifier reads`, AS_SIGNED);
		const who = isSigned || entry !== void 0 && coversEntries ? "It takes the key to put them there" : "Anyone can put them there, without the key";
		const shown = sample.length > 0 ? `: ${preview(sample)}` : "";
		const message = `The signature holds ${formatBytes(length)} that no verifier needs, in ${shorten(name, 200)}${shown}. ${who}, and the app can read them.`;
		return warning("signature-payload", message, {
			entry,
			fix
		});
	})), ...overAllowance(accounts, allowanceFor(signatures))];
}
// src/android/signature/scheme-rules.ts
/** Which schemes an APK must have, and how they must agree, as in apksig's ApkVerifier. */
function repeatedSchemes(apk) {
	const ids = apk.block?.pairs.map(({ id }) => id) ?? [];
	return SCHEME_PAIR_IDS.filter((id) => ids.indexOf(id) !== ids.lastIndexOf(id)).map((id) => error("ambiguous-signature", `The signing block holds more than one ${pairName(id)} (${hex(id)}). Some tools read the first and others the last, so they can see different signers.`, { fix: `No signer writes this: treat the file as tampered with. ${SIGN_AGAIN}` }));
}
const ANDROID_VERSIONS = {
	v2: "7.0",
	v3: "9",
	"v3.1": "13",
	"v3.2": "17"
};
function missingOlderScheme({ schemes, range }) {
	const oldest = schemes.at(-1)?.name ?? "v2";
	const names = listOf(schemes.map(({ name }) => name).reverse());
	const wanted = range.min < SDK.v2 ? "v1" : "v2";
	const start = `The APK is signed with ${names} only, yet it is meant for API ${range.min} and up.`;
	const level = SDK[oldest];
	if (range.min >= level) {
		const message = `${start} That signature is not for all of those devices, and the others refuse the APK.`;
		return error("missing-scheme", message, { fix: "Sign with v3 too." });
	}
	const older = describeRange({
		min: range.min,
		max: level - 1
	});
	return error("missing-scheme", `${start} Devices older than Android ${ANDROID_VERSIONS[oldest]} (${older}) need a ${wanted} signature, and refuse it.`, { fix: `Sign with ${wanted} too, or raise \`minSdk\` to ${level}. To verify for newer devices only, set \`min-sdk-version\` to ${level}.` });
}
function missingSchemes(apk, signatures) {
	const { schemes, jar, needsJar, range } = signatures;
	if (schemes.length === 0 && !jar) {
		if (!apk.block && endsLikeBlock(apk.source, apk.end)) return [error("bad-signature", "Android finds no signature: the signing block is damaged, or the ZIP structure after it was changed.", { fix: SIGN_AGAIN })];
		return [error("unsigned", `${apk.source.name} is not signed.`, { fix: "Give the APK as it was published, with its signature." })];
	}
	if (needsJar && !jar) return [missingOlderScheme(signatures)];
	const hasOnlyV1 = needsJar && !schemes.some(({ name, used }) => used && name !== "v3.2");
	const newest = rangeTrimmed(range, platformsOfHybrid(schemes))?.max ?? 0;
	if (!hasOnlyV1 || apk.manifest instanceof Malformed) return [];
	const { targetSdkVersion, targetSandboxVersion } = apk.manifest;
	const needsV2 = (reason) => [error("missing-scheme", `The APK has no v2 or v3 signature, and Android asks for one in an app with ${reason}.`, { fix: "Sign with apksigner or Gradle, which add v2. jarsigner cannot." })];
	if (targetSandboxVersion > 1 && newest >= SDK.sandboxVersions) return needsV2(`targetSandboxVersion ${targetSandboxVersion}`);
	if (targetSdkVersion >= SDK.v2Required && newest >= targetSdkVersion) return needsV2(`targetSdkVersion ${targetSdkVersion}`);
	return [];
}
function isSameSet(a, b) {
	return a.every((item) => includesCertificate(b, item)) && b.every((item) => includesCertificate(a, item));
}
/** Every platform must see the same signer, or an earlier key of the same lineage. */
function disagreeingSigners({ schemes, jar, needsJar }) {
	const inUse = (name) => schemes.find((scheme) => scheme.name === name && scheme.used);
	const disagreement = (cause) => [error("bad-signature", `The signatures disagree about the signer: ${cause}.`, { fix: SIGN_AGAIN })];
	const v1 = needsJar ? jar?.signers.map(({ certificate }) => certificate) : void 0;
	const v2 = inUse("v2")?.signers.map(({ certificate }) => certificate);
	if (v1 && v2 && !isSameSet(v1, v2)) return disagreement("v1 and v2 name different certificates");
	const v3 = inUse("v3");
	const [older, ...more] = v1 ?? v2 ?? [];
	if (!v3 || !older) return [];
	if (more.length > 0) return disagreement("v3 has one signer, and the older schemes have several");
	const lineage = [inUse("v3.1")?.lineage, v3.lineage].find((candidate) => candidate?.length);
	if (!lineage && v3.signers.length > 1) return disagreement("v3 has several signers and no key history");
	return (lineage?.[0] ?? v3.signers[0]?.certificate)?.sha256 === older.sha256 ? [] : disagreement("the key of the older signatures is not the first in v3's key history");
}
// src/base/io/concurrency.ts
/** The size of Node's thread pool, where inflating and copying happen. */
const TASKS_AT_ONCE = 4;
const TASKS_BETWEEN_YIELDS = 32;
/** Like `Promise.all`, but waits for the rest before it fails: they still use open files. */
async function allSettled(tasks) {
	await Promise.allSettled(tasks);
	return Promise.all(tasks);
}
/** Visits the items a few at a time. After a failure it starts no more. */
async function forEachAtOnce(items, signal, visit) {
	let next = 0;
	const work = async () => {
		try {
			for (let item = items[next++]; item; item = items[next++]) {
				throwIfAborted(signal);
				await visit(item);
				if (next % TASKS_BETWEEN_YIELDS === 0) await yieldToEventLoop();
			}
		} finally {
			next = items.length;
		}
	};
	await allSettled(Array.from({ length: TASKS_AT_ONCE }, work));
}
// src/android/signature/v1/entry-coverage.ts
/** Holds each entry against the digests that MANIFEST.MF states of it. */
/** The second thread inflates an entry in one piece. Few DEX files are larger. */
const LARGEST_FOR_THREAD = 16 * MIB;
const SMALL_ENTRIES_BETWEEN_YIELDS = 256;
const hashesOf = ({ stated }) => stated.map(({ hash }) => hash);
function suitsThread({ entry, stated }) {
	const { isStored, size, compressedSize } = entry;
	if (stated.length > 1) return false;
	return isStored ? size === compressedSize : Math.max(size, compressedSize) <= LARGEST_FOR_THREAD;
}
function asPart({ entry, stated }) {
	return {
		offset: entry.dataOffset,
		length: entry.compressedSize,
		inflatedSize: entry.isStored ? void 0 : entry.size,
		algorithm: stated[0].hash
	};
}
/** Recomputes the digest of every entry, also of those under META-INF/ that Android passes over. */
var EntryCheck = class {
	/**
	* @param helper starts on the large entries at once, which are most of the work of a v1 signature
	*/
	constructor(zip, signature, range, helper) {
		this.zip = zip;
		this.coverage = {
			added: [],
			changed: [],
			unreadable: []
		};
		this.small = [];
		this.large = [];
		this.shared = [];
		const { manifest, signers } = signature;
		if (!manifest || signers.length === 0) return;
		const own = new Set(jarSignatureEntries(signature));
		for (const entry of zip.inFileOrder) {
			if (entry.isDirectory || own.has(entry)) continue;
			const section = manifest.byKey.get(entry.key);
			if (!section || !signers.every(({ keys }) => keys.has(entry.key))) {
				this.coverage.added.push(entry);
				continue;
			}
			const stated = statedDigests(section, "-digest");
			const listing = {
				entry,
				section,
				stated,
				required: digestsToCheck(section, stated, range)
			};
			if (listing.required.length === 0) this.coverage.unreadable.push(entry);
			else if (isSmall(entry)) this.small.push(listing);
			else (helper && suitsThread(listing) ? this.shared : this.large).push(listing);
		}
		this.sharing = helper?.thread.shareParts(helper.file, this.shared.map(asPart));
	}
	/** @param actual the entry's digests, in the order of `stated`. A damaged entry has none. */
	judge({ entry, section, stated, required }, actual) {
		const holding = stated.filter((digest, index) => actual[index] && isStatedDigest(digest, actual[index]));
		for (const digest of holding) needDigestLine(section, digest);
		if (!required.every((digest) => holding.includes(digest))) this.coverage.changed.push(entry);
	}
	checkSmall(listing, source) {
		let actual = [];
		try {
			actual = digestSmallEntry(source, listing.entry, hashesOf(listing));
		} catch (error) {
			if (!isUnsoundInput(error)) throw error;
		}
		this.judge(listing, actual);
	}
	async checkLarge(listing, signal) {
		let actual = [];
		try {
			actual = await digestEntry(this.zip.source, listing.entry, hashesOf(listing), signal);
		} catch (error) {
			if (!isUnsoundInput(error)) throw error;
		}
		this.judge(listing, actual);
	}
	/** Does what the second thread has not. Call it last, so that both end at the same time. */
	async finish(signal) {
		const source = new ReadAhead(this.zip.source);
		for (const [index, listing] of this.small.entries()) {
			this.checkSmall(listing, source);
			if (index % SMALL_ENTRIES_BETWEEN_YIELDS !== 0) continue;
			await yieldToEventLoop();
			throwIfAborted(signal);
		}
		await forEachAtOnce(this.large, signal, (listing) => this.checkLarge(listing, signal));
		let done = 0;
		for (const listing of this.shared) {
			if (!this.sharing?.claim(done)) break;
			await this.checkLarge(listing, signal);
			done++;
		}
		const theirs = await this.sharing?.rest() ?? [];
		this.shared.slice(done).forEach((listing, index) => {
			this.judge(listing, [Buffer.from(theirs[index] ?? []).toString("base64")]);
		});
		this.coverage.changed.sort((a, b) => a.offset - b.offset);
		return this.coverage;
	}
};
// src/android/signature/verification.ts
const NOTHING_UNCOVERED = {
	added: [],
	changed: [],
	unreadable: []
};
/** Reads the APK's contents once, and says how each scheme fared. */
async function checkContents(apk, signatures, options) {
	const { schemes, jar, range } = signatures;
	const { thread } = options;
	const helper = thread && apk.source instanceof FileSource ? {
		thread,
		file: apk.source
	} : void 0;
	const digester = new ContentDigester(digestKindsOf(schemes), apk.entriesEnd, helper);
	const v4 = options.v4File && range.max >= SDK.v2 ? await (await Promise.resolve().then(() => require("./v4.js"))).V4Check.of(options.v4File, apk.source.size) : void 0;
	const sinks = [
		digester,
		...v4 ? [v4] : [],
		...options.sinks ?? []
	];
	const entryCheck = jar && new EntryCheck(apk, jar, range, helper);
	await scan(apk.source, sinks, "verify", options);
	const coverage = await entryCheck?.finish(options.signal) ?? NOTHING_UNCOVERED;
	await checkContentDigests(apk, schemes, digester, coverage);
	const outcome = (scheme, used, problems, signers) => ({
		scheme,
		used,
		problems,
		certificates: signers.map(({ certificate }) => certificate)
	});
	const outcomes = schemes.map(({ name, used, problems, signers }) => outcome(name, used, problems, signers)).reverse();
	if (jar) outcomes.unshift(outcome("v1", signatures.needsJar, jarProblems(signatures, coverage), jar.signers));
	if (v4) outcomes.push({
		scheme: "v4",
		used: true,
		...v4.finish(schemes)
	});
	return {
		outcomes,
		coverage
	};
}
function withoutRepeats(findings) {
	return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
}
async function verifySignatures(apk, signatures, options) {
	const { outcomes, coverage } = await checkContents(apk, signatures, options);
	const used = outcomes.filter((outcome) => outcome.used);
	const errors = withoutRepeats([
		...repeatedSchemes(apk),
		...used.filter(({ scheme }) => scheme !== "v4").reverse().flatMap(({ problems }) => problems),
		...missingSchemes(apk, signatures)
	]);
	if (errors.length === 0) errors.push(...disagreeingSigners(signatures), ...used.flatMap(({ problems }) => problems));
	const facts = {
		...signersOf$1(signatures),
		outcomes,
		coverage
	};
	if (errors.length > 0) return {
		verified: false,
		...facts,
		findings: [
			...errors,
			...unsafeNames(apk),
			...otherLocalMethods(apk)
		]
	};
	const known = [...facts.lineage, ...used.flatMap(({ certificates }) => certificates)];
	const v1Problems = outcomes.find(({ scheme }) => scheme === "v1")?.problems ?? [];
	const findings = [
		...unrelatedHybrid(signatures),
		...blockWarnings(apk, signatures, options.isFromPlay),
		...payloadWarnings(apk, signatures, v1Problems.length === 0),
		...uncheckedSignatures(signatures, v1Problems, known),
		...unprotectedEntries(signatures, coverage),
		...unsafeNames(apk),
		...otherLocalMethods(apk),
		...brokenStamp(signatures),
		...debugCertificates(facts.keysToPin.map(({ certificate }) => certificate))
	];
	return {
		verified: true,
		...facts,
		findings
	};
}
function notVerified() {
	return {
		verified: false,
		schemes: [],
		signers: []
	};
}
function summarizeSignature({ verified, outcomes, signers }) {
	if (!verified) return notVerified();
	return {
		verified,
		schemes: outcomes.filter(({ used }) => used).map(({ scheme }) => scheme),
		signers: signers.map(asSigner)
	};
}
// src/compare/graft/signer-files.ts
const APKSIGNER_FILES = {
	madeBy: 20,
	version: 20,
	flags: FLAG_UTF8,
	externalAttributes: 0,
	level: 9
};
const OLD_GRADLE_FILES = {
	madeBy: 0,
	version: 0,
	flags: 0,
	externalAttributes: 0,
	level: 1
};
const GRADLE_FILES = {
	...OLD_GRADLE_FILES,
	madeBy: 768,
	externalAttributes: 0x81a40000
};
/** What apksigcopier accepts in the headers of v1 files, besides what apksigner writes. */
const COPIER_ACCEPTS = {
	levels: [1],
	systems: [3],
	versions: [0],
	externalAttributes: [
		33188,
		33204,
		33206
	].map((mode) => mode * 65536),
	flags: [
		0,
		8,
		2056
	]
};
/** Signers date their files as the latest entry that they keep, so that signing is repeatable. */
function latestDate(build, isTaken) {
	return build.entries.reduce((latest, entry) => isTaken(entry) ? Math.max(latest, entry.dosDateTime) : latest, 0);
}
// src/compare/graft/signer-padding.ts
/** apksigner up to 34, or later with --alignment-preserved. */
const PRESERVING = {
	repad: "moved",
	with: "field",
	pageSize: 4096
};
/** What F-Droid's copier does, given the size of the reference's leading virtual entry. */
function copierStyle(virtualEntry) {
	return virtualEntry === void 0 ? PRESERVING : {
		...PRESERVING,
		with: "zeros",
		virtualEntry
	};
}
function leadingVirtualEntry(apk) {
	const [first] = readGap(apk.source, 0, apk.inFileOrder[0]?.offset ?? 0).fillers;
	return first && "virtualEntry" in first ? first.virtualEntry : void 0;
}
function alignmentOf(entry, pageSize) {
	const stated = statedAlignment(entry.localExtra);
	if (stated !== void 0) return stated || 1;
	return entry.key.endsWith(".so") ? pageSize : 4;
}
/**
* The new shape of the local extra field for an entry that now starts at `offset`, if it gets one.
*/
function repadded(entry, offset, style) {
	if (!entry.isStored || style.repad === "none" || style.repad === "moved" && offset === entry.offset) return void 0;
	const alignment = alignmentOf(entry, style.pageSize);
	const staysAsItIs = entry.dataOffset % alignment !== 0 || (offset - entry.offset) % alignment === 0;
	if (style.repad === "moved" && staysAsItIs) return void 0;
	const fields = reshapeExtra(entry.localExtra);
	const unpaddedEnd = offset + entry.extraOffset - entry.offset + extraLength(fields);
	const padding = style.with === "zeros" ? { zeros: paddingTo(alignment, unpaddedEnd) } : {
		alignment,
		zeros: paddingTo(alignment, unpaddedEnd + 6)
	};
	return [...fields.map(() => "field"), padding];
}
function imitatePadding(build, isTaken, style) {
	const padding = /* @__PURE__ */ new Map();
	const dataOffsets = /* @__PURE__ */ new Map();
	const addsVirtualEntry = style.virtualEntry !== void 0 && (style.closeGaps === true || !leadingVirtualEntry(build));
	let before = addsVirtualEntry ? [{ virtualEntry: style.virtualEntry ?? 0 }] : [];
	let inOutput = addsVirtualEntry ? style.virtualEntry ?? 0 : 0;
	let inBuild = 0;
	for (const entry of build.inFileOrder) {
		if (entry.offset > inBuild && !style.closeGaps) {
			before.push({
				buildOffset: inBuild,
				length: entry.offset - inBuild
			});
			inOutput += entry.offset - inBuild;
		}
		inBuild = entry.end;
		if (!isTaken(entry)) continue;
		const changed = repadded(entry, inOutput, style);
		const growth = changed ? extraLength(reshapeExtra(entry.localExtra, changed)) - entry.localExtra.length : 0;
		const localExtra = changed ?? shapeOf(entry.localExtra);
		const centralExtra = shapeOf(entry.centralExtra);
		if (before.length > 0 || localExtra || centralExtra) padding.set(entry.key, {
			before,
			localExtra,
			centralExtra
		});
		if (changed || inOutput !== entry.offset) dataOffsets.set(entry, inOutput + entry.dataOffset - entry.offset + growth);
		inOutput += entry.end - entry.offset + growth;
		before = [];
	}
	return {
		padding,
		trailing: before,
		dataOffsets
	};
}
// src/compare/graft/padding-description.ts
/** The largest page size that all stored libraries are aligned to. */
function pageSizeOf({ entries }, sizes = [
	65536,
	16384,
	4096
]) {
	const libraries = entries.filter(({ isStored, key }) => isStored && key.endsWith(".so"));
	return sizes.find((size) => libraries.every(({ dataOffset }) => dataOffset % size === 0));
}
/** apksigner does so from 35 on, unless it is told to preserve the alignment. */
function isRepadded({ entries }) {
	const stored = entries.filter((entry) => entry.isStored && !entry.isDirectory);
	return stored.length > 0 && stored.every(({ localExtra }) => statedAlignment(localExtra) !== void 0);
}
/** How the APK's entries are padded, in words. */
function describePadding(apk) {
	const stored = apk.entries.filter((entry) => entry.isStored && !entry.isDirectory);
	const withField = stored.filter(({ localExtra }) => statedAlignment(localExtra) !== void 0).length;
	const libraries = stored.filter(({ key }) => key.endsWith(".so"));
	const pageSize = pageSizeOf(apk);
	const unaligned = stored.filter(({ dataOffset }) => dataOffset % 4 !== 0).length;
	const virtualEntry = leadingVirtualEntry(apk);
	let style = "plain zeros, as Gradle and zipalign pad";
	if (stored.length === 0) style = "none needed: no entry is stored";
	else if (withField === stored.length) style = "an alignment field on every stored entry, as apksigner 35 and later pad";
	else if (withField > 0) style = `alignment fields on ${withField} of ${plural(stored.length, "stored entry", "stored entries")}`;
	else if (stored.every(({ localExtra }) => localExtra.length === 0)) style = "none";
	return [
		style,
		unaligned > 0 && `${plural(unaligned, "stored entry is", "stored entries are")} not aligned`,
		libraries.length > 0 && (pageSize ? `libraries on ${pageSize / 1024} KiB pages` : "libraries not on page boundaries"),
		virtualEntry !== void 0 && `a virtual entry of ${virtualEntry} bytes first`
	].filter(Boolean).join("; ");
}
// src/compare/graft/edited-apk.ts
/** The CRC and the two sizes. */
const SUMS_SIZE = 12;
/** Writes the new method, CRC and sizes wherever the entry states them. */
function updateHeaders({ data, isStored, crc, size }, { local, record }, descriptor) {
	const sums = Buffer.concat([
		u32(crc),
		u32(data.length),
		u32(size)
	]);
	const method = isStored ? 0 : 8;
	local.writeUInt16LE(method, LOCAL.method);
	record.writeUInt16LE(method, CENTRAL.method);
	sums.copy(record, CENTRAL.crc);
	if (descriptor.length > 0) sums.copy(descriptor, descriptor.length - SUMS_SIZE);
	if (descriptor.length === 0 || local.readUInt32LE(LOCAL.crc) !== 0) sums.copy(local, LOCAL.crc);
}
/** An APK with some entries changed, and without its signing block and gaps. Nothing is written. */
function editedApk({ source, end }, edits) {
	const plan = new Plan();
	const records = /* @__PURE__ */ new Map();
	const reader = new ReadAhead(source);
	for (const entry of edits.inFile) {
		const { key, offset, dataOffset, compressedSize } = entry;
		const headers = {
			local: readBytes(reader, offset, dataOffset - offset),
			record: Buffer.from(entry.record)
		};
		const descriptor = readBytes(source, dataOffset + compressedSize, entry.end - dataOffset - compressedSize);
		const changed = edits.data.get(key);
		if (changed) updateHeaders(changed, headers, descriptor);
		edits.editHeaders?.(key, headers);
		headers.record.writeUInt32LE(Math.min(plan.size, MAX_U32), CENTRAL.offset);
		records.set(entry, headers.record);
		plan.addBytes("build", headers.local);
		if (changed) plan.addBytes("build", changed.data);
		else plan.add("build", source, dataOffset, compressedSize);
		plan.addBytes("build", descriptor);
	}
	const directory = Buffer.concat(edits.inDirectory.map((entry) => records.get(entry) ?? NO_BYTES));
	enforceLimit("fileSize", plan.size + directory.length, source.name);
	const counts = {
		entryCount: records.size,
		directoryOffset: plan.size,
		directorySize: directory.length
	};
	for (const bytes of [
		directory,
		encodeEndRecord(counts, end.comment.length),
		end.comment
	]) plan.addBytes("build", bytes);
	return readApk(plan.asSource(source.name));
}
// src/compare/fdroid/zipalign-script.ts
/** F-Droid puts the folder of the scripts in its place. */
const FDROID_TOOLS = "$$reproducible-apk-tools$$";
/** The `postbuild` lines that pad a build as apksigner 35 does. */
function repaddingLines({ pageSize }) {
	return ["mv $$OUT$$ unpadded.apk", `${FDROID_TOOLS}/zipalign.py --page-size ${pageSize / 1024} --pad-like-apksigner --replace unpadded.apk $$OUT$$`];
}
/** @param isRewritten says that a fixing script ran first, which drops deflated entries' padding too */
function aligned(apk, { pageSize, withField }, isRewritten) {
	let offset = 0;
	const editHeaders = (key, headers) => {
		const entry = apk.byKey.get(key);
		if (!entry) return;
		const start = headers.local.subarray(0, entry.extraOffset - entry.offset);
		let extra = isRewritten ? NO_BYTES : entry.localExtra;
		if (entry.isStored) {
			const fields = Buffer.concat(dataParts(extra).map(({ bytes }) => bytes));
			const alignment = key.endsWith(".so") ? pageSize : 4;
			const zeros = paddingTo(alignment, offset + start.length + fields.length + (withField ? 6 : 0));
			const header = withField ? alignmentHeader(alignment, zeros) : NO_BYTES;
			extra = Buffer.concat([
				fields,
				header,
				Buffer.alloc(zeros)
			]);
		}
		headers.local = Buffer.concat([start, extra]);
		headers.local.writeUInt16LE(Math.min(extra.length, 65535), LOCAL.extraLength);
		offset += headers.local.length + entry.end - entry.dataOffset;
	};
	const [inFile, inDirectory] = [apk.inFileOrder, apk.entries];
	return editedApk(apk, {
		inFile,
		inDirectory,
		data: /* @__PURE__ */ new Map(),
		editHeaders
	});
}
// src/compare/fdroid/copier-padding.ts
const PAGE_SIZES$1 = [16384, 4096];
const COPIER = "F-Droid's tool for copying signatures, apksigcopier 1.1.1,";
const REFUSED = `Your build is reproducible, but ${COPIER} cannot imitate that, so F-Droid would refuse the release.`;
const PRESERVE_ALIGNMENT = "Sign the unsigned build with `apksigner sign --alignment-preserved`, or with apksigner 34 or older.";
function alignmentsIn(shape = []) {
	return shape.flatMap((part) => part === "field" ? [] : part.alignment ?? []).join();
}
/** The first entry of the build that the copier would place or pad otherwise than the reference has it. */
function firstMisplaced(reference, build, recipe) {
	if (build.entries.every(({ key, offset, localExtra }) => {
		const signed = reference.byKey.get(key);
		return signed?.offset === offset && signed.localExtra.length === localExtra.length && statedAlignment(signed.localExtra) === statedAlignment(localExtra);
	})) return void 0;
	const isTaken = takenFromBuild(build, recipe);
	const copier = imitatePadding(build, isTaken, copierStyle(leadingVirtualEntry(reference)));
	return build.inFileOrder.find((entry) => {
		if (!isTaken(entry)) return false;
		if ((copier.dataOffsets.get(entry) ?? entry.dataOffset) !== reference.byKey.get(entry.key)?.dataOffset) return true;
		const [signed, copied] = [recipe, copier].map(({ padding }) => alignmentsIn(padding.get(entry.key)?.localExtra));
		return signed !== copied;
	});
}
/** How F-Droid's scripts must align the build for the copier to give the reference, if they can. */
function alignmentForCopier(reference, build, recipe, { isRewritten = false } = {}) {
	const withField = isRepadded(reference);
	try {
		return PAGE_SIZES$1.map((pageSize) => ({
			pageSize,
			withField
		})).find((alignment) => !firstMisplaced(reference, aligned(build, alignment, isRewritten), recipe));
	} catch (thrown) {
		if (isUnsoundInput(thrown)) return void 0;
		throw thrown;
	}
}
function otherPageSize(reference, build, library) {
	const pages = both({
		reference,
		build
	}, (apk) => (pageSizeOf(apk, PAGE_SIZES$1) ?? 0) / 1024);
	if (pages.reference === pages.build || pages.reference === 0) return void 0;
	if (isRepadded(reference) || leadingVirtualEntry(reference)) return void 0;
	const sizes = both(pages, (size) => size ? `${size} KiB pages` : "no page boundary");
	return warning("padding-rewritten", `Libraries such as ${library.name} are aligned to ${contrast(sizes)}. ${REFUSED}`, { fix: `Use the same Android Gradle plugin in every build: from 8.3 on it aligns to 16 KiB. For this release, align the unsigned build with \`zipalign -P ${pages.reference} 4 app.apk aligned.apk\`.` });
}
function recipeAdvice(reference, build, recipe) {
	const alignment = isRepadded(reference) && alignmentForCopier(reference, build, recipe);
	if (!alignment) return "";
	return ` For this release, list \`reproducible-apk-tools@v0.3.0\` under \`srclibs\` in F-Droid's recipe, and add two lines to \`postbuild\`: ${repaddingLines(alignment).map((line) => `\`${line}\``).join(" and ")}.`;
}
function paddingWarnings(reference, build, recipe) {
	const first = firstMisplaced(reference, build, recipe);
	if (!first) return [];
	const ofPages = first.key.endsWith(".so") && otherPageSize(reference, build, first);
	if (ofPages) return [ofPages];
	const message = `Signing changed the padding between the files, from ${first.name} on. The padding of ${SIDE_NAMES.reference}: ${describePadding(reference)}. ${REFUSED}`;
	const fix = PRESERVE_ALIGNMENT + recipeAdvice(reference, build, recipe);
	return [warning("padding-rewritten", message, { fix })];
}
/** The same hazard, as the signed APK alone shows it. */
function paddingHazards(apk, builtWith) {
	if (!apk.block || !isRepadded(apk)) return [];
	const message = `Every uncompressed file is padded with an alignment field, as apksigner 35 and later do. ${COPIER} cannot imitate that`;
	const details = { fix: PRESERVE_ALIGNMENT };
	return [builtWith.androidGradlePlugin ?? findPair(apk.block, PAIR_ID.v3) ? warning("padding-rewritten", `${message}, so F-Droid would refuse the release.`, details) : notice("padding-rewritten", `${message}. That matters only if the unsigned build has no such fields.`, details)];
}
// src/compare/fdroid/copier-refusals.ts
/** The copier looks for the end record in this many bytes at a file's end. */
const SEARCHED_TAIL = 1024;
const COPIED_NAME = /^META-INF\/(MANIFEST\.MF|[\w-]+\.(SF|RSA|DSA|EC))$/;
/** Another deflater parts from zlib within its first block. */
const ENOUGH_TO_TELL = 4096;
const LONG_FILE = 65536;
const PLAIN_SIGNING = "Sign the unsigned build with `apksigner sign --alignment-preserved` as the last step, and publish that file unchanged.";
function inAnyFile({ source, end, entries }) {
	if (end.bytes.length > SEARCHED_TAIL) return {
		cause: `${source.name} has a ZIP comment of ${formatBytes(end.comment.length)}`,
		fix: "Write no comment, and sign without `--align-file-size`."
	};
	const unmarked = entries.find(({ flags, key }) => !(flags & 2048) && /[\x80-\xff]/.test(key));
	return unmarked && {
		cause: `the name ${unmarked.name} is not ASCII, and its ZIP header does not mark it as UTF-8`,
		fix: "Give such files ASCII names."
	};
}
function hasKnownHeaders(apk, entry, date) {
	const { record, flags } = entry;
	const isKnown = (value, usual, others) => value === usual || others.includes(value);
	const local = readBytes(apk.source, entry.offset, LOCAL.crc);
	return entry.dosDateTime === date && [
		entry.localExtra,
		entry.centralExtra,
		entry.comment
	].every(({ length }) => length === 0) && record.readUInt16LE(CENTRAL.disk) === 0 && record.readUInt16LE(CENTRAL.internalAttributes) === 0 && local.subarray(LOCAL.version).equals(record.subarray(CENTRAL.version, CENTRAL.crc)) && isKnown(flags, APKSIGNER_FILES.flags, COPIER_ACCEPTS.flags) && isKnown(record.readUInt8(CENTRAL.madeBy + 1), 0, COPIER_ACCEPTS.systems) && isKnown(record.readUInt8(CENTRAL.madeBy), APKSIGNER_FILES.madeBy, COPIER_ACCEPTS.versions) && isKnown(record.readUInt16LE(CENTRAL.version), APKSIGNER_FILES.version, COPIER_ACCEPTS.versions) && isKnown(record.readUInt32LE(CENTRAL.externalAttributes), APKSIGNER_FILES.externalAttributes, COPIER_ACCEPTS.externalAttributes);
}
async function deflatedInAnotherWay({ source }, files) {
	const { deflatesTo } = await Promise.resolve().then(() => require("./java-deflate.js")).then((n) => n.java_deflate_exports);
	const firstLong = files.find(({ size }) => size > LONG_FILE);
	return files.find((file) => {
		if (file.isStored) return true;
		if (file.size > LONG_FILE && file !== firstLong) return false;
		const { content } = readContent(source, file, "jarManifest");
		const deflated = readBytes(source, file.dataOffset, file.compressedSize);
		const levels = [APKSIGNER_FILES.level, ...COPIER_ACCEPTS.levels];
		if (file.flags !== APKSIGNER_FILES.flags) levels.reverse();
		return !levels.some((level) => deflatesTo(content, level, deflated, ENOUGH_TO_TELL));
	});
}
/**
* The copier writes the v1 files anew, after all other entries, and they must come out the same.
*/
async function inV1Files(apk, files) {
	if (files.length === 0) return void 0;
	if (![apk.entries, apk.inFileOrder].every((list) => files.every((file, index) => list.at(index - files.length) === file))) return {
		cause: "the v1 signature's files are not the last ones in the APK",
		movesEntries: true
	};
	const date = latestDate(apk, (entry) => !files.includes(entry));
	const odd = files.find((file, index) => !hasKnownHeaders(apk, file, date) || file.offset !== apk.inFileOrder.at(index - files.length - 1)?.end);
	if (odd) return { cause: `the ZIP headers or the padding of ${odd.name} are not those of apksigner or Gradle` };
	const unknown = await deflatedInAnotherWay(apk, files);
	return unknown && {
		cause: `${unknown.name} is not compressed as the standard zlib does at level 9 or 1`,
		fix: "Sign on a JDK with the standard zlib, such as Temurin, and not one with zlib-ng. If `minSdk` is 24 or more, you can also sign with `--v1-signing-enabled false`."
	};
}
/** What shows in the signed APK alone. */
async function inSignedApk(apk, signature) {
	const lost = apk.inFileOrder.filter((entry) => signature.has(entry)).find(({ key }) => !COPIED_NAME.test(key));
	if (lost?.key === "stamp-cert-sha256") return {
		cause: "the APK has a source stamp",
		fix: "Sign without `--stamp-signer`."
	};
	if (lost) return {
		cause: `it does not take ${lost.name} for a file of the v1 signature`,
		fix: "Sign with `--v1-signer-name CERT`."
	};
	if (!apk.block) return inAnyFile(apk);
	const directory = apk.entries.find(({ isDirectory }) => isDirectory);
	if (directory) return {
		cause: `it drops the directory entry ${directory.name}, which the signer kept`,
		movesEntries: true
	};
	const { fillers } = readGap(apk.source, apk.inFileOrder.at(-1)?.end ?? 0, apk.entriesEnd);
	if (fillers.some((filler) => "virtualEntry" in filler)) return { cause: "the padding before the signing block is an empty ZIP header, and not plain zeros" };
	const copied = apk.inFileOrder.filter(({ key }) => COPIED_NAME.test(key));
	return inAnyFile(apk) ?? inV1Files(apk, copied);
}
function betweenFiles(reference, build) {
	if (!reference.block) return void 0;
	const dropped = build.entries.find((entry) => !reference.byKey.has(entry.key) && !entry.isDirectory && !COPIED_NAME.test(entry.key));
	if (dropped) return {
		cause: `it keeps ${dropped.name}, which the signer dropped`,
		fix: "Exclude that file from the build.",
		movesEntries: true
	};
	if (!reference.end.comment.equals(build.end.comment)) return {
		cause: "the signer padded the ZIP comment",
		fix: "Sign without `--align-file-size`."
	};
	const padded = build.entries.find((entry) => entry.centralExtra.length !== (reference.byKey.get(entry.key) ?? entry).centralExtra.length);
	return padded && { cause: `the directory record of ${padded.name} is padded in another way` };
}
function willFail({ cause, fix = PLAIN_SIGNING }) {
	return warning("copier-will-fail", `F-Droid copies your signature onto its own build with apksigcopier. Version 1.1.1 of that tool would fail here, because ${cause}.`, { fix });
}
async function copierHazards(apk, signature) {
	const refusal = await inSignedApk(apk, signature);
	return refusal ? [willFail(refusal)] : [];
}
/** For a signed pair that is reproducible. */
async function copierWarnings({ reference, build }, signature, recipe) {
	const refusal = await inSignedApk(reference, signature) ?? inAnyFile(build) ?? betweenFiles(reference, build);
	return [...reference.block && !refusal?.movesEntries ? paddingWarnings(reference, build, recipe) : [], ...refusal ? [willFail(refusal)] : []];
}
// src/compare/graft/idle-padding.ts
const PAGE_SIZES = [
	65536,
	16384,
	PAGE_SIZE
];
/** Gradle leaves a hole wherever it took out a draft of MANIFEST.MF. */
const HOLES = {
	count: 2,
	size: 1024
};
/** The most padding that it can have taken to bring the entry's data to where it starts. */
function mostCalledFor(entry, built) {
	if (!entry.isStored) return 0;
	const alignment = [
		...entry.key.endsWith(".so") ? PAGE_SIZES : [PAGE_SIZE],
		built && statedAlignment(built.localExtra) || 4,
		4
	].find((size) => entry.dataOffset % size === 0);
	return alignment === void 0 ? 0 : alignment - 1 + 6;
}
/** Stands for the signing block or the directory, where a gap is named by what follows it. */
const AFTER_ENTRIES = void 0;
function emptyGapsOf({ source, inFileOrder, entriesEnd }) {
	const gaps = /* @__PURE__ */ new Map();
	const reader = new ReadAhead(source);
	const addGap = (following, start, end) => {
		if (end <= start) return;
		const { fillers, strayOffset } = readGap(reader, start, end);
		if (strayOffset !== void 0) return;
		gaps.set(following, {
			size: end - start,
			pieces: fillers.length,
			shape: JSON.stringify(fillers)
		});
	};
	let position = 0;
	for (const { key, offset, end } of inFileOrder) {
		addGap(key, position, offset);
		position = end;
	}
	addGap(AFTER_ENTRIES, position, entriesEnd);
	return gaps;
}
/**
* The reference's gaps that align nothing, and that the build does not have, there or elsewhere.
*/
function idleGaps({ reference, build }) {
	const ofBuild = emptyGapsOf(build);
	const unclaimed = /* @__PURE__ */ new Map();
	for (const { shape } of ofBuild.values()) unclaimed.set(shape, (unclaimed.get(shape) ?? 0) + 1);
	const mostBefore = (entry) => {
		const most = mostCalledFor(entry, build.byKey.get(entry.key));
		return most && most + LOCAL.size;
	};
	const mostAtEnd = reference.entriesEnd % 4096 === 0 ? (ofBuild.get(AFTER_ENTRIES)?.size ?? 0) + PAGE_SIZE + LOCAL.size : 0;
	const idle = [];
	let holes = 0;
	for (const [following, { size, pieces, shape }] of emptyGapsOf(reference)) {
		const entry = following === AFTER_ENTRIES ? void 0 : reference.byKey.get(following);
		if (pieces === 1 && size <= (entry ? mostBefore(entry) : mostAtEnd) || shape === ofBuild.get(following)?.shape) continue;
		const elsewhere = unclaimed.get(shape) ?? 0;
		if (elsewhere > 0) unclaimed.set(shape, elsewhere - 1);
		else if (holes < HOLES.count && pieces === 1 && size <= HOLES.size) holes++;
		else idle.push({
			size,
			place: entry ? `before ${entry.name}` : "after the last entry"
		});
	}
	return idle;
}
function idleExtraFields({ reference, build }) {
	const isCalledFor = (size, inBuild, mostAdded) => size <= mostAdded || size >= inBuild && size <= inBuild + mostAdded;
	const idle = [];
	for (const entry of reference.inFileOrder) {
		if (entry.localExtra.length + entry.centralExtra.length === 0) continue;
		const built = build.byKey.get(entry.key);
		const [local, central] = [paddingIn(entry.localExtra), paddingIn(entry.centralExtra)];
		if (!isCalledFor(local, built ? paddingIn(built.localExtra) : 0, mostCalledFor(entry, built))) idle.push({
			size: local,
			place: `in the extra field of ${entry.name}`
		});
		if (central !== local && !isCalledFor(central, built ? paddingIn(built.centralExtra) : 0, 0)) idle.push({
			size: central,
			place: `in the directory record of ${entry.name}`
		});
	}
	return idle;
}
function idleComment({ reference, build }) {
	const size = commentZerosOf(reference);
	const alignsFile = size < 4096 && reference.source.size % 4096 === 0;
	return size > 0 && size !== commentZerosOf(build) && !alignsFile ? [{
		size,
		place: "as its ZIP comment"
	}] : [];
}
/**
* Warns of the reference's padding that is neither the build's own nor there to align something.
*/
function idlePadding(apks) {
	const idle = [
		...idleGaps(apks),
		...idleExtraFields(apks),
		...idleComment(apks)
	];
	if (idle.length === 0) return [];
	const message = `The published APK has ${formatBytes(idle.reduce((sum, { size }) => sum + size, 0))} of empty padding that aligns nothing, ${listOf(idle.map(({ place }) => place), 3)}. Your build does not have it, and its sizes could encode data.`;
	return [warning("unexplained-bytes", message, {
		title: "Padding that aligns nothing",
		fix: "An incremental build leaves such holes, so run `./gradlew clean` before you build a release. Publish the APK as the signer wrote it."
	})];
}
// src/compare/graft/stray-bytes.ts
/**
* Extra fields that ZIP tools put on any file: the JAR mark, times and owners, with their largest
* sizes.
*/
const ROUTINE_FIELDS = /* @__PURE__ */ new Map([
	[51966, 0],
	[21589, 13],
	[22613, 12],
	[30837, 11],
	[10, 32]
]);
const MOST_FIELDS = 16;
const SAMPLE_SIZE = 64;
/** Whether a field is of a routine kind and size, and is the first of its kind. */
function isRoutine({ id, bytes }, index, all) {
	return index < MOST_FIELDS && bytes.length - 4 <= (ROUTINE_FIELDS.get(id ?? 0) ?? -1e400) && all.findIndex((other) => other.id === id) === index;
}
function strayRange(source, place, offset, end, entry) {
	const sample = readBytes(source, offset, Math.min(SAMPLE_SIZE, end - offset));
	return {
		place,
		entry,
		offset,
		length: end - offset,
		sample
	};
}
function inHeaders(entry, pick) {
	const [local, central] = [dataParts(entry.localExtra), dataParts(entry.centralExtra)];
	const sample = local.map(pick).find(Boolean) ?? central.map(pick).find(Boolean);
	if (!sample) return [];
	return [{
		place: `in the extra field of ${entry.name}`,
		entry: entry.name,
		offset: entry.offset,
		length: sample.length,
		sample
	}];
}
function afterDeflateStream(source, entry, unused) {
	const end = entry.dataOffset + entry.compressedSize;
	const place = `after the compressed data of ${entry.name}`;
	return unused === 0 || unused <= SAMPLE_SIZE && isZero(readBytes(source, end - unused, unused)) ? [] : [strayRange(source, place, end - unused, end, entry.name)];
}
/** A signature entry is copied raw, so its headers and its compressed bytes must hide nothing. */
function inSignatureEntry(source, entry) {
	const { name, offset, comment } = entry;
	return [
		...inHeaders(entry, (field, index, all) => isRoutine(field, index, all) ? void 0 : field.bytes),
		...isZero(comment) ? [] : [{
			place: `in the comment of ${name}`,
			entry: name,
			offset,
			length: comment.length,
			sample: comment
		}],
		...afterDeflateStream(source, entry, readContent(source, entry, "jarManifest").unused)
	];
}
function findStrays(apk, signature = /* @__PURE__ */ new Set()) {
	const source = new ReadAhead(apk.source);
	const strays = [];
	const checkGap = (start, end, place) => {
		const { strayOffset } = readGap(source, start, end);
		if (strayOffset !== void 0) strays.push(strayRange(source, place, strayOffset, end));
	};
	let position = 0;
	for (const entry of apk.inFileOrder) {
		if (entry.offset > position) checkGap(position, entry.offset, `before ${entry.name}`);
		if (signature.has(entry)) strays.push(...inSignatureEntry(source, entry));
		else if (dataParts(entry.localExtra).length + entry.centralExtra.length > 0) strays.push(...inHeaders(entry, strayPart));
		position = entry.end;
	}
	checkGap(position, apk.entriesEnd, "after the last entry");
	checkGap(apk.end.directoryOffset + apk.end.directorySize, apk.end.offset, "after the central directory");
	return strays;
}
const UNEXPLAINED_TITLE = "Bytes that no entry explains";
function strayFinding(side, { place, entry, offset, length, sample }) {
	const holder = side === "APK" ? "the APK" : SIDE_NAMES[side];
	const fix = side === "reference" ? "These bytes do not come from your source. Find the step between building and publishing that adds them, and sign a clean build." : "An incremental build can leave old data in the APK, so run `./gradlew clean` first.";
	return error("unexplained-bytes", `${holder.replace(/^./, (first) => first.toUpperCase())} has ${formatBytes(length)} that belong to none of its files, ${place} (offset ${formatCount(offset)}): ${preview(sample)}`, {
		entry,
		fix
	});
}
// src/android/signature/pin-text.ts
/** Fingerprints as people list them, and as keytool and apksigner print them. */
/**
* `SHA256:`, apksigner's `Signer #1 certificate SHA-256 digest:`, OpenSSL's and F-Droid's labels.
*/
const LABEL = /^(?:[^:=]*?\bsha-?(?:256|1)\b[^:=]*[:=]|sha-?(?:256|1)\s|AllowedAPKSigningKeys:|- )\s*/i;
/**
* The name of a signer in apksigner's output, in each of its versions. A stamp's signer is none.
*/
const APKSIGNER_LINE = /^(?:V[\d.]+ )?(?:Hybrid (?:Classical|PQC) )?Signer(?: #\d+)?(?: in lineage)?:?(?: \([\w=, ()]{1,100}\))?:? certificate SHA-256 digest: *([0-9a-f]{64})$/i;
const KEYTOOL_LINE = /^(?:[^:=]{0,60}\()?SHA[- ]?256\)? ?(?: Fingerprint)?[:=] *((?:[0-9a-f]{2}:){31}[0-9a-f]{2})$/i;
/** keytool prints a signer's issuers and a timestamp's authority too, each under a heading. */
const KEYTOOL_HEADING = /^(?:Signer #\d+:|Alias name:.*|(Timestamp:)|Certificate(?: #|\[)(\d+)\]?:)$/;
const LONGEST_LINE = 1e3;
const NOT_A_CERTIFICATE = /public key|source stamp/i;
function asFingerprint(text) {
	if (text.length > LONGEST_LINE || NOT_A_CERTIFICATE.test(text)) return void 0;
	const digits = (APKSIGNER_LINE.exec(text)?.[1] ?? text).replace(LABEL, "").replace(/[\s:'"]/g, "").toLowerCase();
	return /^([0-9a-f]{64}|[0-9a-f]{40})$/.test(digits) ? digits : void 0;
}
function linesOf(text) {
	return text.split(/[\r\n]/).map((line) => line.trim());
}
function listedItems(text) {
	return linesOf(text).filter((line) => !line.startsWith("#")).flatMap((line) => APKSIGNER_LINE.test(line) ? [line] : line.split(",")).map((item) => item.trim()).filter((item) => item !== "" && !item.startsWith("#") && item !== "AllowedAPKSigningKeys:");
}
/** The signers' SHA-256 fingerprints, if the text is a tool's output and not a list. */
function printedFingerprints(text) {
	const lines = linesOf(text);
	const isProse = (line) => /[:：] /.test(line) && !line.startsWith("#") && !listedItems(line).every(asFingerprint);
	if (!lines.some(isProse)) return void 0;
	const fingerprints = [];
	let [isTimestamp, isIssuer] = [false, false];
	for (const line of lines) {
		const [heading, timestamp, number] = KEYTOOL_HEADING.exec(line) ?? [];
		if (number) isIssuer = number !== "1";
		else if (heading) [isTimestamp, isIssuer] = [timestamp !== void 0, false];
		const digits = APKSIGNER_LINE.exec(line)?.[1] ?? KEYTOOL_LINE.exec(line)?.[1] ?? /^[0-9a-f]{64}$/i.exec(line)?.[0];
		if (digits && !isTimestamp && !isIssuer) fingerprints.push(digits.replaceAll(":", "").toLowerCase());
	}
	return fingerprints.length > 0 ? [...new Set(fingerprints)] : void 0;
}
// src/android/signature/pins.ts
/** Pins: the signers that a user allows, read from the `signer` option and held against an APK. */
const SHA1_HEX_LENGTH = 40;
function badPin(message) {
	return new ApkgraftError("invalid-option", `signer: ${message}`);
}
function certificatePin(encoded, name) {
	const certificate = attempt(() => readCertificate(encoded));
	if (certificate instanceof Malformed) throw badPin(`${name} is not a certificate, an APK or a list of fingerprints.`);
	return certificate.sha256;
}
async function apkPins(path, options) {
	const { minSdkVersion, maxSdkVersion, signal } = options;
	const { verified, keysToPin, findings } = await withApk(path, async (apk) => verifySignatures(apk, await readSignatures(apk, {
		minSdkVersion,
		maxSdkVersion
	}), { signal }));
	if (!verified) throw badPin(`${path} does not verify, so it names no signer. ${findings[0]?.message ?? ""}`);
	return keysToPin.map(({ certificate }) => certificate.sha256);
}
async function filePins(path, options) {
	if (await withFile(path, (source) => readBytes(source, 0, Math.min(2, source.size)).toString() === "PK")) return apkPins(path, options);
	const bytes = readSmallFile(path);
	const text = decodeText(bytes) ?? bytes.toString("latin1");
	const printed = printedFingerprints(text);
	if (printed) return printed;
	const pem = pemCertificates(text);
	if (pem.length > 0) return pem.map((encoded) => certificatePin(encoded, path));
	const listed = listedItems(text).map(asFingerprint);
	return listed.length > 0 && listed.every((item) => item !== void 0) ? listed : [certificatePin(bytes, path)];
}
async function pinsOf(spec, options) {
	const printed = printedFingerprints(spec);
	if (printed) return printed;
	const pins = pemCertificates(spec).map((encoded) => certificatePin(encoded, "the PEM text"));
	const rest = spec.replace(/-----BEGIN [^-]*-----[^-]*-----END [^-]*-----/g, "");
	for (const item of rest.includes(",") && (0, node_fs.existsSync)(rest) ? [rest] : listedItems(rest)) {
		const fingerprint = asFingerprint(item);
		if (fingerprint) pins.push(fingerprint);
		else if ((0, node_fs.existsSync)(item)) pins.push(...await filePins(item, options));
		else throw badPin(`"${shorten(item, 120)}" is neither a SHA-256 fingerprint (64 hex digits) of a signer's certificate, nor a certificate or APK file.`);
	}
	if (pins.length === 0) throw badPin("the value is empty. Give a SHA-256 fingerprint, a certificate or an APK.");
	return pins;
}
/** The allowed fingerprints, in lower-case hex. Empty if no signer was given. */
async function readPins(specs = [], options = {}) {
	const pins = [];
	try {
		for (const spec of [specs].flat()) pins.push(...await pinsOf(spec, options));
	} catch (failure) {
		throw isUnsoundInput(failure) ? badPin(failure.message) : failure;
	}
	return pins;
}
/** @param listedIn where the user would add a fingerprint */
function checkPins({ keysToPin }, pins, listedIn = "`signer`") {
	if (pins.length === 0) return [];
	const isPinned = ({ sha256, raw }) => pins.includes(sha256) || pins.includes(digestOf$1("sha1", raw).toString("hex"));
	const findings = keysToPin.filter(({ vouchers }) => !vouchers.some(isPinned)).map(({ certificate: { sha256, subject } }) => error("signer-not-allowed", `The APK is signed by ${sha256} (${subject.text}), which is not allowed. Allowed: ${listOf(pins)}.`, { fix: `If that key is really the developer's, add its fingerprint to ${listedIn}. Otherwise do not trust this APK.` }));
	if (pins.some(({ length }) => length === SHA1_HEX_LENGTH)) {
		const fingerprints = listOf(keysToPin.map(({ certificate }) => certificate.sha256));
		const message = "A signer is pinned by its SHA-1 fingerprint, and two certificates can be made to share one.";
		const fix = `Pin the SHA-256 fingerprint${findings.length === 0 ? `: ${fingerprints}` : "."}`;
		findings.push(warning("weak-pin", message, { fix }));
	}
	return findings;
}
// src/commands/check/check-settings.ts
const REQUIREMENTS = [
	"reproducible",
	"equivalent",
	"none"
];
/** Takes lines as sha256sum and a release's page show them too. */
function digestsIn(option, lines = []) {
	return [lines].flat().flatMap((line) => {
		const digests = line.toLowerCase().match(/(?<![0-9a-z])[0-9a-f]{64}(?![0-9a-z])/g);
		if (digests) return digests;
		throw new ApkgraftError("invalid-option", `${option} takes SHA-256 digests of 64 hex digits; got "${shorten(line, 200)}".`);
	});
}
function checkChoice(option, value, choices) {
	if (value === void 0 || choices.includes(value)) return;
	throw new ApkgraftError("invalid-option", `${option} must be one of ${choices.join(", ")}; got "${value}".`);
}
/** Finds a wrong option before any download. */
async function settingsFrom(options) {
	checkSdkOptions(options);
	checkChoice("require", options.require, REQUIREMENTS);
	if (options.output !== void 0 && options.outputDirectory !== void 0) throw new ApkgraftError("invalid-option", "Give --output or --output-dir, and not both.");
	if (options.sourceRoot !== void 0 && !isFolder(options.sourceRoot)) throw new ApkgraftError("invalid-option", `The source root ${options.sourceRoot} is not a folder.`);
	const referenceDigests = digestsIn("reference-sha256", options.referenceSha256);
	const mends = [options.mend ?? []].flat();
	checkChoice("store", options.store, ["play"]);
	if (options.store && mends.length > 0) throw new ApkgraftError("invalid-option", "Give `mend` or `store`, and not both: a mended build must be the reference byte for byte.");
	for (const code of mends) checkChoice("mend", code, MEND_CODES);
	return {
		...options,
		referenceDigests,
		mends,
		pins: await readPins(options.signer, options)
	};
}
function isPinned({ pins = [], recipePins = [] }) {
	return pins.length + recipePins.length > 0;
}
// src/commands/check/judge.ts
/** Best first. */
const VERDICTS = [
	"reproducible",
	"equivalent",
	"store-equivalent",
	"different",
	"invalid"
];
function invalidOutcome(known) {
	return {
		basis: "bytes",
		signature: notVerified(),
		signingBlock: [],
		...known,
		verdict: "invalid"
	};
}
function describeGraft(plan, sha256) {
	return {
		size: plan.size,
		sha256,
		origins: plan.origins
	};
}
function meetsRequirement(verdict, { require: require$1 = "reproducible", store }) {
	if (verdict === "store-equivalent") return store !== void 0;
	return VERDICTS.indexOf(verdict) <= VERDICTS.indexOf(require$1 === "none" ? "different" : require$1);
}
/** Applies `require` and `strict`, and puts the fields in the order that the report shows. */
function judge(outcome, rules) {
	const { verdict, basis, app, signature, signingBlock, graft, mend, builtWith } = outcome;
	const isMet = meetsRequirement(verdict, rules) || verdict !== "invalid" && mend?.applied === true;
	const findings = bySeverity(outcome.findings).map((finding) => isMet && finding.severity === "error" ? {
		...finding,
		severity: "notice"
	} : finding);
	return {
		verdict,
		passed: isMet && !fails(findings, rules.strict),
		basis,
		...both(outcome, (file, side) => builtWith ? {
			...file,
			builtWith: builtWith[side]
		} : file),
		...app && { app },
		signature: {
			...signature,
			pinned: isPinned(rules)
		},
		signingBlock,
		...graft && { graft },
		...mend && { mend },
		findings
	};
}
function checkReport(results, findings = [], strict = false) {
	const worst = VERDICTS.findLast((verdict) => results.some((result) => result.verdict === verdict));
	return {
		...reportHeader(),
		passed: results.length > 0 && results.every(({ passed }) => passed) && !fails(findings, strict),
		verdict: fails(findings) || !worst ? "invalid" : worst,
		results,
		findings: bySeverity(findings)
	};
}
// src/commands/check/grafted.ts
async function factsAbout({ reference, build, sha256, verification }) {
	const apks = {
		reference,
		build
	};
	return {
		basis: "bytes",
		apks,
		...both(apks, ({ source: { name, size } }, side) => ({
			path: name,
			size,
			sha256: sha256[side]
		})),
		app: await describeApp(reference),
		signature: summarizeSignature(verification),
		signingBlock: summarizePairs(reference.block)
	};
}
function straysIn({ reference, build, signatures }) {
	return {
		reference: findStrays(reference, signatureEntries(signatures)),
		build: findStrays(build)
	};
}
function unequalBuilds({ reference, build }) {
	const detail = reference.entries.length === build.entries.length && !build.block ? `in their padding (${contrast(both({
		reference,
		build
	}, (apk) => `"${describePadding(apk)}"`))})` : "in padding, or in what signers drop: directory entries and an old signature";
	return warning("padding-rewritten", `The two builds have the same entries, yet they are not the same file: they differ ${detail}.`, { fix: "Make both with the same tools from a clean tree, and run zipalign on both or on neither." });
}
/** For a graft that is the reference, byte for byte. */
async function reproduced(grafted, settings) {
	const { recipe, plan, sha256, signatures, verification } = grafted;
	const graft = describeGraft(plan, sha256.reference);
	if (!verification.verified) return {
		verdict: "reproducible",
		graft,
		findings: areEqual(sha256) ? [] : [unequalBuilds(grafted)]
	};
	const isForFdroid = !settings.store && settings.baseMinSdk === void 0 && !isSplit(grafted.reference);
	return {
		verdict: "reproducible",
		graft,
		signed: plan,
		findings: [...idlePadding(grafted), ...isForFdroid ? await copierWarnings(grafted, signatureEntries(signatures), recipe) : []]
	};
}
// src/commands/check/pair-files.ts
/** The two files of one check. */
function v4FileOf({ path }) {
	const name = `${path}.idsig`;
	return (0, node_fs.existsSync)(name) ? {
		name,
		bytes: readSmallFile(name, "v4File")
	} : void 0;
}
/** Files that stay open until all that reads from them is done. */
var OpenFiles = class {
	constructor() {
		this.sources = [];
	}
	open({ path, name }) {
		const source = new FileSource(path, name);
		this.sources.push(source);
		return source;
	}
	closeAll() {
		for (const source of this.sources.splice(0)) source.close();
	}
};
/** A check of a file against itself, or against its own copy, cannot fail. */
function sameFileFindings({ reference, build }, outcome) {
	const fix = "Name the published APK first, and then the APK that you built from the source.";
	if (reference.fileId !== void 0 && reference.fileId === build.fileId) {
		const message = `${build.name} was named both as the published APK and as your build. That a file equals itself proves nothing.`;
		return [warning("same-file", message, { fix })];
	}
	const { sha256 } = outcome.reference;
	if (!outcome.signature.verified || !sha256 || sha256 !== outcome.build.sha256) return [];
	const message = `${build.name} already has the published signature. That is right if you built it with the release key. If it is a copy of the download, this check proves nothing.`;
	return [notice("same-file", message, { title: "Your build is the published file" })];
}
/** A file that is refused for its size is not read to its end either. */
async function fileIdentity(source, findings, control) {
	const isTooLarge = findings.some(({ code }) => code === "limit-exceeded");
	return {
		path: source.name,
		size: source.size,
		...!isTooLarge && { sha256: await sha256Of(source, control) }
	};
}
/** Says all that is known: one unsound file must not hide that the other is unsound too. */
async function unsoundOutcome({ reference, build }, firstFault, control) {
	const opened = [await orFinding(() => readApk(reference)), await orFinding(() => readApk(build))];
	const unsound = opened.flatMap(({ finding }) => finding ?? []);
	const findings = unsound.length > 0 ? unsound : [firstFault];
	const sound = opened.find(({ value }) => value)?.value;
	return invalidOutcome({
		reference: await fileIdentity(reference, findings, control),
		build: await fileIdentity(build, findings, control),
		app: sound && await describeApp(sound),
		findings
	});
}
/** A signed APK that was written, with the v4 signature beside it if it has one. */
function writtenFiles({ graft }) {
	return graft?.path ? [graft.path, `${graft.path}.idsig`].filter((path) => (0, node_fs.existsSync)(path)) : [];
}
// src/base/io/pair-hash.ts
const isFedHere = (hashing) => !!hashing && "update" in hashing;
/**
* The SHA-256 of a reference and of its build. Most signers change only the end of a file, so up
* to the first chunk that differs, one hash serves both. Hashing them apart makes the benchmark's
* passing check of 100 MB take 18% longer.
*/
var PairHash = class {
	/** @param thread starts on the reference at once */
	constructor(files, thread) {
		this.files = files;
		this.thread = thread;
		this.chunksWritten = 0;
		const { reference } = files;
		this.ofReference = thread && reference instanceof FileSource && reference.size <= LIMITS.fileSize.max ? thread.sha256(reference) : (0, node_crypto.createHash)("sha256");
	}
	/** Takes each chunk of the reference, with the build's at the same position. */
	write(referenceChunk, buildChunk, areEqual) {
		if (!areEqual) this.ofBuild ??= this.startOnBuild();
		if (isFedHere(this.ofBuild)) this.ofBuild.update(buildChunk);
		if (isFedHere(this.ofReference)) this.ofReference.update(referenceChunk);
		this.chunksWritten++;
	}
	/** A hash of the build that goes on from the chunks that both files have. */
	startOnBuild() {
		const { ofReference, thread, chunksWritten } = this;
		const { build } = this.files;
		if (isFedHere(ofReference)) return ofReference.copy();
		if (thread && build instanceof FileSource && chunksWritten * CHUNK_SIZE > build.size / 2) return thread.sha256(build, chunksWritten);
		const hash = (0, node_crypto.createHash)("sha256");
		for (let index = 0; index < chunksWritten; index++) hash.update(this.buildChunk(index));
		return hash;
	}
	buildChunk(index) {
		const { build } = this.files;
		const start = index * CHUNK_SIZE;
		return readBytes(build, start, Math.min(CHUNK_SIZE, build.size - start));
	}
	/** Hashes what the build has beyond the reference's end, and gives both digests in hex. */
	async finish(signal) {
		const ofBuild = this.ofBuild ?? this.startOnBuild();
		const buildChunks = Math.ceil(this.files.build.size / CHUNK_SIZE);
		for (let index = this.chunksWritten; isFedHere(ofBuild) && index < buildChunks; index++) {
			throwIfAborted(signal);
			ofBuild.update(this.buildChunk(index));
			await yieldToEventLoop();
		}
		const digestOf = async (hashing) => isFedHere(hashing) ? hashing.digest() : Buffer.concat(await hashing);
		return both({
			reference: await digestOf(this.ofReference),
			build: await digestOf(ofBuild)
		}, (digest) => digest.toString("hex"));
	}
};
// src/compare/graft/matcher.ts
/** Takes the reference's chunks, and compares each with what the plan assembles. */
var Matcher = class {
	/** @param hashes gets both files' chunks, so that each is read only once */
	constructor(plan, reference, build, hashes) {
		this.plan = plan;
		this.build = build;
		this.hashes = hashes;
		this.identical = plan.size === reference.size;
		this.buildWindow = new Window(build, CHUNK_SIZE);
		this.graft = plan.asSource(build.name, (source) => source === build ? this.buildWindow : source);
		this.assembled = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, plan.size));
	}
	write(chunk, position) {
		const buildChunk = this.buildWindow.moveTo(position);
		const isSameInBuild = buildChunk.equals(chunk);
		this.hashes.write(chunk, buildChunk, isSameInBuild);
		if (!this.identical) return;
		if (buildChunk.length === chunk.length && this.plan.isInPlace(this.build, position, chunk.length)) this.identical = isSameInBuild;
		else {
			const assembled = this.assembled.subarray(0, chunk.length);
			this.graft.readInto(assembled, position);
			this.identical = assembled.equals(chunk);
		}
	}
};
// src/commands/check/scan-once.ts
/**
* The one pass over the reference, which verifies it, compares it with the graft and hashes both
* files. It is made before the headers are read, so that a second thread can start hashing.
*/
var Scanner = class {
	constructor(files, settings) {
		this.files = files;
		this.settings = settings;
		this.hashes = new PairHash(files, settings.thread);
	}
	async scanOnce(reference, signatures, graft) {
		const { files, hashes } = this;
		const { signal, onProgress, store, thread } = this.settings;
		const matcher = new Matcher(graft, files.reference, files.build, hashes);
		return {
			verification: await verifySignatures(reference, signatures, {
				signal,
				onProgress,
				thread,
				v4File: files.v4File,
				sinks: [matcher],
				isFromPlay: store === "play"
			}),
			identical: matcher.identical,
			sha256: await hashes.finish(signal)
		};
	}
	/** The thread must be done with the files before they are closed. */
	async stop() {
		await this.settings.thread?.rest(this.settings.signal);
	}
};
// src/commands/check/signer-findings.ts
function looksSigned({ block, entries }) {
	return block !== void 0 || entries.some(({ key }) => signatureFileOf(key));
}
function unsignedReference({ source: { name } }, build) {
	return looksSigned(build) ? error("unsigned", `${name} is not signed, and ${build.source.name} is. The two look swapped.`, { fix: "Give the signed, published APK first, as the `reference`, and then your own build." }) : error("unsigned", `${name} is not signed, so it cannot be a published APK.`, { fix: "Give the signed, published APK first, as the `reference`. To compare two unsigned builds, set `allow-unsigned-reference`." });
}
/** The user's pins and a recipe's must both hold. */
function pinFindings(verification, { pins, recipePins = [] }) {
	const ofUser = checkPins(verification, pins);
	return fails(ofUser) ? ofUser : [...checkPins(verification, recipePins, "the recipe's AllowedAPKSigningKeys"), ...ofUser];
}
/** What is wrong with the published APK's signature or signer, and what is worth a warning. */
function signerFindings({ reference, build }, signatures, verification, settings) {
	const { verified, findings } = verification;
	if (verified) return [...pinFindings(verification, settings), ...findings];
	if (!findings.some(({ code }) => code === "unsigned")) return findings;
	if (!settings.allowUnsignedReference) return [unsignedReference(reference, build)];
	return unsignedFindings(reference, signatures, verification, settings);
}
/** For an APK that has no signature, and may do without. */
function unsignedFindings(apk, signatures, { findings }, settings) {
	if (isPinned(settings)) {
		const message = `Only certain keys are allowed, and ${apk.source.name} is not signed at all.`;
		return [error("signer-not-allowed", message, { fix: "Leave `signer` out for an unsigned build." })];
	}
	return [...blockWarnings(apk, signatures), ...findings.filter(({ code }) => code !== "unsigned")];
}
// src/commands/check/compare-apks.ts
/** The comparison of two APKs, step by step. */
/** Grafts the reference's signature onto the build, and says what that shows. */
async function compareApks(files, settings) {
	const scanner = new Scanner(files, settings);
	try {
		const reference = readApk(files.reference);
		const apks = {
			reference,
			build: readApk(files.build)
		};
		const signatures = await readSignatures(reference, settings);
		const recipe = recipeOf(reference, signatureEntries(signatures));
		const { plan } = planGraft(apks.build, recipe);
		const scan = await scanner.scanOnce(reference, signatures, plan);
		const grafted = {
			...apks,
			signatures,
			recipe,
			plan,
			...scan
		};
		const facts = await factsAbout(grafted);
		const aboutSigner = signerFindings(apks, signatures, scan.verification, settings);
		if (fails(aboutSigner)) return invalidOutcome({
			...facts,
			findings: aboutSigner
		});
		const unexplained = straysIn(grafted);
		const conclusion = scan.identical && unexplained.reference.length + unexplained.build.length === 0 ? await reproduced(grafted, settings) : await (await Promise.resolve().then(() => require("./not-reproduced.js"))).notReproduced(grafted, unexplained, settings);
		const playNotices = settings.store && conclusion.verdict !== "different" ? playMarks(reference, signatures) : [];
		return {
			...facts,
			...conclusion,
			findings: [
				...conclusion.findings,
				...playNotices,
				...aboutSigner
			]
		};
	} catch (thrown) {
		if (!isUnsoundInput(thrown)) throw thrown;
		return await unsoundOutcome(files, unsoundFinding(thrown), settings);
	} finally {
		await scanner.stop();
	}
}
// src/commands/check/pinned-files.ts
/** Holds the items of the inventory to the digests and the signers that are allowed. */
/** The run's settings, with what came with one published file. */
function settingsFor(item, settings) {
	const { pins: recipePins, base, builtSplits } = item;
	return {
		...settings,
		recipePins,
		baseMinSdk: base?.minSdkVersion,
		builtSplits
	};
}
/** A pinned digest may be the APK's own, or that of an archive that it came in. */
async function digestMismatch(item, { referenceDigests: allowed, signal }) {
	if (allowed.length === 0) return void 0;
	for (const file of withContainers(item)) if (!isFolder(file.path) && allowed.includes(await digestOf(file, signal))) return void 0;
	const actual = item.sha256 ? `has the SHA-256 ${item.sha256}` : "is a folder, and has no SHA-256";
	return error("reference-digest-mismatch", `${item.name} ${actual}, and \`reference-sha256\` allows only ${listOf(allowed)}.`, { fix: "Find out why this file was published or changed before you allow its digest." });
}
/** An unsigned or a debug APK beside a release makes no claim to the release's key. */
async function signerErrors(item, settings) {
	if (!isPinned(settings) || isFolder(item.path)) return [];
	const { value: verification, finding } = await orFinding(() => withApk(item, async (apk) => verifySignatures(apk, await readSignatures(apk, settings), {
		signal: settings.signal,
		isFromPlay: settings.store === "play"
	})));
	if (finding) return [finding];
	const { verified, findings } = verification;
	if (findings.some(({ code }) => code === "unsigned" || code === "debug-certificate")) return [];
	return (verified ? pinFindings(verification, settings) : findings).filter(({ severity }) => severity === "error").map((fault) => ({
		...fault,
		message: `${item.name}: ${fault.message}`,
		...fault.summary && { summary: `${item.name}: ${fault.summary}` }
	}));
}
/** A published file that no build is for must still be one that the pins allow. */
async function pinRemarks(unpaired, settings) {
	const remarks = [];
	for (const { about, finding } of unpaired) {
		if (!about || about.failure || finding.severity === "error") continue;
		const mismatch = await digestMismatch(about, settings);
		const errors = mismatch ? [mismatch] : await signerErrors(about, settingsFor(about, settings));
		remarks.push(...errors.map((fault) => ({
			finding: fault,
			about
		})));
	}
	return remarks;
}
// src/commands/check/check-pair.ts
/** One check, from two files to its result. */
async function compare(pair, files, settings) {
	const build = files.open(pair.build);
	if (isFolder(pair.reference.path)) {
		const { checkAgainstFolder } = await Promise.resolve().then(() => require("./against-folder.js"));
		return checkAgainstFolder(pair.reference.path, build, settings);
	}
	const sources = {
		reference: files.open(pair.reference),
		build,
		v4File: v4FileOf(pair.reference)
	};
	return {
		...await compareApks(sources, settings),
		v4File: sources.v4File
	};
}
async function checkPair(pair, files, given) {
	const buildPath = pair.build.container !== void 0 && !isFolder(pair.build.container.path) ? void 0 : pair.build.path;
	const settings = {
		...settingsFor(pair.reference, given),
		buildPath
	};
	const outcome = await compare(pair, files, settings);
	const findings = [
		...outcome.findings,
		...pair.reference.findings ?? [],
		...sameFileFindings(pair, outcome)
	];
	const result = judge({
		...outcome,
		findings
	}, settings);
	return {
		reference: pair.reference,
		result,
		maps: settings.withMaps ? byteMaps(result, outcome) : [],
		revision: outcome.apks?.reference && await revisionOf(outcome.apks.reference),
		signed: outcome.signed && {
			plan: outcome.signed,
			v4File: outcome.v4File
		}
	};
}
/** The first variant that passes, or else the closest. */
async function checkVariants({ reference, build, variants = [] }, files, settings) {
	const diffSize = settings.diff?.size ?? 0;
	const closest = await checkPair({
		reference,
		build
	}, files, settings);
	if (closest.result.passed || closest.result.verdict === "invalid") return closest;
	for (const variant of variants) {
		const checked = await checkPair({
			reference,
			build: variant
		}, files, {
			...settings,
			diff: void 0
		});
		if (!checked.result.passed) continue;
		settings.diff?.cutTo(diffSize);
		return checked;
	}
	return closest;
}
/** The result of a pair that could not be compared, or whose signed APK could not be written. */
function notChecked({ reference, build }, { finding, cause }, settings) {
	return {
		reference,
		result: judge(invalidOutcome({
			reference: { path: reference?.name ?? "" },
			build: { path: build?.name ?? "" },
			app: build?.app ?? reference?.app,
			findings: [finding]
		}), settings),
		maps: [],
		cause
	};
}
/** One bad pair must not hide the others' results, so what goes wrong with it is its result. */
async function checkPairing(pairing, files, settings) {
	const { build, reference, problem } = pairing;
	let failure;
	try {
		if (problem) failure = (build && await faultOf(build)) ?? { finding: problem };
		else if (reference.failure) failure = reference.failure;
		else {
			const mismatch = await digestMismatch(reference, settings);
			if (!mismatch) return await checkVariants(pairing, files, settings);
			failure = { finding: mismatch };
		}
	} catch (thrown) {
		failure = failureOf("action-failed", thrown);
	}
	if (build) await identify([build]);
	return notChecked(pairing, failure, settings);
}
// src/commands/check/signed-output.ts
/** Names and writes the signed APKs of the pairs that pass. */
function stemFor({ build, reference }) {
	const published = reference ? fileNameOf(reference) : "";
	return (isApkName(published) || !build ? published : fileNameOf(build).replace(/[-_.]unsigned/i, "")).replace(/\.apk$/i, "").replace(/[^\p{L}\p{N}._+-]/gu, "_").replace(/^[.-]/, "_").slice(0, 60);
}
/**
* Where each pair's signed APK goes. In a folder it is named like the published APK, as far as that
* is safe, and never over an input or another output.
*/
function outputsFor(pairings, inputs, { output, outputDirectory, diffFile, reports = [] }) {
	for (const path of [
		output ?? [],
		diffFile ?? [],
		reports
	].flat()) refuseToOverwrite(path, inputs);
	if (output !== void 0 && pairings.length > 1) throw new ApkgraftError("invalid-option", `--output takes one APK, and there are ${pairings.length} pairs. Use --output-dir.`);
	if (output !== void 0) return new Map(pairings.map((pairing) => [pairing, output]));
	if (outputDirectory === void 0) return /* @__PURE__ */ new Map();
	makeFolder(outputDirectory);
	const taken = /* @__PURE__ */ new Set();
	const freePathFor = (pairing) => {
		for (let count = 1;; count++) {
			const path = (0, node_path.join)(outputDirectory, `${stemFor(pairing)}${count > 1 ? `-${count}` : ""}.apk`);
			if (taken.has(path.toLowerCase()) || inputs.some((input) => isSameFile(path, input))) continue;
			taken.add(path.toLowerCase());
			return path;
		}
	};
	return new Map(pairings.map((pairing) => [pairing, freePathFor(pairing)]));
}
/** Also notes the path in the result. */
async function writeSigned({ plan, v4File }, { graft, reference }, output, control) {
	if (!graft) return;
	const hash = new Sha256Sink();
	const approve = () => {
		if (hash.hex() !== graft.sha256) throw new ApkgraftError("unreadable-input", `An input changed while ${output} was being written.`);
	};
	await writeSource(output, plan.asSource(output), control, {
		sinks: [hash],
		approve
	});
	if (v4File && graft.sha256 === reference.sha256) await writeBytes(`${output}.idsig`, v4File.bytes);
	graft.path = output;
}
// src/commands/check/check-batch.ts
/** Checks pairs that pass or fail together, and writes their signed APKs only if all pass. */
function signersOf(checked) {
	return checked.filter(({ result }) => result.verdict !== "invalid").map(({ result }) => ({
		path: result.reference.path,
		signers: result.signature.signers
	}));
}
/** If one cannot be written, that becomes its pair's result, and the others are taken back. */
async function writeAll(checked, pairings, outputs, settings) {
	for (const [index, pairing] of pairings.entries()) {
		const [{ result, signed } = {}, output] = [checked[index], outputs.get(pairing)];
		if (!result || !signed || output === void 0) continue;
		try {
			await writeSigned(signed, result, output, settings);
		} catch (thrown) {
			for (const { result: earlier } of checked) {
				for (const path of writtenFiles(earlier)) (0, node_fs.rmSync)(path);
				delete earlier.graft?.path;
			}
			return checked.with(index, notChecked(pairing, failureOf("action-failed", thrown), settings));
		}
	}
	return checked;
}
async function checkBatch({ pairings, flaws: known }, outputs, settings) {
	const files = new OpenFiles();
	try {
		let checked = [];
		for (const pairing of pairings) checked.push(await checkPairing(pairing, files, settings));
		const flaws = [...known, ...mixedSigners(signersOf(checked))];
		if (checked.every(({ result }) => result.passed) && !fails(flaws.map(({ finding }) => finding))) checked = await writeAll(checked, pairings, outputs, settings);
		return {
			checked: checked.map((pair) => ({
				...pair,
				signed: void 0
			})),
			flaws
		};
	} finally {
		files.closeAll();
	}
}
// src/commands/check/check-all.ts
/** The main job, which every front calls: references and builds in, the whole report out. */
/** Rejects for a wrong option, and if there is no build at all. */
async function runChecks(references, builds, options) {
	const settings = await settingsFrom(options);
	const fetcher = new Fetcher(references, settings);
	try {
		const inventory = await takeInventory(references, builds, fetcher);
		const { batches, unpaired } = await findPairs(inventory);
		const remarks = [
			...inventory.missingBuilds,
			...unpaired,
			...await pinRemarks(unpaired, settings)
		];
		return accountFor(inventory, await checkBatches(batches, remarks, inventory, settings), remarks, settings);
	} finally {
		fetcher.close();
	}
}
function checkBatches(batches, remarks, { paths }, settings) {
	const pairings = batches.flatMap((batch) => batch.pairings);
	const outputs = outputsFor(pairings, [...paths, settings.mapping ?? []].flat(), settings);
	if (fails(remarks.map(({ finding }) => finding), settings.strict)) outputs.clear();
	const bytes = pairings.reduce((sum, { reference }) => sum + sizeOfFile(reference?.path ?? ""), 0);
	return withGrowingFile(settings.diffFile, (diff) => withHashThread(bytes, async (thread) => {
		const checked = [];
		for (const batch of batches) checked.push(await checkBatch(batch, outputs, {
			...settings,
			diff,
			thread
		}));
		return checked;
	}));
}
/** Makes the report, which fails if any published file has neither a result nor a finding. */
function accountFor({ items }, batches, runRemarks, { strict }) {
	const checked = batches.flatMap((batch) => batch.checked);
	const remarks = [...batches.flatMap(({ flaws }) => flaws), ...runRemarks];
	const references = checked.flatMap(({ reference }) => reference ?? []);
	return {
		report: checkReport(checked.map(({ result }) => result), [...remarks.map(({ finding }) => finding), ...unaccountedFor(items, references, remarks)], strict),
		maps: checked.map(({ maps }) => maps),
		revisions: checked.map(({ revision }) => revision),
		errors: [...checked, ...remarks].flatMap(({ cause }) => cause ?? [])
	};
}
/** A run that has one build, as one result. */
async function checkOne(reference, build, options) {
	const { report, errors: [unreached] } = await runChecks([reference], [build], options);
	if (unreached) throw unreached;
	const [result, ...others] = report.results;
	if (others.length > 0) throw new ApkgraftError("invalid-option", `check takes one pair, and there are ${others.length + 1}. Use checkAll.`);
	const { passed, verdict, findings } = report;
	const one = result ?? judge(invalidOutcome({
		reference: { path: reference },
		build: { path: build },
		findings: []
	}), options);
	return {
		...one,
		verdict,
		passed,
		findings: bySeverity([...one.findings, ...findings])
	};
}
// src/commands/verify/verify.ts
async function verifyApk(apk, options, pins, pass) {
	const { v4SignatureFile: name, signal, onProgress } = options;
	const v4File = name === void 0 ? void 0 : {
		name,
		bytes: readSmallFile(name, "v4File")
	};
	const signatures = await readSignatures(apk, options);
	const verification = await verifySignatures(apk, signatures, {
		signal,
		onProgress,
		v4File,
		...pass
	});
	const findings = bySeverity([...verification.verified ? checkPins(verification, pins) : [], ...verification.findings]);
	const app = await describeApp(apk);
	return {
		result: {
			path: apk.source.name,
			...summarizeSignature(verification),
			verified: verification.verified && !findings.some(({ severity }) => severity === "error"),
			pinned: pins.length > 0,
			...app && { app },
			findings
		},
		signatures,
		verification
	};
}
/** Verifies an APK's signatures as Android would. An unsound APK gives `verified: false`. */
async function verify(path, options = {}) {
	checkSdkOptions(options);
	const pins = await readPins(options.signer, options);
	const { value, finding } = await orFinding(() => withFile(path, (source) => withHashThread(source.size, (thread) => verifyApk(readApk(source), options, pins, { thread }))));
	return finding ? {
		path,
		...notVerified(),
		pinned: pins.length > 0,
		findings: [finding]
	} : value.result;
}
// src/report/blocks.ts
const UNLIMITED = {
	statements: 1e400,
	entries: 1e400,
	items: 1e400,
	places: 1e400,
	diffs: 1e400,
	diffLines: 1e400,
	isVerbose: true,
	rest: "see the JSON report"
};
function cut(what, rest) {
	return {
		kind: "cut",
		text: `… and ${what}${rest ? `; for all, ${rest}` : ""}.`
	};
}
// src/report/causes.ts
/** Sorts findings into causes: what a reader has to act on, each said once however many entries and APKs share it. */
/** A map that keeps the order in which its keys were first seen. */
function groupBy(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return groups;
}
function distinct(items) {
	return [...new Set(items)];
}
function entriesOf(sightings) {
	return distinct(sightings.flatMap(({ finding }) => finding.entry ?? []));
}
function isSymptom({ symptomOf, causeCode }) {
	return symptomOf !== void 0 || causeCode !== void 0;
}
/**
* Gives a function that finds the cause at the end of a symptom's chain. A symptom whose cause is
* missing, or has another severity, is its own cause: nothing may drop out of a report.
*/
function rootFinder(findings) {
	const causesFirst = findings.toSorted((a, b) => Number(isSymptom(a)) - Number(isSymptom(b)));
	const byEntry = groupBy(causesFirst, ({ entry }) => entry);
	const byCode = groupBy(causesFirst, ({ code }) => code);
	const causeOf = (symptom) => {
		const { symptomOf, causeCode, severity } = symptom;
		const fits = (other) => other !== symptom && other.severity === severity && other.code === (causeCode ?? other.code);
		return byEntry.get(symptomOf)?.find(fits) ?? (causeCode && byCode.get(causeCode)?.find(fits));
	};
	return (finding) => {
		const visited = /* @__PURE__ */ new Set();
		let current = finding;
		while (current && isSymptom(current) && !visited.has(current)) {
			visited.add(current);
			current = causeOf(current);
		}
		return current && !isSymptom(current) ? current : finding;
	};
}
/**
* Errors come first. Among equals, every APK's first cause comes before any APK's second.
*
* @param general the findings that belong to no one APK
*/
function causesOf(general, byApk = []) {
	const causes = /* @__PURE__ */ new Map();
	const add = (findings, apk) => {
		const rootOf = rootFinder(findings);
		const own = /* @__PURE__ */ new Set();
		for (const finding of findings) {
			const root = rootOf(finding);
			const { code, severity, title = code } = root;
			const key = [
				code,
				severity,
				title
			].join();
			const rank = own.size;
			const cause = causes.get(key) ?? {
				code,
				severity,
				title,
				sightings: [],
				symptoms: [],
				rank
			};
			causes.set(key, cause);
			own.add(cause);
			cause.rank = Math.min(cause.rank, rank);
			(root === finding ? cause.sightings : cause.symptoms).push({
				finding,
				apk
			});
		}
	};
	add(general);
	byApk.forEach(add);
	return bySeverity([...causes.values()].sort((a, b) => a.rank - b.rank));
}
const MOST_EFFECTS = 6;
/** "Because of this, R8 renamed 141 classes and resource IDs shifted in 32 files." */
function consequenceOf({ sightings, symptoms }) {
	const ownEntries = new Set(entriesOf(sightings));
	const stating = sightings.filter(({ finding }) => finding.effect && !isSymptom(finding));
	const ownEffects = stating.flatMap(({ finding, apk }) => apk === stating[0]?.apk ? finding.effect ?? [] : []);
	const isElsewhere = entriesOf(symptoms).some((entry) => !ownEntries.has(entry));
	const clauses = Array.from(groupBy(symptoms, ({ finding }) => finding.effect), ([effect, group]) => {
		const entries = isElsewhere ? entriesOf(group) : [];
		const files = entries.length > 1 ? plural(entries.length, "file") : entries.join();
		if (effect) return files ? `${effect} in ${files}` : effect;
		return `${files || "other bytes"} changed too`;
	});
	const all = distinct([...ownEffects, ...clauses]);
	return all.length > 0 ? `Because of this, ${listOf(all, MOST_EFFECTS)}.` : void 0;
}
// src/report/cause-section.ts
/** How a finding marks the place where its own diff was cut. */
const CUT_MARK = "@ and more";
const GAP = "@ …";
function toGetWholeDiff({ wholeDiff }) {
	return wholeDiff && `${wholeDiff.verb} ${wholeDiff.place}`;
}
function uniqueBy(items, keyOf) {
	return Array.from(groupBy(items, (item) => JSON.stringify(keyOf(item))).values(), ([first]) => first);
}
/** "lib/x86/liba.so and lib/x86_64/liba.so", and among several APKs, which have it. */
function subjectOf(files, own, { apks }, most) {
	const entries = listOf(files, most);
	if (apks.length < 2 || own.length === 0) return entries;
	const names = listOf(own.map((index) => apks[index] ?? ""), most);
	const every = apks.length === 2 ? "both APKs" : `all ${apks.length} APKs`;
	return `${entries ? `${entries} in` : "In"} ${own.length === apks.length ? every : names}`;
}
function subjectOfAll(sightings, context, most) {
	const apks = distinct(sightings.flatMap(({ apk }) => apk ?? []));
	return subjectOf(entriesOf(sightings), apks, context, most);
}
/** Each item once. One that only some of the entries or APKs have says which. */
function mergedEvidence(sightings, context) {
	const all = sightings.flatMap((sighting) => (sighting.finding.evidence ?? []).map((item) => ({
		item,
		sighting
	})));
	const isOneEntry = entriesOf(sightings).length < 2;
	const ownerOf = ({ finding, apk = 0 }) => (isOneEntry ? context.apks[apk] : finding.entry) ?? "";
	const ownerCount = distinct(sightings.map(ownerOf)).length;
	return Array.from(groupBy(all, ({ item }) => JSON.stringify(item)).values(), (group) => {
		const [{ item }] = group;
		const owners = distinct(group.map(({ sighting }) => ownerOf(sighting)));
		if (owners.length === ownerCount || owners.join() === item.label) return item;
		return {
			...item,
			where: distinct([item.where ?? [], listOf(owners, 2)].flat()).join(", ")
		};
	});
}
/** "the published APK" as the head of a column. */
function columnsOf(sides) {
	return both(sides, (name) => name.replace(/^the /, ""));
}
/** A table of what changed, and a list of what each side alone has, in the order of their first items. */
function evidenceBlocks(evidence, sides) {
	const kindOf = (item) => SIDES.filter((side) => item[side] !== void 0).join();
	return Array.from(groupBy(evidence, kindOf).values(), (items) => {
		const side = SIDES.find((one) => items[0][one] !== void 0);
		if (side && items[0][otherSide(side)] !== void 0) return {
			kind: "changes",
			columns: sides ? columnsOf(sides) : {
				reference: "expected",
				build: "found"
			},
			rows: items
		};
		return {
			kind: "list",
			heading: side && sides && `Only in ${sides[side]}:`,
			items: items.map((item) => ({
				...item,
				value: side && item[side]
			}))
		};
	});
}
/** Cuts each run of removed or added lines, so that a long one leaves room for the other side. */
function abridgedDiff(diff, most) {
	const lines = [];
	let run = 0;
	for (const [index, line] of diff.entries()) {
		run = /^[-+]/.test(line) && line[0] === diff[index - 1]?.[0] ? run + 1 : 0;
		if (!(line === CUT_MARK || run >= most / 3 || lines.length >= most)) lines.push(line);
		else if (lines.at(-1) !== GAP) lines.push(GAP);
	}
	const isCut = lines.includes(GAP);
	return {
		lines: lines.at(-1) === GAP ? lines.slice(0, -1) : lines,
		isCut
	};
}
/** A diff adds to a list of evidence if it shows the lines around a change. */
function addsToEvidence({ code, diff = [], evidence = [] }) {
	if (code === "vcs-info") return false;
	return evidence.length === 0 || diff.some((line) => line.startsWith(" "));
}
function diffBlocks(findings, context, room) {
	const { sides } = context;
	if (!sides) return [];
	const withDiffs = uniqueBy(findings.filter((one) => one.diff?.length && (room.isVerbose || addsToEvidence(one))), ({ diff }) => diff);
	const shown = withDiffs.slice(0, room.diffs).map(({ entry, code, diff = [] }) => ({
		name: entry ?? code,
		...abridgedDiff(diff, room.diffLines)
	}));
	const isCut = withDiffs.length > shown.length || shown.some((diff) => diff.isCut);
	return [...shown.map(({ name, lines }) => ({
		kind: "diff",
		name,
		columns: columnsOf(sides),
		lines
	})), ...isCut ? [cut("more lines", toGetWholeDiff(context) ?? room.rest)] : []];
}
/** Only the likeliest place shows its lines of source. */
function placeBlocks(findings, room) {
	const places = uniqueBy(findings.flatMap(({ locations = [] }) => locations), (location) => ({
		...location,
		excerpt: void 0
	}));
	const hidden = places.length - room.places;
	return [...places.slice(0, room.places).map((location, index) => ({
		kind: "place",
		location: index === 0 ? location : {
			...location,
			excerpt: void 0
		}
	})), ...hidden > 0 ? [cut(plural(hidden, "more place"), room.rest)] : []];
}
/** The message, or its shorter form if the evidence is shown beside it. */
function statementOf({ message, summary, evidence, diff }) {
	return summary !== void 0 && (evidence?.length || diff?.length) ? summary : message;
}
/** For findings that all say the same, of different entries or APKs. */
function statementBlocks(sightings, context, room) {
	const findings = sightings.map(({ finding }) => finding);
	const evidence = mergedEvidence(sightings, context);
	const hidden = Math.max(0, evidence.length - room.items);
	const unlisted = findings.reduce((most, one) => Math.max(most, one.moreEvidence ?? 0), 0);
	const hiddenEntries = entriesOf(sightings).length > room.entries;
	const restOfUnlisted = sightings[0].finding.severity === "warning" ? void 0 : toGetWholeDiff(context);
	const subject = subjectOfAll(sightings, context, room.entries);
	return [
		...placeBlocks(findings, room),
		{
			kind: "prose",
			...subject && { subject },
			text: statementOf(sightings[0].finding)
		},
		...hiddenEntries ? [{
			kind: "cut",
			text: `For all the files, ${room.rest}.`
		}] : [],
		...evidenceBlocks(evidence.slice(0, room.items), context.sides),
		...hidden + unlisted > 0 ? [cut(`${formatCount(hidden + unlisted)} more`, unlisted === 0 ? room.rest : restOfUnlisted ?? (hidden > 0 ? room.rest : void 0))] : [],
		...diffBlocks(findings, context, room)
	];
}
function fixBlocks(sightings, most) {
	return distinct(sightings.flatMap(({ finding }) => finding.fix ?? [])).slice(0, most).map((text) => ({
		kind: "fix",
		text
	}));
}
function causeSection(cause, context, room) {
	const { code, severity, title, sightings } = cause;
	const statements = [...groupBy(sightings, ({ finding }) => statementOf(finding)).values()];
	const shown = statements.slice(0, room.statements);
	const hidden = statements.slice(room.statements).flat();
	const consequence = consequenceOf(cause);
	const hasOneFix = fixBlocks(shown.flat(), 1e400).length < 2 || shown.length === 1;
	const others = listOf(entriesOf(hidden), room.entries);
	return {
		code,
		severity,
		title,
		blocks: [
			...shown.flatMap((group) => [...statementBlocks(group, context, room), ...hasOneFix ? [] : fixBlocks(group, room.statements)]),
			...hidden.length > 0 ? [cut(`${formatCount(hidden.length)} more${others && ` (${others})`}`, room.rest)] : [],
			...consequence ? [{
				kind: "prose",
				text: consequence
			}] : [],
			...hasOneFix ? fixBlocks(shown.flat(), room.statements) : []
		]
	};
}
/** A cause's symptoms in full, for a reader who asks for them. */
function symptomSections({ symptoms }, context, room) {
	const kinds = groupBy(symptoms, ({ finding }) => [finding.code, finding.title].join());
	return Array.from(kinds.values(), (sightings) => {
		const { code, severity, title = code } = sightings[0].finding;
		const { blocks } = causeSection({
			code,
			severity,
			title,
			sightings,
			symptoms: []
		}, context, room);
		return {
			code,
			title,
			blocks: blocks.filter(({ kind }) => kind !== "fix")
		};
	});
}
// src/report/built-with.ts
const LABELS = {
	revision: "Commit",
	androidGradlePlugin: "Android Gradle plugin",
	r8: "R8 or D8",
	gradle: "Gradle",
	kotlin: "Kotlin",
	clang: "clang",
	ndk: "NDK",
	rustc: "Rust",
	go: "Go",
	dart: "Dart",
	hermesBytecode: "Hermes bytecode"
};
const MOST_LIBRARIES = 10;
function toolsOf(builtWith) {
	return new Map(Object.entries(LABELS).flatMap(([field, label]) => {
		const value = builtWith[field];
		return value === void 0 ? [] : [[label, [value].flat().join(", ")]];
	}));
}
function builtWithFacts(builtWith) {
	const libraries = Object.entries(builtWith.libraries ?? {}).map((library) => library.join(" "));
	return [...Array.from(toolsOf(builtWith), ([label, text]) => ({
		label,
		text
	})), ...libraries.length > 0 ? [{
		label: "Libraries",
		text: listOf(libraries, 3)
	}] : []];
}
function differing(rows, names) {
	return [.../* @__PURE__ */ new Set([...rows.reference.keys(), ...rows.build.keys()])].flatMap((label) => {
		const values = both(rows, (row) => row.get(label) ?? "not stated");
		const text = listOf(SIDES.map((side) => `${values[side]} in ${names[side]}`));
		return areEqual(values) ? [] : [{
			label,
			text
		}];
	});
}
function builtWithDifferences(sides, names) {
	const libraries = differing(both(sides, (side) => new Map(Object.entries(side.libraries ?? {}))), names);
	const rest = libraries.length - MOST_LIBRARIES;
	return [
		...differing(both(sides, toolsOf), names),
		...libraries.slice(0, MOST_LIBRARIES).map(({ label, text }) => ({
			label: "Library",
			text: `${label} is ${text}`
		})),
		...rest > 0 ? [{
			label: "Library",
			text: `${plural(rest, "more differs", "more differ")}; see the JSON report`
		}] : []
	];
}
// src/report/wording.ts
const COMMAND_LINE = { name: "command line" };
/** "`--strict`", or in the action "`strict`". */
function settingName({ name }, setting) {
	return `\`${name === "action" ? "" : "--"}${setting}\``;
}
/** "pass `--mend a --mend b`", or in the action "set `mend: a, b`". */
function toSet({ name }, setting, values) {
	return name === "action" ? `set \`${setting}: ${values.join(", ")}\`` : `pass \`${values.map((value) => `--${setting} ${value}`).join(" ")}\``;
}
function capitalised(text) {
	return text.charAt(0).toUpperCase() + text.slice(1);
}
function describeAppVersion(app) {
	const { package: name, versionName, versionCode, split } = app;
	return [
		name,
		versionName,
		`(${versionCode})`,
		split && `split ${split}`
	].filter(Boolean).join(" ");
}
/** "app/src/main/java/org/example/Sync.java:42, in Sync.upload", or as much of it as is known. */
function describeLocation(location) {
	const { file, sourceFile, line, class: className, member } = location;
	const path = file ?? sourceFile;
	const code = [file === void 0 ? className : className?.split(".").at(-1), member].filter(Boolean).join(".");
	return [path && (line === void 0 ? path : `${path}:${line}`), code].filter(Boolean).join(", in ");
}
const LONGEST_SOURCE_LINE = 160;
/** A location's lines of source, without the indentation that all share. */
function excerptOf({ excerpt, line }) {
	const lines = excerpt?.lines.map((text) => text.replaceAll("	", "    ").trimEnd()) ?? [];
	const indent = Math.min(...lines.filter(Boolean).map((text) => text.search(/\S/)));
	const firstLine = excerpt?.firstLine ?? 1;
	const width = String(firstLine + lines.length - 1).length;
	return lines.map((text, index) => ({
		number: String(firstLine + index).padStart(width),
		text: shorten(text.slice(indent), LONGEST_SOURCE_LINE),
		isMeant: firstLine + index === line
	}));
}
// src/report/facts.ts
const MOST_PAIRS = 20;
function describePair({ id, name, size, channel }) {
	return `${name === "unknown" ? id : name}${channel ? ` "${channel.channel}"` : ""} (${formatBytes(size)})`;
}
function describeOrigins({ origins }, sides) {
	return listOf([
		`${formatBytes(origins.build)} from ${sides.build}`,
		`${formatBytes(origins.signature)} of signature`,
		`${formatBytes(origins.padding)} of empty padding`,
		`${formatBytes(origins.computed)} of ZIP offsets`
	]);
}
function signerFacts(signature, front) {
	if (!signature || signature.signers.length === 0) return [];
	const { signers, pinned, schemes } = signature;
	const fingerprints = signers.map(({ sha256 }) => sha256);
	const howToPin = `no. To accept only ${signers.length > 1 ? "these keys" : "this key"}, ${toSet(front, "signer", fingerprints)}`;
	return [
		...signers.map(({ subject, sha256 }) => ({
			label: "Signer",
			text: subject,
			digest: sha256
		})),
		{
			label: "Pinned",
			text: pinned ? "yes" : howToPin
		},
		{
			label: "Schemes",
			text: schemes.join(", ")
		}
	];
}
function checkFacts(result, sides, front) {
	const { app, signature, signingBlock, graft } = result;
	const labels = both(columnsOf(sides), capitalised);
	const file = (label, { path, size, sha256 }) => {
		const text = size === void 0 ? path : `${path} (${formatBytes(size)})`;
		return path === "" ? [] : [{
			label,
			text,
			digest: sha256
		}];
	};
	const builtWith = both(result, (side) => side.builtWith ?? {});
	return [
		app && {
			label: "App",
			text: describeAppVersion(app)
		},
		...signerFacts(signature, front),
		signingBlock.length > 0 && {
			label: "Signing block",
			text: listOf(signingBlock.map(describePair), MOST_PAIRS)
		},
		...file(labels.reference, result.reference),
		...file(labels.build, result.build),
		graft && {
			label: "Accounted for",
			text: describeOrigins(graft, sides)
		},
		graft?.path !== void 0 && {
			label: "Signed APK",
			text: graft.path,
			digest: graft.sha256
		},
		...builtWithDifferences(builtWith, sides)
	].filter((fact) => typeof fact === "object");
}
function preflightFacts(result, front) {
	const { app, signature, path, builtWith } = result;
	return [
		...app ? [{
			label: "App",
			text: describeAppVersion(app)
		}] : [],
		...app && !signature ? [{
			label: "Signer",
			text: "none: it is not signed"
		}] : [],
		...signerFacts(signature, front),
		{
			label: "File",
			text: path
		},
		...builtWithFacts(builtWith)
	];
}
// src/report/text-blocks.ts
const COLORS = {
	bold: 1,
	dim: 2,
	red: 31,
	green: 32,
	yellow: 33,
	cyan: 36
};
const SEVERITY_COLORS = {
	error: "red",
	warning: "yellow",
	notice: "cyan"
};
const DIFF_COLORS = {
	"-": "red",
	"+": "green",
	"@": "cyan"
};
/** Where the width is not known, a wider table is written as a list. */
const WIDEST_TABLE = 100;
function paint({ color }, name, text) {
	return color && name ? `\x1b[${COLORS[name]}m${text}\x1b[0m` : text;
}
/**
* Wraps between words, and never inside `code`, which is there to be pasted.
*
* @param lead starts the first line. The others are indented as far.
*/
function wrap(text, lead, width = 1e400) {
	const lines = [];
	let line = "";
	for (const [spaced] of text.matchAll(/\s*(?:`[^`]*`|\S)+/g)) {
		if (line !== "" && lead.length + line.length + spaced.length > width) {
			lines.push(line);
			line = "";
		}
		line += line === "" ? spaced.trimStart() : spaced;
	}
	return [...lines, line].map((own, index) => (index === 0 ? lead : " ".repeat(lead.length)) + own);
}
/** Wraps someone else's text, and colours what leads it. */
function proseLines(text, lead, terminal, color) {
	const [first = "", ...rest] = wrap(printable(text).trimEnd(), lead, terminal.width);
	return [paint(terminal, color, lead) + first.slice(lead.length), ...rest];
}
function factLines(facts, terminal) {
	const width = Math.max(0, ...facts.map(({ label }) => label.length)) + 2;
	return facts.flatMap(({ label, text, digest }) => [...proseLines(text, `  ${label.padEnd(width)}`, terminal, "dim"), ...digest ? [" ".repeat(2 + width) + digest] : []]);
}
function placeLines(location, terminal) {
	return [...proseLines(describeLocation(location), "  --> ", terminal, "cyan"), ...excerptOf(location).map(({ number, text, isMeant }) => {
		return `${paint(terminal, "cyan", `    ${isMeant ? ">" : " "} ${number} |`)} ${paint(terminal, isMeant ? "bold" : "dim", printable(text))}`.trimEnd();
	})];
}
const inPlace = (where) => where ? ` (in ${where})` : "";
const shownValue = (value = "") => value === "" ? "\"\"" : printable(value);
function itemLines({ label, value, where }, terminal) {
	const [first = "", ...rest] = proseLines([label, value === void 0 ? "" : shownValue(value)].filter(Boolean).join(": ") + inPlace(where), "      ", terminal);
	return [first.slice(2), ...rest];
}
/** A table if it fits, and otherwise a line for each side. */
function changeLines(columns, rows, terminal) {
	const table = rows.map((row) => ({
		label: printable(row.label + inPlace(row.where)),
		...both({
			reference: row.reference,
			build: row.build
		}, (value) => shownValue(value))
	}));
	const withHead = [{
		label: "",
		...columns
	}, ...table];
	const widthOf = (column) => withHead.reduce((widest, row) => Math.max(widest, row[column].length), 0);
	const [labelWidth, referenceWidth] = [widthOf("label"), widthOf("reference")];
	const lines = withHead.map(({ label, reference, build }) => `    ${label.padEnd(labelWidth)}   ${reference.padEnd(referenceWidth)}   ${build}`);
	if (lines.every(({ length }) => length <= (terminal.width ?? WIDEST_TABLE))) return lines.map((line, index) => index === 0 ? paint(terminal, "dim", line) : line);
	const nameWidth = Math.max(columns.reference.length, columns.build.length) + 2;
	return table.flatMap((row) => [...proseLines(row.label, "    ", terminal), ...SIDES.flatMap((side) => proseLines(row[side], `      ${`${columns[side]}:`.padEnd(nameWidth)}`, terminal, "dim"))]);
}
function blockLines(block, terminal) {
	switch (block.kind) {
		case "prose": return proseLines([block.subject ?? [], block.text].flat().join(": "), "  ", terminal);
		case "fix": return proseLines(block.text, "  Fix: ", terminal, "bold");
		case "cut": return proseLines(block.text, "    ", terminal).map((line) => paint(terminal, "dim", line));
		case "place": return placeLines(block.location, terminal);
		case "list": return [...block.heading ? [`  ${block.heading}`] : [], ...block.items.flatMap((item) => itemLines(item, terminal))];
		case "changes": return changeLines(block.columns, block.rows, terminal);
		case "diff": {
			const { name, columns, lines } = block;
			return [...proseLines(`Diff of ${name} (- ${columns.reference}, + ${columns.build}):`, "  ", terminal), ...lines.map((line) => {
				const marked = printable(`${line.charAt(0)} ${line.slice(line[0] === "@" ? 2 : 1)}`);
				return `    ${paint(terminal, DIFF_COLORS[line.charAt(0)], marked)}`;
			})];
		}
		case "commands": return block.lines.map((line) => `    ${printable(line)}`);
		case "facts": return factLines(block.facts, terminal);
	}
}
/** Whether a block belongs so closely to the one before it that no empty line parts them. */
function isAttached(block, before) {
	if (!before || block.kind === "cut" || block.kind === "commands") return true;
	if (block.kind === "list") return block.heading === void 0;
	if (block.kind === "place") return before.kind === "place";
	if (block.kind === "prose") return before.kind === "prose" && block.subject === void 0;
	return before.kind === "prose" && block.kind === "fix";
}
function blocksLines(blocks, terminal) {
	return blocks.flatMap((block, index) => [...isAttached(block, blocks[index - 1]) ? [] : [""], ...blockLines(block, terminal)]);
}
/** Starts with an empty line. A section with a code and no severity is a symptom. */
function sectionLines(section, terminal) {
	const { title, code, severity, blocks } = section;
	const label = code === void 0 ? "" : `${severity ?? "symptom"}[${code}]: `;
	return [
		"",
		...wrap(printable(title), label, terminal.width).map((line, index) => {
			return (index === 0 ? paint(terminal, severity && SEVERITY_COLORS[severity], label) : "") + paint(terminal, "bold", line.slice(index === 0 ? label.length : 0));
		}),
		...blocksLines(blocks, terminal)
	];
}
// src/report/mend-section.ts
const WHAT_CHANGES = {
	"line-endings": "the line endings",
	"r8-map-id": "R8's map ID",
	"elf-build-id": "the native build IDs",
	compression: "the compression",
	"entry-order": "the order of the files",
	"zip-metadata": "the ZIP headers"
};
function whatMendsChange(codes) {
	return listOf(codes.map((code) => WHAT_CHANGES[code]), 1e400);
}
const prose = (text) => ({
	kind: "prose",
	text
});
function recipeBlocks({ fdroid, fdroidComplete }) {
	if (fdroid.length === 0) return [prose("F-Droid's scripts cannot do this for this APK, so there is no line for a recipe.")];
	return [
		prose("In an F-Droid recipe, list `reproducible-apk-tools@v0.3.0` under `srclibs`, and add to `postbuild`:"),
		{
			kind: "commands",
			lines: fdroid.map((line) => `- ${line}`)
		},
		...fdroidComplete === false ? [prose("These lines do only some of the steps: F-Droid's scripts cannot do the rest.")] : []
	];
}
/** What would make the build match, and how to have that accepted. `subject` names the APKs, among several. */
function mendSection(mend, { sides, front, subject }, room) {
	const { codes, applied, steps } = mend;
	const hidden = steps.length - room.items;
	const accept = `To let the check pass with this change, ${toSet(front, "mend", codes)}.`;
	return {
		title: `Changing ${whatMendsChange(codes)} ${applied ? "made" : "would make"} ${sides.build} match`,
		blocks: [
			{
				kind: "prose",
				...subject && { subject },
				text: `After these steps, only the signature sets it apart from ${sides.reference}:`
			},
			{
				kind: "list",
				items: steps.slice(0, room.items).map((label) => ({ label }))
			},
			...hidden > 0 ? [cut(plural(hidden, "more step"), room.rest)] : [],
			...applied ? [] : [prose(accept)],
			...recipeBlocks(mend)
		]
	};
}
// src/report/view.ts
/** A report of a check or a preflight, in the one shape that every renderer shows. */
/** Each verdict as the end of a sentence about the app, and by itself. */
const VERDICT_WORDS = {
	reproducible: {
		predicate: "is reproducible",
		title: "Reproducible"
	},
	equivalent: {
		predicate: "is equivalent, but not identical",
		title: "Equivalent"
	},
	"store-equivalent": {
		predicate: "is the same but for Google Play's edits",
		title: "Store-equivalent"
	},
	different: {
		predicate: "is not reproducible",
		title: "Not reproducible"
	},
	invalid: {
		predicate: "could not be verified",
		title: "Invalid"
	}
};
function sidesOf(results) {
	const compared = results.filter(({ verdict }) => verdict !== "invalid");
	if (compared.length > 0 && compared.every((one) => one.basis === "bytes" && !one.signature.verified)) return {
		reference: "the first build",
		build: "the second build"
	};
	return results.length > 0 && results.every(({ basis }) => basis === "signature") ? {
		...SIDE_NAMES,
		reference: "the saved signature"
	} : SIDE_NAMES;
}
function strictNote(front) {
	return ` It fails all the same, as ${settingName(front, "strict")} makes warnings fail.`;
}
function meaningOf(result, front) {
	const { verdict, basis, signature, passed, reference, build, mend, findings } = result;
	const sides = sidesOf([result]);
	const strict = passed || fails(findings) ? "" : strictNote(front);
	const allowedBy = (setting) => passed ? ` This passes, as ${settingName(front, setting)} allows it.` : strict;
	if (verdict === "invalid") return "Nothing is proved, for the reason below.";
	if (mend?.applied) return `${capitalised(sides.build)} matches only after changing ${whatMendsChange(mend.codes)}.${allowedBy("mend")}`;
	if (verdict === "different") return `${capitalised(sides.build)} ${basis === "signature" ? "does not fit" : "differs from"} ${sides.reference}.${allowedBy("require")}`;
	if (verdict === "equivalent") return `Every file in the APK has the same content, but they are packed differently.${allowedBy("require")}`;
	if (verdict === "store-equivalent") return `Without the edits that are listed, every file has the same content. The packaging may differ.${strict}`;
	if (basis === "signature") return `The saved signature verifies on ${sides.build}.${strict}`;
	if (!signature.verified) return `The two unsigned builds are the same${reference.sha256 === build.sha256 ? "" : " but for what a signer replaces"}.${strict}`;
	return `With the published signature on it, your build is the published APK byte for byte.${strict}`;
}
function checkCard(result, front, isSplit) {
	const { passed, verdict, reference, build, mend } = result;
	return {
		...result,
		status: passed && mend?.applied ? `${verdict}, accepted` : verdict,
		meaning: meaningOf(result, front),
		path: isSplit ? reference.path || build.path : build.path || reference.path,
		facts: checkFacts(result, sidesOf([result]), front)
	};
}
function preflightCard(result, front) {
	const { passed, findings } = result;
	const hazards = causesOf(findings).filter(({ severity }) => severity === "warning").length;
	const facts = preflightFacts(result, front);
	if (fails(findings)) {
		const meaning = "The file, its signature, its signer or its commit is not what it must be.";
		return {
			...result,
			facts,
			status: "refused",
			meaning
		};
	}
	return {
		...result,
		facts,
		status: hazards > 0 ? plural(hazards, "hazard") : "no hazard found",
		meaning: `Only a rebuild can show that the APK reproduces.${passed ? "" : strictNote(front)}`
	};
}
function isSplitSet({ results, findings }) {
	return findings.some(({ code }) => code === "split-set") || results.length > 1 && results.some(({ app }) => app?.split);
}
function headlineOf(report, cards, isAlone) {
	const [first] = cards;
	if (!first) return "Nothing was checked";
	const name = first.app ? describeAppVersion(first.app) : (0, node_path.basename)(first.path);
	if (!("verdict" in report)) {
		if (isAlone) return `Preflight of ${name}: ${first.status}`;
	} else if (isAlone) return `${name} ${VERDICT_WORDS[report.verdict].predicate}`;
	else if (isSplitSet(report)) {
		const base = cards.find(({ app }) => app && !app.split)?.app;
		return `The set of ${plural(cards.length, "split")}${base ? ` of ${describeAppVersion(base)}` : ""} ${VERDICT_WORDS[report.verdict].predicate}`;
	}
	const passing = cards.filter(({ passed }) => passed).length;
	const count = `${passing} of ${plural(cards.length, "APK")} passed${"verdict" in report ? "" : " preflight"}`;
	return passing === cards.length && !report.passed ? `${count}, but the run as a whole fails` : count;
}
const SHORT_FINGERPRINT = 8;
function signedBy(cards) {
	const signatures = cards.flatMap(({ signature }) => signature?.signers.length ? signature : []);
	const signers = distinct(signatures.flatMap((signature) => signature.signers.map((one) => `${one.subject} (${one.sha256.slice(0, SHORT_FINGERPRINT)}…)`)));
	if (signers.length === 0 || signatures.length < cards.length) return "";
	return ` Signed by ${listOf(signers, 3)}, ${signatures.every(({ pinned }) => pinned) ? "pinned" : "not pinned"}.`;
}
function conclusionOf(report, cards, causes) {
	const count = (wanted, noun) => {
		const { length } = causes.filter(({ severity }) => severity === wanted);
		return length > 0 ? [plural(length, noun)] : [];
	};
	const verdict = "verdict" in report ? VERDICT_WORDS[report.verdict].title : `Preflight ${report.passed ? "passed" : "failed"}`;
	const isAccepted = report.passed && "verdict" in report && ["different", "equivalent"].includes(report.verdict);
	const counts = listOf([...count("error", "cause"), ...count("warning", "warning")]);
	return `${verdict}${isAccepted ? ", but accepted" : ""}${counts && `: ${counts}`}.${signedBy(cards)}`;
}
function nextStepOf(passed, causes) {
	const [first] = causes.filter(({ severity }) => severity !== "notice");
	if (!first) return void 0;
	const isOne = causes[1]?.severity !== first.severity;
	if (passed) return `look into the ${isOne ? "warning" : "warnings"} above before you release.`;
	const action = first.sightings.some(({ finding }) => finding.fix) ? "apply the fix for" : "resolve";
	return isOne ? `${action} the ${first.severity} above, and run this again.` : `${action} the first ${first.severity} (${first.code}), and run this again.`;
}
/** File names, or whole paths if two APKs share a name. */
function shortNames(cards) {
	const names = cards.map(({ path }) => (0, node_path.basename)(path));
	return distinct(names).length === names.length ? names : cards.map(({ path }) => path);
}
/** What only a check has: two sides, and perhaps a diff of them. */
function comparisonOf({ results }, front) {
	const differs = results.some(({ verdict, basis }) => basis === "bytes" && verdict !== "reproducible" && verdict !== "invalid");
	const sides = sidesOf(results);
	if (!differs) return { sides };
	if (front.diffFile !== void 0) return {
		sides,
		wholeDiff: {
			verb: "see",
			place: front.diffFile
		}
	};
	return front.name === "action" ? { sides } : {
		sides,
		wholeDiff: {
			verb: "pass",
			place: "`--diff FILE`"
		}
	};
}
function viewOf(report, front = COMMAND_LINE) {
	const { passed, findings } = report;
	const isCheck = "verdict" in report;
	const isSet = isCheck && isSplitSet(report);
	const cards = isCheck ? report.results.map((result) => checkCard(result, front, isSet)) : report.results.map((result) => preflightCard(result, front));
	const causes = causesOf(findings, cards.map((card) => card.findings));
	const isAlone = cards.length === 1 && cards[0]?.passed === passed && !fails(findings);
	const meanings = distinct(cards.map((card) => card.passed === passed ? card.meaning : void 0));
	return {
		front,
		passed,
		headline: headlineOf(report, cards, isAlone),
		meaning: meanings.length === 1 ? meanings[0] : void 0,
		cards,
		apks: shortNames(cards),
		isAlone,
		causes,
		conclusion: conclusionOf(report, cards, causes),
		nextStep: nextStepOf(passed, causes),
		...isCheck && comparisonOf(report, front)
	};
}
/** One for each distinct change that would make a build match. */
function mendSections(view, room) {
	const { cards, front, sides = SIDE_NAMES } = view;
	const mends = cards.flatMap(({ mend }, apk) => mend ? [{
		mend,
		apk
	}] : []);
	return Array.from(groupBy(mends, ({ mend }) => JSON.stringify(mend)).values(), (group) => {
		const subject = subjectOf([], group.map(({ apk }) => apk), view, room.entries);
		return mendSection(group[0].mend, {
			sides,
			front,
			subject
		}, room);
	});
}
/** What all the APKs share, and then the rest for each. */
function factSections({ cards, apks }) {
	const keysOfCards = cards.map(({ facts }) => new Set(facts.map((fact) => JSON.stringify(fact))));
	const isShared = (fact) => keysOfCards.every((keys) => keys.has(JSON.stringify(fact)));
	const section = (title, facts = []) => facts.length > 0 ? [{
		title,
		blocks: [{
			kind: "facts",
			facts
		}]
	}] : [];
	return [...section("What was checked", cards[0]?.facts.filter(isShared)), ...cards.flatMap(({ facts }, index) => section(apks[index] ?? "", facts.filter((fact) => !isShared(fact))))];
}
// src/report/text.ts
/** Enough to recognise a cause, and little enough to read it on one screen. */
const BRIEF = {
	statements: 3,
	entries: 4,
	items: 8,
	places: 3,
	diffs: 2,
	diffLines: 18,
	isVerbose: false,
	rest: "pass `--verbose`"
};
const CAUSES_IN_FULL = 10;
function paintVerdict(holds, text, terminal) {
	return paint(terminal, "bold", paint(terminal, holds ? "green" : "red", text));
}
function sectionsLines(sections, terminal) {
	return sections.flatMap((section) => sectionLines(section, terminal));
}
/** PASS or FAIL, what that means, and among several APKs a line for each. */
function openingLines(view, terminal) {
	const { passed, headline, meaning, cards, isAlone } = view;
	const width = Math.max(...cards.map(({ status }) => status.length));
	return [
		...wrap(printable(headline), passed ? "PASS  " : "FAIL  ", terminal.width).map((line) => paintVerdict(passed, line, terminal)),
		...meaning ? proseLines(meaning, "", terminal) : [],
		...(isAlone ? [] : cards).map((card) => `  ${paint(terminal, card.passed ? "green" : "red", card.status.padEnd(width))}  ${printable(card.path)}`)
	];
}
function titlesOnly(causes, room) {
	if (causes.length === 0) return [];
	const items = causes.map(({ severity, code, title }) => ({ label: `${severity}[${code}]: ${title}` }));
	return [{
		title: `${plural(causes.length, "more finding")}; for the details, ${room.rest}`,
		blocks: [{
			kind: "list",
			items
		}]
	}];
}
/** Each cause, and what would make the build match. If the room is verbose, the symptoms too. */
function causeLines(view, room, terminal) {
	const most = room.isVerbose ? 1e400 : CAUSES_IN_FULL;
	const causes = view.causes.slice(0, most).flatMap((cause) => [causeSection(cause, view, room), ...room.isVerbose ? symptomSections(cause, view, room) : []]);
	const rest = titlesOnly(view.causes.slice(most), room);
	return sectionsLines([
		...causes,
		...rest,
		...mendSections(view, room)
	], terminal);
}
/** One line if they fit, and otherwise a line each. */
function moreLines(ways, terminal) {
	if (ways.length === 0) return [];
	const lead = "More: ";
	const together = proseLines(ways.join(" · "), lead, terminal, "bold");
	if (together.length === 1) return together;
	return ways.flatMap((way, index) => proseLines(way, index === 0 ? lead : " ".repeat(6), terminal, "bold"));
}
/**
* The last lines of a log are the ones that people see.
*
* @param more other ways to learn more
*/
function closingLines(view, terminal, more = []) {
	const { passed, conclusion, nextStep, causes, wholeDiff } = view;
	const code = causes[0]?.code;
	const ways = [
		...code ? [`\`apkgraft explain ${code}\``] : [],
		...wholeDiff ? [`${wholeDiff.place} for every difference`] : [],
		...more
	];
	return [
		"",
		...proseLines(conclusion, "", terminal).map((line) => paintVerdict(passed, line, terminal)),
		...nextStep ? proseLines(nextStep, "Next: ", terminal, "bold") : [],
		...moreLines(ways, terminal)
	];
}
/** A failed check keeps its digests for `verbose`: the cause is what its reader came for. */
function reportText(view, terminal, verbose = false) {
	const hasFacts = verbose || view.passed || !view.sides;
	return [
		...openingLines(view, terminal),
		...causeLines(view, verbose ? UNLIMITED : BRIEF, terminal),
		...hasFacts ? sectionsLines(factSections(view), terminal) : [],
		...closingLines(view, terminal, hasFacts ? [] : ["`--verbose` for digests"])
	].join("\n");
}
/** For the commands that look at one APK, and have no `--verbose`. */
function findingLines(findings, terminal) {
	const room = {
		...BRIEF,
		statements: 8,
		items: 20,
		rest: "pass `--json`"
	};
	return sectionsLines(causesOf(findings).map((cause) => causeSection(cause, { apks: [] }, room)), terminal);
}
function verifyHeadline({ verified, path }, terminal) {
	return `${paintVerdict(verified, verified ? "Verified" : "Does not verify", terminal)}: ${printable(path)}`;
}
function verifyText(result, terminal) {
	const facts = [...result.app ? [{
		label: "App",
		text: describeAppVersion(result.app)
	}] : [], ...signerFacts(result, COMMAND_LINE)];
	return [
		verifyHeadline(result, terminal),
		...factLines(facts, terminal),
		...findingLines(result.findings, terminal)
	].join("\n");
}
// src/inputs/forges/job.ts
const withoutSlash = (address) => address.replace(/\/+$/, "");
/** Forgejo and Gitea set GitHub's variables too. */
function actionsJob(variables, token) {
	const apiUrl = withoutSlash(variables.GITHUB_API_URL || "https://api.github.com");
	const server = variables.GITHUB_SERVER_URL || /^(.*)\/api\/v\d$/.exec(apiUrl)?.[1];
	return {
		serverUrl: withoutSlash(server || "https://github.com"),
		apiUrl,
		repository: variables.GITHUB_REPOSITORY,
		token
	};
}
function gitLabJob(variables) {
	const { CI_SERVER_URL: server, CI_API_V4_URL: api, CI_PROJECT_PATH, CI_JOB_TOKEN } = variables;
	if (!server) return void 0;
	return {
		serverUrl: withoutSlash(server),
		apiUrl: withoutSlash(api || `${withoutSlash(server)}/api/v4`),
		repository: CI_PROJECT_PATH,
		token: CI_JOB_TOKEN
	};
}
/** Whether a token is the one that the runner made for the job, as far as its variables and its form show. */
function isRunnersToken(token, variables) {
	return token.startsWith("ghs_") || [
		"FORGEJO_TOKEN",
		"GITEA_TOKEN",
		"GITHUB_TOKEN",
		"ACTIONS_RUNTIME_TOKEN"
	].some((name) => variables[name] === token);
}
// src/inputs/net/proxy.ts
function isExempt({ hostname, port, protocol }, item) {
	const [, host = "", itemPort] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(item) ?? [];
	if (itemPort && itemPort !== (port || (protocol === "https:" ? "443" : "80"))) return false;
	return item === "*" || hostname === host || hostname.endsWith(`.${host}`);
}
/** The proxy that the variables choose for an address, by the rules of GitHub's runner. */
function proxyRules(variables) {
	const read = (name) => variables[name] || variables[name.toUpperCase()] || "";
	return (address) => {
		const url = new URL(address);
		const proxy = (read(`${url.protocol.slice(0, -1)}_proxy`) || read("all_proxy")).trim();
		const exemptions = read("no_proxy").toLowerCase().match(/[^\s,]+/g) ?? [];
		if (!proxy || isLoopback(url) || exemptions.some((item) => isExempt(url, item))) return void 0;
		return proxy.includes("://") ? proxy : `http://${proxy}`;
	};
}
// src/report/log-safety.ts
/**
* GitHub's runner obeys `##[command]` anywhere in a line and `::command::` at its start, and the
* command line runs there too. An APK's author must not get to write either.
*/
function logSafe(text) {
	return text.replaceAll("##[", "##\\[").replace(/^([^\S\n]*):(?=:)/gm, "$1:\\");
}
/** JSON that is as harmless in a log or a terminal, and that parses to the same values. */
function safeJson(value) {
	const escaped = (char) => char === "\n" ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return `${JSON.stringify(value, null, 2).replace(UNPRINTABLE, escaped).replaceAll("##[", "#\\u0023[")}\n`;
}
const WIDEST_PROSE = 110;
const PROGRESS_INTERVAL_MS = 100;
/** A check that passes sooner than this shows no progress. */
const QUIET_START_MS = 400;
const streamOf = (output) => output === 1 ? process.stdout : process.stderr;
/** Node takes milliseconds to set up a stream, so that is done only for what may be a terminal. */
function isTerminal(output) {
	return (0, node_fs.fstatSync)(output).isCharacterDevice() && streamOf(output).isTTY;
}
function writeRaw(output, data) {
	if (isTerminal(output)) return void streamOf(output).write(data);
	const bytes = Buffer.from(data);
	for (let done = 0; done < bytes.length;) try {
		done += (0, node_fs.writeSync)(output, bytes, done);
	} catch (error) {
		if (systemCodeOf(error) === "EPIPE") return;
		if (systemCodeOf(error) !== "EAGAIN") throw error;
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
	}
}
let isProgressShown = false;
function print(text, output = 1) {
	if (isProgressShown) writeRaw(2, "\r\x1B[K");
	isProgressShown = false;
	writeRaw(output, `${logSafe(text)}\n`);
}
function printJson(value) {
	print(safeJson(value).trimEnd());
}
/** In a pipe, text wraps only if COLUMNS asks for it. */
function terminalOf(output = 1) {
	if (!isTerminal(output)) return {
		color: false,
		width: Number(process.env.COLUMNS) || void 0
	};
	const stream = streamOf(output);
	return {
		color: stream.hasColors(),
		width: Math.min(stream.columns || WIDEST_PROSE, WIDEST_PROSE)
	};
}
const ACTIVITIES = {
	download: "Downloading",
	verify: "Verifying",
	compare: "Comparing",
	write: "Writing"
};
function describeProgress({ phase, path, done, total }) {
	if (phase === "download") return `Downloading: ${formatBytes(done)}${total ? ` of ${formatBytes(total)}` : ""}`;
	const share = total ? ` ${Math.floor(100 * done / total)}%` : "";
	return `${ACTIVITIES[phase]}:${share} ${printable((0, node_path.basename)(path))}`;
}
/** Shows a download, and any work that takes a while, on one line of a terminal and nowhere else. */
function showProgress() {
	let shownAt = 0;
	let phase;
	const startedAt = Date.now();
	return (progress) => {
		const now = Date.now();
		if (progress.phase === "verify" && now - startedAt < QUIET_START_MS) return;
		if (!(progress.phase !== phase || progress.done === 0) && now - shownAt < PROGRESS_INTERVAL_MS) return;
		[shownAt, phase] = [now, progress.phase];
		if (!isTerminal(2)) return;
		isProgressShown = true;
		writeRaw(2, `\r\x1b[K${shorten(describeProgress(progress), (process.stderr.columns || WIDEST_PROSE) - 1)}`);
	};
}
// src/cli/run-options.ts
/** What the commands that fetch their inputs and write reports have in common. */
/** A job's own token stays a job's token, under whatever name it is handed over. */
function credentials() {
	const { env } = process;
	const token = env.APKGRAFT_TOKEN?.trim() || void 0;
	const isJobs = token !== void 0 && (token === env.CI_JOB_TOKEN || !!env.GITHUB_API_URL && isRunnersToken(token, env));
	return {
		job: gitLabJob(env) ?? (env.GITHUB_API_URL ? actionsJob(env, isJobs ? token : void 0) : void 0),
		token: isJobs ? void 0 : token
	};
}
function fetchOptions(call) {
	const seconds = call.text("download-timeout");
	if (seconds !== void 0 && !/^0*[1-9]\d*$/.test(seconds)) throw usageError(`--download-timeout takes a number of seconds, 1 or more; got "${seconds}".`);
	return {
		...credentials(),
		downloadTimeout: seconds === void 0 ? void 0 : Number(seconds),
		proxyFor: proxyRules(process.env),
		signal: call.signal,
		onProgress: showProgress()
	};
}
/** The reports to be written, none of which may be another output too. */
function reportFiles(call) {
	const flags = /* @__PURE__ */ new Map();
	for (const flag of [
		"output",
		"html",
		"junit",
		"diff"
	].filter((name) => call.has(name))) {
		const path = (0, node_path.resolve)(call.text(flag) ?? "");
		if (flags.has(path)) throw usageError(`--${flags.get(path)} and --${flag} name the same file.`);
		flags.set(path, flag);
	}
	return [
		"html",
		"junit",
		"diff"
	].flatMap((flag) => call.text(flag) ?? []);
}
/**
* Writes the reports that were asked for, and prints one.
*
* @param isNothingRead whether no APK was read. One unreachable input is then an error, with no report.
*/
async function deliverReport(call, { report, maps, errors }, isNothingRead) {
	const [html, junit] = [call.text("html"), call.text("junit")];
	const front = {
		...COMMAND_LINE,
		diffFile: call.text("diff")
	};
	if (junit !== void 0) await writeBytes(junit, (await Promise.resolve().then(() => require("./junit.js"))).reportJunit(report, front));
	if (errors[0] && isNothingRead && errors.length === 1) throw errors[0];
	const view = viewOf(report, front);
	if (html !== void 0) await writeBytes(html, (await Promise.resolve().then(() => require("./html.js"))).reportHtml(view, maps));
	if (call.has("json")) printJson(report);
	else print(reportText(view, terminalOf(), call.has("verbose")));
	return errors.length > 0 ? "unreachable" : report.passed;
}
// src/cli/commands/checking.ts
async function runCheck(call) {
	const { report, maps, errors } = await runChecks(call.operands.slice(0, 1), call.operands.slice(1), {
		...call.sdkRange(),
		...fetchOptions(call),
		reports: reportFiles(call),
		withMaps: call.has("html"),
		diffFile: call.text("diff"),
		mapping: call.all("mapping"),
		sourceRoot: call.text("source-root"),
		output: call.text("output"),
		outputDirectory: call.text("output-dir"),
		signer: call.all("signer"),
		referenceSha256: call.all("reference-sha256"),
		require: call.text("require"),
		strict: call.has("strict"),
		store: call.text("store"),
		mend: call.all("mend").flatMap((codes) => codes.split(",")),
		allowUnsignedReference: call.has("allow-unsigned-reference")
	});
	const isNothingRead = report.results.every(({ build }) => build.size === void 0);
	return deliverReport(call, {
		report,
		maps,
		errors
	}, isNothingRead);
}
async function runVerify(call) {
	const v4SignatureFile = call.text("v4-signature-file");
	if (v4SignatureFile !== void 0 && call.operands.length > 1) throw usageError("--v4-signature-file goes with one APK.");
	const options = {
		...call.sdkRange(),
		signer: call.all("signer"),
		v4SignatureFile,
		signal: call.signal,
		onProgress: showProgress()
	};
	const results = [];
	for (const path of call.operands) {
		const result = await verify(path, options);
		if (!call.has("json")) print((results.length > 0 ? "\n" : "") + verifyText(result, terminalOf()));
		results.push(result);
	}
	const passed = results.every(({ verified }) => verified);
	if (call.has("json")) printJson({
		...reportHeader(),
		passed,
		results
	});
	return passed;
}
// src/cli/flags.ts
const json = {
	name: "json",
	help: "Print the result as JSON, and nothing else."
};
const signer = {
	name: "signer",
	value: "SIGNER",
	repeats: true,
	help: "Allow only this signer: a SHA-256 fingerprint, a certificate file, or an APK signed with it."
};
const minSdk = {
	name: "min-sdk-version",
	value: "N",
	help: "The oldest API level that the signature must satisfy. Default: the manifest's."
};
const maxSdk = {
	name: "max-sdk-version",
	value: "N",
	help: "The newest API level that the signature must satisfy. Default: no bound."
};
const v4File = {
	name: "v4-signature-file",
	value: "FILE",
	help: "Also verify this .idsig file."
};
const v1Only = {
	name: "v1-only",
	value: "WHEN",
	choices: [
		"no",
		"auto",
		"yes"
	],
	help: "Expect only a v1 signature: no needs a signing block, yes ignores one. Default: no."
};
const ignoreDifferences = {
	name: "ignore-differences",
	help: "Neither write nor use differences.json."
};
const changedApk = {
	name: "output",
	short: "o",
	value: "APK",
	required: true,
	help: "Where to write the changed APK."
};
const schemeSwitch = (scheme, byDefault) => ({
	name: `${scheme}-signing-enabled`,
	value: "BOOLEAN",
	choices: ["true", "false"],
	help: `Write a ${scheme} signature. Default: ${byDefault}.`
});
const strict = {
	name: "strict",
	help: "Fail on warnings too."
};
const verbose = {
	name: "verbose",
	help: "Show every finding in full, and the digests and signing block of a failure too."
};
const html = {
	name: "html",
	value: "FILE",
	help: "Also write the report as one self-contained page."
};
const junit = {
	name: "junit",
	value: "FILE",
	help: "Also write the report as JUnit XML, which GitLab and Jenkins show."
};
const downloadTimeout = {
	name: "download-timeout",
	value: "SECONDS",
	help: "How long one download may take, with its retries. Default: 600."
};
// src/cli/definitions.ts
/** Every command and flag. The parser, the help, the completions and the manual all read this. */
const copier = () => Promise.resolve().then(() => require("./copying.js"));
const pairs = () => Promise.resolve().then(() => require("./editing.js"));
const manual = () => Promise.resolve().then(() => require("./manual.js"));
const COMMANDS = [
	{
		name: "check",
		operands: ["REFERENCE", "BUILD..."],
		summary: "Prove that a build is the published APK, or say why it is not.",
		details: "REFERENCE is what was published: an APK, a glob in quotes, a folder or archive of APKs, a URL, a release's page, an F-Droid recipe, or a folder that extract wrote. BUILD is your own build, signed or not: an APK, a glob, a folder or an archive. They are paired by what is inside them.",
		flags: [
			{
				name: "output",
				short: "o",
				value: "APK",
				help: "Write the signed build here, if the check passes and the signature verifies on it."
			},
			{
				name: "output-dir",
				value: "DIR",
				help: "The same for several builds, each named like its published APK."
			},
			json,
			html,
			junit,
			{
				name: "diff",
				value: "FILE",
				help: "Also write every difference, uncut, as a unified diff: - is REFERENCE, + is BUILD."
			},
			verbose,
			{
				name: "mapping",
				value: "FILE",
				repeats: true,
				help: "R8's mapping.txt for BUILD. Default: where Gradle writes it."
			},
			{
				name: "source-root",
				value: "DIR",
				help: "The folder with BUILD's source, to point at lines in it. Default: the current one."
			},
			signer,
			{
				name: "reference-sha256",
				value: "HEX",
				repeats: true,
				help: "Allow only a published APK, or an archive of them, with this digest."
			},
			{
				name: "require",
				value: "LEVEL",
				choices: [
					"reproducible",
					"equivalent",
					"none"
				],
				help: "The worst verdict that passes; none lets different pass. Default: reproducible."
			},
			strict,
			{
				name: "mend",
				value: "CODE",
				repeats: true,
				help: `Pass if BUILD matches once this kind of difference is undone: ${MEND_CODES.join(", ")}.`
			},
			{
				name: "store",
				value: "STORE",
				choices: ["play"],
				help: "Allow Google Play's known edits. The verdict is then store-equivalent."
			},
			{
				name: "allow-unsigned-reference",
				help: "Let REFERENCE be a second unsigned build."
			},
			minSdk,
			maxSdk,
			downloadTimeout
		],
		run: runCheck
	},
	{
		name: "preflight",
		operands: ["APK..."],
		summary: "Say what an APK was built with, and what will stop a rebuild.",
		details: "APK is signed or not, in any form that check takes. Run it before you publish. A pass does not say that the APK will reproduce.",
		flags: [
			{
				name: "revision",
				value: "COMMIT",
				help: "Fail if the APK names another commit. Its first digits will do."
			},
			signer,
			strict,
			json,
			html,
			junit,
			verbose,
			minSdk,
			maxSdk,
			downloadTimeout
		],
		run: async (call) => (await Promise.resolve().then(() => require("./inspecting.js"))).runPreflightCommand(call)
	},
	{
		name: "explain",
		operands: ["[CODE]"],
		summary: "Say what a finding's code means, its usual causes, and the fix.",
		details: "CODE is what a report shows in brackets, such as dex-code. Without one, it lists them all.",
		flags: [{
			name: "markdown",
			help: "Print the explanations of all codes, as one Markdown page."
		}],
		run: async (call) => (await Promise.resolve().then(() => require("./explaining.js"))).runExplain(call)
	},
	{
		name: "verify",
		operands: ["APK..."],
		summary: "Verify signatures as Android would.",
		flags: [
			json,
			signer,
			minSdk,
			maxSdk,
			v4File
		],
		run: runVerify
	},
	{
		name: "inspect",
		operands: ["APK"],
		summary: "Show the app, its tools, schemes, certificates, signing block and padding.",
		details: "It succeeds for any sound APK, whether or not that verifies.",
		flags: [
			json,
			minSdk,
			maxSdk,
			v4File
		],
		run: async (call) => (await Promise.resolve().then(() => require("./inspecting.js"))).runInspect(call)
	},
	{
		name: "extract",
		operands: ["SIGNED_APK", "OUTPUT_DIR"],
		summary: "Save an APK's signature into a folder that exists.",
		flags: [v1Only, ignoreDifferences],
		run: async (call) => (await copier()).runExtract(call)
	},
	{
		name: "patch",
		operands: [
			"METADATA_DIR",
			"UNSIGNED_APK",
			"OUTPUT_APK"
		],
		summary: "Put a saved signature onto a build, without verifying.",
		flags: [v1Only, ignoreDifferences],
		run: async (call) => (await copier()).runPatch(call)
	},
	{
		name: "copy",
		operands: [
			"SIGNED_APK",
			"UNSIGNED_APK",
			"OUTPUT_APK"
		],
		summary: "Copy a signature onto a build, without verifying.",
		flags: [v1Only, ignoreDifferences],
		run: async (call) => (await copier()).runCopy(call)
	},
	{
		name: "compare",
		operands: ["FIRST_APK", "SECOND_APK"],
		summary: "Succeed if the first APK's signature holds on the second.",
		details: "It prints nothing on success. check is the same job with a report.",
		flags: [
			{
				name: "unsigned",
				help: "Accept a SECOND_APK that is not signed."
			},
			minSdk,
			{
				...ignoreDifferences,
				help: "Accepted for apksigcopier's sake; the first APK's own layout is always used."
			},
			{
				name: "verify-cmd",
				value: "COMMAND",
				help: "Also run this verifier, such as \"apksigner verify\", on each signed APK, and on SECOND_APK with the copied signature."
			}
		],
		run: async (call) => (await copier()).runCompare(call)
	},
	{
		name: "block list",
		operands: ["APK"],
		summary: "List the signing block's ID-value pairs.",
		flags: [json],
		run: async (call) => (await pairs()).runList(call)
	},
	{
		name: "block get",
		operands: ["APK", "ID"],
		summary: "Print a pair's value.",
		details: "ID is in hex with 0x before it, or in decimal. A pipe or a file gets the exact bytes.",
		flags: [{
			name: "output",
			short: "o",
			value: "FILE",
			help: "Write the value to this file."
		}],
		run: async (call) => (await pairs()).runGet(call)
	},
	{
		name: "block put",
		operands: [
			"APK",
			"ID",
			"[VALUE]"
		],
		summary: "Add or replace a pair. The signature still verifies.",
		flags: [changedApk, {
			name: "file",
			value: "FILE",
			help: "Take the value from this file, in place of VALUE."
		}],
		run: async (call) => (await pairs()).runPut(call)
	},
	{
		name: "block remove",
		operands: ["APK", "ID"],
		summary: "Remove a pair. The signature still verifies.",
		flags: [changedApk],
		run: async (call) => (await pairs()).runRemove(call)
	},
	{
		name: "channel read",
		operands: ["APK"],
		summary: "Print an APK's Walle, ApkPacker, VasDolly or packer-ng channel.",
		flags: [{
			...json,
			help: "Print the format and any extra keys too, as JSON."
		}],
		run: async (call) => (await pairs()).runChannelRead(call)
	},
	{
		name: "channel write",
		operands: ["APK..."],
		summary: "Make one APK for each store, with no re-signing.",
		flags: [
			{
				name: "channels",
				value: "FILE",
				required: true,
				help: "A file with name|channel or a bare channel on each line, and # comments."
			},
			{
				name: "output-dir",
				value: "DIR",
				required: true,
				help: "Where to write the APKs."
			},
			{
				name: "format",
				value: "FORMAT",
				choices: [
					"walle",
					"apkpacker",
					"vasdolly"
				],
				help: "Whose reader the app uses. Default: walle."
			},
			{
				name: "extra",
				value: "KEY=VALUE",
				repeats: true,
				help: "Add a key to every package, in Walle's format."
			},
			{
				name: "encoding",
				value: "NAME",
				help: "The channel file's legacy code page, such as gbk."
			}
		],
		run: async (call) => (await pairs()).runChannelWrite(call)
	},
	{
		name: "sign",
		operands: ["[APK...]"],
		summary: "Sign with v1, v2 and v3, in a way that stays reproducible.",
		details: "Give --ks and --ks-pass, or --key and --cert; and --out or --output-dir. A password is env:NAME, file:PATH or pass:TEXT.",
		flags: [
			{
				name: "in",
				value: "APK",
				help: "The APK to sign, in place of the operand."
			},
			{
				name: "out",
				value: "APK",
				help: "Where to write the signed APK."
			},
			{
				name: "output-dir",
				value: "DIR",
				help: "Where to write the signed APKs, under their inputs' names."
			},
			{
				name: "ks",
				value: "FILE",
				help: "A PKCS#12 or JKS key store."
			},
			{
				name: "ks-pass",
				value: "PASSWORD",
				help: "The key store's password."
			},
			{
				name: "ks-key-alias",
				value: "ALIAS",
				help: "Which key, if the store holds several."
			},
			{
				name: "ks-type",
				value: "TYPE",
				help: "Accepted for apksigner's sake; the type is read from the file."
			},
			{
				name: "key",
				value: "FILE",
				help: "A PKCS#8 private key, DER or PEM, encrypted or not."
			},
			{
				name: "cert",
				value: "FILE",
				help: "The key's X.509 certificate or chain."
			},
			{
				name: "key-pass",
				value: "PASSWORD",
				help: "The key's password. Default: the store's."
			},
			schemeSwitch("v1", "if a platform in the range reads nothing newer"),
			schemeSwitch("v2", "if the range reaches API 24"),
			schemeSwitch("v3", "if the range reaches API 28"),
			{
				...schemeSwitch("v4", ""),
				choices: ["false"],
				help: "Accepted for apksigner's sake; no v4 signature is written."
			},
			{
				name: "v1-signer-name",
				value: "NAME",
				help: "What to name the v1 files. Default: the alias, or the key file's name."
			},
			minSdk,
			maxSdk
		],
		run: async (call) => (await Promise.resolve().then(() => require("./signing.js"))).runSign(call)
	},
	{
		name: "completion",
		operands: ["SHELL"],
		summary: "Print the completion script for bash, zsh or fish.",
		flags: [],
		run: async (call) => (await manual()).runCompletion(call, COMMANDS)
	},
	{
		name: "man",
		operands: [],
		summary: "Print the manual page, in roff.",
		flags: [],
		run: async () => (await manual()).runMan(COMMANDS)
	}
];
// src/cli/parse.ts
function valueOf(flag, { value, inlineValue }) {
	if (!flag.value) {
		if (value !== void 0) throw usageError(`--${flag.name} takes no value.`);
		return "";
	}
	if (value === void 0 || !inlineValue && value.startsWith("--")) throw usageError(`--${flag.name} needs a value: ${flag.value}.`);
	if (flag.choices && !flag.choices.includes(value)) throw usageError(`--${flag.name} takes ${flag.choices.join(", ")}; got "${value}".`);
	return value;
}
function checkOperands({ name, operands: expected }, given) {
	const missing = expected.filter((operand) => !operand.startsWith("[")).slice(given.length);
	if (missing.length > 0) throw usageError(`${name} is missing ${missing.join(" and ").replace("...", "")}.`);
	if (given.length > expected.length && !expected.at(-1)?.includes("...")) throw usageError(`${name} takes ${expected.join(" ") || "no operand"}, and got ${given.length} operands.`);
}
function parseCall(command, args, signal) {
	const options = Object.fromEntries(command.flags.map(({ name, short, value }) => [name, {
		type: value ? "string" : "boolean",
		...short && { short }
	}]));
	const { tokens, positionals } = args.some((arg) => arg.startsWith("-")) ? (0, node_util.parseArgs)({
		args,
		options,
		strict: false,
		tokens: true
	}) : {
		tokens: [],
		positionals: args
	};
	const values = /* @__PURE__ */ new Map();
	for (const token of tokens) {
		if (token.kind !== "option") continue;
		const flag = command.flags.find(({ name }) => name === token.name);
		if (!flag) throw usageError(`${command.name} has no flag ${token.rawName}.`);
		values.set(flag.name, [...values.get(flag.name) ?? [], valueOf(flag, token)]);
	}
	checkOperands(command, positionals);
	const missing = command.flags.find(({ name, required }) => required && !values.has(name));
	if (missing) throw usageError(`${command.name} needs --${missing.name} ${missing.value}.`);
	return new Call(positionals, values, signal);
}
// src/cli/dispatch.ts
const WRONG_CALL = [
	"invalid-option",
	"bad-key",
	"unreadable-input",
	"download-failed",
	"unwritable-output"
];
/** apksigcopier ends with 1 when it cannot write, and scripts written for it may rely on that. */
const COPIER_COMMANDS = [
	"extract",
	"patch",
	"copy"
];
function flagsOf(args) {
	return args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
}
function asksForHelp(args) {
	return flagsOf(args).some((arg) => arg === "--help" || arg === "-h");
}
async function withoutCommand([first, ...rest]) {
	if (first === "--version" || first === "-V") {
		print(`apkgraft ${VERSION}`);
		return 0;
	}
	const family = COMMANDS.filter(({ name }) => name.startsWith(`${first} `));
	if (first === void 0 || first === "help" || asksForHelp([first, ...rest])) {
		const { generalHelp } = await Promise.resolve().then(() => require("./help.js")).then((n) => n.help_exports);
		print(generalHelp(family.length > 0 ? family : COMMANDS), first === void 0 ? 2 : void 0);
		return first === void 0 ? 2 : 0;
	}
	const verbs = listOf(family.map(({ name }) => name.slice(first.length + 1)));
	throw usageError(family.length > 0 ? `${first} takes one of ${verbs}.` : `There is no command "${first}".`);
}
function reportFailure(error, command, args) {
	const isKnown = error instanceof ApkgraftError;
	const message = isKnown ? error.message : `Unexpected failure, which is a bug in apkgraft: ${messageOf(error)}`;
	const code = isKnown ? error.code : "internal";
	if (flagsOf(args).includes("--json")) printJson({
		...reportHeader(),
		passed: false,
		error: {
			code,
			message
		}
	});
	print(`apkgraft: ${printable(message)}`, 2);
	if (code === "invalid-option") print(`See \`apkgraft ${command ? `${command.name} ` : ""}--help\`.`, 2);
	if (code === "unwritable-output" && COPIER_COMMANDS.includes(command?.name ?? "")) return 1;
	return code === "internal" || WRONG_CALL.includes(code) ? 2 : 1;
}
/** Runs one command line, and gives its exit status. */
async function run(argv, signal) {
	const args = argv[0] === "help" && argv.length > 1 ? [...argv.slice(1), "--help"] : argv;
	const command = COMMANDS.find(({ name }) => name.split(" ").every((word, index) => args[index] === word));
	try {
		if (!command) return await withoutCommand(args);
		const rest = args.slice(command.name.split(" ").length);
		if (asksForHelp(rest)) {
			print((await Promise.resolve().then(() => require("./help.js")).then((n) => n.help_exports)).commandHelp(command));
			return 0;
		}
		const status = await command.run(parseCall(command, rest, signal));
		return status === "unreachable" ? 2 : status ? 0 : 1;
	} catch (error) {
		return signal.aborted ? 1 : reportFailure(error, command, args);
	}
}
// src/cli/main.ts
const interrupt = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => interrupt.abort(signal));
process.exitCode = 2;
run(process.argv.slice(2), interrupt.signal).then((status) => {
	process.exitCode = status;
	if (interrupt.signal.aborted) process.kill(process.pid, interrupt.signal.reason);
	else if (process.platform !== "win32") process.exit();
});
exports.ALGORITHMS = ALGORITHMS;
exports.APKSIGNER_FILES = APKSIGNER_FILES;
exports.ATTRIBUTE = ATTRIBUTE;
exports.ATTRIBUTE$1 = ATTRIBUTE$2;
exports.A_WEB_PAGE = A_WEB_PAGE;
exports.ApkgraftError = ApkgraftError;
exports.Asn1 = Asn1;
exports.BRIEF = BRIEF;
exports.Budget = Budget;
exports.ByteReader = ByteReader;
exports.CENTRAL = CENTRAL;
exports.CHUNK_SIZE = CHUNK_SIZE;
exports.COPIER_ACCEPTS = COPIER_ACCEPTS;
exports.ContentDigester = ContentDigester;
exports.DESCRIPTOR_SIGNATURE = DESCRIPTOR_SIGNATURE;
exports.DIGEST_OIDS = DIGEST_OIDS;
exports.END = END;
exports.FDROID_TOOLS = FDROID_TOOLS;
exports.Fetcher = Fetcher;
exports.FileSource = FileSource;
exports.GRADLE_FILES = GRADLE_FILES;
exports.HEADER_FIELDS = HEADER_FIELDS;
exports.JAR_MANIFEST = JAR_MANIFEST;
exports.LIMITS = LIMITS;
exports.LOCAL = LOCAL;
exports.LocalHeaderReader = LocalHeaderReader;
exports.MANIFEST_ENTRY = MANIFEST_ENTRY;
exports.MAX_U16 = MAX_U16;
exports.MAX_U32 = MAX_U32;
exports.MEND_CODES = MEND_CODES;
exports.META_INF = META_INF;
exports.MIB = MIB;
exports.Malformed = Malformed;
exports.MerkleTree = MerkleTree;
exports.NODE = NODE;
exports.NO_BYTES = NO_BYTES;
exports.NO_STRING = NO_STRING;
exports.OID = OID;
exports.OLD_GRADLE_FILES = OLD_GRADLE_FILES;
exports.PAGE_SIZE = PAGE_SIZE;
exports.PAIR_ID = PAIR_ID;
exports.PRESERVING = PRESERVING;
exports.Plan = Plan;
exports.RESOURCES_ENTRY = RESOURCES_ENTRY;
exports.SCHEME_PAIR_IDS = SCHEME_PAIR_IDS;
exports.SDK = SDK;
exports.SIDES = SIDES;
exports.SIDE_NAMES = SIDE_NAMES;
exports.SIGNATURE_OIDS = SIGNATURE_OIDS;
exports.STAMP_ENTRY = STAMP_ENTRY;
exports.STAMP_PAIR_IDS = STAMP_PAIR_IDS;
exports.Sha256Sink = Sha256Sink;
exports.SignatureChecker = SignatureChecker;
exports.StringPool = StringPool;
exports.TAG = TAG;
exports.TITLES = TITLES;
exports.UNEXPLAINED_TITLE = UNEXPLAINED_TITLE;
exports.UNLIMITED = UNLIMITED;
exports.UNPRINTABLE = UNPRINTABLE;
exports.VALUE = VALUE;
exports.VCS_INFO_ENTRY = VCS_INFO_ENTRY;
exports.VERSION = VERSION;
exports.VIRTUAL_ENTRY_SIZES = VIRTUAL_ENTRY_SIZES;
exports.XML = XML;
exports.ZipEntry = ZipEntry;
exports.afterDeflateStream = afterDeflateStream;
exports.algorithmById = algorithmById;
exports.alignmentForCopier = alignmentForCopier;
exports.allSettled = allSettled;
exports.apksIn = apksIn;
exports.areEqual = areEqual;
exports.areEqualBy = areEqualBy;
exports.asSigner = asSigner;
exports.attempt = attempt;
exports.both = both;
exports.bufferSource = bufferSource;
exports.builtWithFacts = builtWithFacts;
exports.bySeverity = bySeverity;
exports.capitalised = capitalised;
exports.causeLines = causeLines;
exports.causeSection = causeSection;
exports.causedBy = causedBy;
exports.causesOf = causesOf;
exports.certificateDetails = certificateDetails;
exports.channelInComment = channelInComment;
exports.channelsIn = channelsIn;
exports.checkOne = checkOne;
exports.checkReport = checkReport;
exports.checkSdkOptions = checkSdkOptions;
exports.chunksIn = chunksIn;
exports.commentZerosOf = commentZerosOf;
exports.contrast = contrast;
exports.copierHazards = copierHazards;
exports.copierStyle = copierStyle;
exports.damagedEntry = damagedEntry;
exports.dataParts = dataParts;
exports.decodeModifiedUtf8 = decodeModifiedUtf8;
exports.decodeText = decodeText;
exports.deliverReport = deliverReport;
exports.describeApp = describeApp;
exports.describeAppVersion = describeAppVersion;
exports.describeGraft = describeGraft;
exports.describeLocation = describeLocation;
exports.describePadding = describePadding;
exports.digestEntry = digestEntry;
exports.digestKindsOf = digestKindsOf;
exports.digestMismatch = digestMismatch;
exports.digestOf = digestOf;
exports.digestOf$1 = digestOf$1;
exports.digestsHold = digestsHold;
exports.documentOf = documentOf;
exports.editedApk = editedApk;
exports.encodeSigningBlock = encodeSigningBlock;
exports.enforceLimit = enforceLimit;
exports.error = error;
exports.excerptOf = excerptOf;
exports.exclusive = exclusive;
exports.factLines = factLines;
exports.factSections = factSections;
exports.fails = fails;
exports.failureOf = failureOf;
exports.fetchOptions = fetchOptions;
exports.fileError = fileError;
exports.fileIdentity = fileIdentity;
exports.fileNameOf = fileNameOf;
exports.fillNewFile = fillNewFile;
exports.fillsWholePages = fillsWholePages;
exports.findPair = findPair;
exports.findStrays = findStrays;
exports.findingLines = findingLines;
exports.flawsOf = flawsOf;
exports.forEachAtOnce = forEachAtOnce;
exports.formatBytes = formatBytes;
exports.formatCount = formatCount;
exports.groupsOf = groupsOf;
exports.headOf = headOf;
exports.headerOf = headerOf;
exports.hex = hex;
exports.holdsKey = holdsKey;
exports.identify = identify;
exports.idleDeflateBytes = idleDeflateBytes;
exports.idlePadding = idlePadding;
exports.imitatePadding = imitatePadding;
exports.inSignatureEntry = inSignatureEntry;
exports.invalidOutcome = invalidOutcome;
exports.isAlignment = isAlignment;
exports.isApkName = isApkName;
exports.isApkSetName = isApkSetName;
exports.isBinaryXml = isBinaryXml;
exports.isDroppedBySigners = isDroppedBySigners;
exports.isFolder = isFolder;
exports.isLoopback = isLoopback;
exports.isPinned = isPinned;
exports.isRecipeName = isRecipeName;
exports.isRepadded = isRepadded;
exports.isRoutine = isRoutine;
exports.isSameKey = isSameKey;
exports.isSplit = isSplit;
exports.isTerminal = isTerminal;
exports.isUnsafeName = isUnsafeName;
exports.isUnsoundInput = isUnsoundInput;
exports.isUrl = isUrl;
exports.isWebPage = isWebPage;
exports.isZero = isZero;
exports.keyAsName = keyAsName;
exports.keyOf = keyOf;
exports.latestDate = latestDate;
exports.leadingVirtualEntry = leadingVirtualEntry;
exports.listOf = listOf;
exports.makeFolder = makeFolder;
exports.mayHoldApks = mayHoldApks;
exports.meetsRequirement = meetsRequirement;
exports.memoized = memoized;
exports.mendSections = mendSections;
exports.messageOf = messageOf;
exports.mixedSigners = mixedSigners;
exports.nodesIn = nodesIn;
exports.notice = notice;
exports.onBoth = onBoth;
exports.openingLines = openingLines;
exports.orFinding = orFinding;
exports.otherLocalMethods = otherLocalMethods;
exports.otherSide = otherSide;
exports.paddingHazards = paddingHazards;
exports.paddingPairFor = paddingPairFor;
exports.paddingTo = paddingTo;
exports.pageSizeOf = pageSizeOf;
exports.paint = paint;
exports.pairName = pairName;
exports.parseSigningBlock = parseSigningBlock;
exports.parseUrl = parseUrl;
exports.pemCertificates = pemCertificates;
exports.pinFindings = pinFindings;
exports.planGraft = planGraft;
exports.plural = plural;
exports.preview = preview;
exports.print = print;
exports.printJson = printJson;
exports.printable = printable;
exports.proseLines = proseLines;
exports.publicAddress = publicAddress;
exports.publicText = publicText;
exports.publishFile = publishFile;
exports.rangeOf = rangeOf;
exports.rawChunks = rawChunks;
exports.readApk = readApk;
exports.readArchive = readArchive;
exports.readBinaryXml = readBinaryXml;
exports.readBytes = readBytes;
exports.readCertificate = readCertificate;
exports.readContent = readContent;
exports.readEndRecord = readEndRecord;
exports.readPublicKey = readPublicKey;
exports.readSignatures = readSignatures;
exports.readSmallFile = readSmallFile;
exports.readTypedValue = readTypedValue;
exports.recipeOf = recipeOf;
exports.refuseToOverwrite = refuseToOverwrite;
exports.repaddingLines = repaddingLines;
exports.reportFiles = reportFiles;
exports.reportHeader = reportHeader;
exports.reportText = reportText;
exports.revisionIn = revisionIn;
exports.scan = scan;
exports.schemesIn = schemesIn;
exports.sectionLines = sectionLines;
exports.settingsFor = settingsFor;
exports.settingsFrom = settingsFrom;
exports.sha256Of = sha256Of;
exports.shorten = shorten;
exports.signatureEntries = signatureEntries;
exports.signatureFileOf = signatureFileOf;
exports.sized = sized;
exports.spellDosDate = spellDosDate;
exports.spellId = spellId;
exports.splitSetsIn = splitSetsIn;
exports.stampEntryContent = stampEntryContent;
exports.strayFinding = strayFinding;
exports.strayPart = strayPart;
exports.streamContent = streamContent;
exports.strippedByV1 = strippedByV1;
exports.strongest = strongest;
exports.summarizePairs = summarizePairs;
exports.summarizeSignature = summarizeSignature;
exports.symptomSections = symptomSections;
exports.systemCodeOf = systemCodeOf;
exports.takeInventoryAlone = takeInventoryAlone;
exports.takenFromBuild = takenFromBuild;
exports.terminalOf = terminalOf;
exports.throwIfAborted = throwIfAborted;
exports.toGetWholeDiff = toGetWholeDiff;
exports.u16 = u16;
exports.u32 = u32;
exports.u64 = u64;
exports.unaccountedFor = unaccountedFor;
exports.unavailable = unavailable;
exports.unescaped = unescaped;
exports.unopened = unopened;
exports.unsignedFindings = unsignedFindings;
exports.usageError = usageError;
exports.verify = verify;
exports.verifyApk = verifyApk;
exports.verifyHeadline = verifyHeadline;
exports.verifySignatures = verifySignatures;
exports.viewOf = viewOf;
exports.walleJson = walleJson;
exports.warning = warning;
exports.withApk = withApk;
exports.withContent = withContent;
exports.withDirectoryOffset = withDirectoryOffset;
exports.withFile = withFile;
exports.withTemporaryFolder = withTemporaryFolder;
exports.withoutTrailingZeros = withoutTrailingZeros;
exports.wrap = wrap;
exports.writeAll = writeAll$1;
exports.writeBytes = writeBytes;
exports.writeRaw = writeRaw;
exports.writeSource = writeSource;
exports.writeTogether = writeTogether;
exports.yieldToEventLoop = yieldToEventLoop;
