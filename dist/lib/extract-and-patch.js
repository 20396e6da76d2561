import { At as writeSource, Ot as refuseToOverwrite, Wn as withApk, yi as ApkgraftError } from "./core.js";
import { a as applyV1Only, n as writeFolder, o as extractFrom, r as chooseGraft, t as readFolder } from "./storage.js";
// build/compiled/copier/extract-and-patch.js
async function extractAsAsked(signed, options) {
	const extracted = applyV1Only(await extractFrom(signed, options), options.v1Only);
	return !options.ignoreDifferences && extracted.files.length > 0 ? extracted : {
		...extracted,
		differences: void 0
	};
}
function writePatched(extracted, unsigned, output, options) {
	return withApk(unsigned, async (build) => {
		const { plan, fits, digestHolds } = await chooseGraft(extracted, build, options);
		if (!fits) throw new ApkgraftError("signature-does-not-fit", `The signature of ${extracted.name} does not fit: the entries of ${unsigned} reach past the offset of its signing block, so the build does not reproduce. \`apkgraft check\` says why.`);
		await writeSource(output, plan.asSource(output), options);
		return {
			path: output,
			...digestHolds !== void 0 && { digestHolds }
		};
	});
}
function extract(signed, folder, options = {}) {
	return withApk(signed, async (apk) => ({ files: await writeFolder(folder, await extractAsAsked(apk, options)) }));
}
async function patch(folder, unsigned, output, options = {}) {
	refuseToOverwrite(output, [unsigned]);
	return writePatched(applyV1Only(readFolder(folder, options), options.v1Only), unsigned, output, options);
}
async function copy(signed, unsigned, output, options = {}) {
	refuseToOverwrite(output, [signed, unsigned]);
	return withApk(signed, async (apk) => writePatched(await extractAsAsked(apk, options), unsigned, output, options));
}
export { copy, extract, patch };
