"use strict";
exports.id = 176;
exports.ids = [176];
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