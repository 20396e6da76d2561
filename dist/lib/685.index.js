export const id = 685;
export const ids = [685];
export const modules = {

/***/ 8685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAgainstFolder: () => (/* binding */ checkAgainstFolder)
});

// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 2 modules
var apk = __webpack_require__(4959);
// EXTERNAL MODULE: ./build/compiled/apk/app.js
var app = __webpack_require__(9668);
// EXTERNAL MODULE: ./build/compiled/apk/unsound.js
var unsound = __webpack_require__(3321);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __webpack_require__(9730);
// EXTERNAL MODULE: ./build/compiled/folder/choose-graft.js + 1 modules
var choose_graft = __webpack_require__(2952);
// EXTERNAL MODULE: ./build/compiled/folder/extracted.js
var extracted = __webpack_require__(1039);
// EXTERNAL MODULE: ./build/compiled/folder/storage.js
var storage = __webpack_require__(5290);
// EXTERNAL MODULE: ./build/compiled/graft/recipe.js
var graft_recipe = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/compiled/graft/stray-bytes.js
var stray_bytes = __webpack_require__(8688);
// EXTERNAL MODULE: ./build/compiled/signature/block-warnings.js
var block_warnings = __webpack_require__(4594);
// EXTERNAL MODULE: ./build/compiled/signature/pins.js
var pins = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/compiled/signature/verification.js + 3 modules
var signature_verification = __webpack_require__(4219);
// EXTERNAL MODULE: ./build/compiled/check/comparison.js + 2 modules
var comparison = __webpack_require__(7674);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/zip/entry.js
var entry = __webpack_require__(1674);
;// CONCATENATED MODULE: ./build/compiled/check/folder-differences.js



/** A folder has no content to compare with, only CRCs or v1 digests: enough to name the entries. */
const USE_THE_APK = 'Check against the signed APK itself, to see what differs and why.';
function onlyIn(side, entry) {
    return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, `Only the ${side === 'build' ? side : 'signed APK'} has this entry.`, { entry, fix: USE_THE_APK });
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
        return [(0,base_findings/* error */.z3)('content', message, { entry: name, fix: USE_THE_APK })];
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
            fix: USE_THE_APK,
        })),
    ];
}

// EXTERNAL MODULE: ./build/compiled/check/outcome.js
var outcome = __webpack_require__(5805);
// EXTERNAL MODULE: ./build/compiled/check/plan-verification.js
var plan_verification = __webpack_require__(9312);
;// CONCATENATED MODULE: ./build/compiled/check/against-folder.js

















const RESTS_ON_SIGNATURE = (0,base_findings/* notice */.lm)('signature-only', "The reference is an extracted signature, so the verdict rests on that signature holding for the build, not on a comparison with the published APK's bytes.");
/** Whatever makes the graft more than the build with a signature, or other than what was signed. */
function differences({ layout }, build, { recipe }, checked) {
    const isProvedByDigest = checked.verification.verified && checked.signatures.schemes.some(({ used }) => used);
    const smuggled = (0,choose_graft/* smuggledEntries */.V)(checked.graft, recipe).map((entry) => (0,base_findings/* error */.z3)('entry-only-in-reference', 'The folder brings this file, which is no part of a valid signature.', { entry, fix: USE_THE_APK }));
    const certain = [...smuggled, ...(0,stray_bytes/* findStrays */._i)(build).map((stray) => (0,stray_bytes/* strayFinding */.fq)('build', stray))];
    if (isProvedByDigest)
        return certain;
    const recorded = layout
        ? byLayout(layout, build.entries.filter((0,graft_recipe/* takenFromBuild */.wR)(build, recipe)))
        : [];
    if (layout?.apk.unexplainedBytes) {
        certain.push((0,base_findings/* error */.z3)('unexplained-bytes', 'The signed APK had bytes that no entry explains.', {
            fix: USE_THE_APK,
        }));
    }
    return [...certain, ...(recorded.length > 0 ? recorded : byV1Digests(checked))];
}
function judge(extracted, build, choice, checked) {
    const findings = differences(extracted, build, choice, checked);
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
        reference: { path: extracted.name },
        build: await (0,outcome/* identify */.l)(build.source, [], settings),
        app: await (0,app/* describeApp */.N)(build),
        signature: (0,signature_verification/* summarizeSignature */.Yv)(verification),
        signingBlock: (0,block_warnings/* summarizePairs */.N)(extracted.block),
    };
    // Digests that do not hold are the build's doing; any other fault is the signature's own.
    const own = verification.findings.filter(({ code }) => code !== 'digest-mismatch');
    const told = [...(0,pins/* checkPins */.$)(verification, settings.pins), ...own, RESTS_ON_SIGNATURE];
    if (told.some(({ severity }) => severity === 'error'))
        return (0,outcome/* invalidOutcome */.e)({ ...facts, findings: told });
    const { verdict, findings } = judge(extracted, build, choice, checked);
    const isSigned = verification.verified && verdict !== 'different';
    return {
        verdict,
        ...facts,
        findings: [...findings, ...told],
        ...(isSigned && { graft: (0,comparison/* describeGraft */.Gd)(choice.plan, checked.sha256), signed: choice.plan }),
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
    return (0,outcome/* invalidOutcome */.e)({
        basis: 'signature',
        reference: { path: folder },
        build: await (0,outcome/* identify */.l)(build, [finding], settings),
        findings: [finding],
    });
}


/***/ })

};
