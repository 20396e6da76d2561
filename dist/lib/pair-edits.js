import { Kn as PAIR_ID, Ot as refuseToOverwrite, St as summarizePairs, Wn as withApk, Zn as findPair, ai as hex, oi as listOf, yi as ApkgraftError } from "./core.js";
import { a as verifyWithTail, i as tailWithPair, n as blockOf, r as refuseSignaturePair, t as writeWithTail } from "./write-copy.js";
// build/compiled/edit/block/pair-edits.js
function checkId(id) {
	if (!Number.isInteger(id) || id < 0 || id > 0xffffffff) throw new ApkgraftError("invalid-option", `A pair's ID is a 32-bit number, such as 0x71777777; got ${id}.`);
}
function valueOf(apk, id) {
	const block = blockOf(apk);
	const value = findPair(block, id);
	if (value) return value;
	const present = listOf(block.pairs.map((pair) => hex(pair.id)), 10) || "none";
	throw new ApkgraftError("pair-not-found", `${apk.source.name} has no pair ${hex(id)}. It has ${present}.`);
}
async function rewrite(path, id, value, { output, signal }) {
	checkId(id);
	refuseSignaturePair(id);
	refuseToOverwrite(output, [path]);
	await withApk(path, async (apk) => {
		if (!value) valueOf(apk, id);
		const tail = tailWithPair(apk, id, value);
		await verifyWithTail(apk, tail, signal);
		await writeWithTail(apk, path, tail, output, signal);
	});
}
function listPairs(apk) {
	return withApk(apk, (opened) => summarizePairs(blockOf(opened)));
}
async function getPair(apk, id) {
	checkId(id);
	return withApk(apk, (opened) => valueOf(opened, id));
}
async function putPair(apk, id, value, options) {
	if (id === PAIR_ID.padding) throw new ApkgraftError("invalid-option", `${hex(id)} is the padding pair, which is kept in step by itself.`);
	await rewrite(apk, id, Buffer.from(value), options);
}
function removePair(apk, id, options) {
	return rewrite(apk, id, void 0, options);
}
export { getPair, listPairs, putPair, removePair };
