export const id = 471;
export const ids = [471];
export const modules = {

/***/ 3471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compare: () => (/* binding */ compare)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _android_signature_sdk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8279);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(985);
/* harmony import */ var _base_io_temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7928);
/* harmony import */ var _check_check_all_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5516);
/* harmony import */ var _check_judge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2365);
/* harmony import */ var _verify_verify_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7402);
/** `compare`, as apksigcopier has it: a check, and a verification of the second APK. */







async function compareInto(first, second, options, output) {
    const { unsigned, verifyWith, signal, onProgress } = options;
    const common = {
        minSdkVersion: options.minSdkVersion ?? (verifyWith && _android_signature_sdk_js__WEBPACK_IMPORTED_MODULE_1__/* .SDK */ .hp.v3),
        signal,
        onProgress,
    };
    const checked = await (0,_check_check_all_js__WEBPACK_IMPORTED_MODULE_4__/* .checkOne */ .h)(first, second, { ...common, require: 'equivalent', output });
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
    const ofSecond = unsigned ? undefined : await (0,_verify_verify_js__WEBPACK_IMPORTED_MODULE_6__/* .verify */ .M)(second, common);
    if (ofSecond && !ofSecond.verified) {
        const fix = 'If the second APK is an unsigned build, pass `--unsigned`.';
        const errors = ofSecond.findings.filter(({ severity }) => severity === 'error');
        return (0,_check_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .overruled */ .Pw)(result, errors.map((finding) => ({
            ...finding,
            message: `The second APK does not verify. ${finding.message}`,
            summary: undefined,
            ...(finding.code === 'unsigned' && { fix }),
        })));
    }
    if (!verifyWith || !passed)
        return result;
    for (const [path, name] of [
        [first, first],
        [ofSecond && second, second],
        [output, `${second} with the signature of ${first}`],
    ]) {
        if (path && !(await verifyWith(path)))
            return (0,_check_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .overruled */ .Pw)(result, [
                (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('second-opinion', `The other verifier refuses ${name}, and apkgraft accepts it.`, {
                    fix: 'Run that verifier on the file to see why. If it is right, report it as a bug in apkgraft.',
                }),
            ]);
    }
    return result;
}
/**
 * Passes if the first APK's signature holds on the second, and the first has nothing that the
 * second lacks.
 */
function compare(first, second, options = {}) {
    if (!options.verifyWith)
        return compareInto(first, second, options);
    return (0,_base_io_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .withTemporaryFolder */ .E)((folder) => compareInto(first, second, options, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'output.apk')));
}


/***/ })

};
