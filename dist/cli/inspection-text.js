"use strict";
const require_index = require("./index.js");
// src/report/inspection-text.ts
function facts(pairs) {
	return Object.entries(pairs).flatMap(([label, text]) => text ? [{
		label,
		text
	}] : []);
}
function describeState({ state, used }) {
	if (state === "stripped") return "removed after signing";
	if (state === "present") return "present, and does not verify";
	return state === "verified" && !used ? "verified, though no Android version in the range goes by it" : state;
}
function certificateFacts(certificate) {
	const { subject, issuer, serial, validFrom, validTo, key, sha256, sha1, md5 } = certificate;
	return facts({
		Subject: subject,
		Issuer: issuer,
		Serial: serial,
		Valid: `${validFrom} to ${validTo}`,
		Key: key,
		"SHA-256": sha256,
		"SHA-1": sha1,
		MD5: md5
	});
}
/** Each certificate once, with every role that it has. */
function certificatesOf({ schemeDetails, lineage, sourceStamp }) {
	const byFingerprint = /* @__PURE__ */ new Map();
	const add = (role, certificate) => {
		byFingerprint.set(certificate.sha256, [[...byFingerprint.get(certificate.sha256)?.[0] ?? [], role], certificate]);
	};
	for (const { scheme, used, certificates } of schemeDetails) for (const item of certificates) add(used ? scheme : `${scheme}, not used`, item);
	for (const item of lineage) add("lineage", item);
	if (sourceStamp) add("source stamp", sourceStamp);
	return [...byFingerprint.values()];
}
function pairLines(pairs) {
	return pairs.map(({ id, name, size, channel }) => {
		const decoded = channel ? `: ${require_index.printable(channel.channel)}` : "";
		return `${id}  ${require_index.formatCount(size).padStart(9)} bytes  ${name}${decoded}`;
	});
}
function inspectionText(inspection, terminal) {
	const { app, size, sha256, entries, padding, schemeDetails, lineage, signingBlock } = inspection;
	const section = (title, lines) => lines.length > 0 ? [
		"",
		require_index.paint(terminal, "bold", title),
		...lines
	] : [];
	const overview = facts({
		App: app && require_index.describeAppVersion(app),
		SDK: app && `minimum ${app.minSdkVersion}, target ${app.targetSdkVersion}`,
		ABIs: app?.abis.join(", "),
		File: `${require_index.formatBytes(size)}, ${require_index.plural(entries, "entry", "entries")}`,
		"SHA-256": sha256,
		Padding: padding
	});
	return [
		require_index.verifyHeadline(inspection, terminal),
		...require_index.factLines(overview, terminal),
		...section("Built with", require_index.factLines(require_index.builtWithFacts(inspection.builtWith), terminal)),
		...section("Schemes", require_index.factLines(schemeDetails.map((details) => ({
			label: details.scheme,
			text: describeState(details)
		})), terminal)),
		...certificatesOf(inspection).flatMap(([roles, item]) => section(`Certificate (${roles.join("; ")})`, require_index.factLines(certificateFacts(item), terminal))),
		...section("Key history (lineage), oldest first", lineage.map((item, index) => `  ${index + 1}. ${item.sha256}  ${require_index.printable(item.subject)}`)),
		...section("Signing block", pairLines(signingBlock).map((line) => `  ${line}`)),
		...require_index.findingLines(inspection.findings, terminal)
	].join("\n");
}
Object.defineProperty(exports, "inspectionText", {
	enumerable: true,
	get: function() {
		return inspectionText;
	}
});
Object.defineProperty(exports, "pairLines", {
	enumerable: true,
	get: function() {
		return pairLines;
	}
});
