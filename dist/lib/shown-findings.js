import { B as isCredential, R as Secrets } from "./survey.js";
import { mn as SIDE_NAMES, pn as SIDES } from "./core.js";
// src/commands/check/shown-findings.ts
/** Applies `change` to each of the fields that `item` has. */
function withChanged(item, fields, change) {
	const changed = fields.flatMap((field) => typeof item[field] === "string" ? [[field, change(item[field])]] : []);
	return {
		...item,
		...Object.fromEntries(changed)
	};
}
const SENTENCES = [
	"title",
	"message",
	"summary",
	"fix",
	"effect"
];
/** The values that the findings show under a name such as `api_key`. */
function secretsIn(findings) {
	const secrets = new Secrets();
	for (const { message, evidence = [], diff = [], locations = [] } of findings) {
		const source = locations.flatMap(({ excerpt }) => excerpt?.lines ?? []);
		secrets.learnFrom([
			message,
			...diff.map((line) => line.slice(1)),
			...source
		].join("\n"));
		for (const item of evidence) for (const side of SIDES) {
			const value = item[side]?.replace(/^"|"$/g, "") ?? "";
			const member = /[A-Z_]+$/.exec(item.where ?? "")?.[0] ?? "";
			if (isCredential(`${item.label} ${member}`, value)) secrets.learn(value);
		}
	}
	return secrets;
}
function withoutSecrets(findings, secrets = secretsIn(findings)) {
	const hide = (text) => secrets.hide(text);
	const hideLine = (line) => line.slice(0, 1) + hide(line.slice(1));
	return findings.map(({ ...finding }) => {
		finding.evidence &&= finding.evidence.map((item) => withChanged(item, ["label", ...SIDES], hide));
		finding.diff &&= finding.diff.map(hideLine);
		finding.locations &&= finding.locations.map(({ ...location }) => {
			location.excerpt &&= {
				...location.excerpt,
				lines: location.excerpt.lines.map(hide)
			};
			return location;
		});
		return withChanged(finding, SENTENCES, hide);
	});
}
const TWO_BUILDS = {
	reference: "the first build",
	build: "the second build"
};
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
/** With an unsigned reference nothing was published, so the sides go by other names. */
function asTwoBuilds(findings) {
	const rename = (text) => SIDES.reduce((result, side) => result.replaceAll(SIDE_NAMES[side], TWO_BUILDS[side]).replaceAll(capital(SIDE_NAMES[side]), capital(TWO_BUILDS[side])), text);
	return findings.map((finding) => withChanged(finding, SENTENCES, rename));
}
export { secretsIn as n, withoutSecrets as r, asTwoBuilds as t };
