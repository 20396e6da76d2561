"use strict";
exports.id = 207;
exports.ids = [207];
exports.modules = {

/***/ 2207:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCompare: function() { return /* binding */ runCompare; },
  runCopy: function() { return /* binding */ runCopy; },
  runExtract: function() { return /* binding */ runExtract; },
  runPatch: function() { return /* binding */ runPatch; }
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __webpack_require__(3559);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/commands/check/judge.js
var judge = __webpack_require__(2365);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/android/signature/sdk.js
var sdk = __webpack_require__(8279);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var findings = __webpack_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/io/temporary.js
var temporary = __webpack_require__(7928);
// EXTERNAL MODULE: ./build/compiled/commands/check/check-all.js + 13 modules
var check_all = __webpack_require__(5516);
// EXTERNAL MODULE: ./build/compiled/commands/verify/verify.js
var verify = __webpack_require__(7402);
;// CONCATENATED MODULE: ./build/compiled/commands/copier/compare.js
/** `compare`, as apksigcopier has it: a check, and a verification of the second APK. */







async function compareInto(first, second, options, output) {
    const { unsigned, verifyWith, signal, onProgress } = options;
    const common = {
        minSdkVersion: options.minSdkVersion ?? (verifyWith && sdk/* SDK */.hp.v3),
        signal,
        onProgress,
    };
    const checked = await (0,check_all/* checkOne */.h)(first, second, { ...common, require: 'equivalent', output });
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
    const ofSecond = unsigned ? undefined : await (0,verify/* verify */.M)(second, common);
    if (ofSecond && !ofSecond.verified) {
        const fix = 'If the second APK is an unsigned build, pass `--unsigned`.';
        const errors = ofSecond.findings.filter(({ severity }) => severity === 'error');
        return (0,judge/* overruled */.Pw)(result, errors.map((finding) => ({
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
            return (0,judge/* overruled */.Pw)(result, [
                (0,findings/* error */.z3)('second-opinion', `The other verifier refuses ${name}, and apkgraft accepts it.`, {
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
    return (0,temporary/* withTemporaryFolder */.E)((folder) => compareInto(first, second, options, (0,external_node_path_.join)(folder, 'output.apk')));
}

// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/base/io/output.js
var io_output = __webpack_require__(450);
// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/choose-graft.js + 1 modules
var choose_graft = __webpack_require__(7160);
// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/extracted.js
var signature_folder_extracted = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/storage.js
var storage = __webpack_require__(9651);
;// CONCATENATED MODULE: ./build/compiled/commands/copier/extract-and-patch.js
/** `extract`, `patch` and `copy`, as apksigcopier has them. */






async function extractAsAsked(signed, options) {
    const extracted = (0,signature_folder_extracted/* applyV1Only */.UD)(await (0,signature_folder_extracted/* extractFrom */.M0)(signed, options), options.v1Only);
    const hasDifferences = !options.ignoreDifferences && extracted.files.length > 0;
    return hasDifferences ? extracted : { ...extracted, differences: undefined };
}
function writePatched(extracted, unsigned, output, options) {
    return (0,apk/* withApk */.N_)(unsigned, async (build) => {
        const { plan, fits, digestHolds } = await (0,choose_graft/* chooseGraft */.A)(extracted, build, options);
        if (!fits) {
            throw new errors/* ApkgraftError */.j('signature-does-not-fit', `The signature of ${extracted.name} does not fit on ${unsigned}, which is larger than the APK that was signed. So the two differ, and \`apkgraft check\` says how.`);
        }
        await (0,io_output/* writeSource */.ly)(output, plan.asSource(output), options);
        return { path: output, ...(digestHolds !== undefined && { digestHolds }) };
    });
}
/** Saves an APK's signature into a folder, without verifying it. */
function extract(signed, folder, options = {}) {
    return (0,apk/* withApk */.N_)(signed, async (apk) => ({
        files: await (0,storage/* writeFolder */.C)(folder, await extractAsAsked(apk, options)),
    }));
}
/** Writes the build with a saved signature, without verifying the result. */
async function patch(folder, unsigned, output, options = {}) {
    (0,io_output/* refuseToOverwrite */.D5)(output, [unsigned]);
    return writePatched((0,signature_folder_extracted/* applyV1Only */.UD)((0,storage/* readFolder */.j)(folder, options), options.v1Only), unsigned, output, options);
}
/** `extract` and `patch` in one, with no folder between them. */
async function copy(signed, unsigned, output, options = {}) {
    (0,io_output/* refuseToOverwrite */.D5)(output, [signed, unsigned]);
    return (0,apk/* withApk */.N_)(signed, async (apk) => writePatched(await extractAsAsked(apk, options), unsigned, output, options));
}

// EXTERNAL MODULE: ./build/compiled/report/text.js
var report_text = __webpack_require__(9934);
// EXTERNAL MODULE: ./build/compiled/report/view.js + 1 modules
var report_view = __webpack_require__(6926);
// EXTERNAL MODULE: ./build/compiled/cli/call.js
var cli_call = __webpack_require__(5119);
// EXTERNAL MODULE: ./build/compiled/cli/terminal.js + 1 modules
var cli_terminal = __webpack_require__(839);
;// CONCATENATED MODULE: ./build/compiled/cli/commands/copying.js
/** apksigcopier's four commands, with its variables. */











function isSet(variable) {
    return ['1', 'yes', 'true'].includes(process.env[`APKSIGCOPIER_${variable}`] ?? '');
}
function optionsOf(call) {
    const v1Only = call.text('v1-only') ?? (process.env.APKSIGCOPIER_V1_ONLY || 'no');
    if (!['no', 'auto', 'yes'].includes(v1Only))
        throw (0,cli_call/* usageError */.W)(`APKSIGCOPIER_V1_ONLY takes no, auto, yes; got "${v1Only}".`);
    return {
        v1Only: v1Only,
        ignoreDifferences: call.has('ignore-differences'),
        excludeAllMeta: isSet('EXCLUDE_ALL_META'),
        copyExtraBytes: isSet('COPY_EXTRA_BYTES'),
        skipRealignment: isSet('SKIP_REALIGNMENT'),
        signal: call.signal,
    };
}
async function runExtract(call) {
    const folder = call.operand(1);
    if (!(0,paths/* isFolder */.lQ)(folder))
        throw (0,cli_call/* usageError */.W)(`The folder ${folder} does not exist. Make it first.`);
    await extract(call.operand(0), folder, optionsOf(call));
    return true;
}
async function runPatch(call) {
    await patch(call.operand(0), call.operand(1), call.operand(2), optionsOf(call));
    return true;
}
async function runCopy(call) {
    await copy(call.operand(0), call.operand(1), call.operand(2), optionsOf(call));
    return true;
}
/** As apksigcopier runs it: split at spaces, with no shell, and judged by its exit status. */
function verifierOf(command, minSdkVersion) {
    const [program, ...args] = command.split(/\s+/).filter(Boolean);
    if (!program)
        throw (0,cli_call/* usageError */.W)('--verify-cmd is empty.');
    if (minSdkVersion !== undefined)
        args.push(`--min-sdk-version=${minSdkVersion}`);
    return (path) => {
        const { status, error, stderr } = (0,external_node_child_process_.spawnSync)(program, [...args, '--', path], {
            stdio: ['ignore', 'ignore', 'pipe'],
            encoding: 'utf8',
        });
        if (error)
            throw new errors/* ApkgraftError */.j('bad-signature', `Nothing was verified: the command ${program} cannot be run.`);
        if (status !== 0 && stderr.trim())
            (0,cli_terminal/* print */.yy)(stderr.trimEnd().split(/\r?\n/).map(words/* printable */.g$).join('\n'), cli_terminal/* STDERR */.xS);
        return status === 0;
    };
}
/** `compare` has none of the flags that show more, so it points to `check`. */
function failureText(result) {
    const wholeDiff = { verb: 'run', place: '`apkgraft check` with `--diff FILE`' };
    const rest = 'run `apkgraft check` with `--verbose`';
    const view = { ...(0,report_view/* viewOf */.du)((0,judge/* checkReport */.pA)([result])), wholeDiff };
    const terminal = (0,cli_terminal/* terminalOf */.g5)(cli_terminal/* STDERR */.xS);
    const causes = (0,report_text/* causeLines */.t1)(view, { ...report_text/* BRIEF */.V1, rest }, terminal);
    return [...(0,report_text/* openingLines */.QY)(view, terminal), ...causes, '', (0,words/* printable */.g$)(view.conclusion)].join('\n');
}
async function runCompare(call) {
    const [command, minSdkVersion] = [call.text('verify-cmd'), call.apiLevel('min-sdk-version')];
    const verifyWith = command === undefined ? undefined : verifierOf(command, minSdkVersion);
    const result = await compare(call.operand(0), call.operand(1), {
        unsigned: call.has('unsigned'),
        minSdkVersion,
        verifyWith,
        signal: call.signal,
    });
    if (!result.passed)
        (0,cli_terminal/* print */.yy)(failureText(result), cli_terminal/* STDERR */.xS);
    return result.passed;
}


/***/ })

};
;