"use strict";
const require_index = require("./index.js");
const require_shown_findings = require("./shown-findings.js");
let node_crypto = require("node:crypto");
let node_zlib = require("node:zlib");
const require_java_deflate = require("./java-deflate.js");
let node_buffer = require("node:buffer");
let node_path = require("node:path");
let node_fs = require("node:fs");
const require_plan_verification = require("./plan-verification.js");
// src/compare/diagnose/comparison.ts
const MOST_FINDINGS_WITH_DIFFS = 200;
/** @param causes those that show inside text are kept for `subtractText` */
function sharedBy(causes, control) {
	return {
		textCauses: causes.flatMap(({ inText }) => inText ?? []),
		control,
		diffsLeft: MOST_FINDINGS_WITH_DIFFS,
		nestedBytesLeft: require_index.LIMITS.explainedEntry.max
	};
}
/** Two archives that differ: the APKs, or a ZIP file inside each. */
var Comparison = class Comparison {
	/** @param apks missing for archives inside the APKs */
	constructor(archives, entries, shared, apks) {
		this.archives = archives;
		this.entries = entries;
		this.shared = shared;
		this.apks = apks;
		this.findings = [];
		this.reported = /* @__PURE__ */ new Set();
		this.firstCauses = /* @__PURE__ */ new Map();
		this.namedEntries = /* @__PURE__ */ new Set();
		this.takenOut = /* @__PURE__ */ new Map();
		this.attributions = [];
		this.known = /* @__PURE__ */ new Map();
		this.contents = /* @__PURE__ */ new Map();
		this.pending = entries;
	}
	/** Whether any entry's content differs, or is on one side only. */
	get entriesDiffer() {
		const { changed, only } = this.entries;
		return changed.length + only.reference.length + only.build.length > 0;
	}
	/** For a file inside a tar or gzip file: it may have an entry's name, and is not that entry. */
	forInnerFile() {
		const none = () => ({
			reference: [],
			build: []
		});
		const entries = {
			only: none(),
			strays: none(),
			same: [],
			recompressed: [],
			changed: []
		};
		const archives = require_index.both(this.archives, (archive) => ({
			...archive,
			entries: [],
			inFileOrder: [],
			byKey: /* @__PURE__ */ new Map()
		}));
		return new Comparison(archives, entries, this.shared);
	}
	/** For work on an entry that takes long enough for someone to wait. */
	showProgress(entry, done, total) {
		if (this.apks) this.shared.control.onProgress?.({
			phase: "compare",
			path: entry,
			done,
			total
		});
	}
	/** Lets causes share what is costly to work out. */
	once(compute) {
		if (!this.known.has(compute)) this.known.set(compute, compute(this));
		return this.known.get(compute);
	}
	/** For the few entries that several causes read. It stays in memory. */
	contentOf(side, entry) {
		let content = this.contents.get(entry);
		if (!content) this.contents.set(entry, content = require_index.readContent(this.archives[side].source, entry, "explainedEntry").content);
		return content;
	}
	contentsOf(pair) {
		return require_index.both(pair, (entry, side) => this.contentOf(side, entry));
	}
	/**
	* Says that a finding accounts for an entry's difference, but for `rest`, which
	* goes on to the other causes. It counts only once that very object is among the findings, so a
	* cause that throws or stays silent loses no entry. For one entry, the last call counts.
	*/
	takeOut(name, by, rest = require_shown_findings.NOTHING_LEFT) {
		this.takenOut.set(name, [...this.takenOut.get(name) ?? [], {
			by,
			rest
		}]);
	}
	/** What `takeOut` left of an entry, or `undefined` if nothing was taken out of it. */
	restOf({ name }) {
		return this.takenOut.get(name)?.findLast(({ by }) => this.reported.has(by))?.rest;
	}
	/** For `inPair`: the differences that it covers are still reported, but as its symptoms. */
	attribute(attribution) {
		this.attributions.push(attribution);
	}
	attributionOf(difference) {
		return this.attributions.find((item) => this.reported.has(item.cause) && item.covers(difference));
	}
	/**
	* Takes every date, random ID, path and line ending that differs out of two texts, also beside
	* other differences. Give it only what can hold text: a string, and not machine code.
	*
	* @param derived stretches that only follow from the others, such as a checksum
	*/
	subtractText(entry, texts, ...derived) {
		const bytes = require_index.both(texts, (text) => typeof text === "string" ? Buffer.from(text) : text);
		const causes = this.shared.textCauses;
		const { rest, samples } = require_shown_findings.subtractStretches(bytes, [...derived, ...causes]);
		const findings = causes.flatMap((cause) => {
			const found = samples.get(cause);
			return found ? cause.finding(entry, found, bytes) : [];
		});
		return {
			findings,
			rest: findings.length > 0 ? rest : bytes
		};
	}
	/** The first finding that is no symptom, of one of these causes. */
	found(...codes) {
		return [...this.firstCauses.values()].find(({ code }) => codes.includes(code));
	}
	/** Whether a finding names this entry. */
	names(entry) {
		return this.namedEntries.has(entry);
	}
	add(findings) {
		for (const finding of findings) {
			this.findings.push(finding);
			this.reported.add(finding);
			this.namedEntries.add(finding.entry);
			if (finding.symptomOf === void 0 && !this.firstCauses.has(finding.code)) this.firstCauses.set(finding.code, finding);
		}
	}
	/** A finding's diff, while a report still has room for one. */
	diff(compute) {
		const diff = this.shared.diffsLeft-- > 0 ? compute() : [];
		return diff.length > 0 ? { diff } : {};
	}
};
// src/compare/diagnose/entry-pairs.ts
const BYTES_BETWEEN_YIELDS = 4194304;
function haveSameRawBytes(archives, pair) {
	const { reference, build } = pair;
	if (reference.method !== build.method || reference.crc !== build.crc || reference.size !== build.size || reference.compressedSize !== build.compressedSize) return false;
	const buildChunks = require_index.rawChunks(archives.build.source, pair.build);
	for (const chunk of require_index.rawChunks(archives.reference.source, pair.reference)) if (!chunk.equals(buildChunks.next().value)) return false;
	return buildChunks.next().done === true;
}
/** A CRC can be forged, so contents are compared by SHA-256. */
async function fingerprint({ source }, entry, strays, signal) {
	const hash = (0, node_crypto.createHash)("sha256");
	let crc = 0;
	const take = (chunk) => {
		hash.update(chunk);
		if (chunk.length > 0) crc = (0, node_zlib.crc32)(chunk, crc);
	};
	strays.push(...require_index.afterDeflateStream(source, entry, await require_index.streamContent(source, entry, take, signal)));
	if (crc !== entry.crc) throw require_index.damagedEntry(source, entry, "its content does not match its CRC");
	return hash.digest("hex");
}
/** @param lists the entries to compare, in the order of their files */
async function pairEntries(archives, lists, { signal, onProgress }) {
	const unpaired = new Map(lists.build.map((entry) => [entry.key, entry]));
	const pairs = {
		only: {
			reference: [],
			build: []
		},
		same: [],
		recompressed: [],
		changed: [],
		strays: {
			reference: [],
			build: []
		}
	};
	const { name: path, size: total } = archives.reference.source;
	let reported = 0;
	for (const reference of lists.reference) {
		if (reference.offset - reported > BYTES_BETWEEN_YIELDS) {
			onProgress?.({
				phase: "compare",
				path,
				done: reported = reference.offset,
				total
			});
			await require_index.yieldToEventLoop();
		}
		require_index.throwIfAborted(signal);
		const build = unpaired.get(reference.key);
		unpaired.delete(reference.key);
		if (!build) {
			pairs.only.reference.push(reference);
			continue;
		}
		const pair = {
			reference,
			build
		};
		if (haveSameRawBytes(archives, pair)) {
			pairs.same.push(pair);
			continue;
		}
		const isSame = await fingerprint(archives.reference, reference, pairs.strays.reference, signal) === await fingerprint(archives.build, build, pairs.strays.build, signal);
		for (const list of isSame ? [pairs.same, pairs.recompressed] : [pairs.changed]) list.push(pair);
	}
	onProgress?.({
		phase: "compare",
		path,
		done: total,
		total
	});
	pairs.only.build = [...unpaired.values()];
	return pairs;
}
/** The contents are valid only until `use` returns. */
function withContents({ reference, build }, pair, use, signal) {
	return require_index.withContent(reference.source, pair.reference, (first) => require_index.withContent(build.source, pair.build, (second) => use({
		reference: first,
		build: second
	}), signal), signal);
}
// src/compare/diagnose/archives/inner.ts
/** What the readers of archives inside an APK share. */
/** Counts bytes that are unpacked against the limit for all inner archives together. */
function spendUnpacked(shared, size) {
	if (size > shared.nestedBytesLeft) throw new require_index.Malformed("it holds too much");
	shared.nestedBytesLeft -= size;
}
/** A line for bytes outside an archive's files, unless they are zeros. */
function dataLines(place, bytes) {
	const data = require_index.withoutTrailingZeros(bytes);
	const zeros = data.findIndex((byte) => byte !== 0);
	if (zeros < 0) return [];
	const after = zeros > 0 ? `${place} and ${require_index.plural(zeros, "zero")}` : place;
	return [require_shown_findings.describeBytes(after, data.subarray(zeros))];
}
/** Evidence of bytes outside an archive's files, if they differ in more than zeros at their end. */
function otherData(place, data) {
	return require_shown_findings.loneData(require_index.both(data, (bytes) => dataLines(place, bytes)));
}
function dataOutsideFiles(evidence) {
	if (evidence.length === 0) return [];
	const [message, details] = require_shown_findings.aboutLeftovers("It holds data outside its files, and that data differs.", evidence);
	const fix = "The app can read this data. Find what writes the archive, and make it with the same tool and options in every build, or commit it.";
	return [require_index.error("content", message, {
		...details,
		title: "Other data in an archive",
		fix
	})];
}
/** Findings of one kind as one, which names every file. */
function merged(entry, findings) {
	const [first, ...others] = findings;
	const fileOf = (finding) => finding.entry === entry ? void 0 : finding.entry;
	const names = [...new Set(others.flatMap((finding) => fileOf(finding) ?? []))].filter((name) => name !== first.entry);
	const lead = fileOf(first) ? `Inside the archive, in ${first.entry}: ` : "";
	const tail = names.length > 0 ? ` The same kind of difference is in ${require_index.listOf(names, 3)}.` : "";
	const evidence = findings.flatMap((finding) => (finding.evidence ?? []).map((item) => ({
		...item,
		where: [item.where, fileOf(finding)].filter(Boolean).join(" in ") || void 0
	})));
	const hidden = findings.reduce((sum, { moreEvidence = 0 }) => sum + moreEvidence, 0);
	const diff = findings.slice(0, 60).flatMap((finding) => finding.diff && fileOf(finding) ? [`@ ${finding.entry}`, ...finding.diff] : finding.diff ?? []);
	const isAllEvidence = findings.every((finding) => finding.evidence && finding.summary);
	return {
		...first,
		entry,
		message: lead + first.message + tail,
		summary: isAllEvidence ? `${lead && "Inside the archive: "}${first.summary}` : void 0,
		...evidence.length > 0 && require_shown_findings.asEvidence(evidence, evidence.length + hidden),
		...diff.length > 0 && { diff: require_shown_findings.bounded(diff) },
		...first.symptomOf !== void 0 && { symptomOf: entry }
	};
}
/** One finding for each cause, as if it were the archive's own. */
function asOuter(entry, inner) {
	const groups = /* @__PURE__ */ new Map();
	for (const finding of inner) {
		const key = `${finding.code} ${finding.title} ${finding.fix} ${finding.symptomOf === void 0}`;
		if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
	}
	return [...groups.values()].map((findings) => merged(entry, findings));
}
// src/compare/diagnose/archives/gzip.ts
const AFTER_THE_END$1 = "after the compressed data";
const LEVEL_HINT = "the hint at the level";
/** Each field of the header but the date, by what it is. */
function fieldsOf$1({ flags, system, levelHint, name, comment, extra }) {
	return /* @__PURE__ */ new Map([
		["the set of flags", String(flags)],
		["the operating system", String(system)],
		[LEVEL_HINT, String(levelHint)],
		["the file name", name ? require_shown_findings.spellBytes(name) : "none"],
		["the comment", comment ? require_shown_findings.spellBytes(comment) : "none"],
		["the extra field", extra ? require_shown_findings.spellBytes(extra) : "none"]
	]);
}
function otherHeader(files, hasOtherCompression) {
	const fields = require_index.both(files, fieldsOf$1);
	const evidence = [...fields.reference.keys()].filter((label) => label !== LEVEL_HINT || !hasOtherCompression).map((label) => ({
		label,
		...require_index.both(fields, (own) => own.get(label) ?? "")
	})).filter((item) => !require_index.areEqual(item));
	if (evidence.length === 0) return [];
	const [message, details] = require_shown_findings.aboutLeftovers("The gzip header differs.", evidence);
	const fix = "Compress it with the same tool in every build, and with no name, as `gzip -n` does.";
	return [require_index.error("content", message, {
		...details,
		title: "Another gzip header",
		fix
	})];
}
const gzipFormat = {
	is: require_shown_findings.isGzip,
	unpack(name, bytes, largest) {
		const file = require_shown_findings.readGzip(bytes, largest);
		const index = [
			`the date: ${require_shown_findings.spellEpoch(file.time || void 0)}`,
			...Array.from(fieldsOf$1(file), ([label, value]) => `${label}: ${value}`),
			...dataLines(AFTER_THE_END$1, file.trailing)
		];
		const inner = name.replace(/^.*\/|\.gz(ip)?$/gs, "");
		return {
			index,
			files: /* @__PURE__ */ new Map([[inner, file.content]])
		};
	},
	async explain(entry, explainer) {
		const { shared } = explainer.comparison;
		const files = require_index.both(entry, (bytes) => require_shown_findings.readGzip(bytes, shared.nestedBytesLeft));
		const contents = require_index.both(files, ({ content }) => content);
		spendUnpacked(shared, Math.max(contents.reference.length, contents.build.length));
		const packing = explainer.inGzip(entry.name, files);
		return [
			...packing,
			...otherHeader(files, packing.some(({ code }) => code === "compression")),
			...dataOutsideFiles(otherData(AFTER_THE_END$1, require_index.both(files, ({ trailing }) => trailing))),
			...require_index.areEqual(contents) ? [] : await explainer.content({
				name: entry.name,
				...contents
			})
		];
	}
};
// src/android/formats/tar.ts
/** A tar archive: POSIX's ustar and pax formats, and GNU tar's long names. */
const BLOCK = 512;
const MOST_MEMBERS = 1e5;
const LARGEST_EXTENSION = 65536;
/** Each field of a header: where it starts and ends. */
const FIELD = {
	name: [0, 100],
	mode: [100, 108],
	"owner ID": [108, 116],
	"group ID": [116, 124],
	size: [124, 136],
	time: [136, 148],
	checksum: [148, 156],
	type: [156, 157],
	link: [157, 257],
	format: [257, 265],
	owner: [265, 297],
	group: [297, 329],
	device: [329, 345],
	prefix: [345, 500],
	"unused bytes": [500, 512]
};
/** Headers that only say more about the next member. */
const EXTENSION = {
	longName: "L",
	longLink: "K",
	pax: "x"
};
const PAX_TIME = /^\d+ ([mac]time)=(-?[\d.]{1,32})$/;
const fieldOf = (header, name) => header.subarray(...FIELD[name]);
const textOf = (bytes) => require_index.withoutTrailingZeros(bytes).toString("latin1");
function octal(header, name) {
	return parseInt(/^ *([0-7]+)[ \0]*$/.exec(textOf(fieldOf(header, name)))?.[1] ?? "", 8);
}
/** The checksum is the sum of the header's bytes, with spaces in its own place. */
function isHeader(header) {
	if (header.length < BLOCK) return false;
	const sum = (bytes) => bytes.reduce((total, byte) => total + byte, 0);
	return octal(header, "checksum") === sum(header) - sum(fieldOf(header, "checksum")) + 256;
}
function isTar(bytes) {
	return isHeader(bytes.subarray(0, BLOCK));
}
/** @param lead tells an extension's header from the member's own */
function addHeader(member, header, padding, lead) {
	member.times.set(`${lead}time`, octal(header, "time"));
	for (const name of Object.keys(FIELD)) {
		const text = textOf(fieldOf(header, name));
		const isKnown = (name === "size" || name === "time" || name === "checksum") && !Number.isNaN(octal(header, name));
		if (text) member.fields.set(lead + name, isKnown ? text.replace(/\d/g, "0") : text);
	}
	if (!require_index.isZero(padding)) member.fields.set(`${lead}padding`, textOf(padding).replace(/^\0+/, ({ length }) => `(${length} zeros) `));
}
/** Takes in a long name, a long link or pax records. */
function addExtension(member, type, data, lead) {
	if (data.length > LARGEST_EXTENSION) throw new require_index.Malformed("a header is too long");
	const text = data.toString("latin1");
	if (type === EXTENSION.longName) member.name = textOf(data);
	const records = text.split("\n").filter((record) => {
		const [, key, time] = type === EXTENSION.pax && PAX_TIME.exec(record) || [];
		if (!key || member.times.has(key)) return true;
		member.times.set(key, Number(time));
		return false;
	});
	if (type === EXTENSION.pax) member.name = /^\d+ path=(.*)$/m.exec(text)?.[1] ?? member.name;
	member.fields.set(`${lead}data`, records.join("\n"));
}
function readTar(bytes) {
	const reader = new require_index.ByteReader(bytes);
	const members = [];
	const newMember = () => ({
		name: "",
		content: bytes,
		times: /* @__PURE__ */ new Map(),
		fields: /* @__PURE__ */ new Map()
	});
	let [member, extensions, end] = [
		newMember(),
		0,
		0
	];
	while (isTar(bytes.subarray(reader.position))) {
		const header = reader.take(BLOCK);
		const data = reader.take(octal(header, "size"));
		const padding = reader.take(-data.length & 511);
		const type = textOf(fieldOf(header, "type"));
		const isExtension = Object.values(EXTENSION).includes(type);
		const lead = isExtension ? `extended header ${++extensions}, ` : "";
		addHeader(member, header, padding, lead);
		if (extensions > 8) throw new require_index.Malformed("a member has too many headers");
		if (isExtension) {
			addExtension(member, type, data, lead);
			continue;
		}
		const parts = [textOf(fieldOf(header, "format")) === "ustar\x0000" && textOf(fieldOf(header, "prefix")), textOf(fieldOf(header, "name"))];
		const name = member.name || parts.filter(Boolean).join("/");
		if (members.push({
			...member,
			name,
			content: data
		}) > MOST_MEMBERS) throw new require_index.Malformed("it has too many members");
		[member, extensions, end] = [
			newMember(),
			0,
			reader.position
		];
	}
	const trailing = bytes.subarray(end);
	if (!require_index.isZero(trailing.subarray(0, BLOCK))) throw new require_index.Malformed("a header is damaged");
	return {
		members,
		trailing
	};
}
// src/compare/diagnose/archives/tar.ts
const AFTER_THE_END = "after the last file";
const TAR_FIX = "Pack it with fixed dates, owners and order: `tar --sort=name --mtime=@$SOURCE_DATE_EPOCH --owner=0 --group=0 --numeric-owner`. Take the date from the commit: `SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)`.";
const MODE_FIX = "Give the files the same permissions in every build, as `tar --mode=go=rX,u+rw,a-s` does.";
/** An archive may hold one name several times. */
function byName({ members }) {
	const named = /* @__PURE__ */ new Map();
	const uses = /* @__PURE__ */ new Map();
	for (const member of members) {
		const use = (uses.get(member.name) ?? 0) + 1;
		uses.set(member.name, use);
		named.set(use > 1 ? `${member.name}\0${use}` : member.name, member);
	}
	return named;
}
function otherHeaders(name, pair) {
	const keysOf = (map) => [.../* @__PURE__ */ new Set([...pair.reference[map].keys(), ...pair.build[map].keys()])];
	const time = keysOf("times").find((key) => !Object.is(pair.reference.times.get(key), pair.build.times.get(key)));
	const findings = time ? [require_shown_findings.otherDates(name, require_index.both(pair, ({ times }) => require_shown_findings.spellEpoch(times.get(time))), TAR_FIX)] : [];
	const evidence = keysOf("fields").flatMap((key) => {
		const values = require_index.both(pair, ({ fields }) => JSON.stringify(fields.get(key) ?? ""));
		return require_index.areEqual(values) ? [] : [{
			label: `the ${key}`,
			...values
		}];
	});
	if (evidence.length === 0) return findings;
	const [message, details] = require_shown_findings.aboutLeftovers("A file's header differs.", evidence);
	const fix = evidence.some(({ label }) => label === "the mode") ? `${TAR_FIX} ${MODE_FIX}` : TAR_FIX;
	return [...findings, require_index.error("zip-metadata", message, {
		entry: name,
		title: "Tar headers differ",
		...details,
		fix
	})];
}
function otherOrder(members) {
	const shared = require_index.both(members, (own, side) => [...own.keys()].filter((name) => members[require_index.otherSide(side)].has(name)));
	const index = shared.reference.findIndex((name, at) => name !== shared.build[at]);
	if (index < 0) return [];
	const names = require_index.contrast(require_index.both(shared, (list) => require_index.keyAsName(list[index] ?? "")));
	return [require_index.error("entry-order", `The files are in another order: number ${require_index.formatCount(index + 1)} is ${names}.`, { fix: TAR_FIX })];
}
const tarFormat = {
	is: isTar,
	unpack(_name, bytes) {
		const tar = readTar(bytes);
		const members = [...byName(tar)].map(([key, member]) => [require_index.keyAsName(key).replace("\0", " "), member]);
		return {
			index: [...members.flatMap(([name, { times, fields }]) => [
				name,
				...Array.from(times, ([label, time]) => `    ${label}: ${require_shown_findings.spellEpoch(time)}`),
				...Array.from(fields, ([label, value]) => `    ${label}: ${JSON.stringify(value)}`)
			]), ...dataLines(AFTER_THE_END, tar.trailing)],
			files: new Map(members.map(([name, { content }]) => [name, content]))
		};
	},
	async explain(entry, explainer) {
		const archives = require_index.both(entry, readTar);
		const members = require_index.both(archives, byName);
		const findings = otherOrder(members);
		for (const [key, reference] of members.reference) {
			const build = members.build.get(key);
			if (!build) continue;
			const name = require_index.keyAsName(reference.name);
			const contents = {
				reference: reference.content,
				build: build.content
			};
			findings.push(...otherHeaders(name, {
				reference,
				build
			}));
			if (!require_index.areEqual(contents)) findings.push(...await explainer.content({
				name,
				...contents
			}));
		}
		for (const side of require_index.SIDES) for (const [key, { name, content }] of members[side]) {
			if (members[require_index.otherSide(side)].has(key)) continue;
			const message = `Only ${require_index.SIDE_NAMES[side]} has this file (${require_index.formatBytes(content.length)}).`;
			findings.push(require_index.error(`entry-only-in-${side}`, message, {
				entry: require_index.keyAsName(name),
				fix: "Pack the same files in every build. A folder can hold caches and other files that git does not track."
			}));
		}
		const trailing = require_index.both(archives, (archive) => archive.trailing);
		return [...findings, ...dataOutsideFiles(otherData(AFTER_THE_END, trailing))];
	}
};
// src/compare/diagnose/archives/zip.ts
/** Extra fields that repeat an entry's date: where their times start and end (APPNOTE 4.5 and 4.6). */
const TIME_FIELDS = /* @__PURE__ */ new Map([
	[21589, [5, 17]],
	[22613, [4, 12]],
	[10, [12, 36]]
]);
const [DATE, LOCAL_HEADER, RECORD] = [
	"date",
	"local header",
	"directory record"
];
/** Unlike an APK, an inner archive may have bytes after its end record. */
function readInnerZip(name, bytes) {
	const at = bytes.subarray(0, bytes.length - require_index.END.size + 4).lastIndexOf(require_index.u32(require_index.END.signature));
	if (at < 0) throw new require_index.Malformed("it has no end record");
	const end = at + require_index.END.size + bytes.readUInt16LE(at + require_index.END.commentLength);
	return {
		archive: require_index.readArchive(require_index.bufferSource(name, bytes.subarray(0, end))),
		bytes
	};
}
/** A line for each run of bytes that is neither a record nor zeros. */
function dataOutsideEntries({ archive, bytes }) {
	const { offset, directoryOffset, directorySize, comment } = archive.end;
	const ends = [0, ...archive.inFileOrder.map(({ end }) => end)];
	return [
		...archive.inFileOrder.flatMap((entry, index) => dataLines(`before ${entry.name}`, bytes.subarray(ends[index], entry.offset))),
		...dataLines("after the last file", bytes.subarray(ends.at(-1), directoryOffset)),
		...dataLines("after the central directory", bytes.subarray(directoryOffset + directorySize, offset)),
		...dataLines("as the archive's comment", comment),
		...dataLines("after the end of the archive", bytes.subarray(archive.source.size))
	];
}
/** An entry's headers, with zeros for its date and for each number that follows from its content. */
function headerParts({ bytes }, entry, hasOtherDate) {
	const zeroed = (record, offset, values) => {
		values.forEach((value, index) => {
			const at = offset + index * 4;
			if (at >= 0 && record.readUInt32LE(at) === value) record.writeUInt32LE(0, at);
		});
		return record;
	};
	const derived = [
		entry.crc,
		entry.compressedSize,
		entry.size
	];
	const copy = (start, end) => Buffer.from(bytes.subarray(start, end));
	const local = copy(entry.offset, entry.offset + require_index.LOCAL.nameLength);
	const central = Buffer.from(entry.record.subarray(0, require_index.CENTRAL.offset)).fill(0, require_index.CENTRAL.nameLength, require_index.CENTRAL.disk);
	const descriptor = copy(entry.dataOffset + entry.compressedSize, entry.end);
	const fieldsOf = (extra) => Buffer.concat(require_index.dataParts(extra).map(({ id = 0, bytes: field }) => {
		const [start = 0, end = 0] = hasOtherDate && TIME_FIELDS.get(id) || [];
		return Buffer.from(field).fill(0, Math.min(start, field.length), Math.min(end, field.length));
	}));
	return /* @__PURE__ */ new Map([
		[DATE, require_index.spellDosDate(entry.dosDateTime)],
		[LOCAL_HEADER, zeroed(local, require_index.LOCAL.dosDateTime, [entry.dosDateTime, ...derived]).toString("hex")],
		[RECORD, zeroed(central, require_index.CENTRAL.dosDateTime, [entry.dosDateTime, ...derived]).toString("hex")],
		["data descriptor", require_shown_findings.spellBytes(zeroed(descriptor, descriptor.length - 12, derived))],
		["local extra field", require_shown_findings.spellBytes(fieldsOf(entry.localExtra))],
		["extra field", require_shown_findings.spellBytes(fieldsOf(entry.centralExtra))],
		["comment", require_shown_findings.spellBytes(entry.comment)]
	]);
}
function inHeaders(zips, pair, skipped) {
	const hasOtherDate = !require_index.areEqualBy(pair, ({ dosDateTime }) => dosDateTime);
	const parts = require_index.both(pair, (entry, side) => headerParts(zips[side], entry, hasOtherDate));
	return [...parts.reference.keys()].filter((part) => !skipped.includes(part) && !require_index.areEqualBy(parts, (own) => own.get(part))).map((part) => ({
		label: `the ${part} of ${pair.build.name}`,
		...require_index.both(parts, (own) => own.get(part))
	}));
}
/** Whatever bytes of the archive the causes have not named. */
function otherPackaging(zips, { entries }, findings) {
	const namedBy = (code) => new Set(findings.filter((finding) => finding.code === code).map(({ entry }) => entry));
	const [withHeaders, recompressed] = [namedBy("zip-metadata"), namedBy("compression")];
	const dated = namedBy("timestamp");
	const inEntries = [...entries.same, ...entries.changed].flatMap((pair) => {
		const { name } = pair.build;
		if (withHeaders.has(name)) return [];
		const hasOtherMethod = recompressed.has(name) && !require_index.areEqualBy(pair, ({ method }) => method);
		return inHeaders(zips, pair, [...dated.has(name) ? [DATE] : [], ...hasOtherMethod ? [LOCAL_HEADER, RECORD] : []]);
	});
	return dataOutsideFiles([...require_shown_findings.loneData(require_index.both(zips, dataOutsideEntries)), ...inEntries]);
}
function unpackedSize(entries) {
	return entries.reduce((sum, { size }) => sum + size + require_index.CENTRAL.size, 0);
}
// src/compare/diagnose/archives/formats.ts
/** The archives that are opened. They are known by their content, whatever their names are. */
const ARCHIVE_FORMATS = [
	gzipFormat,
	{
		is: (bytes) => bytes.toString("latin1", 0, 2) === "PK" && bytes.length >= require_index.END.size,
		unpack(name, bytes, largest) {
			const zip = readInnerZip(name, bytes);
			const { inFileOrder, source } = zip.archive;
			if (unpackedSize(inFileOrder) > largest) throw new require_index.Malformed("it holds too much");
			const index = inFileOrder.flatMap((entry) => [
				entry.name,
				`    compressed size: ${entry.compressedSize}`,
				...[...headerParts(zip, entry, false)].map(([part, value]) => `    ${part}: ${value}`)
			]);
			const files = inFileOrder.map((entry) => [entry.name, require_index.readContent(source, entry, "explainedEntry").content]);
			return {
				index: [...index, ...dataOutsideEntries(zip)],
				files: new Map(files)
			};
		},
		async explain(entry, explainer) {
			const { shared } = explainer.comparison;
			const zips = require_index.both(entry, (bytes) => readInnerZip(entry.name, bytes));
			const archives = require_index.both(zips, ({ archive }) => archive);
			const lists = require_index.both(archives, ({ inFileOrder }) => inFileOrder);
			const sizes = require_index.SIDES.map((side) => unpackedSize(lists[side]));
			spendUnpacked(shared, Math.max(...sizes));
			const comparison = new Comparison(archives, await pairEntries(archives, lists, { signal: shared.control.signal }), shared);
			const findings = await explainer.archives(comparison);
			return [...findings, ...otherPackaging(zips, comparison, findings)];
		}
	},
	tarFormat
];
// src/compare/diagnose/symptoms.ts
const LONGEST_CHAIN = 16;
/**
* Points every symptom at the root of its chain of causes. One whose chain leads to no cause
* becomes a cause itself, so that no difference is lost among the symptoms.
*/
function withRootCauses(findings) {
	const resolved = findings.map((finding) => ({ ...finding }));
	const byEntry = /* @__PURE__ */ new Map();
	for (const finding of resolved) if (!byEntry.get(finding.entry)?.push(finding)) byEntry.set(finding.entry, [finding]);
	const causeOf = (symptom) => {
		const others = byEntry.get(symptom.symptomOf)?.filter((other) => other !== symptom) ?? [];
		const named = others.filter(({ code }) => code === symptom.causeCode);
		const isCause = ({ symptomOf }) => symptomOf === void 0;
		const leadsAway = ({ symptomOf, entry }) => symptomOf !== entry;
		return named.find(isCause) ?? named[0] ?? others.find(isCause) ?? others.find(leadsAway);
	};
	for (const symptom of resolved.filter(({ symptomOf }) => symptomOf !== void 0)) {
		const chain = [symptom];
		for (let last = symptom; last.symptomOf !== void 0 && chain.length < LONGEST_CHAIN;) {
			const cause = causeOf(last);
			if (!cause || chain.includes(cause)) break;
			chain.push(last = cause);
		}
		const root = chain.at(-1);
		if (root.symptomOf !== void 0) {
			delete root.symptomOf;
			delete root.causeCode;
			delete root.effect;
		}
		if (root !== symptom) Object.assign(symptom, {
			symptomOf: root.entry,
			causeCode: root.code
		});
	}
	return resolved;
}
// src/compare/diagnose/explain.ts
const ENTRIES_BETWEEN_YIELDS = 16;
/** What a cause cannot read is left to the next, and in the end to `content`. */
function unlessMalformed(ask) {
	const answer = require_index.attempt(ask);
	return answer instanceof require_index.Malformed ? void 0 : answer;
}
/** Lets each cause take its kind out of an entry, and reports what is left. */
function subtractAll(entry, comparison) {
	let findings = [];
	let rest = entry;
	for (const cause of require_shown_findings.CAUSES) {
		const taken = unlessMalformed(() => cause.subtract?.(rest, comparison));
		if (!taken || taken.findings.length === 0) continue;
		findings = findings.concat(taken.findings);
		const { reference, build, part = rest.part } = taken.rest;
		rest = {
			name: entry.name,
			reference,
			build,
			part
		};
		if (require_index.areEqual(rest)) return findings;
	}
	const before = comparison.restOf(entry);
	for (const cause of require_shown_findings.CAUSES) {
		const described = unlessMalformed(() => cause.describe?.(rest, comparison));
		if (described?.length) return findings.concat(described);
		const taken = comparison.restOf(entry);
		if (taken && taken !== before && require_index.areEqual(taken)) break;
	}
	return findings;
}
/** No findings if the entry is no archive, cannot be read, or differs in nothing that has a name. */
async function insideArchive(entry, comparison, depth) {
	const format = ARCHIVE_FORMATS.find((item) => require_index.onBoth(entry, (bytes) => item.is(bytes)));
	if (!format || depth >= 4) return [];
	const explainer = {
		comparison,
		content: (inner) => explainContent(inner, comparison.forInnerFile(), depth + 1),
		archives: (inner) => explain(inner, depth + 1),
		inGzip: (name, files) => require_shown_findings.CAUSES.flatMap((cause) => cause.inGzip?.(name, files) ?? [])
	};
	try {
		const findings = await format.explain(entry, explainer);
		return format === gzipFormat ? findings.map((finding) => ({
			...finding,
			entry: entry.name
		})) : asOuter(entry.name, findings);
	} catch (thrown) {
		if (thrown instanceof require_index.Malformed || require_index.isUnsoundInput(thrown)) return [];
		throw thrown;
	}
}
async function explainContent(entry, comparison, depth) {
	require_index.throwIfAborted(comparison.shared.control.signal);
	const inner = await insideArchive(entry, comparison, depth);
	return inner.length > 0 ? inner : subtractAll(entry, comparison);
}
async function explainChanged(pair, comparison, depth) {
	const { name } = pair.reference;
	const rest = comparison.restOf(pair.reference);
	if (rest) return require_index.areEqual(rest) ? [] : subtractAll({
		...rest,
		name
	}, comparison);
	if (!require_index.onBoth(pair, ({ size }) => size <= require_index.LIMITS.explainedEntry.max)) return [require_shown_findings.tooLargeToOpen(pair, comparison)];
	return withContents(comparison.archives, pair, (contents) => explainContent({
		name,
		...contents
	}, comparison, depth), comparison.shared.control.signal);
}
function explainLone(side, entry, comparison) {
	const rest = comparison.restOf(entry);
	if (rest && require_index.areEqual(rest)) return [];
	for (const cause of require_shown_findings.CAUSES) {
		const finding = unlessMalformed(() => cause.inLoneEntry?.(side, entry, comparison));
		if (finding) return [finding];
	}
	return [];
}
/** The file of a resource also follows what its resource follows. */
function attributionOf(name, comparison, only) {
	const own = comparison.attributionOf({
		kind: "entry",
		name,
		only
	});
	if (own || !/^(res|r)\//.test(name)) return own;
	const label = comparison.once(require_shown_findings.resourcesOf)[only ?? "reference"]?.files.get(name);
	return label ? comparison.attributionOf({
		kind: "resource",
		...require_shown_findings.splitLabel(label),
		only
	}) : void 0;
}
/** Findings about an entry that only follows from another cause become that cause's symptoms. */
function attributed(findings, name, comparison, only) {
	const isOpen = ({ symptomOf }) => only !== void 0 || symptomOf === void 0;
	const attribution = findings.some(isOpen) && attributionOf(name, comparison, only);
	if (!attribution) return findings;
	const symptom = require_index.causedBy(attribution.cause, attribution.effect);
	return findings.map((finding) => isOpen(finding) ? {
		...finding,
		...symptom
	} : finding);
}
/** Causes first, in the order of the list; then what only follows from them. */
function byImportance(findings) {
	const codes = require_shown_findings.CAUSES.map(({ code }) => code);
	const rank = ({ code, symptomOf }) => codes.indexOf(code) + (symptomOf === void 0 ? 0 : codes.length + 1);
	return findings.toSorted((a, b) => rank(a) - rank(b));
}
async function explain(comparison, depth = 0) {
	for (const cause of require_shown_findings.CAUSES) try {
		comparison.add(await cause.inPair?.(comparison) ?? []);
	} catch (thrown) {
		if (!(thrown instanceof require_index.Malformed)) throw thrown;
	}
	const { changed, only } = comparison.pending;
	const total = changed.reduce((sum, { reference }) => sum + reference.size, 0);
	let done = 0;
	const isEarly = ({ build }) => Number(build.key.startsWith("META-INF/"));
	for (const [index, pair] of changed.toSorted((a, b) => isEarly(b) - isEarly(a)).entries()) {
		if (index % ENTRIES_BETWEEN_YIELDS === 0) await require_index.yieldToEventLoop();
		comparison.showProgress(pair.reference.name, done, total);
		done += pair.reference.size;
		comparison.add(attributed(await explainChanged(pair, comparison, depth), pair.reference.name, comparison));
	}
	for (const side of require_index.SIDES) for (const entry of only[side]) comparison.add(attributed(explainLone(side, entry, comparison), entry.name, comparison, side));
	return byImportance(withRootCauses(require_shown_findings.withResourceNames(comparison.findings, comparison)));
}
// src/compare/diagnose/diagnose.ts
/** A signer keeps the build's ZIP comment, so only one that the two sides do not share is stray. */
function strayComments(apks) {
	const comments = require_index.both(apks, ({ end }) => require_index.withoutTrailingZeros(end.comment));
	return require_index.both(comments, (sample, side) => require_index.areEqual(comments) || sample.length === 0 ? [] : [{
		place: "as its ZIP comment",
		offset: apks[side].end.offset + require_index.END.size,
		length: sample.length,
		sample
	}]);
}
/** The entries that are compared: all but the signature's, and those that signers drop. */
function comparedEntries({ reference, build, recipe }) {
	const signatureKeys = new Set(recipe.signatureEntries.map(({ key }) => key));
	return {
		reference: reference.inFileOrder.filter(({ key }) => !signatureKeys.has(key)),
		build: build.inFileOrder.filter(require_index.takenFromBuild(build, recipe))
	};
}
async function compareEntries(mismatch, control) {
	const apks = require_index.both(mismatch, (apk) => apk);
	const entries = await pairEntries(apks, comparedEntries(mismatch), control);
	const comments = strayComments(apks);
	entries.strays = require_index.both(entries.strays, (own, side) => [
		...mismatch.strays[side],
		...own,
		...comments[side]
	]);
	return new Comparison(apks, entries, sharedBy(require_shown_findings.CAUSES, control), apks);
}
function contentVerdict({ entries, entriesDiffer }) {
	return entriesDiffer || require_index.SIDES.some((side) => entries.strays[side].length > 0) ? "different" : "equivalent";
}
/**
* Says why the build does not reproduce the reference. The verdict rests on the comparison of the entries alone,
* and is settled first: no explanation can turn a difference into none.
*/
async function diagnose(comparison) {
	const verdict = contentVerdict(comparison);
	const findings = await explain(comparison);
	return {
		verdict,
		findings: findings.length > 0 ? findings : [require_shown_findings.otherZipStructure(comparison)]
	};
}
// src/compare/source/source-xml.ts
/** A comment, a CDATA section or a tag. One that is never closed takes the rest, so no text is searched twice. */
const MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)([\w.:$-]+)|(?<=\s)([\w.:-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')|\/?>/g;
function sourceElementsIn(lines) {
	const text = lines.join("\n");
	const elements = [];
	let open;
	let isInTag = false;
	let [line, lineEnd] = [1, lines[0]?.length ?? 0];
	for (const match of text.matchAll(MARKUP)) {
		const [whole, closing, tag, name, doubleQuoted, singleQuoted] = match;
		while (match.index > lineEnd) lineEnd += 1 + (lines[line++]?.length ?? 0);
		if (tag && !closing) {
			elements.push(open = {
				tag,
				line,
				parent: open,
				attributes: /* @__PURE__ */ new Map()
			});
			isInTag = true;
		} else if (name) {
			const value = doubleQuoted ?? singleQuoted ?? "";
			if (isInTag && !name.startsWith("tools:")) open?.attributes.set(name.replace(/.*:/, ""), {
				value,
				line
			});
		} else {
			if (closing || isInTag && whole === "/>") open = open?.parent;
			isInTag = false;
		}
	}
	return elements;
}
// src/compare/diagnose/source-places.ts
/** Gives findings about resources, assets and the manifest their place, when exactly one source can be meant. */
const MOST_FINDINGS_PLACED = 50;
const MOST_LOCATIONS = 5;
function only(items) {
	return items.length === 1 ? items[0] : void 0;
}
function changedLinesOf({ diff = [] }) {
	return diff.filter((line) => /^[+-]/.test(line)).map((line) => line.slice(1));
}
var SourcePlaces = class {
	constructor(tree, comparison) {
		this.tree = tree;
		this.comparison = comparison;
		this.elements = /* @__PURE__ */ new Map();
	}
	of(finding) {
		const { entry, code, evidence = [] } = finding;
		if (entry === "resources.arsc") return evidence.flatMap((item) => this.ofResource(item) ?? []);
		const { changed, only: lone } = this.comparison.pending;
		const pair = changed.find(({ reference }) => reference.name === entry);
		const build = pair?.build ?? lone.build.find(({ name }) => name === entry);
		if (!build || build.size > require_index.LIMITS.sourceFile.max) return [];
		const label = this.comparison.once(require_shown_findings.resourcesOf).build?.files.get(build.name) ?? "";
		const [, resource, qualifiers] = /^(\S+)(?: \[(.*)\])?$/.exec(label) ?? [];
		const files = resource ? this.filesOfResource(resource, qualifiers) : this.filesAt(build.name);
		if (files.length === 0) return [];
		const content = this.comparison.contentOf("build", build);
		const contents = pair && pair.reference.size <= require_index.LIMITS.sourceFile.max ? this.comparison.contentsOf(pair) : void 0;
		if (require_index.isBinaryXml(content)) {
			if (entry === "AndroidManifest.xml" && code !== "binary-xml") return [];
			const parts = contents && require_index.onBoth(contents, require_index.isBinaryXml) ? this.changedParts(contents, finding) : [];
			return entry === "AndroidManifest.xml" ? parts.flatMap((part) => this.inManifests(files, part) ?? []) : this.inResourceXml(files, parts, content);
		}
		const copies = files.filter((file) => resource || this.tree.bytesOf(file)?.equals(content));
		const file = only(this.tree.strongest(copies));
		return file ? [this.tree.locationIn(file, contents && changedLine(contents, finding))] : [];
	}
	/** The files that would be packed under an entry's name. */
	filesAt(entry) {
		const path = `/${entry.replace(/^assets\/(flutter_assets\/)?/, "")}`;
		const folder = entry.startsWith("assets/") ? /./ : /(^|\/)src\//;
		const files = this.tree.filesNamed(path.replace(/.*\//, ""));
		return this.tree.ofVariant(files.filter((file) => `/${file}`.endsWith(path) && folder.test(file)));
	}
	/** aapt2 adds the API level that a qualifier needs, so `night-v8` comes from `night`. */
	filesIn(type, qualifiers = "", name) {
		this.resourceFiles ??= this.tree.ofVariant(this.tree.filesMatching(/(^|\/)res\/[^/]+\/[^/]+$/));
		const inFolder = (suffix) => (this.resourceFiles ?? []).filter((file) => {
			const [folder, own = ""] = file.split("/").slice(-2);
			return folder === (suffix ? `${type}-${suffix}` : type) && (!name || own.startsWith(`${name}.`));
		});
		const exact = inFolder(qualifiers);
		return exact.length > 0 ? exact : inFolder(qualifiers.replace(/(^|-)v\d+$/, ""));
	}
	filesOfResource(resource, qualifiers) {
		const [type = "", name = "?"] = resource.split("/");
		return this.filesIn(type, qualifiers, name);
	}
	ofResource({ label, where, build }) {
		const [type = "", name] = label.split("/");
		if (build === void 0 || name === void 0) return void 0;
		const defines = ({ tag, parent, attributes }) => parent?.tag === "resources" && attributes.get("name")?.value === name && (attributes.get("type")?.value ?? tag.replace(/^\w+-array$/, "array")) === type;
		const inValues = this.filesIn("values", where).filter((file) => this.elementsIn(file).some(defines));
		const file = only(this.tree.strongest([...inValues, ...this.filesOfResource(label, where)]));
		const element = file && inValues.includes(file) ? only(this.elementsIn(file).filter(defines)) : void 0;
		return file === void 0 ? void 0 : this.tree.locationIn(file, element?.line);
	}
	/** The build's side of each change that the finding shows. */
	changedParts(contents, finding) {
		const tables = this.comparison.once(require_shown_findings.resourcesOf);
		const lines = require_index.both(contents, (bytes, side) => require_shown_findings.readXmlListing(bytes, tables[side]?.app).lines);
		const isShown = (change) => {
			const { label, where } = require_shown_findings.evidenceOf(change);
			return finding.evidence?.some((item) => item.label === label && item.where === where) ?? false;
		};
		return require_shown_findings.changesIn(lines).slice(0, MOST_FINDINGS_PLACED).filter(isShown).flatMap(({ first, build: [own] }) => {
			if (own) return {
				element: own.element,
				attribute: own.attribute?.replace(/.*:/, "")
			};
			const twins = lines.build.filter(({ element }, at) => element.start === at && element.label === first.element.label);
			const twin = first.attribute ? only(twins) : void 0;
			return twin ? { element: twin.element } : [];
		});
	}
	/** The compiled manifest is merged from several, so an element is found by its name and its parents. */
	inManifests(files, { element, attribute }) {
		const linesIn = (file) => this.elementsIn(file).filter((own) => isSourceOf(own, element)).flatMap((own) => attribute ? own.attributes.get(attribute)?.line ?? [] : own.line);
		const file = only(this.tree.strongest(files.filter((each) => linesIn(each).length > 0)));
		return file === void 0 ? void 0 : this.tree.locationIn(file, only(linesIn(file)));
	}
	inResourceXml(files, parts, content) {
		const file = only(this.tree.strongest(files));
		if (file === void 0) return [];
		const own = this.elementsIn(file);
		const compiled = [...new Set(require_shown_findings.readXmlListing(content).lines.map(({ element }) => element))];
		if (!(own.length === compiled.length && own.every(({ tag }, at) => tag === compiled[at]?.tag)) || parts.length === 0) return [{ file }];
		return parts.map(({ element, attribute = "" }) => {
			const written = own[compiled.findIndex(({ start }) => start === element.start)];
			return this.tree.locationIn(file, (written?.attributes.get(attribute) ?? written)?.line);
		});
	}
	elementsIn(file) {
		let elements = this.elements.get(file);
		if (!elements) this.elements.set(file, elements = sourceElementsIn(this.tree.linesOf(file) ?? []));
		return elements;
	}
};
/** A manifest may leave out the package of a class. */
function isSourceOf(source, element) {
	if (!source || !element?.parent) return !source && !element?.parent;
	const written = source.attributes.get("name")?.value;
	const isNamedSo = element.tag === "application" || written === element.name || written !== void 0 && element.name?.endsWith(written.replace(/^\.?/, ".")) === true;
	return source.tag === element.tag && isNamedSo && isSourceOf(source.parent, element.parent);
}
/** The build's line at the first difference that a finding about a text shows. */
function changedLine(contents, finding) {
	if (require_index.SIDES.some((side) => contents[side].includes(0))) return void 0;
	const lines = require_index.both(contents, (bytes) => bytes.toString().split(/\r?\n/));
	const hunks = require_shown_findings.hunksOf(lines);
	const shown = new Set(changedLinesOf(finding));
	const hunk = only(hunks) ?? hunks.find((each) => require_index.SIDES.some((side) => each[side].end > each[side].start && shown.has(lines[side][each[side].start] ?? "")));
	return hunk && Math.max(1, hunk.build.start + Number(hunk.build.end > hunk.build.start));
}
/** The findings with their places in the source, followed by the warnings about mappings. */
function withSourcePlaces(findings, comparison) {
	const { source } = comparison;
	if (!source) return findings;
	let places;
	let left = MOST_FINDINGS_PLACED;
	return [...findings.map((finding) => {
		const { entry, severity, symptomOf, locations } = finding;
		if (entry === void 0 || severity !== "error" || symptomOf || locations || left-- <= 0) return finding;
		const found = require_index.attempt(() => (places ??= new SourcePlaces(source.tree, comparison)).of(finding));
		return found instanceof require_index.Malformed || found.length === 0 ? finding : {
			...finding,
			locations: found.slice(0, MOST_LOCATIONS)
		};
	}), ...source.warnings];
}
// src/compare/diagnose/dex/whole-diff.ts
/** All the code that differs, uncut, for the diff file. */
function memberDiff(change, code, names) {
	const listings = require_shown_findings.listChange(change, code);
	const readable = require_index.both(listings, (listing) => listing?.lines.map((_, at) => listing.text(at, names)) ?? []);
	const lines = require_index.areEqualBy(readable, (own) => own.join("\n")) ? require_index.both(listings, (listing) => require_shown_findings.exactLines(listing, new require_shown_findings.Names(code.programs))) : readable;
	const side = change.reference ? "reference" : "build";
	return {
		entry: require_shown_findings.entryOf(code.programs[side], change[side]),
		heading: require_shown_findings.headingOf(change, names),
		lines
	};
}
/** The app's members that differ, one at a time. Nothing if its code could not be read. */
function* codeDiffsOf(comparison) {
	const code = comparison.once(require_shown_findings.appCodeOf);
	if (!code) return;
	let names;
	for (const change of code.allChanges) yield memberDiff(change, code, names ??= require_shown_findings.namesOf(code, comparison));
}
// src/compare/diagnose/readable-forms.ts
/** An entry's whole content in the form that people can read best, for the diff of everything. */
const MOST_LINES = 2e6;
const asText = (lines) => lines.join("\n");
const isOrIsMissing = (contents, is) => require_index.onBoth(contents, (bytes) => bytes.length === 0 || is(bytes));
function linesOn(side, evidence) {
	return evidence.flatMap((item) => item[side] === void 0 ? [] : require_shown_findings.leftoverLine(item, item[side]));
}
/** @param isInStep whether the sides have the same elements or values, so that their storage compares */
function leftoverLines(leftovers, isInStep) {
	const evidence = [
		...require_shown_findings.strayBytesIn(leftovers),
		...require_shown_findings.unusedStringsIn(leftovers),
		...isInStep ? require_shown_findings.otherStorageIn(leftovers, 1e400) : []
	];
	return require_index.both(leftovers, (_, side) => linesOn(side, evidence));
}
function xmlLines(contents, comparison) {
	const tables = comparison.once(require_shown_findings.resourcesOf);
	const listings = require_index.both(contents, (bytes, side) => bytes.length > 0 ? require_shown_findings.readXmlListing(bytes, tables[side]?.app) : void 0);
	const lines = require_index.both(listings, (listing) => listing?.lines.map(require_shown_findings.withNote) ?? []);
	const { reference, build } = require_index.both(listings, (listing) => listing?.leftovers());
	if (!reference || !build) {
		const { strayBytes = [], unusedStrings = [] } = reference ?? build ?? {};
		const more = [...strayBytes, ...unusedStrings.map((text) => `unused string: ${text}`)];
		return require_index.both(lines, (own, side) => listings[side] ? [...own, ...more] : own);
	}
	const more = leftoverLines({
		reference,
		build
	}, require_index.areEqualBy(lines, ({ length }) => length));
	const ids = require_index.both(listings, (listing) => listing?.ids ?? []);
	const shifted = require_index.areEqualBy(lines, asText) ? [...ids.reference.keys()].filter((at) => ids.reference[at] !== ids.build[at]) : [];
	return require_index.both(lines, (own, side) => {
		const idLines = shifted.map((at) => ids[side][at] ?? 0).map((id) => `the ID of ${tables[side]?.names.get(id)}: ${require_index.hex(id)}`);
		return [
			...own,
			...more[side],
			...new Set(idLines)
		];
	});
}
function valueLines(label, value) {
	if (typeof value !== "object") return value === void 0 ? [] : [`${label} = ${value}`];
	const [open, close] = value.isArray ? "[]" : "{}";
	return [
		`${label} = ${open}`,
		...value.items.map((item) => `    ${item}`),
		`${close}`
	];
}
/** Only the resources that differ, since a table can have a million values. */
function tableLines(comparison) {
	const { reference, build } = comparison.once(require_shown_findings.resourcesOf);
	const leftovers = comparison.once(require_shown_findings.leftoversOfTables);
	if (!reference || !build || !leftovers) return void 0;
	const changes = require_shown_findings.changedValues({
		reference,
		build
	});
	const ids = require_shown_findings.shiftedIds({
		reference,
		build
	});
	const isInStep = ids.length === 0 && changes.every((change) => typeof change.reference === "string" && typeof change.build === "string");
	return require_index.both(leftoverLines(leftovers, isInStep), (more, side) => [
		...changes.flatMap((change) => valueLines(require_shown_findings.labelOf(change), change[side])),
		...more,
		...changes.length === 0 ? linesOn(side, ids) : []
	]);
}
/** A line keeps its CR. */
function textLines(text) {
	const lines = [];
	for (let start = 0; start < text.length;) {
		const end = text.indexOf(10, start);
		if (lines.push(require_shown_findings.decodeLine(text.subarray(start, end < 0 ? void 0 : end))) > MOST_LINES) throw new require_index.Malformed("it has too many lines");
		if (end < 0) return [...lines, "(no newline at the end)"];
		start = end + 1;
	}
	return lines;
}
function linesOf(name, contents, comparison) {
	if (name === "resources.arsc") return tableLines(comparison);
	if (isOrIsMissing(contents, require_index.isBinaryXml)) return xmlLines(contents, comparison);
	return require_index.onBoth(contents, require_shown_findings.isText) ? require_index.both(contents, textLines) : void 0;
}
function unlessUnreadable(read) {
	try {
		return read();
	} catch (thrown) {
		if (thrown instanceof require_index.Malformed || require_index.isUnsoundInput(thrown)) return void 0;
		throw thrown;
	}
}
function* partsOf(name, contents, comparison, unpacking) {
	const { depth, room } = unpacking;
	const format = depth < 4 && ARCHIVE_FORMATS.find((item) => isOrIsMissing(contents, (bytes) => item.is(bytes)));
	const archives = format && unlessUnreadable(() => require_index.both(contents, (bytes, side) => {
		const unpacked = bytes.length > 0 ? format.unpack(name, bytes, room[side].bytes) : {
			index: [],
			files: /* @__PURE__ */ new Map()
		};
		for (const { length } of unpacked.files.values()) room[side].bytes -= length;
		return unpacked;
	}));
	const lines = archives ? require_index.both(archives, ({ index }) => index) : unlessUnreadable(() => linesOf(name, contents, comparison));
	let isShown = lines !== void 0 && !require_index.areEqualBy(lines, asText);
	if (lines && isShown) yield {
		name,
		lines
	};
	for (const file of archives ? /* @__PURE__ */ new Set([...archives.reference.files.keys(), ...archives.build.files.keys()]) : []) {
		const inner = require_index.both(archives, ({ files }) => files.get(file) ?? require_index.NO_BYTES);
		if (require_index.areEqual(inner)) continue;
		isShown = true;
		yield* partsOf(`${name}!/${file}`, inner, comparison.forInnerFile(), {
			depth: depth + 1,
			room
		});
	}
	if (!isShown) yield {
		name,
		bytes: contents
	};
}
/**
* At least one part whose sides differ: as lines for text, binary XML, the resource table and the
* headers of an archive, and as bytes for all else. Each file of an archive that differs is a part too.
*
* @param contents they must differ; an entry that one side lacks is empty there
*/
function readableParts(name, contents, comparison) {
	return partsOf(name, contents, comparison, {
		depth: 0,
		room: require_index.both(contents, () => ({ bytes: require_index.LIMITS.explainedEntry.max }))
	});
}
// src/compare/diff-file/diff-writer.ts
/** Lines are written, and searched for credentials, about this many characters at a time. */
const BATCH = 65536;
/** Keeps tabs, so that a diff of ordinary text can be applied. */
const harmless = (line) => line.split("	").map(require_index.printable).join("	");
/** Writes the lines of a diff as harmless text, with credentials hidden, up to the limit. */
var DiffWriter = class {
	constructor(file, secrets) {
		this.file = file;
		this.secrets = secrets;
	}
	get isFull() {
		return this.file.size >= require_index.LIMITS.diffFile.max;
	}
	/** A line outside every hunk, which `patch` and diff viewers pass over. */
	comment(text) {
		this.write([`# ${text}`]);
	}
	/**
	* Writes nothing if there are no lines, and says whether there were any.
	*
	* @param only the side that has the file, if the other lacks it
	*/
	section(name, lines, only) {
		const header = [`--- ${only === "build" ? "/dev/null" : `reference/${name}`}`, `+++ ${only === "reference" ? "/dev/null" : `build/${name}`}`];
		let batch;
		let length = 0;
		for (const line of lines) {
			if (this.isFull) return true;
			if (!batch) this.write(header);
			(batch ??= []).push(line);
			if ((length += line.length) < BATCH) continue;
			this.writeHidingSecrets(batch);
			[batch, length] = [[], 0];
		}
		if (batch) this.writeHidingSecrets(batch);
		return batch !== void 0;
	}
	/** The marks are set aside, since a name and its value can stand on two lines. */
	writeHidingSecrets(lines) {
		const text = lines.map((line) => harmless(line.slice(1))).join("\n");
		this.secrets.learnFrom(text);
		const shown = this.secrets.hide(text).split("\n");
		this.append(lines.map((line, index) => `${line[0]}${shown[index]}\n`).join(""));
	}
	write(lines) {
		this.append(lines.map((line) => `${harmless(line)}\n`).join(""));
	}
	append(text) {
		if (this.isFull) return;
		this.file.append(text);
		if (this.isFull) this.file.append(`# The diff ends here, at its limit of ${require_index.formatBytes(require_index.LIMITS.diffFile.max)}.\n`);
	}
};
// src/compare/diff-file/unified.ts
/** The hunks of a unified diff, as GNU diffutils' manual describes them under "Unified Format". */
const CONTEXT_LINES = 3;
const MARKS = {
	reference: "-",
	build: "+"
};
/** @param starts counted from 0 */
function hunkHeader(starts, counts, heading = "") {
	const { reference, build } = require_index.both(counts, (count, side) => `${starts[side] + Math.min(count, 1)},${count}`);
	return `@@ -${reference} +${build} @@${heading && ` ${heading}`}`;
}
/** Changes whose context would touch are printed together. */
function* neighbours(hunks) {
	let group = [];
	for (const hunk of hunks) {
		const last = group.at(-1);
		if (last && hunk.reference.start - last.reference.end > 6) {
			yield group;
			group = [];
		}
		group.push(hunk);
	}
	if (group.length > 0) yield group;
}
/** @param headingAt names the place where a change starts, from its line's index on each side */
function* unifiedLines(lines, headingAt = () => "") {
	for (const group of neighbours(require_shown_findings.hunksOf(lines))) {
		const [first, last] = [group[0], group.at(-1)];
		const before = Math.min(CONTEXT_LINES, first.reference.start);
		const after = Math.min(CONTEXT_LINES, lines.reference.length - last.reference.end);
		const starts = require_index.both(first, ({ start }) => start - before);
		yield hunkHeader(starts, require_index.both(last, ({ end }, side) => end + after - starts[side]), headingAt(starts));
		let next = starts.reference;
		for (const hunk of group) {
			for (; next < hunk.reference.start; next++) yield ` ${lines.reference[next]}`;
			for (const side of require_index.SIDES) for (let at = hunk[side].start; at < hunk[side].end; at++) yield MARKS[side] + lines[side][at];
			next = hunk.reference.end;
		}
		for (const line of lines.reference.slice(next, next + after)) yield ` ${line}`;
	}
}
// src/compare/diff-file/hex-rows.ts
/** Bytes that have no readable form, as rows of hex. */
const ROW = 16;
/** How far around a stretch to look for the rest of a credential. */
const MARGIN = 512;
/** Of contents of two lengths, this much is searched for what they share. */
const MOST_SEARCHED = 4194304;
/** Stretches of whole rows, for contents in which nothing has moved. */
function* changedInPlace(contents) {
	const { length } = contents.build;
	for (let at = require_shown_findings.sameFrom(contents, 0, 0); at < length; at += require_shown_findings.sameFrom(contents, at, at)) {
		const start = at - at % ROW;
		const isSameRow = (row) => contents.reference.subarray(row, row + ROW).equals(contents.build.subarray(row, row + ROW));
		for (at = start; at < length && !isSameRow(at);) at = Math.min(at + ROW, length);
		yield {
			reference: {
				start,
				end: at
			},
			build: {
				start,
				end: at
			}
		};
	}
}
/** Cuts bytes where their values say, so that the cuts fall alike again after an insertion. */
function cutsIn(bytes, { start, end }) {
	const cuts = [start];
	for (let at = start + 4; at < end; at++) {
		const length = at - cuts.at(-1);
		const isCut = Math.imul(bytes.readInt32LE(at - 4), 0x9e3779b1) >>> 28 === 7;
		if (length >= 256 || length >= ROW && isCut) cuts.push(at);
	}
	return [...cuts, end];
}
function changedOrMoved(contents) {
	const start = require_shown_findings.sameFrom(contents, 0, 0);
	const shortest = Math.min(contents.reference.length, contents.build.length);
	let tail = 0;
	while (start + tail < shortest && contents.reference.at(-1 - tail) === contents.build.at(-1 - tail)) tail++;
	const middle = require_index.both(contents, ({ length }) => ({
		start,
		end: length - tail
	}));
	if (require_index.SIDES.some((side) => middle[side].end - start > MOST_SEARCHED)) return [middle];
	const cuts = require_index.both(contents, (bytes, side) => cutsIn(bytes, middle[side]));
	const pieces = require_index.both(cuts, (own, side) => own.slice(1).map((end, index) => contents[side].toString("latin1", own[index], end)));
	return require_shown_findings.hunksOf(pieces).map((hunk) => require_index.both(hunk, (range, side) => ({
		start: cuts[side][range.start],
		end: cuts[side][range.end]
	})));
}
function* rowsOf(bytes, { start, end }) {
	const first = Math.max(0, start - MARGIN);
	const shown = require_shown_findings.hideSecretsInBytes(bytes.subarray(first, end + MARGIN));
	for (let at = start; at < end; at += ROW) {
		const row = shown.subarray(at - first, Math.min(at + ROW, end) - first);
		const digits = row.toString("hex").replace(/..../g, "$& ").padEnd(40);
		const letters = row.toString("latin1").replace(/[^ -~]/g, ".");
		yield `${at.toString(16).padStart(8, "0")}  ${digits} ${letters}`;
	}
}
/** @param part what the bytes are of their file, such as `.text` */
function* hexLines(contents, part = "") {
	const isInPlace = contents.reference.length === contents.build.length;
	let left = require_index.LIMITS.diffBytes.max;
	for (const whole of isInPlace ? changedInPlace(contents) : changedOrMoved(contents)) {
		const ranges = require_index.both(whole, ({ start, end }) => ({
			start,
			end: Math.min(end, start + left)
		}));
		const sizes = require_index.both(whole, ({ start, end }) => end - start);
		yield hunkHeader(require_index.both(ranges, ({ start }) => Math.floor(start / ROW)), require_index.both(ranges, ({ start, end }) => Math.ceil((end - start) / ROW)), `${part && `${part}, `}from byte ${require_index.formatCount(ranges.reference.start)}`);
		for (const side of require_index.SIDES) for (const row of rowsOf(contents[side], ranges[side])) yield MARKS[side] + row;
		left -= Math.max(sizes.reference, sizes.build);
		if (left > 0) continue;
		yield `# Only the first ${require_index.formatBytes(require_index.LIMITS.diffBytes.max)} of the bytes that differ are shown.`;
		return;
	}
}
// src/compare/diff-file/packaging.ts
function headersOf(entry) {
	const fields = Object.entries(require_index.HEADER_FIELDS).map(([name, { central, size }]) => {
		const value = entry.record.readUIntLE(central, size);
		return `${name} ${name === "date" ? require_index.spellDosDate(value) : require_index.hex(value, size * 2)}`;
	});
	const data = (label, bytes) => bytes.length > 0 ? [`${label} ${bytes.toString("hex")}`] : [];
	const withoutPadding = (extra) => Buffer.concat(require_index.dataParts(extra).map(({ bytes }) => bytes));
	return [
		`${entry.name}: ${entry.isStored ? "stored" : "deflated"}`,
		...fields,
		...data("extra", withoutPadding(entry.centralExtra)),
		...data("local extra", withoutPadding(entry.localExtra)),
		...data("comment", entry.comment)
	].join(", ");
}
function* packagingLines({ same, changed, recompressed, strays }) {
	const shared = require_index.both(strays, (_, side) => [...same, ...changed].map((pair) => pair[side]));
	const inOrder = (place) => require_index.both(shared, (entries) => entries.toSorted((a, b) => place(a) - place(b)));
	const inFile = inOrder(({ offset }) => offset);
	const inDirectory = inOrder(({ index }) => index);
	yield* unifiedLines(require_index.both(inFile, (entries) => entries.map(headersOf)), () => "in the order of the file");
	if (inDirectory.build.some((entry, at) => entry !== inFile.build[at]) || inDirectory.reference.some((entry, at) => entry !== inFile.reference[at])) yield* unifiedLines(require_index.both(inDirectory, (entries) => entries.map(({ name }) => name)), () => "in the order of the directory");
	yield* unifiedLines(require_index.both(strays, (_, side) => recompressed.map((pair) => `${pair[side].name}: as ${side === "build" ? "the build" : "the reference"} packs it, ${pair[side].compressedSize} bytes`)), () => "the same content, compressed differently");
	yield* unifiedLines(require_index.both(strays, (own) => own.map(({ length, place, sample }) => `${require_index.formatBytes(length)} ${place}: ${require_index.preview(sample)}`)), () => "outside the files");
}
// src/compare/diff-file/write-diff.ts
/**
* Every difference between two APKs, uncut, as a unified diff. It goes by the files and not by the
* findings, so it also shows what they count as harmless or as a symptom.
*/
const { max: LARGEST_OPENED } = require_index.LIMITS.explainedEntry;
/** A whole file in hex would tell nobody anything. */
function summaryLines(contents, only) {
	return unifiedLines(require_index.both(contents, (bytes, side) => bytes.length > 0 || side === only ? [`${require_index.plural(bytes.length, "byte")} with the SHA-256 ${require_index.digestOf$1("sha256", bytes).toString("hex")}`] : []));
}
/** A native library is compared section by section, since one that grows moves all after it. */
function changedSections(contents) {
	const sections = require_index.both(contents, (bytes) => new Map(require_shown_findings.readElf(bytes).stretches.map((part) => [part.name, part.bytes])));
	return [.../* @__PURE__ */ new Set([...sections.reference.keys(), ...sections.build.keys()])].flatMap((name) => {
		const bytes = require_index.both(sections, (own) => own.get(name) ?? require_index.NO_BYTES);
		return require_index.areEqual(bytes) ? [] : [[name, bytes]];
	});
}
function* byteLines(contents) {
	const sections = require_index.attempt(() => changedSections(contents));
	if (sections instanceof require_index.Malformed || sections.length === 0) yield* hexLines(contents);
	else for (const [name, bytes] of sections) yield* hexLines(bytes, name);
}
/** @param pair without the side that lacks the entry */
async function writeEntry(pair, comparison, writer) {
	const { archives, shared } = comparison;
	const { reference, build } = pair;
	const entry = reference ?? build;
	const only = require_index.SIDES.find((side) => pair[side] && !(reference && build));
	if (Object.values(pair).some(({ size }) => size > LARGEST_OPENED)) return writer.comment(`${entry.name} differs. Files over ${require_index.formatBytes(LARGEST_OPENED)} are not opened.`);
	const write = (contents) => {
		for (const part of readableParts(entry.name, contents, comparison)) {
			const lines = "lines" in part ? unifiedLines(part.lines) : require_index.onBoth(part.bytes, ({ length }) => length > 0) ? byteLines(part.bytes) : summaryLines(part.bytes, only);
			writer.section(part.name, lines, only);
		}
	};
	const { signal } = shared.control;
	try {
		if (!only) return await withContents(archives, pair, write, signal);
		const writeAlone = (content) => write({
			reference: require_index.NO_BYTES,
			build: require_index.NO_BYTES,
			[only]: content
		});
		await require_index.withContent(archives[only].source, entry, writeAlone, signal);
	} catch (thrown) {
		if (!require_index.isUnsoundInput(thrown)) throw thrown;
		writer.comment(`${entry.name} differs, and cannot be read: ${thrown.message}`);
	}
}
function* codeLines(comparison) {
	for (const { heading, lines } of codeDiffsOf(comparison)) yield* unifiedLines(lines, () => heading);
}
/** The entries that differ, as the causes paired them, and then those that only got another name. */
function entriesToShow({ entries, pending }) {
	const paired = new Set(pending.changed.flatMap(({ reference, build }) => [reference, build]));
	const alone = require_index.SIDES.flatMap((side) => [...entries.changed.map((pair) => pair[side]), ...entries.only[side]].filter((entry) => !paired.has(entry)).map((entry) => ({ [side]: entry })));
	return [...pending.changed, ...alone];
}
async function writeDiff(comparison, file, secrets) {
	const writer = new DiffWriter(file, secrets);
	const { reference, build } = require_index.both(comparison.archives, ({ source }) => source.name);
	writer.comment(`The reference (-) is ${reference}, and the build (+) is ${build}.`);
	const hasCode = require_index.attempt(() => writer.section("classes*.dex", codeLines(comparison))) === true;
	const isShownAsCode = ({ key, name }) => hasCode && require_shown_findings.APP_DEX.test(key) && !comparison.findings.some(({ code, entry }) => entry === name && (code === "content" || code === "unexplained-bytes"));
	for (const pair of entriesToShow(comparison)) {
		await require_index.yieldToEventLoop();
		require_index.throwIfAborted(comparison.shared.control.signal);
		if (writer.isFull) return;
		if (!Object.values(pair).some(isShownAsCode)) await writeEntry(pair, comparison, writer);
	}
	writer.section("(ZIP headers)", packagingLines(comparison.entries));
}
// src/android/formats/elf-pointers.ts
/** Finds out whether anything in a native library points into a range of its own addresses. */
/** The System V ABI's section types, and those of bionic's `elf.h` for Android's packed forms. */
const SECTION = {
	symbols: [2, 11],
	dynamic: 6,
	rela: 4,
	rel: 9,
	relr: [19, 0x6fffff00],
	packedRel: 0x60000001,
	packedRela: 0x60000002
};
/** A symbol for a section, a file or thread-local data, whose value is no pointer. */
const NO_POINTER = [
	3,
	4,
	6
];
const FIRST_RESERVED_SECTION = 65280;
/** DT_INIT and DT_FINI, which the loader calls. */
const CALLED_AT_LOAD = [12, 13];
const ENTRY_POINT_AT = 24;
const GROUPED = {
	byInfo: 1,
	byOffsetDelta: 2,
	byAddend: 4,
	withAddend: 8
};
const wordOf = (elf, reader) => elf.is64Bit ? reader.u64() : reader.u32();
function hasSymbol(elf, { bytes }, isInside) {
	for (const table = new require_index.ByteReader(bytes); table.remaining > 0;) {
		table.skip(4);
		const early = elf.is64Bit ? void 0 : [table.u32(), table.u32()];
		const [info, , section] = [
			table.u8(),
			table.u8(),
			table.u16()
		];
		const [value = 0, size = 0] = early ?? [table.u64(), table.u64()];
		if (section > 0 && section < FIRST_RESERVED_SECTION && info + size > 0 && !NO_POINTER.includes(info & 15) && isInside(value, size)) return true;
	}
	return false;
}
function* plainRelocations(elf, { bytes, type }) {
	for (const table = new require_index.ByteReader(bytes); table.remaining > 0;) {
		const [place, info] = [wordOf(elf, table), wordOf(elf, table)];
		yield {
			place,
			info,
			addend: type === SECTION.rela ? wordOf(elf, table) : void 0
		};
	}
}
/** An even word is a place. An odd one has a bit for each of the words that follow. */
function* relrRelocations({ is64Bit }, { bytes }) {
	const size = is64Bit ? 8 : 4;
	let next = 0;
	for (const table = new require_index.ByteReader(bytes); table.remaining > 0;) {
		const word = table.take(size);
		if (word.readUInt8() % 2 === 0) {
			next = word.readUInt32LE() + size;
			yield { place: next - size };
			continue;
		}
		for (let bit = 1; bit < size * 8; bit++, next += size) if (word.readUInt8(bit >> 3) & 1 << (bit & 7)) yield { place: next };
	}
}
/** Android's APS2: groups of differences, each a SLEB128 number, as bionic's linker reads them. */
function* packedRelocations(elf, { bytes, type }) {
	const table = new require_index.ByteReader(bytes);
	if (table.take(4).toString("latin1") !== "APS2") throw new require_index.Malformed("its relocations are packed in an unknown way");
	const readInfo = () => {
		let value = 0;
		for (let byte = 128, scale = 1; byte & 128; scale *= 128) value += ((byte = table.u8()) & 127) * scale;
		return value;
	};
	const budget = new require_index.Budget(elf.bytes.length, 1);
	let [left, place, addend] = [
		table.sleb128(),
		table.sleb128(),
		0
	];
	while (left > 0) {
		const [count, flags] = [table.sleb128(), table.sleb128()];
		budget.spend(Math.max(1, count));
		const step = flags & GROUPED.byOffsetDelta ? table.sleb128() : void 0;
		const sharedInfo = flags & GROUPED.byInfo ? readInfo() : void 0;
		if (!(flags & GROUPED.withAddend)) addend = 0;
		else if (flags & GROUPED.byAddend) addend += table.sleb128();
		for (let index = 0; index < count; index++, left--) {
			place += step ?? table.sleb128();
			const info = sharedInfo ?? readInfo();
			if (flags & GROUPED.withAddend && !(flags & GROUPED.byAddend)) addend += table.sleb128();
			yield {
				place,
				info,
				addend: type === SECTION.packedRela ? addend : void 0
			};
		}
	}
}
function relocationsIn(elf, section) {
	const { type } = section;
	if (type === SECTION.rel || type === SECTION.rela) return plainRelocations(elf, section);
	if (type === SECTION.packedRel || type === SECTION.packedRela) return packedRelocations(elf, section);
	return SECTION.relr.includes(type) ? relrRelocations(elf, section) : [];
}
function hasRelocation(elf, section, isInside) {
	const loaded = elf.segments.filter(({ type }) => type === require_shown_findings.SEGMENT_TYPE.load);
	const budget = new require_index.Budget(elf.bytes.length, 16);
	const wordAt = (place) => {
		budget.spend(loaded.length);
		const segment = loaded.find(({ address, fileSize }) => place >= address && place < address + fileSize);
		return segment ? wordOf(elf, new require_index.ByteReader(elf.bytes, segment.offset + place - segment.address)) : 0;
	};
	for (const { place, addend, info = 0 } of relocationsIn(elf, section)) {
		const isFromSymbol = info >= (elf.is64Bit ? 2 ** 32 : 256);
		if (isInside(place) || !isFromSymbol && isInside(addend ?? wordAt(place))) return true;
	}
	return false;
}
function hasLoaderCall(elf, { bytes }, isInside) {
	for (const table = new require_index.ByteReader(bytes); table.remaining > 0;) {
		const [tag, value] = [wordOf(elf, table), wordOf(elf, table)];
		if (CALLED_AT_LOAD.includes(tag) && isInside(value)) return true;
	}
	return false;
}
/** A call, a jump or a RIP-relative operand: 32 bits that count from the instruction's end. */
function hasX86Operand({ bytes, address }, isInside) {
	for (let at = 1; at + 4 <= bytes.length; at++) {
		const before = bytes[at - 1];
		if ((before === 232 || before === 233 || (before & 199) === 5 || before >> 4 === 8 && bytes[at - 2] === 15) && isInside(address + at + 4 + bytes.readInt32LE(at))) return true;
	}
	return false;
}
/** B, BL, ADR, a literal load, and ADRP with its ADD or load, as the Arm ARM encodes them for A64. */
function hasArm64Operand({ bytes, address }, isInside) {
	const pages = Array.from({ length: 32 }, () => ({
		page: 0,
		until: -1
	}));
	for (let at = 0; at + 4 <= bytes.length; at += 4) {
		const [word, here] = [bytes.readInt32LE(at), address + at];
		const offset19 = (word << 8 >> 13) * 4;
		const offset21 = offset19 + (word >> 29 & 3);
		const base = pages[word >> 5 & 31];
		const page = base && at <= base.until ? base.page : NaN;
		const low = word >> 10 & 4095;
		let target = NaN;
		if ((word >> 26 & 31) === 5) target = here + (word << 6 >> 4);
		else if ((word & 989855744) === 402653184) target = here + offset19;
		else if ((word >>> 24 & 159) === 16) target = here + offset21;
		else if ((word >>> 24 & 159) === 144) pages[word & 31] = {
			page: here - here % 4096 + offset21 * 4096,
			until: at + 32
		};
		else if (word >>> 22 === 580) target = page + low;
		else if ((word & 989855744) === 956301312) target = page + (low << ((word & 75497472) === 75497472 ? 4 : word >>> 30));
		if (isInside(target)) return true;
	}
	return false;
}
/**
* Whether the entry point, a symbol, a relocation or a direct operand in x86 or 64-bit ARM code
* points into the range. An address that code computes cannot be seen.
*/
function pointsInto(elf, range) {
	const isInside = (address, size = 0) => address < range.end && address + Math.max(size, 1) > range.start;
	const isX86 = elf.machine === require_shown_findings.MACHINE.x86 || elf.machine === require_shown_findings.MACHINE.x86_64;
	const inSection = (section) => {
		if (SECTION.symbols.includes(section.type)) return hasSymbol(elf, section, isInside);
		if (section.type === SECTION.dynamic) return hasLoaderCall(elf, section, isInside);
		if (!(section.flags & require_shown_findings.SECTION_FLAG.executable)) return hasRelocation(elf, section, isInside);
		if (elf.machine === require_shown_findings.MACHINE.arm64) return hasArm64Operand(section, isInside);
		return isX86 && hasX86Operand(section, isInside);
	};
	return isInside(wordOf(elf, new require_index.ByteReader(elf.bytes, ENTRY_POINT_AT))) || elf.sections.some(inSection);
}
// src/android/formats/dex/string-uses.ts
/**
* Whether the strings that pass `test` are at most the source files of classes: no instruction,
* value or annotation holds one, and no type or member is named by one.
*/
function isOnlySourceFileOrUnused(dex, test) {
	const wanted = new Set(dex.strings().flatMap((text, index) => test(text) ? index : []));
	for (const [pool, nameAt] of [
		["type", 0],
		["field", 4],
		["method", 4]
	]) for (let index = 0; index < dex.count(pool); index++) if (wanted.has(dex.at(dex.item(pool, index).position + nameAt).u32())) return false;
	const tokens = new require_shown_findings.Tokens(dex);
	for (let number = 0; number < dex.count("class"); number++) for (const definition of require_shown_findings.readClass(tokens, dex, number)) {
		require_shown_findings.tokenize(tokens, definition);
		const { items, length } = tokens;
		for (let at = 0; at < length; at += 2) {
			if (items[at] !== require_shown_findings.KIND.string || !wanted.has(items[at + 1])) continue;
			if (items[at - 2] !== require_shown_findings.KIND.line || items[at - 1] !== require_shown_findings.SOURCE_FILE) return false;
		}
	}
	return true;
}
// src/compare/mend/unseen.ts
/**
* Equal bytes are not enough for a mend: a key can differ by a CR, and a password can look like a
* map ID. These prove, on the build alone, that the app makes no use of what a mend would change.
*/
/** Its message is a clause about the entry, such as "it is not text". */
var SeenByApp = class extends require_index.Malformed {};
/** Formats that count their bytes, even where all of them happen to be printable. */
const BINARY_NAME = /\.(bin|der|pdf|pb|raw|db|tar|arsc|dex|so)$/i;
const TEXT_NAME = /\.(txt|md|html?|css|js|json|xml|csv|ini|properties|sql|srt)$/i;
const SHELL_SCRIPT = /^#!\s*\S*\/(env\s+)?\w*sh\b/;
const WHITESPACE = [
	9,
	10,
	12,
	13
];
/** In a Latin alphabet, most letters are ASCII. In random data, half of the bytes are not. */
const MOST_BEYOND_ASCII = .2;
function requireText(name, content) {
	let beyondAscii = 0;
	for (let at = 0; at < content.length; at++) {
		const byte = content[at];
		if (byte > 127) beyondAscii++;
		else if (byte === 127 || byte < 32 && !WHITESPACE.includes(byte)) throw new SeenByApp("it has control characters, so it is not plain text");
	}
	if (!((0, node_buffer.isUtf8)(content) || TEXT_NAME.test(name) || beyondAscii <= content.length * MOST_BEYOND_ASCII) || BINARY_NAME.test(name)) throw new SeenByApp("it is not a text file");
	if (content.includes("\r\r\n")) throw new SeenByApp("it would lose or gain lines");
	if (SHELL_SCRIPT.test(content.toString("latin1", 0, 80))) throw new SeenByApp("it is a shell script, and a shell takes a CR for part of a command");
}
/** The whole of R8's marker, or of the name that R8 gives to every class's source file. */
const HOLDS_MAP_ID = /^(~~R8\w*\{[ -~]*?"pg-map-id":"|r8-map-id-)([0-9a-f]{7,64})("[ -~]*\})?$/;
/** Where the file has R8's map ID. No instruction, constant or annotation refers to those strings. */
function unusedMapIds(bytes) {
	return require_shown_findings.dexFilesIn(bytes).flatMap((dex) => {
		if (!isOnlySourceFileOrUnused(dex, (text) => HOLDS_MAP_ID.test(text))) throw new SeenByApp("the code uses the string that holds the map ID");
		return dex.strings().flatMap((text, index) => {
			const [, lead, id] = HOLDS_MAP_ID.exec(text) ?? [];
			if (!lead || !id) return [];
			const data = dex.at(dex.item("string", index).u32());
			data.uleb128();
			return [{
				offset: data.position + lead.length,
				id
			}];
		});
	});
}
/** Where the library has its build IDs. Each lies in a note and in nothing else, and nothing points at it. */
function unusedBuildIds(bytes) {
	const elf = require_shown_findings.readElf(bytes);
	for (const { offset, length } of elf.buildIds) {
		const overlaps = (start, size) => start < offset + length && offset < start + size;
		const [stretch, ...others] = elf.stretches.filter((item) => overlaps(item.offset, item.bytes.length));
		const sections = elf.sections.filter((item) => overlaps(item.offset, item.bytes.length));
		const note = stretch?.section;
		if (!note || others.length > 0 || sections.length > 1) throw new SeenByApp("its build ID does not lie in a note section of its own");
		const segments = elf.segments.filter((item) => overlaps(item.offset, item.fileSize));
		const loaded = segments.filter(({ type }) => type === require_shown_findings.SEGMENT_TYPE.load);
		const notes = segments.filter(({ type }) => type === require_shown_findings.SEGMENT_TYPE.note);
		if (loaded.length + notes.length < segments.length || notes.some(({ flags }) => flags & (require_shown_findings.SEGMENT_FLAG.executable | require_shown_findings.SEGMENT_FLAG.writable)) || note.flags & require_shown_findings.SECTION_FLAG.loaded && notes.length === 0) throw new SeenByApp("its build ID is not loaded as a note");
		for (const segment of loaded) {
			const start = segment.address + note.offset - segment.offset;
			if (pointsInto(elf, {
				start,
				end: start + note.bytes.length
			})) throw new SeenByApp("its code or data points into the note that holds the build ID");
		}
	}
	return elf.buildIds;
}
// src/compare/mend/byte-edits.ts
/** The mends of an entry's content. None of this sees the reference, and each first proves that the app does not use what it changes. */
const [CR, LF] = [13, 10];
const ADLER_MODULUS = 65521;
function withLineEndings(text, to) {
	const mended = Buffer.allocUnsafe(to === "LF" ? text.length : text.length * 2);
	let length = 0;
	for (let at = 0; at < text.length; at++) {
		const byte = text[at];
		if (byte === CR && text[at + 1] === LF) continue;
		if (byte === LF && to === "CRLF") mended[length++] = CR;
		mended[length++] = byte;
	}
	return mended.subarray(0, length);
}
function adler32(bytes) {
	let [low, high] = [1, 0];
	for (let at = 0; at < bytes.length; at++) {
		low = (low + bytes[at]) % ADLER_MODULUS;
		high = (high + low) % ADLER_MODULUS;
	}
	return high * 65536 + low;
}
function withMapId(dex, newId) {
	for (const { offset, id } of unusedMapIds(dex)) dex.write(newId.slice(0, id.length), offset, "latin1");
	const { start, end } = require_shown_findings.DEX_CHECKSUMS;
	require_index.digestOf$1("sha1", dex.subarray(end)).copy(dex, start + 4);
	dex.writeUInt32LE(adler32(dex.subarray(start + 4)), start);
	return dex;
}
function withBuildIds(library, ids) {
	for (const [index, { offset, length }] of unusedBuildIds(library).entries()) {
		const id = ids[index];
		if (id !== void 0 && length > 0) library.write(require_index.spellId(id, length * 2), offset, "hex");
	}
	return library;
}
/** It may change `content` in place. Throws `SeenByApp` if the app could tell the change. */
function mendedContent(content, mend) {
	switch (mend.code) {
		case "line-endings":
			requireText(mend.key, content);
			return withLineEndings(content, mend.to);
		case "r8-map-id": return withMapId(content, require_index.spellId(mend.id, mend.digits));
		case "elf-build-id": return withBuildIds(content, mend.ids);
		default: return content;
	}
}
/**
* A baseline profile holds each DEX file's CRC. It is deflated again at its own level.
*
* @param crcs from each mended file's old CRC to its new one
*/
function profileWithCrcs(bytes, crcs) {
	const { header, compressed, inflated, records } = require_shown_findings.readProfile(bytes);
	const level = require_java_deflate.levelOf(inflated, compressed.subarray(2, -4));
	const stale = records.flatMap(({ header }) => header && crcs.has(header.checksum) ? header : []);
	if (!level || stale.length === 0) return void 0;
	for (const { checksum, checksumAt } of stale) inflated.writeUInt32LE(crcs.get(checksum) ?? checksum, checksumAt);
	const trailer = require_index.u32(adler32(inflated)).reverse();
	return Buffer.concat([header, require_index.sized(compressed.subarray(0, 2), require_java_deflate.deflateAsJava(inflated, level), trailer)]);
}
// src/compare/mend/apply.ts
/** Applies mends to a build. It gets only the build and the mends, and never the reference. */
const PROFILE = /^assets\/dexopt\/[^/]+\.prof$/;
/**
* The flags that Android does not read (APPNOTE 4.4.4): the two that hint at the deflate level, and
* the one for names in UTF-8. The others say how the data is laid out or encrypted.
*/
const IDLE_FLAGS = 2054;
function packed(content, level) {
	return {
		data: level === 0 ? content : require_java_deflate.deflateAsJava(content, level),
		isStored: level === 0,
		crc: content.length > 0 ? (0, node_zlib.crc32)(content) : 0,
		size: content.length
	};
}
/** An entry keeps the build's level, unless a mend gives it another. */
async function repack({ source }, entry, change, given) {
	await require_index.yieldToEventLoop();
	const { content } = require_index.readContent(source, entry, "explainedEntry");
	const level = given ?? (entry.isStored ? 0 : require_java_deflate.levelOf(content, require_index.readBytes(source, entry.dataOffset, entry.compressedSize)) ?? 6);
	const changed = change(content);
	return changed && packed(changed, level);
}
async function newDataFor(build, mends, signal) {
	const made = /* @__PURE__ */ new Map();
	const crcs = /* @__PURE__ */ new Map();
	let held = 0;
	for (const mend of mends) {
		if (mend.code === "entry-order" || mend.code === "zip-metadata") continue;
		require_index.throwIfAborted(signal);
		const entry = build.byKey.get(mend.key);
		const level = mend.code === "compression" ? mend.level : void 0;
		if (!entry) continue;
		const data = await repack(build, entry, (content) => mendedContent(content, mend), level).catch((thrown) => {
			throw thrown instanceof SeenByApp ? Object.assign(thrown, { mend }) : thrown;
		});
		if (!data) continue;
		require_index.enforceLimit("mended", held += data.data.length);
		made.set(mend.key, data);
		if (mend.code === "r8-map-id") crcs.set(entry.crc, data.crc);
	}
	for (const entry of crcs.size > 0 ? build.entries.filter(({ key }) => PROFILE.test(key)) : []) {
		const data = await repack(build, entry, (content) => profileWithCrcs(content, crcs));
		if (data) made.set(entry.key, data);
	}
	return made;
}
function setFields(fields, { local, record }) {
	for (const [name, given] of Object.entries(fields)) {
		const place = require_index.HEADER_FIELDS[name];
		const own = record.readUIntLE(place.central, place.size);
		const value = name === "flags" ? given & IDLE_FLAGS | own & -2055 : given;
		record.writeUIntLE(value, place.central, place.size);
		if (place.local !== void 0) local.writeUIntLE(value, place.local, place.size);
	}
}
function ordered(entries, keys = []) {
	const ranks = new Map(keys.map((key, rank) => [key, rank]));
	const rank = ({ key }) => ranks.get(key) ?? keys.length;
	return entries.toSorted((a, b) => rank(a) - rank(b));
}
/** The mended build is no file: all but the mended entries is read from the build. */
async function applyMends(build, isTaken, mends, signal) {
	const order = mends.find((mend) => mend.code === "entry-order");
	const fields = new Map(mends.flatMap((mend) => mend.code === "zip-metadata" ? [[mend.key, mend.fields]] : []));
	return require_index.editedApk(build, {
		inFile: ordered(build.inFileOrder.filter(isTaken), order?.inFile),
		inDirectory: ordered(build.entries.filter(isTaken), order?.inDirectory),
		data: await newDataFor(build, mends, signal),
		editHeaders: (key, headers) => setFields(fields.get(key) ?? {}, headers)
	});
}
// src/compare/mend/describe.ts
/** Mends in words. */
function wholeBytes(id) {
	const digits = id.toString(16);
	return digits.length % 2 === 0 ? digits : `0${digits}`;
}
function stepOf(mend, files) {
	switch (mend.code) {
		case "line-endings": return `End the lines of ${files} in ${mend.to}.`;
		case "r8-map-id": return `Set R8's map ID to ${require_index.spellId(mend.id, mend.digits)} in ${files}, and update the checksums.`;
		case "elf-build-id": return `Set the build ID of ${files} to ${require_index.listOf(mend.ids.map(wholeBytes))}.`;
		case "compression": return mend.level === 0 ? `Store ${files} uncompressed.` : `Compress ${files} at level ${mend.level}.`;
		case "zip-metadata": return `Give ${files} the ${require_index.listOf(Object.keys(mend.fields), 6)} from the ZIP headers of ${require_index.SIDE_NAMES.reference}.`;
		case "entry-order": return `Put the files in the order of ${require_index.SIDE_NAMES.reference}.`;
	}
}
/** Mends that do the same to several entries share a sentence. */
function stepsOf(mends) {
	const groups = /* @__PURE__ */ new Map();
	for (const mend of mends) {
		const action = stepOf(mend, "");
		const group = groups.get(action) ?? {
			mend,
			names: []
		};
		groups.set(action, group);
		if ("key" in mend) group.names.push(require_index.keyAsName(mend.key));
	}
	return Array.from(groups.values(), ({ mend, names }) => stepOf(mend, require_index.listOf(names, 3)));
}
// src/compare/mend/name-patterns.ts
/**
* Entries' names as arguments of reproducible-apk-tools. A name is the APK author's text, and on its
* way passes through YAML, F-Droid's `$$` variables, a shell and Python's fnmatch.
*/
/** From this many of a folder's files on, one pattern is clearer than their names. */
const WORTH_A_WILDCARD = 4;
/** Special to fnmatch, to YAML, to F-Droid or, at the start, to an option parser. */
const NEEDS_BRACKETS = /^-|[[*?:#$]/g;
/** No brackets can spell a leading `!`, which negates a pattern. */
const CANNOT_BE_SPELLED = new RegExp(`^!|[\\ufffe\\uffff]|${require_index.UNPRINTABLE.source}`, "gu");
const ANY_CHARACTER = "\0";
/** Nothing if only a pattern that matches another entry too could stand for it. */
function exactPattern({ key, name }, all) {
	if (!(0, node_buffer.isUtf8)(Buffer.from(key, "latin1"))) return void 0;
	const masked = name.replace(CANNOT_BE_SPELLED, ANY_CHARACTER);
	const wanted = [...masked];
	const fits = (other) => {
		const characters = [...other.name];
		return characters.length === wanted.length && wanted.every((character, at) => character === ANY_CHARACTER || character === characters[at]);
	};
	if (masked !== name && all.filter(fits).length > 1) return void 0;
	return masked.replace(NEEDS_BRACKETS, "[$&]").replaceAll(ANY_CHARACTER, "?");
}
/** Quoted patterns that match these entries and no others of `all`, if there are such. */
function patternsFor(entries, all) {
	const byWildcard = /* @__PURE__ */ new Map();
	for (const entry of entries) {
		const wildcard = (/^([\w./@+]+\/)[^/]*?(\.\w+)?$/.exec(entry.key)?.slice(1))?.join("*") ?? "";
		if (!byWildcard.get(wildcard)?.push(entry)) byWildcard.set(wildcard, [entry]);
	}
	const patterns = [...byWildcard].flatMap(([wildcard, own]) => {
		const [start = "", end = ""] = wildcard.split("*");
		return wildcard !== "" && own.length >= WORTH_A_WILDCARD && all.filter(({ key }) => key.startsWith(start) && key.endsWith(end)).length === own.length ? wildcard : own.map((entry) => exactPattern(entry, all));
	});
	return patterns.every((pattern) => pattern !== void 0) ? patterns.map((pattern) => `'${pattern.replaceAll("'", "'\\''")}'`).join(" ") : void 0;
}
// src/compare/mend/propose.ts
/** Reads from the reference the few numbers that each mend needs. Nothing relies on them until they are proved. */
function contentMend(key, reference) {
	if (require_shown_findings.isDex(reference)) {
		const [id] = require_shown_findings.mapIdsIn(reference).map((place) => place.id).sort((a, b) => b.length - a.length);
		return id ? {
			code: "r8-map-id",
			key,
			id: BigInt(`0x${id}`),
			digits: id.length
		} : void 0;
	}
	if (require_shown_findings.isElf(reference)) return {
		code: "elf-build-id",
		key,
		ids: require_shown_findings.readElf(reference).buildIds.map(({ offset, length }) => reference.toString("hex", offset, offset + length)).map((id) => BigInt(`0x0${id}`))
	};
	if (require_shown_findings.isProfile(reference)) return void 0;
	return {
		code: "line-endings",
		key,
		to: reference.includes("\r\n") ? "CRLF" : "LF"
	};
}
/** At most one for each entry whose content differs. */
function contentMends({ archives, entries }) {
	return entries.changed.flatMap(({ reference, build }) => {
		require_index.enforceLimit("explainedEntry", build.size);
		const { content } = require_index.readContent(archives.reference.source, reference, "explainedEntry");
		return contentMend(build.key, content) ?? [];
	});
}
/** The zlib level that gives the entry's compressed bytes, or 0 if it is stored. */
function levelOfEntry(source, entry, likeliest) {
	if (entry.isStored) return 0;
	return require_java_deflate.levelOf(require_index.readContent(source, entry, "explainedEntry").content, require_index.readBytes(source, entry.dataOffset, entry.compressedSize), likeliest);
}
function compressionMends({ archives, entries }) {
	const mends = [];
	let level;
	for (const { reference } of entries.recompressed) {
		level = levelOfEntry(archives.reference.source, reference, level);
		if (level === void 0) return void 0;
		mends.push({
			code: "compression",
			key: reference.key,
			level
		});
	}
	return mends;
}
function orderMend(comparison) {
	if (!require_shown_findings.firstOutOfOrder(comparison)) return [];
	const { reference, build } = comparison.archives;
	const keysOf = (entries) => entries.flatMap(({ key }) => build.byKey.get(key)?.key ?? []);
	const [inFile, inDirectory] = [keysOf(reference.inFileOrder), keysOf(reference.entries)];
	return [{
		code: "entry-order",
		inFile,
		inDirectory
	}];
}
function headerMend({ reference, build }) {
	const fields = Object.entries(require_index.HEADER_FIELDS).flatMap(([name, { central, size }]) => {
		const value = reference.record.readUIntLE(central, size);
		return value === build.record.readUIntLE(central, size) ? [] : [[name, value]];
	});
	return fields.length > 0 ? [{
		code: "zip-metadata",
		key: build.key,
		fields: Object.fromEntries(fields)
	}] : [];
}
/** For two APKs whose contents are equal. There are none if the reference has another deflater. */
function packagingMends(comparison) {
	const ofCompression = compressionMends(comparison);
	const ofHeaders = comparison.entries.same.flatMap(headerMend);
	return ofCompression && [
		...ofCompression,
		...orderMend(comparison),
		...ofHeaders
	];
}
// src/compare/mend/postbuild.ts
/**
* Mends as the `postbuild` lines of an F-Droid recipe, for reproducible-apk-tools v0.3.0. What its
* scripts do and refuse was found by running them. A line is given only where it would work.
*/
/** Each script deflates every entry again, and stops at one that none of these levels gives. */
const GUESSED_LEVELS = [
	1,
	4,
	6,
	9
];
const FLAG_UTF8 = 2048;
const SHORT_MAP_ID = 7;
/** `fix-pg-map-id` deflates a baseline profile at this level, as the Android Gradle plugin does. */
const PROFILE_LEVEL = 1;
/** `fix-newlines` stops at text that is not UTF-8, so `fix-files` runs these on it. */
const SED = {
	CRLF: String.raw`'sed -z s/\r\?\n/\r\n/g'`,
	LF: String.raw`'sed -z s/\r\n/\n/g'`
};
const contentOf = ({ source }, entry) => require_index.readContent(source, entry, "explainedEntry").content;
const rawOf = ({ source }, entry) => require_index.readBytes(source, entry.dataOffset, entry.compressedSize);
/** The scripts drop local extra fields, write in the directory's order, and recode unflagged names. */
function survivesRewriting({ entries, inFileOrder }) {
	return entries.every((entry, index) => entry === inFileOrder[index] && require_index.dataParts(entry.localExtra).length === 0 && (!/[\x80-\xff]/.test(entry.key) || entry.record.readUInt16LE(require_index.CENTRAL.flags) & FLAG_UTF8));
}
/** The entries of the build that the mends gave other bytes, each with its mended form. */
function changedEntries({ build, mended }) {
	return build.entries.flatMap((before) => {
		const after = mended.byKey.get(before.key);
		return after && (after.crc !== before.crc || after.compressedSize !== before.compressedSize) ? [[before, after]] : [];
	});
}
/** The levels that the scripts must try, if any list makes them deflate as the reference is. */
async function levelsToTry(apks, mends, signal) {
	const { build, mended } = apks;
	const used = /* @__PURE__ */ new Set();
	let level;
	for (const entry of build.entries.filter(({ isStored }) => !isStored)) {
		await require_index.yieldToEventLoop();
		require_index.throwIfAborted(signal);
		level = levelOfEntry(build.source, entry, level);
		if (level === void 0) return void 0;
		used.add(level);
	}
	const recompressed = new Set(mends.flatMap((mend) => mend.code === "compression" ? mend.key : []));
	const edited = changedEntries(apks).filter(([{ isStored, key }]) => !isStored && !recompressed.has(key));
	const givesMended = (candidate) => edited.every(([before, after]) => !require_java_deflate.deflatesTo(contentOf(build, before), candidate, rawOf(build, before), 131072) || require_java_deflate.deflatesTo(contentOf(mended, after), candidate, rawOf(mended, after), 131072));
	return [GUESSED_LEVELS, [...used].sort()].find((levels) => [...used].every((own) => levels.includes(own)) && levels.every(givesMended));
}
/** One command for each group of mends that `argumentsOf` gives the same text. */
function commandsByName({ entries, byKey }, mends, argumentsOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const mend of mends) {
		const entry = byKey.get(mend.key);
		const start = entry && argumentsOf(mend, entry);
		if (start && !groups.get(start)?.push([mend, entry])) groups.set(start, [[mend, entry]]);
	}
	return [...groups].flatMap(([start, group]) => {
		const patterns = patternsFor(group.map(([, entry]) => entry), entries);
		return patterns ? [{
			text: `${start} ${patterns}`,
			mends: group.map(([mend]) => mend)
		}] : [];
	});
}
function lineEndingCommands(build, mends, levels) {
	const option = levels === GUESSED_LEVELS ? "" : ` --compresslevel '*:${levels.join()}'`;
	return commandsByName(build, mends.filter((mend) => mend.code === "line-endings"), ({ to }, entry) => (0, node_buffer.isUtf8)(contentOf(build, entry)) ? `fix-newlines $$OUT$$${option}${to === "LF" ? " --from-crlf" : ""}` : `fix-files $$OUT$$${option} ${SED[to]}`);
}
/** The script sets an ID of 7 digits, in the marker alone, in all of the app's DEX files at once. */
function mapIdCommands(apks, mends) {
	const { build, mended } = apks;
	const own = mends.filter((mend) => mend.code === "r8-map-id");
	const [id, ...otherIds] = new Set(own.map((mend) => require_index.spellId(mend.id, mend.digits)));
	if (id?.length !== SHORT_MAP_ID || otherIds.length > 0) return [];
	const hasOnlyThatMarker = (entry) => {
		const dex = contentOf(mended, entry);
		return (!dex.includes("\"pg-map-id\":\"") || dex.includes(`"pg-map-id":"${id}"`)) && !dex.includes("r8-map-id-");
	};
	const isAtProfileLevel = (entry) => {
		const { inflated, compressed } = require_shown_findings.readProfile(contentOf(mended, entry));
		return require_java_deflate.deflatesTo(inflated, PROFILE_LEVEL, compressed.subarray(2, -4));
	};
	return own.every(({ key }) => require_shown_findings.APP_DEX.test(key) && build.byKey.has(key)) && mended.entries.filter(({ key }) => require_shown_findings.APP_DEX.test(key)).every(hasOnlyThatMarker) && changedEntries(apks).every(([, after]) => !PROFILE.test(after.key) || isAtProfileLevel(after)) ? [{
		text: `fix-pg-map-id $$OUT$$ '${id}'`,
		mends: own
	}] : [];
}
function compressionCommands(build, mends) {
	return commandsByName(build, mends.filter((mend) => mend.code === "compression"), ({ level }, { isStored }) => !isStored && GUESSED_LEVELS.includes(level) ? `fix-compresslevel $$OUT$$ ${level}` : void 0);
}
/** The build as the scripts leave it before they align it: mended, and with no padding. */
function rewritten(apks) {
	const { build, mended } = apks;
	const data = new Map(changedEntries(apks).map(([{ key }, after]) => {
		const { isStored, crc, size } = after;
		return [key, {
			data: rawOf(mended, after),
			isStored,
			crc,
			size
		}];
	}));
	return require_index.editedApk(build, {
		inFile: build.inFileOrder,
		inDirectory: build.entries,
		data
	});
}
async function scriptLines(apks, mends, signal) {
	const { reference, build, recipe } = apks;
	const levels = mends.some(({ code }) => [
		"line-endings",
		"r8-map-id",
		"compression"
	].includes(code)) && survivesRewriting(build) && await levelsToTry(apks, mends, signal);
	if (!levels) return NO_LINES;
	const commands = [...lineEndingCommands(build, mends, levels), ...levels === GUESSED_LEVELS ? [...mapIdCommands(apks, mends), ...compressionCommands(build, mends)] : []];
	const fdroidComplete = commands.flatMap((command) => command.mends).length === mends.length;
	const alignment = fdroidComplete ? require_index.alignmentForCopier(reference, rewritten(apks), recipe, { isRewritten: true }) : {
		pageSize: require_index.pageSizeOf(reference, [16384, 4096]) ?? 16384,
		withField: require_index.isRepadded(reference)
	};
	if (!alignment || commands.length === 0) return NO_LINES;
	const script = `${require_index.FDROID_TOOLS}/inplace-fix.py --internal --page-size ${alignment.pageSize / 1024}`;
	return {
		fdroid: [...commands.map(({ text }) => `${script} ${text}`), ...alignment.withField ? require_index.repaddingLines(alignment) : []],
		fdroidComplete
	};
}
const NO_LINES = {
	fdroid: [],
	fdroidComplete: false
};
async function postbuildLines(apks, mends, signal) {
	try {
		return await scriptLines(apks, mends, signal);
	} catch (thrown) {
		if (require_index.isUnsoundInput(thrown)) return NO_LINES;
		throw thrown;
	}
}
// src/compare/mend/prove.ts
/** Whether every cause that was found has a mend. */
function isMendable(findings) {
	return findings.every(({ code, symptomOf }) => symptomOf ?? require_index.MEND_CODES.some((own) => own === code));
}
/** Contents come first, since only equal contents show how the packaging differs. */
async function tryMends({ reference, build, recipe }, original, sha256) {
	const { signal } = original.shared.control;
	const isTaken = require_index.takenFromBuild(build, recipe);
	let [mended, comparison] = [build, original];
	const ofContent = contentMends(original);
	if (ofContent.length > 0) {
		mended = await applyMends(build, isTaken, ofContent, signal);
		comparison = await compareEntries({
			reference,
			build: mended,
			recipe,
			strays: {
				reference: [],
				build: []
			}
		}, { signal });
	}
	const ofPackaging = comparison.entriesDiffer ? void 0 : packagingMends(comparison);
	if (!ofPackaging) return void 0;
	if (ofPackaging.length > 0) mended = await applyMends(mended, isTaken, ofPackaging, signal);
	const { plan } = require_index.planGraft(mended, recipe);
	const isReference = plan.size === reference.source.size && await require_index.sha256Of(plan.asSource(build.source.name), { signal }) === sha256;
	const mends = [...ofContent, ...ofPackaging];
	return isReference && mends.length > 0 ? {
		mends,
		mended,
		plan
	} : void 0;
}
function refusalNotices({ mend, message }, allowed) {
	if (!mend || !("key" in mend) || !allowed.includes(mend.code)) return [];
	return [require_index.notice(mend.code, `\`--mend ${mend.code}\` does not apply to this file, because the app could tell the difference: ${message}.`, {
		entry: require_index.keyAsName(mend.key),
		title: "This difference cannot be accepted"
	})];
}
async function mendBuild(pair, comparison, sha256, allowed) {
	let proof;
	try {
		proof = await tryMends(pair, comparison, sha256);
	} catch (thrown) {
		if (thrown instanceof SeenByApp) return { notices: refusalNotices(thrown, allowed) };
		if (!(thrown instanceof require_index.Malformed) && !require_index.isUnsoundInput(thrown)) throw thrown;
	}
	if (!proof) return { notices: [] };
	const { mends, mended, plan } = proof;
	const codes = require_index.MEND_CODES.filter((code) => mends.some((mend) => mend.code === code));
	return {
		proved: {
			mend: {
				codes,
				applied: codes.every((code) => allowed.includes(code)),
				steps: stepsOf(mends),
				...await postbuildLines({
					...pair,
					mended
				}, mends, comparison.shared.control.signal)
			},
			plan
		},
		notices: []
	};
}
/** As bundletool's `AddTransparencyCommand` requires. */
const SHORTEST_KEY = 3072;
const MODULE = String.raw`\w{1,64}`;
const DEX_PATH = new RegExp(String.raw`^${MODULE}/dex/classes\d{0,4}\.dex$`);
const LIBRARY_PATH = new RegExp(String.raw`^${MODULE}/(lib/[\w-]{1,16}/[\w.+@~-]{1,128}\.so)$`);
/** The code of the stub that stands in for an archived app. It comes with bundletool. */
const ARCHIVE_PATH = /^\/com\/android\/tools\/build\/bundletool\/archive\/dex\/[\w/]{0,24}classes\.dex$/;
/** bundletool indents with 27 characters for each file. */
const MOST_SPACE_FOR_A_FILE = 64;
function decode(text, encoding) {
	const bytes = Buffer.from(typeof text === "string" ? text : "", encoding);
	if (bytes.length === 0 || bytes.toString(encoding) !== text) throw new require_index.Malformed("it is not a signed token");
	return bytes;
}
function fieldsOf(value, allowed) {
	if (typeof value !== "object" || value === null || Array.isArray(value)) throw new require_index.Malformed("it is not in the form that bundletool writes");
	const other = Object.keys(value).find((name) => !allowed.includes(name));
	if (other !== void 0) throw new require_index.Malformed(`it has a field that bundletool does not write, ${JSON.stringify(other)}`);
	return value;
}
function parseJson(bytes) {
	try {
		return JSON.parse(bytes.toString("latin1"));
	} catch {
		throw new require_index.Malformed("it is not JSON inside");
	}
}
/** JSON.parse passes over a repeated field, an escape and white space. No value here has a space. */
function requirePlainJson(bytes, value, mostSpace) {
	const text = bytes.toString("latin1").replace(/[ \n]/g, "");
	if (text !== JSON.stringify(value) || bytes.length - text.length > mostSpace) throw new require_index.Malformed("its JSON holds more than its fields");
}
function readCertificate(text) {
	const bytes = decode(text, "base64");
	try {
		const certificate = new node_crypto.X509Certificate(bytes);
		if (certificate.raw.equals(bytes) && certificate.publicKey) return certificate;
	} catch {}
	throw new require_index.Malformed("a certificate in it cannot be read");
}
function readHeader$1(bytes) {
	const header = fieldsOf(parseJson(bytes), ["alg", "x5c"]);
	const [signer, ...others] = Array.isArray(header.x5c) ? header.x5c.map(readCertificate) : [];
	const key = signer?.publicKey;
	const bits = key?.asymmetricKeyType === "rsa" ? key.asymmetricKeyDetails?.modulusLength : 0;
	if (header.alg !== "RS256" || !signer || (bits ?? 0) < SHORTEST_KEY) throw new require_index.Malformed("it is not signed with RS256 and a key of at least 3,072 bits");
	requirePlainJson(bytes, header, MOST_SPACE_FOR_A_FILE);
	return [signer, ...others];
}
function readFile(item, isLast) {
	const fields = fieldsOf(item, [
		"path",
		"type",
		"apkPath",
		"sha256",
		"bundletoolRepoPath"
	]);
	if (!Object.values(fields).every((value) => typeof value === "string")) throw new require_index.Malformed("a file in its list has a field that is not text");
	const { path, type = "DEX", apkPath, sha256 = "", bundletoolRepoPath } = fields;
	const isDex = type === "DEX" && apkPath === void 0;
	if (!(bundletoolRepoPath === void 0 ? isDex ? DEX_PATH.test(path ?? "") : type === "NATIVE_LIBRARY" && !!apkPath && LIBRARY_PATH.exec(path ?? "")?.[1] === apkPath : isDex && isLast && path === void 0 && ARCHIVE_PATH.test(bundletoolRepoPath)) || !/^[0-9a-f]{64}$/.test(sha256)) throw new require_index.Malformed("it lists something that is neither a DEX file nor a native library");
	return {
		path,
		apkPath,
		sha256
	};
}
function readFiles(bytes) {
	const payload = fieldsOf(parseJson(bytes), ["codeRelatedFile", "version"]);
	const { codeRelatedFile: items = [], version = 1 } = payload;
	if (version !== 1 || !Array.isArray(items)) throw new require_index.Malformed("its version is unknown");
	const files = items.map((item, index) => readFile(item, index === items.length - 1));
	if (files.some(({ path }, index) => path && path <= (files[index - 1]?.path ?? ""))) throw new require_index.Malformed("its files are not in order");
	requirePlainJson(bytes, payload, (files.length + 1) * MOST_SPACE_FOR_A_FILE);
	return files;
}
/** Throws `Malformed`, with a clause about the file, unless it is well formed and its signature holds. */
function readCodeTransparency(token) {
	const [header, payload, last, ...more] = token.toString("latin1").split(".", 4);
	if (more.length > 0) throw new require_index.Malformed("it is not a signed token");
	const signature = decode(last, "base64url");
	const certificates = readHeader$1(decode(header, "base64url"));
	const signed = token.subarray(0, token.lastIndexOf("."));
	if (!(0, node_crypto.verify)("sha256", signed, certificates[0].publicKey, signature)) throw new require_index.Malformed("its signature is wrong");
	return {
		certificates,
		signature,
		files: readFiles(decode(payload, "base64url"))
	};
}
// src/android/formats/xml-document.ts
/**
* A compiled XML file with every byte accounted for, so that it can be edited and written again.
* Two files give the same bytes back only if they agree in all but the order of their strings.
*/
/** Every node and string becomes an object. The manifests of the largest apps are far smaller. */
const LARGEST = {
	bytes: 2 * require_index.MIB,
	chunks: 4e4
};
/** Offsets in a node's chunk. */
const NODE = {
	comment: 12,
	namespace: 16,
	name: 20,
	layout: 24,
	attributes: 36
};
const XML_ATTRIBUTE = {
	namespace: 0,
	name: 4,
	raw: 8,
	type: 15,
	data: 16,
	size: 20
};
function poolString(text, poolFlags, id = 0) {
	const body = Buffer.from(text, poolFlags & 256 ? "utf8" : "utf16le");
	const parts = poolFlags & 256 ? [
		Buffer.of(text.length, body.length),
		body,
		Buffer.of(0)
	] : [
		require_index.u16(text.length),
		body,
		require_index.u16(0)
	];
	return {
		text,
		bytes: Buffer.concat(parts),
		id
	};
}
function chunkOf(type, header, body) {
	const [head, rest] = [Buffer.concat(header), Buffer.concat(body)];
	return Buffer.concat([
		require_index.u16(type),
		require_index.u16(8 + head.length),
		require_index.u32(8 + head.length + rest.length),
		head,
		rest
	]);
}
function encodePool(strings, flags) {
	let size = 0;
	const offsets = strings.map(({ bytes }) => require_index.u32((size += bytes.length) - bytes.length));
	return chunkOf(1, [
		strings.length,
		0,
		flags,
		28 + strings.length * 4,
		0
	].map(require_index.u32), [
		...offsets,
		...strings.map(({ bytes }) => bytes),
		Buffer.alloc(require_index.paddingTo(4, size))
	]);
}
function readPool(chunk, ids) {
	const pool = new require_index.StringPool(chunk);
	const flags = new require_index.ByteReader(chunk.bytes, 16).u32();
	if (pool.count * 4 > chunk.bytes.length || ids.length > pool.count * 4 || ids.length % 4 !== 0) throw new require_index.Malformed("its pool or its resource map is too long");
	const strings = Array.from({ length: pool.count }, (_, index) => ({
		text: pool.get(index),
		bytes: pool.stored(index).bytes,
		id: index * 4 < ids.length ? ids.readUInt32LE(index * 4) : 0
	}));
	if (strings.reduce((sum, { bytes }) => sum + bytes.length, 0) > chunk.bytes.length || !encodePool(strings, flags).equals(chunk.bytes)) throw new require_index.Malformed("its pool holds more than its strings");
	return {
		strings,
		flags
	};
}
/** Where a chunk holds indexes of strings, and of those, of attributes' names. */
function stringPlaces({ type, bytes, headerSize }) {
	if (type === 1 || type === require_index.XML.resourceMap) throw new require_index.Malformed("it has a second pool or resource map");
	if (type < require_index.XML.namespaceStart || type > require_index.XML.text) return {
		all: [],
		names: []
	};
	if (headerSize !== NODE.namespace) throw new require_index.Malformed("a node has an unusual header");
	const typed = (at) => bytes[at] === require_index.VALUE.string ? [at + 1] : [];
	if (type === require_index.XML.text) return {
		all: [
			NODE.comment,
			NODE.namespace,
			...typed(NODE.name + 3)
		],
		names: []
	};
	const own = [
		NODE.comment,
		NODE.namespace,
		NODE.name
	];
	if (type !== require_index.XML.start) return {
		all: own,
		names: []
	};
	const layout = new require_index.ByteReader(bytes, NODE.layout);
	const [start, size, length] = [
		layout.u16(),
		layout.u16(),
		layout.u16()
	];
	if (start !== NODE.attributes - headerSize || size !== XML_ATTRIBUTE.size || NODE.attributes + length * size > bytes.length) throw new require_index.Malformed("an element has an unusual layout");
	const starts = Array.from({ length }, (_, index) => NODE.attributes + index * size);
	return {
		all: [...own, ...starts.flatMap((at) => [
			at,
			at + XML_ATTRIBUTE.name,
			at + XML_ATTRIBUTE.raw,
			...typed(at + XML_ATTRIBUTE.type)
		])],
		names: starts.map((at) => at + XML_ATTRIBUTE.name)
	};
}
function readXmlDocument(bytes) {
	const [document] = require_index.isBinaryXml(bytes) ? require_index.chunksIn(bytes) : [];
	if (!document || document.bytes.length > LARGEST.bytes) throw new require_index.Malformed("it is not binary XML, or too large");
	const chunks = [];
	for (const chunk of require_index.chunksIn(document.bytes, document.headerSize)) if (chunks.push(chunk) > LARGEST.chunks) throw new require_index.Malformed("it has too many chunks");
	const size = chunks.reduce((sum, chunk) => sum + chunk.bytes.length, 8);
	const first = chunks.shift();
	if (first?.type !== 1 || size !== document.bytes.length) throw new require_index.Malformed("it is not whole binary XML");
	const { strings: pool, flags } = readPool(first, (chunks[0]?.type === require_index.XML.resourceMap && chunks[0].headerSize === 8 ? chunks.shift() : void 0)?.bytes.subarray(8) ?? require_index.NO_BYTES);
	const unused = new Set(pool);
	return {
		poolFlags: flags,
		nodes: chunks.map((chunk) => {
			const node = {
				type: chunk.type,
				bytes: Buffer.from(chunk.bytes),
				strings: /* @__PURE__ */ new Map()
			};
			const { all, names } = stringPlaces(chunk);
			const namePlaces = new Set(names);
			for (const at of all) {
				const index = new require_index.ByteReader(chunk.bytes, at).u32();
				if (index === 0xffffffff) continue;
				const string = pool[index];
				if (!string) throw new require_index.Malformed(`string ${index} is not in the pool`);
				if (string.id === 0 || namePlaces.has(at)) unused.delete(string);
				node.strings.set(at, namePlaces.has(at) ? string : {
					...string,
					id: 0
				});
				node.bytes.writeUInt32LE(0, at);
			}
			return node;
		}),
		unused: [...unused],
		tail: bytes.subarray(size)
	};
}
/** A hash, since thousands of attributes may share one long string. */
const keyOfBytes = require_index.memoized((bytes) => require_index.digestOf$1("sha256", bytes).toString("base64"));
const keyOf = ({ id, bytes }) => `${id} ${keyOfBytes(bytes)}`;
function isSameNode(a, b) {
	const stringsOf = ({ strings }) => JSON.stringify([...strings].sort(([x], [y]) => x - y).map(([at, string]) => [at, keyOf(string)]));
	return a !== void 0 && a.bytes.equals(b.bytes) && stringsOf(a) === stringsOf(b);
}
function encodeXmlDocument({ poolFlags, nodes, unused, tail }) {
	const used = new Map(nodes.flatMap(({ strings }) => Array.from(strings.values(), (string) => [keyOf(string), string])));
	const sorted = unused.toSorted((a, b) => a.id - b.id || a.bytes.compare(b.bytes));
	const pool = [...used.values(), ...sorted].sort((a, b) => Number(a.id === 0) - Number(b.id === 0));
	const indexes = new Map(pool.map((string, index) => [string, index]));
	const chunks = nodes.map(({ bytes, strings }) => {
		const chunk = Buffer.from(bytes);
		for (const [at, string] of strings) chunk.writeUInt32LE(indexes.get(used.get(keyOf(string)) ?? string) ?? 0, at);
		return chunk;
	});
	const map = chunkOf(require_index.XML.resourceMap, [], pool.flatMap(({ id }) => id ? require_index.u32(id) : []));
	return Buffer.concat([chunkOf(require_index.XML.document, [], [
		encodePool(pool, poolFlags),
		map,
		...chunks
	]), tail]);
}
// src/compare/play/play-languages.ts
/**
* Hebrew, Indonesian and Yiddish each have an old code and a new one. Java changed from one to the
* other in version 17, so Play's `res/xml/splits0.xml` may not have the same as a local build's.
*/
const OTHER_FORM = new Map([
	["he", "iw"],
	["id", "in"],
	["yi", "ji"]
].flatMap(([a, b]) => [[a, b], [b, a]]));
/** Where an attribute's text stands: as its raw value, and as its typed one. */
function placesOf({ strings, bytes }, name) {
	for (let at = NODE.attributes; at < bytes.length; at += XML_ATTRIBUTE.size) if (strings.get(at + XML_ATTRIBUTE.name)?.text === name) return [at + XML_ATTRIBUTE.data, at + XML_ATTRIBUTE.raw].filter((place) => strings.has(place));
	return [];
}
function valueOf({ start }, name = "key") {
	return start.strings.get(placesOf(start, name)[0] ?? -1)?.text ?? "";
}
function isStartOf(name, node) {
	return node?.type === require_index.XML.start && node.strings.get(NODE.name)?.text === name;
}
/** Each `<language>`'s entries, and the index of the first. */
function languagesIn({ nodes }) {
	return nodes.flatMap((node, index) => {
		if (!isStartOf("language", node)) return [];
		const entries = [];
		for (let at = index + 1;; at += 2) {
			const [start, end] = [nodes[at], nodes[at + 1]];
			if (!isStartOf("entry", start) || end?.type !== require_index.XML.end) return [{
				first: index + 1,
				entries
			}];
			entries.push({
				start,
				end
			});
		}
	});
}
function replaceValue({ start }, name, [from, to], poolFlags) {
	for (const at of placesOf(start, name)) if (start.strings.get(at)?.bytes.equals(poolString(from, poolFlags).bytes)) start.strings.set(at, poolString(to, poolFlags));
}
const byKey = (a, b) => Number(valueOf(a) > valueOf(b)) - Number(valueOf(a) < valueOf(b));
/** Gives the reference's languages the build's spelling and order, and says which had another. */
function undoLanguageEdits({ reference, build }) {
	const built = languagesIn(build);
	return languagesIn(reference).flatMap(({ first, entries }, index) => {
		if (entries.toSorted(byKey).some((entry, at) => entry !== entries[at])) return [];
		const own = new Set(entries.map((entry) => valueOf(entry)));
		const wanted = new Map(built[index]?.entries.map((entry) => [valueOf(entry), entry]));
		const edits = entries.flatMap((entry) => {
			const [key, other = ""] = [valueOf(entry), OTHER_FORM.get(valueOf(entry))];
			const twin = other === "" || wanted.has(key) || own.has(other) ? void 0 : wanted.get(other);
			if (!twin) return [];
			replaceValue(entry, "key", [key, other], reference.poolFlags);
			const split = valueOf(entry, "split");
			const isNamedAfterKey = /^(\w{1,60}\.)?config\.\w\w$/.test(split) && split.endsWith(`.${key}`) && valueOf(twin, "split") === split.slice(0, -2) + other;
			if (isNamedAfterKey) replaceValue(entry, "split", [split, valueOf(twin, "split")], reference.poolFlags);
			return [`the language key ${key}${isNamedAfterKey ? ` and the split ${split}` : ""}, for ${other}`];
		});
		entries.toSorted(byKey).forEach(({ start, end }, at) => {
			reference.nodes[first + at * 2] = start;
			reference.nodes[first + at * 2 + 1] = end;
		});
		return edits;
	});
}
// src/compare/play/play-manifest.ts
/** What Play adds to a manifest, and the one value that it changes there. */
const ANDROID = "http://schemas.android.com/apk/res/android";
const ATTRIBUTE_ID = {
	name: 16842755,
	value: 16842788,
	minSdkVersion: 16843276
};
const DERIVED_ID = "com.android.vending.derived.apk.id";
const SPLITS = "com.android.vending.splits";
const STAMP = [{
	name: "com.android.stamp.source",
	value: "https://play.google.com/store"
}, {
	name: "com.android.stamp.type",
	value: "STAMP_TYPE_DISTRIBUTION_APK"
}];
const NODE_HEADER_SIZE = 16;
const TYPED_VALUE_SIZE = 8;
/** Android takes a larger number for a negative one. */
const LARGEST_LEVEL = 0x7fffffff;
/** The start and the end of an element with no children, to the byte as bundletool writes it. */
function element(tag, attributes, poolFlags) {
	const string = (text, id) => poolString(text, poolFlags, id);
	const node = (type, body) => {
		const [line, comment, namespace] = [
			0,
			require_index.NO_STRING,
			require_index.NO_STRING
		];
		const fields = [
			line,
			comment,
			namespace,
			string(tag),
			...body
		];
		const words = [
			(NODE_HEADER_SIZE << 16) + type,
			8 + fields.length * 4,
			...fields
		];
		return {
			type,
			bytes: Buffer.concat(words.map((word) => require_index.u32(typeof word === "number" ? word : 0))),
			strings: new Map(words.flatMap((word, index) => typeof word === "number" ? [] : [[index * 4, word]]))
		};
	};
	const list = Object.entries(attributes).map(([name, value]) => [
		string(ANDROID),
		string(name, ATTRIBUTE_ID[name]),
		...typeof value === "string" ? [
			string(value),
			(require_index.VALUE.string << 24) + TYPED_VALUE_SIZE,
			string(value)
		] : [
			require_index.NO_STRING,
			(require_index.VALUE.decimal << 24) + TYPED_VALUE_SIZE,
			value
		]
	]);
	const attributesStartAndSize = XML_ATTRIBUTE.size * 65537;
	return [node(require_index.XML.start, [
		attributesStartAndSize,
		list.length,
		0,
		...list.flat()
	]), node(require_index.XML.end, [])];
}
const tagOf = (node) => node?.strings.get(NODE.name)?.text;
/** The indexes of the starts of an element's children, and of its end. */
function insideOf(nodes, start) {
	const children = [];
	for (let index = start + 1, depth = 0; start >= 0 && index < nodes.length; index++) {
		const type = nodes[index]?.type;
		if (type === require_index.XML.start && depth++ === 0) children.push(index);
		if (type === require_index.XML.end && depth-- === 0) return {
			children,
			end: index
		};
	}
	return {
		children: [],
		end: 0
	};
}
const insideRoot = (nodes) => insideOf(nodes, nodes.findIndex(({ type }) => type === require_index.XML.start));
const childOfRoot = (nodes, tag) => insideRoot(nodes).children.find((index) => tagOf(nodes[index]) === tag) ?? -1;
function isMetaData(node, name) {
	const firstValue = node?.strings.get(NODE.attributes + XML_ATTRIBUTE.data)?.text;
	return tagOf(node) === "meta-data" && firstValue === name;
}
/** The value of an element's last attribute, if that is a number. */
const lastNumberOf = (node) => node ? node.bytes.readUInt32LE(node.bytes.length - 4) : 0;
/** Takes these nodes out if they stand just before `end`. */
function takeOut(nodes, end, expected) {
	const start = end - expected.length;
	const isThere = start > 0 && expected.every((node, at) => isSameNode(nodes[start + at], node));
	if (isThere) nodes.splice(start, expected.length);
	return isThere;
}
function undoMetaData({ reference, build }, isBase) {
	const { nodes, poolFlags } = reference;
	const { children, end } = insideOf(nodes, childOfRoot(nodes, "application"));
	const undo = (before, items) => {
		const isBuilt = items.some(({ name }) => build.nodes.some((node) => isMetaData(node, name)));
		const expected = items.flatMap((item) => element("meta-data", item, poolFlags));
		return !isBuilt && takeOut(nodes, before, expected) ? items.map(({ name, value }) => `meta-data ${name} = ${value}`) : [];
	};
	const ofId = undo(end, [{
		name: DERIVED_ID,
		value: lastNumberOf(nodes[end - 2])
	}]);
	const splits = children.find((index) => isMetaData(nodes[index], SPLITS));
	return [...isBase && splits !== void 0 ? undo(splits, STAMP) : [], ...ofId];
}
/** The four bytes of an element's minSdkVersion, if it is a plain integer. */
function minSdkIn({ bytes, strings }) {
	for (let at = NODE.attributes; at < bytes.length; at += XML_ATTRIBUTE.size) {
		if (strings.get(at + XML_ATTRIBUTE.name)?.id !== ATTRIBUTE_ID.minSdkVersion) continue;
		return bytes[at + XML_ATTRIBUTE.type] === require_index.VALUE.decimal ? bytes.subarray(at + XML_ATTRIBUTE.data, at + XML_ATTRIBUTE.size) : void 0;
	}
}
/** Play states the first API level that each variant is for: in `<uses-sdk>`, which a config split gains. */
function undoMinSdk(documents, { isBase, baseMinSdk }) {
	const usesSdk = require_index.both(documents, ({ nodes }) => nodes[childOfRoot(nodes, "uses-sdk")]);
	if (usesSdk.build) {
		const { reference, build } = require_index.both(usesSdk, (node) => node && minSdkIn(node));
		if (!reference || !build || reference.readInt32LE() <= build.readInt32LE()) return [];
		const edit = `minSdkVersion raised from ${build.readInt32LE()} to ${reference.readInt32LE()}`;
		build.copy(reference);
		return [edit];
	}
	const { nodes, poolFlags } = documents.reference;
	const { end } = insideRoot(nodes);
	const minSdkVersion = lastNumberOf(nodes[end - 2]);
	return !isBase && minSdkVersion >= baseMinSdk && minSdkVersion <= LARGEST_LEVEL && takeOut(nodes, end, element("uses-sdk", { minSdkVersion }, poolFlags)) ? [`minSdkVersion ${minSdkVersion} in a split`] : [];
}
/** Takes Play's edits out of the reference, and says which it found. */
function undoManifestEdits(documents, split) {
	return [...undoMetaData(documents, split.isBase), ...undoMinSdk(documents, split)];
}
// src/compare/play/play-table.ts
/**
* Play's two edits of resources.arsc. They are made to the build's table, so the reference's is
* compared as it is and must be exactly their result. The layout is that of AOSP's `ResourceTypes.h`.
*/
const CHUNK = {
	table: 2,
	package: 512,
	type: 513,
	typeSpec: 514
};
const SIZE_AT = 4;
const TYPE = {
	id: 8,
	flags: 9,
	entryCount: 12,
	entriesStart: 16,
	configuration: 20
};
const SPEC = {
	id: 8,
	typeCount: 10,
	headerSize: 16
};
const FLAG_SPARSE = 1;
const NO_ENTRY = 0xffffffff;
/** The platform's own table has about 3,000. */
const MOST_CHUNKS = 1e5;
const isType = ({ type, headerSize }) => type === CHUNK.type && headerSize > TYPE.configuration;
const isSpec = ({ type, headerSize }) => type === CHUNK.typeSpec && headerSize >= SPEC.headerSize;
function childrenOf({ bytes, headerSize }) {
	const children = [];
	for (const child of require_index.chunksIn(bytes, headerSize)) if (children.push(child) > MOST_CHUNKS) throw new require_index.Malformed("it has too many chunks");
	return children;
}
/** A chunk with other children. Its header and any bytes after the last child stay. */
function withChildren(parent, change) {
	const { bytes, headerSize } = parent;
	const children = childrenOf(parent);
	const end = children.reduce((sum, child) => sum + child.bytes.length, headerSize);
	const changed = Buffer.concat([
		bytes.subarray(0, headerSize),
		...change(children),
		bytes.subarray(end)
	]);
	changed.writeUInt32LE(changed.length, SIZE_AT);
	return changed;
}
/** A type chunk's type and configuration, which no other of its package has. */
function identityOf$1({ bytes, headerSize }) {
	return `${bytes[TYPE.id]} ${bytes.toString("latin1", TYPE.configuration, headerSize)}`;
}
/** The index lists only the entries that are there: each one's number, and its offset divided by 4. */
function asSparse({ bytes, headerSize }) {
	const count = bytes.readUInt32LE(TYPE.entryCount);
	const entriesStart = bytes.readUInt32LE(TYPE.entriesStart);
	if (!(bytes[TYPE.flags] === 0 && entriesStart === headerSize + count * 4) || count > 65536 || entriesStart > bytes.length) return void 0;
	const index = [];
	for (let number = 0; number < count; number++) {
		const offset = bytes.readUInt32LE(headerSize + number * 4);
		if (offset === NO_ENTRY) continue;
		if (offset % 4 !== 0 || offset / 4 > 65535) return void 0;
		index.push(Buffer.concat([require_index.u16(number), require_index.u16(offset / 4)]));
	}
	if (index.length === count) return void 0;
	const sparse = Buffer.concat([
		bytes.subarray(0, headerSize),
		...index,
		bytes.subarray(entriesStart)
	]);
	sparse.writeUInt32LE(sparse.length, SIZE_AT);
	sparse.writeUInt8(FLAG_SPARSE, TYPE.flags);
	sparse.writeUInt32LE(index.length, TYPE.entryCount);
	sparse.writeUInt32LE(headerSize + index.length * 4, TYPE.entriesStart);
	return sparse;
}
/** The chunks of the build's package, as Play would write them if it wrote `published`. */
function asPublished(built, published, tally) {
	const sparse = new Set(published.filter((chunk) => isType(chunk) && chunk.bytes[TYPE.flags] === FLAG_SPARSE).map(identityOf$1));
	const isCounted = published.some((chunk) => isSpec(chunk) && chunk.bytes.readUInt16LE(SPEC.typeCount) > 0);
	const typeCounts = /* @__PURE__ */ new Uint16Array(256);
	for (const { bytes } of isCounted ? built.filter(isType) : []) {
		const id = bytes.readUInt8(TYPE.id);
		typeCounts[id] = (typeCounts[id] ?? 0) + 1;
	}
	return built.map((chunk) => {
		const changed = isType(chunk) && sparse.has(identityOf$1(chunk)) && asSparse(chunk);
		if (changed) tally.sparse++;
		if (changed || !isSpec(chunk)) return changed || chunk.bytes;
		const spec = Buffer.from(chunk.bytes);
		spec.writeUInt16LE(typeCounts[spec.readUInt8(SPEC.id)] ?? 0, SPEC.typeCount);
		if (!spec.equals(chunk.bytes)) tally.counts++;
		return spec;
	});
}
/** The build's table with those edits that the reference's has, and what they are. */
function withTableEdits({ reference, build }) {
	const [[published], [built]] = [require_index.chunksIn(reference), require_index.chunksIn(build)];
	if (published?.type !== CHUNK.table || built?.type !== CHUNK.table) throw new require_index.Malformed("it is not a resource table");
	const publishedParts = childrenOf(published);
	const tally = {
		sparse: 0,
		counts: 0
	};
	const table = withChildren(built, (parts) => parts.map((part, index) => {
		const twin = publishedParts[index];
		return part.type === CHUNK.package && twin?.type === CHUNK.package ? withChildren(part, (chunks) => asPublished(chunks, childrenOf(twin), tally)) : part.bytes;
	}));
	const edits = [];
	if (tally.sparse > 0) edits.push(`a sparse index for ${require_index.plural(tally.sparse, "group")} of resources`);
	if (tally.counts > 0) edits.push(`other counts of types in ${require_index.plural(tally.counts, "header")}, as another aapt2 writes`);
	return {
		table: Buffer.concat([table, build.subarray(built.bytes.length)]),
		edits
	};
}
// src/compare/play/play-edits.ts
/** The closed list of the files that Google Play edits. No file is ever skipped. */
function inXml(contents, undo) {
	const documents = require_index.both(contents, readXmlDocument);
	return {
		edits: undo(documents),
		contents: require_index.both(documents, encodeXmlDocument)
	};
}
function inTable(contents) {
	const { table, edits } = withTableEdits(contents);
	return {
		edits,
		contents: {
			reference: contents.reference,
			build: table
		}
	};
}
/** By the entry's name. Each throws `Malformed` for a file that it cannot read whole. */
const PLAY_EDITS = /* @__PURE__ */ new Map([
	[require_index.MANIFEST_ENTRY, (contents, split) => inXml(contents, (documents) => undoManifestEdits(documents, split))],
	["res/xml/splits0.xml", (contents) => inXml(contents, undoLanguageEdits)],
	[require_index.RESOURCES_ENTRY, inTable]
]);
// src/compare/play/play-transparency.ts
/**
* The developer signs the code-transparency file with a key of their own, so nobody else can build
* it. It is checked against the build instead, and what its signer can choose freely is bounded.
*/
const LIBRARY = /^lib\/.*\.so$/;
const LARGEST_TOKEN = require_index.MIB;
const HASH_SIZE = 32;
/** A token with one certificate, checked against all splits, has about 1,700 such bytes. */
const FREE_BYTES = {
	withoutWarning: 8192,
	most: 16384
};
/** A DEX file goes by its hash alone, since bundletool renumbers those of several modules. */
const identityOf = ({ apkPath = "", sha256 }) => `${apkPath} ${sha256}`;
/** The name of each DEX file and library of the builds, by what the token must list for it. */
async function builtCode(build, splits, signal) {
	const names = /* @__PURE__ */ new Map();
	const addCodeOf = async ({ source, entries }) => {
		for (const entry of entries.filter(({ key }) => require_shown_findings.APP_DEX.test(key) || LIBRARY.test(key))) {
			const hash = (0, node_crypto.createHash)("sha256");
			await require_index.streamContent(source, entry, (chunk) => hash.update(chunk), signal);
			const apkPath = LIBRARY.test(entry.key) ? entry.name : void 0;
			names.set(identityOf({
				apkPath,
				sha256: hash.digest("hex")
			}), entry.name);
		}
	};
	await addCodeOf(build);
	for (const split of splits) await require_index.withApk(split, addCodeOf);
	return names;
}
function readToken({ source }, entry) {
	if (Math.max(entry.size, entry.compressedSize) > LARGEST_TOKEN) throw new require_index.Malformed(`it is larger than ${require_index.formatBytes(LARGEST_TOKEN)}`);
	const { content, unused } = require_index.readContent(source, entry, "explainedEntry");
	if (unused + [entry.localExtra, entry.centralExtra].flatMap(require_index.dataParts).length + entry.comment.length + require_index.idleDeflateBytes(source, entry) > 0) throw new require_index.Malformed("other data is packed with it");
	return readCodeTransparency(content);
}
/** The certificates, the signature, the modules' names, and all of a file that no build has. */
function freeBytesIn(token, unbuilt) {
	const names = /* @__PURE__ */ new Set([...token.files.map(({ path = "" }) => path.split("/")[0] ?? ""), ...unbuilt.flatMap(({ path = "" }) => path.split("/"))]);
	return [
		...token.certificates.map(({ raw }) => raw),
		token.signature,
		...names
	].reduce((sum, { length }) => sum + length, unbuilt.length * HASH_SIZE);
}
async function verifyToken({ reference, build }, entry, splits, signal) {
	const token = readToken(reference, entry);
	const unlisted = await builtCode(build, splits, signal);
	const unbuilt = token.files.filter((file) => !unlisted.delete(identityOf(file)));
	const [missing] = unlisted.values();
	if (missing) throw new require_index.Malformed(`it does not list the hash that ${missing} has in ${require_index.SIDE_NAMES.build}`);
	const free = freeBytesIn(token, unbuilt);
	const freedom = `${require_index.formatBytes(free)} in it do not follow from ${require_index.SIDE_NAMES.build}`;
	if (free > FREE_BYTES.most) throw new require_index.Malformed(freedom);
	const [signer] = token.certificates;
	const subject = require_index.shorten(signer.subject?.replaceAll("\n", ", ") ?? "", 200);
	const fingerprint = require_index.digestOf$1("sha256", signer.raw).toString("hex");
	const rest = unbuilt.length > 0 ? ` It also lists ${require_index.plural(unbuilt.length, "file")} that no built split has.` : "";
	const message = `It is signed by ${subject} (${fingerprint}), and has the right hash for every DEX file and native library of ${require_index.SIDE_NAMES.build}.${rest}`;
	const findings = [require_index.notice("store-rewritten", message, {
		entry: entry.name,
		title: "Code transparency"
	})];
	if (free <= FREE_BYTES.withoutWarning) return findings;
	const fix = "Check against every split, as `bundletool build-apks` makes them with no device spec.";
	return [...findings, require_index.warning("signature-payload", `${freedom}.`, {
		entry: entry.name,
		fix
	})];
}
/**
* A notice if the file is valid, and otherwise an error.
*
* @param splits the builds of the app's other splits, whose code it lists too
*/
async function transparencyFindings(...[apks, entry, splits, signal]) {
	try {
		return await verifyToken(apks, entry, splits, signal);
	} catch (thrown) {
		if (!(thrown instanceof require_index.Malformed)) throw thrown;
		const message = `Only ${require_index.SIDE_NAMES.reference} has this file, and it cannot be accepted as code transparency: ${require_index.shorten(thrown.message, 300)}.`;
		return [require_index.error("entry-only-in-reference", message, {
			entry: entry.name,
			title: "The code transparency file is not valid",
			fix: "Build every split from the commit that was published. If the code is then the same, make the file again with `bundletool add-transparency`, from the very bundle that goes to Google Play."
		})];
	}
}
// src/compare/play/play.ts
/** Compares an APK from Google Play with its build, without the edits that Play is known to make. */
const TITLE = "Google Play's edits";
const PACKAGING = [
	"compression",
	"entry-order",
	"zip-metadata"
];
const OPTION = "`--store play` (in the action, `store: play`)";
function stored(content) {
	return {
		data: content,
		isStored: true,
		crc: (0, node_zlib.crc32)(content),
		size: content.length
	};
}
/** A split that is checked alone has no base to go by. */
function builtMinSdk(builds) {
	const levels = builds.flatMap(({ app }) => app && !app.split ? app.minSdkVersion ?? [] : []);
	return levels.length > 0 ? Math.min(...levels) : require_index.SDK.splits;
}
/** The new contents of the files that Play edited, and a notice for each. */
function undoEdits(original, split) {
	const data = {
		reference: /* @__PURE__ */ new Map(),
		build: /* @__PURE__ */ new Map()
	};
	const notices = [];
	for (const pair of original.entries.changed) {
		const { key, name } = pair.reference;
		const undo = PLAY_EDITS.get(key);
		if (!undo || !require_index.onBoth(pair, ({ size }) => size <= require_index.LIMITS.explainedEntry.max)) continue;
		const undone = require_index.attempt(() => undo(original.contentsOf(pair), split));
		if (undone instanceof require_index.Malformed || undone.edits.length === 0) continue;
		for (const side of require_index.SIDES) data[side].set(key, stored(undone.contents[side]));
		notices.push(require_index.notice("store-rewritten", `Google Play wrote: ${undone.edits.join("; ")}.`, {
			entry: name,
			title: TITLE,
			summary: "These edits are known, and allowed:",
			evidence: undone.edits.slice(0, 20).map((label) => ({ label }))
		}));
	}
	return {
		data,
		notices
	};
}
/** @param builds for a split of a set, every build of the same app and version */
async function withoutPlayEdits(mismatch, original, builds = []) {
	const { control } = original.shared;
	const isBase = !require_index.isSplit(mismatch.reference);
	const { data, notices } = undoEdits(original, {
		isBase,
		baseMinSdk: builtMinSdk(builds)
	});
	const token = original.entries.only.reference.find(({ key }) => isBase && key === "META-INF/code_transparency_signed.jwt");
	const splits = builds.filter(({ app }) => app?.split !== void 0);
	const ofToken = token ? await transparencyFindings(mismatch, token, splits, control.signal) : [];
	const findings = [...notices, ...ofToken];
	if (findings.length === 0) return {
		comparison: original,
		findings
	};
	const apks = require_index.both(comparedEntries(mismatch), (all, side) => {
		const entries = all.filter((entry) => entry !== token);
		return require_index.editedApk(mismatch[side], {
			inFile: entries,
			inDirectory: entries,
			data: data[side]
		});
	});
	const comparison = new Comparison(apks, {
		...await pairEntries(apks, require_index.both(apks, ({ inFileOrder }) => inFileOrder), control),
		strays: original.entries.strays
	}, sharedBy(require_shown_findings.CAUSES, control), apks);
	comparison.source = original.source;
	return {
		comparison,
		findings
	};
}
/** Play's automatic protection adds its own classes, a library and a pair in the signing block. */
function protectionError(comparison) {
	const sign = [...require_index.exclusive(comparison.once(require_shown_findings.manifestLines)).reference, ...comparison.entries.only.reference.map(({ name }) => name)].map((text) => /com\.pairip[\w.]*|libpairipcore\.so/.exec(text)?.[0]).find(Boolean) ?? (require_index.findPair(comparison.apks?.reference.block, require_index.PAIR_ID.playProtection) && "its data in the signing block");
	if (!sign) return void 0;
	const message = `Google Play's automatic protection rewrote the code of this APK, so no build can match it. It left ${sign}.`;
	return require_index.error("store-rewritten", message, {
		title: "Protected by Google Play",
		fix: "Turn off automatic protection in the Play Console, under App integrity, and release again."
	});
}
function differsInEditsAlone({ comparison, findings }) {
	return contentVerdict(comparison) === "equivalent" && !require_index.fails(findings);
}
/** Whether a finding is only about how a file is packed, which Play does in its own way. */
const isPackaging = ({ code }) => PACKAGING.includes(code);
/** The verdict and the findings of a check that allows Play's edits. */
async function judgeAsPlay(without, original) {
	const { comparison, findings } = without;
	if (differsInEditsAlone(without)) {
		const count = original.entries.recompressed.length;
		const detail = count > 0 ? `: ${require_index.plural(count, "file is", "files are")} compressed differently` : "";
		const packaging = require_index.notice("store-rewritten", `The packaging differs${detail}.`, { title: TITLE });
		return {
			verdict: "store-equivalent",
			findings: count > 0 || findings.length === 0 ? [...findings, packaging] : findings
		};
	}
	const changed = new Set(comparison.entries.changed.map(({ reference }) => reference.name));
	const isReal = (finding) => finding.code !== "store-rewritten" && (!isPackaging(finding) || finding.code === "compression" && changed.has(finding.entry ?? ""));
	const others = (await diagnose(comparison)).findings.filter(isReal);
	const ofToken = findings.filter(({ severity }) => severity === "error");
	return {
		verdict: "different",
		findings: [
			protectionError(original) ?? [],
			others,
			ofToken
		].flat()
	};
}
/** For a check that does not allow Play's edits: says whether it would pass if it did. */
function withPlayAdvice(findings, without, original) {
	const wouldPass = differsInEditsAlone(without);
	const protection = protectionError(original);
	const outlook = protection?.message ?? (wouldPass ? "Only its known edits differ." : "More than its known edits differs.");
	const withOption = wouldPass ? `Allow them: this would pass with ${OPTION}.` : `This would not pass with ${OPTION} either, but that shows the rest without Play's edits.`;
	const advised = (finding) => ({
		...finding,
		message: `${finding.message} ${outlook}${protection ? "" : ` ${withOption}`}`,
		summary: `${finding.summary} ${outlook}`,
		fix: protection?.fix ?? withOption
	});
	const { changed, only } = without.comparison.entries;
	const unexplained = /* @__PURE__ */ new Set([...[...changed.map(({ reference }) => reference), ...only.reference].map(({ name }) => name), ...without.findings.filter(({ severity }) => severity === "error").map(({ entry }) => entry)]);
	const edited = new Set(without.findings.map(({ entry }) => entry));
	const isEdit = (finding) => wouldPass || !unexplained.has(finding.entry) && finding.code !== "unexplained-bytes" && (edited.has(finding.entry) || isPackaging(finding));
	const asSymptom = (finding) => ({
		...finding,
		...require_index.causedBy({
			code: "store-rewritten",
			entry: require_index.MANIFEST_ENTRY
		}, isPackaging(finding) ? "the packaging differs" : "the content differs"),
		fix: `Allow the edits of Google Play with ${OPTION}.`
	});
	return findings.map((finding) => {
		if (finding.code === "store-rewritten") return advised(finding);
		return isEdit(finding) ? asSymptom(finding) : finding;
	});
}
// src/compare/source/gradle-layout.ts
/** What the place of a built APK tells of its project. */
/** `outputs/apk/<flavours>/<type>` lies this far below a module, with room to spare. */
const MOST_LEVELS_UP = 6;
const PROJECT_FILES = /^(settings\.gradle(\.kts)?|pubspec\.yaml)$/;
const MODULE_FILES = /^build\.gradle(\.kts)?$/;
/** Nothing for a folder that cannot be read. */
function itemsIn(folder) {
	try {
		return (0, node_fs.readdirSync)(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}
function foldersAbove(path) {
	const folder = (0, node_path.dirname)(path);
	return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
function has(folder, names) {
	return itemsIn(folder).some(({ name }) => names.test(name));
}
function isProject(folder) {
	return has(folder, PROJECT_FILES);
}
/** The Gradle or Flutter project that an APK lies in. */
function projectOf(apk) {
	return foldersAbove(apk).find(isProject);
}
/** Flutter builds its module `android/app` into `build/app`. */
function moduleOf(apk) {
	const folder = foldersAbove(apk).find((each) => has(each, MODULE_FILES) || isProject(each));
	return folder && has(folder, /^pubspec\.yaml$/) ? (0, node_path.join)(folder, "android", "app") : folder;
}
/** Such as `paidRelease`. */
function variantOf(apk) {
	try {
		const metadata = require_index.readSmallFile((0, node_path.join)((0, node_path.dirname)(apk), "output-metadata.json"), "sourceFile");
		const { variantName } = JSON.parse(metadata.toString()) ?? {};
		if (typeof variantName === "string") return variantName;
	} catch (thrown) {
		if (!(thrown instanceof require_index.ApkgraftError || thrown instanceof SyntaxError)) throw thrown;
	}
	return (/[\\/]outputs[\\/]apk[\\/](.+)$/.exec((0, node_path.dirname)(apk))?.[1]?.split(/[\\/]/) ?? ((0, node_path.basename)((0, node_path.dirname)(apk)) === "flutter-apk" ? /^app-(?:(?:arm64-v8a|armeabi-v7a|x86_64|x86)-)?(.+)\.apk$/.exec((0, node_path.basename)(apk))?.[1]?.split("-") : void 0))?.map((word, at) => at > 0 ? word.replace(/^./, (first) => first.toUpperCase()) : word).join("");
}
/** Plugins write `mapping/<variant>/`, and old ones `mapping/<flavour>/<type>/`. */
function mappingsUnder(folder, levels) {
	return itemsIn(folder).flatMap((item) => {
		const path = (0, node_path.join)(folder, item.name);
		if (item.isDirectory()) return levels > 0 ? mappingsUnder(path, levels - 1) : [];
		return item.isFile() && item.name === "mapping.txt" ? path : [];
	});
}
function mappingsOfModule(module) {
	return [
		"outputs",
		"build/outputs",
		"build/app/outputs"
	].flatMap((outputs) => mappingsUnder((0, node_path.join)(module, outputs, "mapping"), 2));
}
/** The mappings of every variant near an APK. Only their IDs can tell which is its own. */
function mappingsNear(apk) {
	return [...mappingsUnder((0, node_path.dirname)(apk), 0), ...foldersAbove(apk).slice(0, MOST_LEVELS_UP).flatMap(mappingsOfModule)];
}
// src/compare/source/name-index.ts
const OFFSETS = 2 ** 31;
/** More names with one hash than this are not chance. */
const MOST_TRIED = 64;
/** FNV-1a. */
function hashOf(bytes, start, end) {
	let hash = 0x811c9dc5;
	for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 16777619);
	return hash >>> 10;
}
var NameIndex = class {
	constructor() {
		this.items = /* @__PURE__ */ new Float64Array(1024);
		this.length = 0;
		this.isSorted = false;
	}
	/** @param start and `end` are where the name lies in `bytes` */
	add(bytes, start, end, offset) {
		if (this.length === this.items.length) {
			const larger = new Float64Array(this.length * 2);
			larger.set(this.items);
			this.items = larger;
		}
		this.items[this.length++] = hashOf(bytes, start, end) * OFFSETS + offset;
		this.isSorted = false;
	}
	/** The offsets at which the name may stand, in the order of the file. */
	offsetsOf(name) {
		const items = this.items.subarray(0, this.length);
		if (!this.isSorted) items.sort();
		this.isSorted = true;
		const bytes = Buffer.from(name);
		const least = hashOf(bytes, 0, bytes.length) * OFFSETS;
		let [low, high] = [0, items.length];
		while (low < high) {
			const middle = low + high >> 1;
			if (items[middle] < least) low = middle + 1;
			else high = middle;
		}
		const offsets = [];
		for (let at = low; (items[at] ?? 1e400) < least + OFFSETS && at < low + MOST_TRIED; at++) offsets.push(items[at] - least);
		return offsets;
	}
};
// src/compare/source/mapping-file.ts
/** A mapping.txt on disk. One pass notes where each class lies, and a class is read when it is needed. */
const [NEWLINE, RETURN, SPACE, TAB, HASH, COLON] = Buffer.from("\n\r 	#:");
const LARGEST_HEADER = 16384;
/** Enough for a class's own line and the comments that follow it. */
const HEAD_SIZE = 4096;
const ARROW = Buffer.from(" -> ");
/** Parsed classes are dropped once their text comes to this much. */
const MOST_CACHED = 4 * require_index.MIB;
function readHeader(source) {
	const text = require_index.readBytes(source, 0, Math.min(source.size, LARGEST_HEADER)).toString("latin1");
	const hash = /^# pg_map_hash: SHA-256 ([0-9a-f]{64})\r?\n/m.exec(text);
	const id = /^# pg_map_id: (.+?)\r?$/m.exec(text)?.[1];
	return {
		hasVersion: text.includes("\"com.android.tools.r8.mapping\""),
		id: id && Buffer.from(id, "latin1").toString(),
		hash: hash?.[1] ? {
			digest: hash[1],
			start: hash.index + hash[0].length
		} : void 0
	};
}
function using(path, use) {
	const source = new require_index.FileSource(path);
	try {
		return use(source);
	} finally {
		source.close();
	}
}
/** Gives the file in pieces that end with a line. Each is valid until the next. */
function* wholeLines(source, start) {
	const buffer = Buffer.allocUnsafe(Math.min(require_index.MIB, source.size));
	for (let offset = start; offset < source.size;) {
		const piece = buffer.subarray(0, source.size - offset);
		source.readInto(piece, offset);
		const length = piece.lastIndexOf("\n") + 1;
		if (length === 0) throw new require_index.Malformed(piece.length < 1048576 ? "its last line is cut off" : "a line is too long");
		yield {
			bytes: piece.subarray(0, length),
			offset
		};
		offset += length;
	}
}
/**
* Whether the file holds what R8 wrote. Build steps append to it, such as the mapping of the
* desugared library, and Git can change its line endings: neither makes a line wrong.
*/
function matchesHash(source, { digest, start }) {
	const whole = (0, node_crypto.createHash)("sha256");
	for (const { bytes } of wholeLines(source, start)) whole.update(bytes);
	if (whole.digest("hex") === digest) return true;
	const hash = (0, node_crypto.createHash)("sha256");
	const isMatch = () => hash.copy().digest("hex") === digest;
	for (const { bytes } of wholeLines(source, start)) {
		const text = bytes.toString("latin1").replaceAll("\r\n", "\n");
		let hashed = 0;
		for (const { index } of text.matchAll(/^(?! |# \{"id":"(sourceFile|.*\.synthesized)")/gm)) {
			hash.update(text.slice(hashed, index), "latin1");
			hashed = index;
			if (isMatch()) return true;
		}
		hash.update(text.slice(hashed), "latin1");
	}
	return isMatch();
}
/** The ID that ties a mapping to the DEX files of one build. It reads only the header. */
function mappingIdOf(path) {
	return using(path, readHeader).id;
}
var MappingFile = class {
	/** Throws `Malformed` for a damaged file, and an `ApkgraftError` for one that is unreadable or too large. */
	constructor(path) {
		this.path = path;
		this.indexes = {
			original: new NameIndex(),
			renamed: new NameIndex()
		};
		this.heads = {
			original: /* @__PURE__ */ new Map(),
			renamed: /* @__PURE__ */ new Map()
		};
		this.cache = /* @__PURE__ */ new Map();
		this.cachedBytes = 0;
		this.mapsOffsets = using(path, (source) => {
			require_index.enforceLimit("mappingFile", source.size, path);
			const { hash, hasVersion } = readHeader(source);
			this.findClasses(source, !hash);
			if (hash && !matchesHash(source, hash)) throw new require_index.Malformed("it was cut or edited after R8 wrote it, as its pg_map_hash shows");
			return hasVersion;
		});
	}
	/** @param renamed the Java name of a class in the build's DEX files */
	originalName(renamed) {
		return this.headOf("renamed", renamed)?.original;
	}
	sourceFileOf(original) {
		return this.headOf("original", original)?.sourceFile;
	}
	membersOf(renamed) {
		const head = this.headOf("renamed", renamed);
		if (!head || this.cache.has(head)) return head && this.cache.get(head);
		if (this.cachedBytes > MOST_CACHED) {
			this.cache.clear();
			this.cachedBytes = 0;
		}
		const text = this.classTextAt(head.offset);
		this.cachedBytes += text?.length ?? 0;
		this.cache.set(head, text === void 0 ? void 0 : new require_shown_findings.ClassMapping(head.original, text));
		return this.cache.get(head);
	}
	headOf(kind, name) {
		const known = this.heads[kind];
		if (!known.has(name)) {
			const heads = this.indexes[kind].offsetsOf(name).map((offset) => this.headAt(offset));
			known.set(name, heads.find((head) => head?.[kind] === name));
		}
		return known.get(name);
	}
	headAt(offset) {
		const [first = "", ...comments] = /^.*(\r?\n#.*)*/.exec(this.textAt(offset, HEAD_SIZE))?.[0].split(/\r?\n/) ?? [];
		const names = require_shown_findings.readClassLine(first.trimEnd());
		const fileName = comments.map(require_shown_findings.readComment).find((item) => item?.id === "sourceFile")?.fileName;
		return names && structuredClone({
			...names,
			offset,
			sourceFile: typeof fileName === "string" ? fileName : void 0
		});
	}
	/** Up to the next class. Nothing if that is too far. */
	classTextAt(offset) {
		for (let size = 2 * HEAD_SIZE; size <= require_index.LIMITS.mappingClass.max; size *= 4) {
			const text = this.textAt(offset, size);
			const end = text.search(/\n[^\s#]/);
			if (end >= 0) return text.slice(0, end);
			if (Buffer.byteLength(text) < size) return text;
		}
	}
	textAt(offset, most) {
		try {
			return using(this.path, (file) => require_index.readBytes(file, offset, Math.max(0, Math.min(most, file.size - offset))).toString());
		} catch (thrown) {
			if (thrown instanceof require_index.ApkgraftError) return "";
			throw thrown;
		}
	}
	/** @param checksMembers for a file with no hash, whose form is all that can show damage */
	findClasses(source, checksMembers) {
		let [lines, classes] = [0, 0];
		const damaged = () => new require_index.Malformed(`line ${require_index.formatCount(lines)} is not a line of a mapping`);
		for (const { bytes, offset } of wholeLines(source, 0)) {
			for (let start = 0, end; start < bytes.length; start = end + 1) {
				end = bytes.indexOf(NEWLINE, start);
				lines++;
				const first = bytes[start];
				if (first === SPACE || first === TAB) {
					if (checksMembers && !/^\s*(#|$)| -> \S+\s*$/.test(bytes.toString("latin1", start, end))) throw damaged();
				} else if (first !== HASH && first !== NEWLINE && first !== RETURN) {
					const last = end - (bytes[end - 1] === RETURN ? 2 : 1);
					const arrow = bytes.indexOf(ARROW, start);
					if (arrow < 0 || arrow > last || bytes[last] !== COLON) throw damaged();
					this.indexes.original.add(bytes, start, arrow, offset + start);
					this.indexes.renamed.add(bytes, arrow + ARROW.length, last, offset + start);
					classes++;
				}
			}
			require_index.enforceLimit("mappingClasses", classes, this.path);
		}
	}
};
// src/compare/source/source-tree.ts
/**
* The source files of the build's project. Names from an APK or a mapping are only ever compared
* with this list, which holds regular files and follows no link, so nothing outside it is read.
*/
const EXCERPT = {
	linesAround: 2,
	longestLine: 200
};
const MOST_FILES_CACHED = 200;
/** What builds write or fetch. Below `src`, these are names of packages. */
const NOT_SOURCE = /^(build|node_modules|Pods|target)$/;
const SOURCE_SET = /^(?:(.*?)\/)??src\/([^/]+)\//;
const TEST_SET = /^(test|androidTest|screenshotTest)|Test$/;
/** Kotlin Multiplatform has its own names for `main`. */
const MAIN_SET = /^(main|commonMain|androidMain)$/;
function realPath(path) {
	try {
		return (0, node_fs.realpathSync)(path);
	} catch {
		return (0, node_path.resolve)(path);
	}
}
function inside(root, path) {
	const below = (0, node_path.relative)(root, path);
	return below.split(node_path.sep)[0] === ".." || (0, node_path.isAbsolute)(below) ? void 0 : below.replaceAll(node_path.sep, "/");
}
/** `paidRelease` as `-paid-release-`. */
function asWords(name) {
	return `-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}-`;
}
var SourceTree = class {
	/** @param namedRoot the source root, if the user named one */
	constructor(apk, namedRoot) {
		this.modules = [];
		this.byName = /* @__PURE__ */ new Map();
		this.texts = /* @__PURE__ */ new Map();
		this.filesLeft = require_index.LIMITS.sourceFiles.max;
		const [root, build] = [realPath(namedRoot ?? "."), realPath(apk)];
		const [project, module] = [projectOf(build), moduleOf(build)];
		this.root = root;
		this.variant = variantOf(build);
		this.appModule = module && inside(root, module);
		const below = project && inside(root, project);
		const isRootMeant = namedRoot !== void 0 || (project ? inside(project, root) !== void 0 : [root, (0, node_path.join)(root, "android")].some(isProject));
		if (below !== void 0 || isRootMeant) this.addFolder(below ?? "");
		if (this.filesLeft < 0) this.byName.clear();
	}
	filesNamed(name) {
		return this.byName.get(name) ?? [];
	}
	filesMatching(pattern) {
		return [...this.byName.values()].flat().filter((file) => pattern.test(file));
	}
	/** Leaves out the source sets of other variants. A library module may have other flavours than the app. */
	ofVariant(files) {
		return files.filter((file) => {
			const set = SOURCE_SET.exec(file)?.[2];
			if (set === void 0 || MAIN_SET.test(set)) return true;
			return this.variant === void 0 || asWords(this.variant).includes(asWords(set));
		});
	}
	/** Of files that define one resource, those that win when Gradle merges them. */
	strongest(files) {
		const strength = (file) => {
			const [, module = "", set = "main"] = SOURCE_SET.exec(file) ?? [];
			const overridesMain = this.variant !== void 0 && !MAIN_SET.test(set);
			return module === this.appModule ? 1 + Number(overridesMain) : 0;
		};
		const candidates = this.ofVariant(files);
		if (this.variant === void 0) return candidates;
		const most = Math.max(...candidates.map(strength));
		return candidates.filter((file) => strength(file) === most);
	}
	bytesOf(file) {
		try {
			return require_index.readSmallFile((0, node_path.join)(this.root, file), "sourceFile");
		} catch (thrown) {
			if (thrown instanceof require_index.ApkgraftError) return void 0;
			throw thrown;
		}
	}
	linesOf(file) {
		if (!this.texts.has(file)) {
			if (this.texts.size >= MOST_FILES_CACHED) this.texts.clear();
			const text = this.bytesOf(file)?.toString();
			this.texts.set(file, text?.replace(/^\ufeff|\r?\n$/g, "").split(/\r?\n/));
		}
		return this.texts.get(file);
	}
	locationIn(file, line) {
		const all = line === void 0 ? void 0 : this.linesOf(file);
		if (!all || line === void 0 || line > all.length) return { file };
		const firstLine = Math.max(1, line - EXCERPT.linesAround);
		return {
			line,
			file,
			excerpt: {
				firstLine,
				lines: all.slice(firstLine - 1, line + EXCERPT.linesAround).map((text) => require_index.shorten(require_shown_findings.hideSecrets(text), EXCERPT.longestLine))
			}
		};
	}
	addFolder(folder) {
		const isInSource = /(^|\/)src(\/|$)/.test(folder);
		for (const item of itemsIn((0, node_path.join)(this.root, folder))) {
			if (--this.filesLeft < 0) return;
			const { name } = item;
			const path = folder ? `${folder}/${name}` : name;
			if (item.isFile()) {
				if (!this.byName.get(name)?.push(path)) this.byName.set(name, [path]);
				if (/^(build\.gradle(\.kts)?|pubspec\.yaml)$/.test(name)) this.modules.push((0, node_path.join)(this.root, folder));
			} else if (item.isDirectory() && !name.startsWith(".")) {
				if (!(/(^|\/)src$/.test(folder) && TEST_SET.test(name)) && (isInSource || !NOT_SOURCE.test(name))) this.addFolder(path);
			}
		}
	}
};
// src/compare/source/build-source.ts
const FIX = "Use the mapping.txt that R8 wrote with this very APK. Gradle puts it under `build/outputs/mapping/` of the module, where it is found without being named.";
/** Gives the reason in place of the result, if a file cannot be used. */
function tryReading(path, read) {
	try {
		return read();
	} catch (thrown) {
		if (thrown instanceof require_index.ApkgraftError) return { problem: thrown.message };
		if (thrown instanceof require_index.Malformed) return { problem: `${path} is damaged: ${thrown.message}.` };
		throw thrown;
	}
}
/** The source files and R8's mapping of one build. Nothing is read until a finding asks for it. */
var BuildSource = class {
	/** @param apk the path of the build */
	constructor(apk, options) {
		this.apk = apk;
		this.options = options;
		this.warnings = [];
		this.mappings = /* @__PURE__ */ new Map();
	}
	get tree() {
		return this.knownTree ??= new SourceTree(this.apk, this.options.sourceRoot);
	}
	/** @param id the one in the marker of the build's DEX files, if R8 made them */
	mappingWith(id) {
		if (!this.mappings.has(id)) this.mappings.set(id, this.findMapping(id));
		return this.mappings.get(id);
	}
	findMapping(id) {
		const fits = (path) => id !== void 0 && tryReading(path, () => mappingIdOf(path)) === id;
		const named = [this.options.mapping ?? []].flat();
		if (!named.some(fits)) for (const path of named) this.warn(this.describeMisfit(path, id));
		if (id === void 0) return void 0;
		const path = named.find(fits) ?? mappingsNear((0, node_path.resolve)(this.apk)).find(fits) ?? this.tree.modules.flatMap(mappingsOfModule).find(fits);
		const mapping = path === void 0 ? void 0 : tryReading(path, () => new MappingFile(path));
		if (!mapping || mapping instanceof MappingFile) return mapping;
		this.warn(mapping.problem);
	}
	describeMisfit(path, id) {
		const own = tryReading(path, () => mappingIdOf(path));
		if (typeof own === "object") return own.problem;
		if (own === void 0) return `${path} has no pg_map_id, so it is not a mapping from R8.`;
		const wanted = id === void 0 ? "names no mapping" : `was made with ${require_index.shorten(id, 64)}`;
		return `${path} is the mapping of another build: its ID is ${require_index.shorten(own, 64)}, and your build ${wanted}.`;
	}
	warn(problem) {
		this.warnings.push(require_index.warning("mapping-mismatch", `${problem} It was not used.`, { fix: FIX }));
	}
};
// src/commands/check/not-reproduced.ts
/** A v1-only signature holds on a build that is merely equivalent. */
async function v1Graft({ build, recipe, verification, signatures }, settings) {
	if (!verification.verified || signatures.schemes.length > 0) return {};
	const signed = require_plan_verification.planV1Graft(build, recipe);
	const own = await require_plan_verification.verifyPlan(signed, build.source.name, settings);
	return own.verification.verified ? {
		graft: require_index.describeGraft(signed, own.sha256),
		signed
	} : {};
}
/** A mend is looked for if the check would fail, or if the user allows one. */
async function mendOf(grafted, comparison, { verdict, findings }, settings) {
	const { mends: allowed } = settings;
	if (allowed.length === 0 && require_index.meetsRequirement(verdict, settings) || !isMendable(findings)) return {};
	const { sha256, verification } = grafted;
	const { proved, notices } = await mendBuild(grafted, comparison, sha256.reference, allowed);
	if (!proved) return { findings: [...findings, ...notices] };
	const { mend, plan } = proved;
	if (!mend.applied) return { mend };
	return {
		mend,
		graft: require_index.describeGraft(plan, sha256.reference),
		signed: verification.verified ? plan : void 0
	};
}
async function asBuilt(grafted, mismatch, comparison, settings) {
	const diagnosis = await diagnose(comparison);
	if (comparison.found("store-rewritten")) {
		const without = await withoutPlayEdits(mismatch, comparison, settings.builtSplits);
		return {
			...diagnosis,
			findings: withPlayAdvice(diagnosis.findings, without, comparison)
		};
	}
	const mended = await mendOf(grafted, comparison, diagnosis, settings);
	return {
		...diagnosis,
		...diagnosis.verdict === "equivalent" && !mended.graft && await v1Graft(grafted, settings),
		...mended
	};
}
/** For a graft that is not the reference. A passing check loads none of this. */
async function notReproduced(grafted, strays, settings) {
	const { reference, build, recipe } = grafted;
	const builtWith = {
		reference: await require_shown_findings.builtWithOf(reference, settings),
		build: await require_shown_findings.builtWithOf(build, settings)
	};
	const mismatch = {
		reference,
		build,
		recipe,
		strays
	};
	const comparison = await compareEntries(mismatch, settings);
	comparison.source = new BuildSource(settings.buildPath ?? build.source.name, settings);
	const conclusion = settings.store ? await judgeAsPlay(await withoutPlayEdits(mismatch, comparison, settings.builtSplits), comparison) : await asBuilt(grafted, mismatch, comparison, settings);
	const warnings = conclusion.verdict !== "different" || conclusion.mend ? [
		...require_shown_findings.packagingPayloads(comparison),
		...require_index.idlePadding(grafted),
		...require_index.otherLocalMethods(build)
	] : [];
	const findings = [...withSourcePlaces(conclusion.findings, comparison), ...warnings];
	const secrets = require_shown_findings.secretsIn(findings);
	const shown = require_shown_findings.withoutSecrets(findings, secrets);
	if (settings.diff) await writeDiff(comparison, settings.diff, secrets);
	return {
		...conclusion,
		findings: grafted.verification.verified ? shown : require_shown_findings.asTwoBuilds(shown),
		builtWith
	};
}
exports.notReproduced = notReproduced;
