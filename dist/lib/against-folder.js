import { C as fileIdentity, En as describeApp, F as summarizeSignature, Fn as orFinding, G as UNEXPLAINED_TITLE, It as takenFromBuild, Ln as error, Rn as fails, St as summarizePairs, T as invalidOutcome, Un as readApk, X as strayFinding, Z as idlePadding, ai as hex, ii as formatCount, q as findStrays, vr as keyAsName, w as describeGraft, x as pinFindings, yi as ApkgraftError, zn as notice } from "./core.js";
import { a as applyV1Only, i as smuggledEntries, r as chooseGraft, t as readFolder } from "./storage.js";
import { n as verifyPlan } from "./plan-verification.js";
// build/compiled/check/folder-mismatches.js
const USE_THE_APK = "Check against the signed APK itself, to see what differs and why.";
const OTHER_CONTENT = "The content differs";
function onlyIn(side, entry) {
	return error(`entry-only-in-${side}`, `Only the ${side === "build" ? side : "signed APK"} has this entry.`, {
		entry,
		title: `Only in the ${side}`,
		fix: USE_THE_APK
	});
}
function byLayout({ entries }, taken) {
	const keys = new Set(taken.map(({ key }) => key));
	const missing = [...entries.keys()].filter((key) => !keys.has(key)).map((key) => onlyIn("reference", keyAsName(key)));
	const others = taken.flatMap(({ key, name, crc, size }) => {
		const recorded = entries.get(key);
		if (!recorded) return [onlyIn("build", name)];
		if (recorded.crc32 === crc && recorded.size === size) return [];
		const message = `The content differs: ${formatCount(recorded.size)} bytes with the CRC ${hex(recorded.crc32)} were signed, and the build has ${formatCount(size)} with ${hex(crc)}.`;
		return [error("content", message, {
			entry: name,
			title: OTHER_CONTENT,
			fix: USE_THE_APK
		})];
	});
	return [...missing, ...others];
}
function byV1Digests({ graft, signatures, verification: { coverage } }) {
	return [
		...[...signatures.jar?.manifest?.byKey.keys() ?? []].filter((key) => !graft.byKey.has(key)).map((key) => onlyIn("reference", keyAsName(key))),
		...coverage.added.map(({ name }) => onlyIn("build", name)),
		...coverage.changed.map(({ name }) => error("content", "The content is not what the v1 signature signs.", {
			entry: name,
			title: OTHER_CONTENT,
			fix: USE_THE_APK
		}))
	];
}
// build/compiled/check/against-folder.js
const RESTS_ON_SIGNATURE = notice("signature-only", "The reference is an extracted signature, so the verdict rests on that signature holding for the build, not on a comparison with the published APK's bytes.");
function mismatches({ layout }, build, { recipe }, checked) {
	const isProvedByDigest = checked.verification.verified && checked.signatures.schemes.some(({ used }) => used);
	const certain = [...smuggledEntries(checked.graft, recipe).map((entry) => error("entry-only-in-reference", "The folder brings this file, which is no part of a valid signature.", {
		entry,
		title: "Only in the reference",
		fix: USE_THE_APK
	})), ...findStrays(build).map((stray) => strayFinding("build", stray))];
	if (isProvedByDigest) return certain;
	const recorded = layout ? byLayout(layout, build.entries.filter(takenFromBuild(build, recipe))) : [];
	if (layout?.apk.unexplainedBytes) certain.push(error("unexplained-bytes", "The signed APK had bytes that no entry explains.", {
		title: UNEXPLAINED_TITLE,
		fix: USE_THE_APK
	}));
	return [...certain, ...recorded.length > 0 ? recorded : byV1Digests(checked)];
}
function verdictOn(extracted, build, choice, checked) {
	const findings = mismatches(extracted, build, choice, checked);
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
		const rest = verification.verified ? "It says nothing of order, compression and ZIP headers" : "The newer signature does not, so order, compression or ZIP headers differ";
		return {
			verdict: "equivalent",
			findings: [error("zip-metadata", `The v1 signature holds for every entry. ${rest}.`, {
				title: "The packaging may differ",
				fix: USE_THE_APK
			})]
		};
	}
	return {
		verdict: "different",
		findings: [error("digest-mismatch", "The signature does not hold for the build, in any layout that a known signer writes.", { fix: USE_THE_APK })]
	};
}
async function checkSoundInputs(extracted, build, settings) {
	const choice = await chooseGraft(extracted, build, settings);
	const checked = await verifyPlan(choice.plan, build.source.name, settings);
	const { verification } = checked;
	const facts = {
		basis: "signature",
		apks: { build },
		reference: { path: extracted.name },
		build: await fileIdentity(build.source, [], settings),
		app: await describeApp(build),
		signature: summarizeSignature(verification),
		signingBlock: summarizePairs(extracted.block)
	};
	const own = verification.findings.filter(({ code }) => code !== "digest-mismatch");
	const told = [
		...pinFindings(verification, settings),
		...own,
		RESTS_ON_SIGNATURE
	];
	if (fails(told)) return invalidOutcome({
		...facts,
		findings: told
	});
	const { verdict, findings } = verdictOn(extracted, build, choice, checked);
	const isSigned = verification.verified && verdict !== "different";
	return {
		verdict,
		...facts,
		findings: [
			...findings,
			...isSigned ? idlePadding({
				reference: checked.graft,
				build
			}) : [],
			...told
		],
		...isSigned && {
			graft: describeGraft(choice.plan, checked.sha256),
			signed: choice.plan
		}
	};
}
async function checkAgainstFolder(folder, build, settings) {
	let finding;
	try {
		const checked = await orFinding(() => checkSoundInputs(applyV1Only(readFolder(folder), "auto"), readApk(build), settings));
		if (checked.value) return checked.value;
		finding = checked.finding;
	} catch (failure) {
		if (!(failure instanceof ApkgraftError) || !["unsigned", "bad-signature-folder"].includes(failure.code)) throw failure;
		finding = error(failure.code === "unsigned" ? "unsigned" : "bad-signature", failure.message, { fix: "Make the folder again with `apkgraft extract SIGNED_APK FOLDER`." });
	}
	return invalidOutcome({
		basis: "signature",
		reference: { path: folder },
		build: await fileIdentity(build, [finding], settings),
		findings: [finding]
	});
}
export { checkAgainstFolder };
