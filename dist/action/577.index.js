export const id = 577;
export const ids = [577,622];
export const modules = {

/***/ 36622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   In: () => (/* binding */ levelOf),
/* harmony export */   deflatesTo: () => (/* binding */ deflatesTo),
/* harmony export */   eI: () => (/* binding */ deflateAsJava)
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

/***/ 45577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAgainstFolder: () => (/* binding */ checkAgainstFolder)
});

// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/app.js
var app = __webpack_require__(31488);
// EXTERNAL MODULE: ./build/compiled/android/apk/unsound.js
var unsound = __webpack_require__(51013);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-warnings.js
var block_warnings = __webpack_require__(44166);
// EXTERNAL MODULE: ./build/compiled/android/signature/verification.js + 3 modules
var signature_verification = __webpack_require__(18730);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(12791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var base_findings = __webpack_require__(20985);
// EXTERNAL MODULE: ./build/compiled/compare/graft/idle-padding.js
var idle_padding = __webpack_require__(26665);
// EXTERNAL MODULE: ./build/compiled/compare/graft/recipe.js
var graft_recipe = __webpack_require__(59145);
// EXTERNAL MODULE: ./build/compiled/compare/graft/stray-bytes.js
var stray_bytes = __webpack_require__(78036);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __webpack_require__(20368);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-schemes.js
var block_schemes = __webpack_require__(97579);
// EXTERNAL MODULE: ./build/compiled/android/signature/digest-problems.js
var digest_problems = __webpack_require__(12920);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry.js
var zip_entry = __webpack_require__(41918);
// EXTERNAL MODULE: ./build/compiled/android/zip/gap.js
var gap = __webpack_require__(27190);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __webpack_require__(65353);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var io_source = __webpack_require__(55642);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/android/signature/content-digest.js
var content_digest = __webpack_require__(107);
// EXTERNAL MODULE: ./build/compiled/android/zip/end-record.js
var end_record = __webpack_require__(30401);
// EXTERNAL MODULE: ./build/compiled/base/io/scan.js
var scan = __webpack_require__(72614);
;// CONCATENATED MODULE: ./build/compiled/compare/graft/plan-digest.js




/** The content digests of what a plan assembles, whether or not it has a signing block yet. */
async function digestPlan({ plan, entriesEnd }, kinds, name, control) {
    const source = plan.asSource(name);
    const digester = new content_digest/* ContentDigester */.r(kinds, entriesEnd);
    await (0,scan/* scan */.SQ)(source, [digester], 'verify', control);
    const end = (0,end_record/* readEndRecord */.lB)(source);
    return digester.finish((0,io_source/* readBytes */.io)(source, end.directoryOffset, end.directorySize), end.bytes);
}

// EXTERNAL MODULE: ./build/compiled/compare/graft/planner.js
var planner = __webpack_require__(12715);
// EXTERNAL MODULE: ./build/compiled/android/signature/sdk.js
var sdk = __webpack_require__(58279);
// EXTERNAL MODULE: ./build/compiled/android/signature/signatures.js
var signatures = __webpack_require__(98236);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry-data.js + 1 modules
var entry_data = __webpack_require__(42631);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(90316);
// EXTERNAL MODULE: ./build/compiled/android/zip/java-deflate.js
var java_deflate = __webpack_require__(36622);
// EXTERNAL MODULE: ./build/compiled/android/zip/records.js
var records = __webpack_require__(87224);
// EXTERNAL MODULE: ./build/compiled/compare/graft/signer-files.js
var signer_files = __webpack_require__(19639);
// EXTERNAL MODULE: ./build/compiled/compare/graft/signer-padding.js
var signer_padding = __webpack_require__(26145);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
;// CONCATENATED MODULE: ./build/compiled/compare/signature-folder/json-fields.js
/** Checked readers for JSON that a user stored. `where` names the value in messages. */

function asObject(value, where, allowedKeys) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        throw new failures/* Malformed */.sG(`${where} must be an object`);
    const unknown = allowedKeys && Object.keys(value).find((key) => !allowedKeys.includes(key));
    if (unknown !== undefined)
        throw new failures/* Malformed */.sG(`${where} has the unknown key "${unknown}"`);
    return value;
}
function asList(value, where) {
    if (!Array.isArray(value))
        throw new failures/* Malformed */.sG(`${where} must be a list`);
    return value;
}
function asInteger(value, where, max, min = 0) {
    if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max)
        return value;
    throw new failures/* Malformed */.sG(`${where} must be a whole number from ${min} to ${max}`);
}
function asString(value, where, pattern) {
    if (typeof value !== 'string' || pattern?.test(value) === false)
        throw new failures/* Malformed */.sG(`${where} is not valid`);
    return value;
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new failures/* Malformed */.sG('it is not valid JSON');
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/signature-folder/differences-file.js







/**
 * Each field's value from apksigner, its largest value, and the others that apksigcopier accepts.
 */
const FIELDS = {
    compresslevel: { usual: signer_files/* APKSIGNER_FILES */.ZL.level, max: 9, others: signer_files/* COPIER_ACCEPTS */.XH.levels },
    create_system: { usual: 0, max: 0xff, others: signer_files/* COPIER_ACCEPTS */.XH.systems },
    create_version: { usual: signer_files/* APKSIGNER_FILES */.ZL.madeBy, max: 0xff, others: signer_files/* COPIER_ACCEPTS */.XH.versions },
    external_attr: {
        usual: signer_files/* APKSIGNER_FILES */.ZL.externalAttributes,
        max: records/* MAX_U32 */.q4,
        others: signer_files/* COPIER_ACCEPTS */.XH.externalAttributes,
    },
    extract_version: {
        usual: signer_files/* APKSIGNER_FILES */.ZL.version,
        max: records/* MAX_U16 */.Y0,
        others: signer_files/* COPIER_ACCEPTS */.XH.versions,
    },
    flag_bits: {
        usual: signer_files/* APKSIGNER_FILES */.ZL.flags,
        max: records/* MAX_U16 */.Y0,
        others: signer_files/* COPIER_ACCEPTS */.XH.flags,
    },
};
const FIELD_NAMES = Object.keys(FIELDS);
function differencesOfFile(apk, entry, content) {
    const { record } = entry;
    const raw = readBytes(apk.source, entry.dataOffset, Math.min(entry.compressedSize, content.length * 2 + 64));
    const actual = {
        compresslevel: [FIELDS.compresslevel.usual, ...FIELDS.compresslevel.others].find((level) => deflatesTo(content, level, raw)),
        create_system: record.readUInt8(CENTRAL.madeBy + 1),
        create_version: record.readUInt8(CENTRAL.madeBy),
        external_attr: record.readUInt32LE(CENTRAL.externalAttributes),
        extract_version: record.readUInt16LE(CENTRAL.version),
        flag_bits: record.readUInt16LE(CENTRAL.flags),
    };
    // apksigcopier refuses the whole folder over a value that it does not know.
    const isWorthStating = (name) => FIELDS[name].others.some((value) => value === actual[name]);
    return Object.fromEntries(FIELD_NAMES.filter(isWorthStating).map((name) => [name, actual[name]]));
}
function differences_file_findDifferences(apk, files) {
    const perFile = files
        .map(({ entry, content }) => [entry.name, differencesOfFile(apk, entry, content)])
        .filter(([, fields]) => Object.keys(fields).length > 0)
        .sort(([a], [b]) => (a < b ? -1 : 1));
    const virtualEntry = leadingVirtualEntry(apk);
    if (perFile.length === 0 && virtualEntry === undefined)
        return undefined;
    return {
        ...(perFile.length > 0 && { files: Object.fromEntries(perFile) }),
        zipflinger_virtual_entry: virtualEntry,
    };
}
function parseDifferences(json) {
    const { files = {}, zipflinger_virtual_entry: size } = asObject(json, 'it', [
        'files',
        'zipflinger_virtual_entry',
    ]);
    const parseFile = (fields, file) => Object.fromEntries(Object.entries(asObject(fields, file, FIELD_NAMES)).map(([name, value]) => [
        name,
        asInteger(value, `${name} of ${file}`, FIELDS[name].max),
    ]));
    return {
        files: Object.fromEntries(Object.entries(asObject(files, 'files')).map(([file, fields]) => [
            file,
            parseFile(fields, file),
        ])),
        zipflinger_virtual_entry: size === undefined
            ? undefined
            : asInteger(size, 'zipflinger_virtual_entry', gap/* VIRTUAL_ENTRY_SIZES */.S1.max, gap/* VIRTUAL_ENTRY_SIZES */.S1.min),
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

;// CONCATENATED MODULE: ./build/compiled/compare/signature-folder/extracted.js









/**
 * v1 files whose names are safe as file names everywhere. Others travel in the layout file alone.
 */
const PLAIN_V1_FILE = /^(?:MANIFEST\.MF|(?!(?:CON|PRN|AUX|NUL|COM\d|LPT\d)\.)[\w-]{1,200}\.(?:SF|RSA|DSA|EC))$/;
const V1_ONLY_VALUES = ['no', 'auto', 'yes'];
function applyV1Only(extracted, v1Only = 'no') {
    const { name, files, block, layout } = extracted;
    if (!V1_ONLY_VALUES.includes(v1Only)) {
        throw new errors/* ApkgraftError */.j('invalid-option', `v1-only must be one of ${V1_ONLY_VALUES.join(', ')}; got "${v1Only}".`);
    }
    const hasV1 = files.some((file) => file.name.endsWith('.SF')) ||
        Boolean(layout?.recipe.signatureEntries.some(({ key }) => key.endsWith('.SF')));
    if (!hasV1 && (v1Only === 'yes' || !block)) {
        throw new errors/* ApkgraftError */.j('unsigned', `${name} has no ${block ? 'v1 signature, which --v1-only yes asks for' : 'signature'}.`);
    }
    if (v1Only === 'no' && !block) {
        throw new errors/* ApkgraftError */.j('no-signing-block', `${name} has no APK Signing Block, so no v2 or v3 signature. If it is signed with v1 alone, pass --v1-only auto.`);
    }
    return v1Only === 'yes' && block
        ? { ...extracted, block: undefined, layout: undefined }
        : extracted;
}
/** The entries that are a signature on some platform, whatever the manifest asks for. */
async function anySignatureEntries(apk) {
    return (0,signatures/* signatureEntries */.zS)(await (0,signatures/* readSignatures */.yz)(apk, { minSdkVersion: sdk/* SDK */.hp.v2 }));
}
async function layoutOf(apk, control) {
    const signature = await anySignatureEntries(apk);
    if ([...signature].some((entry) => inSignatureEntry(apk.source, entry).length > 0))
        return undefined;
    const others = apk.inFileOrder.filter((entry) => !signature.has(entry));
    return {
        recipe: { ...recipeOf(apk, signature), block: undefined },
        apk: {
            size: apk.source.size,
            sha256: await sha256Of(apk.source, control),
            unexplainedBytes: findStrays(apk).length > 0,
        },
        entries: new Map(others.map(({ key, crc, size }) => [key, { crc32: crc, size }])),
    };
}
async function extractFrom(apk, control) {
    const entries = apk.inFileOrder.filter(({ key }) => key.startsWith('META-INF/') && PLAIN_V1_FILE.test(key.slice('META-INF/'.length)));
    enforceLimit('listItems', entries.length, `The v1 files of ${apk.source.name}`);
    enforceLimit('jarManifests', entries.reduce((sum, { size }) => sum + size, 0), apk.source.name);
    const files = entries.map((entry) => ({
        entry,
        name: entry.name,
        content: readContent(apk.source, entry, 'jarManifest').content,
    }));
    return {
        name: apk.source.name,
        files,
        block: apk.block,
        differences: findDifferences(apk, files),
        layout: await layoutOf(apk, control),
    };
}

// EXTERNAL MODULE: ./build/compiled/android/signature/source-stamp.js
var source_stamp = __webpack_require__(2376);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/file-names.js
var file_names = __webpack_require__(93166);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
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

;// CONCATENATED MODULE: ./build/compiled/compare/graft/appended-entries.js
/** Apart from signer-files.ts, which every check loads, because this needs the deflater. */





/** The files as entries that come last, in the order given. */
function appendedEntries(files, dosDateTime, styleOf) {
    return files.map(({ name, content }, index) => {
        const style = styleOf(name);
        const { local, record } = encodeDeflatedEntry({ name, content, deflated: (0,java_deflate/* deflateAsJava */.eI)(content, style.level), dosDateTime }, style);
        const afterAllOthers = records/* MAX_U16 */.Y0 + index;
        return {
            key: (0,zip_entry/* keyOf */.TN)(name),
            local: { source: (0,io_source/* bufferSource */.kq)(name, local), offset: 0, length: local.length },
            record,
            before: [],
            fileIndex: afterAllOthers,
            directoryIndex: afterAllOthers,
        };
    });
}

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
    const asStated = (name) => styleWith(differences, name);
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
    const droppable = build.entries.filter(graft_recipe/* isDroppedBySigners */.H6).map(({ key }) => key);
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
        yield { files: files.filter(({ name }) => !kept.has((0,zip_entry/* keyOf */.TN)(name))), kept };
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
        const isTaken = (0,graft_recipe/* takenFromBuild */.wR)(build, {
            signatureEntries: files.map(({ name }) => ({ key: (0,zip_entry/* keyOf */.TN)(name) })),
            kept,
        });
        for (const { styleOf, paddings } of signersFor(extracted, options)) {
            const [first, ...others] = appendedEntries(files, (0,signer_files/* latestDate */.Kt)(build, isTaken), styleOf);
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
                        commentZeros: (0,graft_recipe/* commentZerosOf */.m_)(build),
                    };
                }
            }
        }
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./build/compiled/android/zip/extra-field.js
var extra_field = __webpack_require__(32517);
// EXTERNAL MODULE: ./build/compiled/android/zip/local-header.js
var local_header = __webpack_require__(32255);
;// CONCATENATED MODULE: ./build/compiled/compare/signature-folder/layout-file.js
/** apkgraft.json: the signed APK's layout. docs/signature-folder.md describes the format. */













const layout_file_LAYOUT_FILE = 'apkgraft.json';
const FORMAT_VERSION = 1;
const SIGNATURE_ENTRY_NAME = /^META-INF\/(MANIFEST\.MF|.*\.(SF|RSA|DSA|EC))$/s;
/** Ten signers' two files, the manifest and the stamp. */
const MOST_SIGNATURE_ENTRIES = 22;
function nameFields(key) {
    const bytes = Buffer.from(key, 'latin1');
    return isUtf8(bytes) ? { name: bytes.toString() } : { nameHex: bytes.toString('hex') };
}
function layout_file_encodeLayout({ recipe, apk, entries }) {
    const signatureEntries = recipe.signatureEntries.map(({ local, record, before, fileIndex, directoryIndex }) => ({
        fileIndex,
        directoryIndex,
        before,
        local: readBytes(local.source, local.offset, local.length).toString('base64'),
        record: Buffer.from(record).fill(0, CENTRAL.offset, CENTRAL.size).toString('base64'),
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
    return asList(json, where).map((item) => {
        const { zeros, virtualEntry } = asObject(item, where, ['zeros', 'virtualEntry']);
        return virtualEntry === undefined
            ? { zeros: asInteger(zeros, `zeros in ${where}`, records/* MAX_U32 */.q4) }
            : {
                virtualEntry: asInteger(virtualEntry, `virtualEntry in ${where}`, gap/* VIRTUAL_ENTRY_SIZES */.S1.max, gap/* VIRTUAL_ENTRY_SIZES */.S1.min),
            };
    });
}
function parseShape(json, where) {
    if (json === undefined)
        return undefined;
    let alignmentFields = 0;
    return asList(json, where).map((item) => {
        if (item === 'field')
            return item;
        const fields = asObject(item, where, ['alignment', 'zeros']);
        const zeros = asInteger(fields.zeros, `zeros in ${where}`, records/* MAX_U16 */.Y0);
        if (fields.alignment === undefined)
            return { zeros };
        const alignment = asInteger(fields.alignment, `alignment in ${where}`, records/* MAX_U16 */.Y0);
        if (!(0,extra_field/* isAlignment */.os)(alignment) || alignmentFields++ > 0)
            throw new failures/* Malformed */.sG(`${where} must have at most one alignment, a power of two`);
        return { alignment, zeros };
    });
}
/** The raw bytes must be exactly one signature file, with nothing hidden in or after it. */
function parseSignatureEntry(json) {
    const where = 'a signature entry';
    const fields = asObject(json, where, [
        'fileIndex',
        'directoryIndex',
        'before',
        'local',
        'record',
    ]);
    const bytesOf = (name) => Buffer.from(asString(fields[name], `${name} of ${where}`), 'base64');
    const [source, record] = [(0,io_source/* bufferSource */.kq)(layout_file_LAYOUT_FILE, bytesOf('local')), bytesOf('record')];
    const entry = new zip_entry/* ZipEntry */.WS(record, 0);
    if (entry.recordEnd !== record.length)
        throw new failures/* Malformed */.sG(`bytes follow the record of ${where}`);
    const { key, name } = entry;
    if (!SIGNATURE_ENTRY_NAME.test(key) && key !== source_stamp/* STAMP_ENTRY */.xX)
        throw new failures/* Malformed */.sG(`${name} is not a signature file`);
    new local_header/* LocalHeaderReader */.q(source).read(entry, source.size);
    try {
        if (entry.offset !== 0 ||
            entry.end !== source.size ||
            (0,stray_bytes/* inSignatureEntry */.UV)(source, entry).length > 0) {
            throw new failures/* Malformed */.sG(`it holds bytes that are no part of ${name}`);
        }
        return {
            key,
            name,
            content: (0,entry_data/* readContent */.c_)(source, entry, 'jarManifest').content,
            local: { source, offset: 0, length: source.size },
            record,
            before: parseFillers(fields.before, `before of ${name}`),
            fileIndex: asInteger(fields.fileIndex, `fileIndex of ${name}`, records/* MAX_U16 */.Y0),
            directoryIndex: asInteger(fields.directoryIndex, `directoryIndex of ${name}`, records/* MAX_U16 */.Y0),
        };
    }
    catch (error) {
        throw (0,failures/* isUnsoundInput */.f)(error) ? new failures/* Malformed */.sG(`its copy of ${name} is damaged`) : error;
    }
}
function parseEntries(json) {
    const entries = new Map();
    const padding = new Map();
    const kept = new Set();
    for (const item of asList(json, 'entries')) {
        const fields = asObject(item, 'an entry', [
            'name',
            'nameHex',
            'crc32',
            'size',
            'before',
            'localExtra',
            'centralExtra',
        ]);
        const key = fields.nameHex === undefined
            ? (0,zip_entry/* keyOf */.TN)(asString(fields.name, "an entry's name"))
            : Buffer.from(asString(fields.nameHex, 'nameHex'), 'hex').toString('latin1');
        entries.set(key, {
            crc32: asInteger(fields.crc32, `crc32 of ${key}`, records/* MAX_U32 */.q4),
            size: asInteger(fields.size, `size of ${key}`, records/* MAX_U32 */.q4),
        });
        padding.set(key, {
            before: parseFillers(fields.before ?? [], `before of ${key}`),
            localExtra: parseShape(fields.localExtra, `localExtra of ${key}`),
            centralExtra: parseShape(fields.centralExtra, `centralExtra of ${key}`),
        });
        if ((0,graft_recipe/* isDroppedBySigners */.H6)({ key }))
            kept.add(key);
    }
    return { entries, padding, kept };
}
/** Also gives the content of each signature entry, by name. */
function parseLayout(json) {
    const version = asInteger(asObject(json, 'it').formatVersion, 'formatVersion', records/* MAX_U32 */.q4, 1);
    if (version > FORMAT_VERSION)
        throw new failures/* Malformed */.sG(`its format version is ${version}, which needs a newer apkgraft`);
    const fields = asObject(json, 'it', [
        'formatVersion',
        'apk',
        'signatureEntries',
        'entries',
        'afterEntries',
        'commentZeros',
    ]);
    const apk = asObject(fields.apk, 'apk', ['size', 'sha256', 'unexplainedBytes']);
    const listed = asList(fields.signatureEntries, 'signatureEntries');
    if (listed.length > MOST_SIGNATURE_ENTRIES)
        throw new failures/* Malformed */.sG('it has more signature entries than any signature');
    const signatureEntries = listed.map(parseSignatureEntry);
    const contents = new Map(signatureEntries.map(({ name, content }) => [name, content]));
    if (contents.size < signatureEntries.length)
        throw new failures/* Malformed */.sG('two signature entries have one name');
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
                commentZeros: asInteger(fields.commentZeros, 'commentZeros', records/* MAX_U16 */.Y0),
            },
            apk: {
                size: asInteger(apk.size, 'apk.size', records/* MAX_U32 */.q4),
                sha256: asString(apk.sha256, 'apk.sha256', /^[0-9a-f]{64}$/),
                unexplainedBytes: apk.unexplainedBytes !== false,
            },
            entries,
        },
    };
}

;// CONCATENATED MODULE: ./build/compiled/compare/signature-folder/choose-graft.js
/**
 * Finds the layout in which a stored signature holds on a build: the recorded one, or a signer's.
 */
















/** The entries that a recipe brings and that turn out to be no part of a valid signature. */
async function smuggledEntries(graft, recipe) {
    const genuine = new Set([...(await anySignatureEntries(graft))].map(({ key }) => key));
    return recipe.signatureEntries
        .filter(({ key }) => !genuine.has(key))
        .map(({ key }) => (0,zip_entry/* keyAsName */.Zd)(key));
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
        throw new errors/* ApkgraftError */.j('bad-signature-folder', `${layout_file_LAYOUT_FILE} in ${name} cannot be used: it brings ${(0,words/* listOf */.c3)(smuggled)}, which is no part of a valid signature.`);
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
        const digests = await digestPlan(planned, (0,digest_problems/* digestKindsOf */.Lj)([scheme]), build.source.name, options);
        if ((0,digest_problems/* digestsHold */.H0)(scheme, digests))
            return { ...choice, digestHolds: true };
    }
    if (!likeliest)
        throw new RangeError('There is always a first imitation.');
    return { ...likeliest, digestHolds: false };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/base/io/output.js
var output = __webpack_require__(20450);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __webpack_require__(23559);
// EXTERNAL MODULE: ./build/compiled/base/io/small-file.js
var small_file = __webpack_require__(13819);
;// CONCATENATED MODULE: ./build/compiled/compare/signature-folder/storage.js
/** The signature folder on disk, as F-Droid keeps it in its metadata. */















const BLOCK_FILE = 'APKSigningBlock';
const OFFSET_FILE = 'APKSigningBlockOffset';
const DIFFERENCES_FILE = 'differences.json';
/** Returns the paths that it wrote. */
async function writeFolder(folder, { files, block, differences, layout }) {
    const contents = {
        ...Object.fromEntries(files.map(({ name, content }) => [basename(name), content])),
        [BLOCK_FILE]: block?.bytes,
        [OFFSET_FILE]: block && `${block.offset}\n`,
        [DIFFERENCES_FILE]: differences && JSON.stringify(differences, null, 2),
        [LAYOUT_FILE]: layout && encodeLayout(layout),
    };
    const written = Object.entries(contents).flatMap(([name, content]) => content ? [[join(folder, name), content]] : []);
    try {
        makeFolder(folder);
        await writeTogether(written);
        // Left from another APK, these would be taken for this one's.
        for (const [name, content] of Object.entries(contents))
            if (!content)
                rmSync(join(folder, name), { force: true });
    }
    catch (error) {
        throw fileError('unwritable-output', folder, error);
    }
    return written.map(([path]) => path);
}
function parseFile(path, parse) {
    const parsed = (0,failures/* attempt */.CD)(() => parse((0,small_file/* readSmallFile */.E)(path)));
    if (parsed instanceof failures/* Malformed */.sG)
        throw new errors/* ApkgraftError */.j('bad-signature-folder', `${path} cannot be used: ${parsed.message}.`);
    return parsed;
}
function parseText(path, parse) {
    return parseFile(path, (bytes) => {
        const text = (0,small_file/* decodeText */.g)(bytes);
        if (text === undefined)
            throw new failures/* Malformed */.sG('it is not UTF-8 or UTF-16 text');
        return parse(text);
    });
}
function readBlock(folder, names) {
    const missing = [BLOCK_FILE, OFFSET_FILE].filter((name) => !names.includes(name));
    if (missing.length === 2)
        return undefined;
    if (missing[0])
        throw new errors/* ApkgraftError */.j('bad-signature-folder', `${(0,external_node_path_.join)(folder, missing[0])} is missing.`);
    const offset = parseText((0,external_node_path_.join)(folder, OFFSET_FILE), (text) => {
        if (!/^\d{1,10}$/.test(text.trim()) || Number(text) > records/* MAX_U32 */.q4)
            throw new failures/* Malformed */.sG('it must hold one whole number, an offset in bytes');
        return Number(text);
    });
    return parseFile((0,external_node_path_.join)(folder, BLOCK_FILE), (bytes) => {
        const block = (0,signing_block/* parseSigningBlock */.eO)(bytes, offset);
        if (!block)
            throw new failures/* Malformed */.sG('it is not an APK Signing Block (git may have converted it as if it were text)');
        return block;
    });
}
/**
 * The layout's raw files are the ones to use: git may have changed the plain ones' line endings.
 */
function readLayout(folder, files) {
    return parseText((0,external_node_path_.join)(folder, layout_file_LAYOUT_FILE), (text) => {
        const { layout, contents } = parseLayout(parseJson(text));
        for (const file of files) {
            const raw = contents.get(file.name) ?? file.content;
            const [inLayout, inFolder] = [raw, file.content].map((bytes) => bytes.toString('latin1').replaceAll('\r', ''));
            if (inLayout !== inFolder)
                throw new failures/* Malformed */.sG(`it is from another APK than ${(0,external_node_path_.basename)(file.name)}; delete it, or extract again`);
            file.content = raw;
        }
        return layout;
    });
}
function readFolder(folder, { ignoreDifferences = false } = {}) {
    let names;
    try {
        names = (0,external_node_fs_.readdirSync)(folder).sort();
    }
    catch (error) {
        throw (0,failures/* fileError */.zS)('unreadable-input', folder, error);
    }
    const plain = names.filter((name) => PLAIN_V1_FILE.test(name));
    (0,limits/* enforceLimit */.y8)('listItems', plain.length, `The v1 files of ${folder}`);
    const files = plain.map((name) => ({
        name: file_names/* META_INF */.QT + name,
        content: (0,small_file/* readSmallFile */.E)((0,external_node_path_.join)(folder, name), 'jarManifest'),
    }));
    const hasDifferences = names.includes(DIFFERENCES_FILE) && !ignoreDifferences;
    return {
        name: folder,
        files,
        block: readBlock(folder, names),
        differences: hasDifferences
            ? parseText((0,external_node_path_.join)(folder, DIFFERENCES_FILE), (text) => parseDifferences(parseJson(text)))
            : undefined,
        layout: names.includes(layout_file_LAYOUT_FILE) ? readLayout(folder, files) : undefined,
    };
}

// EXTERNAL MODULE: ./build/compiled/base/sides.js
var base_sides = __webpack_require__(28434);
;// CONCATENATED MODULE: ./build/compiled/commands/check/folder-mismatches.js
/** A signature folder has no content to compare with, only CRCs or v1 digests: enough to name the files. */




const USE_THE_APK = 'Check against the published APK itself, to see what differs and why.';
const OTHER_CONTENT = 'The file is not the one that was signed';
function onlyIn(side, entry) {
    const message = `Only ${base_sides/* SIDE_NAMES */.Jy[side]} has this file.`;
    return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, message, { entry, fix: USE_THE_APK });
}
const describe = (size, crc) => `${(0,words/* plural */.LS)(size, 'byte')} with the CRC ${(0,words/* hex */.uh)(crc)}`;
function mismatchesByLayout({ entries }, built) {
    const keys = new Set(built.map(({ key }) => key));
    const missing = [...entries.keys()]
        .filter((key) => !keys.has(key))
        .map((key) => onlyIn('reference', (0,zip_entry/* keyAsName */.Zd)(key)));
    const others = built.flatMap(({ key, name, crc, size }) => {
        const signed = entries.get(key);
        if (!signed)
            return [onlyIn('build', name)];
        if (signed.crc32 === crc && signed.size === size)
            return [];
        const sides = { reference: describe(signed.size, signed.crc32), build: describe(size, crc) };
        return (0,base_findings/* error */.z3)('content', `${OTHER_CONTENT}: it has ${(0,base_sides/* contrast */.v2)(sides)}.`, {
            entry: name,
            summary: `${OTHER_CONTENT}.`,
            evidence: [{ label: 'content', ...sides }],
            fix: USE_THE_APK,
        });
    });
    return [...missing, ...others];
}
function mismatchesByV1Digests({ graft, signatures, verification: { coverage }, }) {
    const listed = [...(signatures.jar?.manifest?.byKey.keys() ?? [])];
    return [
        ...listed
            .filter((key) => !graft.byKey.has(key))
            .map((key) => onlyIn('reference', (0,zip_entry/* keyAsName */.Zd)(key))),
        ...coverage.added.map(({ name }) => onlyIn('build', name)),
        ...coverage.changed.map(({ name }) => (0,base_findings/* error */.z3)('content', `${OTHER_CONTENT}.`, { entry: name, fix: USE_THE_APK })),
    ];
}

// EXTERNAL MODULE: ./build/compiled/commands/check/judge.js
var judge = __webpack_require__(22365);
// EXTERNAL MODULE: ./build/compiled/commands/check/pair-files.js
var pair_files = __webpack_require__(45466);
// EXTERNAL MODULE: ./build/compiled/commands/check/plan-verification.js
var plan_verification = __webpack_require__(75743);
// EXTERNAL MODULE: ./build/compiled/commands/check/signer-findings.js
var signer_findings = __webpack_require__(48293);
;// CONCATENATED MODULE: ./build/compiled/commands/check/against-folder.js
/** The check of a build against a signature that was saved in a folder, without its APK. */


















const RESTS_ON_SIGNATURE = (0,base_findings/* notice */.lm)('signature-only', 'Only a saved signature was given, so the verdict rests on that signature fitting your build. No bytes of the published APK were compared.');
/** Whatever makes the graft more than the build with a signature, or other than what was signed. */
async function mismatches({ layout }, build, { recipe }, checked) {
    const isProvedByDigest = checked.verification.verified && checked.signatures.schemes.some(({ used }) => used);
    const smuggled = (await smuggledEntries(checked.graft, recipe)).map((entry) => (0,base_findings/* error */.z3)('entry-only-in-reference', 'The signature folder has this file, which is no part of a valid signature.', { entry, fix: USE_THE_APK }));
    const unexplained = [
        ...smuggled,
        ...(0,stray_bytes/* findStrays */._i)(build).map((stray) => (0,stray_bytes/* strayFinding */.fq)('build', stray)),
    ];
    if (isProvedByDigest)
        return unexplained;
    const recorded = layout
        ? mismatchesByLayout(layout, build.entries.filter((0,graft_recipe/* takenFromBuild */.wR)(build, recipe)))
        : [];
    if (layout?.apk.unexplainedBytes) {
        unexplained.push((0,base_findings/* error */.z3)('unexplained-bytes', 'The published APK had bytes that belong to none of its files.', {
            fix: USE_THE_APK,
        }));
    }
    return [...unexplained, ...(recorded.length > 0 ? recorded : mismatchesByV1Digests(checked))];
}
async function verdictOn(extracted, build, choice, checked) {
    const findings = await mismatches(extracted, build, choice, checked);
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
            : 'The newer signature does not fit, so order, compression or ZIP headers differ';
        return {
            verdict: 'equivalent',
            findings: [
                (0,base_findings/* error */.z3)('zip-metadata', `The v1 signature fits every file of your build. ${rest}.`, {
                    title: 'The packaging may differ',
                    fix: USE_THE_APK,
                }),
            ],
        };
    }
    const message = 'The saved signature does not fit your build, however a known signer would have laid it out.';
    return {
        verdict: 'different',
        findings: [(0,base_findings/* error */.z3)('digest-mismatch', message, { fix: USE_THE_APK })],
    };
}
async function checkSoundInputs(extracted, build, settings) {
    const choice = await chooseGraft(extracted, build, settings);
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
    const ownFaults = verification.findings.filter(({ code }) => code !== 'digest-mismatch');
    const signerFindings = [...(0,signer_findings/* pinFindings */.Cj)(verification, settings), ...ownFaults, RESTS_ON_SIGNATURE];
    if ((0,base_findings/* fails */.c6)(signerFindings))
        return (0,judge/* invalidOutcome */.e8)({ ...facts, findings: signerFindings });
    const { verdict, findings } = await verdictOn(extracted, build, choice, checked);
    const isSigned = verification.verified && verdict !== 'different';
    return {
        verdict,
        ...facts,
        findings: [
            ...findings,
            ...(isSigned ? (0,idle_padding/* idlePadding */.Y)({ reference: checked.graft, build }) : []),
            ...signerFindings,
        ],
        ...(isSigned && { graft: (0,judge/* describeGraft */.Gd)(choice.plan, checked.sha256), signed: choice.plan }),
    };
}
async function checkAgainstFolder(folder, build, settings) {
    let finding;
    try {
        const checked = await (0,unsound/* orFinding */.X)(() => checkSoundInputs(applyV1Only(readFolder(folder), 'auto'), (0,apk/* readApk */.nN)(build), settings));
        if (checked.value)
            return checked.value;
        finding = checked.finding;
    }
    catch (failure) {
        if (!(failure instanceof errors/* ApkgraftError */.j) ||
            !['unsigned', 'bad-signature-folder'].includes(failure.code))
            throw failure;
        const fix = 'Make the folder again from the published APK, with `apkgraft extract`.';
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

/***/ 75743:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ verifyPlan),
/* harmony export */   v: () => (/* binding */ planV1Graft)
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9714);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98236);
/* harmony import */ var _android_signature_verification_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18730);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87224);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72614);
/* harmony import */ var _compare_graft_planner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12715);
/* harmony import */ var _compare_graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59145);
/* harmony import */ var _compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26145);








/** A v1 signature holds wherever the entries lie, so the build keeps its own alignment. */
function planV1Graft(build, recipe) {
    const signatureEntries = recipe.signatureEntries.map((entry, index) => ({
        ...entry,
        before: [],
        fileIndex: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_U16 */ .Y0 + index,
        directoryIndex: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_U16 */ .Y0 + index,
    }));
    const { padding } = (0,_compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .imitatePadding */ .ng)(build, (0,_compare_graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__/* .takenFromBuild */ .wR)(build, recipe), {
        ..._compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .PRESERVING */ .e3,
        closeGaps: true,
    });
    return (0,_compare_graft_planner_js__WEBPACK_IMPORTED_MODULE_5__/* .planGraft */ .mY)(build, {
        signatureEntries,
        padding,
        kept: recipe.kept,
        afterEntries: [],
        commentZeros: 0,
    }).plan;
}
/** Verifies a graft for its own sake, as one must when it is not known to equal the reference. */
async function verifyPlan(plan, name, options) {
    const graft = (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(plan.asSource(name));
    const signatures = await (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .readSignatures */ .yz)(graft, options);
    const hash = new _base_io_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .Sha256Sink */ .vj();
    const { signal, onProgress } = options;
    const verification = await (0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_2__/* .verifySignatures */ .fG)(graft, signatures, {
        signal,
        onProgress,
        sinks: [hash],
    });
    return { graft, signatures, verification, sha256: hash.hex() };
}


/***/ })

};
