import { Ar as encodeEndRecord, Br as LIMITS, Cr as memoized, Dr as u32, E as meetsRequirement, Er as u16, Fr as END, Hn as isSplit, Hr as enforceLimit, Ir as LOCAL, It as takenFromBuild, K as afterDeflateStream, Kr as XML, L as otherLocalMethods, Ln as error, M as HEADER_FIELDS, Mt as planGraft, N as MEND_CODES, Nr as CENTRAL, P as spellId, Qr as chunksIn, Rr as MAX_U32, Tn as RESOURCES_ENTRY, Tr as sized, Un as readApk, Ur as bufferSource, Vn as MANIFEST_ENTRY, Wr as readBytes, Xr as StringPool, Yr as NO_STRING, Z as idlePadding, Zr as VALUE, _n as contrast, an as Plan, ar as rawChunks, br as NO_BYTES, cr as withContent, di as ByteReader, fi as Malformed, fr as sha256Of, gn as both, hi as isUnsoundInput, in as ReadAhead, it as FDROID_TOOLS, j as BUILD_IDS, kr as withoutTrailingZeros, lt as isRepadded, mn as areEqual, mr as readArchive, nr as damagedEntry, oi as listOf, or as readContent, ot as pageSizeFlag, pi as attempt, pn as SIDES, pr as yieldToEventLoop, qr as isBinaryXml, si as plural, sr as streamContent, st as repaddingLines, vi as throwIfAborted, vn as exclusive, vr as keyAsName, w as describeGraft, wr as paddingTo, xr as digestOf, yn as onBoth, zn as notice } from "./core.js";
import { a as isGzip, c as tooLargeToOpen, d as accountFor, f as mapIdsIn, g as packagingPayloads, h as isDex, i as otherZipStructure, l as readElf, m as DEX_CHECKSUMS, o as readGzip, p as readProfile, r as CAUSES, s as manifestLines, t as builtWithOf, u as withResourceNames } from "./survey.js";
import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { a as levelOf, n as deflateAsJava } from "./java-deflate.js";
import { n as verifyPlan, t as planV1Graft } from "./plan-verification.js";
// build/compiled/diagnose/comparison.js
const MOST_FINDINGS_WITH_DIFFS = 200;
function sharedBy(causes, control) {
	return {
		causes,
		control,
		diffsLeft: MOST_FINDINGS_WITH_DIFFS,
		nestedBytesLeft: LIMITS.explainedEntry.max
	};
}
var Comparison = class {
	constructor(archives, entries, shared, apks) {
		this.archives = archives;
		this.entries = entries;
		this.shared = shared;
		this.apks = apks;
		this.findings = [];
		this.settled = new Set();
		this.known = new Map();
		this.contents = new Map();
	}
	get entriesDiffer() {
		const { changed, only } = this.entries;
		return changed.length + only.reference.length + only.build.length > 0;
	}
	once(compute) {
		if (!this.known.has(compute)) this.known.set(compute, compute(this));
		return this.known.get(compute);
	}
	contentOf(side, entry) {
		let content = this.contents.get(entry);
		if (!content) this.contents.set(entry, content = readContent(this.archives[side].source, entry, "explainedEntry").content);
		return content;
	}
	contentsOf(pair) {
		return both(pair, (entry, side) => this.contentOf(side, entry));
	}
	settle(name) {
		this.settled.add(name);
	}
	reopenUntold() {
		const told = new Set(this.findings.map(({ entry }) => entry));
		for (const name of this.settled) if (!told.has(name)) this.settled.delete(name);
	}
	isSettled({ name }) {
		return this.settled.has(name);
	}
	found(...codes) {
		return this.findings.find(({ code, symptomOf }) => codes.includes(code) && symptomOf === void 0);
	}
	diff(compute) {
		const diff = this.shared.diffsLeft-- > 0 ? compute() : [];
		return diff.length > 0 ? { diff } : {};
	}
	prove(entry, texts, ...derived) {
		const bytes = both(texts, (text) => typeof text === "string" ? Buffer.from(text) : text);
		const causes = this.shared.causes.flatMap(({ inText }) => inText ?? []);
		const found = accountFor(bytes, [...derived, ...causes]);
		const findings = causes.flatMap((cause) => found?.has(cause) ? cause.finding(entry, found.get(cause) ?? [], bytes) : []);
		return findings.length > 0 ? findings : void 0;
	}
};
// build/compiled/diagnose/entry-pairs.js
const BYTES_BETWEEN_YIELDS = 4194304;
function haveSameRawBytes(archives, pair) {
	const { reference, build } = pair;
	if (reference.method !== build.method || reference.crc !== build.crc || reference.size !== build.size || reference.compressedSize !== build.compressedSize) return false;
	const buildChunks = rawChunks(archives.build.source, pair.build);
	for (const chunk of rawChunks(archives.reference.source, pair.reference)) if (!chunk.equals(buildChunks.next().value)) return false;
	return buildChunks.next().done === true;
}
async function fingerprint({ source }, entry, strays, signal) {
	const hash = createHash("sha256");
	let crc = 0;
	const take = (chunk) => {
		hash.update(chunk);
		if (chunk.length > 0) crc = crc32(chunk, crc);
	};
	strays.push(...afterDeflateStream(source, entry, await streamContent(source, entry, take, signal)));
	if (crc !== entry.crc) throw damagedEntry(source, entry, "its content does not match its CRC");
	return hash.digest("hex");
}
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
			await yieldToEventLoop();
		}
		throwIfAborted(signal);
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
function withContents({ reference, build }, pair, use, signal) {
	return withContent(reference.source, pair.reference, (first) => withContent(build.source, pair.build, (second) => use({
		reference: first,
		build: second
	}), signal), signal);
}
// build/compiled/diagnose/explain.js
const DEEPEST_NESTING = 3;
const { max: LARGEST_EXPLAINED } = LIMITS.explainedEntry;
function firstAnswer({ shared }, ask) {
	for (const cause of shared.causes) {
		const answer = attempt(() => ask(cause));
		if (answer && !(answer instanceof Malformed)) return answer;
	}
}
function asOuter(entry, inner) {
	const causes = inner.filter(({ symptomOf }) => symptomOf === void 0);
	return [...new Set(causes.map(({ code }) => code))].map((code) => {
		const [first, ...others] = causes.filter((finding) => finding.code === code);
		const place = first.entry === void 0 || first.entry === entry ? "" : `, in ${first.entry}`;
		const names = others.flatMap((finding) => finding.entry ?? []);
		const rest = names.length > 0 ? ` Likewise ${listOf(names, 3)}.` : "";
		return {
			...first,
			entry,
			message: `Inside the archive${place}: ${first.message}${rest}`
		};
	});
}
async function insideZip(entry, shared, depth) {
	const archives = both(entry, (bytes) => readArchive(bufferSource(entry.name, bytes)));
	const lists = both(archives, ({ inFileOrder }) => inFileOrder);
	const size = Math.max(...SIDES.map((side) => lists[side].reduce((sum, item) => sum + item.size, 0)));
	if (size > shared.nestedBytesLeft) return [];
	shared.nestedBytesLeft -= size;
	return explain(new Comparison(archives, await pairEntries(archives, lists, { signal: shared.control.signal }), shared), depth);
}
async function insideGzip(entry, comparison, depth) {
	const files = both(entry, (bytes) => readGzip(bytes, comparison.shared.nestedBytesLeft));
	const contents = both(files, ({ content }) => content);
	comparison.shared.nestedBytesLeft -= Math.max(contents.reference.length, contents.build.length);
	return [...comparison.shared.causes.flatMap((cause) => cause.inGzip?.(entry.name, files) ?? []), ...areEqual(contents) ? [] : await explainContent({
		name: entry.name,
		...contents
	}, comparison, depth)];
}
async function explainContent(entry, comparison, depth) {
	let inner = [];
	try {
		if (depth < DEEPEST_NESTING && onBoth(entry, isGzip)) inner = await insideGzip(entry, comparison, depth + 1);
		else if (depth < DEEPEST_NESTING && onBoth(entry, (bytes) => bytes.toString("latin1", 0, 2) === "PK")) inner = await insideZip(entry, comparison.shared, depth + 1);
	} catch (thrown) {
		if (!(thrown instanceof Malformed) && !isUnsoundInput(thrown)) throw thrown;
	}
	const outer = asOuter(entry.name, inner);
	return outer.length > 0 ? outer : firstAnswer(comparison, (cause) => cause.inEntry?.(entry, comparison)) ?? [];
}
async function explainChanged(pair, comparison, depth) {
	const { archives, shared: { control: { signal } } } = comparison;
	const { name } = pair.reference;
	if (!onBoth(pair, ({ size }) => size <= LARGEST_EXPLAINED)) return [tooLargeToOpen(pair)];
	return withContents(archives, pair, (contents) => explainContent({
		name,
		...contents
	}, comparison, depth), signal);
}
function byImportance(findings, { causes }) {
	const ranks = new Map(causes.map(({ code, title }, rank) => [code, {
		title,
		rank
	}]));
	const rank = ({ code, symptomOf }) => (ranks.get(code)?.rank ?? 0) + (symptomOf ? causes.length : 0);
	return findings.map((finding) => ({
		...finding,
		title: finding.title ?? ranks.get(finding.code)?.title
	})).sort((a, b) => rank(a) - rank(b));
}
async function explain(comparison, depth = 0) {
	const { findings, entries, shared } = comparison;
	const add = (more) => more.forEach((finding) => findings.push(finding));
	let hasFailed = false;
	for (const cause of shared.causes) try {
		add(await cause.inPair?.(comparison) ?? []);
	} catch (thrown) {
		if (!(thrown instanceof Malformed)) throw thrown;
		hasFailed = true;
	}
	if (hasFailed || findings.length === 0) comparison.reopenUntold();
	for (const [index, pair] of entries.changed.entries()) {
		if (index % 16 === 0) await yieldToEventLoop();
		throwIfAborted(shared.control.signal);
		if (!comparison.isSettled(pair.reference)) add(await explainChanged(pair, comparison, depth));
	}
	for (const side of SIDES) for (const entry of entries.only[side].filter((item) => !comparison.isSettled(item))) add([firstAnswer(comparison, (cause) => cause.inLoneEntry?.(side, entry, comparison)) ?? []].flat());
	return byImportance(withResourceNames(findings, comparison), shared);
}
// build/compiled/diagnose/diagnose.js
function strayComments(apks) {
	const comments = both(apks, ({ end }) => withoutTrailingZeros(end.comment));
	return both(comments, (sample, side) => areEqual(comments) || sample.length === 0 ? [] : [{
		place: "as its ZIP comment",
		offset: apks[side].end.offset + END.size,
		length: sample.length,
		sample
	}]);
}
function comparedEntries({ reference, build, recipe }) {
	const signatureKeys = new Set(recipe.signatureEntries.map(({ key }) => key));
	return {
		reference: reference.inFileOrder.filter(({ key }) => !signatureKeys.has(key)),
		build: build.inFileOrder.filter(takenFromBuild(build, recipe))
	};
}
async function compareEntries(mismatch, control) {
	const apks = both(mismatch, (apk) => apk);
	const entries = await pairEntries(apks, comparedEntries(mismatch), control);
	const comments = strayComments(apks);
	entries.strays = both(entries.strays, (own, side) => [
		...mismatch.strays[side],
		...own,
		...comments[side]
	]);
	return new Comparison(apks, entries, sharedBy(CAUSES, control), apks);
}
function contentVerdict({ entries, entriesDiffer }) {
	return entriesDiffer || SIDES.some((side) => entries.strays[side].length > 0) ? "different" : "equivalent";
}
async function diagnose(comparison) {
	const verdict = contentVerdict(comparison);
	const findings = await explain(comparison);
	return {
		verdict,
		findings: findings.length > 0 ? findings : [otherZipStructure(comparison)]
	};
}
// build/compiled/mend/describe.js
function stepOf(mend) {
	switch (mend.code) {
		case "line-endings": return (entries) => `End the lines of ${entries} in ${mend.to}.`;
		case "r8-map-id": return (entries) => `Set R8's map ID to ${spellId(mend.id, mend.digits)} in ${entries}, with the checksums that follow from it.`;
		case "elf-build-id": return (entries) => `Set the build ID of ${entries} to ${listOf(mend.ids.map((id) => id.toString(16).replace(/^(..)*.$/, "0$&")))}.`;
		case "compression": return (entries) => mend.level === 0 ? `Store ${entries}.` : `Deflate ${entries} at level ${mend.level}.`;
		case "zip-metadata": return (entries) => `Take the reference's ${listOf(Object.keys(mend.fields), 6)} for ${entries}.`;
		case "entry-order": return () => "Put the entries in the reference's order.";
	}
}
function stepsOf(mends) {
	const steps = new Map();
	for (const mend of mends) {
		const step = stepOf(mend);
		const shared = steps.get(step("")) ?? {
			step,
			names: []
		};
		steps.set(step(""), shared);
		if ("key" in mend) shared.names.push(keyAsName(mend.key));
	}
	return Array.from(steps.values(), ({ step, names }) => step(listOf(names, 3)));
}
const WORTH_A_PATTERN = 4;
function asPattern(key) {
	return keyAsName(key).replace(/^-|[^\w./@+-]/gu, "?");
}
function patternsFor(keys, { entries }) {
	const kinds = new Map();
	for (const key of keys) {
		const kind = /^([\w./@+]+\/)[^/]*?(\.\w+)?$/.exec(key)?.slice(1).join("*") ?? "";
		if (!kinds.get(kind)?.push(key)) kinds.set(kind, [key]);
	}
	return [...kinds].flatMap(([kind, own]) => {
		const [start = "", end = ""] = kind.split("*");
		return kind !== "" && own.length >= WORTH_A_PATTERN && entries.filter(({ key }) => key.startsWith(start) && key.endsWith(end)).length === own.length ? kind : own.map(asPattern);
	});
}
function fdroidLines(mends, reference) {
	const fix = `${FDROID_TOOLS}/inplace-fix.py ${pageSizeFlag(reference)}`;
	const toCrlf = mends.flatMap((mend) => mend.code === "line-endings" && mend.to === "CRLF" ? mend.key : []);
	const ids = mends.flatMap((mend) => mend.code === "r8-map-id" ? spellId(mend.id, mend.digits) : []);
	return [...patternsFor(toCrlf, reference).map((pattern) => `${fix} fix-newlines $$OUT$$ '${pattern}'`), ...ids.map((id) => `${fix} fix-pg-map-id $$OUT$$ '${id}'`)];
}
function describeMends(mends, reference, allowed) {
	const codes = MEND_CODES.filter((code) => mends.some((mend) => mend.code === code));
	const lines = [...new Set(fdroidLines(mends, reference))];
	return {
		codes,
		applied: codes.every((code) => allowed.includes(code)),
		steps: stepsOf(mends),
		fdroid: lines.length > 0 && isRepadded(reference) ? [...lines, ...repaddingLines(reference)] : lines
	};
}
// build/compiled/graft/edited-apk.js
const SUMS_SIZE = 12;
function describeData({ data, isStored, crc, size }, { local, record }, descriptor) {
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
function editedApk({ source, end }, edits) {
	const plan = new Plan();
	const records = new Map();
	const reader = new ReadAhead(source);
	for (const entry of edits.inFile) {
		const { key, offset, dataOffset, compressedSize } = entry;
		const headers = {
			local: readBytes(reader, offset, dataOffset - offset),
			record: Buffer.from(entry.record)
		};
		const descriptor = readBytes(source, dataOffset + compressedSize, entry.end - dataOffset - compressedSize);
		const changed = edits.data.get(key);
		if (changed) describeData(changed, headers, descriptor);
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
// build/compiled/mend/byte-edits.js
const [CR, LF] = [13, 10];
const ADLER_MODULUS = 65521;
const PROFILE_RECORD = {
	checksum: 8,
	size: 16
};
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
	for (const { offset, id } of mapIdsIn(dex)) dex.write(newId.slice(0, id.length), offset, "latin1");
	const { start, end } = DEX_CHECKSUMS;
	digestOf("sha1", dex.subarray(end)).copy(dex, start + 4);
	dex.writeUInt32LE(adler32(dex.subarray(start + 4)), start);
	return dex;
}
function withBuildIds(library, ids) {
	readElf(library).buildIds.filter(({ length }) => length <= BUILD_IDS.size).forEach(({ offset, length }, index) => {
		const id = ids[index];
		if (id !== void 0 && length > 0) library.write(spellId(id, length * 2), offset, "hex");
	});
	return library;
}
function mendedContent(content, mend) {
	if (mend.code === "line-endings") return withLineEndings(content, mend.to);
	if (mend.code === "r8-map-id" && isDex(content)) return withMapId(content, spellId(mend.id, mend.digits));
	return mend.code === "elf-build-id" ? withBuildIds(content, mend.ids) : content;
}
function profileWithCrcs(bytes, crcs) {
	const { header, compressed, inflated, records } = readProfile(bytes);
	const level = levelOf(inflated, compressed.subarray(2, -4));
	if (!level || !records.some(({ checksum }) => crcs.has(checksum ?? -1))) return void 0;
	let at = 0;
	for (const { checksum = 0 } of records) {
		inflated.writeUInt32LE(crcs.get(checksum) ?? checksum, at + PROFILE_RECORD.checksum);
		at += PROFILE_RECORD.size + inflated.readUInt16LE(at);
	}
	const trailer = u32(adler32(inflated)).reverse();
	return Buffer.concat([header, sized(compressed.subarray(0, 2), deflateAsJava(inflated, level), trailer)]);
}
// build/compiled/mend/apply.js
const PROFILE = /^assets\/dexopt\/[^/]+\.prof$/;
function packed(content, level) {
	return {
		data: level === 0 ? content : deflateAsJava(content, level),
		isStored: level === 0,
		crc: content.length > 0 ? crc32(content) : 0,
		size: content.length
	};
}
async function repack({ source }, entry, change, given) {
	await yieldToEventLoop();
	const { content } = readContent(source, entry, "explainedEntry");
	const level = given ?? (entry.isStored ? 0 : levelOf(content, readBytes(source, entry.dataOffset, entry.compressedSize)) ?? 6);
	const changed = change(content);
	return changed && packed(changed, level);
}
async function newDataFor(build, mends, signal) {
	const made = new Map();
	const crcs = new Map();
	let held = 0;
	for (const mend of mends) {
		if (mend.code === "entry-order" || mend.code === "zip-metadata") continue;
		throwIfAborted(signal);
		const entry = build.byKey.get(mend.key);
		const level = mend.code === "compression" ? mend.level : void 0;
		const data = entry && await repack(build, entry, (content) => mendedContent(content, mend), level);
		if (!data) continue;
		enforceLimit("mended", held += data.data.length);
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
		const place = HEADER_FIELDS[name];
		const own = record.readUIntLE(place.central, place.size);
		const value = name === "flags" ? given & -9 | own & 8 : given;
		record.writeUIntLE(value, place.central, place.size);
		if (place.local !== void 0) local.writeUIntLE(value, place.local, place.size);
	}
}
function ordered(entries, keys = []) {
	const ranks = new Map(keys.map((key, rank) => [key, rank]));
	const rank = ({ key }) => ranks.get(key) ?? keys.length;
	return entries.toSorted((a, b) => rank(a) - rank(b));
}
async function applyMends(build, isTaken, mends, signal) {
	const order = mends.find((mend) => mend.code === "entry-order");
	const fields = new Map(mends.flatMap((mend) => mend.code === "zip-metadata" ? [[mend.key, mend.fields]] : []));
	return editedApk(build, {
		inFile: ordered(build.inFileOrder.filter(isTaken), order?.inFile),
		inDirectory: ordered(build.entries.filter(isTaken), order?.inDirectory),
		data: await newDataFor(build, mends, signal),
		editHeaders: (key, headers) => setFields(fields.get(key) ?? {}, headers)
	});
}
// build/compiled/mend/prove.js
function isMendable(findings) {
	return findings.every(({ code, symptomOf }) => symptomOf ?? MEND_CODES.some((own) => own === code));
}
async function contentMends({ archives, entries, shared }) {
	const mends = [];
	for (const pair of entries.changed) {
		const ask = (contents) => shared.causes.map((cause) => cause.mendContent?.(pair.build.key, contents)).find(Boolean);
		enforceLimit("explainedEntry", Math.max(pair.reference.size, pair.build.size));
		const mend = await withContents(archives, pair, ask, shared.control.signal);
		if (mend) mends.push(mend);
	}
	return mends;
}
function packagingMends(comparison) {
	const lists = comparison.shared.causes.map((cause) => cause.mendPackaging ? cause.mendPackaging(comparison) : []);
	return lists.every((list) => list !== void 0) ? lists.flat() : void 0;
}
async function tryMends({ reference, build, recipe }, first, sha256) {
	const { signal } = first.shared.control;
	const isTaken = takenFromBuild(build, recipe);
	let [mended, comparison] = [build, first];
	const ofContent = await contentMends(first);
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
	const { plan } = planGraft(mended, recipe);
	const isReference = plan.size === reference.source.size && await sha256Of(plan.asSource(build.source.name), { signal }) === sha256;
	const mends = [...ofContent, ...ofPackaging];
	return isReference && mends.length > 0 ? {
		mends,
		plan
	} : void 0;
}
async function proveMends(...given) {
	try {
		return await tryMends(...given);
	} catch (thrown) {
		if (thrown instanceof Malformed || isUnsoundInput(thrown)) return void 0;
		throw thrown;
	}
}
// build/compiled/formats/xml-document.js
const CHUNK = {
	...XML,
	namespaceStart: 256,
	namespaceEnd: 257
};
const POOL_HEADER_SIZE = 28;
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
		u16(text.length),
		body,
		u16(0)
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
		u16(type),
		u16(8 + head.length),
		u32(8 + head.length + rest.length),
		head,
		rest
	]);
}
function encodePool(strings, flags) {
	let size = 0;
	const offsets = strings.map(({ bytes }) => u32((size += bytes.length) - bytes.length));
	return chunkOf(1, [
		strings.length,
		0,
		flags,
		POOL_HEADER_SIZE + strings.length * 4,
		0
	].map(u32), [
		...offsets,
		...strings.map(({ bytes }) => bytes),
		Buffer.alloc(paddingTo(4, size))
	]);
}
function readPool(chunk, ids) {
	const pool = new StringPool(chunk);
	const flags = new ByteReader(chunk.bytes, 16).u32();
	if (pool.count * 4 > chunk.bytes.length || ids.length > pool.count * 4 || ids.length % 4 !== 0) throw new Malformed("its pool or its resource map is too long");
	const strings = Array.from({ length: pool.count }, (_, index) => ({
		text: pool.get(index),
		bytes: pool.bytesOf(index),
		id: index * 4 < ids.length ? ids.readUInt32LE(index * 4) : 0
	}));
	if (strings.reduce((sum, { bytes }) => sum + bytes.length, 0) > chunk.bytes.length || !encodePool(strings, flags).equals(chunk.bytes)) throw new Malformed("its pool holds more than its strings");
	return {
		strings,
		flags
	};
}
function stringPlaces({ type, bytes, headerSize }) {
	if (type === 1 || type === XML.resourceMap) throw new Malformed("it has a second pool or resource map");
	if (type < CHUNK.namespaceStart || type > CHUNK.text) return {
		all: [],
		names: []
	};
	if (headerSize !== NODE.namespace) throw new Malformed("a node has an unusual header");
	const typed = (at) => bytes[at] === VALUE.string ? [at + 1] : [];
	if (type === CHUNK.text) return {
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
	if (type !== CHUNK.start) return {
		all: own,
		names: []
	};
	const layout = new ByteReader(bytes, NODE.layout);
	const [start, size, length] = [
		layout.u16(),
		layout.u16(),
		layout.u16()
	];
	if (start !== NODE.attributes - headerSize || size !== XML_ATTRIBUTE.size || NODE.attributes + length * size > bytes.length) throw new Malformed("an element has an unusual layout");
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
	const [document] = isBinaryXml(bytes) ? chunksIn(bytes) : [];
	const chunks = document ? [...chunksIn(document.bytes, document.headerSize)] : [];
	const size = chunks.reduce((sum, chunk) => sum + chunk.bytes.length, 8);
	const first = chunks.shift();
	if (first?.type !== 1 || size !== document?.bytes.length) throw new Malformed("it is not whole binary XML");
	const { strings: pool, flags } = readPool(first, (chunks[0]?.type === XML.resourceMap && chunks[0].headerSize === 8 ? chunks.shift() : void 0)?.bytes.subarray(8) ?? NO_BYTES);
	const unused = new Set(pool);
	return {
		poolFlags: flags,
		nodes: chunks.map((chunk) => {
			const node = {
				type: chunk.type,
				bytes: Buffer.from(chunk.bytes),
				strings: new Map()
			};
			const { all, names } = stringPlaces(chunk);
			const namePlaces = new Set(names);
			for (const at of all) {
				const index = new ByteReader(chunk.bytes, at).u32();
				if (index === 0xffffffff) continue;
				const string = pool[index];
				if (!string) throw new Malformed(`string ${index} is not in the pool`);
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
const keyOfBytes = memoized((bytes) => bytes.toString("latin1"));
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
	const map = chunkOf(XML.resourceMap, [], pool.flatMap(({ id }) => id ? u32(id) : []));
	return Buffer.concat([chunkOf(XML.document, [], [
		encodePool(pool, poolFlags),
		map,
		...chunks
	]), tail]);
}
// build/compiled/store/play-languages.js
const OTHER_FORM = new Map([
	["he", "iw"],
	["id", "in"],
	["yi", "ji"]
].flatMap(([a, b]) => [[a, b], [b, a]]));
function placesOf({ strings, bytes }, name) {
	for (let at = NODE.attributes; at < bytes.length; at += XML_ATTRIBUTE.size) if (strings.get(at + XML_ATTRIBUTE.name)?.text === name) return [at + XML_ATTRIBUTE.data, at + XML_ATTRIBUTE.raw].filter((place) => strings.has(place));
	return [];
}
function valueOf({ start }, name = "key") {
	return start.strings.get(placesOf(start, name)[0] ?? -1)?.text ?? "";
}
function isStartOf(name, node) {
	return node?.type === XML.start && node.strings.get(NODE.name)?.text === name;
}
function languagesIn({ nodes }) {
	return nodes.flatMap((node, index) => {
		if (!isStartOf("language", node)) return [];
		const entries = [];
		for (let at = index + 1;; at += 2) {
			const [start, end] = [nodes[at], nodes[at + 1]];
			if (!isStartOf("entry", start) || end?.type !== XML.end) return [{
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
function replace({ start }, name, [from, to], poolFlags) {
	for (const at of placesOf(start, name)) if (start.strings.get(at)?.bytes.equals(poolString(from, poolFlags).bytes)) start.strings.set(at, poolString(to, poolFlags));
}
const byKey = (a, b) => Number(valueOf(a) > valueOf(b)) - Number(valueOf(a) < valueOf(b));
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
			replace(entry, "key", [key, other], reference.poolFlags);
			const split = valueOf(entry, "split");
			const follows = /^(\w{1,60}\.)?config\.\w\w$/.test(split) && split.endsWith(`.${key}`) && valueOf(twin, "split") === split.slice(0, -2) + other;
			if (follows) replace(entry, "split", [split, valueOf(twin, "split")], reference.poolFlags);
			return [`Play has the language key ${key}${follows ? ` and the split ${split}` : ""}, where the build has ${other}.`];
		});
		entries.toSorted(byKey).forEach(({ start, end }, at) => {
			reference.nodes[first + at * 2] = start;
			reference.nodes[first + at * 2 + 1] = end;
		});
		return edits;
	});
}
// build/compiled/store/play-manifest.js
const ANDROID = "http://schemas.android.com/apk/res/android";
const ID = {
	name: 16842755,
	value: 16842788
};
const DERIVED_ID = "com.android.vending.derived.apk.id";
const SPLITS = "com.android.vending.splits";
const STAMP = [["com.android.stamp.source", "https://play.google.com/store"], ["com.android.stamp.type", "STAMP_TYPE_DISTRIBUTION_APK"]];
function metaData(name, value, poolFlags) {
	const string = (text, id) => poolString(text, poolFlags, id);
	const node = (type, fields) => {
		const words = [
			1048576 + type,
			24 + fields.length * 4,
			0,
			NO_STRING,
			NO_STRING,
			string("meta-data"),
			...fields
		];
		return {
			type,
			bytes: Buffer.concat(words.map((word) => u32(typeof word === "number" ? word : 0))),
			strings: new Map(words.flatMap((word, index) => typeof word === "number" ? [] : [[index * 4, word]]))
		};
	};
	const attribute = (key, given) => [
		string(ANDROID),
		string(key, ID[key]),
		...typeof given === "string" ? [
			string(given),
			(VALUE.string << 24) + 8,
			string(given)
		] : [
			NO_STRING,
			(VALUE.decimal << 24) + 8,
			given
		]
	];
	const layout = [
		XML_ATTRIBUTE.size * 65537,
		2,
		0
	];
	return [node(XML.start, [
		...layout,
		...attribute("name", name),
		...attribute("value", value)
	]), node(XML.end, [])];
}
function applicationIn(nodes) {
	const children = [];
	let [depth, isInside] = [0, false];
	for (const [index, { type, strings }] of nodes.entries()) {
		if (type === XML.start && ++depth === 2) isInside = strings.get(NODE.name)?.text === "application";
		if (type === XML.start && depth === 3 && isInside) children.push(index);
		if (type === XML.end && depth-- === 2 && isInside) return {
			children,
			end: index
		};
	}
	return {
		children: [],
		end: 0
	};
}
function isMetaData(node, name) {
	const textAt = (at) => node?.strings.get(at)?.text;
	return textAt(NODE.name) === "meta-data" && textAt(NODE.attributes + XML_ATTRIBUTE.data) === name;
}
function undoManifestEdits({ reference, build }, isBase) {
	const { nodes, poolFlags } = reference;
	const { children, end } = applicationIn(nodes);
	const takeOut = (before, elements) => {
		const expected = elements.flatMap(([name, value]) => metaData(name, value, poolFlags));
		const start = before - expected.length;
		if (!(children.includes(start) && expected.every((node, index) => isSameNode(nodes[start + index], node))) || elements.some(([name]) => build.nodes.some((node) => isMetaData(node, name)))) return [];
		nodes.splice(start, expected.length);
		return elements.map(([name, value]) => `Play added the meta-data ${name} = ${value}.`);
	};
	const last = nodes[end - 2]?.bytes ?? NO_BYTES;
	const ofId = takeOut(end, [[DERIVED_ID, last.length > 4 ? last.readUInt32LE(last.length - 4) : 0]]);
	const splits = children.find((index) => isMetaData(nodes[index], SPLITS));
	return [...isBase && splits !== void 0 ? takeOut(splits, STAMP) : [], ...ofId];
}
// build/compiled/store/play-edits.js
const TABLE = {
	package: 512,
	type: 513,
	typeSpec: 514
};
const [TYPE_ID_AT, TYPE_COUNT_AT] = [8, 10];
function inXml(contents, undo) {
	const documents = both(contents, readXmlDocument);
	return {
		edits: undo(documents),
		contents: both(documents, encodeXmlDocument)
	};
}
function clearTypeCounts(table) {
	const [whole] = chunksIn(table);
	return (whole ? [...chunksIn(whole.bytes, whole.headerSize)] : []).filter(({ type }) => type === TABLE.package).flatMap(({ bytes, headerSize }) => {
		const chunks = [...chunksIn(bytes, headerSize)].filter((chunk) => chunk.headerSize > TYPE_COUNT_AT + 1);
		const counts = new Map();
		for (const { type, bytes: { [TYPE_ID_AT]: id } } of chunks) if (type === TABLE.type) counts.set(id, (counts.get(id) ?? 0) + 1);
		return chunks.filter(({ type }) => type === TABLE.typeSpec).map(({ bytes: spec }) => {
			const stated = spec.readUInt16LE(TYPE_COUNT_AT);
			if (stated === counts.get(spec[TYPE_ID_AT])) spec.writeUInt16LE(0, TYPE_COUNT_AT);
			return stated;
		});
	});
}
function inTable(given) {
	const contents = both(given, (bytes) => Buffer.from(bytes));
	const counts = both(contents, (table) => listOf(clearTypeCounts(table).map(String), 40));
	return {
		contents,
		edits: areEqual(counts) ? [] : [`The type-specs' counts of types are ${contrast(counts)}.`]
	};
}
const PLAY_EDITS = new Map([
	[MANIFEST_ENTRY, (contents, isBase) => inXml(contents, (documents) => undoManifestEdits(documents, isBase))],
	["res/xml/splits0.xml", (contents) => inXml(contents, undoLanguageEdits)],
	[RESOURCES_ENTRY, inTable]
]);
// build/compiled/store/play.js
const TITLE = "Google Play's edits";
const PACKAGING = [
	"compression",
	"entry-order",
	"zip-metadata"
];
async function withoutPlayEdits(mismatch, first) {
	const isBase = !isSplit(mismatch.reference);
	const data = {
		reference: new Map(),
		build: new Map()
	};
	const edits = [];
	for (const pair of first.entries.changed) {
		const { key, name } = pair.reference;
		const undo = PLAY_EDITS.get(key);
		const undone = undo && onBoth(pair, ({ size }) => size <= LIMITS.explainedEntry.max) ? attempt(() => undo(first.contentsOf(pair), isBase)) : void 0;
		if (!undone || undone instanceof Malformed || undone.edits.length === 0) continue;
		for (const side of SIDES) {
			const content = undone.contents[side];
			data[side].set(key, {
				data: content,
				isStored: true,
				crc: crc32(content),
				size: content.length
			});
		}
		edits.push(notice("store-rewritten", undone.edits.join(" "), {
			entry: name,
			title: TITLE
		}));
	}
	if (edits.length === 0) return {
		comparison: first,
		edits
	};
	const lists = comparedEntries(mismatch);
	const apks = both(lists, (entries, side) => editedApk(mismatch[side], {
		inFile: entries,
		inDirectory: entries,
		data: data[side]
	}));
	const { control } = first.shared;
	return {
		comparison: new Comparison(apks, {
			...await pairEntries(apks, both(apks, ({ inFileOrder }) => inFileOrder), control),
			strays: first.entries.strays
		}, sharedBy(CAUSES, control), apks),
		edits
	};
}
function protection(comparison) {
	const mark = [...exclusive(comparison.once(manifestLines)).reference, ...comparison.entries.only.reference.map(({ name }) => name)].map((text) => /com\.pairip[\w.]*|libpairipcore\.so/.exec(text)?.[0]).find(Boolean);
	if (!mark) return [];
	const message = `The reference has ${mark}: Play's automatic protection rewrote its code, so no build can match it.`;
	return [error("store-rewritten", message, {
		title: "Protected by Google Play",
		fix: "Turn off automatic protection in the Play Console, under App integrity, and release again."
	})];
}
async function judgeAsPlay({ comparison, edits }, first) {
	if (contentVerdict(comparison) === "equivalent") {
		const count = first.entries.recompressed.length;
		const packaging = notice("store-rewritten", `The packaging differs${count > 0 ? `: ${plural(count, "entry is", "entries are")} compressed differently` : ""}.`, { title: TITLE });
		return {
			verdict: "store-equivalent",
			findings: count > 0 || edits.length === 0 ? [...edits, packaging] : edits
		};
	}
	const changed = new Set(comparison.entries.changed.map(({ reference }) => reference.name));
	const isNoise = ({ code, entry = "" }) => code === "store-rewritten" || PACKAGING.includes(code) && !changed.has(entry);
	const { findings } = await diagnose(comparison);
	return {
		verdict: "different",
		findings: [...protection(first), ...findings.filter((finding) => !isNoise(finding))]
	};
}
function withPlayAdvice(findings, { comparison }, first) {
	const option = "`--store play` (in the action, `store: play`)";
	const wouldPass = contentVerdict(comparison) === "equivalent";
	const [isProtected] = protection(first);
	return findings.map((finding) => {
		if (finding.code !== "store-rewritten") return wouldPass ? {
			...finding,
			symptomOf: finding.symptomOf ?? "AndroidManifest.xml",
			fix: "Allow the edits of Google Play."
		} : finding;
		if (isProtected) return {
			...finding,
			message: `${finding.message} ${isProtected.message}`,
			fix: isProtected.fix
		};
		return {
			...finding,
			message: `${finding.message} ${wouldPass ? `Only its known edits differ, so this would pass with ${option}.` : `More than its known edits differs, so this would not pass with ${option} either.`}`,
			fix: wouldPass ? `Allow them with ${option}.` : `To see the rest without Play's edits, use ${option}.`
		};
	});
}
// build/compiled/check/not-reproduced.js
async function v1Graft({ build, recipe, verification, signatures }, settings) {
	if (!verification.verified || signatures.schemes.length > 0) return {};
	const signed = planV1Graft(build, recipe);
	const own = await verifyPlan(signed, build.source.name, settings);
	return own.verification.verified ? {
		graft: describeGraft(signed, own.sha256),
		signed
	} : {};
}
async function mendOf(grafted, comparison, { verdict, findings }, settings) {
	const { mends: allowed } = settings;
	if (allowed.length === 0 && meetsRequirement(verdict, settings) || !isMendable(findings)) return {};
	const { reference, sha256, verification } = grafted;
	const proof = await proveMends(grafted, comparison, sha256.reference);
	if (!proof) return {};
	const mend = describeMends(proof.mends, reference, allowed);
	if (!mend.applied) return { mend };
	return {
		mend,
		graft: describeGraft(proof.plan, sha256.reference),
		signed: verification.verified ? proof.plan : void 0
	};
}
async function asBuilt(grafted, mismatch, comparison, settings) {
	const found = await diagnose(comparison);
	if (comparison.found("store-rewritten")) {
		const without = await withoutPlayEdits(mismatch, comparison);
		return {
			...found,
			findings: withPlayAdvice(found.findings, without, comparison)
		};
	}
	const mended = await mendOf(grafted, comparison, found, settings);
	return {
		...found,
		...found.verdict === "equivalent" && !mended.graft && await v1Graft(grafted, settings),
		...mended
	};
}
async function notReproduced(pair, strays, settings) {
	const { reference, recipe } = pair;
	const build = pair.build.entries === reference.entries ? readApk(pair.build.source) : pair.build;
	const grafted = {
		...pair,
		build
	};
	const builtWith = {
		reference: await builtWithOf(reference, settings),
		build: await builtWithOf(build, settings)
	};
	const mismatch = {
		reference,
		build,
		recipe,
		strays
	};
	const comparison = await compareEntries(mismatch, settings);
	const found = settings.store ? await judgeAsPlay(await withoutPlayEdits(mismatch, comparison), comparison) : await asBuilt(grafted, mismatch, comparison, settings);
	const carried = found.verdict !== "different" || found.mend ? [
		...packagingPayloads(comparison),
		...idlePadding(grafted),
		...otherLocalMethods(build)
	] : [];
	return {
		...found,
		findings: [...found.findings, ...carried],
		builtWith
	};
}
export { notReproduced };
