export const id = 605;
export const ids = [605];
export const modules = {

/***/ 6774:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ stemOf),
/* harmony export */   n: () => (/* binding */ checkOutputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2791);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(450);



function stemOf(apk) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(apk).replace(/\.apk$/i, '');
}
/** Refuses outputs that would overwrite an input or each other, also where case does not count. */
function checkOutputs(outputs, inputs) {
    const places = new Map();
    for (const { path, place } of outputs) {
        const key = path.normalize('NFC').toLowerCase();
        const earlier = places.get(key);
        if (earlier !== undefined)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('invalid-option', `${earlier} and ${place} would both be written to ${path}.`);
        places.set(key, place);
        (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseToOverwrite */ .D5)(path, inputs);
    }
}


/***/ }),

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

/***/ 6605:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readChannels: () => (/* binding */ readChannels),
  writeChannels: () => (/* binding */ writeChannels)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk_apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/channel.js
var apk_channel = __webpack_require__(2160);
// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __webpack_require__(368);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __webpack_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/io/concurrency.js
var concurrency = __webpack_require__(8856);
// EXTERNAL MODULE: ./build/compiled/base/io/destinations.js
var destinations = __webpack_require__(6774);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __webpack_require__(3559);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/commands/block/new-tail.js
var new_tail = __webpack_require__(1924);
// EXTERNAL MODULE: ./build/compiled/base/io/small-file.js
var small_file = __webpack_require__(3819);
;// CONCATENATED MODULE: ./build/compiled/commands/channel/channel-file.js



// Byte-order marks turn up mid-file when files are joined, and Ctrl-Z ends those from DOS.
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\ufeff\u200b\x1a]/g;
function notText(path, bytes, encoding) {
    const lines = bytes.toString('latin1').split(/\r\n?|\n/);
    const line = lines.findIndex((text) => (0,small_file/* decodeText */.g)(Buffer.from(text, 'latin1'), encoding) === undefined) + 1;
    const cause = encoding === undefined ? 'UTF-8 or UTF-16: it is probably in a legacy code page' : encoding;
    return new errors/* ApkgraftError */.j('invalid-option', `${path}${line > 0 ? `, line ${line},` : ''} is not valid ${cause}. Save it as UTF-8, or name its encoding, as in --encoding gbk or --encoding windows-1252.`);
}
function parseLine(line, place) {
    const fields = line.split('|').map((field) => field.trim());
    const [name, channel] = fields.length === 1 ? [undefined, fields[0]] : fields;
    if (!channel || name === '' || fields.length > 2) {
        throw new errors/* ApkgraftError */.j('invalid-option', `${place}: expected \`name|channel\` or a bare channel, and found "${(0,words/* printable */.g$)((0,words/* shorten */.ml)(line, 80))}".`);
    }
    return { name, channel, place };
}
/**
 * A line has `name|channel` or a bare channel. `#` starts a comment, at the line's start or after a
 * space.
 */
function readChannelFile(path, encoding) {
    const bytes = (0,small_file/* readSmallFile */.E)(path);
    const text = (0,small_file/* decodeText */.g)(bytes, encoding);
    if (text === undefined)
        throw notText(path, bytes, encoding);
    const channels = text.split(/\r\n?|\n/).flatMap((whole, index) => {
        const line = whole
            .replace(INVISIBLE, '')
            .replace(/(^|\s)#.*/s, '')
            .trim()
            .normalize('NFC');
        return line === '' ? [] : [parseLine(line, `${path}, line ${index + 1}`)];
    });
    if (channels.length === 0)
        throw new errors/* ApkgraftError */.j('invalid-option', `${path} lists no channel.`);
    return channels;
}

;// CONCATENATED MODULE: ./build/compiled/commands/channel/packages.js
/** Reads an APK's channel, and writes a copy of an APK for each of a list of channels. */












const CHANNEL_FORMATS = ['walle', 'apkpacker', 'vasdolly'];
/** What no file name may hold on some system, and so what could lead out of the folder. */
// eslint-disable-next-line no-control-regex
const UNSAFE_IN_FILE_NAME = /[\x00-\x1f\x7f/\\:*?"<>|]/;
const LONGEST_FILE_NAME = 255;
function invalid(message) {
    return new errors/* ApkgraftError */.j('invalid-option', message);
}
function encoderFor({ format = 'walle', extras = {} }) {
    if (!CHANNEL_FORMATS.includes(format))
        throw invalid(`format must be one of ${CHANNEL_FORMATS.join(', ')}; got "${format}".`);
    if (format !== 'walle' && Object.keys(extras).length > 0)
        throw invalid(`Only the walle format has room for extra keys; ${format} has none.`);
    if ('channel' in extras)
        throw invalid('An extra key cannot be named "channel".');
    return {
        id: signing_block/* PAIR_ID */.jc[format],
        encode(channel, { block }) {
            if (format !== 'walle')
                return Buffer.from(channel);
            // Walle keeps the fields that a pair already has.
            const kept = (0,apk_channel/* walleJson */.sw)((0,signing_block/* findPair */.c6)(block, signing_block/* PAIR_ID */.jc.walle) ?? bytes/* NO_BYTES */.CR);
            return Buffer.from(JSON.stringify({ ...kept, channel, ...extras }));
        },
    };
}
function outputNameOf(apk, { name, channel, place }) {
    for (const part of name === undefined ? [channel] : [name, channel]) {
        const unsafe = UNSAFE_IN_FILE_NAME.exec(part)?.[0];
        if (part === '')
            throw invalid(`${place}: the name or the channel is empty.`);
        if (unsafe)
            throw invalid(`${place}: "${(0,words/* printable */.g$)(part)}" goes into a file name, which cannot hold "${(0,words/* printable */.g$)(unsafe)}".`);
    }
    const fileName = `${[(0,destinations/* stemOf */.V)(apk), name, channel].filter(Boolean).join('_')}.apk`;
    if (Buffer.byteLength(fileName) > LONGEST_FILE_NAME)
        throw invalid(`${place}: the file name would be over ${LONGEST_FILE_NAME} bytes long.`);
    return fileName;
}
/** The channels that an APK's signing block or ZIP comment names: usually one, or none. */
function readChannels(apk) {
    return (0,apk_apk/* withApk */.N_)(apk, (opened) => {
        const inComment = (0,apk_channel/* channelInComment */.Cu)(opened.end.comment);
        return inComment ? [...(0,apk_channel/* channelsIn */.eH)(opened.block), inComment] : (0,apk_channel/* channelsIn */.eH)((0,new_tail/* blockOf */.VN)(opened));
    });
}
/**
 * Writes one APK for each channel and each input, with no re-signing. Checks everything before it
 * writes.
 */
async function writeChannels(apks, options) {
    const { channels: given, outputDirectory, signal, onWritten } = options;
    const inputs = [apks].flat();
    const { id, encode } = encoderFor(options);
    const channels = typeof given === 'string'
        ? readChannelFile(given, options.encoding)
        : given.map((spec, index) => ({ ...spec, place: `channel ${index + 1}` }));
    const batches = inputs.map((apk) => channels.map((spec) => ({
        ...spec,
        apk,
        path: (0,external_node_path_.join)(outputDirectory, outputNameOf(apk, spec)),
        place: inputs.length > 1 ? `${spec.place} (for ${apk})` : spec.place,
    })));
    (0,destinations/* checkOutputs */.n)(batches.flat(), inputs);
    for (const apk of inputs)
        await (0,apk_apk/* withApk */.N_)(apk, async (opened) => (0,new_tail/* verifyWithTail */.W$)(opened, await (0,new_tail/* tailWithPair */.n2)(opened, id, encode('', opened)), signal));
    (0,paths/* makeFolder */.fc)(outputDirectory);
    const asOutput = ({ apk, name, channel, path }) => ({
        apk,
        ...(name !== undefined && { name }),
        channel,
        path,
    });
    let done = 0;
    for (const [index, apk] of inputs.entries()) {
        await (0,apk_apk/* withApk */.N_)(apk, (opened) => (0,concurrency/* forEachAtOnce */.t)(batches[index] ?? [], signal, async (output) => {
            await (0,new_tail/* writeWithTail */.CP)(opened, apk, await (0,new_tail/* tailWithPair */.n2)(opened, id, encode(output.channel, opened)), output.path, signal);
            done++;
            onWritten?.(asOutput(output), done, inputs.length * channels.length);
        }));
    }
    return batches.flat().map(asOutput);
}


/***/ })

};
