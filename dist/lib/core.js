import { closeSync, existsSync, fstatSync, mkdirSync, mkdtempSync, openSync, readSync, readdirSync, renameSync, rmSync, statSync, writeSync } from "node:fs";
import { X509Certificate, constants as constants$1, createHash, createPublicKey, hash, verify as verify$2 } from "node:crypto";
import { createInflateRaw, inflateRawSync } from "node:zlib";
import { basename, dirname, join, resolve, sep } from "node:path";
import { tmpdir } from "node:os";
// build/compiled/base/errors.js
var ApkgraftError = class extends Error {
	constructor(code, message, details = {}) {
		super(message, details.cause === void 0 ? void 0 : { cause: details.cause });
		this.name = code === "aborted" ? "AbortError" : "ApkgraftError";
		this.code = code;
		if (details.entry !== void 0) this.entry = details.entry;
	}
};
// build/compiled/base/failures.js
var Malformed = class extends Error {};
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
function fileError(code, path, error) {
	if (error instanceof ApkgraftError) return error;
	const cause = SYSTEM_CAUSES[systemCodeOf(error) ?? ""] ?? messageOf(error);
	return new ApkgraftError(code, `Cannot ${code === "unreadable-input" ? "read" : "write"} ${path}: ${cause}.`, { cause: error });
}
function throwIfAborted(signal) {
	if (signal?.aborted) throw new ApkgraftError("aborted", "The call was aborted.", { cause: signal.reason });
}
// build/compiled/base/byte-reader.js
var ByteReader = class {
	constructor(bytes, position = 0) {
		this.bytes = bytes;
		this.position = position;
	}
	get remaining() {
		return this.bytes.length - this.position;
	}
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
	sized() {
		return this.take(this.u32());
	}
};
// build/compiled/base/words.js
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
function listOf(items, most = 5) {
	const parts = items.slice(0, most);
	if (items.length > most) parts.push(`${formatCount(items.length - most)} more`);
	const last = parts.pop() ?? "";
	return parts.length > 0 ? `${parts.join(", ")} and ${last}` : last;
}
function shorten(text, most) {
	if (text.length <= most) return text;
	return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu;
const SHORT_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => {
		const code = char.charCodeAt(0).toString(16);
		return SHORT_ESCAPES[char] ?? (code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`);
	});
}
function preview(bytes, most = 48) {
	const head = bytes.subarray(0, most).toString("latin1").replace(/^\0+|\0+$/g, "");
	if (/^[\x20-\x7e\r\n\t]+$/.test(head)) return `"${printable(head)}${bytes.length > most ? "\u2026" : ""}"`;
	return bytes.subarray(0, 16).toString("hex") + (bytes.length > 16 ? "\u2026" : "");
}
// build/compiled/formats/modified-utf8.js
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
// build/compiled/formats/resource-chunks.js
const CHUNK_HEADER_SIZE = 8;
const NO_STRING = 0xffffffff;
const LONGEST_STYLE = 2e3;
function* chunksIn(bytes, start = 0) {
	const reader = new ByteReader(bytes, start);
	while (reader.remaining >= CHUNK_HEADER_SIZE) {
		const at = reader.position;
		const [type, headerSize, size] = [
			reader.u16(),
			reader.u16(),
			reader.u32()
		];
		if (size - CHUNK_HEADER_SIZE > reader.remaining) return;
		if (headerSize < CHUNK_HEADER_SIZE || headerSize > size) throw new Malformed(`the chunk at offset ${at} has a header of ${headerSize} bytes`);
		reader.position = at + size;
		yield {
			type,
			bytes: bytes.subarray(at, at + size),
			headerSize
		};
	}
}
function headerOf(chunk) {
	return new ByteReader(chunk.bytes, CHUNK_HEADER_SIZE);
}
var StringPool = class {
	constructor(chunk) {
		this.chunk = chunk;
		this.cache = new Map();
		const header = headerOf(chunk);
		this.count = header.u32();
		const styleCount = header.u32();
		this.isUtf8 = (header.u32() & 256) !== 0;
		this.stringsStart = header.u32();
		this.styles = {
			count: styleCount,
			start: header.u32()
		};
		this.budget = chunk.bytes.length * 2;
	}
	get(index) {
		if (index >= this.count) throw new Malformed(`string ${index} is not in the pool`);
		const offset = new ByteReader(this.chunk.bytes, this.chunk.headerSize + index * 4).u32();
		let text = this.cache.get(offset);
		if (text === void 0) {
			text = this.decode(new ByteReader(this.chunk.bytes, this.stringsStart + offset));
			this.budget -= text.length;
			if (this.budget < 0) throw new Malformed("the strings of a pool overlap");
			this.cache.set(offset, text);
		}
		return text;
	}
	bytesOf(index) {
		const { bytes, headerSize } = this.chunk;
		const start = this.stringsStart + new ByteReader(bytes, headerSize + index * 4).u32();
		const reader = new ByteReader(bytes, start);
		this.decode(reader);
		reader.skip(this.isUtf8 ? 1 : 2);
		return bytes.subarray(start, reader.position);
	}
	styleOf(index) {
		if (index >= this.styles.count) return "";
		const { bytes, headerSize } = this.chunk;
		const spans = new ByteReader(bytes, this.styles.start + new ByteReader(bytes, headerSize + (this.count + index) * 4).u32());
		let text = "";
		for (let tag = spans.u32(); tag !== 0xffffffff && text.length < LONGEST_STYLE; tag = spans.u32()) text += ` <${this.get(tag)} ${spans.u32()}-${spans.u32()}>`;
		return text;
	}
	decode(reader) {
		if (!this.isUtf8) {
			const first = reader.u16();
			const length = first & 32768 ? (first & 32767) * 65536 + reader.u16() : first;
			return reader.take(length * 2).toString("utf16le");
		}
		const readLength = () => {
			const first = reader.u8();
			return first & 128 ? (first & 127) << 8 | reader.u8() : first;
		};
		readLength();
		return decodeModifiedUtf8(reader.take(readLength()));
	}
};
const VALUE = {
	reference: 1,
	string: 3,
	decimal: 16,
	hexadecimal: 17
};
function readTypedValue(reader) {
	reader.skip(3);
	return {
		type: reader.u8(),
		data: reader.u32()
	};
}
function complexNumber(data) {
	const fractionBits = [
		8,
		15,
		23,
		31
	][data >> 4 & 3] ?? 8;
	return (data & -256) / 2 ** fractionBits;
}
function describeValue({ type, data }, strings, nameOf = hex) {
	switch (type) {
		case 0: return data === 1 ? "@empty" : "@null";
		case VALUE.reference:
		case 7: return data === 0 ? "@null" : `@${nameOf(data)}`;
		case 2:
		case 8: return `?${nameOf(data)}`;
		case VALUE.string: return `"${strings.get(data)}"${strings.styleOf(data)}`;
		case 4: return String(Number(new Float32Array(Uint32Array.of(data).buffer)[0]?.toPrecision(9)));
		case 5: return `${complexNumber(data)}${[
			"px",
			"dp",
			"sp",
			"pt",
			"in",
			"mm"
		][data & 15] ?? ""}`;
		case 6: return `${complexNumber(data) * 100}${data & 15 ? "%p" : "%"}`;
		case VALUE.decimal: return String(data | 0);
		case VALUE.hexadecimal: return hex(data);
		case 18: return String(data !== 0);
		default: return type >= 28 && type <= 31 ? `#${hex(data).slice(2)}` : `${hex(data)} (type ${type})`;
	}
}
// build/compiled/formats/xml-reader.js
const XML = {
	document: 3,
	resourceMap: 384,
	start: 258,
	end: 259,
	text: 260
};
const ATTRIBUTE_SIZE = 20;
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
		if (count > 0 && size < ATTRIBUTE_SIZE) throw new Malformed(`the attributes of <${name}> overlap`);
		return Array.from({ length: count }, (_, index) => {
			const reader = new ByteReader(chunk.bytes, chunk.headerSize + start + index * size);
			const [namespaceIndex, nameIndex] = [reader.u32(), reader.u32()];
			reader.skip(4);
			return {
				name: lookUp(nameIndex),
				namespace: lookUp(namespaceIndex),
				resourceId: ids && nameIndex * 4 + 4 <= ids.length ? ids.readUInt32LE(nameIndex * 4) : 0,
				value: readTypedValue(reader)
			};
		});
	};
	return {
		kind: "element",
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
function* readBinaryXml(bytes) {
	const document = documentOf(bytes);
	let strings;
	let resourceIds;
	let depth = 0;
	for (const chunk of chunksIn(document.bytes, document.headerSize)) if (chunk.type === 1) {
		if (strings) throw new Malformed("it has two string pools");
		strings = new StringPool(chunk);
	} else if (chunk.type === XML.resourceMap) {
		if (resourceIds) throw new Malformed("it has two resource maps");
		resourceIds = chunk.bytes.subarray(chunk.headerSize);
	} else if (chunk.type === XML.end) depth--;
	else if (chunk.type === XML.start || chunk.type === XML.text) {
		const pool = strings;
		if (!pool) throw new Malformed("an element comes before the string pool");
		if (chunk.type === XML.start) yield readElement(chunk, ++depth, pool, resourceIds);
		else {
			const text = () => pool.get(new ByteReader(chunk.bytes, chunk.headerSize).u32());
			yield {
				kind: "text",
				depth: depth + 1,
				text
			};
		}
	}
}
// build/compiled/formats/manifest.js
const ATTRIBUTE$1 = {
	minSdkVersion: 16843276,
	versionCode: 16843291,
	versionName: 16843292,
	targetSdkVersion: 16843376,
	targetSandboxVersion: 16844108
};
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
function levelOfCodeName(codeName) {
	if (!/^[A-Z]/.test(codeName)) throw new Malformed(`"${codeName}" is not an API level or a code name`);
	const index = codeName.charCodeAt(0) - "C".charCodeAt(0);
	if (index < 0) return 1;
	return LEVEL_BEFORE_RELEASE[index] ?? 25 + index - (LEVEL_BEFORE_RELEASE.length - 1);
}
function valueOf(element, resourceId) {
	const value = element.attributes().find((item) => item.resourceId === resourceId)?.value;
	if (!value) return void 0;
	if (value.type === VALUE.string) return element.strings.get(value.data);
	if (value.type === VALUE.decimal || value.type === VALUE.hexadecimal) return value.data | 0;
	throw new Malformed(`an attribute of <${element.name}> is neither a number nor text`);
}
function levelOf(element, resourceId) {
	const value = valueOf(element, resourceId);
	return typeof value === "string" ? levelOfCodeName(value) : value;
}
function optional(read) {
	const value = attempt(read);
	return value instanceof Malformed ? void 0 : value;
}
function readRoot(root) {
	const text = (name) => optional(() => {
		const found = root.attributes().find((item) => item.resourceId === 0 && item.name() === name);
		return found?.value.type === VALUE.string ? root.strings.get(found.value.data) : void 0;
	});
	const number = (id) => {
		const value = optional(() => valueOf(root, id));
		return typeof value === "number" ? value : void 0;
	};
	const versionName = optional(() => {
		const value = root.attributes().find((item) => item.resourceId === ATTRIBUTE$1.versionName)?.value;
		if (value?.type === VALUE.reference) return value.data;
		return value && String(valueOf(root, ATTRIBUTE$1.versionName));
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
	let targetSdkVersion;
	for (const node of readBinaryXml(bytes)) {
		if (node.kind !== "element") continue;
		if (node.name === "manifest") root ??= readRoot(node);
		if (node.name !== "uses-sdk") continue;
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
// build/compiled/io/source.js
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
			this.descriptor = openSync(path, "r");
		} catch (error) {
			throw fileError("unreadable-input", name, error);
		}
		const stats = fstatSync(this.descriptor);
		this.size = stats.size;
		if (!stats.isFile()) {
			this.close();
			throw new ApkgraftError("unreadable-input", `Cannot read ${name}: it is ${stats.isDirectory() ? "a folder" : "not a regular file"}.`);
		}
	}
	readInto(target, position) {
		try {
			for (let done = 0; done < target.length;) {
				const count = readSync(this.descriptor, target, done, target.length - done, position + done);
				if (count === 0) throw new Error("it shrank while it was being read");
				done += count;
			}
		} catch (error) {
			throw fileError("unreadable-input", this.name, error);
		}
	}
	close() {
		closeSync(this.descriptor);
	}
};
async function withFile(file, use) {
	const source = typeof file === "string" ? new FileSource(file) : new FileSource(file.path, file.name);
	try {
		return await use(source);
	} finally {
		source.close();
	}
}
// build/compiled/base/limits.js
const MIB = 1048576;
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
	}
};
function enforceLimit(name, amount, subject) {
	const { max, bytes, what } = LIMITS[name];
	if (amount <= max) return;
	const format = bytes ? formatBytes : formatCount;
	throw new ApkgraftError("limit-exceeded", `${subject ? `${subject}: ` : ""}${format(amount)} is over the limit of ${format(max)} for ${what}.`);
}
// build/compiled/zip/records.js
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
function spellDosDate(dosDateTime) {
	const part = (shift, mask, scale = 1) => String((dosDateTime >>> shift & mask) * scale).padStart(2, "0");
	return `${1980 + (dosDateTime >>> 25)}-${part(21, 15)}-${part(16, 31)} ${part(11, 31)}:${part(5, 63)}:${part(0, 31, 2)}`;
}
// build/compiled/zip/end-record.js
const ZIP64_LOCATOR = {
	signature: 0x7064b50,
	size: 20
};
const END_MAGIC = Buffer.from("PK", "latin1");
function zip64Refusal(source) {
	return new ApkgraftError("limit-exceeded", `${source.name} is a ZIP64 archive. APK signatures do not support ZIP64: the limits are 65,535 entries and 4 GiB.`);
}
function locate(tail, fileSize) {
	let trailing = 0;
	for (let at = tail.length - END.size; at >= 0; at--) {
		at = tail.lastIndexOf(END_MAGIC, at);
		if (at < 0) break;
		const after = tail.length - at - END.size - tail.readUInt16LE(at + END.commentLength);
		if (after === 0) return at;
		if (after > 0) trailing ||= after;
	}
	throw new Malformed(trailing > 0 ? `${formatBytes(trailing)} follow its end record, or it was cut off` : `it has no end record, so it was probably cut off (it ends after ${formatBytes(fileSize)})`);
}
function readTail(source) {
	const withComment = (commentLength) => {
		const length = Math.min(source.size, ZIP64_LOCATOR.size + END.size + commentLength);
		return readBytes(source, source.size - length, length);
	};
	const tail = withComment(0);
	return tail.lastIndexOf(END_MAGIC) === ZIP64_LOCATOR.size && tail.at(-1) === 0 && tail.at(-2) === 0 ? tail : withComment(MAX_U16);
}
function readEndRecord(source) {
	const tail = readTail(source);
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
// build/compiled/base/bytes.js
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
function memoized(parse) {
	const known = new WeakMap();
	return (bytes) => {
		let result = known.get(bytes);
		if (!result) known.set(bytes, result = { value: parse(bytes) });
		return result.value;
	};
}
function digestOf(algorithm, ...parts) {
	const hash = createHash(algorithm);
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
function sized(...parts) {
	const body = Buffer.concat(parts);
	return Buffer.concat([u32(body.length), body]);
}
function paddingTo(alignment, offset) {
	return (alignment - offset % alignment) % alignment;
}
// build/compiled/zip/entry.js
const NON_ASCII = /[\x80-\xff]/;
var Directory = class {
	constructor(bytes) {
		this.bytes = bytes;
		this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
		this.text = bytes.toString("latin1");
	}
};
var ZipEntry = class {
	constructor(directory, recordStart, index = 0) {
		this.directory = directory;
		this.recordStart = recordStart;
		this.index = index;
		this.localExtra = NO_BYTES;
		this.localMethod = 0;
		this.end = 0;
		const { view, text, bytes } = directory;
		const nameStart = recordStart + CENTRAL.size;
		if (nameStart > text.length || view.getUint32(recordStart, true) !== CENTRAL.signature) throw new Malformed("its central directory is not where the end record says, or is damaged");
		const nameEnd = nameStart + view.getUint16(recordStart + CENTRAL.nameLength, true);
		const extraEnd = nameEnd + view.getUint16(recordStart + CENTRAL.extraLength, true);
		this.recordEnd = extraEnd + view.getUint16(recordStart + CENTRAL.commentLength, true);
		if (this.recordEnd > text.length) throw new Malformed("a record runs past the central directory");
		this.key = text.slice(nameStart, nameEnd);
		this.flags = view.getUint16(recordStart + CENTRAL.flags, true);
		this.method = view.getUint16(recordStart + CENTRAL.method, true);
		this.compressedSize = view.getUint32(recordStart + CENTRAL.compressedSize, true);
		this.size = view.getUint32(recordStart + CENTRAL.inflatedSize, true);
		this.offset = view.getUint32(recordStart + CENTRAL.offset, true);
		this.centralExtra = extraEnd === nameEnd ? NO_BYTES : bytes.subarray(nameEnd, extraEnd);
	}
	get name() {
		return keyAsName(this.key);
	}
	get record() {
		return this.directory.bytes.subarray(this.recordStart, this.recordEnd);
	}
	get comment() {
		return this.record.subarray(CENTRAL.size + this.key.length + this.centralExtra.length);
	}
	get isStored() {
		return this.method === 0;
	}
	get isDirectory() {
		return this.key.endsWith("/");
	}
	get crc() {
		return this.directory.view.getUint32(this.recordStart + CENTRAL.crc, true);
	}
	get dosDateTime() {
		return this.directory.view.getUint32(this.recordStart + CENTRAL.dosDateTime, true);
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
// build/compiled/zip/local-header.js
const READ_AHEAD = 65536;
const DESCRIPTOR_FIELDS_SIZE = 12;
const LONGEST_SHARED_EXTRA = 16;
function disagreement(entry, about) {
	return new Malformed(`the local and central headers of ${entry.name} disagree about its ${about}`);
}
function overlap(entry) {
	return new Malformed(`${entry.name} overlaps what follows it`);
}
var LocalHeaderReader = class {
	constructor(source) {
		this.source = source;
		this.sharedExtras = new Map();
		this.start = 0;
		this.end = 0;
		this.buffer = Buffer.allocUnsafe(Math.min(LOCAL.size + MAX_U16, source.size));
		this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset, this.buffer.length);
	}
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
	statesSameData(at, entry) {
		const { view } = this;
		return view.getUint32(at, true) === entry.crc && view.getUint32(at + 4, true) === entry.compressedSize && view.getUint32(at + 8, true) === entry.size;
	}
	statesSameName(at, { key, directory, recordStart }) {
		const central = recordStart + CENTRAL.size;
		let done = 0;
		for (; done + 4 <= key.length; done += 4) if (this.view.getInt32(at + done) !== directory.view.getInt32(central + done)) return false;
		for (; done < key.length; done++) if (this.buffer[at + done] !== directory.bytes[central + done]) return false;
		return true;
	}
	extraField(position, length) {
		const at = this.load(position, length);
		const key = length <= LONGEST_SHARED_EXTRA ? this.buffer.toString("latin1", at, at + length) : "";
		const extra = this.sharedExtras.get(key) ?? Buffer.from(this.buffer.subarray(at, at + length));
		if (key !== "") this.sharedExtras.set(key, extra);
		return extra;
	}
	descriptorLength(entry, position, limit) {
		const room = Math.min(16, limit - position);
		const at = this.load(position, room);
		if (room === 16 && this.view.getUint32(at, true) === 0x8074b50 && this.statesSameData(at + 4, entry)) return room;
		if (room >= DESCRIPTOR_FIELDS_SIZE && this.statesSameData(at, entry)) return DESCRIPTOR_FIELDS_SIZE;
		throw disagreement(entry, "CRC or size (in the data descriptor)");
	}
	read(entry, limit) {
		const { view } = this;
		const { key, offset, extraOffset } = entry;
		if (extraOffset > limit) throw overlap(entry);
		const at = this.load(offset, extraOffset - offset);
		if (view.getUint32(at, true) !== LOCAL.signature) throw new Malformed(`${entry.name} has no local header at offset ${offset}`);
		if (view.getUint16(at + LOCAL.nameLength, true) !== key.length || !this.statesSameName(at + LOCAL.size, entry)) throw disagreement(entry, "name");
		entry.localMethod = view.getUint16(at + LOCAL.method, true);
		const descriptorFlag = view.getUint16(at + LOCAL.flags, true) & 8;
		if (descriptorFlag !== (entry.flags & 8)) throw disagreement(entry, "data descriptor");
		if (!descriptorFlag && !this.statesSameData(at + LOCAL.crc, entry)) throw disagreement(entry, "CRC or size");
		const extraLength = view.getUint16(at + LOCAL.extraLength, true);
		const dataEnd = extraOffset + extraLength + entry.compressedSize;
		if (dataEnd > limit) throw overlap(entry);
		if (extraLength > 0) entry.localExtra = this.extraField(extraOffset, extraLength);
		entry.end = dataEnd + (descriptorFlag ? this.descriptorLength(entry, dataEnd, limit) : 0);
	}
};
// build/compiled/zip/twin-headers.js
const STRETCH = 65536;
function hasLocalHeadersOf({ source, inFileOrder }, twin, limit) {
	const end = inFileOrder.at(-1)?.end ?? 0;
	if (end > limit) return false;
	const [ours, theirs] = [Buffer.allocUnsafe(STRETCH), Buffer.allocUnsafe(STRETCH)];
	let compared = 0;
	for (const { offset, dataOffset, flags } of inFileOrder) {
		if (flags & 8) return false;
		while (compared < dataOffset) {
			const start = Math.max(compared, offset);
			compared = Math.min(start + STRETCH, end);
			const stretches = [ours.subarray(0, compared - start), theirs.subarray(0, compared - start)];
			source.readInto(stretches[0], start);
			twin.readInto(stretches[1], start);
			if (!stretches[0].equals(stretches[1])) return false;
		}
	}
	return true;
}
// build/compiled/zip/archive.js
function malformedZip(source, cause, entry) {
	return new ApkgraftError("malformed-zip", `${source.name} is not a sound ZIP file: ${cause}.`, { entry });
}
function namesakeIn({ entries, byKey }, { index, key }) {
	return entries[index]?.key === key ? entries[index] : byKey.get(key);
}
function readRecords(source, directory, count) {
	const byKey = new Map();
	const records = new Directory(directory);
	let at = 0;
	let inflatedTotal = 0;
	while (byKey.size < count) {
		const entry = new ZipEntry(records, at, byKey.size);
		if (Math.max(entry.offset, entry.size, entry.compressedSize) === 0xffffffff) throw zip64Refusal(source);
		if (byKey.set(entry.key, entry).size === entry.index) throw malformedZip(source, `two entries are named ${entry.name}`, entry.name);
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
function readArchive(source, twin) {
	enforceLimit("fileSize", source.size, source.name);
	const archive = attempt(() => {
		const end = readEndRecord(source);
		enforceLimit("headers", end.directorySize, source.name);
		const directory = readBytes(source, end.directoryOffset, end.directorySize);
		if (twin?.end.entryCount === end.entryCount && twin.directory.equals(directory) && hasLocalHeadersOf(twin, source, end.directoryOffset)) {
			const { entries, inFileOrder, byKey } = twin;
			return {
				source,
				entries,
				inFileOrder,
				byKey,
				directory,
				end
			};
		}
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
// build/compiled/formats/deflate-blocks.js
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
const END_OF_BLOCK = 256;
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
	]
};
const FLUSH_BITS = 42;
function tableOf(lengths) {
	const longest = Math.max(1, ...lengths);
	const table = new Uint16Array(1 << longest);
	for (let length = 1, code = 0; length <= longest; length++, code <<= 1) for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
		let reversed = 0;
		for (let bit = 0; bit < length; bit++) reversed = reversed << 1 | code >> bit & 1;
		for (let at = reversed; at < table.length; at += 1 << length) table[at] = symbol * 16 + length;
	}
	return table;
}
var BitReader = class {
	constructor(bytes) {
		this.bytes = bytes;
		this.position = 0;
	}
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
		const found = table[this.peek() & table.length - 1];
		if (found === 0) throw new Malformed("its deflate stream has a code that means nothing");
		this.position += found & 15;
		return found >> 4;
	}
};
const tablesOf = (lengths, literals) => [tableOf(lengths.slice(0, literals)), tableOf(lengths.slice(literals))];
let fixed;
function fixedTables() {
	const { bits, counts } = FIXED_LENGTHS;
	return fixed ??= tablesOf(bits.flatMap((length, index) => Array(counts[index]).fill(length)), 288);
}
function readTables(reader) {
	const [literals, distances, count] = [
		reader.bits(5) + 257,
		reader.bits(5) + 1,
		reader.bits(4) + 4
	];
	const codeLengths = CODE_LENGTH_ORDER.map(() => 0);
	for (const symbol of CODE_LENGTH_ORDER.slice(0, count)) codeLengths[symbol] = reader.bits(3);
	const table = tableOf(codeLengths);
	const lengths = [];
	while (lengths.length < literals + distances) {
		const symbol = reader.symbol(table);
		const value = symbol < 16 ? symbol : symbol === 16 ? lengths.at(-1) ?? 0 : 0;
		let repeats = symbol < 16 ? 1 : symbol === 18 ? 11 + reader.bits(7) : 3 + reader.bits(symbol - 14);
		while (repeats-- > 0) lengths.push(value);
	}
	return tablesOf(lengths, literals);
}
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
function idleBytesIn(stream, contentSize) {
	if ((stream[0] ?? 1) & 1) return 0;
	const reader = new BitReader(stream);
	let [blocksLeft, flushesLeft, idleBits] = [
		16 + contentSize / 4096,
		2 + contentSize / 65536,
		0
	];
	for (let isLast = false; !isLast;) {
		if (--blocksLeft < -1e3) return Math.ceil(idleBits / 8) + stream.length - Math.floor(reader.position / 8);
		const start = reader.position;
		isLast = reader.bits(1) === 1;
		const type = reader.bits(2);
		const skipped = type === 0 ? reader.bits(-reader.position & 7) : 0;
		const storedSize = type === 0 ? reader.bits(16) : 0;
		if (type === 0) reader.position += 16;
		const tables = type === 0 ? void 0 : type === 1 ? fixedTables() : readTables(reader);
		let size = reader.position - start;
		reader.position += storedSize * 8;
		const hasData = tables ? skipSymbols(reader, tables) : storedSize > 0;
		if (!hasData) size = reader.position - start;
		if (!(hasData ? blocksLeft >= 0 : size <= FLUSH_BITS && --flushesLeft >= 0) || skipped !== 0) idleBits += size;
	}
	return Math.ceil(idleBits / 8);
}
// build/compiled/io/scan.js
const CHUNK_SIZE = MIB / 4;
const BYTES_BETWEEN_YIELDS = 8 * MIB;
function yieldToEventLoop() {
	return new Promise((resolve) => setImmediate(resolve));
}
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
		this.hash = createHash("sha256");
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
// build/compiled/zip/entry-data.js
const SMALL_ENTRY = 131072;
const WRONG_SIZE = "its size is not the one that its headers state";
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
		const { buffer, engine } = inflateRawSync(raw, options);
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
function readContent(source, entry, limit) {
	enforceLimit(limit, entry.size, `${entry.name} in ${source.name}`);
	return inflateWhole(source, entry);
}
const spareBuffers = [];
function* rawChunks(source, entry) {
	const buffer = spareBuffers.pop() ?? Buffer.allocUnsafe(CHUNK_SIZE);
	for (let done = 0; done < entry.compressedSize; done += CHUNK_SIZE) {
		const chunk = buffer.subarray(0, Math.min(CHUNK_SIZE, entry.compressedSize - done));
		source.readInto(chunk, entry.dataOffset + done);
		yield chunk;
	}
	spareBuffers.push(buffer);
}
async function inflateInChunks(source, entry, take) {
	const inflater = createInflateRaw({ chunkSize: Math.min(CHUNK_SIZE, entry.size + 64) });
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
async function streamContent(source, entry, take, signal) {
	if (entry.size <= SMALL_ENTRY) {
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
async function digestEntry(source, entry, hashes, signal) {
	if (entry.size <= SMALL_ENTRY) {
		const { content } = inflateWhole(source, entry);
		return hashes.map((name) => hash(name, content, "base64"));
	}
	const states = hashes.map((name) => createHash(name));
	await streamContent(source, entry, (chunk) => states.forEach((state) => state.update(chunk)), signal);
	return states.map((state) => state.digest("base64"));
}
const spareContents = [];
function bufferFor(size) {
	const fitting = spareContents.findIndex((spare) => (spare.deref()?.length ?? 0) >= size);
	if (fitting >= 0) return spareContents.splice(fitting, 1)[0]?.deref();
	spareContents.pop();
	return Buffer.allocUnsafeSlow(size);
}
async function withContent(source, entry, use, signal) {
	if (entry.size <= 1048576) return use(inflateWhole(source, entry).content);
	const buffer = bufferFor(entry.size);
	try {
		let size = 0;
		await streamContent(source, entry, (chunk) => size += chunk.copy(buffer, size), signal);
		return await use(buffer.subarray(0, size));
	} finally {
		spareContents.push(new WeakRef(buffer));
	}
}
function idleDeflateBytes(source, entry) {
	if (entry.isStored) return 0;
	if (entry.compressedSize > LIMITS.explainedEntry.max) return Math.max(0, entry.compressedSize - entry.size * 1.001) >>> 0;
	const idle = attempt(() => idleBytesIn(readBytes(source, entry.dataOffset, entry.compressedSize), entry.size));
	return idle instanceof Malformed ? entry.compressedSize : idle;
}
// build/compiled/apk/file-kind.js
const BY_FIRST_BYTES = [
	[/^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<(!doctype\s+html|html|head|body|script|meta|title)\b/i, "an HTML page. The address probably leads to a web page, a sign-in form or an error page"],
	[/^version https:\/\/git-lfs/, "a Git LFS pointer. Fetch the file itself with `git lfs pull`, or check out with `lfs: true`"],
	[/^(\xef\xbb\xbf)?\s*<\?xml/, "an XML document, probably a server's error message"],
	[/^(\xef\xbb\xbf)?\s*[[{]\s*["{]/, "JSON, probably a server's answer in place of the file"],
	[/^\x1f\x8b/, "a gzip file. Unpack it first"],
	[/^dex\n/, "a DEX file"],
	[/^%PDF/, "a PDF document"],
	[/^-----BEGIN /, "a PEM key or certificate"]
];
function kindOfNonZip(source) {
	if (source.size === 0) return "empty";
	const head = readBytes(source, 0, Math.min(source.size, 1024));
	const text = head.toString("latin1");
	if (text.startsWith("PK")) return void 0;
	return BY_FIRST_BYTES.find(([pattern]) => pattern.test(text))?.[1] ?? `no ZIP archive at all (it starts with ${preview(head, 32)})`;
}
function nestedApks(zip) {
	return zip.entries.filter(({ name }) => isApkName(name) && !name.startsWith("__MACOSX/"));
}
function kindOfZip(zip) {
	if (zip.byKey.has("BundleConfig.pb") || zip.byKey.has("base/manifest/AndroidManifest.xml")) return "an Android App Bundle (AAB). Build an APK with `./gradlew assembleRelease`, or the splits that Play makes with `bundletool build-apks --bundle=app.aab --output=app.apks`";
	const [inner] = nestedApks(zip);
	if (inner) return `a ZIP archive that holds APKs, such as ${inner.name}. Unpack it first`;
	return "a ZIP archive without AndroidManifest.xml";
}
function isApkName(name) {
	return /\.apk$/i.test(name);
}
// build/compiled/apk/signing-block.js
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
	dependencyMetadata: 0x504b4453,
	walle: 0x71777777,
	apkpacker: 0x71cccccc,
	vasdolly: 0x881155ff,
	packerNg: 0x7a786b21
};
const PAIR_NAMES = new Map([
	[PAIR_ID.v2, "v2 signature"],
	[PAIR_ID.v3, "v3 signature"],
	[PAIR_ID["v3.1"], "v3.1 signature"],
	[PAIR_ID["v3.2"], "v3.2 signature"],
	[PAIR_ID.padding, "padding"],
	[PAIR_ID.stampV1, "source stamp v1"],
	[PAIR_ID.stampV2, "source stamp v2"],
	[PAIR_ID.frosting, "Google Play frosting"],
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
function readSigningBlock(source, end) {
	const { directoryOffset } = end;
	if (directoryOffset + end.directorySize !== end.offset || directoryOffset < 8 + FOOTER_SIZE) return;
	const footer = new ByteReader(readBytes(source, directoryOffset - FOOTER_SIZE, FOOTER_SIZE));
	const size = footer.u64() + 8;
	if (!footer.rest().equals(MAGIC) || size > directoryOffset) return void 0;
	enforceLimit("signingBlock", size);
	return parseSigningBlock(readBytes(source, directoryOffset - size, size), directoryOffset - size);
}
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
function paddingPairFor(pairs, sparePages = 0) {
	const zeros = paddingTo(PAGE_SIZE, blockSize(pairs) + 12) + sparePages * PAGE_SIZE;
	return {
		id: PAIR_ID.padding,
		value: Buffer.alloc(zeros)
	};
}
// build/compiled/apk/apk.js
const MANIFEST_ENTRY = "AndroidManifest.xml";
function notAnApk(source, kind) {
	return new ApkgraftError("not-an-apk", `${source.name} is not an APK: it is ${kind}.`);
}
function namingFile(source, read) {
	try {
		return read();
	} catch (error) {
		if (!isUnsoundInput(error) || error.message.includes(source.name)) throw error;
		throw new ApkgraftError(error.code, `${source.name}: ${error.message}`, { entry: error.entry });
	}
}
function readZip(source, twin) {
	try {
		return readArchive(source, twin);
	} catch (error) {
		const kind = isUnsoundInput(error) && error.code === "malformed-zip" && kindOfNonZip(source);
		throw kind ? notAnApk(source, kind) : error;
	}
}
function readApk(source, twin) {
	const zip = readZip(source, twin);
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
function withApk(file, use) {
	return withFile(file, (source) => use(readApk(source)));
}
function isSplit({ manifest }) {
	return !(manifest instanceof Malformed) && manifest.split !== void 0;
}
// build/compiled/base/findings.js
const TITLES = {
	"not-an-apk": "Not an APK",
	"malformed-zip": "Damaged ZIP file",
	"limit-exceeded": "Over a limit",
	unsigned: "Not signed",
	"signature-stripped": "A signature was stripped",
	"digest-mismatch": "Not what was signed",
	"bad-signature": "The signature is not valid",
	"ambiguous-signature": "Two signatures of one scheme",
	"missing-scheme": "A signature scheme is missing",
	"signer-not-allowed": "The signer is not allowed",
	"padding-rewritten": "F-Droid's copier would refuse this",
	"copier-will-fail": "F-Droid's copier would refuse this",
	"signing-block-payload": "Data in the signing block",
	"signature-payload": "Data in the signature",
	"dependency-metadata": "Dependency metadata",
	"unverified-scheme": "A signature that is not verified",
	"unchecked-v1-signature": "A misleading v1 signature",
	"unprotected-entry": "Not covered by the signature",
	"unsafe-entry-name": "Unsafe entry name",
	"header-mismatch": "The ZIP headers disagree",
	"debug-certificate": "Debug certificate",
	"source-stamp": "The source stamp does not verify",
	"weak-pin": "Signer pinned by SHA-1",
	"insecure-download": "Downloaded over plain http",
	"same-file": "Compared with itself",
	"signature-only": "Judged by the signature alone",
	"reference-unavailable": "The reference cannot be fetched",
	"reference-digest-mismatch": "Not the pinned reference",
	"no-reference": "No reference for this build",
	"no-build": "No build for this split",
	"split-set": "Not the splits of one installed app",
	"ambiguous-pairing": "Several references fit",
	"unused-reference": "A reference without a build",
	"second-opinion": "Another verifier's opinion",
	"action-failed": "The check could not run"
};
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
function bySeverity(findings) {
	return SEVERITIES.flatMap((severity) => findings.filter((item) => item.severity === severity));
}
function fails(findings, strict = false) {
	return findings.some(({ severity }) => severity === "error" || strict && severity === "warning");
}
// build/compiled/apk/unsound.js
const FIXES = {
	"not-an-apk": "Give the path or the direct download address of the APK itself.",
	"malformed-zip": "Download or build the file again.",
	"limit-exceeded": "No real app needs this much: treat the file as hostile, or report it as a bug if it is a real app."
};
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
		fix: FIXES[code]
	});
}
// build/compiled/io/temporary.js
var Scratch = class {
	constructor(parent) {
		this.parent = parent;
		this.files = 0;
	}
	newPath(name = `file-${++this.files}`) {
		const parent = this.parent ?? tmpdir();
		try {
			return join(this.folder ??= mkdtempSync(join(parent, "apkgraft-")), name);
		} catch (error) {
			throw fileError("unwritable-output", parent, error);
		}
	}
	remove() {
		if (this.folder) rmSync(this.folder, {
			recursive: true,
			force: true
		});
	}
};
async function withTemporaryFolder(use, parent) {
	const scratch = new Scratch(parent);
	try {
		return await use(scratch.newPath("."));
	} finally {
		scratch.remove();
	}
}
// build/compiled/net/address.js
function isUrl(text) {
	return /^https?:\/\//i.test(text);
}
function parseUrl(text, base) {
	const url = URL.canParse(text, base?.href) ? new URL(text, base) : void 0;
	if (url?.protocol === "http:" || url?.protocol === "https:") return url;
	throw new ApkgraftError(base ? "download-failed" : "invalid-option", `${publicText(text)} is not a valid http or https address.`);
}
function publicAddress(url) {
	return url.origin + url.pathname;
}
function publicText(text) {
	return text.replace(/\/\/.*@/s, "//").replace(/[?#].*/s, "");
}
function isLoopback({ hostname }) {
	return hostname === "localhost" || hostname === "[::1]" || /^127(\.\d+){3}$/.test(hostname);
}
function unescaped(text) {
	try {
		return decodeURIComponent(text);
	} catch {
		return text;
	}
}
// build/compiled/io/paths.js
function statsOf(path) {
	try {
		return statSync(path, { bigint: true });
	} catch {
		return;
	}
}
function isFolder(path) {
	return statsOf(path)?.isDirectory() ?? false;
}
function sizeOfFile(path) {
	return Number(statsOf(path)?.size ?? 0);
}
function identityOf$1(path) {
	const stats = statsOf(path);
	return stats && `${stats.dev}:${stats.ino}`;
}
function isSameFile(a, b) {
	const identity = identityOf$1(a);
	return identity !== void 0 && identity === identityOf$1(b);
}
function makeFolder(folder) {
	try {
		mkdirSync(folder, { recursive: true });
	} catch (error) {
		throw fileError("unwritable-output", folder, error);
	}
}
// build/compiled/inputs/apks-inside.js
function mayHoldApks(source) {
	const end = attempt(() => readEndRecord(source));
	if (end instanceof Malformed || end.directorySize > LIMITS.headers.max) return false;
	const directory = readBytes(source, end.directoryOffset, end.directorySize);
	return directory.includes(".apk") || directory.includes(".APK");
}
async function apksIn(source) {
	const { value: zip } = await orFinding(() => mayHoldApks(source) ? readArchive(source) : void 0);
	return !zip || zip.byKey.has("AndroidManifest.xml") ? [] : nestedApks(zip).filter(({ size }) => size > 0);
}
async function unpacked(file, scratch, signal) {
	if (isFolder(file.path)) return [file];
	return withFile(file, async (source) => {
		const entries = await apksIn(source);
		if (entries.length === 0) return [file];
		enforceLimit("nestedApks", entries.length, file.name);
		const { unpackEntry } = await import("./unpack.js");
		const container = {
			path: file.path,
			name: file.name
		};
		const apks = [];
		for (const entry of entries) {
			const path = scratch.newPath();
			await unpackEntry(source, entry, path, signal);
			apks.push({
				...file,
				path,
				name: `${file.name}/${entry.name}`,
				container
			});
		}
		return apks;
	});
}
// build/compiled/inputs/forges/release-page.js
const PAGES = [/^\/([^/]+\/.+?)(\/-)\/releases\/(?:permalink\/latest|([^/]+))\/?$/, /^\/([^/]+\/.+?)()\/releases\/(?:latest|tag\/(.+?))\/?$/];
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
// build/compiled/apk/app.js
const RESOURCES_ENTRY = "resources.arsc";
async function resourceString(apk, id) {
	const entry = apk.byKey.get(RESOURCES_ENTRY);
	if (!entry) return void 0;
	const { ResourceTable } = await import("./resource-table.js").then((n) => n.n);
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
	const abis = new Set();
	for (const entry of apk.entries) {
		if (!entry.key.startsWith("lib/")) continue;
		const abi = /^lib\/([^/]+)\/[^/]+\.so$/.exec(entry.name)?.[1];
		if (abi) abis.add(abi);
	}
	return [...abis].sort();
}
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
// build/compiled/inputs/input.js
function failureOf(code, thrown) {
	if (isUnsoundInput(thrown)) return { finding: unsoundFinding(thrown) };
	if (!(thrown instanceof ApkgraftError) || thrown.code === "aborted") throw thrown;
	return {
		finding: error(code, thrown.message),
		cause: thrown
	};
}
function fileNameOf({ name }) {
	return basename(isUrl(name) ? unescaped(name) : name);
}
async function identify(inputs) {
	for (const input of inputs) {
		if (input.app ?? input.failure ?? isFolder(input.path)) continue;
		input.app = (await orFinding(() => withApk(input, describeApp))).value;
	}
}
function pathsOf(inputs) {
	return inputs.flatMap(({ path, container }) => [path, container?.path ?? []].flat());
}
// build/compiled/inputs/local-paths.js
const SIDECAR = /\.(idsig|json|txt|asc|sig|sha256|dm)$/i;
const matching = () => import("./glob-matching.js");
function splitExclusions(lines) {
	const excludes = (line) => line.startsWith("!") && !existsSync(line);
	return {
		specs: lines.filter((line) => !excludes(line)),
		exclusions: lines.filter(excludes).map((line) => line.slice(1))
	};
}
function isSignatureFolder(path) {
	return isFolder(path) && namesIn(path).some((name) => /^APKSigningBlock$|\.SF$/.test(name));
}
function namesIn(folder, recursive = false) {
	try {
		return readdirSync(folder, {
			recursive,
			encoding: "utf8"
		}).sort();
	} catch (error) {
		throw fileError("unreadable-input", folder, error);
	}
}
function filesOf(path) {
	if (!isFolder(path) || isSignatureFolder(path)) return [{
		path,
		name: path
	}];
	const container = {
		path,
		name: path
	};
	return namesIn(path, true).filter(isApkName).map((name) => join(path, name).replaceAll(sep, "/")).filter((file) => !isFolder(file)).map((file) => ({
		path: file,
		name: file,
		container
	}));
}
function nothingAt(pattern, exclusions = []) {
	const parts = pattern.split("/");
	const folder = [...parts.map((_, count) => parts.slice(0, count).join("/") || (count === 0 ? "." : "/")), pattern].findLast(isFolder) ?? ".";
	const names = namesIn(folder).filter((name) => !name.startsWith("."));
	const found = `${folder === "." ? "The working directory" : `The folder ${folder}`} ${names.length > 0 ? `holds ${listOf(names, 12)}` : "is empty"}.`;
	let lead = `"${pattern}" matches no file`;
	if (isFolder(pattern)) lead = `There is no APK in ${pattern}`;
	else if (exclusions.length === 0 && !/[*?[]/.test(pattern)) lead = `Cannot read ${pattern}: no such file or folder`;
	return new ApkgraftError("unreadable-input", `${lead}${exclusions.length > 0 ? " that is not excluded" : ""}. ${found}`);
}
async function localFiles(pattern, exclusions) {
	let paths = existsSync(pattern) ? [pattern] : (await matching()).matchesOf(pattern);
	if (paths.length > 1) paths = paths.filter((path) => isFolder(path) || !SIDECAR.test(path));
	let files = paths.flatMap(filesOf);
	if (files.length === 0 && isFolder(pattern)) files = [{
		path: pattern,
		name: pattern
	}];
	if (exclusions.length > 0) {
		const kept = new Set((await matching()).without(files.map(({ path }) => path), exclusions));
		files = files.filter(({ path }) => kept.has(path));
	}
	if (files.length === 0) throw nothingAt(pattern, exclusions);
	return files;
}
// build/compiled/inputs/fetcher.js
var Fetcher = class {
	constructor(specs, options) {
		this.options = options;
		this.fetched = new Map();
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
	async fetch(spec, exclusions = []) {
		if (isUrl(spec)) return this.once(spec, publicText(spec), () => this.remote(spec));
		return this.once(JSON.stringify([spec, exclusions]), spec, async () => {
			const inputs = [];
			for (const file of await localFiles(spec, exclusions)) inputs.push(...await this.once(resolve(file.path), file.name, () => this.unpack(file)));
			return inputs;
		});
	}
	close() {
		this.scratch.remove();
	}
	async once(key, name, fetch) {
		let inputs = this.fetched.get(key);
		try {
			inputs ??= await fetch();
		} catch (thrown) {
			inputs = [{
				path: "",
				name,
				failure: failureOf("reference-unavailable", thrown)
			}];
		}
		this.fetched.set(key, inputs);
		return inputs;
	}
	unpack(file) {
		return file.failure ? Promise.resolve([file]) : unpacked(file, this.scratch, this.options.signal);
	}
	async remote(address) {
		const { Downloader } = await import("./remote-files.js");
		const downloader = new Downloader(this.tokens, this.scratch, this.options);
		const page = parseReleasePage(address);
		const files = page ? await downloader.release(page) : [await downloader.file(address)];
		const inputs = [];
		for (const [index, file] of files.entries()) inputs.push(...await this.once(`${index} of ${address}`, file.name, () => this.unpack(file)));
		return inputs;
	}
};
// build/compiled/inputs/pairing.js
const NOISE = new Set([
	"apk",
	"unsigned",
	"signed",
	"aligned"
]);
function identityOf(app) {
	if (!app) return "not known from its content";
	return [
		app.package,
		`versionCode ${app.versionCode}`,
		app.abis.join("+") || "no ABI",
		app.split && `split ${app.split}`
	].filter(Boolean).join(", ");
}
function wordsOf(...texts) {
	return new Set(texts.flatMap((text) => String(text).toLowerCase().split(/[^\p{L}\p{N}]+/u)).filter((word) => word !== "" && !NOISE.has(word)));
}
function likeness(build, reference) {
	const own = wordsOf(fileNameOf(build), ...build.app && !reference.app ? [build.app.versionCode] : []);
	const theirs = wordsOf(fileNameOf(reference));
	const shared = [...own].filter((word) => theirs.has(word)).length;
	return shared * 1e3 - (own.size + theirs.size - 2 * shared);
}
function uniqueBest(items, score) {
	const best = Math.max(...items.map(score));
	const [first, second] = items.filter((item) => score(item) === best);
	return second === void 0 ? first : void 0;
}
function breakTies(builds, references, pairs) {
	for (let before = -1; before < pairs.size;) {
		before = pairs.size;
		for (const build of builds) {
			const taken = new Set(pairs.values());
			const [open, free] = [builds.filter((item) => !pairs.has(item)), references.filter((item) => !taken.has(item))];
			const reference = pairs.has(build) ? void 0 : uniqueBest(free, (item) => likeness(build, item));
			if (reference && uniqueBest(open, (item) => likeness(item, reference)) === build) pairs.set(build, reference);
		}
	}
}
function problemOf(build, references, free) {
	const identity = identityOf(build.app);
	const rivals = free.filter(({ app }) => app && identityOf(app) === identity);
	if (rivals.length > 0) {
		const message = `${build.name} cannot be paired without doubt: more than one file is ${identity}, and their names do not settle it. The references are ${listOf(rivals.map(({ name }) => name))}.`;
		return error("ambiguous-pairing", message, { fix: "Name each build like its reference, narrow the globs, or use one step for each APK." });
	}
	const offered = references.map(({ name, app, failure }) => `${name} (${failure ? "could not be fetched" : identityOf(app)})`);
	return error("no-reference", `No reference is left for ${build.name} (${identity}). The references are ${listOf(offered, 10)}.`, { fix: "Build the version and variants that were published, or narrow the builds to those." });
}
function pairUp(builds, references) {
	const [only] = references;
	if (only && builds.length === 1 && references.length === 1) return builds.map((build) => ({
		build,
		reference: only
	}));
	const pairs = new Map();
	for (const identity of new Set(builds.flatMap(({ app }) => app ? [identityOf(app)] : []))) {
		const isIt = ({ app }) => identityOf(app) === identity;
		breakTies(builds.filter(isIt), references.filter(isIt), pairs);
	}
	const isAmbiguous = (build) => references.some((item) => item.app && identityOf(item.app) === identityOf(build.app) && ![...pairs.values()].includes(item));
	breakTies(builds.filter((build) => !isAmbiguous(build)), references.filter(({ app }) => !app), pairs);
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
// build/compiled/inputs/placeholders.js
const PLACEHOLDER = /\{(\w+)\}/g;
const NAMES = [
	"package",
	"versionCode",
	"versionName",
	"name"
];
function isTemplate(reference) {
	return reference.search(PLACEHOLDER) >= 0 && !existsSync(reference);
}
function checkTemplate(reference) {
	for (const [whole, name] of reference.matchAll(PLACEHOLDER)) {
		if (NAMES.some((known) => known === name)) continue;
		throw new ApkgraftError("invalid-option", `A reference takes the placeholders ${listOf(NAMES.map((item) => `{${item}}`))}; got "${whole}".`);
	}
}
function fillTemplate(template, buildPath, app) {
	const escape = isUrl(template) ? encodeURIComponent : (text) => text.replace(/[/\\]/g, "_").replace(/[*?[]/g, "[$&]");
	return template.replace(PLACEHOLDER, (_, name, at) => {
		const fileName = /\.(apk|zip|apks|xapk)\b/i.test(template.slice(at)) ? basename(buildPath).replace(/\.apk$/i, "") : basename(buildPath);
		const value = Buffer.from(name === "name" ? fileName : String(app[name])).toString();
		return escape(/^\.+$/.test(value) ? value.replaceAll(".", "_") : value);
	});
}
// build/compiled/apk/split-needs.js
const ID = {
	name: 16842755,
	value: 16842788,
	isSplitRequired: 16844177,
	requiredSplitTypes: 16844366,
	splitTypes: 16844367
};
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
// build/compiled/base/sides.js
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
function contrast({ reference, build }) {
	return `${reference} in the reference and ${build} in the build`;
}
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
// build/compiled/inputs/split-sets.js
const PULL_ALL = "Pull every file that `adb shell pm path PACKAGE` lists, from one device, into a folder of their own.";
const NEARLY = 6;
const isMember = (input) => input.app !== void 0;
const isBase = ({ app }) => app.split === void 0;
function splitSetError(message) {
	return error("split-set", message, { fix: PULL_ALL });
}
async function isSet(members) {
	if (!members[0]?.container) return members.some(isBase) && !members.every(isBase);
	if (!members.every(isBase)) return true;
	const { needsAny, neededTypes } = await withApk(members[0], splitNeedsOf);
	return needsAny || neededTypes.length > 0;
}
async function flawsOf(members) {
	const needs = [];
	for (const member of members) needs.push(await withApk(member, splitNeedsOf));
	const versions = new Set(members.map(({ app }) => `${app.package} ${app.versionCode}`));
	const missing = new Set([...needs.flatMap(({ neededTypes }) => neededTypes).filter((type) => !needs.some(({ ownTypes }) => ownTypes.includes(type))).map((type) => `a split of the type ${type}`), ...needs.flatMap(({ neededSplits }) => neededSplits).filter((name) => !members.some(({ app }) => app.split === name)).map((name) => `the split ${name}`)]);
	if (missing.size === 0 && members.every(isBase)) missing.add("at least one split");
	return [
		...members.some(isBase) ? [] : ["has no base APK"],
		...versions.size > 1 ? [`holds more than one app or version: ${listOf([...versions])}`] : [],
		...missing.size > 0 ? [`lacks ${listOf([...missing])}, which it requires`] : []
	];
}
function traitsOf(input) {
	return withApk(input, ({ entries }) => [new Set(entries.map(({ key, crc }) => `${key} ${crc}`)), new Set(entries.map(({ key, crc, compressedSize }) => `${key} ${crc} ${compressedSize}`))]);
}
async function closestBuilds(split, builds) {
	const named = builds.filter(({ app }) => app.package === split.app.package && app.split === split.app.split);
	if (named.length < 2) return named;
	const own = await traitsOf(split);
	const ranked = [];
	for (const build of named) {
		const [content = 0, packing = 0] = (await traitsOf(build)).map((traits, kind) => {
			const { reference, build: others } = exclusive({
				reference: own[kind] ?? [],
				build: traits
			});
			return reference.length + others.length;
		});
		ranked.push({
			build,
			content,
			packing
		});
	}
	ranked.sort((a, b) => a.content - b.content || a.packing - b.packing);
	return ranked.filter(({ content }) => content <= (ranked[0]?.content ?? 0) + NEARLY).map(({ build }) => build);
}
function noBuildFor({ name, app }) {
	return error("no-build", `There is no build of ${app?.split ? `the split ${app.split}` : "the base"} of ${app?.package}, so ${name} cannot be checked.`, { fix: "Make every split, with `bundletool build-apks --bundle=app.aab --output=app.apks` and no device spec, from the commit that was published." });
}
async function splitSetsIn(references, allBuilds) {
	const builds = allBuilds.filter(isMember);
	const sets = [];
	for (const place of builds.length > 0 ? new Set(references.map(({ container }) => container?.path)) : []) {
		const files = references.filter(({ container }) => container?.path === place);
		const members = files.filter(isMember);
		if (!await isSet(members)) continue;
		const name = members[0]?.container?.name ?? "The set of splits";
		const findings = (await flawsOf(members)).map((flaw) => splitSetError(`${name} ${flaw}.`));
		for (const file of place === void 0 ? [] : files.filter((input) => !isMember(input))) {
			const unsound = file.failure ?? await orFinding(() => withApk(file, () => void 0));
			findings.push(unsound.finding ?? splitSetError(`The manifest of ${file.name} cannot be read.`));
		}
		const base = members.find(isBase)?.app;
		const pairings = [];
		for (const reference of members.toSorted((a, b) => Number(isBase(b)) - Number(isBase(a)))) {
			reference.base = base;
			const [build, ...variants] = await closestBuilds(reference, builds);
			pairings.push(build ? {
				reference,
				build,
				variants
			} : {
				reference,
				build: {
					path: "",
					name: ""
				},
				problem: noBuildFor(reference)
			});
		}
		sets.push({
			members: place === void 0 ? members : files,
			pairings,
			findings
		});
	}
	return sets;
}
// build/compiled/inputs/find-pairs.js
function isRecipe({ name }) {
	return /\.ya?ml$/i.test(isUrl(name) ? publicText(name) : name);
}
function checkReferences(references) {
	for (const spec of references) {
		if (isTemplate(spec)) checkTemplate(spec);
		if (isUrl(spec)) parseUrl(spec.replace(/\{\w+\}/g, "x"));
	}
}
async function fetchAll(lines, fetcher) {
	const { specs, exclusions } = splitExclusions(lines);
	const inputs = new Set();
	for (const spec of specs) for (const input of await fetcher.fetch(spec, exclusions)) inputs.add(input);
	return [...inputs];
}
function refuseSwapped(builds) {
	const spec = builds.find((name) => isUrl(name) || isRecipe({ name }) || isSignatureFolder(name));
	if (spec === void 0) return;
	throw new ApkgraftError("unreadable-input", `${isUrl(spec) ? publicText(spec) : spec} can only be a reference, and was given as a build. The two look swapped: the reference is what was published, and the build is your own.`);
}
async function findFiles(lines, fetcher) {
	const all = (await fetchAll(lines, fetcher)).map((input) => isFolder(input.path) ? {
		...input,
		failure: failureOf("action-failed", nothingAt(input.path))
	} : input);
	const files = all.filter(({ failure }) => !failure);
	const misses = all.flatMap(({ failure }) => failure ?? []).map((miss) => miss.cause ? failureOf("action-failed", miss.cause) : miss);
	if (files.length > 0 || misses.some(({ cause }) => !cause)) return {
		files,
		misses
	};
	if (misses.length === 1 && misses[0]?.cause) throw misses[0].cause;
	throw new ApkgraftError("unreadable-input", misses.map(({ finding }) => finding.message).join(" ") || "No APK was named, only exclusions.");
}
async function findApks(lines, fetcher) {
	checkReferences(lines);
	const template = lines.find(isTemplate);
	if (template !== void 0) throw new ApkgraftError("invalid-option", `There is no build to fill the placeholders of ${isUrl(template) ? publicText(template) : template} from. Write the values out.`);
	const { files, misses } = await findFiles(lines, fetcher);
	const apks = [];
	for (const file of files) if (isRecipe(file)) apks.push(...await (await import("./recipe-references.js")).referenceFor(void 0, file, fetcher));
	else apks.push(file);
	return {
		files: apks.filter(({ failure }) => !failure),
		misses: [...misses, ...apks.flatMap(({ failure }) => failure ?? [])]
	};
}
async function ownReferences(build, templates, recipes, builds, fetcher) {
	const { app } = build;
	if (!app) return [];
	const lists = [];
	const own = [...recipes];
	for (const template of templates) {
		const inputs = await fetcher.fetch(fillTemplate(template, build.name, app));
		if (isRecipe({ name: template })) own.push(...inputs);
		else lists.push(inputs);
	}
	if (own.length === 0) return lists;
	const { fromRecipes } = await import("./recipe-references.js");
	return [...lists, ...await fromRecipes(app, own, builds, fetcher)];
}
function leftover(input) {
	const { name, app, failure } = input;
	const fix = "Build that variant too and add it to the builds, or it stays unchecked.";
	const message = `No build was checked against ${name} (${identityOf(app)}).`;
	if (app?.split !== void 0 && input.container) return { finding: noBuildFor(input) };
	return failure ?? { finding: warning("unused-reference", message, { fix }) };
}
async function findPairs(references, buildLines, fetcher) {
	refuseSwapped(buildLines);
	const { files: builds, misses } = await findFiles(buildLines, fetcher);
	const templates = references.filter(isTemplate);
	const named = await fetchAll(references.filter((line) => !templates.includes(line)), fetcher);
	const [recipes, shared] = [named.filter(isRecipe), named.filter((input) => !isRecipe(input))];
	if (builds.length + named.length > 2 || shared.length !== 1 || templates.length > 0 || shared[0]?.container) await identify([...builds, ...shared]);
	const sets = shared.some(({ app }) => app) ? await splitSetsIn(shared, builds) : [];
	const others = shared.filter((input) => !sets.some(({ members }) => members.includes(input)));
	const pairings = sets.flatMap((set) => set.pairings);
	const isOfSet = ({ app }) => app !== void 0 && sets.some(({ members }) => members.some((member) => member.app?.package === app.package));
	const offered = new Set([...others, ...recipes.filter(({ failure }) => failure)]);
	for (const fromShared of pairUp(builds, others)) {
		const lists = await ownReferences(fromShared.build, templates, recipes, builds, fetcher);
		for (const list of lists) {
			if (list.length > 1) await identify(list);
			for (const reference of list) offered.add(reference);
			pairings.push(...pairUp([fromShared.build], list));
		}
		if (lists.length === 0 && !isOfSet(fromShared.build) || fromShared.problem?.code !== "no-reference") pairings.push(fromShared);
	}
	const used = new Set(pairings.map(({ reference }) => reference));
	return {
		pairings,
		sets: sets.map((set) => set.pairings),
		leftovers: [
			...misses,
			...sets.flatMap(({ findings }) => findings.map((finding) => ({ finding }))),
			...[...offered].filter((input) => !used.has(input)).map(leftover)
		],
		files: [
			...builds,
			...recipes,
			...shared,
			...offered
		]
	};
}
// build/compiled/io/with-thread.js
const WORTH_A_THREAD = 32 * MIB;
async function withHashThread(bytes, use) {
	const thread = bytes < WORTH_A_THREAD ? void 0 : (await import("./hash-thread.js")).startThread();
	try {
		return await use(thread);
	} finally {
		await thread?.stop();
	}
}
// build/compiled/apk/revision.js
const VCS_INFO_ENTRY = "META-INF/version-control-info.textproto";
function revisionIn(vcsInfo) {
	return /revision: *"([0-9a-f]{4,64})"/.exec(vcsInfo)?.[1];
}
async function revisionOf({ byKey, source }) {
	const entry = byKey.get(VCS_INFO_ENTRY);
	if (!entry || entry.size > 1048576) return void 0;
	const read = await orFinding(() => readContent(source, entry, "manifest").content);
	return revisionIn(String(read.value));
}
// build/compiled/zip/extra-field.js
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
function isAlignment(value) {
	return (value & value - 1) === 0;
}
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
		parts.push(id === ALIGNMENT_FIELD_ID && alignmentFields++ === 0 && asAlignment(bytes) || {
			id,
			bytes
		});
		at = end;
	}
	if (at < extra.length) parts.push({ zeros: extra.length - at });
	return parts;
});
const statedAlignment = memoized((extra) => splitExtra(extra).flatMap((part) => isData(part) ? [] : part.alignment ?? [])[0]);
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
function strayPart({ id, bytes }) {
	if (id === void 0 || id === ALIGNMENT_FIELD_ID) return id && !isZero(bytes.subarray(6)) ? bytes.subarray(6) : bytes;
	return id === 0 && !isZero(bytes.subarray(4)) ? bytes.subarray(4) : void 0;
}
// build/compiled/zip/gap.js
const VIRTUAL_ENTRY_SIZES = {
	min: LOCAL.size,
	max: LOCAL.size + MAX_U16
};
const ZIPFLINGER_DATE_TIME = 35719201;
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
// build/compiled/graft/plan.js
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
	isInPlace(source, position, length) {
		const segment = this.segments[this.indexAt(position)];
		return segment?.from === source && segment.offset === segment.position && position + length <= segment.position + segment.length;
	}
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
// build/compiled/io/window.js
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
var ReadAhead = class extends Window {
	constructor(source) {
		super(source, 16384);
	}
	readInto(target, position) {
		if (target.length < this.capacity && !this.holds(position, target.length)) this.moveTo(position);
		super.readInto(target, position);
	}
};
// build/compiled/signature/sdk.js
const SDK = {
	strongJarDigests: 18,
	signedAttributes: 19,
	splits: 21,
	v2: 24,
	sandboxVersions: 26,
	v3: 28,
	v2Required: 30,
	"v3.1": 33,
	newest: 0x7fffffff
};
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
// build/compiled/signature/algorithms.js
const DIGEST_KINDS = [
	"sha256",
	"verity",
	"sha512"
];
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
	}
];
function algorithmById(id) {
	return ALGORITHMS.find((algorithm) => algorithm.id === id);
}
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
function signaturesToVerify(signatures, range) {
	const known = withKnownAlgorithm(signatures);
	const usesVerity = ({ algorithm }) => algorithm.digest === "verity";
	const classic = range.max >= SDK.v2 ? strongest(known.filter((item) => !usesVerity(item))) : void 0;
	const verity = range.max >= SDK.v3 ? known.find(usesVerity) : void 0;
	if (range.min < (classic ? SDK.v2 : SDK.v3)) return [];
	return [classic, verity].filter((item) => item !== void 0);
}
// build/compiled/signature/asn1.js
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
	static parse(bytes) {
		return Asn1.read(new ByteReader(bytes), 1);
	}
	static read(reader, depth) {
		enforceLimit("asn1Depth", depth);
		const start = reader.position;
		const tag = reader.u8();
		if ((tag & 31) === 31) reader.uleb128();
		const first = reader.u8();
		let content;
		if (first === INDEFINITE_LENGTH) {
			const contentStart = reader.position;
			while (reader.u16() !== 0) {
				reader.position -= 2;
				Asn1.read(reader, depth + 1);
			}
			content = reader.bytes.subarray(contentStart, reader.position - 2);
		} else if (first < 128) content = reader.take(first);
		else {
			const lengthSize = first & 127;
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
			arcs.push(...arcs.length > 0 ? [arc] : arc < 80n ? [arc / 40n, arc % 40n] : [2n, arc - 80n]);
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
// build/compiled/signature/distinguished-name.js
const LABELS = {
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
		text: parts.map((part) => part.map(({ oid, value }) => `${LABELS[oid] ?? `OID.${oid}`}=${quoted(decode(value))}`).join(" + ")).reverse().join(", "),
		canonical: parts.map((part) => part.map(({ oid, value }) => `${oid}=${canonicalValue(value)}`).sort().join("+")).join(",")
	};
}
// build/compiled/signature/public-key.js
let last$1;
function readPublicKey(spki) {
	if (last$1?.spki.equals(spki)) return last$1.key;
	try {
		last$1 = {
			spki: Buffer.from(spki),
			key: createPublicKey({
				key: spki,
				format: "der",
				type: "spki"
			})
		};
		return last$1.key;
	} catch {
		throw new Malformed("a public key cannot be read");
	}
}
function isSameKey(a, b) {
	return a === b || a.asymmetricKeyType === b.asymmetricKeyType && a.equals(b);
}
function signatureHolds(method, key, data, signature) {
	if (key.asymmetricKeyType !== method.key) return false;
	const { hash, saltLength } = method;
	const options = saltLength === void 0 ? key : {
		key,
		padding: constants$1.RSA_PKCS1_PSS_PADDING,
		saltLength
	};
	try {
		return verify$2(hash, data, options, signature);
	} catch {
		return false;
	}
}
const CURVE_NAMES = {
	prime256v1: "P-256",
	secp384r1: "P-384",
	secp521r1: "P-521"
};
function describeKey(key) {
	const { modulusLength, namedCurve = "" } = key.asymmetricKeyDetails ?? {};
	return `${(key.asymmetricKeyType ?? "unknown").toUpperCase()} ${modulusLength ?? CURVE_NAMES[namedCurve] ?? namedCurve}`.trim();
}
// build/compiled/signature/certificate.js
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
		sha256: digestOf("sha256", raw).toString("hex"),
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
let last;
function readCertificate(raw) {
	if (last?.raw.equals(raw)) return last;
	enforceLimit("certificate", raw.length);
	const certificate = attempt(() => parseCertificate(Buffer.from(raw)));
	if (certificate instanceof Malformed) throw new Malformed(`a certificate is damaged (${certificate.message})`);
	return last = certificate;
}
function holdsKey({ key, encodedKey }, encoded) {
	return encodedKey.equals(encoded) || key.export({
		type: "spki",
		format: "der"
	}).equals(encoded);
}
function includesCertificate(list, wanted) {
	return list.some(({ sha256 }) => sha256 === wanted.sha256);
}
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
		sha1: digestOf("sha1", raw).toString("hex"),
		md5: digestOf("md5", raw).toString("hex")
	};
}
// build/compiled/signature/ledger.js
const ALLOWANCE = {
	certificateText: 1024,
	mainAttributes: 256,
	signerName: 64,
	total: 8192
};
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
	need(part, before = 0) {
		this.needed.push(this.spanOf(part, before));
	}
	frame(part, before = 4) {
		this.need(part.subarray(0, 0), before);
		return part;
	}
	allow(part, before = 0, name) {
		this.need(part, before);
		this.chosen.push([part.length, name]);
	}
	signature({ key, saltLength }, part, before = 0) {
		if (key === "rsa" && !saltLength) this.need(part, before);
		else this.allow(part, before);
	}
	name(part, name, isSigned, before = 0) {
		this.places.push([...this.spanOf(part, before), {
			name,
			isSigned
		}]);
	}
	close() {
		const carried = new Map();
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
// build/compiled/signature/certificate-chain.js
const LARGEST_KEY = 2100;
function holdCertificate(bytes) {
	return {
		certificate: readCertificate(bytes),
		bytes
	};
}
function isIssuedBy({ raw, issuer }, { subject, key }) {
	try {
		return issuer.canonical === subject.canonical && new X509Certificate(raw).verify(key);
	} catch {
		return false;
	}
}
function allowCertificate(ledger, { certificate, bytes }, isSigned, before = 0) {
	const { raw } = Asn1.parse(bytes);
	const keySize = Math.min(certificate.encodedKey.length, LARGEST_KEY);
	const text = raw.length - keySize - Math.min(certificate.signatureSize, keySize);
	ledger.frame(raw, before);
	if (text <= ALLOWANCE.certificateText) ledger.allow(raw, 0, certificate.sha256);
	else ledger.name(raw, `a certificate whose names and extensions take over ${formatBytes(ALLOWANCE.certificateText)}`, isSigned);
}
function allowChain(ledger, signer, all, isSigned, before = 0) {
	const others = new Set(all);
	for (let next = signer; next;) {
		const own = next.certificate;
		others.delete(next);
		allowCertificate(ledger, next, isSigned, before);
		next = own.issuer.canonical === own.subject.canonical ? void 0 : [...others].find(({ certificate }) => isIssuedBy(own, certificate));
	}
	for (const { bytes } of others) ledger.name(bytes, "a certificate that verifies nothing", isSigned, before);
}
// build/compiled/signature/lineage.js
const LINEAGE_VERSION = 1;
function readLineage(bytes, signer, ledger) {
	const reader = new ByteReader(bytes);
	if (reader.u32() !== LINEAGE_VERSION) throw new Malformed("its key history has an unknown version");
	ledger.frame(bytes.subarray(4));
	const lineage = [];
	let parentAlgorithmId = 0;
	for (const node of readList(reader.rest())) {
		const fields = new ByteReader(node);
		const signedData = ledger.frame(fields.sized(), 8);
		ledger.allow(fields.take(4));
		const [algorithmId, signature] = [fields.u32(), ledger.frame(fields.sized(), 8)];
		const signed = new ByteReader(signedData);
		const [encoded, signedAlgorithmId] = [signed.sized(), signed.u32()];
		ledger.need(signedData.subarray(signed.position - 4, signed.position));
		const parent = lineage.at(-1);
		if (parent) {
			const algorithm = algorithmById(parentAlgorithmId);
			if (!(algorithm && signedAlgorithmId === parentAlgorithmId && signatureHolds(algorithm, parent.key, signedData, signature))) throw new Malformed("a key in its key history is not signed by the one before");
			ledger.signature(algorithm, signature);
		}
		const certificate = readCertificate(encoded);
		allowCertificate(ledger, {
			certificate,
			bytes: encoded
		}, true, 4);
		if (includesCertificate(lineage, certificate)) throw new Malformed("its key history repeats a certificate");
		lineage.push(certificate);
		parentAlgorithmId = algorithmId;
	}
	if (lineage.at(-1)?.sha256 !== signer.sha256) throw new Malformed("its key history does not end in the signer's certificate");
	return lineage;
}
function mergeLineages(lineages) {
	const [longest = []] = lineages.toSorted((a, b) => b.length - a.length);
	return lineages.every((lineage) => lineage.every(({ sha256 }, index) => longest[index]?.sha256 === sha256)) ? longest : void 0;
}
// build/compiled/signature/block-signer.js
const ATTRIBUTE = {
	strippingProtection: 0xbeeff00d,
	lineage: 0x3ba06f8c,
	rotationMinSdk: 0x559f8b02,
	rotationOnDevRelease: 0xc2a6b3ba
};
const ATTRIBUTE_SIZES = new Map([
	[ATTRIBUTE.strippingProtection, 4],
	[ATTRIBUTE.rotationMinSdk, 4],
	[ATTRIBUTE.rotationOnDevRelease, 0]
]);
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
function numberAttributes({ attributes }, id) {
	return attributes.filter((item) => item.id === id).map(({ value }) => new ByteReader(value).i32());
}
function readRange(reader, ledger) {
	const bytes = reader.take(8);
	ledger.allow(bytes);
	return {
		min: bytes.readInt32LE(),
		max: bytes.readInt32LE(4)
	};
}
function verifyAll(signatures, chosen, key, signedData, ledger) {
	for (const { algorithm, value } of withKnownAlgorithm(signatures)) if (signatureHolds(algorithm, key, signedData, value)) ledger.signature(algorithm, value, 12);
	else if (chosen.some((item) => item.value === value)) throw new Malformed("its signature does not match the data that it signs");
	else if (value.length <= LARGEST_SIGNATURE) ledger.name(value, "a signature that does not verify", false, 12);
}
function accountForSignedData$1({ digests, digestKinds, attributes }, rest, ledger) {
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
function readBlockSigner(bytes, scheme, ledger, v2Range) {
	const outer = new ByteReader(bytes);
	const signedData = ledger.frame(outer.sized(), 8);
	ledger.name(signedData, `the signed data of the ${scheme} signature`, true);
	const range = v2Range ?? readRange(outer, ledger);
	if (range.min < 0 || range.min > range.max) throw new Malformed("its platform range is impossible");
	const signatures = readTaggedList(ledger.frame(outer.sized()));
	const encodedKey = outer.sized();
	if (signatures.length === 0) throw new Malformed("it has no signature");
	const chosen = signaturesToVerify(signatures, range);
	if (chosen.length === 0) throw new Malformed("it has no signature of a kind that Android supports");
	verifyAll(signatures, chosen, readPublicKey(encodedKey), signedData, ledger);
	const signed = new ByteReader(signedData);
	const digests = readTaggedList(ledger.frame(signed.sized()));
	const chain = readList(ledger.frame(signed.sized())).map(holdCertificate);
	const signedRange = v2Range ?? readRange(signed, ledger);
	const attributes = readAttributes(ledger.frame(signed.sized()));
	const [own] = chain;
	if (!own) throw new Malformed("it has no certificate");
	const { certificate } = own;
	if (!holdsKey(certificate, encodedKey)) throw new Malformed("its certificate is not for the key that signed");
	if (signedRange.min !== range.min || signedRange.max !== range.max) throw new Malformed("its platform range is not the one that it signed");
	if (digests.map(({ id }) => id).join() !== signatures.map(({ id }) => id).join()) throw new Malformed("its signatures and its digests name different algorithms");
	ledger.need(encodedKey, 4);
	allowChain(ledger, own, chain, true, 4);
	const lineages = v2Range ? [] : attributes.filter(({ id }) => id === ATTRIBUTE.lineage);
	const signer = {
		certificate,
		range,
		digests: withKnownAlgorithm(digests),
		digestKinds: chosen.map(({ algorithm }) => algorithm.digest),
		attributes,
		lineage: lineages.map(({ value }) => readLineage(ledger.frame(value, 8), certificate, ledger)).at(-1)
	};
	accountForSignedData$1(signer, signed.rest(), ledger);
	return signer;
}
// build/compiled/signature/source-stamp.js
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
	"v3.1": 31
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
function stampedData({ schemes, jar, needsJar }) {
	const stamped = schemes.map(({ name, used, signers }) => ({
		number: SCHEME_NUMBERS[name],
		data: encodeDigests(signers.flatMap(({ digests }) => digests).map(({ algorithm, value }) => [DIGEST_IDS[algorithm.digest], value])),
		isRequired: used && name !== "v3.1"
	}));
	if (!jar?.manifest) return stamped;
	const data = encodeDigests([[DIGEST_IDS.jarManifest, digestOf("sha256", jar.manifest.bytes)]]);
	return [...stamped, {
		number: SCHEME_NUMBERS.v1,
		data,
		isRequired: needsJar
	}];
}
function verifyList(list, { key }, { data, isRequired }, ledger) {
	const signatures = withKnownAlgorithm(readTaggedList(list));
	const valid = signatures.filter(({ algorithm, value }) => signatureHolds(algorithm, key, data, value));
	if (isRequired && (valid.length === 0 || valid.length < signatures.length)) throw new Malformed("its signature does not match this APK");
	for (const { algorithm, value } of valid) ledger.signature(algorithm, value, 12);
}
function verifyV2Stamp(reader, certificate, stamped, ledger) {
	const lists = new Map(readTaggedList(ledger.frame(reader.sized())).map(({ id, value }) => [id, value]));
	for (const scheme of stamped) {
		const list = lists.get(scheme.number);
		if (!list && scheme.isRequired) throw new Malformed(`it does not sign the v${scheme.number} signature`);
		const failure = list && attempt(() => verifyList(ledger.frame(list, 12), certificate, scheme, ledger));
		if (failure && scheme.isRequired) throw failure;
	}
	if (reader.remaining === 0) return;
	const data = ledger.frame(reader.sized());
	ledger.name(data, "the signed attributes of the source stamp", true);
	verifyList(ledger.frame(reader.sized()), certificate, {
		data,
		isRequired: true
	}, ledger);
	for (const { id, value } of readAttributes(ledger.frame(new ByteReader(data).sized()))) {
		if (id === STAMP_LINEAGE_ATTRIBUTE) readLineage(ledger.frame(value, 8), certificate, ledger);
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
function openStamp(block) {
	const pairId = findPair(block, PAIR_ID.stampV2) ? PAIR_ID.stampV2 : PAIR_ID.stampV1;
	const value = findPair(block, pairId);
	if (!value) throw new Malformed("the signing block holds no stamp");
	const reader = new ByteReader(new ByteReader(value).sized());
	return {
		pairId,
		value,
		encoded: reader.sized(),
		reader
	};
}
function stampEntryContent(block) {
	const stamp = attempt(() => openStamp(block));
	return stamp instanceof Malformed ? void 0 : digestOf("sha256", stamp.encoded);
}
function findStamp(apk) {
	const entry = apk.byKey.get(STAMP_ENTRY);
	if (!entry) return void 0;
	const stamp = openStamp(apk.block);
	const certificate = readCertificate(stamp.encoded);
	if (certificate.sha256 !== statedFingerprint(apk, entry)) throw new Malformed(`its certificate is not the one that ${STAMP_ENTRY} names`);
	return {
		...stamp,
		entry,
		certificate
	};
}
function hasOwnStamp(apk) {
	const found = attempt(() => findStamp(apk));
	return found !== void 0 && !(found instanceof Malformed);
}
function readSourceStamp(apk, signatures) {
	return attempt(() => {
		const found = findStamp(apk);
		if (!found) return void 0;
		const { entry, pairId, certificate, value, encoded, reader } = found;
		const stamped = stampedData(signatures);
		const newest = stamped.find(({ isRequired }) => isRequired);
		if (!newest) throw new Malformed("the APK has no signature for it to sign");
		const ledger = new Ledger(value, {
			name: "the source stamp",
			isSigned: false
		});
		allowCertificate(ledger, {
			certificate,
			bytes: encoded
		}, true, 8);
		if (pairId === PAIR_ID.stampV2) verifyV2Stamp(reader, certificate, stamped, ledger);
		else verifyList(ledger.frame(reader.sized()), certificate, newest, ledger);
		return {
			entry,
			pairId,
			certificate,
			account: ledger.close()
		};
	});
}
// build/compiled/signature/v1/file-names.js
const JAR_MANIFEST = "META-INF/MANIFEST.MF";
const META_INF = "META-INF/";
function isNamedLikeV1File(name) {
	return name.startsWith("META-INF/") && /^(manifest\.mf|[^/]*\.(sf|rsa|dsa|ec)|sig-[^/]*)$/i.test(name.slice(9));
}
function isUnsafeName(name) {
	return name.includes("\0") || name.includes("\r") || name.includes("\n");
}
function signatureFileOf(blockName) {
	const extension = blockName.startsWith("META-INF/") ? /\.(RSA|DSA|EC)$/.exec(blockName) : null;
	return extension ? `${blockName.slice(0, extension.index)}.SF` : void 0;
}
// build/compiled/graft/recipe.js
function isDroppedBySigners({ key }) {
	return key.endsWith("/") || isNamedLikeV1File(key) || key === "stamp-cert-sha256";
}
function takenFromBuild(build, { signatureEntries, kept }) {
	const replaced = new Set(signatureEntries.map(({ key }) => key));
	return (entry) => {
		if (replaced.has(entry.key)) return false;
		if (kept.has(entry.key) || !isDroppedBySigners(entry)) return true;
		return entry.key === "stamp-cert-sha256" && !hasOwnStamp(build);
	};
}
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
		padding: new Map(),
		kept: new Set(),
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
// build/compiled/graft/planner.js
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
function addUnchanged(plan, from, start, end, origin, other) {
	plan.add("build", from, start, end - start - other);
	plan.add(origin, from, end - other, other);
}
function addLocal(plan, { source }, entry, shape) {
	const extra = entry.localExtra;
	if (hasShape(extra, shape)) return addUnchanged(plan, source, entry.offset, entry.end, "padding", shape ? paddingIn(extra) : 0);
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
	if (keepsExtra && offset === entry.offset) return addUnchanged(plan, directory.bytes, recordStart, recordEnd, "computed", 4);
	const addRange = (start, end) => plan.add("build", directory.bytes, recordStart + start, end - start);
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
function interleave(entries, recipe, index) {
	const members = entries;
	for (const entry of recipe.signatureEntries.toSorted((a, b) => a[index] - b[index])) members.splice(entry[index], 0, entry);
	return members;
}
function planGraft(build, recipe) {
	const plan = new Plan();
	const isTaken = takenFromBuild(build, recipe);
	const inFile = interleave(build.inFileOrder.filter(isTaken), recipe, "fileIndex");
	const offsets = new Float64Array(build.entries.length);
	const centralShapes = new Map();
	const signatureOffsets = new Map();
	for (const member of inFile) if (member instanceof ZipEntry) {
		const padding = recipe.padding.get(member.key);
		addSpacers(plan, build, padding?.before);
		offsets[member.index] = plan.size;
		if (padding?.centralExtra) centralShapes.set(member.index, padding.centralExtra);
		addLocal(plan, build, member, padding?.localExtra);
	} else {
		addSpacers(plan, build, member.before);
		signatureOffsets.set(member, plan.size);
		plan.add("signature", member.local.source, member.local.offset, member.local.length);
	}
	addSpacers(plan, build, recipe.afterEntries);
	const entriesEnd = plan.size;
	if (recipe.block) plan.addBytes("signature", recipe.block);
	const directoryOffset = plan.size;
	const entryCount = inFile.length;
	if (directoryOffset >= 0xffffffff || entryCount > 65535) throw new ApkgraftError("limit-exceeded", `Signed, ${build.source.name} would be over the limit of 4 GiB or 65,535 entries.`);
	for (const member of interleave(build.entries.filter(isTaken), recipe, "directoryIndex")) if (member instanceof ZipEntry) addRecord(plan, member, centralShapes.get(member.index), offsets[member.index] ?? 0);
	else addSignatureRecord(plan, member, signatureOffsets.get(member) ?? 0);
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
// build/compiled/io/output.js
async function publishFile(path, produce) {
	const draft = join(dirname(path), `.apkgraft-${process.pid}-${Math.random().toString(36).slice(2)}.part`);
	try {
		await produce(draft);
		renameSync(draft, path);
	} catch (error) {
		try {
			rmSync(draft, { force: true });
		} catch {}
		throw fileError("unwritable-output", path, error);
	}
}
function writeAll(descriptor, bytes, position) {
	for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
}
async function fillNewFile(path, fill) {
	const descriptor = openSync(path, "wx");
	try {
		return await fill({ write: (chunk, position) => writeAll(descriptor, chunk, position) });
	} finally {
		closeSync(descriptor);
	}
}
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
// build/compiled/apk/channel.js
const PACKER_NG_MAGIC = "Packer Ng Sig V2";
const LARGEST_CHANNEL = 1 << 20;
function walleJson(value) {
	try {
		const json = JSON.parse(withoutTrailingZeros(value).toString());
		return typeof json === "object" && json !== null && !Array.isArray(json) ? json : void 0;
	} catch {
		return;
	}
}
function walleFields(value) {
	return Object.fromEntries(Object.entries(walleJson(value) ?? {}).map(([key, item]) => [key, typeof item === "string" ? item : JSON.stringify(item)]));
}
function packerNgFields(value) {
	const payload = attempt(() => {
		const reader = new ByteReader(value);
		if (reader.take(16).toString() !== PACKER_NG_MAGIC) throw new Malformed("no magic");
		return reader.sized().toString();
	});
	if (payload instanceof Malformed) return void 0;
	if (!payload.includes("\u2218")) return { channel: payload };
	return Object.fromEntries(payload.split("\u2219").flatMap((line) => {
		const [key, item] = line.split("\u2218");
		return key && item !== void 0 ? [[key === "CHANNEL" ? "channel" : key, item]] : [];
	}));
}
const plainFields = (value) => ({ channel: withoutTrailingZeros(value).toString() });
const FORMATS = new Map([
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
// build/compiled/signature/block-warnings.js
const NOT_FROM_SOURCE = "No signature covers it and it does not come from the source, yet the app can read it.";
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
function pairWarning(pair) {
	const { id, value } = pair;
	const size = formatBytes(value.length);
	if (id === PAIR_ID.dependencyMetadata) return warning("dependency-metadata", `The signing block holds dependency metadata (${size}), encrypted so that only Google can read it. F-Droid rejects APKs that have it.`, { fix: "In the module's Gradle file: `android { dependenciesInfo { includeInApk = false } }`" });
	const channel = decodeChannel(pair);
	const shown = value.subarray(Math.max(0, value.findIndex(Boolean)));
	const content = channel ? `the channel "${shorten(channel.channel, 80)}"` : preview(shown);
	return blockPayload(`${id === PAIR_ID.padding ? "data in its padding pair" : `the pair ${hex(id)} (${pairName(id)})`}, of ${size}: ${content}`, `Publish the APK as the signer wrote it, or take the pair out with \`apkgraft block remove APK ${hex(id)} --output OUT\`.`);
}
const LARGEST_FROSTING = 65536;
function frostingOf(block) {
	const pair = block?.pairs.find(({ id }) => id === PAIR_ID.frosting);
	return pair && pair.value.length <= LARGEST_FROSTING ? pair : void 0;
}
function playMarks({ block }, { stamp }) {
	const frosting = frostingOf(block);
	const marks = [...stamp && !(stamp instanceof Malformed) ? [`a source stamp of ${asSigner(stamp.certificate).subject} (${stamp.certificate.sha256})`] : [], ...frosting ? [`Play's frosting (${formatBytes(frosting.value.length)}, which apkgraft does not verify)`] : []];
	return marks.length > 0 ? [notice("store-rewritten", `The signature has ${listOf(marks)}.`, { title: "Google Play's edits" })] : [];
}
function blockWarnings({ block }, { stamp }, isFromPlay = false) {
	if (!block) return [];
	const stampPair = stamp && !(stamp instanceof Malformed) && block.pairs.find(({ id }) => id === stamp.pairId);
	const isExplained = (pair) => SCHEME_PAIR_IDS.includes(pair.id) || pair === stampPair || isFromPlay && pair === frostingOf(block) || pair.id === PAIR_ID.padding && isZero(pair.value);
	const findings = block.pairs.filter((pair) => !isExplained(pair)).map(pairWarning);
	const original = "Publish the APK as the signer wrote it.";
	if (!isZero(block.unparsed)) findings.push(blockPayload(`${formatBytes(block.unparsed.length)} outside any pair`, original));
	const v32 = block.pairs.find(({ id }) => id === PAIR_ID["v3.2"]);
	if (v32) {
		const message = `The signing block holds a v3.2 signature (${formatBytes(v32.value.length)}), which apkgraft carries over and does not verify.`;
		findings.push(warning("unverified-scheme", message, { fix: "Verify it with an apksigner that knows v3.2." }));
	}
	return findings;
}
const V3_SCHEME_NUMBER = 3;
const SIGN_AGAIN = "Sign the APK again, as the last step, and publish that file unchanged.";
function readSigners(scheme, value, v2Range) {
	const ledger = new Ledger(value, {
		name: `its ${scheme.name} pair`,
		isSigned: false,
		isBeside: true
	});
	const encoded = readList(ledger.frame(new ByteReader(value).sized()));
	if (encoded.length === 0) throw new Malformed("it has no signer");
	if (v2Range && encoded.length > 10) throw new Malformed(`it has ${encoded.length} signers, and Android accepts at most 10`);
	scheme.signers = encoded.map((bytes, index) => {
		const signer = attempt(() => readBlockSigner(bytes, scheme.name, ledger, v2Range));
		if (signer instanceof Malformed) throw new Malformed(`signer ${index + 1}: ${signer.message}`);
		return signer;
	});
	scheme.account = ledger.close();
}
function checkCoverage(scheme, wanted) {
	const signers = scheme.signers.toSorted((a, b) => a.range.max - b.range.max);
	const covered = {
		min: signers[0]?.range.min ?? 0,
		max: 0
	};
	signers.forEach(({ range, attributes }, index) => {
		const mayShareLevel = attributes.some(({ id }) => id === ATTRIBUTE.rotationOnDevRelease);
		const follows = range.min === covered.max + 1 || mayShareLevel && range.min === covered.max;
		if (index > 0 && !follows) throw new Malformed("its signers' platform ranges overlap or leave a hole");
		covered.max = range.max;
	});
	if (covered.min > wanted.min || covered.max < wanted.max) throw new Malformed(`it covers ${describeRange(covered)}, which leaves out some of the platforms that read it`);
	const lineages = signers.flatMap(({ lineage }) => lineage ? [lineage] : []);
	const merged = mergeLineages(lineages);
	if (!merged || lineages.some(({ length }, index) => length < (lineages[index - 1]?.length ?? 0))) throw new Malformed("its signers' key histories disagree");
	scheme.lineage = merged;
}
function markStripped(scheme, missing) {
	scheme.stripped = missing;
	scheme.problems.push(error("signature-stripped", `The ${scheme.name} signature says that there is also a ${missing} signature, and it is gone. Android refuses the APK.`, { fix: SIGN_AGAIN }));
}
function checkRotation(scheme, rotationMinSdk) {
	const wrong = scheme.signers.flatMap((signer) => numberAttributes(signer, ATTRIBUTE.rotationMinSdk)).find((level) => level !== rotationMinSdk);
	if (wrong === void 0) return;
	if (rotationMinSdk === void 0) markStripped(scheme, "v3.1");
	else throw new Malformed(`it says that the key rotates at API ${wrong}, and v3.1 starts at API ${rotationMinSdk}`);
}
function readBlockSchemes(block, range) {
	const read = (name, used, check) => {
		const value = findPair(block, PAIR_ID[name]);
		if (!value) return void 0;
		const scheme = {
			name,
			used,
			signers: [],
			lineage: [],
			problems: []
		};
		const failure = attempt(() => check(scheme, value));
		if (failure instanceof Malformed) {
			const message = `The ${name} signature is not valid: ${failure.message}.`;
			scheme.problems.push(error("bad-signature", message, { fix: SIGN_AGAIN }));
		}
		return scheme;
	};
	const v31 = read("v3.1", range.max >= SDK["v3.1"], (scheme, value) => {
		readSigners(scheme, value);
		const newest = range.max >= SDK["v3.1"] ? range.max : SDK.newest;
		checkCoverage(scheme, {
			min: newest,
			max: newest
		});
		checkRotation(scheme, void 0);
		if (!findPair(block, PAIR_ID.v3)) throw new Malformed("there is no v3 signature beside it");
	});
	const v3 = read("v3", range.max >= SDK.v3, (scheme, value) => {
		readSigners(scheme, value);
		const isV31Read = v31?.used === true;
		if (isV31Read && v31.signers.length === 0) return;
		const rotationMinSdk = isV31Read ? Math.min(...v31.signers.map((signer) => signer.range.min)) : void 0;
		if (range.max >= SDK["v3.1"]) checkRotation(scheme, rotationMinSdk);
		if (scheme.stripped) return;
		const wanted = rangeFrom(SDK.v3, range);
		checkCoverage(scheme, rotationMinSdk === void 0 ? wanted : {
			...wanted,
			max: rotationMinSdk - 1
		});
	});
	return [
		v31,
		v3,
		read("v2", range.max >= SDK.v2 && (range.min < SDK.v3 || !(v3 ?? v31)), (scheme, value) => {
			readSigners(scheme, value, rangeFrom(SDK.v2, range));
			const promised = scheme.signers.flatMap((signer) => numberAttributes(signer, ATTRIBUTE.strippingProtection));
			if (range.max >= SDK.v3 && !v3 && promised.includes(V3_SCHEME_NUMBER)) markStripped(scheme, "v3");
		})
	].filter((scheme) => scheme !== void 0);
}
// build/compiled/signature/v1/jar-manifest.js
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
			needed: 0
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
			needed: 0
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
function entryKeyOf(section) {
	return valueIn(section.lines[0] ?? "", "name");
}
const MODERN_DIGESTS = [
	"sha-512",
	"sha-384",
	"sha-256",
	"sha1"
];
const LEGACY_DIGESTS = new Map([
	["md5", 0],
	["sha", 0],
	["sha1", 0],
	["sha-1", 0],
	["sha-256", 0],
	["sha-384", 9],
	["sha-512", 9]
]);
function firstStated(section, names, suffix) {
	for (const name of names) {
		const base64 = attributeOf(section, name + suffix);
		if (base64 !== void 0) return {
			hash: name === "sha" ? "sha1" : name.replace("-", ""),
			base64
		};
	}
}
function digestsToCheck(section, suffix, range) {
	const modern = range.max >= SDK.strongJarDigests ? firstStated(section, MODERN_DIGESTS, suffix) : void 0;
	if (range.min >= SDK.strongJarDigests) return modern ? [modern] : [];
	const legacy = firstStated(section, [...new Set((attributeOf(section, "digest-algorithms") ?? "SHA SHA1").toLowerCase().split(/\s+/))].filter((name) => (LEGACY_DIGESTS.get(name) ?? 1e400) <= range.min), suffix);
	if (!legacy) return [];
	return modern && (modern.hash !== legacy.hash || modern.base64 !== legacy.base64) ? [legacy, modern] : [legacy];
}
function isStatedDigest({ base64 }, actualBase64) {
	return base64 === actualBase64 || base64 === actualBase64.replace(/=+$/, "");
}
const DIGEST_LINE = /^(md5|sha-?1?|sha-(?:256|384|512))(-digest[a-z-]{0,25}): /i;
function statedDigests({ lines }, suffix) {
	const stated = [];
	for (let line = 0; line < Math.min(lines.length, 16); line++) {
		const match = DIGEST_LINE.exec(lines[line]);
		if (match?.[2]?.toLowerCase() !== suffix) continue;
		const name = match[1].toLowerCase().replace("-", "");
		stated.push({
			hash: name === "sha" ? "sha1" : name,
			base64: match.input.slice(match[0].length),
			line
		});
	}
	return stated;
}
function needDigestsOf(section, suffix, signed) {
	for (const stated of statedDigests(section, suffix)) if (isStatedDigest(stated, hash(stated.hash, signed, "base64"))) needLine(section, stated.line);
}
function needLine(section, line) {
	section.needed |= 1 << line | (entryKeyOf(section) === void 0 ? 0 : 1);
}
// build/compiled/signature/v1/platform-support.js
const DIGEST_OIDS = {
	"1.2.840.113549.2.5": "md5",
	"1.3.14.3.2.26": "sha1",
	"2.16.840.1.101.3.4.2.4": "sha224",
	"2.16.840.1.101.3.4.2.1": "sha256",
	"2.16.840.1.101.3.4.2.2": "sha384",
	"2.16.840.1.101.3.4.2.3": "sha512"
};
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
const RSA_UNTIL_API_8 = [
	"md5",
	"sha224",
	"sha256"
];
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
// build/compiled/signature/v1/signed-data.js
const OID = {
	data: "1.2.840.113549.1.7.1",
	signedData: "1.2.840.113549.1.7.2",
	contentType: "1.2.840.113549.1.9.3",
	messageDigest: "1.2.840.113549.1.9.4",
	keyUsage: "2.5.29.15"
};
const TIMESTAMP_TOKEN = "1.2.840.113549.1.9.16.2.14";
const ROUTINE_ATTRIBUTE = /^1\.2\.840\.113549\.1\.9\.(3|4|5|15|52)$/;
const LARGEST_ATTRIBUTE = 160;
const SIGNER_ID_SLACK = 40;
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
		certificates: bag?.items(TAG.context0).map(({ raw }) => holdCertificate(raw)) ?? [],
		signerInfos: signers.items(TAG.set).map(readSignerInfo)
	};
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
		const isTimestamp = attempt(() => unsignedAttributes.items(TAG.context1).map(oidOf).join()) === TIMESTAMP_TOKEN;
		ledger.name(unsignedAttributes.raw, `${isTimestamp ? "a timestamp token" : "the unsigned attributes"} of ${file}`, false);
	}
	if (!signedAttributes) return;
	needFrame(ledger, signedAttributes);
	ledger.name(signedAttributes.raw, `the signed attributes of ${file}`, true);
	for (const attribute of signedAttributes.items(TAG.context0)) if (ROUTINE_ATTRIBUTE.test(oidOf(attribute)) && attribute.raw.length <= LARGEST_ATTRIBUTE) ledger.allow(attribute.raw);
}
function accountForSignedData(block, file, data, signer, signed) {
	const ledger = new Ledger(block, {
		name: file,
		isSigned: false
	});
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
	for (const { node } of data.signerInfos.filter((info) => info !== signer.info)) ledger.name(node.raw, `a further signer of ${file}, which nothing verifies`, false);
	allowChain(ledger, signer.own, data.certificates, false);
	needSigner(ledger, signer, file);
	return ledger.close();
}
// build/compiled/signature/v1/pkcs7.js
const UNDERSTOOD_EXTENSIONS = /^(2\.5\.29\.(1[4-9]|2[01789]|3[0-35-7]|46|54)|1\.3\.6\.1\.5\.5\.7\.(1\.1|1\.11|48\.1\.5)|2\.16\.840\.1\.113730\.1\.1)$/;
const DIGITAL_SIGNATURE_OR_NON_REPUDIATION = 192;
function signingCertificate({ certificates }, { signerId }) {
	const fields = signerId.fields();
	const [issuer, serial] = [readName(fields.next()), fields.next().integer()];
	const found = certificates.find(({ certificate }) => certificate.serial === serial && certificate.issuer.canonical === issuer.canonical);
	if (!found) throw new Malformed("it does not hold its signer's certificate");
	for (const { oid, critical, value } of found.certificate.extensions) {
		if (critical && !UNDERSTOOD_EXTENSIONS.test(oid)) throw new Malformed(`its certificate has the unknown critical extension ${oid}`);
		if (oid === OID.keyUsage && !((Asn1.parse(value).content[1] ?? 0) & DIGITAL_SIGNATURE_OR_NON_REPUDIATION)) throw new Malformed("its certificate's key usage does not allow signing");
	}
	return found;
}
function supportedAlgorithm(info, range) {
	const [digestOid, signatureOid] = [oidOf(info.digestAlgorithm), oidOf(info.signatureAlgorithm)];
	const algorithm = jarAlgorithm(digestOid, signatureOid, range);
	if (!algorithm) throw new Malformed(`Android knows no signature ${signatureOid} over the digest ${digestOid}`);
	if (algorithm.isSupported) return algorithm;
	const name = `${algorithm.digest} with ${algorithm.key}`.toUpperCase().replace("WITH", "with");
	const since = algorithm.supportedSince === void 0 ? "" : ` (it needs a min-sdk-version of ${algorithm.supportedSince})`;
	throw new Malformed(`${name} does not work on all of ${describeRange(range)}${since}`);
}
function readSignedAttributes(attributes) {
	const values = new Map();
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
function verifySigner(data, info, content, range) {
	const algorithm = supportedAlgorithm(info, range);
	const own = signingCertificate(data, info);
	let signed = content;
	if (info.signedAttributes) {
		if (range.min < SDK.signedAttributes) throw new Malformed(`signed attributes protect nothing before API ${SDK.signedAttributes}`);
		const attribute = readSignedAttributes(info.signedAttributes);
		if (range.max >= SDK.v2 && attribute(OID.contentType, "content type").oid() !== oidOf(data.content)) return void 0;
		if (!attribute(OID.messageDigest, "digest").expect(TAG.octetString).content.equals(digestOf(algorithm.digest, content))) return void 0;
		signed = Buffer.concat([Buffer.of(TAG.set), info.signedAttributes.raw.subarray(1)]);
	}
	return signatureHolds(algorithm, own.certificate.key, signed, info.signature.content) ? {
		info,
		method: algorithm,
		own
	} : void 0;
}
function verifyPkcs7(file, block, content, range) {
	const data = readSignedData(block);
	if (data.signerInfos.length === 0) throw new Malformed("it has no signer");
	const signer = (range.min < SDK.v2 ? data.signerInfos.slice(0, 1) : data.signerInfos).map((info) => verifySigner(data, info, content, range)).find(Boolean);
	if (!signer) throw new Malformed("its signature does not match the .SF file");
	return {
		certificate: signer.own.certificate,
		account: accountForSignedData(block, file, data, signer, content)
	};
}
// build/compiled/signature/v1/signature-file.js
function indexSections(sections) {
	const byKey = new Map();
	sections.forEach((section, index) => {
		const key = entryKeyOf(section);
		if (key === void 0) throw new Malformed(`its section ${index + 1} has no name`);
		if (byKey.has(key)) throw new Malformed(`it lists ${keyAsName(key)} twice`);
		byKey.set(key, section);
	});
	return byKey;
}
function readSignatureFile(bytes, manifest, range) {
	const { main, sections } = readJarManifest(bytes);
	if (attributeOf(main, "signature-version") === void 0) throw new Malformed("it has no Signature-Version");
	const matches = (section, suffix, signed) => {
		const stated = digestsToCheck(section, suffix, range);
		if (stated.length === 0) return void 0;
		return stated.every((digest) => isStatedDigest(digest, digestOf(digest.hash, signed).toString("base64")));
	};
	const bytesOf = ({ start, end }) => manifest.bytes.subarray(start, end);
	const bySigntool = attributeOf(main, "created-by")?.includes("signtool") ?? false;
	const coversWholeManifest = matches(main, bySigntool ? "-digest" : "-digest-manifest", manifest.bytes) === true;
	if (!bySigntool && matches(main, "-digest-manifest-main-attributes", bytesOf(manifest.main)) === false) throw new Malformed("the main section of MANIFEST.MF is not the one that it signed");
	needDigestsOf(main, bySigntool ? "-digest" : "-digest-manifest", manifest.bytes);
	needDigestsOf(main, "-digest-manifest-main-attributes", bytesOf(manifest.main));
	const signedBytesOf = (section) => {
		const whole = bytesOf(section);
		return bySigntool && whole.subarray(-2).toString() === "\n\n" ? whole.subarray(0, -1) : whole;
	};
	const byKey = indexSections(sections);
	for (const [key, section] of byKey) {
		const listed = manifest.byKey.get(key);
		if (listed) needDigestsOf(section, "-digest", signedBytesOf(listed));
		if (listed && section.needed === 0 && section.lines.join() === listed.lines.join()) section.needed = -1;
		if (coversWholeManifest) continue;
		if (!listed) throw new Malformed(`it signs ${keyAsName(key)}, which MANIFEST.MF does not list`);
		const outcome = matches(section, "-digest", signedBytesOf(listed));
		if (outcome === void 0) throw new Malformed(`it has no digest of ${keyAsName(key)} that the oldest platform reads`);
		if (!outcome) throw new Malformed(`what MANIFEST.MF says of ${keyAsName(key)} is not what it signed`);
	}
	const promised = attributeOf(main, "x-android-apk-signed")?.split(",", 64) ?? [];
	return {
		keys: new Set(byKey.keys()),
		promisedSchemes: promised.filter((text) => /^\s*\+?\d+\s*$/.test(text)).map(Number),
		coversWholeManifest,
		parsed: {
			main,
			sections
		}
	};
}
// build/compiled/signature/v1/jar-signature.js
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
function readJarSignature(zip, range) {
	const manifestEntry = zip.byKey.get(JAR_MANIFEST);
	const candidates = manifestEntry ? signerFiles(zip) : [];
	if (!manifestEntry || candidates.length === 0) return void 0;
	const problems = [];
	const read = (entry, limit, parse) => {
		try {
			const parsed = attempt(() => parse(readContent(zip.source, entry, limit).content));
			if (!(parsed instanceof Malformed)) return parsed;
			const message = `The v1 signature is not valid: ${entry.name}: ${parsed.message}.`;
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
		if (candidates.length > 10) throw new Malformed(`it has ${candidates.length} signers, and Android accepts at most 10`);
		enforceLimit("jarManifests", candidates.reduce((sum, [file]) => sum + file.size, bytes.length));
		const { main, sections } = readJarManifest(bytes);
		return {
			bytes,
			main,
			byKey: indexSections(sections)
		};
	});
	if (!manifest) return {
		manifestEntry,
		signers: [],
		problems
	};
	const valid = candidates.flatMap((files) => {
		const [file, block] = files;
		const signer = read(file, "jarManifest", (signed) => {
			const verified = read(block, "jarSignatureBlock", (bytes) => verifyPkcs7(block.name, bytes, signed, range));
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
		const message = `The v1 signature lists entries that were removed after signing: ${listOf(removed)}.`;
		problems.push(error("digest-mismatch", message, {
			entry: removed[0],
			fix: SIGN_AGAIN
		}));
	}
	const firstSigned = zip.inFileOrder.find((entry) => isCheckedByV1(entry) && valid.some(({ keys }) => keys.has(entry.key)));
	const signers = valid.filter(({ keys }) => firstSigned && keys.has(firstSigned.key));
	const partial = valid.find((signer) => !signers.includes(signer) && zip.entries.some((entry) => isCheckedByV1(entry) && signer.keys.has(entry.key)));
	if (partial ?? (valid.length > 0 && signers.length === 0)) {
		const cause = partial ? `${partial.files[0].name} signs only some of the entries` : "it signs no entry";
		problems.push(error("bad-signature", `The v1 signature is not valid: ${cause}.`, { fix: SIGN_AGAIN }));
	}
	return {
		manifestEntry,
		manifest,
		signers,
		problems
	};
}
function jarSignatureEntries(signature) {
	if (!signature?.signers.length) return [];
	return [signature.manifestEntry, ...signature.signers.flatMap(({ files }) => files)];
}
// build/compiled/signature/signatures.js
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
function oldestForSplit(baseMinSdk = 0) {
	return Math.max(baseMinSdk, SDK.splits);
}
function readSignatures(apk, options) {
	const range = rangeOf(apk, options);
	if (options.minSdkVersion === void 0 && isSplit(apk)) range.min = Math.min(range.max, Math.max(range.min, oldestForSplit(options.baseMinSdk)));
	return namingFile(apk.source, () => {
		const schemes = readBlockSchemes(apk.block, range);
		const needsJar = range.min < SDK.v2 || !schemes.some(({ used }) => used);
		const jar = readJarSignature(apk, range);
		const stamp = readSourceStamp(apk, {
			schemes,
			jar,
			needsJar
		});
		return {
			range,
			schemes,
			jar,
			needsJar,
			stamp
		};
	});
}
function signatureEntries({ jar, stamp }) {
	const entries = new Set(jarSignatureEntries(jar));
	if (stamp && !(stamp instanceof Malformed)) entries.add(stamp.entry);
	return entries;
}
// build/compiled/check/byte-map.js
function regionsOf(apk, other, { findings }) {
	const told = new Map();
	for (const { entry, code, severity } of findings.toReversed()) if (severity !== "warning") told.set(entry, code === "compression" || code === "zip-metadata" ? "packaging" : "differs");
	const kindOf = (entry) => {
		if (isNamedLikeV1File(entry.key) || entry.key === "stamp-cert-sha256") return told.get(entry.name) ?? "signature";
		return other && !entry.isDirectory && other.byKey.get(entry.key)?.crc !== entry.crc ? "differs" : told.get(entry.name) ?? "same";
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
// build/compiled/graft/signer-padding.js
const PRESERVING = {
	repad: "moved",
	with: "field",
	pageSize: 4096
};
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
	const padding = new Map();
	const dataOffsets = new Map();
	const addsVirtualEntry = style.virtualEntry !== void 0 && (style.closeGaps === true || !leadingVirtualEntry(build));
	let before = addsVirtualEntry ? [{ virtualEntry: style.virtualEntry ?? 0 }] : [];
	let written = addsVirtualEntry ? style.virtualEntry ?? 0 : 0;
	let read = 0;
	for (const entry of build.inFileOrder) {
		if (entry.offset > read && !style.closeGaps) {
			before.push({
				buildOffset: read,
				length: entry.offset - read
			});
			written += entry.offset - read;
		}
		read = entry.end;
		if (!isTaken(entry)) continue;
		const changed = repadded(entry, written, style);
		const growth = changed ? extraLength(reshapeExtra(entry.localExtra, changed)) - entry.localExtra.length : 0;
		const localExtra = changed ?? shapeOf(entry.localExtra);
		const centralExtra = shapeOf(entry.centralExtra);
		if (before.length > 0 || localExtra || centralExtra) padding.set(entry.key, {
			before,
			localExtra,
			centralExtra
		});
		if (changed || written !== entry.offset) dataOffsets.set(entry, written + entry.dataOffset - entry.offset + growth);
		written += entry.end - entry.offset + growth;
		before = [];
	}
	return {
		padding,
		trailing: before,
		dataOffsets
	};
}
// build/compiled/graft/padding-description.js
function pageSizeOf({ entries }, sizes = [
	65536,
	16384,
	4096
]) {
	const libraries = entries.filter(({ isStored, key }) => isStored && key.endsWith(".so"));
	return sizes.find((size) => libraries.every(({ dataOffset }) => dataOffset % size === 0));
}
function isRepadded({ entries }) {
	const stored = entries.filter((entry) => entry.isStored && !entry.isDirectory);
	return stored.length > 0 && stored.every(({ localExtra }) => statedAlignment(localExtra) !== void 0);
}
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
// build/compiled/graft/copier-padding.js
const PRESERVE_ALIGNMENT = "Sign the unsigned build with `apksigner sign --alignment-preserved`, or with apksigner 34 or older.";
const FDROID_TOOLS = "$$reproducible-apk-tools$$";
function pageSizeFlag(apk) {
	return `--page-size ${(pageSizeOf(apk, [16384, 4096]) ?? 16384) / 1024}`;
}
function repaddingLines(apk) {
	return ["mv $$OUT$$ unpadded.apk", `${FDROID_TOOLS}/zipalign.py ${pageSizeFlag(apk)} --pad-like-apksigner --replace unpadded.apk $$OUT$$`];
}
function alignmentsIn(shape = []) {
	return shape.flatMap((part) => part === "field" ? [] : part.alignment ?? []).join();
}
function paddingWarnings(reference, build, recipe) {
	if (build.entries === reference.entries || build.entries.every((entry) => {
		const { offset, localExtra } = entry;
		const signed = namesakeIn(reference, entry);
		return signed?.offset === offset && signed.localExtra.length === localExtra.length && statedAlignment(signed.localExtra) === statedAlignment(localExtra);
	})) return [];
	const isTaken = takenFromBuild(build, recipe);
	const copier = imitatePadding(build, isTaken, copierStyle(leadingVirtualEntry(reference)));
	const first = build.inFileOrder.find((entry) => {
		if (!isTaken(entry)) return false;
		if ((copier.dataOffsets.get(entry) ?? entry.dataOffset) !== namesakeIn(reference, entry)?.dataOffset) return true;
		const [ours, theirs] = [recipe, copier].map(({ padding }) => padding.get(entry.key)?.localExtra);
		return ours !== theirs && alignmentsIn(ours) !== alignmentsIn(theirs);
	});
	if (!first) return [];
	const refused = "The build is reproducible, but F-Droid's copier, apksigcopier 1.1.1, cannot imitate that and would refuse it.";
	const pages = both({
		reference,
		build
	}, (apk) => (pageSizeOf(apk, [16384, 4096]) ?? 0) / 1024);
	if (first.key.endsWith(".so") && pages.reference !== pages.build && pages.reference > 0 && !isRepadded(reference) && !leadingVirtualEntry(reference)) {
		const sizes = contrast(both(pages, (size) => size ? `${size} KiB pages` : "no page boundary"));
		return [warning("padding-rewritten", `Libraries such as ${first.name} are aligned to ${sizes}. ${refused}`, { fix: `Align the build as the release was: \`zipalign -P ${pages.reference} 4 IN OUT\`. The Android Gradle plugin aligns to 16 KiB from 8.3 on, so use one version of it on both sides.` })];
	}
	const message = `The signer laid out the entries differently from this build, starting at ${first.name} (the reference's padding: ${describePadding(reference)}). ${refused}`;
	const inRecipe = ` For this release, list \`reproducible-apk-tools@v0.3.0\` under \`srclibs\` in F-Droid's recipe, and add to \`postbuild\`: ${repaddingLines(reference).map((line) => `\`${line}\``).join(" and ")}.`;
	return [warning("padding-rewritten", message, { fix: PRESERVE_ALIGNMENT + (isRepadded(reference) ? inRecipe : "") })];
}
function paddingHazards(apk, builtWith) {
	if (!apk.block || !isRepadded(apk)) return [];
	const message = "Every stored entry has an alignment field, as apksigner 35 and later write. F-Droid's copier, apksigcopier 1.1.1, cannot imitate that";
	return builtWith.androidGradlePlugin ?? findPair(apk.block, PAIR_ID.v3) ? [warning("padding-rewritten", `${message} and would refuse a rebuild.`, { fix: PRESERVE_ALIGNMENT })] : [notice("padding-rewritten", `${message}. That matters only if the unsigned build has no such fields.`, { fix: PRESERVE_ALIGNMENT })];
}
// build/compiled/graft/signer-files.js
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
function latestDate(build, isTaken) {
	return build.entries.reduce((latest, entry) => isTaken(entry) ? Math.max(latest, entry.dosDateTime) : latest, 0);
}
// build/compiled/graft/copier-refusals.js
const TAIL = 1024;
const COPIED_NAME = /^META-INF\/(MANIFEST\.MF|[\w-]+\.(SF|RSA|DSA|EC))$/;
const ENOUGH_TO_TELL = 4096;
const LONG_FILE = 65536;
const PLAIN_SIGNING = "Sign the unsigned build with `apksigner sign --alignment-preserved` as the last step, and publish that file unchanged.";
function inAnyFile({ source, end, entries }) {
	if (end.bytes.length > TAIL) return {
		cause: `${source.name} has a ZIP comment of ${formatBytes(end.comment.length)}`,
		fix: "Write no comment, and sign without `--align-file-size`."
	};
	const unmarked = entries.find(({ flags, key }) => !(flags & 2048) && /[\x80-\xff]/.test(key));
	return unmarked && {
		cause: `the name ${unmarked.name} is not ASCII, and lacks the UTF-8 flag`,
		fix: "Give such files ASCII names."
	};
}
function hasKnownHeaders(apk, entry, date) {
	const { record, flags } = entry;
	const isKnown = (value, usual, others) => value === usual || others.includes(value);
	const local = readBytes(apk.source, entry.offset, LOCAL.crc);
	return entry.dosDateTime === date && entry.localExtra.length + entry.centralExtra.length + entry.comment.length + record.readUInt32LE(CENTRAL.disk) === 0 && local.subarray(LOCAL.version).equals(record.subarray(CENTRAL.version, CENTRAL.crc)) && isKnown(flags, APKSIGNER_FILES.flags, COPIER_ACCEPTS.flags) && isKnown(record.readUInt8(CENTRAL.madeBy + 1), 0, COPIER_ACCEPTS.systems) && isKnown(record.readUInt8(CENTRAL.madeBy), APKSIGNER_FILES.madeBy, COPIER_ACCEPTS.versions) && isKnown(record.readUInt16LE(CENTRAL.version), APKSIGNER_FILES.version, COPIER_ACCEPTS.versions) && isKnown(record.readUInt32LE(CENTRAL.externalAttributes), APKSIGNER_FILES.externalAttributes, COPIER_ACCEPTS.externalAttributes);
}
async function inV1Files(apk, files) {
	if (files.length === 0) return void 0;
	if (![apk.entries, apk.inFileOrder].every((list) => files.every((file, index) => list.at(index - files.length) === file))) return {
		cause: "the v1 files are not the last entries",
		movesEntries: true
	};
	const date = latestDate(apk, (entry) => !files.includes(entry));
	const odd = files.find((file, index) => !hasKnownHeaders(apk, file, date) || file.offset !== apk.inFileOrder.at(index - files.length - 1)?.end);
	if (odd) return { cause: `the ZIP headers or the padding of ${odd.name} are not those of apksigner or Gradle` };
	const { deflatesTo } = await import("./java-deflate.js").then((n) => n.i);
	const long = files.filter(({ size }) => size > LONG_FILE);
	const unknown = files.find((file) => {
		if (!file.isStored && long.indexOf(file) > 0) return false;
		const { content } = readContent(apk.source, file, "jarManifest");
		const raw = readBytes(apk.source, file.dataOffset, file.compressedSize);
		return file.isStored || ![APKSIGNER_FILES.level, ...COPIER_ACCEPTS.levels].some((level) => deflatesTo(content, level, raw, ENOUGH_TO_TELL));
	});
	return unknown && {
		cause: `${unknown.name} is not deflated as the standard zlib does at level 9 or 1`,
		fix: "Sign on a JDK with the standard zlib, such as Temurin, and not one with zlib-ng. If minSdkVersion is 24 or more, `--v1-signing-enabled false` does too."
	};
}
async function inSignedApk(apk, signature) {
	const lost = apk.inFileOrder.filter((entry) => signature.has(entry)).find(({ key }) => !COPIED_NAME.test(key));
	if (lost?.key === "stamp-cert-sha256") return {
		cause: "the APK has a source stamp",
		fix: "Sign without `--stamp-signer`."
	};
	if (lost) return {
		cause: `it does not know ${lost.name} for a v1 file`,
		fix: "Sign with `--v1-signer-name CERT`."
	};
	if (!apk.block) return inAnyFile(apk);
	const directory = apk.entries.find(({ isDirectory }) => isDirectory);
	if (directory) return {
		cause: `it drops the directory entry ${directory.name}, which the signer kept`,
		movesEntries: true
	};
	const { fillers } = readGap(apk.source, apk.inFileOrder.at(-1)?.end ?? 0, apk.entriesEnd);
	if (fillers.some((filler) => "virtualEntry" in filler)) return { cause: "a virtual entry lies before the signing block" };
	const copied = apk.inFileOrder.filter(({ key }) => COPIED_NAME.test(key));
	return inAnyFile(apk) ?? inV1Files(apk, copied);
}
function betweenFiles(reference, build) {
	if (!reference.block) return void 0;
	const dropped = build.entries.find((entry) => !namesakeIn(reference, entry) && !entry.isDirectory && !COPIED_NAME.test(entry.key));
	if (dropped) return {
		cause: `it keeps ${dropped.name}, which the signer dropped`,
		fix: "Exclude that file from the build.",
		movesEntries: true
	};
	if (!reference.end.comment.equals(build.end.comment)) return {
		cause: "the signer padded the ZIP comment",
		fix: "Sign without `--align-file-size`."
	};
	const padded = build.entries.find((entry) => entry.centralExtra.length !== (namesakeIn(reference, entry) ?? entry).centralExtra.length);
	return padded && { cause: `the directory record of ${padded.name} is padded in another way` };
}
function willFail({ cause, fix = PLAIN_SIGNING }) {
	return warning("copier-will-fail", `F-Droid's copier, apksigcopier 1.1.1, would refuse this: ${cause}.`, { fix });
}
async function copierHazards(apk, signature) {
	const refusal = await inSignedApk(apk, signature);
	return refusal ? [willFail(refusal)] : [];
}
async function copierWarnings({ reference, build }, signature, recipe) {
	const refusal = await inSignedApk(reference, signature) ?? inAnyFile(build) ?? betweenFiles(reference, build);
	return [...reference.block && !refusal?.movesEntries ? paddingWarnings(reference, build, recipe) : [], ...refusal ? [willFail(refusal)] : []];
}
// build/compiled/graft/idle-padding.js
const PAGE_SIZES = [
	65536,
	16384,
	PAGE_SIZE
];
const HOLES = {
	count: 2,
	size: 1024
};
function mostCalledFor(entry, own) {
	if (!entry.isStored) return 0;
	const alignment = [
		...entry.key.endsWith(".so") ? PAGE_SIZES : [PAGE_SIZE],
		own && statedAlignment(own.localExtra) || 4,
		4
	].find((size) => entry.dataOffset % size === 0);
	return alignment === void 0 ? 0 : alignment - 1 + 6;
}
function gapsOf({ source, inFileOrder, entriesEnd }) {
	const gaps = new Map();
	const reader = new ReadAhead(source);
	let position = 0;
	for (const { key, offset, end } of [...inFileOrder, {
		key: void 0,
		offset: entriesEnd,
		end: 0
	}]) {
		if (offset > position) {
			const { fillers, strayOffset } = readGap(reader, position, offset);
			if (strayOffset === void 0) gaps.set(key, {
				size: offset - position,
				shape: JSON.stringify(fillers),
				pieces: fillers.length
			});
		}
		position = end;
	}
	return gaps;
}
function idlePadding({ reference, build }) {
	const gaps = both({
		reference,
		build
	}, gapsOf);
	const ownShapes = [...gaps.build.values()].map(({ shape }) => shape);
	const idle = [];
	let holes = 0;
	const checkGap = (key, most, place) => {
		const gap = gaps.reference.get(key);
		if (!gap || gap.shape === gaps.build.get(key)?.shape || gap.pieces === 1 && gap.size <= most) return;
		const own = ownShapes.indexOf(gap.shape);
		if (own >= 0) ownShapes[own] = "";
		else if (holes < HOLES.count && gap.pieces === 1 && gap.size <= HOLES.size) holes++;
		else idle.push([gap.size, place()]);
	};
	for (const entry of reference.inFileOrder) {
		const { key, localExtra, centralExtra } = entry;
		if (localExtra.length + centralExtra.length === 0 && !gaps.reference.has(key)) continue;
		const own = namesakeIn(build, entry);
		if (own === entry && !gaps.reference.has(key)) continue;
		const most = mostCalledFor(entry, own);
		checkGap(key, most && most + LOCAL.size, () => `before ${entry.name}`);
		const isCalledFor = (size, kept, added) => size <= added || size >= kept && size <= kept + added;
		const [local, central] = [paddingIn(localExtra), paddingIn(centralExtra)];
		const [ownLocal, ownCentral] = own ? [paddingIn(own.localExtra), paddingIn(own.centralExtra)] : [0, 0];
		if (!isCalledFor(local, ownLocal, most)) idle.push([local, `in the extra field of ${entry.name}`]);
		if (central !== local && !isCalledFor(central, ownCentral, 0)) idle.push([central, `in the directory record of ${entry.name}`]);
	}
	const ownTail = gaps.build.get(void 0)?.size ?? 0;
	checkGap(void 0, reference.entriesEnd % 4096 === 0 ? ownTail + PAGE_SIZE + LOCAL.size : 0, () => "after the last entry");
	const zeros = commentZerosOf(reference);
	const alignsFile = zeros < 4096 && reference.source.size % 4096 === 0;
	if (zeros > 0 && zeros !== commentZerosOf(build) && !alignsFile) idle.push([zeros, "as its ZIP comment"]);
	if (idle.length === 0) return [];
	const message = `The reference has ${formatBytes(idle.reduce((sum, [size]) => sum + size, 0))} of empty padding that no alignment calls for, ${listOf(idle.map(([, place]) => place), 3)}. Its sizes do not come from the source, and could spell data.`;
	return [warning("unexplained-bytes", message, {
		title: "Padding that nothing calls for",
		fix: "Release from a clean tree (`./gradlew clean`): an incremental build leaves holes. Publish the APK as the signer wrote it."
	})];
}
// build/compiled/graft/stray-bytes.js
const ROUTINE_FIELDS = new Map([
	[51966, 0],
	[21589, 13],
	[22613, 12],
	[30837, 11],
	[10, 32]
]);
const SAMPLE_SIZE = 64;
function isRoutine({ id, bytes }, index, all) {
	return bytes.length - 4 <= (ROUTINE_FIELDS.get(id ?? 0) ?? -1e400) && all.findIndex((other) => other.id === id) === index;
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
function findStrays(apk, signature = new Set()) {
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
	const fix = side === "reference" ? "These bytes do not come from the source. Find the step between building and publishing that adds them, and sign a clean build." : "Build from a clean tree (`./gradlew clean`): incremental builds can leave old data in the APK.";
	return error("unexplained-bytes", `The ${side} has ${formatBytes(length)} that no entry explains, ${place} (offset ${formatCount(offset)}): ${preview(sample)}`, {
		entry,
		title: UNEXPLAINED_TITLE,
		fix
	});
}
// build/compiled/io/concurrency.js
const TASKS_AT_ONCE = 4;
const TASKS_BETWEEN_YIELDS = 32;
async function allSettled(tasks) {
	await Promise.allSettled(tasks);
	return Promise.all(tasks);
}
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
// build/compiled/signature/merkle-tree.js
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
		for (let at = 0; at < pages.length; at += PAGE_SIZE) digests.push(createHash("sha256").update(this.salt).update(pages.subarray(at, at + PAGE_SIZE)).digest());
		return Buffer.concat(digests);
	}
};
function toWholePages(parts) {
	const length = parts.reduce((sum, part) => sum + part.length, 0);
	return Buffer.concat(parts, length + paddingTo(PAGE_SIZE, length));
}
// build/compiled/signature/content-digest.js
const CHUNK_MARK = Buffer.of(165);
const TOP_MARK = Buffer.of(90);
const VERITY_SALT = Buffer.alloc(8);
function chunkPrefix(length) {
	return Buffer.concat([CHUNK_MARK, u32(length)]);
}
var ChunkedSection = class ChunkedSection {
	constructor(kind, size) {
		this.kind = kind;
		this.size = size;
		this.digests = [];
	}
	write(bytes, position) {
		this.hash ??= createHash(this.kind).update(chunkPrefix(Math.min(MIB, this.size - position)));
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
var ContentDigester = class {
	constructor(kinds, entriesEnd, helper) {
		this.entriesEnd = entriesEnd;
		this.chunked = new Map();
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
	async chunkedDigests(directory, endRecord) {
		const theirs = await this.shared?.rest() ?? [];
		const tail = [directory, withDirectoryOffset(endRecord, this.entriesEnd)];
		const result = new Map();
		for (const [kind, ours] of this.chunked) {
			const chunks = [...ours.digests.toSpliced(this.wholeChunks - theirs.length, 0, ...theirs), ...tail.flatMap((bytes) => ChunkedSection.digestsOf(kind, bytes))];
			result.set(kind, digestOf(kind, TOP_MARK, u32(chunks.length), Buffer.concat(chunks)));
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
// build/compiled/signature/digest-problems.js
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
function digestsHold(scheme, actual) {
	const kinds = digestKindsOf([scheme]);
	const stated = scheme.signers.flatMap(({ digests }) => digests).filter(({ algorithm }) => kinds.has(algorithm.digest) && actual.has(algorithm.digest));
	return stated.length > 0 && stated.every(({ algorithm, value }) => actual.get(algorithm.digest)?.equals(value));
}
function verityProblems({ block }, scheme) {
	if (!block || !digestKindsOf([scheme]).has("verity")) return [];
	const { offset, bytes: { length } } = block;
	if (offset % 4096 === 0 && length % 4096 === 0) return [];
	const fault = offset % 4096 === 0 ? `its size is ${length}` : `it starts at ${offset}`;
	const message = `With a verity digest, the offset and the size of the signing block must be multiples of ${PAGE_SIZE} bytes, and ${fault}. Android 9 and later refuse the APK.`;
	return [error("bad-signature", message, { fix: `An old channel tool does this. ${USE_CHANNEL_PAIRS}` })];
}
async function checkContentDigests(apk, schemes, digester, coverage) {
	const actual = await digester.finish(apk.directory, apk.end.bytes);
	for (const scheme of schemes) scheme.problems.push(...verityProblems(apk, scheme));
	const failed = schemes.filter((scheme) => scheme.signers.length > 0 && !digestsHold(scheme, actual));
	const [first] = failed;
	if (!first) return;
	const { comment } = apk.end;
	const isCommentToBlame = comment.length > 0 && digestsHold(first, await digester.chunkedDigests(apk.directory, encodeEndRecord(apk.end, 0)));
	for (const scheme of failed) {
		const peers = failed.filter(({ used }) => used === scheme.used).map(({ name }) => name).reverse();
		const subject = `The ${listOf(peers)} ${peers.length > 1 ? "signatures do" : "signature does"} not match the APK`;
		scheme.problems.push(isCommentToBlame ? error("digest-mismatch", `${subject}: a ZIP comment (${preview(comment)}, ${plural(comment.length, "byte")}) was added after signing. Without the comment, the digest holds.`, { fix: USE_CHANNEL_PAIRS }) : error("digest-mismatch", `${subject}: it was changed after signing.${coverage ? describeChanges(coverage) : ""}`, {
			entry: (coverage?.changed[0] ?? coverage?.added[0])?.name,
			fix: `Download it again in case it was damaged. ${SIGN_AGAIN} Run zipalign before apksigner, never after.`
		}));
	}
}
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
		const message = `The v1 signature has no digest that API ${signatures.range.min} reads for ${namesOf(unreadable)}.`;
		problems.push(error("bad-signature", message, { fix: `Sign with \`--min-sdk-version ${signatures.range.min}\`.` }));
	}
	return problems;
}
// build/compiled/signature/misleading.js
function unsafeNames(apk) {
	return apk.entries.filter(({ key }) => isUnsafeName(key)).map(({ name }) => warning("unsafe-entry-name", "The name holds a NUL, CR or LF, so tools disagree about what it is called.", {
		entry: name,
		fix: "Rename the file in the source, or leave it out of the APK."
	}));
}
function debugCertificates(signers) {
	return signers.filter(({ subject }) => /(^|, )CN=Android Debug(,|$)/.test(subject.text)).map(({ subject }) => warning("debug-certificate", `The APK is signed with a debug certificate (${subject.text}), whose password everyone knows.`, { fix: "Sign releases with a key of your own." }));
}
function brokenStamp({ stamp }) {
	if (!(stamp instanceof Malformed)) return [];
	const message = `The source stamp does not verify: ${stamp.message}. Android installs the APK all the same.`;
	return [warning("source-stamp", message, {
		entry: STAMP_ENTRY,
		fix: "Do not rely on the stamp to tell where the APK came from."
	})];
}
function uncheckedSignatures(signatures, jarProblems, known) {
	const flawOf = (problems, signers) => {
		if (problems[0]) return `it does not verify. ${problems[0].message}`;
		const others = signers.map(({ certificate }) => certificate).filter((item) => !includesCertificate(known, item));
		if (others.length === 0) return void 0;
		return `it names another signer (${listOf(others.map(({ sha256 }) => sha256))}). A tool that reads it would report the wrong one.`;
	};
	const lead = (name) => `No Android version that runs this APK checks its ${name} signature, and`;
	const findings = signatures.schemes.flatMap(({ name, used, problems, signers }) => {
		const flaw = !used && flawOf(problems, signers);
		return flaw ? [warning("unverified-scheme", `${lead(name)} ${flaw}`, { fix: SIGN_AGAIN })] : [];
	});
	const { jar, needsJar } = signatures;
	const flaw = jar && !needsJar && flawOf(jarProblems, jar.signers);
	if (flaw) {
		const entry = jarProblems[0]?.entry ?? jar.signers[0]?.files[1].name;
		findings.push(warning("unchecked-v1-signature", `${lead("v1")} ${flaw}`, {
			entry,
			fix: SIGN_AGAIN
		}));
	}
	return findings;
}
function unprotectedEntries({ schemes, jar }, coverage) {
	if (!jar || schemes.some(({ used }) => used)) return [];
	const names = [
		...coverage.added,
		...coverage.changed,
		...coverage.unreadable
	].filter((entry) => !isCheckedByV1(entry)).map(({ name }) => name);
	if (!jar.signers.every(({ coversWholeManifest }) => coversWholeManifest)) names.push(JAR_MANIFEST);
	return names.map((entry) => warning("unprotected-entry", "The v1 signature does not cover this entry as it is, and there is no newer signature: anyone could have put it there.", {
		entry,
		fix: "Sign with v2 or later, which covers the whole file."
	}));
}
function otherLocalMethods({ entries, source }) {
	return entries.filter(({ method, localMethod }) => method !== localMethod).map(({ name, method, localMethod }) => warning("header-mismatch", `In ${source.name}, the local header names the compression method ${localMethod}, and the central directory ${method}. Android and apkgraft go by the central directory; other tools may read other content.`, {
		entry: name,
		fix: "Leave out the obfuscator or packer that rewrites the ZIP headers."
	}));
}
// build/compiled/signature/v1/manifest-account.js
const SHORTEST_WRAP = 69;
function sizeOf(line) {
	return line.length + 2 + 3 * Math.floor(line.length / SHORTEST_WRAP);
}
function accountForManifest({ name, size }, main, sections) {
	let framing = size - 2;
	const unneeded = (list) => {
		let [length, longest] = [0, ""];
		for (const { lines, needed } of list) {
			framing -= 2;
			lines.forEach((line, index) => {
				framing -= sizeOf(line);
				if (index < 16 && needed & 1 << index) return;
				length += line.length;
				if (line.length > longest.length) longest = line;
			});
		}
		return {
			length,
			sample: Buffer.from(longest.slice(0, 100), "latin1")
		};
	};
	const [inMain, inSections] = [unneeded([main]), unneeded(sections)];
	const isAllowed = inMain.length <= ALLOWANCE.mainAttributes;
	return {
		entry: name,
		carried: [
			...isAllowed ? [] : [{
				name: `the main section of ${name}`,
				...inMain
			}],
			{
				name: `lines of ${name} that are no verified digest`,
				...inSections
			},
			{
				name: `needless line breaks of ${name}`,
				length: framing,
				sample: NO_BYTES
			}
		].filter(({ length }) => length > 0).map((item) => ({
			...item,
			isSigned: true
		})),
		chosen: isAllowed ? [[inMain.length]] : []
	};
}
// build/compiled/signature/payload-warnings.js
const AS_SIGNED = "Publish the APK as apksigner or Gradle wrote it.";
const HEADER_CHOICES = 40;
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
		chosen: [[HEADER_CHOICES + Math.min(stem.length, ALLOWANCE.signerName) + Buffer.concat(fields).length]]
	};
}
function accountForPadding({ block }) {
	const [first = 0, ...others] = (block?.pairs.filter(({ id, value }) => id === PAIR_ID.padding && isZero(value)) ?? []).map(({ value }) => 12 + value.length);
	const zeros = block && isZero(block.unparsed) ? block.unparsed.length : 0;
	const length = others.reduce((sum, size) => sum + size, zeros + (first < 4108 ? 0 : first));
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
		...signers.flatMap(({ account, parsed, files: [file, block] }) => [{
			...account,
			entry: block.name
		}, accountForManifest(file, parsed.main, parsed.sections)]),
		...jar && manifest && signers.length > 0 ? [accountForManifest(jar.manifestEntry, manifest.main, manifest.byKey.values())] : [],
		...[...signatureEntries(signatures)].map((entry) => accountForEntry(apk, entry))
	];
}
function overAllowance(accounts) {
	const total = [...new Map(accounts.flatMap(({ chosen }) => chosen).map(([size, name], index) => [name ?? index, size])).values()].reduce((sum, size) => sum + size, 0);
	if (total <= ALLOWANCE.total) return [];
	const message = `The certificates, free text and other choices of the signers take ${formatBytes(total)}, and ${formatBytes(ALLOWANCE.total)} are allowed. The app can read them. Anyone can add a signer of their own, so pin the signers.`;
	return [warning("signature-payload", message, { fix: "Sign with fewer keys, or with shorter certificate chains." })];
}
function payloadWarnings(apk, signatures, v1Holds) {
	const accounts = accountsOf(apk, signatures, v1Holds);
	const coversEntries = signatures.schemes.some(({ used }) => used);
	return [...accounts.flatMap(({ entry, carried }) => carried.map(({ name, length, sample, isSigned, isBeside }) => {
		if (isBeside) return blockPayload(`${formatBytes(length)} in ${name} that no verifier reads`, AS_SIGNED);
		const who = isSigned || entry !== void 0 && coversEntries ? "It takes the key to put them there" : "Anyone can put them there, without the key";
		const shown = sample.length > 0 ? `: ${preview(sample)}` : "";
		const message = `The signature carries ${formatBytes(length)} that no verifier needs, in ${shorten(name, 200)}${shown}. ${who}, and the app can read them.`;
		const fix = name.startsWith("a timestamp") ? "Sign without `-tsa`: Android reads no timestamp." : `Find out what put them there. ${AS_SIGNED}`;
		return warning("signature-payload", message, {
			entry,
			fix
		});
	})), ...overAllowance(accounts)];
}
// build/compiled/signature/scheme-rules.js
function repeatedSchemes(apk) {
	const ids = apk.block?.pairs.map(({ id }) => id) ?? [];
	return SCHEME_PAIR_IDS.filter((id) => ids.indexOf(id) !== ids.lastIndexOf(id)).map((id) => error("ambiguous-signature", `The signing block holds more than one ${pairName(id)} (${hex(id)}). Some tools read the first and others the last, so they can see different signers.`, { fix: `No signer writes this: treat the file as tampered with. ${SIGN_AGAIN}` }));
}
function missingV1({ schemes, range }) {
	const oldest = schemes.at(-1)?.name ?? "v2";
	const android = {
		v2: "7.0",
		v3: "9",
		"v3.1": "13"
	}[oldest];
	const names = listOf(schemes.map(({ name }) => name).reverse());
	return error("missing-scheme", `The APK is signed with ${names} only, yet it is meant for API ${range.min} and up. Devices older than Android ${android} (${describeRange({
		min: range.min,
		max: SDK[oldest] - 1
	})}) need a v1 signature and refuse it.`, { fix: `Sign with v1 too, or raise minSdkVersion to ${SDK[oldest]}. To verify for newer devices only, set min-sdk-version to ${SDK[oldest]}.` });
}
function missingSchemes(apk, signatures) {
	const { schemes, jar, needsJar, range } = signatures;
	if (schemes.length === 0 && !jar) {
		if (!apk.block && endsLikeBlock(apk.source, apk.end)) return [error("bad-signature", "The APK Signing Block is damaged, or bytes follow the central directory, so Android finds no signature.", { fix: SIGN_AGAIN })];
		return [error("unsigned", `${apk.source.name} is not signed.`, { fix: "Use the published, signed APK." })];
	}
	if (needsJar && !jar) return [missingV1(signatures)];
	if (schemes.some(({ used }) => used) || apk.manifest instanceof Malformed) return [];
	const { targetSdkVersion, targetSandboxVersion } = apk.manifest;
	const needsV2 = (reason) => [error("missing-scheme", `The APK has only a v1 signature, and Android refuses that for ${reason}.`, { fix: "Sign with apksigner or Gradle, which add v2. jarsigner cannot." })];
	if (targetSandboxVersion > 1 && range.max >= SDK.sandboxVersions) return needsV2(`targetSandboxVersion ${targetSandboxVersion}`);
	if (targetSdkVersion >= SDK.v2Required && range.max >= targetSdkVersion) return needsV2(`targetSdkVersion ${targetSdkVersion}`);
	return [];
}
function isSameSet(a, b) {
	return a.every((item) => includesCertificate(b, item)) && b.every((item) => includesCertificate(a, item));
}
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
	return (lineage?.[0] ?? v3.signers[0]?.certificate)?.sha256 === older.sha256 ? [] : disagreement("the older schemes' key is not v3's original key");
}
// build/compiled/signature/v1/entry-coverage.js
async function checkEntries(zip, signature, range, signal) {
	const coverage = {
		added: [],
		changed: [],
		unreadable: []
	};
	const { manifest, signers } = signature;
	if (!manifest || signers.length === 0) return coverage;
	const own = new Set(jarSignatureEntries(signature));
	const check = async (entry) => {
		const section = manifest.byKey.get(entry.key);
		if (!section || !signers.every(({ keys }) => keys.has(entry.key))) return void coverage.added.push(entry);
		const stated = digestsToCheck(section, "-digest", range);
		if (stated.length === 0) return void coverage.unreadable.push(entry);
		const all = statedDigests(section, "-digest");
		const hashes = [...new Set([...stated, ...all].map(({ hash }) => hash))];
		try {
			const actual = await digestEntry(zip.source, entry, hashes, signal);
			const holds = (digest) => isStatedDigest(digest, actual[hashes.indexOf(digest.hash)] ?? "");
			for (const digest of all) if (holds(digest)) needLine(section, digest.line);
			if (stated.every(holds)) return;
		} catch (error) {
			if (!isUnsoundInput(error)) throw error;
		}
		coverage.changed.push(entry);
	};
	await forEachAtOnce(zip.inFileOrder.filter((entry) => !entry.isDirectory && !own.has(entry)), signal, check);
	coverage.changed.sort((a, b) => a.offset - b.offset);
	return coverage;
}
// build/compiled/signature/verification.js
const NOTHING_UNCOVERED = {
	added: [],
	changed: [],
	unreadable: []
};
async function checkContents(apk, signatures, options) {
	const { schemes, jar, range } = signatures;
	const { thread } = options;
	const helper = thread && apk.source instanceof FileSource ? {
		thread,
		file: apk.source
	} : void 0;
	const digester = new ContentDigester(digestKindsOf(schemes), apk.entriesEnd, helper);
	const v4 = options.v4File && range.max >= SDK.v2 ? new (await (import("./v4.js"))).V4Check(options.v4File, apk.source.size) : void 0;
	const sinks = [
		digester,
		...v4 ? [v4] : [],
		...options.sinks ?? []
	];
	const [coverage = NOTHING_UNCOVERED] = await allSettled([jar && checkEntries(apk, jar, range, options.signal), scan(apk.source, sinks, "verify", options)]);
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
function newestSigners(used) {
	const newest = used.findLast(({ scheme }) => scheme !== "v4");
	return newest?.scheme.startsWith("v3") ? newest.certificates.slice(-1) : newest?.certificates ?? [];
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
	const signers = newestSigners(used);
	const lineage = signatures.schemes.find((scheme) => scheme.used)?.lineage ?? [];
	const facts = {
		outcomes,
		signers,
		lineage,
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
	const known = [...lineage, ...used.flatMap(({ certificates }) => certificates)];
	const v1Problems = outcomes.find(({ scheme }) => scheme === "v1")?.problems ?? [];
	const findings = [
		...blockWarnings(apk, signatures, options.isFromPlay),
		...payloadWarnings(apk, signatures, v1Problems.length === 0),
		...uncheckedSignatures(signatures, v1Problems, known),
		...unprotectedEntries(signatures, coverage),
		...unsafeNames(apk),
		...otherLocalMethods(apk),
		...brokenStamp(signatures),
		...debugCertificates(signers)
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
// build/compiled/base/mends.js
const MEND_CODES = [
	"line-endings",
	"r8-map-id",
	"elf-build-id",
	"compression",
	"entry-order",
	"zip-metadata"
];
const BUILD_IDS = {
	count: 2,
	size: 96
};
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
// build/compiled/io/small-file.js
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
function guessedEncoding(bytes) {
	let oddLead = 0;
	for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) oddLead += at % 2 ? 1 : -1;
	if (oddLead === 0) return "utf-8";
	return oddLead > 0 ? "utf-16le" : "utf-16be";
}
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
// build/compiled/signature/pin-text.js
const LABEL = /^(?:[^:=]*?\bsha-?(?:256|1)\b[^:=]*[:=]|sha-?(?:256|1)\s|AllowedAPKSigningKeys:|- )\s*/i;
const APKSIGNER_LINE = /^(?:V[\d.]+ )?Signer(?: #\d+)?(?: in lineage)?:?(?: \([\w=, ()]{1,100}\))?:? certificate SHA-256 digest: *([0-9a-f]{64})$/i;
const KEYTOOL_LINE = /^(?:[^:=]{0,60}\()?SHA[- ]?256\)? ?(?: Fingerprint)?[:=] *((?:[0-9a-f]{2}:){31}[0-9a-f]{2})$/i;
const KEYTOOL_HEADING = /^(?:Signer #\d+:|Alias name:.*|(Timestamp:)|Certificate(?: #|\[)(\d+)\]?:)$/;
const NOT_A_CERTIFICATE = /public key|source stamp/i;
function asFingerprint(text) {
	if (NOT_A_CERTIFICATE.test(text)) return void 0;
	const digits = (APKSIGNER_LINE.exec(text)?.[1] ?? text).replace(LABEL, "").replace(/[\s:'"]/g, "").toLowerCase();
	return /^([0-9a-f]{64}|[0-9a-f]{40})$/.test(digits) ? digits : void 0;
}
function linesOf(text) {
	return text.split(/[\r\n]/).map((line) => line.trim());
}
function listedItems(text) {
	return linesOf(text).filter((line) => !line.startsWith("#")).flatMap((line) => APKSIGNER_LINE.test(line) ? [line] : line.split(",")).map((item) => item.trim()).filter((item) => item !== "" && !item.startsWith("#") && item !== "AllowedAPKSigningKeys:");
}
function printedFingerprints(text) {
	const lines = linesOf(text);
	const isProse = (line) => /[:\uff1a] /.test(line) && !line.startsWith("#") && !listedItems(line).every(asFingerprint);
	if (!lines.some(isProse)) return void 0;
	const found = [];
	let [isTimestamp, isIssuer] = [false, false];
	for (const line of lines) {
		const [heading, timestamp, number] = KEYTOOL_HEADING.exec(line) ?? [];
		if (number) isIssuer = number !== "1";
		else if (heading) [isTimestamp, isIssuer] = [timestamp !== void 0, false];
		const digits = APKSIGNER_LINE.exec(line)?.[1] ?? KEYTOOL_LINE.exec(line)?.[1] ?? /^[0-9a-f]{64}$/i.exec(line)?.[0];
		if (digits && !isTimestamp && !isIssuer) found.push(digits.replaceAll(":", "").toLowerCase());
	}
	return found.length > 0 ? [...new Set(found)] : void 0;
}
// build/compiled/signature/pins.js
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
	const { verified, signers, findings } = await withApk(path, (apk) => verifySignatures(apk, readSignatures(apk, {
		minSdkVersion,
		maxSdkVersion
	}), { signal }));
	if (!verified) throw badPin(`${path} does not verify, so it names no signer. ${findings[0]?.message ?? ""}`);
	return signers.map(({ sha256 }) => sha256);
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
	for (const item of rest.includes(",") && existsSync(rest) ? [rest] : listedItems(rest)) {
		const fingerprint = asFingerprint(item);
		if (fingerprint) pins.push(fingerprint);
		else if (existsSync(item)) pins.push(...await filePins(item, options));
		else throw badPin(`"${shorten(item, 120)}" is neither a SHA-256 fingerprint (64 hex digits) of a signer's certificate, nor a certificate or APK file.`);
	}
	if (pins.length === 0) throw badPin("the value is empty. Give a SHA-256 fingerprint, a certificate or an APK.");
	return pins;
}
async function readPins(specs = [], options = {}) {
	const pins = [];
	try {
		for (const spec of [specs].flat()) pins.push(...await pinsOf(spec, options));
	} catch (failure) {
		throw isUnsoundInput(failure) ? badPin(failure.message) : failure;
	}
	return pins;
}
function checkPins({ signers, lineage, outcomes }, pins, listedIn = "`signer`") {
	if (pins.length === 0) return [];
	const isPinned = ({ sha256, raw }) => pins.includes(sha256) || pins.includes(digestOf("sha1", raw).toString("hex"));
	const isAllowed = (certificate) => {
		return [certificate, ...lineage.slice(0, lineage.findIndex(({ sha256 }) => sha256 === certificate.sha256) + 1)].some(isPinned);
	};
	const onOlderPlatforms = outcomes.filter(({ used }) => used).flatMap(({ certificates }) => certificates).filter((certificate) => !includesCertificate([...signers, ...lineage], certificate));
	const findings = [...signers, ...onOlderPlatforms].filter((certificate) => !isAllowed(certificate)).map(({ sha256, subject }) => error("signer-not-allowed", `The APK is signed by ${sha256} (${subject.text}), which is not allowed. Allowed: ${listOf(pins)}.`, { fix: `If the key really changed, add that fingerprint to ${listedIn}. Otherwise do not trust this APK.` }));
	if (pins.some(({ length }) => length === SHA1_HEX_LENGTH)) {
		const strong = findings.length === 0 ? `: ${listOf(signers.map(({ sha256 }) => sha256))}` : ".";
		findings.push(warning("weak-pin", "A signer is pinned by SHA-1, which can be made to collide.", { fix: `Pin the SHA-256 fingerprint${strong}` }));
	}
	return findings;
}
// build/compiled/check/check-settings.js
const REQUIREMENTS = [
	"reproducible",
	"equivalent",
	"none"
];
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
async function settingsFrom(options) {
	checkSdkOptions(options);
	checkChoice("require", options.require, REQUIREMENTS);
	if (options.output !== void 0 && options.outputDirectory !== void 0) throw new ApkgraftError("invalid-option", "Give --output or --output-dir, and not both.");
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
// build/compiled/check/judge.js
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
function meetsRequirement(verdict, { require = "reproducible", store }) {
	if (verdict === "store-equivalent") return store !== void 0;
	return VERDICTS.indexOf(verdict) <= VERDICTS.indexOf(require === "none" ? "different" : require);
}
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
		schemaVersion: 1,
		passed: results.length > 0 && results.every(({ passed }) => passed) && !fails(findings, strict),
		verdict: fails(findings) || !worst ? "invalid" : worst,
		results,
		findings: bySeverity(findings)
	};
}
// build/compiled/check/grafted.js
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
// build/compiled/check/pair-files.js
function v4FileOf({ path }) {
	const name = `${path}.idsig`;
	return existsSync(name) ? {
		name,
		bytes: readSmallFile(name, "v4File")
	} : void 0;
}
function remarksOn({ reference, build }) {
	const message = "The reference and the build are one file, so their being equal proves nothing.";
	const fix = "Give the published APK as the reference, and your own build as the build.";
	const isSame = isSameFile(reference.path, build.path);
	return [...reference.findings ?? [], ...isSame ? [warning("same-file", message, { fix })] : []];
}
async function fileIdentity(source, findings, control) {
	const isTooLarge = findings.some(({ code }) => code === "limit-exceeded");
	return {
		path: source.name,
		size: source.size,
		...!isTooLarge && { sha256: await sha256Of(source, control) }
	};
}
async function unsoundOutcome({ reference, build }, met, control) {
	const opened = [await orFinding(() => readApk(reference)), await orFinding(() => readApk(build))];
	const unsound = opened.flatMap(({ finding }) => finding ?? []);
	const findings = unsound.length > 0 ? unsound : [met];
	const sound = opened.find(({ value }) => value)?.value;
	return invalidOutcome({
		reference: await fileIdentity(reference, findings, control),
		build: await fileIdentity(build, findings, control),
		app: sound && await describeApp(sound),
		findings
	});
}
async function writeSigned(signed, sha256, output, control) {
	const hash = new Sha256Sink();
	const approve = () => {
		if (hash.hex() !== sha256) throw new ApkgraftError("unreadable-input", `An input changed while ${output} was being written.`);
	};
	await writeSource(output, signed.asSource(output), control, {
		sinks: [hash],
		approve
	});
}
// build/compiled/graft/matcher.js
var Matcher = class {
	constructor(plan, reference, build, hashes) {
		this.plan = plan;
		this.build = build;
		this.hashes = hashes;
		this.identical = plan.size === reference.size;
		this.window = new Window(build, CHUNK_SIZE);
		this.graft = plan.asSource(build.name, (source) => source === build ? this.window : source);
		this.assembled = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, plan.size));
	}
	write(chunk, position) {
		const buildChunk = this.window.moveTo(position);
		const isSameInBuild = buildChunk.equals(chunk);
		this.hashes.write(chunk, buildChunk, isSameInBuild);
		if (!this.identical) return;
		if (this.plan.isInPlace(this.build, position, chunk.length) && buildChunk.length === chunk.length) this.identical = isSameInBuild;
		else {
			const assembled = this.assembled.subarray(0, chunk.length);
			this.graft.readInto(assembled, position);
			this.identical = assembled.equals(chunk);
		}
	}
};
// build/compiled/io/twin-hash.js
var TwinHash = class {
	constructor(source, twin, thread) {
		this.twin = twin;
		this.thread = thread;
		this.chunks = 0;
		this.first = thread && source instanceof FileSource && source.size <= LIMITS.fileSize.max ? thread.sha256(source) : createHash("sha256");
	}
	write(chunk, twinChunk, areEqual) {
		if (!areEqual) this.second ??= this.part();
		if (this.second && "update" in this.second) this.second.update(twinChunk);
		if ("update" in this.first) this.first.update(chunk);
		this.chunks++;
	}
	part() {
		const { first, twin, thread, chunks } = this;
		if ("update" in first) return first.copy();
		if (thread && twin instanceof FileSource && chunks * CHUNK_SIZE > twin.size / 2) return thread.sha256(twin, chunks);
		const hash = createHash("sha256");
		for (let index = 0; index < chunks; index++) hash.update(this.twinChunk(index));
		return hash;
	}
	twinChunk(index) {
		return readBytes(this.twin, index * CHUNK_SIZE, Math.min(CHUNK_SIZE, this.twin.size - index * CHUNK_SIZE));
	}
	async finish(signal) {
		const second = this.second ?? this.part();
		for (let index = this.chunks; "update" in second && index * CHUNK_SIZE < this.twin.size; index++) {
			throwIfAborted(signal);
			second.update(this.twinChunk(index));
			await yieldToEventLoop();
		}
		const hex = async (hash) => ("update" in hash ? hash.digest() : Buffer.concat(await hash)).toString("hex");
		return [await hex(this.first), await hex(second)];
	}
};
// build/compiled/check/scan-once.js
var Scanner = class {
	constructor(files, settings) {
		this.files = files;
		this.settings = settings;
		this.hashes = new TwinHash(files.reference, files.build, settings.thread);
	}
	async scanOnce(reference, signatures, graft) {
		const { files, hashes } = this;
		const { signal, onProgress, store, thread } = this.settings;
		const matcher = new Matcher(graft, files.reference, files.build, hashes);
		const verification = await verifySignatures(reference, signatures, {
			signal,
			onProgress,
			thread,
			v4File: files.v4File,
			sinks: [matcher],
			isFromPlay: store === "play"
		});
		const [ofReference, ofBuild] = await hashes.finish(signal);
		return {
			verification,
			identical: matcher.identical,
			sha256: {
				reference: ofReference,
				build: ofBuild
			}
		};
	}
	async stop() {
		await this.settings.thread?.rest(this.settings.signal);
	}
};
// build/compiled/check/signer-findings.js
function looksSigned({ block, entries }) {
	return block !== void 0 || entries.some(({ key }) => signatureFileOf(key));
}
function unsignedReference({ source: { name } }, build) {
	if (looksSigned(build)) return error("unsigned", `The reference, ${name}, is not signed, and the build is. The two look swapped.`, { fix: "Give the published, signed APK as the reference, which comes first, and your own as the build." });
	return error("unsigned", `The reference, ${name}, is not signed.`, { fix: "Give the published, signed APK as the reference. To compare two unsigned builds, set allow-unsigned-reference." });
}
function pinFindings(verification, { pins, recipePins = [] }) {
	const ofUser = checkPins(verification, pins);
	return fails(ofUser) ? ofUser : [...checkPins(verification, recipePins, "the recipe's AllowedAPKSigningKeys"), ...ofUser];
}
function signerFindings({ reference, build }, signatures, verification, settings) {
	const { verified, findings } = verification;
	if (verified) return [...pinFindings(verification, settings), ...findings];
	if (!findings.some(({ code }) => code === "unsigned")) return findings;
	if (!settings.allowUnsignedReference) return [unsignedReference(reference, build)];
	return unsignedFindings(reference, signatures, verification, settings);
}
function unsignedFindings(apk, signatures, { findings }, settings) {
	if (isPinned(settings)) {
		const message = `A signer is required, and ${apk.source.name} has none.`;
		return [error("signer-not-allowed", message, { fix: "Leave `signer` out for an unsigned build." })];
	}
	return [...blockWarnings(apk, signatures), ...findings.filter(({ code }) => code !== "unsigned")];
}
// build/compiled/check/check-pair.js
async function compareApks(files, settings) {
	const scanner = new Scanner(files, settings);
	try {
		const reference = readApk(files.reference);
		const apks = {
			reference,
			build: readApk(files.build, reference)
		};
		const signatures = readSignatures(reference, settings);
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
		const told = signerFindings(apks, signatures, scan.verification, settings);
		if (fails(told)) return invalidOutcome({
			...facts,
			findings: told
		});
		const strays = straysIn(grafted);
		const found = scan.identical && strays.reference.length + strays.build.length === 0 ? await reproduced(grafted, settings) : await (await import("./not-reproduced.js")).notReproduced(grafted, strays, settings);
		const marks = settings.store && found.verdict !== "different" ? playMarks(reference, signatures) : [];
		return {
			...facts,
			...found,
			findings: [
				...found.findings,
				...marks,
				...told
			]
		};
	} catch (thrown) {
		if (!isUnsoundInput(thrown)) throw thrown;
		return await unsoundOutcome(files, unsoundFinding(thrown), settings);
	} finally {
		await scanner.stop();
	}
}
async function checkPair(pair, given) {
	const settings = {
		...given,
		recipePins: pair.reference.pins,
		baseMinSdk: pair.reference.base?.minSdkVersion
	};
	const build = new FileSource(pair.build.path, pair.build.name);
	let reference;
	try {
		let outcome;
		const v4File = v4FileOf(pair.reference);
		if (isFolder(pair.reference.path)) {
			const { checkAgainstFolder } = await import("./against-folder.js");
			outcome = await checkAgainstFolder(pair.reference.path, build, settings);
		} else {
			reference = new FileSource(pair.reference.path, pair.reference.name);
			outcome = await compareApks({
				reference,
				build,
				v4File
			}, settings);
		}
		const result = judge({
			...outcome,
			findings: [...outcome.findings, ...remarksOn(pair)]
		}, settings);
		const { output } = pair;
		if (output !== void 0 && result.passed && result.graft && outcome.signed) {
			await writeSigned(outcome.signed, result.graft.sha256, output, settings);
			if (v4File && result.graft.sha256 === result.reference.sha256) await writeBytes(`${output}.idsig`, v4File.bytes);
			result.graft.path = output;
		}
		const revision = outcome.apks?.reference && await revisionOf(outcome.apks.reference);
		return {
			result,
			maps: settings.withMaps ? byteMaps(result, outcome) : [],
			revision
		};
	} finally {
		build.close();
		reference?.close();
	}
}
// build/compiled/check/output-names.js
function stemFor({ build, reference }) {
	const published = reference && fileNameOf(reference);
	return (published && isApkName(published) ? published : fileNameOf(build).replace(/[-_.]unsigned/i, "")).replace(/\.apk$/i, "").replace(/[^\p{L}\p{N}._+-]/gu, "_").replace(/^[.-]/, "_").slice(0, 60);
}
function outputsFor({ pairings, files }, settings) {
	const { output, outputDirectory, reports = [] } = settings;
	const inputs = pathsOf(files);
	for (const path of [output ?? [], reports].flat()) refuseToOverwrite(path, inputs);
	if (output !== void 0 && pairings.length > 1) throw new ApkgraftError("invalid-option", `--output takes one APK, and there are ${pairings.length} pairs. Use --output-dir.`);
	if (outputDirectory === void 0) return pairings.map(() => output);
	makeFolder(outputDirectory);
	const given = new Set();
	return pairings.map((pairing) => {
		for (let count = 1;; count++) {
			const path = join(outputDirectory, `${stemFor(pairing)}${count > 1 ? `-${count}` : ""}.apk`);
			if (given.has(path.toLowerCase()) || inputs.some((input) => isSameFile(path, input))) continue;
			given.add(path.toLowerCase());
			return path;
		}
	});
}
// build/compiled/check/pinned-digests.js
async function digestMismatch(reference, settings) {
	const { referenceDigests: pinned, signal } = settings;
	const digests = [];
	for (const file of pinned.length > 0 ? [reference, reference.container ?? []].flat() : []) {
		if (isFolder(file.path)) continue;
		digests.push(await withFile(file, (source) => sha256Of(source, { signal })));
		if (digests.some((digest) => pinned.includes(digest))) return void 0;
	}
	if (pinned.length === 0) return void 0;
	const actual = digests[0] ? `has the SHA-256 ${digests[0]}` : "is a folder, and has no SHA-256";
	return error("reference-digest-mismatch", `${reference.name} ${actual}, and \`reference-sha256\` allows only ${listOf(pinned)}.`, { fix: "Find out why the published file changed before you update the digest." });
}
// build/compiled/check/check-all.js
async function checkVariants(pair, variants, settings) {
	const closest = await checkPair(pair, settings);
	for (const build of closest.result.passed || closest.result.verdict === "invalid" ? [] : variants) {
		const checked = await checkPair({
			...pair,
			build
		}, settings);
		if (checked.result.passed) return checked;
	}
	return closest;
}
function mixedSigners(results) {
	const signers = new Map(results.filter(({ verdict }) => verdict !== "invalid").reverse().map(({ signature, reference }) => [signature.signers.map(({ sha256 }) => sha256).sort().join(" and ") || "nobody", reference.path]));
	const each = Array.from(signers, ([signer, path]) => `${path} by ${signer}`).reverse();
	return signers.size > 1 ? [splitSetError(`The splits have more than one signer: ${listOf(each)}.`)] : [];
}
async function checkPairing(pairing, output, settings) {
	const { build, reference, problem } = pairing;
	let failure;
	try {
		if (problem) failure = { finding: (build.path === "" ? void 0 : await orFinding(() => withApk(build, () => void 0)))?.finding ?? problem };
		else if (reference.failure) failure = reference.failure;
		else {
			const mismatch = await digestMismatch(reference, settings);
			if (!mismatch) return await checkVariants({
				reference,
				build,
				output
			}, pairing.variants ?? [], settings);
			failure = { finding: mismatch };
		}
		if (build.path !== "") await identify([build]);
	} catch (thrown) {
		failure = failureOf("action-failed", thrown);
	}
	return {
		result: judge(invalidOutcome({
			reference: { path: reference?.name ?? "" },
			build: { path: build.name },
			app: build.app ?? reference?.app,
			findings: [failure.finding]
		}), settings),
		maps: [],
		cause: failure.cause
	};
}
function bytesIn(pairings) {
	return pairings.reduce((sum, { reference }) => sum + (reference ? sizeOfFile(reference.path) : 0), 0);
}
async function runChecks(references, builds, options) {
	const settings = await settingsFrom(options);
	checkReferences(references);
	const fetcher = new Fetcher(references, settings);
	try {
		const found = await findPairs(references, builds, fetcher);
		const outputs = outputsFor(found, settings);
		const checked = [];
		await withHashThread(bytesIn(found.pairings), async (thread) => {
			for (const [index, pairing] of found.pairings.entries()) checked.push(await checkPairing(pairing, outputs[index], {
				...settings,
				thread
			}));
		});
		const resultsOf = (set) => set.flatMap((pairing) => checked[found.pairings.indexOf(pairing)]?.result ?? []);
		const leftovers = [...found.leftovers.map(({ finding }) => finding), ...found.sets.map(resultsOf).flatMap(mixedSigners)];
		return {
			report: checkReport(checked.map(({ result }) => result), leftovers, settings.strict),
			maps: checked.map(({ maps }) => maps),
			revisions: checked.map(({ revision }) => revision),
			errors: [...checked, ...found.leftovers].flatMap(({ cause }) => cause ?? [])
		};
	} finally {
		fetcher.close();
	}
}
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
// build/compiled/verify/verify.js
async function verifyApk(apk, options, pins, pass) {
	const { v4SignatureFile: name, signal, onProgress } = options;
	const v4File = name === void 0 ? void 0 : {
		name,
		bytes: readSmallFile(name, "v4File")
	};
	const signatures = readSignatures(apk, options);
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
async function verify$1(path, options = {}) {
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
// build/compiled/index.js
function check(reference, build, options) {
	return checkOne(reference, build, options ?? {});
}
async function checkAll(references, builds, options = {}) {
	return (await runChecks([references].flat(), [builds].flat(), options)).report;
}
async function preflight(apks, options = {}) {
	const { runPreflight } = await import("./preflight.js");
	return (await runPreflight([apks].flat(), options)).report;
}
function verify(apk, options) {
	return verify$1(apk, options);
}
async function inspect(apk, options) {
	return (await import("./inspect.js")).inspect(apk, options);
}
async function extract(signed, folder, options) {
	return (await import("./extract-and-patch.js")).extract(signed, folder, options);
}
async function patch(folder, build, output, options) {
	return (await import("./extract-and-patch.js")).patch(folder, build, output, options);
}
async function copy(signed, build, output, options) {
	return (await import("./extract-and-patch.js")).copy(signed, build, output, options);
}
async function compare(first, second, options) {
	return (await import("./copy-and-verify.js")).compare(first, second, options);
}
async function listPairs(apk) {
	return (await import("./pair-edits.js")).listPairs(apk);
}
async function getPair(apk, id) {
	return (await import("./pair-edits.js")).getPair(apk, id);
}
async function putPair(apk, id, value, options) {
	return (await import("./pair-edits.js")).putPair(apk, id, value, options);
}
async function removePair(apk, id, options) {
	return (await import("./pair-edits.js")).removePair(apk, id, options);
}
async function readChannels(apk) {
	return (await import("./packages.js")).readChannels(apk);
}
async function writeChannels(apks, options) {
	return (await import("./packages.js")).writeChannels(apks, options);
}
async function sign(apks, options) {
	return (await import("./sign.js")).sign(apks, options);
}
export { APKSIGNER_FILES as $, pairName as $n, describeValue as $r, TAG as $t, readSmallFile as A, parseUrl as An, encodeEndRecord as Ar, writeSource as At, strippedByV1 as B, warning as Bn, LIMITS as Br, signatureFileOf as Bt, fileIdentity as C, fileNameOf as Cn, memoized as Cr, channelInComment as Ct, isPinned as D, makeFolder as Dn, u32 as Dr, publishFile as Dt, meetsRequirement as E, describeApp as En, u16 as Er, fillNewFile as Et, summarizeSignature as F, orFinding as Fn, END as Fr, recipeOf as Ft, UNEXPLAINED_TITLE as G, PAGE_SIZE as Gn, withFile as Gr, certificateDetails as Gt, MerkleTree as H, isSplit as Hn, enforceLimit as Hr, stampEntryContent as Ht, verifySignatures as I, bySeverity as In, LOCAL as Ir, takenFromBuild as It, inSignatureEntry as J, STAMP_PAIR_IDS as Jn, readBinaryXml as Jr, readCertificate as Jt, afterDeflateStream as K, PAIR_ID as Kn, XML as Kr, holdsKey as Kt, otherLocalMethods as L, error as Ln, MAX_U16 as Lr, JAR_MANIFEST as Lt, HEADER_FIELDS as M, publicText as Mn, withDirectoryOffset as Mr, planGraft as Mt, MEND_CODES as N, unescaped as Nn, CENTRAL as Nr, commentZerosOf as Nt, settingsFrom as O, isLoopback as On, u64 as Or, refuseToOverwrite as Ot, spellId as P, withTemporaryFolder as Pn, DESCRIPTOR_SIGNATURE as Pr, isDroppedBySigners as Pt, copierHazards as Q, paddingPairFor as Qn, chunksIn as Qr, Asn1 as Qt, digestKindsOf as R, fails as Rn, MAX_U32 as Rr, META_INF as Rt, unsignedFindings as S, failureOf as Sn, isZero as Sr, summarizePairs as St, invalidOutcome as T, RESOURCES_ENTRY as Tn, sized as Tr, walleJson as Tt, allSettled as U, readApk as Un, bufferSource as Ur, ATTRIBUTE as Ut, ContentDigester as V, MANIFEST_ENTRY as Vn, MIB as Vr, STAMP_ENTRY as Vt, forEachAtOnce as W, withApk as Wn, readBytes as Wr, asSigner as Wt, strayFinding as X, fillsWholePages as Xn, StringPool as Xr, readPublicKey as Xt, isRoutine as Y, encodeSigningBlock as Yn, NO_STRING as Yr, isSameKey as Yt, idlePadding as Z, findPair as Zn, VALUE as Zr, signatureHolds as Zt, verify$1 as _, systemCodeOf as _i, contrast as _n, ZipEntry as _r, signatureEntries as _t, extract as a, hex as ai, Plan as an, rawChunks as ar, paddingHazards as at, digestMismatch as b, otherSide as bn, NO_BYTES as br, SIGNATURE_OIDS as bt, listPairs as c, preview as ci, isAlignment as cn, withContent as cr, describePadding as ct, putPair as d, ByteReader as di, revisionIn as dn, scan as dr, copierStyle as dt, headerOf as ei, ALGORITHMS as en, parseSigningBlock as er, COPIER_ACCEPTS as et, readChannels as f, Malformed as fi, findApks as fn, sha256Of as fr, imitatePadding as ft, writeChannels as g, messageOf as gi, both as gn, Directory as gr, readSignatures as gt, verify as h, isUnsoundInput as hi, areEqualBy as hn, LocalHeaderReader as hr, rangeOf as ht, copy as i, formatCount as ii, ReadAhead as in, idleDeflateBytes as ir, FDROID_TOOLS as it, BUILD_IDS as j, publicAddress as jn, readEndRecord as jr, writeTogether as jt, decodeText as k, isUrl as kn, withoutTrailingZeros as kr, writeAll as kt, patch as l, printable as li, strayPart as ln, CHUNK_SIZE as lr, isRepadded as lt, sign as m, fileError as mi, areEqual as mn, readArchive as mr, checkSdkOptions as mt, checkAll as n, decodeModifiedUtf8 as ni, strongest as nn, damagedEntry as nr, OLD_GRADLE_FILES as nt, getPair as o, listOf as oi, VIRTUAL_ENTRY_SIZES as on, readContent as or, pageSizeFlag as ot, removePair as p, attempt as pi, SIDES as pn, yieldToEventLoop as pr, leadingVirtualEntry as pt, findStrays as q, SCHEME_PAIR_IDS as qn, isBinaryXml as qr, pemCertificates as qt, compare as r, formatBytes as ri, SDK as rn, digestEntry as rr, latestDate as rt, inspect as s, plural as si, dataParts as sn, streamContent as sr, repaddingLines as st, check as t, readTypedValue as ti, algorithmById as tn, isApkName as tr, GRADLE_FILES as tt, preflight as u, shorten as ui, VCS_INFO_ENTRY as un, Sha256Sink as ur, PRESERVING as ut, verifyApk as v, throwIfAborted as vi, exclusive as vn, keyAsName as vr, OID as vt, describeGraft as w, pathsOf as wn, paddingTo as wr, channelsIn as wt, pinFindings as x, Fetcher as xn, digestOf as xr, readBlockSchemes as xt, checkOne as y, ApkgraftError as yi, onBoth as yn, keyOf as yr, DIGEST_OIDS as yt, digestsHold as z, notice as zn, spellDosDate as zr, isUnsafeName as zt };
