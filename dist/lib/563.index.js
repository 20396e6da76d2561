export const id = 563;
export const ids = [563];
export const modules = {

/***/ 1924:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CP: () => (/* binding */ writeWithTail),
/* harmony export */   VN: () => (/* binding */ blockOf),
/* harmony export */   W$: () => (/* binding */ verifyWithTail),
/* harmony export */   d8: () => (/* binding */ refuseSignaturePair),
/* harmony export */   n2: () => (/* binding */ tailWithPair)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9714);
/* harmony import */ var _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(368);
/* harmony import */ var _android_signature_block_schemes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7579);
/* harmony import */ var _android_signature_digest_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2920);
/* harmony import */ var _android_signature_sdk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8279);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8236);
/* harmony import */ var _android_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(3166);
/* harmony import */ var _android_signature_verification_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8730);
/* harmony import */ var _android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(401);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5353);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2991);
/* harmony import */ var _base_io_output_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(450);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(316);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(987);
/* harmony import */ var _compare_graft_plan_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(5848);
/**
 * Changes the pairs of a signing block. No signature covers them, so only the APK's tail is written
 * anew.
 */


















function blockOf({ block, entries, source }) {
    if (block)
        return block;
    const reason = entries.some(({ key }) => (0,_android_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_16__/* .signatureFileOf */ .cm)(key))
        ? 'it is signed with v1 only, which keeps its signature in META-INF. Sign it with v2 or later first'
        : 'it is not signed. Sign it with v2 or later first';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .ApkgraftError */ .j('no-signing-block', `${source.name} has no APK Signing Block: ${reason}.`);
}
function refuseSignaturePair(id) {
    if (!_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEME_PAIR_IDS */ .mN.includes(id) && !_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .STAMP_PAIR_IDS */ .gR.includes(id))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .ApkgraftError */ .j('invalid-option', `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_15__/* .hex */ .uh)(id)} is the pair of the ${(0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .pairName */ ._x)(id)}, which only a signer may change.`);
}
function isEmptyPadding({ id, value }) {
    return id === _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.padding && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_10__/* .isZero */ .be)(value);
}
/** The pairs with one ID set to a value, or without that ID. */
function withPair(pairs, id, value) {
    const others = pairs.filter((pair) => pair.id !== id);
    if (!value)
        return others;
    // ApkPacker's reader stops at the padding pair, so a new pair goes before it.
    const places = [id, _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.padding].map((wanted) => pairs.findIndex((pair) => pair.id === wanted));
    return others.toSpliced(places.find((place) => place >= 0) ?? others.length, 0, { id, value });
}
/**
 * For a block that is not padded to 4096. If a new pair happened to make it a multiple of that, it
 * would be taken for a padded one, and removing the pair would not give the original back. So it
 * then gets an empty padding pair, which the next removal takes out.
 */
function offPageBoundary(pairs, original, isRemoval) {
    const spacer = { id: _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.padding, value: _base_bytes_js__WEBPACK_IMPORTED_MODULE_10__/* .NO_BYTES */ .CR };
    if (!isRemoval)
        return (0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .fillsWholePages */ .El)(pairs) ? [...pairs, spacer] : pairs;
    const last = pairs.at(-1);
    const hasSpacer = last?.id === spacer.id &&
        last.value.length === 0 &&
        (0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .fillsWholePages */ .El)(original.pairs.slice(0, -1));
    return hasSpacer ? pairs.slice(0, -1) : pairs;
}
/**
 * A block that was a multiple of 4096 stays one, as verity needs. The padding follows from the
 * other pairs' sizes alone, which is why removing a pair undoes putting it.
 */
function repadded(pairs, isRemoval) {
    const place = pairs.findLastIndex(isEmptyPadding);
    const rest = place < 0 ? pairs : pairs.toSpliced(place, 1);
    const sparePages = Math.floor((pairs[place]?.value.length ?? 0) / _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAGE_SIZE */ .md);
    if ((0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .fillsWholePages */ .El)(rest) && sparePages === 0 && (isRemoval || place < 0))
        return rest;
    return rest.toSpliced(place < 0 ? rest.length : place, 0, (0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .paddingPairFor */ .fd)(rest, sparePages));
}
async function hasVerityDigest(block) {
    return (0,_android_signature_digest_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .digestKindsOf */ .Lj)(await (0,_android_signature_block_schemes_js__WEBPACK_IMPORTED_MODULE_4__/* .schemesIn */ .Yv)(block)).has('verity');
}
/**
 * Throws unless the APK verifies with this tail. It then does with any that `tailWithPair` makes.
 */
async function verifyWithTail(apk, tail, signal) {
    const plan = new _compare_graft_plan_js__WEBPACK_IMPORTED_MODULE_17__/* .Plan */ .c();
    plan.add('build', apk.source, 0, apk.entriesEnd);
    plan.addBytes('signature', tail);
    const changed = (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_2__/* .readApk */ .nN)(plan.asSource(apk.source.name));
    const range = changed.manifest instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_12__/* .Malformed */ .sG ? { minSdkVersion: _android_signature_sdk_js__WEBPACK_IMPORTED_MODULE_6__/* .SDK */ .hp.v2 } : {};
    const { findings } = await (0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_8__/* .verifySignatures */ .fG)(changed, await (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_7__/* .readSignatures */ .yz)(changed, range), {
        signal,
    });
    // Leaving out the oldest devices is the signer's choice.
    const fault = findings.find(({ severity, code }) => severity === 'error' && code !== 'missing-scheme');
    if (fault)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .ApkgraftError */ .j('bad-signature', `${apk.source.name} does not verify, so neither would its copy. ${fault.message}`);
}
/**
 * All that follows the entries once the pair is set or removed: the block, the directory and the
 * end record.
 */
async function tailWithPair(apk, id, value) {
    const block = blockOf(apk);
    if (block.unparsed.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .ApkgraftError */ .j('bad-signature', `The signing block of ${apk.source.name} is damaged: it has bytes outside any pair.`);
    }
    const changed = withPair(block.pairs, id, value);
    const pairs = (0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .fillsWholePages */ .El)(block.pairs) || (await hasVerityDigest(block))
        ? repadded(changed, !value)
        : offPageBoundary(changed, block, !value);
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_14__/* .enforceLimit */ .y8)('pairs', pairs.length, apk.source.name);
    const bytes = (0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeSigningBlock */ .Hy)(pairs);
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_14__/* .enforceLimit */ .y8)('signingBlock', bytes.length, apk.source.name);
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_14__/* .enforceLimit */ .y8)('fileSize', apk.source.size - block.bytes.length + bytes.length, apk.source.name);
    return Buffer.concat([
        bytes,
        apk.directory,
        (0,_android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_9__/* .withDirectoryOffset */ .l7)(apk.end.bytes, block.offset + bytes.length),
    ]);
}
const OWNER_MAY_WRITE = 0o200;
/**
 * Writes the APK with another tail. The system copies the file, or clones it where it can, so the
 * entries never pass through this process.
 */
function writeWithTail(apk, path, tail, output, signal) {
    return (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_13__/* .publishFile */ .o6)(output, async (draft) => {
        (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_12__/* .throwIfAborted */ .Te)(signal);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(path, draft, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_EXCL | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.chmod)(draft, (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(draft)).mode | OWNER_MAY_WRITE);
        const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(draft, 'r+');
        try {
            (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_13__/* .writeAll */ .f4)(file.fd, tail, apk.entriesEnd);
            await file.truncate(apk.entriesEnd + tail.length);
        }
        finally {
            await file.close();
        }
        (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_12__/* .throwIfAborted */ .Te)(signal);
    });
}


/***/ }),

/***/ 6563:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   getPair: () => (/* binding */ getPair),
/* harmony export */   listPairs: () => (/* binding */ listPairs),
/* harmony export */   putPair: () => (/* binding */ putPair),
/* harmony export */   removePair: () => (/* binding */ removePair)
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9714);
/* harmony import */ var _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(368);
/* harmony import */ var _android_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4166);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7224);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2791);
/* harmony import */ var _base_io_output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(450);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(987);
/* harmony import */ var _new_tail_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1924);








function checkId(id) {
    if (!Number.isInteger(id) || id < 0 || id > _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_U32 */ .q4) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApkgraftError */ .j('invalid-option', `A pair's ID is a 32-bit number, such as 0x71777777; got ${id}.`);
    }
}
function valueOf(apk, id) {
    const block = (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .blockOf */ .VN)(apk);
    const value = (0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .findPair */ .c6)(block, id);
    if (value)
        return value;
    const present = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(block.pairs.map((pair) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .hex */ .uh)(pair.id)), 10) || 'none';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApkgraftError */ .j('pair-not-found', `${apk.source.name} has no pair ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .hex */ .uh)(id)}. It has ${present}.`);
}
async function rewrite(path, id, value, { output, signal }) {
    checkId(id);
    (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .refuseSignaturePair */ .d8)(id);
    (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseToOverwrite */ .D5)(output, [path]);
    await (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(path, async (apk) => {
        if (!value)
            valueOf(apk, id);
        const tail = await (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .tailWithPair */ .n2)(apk, id, value);
        await (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .verifyWithTail */ .W$)(apk, tail, signal);
        await (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .writeWithTail */ .CP)(apk, path, tail, output, signal);
    });
}
/** The pairs of an APK's signing block, in their order. */
function listPairs(apk) {
    return (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(apk, (opened) => (0,_android_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_2__/* .summarizePairs */ .Nh)((0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .blockOf */ .VN)(opened)));
}
/** The value of the first pair with this ID. */
async function getPair(apk, id) {
    checkId(id);
    return (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(apk, (opened) => valueOf(opened, id));
}
/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
async function putPair(apk, id, value, options) {
    if (id === _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.padding)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApkgraftError */ .j('invalid-option', `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .hex */ .uh)(id)} is the padding pair, whose size apkgraft sets. Choose another ID.`);
    await rewrite(apk, id, Buffer.from(value), options);
}
/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
function removePair(apk, id, options) {
    return rewrite(apk, id, undefined, options);
}


/***/ })

};
