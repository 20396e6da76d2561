import { t as __commonJSMin } from "./rolldown-runtime.js";
import { $r as describeValue, Bn as warning, Br as LIMITS, Cr as memoized, Ct as channelInComment, En as describeApp, Er as u16, Fn as orFinding, Fr as END, G as UNEXPLAINED_TITLE, Ir as LOCAL$1, Jr as readBinaryXml, Kn as PAIR_ID, Ln as error, M as HEADER_FIELDS, Nr as CENTRAL, Pt as isDroppedBySigners, Tn as RESOURCES_ENTRY, Vn as MANIFEST_ENTRY, Vr as MIB, W as forEachAtOnce, Wr as readBytes, X as strayFinding, Y as isRoutine, Zn as findPair, _n as contrast, ai as hex, bn as otherSide, br as NO_BYTES, ci as preview, cr as withContent, di as ByteReader, dn as revisionIn, fi as Malformed, gi as messageOf, gn as both, hi as isUnsoundInput, hn as areEqualBy, ii as formatCount, ir as idleDeflateBytes, j as BUILD_IDS, kr as withoutTrailingZeros, ln as strayPart, mn as areEqual, ni as decodeModifiedUtf8, oi as listOf, or as readContent, pi as attempt, pn as SIDES, q as findStrays, qr as isBinaryXml, ri as formatBytes, rr as digestEntry, si as plural, sn as dataParts, ui as shorten, un as VCS_INFO_ENTRY, vn as exclusive, xr as digestOf, yn as onBoth, yr as keyOf, zn as notice, zr as spellDosDate } from "./core.js";
import { crc32, inflateRawSync, inflateSync } from "node:zlib";
import { r as stringResources, t as ResourceTable } from "./resource-table.js";
import { hash } from "node:crypto";
import { a as levelOf, r as deflatesTo, t as LEVELS } from "./java-deflate.js";
import { isUtf8 } from "node:buffer";
import { createRequire as __createRequire } from "node:module";
function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}
// build/compiled/diagnose/causes/unexplained-bytes.js
function findingFor(side, stray, { apks }) {
	const channel = side === "reference" && apks && stray.offset > apks.reference.end.offset ? channelInComment(apks.reference.end.comment) : void 0;
	const finding = strayFinding(side, stray);
	if (!channel) return finding;
	return {
		...finding,
		message: `The reference's ZIP comment holds the VasDolly channel "${shorten(channel.channel, 80)}" (${formatBytes(stray.length)}), which was added after the build.`,
		fix: "Use the APK from before the channel was added as the reference. With a v2 signature, `apkgraft channel write` marks an APK and keeps it reproducible."
	};
}
function inLoneApk({ apk, signature }) {
	const sample = withoutTrailingZeros(apk.end.comment);
	const comment = {
		place: "as its ZIP comment",
		offset: apk.end.offset + END.size,
		length: sample.length,
		sample
	};
	const fix = "Build from a clean tree (`./gradlew clean`), and change nothing after signing.";
	return [...findStrays(apk, signature), ...sample.length > 0 ? [comment] : []].map((stray) => ({
		...strayFinding("APK", stray),
		severity: "warning",
		fix
	}));
}
const unexplainedBytes = {
	code: "unexplained-bytes",
	title: UNEXPLAINED_TITLE,
	inApk: inLoneApk,
	inPair: (comparison) => SIDES.flatMap((side) => comparison.entries.strays[side].map((stray) => findingFor(side, stray, comparison)))
};
function ownPackaging({ reference, build }, isRecompressed, source) {
	const ownFields = (header) => dataParts(reference[header]).filter((field, index, all) => !isRoutine(field, index, all) && !dataParts(build[header]).some(({ bytes }) => bytes.equals(field.bytes))).reduce((sum, { bytes }) => sum + bytes.length, 0);
	const { comment } = reference;
	return [
		[ownFields("localExtra") + ownFields("centralExtra"), "its extra field"],
		[comment.equals(build.comment) ? 0 : comment.length, "its comment"],
		[isRecompressed ? idleDeflateBytes(source, reference) : 0, "deflate blocks that hold nothing"]
	];
}
function packagingPayloads({ archives, entries }) {
	const recompressed = new Set([...entries.recompressed, ...entries.changed]);
	return [...entries.same, ...entries.changed].flatMap((pair) => {
		const found = ownPackaging(pair, recompressed.has(pair), archives.reference.source).filter(([size]) => size > 0);
		if (found.length === 0) return [];
		const message = `Only the reference has ${listOf(found.map(([size, place]) => `${formatBytes(size)} in ${place}`))}. They do not come from the source, yet the app can read them.`;
		return [warning("unexplained-bytes", message, {
			entry: pair.reference.name,
			title: UNEXPLAINED_TITLE,
			fix: "Find the step between building and publishing that adds them, and sign a clean build with v2 or later."
		})];
	});
}
// build/compiled/formats/dex/dex-file.js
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
const HEADER_SIZE$1 = 112;
const FILE_SIZE_AT = 32;
const FIRST_CONTAINER_VERSION = "041";
const MOST_IN_A_CONTAINER = 256;
const MOST_PARAMETERS = 255;
const DEX_CHECKSUMS = {
	start: 8,
	end: 32
};
function isDex(bytes) {
	return bytes.length >= HEADER_SIZE$1 && /^dex\n\d{3}\0$/.test(bytes.toString("latin1", 0, 8));
}
var DexFile = class {
	constructor(bytes, start = 0, size = bytes.length) {
		this.bytes = bytes;
		this.tables = new Map();
		if (!isDex(bytes.subarray(start))) throw new Malformed("it is not a DEX file");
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
			const item = new ByteReader(map.take(12));
			const type = item.u32() & 65535;
			const known = Object.entries(MAPPED_TABLES).find(([, table]) => table.type === type);
			if (known) addTable(known[0], item, known[1].itemSize);
		}
	}
	at(offset) {
		return new ByteReader(this.bytes, offset);
	}
	spend(work) {
		this.budget -= work;
		if (this.budget < 0) throw new Malformed("it unfolds to far more than its size");
	}
	count(name) {
		return this.tables.get(name)?.count ?? 0;
	}
	item(name, index) {
		const table = this.tables.get(name);
		if (!table || index >= table.count) throw new Malformed(`${name} ${index} does not exist`);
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
			return decodeModifiedUtf8(this.bytes, data.skip(this.bytes.indexOf(0, data.position) - data.position), data.position);
		});
	}
	strings() {
		return Array.from({ length: this.count("string") }, (_, index) => this.string(index));
	}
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
		if (length > most) throw new Malformed("a list of types is too long");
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
	stringsWith(text) {
		const startOf = (index) => this.item("string", index).u32();
		const count = this.count("string");
		const found = new Set();
		const last = count > 0 ? this.bytes.indexOf(0, startOf(count - 1) + 1) : -1;
		let index = 0;
		for (let at = last < 0 ? -1 : this.bytes.indexOf(text, startOf(0)); at >= 0 && at < last; at = this.bytes.indexOf(text, at + 1)) {
			while (index + 1 < count && startOf(index + 1) <= at) index++;
			found.add(index);
		}
		return [...found].map((each) => this.string(each)).filter((each) => each.includes(text));
	}
	lastStrings(prefix) {
		const found = [];
		for (let index = this.count("string") - 1; index >= 0 && this.string(index) >= prefix; index--) if (this.string(index).startsWith(prefix)) found.unshift(this.string(index));
		return found;
	}
};
function dexFilesIn(bytes) {
	if (bytes.toString("latin1", 4, 7) < FIRST_CONTAINER_VERSION) return [new DexFile(bytes)];
	const files = [];
	for (let start = 0; start < bytes.length;) {
		const size = new ByteReader(bytes, start + FILE_SIZE_AT).u32();
		if (size < HEADER_SIZE$1 || files.length >= MOST_IN_A_CONTAINER) throw new Malformed("its container is damaged");
		files.push(new DexFile(bytes, start, Math.min(size, bytes.length - start)));
		start += size;
	}
	return files;
}
function javaName(descriptor) {
	return descriptor.replace(/^(\[*)L|;$/g, "$1").replaceAll("/", ".");
}
// build/compiled/formats/profile.js
const LARGEST_PROFILE = 32 * MIB;
function isProfile(bytes) {
	return /^pr[om]\0\d{3}\0$/.test(bytes.toString("latin1", 0, 8));
}
function readProfileRecords(body, count) {
	return Array.from({ length: count }, () => {
		const [nameLength, classes, hotSize, checksum, methods] = [
			body.u16(),
			body.u16(),
			body.u32(),
			body.u32(),
			body.u32()
		];
		return {
			dex: body.take(nameLength).toString(),
			checksum,
			classes,
			layout: {
				hotSize,
				methods
			},
			size: hotSize + classes * 2 + Math.ceil(methods / 4)
		};
	}).map(({ size, ...header }) => ({
		...header,
		data: body.take(size)
	}));
}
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
function readOldMetadataRecords(body, count) {
	return Array.from({ length: count }, () => {
		const [nameLength, classes] = [body.u16(), body.u16()];
		return {
			dex: body.take(nameLength).toString(),
			classes
		};
	}).map((header) => ({
		...header,
		data: body.take(header.classes * 2)
	}));
}
const RECORD_READERS = new Map([
	["pro 010", readProfileRecords],
	["prm 001", readOldMetadataRecords],
	["prm 002", readMetadataRecords]
]);
function readProfile(bytes) {
	const reader = new ByteReader(bytes);
	const format = reader.take(8).toString("latin1", 0, 7).replace("\0", " ");
	const readRecords = RECORD_READERS.get(format);
	if (!readRecords) throw new Malformed("its version is unknown");
	const count = format === "prm 002" ? reader.u16() : reader.u8();
	const header = bytes.subarray(0, reader.skip(4) + 4);
	const compressed = reader.sized();
	if (reader.remaining > 0) throw new Malformed("bytes follow its end");
	let inflated;
	try {
		const { buffer, engine } = inflateSync(compressed, {
			info: true,
			maxOutputLength: LARGEST_PROFILE
		});
		if (engine.bytesWritten < compressed.length) throw new Malformed("bytes follow its compressed data");
		inflated = buffer;
	} catch (error) {
		throw new Malformed(messageOf(error));
	}
	let records = [];
	try {
		const body = new ByteReader(inflated);
		const read = readRecords(body, count);
		if (body.remaining === 0) records = read;
	} catch (error) {
		if (!(error instanceof Malformed)) throw error;
	}
	return {
		format,
		header,
		compressed,
		inflated,
		records
	};
}
function marksOf({ data, classes, layout }) {
	if (!layout) return [];
	const marks = [];
	const reader = new ByteReader(data);
	for (let index = 0; reader.position < layout.hotSize;) {
		marks.push({
			mark: "hot",
			pool: "method",
			index: index += reader.u16()
		});
		if (reader.u16() !== 0) throw new Malformed("it has inline caches");
	}
	for (let left = classes, index = 0; left > 0; left--) marks.push({
		mark: "startup class",
		pool: "type",
		index: index += reader.u16()
	});
	const bits = reader.rest();
	for (let bit = 0; bit < layout.methods * 2; bit++) {
		if (!((bits[bit >> 3] ?? 0) & 1 << (bit & 7))) continue;
		marks.push({
			mark: bit < layout.methods ? "startup" : "post-startup",
			pool: "method",
			index: bit % layout.methods
		});
	}
	return marks;
}
// build/compiled/formats/dex/markers.js
function markersOf(dex) {
	return dex.lastStrings("~~").flatMap((text) => {
		const [, tool, version] = /^~~([RDL]8)\{.*"version":"([^"]{1,80})"/.exec(text) ?? [];
		return tool && version ? [{
			tool,
			version,
			text
		}] : [];
	});
}
const MAP_ID = /(?<="pg-map-id":"|r8-map-id-)[0-9a-f]{7,64}/g;
function withoutMapId(text) {
	return text.includes("-map-id") ? text.replace(MAP_ID, "<id>") : text;
}
const APP_DEX = /^classes\d*\.dex$/;
const MOST_MAP_IDS = 16;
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
// build/compiled/diagnose/lockstep.js
const MOST_KEPT = 100;
const BLOCK$1 = 4096;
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
function accountFor(texts, kinds) {
	const found = new Map();
	const order = [...kinds];
	const places = {
		reference: 0,
		build: 0
	};
	for (;;) {
		const same = sameFrom(texts, places.reference, places.build);
		places.reference += same;
		places.build += same;
		if (places.reference === texts.reference.length && places.build === texts.build.length) return found;
		let ranges;
		const kind = order.find((item) => ranges = item.at(texts, places));
		if (!kind || !ranges || ranges.reference.end <= places.reference && ranges.build.end <= places.build) return void 0;
		if (kind !== order[0]) order.unshift(...order.splice(order.indexOf(kind), 1));
		const kept = found.get(kind) ?? [];
		if (kept.length < MOST_KEPT) found.set(kind, [...kept, both(ranges, ({ start, end }, side) => texts[side].toString("utf8", start, Math.min(end, start + BLOCK$1)))]);
		places.reference = Math.min(ranges.reference.end, texts.reference.length);
		places.build = Math.min(ranges.build.end, texts.build.length);
	}
}
function atPlaces(rangesOf) {
	const ranges = {
		reference: rangesOf("reference"),
		build: rangesOf("build")
	};
	return { at(_, places) {
		const { reference, build } = both(ranges, (list, side) => list.find(({ start, end }) => start <= places[side] && places[side] < end));
		return reference && build && places.reference - reference.start === places.build - build.start ? {
			reference,
			build
		} : void 0;
	} };
}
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
// build/compiled/diagnose/resource-names.js
function labelIn(names, { id, configuration }) {
	return `${names.get(id)}${configuration && ` [${configuration}]`}`;
}
function tableOf(comparison, side) {
	const entry = comparison.archives[side].byKey.get(RESOURCES_ENTRY);
	try {
		return entry && new ResourceTable(comparison.contentOf(side, entry));
	} catch (thrown) {
		if (thrown instanceof Malformed || isUnsoundInput(thrown)) return void 0;
		throw thrown;
	}
}
function namesByValue(table) {
	const uses = new Map();
	const use = (name) => uses.set(name, (uses.get(name) ?? 0) + 1).get(name);
	table.names.forEach(use);
	const names = new Map();
	for (const resource of table.resources) {
		const name = table.names.get(resource.id) ?? "";
		if (uses.get(name) === 1 || names.has(resource.id)) continue;
		const own = `${name.replace(/[^/]*$/, "")}(${shorten(table.describe(resource, () => ""), 60)})`;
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
	const resources = attempt(() => {
		const unnamed = both(tables, (table) => table ? namesByValue(table) : new Map());
		const own = both(exclusive(both(unnamed, (names) => names.values())), (names) => new Set(names));
		for (const [id, name] of unnamed.reference) {
			if (!own.reference.has(name) || !own.build.has(unnamed.build.get(id) ?? "")) continue;
			for (const side of SIDES) unnamed[side].set(id, `${name.slice(0, name.indexOf("/"))}/${hex(id)}`);
		}
		return both(tables, (table, side) => {
			if (!table) return void 0;
			const names = new Map([...table.names, ...unnamed[side]]);
			const { byKey } = comparison.archives[side];
			const files = new Map();
			for (const resource of table.resources) {
				const path = table.names.get(resource.id)?.startsWith("string/") ? void 0 : table.textOf(resource);
				if (path && byKey.has(keyOf(path))) files.set(path, labelIn(names, resource));
			}
			return {
				table,
				names,
				files
			};
		});
	});
	return resources instanceof Malformed ? {
		reference: void 0,
		build: void 0
	} : resources;
}
function namerOf(resources) {
	return (id) => resources?.names.get(id) ?? hex(id);
}
function shiftedIds(resources) {
	return { at(texts, places) {
		const ranges = both(places, (place) => ({
			start: place - place % 4,
			end: place - place % 4 + 4
		}));
		const names = both(ranges, ({ start, end }, side) => end <= texts[side].length ? resources[side]?.names.get(texts[side].readUInt32LE(start)) : void 0);
		return names.reference !== void 0 && names.reference === names.build ? ranges : void 0;
	} };
}
function withResourceNames(findings, comparison) {
	return findings.map((finding) => {
		const { entry = "", message } = finding;
		if (!/^(res|r)\//.test(entry) || !comparison.entriesDiffer) return finding;
		const { reference, build } = comparison.once(resourcesOf);
		const label = reference?.files.get(entry) ?? build?.files.get(entry);
		const name = label && /\/([\w.]+)/.exec(label)?.[1];
		return name && !entry.includes(`/${name}.`) ? {
			...finding,
			message: `This is ${label}. ${message}`
		} : finding;
	});
}
function fileLabels(comparison) {
	return both(comparison.once(resourcesOf), (resources) => new Map([...resources?.files ?? []].map(([path, label]) => [label, path])));
}
// build/compiled/formats/dex/opcodes.js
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
const CANONICAL_OPCODES = Int32Array.from({ length: 256 }, (_, code) => {
	const family = (name = "") => /^(const(-wide|-string)?(?=\/|$)|goto)|switch$/.exec(name)?.[0];
	const own = family(OPCODES[code]?.name);
	return own ? OPCODES.findIndex((opcode) => family(opcode?.name) === own) : code;
});
// build/compiled/formats/dex/tokens.js
const KIND = {
	line: 0,
	word: 1,
	register: 2,
	number: 3,
	literal: 4,
	wide: 5,
	label: 6,
	flags: 7,
	string: 8,
	type: 9,
	proto: 10,
	field: 11,
	method: 12
};
const WORDS = Array.from({ length: 256 }, (_, code) => OPCODES[code]?.name ?? "");
function word(text) {
	return WORDS.push(text) - 1;
}
var Tokens = class {
	constructor(dex) {
		this.dex = dex;
		this.items = new Int32Array(4096);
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
// build/compiled/formats/dex/values.js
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
const SMALL_NUMBERS = new Map([
	[0, word("byte")],
	[2, word("short")],
	[3, word("char")]
]);
const POOLS = new Map([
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
	if (length > 4) throw new Malformed("a value is too long");
	const [pool, small] = [POOLS.get(type), SMALL_NUMBERS.get(type)];
	if (pool) return out.add(pool, bytes.readUIntLE(0, length));
	if (type === 22) return addMethodHandle(out, bytes.readUIntLE(0, length));
	if (small) out.add(KIND.word, small);
	else if (type !== 4) throw new Malformed(`a value has the unknown type ${type}`);
	out.add(KIND.literal, type === 3 ? bytes.readUIntLE(0, length) : bytes.readIntLE(0, length));
}
function addValue(out, reader, depth = 0) {
	if (depth > DEEPEST_VALUE) throw new Malformed("a value is nested too deeply");
	const header = reader.u8();
	const [type, argument] = [header & 31, header >> 5];
	if (type === 28) addArray(out, reader, depth + 1);
	else if (type === 29) addAnnotation(out, reader, depth + 1);
	else if (type === 30) out.add(KIND.word, NULL);
	else if (type === 31) out.add(KIND.word, argument ? TRUE : FALSE);
	else addScalar(out, type, reader.take(argument + 1));
}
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
function rankOf(dex, offset) {
	const item = dex.at(offset + 1);
	const [type, count] = [dex.type(item.uleb128()), item.uleb128()];
	const name = count > 0 ? dex.string(item.uleb128()) : "";
	return `${/[/L$]\w{1,3};$/.test(type) ? "" : type} ${count} ${name} ${count > 0 ? item.u8() & 31 : 0}`;
}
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
// build/compiled/formats/dex/operands.js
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
function branchOf({ format }, code, at) {
	if (format[2] !== "t") return void 0;
	if (format === "10t") return code.getInt8(at + 1);
	return format[0] === "2" ? code.getInt16(at + 2, true) : code.getInt32(at + 2, true);
}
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
// build/compiled/formats/dex/code.js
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
			if (!length || address + length > units) throw new Malformed("an instruction is unknown or cut off");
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
		const reader = new ByteReader(Buffer.from(buffer, byteOffset, byteLength), address * 2);
		const [kind, size] = [reader.u16(), reader.u16()];
		if (!Object.values(PAYLOAD).includes(kind)) throw new Malformed("a table is of an unknown kind");
		const length = kind === PAYLOAD.arrayData ? size * reader.u32() : kind === PAYLOAD.packedSwitch ? 4 + size * 4 : size * 8;
		return {
			kind,
			size,
			data: new ByteReader(reader.take(length)),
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
		const targets = new ByteReader(data.bytes, first === void 0 ? size * 4 : 4);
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
// build/compiled/formats/dex/classes.js
const HEADS = {
	class: word(".class"),
	field: word(".field"),
	method: word(".method")
};
const [SUPER, IMPLEMENTS, SOURCE$1, EQUALS] = [
	word(".super"),
	word(".implements"),
	word(".source"),
	word("=")
];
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
	if (source !== 0xffffffff) line(SOURCE$1, KIND.string, source);
}
function tokenize$1(out, definition) {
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
// build/compiled/formats/dex/debug-info.js
const FIRST_SPECIAL_OPCODE = 10;
const LINE_BASE = -4;
const LINE_RANGE = 15;
const [LINE, PARAMETER, LOCAL, SOURCE] = [
	word(".line"),
	word(".param"),
	word(".local"),
	word(".source")
];
const MARKS = [
	".end local",
	".restart local",
	".prologue",
	".epilogue"
].map(word);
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
// build/compiled/diagnose/dex/program.js
const NO_NODES = [];
const CLASS_IN_TEXT = /L[^;<()[]+(?=[;<])/g;
const DEEPEST_HIERARCHY = 200;
function mix(hash, value) {
	const product = Math.imul(hash ^ hash >>> 15, 739982445) + Math.imul(value + 1, 695872825);
	return Math.imul(product ^ product >>> 13, 0x85ebca6b) >>> 2;
}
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
	constructor(files, numbering, resourceNames) {
		this.files = files;
		this.numbering = numbering;
		this.resourceNames = resourceNames;
		this.classes = [];
		this.nodes = [];
		this.byName = new Map();
		this.membersByKey = new Map();
		this.hierarchies = new Map();
		this.references = new Map();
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
	hierarchyOf(start) {
		const known = this.hierarchies.get(start);
		if (known) return known;
		const found = new Set([start]);
		for (const pick of ["parent", "all"]) for (const { definition } of found) {
			const { parent = [], interfaces } = supertypesOf(definition);
			for (const type of pick === "parent" ? [parent].flat() : [parent, interfaces].flat()) found.add(this.byName.get(definition.dex.type(type)) ?? start);
			if (found.size > DEEPEST_HIERARCHY) throw new Malformed("a class has too many supertypes");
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
		const code = tokenize$1(tokens, node.definition);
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
		node.shape = this.numbering.of(hash("sha256", items.subarray(0, length), "binary"));
		if (refs.length > 0) node.refs = refs.slice();
		if (!code?.debugOffset) return;
		addDebugInfo(tokens.restart(dex), code.debugOffset, code.indexAt);
		for (let at = 0; at < tokens.length; at += 2) {
			const [kind, value] = [tokens.items[at], tokens.items[at + 1]];
			node.debug = mix(node.debug, kind >= KIND.string ? this.reference(dex, kind, value).text : value);
		}
	}
};
// build/compiled/diagnose/dex/kept-names.js
const SHORT_CLASS = /[L/$][a-zA-Z][a-zA-Z0-9]{0,2};$/;
const SHORT_MEMBER = /^(?![a-z]{3})[a-zA-Z][a-zA-Z0-9]{0,2}$/;
const NUMBERED = /\$\d+(;$|\$|$)|\$\$(External|Internal|Lambda)|\$r8\$|\$lambda-\d/;
const NATIVE = 256;
const DICTIONARY = {
	least: 4,
	share: .2
};
function wholeShape({ shape, members }) {
	return members.reduce((sum, member) => sum + mix(2, member.shape) & 0x3fffffff, mix(3, shape));
}
function uniquePairs(nodes, keyOf) {
	const firsts = new Map();
	for (const node of nodes.reference) {
		const key = keyOf(node);
		if (key !== void 0) firsts.set(key, firsts.has(key) ? null : node);
	}
	const seconds = new Map();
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
function markKeptNames(programs) {
	const twins = uniquePairs(both(programs, ({ classes }) => classes), wholeShape).filter(([a]) => !NUMBERED.test(a.name));
	const renamed = twins.filter(([a, b]) => a.name !== b.name);
	const isShort = (pair) => pair.every(({ name }) => SHORT_CLASS.test(name));
	const longRenamed = renamed.filter((pair) => !isShort(pair)).length;
	const hasDictionary = longRenamed >= Math.max(DICTIONARY.least, twins.length * DICTIONARY.share);
	const isMinified = SIDES.some((side) => [...programs[side].files.keys()].flatMap(markersOf).some(({ tool }) => tool === "R8")) || hasDictionary || renamed.length - longRenamed > 1;
	for (const node of SIDES.flatMap((side) => programs[side].nodes)) {
		const { name, owner, definition } = node;
		const isFixed = name.startsWith("<") || definition.kind === "method" && definition.flags & NATIVE;
		const isHandedOut = hasDictionary || NUMBERED.test(name) || isMinified && (owner ? SHORT_MEMBER : SHORT_CLASS).test(name);
		if (isFixed || !isHandedOut) node.keptName = name;
	}
	return isMinified;
}
// build/compiled/diagnose/dex/matching.js
const STATIC = 8;
const MOST_ROUNDS = 12;
const UNRELATED = {
	left: 1e4,
	share: .01
};
function labelOf$1(node) {
	return node ? node.pair || -1 - node.shape : 0;
}
function withRefs(start, { refs }) {
	return refs.reduce((hash, ref) => mix(hash, labelOf$1(ref)), start);
}
function surroundings(node) {
	const inside = node.members.reduce((sum, member) => sum + withRefs(labelOf$1(member), member) & 0x3fffffff, 0);
	return withRefs(mix(mix(node.shape, labelOf$1(node.owner)), inside), node);
}
function canPair(a, b) {
	return !a.partner && !b.partner && a.definition.kind === b.definition.kind && a.keptName === b.keptName;
}
function canStayWithOwner({ owner, definition }, b) {
	return !owner || Boolean(definition.flags & STATIC) || owner.partner === b.owner || !owner.partner && !b.owner?.partner;
}
var Matching = class {
	constructor(programs) {
		this.programs = programs;
		this.pairs = 0;
		this.fresh = [];
		this.open = both(programs, ({ nodes }) => nodes);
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
		this.breakTies((node) => node.owner && !node.owner.pair ? void 0 : mix(labelOf$1(node.owner), wholeShape(node)));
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
		return this.open = both(this.open, (nodes) => nodes.filter(({ partner }) => !partner));
	}
	pairBy(key, spreads = true, fits) {
		for (const [a, b] of uniquePairs(this.stillOpen(), key)) if (fits?.(a, b) ?? true) this.pair(a, b);
		if (spreads) this.spread();
	}
	pairByUsers() {
		const users = new Map();
		for (const { nodes } of [this.programs.reference, this.programs.build]) for (const { pair, refs } of nodes) for (const ref of pair ? refs : []) if (!ref.partner) users.set(ref, (users.get(ref) ?? 0) + mix(4, pair) & 0x3fffffff);
		this.pairBy((node) => users.has(node) ? mix(node.shape, users.get(node) ?? 0) : void 0);
	}
	breakTies(key) {
		const groups = new Map();
		const open = this.stillOpen();
		for (const side of SIDES) for (const node of open[side]) {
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
	spread() {
		while (this.fresh.length > 0) {
			const votes = new Map();
			const vote = (a, b) => {
				if (!a || !b || !canPair(a, b) || !canStayWithOwner(a, b)) return;
				if (!votes.has(a)) votes.set(a, new Map());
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
function alignEnds(a, b, vote) {
	const shortest = Math.min(a.length, b.length);
	let agreed = 0;
	for (const [first, step] of [[0, 1], [-1, -1]]) for (let at = first; agreed < shortest && labelOf$1(a.at(at)) === labelOf$1(b.at(at)); at += step, agreed++) vote(a.at(at), b.at(at));
}
function matchPrograms(programs) {
	new Matching(programs).run();
}
// build/compiled/diagnose/dex/changes.js
function isSame(a, b) {
	return a.shape === b.shape && a.refs.every((ref, index) => ref.partner === b.refs[index]);
}
function entryOf({ files }, { definition }) {
	return files.get(definition.dex) ?? "";
}
function compareProgram(files, resources) {
	const numbering = new Numbering();
	const programs = both(files, (list, side) => {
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
function classOf({ reference, build }) {
	const node = reference ?? build;
	const own = node.owner ?? node;
	return reference ? own : own.partner ?? own;
}
// build/compiled/diagnose/dex/app-code.js
function differsInMapIdAlone(files) {
	const checksums = atPlaces(() => [DEX_CHECKSUMS]);
	const ids = byPattern(new RegExp(MAP_ID), 96);
	return (files.reference.length === files.build.length ? accountFor(files, [checksums, ids]) : void 0)?.has(ids) ?? false;
}
function compareDexEntries(comparison, names) {
	return compareProgram(both(comparison.archives, ({ byKey }, side) => names.flatMap((name) => {
		const entry = byKey.get(name);
		return entry ? [[name, comparison.contentOf(side, entry)]] : [];
	})), names.length > 0 ? comparison.once(resourcesOf) : void 0);
}
function appCodeOf(comparison) {
	const { changed, only } = comparison.entries;
	const isDexEntry = ({ key }) => APP_DEX.test(key);
	const pairs = changed.filter(({ build }) => isDexEntry(build));
	const all = both(only, (own, side) => [...pairs.map((pair) => pair[side]), ...own.filter(isDexEntry)]);
	const names = [...new Set([...all.reference, ...all.build].map(({ name }) => name))];
	const isSmallEnough = onBoth(all, (list) => list.reduce((sum, { size }) => sum + size, 0) <= LIMITS.explainedEntry.max);
	if (names.length === 0 || !isSmallEnough) return void 0;
	const mapIdOnly = pairs.filter((pair) => areEqualBy(pair, ({ size }) => size) && differsInMapIdAlone(comparison.contentsOf(pair))).map(({ build }) => build.name);
	const code = attempt(() => compareDexEntries(comparison, names.filter((name) => !mapIdOnly.includes(name))));
	if (code instanceof Malformed) return void 0;
	for (const name of names) comparison.settle(name);
	return {
		...code,
		mapIdOnly
	};
}
// node_modules/diff/libesm/diff/base.js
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
// node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
new CharacterDiff();
// node_modules/diff/libesm/util/string.js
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
// node_modules/diff/libesm/diff/word.js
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
// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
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
function tokenize(value, options) {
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
// node_modules/diff/libesm/diff/sentence.js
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
// node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
// node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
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
		for (key in obj) if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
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
// node_modules/diff/libesm/diff/array.js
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
// build/compiled/diagnose/diff.js
const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;
const MOST_EDITS = 300;
const MOST_DIFF_LINES = 60;
function hunksOf(keys) {
	const sets = both(keys, (list) => new Set(list));
	const shared = both(keys, (list, side) => [...list.keys()].filter((at) => sets[otherSide(side)].has(list[at])));
	const { reference, build } = both(shared, (places, side) => places.map((at) => keys[side][at]));
	let start = 0;
	while (start < reference.length && reference[start] === build[start]) start++;
	const runs = diffArrays(reference.slice(start), build.slice(start), { maxEditLength: MOST_EDITS }) ?? [];
	const hunks = [];
	const [next, after] = [{
		reference: 0,
		build: 0
	}, {
		reference: 0,
		build: 0
	}];
	const matchAt = (places) => {
		if (places.reference > after.reference || places.build > after.build) hunks.push(both(places, (end, side) => ({
			start: after[side],
			end
		})));
		Object.assign(after, both(places, (at) => at + 1));
	};
	for (const { count, added, removed } of [{
		count: start,
		added: false,
		removed: false
	}, ...runs]) {
		for (let index = 0; index < count && !added && !removed; index++) matchAt(both(shared, (places, side) => places[next[side] + index]));
		if (!added) next.reference += count;
		if (!removed) next.build += count;
	}
	matchAt(both(keys, ({ length }) => length));
	return hunks;
}
function aroundDifference(line, other = "", most = LONGEST_LINE) {
	if (line.length <= most && other.length <= most) return line;
	let column = 0;
	while (column < line.length && line[column] === other[column]) column++;
	const start = column < most / 2 ? 0 : column - 40;
	return (start > 0 ? "\u2026" : "") + shorten(line.slice(start), most);
}
function bounded(diff, most = MOST_DIFF_LINES) {
	return (diff.length <= most ? diff : [...diff.slice(0, most - 1), "@ and more"]).map((line) => shorten(line, 202));
}
function lineDiff(sides, headingAt, keyOf = (line) => line, isCut = false) {
	const hunks = hunksOf(both(sides, (lines) => lines.map(keyOf)));
	if (isCut && hunks.length > 1 && hunks.at(-1)?.reference.end === sides.reference.length) hunks.pop();
	const context = (start, end) => sides.reference.slice(Math.max(0, start), end).map((line) => ` ${line}`);
	const diff = [];
	let shownTo = -1e400;
	for (const [index, hunk] of hunks.entries()) {
		const { start, end } = hunk.reference;
		if (start - shownTo > CONTEXT_LINES) diff.push(`@ ${headingAt(start)}`);
		diff.push(...context(Math.max(shownTo, start - CONTEXT_LINES), start));
		const lines = both(hunk, (range, side) => sides[side].slice(range.start, Math.min(range.end, range.start + MOST_DIFF_LINES / 3 + 1)));
		for (const side of SIDES) {
			const marked = lines[side].map((line, row) => (side === "build" ? "+" : "-") + aroundDifference(line, lines[otherSide(side)][row]));
			diff.push(...bounded(marked, MOST_DIFF_LINES / 3));
		}
		shownTo = Math.min(end + CONTEXT_LINES, hunks[index + 1]?.reference.start ?? 1e400);
		diff.push(...context(end, shownTo));
		if (diff.length > MOST_DIFF_LINES) break;
	}
	return bounded(diff);
}
function firstChanges(diff) {
	const lines = both({
		reference: "-",
		build: "+"
	}, (mark) => diff.filter((line) => line.startsWith(mark)).slice(0, 2).map((line) => line.slice(1).trim()));
	const { reference, build } = both(lines, (own, side) => own.map((line, row) => `\`${aroundDifference(line, lines[otherSide(side)][row], 100)}\``).join(", "));
	if (reference && build) return `the reference has ${reference} where the build has ${build}`;
	return reference ? `only the reference has ${reference}` : `only the build has ${build}`;
}
function firstDifference(sides) {
	return sameFrom(sides, 0, 0);
}
function byteDiff(sides, heading = "") {
	const at = firstDifference(sides);
	const start = at - at % 16;
	const rows = (mark, bytes) => [start, start + 16].filter((offset) => offset < bytes.length).map((offset) => {
		const row = bytes.subarray(offset, offset + 16);
		const digits = row.toString("hex").replace(/..../g, "$& ").padEnd(40);
		return `${mark}${offset.toString(16).padStart(8, "0")}  ${digits} ${row.toString("latin1").replace(/[^ -~]/g, ".")}`;
	});
	return [
		`@ ${heading}${heading && ", "}from byte ${formatCount(at)}`,
		...rows("-", sides.reference),
		...rows("+", sides.build)
	];
}
// build/compiled/diagnose/causes/entry-order.js
const PACKAGING_FIX = "Build on the command line with `./gradlew clean assembleRelease` and Android Gradle plugin 7.1 or later, sign with apksigner, and do not repack the APK.";
const NESTED_FIX = "Make the archive with one tool on both sides, with sorted entries and fixed dates. In a Gradle `Zip` or `Jar` task: `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`. Or commit it.";
function otherOrder({ archives, apks, entries: { same, changed } }) {
	const shared = new Set([...same, ...changed].filter((pair) => areEqualBy(pair, ({ key }) => key)).map(({ build }) => build.key));
	for (const [list, place] of [["inFileOrder", "file"], ["entries", "central directory"]]) {
		const entries = both(archives, (archive) => archive[list].filter(({ key }) => shared.has(key)));
		const index = entries.reference.findIndex(({ key }, at) => key !== entries.build[at]?.key);
		if (index < 0) continue;
		const message = `The entries are in another order in the ${place}: number ${formatCount(index + 1)} is ${contrast(both(entries, (ordered) => ordered[index]?.name ?? ""))}.`;
		return [error("entry-order", message, { fix: apks ? PACKAGING_FIX : NESTED_FIX })];
	}
	return [];
}
const entryOrder = {
	code: "entry-order",
	title: "Entries in another order",
	inPair: otherOrder,
	mendPackaging(comparison) {
		if (otherOrder(comparison).length === 0) return [];
		const { reference, build } = comparison.archives;
		const keysOf = (entries) => entries.flatMap(({ key }) => build.byKey.get(key)?.key ?? []);
		return [{
			code: "entry-order",
			inFile: keysOf(reference.inFileOrder),
			inDirectory: keysOf(reference.entries)
		}];
	}
};
// build/compiled/diagnose/causes/compression.js
const STANDARD_ZLIB_FIX = "Build with a JDK that has the standard zlib, such as Temurin: the JDKs of Fedora, Arch and some others use zlib-ng, which gives other bytes. Do not repack the APK after Gradle.";
const BUDGET = {
	entries: 40,
	bytes: 12 * MIB
};
const TRY_ALL_LEVELS_UP_TO = 65536;
function deflateLevels(content, raw) {
	if (content.length > BUDGET.bytes) return "";
	const gives = (level) => deflatesTo(content, level, raw);
	const levels = content.length <= TRY_ALL_LEVELS_UP_TO ? LEVELS.filter(gives).sort() : [LEVELS.find(gives) ?? []].flat();
	const [first = 0] = levels;
	if (levels.length === 0) return " by something other than the standard zlib, such as zlib-ng,";
	if (levels.length > 2 && levels.at(-1) === first + levels.length - 1) return ` at any level from ${first} to ${levels.at(-1)}`;
	return ` at level ${listOf(levels.map(String), 9).replace(" and ", " or ")}`;
}
function levelOfEntry(source, entry, likeliest) {
	if (entry.isStored) return 0;
	return levelOf(readContent(source, entry, "explainedEntry").content, readBytes(source, entry.dataOffset, entry.compressedSize), likeliest);
}
function levelsOf({ source }, entry) {
	return deflateLevels(readContent(source, entry, "explainedEntry").content, readBytes(source, entry.dataOffset, entry.compressedSize));
}
function recompressed({ archives, apks, entries: { recompressed: pairs } }) {
	let spent = 0;
	const probed = new Set(pairs.toSorted((a, b) => b.build.size - a.build.size).filter(({ reference, build }) => {
		const cost = Math.max(build.size, build.compressedSize, reference.compressedSize, BUDGET.bytes / BUDGET.entries);
		return spent + cost <= BUDGET.bytes && (spent += cost);
	}));
	return [...probed, ...pairs.filter((pair) => !probed.has(pair))].map((pair) => {
		const ways = both(pair, (entry, side) => entry.isStored ? "stored" : `deflated${probed.has(pair) ? levelsOf(archives[side], entry).replace(/,$/, "") : ""} (${formatCount(entry.compressedSize)} bytes)`);
		const fix = !apks ? NESTED_FIX : pair.reference.isStored === pair.build.isStored ? STANDARD_ZLIB_FIX : "Use the same `androidResources.noCompress` and `packaging.jniLibs.useLegacyPackaging` in the module's Gradle file, and do not repack the APK.";
		return error("compression", `The content is the same, but it is ${contrast(ways)}.`, {
			entry: pair.build.name,
			fix
		});
	});
}
const compression = {
	code: "compression",
	title: "Compressed differently",
	inPair: recompressed,
	mendPackaging({ archives: { reference: { source } }, entries }) {
		const mends = [];
		let level;
		for (const { reference: entry } of entries.recompressed) {
			level = levelOfEntry(source, entry, level);
			if (level === void 0) return void 0;
			mends.push({
				code: "compression",
				key: entry.key,
				level
			});
		}
		return mends;
	},
	inGzip(entry, files) {
		if (!areEqual(both(files, ({ content }) => content)) || areEqual(both(files, ({ compressed }) => compressed))) return [];
		const ways = both(files, ({ content, compressed }) => `deflated${deflateLevels(content, compressed)}`);
		return [error("compression", `The content is the same, but it is ${contrast(ways)}.`, {
			entry,
			fix: NESTED_FIX
		})];
	}
};
// build/compiled/diagnose/causes/baseline-profile.js
const UPDATE_PLUGIN = "Use one version of the Android Gradle plugin, 8.1 or later, and one JDK on both sides.";
const COMMIT_PROFILE = `Commit baseline-prof.txt and do not generate it during the release build. ${UPDATE_PLUGIN}`;
function summaryOf({ records }) {
	return records.map(({ dex, checksum, classes, data }) => {
		return `${dex}: ${checksum === void 0 ? "" : `CRC ${hex(checksum)}, `}${plural(classes, "class", "classes")}, data ${digestOf("sha256", data).toString("hex", 0, 8)}`;
	});
}
function markedIn({ records }, side, comparison) {
	return records.flatMap((record) => {
		const entry = comparison.archives[side].byKey.get(record.dex.replace(/.*[!:]/, ""));
		if (!entry || entry.size > LIMITS.explainedEntry.max) throw new Malformed("its DEX file is not there");
		const dex = new DexFile(comparison.contentOf(side, entry));
		return marksOf(record).map(({ mark, pool, index }) => {
			if (pool === "type") return `${javaName(dex.type(index))} (${mark})`;
			const { owner, name, type } = dex.member("method", index);
			return `${javaName(owner)}.${name}${type} (${mark})`;
		});
	});
}
function followedDex(profiles, comparison) {
	const code = comparison.once(appCodeOf);
	if (code?.entries[0]) return code.entries[0];
	const withoutCrcs = (profile) => summaryOf({
		...profile,
		records: profile.records.map((record) => ({
			...record,
			checksum: void 0
		}))
	}).join();
	return profiles.build.records.length > 0 && areEqualBy(profiles, withoutCrcs) ? code?.mapIdOnly[0] : void 0;
}
function otherProfile(entry, comparison) {
	if (!onBoth(entry, isProfile)) return void 0;
	const profiles = both(entry, readProfile);
	const inflated = both(profiles, (profile) => profile.inflated);
	const report = (message, fix, more = {}) => [error("baseline-profile", message, {
		entry: entry.name,
		fix,
		...more
	})];
	if (areEqual(inflated)) {
		if (!areEqual(both(profiles, ({ header }) => header))) return report("The profile's header differs.", UPDATE_PLUGIN);
		const ways = both(profiles, ({ compressed }, side) => `deflated${deflateLevels(inflated[side], compressed.subarray(2, -4))}`);
		return [error("compression", `The profile inside is the same, but it is ${contrast(ways)}.`, {
			entry: entry.name,
			fix: STANDARD_ZLIB_FIX
		})];
	}
	const lines = both(profiles, summaryOf);
	const hasRecords = onBoth(lines, ({ length }) => length > 0);
	if (hasRecords && areEqualBy(lines, (list) => list.toSorted().join("\n"))) return report("The profile lists the same DEX files in another order.", UPDATE_PLUGIN);
	const symptomOf = followedDex(profiles, comparison);
	if (symptomOf) return report(`The profile holds each DEX file's CRC and numbering, so it follows ${symptomOf}.`, "Mend the DEX file first.", { symptomOf });
	const marked = attempt(() => exclusive(both(profiles, (profile, side) => markedIn(profile, side, comparison))));
	const sides = marked instanceof Malformed ? [] : SIDES.filter((side) => marked[side].length > 0);
	if (marked instanceof Malformed || sides.length === 0) {
		const diff = comparison.diff(() => hasRecords ? lineDiff(lines, () => "DEX files") : byteDiff(inflated, "inflated"));
		return report("The profile lists other classes, methods or DEX files.", COMMIT_PROFILE, diff);
	}
	const evidence = sides.map((side) => `Only the ${side}'s profile marks ${listOf(marked[side], 3)}.`).join(" ");
	const diff = () => bounded(sides.flatMap((side) => marked[side].slice(0, 30).map((line) => (side === "build" ? "+" : "-") + line)));
	return report(evidence, COMMIT_PROFILE, marked.reference.length + marked.build.length > 3 ? comparison.diff(diff) : {});
}
const baselineProfile = {
	code: "baseline-profile",
	title: "The baseline profile differs",
	inEntry: otherProfile
};
// build/compiled/formats/xml-listing.js
const DEEPEST_INDENT = 16;
const LARGEST_LISTING = 33554432;
function attributeLines(element, nameOf) {
	return element.attributes().map(({ name, namespace, resourceId, value }) => {
		const uri = namespace();
		return `${uri.endsWith("/res-auto") ? "app:" : uri && `${uri.slice(uri.lastIndexOf("/") + 1)}:`}${name() || hex(resourceId)}=${describeValue(value, element.strings, nameOf)}`;
	});
}
function listXml(bytes, nameOf) {
	const lines = [];
	let size = 0;
	for (const node of readBinaryXml(bytes)) {
		const indent = "  ".repeat(Math.max(0, Math.min(node.depth - 1, DEEPEST_INDENT)));
		const attributes = node.kind === "element" ? attributeLines(node, nameOf) : [];
		const label = attributes.find((line) => /^android:(name|id)=/.test(line));
		const first = node.kind === "element" ? `<${node.name}${label ? ` ${label}` : ""}>` : node.text();
		for (const line of [first, ...attributes.filter((item) => item !== label).map((item) => `    ${item}`)]) {
			size += line.length;
			if (size > LARGEST_LISTING) throw new Malformed("it unfolds to far more than its size");
			lines.push(indent + line);
		}
	}
	return lines;
}
// build/compiled/diagnose/causes/binary-xml.js
const VERSION_ATTRIBUTE = /^ {4}android:version(Code|Name)=/;
function changedElements(entry, lines, comparison) {
	const proved = comparison.prove(entry, both(lines, (list) => list.join("\n")));
	if (proved) return proved;
	const enclosing = (index) => lines.reference.slice(0, Math.max(1, index)).findLast((line) => /^ *</.test(line))?.trim() ?? "";
	const diff = lineDiff(lines, (index) => `near ${enclosing(index)}`);
	const fix = entry === "AndroidManifest.xml" ? "Build the released commit and variant. app/build/outputs/logs/manifest-merger-release-report.txt says which file or library each element comes from." : "Build the released commit and variant, with the same versions of all dependencies.";
	return [error("binary-xml", `The XML differs: ${firstChanges(diff)}.`, {
		entry,
		fix,
		...comparison.diff(() => diff)
	})];
}
function otherXml(entry, comparison) {
	if (!onBoth(entry, isBinaryXml)) return void 0;
	const { name } = entry;
	const tables = comparison.once(resourcesOf);
	if (accountFor(entry, [shiftedIds(tables)])) return [error("binary-xml", "The XML is the same, but the resources that it refers to have other IDs.", {
		entry: name,
		fix: `Mend ${RESOURCES_ENTRY} first.`,
		symptomOf: RESOURCES_ENTRY
	})];
	const whole = both(entry, (bytes, side) => listXml(bytes, namerOf(tables[side])));
	const lines = name === "AndroidManifest.xml" && comparison.found("version-mismatch") ? both(whole, (list) => list.filter((line) => !VERSION_ATTRIBUTE.test(line))) : whole;
	const asText = (list) => list.join("\n");
	if (!areEqualBy(lines, asText)) return changedElements(name, lines, comparison);
	if (!areEqualBy(whole, asText)) return [];
	const message = `No element or attribute was found to differ. From byte ${formatCount(firstDifference(entry))} on, something else does, such as its line numbers, its encoding or a string that nothing uses.`;
	return [error("binary-xml", message, {
		entry: name,
		fix: "Use one version of the Android Gradle plugin on both sides, and build the released commit.",
		...comparison.diff(() => byteDiff(entry))
	})];
}
const binaryXml = {
	code: "binary-xml",
	title: "XML differs",
	inEntry: otherXml
};
// build/compiled/formats/elf.js
const SECTION_WITHOUT_BYTES = 8;
const NOTE_SEGMENT = 4;
const MOST_SECTIONS = 4096;
const LONGEST_NAME = 256;
const BUILD_ID_NOTES = new Map([["GNU", 3], ["Go", 4]]);
function isElf(bytes) {
	return bytes.toString("latin1", 0, 4) === "ELF";
}
function buildIdsIn(bytes, offset, size) {
	const reader = new ByteReader(bytes.subarray(0, offset + Math.min(size, 4096)), offset);
	const padded = (length) => Math.ceil(length / 4) * 4;
	const found = [];
	while (reader.remaining >= 12) {
		const [nameSize, length, type] = [
			reader.u32(),
			reader.u32(),
			reader.u32()
		];
		if (padded(nameSize) + length > reader.remaining) break;
		const owner = reader.take(padded(nameSize)).toString("latin1").replaceAll("\0", "");
		if (BUILD_ID_NOTES.get(owner) === type) found.push({
			offset: reader.position,
			length
		});
		reader.position += padded(length);
	}
	return found;
}
function readElf(bytes) {
	if (!isElf(bytes) || bytes[5] !== 1) throw new Malformed("it is not a little-endian ELF file");
	const is64Bit = bytes[4] === 2;
	const word = (reader) => is64Bit ? reader.u64() : reader.u32();
	const header = new ByteReader(bytes, is64Bit ? 32 : 28);
	const [segmentsOffset, sectionsOffset] = [word(header), word(header)];
	header.skip(6);
	const readTable = (offset) => {
		const [size, length] = [header.u16(), header.u16()];
		if (length > MOST_SECTIONS) throw new Malformed("it has too many sections");
		return Array.from({ length }, (_, index) => new ByteReader(bytes, offset + index * size));
	};
	const [segments, sectionHeaders] = [readTable(segmentsOffset), readTable(sectionsOffset)];
	const rows = sectionHeaders.map((row) => {
		const [nameOffset, type] = [row.u32(), row.u32()];
		word(row);
		const [address, offset, size] = [
			word(row),
			word(row),
			word(row)
		];
		return {
			nameOffset,
			address,
			offset,
			bytes: type === SECTION_WITHOUT_BYTES ? Buffer.alloc(0) : new ByteReader(bytes, offset).take(size)
		};
	});
	if (rows.reduce((sum, row) => sum + row.bytes.length, 0) > bytes.length) throw new Malformed("its sections overlap");
	const names = rows[header.u16()]?.bytes;
	const uses = new Map();
	const sections = rows.slice(1).map(({ nameOffset, ...row }) => {
		const name = names?.toString("latin1", nameOffset, nameOffset + LONGEST_NAME).split("\0")[0] ?? "";
		const count = (uses.get(name) ?? 0) + 1;
		uses.set(name, count);
		return {
			name: count > 1 ? `${name} (number ${count})` : name,
			...row
		};
	});
	const notes = [...sections.filter(({ name }) => name.startsWith(".note")).map(({ offset, bytes: note }) => [offset, note.length]), ...segments.filter((row) => row.u32() === NOTE_SEGMENT).map((row) => {
		if (is64Bit) row.skip(4);
		const [offset, , , size] = [
			word(row),
			word(row),
			word(row),
			word(row)
		];
		return [offset, size];
	})];
	return {
		bytes,
		sections,
		buildIds: [...new Map(notes.flatMap(([offset = 0, size = 0]) => buildIdsIn(bytes, offset, size)).map((id) => [id.offset, id])).values()]
	};
}
function sectionOf({ sections }, name) {
	return sections.find((section) => section.name === name)?.bytes;
}
function toolsIn(comment = NO_BYTES) {
	return comment.toString("latin1", 0, 4096).split("\0").filter(Boolean);
}
// build/compiled/formats/hermes.js
const MAGIC$1 = Buffer.from("c61fbc03c103191f", "hex");
const JS_BUNDLE = /^assets\/.*\.(bundle|hbc)$/;
const HEADER_SIZE = 128;
const COUNTS_AT = 40;
const FUNCTION_HEADER_SIZES = [
	16,
	12,
	8,
	20,
	24,
	28,
	32
];
const OVERFLOWS = 255;
const HERMES_DERIVED = {
	start: 12,
	end: 36,
	footer: 20
};
function isHermes(bytes) {
	return bytes.length >= HEADER_SIZE && bytes.subarray(0, MAGIC$1.length).equals(MAGIC$1);
}
function hermesVersion(bytes) {
	return bytes.readUInt32LE(MAGIC$1.length);
}
function readStrings(bytes, functionHeaderSize) {
	const header = new ByteReader(bytes, COUNTS_AT);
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
	const reader = new ByteReader(bytes, HEADER_SIZE + functions * functionHeaderSize);
	const runs = new ByteReader(reader.take(kinds * 4));
	let counted = 0;
	while (runs.remaining > 0) counted += runs.u32() & 0x7fffffff;
	if (counted !== count || count === 0) throw new Malformed("its strings are elsewhere");
	reader.skip(identifiers * 4);
	const [small, large, storage] = [
		new ByteReader(reader.take(count * 4)),
		reader.take(overflows * 8),
		reader.take(storageSize)
	];
	let budget = storageSize * 16 + 1e5;
	return Array.from({ length: count }, () => {
		const entry = small.u32();
		let [offset, length] = [entry >>> 1 & 8388607, entry >>> 24];
		if (length === OVERFLOWS) {
			const overflow = new ByteReader(large, offset * 8);
			[offset, length] = [overflow.u32(), overflow.u32()];
		}
		if ((budget -= length) < 0) throw new Malformed("it unfolds to far more than its size");
		const text = new ByteReader(storage, offset);
		return entry & 1 ? text.take(length * 2).toString("utf16le") : text.take(length).toString("latin1");
	});
}
function hermesStrings(bytes) {
	for (const size of FUNCTION_HEADER_SIZES) {
		const strings = attempt(() => readStrings(bytes, size));
		if (!(strings instanceof Malformed)) return strings;
	}
}
// build/compiled/diagnose/own-libraries.js
const LIBRARY = /^lib\/[^/]+\/[^/]+\.so$/;
const FROM_SOURCE = /^(app|dartjni|appmodules|react_codegen_\w+|reanimated|worklets|rnscreens|expo-modules-core)$/;
const TEMPLATE = "native-lib";
const MODULE_SOURCES = /[/\\]app[/\\]+(src[/\\]+main|\.cxx)[/\\]/;
const MOST_PLACES = 64;
function textsAround(bytes, mark, reach = 400) {
	const texts = [];
	for (const spelling of new Set([mark, mark.replaceAll("/", "\\")])) for (let at = bytes.indexOf(spelling); at >= 0 && texts.length < MOST_PLACES; at = bytes.indexOf(spelling, at + mark.length)) texts.push(bytes.toString("latin1", Math.max(0, at - reach), at + reach));
	return texts;
}
function isOwnLibrary({ name, bytes }, { app }) {
	const stem = name.replace(/^.*\/(lib)?|\.so$/g, "").toLowerCase();
	const words = stem.split(/[-_]/);
	const appWords = (app?.package ?? "").toLowerCase().split(".").slice(1);
	return FROM_SOURCE.test(stem) || stem === TEMPLATE || appWords.some((word) => word.length > 3 && word !== "android" && words.includes(word)) || ["src/main/", ".cxx/"].some((mark) => textsAround(bytes, mark, 20).some((text) => MODULE_SOURCES.test(text)));
}
// build/compiled/diagnose/causes/build-path.js
const BUILD_ROOTS = "home|Users|builds?|tmp|root|opt|var|work|workspace|mnt|usr|private|__w|github|Volumes";
const PART = String.raw`[\w.@+~-]{1,128}`;
const PATH = new RegExp(String.raw`(?:(?<![\w:/.-])(?=/)|(?<=file://)(?=/)|(?<!/${PART}|/)(?=/(?:${BUILD_ROOTS})/)|(?<!\w)[A-Za-z]:)(?:(?:/|\\{1,2})${PART}){2,40}`, "g");
const IN_BUILD_ROOT = new RegExp(String.raw`^(/(${BUILD_ROOTS})/|[A-Za-z]:)`);
const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|S|rs|go|dart|java|kt|proto|zig|bundle)$/;
const MOST_CANDIDATES = 64;
function partsOf(path) {
	return path.split(/[/\\]+/);
}
function sharedTail(a, b) {
	let count = 0;
	while (count < Math.min(a.length, b.length) - 1 && a.at(-1 - count) === b.at(-1 - count)) count++;
	return count;
}
function isOneFile(paths) {
	return areEqualBy(paths, (path) => partsOf(path).at(-1)) && (SOURCE_FILE.test(paths.reference) || onBoth(paths, (path) => IN_BUILD_ROOT.test(path)));
}
function movedPaths(texts) {
	const own = exclusive(both(texts, (text) => text.match(PATH) ?? []));
	const byFileName = new Map();
	for (const path of own.build) {
		const name = partsOf(path).at(-1);
		byFileName.set(name, [...byFileName.get(name) ?? [], path].slice(0, MOST_CANDIDATES));
	}
	const moved = new Map();
	for (const reference of own.reference) {
		const parts = partsOf(reference);
		const [build] = byFileName.get(parts.at(-1))?.toSorted((a, b) => sharedTail(parts, partsOf(b)) - sharedTail(parts, partsOf(a))) ?? [];
		if (build && isOneFile({
			reference,
			build
		})) moved.set(reference, build);
	}
	return moved;
}
function withMovedPaths(text, moved) {
	return moved.size === 0 ? text : text.replace(PATH, (path) => moved.get(path) ?? path);
}
function folderOf(paths) {
	const [own, other] = [partsOf(paths.reference), partsOf(paths.build)];
	return paths.reference.replace(new RegExp(`([/\\\\]+[^/\\\\]+){${sharedTail(own, other)}}$`), "");
}
function fixFor$1(entry, path, folder) {
	if (entry.endsWith("/libapp.so") || path.includes(".dart_tool")) return `Flutter builds this path in, and no flag removes it. Build in ${path.replace(/[/\\]+\.dart_tool.*/, "") || folder} on both sides, and keep the pub cache in one place too (\`PUB_CACHE\`).`;
	if (/\.(bundle|hbc)$/.test(entry)) return `Build in ${folder} on both sides. If the path is the bundle's own, it is Hermes's debug information, which \`-output-source-map\` in \`hermesFlags\` keeps out.`;
	if (!entry.endsWith(".so")) return `Make the task that writes this use a relative path, or build in ${folder} on both sides.`;
	return `Build in ${folder} on both sides, or take the folder out: \`-ffile-prefix-map=$PWD=.\` for C and C++, \`--remap-path-prefix=$PWD=.\` for Rust, \`-trimpath\` for Go.`;
}
function buildPathFinding(entry, moved) {
	const [[reference = "", build = ""] = []] = moved;
	const others = moved.size > 1 ? ` (and ${plural(moved.size - 1, "more path")})` : "";
	return error("build-path", `The build folder is built in: ${contrast({
		reference,
		build
	})}${others}.`, {
		entry,
		fix: fixFor$1(entry, reference, folderOf({
			reference,
			build
		}) || "one folder")
	});
}
function markedPath(bytes, marks) {
	for (const mark of marks) {
		const inPath = new RegExp(`[/\\\\]+${mark.replaceAll(".", "\\.").replaceAll("/", "[/\\\\]+")}`);
		const path = textsAround(bytes, mark).flatMap((text) => text.match(PATH) ?? []).find((text) => text.search(inPath) > 0);
		if (path) return {
			path,
			folder: path.slice(0, path.search(inPath))
		};
	}
}
function pathHazard(entry, { path, folder }, isOwn) {
	const details = {
		entry,
		title: buildPath.title,
		fix: fixFor$1(entry, path, folder).replace(" on both sides", " every time")
	};
	return isOwn ? warning("build-path", `It holds the path ${path}, so a rebuild in another folder differs.`, details) : notice("build-path", `It holds the path ${path}. That matters only if your build compiles this library.`, details);
}
const NATIVE_MARKS = [
	".dart_tool",
	"src/main/",
	".cxx/",
	"node_modules",
	".pub-cache",
	".cargo/",
	"go/pkg/mod"
];
function besideCode(library) {
	const elf = attempt(() => readElf(library));
	const code = elf instanceof Malformed ? void 0 : sectionOf(elf, ".text");
	if (!code) return [library];
	const start = code.byteOffset - library.byteOffset;
	return [library.subarray(0, start), library.subarray(start + code.length)];
}
function homePath(bytes) {
	const path = [
		"/home/",
		"/Users/",
		"/builds/"
	].flatMap((root) => textsAround(bytes, root)).flatMap((text) => text.match(PATH) ?? []).find((text) => SOURCE_FILE.test(text) && IN_BUILD_ROOT.test(text));
	return path === void 0 ? void 0 : {
		path,
		folder: "one folder"
	};
}
const buildPath = {
	code: "build-path",
	title: "The build folder is built in",
	probes: [{
		names: LIBRARY,
		hazards(sample, subject) {
			const isOwn = isOwnLibrary(sample, subject);
			const found = besideCode(sample.bytes).map((part) => markedPath(part, NATIVE_MARKS) ?? (isOwn ? homePath(part) : void 0)).find(Boolean);
			return found ? [pathHazard(sample.name, found, isOwn)] : [];
		}
	}, {
		names: JS_BUNDLE,
		hazards({ name, bytes }) {
			const found = markedPath(bytes, [name.slice(name.lastIndexOf("/") + 1).replace(/[^\w.-]/g, "."), "node_modules"]);
			return found && IN_BUILD_ROOT.test(found.path) ? [pathHazard(name, found, true)] : [];
		}
	}],
	inText: {
		...byPattern(new RegExp(PATH), 400, (matches) => isOneFile(both(matches, ({ text }) => text))),
		finding: (entry, found) => buildPathFinding(entry, new Map(found.map(({ reference, build }) => [reference, build])))
	}
};
// build/compiled/diagnose/text-parts.js
const NEWLINE = 10;
const CONTEXT = {
	lines: 2,
	bytes: 300
};
const WINDOW = {
	lines: 1500,
	bytes: 262144
};
const BLOCK = 65536;
const MARGIN = 1024;
function isText(bytes) {
	return !bytes.includes(0);
}
function decode(bytes) {
	if (isUtf8(bytes)) return bytes.toString();
	return bytes.toString("latin1").replace(/[\x80-\xff]/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
}
function characterAt(bytes, at) {
	let start = Math.max(0, at);
	while (start > 0 && start > at - 3 && ((bytes[start] ?? 0) & 192) === 128) start--;
	return start;
}
function contextStart(bytes, place) {
	let start = place;
	for (let line = 0; line <= CONTEXT.lines && start > 0; line++) start = Math.max(0, bytes.lastIndexOf(NEWLINE, start - 1));
	const first = bytes[start] === NEWLINE && start > 0 ? start + 1 : start;
	return place - first <= CONTEXT.bytes * 3 ? first : characterAt(bytes, place - CONTEXT.bytes);
}
function windowOf(bytes, start, most) {
	const end = Math.min(bytes.length, characterAt(bytes, start + WINDOW.bytes));
	const lines = [];
	let at = start;
	for (; at < end && lines.length < most;) {
		const newline = bytes.subarray(at, end).indexOf(NEWLINE);
		const stop = newline < 0 ? end : at + newline;
		lines.push(decode(bytes.subarray(at, stop)));
		at = stop + 1;
	}
	return {
		lines,
		isCut: at < bytes.length
	};
}
function firstRealDifference(texts) {
	const places = {
		reference: 0,
		build: 0
	};
	for (;;) {
		const same = sameFrom(texts, places.reference, places.build);
		for (const side of SIDES) places[side] += same;
		const side = SIDES.find((own) => texts[own][places[own]] === 13 && texts[own][places[own] + 1] === NEWLINE);
		if (!side) return places;
		places[side]++;
	}
}
function textDiff(texts, isBrief = false) {
	const starts = both(firstRealDifference(texts), (place, side) => contextStart(texts[side], place));
	const windows = both(texts, (bytes, side) => windowOf(bytes, starts[side], isBrief ? 3 * CONTEXT.lines : WINDOW.lines));
	let firstLine = 1;
	for (let at = 0; at < starts.reference; at++) if (texts.reference[at] === NEWLINE) firstLine++;
	return lineDiff(both(windows, (window, side) => {
		const isUnended = !window.isCut && texts[side].at(-1) !== NEWLINE && texts[otherSide(side)].at(-1) === NEWLINE;
		return [...window.lines.map((line) => line.replace(/\r$/, "")), ...isUnended ? ["(no newline at the end)"] : []];
	}), (index) => `line ${formatCount(firstLine + index)}`, void 0, windows.reference.isCut || windows.build.isCut);
}
function sameAtEnd({ reference, build }, most) {
	const tail = (bytes, count) => bytes.subarray(bytes.length - count - MARGIN, bytes.length - count);
	let count = 0;
	while (count + MARGIN <= most && tail(reference, count).equals(tail(build, count))) count += MARGIN;
	return count;
}
function differingText(sides) {
	const first = firstDifference(sides);
	const { reference, build } = sides;
	const most = LIMITS.explainedText.max;
	if (reference.length !== build.length) {
		const tail = sameAtEnd(sides, Math.min(reference.length, build.length) - first);
		return both(sides, (bytes) => bytes.toString("latin1", Math.max(0, first - MARGIN), Math.min(bytes.length - tail + MARGIN, first + most)));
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
	return both(sides, (bytes) => ranges.map(({ start, end }) => bytes.toString("latin1", start, end)).join("\0"));
}
function ownRuns(texts) {
	const own = exclusive(both(texts, (text) => (text.match(/[ -~]{8,}/g) ?? []).filter((run) => /[a-z]{4}|[A-Z]{4}/.test(run))));
	return both(own, (runs, side) => runs.slice(0, 20).map((run, row) => aroundDifference(run, own[otherSide(side)][row], 100)));
}
function describeOwn(own, what = "string") {
	return SIDES.filter((side) => own[side].length > 0).map((side) => {
		const quoted = own[side].map((text, index) => index < 3 ? JSON.stringify(shorten(text, 120)) : "");
		return `Only the ${side} has the ${what}${quoted.length > 1 ? "s" : ""} ${listOf(quoted, 3)}.`;
	}).join(" ");
}
// build/compiled/diagnose/causes/content.js
const REBUILD_CLEAN = "Build from a fresh clone of the released tag (`./gradlew clean assembleRelease --no-build-cache`), and compare what goes into this file.";
function sizesOf(sizes) {
	return sizes.reference === sizes.build ? `${formatBytes(sizes.build)} on both sides` : contrast(both(sizes, (size) => `${formatCount(size)} bytes`));
}
function changedText(entry, comparison) {
	const { diff } = comparison.diff(() => textDiff(entry));
	const lines = diff ?? textDiff(entry, true);
	if (lines.length === 0) return changedBytes(entry, comparison);
	const endings = areEqualBy(entry, (bytes) => bytes.includes("\r\n")) ? "" : " Its lines end differently too.";
	return error("content", `The text differs: ${firstChanges(lines)}.${endings}`, {
		entry: entry.name,
		fix: REBUILD_CLEAN,
		...diff && { diff }
	});
}
function changedBytes(entry, comparison, what = "The content differs") {
	const message = `${what}, from byte ${formatCount(firstDifference(entry))} on (${sizesOf(both(entry, ({ length }) => length))}).`;
	return error("content", message, {
		entry: entry.name,
		fix: REBUILD_CLEAN,
		...comparison.diff(() => byteDiff(entry))
	});
}
function tooLargeToOpen(pair) {
	const message = `The content differs (${sizesOf(both(pair, ({ size }) => size))}). Entries over ${formatBytes(LIMITS.explainedEntry.max)} are not looked into.`;
	return error("content", message, {
		entry: pair.reference.name,
		fix: REBUILD_CLEAN
	});
}
const content = {
	code: "content",
	title: "The content differs",
	inEntry: (entry, comparison) => comparison.prove(entry.name, entry) ?? [(onBoth(entry, isText) ? changedText : changedBytes)(entry, comparison)],
	inGzip: (entry, files) => areEqual(both(files, ({ header }) => header)) ? [] : [error("content", "Its gzip header names another file or operating system.", {
		entry,
		fix: "Compress it with one tool on both sides, and with no name, as `gzip -n` does."
	})]
};
// build/compiled/formats/dex/listing.js
const FLAG_NAMES = "public private protected static final synchronized volatile transient native interface abstract strictfp synthetic annotation enum reserved constructor declared-synchronized".split(" ");
const METHOD_FLAG_NAMES = FLAG_NAMES.with(6, "bridge").with(7, "varargs");
function spellFlags(flags, isMethod) {
	const names = isMethod ? METHOD_FLAG_NAMES : FLAG_NAMES;
	const set = names.filter((_, bit) => flags & 1 << bit);
	return [...flags >>> names.length ? [flags] : [], ...set].join(" ");
}
function wideAt({ items }, at) {
	return BigInt(items[at + 3] ?? 0) << 32n | BigInt((items[at + 1] ?? 0) >>> 0);
}
function linesOf(tokens, name, spell) {
	const { items, length } = tokens;
	const lines = [];
	let line = "";
	for (let at = 0; at < length; at += 2) {
		const [kind, value] = [items[at] ?? 0, items[at + 1] ?? 0];
		const lead = items[at - 2] === KIND.register && kind !== KIND.word ? ", " : " ";
		if (kind === KIND.line) {
			if (at > 0) lines.push(line);
			line = (Object.values(HEADS).includes(value) ? "" : "    ") + WORDS[value];
		} else if (kind === KIND.flags) line += ` ${spellFlags(value, items[1] === HEADS.method)} ${name}`.replace("  ", " ");
		else if (kind === KIND.word) line += lead + WORDS[value];
		else if (kind === KIND.register) line += `${lead}v${value}`;
		else if (kind === KIND.number) line += lead + value;
		else if (kind === KIND.label) line += `${lead}:${value}`;
		else if (kind === KIND.wide) {
			line += `${lead}${wideAt(tokens, at)}L`;
			at += 2;
		} else line += (items[at - 2] !== KIND.flags ? lead : kind === KIND.type ? ":" : "") + spell(kind, value);
	}
	return length > 0 ? [...lines, line] : [];
}
// build/compiled/diagnose/dex/evidence.js
const WEIGHT = {
	newString: 9,
	string: 7,
	constant: 6,
	platform: 5,
	keptName: 4,
	smallConstant: 3,
	ownMember: 2,
	instruction: 1
};
const MOST_CHANGES_READ$1 = 3e3;
const MILLISECONDS = {
	least: 12e11,
	most: 4e12
};
function memberClue(spelt, kind, target) {
	const [, owner = "", name] = /^(.*?)->([^(:]*)/s.exec(spelt) ?? [];
	const weight = !target ? WEIGHT.platform : target.keptName && target.owner?.keptName ? WEIGHT.keptName : WEIGHT.ownMember;
	return [`${kind === KIND.method ? "a call to" : "a use of"} ${javaName(owner)}.${name}`, weight];
}
function wideClue(value) {
	return [`the constant ${value}${value > MILLISECONDS.least && value < MILLISECONDS.most ? ` (as a time, ${new Date(Number(value)).toISOString()})` : ""}`, value > 16n || value < -1n ? WEIGHT.constant : WEIGHT.smallConstant];
}
function cluesIn(changes, side, program, speller, onlyStrings) {
	const clues = new Map();
	for (const change of changes) {
		const node = change[side];
		if (!node || onlyStrings && !(node.owner && node.hasStrings)) continue;
		const { dex } = node.definition;
		const add = (text, weight, string) => {
			const known = clues.get(text);
			if (known) known.count++;
			else clues.set(text, {
				text,
				weight,
				count: 1,
				change,
				string
			});
		};
		const tokens = speller.tokensOf(node);
		for (let at = 0; at < tokens.length; at += 2) {
			const [kind, value] = [tokens.items[at], tokens.items[at + 1]];
			if (kind === KIND.string) {
				if (node.owner && program.reference(dex, kind, value).refs.length === 0) add(`the string ${speller.spell(dex, kind, value)}`, WEIGHT.string, withoutMapId(dex.string(value)));
			} else if (onlyStrings) continue;
			else if (kind === KIND.wide) add(...wideClue(wideAt(tokens, at)));
			else if (kind === KIND.literal) {
				const spelt = speller.spell(dex, kind, value);
				add(`the ${spelt.startsWith("@") ? "resource" : "constant"} ${spelt}`, value > 16 || value < -1 ? WEIGHT.constant : WEIGHT.smallConstant);
			} else if (kind === KIND.field || kind === KIND.method) add(...memberClue(speller.spell(dex, kind, value), kind, program.reference(dex, kind, value).target));
			else if (kind === KIND.line && /^(if-(lt|ge|gt|le)|add|sub|mul|div|rem|and|or|xor|u?sh|neg|not|throw)/.test(WORDS[value] ?? "")) add(`the instruction ${WORDS[value]?.replace(/\/.*/, "")}`, WEIGHT.instruction);
		}
	}
	return clues;
}
function cluesOf({ changes, programs }, spellers) {
	const all = both(programs, (program, side) => cluesIn(changes, side, program, spellers[side], changes.length > MOST_CHANGES_READ$1));
	return both(all, (own, side) => {
		const other = otherSide(side);
		const elsewhere = [...programs[other].files.keys()];
		const isNew = ({ string }) => string !== void 0 && !elsewhere.some((dex) => dex.hasString(string));
		return [...own.values()].flatMap((clue) => {
			const theirs = all[other].get(clue.text)?.count ?? 0;
			if (theirs === 0) return isNew(clue) ? {
				...clue,
				weight: WEIGHT.newString
			} : clue;
			return clue.count > theirs ? {
				...clue,
				text: `${clue.text} more often`,
				weight: clue.weight / 10
			} : [];
		}).sort((a, b) => b.weight - a.weight);
	});
}
// build/compiled/diagnose/dex/renaming-proof.js
const NOT_VIRTUAL = 65546;
function overriders(program, start) {
	const firsts = new Map();
	const methods = program.hierarchyOf(start).flatMap(({ members }) => members).filter(({ definition }) => definition.kind === "method" && !(definition.flags & NOT_VIRTUAL));
	start.definition.dex.spend(methods.length >> 3);
	return new Map(methods.map((method) => {
		const key = method.name + method.type;
		if (!firsts.has(key)) firsts.set(key, method);
		return [method, firsts.get(key)];
	}));
}
function isConsistentRenaming({ programs, changes, rehomed }) {
	if (changes.length + rehomed.length > 0 || !onBoth(programs, ({ nodes }) => nodes.every(({ partner }) => partner))) return false;
	return programs.reference.classes.every((node) => {
		const theirs = overriders(programs.build, node.partner);
		return [...overriders(programs.reference, node)].every(([method, first]) => theirs.get(method.partner) === first.partner);
	});
}
function isAppOnlyRenamed(comparison) {
	const code = comparison.once(appCodeOf);
	if (!code || code.renamed.length === 0 || code.changes.length > 0) return false;
	const files = both(comparison.archives, ({ entries }) => entries.filter(({ key }) => APP_DEX.test(key)));
	const all = [...new Set([...files.reference, ...files.build].map(({ name }) => name))];
	if (!onBoth(files, (list) => list.reduce((sum, { size }) => sum + size, 0) <= LIMITS.explainedEntry.max)) return false;
	return attempt(() => isConsistentRenaming(all.length === code.entries.length ? code : compareDexEntries(comparison, all))) === true;
}
function describeRenamed({ renamed }) {
	const classes = renamed.filter(({ owner }) => !owner).length;
	const counts = [classes > 0 ? plural(classes, "class", "classes") : [], classes < renamed.length ? plural(renamed.length - classes, "member") : []];
	return listOf(counts.flat());
}
// build/compiled/diagnose/dex/spelling.js
const CLASS_NAME = /L[^;<()[]+(?=[;<])/g;
function labelOf({ name, owner }) {
	return owner ? `${javaName(owner.name)}.${name}` : javaName(name);
}
var Speller = class {
	constructor(program, side) {
		this.program = program;
		this.side = side;
	}
	nameOf(node) {
		if (this.side === "reference" || node.keptName) return node.name;
		return node.partner?.name ?? node.name.replace(/;?$/, "'$&");
	}
	tokensOf(node) {
		const tokens = this.program.tokens;
		tokenize$1(tokens, node.definition);
		return tokens;
	}
	linesOf(node, withDebugInfo = false) {
		const { dex } = node.definition;
		const tokens = this.program.tokens;
		const code = tokenize$1(tokens, node.definition);
		if (withDebugInfo && code?.debugOffset) addDebugInfo(tokens, code.debugOffset, code.indexAt);
		return linesOf(tokens, this.nameOf(node), (kind, value) => this.spell(dex, kind, value));
	}
	spell(dex, kind, value) {
		if (kind === KIND.literal) {
			const name = this.program.resourceNames?.get(value >>> 0);
			return name === void 0 ? String(value) : `@${name}`;
		}
		const { refs, target } = this.program.reference(dex, kind, value);
		if (kind === KIND.string) {
			const text = withoutMapId(dex.string(value));
			if (refs[0] && text === javaName(refs[0].name)) return JSON.stringify(javaName(this.nameOf(refs[0])));
			return JSON.stringify(refs[0] ? this.translated(text) : text);
		}
		if (kind === KIND.type || kind === KIND.proto) return this.translated(kind === KIND.type ? dex.type(value) : dex.proto(value));
		const separator = kind === KIND.field ? ":" : "";
		const known = this.side === "build" && refs.length === 1 ? target?.partner : void 0;
		if (known) return `${known.owner?.name}->${known.name}${separator}${known.type}`;
		const { owner, name, type } = dex.member(kind === KIND.field ? "field" : "method", value);
		return `${this.translated(owner)}->${target ? this.nameOf(target) : name}${separator}${this.translated(type)}`;
	}
	translated(text) {
		if (this.side === "reference") return text;
		return text.replace(CLASS_NAME, (name) => {
			const node = this.program.classNamed(`${name};`);
			return node ? this.nameOf(node).slice(0, -1) : name;
		});
	}
};
function spellersOf({ programs }) {
	return both(programs, (program, side) => new Speller(program, side));
}
function listingsOf(change, spellers) {
	const { reference, build } = change;
	const withDebugInfo = reference !== void 0 && build !== void 0 && isSame(reference, build);
	return both({
		reference,
		build
	}, (node, side) => node ? spellers[side].linesOf(node, withDebugInfo) : []);
}
const MOST_CHANGES_SHOWN = 12;
const MOST_LINES_FOR_A_CHANGE = 30;
const MOST_LINES = 160;
function withoutPlaces(line) {
	return line.replace(/^ +\.registers.*/, "").replace(/ [v:]\d+(,| \.\.)?|\/(from16|16|32|4|jumbo|range|2addr|high16)\b/g, "");
}
function changeDiffs(changes, spellers) {
	return bounded(changes.slice(0, MOST_CHANGES_SHOWN).flatMap((change) => {
		const { reference, build } = change;
		const names = [...new Set([reference, build].flatMap((node) => node ? labelOf(node) : []))];
		const heading = names[1] ? `${names[0]} (in the build, ${names[1]})` : `${names[0]}`;
		const lines = listingsOf(change, spellers);
		const loose = lineDiff(lines, () => heading, withoutPlaces);
		return bounded(loose.length > 0 ? loose : lineDiff(lines, () => heading), MOST_LINES_FOR_A_CHANGE);
	}), MOST_LINES);
}
// build/compiled/diagnose/causes/dex-names.js
const SERVICES$1 = "META-INF/services/";
const LARGEST_LIST = 65536;
function onlyRenamed(code, entry) {
	const [first] = code.renamed.filter(({ owner }) => !owner).concat(code.renamed);
	const example = first?.partner ? ` One is ${contrast(both({
		reference: first,
		build: first.partner
	}, labelOf))}.` : "";
	const lines = code.renumbered.length > 0 ? " Line numbers differ too." : "";
	return error("dex-names", `The code is the same, but ${describeRenamed(code)} have other names.${example}${lines}`, {
		entry,
		fix: "R8 hands out names in the order of the original names, and as its rules say. Compare app/build/outputs/mapping/release/mapping.txt and configuration.txt from both sides: look for a renamed source class, and for `-applymapping`, a dictionary or `-repackageclasses` on one side."
	});
}
function renamedServices(comparison, { programs }, symptomOf) {
	const { changed, only } = comparison.entries;
	const lists = both(only, (own, side) => [...own, ...changed.map((pair) => pair[side])].filter(({ key, size }) => key.startsWith(SERVICES$1) && size <= LARGEST_LIST));
	const translated = (text) => text.replace(/[\w$.]+/g, (name) => {
		const partner = programs.build.classNamed(`L${name.replaceAll(".", "/")};`)?.partner;
		return partner ? labelOf(partner) : name;
	});
	const describe = (side, entry) => `${entry.key.slice(18)}\n${comparison.contentOf(side, entry).toString("latin1")}`;
	const wanted = new Set(lists.reference.map((entry) => describe("reference", entry)));
	if (!(lists.build.length > 0 && lists.build.length === wanted.size && lists.build.every((entry) => wanted.has(translated(describe("build", entry)))))) return [];
	for (const { name } of [...lists.reference, ...lists.build]) comparison.settle(name);
	const message = `${plural(wanted.size, "list")} of services name the same classes, under their other names.`;
	return [error("dex-names", message, {
		entry: lists.reference[0]?.name,
		symptomOf,
		fix: "Mend the code first."
	})];
}
const dexNames = {
	code: "dex-names",
	title: "The same code, under other names",
	inPair(comparison) {
		const code = comparison.once(appCodeOf);
		const [entry] = code?.entries ?? [];
		if (!code || entry === void 0 || code.renamed.length === 0) return [];
		const cause = comparison.findings.find((finding) => code.entries.includes(finding.entry ?? ""));
		return [...!cause && comparison.once(isAppOnlyRenamed) ? [onlyRenamed(code, entry)] : [], ...renamedServices(comparison, code, cause?.entry ?? entry)];
	}
};
// build/compiled/diagnose/causes/jdk-version.js
const TELLTALES = [{
	annotation: "dalvik/annotation/MethodParameters",
	hint: "javac writes it from JDK 21 on, and not in 17"
}, {
	annotation: "dalvik/annotation/Signature",
	hint: "javac in JDK 11 and in 17 writes it for other members"
}];
const MOST_CHANGES_READ = 2e4;
function evidenceIn(lines) {
	const evidence = new Set();
	const isAbout = (line, { annotation }) => line.trimStart().startsWith(`.annotation system L${annotation};`);
	const rest = both(lines, (own, side) => own.filter((line) => {
		const telltale = TELLTALES.find((item) => isAbout(line, item));
		if (!telltale || lines[otherSide(side)].some((text) => isAbout(text, telltale))) return true;
		evidence.add(`only the ${side} has ${telltale.annotation} (${telltale.hint})`);
		return false;
	}));
	return areEqualBy(rest, (list) => list.join("\n")) ? [...evidence] : [];
}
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
	const names = [...new Set(explained.map(classOf))].map(labelOf);
	const shown = new Set(evidence.filter((_, index) => !unexplained.has(classOf(code.changes[index]))).flat());
	code.changes = code.changes.filter((change) => unexplained.has(classOf(change)));
	return [error("jdk-version", `The two sides were compiled by different JDKs: in ${plural(names.length, "class", "classes")} (${listOf(names, 3)}), ${listOf([...shown])}.`, {
		entry: entryOf(code.programs.reference, first),
		fix: "Build with the JDK that the release used. Pin it in the module's Gradle file, as in `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and in `actions/setup-java`."
	})];
}
const jdkVersion = {
	code: "jdk-version",
	title: "Another JDK",
	inPair(comparison) {
		const code = comparison.once(appCodeOf);
		return code ? otherJdk(code) : [];
	}
};
// build/compiled/diagnose/tool-statements.js
function dartVersionIn(library) {
	for (let at = library.indexOf(") on \"android_"); at >= 0; at = library.indexOf(") on \"android_", at + 1)) {
		const version = /(?<![\w.])(\d+\.\d+\.\d+[\w.+-]*) \(\w+\) \([^()]*$/.exec(library.toString("latin1", Math.max(0, at - 120), at))?.[1];
		if (version) return version;
	}
}
function valueOf(key, { bytes }) {
	return new RegExp(`\\b${key}"?\\s*[=:]\\s*"?(\\d[\\w.+-]{0,60})`).exec(String(bytes))?.[1];
}
function libraryIn({ name, bytes }) {
	const version = /^\d[\w.+-]{0,60}$/.exec(String(bytes).trim())?.[0];
	const library = name.replace(/^META-INF\/|\.version$/g, "").replace(/^([^_]*\.[^_]*)_/, "$1:");
	return version ? { libraries: { [library]: version } } : {};
}
const NDK_NAME_AT = 24;
function nativeToolsIn({ name, bytes }) {
	const elf = readElf(bytes);
	const ident = sectionOf(elf, ".note.android.ident")?.toString("latin1", NDK_NAME_AT, 56);
	return {
		clang: toolsIn(sectionOf(elf, ".comment")).flatMap((tool) => /clang version (\d[\w.-]{0,30})/.exec(tool)?.[1] ?? []),
		ndk: /^r\d[\w.-]*/.exec(ident ?? "")?.slice(0, 1),
		dart: name.endsWith("/libflutter.so") ? dartVersionIn(bytes) : void 0
	};
}
function compilerIn({ bytes }) {
	const markers = dexFilesIn(bytes).flatMap(markersOf);
	if (markers.some(({ tool }) => tool === "L8")) return {};
	return { r8: (markers.find(({ tool }) => tool === "R8") ?? markers[0])?.version };
}
const TOOL_STATEMENTS = [
	{
		names: /^META-INF\/com\/android\/build\/gradle\/app-metadata\.properties$/,
		largest: MIB,
		states: (sample) => ({ androidGradlePlugin: valueOf("androidGradlePluginVersion", sample) })
	},
	{
		names: /^kotlin-tooling-metadata\.json$/,
		largest: MIB,
		states: (sample) => ({
			gradle: valueOf("buildSystemVersion", sample),
			kotlin: valueOf("buildPluginVersion", sample)
		})
	},
	{
		names: /^META-INF\/[^/]+\.version$/,
		largest: 1024,
		states: libraryIn
	},
	{
		names: APP_DEX,
		states: compilerIn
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
// build/compiled/diagnose/causes/tool-version.js
const VERSION_FILES = /(^|\/)(app-metadata\.properties|kotlin-tooling-metadata\.json)$|^META-INF\/[^/]+\.version$/;
const VERSION = /\b\d{1,9}(?:\.\d{1,9}){1,5}(?:-[\w.]{1,40})?/g;
const TOOL_NAMES = {
	androidGradlePluginVersion: "The Android Gradle plugin",
	buildSystemVersion: "Gradle",
	buildPluginVersion: "The Kotlin plugin"
};
function versionsIn(text, fallbackName) {
	return new Map(Array.from(text.matchAll(VERSION), ({ 0: version, index }) => {
		const key = /([\w.]+)"?\s*[=:]\s*"?$/.exec(text.slice(Math.max(0, index - 80), index))?.[1] ?? fallbackName;
		return [Object.hasOwn(TOOL_NAMES, key) ? TOOL_NAMES[key] ?? key : key, version];
	}));
}
function otherVersions(entry, versions, ownFix) {
	const changed = [...versions.reference].flatMap(([tool, reference]) => {
		const build = versions.build.get(tool);
		return build === void 0 || build === reference ? [] : [{
			tool,
			reference,
			build
		}];
	});
	const [first] = changed;
	if (!first) return void 0;
	const fix = /Android Gradle|^[RDL]8$/.test(first.tool) ? `Use one Android Gradle plugin, which brings its own R8, on both sides. To match the release, pin ${first.tool.replace(/^The/, "the")} to ${first.reference}, and build with \`./gradlew\`.` : `Pin it to ${first.reference} in the Gradle files, with no \`+\` or \`latest\` in any version, and build with \`./gradlew\`.`;
	const message = `${listOf(changed.map((item) => `${item.tool} is ${contrast(item)}`), 3)}.`;
	return error("tool-version", message, {
		entry,
		fix: ownFix ?? fix
	});
}
function inVersionFile(entry, comparison) {
	if (!VERSION_FILES.test(entry.name) || !onBoth(entry, ({ length }) => length < 1048576)) return void 0;
	const texts = both(entry, (bytes) => bytes.toString("latin1"));
	const library = entry.name.replace(/^META-INF\/|\.version$/g, "");
	const finding = otherVersions(entry.name, both(texts, (text) => versionsIn(text, library)));
	if (!finding) return void 0;
	const rest = both(texts, (text) => Buffer.from(text.replace(VERSION, "<version>"), "latin1"));
	if (areEqual(rest)) return [finding];
	return [finding, ...comparison.prove(entry.name, rest) ?? [changedText({
		name: entry.name,
		...rest
	}, comparison)]];
}
function inFlutterEngine(entry) {
	if (!entry.name.endsWith("/libflutter.so")) return void 0;
	const { reference, build } = both(entry, dartVersionIn);
	if (!reference || !build || reference === build) return void 0;
	return [error("tool-version", `The two come from other Flutter SDKs: the engine's Dart is ${contrast({
		reference,
		build
	})}.`, {
		entry: entry.name,
		fix: `Build with the Flutter release that has Dart ${reference}, and pin it, as with \`flutter-version\` in your workflow or a git submodule.`
	})];
}
const SQLITE = {
	magic: "SQLite format 3\0",
	version: {
		start: 96,
		end: 100
	}
};
function inDatabase(entry, comparison) {
	const isDatabase = (bytes) => bytes.length >= SQLITE.version.end && bytes.toString("latin1", 0, 16) === SQLITE.magic;
	if (!onBoth(entry, isDatabase)) return void 0;
	const versions = both(entry, (bytes) => {
		const number = bytes.readUInt32BE(SQLITE.version.start);
		return [
			1e6,
			1e3,
			1
		].map((scale) => Math.floor(number / scale) % 1e3).join(".");
	});
	if (areEqual(versions)) return void 0;
	const finding = error("tool-version", `The SQLite that wrote the database is ${contrast(versions)}.`, {
		entry: entry.name,
		fix: `Commit the finished database, or write it with SQLite ${versions.reference} on both sides, as a pinned sqlite-jdbc does.`
	});
	return accountFor(entry, [atPlaces(() => [SQLITE.version])]) ? [finding] : [finding, changedBytes(entry, comparison, "The database differs in more than that")];
}
function compilersOf(programs, entry) {
	return [otherVersions(entry, both(programs, ({ files }) => new Map([...files.keys()].flatMap(markersOf).map(({ tool, version }) => [tool, version])))) ?? []].flat();
}
const toolVersion = {
	code: "tool-version",
	title: "Another tool version",
	inPair(comparison) {
		const code = comparison.once(appCodeOf);
		return code?.entries[0] ? compilersOf(code.programs, code.entries[0]) : [];
	},
	inEntry: (entry, comparison) => inVersionFile(entry, comparison) ?? inFlutterEngine(entry) ?? inDatabase(entry, comparison),
	probes: TOOL_STATEMENTS
};
// build/compiled/diagnose/causes/version-mismatch.js
const FULL_HISTORY = "If the version comes from git, check out the whole history with its tags (`fetch-depth: 0` and `submodules: recursive` in actions/checkout): a default checkout has one commit.";
function manifestLines(comparison) {
	return both(comparison.archives, ({ byKey }, side) => {
		const entry = byKey.get(MANIFEST_ENTRY);
		const lines = entry && attempt(() => listXml(comparison.contentOf(side, entry)));
		return lines && !(lines instanceof Malformed) ? lines : [];
	});
}
async function appsOf({ apks }) {
	const [reference, build] = apks ? [await describeApp(apks.reference), await describeApp(apks.build)] : [];
	return reference && build && {
		reference,
		build
	};
}
async function versionStretches(comparison) {
	const apps = await comparison.once(appsOf);
	return (apps ? ["versionName", "versionCode"] : []).map((field) => {
		const versions = both(apps, (app) => keyOf(String(app[field])));
		const escaped = [versions.reference, versions.build].map((text) => text.replace(/\W/g, "\\$&"));
		const pattern = new RegExp(`(?<![\\w.])(?:${escaped.sort((a, b) => b.length - a.length).join("|")})(?![\\w.])`, "g");
		const isIt = (matches) => SIDES.every((side) => matches[side].text === versions[side]);
		return onBoth(versions, (text) => text !== "") ? byPattern(pattern, 200, isIt) : atPlaces(() => []);
	});
}
function versionFix({ reference, build }) {
	const hashes = both({
		reference,
		build
	}, ({ versionName }) => /[0-9a-f]{7,40}(?![0-9a-f])/.exec(versionName)?.[0] ?? "");
	const [short = "", long = ""] = [hashes.reference, hashes.build].sort((a, b) => a.length - b.length);
	if (short !== "" && short !== long && long.startsWith(short)) {
		const { length } = hashes.reference;
		return `It is one commit, whose hash git shortened to two lengths: the default grows with the repository. State the length, as in \`git rev-parse --short=${length}\` or \`git describe --abbrev=${length}\`. To match this release, run \`git config core.abbrev ${length}\` before the build.`;
	}
	const tag = `Check out the tag of version ${reference.versionName || reference.versionCode} and build that, or take the reference from the release of ${build.versionName || build.versionCode}.`;
	return `${reference.versionName === build.versionName ? "Build the variant and the commit that were published." : tag} ${FULL_HISTORY}`;
}
async function otherVersion(comparison) {
	const apps = comparison.entriesDiffer ? await comparison.once(appsOf) : void 0;
	if (!apps) return [];
	const { reference, build } = apps;
	const manifests = comparison.once(manifestLines);
	const traits = (spell) => both({
		reference,
		build
	}, spell);
	const mismatches = [
		["The package is", traits((app) => app.package)],
		["The version is", traits(({ versionName, versionCode }) => `${versionName} (${versionCode})`.trim())],
		["The split is", traits(({ split }) => split ?? "the base")],
		["The ABIs are", traits(({ abis }) => abis.join(", ") || "none")],
		["The app is", both(manifests, (lines) => lines.some((line) => line.trim() === "android:debuggable=true") ? "debuggable" : "not debuggable")]
	].filter(([, sides]) => !areEqual(sides));
	if (mismatches.length === 0) return [];
	const isOtherVersion = mismatches.some(([lead]) => lead === "The version is");
	const fix = isOtherVersion ? versionFix(apps) : "Build the variant (flavour, build type and ABIs) that was published.";
	const evidence = mismatches.map(([lead, sides]) => `${lead} ${contrast(sides)}.`).join(" ");
	return [error("version-mismatch", `The build is another ${isOtherVersion ? "version" : "variant"} of the app. ${evidence} Other differences may only follow from this.`, {
		entry: MANIFEST_ENTRY,
		fix
	})];
}
const versionMismatch = {
	code: "version-mismatch",
	title: "Another version or variant",
	inPair: otherVersion,
	probes: [{
		names: /^AndroidManifest\.xml$/,
		hazards({ name, bytes }) {
			const flags = listXml(bytes).flatMap((line) => /^ *(android:(?:debuggable|testOnly))=true$/.exec(line)?.[1] ?? []);
			if (flags.length === 0) return [];
			const message = `The manifest sets ${listOf(flags)}, so this is no release build. A rebuild of the release variant differs, and F-Droid refuses it.`;
			return [warning("version-mismatch", message, {
				entry: name,
				title: "A debug build",
				fix: "Publish what `./gradlew assembleRelease` builds, and not what the IDE runs."
			})];
		}
	}]
};
// build/compiled/diagnose/causes/dex-code.js
const FIX$1 = "The release was probably built from uncommitted changes, a stale cache or another commit. Build both from a fresh clone of the tag: `./gradlew clean assembleRelease --no-build-cache`. If two clean builds still differ, use Android Gradle plugin 8.8 or later, and the same number of CPU cores.";
const AFTER_TOOLS_FIX = "Another tool or library gives other code from the same source. Pin that version first, and check again.";
const MOST_CLUES = 4;
const MOST_CHANGES_TO_PROVE = 500;
const R_CLASS = /[/L]R(\$\w+)?;$/;
function describeClass(changes) {
	const phrase = (lead, test) => {
		const labels = changes.filter(test).map(({ reference, build }) => reference ?? build).map(({ owner, name, definition }) => owner ? `${definition.kind} ${name}` : "its header");
		return labels.length > 0 ? [`${lead}: ${listOf(labels, 3)}`] : [];
	};
	const isRenumbered = ({ reference, build }) => reference && build && isSame(reference, build);
	if (changes.every(isRenumbered)) return "only line numbers or other debug information";
	return [
		...phrase("changed", (change) => change.reference && change.build && !isRenumbered(change)),
		...phrase("only in the reference", ({ build }) => !build),
		...phrase("only in the build", ({ reference }) => !reference)
	].join("; ");
}
function describeClues(clues) {
	const best = Math.max(...SIDES.map((side) => clues[side][0]?.weight ?? 0));
	const phrases = SIDES.toSorted((a, b) => (clues[b][0]?.weight ?? 0) - (clues[a][0]?.weight ?? 0)).flatMap((side) => {
		const telling = clues[side].filter(({ weight }) => weight * 3 > best);
		const [first] = telling;
		const node = first?.change[side];
		if (!node) return [];
		const texts = telling.map(({ text }, index) => index === 0 ? `${shorten(text, 160)} (in ${labelOf(node)})` : shorten(text, 160));
		return `${first.weight < 1 ? "" : "only "}the ${side} has ${listOf(texts, MOST_CLUES)}`;
	});
	return phrases.length > 0 ? [`In the code that changed, ${phrases.join("; ")}.`] : [];
}
function changedCode(code, comparison) {
	const spellers = spellersOf(code);
	const clues = cluesOf(code, spellers);
	const weights = new Map();
	for (const { change, weight } of [...clues.reference, ...clues.build]) weights.set(change, Math.max(weight, weights.get(change) ?? 0));
	const rank = (change) => weights.get(change) ?? (change.reference && change.build && isSame(change.reference, change.build) ? -1 : 0);
	const changes = code.changes.toSorted((a, b) => rank(b) - rank(a));
	const byClass = new Map();
	for (const change of changes) if (!byClass.get(classOf(change))?.push(change)) byClass.set(classOf(change), [change]);
	const isInBuild = ({ definition }) => code.programs.build.files.has(definition.dex);
	const all = [...byClass.keys()];
	const changed = all.filter(({ partner }) => partner);
	const classes = {
		changed: changed.map(labelOf),
		onlyInReference: all.filter((node) => !node.partner && !isInBuild(node)).map(labelOf),
		onlyInBuild: all.filter((node) => !node.partner && isInBuild(node)).map(labelOf)
	};
	const sentence = (names, one, many) => names.length === 0 ? [] : [`${plural(names.length, `class ${one}`, `classes ${many}`)}: ${listOf(names, 5)}.`];
	const detailed = changed.map((node, index) => index < 3 ? `${labelOf(node)} (${describeClass(byClass.get(node) ?? [])})` : labelOf(node));
	const message = [
		...describeClues(clues),
		...sentence(detailed, "differs", "differ"),
		...sentence(classes.onlyInReference, "is only in the reference", "are only in the reference"),
		...sentence(classes.onlyInBuild, "is only in the build", "are only in the build"),
		...code.renamed.length > 0 ? [`Apart from that, ${describeRenamed(code)} only got other names.`] : []
	].join(" ");
	const { reference, build } = changes[0];
	return error("dex-code", message, {
		entry: reference ? entryOf(code.programs.reference, reference) : entryOf(code.programs.build, build),
		fix: comparison.found("tool-version") ? AFTER_TOOLS_FIX : FIX$1,
		classes,
		...comparison.diff(() => changeDiffs(changes, spellers))
	});
}
function listingOf(code) {
	const { changes } = code;
	if (changes.length > MOST_CHANGES_TO_PROVE || !changes.every(({ reference, build }) => reference && build)) return void 0;
	const listings = changes.map((change) => listingsOf(change, spellersOf(code)));
	return both(code.programs, (_, side) => Buffer.from(listings.flatMap((lines) => lines[side]).join("\n").replace(/^( +const[\w-]*)\/\w+/gm, "$1")));
}
function explainChanges(code, comparison, versions = []) {
	const listing = listingOf(code);
	const first = code.changes[0]?.reference;
	const proved = listing && first && comparison.prove(entryOf(code.programs.reference, first), listing);
	if (proved) return proved;
	const finding = changedCode(code, comparison);
	return [listing && !areEqual(listing) && accountFor(listing, versions) ? {
		...finding,
		symptomOf: MANIFEST_ENTRY,
		fix: "Build the same version first."
	} : finding];
}
function otherBytes(code, entry) {
	const strings = exclusive(both(code.programs, ({ files }) => [...files.keys()].flatMap((dex) => dex.strings().map(withoutMapId))));
	const markers = both(strings, (own) => own.filter((text) => text.startsWith("~~")).flatMap((text) => text.match(/"[\w-]+":("[^"]*"|\w+)/g) ?? []));
	const settings = exclusive(markers);
	let evidence = describeOwn(strings) || "What differs is their layout, or data that no class uses.";
	if (code.rehomed.length + code.renamed.length > 0) evidence = "R8 put members into other classes, or named them so that others are overridden.";
	else if (settings.reference.length + settings.build.length > 0) evidence = `The compiler's marker has ${contrast(both(settings, (own) => listOf(own) || "nothing more"))}.`;
	return error("dex-code", `No changed instruction was found. ${evidence}`, {
		entry,
		fix: "Use one Android Gradle plugin, one minSdkVersion and the same R8 rules on both sides, and build without the cache."
	});
}
function followsResources(code, comparison) {
	const { reference, build } = comparison.once(resourcesOf);
	if (!reference || !build || reference.table === build.table) return false;
	const { length } = code.changes;
	const own = exclusive({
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
async function inAppCode(comparison) {
	const code = comparison.once(appCodeOf);
	const [entry] = code?.entries ?? [];
	if (!code || entry === void 0) return [];
	const isSymptom = followsResources(code, comparison);
	if (code.changes.length > 0) return explainChanges(code, comparison, await versionStretches(comparison));
	if (isSymptom) return [error("dex-code", "The code refers to the same resources, which have other IDs.", {
		entry,
		fix: `Mend ${RESOURCES_ENTRY} first.`,
		symptomOf: RESOURCES_ENTRY
	})];
	if (comparison.findings.some((finding) => code.entries.includes(finding.entry ?? "")) || comparison.once(isAppOnlyRenamed)) return [];
	if (code.renumbered.length > 0 && code.renamed.length + code.rehomed.length === 0) return [changedCode({
		...code,
		changes: code.renumbered.map((reference) => ({
			reference,
			build: reference.partner
		}))
	}, comparison)];
	return code.moved.length > 0 && code.renamed.length + code.rehomed.length === 0 ? [] : [otherBytes(code, entry)];
}
function inLoneDex(entry, comparison) {
	if (APP_DEX.test(entry.name) || !onBoth(entry, isDex) || differsInMapIdAlone(entry)) return void 0;
	const code = compareProgram(both(entry, (bytes) => [[entry.name, bytes]]));
	const findings = [...compilersOf(code.programs, entry.name), ...otherJdk(code)];
	if (code.changes.length > 0) return [...findings, ...explainChanges(code, comparison)];
	if (findings.length > 0) return findings;
	return [code.renamed.length > 0 && isConsistentRenaming(code) ? onlyRenamed(code, entry.name) : otherBytes(code, entry.name)];
}
const dexCode = {
	code: "dex-code",
	title: "The code differs",
	inPair: inAppCode,
	inEntry: inLoneDex
};
// build/compiled/diagnose/causes/dex-layout.js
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
	const counts = both(programs, ({ files }) => new Set(files.values()).size);
	const first = placeOf(moved[0]);
	if (routes.size === counts.reference && routes.size === counts.build) {
		const message = `The same classes lie in DEX files with other numbers: ${first.reference} in the reference is ${first.build} in the build.`;
		return [error("dex-layout", message, {
			entry: first.reference,
			fix: NUMBER_FIX
		})];
	}
	const files = both(comparison.archives, ({ entries }) => plural(entries.filter(({ key }) => APP_DEX.test(key)).length, "file"));
	const message = `The same classes are shared out among the DEX files in another way${areEqual(files) ? "" : ` (${contrast(files)})`}. ${plural(moved.length, "class", "classes")} went to another file: ${listOf(moved.map(labelOf), 3)}. The first is in ${first.reference} in the reference and in ${first.build} in the build.`;
	return [error("dex-layout", message, {
		entry: first.reference,
		fix: PROFILE_FIX
	})];
}
const dexLayout = {
	code: "dex-layout",
	title: "The same classes, in other DEX files",
	inPair: otherLayout
};
// build/compiled/diagnose/causes/elf-build-id.js
function buildIdOf({ bytes, buildIds }) {
	return buildIds.map(({ offset, length }) => bytes.toString("hex", offset, offset + Math.min(length, 32))).join(", ") || "none";
}
function buildIdPlaces(files) {
	return atPlaces((side) => files[side].buildIds.map(({ offset, length }) => ({
		start: offset,
		end: offset + length
	})));
}
function buildIdFix(entry) {
	if (entry.endsWith("/libdartjni.so")) return "It comes from the `jni` package. After `flutter pub get`, add `add_link_options(\"LINKER:--build-id=none\")` to that package's src/CMakeLists.txt in the pub cache.";
	if (entry.endsWith("/libapp.so")) return "Dart computes it, and no linker flag applies. Use one Flutter SDK, and build in the same folder on both sides.";
	return "Link with `-Wl,--build-id=none` (in CMake: `add_link_options(\"LINKER:--build-id=none\")`), or keep the NDK and the source at the same paths on both sides.";
}
function buildIdFinding(entry, files, isSymptom) {
	const ids = contrast(both(files, buildIdOf));
	if (isSymptom) {
		const message = `The build ID is a hash of the library, so it follows the rest: ${ids}.`;
		return error("elf-build-id", message, {
			entry,
			fix: "Mend the other difference in this library first.",
			symptomOf: entry
		});
	}
	return error("elf-build-id", `Only the build ID differs: ${ids}. It is computed before paths and debug data are stripped.`, {
		entry,
		fix: buildIdFix(entry)
	});
}
function differsInBuildIdAlone(files) {
	return accountFor(both(files, ({ bytes }) => bytes), [buildIdPlaces(files)]) !== void 0;
}
const elfBuildId = {
	code: "elf-build-id",
	title: "Another build ID",
	probes: [{
		names: LIBRARY,
		hazards(sample, subject) {
			const { name, bytes } = sample;
			const elf = readElf(bytes);
			if (elf.buildIds.length === 0 || name.endsWith("/libapp.so") || !isOwnLibrary(sample, subject)) return [];
			const message = `It has the build ID ${buildIdOf(elf)}. That is computed before paths and debug data are stripped, so it varies with the folders of the source and the NDK.`;
			return [warning("elf-build-id", message, {
				entry: name,
				title: "A build ID that varies",
				fix: buildIdFix(name).replace(" on both sides", " in every build")
			})];
		}
	}],
	mendContent(key, { reference }) {
		if (!isElf(reference)) return void 0;
		return {
			code: "elf-build-id",
			key,
			ids: readElf(reference).buildIds.filter(({ length }) => length <= BUILD_IDS.size).slice(0, BUILD_IDS.count).map(({ offset, length }) => BigInt(`0x0${reference.toString("hex", offset, offset + length)}`))
		};
	},
	inEntry(entry) {
		if (!onBoth(entry, isElf)) return void 0;
		const files = both(entry, readElf);
		return differsInBuildIdAlone(files) ? [buildIdFinding(entry.name, files, false)] : void 0;
	}
};
// build/compiled/diagnose/section-changes.js
const DERIVED = /^\.(shstrtab|note\.gnu\.build-id|note\.go\.buildid)$/;
function compareSections(files) {
	const byName = both(files, ({ sections }) => new Map(sections.map((section) => [section.name, section])));
	return {
		changed: [...byName.reference].flatMap(([name, reference]) => {
			const build = byName.build.get(name);
			return build && !DERIVED.test(name) && !build.bytes.equals(reference.bytes) ? [{
				name,
				reference,
				build
			}] : [];
		}),
		only: exclusive(both(byName, (sections) => sections.keys()))
	};
}
const MOST_SHIFTS = 12;
const ARM64_IMMEDIATE_SCALE = 1024;
function possibleChanges(files, holders, moved) {
	const addresses = new Map(files.reference.sections.map(({ name, address }) => [name, address]));
	const shifts = new Set([0, ...files.build.sections.map(({ name, address }) => address - (addresses.get(name) ?? address))]);
	for (const holder of holders) {
		const starts = both(holder, ({ bytes, address }) => Array.from(bytes.toString("latin1").matchAll(/[^\0]+/g), ({ index }) => address + index));
		starts.build.forEach((start, index) => shifts.add(start - (starts.reference[index] ?? start)));
	}
	if (shifts.size > MOST_SHIFTS) return new Set();
	const lengths = [...moved].map(([from, to]) => to.length - from.length);
	return new Set([...[...shifts].flatMap((a) => [...shifts].map((b) => a - b)), ...lengths]);
}
function differsOnlyBy(changes, { reference, build }) {
	if (reference.length !== build.length) return false;
	const changeAt = (at) => at < 0 || at + 4 > build.length ? NaN : build.readInt32LE(at) - reference.readInt32LE(at) | 0;
	for (let at = 0; at < build.length; at++) {
		if (reference[at] === build[at]) continue;
		const word = at - at % 4;
		const start = [at, at - 1].find((offset) => changes.has(changeAt(offset))) ?? (changes.has(changeAt(word) / ARM64_IMMEDIATE_SCALE) ? word : void 0);
		if (start === void 0) return false;
		at = start + 3;
	}
	return true;
}
function beyondMovedPaths(files, { changed, only }, moved) {
	const holders = changed.filter((section) => {
		if (!onBoth(section, ({ bytes }) => bytes.length <= LIMITS.explainedText.max)) return false;
		const texts = both(section, ({ bytes }) => bytes.toString("latin1"));
		const reference = withMovedPaths(texts.reference, moved);
		return reference !== texts.reference && areEqual(both({
			...texts,
			reference
		}, (text) => text.replace(/\0+/g, "\0").replace(/\0$/, "")));
	});
	const changes = possibleChanges(files, holders, moved);
	return {
		changed: changed.filter((section) => !holders.includes(section) && !differsOnlyBy(changes, both(section, ({ bytes }) => bytes))),
		only
	};
}
// build/compiled/diagnose/causes/elf-sections.js
const DEBUG_SECTION = /^\.(symtab|strtab|z?debug_\w+|gnu_debug\w+)$/;
const HOST_FLAGS = /[+-](pgo|bolt|lto|mlgo), /g;
const FIXES$1 = {
	code: "Build the released commit from a clean tree, with the same NDK and the same compiler flags.",
	ndk: "Pin the NDK in the module's Gradle file, to the version that the release used: `android { ndkVersion = \"\u2026\" }`",
	host: "Build on the operating system that made the release, or release from Linux. Or remove the section on both sides: `llvm-objcopy --remove-section .comment`.",
	stripping: "Install the same NDK on both sides, since Gradle strips libraries only when it finds one. Or strip on neither: `android { packaging { jniLibs.keepDebugSymbols += \"**/*.so\" } }`",
	dart: "This is the compiled Dart code, which no NDK touches. Build the released commit with the same Flutter SDK and pubspec.lock, in the same folder, and with the same `--obfuscate`, `--split-debug-info` and `--dart-define`.",
	engine: "Flutter brings this library prebuilt. Use one Flutter SDK and one build mode on both sides."
};
function aboutCompilers(comment) {
	const own = exclusive(both(comment, ({ bytes }) => toolsIn(bytes)));
	const names = contrast(both(own, ([name]) => name ? `"${name}"` : "no other"));
	return own.build.length > 0 && areEqualBy(own, (list) => list.join().replace(HOST_FLAGS, "")) ? {
		sentence: `.comment names the same NDK, as built for another operating system: ${names}.`,
		fix: FIXES$1.host
	} : {
		sentence: `.comment names another compiler: ${names}.`,
		fix: FIXES$1.ndk
	};
}
function movesAddresses(moved) {
	return [...moved].some(([from, to]) => from.length !== to.length);
}
function ownStrings(contents, moved) {
	const texts = differingText(contents);
	return ownRuns({
		...texts,
		reference: withMovedPaths(texts.reference, moved)
	});
}
function sectionsFinding(entry, { changed, only }, comparison, moved) {
	const comment = changed.find(({ name }) => name === ".comment");
	const compilers = comment && aboutCompilers(comment);
	const sentences = compilers ? [compilers.sentence] : [];
	let fix = compilers?.fix ?? FIXES$1.code;
	for (const side of SIDES.filter((own) => only[own].length > 0)) {
		const isStripping = only[side].every((name) => DEBUG_SECTION.test(name));
		sentences.push(`Only the ${side} has ${listOf(only[side])}${isStripping ? ": the other side was stripped of symbols" : ""}.`);
		if (isStripping && !comment) fix = FIXES$1.stripping;
	}
	if (entry.name.endsWith("/libapp.so")) fix = FIXES$1.dart;
	if (entry.name.endsWith("/libflutter.so") && fix !== FIXES$1.stripping) fix = FIXES$1.engine;
	const others = changed.filter((section) => section !== comment);
	const bytesOf = (section) => both(section, ({ bytes }) => bytes);
	if (others.length > 0) sentences.push(`These sections differ: ${listOf(others.map(({ name }) => name), 8)}.`);
	const data = others.find(({ name }) => name === ".rodata");
	if (data) sentences.push(describeOwn(ownStrings(bytesOf(data), moved)));
	const isUnplaced = sentences.length === 0;
	if (isUnplaced) sentences.push(`It differs from byte ${formatCount(firstDifference(entry))} on, and no section of code or data takes that in.`);
	const diff = () => isUnplaced ? byteDiff(entry) : bounded(others.slice(0, 12).flatMap((section) => byteDiff(bytesOf(section), `${section.name} (${sizesOf(both(bytesOf(section), ({ length }) => length))})`)));
	if (movesAddresses(moved)) sentences.push("A path of another length also moves addresses, so mend the path first and check again.");
	return error("elf-sections", sentences.filter(Boolean).join(" "), {
		entry: entry.name,
		fix,
		...comparison.diff(diff)
	});
}
function bySections(entry, files, comparison) {
	const changes = compareSections(files);
	const moved = movedPaths(differingText(entry));
	if (moved.size === 0) return [sectionsFinding(entry, changes, comparison, moved)];
	const path = buildPathFinding(entry.name, moved);
	const rest = beyondMovedPaths(files, changes, moved);
	const isLeft = rest.changed.length + rest.only.reference.length + rest.only.build.length > 0;
	if (movesAddresses(moved) && files.build.sections.length > 0 && !isLeft) return [path];
	if (!entry.name.endsWith("/libapp.so") || !onBoth(ownStrings(entry, moved), ({ length }) => length === 0)) return [path, sectionsFinding(entry, rest, comparison, moved)];
	return [path, error("elf-sections", "Other bytes of the Dart snapshot differ too, as they do with the path: it holds lengths and hashes of its strings. Whether the code changed as well shows only once the path is mended.", {
		entry: entry.name,
		symptomOf: entry.name,
		fix: "Mend the path first."
	})];
}
function otherLibrary(entry, comparison) {
	if (!onBoth(entry, isElf)) return void 0;
	const files = both(entry, readElf);
	if (differsInBuildIdAlone(files)) return void 0;
	const findings = comparison.prove(entry.name, entry, buildIdPlaces(files)) ?? bySections(entry, files, comparison);
	return findings.some(({ code }) => code !== "elf-sections") && !areEqualBy(files, buildIdOf) ? [...findings, buildIdFinding(entry.name, files, true)] : findings;
}
const elfSections = {
	code: "elf-sections",
	title: "A native library differs",
	inEntry: otherLibrary
};
// build/compiled/diagnose/causes/entry-only.js
const FIXES = {
	reference: "Build the released commit and variant. If the file was added to the release by hand or by a script, put it into the source.",
	build: "Build the released commit and variant from a fresh clone: files that git does not track end up in the APK too."
};
function noteOn(side, entry) {
	if (side !== "reference") return "";
	if (entry.key === "pinlist.meta") return " apksigner generates it from assets/com.android.hints.pins.txt, and it is no part of a signature.";
	if (!isDroppedBySigners(entry)) return "";
	return ` It is ${entry.isDirectory ? "a directory entry" : "named like a signature file, but no part of a valid signature"}. Signers drop such entries, so a build that was signed again has lost it.`;
}
function onlyIn(own) {
	return {
		code: `entry-only-in-${own}`,
		title: `Only in the ${own}`,
		inLoneEntry(side, entry, { apks }) {
			if (side !== own) return void 0;
			const message = `Only the ${side} has this entry (${formatBytes(entry.size)}).${apks ? noteOn(side, entry) : ""}`;
			return error(`entry-only-in-${side}`, message, {
				entry: entry.name,
				fix: FIXES[side]
			});
		}
	};
}
const entryOnlyInReference = onlyIn("reference");
const entryOnlyInBuild = onlyIn("build");
// build/compiled/diagnose/causes/entry-renamed.js
function counterparts(comparison) {
	const lone = both(comparison.entries.only, (own) => own.filter((entry) => !comparison.isSettled(entry) && entry.size > 0));
	if (!onBoth(lone, ({ length }) => length > 0)) return [];
	const resources = comparison.once(resourcesOf);
	const identities = both(lone, (entries, side) => {
		const byIdentity = new Map();
		for (const entry of entries) {
			const identity = resources[side]?.files.get(entry.name) ?? `${entry.crc} ${entry.size}`;
			byIdentity.set(identity, byIdentity.has(identity) ? void 0 : entry);
		}
		return byIdentity;
	});
	return [...identities.reference].flatMap(([identity, reference]) => {
		const build = identities.build.get(identity);
		return reference && build ? [{
			reference,
			build
		}] : [];
	});
}
async function renamed(comparison) {
	const findings = [];
	const { archives, entries, shared } = comparison;
	for (const pair of counterparts(comparison)) {
		const { reference, build } = pair;
		const digestOn = (side) => digestEntry(archives[side].source, pair[side], ["sha256"], shared.control.signal);
		const { value: isSame } = await orFinding(async () => String(await digestOn("reference")) === String(await digestOn("build")));
		const isResource = comparison.once(resourcesOf).reference?.files.has(reference.name);
		if (isSame === void 0 || !isSame && !isResource) continue;
		comparison.settle(build.name);
		if (isSame) comparison.settle(reference.name);
		else {
			entries.only.reference = entries.only.reference.filter((entry) => entry !== reference);
			entries.changed.push(pair);
		}
		const fix = isResource ? "The Android Gradle plugin shortens a resource's path by a hash of it. Use one version of it on both sides, and set `android.enableResourceOptimizations` alike." : "Find what names this file: a hash, a date or a counter in its name must be the same in every build. Names can also differ in case or Unicode form between operating systems.";
		findings.push(error("entry-renamed", `The build has ${isSame ? "the same content" : "this resource"} as ${build.name}.`, {
			entry: reference.name,
			fix
		}));
	}
	return findings;
}
const entryRenamed = {
	code: "entry-renamed",
	title: "An entry has another name",
	inPair: renamed
};
// build/compiled/diagnose/causes/js-bundle.js
const FIX = "Build the released commit from a fresh clone, with the lock file (`npm ci`), the same Node and the same `.env` values. Metro keeps old code in its cache: clear it with `--reset-cache`.";
const NAME_HEADER = 64;
function sourcePath(files, moved) {
	const [[reference = "", build = ""] = []] = moved;
	const paths = {
		reference,
		build
	};
	return atPlaces((side) => {
		const at = files[side].lastIndexOf(paths[side], void 0, "latin1");
		return [{
			start: at - NAME_HEADER,
			end: at + paths[side].length
		}];
	});
}
function otherBundle(entry, comparison) {
	const { name } = entry;
	const isCompiled = both(entry, isHermes);
	if (!isCompiled.reference && !isCompiled.build) return void 0;
	const formats = both(entry, (bytes) => isHermes(bytes) ? `Hermes bytecode of version ${hermesVersion(bytes)}` : "no Hermes bytecode");
	if (!areEqual(formats)) return [error("js-bundle", `The bundle is ${contrast(formats)}.`, {
		entry: name,
		fix: "Use one version of React Native, which brings its own Hermes: install from the lock file. Set `hermesEnabled` alike on both sides."
	})];
	const texts = differingText(entry);
	const moved = movedPaths(texts);
	const derived = atPlaces((side) => [HERMES_DERIVED, {
		start: entry[side].length - HERMES_DERIVED.footer,
		end: entry[side].length
	}]);
	const path = moved.size > 0 ? [buildPathFinding(name, moved)] : [];
	if (moved.size === 1 && accountFor(entry, [derived, sourcePath(entry, moved)])) return path;
	const proved = comparison.prove(name, entry, derived);
	if (proved) return proved;
	const { reference, build } = both(entry, hermesStrings);
	const own = reference && build ? exclusive({
		reference,
		build
	}) : ownRuns(texts);
	const listed = both(own, (strings) => strings.toSorted().join("\n"));
	const inStrings = reference && build ? comparison.prove(name, listed) : void 0;
	if (inStrings) {
		const message = "Its bytecode differs too. A string of another length moves the others, so whether the code changed as well shows only once that is mended.";
		return [...inStrings, error("js-bundle", message, {
			entry: name,
			symptomOf: name,
			fix: "Mend the other difference in this bundle first."
		})];
	}
	const telling = both(own, (strings) => strings.toSorted((a, b) => Math.min(b.length, 20) - Math.min(a.length, 20)));
	const evidence = describeOwn(telling, reference && build ? "string" : "text") || `${reference && build ? "Both have the same strings; the" : "The"} bytecode differs (${sizesOf(both(entry, ({ length }) => length))}).`;
	const diff = comparison.diff(() => bounded(SIDES.flatMap((side) => telling[side].slice(0, 25).map((text) => (side === "build" ? "+" : "-") + JSON.stringify(text)))));
	return [...path, error("js-bundle", `The JavaScript differs. ${evidence}`, {
		entry: name,
		fix: FIX,
		...diff
	})];
}
const jsBundle = {
	code: "js-bundle",
	title: "The JavaScript bundle differs",
	inEntry: otherBundle
};
// build/compiled/diagnose/causes/line-endings.js
const [CR, LF, BACKSLASH] = [
	13,
	10,
	92
];
function lineEndingsOf(text) {
	if (!text.includes("\r\n")) return text.includes("\\r\\n") ? "CRLF" : "LF";
	for (let at = 0; at < text.length; at++) if (text[at] === LF && text[at - 1] !== CR) return "a mix of CRLF and LF";
	return "CRLF";
}
function returnAt(text, at) {
	if (text[at] === CR) return text[at + 1] === LF ? 1 : 0;
	return text[at - 1] === BACKSLASH && text.toString("latin1", at, at + 3) === "r\\n" ? 2 : 0;
}
function crlfFix(isInCode) {
	return `${isInCode ? "A code generator copied them from its input or its system." : "Tools write CRLF on Windows, and git can check files out with it."} Build releases on Linux or macOS, and add \`* text=auto eol=lf\` to .gitattributes.`;
}
function otherLineEndings(entry, texts) {
	const styles = both(texts, lineEndingsOf);
	const isInCode = entry.endsWith(".dex");
	if (Object.values(styles).every((style) => style !== "LF")) return error("line-endings", "Both sides have CRLF line endings, and not on the same lines.", {
		entry,
		fix: "Each line keeps the ending of the file that it came from. Give those files one ending (`* text=auto eol=lf` in .gitattributes), and use the same versions of all dependencies."
	});
	return error("line-endings", `${isInCode ? "The lines of a string in the code end in" : "The lines end in"} ${contrast(styles)}.`, {
		entry,
		fix: crlfFix(isInCode)
	});
}
const CRLF_TITLE = "CRLF in generated text";
const SERVICES = "META-INF/services/";
const MOST_SERVICES = 32;
function cameWithLibrary(list, { apk, app }) {
	if (app && list.includes(`${app.package}.`)) return false;
	const hasLf = (entry) => {
		const { content } = readContent(apk.source, entry, "manifest");
		return content.includes(LF) && !content.includes(CR);
	};
	const lists = apk.entries.filter(({ key, size }) => key.startsWith(SERVICES) && size < 1048576);
	return list.includes("#") || lineEndingsOf(list) === "CRLF" && lists.slice(0, MOST_SERVICES).some(hasLf);
}
const inGeneratedText$1 = {
	names: /^META-INF\/(services\/.|version-control-info\.|com\/android\/build\/gradle\/)|^kotlin-tooling-metadata\.json$/,
	largest: MIB,
	hazards({ name, bytes }, subject) {
		if (!bytes.includes("\r\n")) return [];
		const message = `Its lines end in ${lineEndingsOf(bytes)}.`;
		const details = {
			entry: name,
			title: CRLF_TITLE,
			fix: crlfFix(false)
		};
		return [name.startsWith(SERVICES) && cameWithLibrary(bytes, subject) ? notice("line-endings", `${message} That matters only if it is your own file, and not a library's.`, details) : warning("line-endings", `${message} The build writes or joins this file, and on Linux its own lines end in LF.`, details)];
	}
};
const QUERY = /^\s*(select\s[^]*\sfrom|insert\s[^]*into|update\s[^]*\sset|delete\s+from|create\s+(table|view|trigger|index))\s/i;
const lineEndings = {
	code: "line-endings",
	title: "Other line endings",
	probes: [inGeneratedText$1, {
		names: APP_DEX,
		hazards({ name, bytes }) {
			const query = dexFilesIn(bytes).flatMap((dex) => dex.stringsWith("\r\n")).find((text) => QUERY.test(text.slice(0, 2e3)));
			if (query === void 0) return [];
			const message = `The lines of a query in the code end in CRLF: ${JSON.stringify(shorten(query, 80))}.`;
			return [warning("line-endings", message, {
				entry: name,
				title: CRLF_TITLE,
				fix: crlfFix(true)
			})];
		}
	}],
	mendContent(key, texts) {
		if (!onBoth(texts, isText)) return void 0;
		return {
			code: "line-endings",
			key,
			to: texts.reference.includes("\r\n") ? "CRLF" : "LF"
		};
	},
	inText: {
		at({ reference, build }, places) {
			const lengths = {
				reference: returnAt(reference, places.reference),
				build: returnAt(build, places.build)
			};
			if (lengths.reference + lengths.build === 0) return void 0;
			return both(places, (start, side) => ({
				start,
				end: start + lengths[side]
			}));
		},
		finding: (entry, _, texts) => otherLineEndings(entry, texts)
	}
};
// build/compiled/diagnose/causes/line-order.js
function checksumOf(text) {
	let [sum, line] = [0, 0];
	for (let at = 0; at < text.length; at++) {
		const byte = text[at];
		if (byte === 10) [sum, line] = [sum + Math.imul(line, line | 1) | 0, 0];
		else if (byte !== 13) line = Math.imul(line + byte, 16777619);
	}
	return sum + Math.imul(line, line | 1) | 0;
}
function reordered(entry, comparison) {
	const isSmallText = (bytes) => bytes.length <= LIMITS.reorderedText.max && isText(bytes);
	if (!onBoth(entry, isSmallText) || !areEqualBy(entry, checksumOf) || comparison.prove(entry.name, entry)) return void 0;
	const lines = both(entry, (bytes) => bytes.toString("latin1").split("\n").sort());
	const endings = areEqualBy(lines, (list) => list.join("\n")) ? [] : [otherLineEndings(entry.name, entry)];
	if (endings.length > 0 && !areEqualBy(lines, (list) => list.map((line) => line.replace(/\r$/, "")).sort().join("\n"))) return void 0;
	const fix = "Sort the lines in the task that writes this file. For META-INF/services, update the Android Gradle plugin.";
	return [...endings, error("line-order", "Both sides have the same lines, in another order.", {
		entry: entry.name,
		fix
	})];
}
const lineOrder = {
	code: "line-order",
	title: "Lines in another order",
	inEntry: reordered
};
// node_modules/pngjs/lib/chunkstream.js
var require_chunkstream = __commonJSMin(((exports, module) => {
	let util = __require()("util");
	let Stream = __require()("stream");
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
			this.emit("error", new Error("Stream not writable"));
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
		if (this._reads.length > 0) this.emit("error", new Error("Unexpected end of input"));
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
// node_modules/pngjs/lib/interlace.js
var require_interlace = __commonJSMin(((exports) => {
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
// node_modules/pngjs/lib/paeth-predictor.js
var require_paeth_predictor = __commonJSMin(((exports, module) => {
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
// node_modules/pngjs/lib/filter-parse.js
var require_filter_parse = __commonJSMin(((exports, module) => {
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
// node_modules/pngjs/lib/filter-parse-async.js
var require_filter_parse_async = __commonJSMin(((exports, module) => {
	let util = __require()("util");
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
// node_modules/pngjs/lib/constants.js
var require_constants = __commonJSMin(((exports, module) => {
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
// node_modules/pngjs/lib/crc.js
var require_crc = __commonJSMin(((exports, module) => {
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
// node_modules/pngjs/lib/parser.js
var require_parser = __commonJSMin(((exports, module) => {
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
			this.error(new Error("Invalid file signature"));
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
			this.error(new Error("Expected IHDR on beggining"));
			return;
		}
		this._crc = new CrcCalculator();
		this._crc.write(Buffer.from(name));
		if (this._chunks[type]) return this._chunks[type](length);
		if (!ancillary) {
			this.error(new Error("Unsupported critical chunk type " + name));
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
			this.error(new Error("Crc error - " + fileCrc + " - " + calcCrc));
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
			this.error(new Error("Unsupported bit depth " + depth));
			return;
		}
		if (!(colorType in constants.COLORTYPE_TO_BPP_MAP)) {
			this.error(new Error("Unsupported color type"));
			return;
		}
		if (compr !== 0) {
			this.error(new Error("Unsupported compression method"));
			return;
		}
		if (filter !== 0) {
			this.error(new Error("Unsupported filter method"));
			return;
		}
		if (interlace !== 0 && interlace !== 1) {
			this.error(new Error("Unsupported interlace method"));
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
				this.error(new Error("Transparency chunk must be after palette"));
				return;
			}
			if (data.length > this._palette.length) {
				this.error(new Error("More transparent colors than palette size"));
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
// node_modules/pngjs/lib/bitmapper.js
var require_bitmapper = __commonJSMin(((exports) => {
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
// node_modules/pngjs/lib/format-normaliser.js
var require_format_normaliser = __commonJSMin(((exports, module) => {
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
// node_modules/pngjs/lib/parser-async.js
var require_parser_async = __commonJSMin(((exports, module) => {
	let util = __require()("util");
	let zlib = __require()("zlib");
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
// node_modules/pngjs/lib/bitpacker.js
var require_bitpacker = __commonJSMin(((exports, module) => {
	let constants = require_constants();
	module.exports = function(dataIn, width, height, options) {
		let outHasAlpha = [constants.COLORTYPE_COLOR_ALPHA, constants.COLORTYPE_ALPHA].indexOf(options.colorType) !== -1;
		if (options.colorType === options.inputColorType) {
			let bigEndian = (function() {
				let buffer = new ArrayBuffer(2);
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
// node_modules/pngjs/lib/filter-pack.js
var require_filter_pack = __commonJSMin(((exports, module) => {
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
// node_modules/pngjs/lib/packer.js
var require_packer = __commonJSMin(((exports, module) => {
	let constants = require_constants();
	let CrcStream = require_crc();
	let bitPacker = require_bitpacker();
	let filter = require_filter_pack();
	let zlib = __require()("zlib");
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
// node_modules/pngjs/lib/packer-async.js
var require_packer_async = __commonJSMin(((exports, module) => {
	let util = __require()("util");
	let Stream = __require()("stream");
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
// node_modules/pngjs/lib/sync-inflate.js
var require_sync_inflate = __commonJSMin(((exports, module) => {
	let assert = __require()("assert").ok;
	let zlib = __require()("zlib");
	let util = __require()("util");
	let kMaxLength = __require()("buffer").kMaxLength;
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
// node_modules/pngjs/lib/sync-reader.js
var require_sync_reader = __commonJSMin(((exports, module) => {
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
// node_modules/pngjs/lib/filter-parse-sync.js
var require_filter_parse_sync = __commonJSMin(((exports) => {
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
// node_modules/pngjs/lib/parser-sync.js
var require_parser_sync = __commonJSMin(((exports, module) => {
	let hasSyncZlib = true;
	let zlib = __require()("zlib");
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
// node_modules/pngjs/lib/packer-sync.js
var require_packer_sync = __commonJSMin(((exports, module) => {
	let hasSyncZlib = true;
	let zlib = __require()("zlib");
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
// node_modules/pngjs/lib/png-sync.js
var require_png_sync = __commonJSMin(((exports) => {
	let parse = require_parser_sync();
	let pack = require_packer_sync();
	exports.read = function(buffer, options) {
		return parse(buffer, options || {});
	};
	exports.write = function(png, options) {
		return pack(png, options);
	};
}));
// build/compiled/formats/png.js
var import_png = __commonJSMin(((exports) => {
	let util = __require()("util");
	let Stream = __require()("stream");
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
}))();
const MAGIC = Buffer.from("89504e470d0a1a0a", "hex");
const MOST_PIXELS = 16777216;
const COLOUR_TYPES = [
	"grey",
	"",
	"RGB",
	"palette",
	"grey with alpha",
	"",
	"RGBA"
];
function isPng(bytes) {
	return bytes.subarray(0, MAGIC.length).equals(MAGIC);
}
function readPng(bytes) {
	const reader = new ByteReader(bytes, MAGIC.length);
	const chunks = [];
	while (chunks.at(-1)?.type !== "IEND") {
		const length = reader.take(4).readUInt32BE();
		chunks.push({
			type: reader.take(4).toString("latin1"),
			data: reader.take(length)
		});
		reader.skip(4);
	}
	const [header, ...others] = chunks.filter(({ type }) => type === "IHDR").map(({ data }) => data);
	if (header?.length !== 13 || others.length > 0) throw new Malformed("it has no single header");
	const [width, height, depth] = [
		header.readUInt32BE(0),
		header.readUInt32BE(4),
		header.readUInt8(8)
	];
	if (width * height === 0 || width * height > MOST_PIXELS) throw new Malformed("it has no pixels, or too many");
	const encoding = `${depth}-bit ${COLOUR_TYPES[header.readUInt8(9)] ?? ""}${header.readUInt8(12) ? ", interlaced" : ""}`;
	try {
		const compressed = Buffer.concat(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
		inflateSync(compressed, { maxOutputLength: (width + 2) * (height + 8) * 8 });
		const { data } = import_png.PNG.sync.read(bytes.subarray(0, reader.position), { skipRescale: depth === 16 });
		return {
			width,
			height,
			encoding,
			chunks,
			trailing: reader.rest(),
			samples: data
		};
	} catch (error) {
		throw new Malformed(messageOf(error));
	}
}
// build/compiled/diagnose/causes/png-encoding.js
const ENCODING_CHUNKS = /^(IHDR|PLTE|tRNS|IDAT|IEND|tEXt|zTXt|iTXt|tIME|pHYs|bKGD|sBIT|sRGB|gAMA|cHRM|iCCP|eXIf)$/;
function otherData({ chunks, trailing }) {
	const others = chunks.filter(({ type }) => !ENCODING_CHUNKS.test(type));
	return Buffer.concat([...others.flatMap(({ type, data }) => [Buffer.from(type), data]), trailing]);
}
function comparePixels(images) {
	const { reference: a, build: b } = both(images, ({ samples }) => samples);
	const [scaleA, scaleB] = [a instanceof Uint16Array ? 1 : 257, b instanceof Uint16Array ? 1 : 257];
	const isSame = (at) => (a[at] ?? 0) * scaleA === (b[at] ?? 0) * scaleB;
	let [count, first] = [0, 0];
	for (let at = 0; at < a.length; at += 4) {
		if (isSame(at + 3) && (a[at + 3] === 0 || isSame(at) && isSame(at + 1) && isSame(at + 2))) continue;
		if (count++ === 0) first = at / 4;
	}
	return {
		count,
		first
	};
}
function otherImage(entry, comparison) {
	if (!onBoth(entry, isPng)) return void 0;
	const images = both(entry, readPng);
	const changed = (message) => [error("content", message, {
		entry: entry.name,
		fix: REBUILD_CLEAN
	})];
	const sizes = both(images, ({ width, height }) => `${width}\u00d7${height}`);
	if (!areEqual(sizes)) return changed(`The image is ${contrast(sizes)}.`);
	const { count, first } = comparePixels(images);
	const { width, height } = images.build;
	if (count > 0) {
		const place = `${first % width},${Math.floor(first / width)}`;
		return changed(`The image differs in ${formatCount(count)} of its ${plural(width * height, "pixel")}, first at ${place}.`);
	}
	if (!areEqual(both(images, otherData))) return [changedBytes(entry, comparison, "The pixels are the same, but other data in the image differs")];
	const encodings = both(images, ({ encoding, chunks }, side) => {
		const extras = new Set(chunks.map(({ type }) => type).filter((type) => /^[a-z]/.test(type)));
		return `${formatBytes(entry[side].length)} of ${encoding}${extras.size > 0 ? ` with ${listOf([...extras])}` : ""}`;
	});
	return [error("png-encoding", `The pixels are the same and their encoding is not: ${contrast(encodings)}.`, {
		entry: entry.name,
		fix: "In the module's Gradle file: `android { buildTypes { release { isCrunchPngs = false } } }`. For PNGs made from vectors, also `vectorDrawables.generatedDensities()` in defaultConfig."
	})];
}
const pngEncoding = {
	code: "png-encoding",
	title: "Same pixels, other encoding",
	inEntry: otherImage
};
// build/compiled/diagnose/causes/r8-map-id.js
function otherMapId(entry, files, symptomOf) {
	const ids = contrast(both(files, (bytes) => mapIdsIn(bytes)[0]?.id ?? "none"));
	if (symptomOf) return error("r8-map-id", `R8's map ID is a hash of all the code, so it follows ${symptomOf}: ${ids}.`, {
		entry,
		symptomOf,
		fix: "Mend the code first."
	});
	return error("r8-map-id", `Only R8's map ID differs: ${ids}. The code is the same, but the two mapping files are not.`, {
		entry,
		fix: "Build with the same JDK, Android Gradle plugin and operating system. To see why, compare app/build/outputs/mapping/release/mapping.txt from both sides."
	});
}
const r8MapId = {
	code: "r8-map-id",
	title: "Another R8 map ID",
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
	inEntry: (entry) => onBoth(entry, isDex) && differsInMapIdAlone(entry) ? [otherMapId(entry.name, entry)] : void 0
};
// build/compiled/diagnose/dex/build-config.js
const buildConfigOf = memoized((bytes) => {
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
// build/compiled/diagnose/causes/random-id.js
const ID = /(?<![0-9a-z])(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{32})(?![0-9a-z])/gi;
const RANDOM_UUID = /^.{14}4.{4}[89ab].{16}$/i;
const MAKERS = [
	[/crashlytics\S*(mapping_file_id|build_id)/i, "Turn off Crashlytics' ID in the module's Gradle file: `firebaseCrashlytics { mappingFileUploadEnabled = false }` in the release build type."],
	[/bugsnag\S*BUILD_UUID/i, "Bugsnag's Gradle plugin makes it. Give it a fixed value, such as the commit, or apply the plugin only to the flavours that need it."],
	[/io\.sentry\.(ProguardUuids|proguard-uuid|bundle-ids)/i, "Sentry's Gradle plugin makes it. In the module's Gradle file: `sentry { includeProguardMapping = false; includeSourceContext = false }`"]
];
const OTHER_MAKER = /build[_.-]?(uu)?id\W{0,8}$/i;
const OTHER_FIX = "If the build makes it up, as with `UUID.randomUUID()`, derive it from the commit instead. If it stands in the source, the two sides are not the same source.";
function isMadeUp({ text, before }) {
	return RANDOM_UUID.test(text) || OTHER_MAKER.test(before) || MAKERS.some(([name]) => name.test(before));
}
function makerFix(text, id) {
	const at = text.indexOf(id);
	return MAKERS.find(([name]) => name.test(text.toString("latin1", Math.max(0, at - 160), at)))?.[1];
}
function madeUpIn(entry, text) {
	for (const { 0: id, index } of text.matchAll(new RegExp(ID.source, "gi"))) {
		const before = text.slice(Math.max(0, index - 160), index).split("\n").at(-1) ?? "";
		const fix = MAKERS.find(([name]) => name.test(before))?.[1];
		if (/^[0-]+$/.test(id) || !(fix ?? (OTHER_MAKER.test(before) && RANDOM_UUID.test(id)))) continue;
		const message = `It holds an ID that each build makes anew: ${before.trim()}${id}.`;
		return [warning("random-id", message, {
			entry,
			title: randomId.title,
			fix: fix ?? "Derive it from the commit, or leave it out."
		})];
	}
	return [];
}
const randomId = {
	code: "random-id",
	title: "A random ID is built in",
	probes: [
		{
			names: /^assets\/.*\.properties$/,
			largest: MIB,
			hazards: ({ name, bytes }) => madeUpIn(name, bytes.toString("latin1"))
		},
		{
			names: /^AndroidManifest\.xml$/,
			hazards: ({ name, bytes }) => madeUpIn(name, listXml(bytes).join("\n").replace(/^ *<meta-data android:name="(.*)">\n *android:value="/gm, "$1="))
		},
		{
			names: /^resources\.arsc$/,
			hazards: ({ name, bytes }) => madeUpIn(name, stringResources(bytes, "crashlytics").join("\n"))
		},
		{
			names: APP_DEX,
			hazards: ({ name, bytes }) => madeUpIn(name, buildConfigOf(bytes).join("\n"))
		}
	],
	inText: {
		...byPattern(ID, 160, (matches) => onBoth(matches, isMadeUp)),
		finding(entry, found, texts) {
			const [ids = {
				reference: "",
				build: ""
			}] = found;
			const fix = makerFix(texts.build, ids.build);
			const message = `${fix ? "A random ID is built in" : "An ID of the random kind differs"}: ${contrast(ids)}.`;
			return error("random-id", message, {
				entry,
				fix: fix ?? OTHER_FIX
			});
		}
	}
};
// build/compiled/diagnose/causes/resources.js
const DEV_SERVER_FIX = "Fix the value in the module's Gradle file: `android { buildTypes { release { resValue(\"string\", \"react_native_dev_server_ip\", \"localhost\") } } }`";
const VALUE_FIX = "Build the released commit and variant. If the build makes this value up, fix it with `resValue` in the module's Gradle file.";
const SET_FIX = "Build the released commit and variant, with the same versions of all dependencies: they bring resources too.";
function valuesOf(resources) {
	const values = new Map();
	const nameOf = namerOf(resources);
	for (const resource of resources.table.resources) {
		const [key, value] = [labelIn(resources.names, resource), resources.table.describe(resource, nameOf)];
		values.set(key, values.has(key) ? `${values.get(key)} and ${value}` : value);
	}
	return values;
}
function changedValues(tables) {
	const values = both(tables, valuesOf);
	return [...new Set([...values.reference.keys(), ...values.build.keys()])].map((key) => ({
		key,
		...both(values, (byKey) => byKey.get(key))
	})).filter(({ reference, build }) => reference !== build);
}
function describeChange({ key, reference, build }) {
	if (reference === void 0 || build === void 0) return `${key} (${shorten(reference ?? build ?? "", 80)}) is only in the ${reference === void 0 ? "build" : "reference"}`;
	return `${key} is ${contrast({
		reference: aroundDifference(reference, build, 100),
		build: aroundDifference(build, reference, 100)
	})}`;
}
function otherValues(entry, comparison) {
	const { name } = entry;
	const { reference, build } = name === "resources.arsc" ? comparison.once(resourcesOf) : {};
	if (!reference || !build) return void 0;
	const all = changedValues({
		reference,
		build
	});
	const isPath = (change) => SIDES.every((side) => ({
		reference,
		build
	})[side].files.has(change[side]?.slice(1, -1) ?? "")) && comparison.found("entry-renamed") !== void 0;
	const changes = all.filter((change) => !isPath(change));
	if (changes.length === 0 && all.length > 0) {
		const message = `It holds the paths of ${plural(all.length, "renamed file")}.`;
		return [error("resources", message, {
			entry: name,
			fix: "Mend the names first.",
			symptomOf: comparison.found("entry-renamed")?.entry
		})];
	}
	if (changes.length === 0) {
		const moved = [...reference.names].find(([id, own]) => build.names.get(id) !== own);
		const evidence = moved ? `IDs do: ${hex(moved[0])} is ${contrast({
			reference: moved[1],
			build: build.names.get(moved[0]) ?? "not used"
		})}.` : `From byte ${formatCount(firstDifference(entry))} on, something else does, such as flags, order or a string that nothing uses.`;
		return [error("resources", `No value was found to differ. ${evidence}`, {
			entry: name,
			fix: "Use one version of the Android Gradle plugin on both sides, and build from a clean tree.",
			...comparison.diff(() => moved ? [] : byteDiff(entry))
		})];
	}
	const linesOn = (side, change) => change[side] === void 0 ? [] : [`${change.key} = ${change[side]}`];
	const proved = comparison.prove(name, both({
		reference,
		build
	}, (_, side) => changes.flatMap((change) => linesOn(side, change)).join("\n")));
	if (proved) return proved;
	const rest = changes.length > 3 ? [plural(changes.length - 3, "more differs", "more differ")] : [];
	let fix = changes.every((change) => change.reference === void 0 || change.build === void 0) ? SET_FIX : VALUE_FIX;
	if (changes.some(({ key }) => key.includes("react_native_dev_server_ip"))) fix = DEV_SERVER_FIX;
	const diff = () => bounded(changes.slice(0, 100).flatMap((change) => SIDES.flatMap((side) => linesOn(side, change).map((line) => (side === "build" ? "+" : "-") + line))));
	return [error("resources", `The resource ${listOf([...changes.slice(0, 3).map(describeChange), ...rest])}.`, {
		entry: name,
		fix,
		...comparison.diff(diff)
	})];
}
function fileOfLoneResource(side, { name }, comparison) {
	if (!comparison.found("resources")) return void 0;
	const label = comparison.once(resourcesOf)[side]?.files.get(name);
	if (label === void 0 || comparison.once(fileLabels)[otherSide(side)].has(label)) return void 0;
	return error(`entry-only-in-${side}`, `It is the file of a resource that only the ${side} has.`, {
		entry: name,
		fix: `Mend ${RESOURCES_ENTRY} first.`,
		symptomOf: RESOURCES_ENTRY
	});
}
const resources = {
	code: "resources",
	title: "Resources differ",
	probes: [{
		names: /^resources\.arsc$/,
		hazards: ({ name, bytes }) => stringResources(bytes, "react_native_dev_server_ip").filter((line) => /=(?!127\.)\d/.test(line)).map((line) => warning("resources", `React Native put in the address of the machine that built it: ${line}.`, {
			entry: name,
			title: "The machine's address is built in",
			fix: DEV_SERVER_FIX
		}))
	}],
	inEntry: otherValues,
	inLoneEntry: fileOfLoneResource
};
// build/compiled/diagnose/causes/store-rewritten.js
const PLAY_METADATA = /"(com\.android\.(?:vending\.derived\.apk\.id|vending\.splits[\w.]*|stamp\.\w+))"/;
function fromPlay(comparison) {
	const { apks } = comparison;
	if (!apks || !comparison.entriesDiffer) return [];
	const added = exclusive(comparison.once(manifestLines)).reference.flatMap((line) => PLAY_METADATA.exec(line)?.[1] ?? []);
	const evidence = [...findPair(apks.reference.block, PAIR_ID.frosting) ? ["Google Play's frosting pair in its signing block"] : [], ...added.length > 0 ? [`${listOf(added, 3)} in its manifest`] : []];
	if (evidence.length === 0) return [];
	return [error("store-rewritten", `The reference comes from Google Play: it has ${listOf(evidence)}. Play edits the manifest and resources.`)];
}
const storeRewritten = {
	code: "store-rewritten",
	title: "Rewritten by Google Play",
	inPair: fromPlay
};
// build/compiled/formats/gzip.js
const FLAG = {
	headerCrc: 2,
	extra: 4,
	name: 8,
	comment: 16
};
const TIME_AT = 4;
const TRAILER_SIZE = 8;
function isGzip(bytes) {
	return bytes[0] === 31 && bytes[1] === 139 && bytes[2] === 8;
}
function readGzip(bytes, largest) {
	const reader = new ByteReader(bytes, 3);
	const [flags, time] = [reader.u8(), reader.u32()];
	const systemAt = reader.skip(2) + 1;
	if (flags & FLAG.extra) reader.skip(reader.u16());
	for (const flag of [FLAG.name, FLAG.comment]) if (flags & flag) reader.skip(bytes.indexOf(0, reader.position) + 1 - reader.position);
	const header = Buffer.concat([bytes.subarray(0, TIME_AT), bytes.subarray(systemAt, reader.position)]);
	if (flags & FLAG.headerCrc) reader.skip(2);
	const compressed = reader.take(reader.remaining - TRAILER_SIZE);
	const [crc, size] = [reader.u32(), reader.u32()];
	if (size > largest) throw new Malformed("it is too large");
	try {
		const options = {
			info: true,
			maxOutputLength: size + 1,
			chunkSize: size + 64
		};
		const { buffer: content, engine } = inflateRawSync(compressed, options);
		if (engine.bytesWritten === compressed.length && content.length === size && (size === 0 || crc32(content) === crc)) return {
			time,
			header,
			compressed,
			content
		};
	} catch {}
	throw new Malformed("it is not one whole gzip stream");
}
// build/compiled/diagnose/causes/timestamp.js
const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}";
const WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?";
const YEAR = "(?:19[789]|20\\d)\\d";
const DAY = "(?:[12]\\d|3[01]|0?[1-9])";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";
const TIME = `${CLOCK}(?::[0-5]\\d(?:[.,]\\d{1,9})?)?(?:Z| ?(?:UTC|GMT)(?:[+-]\\d\\d:?\\d\\d)?| ?[+-]\\d\\d:?\\d\\d| [A-Z]{1,3}T\\b)?`;
const DATES = [
	`${YEAR}[-/](?:0[1-9]|1[0-2])[-/]${DAY}(?:[T _]${TIME})?`,
	`${WEEKDAY}${MONTH} {1,2}${DAY},? (?:${TIME} )?${YEAR}(?:,? ${TIME})?`,
	`${WEEKDAY}${DAY} ${MONTH} ${YEAR}(?: ${TIME})?`,
	`${DAY}[./]${DAY}[./]${YEAR}(?:,? ${TIME})?`,
	`${CLOCK}:[0-5]\\d`
];
const DATE = new RegExp(`(?<![\\d.]|\\d:)(?:${DATES.join("|")})(?!\\d|[.:]\\d)`, "g");
const NUMERIC_DATE = new RegExp(`(?<![\\w.])(?:1[2-9]\\d{8}(?:\\d{3})?|${YEAR}[01]\\d[0-3]\\d(?:[T_-]?\\d{4}(?:\\d\\d)?Z?)?)(?![\\d.])`, "g");
const NAMES_A_DATE = /(time(?!out)|(?<![a-z])date|[a-z]Date|stamp|built|generated|created|epoch)[^\n,]{0,32}$/i;
function isNamedDate(number, text) {
	for (let at = text.indexOf(number), tries = 0; at >= 0 && tries < 100; at = text.indexOf(number, at + 1), tries++) if (NAMES_A_DATE.test(text.toString("latin1", Math.max(0, at - 48), at))) return true;
	return false;
}
const written = byPattern(DATE, 64);
const numeric = byPattern(NUMERIC_DATE, 64, (matches, texts) => SIDES.every((side) => NAMES_A_DATE.test(matches[side].before) || texts[side].length < 1048576 && isNamedDate(matches[side].text, texts[side])));
function dateFix(entry, text) {
	return /aboutlibraries/i.test(entry) || text.includes("\"generated\"") ? "Leave the date out; with AboutLibraries: `aboutLibraries { excludeFields = arrayOf(\"generated\") }`. Or take it from the commit: `git log -1 --format=%cI`." : `Leave the date out, or take it from the commit: \`git log -1 --format=%cI\`.${entry.endsWith(".so") ? " C compilers read `SOURCE_DATE_EPOCH`." : ""}`;
}
const DAY_MS = 864e5;
const BUILD_TIME_KEY = /(build|built|compile)[_.-]?(time|date|at|on)\w{0,8}\W{1,6}$/i;
const GENERATED_KEY = /generated(_?at|_?on)?\W{1,6}$/i;
const MADE_BY_THE_BUILD = /licen[cs]|librar|notice|build|version/i;
function dateHazard(entry, what, text) {
	return warning("timestamp", `It holds ${what}, which a rebuild will not have.`, {
		entry,
		title: timestamp.title,
		fix: dateFix(entry, text)
	});
}
function dateAfter(isKey, text) {
	return [DATE, NUMERIC_DATE].flatMap((pattern) => [...text.matchAll(new RegExp(pattern.source, "g"))]).find(({ index }) => isKey(text.slice(Math.max(0, index - 40), index)))?.[0];
}
const timestamp = {
	code: "timestamp",
	title: "A date is built in",
	probes: [
		{
			names: /^(assets|res)\/.*\.(json|properties)$|^(assets|res\/raw)\/.*(build|version)[^/]*\.txt$/i,
			largest: 16 * MIB,
			hazards({ name, bytes }) {
				const head = bytes.toString("latin1", 0, 2048);
				const isMade = MADE_BY_THE_BUILD.test(name) || head.includes("\"libraries\"");
				const date = dateAfter((before) => BUILD_TIME_KEY.test(before) || isMade && GENERATED_KEY.test(before), head);
				return date ? [dateHazard(name, `the date of its making, ${date}`, bytes)] : [];
			}
		},
		{
			names: APP_DEX,
			hazards: ({ name, bytes }) => buildConfigOf(bytes).filter((line) => dateAfter((before) => BUILD_TIME_KEY.test(before) || /^TIMESTAMP = $/.test(before), line)).map((line) => dateHazard(name, `the date of the build in BuildConfig.${line}`, NO_BYTES))
		},
		{
			names: /^(assets|res)\/.*\.(zip|jar|gz|tgz|gzip)$/,
			largest: 16 * MIB,
			hazards({ name, bytes }) {
				if (bytes.length < LOCAL$1.size) return [];
				const time = bytes.readUInt32LE() === LOCAL$1.signature ? Date.parse(`${spellDosDate(bytes.readUInt32LE(LOCAL$1.dosDateTime))}Z`) : isGzip(bytes) ? bytes.readUInt32LE(4) * 1e3 : 0;
				if (!(time > Date.UTC(2e3, 0))) return [];
				const message = `The archive is dated ${new Date(time).toISOString().slice(0, 10)}.`;
				const details = {
					entry: name,
					title: timestamp.title,
					fix: NESTED_FIX.replace("with one tool on both sides, ", "")
				};
				return Math.abs(Date.now() - time) < DAY_MS ? [warning("timestamp", `${message} That is within a day, so the build probably packed it.`, details)] : [notice("timestamp", `${message} That matters only if your build packs it.`, details)];
			}
		}
	],
	inText: {
		at: (texts, places) => written.at(texts, places) ?? numeric.at(texts, places),
		finding(entry, found, texts) {
			const shown = both(texts, (_, side) => listOf([...new Set(found.map((dates) => dates[side]))], 2));
			return error("timestamp", `A date is built in: ${contrast(shown)}.`, {
				entry,
				fix: dateFix(entry, texts.build)
			});
		}
	},
	inGzip(entry, files) {
		const times = both(files, ({ time }) => time ? new Date(time * 1e3).toISOString().replace(".000", "") : "none");
		return areEqual(times) ? [] : [error("timestamp", `Its gzip header holds a date: ${contrast(times)}.`, {
			entry,
			fix: "Compress it with no date, as `gzip -n` does."
		})];
	}
};
// build/compiled/diagnose/causes/vcs-info.js
const REASONS = {
	NO_VALID_GIT_FOUND: "built in a git worktree, on a branch whose ref is packed, or before the first commit",
	NO_SUPPORTED_VCS_FOUND: "built without a .git folder"
};
const KNOWN_LINE = /^\s*(repositories \{|\}|system: \w+|local_root_path: "\$PROJECT_DIR"|revision: "\w*"|generate_error_reason: \w+)?\s*$/;
function stateOf(text) {
	const reason = /NO_[A-Z_]+_FOUND/.exec(text)?.[0];
	if (reason) return `${reason} (${REASONS[reason] ?? "no commit was found"})`;
	const revision = revisionIn(text);
	return revision ? `commit ${revision}` : "no commit";
}
const ORDINARY_CLONE = "Build in an ordinary clone with its .git folder, on a detached HEAD (`git checkout --detach`).";
function fixFor(texts, isAllThatDiffers) {
	const released = revisionIn(texts.reference);
	if (!released) return `The release names no commit, so the build must name none either: build it the same way. For the next release: ${ORDINARY_CLONE}`;
	const checkout = `Check out the commit that the release names: \`git checkout ${released}\`.`;
	const fetch = "actions/checkout has that commit only with `fetch-depth: 0`.";
	if (!revisionIn(texts.build)) return `${ORDINARY_CLONE} ${checkout}`;
	if (!isAllThatDiffers) return `${checkout} ${fetch} If it is not the tag, the release was built too early: commit and tag first.`;
	return `All else is the same, so the release was probably built before its last changes were committed. Keep your files, and name its commit: \`git reset --soft ${released}\`. ${fetch} Next time, commit and tag before you build.`;
}
function otherCommit(entry, comparison) {
	if (entry.name !== "META-INF/version-control-info.textproto" || !onBoth(entry, ({ length }) => length < 1048576)) return void 0;
	const texts = both(entry, String);
	const states = both(texts, stateOf);
	if (areEqual(states)) return void 0;
	const { changed, only } = comparison.entries;
	const fix = fixFor(texts, changed.length + only.reference.length + only.build.length === 1);
	const message = `The APK records the commit that it was built from: ${contrast(states)}.`;
	const finding = error("vcs-info", message, {
		entry: entry.name,
		fix,
		diff: textDiff(entry)
	});
	const rest = both(texts, (text) => Buffer.from(text.split("\n").filter((line) => !KNOWN_LINE.test(line)).join("\n")));
	return areEqual(rest) ? [finding] : [finding, changedText({
		name: entry.name,
		...rest
	}, comparison)];
}
function leftOut(side, { name, size }, comparison) {
	const entry = name === "META-INF/version-control-info.textproto" && size < 1048576 ? comparison.archives[side].byKey.get(name) : void 0;
	if (!entry) return void 0;
	const state = stateOf(String(comparison.contentOf(side, entry)));
	const fix = side === "build" ? "Leave it out of the build too, in the module's Gradle file: `android { buildTypes { release { vcsInfo.include = false } } }`. The Android Gradle plugin writes it from 8.3 on, and only for release builds." : "Do not set `vcsInfo.include = false` or exclude the file, and build the release variant with Android Gradle plugin 8.3 or later.";
	return error("vcs-info", `Only the ${side} records what it was built from: ${state}.`, {
		entry: name,
		title: "The commit is on one side only",
		fix
	});
}
const NO_COMMIT = "No commit is named";
function otherThanWanted({ apk, revision: wanted }, { revision, androidGradlePlugin = "" }) {
	if (revision) {
		if (wanted === void 0 || revision.startsWith(wanted)) return [];
		return [error("vcs-info", `The APK was built from commit ${revision}, and not from ${wanted}.`, {
			entry: VCS_INFO_ENTRY,
			title: vcsInfo.title,
			fix: "Commit and tag first, and then build from a fresh clone of the tag."
		})];
	}
	const fix = `The Android Gradle plugin records it from 8.3 on, in release builds, unless \`vcsInfo.include\` is false. ${ORDINARY_CLONE}`;
	if (wanted !== void 0) return [warning("vcs-info", `The APK names no commit, so whether it was built from ${wanted} cannot be told.`, {
		title: NO_COMMIT,
		fix
	})];
	const [major = 0, minor = 0] = androidGradlePlugin.split(".").map(Number);
	if (apk.byKey.has("META-INF/version-control-info.textproto") || major * 100 + minor < 803) return [];
	return [notice("vcs-info", "The APK does not record its commit. A rebuild must leave that out too, and be told which commit to build.", {
		title: NO_COMMIT,
		fix
	})];
}
const vcsInfo = {
	code: "vcs-info",
	title: "Built from another commit",
	inEntry: otherCommit,
	inLoneEntry: leftOut,
	probes: [{
		names: /^META-INF\/version-control-info\.textproto$/,
		largest: MIB,
		states: ({ bytes }) => ({ revision: revisionIn(String(bytes)) }),
		hazards({ name, bytes }) {
			if (revisionIn(String(bytes))) return [];
			const message = `The APK records ${stateOf(String(bytes))}. A rebuild in an ordinary clone records its commit, and so differs.`;
			return [warning("vcs-info", message, {
				entry: name,
				title: NO_COMMIT,
				fix: ORDINARY_CLONE
			})];
		}
	}],
	inApk: otherThanWanted
};
// build/compiled/diagnose/causes/zip-metadata.js
const TIME_FIELDS = [
	21589,
	22613,
	10
];
const at = (header, offset, size) => (headers) => headers[header].subarray(offset, offset + size);
const asNumber = (bytes) => hex(bytes.readUIntLE(0, bytes.length), bytes.length * 2);
const asDate = (bytes) => spellDosDate(bytes.readUInt32LE());
const asBytes = (bytes) => bytes.length === 0 ? "empty" : preview(bytes);
const fieldsOf = memoized((extra) => Buffer.concat(dataParts(extra).filter((part) => !strayPart(part)).map(({ bytes }) => bytes)));
const FIELDS$1 = [
	[
		"date",
		at("central", CENTRAL.dosDateTime, 4),
		asDate
	],
	[
		"date",
		at("local", LOCAL$1.dosDateTime, 4),
		asDate
	],
	[
		"flags",
		at("central", CENTRAL.flags, 2),
		asNumber
	],
	[
		"flags",
		at("local", LOCAL$1.flags, 2),
		asNumber
	],
	[
		"needed ZIP version",
		at("central", CENTRAL.version, 2),
		asNumber
	],
	[
		"needed ZIP version",
		at("local", LOCAL$1.version, 2),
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
		at("central", CENTRAL.madeBy, 2),
		asNumber
	],
	[
		"file attributes",
		at("central", CENTRAL.externalAttributes, 4),
		asNumber
	],
	[
		"internal attributes",
		at("central", CENTRAL.disk, 4),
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
		({ entry }) => entry.localMethod === entry.method ? NO_BYTES : u16(entry.localMethod),
		(bytes) => bytes.length > 0 ? asNumber(bytes) : "the directory's"
	],
	[
		"CRC in the local header",
		at("local", LOCAL$1.crc, 4),
		asNumber
	]
];
function haveSameHeaders({ reference, build }) {
	const isSameRecord = (start, end) => reference.central.subarray(start, end).equals(build.central.subarray(start, end));
	return reference.local.subarray(0, LOCAL$1.extraLength).equals(build.local.subarray(0, LOCAL$1.extraLength)) && isSameRecord(0, CENTRAL.offset) && isSameRecord(CENTRAL.size) && fieldsOf(reference.entry.localExtra).equals(fieldsOf(build.entry.localExtra)) && reference.entry.end - reference.entry.dataOffset === build.entry.end - build.entry.dataOffset;
}
function nestedDate(headers, differences) {
	const withoutTimes = ({ entry }) => [entry.localExtra, entry.centralExtra].flatMap(dataParts).map(({ id = 0, bytes }) => TIME_FIELDS.includes(id) ? id : bytes.toString("hex")).join();
	if (!(differences.has("date") && differences.size === (differences.has("extra field") && areEqualBy(headers, withoutTimes) ? 2 : 1))) return void 0;
	const dates = both(headers, ({ entry }) => spellDosDate(entry.dosDateTime));
	return error("timestamp", `The content is the same, but it is dated ${contrast(dates)}.`, {
		entry: headers.build.entry.name,
		fix: NESTED_FIX
	});
}
function otherHeaders({ archives, apks }, pair) {
	const headers = both(pair, (entry, side) => ({
		entry,
		local: readBytes(archives[side].source, entry.offset, LOCAL$1.size),
		central: entry.record
	}));
	if (haveSameHeaders(headers)) return [];
	const differences = new Map();
	for (const [name, read, spell] of FIELDS$1) {
		const values = both(headers, read);
		if (!differences.has(name) && !areEqual(values)) differences.set(name, `${name}: ${contrast(both(values, spell))}`);
	}
	if (differences.size === 0) return [];
	const dated = apks ? void 0 : nestedDate(headers, differences);
	if (dated) return [dated];
	const message = `The content is the same, but the ZIP headers are not (${[...differences.values()].slice(0, 3).join("; ")}${differences.size > 3 ? `; also ${listOf([...differences.keys()].slice(3))}` : ""}).`;
	return [error("zip-metadata", message, {
		entry: pair.build.name,
		fix: apks ? PACKAGING_FIX : NESTED_FIX
	})];
}
function otherZipStructure({ archives }) {
	const { directoryOffset, directorySize, offset } = archives.reference.end;
	const detail = directoryOffset + directorySize < offset ? "the reference has zeros after its central directory" : "their ZIP structure differs";
	return error("zip-metadata", `Every entry is the same, but ${detail}.`, {
		title: zipMetadata.title,
		fix: PACKAGING_FIX
	});
}
function headerMend({ reference, build }) {
	const fields = Object.entries(HEADER_FIELDS).flatMap(([name, { central, size }]) => {
		const value = reference.record.readUIntLE(central, size);
		return value === build.record.readUIntLE(central, size) ? [] : [[name, value]];
	});
	return fields.length > 0 ? [{
		code: "zip-metadata",
		key: build.key,
		fields: Object.fromEntries(fields)
	}] : [];
}
const zipMetadata = {
	code: "zip-metadata",
	title: "ZIP headers differ",
	mendPackaging: ({ entries }) => entries.same.flatMap(headerMend),
	inPair: (comparison) => comparison.entries.same.flatMap((pair) => otherHeaders(comparison, pair))
};
// build/compiled/diagnose/cause-list.js
const CAUSES = [
	storeRewritten,
	versionMismatch,
	vcsInfo,
	toolVersion,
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
	lineOrder,
	timestamp,
	randomId,
	pngEncoding,
	baselineProfile,
	content,
	compression,
	entryOrder,
	zipMetadata
];
// build/compiled/diagnose/survey.js
const PROBES = CAUSES.flatMap((cause) => cause.probes ?? []);
const LARGEST_AT_ONCE = 12 * MIB;
const FIELDS = [
	"revision",
	"androidGradlePlugin",
	"r8",
	"gradle",
	"kotlin",
	"clang",
	"ndk",
	"dart",
	"hermesBytecode",
	"libraries"
];
function orNothing(read) {
	const value = attempt(read);
	return value === void 0 || value instanceof Malformed ? [] : [value];
}
function merged(statements) {
	const fields = FIELDS.flatMap((field) => {
		const values = statements.flatMap((statement) => statement[field] ?? []);
		if (values.length === 0) return [];
		if (field === "clang" || field === "ndk") return [[field, [...new Set(values)].sort()]];
		if (field !== "libraries") return [[field, values[0]]];
		return [[field, Object.fromEntries(values.flatMap((one) => Object.entries(one)))]];
	});
	return Object.fromEntries(fields);
}
async function survey(apk, subject, { signal }) {
	const probes = PROBES.filter((probe) => subject ?? "states" in probe);
	const opened = apk.entries.flatMap((entry) => {
		const own = probes.filter(({ names, largest = LIMITS.explainedEntry.max }) => entry.size <= largest && names.test(entry.key));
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
		const { finding } = await orFinding(() => withContent(apk.source, entry, probeAll, signal));
		if (finding) hazards.push(finding);
	};
	await forEachAtOnce(opened.filter(({ entry }) => entry.size <= LARGEST_AT_ONCE), signal, look);
	for (const item of opened.filter(({ entry }) => entry.size > LARGEST_AT_ONCE)) await look(item);
	return {
		builtWith: merged(opened.flatMap(({ statements }) => statements)),
		hazards: opened.flatMap(({ hazards }) => hazards)
	};
}
async function builtWithOf(apk, control) {
	return (await survey(apk, void 0, control)).builtWith;
}
async function surveyApk(subject, control) {
	const { builtWith, hazards } = await survey(subject.apk, subject, control);
	const ofWhole = CAUSES.flatMap((cause) => orNothing(() => cause.inApk?.(subject, builtWith)).flat());
	const rank = ({ code }) => CAUSES.findIndex((cause) => cause.code === code);
	return {
		builtWith,
		hazards: [...ofWhole, ...hazards].sort((a, b) => rank(a) - rank(b))
	};
}
export { isGzip as a, tooLargeToOpen as c, accountFor as d, mapIdsIn as f, packagingPayloads as g, isDex as h, otherZipStructure as i, readElf as l, DEX_CHECKSUMS as m, surveyApk as n, readGzip as o, readProfile as p, CAUSES as r, manifestLines as s, builtWithOf as t, withResourceNames as u };
