"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_index = require("./index.js");
const require_resource_table = require("./resource-table.js");
const require_java_deflate = require("./java-deflate.js");
let node_crypto = require("node:crypto");
let node_zlib = require("node:zlib");
let node_util = require("node:util");
let node_buffer = require("node:buffer");
// src/android/formats/dex/dex-file.ts
/** Where the header keeps each table's size and offset, and how large the table's items are. */
const TABLES = {
	string: {
		header: 56,
		itemSize: 4
	},
	type: {
		header: 64,
		itemSize: 4
	},
	proto: {
		header: 72,
		itemSize: 12
	},
	field: {
		header: 80,
		itemSize: 8
	},
	method: {
		header: 88,
		itemSize: 8
	},
	class: {
		header: 96,
		itemSize: 32
	}
};
const MAP_OFFSET_AT = 52;
const MAPPED_TABLES = {
	callSite: {
		type: 7,
		itemSize: 4
	},
	methodHandle: {
		type: 8,
		itemSize: 8
	}
};
const HEADER_SIZE = 112;
const FILE_SIZE_AT = 32;
const FIRST_CONTAINER_VERSION = "041";
const MOST_IN_A_CONTAINER = 256;
const MOST_PARAMETERS = 255;
/** The checksum and the SHA-1, which change with any other byte. */
const DEX_CHECKSUMS = {
	start: 8,
	end: 32
};
function isDex(bytes) {
	return bytes.length >= HEADER_SIZE && /^dex\n\d{3}\0$/.test(bytes.toString("latin1", 0, 8));
}
/** A DEX file's pools, with every index resolved to the text that it stands for. */
var DexFile = class {
	/** @param start where its header lies. In a container, offsets still count from the container's start. */
	constructor(bytes, start = 0, size = bytes.length) {
		this.bytes = bytes;
		this.tables = /* @__PURE__ */ new Map();
		if (!isDex(bytes.subarray(start))) throw new require_index.Malformed("it is not a DEX file");
		this.budget = size * 48 + 1e5;
		const addTable = (name, reader, itemSize) => {
			const [count, offset] = [reader.u32(), reader.u32()];
			this.at(offset).skip(count * itemSize);
			this.tables.set(name, {
				count,
				offset,
				itemSize,
				cache: new Array(count)
			});
		};
		for (const [name, { header, itemSize }] of Object.entries(TABLES)) addTable(name, this.at(start + header), itemSize);
		const map = this.at(this.at(start + MAP_OFFSET_AT).u32());
		for (let left = map.u32(); left > 0; left--) {
			const item = new require_index.ByteReader(map.take(12));
			const type = item.u32() & 65535;
			const known = Object.entries(MAPPED_TABLES).find(([, table]) => table.type === type);
			if (known) addTable(known[0], item, known[1].itemSize);
		}
	}
	at(offset) {
		return new require_index.ByteReader(this.bytes, offset);
	}
	spend(work) {
		this.budget -= work;
		if (this.budget < 0) throw new require_index.Malformed("it unfolds to far more than its size");
	}
	count(name) {
		return this.tables.get(name)?.count ?? 0;
	}
	item(name, index) {
		const table = this.tables.get(name);
		if (!table || index >= table.count) throw new require_index.Malformed(`${name} ${index} does not exist`);
		return this.at(table.offset + index * table.itemSize);
	}
	cached(name, index, read) {
		const cache = this.tables.get(name)?.cache;
		let text = cache?.[index];
		if (text === void 0) {
			text = read(this.item(name, index));
			this.spend(text.length);
			if (cache) cache[index] = text;
		}
		return text;
	}
	string(index) {
		return this.cached("string", index, (item) => {
			const data = this.at(item.u32());
			data.uleb128();
			return require_index.decodeModifiedUtf8(this.bytes, data.skip(this.bytes.indexOf(0, data.position) - data.position), data.position);
		});
	}
	strings() {
		return Array.from({ length: this.count("string") }, (_, index) => this.string(index));
	}
	/** The pool is sorted by UTF-16 units, as JavaScript compares. */
	hasString(text) {
		let [low, high] = [0, this.count("string")];
		while (low < high) {
			const middle = low + high >> 1;
			if (this.string(middle) < text) low = middle + 1;
			else high = middle;
		}
		return low < this.count("string") && this.string(low) === text;
	}
	type(index) {
		return this.cached("type", index, (item) => this.string(item.u32()));
	}
	typeList(offset, most = 65535) {
		if (offset === 0) return [];
		const list = this.at(offset);
		const length = list.u32();
		if (length > most) throw new require_index.Malformed("a list of types is too long");
		const types = Array.from({ length }, () => this.type(list.u16()));
		this.spend(types.reduce((sum, type) => sum + type.length, 0));
		return types;
	}
	proto(index) {
		return this.cached("proto", index, (item) => {
			item.skip(4);
			const result = this.type(item.u32());
			return `(${this.typeList(item.u32(), MOST_PARAMETERS).join("")})${result}`;
		});
	}
	member(kind, index) {
		const item = this.item(kind, index);
		return {
			owner: this.type(item.u16()),
			type: kind === "field" ? this.type(item.u16()) : this.proto(item.u16()),
			name: this.string(item.u32())
		};
	}
	/** The strings that hold an ASCII text. Few do, so it is looked for before any is decoded. */
	stringsWith(text) {
		const startOf = (index) => this.item("string", index).u32();
		const count = this.count("string");
		const found = /* @__PURE__ */ new Set();
		const last = count > 0 ? this.bytes.indexOf(0, startOf(count - 1) + 1) : -1;
		let index = 0;
		for (let at = last < 0 ? -1 : this.bytes.indexOf(text, startOf(0)); at >= 0 && at < last; at = this.bytes.indexOf(text, at + 1)) {
			while (index + 1 < count && startOf(index + 1) <= at) index++;
			found.add(index);
		}
		return [...found].map((each) => this.string(each)).filter((each) => each.includes(text));
	}
	/** The strings that start so. The pool is sorted, and markers come last. */
	lastStrings(prefix) {
		const found = [];
		for (let index = this.count("string") - 1; index >= 0 && this.string(index) >= prefix; index--) if (this.string(index).startsWith(prefix)) found.unshift(this.string(index));
		return found;
	}
};
/** From version 041 on, one file can hold several. */
function dexFilesIn(bytes) {
	if (bytes.toString("latin1", 4, 7) < FIRST_CONTAINER_VERSION) return [new DexFile(bytes)];
	const files = [];
	for (let start = 0; start < bytes.length;) {
		const size = new require_index.ByteReader(bytes, start + FILE_SIZE_AT).u32();
		if (size < HEADER_SIZE || files.length >= MOST_IN_A_CONTAINER) throw new require_index.Malformed("its container is damaged");
		files.push(new DexFile(bytes, start, Math.min(size, bytes.length - start)));
		start += size;
	}
	return files;
}
/** `La/b/C;` as `a.b.C`. */
function javaName(descriptor) {
	return descriptor.replace(/^(\[*)L|;$/g, "$1").replaceAll("/", ".");
}
// src/android/formats/dex/markers.ts
/** R8 writes `~~R8Partial` when it optimises only some packages. */
function parseMarker(text) {
	const tool = /^~~([RDL]8)(?:Partial)?\{/.exec(text)?.[1];
	const setting = (name) => new RegExp(`"${name}":"?([^",}]{1,200})`).exec(text)?.[1];
	const version = tool && setting("version");
	if (!tool || !version) return void 0;
	const minApi = Number(setting("min-api")) || void 0;
	return {
		tool,
		version,
		mapId: setting("pg-map-id"),
		minApi,
		mode: setting("compilation-mode"),
		text
	};
}
function markersOf(dex) {
	return dex.lastStrings("~~").flatMap((text) => parseMarker(text) ?? []);
}
/** In R8's marker, and since AGP 8.12 as every class's source file too. */
const MAP_ID = /(?<="pg-map-id":"|r8-map-id-)[0-9a-f]{7,64}/g;
function withoutMapId(text) {
	return text.includes("-map-id") ? text.replace(MAP_ID, "<id>") : text;
}
const APP_DEX = /^classes\d*\.dex$/;
const MOST_MAP_IDS = 16;
/** Where a DEX file's map ID stands, the marker's first. That one may be a short form of the other. */
function mapIdsIn(dex) {
	const places = [];
	for (const lead of ["\"pg-map-id\":\"", "r8-map-id-"]) for (let at = dex.indexOf(lead); at >= 0 && places.length < MOST_MAP_IDS; at = dex.indexOf(lead, at + 1)) {
		const offset = at + lead.length;
		const id = /^[0-9a-f]{7,64}/.exec(dex.toString("latin1", offset, offset + 64))?.[0];
		if (id) places.push({
			offset,
			id
		});
	}
	return places;
}
// src/android/formats/profile.ts
/** The baseline profiles of the Android Gradle plugin, as androidx's `ProfileTranscoder` reads them. */
/** Those of the largest apps have under 2 MiB. */
const LARGEST_PROFILE = 8 * require_index.MIB;
/** A DEX file numbers its methods in 16 bits. */
const MOST_METHODS = 65536;
function isProfile(bytes) {
	return /^pr[om]\0\d{3}\0$/.test(bytes.toString("latin1", 0, 8));
}
/** baseline.prof: every file's header, then every file's methods, classes and method flags. */
function readProfileRecords(body, count) {
	return Array.from({ length: count }, () => {
		const [nameLength, classes, hotSize] = [
			body.u16(),
			body.u16(),
			body.u32()
		];
		const [checksumAt, checksum, methods] = [
			body.position,
			body.u32(),
			body.u32()
		];
		if (methods > MOST_METHODS || hotSize > methods * 4 + 1048576) throw new require_index.Malformed("it has more methods than a DEX file can");
		const header = {
			checksum,
			checksumAt,
			hotSize,
			methods
		};
		return {
			dex: body.take(nameLength).toString(),
			classes,
			header
		};
	}).map((record) => {
		const { hotSize, methods } = record.header;
		return {
			...record,
			data: body.take(hotSize + record.classes * 2 + Math.ceil(methods / 4))
		};
	});
}
/** baseline.profm 002: each file's index, name, type count and classes. */
function readMetadataRecords(body, count) {
	return Array.from({ length: count }, () => {
		body.skip(2);
		const dex = body.take(body.u16()).toString();
		const start = body.skip(4);
		const classes = body.u16();
		body.skip(classes * 2);
		return {
			dex,
			classes,
			data: body.bytes.subarray(start, body.position)
		};
	});
}
/** baseline.profm 001: every file's name, then every file's classes. */
function readOldMetadataRecords(body, count) {
	return Array.from({ length: count }, () => {
		const [nameLength, classes] = [body.u16(), body.u16()];
		return {
			dex: body.take(nameLength).toString(),
			classes
		};
	}).map((record) => ({
		...record,
		data: body.take(record.classes * 2)
	}));
}
const RECORD_READERS = /* @__PURE__ */ new Map([
	["pro 010", readProfileRecords],
	["prm 001", readOldMetadataRecords],
	["prm 002", readMetadataRecords]
]);
function inflate$1(compressed, size) {
	try {
		const options = {
			info: true,
			maxOutputLength: Math.min(size + 1, LARGEST_PROFILE)
		};
		const { buffer, engine } = (0, node_zlib.inflateSync)(compressed, options);
		if (buffer.length !== size || engine.bytesWritten < compressed.length) throw new require_index.Malformed("its sizes are wrong");
		return buffer;
	} catch (error) {
		throw new require_index.Malformed(require_index.messageOf(error));
	}
}
/** @param spend is told the inflated size before the work is done */
function readProfile(bytes, spend) {
	const reader = new require_index.ByteReader(bytes);
	const format = reader.take(8).toString("latin1", 0, 7).replace("\0", " ");
	const readRecords = RECORD_READERS.get(format);
	if (!readRecords) throw new require_index.Malformed("its version is unknown");
	const [count, size] = [format === "prm 002" ? reader.u16() : reader.u8(), reader.u32()];
	const header = bytes.subarray(0, reader.position);
	const compressed = reader.sized();
	if (reader.remaining > 0) throw new require_index.Malformed("bytes follow its end");
	spend?.(Math.min(size, LARGEST_PROFILE));
	const inflated = inflate$1(compressed, size);
	const body = new require_index.ByteReader(inflated);
	const records = require_index.attempt(() => readRecords(body, count));
	return {
		header,
		compressed,
		inflated,
		records: !(records instanceof require_index.Malformed) && body.remaining === 0 ? records : []
	};
}
const MARKS$2 = [
	"hot method",
	"startup class",
	"startup method",
	"later method"
];
/** For each of `MARKS`, the indexes in the DEX file of the methods or types that have it. */
function marksOf({ data, classes, header }) {
	if (!header) return [];
	const [hot, startupClasses] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
	const reader = new require_index.ByteReader(data);
	for (let index = 0; reader.position < header.hotSize;) {
		hot.add(index += reader.u16());
		if (reader.u16() !== 0 || index >= MOST_METHODS) throw new require_index.Malformed("it has inline caches, or a method that cannot exist");
	}
	for (let left = classes, index = 0; left > 0; left--) startupClasses.add(index += reader.u16());
	const bits = reader.rest();
	const flagged = (firstBit) => {
		const methods = /* @__PURE__ */ new Set();
		for (let index = 0, bit = firstBit; index < header.methods; index++, bit++) if ((bits[bit >> 3] ?? 0) & 1 << (bit & 7)) methods.add(index);
		return methods;
	};
	return [
		hot,
		startupClasses,
		flagged(0),
		flagged(header.methods)
	];
}
// src/compare/diagnose/costly-work.ts
/**
* Decoding an image, or deflating again to find a level, can cost a thousand times an entry's size.
* All such work of one explanation shares a budget, so that many small entries cannot add up.
*/
/** A few seconds of it. */
const FOR_ANY_APK = 160 * require_index.MIB;
const FOR_EACH_BYTE = 32;
const budgets = /* @__PURE__ */ new WeakMap();
/** Throws `Malformed` once the budget is used up, so that the entry gets a plainer finding. */
function spendOnCostlyWork({ shared, archives }, bytes) {
	const size = archives.reference.source.size + FOR_ANY_APK / FOR_EACH_BYTE;
	const budget = budgets.get(shared) ?? new require_index.Budget(size, FOR_EACH_BYTE);
	budgets.set(shared, budget);
	budget.spend(bytes);
}
// src/base/secrets.ts
/**
* A CI log is often public, and a build can hold a key that the release does not. So a value that
* looks like a credential is shown only by its first characters and a short hash.
*/
/** Tokens whose issuers give them a prefix. */
const PREFIXED = new RegExp(`(?:${[
	"AIza[\\w-]{30,}",
	"GOCSPX-[\\w-]{20,}",
	"(?:AKIA|ASIA)[A-Z0-9]{16}",
	"(?:gh[pousr]|github_pat|npm|hf|whsec|[sr]k_live|[sr]k_test)_\\w{16,}",
	"(?<![a-z])(?:glpat|sk|xox[a-z])-(?=[\\w-]{0,40}\\d)[\\w-]{20,}",
	"SG\\.[\\w-]{16,}\\.[\\w-]{16,}",
	"(?<!\\d)\\d{8,10}:AA[\\w-]{30,}",
	"(?:[ps]k\\.)?eyJ[\\w-]{8,}\\.[\\w.-]{16,}"
].join("|")})`, "g");
/** What its surroundings show to be a credential: the first group of each. */
const IN_CONTEXT = [
	/:\/\/[^\s/:@"']{0,100}:([^\s/@"']{3,200})@/dg,
	/:\/\/([0-9a-f]{32})@/dg,
	/\b(?:Bearer|Basic) ((?=[\w.+/=-]{0,40}\d)[\w.+/=-]{12,})/dg,
	/(?:hooks\.slack\.com\/services|discord(?:app)?\.com\/api\/webhooks)\/([\w/-]{16,})/dg,
	/PRIVATE KEY-----(?:\s|\\[rn]){0,8}([\w+/=](?:[\w+/=]|\\[rn]){15,8000})/dg
];
/** Digests look as random as keys do, and say what they are. */
const LONG_TOKEN = /(?<![\w+/-]|h1:)(?!sha\d{1,3}[-/])[\w+/-]{24,}={0,2}/g;
const SECRET_WORD = /^(\w*(secret|passw(or)?d|apikey|token)s?|pass(phrase|code)|pwd|credentials?|dsn|bearer)$/;
const KIND_OF_KEY = /^(api|app|access|private|auth|licen[cs]e|signing|encryption|client|sdk|master)$/;
/** Words that only say that a text names something, as in `pref_password`. */
const NAMING_WORD = /^(prefs?|key|extra|arg|param)$/;
/** A name, then what source code, XML, properties and our own listings put before its value. */
const NAME = /(?<![\w.-])[\w.-]{0,80}(?:secret|pass|pwd|token|key|credential|dsn)[\w.-]{0,40}/gi;
const BEFORE_VALUE = /(?: ?\[[^\]\n]{0,60}\]|: ?[\w/]{0,12}String[;?]?|\s{1,40}android:value| \w{1,20}="(?:true|false)"|[ \t"'`\\=:,>]){1,40}/y;
const QUOTED_VALUE = /[^"'`<\\\n]{1,4000}/y;
const BARE_VALUE = /[^\s"'`<\\&,;]{1,4000}/y;
function wordsOf$1(name) {
	return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
}
/** Words keep to one kind of character for a while, and random text does not. */
function looksRandom(token) {
	const runs = token.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
	const inWords = (token.match(/[a-z]{4,}/g) ?? []).join("").length;
	return /[a-z]/.test(token) && /[A-Z]/.test(token) && /\d/.test(token) && runs.length > token.length / 3.2 && inWords < token.length / 2.5;
}
/** Whether a resource, field or setting of this name and value looks like a credential. */
function isCredential(name, value) {
	if (!/^[!-~]{6,}$/.test(value) || /^([@?$-]|\w+:\/\/|\[*L[\w$]+\/)/.test(value)) return false;
	const words = wordsOf$1(name);
	const keyAt = words.findIndex((word) => word === "key" || word === "keys");
	if (words.includes("public")) return false;
	if (!(words.length > 1 && words.at(-1) === "pass") && !words.some((word) => SECRET_WORD.test(word)) && !KIND_OF_KEY.test(words[keyAt - 1] ?? "")) return keyAt >= 0 && /^(?=.*\d.*\d)(?=.*[a-z])[\w+/=-]{16,}$/i.test(value);
	const isLabel = /^[A-Z][a-z]+[:.]?$/.test(value);
	const repeatsName = wordsOf$1(value).every((word) => words.includes(word) || NAMING_WORD.test(word));
	return !isLabel && !repeatsName;
}
function matchAt(pattern, text, at) {
	pattern.lastIndex = at;
	return pattern.exec(text)?.[0] ?? "";
}
function* namedValues(text) {
	for (const { 0: name, index } of text.matchAll(NAME)) {
		const between = matchAt(BEFORE_VALUE, text, index + name.length);
		const start = index + name.length + between.length;
		const isQuoted = /["'`>]$/.test(between);
		const value = matchAt(isQuoted ? QUOTED_VALUE : BARE_VALUE, text, start);
		const isCode = !isQuoted && (value.includes("(") || /^[a-z]+([.A-Z_][a-z]*)+$/i.test(value) && /[.A-Z]/.test(value));
		const isHidden = text.startsWith("…[", start + value.length);
		if (/[=:,>]/.test(between) && !isCode && !isHidden && isCredential(name, value)) yield {
			start,
			value
		};
	}
}
/** The credentials in a text, in order and without overlaps. */
function credentialsIn(text) {
	const places = [...namedValues(text)];
	for (const { 0: value, index } of text.matchAll(PREFIXED)) places.push({
		start: index,
		value
	});
	for (const pattern of IN_CONTEXT) for (const { 1: value = "", indices } of text.matchAll(pattern)) places.push({
		start: indices?.[1]?.[0] ?? 0,
		value
	});
	for (const { 0: value, index } of text.matchAll(LONG_TOKEN)) if (looksRandom(value)) places.push({
		start: index,
		value
	});
	const apart = [];
	for (const place of places.sort((a, b) => a.start - b.start)) {
		const last = apart.at(-1);
		const overlap = last ? last.start + last.value.length - place.start : 0;
		if (last && overlap > 0) last.value += place.value.slice(overlap);
		else apart.push(place);
	}
	return apart;
}
/** Such as `AIza…[hidden 3fa9c1]`. Equal values look equal, so the sides can still be compared. */
function hidden(value) {
	const hash = (0, node_crypto.createHash)("sha256").update(value).digest("hex").slice(0, 6);
	return `${value.slice(0, Math.min(4, value.length / 4))}…[hidden ${hash}]`;
}
/** Call it before a text is cut, since a piece of a credential may not look like one. */
function hideSecrets(text) {
	let [result, done] = ["", 0];
	for (const { start, value } of credentialsIn(text)) {
		result += text.slice(done, start) + hidden(value);
		done = start + value.length;
	}
	return result + text.slice(done);
}
/** For a dump in hex: a copy of the same length, with each credential's end starred out. */
function hideSecretsInBytes(bytes) {
	const copy = Buffer.from(bytes);
	for (const { start, value } of credentialsIn(bytes.toString("latin1"))) {
		const shown = hidden(value).replace(/…\[hidden (\w+)\]/, "*$1");
		copy.write(shown.padEnd(value.length, "*"), start, value.length, "latin1");
	}
	return copy;
}
const MOST_KNOWN = 1e3;
/** Also hides a value where it stands without its name, as a constant does where code uses it. */
var Secrets = class {
	constructor() {
		this.known = /* @__PURE__ */ new Set();
	}
	learnFrom(text) {
		for (const { value } of namedValues(text)) this.learn(value);
	}
	learn(value) {
		if (this.known.size < MOST_KNOWN) this.known.add(value);
	}
	hide(text) {
		let result = hideSecrets(text);
		for (const value of this.known) if (result.includes(value)) result = result.replaceAll(value, () => hidden(value));
		return result;
	}
};
// ../../../work/main/node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// ../../../work/main/node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
new CharacterDiff();
// ../../../work/main/node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
/**
* Split a string into segments using a word segmenter, merging consecutive
* segments if they are both whitespace segments. Whitespace segments can
* appear adjacent to one another for two reasons:
* - newlines always get their own segment
* - where a diacritic is attached to a whitespace character in the text, the
*   segment ends after the diacritic, so e.g. " \u0300 " becomes two segments.
* This function therefore runs the segmenter's .segment() method and then
* merges consecutive segments of whitespace into a single part.
*/
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
// ../../../work/main/node_modules/diff/libesm/diff/word.js
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const overlap = maximumOverlap(trailingWs(deletion.value, segmenter), endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const overlap = maximumOverlap(trailingWs(startKeep.value, segmenter), leadingWs(deletion.value, segmenter));
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
new WordsWithSpaceDiff();
// ../../../work/main/node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize$1;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
new LineDiff();
function tokenize$1(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
// ../../../work/main/node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
new SentenceDiff();
// ../../../work/main/node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
// ../../../work/main/node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize$1;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj)
 /* istanbul ignore else */
		if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
// ../../../work/main/node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}
// src/compare/diagnose/hunks.ts
/**
* Finds where two lists of lines differ, however long they are. It is Bram Cohen's patience diff:
* lines that stand once on each side are matched first, and the stretches between them in turn.
*/
/** A stretch with no unique line is searched for this many edits, and else counts as all changed. */
const MOST_EDITS = 400;
/** How often a line may be looked at on average, so that no input takes quadratic time. */
const LOOKS_PER_LINE = 64;
const LEAST_LOOKS = 4e6;
/** The longest run of matches that is in order on both sides. They come in the reference's order. */
function longestInOrder(matches) {
	const lastOfLength = [];
	const previous = new Int32Array(matches.length);
	const buildLine = (index) => matches[index][1];
	matches.forEach(([, line], index) => {
		let [low, high] = [0, lastOfLength.length];
		while (low < high) {
			const middle = low + high >> 1;
			if (buildLine(lastOfLength[middle]) < line) low = middle + 1;
			else high = middle;
		}
		previous[index] = lastOfLength[low - 1] ?? -1;
		lastOfLength[low] = index;
	});
	const run = [];
	for (let at = lastOfLength.at(-1) ?? -1; at >= 0; at = previous[at]) run.push(matches[at]);
	return run.reverse();
}
/** Each line's index, or -1 if it stands more than once. */
function indexesIn(lines, { start, end }) {
	const indexes = /* @__PURE__ */ new Map();
	for (let at = start; at < end; at++) {
		const line = lines[at];
		indexes.set(line, indexes.has(line) ? -1 : at);
	}
	return indexes;
}
function matchesIn(lines, hunk, spend) {
	const inReference = indexesIn(lines.reference, hunk.reference);
	const inBuild = indexesIn(lines.build, hunk.build);
	const unique = [];
	for (const [line, at] of inReference) {
		const other = inBuild.get(line) ?? -1;
		if (at >= 0 && other >= 0) unique.push([at, other]);
	}
	if (unique.length > 0) return longestInOrder(unique);
	const sharedIn = (own, { start, end }, other) => Array.from({ length: end - start }, (_, index) => start + index).filter((at) => other.has(own[at]));
	const left = sharedIn(lines.reference, hunk.reference, inBuild);
	const right = sharedIn(lines.build, hunk.build, inReference);
	const comparator = (a, b) => {
		spend(1);
		return lines.reference[a] === lines.build[b];
	};
	const runs = diffArrays(left, right, {
		comparator,
		maxEditLength: MOST_EDITS
	}) ?? [];
	const matches = [];
	let [nextLeft, nextRight] = [0, 0];
	for (const { count, added, removed } of runs) {
		for (let index = 0; index < count && !added && !removed; index++) matches.push([left[nextLeft + index], right[nextRight + index]]);
		if (!added) nextLeft += count;
		if (!removed) nextRight += count;
	}
	return matches;
}
function trimEqualEnds(lines, { reference, build }) {
	const isLeft = () => reference.start < reference.end && build.start < build.end;
	while (isLeft() && lines.reference[reference.start] === lines.build[build.start]) {
		reference.start++;
		build.start++;
	}
	while (isLeft() && lines.reference[reference.end - 1] === lines.build[build.end - 1]) {
		reference.end--;
		build.end--;
	}
}
/** Every stretch that differs, in order. All lines outside them are equal. */
function hunksOf(lines) {
	let looksLeft = LEAST_LOOKS + LOOKS_PER_LINE * (lines.reference.length + lines.build.length);
	const spend = (looks) => void (looksLeft -= looks);
	const hunks = [];
	const waiting = [{
		reference: {
			start: 0,
			end: lines.reference.length
		},
		build: {
			start: 0,
			end: lines.build.length
		}
	}];
	for (let hunk = waiting.pop(); hunk; hunk = waiting.pop()) {
		trimEqualEnds(lines, hunk);
		const { reference, build } = hunk;
		const sizes = [reference.end - reference.start, build.end - build.start];
		if (sizes[0] + sizes[1] === 0) continue;
		spend(10 * (sizes[0] + sizes[1]));
		const matches = sizes.includes(0) || looksLeft < 0 ? [] : matchesIn(lines, hunk, spend);
		if (matches.length === 0) {
			hunks.push(hunk);
			continue;
		}
		let ends = [reference.end, build.end];
		for (const match of [...matches.reverse(), [reference.start - 1, build.start - 1]]) {
			if (match[0] + 1 < ends[0] || match[1] + 1 < ends[1]) waiting.push({
				reference: {
					start: match[0] + 1,
					end: ends[0]
				},
				build: {
					start: match[1] + 1,
					end: ends[1]
				}
			});
			ends = match;
		}
	}
	return hunks;
}
// src/compare/diagnose/lockstep.ts
const MOST_SAMPLES = 1e4;
/** How much of the text before a stretch is kept with it. */
const LEAD = 200;
const BLOCK$1 = 4096;
/** So many equal bytes show that two texts are in step again. */
const ANCHOR = 8;
const FARTHEST_STEP = 4096;
/** How many differences of no known kind are stepped over. What follows them is left as it is. */
const MOST_STEPS$1 = 200;
const SURE_LEAD = 24;
/** A shorter stretch, such as a CR, is no value that could have moved. */
const SHORTEST_VALUE = 5;
const SEARCHED_BYTES = 2 ** 31;
/** How many bytes are the same from these places on. */
function sameFrom({ reference, build }, from, to) {
	const most = Math.min(reference.length - from, build.length - to);
	let count = 0;
	for (;;) {
		const stop = Math.min(most, count + BLOCK$1);
		while (count < stop && reference[from + count] === build[to + count]) count++;
		if (count < stop || count >= most) return count;
		while (count + BLOCK$1 <= most && reference.compare(build, to + count, to + count + BLOCK$1, from + count, from + count + BLOCK$1) === 0) count += BLOCK$1;
	}
}
/** The nearest places, past a difference, from which the two texts are in step again. */
function backInStep(texts, from) {
	for (let reach = 64; reach <= FARTHEST_STEP; reach *= 8) {
		const { reference, build } = require_index.both(texts, (bytes, side) => bytes.toString("latin1", from[side], from[side] + reach + ANCHOR));
		const starts = /* @__PURE__ */ new Map();
		for (let at = build.length - ANCHOR; at >= 0; at--) starts.set(build.slice(at, at + ANCHOR), at);
		let best;
		for (let at = 0; at + ANCHOR <= reference.length; at++) {
			if (best && at >= best.reference + best.build) break;
			const anchor = reference.slice(at, at + ANCHOR);
			const other = build.startsWith(anchor, at) ? at : starts.get(anchor);
			if (other !== void 0 && (!best || at + other < best.reference + best.build)) best = {
				reference: at,
				build: other
			};
		}
		if (best) return require_index.both(best, (at, side) => from[side] + at);
	}
}
function kindAt(texts, places, kinds) {
	for (const kind of kinds) {
		const ranges = kind.at(texts, places);
		if (ranges && require_index.SIDES.some((side) => ranges[side].end > places[side])) return {
			kind,
			ranges
		};
	}
}
function addSample(samples, kind, texts, ranges) {
	const own = samples.get(kind) ?? [];
	samples.set(kind, own);
	if (own.length >= MOST_SAMPLES) return;
	const { start } = ranges.build;
	own.push({
		...require_index.both(ranges, (range, side) => texts[side].toString("utf8", range.start, Math.min(range.end, range.start + BLOCK$1))),
		before: texts.build.toString("latin1", Math.max(0, start - LEAD), start)
	});
}
/** Moves both places to the next difference, and says whether there is one. */
function skipEqual(texts, places) {
	const same = sameFrom(texts, places.reference, places.build);
	for (const side of require_index.SIDES) places[side] += same;
	return require_index.SIDES.some((side) => places[side] < texts[side].length);
}
function skipStretch(texts, places, ranges) {
	for (const side of require_index.SIDES) places[side] = Math.max(places[side], Math.min(ranges[side].end, texts[side].length));
}
/** The stretches of each kind that was needed, or `undefined` if something else differs. */
function accountFor(texts, kinds) {
	const samples = /* @__PURE__ */ new Map();
	const places = {
		reference: 0,
		build: 0
	};
	while (skipEqual(texts, places)) {
		const { kind, ranges } = kindAt(texts, places, kinds) ?? {};
		if (!kind || !ranges) return void 0;
		addSample(samples, kind, texts, ranges);
		skipStretch(texts, places, ranges);
	}
	return samples;
}
/**
* Beside other changes, two dates can meet by chance, as when a change log gains an entry. So a
* stretch counts only if the text before it is the same, and neither value is on the other side.
*/
function isCounterpart(texts, ranges, inStepSince) {
	const lead = texts.build.subarray(inStepSince, ranges.build.start);
	return (inStepSince === 0 || lead.length >= SURE_LEAD || lead.includes("\n")) && require_index.SIDES.every((side) => !texts[require_index.otherSide(side)].includes(texts[side].subarray(ranges[side].start, ranges[side].end)));
}
/** Takes stretches of these kinds out, also where other things differ too. */
function subtractStretches(texts, kinds) {
	const all = accountFor(texts, kinds);
	if (all) return {
		samples: all,
		rest: {
			reference: texts.reference,
			build: texts.reference
		}
	};
	const samples = /* @__PURE__ */ new Map();
	const rest = Buffer.allocUnsafeSlow(texts.reference.length + texts.build.length);
	let [written, copiedTo, inStepSince, stepsLeft] = [
		0,
		0,
		0,
		MOST_STEPS$1
	];
	let searchesLeft = SEARCHED_BYTES / rest.length;
	let places = {
		reference: 0,
		build: 0
	};
	while (places && skipEqual(texts, places)) {
		const { kind, ranges } = kindAt(texts, places, kinds) ?? {};
		const isValue = ranges && require_index.onBoth(ranges, ({ start, end }) => end - start >= SHORTEST_VALUE);
		if (!kind || !ranges || isValue && !(searchesLeft-- > 0 && isCounterpart(texts, ranges, inStepSince))) {
			places = stepsLeft-- > 0 ? backInStep(texts, places) : void 0;
			inStepSince = places?.build ?? 0;
			continue;
		}
		addSample(samples, kind, texts, ranges);
		const from = { ...places };
		skipStretch(texts, places, ranges);
		written += texts.build.copy(rest, written, copiedTo, from.build);
		written += texts.reference.copy(rest, written, from.reference, places.reference);
		copiedTo = places.build;
	}
	if (samples.size === 0) return {
		samples,
		rest: texts
	};
	written += texts.build.copy(rest, written, copiedTo);
	return {
		samples,
		rest: {
			reference: texts.reference,
			build: rest.subarray(0, written)
		}
	};
}
/** Stretches at known places, which must be the same places on both sides. */
function atPlaces(rangesOf) {
	const ranges = {
		reference: rangesOf("reference"),
		build: rangesOf("build")
	};
	return { at(_, places) {
		const { reference, build } = require_index.both(ranges, (list, side) => list.find(({ start, end }) => start <= places[side] && places[side] < end));
		return reference && build && places.reference - reference.start === places.build - build.start ? {
			reference,
			build
		} : void 0;
	} };
}
/**
* Stretches that a global pattern matches on both sides, from the same place on.
*
* @param reach how far from the difference a match can start or end
*/
function byPattern(pattern, reach, fits) {
	const matchAround = (bytes, place) => {
		const offset = Math.max(0, place - reach);
		const window = bytes.toString("latin1", offset, place + reach);
		pattern.lastIndex = 0;
		for (let match = pattern.exec(window); match && offset + match.index <= place; match = pattern.exec(window)) {
			const start = offset + match.index;
			const end = start + match[0].length;
			if (end >= place) return {
				start,
				end,
				text: match[0],
				before: window.slice(0, match.index)
			};
		}
	};
	return { at(texts, places) {
		const reference = matchAround(texts.reference, places.reference);
		const build = reference && matchAround(texts.build, places.build);
		if (!reference || !build || reference.text === build.text) return void 0;
		return places.reference - reference.start === places.build - build.start && (fits?.({
			reference,
			build
		}, texts) ?? true) ? {
			reference,
			build
		} : void 0;
	} };
}
/** The name that a date or an ID stands under, such as `buildTime` in `"buildTime": "`. */
function nameBefore(before) {
	const text = before.replace(/">\n *android:(value|resource)="?$/, "=");
	return /([A-Za-z_][\w./-]*(?: \[[\w-]+\])?)["']? ?[:=] ?["']?$/.exec(text.slice(-120))?.[1];
}
// src/compare/diagnose/diff.ts
const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;
const LONGEST_VALUE$1 = 110;
const MOST_DIFF_LINES$1 = 60;
/** How far beyond the rows shown a credential can reach. */
const SECRET_MARGIN = 512;
const MOST_EVIDENCE$1 = 20;
const CUT$1 = "@ and more";
const MARKS$1 = {
	reference: "-",
	build: "+"
};
/** The first items, and the number of the others. */
function asEvidence$1(items, total = items.length) {
	const evidence = items.slice(0, MOST_EVIDENCE$1);
	return {
		evidence,
		...total > evidence.length && { moreEvidence: total - evidence.length }
	};
}
/** A long line is cut to the part where it starts to differ from its counterpart. */
function aroundDifference(whole, counterpart = "", most = LONGEST_LINE) {
	if (whole.length <= most && counterpart.length <= most) return whole;
	const [line, other] = [hideSecrets(whole), hideSecrets(counterpart)];
	let column = 0;
	while (column < line.length && line[column] === other[column]) column++;
	const start = column < most / 2 ? 0 : column - 40;
	return (start > 0 ? "…" : "") + require_index.shorten(line.slice(start), most);
}
/** Both values, each cut to the part where they start to differ. */
function cutToDifference(values) {
	const { reference, build } = values;
	return {
		...reference !== void 0 && { reference: aroundDifference(reference, build, LONGEST_VALUE$1) },
		...build !== void 0 && { build: aroundDifference(build, reference, LONGEST_VALUE$1) }
	};
}
function bounded(diff, most = MOST_DIFF_LINES$1) {
	return (diff.length <= most ? diff : [...diff.slice(0, most - 1), CUT$1]).map((line) => require_index.shorten(line, 202));
}
/**
* The changed lines with a little context, as a finding's `diff`.
*
* @param headingAt names the place where a hunk starts, given the reference's line index
* @param keyOf gives what counts of a line
* @param isCut says that the sides go on, so that what differs at their end may only be the cut
*/
function lineDiff(sides, headingAt, keyOf = (line) => line, isCut = false) {
	const hunks = hunksOf(require_index.both(sides, (lines) => lines.map(keyOf)));
	const isAtEnd = require_index.SIDES.some((side) => hunks.at(-1)?.[side].end === sides[side].length);
	const mayBeMore = isCut && hunks.length > 1 && isAtEnd;
	if (mayBeMore) hunks.pop();
	const context = (start, end) => sides.reference.slice(Math.max(0, start), end).map((line) => ` ${line}`);
	const diff = [];
	let shownTo = -1e400;
	for (const [index, hunk] of hunks.entries()) {
		const { start, end } = hunk.reference;
		if (start - shownTo > CONTEXT_LINES) diff.push(`@ ${headingAt(start)}`);
		diff.push(...context(Math.max(shownTo, start - CONTEXT_LINES), start));
		const lines = require_index.both(hunk, (range, side) => sides[side].slice(range.start, Math.min(range.end, range.start + MOST_DIFF_LINES$1 / 3 + 1)));
		for (const side of require_index.SIDES) {
			const marked = lines[side].map((line, row) => MARKS$1[side] + aroundDifference(line, lines[require_index.otherSide(side)][row]));
			diff.push(...bounded(marked, MOST_DIFF_LINES$1 / 3));
		}
		shownTo = Math.min(end + CONTEXT_LINES, hunks[index + 1]?.reference.start ?? 1e400);
		diff.push(...context(end, shownTo));
		if (diff.length > MOST_DIFF_LINES$1) break;
	}
	return bounded(mayBeMore && diff.at(-1) !== CUT$1 ? [...diff, CUT$1] : diff);
}
/** The first changed lines of a diff, in a phrase. */
function firstChanges(diff) {
	const lines = require_index.both(MARKS$1, (mark) => diff.filter((line) => line.startsWith(mark)).slice(0, 2).map((line) => line.slice(1).trim()));
	const { reference, build } = require_index.both(lines, (own, side) => own.map((line, row) => `\`${aroundDifference(line, lines[require_index.otherSide(side)][row], 100)}\``).join(", "));
	if (reference && build) return `${require_index.SIDE_NAMES.reference} has ${reference} where ${require_index.SIDE_NAMES.build} has ${build}`;
	return `only ${reference ? require_index.SIDE_NAMES.reference : require_index.SIDE_NAMES.build} has ${reference || build}`;
}
function firstDifference(sides) {
	return sameFrom(sides, 0, 0);
}
/** Two rows of hex from each side, from the first byte that differs. */
function byteDiff(sides, heading = "") {
	const at = firstDifference(sides);
	const start = at - at % 16;
	const from = Math.max(0, start - SECRET_MARGIN);
	const rows = (mark, bytes) => [start, start + 16].filter((offset) => offset < bytes.length).map((offset) => {
		const row = hideSecretsInBytes(bytes.subarray(from, start + 32 + SECRET_MARGIN)).subarray(offset - from, offset - from + 16);
		const digits = row.toString("hex").replace(/..../g, "$& ").padEnd(40);
		return `${mark}${offset.toString(16).padStart(8, "0")}  ${digits} ${row.toString("latin1").replace(/[^ -~]/g, ".")}`;
	});
	return [
		`@ ${heading}${heading && ", "}from byte ${require_index.formatCount(at)}`,
		...rows("-", sides.reference),
		...rows("+", sides.build)
	];
}
// src/compare/diagnose/causes/entry-order.ts
const PACKAGING_FIX = "Build on the command line with `./gradlew clean assembleRelease` and Android Gradle plugin 7.1 or later. Sign that file with apksigner, and do not repack it.";
/** For an archive inside the APK. */
const NESTED_FIX = "Commit the archive, or make it with sorted entries, fixed dates and the same tool in every build. In a Gradle `Zip` or `Jar` task, set `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`.";
const LISTS = [["inFileOrder", "the archive"], ["entries", "the archive's directory"]];
/** The first place where the entries that both sides have stand in another order. */
function firstOutOfOrder({ archives, entries: { same, changed } }) {
	const onBothSides = new Set([...same, ...changed].filter((pair) => require_index.areEqualBy(pair, ({ key }) => key)).map(({ build }) => build.key));
	for (const [list, place] of LISTS) {
		const orders = require_index.both(archives, (archive) => archive[list].filter(({ key }) => onBothSides.has(key)));
		const index = orders.reference.findIndex(({ key }, at) => key !== orders.build[at]?.key);
		if (index >= 0) return {
			place,
			index,
			names: require_index.both(orders, (order) => order[index]?.name ?? "")
		};
	}
}
function otherOrder(comparison) {
	const first = firstOutOfOrder(comparison);
	if (!first) return [];
	const summary = `The files are in another order in ${first.place}.`;
	const label = `file ${require_index.formatCount(first.index + 1)}`;
	return [require_index.error("entry-order", `${summary} The first that differs is ${label}: ${require_index.contrast(first.names)}.`, {
		summary,
		evidence: [{
			label,
			...first.names
		}],
		fix: comparison.apks ? PACKAGING_FIX : NESTED_FIX
	})];
}
const entryOrder = {
	code: "entry-order",
	inPair: otherOrder
};
// src/compare/diagnose/causes/compression.ts
const STANDARD_ZLIB_FIX = "Build with a JDK that has the standard zlib, such as Temurin. The JDKs of Fedora, Arch and some others use zlib-ng, which gives other bytes. Do not repack the APK after Gradle.";
/** Finding a level means deflating again, in JavaScript, so only this much is tried. */
const MOST_TRIED = {
	entries: 40,
	bytes: 12 * require_index.MIB
};
/** Small entries come out alike at several levels, and are cheap enough to try them all. */
const TRY_ALL_LEVELS_UP_TO = 65536;
/** Such as "deflated at level 6". */
function howDeflated(content, stream) {
	if (content.length > MOST_TRIED.bytes) return "deflated";
	const givesStream = (level) => require_java_deflate.deflatesTo(content, level, stream);
	const levels = content.length <= TRY_ALL_LEVELS_UP_TO ? require_java_deflate.LEVELS.filter(givesStream).sort() : [require_java_deflate.LEVELS.find(givesStream) ?? []].flat();
	const [first = 0] = levels;
	if (levels.length === 0) return "deflated by another library, such as zlib-ng";
	if (levels.length > 2 && levels.at(-1) === first + levels.length - 1) return `deflated at any level from ${first} to ${levels.at(-1)}`;
	return `deflated at level ${require_index.listOf(levels.map(String), 9).replace(" and ", " or ")}`;
}
function otherWay(subject, ways, details) {
	const summary = `${subject} is the same, but it is compressed in another way.`;
	return require_index.error("compression", `${summary} It is ${require_index.contrast(ways)}.`, {
		summary,
		evidence: [{
			label: details.entry ?? "compression",
			...ways
		}],
		...details
	});
}
/** For one content that two deflate streams hold. */
function otherDeflater(subject, content, streams, details) {
	return otherWay(subject, require_index.both(streams, (stream) => `${howDeflated(content, stream)} (${require_index.formatBytes(stream.length)})`), details);
}
function fixFor$5({ reference, build }, isInApk) {
	if (!isInApk) return { fix: NESTED_FIX };
	if (reference.isStored === build.isStored) return { fix: STANDARD_ZLIB_FIX };
	const kind = build.key.endsWith(".so") ? "jniLibs" : build.key.endsWith(".dex") && "dex";
	return {
		fix: `Set \`${kind ? `packaging.${kind}.useLegacyPackaging` : "androidResources.noCompress"}\` in the module's Gradle file, to the same value in every build. Do not repack the APK.`,
		gradleSetting: kind ? "useLegacyPackaging" : "noCompress"
	};
}
/** The largest entries that fit into `MOST_TRIED`. */
function worthTrying(pairs) {
	const chosen = /* @__PURE__ */ new Set();
	let left = MOST_TRIED.bytes;
	for (const pair of pairs.toSorted((a, b) => b.build.size - a.build.size)) {
		const sizes = [
			pair.build.size,
			pair.build.compressedSize,
			pair.reference.compressedSize
		];
		const cost = Math.max(...sizes, MOST_TRIED.bytes / MOST_TRIED.entries);
		if (cost > left) continue;
		left -= cost;
		chosen.add(pair);
	}
	return chosen;
}
function recompressed({ archives, apks, entries }) {
	const tried = worthTrying(entries.recompressed);
	return [.../* @__PURE__ */ new Set([...tried, ...entries.recompressed])].map((pair) => {
		return otherWay("The content", require_index.both(pair, (entry, side) => {
			if (entry.isStored) return "stored";
			const { source } = archives[side];
			return `${tried.has(pair) ? howDeflated(require_index.readContent(source, entry, "explainedEntry").content, require_index.readBytes(source, entry.dataOffset, entry.compressedSize)) : "deflated"} (${require_index.formatBytes(entry.compressedSize)})`;
		}), {
			entry: pair.build.name,
			...fixFor$5(pair, !!apks)
		});
	});
}
const compression = {
	code: "compression",
	inPair: recompressed,
	inGzip(entry, files) {
		const streams = require_index.both(files, ({ compressed }) => compressed);
		return require_index.areEqual(require_index.both(files, ({ content }) => content)) && !require_index.areEqual(streams) ? [otherDeflater("The content", files.build.content, streams, {
			entry,
			fix: NESTED_FIX
		})] : [];
	}
};
// src/compare/diagnose/causes/baseline-profile.ts
const SAME_TOOLS = "Use the same Android Gradle plugin, 8.1 or later, and the same JDK in every build.";
const COMMIT_PROFILE = `Commit \`baseline-prof.txt\`, and do not generate it during the release build. ${SAME_TOOLS}`;
const MOST_SHOWN$1 = 10;
/** What a byte of a profile costs to compare, in bytes of other costly work. It can hold eight marks. */
const COST_OF_A_BYTE = 24;
/** These change a DEX file's CRC, and leave the numbers of its methods and classes as they are. */
const IN_STRINGS_ALONE = [
	"r8-map-id",
	"timestamp",
	"random-id",
	"build-path",
	"line-endings"
];
/** A record may name its file as `base.apk!classes2.dex`. */
function dexEntryOf({ dex }, side, comparison) {
	return comparison.archives[side].byKey.get(dex.replace(/^.*[!:]/s, ""));
}
/** The inflated profile, with zeros for each CRC that is truly that of this side's DEX file. */
function withoutTrueCrcs({ inflated, records }, side, comparison) {
	const copy = Buffer.from(inflated);
	for (const record of records) if (record.header && record.header.checksum === dexEntryOf(record, side, comparison)?.crc) copy.writeUInt32LE(0, record.header.checksumAt);
	return copy;
}
/** How many classes and marks of each kind a profile has, which renumbering does not change. */
function countsOf({ records }) {
	const counts = MARKS$2.map(() => 0);
	for (const record of records) marksOf(record).forEach(({ size }, kind) => counts[kind] = (counts[kind] ?? 0) + size);
	return [records.reduce((sum, { classes }) => sum + classes, 0), ...counts].join();
}
/** The difference in the code that the profile only follows, if it does. */
function followedCause(profiles, comparison) {
	const inCode = comparison.findings.filter(({ entry = "" }) => APP_DEX.test(entry));
	const [first] = inCode.toSorted((a, b) => Number(!!a.symptomOf) - Number(!!b.symptomOf));
	if (!first || !require_index.onBoth(profiles, ({ records }) => records.length > 0)) return void 0;
	const isRenumbered = inCode.some(({ code }) => !IN_STRINGS_ALONE.includes(code));
	if (!(inCode.some(({ code }) => code === "dex-code") || require_index.areEqual(require_index.both(profiles, (profile, side) => withoutTrueCrcs(profile, side, comparison))) || isRenumbered && require_index.areEqualBy(profiles, countsOf))) return void 0;
	return first.symptomOf ? {
		code: first.causeCode ?? first.code,
		entry: first.symptomOf
	} : first;
}
/** What only this side marks, by the names in its own DEX files. Only the first few get a name. */
function ownMarks(profiles, comparison) {
	const named = {
		reference: [],
		build: []
	};
	let count = 0;
	const built = new Map(profiles.build.records.map((record) => [record.dex, record]));
	for (const reference of profiles.reference.records) {
		const records = {
			reference,
			build: built.get(reference.dex) ?? reference
		};
		if (require_index.areEqual(require_index.both(records, ({ data }) => data))) continue;
		const marks = require_index.both(records, marksOf);
		for (const [kind, label] of MARKS$2.entries()) {
			const own = require_index.exclusive(require_index.both(marks, (sets) => sets[kind] ?? []));
			for (const side of require_index.SIDES) {
				count += own[side].length;
				const indexes = own[side].slice(0, MOST_SHOWN$1 - named[side].length);
				if (indexes.length === 0) continue;
				const entry = dexEntryOf(records[side], side, comparison);
				if (!entry || entry.size > require_index.LIMITS.explainedEntry.max) throw new require_index.Malformed("its DEX file is not there");
				const dex = new DexFile(comparison.contentOf(side, entry));
				for (const index of indexes) {
					const method = label === "startup class" ? void 0 : dex.member("method", index);
					const name = method ? `${javaName(method.owner)}.${method.name}${method.type}` : javaName(dex.type(index));
					named[side].push({
						label,
						[side]: require_index.shorten(name, 200)
					});
				}
			}
		}
	}
	return {
		evidence: [...named.reference, ...named.build],
		count
	};
}
function recordLines({ records }) {
	return records.map(({ dex, header, classes, data }) => {
		return `${dex}: ${header ? `CRC ${require_index.hex(header.checksum)}, ${require_index.plural(header.methods, "method")}, ` : ""}${require_index.plural(classes, "class", "classes")}, data ${require_index.digestOf$1("sha256", data).toString("hex", 0, 8)}`;
	});
}
function otherContents(entry, profiles, comparison) {
	const lines = require_index.both(profiles, recordLines);
	const hasOtherRecords = require_index.onBoth(lines, ({ length }) => length > 0) && !require_index.areEqualBy(lines, (list) => list.join("\n"));
	if (hasOtherRecords && require_index.areEqualBy(lines, (list) => list.toSorted().join("\n"))) return require_index.error("baseline-profile", "The profile lists the same DEX files in another order.", {
		entry,
		fix: SAME_TOOLS
	});
	const details = {
		entry,
		fix: COMMIT_PROFILE,
		...comparison.diff(() => hasOtherRecords ? lineDiff(lines, () => "DEX files") : byteDiff(require_index.both(profiles, ({ inflated }) => inflated), "inflated"))
	};
	const marks = require_index.attempt(() => ownMarks(profiles, comparison));
	if (marks instanceof require_index.Malformed || marks.count === 0) return require_index.error("baseline-profile", "The profile lists other classes, methods or DEX files.", details);
	const { evidence, count } = marks;
	const summary = "The profile asks Android to compile other code in advance.";
	const sentences = require_index.SIDES.flatMap((side) => {
		const names = evidence.flatMap((item) => item[side] ? `${item[side]} (${item.label})` : []);
		return names.length > 0 ? `Only ${require_index.SIDE_NAMES[side]} lists ${require_index.listOf(names, 3)}.` : [];
	});
	return require_index.error("baseline-profile", [summary, ...sentences].join(" "), {
		...details,
		summary,
		evidence,
		...count > evidence.length && { moreEvidence: count - evidence.length }
	});
}
function otherProfile(entry, comparison) {
	if (!require_index.onBoth(entry, isProfile)) return void 0;
	const profiles = require_index.both(entry, (bytes) => readProfile(bytes, (size) => spendOnCostlyWork(comparison, size * COST_OF_A_BYTE)));
	if (require_index.areEqual(require_index.both(profiles, ({ inflated }) => inflated))) {
		if (!require_index.areEqual(require_index.both(profiles, ({ header }) => header))) return void 0;
		const streams = require_index.both(profiles, ({ compressed }) => compressed.subarray(2, -4));
		const details = {
			entry: entry.name,
			fix: STANDARD_ZLIB_FIX
		};
		return require_index.areEqual(streams) ? void 0 : [otherDeflater("The profile inside", profiles.build.inflated, streams, details)];
	}
	const cause = followedCause(profiles, comparison);
	if (!cause) return [otherContents(entry.name, profiles, comparison)];
	const message = `The profile holds each DEX file's checksum and the numbers of its methods, so it follows ${cause.entry}.`;
	return [require_index.error("baseline-profile", message, {
		entry: entry.name,
		fix: `It needs no fix of its own once ${cause.entry} is the same.`,
		...require_index.causedBy(cause, "the baseline profile changed")
	})];
}
const baselineProfile = {
	code: "baseline-profile",
	describe: otherProfile
};
// src/android/formats/platform-names.ts
/** By the type's ID: its name, and its public resources in the order of their IDs. A gap is empty. */
const PLATFORM_RESOURCES = {
	"1": ["attr", "theme label icon name manageSpaceActivity allowClearUserData permission readPermission writePermission protectionLevel permissionGroup sharedUserId hasCode persistent enabled debuggable exported process taskAffinity multiprocess finishOnTaskLaunch clearTaskOnLaunch stateNotNeeded excludeFromRecents authorities syncable initOrder grantUriPermissions priority launchMode screenOrientation configChanges description targetPackage handleProfiling functionalTest value resource mimeType scheme host port path pathPrefix pathPattern action data targetClass colorForeground colorBackground backgroundDimAmount disabledAlpha textAppearance textAppearanceInverse textColorPrimary textColorPrimaryDisableOnly textColorSecondary textColorPrimaryInverse textColorSecondaryInverse textColorPrimaryNoDisable textColorSecondaryNoDisable textColorPrimaryInverseNoDisable textColorSecondaryInverseNoDisable textColorHintInverse textAppearanceLarge textAppearanceMedium textAppearanceSmall textAppearanceLargeInverse textAppearanceMediumInverse textAppearanceSmallInverse textCheckMark textCheckMarkInverse buttonStyle buttonStyleSmall buttonStyleInset buttonStyleToggle galleryItemBackground listPreferredItemHeight expandableListPreferredItemPaddingLeft expandableListPreferredChildPaddingLeft expandableListPreferredItemIndicatorLeft expandableListPreferredItemIndicatorRight expandableListPreferredChildIndicatorLeft expandableListPreferredChildIndicatorRight windowBackground windowFrame windowNoTitle windowIsFloating windowIsTranslucent windowContentOverlay windowTitleSize windowTitleStyle windowTitleBackgroundStyle alertDialogStyle panelBackground panelFullBackground panelColorForeground panelColorBackground panelTextAppearance scrollbarSize scrollbarThumbHorizontal scrollbarThumbVertical scrollbarTrackHorizontal scrollbarTrackVertical scrollbarAlwaysDrawHorizontalTrack scrollbarAlwaysDrawVerticalTrack absListViewStyle autoCompleteTextViewStyle checkboxStyle dropDownListViewStyle editTextStyle expandableListViewStyle galleryStyle gridViewStyle imageButtonStyle imageWellStyle listViewStyle listViewWhiteStyle popupWindowStyle progressBarStyle progressBarStyleHorizontal progressBarStyleSmall progressBarStyleLarge seekBarStyle ratingBarStyle ratingBarStyleSmall radioButtonStyle scrollbarStyle scrollViewStyle spinnerStyle starStyle tabWidgetStyle textViewStyle webViewStyle dropDownItemStyle spinnerDropDownItemStyle dropDownHintAppearance spinnerItemStyle mapViewStyle preferenceScreenStyle preferenceCategoryStyle preferenceInformationStyle preferenceStyle checkBoxPreferenceStyle yesNoPreferenceStyle dialogPreferenceStyle editTextPreferenceStyle ringtonePreferenceStyle preferenceLayoutChild textSize typeface textStyle textColor textColorHighlight textColorHint textColorLink state_focused state_window_focused state_enabled state_checkable state_checked state_selected state_active state_single state_first state_middle state_last state_pressed state_expanded state_empty state_above_anchor ellipsize x y windowAnimationStyle gravity autoLink linksClickable entries layout_gravity windowEnterAnimation windowExitAnimation windowShowAnimation windowHideAnimation activityOpenEnterAnimation activityOpenExitAnimation activityCloseEnterAnimation activityCloseExitAnimation taskOpenEnterAnimation taskOpenExitAnimation taskCloseEnterAnimation taskCloseExitAnimation taskToFrontEnterAnimation taskToFrontExitAnimation taskToBackEnterAnimation taskToBackExitAnimation orientation keycode fullDark topDark centerDark bottomDark fullBright topBright centerBright bottomBright bottomMedium centerMedium id tag scrollX scrollY background padding paddingLeft paddingTop paddingRight paddingBottom focusable focusableInTouchMode visibility fitsSystemWindows scrollbars fadingEdge fadingEdgeLength nextFocusLeft nextFocusRight nextFocusUp nextFocusDown clickable longClickable saveEnabled drawingCacheQuality duplicateParentState clipChildren clipToPadding layoutAnimation animationCache persistentDrawingCache alwaysDrawnWithCache addStatesFromChildren descendantFocusability layout inflatedId layout_width layout_height layout_margin layout_marginLeft layout_marginTop layout_marginRight layout_marginBottom listSelector drawSelectorOnTop stackFromBottom scrollingCache textFilterEnabled transcriptMode cacheColorHint dial hand_hour hand_minute format checked button checkMark foreground measureAllChildren groupIndicator childIndicator indicatorLeft indicatorRight childIndicatorLeft childIndicatorRight childDivider animationDuration spacing horizontalSpacing verticalSpacing stretchMode columnWidth numColumns src antialias filter dither scaleType adjustViewBounds maxWidth maxHeight tint baselineAlignBottom cropToPadding textOn textOff baselineAligned baselineAlignedChildIndex weightSum divider dividerHeight choiceMode itemTextAppearance horizontalDivider verticalDivider headerBackground itemBackground itemIconDisabledAlpha rowHeight maxRows maxItemsPerRow moreIcon max progress secondaryProgress indeterminate indeterminateOnly indeterminateDrawable progressDrawable indeterminateDuration indeterminateBehavior minWidth minHeight interpolator thumb thumbOffset numStars rating stepSize isIndicator checkedButton stretchColumns shrinkColumns collapseColumns layout_column layout_span bufferType text hint textScaleX cursorVisible maxLines lines height minLines maxEms ems width minEms scrollHorizontally password singleLine selectAllOnFocus includeFontPadding maxLength shadowColor shadowDx shadowDy shadowRadius numeric digits phoneNumber inputMethod capitalize autoText editable freezesText drawableTop drawableBottom drawableLeft drawableRight drawablePadding completionHint completionHintView completionThreshold dropDownSelector popupBackground inAnimation outAnimation flipInterval fillViewport prompt startYear endYear mode layout_x layout_y layout_weight layout_toLeftOf layout_toRightOf layout_above layout_below layout_alignBaseline layout_alignLeft layout_alignTop layout_alignRight layout_alignBottom layout_alignParentLeft layout_alignParentTop layout_alignParentRight layout_alignParentBottom layout_centerInParent layout_centerHorizontal layout_centerVertical layout_alignWithParentIfMissing layout_scale visible variablePadding constantSize oneshot duration drawable shape innerRadiusRatio thicknessRatio startColor endColor useLevel angle type centerX centerY gradientRadius color dashWidth dashGap radius topLeftRadius topRightRadius bottomLeftRadius bottomRightRadius left top right bottom minLevel maxLevel fromDegrees toDegrees pivotX pivotY insetLeft insetRight insetTop insetBottom shareInterpolator fillBefore fillAfter startOffset repeatCount repeatMode zAdjustment fromXScale toXScale fromYScale toYScale fromXDelta toXDelta fromYDelta toYDelta fromAlpha toAlpha delay animation animationOrder columnDelay rowDelay direction directionPriority factor cycles searchMode searchSuggestAuthority searchSuggestPath searchSuggestSelection searchSuggestIntentAction searchSuggestIntentData queryActionMsg suggestActionMsg suggestActionMsgColumn menuCategory orderInCategory checkableBehavior title titleCondensed alphabeticShortcut numericShortcut checkable selectable orderingFromXml key summary order widgetLayout dependency defaultValue shouldDisableView summaryOn summaryOff disableDependentsState dialogTitle dialogMessage dialogIcon positiveButtonText negativeButtonText dialogLayout entryValues ringtoneType showDefault showSilent scaleWidth scaleHeight scaleGravity ignoreGravity foregroundGravity tileMode targetActivity alwaysRetainTaskState allowTaskReparenting searchButtonText colorForegroundInverse textAppearanceButton listSeparatorTextViewStyle streamType clipOrientation centerColor minSdkVersion windowFullscreen unselectedAlpha progressBarStyleSmallTitle ratingBarStyleIndicator apiKey textColorTertiary textColorTertiaryInverse listDivider soundEffectsEnabled keepScreenOn lineSpacingExtra lineSpacingMultiplier listChoiceIndicatorSingle listChoiceIndicatorMultiple versionCode versionName marqueeRepeatLimit windowNoDisplay backgroundDimEnabled inputType isDefault windowDisablePreview privateImeOptions editorExtras settingsActivity fastScrollEnabled reqTouchScreen reqKeyboardType reqHardKeyboard reqNavigation windowSoftInputMode imeFullscreenBackground noHistory headerDividersEnabled footerDividersEnabled candidatesTextStyleSpans smoothScrollbar reqFiveWayNav keyBackground keyTextSize labelTextSize keyTextColor keyPreviewLayout keyPreviewOffset keyPreviewHeight verticalCorrection popupLayout state_long_pressable keyWidth keyHeight horizontalGap verticalGap rowEdgeFlags codes popupKeyboard popupCharacters keyEdgeFlags isModifier isSticky isRepeatable iconPreview keyOutputText keyLabel keyIcon keyboardMode isScrollContainer fillEnabled updatePeriodMillis initialLayout voiceSearchMode voiceLanguageModel voicePromptText voiceLanguage voiceMaxResults bottomOffset topOffset allowSingleTap handle content animateOnClick configure hapticFeedbackEnabled innerRadius thickness sharedUserLabel dropDownWidth dropDownAnchor imeOptions imeActionLabel imeActionId  imeExtractEnterAnimation imeExtractExitAnimation tension extraTension anyDensity searchSuggestThreshold includeInGlobalSearch onClick targetSdkVersion maxSdkVersion testOnly contentDescription gestureStrokeWidth gestureColor uncertainGestureColor fadeOffset fadeDuration gestureStrokeType gestureStrokeLengthThreshold gestureStrokeSquarenessThreshold gestureStrokeAngleThreshold eventsInterceptionEnabled fadeEnabled backupAgent allowBackup glEsVersion queryAfterZeroResults dropDownHeight smallScreens normalScreens largeScreens progressBarStyleInverse progressBarStyleSmallInverse progressBarStyleLargeInverse searchSettingsDescription textColorPrimaryInverseDisableOnly autoUrlDetect resizeable required accountType contentAuthority userVisible windowShowWallpaper wallpaperOpenEnterAnimation wallpaperOpenExitAnimation wallpaperCloseEnterAnimation wallpaperCloseExitAnimation wallpaperIntraOpenEnterAnimation wallpaperIntraOpenExitAnimation wallpaperIntraCloseEnterAnimation wallpaperIntraCloseExitAnimation supportsUploading killAfterRestore restoreNeedsApplication smallIcon accountPreferences textAppearanceSearchResultSubtitle textAppearanceSearchResultTitle summaryColumn detailColumn detailSocialSummary thumbnail detachWallpaper finishOnCloseSystemDialogs scrollbarFadeDuration scrollbarDefaultDelayBeforeFade fadeScrollbars colorBackgroundCacheHint dropDownHorizontalOffset dropDownVerticalOffset quickContactBadgeStyleWindowSmall quickContactBadgeStyleWindowMedium quickContactBadgeStyleWindowLarge quickContactBadgeStyleSmallWindowSmall quickContactBadgeStyleSmallWindowMedium quickContactBadgeStyleSmallWindowLarge author autoStart expandableListViewWhiteStyle installLocation vmSafeMode webTextViewStyle restoreAnyVersion tabStripLeft tabStripRight tabStripEnabled logo xlargeScreens immersive overScrollMode overScrollHeader overScrollFooter filterTouchesWhenObscured textSelectHandleLeft textSelectHandleRight textSelectHandle textSelectHandleWindowStyle popupAnimationStyle screenSize screenDensity allContactsName windowActionBar actionBarStyle navigationMode displayOptions subtitle customNavigationLayout hardwareAccelerated measureWithLargestChild animateFirstView dropDownSpinnerStyle actionDropDownStyle actionButtonStyle showAsAction previewImage actionModeBackground actionModeCloseDrawable windowActionModeOverlay valueFrom valueTo valueType propertyName ordering fragment windowActionBarOverlay fragmentOpenEnterAnimation fragmentOpenExitAnimation fragmentCloseEnterAnimation fragmentCloseExitAnimation fragmentFadeEnterAnimation fragmentFadeExitAnimation actionBarSize imeSubtypeLocale imeSubtypeMode imeSubtypeExtraValue splitMotionEvents listChoiceBackgroundIndicator spinnerMode animateLayoutChanges actionBarTabStyle actionBarTabBarStyle actionBarTabTextStyle actionOverflowButtonStyle actionModeCloseButtonStyle titleTextStyle subtitleTextStyle iconifiedByDefault actionLayout actionViewClass activatedBackgroundIndicator state_activated listPopupWindowStyle popupMenuStyle textAppearanceLargePopupMenu textAppearanceSmallPopupMenu breadCrumbTitle breadCrumbShortTitle listDividerAlertDialog textColorAlertDialogListItem loopViews dialogTheme alertDialogTheme dividerVertical homeAsUpIndicator enterFadeDuration exitFadeDuration selectableItemBackground autoAdvanceViewId useIntrinsicSizeAsMinimum actionModeCutDrawable actionModeCopyDrawable actionModePasteDrawable textEditPasteWindowLayout textEditNoPasteWindowLayout textIsSelectable windowEnableSplitTouch indeterminateProgressStyle progressBarPadding animationResolution state_accelerated baseline homeLayout opacity alpha transformPivotX transformPivotY translationX translationY scaleX scaleY rotation rotationX rotationY showDividers dividerPadding borderlessButtonStyle dividerHorizontal itemPadding buttonBarStyle buttonBarButtonStyle segmentedButtonStyle staticWallpaperPreview allowParallelSyncs isAlwaysSyncable verticalScrollbarPosition fastScrollAlwaysVisible fastScrollThumbDrawable fastScrollPreviewBackgroundLeft fastScrollPreviewBackgroundRight fastScrollTrackDrawable fastScrollOverlayPosition customTokens nextFocusForward firstDayOfWeek showWeekNumber minDate maxDate shownWeekCount selectedWeekBackgroundColor focusedMonthDateColor unfocusedMonthDateColor weekNumberColor weekSeparatorLineColor selectedDateVerticalBar weekDayTextAppearance dateTextAppearance solidColor spinnersShown calendarViewShown state_multiline detailsElementBackground textColorHighlightInverse textColorLinkInverse editTextColor editTextBackground horizontalScrollViewStyle layerType alertDialogIcon windowMinWidthMajor windowMinWidthMinor queryHint fastScrollTextColor largeHeap windowCloseOnTouchOutside datePickerStyle calendarViewStyle textEditSidePasteWindowLayout textEditSideNoPasteWindowLayout actionMenuTextAppearance actionMenuTextColor textCursorDrawable resizeMode requiresSmallestWidthDp compatibleWidthLimitDp largestWidthLimitDp state_hovered state_drag_can_accept state_drag_hovered stopWithTask switchTextOn switchTextOff switchPreferenceStyle switchTextAppearance track switchMinWidth switchPadding thumbTextPadding textSuggestionsWindowStyle textEditSuggestionItemLayout rowCount rowOrderPreserved columnCount columnOrderPreserved useDefaultMargins alignmentMode layout_row layout_rowSpan layout_columnSpan actionModeSelectAllDrawable isAuxiliary accessibilityEventTypes packageNames accessibilityFeedbackType notificationTimeout accessibilityFlags canRetrieveWindowContent listPreferredItemHeightLarge listPreferredItemHeightSmall actionBarSplitStyle actionProviderClass backgroundStacked backgroundSplit textAllCaps colorPressedHighlight colorLongPressedHighlight colorFocusedHighlight colorActivatedHighlight colorMultiSelectHighlight drawableStart drawableEnd actionModeStyle minResizeWidth minResizeHeight actionBarWidgetTheme uiOptions subtypeLocale subtypeExtraValue actionBarDivider actionBarItemBackground actionModeSplitBackground textAppearanceListItem textAppearanceListItemSmall targetDescriptions directionDescriptions overridesImplicitlyEnabledSubtype listPreferredItemPaddingLeft listPreferredItemPaddingRight requiresFadingEdge publicKey parentActivityName  isolatedProcess importantForAccessibility keyboardLayout fontFamily mediaRouteButtonStyle mediaRouteTypes supportsRtl textDirection textAlignment layoutDirection paddingStart paddingEnd layout_marginStart layout_marginEnd layout_toStartOf layout_toEndOf layout_alignStart layout_alignEnd layout_alignParentStart layout_alignParentEnd listPreferredItemPaddingStart listPreferredItemPaddingEnd singleUser presentationTheme subtypeId initialKeyguardLayout  widgetCategory permissionGroupFlags labelFor permissionFlags checkedTextViewStyle showOnLockScreen format12Hour format24Hour timeZone mipMap mirrorForRtl windowOverscan requiredForAllUsers indicatorStart indicatorEnd childIndicatorStart childIndicatorEnd restrictedAccountType requiredAccountType canRequestTouchExplorationMode canRequestEnhancedWebAccessibility canRequestFilterKeyEvents layoutMode keySet targetId fromScene toScene transition transitionOrdering fadingMode startDelay ssp sspPrefix sspPattern addPrintersActivity vendor category isAsciiCapable autoMirrored supportsSwitchingToNextInputMethod requireDeviceUnlock apduServiceBanner accessibilityLiveRegion windowTranslucentStatus windowTranslucentNavigation advancedPrintOptionsActivity banner windowSwipeToDismiss isGame allowEmbedded setupActivity fastScrollStyle windowContentTransitions windowContentTransitionManager translationZ tintMode controlX1 controlY1 controlX2 controlY2 transitionName transitionGroup viewportWidth viewportHeight fillColor pathData strokeColor strokeWidth trimPathStart trimPathEnd trimPathOffset strokeLineCap strokeLineJoin strokeMiterLimit                            colorControlNormal colorControlActivated colorButtonNormal colorControlHighlight persistableMode titleTextAppearance subtitleTextAppearance slideEdge actionBarTheme textAppearanceListItemSecondary colorPrimary colorPrimaryDark colorAccent nestedScrollingEnabled windowEnterTransition windowExitTransition windowSharedElementEnterTransition windowSharedElementExitTransition windowAllowReturnTransitionOverlap windowAllowEnterTransitionOverlap sessionService stackViewStyle switchStyle elevation excludeId excludeClass hideOnContentScroll actionOverflowMenuStyle documentLaunchMode maxRecents autoRemoveFromRecents stateListAnimator toId fromId reversible splitTrack targetName excludeName matchOrder windowDrawsSystemBarBackgrounds statusBarColor navigationBarColor contentInsetStart contentInsetEnd contentInsetLeft contentInsetRight paddingMode layout_rowWeight layout_columnWeight translateX translateY selectableItemBackgroundBorderless elegantTextHeight searchKeyphraseId searchKeyphrase searchKeyphraseSupportedLocales windowTransitionBackgroundFadeDuration overlapAnchor progressTint progressTintMode progressBackgroundTint progressBackgroundTintMode secondaryProgressTint secondaryProgressTintMode indeterminateTint indeterminateTintMode backgroundTint backgroundTintMode foregroundTint foregroundTintMode buttonTint buttonTintMode thumbTint thumbTintMode fullBackupOnly propertyXName propertyYName relinquishTaskIdentity tileModeX tileModeY actionModeShareDrawable actionModeFindDrawable actionModeWebSearchDrawable transitionVisibilityMode minimumHorizontalAngle minimumVerticalAngle maximumAngle searchViewStyle closeIcon goIcon searchIcon voiceIcon commitIcon suggestionRowLayout queryBackground submitBackground buttonBarPositiveButtonStyle buttonBarNeutralButtonStyle buttonBarNegativeButtonStyle popupElevation actionBarPopupTheme multiArch touchscreenBlocksFocus windowElevation launchTaskBehindTargetAnimation launchTaskBehindSourceAnimation restrictionType dayOfWeekBackground dayOfWeekTextAppearance headerMonthTextAppearance headerDayOfMonthTextAppearance headerYearTextAppearance yearListItemTextAppearance yearListSelectorColor calendarTextColor recognitionService timePickerStyle timePickerDialogTheme headerTimeTextAppearance headerAmPmTextAppearance numbersTextColor numbersBackgroundColor numbersSelectorColor amPmTextColor amPmBackgroundColor searchKeyphraseRecognitionFlags checkMarkTint checkMarkTintMode popupTheme toolbarStyle windowClipToOutline datePickerDialogTheme showText windowReturnTransition windowReenterTransition windowSharedElementReturnTransition windowSharedElementReenterTransition resumeWhilePausing datePickerMode timePickerMode inset letterSpacing fontFeatureSettings outlineProvider contentAgeHint country windowSharedElementsUseOverlay reparent reparentWithOverlay ambientShadowAlpha spotShadowAlpha navigationIcon navigationContentDescription fragmentExitTransition fragmentEnterTransition fragmentSharedElementEnterTransition fragmentReturnTransition fragmentSharedElementReturnTransition fragmentReenterTransition fragmentAllowEnterTransitionOverlap fragmentAllowReturnTransitionOverlap patternPathData strokeAlpha fillAlpha windowActivityTransitions colorEdgeEffect resizeClip collapseContentDescription accessibilityTraversalBefore accessibilityTraversalAfter dialogPreferredPadding searchHintIcon revisionCode drawableTint drawableTintMode fraction trackTint trackTintMode start end breakStrategy hyphenationFrequency allowUndo windowLightStatusBar numbersInnerTextColor colorBackgroundFloating titleTextColor subtitleTextColor thumbPosition scrollIndicators contextClickable fingerprintAuthDrawable logoDescription extractNativeLibs fullBackupContent usesCleartextTraffic lockTaskMode autoVerify showForAllUsers supportsAssist supportsLaunchVoiceAssistFromKeyguard listMenuViewStyle subMenuArrow defaultWidth defaultHeight resizeableActivity supportsPictureInPicture titleMargin titleMarginStart titleMarginEnd titleMarginTop titleMarginBottom maxButtonHeight buttonGravity collapseIcon level contextPopupMenuStyle textAppearancePopupMenuHeader windowBackgroundFallback defaultToDeviceProtectedStorage directBootAware preferenceFragmentStyle canControlMagnification languageTag pointerIcon tickMark tickMarkTint tickMarkTintMode canPerformGestures externalService supportsLocalInteraction startX startY endX endY offset use32bitAbi bitmap hotSpotX hotSpotY version backupInForeground countDown canRecord tunerCount fillType popupEnterTransition popupExitTransition forceHasOverlappingRendering contentInsetStartWithNavigation contentInsetEndWithActions numberPickerStyle enableVrMode hash networkSecurityConfig shortcutId shortcutShortLabel shortcutLongLabel shortcutDisabledMessage roundIcon contextUri contextDescription showMetadataInPreview colorSecondary visibleToInstantApps font fontWeight tooltipText autoSizeTextType autoSizeStepGranularity autoSizePresetSizes autoSizeMinTextSize min rotationAnimation layout_marginHorizontal layout_marginVertical paddingHorizontal paddingVertical fontStyle keyboardNavigationCluster targetProcesses nextClusterForward colorError focusedByDefault appCategory autoSizeMaxTextSize recreateOnConfigChanges certDigest splitName colorMode isolatedSplits targetSandboxVersion canRequestFingerprintGestures alphabeticModifiers numericModifiers fontProviderAuthority fontProviderQuery primaryContentAlpha secondaryContentAlpha requiredFeature requiredNotFeature autofillHints fontProviderPackage importantForAutofill recycleEnabled isStatic isFeatureSplit singleLineTitle fontProviderCerts iconTint iconTintMode maxAspectRatio iconSpaceReserved defaultFocusHighlightEnabled persistentWhenFeatureAvailable windowSplashscreenContent requiredSystemPropertyName requiredSystemPropertyValue justificationMode autofilledHighlight showWhenLocked turnScreenOn classLoader windowLightNavigationBar navigationBarDividerColor cantSaveState ttcIndex fontVariationSettings dialogCornerRadius compileSdkVersion compileSdkVersionCodename screenReaderFocusable buttonCornerRadius versionCodeMajor versionMajor isVrOnly widgetFeatures appComponentFactory fallbackLineSpacing accessibilityPaneTitle firstBaselineToTopHeight lastBaselineToBottomHeight lineHeight accessibilityHeading outlineSpotShadowColor outlineAmbientShadowColor maxLongVersionCode userRestriction textFontWeight windowLayoutInDisplayCutoutMode packageType opticalInsetLeft opticalInsetTop opticalInsetRight opticalInsetBottom forceDarkAllowed supportsAmbientMode usesNonSdkApi nonInteractiveUiTimeout isLightTheme isSplitRequired textLocale settingsSliceUri shell interactiveUiTimeout supportsMultipleDisplays useAppZygote selectionDividerHeight foregroundServiceType hasFragileUserData minAspectRatio inheritShowWhenLocked zygotePreloadName useEmbeddedDex forceUriPermissions                                                                                                 allowClearUserDataOnFailedRestore allowAudioPlaybackCapture secureElementName requestLegacyExternalStorage enforceStatusBarContrast enforceNavigationBarContrast identifier"],
	"2": ["id", "background checkbox content edit empty hint icon icon1 icon2 input list message primary progress selectedIcon secondaryProgress summary tabcontent tabhost tabs text1 text2 title toggle widget_frame button1 button2 button3 extractArea candidatesArea inputArea selectAll cut copy paste copyUrl switchInputMethod inputExtractEditText keyboardView closeButton startSelectingText stopSelectingText addToDictionary custom home selectTextMode mask statusBarBackground navigationBarBackground pasteAsPlainText undo redo replaceText shareText accessibilityActionShowOnScreen accessibilityActionScrollToPosition accessibilityActionScrollUp accessibilityActionScrollLeft accessibilityActionScrollDown accessibilityActionScrollRight accessibilityActionContextClick accessibilityActionSetProgress icon_frame list_container switch_widget textAssist accessibilityActionMoveWindow autofill accessibilityActionShowTooltip accessibilityActionHideTooltip accessibilityActionPageUp accessibilityActionPageDown accessibilityActionPageLeft accessibilityActionPageRight"],
	"3": ["style", "Animation Animation.Activity Animation.Dialog Animation.Translucent Animation.Toast Theme Theme.NoTitleBar Theme.NoTitleBar.Fullscreen Theme.Black Theme.Black.NoTitleBar Theme.Black.NoTitleBar.Fullscreen Theme.Dialog Theme.Light Theme.Light.NoTitleBar Theme.Light.NoTitleBar.Fullscreen Theme.Translucent Theme.Translucent.NoTitleBar Theme.Translucent.NoTitleBar.Fullscreen Widget Widget.AbsListView Widget.Button Widget.Button.Inset Widget.Button.Small Widget.Button.Toggle Widget.CompoundButton Widget.CompoundButton.CheckBox Widget.CompoundButton.RadioButton Widget.CompoundButton.Star Widget.ProgressBar Widget.ProgressBar.Large Widget.ProgressBar.Small Widget.ProgressBar.Horizontal Widget.SeekBar Widget.RatingBar Widget.TextView Widget.EditText Widget.ExpandableListView Widget.ImageWell Widget.ImageButton Widget.AutoCompleteTextView Widget.Spinner Widget.TextView.PopupMenu Widget.TextView.SpinnerItem Widget.DropDownItem Widget.DropDownItem.Spinner Widget.ScrollView Widget.ListView Widget.ListView.White Widget.ListView.DropDown Widget.ListView.Menu Widget.GridView Widget.WebView Widget.TabWidget Widget.Gallery Widget.PopupWindow MediaButton MediaButton.Previous MediaButton.Next MediaButton.Play MediaButton.Ffwd MediaButton.Rew MediaButton.Pause TextAppearance TextAppearance.Inverse TextAppearance.Theme TextAppearance.DialogWindowTitle TextAppearance.Large TextAppearance.Large.Inverse TextAppearance.Medium TextAppearance.Medium.Inverse TextAppearance.Small TextAppearance.Small.Inverse TextAppearance.Theme.Dialog TextAppearance.Widget TextAppearance.Widget.Button TextAppearance.Widget.IconMenu.Item TextAppearance.Widget.EditText TextAppearance.Widget.TabWidget TextAppearance.Widget.TextView TextAppearance.Widget.TextView.PopupMenu TextAppearance.Widget.DropDownHint TextAppearance.Widget.DropDownItem TextAppearance.Widget.TextView.SpinnerItem TextAppearance.WindowTitle Theme.InputMethod Theme.NoDisplay Animation.InputMethod Widget.KeyboardView ButtonBar Theme.Panel Theme.Light.Panel Widget.ProgressBar.Inverse Widget.ProgressBar.Large.Inverse Widget.ProgressBar.Small.Inverse Theme.Wallpaper Theme.Wallpaper.NoTitleBar Theme.Wallpaper.NoTitleBar.Fullscreen Theme.WallpaperSettings Theme.Light.WallpaperSettings TextAppearance.SearchResult.Title TextAppearance.SearchResult.Subtitle TextAppearance.StatusBar.Title TextAppearance.StatusBar.Icon TextAppearance.StatusBar.EventContent TextAppearance.StatusBar.EventContent.Title Theme.WithActionBar Theme.NoTitleBar.OverlayActionModes Theme.Holo Theme.Holo.NoActionBar Theme.Holo.NoActionBar.Fullscreen Theme.Holo.Light Theme.Holo.Dialog Theme.Holo.Dialog.MinWidth Theme.Holo.Dialog.NoActionBar Theme.Holo.Dialog.NoActionBar.MinWidth Theme.Holo.Light.Dialog Theme.Holo.Light.Dialog.MinWidth Theme.Holo.Light.Dialog.NoActionBar Theme.Holo.Light.Dialog.NoActionBar.MinWidth Theme.Holo.DialogWhenLarge Theme.Holo.DialogWhenLarge.NoActionBar Theme.Holo.Light.DialogWhenLarge Theme.Holo.Light.DialogWhenLarge.NoActionBar Theme.Holo.Panel Theme.Holo.Light.Panel Theme.Holo.Wallpaper Theme.Holo.Wallpaper.NoTitleBar Theme.Holo.InputMethod TextAppearance.Widget.PopupMenu.Large TextAppearance.Widget.PopupMenu.Small Widget.ActionBar Widget.Spinner.DropDown Widget.ActionButton Widget.ListPopupWindow Widget.PopupMenu Widget.ActionButton.Overflow Widget.ActionButton.CloseMode Widget.FragmentBreadCrumbs Widget.Holo Widget.Holo.Button Widget.Holo.Button.Small Widget.Holo.Button.Inset Widget.Holo.Button.Toggle Widget.Holo.TextView Widget.Holo.AutoCompleteTextView Widget.Holo.CompoundButton.CheckBox Widget.Holo.ListView.DropDown Widget.Holo.EditText Widget.Holo.ExpandableListView Widget.Holo.GridView Widget.Holo.ImageButton Widget.Holo.ListView Widget.Holo.PopupWindow Widget.Holo.ProgressBar Widget.Holo.ProgressBar.Horizontal Widget.Holo.ProgressBar.Small Widget.Holo.ProgressBar.Small.Title Widget.Holo.ProgressBar.Large Widget.Holo.SeekBar Widget.Holo.RatingBar Widget.Holo.RatingBar.Indicator Widget.Holo.RatingBar.Small Widget.Holo.CompoundButton.RadioButton Widget.Holo.ScrollView Widget.Holo.HorizontalScrollView Widget.Holo.Spinner Widget.Holo.CompoundButton.Star Widget.Holo.TabWidget Widget.Holo.WebTextView Widget.Holo.WebView Widget.Holo.DropDownItem Widget.Holo.DropDownItem.Spinner Widget.Holo.TextView.SpinnerItem Widget.Holo.ListPopupWindow Widget.Holo.PopupMenu Widget.Holo.ActionButton Widget.Holo.ActionButton.Overflow Widget.Holo.ActionButton.TextButton Widget.Holo.ActionMode Widget.Holo.ActionButton.CloseMode Widget.Holo.ActionBar Widget.Holo.Light Widget.Holo.Light.Button Widget.Holo.Light.Button.Small Widget.Holo.Light.Button.Inset Widget.Holo.Light.Button.Toggle Widget.Holo.Light.TextView Widget.Holo.Light.AutoCompleteTextView Widget.Holo.Light.CompoundButton.CheckBox Widget.Holo.Light.ListView.DropDown Widget.Holo.Light.EditText Widget.Holo.Light.ExpandableListView Widget.Holo.Light.GridView Widget.Holo.Light.ImageButton Widget.Holo.Light.ListView Widget.Holo.Light.PopupWindow Widget.Holo.Light.ProgressBar Widget.Holo.Light.ProgressBar.Horizontal Widget.Holo.Light.ProgressBar.Small Widget.Holo.Light.ProgressBar.Small.Title Widget.Holo.Light.ProgressBar.Large Widget.Holo.Light.ProgressBar.Inverse Widget.Holo.Light.ProgressBar.Small.Inverse Widget.Holo.Light.ProgressBar.Large.Inverse Widget.Holo.Light.SeekBar Widget.Holo.Light.RatingBar Widget.Holo.Light.RatingBar.Indicator Widget.Holo.Light.RatingBar.Small Widget.Holo.Light.CompoundButton.RadioButton Widget.Holo.Light.ScrollView Widget.Holo.Light.HorizontalScrollView Widget.Holo.Light.Spinner Widget.Holo.Light.CompoundButton.Star Widget.Holo.Light.TabWidget Widget.Holo.Light.WebTextView Widget.Holo.Light.WebView Widget.Holo.Light.DropDownItem Widget.Holo.Light.DropDownItem.Spinner Widget.Holo.Light.TextView.SpinnerItem Widget.Holo.Light.ListPopupWindow Widget.Holo.Light.PopupMenu Widget.Holo.Light.ActionButton Widget.Holo.Light.ActionButton.Overflow Widget.Holo.Light.ActionMode Widget.Holo.Light.ActionButton.CloseMode Widget.Holo.Light.ActionBar Widget.Holo.Button.Borderless Widget.Holo.Tab Widget.Holo.Light.Tab Holo.ButtonBar Holo.Light.ButtonBar Holo.ButtonBar.AlertDialog Holo.Light.ButtonBar.AlertDialog Holo.SegmentedButton Holo.Light.SegmentedButton Widget.CalendarView Widget.Holo.CalendarView Widget.Holo.Light.CalendarView Widget.DatePicker Widget.Holo.DatePicker Theme.Holo.Light.NoActionBar Theme.Holo.Light.NoActionBar.Fullscreen Widget.ActionBar.TabView Widget.ActionBar.TabText Widget.ActionBar.TabBar Widget.Holo.ActionBar.TabView Widget.Holo.ActionBar.TabText Widget.Holo.ActionBar.TabBar Widget.Holo.Light.ActionBar.TabView Widget.Holo.Light.ActionBar.TabText Widget.Holo.Light.ActionBar.TabBar TextAppearance.Holo TextAppearance.Holo.Inverse TextAppearance.Holo.Large TextAppearance.Holo.Large.Inverse TextAppearance.Holo.Medium TextAppearance.Holo.Medium.Inverse TextAppearance.Holo.Small TextAppearance.Holo.Small.Inverse TextAppearance.Holo.SearchResult.Title TextAppearance.Holo.SearchResult.Subtitle TextAppearance.Holo.Widget TextAppearance.Holo.Widget.Button TextAppearance.Holo.Widget.IconMenu.Item TextAppearance.Holo.Widget.TabWidget TextAppearance.Holo.Widget.TextView TextAppearance.Holo.Widget.TextView.PopupMenu TextAppearance.Holo.Widget.DropDownHint TextAppearance.Holo.Widget.DropDownItem TextAppearance.Holo.Widget.TextView.SpinnerItem TextAppearance.Holo.Widget.EditText TextAppearance.Holo.Widget.PopupMenu TextAppearance.Holo.Widget.PopupMenu.Large TextAppearance.Holo.Widget.PopupMenu.Small TextAppearance.Holo.Widget.ActionBar.Title TextAppearance.Holo.Widget.ActionBar.Subtitle TextAppearance.Holo.Widget.ActionMode.Title TextAppearance.Holo.Widget.ActionMode.Subtitle TextAppearance.Holo.WindowTitle TextAppearance.Holo.DialogWindowTitle TextAppearance.SuggestionHighlight Theme.Holo.Light.DarkActionBar Widget.Holo.Button.Borderless.Small Widget.Holo.Light.Button.Borderless.Small TextAppearance.Holo.Widget.ActionBar.Title.Inverse TextAppearance.Holo.Widget.ActionBar.Subtitle.Inverse TextAppearance.Holo.Widget.ActionMode.Title.Inverse TextAppearance.Holo.Widget.ActionMode.Subtitle.Inverse TextAppearance.Holo.Widget.ActionBar.Menu Widget.Holo.ActionBar.Solid Widget.Holo.Light.ActionBar.Solid Widget.Holo.Light.ActionBar.Solid.Inverse Widget.Holo.Light.ActionBar.TabBar.Inverse Widget.Holo.Light.ActionBar.TabView.Inverse Widget.Holo.Light.ActionBar.TabText.Inverse Widget.Holo.Light.ActionMode.Inverse Theme.DeviceDefault Theme.DeviceDefault.NoActionBar Theme.DeviceDefault.NoActionBar.Fullscreen Theme.DeviceDefault.Light Theme.DeviceDefault.Light.NoActionBar Theme.DeviceDefault.Light.NoActionBar.Fullscreen Theme.DeviceDefault.Dialog Theme.DeviceDefault.Dialog.MinWidth Theme.DeviceDefault.Dialog.NoActionBar Theme.DeviceDefault.Dialog.NoActionBar.MinWidth Theme.DeviceDefault.Light.Dialog Theme.DeviceDefault.Light.Dialog.MinWidth Theme.DeviceDefault.Light.Dialog.NoActionBar Theme.DeviceDefault.Light.Dialog.NoActionBar.MinWidth Theme.DeviceDefault.DialogWhenLarge Theme.DeviceDefault.DialogWhenLarge.NoActionBar Theme.DeviceDefault.Light.DialogWhenLarge Theme.DeviceDefault.Light.DialogWhenLarge.NoActionBar Theme.DeviceDefault.Panel Theme.DeviceDefault.Light.Panel Theme.DeviceDefault.Wallpaper Theme.DeviceDefault.Wallpaper.NoTitleBar Theme.DeviceDefault.InputMethod Theme.DeviceDefault.Light.DarkActionBar Widget.DeviceDefault Widget.DeviceDefault.Button Widget.DeviceDefault.Button.Small Widget.DeviceDefault.Button.Inset Widget.DeviceDefault.Button.Toggle Widget.DeviceDefault.Button.Borderless.Small Widget.DeviceDefault.TextView Widget.DeviceDefault.AutoCompleteTextView Widget.DeviceDefault.CompoundButton.CheckBox Widget.DeviceDefault.ListView.DropDown Widget.DeviceDefault.EditText Widget.DeviceDefault.ExpandableListView Widget.DeviceDefault.GridView Widget.DeviceDefault.ImageButton Widget.DeviceDefault.ListView Widget.DeviceDefault.PopupWindow Widget.DeviceDefault.ProgressBar Widget.DeviceDefault.ProgressBar.Horizontal Widget.DeviceDefault.ProgressBar.Small Widget.DeviceDefault.ProgressBar.Small.Title Widget.DeviceDefault.ProgressBar.Large Widget.DeviceDefault.SeekBar Widget.DeviceDefault.RatingBar Widget.DeviceDefault.RatingBar.Indicator Widget.DeviceDefault.RatingBar.Small Widget.DeviceDefault.CompoundButton.RadioButton Widget.DeviceDefault.ScrollView Widget.DeviceDefault.HorizontalScrollView Widget.DeviceDefault.Spinner Widget.DeviceDefault.CompoundButton.Star Widget.DeviceDefault.TabWidget Widget.DeviceDefault.WebTextView Widget.DeviceDefault.WebView Widget.DeviceDefault.DropDownItem Widget.DeviceDefault.DropDownItem.Spinner Widget.DeviceDefault.TextView.SpinnerItem Widget.DeviceDefault.ListPopupWindow Widget.DeviceDefault.PopupMenu Widget.DeviceDefault.ActionButton Widget.DeviceDefault.ActionButton.Overflow Widget.DeviceDefault.ActionButton.TextButton Widget.DeviceDefault.ActionMode Widget.DeviceDefault.ActionButton.CloseMode Widget.DeviceDefault.ActionBar Widget.DeviceDefault.Button.Borderless Widget.DeviceDefault.Tab Widget.DeviceDefault.CalendarView Widget.DeviceDefault.DatePicker Widget.DeviceDefault.ActionBar.TabView Widget.DeviceDefault.ActionBar.TabText Widget.DeviceDefault.ActionBar.TabBar Widget.DeviceDefault.ActionBar.Solid Widget.DeviceDefault.Light Widget.DeviceDefault.Light.Button Widget.DeviceDefault.Light.Button.Small Widget.DeviceDefault.Light.Button.Inset Widget.DeviceDefault.Light.Button.Toggle Widget.DeviceDefault.Light.Button.Borderless.Small Widget.DeviceDefault.Light.TextView Widget.DeviceDefault.Light.AutoCompleteTextView Widget.DeviceDefault.Light.CompoundButton.CheckBox Widget.DeviceDefault.Light.ListView.DropDown Widget.DeviceDefault.Light.EditText Widget.DeviceDefault.Light.ExpandableListView Widget.DeviceDefault.Light.GridView Widget.DeviceDefault.Light.ImageButton Widget.DeviceDefault.Light.ListView Widget.DeviceDefault.Light.PopupWindow Widget.DeviceDefault.Light.ProgressBar Widget.DeviceDefault.Light.ProgressBar.Horizontal Widget.DeviceDefault.Light.ProgressBar.Small Widget.DeviceDefault.Light.ProgressBar.Small.Title Widget.DeviceDefault.Light.ProgressBar.Large Widget.DeviceDefault.Light.ProgressBar.Inverse Widget.DeviceDefault.Light.ProgressBar.Small.Inverse Widget.DeviceDefault.Light.ProgressBar.Large.Inverse Widget.DeviceDefault.Light.SeekBar Widget.DeviceDefault.Light.RatingBar Widget.DeviceDefault.Light.RatingBar.Indicator Widget.DeviceDefault.Light.RatingBar.Small Widget.DeviceDefault.Light.CompoundButton.RadioButton Widget.DeviceDefault.Light.ScrollView Widget.DeviceDefault.Light.HorizontalScrollView Widget.DeviceDefault.Light.Spinner Widget.DeviceDefault.Light.CompoundButton.Star Widget.DeviceDefault.Light.TabWidget Widget.DeviceDefault.Light.WebTextView Widget.DeviceDefault.Light.WebView Widget.DeviceDefault.Light.DropDownItem Widget.DeviceDefault.Light.DropDownItem.Spinner Widget.DeviceDefault.Light.TextView.SpinnerItem Widget.DeviceDefault.Light.ListPopupWindow Widget.DeviceDefault.Light.PopupMenu Widget.DeviceDefault.Light.Tab Widget.DeviceDefault.Light.CalendarView Widget.DeviceDefault.Light.ActionButton Widget.DeviceDefault.Light.ActionButton.Overflow Widget.DeviceDefault.Light.ActionMode Widget.DeviceDefault.Light.ActionButton.CloseMode Widget.DeviceDefault.Light.ActionBar Widget.DeviceDefault.Light.ActionBar.TabView Widget.DeviceDefault.Light.ActionBar.TabText Widget.DeviceDefault.Light.ActionBar.TabBar Widget.DeviceDefault.Light.ActionBar.Solid Widget.DeviceDefault.Light.ActionBar.Solid.Inverse Widget.DeviceDefault.Light.ActionBar.TabBar.Inverse Widget.DeviceDefault.Light.ActionBar.TabView.Inverse Widget.DeviceDefault.Light.ActionBar.TabText.Inverse Widget.DeviceDefault.Light.ActionMode.Inverse TextAppearance.DeviceDefault TextAppearance.DeviceDefault.Inverse TextAppearance.DeviceDefault.Large TextAppearance.DeviceDefault.Large.Inverse TextAppearance.DeviceDefault.Medium TextAppearance.DeviceDefault.Medium.Inverse TextAppearance.DeviceDefault.Small TextAppearance.DeviceDefault.Small.Inverse TextAppearance.DeviceDefault.SearchResult.Title TextAppearance.DeviceDefault.SearchResult.Subtitle TextAppearance.DeviceDefault.WindowTitle TextAppearance.DeviceDefault.DialogWindowTitle TextAppearance.DeviceDefault.Widget TextAppearance.DeviceDefault.Widget.Button TextAppearance.DeviceDefault.Widget.IconMenu.Item TextAppearance.DeviceDefault.Widget.TabWidget TextAppearance.DeviceDefault.Widget.TextView TextAppearance.DeviceDefault.Widget.TextView.PopupMenu TextAppearance.DeviceDefault.Widget.DropDownHint TextAppearance.DeviceDefault.Widget.DropDownItem TextAppearance.DeviceDefault.Widget.TextView.SpinnerItem TextAppearance.DeviceDefault.Widget.EditText TextAppearance.DeviceDefault.Widget.PopupMenu TextAppearance.DeviceDefault.Widget.PopupMenu.Large TextAppearance.DeviceDefault.Widget.PopupMenu.Small TextAppearance.DeviceDefault.Widget.ActionBar.Title TextAppearance.DeviceDefault.Widget.ActionBar.Subtitle TextAppearance.DeviceDefault.Widget.ActionMode.Title TextAppearance.DeviceDefault.Widget.ActionMode.Subtitle TextAppearance.DeviceDefault.Widget.ActionBar.Title.Inverse TextAppearance.DeviceDefault.Widget.ActionBar.Subtitle.Inverse TextAppearance.DeviceDefault.Widget.ActionMode.Title.Inverse TextAppearance.DeviceDefault.Widget.ActionMode.Subtitle.Inverse TextAppearance.DeviceDefault.Widget.ActionBar.Menu DeviceDefault.ButtonBar DeviceDefault.ButtonBar.AlertDialog DeviceDefault.SegmentedButton DeviceDefault.Light.ButtonBar DeviceDefault.Light.ButtonBar.AlertDialog DeviceDefault.Light.SegmentedButton Widget.Holo.MediaRouteButton Widget.Holo.Light.MediaRouteButton Widget.DeviceDefault.MediaRouteButton Widget.DeviceDefault.Light.MediaRouteButton Widget.Holo.CheckedTextView Widget.Holo.Light.CheckedTextView Widget.DeviceDefault.CheckedTextView Widget.DeviceDefault.Light.CheckedTextView Theme.Holo.NoActionBar.Overscan Theme.Holo.Light.NoActionBar.Overscan Theme.DeviceDefault.NoActionBar.Overscan Theme.DeviceDefault.Light.NoActionBar.Overscan Theme.Holo.NoActionBar.TranslucentDecor Theme.Holo.Light.NoActionBar.TranslucentDecor Theme.DeviceDefault.NoActionBar.TranslucentDecor Theme.DeviceDefault.Light.NoActionBar.TranslucentDecor Widget.FastScroll Widget.StackView Widget.Toolbar Widget.Toolbar.Button.Navigation Widget.DeviceDefault.FastScroll Widget.DeviceDefault.StackView Widget.DeviceDefault.Light.FastScroll Widget.DeviceDefault.Light.StackView TextAppearance.Material TextAppearance.Material.Button TextAppearance.Material.Body2 TextAppearance.Material.Body1 TextAppearance.Material.Caption TextAppearance.Material.DialogWindowTitle TextAppearance.Material.Display4 TextAppearance.Material.Display3 TextAppearance.Material.Display2 TextAppearance.Material.Display1 TextAppearance.Material.Headline TextAppearance.Material.Inverse TextAppearance.Material.Large TextAppearance.Material.Large.Inverse TextAppearance.Material.Medium TextAppearance.Material.Medium.Inverse TextAppearance.Material.Menu TextAppearance.Material.Notification TextAppearance.Material.Notification.Emphasis TextAppearance.Material.Notification.Info TextAppearance.Material.Notification.Line2 TextAppearance.Material.Notification.Time TextAppearance.Material.Notification.Title TextAppearance.Material.SearchResult.Subtitle TextAppearance.Material.SearchResult.Title TextAppearance.Material.Small TextAppearance.Material.Small.Inverse TextAppearance.Material.Subhead TextAppearance.Material.Title TextAppearance.Material.WindowTitle TextAppearance.Material.Widget TextAppearance.Material.Widget.ActionBar.Menu TextAppearance.Material.Widget.ActionBar.Subtitle TextAppearance.Material.Widget.ActionBar.Subtitle.Inverse TextAppearance.Material.Widget.ActionBar.Title TextAppearance.Material.Widget.ActionBar.Title.Inverse TextAppearance.Material.Widget.ActionMode.Subtitle TextAppearance.Material.Widget.ActionMode.Subtitle.Inverse TextAppearance.Material.Widget.ActionMode.Title TextAppearance.Material.Widget.ActionMode.Title.Inverse TextAppearance.Material.Widget.Button TextAppearance.Material.Widget.DropDownHint TextAppearance.Material.Widget.DropDownItem TextAppearance.Material.Widget.EditText TextAppearance.Material.Widget.IconMenu.Item TextAppearance.Material.Widget.PopupMenu TextAppearance.Material.Widget.PopupMenu.Large TextAppearance.Material.Widget.PopupMenu.Small TextAppearance.Material.Widget.TabWidget TextAppearance.Material.Widget.TextView TextAppearance.Material.Widget.TextView.PopupMenu TextAppearance.Material.Widget.TextView.SpinnerItem TextAppearance.Material.Widget.Toolbar.Subtitle TextAppearance.Material.Widget.Toolbar.Title Theme.DeviceDefault.Settings Theme.Material Theme.Material.Dialog Theme.Material.Dialog.Alert Theme.Material.Dialog.MinWidth Theme.Material.Dialog.NoActionBar Theme.Material.Dialog.NoActionBar.MinWidth Theme.Material.Dialog.Presentation Theme.Material.DialogWhenLarge Theme.Material.DialogWhenLarge.NoActionBar Theme.Material.InputMethod Theme.Material.NoActionBar Theme.Material.NoActionBar.Fullscreen Theme.Material.NoActionBar.Overscan Theme.Material.NoActionBar.TranslucentDecor Theme.Material.Panel Theme.Material.Settings Theme.Material.Voice Theme.Material.Wallpaper Theme.Material.Wallpaper.NoTitleBar Theme.Material.Light Theme.Material.Light.DarkActionBar Theme.Material.Light.Dialog Theme.Material.Light.Dialog.Alert Theme.Material.Light.Dialog.MinWidth Theme.Material.Light.Dialog.NoActionBar Theme.Material.Light.Dialog.NoActionBar.MinWidth Theme.Material.Light.Dialog.Presentation Theme.Material.Light.DialogWhenLarge Theme.Material.Light.DialogWhenLarge.NoActionBar Theme.Material.Light.NoActionBar Theme.Material.Light.NoActionBar.Fullscreen Theme.Material.Light.NoActionBar.Overscan Theme.Material.Light.NoActionBar.TranslucentDecor Theme.Material.Light.Panel Theme.Material.Light.Voice ThemeOverlay ThemeOverlay.Material ThemeOverlay.Material.ActionBar ThemeOverlay.Material.Light ThemeOverlay.Material.Dark ThemeOverlay.Material.Dark.ActionBar Widget.Material Widget.Material.ActionBar Widget.Material.ActionBar.Solid Widget.Material.ActionBar.TabBar Widget.Material.ActionBar.TabText Widget.Material.ActionBar.TabView Widget.Material.ActionButton Widget.Material.ActionButton.CloseMode Widget.Material.ActionButton.Overflow Widget.Material.ActionMode Widget.Material.AutoCompleteTextView Widget.Material.Button Widget.Material.Button.Borderless Widget.Material.Button.Borderless.Colored Widget.Material.Button.Borderless.Small Widget.Material.Button.Inset Widget.Material.Button.Small Widget.Material.Button.Toggle Widget.Material.ButtonBar Widget.Material.ButtonBar.AlertDialog Widget.Material.CalendarView Widget.Material.CheckedTextView Widget.Material.CompoundButton.CheckBox Widget.Material.CompoundButton.RadioButton Widget.Material.CompoundButton.Star Widget.Material.DatePicker Widget.Material.DropDownItem Widget.Material.DropDownItem.Spinner Widget.Material.EditText Widget.Material.ExpandableListView Widget.Material.FastScroll Widget.Material.GridView Widget.Material.HorizontalScrollView Widget.Material.ImageButton Widget.Material.ListPopupWindow Widget.Material.ListView Widget.Material.ListView.DropDown Widget.Material.MediaRouteButton Widget.Material.PopupMenu Widget.Material.PopupMenu.Overflow Widget.Material.PopupWindow Widget.Material.ProgressBar Widget.Material.ProgressBar.Horizontal Widget.Material.ProgressBar.Large Widget.Material.ProgressBar.Small Widget.Material.ProgressBar.Small.Title Widget.Material.RatingBar Widget.Material.RatingBar.Indicator Widget.Material.RatingBar.Small Widget.Material.ScrollView Widget.Material.SearchView Widget.Material.SeekBar Widget.Material.SegmentedButton Widget.Material.StackView Widget.Material.Spinner Widget.Material.Spinner.Underlined Widget.Material.Tab Widget.Material.TabWidget Widget.Material.TextView Widget.Material.TextView.SpinnerItem Widget.Material.TimePicker Widget.Material.Toolbar Widget.Material.Toolbar.Button.Navigation Widget.Material.WebTextView Widget.Material.WebView Widget.Material.Light Widget.Material.Light.ActionBar Widget.Material.Light.ActionBar.Solid Widget.Material.Light.ActionBar.TabBar Widget.Material.Light.ActionBar.TabText Widget.Material.Light.ActionBar.TabView Widget.Material.Light.ActionButton Widget.Material.Light.ActionButton.CloseMode Widget.Material.Light.ActionButton.Overflow Widget.Material.Light.ActionMode Widget.Material.Light.AutoCompleteTextView Widget.Material.Light.Button Widget.Material.Light.Button.Borderless Widget.Material.Light.Button.Borderless.Colored Widget.Material.Light.Button.Borderless.Small Widget.Material.Light.Button.Inset Widget.Material.Light.Button.Small Widget.Material.Light.Button.Toggle Widget.Material.Light.ButtonBar Widget.Material.Light.ButtonBar.AlertDialog Widget.Material.Light.CalendarView Widget.Material.Light.CheckedTextView Widget.Material.Light.CompoundButton.CheckBox Widget.Material.Light.CompoundButton.RadioButton Widget.Material.Light.CompoundButton.Star Widget.Material.Light.DatePicker Widget.Material.Light.DropDownItem Widget.Material.Light.DropDownItem.Spinner Widget.Material.Light.EditText Widget.Material.Light.ExpandableListView Widget.Material.Light.FastScroll Widget.Material.Light.GridView Widget.Material.Light.HorizontalScrollView Widget.Material.Light.ImageButton Widget.Material.Light.ListPopupWindow Widget.Material.Light.ListView Widget.Material.Light.ListView.DropDown Widget.Material.Light.MediaRouteButton Widget.Material.Light.PopupMenu Widget.Material.Light.PopupMenu.Overflow Widget.Material.Light.PopupWindow Widget.Material.Light.ProgressBar Widget.Material.Light.ProgressBar.Horizontal Widget.Material.Light.ProgressBar.Inverse Widget.Material.Light.ProgressBar.Large Widget.Material.Light.ProgressBar.Large.Inverse Widget.Material.Light.ProgressBar.Small Widget.Material.Light.ProgressBar.Small.Inverse Widget.Material.Light.ProgressBar.Small.Title Widget.Material.Light.RatingBar Widget.Material.Light.RatingBar.Indicator Widget.Material.Light.RatingBar.Small Widget.Material.Light.ScrollView Widget.Material.Light.SearchView Widget.Material.Light.SeekBar Widget.Material.Light.SegmentedButton Widget.Material.Light.StackView Widget.Material.Light.Spinner Widget.Material.Light.Spinner.Underlined Widget.Material.Light.Tab Widget.Material.Light.TabWidget Widget.Material.Light.TextView Widget.Material.Light.TextView.SpinnerItem Widget.Material.Light.TimePicker Widget.Material.Light.WebTextView Widget.Material.Light.WebView Theme.Leanback.FormWizard Theme.DeviceDefault.Dialog.Alert Theme.DeviceDefault.Light.Dialog.Alert Widget.Material.Button.Colored TextAppearance.Material.Widget.Button.Inverse Theme.Material.Light.LightStatusBar ThemeOverlay.Material.Dialog ThemeOverlay.Material.Dialog.Alert Theme.Material.Light.DialogWhenLarge.DarkActionBar Widget.Material.SeekBar.Discrete Widget.Material.CompoundButton.Switch Widget.Material.Light.CompoundButton.Switch Widget.Material.NumberPicker Widget.Material.Light.NumberPicker TextAppearance.Material.Widget.Button.Colored TextAppearance.Material.Widget.Button.Borderless.Colored Widget.DeviceDefault.Button.Colored Widget.DeviceDefault.Button.Borderless.Colored Theme.DeviceDefault.DocumentsUI Theme.DeviceDefault.DayNight ThemeOverlay.DeviceDefault.Accent.DayNight"],
	"4": ["string", "cancel copy copyUrl cut defaultVoiceMailAlphaTag defaultMsisdnAlphaTag emptyPhoneNumber httpErrorBadUrl httpErrorUnsupportedScheme no ok paste search_go selectAll unknownName untitled VideoView_error_button VideoView_error_text_unknown VideoView_error_title yes dialog_alert_title VideoView_error_text_invalid_progressive_playback selectTextMode status_bar_notification_info_overflow fingerprint_icon_content_description paste_as_plain_text autofill config_helpPackageNameKey config_helpPackageNameValue config_helpIntentExtraKey config_helpIntentNameKey config_feedbackIntentExtraKey config_feedbackIntentNameKey config_defaultAssistant config_defaultBrowser config_defaultDialer config_defaultSms"],
	"5": ["dimen", "app_icon_size thumbnail_height thumbnail_width dialog_min_width_major dialog_min_width_minor notification_large_icon_width notification_large_icon_height config_restrictedIconSize"],
	"6": ["color", "darker_gray primary_text_dark primary_text_dark_nodisable primary_text_light primary_text_light_nodisable secondary_text_dark secondary_text_dark_nodisable secondary_text_light secondary_text_light_nodisable tab_indicator_text widget_edittext_dark white black transparent background_dark background_light tertiary_text_dark tertiary_text_light holo_blue_light holo_blue_dark holo_green_light holo_green_dark holo_red_light holo_red_dark holo_orange_light holo_orange_dark holo_purple holo_blue_bright system_notification_accent_color"],
	"7": ["array", "emailAddressTypes imProtocols organizationTypes phoneTypes postalAddressTypes config_keySystemUuidMapping"],
	"8": ["drawable", "alert_dark_frame alert_light_frame arrow_down_float arrow_up_float btn_default btn_default_small btn_dropdown btn_minus btn_plus btn_radio btn_star btn_star_big_off btn_star_big_on button_onoff_indicator_on button_onoff_indicator_off checkbox_off_background checkbox_on_background dialog_frame divider_horizontal_bright divider_horizontal_textfield divider_horizontal_dark divider_horizontal_dim_dark edit_text btn_dialog editbox_background editbox_background_normal editbox_dropdown_dark_frame editbox_dropdown_light_frame gallery_thumb ic_delete ic_lock_idle_charging ic_lock_idle_lock ic_lock_idle_low_battery ic_media_ff ic_media_next ic_media_pause ic_media_play ic_media_previous ic_media_rew ic_dialog_alert ic_dialog_dialer ic_dialog_email ic_dialog_map ic_input_add ic_input_delete ic_input_get ic_lock_idle_alarm ic_lock_lock ic_lock_power_off ic_lock_silent_mode ic_lock_silent_mode_off ic_menu_add ic_menu_agenda ic_menu_always_landscape_portrait ic_menu_call ic_menu_camera ic_menu_close_clear_cancel ic_menu_compass ic_menu_crop ic_menu_day ic_menu_delete ic_menu_directions ic_menu_edit ic_menu_gallery ic_menu_help ic_menu_info_details ic_menu_manage ic_menu_mapmode ic_menu_month ic_menu_more ic_menu_my_calendar ic_menu_mylocation ic_menu_myplaces ic_menu_preferences ic_menu_recent_history ic_menu_report_image ic_menu_revert ic_menu_rotate ic_menu_save ic_menu_search ic_menu_send ic_menu_set_as ic_menu_share ic_menu_slideshow ic_menu_today ic_menu_upload ic_menu_upload_you_tube ic_menu_view ic_menu_week ic_menu_zoom ic_notification_clear_all ic_notification_overlay ic_partial_secure ic_popup_disk_full ic_popup_reminder ic_popup_sync ic_search_category_default ic_secure list_selector_background menu_frame menu_full_frame menuitem_background picture_frame presence_away presence_busy presence_invisible presence_offline presence_online progress_horizontal progress_indeterminate_horizontal radiobutton_off_background radiobutton_on_background spinner_background spinner_dropdown_background star_big_on star_big_off star_on star_off stat_notify_call_mute stat_notify_chat stat_notify_error stat_notify_more stat_notify_sdcard stat_notify_sdcard_usb stat_notify_sync stat_notify_sync_noanim stat_notify_voicemail stat_notify_missed_call stat_sys_data_bluetooth stat_sys_download stat_sys_download_done stat_sys_headset stat_sys_phone_call stat_sys_phone_call_forward stat_sys_phone_call_on_hold stat_sys_speakerphone stat_sys_upload stat_sys_upload_done stat_sys_warning status_bar_item_app_background status_bar_item_background sym_action_call sym_action_chat sym_action_email sym_call_incoming sym_call_missed sym_call_outgoing sym_def_app_icon sym_contact_card title_bar toast_frame zoom_plate screen_background_dark screen_background_light bottom_bar ic_dialog_info ic_menu_sort_alphabetically ic_menu_sort_by_size       ic_btn_speak_now dark_header title_bar_tall stat_sys_vp_phone_call stat_sys_vp_phone_call_on_hold screen_background_dark_transparent screen_background_light_transparent stat_notify_sdcard_prepare presence_video_away presence_video_busy presence_video_online presence_audio_away presence_audio_busy presence_audio_online dialog_holo_dark_frame dialog_holo_light_frame ic_info"],
	"9": ["layout", "activity_list_item expandable_list_content preference_category simple_list_item_1 simple_list_item_2 simple_list_item_checked simple_expandable_list_item_1 simple_expandable_list_item_2 simple_spinner_item simple_spinner_dropdown_item simple_dropdown_item_1line simple_gallery_item test_list_item two_line_list_item browser_link_context_header simple_list_item_single_choice simple_list_item_multiple_choice select_dialog_item select_dialog_singlechoice select_dialog_multichoice list_content simple_selectable_list_item simple_list_item_activated_1 simple_list_item_activated_2"],
	"10": ["anim", "fade_in fade_out slide_in_left slide_out_right accelerate_decelerate_interpolator accelerate_interpolator decelerate_interpolator anticipate_interpolator overshoot_interpolator anticipate_overshoot_interpolator bounce_interpolator linear_interpolator cycle_interpolator"],
	"11": ["animator", "fade_in fade_out"],
	"12": ["interpolator", "accelerate_quad decelerate_quad accelerate_cubic decelerate_cubic accelerate_quint decelerate_quint accelerate_decelerate anticipate overshoot anticipate_overshoot bounce linear cycle fast_out_slow_in linear_out_slow_in fast_out_linear_in           fast_out_extra_slow_in"],
	"13": ["mipmap", "sym_def_app_icon"],
	"14": ["integer", "config_shortAnimTime config_mediumAnimTime config_longAnimTime status_bar_notification_info_maxnum"],
	"15": ["transition", "no_transition move fade explode slide_bottom slide_top slide_right slide_left"],
	"16": ["raw", "loaderror nodomain"],
	"17": ["bool", "config_sendPackageName config_showDefaultAssistant config_showDefaultEmergency config_showDefaultHome config_perDisplayFocusEnabled"]
};
/** By the attribute's name. */
const PLATFORM_ENUMS = {
	launchMode: "singleInstance=3 singleTask=2 singleTop=1 standard=0",
	screenOrientation: "behind=3 fullSensor=10 fullUser=13 landscape=0 locked=14 nosensor=5 portrait=1 reverseLandscape=8 reversePortrait=9 sensor=4 sensorLandscape=6 sensorPortrait=7 unspecified=-1 user=2 userLandscape=11 userPortrait=12",
	scrollbarStyle: "insideInset=16777216 insideOverlay=0 outsideInset=50331648 outsideOverlay=33554432",
	typeface: "monospace=3 normal=0 sans=1 serif=2",
	ellipsize: "end=3 marquee=4 middle=2 none=0 start=1",
	orientation: "horizontal=0 vertical=1",
	keycode: "KEYCODE_0=7 KEYCODE_1=8 KEYCODE_11=227 KEYCODE_12=228 KEYCODE_2=9 KEYCODE_3=10 KEYCODE_3D_MODE=206 KEYCODE_4=11 KEYCODE_5=12 KEYCODE_6=13 KEYCODE_7=14 KEYCODE_8=15 KEYCODE_9=16 KEYCODE_A=29 KEYCODE_ALL_APPS=284 KEYCODE_ALT_LEFT=57 KEYCODE_ALT_RIGHT=58 KEYCODE_APOSTROPHE=75 KEYCODE_APP_SWITCH=187 KEYCODE_ASSIST=219 KEYCODE_AT=77 KEYCODE_AVR_INPUT=182 KEYCODE_AVR_POWER=181 KEYCODE_B=30 KEYCODE_BACK=4 KEYCODE_BACKSLASH=73 KEYCODE_BOOKMARK=174 KEYCODE_BREAK=121 KEYCODE_BRIGHTNESS_DOWN=220 KEYCODE_BRIGHTNESS_UP=221 KEYCODE_BUTTON_1=188 KEYCODE_BUTTON_10=197 KEYCODE_BUTTON_11=198 KEYCODE_BUTTON_12=199 KEYCODE_BUTTON_13=200 KEYCODE_BUTTON_14=201 KEYCODE_BUTTON_15=202 KEYCODE_BUTTON_16=203 KEYCODE_BUTTON_2=189 KEYCODE_BUTTON_3=190 KEYCODE_BUTTON_4=191 KEYCODE_BUTTON_5=192 KEYCODE_BUTTON_6=193 KEYCODE_BUTTON_7=194 KEYCODE_BUTTON_8=195 KEYCODE_BUTTON_9=196 KEYCODE_BUTTON_A=96 KEYCODE_BUTTON_B=97 KEYCODE_BUTTON_C=98 KEYCODE_BUTTON_L1=102 KEYCODE_BUTTON_L2=104 KEYCODE_BUTTON_MODE=110 KEYCODE_BUTTON_R1=103 KEYCODE_BUTTON_R2=105 KEYCODE_BUTTON_SELECT=109 KEYCODE_BUTTON_START=108 KEYCODE_BUTTON_THUMBL=106 KEYCODE_BUTTON_THUMBR=107 KEYCODE_BUTTON_X=99 KEYCODE_BUTTON_Y=100 KEYCODE_BUTTON_Z=101 KEYCODE_C=31 KEYCODE_CALCULATOR=210 KEYCODE_CALENDAR=208 KEYCODE_CALL=5 KEYCODE_CAMERA=27 KEYCODE_CAPS_LOCK=115 KEYCODE_CAPTIONS=175 KEYCODE_CHANNEL_DOWN=167 KEYCODE_CHANNEL_UP=166 KEYCODE_CLEAR=28 KEYCODE_COMMA=55 KEYCODE_CONTACTS=207 KEYCODE_COPY=278 KEYCODE_CTRL_LEFT=113 KEYCODE_CTRL_RIGHT=114 KEYCODE_CUT=277 KEYCODE_D=32 KEYCODE_DEL=67 KEYCODE_DPAD_CENTER=23 KEYCODE_DPAD_DOWN=20 KEYCODE_DPAD_DOWN_LEFT=269 KEYCODE_DPAD_DOWN_RIGHT=271 KEYCODE_DPAD_LEFT=21 KEYCODE_DPAD_RIGHT=22 KEYCODE_DPAD_UP=19 KEYCODE_DPAD_UP_LEFT=268 KEYCODE_DPAD_UP_RIGHT=270 KEYCODE_DVR=173 KEYCODE_E=33 KEYCODE_EISU=212 KEYCODE_ENDCALL=6 KEYCODE_ENTER=66 KEYCODE_ENVELOPE=65 KEYCODE_EQUALS=70 KEYCODE_ESCAPE=111 KEYCODE_EXPLORER=64 KEYCODE_F=34 KEYCODE_F1=131 KEYCODE_F10=140 KEYCODE_F11=141 KEYCODE_F12=142 KEYCODE_F2=132 KEYCODE_F3=133 KEYCODE_F4=134 KEYCODE_F5=135 KEYCODE_F6=136 KEYCODE_F7=137 KEYCODE_F8=138 KEYCODE_F9=139 KEYCODE_FOCUS=80 KEYCODE_FORWARD=125 KEYCODE_FORWARD_DEL=112 KEYCODE_FUNCTION=119 KEYCODE_G=35 KEYCODE_GRAVE=68 KEYCODE_GUIDE=172 KEYCODE_H=36 KEYCODE_HEADSETHOOK=79 KEYCODE_HELP=259 KEYCODE_HENKAN=214 KEYCODE_HOME=3 KEYCODE_I=37 KEYCODE_INFO=165 KEYCODE_INSERT=124 KEYCODE_J=38 KEYCODE_K=39 KEYCODE_KANA=218 KEYCODE_KATAKANA_HIRAGANA=215 KEYCODE_L=40 KEYCODE_LANGUAGE_SWITCH=204 KEYCODE_LAST_CHANNEL=229 KEYCODE_LEFT_BRACKET=71 KEYCODE_M=41 KEYCODE_MANNER_MODE=205 KEYCODE_MEDIA_AUDIO_TRACK=222 KEYCODE_MEDIA_CLOSE=128 KEYCODE_MEDIA_EJECT=129 KEYCODE_MEDIA_FAST_FORWARD=90 KEYCODE_MEDIA_NEXT=87 KEYCODE_MEDIA_PAUSE=127 KEYCODE_MEDIA_PLAY=126 KEYCODE_MEDIA_PLAY_PAUSE=85 KEYCODE_MEDIA_PREVIOUS=88 KEYCODE_MEDIA_RECORD=130 KEYCODE_MEDIA_REWIND=89 KEYCODE_MEDIA_SKIP_BACKWARD=273 KEYCODE_MEDIA_SKIP_FORWARD=272 KEYCODE_MEDIA_SLEEP=223 KEYCODE_MEDIA_STEP_BACKWARD=275 KEYCODE_MEDIA_STEP_FORWARD=274 KEYCODE_MEDIA_STOP=86 KEYCODE_MEDIA_TOP_MENU=226 KEYCODE_MEDIA_WAKEUP=224 KEYCODE_MENU=82 KEYCODE_META_LEFT=117 KEYCODE_META_RIGHT=118 KEYCODE_MINUS=69 KEYCODE_MOVE_END=123 KEYCODE_MOVE_HOME=122 KEYCODE_MUHENKAN=213 KEYCODE_MUSIC=209 KEYCODE_MUTE=91 KEYCODE_N=42 KEYCODE_NAVIGATE_IN=262 KEYCODE_NAVIGATE_NEXT=261 KEYCODE_NAVIGATE_OUT=263 KEYCODE_NAVIGATE_PREVIOUS=260 KEYCODE_NOTIFICATION=83 KEYCODE_NUM=78 KEYCODE_NUMPAD_0=144 KEYCODE_NUMPAD_1=145 KEYCODE_NUMPAD_2=146 KEYCODE_NUMPAD_3=147 KEYCODE_NUMPAD_4=148 KEYCODE_NUMPAD_5=149 KEYCODE_NUMPAD_6=150 KEYCODE_NUMPAD_7=151 KEYCODE_NUMPAD_8=152 KEYCODE_NUMPAD_9=153 KEYCODE_NUMPAD_ADD=157 KEYCODE_NUMPAD_COMMA=159 KEYCODE_NUMPAD_DIVIDE=154 KEYCODE_NUMPAD_DOT=158 KEYCODE_NUMPAD_ENTER=160 KEYCODE_NUMPAD_EQUALS=161 KEYCODE_NUMPAD_LEFT_PAREN=162 KEYCODE_NUMPAD_MULTIPLY=155 KEYCODE_NUMPAD_RIGHT_PAREN=163 KEYCODE_NUMPAD_SUBTRACT=156 KEYCODE_NUM_LOCK=143 KEYCODE_O=43 KEYCODE_P=44 KEYCODE_PAGE_DOWN=93 KEYCODE_PAGE_UP=92 KEYCODE_PAIRING=225 KEYCODE_PASTE=279 KEYCODE_PERIOD=56 KEYCODE_PICTSYMBOLS=94 KEYCODE_PLUS=81 KEYCODE_POUND=18 KEYCODE_POWER=26 KEYCODE_PROFILE_SWITCH=288 KEYCODE_PROG_BLUE=186 KEYCODE_PROG_GRED=183 KEYCODE_PROG_GREEN=184 KEYCODE_PROG_YELLOW=185 KEYCODE_Q=45 KEYCODE_R=46 KEYCODE_REFRESH=285 KEYCODE_RIGHT_BRACKET=72 KEYCODE_RO=217 KEYCODE_S=47 KEYCODE_SCROLL_LOCK=116 KEYCODE_SEARCH=84 KEYCODE_SEMICOLON=74 KEYCODE_SETTINGS=176 KEYCODE_SHIFT_LEFT=59 KEYCODE_SHIFT_RIGHT=60 KEYCODE_SLASH=76 KEYCODE_SOFT_LEFT=1 KEYCODE_SOFT_RIGHT=2 KEYCODE_SOFT_SLEEP=276 KEYCODE_SPACE=62 KEYCODE_STAR=17 KEYCODE_STB_INPUT=180 KEYCODE_STB_POWER=179 KEYCODE_STEM_1=265 KEYCODE_STEM_2=266 KEYCODE_STEM_3=267 KEYCODE_STEM_PRIMARY=264 KEYCODE_SWITCH_CHARSET=95 KEYCODE_SYM=63 KEYCODE_SYSRQ=120 KEYCODE_SYSTEM_NAVIGATION_DOWN=281 KEYCODE_SYSTEM_NAVIGATION_LEFT=282 KEYCODE_SYSTEM_NAVIGATION_RIGHT=283 KEYCODE_SYSTEM_NAVIGATION_UP=280 KEYCODE_T=48 KEYCODE_TAB=61 KEYCODE_THUMBS_DOWN=287 KEYCODE_THUMBS_UP=286 KEYCODE_TV=170 KEYCODE_TV_ANTENNA_CABLE=242 KEYCODE_TV_AUDIO_DESCRIPTION=252 KEYCODE_TV_AUDIO_DESCRIPTION_MIX_DOWN=254 KEYCODE_TV_AUDIO_DESCRIPTION_MIX_UP=253 KEYCODE_TV_CONTENTS_MENU=256 KEYCODE_TV_DATA_SERVICE=230 KEYCODE_TV_INPUT=178 KEYCODE_TV_INPUT_COMPONENT_1=249 KEYCODE_TV_INPUT_COMPONENT_2=250 KEYCODE_TV_INPUT_COMPOSITE_1=247 KEYCODE_TV_INPUT_COMPOSITE_2=248 KEYCODE_TV_INPUT_HDMI_1=243 KEYCODE_TV_INPUT_HDMI_2=244 KEYCODE_TV_INPUT_HDMI_3=245 KEYCODE_TV_INPUT_HDMI_4=246 KEYCODE_TV_INPUT_VGA_1=251 KEYCODE_TV_MEDIA_CONTEXT_MENU=257 KEYCODE_TV_NETWORK=241 KEYCODE_TV_NUMBER_ENTRY=234 KEYCODE_TV_POWER=177 KEYCODE_TV_RADIO_SERVICE=232 KEYCODE_TV_SATELLITE=237 KEYCODE_TV_SATELLITE_BS=238 KEYCODE_TV_SATELLITE_CS=239 KEYCODE_TV_SATELLITE_SERVICE=240 KEYCODE_TV_TELETEXT=233 KEYCODE_TV_TERRESTRIAL_ANALOG=235 KEYCODE_TV_TERRESTRIAL_DIGITAL=236 KEYCODE_TV_TIMER_PROGRAMMING=258 KEYCODE_TV_ZOOM_MODE=255 KEYCODE_U=49 KEYCODE_UNKNOWN=0 KEYCODE_V=50 KEYCODE_VOICE_ASSIST=231 KEYCODE_VOLUME_DOWN=25 KEYCODE_VOLUME_MUTE=164 KEYCODE_VOLUME_UP=24 KEYCODE_W=51 KEYCODE_WINDOW=171 KEYCODE_X=52 KEYCODE_Y=53 KEYCODE_YEN=216 KEYCODE_Z=54 KEYCODE_ZENKAKU_HANKAKU=211 KEYCODE_ZOOM_IN=168 KEYCODE_ZOOM_OUT=169",
	focusable: "auto=16",
	visibility: "gone=2 invisible=1 visible=0",
	drawingCacheQuality: "auto=0 high=2 low=1",
	descendantFocusability: "afterDescendants=1 beforeDescendants=0 blocksDescendants=2",
	layout_width: "match_parent=-1 wrap_content=-2",
	layout_height: "match_parent=-1 wrap_content=-2",
	transcriptMode: "alwaysScroll=2 disabled=0 normal=1",
	stretchMode: "columnWidth=2 none=0 spacingWidth=1 spacingWidthUniform=3",
	numColumns: "auto_fit=-1",
	scaleType: "center=5 centerCrop=6 centerInside=7 fitCenter=3 fitEnd=4 fitStart=2 fitXY=1 matrix=0",
	choiceMode: "multipleChoice=2 multipleChoiceModal=3 none=0 singleChoice=1",
	indeterminateBehavior: "cycle=2 repeat=1",
	bufferType: "editable=2 normal=0 spannable=1",
	capitalize: "characters=3 none=0 sentences=1 words=2",
	mode: "collapsing=2 oneLine=1 twoLine=3",
	shape: "line=2 oval=1 rectangle=0 ring=3",
	type: "linear=0 radial=1 sweep=2",
	repeatCount: "infinite=-1",
	repeatMode: "restart=1 reverse=2",
	zAdjustment: "bottom=-1 normal=0 top=1",
	animationOrder: "normal=0 random=2 reverse=1",
	directionPriority: "column=1 none=0 row=2",
	menuCategory: "alternative=262144 container=65536 secondary=196608 system=131072",
	checkableBehavior: "all=1 none=0 single=2",
	tileMode: "clamp=0 disabled=-1 mirror=2 repeat=1",
	streamType: "alarm=4 music=3 ring=2 system=1 voice=0",
	marqueeRepeatLimit: "marquee_forever=-1",
	reqTouchScreen: "finger=3 notouch=1 stylus=2 undefined=0",
	reqKeyboardType: "nokeys=1 qwerty=2 twelvekey=3 undefined=0",
	reqNavigation: "dpad=2 nonav=1 trackball=3 undefined=0 wheel=4",
	dropDownWidth: "match_parent=-1 wrap_content=-2",
	gestureStrokeType: "multiple=1 single=0",
	dropDownHeight: "match_parent=-1 wrap_content=-2",
	installLocation: "auto=0 internalOnly=1 preferExternal=2",
	overScrollMode: "always=0 ifContentScrolls=1 never=2",
	screenSize: "large=400 normal=300 small=200 xlarge=500",
	screenDensity: "hdpi=240 ldpi=120 mdpi=160 xhdpi=320 xxhdpi=480 xxxhdpi=640",
	navigationMode: "listMode=1 normal=0 tabMode=2",
	valueType: "colorType=3 floatType=0 intType=1 pathType=2",
	ordering: "sequentially=1 together=0",
	actionBarSize: "wrap_content=0",
	spinnerMode: "dialog=0 dropdown=1",
	opacity: "opaque=-1 translucent=-3 transparent=-2",
	verticalScrollbarPosition: "defaultPosition=0 left=1 right=2",
	fastScrollOverlayPosition: "aboveThumb=2 atThumb=1 floating=0",
	layerType: "hardware=2 none=0 software=1",
	alignmentMode: "alignBounds=0 alignMargins=1",
	importantForAccessibility: "auto=0 no=2 noHideDescendants=4 yes=1",
	mediaRouteTypes: "liveAudio=1 user=8388608",
	textDirection: "anyRtl=2 firstStrong=1 firstStrongLtr=6 firstStrongRtl=7 inherit=0 locale=5 ltr=3 rtl=4",
	textAlignment: "center=4 gravity=1 inherit=0 textEnd=3 textStart=2 viewEnd=6 viewStart=5",
	layoutDirection: "inherit=2 locale=3 ltr=0 rtl=1",
	layoutMode: "clipBounds=0 opticalBounds=1",
	transitionOrdering: "sequential=1 together=0",
	fadingMode: "fade_in=1 fade_in_out=3 fade_out=2",
	accessibilityLiveRegion: "assertive=2 none=0 polite=1",
	tintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	strokeLineCap: "butt=0 round=1 square=2",
	strokeLineJoin: "bevel=2 miter=0 round=1",
	persistableMode: "persistAcrossReboots=2 persistNever=1 persistRootOnly=0",
	slideEdge: "bottom=80 end=8388613 left=3 right=5 start=8388611 top=48",
	documentLaunchMode: "always=2 intoExisting=1 never=3 none=0",
	paddingMode: "nest=0 stack=1",
	progressTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	progressBackgroundTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	secondaryProgressTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	indeterminateTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	backgroundTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	foregroundTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	buttonTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	thumbTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	tileModeX: "clamp=0 disabled=-1 mirror=2 repeat=1",
	tileModeY: "clamp=0 disabled=-1 mirror=2 repeat=1",
	restrictionType: "bool=1 bundle=7 bundle_array=8 choice=2 hidden=0 integer=5 string=6",
	checkMarkTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	datePickerMode: "calendar=2 spinner=1",
	timePickerMode: "clock=2 spinner=1",
	outlineProvider: "background=0 bounds=2 none=1 paddedBounds=3",
	drawableTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	trackTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	breakStrategy: "balanced=2 high_quality=1 simple=0",
	hyphenationFrequency: "full=2 none=0 normal=1",
	thumbPosition: "inside=1 midpoint=0",
	lockTaskMode: "always=2 if_whitelisted=3 never=1 normal=0",
	pointerIcon: "alias=1010 all_scroll=1013 arrow=1000 cell=1006 context_menu=1001 copy=1011 crosshair=1007 grab=1020 grabbing=1021 hand=1002 help=1003 horizontal_double_arrow=1014 no_drop=1012 none=0 text=1008 top_left_diagonal_double_arrow=1017 top_right_diagonal_double_arrow=1016 vertical_double_arrow=1015 vertical_text=1009 wait=1004 zoom_in=1018 zoom_out=1019",
	tickMarkTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	fillType: "evenOdd=1 nonZero=0",
	autoSizeTextType: "none=0 uniform=1",
	fontStyle: "italic=1 normal=0",
	appCategory: "audio=1 game=0 image=3 maps=6 news=5 productivity=7 social=4 video=2",
	colorMode: "default=0 hdr=2 wideColorGamut=1",
	iconTintMode: "add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3",
	justificationMode: "inter_word=1 none=0",
	windowLayoutInDisplayCutoutMode: "default=0 never=2 shortEdges=1"
};
/** By the attribute's name. */
const PLATFORM_FLAGS = {
	protectionLevel: "appPredictor=2097152 appop=64 configurator=524288 dangerous=1 development=32 documenter=262144 incidentReportApprover=1048576 installer=256 instant=4096 normal=0 oem=16384 pre23=128 preinstalled=1024 privileged=16 runtime=8192 setup=2048 signature=2 signatureOrSystem=3 system=16 textClassifier=65536 vendorPrivileged=32768 verifier=512 wellbeing=131072",
	configChanges: "colorMode=16384 density=4096 fontScale=1073741824 keyboard=16 keyboardHidden=32 layoutDirection=8192 locale=4 mcc=1 mnc=2 navigation=64 orientation=128 screenLayout=256 screenSize=1024 smallestScreenSize=2048 touchscreen=8 uiMode=512",
	textStyle: "bold=1 italic=2 normal=0",
	gravity: "bottom=80 center=17 center_horizontal=1 center_vertical=16 clip_horizontal=8 clip_vertical=128 end=8388613 fill=119 fill_horizontal=7 fill_vertical=112 left=3 right=5 start=8388611 top=48",
	autoLink: "all=15 email=2 map=8 none=0 phone=4 web=1",
	layout_gravity: "bottom=80 center=17 center_horizontal=1 center_vertical=16 clip_horizontal=8 clip_vertical=128 end=8388613 fill=119 fill_horizontal=7 fill_vertical=112 left=3 right=5 start=8388611 top=48",
	scrollbars: "horizontal=256 none=0 vertical=512",
	fadingEdge: "horizontal=4096 none=0 vertical=8192",
	persistentDrawingCache: "all=3 animation=1 none=0 scrolling=2",
	numeric: "decimal=5 integer=1 signed=3",
	direction: "bottom_to_top=2 left_to_right=0 right_to_left=1 top_to_bottom=0",
	searchMode: "queryRewriteFromData=16 queryRewriteFromText=32 showSearchIconAsBadge=8 showSearchLabelAsBadge=4",
	ringtoneType: "alarm=4 all=7 notification=2 ringtone=1",
	scaleGravity: "bottom=80 center=17 center_horizontal=1 center_vertical=16 clip_horizontal=8 clip_vertical=128 end=8388613 fill=119 fill_horizontal=7 fill_vertical=112 left=3 right=5 start=8388611 top=48",
	foregroundGravity: "bottom=80 center=17 center_horizontal=1 center_vertical=16 clip_horizontal=8 clip_vertical=128 fill=119 fill_horizontal=7 fill_vertical=112 left=3 right=5 top=48",
	clipOrientation: "horizontal=1 vertical=2",
	inputType: "date=20 datetime=4 none=0 number=2 numberDecimal=8194 numberPassword=18 numberSigned=4098 phone=3 text=1 textAutoComplete=65537 textAutoCorrect=32769 textCapCharacters=4097 textCapSentences=16385 textCapWords=8193 textEmailAddress=33 textEmailSubject=49 textFilter=177 textImeMultiLine=262145 textLongMessage=81 textMultiLine=131073 textNoSuggestions=524289 textPassword=129 textPersonName=97 textPhonetic=193 textPostalAddress=113 textShortMessage=65 textUri=17 textVisiblePassword=145 textWebEditText=161 textWebEmailAddress=209 textWebPassword=225 time=36",
	windowSoftInputMode: "adjustNothing=48 adjustPan=32 adjustResize=16 adjustUnspecified=0 stateAlwaysHidden=3 stateAlwaysVisible=5 stateHidden=2 stateUnchanged=1 stateUnspecified=0 stateVisible=4",
	rowEdgeFlags: "bottom=8 top=4",
	keyEdgeFlags: "left=1 right=2",
	voiceSearchMode: "launchRecognizer=4 launchWebSearch=2 showVoiceSearchButton=1",
	imeOptions: "actionDone=6 actionGo=2 actionNext=5 actionNone=1 actionPrevious=7 actionSearch=3 actionSend=4 actionUnspecified=0 flagForceAscii=-2147483648 flagNavigateNext=134217728 flagNavigatePrevious=67108864 flagNoAccessoryAction=536870912 flagNoEnterAction=1073741824 flagNoExtractUi=268435456 flagNoFullscreen=33554432 flagNoPersonalizedLearning=16777216 normal=0",
	displayOptions: "disableHome=32 homeAsUp=4 none=0 showCustom=16 showHome=2 showTitle=8 useLogo=1",
	showAsAction: "always=2 collapseActionView=8 ifRoom=1 never=0 withText=4",
	showDividers: "beginning=1 end=4 middle=2 none=0",
	resizeMode: "horizontal=1 none=0 vertical=2",
	accessibilityEventTypes: "typeAllMask=-1 typeAnnouncement=16384 typeAssistReadingContext=16777216 typeContextClicked=8388608 typeGestureDetectionEnd=524288 typeGestureDetectionStart=262144 typeNotificationStateChanged=64 typeTouchExplorationGestureEnd=1024 typeTouchExplorationGestureStart=512 typeTouchInteractionEnd=2097152 typeTouchInteractionStart=1048576 typeViewAccessibilityFocusCleared=65536 typeViewAccessibilityFocused=32768 typeViewClicked=1 typeViewFocused=8 typeViewHoverEnter=128 typeViewHoverExit=256 typeViewLongClicked=2 typeViewScrolled=4096 typeViewSelected=4 typeViewTextChanged=16 typeViewTextSelectionChanged=8192 typeViewTextTraversedAtMovementGranularity=131072 typeWindowContentChanged=2048 typeWindowStateChanged=32 typeWindowsChanged=4194304",
	accessibilityFeedbackType: "feedbackAllMask=-1 feedbackAudible=4 feedbackGeneric=16 feedbackHaptic=2 feedbackSpoken=1 feedbackVisual=8",
	accessibilityFlags: "flagDefault=1 flagEnableAccessibilityVolume=128 flagIncludeNotImportantViews=2 flagReportViewIds=16 flagRequestAccessibilityButton=256 flagRequestEnhancedWebAccessibility=8 flagRequestFilterKeyEvents=32 flagRequestFingerprintGestures=512 flagRequestShortcutWarningDialogSpokenFeedback=1024 flagRequestTouchExplorationMode=4 flagRetrieveInteractiveWindows=64",
	uiOptions: "none=0 splitActionBarWhenNarrow=1",
	requiresFadingEdge: "horizontal=4096 none=0 vertical=8192",
	widgetCategory: "home_screen=1 keyguard=2 searchbox=4",
	permissionGroupFlags: "personalInfo=1",
	permissionFlags: "costsMoney=1 hardRestricted=4 immutablyRestricted=16 removed=2 softRestricted=8",
	transitionVisibilityMode: "mode_in=1 mode_out=2",
	searchKeyphraseRecognitionFlags: "none=0 userIdentification=2 voiceTrigger=1",
	scrollIndicators: "bottom=2 end=32 left=4 none=0 right=8 start=16 top=1",
	buttonGravity: "bottom=80 top=48",
	rotationAnimation: "crossfade=1 jumpcut=2 rotate=0 seamless=3",
	recreateOnConfigChanges: "mcc=1 mnc=2",
	alphabeticModifiers: "ALT=2 CTRL=4096 FUNCTION=8 META=65536 SHIFT=1 SYM=4",
	numericModifiers: "ALT=2 CTRL=4096 FUNCTION=8 META=65536 SHIFT=1 SYM=4",
	importantForAutofill: "auto=0 no=2 noExcludeDescendants=8 yes=1 yesExcludeDescendants=4",
	widgetFeatures: "hide_from_picker=2 reconfigurable=1",
	foregroundServiceType: "connectedDevice=16 dataSync=1 location=8 mediaPlayback=2 mediaProjection=32 phoneCall=4"
};
// src/android/formats/platform-resources.ts
/** Names for the platform's public resources, up to Android 10. Android never changes such an ID. */
const PLATFORM_PACKAGE = 1;
const ATTRIBUTE_TYPE = 1;
const namesByType = /* @__PURE__ */ new Map();
function lookUp$1(id) {
	const typeId = id >>> 16 & 255;
	const known = id >>> 24 === PLATFORM_PACKAGE ? PLATFORM_RESOURCES[typeId] : void 0;
	if (!known) return void 0;
	if (!namesByType.has(typeId)) namesByType.set(typeId, known[1].split(" "));
	const name = namesByType.get(typeId)?.[id & 65535];
	return name ? {
		type: known[0],
		name
	} : void 0;
}
/** Such as `android:color/white` or `android:attr/debuggable`. */
function platformResourceName(id) {
	const resource = lookUp$1(id);
	return resource && `android:${resource.type}/${resource.name}`;
}
/** Such as `debuggable`. Android goes by an attribute's ID, whatever name the file gives it. */
function platformAttributeName(id) {
	return (id >>> 16 & 255) === ATTRIBUTE_TYPE ? lookUp$1(id)?.name : void 0;
}
const bitCount = (value) => (value >>> 0).toString(2).replaceAll("0", "").length;
/** Such as `center_vertical|end`. Bits that have no name stay a number, so no two values look alike. */
function spellFlags$1(flags, value) {
	const exact = flags.find(([, bits]) => (bits | 0) === (value | 0));
	if (exact) return exact[0];
	const names = [];
	let unnamed = value | 0;
	for (const [name, bits] of flags.toSorted((a, b) => bitCount(b[1]) - bitCount(a[1]))) {
		if ((bits & ~value) !== 0 || (bits & unnamed) === 0) continue;
		names.push(name);
		unnamed &= ~bits;
	}
	if (names.length === 0) return void 0;
	return [...names.sort(), ...unnamed ? [require_index.hex(unnamed >>> 0)] : []].join("|");
}
function parseValues(list = "") {
	return Array.from(list.matchAll(/(\w+)=(\S+)/g), ([, name = "", value]) => [name, Number(value)]);
}
/** An integer as the source spells it for this attribute, such as `vertical` or `bold|italic`. */
function platformValueName(attributeId, value) {
	const attribute = platformAttributeName(attributeId) ?? "";
	const flags = PLATFORM_FLAGS[attribute];
	if (flags) return spellFlags$1(parseValues(flags), value);
	return parseValues(PLATFORM_ENUMS[attribute]).find(([, number]) => number === (value | 0))?.[0];
}
// src/android/formats/resource-values.ts
/** Spells a compiled value as the source would. Values that Android tells apart never look alike. */
const DIMENSION_UNITS = [
	"px",
	"dp",
	"sp",
	"pt",
	"in",
	"mm"
];
const FRACTION_UNITS = ["%", "%p"];
/** The bits after the point in the 24-bit mantissa of a dimension or fraction, by its radix. */
const FRACTION_BITS = [
	0,
	7,
	15,
	23
];
function resourceName(id, app) {
	return app?.resource(id) ?? platformResourceName(id) ?? require_index.hex(id);
}
/** The number with the fewest digits that still `fits`. */
function shortest(value, fits) {
	for (let digits = 1; digits < 17; digits++) {
		const rounded = Number(value.toPrecision(digits));
		if (fits(rounded)) return String(rounded);
	}
	return String(value);
}
function spellFloat(data) {
	const value = new Float32Array(Uint32Array.of(data).buffer)[0];
	if (!Number.isFinite(value) || Object.is(value, -0)) return `float ${require_index.hex(data)}`;
	const text = shortest(value, (rounded) => Math.fround(rounded) === value);
	return /^-?\d+$/.test(text) ? `${text}.0` : text;
}
function spellMeasure(data, units, scale) {
	const unit = units[data & 15];
	const [mantissa, bits] = [data >> 8, FRACTION_BITS[data >> 4 & 3]];
	const mantissaOf = (value) => Math.trunc(Math.round(Math.fround(value / scale) * 2 ** 23) / 2 ** (23 - bits));
	const value = mantissa / 2 ** bits * scale;
	const middle = bits > 0 && bits < 23 ? value + Math.sign(value) * scale / 2 ** (bits + 1) : value;
	return unit && shortest(middle, (rounded) => mantissaOf(rounded) === mantissa) + unit;
}
function spellInteger(value, attributeId, app) {
	const isFlags = Object.hasOwn(PLATFORM_FLAGS, platformAttributeName(attributeId) ?? "");
	const isHexadecimal = value.type === require_index.VALUE.hexadecimal;
	return app?.value(attributeId, value) ?? (isFlags === isHexadecimal ? platformValueName(attributeId, value.data) : void 0) ?? (isHexadecimal ? require_index.hex(value.data) : String(value.data | 0));
}
/** Quoted, on one line, with its markup: `"Hello" <b 0-4>`. */
function spellString(strings, index) {
	const markup = strings.styleOf(index)?.spans.map(({ tag, first, last }) => ` <${spellName(tag)} ${first}-${last}>`);
	return JSON.stringify(strings.get(index)) + (markup?.join("") ?? "");
}
/** Quoted if it could be taken for more than a name. */
function spellName(name) {
	return /^[\w.:;=#$-]*$/.test(name) ? name : JSON.stringify(name);
}
/** @param attributeId the attribute that has this value, which may have names for its numbers */
function spellValue(value, strings, app, attributeId = 0) {
	const { type, data } = value;
	const unknown = () => `${require_index.hex(data)} (type ${type})`;
	switch (type) {
		case require_index.VALUE.empty: return ["@undefined", "@empty"][data] ?? unknown();
		case require_index.VALUE.reference:
		case require_index.VALUE.dynamicReference: return data === 0 ? "@null" : `@${resourceName(data, app)}`;
		case require_index.VALUE.attribute:
		case require_index.VALUE.dynamicAttribute: return `?${resourceName(data, app)}`;
		case require_index.VALUE.string: return spellString(strings, data);
		case require_index.VALUE.float: return spellFloat(data);
		case require_index.VALUE.dimension: return spellMeasure(data, DIMENSION_UNITS, 1) ?? unknown();
		case require_index.VALUE.fraction: return spellMeasure(data, FRACTION_UNITS, 100) ?? unknown();
		case require_index.VALUE.decimal:
		case require_index.VALUE.hexadecimal: return spellInteger(value, attributeId, app);
		case require_index.VALUE.boolean: return String(data !== 0);
		case require_index.VALUE.argb8:
		case require_index.VALUE.rgb8:
		case require_index.VALUE.argb4:
		case require_index.VALUE.rgb4: return `#${require_index.hex(data).slice(2)}`;
		default: return unknown();
	}
}
/**
* Whether `spellValue` shows all of a value's data, which may then differ without the rest of the
* file differing: it is an index, an ID, or a number that a date or a version can be.
*/
function isSpelledInFull({ type }) {
	return type >= require_index.VALUE.reference && type <= require_index.VALUE.string || type === require_index.VALUE.dynamicReference || type === require_index.VALUE.dynamicAttribute || type === require_index.VALUE.decimal;
}
// src/android/formats/resource-leftovers.ts
/** What a binary XML file or a resource table holds beside its elements and values. */
const MOST_STRINGS$2 = 4e6;
const MOST_LEFTOVERS = 2e5;
const WHOLE_PREVIEW = 16;
/** aapt pads a pool to four bytes, and ends its styles with two more end marks. */
const LONGEST_PADDING$1 = 3;
const STYLES_END = Buffer.alloc(8, 255);
/** Other bytes give another line. */
function describeBytes(place, bytes) {
	const digest = bytes.length > WHOLE_PREVIEW ? ` (hash ${require_index.digestOf$1("sha256", bytes).toString("hex", 0, 8)})` : "";
	return `${require_index.formatBytes(bytes.length)} ${place}: ${require_index.preview(bytes)}${digest}`;
}
/** Marks which bytes of a buffer have been read, to find those that nothing refers to. */
var Coverage = class {
	constructor(bytes) {
		this.bytes = bytes;
		this.marks = Buffer.alloc(bytes.length);
	}
	/** @param part a view of the same buffer */
	add(part) {
		const start = part.byteOffset - this.bytes.byteOffset;
		this.addRange(start, start + part.length);
	}
	addRange(start, end) {
		Uint8Array.prototype.fill.call(this.marks, 1, start, end);
	}
	*gaps() {
		for (let start = this.marks.indexOf(0); start >= 0;) {
			const end = this.marks.indexOf(1, start);
			yield this.bytes.subarray(start, end < 0 ? void 0 : end);
			start = end < 0 ? -1 : this.marks.indexOf(0, end);
		}
	}
};
/** Whether the bytes are the one way that aapt writes this text. */
function isStoredPlainly({ bytes, body, units }, text) {
	const terminator = bytes.subarray(body.byteOffset - bytes.byteOffset + body.length);
	if (terminator.length === 0 || !require_index.isZero(terminator) || units !== text.length) return false;
	if (terminator.length === 2) return true;
	const plainLength = Buffer.byteLength(text);
	const surrogates = body.length === plainLength ? 0 : text.match(/[\ud800-\udfff]/g)?.length ?? 0;
	return body.length === plainLength + surrogates && !text.includes("�");
}
var LeftoverList = class {
	constructor() {
		this.strayBytes = [];
		this.unusedStrings = [];
	}
	addBytes(place, bytes) {
		if (bytes.length > 0) this.add(this.strayBytes, describeBytes(place, bytes));
	}
	addChunk({ type, bytes }) {
		this.addBytes(`in a chunk of type ${require_index.hex(type, 4)}`, bytes);
	}
	/**
	* Call it once every string that is in use has been asked for.
	*
	* @param remarkOn gives what else the file says of a string
	*/
	addPool(pool, remarkOn = (_index) => "") {
		const { chunk, count, styleCount } = pool;
		if (count > MOST_STRINGS$2 || styleCount > count || count * 4 > chunk.bytes.length) throw new require_index.Malformed("its pool has too many strings");
		const isUsed = pool.asked.slice();
		const coverage = new Coverage(chunk.bytes);
		coverage.addRange(0, 28);
		coverage.addRange(chunk.headerSize, chunk.headerSize + (count + styleCount) * 4);
		let bytesLeft = chunk.bytes.length * 2;
		for (let index = 0; index < count; index++) {
			const stored = require_index.attempt(() => pool.stored(index));
			if (stored instanceof require_index.Malformed) {
				const at = chunk.headerSize + index * 4;
				this.addBytes("as the offset of a broken string", chunk.bytes.subarray(at, at + 4));
				continue;
			}
			const style = pool.styleOf(index)?.bytes;
			bytesLeft -= stored.bytes.length + (style?.length ?? 0);
			if (bytesLeft < 0) throw new require_index.Malformed("the strings of a pool overlap");
			coverage.add(stored.bytes);
			if (style) coverage.add(style);
			if (!isStoredPlainly(stored, pool.get(index))) this.addBytes("in a string that is stored in an unusual way", stored.bytes);
			if (!isUsed[index]) this.add(this.unusedStrings, spellString(pool, index) + remarkOn(index));
		}
		for (const gap of coverage.gaps()) if (!(gap.length <= LONGEST_PADDING$1 && require_index.isZero(gap)) && !(styleCount > 0 && gap.equals(STYLES_END))) this.addBytes("between the strings", gap);
	}
	add(list, line) {
		if (list.push(line) > MOST_LEFTOVERS) throw new require_index.Malformed("most of it belongs to nothing");
	}
};
/** The fields of a pool's header that do not follow from its strings. */
function poolStorage({ chunk, flags, styleCount, stylesStart }) {
	return [
		{
			place: "the flags of the string pool",
			value: require_index.hex(flags)
		},
		{
			place: "the size of the string pool's header",
			value: String(chunk.headerSize)
		},
		{
			place: "the number of styled strings",
			value: String(styleCount)
		},
		{
			place: "the offset of the styles",
			value: styleCount > 0 ? "in use" : String(stylesStart)
		}
	];
}
function stringsOf(pool) {
	return Array.from({ length: pool.count }, (_, index) => {
		const text = require_index.attempt(() => pool.get(index));
		return text instanceof require_index.Malformed ? "" : text;
	});
}
// src/android/formats/xml-listing.ts
/** Binary XML as lines that people can read, with all that the lines leave out kept beside them. */
const DEEPEST_INDENT = 16;
const MOST_LINES = 2e5;
const DEEPEST_NESTING$1 = 256;
/** An attribute of 20 bytes can name a long string that others name too. */
const CHARACTERS_PER_BYTE$1 = 32;
const LARGEST_LISTING = 33554432;
const PREFIXES = /* @__PURE__ */ new Map([
	["", ""],
	["http://schemas.android.com/apk/res/android", "android:"],
	["http://schemas.android.com/apk/res-auto", "app:"]
]);
/** Obfuscators break the strings that Android never reads. */
function leniently(lookUp) {
	const text = require_index.attempt(lookUp);
	return text instanceof require_index.Malformed ? `(${text.message})` : text;
}
function prefixOf(uri) {
	return PREFIXES.get(uri) ?? `{${JSON.stringify(uri).slice(1, -1)}}`;
}
/** Android goes by an attribute's ID and its typed value, whatever name and raw value it has. */
function listAttribute(attribute, strings, app) {
	const { resourceId: id, value } = attribute;
	const ownName = leniently(attribute.name);
	const written = prefixOf(leniently(attribute.namespace)) + spellName(ownName);
	const platformName = platformAttributeName(id);
	const name = platformName ? `android:${platformName}` : ownName ? written : require_index.hex(id);
	const spelled = spellValue(value, strings, app, id);
	const notes = [];
	if (name !== written) notes.push(`the file calls ${name} ${written || "nothing"}`);
	if (id === 0 && written.includes(":")) notes.push(`${name} has no ID`);
	else if (id !== 0 && !platformName && resourceName(id, app) !== `attr/${ownName}`) notes.push(`${name} has the ID ${resourceName(id, app)}`);
	if (attribute.rawIndex !== 0xffffffff) {
		const raw = leniently(() => strings.get(attribute.rawIndex));
		if (raw !== (value.type === require_index.VALUE.string ? strings.get(value.data) : spelled)) notes.push(`the raw value of ${name} is ${JSON.stringify(raw)}`);
	}
	return {
		name,
		text: `${name}=${spelled}`,
		notes
	};
}
function stringAt({ bytes }, offset, strings) {
	const index = new require_index.ByteReader(bytes, offset).u32();
	return index === 0xffffffff ? void 0 : leniently(() => strings.get(index));
}
/** How many string indexes a node's body starts with, and where its fields end. */
function layoutOf(node) {
	const { headerSize } = node.chunk;
	if (node.kind === "text") return {
		indexes: 1,
		end: headerSize + require_index.NODE.textSize
	};
	if (node.kind !== "element") return {
		indexes: 2,
		end: headerSize + 8
	};
	const last = node.attributes().at(-1);
	return {
		indexes: 2,
		end: last ? last.offset + require_index.ATTRIBUTE$1.size : headerSize + require_index.NODE.elementSize
	};
}
/** A node's bytes without its line number, and without what the listing shows. */
function maskedBytes(node, strings) {
	const { chunk } = node;
	const bytes = Buffer.from(chunk.bytes);
	const maskIndex = (offset) => {
		if (new require_index.ByteReader(bytes, offset).u32() !== 0xffffffff) bytes.writeUInt32LE(0, offset);
	};
	const offsets = [chunk.headerSize, chunk.headerSize + 4].slice(0, layoutOf(node).indexes);
	bytes.writeUInt32LE(0, require_index.NODE.line);
	[require_index.NODE.comment, ...offsets].forEach(maskIndex);
	for (const { offset, value } of node.kind === "element" ? node.attributes() : []) {
		[
			require_index.ATTRIBUTE$1.namespace,
			require_index.ATTRIBUTE$1.name,
			require_index.ATTRIBUTE$1.raw
		].forEach((at) => maskIndex(offset + at));
		if (isSpelledInFull(value)) bytes.writeUInt32LE(0, value.dataOffset);
	}
	const endNames = node.kind === "end" || node.kind === "namespace-end" ? offsets.map((offset) => `\0${stringAt(chunk, offset, strings) ?? ""}`) : [];
	return Buffer.concat([bytes, Buffer.from(endNames.join(""))]);
}
var Lister = class {
	constructor(size, app) {
		this.app = app;
		this.lines = [];
		this.ids = [];
		this.document = {
			tag: "",
			label: "the file",
			children: [],
			start: 0,
			end: 0
		};
		this.nodes = [];
		this.open = this.document;
		this.waitingNotes = [];
		this.budget = new require_index.Budget(Math.min(size, LARGEST_LISTING / CHARACTERS_PER_BYTE$1), CHARACTERS_PER_BYTE$1);
	}
	add(node) {
		if (this.nodes.length + this.lines.length > 2 * MOST_LINES || node.depth > DEEPEST_NESTING$1) throw new require_index.Malformed("it has too many elements");
		if (node.kind !== "other") {
			const { chunk, strings } = node;
			if (chunk.headerSize < require_index.NODE.headerSize) throw new require_index.Malformed("a node has a short header");
			const [comment, first, second] = [
				require_index.NODE.comment,
				chunk.headerSize,
				chunk.headerSize + 4
			].map((offset, index) => index > layoutOf(node).indexes ? void 0 : stringAt(chunk, offset, strings));
			this.budget.spend((comment?.length ?? 0) + (first?.length ?? 0) + (second?.length ?? 0));
			if (comment !== void 0) this.waitingNotes.push(`comment ${JSON.stringify(comment)}`);
			if (node.kind === "namespace") this.waitingNotes.push(`xmlns:${spellName(first ?? "")}=${JSON.stringify(second ?? "")}`);
		}
		if (node.kind === "element") this.addElement(node);
		if (node.kind === "text") this.addLine(node.depth, JSON.stringify(node.text()), []);
		this.nodes.push([node, this.open]);
		if (node.kind === "end") this.open = this.open.parent ?? this.document;
	}
	/** Ends the listing, with the notes that no line followed. */
	finish() {
		if (this.waitingNotes.length > 0) this.addLine(1, "(the end)", []);
	}
	addElement(node) {
		const attributes = node.attributes();
		const listed = attributes.map((attribute) => {
			const line = listAttribute(attribute, node.strings, this.app);
			this.budget.spend(line.text.length + line.notes.join().length);
			return line;
		});
		for (const { resourceId, value } of attributes) this.ids.push(resourceId, value.type === require_index.VALUE.string || value.type > 8 ? 0 : value.data);
		const naming = listed.find(({ name }) => name === "android:name" || name === "android:id");
		const value = attributes[listed.findIndex(({ name }) => name === "android:name")]?.value;
		const tag = prefixOf(leniently(node.namespace)) + spellName(node.name);
		const element = {
			tag,
			label: `<${tag}${naming ? ` ${naming.text}` : ""}>`,
			name: value?.type === require_index.VALUE.string ? node.strings.get(value.data) : void 0,
			parent: this.open,
			children: [],
			start: this.lines.length,
			end: this.lines.length
		};
		this.open.children.push(element);
		this.open = element;
		this.addLine(node.depth, element.label, naming?.notes ?? []);
		for (const line of listed) if (line !== naming) this.addLine(node.depth, `    ${line.text}`, line.notes, line.name);
	}
	addLine(depth, text, notes, attribute) {
		const indent = "  ".repeat(Math.max(0, Math.min(depth - 1, DEEPEST_INDENT)));
		const note = [...this.waitingNotes.splice(0), ...notes].join("; ");
		this.lines.push({
			text: indent + text,
			note,
			element: this.open,
			attribute
		});
		for (let around = this.open; around; around = around.parent) around.end = this.lines.length;
	}
};
function leftoversOf(bytes, nodes) {
	const document = require_index.documentOf(bytes);
	const list = new LeftoverList();
	let [pool, map] = [];
	let end = document.headerSize;
	list.addBytes("before the XML", bytes.subarray(0, document.bytes.byteOffset - bytes.byteOffset));
	list.addBytes("in the header", document.bytes.subarray(8, end));
	for (const [node, { label }] of nodes) {
		const { chunk } = node;
		end += chunk.bytes.length;
		pool ??= node.strings;
		if (node.kind !== "other") list.addBytes(`in ${label}`, chunk.bytes.subarray(layoutOf(node).end));
		else if (chunk.type === require_index.XML.resourceMap) map = chunk.bytes.subarray(chunk.headerSize);
		else if (chunk !== node.strings?.chunk) list.addChunk(chunk);
		if (chunk.type === require_index.XML.resourceMap) list.addBytes("in the map of IDs", chunk.bytes.subarray(8, chunk.headerSize));
	}
	list.addBytes("after the last element", document.bytes.subarray(end));
	const documentEnd = document.bytes.byteOffset - bytes.byteOffset + document.bytes.length;
	list.addBytes("after the XML", bytes.subarray(documentEnd));
	const strings = pool;
	if (!strings) throw new require_index.Malformed("it has no string pool");
	if (map) list.addBytes("in the map of IDs", map.subarray(Math.min(map.length & -4, strings.count * 4)));
	list.addPool(strings, (index) => map && index * 4 + 4 <= map.length ? ` with the ID ${require_index.hex(map.readUInt32LE(index * 4))}` : "");
	return {
		...list,
		strings: () => stringsOf(strings),
		*storage() {
			yield* poolStorage(strings);
			for (const [node, { label }] of nodes) {
				const { chunk } = node;
				const place = node.kind === "end" ? `the end of ${label}` : label;
				if (node.kind === "other") {
					yield {
						place: "the type of a chunk",
						value: require_index.u32(chunk.type)
					};
					continue;
				}
				const line = String(chunk.bytes.readUInt32LE(require_index.NODE.line));
				yield {
					place: `the line number of ${place}`,
					value: line
				};
				yield {
					place: `the encoding of ${place}`,
					value: maskedBytes(node, strings)
				};
			}
		}
	};
}
/** An element on one line with the attribute that names it, and each other attribute on its own. */
function readXmlListing(bytes, app) {
	const lister = new Lister(bytes.length, app);
	for (const node of require_index.nodesIn(bytes)) lister.add(node);
	lister.finish();
	const { lines, document, ids, nodes } = lister;
	return {
		lines,
		document,
		ids,
		leftovers: () => leftoversOf(bytes, nodes)
	};
}
function listXml(bytes) {
	return readXmlListing(bytes).lines.map(({ text }) => text);
}
// src/compare/diagnose/leftover-changes.ts
const MOST_PIECES = 20;
const SHOWN_BYTES = 12;
/** Each line that one side has more often than the other. */
function surplus(lines) {
	const balance = /* @__PURE__ */ new Map();
	for (const side of require_index.SIDES) for (const line of lines[side]) balance.set(line, (balance.get(line) ?? 0) + (side === "reference" ? 1 : -1));
	const linesWith = (sign) => [...balance].filter(([, count]) => Math.sign(count) === sign).map(([line]) => line);
	return {
		reference: linesWith(1),
		build: linesWith(-1)
	};
}
function loneLines(label, lines) {
	const own = surplus(lines);
	return require_index.SIDES.flatMap((side) => own[side].map((line) => ({
		label,
		[side]: line
	})));
}
function strayBytesIn(leftovers) {
	return loneLines("data", require_index.both(leftovers, ({ strayBytes }) => strayBytes));
}
function unusedStringsIn(leftovers) {
	return loneLines("unused string", require_index.both(leftovers, ({ unusedStrings }) => unusedStrings));
}
function pieceEvidence(pieces) {
	const { reference, build } = pieces;
	if (!reference || !build || reference.place !== build.place) return {
		label: "the next part",
		...require_index.both(pieces, (piece) => piece?.place ?? "the end")
	};
	const values = require_index.both({
		reference,
		build
	}, ({ value }) => Buffer.from(value));
	if (require_index.areEqual(values)) return void 0;
	if (typeof reference.value === "string") return {
		label: reference.place,
		...require_index.both(values, String)
	};
	const at = firstDifference(values) & -4;
	return {
		label: `${reference.place}, from byte ${require_index.formatCount(at)}`,
		...require_index.both(values, (bytes) => bytes.toString("hex", at, at + SHOWN_BYTES).replace(/..\B/g, "$& ") || "nothing")
	};
}
function otherStringOrder(leftovers) {
	const strings = require_index.both(leftovers, (own) => own.strings());
	const unshared = surplus(strings);
	const skipped = /* @__PURE__ */ new Set([...unshared.reference, ...unshared.build]);
	const shared = require_index.both(strings, (list) => list.filter((text) => !skipped.has(text)));
	const index = shared.reference.findIndex((text, at) => text !== shared.build[at]);
	if (index < 0) return [];
	const values = cutToDifference(require_index.both(shared, (list) => JSON.stringify(list[index])));
	return [{
		label: `number ${require_index.formatCount(index + 1)} of the strings that both have`,
		...values
	}];
}
/** Line numbers, flags and the like. An added element or value changes these by itself. */
function otherStorageIn(leftovers) {
	const pieces = require_index.both(leftovers, (own) => own.storage()[Symbol.iterator]());
	const evidence = [];
	while (evidence.length < MOST_PIECES) {
		const next = require_index.both(pieces, (iterator) => iterator.next().value);
		if (!next.reference && !next.build) break;
		const item = pieceEvidence(next);
		if (item) evidence.push(item);
		if (next.reference?.place !== next.build?.place) break;
	}
	return [...evidence, ...otherStringOrder(leftovers)];
}
function leftoverLine({ label }, value) {
	return label === "data" ? value : `${label}: ${value}`;
}
function leftoverDiff(evidence) {
	return evidence.slice(0, 100).flatMap((item) => require_index.SIDES.flatMap((side) => item[side] === void 0 ? [] : MARKS$1[side] + leftoverLine(item, item[side])));
}
function sentenceOf$3(item) {
	const { label, reference, build } = item;
	if (reference !== void 0 && build !== void 0) return `${label[0]?.toUpperCase()}${label.slice(1)} is ${require_index.contrast({
		reference,
		build
	})}.`;
	const side = reference === void 0 ? "build" : "reference";
	return `Only ${require_index.SIDE_NAMES[side]} has ${label === "data" ? "" : `the ${label} `}${item[side]?.slice(0, 200)}.`;
}
/** The message and details of a finding about leftovers. */
function aboutLeftovers(summary, evidence) {
	const shown = evidence.slice(0, 100).map((item) => ({
		...item,
		...cutToDifference(item)
	}));
	return [[summary, ...shown.slice(0, 2).map(sentenceOf$3)].join(" "), {
		summary,
		...asEvidence$1(shown, evidence.length),
		diff: bounded(leftoverDiff(shown))
	}];
}
const STRAY_FIX = "aapt2 writes no such data. Find the step after Gradle that edits this file, and publish an APK that has not been through it.";
// src/compare/diagnose/reordering.ts
/** Finds the lists, in two trees, that hold the very same items in another order. */
/** What lies before each child, and after the last. */
function gapsOf({ start, end, children }) {
	return [...children, { start: end }].map((next, index) => ({
		start: children[index - 1]?.end ?? start,
		end: next.start
	}));
}
/** Gives two items one number only if they are equal but for the order of their lists. */
function identitiesIn(trees, textOf) {
	const numbers = /* @__PURE__ */ new Map();
	const identities = /* @__PURE__ */ new Map();
	const identify = (item, side) => {
		const children = item.children.map((child) => identify(child, side)).sort((a, b) => a - b);
		const key = JSON.stringify([gapsOf(item).map((gap) => textOf(side, gap)), children]);
		const identity = numbers.get(key) ?? numbers.size;
		numbers.set(key, identity);
		identities.set(item, identity);
		return identity;
	};
	require_index.both(trees, identify);
	return identities;
}
function groupBy$1(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
	return groups;
}
/** For each of the build's items, the reference's that has its label and its rank under that label. */
function namesakes({ reference, build }) {
	const theirs = groupBy$1(reference, ({ label }) => label);
	const pairs = /* @__PURE__ */ new Map();
	for (const [label, own] of groupBy$1(build, (item) => item.label)) {
		const others = theirs.get(label) ?? [];
		if (others.length === own.length) own.forEach((item, index) => pairs.set(item, others[index]));
	}
	return pairs;
}
/** A list counts only if all its items are on both sides. */
function findReordering(trees, textOf) {
	const identities = identitiesIn(trees, textOf);
	const result = {
		lists: [],
		pieces: []
	};
	const inReferenceOrder = (lists) => {
		const unused = groupBy$1(lists.build.toReversed(), (item) => identities.get(item));
		const ordered = lists.reference.flatMap((item) => unused.get(identities.get(item))?.pop() ?? []);
		return ordered.length === lists.reference.length && ordered.length === lists.build.length ? ordered : void 0;
	};
	const align = (reference, build, around) => {
		if (!reference || build.children.length === 0) {
			result.pieces.push(build);
			return;
		}
		const lists = {
			reference: reference.children,
			build: build.children
		};
		const path = [...around, build.label];
		const ordered = inReferenceOrder(lists);
		const index = ordered?.findIndex((item, at) => item !== lists.build[at]) ?? -1;
		if (index >= 0) {
			const items = require_index.both(lists, (list) => list[index]);
			result.lists.push({
				path,
				length: lists.build.length,
				index,
				items
			});
		}
		const partners = ordered ? void 0 : namesakes(lists);
		gapsOf(build).forEach((gap, at) => {
			result.pieces.push(gap);
			const child = (ordered ?? lists.build)[at];
			if (child) align(partners ? partners.get(child) : lists.reference[at], child, path);
		});
	};
	align(trees.reference, trees.build, []);
	return result;
}
const MOST_ITEMS = 2e5;
const DEEPEST_NESTING = 200;
/** Builds a tree from the starts and ends of its items. */
var ItemTree = class {
	constructor(length) {
		this.count = 0;
		this.root = {
			label: "",
			start: 0,
			end: length,
			children: []
		};
		this.open = [this.root];
	}
	get isWhole() {
		return this.open.length === 1;
	}
	start(label, start) {
		if (++this.count > MOST_ITEMS || this.open.length > DEEPEST_NESTING) throw new require_index.Malformed("it has too many items");
		const item = {
			label,
			start,
			end: start,
			children: []
		};
		this.open.at(-1)?.children.push(item);
		this.open.push(item);
	}
	end(end) {
		if (this.isWhole) throw new require_index.Malformed("it ends what it did not start");
		this.open.pop().end = end;
	}
};
// src/android/formats/resource-listing.ts
/** The keys of `ResTable_map` that are no resources, from 0x01000000 up. */
const INTERNAL_KEYS = "format min max localized other zero one two few many".split(" ");
const FIRST_INTERNAL_KEY = 16777216;
/** An array's items count up from one of these, by the version of aapt. */
const FIRST_ARRAY_KEYS = [33554432, 16777217];
const FORMAT = {
	enum: 65536,
	flags: 1 << 17
};
const MOST_NAMED_VALUES = 256;
/** Where a chunk states its size. */
const SIZE_FIELD = [4, 8];
function isArray(type, { items }) {
	return /(^|:)array$/.test(type) && (items.every(([key]) => key === 0) || FIRST_ARRAY_KEYS.some((first) => items.every(([key], index) => key === first + index)));
}
/** @param budget for the characters, since a table can repeat a long string at no cost to itself */
function spellResource(table, { id, value }, app, budget) {
	const counted = (text) => {
		budget?.spend(text.length);
		return text;
	};
	if ("type" in value) return counted(spellValue(value, table.strings, app));
	const isList = isArray(table.names.get(id)?.split("/")[0] ?? "", value);
	const items = value.items.map(([key, item]) => {
		const name = INTERNAL_KEYS[key - FIRST_INTERNAL_KEY] ?? resourceName(key, app);
		const spelled = spellValue(item, table.strings, app, key);
		return counted(isList ? spelled : `${name.replace(/^(android:)?attr\//, "$1")}=${spelled}`);
	});
	return {
		isArray: isList,
		items: [...value.parent ? [counted(`parent=@${resourceName(value.parent, app)}`)] : [], ...items]
	};
}
function onOneLine(value) {
	if (typeof value === "string") return value;
	return value.isArray ? `[${value.items.join(", ")}]` : `{${value.items.join(", ")}}`;
}
/** @param names the name to show for each ID */
function appNamesOf(table, names) {
	const definitions = /* @__PURE__ */ new Map();
	for (const block of table.blocks.filter(({ type }) => type === "attr")) for (const { id, value } of block.resources()) {
		if (!("items" in value) || value.items.length > MOST_NAMED_VALUES) continue;
		const format = value.items.find(([key]) => key === FIRST_INTERNAL_KEY)?.[1].data ?? 0;
		const values = value.items.flatMap(([key, { data }]) => {
			const name = /^id\/(\w+)$/.exec(names.get(key) ?? "")?.[1];
			return name ? [[name, data]] : [];
		});
		if (values.length > 0) definitions.set(id, {
			format,
			values
		});
	}
	return {
		resource: (id) => names.get(id),
		value(attributeId, { type, data }) {
			const { format = 0, values = [] } = definitions.get(attributeId) ?? {};
			const name = type === require_index.VALUE.hexadecimal ? format & FORMAT.flags && spellFlags$1(values, data) : format & FORMAT.enum && values.find(([, number]) => number === data)?.[0];
			return name ? `${name} (${data | 0})` : void 0;
		}
	};
}
function placeOf({ type, configuration }) {
	return `the resources of type ${type}${configuration && ` [${configuration}]`}`;
}
function valuesOf({ value }) {
	return "type" in value ? [value] : value.items.map(([, item]) => item);
}
function addBlock(list, block, { strings }) {
	const coverage = new Coverage(block.chunk.bytes);
	coverage.addRange(0, block.offsetsEnd);
	for (const resource of block.resources()) {
		coverage.addRange(resource.start, resource.end);
		for (const { type, data } of valuesOf(resource)) {
			if (type !== require_index.VALUE.string || strings.asked[data]) continue;
			strings.get(data);
			strings.styleOf(data);
		}
	}
	for (const gap of coverage.gaps()) if (gap.length > 2 || !require_index.isZero(gap)) list.addBytes(`among ${placeOf(block)}`, gap);
}
/** A chunk's children, and the bytes after the last. */
function childrenOf({ bytes, headerSize }, use) {
	let end = headerSize;
	for (const child of require_index.chunksIn(bytes, headerSize)) {
		use(child);
		end += child.bytes.length;
	}
	return bytes.subarray(end);
}
function maskedBlock(block) {
	const bytes = Buffer.from(block.chunk.bytes);
	for (const resource of block.resources()) for (const value of valuesOf(resource)) if (isSpelledInFull(value)) bytes.writeUInt32LE(0, value.dataOffset);
	return bytes;
}
function* storageOf(table) {
	const header = ({ bytes, headerSize }) => Buffer.from(bytes.subarray(0, headerSize)).fill(0, ...SIZE_FIELD);
	const blocks = new Map(table.blocks.map((block) => [block.chunk.bytes.byteOffset, block]));
	yield {
		place: "the table's header",
		value: header(table.chunk)
	};
	yield* poolStorage(table.strings);
	for (const { chunk, types } of table.packages) {
		yield {
			place: "the package's header",
			value: header(chunk)
		};
		for (const { type, bytes } of require_index.chunksIn(chunk.bytes, chunk.headerSize)) {
			const block = blocks.get(bytes.byteOffset);
			const typeIndex = type === require_resource_table.TABLE_CHUNK.typeSpec ? (bytes[8] ?? 0) - 1 : -1;
			if (block) yield {
				place: `the encoding of ${placeOf(block)}`,
				value: maskedBlock(block)
			};
			else if (typeIndex >= 0 && typeIndex < types.count) yield {
				place: `the flags of the type ${types.get(typeIndex)}`,
				value: bytes
			};
			else yield {
				place: "the package's names or other data",
				value: bytes
			};
		}
	}
}
/** Call it only once for a table, since it asks for every string. */
function tableLeftovers(table) {
	const list = new LeftoverList();
	const isAt = (a, b) => a.bytes.byteOffset === b.bytes.byteOffset;
	const afterPackages = childrenOf(table.chunk, (child) => {
		if (child.type !== require_resource_table.TABLE_CHUNK.package && !isAt(child, table.strings.chunk)) list.addChunk(child);
	});
	for (const { chunk, types, keys } of table.packages) {
		const afterTypes = childrenOf(chunk, (child) => {
			if (!(child.type === require_resource_table.TABLE_CHUNK.type || child.type === require_resource_table.TABLE_CHUNK.typeSpec) && !isAt(child, types.chunk) && !isAt(child, keys.chunk)) list.addChunk(child);
		});
		list.addBytes("at the end of a package", afterTypes);
		list.addPool(keys, () => " among the names");
	}
	for (const block of table.blocks) addBlock(list, block, table);
	list.addPool(table.strings);
	list.addBytes("after the last package", afterPackages);
	list.addBytes("after the table", table.bytes.subarray(table.chunk.bytes.length));
	return {
		...list,
		strings: () => stringsOf(table.strings),
		storage: () => storageOf(table)
	};
}
// src/compare/diagnose/resource-names.ts
/** Resources by name, since one more resource shifts the IDs of many. */
const LONGEST_PATH$1 = 1024;
/** The name and configuration in a label. */
function splitLabel(label) {
	const [, name = label, configuration] = /^(.*) \[([^[\]]*)\]$/s.exec(label) ?? [];
	return {
		name,
		configuration
	};
}
function labelIn(names, { id, configuration }) {
	return `${names.get(id)}${configuration && ` [${configuration}]`}`;
}
function tableOf(comparison, side) {
	const entry = comparison.archives[side].byKey.get(require_index.RESOURCES_ENTRY);
	try {
		return entry && new require_resource_table.ResourceTable(comparison.contentOf(side, entry));
	} catch (thrown) {
		if (thrown instanceof require_index.Malformed || require_index.isUnsoundInput(thrown)) return void 0;
		throw thrown;
	}
}
/** A resource whose name was collapsed goes by its first value. */
function namesByValue(table) {
	const uses = /* @__PURE__ */ new Map();
	const use = (name) => uses.set(name, (uses.get(name) ?? 0) + 1).get(name);
	table.names.forEach(use);
	const names = /* @__PURE__ */ new Map();
	if (uses.size === table.names.size) return names;
	const budget = new require_index.Budget(table.bytes.length, 32);
	const withoutIds = {
		resource: () => "",
		value: () => void 0
	};
	for (const resource of table.resources) {
		const name = table.names.get(resource.id) ?? "";
		if (uses.get(name) === 1 || names.has(resource.id)) continue;
		const value = onOneLine(spellResource(table, resource, withoutIds, budget));
		const own = `${name.replace(/[^/]*$/, "")}(${require_index.shorten(value, 60)})`;
		const count = use(own);
		names.set(resource.id, count > 1 ? `${own} ${count}` : own);
	}
	return names;
}
function resourcesOf(comparison) {
	const reference = tableOf(comparison, "reference");
	const tables = {
		reference,
		build: comparison.entries.same.some(({ build }) => build.key === "resources.arsc") ? reference : tableOf(comparison, "build")
	};
	const resources = require_index.attempt(() => {
		const unnamed = require_index.both(tables, (table) => table ? namesByValue(table) : /* @__PURE__ */ new Map());
		const own = require_index.both(require_index.exclusive(require_index.both(unnamed, (names) => names.values())), (names) => new Set(names));
		for (const [id, name] of unnamed.reference) {
			if (!own.reference.has(name) || !own.build.has(unnamed.build.get(id) ?? "")) continue;
			for (const side of require_index.SIDES) unnamed[side].set(id, `${name.slice(0, name.indexOf("/"))}/${require_index.hex(id)}`);
		}
		return require_index.both(tables, (table, side) => {
			if (!table) return void 0;
			const names = new Map([...table.names, ...unnamed[side]]);
			const { byKey } = comparison.archives[side];
			const files = /* @__PURE__ */ new Map();
			for (const block of table.blocks.filter(({ type }) => type !== "string")) for (const resource of block.resources()) {
				const path = table.textOf(resource);
				if (path && path.length < LONGEST_PATH$1 && byKey.has(require_index.keyOf(path))) files.set(path, labelIn(names, resource));
			}
			return {
				table,
				names,
				app: appNamesOf(table, names),
				files
			};
		});
	});
	return resources instanceof require_index.Malformed ? {
		reference: void 0,
		build: void 0
	} : resources;
}
/** `res/m7.xml` says nothing, so a finding about it starts with its resource's name. */
function withResourceNames(findings, comparison) {
	return findings.map((finding) => {
		const { entry = "", message, summary } = finding;
		if (!/^(res|r)\//.test(entry) || !comparison.entriesDiffer) return finding;
		const { reference, build } = comparison.once(resourcesOf);
		const label = reference?.files.get(entry) ?? build?.files.get(entry);
		const name = label && /\/([\w.]+)/.exec(label)?.[1];
		if (!name || entry.includes(`/${name}.`)) return finding;
		const named = (text) => `This is ${label}. ${text}`;
		return {
			...finding,
			message: named(message),
			...summary && { summary: named(summary) }
		};
	});
}
/** The path of each resource that is a file, by its label. */
function fileLabels(comparison) {
	return require_index.both(comparison.once(resourcesOf), (resources) => new Map([...resources?.files ?? []].map(([path, label]) => [label, path])));
}
/** @deprecated Use `readXmlListing` with `app`. */
function namerOf(resources) {
	return (id) => resources?.names.get(id) ?? require_index.hex(id);
}
// src/compare/diagnose/xml-changes.ts
function ancestry(element) {
	const elements = [];
	for (let own = element; own.parent; own = own.parent) elements.push(own);
	return elements;
}
const startsElement = ({ attribute, text }) => !attribute && /^ *</.test(text);
function withNote({ text, note }) {
	return note ? `${text}  (${note})` : text;
}
/** Many elements of a manifest have equal lines, so a line is known by the components around it. */
function keysOf(lines, isManifest) {
	return lines.map((line) => {
		if (!isManifest) return withNote(line);
		return `${ancestry(line.element).filter(({ tag, name }) => name && tag !== "application").map(({ name }) => require_index.shorten(name ?? "", 200)).slice(0, 4).join()}\n${withNote(line)}`;
	});
}
/** Each element's lines stay together if the element itself is among them. */
function grouped(lines, side) {
	const changes = [];
	for (const line of lines) {
		const last = changes.at(-1);
		if (last && startsElement(last.first) && ancestry(line.element).includes(last.first.element)) last[side].push(line);
		else changes.push({
			first: line,
			only: side,
			reference: [],
			build: [],
			[side]: [line]
		});
	}
	return changes;
}
function changesIn(lines, isManifest) {
	const placeOf = ({ first }) => `${first.element.tag} ${first.element.name} ${first.attribute ?? (startsElement(first) ? "<" : "")}`;
	return hunksOf(require_index.both(lines, (own) => keysOf(own, isManifest))).flatMap((hunk) => {
		const own = require_index.both(hunk, ({ start, end }, side) => grouped(lines[side].slice(start, end), side));
		const partners = new Map(own.build.toReversed().map((change) => [placeOf(change), change]));
		for (const change of own.reference) {
			const partner = partners.get(placeOf(change));
			if (!partner?.only || change.reference.length + partner.build.length > 2) continue;
			Object.assign(change, {
				build: partner.build,
				only: void 0
			});
			partner.only = void 0;
		}
		return [...own.reference, ...own.build.filter(({ only }) => only)];
	});
}
/** A change as other causes are asked about it: itself, and then each element inside it. */
function differencesOf$1({ first, only, reference, build }) {
	return [first, ...only ? [...reference, ...build].filter(startsElement).slice(1) : []].map(({ element, attribute }) => ({
		kind: "element",
		tag: element.tag,
		names: ancestry(element).flatMap(({ name }) => name ?? []),
		attribute,
		only
	}));
}
function whereOf({ first }) {
	return require_index.shorten((startsElement(first) ? first.element.parent : first.element)?.label ?? "", 160);
}
/** A note is shown only where it is what differs. */
function shownLines(change) {
	const hasOneNote = !change.only && change.reference[0]?.note === change.build[0]?.note;
	return require_index.both(change, (lines) => lines.map((line) => hasOneNote ? line.text : withNote(line)));
}
function evidenceOf$2(change) {
	const { first, only } = change;
	const lines = only ? { [only]: [first.text] } : shownLines(change);
	const valueOn = (side) => lines[side]?.[0]?.trimStart().slice(first.attribute ? first.attribute.length + 1 : 0);
	return {
		label: first.attribute ?? (startsElement(first) ? "element" : "text"),
		...cutToDifference({
			reference: valueOn("reference"),
			build: valueOn("build")
		}),
		where: whereOf(change)
	};
}
function sentenceOf$2(change) {
	const { label, where, reference = "", build = "" } = evidenceOf$2(change);
	const { only, first } = change;
	if (!only) {
		const values = require_index.contrast({
			reference: `\`${reference}\``,
			build: `\`${build}\``
		});
		return `In \`${where}\`, ${first.attribute ? `\`${label}\`` : `the ${label}`} is ${values}.`;
	}
	const text = first.attribute ? `${label}=${reference || build}` : reference || build;
	return `Only ${require_index.SIDE_NAMES[only]} has \`${text}\`${startsElement(first) ? "" : ` in \`${where}\``}.`;
}
function diffOf(changes) {
	return changes.slice(0, 100).flatMap((change, index) => {
		const previous = changes[index - 1];
		const lines = shownLines(change);
		const marked = require_index.SIDES.flatMap((side) => lines[side].slice(0, 100).map((line) => MARKS$1[side] + aroundDifference(line, lines[side === "build" ? "reference" : "build"][0])));
		return previous && whereOf(previous) === whereOf(change) ? marked : [`@ in ${whereOf(change)}`, ...marked];
	});
}
// src/compare/diagnose/text-parts.ts
/** Only the parts of two contents that differ ever become text. */
const NEWLINE = 10;
const CONTEXT$1 = {
	lines: 2,
	bytes: 300
};
/** A diff looks this far past the first difference. */
const WINDOW = {
	lines: 1500,
	bytes: 262144
};
const BLOCK = 65536;
const MARGIN = 1024;
function isText(bytes) {
	return !bytes.includes(0);
}
/** Other bytes give other text, also where they are not UTF-8. */
function decodeLine(bytes) {
	if ((0, node_buffer.isUtf8)(bytes)) return bytes.toString();
	return bytes.toString("latin1").replace(/[\x80-\xff]/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
}
/** The nearest place before `at` where a UTF-8 character starts. */
function characterAt(bytes, at) {
	let start = Math.max(0, at);
	while (start > 0 && start > at - 3 && ((bytes[start] ?? 0) & 192) === 128) start--;
	return start;
}
function contextStart(bytes, place) {
	let start = place;
	for (let line = 0; line <= CONTEXT$1.lines && start > 0; line++) start = Math.max(0, bytes.lastIndexOf(NEWLINE, start - 1));
	const first = bytes[start] === NEWLINE && start > 0 ? start + 1 : start;
	return place - first <= CONTEXT$1.bytes * 3 ? first : characterAt(bytes, place - CONTEXT$1.bytes);
}
function windowOf(bytes, start, most) {
	const end = Math.min(bytes.length, characterAt(bytes, start + WINDOW.bytes));
	const lines = [];
	let at = start;
	for (; at < end && lines.length < most;) {
		const newline = bytes.subarray(at, end).indexOf(NEWLINE);
		const stop = newline < 0 ? end : at + newline;
		lines.push(decodeLine(bytes.subarray(at, stop)));
		at = stop + 1;
	}
	return {
		lines,
		isCut: at < bytes.length
	};
}
/** With other line endings too, every line would show as changed. */
function firstRealDifference(texts) {
	const places = {
		reference: 0,
		build: 0
	};
	for (;;) {
		const same = sameFrom(texts, places.reference, places.build);
		for (const side of require_index.SIDES) places[side] += same;
		const side = require_index.SIDES.find((own) => texts[own][places[own]] === 13 && texts[own][places[own] + 1] === NEWLINE);
		if (!side) return places;
		places[side]++;
	}
}
/** @param isBrief asks only for enough to quote the first change */
function textDiff(texts, isBrief = false) {
	const starts = require_index.both(firstRealDifference(texts), (place, side) => contextStart(texts[side], place));
	const windows = require_index.both(texts, (bytes, side) => windowOf(bytes, starts[side], isBrief ? 3 * CONTEXT$1.lines : WINDOW.lines));
	let firstLine = 1;
	for (let at = 0; at < starts.reference; at++) if (texts.reference[at] === NEWLINE) firstLine++;
	return lineDiff(require_index.both(windows, (window, side) => {
		const isUnended = !window.isCut && texts[side].at(-1) !== NEWLINE && texts[require_index.otherSide(side)].at(-1) === NEWLINE;
		return [...window.lines.map((line) => line.replace(/\r$/, "")), ...isUnended ? ["(no newline at the end)"] : []];
	}), (index) => `line ${require_index.formatCount(firstLine + index)}`, void 0, windows.reference.isCut || windows.build.isCut);
}
function sameAtEnd({ reference, build }, most) {
	const tail = (bytes, count) => bytes.subarray(bytes.length - count - MARGIN, bytes.length - count);
	let count = 0;
	while (count + MARGIN <= most && tail(reference, count).equals(tail(build, count))) count += MARGIN;
	return count;
}
/** The parts that differ and a margin around them, as Latin-1, for searching. Past the limit, the first ones. */
function differingText(sides) {
	const first = firstDifference(sides);
	const { reference, build } = sides;
	const most = require_index.LIMITS.explainedText.max;
	if (reference.length !== build.length) {
		const tail = sameAtEnd(sides, Math.min(reference.length, build.length) - first);
		return require_index.both(sides, (bytes) => bytes.toString("latin1", Math.max(0, first - MARGIN), Math.min(bytes.length - tail + MARGIN, first + most)));
	}
	const ranges = [];
	for (let at = first, size = 0; at < build.length && size < most; size += BLOCK) {
		const last = ranges.at(-1);
		if (last && at - MARGIN <= last.end) last.end = at + BLOCK + MARGIN;
		else ranges.push({
			start: Math.max(0, at - MARGIN),
			end: at + BLOCK + MARGIN
		});
		at += BLOCK + sameFrom(sides, at + BLOCK, at + BLOCK);
	}
	return require_index.both(sides, (bytes) => ranges.map(({ start, end }) => bytes.toString("latin1", start, end)).join("\0"));
}
/** The readable runs that one side has and the other lacks. Each is cut to where it starts to differ. */
function ownRuns(texts) {
	const own = require_index.exclusive(require_index.both(texts, (text) => (text.match(/[ -~]{8,}/g) ?? []).filter((run) => /[a-z]{4}|[A-Z]{4}/.test(run))));
	return require_index.both(own, (runs, side) => runs.slice(0, 20).map((run, row) => aroundDifference(run, own[require_index.otherSide(side)][row], 100)));
}
// src/compare/diagnose/causes/content.ts
const REBUILD_CLEAN = "Build from a fresh clone of the released tag (`./gradlew clean assembleRelease --no-build-cache`), and compare what goes into this file.";
/** Files that a tool makes, by their names, and what makes that tool give other output. */
const GENERATED = [
	[/^assets\/flutter_assets\/(NOTICES|AssetManifest|FontManifest|NativeAssetsManifest|shaders\/|fonts\/MaterialIcons)/, "Flutter generates this file from your packages, assets and code. Use the same Flutter SDK as the release, and `flutter pub get --enforce-lockfile`."],
	[/^assets\/.*\.(m?js|css|wasm|bundle)(\.map|\.gz)?$/, "If a bundler makes this file, install its packages from the lock file (`npm ci`), and give it the same Node and the same `.env` values as the release. If it is committed, build the commit that was published."],
	[/^META-INF\/services\//, "Gradle joins this list from your libraries, and R8 renames the classes in it. Build the commit that was published, with the same versions of all dependencies."],
	[/^(META-INF|kotlin)\/|^DebugProbesKt\.bin$|^[^/]+\.properties$/, "A library or a plugin brings this file. Use the same versions of all dependencies as the release, with no `+` or `latest` in any of them."],
	[/aboutlibraries|third_party_license|open_source_licenses/i, "A plugin generates this list from your dependencies, and may fetch licences from the network. Use the same versions as the release, and turn the fetching off (in AboutLibraries: `offlineMode = true`)."]
];
/** The advice for a file that people write, once nothing points to a tool. */
function otherSourceFix(comparison) {
	return comparison.found("version-mismatch", "vcs-info") ? "This probably follows from building another version or commit. Fix that first, and check again." : "The release was built from other source, such as uncommitted changes. Find the commit that has this change, or publish again from a clean checkout.";
}
function fixFor$4(entry, comparison) {
	const [, fix] = GENERATED.find(([name]) => name.test(entry)) ?? [];
	if (fix && !comparison.found("version-mismatch", "vcs-info")) return fix;
	const task = comparison.found("version-mismatch", "vcs-info") ? "" : " If a task generates the file, give it the same input in every build.";
	return otherSourceFix(comparison) + task;
}
function sizesOf(sizes) {
	return sizes.reference === sizes.build ? `${require_index.formatBytes(sizes.build)} in both` : require_index.contrast(require_index.both(sizes, (size) => `${require_index.formatCount(size)} bytes`));
}
const subjectOf = ({ part }, whole) => part ? `There is a difference in ${part}` : `The ${whole} differs`;
/** Text that differs for no known reason. */
function changedText(entry, comparison) {
	const { diff } = comparison.diff(() => textDiff(entry));
	const lines = diff ?? textDiff(entry, true);
	if (lines.length === 0) return changedBytes(entry, comparison);
	const endings = require_index.areEqualBy(entry, (bytes) => bytes.includes("\r\n")) ? "" : " Its lines end differently too.";
	return require_index.error("content", `${subjectOf(entry, "text")}: ${firstChanges(lines)}.${endings}`, {
		entry: entry.name,
		fix: fixFor$4(entry.name, comparison),
		...diff && { diff }
	});
}
/** Bytes that differ for no known reason. */
function changedBytes(entry, comparison, what = subjectOf(entry, "content")) {
	const sizes = sizesOf(require_index.both(entry, ({ length }) => length));
	const message = `${what}, from byte ${require_index.formatCount(firstDifference(entry))} on (${sizes}).`;
	return require_index.error("content", message, {
		entry: entry.name,
		fix: fixFor$4(entry.name, comparison),
		...comparison.diff(() => byteDiff(entry))
	});
}
function tooLargeToOpen(pair, comparison) {
	const { name } = pair.reference;
	const message = `The content differs (${sizesOf(require_index.both(pair, ({ size }) => size))}). A file over ${require_index.formatBytes(require_index.LIMITS.explainedEntry.max)} is not opened.`;
	return require_index.error("content", message, {
		entry: name,
		fix: fixFor$4(name, comparison)
	});
}
function describeRest(entry, comparison) {
	if (require_index.onBoth(entry, isText)) return [changedText(entry, comparison)];
	const { findings, rest } = comparison.subtractText(entry.name, entry);
	if (findings.length > 0 && require_index.areEqual(rest)) return findings;
	return [...findings, changedBytes({
		...entry,
		...rest
	}, comparison)];
}
const content = {
	code: "content",
	subtract: (entry, comparison) => require_index.onBoth(entry, isText) ? comparison.subtractText(entry.name, entry) : void 0,
	describe: describeRest
};
// src/compare/diagnose/causes/item-order.ts
/** The same items in another order. Order can change what an app does, so this is never harmless. */
const ORDER_FIX = "Sort the items in the task or tool that generates them. A listing of a folder, a `HashSet` or a `HashMap` can give another order on each machine.";
function orderFinding(entry, lists, fix = ORDER_FIX) {
	const first = lists[0];
	const others = lists.length > 1 ? ` The same goes for ${require_index.plural(lists.length - 1, "more list")}.` : "";
	const lead = `The ${require_index.plural(first.length, "item")} of ${first.list} are the same, but in another order.${others}`;
	const warning = "Order can change what the app does.";
	const evidence = lists.map(({ list, index, reference, build }) => ({
		label: `item ${require_index.formatCount(index + 1)}`,
		where: list,
		...cutToDifference({
			reference,
			build
		})
	}));
	const { reference = "", build = "" } = evidence[0] ?? {};
	const example = `Item ${require_index.formatCount(first.index + 1)} is ${require_index.contrast({
		reference: `\`${reference}\``,
		build: `\`${build}\``
	})}.`;
	return require_index.error("item-order", `${lead} ${example} ${warning}`, {
		entry,
		summary: `${lead} ${warning}`,
		...asEvidence$1(evidence),
		fix
	});
}
/** Where a JSON string that starts here ends. */
function endOfString(text, start) {
	for (let at = start + 1; at < text.length; at += text[at] === "\\" ? 2 : 1) if (text[at] === "\"") return at + 1;
	throw new require_index.Malformed("a string does not end");
}
/** An item is a value of an array, or a key of an object with its value. */
function jsonItems(text) {
	const tree = new ItemTree(text.length);
	const tokens = /["[\]{},]|[^"[\]{},\s]+/g;
	/** For each open array or object: its bracket, and whether one of its items is open. */
	const lists = [];
	let lastEnd = 0;
	for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
		const { 0: mark, index } = token;
		if (mark === "\"") tokens.lastIndex = endOfString(text, index);
		const list = lists.at(-1);
		if (mark === "," || mark === "]" || mark === "}") {
			if (!list) throw new require_index.Malformed("it is not JSON");
			if (list.hasOpenItem) tree.end(lastEnd);
			list.hasOpenItem = false;
			if (mark !== ",") lists.pop();
		} else {
			if (list && !list.hasOpenItem) {
				tree.start(list.bracket === "{" ? text.slice(index, tokens.lastIndex) : "", index);
				list.hasOpenItem = true;
			}
			if (mark === "[" || mark === "{") lists.push({
				bracket: mark,
				hasOpenItem: false
			});
		}
		lastEnd = tokens.lastIndex;
	}
	if (lists.length > 0) throw new require_index.Malformed("it is not JSON");
	return tree.root;
}
/** How each kind of markup that is no tag starts and ends. */
const OTHER_MARKUP = [
	["<!--", "-->"],
	["<![CDATA[", "]]>"],
	["<?", "?>"],
	["<!", ">"]
];
function endOfTag(text, start) {
	for (let at = start; at > -1 && at < text.length; at++) {
		if (text[at] === ">") return at + 1;
		if (text[at] === "\"" || text[at] === "'") at = text.indexOf(text[at], at + 1);
		if (at < 0) break;
	}
	return -1;
}
/** An item is an element. */
function xmlItems(text) {
	const tree = new ItemTree(text.length);
	for (let start = text.indexOf("<"), end = 0; start >= 0; start = text.indexOf("<", end)) {
		const [, closing] = OTHER_MARKUP.find(([opening]) => text.startsWith(opening, start)) ?? [];
		end = closing ? text.indexOf(closing, start) : endOfTag(text, start);
		if (end <= start) throw new require_index.Malformed("it is not XML");
		if (closing) continue;
		const isEnd = text[start + 1] === "/";
		if (!isEnd) tree.start(`${/^<[^\s/>]*/.exec(text.slice(start, end))?.[0]}>`, start);
		if (isEnd || text[end - 2] === "/") tree.end(end);
	}
	if (!tree.isWhole) throw new require_index.Malformed("it is not XML");
	return tree.root;
}
const READERS = {
	"{": jsonItems,
	"[": jsonItems,
	"<": xmlItems
};
function inStructuredText(entry) {
	if (!require_index.onBoth(entry, (bytes) => bytes.length <= require_index.LIMITS.reorderedText.max && isText(bytes))) return void 0;
	const texts = require_index.both(entry, (bytes) => bytes.toString("latin1"));
	const read = READERS[/^(?:\xef\xbb\xbf)?\s*([{[<])/.exec(texts.reference)?.[1] ?? ""];
	if (!read) return void 0;
	const { lists, pieces } = findReordering(require_index.both(texts, read), (side, { start, end }) => texts[side].slice(start, end));
	if (lists.length === 0) return void 0;
	const readable = (text) => decodeLine(Buffer.from(text, "latin1")).replace(/\s+/g, " ");
	const orders = lists.map(({ path, items, ...place }) => ({
		...place,
		list: readable(path.filter(Boolean).slice(-2).join(" ")) || "the file",
		...require_index.both(items, ({ start, end }, side) => readable(texts[side].slice(start, Math.min(end, start + 2e3))))
	}));
	const build = pieces.map(({ start, end }) => texts.build.slice(start, end)).join("");
	return {
		findings: [orderFinding(entry.name, orders)],
		rest: {
			reference: entry.reference,
			build: Buffer.from(build, "latin1")
		}
	};
}
/** Binary XML, the resource table and code find this kind among their own items. */
const itemOrder = {
	code: "item-order",
	subtract: inStructuredText
};
// src/compare/diagnose/causes/binary-xml.ts
const MOST_SENTENCES$1 = 3;
const MERGER_REPORT = "app/build/outputs/logs/manifest-merger-release-report.txt says which file or library each element comes from.";
const MERGE_ORDER_FIX = `Gradle merges manifests in the order of the dependencies, so declare those in a fixed order. If a task or plugin adds the elements, sort them there. ${MERGER_REPORT}`;
const STORAGE_FIX$1 = "Other line numbers mean that the source file has other comments or line breaks: build the commit that was published. For anything else, use the same Android Gradle plugin as the release.";
function withoutOtherOrder$1(entry, listings) {
	const lines = require_index.both(listings, (listing) => listing.lines);
	const { lists, pieces } = findReordering(require_index.both(listings, ({ document }) => document), (side, { start, end }) => lines[side].slice(start, end).map(withNote).join("\n"));
	if (lists.length === 0) return {
		findings: [],
		lines
	};
	return {
		findings: [orderFinding(entry, lists.map(({ path, items, ...place }) => ({
			...place,
			list: path.at(-1) ?? "",
			...require_index.both(items, ({ start, end }, side) => lines[side].slice(start, require_index.areEqualBy(items, ({ label }) => label) ? Math.min(end, start + 50) : start + 1).map(({ text }) => text.trim()).join(" "))
		})), entry === "AndroidManifest.xml" ? MERGE_ORDER_FIX : ORDER_FIX)],
		lines: {
			...lines,
			build: pieces.flatMap(({ start, end }) => lines.build.slice(start, end))
		}
	};
}
function withoutTextCauses$1(entry, lines, comparison) {
	const { findings, rest } = comparison.subtractText(entry, require_index.both(lines, (own) => own.map(({ text }) => text).join("\n")));
	const texts = String(rest.build).split("\n");
	if (findings.length === 0 || texts.length !== lines.build.length) return {
		findings: [],
		lines
	};
	const build = lines.build.map((line, index) => ({
		...line,
		text: texts[index]
	}));
	return {
		findings,
		lines: {
			...lines,
			build
		}
	};
}
/** The changes by the cause that they follow from. `undefined` stands for none. */
function byAttribution(entry, changes, comparison) {
	const groups = /* @__PURE__ */ new Map();
	for (const change of changes) {
		let attribution;
		for (const difference of entry === "AndroidManifest.xml" ? differencesOf$1(change) : []) attribution ??= comparison.attributionOf(difference);
		if (!groups.get(attribution)?.push(change)) groups.set(attribution, [change]);
	}
	return groups;
}
function changedXml(entry, changes, moreDiff, comparison) {
	const isManifest = entry === require_index.MANIFEST_ENTRY;
	const sentences = changes.slice(0, MOST_SENTENCES$1).map(sentenceOf$2);
	if (changes.length > MOST_SENTENCES$1) sentences.push(`${require_index.plural(changes.length - MOST_SENTENCES$1, "more thing differs", "more things differ")}.`);
	return require_index.error("binary-xml", sentences.join(" "), {
		entry,
		...isManifest && { title: "The manifest differs" },
		summary: `${isManifest ? "The merged manifest" : "The XML"} differs in ${require_index.plural(changes.length, "place")}.`,
		...asEvidence$1(changes.slice(0, 20).map(evidenceOf$2), changes.length),
		fix: `${otherSourceFix(comparison)}${isManifest ? ` ${MERGER_REPORT}` : ""}`,
		...comparison.diff(() => bounded([...diffOf(changes), ...moreDiff]))
	});
}
function otherXml(entry, comparison) {
	if (!require_index.onBoth(entry, require_index.isBinaryXml)) return void 0;
	const { name } = entry;
	const tables = comparison.once(resourcesOf);
	const listings = require_index.both(entry, (bytes, side) => readXmlListing(bytes, tables[side]?.app));
	const leftovers = require_index.both(listings, (listing) => listing.leftovers());
	const order = withoutOtherOrder$1(name, listings);
	const text = withoutTextCauses$1(name, order.lines, comparison);
	const changes = changesIn(text.lines, name === require_index.MANIFEST_ENTRY);
	const findings = [...order.findings, ...text.findings];
	let shownBy;
	let unused = unusedStringsIn(leftovers);
	let hasOtherLines = order.findings.length > 0 || changes.some(({ only }) => only);
	for (const [attribution, own] of byAttribution(name, changes, comparison)) {
		if (attribution && !attribution.effect) {
			shownBy = attribution.cause;
			continue;
		}
		findings.push({
			...changedXml(name, own, leftoverDiff(unused), comparison),
			...attribution && require_index.causedBy(attribution.cause, attribution.effect)
		});
		[unused, hasOtherLines] = [[], true];
	}
	const strays = strayBytesIn(leftovers);
	if (strays.length > 0) {
		const [message, details] = aboutLeftovers("It holds data that is no part of the XML.", strays);
		findings.push(require_index.error("binary-xml", message, {
			entry: name,
			...details,
			fix: STRAY_FIX
		}));
	}
	const storage = [...unused, ...hasOtherLines || strays.length > 0 ? [] : otherStorageIn(leftovers)];
	if (storage.length > 0) {
		const [message, details] = aboutLeftovers("The file differs outside its elements and attributes.", storage);
		findings.push(require_index.error("binary-xml", message, {
			entry: name,
			...details,
			fix: STORAGE_FIX$1
		}));
	}
	if (changes.length === 0 && !hasOtherLines && !require_index.areEqualBy(listings, ({ ids }) => ids.join())) findings.push(require_index.error("binary-xml", "It refers to the same resources, which have other IDs.", {
		entry: name,
		...require_index.causedBy({
			code: "resources",
			entry: require_index.RESOURCES_ENTRY
		}, "resource IDs shifted"),
		fix: "The IDs match again once both APKs have the same resources."
	}));
	if (shownBy && findings.length === 0) comparison.takeOut(name, shownBy);
	return findings;
}
const binaryXml = {
	code: "binary-xml",
	describe: otherXml
};
// src/android/formats/elf.ts
/** Reads the layout of a native library, as the System V ABI's chapters 4 and 5 define it. */
const SECTION_TYPE = {
	note: 7,
	withoutBytes: 8
};
const SECTION_FLAG = {
	writable: 1,
	loaded: 2,
	executable: 4
};
const SEGMENT_TYPE = {
	load: 1,
	note: 4
};
const SEGMENT_FLAG = {
	executable: 1,
	writable: 2
};
const MACHINE = {
	x86: 3,
	arm: 40,
	x86_64: 62,
	arm64: 183
};
/** Linkers write a few dozen of each. */
const MOST_TABLE_ROWS = 4096;
const LONGEST_NAME = 256;
const LONGEST_NOTES = 4096;
/** The note types of GNU's build ID and of Go's, by the note's owner. */
const BUILD_ID_NOTES = /* @__PURE__ */ new Map([["GNU", 3], ["Go", 4]]);
/** The longest in use is Go's, of 83 bytes. */
const LONGEST_BUILD_ID = 96;
function isElf(bytes) {
	return bytes.toString("latin1", 0, 4) === "ELF";
}
/** Only a note that is declared as one counts, whatever a section is named. */
function buildIdsOf({ bytes, sections, segments }) {
	const notes = sections.length > 0 ? sections.filter(({ type }) => type === SECTION_TYPE.note).filter(({ flags }) => !(flags & (SECTION_FLAG.executable | SECTION_FLAG.writable))) : segments.filter(({ type }) => type === SEGMENT_TYPE.note).map(({ offset, fileSize }) => ({
		offset,
		size: fileSize
	}));
	const budget = new require_index.Budget(bytes.length, 1);
	const byOwner = /* @__PURE__ */ new Map();
	for (const { offset, size } of notes) {
		const end = offset + Math.min(size, LONGEST_NOTES);
		const reader = new require_index.ByteReader(bytes.subarray(0, end), offset);
		while (reader.remaining >= 12) {
			budget.spend();
			const [ownerSize, length, type] = [
				reader.u32(),
				reader.u32(),
				reader.u32()
			];
			const paddedOwner = ownerSize + require_index.paddingTo(4, ownerSize);
			if (paddedOwner + length > reader.remaining) break;
			const owner = reader.take(paddedOwner).toString("latin1").replaceAll("\0", "");
			if (BUILD_ID_NOTES.get(owner) === type && length <= LONGEST_BUILD_ID && !byOwner.has(owner)) byOwner.set(owner, {
				offset: reader.position,
				length
			});
			reader.position += length + require_index.paddingTo(4, length);
		}
	}
	const liesInAnotherSection = (id) => sections.some(({ type, offset, bytes: { length } }) => type !== SECTION_TYPE.note && offset < id.offset + id.length && id.offset < offset + length);
	return [...byOwner.values()].filter((id) => !liesInAnotherSection(id));
}
/** Gives each name that was given before a number, so that neither of its bearers is hidden. */
function uniqueNamer() {
	const uses = /* @__PURE__ */ new Map();
	return (name) => {
		let unique = name;
		while (uses.has(unique)) {
			const count = (uses.get(name) ?? 0) + 1;
			uses.set(name, count);
			unique = `${name} (number ${count})`;
		}
		uses.set(unique, 1);
		return unique;
	};
}
/** Where parts overlap, the shared bytes go to the one that starts first. */
function coverFile(bytes, parts) {
	const stretches = [];
	let covered = 0;
	const addGap = (end) => {
		if (end <= covered) return;
		const name = `the bytes after ${stretches.at(-1)?.name}`;
		stretches.push({
			name,
			kind: "gap",
			offset: covered,
			bytes: bytes.subarray(covered, end)
		});
		covered = end;
	};
	for (const part of parts.toSorted((a, b) => a.offset - b.offset)) {
		const end = part.offset + part.bytes.length;
		if (part.bytes.length === 0 || end <= covered) continue;
		addGap(part.offset);
		stretches.push(part.offset === covered ? part : {
			name: part.name,
			kind: "gap",
			offset: covered,
			bytes: bytes.subarray(covered, end)
		});
		covered = end;
	}
	addGap(bytes.length);
	const unique = uniqueNamer();
	return stretches.map((stretch) => ({
		...stretch,
		name: unique(stretch.name)
	}));
}
function readSegment(row, is64Bit) {
	const word = () => is64Bit ? row.u64() : row.u32();
	const type = row.u32();
	const earlyFlags = is64Bit ? row.u32() : void 0;
	const [offset, address, physicalAddress] = [
		word(),
		word(),
		word()
	];
	const [fileSize, memorySize] = [word(), word()];
	return {
		type,
		flags: earlyFlags ?? row.u32(),
		offset,
		address,
		physicalAddress,
		fileSize,
		memorySize,
		alignment: word()
	};
}
function readSections(bytes, rows, is64Bit, namesIndex) {
	const budget = new require_index.Budget(bytes.length, 1);
	const unnamed = rows.map((row) => {
		const word = () => is64Bit ? row.u64() : row.u32();
		const [nameOffset, type] = [row.u32(), row.u32()];
		const [flags, address, offset, size] = [
			word(),
			word(),
			word(),
			word()
		];
		const [link, info, alignment, entrySize] = [
			row.u32(),
			row.u32(),
			word(),
			word()
		];
		const content = type === SECTION_TYPE.withoutBytes ? require_index.NO_BYTES : new require_index.ByteReader(bytes, offset).take(size);
		budget.spend(content.length);
		return {
			nameOffset,
			type,
			flags,
			address,
			offset,
			size,
			link,
			info,
			alignment,
			entrySize,
			bytes: content
		};
	});
	const names = unnamed[namesIndex]?.bytes ?? require_index.NO_BYTES;
	const unique = uniqueNamer();
	return unnamed.slice(1).map(({ nameOffset, ...section }) => {
		const [name] = names.toString("latin1", nameOffset, nameOffset + LONGEST_NAME).split("\0");
		return {
			name: unique(name || "(unnamed)"),
			...section
		};
	});
}
/** Reads a little-endian ELF file, as every Android ABI is. */
function readElf(bytes) {
	if (!isElf(bytes) || bytes[5] !== 1) throw new require_index.Malformed("it is not a little-endian ELF file");
	const is64Bit = bytes[4] === 2;
	const machine = new require_index.ByteReader(bytes, 18).u16();
	const header = new require_index.ByteReader(bytes, is64Bit ? 32 : 28);
	const word = () => is64Bit ? header.u64() : header.u32();
	const [segmentsOffset, sectionsOffset] = [word(), word()];
	header.skip(6);
	const parts = [];
	const readTable = (kind, offset, rowSize) => {
		const [statedSize, length] = [header.u16(), header.u16()];
		if (length === 0) return [];
		if (length > MOST_TABLE_ROWS) throw new require_index.Malformed(`it has too many ${kind}`);
		if (statedSize !== rowSize) throw new require_index.Malformed(`its ${kind} have the wrong size`);
		const table = new require_index.ByteReader(bytes, offset).take(length * rowSize);
		parts.push({
			name: `the ${kind}`,
			kind,
			offset,
			bytes: table
		});
		return Array.from({ length }, (_, index) => new require_index.ByteReader(table, index * rowSize));
	};
	const segments = readTable("program headers", segmentsOffset, is64Bit ? 56 : 32).map((row) => readSegment(row, is64Bit));
	const sections = readSections(bytes, readTable("section headers", sectionsOffset, is64Bit ? 64 : 40), is64Bit, header.u16());
	const layout = {
		bytes,
		is64Bit,
		machine,
		sections,
		segments,
		stretches: coverFile(bytes, [
			{
				name: "the ELF header",
				kind: "header",
				offset: 0,
				bytes: bytes.subarray(0, header.position)
			},
			...parts,
			...sections.map((section) => {
				const { name, offset, bytes: content } = section;
				return {
					name,
					kind: "section",
					offset,
					bytes: content,
					section
				};
			})
		])
	};
	return {
		...layout,
		buildIds: buildIdsOf(layout)
	};
}
function sectionOf({ sections }, name) {
	return sections.find((section) => section.name === name)?.bytes;
}
/** The compilers and linkers that a `.comment` section names. */
function toolsIn(comment = require_index.NO_BYTES) {
	return comment.toString("latin1", 0, 4096).split("\0").filter(Boolean);
}
// src/android/formats/go-build-info.ts
/** The record that Go 1.18 and later leave in a program, as its package debug/buildinfo describes it. */
const MAGIC$3 = "ÿ Go buildinf:";
const FLAGS_AT$2 = 15;
const STRINGS_ARE_INLINE = 2;
const STRINGS_AT = 32;
/** Fixed bytes before and after the modules' text. */
const SENTINEL = 16;
const LONGEST_TEXT = 1048576;
const MAIN_MODULE = "the main module";
function parse(text) {
	const settings = /* @__PURE__ */ new Map();
	const modules = /* @__PURE__ */ new Map();
	const replacements = /* @__PURE__ */ new Map();
	const add = (map, key, value) => {
		if (map.has(key)) throw new require_index.Malformed(`Go's record states ${key} twice`);
		map.set(key, value);
	};
	let module = "";
	for (const line of text.split("\n").filter(Boolean)) {
		const [kind, first = "", ...others] = line.split("	");
		const fields = [first, ...others].join(" ").trim();
		if (kind === "build") add(settings, first.split("=")[0], fields.replace(/^[^=]*=?/, ""));
		else if (kind === "path") add(settings, "package", fields);
		else if (kind === "mod") add(modules, module = MAIN_MODULE, fields);
		else if (kind === "dep") add(modules, module = first, others.join(" ").trim());
		else if (kind === "=>") add(replacements, module, fields.replace(/ \(devel\)$/, ""));
		else throw new require_index.Malformed("Go's record has a line of an unknown kind");
	}
	return {
		settings,
		modules,
		replacements
	};
}
/** Nothing if the file has no such record, or one that cannot be read. */
function readGoBuildInfo(elf) {
	const section = sectionOf(elf, ".go.buildinfo");
	if (section?.toString("latin1", 0, 14) !== MAGIC$3) return void 0;
	if (!((section[FLAGS_AT$2] ?? 0) & STRINGS_ARE_INLINE)) return void 0;
	const info = require_index.attempt(() => {
		const reader = new require_index.ByteReader(section, STRINGS_AT);
		const [version = "", framed = ""] = [0, 1].map(() => {
			const length = reader.uleb128();
			if (length > LONGEST_TEXT) throw new require_index.Malformed("Go's record is too long");
			return reader.take(length).toString("latin1");
		});
		if (!/^(go|devel )[ -~]{1,100}$/.test(version)) throw new require_index.Malformed("it names no version of Go");
		const text = framed.slice(SENTINEL, -16);
		return {
			version,
			text,
			framed,
			encoded: section.toString("latin1", STRINGS_AT, reader.position),
			...parse(text)
		};
	});
	return info instanceof require_index.Malformed ? void 0 : info;
}
// src/android/formats/gzip.ts
/** A gzip file, as RFC 1952 describes it. */
const FLAG = {
	headerCrc: 2,
	extra: 4,
	name: 8,
	comment: 16
};
const FLAGS_AT$1 = 3;
function isGzip(bytes) {
	return bytes[0] === 31 && bytes[1] === 139 && bytes[2] === 8;
}
function inflate(bytes, largest) {
	try {
		return (0, node_zlib.inflateRawSync)(bytes, {
			info: true,
			maxOutputLength: Math.max(1, largest)
		});
	} catch {
		throw new require_index.Malformed("it is damaged, or too large");
	}
}
/** @param largest the most that it may hold */
function readGzip(bytes, largest) {
	const reader = new require_index.ByteReader(bytes, FLAGS_AT$1);
	const [flags, time, levelHint, system] = [
		reader.u8(),
		reader.u32(),
		reader.u8(),
		reader.u8()
	];
	const text = (flag) => flags & flag ? reader.take((bytes.indexOf(0, reader.position) + 1 || -1) - reader.position).subarray(0, -1) : void 0;
	const extra = flags & FLAG.extra ? reader.take(reader.u16()) : void 0;
	const [name, comment] = [text(FLAG.name), text(FLAG.comment)];
	const header = bytes.subarray(0, reader.position);
	if (flags & FLAG.headerCrc && reader.u16() !== ((0, node_zlib.crc32)(header) & 65535)) throw new require_index.Malformed("its header does not match its CRC");
	const { buffer, engine } = inflate(bytes.subarray(reader.position), largest);
	const content = buffer.length > 0 ? buffer : require_index.NO_BYTES;
	const compressed = reader.take(engine.bytesWritten);
	const [crc, size] = [reader.u32(), reader.u32()];
	if (size !== content.length || crc !== (size === 0 ? 0 : (0, node_zlib.crc32)(content))) throw new require_index.Malformed("its content does not match its CRC");
	return {
		flags: flags & ~(FLAG.extra | FLAG.name | FLAG.comment),
		time,
		levelHint,
		system,
		extra,
		name,
		comment,
		compressed,
		content,
		trailing: reader.rest()
	};
}
// src/android/formats/hermes.ts
/** React Native's JavaScript, compiled by Hermes. The layout is that of its `BytecodeFileFormat.h`. */
const JS_BUNDLE = /^assets\/.*\.(bundle|hbc)$/;
const MAGIC$2 = Buffer.from("c61fbc03c103191f", "hex");
const HEADER$1 = {
	sourceHash: 12,
	fileLength: 32,
	counts: 40,
	afterCounts: 64,
	size: 128
};
/** The SHA-1 of the JavaScript that it was compiled from. */
const SOURCE_HASH = {
	start: HEADER$1.sourceHash,
	end: HEADER$1.fileLength
};
/** The size of a function's header changes with the version. */
const FUNCTION_HEADER_SIZES = [
	16,
	12,
	8,
	20,
	24,
	28,
	32
];
/** In place of a length: the string's place is in the table of long strings. */
const OVERFLOWS = 255;
/** The largest apps have a third of this. */
const MOST_STRINGS$1 = {
	count: 5e5,
	bytes: 24 * require_index.MIB
};
const LONGEST_DEBUG_HEADER = 40;
const LONGEST_PATH = 4096;
function isHermes(bytes) {
	return bytes.length >= HEADER$1.size && bytes.subarray(0, MAGIC$2.length).equals(MAGIC$2);
}
function hermesVersion(bytes) {
	return bytes.readUInt32LE(MAGIC$2.length);
}
function readStrings(bytes, functionHeaderSize) {
	const header = new require_index.ByteReader(bytes, HEADER$1.counts);
	const [functions, kinds, identifiers] = [
		header.u32(),
		header.u32(),
		header.u32()
	];
	const [count, overflows, storageSize] = [
		header.u32(),
		header.u32(),
		header.u32()
	];
	if (count > MOST_STRINGS$1.count || storageSize > MOST_STRINGS$1.bytes) throw new require_index.Malformed("it has too many strings");
	const reader = new require_index.ByteReader(bytes, HEADER$1.size + functions * functionHeaderSize);
	const runsOfOneKind = new require_index.ByteReader(reader.take(kinds * 4));
	let counted = 0;
	while (runsOfOneKind.remaining > 0) counted += runsOfOneKind.u32() & 0x7fffffff;
	if (counted !== count || count === 0) throw new require_index.Malformed("its strings are elsewhere");
	reader.skip(identifiers * 4);
	const [table, longStrings] = [new require_index.ByteReader(reader.take(count * 4)), reader.take(overflows * 8)];
	const storageStart = reader.skip(storageSize);
	const budget = new require_index.Budget(storageSize, 2);
	return Array.from({ length: count }, () => {
		const entry = table.u32();
		const isUtf16 = (entry & 1) === 1;
		let [offset, length] = [entry >>> 1 & 8388607, entry >>> 24];
		if (length === OVERFLOWS) {
			const place = new require_index.ByteReader(longStrings, offset * 8);
			[offset, length] = [place.u32(), place.u32()];
		}
		const start = storageStart + offset;
		const end = start + length * (isUtf16 ? 2 : 1);
		budget.spend(end - start);
		if (end > storageStart + storageSize) throw new require_index.Malformed("a string runs past the others");
		return {
			text: bytes.toString(isUtf16 ? "utf16le" : "latin1", start, end),
			start,
			end
		};
	});
}
/**
* The table of strings, or `undefined` for a layout that is not known. It goes by whether the
* table's own counts add up and not by the version, so most new versions are read too.
*/
function hermesStrings(bytes) {
	for (const size of FUNCTION_HEADER_SIZES) {
		const strings = require_index.attempt(() => readStrings(bytes, size));
		if (!(strings instanceof require_index.Malformed)) return strings;
	}
}
/**
* The debug information starts with its number of files and the size of their names. After a few
* more numbers come the first name's offset and size, and the name. Which of the header's words
* points there changes with the version.
*/
function sourcePathIn$1(bytes) {
	for (let at = HEADER$1.afterCounts; at < HEADER$1.size; at += 4) {
		const offset = bytes.readUInt32LE(at);
		const debug = bytes.subarray(offset, offset + LONGEST_DEBUG_HEADER);
		if (offset < HEADER$1.size || debug.length < 8 || debug.readUInt32LE() !== 1) continue;
		const size = debug.readUInt32LE(4);
		const place = debug.lastIndexOf(Buffer.concat([require_index.u32(0), require_index.u32(size)]));
		const start = offset + place + 8;
		if (place >= 8 && size <= LONGEST_PATH && start + size <= bytes.length) return {
			sizeAt: offset + 4,
			start,
			end: start + size
		};
	}
}
/**
* Splits a bundle into the path that it was compiled from, and a copy of all else. The copy lacks
* the file's length and the SHA-1 at its end, unless they are wrong.
*/
function withoutSourcePath(bytes) {
	const body = bytes.subarray(0, -20);
	const whole = require_index.digestOf$1("sha1", body).equals(bytes.subarray(-20)) && body.length >= HEADER$1.size ? body : bytes;
	const path = sourcePathIn$1(whole);
	const rest = Buffer.concat(path ? [whole.subarray(0, path.start - 4), whole.subarray(path.end)] : [whole]);
	if (path) rest.writeUInt32LE(0, path.sizeAt);
	if (rest.readUInt32LE(HEADER$1.fileLength) === bytes.length) rest.writeUInt32LE(0, HEADER$1.fileLength);
	return {
		path: path && bytes.toString("latin1", path.start, path.end),
		rest
	};
}
// src/compare/diagnose/build-folders.ts
/** Finds the build machine's paths in text, and tells whose folder each lies in. */
const ROOTS = "home|Users|builds?|tmp|root|opt|var|work|workspace|mnt|usr|private|__w|github|Volumes|cargo|srv|nix";
const PART = String.raw`[\w.@+~!-]{1,128}`;
const SLASH = String.raw`(?:/|\\{1,2})`;
/** A user's name may have a space in it. */
const STEP = String.raw`${SLASH}(?:(?<=Users${SLASH})${PART} ${PART}(?=${SLASH})|${PART})`;
/** Rust and Dart do not end their strings, so a well-known root starts a path anywhere. */
const START = String.raw`(?:(?<![\w:/.-])(?=/)|(?<=file://|\.rs)(?=/)|(?<!/${PART}|/)(?=/(?:${ROOTS})/)|(?<![A-Z])[A-Z]:|(?<!\w)[a-z]:)`;
const PATH = new RegExp(String.raw`${START}(?:(?:${STEP}){1,40}?${SLASH}[\w-]{1,128}\.rs|(?:${STEP}){2,40})`, "g");
const UNDER_BUILD_ROOT = new RegExp(String.raw`^(/(${ROOTS})/|[A-Za-z]:)`);
const SOURCE_FILE$1 = /\.(c|cc|cpp|cxx|h|hpp|[Ss]|rs|go|dart|java|kt|proto|zig|py|bundle)$/;
/** No phone has these, so the app cannot mean to open them. */
const ON_BUILD_MACHINE = /^(\/(home|Users|builds|__w|github)\/[^/]+\/|[A-Za-z]:)/;
/** Android's own folders. `/rustc/` and a commit stands for Rust's library, wherever that was. */
const NOT_A_BUILD_FOLDER = /^\/(data\/(data|local|user|app)|sdcard|storage|system|vendor|apex|proc|dev|rustc|rust\/deps)\//;
const PROJECT_PART = /^(app|android|src|lib|jni|cpp|build|node_modules|\.[\w-]+)$/;
const MOST_CANDIDATES = 64;
/** What follows the folder of a toolchain or of a package cache in a path, with forward slashes. */
const INSIDE = [
	["cargo", /\/(registry\/src|git\/checkouts)\//],
	["rustup", /\/lib\/rustlib\/src\//],
	["go-modules", /\/pkg\/mod\/[^@]+@/],
	["go", /\/src\/(runtime|internal\/(abi|bytealg|cpu))\/[\w/]+\.(go|s)$/],
	["ndk", /\/(toolchains\/llvm\/prebuilt|sources\/cxx-stl)\//],
	["pub", /\/hosted\/pub\.(dev|dartlang\.org)\//],
	["gradle", /\/caches\/([\d.]+\/)?(transforms|modules-2)/]
];
const partsOf = (path) => path.split(/[/\\]+/);
function withoutLastParts(path, count) {
	return path.replace(new RegExp(`([/\\\\]+[^/\\\\]+){${count}}$`), "");
}
/** The toolchain's or the cache's folder that a path lies in, and the rest of the path. */
function knownFolderOf(path) {
	const plain = partsOf(path).join("/");
	for (const [kind, pattern] of INSIDE) {
		const at = plain.search(pattern);
		if (at < 0) continue;
		const rest = plain.slice(at);
		return {
			kind,
			folder: withoutLastParts(path, partsOf(rest).length - 1),
			rest
		};
	}
}
/** How many parts at their ends two paths share. */
function sharedTail(paths) {
	const { reference, build } = require_index.both(paths, partsOf);
	let count = 0;
	while (count < Math.min(reference.length, build.length) - 1 && reference.at(-1 - count) === build.at(-1 - count)) count++;
	return count;
}
/** Whether two paths are one file of the build, in two folders. An app's own paths and routes are not. */
function isOneFile(paths) {
	const shared = sharedTail(paths);
	if (shared === 0 || !require_index.onBoth(paths, (path) => !NOT_A_BUILD_FOLDER.test(path))) return false;
	const { reference, build } = require_index.both(paths, knownFolderOf);
	const inCache = (known) => known?.rest.replace(/^\/registry\/src\/[^/]+/, "");
	if (/^(cargo|go-modules|pub)$/.test(reference?.kind ?? "")) return inCache(reference) === inCache(build) && reference?.folder !== build?.folder;
	if (SOURCE_FILE$1.test(paths.reference) || require_index.onBoth(paths, (path) => ON_BUILD_MACHINE.test(path))) return true;
	const sharedFolders = partsOf(paths.reference).slice(-shared, -1);
	return require_index.onBoth(paths, (path) => UNDER_BUILD_ROOT.test(path)) && sharedFolders.some((part) => /^(src|build|node_modules|\.dart_tool|\.gradle|\.cxx)$/.test(part));
}
/** Absolute paths that name the same file under another folder, from the reference's to the build's. */
function movedPaths(texts) {
	const own = require_index.exclusive(require_index.both(texts, (text) => text.match(PATH) ?? []));
	const byFileName = /* @__PURE__ */ new Map();
	for (const path of own.build) {
		const name = partsOf(path).at(-1);
		byFileName.set(name, [...byFileName.get(name) ?? [], path].slice(0, MOST_CANDIDATES));
	}
	const moved = /* @__PURE__ */ new Map();
	const ownInBuild = new Set(own.build);
	const folders = [];
	const underMovedFolder = (path) => folders.filter(({ reference }) => path.startsWith(reference) && !/^[^/\\]/.test(path.slice(reference.length))).map(({ reference, build }) => build + path.slice(reference.length)).find((other) => ownInBuild.has(other));
	for (const reference of own.reference) {
		const likeness = (build) => sharedTail({
			reference,
			build
		});
		const build = underMovedFolder(reference) ?? byFileName.get(partsOf(reference).at(-1))?.reduce((best, path) => likeness(path) > likeness(best) ? path : best);
		if (!build || !isOneFile({
			reference,
			build
		})) continue;
		moved.set(reference, build);
		const folder = require_index.both({
			reference,
			build
		}, (path) => withoutLastParts(path, likeness(build)));
		if (folders.length < MOST_CANDIDATES && !folders.some((known) => known.reference === folder.reference)) folders.push(folder);
	}
	for (const reference of own.reference.filter((path) => !moved.has(path))) {
		const build = underMovedFolder(reference);
		if (build) moved.set(reference, build);
	}
	return moved;
}
/** The folders that differ, and with them the shared ones up to the first that a project has inside. */
function projectFolder(paths) {
	const parts = partsOf(paths.reference);
	const shared = sharedTail(paths);
	const isInHome = (index) => /^(home|Users)$/.test(parts[index - 2] ?? "");
	const inside = parts.findIndex((part, index) => index >= parts.length - shared && PROJECT_PART.test(part) && !isInHome(index));
	const isFile = /\.\w+$/.test(paths.reference);
	const count = inside >= 0 ? parts.length - inside : Math.min(shared, Number(isFile));
	return require_index.both(paths, (path) => withoutLastParts(path, count) || "/");
}
/** Each folder that moved, once. The project's comes first. */
function movedFolders(moved) {
	const byMove = /* @__PURE__ */ new Map();
	const known = [];
	const others = [];
	for (const [reference, build] of moved) {
		const example = {
			reference,
			build
		};
		const folders = require_index.both(example, knownFolderOf);
		if (!folders.reference || !folders.build || folders.reference.folder === folders.build.folder) {
			others.push(example);
			continue;
		}
		const folder = {
			kind: folders.reference.kind,
			reference: folders.reference.folder,
			build: folders.build.folder,
			example
		};
		if (known.length < MOST_CANDIDATES && !known.some((item) => item.reference === folder.reference && item.build === folder.build)) known.push(folder);
	}
	for (const example of others) {
		if (known.some(({ kind, reference, build }) => kind === "go" && example.reference.startsWith(reference) && build + example.reference.slice(reference.length) === example.build)) continue;
		const move = Object.values(require_index.both(example, (path) => withoutLastParts(path, sharedTail(example)))).join("\n");
		const folder = {
			kind: "project",
			...projectFolder(example),
			example
		};
		if (folder.reference.length < (byMove.get(move)?.reference.length ?? 1e400)) byMove.set(move, folder);
	}
	return [...byMove.values(), ...known];
}
// src/compare/diagnose/own-libraries.ts
/** Tells the native libraries that an app's build compiles from those that it only copies. */
const LIBRARY = /^lib\/[^/]+\/[^/]+\.so$/;
/** Flutter, React Native and their plugins come as source. */
const FROM_SOURCE = /^(app|dartjni|appmodules|react_codegen_\w+|reanimated|worklets|rnscreens|expo-modules-core)$/;
/** Android Studio's template. */
const TEMPLATE = "native-lib";
const MODULE_SOURCES = /[/\\]app[/\\]+(src[/\\]+main|\.cxx)[/\\]/;
const MOST_PLACES = 64;
/** The text around each of the first places where a piece of a path stands, with either slash. */
function textsAround(bytes, mark, reach = 400) {
	const texts = [];
	for (const spelling of /* @__PURE__ */ new Set([mark, mark.replaceAll("/", "\\")])) for (let at = bytes.indexOf(spelling); at >= 0 && texts.length < MOST_PLACES; at = bytes.indexOf(spelling, at + mark.length)) texts.push(bytes.toString("latin1", Math.max(0, at - reach), at + reach));
	return texts;
}
/** By its name, or by a path into the app's own module. */
function isOwnLibrary({ name, bytes }, { app }) {
	const stem = name.replace(/^.*\/(lib)?|\.so$/g, "").toLowerCase();
	const words = stem.split(/[-_]/);
	const appWords = (app?.package ?? "").toLowerCase().split(".").slice(1);
	return FROM_SOURCE.test(stem) || stem === TEMPLATE || appWords.some((word) => word.length > 3 && word !== "android" && words.includes(word)) || ["src/main/", ".cxx/"].some((mark) => textsAround(bytes, mark, 20).some((text) => MODULE_SOURCES.test(text)));
}
function nativeLibrariesOf({ archives }) {
	return require_index.both(archives, ({ entries }) => {
		const paths = entries.filter(({ name }) => LIBRARY.test(name)).map(({ name }) => name.split("/"));
		return {
			abis: new Set(paths.map(([, abi = ""]) => abi)),
			files: new Set(paths.map(([, , file = ""]) => file))
		};
	});
}
/** Whether it is a library that both sides have, for an ABI that the other side lacks. */
function isOfAnotherAbi(difference, comparison) {
	if (difference.kind !== "entry" || !difference.only || !LIBRARY.test(difference.name)) return false;
	const [, abi = "", file = ""] = difference.name.split("/");
	const other = comparison.once(nativeLibrariesOf)[require_index.otherSide(difference.only)];
	return !other.abis.has(abi) && other.files.has(file);
}
// src/compare/diagnose/python-bytecode.ts
/** What a `.pyc` file says of the machine that compiled it. The header is PEP 552's, and the rest is Python's marshal format. */
const HEADER = 16;
const FLAGS_AT = 4;
/** Python 3.7 to 3.14 number their bytecode within this range. */
const MAGIC$1 = {
	least: 3390,
	most: 3999
};
const LARGEST = 16777216;
const SOURCE_DATE = {
	start: 8,
	end: 12
};
function isPythonBytecode(bytes) {
	if (bytes.length <= HEADER || bytes.length > LARGEST || bytes.toString("latin1", 2, 4) !== "\r\n") return false;
	const magic = bytes.readUInt16LE(0);
	return magic >= MAGIC$1.least && magic <= MAGIC$1.most;
}
/** When the source file was last changed, unless the header holds its hash instead. */
function sourceDateIn(bytes) {
	return bytes.readUInt32LE(FLAGS_AT) === 0 ? (/* @__PURE__ */ new Date(bytes.readUInt32LE(SOURCE_DATE.start) * 1e3)).toISOString().replace(".000", "") : void 0;
}
/** The first string that is the absolute path of a `.py` file. Its range takes in its length. */
function sourcePathIn(bytes) {
	const text = bytes.toString("latin1");
	for (let end = text.indexOf(".py") + 3, tries = 0; end >= 3 && tries < 64; end = text.indexOf(".py", end) + 3, tries++) for (let start = Math.max(21, end - 1024); start < end; start++) {
		const typeAt = (back) => String.fromCharCode((bytes[start - back] ?? 0) & -129);
		const isShort = bytes[start - 1] === end - start && "zZ".includes(typeAt(2));
		const isLong = bytes.readUInt32LE(start - 4) === end - start && "aAut".includes(typeAt(5));
		if (!isShort && !isLong) continue;
		const path = text.slice(start, end);
		if (path.match(PATH)?.[0] === path) return {
			start: start - (isShort ? 1 : 4),
			end,
			path
		};
	}
}
// src/compare/diagnose/stated-facts.ts
/** What two APKs state about how they were built, for the causes that compare those statements. */
const MOST_EVIDENCE = 20;
/** Each manifest's lines, or none if it cannot be read. */
function manifestLines(comparison) {
	return require_index.both(comparison.archives, ({ byKey }, side) => {
		const entry = byKey.get(require_index.MANIFEST_ENTRY);
		const lines = entry && require_index.attempt(() => listXml(comparison.contentOf(side, entry)));
		return lines && !(lines instanceof require_index.Malformed) ? lines : [];
	});
}
/** The value of an attribute of the first element with this tag, in a manifest's lines. */
function attributeIn(lines, tag, name) {
	const start = lines.findIndex((line) => /^ *<([\w-]+)/.exec(line)?.[1] === tag);
	for (const line of start < 0 ? [] : lines.slice(start + 1).map((text) => text.trim())) {
		if (line.startsWith("<")) break;
		if (line.startsWith(`${name}=`)) return line.slice(name.length + 1);
	}
}
/** The commit that each APK records. */
function commitsOf(comparison) {
	return require_index.both(comparison.archives, ({ byKey }, side) => {
		const entry = byKey.get(require_index.VCS_INFO_ENTRY);
		return entry && entry.size < 1048576 ? require_index.revisionIn(String(comparison.contentOf(side, entry))) : void 0;
	});
}
/** Whether both APKs record one commit, so that what differs was not committed or is not pinned. */
function isOneCommit(comparison) {
	const { reference, build } = comparison.once(commitsOf);
	return reference !== void 0 && reference === build;
}
/** R8's marker, or else D8's. The desugared library is compiled apart, and has L8's as well. */
function appCompilerIn(markers) {
	if (markers.some(({ tool }) => tool === "L8")) return void 0;
	return markers.find(({ tool }) => tool === "R8") ?? markers[0];
}
/** The compilers' markers in the first of the app's DEX files that differs and has them. */
function compilerMarkers(comparison) {
	for (const pair of comparison.entries.changed) {
		if (!APP_DEX.test(pair.build.key)) continue;
		if (!require_index.onBoth(pair, ({ size }) => size <= require_index.LIMITS.explainedEntry.max)) continue;
		const markers = require_index.attempt(() => require_index.both(comparison.contentsOf(pair), (bytes) => appCompilerIn(dexFilesIn(bytes).flatMap(markersOf))));
		if (markers instanceof require_index.Malformed) continue;
		const { reference, build } = markers;
		if (reference && build) return {
			entry: pair.build.name,
			reference,
			build
		};
	}
}
/** "minSdk is 21 in the published APK and 24 in your build." */
function sentenceOf$1({ label, reference, build }) {
	if (reference !== void 0 && build !== void 0) return `${label} is ${require_index.contrast({
		reference,
		build
	})}.`;
	return `Only ${require_index.SIDE_NAMES[reference === void 0 ? "build" : "reference"]} has ${`${label} ${reference ?? build}`.trim()}.`;
}
/** A finding's message, and the same as a summary and a list. */
function withEvidence(summary, items, mostInMessage = 4) {
	const unsaid = items.length - mostInMessage;
	return {
		message: [
			summary,
			...items.slice(0, mostInMessage).map(sentenceOf$1),
			...unsaid > 0 ? [`${require_index.plural(unsaid, "more differs", "more differ")}.`] : []
		].join(" "),
		summary,
		evidence: items.slice(0, MOST_EVIDENCE),
		...items.length > MOST_EVIDENCE && { moreEvidence: items.length - MOST_EVIDENCE }
	};
}
// src/compare/diagnose/subtraction.ts
/**
* A cause does not claim an entry. It takes its own kind of difference out of both sides and hands
* back the rest, which goes on to the next cause. What is left at the end is reported as it is.
*/
/** The rest after a cause that has proved, or shown, every byte that differs. */
const NOTHING_LEFT = {
	reference: require_index.NO_BYTES,
	build: require_index.NO_BYTES
};
/** The contents with the same bytes in each of these places, which are in order: the reference's. */
function withoutPlaces$1(contents, places) {
	const pieces = [];
	let at = 0;
	for (const { reference, build } of places) {
		pieces.push(contents.build.subarray(at, build.start), contents.reference.subarray(reference.start, reference.end));
		at = build.end;
	}
	const build = Buffer.concat([...pieces, contents.build.subarray(at)]);
	return {
		reference: contents.reference,
		build,
		part: contents.part
	};
}
// src/compare/diagnose/causes/build-path.ts
/** A folder of the build machine, written into a library, a bundle or a text. */
const FOLDER_NAMES = {
	project: "The project's folder",
	cargo: "Cargo's home (CARGO_HOME)",
	rustup: "The Rust toolchain's folder",
	"go-modules": "Go's module cache (GOPATH)",
	go: "Go's own folder (GOROOT)",
	ndk: "The NDK's folder",
	pub: "The pub cache (PUB_CACHE)",
	gradle: "Gradle's cache (GRADLE_USER_HOME)"
};
/** The flag that keeps a folder out of later releases, where there is one. */
function flagFor(entry, { kind, folder, path }) {
	if (kind === "cargo") return "To keep it out of later releases, add `--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=/cargo` to RUSTFLAGS.";
	if (kind === "rustup") return "To keep it out of later releases, add `--remap-path-prefix=$(rustc --print sysroot)=/rust` to RUSTFLAGS.";
	if (entry.endsWith("/libapp.so") || path.includes(".dart_tool")) return "Flutter writes this path into the app, and no flag removes it.";
	if (path === folder && entry.endsWith(".so")) return "Go records the folder of a `replace` line, as gomobile writes one, even with `-trimpath`.";
	if (kind === "go" || kind === "go-modules" || path.endsWith(".go")) return "To keep it out of later releases, run Go with `-trimpath`.";
	if (path.endsWith(".py")) return `To keep it out of later releases, compile the .pyc files with \`python -m compileall -s ${folder}\`.`;
	if (/\.(bundle|hbc)$/.test(entry)) return "If the path is the bundle's own, it is Hermes's debug information, which `-output-source-map` in `hermesFlags` keeps out.";
	if (!entry.endsWith(".so")) return "For later releases, make the task that writes this file use a relative path.";
	return path.endsWith(".rs") ? "To keep it out of later releases, add `--remap-path-prefix=$PWD=.` to RUSTFLAGS." : `To keep it out of later releases, compile with \`-ffile-prefix-map=${folder}=.\`, naming each machine's own folder.`;
}
function stepFor({ kind, folder }) {
	const variable = /\((\w+)\)/.exec(FOLDER_NAMES[kind])?.[1];
	if (kind === "project") return `build in ${folder}`;
	return variable && kind !== "go" ? `set \`${variable}=${folder}\`` : `install ${{
		go: "Go",
		ndk: "the same NDK"
	}[kind] ?? "Rust"} in ${folder}`;
}
function fixFor$3(entry, folders, lead) {
	const firsts = folders.filter(({ kind }, index) => folders.findIndex((other) => other.kind === kind) === index);
	const flags = new Set(firsts.map((folder) => flagFor(entry, folder)));
	return [`${lead}, ${firsts.map(stepFor).join(", and ")}.`, ...flags].join(" ");
}
/** @param moved paths, from the reference's to the build's */
function buildPathFinding(entry, moved) {
	const folders = movedFolders(moved);
	const { message, ...evidence } = withEvidence("It holds paths of the machine that built it.", folders.map(({ kind, reference, build }) => ({
		label: FOLDER_NAMES[kind],
		reference,
		build
	})));
	const [first] = folders;
	const example = first && first.example.reference !== first.reference ? ` One such path is ${require_index.contrast(first.example)}.` : "";
	return require_index.error("build-path", message + example, {
		entry,
		...evidence,
		fix: fixFor$3(entry, folders.map(({ kind, reference, example: paths }) => ({
			kind,
			folder: reference,
			path: paths.reference
		})), "To match this release")
	});
}
function inPythonBytecode(entry) {
	if (!require_index.onBoth(entry, isPythonBytecode)) return void 0;
	const findings = [];
	const places = [];
	const dates = require_index.both(entry, sourceDateIn);
	if (dates.reference && dates.build && dates.reference !== dates.build) {
		const { message, ...evidence } = withEvidence("A .pyc file records when its source was last changed.", [{
			label: "That date",
			reference: dates.reference,
			build: dates.build
		}]);
		const fix = "Compile with `python -m compileall --invalidation-mode checked-hash`, or set `SOURCE_DATE_EPOCH`, which does the same.";
		findings.push(require_index.error("timestamp", message, {
			entry: entry.name,
			...evidence,
			fix
		}));
		places.push({
			reference: SOURCE_DATE,
			build: SOURCE_DATE
		});
	}
	const { reference, build } = require_index.both(entry, sourcePathIn);
	if (reference && build && reference.path !== build.path && isOneFile({
		reference: reference.path,
		build: build.path
	})) {
		findings.push(buildPathFinding(entry.name, /* @__PURE__ */ new Map([[reference.path, build.path]])));
		places.push({
			reference,
			build
		});
	}
	return {
		findings,
		rest: withoutPlaces$1(entry, places)
	};
}
/** The first absolute path that passes through one of these folders, and the folder before that one. */
function pathThrough(bytes, innerFolders) {
	for (const inner of innerFolders) {
		const inPath = new RegExp(`[/\\\\]+${inner.replaceAll(".", "\\.").replaceAll("/", "[/\\\\]+")}`);
		const path = textsAround(bytes, inner).flatMap((text) => text.match(PATH) ?? []).find((text) => text.search(inPath) > 0);
		if (!path) continue;
		const { kind = "project", folder = path.slice(0, path.search(inPath)).replace(/[/\\]+app$/, "") } = knownFolderOf(path) ?? {};
		if (folder !== "/cargo") return {
			kind,
			folder,
			path
		};
	}
}
function pathInHome(bytes) {
	const path = [
		"/home/",
		"/Users/",
		"/builds/"
	].flatMap((root) => textsAround(bytes, root)).flatMap((text) => text.match(PATH) ?? []).find((text) => SOURCE_FILE$1.test(text) && UNDER_BUILD_ROOT.test(text));
	if (path === void 0) return void 0;
	return {
		kind: "project",
		folder: path.replace(/[/\\]+(src[/\\].*|[^/\\]*)$/, ""),
		...knownFolderOf(path),
		path
	};
}
function pathHazard(entry, folder, isCompiledHere) {
	const details = {
		entry,
		fix: fixFor$3(entry, [folder], "In every build")
	};
	const holds = `It holds the path ${folder.path}`;
	return isCompiledHere ? require_index.warning("build-path", `${holds}, so a rebuild on a machine with other folders will differ.`, details) : require_index.notice("build-path", `${holds}. That matters only if your build compiles this library.`, details);
}
const INNER_FOLDERS = [
	".dart_tool",
	"src/main/",
	".cxx/",
	"node_modules",
	".pub-cache",
	"registry/src/",
	"git/checkouts/",
	"pkg/mod/",
	"src/runtime/proc.go"
];
const buildPath = {
	code: "build-path",
	subtract: inPythonBytecode,
	probes: [
		{
			names: LIBRARY,
			hazards(sample, subject) {
				const elf = readElf(sample.bytes);
				const isOwn = isOwnLibrary(sample, subject);
				const replaced = [...readGoBuildInfo(elf)?.replacements.values() ?? []].find((path) => path.match(PATH)?.[0] === path);
				if (replaced) return [pathHazard(sample.name, {
					kind: "project",
					folder: replaced,
					path: replaced
				}, isOwn)];
				const data = elf.stretches.filter(({ section }) => !((section?.flags ?? 0) & SECTION_FLAG.executable));
				for (const { bytes } of data) {
					const folder = pathThrough(bytes, INNER_FOLDERS) ?? (isOwn ? pathInHome(bytes) : void 0);
					if (folder) return [pathHazard(sample.name, folder, isOwn)];
				}
				return [];
			}
		},
		{
			names: JS_BUNDLE,
			hazards({ name, bytes }) {
				const folder = pathThrough(bytes, [name.slice(name.lastIndexOf("/") + 1).replace(/[^\w.-]/g, "."), "node_modules"]);
				return folder && UNDER_BUILD_ROOT.test(folder.path) ? [pathHazard(name, folder, true)] : [];
			}
		},
		{
			names: /^assets\/(private\.(tar|mp3)|(.*\/)?main\.pyc)$/,
			hazards({ name, bytes }) {
				const path = textsAround(isGzip(bytes) ? readGzip(bytes, require_index.LIMITS.explainedEntry.max).content : bytes, "main.py").flatMap((text) => text.match(PATH) ?? []).map((text) => /^.*[/\\]main\.py/.exec(text)?.[0] ?? "").find((text) => UNDER_BUILD_ROOT.test(text));
				if (!path) return [];
				return [pathHazard(name, {
					kind: "project",
					folder: path.replace(/[/\\]+(\.buildozer[/\\].*|main\.py)$/, ""),
					path
				}, true)];
			}
		}
	],
	inText: {
		...byPattern(new RegExp(PATH), 400, (matches) => isOneFile(require_index.both(matches, ({ text }) => text))),
		finding: (entry, paths) => buildPathFinding(entry, new Map(paths.map(({ reference, build }) => [reference, build])))
	}
};
// src/compare/diagnose/code-causes.ts
const WIDEST_FIRST = [
	"libraries",
	"keep-rules",
	"compiler"
];
const notedCauses = () => [];
function noteCodeCause(comparison, cause) {
	comparison.once(notedCauses).push(cause);
}
/** Of those that have been reported, the one that can account for the most. */
function causeOfOtherCode(comparison) {
	const reported = comparison.once(notedCauses).filter(({ cause }) => comparison.findings.includes(cause));
	return WIDEST_FIRST.flatMap((kind) => reported.filter((item) => item.kind === kind))[0];
}
// src/android/formats/dex/opcodes.ts
const words = (text) => text.split(" ");
const prefixed = (prefix, names, suffix = "") => names.map((name) => prefix + name + suffix);
const VALUE_KINDS = [
	"",
	"-wide",
	"-object",
	"-boolean",
	"-byte",
	"-char",
	"-short"
];
const COMPARISONS = words("eq ne lt ge gt le");
const INVOKES = words("virtual super direct static interface");
const INTEGER_MATH = words("add sub mul div rem and or xor shl shr ushr");
const BINARY = [
	...prefixed("", INTEGER_MATH, "-int"),
	...prefixed("", INTEGER_MATH, "-long"),
	...prefixed("", INTEGER_MATH.slice(0, 5), "-float"),
	...prefixed("", INTEGER_MATH.slice(0, 5), "-double")
];
const LITERAL_MATH = INTEGER_MATH.map((name) => name === "sub" ? "rsub" : name);
const NUMBERS = words("int long float double");
const UNARY = [
	...words("neg-int not-int neg-long not-long neg-float neg-double"),
	...NUMBERS.flatMap((from) => prefixed(`${from}-to-`, NUMBERS.filter((to) => to !== from))),
	...prefixed("int-to-", words("byte char short"))
];
/** Runs of consecutive opcodes: the first one, their names, and their one format or a format each. */
const RUNS = [
	[
		0,
		["nop"],
		"10x"
	],
	[
		1,
		words("move move/from16 move/16"),
		"12x 22x 32x"
	],
	[
		4,
		prefixed("move-wide", [
			"",
			"/from16",
			"/16"
		]),
		"12x 22x 32x"
	],
	[
		7,
		prefixed("move-object", [
			"",
			"/from16",
			"/16"
		]),
		"12x 22x 32x"
	],
	[
		10,
		words("move-result move-result-wide move-result-object move-exception"),
		"11x"
	],
	[
		14,
		words("return-void return return-wide return-object"),
		"10x 11x 11x 11x"
	],
	[
		18,
		words("const/4 const/16 const const/high16"),
		"11n 21s 31i 21h"
	],
	[
		22,
		prefixed("const-wide", [
			"/16",
			"/32",
			"",
			"/high16"
		]),
		"21s 31i 51l 21h"
	],
	[
		26,
		words("const-string const-string/jumbo"),
		"21c 31c",
		"string"
	],
	[
		28,
		["const-class"],
		"21c",
		"type"
	],
	[
		29,
		words("monitor-enter monitor-exit"),
		"11x"
	],
	[
		31,
		words("check-cast instance-of"),
		"21c 22c",
		"type"
	],
	[
		33,
		["array-length"],
		"12x"
	],
	[
		34,
		words("new-instance new-array filled-new-array filled-new-array/range"),
		"21c 22c 35c 3rc",
		"type"
	],
	[
		38,
		words("fill-array-data throw goto goto/16 goto/32 packed-switch sparse-switch"),
		"31t 11x 10t 20t 30t 31t 31t"
	],
	[
		45,
		words("cmpl-float cmpg-float cmpl-double cmpg-double cmp-long"),
		"23x"
	],
	[
		50,
		prefixed("if-", COMPARISONS),
		"22t"
	],
	[
		56,
		prefixed("if-", COMPARISONS, "z"),
		"21t"
	],
	[
		68,
		[...prefixed("aget", VALUE_KINDS), ...prefixed("aput", VALUE_KINDS)],
		"23x"
	],
	[
		82,
		[...prefixed("iget", VALUE_KINDS), ...prefixed("iput", VALUE_KINDS)],
		"22c",
		"field"
	],
	[
		96,
		[...prefixed("sget", VALUE_KINDS), ...prefixed("sput", VALUE_KINDS)],
		"21c",
		"field"
	],
	[
		110,
		prefixed("invoke-", INVOKES),
		"35c",
		"method"
	],
	[
		116,
		prefixed("invoke-", INVOKES, "/range"),
		"3rc",
		"method"
	],
	[
		123,
		UNARY,
		"12x"
	],
	[
		144,
		BINARY,
		"23x"
	],
	[
		176,
		prefixed("", BINARY, "/2addr"),
		"12x"
	],
	[
		208,
		prefixed("", LITERAL_MATH.slice(0, 8), "-int/lit16"),
		"22s"
	],
	[
		216,
		prefixed("", LITERAL_MATH, "-int/lit8"),
		"22b"
	],
	[
		250,
		words("invoke-polymorphic invoke-polymorphic/range"),
		"45cc 4rcc",
		"method"
	],
	[
		252,
		words("invoke-custom invoke-custom/range"),
		"35c 3rc",
		"callSite"
	],
	[
		254,
		["const-method-handle"],
		"21c",
		"methodHandle"
	],
	[
		255,
		["const-method-type"],
		"21c",
		"proto"
	]
];
const OPCODES = [];
for (const [first, names, formats, pool] of RUNS) names.forEach((name, index) => {
	const format = words(formats)[index] ?? formats;
	OPCODES[first + index] = {
		name,
		format,
		units: Number(format[0]),
		pool
	};
});
/** One opcode for all those that differ only in how much room they give an operand. */
const CANONICAL_OPCODES = Int32Array.from({ length: 256 }, (_, code) => {
	const family = (name = "") => /^(const(-wide|-string)?(?=\/|$)|goto)|switch$/.exec(name)?.[0];
	const own = family(OPCODES[code]?.name);
	return own ? OPCODES.findIndex((opcode) => family(opcode?.name) === own) : code;
});
// src/android/formats/dex/tokens.ts
/** What a token's value is. Those from `string` on are indexes into the file's pools. */
const KIND = {
	/** Starts a line, and is an index into `WORDS`. */
	line: 0,
	word: 1,
	register: 2,
	/** A number that is part of the structure, such as access flags. */
	number: 3,
	/** A 32-bit constant, which may be a resource ID. */
	literal: 4,
	/** The low half of a 64-bit constant. The next token is the high half. */
	wide: 5,
	/** The number of a place in the code. */
	label: 6,
	flags: 7,
	string: 8,
	type: 9,
	proto: 10,
	field: 11,
	method: 12
};
/** The words of a listing. The first 256 are the opcodes'. */
const WORDS$1 = Array.from({ length: 256 }, (_, code) => OPCODES[code]?.name ?? "");
function word(text) {
	return WORDS$1.push(text) - 1;
}
/**
* A class's header or one of its members, with nothing in it that depends on where it is stored.
* One buffer serves for all of a program in turn, and most of it is hashed and never becomes text.
*/
var Tokens = class {
	constructor(dex) {
		this.dex = dex;
		this.items = /* @__PURE__ */ new Int32Array(4096);
		this.length = 0;
	}
	add(kind, value) {
		if (this.length === this.items.length) {
			this.dex.spend(this.length);
			const larger = new Int32Array(this.length * 2);
			larger.set(this.items);
			this.items = larger;
		}
		this.items[this.length++] = kind;
		this.items[this.length++] = value;
	}
	restart(dex) {
		this.dex.spend(this.length >> 1);
		this.dex = dex;
		this.length = 0;
		return this;
	}
};
// src/android/formats/dex/values.ts
const DEEPEST_VALUE = 64;
const LAST_FIELD_HANDLE = 3;
const ANNOTATION = word(".annotation");
const [OPEN, CLOSE, EQUALS$1, NULL, HANDLE] = [
	word("{"),
	word("}"),
	word("="),
	word("null"),
	word("handle")
];
const [FALSE, TRUE, FLOAT, DOUBLE, PARAMETER$1] = [
	word("false"),
	word("true"),
	word("float bits"),
	word("double bits"),
	word("on parameter")
];
const VISIBILITIES = [
	"build",
	"runtime",
	"system"
].map(word);
const SMALL_NUMBERS = /* @__PURE__ */ new Map([
	[0, word("byte")],
	[2, word("short")],
	[3, word("char")]
]);
const POOLS = /* @__PURE__ */ new Map([
	[21, KIND.proto],
	[23, KIND.string],
	[24, KIND.type],
	[25, KIND.field],
	[26, KIND.method],
	[27, KIND.field]
]);
function addMethodHandle(out, index) {
	const item = out.dex.item("methodHandle", index);
	const kind = item.u32() & 65535;
	out.add(KIND.word, HANDLE);
	out.add(KIND.number, kind);
	out.add(kind <= LAST_FIELD_HANDLE ? KIND.field : KIND.method, item.u16());
}
function addWide(out, bytes) {
	out.add(KIND.wide, bytes.readInt32LE(0));
	out.add(KIND.number, bytes.readInt32LE(4));
}
function addScalar(out, type, bytes) {
	const { length } = bytes;
	if (type === 6) return addWide(out, Buffer.concat([bytes, Buffer.alloc(8, bytes.readInt8(length - 1) >> 7)]));
	if (type === 16 || type === 17) {
		const whole = Buffer.concat([Buffer.alloc(8), bytes]).subarray(-8);
		out.add(KIND.word, type === 16 ? FLOAT : DOUBLE);
		return type === 16 ? out.add(KIND.literal, whole.readInt32LE(4)) : addWide(out, whole);
	}
	if (length > 4) throw new require_index.Malformed("a value is too long");
	const [pool, small] = [POOLS.get(type), SMALL_NUMBERS.get(type)];
	if (pool) return out.add(pool, bytes.readUIntLE(0, length));
	if (type === 22) return addMethodHandle(out, bytes.readUIntLE(0, length));
	if (small) out.add(KIND.word, small);
	else if (type !== 4) throw new require_index.Malformed(`a value has the unknown type ${type}`);
	out.add(KIND.literal, type === 3 ? bytes.readUIntLE(0, length) : bytes.readIntLE(0, length));
}
function addValue(out, reader, depth = 0) {
	if (depth > DEEPEST_VALUE) throw new require_index.Malformed("a value is nested too deeply");
	const header = reader.u8();
	const [type, argument] = [header & 31, header >> 5];
	if (type === 28) addArray(out, reader, depth + 1);
	else if (type === 29) addAnnotation(out, reader, depth + 1);
	else if (type === 30) out.add(KIND.word, NULL);
	else if (type === 31) out.add(KIND.word, argument ? TRUE : FALSE);
	else addScalar(out, type, reader.take(argument + 1));
}
/** Whether the value is the one that a field has anyway. A file leaves those out, but only at the end. */
function isDefaultValue({ bytes }, offset) {
	const header = bytes[offset] ?? 0;
	return header === 30 || header === 31 || header <= 17 && bytes[offset + 1] === 0;
}
function addArray(out, reader, depth = 0) {
	out.add(KIND.word, OPEN);
	for (let left = reader.uleb128(); left > 0; left--) addValue(out, reader, depth);
	out.add(KIND.word, CLOSE);
}
function addAnnotation(out, reader, depth) {
	out.add(KIND.type, reader.uleb128());
	out.add(KIND.word, OPEN);
	for (let left = reader.uleb128(); left > 0; left--) {
		out.add(KIND.string, reader.uleb128());
		out.add(KIND.word, EQUALS$1);
		addValue(out, reader, depth);
	}
	out.add(KIND.word, CLOSE);
}
/** A file sorts a set by the names of its types, which renaming changes. This order it does not. */
function rankOf(dex, offset) {
	const item = dex.at(offset + 1);
	const [type, count] = [dex.type(item.uleb128()), item.uleb128()];
	const name = count > 0 ? dex.string(item.uleb128()) : "";
	return `${/[/L$]\w{1,3};$/.test(type) ? "" : type} ${count} ${name} ${count > 0 ? item.u8() & 31 : 0}`;
}
/** One line for each annotation of a set. */
function addAnnotations(out, setOffset, parameter) {
	if (setOffset === 0) return;
	const { dex } = out;
	const set = dex.at(setOffset);
	const length = set.u32();
	dex.spend(length);
	const items = Array.from({ length }, () => set.u32()).map((offset) => ({
		offset,
		rank: length > 1 ? rankOf(dex, offset) : ""
	})).sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
	for (const { offset } of items) {
		const item = dex.at(offset);
		out.add(KIND.line, ANNOTATION);
		out.add(KIND.word, VISIBILITIES[item.u8()] ?? NULL);
		addAnnotation(out, item, 0);
		if (parameter === void 0) continue;
		out.add(KIND.word, PARAMETER$1);
		out.add(KIND.number, parameter);
	}
}
// src/android/formats/dex/operands.ts
const POOL_KINDS = {
	string: KIND.string,
	type: KIND.type,
	field: KIND.field,
	method: KIND.method,
	proto: KIND.proto
};
const CONST_WIDE = {
	first: 22,
	last: 25
};
const THROUGH = word("..");
function addPoolItem(out, { pool }, index) {
	if (pool === "callSite") addArray(out, out.dex.at(out.dex.item("callSite", index).u32()));
	else if (pool === "methodHandle") addMethodHandle(out, index);
	else if (pool) out.add(POOL_KINDS[pool], index);
}
function addArguments(out, format, high, registers) {
	if (format[1] === "r") {
		if (high === 0) return;
		out.add(KIND.register, registers);
		out.add(KIND.word, THROUGH);
		return out.add(KIND.register, registers + high - 1);
	}
	const packed = registers | (high & 15) << 16;
	for (let index = 0; index < high >> 4; index++) out.add(KIND.register, packed >> index * 4 & 15);
}
function addConstant(out, code, low, high = low >> 31) {
	if (code < CONST_WIDE.first || code > CONST_WIDE.last) return out.add(KIND.literal, low);
	out.add(KIND.wide, low);
	out.add(KIND.number, high);
}
/** How far a branch goes, or the table of a switch or an array lies, in 16-bit units. */
function branchOf({ format }, code, at) {
	if (format[2] !== "t") return void 0;
	if (format === "10t") return code.getInt8(at + 1);
	return format[0] === "2" ? code.getInt16(at + 2, true) : code.getInt32(at + 2, true);
}
/** All but a branch's target. */
function addOperands(out, opcode, code, at) {
	const { format } = opcode;
	const [value, high] = [code.getUint8(at), code.getUint8(at + 1)];
	const second = opcode.units > 1 ? code.getUint16(at + 2, true) : 0;
	switch (format) {
		case "10x":
		case "10t":
		case "20t":
		case "30t": return;
		case "11n":
			out.add(KIND.register, high & 15);
			return out.add(KIND.literal, high << 24 >> 28);
		case "12x":
		case "22t":
		case "22s":
		case "22c":
			out.add(KIND.register, high & 15);
			out.add(KIND.register, high >> 4);
			return format === "22s" ? out.add(KIND.literal, second << 16 >> 16) : addPoolItem(out, opcode, second);
		case "32x":
			out.add(KIND.register, second);
			return out.add(KIND.register, code.getUint16(at + 4, true));
		case "35c":
		case "3rc":
		case "45cc":
		case "4rcc":
			addArguments(out, format, high, code.getUint16(at + 4, true));
			addPoolItem(out, opcode, second);
			return opcode.units === 4 ? out.add(KIND.proto, code.getUint16(at + 6, true)) : void 0;
	}
	out.add(KIND.register, high);
	switch (format) {
		case "21s": return addConstant(out, value, second << 16 >> 16);
		case "21h": return value === CONST_WIDE.last ? addConstant(out, value, 0, second << 16) : addConstant(out, value, second << 16);
		case "31i": return addConstant(out, value, code.getInt32(at + 2, true));
		case "51l": return addConstant(out, value, code.getInt32(at + 2, true), code.getInt32(at + 6, true));
		case "22x": return out.add(KIND.register, second);
		case "22b":
		case "23x":
			out.add(KIND.register, second & 255);
			return format === "22b" ? out.add(KIND.literal, second << 16 >> 24) : out.add(KIND.register, second >> 8);
		case "21c": return addPoolItem(out, opcode, second);
		case "31c": return addPoolItem(out, opcode, code.getUint32(at + 2, true));
	}
}
// src/android/formats/dex/code.ts
const PAYLOAD = {
	packedSwitch: 256,
	sparseSwitch: 512,
	arrayData: 768
};
const [REGISTERS, CASE, ELEMENTS] = [
	word(".registers"),
	word(".case"),
	word(".elements")
];
const [CATCH, CATCH_ALL] = [word(".catch"), word(".catchall")];
const ELEMENTS_ON_A_LINE = 16;
/**
* A method's instructions. Places are numbered by instruction, since the same code takes more room
* in a file with more strings. The tables of switches and arrays go with the code that uses them.
*/
var Code = class {
	constructor(dex, offset) {
		this.dex = dex;
		this.starts = [];
		this.indexAt = (address) => {
			let [low, high] = [0, this.starts.length];
			while (low < high) {
				const middle = low + high >> 1;
				if ((this.starts[middle] ?? 0) < address) low = middle + 1;
				else high = middle;
			}
			return low;
		};
		const reader = dex.at(offset);
		this.registers = reader.u16();
		reader.skip(4);
		this.tries = {
			reader,
			count: reader.u16()
		};
		this.debugOffset = reader.u32();
		const units = reader.u32();
		this.view = new DataView(dex.bytes.buffer, dex.bytes.byteOffset + reader.skip(units * 2), units * 2);
		reader.position += units % 2 * 2;
		dex.spend(units);
		for (let address = 0; address < units;) {
			const first = this.view.getUint16(address * 2, true);
			const length = first & 255 || first === 0 ? OPCODES[first & 255]?.units : this.table(address).units;
			if (!length || address + length > units) throw new require_index.Malformed("an instruction is unknown or cut off");
			if (first & 255) this.starts.push(address);
			address += length;
		}
	}
	addTo(out) {
		out.add(KIND.line, REGISTERS);
		out.add(KIND.number, this.registers);
		for (const address of this.starts) {
			const value = this.view.getUint8(address * 2);
			const opcode = OPCODES[value];
			out.add(KIND.line, value);
			addOperands(out, opcode, this.view, address * 2);
			const branch = branchOf(opcode, this.view, address * 2);
			if (branch === void 0) continue;
			if (opcode.format === "31t") this.addTable(out, address, address + branch);
			else out.add(KIND.label, this.indexAt(address + branch));
		}
		this.addHandlers(out);
	}
	table(address) {
		const { buffer, byteOffset, byteLength } = this.view;
		const reader = new require_index.ByteReader(Buffer.from(buffer, byteOffset, byteLength), address * 2);
		const [kind, size] = [reader.u16(), reader.u16()];
		if (!Object.values(PAYLOAD).includes(kind)) throw new require_index.Malformed("a table is of an unknown kind");
		const length = kind === PAYLOAD.arrayData ? size * reader.u32() : kind === PAYLOAD.packedSwitch ? 4 + size * 4 : size * 8;
		return {
			kind,
			size,
			data: new require_index.ByteReader(reader.take(length)),
			units: Math.ceil(reader.position / 2) - address
		};
	}
	addTable(out, from, address) {
		const { kind, size, data } = this.table(address);
		if (kind === PAYLOAD.arrayData) {
			out.add(KIND.number, size);
			const width = Math.min(size, 4);
			for (let index = 0; data.remaining > 0; index++) {
				if (index % ELEMENTS_ON_A_LINE === 0) out.add(KIND.line, ELEMENTS);
				out.add(KIND.literal, data.bytes.readIntLE(data.skip(width), width));
			}
			return;
		}
		const first = kind === PAYLOAD.packedSwitch ? data.i32() : void 0;
		const targets = new require_index.ByteReader(data.bytes, first === void 0 ? size * 4 : 4);
		for (let index = 0; index < size; index++) {
			const key = first === void 0 ? data.i32() : first + index;
			const target = this.indexAt(from + targets.i32());
			if (target === this.indexAt(from) + 1) continue;
			out.add(KIND.line, CASE);
			out.add(KIND.literal, key);
			out.add(KIND.label, target);
		}
	}
	addHandlers(out) {
		const { reader, count } = this.tries;
		const handlersOffset = reader.position + count * 8;
		for (let left = count; left > 0; left--) {
			const [start, length] = [reader.u32(), reader.u16()];
			const handlers = this.dex.at(handlersOffset + reader.u16());
			const size = handlers.sleb128();
			for (let index = 0; index < Math.abs(size) + Number(size <= 0); index++) {
				out.add(KIND.line, index < Math.abs(size) ? CATCH : CATCH_ALL);
				if (index < Math.abs(size)) out.add(KIND.type, handlers.uleb128());
				for (const address of [
					start,
					start + length,
					handlers.uleb128()
				]) out.add(KIND.label, this.indexAt(address));
			}
		}
	}
};
// src/android/formats/dex/classes.ts
const HEADS = {
	class: word(".class"),
	field: word(".field"),
	method: word(".method")
};
const SOURCE_FILE = word(".source");
const [SUPER, IMPLEMENTS, EQUALS] = [
	word(".super"),
	word(".implements"),
	word("=")
];
/** Offsets of annotation sets: the class's own, and by the index of a field, a method, or a method for its parameters. */
function readAnnotationDirectory(dex, offset) {
	if (offset === 0) return {
		own: 0,
		sets: []
	};
	const reader = dex.at(offset);
	return {
		own: reader.u32(),
		sets: [
			reader.u32(),
			reader.u32(),
			reader.u32()
		].map((length) => {
			dex.spend(length);
			return new Map(Array.from({ length }, () => [reader.u32(), reader.u32()]));
		})
	};
}
/** A class's header, and then its members. */
function readClass(scratch, dex, number) {
	const item = dex.item("class", number);
	const [offset, index, flags] = [
		item.position,
		item.u32(),
		item.u32()
	];
	item.skip(12);
	const { own, sets } = readAnnotationDirectory(dex, item.u32());
	const all = [{
		dex,
		kind: "class",
		index,
		flags,
		offset,
		annotations: own,
		parameterAnnotations: 0
	}];
	const [dataOffset, valuesOffset] = [item.u32(), item.u32()];
	if (dataOffset === 0) return all;
	const [data, values] = [dex.at(dataOffset), dex.at(valuesOffset)];
	const valueCount = valuesOffset === 0 ? 0 : values.uleb128();
	[
		data.uleb128(),
		data.uleb128(),
		data.uleb128(),
		data.uleb128()
	].forEach((count, list) => {
		const isField = list < 2;
		dex.spend(count * 16);
		for (let position = 0, index = 0; position < count; position++) {
			index += data.uleb128();
			const flags = data.uleb128();
			let offset = isField ? 0 : data.uleb128();
			if (list === 0 && position < valueCount) {
				if (!isDefaultValue(dex, values.position)) offset = values.position;
				addValue(scratch.restart(dex), values);
			}
			const annotations = sets[isField ? 0 : 1]?.get(index) ?? 0;
			const parameterAnnotations = isField ? 0 : sets[2]?.get(index) ?? 0;
			all.push({
				dex,
				kind: isField ? "field" : "method",
				index,
				flags,
				offset,
				annotations,
				parameterAnnotations
			});
		}
	});
	return all;
}
/** The indexes of a class's superclass and interfaces. */
function supertypesOf({ dex, offset }) {
	const item = dex.at(offset + 8);
	const [parent, listOffset] = [item.u32(), item.u32()];
	const list = dex.at(listOffset);
	const length = listOffset === 0 ? 0 : list.u32();
	dex.spend(length);
	return {
		parent: parent === 0xffffffff ? void 0 : parent,
		interfaces: Array.from({ length }, () => list.u16())
	};
}
function addHeader(out, definition) {
	const line = (head, kind, value) => {
		out.add(KIND.line, head);
		out.add(kind, value);
	};
	const { parent, interfaces } = supertypesOf(definition);
	if (parent !== void 0) line(SUPER, KIND.type, parent);
	for (const type of interfaces) line(IMPLEMENTS, KIND.type, type);
	const source = out.dex.at(definition.offset + 16).u32();
	if (source !== 0xffffffff) line(SOURCE_FILE, KIND.string, source);
}
/** All that a definition holds, but for its own name and its debug information. It gives a method's code. */
function tokenize(out, definition) {
	const { dex, kind, index, flags, offset, annotations, parameterAnnotations } = definition;
	out.restart(dex).add(KIND.line, HEADS[kind]);
	out.add(KIND.flags, flags);
	if (kind === "class") addHeader(out, definition);
	else out.add(kind === "field" ? KIND.type : KIND.proto, dex.at(dex.item(kind, index).position + 2).u16());
	if (kind === "field" && offset !== 0) {
		out.add(KIND.word, EQUALS);
		addValue(out, dex.at(offset));
	}
	addAnnotations(out, annotations);
	if (parameterAnnotations !== 0) {
		const sets = dex.at(parameterAnnotations);
		for (let parameter = 0, total = sets.u32(); parameter < total; parameter++) {
			dex.spend(1);
			addAnnotations(out, sets.u32(), parameter);
		}
	}
	const code = kind === "method" && offset !== 0 ? new Code(dex, offset) : void 0;
	code?.addTo(out);
	return code;
}
// src/android/formats/dex/debug-info.ts
const FIRST_SPECIAL_OPCODE = 10;
const LINE_BASE = -4;
const LINE_RANGE = 15;
const [LINE, PARAMETER, LOCAL, SOURCE] = [
	word(".line"),
	word(".param"),
	word(".local"),
	word(".source")
];
const OPERAND_COUNTS = [
	0,
	1,
	1,
	3,
	4,
	1,
	1,
	0,
	0,
	1
];
const MARKS = [
	".end local",
	".restart local",
	".prologue",
	".epilogue"
].map(word);
/**
* A method's line numbers and the names of its variables.
*
* @param indexAt gives the number of the instruction at an address
*/
function addDebugInfo(out, offset, indexAt) {
	const reader = out.dex.at(offset);
	const optional = (kind) => {
		const index = reader.uleb128() - 1;
		if (index >= 0) out.add(kind, index);
	};
	let [line, address] = [reader.uleb128(), 0];
	for (let left = reader.uleb128(); left > 0; left--) {
		out.add(KIND.line, PARAMETER);
		optional(KIND.string);
	}
	for (let opcode = reader.u8(); opcode !== 0; opcode = reader.u8()) {
		out.dex.spend(1);
		if (opcode >= FIRST_SPECIAL_OPCODE) {
			address += Math.floor((opcode - FIRST_SPECIAL_OPCODE) / LINE_RANGE);
			line += LINE_BASE + (opcode - FIRST_SPECIAL_OPCODE) % LINE_RANGE;
			out.add(KIND.line, LINE);
			out.add(KIND.number, line);
			out.add(KIND.label, indexAt(address));
		} else if (opcode === 1) address += reader.uleb128();
		else if (opcode === 2) line += reader.sleb128();
		else if (opcode === 9) {
			out.add(KIND.line, SOURCE);
			optional(KIND.string);
		} else {
			out.add(KIND.line, MARKS[opcode - 5] ?? LOCAL);
			if (opcode <= 6) out.add(KIND.register, reader.uleb128());
			if (opcode > 4) continue;
			optional(KIND.string);
			optional(KIND.type);
			if (opcode === 4) optional(KIND.string);
		}
	}
}
/** Calls `visit` with each address that starts a line, until it returns false. */
function forEachLine(dex, offset, visit) {
	const reader = dex.at(offset);
	let [line, address] = [reader.uleb128(), 0];
	for (let left = reader.uleb128(); left > 0; left--) reader.uleb128();
	for (let opcode = reader.u8(); opcode !== 0; opcode = reader.u8()) if (opcode >= FIRST_SPECIAL_OPCODE) {
		address += Math.floor((opcode - FIRST_SPECIAL_OPCODE) / LINE_RANGE);
		line += LINE_BASE + (opcode - FIRST_SPECIAL_OPCODE) % LINE_RANGE;
		if (!visit(address, line)) return;
	} else if (opcode === 1) address += reader.uleb128();
	else if (opcode === 2) line += reader.sleb128();
	else for (let left = OPERAND_COUNTS[opcode] ?? 0; left > 0; left--) reader.uleb128();
}
// src/compare/diagnose/dex/program.ts
/**
* One side's DEX files as a graph. A node keeps what survives R8 as its shape, and the program's
* own classes and members only as references to their nodes, so no name is in either.
*/
const NO_NODES = [];
const CLASS_IN_TEXT = /L[^;<()[]+(?=[;<])/g;
const DEEPEST_HIERARCHY = 200;
function mix(hash, value) {
	const product = Math.imul(hash ^ hash >>> 15, 739982445) + Math.imul(value + 1, 695872825);
	return Math.imul(product ^ product >>> 13, 0x85ebca6b) >>> 2;
}
/** Gives equal texts equal numbers, on both sides. */
var Numbering = class extends Map {
	of(text) {
		let number = this.get(text);
		if (number === void 0) this.set(text, number = this.size);
		return number;
	}
};
function newNode(definition, owner) {
	const { dex, kind, index } = definition;
	const { name, type } = kind === "class" ? {
		name: dex.type(index),
		type: ""
	} : dex.member(kind, index);
	return {
		definition,
		name,
		type,
		owner,
		members: NO_NODES,
		shape: 0,
		refs: NO_NODES,
		gist: 0,
		resourceIds: 0,
		debug: 0,
		hasStrings: false,
		keptName: void 0,
		partner: void 0,
		pair: 0
	};
}
var Program = class {
	/** @param files each DEX file, with the name of its entry */
	constructor(files, numbering, resourceNames) {
		this.files = files;
		this.numbering = numbering;
		this.resourceNames = resourceNames;
		this.classes = [];
		this.nodes = [];
		this.byName = /* @__PURE__ */ new Map();
		this.membersByKey = /* @__PURE__ */ new Map();
		this.hierarchies = /* @__PURE__ */ new Map();
		this.references = /* @__PURE__ */ new Map();
		for (const dex of files.keys()) {
			const pools = [];
			for (const pool of [
				"string",
				"type",
				"proto",
				"field",
				"method"
			]) pools[KIND[pool]] = new Array(dex.count(pool));
			this.references.set(dex, pools);
			this.tokens ??= new Tokens(dex);
			for (let number = 0; number < dex.count("class"); number++) {
				const [header, ...members] = readClass(this.tokens, dex, number);
				const node = newNode(header);
				node.members = members.map((member) => newNode(member, node));
				if (!this.byName.has(node.name)) {
					this.byName.set(node.name, node);
					for (const member of node.members) {
						const { kind, index } = member.definition;
						if (dex.item(kind, index).u16() === header.index) pools[KIND[kind]][index] = {
							text: -1,
							refs: [member],
							target: member
						};
					}
				}
				this.classes.push(node);
				this.nodes.push(node);
				for (const member of node.members) this.nodes.push(member);
			}
		}
		for (const node of this.nodes) this.summarize(node, this.tokens);
	}
	classNamed(descriptor) {
		return this.byName.get(descriptor);
	}
	/** Whether the class is in one of the files that were compared. */
	defines(descriptor) {
		return this.byName.has(descriptor);
	}
	/** A class and those of its supertypes that the program has: its superclasses first. */
	hierarchyOf(start) {
		const known = this.hierarchies.get(start);
		if (known) return known;
		const found = /* @__PURE__ */ new Set([start]);
		for (const pick of ["parent", "all"]) for (const { definition } of found) {
			const { parent = [], interfaces } = supertypesOf(definition);
			for (const type of pick === "parent" ? [parent].flat() : [parent, interfaces].flat()) found.add(this.byName.get(definition.dex.type(type)) ?? start);
			if (found.size > DEEPEST_HIERARCHY) throw new require_index.Malformed("a class has too many supertypes");
		}
		const hierarchy = [...found];
		this.hierarchies.set(start, hierarchy);
		return hierarchy;
	}
	reference(dex, kind, index) {
		const pool = this.references.get(dex)?.[kind] ?? [];
		return pool[index] ??= this.resolve(dex, kind, index);
	}
	memberOf(owner, key) {
		let members = this.membersByKey.get(owner);
		if (!members) this.membersByKey.set(owner, members = new Map(owner.members.map((member) => [`${member.name} ${member.type}`, member])));
		return members.get(key);
	}
	withoutClasses(text, refs) {
		return text.replace(CLASS_IN_TEXT, (name) => {
			const node = this.byName.get(`${name};`);
			return node && refs.push(node) ? "\0" : name;
		});
	}
	resolve(dex, kind, index) {
		const refs = [];
		let text;
		if (kind === KIND.string) {
			const string = withoutMapId(dex.string(index)).replaceAll("\0", "\0\0");
			const named = /^[\w$]+(\.[\w$]+)+$/.test(string) && this.byName.get(`L${string.replaceAll(".", "/")};`);
			if (named) refs.push(named);
			text = named ? "\0." : /^[[(L][\w$/;<>()[*+-]*[;<VZBSCIJFD]$/.test(string) ? this.withoutClasses(string, refs) : string;
		} else if (kind === KIND.type || kind === KIND.proto) text = this.withoutClasses(kind === KIND.type ? dex.type(index) : dex.proto(index), refs);
		else {
			const { owner, name, type } = dex.member(kind === KIND.field ? "field" : "method", index);
			const start = this.byName.get(owner);
			const key = `${name} ${type}`;
			const own = start && this.memberOf(start, key);
			if (own) return {
				text: -1,
				refs: [own],
				target: own
			};
			for (const ancestor of start ? this.hierarchyOf(start) : []) {
				const target = this.memberOf(ancestor, key);
				if (target && start) return {
					text: -2,
					refs: [start, target],
					target
				};
			}
			text = `${this.withoutClasses(owner, refs)} ${name} ${this.withoutClasses(type, refs)}`;
		}
		return {
			text: this.numbering.of(text),
			refs: refs.length > 0 ? refs : NO_NODES
		};
	}
	summarize(node, tokens) {
		const { dex, kind: nodeKind } = node.definition;
		const code = tokenize(tokens, node.definition);
		const { items, length } = tokens;
		const refs = [];
		const innerName = nodeKind === "class" ? /\$([^$]+);$/.exec(node.name)?.[1] : void 0;
		let isCode = false;
		for (let at = 0; at < length; at += 2) {
			const [kind, value] = [items[at], items[at + 1]];
			if (kind === KIND.line) {
				isCode = value < CANONICAL_OPCODES.length;
				if (isCode) items[at + 1] = CANONICAL_OPCODES[value];
			} else if (kind === KIND.literal) {
				const name = value >>> 24 ? this.resourceNames?.get(value >>> 0) : void 0;
				if (name === void 0) continue;
				node.resourceIds = mix(node.resourceIds, value);
				items.set([-kind, this.numbering.of(name)], at);
			} else if (kind === KIND.string && innerName && dex.string(value) === innerName) items[at + 1] = -1;
			else if (kind >= KIND.string) {
				const { text, refs: own } = this.reference(dex, kind, value);
				items[at + 1] = text;
				node.hasStrings ||= kind === KIND.string;
				for (const ref of own) refs.push(ref);
				if (isCode && text >= 0 && kind !== KIND.type) node.gist = node.gist + mix(1, text) & 0x3fffffff;
			}
		}
		node.shape = this.numbering.of((0, node_crypto.hash)("sha256", items.subarray(0, length), "binary"));
		if (refs.length > 0) node.refs = refs.slice();
		if (!code?.debugOffset) return;
		addDebugInfo(tokens.restart(dex), code.debugOffset, code.indexAt);
		for (let at = 0; at < tokens.length; at += 2) {
			const [kind, value] = [tokens.items[at], tokens.items[at + 1]];
			node.debug = mix(node.debug, kind >= KIND.string ? this.reference(dex, kind, value).text : value);
		}
	}
};
// src/compare/diagnose/dex/kept-names.ts
/** Which names mean something. The others say nothing about which class is which. */
const SHORT_CLASS = /[L/$][a-zA-Z][a-zA-Z0-9]{0,2};$/;
/** Words of three small letters, such as `run`, are commoner than classes with that many members. */
const SHORT_MEMBER = /^(?![a-z]{3})[a-zA-Z][a-zA-Z0-9]{0,2}$/;
/** javac, kotlinc and D8 number what they make, so one more lambda renames the others. */
const NUMBERED = /\$\d+(;$|\$|$)|\$\$(External|Internal|Lambda)|\$r8\$|\$lambda-\d/;
const NATIVE = 256;
/** So many long names that changed while their classes did not are a dictionary's. */
const DICTIONARY = {
	least: 4,
	share: .2
};
/** A class with its members, in whatever order. */
function wholeShape({ shape, members }) {
	return members.reduce((sum, member) => sum + mix(2, member.shape) & 0x3fffffff, mix(3, shape));
}
/** The nodes whose key is one node's alone, on each side. */
function uniquePairs(nodes, keyOf) {
	const firsts = /* @__PURE__ */ new Map();
	for (const node of nodes.reference) {
		const key = keyOf(node);
		if (key !== void 0) firsts.set(key, firsts.has(key) ? null : node);
	}
	const seconds = /* @__PURE__ */ new Map();
	for (const node of firsts.size > 0 ? nodes.build : []) {
		const first = firsts.get(keyOf(node) ?? NaN);
		if (first) seconds.set(first, seconds.has(first) ? null : node);
	}
	const pairs = [];
	for (const first of seconds.size > 0 ? firsts.values() : []) {
		const second = first && seconds.get(first);
		if (second) pairs.push([first, second]);
	}
	return pairs;
}
/** Sets each node's `keptName`, and says whether the program was minified. */
function markKeptNames(programs) {
	const twins = uniquePairs(require_index.both(programs, ({ classes }) => classes), wholeShape).filter(([a]) => !NUMBERED.test(a.name));
	const renamed = twins.filter(([a, b]) => a.name !== b.name);
	const isShort = (pair) => pair.every(({ name }) => SHORT_CLASS.test(name));
	const longRenamed = renamed.filter((pair) => !isShort(pair)).length;
	const hasDictionary = longRenamed >= Math.max(DICTIONARY.least, twins.length * DICTIONARY.share);
	const isMinified = require_index.SIDES.some((side) => [...programs[side].files.keys()].flatMap(markersOf).some(({ tool }) => tool === "R8")) || hasDictionary || renamed.length - longRenamed > 1;
	for (const node of require_index.SIDES.flatMap((side) => programs[side].nodes)) {
		const { name, owner, definition } = node;
		const isFixed = name.startsWith("<") || definition.kind === "method" && definition.flags & NATIVE;
		const isHandedOut = hasDictionary || NUMBERED.test(name) || isMinified && (owner ? SHORT_MEMBER : SHORT_CLASS).test(name);
		if (isFixed || !isHandedOut) node.keptName = name;
	}
	return isMinified;
}
function countKeptNames(programs) {
	const names = require_index.both(programs, ({ files }) => [...files.keys()].flatMap((dex) => Array.from({ length: dex.count("class") }, (_, number) => dex.type(dex.item("class", number).u32()))));
	const kept = require_index.both(names, (own) => own.filter((name) => !SHORT_CLASS.test(name)));
	return require_index.both(require_index.exclusive(kept), (own, side) => ({
		classes: names[side].length,
		kept: kept[side].length,
		keptOnlyHere: own.map(javaName)
	}));
}
// src/compare/diagnose/dex/matching.ts
/**
* Finds each class's and member's counterpart. It starts from what is certain, lets each pair vouch
* for its neighbours, and goes on to weaker evidence only when that runs out.
*/
const STATIC = 8;
const MOST_ROUNDS = 12;
/** With so many nodes left, the programs are unrelated, and a round must pair this share to earn another. */
const UNRELATED = {
	left: 1e4,
	share: .01
};
/** What a neighbour is known as: by its pair, or until then by its shape. */
function labelOf$2(node) {
	return node ? node.pair || -1 - node.shape : 0;
}
function withRefs(start, { refs }) {
	return refs.reduce((hash, ref) => mix(hash, labelOf$2(ref)), start);
}
/** Its shape, and all that is known of its owner, its members and what it refers to. */
function surroundings(node) {
	const inside = node.members.reduce((sum, member) => sum + withRefs(labelOf$2(member), member) & 0x3fffffff, 0);
	return withRefs(mix(mix(node.shape, labelOf$2(node.owner)), inside), node);
}
function canPair(a, b) {
	return !a.partner && !b.partner && a.definition.kind === b.definition.kind && a.keptName === b.keptName;
}
/** R8 moves static members from class to class. Others stay with their owners. */
function canStayWithOwner({ owner, definition }, b) {
	return !owner || Boolean(definition.flags & STATIC) || owner.partner === b.owner || !owner.partner && !b.owner?.partner;
}
var Matching = class {
	constructor(programs) {
		this.programs = programs;
		this.pairs = 0;
		this.fresh = [];
		this.open = require_index.both(programs, ({ nodes }) => nodes);
	}
	run() {
		const inOwner = (key) => (node) => node.owner?.pair ? `${node.owner.pair} ${key(node)}` : void 0;
		const erased = ({ type }) => type.replace(/L[^;]*;/g, "L");
		const classes = (key) => (node) => node.owner ? void 0 : key(node);
		this.pairBy(classes(({ keptName }) => keptName), false);
		this.pairBy(inOwner(({ keptName, type }) => `${keptName} ${type}`), false, (a, b) => a.keptName !== void 0 && a.shape === b.shape && this.hasKeptTypes(a));
		const certain = [
			classes(wholeShape),
			(node) => node.owner?.pair ? mix(node.owner.pair, node.shape) : void 0,
			(node) => node.keptName && node.owner?.pair ? `${node.owner.pair} ${node.keptName} ${erased(node)}` : void 0,
			surroundings,
			(node) => node.gist ? node.shape : void 0
		];
		const likely = [
			inOwner((node) => `${node.keptName} ${erased(node)} ${node.gist}`),
			(node) => node.keptName ? inOwner(({ name, type }) => `${name} ${type}`)(node) : void 0,
			(node) => node.gist ? mix(node.gist, node.definition.flags) : void 0,
			inOwner((node) => `${node.keptName} ${erased(node)}`),
			classes((node) => mix(withRefs(node.shape, node), node.members.length))
		];
		const untilStuck = (keys) => {
			for (let round = 0; round < MOST_ROUNDS; round++) {
				const before = this.pairs;
				for (const key of keys) this.pairBy(key);
				this.pairByUsers();
				const left = this.open.reference.length;
				if (this.pairs - before <= (left > UNRELATED.left ? left * UNRELATED.share : 0)) break;
			}
		};
		untilStuck(certain);
		this.breakTies(surroundings);
		for (const key of likely) this.pairBy(key);
		untilStuck(certain);
		this.breakTies((node) => node.owner && !node.owner.pair ? void 0 : mix(labelOf$2(node.owner), wholeShape(node)));
		this.pairBy(classes(({ name, shape }) => `${name} ${shape}`));
		this.breakTies((node) => node.owner?.pair ? mix(node.owner.pair, node.shape) : void 0);
		this.pairBy(inOwner((node) => `${node.name} ${erased(node)}`));
	}
	hasKeptTypes({ type }) {
		const { reference } = this.programs;
		return (type.match(/L[^;]*;/g) ?? []).every((name) => reference.classNamed(name)?.keptName ?? !reference.classNamed(name));
	}
	pair(a, b) {
		if (!canPair(a, b)) return;
		[a.partner, b.partner] = [b, a];
		a.pair = b.pair = ++this.pairs;
		this.fresh.push(a);
	}
	stillOpen() {
		return this.open = require_index.both(this.open, (nodes) => nodes.filter(({ partner }) => !partner));
	}
	pairBy(key, spreads = true, fits) {
		for (const [a, b] of uniquePairs(this.stillOpen(), key)) if (fits?.(a, b) ?? true) this.pair(a, b);
		if (spreads) this.spread();
	}
	/** Tells like nodes apart by the pairs that refer to them. */
	pairByUsers() {
		const users = /* @__PURE__ */ new Map();
		for (const { nodes } of [this.programs.reference, this.programs.build]) for (const { pair, refs } of nodes) for (const ref of pair ? refs : []) if (!ref.partner) users.set(ref, (users.get(ref) ?? 0) + mix(4, pair) & 0x3fffffff);
		this.pairBy((node) => users.has(node) ? mix(node.shape, users.get(node) ?? 0) : void 0);
	}
	/** Nodes that nothing tells apart can pair in any way, as long as their neighbours follow. */
	breakTies(key) {
		const groups = /* @__PURE__ */ new Map();
		const open = this.stillOpen();
		for (const side of require_index.SIDES) for (const node of open[side]) {
			const own = key(node);
			if (own === void 0 || node.owner && !node.owner.pair) continue;
			if (!groups.has(own)) groups.set(own, {
				reference: [],
				build: []
			});
			groups.get(own)?.[side].push(node);
		}
		for (const { reference, build } of groups.values()) {
			let next = 0;
			for (const node of reference) {
				while (build[next]?.partner) next++;
				if (!node.partner && build[next]) this.pair(node, build[next]);
				this.spread();
			}
		}
	}
	/** Each new pair votes for the pairs that would make it agree: of its owners, and of what it refers to. */
	spread() {
		while (this.fresh.length > 0) {
			const votes = /* @__PURE__ */ new Map();
			const vote = (a, b) => {
				if (!a || !b || !canPair(a, b) || !canStayWithOwner(a, b)) return;
				if (!votes.has(a)) votes.set(a, /* @__PURE__ */ new Map());
				const counts = votes.get(a);
				counts.set(b, (counts.get(b) ?? 0) + (a.shape === b.shape ? 1e3 : 1));
			};
			for (const a of this.fresh.splice(0)) {
				const b = a.partner;
				if (!(a.definition.flags & STATIC)) vote(a.owner, b.owner);
				if (a.shape === b.shape) a.refs.forEach((ref, index) => vote(ref, b.refs[index]));
				else alignEnds(a.refs, b.refs, vote);
				if (a.members.length > 0) for (const [x, y] of uniquePairs({
					reference: a.members,
					build: b.members
				}, memberKey)) vote(x, y);
			}
			const ranked = [...votes].flatMap(([a, counts]) => [...counts].map(([b, count]) => ({
				a,
				b,
				count
			})));
			for (const { a, b } of ranked.sort((x, y) => y.count - x.count)) if (canStayWithOwner(a, b)) this.pair(a, b);
		}
	}
};
function memberKey({ keptName, shape }) {
	return keptName ? `${keptName} ${shape}` : shape;
}
/** A changed method still refers to the same things before and after the change. */
function alignEnds(a, b, vote) {
	const shortest = Math.min(a.length, b.length);
	let agreed = 0;
	for (const [first, step] of [[0, 1], [-1, -1]]) for (let at = first; agreed < shortest && labelOf$2(a.at(at)) === labelOf$2(b.at(at)); at += step, agreed++) vote(a.at(at), b.at(at));
}
/** Sets each node's `partner`. */
function matchPrograms(programs) {
	new Matching(programs).run();
}
// src/compare/diagnose/dex/changes.ts
/** What is left of two programs once their classes and members are matched. */
function isSame(a, b) {
	return a.shape === b.shape && a.refs.every((ref, index) => ref.partner === b.refs[index]);
}
function entryOf({ files }, { definition }) {
	return files.get(definition.dex) ?? "";
}
/** Compares DEX files, each given with the name of its entry, as one program. */
function compareProgram(files, resources) {
	const numbering = new Numbering();
	const programs = require_index.both(files, (list, side) => {
		const named = list.flatMap(([name, bytes]) => dexFilesIn(bytes).map((dex) => [dex, name]));
		return new Program(new Map(named), numbering, resources?.[side]?.names);
	});
	const entries = [...new Set([...files.reference, ...files.build].map(([name]) => name))];
	const isMinified = markKeptNames(programs);
	matchPrograms(programs);
	const result = {
		programs,
		entries,
		mapIdOnly: [],
		changes: [],
		optimized: [],
		isMinified,
		renumbered: [],
		renamed: [],
		rehomed: [],
		moved: [],
		hasShiftedIds: false
	};
	const isEmptied = ({ members }) => members.length > 0 && members.every(({ partner }) => partner);
	for (const reference of programs.reference.nodes) {
		const { partner: build, owner } = reference;
		if (!build) {
			if (!isEmptied(reference)) result.changes.push({ reference });
			continue;
		}
		const isRenumbered = reference.debug !== build.debug;
		if (!isSame(reference, build) || isRenumbered && !isMinified) result.changes.push({
			reference,
			build
		});
		else if (isRenumbered) result.renumbered.push(reference);
		if (reference.name !== build.name) result.renamed.push(reference);
		if (owner && owner.partner !== build.owner) result.rehomed.push(reference);
		if (!owner && entryOf(programs.reference, reference) !== entryOf(programs.build, build)) result.moved.push(reference);
		result.hasShiftedIds ||= reference.shape === build.shape && reference.resourceIds !== build.resourceIds;
	}
	for (const build of programs.build.nodes) if (!build.partner && !isEmptied(build)) result.changes.push({ build });
	return result;
}
/** The class of a change: the reference's, if it has one. */
function classOf({ reference, build }) {
	const node = reference ?? build;
	const own = node.owner ?? node;
	return reference ? own : own.partner ?? own;
}
// src/compare/diagnose/dex/app-code.ts
/** The map ID is all that differs, with the checksums that follow from it. */
function differsInMapIdAlone(files) {
	const checksums = atPlaces(() => [DEX_CHECKSUMS]);
	const ids = byPattern(new RegExp(MAP_ID), 96);
	return (files.reference.length === files.build.length ? accountFor(files, [checksums, ids]) : void 0)?.has(ids) ?? false;
}
function compareDexEntries(comparison, names) {
	return compareProgram(require_index.both(comparison.archives, ({ byKey }, side) => names.flatMap((name) => {
		const entry = byKey.get(name);
		return entry ? [[name, comparison.contentOf(side, entry)]] : [];
	})), names.length > 0 ? comparison.once(resourcesOf) : void 0);
}
/** The app's DEX files that differ, as one program. Nothing if they are too large or cannot be read. */
function appCodeOf(comparison) {
	const { changed, only } = comparison.entries;
	const isDexEntry = ({ key }) => APP_DEX.test(key);
	const pairs = changed.filter(({ build }) => isDexEntry(build));
	const all = require_index.both(only, (own, side) => [...pairs.map((pair) => pair[side]), ...own.filter(isDexEntry)]);
	const names = [...new Set([...all.reference, ...all.build].map(({ name }) => name))];
	const isSmallEnough = require_index.onBoth(all, (list) => list.reduce((sum, { size }) => sum + size, 0) <= require_index.LIMITS.explainedEntry.max);
	if (names.length === 0 || !isSmallEnough) return void 0;
	const mapIdOnly = pairs.filter((pair) => require_index.areEqualBy(pair, ({ size }) => size) && differsInMapIdAlone(comparison.contentsOf(pair))).map(({ build }) => build.name);
	const code = require_index.attempt(() => compareDexEntries(comparison, names.filter((name) => !mapIdOnly.includes(name))));
	if (code instanceof require_index.Malformed) return void 0;
	for (const name of names) comparison.settle(name);
	return {
		...code,
		mapIdOnly
	};
}
// src/base/groups.ts
/** As `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return groups;
}
// src/compare/diagnose/keep-rules.ts
/** Sees other R8 rules in code that keeps its names on one side only. */
/** Fewer classes than this can be the work of one changed source file. */
const FEWEST_CLASSES = 5;
/** Of the names that one side keeps, how many the other side must have shortened in their place. */
const LEAST_SHORTENED = .25;
const packageOf$1 = (name) => name.slice(0, Math.max(0, name.lastIndexOf(".")));
/** The longest package that holds more than half of the classes, or else the one that holds most. */
function mainPackageOf(classes) {
	const ranked = [...groupBy(classes.flatMap((name) => packageOf$1(name).split(".").map((_, index, parts) => parts.slice(0, index + 1).join("."))), (prefix) => prefix)].filter(([name]) => name.includes(".")).toSorted(([, a], [, b]) => b.length - a.length);
	return (ranked.filter(([, { length }]) => 2 * length > classes.length).toSorted(([a], [b]) => b.length - a.length)[0] ?? ranked[0])?.[0] ?? "";
}
/** A dictionary gives long names too, but gives the same ones to classes and to members. */
function areFromDictionary({ programs }, side, classes) {
	const own = new Set(classes);
	const simpleNames = new Set(classes.map((name) => name.slice(name.lastIndexOf(".") + 1)));
	return 2 * programs[side].classes.filter(({ name, members }) => own.has(javaName(name)) && members.some((member) => simpleNames.has(member.name))).length >= classes.length;
}
/** @param isOfOtherLibrary a library that was added or upgraded brings keep rules of its own */
function keptOnOneSide(code, isOfOtherLibrary) {
	const counts = countKeptNames(code.programs);
	for (const side of require_index.SIDES) {
		const [own, other] = [counts[side], counts[require_index.otherSide(side)]];
		const classes = own.keptOnlyHere.filter((name) => !isOfOtherLibrary(name));
		if (classes.length < FEWEST_CLASSES || classes.length < 4 * other.keptOnlyHere.length) continue;
		const moreShortNames = other.classes - other.kept - (own.classes - own.kept);
		const names = new Set(classes);
		const renamed = code.renamed.filter((node) => names.has(javaName((side === "build" ? node.partner : node)?.name ?? "")));
		if (Math.max(renamed.length, Math.min(moreShortNames, own.kept - other.kept)) < LEAST_SHORTENED * classes.length && !keepsUnusedCode(classes, own.classes)) continue;
		if (areFromDictionary(code, side, classes)) continue;
		const isNotObfuscated = own.classes - own.kept < .02 * own.classes;
		return {
			side,
			classes,
			mainPackage: mainPackageOf(classes),
			isNotObfuscated
		};
	}
}
/** R8 removes or merges most classes that no rule keeps, so a wide rule shows as many more of them. */
function keepsUnusedCode(classes, all) {
	return classes.length >= Math.max(20, all / 5);
}
// src/compare/diagnose/library-traces.ts
/** What well-known libraries bring under names that do not say so. */
const WELL_KNOWN = [
	{
		library: /^androidx\.appcompat:/,
		resources: /^abc_|AppCompat|^(support_simple|select_dialog|tooltip)_|_material_(dark|light)$/
	},
	{
		library: /^com\.google\.android\.material:/,
		resources: /^\$?(m3|mtrl|design|avd)_|Material|\.(M3|Design)\.|^indeterminate_static$/
	},
	{
		library: /^androidx\.compose\./,
		resources: /^m3c_|(Dialog|Window)Theme$/
	},
	{
		library: /^androidx\.core:/,
		resources: /^(call_notification|notification|notify_panel|compat|ic_call)_|Compat\.Notification/,
		permissions: /\.DYNAMIC_RECEIVER_NOT_EXPORTED_PERMISSION$/
	},
	{
		library: /^androidx\.media3:/,
		resources: /^exo_|^Exo/,
		permissions: /\.(ACCESS_NETWORK_STATE|WAKE_LOCK)$/
	},
	{
		library: /^androidx\.navigation:/,
		resources: /^nav_default_/
	},
	{
		library: /^androidx\.work:/,
		resources: /^(workmanager_|enable_system_\w+_default$)/,
		permissions: /\.(WAKE_LOCK|ACCESS_NETWORK_STATE|RECEIVE_BOOT_COMPLETED|FOREGROUND_SERVICE)$/
	},
	{
		library: /^androidx\.biometric:/,
		resources: /^fingerprint_/,
		permissions: /\.USE_(BIOMETRIC|FINGERPRINT)$/
	},
	{
		library: /^kotlinx_coroutines/,
		packages: ["kotlinx.coroutines."]
	},
	{
		library: /^play-services/,
		packages: ["com.google.android.gms."],
		resources: /^(common_(google|full|open|signin)|googleg|google_play_services)_/
	},
	{
		library: /^firebase/,
		packages: ["com.google.firebase."]
	},
	{
		library: /^transport/,
		packages: ["com.google.android.datatransport."]
	},
	{
		library: /^billing/,
		packages: ["com.android.billingclient."],
		permissions: /\.BILLING$/
	}
];
/** Words that name a part of any library, or as likely a thing of the app's own. */
const COMMON_WORDS = new Set("android androidx google app api base common core runtime compat activity service services text main view data layout icons splashscreen".split(" "));
/** Files that only the jar of a library holds. */
const FROM_A_JAR = /^(META-INF\/(.*\/)?(LICENSE|NOTICE|AL2\.0|LGPL2\.1)[\w.-]*|META-INF\/versions\/\d+\/OSGI-INF\/MANIFEST\.MF|(?!assets\/|res\/)[\w/]+\.proto|kotlin\/[\w/]+\.kotlin_builtins|DebugProbesKt\.bin)$/;
/** They have no value that a user sees. What uses one of the app's own differs too, and is reported. */
const NAME_ONLY_RESOURCE = /^(attr|id|styleable)\//;
function wordsOf(name) {
	return name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z0-9]+/).filter(Boolean);
}
const singular = (word) => word.replace(/s$/, "");
/** What a set of libraries brings. */
var LibraryTraces = class {
	/**
	* @param libraries such as `androidx.work:work-runtime`
	* @param appPackage the app's own, which no library's name may stand for
	*/
	constructor(libraries, appPackage) {
		this.known = WELL_KNOWN.filter(({ library }) => libraries.some((name) => library.test(name)));
		const groups = libraries.flatMap((name) => {
			const [group = "", artifact = ""] = name.split(":");
			if (!group.includes(".")) return [];
			return `${appPackage}.`.startsWith(`${group}.`) ? `${group}.${wordsOf(artifact)[0]}.` : `${group}.`;
		});
		this.packages = [.../* @__PURE__ */ new Set([...groups, ...this.known.flatMap(({ packages = [] }) => packages)])];
		const appWords = wordsOf(appPackage);
		this.words = new Set(libraries.map((name) => wordsOf(name.slice(name.indexOf(":") + 1))[0] ?? "").filter((word) => word.length > 3 && !COMMON_WORDS.has(word) && !appWords.includes(word)).map(singular));
	}
	isNamedAfterOne(name) {
		return this.words.has(singular(wordsOf(name)[0] ?? ""));
	}
	isInPackage(name) {
		return this.packages.some((start) => name.startsWith(start));
	}
	/** A native library names the classes that call it, as JNI functions or to register its own. */
	isCalledFrom(nativeLibrary) {
		return this.packages.some((start) => nativeLibrary.includes(`Java_${start.replaceAll(".", "_")}`) || nativeLibrary.includes(`\0${start.replaceAll(".", "/")}`));
	}
	bringsEntry(name) {
		if (FROM_A_JAR.test(name)) return true;
		const own = name.replace(/^(lib\/[^/]+\/(lib)?|META-INF\/(services\/)?|assets\/)/, "");
		return this.isInPackage(own.replaceAll("/", ".")) || this.isNamedAfterOne(own);
	}
	brings(difference) {
		if (difference.kind === "entry") return this.bringsEntry(difference.name);
		if (difference.kind === "resource") {
			const name = difference.name.slice(difference.name.indexOf("/") + 1);
			return difference.only !== void 0 && NAME_ONLY_RESOURCE.test(difference.name) || this.isNamedAfterOne(name) || this.known.some(({ resources }) => resources?.test(name));
		}
		const { tag, names } = difference;
		if (tag.includes("permission") && this.known.some(({ permissions }) => permissions?.test(names[0] ?? ""))) return true;
		return names.some((name) => this.isInPackage(name));
	}
};
// src/compare/diagnose/version-files.ts
/** Such a file has a few lines. */
const LARGEST_VERSION_FILE = 65536;
const VERSION = String.raw`(\d[\w.+-]{0,60})`;
function matchesOf(pattern, bytes) {
	return Array.from(bytes.toString("latin1").matchAll(new RegExp(pattern, "gmd")), (match) => {
		const [start = 0, end = 0] = match.indices?.[1] ?? [];
		return {
			version: match[1],
			start,
			end
		};
	});
}
/** The value of `key=1.2` or `"key": "1.2"`. */
function versionAt(key, bytes) {
	return matchesOf(String.raw`(?<![\w.])${key}"? ?[=:] ?"?${VERSION}`, bytes)[0];
}
const PLUGIN = "The Android Gradle plugin";
const TOOL_FILES = [{
	name: "META-INF/com/android/build/gradle/app-metadata.properties",
	tools: { androidGradlePluginVersion: PLUGIN }
}, {
	name: "kotlin-tooling-metadata.json",
	tools: {
		buildPluginVersion: "The Kotlin plugin",
		buildSystemVersion: "Gradle"
	}
}];
/** AndroidX and kotlinx write the first kind, Google Play services and Firebase the second, and Maven the third. */
const LIBRARY_FILE = /^(?:META-INF\/([\w.-]+)\.version|((?:play-services|firebase|transport|billing|review|app-update|integrity)[\w-]*)\.properties|META-INF\/maven\/([\w.-]+\/[\w.-]+)\/pom\.properties)$/;
function libraryIn(entry, bytes) {
	const [, versionFile, client, maven] = LIBRARY_FILE.exec(entry) ?? [];
	if (versionFile) {
		const name = versionFile.replace(/^([^_]*\.[^_]*)_/, "$1:");
		const statements = matchesOf(String.raw`^${VERSION}\r?$`, bytes).slice(0, 1);
		const isMistake = /^task '[\w:.-]+' property 'version'\s*$/.test(bytes.toString("latin1"));
		return statements.length > 0 || isMistake ? {
			name,
			statements
		} : void 0;
	}
	const name = client ?? maven?.replace("/", ":");
	const statements = name ? matchesOf(String.raw`^(?:version|[\w-]+_client)=${VERSION}`, bytes) : [];
	return name && statements.length > 0 ? {
		name,
		statements
	} : void 0;
}
/** Both files with the reference's versions in these places. Other bytes that differ are left. */
function withoutVersions(contents, places) {
	let build = contents.build;
	for (const place of places.toSorted((a, b) => b.build.start - a.build.start)) build = Buffer.concat([
		build.subarray(0, place.build.start),
		Buffer.from(place.reference.version, "latin1"),
		build.subarray(place.build.end)
	]);
	return {
		reference: contents.reference,
		build
	};
}
// src/compare/diagnose/causes/dependencies.ts
/** Other libraries bring these along, so a Gradle file is the least likely to have changed them. */
const FOUNDATIONS = /^(androidx\.(annotation|arch|autofill|collection|concurrent|core|cursoradapter|customview|documentfile|drawerlayout|emoji2|graphics|interpolator|legacy|lifecycle|loader|localbroadcastmanager|print|profileinstaller|savedstate|sqlite|startup|tracing|transition|vectordrawable|versionedparcelable|viewpager|window)[.:]|kotlinx_|play-services-(base|tasks)|transport-)/;
/** AndroidX and Material translate each string into over 80 languages. */
const LANGUAGES_OF_A_LIBRARY = 75;
const UNSTATED = "(no version)";
const BRINGS = "what the libraries bring differs";
function readLibrary(comparison, side, entry) {
	return entry.size <= 65536 && LIBRARY_FILE.test(entry.name) ? libraryIn(entry.name, comparison.contentOf(side, entry)) : void 0;
}
const versionOf = ({ statements }) => statements[0]?.version ?? UNSTATED;
function upgraded(comparison, pair) {
	const { reference, build } = require_index.both(pair, (entry, side) => readLibrary(comparison, side, entry));
	if (!reference || !build) return [];
	const versions = require_index.both({
		reference,
		build
	}, versionOf);
	if (versions.reference === versions.build) return [];
	const contents = comparison.contentsOf(pair);
	const places = reference.statements.flatMap((statement, index) => {
		const other = build.statements[index];
		return statement.version === versions.reference && other?.version === versions.build ? {
			reference: statement,
			build: other
		} : [];
	});
	const isBare = (side) => versions[side] === UNSTATED || String(contents[side]).trim() === versions[side];
	const rest = places.length === 0 && require_index.SIDES.every(isBare) ? NOTHING_LEFT : withoutVersions(contents, places);
	return [{
		label: build.name,
		...versions,
		entry: pair.build.name,
		rest
	}];
}
function changedLibraries(comparison) {
	const { changed, only } = comparison.entries;
	return likeliestFirst([...require_index.SIDES.flatMap((side) => only[side].flatMap((entry) => {
		const library = readLibrary(comparison, side, entry);
		if (!library) return [];
		const { name: label } = library;
		return [{
			label,
			[side]: versionOf(library),
			entry: entry.name,
			only: side,
			rest: NOTHING_LEFT
		}];
	})), ...changed.flatMap((pair) => upgraded(comparison, pair))]);
}
/** The first is the one that a Gradle file most likely names. Each group is then named once before any is named twice. */
function likeliestFirst(libraries) {
	const groupOf = ({ label }) => label.split(":")[0];
	const sizes = /* @__PURE__ */ new Map();
	for (const library of libraries) sizes.set(groupOf(library), (sizes.get(groupOf(library)) ?? 0) + 1);
	const sorted = libraries.toSorted((a, b) => Number(FOUNDATIONS.test(a.label)) - Number(FOUNDATIONS.test(b.label)) || (sizes.get(groupOf(b)) ?? 0) - (sizes.get(groupOf(a)) ?? 0) || Number(a.only !== void 0) - Number(b.only !== void 0) || a.label.localeCompare(b.label, "en"));
	const firsts = new Set(new Map(sorted.toReversed().map((library) => [groupOf(library), library])).values());
	return [...sorted.filter((item) => firsts.has(item)), ...sorted.filter((item) => !firsts.has(item))];
}
function fixFor$2({ label, reference, only }, comparison) {
	const coordinate = label.includes(":") && reference !== UNSTATED ? `\`${label}:${reference}\`` : `${label} ${reference}`;
	return `${only === "build" ? `Remove ${label} from your dependencies, as ${require_index.SIDE_NAMES.reference} was built without it.` : `${only ? "Add" : "Use"} ${coordinate}, as ${require_index.SIDE_NAMES.reference} does, in the version catalog or the module's Gradle file.`} ${`If no Gradle file names it, \`./gradlew :app:dependencyInsight --configuration releaseRuntimeClasspath --dependency ${label.slice(label.indexOf(":") + 1).replaceAll("_", "-")}\` shows what brings it in.`}${isOneCommit(comparison) ? " Both APKs record the same commit, so the change was not committed, or a version has `+` or `latest` in it." : ""}`;
}
function causeFor(libraries, comparison) {
	const [first] = libraries;
	const { message, ...evidence } = withEvidence(libraries.length === 1 ? "The two APKs were not built with the same dependencies." : `The two APKs differ in ${libraries.length} libraries. One changed dependency often brings several others with it.`, libraries.map(({ label, reference, build }) => ({
		label,
		...reference && { reference },
		...build && { build }
	})));
	const lines = libraries.flatMap((library) => require_index.SIDES.filter((side) => library[side]).map((side) => `${side === "build" ? "+" : "-"}${library.label} ${library[side]}`));
	return require_index.error("tool-version", message, {
		entry: first.entry,
		title: first.only ? "A dependency is on one side only" : "Another version of a dependency",
		...evidence,
		fix: fixFor$2(first, comparison),
		gradleSetting: "dependencies",
		...libraries.length > evidence.evidence.length && { diff: bounded(lines) }
	});
}
function widelyTranslated(comparison) {
	const languages = /* @__PURE__ */ new Map();
	const names = /* @__PURE__ */ new Set();
	for (const resources of Object.values(comparison.once(resourcesOf))) {
		languages.clear();
		for (const { id } of resources?.table.resources ?? []) {
			const name = resources?.names.get(id) ?? "";
			if (!name.startsWith("string/")) continue;
			languages.set(name, (languages.get(name) ?? 0) + 1);
			if (languages.get(name) === LANGUAGES_OF_A_LIBRARY) names.add(name);
		}
	}
	return names;
}
/** What only one side has cannot come from a library that only the other side has. */
function tracesOf(libraries, comparison) {
	const appPackage = attributeIn(comparison.once(manifestLines).build, "manifest", "package") ?? "";
	const tracesFor = (list) => new LibraryTraces(list.map(({ label }) => label), appPackage.replaceAll("\"", ""));
	const ofSide = (side) => {
		const own = libraries.filter((library) => library[side] !== void 0);
		return own.length > 0 ? tracesFor(own) : void 0;
	};
	return {
		reference: ofSide("reference"),
		build: ofSide("build"),
		all: tracesFor(libraries)
	};
}
function attributeTraces$2(cause, libraries, comparison) {
	const traces = tracesOf(libraries, comparison);
	const covers = (difference) => {
		const own = traces[difference.only ?? "all"];
		if (!own) return false;
		if (own.brings(difference)) return true;
		if (difference.kind === "resource") return comparison.once(widelyTranslated).has(difference.name);
		if (difference.kind !== "entry" || !LIBRARY.test(difference.name)) return false;
		const side = difference.only ?? "build";
		const entry = comparison.archives[side].byKey.get(difference.name);
		return entry !== void 0 && entry.size <= require_index.LIMITS.explainedEntry.max && own.isCalledFrom(require_index.readContent(comparison.archives[side].source, entry, "explainedEntry").content);
	};
	comparison.attribute({
		cause,
		effect: BRINGS,
		covers
	});
	noteCodeCause(comparison, {
		cause,
		kind: "libraries",
		packages: traces.all.packages
	});
}
/** How the names of classes start in the libraries that differ. */
function packagesOfOtherLibraries(comparison) {
	return tracesOf(comparison.once(changedLibraries), comparison).all.packages;
}
function otherDependencies(comparison) {
	const [first, ...others] = comparison.once(changedLibraries);
	if (!first) return [];
	const cause = causeFor([first, ...others], comparison);
	comparison.takeOut(first.entry, cause, first.rest);
	attributeTraces$2(cause, [first, ...others], comparison);
	return [cause, ...others.map((library) => {
		const symptom = require_index.error(library.only ? `entry-only-in-${library.only}` : "tool-version", sentenceOf$1(library), {
			entry: library.entry,
			fix: `Use the same dependencies on both sides, starting with ${first.label}.`,
			...require_index.causedBy(cause, BRINGS)
		});
		comparison.takeOut(library.entry, symptom, library.rest);
		return symptom;
	})];
}
const dependencies = {
	code: "tool-version",
	inPair: otherDependencies
};
// src/compare/diagnose/causes/build-setting.ts
/** Settings of the Gradle build that an APK gives away, in its manifest or in the compiler's marker. */
const AS_PUBLISHED = `as ${require_index.SIDE_NAMES.reference} has it`;
const NOT_FROM_RUN = "Android Studio sets `testOnly` when its Run button builds an APK, and leaves out the ABIs and screen densities that the device does not need.";
/** aapt2 drops a resource's `-v21` once minSdk reaches it, and the resources that it replaces. */
function dependsOnMinSdk(levels) {
	const [lower, higher] = [Math.min(levels.reference, levels.build), Math.max(levels.reference, levels.build)];
	return (difference) => {
		if (difference.kind !== "entry" || !difference.only) return false;
		const level = Number(/^res\/[^/]*-v(\d+)\//.exec(difference.name)?.[1]);
		return lower < level && level <= higher;
	};
}
function inManifest(comparison) {
	const manifests = comparison.once(manifestLines);
	if (!require_index.onBoth(manifests, ({ length }) => length > 0)) return [];
	const valuesOf = (tag, name, unset) => require_index.both(manifests, (lines) => attributeIn(lines, tag, `android:${name}`) ?? unset);
	const settings = [];
	const addLevel = (setting, values, more) => {
		if (require_index.areEqual(values) || !require_index.onBoth(values, (value) => /^\d+$/.test(value))) return;
		settings.push({
			evidence: {
				label: setting,
				...values
			},
			entry: require_index.MANIFEST_ENTRY,
			fix: `Set \`${setting} = ${values.reference}\` in the module's Gradle file, ${AS_PUBLISHED}.`,
			gradleSetting: setting,
			attributes: [`android:${setting}Version`],
			...more
		});
	};
	const testOnly = valuesOf("application", "testOnly", "false");
	if (!require_index.areEqual(testOnly)) settings.push({
		evidence: {
			label: "testOnly",
			...testOnly
		},
		entry: require_index.MANIFEST_ENTRY,
		fix: testOnly.build === "true" ? `${NOT_FROM_RUN} Build with \`./gradlew assembleRelease\` instead.` : `${NOT_FROM_RUN} That is how ${require_index.SIDE_NAMES.reference} was made. Publish a new release that \`./gradlew assembleRelease\` built.`,
		attributes: ["android:testOnly"],
		code: { kind: "compiler" },
		follows: {
			effect: "libraries for other ABIs were left out",
			covers: (difference) => isOfAnotherAbi(difference, comparison)
		}
	});
	const minSdk = valuesOf("uses-sdk", "minSdkVersion", "1");
	addLevel("minSdk", minSdk, {
		code: { kind: "compiler" },
		follows: {
			effect: "resources for older versions of Android were left out",
			covers: dependsOnMinSdk(require_index.both(minSdk, Number))
		}
	});
	addLevel("targetSdk", valuesOf("uses-sdk", "targetSdkVersion", ""), {});
	addLevel("compileSdk", valuesOf("manifest", "compileSdkVersion", ""), {
		attributes: [
			"android:compileSdkVersion",
			"android:compileSdkVersionCodename",
			"platformBuildVersionCode",
			"platformBuildVersionName"
		],
		code: { kind: "compiler" }
	});
	const extracts = valuesOf("application", "extractNativeLibs", "true");
	if (!require_index.areEqual(extracts) && require_index.onBoth(extracts, (value) => /^(true|false)$/.test(value))) settings.push({
		evidence: {
			label: "extractNativeLibs",
			...extracts
		},
		entry: require_index.MANIFEST_ENTRY,
		fix: require_index.areEqual(minSdk) ? `Set \`android { packaging { jniLibs.useLegacyPackaging = ${extracts.reference} } }\`, ${AS_PUBLISHED}.` : "",
		gradleSetting: "packaging",
		attributes: ["android:extractNativeLibs"]
	});
	return settings;
}
function settingIn({ text }, key) {
	return new RegExp(`"${key}":"?([\\w-]{1,40})`).exec(text)?.[1];
}
function inMarker(comparison, ofManifest) {
	const markers = comparison.once(compilerMarkers);
	if (!markers) return [];
	const { entry } = markers;
	const isMinified = require_index.both(markers, ({ tool }) => String(tool === "R8"));
	if (!require_index.areEqual(isMinified)) return [{
		evidence: {
			label: "isMinifyEnabled",
			...isMinified
		},
		entry,
		fix: `Set \`isMinifyEnabled = ${isMinified.reference}\` in the release build type, ${AS_PUBLISHED}, and build that type.`,
		gradleSetting: "isMinifyEnabled",
		code: {
			kind: "keep-rules",
			keepsMore: isMinified.build === "true" ? "reference" : "build"
		}
	}];
	const settings = [];
	const differing = (key) => {
		const { reference, build } = require_index.both(markers, (marker) => settingIn(marker, key));
		return reference && build && reference !== build ? {
			reference,
			build
		} : void 0;
	};
	const mode = differing("r8-mode");
	if (mode) settings.push({
		evidence: {
			label: "R8's mode",
			...mode
		},
		entry,
		fix: `Set \`android.enableR8.fullMode=${mode.reference === "full"}\` in gradle.properties, ${AS_PUBLISHED}. Look in ~/.gradle/gradle.properties too.`,
		code: {
			kind: "keep-rules",
			keepsMore: mode.build === "full" ? "reference" : "build"
		}
	});
	const level = differing("min-api");
	if (level && !ofManifest.some(({ evidence }) => /^(minSdk|testOnly)$/.test(evidence.label))) settings.push({
		evidence: {
			label: "The minSdk that the code was compiled for",
			...level
		},
		entry,
		fix: `Build with \`minSdk = ${level.reference}\` and \`./gradlew assembleRelease\`. Android Studio's Run button compiles for the device's API level instead.`,
		gradleSetting: "minSdk",
		code: { kind: "compiler" }
	});
	const isDesugared = require_index.both(markers, ({ text }) => String(text.includes("\"desugared-library-identifiers\"")));
	if (!require_index.areEqual(isDesugared)) settings.push({
		evidence: {
			label: "isCoreLibraryDesugaringEnabled",
			...isDesugared
		},
		entry,
		fix: `Set \`isCoreLibraryDesugaringEnabled = ${isDesugared.reference}\` in \`compileOptions\`, ${AS_PUBLISHED}.`,
		gradleSetting: "compileOptions",
		code: {
			kind: "keep-rules",
			keepsMore: isDesugared.build === "true" ? "build" : "reference"
		}
	});
	return settings;
}
function inClassNames(comparison) {
	const markers = comparison.once(compilerMarkers);
	const code = markers && require_index.onBoth(markers, ({ tool }) => tool === "R8") && comparison.once(appCodeOf);
	if (!code) return [];
	const packages = comparison.once(packagesOfOtherLibraries);
	const kept = keptOnOneSide(code, (name) => packages.some((start) => name.startsWith(start)));
	if (!kept) return [];
	const { side, classes, mainPackage, isNotObfuscated } = kept;
	const keep = `\`-keep class ${mainPackage && `${mainPackage}.`}** { *; }\``;
	const rule = isNotObfuscated ? `\`-dontobfuscate\` or ${keep}` : keep;
	const step = side === "reference" ? `Add the rule that ${require_index.SIDE_NAMES.reference} was built with to proguard-rules.pro, such as ${rule}.` : `Remove the rule that keeps these classes in ${require_index.SIDE_NAMES.build}, such as ${rule}.`;
	const example = classes.find((name) => name.startsWith(mainPackage) && !name.includes("$")) ?? classes[0];
	return [{
		evidence: {
			label: "R8 rules that keep",
			[side]: `the names of ${require_index.plural(classes.length, "more class", "more classes")}, such as ${example}`
		},
		entry: markers.entry,
		fix: `${step} app/build/outputs/mapping/release/configuration.txt lists every rule of your build, and the file or library that it came from.`,
		gradleSetting: "proguardFiles",
		code: {
			kind: "keep-rules",
			keepsMore: side
		}
	}];
}
function otherSettings(comparison) {
	if (!comparison.apks || !comparison.entriesDiffer) return [];
	const ofManifest = inManifest(comparison);
	const settings = [
		...ofManifest,
		...inMarker(comparison, ofManifest),
		...inClassNames(comparison)
	];
	const [first] = settings;
	if (!first) return [];
	const { message, ...evidence } = withEvidence(`The two APKs were built with ${settings.length > 1 ? "other settings" : "another setting"}.`, settings.map((setting) => setting.evidence), settings.length);
	const cause = require_index.error("build-setting", message, {
		entry: first.entry,
		...evidence,
		fix: settings.flatMap(({ fix }) => fix || []).join(" "),
		...first.gradleSetting && { gradleSetting: first.gradleSetting }
	});
	for (const { attributes = [], code, follows } of settings) {
		comparison.attribute({
			cause,
			covers: (difference) => difference.kind === "element" && /^(manifest|uses-sdk|application)$/.test(difference.tag) && attributes.includes(difference.attribute ?? "")
		});
		if (follows) comparison.attribute({
			cause,
			...follows
		});
		if (code) noteCodeCause(comparison, {
			cause,
			packages: [],
			...code
		});
	}
	return [cause];
}
const buildSetting = {
	code: "build-setting",
	inPair: otherSettings,
	probes: [{
		names: /^AndroidManifest\.xml$/,
		hazards({ name, bytes }) {
			const lines = listXml(bytes);
			const isSet = (flag) => attributeIn(lines, "application", `android:${flag}`) === "true";
			if (!isSet("testOnly") || isSet("debuggable")) return [];
			return [require_index.warning("build-setting", `The manifest sets \`testOnly\`, so a rebuild will differ and phones refuse to install it. ${NOT_FROM_RUN}`, {
				entry: name,
				title: "Built by the Run button",
				fix: "Publish what `./gradlew assembleRelease` builds."
			})];
		}
	}]
};
// src/compare/source/class-files.ts
/** What R8 and D8 put in place of a file's name does not end so. */
const FILE_NAME = /^[^/\\]{1,200}\.(java|kt)$/;
const PACKAGE_LINE = /^\s*package\s+([^\s;/]+)/;
/** For a check that has no source to go by. */
const WELL_KNOWN_LIBRARY = /^(androidx?|kotlinx?|javax?|j\$|okhttp3|okio|retrofit2|dagger|coil3?|io\.(flutter|ktor|reactivex)|com\.(facebook|squareup|bumptech|google\.(android\.(gms|material)|common|firebase|gson|protobuf))|org\.(apache|bouncycastle|jetbrains|koin))\./;
function packageOf(className) {
	return className.slice(0, Math.max(0, className.lastIndexOf(".")));
}
function isFileName(name) {
	return name !== void 0 && FILE_NAME.test(name);
}
/** The names that javac and kotlinc take a class's file to have, if nothing says otherwise. */
function usualFileNames(className) {
	const [outermost = ""] = className.slice(className.lastIndexOf(".") + 1).split("$");
	const names = [`${outermost}.java`, `${outermost}.kt`];
	return outermost.endsWith("Kt") ? [`${outermost.slice(0, -2)}.kt`, ...names] : names;
}
var ClassFiles = class {
	/** @param appPackage the one in the manifest */
	constructor(tree, appPackage) {
		this.tree = tree;
		this.appPackage = appPackage;
		this.known = /* @__PURE__ */ new Map();
	}
	/** Nothing unless exactly one file can be meant. */
	fileOf(className, sourceFile) {
		const files = this.candidatesFor(className, sourceFile);
		const own = files.length > 1 ? this.tree?.ofVariant(files) ?? [] : files;
		return own.length === 1 ? own[0] : void 0;
	}
	authorOf(className, sourceFile) {
		if (this.appPackage && className.startsWith(`${this.appPackage}.`)) return "app";
		if (this.candidatesFor(className, sourceFile).length > 0) return "app";
		if (WELL_KNOWN_LIBRARY.test(className)) return "library";
		const folders = this.sourceFolders();
		const name = packageOf(className).replace(/\.(databinding|generated\.\w+)$/, "");
		if (folders.has(name.replaceAll(".", "/"))) return "app";
		return folders.size > 0 && name !== "" ? "library" : void 0;
	}
	/** The folders that hold code, each with every ending of its path. */
	sourceFolders() {
		return this.folders ??= new Set((this.tree?.filesMatching(/\.(java|kt)$/) ?? []).flatMap((file) => {
			const parts = file.split("/").slice(0, -1);
			return parts.map((_, at) => parts.slice(at).join("/"));
		}));
	}
	/** Folders need not match packages, and names repeat, so a file's `package` line decides. */
	candidatesFor(className, sourceFile) {
		const names = isFileName(sourceFile) ? [sourceFile] : usualFileNames(className);
		const key = `${packageOf(className)} ${names[0]}`;
		let files = this.known.get(key);
		if (!files) {
			files = names.flatMap((name) => this.tree?.filesNamed(name) ?? []).filter((file) => this.packageIn(file) === packageOf(className));
			this.known.set(key, files);
		}
		return files;
	}
	packageIn(file) {
		const lines = this.tree?.linesOf(file);
		const line = lines?.find((text) => PACKAGE_LINE.test(text)) ?? "";
		return lines && (PACKAGE_LINE.exec(line)?.[1] ?? "").replaceAll("`", "");
	}
};
// src/android/formats/dex/listing.ts
/** A class's header or a member as lines, in a notation like smali's. */
/** Access flags from the lowest bit up. Two bits mean one thing on a field and another on a method. */
const FLAG_NAMES = "public private protected static final synchronized volatile transient native interface abstract strictfp synthetic annotation enum reserved constructor declared-synchronized".split(" ");
const METHOD_FLAG_NAMES = FLAG_NAMES.with(6, "bridge").with(7, "varargs");
const HEAD_WORDS = Object.values(HEADS);
const OPCODE_COUNT = 256;
function spellFlags(flags, isMethod) {
	const names = isMethod ? METHOD_FLAG_NAMES : FLAG_NAMES;
	const set = names.filter((_, bit) => flags & 1 << bit);
	return [...flags >>> names.length ? [flags] : [], ...set].join(" ");
}
function wideAt({ items }, at) {
	return BigInt(items[at + 3] ?? 0) << 32n | BigInt((items[at + 1] ?? 0) >>> 0);
}
function readLines(tokens) {
	const { items, length } = tokens;
	const lines = [];
	let operands = [];
	let instructions = 0;
	for (let at = 0; at < length; at += 2) {
		const [kind, value] = [items[at], items[at + 1]];
		if (kind === KIND.line) {
			const instruction = value < OPCODE_COUNT ? instructions++ : void 0;
			lines.push({
				word: value,
				operands: operands = [],
				instruction
			});
		} else if (kind === KIND.wide) {
			operands.push({
				kind,
				value,
				wide: wideAt(tokens, at)
			});
			at += 2;
		} else operands.push({
			kind,
			value,
			wide: void 0
		});
	}
	return lines;
}
function wordOf({ word }) {
	return WORDS$1[word] ?? "";
}
function operandOf({ operands }, ...kinds) {
	return operands.find(({ kind }) => kinds.includes(kind));
}
/**
* @param name stands in the first line, after the flags
* @param spell gives the text of a constant or of an item of a pool
*/
function spellLine(line, name, spell) {
	let text = (HEAD_WORDS.includes(line.word) ? "" : "    ") + wordOf(line);
	let previous;
	for (const operand of line.operands) {
		const { kind, value } = operand;
		const lead = previous === KIND.register && kind !== KIND.word ? ", " : " ";
		if (kind === KIND.flags) text += ` ${spellFlags(value, line.word === HEADS.method)} ${name}`.replace("  ", " ");
		else if (kind === KIND.word) text += lead + WORDS$1[value];
		else if (kind === KIND.register) text += `${lead}v${value}`;
		else if (kind === KIND.number) text += lead + value;
		else if (kind === KIND.label) text += `${lead}:${value}`;
		else text += (previous !== KIND.flags ? lead : kind === KIND.type ? ":" : "") + spell(operand);
		previous = kind;
	}
	return text;
}
// src/android/formats/dex/register-use.ts
const MOST_STEPS = 400;
/** From "Dalvik bytecode" in Android's documentation. */
const WRITES_FIRST_REGISTER = /^(move|const|instance-of|array-length|new-|cmp|[ais]get|neg-|not-|\w+-to-|(add|r?sub|mul|div|rem|and|or|xor|u?sh[lr])-(?!.*2addr))/;
const CAN_THROW = /^(invoke|[ais](get|put)|new-|filled-new|check-cast|instance-of|array-length|throw|monitor|const-class|(div|rem)-(int|long))/;
const ENDS_FLOW = /^(goto|return|throw)/;
/** In a release build, only these are sure to have a position of their own. */
function canThrow(line) {
	return CAN_THROW.test(wordOf(line));
}
function endsFlow(line) {
	return ENDS_FLOW.test(wordOf(line));
}
function registersOf(line) {
	const registers = line.operands.flatMap(({ kind, value }) => kind === KIND.register ? value : []);
	const [first = 0, last = -1] = registers;
	return wordOf(line).endsWith("/range") ? Array.from({ length: last - first + 1 }, (_, index) => first + index) : registers;
}
/** A method's lines, with the ways from one instruction to the next. */
var Flow = class {
	constructor(lines) {
		this.lines = lines;
		this.lineOfInstruction = [];
		lines.forEach(({ instruction }, at) => {
			if (instruction !== void 0) this.lineOfInstruction.push(at);
		});
	}
	/** The nearest instruction that reads what the one in this line wrote, through any copies. */
	useOf(at) {
		const [register] = registersOf(this.lines[at]);
		return register === void 0 ? void 0 : this.readerFrom(this.successorsOf(at), register);
	}
	/** The same for the register that holds one of the method's arguments at its start. */
	useOfArgument(register) {
		return this.readerFrom(this.lineOfInstruction.slice(0, 1), register);
	}
	/** The first line that branches to the instruction in this one. */
	branchTo(at) {
		const { instruction } = this.lines[at];
		return this.lines.findIndex(({ operands }) => {
			const last = operands.at(-1);
			return last?.kind === KIND.label && last.value === instruction;
		});
	}
	successorsOf(at) {
		const line = this.lines[at];
		const next = this.lineOfInstruction[(line.instruction ?? 1e400) + 1];
		const targets = (wordOf(line).endsWith("switch") ? this.lines.slice(at, Math.min(next ?? at, at + MOST_STEPS)) : [line]).flatMap((each) => this.lineOfInstruction[operandOf(each, KIND.label)?.value ?? -1] ?? []);
		return next === void 0 || endsFlow(line) ? targets : [next, ...targets];
	}
	readerFrom(starts, first) {
		const queue = starts.map((at) => ({
			at,
			register: first
		}));
		const seen = /* @__PURE__ */ new Set();
		for (const { at, register } of queue) {
			const state = at * 65536 + register;
			if (seen.has(state)) continue;
			if (seen.add(state).size > MOST_STEPS) break;
			const line = this.lines[at];
			const registers = registersOf(line);
			const writes = WRITES_FIRST_REGISTER.test(wordOf(line));
			const slot = registers.indexOf(register, Number(writes));
			if (slot >= 0 && !wordOf(line).startsWith("move")) return {
				at,
				slot
			};
			const holders = [...slot >= 0 ? registers.slice(0, 1) : [], ...writes && registers[0] === register ? [] : [register]];
			for (const next of this.successorsOf(at)) for (const holder of holders) queue.push({
				at: next,
				register: holder
			});
		}
	}
};
/** The types of a descriptor's parameters, twice for those that take two registers. */
function argumentTypes(proto) {
	return (proto.slice(1, proto.indexOf(")")).match(/\[*(L[^;]*;|.)/g) ?? []).flatMap((type) => type === "J" || type === "D" ? [type, type] : type);
}
/** The descriptor of the type that an instruction takes a register for, if the instruction says. */
function typeInUse(dex, lines, { at, slot }) {
	const line = lines[at];
	const word = wordOf(line);
	const { kind, value = 0 } = operandOf(line, KIND.field, KIND.method) ?? {};
	if (kind === KIND.field) return slot === 0 ? dex.member("field", value).type : void 0;
	if (kind === KIND.method) return argumentTypes(dex.member("method", value).type)[slot - Number(!word.includes("static"))];
	if (word.startsWith("return")) {
		const proto = operandOf(lines[0], KIND.proto);
		return proto && dex.proto(proto.value).replace(/.*\)/, "");
	}
	if (word.startsWith("if-")) return "I";
	const number = /int|long|float|double/.exec(word)?.[0];
	return number && {
		int: "I",
		long: "J",
		float: "F",
		double: "D"
	}[number];
}
// src/compare/diagnose/dex/clues.ts
/** What a line of code would tell the person who wrote it, and what only a compiler put there. */
/** How much each kind of clue tells. */
const WEIGHT = {
	string: 8,
	resource: 7,
	constant: 6,
	/** The text of an exception or of `toString`. New library code brings many. */
	messageText: 5,
	namedMember: 5,
	smallConstant: 3,
	renamedMember: 2,
	instruction: 1.5,
	compilerMade: .5
};
const OPERATION = /^(if-(lt|ge|gt|le)|add|r?sub|mul|div|rem|and|or|xor|u?sh|neg|not|throw)/;
const COMPILER_STRING = /^$|^this\$\d|^\$this\$|^<\w+(-\?)?>$|^\w[\w<>-]*\(\.\.\.\)$|^null cannot be cast to |^call to '\w+' before '|\.kt(:\d+\)|#\w+)$|^C+[(\d*].*[@:]|^SMAP\n|^[[(]*L[\w$/]+[;<]/;
/** What kotlinc passes to a check for null: a name, or a shortened expression. */
const CHECKED_NAME = /^[\w$.]+$|…|\)$/;
const NULL_CHECK = /^\((Ljava\/lang\/Object;)?Ljava\/lang\/String;\)V$/;
const COMPILER_MEMBER = /^Ljava\/lang\/(Object;->(<init>|getClass)|StringBuilder;->|(Integer|Long|Float|Double|Boolean|Character|Number);->(valueOf|\w+Value))|^Lkotlin\/(jvm\/internal|Unit|ResultKt)|^Landroidx\/compose\/runtime\/(Composer|internal)|->(this\$\d|val\$|f\$\d|\$|access\$|Companion:|INSTANCE:|label:)/;
const COMPILER_ANNOTATION = /^L(dalvik\/annotation|kotlin)\//;
/** The first elements of Kotlin's `Metadata` and `DebugMetadata`, whose types R8 may rename. */
const KOTLIN_ELEMENT = /^(bv|d1|k|c)$/;
const LINES_TO_A_THROW = 16;
const LEAST_HASH = 2 ** 20;
const MILLISECONDS = {
	least: 12e11,
	most: 4e12
};
/** The operands of a line that can be clues. A bare operation stands for itself. */
function clueOperands(line) {
	const operands = line.operands.filter(({ kind }, at) => {
		const next = line.operands[at + 1];
		const isElementName = next?.kind === KIND.word && WORDS$1[next.value] === "=";
		return kind === KIND.string ? !isElementName : kind === KIND.literal || kind === KIND.wide || kind === KIND.field || kind === KIND.method;
	});
	const word = wordOf(line);
	if (!OPERATION.test(word)) return operands;
	return [...operands, {
		kind: KIND.word,
		value: line.word
	}];
}
/** Equal for the same clue on either side. */
function clueKey(listing, operand, names) {
	if (operand.kind === KIND.word) return (WORDS$1[operand.value] ?? "").replace(/\/.*/, "");
	const text = listing.spell(operand, names);
	if (operand.kind !== KIND.field && operand.kind !== KIND.method) return text;
	return text.replace(/([(:]).*/s, "$1").replace(/^Ljava\/util\/\w+;->(?!<)/, "java.util->");
}
function describeClue(listing, at, operand, names) {
	const { kind, value, wide = 0n } = operand;
	if (kind === KIND.word) return {
		label: "instruction",
		value: clueKey(listing, operand, names)
	};
	if (kind === KIND.string) return {
		label: "string",
		value: listing.spell(operand, names)
	};
	if (kind === KIND.field || kind === KIND.method) {
		const { owner, name } = names.member(listing.side, listing.dex, kind, value);
		return {
			label: kind === KIND.method ? "call" : "field",
			value: `${javaName(owner)}.${name}`
		};
	}
	const text = listing.constantText(at, operand);
	const isTime = wide > MILLISECONDS.least && wide < MILLISECONDS.most;
	return {
		label: text.startsWith("@") ? "resource" : "constant",
		value: isTime ? `${text} (as a time, ${new Date(Number(wide)).toISOString()})` : text
	};
}
/** The method of the app or of a library that the constant in a line is passed to. */
function calleeOf({ flow, lines, dex, program }, at) {
	const use = wordOf(lines[at]).startsWith("const") ? flow.useOf(at) : void 0;
	const method = use && operandOf(lines[use.at], KIND.method);
	const { owner = "", type } = method ? dex.member("method", method.value) : {};
	return program.defines(owner) || /^L(androidx|kotlin)\//.test(owner) ? type : void 0;
}
/**
* Compose's compiler passes its runtime a hash of each call's place in its file, so one more
* character changes all those below it. People write round numbers, colours and floats.
*/
function isGroupKey(listing, at) {
	const operand = operandOf(listing.lines[at], KIND.literal);
	if (!operand || Math.abs(operand.value) < LEAST_HASH || operand.value % 1e3 === 0) return false;
	return listing.constantText(at, operand) === String(operand.value) && Math.abs(operand.value) < 2 ** 31 - 1 && calleeOf(listing, at) !== void 0;
}
function isBeforeThrow({ lines }, at) {
	const last = lines.slice(at, at + LINES_TO_A_THROW).find((line) => endsFlow(line) || wordOf(line).startsWith("if-"));
	return last !== void 0 && wordOf(last) === "throw";
}
function weighString(listing, at, { kind, value }) {
	const { dex, program, node } = listing;
	const text = dex.string(value);
	if (COMPILER_STRING.test(text) || program.reference(dex, kind, value).refs.length > 0) return WEIGHT.compilerMade;
	if (CHECKED_NAME.test(text) && NULL_CHECK.test(calleeOf(listing, at) ?? "")) return WEIGHT.renamedMember;
	if (node.name === "toString" || isBeforeThrow(listing, at)) return WEIGHT.messageText;
	return /[\p{L}\d].*[\p{L}\d]/su.test(text) ? WEIGHT.string : WEIGHT.messageText;
}
function weighNumber(listing, at, operand, hasCompose) {
	const { lines, flow } = listing;
	const line = lines[at];
	if (listing.resourceName(operand)) return WEIGHT.resource;
	if (wordOf(line) === ".case") return WEIGHT.instruction;
	if (hasCompose && isGroupKey(listing, at)) return WEIGHT.compilerMade;
	const isInteger = listing.constantText(at, operand) === String(operand.value);
	const user = lines[wordOf(line).startsWith("const") && flow.useOf(at)?.at || at];
	const mayBeMask = /^(and|or|xor|u?sh)/.test(wordOf(user)) || calleeOf(listing, at) !== void 0;
	if (hasCompose && isInteger && mayBeMask) return WEIGHT.renamedMember;
	const size = operand.wide ?? BigInt(operand.value);
	if (size >= -1n && size <= 1n) return WEIGHT.renamedMember;
	return size > 16n || size < 0n ? WEIGHT.constant : WEIGHT.smallConstant;
}
function isCompilerMadeLine({ lines, dex }, at) {
	const line = lines[at];
	const word = wordOf(line);
	if (word !== ".annotation") return /^\.(source|local|param|spare)/.test(word);
	const [type, element] = [operandOf(line, KIND.type), operandOf(line, KIND.string)];
	return COMPILER_ANNOTATION.test(type ? dex.type(type.value) : "") || KOTLIN_ELEMENT.test(element ? dex.string(element.value) : "");
}
function weigh(listing, at, operand, { names, hasCompose }) {
	const { kind, value } = operand;
	if (kind === KIND.word) return WEIGHT.instruction;
	if (isCompilerMadeLine(listing, at)) return WEIGHT.compilerMade;
	if (kind === KIND.string) return weighString(listing, at, operand);
	if (kind === KIND.literal || kind === KIND.wide) return weighNumber(listing, at, operand, hasCompose);
	const text = listing.spell(operand, names);
	if (COMPILER_MEMBER.test(text) || text.includes("$$")) return WEIGHT.compilerMade;
	const { target } = listing.program.reference(listing.dex, kind, value);
	return !target || target.keptName && target.owner?.keptName || names.mapping && names.inBuild(target) ? WEIGHT.namedMember : WEIGHT.renamedMember;
}
// src/android/formats/dex/positions.ts
const SOURCE_FILE_AT = 16;
/** In the order of the method's tokens. Other definitions have none. */
function instructionsOf({ dex, kind, offset }) {
	if (kind !== "method" || offset === 0) return [];
	const { starts, debugOffset } = new Code(dex, offset);
	const instructions = starts.map((start) => ({ offset: start }));
	if (debugOffset === 0) return instructions;
	let next = 0;
	let current;
	const assignBefore = (address) => {
		for (; next < starts.length && starts[next] < address; next++) instructions[next].line = current;
	};
	forEachLine(dex, debugOffset, (address, line) => {
		assignBefore(address);
		current = line;
		return next < starts.length;
	});
	assignBefore(1e400);
	return instructions;
}
/** The file that a class says it was compiled from. */
function sourceFileOf({ dex, offset }) {
	const index = dex.at(offset + SOURCE_FILE_AT).u32();
	return index === 0xffffffff ? void 0 : dex.string(index);
}
// src/compare/diagnose/dex/names.ts
/**
* One name for each class and member, whichever side it is on. With the build's mapping, that is
* the name in the source. Without, it is the name in the reference. The reference's own short names
* are never looked up in the mapping, where they mean other classes.
*/
const CLASS_NAME = /L[^;<()[]+(?=[;<])/g;
const PRIMITIVES = {
	V: "void",
	Z: "boolean",
	B: "byte",
	S: "short",
	C: "char",
	I: "int",
	J: "long",
	F: "float",
	D: "double"
};
/** For a name that a compiler handed out on one side, and that could be taken for another class's. */
const NAME_MARKS = {
	reference: "[published]",
	build: "[build]"
};
const descriptorOf = (name) => `L${name.replaceAll(".", "/")};`;
/** `a.b.C`, or `a.b.C.run`, as the node's own side has it. */
function labelOf$1({ name, owner }) {
	return owner ? `${javaName(owner.name)}.${name}` : javaName(name);
}
/** `(I[Ljava/lang/String;)V` as `(int,java.lang.String[])void`. */
function inJavaNotation(type) {
	return type.replace(/(\[*)(L[^;]*;|[A-Z])/g, (_, depth, name) => {
		return `${PRIMITIVES[name] ?? javaName(name)}${"[]".repeat(depth.length)},`;
	}).replace(/,(?=\)|$)/g, "");
}
var Names = class {
	constructor(programs, mapping) {
		this.programs = programs;
		this.mapping = mapping;
		this.originals = /* @__PURE__ */ new Map();
	}
	/** `a.b.C`, or `a.b.C.run`. */
	label(node) {
		const name = this.nameOf(node);
		return node.owner ? `${javaName(this.ownerOf(node))}.${name}` : javaName(name);
	}
	/** The Java name of the class itself, or of the one that a member was written in. */
	classLabel(node) {
		return javaName(node.owner ? this.ownerOf(node) : this.nameOf(node));
	}
	/** A class's descriptor, or a member's name. */
	nameOf(node) {
		const side = this.sideOf(node);
		if (!node.owner) return this.className(side, node.name);
		if (this.mapping) {
			const own = this.inBuild(node);
			if (own) return this.originalOf(own)?.member ?? own.name;
		} else if (side === "reference" || node.partner) return (side === "reference" ? node : node.partner)?.name ?? "";
		return node.keptName !== void 0 || !node.owner.partner ? node.name : node.name + NAME_MARKS[side];
	}
	/** A descriptor or a generic signature, with every class in it renamed. */
	typeText(side, text) {
		if (side === "reference" && !this.mapping) return text;
		return text.replace(CLASS_NAME, (name) => this.className(side, `${name};`).slice(0, -1));
	}
	/** A field or a method that code refers to. */
	member(side, dex, kind, index) {
		const id = dex.member(kind === KIND.field ? "field" : "method", index);
		const { target } = this.programs[side].reference(dex, kind, index);
		const type = this.typeText(side, id.type);
		if (target) return {
			owner: target.owner?.name !== id.owner ? this.typeText(side, id.owner) : this.ownerOf(target),
			name: this.nameOf(target),
			type
		};
		const original = this.programs[side].classNamed(id.owner) ? void 0 : this.lookUp(id);
		return original ? {
			owner: descriptorOf(original.class),
			name: original.member,
			type
		} : {
			owner: this.typeText(side, id.owner),
			name: id.name,
			type
		};
	}
	/** What a member of the build was in the source, if the mapping has it. */
	originalOf(node) {
		if (!this.originals.has(node)) {
			const { owner, name, type, definition } = node;
			const position = () => {
				const last = instructionsOf(definition).at(-1);
				return last?.line ?? last?.offset;
			};
			this.originals.set(node, owner && this.lookUp({
				owner: owner.name,
				name,
				type
			}, position));
		}
		return this.originals.get(node);
	}
	sideOf({ definition }) {
		return this.programs.build.files.has(definition.dex) ? "build" : "reference";
	}
	inBuild(node) {
		return this.sideOf(node) === "build" ? node : node.partner;
	}
	lookUp({ owner, name, type }, position = () => void 0) {
		const originalType = () => inJavaNotation(this.typeText("build", type));
		return (this.mapping?.membersOf(javaName(owner)))?.originalOf({
			name,
			descriptor: type,
			originalType,
			position
		});
	}
	/** R8 moves members from class to class, so a member's owner is not always its class's name. */
	ownerOf(node) {
		const inReference = this.sideOf(node) === "reference" ? node : node.partner;
		const own = (this.mapping ? this.inBuild(node) : inReference) ?? node;
		const original = this.mapping && this.sideOf(own) === "build" && this.originalOf(own);
		return original && !original.class.includes("$$Internal") ? descriptorOf(original.class) : this.nameOf(own.owner);
	}
	className(side, descriptor) {
		const node = this.programs[side].classNamed(descriptor);
		const marked = () => descriptor.replace(/;?$/, `${NAME_MARKS[side]}$&`);
		if (!this.mapping) {
			if (side === "reference" || !node) return descriptor;
			if (node.partner) return node.partner.name;
			return this.programs.reference.classNamed(descriptor) ? marked() : descriptor;
		}
		const renamed = side === "build" || !node ? descriptor : node.partner?.name;
		if (renamed === void 0) return node?.keptName ? descriptor : marked();
		const original = this.mapping.originalName(javaName(renamed));
		return original === void 0 ? renamed : descriptorOf(original);
	}
};
/** The ID of the mapping that R8 wrote with the build. Nothing if R8 did not make it. */
function buildMapId({ programs }) {
	return [...programs.build.files.keys()].flatMap(markersOf).find(({ tool, mapId }) => tool === "R8" && mapId)?.mapId;
}
/** The best names there are. It reads the build's mapping, so call it only for a finding. */
function namesOf(code, { source }) {
	return new Names(code.programs, source?.mappingWith(buildMapId(code)));
}
// src/compare/diagnose/dex/spelling.ts
/** Code as text, in names that mean the same on both sides. */
const FLOAT_DIGITS = 9;
/** A number that a person typed has few digits, which other bits read as a float seldom have. */
const TYPED_FRACTION = /^-?(?=[\d.]{1,5}$)\d+(\.\d+)?$/;
const withPoint = (text) => text.replace(/^-?\d+$/, "$&.0");
/** The shortest decimal that gives these bits. */
function floatText(bits) {
	const [value = NaN] = new Float32Array(Int32Array.of(bits).buffer);
	for (let digits = 1; digits < FLOAT_DIGITS; digits++) if (Math.fround(Number(value.toPrecision(digits))) === value) return String(Number(value.toPrecision(digits)));
	return String(Number(value.toPrecision(FLOAT_DIGITS)));
}
/** @param type the descriptor of what the code takes it for, if that is known */
function numberText({ value, wide }, type) {
	const fraction = wide === void 0 ? floatText(value) : String(new Float64Array(BigInt64Array.of(wide).buffer)[0]);
	if ((type ? "FD".includes(type) : TYPED_FRACTION.test(fraction) && fraction !== "0") && /\d/.test(fraction) && (fraction !== "0" || (wide ?? BigInt(value)) === 0n)) return withPoint(fraction) + (wide === void 0 ? "f" : "");
	if (wide !== void 0) return wide >> 24n === 255n || value === 0 && wide >> 56n === -1n ? `0x${BigInt.asUintN(64, wide).toString(16)}L` : `${wide}L`;
	return value >> 24 === -1 && value < -65535 ? require_index.hex(value) : String(value);
}
/** A class's header or a member. Each line becomes text only when it is asked for. */
var Listing = class {
	constructor(node, side, program, withDebugInfo = false) {
		this.node = node;
		this.side = side;
		this.program = program;
		const tokens = program.tokens;
		const code = tokenize(tokens, node.definition);
		if (withDebugInfo && code?.debugOffset) addDebugInfo(tokens, code.debugOffset, code.indexAt);
		this.lines = readLines(tokens);
		this.dex = node.definition.dex;
	}
	get flow() {
		return this.knownFlow ??= new Flow(this.lines);
	}
	/** For comparing: a number is as the file has it. */
	exactText(at, names) {
		return spellLine(this.lines[at], at === 0 ? names.nameOf(this.node) : "", (operand) => this.spell(operand, names));
	}
	/** For reading: a number is as the source would have it. */
	text(at, names) {
		const name = at === 0 ? names.nameOf(this.node) : "";
		return spellLine(this.lines[at], name, (operand) => operand.kind === KIND.literal || operand.kind === KIND.wide ? this.constantText(at, operand) : this.spell(operand, names)).replace(/ (float|double) bits(?= -?\d+(\.|e))(?=[^"]*$)/g, "");
	}
	constantText(at, operand) {
		return this.resourceName(operand) ?? numberText(operand, this.typeOf(at, operand));
	}
	resourceName({ kind, value }) {
		if (kind !== KIND.literal || value >>> 24 === 0) return void 0;
		const name = this.program.resourceNames?.get(value >>> 0) ?? platformResourceName(value);
		return name === void 0 ? void 0 : `@${name}`;
	}
	spell(operand, names) {
		const { dex, side } = this;
		const { kind, value, wide } = operand;
		if (kind === KIND.wide) return `${wide}L`;
		if (kind === KIND.literal) return this.resourceName(operand) ?? String(value);
		if (kind === KIND.type) return names.typeText(side, dex.type(value));
		if (kind === KIND.proto) return names.typeText(side, dex.proto(value));
		if (kind === KIND.string) {
			const text = withoutMapId(dex.string(value));
			const [named] = this.program.reference(dex, kind, value).refs;
			if (named && text === javaName(named.name)) return JSON.stringify(names.label(named));
			return JSON.stringify(named ? names.typeText(side, text) : text);
		}
		const { owner, name, type } = names.member(side, dex, kind, value);
		return `${owner}->${name}${kind === KIND.field ? ":" : ""}${type}`;
	}
	typeOf(at, operand) {
		const line = this.lines[at];
		const word = wordOf(line);
		if (word.startsWith("const")) {
			const use = this.flow.useOf(at);
			return use && typeInUse(this.dex, this.lines, use);
		}
		if (word === ".elements") return void 0;
		const before = line.operands[line.operands.indexOf(operand) - 1];
		return before?.kind === KIND.word && WORDS$1[before.value]?.endsWith(" bits") ? "F" : "I";
	}
};
/** A change on each side that has it. Debug information shows only where nothing else differs. */
function listChange({ reference, build }, { programs }) {
	const withDebugInfo = reference !== void 0 && build !== void 0 && isSame(reference, build);
	return require_index.both({
		reference,
		build
	}, (node, side) => node && new Listing(node, side, programs[side], withDebugInfo));
}
function exactLines(listing, names) {
	return listing?.lines.map((_, at) => listing.exactText(at, names)) ?? [];
}
function constantIn(line) {
	return operandOf(line, KIND.string, KIND.literal, KIND.wide);
}
function spellersOf({ programs }) {
	return { programs };
}
/** A change's lines on each side, for comparing. The names are the reference's. */
function listingsOf(change, code) {
	const names = new Names(code.programs);
	return require_index.both(listChange(change, code), (listing) => exactLines(listing, names));
}
// src/compare/diagnose/dex/code-diff.ts
const CONTEXT = 2;
/** A change with more lines than this shows only those around its clues. */
const MOST_LINES_SHOWN_WHOLE = 24;
const AROUND_A_CLUE = 4;
const CUT = "@ and more";
const isShared = ({ reference, build }) => reference !== void 0 && build !== void 0;
/** One more instruction gives many others another register or label, which is no news. */
function withoutPlaces(text) {
	if (text.startsWith("    .registers")) return "";
	const quote = text.includes("\"") ? text.indexOf("\"") : text.length;
	return text.slice(0, quote).replace(/ [v:]\d+(,| \.\.)?|\/(from16|16|32|4|jumbo|range|2addr|high16)\b/g, "") + text.slice(quote);
}
function rowsOf(keys) {
	const rows = [];
	const next = {
		reference: 0,
		build: 0
	};
	const ends = require_index.both(keys, ({ length }) => ({
		start: length,
		end: length
	}));
	for (const hunk of [...hunksOf(keys), ends]) {
		while (next.reference < hunk.reference.start) rows.push({
			reference: next.reference++,
			build: next.build++
		});
		while (next.reference < hunk.reference.end) rows.push({ reference: next.reference++ });
		while (next.build < hunk.build.end) rows.push({ build: next.build++ });
	}
	return rows;
}
var Alignment = class {
	constructor(change, code, hasCompose) {
		this.change = change;
		const names = new Names(code.programs);
		this.listings = listChange(change, code);
		const exact = require_index.both(this.listings, (listing) => exactLines(listing, names));
		const withoutKeys = require_index.both(this.listings, (listing, side) => exact[side].map((text, at) => hasCompose && listing && isGroupKey(listing, at) ? text.replace(/\S+$/, "key") : text));
		const differ = (keys) => !require_index.areEqualBy(keys, (own) => own.join("\n"));
		const loose = require_index.both(withoutKeys, (texts) => texts.map(withoutPlaces));
		this.isGroupKeysOnly = differ(exact) && !differ(withoutKeys);
		this.rows = rowsOf([loose, withoutKeys].find(differ) ?? exact);
	}
	rowOf(side, at) {
		return this.rows.findIndex((row) => row[side] === at);
	}
	lineAt(side, row) {
		return this.listings[side]?.lines[this.rows[row]?.[side] ?? -1];
	}
	/** The rows around one that differs, up to the next that both sides have. */
	hunkAt(row) {
		let [start, end] = [row, row];
		while (start > 0 && !isShared(this.rows[start - 1])) start--;
		while (end < this.rows.length && !isShared(this.rows[end])) end++;
		return {
			start,
			end
		};
	}
	/** @param wanted the rows that must be shown */
	diff(names, wanted) {
		const differing = [...this.rows.keys()].filter((row) => !isShared(this.rows[row]));
		const centres = wanted.length > 0 ? wanted : differing.slice(0, AROUND_A_CLUE);
		const [around, reach] = differing.length <= MOST_LINES_SHOWN_WHOLE ? [differing, CONTEXT] : [centres, AROUND_A_CLUE];
		const shown = new Set(around.flatMap((row) => Array.from({ length: 2 * reach + 1 }, (_, at) => row - reach + at)));
		const heading = `@ ${headingOf(this.change, names)}`;
		const lines = [...this.rows.keys()].filter((row) => shown.has(row)).flatMap((row) => [...row > 0 && shown.has(row - 1) ? [] : [heading], this.rowText(row, names)]);
		return differing.every((row) => shown.has(row)) ? lines : [...lines, CUT];
	}
	rowText(row, names) {
		const textAt = (side, at) => {
			const index = this.rows[at]?.[side];
			return index === void 0 ? void 0 : this.listings[side]?.text(index, names);
		};
		if (isShared(this.rows[row])) return ` ${textAt("reference", row)}`;
		const side = this.rows[row]?.reference === void 0 ? "build" : "reference";
		const { start, end } = this.hunkAt(row);
		const removed = this.rows.slice(start, end).filter(({ build }) => build === void 0).length;
		const counterpart = textAt(require_index.otherSide(side), side === "build" ? row - removed : row + removed);
		return (side === "build" ? "+" : "-") + aroundDifference(textAt(side, row) ?? "", counterpart);
	}
};
function headingOf({ reference, build }, names) {
	const label = names.label(reference ?? build);
	const own = reference && build && !names.mapping ? labelOf$1(build) : label;
	return own === label ? label : `${label}, which is ${own}${NAME_MARKS.build}`;
}
// src/compare/diagnose/dex/evidence.ts
/**
* What one side's changed code has and the other's lacks. It is pooled over all changes, so code
* that R8 only inlined elsewhere cancels out.
*/
/** More changes than this are other code altogether, and their new strings are enough to show it. */
const MOST_CHANGES_POOLED = 3e3;
const MOST_CHANGES_WITH_NEW_STRINGS = 300;
/** Only so many clues are traced to their lines, which takes a diff of their methods. */
const MOST_CLUES_TRACED = 120;
const MOST_HOLDERS_TRIED = 4;
/** In a longer hunk, two values of one kind need not stand for each other. */
const LONGEST_EDIT = 8;
const LONGEST_VALUE = 160;
const FACTOR = {
	newString: 1.2,
	moreOften: .3,
	edited: 1.2,
	app: 1.5,
	library: .6
};
var ClueFinder = class {
	constructor(context) {
		this.context = context;
		this.alignments = /* @__PURE__ */ new Map();
		this.tallies = {
			reference: /* @__PURE__ */ new Map(),
			build: /* @__PURE__ */ new Map()
		};
		const { code } = context;
		this.exactNames = new Names(code.programs);
		this.isPooled = code.changes.length + code.optimized.length <= MOST_CHANGES_POOLED;
		for (const side of require_index.SIDES) {
			const changes = this.isPooled ? [...code.changes, ...code.optimized] : this.withNewStrings(side);
			for (const change of changes) this.tally(change, side);
		}
	}
	alignmentOf(change) {
		let alignment = this.alignments.get(change);
		if (!alignment) {
			alignment = new Alignment(change, this.context.code, this.context.hasCompose);
			this.alignments.set(change, alignment);
		}
		return alignment;
	}
	/** The most telling first, and how many more there are that were not traced. */
	find() {
		const candidates = require_index.SIDES.flatMap((side) => this.candidatesOn(side)).sort((a, b) => b.weight - a.weight);
		const open = new Map(candidates.map((item) => [`${item.side} ${item.key}`, item]));
		const clues = [];
		for (const candidate of candidates.slice(0, MOST_CLUES_TRACED)) {
			const clue = open.delete(`${candidate.side} ${candidate.key}`) && this.trace(candidate, open);
			if (clue) clues.push(clue);
		}
		return {
			clues: clues.sort((a, b) => b.weight - a.weight),
			untraced: [...open.values()].map(({ weight }) => weight)
		};
	}
	isNewString(side, text) {
		return ![...this.context.code.programs[require_index.otherSide(side)].files.keys()].some((dex) => dex.hasString(text));
	}
	/** The app's own changes are tried first, so that thousands in libraries do not hide them. */
	withNewStrings(side) {
		const { code, places } = this.context;
		const tokens = code.programs[side].tokens;
		const hasNewString = ({ definition }) => {
			tokenize(tokens, definition);
			for (let at = 0; at < tokens.length; at += 2) if (tokens.items[at] === KIND.string && this.isNewString(side, definition.dex.string(tokens.items[at + 1]))) return true;
			return false;
		};
		const withStrings = code.changes.filter(({ [side]: node }) => node?.owner && node.hasStrings);
		const isOwn = (change) => places.authorOf(change[side]?.owner) === "app";
		const chosen = /* @__PURE__ */ new Set();
		for (const change of [...withStrings.filter(isOwn), ...withStrings]) {
			if (chosen.size >= MOST_CHANGES_WITH_NEW_STRINGS) break;
			if (hasNewString(change[side])) chosen.add(change);
		}
		return [...chosen];
	}
	listingOf(change, side) {
		return new Listing(change[side], side, this.context.code.programs[side]);
	}
	tally(change, side) {
		if (!change[side]) return;
		const listing = this.listingOf(change, side);
		listing.lines.forEach((line, at) => {
			for (const operand of clueOperands(line)) {
				if (!this.isPooled && operand.kind !== KIND.string) continue;
				const key = clueKey(listing, operand, this.exactNames);
				const tally = this.tallies[side].get(key) ?? {
					count: 0,
					holders: [],
					operand,
					at
				};
				if (tally.count++ === 0) this.tallies[side].set(key, tally);
				if (tally.holders.length < MOST_HOLDERS_TRIED && tally.holders.at(-1) !== change) tally.holders.push(change);
			}
		});
	}
	/** A version in a string or a number is explained if the other side has its own version there. */
	isVersion(side, key) {
		const { versions } = this.context;
		const other = require_index.otherSide(side);
		return (versions?.[side] ?? []).some((version, field) => {
			const swapped = key.replaceAll(version, () => versions?.[other][field] ?? "");
			return (key.startsWith("\"") || key.replace(/L$/, "") === version) && swapped !== key && this.tallies[other].has(swapped);
		});
	}
	candidatesOn(side) {
		const candidates = [];
		let listing;
		for (const [key, tally] of this.tallies[side]) {
			const { holders, operand, at, count } = tally;
			const theirs = this.tallies[require_index.otherSide(side)].get(key)?.count ?? 0;
			if (count <= theirs || this.isVersion(side, key)) continue;
			const holder = holders[0];
			if (!listing || listing.node !== holder[side]) listing = this.listingOf(holder, side);
			const isNew = operand.kind === KIND.string && this.isNewString(side, listing.dex.string(operand.value));
			if (!this.isPooled && !isNew) continue;
			const kindWeight = weigh(listing, at, operand, this.context);
			const weight = kindWeight * (theirs > 0 ? FACTOR.moreOften : isNew ? FACTOR.newString : 1) * this.factorFor(this.context.places.authorOf(listing.node));
			candidates.push({
				...tally,
				side,
				key,
				kindWeight,
				weight,
				isExclusive: theirs === 0
			});
		}
		return candidates;
	}
	factorFor(author) {
		return author ? FACTOR[author] : 1;
	}
	operandsAt(alignment, side, row) {
		const line = isShared(alignment.rows[row]) ? void 0 : alignment.lineAt(side, row);
		const listing = alignment.listings[side];
		return (line ? clueOperands(line) : []).map((operand) => ({
			key: clueKey(listing, operand, this.exactNames),
			operand
		}));
	}
	/** Finds a row of the diff that holds the candidate, and what stands in its place on the other side. */
	trace(candidate, open) {
		const { side, key, holders, isExclusive } = candidate;
		const { names, places } = this.context;
		for (const alignment of holders.map((holder) => this.alignmentOf(holder))) {
			const own = this.firstRow(alignment, side, {
				start: 0,
				end: alignment.rows.length
			}, (item) => item.key === key);
			if (!own) continue;
			const other = require_index.otherSide(side);
			const hunk = alignment.hunkAt(own.row);
			const theirs = hunk.end - hunk.start > LONGEST_EDIT ? void 0 : this.firstRow(alignment, other, hunk, (item) => {
				const weight = open.get(`${other} ${item.key}`)?.weight ?? 0;
				const isSoleEdit = hunk.end - hunk.start === 2;
				return item.operand.kind === own.operand.kind && (isSoleEdit || weight * 3 > candidate.weight);
			});
			if (theirs) open.delete(`${other} ${theirs.key}`);
			const spots = require_index.both({
				reference: 0,
				build: 0
			}, (_, each) => each === side ? own : theirs);
			const described = require_index.both(spots, (spot, each) => {
				const at = spot && alignment.rows[spot.row]?.[each];
				return spot && describeClue(alignment.listings[each], at ?? 0, spot.operand, names);
			});
			const values = require_index.both(described, (item, each) => item && aroundDifference(item.value, described[require_index.otherSide(each)]?.value, LONGEST_VALUE));
			const place = places.ofRow(alignment, (spots.build ?? own).row);
			const node = alignment.change[side];
			const [first] = spots.build || alignment.change.build ? place.locations : [];
			const label = described[side]?.label ?? "";
			return {
				...place,
				evidence: {
					label: isExclusive || theirs ? label : `${label}, more often`,
					...values.reference !== void 0 && { reference: values.reference },
					...values.build !== void 0 && { build: values.build },
					where: first?.member ? `${first.class}.${first.member}` : names.label(node)
				},
				weight: candidate.weight / this.factorFor(places.authorOf(holders[0]?.[side])) * this.factorFor(place.author) * (theirs ? FACTOR.edited / (isExclusive ? 1 : FACTOR.moreOften) : 1),
				kindWeight: candidate.kindWeight,
				alignment,
				rows: require_index.SIDES.flatMap((each) => spots[each]?.row ?? []),
				isExclusive
			};
		}
	}
	firstRow(alignment, side, { start, end }, test) {
		for (let row = start; row < end; row++) {
			const item = this.operandsAt(alignment, side, row).find(test);
			if (item) return {
				...item,
				row
			};
		}
	}
};
// src/compare/diagnose/dex/code-account.ts
/** The facts of a finding about code: its clues, its classes, its diff and its places in the source. */
const MOST_CLUES = 20;
const MOST_LOCATIONS = 10;
const MOST_CHANGES_SHOWN = 12;
const MOST_DIFF_LINES = 160;
/** Past so many changes, they are not looked into one by one. */
const MOST_CHANGES_READ$1 = 500;
const nodeOf = ({ reference, build }) => reference ?? build;
var CodeAccount = class {
	/** @param isWanted picks the clues to lead with */
	constructor(context, isWanted = () => []) {
		this.context = context;
		const { code, hasCompose } = context;
		this.finder = new ClueFinder(context);
		const { clues, untraced } = this.finder.find();
		this.allClues = clues;
		const least = Math.max((clues[0]?.weight ?? 0) / 3.5, WEIGHT.instruction * .6);
		const telling = clues.filter(({ weight, kindWeight }) => weight >= least && kindWeight > WEIGHT.compilerMade);
		const ranked = [.../* @__PURE__ */ new Set([...isWanted(clues), ...telling])];
		this.clues = ranked.slice(0, MOST_CLUES);
		this.moreClues = ranked.length - this.clues.length + untraced.filter((weight) => weight >= least).length;
		const mayBeShifted = hasCompose && code.changes.length <= MOST_CHANGES_READ$1;
		const shifted = new Set(code.changes.filter((change) => mayBeShifted && change.reference && change.build && this.finder.alignmentOf(change).isGroupKeysOnly));
		if (shifted.size === code.changes.length) shifted.clear();
		this.shifted = [...shifted];
		const withClues = ranked.map(({ alignment }) => alignment.change);
		const rest = code.changes.filter((change) => !shifted.has(change));
		this.changes = [.../* @__PURE__ */ new Set([
			...withClues,
			...rest.filter((change) => !isDebugInfoOnly(change) && this.isOwn(change)),
			...rest.filter((change) => !isDebugInfoOnly(change)),
			...rest
		])];
	}
	get isGroupKeysOnly() {
		const { changes, context } = this;
		return context.hasCompose && changes.length <= MOST_CHANGES_READ$1 && changes.every((change) => this.finder.alignmentOf(change).isGroupKeysOnly);
	}
	classes() {
		const { names } = this.context;
		const lists = {
			changed: /* @__PURE__ */ new Set(),
			reference: /* @__PURE__ */ new Set(),
			build: /* @__PURE__ */ new Set()
		};
		for (const [rank, change] of this.changes.entries()) {
			const own = classOf(change);
			const name = names.classLabel(names.mapping && rank < MOST_CHANGES_READ$1 ? nodeOf(change) : own);
			lists[own.partner || change.reference && change.build ? "changed" : names.sideOf(own)].add(name);
		}
		const only = require_index.both(lists, (own) => [...own].filter((name) => !lists.changed.has(name)));
		return {
			changed: [...lists.changed],
			onlyInReference: only.reference,
			onlyInBuild: only.build
		};
	}
	diff() {
		const quoted = this.clues.slice(0, 4);
		const lines = this.changes.slice(0, MOST_CHANGES_SHOWN).map((change) => {
			const alignment = this.finder.alignmentOf(change);
			const isHere = (clue) => clue.alignment === alignment;
			const wanted = [...quoted.filter(isHere), ...this.clues.filter(isHere).slice(0, 2)];
			return alignment.diff(this.context.names, wanted.flatMap(({ rows }) => rows));
		}).flat();
		return bounded(this.changes.length > MOST_CHANGES_SHOWN && lines.at(-1) !== "@ and more" ? [...lines, "@ and more"] : lines, MOST_DIFF_LINES);
	}
	/** Those of the listed clues. If they have none, as in a method that the build lacks, those of other changes. */
	places() {
		const isKnown = ({ locations }) => locations.length > 0;
		const hasLine = ({ locations }) => locations[0]?.line !== void 0;
		const ofClues = this.clues;
		if (ofClues.some(hasLine) || !this.context.places.hasLines) return ofClues;
		const ofChanges = this.changes.slice(0, MOST_CHANGES_SHOWN).map((change) => this.placeOf(change));
		if (this.clues.some((clue) => clue.alignment.change.build && isKnown(clue))) return ofClues;
		return [
			...[...this.allClues.filter(({ kindWeight }) => kindWeight > WEIGHT.compilerMade), ...ofChanges].filter(hasLine),
			...ofClues,
			...ofChanges
		];
	}
	locations() {
		const { tree } = this.context.places.files;
		const all = [];
		for (const frame of this.places().flatMap(({ locations }) => locations)) {
			const location = {
				...frame,
				...frame.file !== void 0 && tree?.locationIn(frame.file, frame.line)
			};
			const known = Object.fromEntries(Object.entries(location).filter(([, value]) => value !== void 0));
			if (all.length < MOST_LOCATIONS && !all.some((other) => (0, node_util.isDeepStrictEqual)(other, known))) all.push(known);
		}
		return all;
	}
	/** The classes of libraries that differ, or nothing unless it is sure that the app's own code does not. */
	libraryClasses() {
		const { names, places } = this.context;
		if (this.changes.length > MOST_CHANGES_READ$1) return [];
		const byClue = new Map(this.clues.toReversed().map((clue) => [clue.alignment.change, clue]));
		if (this.clues.some(({ author }) => author !== "library")) return [];
		const classes = this.changes.map((change) => {
			const node = nodeOf(change);
			const place = byClue.get(change) ?? (places.authorOf(node) === "library" ? this.placeOf(change) : void 0);
			return place?.author === "library" ? place.locations[0]?.class ?? names.classLabel(node) : void 0;
		});
		return classes.every((name) => name !== void 0) ? classes : [];
	}
	placeOf(change) {
		const alignment = this.finder.alignmentOf(change);
		const row = alignment.rows.findIndex((each) => !isShared(each));
		const { places } = this.context;
		return row < 0 || isDebugInfoOnly(change) ? places.ofNode(nodeOf(change)) : places.ofRow(alignment, row);
	}
	isOwn(change) {
		return this.context.code.changes.length <= MOST_CHANGES_READ$1 && this.context.places.authorOf(nodeOf(change)) === "app";
	}
};
function isDebugInfoOnly({ reference, build }) {
	return reference !== void 0 && build !== void 0 && isSame(reference, build);
}
/** Whether the members differ only where each side has its own version name or code. */
function differsInVersionAlone({ code, names, versions }) {
	if (!versions || code.changes.length > MOST_CHANGES_READ$1) return false;
	return code.changes.every((change) => {
		const lines = require_index.both(listChange(change, code), (listing) => exactLines(listing, names));
		const withoutVersion = (at) => require_index.SIDES.map((side) => {
			const [name = "", number = ""] = versions[side];
			return (lines[side][at] ?? "").replace(/^( +const[\w-]*)\/\w+/, "$1").replace(/".*"/, (text) => name ? text.replaceAll(name, "\0") : text).replace(new RegExp(`(?<![\\w.:-])${number}(?=L?$|\\b.*"$)`), "");
		});
		return lines.reference.length === lines.build.length && lines.reference.every((line, at) => line === lines.build[at] || new Set(withoutVersion(at)).size === 1);
	});
}
// src/android/formats/kotlin-smap.ts
/** `7#2,5:23` says that lines 23 to 27 are lines 7 to 11 of file 2. */
const LINE_INFO = /^(\d+)#(\d+)(?:,(\d+))?:(\d+)(?:,(\d+))?$/gm;
function lookUp(stratum, output) {
	for (const [, first, file = "", count = 1, start, step = 1] of stratum.matchAll(LINE_INFO)) {
		const distance = Math.floor((output - Number(start)) / Number(step));
		if (distance >= 0 && distance < Number(count)) return {
			file,
			line: Number(first) + distance
		};
	}
}
/** Nothing for a line of the class's own file. */
function inlinedLineIn(smap, output) {
	const [copies = "", calls = ""] = smap.split("*S KotlinDebug");
	const origin = lookUp(copies, output);
	if (!origin || origin.file === "1" && origin.line === output) return void 0;
	const [, sourceFile = "", path = ""] = new RegExp(`^\\+ ${origin.file} (.*)\\n(.*)`, "m").exec(copies) ?? [];
	return {
		class: path.replaceAll("/", "."),
		sourceFile,
		line: origin.line,
		callLine: lookUp(calls, output)?.line
	};
}
// src/android/formats/r8-mapping.ts
const CLASS_LINE = /^(\S+) -> (\S+):$/;
const MEMBER_LINE = /^\s+(?:(\d+):(\d+):)?([^\s:]+) ([^\s(]+)(?:(\([^)]*\))(?::(\d+)(?::(\d+))?)?)? -> \S+$/;
const R8_COMMENT = "com.android.tools.r8.";
/** Not every version of R8 marks these as synthesized. */
const SYNTHETIC_CLASS = /\$\$(External|Internal)Synthetic|\$\$Lambda\$|-\$\$Lambda/;
const SYNTHETIC_METHOD = /^(\$r8\$|-\$\$Nest\$|access\$)/;
function readClassLine(line) {
	const [, original, renamed] = CLASS_LINE.exec(line) ?? [];
	return original && renamed ? {
		original,
		renamed
	} : void 0;
}
/** A comment that holds a JSON object, which says more about the line above it. */
function readComment(line) {
	const text = line.trimStart();
	if (!text.startsWith("# {")) return void 0;
	try {
		return JSON.parse(text.slice(2));
	} catch {
		return;
	}
}
function isSynthetic(className, member = "") {
	return SYNTHETIC_CLASS.test(className) || SYNTHETIC_METHOD.test(member);
}
function readMemberLine(text, owner) {
	const [, start, end, type, name, parameters = "", line, lastLine] = MEMBER_LINE.exec(text) ?? [];
	if (!type || !name) return void 0;
	const dot = name.lastIndexOf(".");
	const [className, member] = [dot < 0 ? owner : name.slice(0, dot), name.slice(dot + 1)];
	return {
		class: className,
		member,
		type: parameters + type,
		range: start ? {
			start: Number(start),
			end: Number(end)
		} : void 0,
		line: line ? Number(line) : void 0,
		lastLine: lastLine ? Number(lastLine) : void 0,
		isSynthesized: isSynthetic(className, member)
	};
}
function addComment(member, text) {
	const { id, signature, positions } = readComment(text) ?? {};
	if (id === `${R8_COMMENT}synthesized`) member.isSynthesized = true;
	else if (id === `${R8_COMMENT}outline`) member.isOutline = true;
	else if (id === `${R8_COMMENT}residualsignature`) member.residualType = String(signature);
	else if (id === `${R8_COMMENT}outlineCallsite` && positions && typeof positions === "object") member.outlinePositions = positions;
}
function frameAt(member, position) {
	const { range, line, lastLine = line } = member;
	const exact = range && line !== void 0 && lastLine !== line ? line + position - range.start : line ?? position;
	return {
		class: member.class,
		member: member.member,
		line: exact > 0 && exact <= (lastLine ?? exact) ? exact : void 0,
		isSynthesized: member.isSynthesized
	};
}
function holds([{ range }], position) {
	return range !== void 0 && range.start <= position && position <= range.end;
}
const outermostOf = (stack) => stack.at(-1);
/** The members of one class. Only those that are asked for are parsed. */
var ClassMapping = class {
	/** @param text what follows the class's own line */
	constructor(original, text) {
		this.original = original;
		this.linesByName = /* @__PURE__ */ new Map();
		this.stacksByName = /* @__PURE__ */ new Map();
		let lines = [];
		for (const line of text.split(/\r?\n/)) {
			const arrow = /^\s+[^\s#]/.test(line) ? line.lastIndexOf(" -> ") : -1;
			if (arrow > 0) {
				const name = line.slice(arrow + 4);
				this.linesByName.set(name, lines = this.linesByName.get(name) ?? []);
			}
			lines.push(line);
		}
	}
	/** The frames at a position of a method, the innermost first. */
	framesAt(method, position) {
		return this.stackAt(method, position)?.map((member) => frameAt(member, position)) ?? [];
	}
	/** R8 pulled such a method out of several callers. Its code has a place only in each of them. */
	isOutline(method) {
		return this.stacksOf(method).some((stack) => stack.some(({ isOutline }) => isOutline));
	}
	/** For a call of an outline: the position in the caller that stands for one in the outline. */
	positionForOutline(method, call, inOutline) {
		const position = (this.stackAt(method, call)?.find((member) => member.outlinePositions))?.outlinePositions?.[inOutline];
		return typeof position === "number" ? position : void 0;
	}
	/** The member of the source that a field or method was, if the mapping leaves no doubt. */
	originalOf({ name, descriptor, originalType, position }) {
		const isMethod = descriptor.startsWith("(");
		const stacks = this.stacksOf(name).filter(([{ type }]) => type.startsWith("(") === isMethod);
		const only = (list) => {
			const names = list.map(outermostOf).map((member) => `${member.class} ${member.member}`);
			return new Set(names).size === 1 ? list : void 0;
		};
		const atPosition = (at = position()) => at === void 0 ? [] : stacks.filter((stack) => holds(stack, at));
		const own = only(stacks) ?? only(stacks.filter((stack) => stack.some((member) => member.residualType === descriptor))) ?? only(atPosition()) ?? only(stacks.filter((stack) => outermostOf(stack).type === originalType()));
		if (!own?.[0]) return void 0;
		const member = only(own.flatMap((stack) => stack.findLast((frame) => !frame.isSynthesized) ?? []).map((frame) => [frame]))?.[0]?.[0] ?? outermostOf(own[0]);
		return {
			class: member.class,
			member: member.member,
			isSynthesized: member.isSynthesized
		};
	}
	stackAt(method, position) {
		const matches = this.stacksOf(method).filter(([{ type }]) => type.startsWith("(")).filter((stack) => holds(stack, position));
		return matches.length === 1 ? matches[0] : void 0;
	}
	stacksOf(name) {
		let stacks = this.stacksByName.get(name);
		if (stacks) return stacks;
		this.stacksByName.set(name, stacks = []);
		let previous;
		for (const text of this.linesByName.get(name) ?? []) {
			const member = readMemberLine(text, this.original);
			if (!member) {
				if (previous) addComment(previous, text);
				continue;
			}
			const [own, above] = [member.range, previous?.range];
			if (own && own.start === above?.start && own.end === above.end) stacks.at(-1)?.push(member);
			else stacks.push([member]);
			previous = member;
		}
		return stacks;
	}
};
// src/compare/source/literals.ts
/** A call over several lines has one position. The source itself can say which line holds a constant. */
/** How far from the position a constant is sought. A call's arguments mostly follow its line. */
const REACH = {
	before: 8,
	after: 30
};
const COMMENT = /^\s*(\/\/|\/?\*)/;
const NUMBER = /(?<![\w.])(0x[\da-f_]+|\d[\d_]*(\.\d+)?)/gi;
/** Smaller whole numbers are too common to be told from others nearby. */
const LEAST_TELLING = 10;
/** Tests a line of source for a string, a number or a resource, written as a listing writes it. */
function testFor(literal) {
	if (literal.startsWith("\"")) {
		const isLong = literal.length > 10;
		return (line) => line.includes(isLong ? literal.slice(1, -1) : literal);
	}
	const resource = /^@(?:android:)?(\w+)\/(\w+)$/.exec(literal);
	if (resource) return (line) => new RegExp(`R\\.${resource[1]}\\.${resource[2]}\\b`).test(line);
	const value = Math.abs(Number(literal.startsWith("0x") ? literal.slice(0, 10) : literal.replace(/[fL]$/, "")));
	if (!(value >= LEAST_TELLING || value > 1 && literal.includes(".") || value % 1)) return void 0;
	return (line) => (line.match(NUMBER) ?? []).some((text) => Number(text.replaceAll("_", "")) === value);
}
/**
* The number of the one line that holds the literal, or `undefined` if none or several do.
*
* @param near the line of the code that uses it. Without one, the whole file is searched.
*/
function lineOfLiteral(lines, literal, near) {
	const test = testFor(literal);
	const holds = (line = "") => !COMMENT.test(line) && (test?.(line) ?? false);
	if (near !== void 0 && holds(lines[near - 1])) return near;
	const start = near === void 0 ? 0 : Math.max(0, near - 1 - REACH.before);
	const window = lines.slice(start, near === void 0 ? void 0 : near + REACH.after);
	const [first, second] = [...window.keys()].filter((at) => holds(window[at]));
	return first !== void 0 && second === void 0 ? start + first + 1 : void 0;
}
// src/compare/diagnose/dex/code-places.ts
/** Where a line of the build's code was written. A wrong line is worse than none. */
/** How many instructions away a real line is sought, for one that has none. */
const FARTHEST_NEIGHBOUR = 200;
/** A lambda's body and Kotlin's helpers are named for the method that holds them. */
function asWritten(member) {
	if (/^lambda\$new\$\d+$/.test(member)) return "<init>";
	return (/^lambda\$([^$]+)\$\d+$/.exec(member) ?? /^([^$]+)\$(lambda|default)/.exec(member))?.[1] ?? member;
}
const isSameMethod = (a, b) => a?.class === b?.class && a?.member === b?.member;
var CodePlaces = class {
	constructor(code, names, files) {
		this.code = code;
		this.names = names;
		this.files = files;
		this.positions = /* @__PURE__ */ new WeakMap();
		this.sourceMaps = /* @__PURE__ */ new Map();
		const markers = [...code.programs.build.files.keys()].flatMap(markersOf);
		this.hasLines = names.mapping !== void 0 || markers.every(({ tool }) => tool !== "R8");
	}
	/** By the name alone. R8 inlines, so the code in a member may be someone else's. */
	authorOf(node) {
		const own = this.names.inBuild(node.owner ?? node);
		const className = this.names.classLabel(node);
		if (own && this.names.mapping) return this.files.authorOf(className, this.names.mapping.sourceFileOf(className));
		const { keptName, definition } = node.owner ?? node;
		if (this.code.isMinified && !keptName) return void 0;
		const author = this.files.authorOf(className, sourceFileOf(definition));
		return this.code.isMinified && author === "library" ? void 0 : author;
	}
	/** The class or member alone, with no line. */
	ofNode(node) {
		const own = this.names.inBuild(node) ?? (node.owner && this.names.inBuild(node.owner));
		const frame = own && this.hasLines ? this.frameOf(own) : void 0;
		return {
			locations: frame ? [frame] : [],
			author: this.authorOf(node)
		};
	}
	/** For a row that only the reference has, the place in the build where it would stand. */
	ofRow(alignment, row) {
		const { reference, build } = alignment.listings;
		const at = alignment.rows[row]?.build;
		const { node } = build ?? reference;
		const place = build && this.hasLines ? at === void 0 ? this.placeOf(this.framesOfGap(alignment, build, row)) : this.ofLine(build, at) : void 0;
		return place && place.locations.length > 0 ? place : this.ofNode(node);
	}
	ofLine(listing, at) {
		const line = listing.lines[at];
		const operand = constantIn(line);
		const literal = operand && (operand.kind === KIND.string ? JSON.stringify(listing.dex.string(operand.value)) : listing.constantText(at, operand));
		const withLiteral = (frame) => {
			const lines = frame.file === void 0 ? void 0 : this.files.tree?.linesOf(frame.file);
			const exact = lines && literal && lineOfLiteral(lines, literal, frame.line);
			return exact ? {
				...frame,
				line: exact
			} : void 0;
		};
		if (line.instruction === void 0 && at <= listing.lines.findIndex(isInstruction) >>> 0) {
			const { locations, author } = this.ofNode(listing.node);
			return {
				locations: locations.map((frame) => withLiteral(frame) ?? frame),
				author
			};
		}
		const use = wordOf(line).startsWith("const") && !canThrow(line) ? listing.flow.useOf(at) : void 0;
		const user = use?.at ?? listing.lines.findLastIndex((each, index) => index <= at && isInstruction(each));
		const frames = this.framesAt(listing, user, use?.slot);
		const isExact = canThrow(listing.lines[user]) || JSON.stringify(frames) !== JSON.stringify(this.framesAt(listing, user - 1));
		const written = [...frames, ...isExact ? [] : this.framesBeside(listing, user, 1)].map(withLiteral).find((frame) => frame);
		if (written) return {
			locations: [written],
			author: "app"
		};
		if (!isExact) return this.placeOf(frames.slice(-1).map((frame) => ({
			...frame,
			line: void 0
		})));
		return this.placeOf(frames, operand?.kind === KIND.string);
	}
	/** The frames of the code that runs just before a row of the reference would. */
	framesOfGap(alignment, build, row) {
		const { rows } = alignment;
		const reference = alignment.listings.reference;
		let at = rows[row]?.reference ?? 0;
		if (wordOf(reference.lines[at]).startsWith("const")) at = reference.flow.useOf(at)?.at ?? at;
		const shared = new Map(rows.filter(isShared).map((each) => [each.reference, each.build]));
		const twin = shared.get(at);
		if (twin !== void 0 && canThrow(build.lines[twin])) return this.framesAt(build, twin);
		for (let steps = rows.length; at > 0 && !shared.has(at) && steps > 0; steps--) at = endsFlow(reference.lines[at - 1]) ? reference.flow.branchTo(at) : at - 1;
		const anchor = shared.get(at);
		if (anchor === void 0 || !reference.lines.some(isInstruction)) return [];
		const before = this.framesBeside(build, anchor + 1, -1);
		const after = this.framesBeside(build, anchor, 1);
		const hunk = alignment.hunkAt(alignment.rowOf("build", anchor) + 1);
		const isReplaced = rows.slice(hunk.start, hunk.end).some((each) => each.build !== void 0 && canThrow(build.lines[each.build]));
		if (before.length === 0 || isReplaced && after.length > 0) return after;
		if (after.length === 0) return before;
		let depth = 1;
		while (depth < before.length && isSameMethod(before.at(-1 - depth), after.at(-1 - depth))) depth++;
		return before.slice(-depth);
	}
	/** Those of the nearest instruction in one direction that has a position of its own. */
	framesBeside(listing, from, step) {
		for (let distance = 1; distance <= FARTHEST_NEIGHBOUR; distance++) {
			const at = from + step * distance;
			const line = listing.lines[at];
			if (!line) break;
			const frames = canThrow(line) ? this.framesAt(listing, at) : [];
			if (frames.some((frame) => frame.line !== void 0)) return frames;
		}
		return [];
	}
	/** The app's own frame comes before that of a library's method which was inlined into it. */
	placeOf(frames, isInnermostMeant = false) {
		const authors = frames.map((frame) => this.files.authorOf(frame.class, frame.sourceFile));
		const own = frames[authors.indexOf("app")];
		const [innermost] = frames;
		if (!innermost) return { locations: [] };
		if (!own || own === innermost) return {
			locations: [innermost],
			author: authors[0]
		};
		return isInnermostMeant && own.file !== void 0 && authors[0] === "library" ? {
			locations: [innermost, own],
			author: "library"
		} : {
			locations: [own, innermost],
			author: "app"
		};
	}
	/** The frames that a person wrote, the innermost first, with real lines or none. */
	framesAt(listing, at, slot) {
		return this.rawFramesAt(listing, at, slot).map((frame) => {
			if (this.isRealLine(frame)) return frame;
			for (let distance = 1; distance <= FARTHEST_NEIGHBOUR && frame.file; distance++) {
				const near = [at - distance, at + distance].flatMap((index) => this.rawFramesAt(listing, index)).find((other) => isSameMethod(other, frame) && other.line && this.isRealLine(other));
				if (near) return near;
			}
			return {
				...frame,
				line: void 0
			};
		});
	}
	/** kotlinc numbers inlined code past the end of the file, and R8 does not always undo that. */
	isRealLine({ file, sourceFile, line = 0 }) {
		if (file !== void 0) return line <= (this.files.tree?.linesOf(file)?.length ?? 0);
		return !this.names.mapping || !sourceFile?.endsWith(".kt");
	}
	rawFramesAt(listing, at, slot) {
		const { node } = listing;
		const { mapping } = this.names;
		const position = this.positionAt(listing, at);
		if (position === void 0 || !node.owner) return [];
		if (!mapping) {
			const own = this.frameOf(node);
			const inlined = inlinedLineIn(this.sourceMapOf(node.owner), position);
			if (!own || !inlined) return own ? [{
				...own,
				line: position || void 0
			}] : [];
			return [this.withFile({
				class: inlined.class,
				line: inlined.line
			}, inlined.sourceFile), {
				...own,
				line: inlined.callLine
			}];
		}
		const members = mapping.membersOf(javaName(node.owner.name));
		if (!members || members.isOutline(node.name)) return [];
		const inOutline = this.positionInOutline(listing, at, slot);
		const own = inOutline === void 0 ? void 0 : members.positionForOutline(node.name, position, inOutline);
		return members.framesAt(node.name, own ?? position).filter(({ isSynthesized }) => !isSynthesized).map(({ class: name, member, line }) => this.withFile({
			class: name,
			member: asWritten(member),
			line
		}, mapping.sourceFileOf(name)));
	}
	/** For a call of an outline: the position in it of the code that reads one argument, or of its start. */
	positionInOutline(listing, at, slot) {
		const { dex, program, lines } = listing;
		const method = operandOf(lines[at], KIND.method);
		const callee = method && program.reference(dex, method.kind, method.value).target;
		const members = callee?.owner && this.names.mapping?.membersOf(javaName(callee.owner.name));
		if (!callee || !members?.isOutline(callee.name)) return void 0;
		const outline = new Listing(callee, "build", program);
		const first = (outline.lines.find((line) => wordOf(line) === ".registers")?.operands[0]?.value ?? 0) - argumentTypes(callee.type).length;
		const use = slot === void 0 ? void 0 : outline.flow.useOfArgument(first + slot);
		return this.positionAt(outline, use?.at ?? outline.lines.findIndex(canThrow));
	}
	positionAt(listing, at) {
		let positions = this.positions.get(listing);
		if (!positions) {
			const instructions = instructionsOf(listing.node.definition);
			const byOffset = this.names.mapping?.mapsOffsets && instructions.every(({ line }) => line === void 0);
			positions = instructions.map(({ line, offset }) => byOffset ? offset : line);
			this.positions.set(listing, positions);
		}
		return positions[listing.lines[at]?.instruction ?? -1];
	}
	frameOf(node) {
		const { mapping } = this.names;
		const className = this.names.classLabel(node);
		const member = node.owner && this.names.nameOf(node);
		if (isSynthetic(className, member) || mapping && this.names.originalOf(node)?.isSynthesized) return void 0;
		const sourceFile = mapping ? mapping.sourceFileOf(className) : sourceFileOf((node.owner ?? node).definition);
		if (!mapping && (!isFileName(sourceFile) || this.code.isMinified && !(node.owner ?? node).keptName)) return void 0;
		const name = mapping ? className : javaName((node.owner ?? node).name);
		return this.withFile({
			class: name,
			member: member && asWritten(mapping ? member : node.name)
		}, sourceFile);
	}
	withFile(frame, stated) {
		const file = this.files.fileOf(frame.class, stated);
		const sourceFile = isFileName(stated) ? stated : file?.replace(/.*\//, "");
		return {
			...frame,
			sourceFile,
			file
		};
	}
	/** D8 keeps Kotlin's source map in an annotation of the class. */
	sourceMapOf(owner) {
		let text = this.sourceMaps.get(owner);
		if (text === void 0) {
			const { lines, dex } = new Listing(owner, "build", this.code.programs.build);
			text = lines.flatMap(({ operands }) => operands.filter(({ kind }) => kind === KIND.string)).map(({ value }) => dex.string(value)).find((each) => each.startsWith("SMAP\n")) ?? "";
			this.sourceMaps.set(owner, text);
		}
		return text;
	}
};
function isInstruction({ instruction }) {
	return instruction !== void 0;
}
// src/compare/diagnose/dex/code-wording.ts
const FRESH_CLONE = "`./gradlew clean assembleRelease --no-build-cache`";
const FIXES$3 = {
	source: `The release was probably built with uncommitted changes, or from another commit. Build it from a fresh clone of the tag: ${FRESH_CLONE}.`,
	commit: "The two APKs come from different commits. Build the commit that was released.",
	version: "The two APKs are different versions. Build the version that was released.",
	library: "Give both builds the same version of that library. `./gradlew dependencies --configuration releaseRuntimeClasspath` shows the one that Gradle picks. Replace any range, `+` or snapshot with an exact version.",
	compiler: `Build both from a fresh clone of the tag: ${FRESH_CLONE}. If two such builds still differ, use Android Gradle plugin 8.8 or later, and the same number of CPU cores.`
};
const NOUNS = {
	call: "a call to",
	field: "a use of"
};
const countClasses = (count) => require_index.plural(count, "class", "classes");
/** `com.squareup.moshi` or `okhttp3`, for a class deep inside. */
function libraryOf(className) {
	const parts = packageOf(className).split(".");
	const depth = /^([a-z]{2,3})$/.test(parts[0] ?? "") ? parts[2] === "android" ? 4 : 3 : /^(androidx?|kotlinx)$/.test(parts[0] ?? "") ? 2 : 1;
	return parts.slice(0, depth).join(".") || className;
}
function quote({ label, reference, build, where }) {
	const [kind = "", oftener] = label.split(", ");
	const place = where === void 0 ? "" : ` (in ${where})`;
	const noun = NOUNS[kind] ?? `the ${kind}`;
	if (reference !== void 0 && build !== void 0) return `The ${kind} is ${require_index.contrast({
		reference,
		build
	})}${place}.`;
	const side = require_index.SIDE_NAMES[reference === void 0 ? "build" : "reference"];
	return `${oftener ? side.replace(/^./, (first) => first.toUpperCase()) : `Only ${side}`} has ${noun} ${reference ?? build}${oftener ? " more often" : ""}${place}.`;
}
/** For changes in which no line is a clue. */
function membersAsEvidence({ changes, context: { names } }) {
	return changes.slice(0, 8).map(({ reference, build }) => {
		const node = reference ?? build;
		const [{ kind }, name] = [node.definition, names.label(node)];
		if (reference && build) return { label: `changed ${kind}: ${name}` };
		return reference ? {
			label: kind,
			reference: name
		} : {
			label: kind,
			build: name
		};
	});
}
function describeClasses({ changed, onlyInReference, onlyInBuild }, most) {
	const part = (names, one, many) => names.length === 0 ? [] : [require_index.plural(names.length, `class ${one}`, `classes ${many}`) + (most ? ` (${require_index.listOf(names, most)})` : "")];
	const only = {
		reference: onlyInReference,
		build: onlyInBuild
	};
	const parts = [...part(changed, "differs", "differ"), ...require_index.SIDES.flatMap((side) => part(only[side], `is only in ${require_index.SIDE_NAMES[side]}`, `are only in ${require_index.SIDE_NAMES[side]}`))];
	return `${require_index.listOf(parts)}.`;
}
function describeEffect({ context: { code }, shifted }) {
	const classesOf = (nodes) => new Set(nodes.map((node) => node?.owner ?? node)).size;
	const renamed = code.renamed.filter(({ owner }) => !owner).length;
	const rearranged = classesOf(code.optimized.map(({ reference, build }) => reference ?? build?.owner?.partner ?? build));
	const byCompiler = [...renamed > 0 ? [`renamed ${countClasses(renamed)}`] : [], ...rearranged > 0 ? [`rearranged the code of ${countClasses(rearranged)}`] : []];
	const clauses = [...byCompiler.length > 0 ? [`${code.isMinified ? "R8" : "the compiler"} ${require_index.listOf(byCompiler)}`] : [], ...shifted.length > 0 ? [`Compose's group keys changed in ${countClasses(classesOf(shifted.map(({ reference }) => reference)))}`] : []];
	return require_index.listOf(clauses) || void 0;
}
function diagnose(account, comparison, beside) {
	const sourceFix = comparison.found("vcs-info") ? FIXES$3.commit : account.context.versions ? FIXES$3.version : FIXES$3.source;
	const libraries = [...new Set(account.libraryClasses().map(libraryOf))];
	if (libraries.length > 0) return {
		title: "A library's code differs",
		remark: `All of it is in ${libraries.length > 1 ? "the libraries" : "the library"} ${require_index.listOf(libraries)}: its version differs, or R8 treated it otherwise.`,
		fix: FIXES$3.library
	};
	if (account.changes.every(isDebugInfoOnly)) return {
		remark: "Only line numbers or other debug information differ, as when a comment or a blank line is added.",
		fix: sourceFix
	};
	if (account.isGroupKeysOnly) return {
		remark: "Only large numbers differ that look like the group keys of Compose. Those follow from where a call stands in its file, so a comment or a space above it changes them.",
		fix: sourceFix
	};
	if (beside) return {
		remark: "The other tool, setting or dependency does not account for all of it.",
		fix: `Correct that first, and check again. If this is still there: ${sourceFix.replace(/^The/, "the")}`
	};
	if (account.clues.length > 0 || sourceFix !== FIXES$3.source) return { fix: sourceFix };
	return {
		remark: "No string, constant or call was added or removed.",
		fix: FIXES$3.compiler
	};
}
function aboutNames({ context: { places, names } }, text) {
	if (!places.hasLines) return ["The names are R8's, since no mapping.txt of this build was found. With `--mapping`, you get the original names and lines."];
	return names.mapping && text.includes(NAME_MARKS.reference) ? [`A name with ${NAME_MARKS.reference} is R8's own, for code that your build does not have.`] : [];
}
/** @param beside a cause of other code that leaves some of this unexplained */
function describeCode(account, comparison, beside) {
	const classes = account.classes();
	const { title, remark = [], fix } = diagnose(account, comparison, beside);
	const clues = account.clues.map(({ evidence }) => evidence);
	const evidence = clues.length > 0 ? clues : membersAsEvidence(account);
	const moreEvidence = clues.length > 0 ? account.moreClues : account.changes.length - evidence.length;
	const diff = comparison.diff(() => account.diff());
	const note = aboutNames(account, JSON.stringify([
		evidence,
		classes,
		diff
	]));
	const locations = account.locations();
	const effect = describeEffect(account);
	const quoted = clues.slice(0, 4).map(quote);
	return {
		...title && { title },
		message: [
			...quoted,
			describeClasses(classes, 3),
			remark,
			...note
		].flat().join("\n"),
		summary: [
			describeClasses(classes),
			remark,
			...note
		].flat().join(" "),
		evidence,
		...moreEvidence > 0 && { moreEvidence },
		...locations.length > 0 && { locations },
		fix,
		...effect && { effect },
		classes,
		...diff
	};
}
// src/compare/diagnose/dex/subtract.ts
const MOST_CHANGES_TO_PROVE = 500;
/** Takes the changes that have a cause of their own out of `code.changes`, and gives their findings. */
function subtractFromCode(code, comparison) {
	const { changes } = code;
	const first = changes[0]?.reference;
	if (!first || changes.length > MOST_CHANGES_TO_PROVE) return [];
	const listings = changes.map((change) => listingsOf(change, spellersOf(code)));
	const texts = require_index.both(code.programs, (_, side) => listings.flatMap((lines) => lines[side]).join("\n").replace(/^( +const[\w-]*)\/\w+/gm, "$1"));
	const findings = comparison.prove(entryOf(code.programs.reference, first), texts);
	if (findings) code.changes = [];
	return findings ?? [];
}
// src/compare/diagnose/dex/renaming-proof.ts
const NOT_VIRTUAL = 65546;
/** The methods that an object of the class has, each with the first one of its name and signature. */
function overriders(program, start) {
	const firsts = /* @__PURE__ */ new Map();
	const methods = program.hierarchyOf(start).flatMap(({ members }) => members).filter(({ definition }) => definition.kind === "method" && !(definition.flags & NOT_VIRTUAL));
	start.definition.dex.spend(methods.length >> 3);
	return new Map(methods.map((method) => {
		const key = method.name + method.type;
		if (!firsts.has(key)) firsts.set(key, method);
		return [method, firsts.get(key)];
	}));
}
/**
* Whether the two programs are equal under one renaming. Equal code and references are not enough:
* a name also decides which method overrides which.
*/
function isConsistentRenaming({ programs, changes, rehomed }) {
	if (changes.length + rehomed.length > 0 || !require_index.onBoth(programs, ({ nodes }) => nodes.every(({ partner }) => partner))) return false;
	return programs.reference.classes.every((node) => {
		const theirs = overriders(programs.build, node.partner);
		return [...overriders(programs.reference, node)].every(([method, first]) => theirs.get(method.partner) === first.partner);
	});
}
/** The same for the whole app, whose unchanged DEX files could still use an old name. */
function isAppOnlyRenamed(comparison) {
	const code = comparison.once(appCodeOf);
	if (!code || code.renamed.length === 0 || code.changes.length > 0) return false;
	const files = require_index.both(comparison.archives, ({ entries }) => entries.filter(({ key }) => APP_DEX.test(key)));
	const all = [...new Set([...files.reference, ...files.build].map(({ name }) => name))];
	if (!require_index.onBoth(files, (list) => list.reduce((sum, { size }) => sum + size, 0) <= require_index.LIMITS.explainedEntry.max)) return false;
	return require_index.attempt(() => isConsistentRenaming(all.length === code.entries.length ? code : compareDexEntries(comparison, all))) === true;
}
function describeRenamed({ renamed }) {
	const classes = renamed.filter(({ owner }) => !owner).length;
	const counts = [classes > 0 ? require_index.plural(classes, "class", "classes") : [], classes < renamed.length ? require_index.plural(renamed.length - classes, "member") : []];
	return require_index.listOf(counts.flat());
}
// src/compare/diagnose/causes/dex-names.ts
const SERVICES$1 = "META-INF/services/";
const LARGEST_LIST = 65536;
function onlyRenamed(code, entry) {
	const [first] = code.renamed.filter(({ owner }) => !owner).concat(code.renamed);
	const example = first?.partner ? ` One is ${require_index.contrast(require_index.both({
		reference: first,
		build: first.partner
	}, labelOf$1))}.` : "";
	const lines = code.renumbered.length > 0 ? " Line numbers differ too." : "";
	return require_index.error("dex-names", `The code is the same, but ${describeRenamed(code)} have other names.${example}${lines}`, {
		entry,
		fix: "R8 hands out names in the order of the original names, and as its rules say. Compare app/build/outputs/mapping/release/mapping.txt and configuration.txt from both sides: look for a renamed source class, and for `-applymapping`, a dictionary or `-repackageclasses` on one side."
	});
}
/** A list of services is named after a class and names classes, so R8 renames both. */
function renamedServices(comparison, { programs }, symptomOf) {
	const { changed, only } = comparison.entries;
	const lists = require_index.both(only, (own, side) => [...own, ...changed.map((pair) => pair[side])].filter(({ key, size }) => key.startsWith(SERVICES$1) && size <= LARGEST_LIST));
	const translated = (text) => text.replace(/[\w$.]+/g, (name) => {
		const partner = programs.build.classNamed(`L${name.replaceAll(".", "/")};`)?.partner;
		return partner ? labelOf$1(partner) : name;
	});
	const describe = (side, entry) => `${entry.key.slice(18)}\n${comparison.contentOf(side, entry).toString("latin1")}`;
	const wanted = new Set(lists.reference.map((entry) => describe("reference", entry)));
	if (!(lists.build.length > 0 && lists.build.length === wanted.size && lists.build.every((entry) => wanted.has(translated(describe("build", entry)))))) return [];
	for (const { name } of [...lists.reference, ...lists.build]) comparison.settle(name);
	const message = `${require_index.plural(wanted.size, "list")} of services name the same classes, under their other names.`;
	return [require_index.error("dex-names", message, {
		entry: lists.reference[0]?.name,
		symptomOf,
		fix: "Mend the code first."
	})];
}
const dexNames = {
	code: "dex-names",
	inPair(comparison) {
		const code = comparison.once(appCodeOf);
		const [entry] = code?.entries ?? [];
		if (!code || entry === void 0 || code.renamed.length === 0) return [];
		const cause = comparison.findings.find((finding) => code.entries.includes(finding.entry ?? ""));
		return [...!cause && comparison.once(isAppOnlyRenamed) ? [onlyRenamed(code, entry)] : [], ...renamedServices(comparison, code, cause?.entry ?? entry)];
	}
};
// src/compare/diagnose/causes/dex-rest.ts
/** All that differs in two programs besides their changes. */
function explainRest(code, _, earlier) {
	const [entry = ""] = code.entries;
	if (earlier.length > 0) return [];
	return code.renamed.length > 0 && isConsistentRenaming(code) ? [onlyRenamed(code, entry)] : [require_index.error("dex-code", "No changed instruction was found.", { entry })];
}
// src/compare/diagnose/causes/jdk-version.ts
/** Annotations that one JDK's javac writes and another's does not. */
const TELLTALES = [{
	annotation: "dalvik/annotation/MethodParameters",
	hint: "javac writes it from JDK 21 on, and not in 17"
}, {
	annotation: "dalvik/annotation/Signature",
	hint: "javac in JDK 11 and in 17 writes it for other members"
}];
/** More changes than this come from more than a JDK, and are not listed to find out. */
const MOST_CHANGES_READ = 2e4;
/** What shows another JDK in a member, if nothing else in it differs. */
function evidenceIn(lines) {
	const evidence = /* @__PURE__ */ new Set();
	const isAbout = (line, { annotation }) => line.trimStart().startsWith(`.annotation system L${annotation};`);
	const rest = require_index.both(lines, (own, side) => own.filter((line) => {
		const telltale = TELLTALES.find((item) => isAbout(line, item));
		if (!telltale || lines[require_index.otherSide(side)].some((text) => isAbout(text, telltale))) return true;
		evidence.add(`only the ${side} has ${telltale.annotation} (${telltale.hint})`);
		return false;
	}));
	return require_index.areEqualBy(rest, (list) => list.join("\n")) ? [...evidence] : [];
}
/** Takes out the classes that differ in nothing but such annotations. */
function otherJdk(code) {
	if (code.changes.length > MOST_CHANGES_READ) return [];
	const spellers = spellersOf(code);
	const evidence = code.changes.map((change) => {
		const { reference, build } = change;
		return reference && build && reference.gist === build.gist && reference.shape !== build.shape ? evidenceIn(listingsOf(change, spellers)) : [];
	});
	const unexplained = new Set(code.changes.filter((_, index) => evidence[index]?.length === 0).map(classOf));
	const explained = code.changes.filter((change) => !unexplained.has(classOf(change)));
	const first = explained[0]?.reference;
	if (!first) return [];
	const names = [...new Set(explained.map(classOf))].map(labelOf$1);
	const shown = new Set(evidence.filter((_, index) => !unexplained.has(classOf(code.changes[index]))).flat());
	code.changes = code.changes.filter((change) => unexplained.has(classOf(change)));
	return [require_index.error("jdk-version", `The two sides were compiled by different JDKs: in ${require_index.plural(names.length, "class", "classes")} (${require_index.listOf(names, 3)}), ${require_index.listOf([...shown])}.`, {
		entry: entryOf(code.programs.reference, first),
		fix: "Build with the JDK that the release used. Pin it in the module's Gradle file, as in `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and in `actions/setup-java`."
	})];
}
const jdkVersion = {
	code: "jdk-version",
	inPair(comparison) {
		const code = comparison.once(appCodeOf);
		return code ? otherJdk(code) : [];
	}
};
// src/compare/diagnose/native/stated-tools.ts
/** The compilers that a native library names. */
const DART_PLATFORM = ") on \"android_";
/** In the NDK's note: after the header, the owner and an API level come its name and its build number. */
const NDK_NOTE = {
	name: 24,
	build: 88,
	length: 64
};
/** The version of Dart that Flutter's engine names. */
function dartVersionIn(library) {
	for (let at = library.indexOf(DART_PLATFORM); at >= 0; at = library.indexOf(DART_PLATFORM, at + 1)) {
		const before = library.toString("latin1", Math.max(0, at - 120), at);
		const version = /(?<![\w.])(\d+\.\d+\.\d+[\w.+-]*) \(\w+\) \([^()]*$/.exec(before)?.[1];
		if (version) return version;
	}
}
const commentOf = (elf) => toolsIn(sectionOf(elf, ".comment"));
const clangVersionIn = (line) => /clang version (\d[\w.-]{0,30})/.exec(line)?.[1];
const rustVersionIn = (line) => /^rustc version (\d[\w.-]{0,30})/.exec(line)?.[1];
/** The NDK's name, such as `r27b`, and what Gradle calls it, such as `27.1.12297006`. */
function ndkOf(elf) {
	const note = sectionOf(elf, ".note.android.ident");
	const textAt = (at) => note?.toString("latin1", at, at + NDK_NOTE.length) ?? "";
	const [name, major, letter] = /^r(\d+)([a-z]?)[\w.-]*/.exec(textAt(NDK_NOTE.name)) ?? [];
	if (!name) return void 0;
	const build = /^\d+(?=\0)/.exec(textAt(NDK_NOTE.build))?.[0];
	const minor = letter ? letter.charCodeAt(0) - "a".charCodeAt(0) : 0;
	return {
		name,
		...build && { version: `${major}.${minor}.${build}` }
	};
}
// src/compare/diagnose/tool-statements.ts
/** Where one APK names the tools and libraries that made it, for `builtWith`. */
function libraryVersionIn({ name, bytes }) {
	const library = libraryIn(name, bytes);
	const version = library?.statements[0]?.version;
	return library && version ? { libraries: { [library.name]: version } } : {};
}
function nativeToolsIn({ name, bytes }) {
	const elf = readElf(bytes);
	const comment = commentOf(elf);
	return {
		clang: comment.flatMap((line) => clangVersionIn(line) ?? []),
		rustc: comment.flatMap((line) => rustVersionIn(line) ?? []),
		ndk: [ndkOf(elf)?.name ?? []].flat(),
		go: [readGoBuildInfo(elf)?.version ?? []].flat(),
		dart: name.endsWith("/libflutter.so") ? dartVersionIn(bytes) : void 0
	};
}
const TOOL_STATEMENTS = [
	{
		names: /^META-INF\/com\/android\/build\/gradle\/app-metadata\.properties$/,
		largest: LARGEST_VERSION_FILE,
		states: ({ bytes }) => ({ androidGradlePlugin: versionAt("androidGradlePluginVersion", bytes)?.version })
	},
	{
		names: /^kotlin-tooling-metadata\.json$/,
		largest: LARGEST_VERSION_FILE,
		states: ({ bytes }) => ({
			gradle: versionAt("buildSystemVersion", bytes)?.version,
			kotlin: versionAt("buildPluginVersion", bytes)?.version
		})
	},
	{
		names: LIBRARY_FILE,
		largest: LARGEST_VERSION_FILE,
		states: libraryVersionIn
	},
	{
		names: APP_DEX,
		states: ({ bytes }) => ({ r8: appCompilerIn(dexFilesIn(bytes).flatMap(markersOf))?.version })
	},
	{
		names: LIBRARY,
		states: nativeToolsIn
	},
	{
		names: JS_BUNDLE,
		states: ({ bytes }) => isHermes(bytes) ? { hermesBytecode: hermesVersion(bytes) } : {}
	}
];
// src/compare/diagnose/causes/tool-version.ts
/** Another version of a tool that names itself in what it writes. */
function inToolFiles(comparison) {
	return TOOL_FILES.flatMap(({ name, tools }) => {
		const pair = comparison.entries.changed.find(({ build }) => build.name === name);
		if (!pair || !require_index.onBoth(pair, ({ size }) => size <= 65536)) return [];
		const contents = comparison.contentsOf(pair);
		const places = Object.entries(tools).flatMap(([key, label]) => {
			const { reference, build } = require_index.both(contents, (bytes) => versionAt(key, bytes));
			return reference && build && reference.version !== build.version ? {
				label,
				reference,
				build
			} : [];
		});
		if (places.length === 0) return [];
		return {
			entry: name,
			tools: places.map(({ label, reference, build }) => ({
				label,
				reference: reference.version,
				build: build.version
			})),
			rest: withoutVersions(contents, places)
		};
	});
}
function inMarkers(comparison) {
	const markers = comparison.once(compilerMarkers);
	if (!markers || markers.reference.version === markers.build.version) return [];
	const { entry, reference, build } = markers;
	return [{
		entry,
		tools: [{
			label: reference.tool,
			reference: reference.version,
			build: build.version
		}]
	}];
}
function fixFor$1(tools) {
	return tools.flatMap(({ label, reference }) => {
		if (label === "The Android Gradle plugin") return `Set the Android Gradle plugin (\`com.android.application\`) to ${reference}, in the version catalog or the root Gradle file.`;
		if (label === "The Kotlin plugin") return `Set the Kotlin plugin to ${reference}.`;
		if (label === "Gradle") return `Run \`./gradlew wrapper --gradle-version ${reference}\`, and build with \`./gradlew\`.`;
		if (tools.some((tool) => tool.label === "The Android Gradle plugin")) return [];
		const plugin = /^(?:[7-9]|\d\d)\.\d+/.exec(reference)?.[0];
		return `${label} comes with the Android Gradle plugin. Use the plugin${plugin ? ` ${plugin} release` : ""} that has ${label} ${reference}, or pin \`com.android.tools:r8:${reference}\` on the build script's classpath.`;
	}).join(" ");
}
function toolFinding(code, entry, tools) {
	const { message, ...evidence } = withEvidence("The two APKs were not built with the same tools.", tools);
	return require_index.error(code, message, {
		entry,
		title: "Another tool version",
		...evidence,
		fix: fixFor$1(tools)
	});
}
/** The Android Gradle plugin records the commit from this version on. */
function recordsCommit(pluginVersion) {
	const [major = 0, minor = 0] = pluginVersion.split(".").map(Number);
	return major > 8 || major === 8 && minor >= 3;
}
function attributeTraces$1(cause, tools, comparison) {
	if (tools.some(({ label }) => label !== "Gradle")) noteCodeCause(comparison, {
		cause,
		kind: "compiler",
		packages: []
	});
	const plugin = tools.find(({ label }) => label === PLUGIN);
	if (plugin && recordsCommit(plugin.reference) !== recordsCommit(plugin.build)) comparison.attribute({
		cause,
		effect: "only the newer plugin records the commit",
		covers: (difference) => difference.kind === "entry" && difference.name === "META-INF/version-control-info.textproto" && difference.only !== void 0 && recordsCommit(plugin[difference.only])
	});
	if (tools.some(({ label }) => label === "The Kotlin plugin")) {
		noteCodeCause(comparison, {
			cause,
			kind: "libraries",
			packages: ["kotlin."]
		});
		comparison.attribute({
			cause,
			effect: "Kotlin's own files differ",
			covers: (difference) => difference.kind === "entry" && /\.kotlin_(builtins|metadata|module)$/.test(difference.name)
		});
	}
}
/**
* One cause for all of Gradle's tools, which are upgraded together. Where they gave other code it
* is a `build-setting`, and each file that records a version is its symptom.
*/
function otherTools(comparison) {
	const records = [...inToolFiles(comparison), ...inMarkers(comparison)];
	const [first] = records;
	if (!first) return [];
	const tools = records.flatMap((record) => record.tools);
	const changesCode = tools.some(({ label }) => label !== "Gradle") && (comparison.once(appCodeOf)?.changes.length ?? 0) > 0;
	const cause = toolFinding(changesCode ? "build-setting" : "tool-version", first.entry, tools);
	attributeTraces$1(cause, tools, comparison);
	const findings = records.map((record) => {
		const finding = record === first && !changesCode ? cause : require_index.error("tool-version", record.tools.map(sentenceOf$1).join(" "), {
			entry: record.entry,
			fix: fixFor$1(record.tools),
			...require_index.causedBy(cause, "other versions are recorded")
		});
		if (record.rest) comparison.takeOut(record.entry, finding, record.rest);
		return finding;
	});
	return [.../* @__PURE__ */ new Set([cause, ...findings])];
}
/** For a DEX file that is no part of the app's own code. */
function compilersOf(programs, entry) {
	const { reference, build } = require_index.both(programs, ({ files }) => appCompilerIn([...files.keys()].flatMap(markersOf)));
	if (!reference || !build || reference.version === build.version) return [];
	return [toolFinding("tool-version", entry, [{
		label: reference.tool,
		reference: reference.version,
		build: build.version
	}])];
}
/** SQLite's file format, "The Database Header": it names the version that last wrote the file. */
const SQLITE = {
	magic: "SQLite format 3\0",
	version: {
		start: 96,
		end: 100
	}
};
function sqliteVersionIn(bytes) {
	if (bytes.length < SQLITE.version.end || bytes.toString("latin1", 0, 16) !== SQLITE.magic) return void 0;
	const number = bytes.readUInt32BE(SQLITE.version.start);
	const parts = [
		Math.floor(number / 1e6),
		Math.floor(number / 1e3) % 1e3,
		number % 1e3
	];
	return parts[0] === 3 ? parts.join(".") : void 0;
}
function inDatabase(entry) {
	const { reference, build } = require_index.both(entry, sqliteVersionIn);
	if (!reference || !build || require_index.areEqual({
		reference,
		build
	})) return void 0;
	const { message, ...evidence } = withEvidence("The database was written by another SQLite.", [{
		label: "SQLite",
		reference,
		build
	}]);
	const fix = `Commit the finished database, or write it with SQLite ${reference}, as for ${require_index.SIDE_NAMES.reference}. A pinned sqlite-jdbc does that.`;
	return {
		findings: [require_index.error("tool-version", message, {
			entry: entry.name,
			...evidence,
			fix
		})],
		rest: withoutPlaces$1(entry, [{
			reference: SQLITE.version,
			build: SQLITE.version
		}])
	};
}
const toolVersion = {
	code: "tool-version",
	inPair: otherTools,
	subtract: inDatabase,
	probes: TOOL_STATEMENTS
};
// src/compare/diagnose/causes/dex-code.ts
const R_CLASS = /[/L]R(\$\w+)?;$/;
/** More clues than this, in code whose author is not known, are taken for a tool's or a library's doing. */
const MOST_CLUES_OF_AN_EDIT = 10;
/** The clues that another tool, setting or dependency does not account for. */
function unexplainedBy({ kind, keepsMore, packages }, clues) {
	const telling = clues.filter(({ evidence, kindWeight, isExclusive, author }) => {
		const { reference, build, where = "" } = evidence;
		if (kind === "libraries" && (author === "library" || packages.some((name) => where.startsWith(name)))) return false;
		if (reference !== void 0 && build !== void 0) return kindWeight >= (author === "app" ? WEIGHT.smallConstant : WEIGHT.messageText);
		const isKeptCode = keepsMore !== void 0 && evidence[keepsMore] !== void 0;
		return isExclusive && kindWeight >= WEIGHT.resource && !isKeptCode;
	});
	const own = telling.filter(({ author }) => author === "app");
	return own.length > 0 || telling.length > MOST_CLUES_OF_AN_EDIT ? own : telling;
}
function contextOf(code, comparison, names) {
	const { archives, apks, source } = comparison;
	const manifest = apks?.build.manifest;
	const appPackage = manifest instanceof require_index.Malformed ? void 0 : manifest?.package;
	const files = new ClassFiles(source?.tree, appPackage);
	const hasCompose = archives.build.entries.some(({ key }) => key.startsWith("META-INF/androidx.compose."));
	return {
		code,
		names,
		places: new CodePlaces(code, names, files),
		hasCompose
	};
}
function changedCode(context, comparison, cause) {
	const account = new CodeAccount(context, (clues) => cause ? unexplainedBy(cause, clues) : []);
	const isSymptom = cause && unexplainedBy(cause, account.allClues).length === 0;
	const { message, ...details } = describeCode(account, comparison, isSymptom ? void 0 : cause);
	const change = account.changes[0];
	const side = change.reference ? "reference" : "build";
	const entry = entryOf(context.code.programs[side], change[side]);
	const finding = require_index.error("dex-code", message, {
		entry,
		...details
	});
	if (isSymptom) {
		const count = Object.values(details.classes ?? {}).flat().length;
		const fix = "Another tool, setting or dependency gives other code from the same source. Correct that first, and check again.";
		return {
			...finding,
			fix,
			...require_index.causedBy(cause.cause, `${require_index.plural(count, "class", "classes")} changed`)
		};
	}
	const version = comparison.found("version-mismatch");
	return version && differsInVersionAlone(context) ? {
		...finding,
		...require_index.causedBy(version, "the version changed")
	} : finding;
}
/** Takes out the fields of `R` classes, which only repeat the table, and says whether code follows the resources. */
function followsResources(code, comparison) {
	const { reference, build } = comparison.once(resourcesOf);
	if (!reference || !build || reference.table === build.table) return false;
	const { length } = code.changes;
	const own = require_index.exclusive({
		reference: reference.names.values(),
		build: build.names.values()
	});
	const names = new Set([...own.reference, ...own.build].map((name) => name.replace(/.*\//, "").replaceAll(".", "_")));
	code.changes = code.changes.filter((change) => {
		const node = change.reference ?? change.build;
		return !(R_CLASS.test(classOf(change).name) && node.definition.kind === "field" && names.has(node.name));
	});
	return code.hasShiftedIds || code.changes.length < length;
}
function shiftedIds$1(entry) {
	return require_index.error("dex-code", "The code refers to the same resources, which have other IDs.", {
		entry,
		fix: "This goes away once both APKs have the same resources.",
		...require_index.causedBy({
			code: "resources",
			entry: require_index.RESOURCES_ENTRY
		}, "resource IDs shifted")
	});
}
/** Each side's version name and code, if a finding has said that they differ. */
async function explainedVersions(comparison) {
	const { apks } = comparison;
	if (!apks || !comparison.found("version-mismatch")) return void 0;
	const apps = {
		reference: await require_index.describeApp(apks.reference),
		build: await require_index.describeApp(apks.build)
	};
	const versions = require_index.both(apps, (app) => [app?.versionName ?? "", String(app?.versionCode ?? 0)]);
	return versions.reference.join() === versions.build.join() ? void 0 : versions;
}
async function inAppCode(comparison) {
	const code = comparison.once(appCodeOf);
	const [entry] = code?.entries ?? [];
	if (!code || entry === void 0) return [];
	const hasShiftedIds = followsResources(code, comparison);
	const findings = subtractFromCode(code, comparison);
	if (code.changes.length === 0) return hasShiftedIds ? [...findings, shiftedIds$1(entry)] : findings;
	return [changedCode({
		...contextOf(code, comparison, namesOf(code, comparison)),
		versions: await explainedVersions(comparison)
	}, comparison, causeOfOtherCode(comparison)), ...findings];
}
/** A DEX file among the assets is a program of its own, which the build's mapping is not for. */
function inLoneDex(entry, comparison) {
	if (APP_DEX.test(entry.name) || entry.part || !require_index.onBoth(entry, isDex)) return void 0;
	const code = compareProgram(require_index.both(entry, (bytes) => [[entry.name, bytes]]));
	const findings = [
		...compilersOf(code.programs, entry.name),
		...otherJdk(code),
		...subtractFromCode(code, comparison)
	];
	if (code.changes.length > 0) findings.push(changedCode(contextOf(code, comparison, new Names(code.programs)), comparison));
	return [...findings, ...explainRest(code, comparison, findings)];
}
const dexCode = {
	code: "dex-code",
	inPair: inAppCode,
	describe: inLoneDex
};
// src/compare/diagnose/causes/dex-layout.ts
const PROFILE_FIX = "A startup profile decides what goes into classes.dex, and size decides the rest. Commit the profile (`src/main/generated/baselineProfiles`, `startup-prof.txt`) and do not generate it during the release build, or turn this off with `dexLayoutOptimization = false`. Use one Android Gradle plugin on both sides.";
const NUMBER_FIX = "Without R8, each module is compiled by itself, and the files are numbered in the order that they are merged. Build both from a clean tree on the command line, with one Android Gradle plugin, since an incremental build keeps earlier numbers.";
function otherLayout(comparison) {
	const code = comparison.once(appCodeOf);
	if (!(code && !comparison.findings.some(({ entry }) => code.entries.includes(entry ?? ""))) || code.moved.length === 0) return [];
	const { programs, moved } = code;
	const placeOf = (node) => ({
		reference: entryOf(programs.reference, node),
		build: entryOf(programs.build, node.partner)
	});
	const routes = new Set(programs.reference.classes.map((node) => JSON.stringify(placeOf(node))));
	const counts = require_index.both(programs, ({ files }) => new Set(files.values()).size);
	const first = placeOf(moved[0]);
	if (routes.size === counts.reference && routes.size === counts.build) {
		const message = `The same classes lie in DEX files with other numbers: ${first.reference} in the reference is ${first.build} in the build.`;
		return [require_index.error("dex-layout", message, {
			entry: first.reference,
			fix: NUMBER_FIX
		})];
	}
	const files = require_index.both(comparison.archives, ({ entries }) => require_index.plural(entries.filter(({ key }) => APP_DEX.test(key)).length, "file"));
	const message = `The same classes are shared out among the DEX files in another way${require_index.areEqual(files) ? "" : ` (${require_index.contrast(files)})`}. ${require_index.plural(moved.length, "class", "classes")} went to another file: ${require_index.listOf(moved.map(labelOf$1), 3)}. The first is in ${first.reference} in the reference and in ${first.build} in the build.`;
	return [require_index.error("dex-layout", message, {
		entry: first.reference,
		fix: PROFILE_FIX
	})];
}
const dexLayout = {
	code: "dex-layout",
	inPair: otherLayout
};
// src/compare/diagnose/causes/elf-build-id.ts
/** The hash that a linker puts into a native library. */
const WHY_IT_VARIES = "The linker computes it before paths and debug data are stripped, so it varies with the folders of the source and of the NDK.";
/** Go's ID is text. */
function buildIdOf({ bytes, buildIds }) {
	return buildIds.map(({ offset, length }) => {
		const id = bytes.subarray(offset, offset + length);
		return id.toString(/^[\w/-]{24,}$/.test(id.toString("latin1")) ? "latin1" : "hex");
	}).join(", ") || "none";
}
function buildIdFix(entry, { sections }) {
	if (entry.endsWith("/libdartjni.so")) return "It comes from the `jni` package. After `flutter pub get`, add `add_link_options(\"LINKER:--build-id=none\")` to that package's src/CMakeLists.txt in the pub cache.";
	if (entry.endsWith("/libapp.so")) return "Dart computes it, and no linker flag applies. Use the same Flutter SDK and the same folder in every build.";
	if (sections.some(({ name }) => name === ".note.go.buildid")) return "Run Go with `-trimpath -ldflags=-buildid=` in every build, which leaves the ID out.";
	return "Link with `-Wl,--build-id=none` (in CMake: `add_link_options(\"LINKER:--build-id=none\")`). Or keep the NDK and the source at the same paths in every build.";
}
/** For libraries that differ in something else too. */
function buildIdSymptom(entry, files, cause) {
	const ids = require_index.both(files, buildIdOf);
	if (require_index.areEqual(ids)) return [];
	return [require_index.error("elf-build-id", `The build ID is a hash of the library, so it differs too: ${require_index.contrast(ids)}.`, {
		entry,
		fix: "Remove the other difference in this library first.",
		...require_index.causedBy(cause, "the build ID changed")
	})];
}
/** Beside another difference the ID is only a symptom, which `elf-sections` reports. */
function buildIdAlone(entry) {
	if (!require_index.onBoth(entry, isElf)) return void 0;
	const files = require_index.both(entry, readElf);
	if (!accountFor(entry, [atPlaces((side) => files[side].buildIds.map(({ offset, length }) => ({
		start: offset,
		end: offset + length
	})))])) return void 0;
	const { message, ...evidence } = withEvidence(`Only the build ID differs. ${WHY_IT_VARIES}`, [{
		label: "The build ID",
		...require_index.both(files, buildIdOf)
	}]);
	const fix = buildIdFix(entry.name, files.reference);
	return {
		findings: [require_index.error("elf-build-id", message, {
			entry: entry.name,
			...evidence,
			fix
		})],
		rest: NOTHING_LEFT
	};
}
const elfBuildId = {
	code: "elf-build-id",
	subtract: buildIdAlone,
	probes: [{
		names: LIBRARY,
		hazards(sample, subject) {
			const { name, bytes } = sample;
			const elf = readElf(bytes);
			const onlyFollows = name.endsWith("/libapp.so") || elf.sections.some((section) => section.name === ".go.buildinfo");
			if (elf.buildIds.length === 0 || onlyFollows || !isOwnLibrary(sample, subject)) return [];
			return [require_index.warning("elf-build-id", `It has the build ID ${buildIdOf(elf)}. ${WHY_IT_VARIES}`, {
				entry: name,
				title: "A build ID that varies",
				summary: `It has a build ID. ${WHY_IT_VARIES}`,
				fix: buildIdFix(name, elf)
			})];
		}
	}]
};
// src/compare/diagnose/native/moved-addresses.ts
/**
* A string of another length moves what follows it, and the linker then writes other addresses.
* This tells such an address from any other number, by the forms that each processor's ABI gives it.
*/
const PAGE$1 = 4096;
/** How many instructions back the one that loads a page's address is sought. */
const FARTHEST_PAGE_LOAD = 512;
var AddressMap = class {
	constructor(pieces) {
		this.pieces = pieces.toSorted((a, b) => a.reference - b.reference);
	}
	/** Whether an address of the reference, or one up to `slack` bytes after it, moved as `build` says. */
	has({ reference, build }, slack = 0) {
		return this.near(reference, slack).some((piece) => piece.build - piece.reference === build - reference);
	}
	/** Whether something in the reference's page moved to the build's page. */
	hasPage(pages) {
		return this.near(pages.reference, 4095).some((piece) => Math.abs(piece.build - piece.reference - (pages.build - pages.reference)) < PAGE$1);
	}
	near(address, slack) {
		let [low, high] = [0, this.pieces.length];
		while (low < high) {
			const middle = low + high >> 1;
			if (this.pieces[middle].reference <= address + slack) low = middle + 1;
			else high = middle;
		}
		return this.pieces.slice(Math.max(0, low - 16), low).filter(({ reference, length }) => address <= reference + length);
	}
};
const plus = (a, b) => require_index.both(a, (value, side) => value + b[side]);
function valuesAt({ contents, offsets }, back = 0) {
	return require_index.both(contents, (bytes, side) => bytes.readInt32LE(offsets[side] - back));
}
function signed(value, bits) {
	return value << 32 - bits >> 32 - bits;
}
const isPageLoad = (instruction) => (instruction & 0x9f000000) === -0x70000000;
const distanceIn = (instruction) => signed(instruction >> 3 & 2097148 | instruction >> 29 & 3, 21);
/** `adrp` gives a page, and an `add`, a load or a store the place in it. `adr` gives both at once. */
function isArm64Address(word, map) {
	const instructions = valuesAt(word);
	const { reference: instruction, build } = instructions;
	const pagesAt = (back) => require_index.both(valuesAt(word, back), (load, side) => (Math.floor((word.addresses[side] - back) / PAGE$1) + distanceIn(load)) * PAGE$1);
	if ((instruction & 520093696) === 268435456) {
		if ((instruction ^ build) & 0x9f00001f) return false;
		return isPageLoad(instruction) ? map.hasPage(pagesAt(0)) : map.has(plus(word.addresses, require_index.both(instructions, distanceIn)));
	}
	if ((instruction & 0x7c000000) === 335544320 && (instruction ^ build) >>> 26 === 0) return map.has(plus(word.addresses, require_index.both(instructions, (value) => 4 * signed(value, 26))));
	const isAdd = (instruction & 0xffc00000) === -0x6f000000;
	const isLoadOrStore = (instruction & 989855744) === 956301312;
	if (!isAdd && !isLoadOrStore || (instruction ^ build) & -4193281) return false;
	const isVector = (instruction & 75497472) === 75497472;
	const scale = isAdd ? 1 : isVector ? 16 : 1 << (instruction >>> 30);
	const inPage = require_index.both(instructions, (value) => (value >> 10 & 4095) * scale);
	const farthest = Math.min(word.offsets.reference, word.offsets.build, 4 * FARTHEST_PAGE_LOAD);
	for (let back = 4; back <= farthest; back += 4) {
		const earlier = word.contents.reference.readInt32LE(word.offsets.reference - back);
		if (isPageLoad(earlier) && (earlier & 31) === (instruction >> 5 & 31) && map.has(plus(pagesAt(back), inPage))) return true;
	}
	return false;
}
/** `bl`, `blx` and `b.w` in Thumb code, and `b` and `bl` in ARM code. */
function isArmCall(word, map) {
	const instructions = valuesAt(word);
	const changed = instructions.reference ^ instructions.build;
	const leadsAlike = (distanceOf) => map.has(plus(word.addresses, require_index.both(instructions, distanceOf)));
	if (word.addresses.reference % 2 !== 0) return false;
	if ((instructions.reference & 0x8000f800) === -0x7fff1000 && !(changed & 0xd000f800)) return leadsAlike((value) => {
		const sign = value >> 10 & 1;
		const [high, low] = [29, 27].map((bit) => 1 ^ value >> bit & 1 ^ sign);
		return 4 + 2 * signed(sign << 23 | high << 22 | low << 21 | (value & 1023) << 11 | value >> 16 & 2047, 24);
	});
	return (instructions.reference & 0xe000000) === 0xa000000 && changed >>> 24 === 0 && word.addresses.reference % 4 === 0 && leadsAlike((value) => 8 + 4 * signed(value, 24));
}
function isAddressInCode(word, { files, map }) {
	const { machine } = files.reference;
	const isAligned = word.addresses.reference % 4 === 0;
	if (machine === MACHINE.arm64) return isAligned && isArm64Address(word, map);
	const target = plus(word.addresses, valuesAt(word));
	if (machine === MACHINE.arm && isArmCall(word, map)) return true;
	if (machine === MACHINE.arm) return isAligned && map.has(require_index.both(target, (address) => address - PAGE$1), 4100);
	const before = word.contents.reference[word.offsets.reference - 1] ?? 0;
	const isCallOrJump = before === 232 || before === 233;
	if (isCallOrJump || machine === MACHINE.x86_64 && (before & 199) === 5) return map.has(require_index.both(target, (address) => address + 4), isCallOrJump ? 0 : 4);
	if (machine !== MACHINE.x86) return false;
	const tables = require_index.both(files, ({ sections }) => {
		return (sections.find(({ name }) => name === ".got.plt") ?? sections.find(({ name }) => name === ".got"))?.address ?? NaN;
	});
	const pastTable = require_index.both(target, (address, side) => address - tables[side]);
	if (pastTable.reference === pastTable.build && Math.abs(pastTable.build) <= 16) return true;
	const previous = word.contents.reference[word.offsets.reference - 2] ?? 0;
	return ((before & 192) === 128 || (previous & 199) === 132) && map.has(plus(tables, valuesAt(word)));
}
/** Go's table of lines (runtime/symtab.go, pcHeader) counts from its own start, and from that of its file names. */
function isGoTableOffset(word, section, map) {
	const fileNames = require_index.both(section, ({ bytes }) => {
		const at = 8 + 5 * (bytes[7] ?? 0);
		return at + 4 <= bytes.length ? bytes.readUInt32LE(at) : NaN;
	});
	const targets = plus(valuesAt(word), require_index.both(section, ({ address }) => address));
	return word.offsets.reference < 8 + 8 * (section.reference.bytes[7] ?? 0) ? map.has(targets) : word.offsets.reference < fileNames.reference && map.has(plus(targets, fileNames));
}
/** Whether both sides' words are one address, as each side has it. */
function isMovedAddress(word, section, linked) {
	if (section.reference.flags & SECTION_FLAG.executable) return isAddressInCode(word, linked);
	const { map, lengths } = linked;
	const values = valuesAt(word);
	const { name, flags } = section.reference;
	if (word.addresses.reference % 4 !== 0 && name !== ".eh_frame") return false;
	if (name === ".ARM.exidx" || name === ".ARM.extab") return map.has(plus(word.addresses, require_index.both(values, (value) => signed(value, 31))));
	if (name === ".eh_frame_hdr" && map.has(plus(values, require_index.both(section, ({ address }) => address)))) return true;
	if (/^\.(eh_frame|gcc_except_table|rodata)/.test(name)) return map.has(plus(word.addresses, values));
	if (name.endsWith(".gopclntab") && isGoTableOffset(word, section, map)) return true;
	if (map.has(values)) return true;
	if (!(flags & SECTION_FLAG.writable)) return false;
	if (lengths.some(({ reference, build }) => reference === values.reference && build === values.build)) return true;
	const pointerSize = linked.files.reference.is64Bit ? 8 : 4;
	return [pointerSize, 2 * pointerSize].some((back) => {
		if (word.offsets.reference < back || word.offsets.build < back) return false;
		const starts = valuesAt(word, back);
		return starts.reference > 0 && map.has(starts) && map.has(plus(starts, values));
	});
}
// src/compare/diagnose/native/moved-layout.ts
/** Whether the headers and the padding of two libraries differ only as moved sections make them. */
const PAGE = 4096;
/** Linkers fill the space between sections with zeros, or in code with a trap: x86's or ARM's. */
const FILLS = [204, 212];
function isPadding(bytes) {
	return require_index.isZero(bytes) || FILLS.some((fill) => bytes.every((byte) => byte === fill));
}
function without(bytes, ranges) {
	const copy = Buffer.from(bytes);
	for (const [start, end] of ranges) copy.fill(0, Math.min(start, copy.length), Math.min(end, copy.length));
	return copy;
}
/** All but the entry point, which must have moved with the code, and where the section headers are. */
function isSameHeader(headers, { is64Bit }, map) {
	const entryPoints = require_index.both(headers, (bytes) => bytes.readUInt32LE(24));
	const sectionsOffset = is64Bit ? [40, 48] : [32, 36];
	return require_index.areEqual(require_index.both(headers, (bytes) => without(bytes, [[24, 28], sectionsOffset]))) && (entryPoints.reference === entryPoints.build || map.has(entryPoints));
}
function areSameSegments(files, map) {
	return require_index.areEqualBy(files, ({ segments }) => segments.length) && files.reference.segments.every((reference, index) => {
		const pair = {
			reference,
			build: files.build.segments[index]
		};
		const hasMoved = (addresses) => addresses.reference === addresses.build || map.has(addresses);
		const firstSection = require_index.both(pair, ({ offset, address }, side) => files[side].sections.findIndex((section) => section.offset === offset && section.address === address));
		const ends = require_index.both(pair, ({ address, memorySize }) => address + memorySize);
		const endsAtPage = reference.type !== SEGMENT_TYPE.load && require_index.onBoth(ends, (end) => end % PAGE === 0);
		return require_index.areEqualBy(pair, ({ type, flags, alignment, address, physicalAddress }) => [
			type,
			flags,
			alignment,
			address - physicalAddress
		].join()) && (firstSection.reference >= 0 ? firstSection.build >= 0 : require_index.areEqualBy(pair, ({ offset }) => offset)) && hasMoved(require_index.both(pair, ({ address }) => address)) && (require_index.areEqualBy(pair, ({ fileSize, memorySize }) => memorySize - fileSize) || hasMoved(require_index.both(pair, ({ address, fileSize }) => address + fileSize))) && (hasMoved(ends) || endsAtPage && Math.abs(ends.reference - ends.build) <= 4 * PAGE);
	});
}
/** A section that is loaded has the address that its segment gives it. */
function isWhereItsSegmentIs({ segments }, section) {
	if (!(section.flags & SECTION_FLAG.loaded)) return section.address === 0;
	const hasBytes = section.type !== SECTION_TYPE.withoutBytes;
	return segments.some(({ address, offset, memorySize }) => address <= section.address && section.address + section.size <= address + memorySize && (!hasBytes || section.address - address === section.offset - offset));
}
function areSameSections(tables, files) {
	const { is64Bit, sections } = files.reference;
	const rowSize = is64Bit ? 64 : 40;
	const places = is64Bit ? [[16, 40], [48, 49]] : [[12, 24], [32, 33]];
	const rows = sections.flatMap((_, index) => places.map(([start, end]) => [(index + 1) * rowSize + start, (index + 1) * rowSize + end]));
	if (!require_index.areEqual(require_index.both(tables, (bytes) => without(bytes, rows)))) return false;
	return sections.every((reference, index) => {
		const pair = {
			reference,
			build: files.build.sections[index]
		};
		const isSameSize = require_index.areEqualBy(pair, ({ size }) => size);
		const isAligned = ({ address, alignment }) => (alignment & alignment - 1) === 0 && address % alignment === 0;
		return (require_index.areEqualBy(pair, ({ offset }) => offset) || reference.bytes.length > 0 || require_index.onBoth(require_index.both(pair, ({ offset }, side) => {
			const before = files[side].sections.slice(0, index).findLast(({ bytes }) => bytes.length > 0);
			return offset - (before ? before.offset + before.bytes.length : 0);
		}), (distance) => distance >= 0 && distance < Math.max(reference.alignment, 1) + 16)) && require_index.areEqualBy(require_index.both(pair, (section, side) => isWhereItsSegmentIs(files[side], section)), Boolean) && (isSameSize || reference.type !== SECTION_TYPE.withoutBytes || reference.name === ".relro_padding") && (require_index.areEqualBy(pair, ({ alignment }) => alignment) || !isSameSize && require_index.onBoth(pair, isAligned));
	});
}
/** For a header or a table of headers that differs. */
function onlyFollowsSections(stretches, files, map) {
	const contents = require_index.both(stretches, ({ bytes }) => bytes);
	if (!require_index.areEqualBy(contents, ({ length }) => length) || !require_index.areEqualBy(files, ({ sections }) => sections.length)) return false;
	if (stretches.reference.kind === "header") return isSameHeader(contents, files.reference, map);
	if (stretches.reference.kind === "program headers") return areSameSegments(files, map);
	return stretches.reference.kind === "section headers" && areSameSections(contents, files);
}
// src/compare/diagnose/native/library-changes.ts
/** What is left of the difference between two native libraries once known strings are taken out. */
/** With more bytes than this that differ, a section is not searched for addresses. */
const MOST_DIFFERENCES = 1e6;
/** The most zeros that align a string. */
const LONGEST_PADDING = 64;
const LONGEST_MOVE = 4096;
function holdsText({ flags, type, name }) {
	return !(flags & SECTION_FLAG.executable) && type !== SECTION_TYPE.note && !/^\.(rela?|hash|gnu\.hash|dynsym|symtab|eh_frame)/.test(name);
}
function cutOut(bytes, replacements, side, budget) {
	const places = [];
	const byStart = groupBy(replacements.filter((item) => item[side] !== ""), (item) => item[side].slice(0, 6));
	for (const [start, group] of byStart) {
		const byText = new Map(group.map((item) => [item[side], item]));
		const lengths = [...new Set(group.map((item) => item[side].length))].sort((a, b) => b - a);
		budget.spend(bytes.length / 16);
		for (let offset = bytes.indexOf(start, 0, "latin1"); offset >= 0; offset = bytes.indexOf(start, offset + 1, "latin1")) {
			budget.spend(lengths.length + lengths[0]);
			const text = bytes.toString("latin1", offset, offset + lengths[0]);
			const replacement = lengths.map((length) => byText.get(text.slice(0, length))).find(Boolean);
			if (replacement) places.push({
				offset,
				length: replacement[side].length,
				replacement
			});
		}
	}
	const cuts = [];
	const kept = [];
	let [from, removed] = [0, 0];
	for (const place of places.sort((a, b) => a.offset - b.offset)) {
		if (place.offset < from) continue;
		kept.push(bytes.subarray(from, place.offset));
		cuts.push({
			...place,
			at: place.offset - removed
		});
		[from, removed] = [place.offset + place.length, removed + place.length];
	}
	return {
		rest: cuts.length > 0 ? Buffer.concat([...kept, bytes.subarray(from)]) : bytes,
		cuts
	};
}
/** The cuts of the two sides in pairs, or nothing if a string is there more often on one side. */
function pairCuts(cuts) {
	const groups = require_index.both(cuts, (list) => groupBy(list.filter(({ replacement }) => require_index.onBoth(replacement, Boolean)), ({ replacement }) => replacement));
	if (groups.reference.size !== groups.build.size) return void 0;
	const pairs = [];
	for (const [replacement, own] of groups.reference) {
		const others = groups.build.get(replacement);
		if (others?.length !== own.length) return void 0;
		own.forEach((reference, index) => pairs.push({
			reference,
			build: others[index]
		}));
	}
	return pairs;
}
function sharedEnd({ reference, build }) {
	let length = 0;
	while (length < build.length && reference.at(-1 - length) === build.at(-1 - length)) length++;
	return length;
}
function zerosBefore(bytes, offset) {
	let count = 0;
	while (count < LONGEST_PADDING && bytes[offset - count - 1] === 0) count++;
	return count;
}
/** Whether a zero is a low byte of a number in a table, and so no padding. */
function isInNumber(contents, offsets, addresses) {
	const back = addresses.reference % 4;
	if (addresses.build % 4 !== back) return false;
	const { reference, build } = require_index.both(contents, (bytes, side) => {
		const start = offsets[side] - back;
		return start >= 0 && start + 4 <= bytes.length ? bytes.readInt32LE(start) : 0;
	});
	return Math.min(Math.abs(reference), Math.abs(build)) > 255 && Math.abs(reference - build) < LONGEST_MOVE;
}
/** Walks both sides in step. After a string that moved others, the zeros that pad strings may differ in number. */
function align(sections, rest, cuts, mayRepad) {
	const pieces = [];
	const differences = [];
	const at = {
		reference: 0,
		build: 0
	};
	const passed = {
		reference: 0,
		build: 0
	};
	const bases = require_index.both(sections, ({ address }) => address);
	const addresses = () => require_index.both(bases, (base, side) => base + at[side]);
	const advance = (length) => {
		const { reference, build } = addresses();
		const last = pieces.at(-1);
		if (last && last.reference + last.length === reference && last.build + last.length === build) last.length += length;
		else pieces.push({
			reference,
			build,
			length
		});
		for (const side of require_index.SIDES) at[side] += length;
	};
	let padding = 0;
	while (differences.length < MOST_DIFFERENCES) {
		for (const side of require_index.SIDES) for (let cut = cuts[side][passed[side]]; cut && cut.at <= at[side]; cut = cuts[side][++passed[side]]) bases[side] += cut.length;
		const toNextCut = Math.min(...require_index.SIDES.map((side) => (cuts[side][passed[side]]?.at ?? 1e400) - at[side]));
		const same = sameFrom(require_index.both(rest, (bytes, side) => bytes.subarray(at[side], Math.min(bytes.length, at[side] + toNextCut))), 0, 0);
		if (same > 0) {
			const length = padding > 0 ? Math.min(...require_index.SIDES.map((side) => zerosBefore(rest[side], at[side]))) : 0;
			if (length > 0) pieces.push({
				...require_index.both(addresses(), (address) => address - length),
				length
			});
			advance(same);
			padding = 0;
			continue;
		}
		const bytes = require_index.both(rest, (content, side) => content[at[side]]);
		if (require_index.onBoth(bytes, (byte) => byte === void 0)) return {
			sections,
			rest,
			pieces,
			differences
		};
		const padded = require_index.SIDES.find((side) => bytes[side] === 0);
		if (padded && mayRepad && !isInNumber(rest, at, addresses()) && passed.reference + passed.build > 0 && padding++ < LONGEST_PADDING) at[padded]++;
		else if (require_index.onBoth(bytes, (byte) => byte !== void 0)) {
			differences.push({
				offsets: { ...at },
				addresses: addresses()
			});
			advance(1);
		} else break;
	}
	return {
		sections,
		rest,
		pieces
	};
}
/** The first place where the sides differ in something else than an address. */
function firstOtherChange({ sections, rest: contents, differences }, linked) {
	if (!differences) return {
		reference: 0,
		build: 0
	};
	let explainedTo = 0;
	return differences.find(({ offsets, addresses }) => {
		if (offsets.reference < explainedTo) return false;
		return ![
			0,
			1,
			2,
			3
		].some((back) => {
			const starts = require_index.both(offsets, (offset) => offset - back);
			if (!require_index.SIDES.every((side) => starts[side] >= explainedTo * Number(side === "reference") && starts[side] + 4 <= contents[side].length)) return false;
			if (!isMovedAddress({
				contents,
				offsets: starts,
				addresses: require_index.both(addresses, (address) => address - back)
			}, sections, linked)) return false;
			explainedTo = starts.reference + 4;
			return true;
		});
	})?.offsets;
}
/** Both files' parts by name. Build IDs follow from the rest, so they are blanked. */
function pairStretches(files) {
	const pairs = /* @__PURE__ */ new Map();
	for (const side of require_index.SIDES) for (const stretch of files[side].stretches) {
		const ids = files[side].buildIds.filter(({ offset, length }) => offset >= stretch.offset && offset + length <= stretch.offset + stretch.bytes.length);
		const bytes = ids.length > 0 ? Buffer.from(stretch.bytes) : stretch.bytes;
		for (const { offset, length } of ids) bytes.fill(0, offset - stretch.offset, offset - stretch.offset + length);
		pairs.set(stretch.name, {
			...pairs.get(stretch.name),
			[side]: {
				...stretch,
				bytes
			}
		});
	}
	return pairs;
}
/** @param subtractText takes dates and the like out of two sections that can hold text */
function libraryChanges(files, replacements, subtractText) {
	const budget = new require_index.Budget(files.reference.bytes.length + files.build.bytes.length, 16);
	const stretches = pairStretches(files);
	const aligned = /* @__PURE__ */ new Map();
	const pieces = [];
	let hasMoved = false;
	for (const [name, { reference, build }] of stretches) {
		if (!reference?.section || !build?.section) continue;
		const sections = {
			reference: reference.section,
			build: build.section
		};
		const contents = {
			reference: reference.bytes,
			build: build.bytes
		};
		const isText = require_index.onBoth(sections, holdsText) && !require_index.areEqual(contents);
		const sought = isText ? replacements.filter(({ section = name }) => section === name) : [];
		const taken = require_index.both(contents, (bytes, side) => cutOut(bytes, sought, side, budget));
		const cuts = require_index.both(taken, (own) => own.cuts);
		const pairs = pairCuts(cuts);
		if (!pairs) continue;
		const left = require_index.both(taken, ({ rest }) => rest);
		const rest = isText && !require_index.areEqual(left) ? subtractText(left) : left;
		const movesOthers = rest.build.length !== left.build.length || !require_index.areEqualBy(cuts, (list) => list.map(({ offset, length }) => `${offset}+${length}`).join()) || pairs.some((pair) => !require_index.areEqualBy(pair, ({ offset }) => offset));
		hasMoved ||= movesOthers;
		const section = align(sections, rest, cuts, movesOthers);
		aligned.set(name, section);
		if (!(sections.reference.flags & SECTION_FLAG.loaded)) continue;
		section.pieces.forEach((piece) => pieces.push(piece));
		for (const pair of pairs) {
			const starts = require_index.both(pair, ({ offset }, side) => sections[side].address + offset);
			const length = sharedEnd(pair.build.replacement);
			pieces.push({
				...starts,
				length: 0
			}, {
				...require_index.both(starts, (start, side) => start + pair[side].length - length),
				length
			});
		}
		pieces.push({
			...require_index.both(sections, ({ address, size }) => address + size),
			length: 0
		});
	}
	const inBuild = new Map(files.build.sections.map((section) => [section.name, section]));
	for (const { name, address, size, bytes, flags } of files.reference.sections) {
		const build = inBuild.get(name);
		if (!build || bytes.length > 0 || !(flags & SECTION_FLAG.loaded)) continue;
		pieces.push({
			reference: address,
			build: build.address,
			length: size
		});
	}
	const map = new AddressMap(pieces);
	const linked = {
		files,
		map,
		lengths: replacements.map((item) => require_index.both(item, ({ length }) => length))
	};
	const changes = {
		changed: [],
		readdressed: [],
		hasMoved
	};
	for (const [name, { reference, build }] of stretches) {
		const section = aligned.get(name);
		const contents = section?.rest ?? {
			reference: reference?.bytes ?? require_index.NO_BYTES,
			build: build?.bytes ?? require_index.NO_BYTES
		};
		const { kind, offset, bytes, section: header } = reference ?? build;
		if (require_index.areEqual(contents) || section?.differences?.length === 0) continue;
		const isAtEnd = offset + bytes.length === files[reference ? "reference" : "build"].bytes.length;
		const isOnlyPadding = kind === "gap" && !isAtEnd && require_index.onBoth(contents, isPadding);
		if (hasMoved && isOnlyPadding) continue;
		if (hasMoved && reference && build && onlyFollowsSections({
			reference,
			build
		}, files, map)) continue;
		const from = hasMoved && section ? firstOtherChange(section, linked) : {
			reference: 0,
			build: 0
		};
		if (!from) changes.readdressed.push(name);
		else changes.changed.push({
			name,
			kind,
			holdsText: header ? holdsText(header) : kind === "gap",
			isLayout: isOnlyPadding || kind !== "gap" && kind !== "section",
			reference: contents.reference,
			build: from.build === 0 ? contents.build : Buffer.concat([contents.reference.subarray(0, from.reference), contents.build.subarray(from.build)])
		});
	}
	return changes;
}
// src/compare/diagnose/native/stated-cause.ts
function statedFinding(code, summary, items, details) {
	const { message, ...evidence } = withEvidence(summary, items, 6);
	return require_index.error(code, message, {
		...details,
		...evidence
	});
}
// src/compare/diagnose/native/other-compilers.ts
/** How the NDK's clang was optimised for the system that it runs on. */
const HOST_FLAGS = /[+-](pgo|bolt|lto|mlgo), /g;
const C_TOOL = /clang version \d|^GCC: |^Linker: LLD \d/;
/** A panic's message holds the path of its file, in Cargo's registry. */
const CRATE = /registry[/\\]src[/\\][\w.-]{1,80}[/\\]([\w-]{1,64}?)-(\d+\.\d+\.\d+[\w.+-]{0,40})[/\\]/g;
/** The lines of `.comment` of one kind that the sides do not share, side by side. */
function otherLines(files, isOfKind) {
	const own = require_index.exclusive(require_index.both(files, (elf) => commentOf(elf).filter(isOfKind).sort()));
	return Array.from({ length: Math.max(own.reference.length, own.build.length) }, (_, index) => require_index.both(own, (lines) => lines[index] ?? ""));
}
const inComment = (lines) => lines.map((line) => ({
	...line,
	section: ".comment"
}));
function evidenceOf$1(label, { reference, build }) {
	return {
		label,
		...reference && { reference },
		...build && { build }
	};
}
function otherRust(entry, files) {
	const lines = otherLines(files, rustVersionIn);
	const [first] = lines;
	if (!first || !require_index.onBoth(first, Boolean)) return [];
	const version = rustVersionIn(first.reference) ?? "";
	const channel = /-(nightly|beta)/.exec(version)?.[1];
	const pin = channel ? `the ${channel} toolchain whose \`rustc --version\` is ${first.reference.replace("rustc version ", "")}, by its date` : `\`channel = "${version}"\``;
	return [{
		finding: statedFinding("tool-version", "The library was compiled by another version of Rust.", lines.map((line) => evidenceOf$1("rustc", require_index.both(line, (text) => text.replace("rustc version ", "")))), {
			entry,
			title: "Another version of Rust",
			fix: `Pin Rust in rust-toolchain.toml: ${pin}. Flutter's cargokit asks for \`stable\` whatever that file says, so change it there too.`
		}),
		replacements: inComment(lines),
		recompiles: true
	}];
}
function otherNdk(entry, files) {
	const lines = otherLines(files, (line) => C_TOOL.test(line));
	if (lines.length === 0) return [];
	const items = lines.map((line) => evidenceOf$1("The compiler", line));
	const replacements = inComment(lines);
	if (lines.every((line) => require_index.areEqualBy(line, (text) => text.replace(HOST_FLAGS, "")))) return [{
		finding: statedFinding("elf-sections", "The `.comment` section names the same NDK, as built for another operating system.", items, {
			entry,
			title: "The NDK of another operating system",
			fix: "Build on the operating system that made the release, or release from Linux. Or remove the section in every build, with `llvm-objcopy --remove-section .comment`."
		}),
		replacements,
		recompiles: false
	}];
	const ndks = require_index.both(files, ndkOf);
	const names = require_index.both(ndks, (ndk) => ndk?.name ?? "");
	const version = ndks.reference?.version;
	const isNdk = names.reference !== "" || lines.some(({ reference }) => reference.includes("clang"));
	const pin = version ? `Set \`ndkVersion = "${version}"\` in the \`android\` block of the module's Gradle file, as ${require_index.SIDE_NAMES.reference} was built with that NDK.` : `Set \`ndkVersion\` in the module's Gradle file to the NDK that has the compiler of ${require_index.SIDE_NAMES.reference}.`;
	return [{
		finding: statedFinding("elf-sections", "The `.comment` section names another compiler.", [...require_index.areEqual(names) ? [] : [evidenceOf$1("The NDK", names)], ...items], isNdk ? {
			entry,
			title: "Another NDK",
			fix: pin,
			gradleSetting: "ndkVersion"
		} : {
			entry,
			title: "Another C compiler",
			fix: `Build with the compiler that ${require_index.SIDE_NAMES.reference} names.`
		}),
		replacements,
		recompiles: true
	}];
}
/** The engine comes prebuilt with the SDK. */
function otherFlutter(entry, files) {
	if (!entry.endsWith("/libflutter.so")) return [];
	const { reference, build } = require_index.both(files, ({ bytes }) => dartVersionIn(bytes));
	if (!reference || !build || reference === build) return [];
	return [{
		finding: statedFinding("tool-version", "The two APKs were built with different versions of Flutter.", [{
			label: "The engine's Dart",
			reference,
			build
		}], {
			entry,
			title: "Another version of Flutter",
			fix: `Build with the Flutter release that has Dart ${reference}. Pin it with \`flutter-version\` in your workflow, or with a git submodule.`
		}),
		replacements: [],
		recompiles: true
	}];
}
function otherCompilers(entry, files) {
	const flutter = otherFlutter(entry, files);
	return flutter.length > 0 ? flutter : [...otherRust(entry, files), ...otherNdk(entry, files)];
}
/** Only a crate that can panic leaves its path, so one that is named on one side alone proves nothing. */
function otherCrates(entry, texts) {
	const crates = require_index.both(texts, (text) => groupBy(text.matchAll(CRATE), ([, name = ""]) => name));
	const items = [...crates.reference.keys()].flatMap((label) => {
		const versions = require_index.both(crates, (own) => [...new Set(own.get(label)?.map(([, , version]) => version))].sort().join(", "));
		return versions.build && !require_index.areEqual(versions) ? {
			label,
			...versions
		} : [];
	});
	const [first] = items;
	if (!first) return [];
	return [{
		finding: statedFinding("tool-version", "The library was built with other versions of Rust crates.", items, {
			entry,
			title: "Another version of a Rust crate",
			fix: `Commit Cargo.lock, and build with \`--locked\`. To match this release, run \`cargo update ${first.label} --precise ${first.reference.split(",")[0]}\`.`
		}),
		replacements: [],
		recompiles: true
	}];
}
// src/compare/diagnose/native/other-go-build.ts
const ABSOLUTE = /^(\/|[A-Za-z]:[/\\])/;
const NO_STAMP = "For later releases, `-buildvcs=false` leaves the commit out.";
function differing(maps) {
	return [.../* @__PURE__ */ new Set([...maps.reference.keys(), ...maps.build.keys()])].flatMap((label) => {
		const { reference, build } = require_index.both(maps, (map) => map.get(label));
		if (reference === build) return [];
		return {
			label,
			...reference !== void 0 && { reference },
			...build !== void 0 && { build }
		};
	});
}
function stampFix(records) {
	const commits = require_index.both(records, ({ settings }) => settings.get("vcs.revision") ?? "");
	const isDirty = require_index.both(records, ({ settings }) => settings.get("vcs.modified") === "true");
	if (!commits.reference) return `Run Go with \`-buildvcs=false\`, as ${require_index.SIDE_NAMES.reference} records no commit.`;
	if (!commits.build) return `Build the Go code in a git clone at commit ${commits.reference}, without \`-buildvcs=false\`.`;
	if (!require_index.areEqual(commits)) return `In the Go module's repository, run \`git checkout ${commits.reference}\`. ${NO_STAMP}`;
	if (isDirty.reference === isDirty.build) return `Go takes the module's version from git's tags, so fetch them (\`fetch-depth: 0\` in actions/checkout). ${NO_STAMP}`;
	return isDirty.build ? `Go counts even an untracked file as a change. Build in a tree where \`git status --porcelain\` prints nothing. ${NO_STAMP}` : `The release was built in a tree with a changed or untracked file. If it was only untracked, any untracked file makes your build match. ${NO_STAMP}`;
}
function settingStep({ label, reference }) {
	if (label === "DefaultGODEBUG") return "the release's `go` and `godebug` lines in go.mod";
	if (label === "package") return `the main package ${reference}`;
	if (reference === void 0) return `no \`${label}\``;
	return `\`${label}=${reference}\``;
}
function otherGoBuild(entry, files) {
	const changes = {
		causes: [],
		folders: /* @__PURE__ */ new Map(),
		replacements: []
	};
	const { reference, build } = require_index.both(files, readGoBuildInfo);
	if (!reference || !build || reference.encoded === build.encoded) return changes;
	const records = {
		reference,
		build
	};
	const add = (finding, recompiles) => {
		changes.causes.push({
			finding,
			replacements: [],
			recompiles
		});
	};
	const allSettings = differing(require_index.both(records, ({ settings }) => settings));
	const stamps = allSettings.filter(({ label }) => /^vcs(\.|$)/.test(label));
	let settings = allSettings.filter((item) => !stamps.includes(item));
	let modules = differing(require_index.both(records, (record) => record.modules));
	if (reference.version !== build.version) {
		const defaults = settings.filter(({ label }) => label === "DefaultGODEBUG");
		settings = settings.filter((item) => !defaults.includes(item));
		add(statedFinding("tool-version", "The library was compiled by another version of Go.", [{
			label: "Go",
			...require_index.both(records, ({ version }) => version)
		}, ...defaults], {
			entry,
			title: "Another version of Go",
			fix: `Set \`GOTOOLCHAIN=${reference.version.split(" ")[0]}\` for the build. The \`go\` and \`toolchain\` lines of go.mod only set a minimum.`
		}), true);
	}
	const isOneModule = require_index.areEqual(require_index.both(records, (record) => record.modules.get("the main module")?.split(" ")[0] ?? ""));
	const ownVersion = modules.filter(({ label }) => label === "the main module" && isOneModule);
	modules = modules.filter((item) => !ownVersion.includes(item));
	if (stamps.length + ownVersion.length > 0) {
		const summary = "Go records the commit of its module's repository, and whether the tree was clean.";
		const details = {
			entry,
			title: "Go recorded another state of the repository",
			fix: stampFix(records)
		};
		add(statedFinding("vcs-info", summary, [...stamps, ...ownVersion], details), false);
	}
	if (settings.length > 0) {
		const details = {
			entry,
			title: "Go was run with other settings",
			fix: `Build the Go code with ${require_index.listOf(settings.map(settingStep), 6)}, as ${require_index.SIDE_NAMES.reference} was. \`go version -m\` prints these settings for a library.`
		};
		add(statedFinding("build-setting", "Go records the settings of each build.", settings, details), true);
	}
	for (const item of differing(require_index.both(records, ({ replacements }) => replacements))) {
		const { reference: from = "", build: to = "" } = item;
		if (ABSOLUTE.test(from) && ABSOLUTE.test(to)) changes.folders.set(from, to);
		else modules.push({
			...item,
			label: `The replacement of ${item.label}`
		});
	}
	if (modules.length > 0) add(statedFinding("tool-version", "The library was built with other Go modules.", modules, {
		entry,
		title: "Another version of a Go module",
		fix: "Commit go.mod and go.sum, and build with those of the release. Do not run `go get` or `go mod tidy` in the build."
	}), true);
	const lines = require_index.exclusive(require_index.both(records, ({ text }) => text.split("\n")));
	if ((lines.reference.length + lines.build.length > 0 || reference.text === build.text) && require_index.areEqual(require_index.both(records, ({ framed, text }) => framed.replace(text, "")))) changes.replacements.push({
		...require_index.both(records, ({ encoded }) => encoded),
		section: ".go.buildinfo"
	}, ...reference.text === build.text ? [] : [{
		...require_index.both(records, ({ framed }) => framed),
		section: ".rodata"
	}]);
	return changes;
}
// src/compare/diagnose/causes/elf-sections.ts
/** Explains two native libraries: first what they state, then paths and dates, and then what is left. */
const DEBUG_SECTION = /^\.(symtab|strtab|z?debug_\w+|gnu_debug\w+)$/;
const WEB_ADDRESS = /\b(?:https?|wss?):\/\/[a-z\d][a-z\d.-]{0,100}\.[a-z]{2,12}/g;
/** Standard libraries point to these in their messages. */
const TOOLCHAINS_HOST = /\/\/([\w-]+\.)*(go\.dev|golang\.org|rust-lang\.org|llvm\.org|googlesource\.com|github\.com|dart\.dev|flutter\.dev)/;
const MOST_STRINGS = 3;
const MOST_PARTS_SHOWN = 12;
const FIXES$2 = {
	c: "The C or C++ source differs, or the flags that it was compiled with. Build the released commit with its submodules, after deleting `app/.cxx`. If the library comes prebuilt, use the same version of its dependency.",
	rust: "The Rust source differs, or its profile or RUSTFLAGS. Build the released commit with its Cargo.lock (`--locked`), and look for flags in ~/.cargo/config.toml.",
	go: "Go's version, settings and modules are the same, so the Go or C source differs. Build the released commit, with nothing uncommitted.",
	stripping: "Gradle strips libraries only when it finds the NDK, so install the one that `ndkVersion` names on both machines. Or strip on neither: `android { packaging { jniLibs.keepDebugSymbols += \"**/*.so\" } }`",
	dart: "This is the compiled Dart code. Build the released commit with the same Flutter SDK and pubspec.lock, in the same folder, and with the same `--obfuscate`, `--split-debug-info` and `--dart-define`.",
	engine: "Flutter brings this library prebuilt. Use the same Flutter SDK and build mode as the release.",
	outside: "A linker leaves no data outside the sections. Look for a step that changed the library after it was linked.",
	later: "Remove the other cause in this library first, and check again."
};
function sourceFix(entry, { reference }) {
	if (entry.endsWith("/libapp.so")) return FIXES$2.dart;
	if (entry.endsWith("/libflutter.so")) return FIXES$2.engine;
	if (reference.sections.some(({ name }) => name === ".go.buildinfo")) return FIXES$2.go;
	return commentOf(reference).some(rustVersionIn) ? FIXES$2.rust : FIXES$2.c;
}
const asEvidence = (label, own) => require_index.SIDES.flatMap((side) => own[side].slice(0, MOST_STRINGS).map((text) => ({
	label,
	[side]: JSON.stringify(text)
})));
/** Web addresses are apart from other strings, since no change of compiler brings one. */
function ownStrings$1(parts) {
	const texts = parts.filter(({ holdsText }) => holdsText).slice(0, MOST_PARTS_SHOWN).map(differingText);
	const joined = require_index.both({
		reference: "",
		build: ""
	}, (_, side) => texts.map((text) => text[side]).join("\0"));
	const addresses = require_index.exclusive(require_index.both(joined, (text) => (text.match(WEB_ADDRESS) ?? []).filter((address) => !TOOLCHAINS_HOST.test(address))));
	return {
		addresses: asEvidence("the address", addresses),
		others: asEvidence("the string", ownRuns(joined))
	};
}
/** Symbols and debug data on one side only. */
function strippingFinding(parts, entry) {
	const items = parts.map(({ name, reference }) => ({
		label: "the section",
		[reference.length > 0 ? "reference" : "build"]: name
	}));
	const stripped = parts[0]?.reference.length ? "build" : "reference";
	const { message, ...evidence } = withEvidence(`In ${require_index.SIDE_NAMES[stripped]}, the library was stripped of symbols.`, items);
	return require_index.error("elf-sections", message, {
		entry,
		title: "Stripped on one side only",
		...evidence,
		fix: FIXES$2.stripping,
		gradleSetting: "ndkVersion"
	});
}
function restFinding(parts, { entry, files, comparison, recompiler, hasMoved }) {
	const { addresses, others } = ownStrings$1(parts);
	const names = require_index.listOf(parts.map(({ name }) => name), 8);
	const isSymptom = recompiler !== void 0 && addresses.length === 0;
	const mayBeAddresses = !recompiler && hasMoved && addresses.length + others.length === 0;
	const { message, ...evidence } = withEvidence(`These parts of the library differ: ${names}.${isSymptom ? " That follows from how it was compiled, and would hide a change in its source." : mayBeAddresses ? " A string of another length moves addresses, but that could not be shown to be all: the code may have changed too." : ""}`, recompiler || others.length === 0 ? [...addresses, ...others] : others, 6);
	const diff = () => bounded(parts.slice(0, MOST_PARTS_SHOWN).flatMap((part) => byteDiff(part, part.name)));
	return require_index.error("elf-sections", message, {
		entry,
		...mayBeAddresses && { title: "More of the library differs" },
		...evidence.evidence.length > 0 && evidence,
		fix: isSymptom || mayBeAddresses ? FIXES$2.later : parts.every(({ kind }) => kind === "gap") ? FIXES$2.outside : sourceFix(entry, files),
		...isSymptom && require_index.causedBy(recompiler, "the compiled code differs"),
		...comparison.diff(diff)
	});
}
/** Headers and padding follow from the size of any section, so they are named only when no size changed. */
function findingsFor(changed, context) {
	const isLone = (part) => !require_index.onBoth(part, ({ length }) => length > 0);
	const symbols = changed.filter((part) => DEBUG_SECTION.test(part.name) && isLone(part));
	const hasOtherSizes = changed.some((part) => part.kind === "section" && !require_index.areEqualBy(part, ({ length }) => length));
	const hasOtherSections = changed.some((part) => part.kind === "section" && isLone(part));
	const rest = changed.filter((part) => !symbols.includes(part) && !(part.isLayout && hasOtherSizes) && !(part.name === ".shstrtab" && hasOtherSections));
	return [...symbols.length > 0 ? [strippingFinding(symbols, context.entry)] : [], ...rest.length > 0 ? [restFinding(rest, context)] : []];
}
function otherLibrary(entry, comparison) {
	if (entry.part !== void 0 || !require_index.onBoth(entry, isElf)) return void 0;
	const { name } = entry;
	const files = require_index.both(entry, readElf);
	const texts = differingText(entry);
	const go = otherGoBuild(name, files);
	const stated = [
		...go.causes,
		...otherCompilers(name, files),
		...otherCrates(name, texts)
	];
	const moved = new Map([...movedPaths(texts), ...go.folders]);
	const findings = [...stated.map(({ finding }) => finding), ...moved.size > 0 ? [buildPathFinding(name, moved)] : []];
	const replacements = [
		...go.replacements,
		...stated.flatMap((cause) => cause.replacements),
		...Array.from(moved, ([reference, build]) => ({
			reference,
			build
		}))
	];
	const recompiler = stated.find(({ recompiles }) => recompiles)?.finding;
	const { changed, readdressed, hasMoved } = libraryChanges(files, replacements, (contents) => {
		if (recompiler) return contents;
		const taken = comparison.subtractText(name, contents);
		findings.push(...taken.findings.filter(({ message }) => findings.every((known) => known.message !== message)));
		return taken.rest;
	});
	const [firstCause] = findings;
	findings.push(...findingsFor(changed, {
		entry: name,
		files,
		comparison,
		recompiler,
		hasMoved
	}));
	if (firstCause && readdressed.length > 0) findings.push(require_index.error("elf-sections", `A string of another length moved what follows it. In ${require_index.listOf(readdressed, 8)}, only the addresses of what moved differ.`, {
		entry: name,
		fix: FIXES$2.later,
		...require_index.causedBy(firstCause, "addresses moved")
	}));
	return findings[0] ? [...findings, ...buildIdSymptom(name, files, findings[0])] : void 0;
}
const elfSections = {
	code: "elf-sections",
	describe: otherLibrary
};
// src/compare/diagnose/causes/entry-only.ts
const FIXES$1 = {
	reference: "If git does not track the file, or a script added it to the release, commit it. Otherwise build the commit and the variant that were released.",
	build: "Files that git does not track end up in the APK too: `git status --ignored` lists them. Otherwise build the commit and the variant that were released."
};
const NATIVE_FIXES = {
	reference: "Add the dependency that brings this library, or the step that compiles it. A library that is compiled here is left out if its submodule or toolchain is missing.",
	build: "Remove the dependency that brings this library, or delete it from `src/main/jniLibs` if an earlier build left it there."
};
function noteOn(side, entry) {
	if (side !== "reference") return "";
	if (entry.key === "pinlist.meta") return " apksigner generates it from assets/com.android.hints.pins.txt, and it is no part of a signature.";
	if (!require_index.isDroppedBySigners(entry)) return "";
	return ` It is ${entry.isDirectory ? "a directory entry" : "named like a signature file, but no part of a valid signature"}. Signers drop such entries, so a build that was signed again has lost it.`;
}
function loneEntry(side, entry, { apks }) {
	const isNative = apks !== void 0 && LIBRARY.test(entry.name);
	const lead = `Only ${require_index.SIDE_NAMES[side]} has this ${isNative ? "native library" : "file"}`;
	const note = apks ? noteOn(side, entry) : "";
	return require_index.error(`entry-only-in-${side}`, `${lead} (${require_index.formatBytes(entry.size)}).${note}`, {
		entry: entry.name,
		...isNative && { title: `A native library is only in ${require_index.SIDE_NAMES[side]}` },
		summary: `${lead}.${note}`,
		fix: (isNative ? NATIVE_FIXES : FIXES$1)[side]
	});
}
function onlyIn(own) {
	return {
		code: `entry-only-in-${own}`,
		inLoneEntry: (side, entry, comparison) => side === own ? loneEntry(side, entry, comparison) : void 0
	};
}
const entryOnlyInReference = onlyIn("reference");
const entryOnlyInBuild = onlyIn("build");
// src/compare/diagnose/causes/entry-renamed.ts
/** Pairs the entries that go by other names on the two sides. */
/** webpack and Angular write `main.<hex>.js`, Vite and esbuild `index-<8 of base64url>.js`. */
const HASH = /(?<=^|[./_-])[0-9a-f]{7,64}(?=[./_-]|$)|(?<=-)[\w-]{8}(?=\.\w+(?:\.\w+)?$)/g;
const WORDS = /^(?:[_-]?(?:[A-Z]?[a-z]{2,}|\d+))+$/;
const LARGEST_GROUP = 500;
const FIXES = {
	resource: "The Android Gradle plugin shortens a resource's path to a hash of it. Use the same version of the plugin as the release, and the same `android.enableResourceOptimizations`.",
	hash: "The name holds a hash. Find what the tool that names the file puts into it, such as an absolute path or the order of its input.",
	content: "Find what names this file: a date or a counter in its name must be the same in every build. Names can also differ in case or Unicode form between operating systems."
};
function hashesIn({ key }) {
	return (key.match(HASH) ?? []).filter((hash) => /^[0-9a-f]+$/.test(hash) || !WORDS.test(hash));
}
function withoutHashes(entry) {
	const hashes = hashesIn(entry);
	return hashes.length > 0 ? entry.key.replace(HASH, (hash) => hashes.includes(hash) ? "*" : hash) : void 0;
}
/** Takes the entries that have one key out of `lone`, and pairs those of the nearest sizes. */
function pairBy(lone, by, keyOfEntry, largestGroup) {
	const groups = /* @__PURE__ */ new Map();
	for (const side of require_index.SIDES) for (const entry of lone[side]) {
		const key = keyOfEntry(entry);
		if (key !== void 0 && !groups.has(key)) groups.set(key, {
			reference: [],
			build: []
		});
		if (key !== void 0) groups.get(key)?.[side].push(entry);
	}
	const distance = ({ reference, build }) => Math.abs(reference.size - build.size) + (reference.crc === build.crc ? 0 : .5);
	return [...groups.values()].filter((group) => require_index.onBoth(group, ({ length }) => length <= largestGroup)).flatMap((group) => group.reference.flatMap((reference) => group.build.map((build) => ({
		reference,
		build,
		by
	}))).sort((a, b) => distance(a) - distance(b)).filter((pair) => require_index.SIDES.every((side) => lone[side].has(pair[side])) && require_index.SIDES.every((side) => lone[side].delete(pair[side]))));
}
/** A shortened path such as `res/m7.xml` can stand for another resource on each side. */
function pairResources(lone, comparison) {
	const tables = comparison.once(resourcesOf);
	const paths = comparison.once(fileLabels);
	const pairs = [];
	for (const side of require_index.SIDES) for (const entry of lone[side]) {
		const other = require_index.otherSide(side);
		const path = paths[other].get(tables[side]?.files.get(entry.name) ?? "");
		const partner = path && comparison.archives[other].byKey.get(require_index.keyOf(path));
		if (!partner || partner.key === entry.key) continue;
		lone[side].delete(entry);
		lone[other].delete(partner);
		const [reference, build] = side === "reference" ? [entry, partner] : [partner, entry];
		pairs.push({
			reference,
			build,
			by: "resource"
		});
	}
	return pairs;
}
function isOneResource(pair, comparison) {
	if (!/^(res|r)\//.test(pair.build.key)) return true;
	const labels = require_index.both(comparison.once(resourcesOf), (table, side) => table?.files.get(pair[side].name));
	if (labels.reference === void 0 || labels.build === void 0) return true;
	return labels.reference === labels.build;
}
/** `undefined` if one of them cannot be read. */
async function haveSameContent(pair, { archives, shared }) {
	const digestOn = async (side) => String(await require_index.digestEntry(archives[side].source, pair[side], ["sha256"], shared.control.signal));
	const { value } = await require_index.orFinding(async () => await digestOn("reference") === await digestOn("build"));
	return value;
}
function renamingFinding({ reference, build, by }, isSame) {
	return require_index.error("entry-renamed", `Your build has ${isSame ? "the same content" : by === "resource" ? "this resource" : "this file"} as ${build.name}.`, {
		entry: reference.name,
		summary: `The file has another name${isSame ? ", and the same content" : ""}.`,
		evidence: [{
			label: "name",
			reference: reference.name,
			build: build.name
		}],
		fix: FIXES[by]
	});
}
/** The hashes in the names of paired files: the reference's, with the build's and the file's name. `renamed` fills it. */
function hashesOfRenamed(_comparison) {
	return /* @__PURE__ */ new Map();
}
async function renamed(comparison) {
	const { changed, only } = comparison.pending;
	const mispaired = new Set(changed.filter((pair) => !isOneResource(pair, comparison)));
	const lone = require_index.both(only, (own, side) => /* @__PURE__ */ new Set([...own, ...[...mispaired].map((pair) => pair[side])]));
	const takenOut = require_index.both(lone, (own) => [...own].filter((entry) => comparison.restOf(entry) && own.delete(entry)));
	if (mispaired.size === 0 && !require_index.onBoth(lone, ({ size }) => size > 0)) return [];
	const tables = comparison.once(resourcesOf);
	const isResource = ({ name }) => require_index.SIDES.some((side) => tables[side]?.files.has(name));
	const renamings = [
		...pairResources(lone, comparison),
		...pairBy(lone, "hash", (entry) => isResource(entry) ? void 0 : withoutHashes(entry), LARGEST_GROUP),
		...pairBy(lone, "content", (entry) => entry.size > 0 && !isResource(entry) ? `${entry.crc} ${entry.size}` : void 0, 1)
	];
	const stillChanged = changed.filter((pair) => !mispaired.has(pair));
	const hasOtherResources = !require_index.areEqualBy(comparison.once(fileLabels), (labels) => [...labels.keys()].sort().join());
	const findings = [];
	for (const pair of renamings) {
		const isSame = await haveSameContent(pair, comparison);
		if (isSame === void 0 || !isSame && pair.by === "content") {
			for (const side of require_index.SIDES) lone[side].add(pair[side]);
			continue;
		}
		if (!isSame) stillChanged.push(pair);
		const finding = renamingFinding(pair, isSame);
		if (pair.by === "resource" && hasOtherResources) Object.assign(finding, require_index.causedBy({
			code: "resources",
			entry: require_index.RESOURCES_ENTRY
		}, "shortened paths changed"));
		if (pair.by === "hash") {
			if (!isSame) Object.assign(finding, require_index.causedBy({
				code: "content",
				entry: pair.reference.name
			}, "the hash in the name changed"));
			const hashes = require_index.both(pair, hashesIn);
			hashes.reference.forEach((hash, index) => {
				const build = hashes.build[index] ?? hash;
				if (build !== hash) comparison.once(hashesOfRenamed).set(hash, {
					build,
					entry: pair.reference.name
				});
			});
		}
		findings.push(finding);
	}
	comparison.pending = {
		changed: stillChanged,
		only: require_index.both(lone, (own, side) => [...own, ...takenOut[side]])
	};
	return findings;
}
/** A page or a script that names such files only follows them. */
function withoutOtherHashes(entry, comparison) {
	const hashes = comparison.once(hashesOfRenamed);
	if (hashes.size === 0) return void 0;
	const lengths = new Set([...hashes.keys()].map(({ length }) => length));
	const inNames = { at(texts, places) {
		for (const length of lengths) for (let back = 0; back < length && back <= Math.min(places.reference, places.build); back++) {
			const starts = require_index.both(places, (place) => place - back);
			const { build } = hashes.get(texts.reference.toString("latin1", starts.reference, starts.reference + length)) ?? {};
			if (build === texts.build.toString("latin1", starts.build, starts.build + (build?.length ?? 0))) return {
				reference: {
					start: starts.reference,
					end: starts.reference + length
				},
				build: {
					start: starts.build,
					end: starts.build + build.length
				}
			};
		}
	} };
	const { samples, rest } = subtractStretches(entry, [inNames]);
	const files = (samples.get(inNames) ?? []).map(({ reference }) => hashes.get(reference)?.entry);
	const file = files.find((name) => name !== entry.name) ?? files[0];
	if (!file) return void 0;
	return {
		findings: [require_index.error("content", `It names ${file}, whose name holds a hash of its content.`, {
			entry: entry.name,
			...require_index.causedBy({
				code: "entry-renamed",
				entry: file
			}, "the names of files changed"),
			fix: `This part matches again once ${file} does.`
		})],
		rest
	};
}
const entryRenamed = {
	code: "entry-renamed",
	inPair: renamed,
	subtract: withoutOtherHashes
};
// src/compare/diagnose/causes/js-bundle.ts
const FIX = "Build the released commit from a fresh clone, with the lock file (`npm ci`), the same Node and the same `.env` values. Metro keeps old code in its cache: clear it with `--reset-cache`.";
const MOST_SHOWN = 10;
const LONGEST_SHOWN$2 = 120;
/** With more than this, the code has changed anyway, and dates among the strings are not looked for. */
const MOST_SEARCHED = {
	count: 1e3,
	characters: 262144
};
function otherCompiler(entry) {
	const formats = require_index.both(entry, (bytes) => isHermes(bytes) ? `Hermes bytecode of version ${hermesVersion(bytes)}` : "no Hermes bytecode");
	if (require_index.areEqual(formats)) return void 0;
	return require_index.error("js-bundle", `The bundle is ${require_index.contrast(formats)}.`, {
		entry: entry.name,
		summary: "The JavaScript was compiled in another way.",
		evidence: [{
			label: "format",
			...formats
		}],
		fix: "Install from the lock file (`npm ci`): each version of React Native brings its own Hermes. Give `hermesEnabled` the same value in every build."
	});
}
function otherSourcePath(entry, paths) {
	if (require_index.areEqual(paths)) return [];
	const decoded = require_index.both(paths, (path) => Buffer.from(path, "latin1").toString());
	if (require_index.areEqualBy(paths, (path) => path.split(/[/\\]/).at(-1))) return [buildPathFinding(entry, /* @__PURE__ */ new Map([[decoded.reference, decoded.build]]))];
	const message = `The JavaScript was compiled from ${require_index.contrast(decoded)}.`;
	return [require_index.error("js-bundle", message, {
		entry,
		fix: FIX
	})];
}
/** The strings that only one side has, if both tables can be read. */
function ownStrings(bundles) {
	const reference = hermesStrings(bundles.reference);
	const build = reference && hermesStrings(bundles.build);
	if (!reference || !build) return void 0;
	const tables = {
		reference,
		build
	};
	return require_index.both(tables, (strings, side) => {
		const others = new Set(tables[require_index.otherSide(side)].map(({ text }) => text));
		return strings.filter(({ text }) => !others.has(text));
	});
}
/** Takes dates, random IDs and paths out of the strings, and gives those that still differ. */
function subtractFromStrings(entry, own, comparison) {
	const isFew = (texts) => texts.length > 0 && texts.length <= MOST_SEARCHED.count && texts.reduce((sum, { length }) => sum + length, 0) <= MOST_SEARCHED.characters;
	if (!require_index.onBoth(own, isFew)) return {
		findings: [],
		left: own
	};
	const lines = require_index.both(own, (texts) => texts.map((text) => JSON.stringify(text)));
	const { findings, rest } = comparison.subtractText(entry, require_index.both(lines, (list) => list.join("\n")));
	const after = require_index.both(rest, (text) => text.toString().split("\n"));
	const still = require_index.both(require_index.exclusive(after), (list) => new Set(list));
	return {
		findings,
		left: require_index.both(own, (texts, side) => texts.filter((_, row) => after[side].length !== texts.length || still[side].has(after[side][row] ?? "")))
	};
}
function otherStrings(entry, own, comparison) {
	const telling = require_index.both(own, (texts) => texts.toSorted((a, b) => Math.min(b.length, 20) - Math.min(a.length, 20)).slice(0, MOST_SHOWN));
	const quoted = require_index.both(telling, (texts, side) => texts.map((text, row) => JSON.stringify(aroundDifference(text, telling[require_index.otherSide(side)][row], LONGEST_SHOWN$2))));
	const evidence = require_index.SIDES.flatMap((side) => quoted[side].map((text) => ({
		label: "string",
		[side]: text
	})));
	const sentences = require_index.SIDES.filter((side) => own[side].length > 0).map((side) => `Only ${require_index.SIDE_NAMES[side]} has the string${own[side].length > 1 ? "s" : ""} ${require_index.listOf(quoted[side], 3)}.`);
	const more = own.reference.length + own.build.length - evidence.length;
	const summary = "The JavaScript differs.";
	return require_index.error("js-bundle", [summary, ...sentences].join(" "), {
		entry,
		summary,
		evidence,
		...more > 0 && { moreEvidence: more },
		fix: FIX,
		...comparison.diff(() => bounded([
			...quoted.reference.map((text) => `-${text}`),
			...quoted.build.map((text) => `+${text}`),
			...more > 0 ? ["@ and more"] : []
		]))
	});
}
function otherBundle(entry, comparison) {
	if (!isHermes(entry.reference) && !isHermes(entry.build)) return void 0;
	const ofCompiler = otherCompiler(entry);
	if (ofCompiler) return [ofCompiler];
	const { name } = entry;
	const parts = require_index.both(entry, withoutSourcePath);
	const bundles = require_index.both(parts, ({ rest }) => rest);
	const ofPath = otherSourcePath(name, require_index.both(parts, ({ path = "no file" }) => path));
	if (require_index.areEqual(bundles)) return ofPath;
	const strings = ownStrings(bundles);
	const { findings, left } = strings ? subtractFromStrings(name, require_index.both(strings, (list) => list.map(({ text }) => text)), comparison) : {
		findings: [],
		left: ownRuns(differingText(bundles))
	};
	if (left.reference.length + left.build.length > 0) return [
		...ofPath,
		...findings,
		otherStrings(name, left, comparison)
	];
	const hashes = require_index.both(bundles, (bytes) => bytes.toString("hex", SOURCE_HASH.start, SOURCE_HASH.end));
	for (const side of require_index.SIDES) for (const { start, end } of [SOURCE_HASH, ...strings?.[side] ?? []]) bundles[side].fill(0, start, end);
	const isRestEqual = require_index.areEqual(bundles);
	if (isRestEqual && findings.length > 0) return [...ofPath, ...findings];
	const message = isRestEqual ? `The bytecode is the same, but the JavaScript that it came from is not: perhaps a comment differs. Its SHA-1 is ${require_index.contrast(hashes)}.` : findings.length > 0 ? "The bytecode differs too. A string of another length moves all that follows it, so compare again once the strings are the same." : `${strings ? "Both have the same strings, but the" : "The"} bytecode differs.`;
	const diff = isRestEqual ? {} : comparison.diff(() => byteDiff(bundles));
	return [
		...ofPath,
		...findings,
		require_index.error("js-bundle", message, {
			entry: name,
			fix: FIX,
			...diff
		})
	];
}
const jsBundle = {
	code: "js-bundle",
	describe: otherBundle
};
// src/compare/diagnose/causes/line-endings.ts
const [TAB, LF, CR, ESCAPE, SPACE, BACKSLASH] = [
	9,
	10,
	13,
	27,
	32,
	92
];
const TEXT_AROUND = 32;
function lineEndingsOf(text) {
	if (!text.includes("\r\n")) return text.includes("\\r\\n") ? "CRLF" : "LF";
	for (let at = 0; at < text.length; at++) if (text[at] === LF && text[at - 1] !== CR) return "a mix of CRLF and LF";
	return "CRLF";
}
/** How long the CR at this place is, if an LF follows. Code and JSON spell both with a backslash. */
function returnAt(text, at) {
	if (text[at] === CR) return text[at + 1] === LF ? 1 : 0;
	return text[at - 1] === BACKSLASH && text.toString("latin1", at, at + 3) === "r\\n" ? 2 : 0;
}
/** In binary data, a CR before an LF is only a byte. */
function isAmidText(bytes, at) {
	const end = Math.min(bytes.length, at + TEXT_AROUND);
	for (let place = Math.max(0, at - TEXT_AROUND); place < end; place++) {
		const byte = bytes[place];
		if (byte < TAB || byte > CR && byte < SPACE && byte !== ESCAPE) return false;
	}
	return true;
}
function crlfFix(isInCode) {
	return `${isInCode ? "A code generator copied them from its input or its system." : "Tools write CRLF on Windows, and git can check files out with it."} Build releases on Linux or macOS, and add \`* text=auto eol=lf\` to .gitattributes.`;
}
function otherLineEndings(entry, texts) {
	const styles = require_index.both(texts, lineEndingsOf);
	const isInCode = entry.endsWith(".dex");
	if (Object.values(styles).every((style) => style !== "LF")) return require_index.error("line-endings", "Both APKs have CRLF line endings, but not on the same lines.", {
		entry,
		fix: "Each line keeps the ending of the file that it came from. Give those files one ending (`* text=auto eol=lf` in .gitattributes), and use the same versions of all dependencies."
	});
	return require_index.error("line-endings", `${isInCode ? "The lines of a string in the code end in" : "The lines end in"} ${require_index.contrast(styles)}.`, {
		entry,
		fix: crlfFix(isInCode)
	});
}
const CRLF_TITLE = "CRLF in generated text";
const SERVICES = "META-INF/services/";
const MOST_SERVICES = 32;
/** A build on Windows writes CRLF into every list, and comments into none. */
function cameWithLibrary(list, { apk, app }) {
	if (app && list.includes(`${app.package}.`)) return false;
	const hasLf = (entry) => {
		const { content } = require_index.readContent(apk.source, entry, "manifest");
		return content.includes(LF) && !content.includes(CR);
	};
	const lists = apk.entries.filter(({ key, size }) => key.startsWith(SERVICES) && size < 1048576);
	return list.includes("#") || lineEndingsOf(list) === "CRLF" && lists.slice(0, MOST_SERVICES).some(hasLf);
}
const inGeneratedText$1 = {
	names: /^META-INF\/(services\/.|version-control-info\.|com\/android\/build\/gradle\/)|^kotlin-tooling-metadata\.json$/,
	largest: require_index.MIB,
	hazards({ name, bytes }, subject) {
		if (!bytes.includes("\r\n")) return [];
		const message = `Its lines end in ${lineEndingsOf(bytes)}.`;
		const details = {
			entry: name,
			title: CRLF_TITLE,
			fix: crlfFix(false)
		};
		return [name.startsWith(SERVICES) && cameWithLibrary(bytes, subject) ? require_index.notice("line-endings", `${message} That matters only if it is your own file, and not a library's.`, details) : require_index.warning("line-endings", `${message} The build writes or joins this file, and on Linux its own lines end in LF.`, details)];
	}
};
/** Protocols need CRLF and SQL does not: Room copies a query as its source file has it. */
const QUERY = /^\s*(select\s[^]*\sfrom|insert\s[^]*into|update\s[^]*\sset|delete\s+from|create\s+(table|view|trigger|index))\s/i;
const lineEndings = {
	code: "line-endings",
	probes: [inGeneratedText$1, {
		names: APP_DEX,
		hazards({ name, bytes }) {
			const query = dexFilesIn(bytes).flatMap((dex) => dex.stringsWith("\r\n")).find((text) => QUERY.test(text.slice(0, 2e3)));
			if (query === void 0) return [];
			const message = `The lines of a query in the code end in CRLF: ${JSON.stringify(require_index.shorten(query, 80))}.`;
			return [require_index.warning("line-endings", message, {
				entry: name,
				title: CRLF_TITLE,
				fix: crlfFix(true)
			})];
		}
	}],
	inText: {
		at({ reference, build }, places) {
			const lengths = {
				reference: returnAt(reference, places.reference),
				build: returnAt(build, places.build)
			};
			if (lengths.reference + lengths.build === 0) return void 0;
			if (!isAmidText(reference, places.reference) || !isAmidText(build, places.build)) return void 0;
			return require_index.both(places, (start, side) => ({
				start,
				end: start + lengths[side]
			}));
		},
		finding: (entry, _, texts) => otherLineEndings(entry, texts)
	}
};
// src/compare/diagnose/causes/line-order.ts
/** The same in whatever order the lines are, and however they end. It spares most texts a sort. */
function checksumOf(text) {
	let [sum, line] = [0, 0];
	for (const byte of text) if (byte === 10) [sum, line] = [sum + Math.imul(line, line | 1) | 0, 0];
	else if (byte !== 13) line = Math.imul(line + byte, 16777619);
	return sum + Math.imul(line, line | 1) | 0;
}
/** Findings only if the order of the lines, and perhaps their endings, is all that differs. */
function reordered(entry) {
	const isSmallText = (bytes) => bytes.length <= require_index.LIMITS.reorderedText.max && isText(bytes);
	if (!require_index.onBoth(entry, isSmallText) || !require_index.areEqualBy(entry, checksumOf)) return [];
	const linesOf = (ending) => require_index.both(entry, (bytes) => bytes.toString("latin1").split(ending));
	const sorted = (list) => list.toSorted().join("\n");
	const lines = linesOf(/\r?\n/);
	const index = lines.reference.findIndex((line, at) => line !== lines.build[at]);
	if (index < 0 || !require_index.areEqualBy(lines, sorted)) return [];
	const label = `line ${require_index.formatCount(index + 1)}`;
	const values = cutToDifference(require_index.both(lines, (list) => decodeLine(Buffer.from(list[index] ?? "", "latin1"))));
	const quoted = require_index.both(lines, (_, side) => `\`${values[side]}\``);
	const summary = "Both APKs have the same lines, in another order.";
	const fix = entry.name.startsWith("META-INF/services/") ? "Gradle joins this list from your libraries. Update the Android Gradle plugin, and declare the dependencies in a fixed order." : "Sort the lines in the task that writes this file.";
	return [...require_index.areEqualBy(linesOf(/\n/), sorted) ? [] : [otherLineEndings(entry.name, entry)], require_index.error("line-order", `${summary} The first to differ is ${label}: ${require_index.contrast(quoted)}.`, {
		entry: entry.name,
		summary,
		evidence: [{
			label,
			...values
		}],
		fix
	})];
}
const lineOrder = {
	code: "line-order",
	subtract: (entry) => ({
		findings: reordered(entry),
		rest: NOTHING_LEFT
	}),
	describe: reordered
};
// ../../../work/main/node_modules/pngjs/lib/chunkstream.js
var require_chunkstream = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let util = require("util");
	let Stream = require("stream");
	let ChunkStream = module.exports = function() {
		Stream.call(this);
		this._buffers = [];
		this._buffered = 0;
		this._reads = [];
		this._paused = false;
		this._encoding = "utf8";
		this.writable = true;
	};
	util.inherits(ChunkStream, Stream);
	ChunkStream.prototype.read = function(length, callback) {
		this._reads.push({
			length: Math.abs(length),
			allowLess: length < 0,
			func: callback
		});
		process.nextTick(function() {
			this._process();
			if (this._paused && this._reads && this._reads.length > 0) {
				this._paused = false;
				this.emit("drain");
			}
		}.bind(this));
	};
	ChunkStream.prototype.write = function(data, encoding) {
		if (!this.writable) {
			this.emit("error", /* @__PURE__ */ new Error("Stream not writable"));
			return false;
		}
		let dataBuffer;
		if (Buffer.isBuffer(data)) dataBuffer = data;
		else dataBuffer = Buffer.from(data, encoding || this._encoding);
		this._buffers.push(dataBuffer);
		this._buffered += dataBuffer.length;
		this._process();
		if (this._reads && this._reads.length === 0) this._paused = true;
		return this.writable && !this._paused;
	};
	ChunkStream.prototype.end = function(data, encoding) {
		if (data) this.write(data, encoding);
		this.writable = false;
		if (!this._buffers) return;
		if (this._buffers.length === 0) this._end();
		else {
			this._buffers.push(null);
			this._process();
		}
	};
	ChunkStream.prototype.destroySoon = ChunkStream.prototype.end;
	ChunkStream.prototype._end = function() {
		if (this._reads.length > 0) this.emit("error", /* @__PURE__ */ new Error("Unexpected end of input"));
		this.destroy();
	};
	ChunkStream.prototype.destroy = function() {
		if (!this._buffers) return;
		this.writable = false;
		this._reads = null;
		this._buffers = null;
		this.emit("close");
	};
	ChunkStream.prototype._processReadAllowingLess = function(read) {
		this._reads.shift();
		let smallerBuf = this._buffers[0];
		if (smallerBuf.length > read.length) {
			this._buffered -= read.length;
			this._buffers[0] = smallerBuf.slice(read.length);
			read.func.call(this, smallerBuf.slice(0, read.length));
		} else {
			this._buffered -= smallerBuf.length;
			this._buffers.shift();
			read.func.call(this, smallerBuf);
		}
	};
	ChunkStream.prototype._processRead = function(read) {
		this._reads.shift();
		let pos = 0;
		let count = 0;
		let data = Buffer.alloc(read.length);
		while (pos < read.length) {
			let buf = this._buffers[count++];
			let len = Math.min(buf.length, read.length - pos);
			buf.copy(data, pos, 0, len);
			pos += len;
			if (len !== buf.length) this._buffers[--count] = buf.slice(len);
		}
		if (count > 0) this._buffers.splice(0, count);
		this._buffered -= read.length;
		read.func.call(this, data);
	};
	ChunkStream.prototype._process = function() {
		try {
			while (this._buffered > 0 && this._reads && this._reads.length > 0) {
				let read = this._reads[0];
				if (read.allowLess) this._processReadAllowingLess(read);
				else if (this._buffered >= read.length) this._processRead(read);
				else break;
			}
			if (this._buffers && !this.writable) this._end();
		} catch (ex) {
			this.emit("error", ex);
		}
	};
}));
// ../../../work/main/node_modules/pngjs/lib/interlace.js
var require_interlace = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports) => {
	let imagePasses = [
		{
			x: [0],
			y: [0]
		},
		{
			x: [4],
			y: [0]
		},
		{
			x: [0, 4],
			y: [4]
		},
		{
			x: [2, 6],
			y: [0, 4]
		},
		{
			x: [
				0,
				2,
				4,
				6
			],
			y: [2, 6]
		},
		{
			x: [
				1,
				3,
				5,
				7
			],
			y: [
				0,
				2,
				4,
				6
			]
		},
		{
			x: [
				0,
				1,
				2,
				3,
				4,
				5,
				6,
				7
			],
			y: [
				1,
				3,
				5,
				7
			]
		}
	];
	exports.getImagePasses = function(width, height) {
		let images = [];
		let xLeftOver = width % 8;
		let yLeftOver = height % 8;
		let xRepeats = (width - xLeftOver) / 8;
		let yRepeats = (height - yLeftOver) / 8;
		for (let i = 0; i < imagePasses.length; i++) {
			let pass = imagePasses[i];
			let passWidth = xRepeats * pass.x.length;
			let passHeight = yRepeats * pass.y.length;
			for (let j = 0; j < pass.x.length; j++) if (pass.x[j] < xLeftOver) passWidth++;
			else break;
			for (let j = 0; j < pass.y.length; j++) if (pass.y[j] < yLeftOver) passHeight++;
			else break;
			if (passWidth > 0 && passHeight > 0) images.push({
				width: passWidth,
				height: passHeight,
				index: i
			});
		}
		return images;
	};
	exports.getInterlaceIterator = function(width) {
		return function(x, y, pass) {
			let outerXLeftOver = x % imagePasses[pass].x.length;
			let outerX = (x - outerXLeftOver) / imagePasses[pass].x.length * 8 + imagePasses[pass].x[outerXLeftOver];
			let outerYLeftOver = y % imagePasses[pass].y.length;
			let outerY = (y - outerYLeftOver) / imagePasses[pass].y.length * 8 + imagePasses[pass].y[outerYLeftOver];
			return outerX * 4 + outerY * width * 4;
		};
	};
}));
// ../../../work/main/node_modules/pngjs/lib/paeth-predictor.js
var require_paeth_predictor = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = function paethPredictor(left, above, upLeft) {
		let paeth = left + above - upLeft;
		let pLeft = Math.abs(paeth - left);
		let pAbove = Math.abs(paeth - above);
		let pUpLeft = Math.abs(paeth - upLeft);
		if (pLeft <= pAbove && pLeft <= pUpLeft) return left;
		if (pAbove <= pUpLeft) return above;
		return upLeft;
	};
}));
// ../../../work/main/node_modules/pngjs/lib/filter-parse.js
var require_filter_parse = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let interlaceUtils = require_interlace();
	let paethPredictor = require_paeth_predictor();
	function getByteWidth(width, bpp, depth) {
		let byteWidth = width * bpp;
		if (depth !== 8) byteWidth = Math.ceil(byteWidth / (8 / depth));
		return byteWidth;
	}
	let Filter = module.exports = function(bitmapInfo, dependencies) {
		let width = bitmapInfo.width;
		let height = bitmapInfo.height;
		let interlace = bitmapInfo.interlace;
		let bpp = bitmapInfo.bpp;
		let depth = bitmapInfo.depth;
		this.read = dependencies.read;
		this.write = dependencies.write;
		this.complete = dependencies.complete;
		this._imageIndex = 0;
		this._images = [];
		if (interlace) {
			let passes = interlaceUtils.getImagePasses(width, height);
			for (let i = 0; i < passes.length; i++) this._images.push({
				byteWidth: getByteWidth(passes[i].width, bpp, depth),
				height: passes[i].height,
				lineIndex: 0
			});
		} else this._images.push({
			byteWidth: getByteWidth(width, bpp, depth),
			height,
			lineIndex: 0
		});
		if (depth === 8) this._xComparison = bpp;
		else if (depth === 16) this._xComparison = bpp * 2;
		else this._xComparison = 1;
	};
	Filter.prototype.start = function() {
		this.read(this._images[this._imageIndex].byteWidth + 1, this._reverseFilterLine.bind(this));
	};
	Filter.prototype._unFilterType1 = function(rawData, unfilteredLine, byteWidth) {
		let xComparison = this._xComparison;
		let xBiggerThan = xComparison - 1;
		for (let x = 0; x < byteWidth; x++) {
			let rawByte = rawData[1 + x];
			let f1Left = x > xBiggerThan ? unfilteredLine[x - xComparison] : 0;
			unfilteredLine[x] = rawByte + f1Left;
		}
	};
	Filter.prototype._unFilterType2 = function(rawData, unfilteredLine, byteWidth) {
		let lastLine = this._lastLine;
		for (let x = 0; x < byteWidth; x++) {
			let rawByte = rawData[1 + x];
			let f2Up = lastLine ? lastLine[x] : 0;
			unfilteredLine[x] = rawByte + f2Up;
		}
	};
	Filter.prototype._unFilterType3 = function(rawData, unfilteredLine, byteWidth) {
		let xComparison = this._xComparison;
		let xBiggerThan = xComparison - 1;
		let lastLine = this._lastLine;
		for (let x = 0; x < byteWidth; x++) {
			let rawByte = rawData[1 + x];
			let f3Up = lastLine ? lastLine[x] : 0;
			let f3Left = x > xBiggerThan ? unfilteredLine[x - xComparison] : 0;
			let f3Add = Math.floor((f3Left + f3Up) / 2);
			unfilteredLine[x] = rawByte + f3Add;
		}
	};
	Filter.prototype._unFilterType4 = function(rawData, unfilteredLine, byteWidth) {
		let xComparison = this._xComparison;
		let xBiggerThan = xComparison - 1;
		let lastLine = this._lastLine;
		for (let x = 0; x < byteWidth; x++) {
			let rawByte = rawData[1 + x];
			let f4Up = lastLine ? lastLine[x] : 0;
			let f4Left = x > xBiggerThan ? unfilteredLine[x - xComparison] : 0;
			let f4UpLeft = x > xBiggerThan && lastLine ? lastLine[x - xComparison] : 0;
			let f4Add = paethPredictor(f4Left, f4Up, f4UpLeft);
			unfilteredLine[x] = rawByte + f4Add;
		}
	};
	Filter.prototype._reverseFilterLine = function(rawData) {
		let filter = rawData[0];
		let unfilteredLine;
		let currentImage = this._images[this._imageIndex];
		let byteWidth = currentImage.byteWidth;
		if (filter === 0) unfilteredLine = rawData.slice(1, byteWidth + 1);
		else {
			unfilteredLine = Buffer.alloc(byteWidth);
			switch (filter) {
				case 1:
					this._unFilterType1(rawData, unfilteredLine, byteWidth);
					break;
				case 2:
					this._unFilterType2(rawData, unfilteredLine, byteWidth);
					break;
				case 3:
					this._unFilterType3(rawData, unfilteredLine, byteWidth);
					break;
				case 4:
					this._unFilterType4(rawData, unfilteredLine, byteWidth);
					break;
				default: throw new Error("Unrecognised filter type - " + filter);
			}
		}
		this.write(unfilteredLine);
		currentImage.lineIndex++;
		if (currentImage.lineIndex >= currentImage.height) {
			this._lastLine = null;
			this._imageIndex++;
			currentImage = this._images[this._imageIndex];
		} else this._lastLine = unfilteredLine;
		if (currentImage) this.read(currentImage.byteWidth + 1, this._reverseFilterLine.bind(this));
		else {
			this._lastLine = null;
			this.complete();
		}
	};
}));
// ../../../work/main/node_modules/pngjs/lib/filter-parse-async.js
var require_filter_parse_async = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let util = require("util");
	let ChunkStream = require_chunkstream();
	let Filter = require_filter_parse();
	let FilterAsync = module.exports = function(bitmapInfo) {
		ChunkStream.call(this);
		let buffers = [];
		let that = this;
		this._filter = new Filter(bitmapInfo, {
			read: this.read.bind(this),
			write: function(buffer) {
				buffers.push(buffer);
			},
			complete: function() {
				that.emit("complete", Buffer.concat(buffers));
			}
		});
		this._filter.start();
	};
	util.inherits(FilterAsync, ChunkStream);
}));
// ../../../work/main/node_modules/pngjs/lib/constants.js
var require_constants = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = {
		PNG_SIGNATURE: [
			137,
			80,
			78,
			71,
			13,
			10,
			26,
			10
		],
		TYPE_IHDR: 0x49484452,
		TYPE_IEND: 0x49454e44,
		TYPE_IDAT: 0x49444154,
		TYPE_PLTE: 0x504c5445,
		TYPE_tRNS: 0x74524e53,
		TYPE_gAMA: 0x67414d41,
		COLORTYPE_GRAYSCALE: 0,
		COLORTYPE_PALETTE: 1,
		COLORTYPE_COLOR: 2,
		COLORTYPE_ALPHA: 4,
		COLORTYPE_PALETTE_COLOR: 3,
		COLORTYPE_COLOR_ALPHA: 6,
		COLORTYPE_TO_BPP_MAP: {
			0: 1,
			2: 3,
			3: 1,
			4: 2,
			6: 4
		},
		GAMMA_DIVISION: 1e5
	};
}));
// ../../../work/main/node_modules/pngjs/lib/crc.js
var require_crc = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let crcTable = [];
	(function() {
		for (let i = 0; i < 256; i++) {
			let currentCrc = i;
			for (let j = 0; j < 8; j++) if (currentCrc & 1) currentCrc = 0xedb88320 ^ currentCrc >>> 1;
			else currentCrc = currentCrc >>> 1;
			crcTable[i] = currentCrc;
		}
	})();
	let CrcCalculator = module.exports = function() {
		this._crc = -1;
	};
	CrcCalculator.prototype.write = function(data) {
		for (let i = 0; i < data.length; i++) this._crc = crcTable[(this._crc ^ data[i]) & 255] ^ this._crc >>> 8;
		return true;
	};
	CrcCalculator.prototype.crc32 = function() {
		return this._crc ^ -1;
	};
	CrcCalculator.crc32 = function(buf) {
		let crc = -1;
		for (let i = 0; i < buf.length; i++) crc = crcTable[(crc ^ buf[i]) & 255] ^ crc >>> 8;
		return crc ^ -1;
	};
}));
// ../../../work/main/node_modules/pngjs/lib/parser.js
var require_parser = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let constants = require_constants();
	let CrcCalculator = require_crc();
	let Parser = module.exports = function(options, dependencies) {
		this._options = options;
		options.checkCRC = options.checkCRC !== false;
		this._hasIHDR = false;
		this._hasIEND = false;
		this._emittedHeadersFinished = false;
		this._palette = [];
		this._colorType = 0;
		this._chunks = {};
		this._chunks[constants.TYPE_IHDR] = this._handleIHDR.bind(this);
		this._chunks[constants.TYPE_IEND] = this._handleIEND.bind(this);
		this._chunks[constants.TYPE_IDAT] = this._handleIDAT.bind(this);
		this._chunks[constants.TYPE_PLTE] = this._handlePLTE.bind(this);
		this._chunks[constants.TYPE_tRNS] = this._handleTRNS.bind(this);
		this._chunks[constants.TYPE_gAMA] = this._handleGAMA.bind(this);
		this.read = dependencies.read;
		this.error = dependencies.error;
		this.metadata = dependencies.metadata;
		this.gamma = dependencies.gamma;
		this.transColor = dependencies.transColor;
		this.palette = dependencies.palette;
		this.parsed = dependencies.parsed;
		this.inflateData = dependencies.inflateData;
		this.finished = dependencies.finished;
		this.simpleTransparency = dependencies.simpleTransparency;
		this.headersFinished = dependencies.headersFinished || function() {};
	};
	Parser.prototype.start = function() {
		this.read(constants.PNG_SIGNATURE.length, this._parseSignature.bind(this));
	};
	Parser.prototype._parseSignature = function(data) {
		let signature = constants.PNG_SIGNATURE;
		for (let i = 0; i < signature.length; i++) if (data[i] !== signature[i]) {
			this.error(/* @__PURE__ */ new Error("Invalid file signature"));
			return;
		}
		this.read(8, this._parseChunkBegin.bind(this));
	};
	Parser.prototype._parseChunkBegin = function(data) {
		let length = data.readUInt32BE(0);
		let type = data.readUInt32BE(4);
		let name = "";
		for (let i = 4; i < 8; i++) name += String.fromCharCode(data[i]);
		let ancillary = Boolean(data[4] & 32);
		if (!this._hasIHDR && type !== constants.TYPE_IHDR) {
			this.error(/* @__PURE__ */ new Error("Expected IHDR on beggining"));
			return;
		}
		this._crc = new CrcCalculator();
		this._crc.write(Buffer.from(name));
		if (this._chunks[type]) return this._chunks[type](length);
		if (!ancillary) {
			this.error(/* @__PURE__ */ new Error("Unsupported critical chunk type " + name));
			return;
		}
		this.read(length + 4, this._skipChunk.bind(this));
	};
	Parser.prototype._skipChunk = function() {
		this.read(8, this._parseChunkBegin.bind(this));
	};
	Parser.prototype._handleChunkEnd = function() {
		this.read(4, this._parseChunkEnd.bind(this));
	};
	Parser.prototype._parseChunkEnd = function(data) {
		let fileCrc = data.readInt32BE(0);
		let calcCrc = this._crc.crc32();
		if (this._options.checkCRC && calcCrc !== fileCrc) {
			this.error(/* @__PURE__ */ new Error("Crc error - " + fileCrc + " - " + calcCrc));
			return;
		}
		if (!this._hasIEND) this.read(8, this._parseChunkBegin.bind(this));
	};
	Parser.prototype._handleIHDR = function(length) {
		this.read(length, this._parseIHDR.bind(this));
	};
	Parser.prototype._parseIHDR = function(data) {
		this._crc.write(data);
		let width = data.readUInt32BE(0);
		let height = data.readUInt32BE(4);
		let depth = data[8];
		let colorType = data[9];
		let compr = data[10];
		let filter = data[11];
		let interlace = data[12];
		if (depth !== 8 && depth !== 4 && depth !== 2 && depth !== 1 && depth !== 16) {
			this.error(/* @__PURE__ */ new Error("Unsupported bit depth " + depth));
			return;
		}
		if (!(colorType in constants.COLORTYPE_TO_BPP_MAP)) {
			this.error(/* @__PURE__ */ new Error("Unsupported color type"));
			return;
		}
		if (compr !== 0) {
			this.error(/* @__PURE__ */ new Error("Unsupported compression method"));
			return;
		}
		if (filter !== 0) {
			this.error(/* @__PURE__ */ new Error("Unsupported filter method"));
			return;
		}
		if (interlace !== 0 && interlace !== 1) {
			this.error(/* @__PURE__ */ new Error("Unsupported interlace method"));
			return;
		}
		this._colorType = colorType;
		let bpp = constants.COLORTYPE_TO_BPP_MAP[this._colorType];
		this._hasIHDR = true;
		this.metadata({
			width,
			height,
			depth,
			interlace: Boolean(interlace),
			palette: Boolean(colorType & constants.COLORTYPE_PALETTE),
			color: Boolean(colorType & constants.COLORTYPE_COLOR),
			alpha: Boolean(colorType & constants.COLORTYPE_ALPHA),
			bpp,
			colorType
		});
		this._handleChunkEnd();
	};
	Parser.prototype._handlePLTE = function(length) {
		this.read(length, this._parsePLTE.bind(this));
	};
	Parser.prototype._parsePLTE = function(data) {
		this._crc.write(data);
		let entries = Math.floor(data.length / 3);
		for (let i = 0; i < entries; i++) this._palette.push([
			data[i * 3],
			data[i * 3 + 1],
			data[i * 3 + 2],
			255
		]);
		this.palette(this._palette);
		this._handleChunkEnd();
	};
	Parser.prototype._handleTRNS = function(length) {
		this.simpleTransparency();
		this.read(length, this._parseTRNS.bind(this));
	};
	Parser.prototype._parseTRNS = function(data) {
		this._crc.write(data);
		if (this._colorType === constants.COLORTYPE_PALETTE_COLOR) {
			if (this._palette.length === 0) {
				this.error(/* @__PURE__ */ new Error("Transparency chunk must be after palette"));
				return;
			}
			if (data.length > this._palette.length) {
				this.error(/* @__PURE__ */ new Error("More transparent colors than palette size"));
				return;
			}
			for (let i = 0; i < data.length; i++) this._palette[i][3] = data[i];
			this.palette(this._palette);
		}
		if (this._colorType === constants.COLORTYPE_GRAYSCALE) this.transColor([data.readUInt16BE(0)]);
		if (this._colorType === constants.COLORTYPE_COLOR) this.transColor([
			data.readUInt16BE(0),
			data.readUInt16BE(2),
			data.readUInt16BE(4)
		]);
		this._handleChunkEnd();
	};
	Parser.prototype._handleGAMA = function(length) {
		this.read(length, this._parseGAMA.bind(this));
	};
	Parser.prototype._parseGAMA = function(data) {
		this._crc.write(data);
		this.gamma(data.readUInt32BE(0) / constants.GAMMA_DIVISION);
		this._handleChunkEnd();
	};
	Parser.prototype._handleIDAT = function(length) {
		if (!this._emittedHeadersFinished) {
			this._emittedHeadersFinished = true;
			this.headersFinished();
		}
		this.read(-length, this._parseIDAT.bind(this, length));
	};
	Parser.prototype._parseIDAT = function(length, data) {
		this._crc.write(data);
		if (this._colorType === constants.COLORTYPE_PALETTE_COLOR && this._palette.length === 0) throw new Error("Expected palette not found");
		this.inflateData(data);
		let leftOverLength = length - data.length;
		if (leftOverLength > 0) this._handleIDAT(leftOverLength);
		else this._handleChunkEnd();
	};
	Parser.prototype._handleIEND = function(length) {
		this.read(length, this._parseIEND.bind(this));
	};
	Parser.prototype._parseIEND = function(data) {
		this._crc.write(data);
		this._hasIEND = true;
		this._handleChunkEnd();
		if (this.finished) this.finished();
	};
}));
// ../../../work/main/node_modules/pngjs/lib/bitmapper.js
var require_bitmapper = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports) => {
	let interlaceUtils = require_interlace();
	let pixelBppMapper = [
		function() {},
		function(pxData, data, pxPos, rawPos) {
			if (rawPos === data.length) throw new Error("Ran out of data");
			let pixel = data[rawPos];
			pxData[pxPos] = pixel;
			pxData[pxPos + 1] = pixel;
			pxData[pxPos + 2] = pixel;
			pxData[pxPos + 3] = 255;
		},
		function(pxData, data, pxPos, rawPos) {
			if (rawPos + 1 >= data.length) throw new Error("Ran out of data");
			let pixel = data[rawPos];
			pxData[pxPos] = pixel;
			pxData[pxPos + 1] = pixel;
			pxData[pxPos + 2] = pixel;
			pxData[pxPos + 3] = data[rawPos + 1];
		},
		function(pxData, data, pxPos, rawPos) {
			if (rawPos + 2 >= data.length) throw new Error("Ran out of data");
			pxData[pxPos] = data[rawPos];
			pxData[pxPos + 1] = data[rawPos + 1];
			pxData[pxPos + 2] = data[rawPos + 2];
			pxData[pxPos + 3] = 255;
		},
		function(pxData, data, pxPos, rawPos) {
			if (rawPos + 3 >= data.length) throw new Error("Ran out of data");
			pxData[pxPos] = data[rawPos];
			pxData[pxPos + 1] = data[rawPos + 1];
			pxData[pxPos + 2] = data[rawPos + 2];
			pxData[pxPos + 3] = data[rawPos + 3];
		}
	];
	let pixelBppCustomMapper = [
		function() {},
		function(pxData, pixelData, pxPos, maxBit) {
			let pixel = pixelData[0];
			pxData[pxPos] = pixel;
			pxData[pxPos + 1] = pixel;
			pxData[pxPos + 2] = pixel;
			pxData[pxPos + 3] = maxBit;
		},
		function(pxData, pixelData, pxPos) {
			let pixel = pixelData[0];
			pxData[pxPos] = pixel;
			pxData[pxPos + 1] = pixel;
			pxData[pxPos + 2] = pixel;
			pxData[pxPos + 3] = pixelData[1];
		},
		function(pxData, pixelData, pxPos, maxBit) {
			pxData[pxPos] = pixelData[0];
			pxData[pxPos + 1] = pixelData[1];
			pxData[pxPos + 2] = pixelData[2];
			pxData[pxPos + 3] = maxBit;
		},
		function(pxData, pixelData, pxPos) {
			pxData[pxPos] = pixelData[0];
			pxData[pxPos + 1] = pixelData[1];
			pxData[pxPos + 2] = pixelData[2];
			pxData[pxPos + 3] = pixelData[3];
		}
	];
	function bitRetriever(data, depth) {
		let leftOver = [];
		let i = 0;
		function split() {
			if (i === data.length) throw new Error("Ran out of data");
			let byte = data[i];
			i++;
			let byte8, byte7, byte6, byte5, byte4, byte3, byte2, byte1;
			switch (depth) {
				default: throw new Error("unrecognised depth");
				case 16:
					byte2 = data[i];
					i++;
					leftOver.push((byte << 8) + byte2);
					break;
				case 4:
					byte2 = byte & 15;
					byte1 = byte >> 4;
					leftOver.push(byte1, byte2);
					break;
				case 2:
					byte4 = byte & 3;
					byte3 = byte >> 2 & 3;
					byte2 = byte >> 4 & 3;
					byte1 = byte >> 6 & 3;
					leftOver.push(byte1, byte2, byte3, byte4);
					break;
				case 1:
					byte8 = byte & 1;
					byte7 = byte >> 1 & 1;
					byte6 = byte >> 2 & 1;
					byte5 = byte >> 3 & 1;
					byte4 = byte >> 4 & 1;
					byte3 = byte >> 5 & 1;
					byte2 = byte >> 6 & 1;
					byte1 = byte >> 7 & 1;
					leftOver.push(byte1, byte2, byte3, byte4, byte5, byte6, byte7, byte8);
			}
		}
		return {
			get: function(count) {
				while (leftOver.length < count) split();
				let returner = leftOver.slice(0, count);
				leftOver = leftOver.slice(count);
				return returner;
			},
			resetAfterLine: function() {
				leftOver.length = 0;
			},
			end: function() {
				if (i !== data.length) throw new Error("extra data found");
			}
		};
	}
	function mapImage8Bit(image, pxData, getPxPos, bpp, data, rawPos) {
		let imageWidth = image.width;
		let imageHeight = image.height;
		let imagePass = image.index;
		for (let y = 0; y < imageHeight; y++) for (let x = 0; x < imageWidth; x++) {
			let pxPos = getPxPos(x, y, imagePass);
			pixelBppMapper[bpp](pxData, data, pxPos, rawPos);
			rawPos += bpp;
		}
		return rawPos;
	}
	function mapImageCustomBit(image, pxData, getPxPos, bpp, bits, maxBit) {
		let imageWidth = image.width;
		let imageHeight = image.height;
		let imagePass = image.index;
		for (let y = 0; y < imageHeight; y++) {
			for (let x = 0; x < imageWidth; x++) {
				let pixelData = bits.get(bpp);
				let pxPos = getPxPos(x, y, imagePass);
				pixelBppCustomMapper[bpp](pxData, pixelData, pxPos, maxBit);
			}
			bits.resetAfterLine();
		}
	}
	exports.dataToBitMap = function(data, bitmapInfo) {
		let width = bitmapInfo.width;
		let height = bitmapInfo.height;
		let depth = bitmapInfo.depth;
		let bpp = bitmapInfo.bpp;
		let interlace = bitmapInfo.interlace;
		let bits;
		if (depth !== 8) bits = bitRetriever(data, depth);
		let pxData;
		if (depth <= 8) pxData = Buffer.alloc(width * height * 4);
		else pxData = new Uint16Array(width * height * 4);
		let maxBit = Math.pow(2, depth) - 1;
		let rawPos = 0;
		let images;
		let getPxPos;
		if (interlace) {
			images = interlaceUtils.getImagePasses(width, height);
			getPxPos = interlaceUtils.getInterlaceIterator(width, height);
		} else {
			let nonInterlacedPxPos = 0;
			getPxPos = function() {
				let returner = nonInterlacedPxPos;
				nonInterlacedPxPos += 4;
				return returner;
			};
			images = [{
				width,
				height
			}];
		}
		for (let imageIndex = 0; imageIndex < images.length; imageIndex++) if (depth === 8) rawPos = mapImage8Bit(images[imageIndex], pxData, getPxPos, bpp, data, rawPos);
		else mapImageCustomBit(images[imageIndex], pxData, getPxPos, bpp, bits, maxBit);
		if (depth === 8) {
			if (rawPos !== data.length) throw new Error("extra data found");
		} else bits.end();
		return pxData;
	};
}));
// ../../../work/main/node_modules/pngjs/lib/format-normaliser.js
var require_format_normaliser = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	function dePalette(indata, outdata, width, height, palette) {
		let pxPos = 0;
		for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) {
			let color = palette[indata[pxPos]];
			if (!color) throw new Error("index " + indata[pxPos] + " not in palette");
			for (let i = 0; i < 4; i++) outdata[pxPos + i] = color[i];
			pxPos += 4;
		}
	}
	function replaceTransparentColor(indata, outdata, width, height, transColor) {
		let pxPos = 0;
		for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) {
			let makeTrans = false;
			if (transColor.length === 1) {
				if (transColor[0] === indata[pxPos]) makeTrans = true;
			} else if (transColor[0] === indata[pxPos] && transColor[1] === indata[pxPos + 1] && transColor[2] === indata[pxPos + 2]) makeTrans = true;
			if (makeTrans) for (let i = 0; i < 4; i++) outdata[pxPos + i] = 0;
			pxPos += 4;
		}
	}
	function scaleDepth(indata, outdata, width, height, depth) {
		let maxOutSample = 255;
		let maxInSample = Math.pow(2, depth) - 1;
		let pxPos = 0;
		for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) {
			for (let i = 0; i < 4; i++) outdata[pxPos + i] = Math.floor(indata[pxPos + i] * maxOutSample / maxInSample + .5);
			pxPos += 4;
		}
	}
	module.exports = function(indata, imageData, skipRescale = false) {
		let depth = imageData.depth;
		let width = imageData.width;
		let height = imageData.height;
		let colorType = imageData.colorType;
		let transColor = imageData.transColor;
		let palette = imageData.palette;
		let outdata = indata;
		if (colorType === 3) dePalette(indata, outdata, width, height, palette);
		else {
			if (transColor) replaceTransparentColor(indata, outdata, width, height, transColor);
			if (depth !== 8 && !skipRescale) {
				if (depth === 16) outdata = Buffer.alloc(width * height * 4);
				scaleDepth(indata, outdata, width, height, depth);
			}
		}
		return outdata;
	};
}));
// ../../../work/main/node_modules/pngjs/lib/parser-async.js
var require_parser_async = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let util = require("util");
	let zlib = require("zlib");
	let ChunkStream = require_chunkstream();
	let FilterAsync = require_filter_parse_async();
	let Parser = require_parser();
	let bitmapper = require_bitmapper();
	let formatNormaliser = require_format_normaliser();
	let ParserAsync = module.exports = function(options) {
		ChunkStream.call(this);
		this._parser = new Parser(options, {
			read: this.read.bind(this),
			error: this._handleError.bind(this),
			metadata: this._handleMetaData.bind(this),
			gamma: this.emit.bind(this, "gamma"),
			palette: this._handlePalette.bind(this),
			transColor: this._handleTransColor.bind(this),
			finished: this._finished.bind(this),
			inflateData: this._inflateData.bind(this),
			simpleTransparency: this._simpleTransparency.bind(this),
			headersFinished: this._headersFinished.bind(this)
		});
		this._options = options;
		this.writable = true;
		this._parser.start();
	};
	util.inherits(ParserAsync, ChunkStream);
	ParserAsync.prototype._handleError = function(err) {
		this.emit("error", err);
		this.writable = false;
		this.destroy();
		if (this._inflate && this._inflate.destroy) this._inflate.destroy();
		if (this._filter) {
			this._filter.destroy();
			this._filter.on("error", function() {});
		}
		this.errord = true;
	};
	ParserAsync.prototype._inflateData = function(data) {
		if (!this._inflate) {
			if (this._bitmapInfo.interlace) {
				this._inflate = zlib.createInflate();
				this._inflate.on("error", this.emit.bind(this, "error"));
				this._filter.on("complete", this._complete.bind(this));
				this._inflate.pipe(this._filter);
			} else {
				let imageSize = ((this._bitmapInfo.width * this._bitmapInfo.bpp * this._bitmapInfo.depth + 7 >> 3) + 1) * this._bitmapInfo.height;
				let chunkSize = Math.max(imageSize, zlib.Z_MIN_CHUNK);
				this._inflate = zlib.createInflate({ chunkSize });
				let leftToInflate = imageSize;
				let emitError = this.emit.bind(this, "error");
				this._inflate.on("error", function(err) {
					if (!leftToInflate) return;
					emitError(err);
				});
				this._filter.on("complete", this._complete.bind(this));
				let filterWrite = this._filter.write.bind(this._filter);
				this._inflate.on("data", function(chunk) {
					if (!leftToInflate) return;
					if (chunk.length > leftToInflate) chunk = chunk.slice(0, leftToInflate);
					leftToInflate -= chunk.length;
					filterWrite(chunk);
				});
				this._inflate.on("end", this._filter.end.bind(this._filter));
			}
		}
		this._inflate.write(data);
	};
	ParserAsync.prototype._handleMetaData = function(metaData) {
		this._metaData = metaData;
		this._bitmapInfo = Object.create(metaData);
		this._filter = new FilterAsync(this._bitmapInfo);
	};
	ParserAsync.prototype._handleTransColor = function(transColor) {
		this._bitmapInfo.transColor = transColor;
	};
	ParserAsync.prototype._handlePalette = function(palette) {
		this._bitmapInfo.palette = palette;
	};
	ParserAsync.prototype._simpleTransparency = function() {
		this._metaData.alpha = true;
	};
	ParserAsync.prototype._headersFinished = function() {
		this.emit("metadata", this._metaData);
	};
	ParserAsync.prototype._finished = function() {
		if (this.errord) return;
		if (!this._inflate) this.emit("error", "No Inflate block");
		else this._inflate.end();
	};
	ParserAsync.prototype._complete = function(filteredData) {
		if (this.errord) return;
		let normalisedBitmapData;
		try {
			let bitmapData = bitmapper.dataToBitMap(filteredData, this._bitmapInfo);
			normalisedBitmapData = formatNormaliser(bitmapData, this._bitmapInfo, this._options.skipRescale);
			bitmapData = null;
		} catch (ex) {
			this._handleError(ex);
			return;
		}
		this.emit("parsed", normalisedBitmapData);
	};
}));
// ../../../work/main/node_modules/pngjs/lib/bitpacker.js
var require_bitpacker = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let constants = require_constants();
	module.exports = function(dataIn, width, height, options) {
		let outHasAlpha = [constants.COLORTYPE_COLOR_ALPHA, constants.COLORTYPE_ALPHA].indexOf(options.colorType) !== -1;
		if (options.colorType === options.inputColorType) {
			let bigEndian = (function() {
				let buffer = /* @__PURE__ */ new ArrayBuffer(2);
				new DataView(buffer).setInt16(0, 256, true);
				return new Int16Array(buffer)[0] !== 256;
			})();
			if (options.bitDepth === 8 || options.bitDepth === 16 && bigEndian) return dataIn;
		}
		let data = options.bitDepth !== 16 ? dataIn : new Uint16Array(dataIn.buffer);
		let maxValue = 255;
		let inBpp = constants.COLORTYPE_TO_BPP_MAP[options.inputColorType];
		if (inBpp === 4 && !options.inputHasAlpha) inBpp = 3;
		let outBpp = constants.COLORTYPE_TO_BPP_MAP[options.colorType];
		if (options.bitDepth === 16) {
			maxValue = 65535;
			outBpp *= 2;
		}
		let outData = Buffer.alloc(width * height * outBpp);
		let inIndex = 0;
		let outIndex = 0;
		let bgColor = options.bgColor || {};
		if (bgColor.red === void 0) bgColor.red = maxValue;
		if (bgColor.green === void 0) bgColor.green = maxValue;
		if (bgColor.blue === void 0) bgColor.blue = maxValue;
		function getRGBA() {
			let red;
			let green;
			let blue;
			let alpha = maxValue;
			switch (options.inputColorType) {
				case constants.COLORTYPE_COLOR_ALPHA:
					alpha = data[inIndex + 3];
					red = data[inIndex];
					green = data[inIndex + 1];
					blue = data[inIndex + 2];
					break;
				case constants.COLORTYPE_COLOR:
					red = data[inIndex];
					green = data[inIndex + 1];
					blue = data[inIndex + 2];
					break;
				case constants.COLORTYPE_ALPHA:
					alpha = data[inIndex + 1];
					red = data[inIndex];
					green = red;
					blue = red;
					break;
				case constants.COLORTYPE_GRAYSCALE:
					red = data[inIndex];
					green = red;
					blue = red;
					break;
				default: throw new Error("input color type:" + options.inputColorType + " is not supported at present");
			}
			if (options.inputHasAlpha) {
				if (!outHasAlpha) {
					alpha /= maxValue;
					red = Math.min(Math.max(Math.round((1 - alpha) * bgColor.red + alpha * red), 0), maxValue);
					green = Math.min(Math.max(Math.round((1 - alpha) * bgColor.green + alpha * green), 0), maxValue);
					blue = Math.min(Math.max(Math.round((1 - alpha) * bgColor.blue + alpha * blue), 0), maxValue);
				}
			}
			return {
				red,
				green,
				blue,
				alpha
			};
		}
		for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) {
			let rgba = getRGBA(data, inIndex);
			switch (options.colorType) {
				case constants.COLORTYPE_COLOR_ALPHA:
				case constants.COLORTYPE_COLOR:
					if (options.bitDepth === 8) {
						outData[outIndex] = rgba.red;
						outData[outIndex + 1] = rgba.green;
						outData[outIndex + 2] = rgba.blue;
						if (outHasAlpha) outData[outIndex + 3] = rgba.alpha;
					} else {
						outData.writeUInt16BE(rgba.red, outIndex);
						outData.writeUInt16BE(rgba.green, outIndex + 2);
						outData.writeUInt16BE(rgba.blue, outIndex + 4);
						if (outHasAlpha) outData.writeUInt16BE(rgba.alpha, outIndex + 6);
					}
					break;
				case constants.COLORTYPE_ALPHA:
				case constants.COLORTYPE_GRAYSCALE: {
					let grayscale = (rgba.red + rgba.green + rgba.blue) / 3;
					if (options.bitDepth === 8) {
						outData[outIndex] = grayscale;
						if (outHasAlpha) outData[outIndex + 1] = rgba.alpha;
					} else {
						outData.writeUInt16BE(grayscale, outIndex);
						if (outHasAlpha) outData.writeUInt16BE(rgba.alpha, outIndex + 2);
					}
					break;
				}
				default: throw new Error("unrecognised color Type " + options.colorType);
			}
			inIndex += inBpp;
			outIndex += outBpp;
		}
		return outData;
	};
}));
// ../../../work/main/node_modules/pngjs/lib/filter-pack.js
var require_filter_pack = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let paethPredictor = require_paeth_predictor();
	function filterNone(pxData, pxPos, byteWidth, rawData, rawPos) {
		for (let x = 0; x < byteWidth; x++) rawData[rawPos + x] = pxData[pxPos + x];
	}
	function filterSumNone(pxData, pxPos, byteWidth) {
		let sum = 0;
		let length = pxPos + byteWidth;
		for (let i = pxPos; i < length; i++) sum += Math.abs(pxData[i]);
		return sum;
	}
	function filterSub(pxData, pxPos, byteWidth, rawData, rawPos, bpp) {
		for (let x = 0; x < byteWidth; x++) {
			let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
			let val = pxData[pxPos + x] - left;
			rawData[rawPos + x] = val;
		}
	}
	function filterSumSub(pxData, pxPos, byteWidth, bpp) {
		let sum = 0;
		for (let x = 0; x < byteWidth; x++) {
			let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
			let val = pxData[pxPos + x] - left;
			sum += Math.abs(val);
		}
		return sum;
	}
	function filterUp(pxData, pxPos, byteWidth, rawData, rawPos) {
		for (let x = 0; x < byteWidth; x++) {
			let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
			let val = pxData[pxPos + x] - up;
			rawData[rawPos + x] = val;
		}
	}
	function filterSumUp(pxData, pxPos, byteWidth) {
		let sum = 0;
		let length = pxPos + byteWidth;
		for (let x = pxPos; x < length; x++) {
			let up = pxPos > 0 ? pxData[x - byteWidth] : 0;
			let val = pxData[x] - up;
			sum += Math.abs(val);
		}
		return sum;
	}
	function filterAvg(pxData, pxPos, byteWidth, rawData, rawPos, bpp) {
		for (let x = 0; x < byteWidth; x++) {
			let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
			let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
			let val = pxData[pxPos + x] - (left + up >> 1);
			rawData[rawPos + x] = val;
		}
	}
	function filterSumAvg(pxData, pxPos, byteWidth, bpp) {
		let sum = 0;
		for (let x = 0; x < byteWidth; x++) {
			let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
			let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
			let val = pxData[pxPos + x] - (left + up >> 1);
			sum += Math.abs(val);
		}
		return sum;
	}
	function filterPaeth(pxData, pxPos, byteWidth, rawData, rawPos, bpp) {
		for (let x = 0; x < byteWidth; x++) {
			let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
			let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
			let upleft = pxPos > 0 && x >= bpp ? pxData[pxPos + x - (byteWidth + bpp)] : 0;
			let val = pxData[pxPos + x] - paethPredictor(left, up, upleft);
			rawData[rawPos + x] = val;
		}
	}
	function filterSumPaeth(pxData, pxPos, byteWidth, bpp) {
		let sum = 0;
		for (let x = 0; x < byteWidth; x++) {
			let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
			let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
			let upleft = pxPos > 0 && x >= bpp ? pxData[pxPos + x - (byteWidth + bpp)] : 0;
			let val = pxData[pxPos + x] - paethPredictor(left, up, upleft);
			sum += Math.abs(val);
		}
		return sum;
	}
	let filters = {
		0: filterNone,
		1: filterSub,
		2: filterUp,
		3: filterAvg,
		4: filterPaeth
	};
	let filterSums = {
		0: filterSumNone,
		1: filterSumSub,
		2: filterSumUp,
		3: filterSumAvg,
		4: filterSumPaeth
	};
	module.exports = function(pxData, width, height, options, bpp) {
		let filterTypes;
		if (!("filterType" in options) || options.filterType === -1) filterTypes = [
			0,
			1,
			2,
			3,
			4
		];
		else if (typeof options.filterType === "number") filterTypes = [options.filterType];
		else throw new Error("unrecognised filter types");
		if (options.bitDepth === 16) bpp *= 2;
		let byteWidth = width * bpp;
		let rawPos = 0;
		let pxPos = 0;
		let rawData = Buffer.alloc((byteWidth + 1) * height);
		let sel = filterTypes[0];
		for (let y = 0; y < height; y++) {
			if (filterTypes.length > 1) {
				let min = 1e400;
				for (let i = 0; i < filterTypes.length; i++) {
					let sum = filterSums[filterTypes[i]](pxData, pxPos, byteWidth, bpp);
					if (sum < min) {
						sel = filterTypes[i];
						min = sum;
					}
				}
			}
			rawData[rawPos] = sel;
			rawPos++;
			filters[sel](pxData, pxPos, byteWidth, rawData, rawPos, bpp);
			rawPos += byteWidth;
			pxPos += byteWidth;
		}
		return rawData;
	};
}));
// ../../../work/main/node_modules/pngjs/lib/packer.js
var require_packer = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let constants = require_constants();
	let CrcStream = require_crc();
	let bitPacker = require_bitpacker();
	let filter = require_filter_pack();
	let zlib = require("zlib");
	let Packer = module.exports = function(options) {
		this._options = options;
		options.deflateChunkSize = options.deflateChunkSize || 32768;
		options.deflateLevel = options.deflateLevel != null ? options.deflateLevel : 9;
		options.deflateStrategy = options.deflateStrategy != null ? options.deflateStrategy : 3;
		options.inputHasAlpha = options.inputHasAlpha != null ? options.inputHasAlpha : true;
		options.deflateFactory = options.deflateFactory || zlib.createDeflate;
		options.bitDepth = options.bitDepth || 8;
		options.colorType = typeof options.colorType === "number" ? options.colorType : constants.COLORTYPE_COLOR_ALPHA;
		options.inputColorType = typeof options.inputColorType === "number" ? options.inputColorType : constants.COLORTYPE_COLOR_ALPHA;
		if ([
			constants.COLORTYPE_GRAYSCALE,
			constants.COLORTYPE_COLOR,
			constants.COLORTYPE_COLOR_ALPHA,
			constants.COLORTYPE_ALPHA
		].indexOf(options.colorType) === -1) throw new Error("option color type:" + options.colorType + " is not supported at present");
		if ([
			constants.COLORTYPE_GRAYSCALE,
			constants.COLORTYPE_COLOR,
			constants.COLORTYPE_COLOR_ALPHA,
			constants.COLORTYPE_ALPHA
		].indexOf(options.inputColorType) === -1) throw new Error("option input color type:" + options.inputColorType + " is not supported at present");
		if (options.bitDepth !== 8 && options.bitDepth !== 16) throw new Error("option bit depth:" + options.bitDepth + " is not supported at present");
	};
	Packer.prototype.getDeflateOptions = function() {
		return {
			chunkSize: this._options.deflateChunkSize,
			level: this._options.deflateLevel,
			strategy: this._options.deflateStrategy
		};
	};
	Packer.prototype.createDeflate = function() {
		return this._options.deflateFactory(this.getDeflateOptions());
	};
	Packer.prototype.filterData = function(data, width, height) {
		let packedData = bitPacker(data, width, height, this._options);
		let bpp = constants.COLORTYPE_TO_BPP_MAP[this._options.colorType];
		return filter(packedData, width, height, this._options, bpp);
	};
	Packer.prototype._packChunk = function(type, data) {
		let len = data ? data.length : 0;
		let buf = Buffer.alloc(len + 12);
		buf.writeUInt32BE(len, 0);
		buf.writeUInt32BE(type, 4);
		if (data) data.copy(buf, 8);
		buf.writeInt32BE(CrcStream.crc32(buf.slice(4, buf.length - 4)), buf.length - 4);
		return buf;
	};
	Packer.prototype.packGAMA = function(gamma) {
		let buf = Buffer.alloc(4);
		buf.writeUInt32BE(Math.floor(gamma * constants.GAMMA_DIVISION), 0);
		return this._packChunk(constants.TYPE_gAMA, buf);
	};
	Packer.prototype.packIHDR = function(width, height) {
		let buf = Buffer.alloc(13);
		buf.writeUInt32BE(width, 0);
		buf.writeUInt32BE(height, 4);
		buf[8] = this._options.bitDepth;
		buf[9] = this._options.colorType;
		buf[10] = 0;
		buf[11] = 0;
		buf[12] = 0;
		return this._packChunk(constants.TYPE_IHDR, buf);
	};
	Packer.prototype.packIDAT = function(data) {
		return this._packChunk(constants.TYPE_IDAT, data);
	};
	Packer.prototype.packIEND = function() {
		return this._packChunk(constants.TYPE_IEND, null);
	};
}));
// ../../../work/main/node_modules/pngjs/lib/packer-async.js
var require_packer_async = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let util = require("util");
	let Stream = require("stream");
	let constants = require_constants();
	let Packer = require_packer();
	let PackerAsync = module.exports = function(opt) {
		Stream.call(this);
		let options = opt || {};
		this._packer = new Packer(options);
		this._deflate = this._packer.createDeflate();
		this.readable = true;
	};
	util.inherits(PackerAsync, Stream);
	PackerAsync.prototype.pack = function(data, width, height, gamma) {
		this.emit("data", Buffer.from(constants.PNG_SIGNATURE));
		this.emit("data", this._packer.packIHDR(width, height));
		if (gamma) this.emit("data", this._packer.packGAMA(gamma));
		let filteredData = this._packer.filterData(data, width, height);
		this._deflate.on("error", this.emit.bind(this, "error"));
		this._deflate.on("data", function(compressedData) {
			this.emit("data", this._packer.packIDAT(compressedData));
		}.bind(this));
		this._deflate.on("end", function() {
			this.emit("data", this._packer.packIEND());
			this.emit("end");
		}.bind(this));
		this._deflate.end(filteredData);
	};
}));
// ../../../work/main/node_modules/pngjs/lib/sync-inflate.js
var require_sync_inflate = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let assert = require("assert").ok;
	let zlib = require("zlib");
	let util = require("util");
	let kMaxLength = require("buffer").kMaxLength;
	function Inflate(opts) {
		if (!(this instanceof Inflate)) return new Inflate(opts);
		if (opts && opts.chunkSize < zlib.Z_MIN_CHUNK) opts.chunkSize = zlib.Z_MIN_CHUNK;
		zlib.Inflate.call(this, opts);
		this._offset = this._offset === void 0 ? this._outOffset : this._offset;
		this._buffer = this._buffer || this._outBuffer;
		if (opts && opts.maxLength != null) this._maxLength = opts.maxLength;
	}
	function createInflate(opts) {
		return new Inflate(opts);
	}
	function _close(engine, callback) {
		if (callback) process.nextTick(callback);
		if (!engine._handle) return;
		engine._handle.close();
		engine._handle = null;
	}
	Inflate.prototype._processChunk = function(chunk, flushFlag, asyncCb) {
		if (typeof asyncCb === "function") return zlib.Inflate._processChunk.call(this, chunk, flushFlag, asyncCb);
		let self = this;
		let availInBefore = chunk && chunk.length;
		let availOutBefore = this._chunkSize - this._offset;
		let leftToInflate = this._maxLength;
		let inOff = 0;
		let buffers = [];
		let nread = 0;
		let error;
		this.on("error", function(err) {
			error = err;
		});
		function handleChunk(availInAfter, availOutAfter) {
			if (self._hadError) return;
			let have = availOutBefore - availOutAfter;
			assert(have >= 0, "have should not go down");
			if (have > 0) {
				let out = self._buffer.slice(self._offset, self._offset + have);
				self._offset += have;
				if (out.length > leftToInflate) out = out.slice(0, leftToInflate);
				buffers.push(out);
				nread += out.length;
				leftToInflate -= out.length;
				if (leftToInflate === 0) return false;
			}
			if (availOutAfter === 0 || self._offset >= self._chunkSize) {
				availOutBefore = self._chunkSize;
				self._offset = 0;
				self._buffer = Buffer.allocUnsafe(self._chunkSize);
			}
			if (availOutAfter === 0) {
				inOff += availInBefore - availInAfter;
				availInBefore = availInAfter;
				return true;
			}
			return false;
		}
		assert(this._handle, "zlib binding closed");
		let res;
		do {
			res = this._handle.writeSync(flushFlag, chunk, inOff, availInBefore, this._buffer, this._offset, availOutBefore);
			res = res || this._writeState;
		} while (!this._hadError && handleChunk(res[0], res[1]));
		if (this._hadError) throw error;
		if (nread >= kMaxLength) {
			_close(this);
			throw new RangeError("Cannot create final Buffer. It would be larger than 0x" + kMaxLength.toString(16) + " bytes");
		}
		let buf = Buffer.concat(buffers, nread);
		_close(this);
		return buf;
	};
	util.inherits(Inflate, zlib.Inflate);
	function zlibBufferSync(engine, buffer) {
		if (typeof buffer === "string") buffer = Buffer.from(buffer);
		if (!(buffer instanceof Buffer)) throw new TypeError("Not a string or buffer");
		let flushFlag = engine._finishFlushFlag;
		if (flushFlag == null) flushFlag = zlib.Z_FINISH;
		return engine._processChunk(buffer, flushFlag);
	}
	function inflateSync(buffer, opts) {
		return zlibBufferSync(new Inflate(opts), buffer);
	}
	module.exports = exports = inflateSync;
	exports.Inflate = Inflate;
	exports.createInflate = createInflate;
	exports.inflateSync = inflateSync;
}));
// ../../../work/main/node_modules/pngjs/lib/sync-reader.js
var require_sync_reader = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let SyncReader = module.exports = function(buffer) {
		this._buffer = buffer;
		this._reads = [];
	};
	SyncReader.prototype.read = function(length, callback) {
		this._reads.push({
			length: Math.abs(length),
			allowLess: length < 0,
			func: callback
		});
	};
	SyncReader.prototype.process = function() {
		while (this._reads.length > 0 && this._buffer.length) {
			let read = this._reads[0];
			if (this._buffer.length && (this._buffer.length >= read.length || read.allowLess)) {
				this._reads.shift();
				let buf = this._buffer;
				this._buffer = buf.slice(read.length);
				read.func.call(this, buf.slice(0, read.length));
			} else break;
		}
		if (this._reads.length > 0) throw new Error("There are some read requests waitng on finished stream");
		if (this._buffer.length > 0) throw new Error("unrecognised content at end of stream");
	};
}));
// ../../../work/main/node_modules/pngjs/lib/filter-parse-sync.js
var require_filter_parse_sync = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports) => {
	let SyncReader = require_sync_reader();
	let Filter = require_filter_parse();
	exports.process = function(inBuffer, bitmapInfo) {
		let outBuffers = [];
		let reader = new SyncReader(inBuffer);
		new Filter(bitmapInfo, {
			read: reader.read.bind(reader),
			write: function(bufferPart) {
				outBuffers.push(bufferPart);
			},
			complete: function() {}
		}).start();
		reader.process();
		return Buffer.concat(outBuffers);
	};
}));
// ../../../work/main/node_modules/pngjs/lib/parser-sync.js
var require_parser_sync = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let hasSyncZlib = true;
	let zlib = require("zlib");
	let inflateSync = require_sync_inflate();
	if (!zlib.deflateSync) hasSyncZlib = false;
	let SyncReader = require_sync_reader();
	let FilterSync = require_filter_parse_sync();
	let Parser = require_parser();
	let bitmapper = require_bitmapper();
	let formatNormaliser = require_format_normaliser();
	module.exports = function(buffer, options) {
		if (!hasSyncZlib) throw new Error("To use the sync capability of this library in old node versions, please pin pngjs to v2.3.0");
		let err;
		function handleError(_err_) {
			err = _err_;
		}
		let metaData;
		function handleMetaData(_metaData_) {
			metaData = _metaData_;
		}
		function handleTransColor(transColor) {
			metaData.transColor = transColor;
		}
		function handlePalette(palette) {
			metaData.palette = palette;
		}
		function handleSimpleTransparency() {
			metaData.alpha = true;
		}
		let gamma;
		function handleGamma(_gamma_) {
			gamma = _gamma_;
		}
		let inflateDataList = [];
		function handleInflateData(inflatedData) {
			inflateDataList.push(inflatedData);
		}
		let reader = new SyncReader(buffer);
		new Parser(options, {
			read: reader.read.bind(reader),
			error: handleError,
			metadata: handleMetaData,
			gamma: handleGamma,
			palette: handlePalette,
			transColor: handleTransColor,
			inflateData: handleInflateData,
			simpleTransparency: handleSimpleTransparency
		}).start();
		reader.process();
		if (err) throw err;
		let inflateData = Buffer.concat(inflateDataList);
		inflateDataList.length = 0;
		let inflatedData;
		if (metaData.interlace) inflatedData = zlib.inflateSync(inflateData);
		else {
			let imageSize = ((metaData.width * metaData.bpp * metaData.depth + 7 >> 3) + 1) * metaData.height;
			inflatedData = inflateSync(inflateData, {
				chunkSize: imageSize,
				maxLength: imageSize
			});
		}
		inflateData = null;
		if (!inflatedData || !inflatedData.length) throw new Error("bad png - invalid inflate data response");
		let unfilteredData = FilterSync.process(inflatedData, metaData);
		inflateData = null;
		let bitmapData = bitmapper.dataToBitMap(unfilteredData, metaData);
		unfilteredData = null;
		let normalisedBitmapData = formatNormaliser(bitmapData, metaData, options.skipRescale);
		metaData.data = normalisedBitmapData;
		metaData.gamma = gamma || 0;
		return metaData;
	};
}));
// ../../../work/main/node_modules/pngjs/lib/packer-sync.js
var require_packer_sync = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let hasSyncZlib = true;
	let zlib = require("zlib");
	if (!zlib.deflateSync) hasSyncZlib = false;
	let constants = require_constants();
	let Packer = require_packer();
	module.exports = function(metaData, opt) {
		if (!hasSyncZlib) throw new Error("To use the sync capability of this library in old node versions, please pin pngjs to v2.3.0");
		let packer = new Packer(opt || {});
		let chunks = [];
		chunks.push(Buffer.from(constants.PNG_SIGNATURE));
		chunks.push(packer.packIHDR(metaData.width, metaData.height));
		if (metaData.gamma) chunks.push(packer.packGAMA(metaData.gamma));
		let filteredData = packer.filterData(metaData.data, metaData.width, metaData.height);
		let compressedData = zlib.deflateSync(filteredData, packer.getDeflateOptions());
		filteredData = null;
		if (!compressedData || !compressedData.length) throw new Error("bad png - invalid compressed data response");
		chunks.push(packer.packIDAT(compressedData));
		chunks.push(packer.packIEND());
		return Buffer.concat(chunks);
	};
}));
// ../../../work/main/node_modules/pngjs/lib/png-sync.js
var require_png_sync = /* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports) => {
	let parse = require_parser_sync();
	let pack = require_packer_sync();
	exports.read = function(buffer, options) {
		return parse(buffer, options || {});
	};
	exports.write = function(png, options) {
		return pack(png, options);
	};
}));
// src/android/formats/png.ts
/** Reads an image as the W3C's PNG specification defines it, with every byte accounted for. */
var import_png = (/* @__PURE__ */ require_rolldown_runtime.__commonJSMin(((exports) => {
	let util = require("util");
	let Stream = require("stream");
	let Parser = require_parser_async();
	let Packer = require_packer_async();
	let PNGSync = require_png_sync();
	let PNG = exports.PNG = function(options) {
		Stream.call(this);
		options = options || {};
		this.width = options.width | 0;
		this.height = options.height | 0;
		this.data = this.width > 0 && this.height > 0 ? Buffer.alloc(4 * this.width * this.height) : null;
		if (options.fill && this.data) this.data.fill(0);
		this.gamma = 0;
		this.readable = this.writable = true;
		this._parser = new Parser(options);
		this._parser.on("error", this.emit.bind(this, "error"));
		this._parser.on("close", this._handleClose.bind(this));
		this._parser.on("metadata", this._metadata.bind(this));
		this._parser.on("gamma", this._gamma.bind(this));
		this._parser.on("parsed", function(data) {
			this.data = data;
			this.emit("parsed", data);
		}.bind(this));
		this._packer = new Packer(options);
		this._packer.on("data", this.emit.bind(this, "data"));
		this._packer.on("end", this.emit.bind(this, "end"));
		this._parser.on("close", this._handleClose.bind(this));
		this._packer.on("error", this.emit.bind(this, "error"));
	};
	util.inherits(PNG, Stream);
	PNG.sync = PNGSync;
	PNG.prototype.pack = function() {
		if (!this.data || !this.data.length) {
			this.emit("error", "No data provided");
			return this;
		}
		process.nextTick(function() {
			this._packer.pack(this.data, this.width, this.height, this.gamma);
		}.bind(this));
		return this;
	};
	PNG.prototype.parse = function(data, callback) {
		if (callback) {
			let onParsed, onError;
			onParsed = function(parsedData) {
				this.removeListener("error", onError);
				this.data = parsedData;
				callback(null, this);
			}.bind(this);
			onError = function(err) {
				this.removeListener("parsed", onParsed);
				callback(err, null);
			}.bind(this);
			this.once("parsed", onParsed);
			this.once("error", onError);
		}
		this.end(data);
		return this;
	};
	PNG.prototype.write = function(data) {
		this._parser.write(data);
		return true;
	};
	PNG.prototype.end = function(data) {
		this._parser.end(data);
	};
	PNG.prototype._metadata = function(metadata) {
		this.width = metadata.width;
		this.height = metadata.height;
		this.emit("metadata", metadata);
	};
	PNG.prototype._gamma = function(gamma) {
		this.gamma = gamma;
	};
	PNG.prototype._handleClose = function() {
		if (!this._parser.writable && !this._packer.readable) this.emit("close");
	};
	PNG.bitblt = function(src, dst, srcX, srcY, width, height, deltaX, deltaY) {
		srcX |= 0;
		srcY |= 0;
		width |= 0;
		height |= 0;
		deltaX |= 0;
		deltaY |= 0;
		if (srcX > src.width || srcY > src.height || srcX + width > src.width || srcY + height > src.height) throw new Error("bitblt reading outside image");
		if (deltaX > dst.width || deltaY > dst.height || deltaX + width > dst.width || deltaY + height > dst.height) throw new Error("bitblt writing outside image");
		for (let y = 0; y < height; y++) src.data.copy(dst.data, (deltaY + y) * dst.width + deltaX << 2, (srcY + y) * src.width + srcX << 2, (srcY + y) * src.width + srcX + width << 2);
	};
	PNG.prototype.bitblt = function(dst, srcX, srcY, width, height, deltaX, deltaY) {
		PNG.bitblt(this, dst, srcX, srcY, width, height, deltaX, deltaY);
		return this;
	};
	PNG.adjustGamma = function(src) {
		if (src.gamma) {
			for (let y = 0; y < src.height; y++) for (let x = 0; x < src.width; x++) {
				let idx = src.width * y + x << 2;
				for (let i = 0; i < 3; i++) {
					let sample = src.data[idx + i] / 255;
					sample = Math.pow(sample, 1 / 2.2 / src.gamma);
					src.data[idx + i] = Math.round(sample * 255);
				}
			}
			src.gamma = 0;
		}
	};
	PNG.prototype.adjustGamma = function() {
		PNG.adjustGamma(this);
	};
})))();
const MAGIC = Buffer.from("89504e470d0a1a0a", "hex");
const EMPTY_END = Buffer.from("0000000049454e44ae426082", "hex");
const MOST_CHUNKS = 65536;
/** Decoding takes about four times as much memory. It is enough for 2,800 by 2,800 pixels. */
const LARGEST_SAMPLES = 32 * require_index.MIB;
const PALETTE = 3;
/** By the header's colour type. */
const COLOURS = /* @__PURE__ */ new Map([
	[0, {
		name: "grey",
		channels: 1
	}],
	[2, {
		name: "RGB",
		channels: 3
	}],
	[PALETTE, {
		name: "palette",
		channels: 1
	}],
	[4, {
		name: "grey with alpha",
		channels: 2
	}],
	[6, {
		name: "RGBA",
		channels: 4
	}]
]);
/** Each pass of an interlaced image: its first column and row, and the steps between them. */
const ADAM7 = [
	[
		0,
		0,
		8,
		8
	],
	[
		4,
		0,
		8,
		8
	],
	[
		0,
		4,
		4,
		8
	],
	[
		2,
		0,
		4,
		4
	],
	[
		0,
		2,
		2,
		4
	],
	[
		1,
		0,
		2,
		2
	],
	[
		0,
		1,
		1,
		2
	]
];
function isPng(bytes) {
	return bytes.subarray(0, MAGIC.length).equals(MAGIC);
}
function readChunks(reader) {
	const chunks = [];
	while (chunks.at(-1)?.type !== "IEND") {
		if (chunks.length === MOST_CHUNKS) throw new require_index.Malformed("it has too many chunks");
		const start = reader.position;
		const body = reader.take(4 + reader.take(4).readUInt32BE());
		if (reader.take(4).readUInt32BE() !== (0, node_zlib.crc32)(body)) throw new require_index.Malformed("a CRC is wrong");
		const bytes = reader.bytes.subarray(start, reader.position);
		chunks.push({
			type: body.toString("latin1", 0, 4),
			data: body.subarray(4),
			bytes
		});
	}
	return chunks;
}
/** How many bytes the rows of pixels take, each with the byte that names its filter. */
function sizeOfRows(width, height, bits, isInterlaced) {
	return (isInterlaced ? ADAM7 : [[
		0,
		0,
		1,
		1
	]]).reduce((sum, [x, y, stepX, stepY]) => {
		const [columns, rows] = [Math.ceil((width - x) / stepX), Math.ceil((height - y) / stepY)];
		return columns > 0 && rows > 0 ? sum + rows * (1 + Math.ceil(columns * bits / 8)) : sum;
	}, 0);
}
/** pngjs passes over whatever follows the pixels, inside the zlib stream or after it. */
function requireOnlyRows(stream, size) {
	const { buffer, engine } = (0, node_zlib.inflateSync)(stream, {
		info: true,
		maxOutputLength: size
	});
	if (buffer.length < size || engine.bytesWritten < stream.length) throw new require_index.Malformed("its image data is not just its pixels");
}
function readPng(bytes) {
	const reader = new require_index.ByteReader(bytes, MAGIC.length);
	const [header, ...chunks] = readChunks(reader);
	if (header?.type !== "IHDR" || header.data.length !== 13) throw new require_index.Malformed("it has no header");
	const [width, height] = [header.data.readUInt32BE(0), header.data.readUInt32BE(4)];
	const [depth = 0, colourType = 0, , , interlacing = 0] = header.data.subarray(8);
	const colours = COLOURS.get(colourType);
	const sampleBytes = width * height * (depth === 16 ? 8 : 4);
	if (!colours || depth > 16 || sampleBytes === 0 || sampleBytes > LARGEST_SAMPLES) throw new require_index.Malformed("its pixels are of an unknown kind, none, or too many");
	const first = chunks.findIndex(({ type }) => type === "IDAT");
	if (first < 0) throw new require_index.Malformed("it has no image data");
	const end = chunks.findIndex(({ type }, index) => index > first && type !== "IDAT");
	const [before, data] = [chunks.slice(0, first), chunks.slice(first, end)];
	const tables = [colourType === PALETTE && "PLTE", colourType <= PALETTE && "tRNS"].flatMap((name) => before.find(({ type }) => type === name) ?? []);
	const parts = [
		header,
		...tables,
		...data
	].map((chunk) => chunk.bytes);
	const image = Buffer.concat([
		MAGIC,
		...parts,
		EMPTY_END
	]);
	return {
		width,
		height,
		encoding: `${depth}-bit ${colours.name}${interlacing ? ", interlaced" : ""}`,
		image,
		before: before.filter((chunk) => !tables.includes(chunk)),
		after: chunks.slice(end).filter((chunk) => !chunk.bytes.equals(EMPTY_END)),
		trailing: reader.rest(),
		decode() {
			try {
				requireOnlyRows(Buffer.concat(data.map((chunk) => chunk.data)), sizeOfRows(width, height, depth * colours.channels, interlacing > 0));
				return import_png.PNG.sync.read(image, {
					skipRescale: depth === 16,
					checkCRC: false
				}).data;
			} catch (error) {
				throw new require_index.Malformed(require_index.messageOf(error));
			}
		}
	};
}
// src/compare/diagnose/vector-images.ts
const NO_PNGS_FROM_VECTORS = {
	fix: "Stop Gradle from drawing PNGs. In `defaultConfig` of the module that owns the drawable, set `vectorDrawables.useSupportLibrary = true` or call `vectorDrawables.generatedDensities()`.",
	gradleSetting: "vectorDrawables"
};
/** The drawables that have both an XML for any density and PNGs. */
function vectorImagesIn(table) {
	const drawables = /* @__PURE__ */ new Map();
	for (const resource of table.resources) {
		const { id, configuration } = resource;
		const name = table.names.get(id) ?? "";
		const density = /\b(any|l|m|x*h)dpi\b/.exec(configuration)?.[0];
		const path = density && name.startsWith("drawable/") && table.textOf(resource);
		if (!path) continue;
		const drawable = drawables.get(id) ?? {
			name,
			vector: "",
			images: /* @__PURE__ */ new Map()
		};
		drawables.set(id, drawable);
		if (density !== "anydpi") {
			if (path.endsWith(".png")) drawable.images.set(path, density);
		} else if (path.endsWith(".xml") && !drawable.vector) {
			drawable.vector = path;
			drawable.level = Number(/\bv(\d+)$/.exec(configuration)?.[1]) || void 0;
		}
	}
	return [...drawables.values()].filter(({ vector, images }) => vector && images.size > 0);
}
// src/compare/diagnose/causes/png-encoding.ts
const FROM_VECTOR = "A PNG that Gradle drew from a vector";
const LONGEST_SHOWN$1 = 2e3;
const FULL = 65535;
/** Two renderers disagree on how much of a pixel a shape covers, but not by more than this. */
const MOST_EDGE_DIFFERENCE = FULL / 2;
/** What encoders add and drop at will, and what changes nothing that Android draws, in hex. */
const ROUTINE_CHUNKS = /* @__PURE__ */ new Map([
	["tIME", /^.{14}$/],
	["pHYs", /^.{18}$/],
	["bKGD", /^.{2,12}$/],
	["sRGB", /^0[0-3]$/],
	["gAMA", /^0000b18f$/],
	["cHRM", /^00007a26000080840000fa00000080e8000075300000ea6000003a9800001770$/]
]);
const ROUTINE_TEXT = /^(Software|Creation Time|date:\w+)\0[ -~]{1,48}$/;
function isRoutine({ type, data }, index, all) {
	if (index >= 16 || data.length > 64) return false;
	if (type === "tEXt") return ROUTINE_TEXT.test(data.toString("latin1"));
	return all.findIndex((other) => other.type === type) === index && (ROUTINE_CHUNKS.get(type)?.test(data.toString("hex")) ?? false);
}
/** Two different runs of bytes never read alike. */
function spell(data) {
	if (data.length > LONGEST_SHOWN$1) {
		const hash = require_index.digestOf$1("sha256", data).toString("hex");
		return `${require_index.formatBytes(data.length)} with SHA-256 ${hash}: ${spell(data.subarray(0, 100))}`;
	}
	const text = data.toString("latin1");
	return /[ -~]{8}/.test(text) ? require_index.printable(JSON.stringify(text)) : data.toString("hex");
}
/** Nine-patch borders, colour profiles, animation frames, and all else that is not the still image. */
function otherData({ before, after, trailing }) {
	const linesOf = (chunks, place) => chunks.filter((...chunk) => !isRoutine(...chunk)).map(({ type, data }) => `${JSON.stringify(type)} chunk${place}: ${spell(data)}\n`);
	const lines = [...linesOf(before, ""), ...linesOf(after, " after the pixels")];
	if (trailing.length > 0) lines.push(`after the image: ${spell(trailing)}\n`);
	return Buffer.from(lines.join(""));
}
function outsidePixels(images) {
	return {
		...require_index.both(images, otherData),
		part: "the data outside its pixels"
	};
}
function routineData({ before, after }) {
	return [...before.filter(isRoutine), ...after.filter(isRoutine)].map(({ type, data }) => `${type} ${spell(data)}`).join(", ") || "none";
}
function samplesOf(image) {
	const samples = image.decode();
	const scale = samples instanceof Uint16Array ? 1 : 257;
	return (at) => (samples[at] ?? 0) * scale;
}
function comparePixels(images, comparison) {
	const changes = {
		count: 0,
		first: 0,
		cleared: 0,
		areOnEdges: true
	};
	if (require_index.areEqual(require_index.both(images, ({ image }) => image))) return changes;
	const { width, height } = images.build;
	spendOnCostlyWork(comparison, width * height * 8);
	const { reference: a, build: b } = require_index.both(images, samplesOf);
	const isEqual = (x, at, y, to) => x(at) === y(to) && x(at + 1) === y(to + 1) && x(at + 2) === y(to + 2) && x(at + 3) === y(to + 3);
	const isBlack = (x, at) => x(at) + x(at + 1) + x(at + 2) === 0;
	const seen = (x, at, channel) => channel === 3 ? x(at + 3) : x(at + channel) * x(at + 3) / FULL;
	const around = [
		-1,
		0,
		1
	].flatMap((row) => [
		-1,
		0,
		1
	].map((column) => (row * width + column) * 4));
	const isOnEdge = (x, at) => around.some((step) => !isEqual(x, at, x, at + step));
	for (let at = 0; at < width * height * 4; at += 4) {
		if (isEqual(a, at, b, at)) continue;
		if (a(at + 3) + b(at + 3) === 0 && (isBlack(a, at) || isBlack(b, at))) {
			changes.cleared++;
			continue;
		}
		if (changes.count++ === 0) changes.first = at / 4;
		changes.areOnEdges &&= isOnEdge(a, at) && isOnEdge(b, at) && [
			0,
			1,
			2,
			3
		].every((channel) => Math.abs(seen(a, at, channel) - seen(b, at, channel)) <= MOST_EDGE_DIFFERENCE);
	}
	return changes;
}
function vectorsOf(comparison) {
	const { build } = comparison.once(resourcesOf);
	return build ? vectorImagesIn(build.table) : [];
}
function otherPixels(entry, { width, height }, { count, first, areOnEdges }, comparison) {
	const pixels = `${require_index.formatCount(count)} of ${require_index.plural(width * height, "pixel")}, first at ${first % width},${Math.floor(first / width)}`;
	const drawable = comparison.once(vectorsOf).find(({ images }) => images.has(entry));
	const hasSameVector = comparison.entries.same.some(({ build }) => build.name === drawable?.vector);
	if (drawable && hasSameVector && areOnEdges) {
		const summary = "Gradle draws a vector drawable into PNGs for old devices. The vector is the same, but the edges in the PNG are not: each JDK draws them a little differently.";
		const label = `${drawable.name} (${drawable.images.get(entry)}): ${pixels}`;
		return require_index.error("png-encoding", `${summary} ${label}.`, {
			entry,
			title: FROM_VECTOR,
			summary,
			evidence: [{ label }],
			...NO_PNGS_FROM_VECTORS
		});
	}
	return require_index.error("content", `The image differs in ${pixels}.`, {
		entry,
		fix: REBUILD_CLEAN,
		...drawable && !hasSameVector && require_index.causedBy({
			code: "binary-xml",
			entry: drawable.vector
		}, "Gradle drew other pixels")
	});
}
function otherEncoding(entry, images, cleared) {
	const routine = require_index.both(images, routineData);
	if (require_index.areEqual(require_index.both(images, ({ image }) => image)) && require_index.areEqual(routine)) return [];
	const summary = "The image looks the same, but it is stored in another way.";
	const sizes = require_index.both(images, ({ encoding, image }) => `${require_index.formatBytes(image.length)} of ${encoding}`);
	const hidden = `${require_index.plural(cleared, "transparent pixel")} with a colour on one side only`;
	const message = [
		`${summary} It is ${require_index.contrast(sizes)}.`,
		...require_index.areEqual(routine) ? [] : [`Its notes are ${require_index.contrast(routine)}.`],
		...cleared > 0 ? [`It has ${hidden}.`] : []
	];
	return [require_index.error("png-encoding", message.join(" "), {
		entry,
		summary,
		evidence: [
			{
				label: "pixel data",
				...sizes
			},
			...require_index.areEqual(routine) ? [] : [{
				label: "notes",
				...routine
			}],
			...cleared > 0 ? [{ label: hidden }] : []
		],
		fix: "Stop Gradle from compressing PNGs again. In the module's Gradle file, set `android { buildTypes { release { isCrunchPngs = false } } }`.",
		gradleSetting: "buildTypes"
	})];
}
/** Takes out the image itself, whether its pixels are the same or not. */
function otherImage(entry, comparison) {
	if (!require_index.onBoth(entry, isPng)) return void 0;
	const { name } = entry;
	const images = require_index.both(entry, readPng);
	const rest = outsidePixels(images);
	const sizes = require_index.both(images, ({ width, height }) => `${width}×${height}`);
	if (!require_index.areEqual(sizes)) {
		const message = `The image is ${require_index.contrast(sizes)}.`;
		return {
			findings: [require_index.error("content", message, {
				entry: name,
				fix: REBUILD_CLEAN
			})],
			rest
		};
	}
	const changes = comparePixels(images, comparison);
	return {
		findings: changes.count > 0 ? [otherPixels(name, images.build, changes, comparison)] : otherEncoding(name, images, changes.cleared),
		rest
	};
}
/** For two files with one image, from which there was nothing to take out. */
function sameImage(entry, comparison) {
	if (!require_index.onBoth(entry, isPng)) return void 0;
	const images = require_index.both(entry, readPng);
	const rest = outsidePixels(images);
	return require_index.areEqual(require_index.both(images, ({ image }) => image)) && !require_index.areEqual(rest) ? [changedText({
		...rest,
		name: entry.name
	}, comparison)] : void 0;
}
/** These libraries bring such PNGs ready-made. */
const OF_LIBRARY = /^drawable\/(abc|design|mtrl|m3|material|exo|mr|notification|ic_call|ic_mtrl)_/;
/** Android Studio's wizard writes icons in these densities into the sources. Gradle draws ldpi too. */
const OF_WIZARD = /^hdpi,mdpi,xhdpi,xxhdpi(,xxxhdpi)?$/;
const pngEncoding = {
	code: "png-encoding",
	probes: [{
		names: new RegExp(`^${require_index.RESOURCES_ENTRY}$`),
		hazards({ bytes }, { app }) {
			const drawn = vectorImagesIn(new require_resource_table.ResourceTable(bytes)).filter(({ name, level = 0 }) => level > (app?.minSdkVersion ?? 0) && !OF_LIBRARY.test(name));
			if (drawn.length === 0) return [];
			const certain = drawn.filter(({ images }) => !OF_WIZARD.test([...images.values()].sort().join()));
			const [first, ...others] = certain.length > 0 ? certain : drawn;
			const names = [first, ...others].map((drawable) => drawable?.name ?? "");
			const message = `${require_index.listOf(names, 3)} ${others.length > 0 ? "have" : "has"} PNGs beside a vector. Gradle draws such PNGs for old devices, and each JDK draws their edges a little differently.`;
			const [entry] = first?.images.keys() ?? [];
			const details = {
				entry,
				title: FROM_VECTOR,
				...NO_PNGS_FROM_VECTORS
			};
			return [certain.length > 0 ? require_index.warning("png-encoding", message, details) : require_index.notice("png-encoding", `${message} It does not matter if they are in your sources.`, details)];
		}
	}],
	subtract: otherImage,
	describe: sameImage
};
// src/compare/diagnose/causes/r8-map-id.ts
function otherMapId(entry, files, symptomOf) {
	const ids = require_index.contrast(require_index.both(files, (bytes) => mapIdsIn(bytes)[0]?.id ?? "none"));
	if (symptomOf) return require_index.error("r8-map-id", `R8's map ID is a hash of all the code, so it follows ${symptomOf}: ${ids}.`, {
		entry,
		symptomOf,
		fix: "Mend the code first."
	});
	return require_index.error("r8-map-id", `Only R8's map ID differs: ${ids}. The code is the same, but the two mapping files are not.`, {
		entry,
		fix: "Build with the same JDK, Android Gradle plugin and operating system. To see why, compare app/build/outputs/mapping/release/mapping.txt from both sides."
	});
}
const r8MapId = {
	code: "r8-map-id",
	mendContent(key, { reference }) {
		const [id] = isDex(reference) ? mapIdsIn(reference).map((place) => place.id).sort((a, b) => b.length - a.length) : [];
		return id ? {
			code: "r8-map-id",
			key,
			id: BigInt(`0x${id}`),
			digits: id.length
		} : void 0;
	},
	inPair(comparison) {
		const code = comparison.once(appCodeOf);
		return comparison.entries.changed.filter(({ build }) => code?.mapIdOnly.includes(build.name)).map((pair) => otherMapId(pair.build.name, comparison.contentsOf(pair), code?.entries[0]));
	},
	inEntry: (entry) => require_index.onBoth(entry, isDex) && differsInMapIdAlone(entry) ? [otherMapId(entry.name, entry)] : void 0
};
// src/compare/diagnose/dex/build-config.ts
/** The constants of the app's own BuildConfig, as `NAME = value`. A library's has no APPLICATION_ID. */
const buildConfigOf = require_index.memoized((bytes) => {
	if (!bytes.includes("APPLICATION_ID")) return [];
	return dexFilesIn(bytes).flatMap((dex) => {
		const tokens = new Tokens(dex);
		const constants = [];
		for (let number = 0; number < dex.count("class"); number++) {
			if (!dex.type(dex.item("class", number).u32()).endsWith("/BuildConfig;")) continue;
			const lines = readClass(tokens, dex, number).filter(({ kind, offset }) => kind === "field" && offset !== 0).map(({ index, offset }) => {
				addValue(tokens.restart(dex), dex.at(offset));
				const [kind, value = 0] = tokens.items;
				const text = kind === KIND.string ? dex.string(value) : kind === KIND.wide ? wideAt(tokens, 0) : value;
				return `${dex.member("field", index).name} = ${text}`;
			});
			if (lines.some((line) => line.startsWith("APPLICATION_ID "))) constants.push(...lines);
		}
		return constants;
	});
});
// src/compare/diagnose/expo-manifest.ts
/** The package expo-updates writes a random `id` and, as `commitTime`, the time of the build. */
const EXPO_FIX = "expo-updates has no switch for this. Remove the package from this build, or give `id` and `commitTime` fixed values in its utils/build/createManifestForBuildAsync.js, as with patch-package.";
function isExpoManifest(entry, text) {
	return entry === "assets/app.manifest" && text.includes("\"commitTime\"");
}
// src/compare/diagnose/causes/random-id.ts
const ID = /(?<![0-9a-z])(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{32})(?![0-9a-z])/gi;
/** A UUID of version 4 is random by definition. */
const RANDOM_UUID = /^.{14}4.{4}[89ab].{16}$/i;
/** Tools that put a new ID into every build, by the name that they give it. */
const MAKERS = [
	{
		tool: "Crashlytics",
		name: /crashlytics\S*(mapping_file_id|build_id)/i,
		fix: "Turn off Crashlytics' ID in the module's Gradle file: `firebaseCrashlytics { mappingFileUploadEnabled = false }` in the release build type.",
		gradleSetting: "buildTypes"
	},
	{
		tool: "Bugsnag",
		name: /bugsnag\S*BUILD_UUID/i,
		fix: "Bugsnag's Gradle plugin makes it. Give it a fixed value, such as the commit, or apply the plugin only to the flavours that need it."
	},
	{
		tool: "Sentry",
		name: /io\.sentry\.(ProguardUuids|proguard-uuid|bundle-ids)/i,
		fix: "Sentry's Gradle plugin makes it. In the module's Gradle file: `sentry { includeProguardMapping = false; includeSourceContext = false }`",
		gradleSetting: "sentry"
	}
];
const EXPO = {
	tool: "expo-updates",
	fix: EXPO_FIX
};
const OTHER_MAKER = /build[_.-]?(uu)?id$/i;
const OTHER_FIX = "If the build makes it up, as with `UUID.randomUUID()`, derive it from the commit instead. If it stands in the source, the release was built from other source.";
const MOST_QUOTED = 4;
/** Only the ID's own name counts: the line above may be about another. */
function makerOf(before) {
	const own = nameBefore(before) ?? "";
	return MAKERS.find(({ name }) => name.test(own));
}
function isMadeUp({ text, before }) {
	return RANDOM_UUID.test(text) || OTHER_MAKER.test(nameBefore(before) ?? "") || !!makerOf(before);
}
/** One finding for each tool that made IDs, and one for the IDs that no known tool made. */
function otherIds(entry, samples, texts) {
	const groups = /* @__PURE__ */ new Map();
	const isExpo = isExpoManifest(entry, texts.build);
	for (const { before, reference, build } of samples) {
		const label = nameBefore(before) ?? "ID";
		const maker = isExpo && label === "id" ? EXPO : makerOf(before);
		const ids = groups.get(maker) ?? /* @__PURE__ */ new Map();
		groups.set(maker, ids.set(reference + build, {
			label,
			reference,
			build
		}));
	}
	return [...groups].map(([maker, ids]) => {
		const evidence = [...ids.values()];
		const summary = maker ? `${maker.tool} puts a new random ID into every build.` : "An ID differs that looks random, but no known tool made it.";
		const sentences = evidence.slice(0, MOST_QUOTED).map(({ label, reference = "", build = "" }) => `${label} is ${require_index.contrast({
			reference,
			build
		})}.`);
		if (evidence.length > MOST_QUOTED) sentences.push(`${require_index.plural(evidence.length - MOST_QUOTED, "more ID differs", "more IDs differ")}.`);
		return require_index.error("random-id", [summary, ...sentences].join(" "), {
			entry,
			...!maker && { title: "An ID differs" },
			summary,
			...asEvidence$1(evidence),
			fix: maker?.fix ?? OTHER_FIX,
			...maker?.gradleSetting && { gradleSetting: maker.gradleSetting }
		});
	});
}
/** An ID in the source stays as it is, so only its name can show that the build makes it up. */
function madeUpIn(entry, text) {
	const findings = /* @__PURE__ */ new Map();
	for (const { 0: id, index } of text.matchAll(new RegExp(ID.source, "gi"))) {
		const before = text.slice(Math.max(0, index - 160), index);
		const [name = "", maker] = [nameBefore(before), makerOf(before)];
		if (/^[0-]+$/.test(id) || !(maker ?? (OTHER_MAKER.test(name) && RANDOM_UUID.test(id)))) continue;
		const { fix = "Derive it from the commit, or leave it out.", gradleSetting } = maker ?? {};
		const message = `It holds an ID that each build makes anew: ${name}=${id}.`;
		if (!findings.has(fix)) findings.set(fix, require_index.warning("random-id", message, {
			entry,
			fix,
			...gradleSetting && { gradleSetting }
		}));
	}
	return [...findings.values()];
}
const randomId = {
	code: "random-id",
	probes: [
		{
			names: /^assets\/app\.manifest$/,
			largest: 16 * require_index.MIB,
			hazards({ name, bytes }) {
				const id = /"id":\s*"([^"]*)"/.exec(bytes.toString("latin1", 0, 200))?.[1] ?? "";
				if (!isExpoManifest(name, bytes) || !RANDOM_UUID.test(id)) return [];
				const message = `expo-updates put in a random ID (${id}) and the time of the build, which a rebuild will not have.`;
				return [require_index.warning("random-id", message, {
					entry: name,
					fix: EXPO_FIX
				})];
			}
		},
		{
			names: /^assets\/.*\.properties$/,
			largest: require_index.MIB,
			hazards: ({ name, bytes }) => madeUpIn(name, bytes.toString("latin1"))
		},
		{
			names: /^AndroidManifest\.xml$/,
			hazards: ({ name, bytes }) => madeUpIn(name, listXml(bytes).join("\n"))
		},
		{
			names: /^resources\.arsc$/,
			hazards: ({ name, bytes }) => madeUpIn(name, require_resource_table.stringResources(bytes, "crashlytics").join("\n"))
		},
		{
			names: APP_DEX,
			hazards: ({ name, bytes }) => madeUpIn(name, buildConfigOf(bytes).join("\n"))
		}
	],
	inText: {
		...byPattern(ID, 160, (matches) => require_index.onBoth(matches, isMadeUp)),
		finding: otherIds
	}
};
// src/compare/diagnose/resource-changes.ts
/** The values in which two resource tables differ, by name, since IDs shift. */
const MOST_CHANGES = 3e5;
/** People recognise these sooner than the IDs, attributes and styles that come with them. */
const TELLING_TYPES = "string plurals array bool integer color dimen layout drawable mipmap raw xml".split(" ");
function labelOf({ name, configuration }) {
	return `${name}${configuration && ` [${configuration}]`}`;
}
function onlySideOf({ reference, build }) {
	if (reference === void 0) return "build";
	return build === void 0 ? "reference" : void 0;
}
function valuesIn(blocks, { table, names, app }, budget) {
	const values = /* @__PURE__ */ new Map();
	for (const block of blocks) for (const resource of block.resources()) {
		const name = names.get(resource.id) ?? "";
		const value = spellResource(table, resource, app, budget);
		const earlier = values.get(name);
		values.set(name, earlier === void 0 ? value : `${onOneLine(earlier)} and ${onOneLine(value)}`);
	}
	return values;
}
/** The values of one type in one configuration at a time, so that a large table takes little memory. */
function* valuesByBlock(tables) {
	const groups = /* @__PURE__ */ new Map();
	for (const side of require_index.SIDES) for (const block of tables[side].table.blocks) {
		const { type, configuration } = block;
		const key = `${type} ${configuration}`;
		if (!groups.has(key)) groups.set(key, {
			configuration,
			reference: [],
			build: []
		});
		groups.get(key)?.[side].push(block);
	}
	const budgets = require_index.both(tables, ({ table }) => new require_index.Budget(table.bytes.length, 32));
	for (const group of groups.values()) yield {
		configuration: group.configuration,
		...require_index.both(tables, (table, side) => valuesIn(group[side], table, budgets[side]))
	};
}
function changedValues(tables) {
	const changes = [];
	for (const { configuration, ...values } of valuesByBlock(tables)) {
		for (const [name, reference] of values.reference) {
			const build = values.build.get(name);
			if (build === void 0 || onOneLine(reference) !== onOneLine(build)) changes.push({
				name,
				configuration,
				reference,
				build
			});
		}
		for (const [name, build] of values.build) if (!values.reference.has(name)) changes.push({
			name,
			configuration,
			build
		});
		if (changes.length > MOST_CHANGES) throw new require_index.Malformed("too many of its values differ");
	}
	return changes;
}
/** Each resource once, in its plainest configuration, and only then its translations and the like. */
function mostTellingFirst(changes) {
	const rank = ({ name }) => (TELLING_TYPES.indexOf(name.slice(0, name.indexOf("/"))) + 1 || 50) + (name.includes("/$") ? 50 : 0);
	const sorted = changes.toSorted((a, b) => Number(a.configuration !== "") - Number(b.configuration !== "") || rank(a) - rank(b));
	const names = /* @__PURE__ */ new Set();
	const first = new Set(sorted.filter(({ name }) => !names.has(name) && names.add(name)));
	return {
		first: [...first],
		all: [...first, ...sorted.filter((change) => !first.has(change))]
	};
}
/** Of an array or a style that both sides have, only the items that differ are shown. */
function shownValues({ reference, build }) {
	if (typeof reference !== "object" || typeof build !== "object") return {
		reference: reference && onOneLine(reference),
		build: build && onOneLine(build)
	};
	const hunks = hunksOf({
		reference: reference.items,
		build: build.items
	});
	return require_index.both({
		reference,
		build
	}, ({ isArray, items }, side) => {
		const own = hunks.flatMap((hunk) => items.slice(hunk[side].start, hunk[side].end));
		return onOneLine({
			isArray,
			items: own.length < items.length ? [...own, "…"] : own
		});
	});
}
function evidenceOf(change) {
	const { name, configuration } = change;
	return {
		label: name,
		...cutToDifference(shownValues(change)),
		...configuration && { where: configuration }
	};
}
// src/compare/diagnose/causes/resources.ts
const MOST_SENTENCES = 3;
const DEV_SERVER = "react_native_dev_server_ip";
const DEV_SERVER_ADVICE = {
	fix: `Give it a fixed value in the module's Gradle file: \`android { buildTypes { release { resValue("string", "${DEV_SERVER}", "localhost") } } }\``,
	gradleSetting: "buildTypes"
};
const STORAGE_FIX = "Use the same Android Gradle plugin as the release, and run `./gradlew clean` first: an incremental build keeps the IDs of earlier ones.";
/** The Google Services plugin writes these from google-services.json. */
const GOOGLE_SERVICES = /^string\/(google_(app_id|api_key|crash_reporting_api_key|storage_bucket)|gcm_defaultSenderId|default_web_client_id|firebase_database_url|project_id)$/;
const TABLE_CAUSE = {
	code: "resources",
	entry: require_index.RESOURCES_ENTRY
};
function otherOrderOf(change) {
	const { reference, build } = change;
	if (typeof reference !== "object" || typeof build !== "object") return void 0;
	const lists = {
		reference: reference.items,
		build: build.items
	};
	if (!reference.isArray || !build.isArray || !require_index.areEqualBy(lists, (items) => items.toSorted().join("\n"))) return void 0;
	const index = lists.reference.findIndex((item, at) => item !== lists.build[at]);
	return {
		list: labelOf(change),
		length: lists.build.length,
		index,
		...require_index.both(lists, (items) => items[index] ?? "")
	};
}
function withoutOtherOrder(changes) {
	const orders = changes.map(otherOrderOf);
	const lists = orders.filter((order) => order !== void 0);
	return {
		findings: lists.length > 0 ? [orderFinding(require_index.RESOURCES_ENTRY, lists)] : [],
		changes: changes.filter((_, index) => !orders[index])
	};
}
/** A file that has another path on the other side changes its value in the table. */
function withoutRenamedFiles(changes, tables, comparison) {
	const renamed = new Set(comparison.findings.filter(({ code }) => code === "entry-renamed").map(({ entry }) => entry));
	const pathOn = (change, side) => onOneLine(change[side] ?? "").slice(1, -1);
	const isRenamed = (change) => renamed.has(pathOn(change, "reference")) && require_index.SIDES.every((side) => tables[side].files.get(pathOn(change, side)) === labelOf(change));
	const paths = changes.filter(isRenamed);
	if (!paths[0]) return {
		findings: [],
		changes
	};
	return {
		findings: [require_index.error("resources", `It holds the paths of ${require_index.plural(paths.length, "renamed file")}.`, {
			entry: require_index.RESOURCES_ENTRY,
			...require_index.causedBy({
				code: "entry-renamed",
				entry: pathOn(paths[0], "reference")
			}, "the paths of resources changed"),
			fix: "The table matches again once the files have the same names."
		})],
		changes: changes.filter((change) => !isRenamed(change))
	};
}
function withoutTextCauses(changes, comparison) {
	const shared = changes.filter((change) => !onlySideOf(change));
	const leadOf = (change) => `${JSON.stringify(labelOf(change)).slice(1, -1)} = `;
	const textOn = (side) => shared.map((change) => leadOf(change) + onOneLine(change[side] ?? "")).join("\n");
	const { findings, rest } = comparison.subtractText(require_index.RESOURCES_ENTRY, {
		reference: textOn("reference"),
		build: textOn("build")
	});
	const lines = String(rest.build).split("\n");
	if (findings.length === 0 || lines.length !== shared.length) return {
		findings: [],
		changes
	};
	return {
		findings,
		changes: [...shared.flatMap((change, index) => {
			const build = lines[index].slice(leadOf(change).length);
			if (build === onOneLine(change.reference ?? "")) return [];
			return build === onOneLine(change.build ?? "") ? change : {
				...change,
				build
			};
		}), ...changes.filter(onlySideOf)]
	};
}
function sentenceOf(change) {
	const { reference = "", build = "" } = evidenceOf(change);
	const only = onlySideOf(change);
	if (!only) return `${labelOf(change)} is ${require_index.contrast({
		reference,
		build
	})}.`;
	return `Only ${require_index.SIDE_NAMES[only]} has ${labelOf(change)}${change.name.startsWith("id/") ? "" : ` (${reference || build})`}.`;
}
function adviceOn(changes, comparison) {
	if (changes.some(({ name }) => name === `string/${DEV_SERVER}`)) return DEV_SERVER_ADVICE;
	if (changes.every(({ name }) => GOOGLE_SERVICES.test(name))) return { fix: "These values come from google-services.json. Build with the same file as the release." };
	const sides = new Set(changes.map(onlySideOf));
	const isLanguage = ({ configuration }) => /^(?!car\b)[a-z]{2,3}(-|$)/.test(configuration);
	if (sides.size === 1 && !sides.has(void 0) && changes.length >= 20 && changes.every(isLanguage)) return { fix: `Only translations differ. Keep the same languages as the release in \`localeFilters\` or \`resourceConfigurations\`. If they are in your own res/ folder: ${otherSourceFix(comparison)}` };
	const hint = sides.has(void 0) ? " If Gradle makes a value with `resValue`, make it the same in every build." : "";
	return { fix: otherSourceFix(comparison) + hint };
}
function changedResources(changes, moreDiff, comparison) {
	const { first, all } = mostTellingFirst(changes);
	const sentences = first.slice(0, MOST_SENTENCES).map(sentenceOf);
	if (first.length > MOST_SENTENCES) sentences.push(`${require_index.plural(first.length - MOST_SENTENCES, "more resource differs", "more resources differ")}.`);
	const shown = all.slice(0, 60);
	const evidence = shown.map(evidenceOf);
	const lines = shown.flatMap((change, index) => require_index.SIDES.flatMap((side) => {
		const value = evidence[index]?.[side];
		return value === void 0 ? [] : `${MARKS$1[side]}${labelOf(change)} = ${value}`;
	}));
	return require_index.error("resources", sentences.join(" "), {
		entry: require_index.RESOURCES_ENTRY,
		summary: `${require_index.plural(first.length, "resource differs", "resources differ")}.`,
		...asEvidence$1(evidence, all.length),
		...adviceOn(changes, comparison),
		...comparison.diff(() => bounded([...lines, ...moreDiff]))
	});
}
function shiftedIds({ reference, build }) {
	const idsInBuild = new Map([...build.names].map(([id, name]) => [name, id]));
	return [...reference.names].flatMap(([id, name]) => {
		const other = idsInBuild.get(name) ?? id;
		return other === id ? [] : {
			label: `the ID of ${name}`,
			reference: require_index.hex(id),
			build: require_index.hex(other)
		};
	});
}
function leftoversOfTables(comparison) {
	const { reference, build } = comparison.once(resourcesOf);
	return reference && build && require_index.both({
		reference,
		build
	}, ({ table }) => tableLeftovers(table));
}
function otherTable(entry, comparison) {
	const { reference, build } = entry.name === "resources.arsc" ? comparison.once(resourcesOf) : {};
	if (!reference || !build) return void 0;
	const tables = {
		reference,
		build
	};
	const leftovers = comparison.once(leftoversOfTables);
	const order = withoutOtherOrder(changedValues(tables));
	const paths = withoutRenamedFiles(order.changes, tables, comparison);
	const text = withoutTextCauses(paths.changes, comparison);
	const findings = [
		...order.findings,
		...paths.findings,
		...text.findings
	];
	const groups = /* @__PURE__ */ new Map([[void 0, []]]);
	for (const change of text.changes) {
		const { name, configuration } = change;
		const attribution = comparison.attributionOf({
			kind: "resource",
			name,
			configuration: configuration || void 0,
			only: onlySideOf(change)
		});
		if (!groups.get(attribution)?.push(change)) groups.set(attribution, [change]);
	}
	let unused = unusedStringsIn(leftovers);
	for (const [attribution, changes] of groups) {
		if (changes.length === 0) continue;
		findings.push({
			...changedResources(changes, leftoverDiff(unused), comparison),
			...attribution && require_index.causedBy(attribution.cause, attribution.effect)
		});
		unused = [];
	}
	const strays = strayBytesIn(leftovers);
	if (strays.length > 0) {
		const [message, details] = aboutLeftovers("The table holds data that is no part of any resource.", strays);
		findings.push(require_index.error("resources", message, {
			entry: entry.name,
			...details,
			fix: STRAY_FIX
		}));
	}
	if (text.changes.length > 0) return findings;
	const ids = shiftedIds(tables);
	const storage = [...unused, ...ids.length + strays.length > 0 ? ids : otherStorageIn(leftovers)];
	if (storage.length > 0) {
		const [message, details] = aboutLeftovers("The table differs outside the values of its resources.", storage);
		findings.push(require_index.error("resources", message, {
			entry: entry.name,
			...details,
			fix: STORAGE_FIX
		}));
	}
	return findings.length > 0 ? findings : void 0;
}
/** The file of a resource that only one side has. */
function fileOfLoneResource(side, { name }, comparison) {
	if (!comparison.findings.some(({ entry }) => entry === "resources.arsc")) return void 0;
	const label = comparison.once(resourcesOf)[side]?.files.get(name);
	if (label === void 0 || comparison.once(fileLabels)[require_index.otherSide(side)].has(label)) return void 0;
	return require_index.error(`entry-only-in-${side}`, `It is the file of a resource that only ${require_index.SIDE_NAMES[side]} has.`, {
		entry: name,
		...require_index.causedBy(TABLE_CAUSE, `only ${require_index.SIDE_NAMES[side]} has a resource's file`),
		fix: "Both APKs have this file once they have the same resources."
	});
}
const resources = {
	code: "resources",
	probes: [{
		names: /^resources\.arsc$/,
		hazards: ({ name, bytes }) => require_resource_table.stringResources(bytes, DEV_SERVER).filter((line) => /=(?!127\.)\d/.test(line)).map((line) => require_index.warning("resources", `React Native put in the address of the machine that built it: ${line}.`, {
			entry: name,
			title: "The machine's address is built in",
			...DEV_SERVER_ADVICE
		}))
	}],
	describe: otherTable,
	inLoneEntry: fileOfLoneResource
};
// src/compare/diagnose/causes/store-rewritten.ts
const PLAY_METADATA = /"(com\.android\.(?:vending\.derived\.apk\.id|vending\.splits[\w.]*|stamp\.\w+))"/;
function fromPlay(comparison) {
	const { apks } = comparison;
	if (!apks || !comparison.entriesDiffer) return [];
	const added = require_index.exclusive(comparison.once(manifestLines)).reference.flatMap((line) => PLAY_METADATA.exec(line)?.[1] ?? []);
	const evidence = [...require_index.findPair(apks.reference.block, require_index.PAIR_ID.frosting) ? ["Google Play's frosting pair in its signing block"] : [], ...added.length > 0 ? [`${require_index.listOf(added, 3)} in its manifest`] : []];
	if (evidence.length === 0) return [];
	return [require_index.error("store-rewritten", `The reference comes from Google Play: it has ${require_index.listOf(evidence)}. Play edits the manifest and resources.`)];
}
const storeRewritten = {
	code: "store-rewritten",
	inPair: fromPlay
};
// src/compare/diagnose/causes/timestamp.ts
const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}";
const WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?";
const YEAR = "(?:19[789]|20\\d)\\d";
const DAY = "(?:[12]\\d|3[01]|0?[1-9])";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";
const ZONE = "(?:Z| ?(?:UTC|GMT)(?:[+-]\\d\\d:?\\d\\d)?| ?[+-]\\d\\d:?\\d\\d| [A-Z]{1,3}T\\b)?";
const TIME = `${CLOCK}(?::[0-5]\\d(?:[.,]\\d{1,9})?)?${ZONE}`;
const CLOCK_AND_ZONE = new RegExp(`(\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?${ZONE}`);
const DATES = [
	`${YEAR}[-/](?:0[1-9]|1[0-2])[-/]${DAY}(?:[T _]${TIME})?`,
	`${WEEKDAY}${MONTH} {1,2}${DAY},? (?:${TIME} )?${YEAR}(?:,? ${TIME})?`,
	`${WEEKDAY}${DAY} ${MONTH} ${YEAR}(?: ${TIME})?`,
	`${DAY}[./]${DAY}[./]${YEAR}(?:,? ${TIME})?`,
	`${CLOCK}:[0-5]\\d`
];
const DATE = new RegExp(`(?<![\\d.]|\\d:)(?:${DATES.join("|")})(?!\\d|[.:]\\d)`, "g");
const EPOCH = /(?<![\w.])1[2-9]\d{8}(?:\d{3})?(?![\d.])/;
/** Such as `20260101` or `20260101-093000`. */
const COMPACT_DATE = new RegExp(`(?<![\\dA-Za-uw-z])${YEAR}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])(?:[T_.-]?(?:[01]\\d|2[0-3])[0-5]\\d(?:[0-5]\\d)?Z?)?(?!\\d|\\.\\d)`);
const NUMERIC_DATE = new RegExp(`${EPOCH.source}|${COMPACT_DATE.source}`, "g");
/** So many digits are not a valid date and time by chance. */
const LENGTH_WITH_SECONDS = 14;
/** A shorter number is a date only where a name just before it says so. */
const NAMES_A_DATE = /(time(?!out)|(?<![a-z])date|[a-z]Date|stamp|built|compiled|generated|created|epoch)[^\n,]{0,32}$|(build|nightly|snapshot)[\W_]{0,4}$/i;
/** Compilers copy a constant to where it is used, without its name, so any of its places may name it. */
function isNamedDate(number, text) {
	for (let at = text.indexOf(number), tries = 0; at >= 0 && tries < 100; at = text.indexOf(number, at + 1), tries++) if (NAMES_A_DATE.test(text.toString("latin1", Math.max(0, at - 48), at))) return true;
	return false;
}
const written = byPattern(DATE, 64);
const numeric = byPattern(NUMERIC_DATE, 64, (matches, texts) => require_index.SIDES.every((side) => matches[side].text.length >= LENGTH_WITH_SECONDS || NAMES_A_DATE.test(matches[side].before) || texts[side].length < 1048576 && isNamedDate(matches[side].text, texts[side])));
const MINUTE_MS = 6e4;
/** Time zones lie up to 26 hours apart, in steps of 15 minutes. */
const ZONE_SHIFT = {
	step: 15,
	most: 1560
};
const ZONE_FIX = "Write the date in UTC, or build with `TZ=UTC`. In Gradle, format it with `ZoneOffset.UTC`; with git, use `TZ=UTC git log -1 --format=%cd --date=iso-local`.";
/** What the clock showed, whatever zone the text names. `NaN` if it has no time of day. */
function wallClock(text) {
	const plain = text.replace(/^(\d{4})(\d\d)(\d\d)\D?(\d\d)(\d\d)(\d\d)?Z?$/, "$1-$2-$3 $4:$5:$6").replace(/^(\d\d?)\.(\d\d?)\.(\d{4})/, "$3-$2-$1");
	const [whole, hours, minutes, seconds = 0, fraction = 0] = CLOCK_AND_ZONE.exec(plain) ?? [];
	const day = plain.replace(whole ?? "", " ").replace(/(?<=\d)[T_]|:$/, "").trim();
	return (day ? Date.parse(`${day.replaceAll("-", "/")} UTC`) : 0) + (Number(hours) * 60 + Number(minutes) + (Number(seconds) + Number(`0.${fraction}`)) / 60) * MINUTE_MS;
}
/** Such as `2 hours`, if all dates lie that far apart and a time zone could do that. */
function zoneShift$1(dates) {
	const shifts = new Set(dates.map((pair) => Math.round(Math.abs(wallClock(pair.reference) - wallClock(pair.build))) / MINUTE_MS));
	const [minutes = 0] = shifts;
	if (!(shifts.size === 1 && minutes > 0 && minutes <= ZONE_SHIFT.most && minutes % ZONE_SHIFT.step === 0)) return void 0;
	return minutes % 60 === 0 ? require_index.plural(minutes / 60, "hour") : require_index.plural(minutes, "minute");
}
function dateFix(entry, text) {
	const fromCommit = "take it from the commit: `git log -1 --format=%cI`.";
	if (/aboutlibraries/i.test(entry) || text.includes("\"generated\"")) return `Leave the date out; with AboutLibraries: \`aboutLibraries { excludeFields = arrayOf("generated") }\`. Or ${fromCommit}`;
	if (entry.endsWith(".so")) return "Set `SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)` for the build: C compilers and CMake then take the commit's date. Or leave the date out.";
	return `Leave the date out, or ${fromCommit}`;
}
function otherDatesIn(entry, samples, texts) {
	const dates = [...new Map(samples.map((pair) => [`${pair.reference} ${pair.build}`, pair])).values()];
	const shown = require_index.both(texts, (_, side) => require_index.listOf([...new Set(dates.map((pair) => pair[side]))], 3));
	const shift = zoneShift$1(dates);
	const zone = shift ? ` The times are exactly ${shift} apart, so they are probably one moment in two time zones.` : "";
	return require_index.error("timestamp", `A date is built in: ${require_index.contrast(shown)}.${zone}`, {
		entry,
		summary: `A date is built in.${zone}`,
		...asEvidence$1(dates.map(({ before, reference, build }) => ({
			label: nameBefore(before) ?? "date",
			reference,
			build
		}))),
		fix: shift ? ZONE_FIX : dateFix(entry, texts.build),
		...isExpoManifest(entry, texts.build) && {
			...require_index.causedBy({
				code: "random-id",
				entry
			}, "the time of the build differs"),
			fix: "expo-updates has no switch for this. Remove the package from this build, or give `id` and `commitTime` fixed values in its utils/build/createManifestForBuildAsync.js, as with patch-package."
		}
	});
}
/** Seconds since 1970, as a date. */
function spellEpoch(seconds) {
	const date = /* @__PURE__ */ new Date((seconds ?? NaN) * 1e3);
	return Number.isNaN(date.getTime()) ? "none" : date.toISOString().replace(".000", "");
}
/** For the date that an archive gives one of its files. */
function otherDates(entry, dates, fix) {
	return require_index.error("timestamp", `It is dated ${require_index.contrast(dates)}.`, {
		entry,
		summary: "Files have other dates.",
		evidence: [{
			label: "date",
			...dates
		}],
		fix
	});
}
const DAY_MS = 864e5;
const BUILD_TIME_KEY = /(build|built|compile)[_.-]?(time|date|at|on)\w{0,8}\W{1,6}$/i;
const GENERATED_KEY = /generated(_?at|_?on)?\W{1,6}$/i;
/** Data files say when they were generated too, but these are made by the build. */
const MADE_BY_THE_BUILD = /licen[cs]|librar|notice|build|version/i;
function dateHazard(entry, what, text) {
	return require_index.warning("timestamp", `It holds ${what}, which a rebuild will not have.`, {
		entry,
		fix: dateFix(entry, text)
	});
}
/** The first date whose key says that it is the build's. */
function dateAfter(isKey, text) {
	return [DATE, NUMERIC_DATE].flatMap((pattern) => [...text.matchAll(new RegExp(pattern.source, "g"))]).find(({ index }) => isKey(text.slice(Math.max(0, index - 40), index)))?.[0];
}
const timestamp = {
	code: "timestamp",
	probes: [
		{
			names: /^(assets|res)\/.*\.(json|properties)$|^(assets|res\/raw)\/.*(build|version)[^/]*\.txt$/i,
			largest: 16 * require_index.MIB,
			hazards({ name, bytes }) {
				const head = bytes.toString("latin1", 0, 2048);
				const isMade = MADE_BY_THE_BUILD.test(name) || head.includes("\"libraries\"");
				const date = dateAfter((before) => BUILD_TIME_KEY.test(before) || isMade && GENERATED_KEY.test(before), head);
				return date ? [dateHazard(name, `the date of its making, ${date}`, bytes)] : [];
			}
		},
		{
			names: APP_DEX,
			hazards: ({ name, bytes }) => buildConfigOf(bytes).filter((line) => dateAfter((before) => BUILD_TIME_KEY.test(before) || /^TIMESTAMP = $/.test(before), line)).map((line) => dateHazard(name, `the date of the build in BuildConfig.${line}`, require_index.NO_BYTES))
		},
		{
			names: /^(assets|res)\/.*\.(zip|jar|gz|tgz|gzip)$/,
			largest: 16 * require_index.MIB,
			hazards({ name, bytes }) {
				if (bytes.length < require_index.LOCAL.size) return [];
				const time = bytes.readUInt32LE() === require_index.LOCAL.signature ? Date.parse(`${require_index.spellDosDate(bytes.readUInt32LE(require_index.LOCAL.dosDateTime))}Z`) : isGzip(bytes) ? bytes.readUInt32LE(4) * 1e3 : 0;
				if (!(time > Date.UTC(2e3, 0))) return [];
				const message = `The archive is dated ${new Date(time).toISOString().slice(0, 10)}.`;
				const details = {
					entry: name,
					fix: "Pack it with sorted files and fixed dates. In a Gradle `Zip` or `Jar` task: `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`; for gzip, `gzip -n`. Or commit it."
				};
				return Math.abs(Date.now() - time) < DAY_MS ? [require_index.warning("timestamp", `${message} That is within a day, so the build probably packed it.`, details)] : [require_index.notice("timestamp", `${message} That matters only if your build packs it.`, details)];
			}
		}
	],
	inText: {
		at: (texts, places) => written.at(texts, places) ?? numeric.at(texts, places),
		finding: otherDatesIn
	},
	inGzip(entry, files) {
		const times = require_index.both(files, ({ time }) => spellEpoch(time || void 0));
		return require_index.areEqual(times) ? [] : [require_index.error("timestamp", `Its gzip header holds a date: ${require_index.contrast(times)}.`, {
			entry,
			fix: "Compress it with no date, as `gzip -n` does."
		})];
	}
};
// src/compare/diagnose/causes/unexplained-bytes.ts
function findingFor(side, stray, { apks }) {
	const channel = side === "reference" && apks && stray.offset > apks.reference.end.offset ? require_index.channelInComment(apks.reference.end.comment) : void 0;
	const finding = require_index.strayFinding(side, stray);
	if (!channel) return finding;
	return {
		...finding,
		message: `The reference's ZIP comment holds the VasDolly channel "${require_index.shorten(channel.channel, 80)}" (${require_index.formatBytes(stray.length)}), which was added after the build.`,
		fix: "Use the APK from before the channel was added as the reference. With a v2 signature, `apkgraft channel write` marks an APK and keeps it reproducible."
	};
}
function inLoneApk({ apk, signature }) {
	const sample = require_index.withoutTrailingZeros(apk.end.comment);
	const comment = {
		place: "as its ZIP comment",
		offset: apk.end.offset + require_index.END.size,
		length: sample.length,
		sample
	};
	const fix = "Build from a clean tree (`./gradlew clean`), and change nothing after signing.";
	return [...require_index.findStrays(apk, signature), ...sample.length > 0 ? [comment] : []].map((stray) => ({
		...require_index.strayFinding("APK", stray),
		severity: "warning",
		fix
	}));
}
const unexplainedBytes = {
	code: "unexplained-bytes",
	inApk: inLoneApk,
	inPair: (comparison) => require_index.SIDES.flatMap((side) => comparison.entries.strays[side].map((stray) => findingFor(side, stray, comparison)))
};
function ownPackaging({ reference, build }, isRecompressed, source) {
	const ownFields = (header) => require_index.dataParts(reference[header]).filter((field, index, all) => !require_index.isRoutine(field, index, all) && !require_index.dataParts(build[header]).some(({ bytes }) => bytes.equals(field.bytes))).reduce((sum, { bytes }) => sum + bytes.length, 0);
	const { comment } = reference;
	return [
		[ownFields("localExtra") + ownFields("centralExtra"), "its extra field"],
		[comment.equals(build.comment) ? 0 : comment.length, "its comment"],
		[isRecompressed ? require_index.idleDeflateBytes(source, reference) : 0, "deflate blocks that hold nothing"]
	];
}
/** Equal contents say nothing of the data that only the reference packs around them. */
function packagingPayloads({ archives, entries }) {
	const recompressed = /* @__PURE__ */ new Set([...entries.recompressed, ...entries.changed]);
	return [...entries.same, ...entries.changed].flatMap((pair) => {
		const found = ownPackaging(pair, recompressed.has(pair), archives.reference.source).filter(([size]) => size > 0);
		if (found.length === 0) return [];
		const message = `Only the reference has ${require_index.listOf(found.map(([size, place]) => `${require_index.formatBytes(size)} in ${place}`))}. They do not come from the source, yet the app can read them.`;
		return [require_index.warning("unexplained-bytes", message, {
			entry: pair.reference.name,
			fix: "Find the step between building and publishing that adds them, and sign a clean build with v2 or later."
		})];
	});
}
// src/compare/diagnose/causes/vcs-info.ts
/** The commit that the Android Gradle plugin records in an APK. */
const REASONS = {
	NO_VALID_GIT_FOUND: "built in a git worktree, on a branch whose ref is packed, or before the first commit",
	NO_SUPPORTED_VCS_FOUND: "built without a .git folder"
};
/** What the Android Gradle plugin writes for a git repository, and for none. */
const RECORD = /repositories \{\r?\n {2}system: GIT\r?\n {2}local_root_path: "\$PROJECT_DIR"\r?\n {2}revision: "[0-9a-f]{4,64}"\r?\n\}(\r?\n)?|generate_error_reason: NO_[A-Z_]+_FOUND(\r?\n)?/;
const COMMIT_OR_REASON = /(?<=revision: *")[0-9a-f]{4,64}(?=")|NO_[A-Z_]+_FOUND/;
function stateOf(text) {
	const [value] = COMMIT_OR_REASON.exec(text) ?? ["none"];
	return value.startsWith("NO_") ? `${value} (${REASONS[value] ?? "no commit was found"})` : value;
}
const ORDINARY_CLONE = "Build in an ordinary clone with its .git folder, on a detached HEAD (`git checkout --detach`).";
const WHOLE_HISTORY = "actions/checkout fetches that commit only with `fetch-depth: 0`.";
function fixFor(texts, isAllThatDiffers) {
	const released = require_index.revisionIn(texts.reference);
	if (!released) return `The published APK names no commit, so your build must name none either: build it the same way. For the next release: ${ORDINARY_CLONE}`;
	const checkout = `Check out the commit that the published APK names: \`git checkout ${released}\`.`;
	if (!require_index.revisionIn(texts.build)) return `${ORDINARY_CLONE} ${checkout}`;
	if (!isAllThatDiffers) return `${checkout} ${WHOLE_HISTORY} If that commit comes just before the release's tag, the release was built before its changes were committed: check out the tag, and run \`git reset --soft ${released}\` to keep its files.`;
	return `All else is the same, so the release was probably built before its last changes were committed. Keep your files and go back to its commit: \`git reset --soft ${released}\`. ${WHOLE_HISTORY} Next time, commit and tag before you build.`;
}
function otherCommit(entry, comparison) {
	if (entry.name !== "META-INF/version-control-info.textproto" || !require_index.onBoth(entry, ({ length }) => length < 1048576)) return void 0;
	const texts = require_index.both(entry, (bytes) => bytes.toString("latin1"));
	const states = require_index.both(texts, stateOf);
	if (require_index.areEqual(states) || !require_index.onBoth(texts, (text) => COMMIT_OR_REASON.test(text))) return void 0;
	const { changed, only } = comparison.entries;
	const isAllThatDiffers = changed.length + only.reference.length + only.build.length === 1;
	const { message, ...evidence } = withEvidence("An APK records the commit that it was built from.", [{
		label: "The commit",
		...states
	}]);
	const fix = fixFor(texts, isAllThatDiffers);
	const taken = require_index.areEqualBy(texts, (text) => text.includes("revision:")) ? COMMIT_OR_REASON : RECORD;
	const { reference, build } = require_index.both(texts, (text) => {
		const match = taken.exec(text);
		return match && {
			start: match.index,
			end: match.index + match[0].length
		};
	});
	return {
		findings: [require_index.error("vcs-info", message, {
			entry: entry.name,
			...evidence,
			fix
		})],
		rest: withoutPlaces$1(entry, reference && build ? [{
			reference,
			build
		}] : [])
	};
}
function leftOut(side, entry, comparison) {
	if (entry.name !== "META-INF/version-control-info.textproto" || entry.size >= 1048576) return void 0;
	const text = comparison.contentOf(side, entry).toString("latin1");
	if (RECORD.exec(text)?.[0] !== text) return void 0;
	const fix = side === "build" ? "Leave it out of your build too, in the module's Gradle file: `android { buildTypes { release { vcsInfo.include = false } } }`. The Android Gradle plugin writes it from 8.3 on." : "Build the release variant with Android Gradle plugin 8.3 or later. Do not set `vcsInfo.include = false`, and do not exclude the file.";
	const { message, ...evidence } = withEvidence("Only one APK records what it was built from.", [{
		label: "the commit",
		[side]: stateOf(text)
	}]);
	return require_index.error("vcs-info", message, {
		entry: entry.name,
		title: "The commit is recorded on one side only",
		...evidence,
		fix,
		gradleSetting: side === "build" ? "buildTypes" : "vcsInfo"
	});
}
const NO_COMMIT = "No commit is named";
function otherThanWanted({ apk, revision: wanted }, { revision, androidGradlePlugin = "" }) {
	if (revision) {
		if (wanted === void 0 || revision.startsWith(wanted)) return [];
		return [require_index.error("vcs-info", `The APK was built from commit ${revision}, and not from ${wanted}.`, {
			entry: require_index.VCS_INFO_ENTRY,
			fix: "Commit and tag first, and then build from a fresh clone of the tag."
		})];
	}
	const fix = `The Android Gradle plugin records it from 8.3 on, in release builds, unless \`vcsInfo.include\` is false. ${ORDINARY_CLONE}`;
	if (wanted !== void 0) return [require_index.warning("vcs-info", `The APK names no commit, so it cannot be shown that it was built from ${wanted}.`, {
		title: NO_COMMIT,
		fix
	})];
	if (apk.byKey.has("META-INF/version-control-info.textproto") || !recordsCommit(androidGradlePlugin)) return [];
	return [require_index.notice("vcs-info", "The APK does not record its commit. Whoever rebuilds it must be told which commit to build, and must leave the record out too.", {
		title: NO_COMMIT,
		fix
	})];
}
const vcsInfo = {
	code: "vcs-info",
	subtract: otherCommit,
	inLoneEntry: leftOut,
	probes: [{
		names: /^META-INF\/version-control-info\.textproto$/,
		largest: require_index.MIB,
		states: ({ bytes }) => ({ revision: require_index.revisionIn(String(bytes)) }),
		hazards({ name, bytes }) {
			if (require_index.revisionIn(String(bytes))) return [];
			const message = `In place of its commit, the APK records ${stateOf(String(bytes))}. A rebuild in an ordinary clone records its commit, and so will differ.`;
			return [require_index.warning("vcs-info", message, {
				entry: name,
				title: NO_COMMIT,
				fix: ORDINARY_CLONE
			})];
		}
	}],
	inApk: otherThanWanted
};
// src/compare/diagnose/causes/version-mismatch.ts
/** The two APKs are not the same version or variant of one app. */
const FULL_HISTORY = "If the version comes from git, check out the whole history with its tags (`fetch-depth: 0` and `submodules: recursive` in actions/checkout). A default checkout has one commit.";
/** The two apps, as their manifests describe them. */
async function appsOf({ apks }) {
	const [reference, build] = apks ? [await require_index.describeApp(apks.reference), await require_index.describeApp(apks.build)] : [];
	return reference && build && {
		reference,
		build
	};
}
/** For version names that hold one commit's hash, cut to two lengths. */
function shortHashFix(apps) {
	const hashes = require_index.both(apps, ({ versionName }) => /[0-9a-f]{7,40}(?![0-9a-f])/.exec(versionName)?.[0] ?? "");
	const [short = "", long = ""] = [hashes.reference, hashes.build].sort((a, b) => a.length - b.length);
	if (short === "" || short === long || !long.startsWith(short)) return void 0;
	const { length } = hashes.reference;
	return `Both name the same commit, but git shortens a hash more in a smaller clone. State the length, as in \`git rev-parse --short=${length}\` or \`git describe --abbrev=${length}\`. To match this release, run \`git config core.abbrev ${length}\` before the build.`;
}
function versionFix(apps, comparison) {
	const [published, built] = require_index.SIDES.map((side) => apps[side].versionName || apps[side].versionCode);
	if (isOneCommit(comparison)) return `Both APKs record the same commit, so the version was changed without a commit, or the build computes it. ${FULL_HISTORY}`;
	if (published === built) return `Build the commit and the variant that have versionCode ${apps.reference.versionCode}. ${FULL_HISTORY}`;
	const commits = comparison.once(commitsOf);
	const step = `Check out the tag of version ${published} and build that, or compare with the release of ${built}.${commits.reference ? ` The published APK records commit ${commits.reference}.` : ""}`;
	return require_index.onBoth(commits, Boolean) ? step : `${step} ${FULL_HISTORY}`;
}
function variantFix(label, published) {
	if (label === "The package") return `Build the flavour and the build type whose applicationId is ${published}.`;
	if (label === "debuggable") return published === "true" ? `A debug build was published. Publish what \`./gradlew assembleRelease\` builds, or compare ${require_index.SIDE_NAMES.reference} with \`assembleDebug\`.` : "Build the release variant, with `./gradlew assembleRelease`.";
	if (label === "The split") return `Compare it with the APK of the same split: ${published}.`;
	return `Build the APK for the same ABIs (${published}): see \`abiFilters\` and \`splits.abi\` in the module's Gradle file, or Flutter's \`--split-per-abi\`.`;
}
function attributeTraces(cause, apps, labels, comparison) {
	const shown = [
		"android:versionCode",
		"android:versionName",
		"package",
		"split",
		"android:debuggable"
	];
	const isShown = (attribute = "") => attribute.startsWith("android:version") ? labels.includes("The version") : labels.some((label) => label.endsWith(attribute.replace("android:", "")));
	comparison.attribute({
		cause,
		covers: (difference) => difference.kind === "element" && /^(manifest|application)$/.test(difference.tag) && shown.includes(difference.attribute ?? "") && isShown(difference.attribute)
	});
	if (labels.includes("The set of ABIs")) comparison.attribute({
		cause,
		effect: "the libraries of an ABI are on one side only",
		covers: (difference) => isOfAnotherAbi(difference, comparison)
	});
	if (labels.includes("The package")) comparison.attribute({
		cause,
		effect: "names that hold the package differ",
		covers: (difference) => difference.kind === "element" && difference.only !== void 0 && difference.names[0] === `${apps[difference.only].package}.DYNAMIC_RECEIVER_NOT_EXPORTED_PERMISSION`
	});
	if (labels.includes("debuggable")) noteCodeCause(comparison, {
		cause,
		kind: "compiler",
		packages: []
	});
}
async function otherVersion(comparison) {
	const apps = comparison.entriesDiffer ? await comparison.once(appsOf) : void 0;
	if (!apps) return [];
	const flagOf = (flag) => require_index.both(comparison.once(manifestLines), (lines) => String(attributeIn(lines, "application", `android:${flag}`) === "true"));
	const hasOtherAbis = require_index.areEqual(flagOf("testOnly")) && require_index.SIDES.some((only) => comparison.entries.only[only].some(({ name }) => isOfAnotherAbi({
		kind: "entry",
		name,
		only
	}, comparison)));
	const mismatches = [
		{
			label: "The package",
			...require_index.both(apps, (app) => app.package)
		},
		{
			label: "The version",
			...require_index.both(apps, ({ versionName, versionCode }) => `${versionName} (${versionCode})`.trim())
		},
		{
			label: "The split",
			...require_index.both(apps, ({ split }) => split ?? "the base")
		},
		{
			label: "debuggable",
			...flagOf("debuggable")
		},
		{
			label: "The set of ABIs",
			...require_index.both(apps, ({ abis }) => hasOtherAbis ? abis.join(", ") : "")
		}
	].filter((trait) => !require_index.areEqual(trait));
	const [first] = mismatches;
	if (!first) return [];
	const variant = mismatches.find(({ label }) => label !== "The version");
	const isOtherVersion = !variant || variant.label === "The set of ABIs" && !require_index.areEqualBy(apps, (app) => app.versionName);
	const kind = isOtherVersion ? "version" : "variant";
	const { message, ...evidence } = withEvidence(`Your build is another ${kind} of the app.`, mismatches, 5);
	const cause = require_index.error("version-mismatch", message, {
		entry: require_index.MANIFEST_ENTRY,
		title: `Another ${kind} of the app`,
		...evidence,
		fix: isOtherVersion ? shortHashFix(apps) ?? versionFix(apps, comparison) : variantFix(variant.label, variant.reference)
	});
	attributeTraces(cause, apps, mismatches.map(({ label }) => label), comparison);
	if (isOtherVersion && !require_index.areEqualBy(apps, (app) => app.versionName) && require_index.onBoth(comparison.once(commitsOf), Boolean)) comparison.attribute({
		cause,
		effect: "another commit is recorded",
		covers: (difference) => difference.kind === "entry" && difference.name === "META-INF/version-control-info.textproto"
	});
	return [cause];
}
const versionMismatch = {
	code: "version-mismatch",
	inPair: otherVersion,
	probes: [{
		names: /^AndroidManifest\.xml$/,
		hazards({ name, bytes }) {
			if (attributeIn(listXml(bytes), "application", "android:debuggable") !== "true") return [];
			return [require_index.warning("version-mismatch", "The manifest sets `android:debuggable`, so this is not a release build. A rebuild of the release variant will differ, and F-Droid refuses such an APK.", {
				entry: name,
				title: "A debug build",
				fix: "Publish what `./gradlew assembleRelease` builds, and not what Android Studio runs."
			})];
		}
	}]
};
// src/compare/diagnose/causes/zip-metadata.ts
/** The extra fields that repeat an entry's date (APPNOTE 4.5.5 and 4.6), with their largest sizes. */
const TIME_FIELDS = /* @__PURE__ */ new Map([
	[21589, 17],
	[22613, 16],
	[10, 36]
]);
const QUARTER_HOUR = 9e5;
const FARTHEST_ZONES = 104 * QUARTER_HOUR;
const LONGEST_SHOWN = 48;
const at = (header, offset, size) => (headers) => headers[header].subarray(offset, offset + size);
const asNumber = (bytes) => require_index.hex(bytes.readUIntLE(0, bytes.length), bytes.length * 2);
const asDate = (bytes) => require_index.spellDosDate(bytes.readUInt32LE());
const asBytes = (bytes, from) => {
	if (bytes.length === 0) return "empty";
	const start = bytes.length <= LONGEST_SHOWN / 3 ? 0 : from;
	return `${start > 0 ? "…" : ""}${require_index.preview(bytes.subarray(start), LONGEST_SHOWN)} (${require_index.formatBytes(bytes.length)})`;
};
/** Padding is regenerated and stray bytes are reported as such, so neither counts here. */
const fieldsOf = require_index.memoized((extra) => Buffer.concat(require_index.dataParts(extra).filter((part) => !require_index.strayPart(part)).map(({ bytes }) => bytes)));
const FIELDS$1 = [
	[
		"date",
		at("central", require_index.CENTRAL.dosDateTime, 4),
		asDate
	],
	[
		"date",
		at("local", require_index.LOCAL.dosDateTime, 4),
		asDate
	],
	[
		"flags",
		at("central", require_index.CENTRAL.flags, 2),
		asNumber
	],
	[
		"flags",
		at("local", require_index.LOCAL.flags, 2),
		asNumber
	],
	[
		"needed ZIP version",
		at("central", require_index.CENTRAL.version, 2),
		asNumber
	],
	[
		"needed ZIP version",
		at("local", require_index.LOCAL.version, 2),
		asNumber
	],
	[
		"extra field",
		({ entry }) => fieldsOf(entry.centralExtra),
		asBytes
	],
	[
		"extra field",
		({ entry }) => fieldsOf(entry.localExtra),
		asBytes
	],
	[
		"creator version",
		at("central", require_index.CENTRAL.madeBy, 2),
		asNumber
	],
	[
		"file attributes",
		at("central", require_index.CENTRAL.externalAttributes, 4),
		asNumber
	],
	[
		"internal attributes",
		at("central", require_index.CENTRAL.disk, 4),
		asNumber
	],
	[
		"comment",
		({ entry }) => entry.comment,
		asBytes
	],
	[
		"data descriptor",
		({ entry }) => Buffer.of(entry.end - entry.dataOffset - entry.compressedSize),
		(size) => `${size[0]} bytes`
	],
	[
		"compression method in the local header",
		({ entry }) => entry.localMethod === entry.method ? require_index.NO_BYTES : require_index.u16(entry.localMethod),
		(bytes) => bytes.length > 0 ? asNumber(bytes) : "the directory's"
	],
	[
		"CRC in the local header",
		({ entry, local }) => {
			const crc = local.subarray(require_index.LOCAL.crc, require_index.LOCAL.crc + 4);
			return crc.readUInt32LE() === entry.crc ? require_index.NO_BYTES : crc;
		},
		(bytes) => bytes.length > 0 ? asNumber(bytes) : "the directory's"
	]
];
function differencesOf(headers) {
	const differences = /* @__PURE__ */ new Map();
	for (const [name, read, spell] of FIELDS$1) {
		const values = require_index.both(headers, read);
		if (require_index.areEqual(values)) continue;
		const spelled = require_index.both(values, (bytes) => spell(bytes, firstDifference(values)));
		const known = differences.get(name);
		if (!known) differences.set(name, spelled);
		else if (require_index.contrast(known) !== require_index.contrast(spelled)) differences.set(`${name} in the local header`, spelled);
	}
	return differences;
}
function differsInDateAlone(headers, differences) {
	const withoutTimes = ({ entry }) => [entry.localExtra, entry.centralExtra].flatMap(require_index.dataParts).map(({ id = 0, bytes }) => bytes.length <= (TIME_FIELDS.get(id) ?? 0) ? id : bytes.toString("hex")).join();
	return differences.has("date") && [...differences.keys()].every((name) => name === "date" || name.startsWith("extra field")) && require_index.areEqualBy(headers, withoutTimes);
}
/** ZIP dates are local, so two time zones shift all of them alike. Gives that shift in words. */
function zoneShift(pairs) {
	const timeOf = ({ dosDateTime }) => Date.parse(`${require_index.spellDosDate(dosDateTime).replace(" ", "T")}Z`);
	const [shift = 0, ...others] = new Set(pairs.filter((pair) => !require_index.areEqualBy(pair, ({ dosDateTime }) => dosDateTime)).map(({ reference, build }) => timeOf(reference) - timeOf(build)));
	const size = Math.abs(shift);
	return others.length === 0 && size > 0 && size % QUARTER_HOUR === 0 && size <= FARTHEST_ZONES ? require_index.plural(size / QUARTER_HOUR / 4, "hour") : void 0;
}
function otherHeaders(comparison) {
	const { archives, apks, entries } = comparison;
	const pairs = [...entries.same, ...entries.changed];
	const shift = zoneShift(pairs);
	return pairs.flatMap((pair) => {
		const headers = require_index.both(pair, (entry, side) => ({
			entry,
			local: require_index.readBytes(archives[side].source, entry.offset, require_index.LOCAL.size),
			central: entry.record
		}));
		const differences = differencesOf(headers);
		if (differences.size === 0) return [];
		const isDateAlone = differsInDateAlone(headers, differences);
		const isShifted = isDateAlone && shift !== void 0;
		const summary = isShifted ? `The dates in the ZIP headers are all ${shift} apart, as two time zones are.` : `The ${isDateAlone ? "dates in the " : ""}ZIP headers differ.`;
		const shown = [...differences].filter(([name]) => !isDateAlone || name === "date");
		const sentences = shown.map(([name, values]) => `The ${name}: ${require_index.contrast(values)}.`);
		return require_index.error(isDateAlone && !apks ? "timestamp" : "zip-metadata", [summary, ...sentences].join(" "), {
			entry: pair.build.name,
			summary,
			evidence: shown.map(([label, values]) => ({
				label,
				...values
			})),
			fix: isShifted ? "Set `TZ=UTC` in the environment of every build, or make the tool that packs the files write its dates in UTC." : apks ? PACKAGING_FIX : NESTED_FIX
		});
	});
}
/** For the rare pair of APKs that differ in nothing that has a name. */
function otherZipStructure({ archives }) {
	const { directoryOffset, directorySize, offset } = archives.reference.end;
	const detail = directoryOffset + directorySize < offset ? `${require_index.SIDE_NAMES.reference} has zeros after its ZIP directory` : "the ZIP structure around them differs";
	return require_index.error("zip-metadata", `Every file is the same, but ${detail}.`, { fix: PACKAGING_FIX });
}
// src/compare/diagnose/cause-list.ts
/** Every cause, in the order that they are tried and shown: the likeliest root cause first. */
const CAUSES = [
	storeRewritten,
	versionMismatch,
	vcsInfo,
	toolVersion,
	buildSetting,
	dependencies,
	jdkVersion,
	unexplainedBytes,
	dexCode,
	jsBundle,
	binaryXml,
	resources,
	dexNames,
	dexLayout,
	entryRenamed,
	entryOnlyInReference,
	entryOnlyInBuild,
	buildPath,
	elfSections,
	elfBuildId,
	r8MapId,
	lineEndings,
	itemOrder,
	lineOrder,
	timestamp,
	randomId,
	pngEncoding,
	baselineProfile,
	content,
	compression,
	entryOrder,
	{
		code: "zip-metadata",
		inPair: otherHeaders
	}
];
// src/compare/diagnose/survey.ts
const PROBES = CAUSES.flatMap((cause) => cause.probes ?? []);
/** Larger entries are opened one at a time, which bounds memory. */
const LARGEST_AT_ONCE = 12 * require_index.MIB;
const FIELDS = [
	"revision",
	"androidGradlePlugin",
	"r8",
	"gradle",
	"kotlin",
	"clang",
	"ndk",
	"rustc",
	"go",
	"dart",
	"hermesBytecode",
	"libraries"
];
const LIST_FIELDS = /* @__PURE__ */ new Set([
	"clang",
	"ndk",
	"rustc",
	"go"
]);
/** What a reader cannot read states nothing. */
function orNothing(read) {
	const value = require_index.attempt(read);
	return value === void 0 || value instanceof require_index.Malformed ? [] : [value];
}
/** Lists add up. Of a single value, the first entry's counts, as `classes.dex` comes first. */
function merged(statements) {
	const fields = FIELDS.flatMap((field) => {
		const values = statements.flatMap((statement) => statement[field] ?? []);
		if (values.length === 0) return [];
		if (LIST_FIELDS.has(field)) return [[field, [...new Set(values)].sort()]];
		if (field !== "libraries") return [[field, values[0]]];
		return [[field, Object.fromEntries(values.flatMap((one) => Object.entries(one)))]];
	});
	return Object.fromEntries(fields);
}
async function survey(apk, subject, { signal }) {
	const probes = PROBES.filter((probe) => subject ?? "states" in probe);
	const opened = apk.entries.flatMap((entry) => {
		const own = probes.filter(({ names, largest = require_index.LIMITS.explainedEntry.max }) => entry.size <= largest && names.test(entry.key));
		return own.length > 0 ? [{
			entry,
			own,
			statements: [],
			hazards: []
		}] : [];
	}).sort((a, b) => Number(a.entry.key > b.entry.key) - .5);
	const look = async ({ entry, own, statements, hazards }) => {
		const probeAll = (bytes) => {
			const sample = {
				name: entry.name,
				bytes
			};
			for (const probe of own) {
				statements.push(...orNothing(() => probe.states?.(sample)));
				if (subject) hazards.push(...orNothing(() => probe.hazards?.(sample, subject)).flat());
			}
		};
		const { finding } = await require_index.orFinding(() => require_index.withContent(apk.source, entry, probeAll, signal));
		if (finding) hazards.push(finding);
	};
	await require_index.forEachAtOnce(opened.filter(({ entry }) => entry.size <= LARGEST_AT_ONCE), signal, look);
	for (const item of opened.filter(({ entry }) => entry.size > LARGEST_AT_ONCE)) await look(item);
	return {
		builtWith: merged(opened.flatMap(({ statements }) => statements)),
		hazards: opened.flatMap(({ hazards }) => hazards)
	};
}
async function builtWithOf(apk, control) {
	return (await survey(apk, void 0, control)).builtWith;
}
/** What the APK was built with, and what in it would differ in a rebuild, in the causes' order. */
async function surveyApk(subject, control) {
	const { builtWith, hazards } = await survey(subject.apk, subject, control);
	const ofWhole = CAUSES.flatMap((cause) => orNothing(() => cause.inApk?.(subject, builtWith)).flat());
	const rank = ({ code }) => CAUSES.findIndex((cause) => cause.code === code);
	return {
		builtWith,
		hazards: [...ofWhole, ...hazards].sort((a, b) => rank(a) - rank(b))
	};
}
// src/commands/check/shown-findings.ts
/** Applies `change` to each of the fields that `item` has. */
function withChanged(item, fields, change) {
	const changed = fields.flatMap((field) => typeof item[field] === "string" ? [[field, change(item[field])]] : []);
	return {
		...item,
		...Object.fromEntries(changed)
	};
}
const SENTENCES = [
	"title",
	"message",
	"summary",
	"fix",
	"effect"
];
/** The values that the findings show under a name such as `api_key`. */
function secretsIn(findings) {
	const secrets = new Secrets();
	for (const { message, evidence = [], diff = [], locations = [] } of findings) {
		const source = locations.flatMap(({ excerpt }) => excerpt?.lines ?? []);
		secrets.learnFrom([
			message,
			...diff.map((line) => line.slice(1)),
			...source
		].join("\n"));
		for (const item of evidence) for (const side of require_index.SIDES) {
			const value = item[side]?.replace(/^"|"$/g, "") ?? "";
			const member = /[A-Z_]+$/.exec(item.where ?? "")?.[0] ?? "";
			if (isCredential(`${item.label} ${member}`, value)) secrets.learn(value);
		}
	}
	return secrets;
}
function withoutSecrets(findings, secrets = secretsIn(findings)) {
	const hide = (text) => secrets.hide(text);
	const hideLine = (line) => line.slice(0, 1) + hide(line.slice(1));
	return findings.map(({ ...finding }) => {
		finding.evidence &&= finding.evidence.map((item) => withChanged(item, ["label", ...require_index.SIDES], hide));
		finding.diff &&= finding.diff.map(hideLine);
		finding.locations &&= finding.locations.map(({ ...location }) => {
			location.excerpt &&= {
				...location.excerpt,
				lines: location.excerpt.lines.map(hide)
			};
			return location;
		});
		return withChanged(finding, SENTENCES, hide);
	});
}
const TWO_BUILDS = {
	reference: "the first build",
	build: "the second build"
};
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
/** With an unsigned reference nothing was published, so the sides go by other names. */
function asTwoBuilds(findings) {
	const rename = (text) => require_index.SIDES.reduce((result, side) => result.replaceAll(require_index.SIDE_NAMES[side], TWO_BUILDS[side]).replaceAll(capital(require_index.SIDE_NAMES[side]), capital(TWO_BUILDS[side])), text);
	return findings.map((finding) => withChanged(finding, SENTENCES, rename));
}
Object.defineProperty(exports, "APP_DEX", {
	enumerable: true,
	get: function() {
		return APP_DEX;
	}
});
Object.defineProperty(exports, "CAUSES", {
	enumerable: true,
	get: function() {
		return CAUSES;
	}
});
Object.defineProperty(exports, "ClassMapping", {
	enumerable: true,
	get: function() {
		return ClassMapping;
	}
});
Object.defineProperty(exports, "DEX_CHECKSUMS", {
	enumerable: true,
	get: function() {
		return DEX_CHECKSUMS;
	}
});
Object.defineProperty(exports, "KIND", {
	enumerable: true,
	get: function() {
		return KIND;
	}
});
Object.defineProperty(exports, "MACHINE", {
	enumerable: true,
	get: function() {
		return MACHINE;
	}
});
Object.defineProperty(exports, "NOTHING_LEFT", {
	enumerable: true,
	get: function() {
		return NOTHING_LEFT;
	}
});
Object.defineProperty(exports, "SECTION_FLAG", {
	enumerable: true,
	get: function() {
		return SECTION_FLAG;
	}
});
Object.defineProperty(exports, "SEGMENT_FLAG", {
	enumerable: true,
	get: function() {
		return SEGMENT_FLAG;
	}
});
Object.defineProperty(exports, "SEGMENT_TYPE", {
	enumerable: true,
	get: function() {
		return SEGMENT_TYPE;
	}
});
Object.defineProperty(exports, "SOURCE_FILE", {
	enumerable: true,
	get: function() {
		return SOURCE_FILE;
	}
});
Object.defineProperty(exports, "Tokens", {
	enumerable: true,
	get: function() {
		return Tokens;
	}
});
Object.defineProperty(exports, "aboutLeftovers", {
	enumerable: true,
	get: function() {
		return aboutLeftovers;
	}
});
Object.defineProperty(exports, "accountFor", {
	enumerable: true,
	get: function() {
		return accountFor;
	}
});
Object.defineProperty(exports, "asEvidence", {
	enumerable: true,
	get: function() {
		return asEvidence$1;
	}
});
Object.defineProperty(exports, "asTwoBuilds", {
	enumerable: true,
	get: function() {
		return asTwoBuilds;
	}
});
Object.defineProperty(exports, "bounded", {
	enumerable: true,
	get: function() {
		return bounded;
	}
});
Object.defineProperty(exports, "builtWithOf", {
	enumerable: true,
	get: function() {
		return builtWithOf;
	}
});
Object.defineProperty(exports, "describeBytes", {
	enumerable: true,
	get: function() {
		return describeBytes;
	}
});
Object.defineProperty(exports, "dexFilesIn", {
	enumerable: true,
	get: function() {
		return dexFilesIn;
	}
});
Object.defineProperty(exports, "firstOutOfOrder", {
	enumerable: true,
	get: function() {
		return firstOutOfOrder;
	}
});
Object.defineProperty(exports, "hideSecrets", {
	enumerable: true,
	get: function() {
		return hideSecrets;
	}
});
Object.defineProperty(exports, "hunksOf", {
	enumerable: true,
	get: function() {
		return hunksOf;
	}
});
Object.defineProperty(exports, "isDex", {
	enumerable: true,
	get: function() {
		return isDex;
	}
});
Object.defineProperty(exports, "isElf", {
	enumerable: true,
	get: function() {
		return isElf;
	}
});
Object.defineProperty(exports, "isGzip", {
	enumerable: true,
	get: function() {
		return isGzip;
	}
});
Object.defineProperty(exports, "isProfile", {
	enumerable: true,
	get: function() {
		return isProfile;
	}
});
Object.defineProperty(exports, "manifestLines", {
	enumerable: true,
	get: function() {
		return manifestLines;
	}
});
Object.defineProperty(exports, "mapIdsIn", {
	enumerable: true,
	get: function() {
		return mapIdsIn;
	}
});
Object.defineProperty(exports, "namerOf", {
	enumerable: true,
	get: function() {
		return namerOf;
	}
});
Object.defineProperty(exports, "otherDates", {
	enumerable: true,
	get: function() {
		return otherDates;
	}
});
Object.defineProperty(exports, "otherZipStructure", {
	enumerable: true,
	get: function() {
		return otherZipStructure;
	}
});
Object.defineProperty(exports, "packagingPayloads", {
	enumerable: true,
	get: function() {
		return packagingPayloads;
	}
});
Object.defineProperty(exports, "readClass", {
	enumerable: true,
	get: function() {
		return readClass;
	}
});
Object.defineProperty(exports, "readClassLine", {
	enumerable: true,
	get: function() {
		return readClassLine;
	}
});
Object.defineProperty(exports, "readComment", {
	enumerable: true,
	get: function() {
		return readComment;
	}
});
Object.defineProperty(exports, "readElf", {
	enumerable: true,
	get: function() {
		return readElf;
	}
});
Object.defineProperty(exports, "readGzip", {
	enumerable: true,
	get: function() {
		return readGzip;
	}
});
Object.defineProperty(exports, "readProfile", {
	enumerable: true,
	get: function() {
		return readProfile;
	}
});
Object.defineProperty(exports, "resourcesOf", {
	enumerable: true,
	get: function() {
		return resourcesOf;
	}
});
Object.defineProperty(exports, "secretsIn", {
	enumerable: true,
	get: function() {
		return secretsIn;
	}
});
Object.defineProperty(exports, "spellEpoch", {
	enumerable: true,
	get: function() {
		return spellEpoch;
	}
});
Object.defineProperty(exports, "splitLabel", {
	enumerable: true,
	get: function() {
		return splitLabel;
	}
});
Object.defineProperty(exports, "subtractStretches", {
	enumerable: true,
	get: function() {
		return subtractStretches;
	}
});
Object.defineProperty(exports, "surveyApk", {
	enumerable: true,
	get: function() {
		return surveyApk;
	}
});
Object.defineProperty(exports, "tokenize", {
	enumerable: true,
	get: function() {
		return tokenize;
	}
});
Object.defineProperty(exports, "tooLargeToOpen", {
	enumerable: true,
	get: function() {
		return tooLargeToOpen;
	}
});
Object.defineProperty(exports, "withResourceNames", {
	enumerable: true,
	get: function() {
		return withResourceNames;
	}
});
Object.defineProperty(exports, "withoutSecrets", {
	enumerable: true,
	get: function() {
		return withoutSecrets;
	}
});
