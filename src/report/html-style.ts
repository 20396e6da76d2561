export const STYLE = `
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
