import { join } from "node:path";
import { Ln as error, Pn as withTemporaryFolder, _ as verify, rn as SDK, y as checkOne } from "./core.js";
// build/compiled/copier/copy-and-verify.js
function failed(result, findings) {
	return {
		...result,
		verdict: "invalid",
		passed: false,
		findings: [...findings, ...result.findings]
	};
}
async function compareInto(first, second, options, output) {
	const { unsigned, verifyWith, signal, onProgress } = options;
	const common = {
		minSdkVersion: options.minSdkVersion ?? (verifyWith && SDK.v3),
		signal,
		onProgress
	};
	const checked = await checkOne(first, second, {
		...common,
		require: "equivalent",
		output
	});
	const passed = checked.passed && checked.graft !== void 0;
	const asError = (finding) => finding.severity === "notice" ? {
		...finding,
		severity: "error"
	} : finding;
	const result = {
		...checked,
		passed,
		findings: passed ? checked.findings : checked.findings.map(asError)
	};
	if (result.graft) delete result.graft.path;
	if (result.verdict === "invalid") return result;
	const own = unsigned ? void 0 : await verify(second, common);
	if (own && !own.verified) {
		const fix = "If the second APK is an unsigned build, pass --unsigned.";
		return failed(result, own.findings.filter(({ severity }) => severity === "error").map((finding) => ({
			...finding,
			message: `The second APK does not verify. ${finding.message}`,
			fix
		})));
	}
	if (!verifyWith || !passed) return result;
	for (const [path, name] of [
		[first, first],
		[own && second, second],
		[output, "the grafted APK"]
	]) if (path && !await verifyWith(path)) return failed(result, [error("second-opinion", `The other verifier refuses ${name}.`)]);
	return result;
}
function compare(first, second, options = {}) {
	if (!options.verifyWith) return compareInto(first, second, options);
	return withTemporaryFolder((folder) => compareInto(first, second, options, join(folder, "output.apk")));
}
export { compare };
