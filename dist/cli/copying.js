"use strict";
let node_child_process = require("node:child_process");
const require_index = require("./index.js");
let node_path = require("node:path");
// src/commands/copier/copy-and-verify.ts
/** `compare`, as apksigcopier has it: a check, and a verification of the second APK. */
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
		minSdkVersion: options.minSdkVersion ?? (verifyWith && require_index.SDK.v3),
		signal,
		onProgress
	};
	const checked = await require_index.checkOne(first, second, {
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
	const ofSecond = unsigned ? void 0 : await require_index.verify(second, common);
	if (ofSecond && !ofSecond.verified) {
		const fix = "If the second APK is an unsigned build, pass `--unsigned`.";
		return failed(result, ofSecond.findings.filter(({ severity }) => severity === "error").map((finding) => ({
			...finding,
			message: `The second APK does not verify. ${finding.message}`,
			fix
		})));
	}
	if (!verifyWith || !passed) return result;
	for (const [path, name] of [
		[first, first],
		[ofSecond && second, second],
		[output, `${second} with the signature of ${first}`]
	]) if (path && !await verifyWith(path)) return failed(result, [require_index.error("second-opinion", `The other verifier refuses ${name}, and apkgraft accepts it.`, { fix: "Run that verifier on the file to see why. If it is right, report it as a bug in apkgraft." })]);
	return result;
}
/**
* Passes if the first APK's signature holds on the second, and the first has nothing that the
* second lacks.
*/
function compare(first, second, options = {}) {
	if (!options.verifyWith) return compareInto(first, second, options);
	return require_index.withTemporaryFolder((folder) => compareInto(first, second, options, (0, node_path.join)(folder, "output.apk")));
}
// src/cli/commands/copying.ts
/** apksigcopier's four commands, with its variables. */
const operations = () => Promise.resolve().then(() => require("./extract-and-patch.js"));
function isSet(variable) {
	return [
		"1",
		"yes",
		"true"
	].includes(process.env[`APKSIGCOPIER_${variable}`] ?? "");
}
function optionsOf(call) {
	const v1Only = call.text("v1-only") ?? (process.env.APKSIGCOPIER_V1_ONLY || "no");
	if (![
		"no",
		"auto",
		"yes"
	].includes(v1Only)) throw require_index.usageError(`APKSIGCOPIER_V1_ONLY takes no, auto, yes; got "${v1Only}".`);
	return {
		v1Only,
		ignoreDifferences: call.has("ignore-differences"),
		excludeAllMeta: isSet("EXCLUDE_ALL_META"),
		copyExtraBytes: isSet("COPY_EXTRA_BYTES"),
		skipRealignment: isSet("SKIP_REALIGNMENT"),
		signal: call.signal
	};
}
async function runExtract(call) {
	const folder = call.operand(1);
	if (!require_index.isFolder(folder)) throw require_index.usageError(`The folder ${folder} does not exist. Make it first.`);
	await (await operations()).extract(call.operand(0), folder, optionsOf(call));
	return true;
}
async function runPatch(call) {
	await (await operations()).patch(call.operand(0), call.operand(1), call.operand(2), optionsOf(call));
	return true;
}
async function runCopy(call) {
	await (await operations()).copy(call.operand(0), call.operand(1), call.operand(2), optionsOf(call));
	return true;
}
/** As apksigcopier runs it: split at spaces, with no shell, and judged by its exit status. */
function verifierOf(command, minSdkVersion) {
	const [program, ...args] = command.split(/\s+/).filter(Boolean);
	if (!program) throw require_index.usageError("--verify-cmd is empty.");
	if (minSdkVersion !== void 0) args.push(`--min-sdk-version=${minSdkVersion}`);
	return (path) => {
		const { status, error, stderr } = (0, node_child_process.spawnSync)(program, [
			...args,
			"--",
			path
		], {
			stdio: [
				"ignore",
				"ignore",
				"pipe"
			],
			encoding: "utf8"
		});
		if (error) throw new require_index.ApkgraftError("bad-signature", `Nothing was verified: the command ${program} cannot be run.`);
		if (status !== 0 && stderr.trim()) require_index.print(stderr.trimEnd().split(/\r?\n/).map(require_index.printable).join("\n"), 2);
		return status === 0;
	};
}
/** `compare` has none of the flags that show more, so it points to `check`. */
function failureText(result) {
	const wholeDiff = {
		verb: "run",
		place: "`apkgraft check` with `--diff FILE`"
	};
	const rest = "run `apkgraft check` with `--verbose`";
	const view = {
		...require_index.viewOf(require_index.checkReport([result])),
		wholeDiff
	};
	const terminal = require_index.terminalOf(2);
	const causes = require_index.causeLines(view, {
		...require_index.BRIEF,
		rest
	}, terminal);
	return [
		...require_index.openingLines(view, terminal),
		...causes,
		"",
		require_index.printable(view.conclusion)
	].join("\n");
}
async function runCompare(call) {
	const [command, minSdkVersion] = [call.text("verify-cmd"), call.apiLevel("min-sdk-version")];
	const verifyWith = command === void 0 ? void 0 : verifierOf(command, minSdkVersion);
	const result = await compare(call.operand(0), call.operand(1), {
		unsigned: call.has("unsigned"),
		minSdkVersion,
		verifyWith,
		signal: call.signal
	});
	if (!result.passed) require_index.print(failureText(result), 2);
	return result.passed;
}
exports.runCompare = runCompare;
exports.runCopy = runCopy;
exports.runExtract = runExtract;
exports.runPatch = runPatch;
