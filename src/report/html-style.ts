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
