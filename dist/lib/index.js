import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 3106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ }),

/***/ 7516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  xX: () => (/* binding */ MANIFEST_ENTRY),
  pF: () => (/* binding */ isSplit),
  Bp: () => (/* binding */ namingFile),
  Jk: () => (/* binding */ notAnApk),
  nN: () => (/* binding */ readApk),
  N_: () => (/* binding */ withApk)
});

// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/formats/binary-xml.js
var binary_xml = __nccwpck_require__(208);
// EXTERNAL MODULE: ./build/compiled/formats/resource-chunks.js
var resource_chunks = __nccwpck_require__(1204);
;// CONCATENATED MODULE: ./build/compiled/formats/manifest.js



const ATTRIBUTE = {
    minSdkVersion: 0x0101020c,
    versionCode: 0x0101021b,
    versionName: 0x0101021c,
    targetSdkVersion: 0x01010270,
    targetSandboxVersion: 0x0101054c,
};
/** The API level just before the release whose code name starts with C, D, … O. */
const LEVEL_BEFORE_RELEASE = [2, 3, 4, 7, 8, 10, 13, 15, 18, 20, 22, 23, 25];
/** A preview's API level. After O, apksig counts one level for each letter. */
function levelOfCodeName(codeName) {
    if (!/^[A-Z]/.test(codeName))
        throw new failures/* Malformed */.sG(`"${codeName}" is not an API level or a code name`);
    const index = codeName.charCodeAt(0) - 'C'.charCodeAt(0);
    if (index < 0)
        return 1;
    return LEVEL_BEFORE_RELEASE[index] ?? 25 + index - (LEVEL_BEFORE_RELEASE.length - 1);
}
/** Android knows its own attributes by resource ID, whatever they are named. */
function manifest_valueOf(element, resourceId) {
    const value = element.attributes().find((item) => item.resourceId === resourceId)?.value;
    if (!value)
        return undefined;
    if (value.type === resource_chunks/* VALUE */.Qg.string)
        return element.strings.get(value.data);
    if (value.type === resource_chunks/* VALUE */.Qg.decimal || value.type === resource_chunks/* VALUE */.Qg.hexadecimal)
        return value.data | 0;
    throw new failures/* Malformed */.sG(`an attribute of <${element.name}> is neither a number nor text`);
}
function levelOf(element, resourceId) {
    const value = manifest_valueOf(element, resourceId);
    return typeof value === 'string' ? levelOfCodeName(value) : value;
}
/** For what only describes the app: a damaged value is no reason to refuse the APK. */
function optional(read) {
    const value = (0,failures/* attempt */.CD)(read);
    return value instanceof failures/* Malformed */.sG ? undefined : value;
}
function readRoot(root) {
    const text = (name) => optional(() => {
        const found = root.attributes().find((item) => item.resourceId === 0 && item.name() === name);
        return found?.value.type === resource_chunks/* VALUE */.Qg.string ? root.strings.get(found.value.data) : undefined;
    });
    const number = (id) => {
        const value = optional(() => manifest_valueOf(root, id));
        return typeof value === 'number' ? value : undefined;
    };
    const versionName = optional(() => {
        const value = root
            .attributes()
            .find((item) => item.resourceId === ATTRIBUTE.versionName)?.value;
        if (value?.type === resource_chunks/* VALUE */.Qg.reference)
            return value.data;
        return value && String(manifest_valueOf(root, ATTRIBUTE.versionName));
    });
    return {
        package: text('package'),
        split: text('split'),
        versionCode: number(ATTRIBUTE.versionCode),
        versionName,
        targetSandboxVersion: number(ATTRIBUTE.targetSandboxVersion) ?? 1,
    };
}
function readManifest(bytes) {
    let root;
    let minSdkVersion = 1;
    let targetSdkVersion;
    for (const node of (0,binary_xml/* readBinaryXml */.Hj)(bytes)) {
        if (node.kind !== 'element')
            continue;
        if (node.name === 'manifest')
            root ??= readRoot(node);
        if (node.name !== 'uses-sdk')
            continue;
        targetSdkVersion ??= optional(() => levelOf(node, ATTRIBUTE.targetSdkVersion));
        if (node.depth === 2 && node.namespace() === '') {
            minSdkVersion = Math.max(minSdkVersion, levelOf(node, ATTRIBUTE.minSdkVersion) ?? 1);
        }
    }
    if (!root)
        throw new failures/* Malformed */.sG('it has no <manifest> element');
    return { ...root, minSdkVersion, targetSdkVersion: targetSdkVersion ?? minSdkVersion };
}

// EXTERNAL MODULE: ./build/compiled/io/source.js
var source = __nccwpck_require__(8642);
// EXTERNAL MODULE: ./build/compiled/zip/archive.js
var archive = __nccwpck_require__(1852);
// EXTERNAL MODULE: ./build/compiled/zip/content.js + 1 modules
var zip_content = __nccwpck_require__(359);
// EXTERNAL MODULE: ./build/compiled/apk/file-kind.js
var file_kind = __nccwpck_require__(4160);
// EXTERNAL MODULE: ./build/compiled/apk/signing-block.js
var signing_block = __nccwpck_require__(1356);
;// CONCATENATED MODULE: ./build/compiled/apk/apk.js








const MANIFEST_ENTRY = 'AndroidManifest.xml';
function notAnApk(source, kind) {
    return new errors/* ApkgraftError */.j('not-an-apk', `${source.name} is not an APK: it is ${kind}.`);
}
/** Makes sure that a limit met deep in a parser is reported with the file's name. */
function namingFile(source, read) {
    try {
        return read();
    }
    catch (error) {
        if (!(0,failures/* isUnsoundInput */.f)(error) || error.message.includes(source.name))
            throw error;
        throw new errors/* ApkgraftError */.j(error.code, `${source.name}: ${error.message}`, { entry: error.entry });
    }
}
function readZip(source) {
    try {
        return (0,archive/* readArchive */.b)(source);
    }
    catch (error) {
        const kind = (0,failures/* isUnsoundInput */.f)(error) && error.code === 'malformed-zip' && (0,file_kind/* kindOfNonZip */.cH)(source);
        throw kind ? notAnApk(source, kind) : error;
    }
}
function readApk(source) {
    const zip = readZip(source);
    const manifestEntry = zip.byKey.get(MANIFEST_ENTRY);
    if (!manifestEntry)
        throw notAnApk(source, (0,file_kind/* kindOfZip */.rL)(zip));
    const block = namingFile(source, () => (0,signing_block/* readSigningBlock */.Fm)(source, zip.end));
    const entriesEnd = block?.offset ?? zip.end.directoryOffset;
    const last = zip.inFileOrder.at(-1);
    // No digest covers the block, so an entry that reached into it could be changed freely.
    if (last && last.end > entriesEnd) {
        throw (0,archive/* malformedZip */.R)(source, `${last.name} overlaps the APK Signing Block`, last.name);
    }
    const { content } = (0,zip_content/* readContent */.c_)(source, manifestEntry, 'manifest');
    return { ...zip, block, entriesEnd, manifest: (0,failures/* attempt */.CD)(() => readManifest(content)) };
}
/** Opens an APK for the length of `use`. */
function withApk(file, use) {
    return (0,source/* withFile */.D4)(file, (source) => use(readApk(source)));
}
function isSplit({ manifest }) {
    return !(manifest instanceof failures/* Malformed */.sG) && manifest.split !== undefined;
}


/***/ }),

/***/ 9668:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ describeApp),
/* harmony export */   T: () => (/* binding */ RESOURCES_ENTRY)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/* harmony import */ var _zip_content_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(359);



const RESOURCES_ENTRY = 'resources.arsc';
async function resourceString(apk, id) {
    const entry = apk.byKey.get(RESOURCES_ENTRY);
    if (!entry)
        return undefined;
    const { ResourceTable } = await __nccwpck_require__.e(/* import() */ 494).then(__nccwpck_require__.bind(__nccwpck_require__, 4494));
    try {
        const { content } = (0,_zip_content_js__WEBPACK_IMPORTED_MODULE_2__/* .readContent */ .c_)(apk.source, entry, 'explainedEntry');
        const text = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(() => new ResourceTable(content).stringOf(id));
        return text instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG ? undefined : text;
    }
    catch (error) {
        if ((0,_base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnsoundInput */ .f)(error))
            return undefined;
        throw error;
    }
}
function abisOf(apk) {
    const abis = new Set();
    for (const entry of apk.entries) {
        if (!entry.key.startsWith('lib/'))
            continue;
        const abi = /^lib\/([^/]+)\/[^/]+\.so$/.exec(entry.name)?.[1];
        if (abi)
            abis.add(abi);
    }
    return [...abis].sort();
}
/** What the APK says that it is, or `undefined` if its manifest cannot be read. */
async function describeApp(apk) {
    const { manifest } = apk;
    if (manifest instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG)
        return undefined;
    const { versionName } = manifest;
    return {
        package: manifest.package ?? '',
        versionCode: manifest.versionCode ?? 0,
        versionName: typeof versionName === 'number'
            ? ((await resourceString(apk, versionName)) ?? `@${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .uh)(versionName)}`)
            : (versionName ?? ''),
        ...(manifest.split !== undefined && { split: manifest.split }),
        minSdkVersion: manifest.minSdkVersion,
        targetSdkVersion: manifest.targetSdkVersion,
        abis: abisOf(apk),
    };
}


/***/ }),

/***/ 9044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cu: () => (/* binding */ channelInComment),
/* harmony export */   eH: () => (/* binding */ channelsIn),
/* harmony export */   sw: () => (/* binding */ walleJson),
/* harmony export */   u5: () => (/* binding */ decodeChannel)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);
/* harmony import */ var _signing_block_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1356);




const PACKER_NG_MAGIC = 'Packer Ng Sig V2';
const LARGEST_CHANNEL = 1 << 20;
function walleJson(value) {
    try {
        const json = JSON.parse((0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTrailingZeros */ .Im)(value).toString());
        return typeof json === 'object' && json !== null && !Array.isArray(json) ? json : undefined;
    }
    catch {
        return undefined;
    }
}
function walleFields(value) {
    return Object.fromEntries(Object.entries(walleJson(value) ?? {}).map(([key, item]) => [
        key,
        typeof item === 'string' ? item : JSON.stringify(item),
    ]));
}
/** packer-ng writes `key∘value∙` for each field, and keeps the channel under CHANNEL. */
function packerNgFields(value) {
    const payload = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => {
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(value);
        if (reader.take(PACKER_NG_MAGIC.length).toString() !== PACKER_NG_MAGIC)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('no magic');
        return reader.sized().toString();
    });
    if (payload instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG)
        return undefined;
    if (!payload.includes('∘'))
        return { channel: payload };
    return Object.fromEntries(payload.split('∙').flatMap((line) => {
        const [key, item] = line.split('∘');
        return key && item !== undefined ? [[key === 'CHANNEL' ? 'channel' : key, item]] : [];
    }));
}
const plainFields = (value) => ({
    channel: (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTrailingZeros */ .Im)(value).toString(),
});
const FORMATS = new Map([
    [_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.walle, ['walle', walleFields]],
    [_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.apkpacker, ['apkpacker', plainFields]],
    [_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.vasdolly, ['vasdolly', plainFields]],
    [_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.packerNg, ['packer-ng', packerNgFields]],
]);
function decodeChannel({ id, value }) {
    const known = FORMATS.get(id);
    if (!known || value.length > LARGEST_CHANNEL)
        return undefined;
    const [format, decode] = known;
    const { channel, ...extras } = decode(value) ?? {};
    return channel === undefined ? undefined : { format, channel, extras };
}
function channelsIn(block) {
    return block?.pairs.flatMap((pair) => decodeChannel(pair) ?? []) ?? [];
}
const VASDOLLY_V1_MAGIC = 'ltlovezh';
/** Under a v1-only signature, VasDolly ends the ZIP comment with the channel, its length and a mark. */
function channelInComment(comment) {
    const end = comment.length - VASDOLLY_V1_MAGIC.length - 2;
    if (end < 0 || comment.toString('latin1', end + 2) !== VASDOLLY_V1_MAGIC)
        return undefined;
    const start = end - comment.readUInt16LE(end);
    return start >= 0 && start < end
        ? { format: 'vasdolly', channel: comment.toString('utf8', start, end), extras: {} }
        : undefined;
}


/***/ }),

/***/ 4160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W3: () => (/* binding */ isApkName),
/* harmony export */   cH: () => (/* binding */ kindOfNonZip),
/* harmony export */   r7: () => (/* binding */ nestedApks),
/* harmony export */   rL: () => (/* binding */ kindOfZip)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(987);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8642);


/** What people hand over in place of an APK, each named for what it is. */
const BY_FIRST_BYTES = [
    [
        /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<(!doctype\s+html|html|head|body|script|meta|title)\b/i,
        'an HTML page. The address probably leads to a web page, a sign-in form or an error page',
    ],
    [
        /^version https:\/\/git-lfs/,
        'a Git LFS pointer. Fetch the file itself with `git lfs pull`, or check out with `lfs: true`',
    ],
    [/^(\xef\xbb\xbf)?\s*<\?xml/, "an XML document, probably a server's error message"],
    [/^(\xef\xbb\xbf)?\s*[[{]\s*["{]/, "JSON, probably a server's answer in place of the file"],
    // eslint-disable-next-line no-control-regex
    [/^\x1f\x8b/, 'a gzip file. Unpack it first'],
    [/^dex\n/, 'a DEX file'],
    [/^%PDF/, 'a PDF document'],
    [/^-----BEGIN /, 'a PEM key or certificate'],
];
/** Says what a file that is no ZIP archive is. A file that starts like one gives `undefined`. */
function kindOfNonZip(source) {
    if (source.size === 0)
        return 'empty';
    const head = (0,_io_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readBytes */ .io)(source, 0, Math.min(source.size, 1024));
    const text = head.toString('latin1');
    if (text.startsWith('PK'))
        return undefined;
    const known = BY_FIRST_BYTES.find(([pattern]) => pattern.test(text));
    return known?.[1] ?? `no ZIP archive at all (it starts with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .preview */ .VH)(head, 32)})`;
}
function nestedApks(zip) {
    return zip.entries.filter(({ name }) => isApkName(name) && !name.startsWith('__MACOSX/'));
}
/** Says what a ZIP archive without AndroidManifest.xml is. */
function kindOfZip(zip) {
    if (zip.byKey.has('BundleConfig.pb') || zip.byKey.has('base/manifest/AndroidManifest.xml')) {
        return 'an Android App Bundle (AAB). Build an APK with `./gradlew assembleRelease`, or the splits that Play makes with `bundletool build-apks --bundle=app.aab --output=app.apks`';
    }
    const [inner] = nestedApks(zip);
    if (inner)
        return `a ZIP archive that holds APKs, such as ${inner.name}. Unpack it first`;
    return 'a ZIP archive without AndroidManifest.xml';
}
function isApkName(name) {
    return /\.apk$/i.test(name);
}


/***/ }),

/***/ 6442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ revisionOf),
/* harmony export */   jQ: () => (/* binding */ revisionIn),
/* harmony export */   z_: () => (/* binding */ VCS_INFO_ENTRY)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(316);
/* harmony import */ var _zip_content_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(359);
/* harmony import */ var _unsound_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3321);



const VCS_INFO_ENTRY = 'META-INF/version-control-info.textproto';
function revisionIn(vcsInfo) {
    return /revision: *"([0-9a-f]{4,64})"/.exec(vcsInfo)?.[1];
}
/** The commit that the APK says it was built from. */
async function revisionOf({ byKey, source }) {
    const entry = byKey.get(VCS_INFO_ENTRY);
    if (!entry || entry.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6)
        return undefined;
    const read = await (0,_unsound_js__WEBPACK_IMPORTED_MODULE_2__/* .orFinding */ .X)(() => (0,_zip_content_js__WEBPACK_IMPORTED_MODULE_1__/* .readContent */ .c_)(source, entry, 'manifest').content);
    return revisionIn(String(read.value));
}


/***/ }),

/***/ 1356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ PAIR_HEADER_SIZE),
/* harmony export */   El: () => (/* binding */ fillsWholePages),
/* harmony export */   Fm: () => (/* binding */ readSigningBlock),
/* harmony export */   Hy: () => (/* binding */ encodeSigningBlock),
/* harmony export */   _x: () => (/* binding */ pairName),
/* harmony export */   c6: () => (/* binding */ findPair),
/* harmony export */   eO: () => (/* binding */ parseSigningBlock),
/* harmony export */   fd: () => (/* binding */ paddingPairFor),
/* harmony export */   gR: () => (/* binding */ STAMP_PAIR_IDS),
/* harmony export */   jc: () => (/* binding */ PAIR_ID),
/* harmony export */   mN: () => (/* binding */ SCHEME_PAIR_IDS),
/* harmony export */   md: () => (/* binding */ PAGE_SIZE),
/* harmony export */   tC: () => (/* binding */ endsLikeBlock)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8642);




const MAGIC = Buffer.from('APK Sig Block 42');
const FOOTER_SIZE = 8 + MAGIC.length;
const PAIR_HEADER_SIZE = 12;
const PAGE_SIZE = 4096;
const PAIR_ID = {
    v2: 0x7109871a,
    v3: 0xf05368c0,
    'v3.1': 0x1b93ad61,
    'v3.2': 0x70e1c89f,
    padding: 0x42726577,
    stampV1: 0x2b09189e,
    stampV2: 0x6dff800d,
    frosting: 0x2146444e,
    dependencyMetadata: 0x504b4453,
    walle: 0x71777777,
    apkpacker: 0x71cccccc,
    vasdolly: 0x881155ff,
    packerNg: 0x7a786b21,
};
const PAIR_NAMES = new Map([
    [PAIR_ID.v2, 'v2 signature'],
    [PAIR_ID.v3, 'v3 signature'],
    [PAIR_ID['v3.1'], 'v3.1 signature'],
    [PAIR_ID['v3.2'], 'v3.2 signature'],
    [PAIR_ID.padding, 'padding'],
    [PAIR_ID.stampV1, 'source stamp v1'],
    [PAIR_ID.stampV2, 'source stamp v2'],
    [PAIR_ID.frosting, 'Google Play frosting'],
    [PAIR_ID.dependencyMetadata, 'dependency metadata'],
    [PAIR_ID.walle, 'Walle channel'],
    [PAIR_ID.apkpacker, 'ApkPacker channel'],
    [PAIR_ID.vasdolly, 'VasDolly channel'],
    [PAIR_ID.packerNg, 'packer-ng channel'],
]);
const SCHEME_PAIR_IDS = [
    PAIR_ID.v2,
    PAIR_ID.v3,
    PAIR_ID['v3.1'],
    PAIR_ID['v3.2'],
];
const STAMP_PAIR_IDS = [PAIR_ID.stampV2, PAIR_ID.stampV1];
function pairName(id) {
    return PAIR_NAMES.get(id) ?? 'unknown';
}
function findPair(block, id) {
    return block?.pairs.find((pair) => pair.id === id)?.value;
}
/** Gives `undefined` unless `bytes` is exactly one block. */
function parseSigningBlock(bytes, offset) {
    if (bytes.length < 8 + FOOTER_SIZE)
        return undefined;
    const size = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u64 */ ._l)(bytes.length - 8);
    const isFramed = bytes.subarray(0, 8).equals(size) &&
        bytes.subarray(-FOOTER_SIZE).equals(Buffer.concat([size, MAGIC]));
    if (!isFramed)
        return undefined;
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes.subarray(8, -FOOTER_SIZE));
    const pairs = [];
    while (reader.remaining >= PAIR_HEADER_SIZE) {
        const length = reader.u64();
        if (length < 4 || length > reader.remaining) {
            reader.position -= 8;
            break;
        }
        pairs.push({ id: reader.u32(), value: reader.take(length - 4) });
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('pairs', pairs.length);
    }
    return { offset, bytes, pairs, unparsed: reader.rest() };
}
/** As on Android, a block that is misplaced or badly framed is no block at all. */
function readSigningBlock(source, end) {
    const { directoryOffset } = end;
    if (directoryOffset + end.directorySize !== end.offset || directoryOffset < 8 + FOOTER_SIZE) {
        return undefined;
    }
    const footer = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k((0,_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, directoryOffset - FOOTER_SIZE, FOOTER_SIZE));
    const size = footer.u64() + 8;
    if (!footer.rest().equals(MAGIC) || size > directoryOffset)
        return undefined;
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('signingBlock', size);
    return parseSigningBlock((0,_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, directoryOffset - size, size), directoryOffset - size);
}
/** Whether something that ends like a block lies before the directory, however broken. */
function endsLikeBlock(source, { directoryOffset }) {
    return (directoryOffset >= MAGIC.length &&
        (0,_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, directoryOffset - MAGIC.length, MAGIC.length).equals(MAGIC));
}
function blockSize(pairs) {
    return pairs.reduce((size, pair) => size + PAIR_HEADER_SIZE + pair.value.length, 8 + FOOTER_SIZE);
}
function encodeSigningBlock(pairs) {
    const size = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u64 */ ._l)(blockSize(pairs) - 8);
    const body = pairs.flatMap(({ id, value }) => [(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u64 */ ._l)(4 + value.length), (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u32 */ .DH)(id), value]);
    return Buffer.concat([size, ...body, size, MAGIC]);
}
function fillsWholePages(pairs) {
    return blockSize(pairs) % PAGE_SIZE === 0;
}
/** The padding pair that makes a block of these pairs a multiple of 4096. */
function paddingPairFor(pairs, sparePages = 0) {
    const zeros = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingTo */ .x$)(PAGE_SIZE, blockSize(pairs) + PAIR_HEADER_SIZE) + sparePages * PAGE_SIZE;
    return { id: PAIR_ID.padding, value: Buffer.alloc(zeros) };
}


/***/ }),

/***/ 3321:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ unsoundFinding),
/* harmony export */   X: () => (/* binding */ orFinding)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9730);


const FIXES = {
    'not-an-apk': 'Give the path or the direct download address of the APK itself.',
    'malformed-zip': 'Download or build the file again.',
    'limit-exceeded': 'No real app needs this much: treat the file as hostile, or report it as a bug if it is a real app.',
};
/** Runs a step, and gives a finding in place of its result if an input turns out to be unsound. */
async function orFinding(step) {
    try {
        return { value: await step() };
    }
    catch (failure) {
        if (!(0,_base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnsoundInput */ .f)(failure))
            throw failure;
        return { finding: unsoundFinding(failure) };
    }
}
function unsoundFinding({ code, message, entry, }) {
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(code, message, { entry, fix: FIXES[code] });
}


/***/ }),

/***/ 452:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ByteReader)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);

/** A little-endian cursor that throws `Malformed` instead of reading past the end. */
class ByteReader {
    constructor(bytes, position = 0) {
        this.bytes = bytes;
        this.position = position;
    }
    get remaining() {
        return this.bytes.length - this.position;
    }
    /** Moves past `length` bytes and returns where they start. */
    skip(length) {
        const start = this.position;
        if (!(length >= 0 && start >= 0 && length <= this.remaining)) {
            throw new _failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${length} bytes at offset ${start} run past the end`);
        }
        this.position += length;
        return start;
    }
    take(length) {
        return this.bytes.subarray(this.skip(length), this.position);
    }
    rest() {
        return this.take(this.remaining);
    }
    u8() {
        return this.bytes.readUInt8(this.skip(1));
    }
    u16() {
        return this.bytes.readUInt16LE(this.skip(2));
    }
    u32() {
        return this.bytes.readUInt32LE(this.skip(4));
    }
    i32() {
        return this.bytes.readInt32LE(this.skip(4));
    }
    /** Loses precision past 2^53, where any length or offset is out of range anyway. */
    u64() {
        return this.u32() + this.u32() * 2 ** 32;
    }
    uleb128() {
        let value = 0;
        for (let scale = 1; scale < 2 ** 35; scale *= 128) {
            const byte = this.u8();
            value += (byte & 0x7f) * scale;
            if (byte < 0x80)
                return value;
        }
        throw new _failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('a LEB128 number is too long');
    }
    sleb128() {
        const start = this.position;
        const value = this.uleb128();
        const range = 128 ** (this.position - start);
        return value >= range / 2 ? value - range : value;
    }
    /** Bytes that follow their length as a u32. */
    sized() {
        return this.take(this.u32());
    }
}


/***/ }),

/***/ 5353:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ NO_BYTES),
/* harmony export */   DH: () => (/* binding */ u32),
/* harmony export */   Im: () => (/* binding */ withoutTrailingZeros),
/* harmony export */   NX: () => (/* binding */ u16),
/* harmony export */   Sk: () => (/* binding */ sized),
/* harmony export */   _l: () => (/* binding */ u64),
/* harmony export */   be: () => (/* binding */ isZero),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   x: () => (/* binding */ memoized),
/* harmony export */   x$: () => (/* binding */ paddingTo)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);

const NO_BYTES = Buffer.alloc(0);
const ZEROS = Buffer.alloc(16 * 1024);
function isZero(bytes) {
    for (let at = 0; at < bytes.length; at += ZEROS.length) {
        const length = Math.min(ZEROS.length, bytes.length - at);
        if (bytes.compare(ZEROS, 0, length, at, at + length) !== 0)
            return false;
    }
    return true;
}
function withoutTrailingZeros(bytes) {
    let end = bytes.length;
    for (let step = 4096; step >= 64; step /= 8)
        while (end >= step && isZero(bytes.subarray(end - step, end)))
            end -= step;
    while (end > 0 && bytes[end - 1] === 0)
        end--;
    return bytes.subarray(0, end);
}
/** Remembers what `parse` gave for each Buffer, which must not change afterwards. */
function memoized(parse) {
    const known = new WeakMap();
    return (bytes) => {
        let result = known.get(bytes);
        if (!result)
            known.set(bytes, (result = { value: parse(bytes) }));
        return result.value;
    };
}
function digestOf(algorithm, ...parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for (const part of parts)
        hash.update(part);
    return hash.digest();
}
function u16(value) {
    const bytes = Buffer.alloc(2);
    bytes.writeUInt16LE(value);
    return bytes;
}
function u32(value) {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32LE(value);
    return bytes;
}
function u64(value) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(value));
    return bytes;
}
/** The parts, after their total length as a u32. */
function sized(...parts) {
    const body = Buffer.concat(parts);
    return Buffer.concat([u32(body.length), body]);
}
/** How many bytes lead from `offset` to the next multiple of `alignment`. */
function paddingTo(alignment, offset) {
    return (alignment - (offset % alignment)) % alignment;
}


/***/ }),

/***/ 2791:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ ApkgraftError)
/* harmony export */ });
/** Every failure that the library throws on purpose. */
class ApkgraftError extends Error {
    constructor(code, message, details = {}) {
        super(message, details.cause === undefined ? undefined : { cause: details.cause });
        this.name = code === 'aborted' ? 'AbortError' : 'ApkgraftError';
        this.code = code;
        if (details.entry !== undefined)
            this.entry = details.entry;
    }
}


/***/ }),

/***/ 2991:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   Te: () => (/* binding */ throwIfAborted),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   c7: () => (/* binding */ systemCodeOf),
/* harmony export */   f: () => (/* binding */ isUnsoundInput),
/* harmony export */   sG: () => (/* binding */ Malformed),
/* harmony export */   zS: () => (/* binding */ fileError)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);

/** Bytes that break their format. The parser's caller decides what that means for the APK. */
class Malformed extends Error {
}
/** Runs a parser, and gives the `Malformed` in place of its result if it throws one. */
function attempt(parse) {
    try {
        return parse();
    }
    catch (error) {
        if (error instanceof Malformed)
            return error;
        throw error;
    }
}
function isUnsoundInput(error) {
    return (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j &&
        (error.code === 'not-an-apk' ||
            error.code === 'malformed-zip' ||
            error.code === 'limit-exceeded'));
}
function messageOf(error) {
    const message = error?.message;
    return typeof message === 'string' ? message : String(error);
}
function systemCodeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
const SYSTEM_CAUSES = {
    ENOENT: 'no such file or folder',
    ENOTDIR: 'a part of the path is not a folder',
    EISDIR: 'it is a folder',
    EEXIST: 'a file is in the way',
    EACCES: 'permission denied',
    EPERM: 'permission denied',
    EROFS: 'the file system is read-only',
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    EFBIG: 'the file would pass the largest size allowed here',
    ENAMETOOLONG: 'the name is too long',
};
/** Turns a failed file-system call into an error that names the file and the cause. */
function fileError(code, path, error) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j)
        return error;
    const cause = SYSTEM_CAUSES[systemCodeOf(error) ?? ''] ?? messageOf(error);
    const verb = code === 'unreadable-input' ? 'read' : 'write';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j(code, `Cannot ${verb} ${path}: ${cause}.`, { cause: error });
}
function throwIfAborted(signal) {
    if (signal?.aborted) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('aborted', 'The call was aborted.', { cause: signal.reason });
    }
}


/***/ }),

/***/ 9730:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   Np: () => (/* binding */ bySeverity),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   lm: () => (/* binding */ notice),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
/* unused harmony export TITLES */
/** The findings that are no cause of a difference. A cause has its code and title in its own file. */
const TITLES = {
    // An input
    'not-an-apk': 'Not an APK',
    'malformed-zip': 'Damaged ZIP file',
    'limit-exceeded': 'Over a limit',
    unsigned: 'Not signed',
    'signature-stripped': 'A signature was stripped',
    'digest-mismatch': 'Not what was signed',
    'bad-signature': 'The signature is not valid',
    'ambiguous-signature': 'Two signatures of one scheme',
    'missing-scheme': 'A signature scheme is missing',
    'signer-not-allowed': 'The signer is not allowed',
    // Warnings and notices on a pass
    'padding-rewritten': "F-Droid's copier would refuse this",
    'copier-will-fail': "F-Droid's copier would refuse this",
    'signing-block-payload': 'Data in the signing block',
    'signature-payload': 'Data in the signature',
    'dependency-metadata': 'Dependency metadata',
    'unverified-scheme': 'A signature that is not verified',
    'unchecked-v1-signature': 'A misleading v1 signature',
    'unprotected-entry': 'Not covered by the signature',
    'unsafe-entry-name': 'Unsafe entry name',
    'header-mismatch': 'The ZIP headers disagree',
    'debug-certificate': 'Debug certificate',
    'source-stamp': 'The source stamp does not verify',
    'weak-pin': 'Signer pinned by SHA-1',
    'insecure-download': 'Downloaded over plain http',
    'same-file': 'Compared with itself',
    'signature-only': 'Judged by the signature alone',
    // Finding and pairing the files
    'reference-unavailable': 'The reference cannot be fetched',
    'reference-digest-mismatch': 'Not the pinned reference',
    'no-reference': 'No reference for this build',
    'no-build': 'No build for this split',
    'split-set': 'Not the splits of one installed app',
    'ambiguous-pairing': 'Several references fit',
    'unused-reference': 'A reference without a build',
    'second-opinion': "Another verifier's opinion",
    'action-failed': 'The check could not run',
};
const withSeverity = (severity) => (code, message, { entry, title, ...rest } = {}) => ({
    code,
    severity,
    title: title ?? TITLES[code],
    ...(entry !== undefined && { entry }),
    message,
    ...rest,
});
const error = withSeverity('error');
const warning = withSeverity('warning');
const notice = withSeverity('notice');
const SEVERITIES = ['error', 'warning', 'notice'];
/** Errors first; within a severity, the order that the findings came in. */
function bySeverity(findings) {
    return SEVERITIES.flatMap((severity) => findings.filter((item) => item.severity === severity));
}
/** Whether there is an error, or under `strict` a warning. */
function fails(findings, strict = false) {
    return findings.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
}


/***/ }),

/***/ 316:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   y8: () => (/* binding */ enforceLimit)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);


const MIB = 1024 * 1024;
/** Bounds on hostile input, each well above what real apps need. docs/limits.md lists them. */
const LIMITS = {
    fileSize: { max: 4096 * MIB - 1, bytes: true, what: 'the size of an APK' },
    headers: { max: 48 * MIB, bytes: true, what: 'the local or the central ZIP headers' },
    inflatedTotal: { max: 16384 * MIB, bytes: true, what: 'all entries, inflated' },
    manifest: { max: 8 * MIB, bytes: true, what: 'AndroidManifest.xml' },
    jarManifest: { max: 24 * MIB, bytes: true, what: 'MANIFEST.MF or a .SF file' },
    jarManifests: { max: 96 * MIB, bytes: true, what: 'all v1 signature files together' },
    jarLines: { max: 600_000, bytes: false, what: 'the lines of MANIFEST.MF or a .SF file' },
    jarSignatureBlock: { max: MIB, bytes: true, what: 'a .RSA, .DSA or .EC file' },
    signingBlock: { max: 32 * MIB, bytes: true, what: 'the APK Signing Block' },
    pairs: { max: 1024, bytes: false, what: 'the pairs of a signing block' },
    listItems: { max: 64, bytes: false, what: 'the items of a list in a signature' },
    certificate: { max: MIB / 4, bytes: true, what: 'a certificate' },
    asn1Depth: { max: 32, bytes: false, what: 'the depth of ASN.1 nesting' },
    v4File: { max: 48 * MIB, bytes: true, what: 'a v4 signature file' },
    nestedApks: { max: 256, bytes: false, what: 'the APKs of an archive or a release' },
    recipe: { max: 4 * MIB, bytes: true, what: 'an F-Droid recipe' },
    textFile: { max: 64 * MIB, bytes: true, what: 'a key, channel or signature-folder file' },
    mended: { max: 512 * MIB, bytes: true, what: 'the mended entries of one build, compressed' },
    explainedEntry: { max: 128 * MIB, bytes: true, what: 'an entry that is opened to be explained' },
    explainedText: {
        max: 16 * MIB,
        bytes: true,
        what: 'the part of an entry that is searched for paths and strings',
    },
    reorderedText: {
        max: 4 * MIB,
        bytes: true,
        what: 'a text whose lines are sorted to compare them',
    },
};
/** Throws `limit-exceeded` if `amount` passes the limit. `subject` names what was measured. */
function enforceLimit(name, amount, subject) {
    const { max, bytes, what } = LIMITS[name];
    if (amount <= max)
        return;
    const format = bytes ? _words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3 : _words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('limit-exceeded', `${subject ? `${subject}: ` : ''}${format(amount)} is over the limit of ${format(max)} for ${what}.`);
}


/***/ }),

/***/ 8667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ spellId),
/* harmony export */   I8: () => (/* binding */ BUILD_IDS),
/* harmony export */   MB: () => (/* binding */ MEND_CODES),
/* harmony export */   WY: () => (/* binding */ HEADER_FIELDS)
/* harmony export */ });
const MEND_CODES = [
    'line-endings',
    'r8-map-id',
    'elf-build-id',
    'compression',
    'entry-order',
    'zip-metadata',
];
/** The longest build ID is Go's, of 83 bytes. */
const BUILD_IDS = { count: 2, size: 96 };
/** Where each field of 2 or 4 bytes lies in a directory record, and in a local header. */
const HEADER_FIELDS = {
    date: { central: 12, local: 10, size: 4 },
    flags: { central: 8, local: 6, size: 2 },
    'needed version': { central: 6, local: 4, size: 2 },
    'creator version': { central: 4, size: 2 },
    'internal attributes': { central: 36, size: 2 },
    'file attributes': { central: 38, size: 4 },
};
function spellId(id, digits) {
    return id.toString(16).padStart(digits, '0').slice(-digits);
}


/***/ }),

/***/ 744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ SCHEMA_VERSION)
/* harmony export */ });
const SCHEMA_VERSION = 1;


/***/ }),

/***/ 8434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   WP: () => (/* binding */ both),
/* harmony export */   XQ: () => (/* binding */ onBoth),
/* harmony export */   _P: () => (/* binding */ otherSide),
/* harmony export */   c_: () => (/* binding */ areEqualBy),
/* harmony export */   jC: () => (/* binding */ exclusive),
/* harmony export */   t7: () => (/* binding */ areEqual),
/* harmony export */   v2: () => (/* binding */ contrast)
/* harmony export */ });
const SIDES = ['reference', 'build'];
function otherSide(side) {
    return side === 'build' ? 'reference' : 'build';
}
function both(sides, convert) {
    return { reference: convert(sides.reference, 'reference'), build: convert(sides.build, 'build') };
}
function onBoth(sides, test) {
    return test(sides.reference) && test(sides.build);
}
function areEqual({ reference, build }) {
    return typeof reference === 'string' ? reference === build : reference.equals(build);
}
/** "x in the reference and y in the build" */
function contrast({ reference, build }) {
    return `${reference} in the reference and ${build} in the build`;
}
/** The items of each side that the other lacks. */
function exclusive(sides) {
    const { reference, build } = both(sides, (items) => new Set(items));
    return {
        reference: [...reference].filter((item) => !build.has(item)),
        build: [...build].filter((item) => !reference.has(item)),
    };
}
function areEqualBy(sides, trait) {
    return trait(sides.reference) === trait(sides.build);
}


/***/ }),

/***/ 987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   VH: () => (/* binding */ preview),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   uh: () => (/* binding */ hex),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/* unused harmony export UNPRINTABLE */
/** Groups digits by hand: loading Intl costs more than checking a small APK. */
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, one, many = `${one}s`) {
    return `${formatCount(count)} ${count === 1 ? one : many}`;
}
function formatBytes(bytes) {
    if (bytes < 10_000)
        return plural(bytes, 'byte');
    const [unit, size] = bytes < 2 ** 20 ? ['KiB', 2 ** 10] : bytes < 2 ** 30 ? ['MiB', 2 ** 20] : ['GiB', 2 ** 30];
    return `${Number((bytes / size).toFixed(1))} ${unit}`;
}
function hex(value, digits = 8) {
    return `0x${(value >>> 0).toString(16).padStart(digits, '0')}`;
}
/** "a, b and c", or "a, b, c and 7 more". */
function listOf(items, most = 5) {
    const parts = items.slice(0, most);
    if (items.length > most)
        parts.push(`${formatCount(items.length - most)} more`);
    const last = parts.pop() ?? '';
    return parts.length > 0 ? `${parts.join(', ')} and ${last}` : last;
}
function shorten(text, most) {
    if (text.length <= most)
        return text;
    return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
// Controls, the characters that reorder or hide the text around them, and halves of a character.
const UNPRINTABLE = 
// eslint-disable-next-line no-control-regex
/[\x00-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Makes someone else's text one harmless line. */
function printable(text) {
    return text.replace(UNPRINTABLE, (char) => {
        const code = char.charCodeAt(0).toString(16);
        return (SHORT_ESCAPES[char] ??
            (code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`));
    });
}
/** A short preview of bytes: quoted if they read as text, else in hex. */
function preview(bytes, most = 48) {
    const head = bytes
        .subarray(0, most)
        .toString('latin1')
        .replace(/^\0+|\0+$/g, '');
    if (/^[\x20-\x7e\r\n\t]+$/.test(head))
        return `"${printable(head)}${bytes.length > most ? '…' : ''}"`;
    return bytes.subarray(0, 16).toString('hex') + (bytes.length > 16 ? '…' : '');
}


/***/ }),

/***/ 2475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ checkOne),
  J: () => (/* binding */ runChecks)
});

// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk = __nccwpck_require__(7516);
// EXTERNAL MODULE: ./build/compiled/apk/unsound.js
var apk_unsound = __nccwpck_require__(3321);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __nccwpck_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
// EXTERNAL MODULE: ./build/compiled/inputs/fetcher.js + 2 modules
var inputs_fetcher = __nccwpck_require__(8351);
// EXTERNAL MODULE: ./build/compiled/inputs/find-pairs.js + 2 modules
var find_pairs = __nccwpck_require__(2430);
// EXTERNAL MODULE: ./build/compiled/inputs/input.js
var input = __nccwpck_require__(6306);
// EXTERNAL MODULE: ./build/compiled/inputs/split-sets.js + 1 modules
var split_sets = __nccwpck_require__(2243);
// EXTERNAL MODULE: ./build/compiled/apk/revision.js
var apk_revision = __nccwpck_require__(6442);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var sides = __nccwpck_require__(8434);
// EXTERNAL MODULE: ./build/compiled/graft/planner.js
var planner = __nccwpck_require__(5895);
// EXTERNAL MODULE: ./build/compiled/graft/recipe.js
var graft_recipe = __nccwpck_require__(7245);
// EXTERNAL MODULE: ./build/compiled/io/output.js
var io_output = __nccwpck_require__(1242);
// EXTERNAL MODULE: ./build/compiled/io/paths.js
var paths = __nccwpck_require__(9823);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var source = __nccwpck_require__(8642);
// EXTERNAL MODULE: ./build/compiled/signature/block-warnings.js
var block_warnings = __nccwpck_require__(4594);
// EXTERNAL MODULE: ./build/compiled/signature/signatures.js
var signature_signatures = __nccwpck_require__(6968);
// EXTERNAL MODULE: ./build/compiled/signature/source-stamp.js
var source_stamp = __nccwpck_require__(1484);
// EXTERNAL MODULE: ./build/compiled/signature/v1/file-names.js
var file_names = __nccwpck_require__(5090);
;// CONCATENATED MODULE: ./build/compiled/check/byte-map.js


function regionsOf(apk, other, { findings }) {
    const told = new Map();
    for (const { entry, code, severity } of findings.toReversed()) {
        if (severity !== 'warning')
            told.set(entry, code === 'compression' || code === 'zip-metadata' ? 'packaging' : 'differs');
    }
    // One finding can stand for several entries, as for all DEX files.
    const kindOf = (entry) => {
        if ((0,file_names/* isNamedLikeV1File */.o2)(entry.key) || entry.key === source_stamp/* STAMP_ENTRY */.xX)
            return told.get(entry.name) ?? 'signature';
        const isChanged = other && !entry.isDirectory && other.byKey.get(entry.key)?.crc !== entry.crc;
        return isChanged ? 'differs' : (told.get(entry.name) ?? 'same');
    };
    const regions = [];
    for (const entry of apk.inFileOrder) {
        const { name, offset, end } = entry;
        const kind = kindOf(entry);
        const last = regions.at(-1);
        // Neighbours that are too small to see by themselves become one region.
        if (last?.kind === kind && end - last.start < apk.source.size / 400)
            Object.assign(last, { end, label: `${last.label.replace(/ and more$/, '')} and more` });
        else
            regions.push({ kind, label: name, start: offset, end });
    }
    const { directoryOffset } = apk.end;
    if (apk.block)
        regions.push({
            kind: 'signature',
            label: 'APK Signing Block',
            start: apk.block.offset,
            end: directoryOffset,
        });
    return [
        ...regions,
        { kind: 'structure', label: 'Central directory', start: directoryOffset, end: apk.source.size },
    ];
}
/** Maps of the files that are sound APKs. */
function byteMaps(result, { apks }) {
    return ['Reference', 'Build'].flatMap((side) => {
        const [apk, other] = side === 'Build' ? [apks?.build, apks?.reference] : [apks?.reference, apks?.build];
        return apk ? [{ side, size: apk.source.size, regions: regionsOf(apk, other, result) }] : [];
    });
}

// EXTERNAL MODULE: ./build/compiled/apk/app.js
var app = __nccwpck_require__(9668);
// EXTERNAL MODULE: ./build/compiled/graft/copier-refusals.js
var copier_refusals = __nccwpck_require__(6603);
// EXTERNAL MODULE: ./build/compiled/graft/idle-padding.js
var idle_padding = __nccwpck_require__(5805);
// EXTERNAL MODULE: ./build/compiled/graft/padding-description.js
var padding_description = __nccwpck_require__(4745);
// EXTERNAL MODULE: ./build/compiled/graft/stray-bytes.js
var stray_bytes = __nccwpck_require__(8688);
// EXTERNAL MODULE: ./build/compiled/signature/verification.js + 4 modules
var signature_verification = __nccwpck_require__(1154);
// EXTERNAL MODULE: ./build/compiled/check/judge.js
var judge = __nccwpck_require__(3818);
;// CONCATENATED MODULE: ./build/compiled/check/grafted.js












async function factsAbout({ reference, build, sha256, verification, }) {
    const apks = { reference, build };
    return {
        basis: 'bytes',
        apks,
        ...(0,sides/* both */.WP)(apks, ({ source: { name, size } }, side) => ({
            path: name,
            size,
            sha256: sha256[side],
        })),
        app: await (0,app/* describeApp */.N)(reference),
        signature: (0,signature_verification/* summarizeSignature */.Yv)(verification),
        signingBlock: (0,block_warnings/* summarizePairs */.Nh)(reference.block),
    };
}
function straysIn({ reference, build, signatures }) {
    return {
        reference: (0,stray_bytes/* findStrays */._i)(reference, (0,signature_signatures/* signatureEntries */.zS)(signatures)),
        build: (0,stray_bytes/* findStrays */._i)(build),
    };
}
function unequalBuilds({ reference, build }) {
    const detail = reference.entries.length === build.entries.length && !build.block
        ? `in their padding (${(0,sides/* contrast */.v2)((0,sides/* both */.WP)({ reference, build }, (apk) => `"${(0,padding_description/* describePadding */.vt)(apk)}"`))})`
        : 'in padding, or in what signers drop: directory entries and an old signature';
    return (0,base_findings/* warning */.$e)('padding-rewritten', `The two builds have the same entries, yet they are not the same file: they differ ${detail}.`, {
        fix: 'Make both with the same tools from a clean tree, and run zipalign on both or on neither.',
    });
}
/** For a graft that is the reference, byte for byte. */
async function reproduced(grafted, settings) {
    const { recipe, plan, sha256, signatures, verification } = grafted;
    const graft = (0,judge/* describeGraft */.Gd)(plan, sha256.reference);
    if (!verification.verified)
        return {
            verdict: 'reproducible',
            graft,
            findings: (0,sides/* areEqual */.t7)(sha256) ? [] : [unequalBuilds(grafted)],
        };
    // F-Droid takes no splits, and nothing from a store.
    const isForFdroid = !settings.store && settings.baseMinSdk === undefined && !(0,apk/* isSplit */.pF)(grafted.reference);
    const findings = [
        ...(0,idle_padding/* idlePadding */.Y)(grafted),
        ...(isForFdroid ? await (0,copier_refusals/* copierWarnings */.k)(grafted, (0,signature_signatures/* signatureEntries */.zS)(signatures), recipe) : []),
    ];
    return { verdict: 'reproducible', graft, signed: plan, findings };
}

// EXTERNAL MODULE: ./build/compiled/check/pair-files.js
var pair_files = __nccwpck_require__(963);
// EXTERNAL MODULE: ./build/compiled/io/scan.js
var scan = __nccwpck_require__(4334);
// EXTERNAL MODULE: ./build/compiled/io/window.js
var io_window = __nccwpck_require__(8415);
;// CONCATENATED MODULE: ./build/compiled/graft/matcher.js


/** Takes the reference's chunks, and compares each with what the plan assembles. */
class Matcher {
    /** @param hashes gets both files' chunks, so that each is read only once */
    constructor(plan, reference, build, hashes) {
        this.plan = plan;
        this.build = build;
        this.hashes = hashes;
        this.identical = plan.size === reference.size;
        this.window = new io_window/* Window */.p(build, scan/* CHUNK_SIZE */.OZ);
        this.graft = plan.asSource(build.name, (source) => (source === build ? this.window : source));
        this.assembled = Buffer.allocUnsafe(Math.min(scan/* CHUNK_SIZE */.OZ, plan.size));
    }
    write(chunk, position) {
        const buildChunk = this.window.moveTo(position);
        const isSameInBuild = buildChunk.equals(chunk);
        this.hashes.write(chunk, buildChunk, isSameInBuild);
        if (!this.identical)
            return;
        if (this.plan.isInPlace(this.build, position, chunk.length) &&
            buildChunk.length === chunk.length) {
            this.identical = isSameInBuild;
        }
        else {
            const assembled = this.assembled.subarray(0, chunk.length);
            this.graft.readInto(assembled, position);
            this.identical = assembled.equals(chunk);
        }
    }
}

// EXTERNAL MODULE: ./build/compiled/io/hash-thread.js + 2 modules
var hash_thread = __nccwpck_require__(4456);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
;// CONCATENATED MODULE: ./build/compiled/io/twin-hash.js




/** The SHA-256 of two files that usually start alike. Until they part, one hash serves both. */
class TwinHash {
    /** @param thread hashes the first file, from now on, if there is one */
    constructor(twin, thread) {
        this.twin = twin;
        this.thread = thread;
        this.chunks = 0;
        this.first = thread?.sha256() ?? (0,external_node_crypto_.createHash)('sha256');
    }
    /** Takes each chunk of the first file, with the twin's at the same position. */
    write(chunk, twinChunk, areEqual) {
        if (!areEqual)
            this.second ??= this.part();
        if (this.second && 'update' in this.second)
            this.second.update(twinChunk);
        if ('update' in this.first)
            this.first.update(chunk);
        this.chunks++;
    }
    part() {
        const { first, twin, thread, chunks } = this;
        if ('update' in first)
            return first.copy();
        if (thread && twin instanceof source/* FileSource */._n && chunks * scan/* CHUNK_SIZE */.OZ > twin.size / 2)
            return thread.sha256OfTwin(twin, chunks);
        // With most of the twin still to come, the work is shared better by starting it again here.
        const hash = (0,external_node_crypto_.createHash)('sha256');
        for (let index = 0; index < chunks; index++)
            hash.update(this.twinChunk(index));
        return hash;
    }
    twinChunk(index) {
        return (0,source/* readBytes */.io)(this.twin, index * scan/* CHUNK_SIZE */.OZ, Math.min(scan/* CHUNK_SIZE */.OZ, this.twin.size - index * scan/* CHUNK_SIZE */.OZ));
    }
    async finish(signal) {
        const second = this.second ?? this.part();
        for (let index = this.chunks; 'update' in second && index * scan/* CHUNK_SIZE */.OZ < this.twin.size; index++) {
            (0,failures/* throwIfAborted */.Te)(signal);
            second.update(this.twinChunk(index));
            await (0,scan/* yieldToEventLoop */.h5)();
        }
        const hex = async (hash) => ('update' in hash ? hash.digest() : Buffer.concat(await hash)).toString('hex');
        return [await hex(this.first), await hex(second)];
    }
}

;// CONCATENATED MODULE: ./build/compiled/check/scan-once.js




/**
 * The one pass over the reference, which verifies it, compares it with the graft and hashes both
 * files. It is made before the headers are read, so that a second thread can start hashing.
 */
class Scanner {
    constructor(files, settings) {
        this.files = files;
        this.settings = settings;
        this.thread = (0,hash_thread/* startHashThread */.D)(files.reference);
        this.hashes = new TwinHash(files.build, this.thread);
    }
    async scanOnce(reference, signatures, graft) {
        const { files, thread, hashes, settings: { signal, onProgress, store }, } = this;
        const matcher = new Matcher(graft, files.reference, files.build, hashes);
        const pass = {
            signal,
            onProgress,
            thread,
            v4File: files.v4File,
            sinks: [matcher],
            isFromPlay: store === 'play',
        };
        const verification = await (0,signature_verification/* verifySignatures */.fG)(reference, signatures, pass);
        const [ofReference, ofBuild] = await hashes.finish(signal);
        await this.stop();
        return {
            verification,
            identical: matcher.identical,
            sha256: { reference: ofReference, build: ofBuild },
        };
    }
    /** The thread must be done with the files before they are closed. */
    async stop() {
        await this.thread?.stop();
    }
}

// EXTERNAL MODULE: ./build/compiled/check/signer-findings.js
var signer_findings = __nccwpck_require__(5998);
;// CONCATENATED MODULE: ./build/compiled/check/check-pair.js
/** One check, from two files to its result. */



















/** Grafts the reference's signature onto the build, and says what that shows. */
async function compareApks(files, settings) {
    const scanner = new Scanner(files, settings);
    try {
        const apks = (0,sides/* both */.WP)(files, apk/* readApk */.nN);
        const signatures = (0,signature_signatures/* readSignatures */.yz)(apks.reference, settings);
        const recipe = (0,graft_recipe/* recipeOf */.Sx)(apks.reference, (0,signature_signatures/* signatureEntries */.zS)(signatures));
        const { plan } = (0,planner/* planGraft */.mY)(apks.build, recipe);
        const scan = await scanner.scanOnce(apks.reference, signatures, plan);
        const grafted = { ...apks, signatures, recipe, plan, ...scan };
        const facts = await factsAbout(grafted);
        const told = (0,signer_findings/* signerFindings */.bB)(apks, signatures, scan.verification, settings);
        if ((0,base_findings/* fails */.c6)(told))
            return (0,judge/* invalidOutcome */.e8)({ ...facts, findings: told });
        const strays = straysIn(grafted);
        const isExact = scan.identical && strays.reference.length + strays.build.length === 0;
        const found = isExact
            ? await reproduced(grafted, settings)
            : await (await Promise.all(/* import() */[__nccwpck_require__.e(311), __nccwpck_require__.e(709), __nccwpck_require__.e(866)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2866))).notReproduced(grafted, strays, settings);
        const marks = settings.store && found.verdict !== 'different' ? (0,block_warnings/* playMarks */.XY)(apks.reference, signatures) : [];
        return { ...facts, ...found, findings: [...found.findings, ...marks, ...told] };
    }
    catch (thrown) {
        if (!(0,failures/* isUnsoundInput */.f)(thrown))
            throw thrown;
        return await (0,pair_files/* unsoundOutcome */.$O)(files, (0,apk_unsound/* unsoundFinding */.K)(thrown), settings);
    }
    finally {
        await scanner.stop();
    }
}
async function checkPair(pair, given) {
    const settings = {
        ...given,
        recipePins: pair.reference.pins,
        baseMinSdk: pair.reference.base?.minSdkVersion,
    };
    const build = new source/* FileSource */._n(pair.build.path, pair.build.name);
    let reference;
    try {
        let outcome;
        const v4File = (0,pair_files/* v4FileOf */.CK)(pair.reference);
        if ((0,paths/* isFolder */.lQ)(pair.reference.path)) {
            const { checkAgainstFolder } = await Promise.all(/* import() */[__nccwpck_require__.e(190), __nccwpck_require__.e(572)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5572));
            outcome = await checkAgainstFolder(pair.reference.path, build, settings);
        }
        else {
            reference = new source/* FileSource */._n(pair.reference.path, pair.reference.name);
            outcome = await compareApks({ reference, build, v4File }, settings);
        }
        const result = (0,judge/* judge */.S4)({ ...outcome, findings: [...outcome.findings, ...(0,pair_files/* remarksOn */.rc)(pair)] }, settings);
        const { output } = pair;
        if (output !== undefined && result.passed && result.graft && outcome.signed) {
            await (0,pair_files/* writeSigned */.qc)(outcome.signed, result.graft.sha256, output, settings);
            if (v4File && result.graft.sha256 === result.reference.sha256)
                await (0,io_output/* writeBytes */.NH)(`${output}.idsig`, v4File.bytes);
            result.graft.path = output;
        }
        const revision = outcome.apks?.reference && (await (0,apk_revision/* revisionOf */.DT)(outcome.apks.reference));
        return { result, maps: settings.withMaps ? byteMaps(result, outcome) : [], revision };
    }
    finally {
        build.close();
        reference?.close();
    }
}

// EXTERNAL MODULE: ./build/compiled/check/check-settings.js
var check_settings = __nccwpck_require__(475);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/apk/file-kind.js
var file_kind = __nccwpck_require__(4160);
;// CONCATENATED MODULE: ./build/compiled/check/output-names.js






function stemFor({ build, reference }) {
    const published = reference && (0,input/* fileNameOf */.bV)(reference);
    const name = published && (0,file_kind/* isApkName */.W3)(published) ? published : (0,input/* fileNameOf */.bV)(build).replace(/[-_.]unsigned/i, '');
    return name
        .replace(/\.apk$/i, '')
        .replace(/[^\p{L}\p{N}._+-]/gu, '_')
        .replace(/^[.-]/, '_')
        .slice(0, 60);
}
/**
 * Where each pair's signed APK goes. In a folder it is named like the reference, as far as that is
 * safe, and never over an input or another output.
 */
function outputsFor({ pairings, files }, settings) {
    const { output, outputDirectory, reports = [] } = settings;
    const inputs = (0,input/* pathsOf */.wG)(files);
    for (const path of [output ?? [], reports].flat())
        (0,io_output/* refuseToOverwrite */.D5)(path, inputs);
    if (output !== undefined && pairings.length > 1)
        throw new errors/* ApkgraftError */.j('invalid-option', `--output takes one APK, and there are ${pairings.length} pairs. Use --output-dir.`);
    if (outputDirectory === undefined)
        return pairings.map(() => output);
    (0,paths/* makeFolder */.fc)(outputDirectory);
    const given = new Set();
    return pairings.map((pairing) => {
        for (let count = 1;; count++) {
            const path = (0,external_node_path_.join)(outputDirectory, `${stemFor(pairing)}${count > 1 ? `-${count}` : ''}.apk`);
            if (given.has(path.toLowerCase()) || inputs.some((input) => (0,paths/* isSameFile */.Dl)(path, input)))
                continue;
            given.add(path.toLowerCase());
            return path;
        }
    });
}

// EXTERNAL MODULE: ./build/compiled/check/pinned-digests.js
var pinned_digests = __nccwpck_require__(8875);
;// CONCATENATED MODULE: ./build/compiled/check/check-all.js
/** The main job, which every front calls: references and builds in, the whole report out. */














/** The first variant that passes, or else the closest. */
async function checkVariants(pair, variants, settings) {
    const closest = await checkPair(pair, settings);
    for (const build of closest.result.passed || closest.result.verdict === 'invalid'
        ? []
        : variants) {
        const checked = await checkPair({ ...pair, build }, settings);
        if (checked.result.passed)
            return checked;
    }
    return closest;
}
/** Android installs a set only if one signer signed all of it. */
function mixedSigners(results) {
    const signers = new Map(results
        .filter(({ verdict }) => verdict !== 'invalid')
        .reverse()
        .map(({ signature, reference }) => [
        signature.signers
            .map(({ sha256 }) => sha256)
            .sort()
            .join(' and ') || 'nobody',
        reference.path,
    ]));
    const each = Array.from(signers, ([signer, path]) => `${path} by ${signer}`).reverse();
    return signers.size > 1
        ? [(0,split_sets/* splitSetError */.NS)(`The splits have more than one signer: ${(0,words/* listOf */.c3)(each)}.`)]
        : [];
}
/** One bad pair must not hide the others' results, so what goes wrong with it is its result. */
async function checkPairing(pairing, output, settings) {
    const { build, reference, problem } = pairing;
    let failure;
    try {
        if (problem) {
            const unsound = build.path === '' ? undefined : await (0,apk_unsound/* orFinding */.X)(() => (0,apk/* withApk */.N_)(build, () => undefined));
            failure = { finding: unsound?.finding ?? problem };
        }
        else if (reference.failure) {
            failure = reference.failure;
        }
        else {
            const mismatch = await (0,pinned_digests/* digestMismatch */.H)(reference, settings);
            if (!mismatch)
                return await checkVariants({ reference, build, output }, pairing.variants ?? [], settings);
            failure = { finding: mismatch };
        }
        if (build.path !== '')
            await (0,input/* identify */.ls)([build]);
    }
    catch (thrown) {
        failure = (0,input/* failureOf */.g5)('action-failed', thrown);
    }
    const paths = { reference: { path: reference?.name ?? '' }, build: { path: build.name } };
    const outcome = (0,judge/* invalidOutcome */.e8)({
        ...paths,
        app: build.app ?? reference?.app,
        findings: [failure.finding],
    });
    return { result: (0,judge/* judge */.S4)(outcome, settings), maps: [], cause: failure.cause };
}
/** Rejects for a wrong option, and if there is no build at all. */
async function runChecks(references, builds, options) {
    const settings = await (0,check_settings/* settingsFrom */.ms)(options);
    (0,find_pairs/* checkReferences */.$x)(references);
    const fetcher = new inputs_fetcher/* Fetcher */.e(references, settings);
    try {
        const found = await (0,find_pairs/* findPairs */.bG)(references, builds, fetcher);
        const outputs = outputsFor(found, settings);
        const checked = [];
        for (const [index, pairing] of found.pairings.entries())
            checked.push(await checkPairing(pairing, outputs[index], settings));
        const resultsOf = (set) => set.flatMap((pairing) => checked[found.pairings.indexOf(pairing)]?.result ?? []);
        const leftovers = [
            ...found.leftovers.map(({ finding }) => finding),
            ...found.sets.map(resultsOf).flatMap(mixedSigners),
        ];
        return {
            report: (0,judge/* checkReport */.pA)(checked.map(({ result }) => result), leftovers, settings.strict),
            maps: checked.map(({ maps }) => maps),
            revisions: checked.map(({ revision }) => revision),
            errors: [...checked, ...found.leftovers].flatMap(({ cause }) => cause ?? []),
        };
    }
    finally {
        fetcher.close();
    }
}
/** A run that has one build, as one result. */
async function checkOne(reference, build, options) {
    const { report, errors: [unreached], } = await runChecks([reference], [build], options);
    if (unreached)
        throw unreached;
    const [result, ...others] = report.results;
    if (others.length > 0)
        throw new errors/* ApkgraftError */.j('invalid-option', `check takes one pair, and there are ${others.length + 1}. Use checkAll.`);
    const { passed, verdict, findings } = report;
    const paths = { reference: { path: reference }, build: { path: build } };
    const one = result ?? (0,judge/* judge */.S4)((0,judge/* invalidOutcome */.e8)({ ...paths, findings: [] }), options);
    return { ...one, verdict, passed, findings: (0,base_findings/* bySeverity */.Np)([...one.findings, ...findings]) };
}


/***/ }),

/***/ 475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T4: () => (/* binding */ isPinned),
/* harmony export */   ms: () => (/* binding */ settingsFrom)
/* harmony export */ });
/* unused harmony exports REQUIREMENTS, digestsIn, checkChoice */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _base_mends_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8667);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(987);
/* harmony import */ var _signature_pins_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9105);
/* harmony import */ var _signature_signatures_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6968);





const REQUIREMENTS = ['reproducible', 'equivalent', 'none'];
/** Takes lines as sha256sum and a release's page show them too. */
function digestsIn(option, lines = []) {
    return [lines].flat().flatMap((line) => {
        const digests = line.toLowerCase().match(/(?<![0-9a-z])[0-9a-f]{64}(?![0-9a-z])/g);
        if (digests)
            return digests;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', `${option} takes SHA-256 digests of 64 hex digits; got "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(line, 200)}".`);
    });
}
function checkChoice(option, value, choices) {
    if (value === undefined || choices.includes(value))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', `${option} must be one of ${choices.join(', ')}; got "${value}".`);
}
/** Finds a wrong option before any download. */
async function settingsFrom(options) {
    (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_4__/* .checkSdkOptions */ .ty)(options);
    checkChoice('require', options.require, REQUIREMENTS);
    if (options.output !== undefined && options.outputDirectory !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', 'Give --output or --output-dir, and not both.');
    const referenceDigests = digestsIn('reference-sha256', options.referenceSha256);
    const mends = [options.mend ?? []].flat();
    checkChoice('store', options.store, ['play']);
    if (options.store && mends.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', 'Give `mend` or `store`, and not both: a mended build must be the reference byte for byte.');
    for (const code of mends)
        checkChoice('mend', code, _base_mends_js__WEBPACK_IMPORTED_MODULE_1__/* .MEND_CODES */ .MB);
    return { ...options, referenceDigests, mends, pins: await (0,_signature_pins_js__WEBPACK_IMPORTED_MODULE_3__/* .readPins */ .L)(options.signer, options) };
}
function isPinned({ pins = [], recipePins = [] }) {
    return pins.length + recipePins.length > 0;
}


/***/ }),

/***/ 3818:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gd: () => (/* binding */ describeGraft),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   an: () => (/* binding */ meetsRequirement),
/* harmony export */   e8: () => (/* binding */ invalidOutcome),
/* harmony export */   pA: () => (/* binding */ checkReport)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9730);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(744);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8434);
/* harmony import */ var _signature_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1154);
/* harmony import */ var _check_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(475);





/** Best first. */
const VERDICTS = [
    'reproducible',
    'equivalent',
    'store-equivalent',
    'different',
    'invalid',
];
function invalidOutcome(known) {
    return {
        basis: 'bytes',
        signature: (0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_1__/* .notVerified */ .et)(),
        signingBlock: [],
        ...known,
        verdict: 'invalid',
    };
}
function describeGraft(plan, sha256) {
    return { size: plan.size, sha256, origins: plan.origins };
}
function meetsRequirement(verdict, { require = 'reproducible', store }) {
    if (verdict === 'store-equivalent')
        return store !== undefined;
    return VERDICTS.indexOf(verdict) <= VERDICTS.indexOf(require === 'none' ? 'different' : require);
}
/** Applies `require` and `strict`, and puts the fields in the order that the report shows. */
function judge(outcome, rules) {
    const { verdict, basis, app, signature, signingBlock, graft, mend, builtWith } = outcome;
    const isMet = meetsRequirement(verdict, rules) || (verdict !== 'invalid' && mend?.applied === true);
    // A difference that the caller accepts is still told, but it is no error.
    const findings = (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .bySeverity */ .Np)(outcome.findings).map((finding) => isMet && finding.severity === 'error' ? { ...finding, severity: 'notice' } : finding);
    return {
        verdict,
        passed: isMet && !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(findings, rules.strict),
        basis,
        ...(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(outcome, (file, side) => builtWith ? { ...file, builtWith: builtWith[side] } : file),
        ...(app && { app }),
        signature: { ...signature, pinned: (0,_check_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .isPinned */ .T4)(rules) },
        signingBlock,
        ...(graft && { graft }),
        ...(mend && { mend }),
        findings,
    };
}
function checkReport(results, findings = [], strict = false) {
    const worst = VERDICTS.findLast((verdict) => results.some((result) => result.verdict === verdict));
    return {
        schemaVersion: _base_results_js__WEBPACK_IMPORTED_MODULE_4__/* .SCHEMA_VERSION */ .f,
        passed: results.length > 0 && results.every(({ passed }) => passed) && !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(findings, strict),
        verdict: (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(findings) || !worst ? 'invalid' : worst,
        results,
        findings: (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .bySeverity */ .Np)(findings),
    };
}


/***/ }),

/***/ 963:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ unsoundOutcome),
/* harmony export */   CK: () => (/* binding */ v4FileOf),
/* harmony export */   l6: () => (/* binding */ fileIdentity),
/* harmony export */   qc: () => (/* binding */ writeSigned),
/* harmony export */   rc: () => (/* binding */ remarksOn)
/* harmony export */ });
/* unused harmony export writtenFiles */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7516);
/* harmony import */ var _apk_app_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9668);
/* harmony import */ var _apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3321);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2791);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9730);
/* harmony import */ var _io_output_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1242);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9823);
/* harmony import */ var _io_scan_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(4334);
/* harmony import */ var _io_small_file_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(1267);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(3818);











function v4FileOf({ path }) {
    const name = `${path}.idsig`;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(name) ? { name, bytes: (0,_io_small_file_js__WEBPACK_IMPORTED_MODULE_9__/* .readSmallFile */ .E)(name, 'v4File') } : undefined;
}
/** What there is to say of the two files, whatever they hold. */
function remarksOn({ reference, build }) {
    const message = 'The reference and the build are one file, so their being equal proves nothing.';
    const fix = 'Give the published APK as the reference, and your own build as the build.';
    // What comes out of one archive is unpacked only once, and so is one file too.
    const isSame = (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameFile */ .Dl)(reference.path, build.path);
    return [
        ...(reference.findings ?? []),
        ...(isSame ? [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .warning */ .$e)('same-file', message, { fix })] : []),
    ];
}
/** A file that is refused for its size is not read to its end either. */
async function fileIdentity(source, findings, control) {
    const isTooLarge = findings.some(({ code }) => code === 'limit-exceeded');
    return {
        path: source.name,
        size: source.size,
        ...(!isTooLarge && { sha256: await (0,_io_scan_js__WEBPACK_IMPORTED_MODULE_8__/* .sha256Of */ .Bj)(source, control) }),
    };
}
/** Says all that is known: one unsound file must not hide that the other is unsound too. */
async function unsoundOutcome({ reference, build }, met, control) {
    const opened = [await (0,_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__/* .orFinding */ .X)(() => (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__/* .readApk */ .nN)(reference)), await (0,_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__/* .orFinding */ .X)(() => (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__/* .readApk */ .nN)(build))];
    const unsound = opened.flatMap(({ finding }) => finding ?? []);
    const findings = unsound.length > 0 ? unsound : [met];
    const sound = opened.find(({ value }) => value)?.value;
    return (0,_judge_js__WEBPACK_IMPORTED_MODULE_10__/* .invalidOutcome */ .e8)({
        reference: await fileIdentity(reference, findings, control),
        build: await fileIdentity(build, findings, control),
        app: sound && (await (0,_apk_app_js__WEBPACK_IMPORTED_MODULE_2__/* .describeApp */ .N)(sound)),
        findings,
    });
}
/** The bytes are read a second time to be written, so they are hashed a second time too. */
async function writeSigned(signed, sha256, output, control) {
    const hash = new _io_scan_js__WEBPACK_IMPORTED_MODULE_8__/* .Sha256Sink */ .vj();
    const approve = () => {
        if (hash.hex() !== sha256)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApkgraftError */ .j('unreadable-input', `An input changed while ${output} was being written.`);
    };
    await (0,_io_output_js__WEBPACK_IMPORTED_MODULE_6__/* .writeSource */ .ly)(output, signed.asSource(output), control, { sinks: [hash], approve });
}
/** A signed APK that was written, with the v4 signature beside it if it has one. */
function writtenFiles({ graft }) {
    return graft?.path ? [graft.path, `${graft.path}.idsig`].filter((path) => existsSync(path)) : [];
}


/***/ }),

/***/ 8875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ digestMismatch)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9730);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9823);
/* harmony import */ var _io_scan_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4334);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8642);





/** A pinned digest may be the APK's own, or that of the archive that it came in. */
async function digestMismatch(reference, settings) {
    const { referenceDigests: pinned, signal } = settings;
    const digests = [];
    for (const file of pinned.length > 0 ? [reference, reference.container ?? []].flat() : []) {
        if ((0,_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(file.path))
            continue;
        digests.push(await (0,_io_source_js__WEBPACK_IMPORTED_MODULE_4__/* .withFile */ .D4)(file, (source) => (0,_io_scan_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256Of */ .Bj)(source, { signal })));
        if (digests.some((digest) => pinned.includes(digest)))
            return undefined;
    }
    if (pinned.length === 0)
        return undefined;
    const actual = digests[0] ? `has the SHA-256 ${digests[0]}` : 'is a folder, and has no SHA-256';
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('reference-digest-mismatch', `${reference.name} ${actual}, and \`reference-sha256\` allows only ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(pinned)}.`, { fix: 'Find out why the published file changed before you update the digest.' });
}


/***/ }),

/***/ 5998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ pinFindings),
/* harmony export */   bB: () => (/* binding */ signerFindings),
/* harmony export */   io: () => (/* binding */ unsignedFindings)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9730);
/* harmony import */ var _signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4594);
/* harmony import */ var _signature_pins_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9105);
/* harmony import */ var _signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5090);
/* harmony import */ var _check_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(475);





function looksSigned({ block, entries }) {
    return block !== undefined || entries.some(({ key }) => (0,_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_4__/* .signatureFileOf */ .cm)(key));
}
function unsignedReference({ source: { name } }, build) {
    if (looksSigned(build)) {
        return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('unsigned', `The reference, ${name}, is not signed, and the build is. The two look swapped.`, {
            fix: 'Give the published, signed APK as the reference, which comes first, and your own as the build.',
        });
    }
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('unsigned', `The reference, ${name}, is not signed.`, {
        fix: 'Give the published, signed APK as the reference. To compare two unsigned builds, set allow-unsigned-reference.',
    });
}
/** The user's pins and a recipe's must both hold. */
function pinFindings(verification, { pins, recipePins = [] }) {
    const ofUser = (0,_signature_pins_js__WEBPACK_IMPORTED_MODULE_2__/* .checkPins */ .$)(verification, pins);
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(ofUser)
        ? ofUser
        : [...(0,_signature_pins_js__WEBPACK_IMPORTED_MODULE_2__/* .checkPins */ .$)(verification, recipePins, "the recipe's AllowedAPKSigningKeys"), ...ofUser];
}
/** What is wrong with the reference's signature or signer, and what is worth a warning. */
function signerFindings({ reference, build }, signatures, verification, settings) {
    const { verified, findings } = verification;
    if (verified)
        return [...pinFindings(verification, settings), ...findings];
    if (!findings.some(({ code }) => code === 'unsigned'))
        return findings;
    if (!settings.allowUnsignedReference)
        return [unsignedReference(reference, build)];
    return unsignedFindings(reference, signatures, verification, settings);
}
/** For an APK that has no signature, and may do without. */
function unsignedFindings(apk, signatures, { findings }, settings) {
    if ((0,_check_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .isPinned */ .T4)(settings)) {
        const message = `A signer is required, and ${apk.source.name} has none.`;
        return [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('signer-not-allowed', message, { fix: 'Leave `signer` out for an unsigned build.' }),
        ];
    }
    return [...(0,_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_1__/* .blockWarnings */ .bo)(apk, signatures), ...findings.filter(({ code }) => code !== 'unsigned')];
}


/***/ }),

/***/ 208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hb: () => (/* binding */ isBinaryXml),
/* harmony export */   Hj: () => (/* binding */ readBinaryXml),
/* harmony export */   _9: () => (/* binding */ XML)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1204);



const XML = {
    document: 0x0003,
    resourceMap: 0x0180,
    start: 0x0102,
    end: 0x0103,
    text: 0x0104,
};
const ATTRIBUTE_SIZE = 20;
function isBinaryXml(bytes) {
    return bytes.length >= 8 && bytes.readUInt32LE(0) === 0x00080003;
}
function readElement(chunk, depth, strings, ids) {
    const lookUp = (index) => () => (index === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_STRING */ .Y6 ? '' : strings.get(index));
    const body = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(chunk.bytes, chunk.headerSize);
    const namespace = lookUp(body.u32());
    const name = lookUp(body.u32())();
    const [start, size, count] = [body.u16(), body.u16(), body.u16()];
    const attributes = () => {
        if (count > 0 && size < ATTRIBUTE_SIZE)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`the attributes of <${name}> overlap`);
        return Array.from({ length: count }, (_, index) => {
            const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(chunk.bytes, chunk.headerSize + start + index * size);
            const [namespaceIndex, nameIndex] = [reader.u32(), reader.u32()];
            reader.skip(4);
            return {
                name: lookUp(nameIndex),
                namespace: lookUp(namespaceIndex),
                resourceId: ids && nameIndex * 4 + 4 <= ids.length ? ids.readUInt32LE(nameIndex * 4) : 0,
                value: (0,_resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .readTypedValue */ .u_)(reader),
            };
        });
    };
    return { kind: 'element', depth, name, namespace, attributes, strings };
}
function documentOf(bytes) {
    for (const chunk of (0,_resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .chunksIn */ .ol)(bytes))
        if (chunk.type === XML.document)
            return chunk;
    throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it is not binary XML');
}
/** The elements and text of a compiled XML file, in document order. */
function* readBinaryXml(bytes) {
    const document = documentOf(bytes);
    let strings;
    let resourceIds;
    let depth = 0;
    for (const chunk of (0,_resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .chunksIn */ .ol)(document.bytes, document.headerSize)) {
        if (chunk.type === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING_POOL_CHUNK */ .TD) {
            if (strings)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it has two string pools');
            strings = new _resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .StringPool */ .q7(chunk);
        }
        else if (chunk.type === XML.resourceMap) {
            if (resourceIds)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it has two resource maps');
            resourceIds = chunk.bytes.subarray(chunk.headerSize);
        }
        else if (chunk.type === XML.end) {
            depth--;
        }
        else if (chunk.type === XML.start || chunk.type === XML.text) {
            const pool = strings;
            if (!pool)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('an element comes before the string pool');
            if (chunk.type === XML.start) {
                yield readElement(chunk, ++depth, pool, resourceIds);
            }
            else {
                const text = () => pool.get(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(chunk.bytes, chunk.headerSize).u32());
                yield { kind: 'text', depth: depth + 1, text };
            }
        }
    }
}


/***/ }),

/***/ 5068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ decodeModifiedUtf8)
/* harmony export */ });
/**
 * DEX files and aapt2 keep each UTF-16 unit in one to three bytes, so an emoji is two surrogates.
 * aapt writes it in four, as plain UTF-8 does. A byte that fits neither stays as Latin-1.
 */
function decodeModifiedUtf8(bytes, start = 0, end = bytes.length) {
    return bytes
        .toString('latin1', start, end)
        .replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g, (unit) => {
        const [a, b, c] = [
            unit.charCodeAt(0),
            unit.charCodeAt(1) & 0x3f,
            unit.charCodeAt(2) & 0x3f,
        ];
        if (unit.length === 4)
            return Buffer.from(unit, 'latin1').toString();
        return String.fromCharCode(unit.length === 2 ? ((a & 0x1f) << 6) | b : ((a & 0x0f) << 12) | (b << 6) | c);
    });
}


/***/ }),

/***/ 1204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PR: () => (/* binding */ UTF8_FLAG),
/* harmony export */   Qg: () => (/* binding */ VALUE),
/* harmony export */   TD: () => (/* binding */ STRING_POOL_CHUNK),
/* harmony export */   Y6: () => (/* binding */ NO_STRING),
/* harmony export */   bp: () => (/* binding */ describeValue),
/* harmony export */   ol: () => (/* binding */ chunksIn),
/* harmony export */   q7: () => (/* binding */ StringPool),
/* harmony export */   rR: () => (/* binding */ headerOf),
/* harmony export */   u_: () => (/* binding */ readTypedValue)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(987);
/* harmony import */ var _modified_utf8_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5068);




const CHUNK_HEADER_SIZE = 8;
const STRING_POOL_CHUNK = 0x0001;
const UTF8_FLAG = 0x100;
const NO_STRING = 0xffffffff;
const LONGEST_STYLE = 2000;
/** Ends at a chunk that runs past the end, as Android's readers do. */
function* chunksIn(bytes, start = 0) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, start);
    while (reader.remaining >= CHUNK_HEADER_SIZE) {
        const at = reader.position;
        const [type, headerSize, size] = [reader.u16(), reader.u16(), reader.u32()];
        if (size - CHUNK_HEADER_SIZE > reader.remaining)
            return;
        if (headerSize < CHUNK_HEADER_SIZE || headerSize > size) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`the chunk at offset ${at} has a header of ${headerSize} bytes`);
        }
        reader.position = at + size;
        yield { type, bytes: bytes.subarray(at, at + size), headerSize };
    }
}
/** A reader placed after the fields that every chunk has. */
function headerOf(chunk) {
    return new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(chunk.bytes, CHUNK_HEADER_SIZE);
}
class StringPool {
    constructor(chunk) {
        this.chunk = chunk;
        this.cache = new Map();
        const header = headerOf(chunk);
        this.count = header.u32();
        const styleCount = header.u32();
        this.isUtf8 = (header.u32() & UTF8_FLAG) !== 0;
        this.stringsStart = header.u32();
        this.styles = { count: styleCount, start: header.u32() };
        this.budget = chunk.bytes.length * 2;
    }
    get(index) {
        if (index >= this.count)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`string ${index} is not in the pool`);
        const offset = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(this.chunk.bytes, this.chunk.headerSize + index * 4).u32();
        let text = this.cache.get(offset);
        if (text === undefined) {
            text = this.decode(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(this.chunk.bytes, this.stringsStart + offset));
            this.budget -= text.length;
            if (this.budget < 0)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('the strings of a pool overlap');
            this.cache.set(offset, text);
        }
        return text;
    }
    /** A string as the pool has it, with its lengths and its end. */
    bytesOf(index) {
        const { bytes, headerSize } = this.chunk;
        const start = this.stringsStart + new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, headerSize + index * 4).u32();
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, start);
        this.decode(reader);
        reader.skip(this.isUtf8 ? 1 : 2);
        return bytes.subarray(start, reader.position);
    }
    /** A string's markup, such as ` <b 0-4>`. */
    styleOf(index) {
        if (index >= this.styles.count)
            return '';
        const { bytes, headerSize } = this.chunk;
        const spans = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, this.styles.start + new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, headerSize + (this.count + index) * 4).u32());
        let text = '';
        for (let tag = spans.u32(); tag !== NO_STRING && text.length < LONGEST_STYLE; tag = spans.u32())
            text += ` <${this.get(tag)} ${spans.u32()}-${spans.u32()}>`;
        return text;
    }
    decode(reader) {
        if (!this.isUtf8) {
            const first = reader.u16();
            const length = first & 0x8000 ? (first & 0x7fff) * 0x10000 + reader.u16() : first;
            return reader.take(length * 2).toString('utf16le');
        }
        const readLength = () => {
            const first = reader.u8();
            return first & 0x80 ? ((first & 0x7f) << 8) | reader.u8() : first;
        };
        readLength(); // in UTF-16 units; the length in bytes follows
        return (0,_modified_utf8_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeModifiedUtf8 */ .v)(reader.take(readLength()));
    }
}
const VALUE = { reference: 0x01, string: 0x03, decimal: 0x10, hexadecimal: 0x11 };
function readTypedValue(reader) {
    reader.skip(3);
    return { type: reader.u8(), data: reader.u32() };
}
function complexNumber(data) {
    const fractionBits = [8, 15, 23, 31][(data >> 4) & 3] ?? 8;
    return (data & ~0xff) / 2 ** fractionBits;
}
/** A value as the source would spell it. `nameOf` turns a resource ID into its name. */
function describeValue({ type, data }, strings, nameOf = _base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .uh) {
    switch (type) {
        case 0x00:
            return data === 1 ? '@empty' : '@null';
        case VALUE.reference:
        case 0x07:
            return data === 0 ? '@null' : `@${nameOf(data)}`;
        case 0x02:
        case 0x08:
            return `?${nameOf(data)}`;
        case VALUE.string:
            return `"${strings.get(data)}"${strings.styleOf(data)}`;
        case 0x04:
            return String(Number(new Float32Array(Uint32Array.of(data).buffer)[0]?.toPrecision(9)));
        case 0x05:
            return `${complexNumber(data)}${['px', 'dp', 'sp', 'pt', 'in', 'mm'][data & 0xf] ?? ''}`;
        case 0x06:
            return `${complexNumber(data) * 100}${data & 0xf ? '%p' : '%'}`;
        case VALUE.decimal:
            return String(data | 0);
        case VALUE.hexadecimal:
            return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .uh)(data);
        case 0x12:
            return String(data !== 0);
        default:
            return type >= 0x1c && type <= 0x1f
                ? `#${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .uh)(data).slice(2)}`
                : `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .uh)(data)} (type ${type})`;
    }
}


/***/ }),

/***/ 7113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JS: () => (/* binding */ FDROID_TOOLS),
/* harmony export */   Ry: () => (/* binding */ pageSizeFlag),
/* harmony export */   n2: () => (/* binding */ paddingWarnings),
/* harmony export */   sd: () => (/* binding */ repaddingLines),
/* harmony export */   xP: () => (/* binding */ paddingHazards)
/* harmony export */ });
/* unused harmony export PRESERVE_ALIGNMENT */
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1356);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9730);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8434);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6145);
/* harmony import */ var _padding_description_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4745);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7245);
/* harmony import */ var _signer_padding_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7845);







const PRESERVE_ALIGNMENT = 'Sign the unsigned build with `apksigner sign --alignment-preserved`, or with apksigner 34 or older.';
const FDROID_TOOLS = '$$reproducible-apk-tools$$';
function pageSizeFlag(apk) {
    return `--page-size ${((0,_padding_description_js__WEBPACK_IMPORTED_MODULE_3__/* .pageSizeOf */ .IY)(apk, [16384, 4096]) ?? 16384) / 1024}`;
}
/** The `postbuild` lines that pad a build as apksigner 35 padded this APK. */
function repaddingLines(apk) {
    return [
        'mv $$OUT$$ unpadded.apk',
        `${FDROID_TOOLS}/zipalign.py ${pageSizeFlag(apk)} --pad-like-apksigner --replace unpadded.apk $$OUT$$`,
    ];
}
function alignmentsIn(shape = []) {
    return shape.flatMap((part) => (part === 'field' ? [] : (part.alignment ?? []))).join();
}
/** A build can be reproducible and still be refused by F-Droid, whose copier imitates one signer. */
function paddingWarnings(reference, build, recipe) {
    const isUntouched = build.entries.every(({ key, offset, localExtra }) => {
        const signed = reference.byKey.get(key);
        return (signed?.offset === offset &&
            signed.localExtra.length === localExtra.length &&
            (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .statedAlignment */ .PC)(signed.localExtra) === (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .statedAlignment */ .PC)(localExtra));
    });
    if (isUntouched)
        return [];
    const isTaken = (0,_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .takenFromBuild */ .wR)(build, recipe);
    const copier = (0,_signer_padding_js__WEBPACK_IMPORTED_MODULE_5__/* .imitatePadding */ .ng)(build, isTaken, (0,_signer_padding_js__WEBPACK_IMPORTED_MODULE_5__/* .copierStyle */ .Ip)((0,_signer_padding_js__WEBPACK_IMPORTED_MODULE_5__/* .leadingVirtualEntry */ .q_)(reference)));
    const first = build.inFileOrder.find((entry) => {
        if (!isTaken(entry))
            return false;
        const dataOffset = copier.dataOffsets.get(entry) ?? entry.dataOffset;
        if (dataOffset !== reference.byKey.get(entry.key)?.dataOffset)
            return true;
        const [ours, theirs] = [recipe, copier].map(({ padding }) => padding.get(entry.key)?.localExtra);
        return ours !== theirs && alignmentsIn(ours) !== alignmentsIn(theirs);
    });
    if (!first)
        return [];
    const refused = "The build is reproducible, but F-Droid's copier, apksigcopier 1.1.1, cannot imitate that and would refuse it.";
    const pages = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)({ reference, build }, (apk) => ((0,_padding_description_js__WEBPACK_IMPORTED_MODULE_3__/* .pageSizeOf */ .IY)(apk, [16384, 4096]) ?? 0) / 1024);
    if (first.key.endsWith('.so') &&
        pages.reference !== pages.build &&
        pages.reference > 0 &&
        !(0,_padding_description_js__WEBPACK_IMPORTED_MODULE_3__/* .isRepadded */ .QQ)(reference) &&
        !(0,_signer_padding_js__WEBPACK_IMPORTED_MODULE_5__/* .leadingVirtualEntry */ .q_)(reference)) {
        const sizes = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .contrast */ .v2)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)(pages, (size) => (size ? `${size} KiB pages` : 'no page boundary')));
        return [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('padding-rewritten', `Libraries such as ${first.name} are aligned to ${sizes}. ${refused}`, {
                fix: `Align the build as the release was: \`zipalign -P ${pages.reference} 4 IN OUT\`. The Android Gradle plugin aligns to 16 KiB from 8.3 on, so use one version of it on both sides.`,
            }),
        ];
    }
    const message = `The signer laid out the entries differently from this build, starting at ${first.name} (the reference's padding: ${(0,_padding_description_js__WEBPACK_IMPORTED_MODULE_3__/* .describePadding */ .vt)(reference)}). ${refused}`;
    const inRecipe = ` For this release, list \`reproducible-apk-tools@v0.3.0\` under \`srclibs\` in F-Droid's recipe, and add to \`postbuild\`: ${repaddingLines(reference)
        .map((line) => `\`${line}\``)
        .join(' and ')}.`;
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('padding-rewritten', message, {
            fix: PRESERVE_ALIGNMENT + ((0,_padding_description_js__WEBPACK_IMPORTED_MODULE_3__/* .isRepadded */ .QQ)(reference) ? inRecipe : ''),
        }),
    ];
}
/** The same hazard, as the signed APK alone shows it. */
function paddingHazards(apk, builtWith) {
    if (!apk.block || !(0,_padding_description_js__WEBPACK_IMPORTED_MODULE_3__/* .isRepadded */ .QQ)(apk))
        return [];
    const message = "Every stored entry has an alignment field, as apksigner 35 and later write. F-Droid's copier, apksigcopier 1.1.1, cannot imitate that";
    // Up to 4.0, Gradle wrote such fields itself. It did not name its version then, or sign with v3.
    return (builtWith.androidGradlePlugin ?? (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .findPair */ .c6)(apk.block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAIR_ID */ .jc.v3))
        ? [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('padding-rewritten', `${message} and would refuse a rebuild.`, {
                fix: PRESERVE_ALIGNMENT,
            }),
        ]
        : [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .notice */ .lm)('padding-rewritten', `${message}. That matters only if the unsigned build has no such fields.`, { fix: PRESERVE_ALIGNMENT }),
        ];
}


/***/ }),

/***/ 6603:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ copierWarnings),
/* harmony export */   q: () => (/* binding */ copierHazards)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9730);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8642);
/* harmony import */ var _signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1484);
/* harmony import */ var _zip_content_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(359);
/* harmony import */ var _zip_gap_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5202);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4836);
/* harmony import */ var _copier_padding_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7113);
/* harmony import */ var _signer_files_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9267);









/** It looks for the end record in this much of a file's end. */
const TAIL = 1024;
const COPIED_NAME = /^META-INF\/(MANIFEST\.MF|[\w-]+\.(SF|RSA|DSA|EC))$/;
/** Another deflater parts from zlib within its first block. */
const ENOUGH_TO_TELL = 4096;
const PLAIN_SIGNING = 'Sign the unsigned build with `apksigner sign --alignment-preserved` as the last step, and publish that file unchanged.';
function inAnyFile({ source, end, entries }) {
    if (end.bytes.length > TAIL)
        return {
            cause: `${source.name} has a ZIP comment of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(end.comment.length)}`,
            fix: 'Write no comment, and sign without `--align-file-size`.',
        };
    const unmarked = entries.find(({ flags, key }) => !(flags & _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .FLAG_UTF8 */ .Tq) && /[\x80-\xff]/.test(key));
    return (unmarked && {
        cause: `the name ${unmarked.name} is not ASCII, and lacks the UTF-8 flag`,
        fix: 'Give such files ASCII names.',
    });
}
function hasKnownHeaders(apk, entry, date) {
    const { record, flags } = entry;
    const isKnown = (value, usual, others) => value === usual || others.includes(value);
    const local = (0,_io_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(apk.source, entry.offset, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.crc);
    return (entry.dosDateTime === date &&
        entry.localExtra.length +
            entry.centralExtra.length +
            entry.comment.length +
            record.readUInt32LE(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.disk) ===
            0 &&
        local.subarray(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.version).equals(record.subarray(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.version, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.crc)) &&
        isKnown(flags, _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .APKSIGNER_FILES */ .ZL.flags, _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .COPIER_ACCEPTS */ .XH.flags) &&
        isKnown(record.readUInt8(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.madeBy + 1), 0, _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .COPIER_ACCEPTS */ .XH.systems) &&
        isKnown(record.readUInt8(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.madeBy), _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .APKSIGNER_FILES */ .ZL.madeBy, _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .COPIER_ACCEPTS */ .XH.versions) &&
        isKnown(record.readUInt16LE(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.version), _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .APKSIGNER_FILES */ .ZL.version, _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .COPIER_ACCEPTS */ .XH.versions) &&
        isKnown(record.readUInt32LE(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.externalAttributes), _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .APKSIGNER_FILES */ .ZL.externalAttributes, _signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .COPIER_ACCEPTS */ .XH.externalAttributes));
}
/** It writes the v1 files anew, after all other entries, and they must come out the same. */
async function inV1Files(apk, files) {
    if (files.length === 0)
        return undefined;
    if (![apk.entries, apk.inFileOrder].every((list) => files.every((file, index) => list.at(index - files.length) === file)))
        return { cause: 'the v1 files are not the last entries', movesEntries: true };
    const date = (0,_signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .latestDate */ .Kt)(apk, (entry) => !files.includes(entry));
    const odd = files.find((file, index) => !hasKnownHeaders(apk, file, date) ||
        file.offset !== apk.inFileOrder.at(index - files.length - 1)?.end);
    if (odd)
        return {
            cause: `the ZIP headers or the padding of ${odd.name} are not those of apksigner or Gradle`,
        };
    const { deflatesTo } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 9364));
    const unknown = files.find((file) => {
        const { content } = (0,_zip_content_js__WEBPACK_IMPORTED_MODULE_4__/* .readContent */ .c_)(apk.source, file, 'jarManifest');
        const raw = (0,_io_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(apk.source, file.dataOffset, file.compressedSize);
        return (file.isStored ||
            ![_signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .APKSIGNER_FILES */ .ZL.level, ..._signer_files_js__WEBPACK_IMPORTED_MODULE_8__/* .COPIER_ACCEPTS */ .XH.levels].some((level) => deflatesTo(content, level, raw, ENOUGH_TO_TELL)));
    });
    const fix = 'Sign on a JDK with the standard zlib, such as Temurin, and not one with zlib-ng. If minSdkVersion is 24 or more, `--v1-signing-enabled false` does too.';
    return (unknown && {
        cause: `${unknown.name} is not deflated as the standard zlib does at level 9 or 1`,
        fix,
    });
}
/** What shows in the signed APK alone. */
async function inSignedApk(apk, signature) {
    const files = apk.inFileOrder.filter((entry) => signature.has(entry));
    const lost = files.find(({ key }) => !COPIED_NAME.test(key));
    if (lost?.key === _signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_3__/* .STAMP_ENTRY */ .xX)
        return { cause: 'the APK has a source stamp', fix: 'Sign without `--stamp-signer`.' };
    if (lost)
        return {
            cause: `it does not know ${lost.name} for a v1 file`,
            fix: 'Sign with `--v1-signer-name CERT`.',
        };
    // A v1 signature holds however its files are packed.
    if (!apk.block)
        return inAnyFile(apk);
    const directory = apk.entries.find(({ isDirectory }) => isDirectory);
    if (directory)
        return {
            cause: `it drops the directory entry ${directory.name}, which the signer kept`,
            movesEntries: true,
        };
    const { fillers } = (0,_zip_gap_js__WEBPACK_IMPORTED_MODULE_5__/* .readGap */ .pT)(apk.source, apk.inFileOrder.at(-1)?.end ?? 0, apk.entriesEnd);
    if (fillers.some((filler) => 'virtualEntry' in filler))
        return { cause: 'a virtual entry lies before the signing block' };
    const copied = apk.inFileOrder.filter(({ key }) => COPIED_NAME.test(key));
    return inAnyFile(apk) ?? inV1Files(apk, copied);
}
function betweenFiles(reference, build) {
    if (!reference.block)
        return undefined;
    const dropped = build.entries.find(({ key, isDirectory }) => !isDirectory && !COPIED_NAME.test(key) && !reference.byKey.has(key));
    if (dropped)
        return {
            cause: `it keeps ${dropped.name}, which the signer dropped`,
            fix: 'Exclude that file from the build.',
            movesEntries: true,
        };
    if (!reference.end.comment.equals(build.end.comment))
        return { cause: 'the signer padded the ZIP comment', fix: 'Sign without `--align-file-size`.' };
    const padded = build.entries.find(({ key, centralExtra }) => centralExtra.length !==
        (reference.byKey.get(key)?.centralExtra.length ?? centralExtra.length));
    return padded && { cause: `the directory record of ${padded.name} is padded in another way` };
}
function willFail({ cause, fix = PLAIN_SIGNING }) {
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('copier-will-fail', `F-Droid's copier, apksigcopier 1.1.1, would refuse this: ${cause}.`, { fix });
}
async function copierHazards(apk, signature) {
    const refusal = await inSignedApk(apk, signature);
    return refusal ? [willFail(refusal)] : [];
}
/** For a signed pair that is reproducible. */
async function copierWarnings({ reference, build }, signature, recipe) {
    const refusal = (await inSignedApk(reference, signature)) ?? inAnyFile(build) ?? betweenFiles(reference, build);
    const padding = reference.block && !refusal?.movesEntries ? (0,_copier_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingWarnings */ .n2)(reference, build, recipe) : [];
    return [...padding, ...(refusal ? [willFail(refusal)] : [])];
}


/***/ }),

/***/ 5805:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ idlePadding)
/* harmony export */ });
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1356);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9730);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(8434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(987);
/* harmony import */ var _io_window_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8415);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6145);
/* harmony import */ var _zip_gap_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5202);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4836);
/* harmony import */ var _planner_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5895);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7245);










/** Padding is made anew from its sizes, so sizes that nothing calls for could spell a payload. */
const PAGE_SIZES = [65536, 16384, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md];
/** Gradle leaves a hole wherever it took out a draft of MANIFEST.MF. */
const HOLES = { count: 2, size: 1024 };
/** The most padding that it can have taken to bring the entry's data to where it starts. */
function mostCalledFor(entry, own) {
    if (!entry.isStored)
        return 0;
    const pages = entry.key.endsWith('.so') ? PAGE_SIZES : [_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md];
    const alignments = [...pages, (own && (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .statedAlignment */ .PC)(own.localExtra)) || 4, 4];
    const alignment = alignments.find((size) => entry.dataOffset % size === 0);
    return alignment === undefined ? 0 : alignment - 1 + _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .ALIGNMENT_HEADER_SIZE */ .Kz;
}
/** The gaps of an APK, by the entry that follows each; none follows the last. */
function gapsOf({ source, inFileOrder, entriesEnd, }) {
    const gaps = new Map();
    const reader = new _io_window_js__WEBPACK_IMPORTED_MODULE_3__/* .ReadAhead */ ._(source);
    let position = 0;
    for (const { key, offset, end } of [
        ...inFileOrder,
        { key: undefined, offset: entriesEnd, end: 0 },
    ]) {
        if (offset > position) {
            const { fillers, strayOffset } = (0,_zip_gap_js__WEBPACK_IMPORTED_MODULE_5__/* .readGap */ .pT)(reader, position, offset);
            // Bytes that are not padding are reported as such.
            if (strayOffset === undefined)
                gaps.set(key, {
                    size: offset - position,
                    shape: JSON.stringify(fillers),
                    pieces: fillers.length,
                });
        }
        position = end;
    }
    return gaps;
}
/** Warns of the reference's padding that is neither the build's own nor there to align something. */
function idlePadding({ reference, build }) {
    const gaps = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_9__/* .both */ .WP)({ reference, build }, gapsOf);
    const ownShapes = [...gaps.build.values()].map(({ shape }) => shape);
    const idle = [];
    let holes = 0;
    const checkGap = (key, most, place) => {
        const gap = gaps.reference.get(key);
        if (!gap || gap.shape === gaps.build.get(key)?.shape || (gap.pieces === 1 && gap.size <= most))
            return;
        const own = ownShapes.indexOf(gap.shape);
        if (own >= 0)
            ownShapes[own] = '';
        else if (holes < HOLES.count && gap.pieces === 1 && gap.size <= HOLES.size)
            holes++;
        else
            idle.push([gap.size, place()]);
    };
    for (const entry of reference.inFileOrder) {
        const { key, localExtra, centralExtra } = entry;
        if (localExtra.length + centralExtra.length === 0 && !gaps.reference.has(key))
            continue;
        const own = build.byKey.get(key);
        const most = mostCalledFor(entry, own);
        checkGap(key, most && most + _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.size, () => `before ${entry.name}`);
        // A signer may add to the build's padding, or replace it.
        const isCalledFor = (size, kept, added) => size <= added || (size >= kept && size <= kept + added);
        const [local, central] = [(0,_planner_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingIn */ .nD)(localExtra), (0,_planner_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingIn */ .nD)(centralExtra)];
        const [ownLocal, ownCentral] = own
            ? [(0,_planner_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingIn */ .nD)(own.localExtra), (0,_planner_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingIn */ .nD)(own.centralExtra)]
            : [0, 0];
        if (!isCalledFor(local, ownLocal, most))
            idle.push([local, `in the extra field of ${entry.name}`]);
        if (central !== local && !isCalledFor(central, ownCentral, 0))
            idle.push([central, `in the directory record of ${entry.name}`]);
    }
    const ownTail = gaps.build.get(undefined)?.size ?? 0;
    checkGap(undefined, reference.entriesEnd % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md === 0 ? ownTail + _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md + _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.size : 0, () => 'after the last entry');
    const zeros = (0,_recipe_js__WEBPACK_IMPORTED_MODULE_8__/* .commentZerosOf */ .m_)(reference);
    const alignsFile = zeros < _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md && reference.source.size % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md === 0;
    if (zeros > 0 && zeros !== (0,_recipe_js__WEBPACK_IMPORTED_MODULE_8__/* .commentZerosOf */ .m_)(build) && !alignsFile)
        idle.push([zeros, 'as its ZIP comment']);
    if (idle.length === 0)
        return [];
    const total = idle.reduce((sum, [size]) => sum + size, 0);
    const message = `The reference has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(total)} of empty padding that no alignment calls for, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(idle.map(([, place]) => place), 3)}. Its sizes do not come from the source, and could spell data.`;
    const fix = 'Release from a clean tree (`./gradlew clean`): an incremental build leaves holes. Publish the APK as the signer wrote it.';
    return [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unexplained-bytes', message, { title: 'Padding that nothing calls for', fix })];
}


/***/ }),

/***/ 4745:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IY: () => (/* binding */ pageSizeOf),
/* harmony export */   QQ: () => (/* binding */ isRepadded),
/* harmony export */   vt: () => (/* binding */ describePadding)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(987);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6145);
/* harmony import */ var _signer_padding_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7845);



/** The largest page size that all stored libraries are aligned to. */
function pageSizeOf({ entries }, sizes = [65536, 16384, 4096]) {
    const libraries = entries.filter(({ isStored, key }) => isStored && key.endsWith('.so'));
    return sizes.find((size) => libraries.every(({ dataOffset }) => dataOffset % size === 0));
}
/** apksigner does so from 35 on, unless it is told to preserve the alignment. */
function isRepadded({ entries }) {
    const stored = entries.filter((entry) => entry.isStored && !entry.isDirectory);
    return (stored.length > 0 && stored.every(({ localExtra }) => (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .statedAlignment */ .PC)(localExtra) !== undefined));
}
/** How the APK's entries are padded, in words. */
function describePadding(apk) {
    const stored = apk.entries.filter((entry) => entry.isStored && !entry.isDirectory);
    const withField = stored.filter(({ localExtra }) => (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .statedAlignment */ .PC)(localExtra) !== undefined).length;
    const libraries = stored.filter(({ key }) => key.endsWith('.so'));
    const pageSize = pageSizeOf(apk);
    const unaligned = stored.filter(({ dataOffset }) => dataOffset % 4 !== 0).length;
    const virtualEntry = (0,_signer_padding_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingVirtualEntry */ .q_)(apk);
    let style = 'plain zeros, as Gradle and zipalign pad';
    if (stored.length === 0)
        style = 'none needed: no entry is stored';
    else if (withField === stored.length)
        style = 'an alignment field on every stored entry, as apksigner 35 and later pad';
    else if (withField > 0)
        style = `alignment fields on ${withField} of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(stored.length, 'stored entry', 'stored entries')}`;
    else if (stored.every(({ localExtra }) => localExtra.length === 0))
        style = 'none';
    return [
        style,
        unaligned > 0 && `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(unaligned, 'stored entry is', 'stored entries are')} not aligned`,
        libraries.length > 0 &&
            (pageSize ? `libraries on ${pageSize / 1024} KiB pages` : 'libraries not on page boundaries'),
        virtualEntry !== undefined && `a virtual entry of ${virtualEntry} bytes first`,
    ]
        .filter(Boolean)
        .join('; ');
}


/***/ }),

/***/ 7356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ Plan)
/* harmony export */ });
/**
 * An APK as a list of segments, which can be compared, verified or written without being a file.
 * Every byte is added under exactly one origin. Neighbours that one read can serve become one
 * segment, so an untouched stretch of the build stays one however many entries it holds.
 */
class Plan {
    constructor() {
        this.segments = [];
        this.origins = { build: 0, signature: 0, padding: 0, computed: 0 };
        this.size = 0;
    }
    add(origin, from, offset, length) {
        if (length === 0)
            return;
        const { last } = this;
        if (last && last.from === from && (!from || last.offset + last.length === offset))
            last.length += length;
        else
            this.segments.push((this.last = { from, offset, length, position: this.size }));
        this.origins[origin] += length;
        this.size += length;
    }
    addBytes(origin, bytes) {
        this.add(origin, bytes, 0, bytes.length);
    }
    addZeros(length) {
        this.add('padding', undefined, 0, length);
    }
    /** Whether a stretch is simply the source's bytes at the same position. */
    isInPlace(source, position, length) {
        const segment = this.segments[this.indexAt(position)];
        return (segment?.from === source &&
            segment.offset === segment.position &&
            position + length <= segment.position + segment.length);
    }
    /** @param route lets a caller serve a segment's source from somewhere faster */
    asSource(name, route = (source) => source) {
        return {
            name,
            size: this.size,
            readInto: (target, position) => this.assemble(target, position, route),
        };
    }
    indexAt(position) {
        let [low, high] = [0, this.segments.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((this.segments[middle]?.position ?? Infinity) <= position)
                low = middle;
            else
                high = middle - 1;
        }
        return low;
    }
    assemble(target, position, route) {
        for (let index = this.indexAt(position), done = 0; done < target.length; index++) {
            const segment = this.segments[index];
            if (!segment)
                throw new RangeError('A read runs past the end of the plan.');
            const skipped = position + done - segment.position;
            const length = Math.min(segment.length - skipped, target.length - done);
            const { from } = segment;
            const offset = segment.offset + skipped;
            if (!from)
                target.fill(0, done, done + length);
            else if (from instanceof Uint8Array)
                from.copy(target, done, offset, offset + length);
            else
                route(from).readInto(target.subarray(done, done + length), offset);
            done += length;
        }
    }
}


/***/ }),

/***/ 5895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X$: () => (/* binding */ reshapeExtra),
/* harmony export */   XJ: () => (/* binding */ extraLength),
/* harmony export */   mY: () => (/* binding */ planGraft),
/* harmony export */   nD: () => (/* binding */ paddingIn)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2791);
/* harmony import */ var _zip_end_record_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7157);
/* harmony import */ var _zip_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1674);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6145);
/* harmony import */ var _zip_gap_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5202);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4836);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7356);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7245);









/** The build's own fields, with the shape's padding between them. */
function reshapeExtra(extra, shape = []) {
    const fields = [...(0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .dataParts */ .H1)(extra)];
    const parts = [
        ...shape.flatMap((part) => (part === 'field' ? (fields.shift() ?? []) : part)),
        ...fields,
    ];
    // Fields that the reference lacks can leave no room for its padding.
    return extraLength(parts) <= _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_U16 */ .Y0 ? parts : parts.filter(_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .isData */ .$V);
}
function extraLength(parts) {
    return parts.reduce((sum, part) => sum + ((0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .isData */ .$V)(part) ? part.bytes.length : (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .paddingLength */ .gi)(part)), 0);
}
function addExtra(plan, parts) {
    for (const part of parts) {
        if ((0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .isData */ .$V)(part)) {
            plan.addBytes('build', part.bytes);
        }
        else {
            if (part.alignment !== undefined)
                plan.addBytes('padding', (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .alignmentHeader */ .pn)(part.alignment, part.zeros));
            plan.addZeros(part.zeros);
        }
    }
}
function addSpacers(plan, build, spacers) {
    if (!spacers)
        return;
    for (const spacer of spacers) {
        if ('zeros' in spacer) {
            plan.addZeros(spacer.zeros);
        }
        else if ('virtualEntry' in spacer) {
            plan.addBytes('padding', (0,_zip_gap_js__WEBPACK_IMPORTED_MODULE_5__/* .virtualEntryHeader */ .fp)(spacer.virtualEntry));
            plan.addZeros(spacer.virtualEntry - _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.size);
        }
        else {
            plan.add('build', build.source, spacer.buildOffset, spacer.length);
        }
    }
}
const paddingIn = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((extra) => extra.length - extraLength((0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_4__/* .dataParts */ .H1)(extra)));
function hasShape(extra, shape) {
    const own = (0,_recipe_js__WEBPACK_IMPORTED_MODULE_7__/* .shapeOf */ .F5)(extra);
    if (!own || !shape)
        return own === shape;
    return (own.length === shape.length &&
        own.every((part, index) => {
            const other = shape[index];
            return part === 'field' || other === 'field'
                ? part === other
                : part.zeros === other?.zeros && part.alignment === other.alignment;
        }));
}
/**
 * Adds a stretch of the build in which `other` bytes, of another origin, would be regenerated to
 * just what they are. It stays one segment, so only their number matters and not their place.
 */
function addUnchanged(plan, from, start, end, origin, other) {
    plan.add('build', from, start, end - start - other);
    plan.add(origin, from, end - other, other);
}
function addLocal(plan, { source }, entry, shape) {
    const extra = entry.localExtra;
    if (hasShape(extra, shape))
        return addUnchanged(plan, source, entry.offset, entry.end, 'padding', shape ? paddingIn(extra) : 0);
    const parts = reshapeExtra(extra, shape);
    plan.add('build', source, entry.offset, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.extraLength);
    plan.addBytes('computed', (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .u16 */ .NX)(extraLength(parts)));
    plan.add('build', source, entry.offset + _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.size, entry.key.length);
    addExtra(plan, parts);
    plan.add('build', source, entry.dataOffset, entry.end - entry.dataOffset);
}
function addSignatureRecord(plan, { record }, offset) {
    plan.add('signature', record, 0, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.offset);
    plan.addBytes('computed', (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .u32 */ .DH)(offset));
    plan.add('signature', record, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.size, record.length - _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.size);
}
function addRecord(plan, entry, shape, offset) {
    const { directory, recordStart, recordEnd, centralExtra } = entry;
    const keepsExtra = centralExtra.length === 0 && !shape;
    if (keepsExtra && offset === entry.offset)
        return addUnchanged(plan, directory.bytes, recordStart, recordEnd, 'computed', 4);
    const addRange = (start, end) => plan.add('build', directory.bytes, recordStart + start, end - start);
    const parts = keepsExtra ? [] : reshapeExtra(centralExtra, shape);
    addRange(0, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.extraLength);
    if (keepsExtra)
        addRange(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.extraLength, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.commentLength);
    else
        plan.addBytes('computed', (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .u16 */ .NX)(extraLength(parts)));
    addRange(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.commentLength, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.offset);
    plan.addBytes('computed', (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .u32 */ .DH)(offset));
    const nameEnd = _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.size + entry.key.length;
    addRange(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.size, nameEnd);
    addExtra(plan, parts);
    addRange(nameEnd + centralExtra.length, recordEnd - recordStart);
}
/** The build's entries in their own order, with the signature's at the places that they had. */
function interleave(entries, recipe, index) {
    const members = entries;
    for (const entry of recipe.signatureEntries.toSorted((a, b) => a[index] - b[index]))
        members.splice(entry[index], 0, entry);
    return members;
}
function planGraft(build, recipe) {
    const plan = new _plan_js__WEBPACK_IMPORTED_MODULE_8__/* .Plan */ .c();
    const isTaken = (0,_recipe_js__WEBPACK_IMPORTED_MODULE_7__/* .takenFromBuild */ .wR)(build, recipe);
    const offsets = new Map();
    for (const member of interleave(build.inFileOrder.filter(isTaken), recipe, 'fileIndex')) {
        const padding = recipe.padding.get(member.key);
        addSpacers(plan, build, member instanceof _zip_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .ZipEntry */ .WS ? padding?.before : member.before);
        offsets.set(member, plan.size);
        if (member instanceof _zip_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .ZipEntry */ .WS)
            addLocal(plan, build, member, padding?.localExtra);
        else
            plan.add('signature', member.local.source, member.local.offset, member.local.length);
    }
    addSpacers(plan, build, recipe.afterEntries);
    const entriesEnd = plan.size;
    if (recipe.block)
        plan.addBytes('signature', recipe.block);
    const directoryOffset = plan.size;
    const entryCount = offsets.size;
    if (directoryOffset >= _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_U32 */ .q4 || entryCount > _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_U16 */ .Y0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('limit-exceeded', `Signed, ${build.source.name} would be over the limit of 4 GiB or 65,535 entries.`);
    }
    for (const member of interleave(build.entries.filter(isTaken), recipe, 'directoryIndex')) {
        const offset = offsets.get(member) ?? 0;
        if (member instanceof _zip_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .ZipEntry */ .WS)
            addRecord(plan, member, recipe.padding.get(member.key)?.centralExtra, offset);
        else
            addSignatureRecord(plan, member, offset);
    }
    const comment = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutTrailingZeros */ .Im)(build.end.comment);
    const commentZeros = Math.min(recipe.commentZeros, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_U16 */ .Y0 - comment.length);
    const directorySize = plan.size - directoryOffset;
    plan.addBytes('computed', (0,_zip_end_record_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeEndRecord */ .R0)({ entryCount, directoryOffset, directorySize }, comment.length + commentZeros));
    plan.addBytes('build', comment);
    plan.addZeros(commentZeros);
    return { plan, entriesEnd };
}


/***/ }),

/***/ 7245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   H6: () => (/* binding */ isDroppedBySigners),
/* harmony export */   Sx: () => (/* binding */ recipeOf),
/* harmony export */   m_: () => (/* binding */ commentZerosOf),
/* harmony export */   wR: () => (/* binding */ takenFromBuild)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _io_window_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8415);
/* harmony import */ var _signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1484);
/* harmony import */ var _signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5090);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6145);
/* harmony import */ var _zip_gap_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5202);






function isDroppedBySigners({ key }) {
    return key.endsWith('/') || (0,_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamedLikeV1File */ .o2)(key) || key === _signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_2__/* .STAMP_ENTRY */ .xX;
}
/** Which of the build's entries go into the graft. */
function takenFromBuild(build, { signatureEntries, kept }) {
    const replaced = new Set(signatureEntries.map(({ key }) => key));
    return (entry) => {
        if (replaced.has(entry.key))
            return false;
        if (kept.has(entry.key) || !isDroppedBySigners(entry))
            return true;
        return entry.key === _signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_2__/* .STAMP_ENTRY */ .xX && !(0,_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOwnStamp */ .AZ)(build);
    };
}
/** Gives `undefined` for an extra field with no padding. */
const shapeOf = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((extra) => {
    const parts = (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_3__/* .splitExtra */ .fK)(extra);
    return parts.every(_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_3__/* .isData */ .$V) ? undefined : parts.map((part) => ((0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_3__/* .isData */ .$V)(part) ? 'field' : part));
});
function commentZerosOf({ end }) {
    return end.comment.length - (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutTrailingZeros */ .Im)(end.comment).length;
}
function recipeOf(reference, signature) {
    const source = new _io_window_js__WEBPACK_IMPORTED_MODULE_1__/* .ReadAhead */ ._(reference.source);
    const recipe = {
        signatureEntries: [],
        block: reference.block?.bytes,
        padding: new Map(),
        kept: new Set(),
        afterEntries: [],
        commentZeros: commentZerosOf(reference),
    };
    let position = 0;
    reference.inFileOrder.forEach((entry, fileIndex) => {
        const { key, offset, end } = entry;
        const before = offset > position ? (0,_zip_gap_js__WEBPACK_IMPORTED_MODULE_4__/* .readGap */ .pT)(source, position, offset).fillers : undefined;
        position = end;
        if (signature.has(entry)) {
            const local = { source: reference.source, offset, length: end - offset };
            const directoryIndex = reference.entries.indexOf(entry);
            recipe.signatureEntries.push({
                key,
                local,
                record: entry.record,
                before: before ?? [],
                fileIndex,
                directoryIndex,
            });
            return;
        }
        if (isDroppedBySigners(entry))
            recipe.kept.add(key);
        const localExtra = shapeOf(entry.localExtra);
        const centralExtra = shapeOf(entry.centralExtra);
        if (before ?? localExtra ?? centralExtra)
            recipe.padding.set(key, { before, localExtra, centralExtra });
    });
    recipe.afterEntries = (0,_zip_gap_js__WEBPACK_IMPORTED_MODULE_4__/* .readGap */ .pT)(source, position, reference.entriesEnd).fillers;
    return recipe;
}


/***/ }),

/***/ 9267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ix: () => (/* binding */ OLD_GRADLE_FILES),
/* harmony export */   Kt: () => (/* binding */ latestDate),
/* harmony export */   XH: () => (/* binding */ COPIER_ACCEPTS),
/* harmony export */   ZL: () => (/* binding */ APKSIGNER_FILES),
/* harmony export */   ss: () => (/* binding */ GRADLE_FILES)
/* harmony export */ });
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4836);

const APKSIGNER_FILES = {
    madeBy: 20,
    version: 20,
    flags: _zip_records_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_UTF8 */ .Tq,
    externalAttributes: 0,
    level: 9,
};
const OLD_GRADLE_FILES = {
    madeBy: 0,
    version: 0,
    flags: 0,
    externalAttributes: 0,
    level: 1,
};
const GRADLE_FILES = {
    ...OLD_GRADLE_FILES,
    madeBy: 0x0300,
    externalAttributes: 0x81a40000,
};
/** What apksigcopier accepts in the headers of v1 files, besides what apksigner writes. */
const COPIER_ACCEPTS = {
    levels: [1],
    systems: [3],
    versions: [0],
    externalAttributes: [0o100644, 0o100664, 0o100666].map((mode) => mode * 0x10000),
    flags: [0, _zip_records_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_DESCRIPTOR */ .rh, _zip_records_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_DESCRIPTOR */ .rh | _zip_records_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_UTF8 */ .Tq],
};
/** Signers date their files as the latest entry that they keep, so that signing is repeatable. */
function latestDate(build, isTaken) {
    return build.entries.reduce((latest, entry) => (isTaken(entry) ? Math.max(latest, entry.dosDateTime) : latest), 0);
}


/***/ }),

/***/ 7845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ip: () => (/* binding */ copierStyle),
/* harmony export */   e3: () => (/* binding */ PRESERVING),
/* harmony export */   ng: () => (/* binding */ imitatePadding),
/* harmony export */   q_: () => (/* binding */ leadingVirtualEntry)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6145);
/* harmony import */ var _zip_gap_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5202);
/* harmony import */ var _planner_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5895);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7245);





/** apksigner up to 34, or later with --alignment-preserved. */
const PRESERVING = { repad: 'moved', with: 'field', pageSize: 4096 };
/** What F-Droid's copier does, given the size of the reference's leading virtual entry. */
function copierStyle(virtualEntry) {
    return virtualEntry === undefined ? PRESERVING : { ...PRESERVING, with: 'zeros', virtualEntry };
}
function leadingVirtualEntry(apk) {
    const [first] = (0,_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .readGap */ .pT)(apk.source, 0, apk.inFileOrder[0]?.offset ?? 0).fillers;
    return first && 'virtualEntry' in first ? first.virtualEntry : undefined;
}
function alignmentOf(entry, pageSize) {
    const stated = (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .statedAlignment */ .PC)(entry.localExtra);
    if (stated !== undefined)
        return stated || 1;
    return entry.key.endsWith('.so') ? pageSize : 4;
}
/** The new shape of the local extra field for an entry that now starts at `offset`, if it gets one. */
function repadded(entry, offset, style) {
    if (!entry.isStored ||
        style.repad === 'none' ||
        (style.repad === 'moved' && offset === entry.offset))
        return undefined;
    const alignment = alignmentOf(entry, style.pageSize);
    const staysAsItIs = entry.dataOffset % alignment !== 0 || (offset - entry.offset) % alignment === 0;
    if (style.repad === 'moved' && staysAsItIs)
        return undefined;
    const fields = (0,_planner_js__WEBPACK_IMPORTED_MODULE_3__/* .reshapeExtra */ .X$)(entry.localExtra);
    const unpaddedEnd = offset + entry.extraOffset - entry.offset + (0,_planner_js__WEBPACK_IMPORTED_MODULE_3__/* .extraLength */ .XJ)(fields);
    const padding = style.with === 'zeros'
        ? { zeros: (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .paddingTo */ .x$)(alignment, unpaddedEnd) }
        : { alignment, zeros: (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .paddingTo */ .x$)(alignment, unpaddedEnd + _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .ALIGNMENT_HEADER_SIZE */ .Kz) };
    return [...fields.map(() => 'field'), padding];
}
function imitatePadding(build, isTaken, style) {
    const padding = new Map();
    const dataOffsets = new Map();
    const addsVirtualEntry = style.virtualEntry !== undefined && (style.closeGaps === true || !leadingVirtualEntry(build));
    let before = addsVirtualEntry ? [{ virtualEntry: style.virtualEntry ?? 0 }] : [];
    let written = addsVirtualEntry ? (style.virtualEntry ?? 0) : 0;
    let read = 0;
    for (const entry of build.inFileOrder) {
        if (entry.offset > read && !style.closeGaps) {
            before.push({ buildOffset: read, length: entry.offset - read });
            written += entry.offset - read;
        }
        read = entry.end;
        if (!isTaken(entry))
            continue;
        const changed = repadded(entry, written, style);
        const growth = changed
            ? (0,_planner_js__WEBPACK_IMPORTED_MODULE_3__/* .extraLength */ .XJ)((0,_planner_js__WEBPACK_IMPORTED_MODULE_3__/* .reshapeExtra */ .X$)(entry.localExtra, changed)) - entry.localExtra.length
            : 0;
        const localExtra = changed ?? (0,_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .shapeOf */ .F5)(entry.localExtra);
        const centralExtra = (0,_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .shapeOf */ .F5)(entry.centralExtra);
        if (before.length > 0 || localExtra || centralExtra)
            padding.set(entry.key, { before, localExtra, centralExtra });
        if (changed || written !== entry.offset)
            dataOffsets.set(entry, written + entry.dataOffset - entry.offset + growth);
        written += entry.end - entry.offset + growth;
        before = [];
    }
    return { padding, trailing: before, dataOffsets };
}


/***/ }),

/***/ 8688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Db: () => (/* binding */ UNEXPLAINED_TITLE),
/* harmony export */   UV: () => (/* binding */ inSignatureEntry),
/* harmony export */   _0: () => (/* binding */ afterDeflateStream),
/* harmony export */   _i: () => (/* binding */ findStrays),
/* harmony export */   fq: () => (/* binding */ strayFinding),
/* harmony export */   r8: () => (/* binding */ isRoutine)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9730);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(987);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8642);
/* harmony import */ var _io_window_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8415);
/* harmony import */ var _zip_content_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(359);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6145);
/* harmony import */ var _zip_gap_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5202);








/** Extra fields that ZIP tools put on any file: the JAR mark, times and owners, with their largest sizes. */
const ROUTINE_FIELDS = new Map([
    [0xcafe, 0],
    [0x5455, 13],
    [0x5855, 12],
    [0x7875, 11],
    [0x000a, 32],
]);
const SAMPLE_SIZE = 64;
function isRoutine({ id, bytes }, index, all) {
    return (bytes.length - 4 <= (ROUTINE_FIELDS.get(id ?? 0) ?? -Infinity) &&
        all.findIndex((other) => other.id === id) === index);
}
function strayRange(source, place, offset, end, entry) {
    const sample = (0,_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, offset, Math.min(SAMPLE_SIZE, end - offset));
    return { place, entry, offset, length: end - offset, sample };
}
function inHeaders(entry, pick) {
    const [local, central] = [(0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_6__/* .dataParts */ .H1)(entry.localExtra), (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_6__/* .dataParts */ .H1)(entry.centralExtra)];
    const sample = local.map(pick).find(Boolean) ?? central.map(pick).find(Boolean);
    if (!sample)
        return [];
    return [
        {
            place: `in the extra field of ${entry.name}`,
            entry: entry.name,
            offset: entry.offset,
            length: sample.length,
            sample,
        },
    ];
}
function afterDeflateStream(source, entry, unused) {
    const end = entry.dataOffset + entry.compressedSize;
    const place = `after the compressed data of ${entry.name}`;
    const isEmpty = unused === 0 || (unused <= SAMPLE_SIZE && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)((0,_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, end - unused, unused)));
    return isEmpty ? [] : [strayRange(source, place, end - unused, end, entry.name)];
}
/** A signature entry is copied raw, so its headers and its compressed bytes must hide nothing. */
function inSignatureEntry(source, entry) {
    const { name, offset, comment } = entry;
    return [
        ...inHeaders(entry, (field, index, all) => isRoutine(field, index, all) ? undefined : field.bytes),
        ...((0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(comment)
            ? []
            : [
                {
                    place: `in the comment of ${name}`,
                    entry: name,
                    offset,
                    length: comment.length,
                    sample: comment,
                },
            ]),
        ...afterDeflateStream(source, entry, (0,_zip_content_js__WEBPACK_IMPORTED_MODULE_5__/* .readContent */ .c_)(source, entry, 'jarManifest').unused),
    ];
}
function findStrays(apk, signature = new Set()) {
    const source = new _io_window_js__WEBPACK_IMPORTED_MODULE_4__/* .ReadAhead */ ._(apk.source);
    const strays = [];
    const checkGap = (start, end, place) => {
        const { strayOffset } = (0,_zip_gap_js__WEBPACK_IMPORTED_MODULE_7__/* .readGap */ .pT)(source, start, end);
        if (strayOffset !== undefined)
            strays.push(strayRange(source, place, strayOffset, end));
    };
    let position = 0;
    for (const entry of apk.inFileOrder) {
        if (entry.offset > position)
            checkGap(position, entry.offset, `before ${entry.name}`);
        if (signature.has(entry))
            strays.push(...inSignatureEntry(source, entry));
        else if ((0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_6__/* .dataParts */ .H1)(entry.localExtra).length + entry.centralExtra.length > 0)
            strays.push(...inHeaders(entry, _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_6__/* .strayPart */ .tJ));
        position = entry.end;
    }
    checkGap(position, apk.entriesEnd, 'after the last entry');
    checkGap(apk.end.directoryOffset + apk.end.directorySize, apk.end.offset, 'after the central directory');
    return strays;
}
const UNEXPLAINED_TITLE = 'Bytes that no entry explains';
function strayFinding(side, { place, entry, offset, length, sample }) {
    const fix = side === 'reference'
        ? 'These bytes do not come from the source. Find the step between building and publishing that adds them, and sign a clean build.'
        : 'Build from a clean tree (`./gradlew clean`): incremental builds can leave old data in the APK.';
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('unexplained-bytes', `The ${side} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(length)} that no entry explains, ${place} (offset ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(offset)}): ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .preview */ .VH)(sample)}`, { entry, title: UNEXPLAINED_TITLE, fix });
}


/***/ }),

/***/ 8351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ Fetcher)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/io/temporary.js
var temporary = __nccwpck_require__(5312);
// EXTERNAL MODULE: ./build/compiled/net/address.js
var net_address = __nccwpck_require__(7370);
// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk = __nccwpck_require__(7516);
// EXTERNAL MODULE: ./build/compiled/apk/file-kind.js
var file_kind = __nccwpck_require__(4160);
// EXTERNAL MODULE: ./build/compiled/apk/unsound.js
var unsound = __nccwpck_require__(3321);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
// EXTERNAL MODULE: ./build/compiled/io/paths.js
var paths = __nccwpck_require__(9823);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var io_source = __nccwpck_require__(8642);
// EXTERNAL MODULE: ./build/compiled/zip/archive.js
var archive = __nccwpck_require__(1852);
// EXTERNAL MODULE: ./build/compiled/zip/end-record.js
var end_record = __nccwpck_require__(7157);
;// CONCATENATED MODULE: ./build/compiled/inputs/archives.js









/** Most files are APKs, and are told from archives without parsing their directory. */
function mayHoldApks(source) {
    const end = (0,failures/* attempt */.CD)(() => (0,end_record/* readEndRecord */.lB)(source));
    if (end instanceof failures/* Malformed */.sG || end.directorySize > limits/* LIMITS */.b1.headers.max)
        return false;
    const directory = (0,io_source/* readBytes */.io)(source, end.directoryOffset, end.directorySize);
    return directory.includes('.apk') || directory.includes('.APK');
}
async function apksIn(source) {
    // An unsound file is left for the check, which names it for what it is.
    const { value: zip } = await (0,unsound/* orFinding */.X)(() => mayHoldApks(source) ? (0,archive/* readArchive */.b)(source) : undefined);
    return !zip || zip.byKey.has(apk/* MANIFEST_ENTRY */.xX)
        ? []
        : (0,file_kind/* nestedApks */.r7)(zip).filter(({ size }) => size > 0);
}
/** An archive that holds APKs stands for those. Any other file stands for itself. */
async function unpacked(file, scratch, signal) {
    if ((0,paths/* isFolder */.lQ)(file.path))
        return [file];
    return (0,io_source/* withFile */.D4)(file, async (source) => {
        const entries = await apksIn(source);
        if (entries.length === 0)
            return [file];
        (0,limits/* enforceLimit */.y8)('nestedApks', entries.length, file.name);
        const { unpackEntry } = await __nccwpck_require__.e(/* import() */ 234).then(__nccwpck_require__.bind(__nccwpck_require__, 1234));
        const container = { path: file.path, name: file.name };
        const apks = [];
        for (const entry of entries) {
            const path = scratch.newPath();
            await unpackEntry(source, entry, path, signal);
            apks.push({ ...file, path, name: `${file.name}/${entry.name}`, container });
        }
        return apks;
    });
}

;// CONCATENATED MODULE: ./build/compiled/inputs/forges/release-page.js

const PAGES = [
    /^\/([^/]+\/.+?)(\/-)\/releases\/(?:permalink\/latest|([^/]+))\/?$/,
    /^\/([^/]+\/.+?)()\/releases\/(?:latest|tag\/(.+?))\/?$/,
];
function parseReleasePage(address) {
    if (!(0,net_address/* isUrl */.gU)(address) || !URL.canParse(address))
        return undefined;
    const { origin, pathname } = new URL(address);
    const [, path, dash, tag] = PAGES.map((page) => page.exec(pathname)).find(Boolean) ?? [];
    if (!path)
        return undefined;
    return { repository: { origin, path }, tag: tag && (0,net_address/* unescaped */.tv)(tag), isGitLab: dash !== '' };
}
/** An address that `parseReleasePage` reads, whichever forge the repository is on. */
function releasePageOf(repository, tag) {
    return `${repository}/releases/${tag === undefined ? 'latest' : `tag/${encodeURIComponent(tag)}`}`;
}

// EXTERNAL MODULE: ./build/compiled/inputs/input.js
var input = __nccwpck_require__(6306);
// EXTERNAL MODULE: ./build/compiled/inputs/local-paths.js
var local_paths = __nccwpck_require__(4252);
;// CONCATENATED MODULE: ./build/compiled/inputs/fetcher.js








/** Turns paths, globs, archives and addresses into files on this machine, each only once. */
class Fetcher {
    /** @param specs all that will be fetched, since a token is for the first release among them */
    constructor(specs, options) {
        this.options = options;
        this.fetched = new Map();
        const { job, token: value, temporaryFolder, downloadTimeout = 1 } = options;
        if (!(downloadTimeout > 0))
            throw new errors/* ApkgraftError */.j('invalid-option', `download-timeout takes a number of seconds above 0; got ${downloadTimeout}.`);
        const origin = specs.map(parseReleasePage).find(Boolean)?.repository.origin;
        this.tokens = { job, given: value && origin ? { origin, value } : undefined };
        this.scratch = new temporary/* Scratch */.f(temporaryFolder);
    }
    /** What cannot be had is an input with a `failure`, so that it hides no other. */
    async fetch(spec, exclusions = []) {
        if ((0,net_address/* isUrl */.gU)(spec))
            return this.once(spec, (0,net_address/* publicText */.jk)(spec), () => this.remote(spec));
        return this.once(JSON.stringify([spec, exclusions]), spec, async () => {
            const inputs = [];
            for (const file of await (0,local_paths/* localFiles */.Jd)(spec, exclusions))
                inputs.push(...(await this.once((0,external_node_path_.resolve)(file.path), file.name, () => this.unpack(file))));
            return inputs;
        });
    }
    close() {
        this.scratch.remove();
    }
    async once(key, name, fetch) {
        let inputs = this.fetched.get(key);
        try {
            inputs ??= await fetch();
        }
        catch (thrown) {
            inputs = [{ path: '', name, failure: (0,input/* failureOf */.g5)('reference-unavailable', thrown) }];
        }
        this.fetched.set(key, inputs);
        return inputs;
    }
    unpack(file) {
        return file.failure
            ? Promise.resolve([file])
            : unpacked(file, this.scratch, this.options.signal);
    }
    async remote(address) {
        const { Downloader } = await __nccwpck_require__.e(/* import() */ 481).then(__nccwpck_require__.bind(__nccwpck_require__, 6481));
        const downloader = new Downloader(this.tokens, this.scratch, this.options);
        const page = parseReleasePage(address);
        const files = page ? await downloader.release(page) : [await downloader.file(address)];
        const inputs = [];
        for (const [index, file] of files.entries())
            inputs.push(...(await this.once(`${index} of ${address}`, file.name, () => this.unpack(file))));
        return inputs;
    }
}


/***/ }),

/***/ 2430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  $x: () => (/* binding */ checkReferences),
  zN: () => (/* binding */ findApks),
  bG: () => (/* binding */ findPairs)
});

// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var findings = __nccwpck_require__(9730);
// EXTERNAL MODULE: ./build/compiled/io/paths.js
var paths = __nccwpck_require__(9823);
// EXTERNAL MODULE: ./build/compiled/net/address.js
var address = __nccwpck_require__(7370);
// EXTERNAL MODULE: ./build/compiled/inputs/input.js
var inputs_input = __nccwpck_require__(6306);
// EXTERNAL MODULE: ./build/compiled/inputs/local-paths.js
var local_paths = __nccwpck_require__(4252);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
;// CONCATENATED MODULE: ./build/compiled/inputs/pairing.js



/** Words that say nothing about which APK a file is. */
const NOISE = new Set(['apk', 'unsigned', 'signed', 'aligned']);
/** What tells one APK of a release from another. */
function identityOf(app) {
    if (!app)
        return 'not known from its content';
    return [
        app.package,
        `versionCode ${app.versionCode}`,
        app.abis.join('+') || 'no ABI',
        app.split && `split ${app.split}`,
    ]
        .filter(Boolean)
        .join(', ');
}
function wordsOf(...texts) {
    return new Set(texts
        .flatMap((text) => String(text)
        .toLowerCase()
        .split(/[^\p{L}\p{N}]+/u))
        .filter((word) => word !== '' && !NOISE.has(word)));
}
/** More words in common count first, and then fewer that are not. */
function likeness(build, reference) {
    // A signature folder says nothing of its app, and F-Droid names it after the versionCode.
    const own = wordsOf((0,inputs_input/* fileNameOf */.bV)(build), ...(build.app && !reference.app ? [build.app.versionCode] : []));
    const theirs = wordsOf((0,inputs_input/* fileNameOf */.bV)(reference));
    const shared = [...own].filter((word) => theirs.has(word)).length;
    return shared * 1000 - (own.size + theirs.size - 2 * shared);
}
function uniqueBest(items, score) {
    const best = Math.max(...items.map(score));
    const [first, second] = items.filter((item) => score(item) === best);
    return second === undefined ? first : undefined;
}
/** Pairs a build and a reference only if each is the other's one best match by name. */
function breakTies(builds, references, pairs) {
    for (let before = -1; before < pairs.size;) {
        before = pairs.size;
        for (const build of builds) {
            const taken = new Set(pairs.values());
            const [open, free] = [
                builds.filter((item) => !pairs.has(item)),
                references.filter((item) => !taken.has(item)),
            ];
            const reference = pairs.has(build)
                ? undefined
                : uniqueBest(free, (item) => likeness(build, item));
            if (reference && uniqueBest(open, (item) => likeness(item, reference)) === build)
                pairs.set(build, reference);
        }
    }
}
function problemOf(build, references, free) {
    const identity = identityOf(build.app);
    const rivals = free.filter(({ app }) => app && identityOf(app) === identity);
    if (rivals.length > 0) {
        const message = `${build.name} cannot be paired without doubt: more than one file is ${identity}, and their names do not settle it. The references are ${(0,words/* listOf */.c3)(rivals.map(({ name }) => name))}.`;
        return (0,findings/* error */.z3)('ambiguous-pairing', message, {
            fix: 'Name each build like its reference, narrow the globs, or use one step for each APK.',
        });
    }
    const offered = references.map(({ name, app, failure }) => `${name} (${failure ? 'could not be fetched' : identityOf(app)})`);
    return (0,findings/* error */.z3)('no-reference', `No reference is left for ${build.name} (${identity}). The references are ${(0,words/* listOf */.c3)(offered, 10)}.`, {
        fix: 'Build the version and variants that were published, or narrow the builds to those.',
    });
}
/** Pairs by what is inside, and by file name only to break a tie. One build and one reference always pair. */
function pairUp(builds, references) {
    const pairs = new Map();
    if (builds.length === 1 && references.length === 1)
        breakTies(builds, references, pairs);
    for (const identity of new Set(builds.flatMap(({ app }) => (app ? [identityOf(app)] : [])))) {
        const isIt = ({ app }) => identityOf(app) === identity;
        breakTies(builds.filter(isIt), references.filter(isIt), pairs);
    }
    // Folders, and files that are broken or missing, can go only by their names.
    const isAmbiguous = (build) => references.some((item) => item.app &&
        identityOf(item.app) === identityOf(build.app) &&
        ![...pairs.values()].includes(item));
    breakTies(builds.filter((build) => !isAmbiguous(build)), references.filter(({ app }) => !app), pairs);
    const free = references.filter((item) => ![...pairs.values()].includes(item));
    return builds.map((build) => {
        const reference = pairs.get(build);
        return reference
            ? { build, reference }
            : { build, problem: problemOf(build, references, free) };
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./build/compiled/inputs/placeholders.js





const PLACEHOLDER = /\{(\w+)\}/g;
const NAMES = ['package', 'versionCode', 'versionName', 'name'];
/** A file may have braces in its own name. */
function isTemplate(reference) {
    return reference.search(PLACEHOLDER) >= 0 && !(0,external_node_fs_.existsSync)(reference);
}
function checkTemplate(reference) {
    for (const [whole, name] of reference.matchAll(PLACEHOLDER)) {
        if (NAMES.some((known) => known === name))
            continue;
        const known = (0,words/* listOf */.c3)(NAMES.map((item) => `{${item}}`));
        throw new errors/* ApkgraftError */.j('invalid-option', `A reference takes the placeholders ${known}; got "${whole}".`);
    }
}
/** The values are the APK author's text, so none may add a path segment, a query or a glob. */
function fillTemplate(template, buildPath, app) {
    const escape = (0,address/* isUrl */.gU)(template)
        ? encodeURIComponent
        : (text) => text.replace(/[/\\]/g, '_').replace(/[*?[]/g, '[$&]');
    return template.replace(PLACEHOLDER, (_, name, at) => {
        // Both `{name}` and `{name}.apk` give the file's name.
        const fileName = /\.(apk|zip|apks|xapk)\b/i.test(template.slice(at))
            ? (0,external_node_path_.basename)(buildPath).replace(/\.apk$/i, '')
            : (0,external_node_path_.basename)(buildPath);
        const value = Buffer.from(name === 'name' ? fileName : String(app[name])).toString();
        return escape(/^\.+$/.test(value) ? value.replaceAll('.', '_') : value);
    });
}

// EXTERNAL MODULE: ./build/compiled/inputs/split-sets.js + 1 modules
var split_sets = __nccwpck_require__(2243);
;// CONCATENATED MODULE: ./build/compiled/inputs/find-pairs.js
/** Works out what is to be checked against what. */









function isRecipe({ name }) {
    return /\.ya?ml$/i.test((0,address/* isUrl */.gU)(name) ? (0,address/* publicText */.jk)(name) : name);
}
/** Finds a wrong reference before any download. */
function checkReferences(references) {
    for (const spec of references) {
        if (isTemplate(spec))
            checkTemplate(spec);
        if ((0,address/* isUrl */.gU)(spec))
            (0,address/* parseUrl */.Dl)(spec.replace(/\{\w+\}/g, 'x'));
    }
}
async function fetchAll(lines, fetcher) {
    const { specs, exclusions } = (0,local_paths/* splitExclusions */._R)(lines);
    const inputs = new Set();
    for (const spec of specs)
        for (const input of await fetcher.fetch(spec, exclusions))
            inputs.add(input);
    return [...inputs];
}
function refuseSwapped(builds) {
    const spec = builds.find((name) => (0,address/* isUrl */.gU)(name) || isRecipe({ name }) || (0,local_paths/* isSignatureFolder */.b9)(name));
    if (spec === undefined)
        return;
    throw new errors/* ApkgraftError */.j('unreadable-input', `${(0,address/* isUrl */.gU)(spec) ? (0,address/* publicText */.jk)(spec) : spec} can only be a reference, and was given as a build. The two look swapped: the reference is what was published, and the build is your own.`);
}
/** The files that can be had, and why the others cannot. It throws if there are none. */
async function findFiles(lines, fetcher) {
    const all = (await fetchAll(lines, fetcher)).map((input) => (0,paths/* isFolder */.lQ)(input.path)
        ? { ...input, failure: (0,inputs_input/* failureOf */.g5)('action-failed', (0,local_paths/* nothingAt */.V1)(input.path)) }
        : input);
    const files = all.filter(({ failure }) => !failure);
    const misses = all
        .flatMap(({ failure }) => failure ?? [])
        .map((miss) => (miss.cause ? (0,inputs_input/* failureOf */.g5)('action-failed', miss.cause) : miss));
    if (files.length > 0 || misses.some(({ cause }) => !cause))
        return { files, misses };
    if (misses.length === 1 && misses[0]?.cause)
        throw misses[0].cause;
    const message = misses.map(({ finding }) => finding.message).join(' ');
    throw new errors/* ApkgraftError */.j('unreadable-input', message || 'No APK was named, only exclusions.');
}
/** APKs that stand alone, in any form. A recipe stands for its newest build. */
async function findApks(lines, fetcher) {
    checkReferences(lines);
    const template = lines.find(isTemplate);
    if (template !== undefined)
        throw new errors/* ApkgraftError */.j('invalid-option', `There is no build to fill the placeholders of ${(0,address/* isUrl */.gU)(template) ? (0,address/* publicText */.jk)(template) : template} from. Write the values out.`);
    const { files, misses } = await findFiles(lines, fetcher);
    const apks = [];
    for (const file of files) {
        if (isRecipe(file))
            apks.push(...(await (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(835)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3835))).referenceFor(undefined, file, fetcher)));
        else
            apks.push(file);
    }
    return {
        files: apks.filter(({ failure }) => !failure),
        misses: [...misses, ...apks.flatMap(({ failure }) => failure ?? [])],
    };
}
/** The references that belong to one build: a list for each template, and for each recipe. */
async function ownReferences(build, templates, recipes, builds, fetcher) {
    const { app } = build;
    if (!app)
        return [];
    const lists = [];
    const own = [...recipes];
    for (const template of templates) {
        const inputs = await fetcher.fetch(fillTemplate(template, build.name, app));
        if (isRecipe({ name: template }))
            own.push(...inputs);
        else
            lists.push(inputs);
    }
    if (own.length === 0)
        return lists;
    const { fromRecipes } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(835)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3835));
    return [...lists, ...(await fromRecipes(app, own, builds, fetcher))];
}
function leftover(input) {
    const { name, app, failure } = input;
    const fix = 'Build that variant too and add it to the builds, or it stays unchecked.';
    const message = `No build was checked against ${name} (${identityOf(app)}).`;
    if (app?.split !== undefined && input.container)
        return { finding: (0,split_sets/* noBuildFor */.vn)(input) };
    return failure ?? { finding: (0,findings/* warning */.$e)('unused-reference', message, { fix }) };
}
async function findPairs(references, buildLines, fetcher) {
    refuseSwapped(buildLines);
    const { files: builds, misses } = await findFiles(buildLines, fetcher);
    const templates = references.filter(isTemplate);
    const named = await fetchAll(references.filter((line) => !templates.includes(line)), fetcher);
    const [recipes, shared] = [named.filter(isRecipe), named.filter((input) => !isRecipe(input))];
    if (builds.length + named.length > 2 ||
        shared.length !== 1 ||
        templates.length > 0 ||
        shared[0]?.container)
        await (0,inputs_input/* identify */.ls)([...builds, ...shared]);
    const sets = shared.some(({ app }) => app) ? await (0,split_sets/* splitSetsIn */.L5)(shared, builds) : [];
    const others = shared.filter((input) => !sets.some(({ members }) => members.includes(input)));
    const pairings = sets.flatMap((set) => set.pairings);
    // A device gets only some of the splits that were built.
    const isOfSet = ({ app }) => app !== undefined &&
        sets.some(({ members }) => members.some((member) => member.app?.package === app.package));
    const offered = new Set([...others, ...recipes.filter(({ failure }) => failure)]);
    for (const fromShared of pairUp(builds, others)) {
        const lists = await ownReferences(fromShared.build, templates, recipes, builds, fetcher);
        for (const list of lists) {
            if (list.length > 1)
                await (0,inputs_input/* identify */.ls)(list);
            for (const reference of list)
                offered.add(reference);
            pairings.push(...pairUp([fromShared.build], list));
        }
        if ((lists.length === 0 && !isOfSet(fromShared.build)) ||
            fromShared.problem?.code !== 'no-reference')
            pairings.push(fromShared);
    }
    const used = new Set(pairings.map(({ reference }) => reference));
    return {
        pairings,
        sets: sets.map((set) => set.pairings),
        leftovers: [
            ...misses,
            ...sets.flatMap(({ findings }) => findings.map((finding) => ({ finding }))),
            ...[...offered].filter((input) => !used.has(input)).map(leftover),
        ],
        files: [...builds, ...recipes, ...shared, ...offered],
    };
}


/***/ }),

/***/ 6306:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bV: () => (/* binding */ fileNameOf),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   ls: () => (/* binding */ identify),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7516);
/* harmony import */ var _apk_app_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9668);
/* harmony import */ var _apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3321);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9730);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9823);
/* harmony import */ var _net_address_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7370);









/** Anything else than an `ApkgraftError`, and an abort, end the whole run. */
function failureOf(code, thrown) {
    if ((0,_base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnsoundInput */ .f)(thrown))
        return { finding: (0,_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__/* .unsoundFinding */ .K)(thrown) };
    if (!(thrown instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApkgraftError */ .j) || thrown.code === 'aborted')
        throw thrown;
    return { finding: (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_6__/* .error */ .z3)(code, thrown.message), cause: thrown };
}
/** The last part of a path or an address, as people would write it. */
function fileNameOf({ name }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0,_net_address_js__WEBPACK_IMPORTED_MODULE_8__/* .isUrl */ .gU)(name) ? (0,_net_address_js__WEBPACK_IMPORTED_MODULE_8__/* .unescaped */ .tv)(name) : name);
}
/** Reads each file's manifest. A lone pair has no need of it, and is spared a second reading. */
async function identify(inputs) {
    for (const input of inputs) {
        if (input.app ?? input.failure ?? (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isFolder */ .lQ)(input.path))
            continue;
        input.app = (await (0,_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__/* .orFinding */ .X)(() => (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__/* .withApk */ .N_)(input, _apk_app_js__WEBPACK_IMPORTED_MODULE_2__/* .describeApp */ .N))).value;
    }
}
/** Every file and folder that the inputs are or lie in. */
function pathsOf(inputs) {
    return inputs.flatMap(({ path, container }) => [path, container?.path ?? []].flat());
}


/***/ }),

/***/ 4252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jd: () => (/* binding */ localFiles),
/* harmony export */   V1: () => (/* binding */ nothingAt),
/* harmony export */   _R: () => (/* binding */ splitExclusions),
/* harmony export */   b9: () => (/* binding */ isSignatureFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4160);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2991);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(987);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9823);







/** What a wide glob catches beside the APKs. */
const SIDECAR = /\.(idsig|json|txt|asc|sig|sha256|dm)$/i;
const matching = () => Promise.all(/* import() */[__nccwpck_require__.e(905), __nccwpck_require__.e(412)]).then(__nccwpck_require__.bind(__nccwpck_require__, 412));
/** Splits off the lines that start with `!`. */
function splitExclusions(lines) {
    const excludes = (line) => line.startsWith('!') && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(line);
    return {
        specs: lines.filter((line) => !excludes(line)),
        exclusions: lines.filter(excludes).map((line) => line.slice(1)),
    };
}
function isSignatureFolder(path) {
    return (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(path) && namesIn(path).some((name) => /^APKSigningBlock$|\.SF$/.test(name));
}
function namesIn(folder, recursive = false) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive, encoding: 'utf8' }).sort();
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('unreadable-input', folder, error);
    }
}
/** A folder stands for its APKs, unless it is a signature. */
function filesOf(path) {
    if (!(0,_io_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(path) || isSignatureFolder(path))
        return [{ path, name: path }];
    const container = { path, name: path };
    return namesIn(path, true)
        .filter(_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .isApkName */ .W3)
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/'))
        .filter((file) => !(0,_io_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(file))
        .map((file) => ({ path: file, name: file, container }));
}
/** Says that nothing is there, and what lies in the last folder of the pattern that exists. */
function nothingAt(pattern, exclusions = []) {
    const parts = pattern.split('/');
    const prefixes = parts.map((_, count) => parts.slice(0, count).join('/') || (count === 0 ? '.' : '/'));
    const folder = [...prefixes, pattern].findLast(_io_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ) ?? '.';
    const names = namesIn(folder).filter((name) => !name.startsWith('.'));
    const found = `${folder === '.' ? 'The working directory' : `The folder ${folder}`} ${names.length > 0 ? `holds ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(names, 12)}` : 'is empty'}.`;
    let lead = `"${pattern}" matches no file`;
    if ((0,_io_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(pattern))
        lead = `There is no APK in ${pattern}`;
    else if (exclusions.length === 0 && !/[*?[]/.test(pattern))
        lead = `Cannot read ${pattern}: no such file or folder`;
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApkgraftError */ .j('unreadable-input', `${lead}${exclusions.length > 0 ? ' that is not excluded' : ''}. ${found}`);
}
/** The files that a path, a folder or a glob names. It throws if there are none. */
async function localFiles(pattern, exclusions) {
    let paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(pattern) ? [pattern] : (await matching()).matchesOf(pattern);
    if (paths.length > 1)
        paths = paths.filter((path) => (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(path) || !SIDECAR.test(path));
    let files = paths.flatMap(filesOf);
    // It may be a damaged signature folder, which the check can say more about.
    if (files.length === 0 && (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(pattern))
        files = [{ path: pattern, name: pattern }];
    if (exclusions.length > 0) {
        const kept = new Set((await matching()).without(files.map(({ path }) => path), exclusions));
        files = files.filter(({ path }) => kept.has(path));
    }
    if (files.length === 0)
        throw nothingAt(pattern, exclusions);
    return files;
}


/***/ }),

/***/ 2243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  vn: () => (/* binding */ noBuildFor),
  NS: () => (/* binding */ splitSetError),
  L5: () => (/* binding */ splitSetsIn)
});

// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk = __nccwpck_require__(7516);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __nccwpck_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/formats/binary-xml.js
var binary_xml = __nccwpck_require__(208);
// EXTERNAL MODULE: ./build/compiled/formats/resource-chunks.js
var resource_chunks = __nccwpck_require__(1204);
// EXTERNAL MODULE: ./build/compiled/zip/content.js + 1 modules
var content = __nccwpck_require__(359);
;// CONCATENATED MODULE: ./build/compiled/apk/split-needs.js






const ID = {
    name: 0x01010003,
    value: 0x01010024,
    isSplitRequired: 0x01010591,
    requiredSplitTypes: 0x0101064e,
    splitTypes: 0x0101064f,
};
function addNeeds(element, needs) {
    const attributes = element.attributes();
    const valueOf = (id) => attributes.find(({ resourceId }) => resourceId === id)?.value;
    const listIn = (value) => value?.type === resource_chunks/* VALUE */.Qg.string ? (element.strings.get(value.data).match(/[^,\s]+/g) ?? []) : [];
    const [name] = listIn(valueOf(ID.name));
    if (valueOf(ID.isSplitRequired)?.data)
        needs.needsAny = true;
    if (element.name === 'meta-data' &&
        name === 'com.android.vending.splits.required' &&
        valueOf(ID.value)?.data)
        needs.needsAny = true;
    if (element.name === 'uses-split' && name)
        needs.neededSplits.push(name);
    if (element.depth > 1)
        return;
    needs.neededTypes.push(...listIn(valueOf(ID.requiredSplitTypes)).slice(0, 256));
    needs.ownTypes.push(...listIn(valueOf(ID.splitTypes)).slice(0, 256));
    needs.neededSplits.push(...listIn(attributes.find((item) => item.resourceId === 0 && item.name() === 'configForSplit')?.value).slice(0, 1));
}
function splitNeedsOf({ source, byKey }) {
    const needs = { needsAny: false, neededTypes: [], ownTypes: [], neededSplits: [] };
    const entry = byKey.get(apk/* MANIFEST_ENTRY */.xX);
    const bytes = entry ? (0,content/* readContent */.c_)(source, entry, 'manifest').content : base_bytes/* NO_BYTES */.CR;
    for (const node of (0,binary_xml/* readBinaryXml */.Hj)(bytes))
        if (node.kind === 'element')
            (0,failures/* attempt */.CD)(() => addNeeds(node, needs));
    return needs;
}

// EXTERNAL MODULE: ./build/compiled/apk/unsound.js
var apk_unsound = __nccwpck_require__(3321);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var findings = __nccwpck_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var sides = __nccwpck_require__(8434);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
;// CONCATENATED MODULE: ./build/compiled/inputs/split-sets.js
/** The splits of one app as a device has them, and the builds that they are checked against. */






const PULL_ALL = 'Pull every file that `adb shell pm path PACKAGE` lists, from one device, into a folder of their own.';
/** A store edits up to three entries, each of which counts on both sides. That can hide the right variant. */
const NEARLY = 6;
const isMember = (input) => input.app !== undefined;
const isBase = ({ app }) => app.split === undefined;
function splitSetError(message) {
    return (0,findings/* error */.z3)('split-set', message, { fix: PULL_ALL });
}
/** A folder or an archive that has a split, or a base that needs one. Loose files must have both. */
async function isSet(members) {
    if (!members[0]?.container)
        return members.some(isBase) && !members.every(isBase);
    if (!members.every(isBase))
        return true;
    // An ordinary release has an APK for each ABI, and none of them needs another.
    const { needsAny, neededTypes } = await (0,apk/* withApk */.N_)(members[0], splitNeedsOf);
    return needsAny || neededTypes.length > 0;
}
async function flawsOf(members) {
    const needs = [];
    for (const member of members)
        needs.push(await (0,apk/* withApk */.N_)(member, splitNeedsOf));
    const versions = new Set(members.map(({ app }) => `${app.package} ${app.versionCode}`));
    const missing = new Set([
        ...needs
            .flatMap(({ neededTypes }) => neededTypes)
            .filter((type) => !needs.some(({ ownTypes }) => ownTypes.includes(type)))
            .map((type) => `a split of the type ${type}`),
        ...needs
            .flatMap(({ neededSplits }) => neededSplits)
            .filter((name) => !members.some(({ app }) => app.split === name))
            .map((name) => `the split ${name}`),
    ]);
    if (missing.size === 0 && members.every(isBase))
        missing.add('at least one split');
    return [
        ...(members.some(isBase) ? [] : ['has no base APK']),
        ...(versions.size > 1 ? [`holds more than one app or version: ${(0,words/* listOf */.c3)([...versions])}`] : []),
        ...(missing.size > 0 ? [`lacks ${(0,words/* listOf */.c3)([...missing])}, which it requires`] : []),
    ];
}
/** Each entry by its content, and by how it is packed. */
function traitsOf(input) {
    return (0,apk/* withApk */.N_)(input, ({ entries }) => [
        new Set(entries.map(({ key, crc }) => `${key} ${crc}`)),
        new Set(entries.map(({ key, crc, compressedSize }) => `${key} ${crc} ${compressedSize}`)),
    ]);
}
/** bundletool writes several variants of a split. These are the closest; the check decides. */
async function closestBuilds(split, builds) {
    const named = builds.filter(({ app }) => app.package === split.app.package && app.split === split.app.split);
    if (named.length < 2)
        return named;
    const own = await traitsOf(split);
    const ranked = [];
    for (const build of named) {
        const [content = 0, packing = 0] = (await traitsOf(build)).map((traits, kind) => {
            const { reference, build: others } = (0,sides/* exclusive */.jC)({ reference: own[kind] ?? [], build: traits });
            return reference.length + others.length;
        });
        ranked.push({ build, content, packing });
    }
    ranked.sort((a, b) => a.content - b.content || a.packing - b.packing);
    return ranked
        .filter(({ content }) => content <= (ranked[0]?.content ?? 0) + NEARLY)
        .map(({ build }) => build);
}
function noBuildFor({ name, app }) {
    const fix = 'Make every split, with `bundletool build-apks --bundle=app.aab --output=app.apks` and no device spec, from the commit that was published.';
    return (0,findings/* error */.z3)('no-build', `There is no build of ${app?.split ? `the split ${app.split}` : 'the base'} of ${app?.package}, so ${name} cannot be checked.`, { fix });
}
async function splitSetsIn(references, allBuilds) {
    const builds = allBuilds.filter(isMember);
    const sets = [];
    for (const place of builds.length > 0
        ? new Set(references.map(({ container }) => container?.path))
        : []) {
        const files = references.filter(({ container }) => container?.path === place);
        const members = files.filter(isMember);
        if (!(await isSet(members)))
            continue;
        const name = members[0]?.container?.name ?? 'The set of splits';
        const findings = (await flawsOf(members)).map((flaw) => splitSetError(`${name} ${flaw}.`));
        for (const file of place === undefined ? [] : files.filter((input) => !isMember(input))) {
            const unsound = file.failure ?? (await (0,apk_unsound/* orFinding */.X)(() => (0,apk/* withApk */.N_)(file, () => undefined)));
            findings.push(unsound.finding ?? splitSetError(`The manifest of ${file.name} cannot be read.`));
        }
        const base = members.find(isBase)?.app;
        const pairings = [];
        for (const reference of members.toSorted((a, b) => Number(isBase(b)) - Number(isBase(a)))) {
            reference.base = base;
            const [build, ...variants] = await closestBuilds(reference, builds);
            pairings.push(build
                ? { reference, build, variants }
                : { reference, build: { path: '', name: '' }, problem: noBuildFor(reference) });
        }
        sets.push({ members: place === undefined ? members : files, pairings, findings });
    }
    return sets;
}


/***/ }),

/***/ 3904:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ forEachAtOnce),
/* harmony export */   v: () => (/* binding */ allSettled)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4334);


/** The size of Node's thread pool, where inflating and copying happen. */
const TASKS_AT_ONCE = 4;
const TASKS_BETWEEN_YIELDS = 32;
/** Like `Promise.all`, but waits for the rest before it fails: they still use open files. */
async function allSettled(tasks) {
    await Promise.allSettled(tasks);
    return Promise.all(tasks);
}
/** Visits the items a few at a time. After a failure it starts no more. */
async function forEachAtOnce(items, signal, visit) {
    let next = 0;
    const work = async () => {
        try {
            for (let item = items[next++]; item; item = items[next++]) {
                (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .throwIfAborted */ .Te)(signal);
                await visit(item);
                if (next % TASKS_BETWEEN_YIELDS === 0)
                    await (0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .yieldToEventLoop */ .h5)();
            }
        }
        finally {
            next = items.length;
        }
    };
    await allSettled(Array.from({ length: TASKS_AT_ONCE }, work));
}


/***/ }),

/***/ 4456:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  D: () => (/* binding */ startHashThread)
});

// UNUSED EXPORTS: HashThread

;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
;// CONCATENATED MODULE: ./build/compiled/io/hash-thread-body.js
/**
 * The thread's whole program. It is passed as text, since a bundle has no file to start a thread
 * from, so it must use nothing from outside itself.
 */
function hashThreadBody(fs, crypto, { parentPort }) {
    let buffer = Buffer.alloc(0);
    const statesBeforeChunks = [];
    function readChunk({ descriptor, size, chunkSize }, index) {
        if (buffer.length < chunkSize)
            buffer = Buffer.allocUnsafe(chunkSize);
        const chunk = buffer.subarray(0, Math.min(chunkSize, size - index * chunkSize));
        for (let done = 0; done < chunk.length;) {
            const count = fs.readSync(descriptor, chunk, done, chunk.length - done, index * chunkSize + done);
            if (count === 0)
                throw new Error('it shrank while it was being read');
            done += count;
        }
        return chunk;
    }
    function hashFile(task) {
        const first = task.sharedChunks ?? 0;
        const hash = (first > 0 && statesBeforeChunks[first]) || crypto.createHash('sha256');
        for (let index = first; index * task.chunkSize < task.size; index++) {
            hash.update(readChunk(task, index));
            statesBeforeChunks[index + 1] = hash.copy();
        }
        return [hash.digest()];
    }
    function hashChunks(task) {
        const digests = [];
        for (let index = task.claims.length - 1; index >= 0; index--) {
            if (Atomics.exchange(task.claims, index, 1) !== 0)
                break;
            digests.push(crypto
                .createHash(task.algorithm)
                .update(task.prefix)
                .update(readChunk(task, index))
                .digest());
        }
        return digests.reverse();
    }
    parentPort?.on('message', (task) => {
        try {
            parentPort.postMessage({
                digests: 'claims' in task ? hashChunks(task) : hashFile(task),
            });
        }
        catch (error) {
            parentPort.postMessage({ failure: error.message });
        }
    });
}

// EXTERNAL MODULE: ./build/compiled/io/scan.js
var scan = __nccwpck_require__(4334);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var io_source = __nccwpck_require__(8642);
;// CONCATENATED MODULE: ./build/compiled/io/hash-thread.js






/** For a smaller file, the thread would still be starting when the work is done. */
const WORTH_A_THREAD = 32 * limits/* MIB */.D6;
const PROGRAM = `(${hashThreadBody.toString()})(...['fs', 'crypto', 'worker_threads'].map((name) => require('node:' + name)))`;
/**
 * A second thread that hashes one file while this one parses and compares. It reads the file by
 * itself, which costs less than handing it the bytes. It does its tasks in the order given.
 */
class HashThread {
    constructor(worker, file) {
        this.worker = worker;
        this.file = file;
        this.waiting = [];
        const fail = (failure) => {
            this.failure ??= { failure };
            for (const settle of this.waiting.splice(0))
                settle(this.failure);
        };
        worker.on('message', (reply) => this.waiting.shift()?.(reply));
        worker.on('error', (error) => fail(error.message));
        worker.on('exit', () => fail('its hashing was stopped'));
    }
    ask(file, task) {
        const answer = new Promise((settle) => this.failure ? settle(this.failure) : this.waiting.push(settle)).then((reply) => {
            if ('failure' in reply)
                throw (0,failures/* fileError */.zS)('unreadable-input', file.name, reply.failure);
            return reply.digests;
        });
        answer.catch(() => undefined); // Nobody waits for it if the caller fails first.
        this.worker.postMessage({
            descriptor: file.descriptor,
            size: file.size,
            chunkSize: scan/* CHUNK_SIZE */.OZ,
            ...task,
        });
        return answer;
    }
    async stop() {
        await this.worker.terminate();
    }
    /** Starts on the file's SHA-256. */
    sha256() {
        return this.ask(this.file, {});
    }
    /** After `sha256`: that of another file, which starts with the same `sharedChunks` chunks. */
    sha256OfTwin(twin, sharedChunks) {
        return this.ask(twin, { sharedChunks });
    }
    shareChunks(task, count) {
        const claims = new Int32Array(new SharedArrayBuffer(count * 4));
        const theirs = this.ask(this.file, { ...task, claims });
        let claimed = 0;
        return {
            claim(index) {
                if (index === claimed && index < count && Atomics.exchange(claims, index, 1) === 0)
                    claimed++;
                return index < claimed || index >= count;
            },
            rest: () => (claimed === count ? Promise.resolve([]) : theirs),
        };
    }
}
/** A thread, if the source is a file large enough to gain from one. The caller must stop it. */
function startHashThread(source) {
    if (!(source instanceof io_source/* FileSource */._n) ||
        source.size < WORTH_A_THREAD ||
        source.size > limits/* LIMITS */.b1.fileSize.max)
        return undefined;
    try {
        return new HashThread(new external_node_worker_threads_namespaceObject.Worker(PROGRAM, { eval: true, execArgv: [], env: {} }), source);
    }
    catch {
        return undefined; // Node's permission model can forbid threads.
    }
}


/***/ }),

/***/ 1242:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D5: () => (/* binding */ refuseToOverwrite),
/* harmony export */   EQ: () => (/* binding */ writeTogether),
/* harmony export */   NH: () => (/* binding */ writeBytes),
/* harmony export */   cv: () => (/* binding */ fillNewFile),
/* harmony export */   f4: () => (/* binding */ writeAll),
/* harmony export */   ly: () => (/* binding */ writeSource),
/* harmony export */   o6: () => (/* binding */ publishFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2991);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9823);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4334);






/**
 * Makes `path` appear whole or not at all: `produce` fills a hidden file beside it, which takes the
 * final name only if `produce` succeeds.
 */
async function publishFile(path, produce) {
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), `.apkgraft-${process.pid}-${Math.random().toString(36).slice(2)}.part`);
    try {
        await produce(draft);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, path);
    }
    catch (error) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
        }
        catch {
            // The first failure is the one to report.
        }
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('unwritable-output', path, error);
    }
}
function writeAll(descriptor, bytes, position) {
    for (let done = 0; done < bytes.length;) {
        done += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, bytes, done, bytes.length - done, position + done);
    }
}
/** Creates a file and gives `fill` a sink that writes to it. */
async function fillNewFile(path, fill) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'wx');
    try {
        return await fill({ write: (chunk, position) => writeAll(descriptor, chunk, position) });
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
/** Writes every file before any of them appears. */
async function writeTogether([first, ...rest]) {
    if (!first)
        return;
    await publishFile(first[0], async (draft) => {
        await fillNewFile(draft, (file) => file.write(Buffer.from(first[1]), 0));
        await writeTogether(rest);
    });
}
function writeBytes(path, content) {
    return writeTogether([[path, content]]);
}
function writeSource(path, source, control, { sinks = [], approve } = {}) {
    const { signal, onProgress } = control;
    const named = { signal, onProgress: (progress) => onProgress?.({ ...progress, path }) };
    return publishFile(path, async (draft) => {
        await fillNewFile(draft, (file) => (0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .scan */ .SQ)(source, [file, ...sinks], 'write', named));
        await approve?.(draft);
    });
}
function refuseToOverwrite(output, inputs) {
    const input = inputs.find((path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameFile */ .Dl)(output, path));
    if (input === undefined)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', `The output ${output} is the input ${input}. Inputs are never changed: name another output.`);
}


/***/ }),

/***/ 9823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ isSameFile),
/* harmony export */   fc: () => (/* binding */ makeFolder),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);


function isFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch {
        return false;
    }
}
function identityOf(path) {
    try {
        const { dev, ino } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { bigint: true });
        return `${dev}:${ino}`;
    }
    catch {
        return undefined;
    }
}
/** Whether two paths lead to one file, under whatever name or link. */
function isSameFile(a, b) {
    const identity = identityOf(a);
    return identity !== undefined && identity === identityOf(b);
}
function makeFolder(folder) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .fileError */ .zS)('unwritable-output', folder, error);
    }
}


/***/ }),

/***/ 4334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   OZ: () => (/* binding */ CHUNK_SIZE),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   h5: () => (/* binding */ yieldToEventLoop),
/* harmony export */   vj: () => (/* binding */ Sha256Sink)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);



/** Small enough to stay in the processor's cache, and a divisor of a v2 signature's 1 MiB chunks. */
const CHUNK_SIZE = _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 / 4;
/** Some ten milliseconds of work. */
const BYTES_BETWEEN_YIELDS = 8 * _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
function yieldToEventLoop() {
    return new Promise((resolve) => setImmediate(resolve));
}
/** Reads a source once, from start to end, and hands each chunk to every sink. */
async function scan(source, sinks, phase, { signal, onProgress }) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, source.size));
    for (let position = 0; position < source.size; position += CHUNK_SIZE) {
        (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .throwIfAborted */ .Te)(signal);
        const chunk = buffer.subarray(0, Math.min(CHUNK_SIZE, source.size - position));
        const takers = sinks.filter((sink) => sink.needs?.(position) ?? true);
        if (takers.length > 0)
            source.readInto(chunk, position);
        for (const sink of takers)
            sink.write(chunk, position);
        onProgress?.({ phase, path: source.name, done: position + chunk.length, total: source.size });
        if ((position + CHUNK_SIZE) % BYTES_BETWEEN_YIELDS === 0)
            await yieldToEventLoop();
    }
    (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .throwIfAborted */ .Te)(signal);
}
class Sha256Sink {
    constructor() {
        this.hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    }
    write(chunk) {
        this.hash.update(chunk);
    }
    hex() {
        return this.hash.copy().digest('hex');
    }
}
async function sha256Of(source, control) {
    const sink = new Sha256Sink();
    await scan(source, [sink], 'verify', control);
    return sink.hex();
}


/***/ }),

/***/ 1267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readSmallFile),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(316);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8642);



function readSmallFile(path, limit = 'textFile') {
    const source = new _source_js__WEBPACK_IMPORTED_MODULE_2__/* .FileSource */ ._n(path);
    try {
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .enforceLimit */ .y8)(limit, source.size, path);
        return (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(source, 0, source.size);
    }
    finally {
        source.close();
    }
}
function markedEncoding(bytes) {
    const head = bytes.subarray(0, 4).toString('hex');
    if (head === 'fffe0000' || head === '0000feff')
        return 'utf-32';
    if (head.startsWith('efbbbf'))
        return 'utf-8';
    if (head.startsWith('fffe'))
        return 'utf-16le';
    if (head.startsWith('feff'))
        return 'utf-16be';
    return undefined;
}
/** Text has no NUL, so NULs are the high halves of UTF-16 saved without a mark. */
function guessedEncoding(bytes) {
    let oddLead = 0;
    for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1))
        oddLead += at % 2 ? 1 : -1;
    if (oddLead === 0)
        return 'utf-8';
    return oddLead > 0 ? 'utf-16le' : 'utf-16be';
}
/**
 * Decodes text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. A legacy
 * code page cannot be told from another, so it gives `undefined` unless `encoding` names it.
 */
function decodeText(bytes, encoding) {
    const chosen = markedEncoding(bytes) ?? encoding ?? guessedEncoding(bytes);
    if (chosen === 'utf-32')
        return undefined;
    let decoder;
    try {
        decoder = new TextDecoder(chosen, { fatal: true });
    }
    catch {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', `"${chosen}" is not a known encoding. Examples: gbk, big5, shift_jis, windows-1252.`);
    }
    try {
        // Streaming avoids a shortcut in some Node versions that reads windows-1252 as Latin-1.
        const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
        return text.includes('\0') ? undefined : text;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 8642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ withFile),
/* harmony export */   _n: () => (/* binding */ FileSource),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   kq: () => (/* binding */ bufferSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);



function readBytes(source, position, length) {
    const bytes = Buffer.allocUnsafe(length);
    source.readInto(bytes, position);
    return bytes;
}
function bufferSource(name, bytes) {
    return {
        name,
        size: bytes.length,
        readInto: (target, position) => void bytes.copy(target, 0, position),
    };
}
class FileSource {
    constructor(path, name = path) {
        this.name = name;
        try {
            this.descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
        }
        catch (error) {
            throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .fileError */ .zS)('unreadable-input', name, error);
        }
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(this.descriptor);
        this.size = stats.size;
        if (!stats.isFile()) {
            this.close();
            const kind = stats.isDirectory() ? 'a folder' : 'not a regular file';
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('unreadable-input', `Cannot read ${name}: it is ${kind}.`);
        }
    }
    readInto(target, position) {
        try {
            for (let done = 0; done < target.length;) {
                const count = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(this.descriptor, target, done, target.length - done, position + done);
                if (count === 0)
                    throw new Error('it shrank while it was being read');
                done += count;
            }
        }
        catch (error) {
            throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .fileError */ .zS)('unreadable-input', this.name, error);
        }
    }
    close() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(this.descriptor);
    }
}
/** Opens a file for the length of `use`. */
async function withFile(file, use) {
    const source = typeof file === 'string' ? new FileSource(file) : new FileSource(file.path, file.name);
    try {
        return await use(source);
    }
    finally {
        source.close();
    }
}


/***/ }),

/***/ 5312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withTemporaryFolder),
/* harmony export */   f: () => (/* binding */ Scratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2991);




/** A private folder, which is made when the first file needs it. */
class Scratch {
    constructor(parent) {
        this.parent = parent;
        this.files = 0;
    }
    newPath(name = `file-${++this.files}`) {
        const parent = this.parent ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)();
        try {
            return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((this.folder ??= (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'apkgraft-'))), name);
        }
        catch (error) {
            throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('unwritable-output', parent, error);
        }
    }
    remove() {
        if (this.folder)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.folder, { recursive: true, force: true });
    }
}
/** Makes a private folder for the length of `use`. */
async function withTemporaryFolder(use, parent) {
    const scratch = new Scratch(parent);
    try {
        return await use(scratch.newPath('.'));
    }
    finally {
        scratch.remove();
    }
}


/***/ }),

/***/ 8415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ ReadAhead),
/* harmony export */   p: () => (/* binding */ Window)
/* harmony export */ });
/** A source that keeps one stretch of another in memory, and serves reads from it where it can. */
class Window {
    constructor(source, capacity) {
        this.source = source;
        this.capacity = capacity;
        this.start = 0;
        this.end = 0;
        this.name = source.name;
        this.size = source.size;
        this.buffer = Buffer.allocUnsafe(Math.min(capacity, source.size));
    }
    /** Moves the window, and returns what it now holds. */
    moveTo(position) {
        const bytes = this.buffer.subarray(0, Math.max(0, this.size - position));
        this.source.readInto(bytes, position);
        this.start = position;
        this.end = position + bytes.length;
        return bytes;
    }
    holds(position, length) {
        return position >= this.start && position + length <= this.end;
    }
    readInto(target, position) {
        const end = position + target.length;
        const from = Math.max(position, this.start);
        const to = Math.min(end, this.end);
        if (from >= to)
            return this.source.readInto(target, position);
        this.buffer.copy(target, from - position, from - this.start, to - this.start);
        if (position < from)
            this.source.readInto(target.subarray(0, from - position), position);
        if (to < end)
            this.source.readInto(target.subarray(to - position), to);
    }
}
/** A window that follows small reads, so that those which lie close together cost one. */
class ReadAhead extends Window {
    constructor(source) {
        super(source, 16 * 1024);
    }
    readInto(target, position) {
        if (target.length < this.capacity && !this.holds(position, target.length))
            this.moveTo(position);
        super.readInto(target, position);
    }
}


/***/ }),

/***/ 7370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   Wq: () => (/* binding */ publicAddress),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   jk: () => (/* binding */ publicText),
/* harmony export */   tv: () => (/* binding */ unescaped)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);

function isUrl(text) {
    return /^https?:\/\//i.test(text);
}
function parseUrl(text, base) {
    const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
    if (url?.protocol === 'http:' || url?.protocol === 'https:')
        return url;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j(base ? 'download-failed' : 'invalid-option', `${publicText(text)} is not a valid http or https address.`);
}
/** An address without the credentials, query and fragment, any of which may be a secret. */
function publicAddress(url) {
    return url.origin + url.pathname;
}
/** The same, for text that may not parse. */
function publicText(text) {
    return text.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
}
function isLoopback({ hostname }) {
    return hostname === 'localhost' || hostname === '[::1]' || /^127(\.\d+){3}$/.test(hostname);
}
/** A part of an address as people would write it. */
function unescaped(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}


/***/ }),

/***/ 9653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LD: () => (/* binding */ readList),
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   Wj: () => (/* binding */ signaturesToVerify),
/* harmony export */   Z8: () => (/* binding */ readTaggedList),
/* harmony export */   lN: () => (/* binding */ TAGGED_HEADER),
/* harmony export */   mn: () => (/* binding */ algorithmById),
/* harmony export */   ts: () => (/* binding */ withKnownAlgorithm),
/* harmony export */   yX: () => (/* binding */ strongest)
/* harmony export */ });
/* unused harmony export DIGEST_KINDS */
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(316);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8043);



/** How the APK's contents are digested, weakest first. */
const DIGEST_KINDS = ['sha256', 'verity', 'sha512'];
/** The signature algorithms of schemes v2 to v4. */
const ALGORITHMS = [
    { id: 0x0101, key: 'rsa', hash: 'sha256', digest: 'sha256', saltLength: 32 },
    { id: 0x0102, key: 'rsa', hash: 'sha512', digest: 'sha512', saltLength: 64 },
    { id: 0x0103, key: 'rsa', hash: 'sha256', digest: 'sha256' },
    { id: 0x0104, key: 'rsa', hash: 'sha512', digest: 'sha512' },
    { id: 0x0201, key: 'ec', hash: 'sha256', digest: 'sha256' },
    { id: 0x0202, key: 'ec', hash: 'sha512', digest: 'sha512' },
    { id: 0x0301, key: 'dsa', hash: 'sha256', digest: 'sha256' },
    { id: 0x0421, key: 'rsa', hash: 'sha256', digest: 'verity' },
    { id: 0x0423, key: 'ec', hash: 'sha256', digest: 'verity' },
    { id: 0x0425, key: 'dsa', hash: 'sha256', digest: 'verity' },
];
function algorithmById(id) {
    return ALGORITHMS.find((algorithm) => algorithm.id === id);
}
/** Its length, its ID and its value's length come before a value. */
const TAGGED_HEADER = 12;
/** The items of a list in which each follows its length. */
function readList(bytes) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes);
    const items = [];
    while (reader.remaining > 0)
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .enforceLimit */ .y8)('listItems', items.push(reader.sized()));
    return items;
}
function readTaggedList(bytes) {
    return readList(bytes).map((item) => {
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(item);
        return { id: reader.u32(), value: reader.sized() };
    });
}
function withKnownAlgorithm(items) {
    return items.flatMap(({ id, value }) => {
        const algorithm = algorithmById(id);
        return algorithm ? [{ algorithm, value }] : [];
    });
}
function strongest(items) {
    const strength = ({ algorithm }) => DIGEST_KINDS.indexOf(algorithm.digest);
    return items.toSorted((a, b) => strength(b) - strength(a))[0];
}
/**
 * The signatures that some platform in the range would pick: the strongest of those that Android 7
 * knows, and the verity one that Android 9 added. Empty if the oldest platform has none.
 */
function signaturesToVerify(signatures, range) {
    const known = withKnownAlgorithm(signatures);
    const usesVerity = ({ algorithm }) => algorithm.digest === 'verity';
    const classic = range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.v2 ? strongest(known.filter((item) => !usesVerity(item))) : undefined;
    const verity = range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.v3 ? known.find(usesVerity) : undefined;
    if (range.min < (classic ? _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.v2 : _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.v3))
        return [];
    return [classic, verity].filter((item) => item !== undefined);
}


/***/ }),

/***/ 4098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ TAG),
/* harmony export */   gB: () => (/* binding */ Asn1)
/* harmony export */ });
/* unused harmony export Fields */
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);



/**
 * A BER reader that keeps each value's original bytes. Signatures and fingerprints are taken over
 * those bytes, and ASN.1 libraries give back only a re-encoding.
 */
const TAG = {
    boolean: 0x01,
    integer: 0x02,
    bitString: 0x03,
    octetString: 0x04,
    oid: 0x06,
    sequence: 0x30,
    set: 0x31,
    null: 0x05,
    context0: 0xa0,
    context1: 0xa1,
    context3: 0xa3,
};
const INDEFINITE_LENGTH = 0x80;
class Asn1 {
    constructor(tag, 
    /** With its tag and length. */
    raw, content, depth) {
        this.tag = tag;
        this.raw = raw;
        this.content = content;
        this.depth = depth;
    }
    /** The first value in `bytes`. */
    static parse(bytes) {
        return Asn1.read(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes), 1);
    }
    static read(reader, depth) {
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('asn1Depth', depth);
        const start = reader.position;
        const tag = reader.u8();
        if ((tag & 0x1f) === 0x1f)
            reader.uleb128();
        const first = reader.u8();
        let content;
        if (first === INDEFINITE_LENGTH) {
            const contentStart = reader.position;
            while (reader.u16() !== 0) {
                reader.position -= 2;
                Asn1.read(reader, depth + 1);
            }
            content = reader.bytes.subarray(contentStart, reader.position - 2);
        }
        else if (first < 0x80) {
            content = reader.take(first);
        }
        else {
            const lengthSize = first & 0x7f;
            if (lengthSize > 4)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('an ASN.1 length is too large');
            content = reader.take(reader.take(lengthSize).readUIntBE(0, lengthSize));
        }
        return new Asn1(tag, reader.bytes.subarray(start, reader.position), content, depth);
    }
    expect(tag) {
        if (this.tag !== tag)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`ASN.1 tag ${this.tag} stands where ${tag} belongs`);
        return this;
    }
    items(tag = TAG.sequence) {
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(this.expect(tag).content);
        const items = [];
        while (reader.remaining > 0)
            (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('listItems', items.push(Asn1.read(reader, this.depth + 1)));
        return items;
    }
    fields(tag = TAG.sequence) {
        return new Fields(this.items(tag));
    }
    oid() {
        const { content } = this.expect(TAG.oid);
        if (content.length > 128 || (content.at(-1) ?? 0x80) & 0x80)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('an object identifier is damaged');
        const arcs = [];
        let arc = 0n;
        for (const byte of content) {
            arc = (arc << 7n) | BigInt(byte & 0x7f);
            if (byte & 0x80)
                continue;
            arcs.push(...(arcs.length > 0 ? [arc] : arc < 80n ? [arc / 40n, arc % 40n] : [2n, arc - 80n]));
            arc = 0n;
        }
        return arcs.join('.');
    }
    integer() {
        const { content } = this.expect(TAG.integer);
        if (content.length === 0)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('an integer is empty');
        return BigInt.asIntN(content.length * 8, BigInt(`0x${content.toString('hex')}`));
    }
}
/** The fields of a structure, taken in order. */
class Fields {
    constructor(items) {
        this.items = items;
    }
    next() {
        const item = this.items.shift();
        if (!item)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('an ASN.1 structure ends early');
        return item;
    }
    optional(tag) {
        return this.items[0]?.tag === tag ? this.next() : undefined;
    }
}


/***/ }),

/***/ 9431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   dP: () => (/* binding */ SIGN_AGAIN),
/* harmony export */   qt: () => (/* binding */ readBlockSchemes),
/* harmony export */   yn: () => (/* binding */ MOST_SIGNERS)
/* harmony export */ });
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1356);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9730);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9653);
/* harmony import */ var _block_signer_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1905);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4834);
/* harmony import */ var _lineage_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5990);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(8043);









const MOST_SIGNERS = 10;
const V3_SCHEME_NUMBER = 3;
const SIGN_AGAIN = 'Sign the APK again, as the last step, and publish that file unchanged.';
function readSigners(scheme, value, v2Range) {
    const ledger = new _ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .Ledger */ .O(value, {
        name: `its ${scheme.name} pair`,
        isSigned: false,
        isBeside: true,
    });
    const encoded = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_4__/* .readList */ .LD)(ledger.frame(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(value).sized()));
    if (encoded.length === 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has no signer');
    if (v2Range && encoded.length > MOST_SIGNERS) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`it has ${encoded.length} signers, and Android accepts at most ${MOST_SIGNERS}`);
    }
    scheme.signers = encoded.map((bytes, index) => {
        const signer = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .readBlockSigner */ .gX)(bytes, scheme.name, ledger, v2Range));
        if (signer instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`signer ${index + 1}: ${signer.message}`);
        return signer;
    });
    scheme.account = ledger.close();
}
/** v3 signers must cover `wanted` with no hole or overlap, and share one key history. */
function checkCoverage(scheme, wanted) {
    const signers = scheme.signers.toSorted((a, b) => a.range.max - b.range.max);
    const covered = { min: signers[0]?.range.min ?? 0, max: 0 };
    signers.forEach(({ range, attributes }, index) => {
        // A development release shares its API level with the release before it.
        const mayShareLevel = attributes.some(({ id }) => id === _block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .ATTRIBUTE */ .bc.rotationOnDevRelease);
        const follows = range.min === covered.max + 1 || (mayShareLevel && range.min === covered.max);
        if (index > 0 && !follows)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG("its signers' platform ranges overlap or leave a hole");
        covered.max = range.max;
    });
    if (covered.min > wanted.min || covered.max < wanted.max) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`it covers ${(0,_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .describeRange */ .pC)(covered)}, which leaves out some of the platforms that read it`);
    }
    const lineages = signers.flatMap(({ lineage }) => (lineage ? [lineage] : []));
    const merged = (0,_lineage_js__WEBPACK_IMPORTED_MODULE_7__/* .mergeLineages */ .x)(lineages);
    if (!merged ||
        lineages.some(({ length }, index) => length < (lineages[index - 1]?.length ?? 0))) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG("its signers' key histories disagree");
    }
    scheme.lineage = merged;
}
function markStripped(scheme, missing) {
    scheme.stripped = missing;
    scheme.problems.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('signature-stripped', `The ${scheme.name} signature says that there is also a ${missing} signature, and it is gone. Android refuses the APK.`, { fix: SIGN_AGAIN }));
}
/** A v3 signer names the platform from which v3.1 takes over, so that v3.1 cannot be removed. */
function checkRotation(scheme, rotationMinSdk) {
    const stated = scheme.signers.flatMap((signer) => (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .numberAttributes */ .ho)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .ATTRIBUTE */ .bc.rotationMinSdk));
    const wrong = stated.find((level) => level !== rotationMinSdk);
    if (wrong === undefined)
        return;
    if (rotationMinSdk === undefined)
        markStripped(scheme, 'v3.1');
    else
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`it says that the key rotates at API ${wrong}, and v3.1 starts at API ${rotationMinSdk}`);
}
/** The schemes that the block holds, newest first. */
function readBlockSchemes(block, range) {
    const read = (name, used, check) => {
        const value = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .findPair */ .c6)(block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAIR_ID */ .jc[name]);
        if (!value)
            return undefined;
        const scheme = { name, used, signers: [], lineage: [], problems: [] };
        const failure = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => check(scheme, value));
        if (failure instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG) {
            const message = `The ${name} signature is not valid: ${failure.message}.`;
            scheme.problems.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('bad-signature', message, { fix: SIGN_AGAIN }));
        }
        return scheme;
    };
    const v31 = read('v3.1', range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp['v3.1'], (scheme, value) => {
        readSigners(scheme, value);
        const newest = range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp['v3.1'] ? range.max : _sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp.newest;
        checkCoverage(scheme, { min: newest, max: newest });
        checkRotation(scheme, undefined);
        if (!(0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .findPair */ .c6)(block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAIR_ID */ .jc.v3))
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('there is no v3 signature beside it');
    });
    const v3 = read('v3', range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp.v3, (scheme, value) => {
        readSigners(scheme, value);
        const isV31Read = v31?.used === true;
        if (isV31Read && v31.signers.length === 0)
            return; // It is broken, and reported as such.
        const rotationMinSdk = isV31Read
            ? Math.min(...v31.signers.map((signer) => signer.range.min))
            : undefined;
        if (range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp['v3.1'])
            checkRotation(scheme, rotationMinSdk);
        if (scheme.stripped)
            return;
        const wanted = (0,_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .rangeFrom */ .A0)(_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp.v3, range);
        checkCoverage(scheme, rotationMinSdk === undefined ? wanted : { ...wanted, max: rotationMinSdk - 1 });
    });
    const isV2Used = range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp.v2 && (range.min < _sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp.v3 || !(v3 ?? v31));
    const v2 = read('v2', isV2Used, (scheme, value) => {
        readSigners(scheme, value, (0,_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .rangeFrom */ .A0)(_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp.v2, range));
        const promised = scheme.signers.flatMap((signer) => (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .numberAttributes */ .ho)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .ATTRIBUTE */ .bc.strippingProtection));
        if (range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp.v3 && !v3 && promised.includes(V3_SCHEME_NUMBER))
            markStripped(scheme, 'v3');
    });
    return [v31, v3, v2].filter((scheme) => scheme !== undefined);
}


/***/ }),

/***/ 1905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JI: () => (/* binding */ ATTRIBUTE_HEADER),
/* harmony export */   bc: () => (/* binding */ ATTRIBUTE),
/* harmony export */   gX: () => (/* binding */ readBlockSigner),
/* harmony export */   ho: () => (/* binding */ numberAttributes),
/* harmony export */   wb: () => (/* binding */ readAttributes)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9653);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4484);
/* harmony import */ var _certificate_chain_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5072);
/* harmony import */ var _lineage_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5990);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5176);








const ATTRIBUTE = {
    strippingProtection: 0xbeeff00d,
    lineage: 0x3ba06f8c,
    rotationMinSdk: 0x559f8b02,
    rotationOnDevRelease: 0xc2a6b3ba,
};
/** The attributes that Android reads, but for the key history, with the sizes of their values. */
const ATTRIBUTE_SIZES = new Map([
    [ATTRIBUTE.strippingProtection, 4],
    [ATTRIBUTE.rotationMinSdk, 4],
    [ATTRIBUTE.rotationOnDevRelease, 0],
]);
/** Its length and its ID come before an attribute's value. */
const ATTRIBUTE_HEADER = 8;
/** No real signature is larger: this is one made with a 16,384-bit RSA key. */
const LARGEST_SIGNATURE = 2048;
const LARGEST_DIGEST = 64;
function readAttributes(bytes) {
    return (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .readList */ .LD)(bytes).map((item) => {
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(item);
        return { id: reader.u32(), value: reader.rest() };
    });
}
function numberAttributes({ attributes }, id) {
    return attributes
        .filter((item) => item.id === id)
        .map(({ value }) => new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(value).i32());
}
function readRange(reader, ledger) {
    const bytes = reader.take(8);
    ledger.allow(bytes);
    return { min: bytes.readInt32LE(), max: bytes.readInt32LE(4) };
}
/** Verifies the signatures that a platform picks, and needs every other that holds too. */
function verifyAll(signatures, chosen, key, signedData, ledger) {
    for (const { algorithm, value } of (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .withKnownAlgorithm */ .ts)(signatures)) {
        if ((0,_public_key_js__WEBPACK_IMPORTED_MODULE_7__/* .signatureHolds */ .$X)(algorithm, key, signedData, value))
            ledger.signature(algorithm, value, _algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .TAGGED_HEADER */ .lN);
        else if (chosen.some((item) => item.value === value))
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its signature does not match the data that it signs');
        else if (value.length <= LARGEST_SIGNATURE)
            ledger.name(value, 'a signature that does not verify', false, _algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .TAGGED_HEADER */ .lN);
    }
}
function accountForSignedData({ digests, digestKinds, attributes }, rest, ledger) {
    digests.forEach(({ algorithm, value }, index) => {
        const isFirst = digests.findIndex((other) => other.algorithm === algorithm) === index;
        if (digestKinds.includes(algorithm.digest))
            ledger.need(value, _algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .TAGGED_HEADER */ .lN);
        else if (isFirst && value.length <= LARGEST_DIGEST)
            ledger.allow(value, _algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .TAGGED_HEADER */ .lN);
    });
    for (const [id, size] of ATTRIBUTE_SIZES) {
        const value = attributes.find((item) => item.id === id)?.value;
        if (value?.length === size)
            ledger.allow(value, ATTRIBUTE_HEADER);
    }
    // apksigner ends v2's signed data with one more, empty, list.
    if (rest.length === 4 && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .isZero */ .be)(rest))
        ledger.need(rest);
}
/**
 * Reads one signer and verifies its signatures. A v3 signer states its own platform range; a v2
 * signer is held to `v2Range`.
 */
function readBlockSigner(bytes, scheme, ledger, v2Range) {
    const outer = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes);
    const signedData = ledger.frame(outer.sized(), 8);
    ledger.name(signedData, `the signed data of the ${scheme} signature`, true);
    const range = v2Range ?? readRange(outer, ledger);
    if (range.min < 0 || range.min > range.max)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its platform range is impossible');
    const signatures = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .readTaggedList */ .Z8)(ledger.frame(outer.sized()));
    const encodedKey = outer.sized();
    if (signatures.length === 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has no signature');
    const chosen = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .signaturesToVerify */ .Wj)(signatures, range);
    if (chosen.length === 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has no signature of a kind that Android supports');
    verifyAll(signatures, chosen, (0,_public_key_js__WEBPACK_IMPORTED_MODULE_7__/* .readPublicKey */ .RR)(encodedKey), signedData, ledger);
    const signed = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(signedData);
    const digests = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .readTaggedList */ .Z8)(ledger.frame(signed.sized()));
    const chain = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .readList */ .LD)(ledger.frame(signed.sized())).map(_certificate_chain_js__WEBPACK_IMPORTED_MODULE_5__/* .holdCertificate */ .d3);
    const signedRange = v2Range ?? readRange(signed, ledger);
    const attributes = readAttributes(ledger.frame(signed.sized()));
    const [own] = chain;
    if (!own)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has no certificate');
    const { certificate } = own;
    if (!(0,_certificate_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsKey */ .gR)(certificate, encodedKey))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its certificate is not for the key that signed');
    if (signedRange.min !== range.min || signedRange.max !== range.max) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its platform range is not the one that it signed');
    }
    if (digests.map(({ id }) => id).join() !== signatures.map(({ id }) => id).join()) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its signatures and its digests name different algorithms');
    }
    ledger.need(encodedKey, 4);
    (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_5__/* .allowChain */ .$0)(ledger, own, chain, true, 4);
    const lineages = v2Range ? [] : attributes.filter(({ id }) => id === ATTRIBUTE.lineage);
    const signer = {
        certificate,
        range,
        digests: (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .withKnownAlgorithm */ .ts)(digests),
        digestKinds: chosen.map(({ algorithm }) => algorithm.digest),
        attributes,
        lineage: lineages
            .map(({ value }) => (0,_lineage_js__WEBPACK_IMPORTED_MODULE_6__/* .readLineage */ .K)(ledger.frame(value, ATTRIBUTE_HEADER), certificate, ledger))
            .at(-1),
    };
    accountForSignedData(signer, signed.rest(), ledger);
    return signer;
}


/***/ }),

/***/ 4594:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ summarizePairs),
/* harmony export */   U3: () => (/* binding */ blockPayload),
/* harmony export */   XY: () => (/* binding */ playMarks),
/* harmony export */   bo: () => (/* binding */ blockWarnings)
/* harmony export */ });
/* harmony import */ var _apk_channel_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9044);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1356);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9730);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(987);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4484);







/** No digest covers the signing block, so whatever in it is not a signature is reported. */
const NOT_FROM_SOURCE = 'No signature covers it and it does not come from the source, yet the app can read it.';
function summarizePairs(block) {
    return (block?.pairs ?? []).map((pair) => {
        const channel = (0,_apk_channel_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeChannel */ .u5)(pair);
        return {
            id: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .hex */ .uh)(pair.id),
            name: (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .pairName */ ._x)(pair.id),
            size: pair.value.length,
            ...(channel && { channel }),
        };
    });
}
function blockPayload(what, fix) {
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('signing-block-payload', `The signing block holds ${what}. ${NOT_FROM_SOURCE}`, {
        fix,
    });
}
function pairWarning(pair) {
    const { id, value } = pair;
    const size = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(value.length);
    if (id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.dependencyMetadata) {
        return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('dependency-metadata', `The signing block holds dependency metadata (${size}), encrypted so that only Google can read it. F-Droid rejects APKs that have it.`, {
            fix: "In the module's Gradle file: `android { dependenciesInfo { includeInApk = false } }`",
        });
    }
    const channel = (0,_apk_channel_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeChannel */ .u5)(pair);
    const shown = value.subarray(Math.max(0, value.findIndex(Boolean)));
    const content = channel ? `the channel "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(channel.channel, 80)}"` : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .preview */ .VH)(shown);
    const kind = id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.padding ? 'data in its padding pair' : `the pair ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .hex */ .uh)(id)} (${(0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .pairName */ ._x)(id)})`;
    return blockPayload(`${kind}, of ${size}: ${content}`, `Publish the APK as the signer wrote it, or take the pair out with \`apkgraft block remove APK ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .hex */ .uh)(id)} --output OUT\`.`);
}
/** Play's frosting is opaque, so it is allowed only once, and only in a usual size. */
const LARGEST_FROSTING = 64 * 1024;
function frostingOf(block) {
    const pair = block?.pairs.find(({ id }) => id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.frosting);
    return pair && pair.value.length <= LARGEST_FROSTING ? pair : undefined;
}
/** Names what Play adds to a signature. */
function playMarks({ block }, { stamp }) {
    const frosting = frostingOf(block);
    const marks = [
        ...(stamp && !(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG)
            ? [`a source stamp of ${(0,_certificate_js__WEBPACK_IMPORTED_MODULE_6__/* .asSigner */ .NF)(stamp.certificate).subject} (${stamp.certificate.sha256})`]
            : []),
        ...(frosting
            ? [`Play's frosting (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(frosting.value.length)}, which apkgraft does not verify)`]
            : []),
    ];
    return marks.length > 0
        ? [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .notice */ .lm)('store-rewritten', `The signature has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(marks)}.`, {
                title: "Google Play's edits",
            }),
        ]
        : [];
}
function blockWarnings({ block }, { stamp }, isFromPlay = false) {
    if (!block)
        return [];
    const stampPair = stamp && !(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG) && block.pairs.find(({ id }) => id === stamp.pairId);
    const isExplained = (pair) => _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .SCHEME_PAIR_IDS */ .mN.includes(pair.id) ||
        pair === stampPair ||
        (isFromPlay && pair === frostingOf(block)) ||
        (pair.id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc.padding && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .isZero */ .be)(pair.value));
    const findings = block.pairs.filter((pair) => !isExplained(pair)).map(pairWarning);
    const original = 'Publish the APK as the signer wrote it.';
    if (!(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .isZero */ .be)(block.unparsed))
        findings.push(blockPayload(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(block.unparsed.length)} outside any pair`, original));
    const v32 = block.pairs.find(({ id }) => id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAIR_ID */ .jc['v3.2']);
    if (v32) {
        const message = `The signing block holds a v3.2 signature (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(v32.value.length)}), which apkgraft carries over and does not verify.`;
        findings.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('unverified-scheme', message, {
            fix: 'Verify it with an apksigner that knows v3.2.',
        }));
    }
    return findings;
}


/***/ }),

/***/ 5072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ allowChain),
/* harmony export */   d3: () => (/* binding */ holdCertificate),
/* harmony export */   ls: () => (/* binding */ allowCertificate)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/* harmony import */ var _asn1_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4098);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4484);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4834);





/** Which of the certificates in a signature are needed. */
/** A 16,384-bit RSA key, which is the largest that Android takes. */
const LARGEST_KEY = 2100;
function holdCertificate(bytes) {
    return { certificate: (0,_certificate_js__WEBPACK_IMPORTED_MODULE_3__/* .readCertificate */ .w$)(bytes), bytes };
}
function isIssuedBy({ raw, issuer }, { subject, key }) {
    try {
        return issuer.canonical === subject.canonical && new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(raw).verify(key);
    }
    catch {
        return false;
    }
}
/** For a certificate whose key verified something. Its names and extensions are free text. */
function allowCertificate(ledger, { certificate, bytes }, isSigned, before = 0) {
    const { raw } = _asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .Asn1 */ .gB.parse(bytes);
    const keySize = Math.min(certificate.encodedKey.length, LARGEST_KEY);
    const text = raw.length - keySize - Math.min(certificate.signatureSize, keySize);
    ledger.frame(raw, before);
    if (text <= _ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .ALLOWANCE */ .t.certificateText)
        ledger.allow(raw, 0, certificate.sha256);
    else
        ledger.name(raw, `a certificate whose names and extensions take over ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .ALLOWANCE */ .t.certificateText)}`, isSigned);
}
/** Allows the signer's certificate, and those of its issuers whose keys verify the chain. */
function allowChain(ledger, signer, all, isSigned, before = 0) {
    const others = new Set(all);
    for (let next = signer; next;) {
        const own = next.certificate;
        others.delete(next);
        allowCertificate(ledger, next, isSigned, before);
        const isRoot = own.issuer.canonical === own.subject.canonical;
        next = isRoot ? undefined : [...others].find(({ certificate }) => isIssuedBy(own, certificate));
    }
    for (const { bytes } of others)
        ledger.name(bytes, 'a certificate that verifies nothing', isSigned, before);
}


/***/ }),

/***/ 4484:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ includesCertificate),
/* harmony export */   NF: () => (/* binding */ asSigner),
/* harmony export */   cG: () => (/* binding */ certificateDetails),
/* harmony export */   gR: () => (/* binding */ holdsKey),
/* harmony export */   w$: () => (/* binding */ readCertificate),
/* harmony export */   xC: () => (/* binding */ pemCertificates)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);
/* harmony import */ var _asn1_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4098);
/* harmony import */ var _distinguished_name_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6179);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5176);






const UTC_TIME = 0x17;
const GENERALIZED_TIME = 0x18;
const NEWEST_VERSION = 2n;
const TIME = /^\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])([0-5]\d){1,2}([.,]\d+)?(Z|[+-]\d{4})$/;
const UNIQUE_ID_TAGS = [0x81, 0x82];
function readTime({ tag, content }) {
    const text = content.toString('latin1');
    const century = tag === GENERALIZED_TIME ? '' : text < '50' ? '20' : '19';
    if ((tag !== UTC_TIME && tag !== GENERALIZED_TIME) || !TIME.test(century + text))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its dates cannot be read');
    return (century + text).replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/, '$1-$2-$3T$4:$5:$6');
}
function readExtension(extension) {
    const fields = extension.fields();
    return {
        oid: fields.next().oid(),
        critical: Boolean(fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.boolean)?.content[0]),
        value: fields.next().expect(_asn1_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.octetString).content,
    };
}
/** Parameters that are NULL are the same as none. */
function readAlgorithm(identifier) {
    const [oid, parameters] = identifier.items();
    if (!oid)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it names no signature algorithm');
    return `${oid.oid()} ${parameters?.raw.toString('hex') ?? '0500'}`;
}
function parseCertificate(raw) {
    const outer = _asn1_js__WEBPACK_IMPORTED_MODULE_3__/* .Asn1 */ .gB.parse(raw).fields();
    const body = outer.next().fields();
    const algorithm = readAlgorithm(outer.next());
    const signatureSize = outer.next().expect(_asn1_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.bitString).content.length;
    const version = body.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.context0)?.fields(_asn1_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.context0).next().integer() ?? 0n;
    if (version < 0n || version > NEWEST_VERSION)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its version is unknown');
    const serial = body.next().integer();
    if (readAlgorithm(body.next()) !== algorithm) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it names two signature algorithms');
    }
    const issuer = (0,_distinguished_name_js__WEBPACK_IMPORTED_MODULE_4__/* .readName */ .M)(body.next());
    const validity = body.next().fields();
    const [validFrom, validTo] = [readTime(validity.next()), readTime(validity.next())];
    const subject = (0,_distinguished_name_js__WEBPACK_IMPORTED_MODULE_4__/* .readName */ .M)(body.next());
    const encodedKey = body.next().raw;
    const key = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_5__/* .readPublicKey */ .RR)(encodedKey);
    for (const tag of UNIQUE_ID_TAGS)
        body.optional(tag);
    const extensions = body.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.context3)?.fields(_asn1_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.context3).next().items().map(readExtension) ?? [];
    const sha256 = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)('sha256', raw).toString('hex');
    return {
        raw,
        sha256,
        serial,
        issuer,
        subject,
        validFrom,
        validTo,
        key,
        encodedKey,
        extensions,
        signatureSize,
    };
}
/** Each scheme of an APK usually holds the same certificate. */
let last;
function readCertificate(raw) {
    if (last?.raw.equals(raw))
        return last;
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('certificate', raw.length);
    const certificate = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => parseCertificate(Buffer.from(raw)));
    if (certificate instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`a certificate is damaged (${certificate.message})`);
    return (last = certificate);
}
/** Android compares bytes, so another encoding of the same key, or bytes after it, will not do. */
function holdsKey({ key, encodedKey }, encoded) {
    return encodedKey.equals(encoded) || key.export({ type: 'spki', format: 'der' }).equals(encoded);
}
function includesCertificate(list, wanted) {
    return list.some(({ sha256 }) => sha256 === wanted.sha256);
}
/** The DER certificates in PEM text. */
function pemCertificates(text) {
    const blocks = text.matchAll(/-----BEGIN (?:X509 )?CERTIFICATE-----([^-]*)-----END/g);
    return Array.from(blocks, ([, base64 = '']) => Buffer.from(base64, 'base64'));
}
function asSigner({ sha256, subject }) {
    return { sha256, subject: subject.text };
}
function certificateDetails(certificate) {
    const { issuer, serial, validFrom, validTo, key, raw } = certificate;
    return {
        ...asSigner(certificate),
        issuer: issuer.text,
        serial: serial.toString(16),
        validFrom,
        validTo,
        key: (0,_public_key_js__WEBPACK_IMPORTED_MODULE_5__/* .describeKey */ .Rx)(key),
        sha1: (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)('sha1', raw).toString('hex'),
        md5: (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)('md5', raw).toString('hex'),
    };
}


/***/ }),

/***/ 807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ ContentDigester)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);
/* harmony import */ var _zip_end_record_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7157);
/* harmony import */ var _merkle_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8926);





const CHUNK_MARK = Buffer.of(0xa5);
const TOP_MARK = Buffer.of(0x5a);
const VERITY_SALT = Buffer.alloc(8);
function chunkPrefix(length) {
    return Buffer.concat([CHUNK_MARK, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u32 */ .DH)(length)]);
}
/** Digests one section of the APK in chunks of 1 MiB. */
class ChunkedSection {
    constructor(kind, size) {
        this.kind = kind;
        this.size = size;
        this.digests = [];
    }
    /** The bytes must not cross a chunk's end. */
    write(bytes, position) {
        this.hash ??= (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(this.kind).update(chunkPrefix(Math.min(_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6, this.size - position)));
        this.hash.update(bytes);
        const end = position + bytes.length;
        if (end % _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 !== 0 && end !== this.size)
            return;
        this.digests.push(this.hash.digest());
        this.hash = undefined;
    }
    static digestsOf(kind, bytes) {
        const section = new ChunkedSection(kind, bytes.length);
        for (let at = 0; at < bytes.length; at += _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6)
            section.write(bytes.subarray(at, at + _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6), at);
        return section.digests;
    }
}
/**
 * The digests that v2 and later sign: over the entries, the central directory and the end record.
 * It takes the entries as a sink, and the two short sections at the end.
 */
class ContentDigester {
    /** @param thread takes a share of the chunks, in the usual case of one kind of digest */
    constructor(kinds, entriesEnd, thread) {
        this.entriesEnd = entriesEnd;
        this.chunked = new Map();
        for (const kind of kinds) {
            if (kind === 'verity')
                this.verity = new _merkle_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .MerkleTree */ .v(VERITY_SALT);
            else
                this.chunked.set(kind, new ChunkedSection(kind, entriesEnd));
        }
        const [only, other] = this.chunked.keys();
        if (only && !other && !this.verity) {
            this.shared = thread?.shareChunks({ algorithm: only, prefix: chunkPrefix(_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6), chunkSize: _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 }, this.wholeChunks);
        }
    }
    get wholeChunks() {
        return Math.floor(this.entriesEnd / _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6);
    }
    needs(position) {
        if (position >= this.entriesEnd)
            return false;
        return (this.shared?.claim(Math.floor(position / _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6)) ??
            (this.chunked.size > 0 || this.verity !== undefined));
    }
    write(scanned, position) {
        const chunk = scanned.subarray(0, this.entriesEnd - position);
        for (const section of this.chunked.values())
            section.write(chunk, position);
        this.verity?.write(chunk);
    }
    /** May be asked again with another end record. */
    async chunkedDigests(directory, endRecord) {
        const theirs = (await this.shared?.rest()) ?? [];
        const tail = [directory, (0,_zip_end_record_js__WEBPACK_IMPORTED_MODULE_3__/* .withDirectoryOffset */ .l7)(endRecord, this.entriesEnd)];
        const result = new Map();
        for (const [kind, ours] of this.chunked) {
            const ofEntries = ours.digests.toSpliced(this.wholeChunks - theirs.length, 0, ...theirs);
            const chunks = [
                ...ofEntries,
                ...tail.flatMap((bytes) => ChunkedSection.digestsOf(kind, bytes)),
            ];
            result.set(kind, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(kind, TOP_MARK, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u32 */ .DH)(chunks.length), Buffer.concat(chunks)));
        }
        return result;
    }
    async finish(directory, endRecord) {
        const result = await this.chunkedDigests(directory, endRecord);
        if (this.verity) {
            this.verity.write(directory);
            this.verity.write((0,_zip_end_record_js__WEBPACK_IMPORTED_MODULE_3__/* .withDirectoryOffset */ .l7)(endRecord, this.entriesEnd));
            const length = this.entriesEnd + directory.length + endRecord.length;
            result.set('verity', Buffer.concat([this.verity.finish().root, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u64 */ ._l)(length)]));
        }
        return result;
    }
}


/***/ }),

/***/ 3260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H0: () => (/* binding */ digestsHold),
/* harmony export */   Lj: () => (/* binding */ digestKindsOf),
/* harmony export */   ar: () => (/* binding */ strippedByV1),
/* harmony export */   ke: () => (/* binding */ jarProblems),
/* harmony export */   xk: () => (/* binding */ checkContentDigests)
/* harmony export */ });
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1356);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9730);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(987);
/* harmony import */ var _zip_end_record_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7157);
/* harmony import */ var _block_schemes_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9431);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8043);
/* harmony import */ var _v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3052);







/** Turns recomputed digests into findings that say what was done to the APK after signing. */
const USE_CHANNEL_PAIRS = 'Change nothing after signing. To mark an APK for a store, use `apkgraft channel write`, which keeps the signature valid.';
function namesOf(entries) {
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(entries.map(({ name }) => name), 10);
}
function describeChanges({ added, changed }) {
    return ((added.length > 0 ? ` Added after signing: ${namesOf(added)}.` : '') +
        (changed.length > 0 ? ` Changed after signing: ${namesOf(changed)}.` : ''));
}
function digestKindsOf(schemes) {
    return new Set(schemes.flatMap(({ signers }) => signers.flatMap(({ digestKinds }) => digestKinds)));
}
/** Whether the scheme's signers state the digests in `actual`, of the kinds that platforms check. */
function digestsHold(scheme, actual) {
    const kinds = digestKindsOf([scheme]);
    const stated = scheme.signers
        .flatMap(({ digests }) => digests)
        .filter(({ algorithm }) => kinds.has(algorithm.digest) && actual.has(algorithm.digest));
    return (stated.length > 0 &&
        stated.every(({ algorithm, value }) => actual.get(algorithm.digest)?.equals(value)));
}
/** A verity digest is over whole pages, so the block must start on one and fill its last. */
function verityProblems({ block }, scheme) {
    if (!block || !digestKindsOf([scheme]).has('verity'))
        return [];
    const { offset, bytes: { length }, } = block;
    if (offset % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md === 0 && length % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md === 0)
        return [];
    const fault = offset % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md === 0 ? `its size is ${length}` : `it starts at ${offset}`;
    const message = `With a verity digest, the offset and the size of the signing block must be multiples of ${_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md} bytes, and ${fault}. Android 9 and later refuse the APK.`;
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('bad-signature', message, { fix: `An old channel tool does this. ${USE_CHANNEL_PAIRS}` }),
    ];
}
/** Adds a problem to each scheme whose content digests do not hold. */
async function checkContentDigests(apk, schemes, digester, coverage) {
    const actual = await digester.finish(apk.directory, apk.end.bytes);
    for (const scheme of schemes)
        scheme.problems.push(...verityProblems(apk, scheme));
    const failed = schemes.filter((scheme) => scheme.signers.length > 0 && !digestsHold(scheme, actual));
    const [first] = failed;
    if (!first)
        return;
    const { comment } = apk.end;
    const isCommentToBlame = comment.length > 0 &&
        digestsHold(first, await digester.chunkedDigests(apk.directory, (0,_zip_end_record_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeEndRecord */ .R0)(apk.end, 0)));
    for (const scheme of failed) {
        const peers = failed
            .filter(({ used }) => used === scheme.used)
            .map(({ name }) => name)
            .reverse();
        const subject = `The ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(peers)} ${peers.length > 1 ? 'signatures do' : 'signature does'} not match the APK`;
        scheme.problems.push(isCommentToBlame
            ? (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('digest-mismatch', `${subject}: a ZIP comment (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .preview */ .VH)(comment)}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(comment.length, 'byte')}) was added after signing. Without the comment, the digest holds.`, { fix: USE_CHANNEL_PAIRS })
            : (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('digest-mismatch', `${subject}: it was changed after signing.${coverage ? describeChanges(coverage) : ''}`, {
                entry: (coverage?.changed[0] ?? coverage?.added[0])?.name,
                fix: `Download it again in case it was damaged. ${_block_schemes_js__WEBPACK_IMPORTED_MODULE_4__/* .SIGN_AGAIN */ .dP} Run zipalign before apksigner, never after.`,
            }));
    }
}
/** The newer schemes that the v1 signature promises, that platforms in the range read, and that are gone. */
function strippedByV1({ jar, schemes, range }) {
    const promised = jar?.signers.flatMap(({ promisedSchemes }) => promisedSchemes.map((number) => `v${number}`)) ??
        [];
    return ['v2', 'v3'].filter((name) => promised.includes(name) &&
        range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_5__/* .SDK */ .hp[name] &&
        !schemes.some((scheme) => scheme.name === name));
}
function jarProblems(signatures, coverage) {
    const problems = [...(signatures.jar?.problems ?? [])];
    const stripped = strippedByV1(signatures);
    if (stripped.length > 0) {
        const refusing = stripped.includes('v2') ? 'Android 7' : 'Android 9';
        const message = `The v1 signature says that the APK was also signed with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(stripped)}, and that signature is gone: ` +
            `the APK was rewritten after signing. ${refusing} and later refuse it.${describeChanges(coverage)}`;
        problems.unshift((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('signature-stripped', message, {
            entry: coverage.added[0]?.name,
            fix: USE_CHANNEL_PAIRS,
        }));
    }
    const checked = {
        added: coverage.added.filter(_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .isCheckedByV1 */ .sC),
        changed: coverage.changed.filter(_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .isCheckedByV1 */ .sC),
    };
    const [culprit] = [...checked.changed, ...checked.added];
    if (culprit) {
        const message = `The v1 signature does not match the APK.${describeChanges(checked)}`;
        problems.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('digest-mismatch', message, { entry: culprit.name, fix: _block_schemes_js__WEBPACK_IMPORTED_MODULE_4__/* .SIGN_AGAIN */ .dP }));
    }
    const unreadable = coverage.unreadable.filter(_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .isCheckedByV1 */ .sC);
    if (unreadable.length > 0) {
        const message = `The v1 signature has no digest that API ${signatures.range.min} reads for ${namesOf(unreadable)}.`;
        problems.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('bad-signature', message, {
            fix: `Sign with \`--min-sdk-version ${signatures.range.min}\`.`,
        }));
    }
    return problems;
}


/***/ }),

/***/ 6179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ readName)
/* harmony export */ });
/* harmony import */ var _asn1_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4098);

const LABELS = {
    '2.5.4.3': 'CN',
    '2.5.4.4': 'SURNAME',
    '2.5.4.5': 'SERIALNUMBER',
    '2.5.4.6': 'C',
    '2.5.4.7': 'L',
    '2.5.4.8': 'ST',
    '2.5.4.9': 'STREET',
    '2.5.4.10': 'O',
    '2.5.4.11': 'OU',
    '2.5.4.12': 'T',
    '2.5.4.42': 'GIVENNAME',
    '0.9.2342.19200300.100.1.1': 'UID',
    '0.9.2342.19200300.100.1.25': 'DC',
    '1.2.840.113549.1.9.1': 'EMAILADDRESS',
};
const STRING = { utf8: 0x0c, printable: 0x13, teletex: 0x14, ia5: 0x16, bmp: 0x1e };
function decode({ tag, content, raw }) {
    if (tag === STRING.utf8)
        return content.toString();
    if (tag === STRING.bmp && content.length % 2 === 0)
        return Buffer.from(content).swap16().toString('utf16le');
    if (tag === STRING.printable || tag === STRING.teletex || tag === STRING.ia5)
        return content.toString('latin1');
    return `#${raw.toString('hex')}`;
}
function canonicalValue(value) {
    if (value.tag !== STRING.utf8 && value.tag !== STRING.printable)
        return `#${value.raw.toString('hex')}`;
    // As in Java, both kinds are read as UTF-8, and only ASCII's spaces and controls are trimmed.
    const trimmed = value.content
        .toString()
        .replace(/^[^!-\uffff]+|(?<=[!-\uffff])[^!-\uffff]+$/g, '');
    return JSON.stringify(trimmed.replace(/ +/g, ' ').toLowerCase().normalize('NFKD'));
}
function quoted(text) {
    return /[,+=<>;"\\]|^ | $/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}
function readName(name) {
    const parts = name.items().map((part) => part.items(_asn1_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.set).map((attribute) => {
        const fields = attribute.fields();
        return { oid: fields.next().oid(), value: fields.next() };
    }));
    return {
        size: name.raw.length,
        text: parts
            .map((part) => part
            .map(({ oid, value }) => `${LABELS[oid] ?? `OID.${oid}`}=${quoted(decode(value))}`)
            .join(' + '))
            .reverse()
            .join(', '),
        canonical: parts
            .map((part) => part
            .map(({ oid, value }) => `${oid}=${canonicalValue(value)}`)
            .sort()
            .join('+'))
            .join(','),
    };
}


/***/ }),

/***/ 4834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ Ledger),
/* harmony export */   t: () => (/* binding */ ALLOWANCE)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);

/**
 * Signature material is copied raw, and much of it is outside every digest. So each reader says
 * which bytes it needed, and all others count as carried: no list of hiding places is kept.
 */
/** What honest signers fill as they like, in bytes. docs/verdicts.md states the bound. */
const ALLOWANCE = {
    certificateText: 1024,
    mainAttributes: 256,
    signerName: 64,
    total: 8192,
};
/** The account of one piece of signature material. Every `part` must be a subarray of its bytes. */
class Ledger {
    constructor(bytes, whole) {
        this.bytes = bytes;
        this.whole = whole;
        this.needed = [];
        this.places = [];
        this.chosen = [];
    }
    spanOf(part, before = 0) {
        const start = part.byteOffset - this.bytes.byteOffset;
        return [start - before, start + part.length];
    }
    /** @param before how many bytes of lengths and IDs lead up to it */
    need(part, before = 0) {
        this.needed.push(this.spanOf(part, before));
    }
    /** Needs only what leads up to a container, whose contents must speak for themselves. */
    frame(part, before = 4) {
        this.need(part.subarray(0, 0), before);
        return part;
    }
    /** Needs a part whose value is the signer's choice, and charges it to the allowance. */
    allow(part, before = 0, name) {
        this.need(part, before);
        this.chosen.push([part.length, name]);
    }
    /** A signature that holds. Only RSA's PKCS#1 leaves the signer no choice of its bytes. */
    signature({ key, saltLength }, part, before = 0) {
        if (key === 'rsa' && !saltLength)
            this.need(part, before);
        else
            this.allow(part, before);
    }
    /** Says what a part is. A later name wins, so name a container before its contents. */
    name(part, name, isSigned, before = 0) {
        this.places.push([...this.spanOf(part, before), { name, isSigned }]);
    }
    close() {
        const carried = new Map();
        const edges = this.places.flatMap(([start, end]) => [start, end]);
        const carry = (from, to) => {
            for (let start = from, end; start < to; start = end) {
                end = Math.min(to, ...edges.filter((edge) => edge > start));
                const place = this.places.findLast(([a, b]) => a <= start && start < b)?.[2] ?? this.whole;
                const { length = 0, sample = _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BYTES */ .CR } = carried.get(place) ?? {};
                const longest = end - start > sample.length ? this.bytes.subarray(start, end) : sample;
                carried.set(place, { ...place, length: length + end - start, sample: longest });
            }
        };
        let done = 0;
        for (const [start, end] of this.needed.sort(([a], [b]) => a - b)) {
            carry(done, start);
            done = Math.max(done, end);
        }
        carry(done, this.bytes.length);
        return { carried: [...carried.values()], chosen: this.chosen };
    }
}


/***/ }),

/***/ 5990:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readLineage),
/* harmony export */   x: () => (/* binding */ mergeLineages)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9653);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4484);
/* harmony import */ var _certificate_chain_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5072);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5176);






const LINEAGE_VERSION = 1;
/** A key history, oldest first, in which each key signed the next. It must end in `signer`. */
function readLineage(bytes, signer, ledger) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes);
    if (reader.u32() !== LINEAGE_VERSION)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its key history has an unknown version');
    ledger.frame(bytes.subarray(4));
    const lineage = [];
    let parentAlgorithmId = 0;
    for (const node of (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .readList */ .LD)(reader.rest())) {
        const fields = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(node);
        const signedData = ledger.frame(fields.sized(), 8);
        ledger.allow(fields.take(4)); // what the old key may still do
        const [algorithmId, signature] = [fields.u32(), ledger.frame(fields.sized(), 8)];
        const signed = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(signedData);
        const [encoded, signedAlgorithmId] = [signed.sized(), signed.u32()];
        ledger.need(signedData.subarray(signed.position - 4, signed.position));
        const parent = lineage.at(-1);
        if (parent) {
            const algorithm = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmById */ .mn)(parentAlgorithmId);
            const isVouchedFor = algorithm &&
                signedAlgorithmId === parentAlgorithmId &&
                (0,_public_key_js__WEBPACK_IMPORTED_MODULE_5__/* .signatureHolds */ .$X)(algorithm, parent.key, signedData, signature);
            if (!isVouchedFor)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('a key in its key history is not signed by the one before');
            ledger.signature(algorithm, signature);
        }
        const certificate = (0,_certificate_js__WEBPACK_IMPORTED_MODULE_3__/* .readCertificate */ .w$)(encoded);
        (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_4__/* .allowCertificate */ .ls)(ledger, { certificate, bytes: encoded }, true, 4);
        if ((0,_certificate_js__WEBPACK_IMPORTED_MODULE_3__/* .includesCertificate */ .Dc)(lineage, certificate))
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its key history repeats a certificate');
        lineage.push(certificate);
        parentAlgorithmId = algorithmId;
    }
    if (lineage.at(-1)?.sha256 !== signer.sha256) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG("its key history does not end in the signer's certificate");
    }
    return lineage;
}
/** The longest of the lineages, if every other one is its beginning. */
function mergeLineages(lineages) {
    const [longest = []] = lineages.toSorted((a, b) => b.length - a.length);
    const agree = lineages.every((lineage) => lineage.every(({ sha256 }, index) => longest[index]?.sha256 === sha256));
    return agree ? longest : undefined;
}


/***/ }),

/***/ 8926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ MerkleTree)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1356);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5353);



/** The fs-verity hash tree over 4 KiB pages, which verity digests and v4 signatures use. */
class MerkleTree {
    constructor(salt) {
        this.salt = salt;
        this.leaves = [];
        this.partialPage = Buffer.alloc(0);
    }
    write(bytes) {
        const data = this.partialPage.length > 0 ? Buffer.concat([this.partialPage, bytes]) : bytes;
        const whole = data.length - (data.length % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_SIZE */ .md);
        this.leaves.push(this.hashPages(data.subarray(0, whole)));
        this.partialPage = Buffer.from(data.subarray(whole));
    }
    /** `tree` holds the levels from the top down. */
    finish() {
        let level = toWholePages([...this.leaves, this.hashPages(toWholePages([this.partialPage]))]);
        const levels = [level];
        while (level.length > _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_SIZE */ .md) {
            level = toWholePages([this.hashPages(level)]);
            levels.unshift(level);
        }
        return { root: this.hashPages(level), tree: Buffer.concat(levels) };
    }
    hashPages(pages) {
        const digests = [];
        for (let at = 0; at < pages.length; at += _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_SIZE */ .md) {
            digests.push((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
                .update(this.salt)
                .update(pages.subarray(at, at + _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_SIZE */ .md))
                .digest());
        }
        return Buffer.concat(digests);
    }
}
function toWholePages(parts) {
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    return Buffer.concat(parts, length + (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .paddingTo */ .x$)(_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_SIZE */ .md, length));
}


/***/ }),

/***/ 9008:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ unprotectedEntries),
/* harmony export */   GI: () => (/* binding */ uncheckedSignatures),
/* harmony export */   Ie: () => (/* binding */ otherLocalMethods),
/* harmony export */   NL: () => (/* binding */ brokenStamp),
/* harmony export */   ds: () => (/* binding */ unsafeNames),
/* harmony export */   my: () => (/* binding */ debugCertificates)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9730);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(987);
/* harmony import */ var _block_schemes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9431);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4484);
/* harmony import */ var _source_stamp_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1484);
/* harmony import */ var _v1_file_names_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5090);
/* harmony import */ var _v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3052);








/** What Android accepts, and has been used to fool people and tools. */
function unsafeNames(apk) {
    return apk.entries
        .filter(({ key }) => (0,_v1_file_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnsafeName */ .Si)(key))
        .map(({ name }) => (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unsafe-entry-name', 'The name holds a NUL, CR or LF, so tools disagree about what it is called.', {
        entry: name,
        fix: 'Rename the file in the source, or leave it out of the APK.',
    }));
}
function debugCertificates(signers) {
    return signers
        .filter(({ subject }) => /(^|, )CN=Android Debug(,|$)/.test(subject.text))
        .map(({ subject }) => (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('debug-certificate', `The APK is signed with a debug certificate (${subject.text}), whose password everyone knows.`, {
        fix: 'Sign releases with a key of your own.',
    }));
}
function brokenStamp({ stamp }) {
    if (!(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG))
        return [];
    const message = `The source stamp does not verify: ${stamp.message}. Android installs the APK all the same.`;
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('source-stamp', message, {
            entry: _source_stamp_js__WEBPACK_IMPORTED_MODULE_5__/* .STAMP_ENTRY */ .xX,
            fix: 'Do not rely on the stamp to tell where the APK came from.',
        }),
    ];
}
/** Signatures that no platform in the range reads, and that are broken or someone else's. */
function uncheckedSignatures(signatures, jarProblems, known) {
    const flawOf = (problems, signers) => {
        if (problems[0])
            return `it does not verify. ${problems[0].message}`;
        const others = signers
            .map(({ certificate }) => certificate)
            .filter((item) => !(0,_certificate_js__WEBPACK_IMPORTED_MODULE_4__/* .includesCertificate */ .Dc)(known, item));
        if (others.length === 0)
            return undefined;
        return `it names another signer (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(others.map(({ sha256 }) => sha256))}). A tool that reads it would report the wrong one.`;
    };
    const lead = (name) => `No Android version that runs this APK checks its ${name} signature, and`;
    const findings = signatures.schemes.flatMap(({ name, used, problems, signers }) => {
        const flaw = !used && flawOf(problems, signers);
        return flaw ? [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unverified-scheme', `${lead(name)} ${flaw}`, { fix: _block_schemes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGN_AGAIN */ .dP })] : [];
    });
    const { jar, needsJar } = signatures;
    const flaw = jar && !needsJar && flawOf(jarProblems, jar.signers);
    if (flaw) {
        const entry = jarProblems[0]?.entry ?? jar.signers[0]?.files[1].name;
        findings.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unchecked-v1-signature', `${lead('v1')} ${flaw}`, { entry, fix: _block_schemes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGN_AGAIN */ .dP }));
    }
    return findings;
}
/** With nothing newer than v1, whatever v1 leaves out can be changed by anyone. */
function unprotectedEntries({ schemes, jar }, coverage) {
    if (!jar || schemes.some(({ used }) => used))
        return [];
    const names = [...coverage.added, ...coverage.changed, ...coverage.unreadable]
        .filter((entry) => !(0,_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .isCheckedByV1 */ .sC)(entry))
        .map(({ name }) => name);
    if (!jar.signers.every(({ coversWholeManifest }) => coversWholeManifest))
        names.push(_v1_file_names_js__WEBPACK_IMPORTED_MODULE_7__/* .JAR_MANIFEST */ ._R);
    return names.map((entry) => (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unprotected-entry', 'The v1 signature does not cover this entry as it is, and there is no newer signature: anyone could have put it there.', {
        entry,
        fix: 'Sign with v2 or later, which covers the whole file.',
    }));
}
function otherLocalMethods({ entries, source }) {
    return entries
        .filter(({ method, localMethod }) => method !== localMethod)
        .map(({ name, method, localMethod }) => (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('header-mismatch', `In ${source.name}, the local header names the compression method ${localMethod}, and the central directory ${method}. Android and apkgraft go by the central directory; other tools may read other content.`, { entry: name, fix: 'Leave out the obfuscator or packer that rewrites the ZIP headers.' }));
}


/***/ }),

/***/ 9105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  $: () => (/* binding */ checkPins),
  L: () => (/* binding */ readPins)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk = __nccwpck_require__(7516);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __nccwpck_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __nccwpck_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
// EXTERNAL MODULE: ./build/compiled/io/small-file.js
var small_file = __nccwpck_require__(1267);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var io_source = __nccwpck_require__(8642);
// EXTERNAL MODULE: ./build/compiled/signature/certificate.js
var signature_certificate = __nccwpck_require__(4484);
;// CONCATENATED MODULE: ./build/compiled/signature/pin-text.js
/** Fingerprints as people list them, and as keytool and apksigner print them. */
/** `SHA256:`, apksigner's `Signer #1 certificate SHA-256 digest:`, OpenSSL's and F-Droid's labels. */
const LABEL = /^(?:[^:=]*?\bsha-?(?:256|1)\b[^:=]*[:=]|sha-?(?:256|1)\s|AllowedAPKSigningKeys:|- )\s*/i;
/** The name of a signer in apksigner's output, in each of its versions. A stamp's signer is none. */
const APKSIGNER_LINE = /^(?:V[\d.]+ )?Signer(?: #\d+)?(?: in lineage)?:?(?: \([\w=, ()]{1,100}\))?:? certificate SHA-256 digest: *([0-9a-f]{64})$/i;
const KEYTOOL_LINE = /^(?:[^:=]{0,60}\()?SHA[- ]?256\)? ?(?: Fingerprint)?[:=] *((?:[0-9a-f]{2}:){31}[0-9a-f]{2})$/i;
/** keytool prints a signer's issuers and a timestamp's authority too, each under a heading. */
const KEYTOOL_HEADING = /^(?:Signer #\d+:|Alias name:.*|(Timestamp:)|Certificate(?: #|\[)(\d+)\]?:)$/;
const NOT_A_CERTIFICATE = /public key|source stamp/i;
function asFingerprint(text) {
    if (NOT_A_CERTIFICATE.test(text))
        return undefined;
    const digits = (APKSIGNER_LINE.exec(text)?.[1] ?? text)
        .replace(LABEL, '')
        .replace(/[\s:'"]/g, '')
        .toLowerCase();
    return /^([0-9a-f]{64}|[0-9a-f]{40})$/.test(digits) ? digits : undefined;
}
function linesOf(text) {
    return text.split(/[\r\n]/).map((line) => line.trim());
}
function listedItems(text) {
    return linesOf(text)
        .filter((line) => !line.startsWith('#'))
        .flatMap((line) => (APKSIGNER_LINE.test(line) ? [line] : line.split(',')))
        .map((item) => item.trim())
        .filter((item) => item !== '' && !item.startsWith('#') && item !== 'AllowedAPKSigningKeys:');
}
/** The signers' SHA-256 fingerprints, if the text is a tool's output and not a list. */
function printedFingerprints(text) {
    const lines = linesOf(text);
    const isProse = (line) => /[:：] /.test(line) && !line.startsWith('#') && !listedItems(line).every(asFingerprint);
    if (!lines.some(isProse))
        return undefined;
    const found = [];
    let [isTimestamp, isIssuer] = [false, false];
    for (const line of lines) {
        const [heading, timestamp, number] = KEYTOOL_HEADING.exec(line) ?? [];
        if (number)
            isIssuer = number !== '1';
        else if (heading)
            [isTimestamp, isIssuer] = [timestamp !== undefined, false];
        const digits = APKSIGNER_LINE.exec(line)?.[1] ??
            KEYTOOL_LINE.exec(line)?.[1] ??
            /^[0-9a-f]{64}$/i.exec(line)?.[0];
        if (digits && !isTimestamp && !isIssuer)
            found.push(digits.replaceAll(':', '').toLowerCase());
    }
    return found.length > 0 ? [...new Set(found)] : undefined;
}

// EXTERNAL MODULE: ./build/compiled/signature/signatures.js
var signatures = __nccwpck_require__(6968);
// EXTERNAL MODULE: ./build/compiled/signature/verification.js + 4 modules
var verification = __nccwpck_require__(1154);
;// CONCATENATED MODULE: ./build/compiled/signature/pins.js













const SHA1_HEX_LENGTH = 40;
function badPin(message) {
    return new errors/* ApkgraftError */.j('invalid-option', `signer: ${message}`);
}
function certificatePin(encoded, name) {
    const certificate = (0,failures/* attempt */.CD)(() => (0,signature_certificate/* readCertificate */.w$)(encoded));
    if (certificate instanceof failures/* Malformed */.sG)
        throw badPin(`${name} is not a certificate, an APK or a list of fingerprints.`);
    return certificate.sha256;
}
async function apkPins(path, options) {
    const { minSdkVersion, maxSdkVersion, signal } = options;
    const { verified, signers, findings } = await (0,apk/* withApk */.N_)(path, (apk) => (0,verification/* verifySignatures */.fG)(apk, (0,signatures/* readSignatures */.yz)(apk, { minSdkVersion, maxSdkVersion }), { signal }));
    if (!verified)
        throw badPin(`${path} does not verify, so it names no signer. ${findings[0]?.message ?? ''}`);
    return signers.map(({ sha256 }) => sha256);
}
async function filePins(path, options) {
    const isZip = await (0,io_source/* withFile */.D4)(path, (source) => (0,io_source/* readBytes */.io)(source, 0, Math.min(2, source.size)).toString() === 'PK');
    if (isZip)
        return apkPins(path, options);
    const bytes = (0,small_file/* readSmallFile */.E)(path);
    const text = (0,small_file/* decodeText */.g)(bytes) ?? bytes.toString('latin1');
    const printed = printedFingerprints(text);
    if (printed)
        return printed;
    const pem = (0,signature_certificate/* pemCertificates */.xC)(text);
    if (pem.length > 0)
        return pem.map((encoded) => certificatePin(encoded, path));
    const listed = listedItems(text).map(asFingerprint);
    return listed.length > 0 && listed.every((item) => item !== undefined)
        ? listed
        : [certificatePin(bytes, path)];
}
async function pinsOf(spec, options) {
    const printed = printedFingerprints(spec);
    if (printed)
        return printed;
    const pins = (0,signature_certificate/* pemCertificates */.xC)(spec).map((encoded) => certificatePin(encoded, 'the PEM text'));
    const rest = spec.replace(/-----BEGIN [^-]*-----[^-]*-----END [^-]*-----/g, '');
    // A path may hold a comma.
    for (const item of rest.includes(',') && (0,external_node_fs_.existsSync)(rest) ? [rest] : listedItems(rest)) {
        const fingerprint = asFingerprint(item);
        if (fingerprint)
            pins.push(fingerprint);
        else if ((0,external_node_fs_.existsSync)(item))
            pins.push(...(await filePins(item, options)));
        else
            throw badPin(`"${(0,words/* shorten */.ml)(item, 120)}" is neither a SHA-256 fingerprint (64 hex digits) of a signer's certificate, nor a certificate or APK file.`);
    }
    // An unset variable must not turn the check off.
    if (pins.length === 0)
        throw badPin('the value is empty. Give a SHA-256 fingerprint, a certificate or an APK.');
    return pins;
}
/** The allowed fingerprints, in lower-case hex. Empty if no signer was given. */
async function readPins(specs = [], options = {}) {
    const pins = [];
    try {
        for (const spec of [specs].flat())
            pins.push(...(await pinsOf(spec, options)));
    }
    catch (failure) {
        throw (0,failures/* isUnsoundInput */.f)(failure) ? badPin(failure.message) : failure;
    }
    return pins;
}
function checkPins({ signers, lineage, outcomes }, pins, listedIn = '`signer`') {
    if (pins.length === 0)
        return [];
    const isPinned = ({ sha256, raw }) => pins.includes(sha256) || pins.includes((0,bytes/* digestOf */.ol)('sha1', raw).toString('hex'));
    const isAllowed = (certificate) => {
        const ancestors = lineage.slice(0, lineage.findIndex(({ sha256 }) => sha256 === certificate.sha256) + 1);
        return [certificate, ...ancestors].some(isPinned);
    };
    // Older platforms read other schemes, whose keys must be earlier ones of the same signer.
    const onOlderPlatforms = outcomes
        .filter(({ used }) => used)
        .flatMap(({ certificates }) => certificates)
        .filter((certificate) => !(0,signature_certificate/* includesCertificate */.Dc)([...signers, ...lineage], certificate));
    const findings = [...signers, ...onOlderPlatforms]
        .filter((certificate) => !isAllowed(certificate))
        .map(({ sha256, subject }) => (0,base_findings/* error */.z3)('signer-not-allowed', `The APK is signed by ${sha256} (${subject.text}), which is not allowed. Allowed: ${(0,words/* listOf */.c3)(pins)}.`, {
        fix: `If the key really changed, add that fingerprint to ${listedIn}. Otherwise do not trust this APK.`,
    }));
    if (pins.some(({ length }) => length === SHA1_HEX_LENGTH)) {
        const strong = findings.length === 0 ? `: ${(0,words/* listOf */.c3)(signers.map(({ sha256 }) => sha256))}` : '.';
        findings.push((0,base_findings/* warning */.$e)('weak-pin', 'A signer is pinned by SHA-1, which can be made to collide.', {
            fix: `Pin the SHA-256 fingerprint${strong}`,
        }));
    }
    return findings;
}


/***/ }),

/***/ 5176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ signatureHolds),
/* harmony export */   RR: () => (/* binding */ readPublicKey),
/* harmony export */   Rx: () => (/* binding */ describeKey),
/* harmony export */   yL: () => (/* binding */ isSameKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);


/** One APK holds the same key up to six times, and OpenSSL is slow to decode it. */
let last;
function readPublicKey(spki) {
    if (last?.spki.equals(spki))
        return last.key;
    try {
        last = {
            spki: Buffer.from(spki),
            key: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)({ key: spki, format: 'der', type: 'spki' }),
        };
        return last.key;
    }
    catch {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('a public key cannot be read');
    }
}
function isSameKey(a, b) {
    // OpenSSL leaves an error behind when it is asked to compare keys of two types.
    return a === b || (a.asymmetricKeyType === b.asymmetricKeyType && a.equals(b));
}
function signatureHolds(method, key, data, signature) {
    if (key.asymmetricKeyType !== method.key)
        return false;
    const { hash, saltLength } = method;
    const options = saltLength === undefined ? key : { key, padding: node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.RSA_PKCS1_PSS_PADDING, saltLength };
    try {
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(hash, data, options, signature);
    }
    catch {
        return false;
    }
}
const CURVE_NAMES = {
    prime256v1: 'P-256',
    secp384r1: 'P-384',
    secp521r1: 'P-521',
};
function describeKey(key) {
    const { modulusLength, namedCurve = '' } = key.asymmetricKeyDetails ?? {};
    return `${(key.asymmetricKeyType ?? 'unknown').toUpperCase()} ${modulusLength ?? CURVE_NAMES[namedCurve] ?? namedCurve}`.trim();
}


/***/ }),

/***/ 8043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ rangeFrom),
/* harmony export */   hp: () => (/* binding */ SDK),
/* harmony export */   pC: () => (/* binding */ describeRange)
/* harmony export */ });
/** The API levels at which Android's rules for signatures changed. */
const SDK = {
    strongJarDigests: 18,
    signedAttributes: 19,
    splits: 21,
    v2: 24,
    sandboxVersions: 26,
    v3: 28,
    v2Required: 30,
    'v3.1': 33,
    newest: 0x7fffffff,
};
function rangeFrom(level, { min, max }) {
    return { min: Math.max(min, level), max: Math.max(max, level) };
}
function describeRange({ min, max }) {
    if (max === SDK.newest)
        return `API ${min} and later`;
    return min === max ? `API ${min}` : `API ${min} to ${max}`;
}


/***/ }),

/***/ 6968:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   ty: () => (/* binding */ checkSdkOptions),
/* harmony export */   yz: () => (/* binding */ readSignatures),
/* harmony export */   zS: () => (/* binding */ signatureEntries)
/* harmony export */ });
/* unused harmony export oldestForSplit */
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7516);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);
/* harmony import */ var _block_schemes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9431);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8043);
/* harmony import */ var _source_stamp_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1484);
/* harmony import */ var _v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3052);







function checkSdkOptions({ minSdkVersion: min, maxSdkVersion: max }) {
    for (const [name, level] of Object.entries({ 'min-sdk-version': min, 'max-sdk-version': max })) {
        if (level !== undefined && !(Number.isInteger(level) && level >= 0 && level <= _sdk_js__WEBPACK_IMPORTED_MODULE_4__/* .SDK */ .hp.newest)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('invalid-option', `${name} must be an API level, such as 24; got ${level}.`);
        }
    }
    if (min !== undefined && max !== undefined && min > max) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('invalid-option', `min-sdk-version (${min}) is above max-sdk-version (${max}).`);
    }
}
function rangeOf({ source, manifest }, options) {
    const max = options.maxSdkVersion ?? _sdk_js__WEBPACK_IMPORTED_MODULE_4__/* .SDK */ .hp.newest;
    if (options.minSdkVersion !== undefined)
        return { min: options.minSdkVersion, max };
    if (manifest instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG) {
        throw (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .notAnApk */ .Jk)(source, `a ZIP archive whose ${_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .MANIFEST_ENTRY */ .xX} cannot be read (${manifest.message})`);
    }
    if (manifest.minSdkVersion > max) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('invalid-option', `max-sdk-version (${max}) is below the minSdkVersion of ${source.name} (${manifest.minSdkVersion}).`);
    }
    return { min: manifest.minSdkVersion, max };
}
/** A config split states no minSdkVersion, and runs only where its base does. */
function oldestForSplit(baseMinSdk = 0) {
    return Math.max(baseMinSdk, _sdk_js__WEBPACK_IMPORTED_MODULE_4__/* .SDK */ .hp.splits);
}
function readSignatures(apk, options) {
    const range = rangeOf(apk, options);
    if (options.minSdkVersion === undefined && (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .isSplit */ .pF)(apk))
        range.min = Math.min(range.max, Math.max(range.min, oldestForSplit(options.baseMinSdk)));
    return (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .namingFile */ .Bp)(apk.source, () => {
        const schemes = (0,_block_schemes_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlockSchemes */ .qt)(apk.block, range);
        const needsJar = range.min < _sdk_js__WEBPACK_IMPORTED_MODULE_4__/* .SDK */ .hp.v2 || !schemes.some(({ used }) => used);
        const jar = (0,_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .readJarSignature */ ._g)(apk, range);
        const stamp = (0,_source_stamp_js__WEBPACK_IMPORTED_MODULE_5__/* .readSourceStamp */ .Ti)(apk, { schemes, jar, needsJar });
        return { range, schemes, jar, needsJar, stamp };
    });
}
/** The entries that are signature material: the only ones that a graft may take from the reference. */
function signatureEntries({ jar, stamp }) {
    const entries = new Set((0,_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .jarSignatureEntries */ .e2)(jar));
    if (stamp && !(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG))
        entries.add(stamp.entry);
    return entries;
}


/***/ }),

/***/ 1484:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ hasOwnStamp),
/* harmony export */   Ti: () => (/* binding */ readSourceStamp),
/* harmony export */   rb: () => (/* binding */ stampEntryContent),
/* harmony export */   xX: () => (/* binding */ STAMP_ENTRY)
/* harmony export */ });
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1356);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2991);
/* harmony import */ var _zip_content_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(359);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9653);
/* harmony import */ var _block_signer_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1905);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(4484);
/* harmony import */ var _certificate_chain_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(5072);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(4834);
/* harmony import */ var _lineage_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(5990);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(5176);












const STAMP_ENTRY = 'stamp-cert-sha256';
const STAMP_LINEAGE_ATTRIBUTE = 0x9d6303f7;
const STAMP_TIME = { id: 0xe43c5946, size: 8 };
const SCHEME_NUMBERS = { v1: 1, v2: 2, v3: 3, 'v3.1': 31 };
const SHA256_SIZE = 32;
const DIGEST_IDS = {
    sha256: 1,
    sha512: 2,
    verity: 3,
    jarManifest: 4,
};
function encodeDigests(digests) {
    const sorted = [...new Map(digests)].sort(([a], [b]) => a - b);
    return Buffer.concat(sorted.map(([id, digest]) => (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .sized */ .Sk)((0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .u32 */ .DH)(id), (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .sized */ .Sk)(digest))));
}
/** Newest first. */
function stampedData({ schemes, jar, needsJar }) {
    const stamped = schemes.map(({ name, used, signers }) => ({
        number: SCHEME_NUMBERS[name],
        data: encodeDigests(signers
            .flatMap(({ digests }) => digests)
            .map(({ algorithm, value }) => [DIGEST_IDS[algorithm.digest], value])),
        // v3.1's digests are v3's, and older stamps do not list it.
        isRequired: used && name !== 'v3.1',
    }));
    if (!jar?.manifest)
        return stamped;
    const data = encodeDigests([[DIGEST_IDS.jarManifest, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)('sha256', jar.manifest.bytes)]]);
    return [...stamped, { number: SCHEME_NUMBERS.v1, data, isRequired: needsJar }];
}
function verifyList(list, { key }, { data, isRequired }, ledger) {
    const signatures = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .withKnownAlgorithm */ .ts)((0,_algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .readTaggedList */ .Z8)(list));
    const valid = signatures.filter(({ algorithm, value }) => (0,_public_key_js__WEBPACK_IMPORTED_MODULE_11__/* .signatureHolds */ .$X)(algorithm, key, data, value));
    if (isRequired && (valid.length === 0 || valid.length < signatures.length))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('its signature does not match this APK');
    for (const { algorithm, value } of valid)
        ledger.signature(algorithm, value, _algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .TAGGED_HEADER */ .lN);
}
function verifyV2Stamp(reader, certificate, stamped, ledger) {
    const lists = new Map((0,_algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .readTaggedList */ .Z8)(ledger.frame(reader.sized())).map(({ id, value }) => [id, value]));
    for (const scheme of stamped) {
        const list = lists.get(scheme.number);
        if (!list && scheme.isRequired)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG(`it does not sign the v${scheme.number} signature`);
        const failure = list &&
            (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => verifyList(ledger.frame(list, _algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .TAGGED_HEADER */ .lN), certificate, scheme, ledger));
        if (failure && scheme.isRequired)
            throw failure;
    }
    if (reader.remaining === 0)
        return;
    const data = ledger.frame(reader.sized());
    ledger.name(data, 'the signed attributes of the source stamp', true);
    verifyList(ledger.frame(reader.sized()), certificate, { data, isRequired: true }, ledger);
    for (const { id, value } of (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_6__/* .readAttributes */ .wb)(ledger.frame(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(data).sized()))) {
        if (id === STAMP_LINEAGE_ATTRIBUTE)
            (0,_lineage_js__WEBPACK_IMPORTED_MODULE_10__/* .readLineage */ .K)(ledger.frame(value, _block_signer_js__WEBPACK_IMPORTED_MODULE_6__/* .ATTRIBUTE_HEADER */ .JI), certificate, ledger);
        if (id === STAMP_TIME.id && value.length === STAMP_TIME.size)
            ledger.allow(value, _block_signer_js__WEBPACK_IMPORTED_MODULE_6__/* .ATTRIBUTE_HEADER */ .JI);
    }
}
function statedFingerprint(apk, entry) {
    try {
        return entry.size === SHA256_SIZE
            ? (0,_zip_content_js__WEBPACK_IMPORTED_MODULE_4__/* .readContent */ .c_)(apk.source, entry, 'certificate').content.toString('hex')
            : undefined;
    }
    catch (error) {
        if ((0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnsoundInput */ .f)(error))
            return undefined;
        throw error;
    }
}
function openStamp(block) {
    const pairId = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .findPair */ .c6)(block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAIR_ID */ .jc.stampV2) ? _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAIR_ID */ .jc.stampV2 : _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAIR_ID */ .jc.stampV1;
    const value = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .findPair */ .c6)(block, pairId);
    if (!value)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('the signing block holds no stamp');
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(value).sized());
    return { pairId, value, encoded: reader.sized(), reader };
}
/** What the stamp entry of an APK with this block must hold, if the block has a stamp. */
function stampEntryContent(block) {
    const stamp = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => openStamp(block));
    return stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG ? undefined : (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)('sha256', stamp.encoded);
}
/** The stamp whose certificate the APK's stamp entry names. */
function findStamp(apk) {
    const entry = apk.byKey.get(STAMP_ENTRY);
    if (!entry)
        return undefined;
    const stamp = openStamp(apk.block);
    const certificate = (0,_certificate_js__WEBPACK_IMPORTED_MODULE_7__/* .readCertificate */ .w$)(stamp.encoded);
    if (certificate.sha256 !== statedFingerprint(apk, entry)) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG(`its certificate is not the one that ${STAMP_ENTRY} names`);
    }
    return { ...stamp, entry, certificate };
}
/** Whether the stamp entry belongs to the APK's own signature, which a signer would replace. */
function hasOwnStamp(apk) {
    const found = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => findStamp(apk));
    return found !== undefined && !(found instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG);
}
/** Gives `undefined` for an APK with no stamp entry. */
function readSourceStamp(apk, signatures) {
    return (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => {
        const found = findStamp(apk);
        if (!found)
            return undefined;
        const { entry, pairId, certificate, value, encoded, reader } = found;
        const stamped = stampedData(signatures);
        const newest = stamped.find(({ isRequired }) => isRequired);
        if (!newest)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('the APK has no signature for it to sign');
        const ledger = new _ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .Ledger */ .O(value, { name: 'the source stamp', isSigned: false });
        (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_8__/* .allowCertificate */ .ls)(ledger, { certificate, bytes: encoded }, true, 8);
        if (pairId === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAIR_ID */ .jc.stampV2)
            verifyV2Stamp(reader, certificate, stamped, ledger);
        else
            verifyList(ledger.frame(reader.sized()), certificate, newest, ledger);
        return { entry, pairId, certificate, account: ledger.close() };
    });
}


/***/ }),

/***/ 5090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QT: () => (/* binding */ META_INF),
/* harmony export */   Si: () => (/* binding */ isUnsafeName),
/* harmony export */   _R: () => (/* binding */ JAR_MANIFEST),
/* harmony export */   cm: () => (/* binding */ signatureFileOf),
/* harmony export */   o2: () => (/* binding */ isNamedLikeV1File)
/* harmony export */ });
const JAR_MANIFEST = 'META-INF/MANIFEST.MF';
const META_INF = 'META-INF/';
/** Whether apksigner takes an entry for part of an old v1 signature, and drops it. */
function isNamedLikeV1File(name) {
    return (name.startsWith(META_INF) &&
        /^(manifest\.mf|[^/]*\.(sf|rsa|dsa|ec)|sig-[^/]*)$/i.test(name.slice(META_INF.length)));
}
/** A name with NUL, CR or LF, which no manifest can list, and which tools read differently. */
function isUnsafeName(name) {
    return name.includes('\0') || name.includes('\r') || name.includes('\n');
}
/** The `.SF` file that a signature block signs, or `undefined` if the name is not a block's. */
function signatureFileOf(blockName) {
    const extension = blockName.startsWith(META_INF) ? /\.(RSA|DSA|EC)$/.exec(blockName) : null;
    return extension ? `${blockName.slice(0, extension.index)}.SF` : undefined;
}


/***/ }),

/***/ 6736:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AM: () => (/* binding */ MOST_NEEDED_LINES),
/* harmony export */   DG: () => (/* binding */ needLine),
/* harmony export */   Jb: () => (/* binding */ needDigestsOf),
/* harmony export */   WZ: () => (/* binding */ isStatedDigest),
/* harmony export */   lL: () => (/* binding */ readJarManifest),
/* harmony export */   lj: () => (/* binding */ entryKeyOf),
/* harmony export */   nr: () => (/* binding */ digestsToCheck),
/* harmony export */   w4: () => (/* binding */ attributeOf),
/* harmony export */   zE: () => (/* binding */ statedDigests)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(316);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8043);



function readJarManifest(bytes) {
    const text = bytes.toString('latin1');
    const sections = [];
    const lineEnd = /\r\n?|\n|$/g;
    let open;
    for (let at = 0, count = 1; at < text.length; count++) {
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .enforceLimit */ .y8)('jarLines', count);
        lineEnd.lastIndex = at;
        const line = text.slice(at, lineEnd.exec(text)?.index);
        const next = lineEnd.lastIndex;
        if (!open && line !== '')
            sections.push((open = { start: at, end: next, lines: [], needed: 0 }));
        if (open) {
            open.end = next;
            if (line === '')
                open = undefined;
            else if (line.startsWith(' ') && open.lines.length > 0)
                open.lines.push(`${open.lines.pop()}${line.slice(1)}`);
            else
                open.lines.push(line);
        }
        at = next;
    }
    return { main: sections.shift() ?? { start: 0, end: 0, lines: [], needed: 0 }, sections };
}
function valueIn(line, lowerCaseKey) {
    const { length } = lowerCaseKey;
    const isKey = (line.startsWith(': ', length) || line.length === length) &&
        line.slice(0, length).toLowerCase() === lowerCaseKey;
    return isKey ? line.slice(length + 2) : undefined;
}
function attributeOf(section, lowerCaseKey) {
    for (const line of section.lines) {
        const value = valueIn(line, lowerCaseKey);
        if (value !== undefined)
            return value;
    }
    return undefined;
}
/** The entry that a section is about, as an entry's `key`. Only a first line can name it. */
function entryKeyOf(section) {
    return valueIn(section.lines[0] ?? '', 'name');
}
const MODERN_DIGESTS = ['sha-512', 'sha-384', 'sha-256', 'sha1'];
/** Digests that the oldest platforms know, with the API level from which they do. */
const LEGACY_DIGESTS = new Map([
    ['md5', 0],
    ['sha', 0],
    ['sha1', 0],
    ['sha-1', 0],
    ['sha-256', 0],
    ['sha-384', 9],
    ['sha-512', 9],
]);
function firstStated(section, names, suffix) {
    for (const name of names) {
        const base64 = attributeOf(section, name + suffix);
        if (base64 !== undefined)
            return { hash: name === 'sha' ? 'sha1' : name.replace('-', ''), base64 };
    }
    return undefined;
}
/**
 * The digests of a section that platforms in the range check: before Android 4.3 the first that
 * `Digest-Algorithms` lists, and since then the strongest. Empty if the oldest would find none.
 */
function digestsToCheck(section, suffix, range) {
    const modern = range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.strongJarDigests ? firstStated(section, MODERN_DIGESTS, suffix) : undefined;
    if (range.min >= _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.strongJarDigests)
        return modern ? [modern] : [];
    const listed = new Set((attributeOf(section, 'digest-algorithms') ?? 'SHA SHA1').toLowerCase().split(/\s+/));
    const known = [...listed].filter((name) => (LEGACY_DIGESTS.get(name) ?? Infinity) <= range.min);
    const legacy = firstStated(section, known, suffix);
    if (!legacy)
        return [];
    return modern && (modern.hash !== legacy.hash || modern.base64 !== legacy.base64)
        ? [legacy, modern]
        : [legacy];
}
/** Node skips characters that are not base64; Android does not, so the text itself is compared. */
function isStatedDigest({ base64 }, actualBase64) {
    return base64 === actualBase64 || base64 === actualBase64.replace(/=+$/, '');
}
const DIGEST_LINE = /^(md5|sha-?1?|sha-(?:256|384|512))(-digest[a-z-]{0,25}): /i;
/** A section has a name and a digest or two. Later lines are never needed. */
const MOST_NEEDED_LINES = 16;
/** Every digest of a known kind that a section states, whether or not a platform reads it. */
function statedDigests({ lines }, suffix) {
    const stated = [];
    for (let line = 0; line < Math.min(lines.length, MOST_NEEDED_LINES); line++) {
        const match = DIGEST_LINE.exec(lines[line]);
        if (match?.[2]?.toLowerCase() !== suffix)
            continue;
        const name = match[1].toLowerCase().replace('-', '');
        stated.push({
            hash: name === 'sha' ? 'sha1' : name,
            base64: match.input.slice(match[0].length),
            line,
        });
    }
    return stated;
}
/** Needs each line whose digest is that of `signed`, and with it the line that names the section. */
function needDigestsOf(section, suffix, signed) {
    for (const stated of statedDigests(section, suffix))
        if (isStatedDigest(stated, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)(stated.hash, signed, 'base64')))
            needLine(section, stated.line);
}
function needLine(section, line) {
    section.needed |= (1 << line) | (entryKeyOf(section) === undefined ? 0 : 1);
}


/***/ }),

/***/ 3052:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sC: () => (/* binding */ isCheckedByV1),
  e2: () => (/* binding */ jarSignatureEntries),
  _g: () => (/* binding */ readJarSignature)
});

// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var findings = __nccwpck_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
// EXTERNAL MODULE: ./build/compiled/zip/content.js + 1 modules
var content = __nccwpck_require__(359);
// EXTERNAL MODULE: ./build/compiled/zip/entry.js
var entry = __nccwpck_require__(1674);
// EXTERNAL MODULE: ./build/compiled/signature/block-schemes.js
var block_schemes = __nccwpck_require__(9431);
// EXTERNAL MODULE: ./build/compiled/signature/v1/file-names.js
var file_names = __nccwpck_require__(5090);
// EXTERNAL MODULE: ./build/compiled/signature/v1/jar-manifest.js
var jar_manifest = __nccwpck_require__(6736);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __nccwpck_require__(5353);
// EXTERNAL MODULE: ./build/compiled/signature/asn1.js
var asn1 = __nccwpck_require__(4098);
// EXTERNAL MODULE: ./build/compiled/signature/distinguished-name.js
var distinguished_name = __nccwpck_require__(6179);
// EXTERNAL MODULE: ./build/compiled/signature/public-key.js
var public_key = __nccwpck_require__(5176);
// EXTERNAL MODULE: ./build/compiled/signature/sdk.js
var sdk = __nccwpck_require__(8043);
// EXTERNAL MODULE: ./build/compiled/signature/v1/platform-support.js
var platform_support = __nccwpck_require__(2424);
// EXTERNAL MODULE: ./build/compiled/signature/v1/signed-data.js
var signed_data = __nccwpck_require__(6714);
;// CONCATENATED MODULE: ./build/compiled/signature/v1/pkcs7.js








/** The extensions that Java understands, which alone may be marked critical. */
const UNDERSTOOD_EXTENSIONS = /^(2\.5\.29\.(1[4-9]|2[01789]|3[0-35-7]|46|54)|1\.3\.6\.1\.5\.5\.7\.(1\.1|1\.11|48\.1\.5)|2\.16\.840\.1\.113730\.1\.1)$/;
const DIGITAL_SIGNATURE_OR_NON_REPUDIATION = 0xc0;
/** The bag is unordered and unsigned: only the issuer and serial say which certificate signed. */
function signingCertificate({ certificates }, { signerId }) {
    const fields = signerId.fields();
    const [issuer, serial] = [(0,distinguished_name/* readName */.M)(fields.next()), fields.next().integer()];
    const found = certificates.find(({ certificate }) => certificate.serial === serial && certificate.issuer.canonical === issuer.canonical);
    if (!found)
        throw new failures/* Malformed */.sG("it does not hold its signer's certificate");
    for (const { oid, critical, value } of found.certificate.extensions) {
        if (critical && !UNDERSTOOD_EXTENSIONS.test(oid)) {
            throw new failures/* Malformed */.sG(`its certificate has the unknown critical extension ${oid}`);
        }
        if (oid === signed_data/* OID */.Vx.keyUsage &&
            !((asn1/* Asn1 */.gB.parse(value).content[1] ?? 0) & DIGITAL_SIGNATURE_OR_NON_REPUDIATION)) {
            throw new failures/* Malformed */.sG("its certificate's key usage does not allow signing");
        }
    }
    return found;
}
function supportedAlgorithm(info, range) {
    const [digestOid, signatureOid] = [(0,signed_data/* oidOf */._f)(info.digestAlgorithm), (0,signed_data/* oidOf */._f)(info.signatureAlgorithm)];
    const algorithm = (0,platform_support/* jarAlgorithm */.Hs)(digestOid, signatureOid, range);
    if (!algorithm)
        throw new failures/* Malformed */.sG(`Android knows no signature ${signatureOid} over the digest ${digestOid}`);
    if (algorithm.isSupported)
        return algorithm;
    const name = `${algorithm.digest} with ${algorithm.key}`.toUpperCase().replace('WITH', 'with');
    const since = algorithm.supportedSince === undefined
        ? ''
        : ` (it needs a min-sdk-version of ${algorithm.supportedSince})`;
    throw new failures/* Malformed */.sG(`${name} does not work on all of ${(0,sdk/* describeRange */.pC)(range)}${since}`);
}
function readSignedAttributes(attributes) {
    const values = new Map();
    for (const attribute of attributes.items(asn1/* TAG */.Dk.context0)) {
        const fields = attribute.fields();
        const oid = fields.next().oid();
        if (values.has(oid))
            throw new failures/* Malformed */.sG(`it repeats the signed attribute ${oid}`);
        values.set(oid, fields.next().items(asn1/* TAG */.Dk.set));
    }
    return (oid, name) => {
        const [value, ...others] = values.get(oid) ?? [];
        if (!value || others.length > 0)
            throw new failures/* Malformed */.sG(`its signed attributes do not hold exactly one ${name}`);
        return value;
    };
}
/** Gives `undefined` for a signer that merely does not match, after which Android tries the next. */
function verifySigner(data, info, content, range) {
    const algorithm = supportedAlgorithm(info, range);
    const own = signingCertificate(data, info);
    let signed = content;
    if (info.signedAttributes) {
        if (range.min < sdk/* SDK */.hp.signedAttributes) {
            throw new failures/* Malformed */.sG(`signed attributes protect nothing before API ${sdk/* SDK */.hp.signedAttributes}`);
        }
        const attribute = readSignedAttributes(info.signedAttributes);
        if (range.max >= sdk/* SDK */.hp.v2 &&
            attribute(signed_data/* OID */.Vx.contentType, 'content type').oid() !== (0,signed_data/* oidOf */._f)(data.content))
            return undefined;
        const stated = attribute(signed_data/* OID */.Vx.messageDigest, 'digest').expect(asn1/* TAG */.Dk.octetString).content;
        if (!stated.equals((0,base_bytes/* digestOf */.ol)(algorithm.digest, content)))
            return undefined;
        // Android changes the tag alone, and does not sort the set as DER would.
        signed = Buffer.concat([Buffer.of(asn1/* TAG */.Dk.set), info.signedAttributes.raw.subarray(1)]);
    }
    return (0,public_key/* signatureHolds */.$X)(algorithm, own.certificate.key, signed, info.signature.content)
        ? { info, method: algorithm, own }
        : undefined;
}
/** Returns the certificate whose key signed `content`. */
function verifyPkcs7(file, block, content, range) {
    const data = (0,signed_data/* readSignedData */.fh)(block);
    if (data.signerInfos.length === 0)
        throw new failures/* Malformed */.sG('it has no signer');
    // Before Android 7 only the first signer is tried.
    const tried = range.min < sdk/* SDK */.hp.v2 ? data.signerInfos.slice(0, 1) : data.signerInfos;
    const signer = tried.map((info) => verifySigner(data, info, content, range)).find(Boolean);
    if (!signer)
        throw new failures/* Malformed */.sG('its signature does not match the .SF file');
    return {
        certificate: signer.own.certificate,
        account: (0,signed_data/* accountForSignedData */.b_)(block, file, data, signer, content),
    };
}

;// CONCATENATED MODULE: ./build/compiled/signature/v1/signature-file.js




function indexSections(sections) {
    const byKey = new Map();
    sections.forEach((section, index) => {
        const key = (0,jar_manifest/* entryKeyOf */.lj)(section);
        if (key === undefined)
            throw new failures/* Malformed */.sG(`its section ${index + 1} has no name`);
        if (byKey.has(key))
            throw new failures/* Malformed */.sG(`it lists ${(0,entry/* keyAsName */.Zd)(key)} twice`);
        byKey.set(key, section);
    });
    return byKey;
}
/** Checks a `.SF` file against the manifest that it signs. */
function readSignatureFile(bytes, manifest, range) {
    const { main, sections } = (0,jar_manifest/* readJarManifest */.lL)(bytes);
    if ((0,jar_manifest/* attributeOf */.w4)(main, 'signature-version') === undefined)
        throw new failures/* Malformed */.sG('it has no Signature-Version');
    /** `undefined` if the section states no digest that the platforms would use. */
    const matches = (section, suffix, signed) => {
        const stated = (0,jar_manifest/* digestsToCheck */.nr)(section, suffix, range);
        if (stated.length === 0)
            return undefined;
        return stated.every((digest) => (0,jar_manifest/* isStatedDigest */.WZ)(digest, (0,base_bytes/* digestOf */.ol)(digest.hash, signed).toString('base64')));
    };
    const bytesOf = ({ start, end }) => manifest.bytes.subarray(start, end);
    // Netscape's signtool names the digest otherwise, and leaves out each section's last newline.
    const bySigntool = (0,jar_manifest/* attributeOf */.w4)(main, 'created-by')?.includes('signtool') ?? false;
    const coversWholeManifest = matches(main, bySigntool ? '-digest' : '-digest-manifest', manifest.bytes) === true;
    if (!bySigntool &&
        matches(main, '-digest-manifest-main-attributes', bytesOf(manifest.main)) === false) {
        throw new failures/* Malformed */.sG('the main section of MANIFEST.MF is not the one that it signed');
    }
    (0,jar_manifest/* needDigestsOf */.Jb)(main, bySigntool ? '-digest' : '-digest-manifest', manifest.bytes);
    (0,jar_manifest/* needDigestsOf */.Jb)(main, '-digest-manifest-main-attributes', bytesOf(manifest.main));
    const signedBytesOf = (section) => {
        const whole = bytesOf(section);
        return bySigntool && whole.subarray(-2).toString() === '\n\n' ? whole.subarray(0, -1) : whole;
    };
    const byKey = indexSections(sections);
    for (const [key, section] of byKey) {
        const listed = manifest.byKey.get(key);
        if (listed)
            (0,jar_manifest/* needDigestsOf */.Jb)(section, '-digest', signedBytesOf(listed));
        // Gradle's signer of 2017 copied the manifest's sections, and a copy carries nothing new.
        if (listed && section.needed === 0 && section.lines.join() === listed.lines.join())
            section.needed = ~0;
        if (coversWholeManifest)
            continue;
        if (!listed)
            throw new failures/* Malformed */.sG(`it signs ${(0,entry/* keyAsName */.Zd)(key)}, which MANIFEST.MF does not list`);
        const outcome = matches(section, '-digest', signedBytesOf(listed));
        if (outcome === undefined)
            throw new failures/* Malformed */.sG(`it has no digest of ${(0,entry/* keyAsName */.Zd)(key)} that the oldest platform reads`);
        if (!outcome)
            throw new failures/* Malformed */.sG(`what MANIFEST.MF says of ${(0,entry/* keyAsName */.Zd)(key)} is not what it signed`);
    }
    const promised = (0,jar_manifest/* attributeOf */.w4)(main, 'x-android-apk-signed')?.split(',', 64) ?? [];
    return {
        keys: new Set(byKey.keys()),
        promisedSchemes: promised.filter((text) => /^\s*\+?\d+\s*$/.test(text)).map(Number),
        coversWholeManifest,
        parsed: { main, sections },
    };
}

;// CONCATENATED MODULE: ./build/compiled/signature/v1/jar-signature.js











/** Android checks no entry under META-INF/ against a v1 signature. */
function isCheckedByV1(entry) {
    return !entry.isDirectory && !entry.key.startsWith(file_names/* META_INF */.QT);
}
function signerFiles(zip) {
    return zip.entries.flatMap((block) => {
        const name = (0,file_names/* signatureFileOf */.cm)(block.key);
        const signatureFile = name === undefined ? undefined : zip.byKey.get(name);
        return signatureFile ? [[signatureFile, block]] : [];
    });
}
/** Gives `undefined` if the APK has no manifest, or no `.SF` file with a signature block. */
function readJarSignature(zip, range) {
    const manifestEntry = zip.byKey.get(file_names/* JAR_MANIFEST */._R);
    const candidates = manifestEntry ? signerFiles(zip) : [];
    if (!manifestEntry || candidates.length === 0)
        return undefined;
    const problems = [];
    const read = (entry, limit, parse) => {
        try {
            const parsed = (0,failures/* attempt */.CD)(() => parse((0,content/* readContent */.c_)(zip.source, entry, limit).content));
            if (!(parsed instanceof failures/* Malformed */.sG))
                return parsed;
            const message = `The v1 signature is not valid: ${entry.name}: ${parsed.message}.`;
            problems.push((0,findings/* error */.z3)('bad-signature', message, { entry: entry.name, fix: block_schemes/* SIGN_AGAIN */.dP }));
        }
        catch (failure) {
            // Whether a damaged file matters depends on whether any platform reads it.
            if (!(0,failures/* isUnsoundInput */.f)(failure) || failure.code === 'limit-exceeded')
                throw failure;
            problems.push((0,findings/* error */.z3)(failure.code, failure.message, { entry: entry.name }));
        }
        return undefined;
    };
    const manifest = read(manifestEntry, 'jarManifest', (bytes) => {
        if (candidates.length > block_schemes/* MOST_SIGNERS */.yn) {
            throw new failures/* Malformed */.sG(`it has ${candidates.length} signers, and Android accepts at most ${block_schemes/* MOST_SIGNERS */.yn}`);
        }
        (0,limits/* enforceLimit */.y8)('jarManifests', candidates.reduce((sum, [file]) => sum + file.size, bytes.length));
        const { main, sections } = (0,jar_manifest/* readJarManifest */.lL)(bytes);
        return { bytes, main, byKey: indexSections(sections) };
    });
    if (!manifest)
        return { manifestEntry, signers: [], problems };
    const valid = candidates.flatMap((files) => {
        const [file, block] = files;
        const signer = read(file, 'jarManifest', (signed) => {
            const verified = read(block, 'jarSignatureBlock', (bytes) => verifyPkcs7(block.name, bytes, signed, range));
            return verified && { ...verified, files, ...readSignatureFile(signed, manifest, range) };
        });
        return signer ? [signer] : [];
    });
    const removed = [...manifest.byKey.keys()].filter((key) => !zip.byKey.has(key)).map(entry/* keyAsName */.Zd);
    if (removed.length > 0) {
        const message = `The v1 signature lists entries that were removed after signing: ${(0,words/* listOf */.c3)(removed)}.`;
        problems.push((0,findings/* error */.z3)('digest-mismatch', message, { entry: removed[0], fix: block_schemes/* SIGN_AGAIN */.dP }));
    }
    // A signer who signs none of the app's entries is ignored by Android, and vouches for nothing.
    const firstSigned = zip.inFileOrder.find((entry) => isCheckedByV1(entry) && valid.some(({ keys }) => keys.has(entry.key)));
    const signers = valid.filter(({ keys }) => firstSigned && keys.has(firstSigned.key));
    const partial = valid.find((signer) => !signers.includes(signer) &&
        zip.entries.some((entry) => isCheckedByV1(entry) && signer.keys.has(entry.key)));
    if (partial ?? (valid.length > 0 && signers.length === 0)) {
        const cause = partial
            ? `${partial.files[0].name} signs only some of the entries`
            : 'it signs no entry';
        problems.push((0,findings/* error */.z3)('bad-signature', `The v1 signature is not valid: ${cause}.`, { fix: block_schemes/* SIGN_AGAIN */.dP }));
    }
    return { manifestEntry, manifest, signers, problems };
}
/** The entries that are this signature, as opposed to files that are only named like it. */
function jarSignatureEntries(signature) {
    if (!signature?.signers.length)
        return [];
    return [signature.manifestEntry, ...signature.signers.flatMap(({ files }) => files)];
}


/***/ }),

/***/ 2424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ DIGEST_OIDS),
/* harmony export */   Hs: () => (/* binding */ jarAlgorithm),
/* harmony export */   hH: () => (/* binding */ SIGNATURE_OIDS)
/* harmony export */ });
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8043);

/** Which Android versions accept which pairing of a PKCS#7 digest and signature algorithm. */
const DIGEST_OIDS = {
    '1.2.840.113549.2.5': 'md5',
    '1.3.14.3.2.26': 'sha1',
    '2.16.840.1.101.3.4.2.4': 'sha224',
    '2.16.840.1.101.3.4.2.1': 'sha256',
    '2.16.840.1.101.3.4.2.2': 'sha384',
    '2.16.840.1.101.3.4.2.3': 'sha512',
};
/** Some identifiers name only the key type, and leave the hash to the digest algorithm. */
const SIGNATURE_OIDS = {
    '1.2.840.113549.1.1.1': { key: 'rsa' },
    '1.2.840.113549.1.1.4': { key: 'rsa', hash: 'md5' },
    '1.2.840.113549.1.1.5': { key: 'rsa', hash: 'sha1' },
    '1.2.840.113549.1.1.14': { key: 'rsa', hash: 'sha224' },
    '1.2.840.113549.1.1.11': { key: 'rsa', hash: 'sha256' },
    '1.2.840.113549.1.1.12': { key: 'rsa', hash: 'sha384' },
    '1.2.840.113549.1.1.13': { key: 'rsa', hash: 'sha512' },
    '1.2.840.10040.4.1': { key: 'dsa' },
    '1.2.840.10040.4.3': { key: 'dsa', hash: 'sha1' },
    '2.16.840.1.101.3.4.3.1': { key: 'dsa', hash: 'sha224' },
    '2.16.840.1.101.3.4.3.2': { key: 'dsa', hash: 'sha256' },
    '1.2.840.10045.2.1': { key: 'ec' },
    '1.2.840.10045.4.1': { key: 'ec', hash: 'sha1' },
    '1.2.840.10045.4.3.1': { key: 'ec', hash: 'sha224' },
    '1.2.840.10045.4.3.2': { key: 'ec', hash: 'sha256' },
    '1.2.840.10045.4.3.3': { key: 'ec', hash: 'sha384' },
    '1.2.840.10045.4.3.4': { key: 'ec', hash: 'sha512' },
};
const NEVER = Infinity;
/** The API level since which each digest works, by how the signature algorithm is named. */
const SUPPORTED_SINCE = {
    rsa: {
        md5: [0, 21],
        sha1: [0, 0],
        sha224: [21, 21],
        sha256: [18, 18],
        sha384: [18, 21],
        sha512: [18, 21],
    },
    dsa: { sha1: [0, 9], sha224: [22, 21], sha256: [22, 21] },
    ec: { sha1: [18, 18], sha224: [21, 21], sha256: [18, 21], sha384: [18, 21], sha512: [18, 21] },
};
/** These worked with RSA up to API 8, and then not for a while. */
const RSA_UNTIL_API_8 = ['md5', 'sha224', 'sha256'];
/** A signature hash other than the digest passed from API 21 to 23; with RSA these only on 21. */
const RSA_MISMATCHES_ON_API_21_ONLY = ['sha224 sha256', 'sha256 sha1', 'sha512 sha384'];
function supportedRanges(digest, key, hash) {
    if (hash !== undefined && hash !== digest) {
        const isBrief = key === 'rsa' && RSA_MISMATCHES_ON_API_21_ONLY.includes(`${digest} ${hash}`);
        return [{ min: 21, max: isBrief ? 21 : 23 }];
    }
    const since = SUPPORTED_SINCE[key][digest]?.[hash === undefined ? 0 : 1] ?? NEVER;
    const early = key === 'rsa' && RSA_UNTIL_API_8.includes(digest) ? [{ min: 0, max: 8 }] : [];
    return [...early, { min: since, max: _sdk_js__WEBPACK_IMPORTED_MODULE_0__/* .SDK */ .hp.newest }];
}
function jarAlgorithm(digestOid, signatureOid, range) {
    const digest = DIGEST_OIDS[digestOid];
    const named = SIGNATURE_OIDS[signatureOid];
    if (!digest || !named)
        return undefined;
    const ranges = supportedRanges(digest, named.key, named.hash);
    return {
        digest,
        key: named.key,
        hash: named.hash ?? digest,
        isSupported: ranges.some(({ min, max }) => min <= range.min && range.max <= max),
        supportedSince: ranges.find(({ min, max }) => min !== NEVER && max === _sdk_js__WEBPACK_IMPORTED_MODULE_0__/* .SDK */ .hp.newest)?.min,
    };
}


/***/ }),

/***/ 6714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Vx: () => (/* binding */ OID),
/* harmony export */   _f: () => (/* binding */ oidOf),
/* harmony export */   b_: () => (/* binding */ accountForSignedData),
/* harmony export */   fh: () => (/* binding */ readSignedData)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _asn1_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4098);
/* harmony import */ var _certificate_chain_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5072);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4834);




/** The structure of a `.RSA`, `.DSA` or `.EC` file, and which of its bytes a signature needs. */
const OID = {
    data: '1.2.840.113549.1.7.1',
    signedData: '1.2.840.113549.1.7.2',
    contentType: '1.2.840.113549.1.9.3',
    messageDigest: '1.2.840.113549.1.9.4',
    keyUsage: '2.5.29.15',
};
const TIMESTAMP_TOKEN = '1.2.840.113549.1.9.16.2.14';
/** What jarsigner and OpenSSL sign beside the digest: its time, its algorithms, its capabilities. */
const ROUTINE_ATTRIBUTE = /^1\.2\.840\.113549\.1\.9\.(3|4|5|15|52)$/;
const LARGEST_ATTRIBUTE = 160;
/** A serial number, and a name that is spelled with other kinds of string, can take a little more. */
const SIGNER_ID_SLACK = 40;
/** The identifier that an algorithm, an attribute or a content starts with. */
function oidOf(value) {
    return value.fields().next().oid();
}
function checked(value, check) {
    check(value);
    return value;
}
function checkVersion(version) {
    if (BigInt.asIntN(32, version.integer()) !== version.integer())
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('its version is out of range');
}
function readSignerInfo(node) {
    const fields = node.fields();
    return {
        node,
        version: checked(fields.next(), checkVersion),
        signerId: fields.next(),
        digestAlgorithm: checked(fields.next(), oidOf),
        signedAttributes: fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.context0),
        signatureAlgorithm: checked(fields.next(), oidOf),
        signature: fields.next().expect(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.octetString),
        unsignedAttributes: fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.context1),
    };
}
function readSignedData(block) {
    const outer = _asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .Asn1 */ .gB.parse(block);
    const contentInfo = outer.fields();
    const [type, wrapper] = [contentInfo.next(), contentInfo.next()];
    if (type.oid() !== OID.signedData)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('it is not PKCS#7 signed data');
    const body = wrapper.fields(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.context0).next();
    const fields = body.fields();
    const [version, algorithms, content] = [fields.next(), fields.next(), fields.next()];
    const bag = fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.context0);
    fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.context1);
    const signers = fields.next();
    return {
        containers: [outer, wrapper, body, algorithms, content, ...(bag ? [bag] : []), signers],
        type,
        version: checked(version, checkVersion),
        digestAlgorithms: algorithms.items(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.set).map((item) => checked(item, oidOf)),
        content: checked(content, oidOf),
        certificates: bag?.items(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.context0).map(({ raw }) => (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_2__/* .holdCertificate */ .d3)(raw)) ?? [],
        signerInfos: signers.items(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.set).map(readSignerInfo),
    };
}
function needFrame(ledger, { raw, content }) {
    const start = content.byteOffset - raw.byteOffset;
    ledger.need(raw.subarray(0, start));
    ledger.need(raw.subarray(start + content.length));
}
function needAlgorithm(ledger, algorithm) {
    const [oid, parameters] = algorithm.items();
    needFrame(ledger, algorithm);
    if (oid)
        ledger.need(oid.raw);
    if (parameters?.tag === _asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.null)
        needFrame(ledger, parameters);
}
function needSigner(ledger, { info, method, own }, file) {
    const { signerId, signedAttributes, signature, unsignedAttributes } = info;
    for (const node of [info.node, signature])
        needFrame(ledger, node);
    for (const node of [info.digestAlgorithm, info.signatureAlgorithm])
        needAlgorithm(ledger, node);
    if (info.version.content.length === 1)
        ledger.need(info.version.raw);
    if (signerId.raw.length <= own.certificate.issuer.size + SIGNER_ID_SLACK)
        ledger.allow(signerId.raw);
    ledger.signature(method, signature.content);
    if (unsignedAttributes) {
        const isTimestamp = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(() => unsignedAttributes.items(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.context1).map(oidOf).join()) === TIMESTAMP_TOKEN;
        ledger.name(unsignedAttributes.raw, `${isTimestamp ? 'a timestamp token' : 'the unsigned attributes'} of ${file}`, false);
    }
    if (!signedAttributes)
        return;
    needFrame(ledger, signedAttributes);
    ledger.name(signedAttributes.raw, `the signed attributes of ${file}`, true);
    for (const attribute of signedAttributes.items(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.context0)) {
        if (ROUTINE_ATTRIBUTE.test(oidOf(attribute)) && attribute.raw.length <= LARGEST_ATTRIBUTE)
            ledger.allow(attribute.raw);
    }
}
/** @param signed the `.SF` file, of which jarsigner can put a copy into the block */
function accountForSignedData(block, file, data, signer, signed) {
    const ledger = new _ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .Ledger */ .O(block, { name: file, isSigned: false });
    for (const node of data.containers)
        needFrame(ledger, node);
    ledger.need(data.type.raw);
    if (data.version.content.length === 1)
        ledger.need(data.version.raw);
    const listed = data.digestAlgorithms.find((item) => oidOf(item) === oidOf(signer.info.digestAlgorithm));
    if (listed)
        needAlgorithm(ledger, listed);
    const [type, embedded] = data.content.items();
    if (type?.oid() === OID.data)
        ledger.need(type.raw);
    const copy = embedded && (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(() => _asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .Asn1 */ .gB.parse(embedded.content));
    if (embedded && copy instanceof _asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .Asn1 */ .gB && copy.content.equals(signed)) {
        needFrame(ledger, embedded);
        ledger.need(copy.raw);
    }
    for (const { node } of data.signerInfos.filter((info) => info !== signer.info))
        ledger.name(node.raw, `a further signer of ${file}, which nothing verifies`, false);
    (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_2__/* .allowChain */ .$0)(ledger, signer.own, data.certificates, false);
    needSigner(ledger, signer, file);
    return ledger.close();
}


/***/ }),

/***/ 1154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  et: () => (/* binding */ notVerified),
  Yv: () => (/* binding */ summarizeSignature),
  fG: () => (/* binding */ verifySignatures)
});

// EXTERNAL MODULE: ./build/compiled/io/concurrency.js
var concurrency = __nccwpck_require__(3904);
// EXTERNAL MODULE: ./build/compiled/io/scan.js
var scan = __nccwpck_require__(4334);
// EXTERNAL MODULE: ./build/compiled/signature/block-warnings.js
var block_warnings = __nccwpck_require__(4594);
// EXTERNAL MODULE: ./build/compiled/signature/certificate.js
var certificate = __nccwpck_require__(4484);
// EXTERNAL MODULE: ./build/compiled/signature/content-digest.js
var content_digest = __nccwpck_require__(807);
// EXTERNAL MODULE: ./build/compiled/signature/digest-problems.js
var digest_problems = __nccwpck_require__(3260);
// EXTERNAL MODULE: ./build/compiled/signature/misleading.js
var misleading = __nccwpck_require__(9008);
// EXTERNAL MODULE: ./build/compiled/apk/signing-block.js
var signing_block = __nccwpck_require__(1356);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __nccwpck_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __nccwpck_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
// EXTERNAL MODULE: ./build/compiled/zip/content.js + 1 modules
var content = __nccwpck_require__(359);
// EXTERNAL MODULE: ./build/compiled/zip/extra-field.js
var extra_field = __nccwpck_require__(6145);
// EXTERNAL MODULE: ./build/compiled/signature/ledger.js
var ledger = __nccwpck_require__(4834);
// EXTERNAL MODULE: ./build/compiled/signature/signatures.js
var signature_signatures = __nccwpck_require__(6968);
// EXTERNAL MODULE: ./build/compiled/signature/source-stamp.js
var source_stamp = __nccwpck_require__(1484);
// EXTERNAL MODULE: ./build/compiled/signature/v1/file-names.js
var file_names = __nccwpck_require__(5090);
// EXTERNAL MODULE: ./build/compiled/signature/v1/jar-manifest.js
var jar_manifest = __nccwpck_require__(6736);
;// CONCATENATED MODULE: ./build/compiled/signature/v1/manifest-account.js



/** Signers wrap lines at 70 or 72 bytes, and each break takes three more. */
const SHORTEST_WRAP = 69;
function sizeOf(line) {
    return line.length + 2 + 3 * Math.floor(line.length / SHORTEST_WRAP);
}
/** The account of MANIFEST.MF or a `.SF` file, once its digests have been verified. */
function accountForManifest({ name, size }, main, sections) {
    // Its lines end in a blank one, and apksigner may add another.
    let framing = size - 2;
    const unneeded = (list) => {
        let [length, longest] = [0, ''];
        for (const { lines, needed } of list) {
            framing -= 2;
            lines.forEach((line, index) => {
                framing -= sizeOf(line);
                if (index < jar_manifest/* MOST_NEEDED_LINES */.AM && needed & (1 << index))
                    return;
                length += line.length;
                if (line.length > longest.length)
                    longest = line;
            });
        }
        return { length, sample: Buffer.from(longest.slice(0, 100), 'latin1') };
    };
    const [inMain, inSections] = [unneeded([main]), unneeded(sections)];
    const isAllowed = inMain.length <= ledger/* ALLOWANCE */.t.mainAttributes;
    const carried = [
        ...(isAllowed ? [] : [{ name: `the main section of ${name}`, ...inMain }]),
        { name: `lines of ${name} that are no verified digest`, ...inSections },
        { name: `needless line breaks of ${name}`, length: framing, sample: bytes/* NO_BYTES */.CR },
    ];
    return {
        entry: name,
        carried: carried
            .filter(({ length }) => length > 0)
            .map((item) => ({ ...item, isSigned: true })),
        chosen: isAllowed ? [[inMain.length]] : [],
    };
}

;// CONCATENATED MODULE: ./build/compiled/signature/payload-warnings.js













/** Turns the accounts of an APK's signature material into warnings. */
const AS_SIGNED = 'Publish the APK as apksigner or Gradle wrote it.';
/** The date, flags, versions and attributes of an entry's two headers. */
const HEADER_CHOICES = 40;
/** A signature's entry is copied with its name, its headers and its deflate stream. */
function accountForEntry({ source }, entry) {
    const { name, key, localExtra, centralExtra, comment } = entry;
    const stem = key === file_names/* JAR_MANIFEST */._R || key === source_stamp/* STAMP_ENTRY */.xX
        ? ''
        : key.slice(file_names/* META_INF */.QT.length, key.lastIndexOf('.'));
    const fields = [localExtra, centralExtra].flatMap(extra_field/* dataParts */.H1).map(({ bytes }) => bytes);
    const carried = [
        {
            name: `deflate blocks of ${name} that hold nothing`,
            length: (0,content/* idleDeflateBytes */.BM)(source, entry),
            sample: bytes/* NO_BYTES */.CR,
        },
        {
            name: 'the name of a v1 file',
            length: stem.length > ledger/* ALLOWANCE */.t.signerName ? stem.length : 0,
            sample: Buffer.from(stem, 'latin1'),
        },
        {
            name: `the comment of ${name}`,
            length: (0,bytes/* isZero */.be)(comment) ? comment.length : 0,
            sample: bytes/* NO_BYTES */.CR,
        },
    ];
    return {
        entry: (0,words/* shorten */.ml)(name, 200),
        carried: carried
            .filter(({ length }) => length > 0)
            .map((item) => ({ ...item, isSigned: false })),
        chosen: [
            [HEADER_CHOICES + Math.min(stem.length, ledger/* ALLOWANCE */.t.signerName) + Buffer.concat(fields).length],
        ],
    };
}
/** Signers write one padding pair, which reaches the next page. */
function accountForPadding({ block }) {
    const pairs = block?.pairs.filter(({ id, value }) => id === signing_block/* PAIR_ID */.jc.padding && (0,bytes/* isZero */.be)(value)) ?? [];
    const sizes = pairs.map(({ value }) => signing_block/* PAIR_HEADER_SIZE */.B6 + value.length);
    const [first = 0, ...others] = sizes;
    const zeros = block && (0,bytes/* isZero */.be)(block.unparsed) ? block.unparsed.length : 0;
    const length = others.reduce((sum, size) => sum + size, zeros + (first < signing_block/* PAGE_SIZE */.md + signing_block/* PAIR_HEADER_SIZE */.B6 ? 0 : first));
    const place = {
        name: 'padding of the signing block that no alignment calls for',
        isSigned: false,
    };
    return { carried: length > 0 ? [{ ...place, length, sample: bytes/* NO_BYTES */.CR }] : [], chosen: [] };
}
function accountsOf(apk, signatures, v1Holds) {
    const { schemes, jar, stamp } = signatures;
    // A v1 signature that does not hold has a warning of its own.
    const { manifest, signers = [] } = (v1Holds && jar) || {};
    return [
        ...schemes.flatMap(({ account }) => account ?? []),
        ...(stamp && !(stamp instanceof failures/* Malformed */.sG) ? [stamp.account] : []),
        accountForPadding(apk),
        ...signers.flatMap(({ account, parsed, files: [file, block] }) => [
            { ...account, entry: block.name },
            accountForManifest(file, parsed.main, parsed.sections),
        ]),
        ...(jar && manifest && signers.length > 0
            ? [accountForManifest(jar.manifestEntry, manifest.main, manifest.byKey.values())]
            : []),
        ...[...(0,signature_signatures/* signatureEntries */.zS)(signatures)].map((entry) => accountForEntry(apk, entry)),
    ];
}
function overAllowance(accounts) {
    const sizes = new Map(accounts.flatMap(({ chosen }) => chosen).map(([size, name], index) => [name ?? index, size]));
    const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
    if (total <= ledger/* ALLOWANCE */.t.total)
        return [];
    const message = `The certificates, free text and other choices of the signers take ${(0,words/* formatBytes */.z3)(total)}, and ${(0,words/* formatBytes */.z3)(ledger/* ALLOWANCE */.t.total)} are allowed. The app can read them. Anyone can add a signer of their own, so pin the signers.`;
    return [
        (0,base_findings/* warning */.$e)('signature-payload', message, {
            fix: 'Sign with fewer keys, or with shorter certificate chains.',
        }),
    ];
}
/** For an APK that verifies, once its entries have been checked. */
function payloadWarnings(apk, signatures, v1Holds) {
    const accounts = accountsOf(apk, signatures, v1Holds);
    const coversEntries = signatures.schemes.some(({ used }) => used);
    const findings = accounts.flatMap(({ entry, carried }) => carried.map(({ name, length, sample, isSigned, isBeside }) => {
        if (isBeside)
            return (0,block_warnings/* blockPayload */.U3)(`${(0,words/* formatBytes */.z3)(length)} in ${name} that no verifier reads`, AS_SIGNED);
        const who = isSigned || (entry !== undefined && coversEntries)
            ? 'It takes the key to put them there'
            : 'Anyone can put them there, without the key';
        const shown = sample.length > 0 ? `: ${(0,words/* preview */.VH)(sample)}` : '';
        const message = `The signature carries ${(0,words/* formatBytes */.z3)(length)} that no verifier needs, in ${(0,words/* shorten */.ml)(name, 200)}${shown}. ${who}, and the app can read them.`;
        const fix = name.startsWith('a timestamp')
            ? 'Sign without `-tsa`: Android reads no timestamp.'
            : `Find out what put them there. ${AS_SIGNED}`;
        return (0,base_findings/* warning */.$e)('signature-payload', message, { entry, fix });
    }));
    return [...findings, ...overAllowance(accounts)];
}

// EXTERNAL MODULE: ./build/compiled/signature/block-schemes.js
var block_schemes = __nccwpck_require__(9431);
// EXTERNAL MODULE: ./build/compiled/signature/sdk.js
var sdk = __nccwpck_require__(8043);
;// CONCATENATED MODULE: ./build/compiled/signature/scheme-rules.js







/** Rules about which schemes an APK must have, and how they must agree. */
function repeatedSchemes(apk) {
    const ids = apk.block?.pairs.map(({ id }) => id) ?? [];
    return signing_block/* SCHEME_PAIR_IDS */.mN.filter((id) => ids.indexOf(id) !== ids.lastIndexOf(id)).map((id) => (0,base_findings/* error */.z3)('ambiguous-signature', `The signing block holds more than one ${(0,signing_block/* pairName */._x)(id)} (${(0,words/* hex */.uh)(id)}). Some tools read the first and others the last, so they can see different signers.`, { fix: `No signer writes this: treat the file as tampered with. ${block_schemes/* SIGN_AGAIN */.dP}` }));
}
function missingV1({ schemes, range }) {
    const oldest = schemes.at(-1)?.name ?? 'v2';
    const android = { v2: '7.0', v3: '9', 'v3.1': '13' }[oldest];
    const names = (0,words/* listOf */.c3)(schemes.map(({ name }) => name).reverse());
    return (0,base_findings/* error */.z3)('missing-scheme', `The APK is signed with ${names} only, yet it is meant for API ${range.min} and up. Devices older than Android ${android} (${(0,sdk/* describeRange */.pC)({ min: range.min, max: sdk/* SDK */.hp[oldest] - 1 })}) need a v1 signature and refuse it.`, {
        fix: `Sign with v1 too, or raise minSdkVersion to ${sdk/* SDK */.hp[oldest]}. To verify for newer devices only, set min-sdk-version to ${sdk/* SDK */.hp[oldest]}.`,
    });
}
function missingSchemes(apk, signatures) {
    const { schemes, jar, needsJar, range } = signatures;
    if (schemes.length === 0 && !jar) {
        if (!apk.block && (0,signing_block/* endsLikeBlock */.tC)(apk.source, apk.end)) {
            const message = 'The APK Signing Block is damaged, or bytes follow the central directory, so Android finds no signature.';
            return [(0,base_findings/* error */.z3)('bad-signature', message, { fix: block_schemes/* SIGN_AGAIN */.dP })];
        }
        return [
            (0,base_findings/* error */.z3)('unsigned', `${apk.source.name} is not signed.`, {
                fix: 'Use the published, signed APK.',
            }),
        ];
    }
    if (needsJar && !jar)
        return [missingV1(signatures)];
    if (schemes.some(({ used }) => used) || apk.manifest instanceof failures/* Malformed */.sG)
        return [];
    const { targetSdkVersion, targetSandboxVersion } = apk.manifest;
    const needsV2 = (reason) => [
        (0,base_findings/* error */.z3)('missing-scheme', `The APK has only a v1 signature, and Android refuses that for ${reason}.`, {
            fix: 'Sign with apksigner or Gradle, which add v2. jarsigner cannot.',
        }),
    ];
    if (targetSandboxVersion > 1 && range.max >= sdk/* SDK */.hp.sandboxVersions) {
        return needsV2(`targetSandboxVersion ${targetSandboxVersion}`);
    }
    if (targetSdkVersion >= sdk/* SDK */.hp.v2Required && range.max >= targetSdkVersion) {
        return needsV2(`targetSdkVersion ${targetSdkVersion}`);
    }
    return [];
}
function isSameSet(a, b) {
    return (a.every((item) => (0,certificate/* includesCertificate */.Dc)(b, item)) &&
        b.every((item) => (0,certificate/* includesCertificate */.Dc)(a, item)));
}
/** Every platform must see the same signer, or an earlier key of the same lineage. */
function disagreeingSigners({ schemes, jar, needsJar }) {
    const inUse = (name) => schemes.find((scheme) => scheme.name === name && scheme.used);
    const disagreement = (cause) => [
        (0,base_findings/* error */.z3)('bad-signature', `The signatures disagree about the signer: ${cause}.`, {
            fix: block_schemes/* SIGN_AGAIN */.dP,
        }),
    ];
    const v1 = needsJar ? jar?.signers.map(({ certificate }) => certificate) : undefined;
    const v2 = inUse('v2')?.signers.map(({ certificate }) => certificate);
    if (v1 && v2 && !isSameSet(v1, v2))
        return disagreement('v1 and v2 name different certificates');
    const v3 = inUse('v3');
    const [older, ...more] = v1 ?? v2 ?? [];
    if (!v3 || !older)
        return [];
    if (more.length > 0)
        return disagreement('v3 has one signer, and the older schemes have several');
    const lineage = [inUse('v3.1')?.lineage, v3.lineage].find((candidate) => candidate?.length);
    if (!lineage && v3.signers.length > 1)
        return disagreement('v3 has several signers and no key history');
    const original = lineage?.[0] ?? v3.signers[0]?.certificate;
    return original?.sha256 === older.sha256
        ? []
        : disagreement("the older schemes' key is not v3's original key");
}

// EXTERNAL MODULE: ./build/compiled/signature/v1/jar-signature.js + 2 modules
var jar_signature = __nccwpck_require__(3052);
;// CONCATENATED MODULE: ./build/compiled/signature/v1/entry-coverage.js





/** Recomputes the digest of every entry, also of those under META-INF/ that Android passes over. */
async function checkEntries(zip, signature, range, signal) {
    const coverage = { added: [], changed: [], unreadable: [] };
    const { manifest, signers } = signature;
    if (!manifest || signers.length === 0)
        return coverage;
    const own = new Set((0,jar_signature/* jarSignatureEntries */.e2)(signature));
    const check = async (entry) => {
        const section = manifest.byKey.get(entry.key);
        if (!section || !signers.every(({ keys }) => keys.has(entry.key)))
            return void coverage.added.push(entry);
        const stated = (0,jar_manifest/* digestsToCheck */.nr)(section, '-digest', range);
        if (stated.length === 0)
            return void coverage.unreadable.push(entry);
        const all = (0,jar_manifest/* statedDigests */.zE)(section, '-digest');
        const hashes = [...new Set([...stated, ...all].map(({ hash }) => hash))];
        try {
            const actual = await (0,content/* digestEntry */.H4)(zip.source, entry, hashes, signal);
            const holds = (digest) => (0,jar_manifest/* isStatedDigest */.WZ)(digest, actual[hashes.indexOf(digest.hash)] ?? '');
            for (const digest of all)
                if (holds(digest))
                    (0,jar_manifest/* needLine */.DG)(section, digest.line);
            if (stated.every(holds))
                return;
        }
        catch (error) {
            if (!(0,failures/* isUnsoundInput */.f)(error))
                throw error;
        }
        coverage.changed.push(entry);
    };
    const entries = zip.inFileOrder.filter((entry) => !entry.isDirectory && !own.has(entry));
    await (0,concurrency/* forEachAtOnce */.t)(entries, signal, check);
    coverage.changed.sort((a, b) => a.offset - b.offset);
    return coverage;
}

;// CONCATENATED MODULE: ./build/compiled/signature/verification.js











const NOTHING_UNCOVERED = { added: [], changed: [], unreadable: [] };
/** Reads the APK's contents once, and says how each scheme fared. */
async function checkContents(apk, signatures, options) {
    const { schemes, jar, range } = signatures;
    const digester = new content_digest/* ContentDigester */.r((0,digest_problems/* digestKindsOf */.Lj)(schemes), apk.entriesEnd, options.thread);
    const v4 = options.v4File && range.max >= sdk/* SDK */.hp.v2
        ? new (await __nccwpck_require__.e(/* import() */ 13).then(__nccwpck_require__.bind(__nccwpck_require__, 1013))).V4Check(options.v4File, apk.source.size)
        : undefined;
    const sinks = [digester, ...(v4 ? [v4] : []), ...(options.sinks ?? [])];
    const [coverage = NOTHING_UNCOVERED] = await (0,concurrency/* allSettled */.v)([
        jar && checkEntries(apk, jar, range, options.signal),
        (0,scan/* scan */.SQ)(apk.source, sinks, 'verify', options),
    ]);
    await (0,digest_problems/* checkContentDigests */.xk)(apk, schemes, digester, coverage);
    const outcome = (scheme, used, problems, signers) => ({
        scheme,
        used,
        problems,
        certificates: signers.map(({ certificate }) => certificate),
    });
    const outcomes = schemes
        .map(({ name, used, problems, signers }) => outcome(name, used, problems, signers))
        .reverse();
    if (jar)
        outcomes.unshift(outcome('v1', signatures.needsJar, (0,digest_problems/* jarProblems */.ke)(signatures, coverage), jar.signers));
    if (v4)
        outcomes.push({ scheme: 'v4', used: true, ...v4.finish(schemes) });
    return { outcomes, coverage };
}
function withoutRepeats(findings) {
    return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
}
function newestSigners(used) {
    const newest = used.findLast(({ scheme }) => scheme !== 'v4');
    // Several v3 signers are one signer, with a key for each range of platforms.
    return newest?.scheme.startsWith('v3')
        ? newest.certificates.slice(-1)
        : (newest?.certificates ?? []);
}
async function verifySignatures(apk, signatures, options) {
    const { outcomes, coverage } = await checkContents(apk, signatures, options);
    const used = outcomes.filter((outcome) => outcome.used);
    const errors = withoutRepeats([
        ...repeatedSchemes(apk),
        ...used
            .filter(({ scheme }) => scheme !== 'v4')
            .reverse()
            .flatMap(({ problems }) => problems),
        ...missingSchemes(apk, signatures),
    ]);
    if (errors.length === 0)
        errors.push(...disagreeingSigners(signatures), ...used.flatMap(({ problems }) => problems));
    const signers = newestSigners(used);
    const lineage = signatures.schemes.find((scheme) => scheme.used)?.lineage ?? [];
    const facts = { outcomes, signers, lineage, coverage };
    if (errors.length > 0)
        return {
            verified: false,
            ...facts,
            findings: [...errors, ...(0,misleading/* unsafeNames */.ds)(apk), ...(0,misleading/* otherLocalMethods */.Ie)(apk)],
        };
    const known = [...lineage, ...used.flatMap(({ certificates }) => certificates)];
    const v1Problems = outcomes.find(({ scheme }) => scheme === 'v1')?.problems ?? [];
    const findings = [
        ...(0,block_warnings/* blockWarnings */.bo)(apk, signatures, options.isFromPlay),
        ...payloadWarnings(apk, signatures, v1Problems.length === 0),
        ...(0,misleading/* uncheckedSignatures */.GI)(signatures, v1Problems, known),
        ...(0,misleading/* unprotectedEntries */.Aj)(signatures, coverage),
        ...(0,misleading/* unsafeNames */.ds)(apk),
        ...(0,misleading/* otherLocalMethods */.Ie)(apk),
        ...(0,misleading/* brokenStamp */.NL)(signatures),
        ...(0,misleading/* debugCertificates */.my)(signers),
    ];
    return { verified: true, ...facts, findings };
}
function notVerified() {
    return { verified: false, schemes: [], signers: [] };
}
function summarizeSignature({ verified, outcomes, signers }) {
    if (!verified)
        return notVerified();
    const schemes = outcomes.filter(({ used }) => used).map(({ scheme }) => scheme);
    return { verified, schemes, signers: signers.map(certificate/* asSigner */.NF) };
}


/***/ }),

/***/ 1889:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ verify),
/* harmony export */   a: () => (/* binding */ verifyApk)
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7516);
/* harmony import */ var _apk_app_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9668);
/* harmony import */ var _apk_unsound_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3321);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9730);
/* harmony import */ var _io_hash_thread_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4456);
/* harmony import */ var _io_small_file_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1267);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8642);
/* harmony import */ var _signature_pins_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9105);
/* harmony import */ var _signature_signatures_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(6968);
/* harmony import */ var _signature_verification_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(1154);










async function verifyApk(apk, options, pins, pass) {
    const { v4SignatureFile: name, signal, onProgress } = options;
    const v4File = name === undefined ? undefined : { name, bytes: (0,_io_small_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readSmallFile */ .E)(name, 'v4File') };
    const signatures = (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_8__/* .readSignatures */ .yz)(apk, options);
    const verification = await (0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_9__/* .verifySignatures */ .fG)(apk, signatures, {
        signal,
        onProgress,
        v4File,
        ...pass,
    });
    const findings = (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .bySeverity */ .Np)([
        ...(verification.verified ? (0,_signature_pins_js__WEBPACK_IMPORTED_MODULE_7__/* .checkPins */ .$)(verification, pins) : []),
        ...verification.findings,
    ]);
    const app = await (0,_apk_app_js__WEBPACK_IMPORTED_MODULE_1__/* .describeApp */ .N)(apk);
    const result = {
        path: apk.source.name,
        ...(0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_9__/* .summarizeSignature */ .Yv)(verification),
        // One field must be enough to go by, so a signer who is not allowed makes it false too.
        verified: verification.verified && !findings.some(({ severity }) => severity === 'error'),
        pinned: pins.length > 0,
        ...(app && { app }),
        findings,
    };
    return { result, signatures, verification };
}
/** Verifies an APK's signatures as Android would. An unsound APK gives `verified: false`. */
async function verify(path, options = {}) {
    (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_8__/* .checkSdkOptions */ .ty)(options);
    const pins = await (0,_signature_pins_js__WEBPACK_IMPORTED_MODULE_7__/* .readPins */ .L)(options.signer, options);
    const { value, finding } = await (0,_apk_unsound_js__WEBPACK_IMPORTED_MODULE_2__/* .orFinding */ .X)(() => (0,_io_source_js__WEBPACK_IMPORTED_MODULE_6__/* .withFile */ .D4)(path, async (source) => {
        const thread = (0,_io_hash_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .startHashThread */ .D)(source);
        try {
            return await verifyApk((0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(source), options, pins, { thread });
        }
        finally {
            await thread?.stop();
        }
    }));
    return finding
        ? { path, ...(0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_9__/* .notVerified */ .et)(), pinned: pins.length > 0, findings: [finding] }
        : value.result;
}


/***/ }),

/***/ 1852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ malformedZip),
/* harmony export */   b: () => (/* binding */ readArchive)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8642);
/* harmony import */ var _end_record_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7157);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1674);
/* harmony import */ var _local_header_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7555);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(4836);








function malformedZip(source, cause, entry) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('malformed-zip', `${source.name} is not a sound ZIP file: ${cause}.`, {
        entry,
    });
}
function readRecords(source, directory, count) {
    const byKey = new Map();
    const records = new _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .Directory */ .__(directory);
    let at = 0;
    let inflatedTotal = 0;
    while (byKey.size < count) {
        const entry = new _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .ZipEntry */ .WS(records, at);
        if (Math.max(entry.offset, entry.size, entry.compressedSize) === _records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U32 */ .q4)
            throw (0,_end_record_js__WEBPACK_IMPORTED_MODULE_4__/* .zip64Refusal */ .Ac)(source);
        if (byKey.has(entry.key))
            throw malformedZip(source, `two entries are named ${entry.name}`, entry.name);
        byKey.set(entry.key, entry);
        inflatedTotal += entry.size;
        at = entry.recordEnd;
    }
    if (at !== directory.length) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its central directory holds more than the entries that the end record counts');
    }
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('inflatedTotal', inflatedTotal, source.name);
    return byKey;
}
function readLocalHeaders(source, inFileOrder, directoryOffset) {
    const reader = new _local_header_js__WEBPACK_IMPORTED_MODULE_6__/* .LocalHeaderReader */ .q(source);
    let headerBytes = 0;
    inFileOrder.forEach((entry, index) => {
        const limit = Math.min(inFileOrder[index + 1]?.offset ?? directoryOffset, directoryOffset);
        try {
            reader.read(entry, limit);
        }
        catch (error) {
            throw error instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG ? malformedZip(source, error.message, entry.name) : error;
        }
        headerBytes += entry.dataOffset - entry.offset;
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('headers', headerBytes, source.name);
    });
}
/** Refuses any archive that two readers could understand in two ways. */
function readArchive(source) {
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('fileSize', source.size, source.name);
    const archive = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => {
        const end = (0,_end_record_js__WEBPACK_IMPORTED_MODULE_4__/* .readEndRecord */ .lB)(source);
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('headers', end.directorySize, source.name);
        const directory = (0,_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, end.directoryOffset, end.directorySize);
        const byKey = readRecords(source, directory, end.entryCount);
        const entries = [...byKey.values()];
        const inFileOrder = entries.toSorted((a, b) => a.offset - b.offset);
        readLocalHeaders(source, inFileOrder, end.directoryOffset);
        return { source, entries, inFileOrder, byKey, directory, end };
    });
    if (archive instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG)
        throw malformedZip(source, archive.message);
    return archive;
}


/***/ }),

/***/ 359:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qz: () => (/* binding */ damagedEntry),
  H4: () => (/* binding */ digestEntry),
  BM: () => (/* binding */ idleDeflateBytes),
  Fv: () => (/* binding */ rawChunks),
  c_: () => (/* binding */ readContent),
  M4: () => (/* binding */ streamContent),
  Qi: () => (/* binding */ withContent)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
;// CONCATENATED MODULE: ./build/compiled/formats/deflate-blocks.js

/** Walks the blocks of a deflate stream without inflating it, to find those that do no work. */
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const END_OF_BLOCK = 256;
const FIXED_LENGTHS = { bits: [8, 9, 7, 8, 5], counts: [144, 112, 24, 8, 32] };
/** A flush leaves an empty block of this many bits at most. */
const FLUSH_BITS = 42;
/** By the next bits of the stream: a symbol times 16, plus the length of its code. */
function tableOf(lengths) {
    const longest = Math.max(1, ...lengths);
    const table = new Uint16Array(1 << longest);
    for (let length = 1, code = 0; length <= longest; length++, code <<= 1) {
        for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
            let reversed = 0;
            for (let bit = 0; bit < length; bit++)
                reversed = (reversed << 1) | ((code >> bit) & 1);
            for (let at = reversed; at < table.length; at += 1 << length)
                table[at] = symbol * 16 + length;
        }
    }
    return table;
}
class BitReader {
    constructor(bytes) {
        this.bytes = bytes;
        this.position = 0;
    }
    peek() {
        const { bytes } = this;
        const at = Math.floor(this.position / 8);
        if (at >= bytes.length)
            throw new failures/* Malformed */.sG('its deflate stream is cut off');
        return ((bytes[at] | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16)) >>
            (this.position & 7));
    }
    bits(count) {
        const value = count === 0 ? 0 : this.peek() & ((1 << count) - 1);
        this.position += count;
        return value;
    }
    symbol(table) {
        const found = table[this.peek() & (table.length - 1)];
        if (found === 0)
            throw new failures/* Malformed */.sG('its deflate stream has a code that means nothing');
        this.position += found & 15;
        return found >> 4;
    }
}
const tablesOf = (lengths, literals) => [
    tableOf(lengths.slice(0, literals)),
    tableOf(lengths.slice(literals)),
];
let fixed;
function fixedTables() {
    const { bits, counts } = FIXED_LENGTHS;
    return (fixed ??= tablesOf(bits.flatMap((length, index) => Array(counts[index]).fill(length)), 288));
}
function readTables(reader) {
    const [literals, distances, count] = [
        reader.bits(5) + 257,
        reader.bits(5) + 1,
        reader.bits(4) + 4,
    ];
    const codeLengths = CODE_LENGTH_ORDER.map(() => 0);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, count))
        codeLengths[symbol] = reader.bits(3);
    const table = tableOf(codeLengths);
    const lengths = [];
    while (lengths.length < literals + distances) {
        const symbol = reader.symbol(table);
        const value = symbol < 16 ? symbol : symbol === 16 ? (lengths.at(-1) ?? 0) : 0;
        let repeats = symbol < 16 ? 1 : symbol === 18 ? 11 + reader.bits(7) : 3 + reader.bits(symbol - 14);
        while (repeats-- > 0)
            lengths.push(value);
    }
    return tablesOf(lengths, literals);
}
/** Moves past a block's data, and says whether there was any. */
function skipSymbols(reader, [literals, distances]) {
    for (let hasData = false;; hasData = true) {
        const symbol = reader.symbol(literals);
        if (symbol === END_OF_BLOCK)
            return hasData;
        if (symbol < END_OF_BLOCK)
            continue;
        if (symbol > 264 && symbol < 285)
            reader.position += (symbol - 261) >> 2;
        const distance = reader.symbol(distances);
        if (distance > 3)
            reader.position += (distance - 2) >> 1;
    }
}
/**
 * How many bytes of a valid stream no deflater needs: empty blocks, skipped bits that are not
 * zero, and the headers of more blocks than content of this size calls for.
 */
function idleBytesIn(stream, contentSize) {
    const isOneBlock = (stream[0] ?? 1) & 1;
    if (isOneBlock)
        return 0;
    const reader = new BitReader(stream);
    let [blocksLeft, flushesLeft, idleBits] = [16 + contentSize / 4096, 2 + contentSize / 65536, 0];
    for (let isLast = false; !isLast;) {
        // Once so many blocks have been seen, the rest is not worth reading.
        if (--blocksLeft < -1000)
            return Math.ceil(idleBits / 8) + stream.length - Math.floor(reader.position / 8);
        const start = reader.position;
        isLast = reader.bits(1) === 1;
        const type = reader.bits(2);
        const skipped = type === 0 ? reader.bits(-reader.position & 7) : 0;
        const storedSize = type === 0 ? reader.bits(16) : 0;
        if (type === 0)
            reader.position += 16;
        const tables = type === 0 ? undefined : type === 1 ? fixedTables() : readTables(reader);
        let size = reader.position - start;
        reader.position += storedSize * 8;
        const hasData = tables ? skipSymbols(reader, tables) : storedSize > 0;
        if (!hasData)
            size = reader.position - start;
        const isNeeded = hasData ? blocksLeft >= 0 : size <= FLUSH_BITS && --flushesLeft >= 0;
        if (!isNeeded || skipped !== 0)
            idleBits += size;
    }
    return Math.ceil(idleBits / 8);
}

// EXTERNAL MODULE: ./build/compiled/io/scan.js
var scan = __nccwpck_require__(4334);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var io_source = __nccwpck_require__(8642);
// EXTERNAL MODULE: ./build/compiled/zip/archive.js
var archive = __nccwpck_require__(1852);
;// CONCATENATED MODULE: ./build/compiled/zip/content.js








/** Up to this size, handing an entry to another thread costs more than inflating it here. */
const SMALL_ENTRY = 128 * 1024;
const WRONG_SIZE = 'its size is not the one that its headers state';
function damagedEntry(source, entry, cause) {
    return (0,archive/* malformedZip */.R)(source, `${entry.name} is damaged (${cause})`, entry.name);
}
function inflateWhole(source, entry) {
    // Deflate adds at most a few bytes for each block, so this bounds memory by the stated size.
    const raw = (0,io_source/* readBytes */.io)(source, entry.dataOffset, Math.min(entry.compressedSize, entry.size * 2 + limits/* MIB */.D6));
    let inflated = { content: raw, unused: 0 };
    if (!entry.isStored && raw.length > 0) {
        try {
            const options = { info: true, maxOutputLength: entry.size + 1, chunkSize: entry.size + 64 };
            const { buffer, engine } = (0,external_node_zlib_.inflateRawSync)(raw, options);
            inflated = { content: buffer, unused: entry.compressedSize - engine.bytesWritten };
        }
        catch (error) {
            const tooLarge = (0,failures/* systemCodeOf */.c7)(error) === 'ERR_BUFFER_TOO_LARGE';
            throw damagedEntry(source, entry, tooLarge ? WRONG_SIZE : (0,failures/* messageOf */.bD)(error));
        }
    }
    if (inflated.content.length !== entry.size)
        throw damagedEntry(source, entry, WRONG_SIZE);
    return inflated;
}
/** A whole entry in memory, if its stated size is within the limit. */
function readContent(source, entry, limit) {
    (0,limits/* enforceLimit */.y8)(limit, entry.size, `${entry.name} in ${source.name}`);
    return inflateWhole(source, entry);
}
/** Fresh memory is slow to touch, so read buffers go from entry to entry. */
const spareBuffers = [];
/** The entry's bytes as they are in the file. Each chunk is valid until the next is asked for. */
function* rawChunks(source, entry) {
    const buffer = spareBuffers.pop() ?? Buffer.allocUnsafe(scan/* CHUNK_SIZE */.OZ);
    for (let done = 0; done < entry.compressedSize; done += scan/* CHUNK_SIZE */.OZ) {
        const chunk = buffer.subarray(0, Math.min(scan/* CHUNK_SIZE */.OZ, entry.compressedSize - done));
        source.readInto(chunk, entry.dataOffset + done);
        yield chunk;
    }
    // Not after an early exit, when zlib may still be reading from it.
    spareBuffers.push(buffer);
}
/** Inflates on the thread pool. Returns how many compressed bytes the stream used. */
async function inflateInChunks(source, entry, take) {
    const inflater = (0,external_node_zlib_.createInflateRaw)({ chunkSize: Math.min(scan/* CHUNK_SIZE */.OZ, entry.size + 64) });
    let takeFailure;
    const ended = new Promise((resolve, reject) => {
        inflater.on('end', resolve);
        inflater.on('error', (error) => reject(damagedEntry(source, entry, error.message)));
        inflater.on('data', (chunk) => {
            try {
                take(chunk);
            }
            catch (error) {
                takeFailure = { error };
                resolve();
            }
        });
    });
    try {
        for (const chunk of rawChunks(source, entry)) {
            const written = new Promise((resolve) => inflater.write(chunk, (error) => resolve(!error)));
            if (!(await Promise.race([ended.then(() => false), written])))
                break;
        }
        if (!takeFailure)
            inflater.end();
        await ended;
        if (takeFailure)
            throw takeFailure.error;
        return inflater.bytesWritten;
    }
    finally {
        inflater.destroy();
    }
}
/**
 * Hands an entry's content to `take` in chunks, in bounded memory. Returns how many compressed
 * bytes follow the end of its deflate stream.
 */
async function streamContent(source, entry, take, signal) {
    if (entry.size <= SMALL_ENTRY) {
        const { content, unused } = inflateWhole(source, entry);
        take(content);
        return unused;
    }
    let size = 0;
    const count = (chunk) => {
        (0,failures/* throwIfAborted */.Te)(signal);
        size += chunk.length;
        if (size > entry.size)
            throw damagedEntry(source, entry, WRONG_SIZE);
        take(chunk);
    };
    let used = entry.compressedSize;
    if (entry.isStored) {
        for (const chunk of rawChunks(source, entry)) {
            count(chunk);
            await (0,scan/* yieldToEventLoop */.h5)();
        }
    }
    else {
        used = await inflateInChunks(source, entry, count);
    }
    if (size !== entry.size)
        throw damagedEntry(source, entry, WRONG_SIZE);
    return entry.compressedSize - used;
}
/** The base64 digests of an entry's content, one for each of `hashes`. */
async function digestEntry(source, entry, hashes, signal) {
    if (entry.size <= SMALL_ENTRY) {
        const { content } = inflateWhole(source, entry);
        return hashes.map((name) => (0,external_node_crypto_.hash)(name, content, 'base64'));
    }
    const states = hashes.map((name) => (0,external_node_crypto_.createHash)(name));
    await streamContent(source, entry, (chunk) => states.forEach((state) => state.update(chunk)), signal);
    return states.map((state) => state.digest('base64'));
}
/** Large buffers go from entry to entry too, until the collector wants them back. */
const spareContents = [];
/** Lends `use` an entry's content, which is all the memory that reading it takes. */
async function withContent(source, entry, use, signal) {
    if (entry.size <= limits/* MIB */.D6)
        return use(inflateWhole(source, entry).content);
    const spare = spareContents.pop()?.deref();
    const buffer = spare && spare.length >= entry.size ? spare : Buffer.allocUnsafeSlow(entry.size);
    try {
        let size = 0;
        await streamContent(source, entry, (chunk) => (size += chunk.copy(buffer, size)), signal);
        return await use(buffer.subarray(0, size));
    }
    finally {
        spareContents.push(new WeakRef(buffer));
    }
}
/** The bytes of an entry's deflate stream that do no work. The entry must be known to inflate. */
function idleDeflateBytes(source, entry) {
    if (entry.isStored)
        return 0;
    // Past the limit, only a stream that is longer than stored blocks would be shows.
    if (entry.compressedSize > limits/* LIMITS */.b1.explainedEntry.max)
        return Math.max(0, entry.compressedSize - entry.size * 1.001) >>> 0;
    const idle = (0,failures/* attempt */.CD)(() => idleBytesIn((0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize), entry.size));
    return idle instanceof failures/* Malformed */.sG ? entry.compressedSize : idle;
}


/***/ }),

/***/ 7157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ zip64Refusal),
/* harmony export */   R0: () => (/* binding */ encodeEndRecord),
/* harmony export */   l7: () => (/* binding */ withDirectoryOffset),
/* harmony export */   lB: () => (/* binding */ readEndRecord)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(987);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8642);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4836);





const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const END_MAGIC = Buffer.from('PK\x05\x06', 'latin1');
function zip64Refusal(source) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('limit-exceeded', `${source.name} is a ZIP64 archive. APK signatures do not support ZIP64: the limits are 65,535 entries and 4 GiB.`);
}
/** The record nearest the end whose comment runs exactly to the end of the file. */
function locate(tail, fileSize) {
    let trailing = 0;
    for (let at = tail.length - _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.size; at >= 0; at--) {
        at = tail.lastIndexOf(END_MAGIC, at);
        if (at < 0)
            break;
        const after = tail.length - at - _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.size - tail.readUInt16LE(at + _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.commentLength);
        if (after === 0)
            return at;
        if (after > 0)
            trailing ||= after;
    }
    throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(trailing > 0
        ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(trailing)} follow its end record, or it was cut off`
        : `it has no end record, so it was probably cut off (it ends after ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(fileSize)})`);
}
/** Enough of the file's end to hold the record and a ZIP64 locator. Few files have a comment. */
function readTail(source) {
    const withComment = (commentLength) => {
        const length = Math.min(source.size, ZIP64_LOCATOR.size + _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.size + commentLength);
        return (0,_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, source.size - length, length);
    };
    const tail = withComment(0);
    const isBare = tail.lastIndexOf(END_MAGIC) === ZIP64_LOCATOR.size && tail.at(-1) === 0 && tail.at(-2) === 0;
    return isBare ? tail : withComment(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_U16 */ .Y0);
}
function readEndRecord(source) {
    const tail = readTail(source);
    const at = locate(tail, source.size);
    const bytes = tail.subarray(at);
    const record = {
        offset: source.size - bytes.length,
        bytes,
        comment: bytes.subarray(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.size),
        entryCount: bytes.readUInt16LE(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.entries),
        directoryOffset: bytes.readUInt32LE(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.directoryOffset),
        directorySize: bytes.readUInt32LE(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.directorySize),
    };
    const directoryEnd = record.directoryOffset + record.directorySize;
    const hasLocator = directoryEnd !== record.offset &&
        at >= ZIP64_LOCATOR.size &&
        tail.readUInt32LE(at - ZIP64_LOCATOR.size) === ZIP64_LOCATOR.signature;
    if (hasLocator || record.directoryOffset === _records_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_U32 */ .q4)
        throw zip64Refusal(source);
    if (bytes.readUInt32LE(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.disks) !== 0 ||
        bytes.readUInt16LE(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.entriesOnDisk) !== record.entryCount) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its end record says that it is split over several disks');
    }
    if (directoryEnd > record.offset)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its central directory runs past the end record');
    return record;
}
/** A copy of an end record that points at another directory offset. */
function withDirectoryOffset(endRecord, directoryOffset) {
    const copy = Buffer.from(endRecord);
    copy.writeUInt32LE(directoryOffset, _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.directoryOffset);
    return copy;
}
function encodeEndRecord(fields, commentLength) {
    const bytes = Buffer.alloc(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.size);
    bytes.writeUInt32LE(_records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.signature);
    bytes.writeUInt16LE(fields.entryCount, _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.entriesOnDisk);
    bytes.writeUInt16LE(fields.entryCount, _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.entries);
    bytes.writeUInt32LE(fields.directorySize, _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.directorySize);
    bytes.writeUInt32LE(fields.directoryOffset, _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.directoryOffset);
    bytes.writeUInt16LE(commentLength, _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.commentLength);
    return bytes;
}


/***/ }),

/***/ 1674:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   WS: () => (/* binding */ ZipEntry),
/* harmony export */   Zd: () => (/* binding */ keyAsName),
/* harmony export */   __: () => (/* binding */ Directory)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4836);



const NON_ASCII = /[\x80-\xff]/;
/**
 * Central-directory records as bytes, as numbers and as Latin-1 text. An APK has tens of thousands,
 * and a Buffer for each would cost more than hashing the file.
 */
class Directory {
    constructor(bytes) {
        this.bytes = bytes;
        this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
        this.text = bytes.toString('latin1');
    }
}
/** One entry. `LocalHeaderReader` fills in what the central record does not say. */
class ZipEntry {
    constructor(directory, recordStart) {
        this.directory = directory;
        this.recordStart = recordStart;
        this.localExtra = _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BYTES */ .CR;
        /** Android goes by `method` alone. */
        this.localMethod = 0;
        /** Past the data, and the data descriptor if there is one. */
        this.end = 0;
        const { view, text, bytes } = directory;
        const nameStart = recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.size;
        if (nameStart > text.length || view.getUint32(recordStart, true) !== _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.signature) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its central directory is not where the end record says, or is damaged');
        }
        const nameEnd = nameStart + view.getUint16(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.nameLength, true);
        const extraEnd = nameEnd + view.getUint16(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.extraLength, true);
        this.recordEnd = extraEnd + view.getUint16(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.commentLength, true);
        if (this.recordEnd > text.length)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('a record runs past the central directory');
        this.key = text.slice(nameStart, nameEnd);
        this.flags = view.getUint16(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.flags, true);
        this.method = view.getUint16(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.method, true);
        this.crc = view.getUint32(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.crc, true);
        this.compressedSize = view.getUint32(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.compressedSize, true);
        this.size = view.getUint32(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.inflatedSize, true);
        this.offset = view.getUint32(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.offset, true);
        this.centralExtra = extraEnd === nameEnd ? _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BYTES */ .CR : bytes.subarray(nameEnd, extraEnd);
    }
    /** The name as people read it. */
    get name() {
        return keyAsName(this.key);
    }
    /** The central record as it is in the file, with its name, extra field and comment. */
    get record() {
        return this.directory.bytes.subarray(this.recordStart, this.recordEnd);
    }
    get comment() {
        return this.record.subarray(_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.size + this.key.length + this.centralExtra.length);
    }
    /** As in apksig, every other method is read as deflate. */
    get isStored() {
        return this.method === _records_js__WEBPACK_IMPORTED_MODULE_2__/* .STORED */ .SD;
    }
    get isDirectory() {
        return this.key.endsWith('/');
    }
    /** The date in the high half and the time in the low one, so that later is greater. */
    get dosDateTime() {
        return this.directory.view.getUint32(this.recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.dosDateTime, true);
    }
    get extraOffset() {
        return this.offset + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size + this.key.length;
    }
    get dataOffset() {
        return this.extraOffset + this.localExtra.length;
    }
}
function keyAsName(key) {
    return NON_ASCII.test(key) ? Buffer.from(key, 'latin1').toString() : key;
}
function keyOf(name) {
    return Buffer.from(name).toString('latin1');
}


/***/ }),

/***/ 6145:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $V: () => (/* binding */ isData),
/* harmony export */   H1: () => (/* binding */ dataParts),
/* harmony export */   Kz: () => (/* binding */ ALIGNMENT_HEADER_SIZE),
/* harmony export */   PC: () => (/* binding */ statedAlignment),
/* harmony export */   fK: () => (/* binding */ splitExtra),
/* harmony export */   gi: () => (/* binding */ paddingLength),
/* harmony export */   os: () => (/* binding */ isAlignment),
/* harmony export */   pn: () => (/* binding */ alignmentHeader),
/* harmony export */   tJ: () => (/* binding */ strayPart)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);

const ALIGNMENT_FIELD_ID = 0xd935;
/** An alignment field's ID, size and value, before its zeros. */
const ALIGNMENT_HEADER_SIZE = 6;
function isData(part) {
    return 'bytes' in part;
}
function asAlignment(field) {
    if (field.length < ALIGNMENT_HEADER_SIZE || !(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(field.subarray(ALIGNMENT_HEADER_SIZE)))
        return undefined;
    const alignment = field.readUInt16LE(4);
    return isAlignment(alignment)
        ? { alignment, zeros: field.length - ALIGNMENT_HEADER_SIZE }
        : undefined;
}
/** Zero or a power of two. */
function isAlignment(value) {
    return (value & (value - 1)) === 0;
}
/** Splits an extra field into padding and the rest. The parts' bytes add up to the field. */
const splitExtra = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((extra) => {
    const parts = [];
    if (extra.length === 0)
        return parts;
    const dataEnd = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutTrailingZeros */ .Im)(extra).length;
    let at = 0;
    let alignmentFields = 0;
    while (at < dataEnd) {
        const start = at;
        while (at + 4 <= dataEnd && extra.readUInt32LE(at) === 0)
            at += 4;
        if (at > start)
            parts.push({ zeros: at - start });
        const end = at + 4 <= extra.length ? at + 4 + extra.readUInt16LE(at + 2) : Infinity;
        if (end > extra.length) {
            parts.push({ bytes: extra.subarray(at, dataEnd) });
            at = dataEnd;
            break;
        }
        const id = extra.readUInt16LE(at);
        const bytes = extra.subarray(at, end);
        // A row of alignment fields could spell a payload with their values.
        parts.push((id === ALIGNMENT_FIELD_ID && alignmentFields++ === 0 && asAlignment(bytes)) || { id, bytes });
        at = end;
    }
    if (at < extra.length)
        parts.push({ zeros: extra.length - at });
    return parts;
});
const statedAlignment = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((extra) => splitExtra(extra).flatMap((part) => (isData(part) ? [] : (part.alignment ?? [])))[0]);
/** The fields that are not padding. */
const dataParts = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((extra) => splitExtra(extra).filter(isData));
function paddingLength({ alignment, zeros }) {
    return zeros + (alignment === undefined ? 0 : ALIGNMENT_HEADER_SIZE);
}
function alignmentHeader(alignment, zeros) {
    return Buffer.concat([(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .u16 */ .NX)(ALIGNMENT_FIELD_ID), (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .u16 */ .NX)(2 + zeros), (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .u16 */ .NX)(alignment)]);
}
/** Bytes that pose as padding, or as nothing at all, yet are not zero. */
function strayPart({ id, bytes }) {
    if (id === undefined || id === ALIGNMENT_FIELD_ID) {
        return id && !(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(bytes.subarray(ALIGNMENT_HEADER_SIZE))
            ? bytes.subarray(ALIGNMENT_HEADER_SIZE)
            : bytes;
    }
    return id === 0 && !(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(bytes.subarray(4)) ? bytes.subarray(4) : undefined;
}


/***/ }),

/***/ 5202:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S1: () => (/* binding */ VIRTUAL_ENTRY_SIZES),
/* harmony export */   fp: () => (/* binding */ virtualEntryHeader),
/* harmony export */   pT: () => (/* binding */ readGap)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8642);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4836);



const VIRTUAL_ENTRY_SIZES = { min: _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size, max: _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_U16 */ .Y0 };
const ZIPFLINGER_DATE_TIME = 0x02210821;
/** Real holes take a few fillers; more is not padding, and would only cost memory. */
const MOST_FILLERS = 70_000;
function virtualEntryHeader(totalSize) {
    const header = Buffer.alloc(_records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size);
    header.writeUInt32LE(_records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.signature);
    header.writeUInt32LE(ZIPFLINGER_DATE_TIME, _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.dosDateTime);
    header.writeUInt16LE(totalSize - _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size, _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.extraLength);
    return header;
}
function countZeros(source, start, end) {
    let at = start;
    for (let step = 256; at < end; step = Math.min(step * 16, 1 << 20)) {
        const bytes = (0,_io_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readBytes */ .io)(source, at, Math.min(step, end - at));
        if (!(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(bytes))
            return at - start + bytes.findIndex((byte) => byte !== 0);
        at += bytes.length;
    }
    return at - start;
}
function virtualEntrySize(source, at, end) {
    if (at + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size > end)
        return undefined;
    const header = (0,_io_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readBytes */ .io)(source, at, _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size);
    const size = _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size + header.readUInt16LE(_records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.extraLength);
    const isVirtual = at + size <= end &&
        header.equals(virtualEntryHeader(size)) &&
        countZeros(source, at + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size, at + size) === size - _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size;
    return isVirtual ? size : undefined;
}
function readGap(source, start, end) {
    const fillers = [];
    let at = start;
    while (at < end) {
        const zeros = countZeros(source, at, end);
        const virtualEntry = zeros === 0 ? virtualEntrySize(source, at, end) : undefined;
        if ((zeros === 0 && virtualEntry === undefined) || fillers.length >= MOST_FILLERS) {
            return { fillers: [...fillers, { zeros: end - at }], strayOffset: at };
        }
        fillers.push(virtualEntry === undefined ? { zeros } : { virtualEntry });
        at += virtualEntry ?? zeros;
    }
    return { fillers };
}


/***/ }),

/***/ 9364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A_: () => (/* binding */ LEVELS),
  eI: () => (/* binding */ deflateAsJava),
  deflatesTo: () => (/* binding */ deflatesTo),
  In: () => (/* binding */ levelOf)
});

;// CONCATENATED MODULE: ./node_modules/pako/dist/pako.mjs
//#region src/zlib/trees.mjs
var Z_FIXED$1 = 4;
var Z_BINARY = 0;
var Z_TEXT = 1;
var Z_UNKNOWN = 2;
function zero$1(buf) {
	let len = buf.length;
	while (--len >= 0) buf[len] = 0;
}
var STORED_BLOCK = 0;
var STATIC_TREES = 1;
var DYN_TREES = 2;
var LENGTH_CODES = 29;
var LITERALS = 256;
var L_CODES = 286;
var D_CODES = 30;
var BL_CODES = 19;
var HEAP_SIZE$1 = 573;
var MAX_BITS = 15;
var Buf_size = 16;
var MAX_BL_BITS = 7;
var END_BLOCK = 256;
var REP_3_6 = 16;
var REPZ_3_10 = 17;
var REPZ_11_138 = 18;
var extra_lbits = new Uint8Array([
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	1,
	1,
	1,
	1,
	2,
	2,
	2,
	2,
	3,
	3,
	3,
	3,
	4,
	4,
	4,
	4,
	5,
	5,
	5,
	5,
	0
]);
var extra_dbits = new Uint8Array([
	0,
	0,
	0,
	0,
	1,
	1,
	2,
	2,
	3,
	3,
	4,
	4,
	5,
	5,
	6,
	6,
	7,
	7,
	8,
	8,
	9,
	9,
	10,
	10,
	11,
	11,
	12,
	12,
	13,
	13
]);
var extra_blbits = new Uint8Array([
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	2,
	3,
	7
]);
var bl_order = new Uint8Array([
	16,
	17,
	18,
	0,
	8,
	7,
	9,
	6,
	10,
	5,
	11,
	4,
	12,
	3,
	13,
	2,
	14,
	1,
	15
]);
var DIST_CODE_LEN = 512;
var static_ltree = new Array(288 * 2);
zero$1(static_ltree);
var static_dtree = new Array(D_CODES * 2);
zero$1(static_dtree);
var _dist_code = new Array(DIST_CODE_LEN);
zero$1(_dist_code);
var _length_code = new Array(256);
zero$1(_length_code);
var base_length = new Array(LENGTH_CODES);
zero$1(base_length);
var base_dist = new Array(D_CODES);
zero$1(base_dist);
var StaticTreeDesc = class {
	constructor(static_tree, extra_bits, extra_base, elems, max_length) {
		this.static_tree = static_tree;
		this.extra_bits = extra_bits;
		this.extra_base = extra_base;
		this.elems = elems;
		this.max_length = max_length;
		this.has_stree = static_tree && static_tree.length;
	}
};
var static_l_desc;
var static_d_desc;
var static_bl_desc;
var TreeDesc = class {
	constructor(dyn_tree, stat_desc) {
		this.dyn_tree = dyn_tree;
		this.max_code = 0;
		this.stat_desc = stat_desc;
	}
};
var d_code = (dist) => {
	return dist < 256 ? _dist_code[dist] : _dist_code[256 + (dist >>> 7)];
};
var put_short = (s, w) => {
	s.pending_buf[s.pending++] = w & 255;
	s.pending_buf[s.pending++] = w >>> 8 & 255;
};
var send_bits = (s, value, length) => {
	if (s.bi_valid > Buf_size - length) {
		s.bi_buf |= value << s.bi_valid & 65535;
		put_short(s, s.bi_buf);
		s.bi_buf = value >> Buf_size - s.bi_valid;
		s.bi_valid += length - Buf_size;
	} else {
		s.bi_buf |= value << s.bi_valid & 65535;
		s.bi_valid += length;
	}
};
var send_code = (s, c, tree) => {
	send_bits(s, tree[c * 2], tree[c * 2 + 1]);
};
var bi_reverse = (code, len) => {
	let res = 0;
	do {
		res |= code & 1;
		code >>>= 1;
		res <<= 1;
	} while (--len > 0);
	return res >>> 1;
};
var bi_flush = (s) => {
	if (s.bi_valid === 16) {
		put_short(s, s.bi_buf);
		s.bi_buf = 0;
		s.bi_valid = 0;
	} else if (s.bi_valid >= 8) {
		s.pending_buf[s.pending++] = s.bi_buf & 255;
		s.bi_buf >>= 8;
		s.bi_valid -= 8;
	}
};
var gen_bitlen = (s, desc) => {
	const tree = desc.dyn_tree;
	const max_code = desc.max_code;
	const stree = desc.stat_desc.static_tree;
	const has_stree = desc.stat_desc.has_stree;
	const extra = desc.stat_desc.extra_bits;
	const base = desc.stat_desc.extra_base;
	const max_length = desc.stat_desc.max_length;
	let h;
	let n, m;
	let bits;
	let xbits;
	let f;
	let overflow = 0;
	for (bits = 0; bits <= MAX_BITS; bits++) s.bl_count[bits] = 0;
	tree[s.heap[s.heap_max] * 2 + 1] = 0;
	for (h = s.heap_max + 1; h < HEAP_SIZE$1; h++) {
		n = s.heap[h];
		bits = tree[tree[n * 2 + 1] * 2 + 1] + 1;
		if (bits > max_length) {
			bits = max_length;
			overflow++;
		}
		tree[n * 2 + 1] = bits;
		if (n > max_code) continue;
		s.bl_count[bits]++;
		xbits = 0;
		if (n >= base) xbits = extra[n - base];
		f = tree[n * 2];
		s.opt_len += f * (bits + xbits);
		if (has_stree) s.static_len += f * (stree[n * 2 + 1] + xbits);
	}
	if (overflow === 0) return;
	do {
		bits = max_length - 1;
		while (s.bl_count[bits] === 0) bits--;
		s.bl_count[bits]--;
		s.bl_count[bits + 1] += 2;
		s.bl_count[max_length]--;
		overflow -= 2;
	} while (overflow > 0);
	for (bits = max_length; bits !== 0; bits--) {
		n = s.bl_count[bits];
		while (n !== 0) {
			m = s.heap[--h];
			if (m > max_code) continue;
			if (tree[m * 2 + 1] !== bits) {
				s.opt_len += (bits - tree[m * 2 + 1]) * tree[m * 2];
				tree[m * 2 + 1] = bits;
			}
			n--;
		}
	}
};
var gen_codes = (tree, max_code, bl_count) => {
	const next_code = new Array(16);
	let code = 0;
	let bits;
	let n;
	for (bits = 1; bits <= MAX_BITS; bits++) {
		code = code + bl_count[bits - 1] << 1;
		next_code[bits] = code;
	}
	for (n = 0; n <= max_code; n++) {
		let len = tree[n * 2 + 1];
		if (len === 0) continue;
		tree[n * 2] = bi_reverse(next_code[len]++, len);
	}
};
var tr_static_init = () => {
	let n;
	let bits;
	let length;
	let code;
	let dist;
	const bl_count = new Array(16);
	length = 0;
	for (code = 0; code < LENGTH_CODES - 1; code++) {
		base_length[code] = length;
		for (n = 0; n < 1 << extra_lbits[code]; n++) _length_code[length++] = code;
	}
	_length_code[length - 1] = code;
	dist = 0;
	for (code = 0; code < 16; code++) {
		base_dist[code] = dist;
		for (n = 0; n < 1 << extra_dbits[code]; n++) _dist_code[dist++] = code;
	}
	dist >>= 7;
	for (; code < D_CODES; code++) {
		base_dist[code] = dist << 7;
		for (n = 0; n < 1 << extra_dbits[code] - 7; n++) _dist_code[256 + dist++] = code;
	}
	for (bits = 0; bits <= MAX_BITS; bits++) bl_count[bits] = 0;
	n = 0;
	while (n <= 143) {
		static_ltree[n * 2 + 1] = 8;
		n++;
		bl_count[8]++;
	}
	while (n <= 255) {
		static_ltree[n * 2 + 1] = 9;
		n++;
		bl_count[9]++;
	}
	while (n <= 279) {
		static_ltree[n * 2 + 1] = 7;
		n++;
		bl_count[7]++;
	}
	while (n <= 287) {
		static_ltree[n * 2 + 1] = 8;
		n++;
		bl_count[8]++;
	}
	gen_codes(static_ltree, 287, bl_count);
	for (n = 0; n < D_CODES; n++) {
		static_dtree[n * 2 + 1] = 5;
		static_dtree[n * 2] = bi_reverse(n, 5);
	}
	static_l_desc = new StaticTreeDesc(static_ltree, extra_lbits, 257, L_CODES, MAX_BITS);
	static_d_desc = new StaticTreeDesc(static_dtree, extra_dbits, 0, D_CODES, MAX_BITS);
	static_bl_desc = new StaticTreeDesc(new Array(0), extra_blbits, 0, BL_CODES, MAX_BL_BITS);
};
var init_block = (s) => {
	let n;
	for (n = 0; n < L_CODES; n++) s.dyn_ltree[n * 2] = 0;
	for (n = 0; n < D_CODES; n++) s.dyn_dtree[n * 2] = 0;
	for (n = 0; n < BL_CODES; n++) s.bl_tree[n * 2] = 0;
	s.dyn_ltree[END_BLOCK * 2] = 1;
	s.opt_len = s.static_len = 0;
	s.sym_next = s.matches = 0;
};
var bi_windup = (s) => {
	if (s.bi_valid > 8) put_short(s, s.bi_buf);
	else if (s.bi_valid > 0) s.pending_buf[s.pending++] = s.bi_buf;
	s.bi_buf = 0;
	s.bi_valid = 0;
};
var smaller = (tree, n, m, depth) => {
	const _n2 = n * 2;
	const _m2 = m * 2;
	return tree[_n2] < tree[_m2] || tree[_n2] === tree[_m2] && depth[n] <= depth[m];
};
var pqdownheap = (s, tree, k) => {
	const v = s.heap[k];
	let j = k << 1;
	while (j <= s.heap_len) {
		if (j < s.heap_len && smaller(tree, s.heap[j + 1], s.heap[j], s.depth)) j++;
		if (smaller(tree, v, s.heap[j], s.depth)) break;
		s.heap[k] = s.heap[j];
		k = j;
		j <<= 1;
	}
	s.heap[k] = v;
};
var compress_block = (s, ltree, dtree) => {
	let dist;
	let lc;
	let sx = 0;
	let code;
	let extra;
	if (s.sym_next !== 0) do {
		dist = s.pending_buf[s.sym_buf + sx++] & 255;
		dist += (s.pending_buf[s.sym_buf + sx++] & 255) << 8;
		lc = s.pending_buf[s.sym_buf + sx++];
		if (dist === 0) send_code(s, lc, ltree);
		else {
			code = _length_code[lc];
			send_code(s, code + LITERALS + 1, ltree);
			extra = extra_lbits[code];
			if (extra !== 0) {
				lc -= base_length[code];
				send_bits(s, lc, extra);
			}
			dist--;
			code = d_code(dist);
			send_code(s, code, dtree);
			extra = extra_dbits[code];
			if (extra !== 0) {
				dist -= base_dist[code];
				send_bits(s, dist, extra);
			}
		}
	} while (sx < s.sym_next);
	send_code(s, END_BLOCK, ltree);
};
var build_tree = (s, desc) => {
	const tree = desc.dyn_tree;
	const stree = desc.stat_desc.static_tree;
	const has_stree = desc.stat_desc.has_stree;
	const elems = desc.stat_desc.elems;
	let n, m;
	let max_code = -1;
	let node;
	s.heap_len = 0;
	s.heap_max = HEAP_SIZE$1;
	for (n = 0; n < elems; n++) if (tree[n * 2] !== 0) {
		s.heap[++s.heap_len] = max_code = n;
		s.depth[n] = 0;
	} else tree[n * 2 + 1] = 0;
	while (s.heap_len < 2) {
		node = s.heap[++s.heap_len] = max_code < 2 ? ++max_code : 0;
		tree[node * 2] = 1;
		s.depth[node] = 0;
		s.opt_len--;
		if (has_stree) s.static_len -= stree[node * 2 + 1];
	}
	desc.max_code = max_code;
	for (n = s.heap_len >> 1; n >= 1; n--) pqdownheap(s, tree, n);
	node = elems;
	do {
		/*** pqremove ***/
		n = s.heap[1];
		s.heap[1] = s.heap[s.heap_len--];
		pqdownheap(s, tree, 1);
		m = s.heap[1];
		s.heap[--s.heap_max] = n;
		s.heap[--s.heap_max] = m;
		tree[node * 2] = tree[n * 2] + tree[m * 2];
		s.depth[node] = (s.depth[n] >= s.depth[m] ? s.depth[n] : s.depth[m]) + 1;
		tree[n * 2 + 1] = tree[m * 2 + 1] = node;
		s.heap[1] = node++;
		pqdownheap(s, tree, 1);
	} while (s.heap_len >= 2);
	s.heap[--s.heap_max] = s.heap[1];
	gen_bitlen(s, desc);
	gen_codes(tree, max_code, s.bl_count);
};
var scan_tree = (s, tree, max_code) => {
	let n;
	let prevlen = -1;
	let curlen;
	let nextlen = tree[1];
	let count = 0;
	let max_count = 7;
	let min_count = 4;
	if (nextlen === 0) {
		max_count = 138;
		min_count = 3;
	}
	tree[(max_code + 1) * 2 + 1] = 65535;
	for (n = 0; n <= max_code; n++) {
		curlen = nextlen;
		nextlen = tree[(n + 1) * 2 + 1];
		if (++count < max_count && curlen === nextlen) continue;
		else if (count < min_count) s.bl_tree[curlen * 2] += count;
		else if (curlen !== 0) {
			if (curlen !== prevlen) s.bl_tree[curlen * 2]++;
			s.bl_tree[REP_3_6 * 2]++;
		} else if (count <= 10) s.bl_tree[REPZ_3_10 * 2]++;
		else s.bl_tree[REPZ_11_138 * 2]++;
		count = 0;
		prevlen = curlen;
		if (nextlen === 0) {
			max_count = 138;
			min_count = 3;
		} else if (curlen === nextlen) {
			max_count = 6;
			min_count = 3;
		} else {
			max_count = 7;
			min_count = 4;
		}
	}
};
var send_tree = (s, tree, max_code) => {
	let n;
	let prevlen = -1;
	let curlen;
	let nextlen = tree[1];
	let count = 0;
	let max_count = 7;
	let min_count = 4;
	if (nextlen === 0) {
		max_count = 138;
		min_count = 3;
	}
	for (n = 0; n <= max_code; n++) {
		curlen = nextlen;
		nextlen = tree[(n + 1) * 2 + 1];
		if (++count < max_count && curlen === nextlen) continue;
		else if (count < min_count) do
			send_code(s, curlen, s.bl_tree);
		while (--count !== 0);
		else if (curlen !== 0) {
			if (curlen !== prevlen) {
				send_code(s, curlen, s.bl_tree);
				count--;
			}
			send_code(s, REP_3_6, s.bl_tree);
			send_bits(s, count - 3, 2);
		} else if (count <= 10) {
			send_code(s, REPZ_3_10, s.bl_tree);
			send_bits(s, count - 3, 3);
		} else {
			send_code(s, REPZ_11_138, s.bl_tree);
			send_bits(s, count - 11, 7);
		}
		count = 0;
		prevlen = curlen;
		if (nextlen === 0) {
			max_count = 138;
			min_count = 3;
		} else if (curlen === nextlen) {
			max_count = 6;
			min_count = 3;
		} else {
			max_count = 7;
			min_count = 4;
		}
	}
};
var build_bl_tree = (s) => {
	let max_blindex;
	scan_tree(s, s.dyn_ltree, s.l_desc.max_code);
	scan_tree(s, s.dyn_dtree, s.d_desc.max_code);
	build_tree(s, s.bl_desc);
	for (max_blindex = BL_CODES - 1; max_blindex >= 3; max_blindex--) if (s.bl_tree[bl_order[max_blindex] * 2 + 1] !== 0) break;
	s.opt_len += 3 * (max_blindex + 1) + 5 + 5 + 4;
	return max_blindex;
};
var send_all_trees = (s, lcodes, dcodes, blcodes) => {
	let rank;
	send_bits(s, lcodes - 257, 5);
	send_bits(s, dcodes - 1, 5);
	send_bits(s, blcodes - 4, 4);
	for (rank = 0; rank < blcodes; rank++) send_bits(s, s.bl_tree[bl_order[rank] * 2 + 1], 3);
	send_tree(s, s.dyn_ltree, lcodes - 1);
	send_tree(s, s.dyn_dtree, dcodes - 1);
};
var detect_data_type = (s) => {
	let block_mask = 4093624447;
	let n;
	for (n = 0; n <= 31; n++, block_mask >>>= 1) if (block_mask & 1 && s.dyn_ltree[n * 2] !== 0) return Z_BINARY;
	if (s.dyn_ltree[18] !== 0 || s.dyn_ltree[20] !== 0 || s.dyn_ltree[26] !== 0) return Z_TEXT;
	for (n = 32; n < LITERALS; n++) if (s.dyn_ltree[n * 2] !== 0) return Z_TEXT;
	return Z_BINARY;
};
var static_init_done = false;
var _tr_init = (s) => {
	if (!static_init_done) {
		tr_static_init();
		static_init_done = true;
	}
	s.l_desc = new TreeDesc(s.dyn_ltree, static_l_desc);
	s.d_desc = new TreeDesc(s.dyn_dtree, static_d_desc);
	s.bl_desc = new TreeDesc(s.bl_tree, static_bl_desc);
	s.bi_buf = 0;
	s.bi_valid = 0;
	init_block(s);
};
var _tr_stored_block = (s, buf, stored_len, last) => {
	send_bits(s, (STORED_BLOCK << 1) + (last ? 1 : 0), 3);
	bi_windup(s);
	put_short(s, stored_len);
	put_short(s, ~stored_len);
	if (stored_len) s.pending_buf.set(s.window.subarray(buf, buf + stored_len), s.pending);
	s.pending += stored_len;
};
var _tr_align = (s) => {
	send_bits(s, STATIC_TREES << 1, 3);
	send_code(s, END_BLOCK, static_ltree);
	bi_flush(s);
};
var _tr_flush_block = (s, buf, stored_len, last) => {
	let opt_lenb, static_lenb;
	let max_blindex = 0;
	if (s.level > 0) {
		if (s.strm.data_type === Z_UNKNOWN) s.strm.data_type = detect_data_type(s);
		build_tree(s, s.l_desc);
		build_tree(s, s.d_desc);
		max_blindex = build_bl_tree(s);
		opt_lenb = s.opt_len + 3 + 7 >>> 3;
		static_lenb = s.static_len + 3 + 7 >>> 3;
		if (static_lenb <= opt_lenb || s.strategy === Z_FIXED$1) opt_lenb = static_lenb;
	} else opt_lenb = static_lenb = stored_len + 5;
	if (stored_len + 4 <= opt_lenb && buf !== -1) _tr_stored_block(s, buf, stored_len, last);
	else if (s.strategy === Z_FIXED$1 || static_lenb === opt_lenb) {
		send_bits(s, (STATIC_TREES << 1) + (last ? 1 : 0), 3);
		compress_block(s, static_ltree, static_dtree);
	} else {
		send_bits(s, (DYN_TREES << 1) + (last ? 1 : 0), 3);
		send_all_trees(s, s.l_desc.max_code + 1, s.d_desc.max_code + 1, max_blindex + 1);
		compress_block(s, s.dyn_ltree, s.dyn_dtree);
	}
	init_block(s);
	if (last) bi_windup(s);
};
var _tr_tally = (s, dist, lc) => {
	s.pending_buf[s.sym_buf + s.sym_next++] = dist;
	s.pending_buf[s.sym_buf + s.sym_next++] = dist >> 8;
	s.pending_buf[s.sym_buf + s.sym_next++] = lc;
	if (dist === 0) s.dyn_ltree[lc * 2]++;
	else {
		s.matches++;
		dist--;
		s.dyn_ltree[(_length_code[lc] + LITERALS + 1) * 2]++;
		s.dyn_dtree[d_code(dist) * 2]++;
	}
	return s.sym_next === s.sym_end;
};
//#endregion
//#region src/zlib/adler32.mjs
var adler32 = (adler, buf, len, pos) => {
	let s1 = adler & 65535 | 0, s2 = adler >>> 16 & 65535 | 0, n = 0;
	while (len !== 0) {
		n = len > 2e3 ? 2e3 : len;
		len -= n;
		do {
			s1 = s1 + buf[pos++] | 0;
			s2 = s2 + s1 | 0;
		} while (--n);
		s1 %= 65521;
		s2 %= 65521;
	}
	return s1 | s2 << 16 | 0;
};
//#endregion
//#region src/zlib/crc32.mjs
var makeTable = () => {
	const table = new Uint32Array(256 * 8);
	let c;
	for (let n = 0; n < 256; n++) {
		c = n;
		for (let k = 0; k < 8; k++) c = c & 1 ? 3988292384 ^ c >>> 1 : c >>> 1;
		table[n] = c;
	}
	for (let n = 0; n < 256; n++) {
		c = table[n];
		for (let k = 256; k < 256 * 8; k += 256) {
			c = table[c & 255] ^ c >>> 8;
			table[k + n] = c;
		}
	}
	return table;
};
var crcTable = makeTable();
var crc32 = (crc, buf, len, pos) => {
	const t = crcTable;
	const end = pos + len;
	let i = pos;
	crc ^= -1;
	for (const end8 = end - 7; i < end8; i += 8) {
		crc ^= buf[i] | buf[i + 1] << 8 | buf[i + 2] << 16 | buf[i + 3] << 24;
		crc = t[1792 + (crc & 255)] ^ t[1536 + (crc >>> 8 & 255)] ^ t[1280 + (crc >>> 16 & 255)] ^ t[1024 + (crc >>> 24)] ^ t[768 + buf[i + 4]] ^ t[512 + buf[i + 5]] ^ t[256 + buf[i + 6]] ^ t[buf[i + 7]];
	}
	for (; i < end; i++) crc = crc >>> 8 ^ t[(crc ^ buf[i]) & 255];
	return crc ^ -1;
};
//#endregion
//#region src/zlib/messages.mjs
var messages_default = {
	2: "need dictionary",
	1: "stream end",
	0: "",
	"-1": "file error",
	"-2": "stream error",
	"-3": "data error",
	"-4": "insufficient memory",
	"-5": "buffer error",
	"-6": "incompatible version"
};
//#endregion
//#region src/zlib/constants.mjs
var Z_NO_FLUSH = 0;
var Z_PARTIAL_FLUSH = 1;
var Z_SYNC_FLUSH = 2;
var Z_FULL_FLUSH = 3;
var Z_FINISH = 4;
var Z_BLOCK = 5;
var Z_TREES = 6;
var Z_OK = 0;
var Z_STREAM_END = 1;
var Z_NEED_DICT = 2;
var Z_ERRNO = (/* unused pure expression or super */ null && (-1));
var Z_STREAM_ERROR = (/* unused pure expression or super */ null && (-2));
var Z_DATA_ERROR = (/* unused pure expression or super */ null && (-3));
var Z_MEM_ERROR = (/* unused pure expression or super */ null && (-4));
var Z_BUF_ERROR = (/* unused pure expression or super */ null && (-5));
var Z_FILTERED = 1;
var Z_HUFFMAN_ONLY = 2;
var Z_RLE = 3;
var Z_FIXED = 4;
var Z_DEFAULT_STRATEGY = 0;
//#endregion
//#region src/zlib/deflate.mjs
var MAX_MEM_LEVEL = 9;
var MAX_WBITS = 15;
var DEF_MEM_LEVEL = 8;
var HEAP_SIZE = 573;
var MIN_MATCH = 3;
var MAX_MATCH = 258;
var MIN_LOOKAHEAD = 262;
var PRESET_DICT = 32;
var INIT_STATE = 42;
var GZIP_STATE = 57;
var EXTRA_STATE = 69;
var NAME_STATE = 73;
var COMMENT_STATE = 91;
var HCRC_STATE = 103;
var BUSY_STATE = 113;
var FINISH_STATE = 666;
var BS_NEED_MORE = 1;
var BS_BLOCK_DONE = 2;
var BS_FINISH_STARTED = 3;
var BS_FINISH_DONE = 4;
var OS_CODE = 3;
var err = (strm, errorCode) => {
	strm.msg = messages_default[errorCode];
	return errorCode;
};
var rank = (f) => {
	return f * 2 - (f > 4 ? 9 : 0);
};
var zero = (buf) => {
	let len = buf.length;
	while (--len >= 0) buf[len] = 0;
};
var slide_hash = (s) => {
	let n, m;
	let p;
	let wsize = s.w_size;
	n = s.hash_size;
	p = n;
	do {
		m = s.head[--p];
		s.head[p] = m >= wsize ? m - wsize : 0;
	} while (--n);
	n = wsize;
	p = n;
	do {
		m = s.prev[--p];
		s.prev[p] = m >= wsize ? m - wsize : 0;
	} while (--n);
};
var HASH = (s, prev, data) => (prev << s.hash_shift ^ data) & s.hash_mask;
var INSERT_STRING = (s, str) => {
	let h;
	if (s.legacy_hash) h = s.ins_h = HASH(s, s.ins_h, s.window[str + MIN_MATCH - 1]);
	else {
		const w = s.window;
		const value = w[str] | w[str + 1] << 8 | w[str + 2] << 16 | w[str + 3] << 24;
		h = s.ins_h = Math.imul(value, 66521) + 66521 >>> 16 & s.hash_mask;
	}
	const hash_head = s.prev[str & s.w_mask] = s.head[h];
	s.head[h] = str;
	return hash_head;
};
var flush_pending = (strm) => {
	const s = strm.state;
	let len = s.pending;
	if (len > strm.avail_out) len = strm.avail_out;
	if (len === 0) return;
	strm.output.set(s.pending_buf.subarray(s.pending_out, s.pending_out + len), strm.next_out);
	strm.next_out += len;
	s.pending_out += len;
	strm.total_out += len;
	strm.avail_out -= len;
	s.pending -= len;
	if (s.pending === 0) s.pending_out = 0;
};
var flush_block_only = (s, last) => {
	_tr_flush_block(s, s.block_start >= 0 ? s.block_start : -1, s.strstart - s.block_start, last);
	s.block_start = s.strstart;
	flush_pending(s.strm);
};
var put_byte = (s, b) => {
	s.pending_buf[s.pending++] = b;
};
var putShortMSB = (s, b) => {
	s.pending_buf[s.pending++] = b >>> 8 & 255;
	s.pending_buf[s.pending++] = b & 255;
};
var read_buf = (strm, buf, start, size) => {
	let len = strm.avail_in;
	if (len > size) len = size;
	if (len === 0) return 0;
	strm.avail_in -= len;
	buf.set(strm.input.subarray(strm.next_in, strm.next_in + len), start);
	if (strm.state.wrap === 1) strm.adler = adler32(strm.adler, buf, len, start);
	else if (strm.state.wrap === 2) strm.adler = crc32(strm.adler, buf, len, start);
	strm.next_in += len;
	strm.total_in += len;
	return len;
};
var longest_match = (s, cur_match) => {
	let chain_length = s.max_chain_length;
	let scan = s.strstart;
	let match;
	let len;
	let best_len = s.prev_length;
	let nice_match = s.nice_match;
	const limit = s.strstart > s.w_size - MIN_LOOKAHEAD ? s.strstart - (s.w_size - MIN_LOOKAHEAD) : 0;
	const _win = s.window;
	const wmask = s.w_mask;
	const prev = s.prev;
	const strend = s.strstart + MAX_MATCH;
	let scan_end1 = _win[scan + best_len - 1];
	let scan_end = _win[scan + best_len];
	if (s.prev_length >= s.good_match) chain_length >>= 2;
	if (nice_match > s.lookahead) nice_match = s.lookahead;
	do {
		match = cur_match;
		if (_win[match + best_len] !== scan_end || _win[match + best_len - 1] !== scan_end1 || _win[match] !== _win[scan] || _win[++match] !== _win[scan + 1]) continue;
		scan += 2;
		match++;
		do		;
while (_win[++scan] === _win[++match] && _win[++scan] === _win[++match] && _win[++scan] === _win[++match] && _win[++scan] === _win[++match] && _win[++scan] === _win[++match] && _win[++scan] === _win[++match] && _win[++scan] === _win[++match] && _win[++scan] === _win[++match] && scan < strend);
		len = MAX_MATCH - (strend - scan);
		scan = strend - MAX_MATCH;
		if (len > best_len) {
			s.match_start = cur_match;
			best_len = len;
			if (len >= nice_match) break;
			scan_end1 = _win[scan + best_len - 1];
			scan_end = _win[scan + best_len];
		}
	} while ((cur_match = prev[cur_match & wmask]) > limit && --chain_length !== 0);
	if (best_len <= s.lookahead) return best_len;
	return s.lookahead;
};
var fill_window = (s) => {
	const _w_size = s.w_size;
	let n, more, str;
	do {
		more = s.window_size - s.lookahead - s.strstart;
		if (s.strstart >= _w_size + (_w_size - MIN_LOOKAHEAD)) {
			s.window.set(s.window.subarray(_w_size, _w_size + _w_size - more), 0);
			s.match_start -= _w_size;
			s.strstart -= _w_size;
			s.block_start -= _w_size;
			if (s.insert > s.strstart) s.insert = s.strstart;
			slide_hash(s);
			more += _w_size;
		}
		if (s.strm.avail_in === 0) break;
		n = read_buf(s.strm, s.window, s.strstart + s.lookahead, more);
		s.lookahead += n;
		if (!s.legacy_hash) {
			if (s.lookahead + s.insert > MIN_MATCH) {
				str = s.strstart - s.insert;
				while (s.insert) {
					INSERT_STRING(s, str);
					str++;
					s.insert--;
					if (s.lookahead + s.insert <= MIN_MATCH) break;
				}
			}
		} else if (s.lookahead + s.insert >= MIN_MATCH) {
			str = s.strstart - s.insert;
			s.ins_h = s.window[str];
			s.ins_h = HASH(s, s.ins_h, s.window[str + 1]);
			while (s.insert) {
				INSERT_STRING(s, str);
				str++;
				s.insert--;
				if (s.lookahead + s.insert < MIN_MATCH) break;
			}
		}
	} while (s.lookahead < MIN_LOOKAHEAD && s.strm.avail_in !== 0);
};
var deflate_stored = (s, flush) => {
	let min_block = s.pending_buf_size - 5 > s.w_size ? s.w_size : s.pending_buf_size - 5;
	let len, left, have, last = 0;
	let used = s.strm.avail_in;
	do {
		len = 65535;
		have = s.bi_valid + 42 >> 3;
		if (s.strm.avail_out < have) break;
		have = s.strm.avail_out - have;
		left = s.strstart - s.block_start;
		if (len > left + s.strm.avail_in) len = left + s.strm.avail_in;
		if (len > have) len = have;
		if (len < min_block && (len === 0 && flush !== 4 || flush === 0 || len !== left + s.strm.avail_in)) break;
		last = flush === 4 && len === left + s.strm.avail_in ? 1 : 0;
		_tr_stored_block(s, 0, 0, last);
		s.pending_buf[s.pending - 4] = len;
		s.pending_buf[s.pending - 3] = len >> 8;
		s.pending_buf[s.pending - 2] = ~len;
		s.pending_buf[s.pending - 1] = ~len >> 8;
		flush_pending(s.strm);
		if (left) {
			if (left > len) left = len;
			s.strm.output.set(s.window.subarray(s.block_start, s.block_start + left), s.strm.next_out);
			s.strm.next_out += left;
			s.strm.avail_out -= left;
			s.strm.total_out += left;
			s.block_start += left;
			len -= left;
		}
		if (len) {
			read_buf(s.strm, s.strm.output, s.strm.next_out, len);
			s.strm.next_out += len;
			s.strm.avail_out -= len;
			s.strm.total_out += len;
		}
	} while (last === 0);
	used -= s.strm.avail_in;
	if (used) {
		if (used >= s.w_size) {
			s.matches = 2;
			s.window.set(s.strm.input.subarray(s.strm.next_in - s.w_size, s.strm.next_in), 0);
			s.strstart = s.w_size;
			s.insert = s.strstart;
		} else {
			if (s.window_size - s.strstart <= used) {
				s.strstart -= s.w_size;
				s.window.set(s.window.subarray(s.w_size, s.w_size + s.strstart), 0);
				if (s.matches < 2) s.matches++;
				if (s.insert > s.strstart) s.insert = s.strstart;
			}
			s.window.set(s.strm.input.subarray(s.strm.next_in - used, s.strm.next_in), s.strstart);
			s.strstart += used;
			s.insert += used > s.w_size - s.insert ? s.w_size - s.insert : used;
		}
		s.block_start = s.strstart;
	}
	if (s.high_water < s.strstart) s.high_water = s.strstart;
	if (last) return BS_FINISH_DONE;
	if (flush !== 0 && flush !== 4 && s.strm.avail_in === 0 && s.strstart === s.block_start) return BS_BLOCK_DONE;
	have = s.window_size - s.strstart;
	if (s.strm.avail_in > have && s.block_start >= s.w_size) {
		s.block_start -= s.w_size;
		s.strstart -= s.w_size;
		s.window.set(s.window.subarray(s.w_size, s.w_size + s.strstart), 0);
		if (s.matches < 2) s.matches++;
		have += s.w_size;
		if (s.insert > s.strstart) s.insert = s.strstart;
	}
	if (have > s.strm.avail_in) have = s.strm.avail_in;
	if (have) {
		read_buf(s.strm, s.window, s.strstart, have);
		s.strstart += have;
		s.insert += have > s.w_size - s.insert ? s.w_size - s.insert : have;
	}
	if (s.high_water < s.strstart) s.high_water = s.strstart;
	have = s.bi_valid + 42 >> 3;
	have = s.pending_buf_size - have > 65535 ? 65535 : s.pending_buf_size - have;
	min_block = have > s.w_size ? s.w_size : have;
	left = s.strstart - s.block_start;
	if (left >= min_block || (left || flush === 4) && flush !== 0 && s.strm.avail_in === 0 && left <= have) {
		len = left > have ? have : left;
		last = flush === 4 && s.strm.avail_in === 0 && len === left ? 1 : 0;
		_tr_stored_block(s, s.block_start, len, last);
		s.block_start += len;
		flush_pending(s.strm);
	}
	return last ? BS_FINISH_STARTED : BS_NEED_MORE;
};
var deflate_fast = (s, flush) => {
	let hash_head;
	let bflush;
	for (;;) {
		if (s.lookahead < MIN_LOOKAHEAD) {
			fill_window(s);
			if (s.lookahead < MIN_LOOKAHEAD && flush === 0) return BS_NEED_MORE;
			if (s.lookahead === 0) break;
		}
		hash_head = 0;
		if (s.lookahead >= MIN_MATCH) hash_head = INSERT_STRING(s, s.strstart);
		if (hash_head !== 0 && s.strstart - hash_head <= s.w_size - MIN_LOOKAHEAD) s.match_length = longest_match(s, hash_head);
		if (s.match_length >= MIN_MATCH) {
			/*** _tr_tally_dist(s, s.strstart - s.match_start,
			s.match_length - MIN_MATCH, bflush); ***/
			bflush = _tr_tally(s, s.strstart - s.match_start, s.match_length - MIN_MATCH);
			s.lookahead -= s.match_length;
			if (s.match_length <= s.max_lazy_match && s.lookahead >= MIN_MATCH) {
				s.match_length--;
				do {
					s.strstart++;
					hash_head = INSERT_STRING(s, s.strstart);
				} while (--s.match_length !== 0);
				s.strstart++;
			} else {
				s.strstart += s.match_length;
				s.match_length = 0;
				if (s.legacy_hash) {
					s.ins_h = s.window[s.strstart];
					s.ins_h = HASH(s, s.ins_h, s.window[s.strstart + 1]);
				}
			}
		} else {
			/*** _tr_tally_lit(s, s.window[s.strstart], bflush); ***/
			bflush = _tr_tally(s, 0, s.window[s.strstart]);
			s.lookahead--;
			s.strstart++;
		}
		if (bflush) {
			/*** FLUSH_BLOCK(s, 0); ***/
			flush_block_only(s, false);
			if (s.strm.avail_out === 0) return BS_NEED_MORE;
		}
	}
	s.insert = s.strstart < MIN_MATCH - 1 ? s.strstart : MIN_MATCH - 1;
	if (flush === 4) {
		/*** FLUSH_BLOCK(s, 1); ***/
		flush_block_only(s, true);
		if (s.strm.avail_out === 0) return BS_FINISH_STARTED;
		return BS_FINISH_DONE;
	}
	if (s.sym_next) {
		/*** FLUSH_BLOCK(s, 0); ***/
		flush_block_only(s, false);
		if (s.strm.avail_out === 0) return BS_NEED_MORE;
	}
	return BS_BLOCK_DONE;
};
var deflate_slow = (s, flush) => {
	let hash_head;
	let bflush;
	let max_insert;
	for (;;) {
		if (s.lookahead < MIN_LOOKAHEAD) {
			fill_window(s);
			if (s.lookahead < MIN_LOOKAHEAD && flush === 0) return BS_NEED_MORE;
			if (s.lookahead === 0) break;
		}
		hash_head = 0;
		if (s.lookahead >= MIN_MATCH) hash_head = INSERT_STRING(s, s.strstart);
		s.prev_length = s.match_length;
		s.prev_match = s.match_start;
		s.match_length = MIN_MATCH - 1;
		if (hash_head !== 0 && s.prev_length < s.max_lazy_match && s.strstart - hash_head <= s.w_size - MIN_LOOKAHEAD) {
			s.match_length = longest_match(s, hash_head);
			if (s.match_length <= 5 && (s.strategy === 1 || s.match_length === MIN_MATCH && s.strstart - s.match_start > 4096)) s.match_length = MIN_MATCH - 1;
		}
		if (s.prev_length >= MIN_MATCH && s.match_length <= s.prev_length) {
			max_insert = s.strstart + s.lookahead - MIN_MATCH;
			/***_tr_tally_dist(s, s.strstart - 1 - s.prev_match,
			s.prev_length - MIN_MATCH, bflush);***/
			bflush = _tr_tally(s, s.strstart - 1 - s.prev_match, s.prev_length - MIN_MATCH);
			s.lookahead -= s.prev_length - 1;
			s.prev_length -= 2;
			do
				if (++s.strstart <= max_insert) hash_head = INSERT_STRING(s, s.strstart);
			while (--s.prev_length !== 0);
			s.match_available = 0;
			s.match_length = MIN_MATCH - 1;
			s.strstart++;
			if (bflush) {
				/*** FLUSH_BLOCK(s, 0); ***/
				flush_block_only(s, false);
				if (s.strm.avail_out === 0) return BS_NEED_MORE;
			}
		} else if (s.match_available) {
			/*** _tr_tally_lit(s, s.window[s.strstart-1], bflush); ***/
			bflush = _tr_tally(s, 0, s.window[s.strstart - 1]);
			if (bflush)
 /*** FLUSH_BLOCK_ONLY(s, 0) ***/
			flush_block_only(s, false);
			s.strstart++;
			s.lookahead--;
			if (s.strm.avail_out === 0) return BS_NEED_MORE;
		} else {
			s.match_available = 1;
			s.strstart++;
			s.lookahead--;
		}
	}
	if (s.match_available) {
		/*** _tr_tally_lit(s, s.window[s.strstart-1], bflush); ***/
		bflush = _tr_tally(s, 0, s.window[s.strstart - 1]);
		s.match_available = 0;
	}
	s.insert = s.strstart < MIN_MATCH - 1 ? s.strstart : MIN_MATCH - 1;
	if (flush === 4) {
		/*** FLUSH_BLOCK(s, 1); ***/
		flush_block_only(s, true);
		if (s.strm.avail_out === 0) return BS_FINISH_STARTED;
		return BS_FINISH_DONE;
	}
	if (s.sym_next) {
		/*** FLUSH_BLOCK(s, 0); ***/
		flush_block_only(s, false);
		if (s.strm.avail_out === 0) return BS_NEED_MORE;
	}
	return BS_BLOCK_DONE;
};
var deflate_rle = (s, flush) => {
	let bflush;
	let prev;
	let scan, strend;
	const _win = s.window;
	for (;;) {
		if (s.lookahead <= MAX_MATCH) {
			fill_window(s);
			if (s.lookahead <= MAX_MATCH && flush === 0) return BS_NEED_MORE;
			if (s.lookahead === 0) break;
		}
		s.match_length = 0;
		if (s.lookahead >= MIN_MATCH && s.strstart > 0) {
			scan = s.strstart - 1;
			prev = _win[scan];
			if (prev === _win[++scan] && prev === _win[++scan] && prev === _win[++scan]) {
				strend = s.strstart + MAX_MATCH;
				do				;
while (prev === _win[++scan] && prev === _win[++scan] && prev === _win[++scan] && prev === _win[++scan] && prev === _win[++scan] && prev === _win[++scan] && prev === _win[++scan] && prev === _win[++scan] && scan < strend);
				s.match_length = MAX_MATCH - (strend - scan);
				if (s.match_length > s.lookahead) s.match_length = s.lookahead;
			}
		}
		if (s.match_length >= MIN_MATCH) {
			/*** _tr_tally_dist(s, 1, s.match_length - MIN_MATCH, bflush); ***/
			bflush = _tr_tally(s, 1, s.match_length - MIN_MATCH);
			s.lookahead -= s.match_length;
			s.strstart += s.match_length;
			s.match_length = 0;
		} else {
			/*** _tr_tally_lit(s, s.window[s.strstart], bflush); ***/
			bflush = _tr_tally(s, 0, s.window[s.strstart]);
			s.lookahead--;
			s.strstart++;
		}
		if (bflush) {
			/*** FLUSH_BLOCK(s, 0); ***/
			flush_block_only(s, false);
			if (s.strm.avail_out === 0) return BS_NEED_MORE;
		}
	}
	s.insert = 0;
	if (flush === 4) {
		/*** FLUSH_BLOCK(s, 1); ***/
		flush_block_only(s, true);
		if (s.strm.avail_out === 0) return BS_FINISH_STARTED;
		return BS_FINISH_DONE;
	}
	if (s.sym_next) {
		/*** FLUSH_BLOCK(s, 0); ***/
		flush_block_only(s, false);
		if (s.strm.avail_out === 0) return BS_NEED_MORE;
	}
	return BS_BLOCK_DONE;
};
var deflate_huff = (s, flush) => {
	let bflush;
	for (;;) {
		if (s.lookahead === 0) {
			fill_window(s);
			if (s.lookahead === 0) {
				if (flush === 0) return BS_NEED_MORE;
				break;
			}
		}
		s.match_length = 0;
		/*** _tr_tally_lit(s, s.window[s.strstart], bflush); ***/
		bflush = _tr_tally(s, 0, s.window[s.strstart]);
		s.lookahead--;
		s.strstart++;
		if (bflush) {
			/*** FLUSH_BLOCK(s, 0); ***/
			flush_block_only(s, false);
			if (s.strm.avail_out === 0) return BS_NEED_MORE;
		}
	}
	s.insert = 0;
	if (flush === 4) {
		/*** FLUSH_BLOCK(s, 1); ***/
		flush_block_only(s, true);
		if (s.strm.avail_out === 0) return BS_FINISH_STARTED;
		return BS_FINISH_DONE;
	}
	if (s.sym_next) {
		/*** FLUSH_BLOCK(s, 0); ***/
		flush_block_only(s, false);
		if (s.strm.avail_out === 0) return BS_NEED_MORE;
	}
	return BS_BLOCK_DONE;
};
var Config = class {
	constructor(good_length, max_lazy, nice_length, max_chain, func) {
		this.good_length = good_length;
		this.max_lazy = max_lazy;
		this.nice_length = nice_length;
		this.max_chain = max_chain;
		this.func = func;
	}
};
var configuration_table = [
	new Config(0, 0, 0, 0, deflate_stored),
	new Config(4, 4, 8, 4, deflate_fast),
	new Config(4, 5, 16, 8, deflate_fast),
	new Config(4, 6, 32, 32, deflate_fast),
	new Config(4, 4, 16, 16, deflate_slow),
	new Config(8, 16, 32, 32, deflate_slow),
	new Config(8, 16, 128, 128, deflate_slow),
	new Config(8, 32, 128, 256, deflate_slow),
	new Config(32, 128, 258, 1024, deflate_slow),
	new Config(32, 258, 258, 4096, deflate_slow)
];
var lm_init = (s) => {
	s.window_size = 2 * s.w_size;
	/*** CLEAR_HASH(s); ***/
	zero(s.head);
	s.max_lazy_match = configuration_table[s.level].max_lazy;
	s.good_match = configuration_table[s.level].good_length;
	s.nice_match = configuration_table[s.level].nice_length;
	s.max_chain_length = configuration_table[s.level].max_chain;
	s.strstart = 0;
	s.block_start = 0;
	s.lookahead = 0;
	s.insert = 0;
	s.match_length = s.prev_length = MIN_MATCH - 1;
	s.match_available = 0;
	s.ins_h = 0;
};
var DeflateState = class {
	constructor() {
		this.strm = null;
		this.status = 0;
		this.pending_buf = null;
		this.pending_buf_size = 0;
		this.pending_out = 0;
		this.pending = 0;
		this.wrap = 0;
		this.gzhead = null;
		this.gzindex = 0;
		this.method = 8;
		this.last_flush = -1;
		this.w_size = 0;
		this.w_bits = 0;
		this.w_mask = 0;
		this.window = null;
		this.window_size = 0;
		this.prev = null;
		this.head = null;
		this.ins_h = 0;
		this.legacy_hash = 0;
		this.hash_size = 0;
		this.hash_bits = 0;
		this.hash_mask = 0;
		this.hash_shift = 0;
		this.block_start = 0;
		this.match_length = 0;
		this.prev_match = 0;
		this.match_available = 0;
		this.strstart = 0;
		this.match_start = 0;
		this.lookahead = 0;
		this.prev_length = 0;
		this.max_chain_length = 0;
		this.max_lazy_match = 0;
		this.level = 0;
		this.strategy = 0;
		this.good_match = 0;
		this.nice_match = 0;
		this.dyn_ltree = new Uint16Array(HEAP_SIZE * 2);
		this.dyn_dtree = /* @__PURE__ */ new Uint16Array(122);
		this.bl_tree = /* @__PURE__ */ new Uint16Array(78);
		zero(this.dyn_ltree);
		zero(this.dyn_dtree);
		zero(this.bl_tree);
		this.l_desc = null;
		this.d_desc = null;
		this.bl_desc = null;
		this.bl_count = /* @__PURE__ */ new Uint16Array(16);
		this.heap = /* @__PURE__ */ new Uint16Array(573);
		zero(this.heap);
		this.heap_len = 0;
		this.heap_max = 0;
		this.depth = /* @__PURE__ */ new Uint16Array(573);
		zero(this.depth);
		this.sym_buf = 0;
		this.lit_bufsize = 0;
		this.sym_next = 0;
		this.sym_end = 0;
		this.opt_len = 0;
		this.static_len = 0;
		this.matches = 0;
		this.insert = 0;
		this.bi_buf = 0;
		this.bi_valid = 0;
	}
};
var deflateStateCheck = (strm) => {
	if (!strm) return 1;
	const s = strm.state;
	if (!s || s.strm !== strm || s.status !== INIT_STATE && s.status !== GZIP_STATE && s.status !== EXTRA_STATE && s.status !== NAME_STATE && s.status !== COMMENT_STATE && s.status !== HCRC_STATE && s.status !== BUSY_STATE && s.status !== FINISH_STATE) return 1;
	return 0;
};
var deflateResetKeep = (strm) => {
	if (deflateStateCheck(strm)) return err(strm, -2);
	strm.total_in = strm.total_out = 0;
	strm.data_type = 2;
	const s = strm.state;
	s.pending = 0;
	s.pending_out = 0;
	if (s.wrap < 0) s.wrap = -s.wrap;
	s.status = s.wrap === 2 ? GZIP_STATE : s.wrap ? INIT_STATE : BUSY_STATE;
	strm.adler = s.wrap === 2 ? 0 : 1;
	s.last_flush = -2;
	_tr_init(s);
	return 0;
};
var deflateReset = (strm) => {
	const ret = deflateResetKeep(strm);
	if (ret === 0) lm_init(strm.state);
	return ret;
};
var deflateSetHeader = (strm, head) => {
	if (deflateStateCheck(strm) || strm.state.wrap !== 2) return -2;
	strm.state.gzhead = head;
	return 0;
};
var deflateInit2 = (strm, level, method, windowBits, memLevel, strategy, legacyHash) => {
	if (!strm) return -2;
	let wrap = 1;
	if (level === -1) level = 6;
	if (windowBits < 0) {
		wrap = 0;
		windowBits = -windowBits;
	} else if (windowBits > 15) {
		wrap = 2;
		windowBits -= 16;
	}
	if (memLevel < 1 || memLevel > MAX_MEM_LEVEL || method !== 8 || windowBits < 8 || windowBits > 15 || level < 0 || level > 9 || strategy < 0 || strategy > 4 || windowBits === 8 && wrap !== 1) return err(strm, -2);
	if (windowBits === 8) windowBits = 9;
	const s = new DeflateState();
	strm.state = s;
	s.strm = strm;
	s.status = INIT_STATE;
	s.wrap = wrap;
	s.gzhead = null;
	s.w_bits = windowBits;
	s.w_size = 1 << s.w_bits;
	s.w_mask = s.w_size - 1;
	s.legacy_hash = legacyHash ? 1 : 0;
	s.hash_bits = memLevel + 7;
	if (!s.legacy_hash && s.hash_bits < 15) s.hash_bits = 15;
	s.hash_size = 1 << s.hash_bits;
	s.hash_mask = s.hash_size - 1;
	s.hash_shift = ~~((s.hash_bits + MIN_MATCH - 1) / MIN_MATCH);
	s.window = new Uint8Array(s.w_size * 2);
	s.head = new Uint16Array(s.hash_size);
	s.prev = new Uint16Array(s.w_size);
	s.lit_bufsize = 1 << memLevel + 6;
	s.pending_buf_size = s.lit_bufsize * 4;
	s.pending_buf = new Uint8Array(s.pending_buf_size);
	s.sym_buf = s.lit_bufsize;
	s.sym_end = (s.lit_bufsize - 1) * 3;
	s.level = level;
	s.strategy = strategy;
	s.method = method;
	return deflateReset(strm);
};
var deflateInit = (strm, level) => {
	return deflateInit2(strm, level, 8, MAX_WBITS, DEF_MEM_LEVEL, 0);
};
var deflate$1 = (strm, flush) => {
	if (deflateStateCheck(strm) || flush > 5 || flush < 0) return strm ? err(strm, -2) : -2;
	const s = strm.state;
	if (!strm.output || strm.avail_in !== 0 && !strm.input || s.status === FINISH_STATE && flush !== 4) return err(strm, strm.avail_out === 0 ? -5 : -2);
	const old_flush = s.last_flush;
	s.last_flush = flush;
	if (s.pending !== 0) {
		flush_pending(strm);
		if (strm.avail_out === 0) {
			s.last_flush = -1;
			return 0;
		}
	} else if (strm.avail_in === 0 && rank(flush) <= rank(old_flush) && flush !== 4) return err(strm, -5);
	if (s.status === FINISH_STATE && strm.avail_in !== 0) return err(strm, -5);
	if (s.status === INIT_STATE && s.wrap === 0) s.status = BUSY_STATE;
	if (s.status === INIT_STATE) {
		let header = 8 + (s.w_bits - 8 << 4) << 8;
		let level_flags = -1;
		if (s.strategy >= 2 || s.level < 2) level_flags = 0;
		else if (s.level < 6) level_flags = 1;
		else if (s.level === 6) level_flags = 2;
		else level_flags = 3;
		header |= level_flags << 6;
		if (s.strstart !== 0) header |= PRESET_DICT;
		header += 31 - header % 31;
		putShortMSB(s, header);
		if (s.strstart !== 0) {
			putShortMSB(s, strm.adler >>> 16);
			putShortMSB(s, strm.adler & 65535);
		}
		strm.adler = 1;
		s.status = BUSY_STATE;
		flush_pending(strm);
		if (s.pending !== 0) {
			s.last_flush = -1;
			return 0;
		}
	}
	if (s.status === GZIP_STATE) {
		strm.adler = 0;
		put_byte(s, 31);
		put_byte(s, 139);
		put_byte(s, 8);
		if (!s.gzhead) {
			put_byte(s, 0);
			put_byte(s, 0);
			put_byte(s, 0);
			put_byte(s, 0);
			put_byte(s, 0);
			put_byte(s, s.level === 9 ? 2 : s.strategy >= 2 || s.level < 2 ? 4 : 0);
			put_byte(s, OS_CODE);
			s.status = BUSY_STATE;
			flush_pending(strm);
			if (s.pending !== 0) {
				s.last_flush = -1;
				return 0;
			}
		} else {
			put_byte(s, (s.gzhead.text ? 1 : 0) + (s.gzhead.hcrc ? 2 : 0) + (!s.gzhead.extra ? 0 : 4) + (!s.gzhead.name ? 0 : 8) + (!s.gzhead.comment ? 0 : 16));
			put_byte(s, s.gzhead.time & 255);
			put_byte(s, s.gzhead.time >> 8 & 255);
			put_byte(s, s.gzhead.time >> 16 & 255);
			put_byte(s, s.gzhead.time >> 24 & 255);
			put_byte(s, s.level === 9 ? 2 : s.strategy >= 2 || s.level < 2 ? 4 : 0);
			put_byte(s, s.gzhead.os & 255);
			if (s.gzhead.extra && s.gzhead.extra.length) {
				put_byte(s, s.gzhead.extra.length & 255);
				put_byte(s, s.gzhead.extra.length >> 8 & 255);
			}
			if (s.gzhead.hcrc) strm.adler = crc32(strm.adler, s.pending_buf, s.pending, 0);
			s.gzindex = 0;
			s.status = EXTRA_STATE;
		}
	}
	if (s.status === EXTRA_STATE) {
		if (s.gzhead.extra) {
			let beg = s.pending;
			let left = (s.gzhead.extra.length & 65535) - s.gzindex;
			while (s.pending + left > s.pending_buf_size) {
				let copy = s.pending_buf_size - s.pending;
				s.pending_buf.set(s.gzhead.extra.subarray(s.gzindex, s.gzindex + copy), s.pending);
				s.pending = s.pending_buf_size;
				if (s.gzhead.hcrc && s.pending > beg) strm.adler = crc32(strm.adler, s.pending_buf, s.pending - beg, beg);
				s.gzindex += copy;
				flush_pending(strm);
				if (s.pending !== 0) {
					s.last_flush = -1;
					return 0;
				}
				beg = 0;
				left -= copy;
			}
			let gzhead_extra = new Uint8Array(s.gzhead.extra);
			s.pending_buf.set(gzhead_extra.subarray(s.gzindex, s.gzindex + left), s.pending);
			s.pending += left;
			if (s.gzhead.hcrc && s.pending > beg) strm.adler = crc32(strm.adler, s.pending_buf, s.pending - beg, beg);
			s.gzindex = 0;
		}
		s.status = NAME_STATE;
	}
	if (s.status === NAME_STATE) {
		if (s.gzhead.name) {
			let beg = s.pending;
			let val;
			do {
				if (s.pending === s.pending_buf_size) {
					if (s.gzhead.hcrc && s.pending > beg) strm.adler = crc32(strm.adler, s.pending_buf, s.pending - beg, beg);
					flush_pending(strm);
					if (s.pending !== 0) {
						s.last_flush = -1;
						return 0;
					}
					beg = 0;
				}
				if (s.gzindex < s.gzhead.name.length) val = s.gzhead.name.charCodeAt(s.gzindex++) & 255;
				else val = 0;
				put_byte(s, val);
			} while (val !== 0);
			if (s.gzhead.hcrc && s.pending > beg) strm.adler = crc32(strm.adler, s.pending_buf, s.pending - beg, beg);
			s.gzindex = 0;
		}
		s.status = COMMENT_STATE;
	}
	if (s.status === COMMENT_STATE) {
		if (s.gzhead.comment) {
			let beg = s.pending;
			let val;
			do {
				if (s.pending === s.pending_buf_size) {
					if (s.gzhead.hcrc && s.pending > beg) strm.adler = crc32(strm.adler, s.pending_buf, s.pending - beg, beg);
					flush_pending(strm);
					if (s.pending !== 0) {
						s.last_flush = -1;
						return 0;
					}
					beg = 0;
				}
				if (s.gzindex < s.gzhead.comment.length) val = s.gzhead.comment.charCodeAt(s.gzindex++) & 255;
				else val = 0;
				put_byte(s, val);
			} while (val !== 0);
			if (s.gzhead.hcrc && s.pending > beg) strm.adler = crc32(strm.adler, s.pending_buf, s.pending - beg, beg);
		}
		s.status = HCRC_STATE;
	}
	if (s.status === HCRC_STATE) {
		if (s.gzhead.hcrc) {
			if (s.pending + 2 > s.pending_buf_size) {
				flush_pending(strm);
				if (s.pending !== 0) {
					s.last_flush = -1;
					return 0;
				}
			}
			put_byte(s, strm.adler & 255);
			put_byte(s, strm.adler >> 8 & 255);
			strm.adler = 0;
		}
		s.status = BUSY_STATE;
		flush_pending(strm);
		if (s.pending !== 0) {
			s.last_flush = -1;
			return 0;
		}
	}
	if (strm.avail_in !== 0 || s.lookahead !== 0 || flush !== 0 && s.status !== FINISH_STATE) {
		let bstate = s.level === 0 ? deflate_stored(s, flush) : s.strategy === 2 ? deflate_huff(s, flush) : s.strategy === 3 ? deflate_rle(s, flush) : configuration_table[s.level].func(s, flush);
		if (bstate === BS_FINISH_STARTED || bstate === BS_FINISH_DONE) s.status = FINISH_STATE;
		if (bstate === BS_NEED_MORE || bstate === BS_FINISH_STARTED) {
			if (strm.avail_out === 0) s.last_flush = -1;
			return 0;
		}
		if (bstate === BS_BLOCK_DONE) {
			if (flush === 1) _tr_align(s);
			else if (flush !== 5) {
				_tr_stored_block(s, 0, 0, false);
				if (flush === 3) {
					/*** CLEAR_HASH(s); ***/ zero(s.head);
					if (s.lookahead === 0) {
						s.strstart = 0;
						s.block_start = 0;
						s.insert = 0;
					}
				}
			}
			flush_pending(strm);
			if (strm.avail_out === 0) {
				s.last_flush = -1;
				return 0;
			}
		}
	}
	if (flush !== 4) return 0;
	if (s.wrap <= 0) return 1;
	if (s.wrap === 2) {
		put_byte(s, strm.adler & 255);
		put_byte(s, strm.adler >> 8 & 255);
		put_byte(s, strm.adler >> 16 & 255);
		put_byte(s, strm.adler >> 24 & 255);
		put_byte(s, strm.total_in & 255);
		put_byte(s, strm.total_in >> 8 & 255);
		put_byte(s, strm.total_in >> 16 & 255);
		put_byte(s, strm.total_in >> 24 & 255);
	} else {
		putShortMSB(s, strm.adler >>> 16);
		putShortMSB(s, strm.adler & 65535);
	}
	flush_pending(strm);
	if (s.wrap > 0) s.wrap = -s.wrap;
	return s.pending !== 0 ? 0 : 1;
};
var deflateEnd = (strm) => {
	if (deflateStateCheck(strm)) return -2;
	const status = strm.state.status;
	strm.state = null;
	return status === BUSY_STATE ? err(strm, -3) : 0;
};
var deflateSetDictionary = (strm, dictionary) => {
	let dictLength = dictionary.length;
	if (deflateStateCheck(strm)) return -2;
	const s = strm.state;
	const wrap = s.wrap;
	if (wrap === 2 || wrap === 1 && s.status !== INIT_STATE || s.lookahead) return -2;
	if (wrap === 1) strm.adler = adler32(strm.adler, dictionary, dictLength, 0);
	s.wrap = 0;
	if (dictLength >= s.w_size) {
		if (wrap === 0) {
			/*** CLEAR_HASH(s); ***/
			zero(s.head);
			s.strstart = 0;
			s.block_start = 0;
			s.insert = 0;
		}
		let tmpDict = new Uint8Array(s.w_size);
		tmpDict.set(dictionary.subarray(dictLength - s.w_size, dictLength), 0);
		dictionary = tmpDict;
		dictLength = s.w_size;
	}
	const avail = strm.avail_in;
	const next = strm.next_in;
	const input = strm.input;
	strm.avail_in = dictLength;
	strm.next_in = 0;
	strm.input = dictionary;
	fill_window(s);
	while (s.lookahead >= MIN_MATCH) {
		let str = s.strstart;
		let n = s.lookahead - (MIN_MATCH - 1);
		do {
			INSERT_STRING(s, str);
			str++;
		} while (--n);
		s.strstart = str;
		s.lookahead = MIN_MATCH - 1;
		fill_window(s);
	}
	s.strstart += s.lookahead;
	s.block_start = s.strstart;
	s.insert = s.lookahead;
	s.lookahead = 0;
	s.match_length = s.prev_length = MIN_MATCH - 1;
	s.match_available = 0;
	strm.next_in = next;
	strm.input = input;
	strm.avail_in = avail;
	s.wrap = wrap;
	return 0;
};
//#endregion
//#region src/zlib/inffast.mjs
var BAD$1 = 16209;
var TYPE$1 = 16191;
function inflate_fast(strm, start) {
	let _in;
	let last;
	let _out;
	let beg;
	let end;
	let dmax;
	let wsize;
	let whave;
	let wnext;
	let s_window;
	let hold;
	let bits;
	let lcode;
	let dcode;
	let lmask;
	let dmask;
	let here;
	let op;
	let len;
	let dist;
	let from;
	let from_source;
	let input, output;
	const state = strm.state;
	_in = strm.next_in;
	input = strm.input;
	last = _in + (strm.avail_in - 5);
	_out = strm.next_out;
	output = strm.output;
	beg = _out - (start - strm.avail_out);
	end = _out + (strm.avail_out - 257);
	dmax = state.dmax;
	wsize = state.wsize;
	whave = state.whave;
	wnext = state.wnext;
	s_window = state.window;
	hold = state.hold;
	bits = state.bits;
	lcode = state.lencode;
	dcode = state.distcode;
	lmask = (1 << state.lenbits) - 1;
	dmask = (1 << state.distbits) - 1;
	top: do {
		if (bits < 15) {
			hold += input[_in++] << bits;
			bits += 8;
			hold += input[_in++] << bits;
			bits += 8;
		}
		here = lcode[hold & lmask];
		dolen: for (;;) {
			op = here >>> 24;
			hold >>>= op;
			bits -= op;
			op = here >>> 16 & 255;
			if (op === 0) output[_out++] = here & 65535;
			else if (op & 16) {
				len = here & 65535;
				op &= 15;
				if (op) {
					if (bits < op) {
						hold += input[_in++] << bits;
						bits += 8;
					}
					len += hold & (1 << op) - 1;
					hold >>>= op;
					bits -= op;
				}
				if (bits < 15) {
					hold += input[_in++] << bits;
					bits += 8;
					hold += input[_in++] << bits;
					bits += 8;
				}
				here = dcode[hold & dmask];
				dodist: for (;;) {
					op = here >>> 24;
					hold >>>= op;
					bits -= op;
					op = here >>> 16 & 255;
					if (op & 16) {
						dist = here & 65535;
						op &= 15;
						if (bits < op) {
							hold += input[_in++] << bits;
							bits += 8;
							if (bits < op) {
								hold += input[_in++] << bits;
								bits += 8;
							}
						}
						dist += hold & (1 << op) - 1;
						if (dist > dmax) {
							strm.msg = "invalid distance too far back";
							state.mode = BAD$1;
							break top;
						}
						hold >>>= op;
						bits -= op;
						op = _out - beg;
						if (dist > op) {
							op = dist - op;
							if (op > whave) {
								if (state.sane) {
									strm.msg = "invalid distance too far back";
									state.mode = BAD$1;
									break top;
								}
							}
							from = 0;
							from_source = s_window;
							if (wnext === 0) {
								from += wsize - op;
								if (op < len) {
									len -= op;
									do
										output[_out++] = s_window[from++];
									while (--op);
									from = _out - dist;
									from_source = output;
								}
							} else if (wnext < op) {
								from += wsize + wnext - op;
								op -= wnext;
								if (op < len) {
									len -= op;
									do
										output[_out++] = s_window[from++];
									while (--op);
									from = 0;
									if (wnext < len) {
										op = wnext;
										len -= op;
										do
											output[_out++] = s_window[from++];
										while (--op);
										from = _out - dist;
										from_source = output;
									}
								}
							} else {
								from += wnext - op;
								if (op < len) {
									len -= op;
									do
										output[_out++] = s_window[from++];
									while (--op);
									from = _out - dist;
									from_source = output;
								}
							}
							while (len > 2) {
								output[_out++] = from_source[from++];
								output[_out++] = from_source[from++];
								output[_out++] = from_source[from++];
								len -= 3;
							}
							if (len) {
								output[_out++] = from_source[from++];
								if (len > 1) output[_out++] = from_source[from++];
							}
						} else {
							from = _out - dist;
							do {
								output[_out++] = output[from++];
								output[_out++] = output[from++];
								output[_out++] = output[from++];
								len -= 3;
							} while (len > 2);
							if (len) {
								output[_out++] = output[from++];
								if (len > 1) output[_out++] = output[from++];
							}
						}
					} else if ((op & 64) === 0) {
						here = dcode[(here & 65535) + (hold & (1 << op) - 1)];
						continue dodist;
					} else {
						strm.msg = "invalid distance code";
						state.mode = BAD$1;
						break top;
					}
					break;
				}
			} else if ((op & 64) === 0) {
				here = lcode[(here & 65535) + (hold & (1 << op) - 1)];
				continue dolen;
			} else if (op & 32) {
				state.mode = TYPE$1;
				break top;
			} else {
				strm.msg = "invalid literal/length code";
				state.mode = BAD$1;
				break top;
			}
			break;
		}
	} while (_in < last && _out < end);
	len = bits >> 3;
	_in -= len;
	bits -= len << 3;
	hold &= (1 << bits) - 1;
	strm.next_in = _in;
	strm.next_out = _out;
	strm.avail_in = _in < last ? 5 + (last - _in) : 5 - (_in - last);
	strm.avail_out = _out < end ? 257 + (end - _out) : 257 - (_out - end);
	state.hold = hold;
	state.bits = bits;
}
//#endregion
//#region src/zlib/inftrees.mjs
var MAXBITS = 15;
var ENOUGH_LENS$1 = 852;
var ENOUGH_DISTS$1 = 592;
var CODES$1 = 0;
var LENS$1 = 1;
var DISTS$1 = 2;
var lbase = new Uint16Array([
	3,
	4,
	5,
	6,
	7,
	8,
	9,
	10,
	11,
	13,
	15,
	17,
	19,
	23,
	27,
	31,
	35,
	43,
	51,
	59,
	67,
	83,
	99,
	115,
	131,
	163,
	195,
	227,
	258,
	0,
	0
]);
var lext = new Uint8Array([
	16,
	16,
	16,
	16,
	16,
	16,
	16,
	16,
	17,
	17,
	17,
	17,
	18,
	18,
	18,
	18,
	19,
	19,
	19,
	19,
	20,
	20,
	20,
	20,
	21,
	21,
	21,
	21,
	16,
	199,
	75
]);
var dbase = new Uint16Array([
	1,
	2,
	3,
	4,
	5,
	7,
	9,
	13,
	17,
	25,
	33,
	49,
	65,
	97,
	129,
	193,
	257,
	385,
	513,
	769,
	1025,
	1537,
	2049,
	3073,
	4097,
	6145,
	8193,
	12289,
	16385,
	24577,
	0,
	0
]);
var dext = new Uint8Array([
	16,
	16,
	16,
	16,
	17,
	17,
	18,
	18,
	19,
	19,
	20,
	20,
	21,
	21,
	22,
	22,
	23,
	23,
	24,
	24,
	25,
	25,
	26,
	26,
	27,
	27,
	28,
	28,
	29,
	29,
	64,
	64
]);
var inflate_table = (type, lens, lens_index, codes, table, table_index, work, opts) => {
	const bits = opts.bits;
	let len = 0;
	let sym = 0;
	let min = 0, max = 0;
	let root = 0;
	let curr = 0;
	let drop = 0;
	let left = 0;
	let used = 0;
	let huff = 0;
	let incr;
	let fill;
	let low;
	let mask;
	let next;
	let base = null;
	let match;
	const count = /* @__PURE__ */ new Uint16Array(16);
	const offs = /* @__PURE__ */ new Uint16Array(16);
	let extra = null;
	let here_bits, here_op, here_val;
	for (len = 0; len <= MAXBITS; len++) count[len] = 0;
	for (sym = 0; sym < codes; sym++) count[lens[lens_index + sym]]++;
	root = bits;
	for (max = MAXBITS; max >= 1; max--) if (count[max] !== 0) break;
	if (root > max) root = max;
	if (max === 0) {
		table[table_index++] = 20971520;
		table[table_index++] = 20971520;
		opts.bits = 1;
		return 0;
	}
	for (min = 1; min < max; min++) if (count[min] !== 0) break;
	if (root < min) root = min;
	left = 1;
	for (len = 1; len <= MAXBITS; len++) {
		left <<= 1;
		left -= count[len];
		if (left < 0) return -1;
	}
	if (left > 0 && (type === CODES$1 || max !== 1)) return -1;
	offs[1] = 0;
	for (len = 1; len < MAXBITS; len++) offs[len + 1] = offs[len] + count[len];
	for (sym = 0; sym < codes; sym++) if (lens[lens_index + sym] !== 0) work[offs[lens[lens_index + sym]]++] = sym;
	if (type === CODES$1) {
		base = extra = work;
		match = 20;
	} else if (type === LENS$1) {
		base = lbase;
		extra = lext;
		match = 257;
	} else {
		base = dbase;
		extra = dext;
		match = 0;
	}
	huff = 0;
	sym = 0;
	len = min;
	next = table_index;
	curr = root;
	drop = 0;
	low = -1;
	used = 1 << root;
	mask = used - 1;
	if (type === LENS$1 && used > ENOUGH_LENS$1 || type === DISTS$1 && used > ENOUGH_DISTS$1) return 1;
	for (;;) {
		here_bits = len - drop;
		if (work[sym] + 1 < match) {
			here_op = 0;
			here_val = work[sym];
		} else if (work[sym] >= match) {
			here_op = extra[work[sym] - match];
			here_val = base[work[sym] - match];
		} else {
			here_op = 96;
			here_val = 0;
		}
		incr = 1 << len - drop;
		fill = 1 << curr;
		min = fill;
		do {
			fill -= incr;
			table[next + (huff >> drop) + fill] = here_bits << 24 | here_op << 16 | here_val | 0;
		} while (fill !== 0);
		incr = 1 << len - 1;
		while (huff & incr) incr >>= 1;
		if (incr !== 0) {
			huff &= incr - 1;
			huff += incr;
		} else huff = 0;
		sym++;
		if (--count[len] === 0) {
			if (len === max) break;
			len = lens[lens_index + work[sym]];
		}
		if (len > root && (huff & mask) !== low) {
			if (drop === 0) drop = root;
			next += min;
			curr = len - drop;
			left = 1 << curr;
			while (curr + drop < max) {
				left -= count[curr + drop];
				if (left <= 0) break;
				curr++;
				left <<= 1;
			}
			used += 1 << curr;
			if (type === LENS$1 && used > ENOUGH_LENS$1 || type === DISTS$1 && used > ENOUGH_DISTS$1) return 1;
			low = huff & mask;
			table[low] = root << 24 | curr << 16 | next - table_index | 0;
		}
	}
	if (huff !== 0) table[next + huff] = len - drop << 24 | 4194304;
	opts.bits = root;
	return 0;
};
//#endregion
//#region src/zlib/inflate.mjs
var CODES = 0;
var LENS = 1;
var DISTS = 2;
var HEAD = 16180;
var FLAGS = 16181;
var TIME = 16182;
var OS = 16183;
var EXLEN = 16184;
var EXTRA = 16185;
var NAME = 16186;
var COMMENT = 16187;
var HCRC = 16188;
var DICTID = 16189;
var DICT = 16190;
var TYPE = 16191;
var TYPEDO = 16192;
var STORED = 16193;
var COPY_ = 16194;
var COPY = 16195;
var TABLE = 16196;
var LENLENS = 16197;
var CODELENS = 16198;
var LEN_ = 16199;
var LEN = 16200;
var LENEXT = 16201;
var DIST = 16202;
var DISTEXT = 16203;
var MATCH = 16204;
var LIT = 16205;
var CHECK = 16206;
var LENGTH = 16207;
var DONE = 16208;
var BAD = 16209;
var MEM = 16210;
var SYNC = 16211;
var ENOUGH_LENS = 852;
var ENOUGH_DISTS = 592;
var DEF_WBITS = 15;
var zswap32 = (q) => {
	return (q >>> 24 & 255) + (q >>> 8 & 65280) + ((q & 65280) << 8) + ((q & 255) << 24);
};
var InflateState = class {
	constructor() {
		this.strm = null;
		this.mode = 0;
		this.last = false;
		this.wrap = 0;
		this.havedict = false;
		this.flags = 0;
		this.dmax = 0;
		this.check = 0;
		this.total = 0;
		this.head = null;
		this.wbits = 0;
		this.wsize = 0;
		this.whave = 0;
		this.wnext = 0;
		this.window = null;
		this.hold = 0;
		this.bits = 0;
		this.length = 0;
		this.offset = 0;
		this.extra = 0;
		this.lencode = null;
		this.distcode = null;
		this.lenbits = 0;
		this.distbits = 0;
		this.ncode = 0;
		this.nlen = 0;
		this.ndist = 0;
		this.have = 0;
		this.next = null;
		this.lens = /* @__PURE__ */ new Uint16Array(320);
		this.work = /* @__PURE__ */ new Uint16Array(288);
		this.lendyn = null;
		this.distdyn = null;
		this.sane = 0;
		this.back = 0;
		this.was = 0;
	}
};
var inflateStateCheck = (strm) => {
	if (!strm) return 1;
	const state = strm.state;
	if (!state || state.strm !== strm || state.mode < HEAD || state.mode > SYNC) return 1;
	return 0;
};
var inflateResetKeep = (strm) => {
	if (inflateStateCheck(strm)) return -2;
	const state = strm.state;
	strm.total_in = strm.total_out = state.total = 0;
	strm.msg = "";
	if (state.wrap) strm.adler = state.wrap & 1;
	state.mode = HEAD;
	state.last = 0;
	state.havedict = 0;
	state.flags = -1;
	state.dmax = 32768;
	state.head = null;
	state.hold = 0;
	state.bits = 0;
	state.lencode = state.lendyn = new Int32Array(ENOUGH_LENS);
	state.distcode = state.distdyn = new Int32Array(ENOUGH_DISTS);
	state.sane = 1;
	state.back = -1;
	return 0;
};
var inflateReset = (strm) => {
	if (inflateStateCheck(strm)) return -2;
	const state = strm.state;
	state.wsize = 0;
	state.whave = 0;
	state.wnext = 0;
	return inflateResetKeep(strm);
};
var inflateReset2 = (strm, windowBits) => {
	let wrap;
	if (inflateStateCheck(strm)) return -2;
	const state = strm.state;
	if (windowBits < 0) {
		wrap = 0;
		windowBits = -windowBits;
	} else {
		wrap = (windowBits >> 4) + 5;
		if (windowBits < 48) windowBits &= 15;
	}
	if (windowBits && (windowBits < 8 || windowBits > 15)) return -2;
	if (state.window !== null && state.wbits !== windowBits) state.window = null;
	state.wrap = wrap;
	state.wbits = windowBits;
	return inflateReset(strm);
};
var inflateInit2 = (strm, windowBits) => {
	if (!strm) return -2;
	const state = new InflateState();
	strm.state = state;
	state.strm = strm;
	state.window = null;
	state.mode = HEAD;
	const ret = inflateReset2(strm, windowBits);
	if (ret !== 0) strm.state = null;
	return ret;
};
var inflateInit = (strm) => {
	return inflateInit2(strm, DEF_WBITS);
};
var virgin = true;
var lenfix, distfix;
var fixedtables = (state) => {
	if (virgin) {
		lenfix = /* @__PURE__ */ new Int32Array(512);
		distfix = /* @__PURE__ */ new Int32Array(32);
		let sym = 0;
		while (sym < 144) state.lens[sym++] = 8;
		while (sym < 256) state.lens[sym++] = 9;
		while (sym < 280) state.lens[sym++] = 7;
		while (sym < 288) state.lens[sym++] = 8;
		inflate_table(LENS, state.lens, 0, 288, lenfix, 0, state.work, { bits: 9 });
		sym = 0;
		while (sym < 32) state.lens[sym++] = 5;
		inflate_table(DISTS, state.lens, 0, 32, distfix, 0, state.work, { bits: 5 });
		virgin = false;
	}
	state.lencode = lenfix;
	state.lenbits = 9;
	state.distcode = distfix;
	state.distbits = 5;
};
var updatewindow = (strm, src, end, copy) => {
	let dist;
	const state = strm.state;
	if (state.window === null) state.window = new Uint8Array(1 << state.wbits);
	if (state.wsize === 0) {
		state.wsize = 1 << state.wbits;
		state.wnext = 0;
		state.whave = 0;
	}
	if (copy >= state.wsize) {
		state.window.set(src.subarray(end - state.wsize, end), 0);
		state.wnext = 0;
		state.whave = state.wsize;
	} else {
		dist = state.wsize - state.wnext;
		if (dist > copy) dist = copy;
		state.window.set(src.subarray(end - copy, end - copy + dist), state.wnext);
		copy -= dist;
		if (copy) {
			state.window.set(src.subarray(end - copy, end), 0);
			state.wnext = copy;
			state.whave = state.wsize;
		} else {
			state.wnext += dist;
			if (state.wnext === state.wsize) state.wnext = 0;
			if (state.whave < state.wsize) state.whave += dist;
		}
	}
	return 0;
};
var inflate$1 = (strm, flush) => {
	let state;
	let input, output;
	let next;
	let put;
	let have, left;
	let hold;
	let bits;
	let _in, _out;
	let copy;
	let from;
	let from_source;
	let here = 0;
	let here_bits, here_op, here_val;
	let last_bits, last_op, last_val;
	let len;
	let ret;
	const hbuf = /* @__PURE__ */ new Uint8Array(4);
	let opts;
	let n;
	const order = new Uint8Array([
		16,
		17,
		18,
		0,
		8,
		7,
		9,
		6,
		10,
		5,
		11,
		4,
		12,
		3,
		13,
		2,
		14,
		1,
		15
	]);
	if (inflateStateCheck(strm) || !strm.output || !strm.input && strm.avail_in !== 0) return -2;
	state = strm.state;
	if (state.mode === TYPE) state.mode = TYPEDO;
	put = strm.next_out;
	output = strm.output;
	left = strm.avail_out;
	next = strm.next_in;
	input = strm.input;
	have = strm.avail_in;
	hold = state.hold;
	bits = state.bits;
	_in = have;
	_out = left;
	ret = 0;
	inf_leave: for (;;) switch (state.mode) {
		case HEAD:
			if (state.wrap === 0) {
				state.mode = TYPEDO;
				break;
			}
			while (bits < 16) {
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			if (state.wrap & 2 && hold === 35615) {
				if (state.wbits === 0) state.wbits = 15;
				state.check = 0;
				hbuf[0] = hold & 255;
				hbuf[1] = hold >>> 8 & 255;
				state.check = crc32(state.check, hbuf, 2, 0);
				hold = 0;
				bits = 0;
				state.mode = FLAGS;
				break;
			}
			if (state.head) state.head.done = false;
			if (!(state.wrap & 1) || (((hold & 255) << 8) + (hold >> 8)) % 31) {
				strm.msg = "incorrect header check";
				state.mode = BAD;
				break;
			}
			if ((hold & 15) !== 8) {
				strm.msg = "unknown compression method";
				state.mode = BAD;
				break;
			}
			hold >>>= 4;
			bits -= 4;
			len = (hold & 15) + 8;
			if (state.wbits === 0) state.wbits = len;
			if (len > 15 || len > state.wbits) {
				strm.msg = "invalid window size";
				state.mode = BAD;
				break;
			}
			state.dmax = 1 << state.wbits;
			state.flags = 0;
			strm.adler = state.check = 1;
			state.mode = hold & 512 ? DICTID : TYPE;
			hold = 0;
			bits = 0;
			break;
		case FLAGS:
			while (bits < 16) {
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			state.flags = hold;
			if ((state.flags & 255) !== 8) {
				strm.msg = "unknown compression method";
				state.mode = BAD;
				break;
			}
			if (state.flags & 57344) {
				strm.msg = "unknown header flags set";
				state.mode = BAD;
				break;
			}
			if (state.head) state.head.text = hold >> 8 & 1;
			if (state.flags & 512 && state.wrap & 4) {
				hbuf[0] = hold & 255;
				hbuf[1] = hold >>> 8 & 255;
				state.check = crc32(state.check, hbuf, 2, 0);
			}
			hold = 0;
			bits = 0;
			state.mode = TIME;
		case TIME:
			while (bits < 32) {
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			if (state.head) state.head.time = hold >>> 0;
			if (state.flags & 512 && state.wrap & 4) {
				hbuf[0] = hold & 255;
				hbuf[1] = hold >>> 8 & 255;
				hbuf[2] = hold >>> 16 & 255;
				hbuf[3] = hold >>> 24 & 255;
				state.check = crc32(state.check, hbuf, 4, 0);
			}
			hold = 0;
			bits = 0;
			state.mode = OS;
		case OS:
			while (bits < 16) {
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			if (state.head) {
				state.head.xflags = hold & 255;
				state.head.os = hold >> 8;
			}
			if (state.flags & 512 && state.wrap & 4) {
				hbuf[0] = hold & 255;
				hbuf[1] = hold >>> 8 & 255;
				state.check = crc32(state.check, hbuf, 2, 0);
			}
			hold = 0;
			bits = 0;
			state.mode = EXLEN;
		case EXLEN:
			if (state.flags & 1024) {
				while (bits < 16) {
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				state.length = hold;
				if (state.head) state.head.extra_len = hold;
				if (state.flags & 512 && state.wrap & 4) {
					hbuf[0] = hold & 255;
					hbuf[1] = hold >>> 8 & 255;
					state.check = crc32(state.check, hbuf, 2, 0);
				}
				hold = 0;
				bits = 0;
			} else if (state.head) state.head.extra = null;
			state.mode = EXTRA;
		case EXTRA:
			if (state.flags & 1024) {
				copy = state.length;
				if (copy > have) copy = have;
				if (copy) {
					if (state.head) {
						len = state.head.extra_len - state.length;
						if (!state.head.extra) state.head.extra = new Uint8Array(state.head.extra_len);
						state.head.extra.set(input.subarray(next, next + copy), len);
					}
					if (state.flags & 512 && state.wrap & 4) state.check = crc32(state.check, input, copy, next);
					have -= copy;
					next += copy;
					state.length -= copy;
				}
				if (state.length) break inf_leave;
			}
			state.length = 0;
			state.mode = NAME;
		case NAME:
			if (state.flags & 2048) {
				if (have === 0) break inf_leave;
				copy = 0;
				do {
					len = input[next + copy++];
					if (state.head && len && state.length < 65536) {
						state.head.name += String.fromCharCode(len);
						state.length++;
					}
				} while (len && copy < have);
				if (state.flags & 512 && state.wrap & 4) state.check = crc32(state.check, input, copy, next);
				have -= copy;
				next += copy;
				if (len) break inf_leave;
			} else if (state.head) state.head.name = null;
			state.length = 0;
			state.mode = COMMENT;
		case COMMENT:
			if (state.flags & 4096) {
				if (have === 0) break inf_leave;
				copy = 0;
				do {
					len = input[next + copy++];
					if (state.head && len && state.length < 65536) {
						state.head.comment += String.fromCharCode(len);
						state.length++;
					}
				} while (len && copy < have);
				if (state.flags & 512 && state.wrap & 4) state.check = crc32(state.check, input, copy, next);
				have -= copy;
				next += copy;
				if (len) break inf_leave;
			} else if (state.head) state.head.comment = null;
			state.mode = HCRC;
		case HCRC:
			if (state.flags & 512) {
				while (bits < 16) {
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				if (state.wrap & 4 && hold !== (state.check & 65535)) {
					strm.msg = "header crc mismatch";
					state.mode = BAD;
					break;
				}
				hold = 0;
				bits = 0;
			}
			if (state.head) {
				state.head.hcrc = state.flags >> 9 & 1;
				state.head.done = true;
			}
			strm.adler = state.check = 0;
			state.mode = TYPE;
			break;
		case DICTID:
			while (bits < 32) {
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			strm.adler = state.check = zswap32(hold);
			hold = 0;
			bits = 0;
			state.mode = DICT;
		case DICT:
			if (state.havedict === 0) {
				strm.next_out = put;
				strm.avail_out = left;
				strm.next_in = next;
				strm.avail_in = have;
				state.hold = hold;
				state.bits = bits;
				return 2;
			}
			strm.adler = state.check = 1;
			state.mode = TYPE;
		case TYPE: if (flush === 5 || flush === 6) break inf_leave;
		case TYPEDO:
			if (state.last) {
				hold >>>= bits & 7;
				bits -= bits & 7;
				state.mode = CHECK;
				break;
			}
			while (bits < 3) {
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			state.last = hold & 1;
			hold >>>= 1;
			bits -= 1;
			switch (hold & 3) {
				case 0:
					state.mode = STORED;
					break;
				case 1:
					fixedtables(state);
					state.mode = LEN_;
					if (flush === 6) {
						hold >>>= 2;
						bits -= 2;
						break inf_leave;
					}
					break;
				case 2:
					state.mode = TABLE;
					break;
				case 3:
					strm.msg = "invalid block type";
					state.mode = BAD;
			}
			hold >>>= 2;
			bits -= 2;
			break;
		case STORED:
			hold >>>= bits & 7;
			bits -= bits & 7;
			while (bits < 32) {
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			if ((hold & 65535) !== (hold >>> 16 ^ 65535)) {
				strm.msg = "invalid stored block lengths";
				state.mode = BAD;
				break;
			}
			state.length = hold & 65535;
			hold = 0;
			bits = 0;
			state.mode = COPY_;
			if (flush === 6) break inf_leave;
		case COPY_: state.mode = COPY;
		case COPY:
			copy = state.length;
			if (copy) {
				if (copy > have) copy = have;
				if (copy > left) copy = left;
				if (copy === 0) break inf_leave;
				output.set(input.subarray(next, next + copy), put);
				have -= copy;
				next += copy;
				left -= copy;
				put += copy;
				state.length -= copy;
				break;
			}
			state.mode = TYPE;
			break;
		case TABLE:
			while (bits < 14) {
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			state.nlen = (hold & 31) + 257;
			hold >>>= 5;
			bits -= 5;
			state.ndist = (hold & 31) + 1;
			hold >>>= 5;
			bits -= 5;
			state.ncode = (hold & 15) + 4;
			hold >>>= 4;
			bits -= 4;
			if (state.nlen > 286 || state.ndist > 30) {
				strm.msg = "too many length or distance symbols";
				state.mode = BAD;
				break;
			}
			state.have = 0;
			state.mode = LENLENS;
		case LENLENS:
			while (state.have < state.ncode) {
				while (bits < 3) {
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				state.lens[order[state.have++]] = hold & 7;
				hold >>>= 3;
				bits -= 3;
			}
			while (state.have < 19) state.lens[order[state.have++]] = 0;
			state.lencode = state.lendyn;
			state.lenbits = 7;
			opts = { bits: state.lenbits };
			ret = inflate_table(CODES, state.lens, 0, 19, state.lencode, 0, state.work, opts);
			state.lenbits = opts.bits;
			if (ret) {
				strm.msg = "invalid code lengths set";
				state.mode = BAD;
				break;
			}
			state.have = 0;
			state.mode = CODELENS;
		case CODELENS:
			while (state.have < state.nlen + state.ndist) {
				for (;;) {
					here = state.lencode[hold & (1 << state.lenbits) - 1];
					here_bits = here >>> 24;
					here_op = here >>> 16 & 255;
					here_val = here & 65535;
					if (here_bits <= bits) break;
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				if (here_val < 16) {
					hold >>>= here_bits;
					bits -= here_bits;
					state.lens[state.have++] = here_val;
				} else {
					if (here_val === 16) {
						n = here_bits + 2;
						while (bits < n) {
							if (have === 0) break inf_leave;
							have--;
							hold += input[next++] << bits;
							bits += 8;
						}
						hold >>>= here_bits;
						bits -= here_bits;
						if (state.have === 0) {
							strm.msg = "invalid bit length repeat";
							state.mode = BAD;
							break;
						}
						len = state.lens[state.have - 1];
						copy = 3 + (hold & 3);
						hold >>>= 2;
						bits -= 2;
					} else if (here_val === 17) {
						n = here_bits + 3;
						while (bits < n) {
							if (have === 0) break inf_leave;
							have--;
							hold += input[next++] << bits;
							bits += 8;
						}
						hold >>>= here_bits;
						bits -= here_bits;
						len = 0;
						copy = 3 + (hold & 7);
						hold >>>= 3;
						bits -= 3;
					} else {
						n = here_bits + 7;
						while (bits < n) {
							if (have === 0) break inf_leave;
							have--;
							hold += input[next++] << bits;
							bits += 8;
						}
						hold >>>= here_bits;
						bits -= here_bits;
						len = 0;
						copy = 11 + (hold & 127);
						hold >>>= 7;
						bits -= 7;
					}
					if (state.have + copy > state.nlen + state.ndist) {
						strm.msg = "invalid bit length repeat";
						state.mode = BAD;
						break;
					}
					while (copy--) state.lens[state.have++] = len;
				}
			}
			if (state.mode === BAD) break;
			if (state.lens[256] === 0) {
				strm.msg = "invalid code -- missing end-of-block";
				state.mode = BAD;
				break;
			}
			state.lenbits = 9;
			opts = { bits: state.lenbits };
			ret = inflate_table(LENS, state.lens, 0, state.nlen, state.lencode, 0, state.work, opts);
			state.lenbits = opts.bits;
			if (ret) {
				strm.msg = "invalid literal/lengths set";
				state.mode = BAD;
				break;
			}
			state.distbits = 6;
			state.distcode = state.distdyn;
			opts = { bits: state.distbits };
			ret = inflate_table(DISTS, state.lens, state.nlen, state.ndist, state.distcode, 0, state.work, opts);
			state.distbits = opts.bits;
			if (ret) {
				strm.msg = "invalid distances set";
				state.mode = BAD;
				break;
			}
			state.mode = LEN_;
			if (flush === 6) break inf_leave;
		case LEN_: state.mode = LEN;
		case LEN:
			if (have >= 6 && left >= 258) {
				strm.next_out = put;
				strm.avail_out = left;
				strm.next_in = next;
				strm.avail_in = have;
				state.hold = hold;
				state.bits = bits;
				inflate_fast(strm, _out);
				put = strm.next_out;
				output = strm.output;
				left = strm.avail_out;
				next = strm.next_in;
				input = strm.input;
				have = strm.avail_in;
				hold = state.hold;
				bits = state.bits;
				if (state.mode === TYPE) state.back = -1;
				break;
			}
			state.back = 0;
			for (;;) {
				here = state.lencode[hold & (1 << state.lenbits) - 1];
				here_bits = here >>> 24;
				here_op = here >>> 16 & 255;
				here_val = here & 65535;
				if (here_bits <= bits) break;
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			if (here_op && (here_op & 240) === 0) {
				last_bits = here_bits;
				last_op = here_op;
				last_val = here_val;
				for (;;) {
					here = state.lencode[last_val + ((hold & (1 << last_bits + last_op) - 1) >> last_bits)];
					here_bits = here >>> 24;
					here_op = here >>> 16 & 255;
					here_val = here & 65535;
					if (last_bits + here_bits <= bits) break;
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				hold >>>= last_bits;
				bits -= last_bits;
				state.back += last_bits;
			}
			hold >>>= here_bits;
			bits -= here_bits;
			state.back += here_bits;
			state.length = here_val;
			if (here_op === 0) {
				state.mode = LIT;
				break;
			}
			if (here_op & 32) {
				state.back = -1;
				state.mode = TYPE;
				break;
			}
			if (here_op & 64) {
				strm.msg = "invalid literal/length code";
				state.mode = BAD;
				break;
			}
			state.extra = here_op & 15;
			state.mode = LENEXT;
		case LENEXT:
			if (state.extra) {
				n = state.extra;
				while (bits < n) {
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				state.length += hold & (1 << state.extra) - 1;
				hold >>>= state.extra;
				bits -= state.extra;
				state.back += state.extra;
			}
			state.was = state.length;
			state.mode = DIST;
		case DIST:
			for (;;) {
				here = state.distcode[hold & (1 << state.distbits) - 1];
				here_bits = here >>> 24;
				here_op = here >>> 16 & 255;
				here_val = here & 65535;
				if (here_bits <= bits) break;
				if (have === 0) break inf_leave;
				have--;
				hold += input[next++] << bits;
				bits += 8;
			}
			if ((here_op & 240) === 0) {
				last_bits = here_bits;
				last_op = here_op;
				last_val = here_val;
				for (;;) {
					here = state.distcode[last_val + ((hold & (1 << last_bits + last_op) - 1) >> last_bits)];
					here_bits = here >>> 24;
					here_op = here >>> 16 & 255;
					here_val = here & 65535;
					if (last_bits + here_bits <= bits) break;
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				hold >>>= last_bits;
				bits -= last_bits;
				state.back += last_bits;
			}
			hold >>>= here_bits;
			bits -= here_bits;
			state.back += here_bits;
			if (here_op & 64) {
				strm.msg = "invalid distance code";
				state.mode = BAD;
				break;
			}
			state.offset = here_val;
			state.extra = here_op & 15;
			state.mode = DISTEXT;
		case DISTEXT:
			if (state.extra) {
				n = state.extra;
				while (bits < n) {
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				state.offset += hold & (1 << state.extra) - 1;
				hold >>>= state.extra;
				bits -= state.extra;
				state.back += state.extra;
			}
			if (state.offset > state.dmax) {
				strm.msg = "invalid distance too far back";
				state.mode = BAD;
				break;
			}
			state.mode = MATCH;
		case MATCH:
			if (left === 0) break inf_leave;
			copy = _out - left;
			if (state.offset > copy) {
				copy = state.offset - copy;
				if (copy > state.whave) {
					if (state.sane) {
						strm.msg = "invalid distance too far back";
						state.mode = BAD;
						break;
					}
				}
				if (copy > state.wnext) {
					copy -= state.wnext;
					from = state.wsize - copy;
				} else from = state.wnext - copy;
				if (copy > state.length) copy = state.length;
				from_source = state.window;
			} else {
				from_source = output;
				from = put - state.offset;
				copy = state.length;
			}
			if (copy > left) copy = left;
			left -= copy;
			state.length -= copy;
			do
				output[put++] = from_source[from++];
			while (--copy);
			if (state.length === 0) state.mode = LEN;
			break;
		case LIT:
			if (left === 0) break inf_leave;
			output[put++] = state.length;
			left--;
			state.mode = LEN;
			break;
		case CHECK:
			if (state.wrap) {
				while (bits < 32) {
					if (have === 0) break inf_leave;
					have--;
					hold |= input[next++] << bits;
					bits += 8;
				}
				_out -= left;
				strm.total_out += _out;
				state.total += _out;
				if (state.wrap & 4 && _out) strm.adler = state.check = state.flags ? crc32(state.check, output, _out, put - _out) : adler32(state.check, output, _out, put - _out);
				_out = left;
				if (state.wrap & 4 && (state.flags ? hold : zswap32(hold)) !== state.check) {
					strm.msg = "incorrect data check";
					state.mode = BAD;
					break;
				}
				hold = 0;
				bits = 0;
			}
			state.mode = LENGTH;
		case LENGTH:
			if (state.wrap && state.flags) {
				while (bits < 32) {
					if (have === 0) break inf_leave;
					have--;
					hold += input[next++] << bits;
					bits += 8;
				}
				if (state.wrap & 4 && hold !== (state.total & 4294967295)) {
					strm.msg = "incorrect length check";
					state.mode = BAD;
					break;
				}
				hold = 0;
				bits = 0;
			}
			state.mode = DONE;
		case DONE:
			ret = 1;
			break inf_leave;
		case BAD:
			ret = -3;
			break inf_leave;
		case MEM: return -4;
		case SYNC:
		default: return -2;
	}
	strm.next_out = put;
	strm.avail_out = left;
	strm.next_in = next;
	strm.avail_in = have;
	state.hold = hold;
	state.bits = bits;
	if (state.wsize || _out !== strm.avail_out && state.mode < BAD && (state.mode < CHECK || flush !== 4)) {
		if (updatewindow(strm, strm.output, strm.next_out, _out - strm.avail_out)) {
			state.mode = MEM;
			return -4;
		}
	}
	_in -= strm.avail_in;
	_out -= strm.avail_out;
	strm.total_in += _in;
	strm.total_out += _out;
	state.total += _out;
	if (state.wrap & 4 && _out) strm.adler = state.check = state.flags ? crc32(state.check, output, _out, strm.next_out - _out) : adler32(state.check, output, _out, strm.next_out - _out);
	strm.data_type = state.bits + (state.last ? 64 : 0) + (state.mode === TYPE ? 128 : 0) + (state.mode === LEN_ || state.mode === COPY_ ? 256 : 0);
	if ((_in === 0 && _out === 0 || flush === 4) && ret === 0) ret = -5;
	return ret;
};
var inflateEnd = (strm) => {
	if (inflateStateCheck(strm)) return -2;
	let state = strm.state;
	if (state.window) state.window = null;
	strm.state = null;
	return 0;
};
var inflateGetHeader = (strm, head) => {
	if (inflateStateCheck(strm)) return -2;
	const state = strm.state;
	if ((state.wrap & 2) === 0) return -2;
	state.head = head;
	head.done = false;
	return 0;
};
var inflateSetDictionary = (strm, dictionary) => {
	const dictLength = dictionary.length;
	let state;
	let dictid;
	let ret;
	if (inflateStateCheck(strm)) return -2;
	state = strm.state;
	if (state.wrap !== 0 && state.mode !== DICT) return -2;
	if (state.mode === DICT) {
		dictid = 1;
		dictid = adler32(dictid, dictionary, dictLength, 0);
		if (dictid !== state.check) return -3;
	}
	ret = updatewindow(strm, dictionary, dictLength, dictLength);
	if (ret) {
		state.mode = MEM;
		return -4;
	}
	state.havedict = 1;
	return 0;
};
//#endregion
//#region src/zlib/zstream.mjs
var ZStream = class {
	constructor() {
		this.input = null;
		this.next_in = 0;
		this.avail_in = 0;
		this.total_in = 0;
		this.output = null;
		this.next_out = 0;
		this.avail_out = 0;
		this.total_out = 0;
		this.msg = "";
		this.state = null;
		this.data_type = 2;
		this.adler = 0;
	}
};
//#endregion
//#region src/zlib/gzheader.mjs
var GZheader = class {
	constructor() {
		this.text = 0;
		this.time = 0;
		this.xflags = 0;
		this.os = 0;
		this.extra = null;
		this.extra_len = 0;
		this.name = "";
		this.comment = "";
		this.hcrc = 0;
		this.done = false;
	}
};
//#endregion
//#region src/utils.ts
var flattenChunks = (chunks) => {
	const result = new Uint8Array(chunks.reduce((len, chunk) => len + chunk.length, 0));
	let pos = 0;
	for (const chunk of chunks) {
		result.set(chunk, pos);
		pos += chunk.length;
	}
	return result;
};
//#endregion
//#region src/deflate.ts
var toString$1 = Object.prototype.toString;
var defaultOptions$1 = {
	level: -1,
	chunkSize: 16384,
	windowBits: 15,
	memLevel: 8,
	strategy: 0,
	raw: false,
	gzip: false,
	legacyHash: false,
	dictionary: /* @__PURE__ */ new Uint8Array(0)
};
/**
* Generic JS-style wrapper for zlib calls. If you don't need
* streaming behaviour, use the simpler functions {@link deflate},
* {@link deflateRaw} and {@link gzip}.
*/
var Deflate = class {
	options;
	/**
	* Error code after deflate finishes. {@link Z_OK} on success.
	* You will not need it in real life, because deflate errors
	* are possible only on wrong options or bad custom `onData` / `onEnd`
	* handlers.
	*/
	err;
	/** Error message, if {@link Deflate.err} is not {@link Z_OK}. */
	msg;
	ended;
	started;
	/**
	* Chunks of output data, if {@link Deflate.onData} not overridden.
	* @internal
	*/
	chunks;
	strm;
	/**
	* Compressed result, generated by default {@link Deflate.onData}
	* and {@link Deflate.onEnd} handlers. Filled after you push last chunk
	* (call {@link Deflate.push} with {@link Z_FINISH} / `true` param).
	*/
	result;
	/**
	* Creates a new deflator instance with the specified params. Throws an
	* exception on bad params. See {@link DeflateOptions} for the list of
	* supported options.
	*
	* @example
	* ```javascript
	* import { Deflate } from 'pako'
	*
	* const chunk1 = new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8, 9])
	* const chunk2 = new Uint8Array([10, 11, 12, 13, 14, 15, 16, 17, 18, 19])
	*
	* const deflate = new Deflate({ level: 3 })
	*
	* deflate.push(chunk1, false)
	* deflate.push(chunk2, true)  // true -> last chunk
	*
	* if (deflate.err) throw new Error(deflate.err)
	*
	* console.log(deflate.result)
	* ```
	*/
	constructor(options = {}) {
		this.options = Object.assign({}, defaultOptions$1, options);
		const opt = this.options;
		if (opt.raw && opt.windowBits > 0) opt.windowBits = -opt.windowBits;
		else if (opt.gzip && opt.windowBits > 0 && opt.windowBits < 16) opt.windowBits += 16;
		this.err = 0;
		this.msg = "";
		this.ended = false;
		this.started = false;
		this.chunks = [];
		this.result = /* @__PURE__ */ new Uint8Array(0);
		this.strm = new ZStream();
		this.strm.avail_out = 0;
		let status = deflateInit2(this.strm, opt.level, 8, opt.windowBits, opt.memLevel, opt.strategy, opt.legacyHash);
		if (status !== 0) throw new Error(messages_default[status]);
		if (toString$1.call(opt.dictionary) === "[object ArrayBuffer]") opt.dictionary = new Uint8Array(opt.dictionary);
		const dictionary = opt.dictionary;
		if (dictionary.length) {
			if (opt.gzip) throw new Error("dictionary is not supported with gzip");
			status = deflateSetDictionary(this.strm, dictionary);
			if (status !== 0) throw new Error(messages_default[status]);
		}
	}
	/**
	* Sends input data to the deflate pipe, generating {@link Deflate.onData} calls
	* with new compressed chunks. Returns `true` on success. The last data block must
	* have `flush_mode` {@link Z_FINISH} (or `true`). That will flush the internal
	* pending buffers and call {@link Deflate.onEnd}.
	*
	* On failure, calls {@link Deflate.onEnd} with the error code and returns false.
	*
	* @param data input data. Strings will be converted to utf8 byte sequence.
	* @param flush_mode 0..6 for corresponding {@link Z_NO_FLUSH}..{@link Z_TREES} modes.
	*   See constants. Skipped or `false` means {@link Z_NO_FLUSH}, `true` means {@link Z_FINISH}.
	*
	* @example
	* ```javascript
	* push(chunk, false) // push one of data chunks
	* ...
	* push(chunk, true)  // push last chunk
	* ```
	*/
	push(data, flush_mode = false) {
		const strm = this.strm;
		const chunkSize = this.options.chunkSize;
		let status;
		let _flush_mode;
		if (this.ended) return false;
		if (typeof flush_mode === "number") _flush_mode = flush_mode;
		else _flush_mode = flush_mode === true ? 4 : 0;
		if (typeof data === "string") strm.input = new TextEncoder().encode(data);
		else if (toString$1.call(data) === "[object ArrayBuffer]") strm.input = new Uint8Array(data);
		else strm.input = data;
		strm.next_in = 0;
		strm.avail_in = strm.input.length;
		if (!this.started) {
			this.started = true;
			this.onStart(strm);
		}
		for (;;) {
			if (strm.avail_out === 0) {
				strm.output = new Uint8Array(chunkSize);
				strm.next_out = 0;
				strm.avail_out = chunkSize;
			}
			if ((_flush_mode === 2 || _flush_mode === 3) && strm.avail_out <= 6) {
				this.onData(strm.output.subarray(0, strm.next_out));
				strm.avail_out = 0;
				continue;
			}
			status = deflate$1(strm, _flush_mode);
			if (status === -2) break;
			if (status === 1) {
				if (strm.next_out > 0) this.onData(strm.output.subarray(0, strm.next_out));
				status = deflateEnd(this.strm);
				break;
			}
			if (strm.avail_out === 0) {
				this.onData(strm.output);
				continue;
			}
			if (_flush_mode > 0 && strm.next_out > 0) {
				this.onData(strm.output.subarray(0, strm.next_out));
				strm.avail_out = 0;
				continue;
			}
			if (strm.avail_in === 0) return true;
		}
		this.err = status;
		this.msg = strm.msg || messages_default[status];
		this.ended = true;
		this.onEnd(status);
		return status === 0;
	}
	/**
	* Called once before the first low-level deflate call.
	*/
	onStart(strm) {}
	/**
	* By default, stores data blocks in the {@link Deflate.chunks} property and glues
	* them in {@link Deflate.onEnd}. Override this handler if you need another behaviour.
	*/
	onData(chunk) {
		this.chunks.push(chunk);
	}
	/**
	* Called once after you tell deflate that the input stream is
	* complete ({@link Z_FINISH}). By default, joins the collected {@link Deflate.chunks}
	* into the {@link Deflate.result} property.
	*
	* @param status deflate status. {@link Z_OK} on success, other if not.
	*/
	onEnd(status) {
		if (status === 0) this.result = flattenChunks(this.chunks);
		this.chunks = [];
	}
};
/**
* Compress `data` with deflate algorithm and `options`.
* See {@link DeflateOptions} for the list of supported options.
*
* @example
* ```javascript
* import { deflate } from 'pako'
*
* const data = new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8, 9])
*
* console.log(deflate(data))
* ```
*/
function deflate(input, options = {}) {
	const deflator = new Deflate(options);
	deflator.push(input, true);
	if (deflator.err) throw new Error(deflator.msg);
	return deflator.result;
}
/**
* The same as {@link deflate}, but creates raw data without a wrapper
* (header and adler32 crc).
*/
function deflateRaw(input, options = {}) {
	return deflate(input, Object.assign({}, options, { raw: true }));
}
/**
* The same as {@link deflate}, but creates a gzip wrapper instead of
* a deflate one.
*/
function gzip(input, options = {}) {
	return deflate(input, Object.assign({}, options, { gzip: true }));
}
//#endregion
//#region src/inflate.ts
var pako_toString = Object.prototype.toString;
var defaultOptions = {
	chunkSize: 1024 * 64,
	windowBits: 15,
	raw: false,
	dictionary: /* @__PURE__ */ new Uint8Array(0)
};
/**
* Generic JS-style wrapper for zlib calls. If you don't need
* streaming behaviour, use the simpler functions {@link inflate}
* and {@link inflateRaw}.
*/
var Inflate = class {
	options;
	/**
	* Error code after inflate finishes. {@link Z_OK} on success.
	* Should be checked when broken data is possible.
	*/
	err;
	/** Error message, if {@link Inflate.err} is not {@link Z_OK}. */
	msg;
	/**
	* `true` once the compressed stream has ended. A stream may end before the
	* caller's data does (trailing bytes), so check this to know when to stop
	* pushing - further {@link Inflate.push} calls are no-ops.
	*/
	ended;
	started;
	/**
	* Chunks of output data, if {@link Inflate.onData} not overridden.
	* @internal
	*/
	chunks;
	strm;
	/**
	* Uncompressed result, generated by default {@link Inflate.onData}
	* and {@link Inflate.onEnd} handlers. Filled after you push last chunk
	* (call {@link Inflate.push} with {@link Z_FINISH} / `true` param).
	*/
	result;
	/**
	* Creates a new inflator instance with the specified params. Throws an
	* exception on bad params. See {@link InflateOptions} for the list of
	* supported options.
	*
	* By default, when no options are set, the deflate/gzip data format is
	* autodetected via the wrapper header.
	*
	* @example
	* ```javascript
	* import { Inflate } from 'pako'
	*
	* const chunk1 = new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8, 9])
	* const chunk2 = new Uint8Array([10, 11, 12, 13, 14, 15, 16, 17, 18, 19])
	*
	* const inflate = new Inflate({ level: 3 })
	*
	* inflate.push(chunk1, false)
	* inflate.push(chunk2, true)  // true -> last chunk
	*
	* if (inflate.err) throw new Error(inflate.err)
	*
	* console.log(inflate.result)
	* ```
	*/
	constructor(options = {}) {
		this.options = Object.assign({}, defaultOptions, options);
		const opt = this.options;
		if (opt.raw && opt.windowBits >= 0 && opt.windowBits < 16) {
			opt.windowBits = -opt.windowBits;
			if (opt.windowBits === 0) opt.windowBits = -15;
		}
		if (opt.windowBits >= 0 && opt.windowBits < 16 && !options.windowBits) opt.windowBits += 32;
		if (opt.windowBits > 15 && opt.windowBits < 48) {
			if ((opt.windowBits & 15) === 0) opt.windowBits |= 15;
		}
		this.err = 0;
		this.msg = "";
		this.ended = false;
		this.started = false;
		this.chunks = [];
		this.result = /* @__PURE__ */ new Uint8Array(0);
		this.strm = new ZStream();
		this.strm.avail_out = 0;
		let status = inflateInit2(this.strm, opt.windowBits);
		if (status !== 0) throw new Error(messages_default[status]);
		if (pako_toString.call(opt.dictionary) === "[object ArrayBuffer]") opt.dictionary = new Uint8Array(opt.dictionary);
		const dictionary = opt.dictionary;
		if (opt.raw && dictionary.length) {
			status = inflateSetDictionary(this.strm, dictionary);
			if (status !== 0) throw new Error(messages_default[status]);
		}
	}
	/**
	* Sends input data to the inflate pipe, generating {@link Inflate.onData} calls
	* with new output chunks. Returns `true` on success. If end of stream is
	* detected, {@link Inflate.onEnd} will be called.
	*
	* `flush_mode` is not needed for normal operation, because end of stream
	* is detected automatically. Pass {@link Z_SYNC_FLUSH} to force the decoder
	* to emit all currently available output — handy when you need to decode
	* data frame-by-frame from a long-running stream.
	*
	* On failure, calls {@link Inflate.onEnd} with the error code and returns false.
	*
	* Once the stream has ended (a compressed stream may end before your data
	* does), further `push` calls are no-ops and return whether the decode
	* finished successfully. The final outcome is in {@link Inflate.result},
	* {@link Inflate.err} and {@link Inflate.msg}.
	*
	* @param flush_mode 0..6 for corresponding {@link Z_NO_FLUSH}..{@link Z_TREES}
	*   flush modes. See constants. Skipped or `false` means {@link Z_NO_FLUSH},
	*   `true` means {@link Z_FINISH}.
	*
	* @example
	* ```javascript
	* push(chunk, false) // push one of data chunks
	* ...
	* push(chunk, true)  // push last chunk
	* ```
	*/
	push(data, flush_mode = false) {
		const strm = this.strm;
		const chunkSize = this.options.chunkSize;
		let status;
		let _flush_mode;
		let last_avail_out;
		if (this.ended) return this.err === 0;
		if (typeof flush_mode === "number") _flush_mode = flush_mode;
		else _flush_mode = flush_mode === true ? 4 : 0;
		if (pako_toString.call(data) === "[object ArrayBuffer]") strm.input = new Uint8Array(data);
		else strm.input = data;
		strm.next_in = 0;
		strm.avail_in = strm.input.length;
		if (!this.started) {
			this.started = true;
			this.onStart(strm);
		}
		for (;;) {
			if (strm.avail_out === 0) {
				strm.output = new Uint8Array(chunkSize);
				strm.next_out = 0;
				strm.avail_out = chunkSize;
			}
			status = inflate$1(strm, _flush_mode);
			if (status === 2) {
				const dictionary = this.options.dictionary;
				if (dictionary.length) {
					status = inflateSetDictionary(strm, dictionary);
					if (status === 0) status = inflate$1(strm, _flush_mode);
					else if (status === -3) status = 2;
				}
			}
			while (strm.avail_in > 0 && status === 1 && strm.state.wrap & 2 && strm.state.flags !== 0 && strm.input[strm.next_in] !== 0) {
				inflateReset(strm);
				status = inflate$1(strm, _flush_mode);
			}
			if (status === -2 || status === -3 || status === 2 || status === -4) break;
			last_avail_out = strm.avail_out;
			if (strm.next_out) {
				if (strm.avail_out === 0 || status === 1 || _flush_mode > 0) {
					this.onData(strm.output.length === strm.next_out ? strm.output : strm.output.subarray(0, strm.next_out));
					strm.avail_out = 0;
					strm.next_out = 0;
				}
			}
			if ((status === 0 || status === -5) && last_avail_out === 0) continue;
			if (status === 1) {
				status = inflateEnd(this.strm);
				break;
			}
			if (strm.avail_in === 0) {
				if (_flush_mode === 4) {
					status = inflateEnd(this.strm);
					if (status === 0) status = -5;
					break;
				}
				return true;
			}
		}
		this.err = status;
		this.msg = strm.msg || messages_default[status];
		this.ended = true;
		this.onEnd(status);
		return status === 0;
	}
	/**
	* Called once before the first low-level inflate call.
	*
	* Override this handler to attach low-level inflate state, for example to read
	* gzip header metadata:
	*
	* ```javascript
	* import { Inflate, GZheader, zlibInflateGetHeader } from 'pako'
	*
	* const inflator = new Inflate()
	*
	* inflator.onStart = function (strm) {
	*   this.header = new GZheader()
	*   zlibInflateGetHeader(strm, this.header)
	* }
	*
	* inflator.push(data, true)
	* console.log(inflator.header.name)
	* ```
	*/
	onStart(strm) {}
	/**
	* By default, stores data blocks in the {@link Inflate.chunks} property and glues
	* them in {@link Inflate.onEnd}. Override this handler if you need another behaviour.
	*
	* @param chunk output data.
	*/
	onData(chunk) {
		this.chunks.push(chunk);
	}
	/**
	* Called after you tell inflate that the input stream is
	* complete ({@link Z_FINISH}). By default, joins the collected {@link Inflate.chunks},
	* frees memory and fills the {@link Inflate.result} property.
	*
	* @param status inflate status. {@link Z_OK} on success, other if not.
	*/
	onEnd(status) {
		if (status === 0) this.result = flattenChunks(this.chunks);
		this.chunks = [];
	}
};
/**
* One-shot inflate decompress. Autodetects `gzip`/`zlib`
* format via the wrapper header — so {@link ungzip} is just a convenience alias of
* this function. See {@link InflateOptions} for zlib options. Set
* `toText: true` to decode the result as UTF-8 text.
*
* @example
* ```javascript
* import { deflate, inflate } from 'pako'
*
* const input = deflate(new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8, 9]))
* let output
*
* try {
*   output = inflate(input)
* } catch (err) {
*   console.log(err)
* }
* ```
*/
function inflate(input, options = {}) {
	const inflator = new Inflate(options);
	inflator.push(input, true);
	if (inflator.err) throw new Error(inflator.msg);
	const result = inflator.result;
	return options.toText ? new TextDecoder().decode(result) : result;
}
/**
* The same as {@link inflate}, but consumes raw data without a wrapper
* (header and adler32 crc).
*/
function inflateRaw(input, options = {}) {
	return inflate(input, {
		...options,
		raw: true
	});
}
//#endregion


//# sourceMappingURL=pako.mjs.map
;// CONCATENATED MODULE: ./build/compiled/zip/java-deflate.js

/**
 * Deflates to the very bytes that Java's and Python's zlib give. Node's zlib is a fork whose
 * output differs, and a signature covers the compressed bytes.
 */
function deflateAsJava(content, level) {
    const deflater = new Deflate({ level, raw: true, legacyHash: true });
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
    const deflater = new Deflate({ level, raw: true, legacyHash: true, chunkSize: 4096 });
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

/***/ 7555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ LocalHeaderReader)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4836);


const READ_AHEAD = 16 * 1024;
const DESCRIPTOR_FIELDS_SIZE = 12;
/** Short extra fields are nearly all the same few paddings. Sharing them lets each be parsed once. */
const LONGEST_SHARED_EXTRA = 16;
function disagreement(entry, about) {
    return new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`the local and central headers of ${entry.name} disagree about its ${about}`);
}
function overlap(entry) {
    return new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${entry.name} overlaps what follows it`);
}
/** Reads local headers in file order, several for each read of the source. */
class LocalHeaderReader {
    constructor(source) {
        this.source = source;
        this.sharedExtras = new Map();
        this.start = 0;
        this.end = 0;
        this.buffer = Buffer.allocUnsafe(Math.min(_records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.size + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_U16 */ .Y0, source.size));
        this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset, this.buffer.length);
    }
    /** Makes sure that the bytes are in the buffer, and says where. */
    load(position, length) {
        if (position < this.start || position + length > this.end) {
            const bytes = this.buffer.subarray(0, Math.min(Math.max(length, READ_AHEAD), this.source.size - position));
            this.source.readInto(bytes, position);
            this.start = position;
            this.end = position + bytes.length;
        }
        return position - this.start;
    }
    /** Whether the CRC and the two sizes at `at` are those of the central record. */
    statesSameData(at, entry) {
        const { view } = this;
        return (view.getUint32(at, true) === entry.crc &&
            view.getUint32(at + 4, true) === entry.compressedSize &&
            view.getUint32(at + 8, true) === entry.size);
    }
    extraField(position, length) {
        const at = this.load(position, length);
        const key = length <= LONGEST_SHARED_EXTRA ? this.buffer.toString('latin1', at, at + length) : '';
        const extra = this.sharedExtras.get(key) ?? Buffer.from(this.buffer.subarray(at, at + length));
        if (key !== '')
            this.sharedExtras.set(key, extra);
        return extra;
    }
    /** The descriptor's own signature is optional. */
    descriptorLength(entry, position, limit) {
        const room = Math.min(4 + DESCRIPTOR_FIELDS_SIZE, limit - position);
        const at = this.load(position, room);
        const isSigned = room === 4 + DESCRIPTOR_FIELDS_SIZE && this.view.getUint32(at, true) === _records_js__WEBPACK_IMPORTED_MODULE_1__/* .DESCRIPTOR_SIGNATURE */ .lw;
        if (isSigned && this.statesSameData(at + 4, entry))
            return room;
        if (room >= DESCRIPTOR_FIELDS_SIZE && this.statesSameData(at, entry))
            return DESCRIPTOR_FIELDS_SIZE;
        throw disagreement(entry, 'CRC or size (in the data descriptor)');
    }
    /** Completes the entry from its local header, which must agree with the central one. It must end by `limit`. */
    read(entry, limit) {
        const { view } = this;
        const { key, offset, extraOffset } = entry;
        if (extraOffset > limit)
            throw overlap(entry);
        const at = this.load(offset, extraOffset - offset);
        if (view.getUint32(at, true) !== _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.signature)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${entry.name} has no local header at offset ${offset}`);
        if (view.getUint16(at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.nameLength, true) !== key.length ||
            this.buffer.toString('latin1', at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.size, at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.size + key.length) !== key) {
            throw disagreement(entry, 'name');
        }
        entry.localMethod = view.getUint16(at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.method, true);
        const descriptorFlag = view.getUint16(at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.flags, true) & _records_js__WEBPACK_IMPORTED_MODULE_1__/* .FLAG_DESCRIPTOR */ .rh;
        if (descriptorFlag !== (entry.flags & _records_js__WEBPACK_IMPORTED_MODULE_1__/* .FLAG_DESCRIPTOR */ .rh))
            throw disagreement(entry, 'data descriptor');
        if (!descriptorFlag && !this.statesSameData(at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.crc, entry))
            throw disagreement(entry, 'CRC or size');
        const extraLength = view.getUint16(at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.extraLength, true);
        const dataEnd = extraOffset + extraLength + entry.compressedSize;
        if (dataEnd > limit)
            throw overlap(entry);
        if (extraLength > 0)
            entry.localExtra = this.extraField(extraOffset, extraLength);
        entry.end = dataEnd + (descriptorFlag ? this.descriptorLength(entry, dataEnd, limit) : 0);
    }
}


/***/ }),

/***/ 4836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ LOCAL),
/* harmony export */   Kp: () => (/* binding */ END),
/* harmony export */   PL: () => (/* binding */ spellDosDate),
/* harmony export */   SD: () => (/* binding */ STORED),
/* harmony export */   Tq: () => (/* binding */ FLAG_UTF8),
/* harmony export */   Y0: () => (/* binding */ MAX_U16),
/* harmony export */   aE: () => (/* binding */ DEFLATED),
/* harmony export */   lw: () => (/* binding */ DESCRIPTOR_SIGNATURE),
/* harmony export */   q4: () => (/* binding */ MAX_U32),
/* harmony export */   rh: () => (/* binding */ FLAG_DESCRIPTOR),
/* harmony export */   w8: () => (/* binding */ CENTRAL)
/* harmony export */ });
/** Signatures, fixed sizes and field offsets of the three ZIP records. */
const LOCAL = {
    signature: 0x04034b50,
    size: 30,
    version: 4,
    flags: 6,
    method: 8,
    dosDateTime: 10,
    crc: 14,
    compressedSize: 18,
    inflatedSize: 22,
    nameLength: 26,
    extraLength: 28,
};
const CENTRAL = {
    signature: 0x02014b50,
    size: 46,
    madeBy: 4,
    version: 6,
    flags: 8,
    method: 10,
    dosDateTime: 12,
    crc: 16,
    compressedSize: 20,
    inflatedSize: 24,
    nameLength: 28,
    extraLength: 30,
    commentLength: 32,
    disk: 34,
    internalAttributes: 36,
    externalAttributes: 38,
    offset: 42,
};
const END = {
    signature: 0x06054b50,
    size: 22,
    disks: 4,
    entriesOnDisk: 8,
    entries: 10,
    directorySize: 12,
    directoryOffset: 16,
    commentLength: 20,
};
const DESCRIPTOR_SIGNATURE = 0x08074b50;
const FLAG_DESCRIPTOR = 0x0008;
const FLAG_UTF8 = 0x0800;
const STORED = 0;
const DEFLATED = 8;
const MAX_U16 = 0xffff;
const MAX_U32 = 0xffffffff;
function spellDosDate(dosDateTime) {
    const part = (shift, mask, scale = 1) => String(((dosDateTime >>> shift) & mask) * scale).padStart(2, '0');
    return `${1980 + (dosDateTime >>> 25)}-${part(21, 0xf)}-${part(16, 0x1f)} ${part(11, 0x1f)}:${part(5, 0x3f)}:${part(0, 0x1f, 2)}`;
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AJ: () => (/* binding */ writeChannels),
/* harmony export */   C: () => (/* binding */ copy),
/* harmony export */   F6: () => (/* binding */ patch),
/* harmony export */   K7: () => (/* binding */ checkAll),
/* harmony export */   L5: () => (/* binding */ removePair),
/* harmony export */   MX: () => (/* binding */ verify),
/* harmony export */   Mz: () => (/* binding */ preflight),
/* harmony export */   NK: () => (/* binding */ readChannels),
/* harmony export */   Nn: () => (/* binding */ inspect),
/* harmony export */   SZ: () => (/* binding */ listPairs),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   _S: () => (/* binding */ sign),
/* harmony export */   jR: () => (/* reexport safe */ _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.j),
/* harmony export */   o6: () => (/* binding */ extract),
/* harmony export */   oQ: () => (/* binding */ putPair),
/* harmony export */   xf: () => (/* binding */ getPair),
/* harmony export */   z6: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _check_check_all_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2475);
/* harmony import */ var _verify_verify_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1889);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2791);



/**
 * Says whether `build` reproduces `reference`: one pair of what `checkAll`
 * takes. An unsound APK gives the verdict `invalid`; only a wrong call or an input that cannot be
 * reached rejects.
 */
function check(reference, build, options) {
    return (0,_check_check_all_js__WEBPACK_IMPORTED_MODULE_0__/* .checkOne */ .h)(reference, build, options ?? {});
}
/**
 * Pairs the builds with the references, checks each pair, and gives the whole report. A reference
 * that cannot be had is a finding in it. It rejects for a wrong option, and if there is no build.
 */
async function checkAll(references, builds, options = {}) {
    return (await (0,_check_check_all_js__WEBPACK_IMPORTED_MODULE_0__/* .runChecks */ .J)([references].flat(), [builds].flat(), options)).report;
}
/**
 * Says of each APK, signed or not, what it was built with and what would stop a rebuild. It takes
 * any form that a reference or a build can take, and rejects as `checkAll` does.
 */
async function preflight(apks, options = {}) {
    const { runPreflight } = await Promise.all(/* import() */[__nccwpck_require__.e(311), __nccwpck_require__.e(709), __nccwpck_require__.e(17)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5017));
    return (await runPreflight([apks].flat(), options)).report;
}
/** Verifies an APK's signatures as Android would. An unsound APK gives `verified: false`. */
function verify(apk, options) {
    return (0,_verify_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .M)(apk, options);
}
/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
async function inspect(apk, options) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(311), __nccwpck_require__.e(709), __nccwpck_require__.e(590)]).then(__nccwpck_require__.bind(__nccwpck_require__, 590))).inspect(apk, options);
}
/** Saves an APK's signature into a folder, without verifying it. */
async function extract(signed, folder, options) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(190), __nccwpck_require__.e(431)]).then(__nccwpck_require__.bind(__nccwpck_require__, 431))).extract(signed, folder, options);
}
/** Writes a build with a saved signature, without verifying the result. */
async function patch(folder, build, output, options) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(190), __nccwpck_require__.e(431)]).then(__nccwpck_require__.bind(__nccwpck_require__, 431))).patch(folder, build, output, options);
}
/** `extract` and `patch` in one, with no folder between them. */
async function copy(signed, build, output, options) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(190), __nccwpck_require__.e(431)]).then(__nccwpck_require__.bind(__nccwpck_require__, 431))).copy(signed, build, output, options);
}
/** `passed` is true if the first APK's signature holds on the second, and the first has nothing that the second lacks. */
async function compare(first, second, options) {
    return (await __nccwpck_require__.e(/* import() */ 694).then(__nccwpck_require__.bind(__nccwpck_require__, 2694))).compare(first, second, options);
}
/** The pairs of an APK's signing block, in their order. */
async function listPairs(apk) {
    return (await __nccwpck_require__.e(/* import() */ 329).then(__nccwpck_require__.bind(__nccwpck_require__, 4329))).listPairs(apk);
}
/** The value of the first pair with this ID. */
async function getPair(apk, id) {
    return (await __nccwpck_require__.e(/* import() */ 329).then(__nccwpck_require__.bind(__nccwpck_require__, 4329))).getPair(apk, id);
}
/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
async function putPair(apk, id, value, options) {
    return (await __nccwpck_require__.e(/* import() */ 329).then(__nccwpck_require__.bind(__nccwpck_require__, 4329))).putPair(apk, id, value, options);
}
/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
async function removePair(apk, id, options) {
    return (await __nccwpck_require__.e(/* import() */ 329).then(__nccwpck_require__.bind(__nccwpck_require__, 4329))).removePair(apk, id, options);
}
/** The channels that an APK's signing block or ZIP comment names: usually one, or none. */
async function readChannels(apk) {
    return (await __nccwpck_require__.e(/* import() */ 75).then(__nccwpck_require__.bind(__nccwpck_require__, 9075))).readChannels(apk);
}
/** Writes one APK for each channel and each input, with no re-signing. Checks everything before it writes. */
async function writeChannels(apks, options) {
    return (await __nccwpck_require__.e(/* import() */ 75).then(__nccwpck_require__.bind(__nccwpck_require__, 9075))).writeChannels(apks, options);
}
/** Signs APKs with one key. Each output is verified before it appears. */
async function sign(apks, options) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(542), __nccwpck_require__.e(635)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1635))).sign(apks, options);
}

var __webpack_exports__ApkgraftError = __webpack_exports__.jR;
var __webpack_exports__check = __webpack_exports__.z6;
var __webpack_exports__checkAll = __webpack_exports__.K7;
var __webpack_exports__compare = __webpack_exports__.UD;
var __webpack_exports__copy = __webpack_exports__.C;
var __webpack_exports__extract = __webpack_exports__.o6;
var __webpack_exports__getPair = __webpack_exports__.xf;
var __webpack_exports__inspect = __webpack_exports__.Nn;
var __webpack_exports__listPairs = __webpack_exports__.SZ;
var __webpack_exports__patch = __webpack_exports__.F6;
var __webpack_exports__preflight = __webpack_exports__.Mz;
var __webpack_exports__putPair = __webpack_exports__.oQ;
var __webpack_exports__readChannels = __webpack_exports__.NK;
var __webpack_exports__removePair = __webpack_exports__.L5;
var __webpack_exports__sign = __webpack_exports__._S;
var __webpack_exports__verify = __webpack_exports__.MX;
var __webpack_exports__writeChannels = __webpack_exports__.AJ;
export { __webpack_exports__ApkgraftError as ApkgraftError, __webpack_exports__check as check, __webpack_exports__checkAll as checkAll, __webpack_exports__compare as compare, __webpack_exports__copy as copy, __webpack_exports__extract as extract, __webpack_exports__getPair as getPair, __webpack_exports__inspect as inspect, __webpack_exports__listPairs as listPairs, __webpack_exports__patch as patch, __webpack_exports__preflight as preflight, __webpack_exports__putPair as putPair, __webpack_exports__readChannels as readChannels, __webpack_exports__removePair as removePair, __webpack_exports__sign as sign, __webpack_exports__verify as verify, __webpack_exports__writeChannels as writeChannels };
