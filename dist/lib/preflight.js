import { D as isPinned, En as describeApp, F as summarizeSignature, Gr as withFile, I as verifySignatures, In as bySeverity, O as settingsFrom, Ot as refuseToOverwrite, Q as copierHazards, Rn as fails, S as unsignedFindings, Sn as failureOf, U as allSettled, Un as readApk, _t as signatureEntries, at as paddingHazards, b as digestMismatch, fn as findApks, gt as readSignatures, ui as shorten, wn as pathsOf, x as pinFindings, xn as Fetcher, yi as ApkgraftError } from "./core.js";
import { n as surveyApk } from "./survey.js";
// build/compiled/preflight/preflight.js
function wantedRevision(given) {
	const revision = given?.trim().toLowerCase();
	if (revision === void 0 || /^[0-9a-f]{4,64}$/.test(revision)) return revision;
	throw new ApkgraftError("invalid-option", `revision takes a commit's hash, or at least its first 4 digits; got "${shorten(given ?? "", 80)}". For a tag, \`git rev-parse TAG^{commit}\` gives it.`);
}
async function examine(source, settings) {
	const apk = readApk(source);
	const signatures = readSignatures(apk, settings);
	const [app, signature] = [await describeApp(apk), signatureEntries(signatures)];
	const [verification, { builtWith, hazards }] = await allSettled([verifySignatures(apk, signatures, settings), surveyApk({
		apk,
		app,
		signature,
		revision: settings.revision
	}, settings)]);
	const isUnsigned = verification.findings.some(({ code }) => code === "unsigned");
	const findings = [
		...isUnsigned ? unsignedFindings(apk, signatures, verification, settings) : [...verification.verified ? pinFindings(verification, settings) : [], ...verification.findings],
		...hazards,
		...paddingHazards(apk, builtWith),
		...await copierHazards(apk, signature)
	];
	return {
		...app && { app },
		...!isUnsigned && { signature: {
			...summarizeSignature(verification),
			pinned: isPinned(settings)
		} },
		builtWith,
		findings
	};
}
async function preflightOne(file, given) {
	const settings = {
		...given,
		recipePins: file.pins
	};
	let found;
	let failure;
	try {
		const mismatch = await digestMismatch(file, settings);
		found = mismatch ? {
			builtWith: {},
			findings: [mismatch]
		} : await withFile(file, (source) => examine(source, settings));
	} catch (thrown) {
		failure = failureOf("action-failed", thrown);
		found = {
			builtWith: {},
			findings: [failure.finding]
		};
	}
	const findings = bySeverity([...found.findings, ...file.findings ?? []]);
	return {
		result: {
			path: file.name,
			passed: !fails(findings, settings.strict),
			...found,
			findings
		},
		cause: failure?.cause
	};
}
function preflightReport(results, findings) {
	return {
		schemaVersion: 1,
		passed: results.length > 0 && results.every((result) => result.passed) && !fails(findings),
		results,
		findings
	};
}
async function runPreflight(lines, options) {
	const settings = {
		...await settingsFrom(options),
		revision: wantedRevision(options.revision)
	};
	const fetcher = new Fetcher(lines, settings);
	try {
		const { files, misses } = await findApks(lines, fetcher);
		for (const path of options.reports ?? []) refuseToOverwrite(path, pathsOf(files));
		const examined = [];
		for (const file of files) examined.push(await preflightOne(file, settings));
		return {
			report: preflightReport(examined.map(({ result }) => result), misses.map(({ finding }) => finding)),
			errors: [...examined, ...misses].flatMap(({ cause }) => cause ?? [])
		};
	} finally {
		fetcher.close();
	}
}
export { runPreflight };
