export const id = 694;
export const ids = [694];
export const modules = {

/***/ 2694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compare: () => (/* binding */ compare)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9730);
/* harmony import */ var _check_check_all_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2475);
/* harmony import */ var _io_temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5312);
/* harmony import */ var _signature_sdk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8043);
/* harmony import */ var _verify_verify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1889);






function failed(result, findings) {
    return {
        ...result,
        verdict: 'invalid',
        passed: false,
        findings: [...findings, ...result.findings],
    };
}
async function compareInto(first, second, options, output) {
    const { unsigned, verifyWith, signal, onProgress } = options;
    const common = {
        minSdkVersion: options.minSdkVersion ?? (verifyWith && _signature_sdk_js__WEBPACK_IMPORTED_MODULE_4__/* .SDK */ .hp.v3),
        signal,
        onProgress,
    };
    const checked = await (0,_check_check_all_js__WEBPACK_IMPORTED_MODULE_2__/* .checkOne */ .h)(first, second, { ...common, require: 'equivalent', output });
    // Only a v1-only signature still holds on a build that is merely equivalent.
    const passed = checked.passed && checked.graft !== undefined;
    const asError = (finding) => finding.severity === 'notice' ? { ...finding, severity: 'error' } : finding;
    const result = {
        ...checked,
        passed,
        findings: passed ? checked.findings : checked.findings.map(asError),
    };
    if (result.graft)
        delete result.graft.path;
    if (result.verdict === 'invalid')
        return result;
    const own = unsigned ? undefined : await (0,_verify_verify_js__WEBPACK_IMPORTED_MODULE_5__/* .verify */ .M)(second, common);
    if (own && !own.verified) {
        const fix = 'If the second APK is an unsigned build, pass --unsigned.';
        const errors = own.findings.filter(({ severity }) => severity === 'error');
        return failed(result, errors.map((finding) => ({
            ...finding,
            message: `The second APK does not verify. ${finding.message}`,
            fix,
        })));
    }
    if (!verifyWith || !passed)
        return result;
    for (const [path, name] of [
        [first, first],
        [own && second, second],
        [output, 'the grafted APK'],
    ]) {
        if (path && !(await verifyWith(path)))
            return failed(result, [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('second-opinion', `The other verifier refuses ${name}.`)]);
    }
    return result;
}
/** Passes if the first APK's signature holds on the second, and the first has nothing that the second lacks. */
function compare(first, second, options = {}) {
    if (!options.verifyWith)
        return compareInto(first, second, options);
    return (0,_io_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .withTemporaryFolder */ .E)((folder) => compareInto(first, second, options, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'output.apk')));
}


/***/ })

};
