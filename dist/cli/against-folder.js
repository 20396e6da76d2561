"use strict";
const require_index = require("./index.js");
const require_storage = require("./storage.js");
const require_plan_verification = require("./plan-verification.js");
// src/commands/check/folder-mismatches.ts
/** A signature folder has no content to compare with, only CRCs or v1 digests: enough to name the files. */
const USE_THE_APK = "Check against the published APK itself, to see what differs and why.";
const OTHER_CONTENT = "The file is not the one that was signed";
function onlyIn(side, entry) {
	const message = `Only ${require_index.SIDE_NAMES[side]} has this file.`;
	return require_index.error(`entry-only-in-${side}`, message, {
		entry,
		fix: USE_THE_APK
	});
}
const describe = (size, crc) => `${require_index.plural(size, "byte")} with the CRC ${require_index.hex(crc)}`;
function mismatchesByLayout({ entries }, built) {
	const keys = new Set(built.map(({ key }) => key));
	const missing = [...entries.keys()].filter((key) => !keys.has(key)).map((key) => onlyIn("reference", require_index.keyAsName(key)));
	const others = built.flatMap(({ key, name, crc, size }) => {
		const signed = entries.get(key);
		if (!signed) return [onlyIn("build", name)];
		if (signed.crc32 === crc && signed.size === size) return [];
		const sides = {
			reference: describe(signed.size, signed.crc32),
			build: describe(size, crc)
		};
		return require_index.error("content", `${OTHER_CONTENT}: it has ${require_index.contrast(sides)}.`, {
			entry: name,
			summary: `${OTHER_CONTENT}.`,
			evidence: [{
				label: "content",
				...sides
			}],
			fix: USE_THE_APK
		});
	});
	return [...missing, ...others];
}
function mismatchesByV1Digests({ graft, signatures, verification: { coverage } }) {
	return [
		...[...signatures.jar?.manifest?.byKey.keys() ?? []].filter((key) => !graft.byKey.has(key)).map((key) => onlyIn("reference", require_index.keyAsName(key))),
		...coverage.added.map(({ name }) => onlyIn("build", name)),
		...coverage.changed.map(({ name }) => require_index.error("content", `${OTHER_CONTENT}.`, {
			entry: name,
			fix: USE_THE_APK
		}))
	];
}
// src/commands/check/against-folder.ts
/** The check of a build against a signature that was saved in a folder, without its APK. */
const RESTS_ON_SIGNATURE = require_index.notice("signature-only", "Only a saved signature was given, so the verdict rests on that signature fitting your build. No bytes of the published APK were compared.");
/** Whatever makes the graft more than the build with a signature, or other than what was signed. */
async function mismatches({ layout }, build, { recipe }, checked) {
	const isProvedByDigest = checked.verification.verified && checked.signatures.schemes.some(({ used }) => used);
	const unexplained = [...(await require_storage.smuggledEntries(checked.graft, recipe)).map((entry) => require_index.error("entry-only-in-reference", "The signature folder has this file, which is no part of a valid signature.", {
		entry,
		fix: USE_THE_APK
	})), ...require_index.findStrays(build).map((stray) => require_index.strayFinding("build", stray))];
	if (isProvedByDigest) return unexplained;
	const recorded = layout ? mismatchesByLayout(layout, build.entries.filter(require_index.takenFromBuild(build, recipe))) : [];
	if (layout?.apk.unexplainedBytes) unexplained.push(require_index.error("unexplained-bytes", "The published APK had bytes that belong to none of its files.", {
		title: require_index.UNEXPLAINED_TITLE,
		fix: USE_THE_APK
	}));
	return [...unexplained, ...recorded.length > 0 ? recorded : mismatchesByV1Digests(checked)];
}
async function verdictOn(extracted, build, choice, checked) {
	const findings = await mismatches(extracted, build, choice, checked);
	if (findings.length > 0) return {
		verdict: "different",
		findings
	};
	const { verification, signatures, sha256 } = checked;
	const coversEveryByte = signatures.schemes.some(({ used }) => used) || extracted.layout?.apk.sha256 === sha256;
	if (verification.verified && coversEveryByte) return {
		verdict: "reproducible",
		findings
	};
	if (verification.outcomes.find(({ scheme }) => scheme === "v1")?.problems.length === 0 && verification.coverage.unreadable.length === 0) {
		const rest = verification.verified ? "It says nothing of order, compression and ZIP headers" : "The newer signature does not fit, so order, compression or ZIP headers differ";
		return {
			verdict: "equivalent",
			findings: [require_index.error("zip-metadata", `The v1 signature fits every file of your build. ${rest}.`, {
				title: "The packaging may differ",
				fix: USE_THE_APK
			})]
		};
	}
	return {
		verdict: "different",
		findings: [require_index.error("digest-mismatch", "The saved signature does not fit your build, however a known signer would have laid it out.", { fix: USE_THE_APK })]
	};
}
async function checkSoundInputs(extracted, build, settings) {
	const choice = await require_storage.chooseGraft(extracted, build, settings);
	const checked = await require_plan_verification.verifyPlan(choice.plan, build.source.name, settings);
	const { verification } = checked;
	const facts = {
		basis: "signature",
		apks: { build },
		reference: { path: extracted.name },
		build: await require_index.fileIdentity(build.source, [], settings),
		app: await require_index.describeApp(build),
		signature: require_index.summarizeSignature(verification),
		signingBlock: require_index.summarizePairs(extracted.block)
	};
	const ownFaults = verification.findings.filter(({ code }) => code !== "digest-mismatch");
	const signerFindings = [
		...require_index.pinFindings(verification, settings),
		...ownFaults,
		RESTS_ON_SIGNATURE
	];
	if (require_index.fails(signerFindings)) return require_index.invalidOutcome({
		...facts,
		findings: signerFindings
	});
	const { verdict, findings } = await verdictOn(extracted, build, choice, checked);
	const isSigned = verification.verified && verdict !== "different";
	return {
		verdict,
		...facts,
		findings: [
			...findings,
			...isSigned ? require_index.idlePadding({
				reference: checked.graft,
				build
			}) : [],
			...signerFindings
		],
		...isSigned && {
			graft: require_index.describeGraft(choice.plan, checked.sha256),
			signed: choice.plan
		}
	};
}
async function checkAgainstFolder(folder, build, settings) {
	let finding;
	try {
		const checked = await require_index.orFinding(() => checkSoundInputs(require_storage.applyV1Only(require_storage.readFolder(folder), "auto"), require_index.readApk(build), settings));
		if (checked.value) return checked.value;
		finding = checked.finding;
	} catch (failure) {
		if (!(failure instanceof require_index.ApkgraftError) || !["unsigned", "bad-signature-folder"].includes(failure.code)) throw failure;
		finding = require_index.error(failure.code === "unsigned" ? "unsigned" : "bad-signature", failure.message, { fix: "Make the folder again from the published APK, with `apkgraft extract`." });
	}
	return require_index.invalidOutcome({
		basis: "signature",
		reference: { path: folder },
		build: await require_index.fileIdentity(build, [finding], settings),
		findings: [finding]
	});
}
exports.checkAgainstFolder = checkAgainstFolder;
