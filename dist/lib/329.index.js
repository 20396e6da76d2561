export const id = 329;
export const ids = [329];
export const modules = {

/***/ 7474:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VN: () => (/* binding */ blockOf),
/* harmony export */   W$: () => (/* binding */ verifyWithTail),
/* harmony export */   d8: () => (/* binding */ refuseSignaturePair),
/* harmony export */   n2: () => (/* binding */ tailWithPair)
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7516);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1356);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5353);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(316);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(987);
/* harmony import */ var _graft_plan_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(7356);
/* harmony import */ var _signature_block_schemes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9431);
/* harmony import */ var _signature_digest_problems_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3260);
/* harmony import */ var _signature_sdk_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8043);
/* harmony import */ var _signature_signatures_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6968);
/* harmony import */ var _signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5090);
/* harmony import */ var _signature_verification_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1154);
/* harmony import */ var _zip_end_record_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7157);















function blockOf({ block, entries, source }) {
    if (block)
        return block;
    const reason = entries.some(({ key }) => (0,_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_13__/* .signatureFileOf */ .cm)(key))
        ? 'it is signed with v1 only, which keeps its signature in META-INF. The block comes with v2: sign it with v2 or later first'
        : 'it is not signed. The block comes with a v2 or later signature';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('no-signing-block', `${source.name} has no APK Signing Block: ${reason}.`);
}
function refuseSignaturePair(id) {
    if (!_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .SCHEME_PAIR_IDS */ .mN.includes(id) && !_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .STAMP_PAIR_IDS */ .gR.includes(id))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('invalid-option', `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .hex */ .uh)(id)} is the pair of the ${(0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .pairName */ ._x)(id)}, which only a signer may change.`);
}
function isEmptyPadding({ id, value }) {
    return id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.padding && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .isZero */ .be)(value);
}
/** The pairs with one ID set to a value, or without that ID. */
function withPair(pairs, id, value) {
    const others = pairs.filter((pair) => pair.id !== id);
    if (!value)
        return others;
    // ApkPacker's reader stops at the padding pair, so a new pair goes before it.
    const places = [id, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.padding].map((wanted) => pairs.findIndex((pair) => pair.id === wanted));
    return others.toSpliced(places.find((place) => place >= 0) ?? others.length, 0, { id, value });
}
/**
 * A block that is no multiple of 4096 must not become one by the chance of a put, or removing that
 * pair would pad it. A padding pair of no length keeps it off, and goes with the next removal.
 */
function offPageBoundary(pairs, original, isRemoval) {
    const spacer = { id: _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.padding, value: _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR };
    if (!isRemoval)
        return (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .fillsWholePages */ .El)(pairs) ? [...pairs, spacer] : pairs;
    const last = pairs.at(-1);
    const hasSpacer = last?.id === spacer.id &&
        last.value.length === 0 &&
        (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .fillsWholePages */ .El)(original.pairs.slice(0, -1));
    return hasSpacer ? pairs.slice(0, -1) : pairs;
}
/**
 * A block that was a multiple of 4096 stays one, as verity needs. The padding follows from the
 * other pairs' sizes alone, which is why removing a pair undoes putting it.
 */
function repadded(pairs, isRemoval) {
    const place = pairs.findLastIndex(isEmptyPadding);
    const rest = place < 0 ? pairs : pairs.toSpliced(place, 1);
    const sparePages = Math.floor((pairs[place]?.value.length ?? 0) / _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_SIZE */ .md);
    if ((0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .fillsWholePages */ .El)(rest) && sparePages === 0 && (isRemoval || place < 0))
        return rest;
    return rest.toSpliced(place < 0 ? rest.length : place, 0, (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingPairFor */ .fd)(rest, sparePages));
}
function hasVerityDigest(block) {
    return (0,_signature_digest_problems_js__WEBPACK_IMPORTED_MODULE_8__/* .digestKindsOf */ .Lj)((0,_signature_block_schemes_js__WEBPACK_IMPORTED_MODULE_7__/* .readBlockSchemes */ .qt)(block, { min: _signature_sdk_js__WEBPACK_IMPORTED_MODULE_9__/* .SDK */ .hp.v3, max: _signature_sdk_js__WEBPACK_IMPORTED_MODULE_9__/* .SDK */ .hp.newest })).has('verity');
}
/** Throws unless the APK verifies with this tail. Any other from `tailWithPair` then does too. */
async function verifyWithTail(apk, tail, signal) {
    const plan = new _graft_plan_js__WEBPACK_IMPORTED_MODULE_14__/* .Plan */ .c();
    plan.add('build', apk.source, 0, apk.entriesEnd);
    plan.addBytes('signature', tail);
    const changed = (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(plan.asSource(apk.source.name));
    const range = changed.manifest instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .Malformed */ .sG ? { minSdkVersion: _signature_sdk_js__WEBPACK_IMPORTED_MODULE_9__/* .SDK */ .hp.v2 } : {};
    const { findings } = await (0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_11__/* .verifySignatures */ .fG)(changed, (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_10__/* .readSignatures */ .yz)(changed, range), { signal });
    // Leaving out the oldest devices is the signer's choice.
    const fault = findings.find(({ severity, code }) => severity === 'error' && code !== 'missing-scheme');
    if (fault)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('bad-signature', `${apk.source.name} does not verify, so neither would its copy. ${fault.message}`);
}
/** All that follows the entries once the pair is set or removed: the block, the directory and the end record. */
function tailWithPair(apk, id, value) {
    const block = blockOf(apk);
    if (block.unparsed.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('bad-signature', `The signing block of ${apk.source.name} is damaged: it has bytes outside any pair.`);
    }
    const changed = withPair(block.pairs, id, value);
    const pairs = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .fillsWholePages */ .El)(block.pairs) || hasVerityDigest(block)
        ? repadded(changed, !value)
        : offPageBoundary(changed, block, !value);
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .enforceLimit */ .y8)('pairs', pairs.length, apk.source.name);
    const bytes = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeSigningBlock */ .Hy)(pairs);
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .enforceLimit */ .y8)('signingBlock', bytes.length, apk.source.name);
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .enforceLimit */ .y8)('fileSize', apk.source.size - block.bytes.length + bytes.length, apk.source.name);
    return Buffer.concat([
        bytes,
        apk.directory,
        (0,_zip_end_record_js__WEBPACK_IMPORTED_MODULE_12__/* .withDirectoryOffset */ .l7)(apk.end.bytes, block.offset + bytes.length),
    ]);
}


/***/ }),

/***/ 4329:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   getPair: () => (/* binding */ getPair),
/* harmony export */   listPairs: () => (/* binding */ listPairs),
/* harmony export */   putPair: () => (/* binding */ putPair),
/* harmony export */   removePair: () => (/* binding */ removePair)
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7516);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1356);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2791);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(987);
/* harmony import */ var _io_output_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1242);
/* harmony import */ var _signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4594);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4836);
/* harmony import */ var _new_tail_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7474);
/* harmony import */ var _write_copy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4710);









function checkId(id) {
    if (!Number.isInteger(id) || id < 0 || id > _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_U32 */ .q4) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', `A pair's ID is a 32-bit number, such as 0x71777777; got ${id}.`);
    }
}
function valueOf(apk, id) {
    const block = (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .blockOf */ .VN)(apk);
    const value = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .findPair */ .c6)(block, id);
    if (value)
        return value;
    const present = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(block.pairs.map((pair) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(pair.id)), 10) || 'none';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('pair-not-found', `${apk.source.name} has no pair ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(id)}. It has ${present}.`);
}
async function rewrite(path, id, value, { output, signal }) {
    checkId(id);
    (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .refuseSignaturePair */ .d8)(id);
    (0,_io_output_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseToOverwrite */ .D5)(output, [path]);
    await (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(path, async (apk) => {
        if (!value)
            valueOf(apk, id);
        const tail = (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .tailWithPair */ .n2)(apk, id, value);
        await (0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .verifyWithTail */ .W$)(apk, tail, signal);
        await (0,_write_copy_js__WEBPACK_IMPORTED_MODULE_8__/* .writeWithTail */ .C)(apk, path, tail, output, signal);
    });
}
/** The pairs of an APK's signing block, in their order. */
function listPairs(apk) {
    return (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(apk, (opened) => (0,_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_5__/* .summarizePairs */ .Nh)((0,_new_tail_js__WEBPACK_IMPORTED_MODULE_7__/* .blockOf */ .VN)(opened)));
}
/** The value of the first pair with this ID. */
async function getPair(apk, id) {
    checkId(id);
    return (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(apk, (opened) => valueOf(opened, id));
}
/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
async function putPair(apk, id, value, options) {
    if (id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.padding)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(id)} is the padding pair, which is kept in step by itself.`);
    await rewrite(apk, id, Buffer.from(value), options);
}
/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
function removePair(apk, id, options) {
    return rewrite(apk, id, undefined, options);
}


/***/ }),

/***/ 4710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ writeWithTail)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2991);
/* harmony import */ var _io_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1242);




const OWNER_MAY_WRITE = 0o200;
/**
 * Writes the APK with another tail. The system copies the file, or clones it where it can, so the
 * entries never pass through this process.
 */
function writeWithTail(apk, path, tail, output, signal) {
    return (0,_io_output_js__WEBPACK_IMPORTED_MODULE_3__/* .publishFile */ .o6)(output, async (draft) => {
        (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .throwIfAborted */ .Te)(signal);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(path, draft, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_EXCL | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.chmod)(draft, (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(draft)).mode | OWNER_MAY_WRITE);
        const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(draft, 'r+');
        try {
            (0,_io_output_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAll */ .f4)(file.fd, tail, apk.entriesEnd);
            await file.truncate(apk.entriesEnd + tail.length);
        }
        finally {
            await file.close();
        }
        (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .throwIfAborted */ .Te)(signal);
    });
}


/***/ })

};
