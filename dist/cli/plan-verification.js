"use strict";
const require_index = require("./index.js");
// src/commands/check/plan-verification.ts
/** A v1 signature holds wherever the entries lie, so the build keeps its own alignment. */
function planV1Graft(build, recipe) {
	const signatureEntries = recipe.signatureEntries.map((entry, index) => ({
		...entry,
		before: [],
		fileIndex: require_index.MAX_U16 + index,
		directoryIndex: require_index.MAX_U16 + index
	}));
	const { padding } = require_index.imitatePadding(build, require_index.takenFromBuild(build, recipe), {
		...require_index.PRESERVING,
		closeGaps: true
	});
	return require_index.planGraft(build, {
		signatureEntries,
		padding,
		kept: recipe.kept,
		afterEntries: [],
		commentZeros: 0
	}).plan;
}
/** Verifies a graft for its own sake, as one must when it is not known to equal the reference. */
async function verifyPlan(plan, name, options) {
	const graft = require_index.readApk(plan.asSource(name));
	const signatures = await require_index.readSignatures(graft, options);
	const hash = new require_index.Sha256Sink();
	const { signal, onProgress } = options;
	return {
		graft,
		signatures,
		verification: await require_index.verifySignatures(graft, signatures, {
			signal,
			onProgress,
			sinks: [hash]
		}),
		sha256: hash.hex()
	};
}
Object.defineProperty(exports, "planV1Graft", {
	enumerable: true,
	get: function() {
		return planV1Graft;
	}
});
Object.defineProperty(exports, "verifyPlan", {
	enumerable: true,
	get: function() {
		return verifyPlan;
	}
});
