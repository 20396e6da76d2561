"use strict";
exports.id = 744;
exports.ids = [744,622];
exports.modules = {

/***/ 6622:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: function() { return /* binding */ LEVELS; },
/* harmony export */   In: function() { return /* binding */ levelOf; },
/* harmony export */   deflatesTo: function() { return /* binding */ deflatesTo; },
/* harmony export */   eI: function() { return /* binding */ deflateAsJava; }
/* harmony export */ });
/* harmony import */ var pako__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9925);

/**
 * Deflates to the very bytes that Java's and Python's zlib give. Node's zlib is a fork whose
 * output differs, and a signature covers the compressed bytes.
 */
function deflateAsJava(content, level) {
    const deflater = new pako__WEBPACK_IMPORTED_MODULE_0__/* .Deflate */ .Gy({ level, raw: true, legacyHash: true });
    deflater.push(content, true);
    return Buffer.from(deflater.result);
}
/**
 * Whether that level gives `expected`. Stops at the first byte that differs.
 *
 * @param enough stops it once so many bytes agree, for a good guess in bounded time
 */
function deflatesTo(content, level, expected, enough = Infinity) {
    const step = 16 * 1024;
    const deflater = new pako__WEBPACK_IMPORTED_MODULE_0__/* .Deflate */ .Gy({ level, raw: true, legacyHash: true, chunkSize: 4096 });
    /** How many bytes agree so far, or -1 once one does not. */
    let matched = 0;
    deflater.onData = (chunk) => {
        const isNext = matched >= 0 && expected.subarray(matched, matched + chunk.length).equals(chunk);
        matched = isNext ? matched + chunk.length : -1;
    };
    for (let at = 0; at <= content.length && matched >= 0; at += step) {
        deflater.push(content.subarray(at, at + step), at + step > content.length);
        if (matched >= enough)
            return true;
    }
    return matched === expected.length;
}
/** The likeliest first. */
const LEVELS = [6, 9, 1, 2, 3, 4, 5, 7, 8];
/** Two levels that agree on this much of their output rarely part later. */
const ENOUGH = 128 * 1024;
/** A level that seems to give these bytes. */
function levelOf(content, raw, likeliest) {
    const levels = new Set([likeliest || 6, ...LEVELS]);
    return [...levels].find((level) => deflatesTo(content, level, raw, ENOUGH));
}


/***/ }),

/***/ 9302:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: function() { return /* binding */ appendedEntries; }
});

// EXTERNAL MODULE: ./build/compiled/android/zip/entry.js
var entry = __webpack_require__(1918);
// EXTERNAL MODULE: ./build/compiled/android/zip/java-deflate.js
var java_deflate = __webpack_require__(6622);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __webpack_require__(5353);
// EXTERNAL MODULE: ./build/compiled/android/zip/records.js
var records = __webpack_require__(7224);
;// CONCATENATED MODULE: ./build/compiled/android/zip/new-entry.js
/** The two headers of an entry that a signer adds. */



function encodeDeflatedEntry(file, style) {
    const name = Buffer.from(file.name);
    const header = Buffer.alloc(records/* LOCAL */.G8.size);
    header.writeUInt32LE(records/* LOCAL */.G8.signature);
    header.writeUInt16LE(style.version, records/* LOCAL */.G8.version);
    header.writeUInt16LE(style.flags, records/* LOCAL */.G8.flags);
    header.writeUInt16LE(records/* DEFLATED */.aE, records/* LOCAL */.G8.method);
    header.writeUInt32LE(file.dosDateTime, records/* LOCAL */.G8.dosDateTime);
    header.writeUInt32LE((0,external_node_zlib_.crc32)(file.content), records/* LOCAL */.G8.crc);
    header.writeUInt32LE(file.deflated.length, records/* LOCAL */.G8.compressedSize);
    header.writeUInt32LE(file.content.length, records/* LOCAL */.G8.inflatedSize);
    header.writeUInt16LE(name.length, records/* LOCAL */.G8.nameLength);
    const record = Buffer.alloc(records/* CENTRAL */.w8.size);
    record.writeUInt32LE(records/* CENTRAL */.w8.signature);
    record.writeUInt16LE(style.madeBy, records/* CENTRAL */.w8.madeBy);
    header.copy(record, records/* CENTRAL */.w8.version, records/* LOCAL */.G8.version);
    record.writeUInt32LE(style.externalAttributes, records/* CENTRAL */.w8.externalAttributes);
    const descriptor = [];
    if (style.flags & records/* FLAG_DESCRIPTOR */.rh) {
        const crcAndSizes = header.subarray(records/* LOCAL */.G8.crc, records/* LOCAL */.G8.nameLength);
        descriptor.push((0,bytes/* u32 */.DH)(records/* DESCRIPTOR_SIGNATURE */.lw), Buffer.from(crcAndSizes));
        crcAndSizes.fill(0);
    }
    return {
        local: Buffer.concat([header, name, file.deflated, ...descriptor]),
        record: Buffer.concat([record, name]),
    };
}

// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __webpack_require__(5642);
;// CONCATENATED MODULE: ./build/compiled/compare/graft/appended-entries.js
/** Apart from signer-files.ts, which every check loads, because this needs the deflater. */





/** The files as entries that come last, in the order given. */
function appendedEntries(files, dosDateTime, styleOf) {
    return files.map(({ name, content }, index) => {
        const style = styleOf(name);
        const { local, record } = encodeDeflatedEntry({ name, content, deflated: (0,java_deflate/* deflateAsJava */.eI)(content, style.level), dosDateTime }, style);
        const afterAllOthers = records/* MAX_U16 */.Y0 + index;
        return {
            key: (0,entry/* keyOf */.TN)(name),
            local: { source: (0,source/* bufferSource */.kq)(name, local), offset: 0, length: local.length },
            record,
            before: [],
            fileIndex: afterAllOthers,
            directoryIndex: afterAllOthers,
        };
    });
}


/***/ }),

/***/ 3757:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ digestPlan; }
/* harmony export */ });
/* harmony import */ var _android_signature_content_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(107);
/* harmony import */ var _android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(401);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2614);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5642);




/** The content digests of what a plan assembles, whether or not it has a signing block yet. */
async function digestPlan({ plan, entriesEnd }, kinds, name, control) {
    const source = plan.asSource(name);
    const digester = new _android_signature_content_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentDigester */ .r(kinds, entriesEnd);
    await (0,_base_io_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .scan */ .SQ)(source, [digester], 'verify', control);
    const end = (0,_android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_1__/* .readEndRecord */ .lB)(source);
    return digester.finish((0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, end.directoryOffset, end.directorySize), end.bytes);
}


/***/ }),

/***/ 7160:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: function() { return /* binding */ chooseGraft; },
  V: function() { return /* binding */ smuggledEntries; }
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __webpack_require__(368);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-schemes.js
var block_schemes = __webpack_require__(7579);
// EXTERNAL MODULE: ./build/compiled/android/signature/digest-problems.js
var digest_problems = __webpack_require__(2920);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry.js
var entry = __webpack_require__(1918);
// EXTERNAL MODULE: ./build/compiled/android/zip/gap.js
var gap = __webpack_require__(7190);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __webpack_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var io_source = __webpack_require__(5642);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/compare/graft/plan-digest.js
var plan_digest = __webpack_require__(3757);
// EXTERNAL MODULE: ./build/compiled/compare/graft/planner.js
var planner = __webpack_require__(2715);
// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/extracted.js
var extracted = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/android/signature/source-stamp.js
var source_stamp = __webpack_require__(2376);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/file-names.js
var file_names = __webpack_require__(3166);
// EXTERNAL MODULE: ./build/compiled/compare/graft/appended-entries.js + 1 modules
var appended_entries = __webpack_require__(9302);
// EXTERNAL MODULE: ./build/compiled/compare/graft/recipe.js
var recipe = __webpack_require__(9145);
// EXTERNAL MODULE: ./build/compiled/compare/graft/signer-files.js
var signer_files = __webpack_require__(9639);
// EXTERNAL MODULE: ./build/compiled/compare/graft/signer-padding.js
var signer_padding = __webpack_require__(6145);
// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/differences-file.js
var differences_file = __webpack_require__(4805);
;// CONCATENATED MODULE: ./build/compiled/compare/signature-folder/imitations.js








const PAGE_SIZES = [4096, 16384];
const USUAL_VIRTUAL_ENTRY = 132;
/** Each signer's `.SF` and then its block, in the order of the v2 signers; the manifest last. */
function inSigningOrder(files, schemes) {
    const signers = schemes.at(-1)?.signers ?? [];
    const position = ({ content }) => signers.findIndex(({ certificate }) => content.includes(certificate.raw));
    const names = files
        .filter(({ name }) => (0,file_names/* signatureFileOf */.cm)(name))
        .sort((a, b) => position(a) - position(b))
        .flatMap(({ name }) => [(0,file_names/* signatureFileOf */.cm)(name), name]);
    const rank = ({ name }) => name === file_names/* JAR_MANIFEST */._R ? files.length * 2 : names.indexOf(name);
    return files.toSorted((a, b) => rank(a) - rank(b));
}
/** The likeliest first. The very first is what apksigcopier would do. */
function signersFor({ differences }, { skipRealignment }) {
    const stated = differences?.zipflinger_virtual_entry;
    const copier = (0,signer_padding/* copierStyle */.Ip)(stated);
    const zipaligned = (pageSize, virtualEntry) => ({
        repad: 'all',
        with: 'zeros',
        pageSize,
        virtualEntry,
        closeGaps: true,
    });
    const gradle = [...new Set([stated ?? USUAL_VIRTUAL_ENTRY, undefined])].flatMap((virtualEntry) => PAGE_SIZES.flatMap((pageSize) => [
        { repad: 'moved', with: 'zeros', pageSize, virtualEntry },
        zipaligned(pageSize, virtualEntry),
    ]));
    const apksigner = [
        ...PAGE_SIZES.map((pageSize) => ({ ...signer_padding/* PRESERVING */.e3, pageSize })),
        ...[16384, 4096].flatMap((pageSize) => [false, true].map((closeGaps) => ({
            repad: 'all',
            with: 'field',
            pageSize,
            closeGaps,
        }))),
        ...PAGE_SIZES.map((pageSize) => zipaligned(pageSize)),
    ];
    const asStated = (name) => (0,differences_file/* styleWith */.et)(differences, name);
    return [
        { styleOf: asStated, paddings: [skipRealignment ? { ...copier, repad: 'none' } : copier] },
        { styleOf: () => signer_files/* APKSIGNER_FILES */.ZL, paddings: apksigner },
        ...[asStated, () => signer_files/* GRADLE_FILES */.ss, () => signer_files/* OLD_GRADLE_FILES */.Ix].map((styleOf) => ({
            styleOf,
            paddings: gradle,
        })),
    ];
}
/** Which files are added and which of the build's stay, as signers differ in that too. */
function* selections({ files, block }, build, { excludeAllMeta }) {
    const stamp = (0,source_stamp/* stampEntryContent */.rb)(block);
    const lists = stamp ? [[{ name: source_stamp/* STAMP_ENTRY */.xX, content: stamp }, ...files], files] : [files];
    const droppable = build.entries.filter(recipe/* isDroppedBySigners */.H6).map(({ key }) => key);
    // Without the block there is no stamp, but the v1 signature may still cover the stamp's entry.
    const needsStampEntry = stamp ??
        files.some(({ name, content }) => name === file_names/* JAR_MANIFEST */._R && content.includes(`Name: ${source_stamp/* STAMP_ENTRY */.xX}`));
    for (const list of lists)
        yield {
            files: list,
            kept: new Set(droppable.filter((key) => key === source_stamp/* STAMP_ENTRY */.xX && needsStampEntry)),
        };
    const kept = new Set(droppable.filter((key) => !excludeAllMeta || !key.startsWith('META-INF/') || key.endsWith('/')));
    if (kept.size > 0)
        yield { files: files.filter(({ name }) => !kept.has((0,entry/* keyOf */.TN)(name))), kept };
}
/** Recipes without the zeros that lead up to the signing block. */
function* imitations(extracted, schemes, build, options) {
    const lastEnd = build.inFileOrder.at(-1)?.end ?? 0;
    const upTo = (end) => end > lastEnd ? [{ buildOffset: lastEnd, length: end - lastEnd }] : [];
    // apksigner keeps the zeros that led up to an earlier signing block.
    const tails = [
        upTo(options.copyExtraBytes ? build.end.directoryOffset : 0),
        ...(build.entriesEnd > lastEnd ? [upTo(build.entriesEnd)] : []),
    ];
    const ordered = { ...extracted, files: inSigningOrder(extracted.files, schemes) };
    for (const { files, kept } of selections(ordered, build, options)) {
        const isTaken = (0,recipe/* takenFromBuild */.wR)(build, {
            signatureEntries: files.map(({ name }) => ({ key: (0,entry/* keyOf */.TN)(name) })),
            kept,
        });
        for (const { styleOf, paddings } of signersFor(extracted, options)) {
            const [first, ...others] = (0,appended_entries/* appendedEntries */.q)(files, (0,signer_files/* latestDate */.Kt)(build, isTaken), styleOf);
            for (const style of paddings) {
                const { padding, trailing } = (0,signer_padding/* imitatePadding */.ng)(build, isTaken, style);
                for (const tail of tails) {
                    const between = [...trailing, ...tail];
                    const signatureEntries = first
                        ? [{ ...first, before: between }, ...others]
                        : [];
                    const afterEntries = first ? [] : between;
                    yield {
                        signatureEntries,
                        block: extracted.block?.bytes,
                        padding,
                        kept,
                        afterEntries,
                        commentZeros: (0,recipe/* commentZerosOf */.m_)(build),
                    };
                }
            }
        }
    }
}

// EXTERNAL MODULE: ./build/compiled/compare/signature-folder/layout-file.js
var layout_file = __webpack_require__(5137);
;// CONCATENATED MODULE: ./build/compiled/compare/signature-folder/choose-graft.js
/**
 * Finds the layout in which a stored signature holds on a build: the recorded one, or a signer's.
 */
















/** The entries that a recipe brings and that turn out to be no part of a valid signature. */
async function smuggledEntries(graft, recipe) {
    const genuine = new Set([...(await (0,extracted/* anySignatureEntries */.XC)(graft))].map(({ key }) => key));
    return recipe.signatureEntries
        .filter(({ key }) => !genuine.has(key))
        .map(({ key }) => (0,entry/* keyAsName */.Zd)(key));
}
/** The recorded layout, if this build comes to the recorded size under it. */
async function recorded({ name, layout, block }, build) {
    if (!layout)
        return undefined;
    const recipe = { ...layout.recipe, block: block?.bytes };
    const { plan, entriesEnd } = (0,planner/* planGraft */.mY)(build, recipe);
    if (plan.size !== layout.apk.size || entriesEnd !== (block?.offset ?? entriesEnd))
        return undefined;
    const smuggled = await smuggledEntries((0,apk/* readApk */.nN)(plan.asSource(build.source.name)), recipe);
    if (smuggled.length > 0) {
        throw new errors/* ApkgraftError */.j('bad-signature-folder', `${layout_file/* LAYOUT_FILE */.gI} in ${name} cannot be used: it brings ${(0,words/* listOf */.c3)(smuggled)}, which is no part of a valid signature.`);
    }
    return { recipe, plan, fits: true };
}
/**
 * The ways to bring the block to its offset: zeros after the entries, or a hole before the v1
 * files.
 *
 * @param isLikeliest whether the recipe is the one to fall back on, and must give a choice in any
 * case
 */
function* placements(recipe, build, block, isLikeliest) {
    const { plan, entriesEnd } = (0,planner/* planGraft */.mY)(build, recipe);
    const slack = block.offset - entriesEnd;
    const planned = (changes) => {
        const changed = { ...recipe, ...changes };
        return { recipe: changed, plan: (0,planner/* planGraft */.mY)(build, changed).plan, fits: true };
    };
    if (slack <= 0) {
        if (slack === 0 || isLikeliest)
            yield { recipe, plan, fits: slack === 0 };
    }
    else if (isLikeliest || slack === (0,bytes/* paddingTo */.x$)(signing_block/* PAGE_SIZE */.md, entriesEnd)) {
        yield planned({ afterEntries: [...recipe.afterEntries, { zeros: slack }] });
    }
    const [first, ...others] = recipe.signatureEntries;
    if (first &&
        slack >= gap/* VIRTUAL_ENTRY_SIZES */.S1.min &&
        slack < signing_block/* PAGE_SIZE */.md &&
        block.offset % signing_block/* PAGE_SIZE */.md !== 0) {
        yield planned({
            signatureEntries: [
                { ...first, before: [...first.before, { virtualEntry: slack }] },
                ...others,
            ],
        });
    }
}
async function* candidates(extracted, schemes, build, options) {
    const exact = await recorded(extracted, build);
    if (exact)
        yield exact;
    let isLikeliest = true;
    for (const recipe of imitations(extracted, schemes, build, options)) {
        if (!extracted.block) {
            yield { recipe, plan: (0,planner/* planGraft */.mY)(build, recipe).plan, fits: true };
            return;
        }
        for (const choice of placements(recipe, build, extracted.block, isLikeliest)) {
            yield choice;
            // apksigner's --align-file-size pads the comment.
            const commentZeros = recipe.commentZeros + (0,bytes/* paddingTo */.x$)(signing_block/* PAGE_SIZE */.md, choice.plan.size);
            if (!isLikeliest || !choice.fits)
                continue;
            const padded = { ...choice.recipe, commentZeros };
            yield { ...choice, recipe: padded, plan: (0,planner/* planGraft */.mY)(build, padded).plan };
        }
        isLikeliest = false;
    }
}
/** Many imitations come to the same bytes, which need to be digested only once. */
function fingerprint(plan, { source, directory }) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const { from, offset, length } of plan.segments) {
        hash.update(`${from ? '' : 'zeros '}${offset}+${length};`);
        if (from instanceof Uint8Array && from !== directory)
            hash.update(from.subarray(offset, offset + length));
        else if (from && !(from instanceof Uint8Array) && from !== source)
            hash.update((0,io_source/* readBytes */.io)(from, offset, length));
    }
    return hash.digest('hex');
}
/** The graft whose digest holds, or else the likeliest one. */
async function chooseGraft(extracted, build, options) {
    const { block } = extracted;
    const schemes = await (0,block_schemes/* schemesIn */.Yv)(block);
    const scheme = schemes.find(({ signers }) => signers.length > 0);
    const tried = new Set();
    let likeliest;
    for await (const choice of candidates(extracted, schemes, build, options)) {
        if (!block || !scheme)
            return choice;
        likeliest ??= choice;
        if (!choice.fits)
            continue;
        const bytes = fingerprint(choice.plan, build);
        if (tried.has(bytes))
            continue;
        tried.add(bytes);
        const planned = { plan: choice.plan, entriesEnd: block.offset };
        const digests = await (0,plan_digest/* digestPlan */.w)(planned, (0,digest_problems/* digestKindsOf */.Lj)([scheme]), build.source.name, options);
        if ((0,digest_problems/* digestsHold */.H0)(scheme, digests))
            return { ...choice, digestHolds: true };
    }
    if (!likeliest)
        throw new RangeError('There is always a first imitation.');
    return { ...likeliest, digestHolds: false };
}


/***/ }),

/***/ 4805:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M9: function() { return /* binding */ parseDifferences; },
/* harmony export */   cG: function() { return /* binding */ findDifferences; },
/* harmony export */   et: function() { return /* binding */ styleWith; }
/* harmony export */ });
/* harmony import */ var _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7190);
/* harmony import */ var _android_zip_java_deflate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6622);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7224);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5642);
/* harmony import */ var _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9639);
/* harmony import */ var _graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6145);
/* harmony import */ var _json_fields_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9438);







/**
 * Each field's value from apksigner, its largest value, and the others that apksigcopier accepts.
 */
const FIELDS = {
    compresslevel: { usual: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .APKSIGNER_FILES */ .ZL.level, max: 9, others: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .COPIER_ACCEPTS */ .XH.levels },
    create_system: { usual: 0, max: 0xff, others: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .COPIER_ACCEPTS */ .XH.systems },
    create_version: { usual: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .APKSIGNER_FILES */ .ZL.madeBy, max: 0xff, others: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .COPIER_ACCEPTS */ .XH.versions },
    external_attr: {
        usual: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .APKSIGNER_FILES */ .ZL.externalAttributes,
        max: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_U32 */ .q4,
        others: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .COPIER_ACCEPTS */ .XH.externalAttributes,
    },
    extract_version: {
        usual: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .APKSIGNER_FILES */ .ZL.version,
        max: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_U16 */ .Y0,
        others: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .COPIER_ACCEPTS */ .XH.versions,
    },
    flag_bits: {
        usual: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .APKSIGNER_FILES */ .ZL.flags,
        max: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_U16 */ .Y0,
        others: _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_4__/* .COPIER_ACCEPTS */ .XH.flags,
    },
};
const FIELD_NAMES = Object.keys(FIELDS);
function differencesOfFile(apk, entry, content) {
    const { record } = entry;
    const raw = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(apk.source, entry.dataOffset, Math.min(entry.compressedSize, content.length * 2 + 64));
    const actual = {
        compresslevel: [FIELDS.compresslevel.usual, ...FIELDS.compresslevel.others].find((level) => (0,_android_zip_java_deflate_js__WEBPACK_IMPORTED_MODULE_1__.deflatesTo)(content, level, raw)),
        create_system: record.readUInt8(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.madeBy + 1),
        create_version: record.readUInt8(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.madeBy),
        external_attr: record.readUInt32LE(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.externalAttributes),
        extract_version: record.readUInt16LE(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.version),
        flag_bits: record.readUInt16LE(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.flags),
    };
    // apksigcopier refuses the whole folder over a value that it does not know.
    const isWorthStating = (name) => FIELDS[name].others.some((value) => value === actual[name]);
    return Object.fromEntries(FIELD_NAMES.filter(isWorthStating).map((name) => [name, actual[name]]));
}
function findDifferences(apk, files) {
    const perFile = files
        .map(({ entry, content }) => [entry.name, differencesOfFile(apk, entry, content)])
        .filter(([, fields]) => Object.keys(fields).length > 0)
        .sort(([a], [b]) => (a < b ? -1 : 1));
    const virtualEntry = (0,_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_5__/* .leadingVirtualEntry */ .q_)(apk);
    if (perFile.length === 0 && virtualEntry === undefined)
        return undefined;
    return {
        ...(perFile.length > 0 && { files: Object.fromEntries(perFile) }),
        zipflinger_virtual_entry: virtualEntry,
    };
}
function parseDifferences(json) {
    const { files = {}, zipflinger_virtual_entry: size } = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)(json, 'it', [
        'files',
        'zipflinger_virtual_entry',
    ]);
    const parseFile = (fields, file) => Object.fromEntries(Object.entries((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)(fields, file, FIELD_NAMES)).map(([name, value]) => [
        name,
        (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .asInteger */ .JU)(value, `${name} of ${file}`, FIELDS[name].max),
    ]));
    return {
        files: Object.fromEntries(Object.entries((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)(files, 'files')).map(([file, fields]) => [
            file,
            parseFile(fields, file),
        ])),
        zipflinger_virtual_entry: size === undefined
            ? undefined
            : (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .asInteger */ .JU)(size, 'zipflinger_virtual_entry', _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_0__/* .VIRTUAL_ENTRY_SIZES */ .S1.max, _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_0__/* .VIRTUAL_ENTRY_SIZES */ .S1.min),
    };
}
function styleWith(differences, name) {
    const value = (field) => differences?.files?.[name]?.[field] ?? FIELDS[field].usual;
    return {
        level: value('compresslevel'),
        madeBy: (value('create_system') << 8) | value('create_version'),
        externalAttributes: value('external_attr'),
        version: value('extract_version'),
        flags: value('flag_bits'),
    };
}


/***/ }),

/***/ 1614:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M0: function() { return /* binding */ extractFrom; },
/* harmony export */   UD: function() { return /* binding */ applyV1Only; },
/* harmony export */   XC: function() { return /* binding */ anySignatureEntries; },
/* harmony export */   kp: function() { return /* binding */ PLAIN_V1_FILE; }
/* harmony export */ });
/* harmony import */ var _android_signature_sdk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8279);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8236);
/* harmony import */ var _android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2631);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2791);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2614);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(316);
/* harmony import */ var _graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9145);
/* harmony import */ var _graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8036);
/* harmony import */ var _differences_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4805);









/**
 * v1 files whose names are safe as file names everywhere. Others travel in the layout file alone.
 */
const PLAIN_V1_FILE = /^(?:MANIFEST\.MF|(?!(?:CON|PRN|AUX|NUL|COM\d|LPT\d)\.)[\w-]{1,200}\.(?:SF|RSA|DSA|EC))$/;
const V1_ONLY_VALUES = ['no', 'auto', 'yes'];
function applyV1Only(extracted, v1Only = 'no') {
    const { name, files, block, layout } = extracted;
    if (!V1_ONLY_VALUES.includes(v1Only)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('invalid-option', `v1-only must be one of ${V1_ONLY_VALUES.join(', ')}; got "${v1Only}".`);
    }
    const hasV1 = files.some((file) => file.name.endsWith('.SF')) ||
        Boolean(layout?.recipe.signatureEntries.some(({ key }) => key.endsWith('.SF')));
    if (!hasV1 && (v1Only === 'yes' || !block)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('unsigned', `${name} has no ${block ? 'v1 signature, which --v1-only yes asks for' : 'signature'}.`);
    }
    if (v1Only === 'no' && !block) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('no-signing-block', `${name} has no APK Signing Block, so no v2 or v3 signature. If it is signed with v1 alone, pass --v1-only auto.`);
    }
    return v1Only === 'yes' && block
        ? { ...extracted, block: undefined, layout: undefined }
        : extracted;
}
/** The entries that are a signature on some platform, whatever the manifest asks for. */
async function anySignatureEntries(apk) {
    return (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureEntries */ .zS)(await (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .readSignatures */ .yz)(apk, { minSdkVersion: _android_signature_sdk_js__WEBPACK_IMPORTED_MODULE_0__/* .SDK */ .hp.v2 }));
}
async function layoutOf(apk, control) {
    const signature = await anySignatureEntries(apk);
    if ([...signature].some((entry) => (0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .inSignatureEntry */ .UV)(apk.source, entry).length > 0))
        return undefined;
    const others = apk.inFileOrder.filter((entry) => !signature.has(entry));
    return {
        recipe: { ...(0,_graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__/* .recipeOf */ .Sx)(apk, signature), block: undefined },
        apk: {
            size: apk.source.size,
            sha256: await (0,_base_io_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256Of */ .Bj)(apk.source, control),
            unexplainedBytes: (0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .findStrays */ ._i)(apk).length > 0,
        },
        entries: new Map(others.map(({ key, crc, size }) => [key, { crc32: crc, size }])),
    };
}
async function extractFrom(apk, control) {
    const entries = apk.inFileOrder.filter(({ key }) => key.startsWith('META-INF/') && PLAIN_V1_FILE.test(key.slice('META-INF/'.length)));
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .enforceLimit */ .y8)('listItems', entries.length, `The v1 files of ${apk.source.name}`);
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .enforceLimit */ .y8)('jarManifests', entries.reduce((sum, { size }) => sum + size, 0), apk.source.name);
    const files = entries.map((entry) => ({
        entry,
        name: entry.name,
        content: (0,_android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_2__/* .readContent */ .c_)(apk.source, entry, 'jarManifest').content,
    }));
    return {
        name: apk.source.name,
        files,
        block: apk.block,
        differences: (0,_differences_file_js__WEBPACK_IMPORTED_MODULE_8__/* .findDifferences */ .cG)(apk, files),
        layout: await layoutOf(apk, control),
    };
}


/***/ }),

/***/ 9438:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: function() { return /* binding */ asList; },
/* harmony export */   JU: function() { return /* binding */ asInteger; },
/* harmony export */   eB: function() { return /* binding */ asObject; },
/* harmony export */   oJ: function() { return /* binding */ asString; },
/* harmony export */   qF: function() { return /* binding */ parseJson; }
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2991);
/** Checked readers for JSON that a user stored. `where` names the value in messages. */

function asObject(value, where, allowedKeys) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${where} must be an object`);
    const unknown = allowedKeys && Object.keys(value).find((key) => !allowedKeys.includes(key));
    if (unknown !== undefined)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${where} has the unknown key "${unknown}"`);
    return value;
}
function asList(value, where) {
    if (!Array.isArray(value))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${where} must be a list`);
    return value;
}
function asInteger(value, where, max, min = 0) {
    if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max)
        return value;
    throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${where} must be a whole number from ${min} to ${max}`);
}
function asString(value, where, pattern) {
    if (typeof value !== 'string' || pattern?.test(value) === false)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${where} is not valid`);
    return value;
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('it is not valid JSON');
    }
}


/***/ }),

/***/ 5137:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U8: function() { return /* binding */ parseLayout; },
/* harmony export */   dU: function() { return /* binding */ encodeLayout; },
/* harmony export */   gI: function() { return /* binding */ LAYOUT_FILE; }
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _android_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2376);
/* harmony import */ var _android_zip_entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1918);
/* harmony import */ var _android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2631);
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2517);
/* harmony import */ var _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7190);
/* harmony import */ var _android_zip_local_header_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2255);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7224);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2991);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5642);
/* harmony import */ var _graft_recipe_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9145);
/* harmony import */ var _graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8036);
/* harmony import */ var _json_fields_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9438);
/** apkgraft.json: the signed APK's layout. docs/signature-folder.md describes the format. */













const LAYOUT_FILE = 'apkgraft.json';
const FORMAT_VERSION = 1;
const SIGNATURE_ENTRY_NAME = /^META-INF\/(MANIFEST\.MF|.*\.(SF|RSA|DSA|EC))$/s;
/** Ten signers' two files, the manifest and the stamp. */
const MOST_SIGNATURE_ENTRIES = 22;
function nameFields(key) {
    const bytes = Buffer.from(key, 'latin1');
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? { name: bytes.toString() } : { nameHex: bytes.toString('hex') };
}
function encodeLayout({ recipe, apk, entries }) {
    const signatureEntries = recipe.signatureEntries.map(({ local, record, before, fileIndex, directoryIndex }) => ({
        fileIndex,
        directoryIndex,
        before,
        local: (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_9__/* .readBytes */ .io)(local.source, local.offset, local.length).toString('base64'),
        record: Buffer.from(record).fill(0, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .CENTRAL */ .w8.offset, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .CENTRAL */ .w8.size).toString('base64'),
    }));
    const listed = [...entries].map(([key, facts]) => ({
        ...nameFields(key),
        ...facts,
        ...recipe.padding.get(key),
    }));
    const { afterEntries, commentZeros } = recipe;
    const document = {
        formatVersion: FORMAT_VERSION,
        apk,
        signatureEntries,
        entries: listed,
        afterEntries,
        commentZeros,
    };
    // An entry to a line keeps the file small, and its diffs readable.
    const spell = (value) => Array.isArray(value) && value.length > 0
        ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
        : JSON.stringify(value);
    return `{\n${Object.entries(document)
        .map(([key, value]) => `  "${key}": ${spell(value)}`)
        .join(',\n')}\n}\n`;
}
function parseFillers(json, where) {
    return (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asList */ .DD)(json, where).map((item) => {
        const { zeros, virtualEntry } = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asObject */ .eB)(item, where, ['zeros', 'virtualEntry']);
        return virtualEntry === undefined
            ? { zeros: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(zeros, `zeros in ${where}`, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U32 */ .q4) }
            : {
                virtualEntry: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(virtualEntry, `virtualEntry in ${where}`, _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_5__/* .VIRTUAL_ENTRY_SIZES */ .S1.max, _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_5__/* .VIRTUAL_ENTRY_SIZES */ .S1.min),
            };
    });
}
function parseShape(json, where) {
    if (json === undefined)
        return undefined;
    let alignmentFields = 0;
    return (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asList */ .DD)(json, where).map((item) => {
        if (item === 'field')
            return item;
        const fields = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asObject */ .eB)(item, where, ['alignment', 'zeros']);
        const zeros = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(fields.zeros, `zeros in ${where}`, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0);
        if (fields.alignment === undefined)
            return { zeros };
        const alignment = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(fields.alignment, `alignment in ${where}`, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0);
        if (!(0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .isAlignment */ .os)(alignment) || alignmentFields++ > 0)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .Malformed */ .sG(`${where} must have at most one alignment, a power of two`);
        return { alignment, zeros };
    });
}
/** The raw bytes must be exactly one signature file, with nothing hidden in or after it. */
function parseSignatureEntry(json) {
    const where = 'a signature entry';
    const fields = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asObject */ .eB)(json, where, [
        'fileIndex',
        'directoryIndex',
        'before',
        'local',
        'record',
    ]);
    const bytesOf = (name) => Buffer.from((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asString */ .oJ)(fields[name], `${name} of ${where}`), 'base64');
    const [source, record] = [(0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_9__/* .bufferSource */ .kq)(LAYOUT_FILE, bytesOf('local')), bytesOf('record')];
    const entry = new _android_zip_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .ZipEntry */ .WS(record, 0);
    if (entry.recordEnd !== record.length)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .Malformed */ .sG(`bytes follow the record of ${where}`);
    const { key, name } = entry;
    if (!SIGNATURE_ENTRY_NAME.test(key) && key !== _android_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_1__/* .STAMP_ENTRY */ .xX)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .Malformed */ .sG(`${name} is not a signature file`);
    new _android_zip_local_header_js__WEBPACK_IMPORTED_MODULE_6__/* .LocalHeaderReader */ .q(source).read(entry, source.size);
    try {
        if (entry.offset !== 0 ||
            entry.end !== source.size ||
            (0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_11__/* .inSignatureEntry */ .UV)(source, entry).length > 0) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .Malformed */ .sG(`it holds bytes that are no part of ${name}`);
        }
        return {
            key,
            name,
            content: (0,_android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_3__/* .readContent */ .c_)(source, entry, 'jarManifest').content,
            local: { source, offset: 0, length: source.size },
            record,
            before: parseFillers(fields.before, `before of ${name}`),
            fileIndex: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(fields.fileIndex, `fileIndex of ${name}`, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0),
            directoryIndex: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(fields.directoryIndex, `directoryIndex of ${name}`, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0),
        };
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .isUnsoundInput */ .f)(error) ? new _base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .Malformed */ .sG(`its copy of ${name} is damaged`) : error;
    }
}
function parseEntries(json) {
    const entries = new Map();
    const padding = new Map();
    const kept = new Set();
    for (const item of (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asList */ .DD)(json, 'entries')) {
        const fields = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asObject */ .eB)(item, 'an entry', [
            'name',
            'nameHex',
            'crc32',
            'size',
            'before',
            'localExtra',
            'centralExtra',
        ]);
        const key = fields.nameHex === undefined
            ? (0,_android_zip_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asString */ .oJ)(fields.name, "an entry's name"))
            : Buffer.from((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asString */ .oJ)(fields.nameHex, 'nameHex'), 'hex').toString('latin1');
        entries.set(key, {
            crc32: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(fields.crc32, `crc32 of ${key}`, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U32 */ .q4),
            size: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(fields.size, `size of ${key}`, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U32 */ .q4),
        });
        padding.set(key, {
            before: parseFillers(fields.before ?? [], `before of ${key}`),
            localExtra: parseShape(fields.localExtra, `localExtra of ${key}`),
            centralExtra: parseShape(fields.centralExtra, `centralExtra of ${key}`),
        });
        if ((0,_graft_recipe_js__WEBPACK_IMPORTED_MODULE_10__/* .isDroppedBySigners */ .H6)({ key }))
            kept.add(key);
    }
    return { entries, padding, kept };
}
/** Also gives the content of each signature entry, by name. */
function parseLayout(json) {
    const version = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asObject */ .eB)(json, 'it').formatVersion, 'formatVersion', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U32 */ .q4, 1);
    if (version > FORMAT_VERSION)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .Malformed */ .sG(`its format version is ${version}, which needs a newer apkgraft`);
    const fields = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asObject */ .eB)(json, 'it', [
        'formatVersion',
        'apk',
        'signatureEntries',
        'entries',
        'afterEntries',
        'commentZeros',
    ]);
    const apk = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asObject */ .eB)(fields.apk, 'apk', ['size', 'sha256', 'unexplainedBytes']);
    const listed = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asList */ .DD)(fields.signatureEntries, 'signatureEntries');
    if (listed.length > MOST_SIGNATURE_ENTRIES)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .Malformed */ .sG('it has more signature entries than any signature');
    const signatureEntries = listed.map(parseSignatureEntry);
    const contents = new Map(signatureEntries.map(({ name, content }) => [name, content]));
    if (contents.size < signatureEntries.length)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_8__/* .Malformed */ .sG('two signature entries have one name');
    const { entries, padding, kept } = parseEntries(fields.entries);
    const afterEntries = parseFillers(fields.afterEntries, 'afterEntries');
    return {
        contents,
        layout: {
            recipe: {
                signatureEntries,
                padding,
                kept,
                afterEntries,
                commentZeros: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(fields.commentZeros, 'commentZeros', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0),
            },
            apk: {
                size: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asInteger */ .JU)(apk.size, 'apk.size', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U32 */ .q4),
                sha256: (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .asString */ .oJ)(apk.sha256, 'apk.sha256', /^[0-9a-f]{64}$/),
                unexplainedBytes: apk.unexplainedBytes !== false,
            },
            entries,
        },
    };
}


/***/ }),

/***/ 9651:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ writeFolder; },
/* harmony export */   j: function() { return /* binding */ readFolder; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(368);
/* harmony import */ var _android_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(3166);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7224);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2991);
/* harmony import */ var _base_io_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(450);
/* harmony import */ var _base_io_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3559);
/* harmony import */ var _base_io_small_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3819);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(316);
/* harmony import */ var _differences_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4805);
/* harmony import */ var _extracted_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1614);
/* harmony import */ var _json_fields_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9438);
/* harmony import */ var _layout_file_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5137);
/** The signature folder on disk, as F-Droid keeps it in its metadata. */















const BLOCK_FILE = 'APKSigningBlock';
const OFFSET_FILE = 'APKSigningBlockOffset';
const DIFFERENCES_FILE = 'differences.json';
/** Returns the paths that it wrote. */
async function writeFolder(folder, { files, block, differences, layout }) {
    const contents = {
        ...Object.fromEntries(files.map(({ name, content }) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(name), content])),
        [BLOCK_FILE]: block?.bytes,
        [OFFSET_FILE]: block && `${block.offset}\n`,
        [DIFFERENCES_FILE]: differences && JSON.stringify(differences, null, 2),
        [_layout_file_js__WEBPACK_IMPORTED_MODULE_13__/* .LAYOUT_FILE */ .gI]: layout && (0,_layout_file_js__WEBPACK_IMPORTED_MODULE_13__/* .encodeLayout */ .dU)(layout),
    };
    const written = Object.entries(contents).flatMap(([name, content]) => content ? [[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), content]] : []);
    try {
        (0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .makeFolder */ .fc)(folder);
        await (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_6__/* .writeTogether */ .EQ)(written);
        // Left from another APK, these would be taken for this one's.
        for (const [name, content] of Object.entries(contents))
            if (!content)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { force: true });
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .fileError */ .zS)('unwritable-output', folder, error);
    }
    return written.map(([path]) => path);
}
function parseFile(path, parse) {
    const parsed = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(() => parse((0,_base_io_small_file_js__WEBPACK_IMPORTED_MODULE_8__/* .readSmallFile */ .E)(path)));
    if (parsed instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .Malformed */ .sG)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApkgraftError */ .j('bad-signature-folder', `${path} cannot be used: ${parsed.message}.`);
    return parsed;
}
function parseText(path, parse) {
    return parseFile(path, (bytes) => {
        const text = (0,_base_io_small_file_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g)(bytes);
        if (text === undefined)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .Malformed */ .sG('it is not UTF-8 or UTF-16 text');
        return parse(text);
    });
}
function readBlock(folder, names) {
    const missing = [BLOCK_FILE, OFFSET_FILE].filter((name) => !names.includes(name));
    if (missing.length === 2)
        return undefined;
    if (missing[0])
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApkgraftError */ .j('bad-signature-folder', `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, missing[0])} is missing.`);
    const offset = parseText((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, OFFSET_FILE), (text) => {
        if (!/^\d{1,10}$/.test(text.trim()) || Number(text) > _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_U32 */ .q4)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .Malformed */ .sG('it must hold one whole number, an offset in bytes');
        return Number(text);
    });
    return parseFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, BLOCK_FILE), (bytes) => {
        const block = (0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSigningBlock */ .eO)(bytes, offset);
        if (!block)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .Malformed */ .sG('it is not an APK Signing Block (git may have converted it as if it were text)');
        return block;
    });
}
/**
 * The layout's raw files are the ones to use: git may have changed the plain ones' line endings.
 */
function readLayout(folder, files) {
    return parseText((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _layout_file_js__WEBPACK_IMPORTED_MODULE_13__/* .LAYOUT_FILE */ .gI), (text) => {
        const { layout, contents } = (0,_layout_file_js__WEBPACK_IMPORTED_MODULE_13__/* .parseLayout */ .U8)((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .parseJson */ .qF)(text));
        for (const file of files) {
            const raw = contents.get(file.name) ?? file.content;
            const [inLayout, inFolder] = [raw, file.content].map((bytes) => bytes.toString('latin1').replaceAll('\r', ''));
            if (inLayout !== inFolder)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .Malformed */ .sG(`it is from another APK than ${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file.name)}; delete it, or extract again`);
            file.content = raw;
        }
        return layout;
    });
}
function readFolder(folder, { ignoreDifferences = false } = {}) {
    let names;
    try {
        names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .fileError */ .zS)('unreadable-input', folder, error);
    }
    const plain = names.filter((name) => _extracted_js__WEBPACK_IMPORTED_MODULE_11__/* .PLAIN_V1_FILE */ .kp.test(name));
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_9__/* .enforceLimit */ .y8)('listItems', plain.length, `The v1 files of ${folder}`);
    const files = plain.map((name) => ({
        name: _android_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_14__/* .META_INF */ .QT + name,
        content: (0,_base_io_small_file_js__WEBPACK_IMPORTED_MODULE_8__/* .readSmallFile */ .E)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), 'jarManifest'),
    }));
    const hasDifferences = names.includes(DIFFERENCES_FILE) && !ignoreDifferences;
    return {
        name: folder,
        files,
        block: readBlock(folder, names),
        differences: hasDifferences
            ? parseText((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, DIFFERENCES_FILE), (text) => (0,_differences_file_js__WEBPACK_IMPORTED_MODULE_10__/* .parseDifferences */ .M9)((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_12__/* .parseJson */ .qF)(text)))
            : undefined,
        layout: names.includes(_layout_file_js__WEBPACK_IMPORTED_MODULE_13__/* .LAYOUT_FILE */ .gI) ? readLayout(folder, files) : undefined,
    };
}


/***/ })

};
;