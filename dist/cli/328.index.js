"use strict";
exports.id = 328;
exports.ids = [328];
exports.modules = {

/***/ 8328:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAgainstFolder: function() { return /* binding */ checkAgainstFolder; }
});

// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/app.js
var app = __webpack_require__(1488);
// EXTERNAL MODULE: ./build/compiled/android/apk/unsound.js
var unsound = __webpack_require__(1013);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-warnings.js
var block_warnings = __webpack_require__(4166);
// EXTERNAL MODULE: ./build/compiled/android/signature/verification.js + 3 modules
var signature_verification = __webpack_require__(8730);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __webpack_require__(9730);
// EXTERNAL MODULE: ./build/compiled/compare/graft/idle-padding.js
var idle_padding = __webpack_require__(6665);
// EXTERNAL MODULE: ./build/compiled/compare/graft/recipe.js
var graft_recipe = __webpack_require__(9145);
// EXTERNAL MODULE: ./build/compiled/compare/graft/stray-bytes.js
var stray_bytes = __webpack_require__(8036);
// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/choose-graft.js + 1 modules
var choose_graft = __webpack_require__(7160);
// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/extracted.js
var extracted = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/storage.js
var storage = __webpack_require__(9651);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry.js
var entry = __webpack_require__(1918);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var base_sides = __webpack_require__(8434);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
;// CONCATENATED MODULE: ./build/compiled/commands/check/folder-mismatches.js
/** A signature folder has no content to compare with, only CRCs or v1 digests: enough to name the files. */




const USE_THE_APK = 'Check against the published APK itself, to see what differs and why.';
const OTHER_CONTENT = 'The file is not the one that was signed';
function onlyIn(side, entry) {
    const message = `Only ${base_sides/* SIDE_NAMES */.Jy[side]} has this file.`;
    return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, message, { entry, fix: USE_THE_APK });
}
const describe = (size, crc) => `${(0,words/* plural */.LS)(size, 'byte')} with the CRC ${(0,words/* hex */.uh)(crc)}`;
function mismatchesByLayout({ entries }, built) {
    const keys = new Set(built.map(({ key }) => key));
    const missing = [...entries.keys()]
        .filter((key) => !keys.has(key))
        .map((key) => onlyIn('reference', (0,entry/* keyAsName */.Zd)(key)));
    const others = built.flatMap(({ key, name, crc, size }) => {
        const signed = entries.get(key);
        if (!signed)
            return [onlyIn('build', name)];
        if (signed.crc32 === crc && signed.size === size)
            return [];
        const sides = { reference: describe(signed.size, signed.crc32), build: describe(size, crc) };
        return (0,base_findings/* error */.z3)('content', `${OTHER_CONTENT}: it has ${(0,base_sides/* contrast */.v2)(sides)}.`, {
            entry: name,
            summary: `${OTHER_CONTENT}.`,
            evidence: [{ label: 'content', ...sides }],
            fix: USE_THE_APK,
        });
    });
    return [...missing, ...others];
}
function mismatchesByV1Digests({ graft, signatures, verification: { coverage }, }) {
    const listed = [...(signatures.jar?.manifest?.byKey.keys() ?? [])];
    return [
        ...listed
            .filter((key) => !graft.byKey.has(key))
            .map((key) => onlyIn('reference', (0,entry/* keyAsName */.Zd)(key))),
        ...coverage.added.map(({ name }) => onlyIn('build', name)),
        ...coverage.changed.map(({ name }) => (0,base_findings/* error */.z3)('content', `${OTHER_CONTENT}.`, { entry: name, fix: USE_THE_APK })),
    ];
}

// EXTERNAL MODULE: ./build/compiled/commands/check/judge.js
var judge = __webpack_require__(2365);
// EXTERNAL MODULE: ./build/compiled/commands/check/pair-files.js
var pair_files = __webpack_require__(5466);
// EXTERNAL MODULE: ./build/compiled/commands/check/plan-verification.js
var plan_verification = __webpack_require__(5743);
// EXTERNAL MODULE: ./build/compiled/commands/check/signer-findings.js
var signer_findings = __webpack_require__(8293);
;// CONCATENATED MODULE: ./build/compiled/commands/check/against-folder.js
/** The check of a build against a signature that was saved in a folder, without its APK. */


















const RESTS_ON_SIGNATURE = (0,base_findings/* notice */.lm)('signature-only', 'Only a saved signature was given, so the verdict rests on that signature fitting your build. No bytes of the published APK were compared.');
/** Whatever makes the graft more than the build with a signature, or other than what was signed. */
async function mismatches({ layout }, build, { recipe }, checked) {
    const isProvedByDigest = checked.verification.verified && checked.signatures.schemes.some(({ used }) => used);
    const smuggled = (await (0,choose_graft/* smuggledEntries */.V)(checked.graft, recipe)).map((entry) => (0,base_findings/* error */.z3)('entry-only-in-reference', 'The signature folder has this file, which is no part of a valid signature.', { entry, fix: USE_THE_APK }));
    const unexplained = [
        ...smuggled,
        ...(0,stray_bytes/* findStrays */._i)(build).map((stray) => (0,stray_bytes/* strayFinding */.fq)('build', stray)),
    ];
    if (isProvedByDigest)
        return unexplained;
    const recorded = layout
        ? mismatchesByLayout(layout, build.entries.filter((0,graft_recipe/* takenFromBuild */.wR)(build, recipe)))
        : [];
    if (layout?.apk.unexplainedBytes) {
        unexplained.push((0,base_findings/* error */.z3)('unexplained-bytes', 'The published APK had bytes that belong to none of its files.', {
            fix: USE_THE_APK,
        }));
    }
    return [...unexplained, ...(recorded.length > 0 ? recorded : mismatchesByV1Digests(checked))];
}
async function verdictOn(extracted, build, choice, checked) {
    const findings = await mismatches(extracted, build, choice, checked);
    if (findings.length > 0)
        return { verdict: 'different', findings };
    const { verification, signatures, sha256 } = checked;
    // v1 signs contents alone, so only the recorded hash can show that the bytes are the same too.
    const coversEveryByte = signatures.schemes.some(({ used }) => used) || extracted.layout?.apk.sha256 === sha256;
    if (verification.verified && coversEveryByte)
        return { verdict: 'reproducible', findings };
    const v1 = verification.outcomes.find(({ scheme }) => scheme === 'v1');
    if (v1?.problems.length === 0 && verification.coverage.unreadable.length === 0) {
        const rest = verification.verified
            ? 'It says nothing of order, compression and ZIP headers'
            : 'The newer signature does not fit, so order, compression or ZIP headers differ';
        return {
            verdict: 'equivalent',
            findings: [
                (0,base_findings/* error */.z3)('zip-metadata', `The v1 signature fits every file of your build. ${rest}.`, {
                    title: 'The packaging may differ',
                    fix: USE_THE_APK,
                }),
            ],
        };
    }
    const message = 'The saved signature does not fit your build, however a known signer would have laid it out.';
    return {
        verdict: 'different',
        findings: [(0,base_findings/* error */.z3)('digest-mismatch', message, { fix: USE_THE_APK })],
    };
}
async function checkSoundInputs(extracted, build, settings) {
    const choice = await (0,choose_graft/* chooseGraft */.A)(extracted, build, settings);
    const checked = await (0,plan_verification/* verifyPlan */.Z)(choice.plan, build.source.name, settings);
    const { verification } = checked;
    const facts = {
        basis: 'signature',
        apks: { build },
        reference: { path: extracted.name },
        build: await (0,pair_files/* fileIdentity */.l6)(build.source, [], settings),
        app: await (0,app/* describeApp */.N)(build),
        signature: (0,signature_verification/* summarizeSignature */.Yv)(verification),
        signingBlock: (0,block_warnings/* summarizePairs */.Nh)(extracted.block),
    };
    // Digests that do not hold are the build's doing; any other fault is the signature's own.
    const ownFaults = verification.findings.filter(({ code }) => code !== 'digest-mismatch');
    const signerFindings = [...(0,signer_findings/* pinFindings */.Cj)(verification, settings), ...ownFaults, RESTS_ON_SIGNATURE];
    if ((0,base_findings/* fails */.c6)(signerFindings))
        return (0,judge/* invalidOutcome */.e8)({ ...facts, findings: signerFindings });
    const { verdict, findings } = await verdictOn(extracted, build, choice, checked);
    const isSigned = verification.verified && verdict !== 'different';
    return {
        verdict,
        ...facts,
        findings: [
            ...findings,
            ...(isSigned ? (0,idle_padding/* idlePadding */.Y)({ reference: checked.graft, build }) : []),
            ...signerFindings,
        ],
        ...(isSigned && { graft: (0,judge/* describeGraft */.Gd)(choice.plan, checked.sha256), signed: choice.plan }),
    };
}
async function checkAgainstFolder(folder, build, settings) {
    let finding;
    try {
        const checked = await (0,unsound/* orFinding */.X)(() => checkSoundInputs((0,extracted/* applyV1Only */.UD)((0,storage/* readFolder */.j)(folder), 'auto'), (0,apk/* readApk */.nN)(build), settings));
        if (checked.value)
            return checked.value;
        finding = checked.finding;
    }
    catch (failure) {
        if (!(failure instanceof errors/* ApkgraftError */.j) ||
            !['unsigned', 'bad-signature-folder'].includes(failure.code))
            throw failure;
        const fix = 'Make the folder again from the published APK, with `apkgraft extract`.';
        finding = (0,base_findings/* error */.z3)(failure.code === 'unsigned' ? 'unsigned' : 'bad-signature', failure.message, {
            fix,
        });
    }
    return (0,judge/* invalidOutcome */.e8)({
        basis: 'signature',
        reference: { path: folder },
        build: await (0,pair_files/* fileIdentity */.l6)(build, [finding], settings),
        findings: [finding],
    });
}


/***/ }),

/***/ 5743:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ verifyPlan; },
/* harmony export */   v: function() { return /* binding */ planV1Graft; }
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9714);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8236);
/* harmony import */ var _android_signature_verification_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8730);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7224);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2614);
/* harmony import */ var _compare_graft_planner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2715);
/* harmony import */ var _compare_graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9145);
/* harmony import */ var _compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6145);








/** A v1 signature holds wherever the entries lie, so the build keeps its own alignment. */
function planV1Graft(build, recipe) {
    const signatureEntries = recipe.signatureEntries.map((entry, index) => ({
        ...entry,
        before: [],
        fileIndex: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_U16 */ .Y0 + index,
        directoryIndex: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_U16 */ .Y0 + index,
    }));
    const { padding } = (0,_compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .imitatePadding */ .ng)(build, (0,_compare_graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__/* .takenFromBuild */ .wR)(build, recipe), {
        ..._compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .PRESERVING */ .e3,
        closeGaps: true,
    });
    return (0,_compare_graft_planner_js__WEBPACK_IMPORTED_MODULE_5__/* .planGraft */ .mY)(build, {
        signatureEntries,
        padding,
        kept: recipe.kept,
        afterEntries: [],
        commentZeros: 0,
    }).plan;
}
/** Verifies a graft for its own sake, as one must when it is not known to equal the reference. */
async function verifyPlan(plan, name, options) {
    const graft = (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(plan.asSource(name));
    const signatures = await (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .readSignatures */ .yz)(graft, options);
    const hash = new _base_io_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .Sha256Sink */ .vj();
    const { signal, onProgress } = options;
    const verification = await (0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_2__/* .verifySignatures */ .fG)(graft, signatures, {
        signal,
        onProgress,
        sinks: [hash],
    });
    return { graft, signatures, verification, sha256: hash.hex() };
}


/***/ })

};
;