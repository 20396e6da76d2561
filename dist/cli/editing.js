"use strict";
const require_index = require("./index.js");
let node_fs = require("node:fs");
let node_fs_promises = require("node:fs/promises");
let node_path = require("node:path");
const require_destinations = require("./destinations.js");
const require_inspection_text = require("./inspection-text.js");
// src/commands/block/new-tail.ts
/**
* Changes the pairs of a signing block. No signature covers them, so only the APK's tail is written
* anew.
*/
function blockOf({ block, entries, source }) {
	if (block) return block;
	const reason = entries.some(({ key }) => require_index.signatureFileOf(key)) ? "it is signed with v1 only, which keeps its signature in META-INF. Sign it with v2 or later first" : "it is not signed. Sign it with v2 or later first";
	throw new require_index.ApkgraftError("no-signing-block", `${source.name} has no APK Signing Block: ${reason}.`);
}
function refuseSignaturePair(id) {
	if (!require_index.SCHEME_PAIR_IDS.includes(id) && !require_index.STAMP_PAIR_IDS.includes(id)) return;
	throw new require_index.ApkgraftError("invalid-option", `${require_index.hex(id)} is the pair of the ${require_index.pairName(id)}, which only a signer may change.`);
}
function isEmptyPadding({ id, value }) {
	return id === require_index.PAIR_ID.padding && require_index.isZero(value);
}
/** The pairs with one ID set to a value, or without that ID. */
function withPair(pairs, id, value) {
	const others = pairs.filter((pair) => pair.id !== id);
	if (!value) return others;
	const places = [id, require_index.PAIR_ID.padding].map((wanted) => pairs.findIndex((pair) => pair.id === wanted));
	return others.toSpliced(places.find((place) => place >= 0) ?? others.length, 0, {
		id,
		value
	});
}
/**
* For a block that is not padded to 4096. If a new pair happened to make it a multiple of that, it
* would be taken for a padded one, and removing the pair would not give the original back. So it
* then gets an empty padding pair, which the next removal takes out.
*/
function offPageBoundary(pairs, original, isRemoval) {
	const spacer = {
		id: require_index.PAIR_ID.padding,
		value: require_index.NO_BYTES
	};
	if (!isRemoval) return require_index.fillsWholePages(pairs) ? [...pairs, spacer] : pairs;
	const last = pairs.at(-1);
	return last?.id === spacer.id && last.value.length === 0 && require_index.fillsWholePages(original.pairs.slice(0, -1)) ? pairs.slice(0, -1) : pairs;
}
/**
* A block that was a multiple of 4096 stays one, as verity needs. The padding follows from the
* other pairs' sizes alone, which is why removing a pair undoes putting it.
*/
function repadded(pairs, isRemoval) {
	const place = pairs.findLastIndex(isEmptyPadding);
	const rest = place < 0 ? pairs : pairs.toSpliced(place, 1);
	const sparePages = Math.floor((pairs[place]?.value.length ?? 0) / require_index.PAGE_SIZE);
	if (require_index.fillsWholePages(rest) && sparePages === 0 && (isRemoval || place < 0)) return rest;
	return rest.toSpliced(place < 0 ? rest.length : place, 0, require_index.paddingPairFor(rest, sparePages));
}
async function hasVerityDigest(block) {
	return require_index.digestKindsOf(await require_index.schemesIn(block)).has("verity");
}
/**
* Throws unless the APK verifies with this tail. It then does with any that `tailWithPair` makes.
*/
async function verifyWithTail(apk, tail, signal) {
	const plan = new require_index.Plan();
	plan.add("build", apk.source, 0, apk.entriesEnd);
	plan.addBytes("signature", tail);
	const changed = require_index.readApk(plan.asSource(apk.source.name));
	const range = changed.manifest instanceof require_index.Malformed ? { minSdkVersion: require_index.SDK.v2 } : {};
	const { findings } = await require_index.verifySignatures(changed, await require_index.readSignatures(changed, range), { signal });
	const fault = findings.find(({ severity, code }) => severity === "error" && code !== "missing-scheme");
	if (fault) throw new require_index.ApkgraftError("bad-signature", `${apk.source.name} does not verify, so neither would its copy. ${fault.message}`);
}
/**
* All that follows the entries once the pair is set or removed: the block, the directory and the
* end record.
*/
async function tailWithPair(apk, id, value) {
	const block = blockOf(apk);
	if (block.unparsed.length > 0) throw new require_index.ApkgraftError("bad-signature", `The signing block of ${apk.source.name} is damaged: it has bytes outside any pair.`);
	const changed = withPair(block.pairs, id, value);
	const pairs = require_index.fillsWholePages(block.pairs) || await hasVerityDigest(block) ? repadded(changed, !value) : offPageBoundary(changed, block, !value);
	require_index.enforceLimit("pairs", pairs.length, apk.source.name);
	const bytes = require_index.encodeSigningBlock(pairs);
	require_index.enforceLimit("signingBlock", bytes.length, apk.source.name);
	require_index.enforceLimit("fileSize", apk.source.size - block.bytes.length + bytes.length, apk.source.name);
	return Buffer.concat([
		bytes,
		apk.directory,
		require_index.withDirectoryOffset(apk.end.bytes, block.offset + bytes.length)
	]);
}
const OWNER_MAY_WRITE = 128;
/**
* Writes the APK with another tail. The system copies the file, or clones it where it can, so the
* entries never pass through this process.
*/
function writeWithTail(apk, path, tail, output, signal) {
	return require_index.publishFile(output, async (draft) => {
		require_index.throwIfAborted(signal);
		await (0, node_fs_promises.copyFile)(path, draft, node_fs.constants.COPYFILE_EXCL | node_fs.constants.COPYFILE_FICLONE);
		await (0, node_fs_promises.chmod)(draft, (await (0, node_fs_promises.stat)(draft)).mode | OWNER_MAY_WRITE);
		const file = await (0, node_fs_promises.open)(draft, "r+");
		try {
			require_index.writeAll(file.fd, tail, apk.entriesEnd);
			await file.truncate(apk.entriesEnd + tail.length);
		} finally {
			await file.close();
		}
		require_index.throwIfAborted(signal);
	});
}
// src/commands/block/pair-edits.ts
function checkId(id) {
	if (!Number.isInteger(id) || id < 0 || id > 0xffffffff) throw new require_index.ApkgraftError("invalid-option", `A pair's ID is a 32-bit number, such as 0x71777777; got ${id}.`);
}
function valueOf(apk, id) {
	const block = blockOf(apk);
	const value = require_index.findPair(block, id);
	if (value) return value;
	const present = require_index.listOf(block.pairs.map((pair) => require_index.hex(pair.id)), 10) || "none";
	throw new require_index.ApkgraftError("pair-not-found", `${apk.source.name} has no pair ${require_index.hex(id)}. It has ${present}.`);
}
async function rewrite(path, id, value, { output, signal }) {
	checkId(id);
	refuseSignaturePair(id);
	require_index.refuseToOverwrite(output, [path]);
	await require_index.withApk(path, async (apk) => {
		if (!value) valueOf(apk, id);
		const tail = await tailWithPair(apk, id, value);
		await verifyWithTail(apk, tail, signal);
		await writeWithTail(apk, path, tail, output, signal);
	});
}
/** The pairs of an APK's signing block, in their order. */
function listPairs(apk) {
	return require_index.withApk(apk, (opened) => require_index.summarizePairs(blockOf(opened)));
}
/** The value of the first pair with this ID. */
async function getPair(apk, id) {
	checkId(id);
	return require_index.withApk(apk, (opened) => valueOf(opened, id));
}
/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
async function putPair(apk, id, value, options) {
	if (id === require_index.PAIR_ID.padding) throw new require_index.ApkgraftError("invalid-option", `${require_index.hex(id)} is the padding pair, whose size apkgraft sets. Choose another ID.`);
	await rewrite(apk, id, Buffer.from(value), options);
}
/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
function removePair(apk, id, options) {
	return rewrite(apk, id, void 0, options);
}
// src/commands/channel/channel-file.ts
const INVISIBLE = /[\ufeff\u200b\x1a]/g;
function notText(path, bytes, encoding) {
	const line = bytes.toString("latin1").split(/\r\n?|\n/).findIndex((text) => require_index.decodeText(Buffer.from(text, "latin1"), encoding) === void 0) + 1;
	const cause = encoding === void 0 ? "UTF-8 or UTF-16: it is probably in a legacy code page" : encoding;
	return new require_index.ApkgraftError("invalid-option", `${path}${line > 0 ? `, line ${line},` : ""} is not valid ${cause}. Save it as UTF-8, or name its encoding, as in --encoding gbk or --encoding windows-1252.`);
}
function parseLine(line, place) {
	const fields = line.split("|").map((field) => field.trim());
	const [name, channel] = fields.length === 1 ? [void 0, fields[0]] : fields;
	if (!channel || name === "" || fields.length > 2) throw new require_index.ApkgraftError("invalid-option", `${place}: expected \`name|channel\` or a bare channel, and found "${require_index.printable(require_index.shorten(line, 80))}".`);
	return {
		name,
		channel,
		place
	};
}
/**
* A line has `name|channel` or a bare channel. `#` starts a comment, at the line's start or after a
* space.
*/
function readChannelFile(path, encoding) {
	const bytes = require_index.readSmallFile(path);
	const text = require_index.decodeText(bytes, encoding);
	if (text === void 0) throw notText(path, bytes, encoding);
	const channels = text.split(/\r\n?|\n/).flatMap((whole, index) => {
		const line = whole.replace(INVISIBLE, "").replace(/(^|\s)#.*/s, "").trim().normalize("NFC");
		return line === "" ? [] : [parseLine(line, `${path}, line ${index + 1}`)];
	});
	if (channels.length === 0) throw new require_index.ApkgraftError("invalid-option", `${path} lists no channel.`);
	return channels;
}
// src/commands/channel/packages.ts
/** Reads an APK's channel, and writes a copy of an APK for each of a list of channels. */
const CHANNEL_FORMATS = [
	"walle",
	"apkpacker",
	"vasdolly"
];
/** What no file name may hold on some system, and so what could lead out of the folder. */
const UNSAFE_IN_FILE_NAME = /[\x00-\x1f\x7f/\\:*?"<>|]/;
const LONGEST_FILE_NAME = 255;
function invalid(message) {
	return new require_index.ApkgraftError("invalid-option", message);
}
function encoderFor({ format = "walle", extras = {} }) {
	if (!CHANNEL_FORMATS.includes(format)) throw invalid(`format must be one of ${CHANNEL_FORMATS.join(", ")}; got "${format}".`);
	if (format !== "walle" && Object.keys(extras).length > 0) throw invalid(`Only the walle format has room for extra keys; ${format} has none.`);
	if ("channel" in extras) throw invalid("An extra key cannot be named \"channel\".");
	return {
		id: require_index.PAIR_ID[format],
		encode(channel, { block }) {
			if (format !== "walle") return Buffer.from(channel);
			const kept = require_index.walleJson(require_index.findPair(block, require_index.PAIR_ID.walle) ?? require_index.NO_BYTES);
			return Buffer.from(JSON.stringify({
				...kept,
				channel,
				...extras
			}));
		}
	};
}
function fileNameOf(apk, { name, channel, place }) {
	for (const part of name === void 0 ? [channel] : [name, channel]) {
		const unsafe = UNSAFE_IN_FILE_NAME.exec(part)?.[0];
		if (part === "") throw invalid(`${place}: the name or the channel is empty.`);
		if (unsafe) throw invalid(`${place}: "${require_index.printable(part)}" goes into a file name, which cannot hold "${require_index.printable(unsafe)}".`);
	}
	const fileName = `${[
		require_destinations.stemOf(apk),
		name,
		channel
	].filter(Boolean).join("_")}.apk`;
	if (Buffer.byteLength(fileName) > LONGEST_FILE_NAME) throw invalid(`${place}: the file name would be over ${LONGEST_FILE_NAME} bytes long.`);
	return fileName;
}
/** The channels that an APK's signing block or ZIP comment names: usually one, or none. */
function readChannels(apk) {
	return require_index.withApk(apk, (opened) => {
		const inComment = require_index.channelInComment(opened.end.comment);
		return inComment ? [...require_index.channelsIn(opened.block), inComment] : require_index.channelsIn(blockOf(opened));
	});
}
/**
* Writes one APK for each channel and each input, with no re-signing. Checks everything before it
* writes.
*/
async function writeChannels(apks, options) {
	const { channels: given, outputDirectory, signal, onWritten } = options;
	const inputs = [apks].flat();
	const { id, encode } = encoderFor(options);
	const channels = typeof given === "string" ? readChannelFile(given, options.encoding) : given.map((spec, index) => ({
		...spec,
		place: `channel ${index + 1}`
	}));
	const batches = inputs.map((apk) => channels.map((spec) => ({
		...spec,
		apk,
		path: (0, node_path.join)(outputDirectory, fileNameOf(apk, spec)),
		place: inputs.length > 1 ? `${spec.place} (for ${apk})` : spec.place
	})));
	require_destinations.checkOutputs(batches.flat(), inputs);
	for (const apk of inputs) await require_index.withApk(apk, async (opened) => verifyWithTail(opened, await tailWithPair(opened, id, encode("", opened)), signal));
	require_index.makeFolder(outputDirectory);
	const asOutput = ({ apk, name, channel, path }) => ({
		apk,
		...name !== void 0 && { name },
		channel,
		path
	});
	let done = 0;
	for (const [index, apk] of inputs.entries()) await require_index.withApk(apk, (opened) => require_index.forEachAtOnce(batches[index] ?? [], signal, async (output) => {
		await writeWithTail(opened, apk, await tailWithPair(opened, id, encode(output.channel, opened)), output.path, signal);
		done++;
		onWritten?.(asOutput(output), done, inputs.length * channels.length);
	}));
	return batches.flat().map(asOutput);
}
// src/cli/commands/editing.ts
/** The commands that read and write the signing block's pairs: `block` and `channel`. */
function idOf(call) {
	const text = call.operand(1);
	if (!/^(0x[0-9a-f]{1,8}|\d{1,10})$/i.test(text)) throw require_index.usageError(`An ID is a 32-bit number, such as 0x71777777; got "${text}".`);
	return Number(text);
}
async function runList(call) {
	const pairs = await listPairs(call.operand(0));
	if (call.has("json")) require_index.printJson({
		...require_index.reportHeader(),
		path: call.operand(0),
		pairs
	});
	else require_index.print(require_inspection_text.pairLines(pairs).join("\n"));
	return true;
}
async function runGet(call) {
	const value = Buffer.from(await getPair(call.operand(0), idOf(call)));
	const output = call.text("output");
	if (output !== void 0) {
		require_index.refuseToOverwrite(output, [call.operand(0)]);
		await require_index.writeBytes(output, value);
	} else if (require_index.isTerminal(1)) require_index.print(require_index.printable(value.toString()));
	else require_index.writeRaw(1, value);
	return true;
}
async function runPut(call) {
	const [text, file, output = ""] = [
		call.operands[2],
		call.text("file"),
		call.text("output")
	];
	if (text === void 0 === (file === void 0)) throw require_index.usageError("block put takes either VALUE or --file.");
	if (file !== void 0) require_index.refuseToOverwrite(output, [file]);
	await putPair(call.operand(0), idOf(call), text ?? require_index.readSmallFile(file ?? "", "signingBlock"), {
		output,
		signal: call.signal
	});
	return true;
}
async function runRemove(call) {
	await removePair(call.operand(0), idOf(call), {
		output: call.text("output") ?? "",
		signal: call.signal
	});
	return true;
}
async function runChannelRead(call) {
	const path = call.operand(0);
	const channels = await readChannels(path);
	if (channels.length === 0) throw new require_index.ApkgraftError("pair-not-found", `${path} has no channel.`);
	if (call.has("json")) require_index.printJson({
		...require_index.reportHeader(),
		path,
		channels
	});
	else require_index.print(channels.map(({ channel }) => require_index.printable(channel)).join("\n"));
	return true;
}
async function runChannelWrite(call) {
	const extras = call.all("extra").map((text) => {
		const at = text.indexOf("=");
		if (at < 1) throw require_index.usageError(`--extra takes KEY=VALUE; got "${text}".`);
		return [text.slice(0, at), text.slice(at + 1)];
	});
	await writeChannels(call.operands, {
		channels: call.text("channels") ?? "",
		outputDirectory: call.text("output-dir") ?? "",
		format: call.text("format"),
		extras: Object.fromEntries(extras),
		encoding: call.text("encoding"),
		signal: call.signal,
		onWritten: ({ path }, done, total) => require_index.print(`[${done}/${total}] ${require_index.printable(path)}`)
	});
	return true;
}
exports.runChannelRead = runChannelRead;
exports.runChannelWrite = runChannelWrite;
exports.runGet = runGet;
exports.runList = runList;
exports.runPut = runPut;
exports.runRemove = runRemove;
