export const id = 17;
export const ids = [17];
export const modules = {

/***/ 65017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runPreflight: () => (/* binding */ runPreflight)
/* harmony export */ });
/* unused harmony export preflightReport */
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67516);
/* harmony import */ var _apk_app_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79668);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12791);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89730);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(80744);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50987);
/* harmony import */ var _check_check_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(475);
/* harmony import */ var _check_pinned_digests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8875);
/* harmony import */ var _check_signer_findings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85998);
/* harmony import */ var _diagnose_survey_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54709);
/* harmony import */ var _graft_copier_padding_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(27113);
/* harmony import */ var _graft_copier_refusals_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(56603);
/* harmony import */ var _inputs_fetcher_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(66988);
/* harmony import */ var _inputs_find_pairs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(32430);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(56306);
/* harmony import */ var _io_hash_thread_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(31766);
/* harmony import */ var _io_output_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(61242);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(78642);
/* harmony import */ var _signature_signatures_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(76968);
/* harmony import */ var _signature_verification_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(83962);
/** What one APK says of its build, and what in it would stop a rebuild. */




















function wantedRevision(given) {
    const revision = given?.trim().toLowerCase();
    if (revision === undefined || /^[0-9a-f]{4,64}$/.test(revision))
        return revision;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', `revision takes a commit's hash, or at least its first 4 digits; got "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(given ?? '', 80)}". For a tag, \`git rev-parse TAG^{commit}\` gives it.`);
}
async function examine(source, settings) {
    const apk = (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(source);
    const signatures = (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_17__/* .readSignatures */ .yz)(apk, settings);
    const thread = (0,_io_hash_thread_js__WEBPACK_IMPORTED_MODULE_14__/* .startHashThread */ .D)(source);
    const verification = await (0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_18__/* .verifySignatures */ .fG)(apk, signatures, { ...settings, thread }).finally(() => thread?.stop());
    const isUnsigned = verification.findings.some(({ code }) => code === 'unsigned');
    const [app, signature] = [await (0,_apk_app_js__WEBPACK_IMPORTED_MODULE_1__/* .describeApp */ .N)(apk), (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_17__/* .signatureEntries */ .zS)(signatures)];
    const { builtWith, hazards } = await (0,_diagnose_survey_js__WEBPACK_IMPORTED_MODULE_8__/* .surveyApk */ .x)({ apk, app, signature, revision: settings.revision }, settings);
    const findings = [
        ...(isUnsigned
            ? (0,_check_signer_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .unsignedFindings */ .io)(apk, signatures, verification, settings)
            : [
                ...(verification.verified ? (0,_check_signer_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .pinFindings */ .Cj)(verification, settings) : []),
                ...verification.findings,
            ]),
        ...hazards,
        ...(0,_graft_copier_padding_js__WEBPACK_IMPORTED_MODULE_9__/* .paddingHazards */ .xP)(apk, builtWith),
        ...(await (0,_graft_copier_refusals_js__WEBPACK_IMPORTED_MODULE_10__/* .copierHazards */ .q)(apk, signature)),
    ];
    return {
        ...(app && { app }),
        ...(!isUnsigned && {
            signature: { ...(0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_18__/* .summarizeSignature */ .Yv)(verification), pinned: (0,_check_check_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .isPinned */ .T4)(settings) },
        }),
        builtWith,
        findings,
    };
}
async function preflightOne(file, given) {
    const settings = { ...given, recipePins: file.pins };
    let found;
    let failure;
    try {
        const mismatch = await (0,_check_pinned_digests_js__WEBPACK_IMPORTED_MODULE_6__/* .digestMismatch */ .H)(file, settings);
        found = mismatch
            ? { builtWith: {}, findings: [mismatch] }
            : await (0,_io_source_js__WEBPACK_IMPORTED_MODULE_16__/* .withFile */ .D4)(file, (source) => examine(source, settings));
    }
    catch (thrown) {
        failure = (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_13__/* .failureOf */ .g5)('action-failed', thrown);
        found = { builtWith: {}, findings: [failure.finding] };
    }
    const findings = (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .bySeverity */ .Np)([...found.findings, ...(file.findings ?? [])]);
    return {
        result: { path: file.name, passed: !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .fails */ .c6)(findings, settings.strict), ...found, findings },
        cause: failure?.cause,
    };
}
function preflightReport(results, findings) {
    const passed = results.length > 0 && results.every((result) => result.passed) && !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .fails */ .c6)(findings);
    return { schemaVersion: _base_results_js__WEBPACK_IMPORTED_MODULE_19__/* .SCHEMA_VERSION */ .f, passed, results, findings };
}
/** Rejects for a wrong option, and if there is no APK at all. `errors` are what could not be reached. */
async function runPreflight(lines, options) {
    const settings = { ...(await (0,_check_check_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .settingsFrom */ .ms)(options)), revision: wantedRevision(options.revision) };
    const fetcher = new _inputs_fetcher_js__WEBPACK_IMPORTED_MODULE_11__/* .Fetcher */ .e(lines, settings);
    try {
        const { files, misses } = await (0,_inputs_find_pairs_js__WEBPACK_IMPORTED_MODULE_12__/* .findApks */ .zN)(lines, fetcher);
        for (const path of options.reports ?? [])
            (0,_io_output_js__WEBPACK_IMPORTED_MODULE_15__/* .refuseToOverwrite */ .D5)(path, (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_13__/* .pathsOf */ .wG)(files));
        const examined = [];
        for (const file of files)
            examined.push(await preflightOne(file, settings));
        return {
            report: preflightReport(examined.map(({ result }) => result), misses.map(({ finding }) => finding)),
            errors: [...examined, ...misses].flatMap(({ cause }) => cause ?? []),
        };
    }
    finally {
        fetcher.close();
    }
}


/***/ })

};
