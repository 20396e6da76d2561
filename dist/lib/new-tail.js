import { constants } from "node:fs";
import { chmod, copyFile, open, stat } from "node:fs/promises";
import { Ai as Malformed, Ar as withDirectoryOffset, Bt as signatureFileOf, Ci as hex, Dt as readSignatures, Gn as PAIR_ID, Hn as readApk, Ii as throwIfAborted, Jn as encodeSigningBlock, Kn as SCHEME_PAIR_IDS, Mt as schemesIn, Qn as pairName, Ui as ApkgraftError, Wn as PAGE_SIZE, Yn as fillsWholePages, Zn as paddingPairFor, bt as Plan, ct as digestKindsOf, li as writeAll, ot as verifySignatures, qn as STAMP_PAIR_IDS, rn as SDK, si as publishFile, xr as isZero, yi as enforceLimit, yr as NO_BYTES } from "./core.js";
// src/commands/block/new-tail.ts
function blockOf({ block, entries, source }) {
	if (block) return block;
	const reason = entries.some(({ key }) => signatureFileOf(key)) ? "it is signed with v1 only, which keeps its signature in META-INF. The block comes with v2: sign it with v2 or later first" : "it is not signed. The block comes with a v2 or later signature";
	throw new ApkgraftError("no-signing-block", `${source.name} has no APK Signing Block: ${reason}.`);
}
function refuseSignaturePair(id) {
	if (!SCHEME_PAIR_IDS.includes(id) && !STAMP_PAIR_IDS.includes(id)) return;
	throw new ApkgraftError("invalid-option", `${hex(id)} is the pair of the ${pairName(id)}, which only a signer may change.`);
}
function isEmptyPadding({ id, value }) {
	return id === PAIR_ID.padding && isZero(value);
}
/** The pairs with one ID set to a value, or without that ID. */
function withPair(pairs, id, value) {
	const others = pairs.filter((pair) => pair.id !== id);
	if (!value) return others;
	const places = [id, PAIR_ID.padding].map((wanted) => pairs.findIndex((pair) => pair.id === wanted));
	return others.toSpliced(places.find((place) => place >= 0) ?? others.length, 0, {
		id,
		value
	});
}
/**
* A block that is no multiple of 4096 must not become one by the chance of a put, or removing that
* pair would pad it. A padding pair of no length keeps it off, and goes with the next removal.
*/
function offPageBoundary(pairs, original, isRemoval) {
	const spacer = {
		id: PAIR_ID.padding,
		value: NO_BYTES
	};
	if (!isRemoval) return fillsWholePages(pairs) ? [...pairs, spacer] : pairs;
	const last = pairs.at(-1);
	return last?.id === spacer.id && last.value.length === 0 && fillsWholePages(original.pairs.slice(0, -1)) ? pairs.slice(0, -1) : pairs;
}
/**
* A block that was a multiple of 4096 stays one, as verity needs. The padding follows from the
* other pairs' sizes alone, which is why removing a pair undoes putting it.
*/
function repadded(pairs, isRemoval) {
	const place = pairs.findLastIndex(isEmptyPadding);
	const rest = place < 0 ? pairs : pairs.toSpliced(place, 1);
	const sparePages = Math.floor((pairs[place]?.value.length ?? 0) / PAGE_SIZE);
	if (fillsWholePages(rest) && sparePages === 0 && (isRemoval || place < 0)) return rest;
	return rest.toSpliced(place < 0 ? rest.length : place, 0, paddingPairFor(rest, sparePages));
}
async function hasVerityDigest(block) {
	return digestKindsOf(await schemesIn(block)).has("verity");
}
/** Throws unless the APK verifies with this tail. Any other from `tailWithPair` then does too. */
async function verifyWithTail(apk, tail, signal) {
	const plan = new Plan();
	plan.add("build", apk.source, 0, apk.entriesEnd);
	plan.addBytes("signature", tail);
	const changed = readApk(plan.asSource(apk.source.name));
	const range = changed.manifest instanceof Malformed ? { minSdkVersion: SDK.v2 } : {};
	const { findings } = await verifySignatures(changed, await readSignatures(changed, range), { signal });
	const fault = findings.find(({ severity, code }) => severity === "error" && code !== "missing-scheme");
	if (fault) throw new ApkgraftError("bad-signature", `${apk.source.name} does not verify, so neither would its copy. ${fault.message}`);
}
/** All that follows the entries once the pair is set or removed: the block, the directory and the end record. */
async function tailWithPair(apk, id, value) {
	const block = blockOf(apk);
	if (block.unparsed.length > 0) throw new ApkgraftError("bad-signature", `The signing block of ${apk.source.name} is damaged: it has bytes outside any pair.`);
	const changed = withPair(block.pairs, id, value);
	const pairs = fillsWholePages(block.pairs) || await hasVerityDigest(block) ? repadded(changed, !value) : offPageBoundary(changed, block, !value);
	enforceLimit("pairs", pairs.length, apk.source.name);
	const bytes = encodeSigningBlock(pairs);
	enforceLimit("signingBlock", bytes.length, apk.source.name);
	enforceLimit("fileSize", apk.source.size - block.bytes.length + bytes.length, apk.source.name);
	return Buffer.concat([
		bytes,
		apk.directory,
		withDirectoryOffset(apk.end.bytes, block.offset + bytes.length)
	]);
}
const OWNER_MAY_WRITE = 128;
/**
* Writes the APK with another tail. The system copies the file, or clones it where it can, so the
* entries never pass through this process.
*/
function writeWithTail(apk, path, tail, output, signal) {
	return publishFile(output, async (draft) => {
		throwIfAborted(signal);
		await copyFile(path, draft, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
		await chmod(draft, (await stat(draft)).mode | OWNER_MAY_WRITE);
		const file = await open(draft, "r+");
		try {
			writeAll(file.fd, tail, apk.entriesEnd);
			await file.truncate(apk.entriesEnd + tail.length);
		} finally {
			await file.close();
		}
		throwIfAborted(signal);
	});
}
export { writeWithTail as a, verifyWithTail as i, refuseSignaturePair as n, tailWithPair as r, blockOf as t };
