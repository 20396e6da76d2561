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
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9365);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9934);
/* harmony import */ var _view_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6926);
/** The report as JUnit XML: a test case for each APK, and one for the findings that belong to none. */






const PLAIN = { color: false };
function xml(text) {
    return text
        .split('\n')
        .map(_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)
        .join('\n')
        .replace(/[&<>"\ufffe\uffff]/g, (char) => _markup_js__WEBPACK_IMPORTED_MODULE_3__/* .ENTITIES */ .Ey[char] ?? '\ufffd');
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
    const texts = oneByOne(report).map((one) => (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .reportText */ .UH)((0,_view_js__WEBPACK_IMPORTED_MODULE_5__/* .viewOf */ .du)(one, front), PLAIN));
    const cases = (0,_view_js__WEBPACK_IMPORTED_MODULE_5__/* .viewOf */ .du)(report, front).cards.map((card, index) => ({
        group: card.app?.package || 'apkgraft',
        name: card.path,
        passed: card.passed,
        findings: card.findings,
        text: texts[index] ?? '',
    }));
    const { findings } = report;
    if (findings.length > 0) {
        const passed = report.passed || (!(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(findings) && cases.some((apk) => !apk.passed));
        const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .findingLines */ .hq)(findings, PLAIN).join('\n').trim();
        cases.push({ group: suite, name: 'The run as a whole', passed, findings, text });
    }
    const counts = `name="${suite}" tests="${cases.length}" failures="${cases.filter((item) => !item.passed).length}" errors="0"`;
    return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite ${counts}>\n${cases.map(caseXml).join('')}  </testsuite>\n</testsuites>\n`;
}


/***/ }),

/***/ 9365:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: function() { return /* binding */ blockHtml; },
/* harmony export */   CS: function() { return /* binding */ prose; },
/* harmony export */   Ey: function() { return /* binding */ ENTITIES; },
/* harmony export */   W9: function() { return /* binding */ openingHtml; },
/* harmony export */   aY: function() { return /* binding */ code; },
/* harmony export */   ih: function() { return /* binding */ escape; },
/* harmony export */   tW: function() { return /* binding */ closingHtml; }
/* harmony export */ });
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(987);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7817);



const LONGEST_TEXT = 2000;
const ENTITIES = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
};
function escape(text) {
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, LONGEST_TEXT)).replace(/[&<>"|[\]`]/g, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);
}
function code(text) {
    return `<code>${escape(text)}</code>`;
}
/** Prose in which backticks mark code. */
function prose(text) {
    return text
        .split(/`([^`]+)`/)
        .map((part, index) => (index % 2 ? code(part) : escape(part)))
        .join('');
}
function factsTable(facts) {
    const rows = facts.map(({ label, text, digest }) => `<tr><th align="left">${escape(label)}</th><td>${prose(text)}${digest ? `<br>${code(digest)}` : ''}</td></tr>`);
    return `<table class="facts">${rows.join('')}</table>`;
}
function place(location) {
    const lines = (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .excerptOf */ .zU)(location).map(({ number, text, isMeant }) => {
        const line = escape(`${isMeant ? '>' : ' '} ${number}  ${text}`);
        return isMeant ? `<strong>${line}</strong>` : line;
    });
    const source = lines.length > 0 ? `<pre class="source">${lines.join('<br>')}</pre>` : '';
    return `<p class="place">→ ${code((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeLocation */ .lR)(location))}</p>${source}`;
}
const inPlace = (where) => (where ? ` (in ${code(where)})` : '');
function listItem({ label, value, where }) {
    const parts = [prose(label), value === undefined ? '' : code(value || '""')];
    return `<li>${parts.filter(Boolean).join(': ')}${inPlace(where)}</li>`;
}
/** A narrow page shows each cell's `data-side` in place of the table's head. */
function changesTable(columns, rows) {
    const heads = _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV.map((side) => `<th align="left">${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalised */ .Iu)(columns[side])}</th>`);
    const body = rows.map((row) => {
        const cells = _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV.map((side) => `<td data-side="${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalised */ .Iu)(columns[side])}">${code(row[side] || '""')}</td>`);
        return `<tr><td>${prose(row.label)}${inPlace(row.where)}</td>${cells.join('')}</tr>`;
    });
    return `<table class="changes"><thead><tr><th></th>${heads.join('')}</tr></thead><tbody>${body.join('')}</tbody></table>`;
}
/** All but a diff, which the page and the summary draw differently. */
function blockHtml(block) {
    switch (block.kind) {
        case 'prose':
            return `<p>${block.subject ? `<strong>${escape(block.subject)}:</strong> ` : ''}${prose(block.text)}</p>`;
        case 'fix':
            return `<p class="fix"><strong>Fix:</strong> ${prose(block.text)}</p>`;
        case 'cut':
            return `<p class="cut"><em>${prose(block.text)}</em></p>`;
        case 'place':
            return place(block.location);
        case 'list':
            return `${block.heading ? `<p>${block.heading}</p>` : ''}<ul>${block.items.map(listItem).join('')}</ul>`;
        case 'changes':
            return changesTable(block.columns, block.rows);
        case 'commands':
            return `<pre>${block.lines.map(escape).join('<br>')}</pre>`;
        case 'facts':
            return factsTable(block.facts);
    }
}
/** What the result means, and among several APKs a row for each. */
function openingHtml(view, mark) {
    const { meaning, cards, apks, isAlone } = view;
    const lead = meaning ? `<p class="lead">${prose(meaning)}</p>` : '';
    if (isAlone || cards.length === 0)
        return lead;
    const heads = ['Result', 'File', 'App'].map((head) => `<th align="left">${head}</th>`);
    const rows = cards.map(({ app, status, passed }, index) => {
        const cells = [
            `${mark(passed)} ${status}`,
            code(apks[index] ?? ''),
            escape(app ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAppVersion */ .VS)(app) : ''),
        ];
        return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
    });
    return `${lead}<table class="apks"><thead><tr>${heads.join('')}</tr></thead><tbody>${rows.join('')}</tbody></table>`;
}
function closingHtml({ conclusion, nextStep }) {
    return `<p><strong>${escape(conclusion)}</strong>${nextStep ? `<br>Next: ${prose(nextStep)}` : ''}</p>`;
}


/***/ })

};
;