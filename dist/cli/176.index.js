"use strict";
exports.id = 176;
exports.ids = [176];
exports.modules = {

/***/ 2795:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commandHelp: function() { return /* binding */ commandHelp; },
/* harmony export */   flagHelp: function() { return /* binding */ flagHelp; },
/* harmony export */   flagSynopsis: function() { return /* binding */ flagSynopsis; },
/* harmony export */   generalHelp: function() { return /* binding */ generalHelp; },
/* harmony export */   usageOf: function() { return /* binding */ usageOf; }
/* harmony export */ });
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9934);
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
        const [first = '', ...rest] = (0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wrap */ .LV)(text, ' '.repeat(width), WIDTH);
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
        ...(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wrap */ .LV)(`${command.summary} ${command.details ?? ''}`, '', WIDTH),
        '',
        'Options:',
        ...columns([...flags, ['-h, --help', 'Show this help.']]),
    ].join('\n');
}
function generalHelp(commands) {
    return [
        'Usage: apkgraft COMMAND [options]',
        '',
        _about_js__WEBPACK_IMPORTED_MODULE_1__/* .TAGLINE */ .FY,
        '',
        'Commands:',
        ...columns(commands.map(({ name, summary }) => [name, summary])),
        '',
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