"use strict";
exports.id = 518;
exports.ids = [518];
exports.modules = {

/***/ 518:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInspect: function() { return /* binding */ runInspect; },
  runPreflightCommand: function() { return /* binding */ runPreflightCommand; }
});

// EXTERNAL MODULE: ./build/compiled/base/results.js
var base_results = __webpack_require__(744);
// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk_apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-warnings.js
var block_warnings = __webpack_require__(4166);
// EXTERNAL MODULE: ./build/compiled/android/signature/certificate.js
var certificate = __webpack_require__(9040);
// EXTERNAL MODULE: ./build/compiled/android/signature/digest-problems.js
var digest_problems = __webpack_require__(2920);
// EXTERNAL MODULE: ./build/compiled/android/signature/signatures.js
var signature_signatures = __webpack_require__(8236);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/io/scan.js
var scan = __webpack_require__(2614);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/survey.js
var survey = __webpack_require__(5857);
// EXTERNAL MODULE: ./build/compiled/compare/graft/padding-description.js
var padding_description = __webpack_require__(3357);
// EXTERNAL MODULE: ./build/compiled/commands/verify/verify.js
var verify = __webpack_require__(7402);
;// CONCATENATED MODULE: ./build/compiled/commands/inspect/inspect.js










const SCHEMES = ['v1', 'v2', 'v3', 'v3.1', 'v3.2', 'v4'];
function schemeDetails({ signatures, verification }) {
    const stripped = [
        ...(0,digest_problems/* strippedByV1 */.ar)(signatures),
        ...signatures.schemes.map((scheme) => scheme.stripped),
    ];
    const isAmbiguous = verification.findings.some(({ code, severity }) => code === 'ambiguous-signature' && severity === 'error');
    return SCHEMES.map((scheme) => {
        const outcome = verification.outcomes.find((item) => item.scheme === scheme);
        if (outcome) {
            const holds = outcome.problems.length === 0 && !isAmbiguous;
            const certificates = outcome.certificates.map(certificate/* certificateDetails */.cG);
            return { scheme, state: holds ? 'verified' : 'present', used: outcome.used, certificates };
        }
        const state = stripped.includes(scheme) ? 'stripped' : 'absent';
        return { scheme, state, used: false, certificates: [] };
    });
}
/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
async function inspect(path, options = {}) {
    (0,signature_signatures/* checkSdkOptions */.ty)(options);
    return (0,apk_apk/* withApk */.N_)(path, async (apk) => {
        const hash = new scan/* Sha256Sink */.vj();
        const verified = await (0,verify/* verifyApk */.a)(apk, options, [], { sinks: [hash] });
        const { findings, ...result } = verified.result;
        const { stamp } = verified.signatures;
        return {
            ...result,
            size: apk.source.size,
            sha256: hash.hex(),
            entries: apk.entries.length,
            schemeDetails: schemeDetails(verified),
            lineage: verified.verification.lineage.map(certificate/* certificateDetails */.cG),
            ...(stamp &&
                !(stamp instanceof failures/* Malformed */.sG) && { sourceStamp: (0,certificate/* certificateDetails */.cG)(stamp.certificate) }),
            signingBlock: (0,block_warnings/* summarizePairs */.Nh)(apk.block),
            padding: (0,padding_description/* describePadding */.vt)(apk),
            builtWith: await (0,survey/* builtWithOf */.A)(apk, options),
            findings,
        };
    });
}

// EXTERNAL MODULE: ./build/compiled/android/apk/app.js
var apk_app = __webpack_require__(1488);
// EXTERNAL MODULE: ./build/compiled/android/signature/verification.js + 3 modules
var signature_verification = __webpack_require__(8730);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __webpack_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/io/concurrency.js
var concurrency = __webpack_require__(8856);
// EXTERNAL MODULE: ./build/compiled/base/io/output.js
var output = __webpack_require__(450);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __webpack_require__(5642);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/compare/fdroid/copier-padding.js
var copier_padding = __webpack_require__(4105);
// EXTERNAL MODULE: ./build/compiled/compare/fdroid/copier-refusals.js
var copier_refusals = __webpack_require__(5691);
// EXTERNAL MODULE: ./build/compiled/inputs/fetcher.js + 1 modules
var inputs_fetcher = __webpack_require__(2633);
// EXTERNAL MODULE: ./build/compiled/inputs/input.js + 1 modules
var input = __webpack_require__(6837);
// EXTERNAL MODULE: ./build/compiled/inputs/inventory.js + 3 modules
var inventory = __webpack_require__(2105);
// EXTERNAL MODULE: ./build/compiled/inputs/split-sets.js
var split_sets = __webpack_require__(4806);
// EXTERNAL MODULE: ./build/compiled/commands/check/check-settings.js
var check_settings = __webpack_require__(8066);
// EXTERNAL MODULE: ./build/compiled/commands/check/pinned-files.js
var pinned_files = __webpack_require__(2904);
// EXTERNAL MODULE: ./build/compiled/commands/check/shown-findings.js
var shown_findings = __webpack_require__(6722);
// EXTERNAL MODULE: ./build/compiled/commands/check/signer-findings.js
var signer_findings = __webpack_require__(8293);
;// CONCATENATED MODULE: ./build/compiled/commands/preflight/preflight.js
/** What one APK says of its build, and what in it would stop a rebuild. */






















function wantedRevision(given) {
    const revision = given?.trim().toLowerCase();
    if (revision === undefined || /^[0-9a-f]{4,64}$/.test(revision))
        return revision;
    throw new errors/* ApkgraftError */.j('invalid-option', `revision takes a commit's hash, or at least its first 4 digits; got "${(0,words/* shorten */.ml)(given ?? '', 80)}". For a tag, \`git rev-parse TAG^{commit}\` gives it.`);
}
async function examine(source, settings) {
    const apk = (0,apk_apk/* readApk */.nN)(source);
    const signatures = await (0,signature_signatures/* readSignatures */.yz)(apk, settings);
    const [app, signature] = [await (0,apk_app/* describeApp */.N)(apk), (0,signature_signatures/* signatureEntries */.zS)(signatures)];
    // Entries inflate on other threads while this one hashes.
    const [verification, { builtWith, hazards }] = await (0,concurrency/* allSettled */.v)([
        (0,signature_verification/* verifySignatures */.fG)(apk, signatures, settings),
        (0,survey/* surveyApk */.x)({ apk, app, signature, revision: settings.revision }, settings),
    ]);
    const isUnsigned = verification.findings.some(({ code }) => code === 'unsigned');
    const findings = [
        ...(isUnsigned
            ? (0,signer_findings/* unsignedFindings */.io)(apk, signatures, verification, settings)
            : [
                ...(verification.verified ? (0,signer_findings/* pinFindings */.Cj)(verification, settings) : []),
                ...verification.findings,
            ]),
        ...hazards,
        ...(0,copier_padding/* paddingHazards */.xP)(apk, builtWith),
        ...(await (0,copier_refusals/* copierHazards */.q)(apk, signature)),
    ];
    return {
        ...(app && { app }),
        ...(!isUnsigned && {
            signature: { ...(0,signature_verification/* summarizeSignature */.Yv)(verification), pinned: (0,check_settings/* isPinned */.T4)(settings) },
        }),
        builtWith,
        findings,
    };
}
async function preflightOne(file, given) {
    const settings = (0,pinned_files/* settingsFor */.zc)(file, given);
    let facts;
    let cause;
    try {
        const mismatch = await (0,pinned_files/* digestMismatch */.H3)(file, settings);
        facts = mismatch
            ? { builtWith: {}, findings: [mismatch] }
            : await (0,source/* withFile */.D4)(file, (source) => examine(source, settings));
    }
    catch (thrown) {
        const failure = (0,input/* failureOf */.g5)('action-failed', thrown);
        facts = { builtWith: {}, findings: [failure.finding] };
        cause = failure.cause;
    }
    const findings = (0,base_findings/* bySeverity */.Np)([...(0,shown_findings/* withoutSecrets */.cT)(facts.findings), ...(file.findings ?? [])]);
    const passed = !(0,base_findings/* fails */.c6)(findings, settings.strict);
    return { file, result: { path: file.name, passed, ...facts, findings }, cause };
}
function setRemarks(set, examined) {
    const splits = examined
        .filter(({ file }) => set.members.some((member) => member === file))
        .map(({ result: { path, signature } }) => ({ path, signers: signature?.signers ?? [] }))
        // A preflight also takes APKs that are not signed yet.
        .filter(({ signers }) => signers.length > 0);
    return [...(0,split_sets/* flawsOf */.Pv)(set), ...(0,split_sets/* mixedSigners */.zO)(splits)];
}
/** Rejects for a wrong option, and if there is no APK at all. `errors` are what could not be reached. */
async function runPreflight(lines, options) {
    const settings = { ...(await (0,check_settings/* settingsFrom */.ms)(options)), revision: wantedRevision(options.revision) };
    const fetcher = new inputs_fetcher/* Fetcher */.e(lines, settings);
    try {
        const { items, paths } = await (0,inventory/* takeInventoryAlone */.Dh)(lines, fetcher);
        for (const path of options.reports ?? [])
            (0,output/* refuseToOverwrite */.D5)(path, paths);
        await (0,input/* identify */.ls)(items);
        const sets = (0,split_sets/* splitSetsIn */.L5)(items);
        const examined = [];
        for (const file of items)
            if (!file.failure)
                examined.push(await preflightOne(file, settings));
        const remarks = [
            ...items.flatMap((about) => (about.failure ? [{ ...about.failure, about }] : [])),
            ...sets.flatMap((set) => setRemarks(set, examined)),
        ];
        const findings = (0,base_findings/* bySeverity */.Np)([
            ...remarks.map(({ finding }) => finding),
            ...(0,inventory/* unaccountedFor */.JX)(items, examined.map(({ file }) => file), remarks),
        ]);
        const results = examined.map(({ result }) => result);
        const passed = results.length > 0 &&
            results.every((result) => result.passed) &&
            !(0,base_findings/* fails */.c6)(findings, settings.strict);
        return {
            report: { ...(0,base_results/* reportHeader */.W)(), passed, results, findings },
            errors: [...examined, ...remarks].flatMap(({ cause }) => cause ?? []),
        };
    }
    finally {
        fetcher.close();
    }
}

// EXTERNAL MODULE: ./build/compiled/report/inspection-text.js
var inspection_text = __webpack_require__(4755);
// EXTERNAL MODULE: ./build/compiled/cli/run-options.js + 2 modules
var run_options = __webpack_require__(259);
// EXTERNAL MODULE: ./build/compiled/cli/terminal.js + 1 modules
var terminal = __webpack_require__(839);
;// CONCATENATED MODULE: ./build/compiled/cli/commands/inspecting.js






async function runInspect(call) {
    const options = {
        ...call.sdkRange(),
        v4SignatureFile: call.text('v4-signature-file'),
        signal: call.signal,
    };
    const inspection = await inspect(call.operand(0), options);
    if (call.has('json'))
        (0,terminal/* printJson */.Q2)({ ...(0,base_results/* reportHeader */.W)(), ...inspection });
    else
        (0,terminal/* print */.yy)((0,inspection_text/* inspectionText */.C)(inspection, (0,terminal/* terminalOf */.g5)()));
    return true;
}
async function runPreflightCommand(call) {
    const run = await runPreflight(call.operands, {
        ...call.sdkRange(),
        ...(0,run_options/* fetchOptions */.Tu)(call),
        reports: (0,run_options/* reportFiles */.IU)(call),
        revision: call.text('revision'),
        signer: call.all('signer'),
        strict: call.has('strict'),
    });
    return (0,run_options/* deliverReport */.Qx)(call, run, run.report.results.every(({ app }) => !app));
}


/***/ }),

/***/ 4755:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ inspectionText; },
/* harmony export */   G: function() { return /* binding */ pairLines; }
/* harmony export */ });
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6744);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(987);
/* harmony import */ var _built_with_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3182);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9934);
/* harmony import */ var _text_blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(273);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7817);
/** What `inspect` and `block list` print. */






function facts(pairs) {
    return Object.entries(pairs).flatMap(([label, text]) => (text ? [{ label, text }] : []));
}
function describeState({ state, used }) {
    if (state === 'stripped')
        return 'removed after signing';
    if (state === 'present')
        return 'present, and does not verify';
    return state === 'verified' && !used
        ? 'verified, though no Android version in the range goes by it'
        : state;
}
function certificateFacts(certificate) {
    const { subject, issuer, serial, validFrom, validTo, key, sha256, sha1, md5 } = certificate;
    return facts({
        Subject: subject,
        Issuer: issuer,
        Serial: serial,
        Valid: `${validFrom} to ${validTo}`,
        Key: key,
        'SHA-256': sha256,
        'SHA-1': sha1,
        MD5: md5,
    });
}
/** Each certificate once, with every role that it has. */
function certificatesOf({ schemeDetails, lineage, sourceStamp, }) {
    const uses = [
        ...schemeDetails.flatMap(({ scheme, used, certificates }) => certificates.map((item) => ({ role: used ? scheme : `${scheme}, not used`, item }))),
        ...lineage.map((item) => ({ role: 'lineage', item })),
        ...(sourceStamp ? [{ role: 'source stamp', item: sourceStamp }] : []),
    ];
    return Array.from((0,_base_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)(uses, ({ item }) => item.sha256).values(), (group) => [
        group.map(({ role }) => role),
        group[0].item,
    ]);
}
function pairLines(pairs) {
    return pairs.map(({ id, name, size, channel }) => {
        const decoded = channel ? `: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(channel.channel)}` : '';
        return `${id}  ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(size).padStart(9)} bytes  ${name}${decoded}`;
    });
}
function inspectionText(inspection, terminal) {
    const { app, size, sha256, entries, padding, schemeDetails, lineage, signingBlock } = inspection;
    const section = (title, lines) => lines.length > 0 ? ['', (0,_text_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .nI)(terminal, 'bold', title), ...lines] : [];
    const overview = facts({
        App: app && (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeAppVersion */ .VS)(app),
        SDK: app && `minimum ${app.minSdkVersion}, target ${app.targetSdkVersion}`,
        ABIs: app?.abis.join(', '),
        File: `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(size)}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(entries, 'entry', 'entries')}`,
        'SHA-256': sha256,
        Padding: padding,
    });
    return [
        (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .verifyHeadline */ .Qh)(inspection, terminal),
        ...(0,_text_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .factLines */ .Kp)(overview, terminal),
        ...section('Built with', (0,_text_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .factLines */ .Kp)((0,_built_with_js__WEBPACK_IMPORTED_MODULE_1__/* .builtWithFacts */ .O)(inspection.builtWith), terminal)),
        ...section('Schemes', (0,_text_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .factLines */ .Kp)(schemeDetails.map((details) => ({ label: details.scheme, text: describeState(details) })), terminal)),
        ...certificatesOf(inspection).flatMap(([roles, item]) => section(`Certificate (${roles.join('; ')})`, (0,_text_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .factLines */ .Kp)(certificateFacts(item), terminal))),
        ...section('Key history (lineage), oldest first', lineage.map((item, index) => `  ${index + 1}. ${item.sha256}  ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(item.subject)}`)),
        ...section('Signing block', pairLines(signingBlock).map((line) => `  ${line}`)),
        ...(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .findingLines */ .hq)(inspection.findings, terminal),
    ].join('\n');
}


/***/ })

};
;