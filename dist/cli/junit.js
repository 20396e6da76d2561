"use strict";const e=require("./index.js"),t={"&":`&amp;`,"<":`&lt;`,">":`&gt;`,'"':`&quot;`};function n(n){return n.split(`
`).map(e.Ci).join(`
`).replace(/[&<>"\ufffe\uffff]/g,e=>t[e]??`\ufffd`)}function r({group:t,name:r,passed:i,findings:a,text:o}){let[s]=e.S(a),c=e.wi(e.Ci(`${s?.title}: ${s?.findings[0]?.message}`),1e3),l=i?`<system-out>${n(o)}</system-out>`:`<failure type="${s?.code??``}" message="${s?n(c):``}">${n(o)}</failure>`;return`    <testcase classname="${n(e.Ci(t))}" name="${n(e.Ci(r))}">
      ${l}
    </testcase>
`}function i(t,n,{findings:i,passed:a}){let o=[...n];if(i.length>0){let r=a||!e.Hn(i)&&n.some(e=>!e.passed),s=e.p(i,{color:!1}).join(`
`).trim();o.push({group:t,name:`The run as a whole`,passed:r,findings:i,text:s})}let s=`name="${t}" tests="${o.length}" failures="${o.filter(e=>!e.passed).length}" errors="0"`;return`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${s}>
  <testsuite ${s}>
${o.map(r).join(``)}  </testsuite>
</testsuites>
`}exports.reportJunit=function(t){let n=e.v(t).cards.map(t=>({group:t.app?.package||`apkgraft`,name:t.path,passed:t.passed,findings:t.findings,text:e.d(t,{color:!1})}));return i(`apkgraft ${`verdict`in t?`check`:`preflight`}`,n,t)};