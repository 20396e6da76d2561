import { B as strippedByV1, Gt as certificateDetails, Kn as PAIR_ID, St as summarizePairs, Wn as withApk, Zn as findPair, ct as describePadding, fi as Malformed, mt as checkSdkOptions, ur as Sha256Sink, v as verifyApk } from "./core.js";
import { t as builtWithOf } from "./survey.js";
// build/compiled/verify/inspect.js
const SCHEMES = [
	"v1",
	"v2",
	"v3",
	"v3.1",
	"v3.2",
	"v4"
];
function schemeDetails(apk, { signatures, verification }) {
	const stripped = [...strippedByV1(signatures), ...signatures.schemes.map((scheme) => scheme.stripped)];
	const isAmbiguous = verification.findings.some(({ code }) => code === "ambiguous-signature");
	return SCHEMES.map((scheme) => {
		const outcome = verification.outcomes.find((item) => item.scheme === scheme);
		if (outcome) {
			const holds = outcome.problems.length === 0 && !isAmbiguous;
			const certificates = outcome.certificates.map(certificateDetails);
			return {
				scheme,
				state: holds ? "verified" : "present",
				used: outcome.used,
				certificates
			};
		}
		const isPresent = scheme === "v3.2" && findPair(apk.block, PAIR_ID[scheme]);
		const missing = stripped.includes(scheme) ? "stripped" : "absent";
		return {
			scheme,
			state: isPresent ? "present" : missing,
			used: false,
			certificates: []
		};
	});
}
async function inspect(path, options = {}) {
	checkSdkOptions(options);
	return withApk(path, async (apk) => {
		const hash = new Sha256Sink();
		const verified = await verifyApk(apk, options, [], { sinks: [hash] });
		const { findings, ...result } = verified.result;
		const { stamp } = verified.signatures;
		return {
			...result,
			size: apk.source.size,
			sha256: hash.hex(),
			entries: apk.entries.length,
			schemeDetails: schemeDetails(apk, verified),
			lineage: verified.verification.lineage.map(certificateDetails),
			...stamp && !(stamp instanceof Malformed) && { sourceStamp: certificateDetails(stamp.certificate) },
			signingBlock: summarizePairs(apk.block),
			padding: describePadding(apk),
			builtWith: await builtWithOf(apk, options),
			findings
		};
	});
}
export { inspect };
