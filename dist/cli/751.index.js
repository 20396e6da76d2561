"use strict";
exports.id = 751;
exports.ids = [751,176];
exports.modules = {

/***/ 8822:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: function() { return /* binding */ TAGLINE; },
/* harmony export */   kZ: function() { return /* binding */ EXIT_STATUSES; },
/* harmony export */   ut: function() { return /* binding */ VARIABLES; }
/* harmony export */ });
const TAGLINE = 'Prove that a published Android APK is what its source builds.';
const EXIT_STATUSES = {
    0: 'It passed.',
    1: 'It failed, or a file is not a sound APK.',
    2: 'The call is wrong, or an input cannot be reached.',
};
const VARIABLES = {
    'https_proxy, http_proxy, all_proxy, no_proxy': 'The proxy for a REFERENCE that is a URL. Upper case works too.',
    APKGRAFT_TOKEN: "A token for the release's page that is named first. It goes to that release's origin alone.",
    CI_JOB_TOKEN: "In a GitLab job, it is used for the job's own project.",
    COLUMNS: 'Where to wrap a report that goes to a pipe or a file. By default, nowhere.',
    NO_COLOR: 'Turns colour off.',
    APKSIGCOPIER_V1_ONLY: 'The default of --v1-only.',
    APKSIGCOPIER_EXCLUDE_ALL_META: "For patch and copy: never keep the build's own v1 signature files.",
    APKSIGCOPIER_COPY_EXTRA_BYTES: "For patch and copy: keep what follows the build's last entry.",
    APKSIGCOPIER_SKIP_REALIGNMENT: 'For patch and copy: do not realign stored entries that move.',
};


/***/ }),

/***/ 6751:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCompletion: function() { return /* binding */ runCompletion; },
  runMan: function() { return /* binding */ runMan; }
});

// EXTERNAL MODULE: ./build/compiled/cli/call.js
var cli_call = __webpack_require__(5119);
// EXTERNAL MODULE: ./build/compiled/base/finding-codes.js
var finding_codes = __webpack_require__(20);
;// CONCATENATED MODULE: ./build/compiled/cli/completions.js

/** The words that may follow each beginning of a command, such as '' or 'block'. */
function wordsAfter(commands) {
    const words = new Map([
        ['completion', [...COMPLETIONS.keys()]],
        ['explain', Object.keys(finding_codes/* TITLES */.e)],
    ]);
    for (const { name } of commands) {
        name.split(' ').forEach((word, index, all) => {
            const before = all.slice(0, index).join(' ');
            words.set(before, [...new Set([...(words.get(before) ?? []), word])]);
        });
    }
    return words;
}
function bash(commands) {
    const flags = commands.flatMap((command) => command.flags);
    const choices = new Map(flags.flatMap(({ name, choices: list }) => (list ? [[name, list.join(' ')]] : [])));
    const flagNames = (command) => [...command.flags.map(({ name }) => `--${name}`), '--help'].join(' ');
    return `_apkgraft() {
  local current=\${COMP_WORDS[COMP_CWORD]} before="\${COMP_WORDS[*]:1:COMP_CWORD-1}" words=
  case $before in
${[...wordsAfter(commands)].map(([lead, words]) => `    '${lead}') words='${words.join(' ')}' ;;`).join('\n')}
${[...choices].map(([name, list]) => `    *' --${name}') words='${list}' ;;`).join('\n')}
  esac
  if [[ $current == -* ]]; then
    case "$before " in
      ' ') words='--help --version' ;;
${commands.map((command) => `      '${command.name} '*) words='${flagNames(command)}' ;;`).join('\n')}
    esac
  fi
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _apkgraft apkgraft
`;
}
function zsh(commands) {
    return `autoload -U +X bashcompinit && bashcompinit\n${bash(commands)}`;
}
function fish(commands) {
    const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
    const words = [...wordsAfter(commands)].flatMap(([lead, list]) => list.map((word) => {
        const summary = commands.find(({ name }) => name === `${lead} ${word}`.trim())?.summary;
        return `complete -c apkgraft -f -n ${quote(`__apkgraft_after "^${lead}\\$"`)} -a ${word}${summary ? ` -d ${quote(summary)}` : ''}`;
    }));
    const flags = commands.flatMap(({ name: command, flags: list }) => list.map(({ name, short, value, choices, help }) => {
        const takes = choices ? ` -x -a ${quote(choices.join(' '))}` : value ? ' -r' : '';
        return `complete -c apkgraft -n ${quote(`__apkgraft_after "^${command}\\b"`)} -l ${name}${short ? ` -s ${short}` : ''}${takes} -d ${quote(help)}`;
    }));
    return `function __apkgraft_after
    set -l words (commandline -opc)
    set -e words[1]
    string match -qr -- $argv[1] "$words"
end
${[...words, ...flags].join('\n')}
`;
}
const COMPLETIONS = new Map(Object.entries({ bash, zsh, fish }));

// EXTERNAL MODULE: ./build/compiled/base/version.js
var version = __webpack_require__(3318);
// EXTERNAL MODULE: ./build/compiled/cli/about.js
var about = __webpack_require__(8822);
// EXTERNAL MODULE: ./build/compiled/cli/help.js
var help = __webpack_require__(5176);
;// CONCATENATED MODULE: ./build/compiled/cli/man-page.js




function roff(text) {
    return text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replace(/^[.']/, '\\&$&');
}
function terms(rows) {
    return rows.flatMap(([term, text]) => ['.TP', `\\fB${roff(term)}\\fR`, roff(text)]);
}
function manPage(commands) {
    const sections = commands.flatMap((command) => [
        `.SS ${roff(command.name)}`,
        `\\fB${roff((0,help.usageOf)(command))}\\fR`,
        '.PP',
        roff([command.summary, command.details].filter(Boolean).join(' ')),
        ...terms(command.flags.map((flag) => [(0,help.flagSynopsis)(flag), (0,help.flagHelp)(flag)])),
    ]);
    return [
        `.TH APKGRAFT 1 "" "apkgraft ${version/* VERSION */.x}" "User Commands"`,
        '.ad l',
        '.nh',
        '.SH NAME',
        `apkgraft \\- ${roff(about/* TAGLINE */.FY.replace(/^P/, 'p').replace(/\.$/, ''))}`,
        '.SH SYNOPSIS',
        '\\fBapkgraft\\fR \\fICOMMAND\\fR [\\fIoptions\\fR]',
        '.SH COMMANDS',
        ...sections,
        '.SH FINDING CODES',
        ...terms(Object.entries(finding_codes/* TITLES */.e)),
        '.SH EXIT STATUS',
        ...terms(Object.entries(about/* EXIT_STATUSES */.kZ)),
        '.SH ENVIRONMENT',
        ...terms(Object.entries(about/* VARIABLES */.ut)),
        '.SH SEE ALSO',
        '\\fBapksigner\\fR(1), \\fBapksigcopier\\fR(1)',
        '',
    ].join('\n');
}

// EXTERNAL MODULE: ./build/compiled/cli/terminal.js + 1 modules
var terminal = __webpack_require__(839);
;// CONCATENATED MODULE: ./build/compiled/cli/commands/manual.js




function runCompletion(call, commands) {
    const script = COMPLETIONS.get(call.operand(0));
    if (!script)
        throw (0,cli_call/* usageError */.W)(`completion takes ${[...COMPLETIONS.keys()].join(', ')}; got "${call.operand(0)}".`);
    (0,terminal/* writeRaw */.Wb)(terminal/* STDOUT */.UU, script(commands));
    return true;
}
function runMan(commands) {
    (0,terminal/* writeRaw */.Wb)(terminal/* STDOUT */.UU, manPage(commands));
    return true;
}


/***/ }),

/***/ 5176:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commandHelp: function() { return /* binding */ commandHelp; },
/* harmony export */   flagHelp: function() { return /* binding */ flagHelp; },
/* harmony export */   flagSynopsis: function() { return /* binding */ flagSynopsis; },
/* harmony export */   generalHelp: function() { return /* binding */ generalHelp; },
/* harmony export */   usageOf: function() { return /* binding */ usageOf; }
/* harmony export */ });
/* harmony import */ var _report_text_blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(273);
/* harmony import */ var _about_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8822);


const WIDTH = 100;
function flagSynopsis({ name, short, value, choices }) {
    return [short && `-${short},`, `--${name}`, choices?.join('|') ?? value]
        .filter(Boolean)
        .join(' ');
}
function flagHelp({ help, repeats }) {
    return repeats ? `${help} May be repeated.` : help;
}
function usageOf({ name, operands, flags }) {
    const required = flags
        .filter((flag) => flag.required)
        .map((flag) => `--${flag.name} ${flag.value}`);
    return [
        'apkgraft',
        name,
        ...operands,
        ...required,
        ...(flags.length > required.length ? ['[options]'] : []),
    ].join(' ');
}
function columns(rows) {
    const width = Math.min(30, Math.max(...rows.map(([term]) => term.length))) + 4;
    return rows.flatMap(([term, text]) => {
        const [first = '', ...rest] = (0,_report_text_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .wrap */ .LV)(text, ' '.repeat(width), WIDTH);
        return term.length + 4 > width
            ? [`  ${term}`, first, ...rest]
            : [`  ${term}`.padEnd(width) + first.trimStart(), ...rest];
    });
}
function commandHelp(command) {
    const flags = command.flags.map((flag) => [flagSynopsis(flag), flagHelp(flag)]);
    return [
        `Usage: ${usageOf(command)}`,
        '',
        ...(0,_report_text_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .wrap */ .LV)(`${command.summary} ${command.details ?? ''}`, '', WIDTH),
        '',
        'Options:',
        ...columns([...flags, ['-h, --help', 'Show this help.']]),
    ].join('\n');
}
const GROUPS = {
    'Reproduce a build': ['check', 'preflight', 'explain'],
    'Look into an APK': ['verify', 'inspect'],
    'Copy a signature, as apksigcopier does': ['extract', 'patch', 'copy', 'compare'],
    Publish: ['sign', 'channel', 'block'],
    'Set up': ['completion', 'man'],
};
function commandList(commands) {
    const width = Math.max(...commands.map(({ name }) => name.length));
    return Object.entries(GROUPS).flatMap(([title, words]) => {
        const own = words.flatMap((word) => commands.filter(({ name }) => name.split(' ')[0] === word));
        const rows = own.map(({ name, summary }) => [name.padEnd(width), summary]);
        return rows.length > 0 ? [`${title}:`, ...columns(rows), ''] : [];
    });
}
function generalHelp(commands) {
    return [
        'Usage: apkgraft COMMAND [options]',
        '',
        _about_js__WEBPACK_IMPORTED_MODULE_1__/* .TAGLINE */ .FY,
        '',
        ...commandList(commands),
        'Exit status:',
        ...columns(Object.entries(_about_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT_STATUSES */ .kZ)),
        '',
        'Start with: apkgraft check published.apk app-release-unsigned.apk',
        "`apkgraft COMMAND --help` lists a command's options, and `apkgraft --version` prints the version.",
    ].join('\n');
}


/***/ })

};
;