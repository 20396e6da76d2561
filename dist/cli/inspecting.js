"use strict";
const require_index = require("./index.js");
const require_shown_findings = require("./shown-findings.js");
const require_inspection_text = require("./inspection-text.js");
// src/commands/inspect/inspect.ts
const SCHEMES = [
	"v1",
	"v2",
	"v3",
	"v3.1",
	"v3.2",
	"v4"
];
function schemeDetails({ signatures, verification }) {
	const stripped = [...require_index.strippedByV1(signatures), ...signatures.schemes.map((scheme) => scheme.stripped)];
	const isAmbiguous = verification.findings.some(({ code, severity }) => code === "ambiguous-signature" && severity === "error");
	return SCHEMES.map((scheme) => {
		const outcome = verification.outcomes.find((item) => item.scheme === scheme);
		if (outcome) {
			const holds = outcome.problems.length === 0 && !isAmbiguous;
			const certificates = outcome.certificates.map(require_index.certificateDetails);
			return {
				scheme,
				state: holds ? "verified" : "present",
				used: outcome.used,
				certificates
			};
		}
		return {
			scheme,
			state: stripped.includes(scheme) ? "stripped" : "absent",
			used: false,
			certificates: []
		};
	});
}
/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
async function inspect(path, options = {}) {
	require_index.checkSdkOptions(options);
	return require_index.withApk(path, async (apk) => {
		const hash = new require_index.Sha256Sink();
		const verified = await require_index.verifyApk(apk, options, [], { sinks: [hash] });
		const { findings, ...result } = verified.result;
		const { stamp } = verified.signatures;
		return {
			...result,
			size: apk.source.size,
			sha256: hash.hex(),
			entries: apk.entries.length,
			schemeDetails: schemeDetails(verified),
			lineage: verified.verification.lineage.map(require_index.certificateDetails),
			...stamp && !(stamp instanceof require_index.Malformed) && { sourceStamp: require_index.certificateDetails(stamp.certificate) },
			signingBlock: require_index.summarizePairs(apk.block),
			padding: require_index.describePadding(apk),
			builtWith: await require_shown_findings.builtWithOf(apk, options),
			findings
		};
	});
}
// src/commands/preflight/preflight.ts
/** What one APK says of its build, and what in it would stop a rebuild. */
function wantedRevision(given) {
	const revision = given?.trim().toLowerCase();
	if (revision === void 0 || /^[0-9a-f]{4,64}$/.test(revision)) return revision;
	throw new require_index.ApkgraftError("invalid-option", `revision takes a commit's hash, or at least its first 4 digits; got "${require_index.shorten(given ?? "", 80)}". For a tag, \`git rev-parse TAG^{commit}\` gives it.`);
}
async function examine(source, settings) {
	const apk = require_index.readApk(source);
	const signatures = await require_index.readSignatures(apk, settings);
	const [app, signature] = [await require_index.describeApp(apk), require_index.signatureEntries(signatures)];
	const [verification, { builtWith, hazards }] = await require_index.allSettled([require_index.verifySignatures(apk, signatures, settings), require_shown_findings.surveyApk({
		apk,
		app,
		signature,
		revision: settings.revision
	}, settings)]);
	const isUnsigned = verification.findings.some(({ code }) => code === "unsigned");
	const findings = [
		...isUnsigned ? require_index.unsignedFindings(apk, signatures, verification, settings) : [...verification.verified ? require_index.pinFindings(verification, settings) : [], ...verification.findings],
		...hazards,
		...require_index.paddingHazards(apk, builtWith),
		...await require_index.copierHazards(apk, signature)
	];
	return {
		...app && { app },
		...!isUnsigned && { signature: {
			...require_index.summarizeSignature(verification),
			pinned: require_index.isPinned(settings)
		} },
		builtWith,
		findings
	};
}
async function preflightOne(file, given) {
	const settings = require_index.settingsFor(file, given);
	let facts;
	let cause;
	try {
		const mismatch = await require_index.digestMismatch(file, settings);
		facts = mismatch ? {
			builtWith: {},
			findings: [mismatch]
		} : await require_index.withFile(file, (source) => examine(source, settings));
	} catch (thrown) {
		const failure = require_index.failureOf("action-failed", thrown);
		facts = {
			builtWith: {},
			findings: [failure.finding]
		};
		cause = failure.cause;
	}
	const findings = require_index.bySeverity([...require_shown_findings.withoutSecrets(facts.findings), ...file.findings ?? []]);
	const passed = !require_index.fails(findings, settings.strict);
	return {
		file,
		result: {
			path: file.name,
			passed,
			...facts,
			findings
		},
		cause
	};
}
function setRemarks(set, examined) {
	const splits = examined.filter(({ file }) => set.members.some((member) => member === file)).map(({ result: { path, signature } }) => ({
		path,
		signers: signature?.signers ?? []
	})).filter(({ signers }) => signers.length > 0);
	return [...require_index.flawsOf(set), ...require_index.mixedSigners(splits)];
}
/** Rejects for a wrong option, and if there is no APK at all. `errors` are what could not be reached. */
async function runPreflight(lines, options) {
	const settings = {
		...await require_index.settingsFrom(options),
		revision: wantedRevision(options.revision)
	};
	const fetcher = new require_index.Fetcher(lines, settings);
	try {
		const { items, paths } = await require_index.takeInventoryAlone(lines, fetcher);
		for (const path of options.reports ?? []) require_index.refuseToOverwrite(path, paths);
		await require_index.identify(items);
		const sets = require_index.splitSetsIn(items);
		const examined = [];
		for (const file of items) if (!file.failure) examined.push(await preflightOne(file, settings));
		const remarks = [...items.flatMap((about) => about.failure ? [{
			...about.failure,
			about
		}] : []), ...sets.flatMap((set) => setRemarks(set, examined))];
		const findings = require_index.bySeverity([...remarks.map(({ finding }) => finding), ...require_index.unaccountedFor(items, examined.map(({ file }) => file), remarks)]);
		const results = examined.map(({ result }) => result);
		const passed = results.length > 0 && results.every((result) => result.passed) && !require_index.fails(findings, settings.strict);
		return {
			report: {
				...require_index.reportHeader(),
				passed,
				results,
				findings
			},
			errors: [...examined, ...remarks].flatMap(({ cause }) => cause ?? [])
		};
	} finally {
		fetcher.close();
	}
}
// src/cli/commands/inspecting.ts
async function runInspect(call) {
	const options = {
		...call.sdkRange(),
		v4SignatureFile: call.text("v4-signature-file"),
		signal: call.signal
	};
	const inspection = await inspect(call.operand(0), options);
	if (call.has("json")) require_index.printJson({
		...require_index.reportHeader(),
		...inspection
	});
	else require_index.print(require_inspection_text.inspectionText(inspection, require_index.terminalOf()));
	return true;
}
async function runPreflightCommand(call) {
	const run = await runPreflight(call.operands, {
		...call.sdkRange(),
		...require_index.fetchOptions(call),
		reports: require_index.reportFiles(call),
		revision: call.text("revision"),
		signer: call.all("signer"),
		strict: call.has("strict")
	});
	return require_index.deliverReport(call, run, run.report.results.every(({ app }) => !app));
}
exports.runInspect = runInspect;
exports.runPreflightCommand = runPreflightCommand;
