import { $ as APKSIGNER_FILES, A as readSmallFile, Bt as signatureFileOf, Dn as makeFolder, Ft as recipeOf, Gn as PAGE_SIZE, Hr as enforceLimit, Ht as stampEntryContent, It as takenFromBuild, J as inSignatureEntry, Lr as MAX_U16, Mt as planGraft, Nr as CENTRAL, Nt as commentZerosOf, Pt as isDroppedBySigners, R as digestKindsOf, Rr as MAX_U32, Rt as META_INF, Un as readApk, Ur as bufferSource, Vt as STAMP_ENTRY, Wr as readBytes, _r as ZipEntry, _t as signatureEntries, cn as isAlignment, dt as copierStyle, er as parseSigningBlock, et as COPIER_ACCEPTS, fi as Malformed, fr as sha256Of, ft as imitatePadding, gr as Directory, gt as readSignatures, hi as isUnsoundInput, hr as LocalHeaderReader, jt as writeTogether, k as decodeText, mi as fileError, nt as OLD_GRADLE_FILES, oi as listOf, on as VIRTUAL_ENTRY_SIZES, or as readContent, pi as attempt, pt as leadingVirtualEntry, q as findStrays, rn as SDK, rt as latestDate, tt as GRADLE_FILES, ut as PRESERVING, vr as keyAsName, wr as paddingTo, xt as readBlockSchemes, yi as ApkgraftError, yr as keyOf, z as digestsHold } from "./core.js";
import { n as digestPlan, t as appendedEntries } from "./appended-entries.js";
import { r as deflatesTo } from "./java-deflate.js";
import { readdirSync, rmSync } from "node:fs";
import { createHash } from "node:crypto";
import { basename, join } from "node:path";
import { isUtf8 } from "node:buffer";
// build/compiled/copier/folder/json-fields.js
function asObject(value, where, allowedKeys) {
	if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Malformed(`${where} must be an object`);
	const unknown = allowedKeys && Object.keys(value).find((key) => !allowedKeys.includes(key));
	if (unknown !== void 0) throw new Malformed(`${where} has the unknown key "${unknown}"`);
	return value;
}
function asList(value, where) {
	if (!Array.isArray(value)) throw new Malformed(`${where} must be a list`);
	return value;
}
function asInteger(value, where, max, min = 0) {
	if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
	throw new Malformed(`${where} must be a whole number from ${min} to ${max}`);
}
function asString(value, where, pattern) {
	if (typeof value !== "string" || pattern?.test(value) === false) throw new Malformed(`${where} is not valid`);
	return value;
}
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		throw new Malformed("it is not valid JSON");
	}
}
// build/compiled/copier/folder/differences-file.js
const FIELDS = {
	compresslevel: {
		usual: APKSIGNER_FILES.level,
		max: 9,
		others: COPIER_ACCEPTS.levels
	},
	create_system: {
		usual: 0,
		max: 255,
		others: COPIER_ACCEPTS.systems
	},
	create_version: {
		usual: APKSIGNER_FILES.madeBy,
		max: 255,
		others: COPIER_ACCEPTS.versions
	},
	external_attr: {
		usual: APKSIGNER_FILES.externalAttributes,
		max: MAX_U32,
		others: COPIER_ACCEPTS.externalAttributes
	},
	extract_version: {
		usual: APKSIGNER_FILES.version,
		max: MAX_U16,
		others: COPIER_ACCEPTS.versions
	},
	flag_bits: {
		usual: APKSIGNER_FILES.flags,
		max: MAX_U16,
		others: COPIER_ACCEPTS.flags
	}
};
const FIELD_NAMES = Object.keys(FIELDS);
function differencesOfFile(apk, entry, content) {
	const { record } = entry;
	const raw = readBytes(apk.source, entry.dataOffset, Math.min(entry.compressedSize, content.length * 2 + 64));
	const actual = {
		compresslevel: [FIELDS.compresslevel.usual, ...FIELDS.compresslevel.others].find((level) => deflatesTo(content, level, raw)),
		create_system: record.readUInt8(CENTRAL.madeBy + 1),
		create_version: record.readUInt8(CENTRAL.madeBy),
		external_attr: record.readUInt32LE(CENTRAL.externalAttributes),
		extract_version: record.readUInt16LE(CENTRAL.version),
		flag_bits: record.readUInt16LE(CENTRAL.flags)
	};
	const isTold = (name) => FIELDS[name].others.some((value) => value === actual[name]);
	return Object.fromEntries(FIELD_NAMES.filter(isTold).map((name) => [name, actual[name]]));
}
function findDifferences(apk, files) {
	const perFile = files.map(({ entry, content }) => [entry.name, differencesOfFile(apk, entry, content)]).filter(([, fields]) => Object.keys(fields).length > 0).sort(([a], [b]) => a < b ? -1 : 1);
	const virtualEntry = leadingVirtualEntry(apk);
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
		zipflinger_virtual_entry: size === void 0 ? void 0 : asInteger(size, "zipflinger_virtual_entry", VIRTUAL_ENTRY_SIZES.max, VIRTUAL_ENTRY_SIZES.min)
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
// build/compiled/copier/folder/extracted.js
const PLAIN_V1_FILE = /^(?:MANIFEST\.MF|(?!(?:CON|PRN|AUX|NUL|COM\d|LPT\d)\.)[\w-]{1,200}\.(?:SF|RSA|DSA|EC))$/;
const V1_ONLY_VALUES = [
	"no",
	"auto",
	"yes"
];
function applyV1Only(extracted, v1Only = "no") {
	const { name, files, block, layout } = extracted;
	if (!V1_ONLY_VALUES.includes(v1Only)) throw new ApkgraftError("invalid-option", `v1-only must be one of ${V1_ONLY_VALUES.join(", ")}; got "${v1Only}".`);
	if (!(files.some((file) => file.name.endsWith(".SF")) || Boolean(layout?.recipe.signatureEntries.some(({ key }) => key.endsWith(".SF")))) && (v1Only === "yes" || !block)) throw new ApkgraftError("unsigned", `${name} has no ${block ? "v1 signature, which --v1-only yes asks for" : "signature"}.`);
	if (v1Only === "no" && !block) throw new ApkgraftError("no-signing-block", `${name} has no APK Signing Block. If it is signed with v1 alone, pass --v1-only auto.`);
	return v1Only === "yes" && block ? {
		...extracted,
		block: void 0,
		layout: void 0
	} : extracted;
}
function anySignatureEntries(apk) {
	return signatureEntries(readSignatures(apk, { minSdkVersion: SDK.v2 }));
}
async function layoutOf(apk, control) {
	const signature = anySignatureEntries(apk);
	if ([...signature].some((entry) => inSignatureEntry(apk.source, entry).length > 0)) return void 0;
	const others = apk.inFileOrder.filter((entry) => !signature.has(entry));
	return {
		recipe: {
			...recipeOf(apk, signature),
			block: void 0
		},
		apk: {
			size: apk.source.size,
			sha256: await sha256Of(apk.source, control),
			unexplainedBytes: findStrays(apk).length > 0
		},
		entries: new Map(others.map(({ key, crc, size }) => [key, {
			crc32: crc,
			size
		}]))
	};
}
async function extractFrom(apk, control) {
	const entries = apk.inFileOrder.filter(({ key }) => key.startsWith("META-INF/") && PLAIN_V1_FILE.test(key.slice(9)));
	enforceLimit("listItems", entries.length, `The v1 files of ${apk.source.name}`);
	enforceLimit("jarManifests", entries.reduce((sum, { size }) => sum + size, 0), apk.source.name);
	const files = entries.map((entry) => ({
		entry,
		name: entry.name,
		content: readContent(apk.source, entry, "jarManifest").content
	}));
	return {
		name: apk.source.name,
		files,
		block: apk.block,
		differences: findDifferences(apk, files),
		layout: await layoutOf(apk, control)
	};
}
// build/compiled/copier/folder/imitations.js
const PAGE_SIZES = [4096, 16384];
const USUAL_VIRTUAL_ENTRY = 132;
function inSigningOrder({ files, block }) {
	const signers = readBlockSchemes(block, {
		min: SDK.v2,
		max: SDK.newest
	}).at(-1)?.signers ?? [];
	const position = ({ content }) => signers.findIndex(({ certificate }) => content.includes(certificate.raw));
	const names = files.filter(({ name }) => signatureFileOf(name)).sort((a, b) => position(a) - position(b)).flatMap(({ name }) => [signatureFileOf(name), name]);
	const rank = ({ name }) => name === "META-INF/MANIFEST.MF" ? files.length * 2 : names.indexOf(name);
	return files.toSorted((a, b) => rank(a) - rank(b));
}
function signersFor({ differences }, { skipRealignment }) {
	const stated = differences?.zipflinger_virtual_entry;
	const copier = copierStyle(stated);
	const zipaligned = (pageSize, virtualEntry) => ({
		repad: "all",
		with: "zeros",
		pageSize,
		virtualEntry,
		closeGaps: true
	});
	const gradle = [...new Set([stated ?? USUAL_VIRTUAL_ENTRY, void 0])].flatMap((virtualEntry) => PAGE_SIZES.flatMap((pageSize) => [{
		repad: "moved",
		with: "zeros",
		pageSize,
		virtualEntry
	}, zipaligned(pageSize, virtualEntry)]));
	const apksigner = [
		...PAGE_SIZES.map((pageSize) => ({
			...PRESERVING,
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
			styleOf: () => APKSIGNER_FILES,
			paddings: apksigner
		},
		...[
			asStated,
			() => GRADLE_FILES,
			() => OLD_GRADLE_FILES
		].map((styleOf) => ({
			styleOf,
			paddings: gradle
		}))
	];
}
function* selections(extracted, build, { excludeAllMeta }) {
	const files = inSigningOrder(extracted);
	const stamp = stampEntryContent(extracted.block);
	const lists = stamp ? [[{
		name: STAMP_ENTRY,
		content: stamp
	}, ...files], files] : [files];
	const droppable = build.entries.filter(isDroppedBySigners).map(({ key }) => key);
	const needsStampEntry = stamp ?? files.some(({ name, content }) => name === "META-INF/MANIFEST.MF" && content.includes(`Name: stamp-cert-sha256`));
	for (const list of lists) yield {
		files: list,
		kept: new Set(droppable.filter((key) => key === "stamp-cert-sha256" && needsStampEntry))
	};
	const kept = new Set(droppable.filter((key) => !excludeAllMeta || !key.startsWith("META-INF/") || key.endsWith("/")));
	if (kept.size > 0) yield {
		files: files.filter(({ name }) => !kept.has(keyOf(name))),
		kept
	};
}
function* imitations(extracted, build, options) {
	const lastEnd = build.inFileOrder.at(-1)?.end ?? 0;
	const upTo = (end) => end > lastEnd ? [{
		buildOffset: lastEnd,
		length: end - lastEnd
	}] : [];
	const tails = [upTo(options.copyExtraBytes ? build.end.directoryOffset : 0), ...build.entriesEnd > lastEnd ? [upTo(build.entriesEnd)] : []];
	for (const { files, kept } of selections(extracted, build, options)) {
		const isTaken = takenFromBuild(build, {
			signatureEntries: files.map(({ name }) => ({ key: keyOf(name) })),
			kept
		});
		for (const { styleOf, paddings } of signersFor(extracted, options)) {
			const [first, ...others] = appendedEntries(files, latestDate(build, isTaken), styleOf);
			for (const style of paddings) {
				const { padding, trailing } = imitatePadding(build, isTaken, style);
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
						commentZeros: commentZerosOf(build)
					};
				}
			}
		}
	}
}
// build/compiled/copier/folder/layout-file.js
const LAYOUT_FILE = "apkgraft.json";
const FORMAT_VERSION = 1;
const SIGNATURE_ENTRY_NAME = /^META-INF\/(MANIFEST\.MF|.*\.(SF|RSA|DSA|EC))$/s;
const MOST_SIGNATURE_ENTRIES = 22;
function nameFields(key) {
	const bytes = Buffer.from(key, "latin1");
	return isUtf8(bytes) ? { name: bytes.toString() } : { nameHex: bytes.toString("hex") };
}
function encodeLayout({ recipe, apk, entries }) {
	const signatureEntries = recipe.signatureEntries.map(({ local, record, before, fileIndex, directoryIndex }) => ({
		fileIndex,
		directoryIndex,
		before,
		local: readBytes(local.source, local.offset, local.length).toString("base64"),
		record: Buffer.from(record).fill(0, CENTRAL.offset, CENTRAL.size).toString("base64")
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
		return virtualEntry === void 0 ? { zeros: asInteger(zeros, `zeros in ${where}`, MAX_U32) } : { virtualEntry: asInteger(virtualEntry, `virtualEntry in ${where}`, VIRTUAL_ENTRY_SIZES.max, VIRTUAL_ENTRY_SIZES.min) };
	});
}
function parseShape(json, where) {
	if (json === void 0) return void 0;
	let alignmentFields = 0;
	return asList(json, where).map((item) => {
		if (item === "field") return item;
		const fields = asObject(item, where, ["alignment", "zeros"]);
		const zeros = asInteger(fields.zeros, `zeros in ${where}`, MAX_U16);
		if (fields.alignment === void 0) return { zeros };
		const alignment = asInteger(fields.alignment, `alignment in ${where}`, MAX_U16);
		if (!isAlignment(alignment) || alignmentFields++ > 0) throw new Malformed(`${where} must have at most one alignment, a power of two`);
		return {
			alignment,
			zeros
		};
	});
}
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
	const [source, record] = [bufferSource(LAYOUT_FILE, bytesOf("local")), bytesOf("record")];
	const entry = new ZipEntry(new Directory(record), 0);
	if (entry.recordEnd !== record.length) throw new Malformed(`bytes follow the record of ${where}`);
	const { key, name } = entry;
	if (!SIGNATURE_ENTRY_NAME.test(key) && key !== "stamp-cert-sha256") throw new Malformed(`${name} is not a signature file`);
	new LocalHeaderReader(source).read(entry, source.size);
	try {
		if (entry.offset !== 0 || entry.end !== source.size || inSignatureEntry(source, entry).length > 0) throw new Malformed(`it holds bytes that are no part of ${name}`);
		return {
			key,
			name,
			content: readContent(source, entry, "jarManifest").content,
			local: {
				source,
				offset: 0,
				length: source.size
			},
			record,
			before: parseFillers(fields.before, `before of ${name}`),
			fileIndex: asInteger(fields.fileIndex, `fileIndex of ${name}`, MAX_U16),
			directoryIndex: asInteger(fields.directoryIndex, `directoryIndex of ${name}`, MAX_U16)
		};
	} catch (error) {
		throw isUnsoundInput(error) ? new Malformed(`its copy of ${name} is damaged`) : error;
	}
}
function parseEntries(json) {
	const entries = new Map();
	const padding = new Map();
	const kept = new Set();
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
		const key = fields.nameHex === void 0 ? keyOf(asString(fields.name, "an entry's name")) : Buffer.from(asString(fields.nameHex, "nameHex"), "hex").toString("latin1");
		entries.set(key, {
			crc32: asInteger(fields.crc32, `crc32 of ${key}`, MAX_U32),
			size: asInteger(fields.size, `size of ${key}`, MAX_U32)
		});
		padding.set(key, {
			before: parseFillers(fields.before ?? [], `before of ${key}`),
			localExtra: parseShape(fields.localExtra, `localExtra of ${key}`),
			centralExtra: parseShape(fields.centralExtra, `centralExtra of ${key}`)
		});
		if (isDroppedBySigners({ key })) kept.add(key);
	}
	return {
		entries,
		padding,
		kept
	};
}
function parseLayout(json) {
	const version = asInteger(asObject(json, "it").formatVersion, "formatVersion", MAX_U32, 1);
	if (version > FORMAT_VERSION) throw new Malformed(`its format version is ${version}, which needs a newer apkgraft`);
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
	if (listed.length > MOST_SIGNATURE_ENTRIES) throw new Malformed("it has more signature entries than any signature");
	const signatureEntries = listed.map(parseSignatureEntry);
	const contents = new Map(signatureEntries.map(({ name, content }) => [name, content]));
	if (contents.size < signatureEntries.length) throw new Malformed("two signature entries have one name");
	const { entries, padding, kept } = parseEntries(fields.entries);
	return {
		contents,
		layout: {
			recipe: {
				signatureEntries,
				padding,
				kept,
				afterEntries: parseFillers(fields.afterEntries, "afterEntries"),
				commentZeros: asInteger(fields.commentZeros, "commentZeros", MAX_U16)
			},
			apk: {
				size: asInteger(apk.size, "apk.size", MAX_U32),
				sha256: asString(apk.sha256, "apk.sha256", /^[0-9a-f]{64}$/),
				unexplainedBytes: apk.unexplainedBytes !== false
			},
			entries
		}
	};
}
// build/compiled/copier/folder/choose-graft.js
function smuggledEntries(graft, recipe) {
	const genuine = new Set([...anySignatureEntries(graft)].map(({ key }) => key));
	return recipe.signatureEntries.filter(({ key }) => !genuine.has(key)).map(({ key }) => keyAsName(key));
}
function recorded({ name, layout, block }, build) {
	if (!layout) return void 0;
	const recipe = {
		...layout.recipe,
		block: block?.bytes
	};
	const { plan, entriesEnd } = planGraft(build, recipe);
	if (plan.size !== layout.apk.size || entriesEnd !== (block?.offset ?? entriesEnd)) return void 0;
	const smuggled = smuggledEntries(readApk(plan.asSource(build.source.name)), recipe);
	if (smuggled.length > 0) throw new ApkgraftError("bad-signature-folder", `${LAYOUT_FILE} in ${name} cannot be used: it brings ${listOf(smuggled)}, which is no part of a valid signature.`);
	return {
		recipe,
		plan,
		fits: true
	};
}
function* placements(recipe, build, block, isFallback) {
	const { plan, entriesEnd } = planGraft(build, recipe);
	const slack = block.offset - entriesEnd;
	const planned = (changes) => {
		const changed = {
			...recipe,
			...changes
		};
		return {
			recipe: changed,
			plan: planGraft(build, changed).plan,
			fits: true
		};
	};
	if (slack <= 0) {
		if (slack === 0 || isFallback) yield {
			recipe,
			plan,
			fits: slack === 0
		};
	} else if (isFallback || slack === paddingTo(4096, entriesEnd)) yield planned({ afterEntries: [...recipe.afterEntries, { zeros: slack }] });
	const [first, ...others] = recipe.signatureEntries;
	if (first && slack >= VIRTUAL_ENTRY_SIZES.min && slack < 4096 && block.offset % 4096 !== 0) yield planned({ signatureEntries: [{
		...first,
		before: [...first.before, { virtualEntry: slack }]
	}, ...others] });
}
function* candidates(extracted, build, options) {
	const exact = recorded(extracted, build);
	if (exact) yield exact;
	let isFallback = true;
	for (const recipe of imitations(extracted, build, options)) {
		if (!extracted.block) {
			yield {
				recipe,
				plan: planGraft(build, recipe).plan,
				fits: true
			};
			return;
		}
		for (const choice of placements(recipe, build, extracted.block, isFallback)) {
			yield choice;
			const commentZeros = recipe.commentZeros + paddingTo(PAGE_SIZE, choice.plan.size);
			if (!isFallback || !choice.fits) continue;
			const padded = {
				...choice.recipe,
				commentZeros
			};
			yield {
				...choice,
				recipe: padded,
				plan: planGraft(build, padded).plan
			};
		}
		isFallback = false;
	}
}
function fingerprint(plan, { source, directory }) {
	const hash = createHash("sha256");
	for (const { from, offset, length } of plan.segments) {
		hash.update(`${from ? "" : "zeros "}${offset}+${length};`);
		if (from instanceof Uint8Array && from !== directory) hash.update(from.subarray(offset, offset + length));
		else if (from && !(from instanceof Uint8Array) && from !== source) hash.update(readBytes(from, offset, length));
	}
	return hash.digest("hex");
}
async function chooseGraft(extracted, build, options) {
	const { block } = extracted;
	const scheme = readBlockSchemes(block, {
		min: SDK.v2,
		max: SDK.newest
	}).find(({ signers }) => signers.length > 0);
	const tried = new Set();
	let likeliest;
	for (const choice of candidates(extracted, build, options)) {
		if (!block || !scheme) return choice;
		likeliest ??= choice;
		if (!choice.fits || tried.size === tried.add(fingerprint(choice.plan, build)).size) continue;
		const planned = {
			plan: choice.plan,
			entriesEnd: block.offset
		};
		const digests = await digestPlan(planned, digestKindsOf([scheme]), build.source.name, options);
		if (digestsHold(scheme, digests)) return {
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
// build/compiled/copier/folder/storage.js
const BLOCK_FILE = "APKSigningBlock";
const OFFSET_FILE = "APKSigningBlockOffset";
const DIFFERENCES_FILE = "differences.json";
async function writeFolder(folder, { files, block, differences, layout }) {
	const contents = {
		...Object.fromEntries(files.map(({ name, content }) => [basename(name), content])),
		[BLOCK_FILE]: block?.bytes,
		[OFFSET_FILE]: block && `${block.offset}\n`,
		[DIFFERENCES_FILE]: differences && JSON.stringify(differences, null, 2),
		[LAYOUT_FILE]: layout && encodeLayout(layout)
	};
	const written = Object.entries(contents).flatMap(([name, content]) => content ? [[join(folder, name), content]] : []);
	try {
		makeFolder(folder);
		await writeTogether(written);
		for (const [name, content] of Object.entries(contents)) if (!content) rmSync(join(folder, name), { force: true });
	} catch (error) {
		throw fileError("unwritable-output", folder, error);
	}
	return written.map(([path]) => path);
}
function parseFile(path, parse) {
	const parsed = attempt(() => parse(readSmallFile(path)));
	if (parsed instanceof Malformed) throw new ApkgraftError("bad-signature-folder", `${path} cannot be used: ${parsed.message}.`);
	return parsed;
}
function parseText(path, parse) {
	return parseFile(path, (bytes) => {
		const text = decodeText(bytes);
		if (text === void 0) throw new Malformed("it is not UTF-8 or UTF-16 text");
		return parse(text);
	});
}
function readBlock(folder, names) {
	const missing = [BLOCK_FILE, OFFSET_FILE].filter((name) => !names.includes(name));
	if (missing.length === 2) return void 0;
	if (missing[0]) throw new ApkgraftError("bad-signature-folder", `${join(folder, missing[0])} is missing.`);
	const offset = parseText(join(folder, OFFSET_FILE), (text) => {
		if (!/^\d{1,10}$/.test(text.trim()) || Number(text) > 0xffffffff) throw new Malformed("it must hold one whole number, an offset in bytes");
		return Number(text);
	});
	return parseFile(join(folder, BLOCK_FILE), (bytes) => {
		const block = parseSigningBlock(bytes, offset);
		if (!block) throw new Malformed("it is not an APK Signing Block (git may have converted it as if it were text)");
		return block;
	});
}
function readLayout(folder, files) {
	return parseText(join(folder, LAYOUT_FILE), (text) => {
		const { layout, contents } = parseLayout(parseJson(text));
		for (const file of files) {
			const raw = contents.get(file.name) ?? file.content;
			const [ours, theirs] = [raw, file.content].map((bytes) => bytes.toString("latin1").replaceAll("\r", ""));
			if (ours !== theirs) throw new Malformed(`it is from another APK than ${basename(file.name)}; delete it, or extract again`);
			file.content = raw;
		}
		return layout;
	});
}
function readFolder(folder, { ignoreDifferences = false } = {}) {
	let names;
	try {
		names = readdirSync(folder).sort();
	} catch (error) {
		throw fileError("unreadable-input", folder, error);
	}
	const plain = names.filter((name) => PLAIN_V1_FILE.test(name));
	enforceLimit("listItems", plain.length, `The v1 files of ${folder}`);
	const files = plain.map((name) => ({
		name: META_INF + name,
		content: readSmallFile(join(folder, name), "jarManifest")
	}));
	const hasDifferences = names.includes(DIFFERENCES_FILE) && !ignoreDifferences;
	return {
		name: folder,
		files,
		block: readBlock(folder, names),
		differences: hasDifferences ? parseText(join(folder, DIFFERENCES_FILE), (text) => parseDifferences(parseJson(text))) : void 0,
		layout: names.includes("apkgraft.json") ? readLayout(folder, files) : void 0
	};
}
export { applyV1Only as a, smuggledEntries as i, writeFolder as n, extractFrom as o, chooseGraft as r, readFolder as t };
