"use strict";
exports.id = 133;
exports.ids = [133];
exports.modules = {

/***/ 3133:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reportJunit: function() { return /* binding */ reportJunit; }
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9730);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(987);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5005);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9934);
/* harmony import */ var _view_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6926);
/** The report as JUnit XML: a test case for each APK, and one for the findings that belong to none. */





const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const PLAIN = { color: false };
function xml(text) {
    return text
        .split('\n')
        .map(_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)
        .join('\n')
        .replace(/[&<>"\ufffe\uffff]/g, (char) => ENTITIES[char] ?? '\ufffd');
}
function caseXml({ group, name, passed, findings, text }) {
    const [first] = (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .causesOf */ .cZ)(findings);
    const message = first ? `${first.title}: ${first.sightings[0]?.finding.message}` : '';
    const body = passed
        ? `<system-out>${xml(text)}</system-out>`
        : `<failure type="${first?.code ?? ''}" message="${xml((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(message), 1000))}">${xml(text)}</failure>`;
    return `    <testcase classname="${xml((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(group))}" name="${xml((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(name))}">\n      ${body}\n    </testcase>\n`;
}
/** A report for each result, as if it had been the only one. */
function oneByOne(report) {
    const alone = { ...report, findings: [] };
    return 'verdict' in report
        ? report.results.map((one) => ({
            ...alone,
            passed: one.passed,
            verdict: one.verdict,
            results: [one],
        }))
        : report.results.map((one) => ({ ...alone, passed: one.passed, results: [one] }));
}
function reportJunit(report, front) {
    const suite = `apkgraft ${'verdict' in report ? 'check' : 'preflight'}`;
    const texts = oneByOne(report).map((one) => (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .reportText */ .UH)((0,_view_js__WEBPACK_IMPORTED_MODULE_4__/* .viewOf */ .du)(one, front), PLAIN));
    const cases = (0,_view_js__WEBPACK_IMPORTED_MODULE_4__/* .viewOf */ .du)(report, front).cards.map((card, index) => ({
        group: card.app?.package || 'apkgraft',
        name: card.path,
        passed: card.passed,
        findings: card.findings,
        text: texts[index] ?? '',
    }));
    const { findings } = report;
    if (findings.length > 0) {
        const passed = report.passed || (!(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(findings) && cases.some((apk) => !apk.passed));
        const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .findingLines */ .hq)(findings, PLAIN).join('\n').trim();
        cases.push({ group: suite, name: 'The run as a whole', passed, findings, text });
    }
    const counts = `name="${suite}" tests="${cases.length}" failures="${cases.filter((item) => !item.passed).length}" errors="0"`;
    return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite ${counts}>\n${cases.map(caseXml).join('')}  </testsuite>\n</testsuites>\n`;
}


/***/ })

};
;