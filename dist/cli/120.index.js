"use strict";
exports.id = 120;
exports.ids = [120];
exports.modules = {

/***/ 7120:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportHtml: function() { return /* binding */ reportHtml; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/report/groups.js
var groups = __webpack_require__(7857);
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
h1 { margin: 0; font-size: 1.7rem; } h1.passed { color: var(--pass); } h1.failed { color: var(--error); }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; } h3 { margin: 0; font-size: 1rem; }
article + article { margin-top: 2.5rem; padding-top: 2rem; border-top: 2px solid var(--line); }
.lead { margin: .2rem 0 1rem; color: var(--muted); }
code, .diff td { font: 13px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
p code, li code, h3 code { padding: .1em .3em; border-radius: 4px; background: color-mix(in srgb, var(--muted) 16%, transparent); }
h3 code { font-weight: 400; }
pre { padding: .6rem 1rem; border-radius: 4px; background: var(--panel); font-size: 13px; white-space: pre-wrap; }
table { border-collapse: collapse; } th, td { padding: .2rem 1rem .2rem 0; vertical-align: top; }
th { color: var(--muted); font-weight: 400; white-space: nowrap; }
.cause { margin: .7rem 0; padding: .7rem 1rem; border-left: 4px solid var(--accent); border-radius: 4px; background: var(--panel); }
.cause ul { margin: .4rem 0; padding: 0; list-style: none; } .cause li + li { margin-top: .4rem; } .cause p { margin: .4rem 0 0; }
.error { --accent: var(--error); } .warning { --accent: var(--warning); } .notice { --accent: var(--notice); } .symptom { --accent: var(--line); }
.track { margin-bottom: .5rem; color: var(--muted); }
.bar { position: relative; height: 30px; border: 1px solid var(--line); background: var(--page); }
.bar i { position: absolute; top: 0; bottom: 0; } .bar .same { box-shadow: inset -1px 0 color-mix(in srgb, var(--page) 55%, transparent); }
.bar .differs, .bar .packaging { z-index: 1; min-width: 3px; } .bar .differs { z-index: 2; }
.legend span { margin-right: 1rem; white-space: nowrap; color: var(--muted); }
.legend i { display: inline-block; width: .8em; height: .8em; margin-right: .35em; border: 1px solid var(--line); }
.same { background: var(--same); } .differs { background: var(--differs); } .packaging { background: var(--packaging); }
.signature { background: var(--signature); } .structure { background: var(--structure); }
details { margin: .6rem 0; border: 1px solid var(--line); border-radius: 4px; }
summary { padding: .4rem .7rem; background: var(--panel); cursor: pointer; }
.diff { width: 100%; table-layout: fixed; }
.diff td, .diff th { padding: 0 .6rem; text-align: left; white-space: pre-wrap; }
.diff td + td, .diff th + th { border-left: 1px solid var(--line); }
.diff .heading { background: var(--panel); color: var(--muted); }
.removed { background: var(--removed); } .added { background: var(--added); }
mark { color: inherit; } .removed mark { background: var(--removed-mark); } .added mark { background: var(--added-mark); }
`;

// EXTERNAL MODULE: ./build/compiled/report/wording.js
var wording = __webpack_require__(7817);
;// CONCATENATED MODULE: ./build/compiled/report/markup.js




/**
 * HTML that the page and the job summary share. Each piece is one line, so that in Markdown it
 * stays one HTML block, inside which no Markdown syntax has any effect.
 */
const LONGEST_TEXT = 2000;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function markup_escape(text) {
    return (0,words/* printable */.g$)((0,words/* shorten */.ml)(text, LONGEST_TEXT)).replace(/[&<>"|[\]`]/g, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);
}
function code(text) {
    return `<code>${markup_escape(text)}</code>`;
}
/** Prose in which backticks mark code. */
function prose(text) {
    return text
        .split(/`([^`]+)`/)
        .map((part, index) => (index % 2 ? code(part) : markup_escape(part)))
        .join('');
}
function factsTable(facts) {
    const rows = facts.map(({ label, text, digest }) => `<tr><th align="left">${label}</th><td>${markup_escape(text)}${digest ? `<br>${code(digest)}` : ''}</td></tr>`);
    return `<table>${rows.join('')}</table>`;
}
function findingItem({ entry, message }) {
    return `<li>${entry === undefined ? '' : `${code(entry)}<br>`}${prose(message)}</li>`;
}
function groupBody(group, most) {
    const { shown, rest } = (0,groups/* abridge */.pY)(group, most);
    const items = shown.map(findingItem).join('') + (rest ? `<li>${markup_escape(rest)}</li>` : '');
    return `<ul>${items}</ul>${group.fixes.map((fix) => `<p><strong>Fix:</strong> ${prose(fix)}</p>`).join('')}`;
}
function panelBody({ facts, parts = [] }) {
    const blocks = parts.map((part) => typeof part === 'string'
        ? `<p>${prose(part)}</p>`
        : `<pre>${part.map(markup_escape).join('<br>')}</pre>`);
    return (facts ? factsTable(facts) : '') + blocks.join('');
}
function leadOf({ verdict, lead }) {
    return `${verdict ? `Verdict: ${code(verdict)}. ` : ''}${prose(lead)}`;
}
function overviewTable(cards, mark) {
    const rows = cards.map(({ path, app, status, passed, findings: [first] }) => {
        const cells = [
            `${mark(passed)} ${status}`,
            code((0,external_node_path_.basename)(path)),
            markup_escape(app ? (0,wording/* describeAppVersion */.VS)(app) : ''),
            first ? (0,wording/* titleOf */.Gg)(first) : '',
        ];
        return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
    });
    const heads = ['Result', 'File', 'App', 'First finding'].map((head) => `<th align="left">${head}</th>`);
    return rows.length > 0 ? `<table><tr>${heads.join('')}</tr>${rows.join('')}</table>` : '';
}

;// CONCATENATED MODULE: ./build/compiled/report/side-by-side.js

/** Marks the part of a line in which it differs from the line beside it. */
function changedCell(kind, line, other) {
    if (line === undefined)
        return '<td></td>';
    if (other === undefined)
        return `<td class="${kind}">${markup_escape(line)}</td>`;
    const [own, theirs] = [[...line], [...other]];
    let [start, tail] = [0, 0];
    while (start < own.length && own[start] === theirs[start])
        start++;
    while (start + tail < Math.min(own.length, theirs.length) &&
        own.at(-1 - tail) === theirs.at(-1 - tail))
        tail++;
    const part = (from, to) => markup_escape(own.slice(from, to).join(''));
    return `<td class="${kind}">${part(0, start)}<mark>${part(start, own.length - tail)}</mark>${part(own.length - tail)}</td>`;
}
/** A finding's diff as a table, with the reference on the left. */
function sideBySide(diff) {
    const rows = [];
    let [removed, added] = [[], []];
    const flush = () => {
        for (let row = 0; row < Math.max(removed.length, added.length); row++) {
            rows.push(changedCell('removed', removed[row], added[row]) +
                changedCell('added', added[row], removed[row]));
        }
        [removed, added] = [[], []];
    };
    for (const line of diff) {
        const [mark, text] = [line[0], line.slice(1)];
        if (mark !== '+' && (mark !== '-' || added.length > 0))
            flush();
        if (mark === '-')
            removed.push(text);
        else if (mark === '+')
            added.push(text);
        else
            rows.push(mark === '@'
                ? `<td colspan="2" class="heading">${markup_escape(text.trim())}</td>`
                : `<td>${markup_escape(text)}</td>`.repeat(2));
    }
    flush();
    return `<table class="diff"><tr><th>Reference</th><th>Build</th></tr>${rows.map((row) => `<tr>${row}</tr>`).join('\n')}</table>`;
}

// EXTERNAL MODULE: ./build/compiled/report/view.js
var report_view = __webpack_require__(5356);
;// CONCATENATED MODULE: ./build/compiled/report/html.js








const FINDINGS_IN_A_GROUP = 20;
const MOST_DIFFS = 100;
const OPEN_DIFFS = 8;
const LEGEND = {
    differs: 'Differs',
    packaging: 'Packaged differently',
    same: 'Other entries',
    signature: 'Signature',
    structure: 'ZIP directory',
    padding: 'Padding',
};
function mapSection(maps) {
    if (maps.length === 0)
        return '';
    const largest = Math.max(...maps.map(({ size }) => size));
    const percent = (part, whole) => `${((100 * part) / whole).toFixed(3)}%`;
    const tracks = maps.map(({ side, size, regions }) => {
        const marks = regions.map(({ kind, label, start, end }) => {
            const title = markup_escape(`${label}: ${(0,words/* formatBytes */.z3)(end - start)} at offset ${(0,words/* formatCount */.B4)(start)}`);
            return `<i class="${kind}" style="left:${percent(start, size)};width:${percent(end - start, size)}" title="${title}"></i>`;
        });
        return `<div class="track">${side}, ${(0,words/* formatBytes */.z3)(size)}<div class="bar" role="img" aria-label="The bytes of the ${side.toLowerCase()}" style="width:${percent(size, largest)}">${marks.join('')}</div></div>`;
    });
    const legend = Object.entries(LEGEND).map(([kind, label]) => `<span><i class="${kind}"></i>${label}</span>`);
    return `<h2>Where the bytes lie</h2>${tracks.join('\n')}<div class="legend">${legend.join(' ')}</div>`;
}
function causesSection(findings) {
    const causes = (0,groups/* groupFindings */.kG)(findings).map((group) => `<section class="cause ${group.isSymptom ? 'symptom' : group.severity}"><h3>${group.title} ${code(group.code)}</h3>${groupBody(group, FINDINGS_IN_A_GROUP)}</section>`);
    return causes.length > 0 ? `<h2>Findings</h2>${causes.join('\n')}` : '';
}
function diffsSection(findings) {
    const diffs = (0,groups/* diffsOf */.eP)((0,groups/* groupFindings */.kG)(findings), MOST_DIFFS).map((finding, index) => {
        const { entry, diff = [], symptomOf } = finding;
        const summary = [entry && code(entry), (0,wording/* titleOf */.Gg)(finding)].filter(Boolean).join(' · ');
        return `<details${index < OPEN_DIFFS && !symptomOf ? ' open' : ''}><summary>${summary}</summary>${sideBySide(diff)}</details>`;
    });
    return diffs.length > 0 ? `<h2>Differences</h2>${diffs.join('\n')}` : '';
}
const markOf = (passed) => (passed ? '✓' : '✗');
function heading({ passed, title }) {
    return `<h1 class="${passed ? 'passed' : 'failed'}">${markOf(passed)} ${title}</h1>`;
}
function article(card, maps) {
    const subject = card.app ? (0,wording/* describeAppVersion */.VS)(card.app) : (0,external_node_path_.basename)(card.path);
    const panels = (list) => list.map((panel) => `<h2>${panel.title}</h2>${panelBody(panel)}`).join('\n');
    return `<article>
${heading(card)}
<p class="lead">${markup_escape(subject)}. ${leadOf(card)}</p>
${panels(card.above)}
${causesSection(card.findings)}
${mapSection(maps)}
${diffsSection(card.findings)}
${panels(card.below)}
<h2>What was checked</h2>${factsTable(card.facts)}
</article>`;
}
/** One self-contained page, which runs no script and loads nothing. `maps` goes with the results by index. */
function reportHtml(report, maps = []) {
    const view = (0,report_view/* viewOf */.du)(report);
    const { cards, isAlone } = view;
    const general = causesSection(view.findings);
    const articles = [
        ...(isAlone
            ? []
            : [`<article>${heading(view)}${overviewTable(cards, markOf)}${general}</article>`]),
        ...cards.map((card, index) => article(card, maps[index] ?? [])),
        ...(isAlone && general ? [`<article>${general}</article>`] : []),
    ];
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>apkgraft: ${(isAlone ? cards[0] : view)?.title}</title>
<style>${STYLE}</style>
</head>
<body>
${articles.join('\n')}
</body>
</html>
`;
}


/***/ })

};
;