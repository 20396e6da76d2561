export const id = 412;
export const ids = [412];
export const modules = {

/***/ 90412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matchesOf: () => (/* binding */ matchesOf),
/* harmony export */   without: () => (/* binding */ without)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var glob_raw__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15905);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90100);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12991);






/** Braces and parentheses are plain characters, as in a workflow's other globs. */
const SYNTAX = { dot: true, nobrace: true, noext: true };
/** The working directory's own name is no pattern, whatever it holds. */
function absolute(pattern) {
    const home = pattern.replace(/^~(?=\/)/, (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)());
    const cwd = process.cwd().replace(/[*?[]/g, '[$&]');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(home) ? home : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cwd, home)).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/');
}
/** A path as a workflow's author would write it. */
function displayPath(path) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(process.cwd(), path);
    return inside === '' || inside.startsWith('..') || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(inside)
        ? path
        : inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/');
}
/** A name that is not UTF-8 is listed with U+FFFD in it, and then cannot be found under that name. */
function isAbsent(path, error) {
    const code = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .systemCodeOf */ .c7)(error);
    return code === 'ENOENT' ? !path.includes('\ufffd') : code === 'ENOTDIR' || code === 'ELOOP';
}
/** The library passes over what it cannot read, so its calls are watched for such paths. */
function matchesOf(pattern) {
    const unreadable = new Map();
    const watched = (read) => (path) => {
        try {
            return read(path);
        }
        catch (error) {
            if (!isAbsent(String(path), error))
                unreadable.set(displayPath(String(path)), error);
            throw error;
        }
    };
    const fs = {
        lstatSync: watched((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path)),
        readdirSync: watched((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { withFileTypes: true })),
    };
    const paths = (0,glob_raw__WEBPACK_IMPORTED_MODULE_3__/* .globSync */ .AZ)(absolute(pattern), { ...SYNTAX, follow: true, fs });
    return { paths: paths.sort().map(displayPath), unreadable };
}
/** A pattern that names a folder excludes all that is in it. */
function without(paths, exclusions) {
    const patterns = exclusions.map(absolute).flatMap((pattern) => [pattern, `${pattern}/**`]);
    const matchers = patterns.map((pattern) => new minimatch__WEBPACK_IMPORTED_MODULE_4__/* .Minimatch */ .VR(pattern, SYNTAX));
    return paths.filter((path) => !matchers.some((matcher) => matcher.match((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path))));
}


/***/ })

};
