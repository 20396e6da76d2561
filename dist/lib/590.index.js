export const id = 590;
export const ids = [590];
export const modules = {

/***/ 590:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   inspect: () => (/* binding */ inspect)
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7516);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1356);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2991);
/* harmony import */ var _diagnose_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4709);
/* harmony import */ var _graft_padding_description_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4745);
/* harmony import */ var _io_scan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4334);
/* harmony import */ var _signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4594);
/* harmony import */ var _signature_certificate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4484);
/* harmony import */ var _signature_digest_problems_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3260);
/* harmony import */ var _signature_signatures_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6968);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1889);











const SCHEMES = ['v1', 'v2', 'v3', 'v3.1', 'v3.2', 'v4'];
function schemeDetails(apk, { signatures, verification }) {
    const stripped = [
        ...(0,_signature_digest_problems_js__WEBPACK_IMPORTED_MODULE_8__/* .strippedByV1 */ .ar)(signatures),
        ...signatures.schemes.map((scheme) => scheme.stripped),
    ];
    const isAmbiguous = verification.findings.some(({ code }) => code === 'ambiguous-signature');
    return SCHEMES.map((scheme) => {
        const outcome = verification.outcomes.find((item) => item.scheme === scheme);
        if (outcome) {
            const holds = outcome.problems.length === 0 && !isAmbiguous;
            const certificates = outcome.certificates.map(_signature_certificate_js__WEBPACK_IMPORTED_MODULE_7__/* .certificateDetails */ .cG);
            return { scheme, state: holds ? 'verified' : 'present', used: outcome.used, certificates };
        }
        const isPresent = scheme === 'v3.2' && (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .findPair */ .c6)(apk.block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc[scheme]);
        const missing = stripped.includes(scheme) ? 'stripped' : 'absent';
        return { scheme, state: isPresent ? 'present' : missing, used: false, certificates: [] };
    });
}
/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
async function inspect(path, options = {}) {
    (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_9__/* .checkSdkOptions */ .ty)(options);
    return (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(path, async (apk) => {
        const hash = new _io_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .Sha256Sink */ .vj();
        const verified = await (0,_verify_js__WEBPACK_IMPORTED_MODULE_10__/* .verifyApk */ .a)(apk, options, [], { sinks: [hash] });
        const { findings, ...result } = verified.result;
        const { stamp } = verified.signatures;
        return {
            ...result,
            size: apk.source.size,
            sha256: hash.hex(),
            entries: apk.entries.length,
            schemeDetails: schemeDetails(apk, verified),
            lineage: verified.verification.lineage.map(_signature_certificate_js__WEBPACK_IMPORTED_MODULE_7__/* .certificateDetails */ .cG),
            ...(stamp &&
                !(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG) && { sourceStamp: (0,_signature_certificate_js__WEBPACK_IMPORTED_MODULE_7__/* .certificateDetails */ .cG)(stamp.certificate) }),
            signingBlock: (0,_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_6__/* .summarizePairs */ .Nh)(apk.block),
            padding: (0,_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_4__/* .describePadding */ .vt)(apk),
            builtWith: await (0,_diagnose_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .builtWithOf */ .A)(apk, options),
            findings,
        };
    });
}


/***/ })

};
