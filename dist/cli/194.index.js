"use strict";
exports.id = 194;
exports.ids = [194];
exports.modules = {

/***/ 6774:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ stemOf; },
/* harmony export */   n: function() { return /* binding */ checkOutputs; }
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

/***/ 1194:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runChannelRead: function() { return /* binding */ runChannelRead; },
  runChannelWrite: function() { return /* binding */ runChannelWrite; },
  runGet: function() { return /* binding */ runGet; },
  runList: function() { return /* binding */ runList; },
  runPut: function() { return /* binding */ runPut; },
  runRemove: function() { return /* binding */ runRemove; }
});

// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/io/output.js
var io_output = __webpack_require__(450);
// EXTERNAL MODULE: ./build/compiled/base/io/small-file.js
var small_file = __webpack_require__(3819);
// EXTERNAL MODULE: ./build/compiled/base/results.js
var results = __webpack_require__(744);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk_apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __webpack_require__(368);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-warnings.js
var block_warnings = __webpack_require__(4166);
// EXTERNAL MODULE: ./build/compiled/android/zip/records.js
var records = __webpack_require__(7224);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-schemes.js
var block_schemes = __webpack_require__(7579);
// EXTERNAL MODULE: ./build/compiled/android/signature/digest-problems.js
var digest_problems = __webpack_require__(2920);
// EXTERNAL MODULE: ./build/compiled/android/signature/sdk.js
var sdk = __webpack_require__(8279);
// EXTERNAL MODULE: ./build/compiled/android/signature/signatures.js
var signatures = __webpack_require__(8236);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/file-names.js
var file_names = __webpack_require__(3166);
// EXTERNAL MODULE: ./build/compiled/android/signature/verification.js + 3 modules
var verification = __webpack_require__(8730);
// EXTERNAL MODULE: ./build/compiled/android/zip/end-record.js
var end_record = __webpack_require__(401);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __webpack_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(316);
// EXTERNAL MODULE: ./build/compiled/compare/graft/plan.js
var graft_plan = __webpack_require__(5848);
;// CONCATENATED MODULE: ./build/compiled/commands/block/new-tail.js
/**
 * Changes the pairs of a signing block. No signature covers them, so only the APK's tail is written
 * anew.
 */


















function blockOf({ block, entries, source }) {
    if (block)
        return block;
    const reason = entries.some(({ key }) => (0,file_names/* signatureFileOf */.cm)(key))
        ? 'it is signed with v1 only, which keeps its signature in META-INF. Sign it with v2 or later first'
        : 'it is not signed. Sign it with v2 or later first';
    throw new errors/* ApkgraftError */.j('no-signing-block', `${source.name} has no APK Signing Block: ${reason}.`);
}
function refuseSignaturePair(id) {
    if (!signing_block/* SCHEME_PAIR_IDS */.mN.includes(id) && !signing_block/* STAMP_PAIR_IDS */.gR.includes(id))
        return;
    throw new errors/* ApkgraftError */.j('invalid-option', `${(0,words/* hex */.uh)(id)} is the pair of the ${(0,signing_block/* pairName */._x)(id)}, which only a signer may change.`);
}
function isEmptyPadding({ id, value }) {
    return id === signing_block/* PAIR_ID */.jc.padding && (0,bytes/* isZero */.be)(value);
}
/** The pairs with one ID set to a value, or without that ID. */
function withPair(pairs, id, value) {
    const others = pairs.filter((pair) => pair.id !== id);
    if (!value)
        return others;
    // ApkPacker's reader stops at the padding pair, so a new pair goes before it.
    const places = [id, signing_block/* PAIR_ID */.jc.padding].map((wanted) => pairs.findIndex((pair) => pair.id === wanted));
    return others.toSpliced(places.find((place) => place >= 0) ?? others.length, 0, { id, value });
}
/**
 * For a block that is not padded to 4096. If a new pair happened to make it a multiple of that, it
 * would be taken for a padded one, and removing the pair would not give the original back. So it
 * then gets an empty padding pair, which the next removal takes out.
 */
function offPageBoundary(pairs, original, isRemoval) {
    const spacer = { id: signing_block/* PAIR_ID */.jc.padding, value: bytes/* NO_BYTES */.CR };
    if (!isRemoval)
        return (0,signing_block/* fillsWholePages */.El)(pairs) ? [...pairs, spacer] : pairs;
    const last = pairs.at(-1);
    const hasSpacer = last?.id === spacer.id &&
        last.value.length === 0 &&
        (0,signing_block/* fillsWholePages */.El)(original.pairs.slice(0, -1));
    return hasSpacer ? pairs.slice(0, -1) : pairs;
}
/**
 * A block that was a multiple of 4096 stays one, as verity needs. The padding follows from the
 * other pairs' sizes alone, which is why removing a pair undoes putting it.
 */
function repadded(pairs, isRemoval) {
    const place = pairs.findLastIndex(isEmptyPadding);
    const rest = place < 0 ? pairs : pairs.toSpliced(place, 1);
    const sparePages = Math.floor((pairs[place]?.value.length ?? 0) / signing_block/* PAGE_SIZE */.md);
    if ((0,signing_block/* fillsWholePages */.El)(rest) && sparePages === 0 && (isRemoval || place < 0))
        return rest;
    return rest.toSpliced(place < 0 ? rest.length : place, 0, (0,signing_block/* paddingPairFor */.fd)(rest, sparePages));
}
async function hasVerityDigest(block) {
    return (0,digest_problems/* digestKindsOf */.Lj)(await (0,block_schemes/* schemesIn */.Yv)(block)).has('verity');
}
/**
 * Throws unless the APK verifies with this tail. It then does with any that `tailWithPair` makes.
 */
async function verifyWithTail(apk, tail, signal) {
    const plan = new graft_plan/* Plan */.c();
    plan.add('build', apk.source, 0, apk.entriesEnd);
    plan.addBytes('signature', tail);
    const changed = (0,apk_apk/* readApk */.nN)(plan.asSource(apk.source.name));
    const range = changed.manifest instanceof failures/* Malformed */.sG ? { minSdkVersion: sdk/* SDK */.hp.v2 } : {};
    const { findings } = await (0,verification/* verifySignatures */.fG)(changed, await (0,signatures/* readSignatures */.yz)(changed, range), {
        signal,
    });
    // Leaving out the oldest devices is the signer's choice.
    const fault = findings.find(({ severity, code }) => severity === 'error' && code !== 'missing-scheme');
    if (fault)
        throw new errors/* ApkgraftError */.j('bad-signature', `${apk.source.name} does not verify, so neither would its copy. ${fault.message}`);
}
/**
 * All that follows the entries once the pair is set or removed: the block, the directory and the
 * end record.
 */
async function tailWithPair(apk, id, value) {
    const block = blockOf(apk);
    if (block.unparsed.length > 0) {
        throw new errors/* ApkgraftError */.j('bad-signature', `The signing block of ${apk.source.name} is damaged: it has bytes outside any pair.`);
    }
    const changed = withPair(block.pairs, id, value);
    const pairs = (0,signing_block/* fillsWholePages */.El)(block.pairs) || (await hasVerityDigest(block))
        ? repadded(changed, !value)
        : offPageBoundary(changed, block, !value);
    (0,limits/* enforceLimit */.y8)('pairs', pairs.length, apk.source.name);
    const bytes = (0,signing_block/* encodeSigningBlock */.Hy)(pairs);
    (0,limits/* enforceLimit */.y8)('signingBlock', bytes.length, apk.source.name);
    (0,limits/* enforceLimit */.y8)('fileSize', apk.source.size - block.bytes.length + bytes.length, apk.source.name);
    return Buffer.concat([
        bytes,
        apk.directory,
        (0,end_record/* withDirectoryOffset */.l7)(apk.end.bytes, block.offset + bytes.length),
    ]);
}
const OWNER_MAY_WRITE = 0o200;
/**
 * Writes the APK with another tail. The system copies the file, or clones it where it can, so the
 * entries never pass through this process.
 */
function writeWithTail(apk, path, tail, output, signal) {
    return (0,io_output/* publishFile */.o6)(output, async (draft) => {
        (0,failures/* throwIfAborted */.Te)(signal);
        await (0,promises_.copyFile)(path, draft, external_node_fs_.constants.COPYFILE_EXCL | external_node_fs_.constants.COPYFILE_FICLONE);
        await (0,promises_.chmod)(draft, (await (0,promises_.stat)(draft)).mode | OWNER_MAY_WRITE);
        const file = await (0,promises_.open)(draft, 'r+');
        try {
            (0,io_output/* writeAll */.f4)(file.fd, tail, apk.entriesEnd);
            await file.truncate(apk.entriesEnd + tail.length);
        }
        finally {
            await file.close();
        }
        (0,failures/* throwIfAborted */.Te)(signal);
    });
}

;// CONCATENATED MODULE: ./build/compiled/commands/block/pair-edits.js








function checkId(id) {
    if (!Number.isInteger(id) || id < 0 || id > records/* MAX_U32 */.q4) {
        throw new errors/* ApkgraftError */.j('invalid-option', `A pair's ID is a 32-bit number, such as 0x71777777; got ${id}.`);
    }
}
function pair_edits_valueOf(apk, id) {
    const block = blockOf(apk);
    const value = (0,signing_block/* findPair */.c6)(block, id);
    if (value)
        return value;
    const present = (0,words/* listOf */.c3)(block.pairs.map((pair) => (0,words/* hex */.uh)(pair.id)), 10) || 'none';
    throw new errors/* ApkgraftError */.j('pair-not-found', `${apk.source.name} has no pair ${(0,words/* hex */.uh)(id)}. It has ${present}.`);
}
async function rewrite(path, id, value, { output, signal }) {
    checkId(id);
    refuseSignaturePair(id);
    (0,io_output/* refuseToOverwrite */.D5)(output, [path]);
    await (0,apk_apk/* withApk */.N_)(path, async (apk) => {
        if (!value)
            pair_edits_valueOf(apk, id);
        const tail = await tailWithPair(apk, id, value);
        await verifyWithTail(apk, tail, signal);
        await writeWithTail(apk, path, tail, output, signal);
    });
}
/** The pairs of an APK's signing block, in their order. */
function listPairs(apk) {
    return (0,apk_apk/* withApk */.N_)(apk, (opened) => (0,block_warnings/* summarizePairs */.Nh)(blockOf(opened)));
}
/** The value of the first pair with this ID. */
async function getPair(apk, id) {
    checkId(id);
    return (0,apk_apk/* withApk */.N_)(apk, (opened) => pair_edits_valueOf(opened, id));
}
/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
async function putPair(apk, id, value, options) {
    if (id === signing_block/* PAIR_ID */.jc.padding)
        throw new errors/* ApkgraftError */.j('invalid-option', `${(0,words/* hex */.uh)(id)} is the padding pair, whose size apkgraft sets. Choose another ID.`);
    await rewrite(apk, id, Buffer.from(value), options);
}
/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
function removePair(apk, id, options) {
    return rewrite(apk, id, undefined, options);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/android/apk/channel.js
var apk_channel = __webpack_require__(2160);
// EXTERNAL MODULE: ./build/compiled/base/io/concurrency.js
var concurrency = __webpack_require__(8856);
// EXTERNAL MODULE: ./build/compiled/base/io/destinations.js
var destinations = __webpack_require__(6774);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __webpack_require__(3559);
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
        return inComment ? [...(0,apk_channel/* channelsIn */.eH)(opened.block), inComment] : (0,apk_channel/* channelsIn */.eH)(blockOf(opened));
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
        await (0,apk_apk/* withApk */.N_)(apk, async (opened) => verifyWithTail(opened, await tailWithPair(opened, id, encode('', opened)), signal));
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
            await writeWithTail(opened, apk, await tailWithPair(opened, id, encode(output.channel, opened)), output.path, signal);
            done++;
            onWritten?.(asOutput(output), done, inputs.length * channels.length);
        }));
    }
    return batches.flat().map(asOutput);
}

// EXTERNAL MODULE: ./build/compiled/report/inspection-text.js
var inspection_text = __webpack_require__(4755);
// EXTERNAL MODULE: ./build/compiled/cli/call.js
var cli_call = __webpack_require__(5119);
// EXTERNAL MODULE: ./build/compiled/cli/terminal.js + 1 modules
var terminal = __webpack_require__(839);
;// CONCATENATED MODULE: ./build/compiled/cli/commands/editing.js
/** The commands that read and write the signing block's pairs: `block` and `channel`. */










function idOf(call) {
    const text = call.operand(1);
    if (!/^(0x[0-9a-f]{1,8}|\d{1,10})$/i.test(text))
        throw (0,cli_call/* usageError */.W)(`An ID is a 32-bit number, such as 0x71777777; got "${text}".`);
    return Number(text);
}
async function runList(call) {
    const pairs = await listPairs(call.operand(0));
    if (call.has('json'))
        (0,terminal/* printJson */.Q2)({ ...(0,results/* reportHeader */.W)(), path: call.operand(0), pairs });
    else
        (0,terminal/* print */.yy)((0,inspection_text/* pairLines */.G)(pairs).join('\n'));
    return true;
}
async function runGet(call) {
    const value = Buffer.from(await getPair(call.operand(0), idOf(call)));
    const output = call.text('output');
    if (output !== undefined) {
        (0,io_output/* refuseToOverwrite */.D5)(output, [call.operand(0)]);
        await (0,io_output/* writeBytes */.NH)(output, value);
    }
    else if ((0,terminal/* isTerminal */.Hd)(terminal/* STDOUT */.UU)) {
        (0,terminal/* print */.yy)((0,words/* printable */.g$)(value.toString()));
    }
    else {
        (0,terminal/* writeRaw */.Wb)(terminal/* STDOUT */.UU, value);
    }
    return true;
}
async function runPut(call) {
    const [text, file, output = ''] = [call.operands[2], call.text('file'), call.text('output')];
    if ((text === undefined) === (file === undefined))
        throw (0,cli_call/* usageError */.W)('block put takes either VALUE or --file.');
    if (file !== undefined)
        (0,io_output/* refuseToOverwrite */.D5)(output, [file]);
    await putPair(call.operand(0), idOf(call), text ?? (0,small_file/* readSmallFile */.E)(file ?? '', 'signingBlock'), {
        output,
        signal: call.signal,
    });
    return true;
}
async function runRemove(call) {
    await removePair(call.operand(0), idOf(call), {
        output: call.text('output') ?? '',
        signal: call.signal,
    });
    return true;
}
async function runChannelRead(call) {
    const path = call.operand(0);
    const channels = await readChannels(path);
    if (channels.length === 0)
        throw new errors/* ApkgraftError */.j('pair-not-found', `${path} has no channel.`);
    if (call.has('json'))
        (0,terminal/* printJson */.Q2)({ ...(0,results/* reportHeader */.W)(), path, channels });
    else
        (0,terminal/* print */.yy)(channels.map(({ channel }) => (0,words/* printable */.g$)(channel)).join('\n'));
    return true;
}
async function runChannelWrite(call) {
    const extras = call.all('extra').map((text) => {
        const at = text.indexOf('=');
        if (at < 1)
            throw (0,cli_call/* usageError */.W)(`--extra takes KEY=VALUE; got "${text}".`);
        return [text.slice(0, at), text.slice(at + 1)];
    });
    await writeChannels(call.operands, {
        channels: call.text('channels') ?? '',
        outputDirectory: call.text('output-dir') ?? '',
        format: call.text('format'),
        extras: Object.fromEntries(extras),
        encoding: call.text('encoding'),
        signal: call.signal,
        onWritten: ({ path }, done, total) => (0,terminal/* print */.yy)(`[${done}/${total}] ${(0,words/* printable */.g$)(path)}`),
    });
    return true;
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