import { join } from "node:path";
import { A as readSmallFile, Ct as channelInComment, Dn as makeFolder, Kn as PAIR_ID, Tt as walleJson, W as forEachAtOnce, Wn as withApk, Zn as findPair, br as NO_BYTES, k as decodeText, li as printable, ui as shorten, wt as channelsIn, yi as ApkgraftError } from "./core.js";
import { a as verifyWithTail, i as tailWithPair, n as blockOf, t as writeWithTail } from "./write-copy.js";
import { n as stemOf, t as checkOutputs } from "./destinations.js";
// build/compiled/edit/channel/channel-file.js
const INVISIBLE = /[\ufeff\u200b\x1a]/g;
function notText(path, bytes, encoding) {
	const line = bytes.toString("latin1").split(/\r\n?|\n/).findIndex((text) => decodeText(Buffer.from(text, "latin1"), encoding) === void 0) + 1;
	const cause = encoding === void 0 ? "UTF-8 or UTF-16: it is probably in a legacy code page" : encoding;
	return new ApkgraftError("invalid-option", `${path}${line > 0 ? `, line ${line},` : ""} is not valid ${cause}. Save it as UTF-8, or name its encoding, as in --encoding gbk or --encoding windows-1252.`);
}
function parseLine(line, place) {
	const fields = line.split("|").map((field) => field.trim());
	const [name, channel] = fields.length === 1 ? [void 0, fields[0]] : fields;
	if (!channel || name === "" || fields.length > 2) throw new ApkgraftError("invalid-option", `${place}: expected \`name|channel\` or a bare channel, and found "${printable(shorten(line, 80))}".`);
	return {
		name,
		channel,
		place
	};
}
function readChannelFile(path, encoding) {
	const bytes = readSmallFile(path);
	const text = decodeText(bytes, encoding);
	if (text === void 0) throw notText(path, bytes, encoding);
	const channels = text.split(/\r\n?|\n/).flatMap((whole, index) => {
		const line = whole.replace(INVISIBLE, "").replace(/(^|\s)#.*/s, "").trim().normalize("NFC");
		return line === "" ? [] : [parseLine(line, `${path}, line ${index + 1}`)];
	});
	if (channels.length === 0) throw new ApkgraftError("invalid-option", `${path} lists no channel.`);
	return channels;
}
// build/compiled/edit/channel/packages.js
const CHANNEL_FORMATS = [
	"walle",
	"apkpacker",
	"vasdolly"
];
const UNSAFE_IN_FILE_NAME = /[\x00-\x1f\x7f/\\:*?"<>|]/;
const LONGEST_FILE_NAME = 255;
function invalid(message) {
	return new ApkgraftError("invalid-option", message);
}
function encoderFor({ format = "walle", extras = {} }) {
	if (!CHANNEL_FORMATS.includes(format)) throw invalid(`format must be one of ${CHANNEL_FORMATS.join(", ")}; got "${format}".`);
	if (format !== "walle" && Object.keys(extras).length > 0) throw invalid(`Only the walle format has room for extra keys; ${format} has none.`);
	if ("channel" in extras) throw invalid("An extra key cannot be named \"channel\".");
	return {
		id: PAIR_ID[format],
		encode(channel, { block }) {
			if (format !== "walle") return Buffer.from(channel);
			const kept = walleJson(findPair(block, PAIR_ID.walle) ?? NO_BYTES);
			return Buffer.from(JSON.stringify({
				...kept,
				channel,
				...extras
			}));
		}
	};
}
function fileNameOf(apk, { name, channel, place }) {
	for (const part of [name ?? "x", channel]) {
		const unsafe = UNSAFE_IN_FILE_NAME.exec(part)?.[0];
		if (part === "") throw invalid(`${place}: the name or the channel is empty.`);
		if (unsafe) throw invalid(`${place}: "${printable(part)}" goes into a file name, which cannot hold "${printable(unsafe)}".`);
	}
	const fileName = `${[
		stemOf(apk),
		name,
		channel
	].filter(Boolean).join("_")}.apk`;
	if (Buffer.byteLength(fileName) > LONGEST_FILE_NAME) throw invalid(`${place}: the file name would be over ${LONGEST_FILE_NAME} bytes long.`);
	return fileName;
}
function readChannels(apk) {
	return withApk(apk, (opened) => {
		const inComment = channelInComment(opened.end.comment);
		return inComment ? [...channelsIn(opened.block), inComment] : channelsIn(blockOf(opened));
	});
}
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
		path: join(outputDirectory, fileNameOf(apk, spec)),
		place: inputs.length > 1 ? `${spec.place} (for ${apk})` : spec.place
	})));
	checkOutputs(batches.flat(), inputs);
	for (const apk of inputs) await withApk(apk, (opened) => verifyWithTail(opened, tailWithPair(opened, id, encode("", opened)), signal));
	makeFolder(outputDirectory);
	const asOutput = ({ apk, name, channel, path }) => ({
		apk,
		...name !== void 0 && { name },
		channel,
		path
	});
	let done = 0;
	for (const [index, apk] of inputs.entries()) await withApk(apk, (opened) => forEachAtOnce(batches[index] ?? [], signal, async (output) => {
		await writeWithTail(opened, apk, tailWithPair(opened, id, encode(output.channel, opened)), output.path, signal);
		done++;
		onWritten?.(asOutput(output), done, inputs.length * channels.length);
	}));
	return batches.flat().map(asOutput);
}
export { readChannels, writeChannels };
