import { $n as pairName, Bt as signatureFileOf, Dt as publishFile, Gn as PAGE_SIZE, Hr as enforceLimit, I as verifySignatures, Jn as STAMP_PAIR_IDS, Kn as PAIR_ID, Mr as withDirectoryOffset, Qn as paddingPairFor, R as digestKindsOf, Sr as isZero, Un as readApk, Xn as fillsWholePages, Yn as encodeSigningBlock, ai as hex, an as Plan, br as NO_BYTES, fi as Malformed, gt as readSignatures, kt as writeAll, qn as SCHEME_PAIR_IDS, rn as SDK, vi as throwIfAborted, xt as readBlockSchemes, yi as ApkgraftError } from "./core.js";
import { constants } from "node:fs";
import { chmod, copyFile, open, stat } from "node:fs/promises";
// build/compiled/edit/block/new-tail.js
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
function withPair(pairs, id, value) {
	const others = pairs.filter((pair) => pair.id !== id);
	if (!value) return others;
	const places = [id, PAIR_ID.padding].map((wanted) => pairs.findIndex((pair) => pair.id === wanted));
	return others.toSpliced(places.find((place) => place >= 0) ?? others.length, 0, {
		id,
		value
	});
}
function offPageBoundary(pairs, original, isRemoval) {
	const spacer = {
		id: PAIR_ID.padding,
		value: NO_BYTES
	};
	if (!isRemoval) return fillsWholePages(pairs) ? [...pairs, spacer] : pairs;
	const last = pairs.at(-1);
	return last?.id === spacer.id && last.value.length === 0 && fillsWholePages(original.pairs.slice(0, -1)) ? pairs.slice(0, -1) : pairs;
}
function repadded(pairs, isRemoval) {
	const place = pairs.findLastIndex(isEmptyPadding);
	const rest = place < 0 ? pairs : pairs.toSpliced(place, 1);
	const sparePages = Math.floor((pairs[place]?.value.length ?? 0) / PAGE_SIZE);
	if (fillsWholePages(rest) && sparePages === 0 && (isRemoval || place < 0)) return rest;
	return rest.toSpliced(place < 0 ? rest.length : place, 0, paddingPairFor(rest, sparePages));
}
function hasVerityDigest(block) {
	return digestKindsOf(readBlockSchemes(block, {
		min: SDK.v3,
		max: SDK.newest
	})).has("verity");
}
async function verifyWithTail(apk, tail, signal) {
	const plan = new Plan();
	plan.add("build", apk.source, 0, apk.entriesEnd);
	plan.addBytes("signature", tail);
	const changed = readApk(plan.asSource(apk.source.name));
	const range = changed.manifest instanceof Malformed ? { minSdkVersion: SDK.v2 } : {};
	const { findings } = await verifySignatures(changed, readSignatures(changed, range), { signal });
	const fault = findings.find(({ severity, code }) => severity === "error" && code !== "missing-scheme");
	if (fault) throw new ApkgraftError("bad-signature", `${apk.source.name} does not verify, so neither would its copy. ${fault.message}`);
}
function tailWithPair(apk, id, value) {
	const block = blockOf(apk);
	if (block.unparsed.length > 0) throw new ApkgraftError("bad-signature", `The signing block of ${apk.source.name} is damaged: it has bytes outside any pair.`);
	const changed = withPair(block.pairs, id, value);
	const pairs = fillsWholePages(block.pairs) || hasVerityDigest(block) ? repadded(changed, !value) : offPageBoundary(changed, block, !value);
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
// build/compiled/edit/block/write-copy.js
const OWNER_MAY_WRITE = 128;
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
export { verifyWithTail as a, tailWithPair as i, blockOf as n, refuseSignaturePair as r, writeWithTail as t };
