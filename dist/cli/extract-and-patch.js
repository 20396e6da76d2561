"use strict";
const require_index = require("./index.js");
const require_storage = require("./storage.js");
// src/commands/copier/extract-and-patch.ts
/** `extract`, `patch` and `copy`, as apksigcopier has them. */
async function extractAsAsked(signed, options) {
	const extracted = require_storage.applyV1Only(await require_storage.extractFrom(signed, options), options.v1Only);
	return !options.ignoreDifferences && extracted.files.length > 0 ? extracted : {
		...extracted,
		differences: void 0
	};
}
function writePatched(extracted, unsigned, output, options) {
	return require_index.withApk(unsigned, async (build) => {
		const { plan, fits, digestHolds } = await require_storage.chooseGraft(extracted, build, options);
		if (!fits) throw new require_index.ApkgraftError("signature-does-not-fit", `The signature of ${extracted.name} does not fit on ${unsigned}, which is larger than the APK that was signed. So the two differ, and \`apkgraft check\` says how.`);
		await require_index.writeSource(output, plan.asSource(output), options);
		return {
			path: output,
			...digestHolds !== void 0 && { digestHolds }
		};
	});
}
/** Saves an APK's signature into a folder, without verifying it. */
function extract(signed, folder, options = {}) {
	return require_index.withApk(signed, async (apk) => ({ files: await require_storage.writeFolder(folder, await extractAsAsked(apk, options)) }));
}
/** Writes the build with a saved signature, without verifying the result. */
async function patch(folder, unsigned, output, options = {}) {
	require_index.refuseToOverwrite(output, [unsigned]);
	return writePatched(require_storage.applyV1Only(require_storage.readFolder(folder, options), options.v1Only), unsigned, output, options);
}
/** `extract` and `patch` in one, with no folder between them. */
async function copy(signed, unsigned, output, options = {}) {
	require_index.refuseToOverwrite(output, [signed, unsigned]);
	return require_index.withApk(signed, async (apk) => writePatched(await extractAsAsked(apk, options), unsigned, output, options));
}
exports.copy = copy;
exports.extract = extract;
exports.patch = patch;
