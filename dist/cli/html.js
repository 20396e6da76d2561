"use strict";let e=require("node:path");const t=require("./index.js"),n={"&":`&amp;`,"<":`&lt;`,">":`&gt;`,'"':`&quot;`};function r(e){return t.Ci(t.wi(e,2e3)).replace(/[&<>"|[\]`]/g,e=>n[e]??`&#${e.charCodeAt(0)};`)}function i(e){return`<code>${r(e)}</code>`}function a(e){return e.split(/`([^`]+)`/).map((e,t)=>t%2?i(e):r(e)).join(``)}function o(e){return`<table>${e.map(({label:e,text:t,digest:n})=>`<tr><th align="left">${e}</th><td>${r(t)}${n?`<br>${i(n)}`:``}</td></tr>`).join(``)}</table>`}function s({entry:e,message:t}){return`<li>${e===void 0?``:`${i(e)}<br>`}${a(t)}</li>`}function c({facts:e,parts:t=[]}){let n=t.map(e=>typeof e==`string`?`<p>${a(e)}</p>`:`<pre>${e.map(r).join(`<br>`)}</pre>`);return(e?o(e):``)+n.join(``)}function l({verdict:e,lead:t}){return`${e?`Verdict: ${i(e)}. `:``}${a(t)}`}function u(n,a){let o=n.map(({path:n,app:o,status:s,passed:c,findings:[l]})=>`<tr>${[`${a(c)} ${s}`,i((0,e.basename)(n)),r(o?t.C(o):``),l?t.w(l):``].map(e=>`<td>${e}</td>`).join(``)}</tr>`),s=[`Result`,`File`,`App`,`First finding`].map(e=>`<th align="left">${e}</th>`);return o.length>0?`<table><tr>${s.join(``)}</tr>${o.join(``)}</table>`:``}function d(e,t,n){if(t===void 0)return`<td></td>`;if(n===void 0)return`<td class="${e}">${r(t)}</td>`;let[i,a]=[[...t],[...n]],[o,s]=[0,0];for(;o<i.length&&i[o]===a[o];)o++;for(;o+s<Math.min(i.length,a.length)&&i.at(-1-s)===a.at(-1-s);)s++;let c=(e,t)=>r(i.slice(e,t).join(``));return`<td class="${e}">${c(0,o)}<mark>${c(o,i.length-s)}</mark>${c(i.length-s)}</td>`}function f(e){let t=[],[n,i]=[[],[]],a=()=>{for(let e=0;e<Math.max(n.length,i.length);e++)t.push(d(`removed`,n[e],i[e])+d(`added`,i[e],n[e]));[n,i]=[[],[]]};for(let o of e){let[e,s]=[o[0],o.slice(1)];e!==`+`&&(e!==`-`||i.length>0)&&a(),e===`-`?n.push(s):e===`+`?i.push(s):t.push(e===`@`?`<td colspan="2" class="heading">${r(s.trim())}</td>`:`<td>${r(s)}</td>`.repeat(2))}return a(),`<table class="diff"><tr><th>Reference</th><th>Build</th></tr>${t.map(e=>`<tr>${e}</tr>`).join(`
`)}</table>`}const p={differs:`Differs`,packaging:`Packaged differently`,same:`Other entries`,signature:`Signature`,structure:`ZIP directory`,padding:`Padding`};function m(e){if(e.length===0)return``;let n=Math.max(...e.map(({size:e})=>e)),i=(e,t)=>`${(100*e/t).toFixed(3)}%`,a=e.map(({side:e,size:a,regions:o})=>{let s=o.map(({kind:e,label:n,start:o,end:s})=>{let c=r(`${n}: ${t._i(s-o)} at offset ${t.vi(o)}`);return`<i class="${e}" style="left:${i(o,a)};width:${i(s-o,a)}" title="${c}"></i>`});return`<div class="track">${e}, ${t._i(a)}<div class="bar" role="img" aria-label="The bytes of the ${e.toLowerCase()}" style="width:${i(a,n)}">${s.join(``)}</div></div>`}),o=Object.entries(p).map(([e,t])=>`<span><i class="${e}"></i>${t}</span>`);return`<h2>Where the bytes lie</h2>${a.join(`
`)}<div class="legend">${o.join(` `)}</div>`}function h(e){let n=t.S(e).map(e=>`<section class="cause ${e.isSymptom?`symptom`:e.severity}"><h3>${e.title} ${i(e.code)}</h3>${function(e,n){let{shown:i,rest:o}=t.b(e,n);return`<ul>${i.map(s).join(``)+(o?`<li>${r(o)}</li>`:``)}</ul>${e.fixes.map(e=>`<p><strong>Fix:</strong> ${a(e)}</p>`).join(``)}`}(e,20)}</section>`);return n.length>0?`<h2>Findings</h2>${n.join(`
`)}`:``}function g(e){let n=t.x(t.S(e),100).map((e,n)=>{let{entry:r,diff:a=[],symptomOf:o}=e,s=[r&&i(r),t.w(e)].filter(Boolean).join(` \u00b7 `);return`<details${n<8&&!o?` open`:``}><summary>${s}</summary>${f(a)}</details>`});return n.length>0?`<h2>Differences</h2>${n.join(`
`)}`:``}const _=e=>e?`\u2713`:`\u2717`;function v({passed:e,title:t}){return`<h1 class="${e?`passed`:`failed`}">${_(e)} ${t}</h1>`}function y(n,i){let a=n.app?t.C(n.app):(0,e.basename)(n.path),s=e=>e.map(e=>`<h2>${e.title}</h2>${c(e)}`).join(`
`);return`<article>
${v(n)}
<p class="lead">${r(a)}. ${l(n)}</p>
${s(n.above)}
${h(n.findings)}
${m(i)}
${g(n.findings)}
${s(n.below)}
<h2>What was checked</h2>${o(n.facts)}
</article>`}exports.reportHtml=function(e,n=[]){let r=t.v(e),{cards:i,isAlone:a}=r,o=h(r.findings),s=[...a?[]:[`<article>${v(r)}${u(i,_)}${o}</article>`],...i.map((e,t)=>y(e,n[t]??[])),...a&&o?[`<article>${o}</article>`]:[]];return`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>apkgraft: ${(a?i[0]:r)?.title}</title>
<style>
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
</style>
</head>
<body>
${s.join(`
`)}
</body>
</html>
`};