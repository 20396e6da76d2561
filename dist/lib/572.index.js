export const id = 572;
export const ids = [572];
export const modules = {

/***/ 5572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAgainstFolder: () => (/* binding */ checkAgainstFolder)
});

// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk = __webpack_require__(7516);
// EXTERNAL MODULE: ./build/compiled/apk/app.js
var app = __webpack_require__(9668);
// EXTERNAL MODULE: ./build/compiled/apk/unsound.js
var unsound = __webpack_require__(3321);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __webpack_require__(9730);
// EXTERNAL MODULE: ./build/compiled/copier/folder/choose-graft.js + 1 modules
var choose_graft = __webpack_require__(7532);
// EXTERNAL MODULE: ./build/compiled/copier/folder/extracted.js
var extracted = __webpack_require__(8994);
// EXTERNAL MODULE: ./build/compiled/copier/folder/storage.js
var storage = __webpack_require__(2479);
// EXTERNAL MODULE: ./build/compiled/graft/idle-padding.js
var idle_padding = __webpack_require__(5805);
// EXTERNAL MODULE: ./build/compiled/graft/recipe.js
var graft_recipe = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/compiled/graft/stray-bytes.js
var stray_bytes = __webpack_require__(8688);
// EXTERNAL MODULE: ./build/compiled/signature/block-warnings.js
var block_warnings = __webpack_require__(4594);
// EXTERNAL MODULE: ./build/compiled/signature/verification.js + 4 modules
var signature_verification = __webpack_require__(1154);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/zip/entry.js
var entry = __webpack_require__(1674);
;// CONCATENATED MODULE: ./build/compiled/check/folder-mismatches.js



/** A folder has no content to compare with, only CRCs or v1 digests: enough to name the entries. */
const USE_THE_APK = 'Check against the signed APK itself, to see what differs and why.';
const OTHER_CONTENT = 'The content differs';
function onlyIn(side, entry) {
    return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, `Only the ${side === 'build' ? side : 'signed APK'} has this entry.`, { entry, title: `Only in the ${side}`, fix: USE_THE_APK });
}
function byLayout({ entries }, taken) {
    const keys = new Set(taken.map(({ key }) => key));
    const missing = [...entries.keys()]
        .filter((key) => !keys.has(key))
        .map((key) => onlyIn('reference', (0,entry/* keyAsName */.Zd)(key)));
    const others = taken.flatMap(({ key, name, crc, size }) => {
        const recorded = entries.get(key);
        if (!recorded)
            return [onlyIn('build', name)];
        if (recorded.crc32 === crc && recorded.size === size)
            return [];
        const message = `The content differs: ${(0,words/* formatCount */.B4)(recorded.size)} bytes with the CRC ${(0,words/* hex */.uh)(recorded.crc32)} were signed, and the build has ${(0,words/* formatCount */.B4)(size)} with ${(0,words/* hex */.uh)(crc)}.`;
        return [(0,base_findings/* error */.z3)('content', message, { entry: name, title: OTHER_CONTENT, fix: USE_THE_APK })];
    });
    return [...missing, ...others];
}
function byV1Digests({ graft, signatures, verification: { coverage }, }) {
    const listed = [...(signatures.jar?.manifest?.byKey.keys() ?? [])];
    return [
        ...listed
            .filter((key) => !graft.byKey.has(key))
            .map((key) => onlyIn('reference', (0,entry/* keyAsName */.Zd)(key))),
        ...coverage.added.map(({ name }) => onlyIn('build', name)),
        ...coverage.changed.map(({ name }) => (0,base_findings/* error */.z3)('content', 'The content is not what the v1 signature signs.', {
            entry: name,
            title: OTHER_CONTENT,
            fix: USE_THE_APK,
        })),
    ];
}

// EXTERNAL MODULE: ./build/compiled/check/judge.js
var judge = __webpack_require__(3818);
// EXTERNAL MODULE: ./build/compiled/check/pair-files.js
var pair_files = __webpack_require__(963);
// EXTERNAL MODULE: ./build/compiled/check/plan-verification.js
var plan_verification = __webpack_require__(9312);
// EXTERNAL MODULE: ./build/compiled/check/signer-findings.js
var signer_findings = __webpack_require__(5998);
;// CONCATENATED MODULE: ./build/compiled/check/against-folder.js


















const RESTS_ON_SIGNATURE = (0,base_findings/* notice */.lm)('signature-only', "The reference is an extracted signature, so the verdict rests on that signature holding for the build, not on a comparison with the published APK's bytes.");
/** Whatever makes the graft more than the build with a signature, or other than what was signed. */
function mismatches({ layout }, build, { recipe }, checked) {
    const isProvedByDigest = checked.verification.verified && checked.signatures.schemes.some(({ used }) => used);
    const smuggled = (0,choose_graft/* smuggledEntries */.V)(checked.graft, recipe).map((entry) => (0,base_findings/* error */.z3)('entry-only-in-reference', 'The folder brings this file, which is no part of a valid signature.', { entry, title: 'Only in the reference', fix: USE_THE_APK }));
    const certain = [...smuggled, ...(0,stray_bytes/* findStrays */._i)(build).map((stray) => (0,stray_bytes/* strayFinding */.fq)('build', stray))];
    if (isProvedByDigest)
        return certain;
    const recorded = layout
        ? byLayout(layout, build.entries.filter((0,graft_recipe/* takenFromBuild */.wR)(build, recipe)))
        : [];
    if (layout?.apk.unexplainedBytes) {
        certain.push((0,base_findings/* error */.z3)('unexplained-bytes', 'The signed APK had bytes that no entry explains.', {
            title: stray_bytes/* UNEXPLAINED_TITLE */.Db,
            fix: USE_THE_APK,
        }));
    }
    return [...certain, ...(recorded.length > 0 ? recorded : byV1Digests(checked))];
}
function verdictOn(extracted, build, choice, checked) {
    const findings = mismatches(extracted, build, choice, checked);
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
            : 'The newer signature does not, so order, compression or ZIP headers differ';
        return {
            verdict: 'equivalent',
            findings: [
                (0,base_findings/* error */.z3)('zip-metadata', `The v1 signature holds for every entry. ${rest}.`, {
                    title: 'The packaging may differ',
                    fix: USE_THE_APK,
                }),
            ],
        };
    }
    const message = 'The signature does not hold for the build, in any layout that a known signer writes.';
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
    const own = verification.findings.filter(({ code }) => code !== 'digest-mismatch');
    const told = [...(0,signer_findings/* pinFindings */.Cj)(verification, settings), ...own, RESTS_ON_SIGNATURE];
    if ((0,base_findings/* fails */.c6)(told))
        return (0,judge/* invalidOutcome */.e8)({ ...facts, findings: told });
    const { verdict, findings } = verdictOn(extracted, build, choice, checked);
    const isSigned = verification.verified && verdict !== 'different';
    return {
        verdict,
        ...facts,
        findings: [
            ...findings,
            ...(isSigned ? (0,idle_padding/* idlePadding */.Y)({ reference: checked.graft, build }) : []),
            ...told,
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
        const fix = 'Make the folder again with `apkgraft extract SIGNED_APK FOLDER`.';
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

/***/ 9312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ verifyPlan),
/* harmony export */   v: () => (/* binding */ planV1Graft)
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7516);
/* harmony import */ var _graft_planner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5895);
/* harmony import */ var _graft_recipe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7245);
/* harmony import */ var _graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7845);
/* harmony import */ var _io_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4334);
/* harmony import */ var _signature_signatures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6968);
/* harmony import */ var _signature_verification_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1154);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4836);








/** A v1 signature holds wherever the entries lie, so the build keeps its own alignment. */
function planV1Graft(build, recipe) {
    const signatureEntries = recipe.signatureEntries.map((entry, index) => ({
        ...entry,
        before: [],
        fileIndex: _zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0 + index,
        directoryIndex: _zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0 + index,
    }));
    const { padding } = (0,_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_3__/* .imitatePadding */ .ng)(build, (0,_graft_recipe_js__WEBPACK_IMPORTED_MODULE_2__/* .takenFromBuild */ .wR)(build, recipe), {
        ..._graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_3__/* .PRESERVING */ .e3,
        closeGaps: true,
    });
    return (0,_graft_planner_js__WEBPACK_IMPORTED_MODULE_1__/* .planGraft */ .mY)(build, {
        signatureEntries,
        padding,
        kept: recipe.kept,
        afterEntries: [],
        commentZeros: 0,
    }).plan;
}
/** Verifies a graft for its own sake, as one must when it is not known to equal the reference. */
async function verifyPlan(plan, name, options) {
    const graft = (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(plan.asSource(name));
    const signatures = (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_5__/* .readSignatures */ .yz)(graft, options);
    const hash = new _io_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .Sha256Sink */ .vj();
    const { signal, onProgress } = options;
    const verification = await (0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .verifySignatures */ .fG)(graft, signatures, {
        signal,
        onProgress,
        sinks: [hash],
    });
    return { graft, signatures, verification, sha256: hash.hex() };
}


/***/ })

};
