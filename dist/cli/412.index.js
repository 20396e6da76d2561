"use strict";
exports.id = 412;
exports.ids = [412];
exports.modules = {

/***/ 412:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matchesOf: function() { return /* binding */ matchesOf; },
/* harmony export */   without: function() { return /* binding */ without; }
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var glob_raw__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5905);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(100);




/** Braces and parentheses are plain characters, as in a workflow's other globs. */
const SYNTAX = { dot: true, nobrace: true, noext: true };
/** The working directory's own name is no pattern, whatever it holds. */
function absolute(pattern) {
    const home = pattern.replace(/^~(?=\/)/, (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)());
    const cwd = process.cwd().replace(/[*?[]/g, '[$&]');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(home) ? home : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, home)).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
/** A path as a workflow's author would write it. */
function displayPath(path) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(process.cwd(), path);
    return inside === '' || inside.startsWith('..') || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inside)
        ? path
        : inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
function matchesOf(pattern) {
    return (0,glob_raw__WEBPACK_IMPORTED_MODULE_2__/* .globSync */ .AZ)(absolute(pattern), { ...SYNTAX, follow: true })
        .sort()
        .map(displayPath);
}
/** A pattern that names a folder excludes all that is in it. */
function without(paths, exclusions) {
    const patterns = exclusions.map(absolute).flatMap((pattern) => [pattern, `${pattern}/**`]);
    const matchers = patterns.map((pattern) => new minimatch__WEBPACK_IMPORTED_MODULE_3__/* .Minimatch */ .VR(pattern, SYNTAX));
    return paths.filter((path) => !matchers.some((matcher) => matcher.match((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path))));
}


/***/ })

};
;