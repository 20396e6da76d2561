"use strict";
exports.id = 620;
exports.ids = [620];
exports.modules = {

/***/ 9620:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInspect: function() { return /* binding */ runInspect; }
});

// EXTERNAL MODULE: ./build/compiled/base/results.js
var results = __webpack_require__(744);
// EXTERNAL MODULE: ./build/compiled/report/inspection-text.js
var inspection_text = __webpack_require__(4755);
// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk = __webpack_require__(7516);
// EXTERNAL MODULE: ./build/compiled/apk/signing-block.js
var signing_block = __webpack_require__(1356);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/graft/padding-description.js
var padding_description = __webpack_require__(4745);
// EXTERNAL MODULE: ./build/compiled/io/scan.js
var scan = __webpack_require__(4334);
// EXTERNAL MODULE: ./build/compiled/signature/block-warnings.js
var block_warnings = __webpack_require__(4594);
// EXTERNAL MODULE: ./build/compiled/signature/certificate.js
var certificate = __webpack_require__(4484);
// EXTERNAL MODULE: ./build/compiled/signature/digest-problems.js
var digest_problems = __webpack_require__(3260);
// EXTERNAL MODULE: ./build/compiled/signature/signatures.js
var signatures = __webpack_require__(6968);
// EXTERNAL MODULE: ./build/compiled/verify/verify.js
var verify = __webpack_require__(1889);
;// CONCATENATED MODULE: ./build/compiled/verify/inspect.js










const SCHEMES = ['v1', 'v2', 'v3', 'v3.1', 'v3.2', 'v4'];
function schemeDetails(apk, { signatures, verification }) {
    const stripped = [
        ...(0,digest_problems/* strippedByV1 */.ar)(signatures),
        ...signatures.schemes.map((scheme) => scheme.stripped),
    ];
    const isAmbiguous = verification.findings.some(({ code }) => code === 'ambiguous-signature');
    return SCHEMES.map((scheme) => {
        const outcome = verification.outcomes.find((item) => item.scheme === scheme);
        if (outcome) {
            const holds = outcome.problems.length === 0 && !isAmbiguous;
            const certificates = outcome.certificates.map(certificate/* certificateDetails */.cG);
            return { scheme, state: holds ? 'verified' : 'present', used: outcome.used, certificates };
        }
        const isPresent = scheme === 'v3.2' && (0,signing_block/* findPair */.c6)(apk.block, signing_block/* PAIR_ID */.jc[scheme]);
        const missing = stripped.includes(scheme) ? 'stripped' : 'absent';
        return { scheme, state: isPresent ? 'present' : missing, used: false, certificates: [] };
    });
}
/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
async function inspect(path, options = {}) {
    (0,signatures/* checkSdkOptions */.ty)(options);
    return (0,apk/* withApk */.N_)(path, async (apk) => {
        const hash = new scan/* Sha256Sink */.vj();
        const verified = await (0,verify/* verifyApk */.a)(apk, options, [], { sinks: [hash] });
        const { findings, ...result } = verified.result;
        const { stamp } = verified.signatures;
        return {
            ...result,
            size: apk.source.size,
            sha256: hash.hex(),
            entries: apk.entries.length,
            schemeDetails: schemeDetails(apk, verified),
            lineage: verified.verification.lineage.map(certificate/* certificateDetails */.cG),
            ...(stamp &&
                !(stamp instanceof failures/* Malformed */.sG) && { sourceStamp: (0,certificate/* certificateDetails */.cG)(stamp.certificate) }),
            signingBlock: (0,block_warnings/* summarizePairs */.Nh)(apk.block),
            padding: (0,padding_description/* describePadding */.vt)(apk),
            findings,
        };
    });
}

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
        (0,terminal/* printJson */.Q2)({ schemaVersion: results/* SCHEMA_VERSION */.f, ...inspection });
    else
        (0,terminal/* print */.yy)((0,inspection_text/* inspectionText */.C)(inspection, (0,terminal/* terminalOf */.g5)()));
    return true;
}


/***/ }),

/***/ 4755:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ inspectionText; },
/* harmony export */   G: function() { return /* binding */ pairLines; }
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(987);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7817);



function facts(pairs) {
    return Object.entries(pairs).flatMap(([label, text]) => (text ? [{ label, text }] : []));
}
function describeState({ state, used }) {
    if (state === 'present')
        return 'present, not verified';
    return state === 'verified' && !used
        ? 'verified, though no platform in the range reads it'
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
    const found = new Map();
    const add = (role, certificate) => {
        found.set(certificate.sha256, [
            [...(found.get(certificate.sha256)?.[0] ?? []), role],
            certificate,
        ]);
    };
    for (const { scheme, used, certificates } of schemeDetails)
        for (const item of certificates)
            add(used ? scheme : `${scheme}, unread`, item);
    for (const item of lineage)
        add('lineage', item);
    if (sourceStamp)
        add('source stamp', sourceStamp);
    return [...found.values()];
}
function pairLines(pairs) {
    return pairs.map(({ id, name, size, channel }) => {
        const decoded = channel ? `: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(channel.channel)}` : '';
        return `${id}  ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(size).padStart(9)} bytes  ${name}${decoded}`;
    });
}
function inspectionText(inspection, terminal) {
    const { app, size, sha256, entries, padding, schemeDetails, lineage, signingBlock } = inspection;
    const section = (title, lines) => lines.length > 0 ? ['', (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .nI)(terminal, 'bold', title), ...lines] : [];
    const overview = facts({
        App: app && (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAppVersion */ .VS)(app),
        SDK: app && `minimum ${app.minSdkVersion}, target ${app.targetSdkVersion}`,
        ABIs: app?.abis.join(', '),
        File: `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(size)}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(entries, 'entry', 'entries')}`,
        'SHA-256': sha256,
        Padding: padding,
    });
    return [
        (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .verifyHeadline */ .Qh)(inspection, terminal),
        ...(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .factLines */ .Kp)(overview, terminal),
        ...section('Schemes', (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .factLines */ .Kp)(schemeDetails.map((details) => ({ label: details.scheme, text: describeState(details) })), terminal)),
        ...certificatesOf(inspection).flatMap(([roles, item]) => section(`Certificate (${roles.join('; ')})`, (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .factLines */ .Kp)(certificateFacts(item), terminal))),
        ...section('Lineage, oldest first', lineage.map((item, index) => `  ${index + 1}. ${item.sha256}  ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(item.subject)}`)),
        ...section('Signing block', pairLines(signingBlock).map((line) => `  ${line}`)),
        ...(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .findingLines */ .hq)(inspection.findings, terminal),
    ].join('\n');
}


/***/ })

};
;