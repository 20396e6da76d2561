"use strict";const e=require("./index.js"),t=require("./help.js"),n=[`bash`,`zsh`,`fish`];function r(e){let t=new Map([[`completion`,n]]);for(let{name:n}of e)n.split(` `).forEach((e,n,r)=>{let i=r.slice(0,n).join(` `);t.set(i,[...new Set([...t.get(i)??[],e])])});return t}function i(e){let t=e.flatMap(e=>e.flags),n=new Map(t.flatMap(({name:e,choices:t})=>t?[[e,t.join(` `)]]:[])),i=e=>[...e.flags.map(({name:e})=>`--${e}`),`--help`].join(` `);return`_apkgraft() {
  local current=\${COMP_WORDS[COMP_CWORD]} before="\${COMP_WORDS[*]:1:COMP_CWORD-1}" words=
  case $before in
${[...r(e)].map(([e,t])=>`    '${e}') words='${t.join(` `)}' ;;`).join(`
`)}
${[...n].map(([e,t])=>`    *' --${e}') words='${t}' ;;`).join(`
`)}
  esac
  if [[ $current == -* ]]; then
    case "$before " in
      ' ') words='--help --version' ;;
${e.map(e=>`      '${e.name} '*) words='${i(e)}' ;;`).join(`
`)}
    esac
  fi
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _apkgraft apkgraft
`}const a=new Map(Object.entries({bash:i,zsh:function(e){return`autoload -U +X bashcompinit && bashcompinit
${i(e)}`},fish:function(e){let t=e=>`'${e.replace(/['\\]/g,`\\$&`)}'`,n=[...r(e)].flatMap(([n,r])=>r.map(r=>{let i=e.find(({name:e})=>e===`${n} ${r}`.trim())?.summary;return`complete -c apkgraft -f -n ${t(`__apkgraft_after "^${n}\\$"`)} -a ${r}${i?` -d ${t(i)}`:``}`})),i=e.flatMap(({name:e,flags:n})=>n.map(({name:n,short:r,value:i,choices:a,help:o})=>{let s=a?` -x -a ${t(a.join(` `))}`:i?` -r`:``;return`complete -c apkgraft -n ${t(`__apkgraft_after "^${e}\\b"`)} -l ${n}${r?` -s ${r}`:``}${s} -d ${t(o)}`}));return`function __apkgraft_after
    set -l words (commandline -opc)
    set -e words[1]
    string match -qr -- $argv[1] "$words"
end
${[...n,...i].join(`
`)}
`}}));function o(e){return e.replaceAll(`\\`,`\\e`).replaceAll(`-`,`\\-`).replace(/^[.']/,`\\&$&`)}function s(e){return e.flatMap(([e,t])=>[`.TP`,`\\fB${o(e)}\\fR`,o(t)])}function c(n){let r=n.flatMap(e=>[`.SS ${o(e.name)}`,`\\fB${o(t.i(e))}\\fR`,`.PP`,o([e.summary,e.details].filter(Boolean).join(` `)),...s(e.flags.map(e=>[t.n(e),t.t(e)]))]);return[`.TH APKGRAFT 1 "" "apkgraft ${e.gi}" "User Commands"`,`.ad l`,`.nh`,`.SH NAME`,`apkgraft \\- ${o(e.mi.replace(/^P/,`p`).replace(/\.$/,``))}`,`.SH SYNOPSIS`,`\\fBapkgraft\\fR \\fICOMMAND\\fR [\\fIoptions\\fR]`,`.SH COMMANDS`,...r,`.SH EXIT STATUS`,...s(Object.entries(e.pi)),`.SH ENVIRONMENT`,...s(Object.entries(e.hi)),`.SH SEE ALSO`,`\\fBapksigner\\fR(1), \\fBapksigcopier\\fR(1)`,``].join(`
`)}exports.runCompletion=function(t,n){let r=a.get(t.operand(0));if(!r)throw e.fi(`completion takes ${[...a.keys()].join(`, `)}; got "${t.operand(0)}".`);return e.c(1,r(n)),!0},exports.runMan=function(t){return e.c(1,c(t)),!0};