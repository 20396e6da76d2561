export const id = 362;
export const ids = [362];
export const modules = {

/***/ 6722:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   ue: () => (/* binding */ asTwoBuilds)
/* harmony export */ });
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3231);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(987);



/** Applies `change` to each of the fields that `item` has. */
function withChanged(item, fields, change) {
    const changed = fields.flatMap((field) => typeof item[field] === 'string' ? [[field, change(item[field])]] : []);
    return { ...item, ...Object.fromEntries(changed) };
}
const SENTENCES = ['title', 'message', 'summary', 'fix', 'effect'];
/** The values that the findings show under a name such as `api_key`. */
function secretsIn(findings) {
    const secrets = new _base_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .Secrets */ .Sb();
    for (const { message, evidence = [], diff = [], locations = [] } of findings) {
        const source = locations.flatMap(({ excerpt }) => excerpt?.lines ?? []);
        secrets.learnFrom([message, ...diff.map((line) => line.slice(1)), ...source].join('\n'));
        for (const item of evidence)
            for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV) {
                const value = item[side]?.replace(/^"|"$/g, '') ?? '';
                // Of a place such as `Sync.API_KEY`, only the member names the value.
                const member = /[A-Z_]+$/.exec(item.where ?? '')?.[0] ?? '';
                if ((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredential */ .uo)(`${item.label} ${member}`, value))
                    secrets.learn(value);
            }
    }
    return secrets;
}
function withoutSecrets(findings, secrets = secretsIn(findings)) {
    const hide = (text) => secrets.hide(text);
    const hideLine = (line) => line.slice(0, 1) + hide(line.slice(1));
    return findings.map(({ ...finding }) => {
        finding.evidence &&= finding.evidence.map((item) => withChanged(item, ['label', ..._base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV], hide));
        finding.diff &&= finding.diff.map(hideLine);
        finding.locations &&= finding.locations.map(({ ...location }) => {
            location.excerpt &&= { ...location.excerpt, lines: location.excerpt.lines.map(hide) };
            return location;
        });
        return withChanged(finding, SENTENCES, hide);
    });
}
/** What a sentence quotes is the APK's own text, which must stay as it is. */
const QUOTATION = /("(?:[^"\\]|\\.)*"|`[^`]*`)/;
/** With an unsigned reference nothing was published, so the sides go by other names. */
function asTwoBuilds(findings) {
    const renameIn = (text) => _base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV.reduce((result, side) => result
        .replaceAll(_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDE_NAMES */ .Jy[side], _base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .TWO_BUILDS */ .pB[side])
        .replaceAll((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalised */ .Iu)(_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDE_NAMES */ .Jy[side]), (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalised */ .Iu)(_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .TWO_BUILDS */ .pB[side])), text);
    const rename = (text) => text
        .split(QUOTATION)
        .map((part, index) => (index % 2 ? part : renameIn(part)))
        .join('');
    return findings.map((finding) => withChanged(finding, SENTENCES, rename));
}


/***/ }),

/***/ 7362:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runPreflight: () => (/* binding */ runPreflight)
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9714);
/* harmony import */ var _android_apk_app_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1488);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8236);
/* harmony import */ var _android_signature_verification_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8730);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2791);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(985);
/* harmony import */ var _base_io_concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8856);
/* harmony import */ var _base_io_output_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(450);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5642);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(7934);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(987);
/* harmony import */ var _compare_diagnose_survey_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5857);
/* harmony import */ var _compare_fdroid_copier_padding_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4105);
/* harmony import */ var _compare_fdroid_copier_refusals_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5691);
/* harmony import */ var _inputs_fetcher_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(2633);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6837);
/* harmony import */ var _inputs_inventory_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(2105);
/* harmony import */ var _inputs_split_sets_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(4806);
/* harmony import */ var _check_check_settings_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(8066);
/* harmony import */ var _check_pinned_files_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(2904);
/* harmony import */ var _check_shown_findings_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(6722);
/* harmony import */ var _check_signer_findings_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(8293);
/** What one APK says of its build, and what in it would stop a rebuild. */






















function wantedRevision(given) {
    const revision = given?.trim().toLowerCase();
    if (revision === undefined || /^[0-9a-f]{4,64}$/.test(revision))
        return revision;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApkgraftError */ .j('invalid-option', `revision takes a commit's hash, or at least its first 4 digits; got "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_9__/* .shorten */ .ml)(given ?? '', 80)}". For a tag, \`git rev-parse TAG^{commit}\` gives it.`);
}
async function examine(source, settings) {
    const apk = (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(source);
    const signatures = await (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_2__/* .readSignatures */ .yz)(apk, settings);
    const [app, signature] = [await (0,_android_apk_app_js__WEBPACK_IMPORTED_MODULE_1__/* .describeApp */ .N)(apk), (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_2__/* .signatureEntries */ .zS)(signatures)];
    // Entries inflate on other threads while this one hashes.
    const [verification, { builtWith, hazards }] = await (0,_base_io_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .allSettled */ .v)([
        (0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_3__/* .verifySignatures */ .fG)(apk, signatures, settings),
        (0,_compare_diagnose_survey_js__WEBPACK_IMPORTED_MODULE_10__/* .surveyApk */ .x)({ apk, app, signature, revision: settings.revision }, settings),
    ]);
    const isUnsigned = verification.findings.some(({ code }) => code === 'unsigned');
    const findings = [
        ...(isUnsigned
            ? (0,_check_signer_findings_js__WEBPACK_IMPORTED_MODULE_20__/* .unsignedFindings */ .io)(apk, signatures, verification, settings)
            : [
                ...(verification.verified ? (0,_check_signer_findings_js__WEBPACK_IMPORTED_MODULE_20__/* .pinFindings */ .Cj)(verification, settings) : []),
                ...verification.findings,
            ]),
        ...hazards,
        ...(0,_compare_fdroid_copier_padding_js__WEBPACK_IMPORTED_MODULE_11__/* .paddingHazards */ .xP)(apk, builtWith),
        ...(await (0,_compare_fdroid_copier_refusals_js__WEBPACK_IMPORTED_MODULE_12__/* .copierHazards */ .q)(apk, signature)),
    ];
    return {
        ...(app && { app }),
        ...(!isUnsigned && {
            signature: { ...(0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_3__/* .summarizeSignature */ .Yv)(verification), pinned: (0,_check_check_settings_js__WEBPACK_IMPORTED_MODULE_17__/* .isPinned */ .T4)(settings) },
        }),
        builtWith,
        findings,
    };
}
async function preflightOne(file, given) {
    const settings = (0,_check_pinned_files_js__WEBPACK_IMPORTED_MODULE_18__/* .settingsFor */ .zc)(file, given);
    let facts;
    let cause;
    try {
        const mismatch = await (0,_check_pinned_files_js__WEBPACK_IMPORTED_MODULE_18__/* .digestMismatch */ .H3)(file, settings);
        facts = mismatch
            ? { builtWith: {}, findings: [mismatch] }
            : await (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_8__/* .withFile */ .D4)(file, (source) => examine(source, settings));
    }
    catch (thrown) {
        const failure = (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_14__/* .failureOf */ .g5)('action-failed', thrown);
        facts = { builtWith: {}, findings: [failure.finding] };
        cause = failure.cause;
    }
    const findings = (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .bySeverity */ .Np)([...(0,_check_shown_findings_js__WEBPACK_IMPORTED_MODULE_19__/* .withoutSecrets */ .cT)(facts.findings), ...(file.findings ?? [])]);
    const passed = !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .fails */ .c6)(findings, settings.strict);
    return { file, result: { path: file.name, passed, ...facts, findings }, cause };
}
function setRemarks(set, examined) {
    const splits = examined
        .filter(({ file }) => set.members.some((member) => member === file))
        .map(({ result: { path, signature } }) => ({ path, signers: signature?.signers ?? [] }))
        // A preflight also takes APKs that are not signed yet.
        .filter(({ signers }) => signers.length > 0);
    return [...(0,_inputs_split_sets_js__WEBPACK_IMPORTED_MODULE_16__/* .flawsOf */ .Pv)(set), ...(0,_inputs_split_sets_js__WEBPACK_IMPORTED_MODULE_16__/* .mixedSigners */ .zO)(splits)];
}
/** Rejects for a wrong option, and if there is no APK at all. `errors` are what could not be reached. */
async function runPreflight(lines, options) {
    const settings = { ...(await (0,_check_check_settings_js__WEBPACK_IMPORTED_MODULE_17__/* .settingsFrom */ .ms)(options)), revision: wantedRevision(options.revision) };
    const fetcher = new _inputs_fetcher_js__WEBPACK_IMPORTED_MODULE_13__/* .Fetcher */ .e(lines, settings);
    try {
        const { items, paths } = await (0,_inputs_inventory_js__WEBPACK_IMPORTED_MODULE_15__/* .takeInventoryAlone */ .Dh)(lines, fetcher);
        for (const path of options.reports ?? [])
            (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_7__/* .refuseToOverwrite */ .D5)(path, paths);
        await (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_14__/* .identify */ .ls)(items);
        const sets = (0,_inputs_split_sets_js__WEBPACK_IMPORTED_MODULE_16__/* .splitSetsIn */ .L5)(items);
        const examined = [];
        for (const file of items)
            if (!file.failure)
                examined.push(await preflightOne(file, settings));
        const remarks = [
            ...items.flatMap((about) => (about.failure ? [{ ...about.failure, about }] : [])),
            ...sets.flatMap((set) => setRemarks(set, examined)),
        ];
        const findings = (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .bySeverity */ .Np)([
            ...remarks.map(({ finding }) => finding),
            ...(0,_inputs_inventory_js__WEBPACK_IMPORTED_MODULE_15__/* .unaccountedFor */ .JX)(items, examined.map(({ file }) => file), remarks),
        ]);
        const results = examined.map(({ result }) => result);
        const passed = results.length > 0 &&
            results.every((result) => result.passed) &&
            !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .fails */ .c6)(findings, settings.strict);
        return {
            report: { ...(0,_base_results_js__WEBPACK_IMPORTED_MODULE_21__/* .reportHeader */ .W)(), passed, results, findings },
            errors: [...examined, ...remarks].flatMap(({ cause }) => cause ?? []),
        };
    }
    finally {
        fetcher.close();
    }
}


/***/ })

};
