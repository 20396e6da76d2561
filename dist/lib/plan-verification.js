import { I as verifySignatures, It as takenFromBuild, Lr as MAX_U16, Mt as planGraft, Un as readApk, ft as imitatePadding, gt as readSignatures, ur as Sha256Sink, ut as PRESERVING } from "./core.js";
// build/compiled/check/plan-verification.js
function planV1Graft(build, recipe) {
	const signatureEntries = recipe.signatureEntries.map((entry, index) => ({
		...entry,
		before: [],
		fileIndex: MAX_U16 + index,
		directoryIndex: MAX_U16 + index
	}));
	const { padding } = imitatePadding(build, takenFromBuild(build, recipe), {
		...PRESERVING,
		closeGaps: true
	});
	return planGraft(build, {
		signatureEntries,
		padding,
		kept: recipe.kept,
		afterEntries: [],
		commentZeros: 0
	}).plan;
}
async function verifyPlan(plan, name, options) {
	const graft = readApk(plan.asSource(name));
	const signatures = readSignatures(graft, options);
	const hash = new Sha256Sink();
	const { signal, onProgress } = options;
	return {
		graft,
		signatures,
		verification: await verifySignatures(graft, signatures, {
			signal,
			onProgress,
			sinks: [hash]
		}),
		sha256: hash.hex()
	};
}
export { verifyPlan as n, planV1Graft as t };
