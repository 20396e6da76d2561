"use strict";
const require_index = require("./index.js");
// src/report/junit.ts
/** The report as JUnit XML: a test case for each APK, and one for the findings that belong to none. */
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;"
};
const PLAIN = { color: false };
function xml(text) {
	return text.split("\n").map(require_index.printable).join("\n").replace(/[&<>"\ufffe\uffff]/g, (char) => ENTITIES[char] ?? "�");
}
function caseXml({ group, name, passed, findings, text }) {
	const [first] = require_index.causesOf(findings);
	const message = first ? `${first.title}: ${first.sightings[0]?.finding.message}` : "";
	const body = passed ? `<system-out>${xml(text)}</system-out>` : `<failure type="${first?.code ?? ""}" message="${xml(require_index.shorten(require_index.printable(message), 1e3))}">${xml(text)}</failure>`;
	return `    <testcase classname="${xml(require_index.printable(group))}" name="${xml(require_index.printable(name))}">\n      ${body}\n    </testcase>\n`;
}
/** A report for each result, as if it had been the only one. */
function oneByOne(report) {
	const alone = {
		...report,
		findings: []
	};
	return "verdict" in report ? report.results.map((one) => ({
		...alone,
		passed: one.passed,
		verdict: one.verdict,
		results: [one]
	})) : report.results.map((one) => ({
		...alone,
		passed: one.passed,
		results: [one]
	}));
}
function reportJunit(report, front) {
	const suite = `apkgraft ${"verdict" in report ? "check" : "preflight"}`;
	const texts = oneByOne(report).map((one) => require_index.reportText(require_index.viewOf(one, front), PLAIN));
	const cases = require_index.viewOf(report, front).cards.map((card, index) => ({
		group: card.app?.package || "apkgraft",
		name: card.path,
		passed: card.passed,
		findings: card.findings,
		text: texts[index] ?? ""
	}));
	const { findings } = report;
	if (findings.length > 0) {
		const passed = report.passed || !require_index.fails(findings) && cases.some((apk) => !apk.passed);
		const text = require_index.findingLines(findings, PLAIN).join("\n").trim();
		cases.push({
			group: suite,
			name: "The run as a whole",
			passed,
			findings,
			text
		});
	}
	const counts = `name="${suite}" tests="${cases.length}" failures="${cases.filter((item) => !item.passed).length}" errors="0"`;
	return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite ${counts}>\n${cases.map(caseXml).join("")}  </testsuite>\n</testsuites>\n`;
}
exports.reportJunit = reportJunit;
