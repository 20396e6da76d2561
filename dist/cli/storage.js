"use strict";
const require_index = require("./index.js");
const require_java_deflate = require("./java-deflate.js");
const require_plan_digest = require("./plan-digest.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_crypto = require("node:crypto");
let node_buffer = require("node:buffer");
// src/compare/signature-folder/json-fields.ts
/** Checked readers for JSON that a user stored. `where` names the value in messages. */
function asObject(value, where, allowedKeys) {
	if (typeof value !== "object" || value === null || Array.isArray(value)) throw new require_index.Malformed(`${where} must be an object`);
	const unknown = allowedKeys && Object.keys(value).find((key) => !allowedKeys.includes(key));
	if (unknown !== void 0) throw new require_index.Malformed(`${where} has the unknown key "${unknown}"`);
	return value;
}
function asList(value, where) {
	if (!Array.isArray(value)) throw new require_index.Malformed(`${where} must be a list`);
	return value;
}
function asInteger(value, where, max, min = 0) {
	if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
	throw new require_index.Malformed(`${where} must be a whole number from ${min} to ${max}`);
}
function asString(value, where, pattern) {
	if (typeof value !== "string" || pattern?.test(value) === false) throw new require_index.Malformed(`${where} is not valid`);
	return value;
}
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		throw new require_index.Malformed("it is not valid JSON");
	}
}
// src/compare/signature-folder/differences-file.ts
/**
* Each field's value from apksigner, its largest value, and the others that apksigcopier accepts.
*/
const FIELDS = {
	compresslevel: {
		usual: require_index.APKSIGNER_FILES.level,
		max: 9,
		others: require_index.COPIER_ACCEPTS.levels
	},
	create_system: {
		usual: 0,
		max: 255,
		others: require_index.COPIER_ACCEPTS.systems
	},
	create_version: {
		usual: require_index.APKSIGNER_FILES.madeBy,
		max: 255,
		others: require_index.COPIER_ACCEPTS.versions
	},
	external_attr: {
		usual: require_index.APKSIGNER_FILES.externalAttributes,
		max: require_index.MAX_U32,
		others: require_index.COPIER_ACCEPTS.externalAttributes
	},
	extract_version: {
		usual: require_index.APKSIGNER_FILES.version,
		max: require_index.MAX_U16,
		others: require_index.COPIER_ACCEPTS.versions
	},
	flag_bits: {
		usual: require_index.APKSIGNER_FILES.flags,
		max: require_index.MAX_U16,
		others: require_index.COPIER_ACCEPTS.flags
	}
};
const FIELD_NAMES = Object.keys(FIELDS);
function differencesOfFile(apk, entry, content) {
	const { record } = entry;
	const raw = require_index.readBytes(apk.source, entry.dataOffset, Math.min(entry.compressedSize, content.length * 2 + 64));
	const actual = {
		compresslevel: [FIELDS.compresslevel.usual, ...FIELDS.compresslevel.others].find((level) => require_java_deflate.deflatesTo(content, level, raw)),
		create_system: record.readUInt8(require_index.CENTRAL.madeBy + 1),
		create_version: record.readUInt8(require_index.CENTRAL.madeBy),
		external_attr: record.readUInt32LE(require_index.CENTRAL.externalAttributes),
		extract_version: record.readUInt16LE(require_index.CENTRAL.version),
		flag_bits: record.readUInt16LE(require_index.CENTRAL.flags)
	};
	const isWorthStating = (name) => FIELDS[name].others.some((value) => value === actual[name]);
	return Object.fromEntries(FIELD_NAMES.filter(isWorthStating).map((name) => [name, actual[name]]));
}
function findDifferences(apk, files) {
	const perFile = files.map(({ entry, content }) => [entry.name, differencesOfFile(apk, entry, content)]).filter(([, fields]) => Object.keys(fields).length > 0).sort(([a], [b]) => a < b ? -1 : 1);
	const virtualEntry = require_index.leadingVirtualEntry(apk);
	if (perFile.length === 0 && virtualEntry === void 0) return void 0;
	return {
		...perFile.length > 0 && { files: Object.fromEntries(perFile) },
		zipflinger_virtual_entry: virtualEntry
	};
}
function parseDifferences(json) {
	const { files = {}, zipflinger_virtual_entry: size } = asObject(json, "it", ["files", "zipflinger_virtual_entry"]);
	const parseFile = (fields, file) => Object.fromEntries(Object.entries(asObject(fields, file, FIELD_NAMES)).map(([name, value]) => [name, asInteger(value, `${name} of ${file}`, FIELDS[name].max)]));
	return {
		files: Object.fromEntries(Object.entries(asObject(files, "files")).map(([file, fields]) => [file, parseFile(fields, file)])),
		zipflinger_virtual_entry: size === void 0 ? void 0 : asInteger(size, "zipflinger_virtual_entry", require_index.VIRTUAL_ENTRY_SIZES.max, require_index.VIRTUAL_ENTRY_SIZES.min)
	};
}
function styleWith(differences, name) {
	const value = (field) => differences?.files?.[name]?.[field] ?? FIELDS[field].usual;
	return {
		level: value("compresslevel"),
		madeBy: value("create_system") << 8 | value("create_version"),
		externalAttributes: value("external_attr"),
		version: value("extract_version"),
		flags: value("flag_bits")
	};
}
// src/compare/signature-folder/extracted.ts
/**
* v1 files whose names are safe as file names everywhere. Others travel in the layout file alone.
*/
const PLAIN_V1_FILE = /^(?:MANIFEST\.MF|(?!(?:CON|PRN|AUX|NUL|COM\d|LPT\d)\.)[\w-]{1,200}\.(?:SF|RSA|DSA|EC))$/;
const V1_ONLY_VALUES = [
	"no",
	"auto",
	"yes"
];
function applyV1Only(extracted, v1Only = "no") {
	const { name, files, block, layout } = extracted;
	if (!V1_ONLY_VALUES.includes(v1Only)) throw new require_index.ApkgraftError("invalid-option", `v1-only must be one of ${V1_ONLY_VALUES.join(", ")}; got "${v1Only}".`);
	if (!(files.some((file) => file.name.endsWith(".SF")) || Boolean(layout?.recipe.signatureEntries.some(({ key }) => key.endsWith(".SF")))) && (v1Only === "yes" || !block)) throw new require_index.ApkgraftError("unsigned", `${name} has no ${block ? "v1 signature, which --v1-only yes asks for" : "signature"}.`);
	if (v1Only === "no" && !block) throw new require_index.ApkgraftError("no-signing-block", `${name} has no APK Signing Block, so no v2 or v3 signature. If it is signed with v1 alone, pass --v1-only auto.`);
	return v1Only === "yes" && block ? {
		...extracted,
		block: void 0,
		layout: void 0
	} : extracted;
}
/** The entries that are a signature on some platform, whatever the manifest asks for. */
async function anySignatureEntries(apk) {
	return require_index.signatureEntries(await require_index.readSignatures(apk, { minSdkVersion: require_index.SDK.v2 }));
}
async function layoutOf(apk, control) {
	const signature = await anySignatureEntries(apk);
	if ([...signature].some((entry) => require_index.inSignatureEntry(apk.source, entry).length > 0)) return void 0;
	const others = apk.inFileOrder.filter((entry) => !signature.has(entry));
	return {
		recipe: {
			...require_index.recipeOf(apk, signature),
			block: void 0
		},
		apk: {
			size: apk.source.size,
			sha256: await require_index.sha256Of(apk.source, control),
			unexplainedBytes: require_index.findStrays(apk).length > 0
		},
		entries: new Map(others.map(({ key, crc, size }) => [key, {
			crc32: crc,
			size
		}]))
	};
}
async function extractFrom(apk, control) {
	const entries = apk.inFileOrder.filter(({ key }) => key.startsWith("META-INF/") && PLAIN_V1_FILE.test(key.slice(9)));
	require_index.enforceLimit("listItems", entries.length, `The v1 files of ${apk.source.name}`);
	require_index.enforceLimit("jarManifests", entries.reduce((sum, { size }) => sum + size, 0), apk.source.name);
	const files = entries.map((entry) => ({
		entry,
		name: entry.name,
		content: require_index.readContent(apk.source, entry, "jarManifest").content
	}));
	return {
		name: apk.source.name,
		files,
		block: apk.block,
		differences: findDifferences(apk, files),
		layout: await layoutOf(apk, control)
	};
}
// src/compare/signature-folder/imitations.ts
const PAGE_SIZES = [4096, 16384];
const USUAL_VIRTUAL_ENTRY = 132;
/** Each signer's `.SF` and then its block, in the order of the v2 signers; the manifest last. */
function inSigningOrder(files, schemes) {
	const signers = schemes.at(-1)?.signers ?? [];
	const position = ({ content }) => signers.findIndex(({ certificate }) => content.includes(certificate.raw));
	const names = files.filter(({ name }) => require_index.signatureFileOf(name)).sort((a, b) => position(a) - position(b)).flatMap(({ name }) => [require_index.signatureFileOf(name), name]);
	const rank = ({ name }) => name === "META-INF/MANIFEST.MF" ? files.length * 2 : names.indexOf(name);
	return files.toSorted((a, b) => rank(a) - rank(b));
}
/** The likeliest first. The very first is what apksigcopier would do. */
function signersFor({ differences }, { skipRealignment }) {
	const stated = differences?.zipflinger_virtual_entry;
	const copier = require_index.copierStyle(stated);
	const zipaligned = (pageSize, virtualEntry) => ({
		repad: "all",
		with: "zeros",
		pageSize,
		virtualEntry,
		closeGaps: true
	});
	const gradle = [.../* @__PURE__ */ new Set([stated ?? USUAL_VIRTUAL_ENTRY, void 0])].flatMap((virtualEntry) => PAGE_SIZES.flatMap((pageSize) => [{
		repad: "moved",
		with: "zeros",
		pageSize,
		virtualEntry
	}, zipaligned(pageSize, virtualEntry)]));
	const apksigner = [
		...PAGE_SIZES.map((pageSize) => ({
			...require_index.PRESERVING,
			pageSize
		})),
		...[16384, 4096].flatMap((pageSize) => [false, true].map((closeGaps) => ({
			repad: "all",
			with: "field",
			pageSize,
			closeGaps
		}))),
		...PAGE_SIZES.map((pageSize) => zipaligned(pageSize))
	];
	const asStated = (name) => styleWith(differences, name);
	return [
		{
			styleOf: asStated,
			paddings: [skipRealignment ? {
				...copier,
				repad: "none"
			} : copier]
		},
		{
			styleOf: () => require_index.APKSIGNER_FILES,
			paddings: apksigner
		},
		...[
			asStated,
			() => require_index.GRADLE_FILES,
			() => require_index.OLD_GRADLE_FILES
		].map((styleOf) => ({
			styleOf,
			paddings: gradle
		}))
	];
}
/** Which files are added and which of the build's stay, as signers differ in that too. */
function* selections({ files, block }, build, { excludeAllMeta }) {
	const stamp = require_index.stampEntryContent(block);
	const lists = stamp ? [[{
		name: require_index.STAMP_ENTRY,
		content: stamp
	}, ...files], files] : [files];
	const droppable = build.entries.filter(require_index.isDroppedBySigners).map(({ key }) => key);
	const needsStampEntry = stamp ?? files.some(({ name, content }) => name === "META-INF/MANIFEST.MF" && content.includes(`Name: stamp-cert-sha256`));
	for (const list of lists) yield {
		files: list,
		kept: new Set(droppable.filter((key) => key === "stamp-cert-sha256" && needsStampEntry))
	};
	const kept = new Set(droppable.filter((key) => !excludeAllMeta || !key.startsWith("META-INF/") || key.endsWith("/")));
	if (kept.size > 0) yield {
		files: files.filter(({ name }) => !kept.has(require_index.keyOf(name))),
		kept
	};
}
/** Recipes without the zeros that lead up to the signing block. */
function* imitations(extracted, schemes, build, options) {
	const lastEnd = build.inFileOrder.at(-1)?.end ?? 0;
	const upTo = (end) => end > lastEnd ? [{
		buildOffset: lastEnd,
		length: end - lastEnd
	}] : [];
	const tails = [upTo(options.copyExtraBytes ? build.end.directoryOffset : 0), ...build.entriesEnd > lastEnd ? [upTo(build.entriesEnd)] : []];
	const ordered = {
		...extracted,
		files: inSigningOrder(extracted.files, schemes)
	};
	for (const { files, kept } of selections(ordered, build, options)) {
		const isTaken = require_index.takenFromBuild(build, {
			signatureEntries: files.map(({ name }) => ({ key: require_index.keyOf(name) })),
			kept
		});
		for (const { styleOf, paddings } of signersFor(extracted, options)) {
			const [first, ...others] = require_plan_digest.appendedEntries(files, require_index.latestDate(build, isTaken), styleOf);
			for (const style of paddings) {
				const { padding, trailing } = require_index.imitatePadding(build, isTaken, style);
				for (const tail of tails) {
					const between = [...trailing, ...tail];
					const signatureEntries = first ? [{
						...first,
						before: between
					}, ...others] : [];
					const afterEntries = first ? [] : between;
					yield {
						signatureEntries,
						block: extracted.block?.bytes,
						padding,
						kept,
						afterEntries,
						commentZeros: require_index.commentZerosOf(build)
					};
				}
			}
		}
	}
}
// src/compare/signature-folder/layout-file.ts
/** apkgraft.json: the signed APK's layout. docs/signature-folder.md describes the format. */
const LAYOUT_FILE = "apkgraft.json";
const FORMAT_VERSION = 1;
const SIGNATURE_ENTRY_NAME = /^META-INF\/(MANIFEST\.MF|.*\.(SF|RSA|DSA|EC))$/s;
/** Ten signers' two files, the manifest and the stamp. */
const MOST_SIGNATURE_ENTRIES = 22;
function nameFields(key) {
	const bytes = Buffer.from(key, "latin1");
	return (0, node_buffer.isUtf8)(bytes) ? { name: bytes.toString() } : { nameHex: bytes.toString("hex") };
}
function encodeLayout({ recipe, apk, entries }) {
	const signatureEntries = recipe.signatureEntries.map(({ local, record, before, fileIndex, directoryIndex }) => ({
		fileIndex,
		directoryIndex,
		before,
		local: require_index.readBytes(local.source, local.offset, local.length).toString("base64"),
		record: Buffer.from(record).fill(0, require_index.CENTRAL.offset, require_index.CENTRAL.size).toString("base64")
	}));
	const listed = [...entries].map(([key, facts]) => ({
		...nameFields(key),
		...facts,
		...recipe.padding.get(key)
	}));
	const { afterEntries, commentZeros } = recipe;
	const document = {
		formatVersion: FORMAT_VERSION,
		apk,
		signatureEntries,
		entries: listed,
		afterEntries,
		commentZeros
	};
	const spell = (value) => Array.isArray(value) && value.length > 0 ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]` : JSON.stringify(value);
	return `{\n${Object.entries(document).map(([key, value]) => `  "${key}": ${spell(value)}`).join(",\n")}\n}\n`;
}
function parseFillers(json, where) {
	return asList(json, where).map((item) => {
		const { zeros, virtualEntry } = asObject(item, where, ["zeros", "virtualEntry"]);
		return virtualEntry === void 0 ? { zeros: asInteger(zeros, `zeros in ${where}`, require_index.MAX_U32) } : { virtualEntry: asInteger(virtualEntry, `virtualEntry in ${where}`, require_index.VIRTUAL_ENTRY_SIZES.max, require_index.VIRTUAL_ENTRY_SIZES.min) };
	});
}
function parseShape(json, where) {
	if (json === void 0) return void 0;
	let alignmentFields = 0;
	return asList(json, where).map((item) => {
		if (item === "field") return item;
		const fields = asObject(item, where, ["alignment", "zeros"]);
		const zeros = asInteger(fields.zeros, `zeros in ${where}`, require_index.MAX_U16);
		if (fields.alignment === void 0) return { zeros };
		const alignment = asInteger(fields.alignment, `alignment in ${where}`, require_index.MAX_U16);
		if (!require_index.isAlignment(alignment) || alignmentFields++ > 0) throw new require_index.Malformed(`${where} must have at most one alignment, a power of two`);
		return {
			alignment,
			zeros
		};
	});
}
/** The raw bytes must be exactly one signature file, with nothing hidden in or after it. */
function parseSignatureEntry(json) {
	const where = "a signature entry";
	const fields = asObject(json, where, [
		"fileIndex",
		"directoryIndex",
		"before",
		"local",
		"record"
	]);
	const bytesOf = (name) => Buffer.from(asString(fields[name], `${name} of ${where}`), "base64");
	const [source, record] = [require_index.bufferSource(LAYOUT_FILE, bytesOf("local")), bytesOf("record")];
	const entry = new require_index.ZipEntry(record, 0);
	if (entry.recordEnd !== record.length) throw new require_index.Malformed(`bytes follow the record of ${where}`);
	const { key, name } = entry;
	if (!SIGNATURE_ENTRY_NAME.test(key) && key !== "stamp-cert-sha256") throw new require_index.Malformed(`${name} is not a signature file`);
	new require_index.LocalHeaderReader(source).read(entry, source.size);
	try {
		if (entry.offset !== 0 || entry.end !== source.size || require_index.inSignatureEntry(source, entry).length > 0) throw new require_index.Malformed(`it holds bytes that are no part of ${name}`);
		return {
			key,
			name,
			content: require_index.readContent(source, entry, "jarManifest").content,
			local: {
				source,
				offset: 0,
				length: source.size
			},
			record,
			before: parseFillers(fields.before, `before of ${name}`),
			fileIndex: asInteger(fields.fileIndex, `fileIndex of ${name}`, require_index.MAX_U16),
			directoryIndex: asInteger(fields.directoryIndex, `directoryIndex of ${name}`, require_index.MAX_U16)
		};
	} catch (error) {
		throw require_index.isUnsoundInput(error) ? new require_index.Malformed(`its copy of ${name} is damaged`) : error;
	}
}
function parseEntries(json) {
	const entries = /* @__PURE__ */ new Map();
	const padding = /* @__PURE__ */ new Map();
	const kept = /* @__PURE__ */ new Set();
	for (const item of asList(json, "entries")) {
		const fields = asObject(item, "an entry", [
			"name",
			"nameHex",
			"crc32",
			"size",
			"before",
			"localExtra",
			"centralExtra"
		]);
		const key = fields.nameHex === void 0 ? require_index.keyOf(asString(fields.name, "an entry's name")) : Buffer.from(asString(fields.nameHex, "nameHex"), "hex").toString("latin1");
		entries.set(key, {
			crc32: asInteger(fields.crc32, `crc32 of ${key}`, require_index.MAX_U32),
			size: asInteger(fields.size, `size of ${key}`, require_index.MAX_U32)
		});
		padding.set(key, {
			before: parseFillers(fields.before ?? [], `before of ${key}`),
			localExtra: parseShape(fields.localExtra, `localExtra of ${key}`),
			centralExtra: parseShape(fields.centralExtra, `centralExtra of ${key}`)
		});
		if (require_index.isDroppedBySigners({ key })) kept.add(key);
	}
	return {
		entries,
		padding,
		kept
	};
}
/** Also gives the content of each signature entry, by name. */
function parseLayout(json) {
	const version = asInteger(asObject(json, "it").formatVersion, "formatVersion", require_index.MAX_U32, 1);
	if (version > FORMAT_VERSION) throw new require_index.Malformed(`its format version is ${version}, which needs a newer apkgraft`);
	const fields = asObject(json, "it", [
		"formatVersion",
		"apk",
		"signatureEntries",
		"entries",
		"afterEntries",
		"commentZeros"
	]);
	const apk = asObject(fields.apk, "apk", [
		"size",
		"sha256",
		"unexplainedBytes"
	]);
	const listed = asList(fields.signatureEntries, "signatureEntries");
	if (listed.length > MOST_SIGNATURE_ENTRIES) throw new require_index.Malformed("it has more signature entries than any signature");
	const signatureEntries = listed.map(parseSignatureEntry);
	const contents = new Map(signatureEntries.map(({ name, content }) => [name, content]));
	if (contents.size < signatureEntries.length) throw new require_index.Malformed("two signature entries have one name");
	const { entries, padding, kept } = parseEntries(fields.entries);
	return {
		contents,
		layout: {
			recipe: {
				signatureEntries,
				padding,
				kept,
				afterEntries: parseFillers(fields.afterEntries, "afterEntries"),
				commentZeros: asInteger(fields.commentZeros, "commentZeros", require_index.MAX_U16)
			},
			apk: {
				size: asInteger(apk.size, "apk.size", require_index.MAX_U32),
				sha256: asString(apk.sha256, "apk.sha256", /^[0-9a-f]{64}$/),
				unexplainedBytes: apk.unexplainedBytes !== false
			},
			entries
		}
	};
}
// src/compare/signature-folder/choose-graft.ts
/**
* Finds the layout in which a stored signature holds on a build: the recorded one, or a signer's.
*/
/** The entries that a recipe brings and that turn out to be no part of a valid signature. */
async function smuggledEntries(graft, recipe) {
	const genuine = new Set([...await anySignatureEntries(graft)].map(({ key }) => key));
	return recipe.signatureEntries.filter(({ key }) => !genuine.has(key)).map(({ key }) => require_index.keyAsName(key));
}
/** The recorded layout, if this build comes to the recorded size under it. */
async function recorded({ name, layout, block }, build) {
	if (!layout) return void 0;
	const recipe = {
		...layout.recipe,
		block: block?.bytes
	};
	const { plan, entriesEnd } = require_index.planGraft(build, recipe);
	if (plan.size !== layout.apk.size || entriesEnd !== (block?.offset ?? entriesEnd)) return void 0;
	const smuggled = await smuggledEntries(require_index.readApk(plan.asSource(build.source.name)), recipe);
	if (smuggled.length > 0) throw new require_index.ApkgraftError("bad-signature-folder", `${LAYOUT_FILE} in ${name} cannot be used: it brings ${require_index.listOf(smuggled)}, which is no part of a valid signature.`);
	return {
		recipe,
		plan,
		fits: true
	};
}
/**
* The ways to bring the block to its offset: zeros after the entries, or a hole before the v1
* files.
*
* @param isLikeliest whether the recipe is the one to fall back on, and must give a choice in any
* case
*/
function* placements(recipe, build, block, isLikeliest) {
	const { plan, entriesEnd } = require_index.planGraft(build, recipe);
	const slack = block.offset - entriesEnd;
	const planned = (changes) => {
		const changed = {
			...recipe,
			...changes
		};
		return {
			recipe: changed,
			plan: require_index.planGraft(build, changed).plan,
			fits: true
		};
	};
	if (slack <= 0) {
		if (slack === 0 || isLikeliest) yield {
			recipe,
			plan,
			fits: slack === 0
		};
	} else if (isLikeliest || slack === require_index.paddingTo(4096, entriesEnd)) yield planned({ afterEntries: [...recipe.afterEntries, { zeros: slack }] });
	const [first, ...others] = recipe.signatureEntries;
	if (first && slack >= require_index.VIRTUAL_ENTRY_SIZES.min && slack < 4096 && block.offset % 4096 !== 0) yield planned({ signatureEntries: [{
		...first,
		before: [...first.before, { virtualEntry: slack }]
	}, ...others] });
}
async function* candidates(extracted, schemes, build, options) {
	const exact = await recorded(extracted, build);
	if (exact) yield exact;
	let isLikeliest = true;
	for (const recipe of imitations(extracted, schemes, build, options)) {
		if (!extracted.block) {
			yield {
				recipe,
				plan: require_index.planGraft(build, recipe).plan,
				fits: true
			};
			return;
		}
		for (const choice of placements(recipe, build, extracted.block, isLikeliest)) {
			yield choice;
			const commentZeros = recipe.commentZeros + require_index.paddingTo(require_index.PAGE_SIZE, choice.plan.size);
			if (!isLikeliest || !choice.fits) continue;
			const padded = {
				...choice.recipe,
				commentZeros
			};
			yield {
				...choice,
				recipe: padded,
				plan: require_index.planGraft(build, padded).plan
			};
		}
		isLikeliest = false;
	}
}
/** Many imitations come to the same bytes, which need to be digested only once. */
function fingerprint(plan, { source, directory }) {
	const hash = (0, node_crypto.createHash)("sha256");
	for (const { from, offset, length } of plan.segments) {
		hash.update(`${from ? "" : "zeros "}${offset}+${length};`);
		if (from instanceof Uint8Array && from !== directory) hash.update(from.subarray(offset, offset + length));
		else if (from && !(from instanceof Uint8Array) && from !== source) hash.update(require_index.readBytes(from, offset, length));
	}
	return hash.digest("hex");
}
/** The graft whose digest holds, or else the likeliest one. */
async function chooseGraft(extracted, build, options) {
	const { block } = extracted;
	const schemes = await require_index.schemesIn(block);
	const scheme = schemes.find(({ signers }) => signers.length > 0);
	const tried = /* @__PURE__ */ new Set();
	let likeliest;
	for await (const choice of candidates(extracted, schemes, build, options)) {
		if (!block || !scheme) return choice;
		likeliest ??= choice;
		if (!choice.fits) continue;
		const bytes = fingerprint(choice.plan, build);
		if (tried.has(bytes)) continue;
		tried.add(bytes);
		const planned = {
			plan: choice.plan,
			entriesEnd: block.offset
		};
		const digests = await require_plan_digest.digestPlan(planned, require_index.digestKindsOf([scheme]), build.source.name, options);
		if (require_index.digestsHold(scheme, digests)) return {
			...choice,
			digestHolds: true
		};
	}
	if (!likeliest) throw new RangeError("There is always a first imitation.");
	return {
		...likeliest,
		digestHolds: false
	};
}
// src/compare/signature-folder/storage.ts
/** The signature folder on disk, as F-Droid keeps it in its metadata. */
const BLOCK_FILE = "APKSigningBlock";
const OFFSET_FILE = "APKSigningBlockOffset";
const DIFFERENCES_FILE = "differences.json";
/** Returns the paths that it wrote. */
async function writeFolder(folder, { files, block, differences, layout }) {
	const contents = {
		...Object.fromEntries(files.map(({ name, content }) => [(0, node_path.basename)(name), content])),
		[BLOCK_FILE]: block?.bytes,
		[OFFSET_FILE]: block && `${block.offset}\n`,
		[DIFFERENCES_FILE]: differences && JSON.stringify(differences, null, 2),
		[LAYOUT_FILE]: layout && encodeLayout(layout)
	};
	const written = Object.entries(contents).flatMap(([name, content]) => content ? [[(0, node_path.join)(folder, name), content]] : []);
	try {
		require_index.makeFolder(folder);
		await require_index.writeTogether(written);
		for (const [name, content] of Object.entries(contents)) if (!content) (0, node_fs.rmSync)((0, node_path.join)(folder, name), { force: true });
	} catch (error) {
		throw require_index.fileError("unwritable-output", folder, error);
	}
	return written.map(([path]) => path);
}
function parseFile(path, parse) {
	const parsed = require_index.attempt(() => parse(require_index.readSmallFile(path)));
	if (parsed instanceof require_index.Malformed) throw new require_index.ApkgraftError("bad-signature-folder", `${path} cannot be used: ${parsed.message}.`);
	return parsed;
}
function parseText(path, parse) {
	return parseFile(path, (bytes) => {
		const text = require_index.decodeText(bytes);
		if (text === void 0) throw new require_index.Malformed("it is not UTF-8 or UTF-16 text");
		return parse(text);
	});
}
function readBlock(folder, names) {
	const missing = [BLOCK_FILE, OFFSET_FILE].filter((name) => !names.includes(name));
	if (missing.length === 2) return void 0;
	if (missing[0]) throw new require_index.ApkgraftError("bad-signature-folder", `${(0, node_path.join)(folder, missing[0])} is missing.`);
	const offset = parseText((0, node_path.join)(folder, OFFSET_FILE), (text) => {
		if (!/^\d{1,10}$/.test(text.trim()) || Number(text) > 0xffffffff) throw new require_index.Malformed("it must hold one whole number, an offset in bytes");
		return Number(text);
	});
	return parseFile((0, node_path.join)(folder, BLOCK_FILE), (bytes) => {
		const block = require_index.parseSigningBlock(bytes, offset);
		if (!block) throw new require_index.Malformed("it is not an APK Signing Block (git may have converted it as if it were text)");
		return block;
	});
}
/**
* The layout's raw files are the ones to use: git may have changed the plain ones' line endings.
*/
function readLayout(folder, files) {
	return parseText((0, node_path.join)(folder, LAYOUT_FILE), (text) => {
		const { layout, contents } = parseLayout(parseJson(text));
		for (const file of files) {
			const raw = contents.get(file.name) ?? file.content;
			const [inLayout, inFolder] = [raw, file.content].map((bytes) => bytes.toString("latin1").replaceAll("\r", ""));
			if (inLayout !== inFolder) throw new require_index.Malformed(`it is from another APK than ${(0, node_path.basename)(file.name)}; delete it, or extract again`);
			file.content = raw;
		}
		return layout;
	});
}
function readFolder(folder, { ignoreDifferences = false } = {}) {
	let names;
	try {
		names = (0, node_fs.readdirSync)(folder).sort();
	} catch (error) {
		throw require_index.fileError("unreadable-input", folder, error);
	}
	const plain = names.filter((name) => PLAIN_V1_FILE.test(name));
	require_index.enforceLimit("listItems", plain.length, `The v1 files of ${folder}`);
	const files = plain.map((name) => ({
		name: require_index.META_INF + name,
		content: require_index.readSmallFile((0, node_path.join)(folder, name), "jarManifest")
	}));
	const hasDifferences = names.includes(DIFFERENCES_FILE) && !ignoreDifferences;
	return {
		name: folder,
		files,
		block: readBlock(folder, names),
		differences: hasDifferences ? parseText((0, node_path.join)(folder, DIFFERENCES_FILE), (text) => parseDifferences(parseJson(text))) : void 0,
		layout: names.includes("apkgraft.json") ? readLayout(folder, files) : void 0
	};
}
Object.defineProperty(exports, "applyV1Only", {
	enumerable: true,
	get: function() {
		return applyV1Only;
	}
});
Object.defineProperty(exports, "chooseGraft", {
	enumerable: true,
	get: function() {
		return chooseGraft;
	}
});
Object.defineProperty(exports, "extractFrom", {
	enumerable: true,
	get: function() {
		return extractFrom;
	}
});
Object.defineProperty(exports, "readFolder", {
	enumerable: true,
	get: function() {
		return readFolder;
	}
});
Object.defineProperty(exports, "smuggledEntries", {
	enumerable: true,
	get: function() {
		return smuggledEntries;
	}
});
Object.defineProperty(exports, "writeFolder", {
	enumerable: true,
	get: function() {
		return writeFolder;
	}
});
