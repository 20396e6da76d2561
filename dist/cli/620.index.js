"use strict";
exports.id = 620;
exports.ids = [620];
exports.modules = {

/***/ 9620:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportHtml: function() { return /* binding */ reportHtml; }
});

// EXTERNAL MODULE: ./build/compiled/base/sides.js
var base_sides = __webpack_require__(8434);
// EXTERNAL MODULE: ./build/compiled/base/version.js
var version = __webpack_require__(3318);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/report/blocks.js
var blocks = __webpack_require__(319);
// EXTERNAL MODULE: ./build/compiled/report/cause-section.js
var cause_section = __webpack_require__(8628);
;// CONCATENATED MODULE: ./build/compiled/report/html-style.js
const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --line: #d1d9e0; --text: #1f2328; --muted: #59636e;
  --pass: #1a7f37; --error: #cf222e; --warning: #9a6700; --notice: #0969da;
  --removed: #ffebe9; --removed-mark: #ffc1bc; --added: #dafbe1; --added-mark: #9be9ac;
  --same: #b6c2cf; --differs: #cf222e; --packaging: #e3a008; --signature: #54aeff; --structure: #6e7781;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #151b23; --line: #3d444d; --text: #e6edf3; --muted: #9198a1;
    --pass: #3fb950; --error: #ff7b72; --warning: #d29922; --notice: #58a6ff;
    --removed: #2d1517; --removed-mark: #7d2a2a; --added: #12261e; --added-mark: #1d5c2e;
    --same: #46515e; --differs: #f85149; --packaging: #d29922; --signature: #1f6feb; --structure: #9198a1;
  }
}
* { box-sizing: border-box; }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--text);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; line-height: 1.25; }
h1.passed { color: var(--pass); }
h1.failed { color: var(--error); }
h2 { margin: 1.8rem 0 .6rem; font-size: 1.15rem; }
h3 { margin: 1rem 0 .3rem; font-size: 1rem; }
p { margin: .6rem 0; }
ul { margin: .2rem 0 .6rem; padding-left: 1.4rem; }
p:has(+ ul), p:has(+ .diff), .place { margin-bottom: .2rem; }
.lead, .apks { margin-top: .4rem; }
.lead, .cut, footer, th, .track, .legend { color: var(--muted); }
footer { margin-top: 2rem; font-size: 13px; }
code, pre, .diff td { font: 13px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
p code, li code, h2 code, h3 code { display: inline-block; padding: 0 .3em; border-radius: 4px; background: color-mix(in srgb, var(--muted) 16%, transparent); }
pre { margin: .3rem 0 .6rem; padding: .5rem .7rem; border: 1px solid var(--line); border-radius: 4px; background: var(--page); overflow-x: auto; }
.source { color: var(--muted); }
.source strong { color: var(--text); }
table { border-collapse: collapse; }
th, td { padding: .2rem 1.2rem .2rem 0; vertical-align: top; }
th { font-weight: 400; white-space: nowrap; }
.changes td { border-top: 1px solid var(--line); }

.cause { margin: 1rem 0; padding: .8rem 1rem .4rem; border-left: 4px solid var(--accent); border-radius: 4px; background: var(--panel); }
.cause h2 { margin: 0; }
.severity { color: var(--accent); text-transform: capitalize; }
.severity::after { content: ":"; }
.error { --accent: var(--error); }
.warning { --accent: var(--warning); }
.notice { --accent: var(--notice); }
.symptoms { margin: .6rem 0; }
summary { color: var(--muted); cursor: pointer; }

.diff { width: 100%; table-layout: fixed; border: 1px solid var(--line); background: var(--page); }
.diff td, .diff th { padding: 0 .6rem; text-align: left; white-space: pre-wrap; }
.diff td { padding-left: 4.6rem; text-indent: -4rem; word-break: break-all; }
.diff td + td, .diff th + th { border-left: 1px solid var(--line); }
.diff .heading { background: var(--panel); color: var(--muted); }
.removed { background: var(--removed); }
.added { background: var(--added); }
mark { color: inherit; }
.removed mark { background: var(--removed-mark); }
.added mark { background: var(--added-mark); }

.track { margin-bottom: .5rem; }
.bar { position: relative; height: 30px; border: 1px solid var(--line); background: var(--page); }
.bar i { position: absolute; top: 0; bottom: 0; }
.bar .same { box-shadow: inset -1px 0 color-mix(in srgb, var(--page) 55%, transparent); }
.bar .differs, .bar .packaging { z-index: 1; min-width: 3px; }
.bar .differs { z-index: 2; }
.legend span { margin-right: 1rem; white-space: nowrap; }
.legend i { display: inline-block; width: .8em; height: .8em; margin-right: .35em; border: 1px solid var(--line); }
.same { background: var(--same); }
.differs { background: var(--differs); }
.packaging { background: var(--packaging); }
.signature { background: var(--signature); }
.structure { background: var(--structure); }

/* On a phone, every table becomes one column, and a diff shows one side below the other. */
@media (max-width: 44rem) {
  p code, li code { display: inline; }
  body { padding: .75rem; }
  h1 { font-size: 1.3rem; }
  .cause { padding: .6rem .5rem .2rem .6rem; }
  code, pre, .diff td { font-size: 12px; }
  table, tbody, tr, th, td { display: block; }
  thead, .diff .absent, .diff .context + .context { display: none; }
  th, td { padding: 0; }
  .facts tr, .apks tr, .changes tr { padding: .3rem 0; border-top: 1px solid var(--line); }
  .changes td { border: 0; }
  .changes td[data-side]::before { content: attr(data-side) ": "; color: var(--muted); }
  .diff td, .diff th { position: relative; padding: 0 .2rem 0 3rem; text-indent: -2rem; }
  .diff td + td, .diff th + th { border-left: 0; }
  .diff .removed::before, .diff .added::before { position: absolute; left: .2rem; text-indent: 0; content: "−"; }
  .diff .added::before { content: "+"; }
}
`;

// EXTERNAL MODULE: ./build/compiled/report/markup.js
var markup = __webpack_require__(9365);
;// CONCATENATED MODULE: ./build/compiled/report/side-by-side.js


/** Marks the part of a line in which it differs from the line beside it. */
function changedCell(kind, line, other) {
    if (line === undefined)
        return '<td class="absent"></td>';
    if (other === undefined)
        return `<td class="${kind}">${(0,markup/* escape */.ih)(line)}</td>`;
    const [own, theirs] = [[...line], [...other]];
    let [start, tail] = [0, 0];
    while (start < own.length && own[start] === theirs[start])
        start++;
    while (start + tail < Math.min(own.length, theirs.length) &&
        own.at(-1 - tail) === theirs.at(-1 - tail))
        tail++;
    const part = (from, to) => (0,markup/* escape */.ih)(own.slice(from, to).join(''));
    return `<td class="${kind}">${part(0, start)}<mark>${part(start, own.length - tail)}</mark>${part(own.length - tail)}</td>`;
}
/** A diff as a table, with the reference on the left. On a narrow page, its style stacks the columns. */
function sideBySide({ name, columns, lines }) {
    const rows = [];
    let [removed, added] = [[], []];
    const flush = () => {
        for (let row = 0; row < Math.max(removed.length, added.length); row++) {
            rows.push(changedCell('removed', removed[row], added[row]) +
                changedCell('added', added[row], removed[row]));
        }
        [removed, added] = [[], []];
    };
    for (const line of lines) {
        const [mark, text] = [line[0], line.slice(1)];
        if (mark !== '+' && (mark !== '-' || added.length > 0))
            flush();
        if (mark === '-')
            removed.push(text);
        else if (mark === '+')
            added.push(text);
        else
            rows.push(mark === '@'
                ? `<td colspan="2" class="heading">${(0,markup/* escape */.ih)(text.trim())}</td>`
                : `<td class="context">${(0,markup/* escape */.ih)(text)}</td>`.repeat(2));
    }
    flush();
    return `<p>Diff of ${(0,markup/* code */.aY)(name)}:</p><table class="diff"><tr><th class="removed">${(0,words/* capitalised */.Iu)(columns.reference)}</th><th class="added">${(0,words/* capitalised */.Iu)(columns.build)}</th></tr>${rows.map((row) => `<tr>${row}</tr>`).join('\n')}</table>`;
}

// EXTERNAL MODULE: ./build/compiled/report/view.js + 1 modules
var report_view = __webpack_require__(6926);
;// CONCATENATED MODULE: ./build/compiled/report/html.js









const ROOM = {
    ...blocks/* UNLIMITED */.M,
    statements: 20,
    entries: 12,
    items: 40,
    places: 10,
    diffs: 10,
    isVerbose: false,
};
const LEGEND = {
    differs: 'Differs',
    packaging: 'Packaged differently',
    same: 'The same',
    signature: 'Signature',
    structure: 'ZIP directory',
    padding: 'Padding',
};
function bodyOf({ blocks }) {
    return blocks
        .map((block) => (block.kind === 'diff' ? sideBySide(block) : (0,markup/* blockHtml */.$C)(block)))
        .join('\n');
}
function headingOf({ title, code: findingCode }) {
    return (0,markup/* prose */.CS)(title) + (findingCode ? ` ${(0,markup/* code */.aY)(findingCode)}` : '');
}
function causeHtml(cause, view) {
    const section = (0,cause_section/* causeSection */.bM)(cause, view, ROOM);
    const symptoms = (0,cause_section/* symptomSections */.iE)(cause, view, ROOM).map((symptom) => `<h3>${headingOf(symptom)}</h3>${bodyOf(symptom)}`);
    const folded = symptoms.length > 0
        ? `<details class="symptoms"><summary>${(0,words/* plural */.LS)(cause.symptoms.length, 'finding follows', 'findings follow')} from this</summary>${symptoms.join('\n')}</details>`
        : '';
    return `<section class="cause ${cause.severity}"><h2><span class="severity">${cause.severity}</span> ${headingOf(section)}</h2>\n${bodyOf(section)}${folded}</section>`;
}
function track({ size, regions }, name, largest) {
    const percent = (part, whole) => `${((100 * part) / whole).toFixed(3)}%`;
    const stretches = regions.map(({ kind, label, start, end }) => {
        const title = (0,markup/* escape */.ih)(`${label}: ${(0,words/* formatBytes */.z3)(end - start)} at offset ${(0,words/* formatCount */.B4)(start)}`);
        return `<i class="${kind}" style="left:${percent(start, size)};width:${percent(end - start, size)}" title="${title}"></i>`;
    });
    return `<div class="track">${(0,words/* capitalised */.Iu)(name)}, ${(0,words/* formatBytes */.z3)(size)}<div class="bar" role="img" aria-label="The bytes of ${name}" style="width:${percent(size, largest)}">${stretches.join('')}</div></div>`;
}
function mapsHtml(mapsByApk, { apks, sides = base_sides/* SIDE_NAMES */.Jy }) {
    if (mapsByApk.every(({ length }) => length === 0))
        return '';
    const drawn = mapsByApk.flatMap((maps, index) => {
        const largest = Math.max(...maps.map(({ size }) => size));
        return [
            ...(apks.length > 1 && maps.length > 0 ? [`<h3>${(0,markup/* escape */.ih)(apks[index] ?? '')}</h3>`] : []),
            ...maps.map((map) => track(map, map.side === 'Build' ? sides.build : sides.reference, largest)),
        ];
    });
    const legend = Object.entries(LEGEND).map(([kind, label]) => `<span><i class="${kind}"></i>${label}</span>`);
    return `<section><h2>Where the bytes lie</h2>${drawn.join('\n')}<div class="legend">${legend.join(' ')}</div></section>`;
}
const markOf = (passed) => (passed ? '✓' : '✗');
/** @param maps go with the report's results by index */
function reportHtml(view, maps = []) {
    const { passed, headline, causes } = view;
    const wholeDiff = (0,cause_section/* toGetWholeDiff */.uo)(view);
    const plain = (section) => `<section><h2>${(0,markup/* escape */.ih)(section.title)}</h2>${bodyOf(section)}</section>`;
    const main = [
        `<h1 class="${passed ? 'passed' : 'failed'}">${markOf(passed)} ${(0,markup/* escape */.ih)(headline)}</h1>`,
        (0,markup/* openingHtml */.W9)(view, markOf),
        ...causes.map((cause) => causeHtml(cause, view)),
        ...(0,report_view/* mendSections */.HD)(view, ROOM).map(plain),
        (0,markup/* closingHtml */.tW)(view),
        mapsHtml(maps, view),
        ...(0,report_view/* factSections */.f6)(view).map(plain),
    ];
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="apkgraft ${version/* VERSION */.x}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${(0,markup/* escape */.ih)(headline)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${main.filter(Boolean).join('\n')}
</main>
<footer>Written by apkgraft ${version/* VERSION */.x}.${wholeDiff ? (0,markup/* prose */.CS)(` For every difference, ${wholeDiff}.`) : ''}</footer>
</body>
</html>
`;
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