export const id = 886;
export const ids = [886];
export const modules = {

/***/ 4886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   inspect: () => (/* binding */ inspect)
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9714);
/* harmony import */ var _android_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4166);
/* harmony import */ var _android_signature_certificate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9040);
/* harmony import */ var _android_signature_digest_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2920);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8236);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2991);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2614);
/* harmony import */ var _compare_diagnose_survey_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5857);
/* harmony import */ var _compare_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3357);
/* harmony import */ var _verify_verify_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7402);










const SCHEMES = ['v1', 'v2', 'v3', 'v3.1', 'v3.2', 'v4'];
function schemeDetails({ signatures, verification }) {
    const stripped = [
        ...(0,_android_signature_digest_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .strippedByV1 */ .ar)(signatures),
        ...signatures.schemes.map((scheme) => scheme.stripped),
    ];
    const isAmbiguous = verification.findings.some(({ code, severity }) => code === 'ambiguous-signature' && severity === 'error');
    return SCHEMES.map((scheme) => {
        const outcome = verification.outcomes.find((item) => item.scheme === scheme);
        if (outcome) {
            const holds = outcome.problems.length === 0 && !isAmbiguous;
            const certificates = outcome.certificates.map(_android_signature_certificate_js__WEBPACK_IMPORTED_MODULE_2__/* .certificateDetails */ .cG);
            return { scheme, state: holds ? 'verified' : 'present', used: outcome.used, certificates };
        }
        const state = stripped.includes(scheme) ? 'stripped' : 'absent';
        return { scheme, state, used: false, certificates: [] };
    });
}
/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
async function inspect(path, options = {}) {
    (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_4__/* .checkSdkOptions */ .ty)(options);
    return (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(path, async (apk) => {
        const hash = new _base_io_scan_js__WEBPACK_IMPORTED_MODULE_6__/* .Sha256Sink */ .vj();
        const verified = await (0,_verify_verify_js__WEBPACK_IMPORTED_MODULE_9__/* .verifyApk */ .a)(apk, options, [], { sinks: [hash] });
        const { findings, ...result } = verified.result;
        const { stamp } = verified.signatures;
        return {
            ...result,
            size: apk.source.size,
            sha256: hash.hex(),
            entries: apk.entries.length,
            schemeDetails: schemeDetails(verified),
            lineage: verified.verification.lineage.map(_android_signature_certificate_js__WEBPACK_IMPORTED_MODULE_2__/* .certificateDetails */ .cG),
            ...(stamp &&
                !(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .Malformed */ .sG) && { sourceStamp: (0,_android_signature_certificate_js__WEBPACK_IMPORTED_MODULE_2__/* .certificateDetails */ .cG)(stamp.certificate) }),
            signingBlock: (0,_android_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_1__/* .summarizePairs */ .Nh)(apk.block),
            padding: (0,_compare_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_8__/* .describePadding */ .vt)(apk),
            builtWith: await (0,_compare_diagnose_survey_js__WEBPACK_IMPORTED_MODULE_7__/* .builtWithOf */ .A)(apk, options),
            findings,
        };
    });
}


/***/ })

};
