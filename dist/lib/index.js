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

/***/ 3339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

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

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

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

/***/ 9714:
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
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __nccwpck_require__(5642);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
// EXTERNAL MODULE: ./build/compiled/android/formats/resource-chunks.js
var resource_chunks = __nccwpck_require__(328);
// EXTERNAL MODULE: ./build/compiled/android/formats/xml-reader.js
var xml_reader = __nccwpck_require__(9922);
;// CONCATENATED MODULE: ./build/compiled/android/formats/manifest.js
/** What AndroidManifest.xml says of the app. Its API levels are read as in apksig's ApkUtils. */



/** The resource IDs of `android.R.attr`. */
const ATTRIBUTE = {
    minSdkVersion: 0x0101020c,
    versionCode: 0x0101021b,
    versionName: 0x0101021c,
    targetSdkVersion: 0x01010270,
    targetSandboxVersion: 0x0101054c,
};
/** The API level just before the release whose code name starts with C, D, … O. */
const LEVEL_BEFORE_RELEASE = [2, 3, 4, 7, 8, 10, 13, 15, 18, 20, 22, 23, 25];
/** A real manifest has one. */
const MOST_USES_SDK = 64;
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
/** It only describes the app, so a damaged value is no reason to refuse the APK. */
function readRoot(root) {
    const text = (name) => (0,failures/* unlessMalformed */.M5)(() => {
        const attribute = root
            .attributes()
            .find((item) => item.resourceId === 0 && item.name() === name);
        return attribute?.value.type === resource_chunks/* VALUE */.Qg.string
            ? root.strings.get(attribute.value.data)
            : undefined;
    });
    const number = (id) => {
        const value = (0,failures/* unlessMalformed */.M5)(() => manifest_valueOf(root, id));
        return typeof value === 'number' ? value : undefined;
    };
    const versionName = (0,failures/* unlessMalformed */.M5)(() => {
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
    let usesSdkCount = 0;
    let targetSdkVersion;
    for (const node of (0,xml_reader/* readBinaryXml */.Hj)(bytes)) {
        if (node.kind !== 'element')
            continue;
        if (node.name === 'manifest')
            root ??= readRoot(node);
        if (node.name !== 'uses-sdk')
            continue;
        if (++usesSdkCount > MOST_USES_SDK)
            throw new failures/* Malformed */.sG(`it has more than ${MOST_USES_SDK} <uses-sdk> elements`);
        targetSdkVersion ??= (0,failures/* unlessMalformed */.M5)(() => levelOf(node, ATTRIBUTE.targetSdkVersion));
        if (node.depth === 2 && node.namespace() === '') {
            minSdkVersion = Math.max(minSdkVersion, levelOf(node, ATTRIBUTE.minSdkVersion) ?? 1);
        }
    }
    if (!root)
        throw new failures/* Malformed */.sG('it has no <manifest> element');
    return { ...root, minSdkVersion, targetSdkVersion: targetSdkVersion ?? minSdkVersion };
}

// EXTERNAL MODULE: ./build/compiled/android/zip/archive.js
var archive = __nccwpck_require__(2808);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry-data.js + 1 modules
var entry_data = __nccwpck_require__(2631);
// EXTERNAL MODULE: ./build/compiled/android/apk/file-kind.js
var file_kind = __nccwpck_require__(6908);
// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __nccwpck_require__(368);
;// CONCATENATED MODULE: ./build/compiled/android/apk/apk.js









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
        const isUnnamed = error instanceof limits/* OverLimit */._F && error.subject === undefined;
        throw isUnnamed ? new limits/* OverLimit */._F(error.reason, source.name) : error;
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
    const { content } = (0,entry_data/* readContent */.c_)(source, manifestEntry, 'manifest');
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

/***/ 1488:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ describeApp),
/* harmony export */   T: () => (/* binding */ RESOURCES_ENTRY)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/* harmony import */ var _zip_entry_data_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2631);



const RESOURCES_ENTRY = 'resources.arsc';
async function resourceString(apk, id) {
    const entry = apk.byKey.get(RESOURCES_ENTRY);
    if (!entry)
        return undefined;
    const { ResourceTable } = await __nccwpck_require__.e(/* import() */ 808).then(__nccwpck_require__.bind(__nccwpck_require__, 8808));
    return (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnreadable */ .Mh)(() => new ResourceTable((0,_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_2__/* .readContent */ .c_)(apk.source, entry, 'explainedEntry').content).stringOf(id));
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

/***/ 2160:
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
/* harmony import */ var _signing_block_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(368);
/** Channels: the name of a store, which packing tools write into an APK after it is signed. */




const PACKER_NG_MAGIC = 'Packer Ng Sig V2';
const LARGEST_CHANNEL = 1 << 20;
/** JSON that nests deeply overflows the stack when it is written out again. */
const MOST_BRACKETS = 1000;
function walleJson(value) {
    const text = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTrailingZeros */ .Im)(value).toString();
    if (text.split(/[[{]/, MOST_BRACKETS + 1).length > MOST_BRACKETS)
        return undefined;
    try {
        const json = JSON.parse(text);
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
/**
 * Under a v1-only signature, VasDolly ends the ZIP comment with the channel, its length and a mark.
 */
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

/***/ 6908:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ isWebPage),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   W3: () => (/* binding */ isApkName),
/* harmony export */   cH: () => (/* binding */ kindOfNonZip),
/* harmony export */   e6: () => (/* binding */ isApkSetName),
/* harmony export */   rL: () => (/* binding */ kindOfZip),
/* harmony export */   rb: () => (/* binding */ A_WEB_PAGE),
/* harmony export */   uy: () => (/* binding */ mayHoldApks),
/* harmony export */   xw: () => (/* binding */ isCompressedApkName),
/* harmony export */   y6: () => (/* binding */ isAppBundle)
/* harmony export */ });
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5642);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/** What people hand over in place of an APK, each named for what it is. */


const HEAD_SIZE = 1024;
const WEB_PAGE = /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<(!doctype\s+html|html|head|body|script|meta|title|div|h1|link|style)\b/i;
const A_WEB_PAGE = 'an HTML page. A web page in place of a file usually means a sign-in form for a private file, an error page, or a page that only links to the file';
const BY_FIRST_BYTES = [
    [WEB_PAGE, A_WEB_PAGE],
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
function isWebPage(bytes) {
    return WEB_PAGE.test(bytes.toString('latin1', 0, HEAD_SIZE));
}
function headOf(source) {
    return (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_0__/* .readBytes */ .io)(source, 0, Math.min(source.size, HEAD_SIZE));
}
/** Says what a file that is no ZIP archive is. A file that starts like one gives `undefined`. */
function kindOfNonZip(source) {
    if (source.size === 0)
        return 'empty';
    const head = headOf(source);
    const text = head.toString('latin1');
    if (text.startsWith('PK'))
        return undefined;
    const known = BY_FIRST_BYTES.find(([pattern]) => pattern.test(text));
    return known?.[1] ?? `no ZIP archive at all (it starts with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .preview */ .VH)(head, 32)})`;
}
function isAppBundle({ byKey }) {
    return byKey.has('BundleConfig.pb') || byKey.has('base/manifest/AndroidManifest.xml');
}
/** Says what a ZIP archive without AndroidManifest.xml is. */
function kindOfZip(zip) {
    if (isAppBundle(zip)) {
        return 'an Android App Bundle (AAB). Build an APK with `./gradlew assembleRelease`, or the splits that Play makes with `bundletool build-apks --bundle=app.aab --output=app.apks`';
    }
    const inner = zip.entries.find(({ name }) => isApkName(name) && !name.startsWith('__MACOSX/'));
    if (inner)
        return `a ZIP archive that holds APKs, such as ${inner.name}. Unpack it first`;
    return 'a ZIP archive without AndroidManifest.xml';
}
function isApkName(name) {
    return /\.apk$/i.test(name);
}
/** The names under which bundletool and app stores pack the splits of one app. */
function isApkSetName(name) {
    return /\.(apks|xapk|apkm)$/i.test(name);
}
function isCompressedApkName(name) {
    return /\.(apk|apks|xapk|apkm)\.(7z|br|bz2|gz|rar|tar|tar\.\w+|tgz|xz|zst)$/i.test(name);
}
function mayHoldApks(name) {
    return isApkSetName(name) || isCompressedApkName(name) || /\.zip$/i.test(name);
}


/***/ }),

/***/ 1358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ revisionOf),
/* harmony export */   jQ: () => (/* binding */ revisionIn),
/* harmony export */   z_: () => (/* binding */ VCS_INFO_ENTRY)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(316);
/* harmony import */ var _zip_entry_data_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2631);



const VCS_INFO_ENTRY = 'META-INF/version-control-info.textproto';
function revisionIn(vcsInfo) {
    return /revision: *"([0-9a-f]{4,64})"/.exec(vcsInfo)?.[1];
}
/** The commit that the APK says it was built from. */
function revisionOf({ byKey, source }) {
    const entry = byKey.get(VCS_INFO_ENTRY);
    if (!entry || entry.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6)
        return undefined;
    return (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnsound */ .lP)(() => revisionIn(String((0,_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_2__/* .readContent */ .c_)(source, entry, 'manifest').content)));
}


/***/ }),

/***/ 368:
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
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5642);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(316);
/**
 * The APK Signing Block: pairs of an ID and a value (APK Signature Scheme v2, "APK Signing Block").
 */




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
    playProtection: 0xfa1cfabe,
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
    [PAIR_ID.playProtection, 'Google Play automatic protection'],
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
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .enforceLimit */ .y8)('pairs', pairs.length);
    }
    return { offset, bytes, pairs, unparsed: reader.rest() };
}
/** As on Android, a block that is misplaced or badly framed is no block at all. */
function readSigningBlock(source, end) {
    const { directoryOffset } = end;
    if (directoryOffset + end.directorySize !== end.offset || directoryOffset < 8 + FOOTER_SIZE) {
        return undefined;
    }
    const footer = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k((0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(source, directoryOffset - FOOTER_SIZE, FOOTER_SIZE));
    const size = footer.u64() + 8;
    if (!footer.rest().equals(MAGIC) || size > directoryOffset)
        return undefined;
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .enforceLimit */ .y8)('signingBlock', size);
    return parseSigningBlock((0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(source, directoryOffset - size, size), directoryOffset - size);
}
/** Whether something that ends like a block lies before the directory, however broken. */
function endsLikeBlock(source, { directoryOffset }) {
    return (directoryOffset >= MAGIC.length &&
        (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(source, directoryOffset - MAGIC.length, MAGIC.length).equals(MAGIC));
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

/***/ 1013:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ unsoundFinding),
/* harmony export */   X: () => (/* binding */ orFinding)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(985);


const FIXES = {
    'not-an-apk': 'Give the path or the direct download address of the APK itself.',
    'malformed-zip': 'Download or build the file again.',
    'limit-exceeded': 'No real app is known to need this much. If this is one, report it as a bug in apkgraft. Otherwise do not trust the file.',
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

/***/ 1784:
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

/***/ 328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ POOL_HEADER_SIZE),
/* harmony export */   PR: () => (/* binding */ UTF8_FLAG),
/* harmony export */   Qg: () => (/* binding */ VALUE),
/* harmony export */   TD: () => (/* binding */ STRING_POOL_CHUNK),
/* harmony export */   Y6: () => (/* binding */ NO_STRING),
/* harmony export */   ol: () => (/* binding */ chunksIn),
/* harmony export */   q7: () => (/* binding */ StringPool),
/* harmony export */   rR: () => (/* binding */ headerOf),
/* harmony export */   u_: () => (/* binding */ readTypedValue)
/* harmony export */ });
/* harmony import */ var _base_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6769);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);
/* harmony import */ var _modified_utf8_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1784);
/**
 * The building blocks that binary XML and resources.arsc share. The format is that of
 * ResourceTypes.h in Android's libandroidfw.
 */




const CHUNK_HEADER_SIZE = 8;
const STRING_POOL_CHUNK = 0x0001;
const POOL_HEADER_SIZE = 28;
const UTF8_FLAG = 0x100;
/** Also ends a string's list of styles. */
const NO_STRING = 0xffffffff;
/** Ends at a chunk that runs past the end, as Android's readers do. */
function* chunksIn(bytes, start = 0) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, start);
    while (reader.remaining >= CHUNK_HEADER_SIZE) {
        const at = reader.position;
        const [type, headerSize, size] = [reader.u16(), reader.u16(), reader.u32()];
        if (size - CHUNK_HEADER_SIZE > reader.remaining)
            return;
        if (headerSize < CHUNK_HEADER_SIZE || headerSize > size) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`the chunk at offset ${at} has a header of ${headerSize} bytes`);
        }
        reader.position = at + size;
        yield { type, bytes: bytes.subarray(at, at + size), headerSize };
    }
}
/** A reader placed after the fields that every chunk has. */
function headerOf(chunk) {
    return new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(chunk.bytes, CHUNK_HEADER_SIZE);
}
class StringPool {
    constructor(chunk) {
        this.chunk = chunk;
        this.textsByOffset = new Map();
        const header = headerOf(chunk);
        this.count = header.u32();
        this.styleCount = header.u32();
        this.flags = header.u32();
        this.isUtf8 = (this.flags & UTF8_FLAG) !== 0;
        this.stringsStart = header.u32();
        this.stylesStart = header.u32();
        this.asked = new Uint8Array(Math.min(this.count, chunk.bytes.length >>> 2));
        this.budget = new _base_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(chunk.bytes.length, 2);
    }
    get(index) {
        const offset = this.offsetOf(index);
        this.asked[index] = 1;
        let text = this.textsByOffset.get(offset);
        if (text === undefined) {
            const { body } = this.stored(index);
            this.budget.spend(body.length);
            text = this.isUtf8 ? (0,_modified_utf8_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeModifiedUtf8 */ .v)(body) : body.toString('utf16le');
            this.textsByOffset.set(offset, text);
        }
        return text;
    }
    stored(index) {
        const { bytes } = this.chunk;
        const start = this.stringsStart + this.offsetOf(index);
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, start);
        // A length takes one unit, or two if the top bit of the first is set.
        const readLength = () => {
            const first = this.isUtf8 ? reader.u8() : reader.u16();
            if (this.isUtf8)
                return first & 0x80 ? ((first & 0x7f) << 8) | reader.u8() : first;
            return first & 0x8000 ? (first & 0x7fff) * 0x10000 + reader.u16() : first;
        };
        const units = readLength();
        const body = reader.take(this.isUtf8 ? readLength() : units * 2);
        return { bytes: bytes.subarray(start, reader.position + (this.isUtf8 ? 1 : 2)), body, units };
    }
    /** The markup of a string, and the bytes that hold it. */
    styleOf(index) {
        if (index >= this.styleCount)
            return undefined;
        const { bytes, headerSize } = this.chunk;
        const start = this.stylesStart + new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, headerSize + (this.count + index) * 4).u32();
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, start);
        const spans = [];
        for (let tag = reader.u32(); tag !== NO_STRING; tag = reader.u32())
            spans.push({ tag: this.get(tag), first: reader.u32(), last: reader.u32() });
        return { spans, bytes: bytes.subarray(start, reader.position) };
    }
    offsetOf(index) {
        if (index >= this.count)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`string ${index} is not in the pool`);
        return new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(this.chunk.bytes, this.chunk.headerSize + index * 4).u32();
    }
}
/** The types of `Res_value`. */
const VALUE = {
    empty: 0x00,
    reference: 0x01,
    attribute: 0x02,
    string: 0x03,
    float: 0x04,
    dimension: 0x05,
    fraction: 0x06,
    dynamicReference: 0x07,
    dynamicAttribute: 0x08,
    decimal: 0x10,
    hexadecimal: 0x11,
    boolean: 0x12,
    argb8: 0x1c,
    rgb8: 0x1d,
    argb4: 0x1e,
    rgb4: 0x1f,
};
function readTypedValue(reader) {
    reader.skip(3);
    const type = reader.u8();
    return { type, dataOffset: reader.position, data: reader.u32() };
}


/***/ }),

/***/ 9922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hb: () => (/* binding */ isBinaryXml),
/* harmony export */   Hj: () => (/* binding */ readBinaryXml),
/* harmony export */   NW: () => (/* binding */ NODE),
/* harmony export */   _9: () => (/* binding */ XML),
/* harmony export */   bc: () => (/* binding */ ATTRIBUTE),
/* harmony export */   gL: () => (/* binding */ ANDROID_NAMESPACE),
/* harmony export */   hD: () => (/* binding */ NODE_SIZE),
/* harmony export */   lM: () => (/* binding */ documentOf),
/* harmony export */   vx: () => (/* binding */ nodesIn)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(328);
/** Compiled XML, as `ResXMLTree` in Android's libandroidfw reads it. */



/** The types of chunks. */
const XML = {
    document: 0x0003,
    resourceMap: 0x0180,
    namespaceStart: 0x0100,
    namespaceEnd: 0x0101,
    start: 0x0102,
    end: 0x0103,
    text: 0x0104,
};
/** Offsets in a node's chunk. Those from `namespace` on hold where the header has its usual size. */
const NODE = { line: 8, comment: 12, namespace: 16, name: 20, layout: 24, attributes: 36 };
/** Of a node's header, and of the fields that follow it in an element and in text. */
const NODE_SIZE = { header: 16, element: 20, text: 12 };
const ATTRIBUTE = { namespace: 0, name: 4, raw: 8, type: 15, data: 16, size: 20 };
const ANDROID_NAMESPACE = 'http://schemas.android.com/apk/res/android';
const MARK_KINDS = new Map([
    [XML.namespaceStart, 'namespace'],
    [XML.namespaceEnd, 'namespace-end'],
    [XML.end, 'end'],
]);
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
        if (count > 0 && size < ATTRIBUTE.size)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`the attributes of <${name}> overlap`);
        return Array.from({ length: count }, (_, index) => {
            const offset = chunk.headerSize + start + index * size;
            const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(chunk.bytes, offset);
            const [namespaceIndex, nameIndex, rawIndex] = [reader.u32(), reader.u32(), reader.u32()];
            return {
                name: lookUp(nameIndex),
                namespace: lookUp(namespaceIndex),
                resourceId: ids && nameIndex * 4 + 4 <= ids.length ? ids.readUInt32LE(nameIndex * 4) : 0,
                rawIndex,
                value: (0,_resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .readTypedValue */ .u_)(reader),
                offset,
            };
        });
    };
    return { kind: 'element', chunk, depth, name, namespace, attributes, strings };
}
function documentOf(bytes) {
    for (const chunk of (0,_resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .chunksIn */ .ol)(bytes))
        if (chunk.type === XML.document)
            return chunk;
    throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it is not binary XML');
}
/** Every chunk of a compiled XML file, in order. */
function* nodesIn(bytes) {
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
        const pool = strings;
        const mark = MARK_KINDS.get(chunk.type);
        if (mark === 'end')
            depth--;
        if (chunk.type !== XML.start && chunk.type !== XML.text) {
            yield mark && pool
                ? { kind: mark, chunk, depth, strings: pool }
                : { kind: 'other', chunk, depth, strings };
        }
        else if (!pool) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('an element comes before the string pool');
        }
        else if (chunk.type === XML.start) {
            yield readElement(chunk, ++depth, pool, resourceIds);
        }
        else {
            const text = () => pool.get(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(chunk.bytes, chunk.headerSize).u32());
            yield { kind: 'text', chunk, depth: depth + 1, strings: pool, text };
        }
    }
}
/** The elements and text of a compiled XML file, in document order. */
function* readBinaryXml(bytes) {
    for (const node of nodesIn(bytes))
        if (node.kind === 'element' || node.kind === 'text')
            yield node;
}


/***/ }),

/***/ 4281:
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
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(316);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8279);
/** The algorithms of schemes v2 to v4, and the lists in which signers name them. */



/** How the APK's contents are digested, weakest first. */
const DIGEST_KINDS = ['sha256', 'verity', 'sha512'];
/** APK Signature Scheme v2, "Signature Algorithm IDs"; the last four are from apksig. */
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
    { id: 0x0501, key: 'ml-dsa', digest: 'sha512' },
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
function firstPlatformOf({ key, digest }) {
    if (key === 'ml-dsa')
        return _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp['v3.2'];
    return digest === 'verity' ? _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.v3 : _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.v2;
}
/**
 * A platform picks the strongest signature that it knows. So these must hold: the strongest of
 * those that Android 7 knows, and of those that each later version added. Empty if the oldest
 * platform in the range knows none.
 */
function signaturesToVerify(signatures, range) {
    const known = withKnownAlgorithm(signatures);
    const picked = [_sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.v2, _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp.v3, _sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .SDK */ .hp['v3.2']]
        .filter((level) => level <= range.max)
        .flatMap((level) => strongest(known.filter(({ algorithm }) => firstPlatformOf(algorithm) === level)) ?? []);
    return picked.some(({ algorithm }) => firstPlatformOf(algorithm) <= range.min) ? picked : [];
}


/***/ }),

/***/ 3238:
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
 * A BER reader (X.690, section 8) that keeps each value's original bytes. Signatures and
 * fingerprints are taken over those bytes, and ASN.1 libraries give back only a re-encoding.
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
        // A large tag number follows in further bytes (8.1.2.4). No structure read here has one.
        if ((tag & 0x1f) === 0x1f)
            reader.uleb128();
        const lengthByte = reader.u8();
        let content;
        if (lengthByte === INDEFINITE_LENGTH) {
            const contentStart = reader.position;
            // The values go on until two zero bytes (8.1.5).
            while (reader.u16() !== 0) {
                reader.position -= 2;
                Asn1.read(reader, depth + 1);
            }
            content = reader.bytes.subarray(contentStart, reader.position - 2);
        }
        else if (lengthByte < 0x80) {
            content = reader.take(lengthByte);
        }
        else {
            const lengthSize = lengthByte & 0x7f;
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
            // The first number holds the first two arcs (8.19.4).
            if (arcs.length > 0)
                arcs.push(arc);
            else if (arc < 80n)
                arcs.push(arc / 40n, arc % 40n);
            else
                arcs.push(2n, arc - 80n);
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

/***/ 7579:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cu: () => (/* binding */ platformsOfHybrid),
/* harmony export */   Yv: () => (/* binding */ schemesIn),
/* harmony export */   dP: () => (/* binding */ SIGN_AGAIN),
/* harmony export */   qt: () => (/* binding */ readBlockSchemes),
/* harmony export */   yn: () => (/* binding */ MOST_SIGNERS)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(985);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(368);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4281);
/* harmony import */ var _block_signer_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7469);
/* harmony import */ var _hybrid_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(437);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9798);
/* harmony import */ var _lineage_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9074);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(2996);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(8279);
/**
 * The signature schemes of the signing block, and which platforms go by each. For v2, v3 and v3.1,
 * this follows apksig's ApkVerifier, V2SchemeVerifier and V3SchemeVerifier.
 */











const MOST_SIGNERS = 10;
const SIGN_AGAIN = 'Sign the APK again, as the last step, and publish that file unchanged.';
const V3_SCHEME_NUMBER = 3;
/**
 * The platforms that v3.2 takes from the older schemes. One that is broken takes all that know it.
 */
function platformsOfHybrid(schemes) {
    const scheme = schemes.find((item) => item?.name === 'v3.2');
    if (!scheme?.used)
        return [];
    return scheme.hybrids.length > 0
        ? scheme.hybrids.map(({ platforms }) => platforms)
        : [{ min: _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp['v3.2'], max: _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.newest }];
}
function encodedSigners(pair) {
    return (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_4__/* .readList */ .LD)(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(pair).sized());
}
function markStripped(scheme, missing) {
    scheme.stripped = missing;
    const message = `The ${scheme.name} signature says that there is also a ${missing} signature, and that one is gone. Devices from API ${_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp[missing]} on refuse the APK.`;
    scheme.problems.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('signature-stripped', message, { fix: SIGN_AGAIN }));
}
/** A v3 signer names the platform from which v3.1 takes over, so that v3.1 cannot be removed. */
function checkRotation(scheme, rotationMinSdk) {
    const stated = scheme.signers.flatMap((signer) => (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .numberAttributes */ .ho)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .ATTRIBUTE */ .bc.rotationMinSdk));
    const wrong = stated.find((level) => level !== rotationMinSdk);
    if (wrong === undefined)
        return;
    if (rotationMinSdk === undefined)
        return markStripped(scheme, 'v3.1');
    throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`it says that the key changes at API ${wrong}, and v3.1 starts at API ${rotationMinSdk}`);
}
/** The signers must cover `wanted` with no overlap, and with no hole but those that v3.2 fills. */
function checkCoverage({ signers }, wanted, ofHybrid) {
    const inOrder = signers.toSorted((a, b) => a.range.max - b.range.max);
    const covered = { min: inOrder[0]?.range.min ?? 0, max: 0 };
    inOrder.forEach((signer, index) => {
        const { min, max } = signer.range;
        const sharesLevel = min === covered.max && (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .hasAttribute */ .P7)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .ATTRIBUTE */ .bc.startsOnPreview);
        const holes = (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .rangeWithout */ .MO)({ min: covered.max + 1, max: min - 1 }, ofHybrid);
        if (index > 0 && !sharesLevel && (min <= covered.max || holes.length > 0))
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG("its signers' ranges of API levels overlap or leave a hole");
        covered.max = max;
    });
    const needed = ofHybrid.length > 0 ? (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .rangeTrimmed */ .Mj)(wanted, ofHybrid) : wanted;
    if (needed && (covered.min > needed.min || covered.max < needed.max)) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`it is for ${(0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .describeRange */ .pC)(covered)}, which leaves out some of the devices that read it`);
    }
}
/** The signers must share one key history, which grows with their platforms. */
function sharedLineage({ signers }) {
    const lineages = signers
        .toSorted((a, b) => a.range.max - b.range.max)
        .flatMap(({ lineage }) => (lineage ? [lineage] : []));
    const shrinks = lineages.some(({ length }, at) => length < (lineages[at - 1]?.length ?? 0));
    const merged = (0,_lineage_js__WEBPACK_IMPORTED_MODULE_8__/* .mergeLineages */ .x)(lineages);
    if (!merged || shrinks)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG("its signers' key histories disagree");
    return merged;
}
/** Reads the schemes newest first, since each decides which platforms are left to the next. */
class SchemeReader {
    constructor(block, range, checker) {
        this.block = block;
        this.range = range;
        this.checker = checker;
        this.ofHybrid = [];
        /**
         * The platforms that know v3.2, and find no signer for them in it, nor in v3.1 once that is read.
         */
        this.fallingBack = [];
    }
    readAll() {
        const v32 = this.readV32();
        this.ofHybrid = platformsOfHybrid([v32]);
        this.classicalRange = (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .rangeTrimmed */ .Mj)(this.range, this.ofHybrid);
        this.fallingBack = (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .rangeWithout */ .MO)(this.range, [
            { min: 0, max: _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp['v3.2'] - 1 },
            ...this.ofHybrid,
        ]);
        const v31 = this.readV31();
        const v3 = this.readV3(v31);
        return [v32, v31, v3, this.readV2(v3, v31)].filter((scheme) => scheme !== undefined);
    }
    isReadFrom(level) {
        return this.classicalRange !== undefined && this.classicalRange.max >= level;
    }
    readSigners(scheme, pair) {
        const { name } = scheme;
        const { range, checker } = this;
        // Scripts know unread bytes in the older pairs by the signing block's finding code.
        const isBesideSignature = name !== 'v3.2';
        const ledger = new _ledger_js__WEBPACK_IMPORTED_MODULE_7__/* .Ledger */ .O(pair, {
            name: `the ${name} pair`,
            isSigned: false,
            isBesideSignature,
        });
        ledger.frame(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(pair).sized());
        const encoded = encodedSigners(pair);
        if (encoded.length === 0)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it has no signer');
        if (encoded.length > MOST_SIGNERS)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`it has ${encoded.length} signers, and at most ${MOST_SIGNERS} are allowed`);
        scheme.signers = encoded.map((bytes, index) => {
            const signer = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .readBlockSigner */ .gX)(bytes, { name, range, ledger, checker }));
            if (!(signer instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG))
                return signer;
            throw encoded.length > 1
                ? new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`for signer ${index + 1}, ${signer.message}`)
                : signer;
        });
        scheme.account = ledger.close();
    }
    /** @param checkRules throws `Malformed` if the scheme's signers break its own rules */
    read(name, used, checkRules) {
        const pair = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .findPair */ .c6)(this.block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc[name]);
        if (!pair)
            return undefined;
        const scheme = { name, used, signers: [], lineage: [], hybrids: [], problems: [] };
        const failure = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => {
            this.readSigners(scheme, pair);
            checkRules(scheme);
        });
        if (failure instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG) {
            const message = `The ${name} signature is not valid: ${failure.message}.`;
            scheme.problems.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('bad-signature', message, { fix: SIGN_AGAIN }));
        }
        return scheme;
    }
    readV32() {
        const pair = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .findPair */ .c6)(this.block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc['v3.2']);
        if (!pair)
            return undefined;
        const platforms = (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .rangeFrom */ .A0)(_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp['v3.2'], this.range);
        const stated = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => (0,_hybrid_js__WEBPACK_IMPORTED_MODULE_6__/* .distinctRanges */ .Nx)(encodedSigners(pair).map(_block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .unverifiedRangeOf */ .Gz)));
        if (!(stated instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG))
            this.skippedRange = stated[0];
        const isSkipped = !(stated instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG) &&
            stated.length <= 1 &&
            !stated.some((range) => (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .overlap */ .EF)(range, platforms));
        return this.read('v3.2', this.range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp['v3.2'] && !isSkipped, (scheme) => {
            scheme.hybrids = (0,_hybrid_js__WEBPACK_IMPORTED_MODULE_6__/* .readHybrids */ .Et)(scheme.signers, platforms);
        });
    }
    /**
     * The stripping protection of v3.2, which counts only in a signer that a platform falls back to.
     */
    checkHybridPromises(scheme) {
        const fallenBackTo = scheme.signers.filter(({ range }) => this.fallingBack.some((platforms) => (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .overlap */ .EF)(platforms, range)));
        const served = fallenBackTo.map(({ range }) => range);
        this.fallingBack = this.fallingBack.flatMap((platforms) => (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .rangeWithout */ .MO)(platforms, served));
        for (const signer of fallenBackTo)
            (0,_hybrid_js__WEBPACK_IMPORTED_MODULE_6__/* .checkPromisedRange */ .z5)(signer, this.skippedRange);
        if (!this.skippedRange && fallenBackTo.some(_hybrid_js__WEBPACK_IMPORTED_MODULE_6__/* .promisesHybrid */ .Df))
            markStripped(scheme, 'v3.2');
    }
    readV31() {
        const used = this.isReadFrom(_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp['v3.1']);
        return this.read('v3.1', used, (scheme) => {
            this.checkHybridPromises(scheme);
            if (scheme.stripped)
                return;
            // It may start where it likes, and must then go on to the newest platform.
            const newest = (used && this.classicalRange?.max) || _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.newest;
            const later = used ? this.ofHybrid : [{ min: _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp['v3.2'], max: _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.newest }];
            checkCoverage(scheme, { min: newest, max: newest }, later);
            scheme.lineage = sharedLineage(scheme);
            checkRotation(scheme, undefined);
            if (!(0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .findPair */ .c6)(this.block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.v3))
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('there is no v3 signature beside it');
        });
    }
    readV3(v31) {
        return this.read('v3', this.isReadFrom(_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.v3), (scheme) => {
            if (v31?.used && v31.signers.length === 0)
                return; // It is broken, and reported as such.
            const rotationMinSdk = v31?.used
                ? Math.min(...v31.signers.map((signer) => signer.range.min))
                : undefined;
            if (this.isReadFrom(_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp['v3.1']))
                checkRotation(scheme, rotationMinSdk);
            if (!scheme.stripped)
                this.checkHybridPromises(scheme);
            if (scheme.stripped)
                return;
            const wanted = (0,_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .rangeFrom */ .A0)(_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.v3, this.range);
            if (rotationMinSdk !== undefined)
                wanted.max = rotationMinSdk - 1;
            checkCoverage(scheme, wanted, this.ofHybrid);
            scheme.lineage = sharedLineage(scheme);
        });
    }
    readV2(v3, v31) {
        const used = this.isReadFrom(_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.v2) && (this.range.min < _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.v3 || !(v3 ?? v31));
        return this.read('v2', used, (scheme) => {
            // APK Signature Scheme v2, "Rollback protections".
            const promised = scheme.signers.flatMap((signer) => (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .numberAttributes */ .ho)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_5__/* .ATTRIBUTE */ .bc.strippingProtection));
            if (this.isReadFrom(_sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.v3) && !v3 && promised.includes(V3_SCHEME_NUMBER))
                markStripped(scheme, 'v3');
        });
    }
}
/** The schemes that the block holds, newest first. */
function readBlockSchemes(block, range, checker) {
    return new SchemeReader(block, range, checker).readAll();
}
/** For a block apart from its APK: the schemes as all platforms that know the block see them. */
async function schemesIn(block) {
    const checker = await _public_key_js__WEBPACK_IMPORTED_MODULE_9__/* .SignatureChecker */ .cV.forKeysIn(block?.bytes);
    return readBlockSchemes(block, { min: _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.v2, max: _sdk_js__WEBPACK_IMPORTED_MODULE_10__/* .SDK */ .hp.newest }, checker);
}


/***/ }),

/***/ 7469:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ unverifiedRangeOf),
/* harmony export */   JI: () => (/* binding */ ATTRIBUTE_HEADER),
/* harmony export */   P7: () => (/* binding */ hasAttribute),
/* harmony export */   bc: () => (/* binding */ ATTRIBUTE),
/* harmony export */   gX: () => (/* binding */ readBlockSigner),
/* harmony export */   ho: () => (/* binding */ numberAttributes),
/* harmony export */   wb: () => (/* binding */ readAttributes)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4281);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9040);
/* harmony import */ var _certificate_chain_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2636);
/* harmony import */ var _lineage_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9074);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2996);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(8279);
/**
 * One signer in the signing block (APK Signature Scheme v2 and v3, "Format" and "Verification").
 */









/** From apksig's V2SchemeConstants and V3SchemeConstants. */
const ATTRIBUTE = {
    /** In v2: the number of a newer scheme that must be there too. */
    strippingProtection: 0xbeeff00d,
    lineage: 0x3ba06f8c,
    /** In v3: where v3.1 starts. */
    rotationMinSdk: 0x559f8b02,
    /** The signer's first level is that of a preview, which shares it with the release before. */
    startsOnPreview: 0xc2a6b3ba,
    /** In v3 and v3.1: where v3.2 starts and ends. */
    hybridMinSdk: 0xbf940529,
    hybridMaxSdk: 0x9f06b79c,
};
/** The attributes that Android reads, but for the key history, with the sizes of their values. */
const ATTRIBUTE_SIZES = new Map([
    [ATTRIBUTE.strippingProtection, 4],
    [ATTRIBUTE.rotationMinSdk, 4],
    [ATTRIBUTE.startsOnPreview, 0],
    [ATTRIBUTE.hybridMinSdk, 4],
    [ATTRIBUTE.hybridMaxSdk, 4],
]);
/** Its length and its ID come before an attribute's value. */
const ATTRIBUTE_HEADER = 8;
/** No classical signature is larger: this is one made with a 16,384-bit RSA key. */
const LARGEST_SIGNATURE = 2048;
const LARGEST_DIGEST = 64;
function readAttributes(bytes) {
    return (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .readList */ .LD)(bytes).map((item) => {
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(item);
        return { id: reader.u32(), value: reader.rest() };
    });
}
function hasAttribute({ attributes }, id) {
    return attributes.some((item) => item.id === id);
}
function numberAttributes({ attributes }, id) {
    return attributes
        .filter((item) => item.id === id)
        .map(({ value }) => new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(value).i32());
}
/**
 * The unsigned copy of a signer's range, by which a platform decides whether to read the signer.
 */
function unverifiedRangeOf(encodedSigner) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(encodedSigner);
    reader.sized();
    return { min: reader.i32(), max: reader.i32() };
}
function readRange(reader, { name, range, ledger }) {
    if (name === 'v2')
        return (0,_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .rangeFrom */ .A0)(_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp.v2, range);
    const bytes = reader.take(8);
    ledger.allow(bytes);
    return { min: bytes.readInt32LE(), max: bytes.readInt32LE(4) };
}
/**
 * Verifies the signatures that a platform picks, and returns those. Any other that holds is needed
 * too.
 */
function verifySignedData(signedData, { signatures, key, range }, { name, ledger, checker }) {
    if (signatures.length === 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has no signature');
    if (key instanceof _public_key_js__WEBPACK_IMPORTED_MODULE_7__/* .MlDsaKey */ .Bt && name !== 'v3.2')
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has an ML-DSA key, which Android takes only in a v3.2 signature');
    const picked = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .signaturesToVerify */ .Wj)(signatures, name === 'v3.2' ? (0,_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .rangeFrom */ .A0)(_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .SDK */ .hp['v3.2'], range) : range);
    if (picked.length === 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has no signature of a kind that Android supports');
    for (const { algorithm, value } of (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .withKnownAlgorithm */ .ts)(signatures)) {
        if (checker.holds(algorithm, key, signedData, value)) {
            ledger.signature(algorithm, value, _algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .TAGGED_HEADER */ .lN);
        }
        else if (picked.some((item) => item.value === value)) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its signature does not match the data that it signs');
        }
        else if (value.length <= LARGEST_SIGNATURE) {
            const place = { name: 'a signature that does not verify', isSigned: false };
            ledger.label(value, place, _algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .TAGGED_HEADER */ .lN);
        }
    }
    return picked;
}
function lineageIn(attributes, certificate, { name, ledger, checker }) {
    const [attribute, repeated] = attributes.filter(({ id }) => id === ATTRIBUTE.lineage);
    if (name === 'v2' || !attribute)
        return undefined;
    if (repeated)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has more than one key history');
    return (0,_lineage_js__WEBPACK_IMPORTED_MODULE_6__/* .readLineage */ .K)(ledger.frame(attribute.value, ATTRIBUTE_HEADER), certificate, ledger, checker);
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
/** Reads one signer, and verifies its signatures before it reads what they sign. */
function readBlockSigner(bytes, reading) {
    const { name, ledger, checker } = reading;
    const outer = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes);
    const signedData = ledger.frame(outer.sized(), 8);
    ledger.label(signedData, { name: `the signed data of the ${name} signature`, isSigned: true });
    const range = readRange(outer, reading);
    if (range.min < 0 || range.min > range.max)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its range of API levels is impossible');
    const signatures = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .readTaggedList */ .Z8)(ledger.frame(outer.sized()));
    const encodedKey = outer.sized();
    const key = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_7__/* .readPublicKey */ .RR)(encodedKey);
    const picked = verifySignedData(signedData, { signatures, key, range }, reading);
    const signed = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(signedData);
    const digests = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .readTaggedList */ .Z8)(ledger.frame(signed.sized()));
    const chain = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .readList */ .LD)(ledger.frame(signed.sized())).map((encoded) => (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_5__/* .holdCertificate */ .d3)(encoded, { before: 4, isSigned: true }));
    const signedRange = readRange(signed, reading);
    const attributes = readAttributes(ledger.frame(signed.sized()));
    const [own] = chain;
    if (!own)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has no certificate');
    const { certificate } = own;
    if (!(0,_certificate_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsKey */ .gR)(certificate, encodedKey))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its certificate is not for the key that signed');
    if (!(0,_sdk_js__WEBPACK_IMPORTED_MODULE_8__/* .isSameRange */ .Ut)(signedRange, range))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its range of API levels is not the one that it signed');
    // The list of signatures is not signed, so this keeps a strong one from being taken out.
    if (digests.map(({ id }) => id).join() !== signatures.map(({ id }) => id).join())
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its signatures and its digests name different algorithms');
    ledger.need(encodedKey, 4);
    (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_5__/* .allowChain */ .$0)(ledger, checker, own, chain);
    const signer = {
        certificate,
        range,
        digests: (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .withKnownAlgorithm */ .ts)(digests),
        digestKinds: picked.map(({ algorithm }) => algorithm.digest),
        attributes,
        lineage: lineageIn(attributes, certificate, reading),
    };
    accountForSignedData(signer, signed.rest(), ledger);
    return signer;
}


/***/ }),

/***/ 4166:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ summarizePairs),
/* harmony export */   U3: () => (/* binding */ blockPayload),
/* harmony export */   bo: () => (/* binding */ blockWarnings),
/* harmony export */   u_: () => (/* binding */ playNotices),
/* harmony export */   w: () => (/* binding */ AS_SIGNED)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(985);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(987);
/* harmony import */ var _apk_channel_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2160);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(368);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9040);
/** No digest covers the signing block, so whatever in it is not a signature is reported. */







const AS_SIGNED = 'Publish the APK as the signer wrote it.';
const NOT_FROM_SOURCE = 'It does not come from your source and no signature covers it, yet the app can read it.';
function summarizePairs(block) {
    return (block?.pairs ?? []).map((pair) => {
        const channel = (0,_apk_channel_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeChannel */ .u5)(pair);
        return {
            id: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(pair.id),
            name: (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .pairName */ ._x)(pair.id),
            size: pair.value.length,
            ...(channel && { channel }),
        };
    });
}
function blockPayload(what, fix) {
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e)('signing-block-payload', `The signing block holds ${what}. ${NOT_FROM_SOURCE}`, {
        fix,
    });
}
/** The APK's own file name if it can be pasted into a shell, and otherwise an example of one. */
function fileNameIn(path) {
    return /(?:^|[/\\])(\w[\w.+-]*\.apk)$/.exec(path)?.[1] ?? 'app.apk';
}
function pairWarning(pair, path) {
    const { id, value } = pair;
    const size = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(value.length);
    if (id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .PAIR_ID */ .jc.dependencyMetadata) {
        return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e)('dependency-metadata', `The signing block holds dependency metadata (${size}), encrypted so that only Google can read it. F-Droid rejects APKs that have it.`, {
            fix: "In the module's Gradle file: `android { dependenciesInfo { includeInApk = false } }`",
            gradleSetting: 'dependenciesInfo',
        });
    }
    if (id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .PAIR_ID */ .jc.playProtection) {
        return blockPayload(`the data of Google Play's automatic protection (the pair ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(id)}, of ${size})`, 'Play adds it, and the protected app may need it, so leave it in. That protection also rewrites the code: to have an APK that matches your build, turn off "Automatic protection" in the Play Console.');
    }
    const channel = (0,_apk_channel_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeChannel */ .u5)(pair);
    const shown = value.subarray(Math.max(0, value.findIndex(Boolean)));
    const content = channel ? `the channel "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(channel.channel, 80)}"` : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .preview */ .VH)(shown);
    const kind = id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .PAIR_ID */ .jc.padding ? 'data in its padding pair' : `the pair ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(id)} (${(0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .pairName */ ._x)(id)})`;
    return blockPayload(`${kind}, of ${size}: ${content}`, `${AS_SIGNED} Or take the pair out: \`apkgraft block remove ${fileNameIn(path)} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(id)} --output cleaned.apk\``);
}
/**
 * Play's "frosting" is its own proof that it served the APK. It is opaque, so it is allowed only
 * once, and only in a usual size.
 */
const LARGEST_FROSTING = 64 * 1024;
function frostingOf(block) {
    const pair = block?.pairs.find(({ id }) => id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .PAIR_ID */ .jc.frosting);
    return pair && pair.value.length <= LARGEST_FROSTING ? pair : undefined;
}
/** Names what Play adds to a signature. */
function playNotices({ block }, { stamp }) {
    const frosting = frostingOf(block);
    const additions = [
        ...(stamp && !(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG)
            ? [`a source stamp of ${(0,_certificate_js__WEBPACK_IMPORTED_MODULE_6__/* .asSigner */ .NF)(stamp.certificate).subject} (${stamp.certificate.sha256})`]
            : []),
        ...(frosting
            ? [
                `Play's own metadata (its "frosting", ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(frosting.value.length)}, which apkgraft does not verify)`,
            ]
            : []),
    ];
    return additions.length > 0
        ? [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .notice */ .lm)('store-rewritten', `The signature has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(additions)}.`, {
                title: "Google Play's edits",
            }),
        ]
        : [];
}
function blockWarnings({ block, source }, { stamp }, isFromPlay = false) {
    if (!block)
        return [];
    const stampPair = stamp && !(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG) && block.pairs.find(({ id }) => id === stamp.pairId);
    const isExplained = (pair) => _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .SCHEME_PAIR_IDS */ .mN.includes(pair.id) ||
        pair === stampPair ||
        (isFromPlay && pair === frostingOf(block)) ||
        (pair.id === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .PAIR_ID */ .jc.padding && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(pair.value));
    const findings = block.pairs
        .filter((pair) => !isExplained(pair))
        .map((pair) => pairWarning(pair, source.name));
    if (!(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(block.unparsed))
        findings.push(blockPayload(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(block.unparsed.length)} outside any pair`, AS_SIGNED));
    return findings;
}


/***/ }),

/***/ 2636:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ allowChain),
/* harmony export */   d3: () => (/* binding */ holdCertificate),
/* harmony export */   ls: () => (/* binding */ allowCertificate)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(987);
/* harmony import */ var _asn1_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3238);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9040);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9798);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2996);
/** Which of the certificates in a signature are needed. */





/** A 16,384-bit RSA key, which is the largest classical one that Android takes. */
const LARGEST_KEY = 2100;
function holdCertificate(bytes, place) {
    return { certificate: (0,_certificate_js__WEBPACK_IMPORTED_MODULE_2__/* .readCertificate */ .w$)(bytes), bytes, ...place };
}
/** The most that a key, and a signature by such a key, can account for. */
function sizeOfKeyAndSignature({ key, encodedKey, signatureSize }) {
    if (key instanceof _public_key_js__WEBPACK_IMPORTED_MODULE_4__/* .MlDsaKey */ .Bt)
        return encodedKey.length + Math.min(signatureSize, key.parameters.signatureSize);
    const keySize = Math.min(encodedKey.length, LARGEST_KEY);
    return keySize + Math.min(signatureSize, keySize);
}
/** For a certificate whose key verified something. Its names and extensions are free text. */
function allowCertificate(ledger, { certificate, bytes, before, isSigned }) {
    const { raw } = _asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .Asn1 */ .gB.parse(bytes);
    ledger.frame(raw, before);
    if (raw.length - sizeOfKeyAndSignature(certificate) <= _ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .ALLOWANCE */ .t.certificateText) {
        ledger.allow(raw, 0, certificate.sha256);
    }
    else {
        const most = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .ALLOWANCE */ .t.certificateText);
        ledger.label(raw, {
            name: `a certificate whose names and extensions take over ${most}`,
            isSigned,
        });
    }
}
/** Allows the signer's certificate, and those of its issuers whose keys verify the chain. */
function allowChain(ledger, checker, signer, all) {
    const others = new Set(all);
    const issuerOf = ({ raw, issuer, subject }) => {
        if (issuer.canonical === subject.canonical)
            return undefined;
        return [...others].find(({ certificate }) => certificate.subject.canonical === issuer.canonical &&
            checker.signedCertificate(certificate.key, raw));
    };
    for (let next = signer; next; next = issuerOf(next.certificate)) {
        others.delete(next);
        allowCertificate(ledger, next);
    }
    for (const { bytes, before, isSigned } of others)
        ledger.label(bytes, { name: 'a certificate that verifies nothing', isSigned }, before);
}


/***/ }),

/***/ 9040:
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
/* harmony import */ var _asn1_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3238);
/* harmony import */ var _distinguished_name_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2327);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2996);
/** X.509 certificates (RFC 5280, section 4.1). What Java's reader refuses is refused here too. */






const UTC_TIME = 0x17;
const GENERALIZED_TIME = 0x18;
const NEWEST_VERSION = 2n;
const TIME = /^\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])([0-5]\d){1,2}([.,]\d+)?(Z|[+-]\d{4})$/;
const UNIQUE_ID_TAGS = [0x81, 0x82];
function readTime({ tag, content }) {
    const text = content.toString('latin1');
    // A year of two digits lies from 1950 to 2049 (section 4.1.2.5.1).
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
function readCertificate(raw) {
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('certificate', raw.length);
    const certificate = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => parseCertificate(Buffer.from(raw)));
    if (certificate instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`a certificate is damaged (${certificate.message})`);
    return certificate;
}
/** Android compares bytes, so another encoding of the same key, or bytes after it, will not do. */
function holdsKey({ key, encodedKey }, encoded) {
    if (encodedKey.equals(encoded))
        return true;
    return !(key instanceof _public_key_js__WEBPACK_IMPORTED_MODULE_5__/* .MlDsaKey */ .Bt) && key.export({ type: 'spki', format: 'der' }).equals(encoded);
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

/***/ 107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ ContentDigester)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);
/* harmony import */ var _zip_end_record_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(401);
/* harmony import */ var _merkle_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(802);
/** The digests that v2 and later sign (APK Signature Scheme v2, "Integrity-protected contents"). */





const CHUNK_PREFIX = Buffer.of(0xa5);
const TOP_LEVEL_PREFIX = Buffer.of(0x5a);
const VERITY_SALT = Buffer.alloc(8);
function chunkPrefix(length) {
    return Buffer.concat([CHUNK_PREFIX, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u32 */ .DH)(length)]);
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
 * Digests the entries, the central directory and the end record. It takes the entries as a sink,
 * and the two short sections at the end.
 */
class ContentDigester {
    /** @param helper takes a share of the chunks, in the usual case of one kind of digest */
    constructor(kinds, entriesEnd, helper) {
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
            this.shared = helper?.thread.shareChunks(helper.file, { algorithm: only, prefix: chunkPrefix(_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6), chunkSize: _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 }, this.wholeChunks);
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
        const fromThread = (await this.shared?.rest()) ?? [];
        // The end record is signed as if the directory began where the signing block does.
        const tail = [directory, (0,_zip_end_record_js__WEBPACK_IMPORTED_MODULE_3__/* .withDirectoryOffset */ .l7)(endRecord, this.entriesEnd)];
        const result = new Map();
        for (const [kind, section] of this.chunked) {
            const ofEntries = section.digests.toSpliced(this.wholeChunks - fromThread.length, 0, ...fromThread);
            const chunks = [
                ...ofEntries,
                ...tail.flatMap((bytes) => ChunkedSection.digestsOf(kind, bytes)),
            ];
            result.set(kind, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(kind, TOP_LEVEL_PREFIX, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u32 */ .DH)(chunks.length), Buffer.concat(chunks)));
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

/***/ 2920:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H0: () => (/* binding */ digestsHold),
/* harmony export */   Lj: () => (/* binding */ digestKindsOf),
/* harmony export */   ar: () => (/* binding */ strippedByV1),
/* harmony export */   ke: () => (/* binding */ jarProblems),
/* harmony export */   xk: () => (/* binding */ checkContentDigests)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(985);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(368);
/* harmony import */ var _zip_end_record_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(401);
/* harmony import */ var _block_schemes_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7579);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8279);
/* harmony import */ var _v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9134);
/** Turns recomputed digests into findings that say what was done to the APK after signing. */







const USE_CHANNEL_PAIRS = 'Change nothing after signing. To mark an APK for a store, use `apkgraft channel write`, which keeps the signature valid.';
function namesOf(entries) {
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(entries.map(({ name }) => name), 10);
}
function describeChanges({ added, changed }) {
    return ((added.length > 0 ? ` Added after signing: ${namesOf(added)}.` : '') +
        (changed.length > 0 ? ` Changed after signing: ${namesOf(changed)}.` : ''));
}
function digestKindsOf(schemes) {
    return new Set(schemes.flatMap(({ signers }) => signers.flatMap(({ digestKinds }) => digestKinds)));
}
/**
 * Whether the scheme's signers state the digests in `actual`, of the kinds that platforms check.
 */
function digestsHold(scheme, actual) {
    const kinds = digestKindsOf([scheme]);
    const stated = scheme.signers
        .flatMap(({ digests }) => digests)
        .filter(({ algorithm }) => kinds.has(algorithm.digest) && actual.has(algorithm.digest));
    return (stated.length > 0 &&
        stated.every(({ algorithm, value }) => actual.get(algorithm.digest)?.equals(value)));
}
/**
 * A verity digest is over whole pages, so the block must fill its own (the platform's
 * VerityBuilder).
 */
function verityProblems({ block }, scheme) {
    if (!block || !digestKindsOf([scheme]).has('verity'))
        return [];
    const { offset, bytes: { length }, } = block;
    if (offset % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md === 0 && length % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md === 0)
        return [];
    const fault = offset % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md === 0 ? `its size is ${length}` : `it starts at ${offset}`;
    const message = `The signing block does not fill whole pages of ${_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md} bytes (${fault}), as this kind of signature (verity) needs. It was probably changed after signing. Android 9 and later refuse the APK.`;
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('bad-signature', message, {
            fix: `Old tools that mark an APK for a store do this. ${USE_CHANNEL_PAIRS}`,
        }),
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
        const names = failed
            .filter(({ used }) => used === scheme.used)
            .map(({ name }) => name)
            .reverse();
        const subject = `The ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(names)} ${names.length > 1 ? 'signatures do' : 'signature does'} not match the APK`;
        scheme.problems.push(isCommentToBlame
            ? (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('digest-mismatch', `${subject}: a ZIP comment (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .preview */ .VH)(comment)}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(comment.length, 'byte')}) was added after signing. Without the comment, they match.`, { fix: USE_CHANNEL_PAIRS })
            : (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('digest-mismatch', `${subject}: it was changed after signing.${coverage ? describeChanges(coverage) : ''}`, {
                entry: (coverage?.changed[0] ?? coverage?.added[0])?.name,
                fix: `Download it again in case it was damaged. ${_block_schemes_js__WEBPACK_IMPORTED_MODULE_4__/* .SIGN_AGAIN */ .dP} Run zipalign before apksigner, never after.`,
            }));
    }
}
/**
 * The newer schemes that the v1 signature promises, that platforms in the range read, and that are
 * gone.
 */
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
        const message = `The v1 signature says that the APK was also signed with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(stripped)}, and that signature is gone: ` +
            `the APK was rewritten after signing. ${refusing} and later refuse it.${describeChanges(coverage)}`;
        problems.unshift((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('signature-stripped', message, {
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
        problems.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('digest-mismatch', message, { entry: culprit.name, fix: _block_schemes_js__WEBPACK_IMPORTED_MODULE_4__/* .SIGN_AGAIN */ .dP }));
    }
    const unreadable = coverage.unreadable.filter(_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .isCheckedByV1 */ .sC);
    if (unreadable.length > 0) {
        const message = `The v1 signature covers ${namesOf(unreadable)} only with a hash that API ${signatures.range.min} does not know.`;
        problems.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('bad-signature', message, {
            fix: `Sign again, and give apksigner \`--min-sdk-version ${signatures.range.min}\`.`,
        }));
    }
    return problems;
}


/***/ }),

/***/ 2327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ readName)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(987);
/* harmony import */ var _asn1_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3238);
/**
 * The names in a certificate (RFC 5280, 4.1.2.4), spelled and compared as Java's X500Principal
 * does.
 */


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
/** Real names are far shorter, and this text goes into every report. */
const LONGEST_TEXT = 2000;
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
    const parts = name.items().map((part) => part.items(_asn1_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.set).map((attribute) => {
        const fields = attribute.fields();
        return { oid: fields.next().oid(), value: fields.next() };
    }));
    return {
        size: name.raw.length,
        text: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(parts
            .map((part) => part
            .map(({ oid, value }) => `${LABELS[oid] ?? `OID.${oid}`}=${quoted(decode(value))}`)
            .join(' + '))
            .reverse()
            .join(', '), LONGEST_TEXT),
        canonical: parts
            .map((part) => part
            .map(({ oid, value }) => `${oid}=${canonicalValue(value)}`)
            .sort()
            .join('+'))
            .join(','),
    };
}


/***/ }),

/***/ 437:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Df: () => (/* binding */ promisesHybrid),
/* harmony export */   Et: () => (/* binding */ readHybrids),
/* harmony export */   Nx: () => (/* binding */ distinctRanges),
/* harmony export */   VL: () => (/* binding */ hasCommonAncestor),
/* harmony export */   om: () => (/* binding */ historyOf),
/* harmony export */   z5: () => (/* binding */ checkPromisedRange)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _block_signer_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7469);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2996);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8279);
/**
 * The rules that scheme v3.2 adds to v3: from Android 17 on, a classical key and an ML-DSA key sign
 * together. They are those of the platform's ApkSignatureSchemeV3Verifier, whose methods are named.
 */




function distinctRanges(ranges) {
    return ranges.filter((range, at) => ranges.findIndex((other) => (0,_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRange */ .Ut)(other, range)) === at);
}
/**
 * `verifyV32Signers`: both have a key history or neither has, and it is the same but for the end.
 */
function checkHistories({ lineage: ofClassical }, { lineage: ofMlDsa }) {
    if (!ofClassical && !ofMlDsa)
        return;
    if (!ofClassical || !ofMlDsa)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('only one of its two signers has a key history');
    const agree = ofClassical.length === ofMlDsa.length &&
        ofClassical
            .slice(0, -1)
            .every(({ sha256, capabilities }, at) => ofMlDsa[at]?.sha256 === sha256 && ofMlDsa[at].capabilities === capabilities);
    if (!agree)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG("its two signers' key histories disagree");
}
/** `verifyV32Signers`: a platform must find one signer of each kind, in any order. */
function pairUp(signers, range) {
    const mlDsa = signers.find(({ certificate }) => certificate.key instanceof _public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .MlDsaKey */ .Bt);
    const classical = signers.find(({ certificate }) => !(certificate.key instanceof _public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .MlDsaKey */ .Bt));
    if (!classical || !mlDsa || signers.length !== 2) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`it does not have exactly one classical and one ML-DSA signer for ${(0,_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRange */ .pC)(range)}`);
    }
    checkHistories(classical, mlDsa);
    // `verifyAdditionalAttributes`: a released platform skips a signer that starts on its preview.
    const [first, other] = signers.map((signer) => Math.max(_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .SDK */ .hp['v3.2'], range.min + ((0,_block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .hasAttribute */ .P7)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTE */ .bc.startsOnPreview) ? 1 : 0)));
    if (first === undefined || first !== other)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('only one of its two signers is meant for a preview');
    return { classical, mlDsa, platforms: { min: first, max: range.max } };
}
/**
 * The pairs of signers in a v3.2 signature, lowest range first. `platforms` are those that read it.
 */
function readHybrids(signers, platforms) {
    // `verifyAdditionalAttributes`: no platform has read the block that these would be about.
    const promises = [_block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTE */ .bc.rotationMinSdk, _block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTE */ .bc.hybridMinSdk, _block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTE */ .bc.hybridMaxSdk];
    if (signers.some((signer) => promises.some((id) => (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .hasAttribute */ .P7)(signer, id))))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('a signer has an attribute that belongs in the v3 signature');
    // `verifySigner`: the signers that a platform skips must all have one range. So two ranges pass
    // only where each platform is in just one of them, and more never do.
    const ranges = distinctRanges(signers.map(({ range }) => range)).sort((a, b) => a.min - b.min);
    const [low, high, third] = ranges;
    if (low && high && (third || (0,_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .overlap */ .EF)(low, high) || (0,_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeWithout */ .MO)(platforms, ranges).length > 0))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('its signers have different ranges of API levels');
    return ranges.map((range) => pairUp(signers.filter((signer) => (0,_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRange */ .Ut)(signer.range, range)), range));
}
/** Whether the signer says that there is a v3.2 signature. */
function promisesHybrid(signer) {
    return (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .hasAttribute */ .P7)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTE */ .bc.hybridMinSdk);
}
/**
 * `verifyAdditionalAttributes`, for a v3 or v3.1 signer that Android 17 or later falls back to. It
 * names the range of v3.2, so that nobody can move that range away from a platform.
 */
function checkPromisedRange(signer, actual) {
    const min = (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .numberAttributes */ .ho)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTE */ .bc.hybridMinSdk).at(-1);
    const max = (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .numberAttributes */ .ho)(signer, _block_signer_js__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTE */ .bc.hybridMaxSdk).at(-1);
    if (min === undefined && max !== undefined)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('it says where the v3.2 signature ends, and not where it starts');
    if (min === undefined || !actual)
        return;
    const promised = { min, max: max ?? actual.max };
    if (!(0,_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRange */ .Ut)(promised, actual)) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`it says that the v3.2 signature is for ${(0,_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRange */ .pC)(promised)}, and that one is for ${(0,_sdk_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRange */ .pC)(actual)}`);
    }
}
/** The history that Android makes: the classical signer's, and then the ML-DSA certificate. */
function historyOf({ classical, mlDsa }) {
    return [...(classical.lineage ?? [classical.certificate]), mlDsa.certificate];
}
/**
 * Neither key of a pair signs the other, so anyone can put a key of their own beside an honest one,
 * even beside a signer copied from v3. The two belong together only if an earlier key signed both.
 */
function hasCommonAncestor({ classical }) {
    return (classical.lineage?.length ?? 0) > 1;
}


/***/ }),

/***/ 9798:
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
    allow(part, before = 0, id) {
        this.need(part, before);
        this.chosen.push({ size: part.length, id });
    }
    /** A signature that holds. Only RSA's PKCS#1 leaves the signer no choice of its bytes. */
    signature(method, part, before = 0) {
        if (method.key === 'rsa' && !method.saltLength)
            this.need(part, before);
        else
            this.allow(part, before);
    }
    /** Says what a part is. A later label wins, so label a container before its contents. */
    label(part, place, before = 0) {
        this.places.push([...this.spanOf(part, before), place]);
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

/***/ 9074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readLineage),
/* harmony export */   x: () => (/* binding */ mergeLineages)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4281);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9040);
/* harmony import */ var _certificate_chain_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2636);
/**
 * A signer's key history (APK Signature Scheme v3, "Proof-of-rotation and self-trusted-old-certs
 * structs").
 */





const LINEAGE_VERSION = 1;
/** The history, oldest first, in which each key signed the next. It must end in `signer`. */
function readLineage(bytes, signer, ledger, checker) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes);
    if (reader.u32() !== LINEAGE_VERSION)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its key history has an unknown version');
    ledger.need(bytes.subarray(0, reader.position));
    const lineage = [];
    let parentAlgorithmId = 0;
    for (const level of (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .readList */ .LD)(reader.rest())) {
        const fields = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(level);
        const signedData = ledger.frame(fields.sized(), 8);
        const capabilities = fields.take(4);
        ledger.allow(capabilities);
        const [algorithmId, signature] = [fields.u32(), ledger.frame(fields.sized(), 8)];
        const signed = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(signedData);
        const [encoded, signedAlgorithmId] = [signed.sized(), signed.take(4)];
        ledger.need(signedAlgorithmId);
        const parent = lineage.at(-1);
        if (parent) {
            const algorithm = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmById */ .mn)(parentAlgorithmId);
            const isVouchedFor = algorithm &&
                signedAlgorithmId.readUInt32LE() === parentAlgorithmId &&
                checker.holds(algorithm, parent.key, signedData, signature);
            if (!isVouchedFor)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('a key in its key history is not signed by the one before');
            ledger.signature(algorithm, signature);
        }
        const held = (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_4__/* .holdCertificate */ .d3)(encoded, { before: 4, isSigned: true });
        (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_4__/* .allowCertificate */ .ls)(ledger, held);
        if ((0,_certificate_js__WEBPACK_IMPORTED_MODULE_3__/* .includesCertificate */ .Dc)(lineage, held.certificate))
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its key history repeats a certificate');
        lineage.push({ ...held.certificate, capabilities: capabilities.readUInt32LE() });
        parentAlgorithmId = algorithmId;
    }
    if (lineage.at(-1)?.sha256 !== signer.sha256)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG("its key history does not end in the signer's certificate");
    return lineage;
}
/** The longest of the lineages, if every other one is its beginning. */
function mergeLineages(lineages) {
    const [longest = []] = lineages.toSorted((a, b) => b.length - a.length);
    const agree = lineages.every((lineage) => lineage.every(({ sha256 }, index) => longest[index]?.sha256 === sha256));
    return agree ? longest : undefined;
}


/***/ }),

/***/ 802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ MerkleTree)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(368);



/** The hash tree that verity digests and v4 signatures use (Linux's fs-verity, "Merkle tree"). */
class MerkleTree {
    constructor(salt) {
        this.salt = salt;
        this.leaves = [];
        this.partialPage = Buffer.alloc(0);
    }
    write(bytes) {
        const data = this.partialPage.length > 0 ? Buffer.concat([this.partialPage, bytes]) : bytes;
        const whole = data.length - (data.length % _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md);
        this.leaves.push(this.hashPages(data.subarray(0, whole)));
        this.partialPage = Buffer.from(data.subarray(whole));
    }
    /** `tree` holds the levels from the top down. */
    finish() {
        let level = toWholePages([...this.leaves, this.hashPages(toWholePages([this.partialPage]))]);
        const levels = [level];
        while (level.length > _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md) {
            level = toWholePages([this.hashPages(level)]);
            levels.unshift(level);
        }
        return { root: this.hashPages(level), tree: Buffer.concat(levels) };
    }
    hashPages(pages) {
        const digests = [];
        for (let at = 0; at < pages.length; at += _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md) {
            digests.push((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
                .update(this.salt)
                .update(pages.subarray(at, at + _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md))
                .digest());
        }
        return Buffer.concat(digests);
    }
}
function toWholePages(parts) {
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    return Buffer.concat(parts, length + (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingTo */ .x$)(_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md, length));
}


/***/ }),

/***/ 9628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ unprotectedEntries),
/* harmony export */   GI: () => (/* binding */ uncheckedSignatures),
/* harmony export */   Ie: () => (/* binding */ otherLocalMethods),
/* harmony export */   J9: () => (/* binding */ unrelatedHybrid),
/* harmony export */   NL: () => (/* binding */ brokenStamp),
/* harmony export */   ds: () => (/* binding */ unsafeNames),
/* harmony export */   my: () => (/* binding */ debugCertificates)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(985);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(987);
/* harmony import */ var _block_schemes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7579);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9040);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8279);
/* harmony import */ var _signers_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6348);
/* harmony import */ var _source_stamp_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2376);
/* harmony import */ var _v1_file_names_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3166);
/* harmony import */ var _v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9134);
/** What Android accepts, and has been used to fool people and tools. */










function unsafeNames(apk) {
    return apk.entries
        .filter(({ key }) => (0,_v1_file_names_js__WEBPACK_IMPORTED_MODULE_9__/* .isUnsafeName */ .Si)(key))
        .map(({ name }) => (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unsafe-entry-name', 'The name of this file has a line break or a NUL in it, so tools disagree about what it is called.', {
        entry: name,
        fix: 'Rename the file in the source, or leave it out of the APK.',
    }));
}
function debugCertificates(signers) {
    return signers
        .filter(({ subject }) => /(^|, )CN=Android Debug(,|$)/.test(subject.text))
        .map(({ subject }) => (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('debug-certificate', `The APK is signed with a debug certificate (${subject.text}), whose password everyone knows.`, {
        fix: 'Sign releases with a key of your own: give the release build type its own `signingConfig`.',
        gradleSetting: 'signingConfig',
    }));
}
function brokenStamp({ stamp }) {
    if (!(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG))
        return [];
    const message = `The source stamp does not verify: ${stamp.message}. Android installs the APK all the same.`;
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('source-stamp', message, {
            entry: _source_stamp_js__WEBPACK_IMPORTED_MODULE_7__/* .STAMP_ENTRY */ .xX,
            fix: 'Do not rely on the stamp to tell where the APK came from.',
        }),
    ];
}
/** The certificates of the keys that no key history ties to a known one. */
function strangersAmong(keys, known) {
    return keys
        .filter(({ vouchers }) => !vouchers.some((voucher) => (0,_certificate_js__WEBPACK_IMPORTED_MODULE_4__/* .includesCertificate */ .Dc)(known, voucher)))
        .map(({ certificate }) => certificate);
}
/** Signatures that no platform in the range reads, and that are broken or someone else's. */
function uncheckedSignatures({ schemes, jar, needsJar, range }, jarProblems, known) {
    const describeFlaw = (name, [problem], keys) => {
        const start = `Devices with ${(0,_sdk_js__WEBPACK_IMPORTED_MODULE_5__/* .describeRange */ .pC)(range)} do not read the APK's ${name} signature, which`;
        if (problem)
            return `${start} does not verify. ${problem.message}`;
        const strangers = strangersAmong(keys, known).map(({ sha256 }) => sha256);
        if (strangers.length === 0)
            return undefined;
        return `${start} names another signer (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(strangers)}). A tool that reads it would report the wrong one.`;
    };
    const findings = schemes.flatMap((scheme) => {
        const flaw = !scheme.used && describeFlaw(scheme.name, scheme.problems, (0,_signers_js__WEBPACK_IMPORTED_MODULE_6__/* .keysOf */ .YD)(scheme));
        return flaw ? [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unverified-scheme', flaw, { fix: _block_schemes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGN_AGAIN */ .dP })] : [];
    });
    const flaw = jar && !needsJar && describeFlaw('v1', jarProblems, jar.signers.map(_signers_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutHistory */ .lI));
    if (flaw) {
        const entry = jarProblems[0]?.entry ?? jar.signers[0]?.files[1].name;
        findings.push((0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unchecked-v1-signature', flaw, { entry, fix: _block_schemes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGN_AGAIN */ .dP }));
    }
    return findings;
}
/**
 * Android does not compare the keys of v3.2 with the others, and adding that block takes no key.
 */
function unrelatedHybrid({ schemes, jar }) {
    const hybrid = schemes.find(({ name, used }) => used && name === 'v3.2');
    const others = [
        ...schemes.filter((scheme) => scheme !== hybrid).flatMap(_signers_js__WEBPACK_IMPORTED_MODULE_6__/* .keysOf */ .YD),
        ...(jar?.signers.map(_signers_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutHistory */ .lI) ?? []),
    ];
    if (!hybrid || others.length === 0)
        return [];
    const known = others.flatMap(({ vouchers }) => vouchers);
    const strangers = strangersAmong((0,_signers_js__WEBPACK_IMPORTED_MODULE_6__/* .keysOf */ .YD)(hybrid), known).map(({ sha256, subject }) => `${sha256} (${subject.text})`);
    if (strangers.length === 0)
        return [];
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('ambiguous-signature', `Android 17 and later go by the v3.2 signature, made by ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(strangers)}. No key history ties that to the APK's other signatures, so anyone could have added it.`, {
            title: 'Another signer on Android 17',
            fix: 'Pin your own key with `signer`, which refuses such an APK. If these keys are yours, sign with a lineage that leads from your old key to each of them.',
        }),
    ];
}
/** With nothing newer than v1, whatever v1 leaves out can be changed by anyone. */
function unprotectedEntries({ schemes, jar }, coverage) {
    if (!jar || schemes.some(({ used }) => used))
        return [];
    const names = [...coverage.added, ...coverage.changed, ...coverage.unreadable]
        .filter((entry) => !(0,_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_8__/* .isCheckedByV1 */ .sC)(entry))
        .map(({ name }) => name);
    if (!jar.signers.every(({ coversWholeManifest }) => coversWholeManifest))
        names.push(_v1_file_names_js__WEBPACK_IMPORTED_MODULE_9__/* .JAR_MANIFEST */ ._R);
    return names.map((entry) => (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('unprotected-entry', 'The v1 signature does not cover this file as it is, and there is no newer signature. Anyone could have put it there.', {
        entry,
        fix: 'Sign with v2 or later, which covers the whole APK. apksigner and Gradle do so by default.',
    }));
}
function otherLocalMethods({ entries, source }) {
    return entries
        .filter(({ method, localMethod }) => method !== localMethod)
        .map(({ name, method, localMethod }) => (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('header-mismatch', `In ${source.name}, the two ZIP headers of this file name different compression methods (${method} and ${localMethod}). Android and apkgraft go by the central directory. Other tools may see other content.`, { entry: name, fix: 'Leave out the obfuscator or packer that rewrites the ZIP headers.' }));
}


/***/ }),

/***/ 7807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  $: () => (/* binding */ checkPins),
  L: () => (/* binding */ readPins)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __nccwpck_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var base_findings = __nccwpck_require__(985);
// EXTERNAL MODULE: ./build/compiled/base/io/small-file.js
var small_file = __nccwpck_require__(3819);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var io_source = __nccwpck_require__(5642);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __nccwpck_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/signature/certificate.js
var signature_certificate = __nccwpck_require__(9040);
;// CONCATENATED MODULE: ./build/compiled/android/signature/pin-text.js
/** Fingerprints as people list them, and as keytool and apksigner print them. */
/**
 * `SHA256:`, apksigner's `Signer #1 certificate SHA-256 digest:`, OpenSSL's and F-Droid's labels.
 */
const LABEL = /^(?:[^:=]*?\bsha-?(?:256|1)\b[^:=]*[:=]|sha-?(?:256|1)\s|AllowedAPKSigningKeys:|- )\s*/i;
/**
 * The name of a signer in apksigner's output, in each of its versions. A stamp's signer is none.
 */
const APKSIGNER_LINE = /^(?:V[\d.]+ )?(?:Hybrid (?:Classical|PQC) )?Signer(?: #\d+)?(?: in lineage)?:?(?: \([\w=, ()]{1,100}\))?:? certificate SHA-256 digest: *([0-9a-f]{64})$/i;
const KEYTOOL_LINE = /^(?:[^:=]{0,60}\()?SHA[- ]?256\)? ?(?: Fingerprint)?[:=] *((?:[0-9a-f]{2}:){31}[0-9a-f]{2})$/i;
/** keytool prints a signer's issuers and a timestamp's authority too, each under a heading. */
const KEYTOOL_HEADING = /^(?:Signer #\d+:|Alias name:.*|(Timestamp:)|Certificate(?: #|\[)(\d+)\]?:)$/;
const LONGEST_LINE = 1000;
const NOT_A_CERTIFICATE = /public key|source stamp/i;
function asFingerprint(text) {
    if (text.length > LONGEST_LINE || NOT_A_CERTIFICATE.test(text))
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
    const fingerprints = [];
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
            fingerprints.push(digits.replaceAll(':', '').toLowerCase());
    }
    return fingerprints.length > 0 ? [...new Set(fingerprints)] : undefined;
}

// EXTERNAL MODULE: ./build/compiled/android/signature/signatures.js
var signatures = __nccwpck_require__(8236);
// EXTERNAL MODULE: ./build/compiled/android/signature/verification.js + 3 modules
var verification = __nccwpck_require__(8730);
;// CONCATENATED MODULE: ./build/compiled/android/signature/pins.js
/** Pins: the signers that a user allows, read from the `signer` option and held against an APK. */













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
    const { verified, keysToPin, findings } = await (0,apk/* withApk */.N_)(path, async (apk) => (0,verification/* verifySignatures */.fG)(apk, await (0,signatures/* readSignatures */.yz)(apk, { minSdkVersion, maxSdkVersion }), { signal }));
    if (!verified)
        throw badPin(`${path} does not verify, so it names no signer. ${findings[0]?.message ?? ''}`);
    return keysToPin.map(({ certificate }) => certificate.sha256);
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
/** @param listedIn where the user would add a fingerprint */
function checkPins({ keysToPin }, pins, listedIn = '`signer`') {
    if (pins.length === 0)
        return [];
    const isPinned = ({ sha256, raw }) => pins.includes(sha256) || pins.includes((0,bytes/* digestOf */.ol)('sha1', raw).toString('hex'));
    const findings = keysToPin
        .filter(({ vouchers }) => !vouchers.some(isPinned))
        .map(({ certificate: { sha256, subject } }) => (0,base_findings/* error */.z3)('signer-not-allowed', `The APK is signed by ${sha256} (${subject.text}), which is not allowed. Allowed: ${(0,words/* listOf */.c3)(pins)}.`, {
        fix: `If that key is really the developer's, add its fingerprint to ${listedIn}. Otherwise do not trust this APK.`,
    }));
    if (pins.some(({ length }) => length === SHA1_HEX_LENGTH)) {
        const fingerprints = (0,words/* listOf */.c3)(keysToPin.map(({ certificate }) => certificate.sha256));
        const message = 'A signer is pinned by its SHA-1 fingerprint, and two certificates can be made to share one.';
        const fix = `Pin the SHA-256 fingerprint${findings.length === 0 ? `: ${fingerprints}` : '.'}`;
        findings.push((0,base_findings/* warning */.$e)('weak-pin', message, { fix }));
    }
    return findings;
}


/***/ }),

/***/ 2996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bt: () => (/* binding */ MlDsaKey),
/* harmony export */   RR: () => (/* binding */ readPublicKey),
/* harmony export */   Rx: () => (/* binding */ describeKey),
/* harmony export */   cV: () => (/* binding */ SignatureChecker),
/* harmony export */   yL: () => (/* binding */ isSameKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);
/** Public keys, and the checking of signatures under them. */



/**
 * The two parameter sets that Android takes, with their sizes (FIPS 204, table 2). `header` is all
 * that a DER SubjectPublicKeyInfo holds before the key (RFC 9881, section 4).
 */
const ML_DSA_SETS = [
    {
        name: 'ML-DSA-65',
        header: Buffer.from('308207b2300b0609608648016503040312038207a100', 'hex'),
        keySize: 1952,
        signatureSize: 3309,
    },
    {
        name: 'ML-DSA-87',
        header: Buffer.from('30820a32300b060960864801650304031303820a2100', 'hex'),
        keySize: 2592,
        signatureSize: 4627,
    },
];
/** Node reads no ML-DSA key before version 24, so these are read here on every version. */
class MlDsaKey {
    constructor(parameters, bytes) {
        this.parameters = parameters;
        this.bytes = bytes;
    }
}
function readPublicKey(spki) {
    for (const parameters of ML_DSA_SETS) {
        const { header, keySize } = parameters;
        if (spki.length === header.length + keySize && header.equals(spki.subarray(0, header.length)))
            return new MlDsaKey(parameters, spki.subarray(header.length));
    }
    try {
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)({ key: spki, format: 'der', type: 'spki' });
    }
    catch {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('a public key is damaged, or of a kind that Android does not take');
    }
}
function isSameKey(a, b) {
    // OpenSSL leaves an error behind when it is asked to compare keys of two types.
    return !(a instanceof MlDsaKey) && a.asymmetricKeyType === b.asymmetricKeyType && a.equals(b);
}
function classicalSignatureHolds({ key: keyType, hash, saltLength }, key, data, signature) {
    if (key instanceof MlDsaKey || key.asymmetricKeyType !== keyType)
        return false;
    const options = saltLength === undefined ? key : { key, padding: node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.RSA_PKCS1_PSS_PADDING, saltLength };
    try {
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(hash, data, options, signature);
    }
    catch {
        return false;
    }
}
/** Checks the signatures of one APK, and refuses an APK that would keep it busy for long. */
class SignatureChecker {
    constructor(mlDsaSignatureHolds) {
        this.mlDsaSignatureHolds = mlDsaSignatureHolds;
        this.work = 0;
    }
    /**
     * @param material the bytes that hold the keys. ML-DSA is loaded only if they have such a key.
     */
    static async forKeysIn(material) {
        const hasMlDsaKey = ML_DSA_SETS.some(({ header }) => material?.includes(header));
        return new SignatureChecker(hasMlDsaKey ? (await Promise.all(/* import() */[__nccwpck_require__.e(512), __nccwpck_require__.e(443)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9443))).mlDsaSignatureHolds : undefined);
    }
    countCheckOf(data) {
        this.work += 1 + data.length / _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('signatureChecks', Math.ceil(this.work));
    }
    holds(method, key, data, signature) {
        this.countCheckOf(data);
        if (method.key !== 'ml-dsa')
            return classicalSignatureHolds(method, key, data, signature);
        if (!(key instanceof MlDsaKey) || !this.mlDsaSignatureHolds)
            return false;
        return this.mlDsaSignatureHolds(key.parameters.name, key.bytes, data, signature);
    }
    /** Whether a classical key signed the certificate. */
    signedCertificate(key, certificate) {
        this.countCheckOf(certificate);
        try {
            return !(key instanceof MlDsaKey) && new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(certificate).verify(key);
        }
        catch {
            return false;
        }
    }
}
const CURVE_NAMES = {
    prime256v1: 'P-256',
    secp384r1: 'P-384',
    secp521r1: 'P-521',
};
function describeKey(key) {
    if (key instanceof MlDsaKey)
        return key.parameters.name;
    const { modulusLength, namedCurve = '' } = key.asymmetricKeyDetails ?? {};
    const size = modulusLength ?? CURVE_NAMES[namedCurve] ?? namedCurve;
    return `${(key.asymmetricKeyType ?? 'unknown').toUpperCase()} ${size}`.trim();
}


/***/ }),

/***/ 8279:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ rangeFrom),
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   MO: () => (/* binding */ rangeWithout),
/* harmony export */   Mj: () => (/* binding */ rangeTrimmed),
/* harmony export */   Ut: () => (/* binding */ isSameRange),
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
    'v3.2': 37,
    newest: 0x7fffffff,
};
/** The range, moved up where it lies below `level`. */
function rangeFrom(level, { min, max }) {
    return { min: Math.max(min, level), max: Math.max(max, level) };
}
function describeRange({ min, max }) {
    if (max === SDK.newest)
        return `API ${min} and later`;
    return min === max ? `API ${min}` : `API ${min} to ${max}`;
}
function overlap(a, b) {
    return Math.max(a.min, b.min) <= Math.min(a.max, b.max);
}
function isSameRange(a, b) {
    return a.min === b.min && a.max === b.max;
}
/** The stretches of `range` that lie in none of `others`, lowest first. */
function rangeWithout(range, others) {
    let stretches = range.min <= range.max ? [range] : [];
    for (const other of others) {
        stretches = stretches.flatMap((stretch) => {
            if (!overlap(stretch, other))
                return [stretch];
            const below = { min: stretch.min, max: other.min - 1 };
            const above = { min: other.max + 1, max: stretch.max };
            return [below, above].filter(({ min, max }) => min <= max);
        });
    }
    return stretches;
}
/** The range without the levels at its ends that lie in `others`, unless nothing is left. */
function rangeTrimmed(range, others) {
    const stretches = rangeWithout(range, others);
    const [first, last] = [stretches[0], stretches.at(-1)];
    return first && last && { min: first.min, max: last.max };
}


/***/ }),

/***/ 8236:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   ty: () => (/* binding */ checkSdkOptions),
/* harmony export */   yz: () => (/* binding */ readSignatures),
/* harmony export */   zS: () => (/* binding */ signatureEntries)
/* harmony export */ });
/* unused harmony export oldestForSplit */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9714);
/* harmony import */ var _block_schemes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7579);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2996);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8279);
/* harmony import */ var _source_stamp_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2376);
/* harmony import */ var _v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9134);
/** Reads every signature that an APK has, for the platforms that it is meant for. */








function checkSdkOptions({ minSdkVersion: min, maxSdkVersion: max }) {
    for (const [name, level] of Object.entries({ 'min-sdk-version': min, 'max-sdk-version': max })) {
        if (level !== undefined && !(Number.isInteger(level) && level >= 0 && level <= _sdk_js__WEBPACK_IMPORTED_MODULE_5__/* .SDK */ .hp.newest)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', `${name} must be an API level, such as 24; got ${level}.`);
        }
    }
    if (min !== undefined && max !== undefined && min > max) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', `min-sdk-version (${min}) is above max-sdk-version (${max}).`);
    }
}
function rangeOf({ source, manifest }, options) {
    const max = options.maxSdkVersion ?? _sdk_js__WEBPACK_IMPORTED_MODULE_5__/* .SDK */ .hp.newest;
    if (options.minSdkVersion !== undefined)
        return { min: options.minSdkVersion, max };
    if (manifest instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG) {
        throw (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_2__/* .notAnApk */ .Jk)(source, `a ZIP archive whose ${_apk_apk_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_ENTRY */ .xX} cannot be read (${manifest.message})`);
    }
    if (manifest.minSdkVersion > max) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', `max-sdk-version (${max}) is below the minSdkVersion of ${source.name} (${manifest.minSdkVersion}).`);
    }
    return { min: manifest.minSdkVersion, max };
}
/** A config split states no minSdkVersion, and runs only where its base does. */
function oldestForSplit(baseMinSdk = 0) {
    return Math.max(baseMinSdk, _sdk_js__WEBPACK_IMPORTED_MODULE_5__/* .SDK */ .hp.splits);
}
function needsJarSignature(schemes, range) {
    const classicalRange = (0,_sdk_js__WEBPACK_IMPORTED_MODULE_5__/* .rangeTrimmed */ .Mj)(range, (0,_block_schemes_js__WEBPACK_IMPORTED_MODULE_3__/* .platformsOfHybrid */ .Cu)(schemes));
    if (!classicalRange)
        return false;
    return classicalRange.min < _sdk_js__WEBPACK_IMPORTED_MODULE_5__/* .SDK */ .hp.v2 || !schemes.some(({ name, used }) => used && name !== 'v3.2');
}
async function readSignatures(apk, options) {
    const range = rangeOf(apk, options);
    if (options.minSdkVersion === undefined && (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_2__/* .isSplit */ .pF)(apk))
        range.min = Math.min(range.max, Math.max(range.min, oldestForSplit(options.baseMinSdk)));
    const checker = await _public_key_js__WEBPACK_IMPORTED_MODULE_4__/* .SignatureChecker */ .cV.forKeysIn(apk.block?.bytes);
    return (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_2__/* .namingFile */ .Bp)(apk.source, () => {
        const schemes = (0,_block_schemes_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlockSchemes */ .qt)(apk.block, range, checker);
        const needsJar = needsJarSignature(schemes, range);
        const jar = (0,_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .readJarSignature */ ._g)(apk, range, checker);
        const stamp = (0,_source_stamp_js__WEBPACK_IMPORTED_MODULE_6__/* .readSourceStamp */ .Ti)(apk, { schemes, jar, needsJar }, checker);
        return { range, schemes, jar, needsJar, stamp };
    });
}
/**
 * The entries that are signature material: the only ones that a graft may take from the reference.
 */
function signatureEntries({ jar, stamp }) {
    const entries = new Set((0,_v1_jar_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .jarSignatureEntries */ .e2)(jar));
    if (stamp && !(stamp instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG))
        entries.add(stamp.entry);
    return entries;
}


/***/ }),

/***/ 6348:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Re: () => (/* binding */ signersOf),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   lI: () => (/* binding */ withoutHistory)
/* harmony export */ });
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9040);
/* harmony import */ var _hybrid_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(437);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8279);



function withoutHistory({ certificate }) {
    return { certificate, vouchers: [certificate] };
}
function keysOf({ signers, lineage, hybrids }) {
    return signers.map((signer) => {
        const { certificate } = signer;
        const hybrid = hybrids.find(({ classical, mlDsa }) => [classical, mlDsa].includes(signer));
        if (hybrid && (0,_hybrid_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCommonAncestor */ .VL)(hybrid))
            return { certificate, vouchers: (0,_hybrid_js__WEBPACK_IMPORTED_MODULE_1__/* .historyOf */ .om)(hybrid) };
        const level = lineage.findIndex(({ sha256 }) => sha256 === certificate.sha256);
        return level < 0
            ? withoutHistory(signer)
            : { certificate, vouchers: lineage.slice(0, level + 1) };
    });
}
function newestSigners({ schemes, jar, needsJar, range }) {
    const newest = { min: range.max, max: range.max };
    for (const { name, signers, lineage, hybrids } of schemes.filter(({ used }) => used)) {
        if (name === 'v3.2') {
            const hybrid = hybrids.find(({ platforms }) => (0,_sdk_js__WEBPACK_IMPORTED_MODULE_2__/* .overlap */ .EF)(platforms, newest));
            if (hybrid)
                return { signers: [hybrid.mlDsa.certificate], lineage: (0,_hybrid_js__WEBPACK_IMPORTED_MODULE_1__/* .historyOf */ .om)(hybrid) };
            continue;
        }
        const certificates = signers.map(({ certificate }) => certificate);
        // Several v3 signers are one signer, with a key for each range of platforms.
        return { signers: name === 'v2' ? certificates : certificates.slice(-1), lineage };
    }
    const ofJar = needsJar ? jar?.signers : undefined;
    return { signers: ofJar?.map(({ certificate }) => certificate) ?? [], lineage: [] };
}
function signersOf(signatures) {
    const { schemes, jar, needsJar } = signatures;
    const { signers, lineage } = newestSigners(signatures);
    const keys = [
        ...schemes.filter(({ used }) => used).flatMap(keysOf),
        ...(needsJar && jar ? jar.signers.map(withoutHistory) : []),
    ];
    const keysToPin = signers.flatMap(({ sha256 }) => keys.find(({ certificate }) => certificate.sha256 === sha256) ?? []);
    for (const key of keys) {
        if (!keysToPin.some(({ vouchers }) => (0,_certificate_js__WEBPACK_IMPORTED_MODULE_0__/* .includesCertificate */ .Dc)(vouchers, key.certificate)))
            keysToPin.push(key);
    }
    return { signers, lineage, keysToPin };
}


/***/ }),

/***/ 2376:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ hasOwnStamp),
/* harmony export */   Ti: () => (/* binding */ readSourceStamp),
/* harmony export */   rb: () => (/* binding */ stampEntryContent),
/* harmony export */   xX: () => (/* binding */ STAMP_ENTRY)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(368);
/* harmony import */ var _zip_entry_data_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2631);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4281);
/* harmony import */ var _block_signer_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7469);
/* harmony import */ var _certificate_chain_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2636);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9798);
/* harmony import */ var _lineage_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(9074);
/**
 * The source stamp: a distributor's signature over the APK's digests. Android does not need it to
 * hold. Its format is that of apksig's SourceStampVerifier.
 */










const STAMP_ENTRY = 'stamp-cert-sha256';
const STAMP_LINEAGE_ATTRIBUTE = 0x9d6303f7;
const STAMP_TIME = { id: 0xe43c5946, size: 8 };
const SCHEME_NUMBERS = { v1: 1, v2: 2, v3: 3, 'v3.1': 31, 'v3.2': 32 };
const SHA256_SIZE = 32;
const DIGEST_IDS = {
    sha256: 1,
    sha512: 2,
    verity: 3,
    jarManifest: 4,
};
function encodeDigests(digests) {
    const sorted = [...new Map(digests)].sort(([a], [b]) => a - b);
    return Buffer.concat(sorted.map(([id, digest]) => (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sized */ .Sk)((0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u32 */ .DH)(id), (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sized */ .Sk)(digest))));
}
/** Newest first. */
function stampedData({ schemes, jar, needsJar }) {
    // Stamps need not list v3.1 or v3.2, since v3 signs the same content.
    const required = schemes.filter(({ name, used }) => used && (name === 'v2' || name === 'v3'));
    const substitute = schemes.find(({ name }) => name === 'v3') ?? schemes.at(-1);
    if (required.length === 0 && !needsJar && substitute)
        required.push(substitute);
    const stamped = schemes.map((scheme) => ({
        number: SCHEME_NUMBERS[scheme.name],
        data: encodeDigests(scheme.signers
            .flatMap(({ digests }) => digests)
            .map(({ algorithm, value }) => [DIGEST_IDS[algorithm.digest], value])),
        isRequired: required.includes(scheme),
    }));
    if (!jar?.manifest)
        return stamped;
    const data = encodeDigests([[DIGEST_IDS.jarManifest, (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)('sha256', jar.manifest.bytes)]]);
    return [...stamped, { number: SCHEME_NUMBERS.v1, data, isRequired: needsJar }];
}
function verifyList(list, { data, isRequired }, { certificate, ledger, checker }) {
    const signatures = (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .withKnownAlgorithm */ .ts)((0,_algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .readTaggedList */ .Z8)(list));
    const valid = signatures.filter(({ algorithm, value }) => checker.holds(algorithm, certificate.key, data, value));
    if (isRequired && (valid.length === 0 || valid.length < signatures.length))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its signature does not match this APK');
    for (const { algorithm, value } of valid)
        ledger.signature(algorithm, value, _algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .TAGGED_HEADER */ .lN);
}
/** The second version has a list of signatures for each scheme, and then signed attributes. */
function verifyV2Stamp(reader, stamped, reading) {
    const { certificate, ledger, checker } = reading;
    const lists = new Map((0,_algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .readTaggedList */ .Z8)(ledger.frame(reader.sized())).map(({ id, value }) => [id, value]));
    for (const scheme of stamped) {
        const list = lists.get(scheme.number);
        if (!list && scheme.isRequired)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`it does not sign the v${scheme.number} signature`);
        const failure = list && (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => verifyList(ledger.frame(list, _algorithms_js__WEBPACK_IMPORTED_MODULE_5__/* .TAGGED_HEADER */ .lN), scheme, reading));
        if (failure && scheme.isRequired)
            throw failure;
    }
    if (reader.remaining === 0)
        return;
    const data = ledger.frame(reader.sized());
    ledger.label(data, { name: 'the signed attributes of the source stamp', isSigned: true });
    verifyList(ledger.frame(reader.sized()), { data, isRequired: true }, reading);
    for (const { id, value } of (0,_block_signer_js__WEBPACK_IMPORTED_MODULE_6__/* .readAttributes */ .wb)(ledger.frame(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(data).sized()))) {
        if (id === STAMP_LINEAGE_ATTRIBUTE)
            (0,_lineage_js__WEBPACK_IMPORTED_MODULE_9__/* .readLineage */ .K)(ledger.frame(value, _block_signer_js__WEBPACK_IMPORTED_MODULE_6__/* .ATTRIBUTE_HEADER */ .JI), certificate, ledger, checker);
        if (id === STAMP_TIME.id && value.length === STAMP_TIME.size)
            ledger.allow(value, _block_signer_js__WEBPACK_IMPORTED_MODULE_6__/* .ATTRIBUTE_HEADER */ .JI);
    }
}
function statedFingerprint(apk, entry) {
    if (entry.size !== SHA256_SIZE)
        return undefined;
    return (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessUnsound */ .lP)(() => (0,_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_4__/* .readContent */ .c_)(apk.source, entry, 'certificate').content.toString('hex'));
}
function openStampPair(block) {
    const pairId = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .findPair */ .c6)(block, _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.stampV2) ? _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.stampV2 : _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.stampV1;
    const value = (0,_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .findPair */ .c6)(block, pairId);
    if (!value)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('the signing block holds no stamp');
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(value).sized());
    return { pairId, value, encodedCertificate: reader.sized(), reader };
}
/** What the stamp entry of an APK with this block must hold, if the block has a stamp. */
function stampEntryContent(block) {
    return (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMalformed */ .M5)(() => (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)('sha256', openStampPair(block).encodedCertificate));
}
/** The stamp whose certificate the stamp entry names. */
function stampNamedBy(entry, apk) {
    const pair = openStampPair(apk.block);
    const held = (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_7__/* .holdCertificate */ .d3)(pair.encodedCertificate, { before: 8, isSigned: true });
    if (held.certificate.sha256 !== statedFingerprint(apk, entry))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`its certificate is not the one that ${STAMP_ENTRY} names`);
    return { ...pair, held };
}
/** Whether the stamp entry belongs to the APK's own signature, which a signer would replace. */
function hasOwnStamp(apk) {
    const entry = apk.byKey.get(STAMP_ENTRY);
    return entry !== undefined && !((0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => stampNamedBy(entry, apk)) instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG);
}
/** Gives `undefined` for an APK with no stamp entry. */
function readSourceStamp(apk, signatures, checker) {
    const entry = apk.byKey.get(STAMP_ENTRY);
    if (!entry)
        return undefined;
    return (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => {
        const { pairId, held, value, reader } = stampNamedBy(entry, apk);
        const stamped = stampedData(signatures);
        const newest = stamped.find(({ isRequired }) => isRequired);
        if (!newest)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('the APK has no signature for it to sign');
        const ledger = new _ledger_js__WEBPACK_IMPORTED_MODULE_8__/* .Ledger */ .O(value, { name: 'the source stamp', isSigned: false });
        const reading = { certificate: held.certificate, ledger, checker };
        (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_7__/* .allowCertificate */ .ls)(ledger, held);
        if (pairId === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_3__/* .PAIR_ID */ .jc.stampV2)
            verifyV2Stamp(reader, stamped, reading);
        else
            verifyList(ledger.frame(reader.sized()), newest, reading);
        return { entry, pairId, certificate: held.certificate, account: ledger.close() };
    });
}


/***/ }),

/***/ 3166:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QT: () => (/* binding */ META_INF),
/* harmony export */   Si: () => (/* binding */ isUnsafeName),
/* harmony export */   _R: () => (/* binding */ JAR_MANIFEST),
/* harmony export */   cm: () => (/* binding */ signatureFileOf),
/* harmony export */   o2: () => (/* binding */ isNamedLikeV1File)
/* harmony export */ });
/** The names of a v1 signature's files (JAR File Specification, "Signed JAR File"). */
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

/***/ 7655:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ needDigestsOf),
/* harmony export */   WZ: () => (/* binding */ isStatedDigest),
/* harmony export */   _D: () => (/* binding */ accountForManifest),
/* harmony export */   lL: () => (/* binding */ readJarManifest),
/* harmony export */   lj: () => (/* binding */ entryKeyOf),
/* harmony export */   nr: () => (/* binding */ digestsToCheck),
/* harmony export */   v4: () => (/* binding */ needDigestLine),
/* harmony export */   w4: () => (/* binding */ attributeOf),
/* harmony export */   zE: () => (/* binding */ statedDigests)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5353);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9798);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8279);
/**
 * The text format of MANIFEST.MF and of `.SF` files (JAR File Specification, "JAR Manifest"), and
 * which of their lines a signature needs.
 */





function readJarManifest(bytes) {
    const text = bytes.toString('latin1');
    const sections = [];
    const lineEnd = /\r\n?|\n|$/g;
    let open;
    for (let at = 0, count = 1; at < text.length; count++) {
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)('jarLines', count);
        lineEnd.lastIndex = at;
        const line = text.slice(at, lineEnd.exec(text)?.index);
        const next = lineEnd.lastIndex;
        if (!open && line !== '')
            sections.push((open = { start: at, end: next, lines: [], neededLines: [] }));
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
    return { main: sections.shift() ?? { start: 0, end: 0, lines: [], neededLines: [] }, sections };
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
/** Strongest first. Which digests each platform reads is from apksig's V1SchemeVerifier. */
const MODERN_DIGESTS = ['sha-512', 'sha-384', 'sha-256', 'sha1'];
/** Every digest that some platform knows, with the API level from which it does. */
const KNOWN_DIGESTS = new Map([
    ['md5', { hash: 'md5', since: 0 }],
    ['sha', { hash: 'sha1', since: 0 }],
    ['sha1', { hash: 'sha1', since: 0 }],
    ['sha-1', { hash: 'sha1', since: 0 }],
    ['sha-256', { hash: 'sha256', since: 0 }],
    ['sha-384', { hash: 'sha384', since: 9 }],
    ['sha-512', { hash: 'sha512', since: 9 }],
]);
const DIGEST_KEY = /^([\w-]{3,7}?)(-digest[a-z-]{0,25})(?:: |$)/i;
/**
 * The first digest of each known name that a section states, whether or not a platform reads it.
 */
function statedDigests({ lines }, suffix) {
    const digests = [];
    for (let line = 0; line < lines.length; line++) {
        const key = DIGEST_KEY.exec(lines[line]);
        if (key?.[2]?.toLowerCase() !== suffix)
            continue;
        const name = key[1].toLowerCase();
        const hash = KNOWN_DIGESTS.get(name)?.hash;
        if (hash && !digests.some((digest) => digest.name === name))
            digests.push({ name, hash, base64: key.input.slice(key[0].length), line });
    }
    return digests;
}
function firstOf(names, stated) {
    for (const name of names)
        for (const digest of stated)
            if (digest.name === name)
                return digest;
    return undefined;
}
/**
 * Those of a section's digests that platforms in the range check: before Android 4.3 the first that
 * `Digest-Algorithms` lists, and since then the strongest. Empty if the oldest would find none.
 */
function digestsToCheck(section, stated, range) {
    const modern = range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_4__/* .SDK */ .hp.strongJarDigests ? firstOf(MODERN_DIGESTS, stated) : undefined;
    if (range.min >= _sdk_js__WEBPACK_IMPORTED_MODULE_4__/* .SDK */ .hp.strongJarDigests)
        return modern ? [modern] : [];
    const listed = (attributeOf(section, 'digest-algorithms') ?? 'SHA SHA1')
        .toLowerCase()
        .split(/\s+/);
    const legacy = firstOf(listed.filter((name) => (KNOWN_DIGESTS.get(name)?.since ?? Infinity) <= range.min), stated);
    if (!legacy)
        return [];
    return modern && modern !== legacy ? [legacy, modern] : [legacy];
}
/** Node skips characters that are not base64; Android does not, so the text itself is compared. */
function isStatedDigest({ base64 }, actualBase64) {
    return base64 === actualBase64 || base64 === actualBase64.replace(/=+$/, '');
}
/** For a digest that holds. The line that names the section is then needed too. */
function needDigestLine(section, { line }) {
    section.neededLines.push(line);
    if (entryKeyOf(section) !== undefined)
        section.neededLines.push(0);
}
/** Needs each of the section's digests that is the digest of `signed`. */
function needDigestsOf(section, suffix, signed) {
    for (const digest of statedDigests(section, suffix)) {
        if (isStatedDigest(digest, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)(digest.hash, signed, 'base64')))
            needDigestLine(section, digest);
    }
}
/** The oldest JAR signers name a section's digests in one more line, which says nothing new. */
function namesItsDigests({ lines, neededLines }, line) {
    if (!line.startsWith('Digest-Algorithms: '))
        return false;
    const names = neededLines.flatMap((index) => DIGEST_KEY.exec(lines[index] ?? '')?.[1] ?? []);
    return (line === `Digest-Algorithms: ${names.join(' ')}` ||
        line === `Digest-Algorithms: ${names.join(' ')} `);
}
/** Signers wrap lines at 70 or 72 bytes, of which the first of a continuation is a space. */
const SHORTEST_WRAP = 69;
const LINE_END = '\r\n'.length;
const LINE_BREAK = '\r\n '.length;
/** The lines that the signature does not need: their total length, and the longest. */
function unneededLines(sections) {
    let [length, longest] = [0, ''];
    for (const section of sections) {
        const listOfDigests = section.lines.findIndex((line) => namesItsDigests(section, line));
        section.lines.forEach((line, index) => {
            if (section.neededLines.includes(index) || index === listOfDigests)
                return;
            length += line.length;
            if (line.length > longest.length)
                longest = line;
        });
    }
    return { length, sample: Buffer.from(longest.slice(0, 100), 'latin1') };
}
/** The most bytes that a signer takes to write these sections. */
function largestSizeOf(sections) {
    // Each section ends in a blank line, and apksigner may add one more to the file.
    let size = LINE_END * (sections.length + 1);
    for (const { lines } of sections) {
        for (const { length } of lines)
            size += length + LINE_END + LINE_BREAK * Math.floor(length / SHORTEST_WRAP);
    }
    return size;
}
/** The account of MANIFEST.MF or a `.SF` file, once its digests have been verified. */
function accountForManifest({ name, size }, { main, sections }) {
    const freeText = unneededLines([main]);
    const isAllowed = freeText.length <= _ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .ALLOWANCE */ .t.mainAttributes;
    const surplus = size - largestSizeOf([main, ...sections]);
    const carried = [
        ...(isAllowed ? [] : [{ name: `the main section of ${name}`, ...freeText }]),
        { name: `lines of ${name} that are no verified digest`, ...unneededLines(sections) },
        { name: `needless line breaks of ${name}`, length: surplus, sample: _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_BYTES */ .CR },
    ];
    return {
        entry: name,
        carried: carried
            .filter(({ length }) => length > 0)
            .map((item) => ({ ...item, isSigned: true })),
        chosen: isAllowed ? [{ size: freeText.length }] : [],
    };
}


/***/ }),

/***/ 9134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sC: () => (/* binding */ isCheckedByV1),
  e2: () => (/* binding */ jarSignatureEntries),
  _g: () => (/* binding */ readJarSignature)
});

// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var findings = __nccwpck_require__(985);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry.js
var entry = __nccwpck_require__(1918);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry-data.js + 1 modules
var entry_data = __nccwpck_require__(2631);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-schemes.js
var block_schemes = __nccwpck_require__(7579);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/file-names.js
var file_names = __nccwpck_require__(3166);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/pkcs7.js
var pkcs7 = __nccwpck_require__(4917);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __nccwpck_require__(5353);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/jar-manifest.js
var jar_manifest = __nccwpck_require__(7655);
;// CONCATENATED MODULE: ./build/compiled/android/signature/v1/signature-file.js
/** A `.SF` file, which signs MANIFEST.MF (JAR File Specification, "Signature Validation"). */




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
function readIndexedManifest(bytes) {
    const manifest = (0,jar_manifest/* readJarManifest */.lL)(bytes);
    return { ...manifest, bytes, byKey: indexSections(manifest.sections) };
}
/**
 * Needs the lines of a `.SF` section that follow from the manifest's section, and so carry nothing.
 * Android skips them if the digest of the whole manifest holds, so some signers got them wrong.
 */
function needSection(section, listed, listedBytes) {
    (0,jar_manifest/* needDigestsOf */.Jb)(section, '-digest', listedBytes);
    if (section.neededLines.length > 0)
        return;
    // The old SDK tools and SignApk digest a section as it was before its long lines were wrapped.
    const unwrapped = Buffer.from(`${listed.lines.join('\r\n')}\r\n\r\n`, 'latin1');
    (0,jar_manifest/* needDigestsOf */.Jb)(section, '-digest', unwrapped);
    // SignApk also gives each digest the name of the whole manifest's.
    (0,jar_manifest/* needDigestsOf */.Jb)(section, '-digest-manifest', unwrapped);
    // Gradle's signer of 2017 copies the manifest's sections: a name and a digest.
    if (section.lines.join('\n') === listed.lines.join('\n'))
        section.neededLines.push(0, 1);
}
/** Checks a `.SF` file against the manifest that it signs. */
function readSignatureFile(bytes, manifest, range) {
    const { main, sections } = (0,jar_manifest/* readJarManifest */.lL)(bytes);
    if ((0,jar_manifest/* attributeOf */.w4)(main, 'signature-version') === undefined)
        throw new failures/* Malformed */.sG('it has no Signature-Version');
    /** `undefined` if the section states no digest that the platforms would use. */
    const matches = (section, suffix, signed) => {
        const stated = (0,jar_manifest/* digestsToCheck */.nr)(section, (0,jar_manifest/* statedDigests */.zE)(section, suffix), range);
        if (stated.length === 0)
            return undefined;
        return stated.every((digest) => (0,jar_manifest/* isStatedDigest */.WZ)(digest, (0,base_bytes/* digestOf */.ol)(digest.hash, signed).toString('base64')));
    };
    const bytesOf = ({ start, end }) => manifest.bytes.subarray(start, end);
    // Netscape's signtool names the digest otherwise, and leaves out each section's last newline.
    const bySigntool = (0,jar_manifest/* attributeOf */.w4)(main, 'created-by')?.includes('signtool') ?? false;
    const ofWhole = bySigntool ? '-digest' : '-digest-manifest';
    const ofMain = '-digest-manifest-main-attributes';
    const signedBytesOf = (section) => {
        const whole = bytesOf(section);
        return bySigntool && whole.subarray(-2).toString() === '\n\n' ? whole.subarray(0, -1) : whole;
    };
    const coversWholeManifest = matches(main, ofWhole, manifest.bytes) === true;
    if (!bySigntool && matches(main, ofMain, bytesOf(manifest.main)) === false)
        throw new failures/* Malformed */.sG('the main section of MANIFEST.MF is not the one that it signed');
    (0,jar_manifest/* needDigestsOf */.Jb)(main, ofWhole, manifest.bytes);
    (0,jar_manifest/* needDigestsOf */.Jb)(main, ofMain, bytesOf(manifest.main));
    const byKey = indexSections(sections);
    for (const [key, section] of byKey) {
        const listed = manifest.byKey.get(key);
        if (listed)
            needSection(section, listed, signedBytesOf(listed));
        if (coversWholeManifest)
            continue;
        if (!listed)
            throw new failures/* Malformed */.sG(`it signs ${(0,entry/* keyAsName */.Zd)(key)}, which MANIFEST.MF does not list`);
        const isSigned = matches(section, '-digest', signedBytesOf(listed));
        if (isSigned === undefined)
            throw new failures/* Malformed */.sG(`it has no digest of ${(0,entry/* keyAsName */.Zd)(key)} that the oldest platform reads`);
        if (!isSigned)
            throw new failures/* Malformed */.sG(`what MANIFEST.MF says of ${(0,entry/* keyAsName */.Zd)(key)} is not what it signed`);
    }
    // APK Signature Scheme v2, "Rollback protections".
    const promised = (0,jar_manifest/* attributeOf */.w4)(main, 'x-android-apk-signed')?.split(',', 64) ?? [];
    return {
        main,
        sections,
        keys: new Set(byKey.keys()),
        promisedSchemes: promised.filter((text) => /^\s*\+?\d+\s*$/.test(text)).map(Number),
        coversWholeManifest,
    };
}

;// CONCATENATED MODULE: ./build/compiled/android/signature/v1/jar-signature.js
/** Scheme v1: the signature of a JAR file, as apksig's V1SchemeVerifier reads it. */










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
function readJarSignature(zip, range, checker) {
    const manifestEntry = zip.byKey.get(file_names/* JAR_MANIFEST */._R);
    const candidates = manifestEntry ? signerFiles(zip) : [];
    if (!manifestEntry || candidates.length === 0)
        return undefined;
    const problems = [];
    const read = (entry, limit, parse) => {
        try {
            const parsed = (0,failures/* attempt */.CD)(() => parse((0,entry_data/* readContent */.c_)(zip.source, entry, limit).content));
            if (!(parsed instanceof failures/* Malformed */.sG))
                return parsed;
            const message = `The v1 signature is not valid. In ${entry.name}, ${parsed.message}.`;
            problems.push((0,findings/* error */.z3)('bad-signature', message, {
                entry: entry.name,
                summary: `The v1 signature is not valid: ${parsed.message}.`,
                fix: block_schemes/* SIGN_AGAIN */.dP,
            }));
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
            throw new failures/* Malformed */.sG(`it has ${candidates.length} signers, and at most ${block_schemes/* MOST_SIGNERS */.yn} are allowed`);
        }
        (0,limits/* enforceLimit */.y8)('jarManifests', candidates.reduce((sum, [file]) => sum + file.size, bytes.length));
        return readIndexedManifest(bytes);
    });
    if (!manifest)
        return { manifestEntry, signers: [], problems };
    const valid = candidates.flatMap((files) => {
        const [file, block] = files;
        const signer = read(file, 'jarManifest', (signed) => {
            const verified = read(block, 'jarSignatureBlock', (bytes) => (0,pkcs7/* verifyPkcs7 */.g)({ name: block.name, bytes }, signed, range, checker));
            return verified && { ...verified, files, ...readSignatureFile(signed, manifest, range) };
        });
        return signer ? [signer] : [];
    });
    const removed = [...manifest.byKey.keys()].filter((key) => !zip.byKey.has(key)).map(entry/* keyAsName */.Zd);
    if (removed.length > 0) {
        const message = `The v1 signature lists files that were removed after signing: ${(0,words/* listOf */.c3)(removed)}.`;
        problems.push((0,findings/* error */.z3)('digest-mismatch', message, { entry: removed[0], fix: block_schemes/* SIGN_AGAIN */.dP }));
    }
    // A signer who signs none of the app's entries is ignored by Android, and vouches for nothing.
    const firstSigned = zip.inFileOrder.find((entry) => isCheckedByV1(entry) && valid.some(({ keys }) => keys.has(entry.key)));
    const signers = valid.filter(({ keys }) => firstSigned && keys.has(firstSigned.key));
    const partial = valid.find((signer) => !signers.includes(signer) &&
        zip.entries.some((entry) => isCheckedByV1(entry) && signer.keys.has(entry.key)));
    if (partial || (valid.length > 0 && signers.length === 0)) {
        const cause = partial
            ? `${partial.files[0].name} signs only some of the files`
            : "it signs none of the app's files";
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

/***/ 4917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ OID),
/* harmony export */   g: () => (/* binding */ verifyPkcs7)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _asn1_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3238);
/* harmony import */ var _certificate_chain_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2636);
/* harmony import */ var _distinguished_name_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2327);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9798);
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8279);
/* harmony import */ var _platform_support_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(36);
/**
 * A `.RSA`, `.DSA` or `.EC` file: PKCS#7 signed data (RFC 5652, section 5) over a `.SF` file. Where
 * Android differs from the RFC, this follows apksig's V1SchemeVerifier.
 */








const OID = {
    data: '1.2.840.113549.1.7.1',
    signedData: '1.2.840.113549.1.7.2',
    contentType: '1.2.840.113549.1.9.3',
    messageDigest: '1.2.840.113549.1.9.4',
    keyUsage: '2.5.29.15',
};
const TIMESTAMP_TOKEN = '1.2.840.113549.1.9.16.2.14';
/**
 * What jarsigner and OpenSSL sign beside the digest: its time, its algorithms, its capabilities.
 */
const ROUTINE_ATTRIBUTE = /^1\.2\.840\.113549\.1\.9\.(3|4|5|15|52)$/;
const LARGEST_ATTRIBUTE = 160;
/**
 * A serial number, and a name that is spelled with other kinds of string, can take a little more.
 */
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
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its version is out of range');
}
function readSignerInfo(node) {
    const fields = node.fields();
    return {
        node,
        version: checked(fields.next(), checkVersion),
        signerId: fields.next(),
        digestAlgorithm: checked(fields.next(), oidOf),
        signedAttributes: fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context0),
        signatureAlgorithm: checked(fields.next(), oidOf),
        signature: fields.next().expect(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.octetString),
        unsignedAttributes: fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context1),
    };
}
function readSignedData(block) {
    const outer = _asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .Asn1 */ .gB.parse(block);
    const contentInfo = outer.fields();
    const [type, wrapper] = [contentInfo.next(), contentInfo.next()];
    if (type.oid() !== OID.signedData)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it is not PKCS#7 signed data');
    const body = wrapper.fields(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context0).next();
    const fields = body.fields();
    const [version, algorithms, content] = [fields.next(), fields.next(), fields.next()];
    const bag = fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context0);
    fields.optional(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context1);
    const signers = fields.next();
    return {
        containers: [outer, wrapper, body, algorithms, content, ...(bag ? [bag] : []), signers],
        type,
        version: checked(version, checkVersion),
        digestAlgorithms: algorithms.items(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.set).map((item) => checked(item, oidOf)),
        content: checked(content, oidOf),
        certificates: bag
            ?.items(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context0)
            .map(({ raw }) => (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_3__/* .holdCertificate */ .d3)(raw, { before: 0, isSigned: false })) ?? [],
        signerInfos: signers.items(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.set).map(readSignerInfo),
    };
}
/** The extensions that Java understands, which alone may be critical (RFC 5280, section 4.2). */
const UNDERSTOOD_EXTENSIONS = /^(2\.5\.29\.(1[4-9]|2[01789]|3[0-35-7]|46|54)|1\.3\.6\.1\.5\.5\.7\.(1\.1|1\.11|48\.1\.5)|2\.16\.840\.1\.113730\.1\.1)$/;
const DIGITAL_SIGNATURE_OR_NON_REPUDIATION = 0xc0;
/** The bag is unordered and unsigned: only the issuer and serial say which certificate signed. */
function signingCertificate({ certificates }, { signerId }) {
    const fields = signerId.fields();
    const [issuer, serial] = [(0,_distinguished_name_js__WEBPACK_IMPORTED_MODULE_4__/* .readName */ .M)(fields.next()), fields.next().integer()];
    const own = certificates.find(({ certificate }) => certificate.serial === serial && certificate.issuer.canonical === issuer.canonical);
    if (!own)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG("it does not hold its signer's certificate");
    for (const { oid, critical, value } of own.certificate.extensions) {
        if (critical && !UNDERSTOOD_EXTENSIONS.test(oid)) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`its certificate has the unknown critical extension ${oid}`);
        }
        if (oid === OID.keyUsage &&
            !((_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .Asn1 */ .gB.parse(value).content[1] ?? 0) & DIGITAL_SIGNATURE_OR_NON_REPUDIATION)) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG("its certificate's key usage does not allow signing");
        }
    }
    return own;
}
function supportedAlgorithm(info, range) {
    const [digestOid, signatureOid] = [oidOf(info.digestAlgorithm), oidOf(info.signatureAlgorithm)];
    const algorithm = (0,_platform_support_js__WEBPACK_IMPORTED_MODULE_7__/* .jarAlgorithm */ .Hs)(digestOid, signatureOid, range);
    if (!algorithm)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`its algorithm is not one that Android knows (${signatureOid} with ${digestOid})`);
    if (algorithm.isSupported)
        return algorithm;
    const name = `${algorithm.digest} with ${algorithm.key}`.toUpperCase().replace('WITH', 'with');
    const since = algorithm.supportedSince === undefined
        ? ''
        : ` (it needs API ${algorithm.supportedSince} or later)`;
    throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`its algorithm, ${name}, does not work on all of ${(0,_sdk_js__WEBPACK_IMPORTED_MODULE_6__/* .describeRange */ .pC)(range)}${since}`);
}
function readSignedAttributes(attributes) {
    const values = new Map();
    for (const attribute of attributes.items(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context0)) {
        const fields = attribute.fields();
        const oid = fields.next().oid();
        if (values.has(oid))
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`it repeats the signed attribute ${oid}`);
        values.set(oid, fields.next().items(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.set));
    }
    return (oid, name) => {
        const [value, ...others] = values.get(oid) ?? [];
        if (!value || others.length > 0)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`its signed attributes do not hold exactly one ${name}`);
        return value;
    };
}
/**
 * Gives `undefined` for a signer that merely does not match, after which Android tries the next.
 */
function verifySigner(data, info, content, range, checker) {
    const algorithm = supportedAlgorithm(info, range);
    const own = signingCertificate(data, info);
    let signed = content;
    if (info.signedAttributes) {
        if (range.min < _sdk_js__WEBPACK_IMPORTED_MODULE_6__/* .SDK */ .hp.signedAttributes) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`it has signed attributes, which Android checks only from API ${_sdk_js__WEBPACK_IMPORTED_MODULE_6__/* .SDK */ .hp.signedAttributes} on`);
        }
        const attribute = readSignedAttributes(info.signedAttributes);
        if (range.max >= _sdk_js__WEBPACK_IMPORTED_MODULE_6__/* .SDK */ .hp.v2 &&
            attribute(OID.contentType, 'content type').oid() !== oidOf(data.content))
            return undefined;
        const stated = attribute(OID.messageDigest, 'digest').expect(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.octetString).content;
        if (!stated.equals((0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(algorithm.digest, content)))
            return undefined;
        // Section 5.4 has the attributes signed as a SET. Android only changes their tag, and does not
        // sort them.
        signed = Buffer.concat([Buffer.of(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.set), info.signedAttributes.raw.subarray(1)]);
    }
    return checker.holds(algorithm, own.certificate.key, signed, info.signature.content)
        ? { info, method: algorithm, own }
        : undefined;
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
    if (parameters?.tag === _asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.null)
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
        const isTimestamp = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => unsignedAttributes.items(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context1).map(oidOf).join()) === TIMESTAMP_TOKEN;
        const place = isTimestamp
            ? {
                name: `a timestamp token of ${file}`,
                fix: 'Sign without `-tsa`: Android reads no timestamp.',
            }
            : { name: `the unsigned attributes of ${file}` };
        ledger.label(unsignedAttributes.raw, { ...place, isSigned: false });
    }
    if (!signedAttributes)
        return;
    needFrame(ledger, signedAttributes);
    ledger.label(signedAttributes.raw, { name: `the signed attributes of ${file}`, isSigned: true });
    for (const attribute of signedAttributes.items(_asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.context0)) {
        if (ROUTINE_ATTRIBUTE.test(oidOf(attribute)) && attribute.raw.length <= LARGEST_ATTRIBUTE)
            ledger.allow(attribute.raw);
    }
}
/** @param signed the `.SF` file, of which jarsigner can put a copy into the block */
function needSignedData(ledger, file, data, signer, signed) {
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
    const copy = embedded && (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => _asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .Asn1 */ .gB.parse(embedded.content));
    if (embedded && copy instanceof _asn1_js__WEBPACK_IMPORTED_MODULE_2__/* .Asn1 */ .gB && copy.content.equals(signed)) {
        needFrame(ledger, embedded);
        ledger.need(copy.raw);
    }
    for (const { node } of data.signerInfos.filter((info) => info !== signer.info))
        ledger.label(node.raw, {
            name: `a further signer of ${file}, which nothing verifies`,
            isSigned: false,
        });
    needSigner(ledger, signer, file);
}
/** Returns the certificate whose key signed `content`. */
function verifyPkcs7({ name, bytes }, content, range, checker) {
    const data = readSignedData(bytes);
    if (data.signerInfos.length === 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it has no signer');
    // Before Android 7 only the first signer is tried.
    const tried = range.min < _sdk_js__WEBPACK_IMPORTED_MODULE_6__/* .SDK */ .hp.v2 ? data.signerInfos.slice(0, 1) : data.signerInfos;
    const signer = tried
        .map((info) => verifySigner(data, info, content, range, checker))
        .find(Boolean);
    if (!signer)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its signature does not match the .SF file');
    const ledger = new _ledger_js__WEBPACK_IMPORTED_MODULE_5__/* .Ledger */ .O(bytes, { name, isSigned: false });
    (0,_certificate_chain_js__WEBPACK_IMPORTED_MODULE_3__/* .allowChain */ .$0)(ledger, checker, signer.own, data.certificates);
    needSignedData(ledger, name, data, signer, content);
    return { certificate: signer.own.certificate, account: ledger.close() };
}


/***/ }),

/***/ 36:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ DIGEST_OIDS),
/* harmony export */   Hs: () => (/* binding */ jarAlgorithm),
/* harmony export */   hH: () => (/* binding */ SIGNATURE_OIDS)
/* harmony export */ });
/* harmony import */ var _sdk_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8279);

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

/***/ 8730:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  et: () => (/* binding */ notVerified),
  Yv: () => (/* binding */ summarizeSignature),
  fG: () => (/* binding */ verifySignatures)
});

// EXTERNAL MODULE: ./build/compiled/base/io/scan.js
var scan = __nccwpck_require__(2614);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __nccwpck_require__(5642);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-warnings.js
var block_warnings = __nccwpck_require__(4166);
// EXTERNAL MODULE: ./build/compiled/android/signature/certificate.js
var certificate = __nccwpck_require__(9040);
// EXTERNAL MODULE: ./build/compiled/android/signature/content-digest.js
var content_digest = __nccwpck_require__(107);
// EXTERNAL MODULE: ./build/compiled/android/signature/digest-problems.js
var digest_problems = __nccwpck_require__(2920);
// EXTERNAL MODULE: ./build/compiled/android/signature/misleading.js
var misleading = __nccwpck_require__(9628);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __nccwpck_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var base_findings = __nccwpck_require__(985);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __nccwpck_require__(368);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry-data.js + 1 modules
var entry_data = __nccwpck_require__(2631);
// EXTERNAL MODULE: ./build/compiled/android/zip/extra-field.js
var extra_field = __nccwpck_require__(2517);
// EXTERNAL MODULE: ./build/compiled/android/signature/ledger.js
var ledger = __nccwpck_require__(9798);
// EXTERNAL MODULE: ./build/compiled/android/signature/public-key.js
var public_key = __nccwpck_require__(2996);
// EXTERNAL MODULE: ./build/compiled/android/signature/signatures.js
var signature_signatures = __nccwpck_require__(8236);
// EXTERNAL MODULE: ./build/compiled/android/signature/source-stamp.js
var source_stamp = __nccwpck_require__(2376);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/file-names.js
var file_names = __nccwpck_require__(3166);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/jar-manifest.js
var jar_manifest = __nccwpck_require__(7655);
;// CONCATENATED MODULE: ./build/compiled/android/signature/payload-warnings.js
/** Turns the accounts of an APK's signature material into warnings. */














const FIND_THE_CAUSE = `Find out what put them there. ${block_warnings/* AS_SIGNED */.w}`;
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
            length: (0,entry_data/* idleDeflateBytes */.BM)(source, entry),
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
            {
                size: HEADER_CHOICES +
                    Math.min(stem.length, ledger/* ALLOWANCE */.t.signerName) +
                    Buffer.concat(fields).length,
            },
        ],
    };
}
/** Signers write one padding pair, which reaches the next page. */
function accountForPadding({ block }) {
    const pairs = block?.pairs.filter(({ id, value }) => id === signing_block/* PAIR_ID */.jc.padding && (0,bytes/* isZero */.be)(value)) ?? [];
    const sizes = pairs.map(({ value }) => signing_block/* PAIR_HEADER_SIZE */.B6 + value.length);
    const [first = 0, ...others] = sizes;
    const zeros = block && (0,bytes/* isZero */.be)(block.unparsed) ? block.unparsed.length : 0;
    const oversized = first < signing_block/* PAGE_SIZE */.md + signing_block/* PAIR_HEADER_SIZE */.B6 ? 0 : first;
    const length = others.reduce((sum, size) => sum + size, zeros + oversized);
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
        ...signers.flatMap((signer) => [
            { ...signer.account, entry: signer.files[1].name },
            (0,jar_manifest/* accountForManifest */._D)(signer.files[0], signer),
        ]),
        ...(jar && manifest && signers.length > 0
            ? [(0,jar_manifest/* accountForManifest */._D)(jar.manifestEntry, manifest)]
            : []),
        ...[...(0,signature_signatures/* signatureEntries */.zS)(signatures)].map((entry) => accountForEntry(apk, entry)),
    ];
}
/**
 * An ML-DSA signer also chooses its key, its certificate's signature and its own, which are large.
 */
function allowanceFor({ schemes }) {
    return schemes
        .flatMap(({ hybrids }) => hybrids.map(({ mlDsa }) => mlDsa.certificate.key))
        .filter((key) => key instanceof public_key/* MlDsaKey */.Bt)
        .reduce((sum, { parameters }) => sum + parameters.keySize + 2 * parameters.signatureSize, ledger/* ALLOWANCE */.t.total);
}
function overAllowance(accounts, allowance) {
    const sizes = new Map(accounts.flatMap(({ chosen }) => chosen).map(({ size, id }, index) => [id ?? index, size]));
    const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
    if (total <= allowance)
        return [];
    const message = `The signers' certificates and free text take ${(0,words/* formatBytes */.z3)(total)}, where up to ${(0,words/* formatBytes */.z3)(allowance)} is usual. That is room for data that does not come from your source, and the app can read it.`;
    return [
        (0,base_findings/* warning */.$e)('signature-payload', message, {
            fix: 'Sign with fewer keys, or with shorter certificate chains. Anyone can add a signer, so pin yours with `signer`.',
        }),
    ];
}
/** For an APK that verifies, once its entries have been checked. */
function payloadWarnings(apk, signatures, v1Holds) {
    const accounts = accountsOf(apk, signatures, v1Holds);
    const coversEntries = signatures.schemes.some(({ used }) => used);
    const findings = accounts.flatMap(({ entry, carried }) => carried.map(({ name, length, sample, isSigned, isBesideSignature, fix = FIND_THE_CAUSE }) => {
        if (isBesideSignature)
            return (0,block_warnings/* blockPayload */.U3)(`${(0,words/* formatBytes */.z3)(length)} in ${name} that no verifier reads`, block_warnings/* AS_SIGNED */.w);
        const who = isSigned || (entry !== undefined && coversEntries)
            ? 'It takes the key to put them there'
            : 'Anyone can put them there, without the key';
        const shown = sample.length > 0 ? `: ${(0,words/* preview */.VH)(sample)}` : '';
        const message = `The signature holds ${(0,words/* formatBytes */.z3)(length)} that no verifier needs, in ${(0,words/* shorten */.ml)(name, 200)}${shown}. ${who}, and the app can read them.`;
        return (0,base_findings/* warning */.$e)('signature-payload', message, { entry, fix });
    }));
    return [...findings, ...overAllowance(accounts, allowanceFor(signatures))];
}

// EXTERNAL MODULE: ./build/compiled/android/signature/block-schemes.js
var block_schemes = __nccwpck_require__(7579);
// EXTERNAL MODULE: ./build/compiled/android/signature/sdk.js
var sdk = __nccwpck_require__(8279);
;// CONCATENATED MODULE: ./build/compiled/android/signature/scheme-rules.js
/** Which schemes an APK must have, and how they must agree, as in apksig's ApkVerifier. */







function repeatedSchemes(apk) {
    const ids = apk.block?.pairs.map(({ id }) => id) ?? [];
    return signing_block/* SCHEME_PAIR_IDS */.mN.filter((id) => ids.indexOf(id) !== ids.lastIndexOf(id)).map((id) => (0,base_findings/* error */.z3)('ambiguous-signature', `The signing block holds more than one ${(0,signing_block/* pairName */._x)(id)} (${(0,words/* hex */.uh)(id)}). Some tools read the first and others the last, so they can see different signers.`, { fix: `No signer writes this: treat the file as tampered with. ${block_schemes/* SIGN_AGAIN */.dP}` }));
}
const ANDROID_VERSIONS = { v2: '7.0', v3: '9', 'v3.1': '13', 'v3.2': '17' };
function missingOlderScheme({ schemes, range }) {
    const oldest = schemes.at(-1)?.name ?? 'v2';
    const names = (0,words/* listOf */.c3)(schemes.map(({ name }) => name).reverse());
    const wanted = range.min < sdk/* SDK */.hp.v2 ? 'v1' : 'v2';
    const start = `The APK is signed with ${names} only, yet it is meant for API ${range.min} and up.`;
    const level = sdk/* SDK */.hp[oldest];
    if (range.min >= level) {
        const message = `${start} That signature is not for all of those devices, and the others refuse the APK.`;
        return (0,base_findings/* error */.z3)('missing-scheme', message, { fix: 'Sign with v3 too.' });
    }
    const older = (0,sdk/* describeRange */.pC)({ min: range.min, max: level - 1 });
    return (0,base_findings/* error */.z3)('missing-scheme', `${start} Devices older than Android ${ANDROID_VERSIONS[oldest]} (${older}) need a ${wanted} signature, and refuse it.`, {
        fix: `Sign with ${wanted} too, or raise \`minSdk\` to ${level}. To verify for newer devices only, set \`min-sdk-version\` to ${level}.`,
    });
}
function missingSchemes(apk, signatures) {
    const { schemes, jar, needsJar, range } = signatures;
    if (schemes.length === 0 && !jar) {
        if (!apk.block && (0,signing_block/* endsLikeBlock */.tC)(apk.source, apk.end)) {
            const message = 'Android finds no signature: the signing block is damaged, or the ZIP structure after it was changed.';
            return [(0,base_findings/* error */.z3)('bad-signature', message, { fix: block_schemes/* SIGN_AGAIN */.dP })];
        }
        return [
            (0,base_findings/* error */.z3)('unsigned', `${apk.source.name} is not signed.`, {
                fix: 'Give the APK as it was published, with its signature.',
            }),
        ];
    }
    if (needsJar && !jar)
        return [missingOlderScheme(signatures)];
    const hasOnlyV1 = needsJar && !schemes.some(({ name, used }) => used && name !== 'v3.2');
    const newest = (0,sdk/* rangeTrimmed */.Mj)(range, (0,block_schemes/* platformsOfHybrid */.Cu)(schemes))?.max ?? 0;
    if (!hasOnlyV1 || apk.manifest instanceof failures/* Malformed */.sG)
        return [];
    const { targetSdkVersion, targetSandboxVersion } = apk.manifest;
    const needsV2 = (reason) => [
        (0,base_findings/* error */.z3)('missing-scheme', `The APK has no v2 or v3 signature, and Android asks for one in an app with ${reason}.`, {
            fix: 'Sign with apksigner or Gradle, which add v2. jarsigner cannot.',
        }),
    ];
    if (targetSandboxVersion > 1 && newest >= sdk/* SDK */.hp.sandboxVersions) {
        return needsV2(`targetSandboxVersion ${targetSandboxVersion}`);
    }
    if (targetSdkVersion >= sdk/* SDK */.hp.v2Required && newest >= targetSdkVersion) {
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
        : disagreement("the key of the older signatures is not the first in v3's key history");
}

// EXTERNAL MODULE: ./build/compiled/android/signature/signers.js
var signers = __nccwpck_require__(6348);
// EXTERNAL MODULE: ./build/compiled/base/io/concurrency.js
var concurrency = __nccwpck_require__(8856);
// EXTERNAL MODULE: ./build/compiled/base/io/window.js
var io_window = __nccwpck_require__(3447);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/jar-signature.js + 1 modules
var jar_signature = __nccwpck_require__(9134);
;// CONCATENATED MODULE: ./build/compiled/android/signature/v1/entry-coverage.js
/** Holds each entry against the digests that MANIFEST.MF states of it. */








/** The second thread inflates an entry in one piece. Few DEX files are larger. */
const LARGEST_FOR_THREAD = 16 * limits/* MIB */.D6;
const SMALL_ENTRIES_BETWEEN_YIELDS = 256;
const hashesOf = ({ stated }) => stated.map(({ hash }) => hash);
function suitsThread({ entry, stated }) {
    const { isStored, size, compressedSize } = entry;
    if (stated.length > 1)
        return false;
    return isStored ? size === compressedSize : Math.max(size, compressedSize) <= LARGEST_FOR_THREAD;
}
function asPart({ entry, stated }) {
    return {
        offset: entry.dataOffset,
        length: entry.compressedSize,
        inflatedSize: entry.isStored ? undefined : entry.size,
        algorithm: stated[0].hash,
    };
}
/** Recomputes the digest of every entry, also of those under META-INF/ that Android passes over. */
class EntryCheck {
    /**
     * @param helper starts on the large entries at once, which are most of the work of a v1 signature
     */
    constructor(zip, signature, range, helper) {
        this.zip = zip;
        this.coverage = { added: [], changed: [], unreadable: [] };
        this.small = [];
        this.large = [];
        this.shared = [];
        const { manifest, signers } = signature;
        if (!manifest || signers.length === 0)
            return;
        const own = new Set((0,jar_signature/* jarSignatureEntries */.e2)(signature));
        for (const entry of zip.inFileOrder) {
            if (entry.isDirectory || own.has(entry))
                continue;
            const section = manifest.byKey.get(entry.key);
            if (!section || !signers.every(({ keys }) => keys.has(entry.key))) {
                this.coverage.added.push(entry);
                continue;
            }
            const stated = (0,jar_manifest/* statedDigests */.zE)(section, '-digest');
            const listing = { entry, section, stated, required: (0,jar_manifest/* digestsToCheck */.nr)(section, stated, range) };
            if (listing.required.length === 0)
                this.coverage.unreadable.push(entry);
            else if ((0,entry_data/* isSmall */.eq)(entry))
                this.small.push(listing);
            else
                (helper && suitsThread(listing) ? this.shared : this.large).push(listing);
        }
        this.sharing = helper?.thread.shareParts(helper.file, this.shared.map(asPart));
    }
    /** @param actual the entry's digests, in the order of `stated`. A damaged entry has none. */
    judge({ entry, section, stated, required }, actual) {
        const holding = stated.filter((digest, index) => actual[index] && (0,jar_manifest/* isStatedDigest */.WZ)(digest, actual[index]));
        for (const digest of holding)
            (0,jar_manifest/* needDigestLine */.v4)(section, digest);
        if (!required.every((digest) => holding.includes(digest)))
            this.coverage.changed.push(entry);
    }
    checkSmall(listing, source) {
        const actual = (0,failures/* unlessUnsound */.lP)(() => (0,entry_data/* digestSmallEntry */.Ij)(source, listing.entry, hashesOf(listing)));
        this.judge(listing, actual ?? []);
    }
    async checkLarge(listing, signal) {
        let actual = [];
        try {
            actual = await (0,entry_data/* digestEntry */.H4)(this.zip.source, listing.entry, hashesOf(listing), signal);
        }
        catch (error) {
            if (!(0,failures/* isUnsoundInput */.f)(error))
                throw error;
        }
        this.judge(listing, actual);
    }
    /** Does what the second thread has not. Call it last, so that both end at the same time. */
    async finish(signal) {
        const source = new io_window/* ReadAhead */._(this.zip.source);
        for (const [index, listing] of this.small.entries()) {
            this.checkSmall(listing, source);
            if (index % SMALL_ENTRIES_BETWEEN_YIELDS !== 0)
                continue;
            await (0,scan/* yieldToEventLoop */.h5)();
            (0,failures/* throwIfAborted */.Te)(signal);
        }
        await (0,concurrency/* forEachAtOnce */.t)(this.large, signal, (listing) => this.checkLarge(listing, signal));
        let done = 0;
        for (const listing of this.shared) {
            if (!this.sharing?.claim(done))
                break;
            await this.checkLarge(listing, signal);
            done++;
        }
        const theirs = (await this.sharing?.rest()) ?? [];
        this.shared.slice(done).forEach((listing, index) => {
            this.judge(listing, [Buffer.from(theirs[index] ?? []).toString('base64')]);
        });
        this.coverage.changed.sort((a, b) => a.offset - b.offset);
        return this.coverage;
    }
}

;// CONCATENATED MODULE: ./build/compiled/android/signature/verification.js












const NOTHING_UNCOVERED = { added: [], changed: [], unreadable: [] };
/** Reads the APK's contents once, and says how each scheme fared. */
async function checkContents(apk, signatures, options) {
    const { schemes, jar, range } = signatures;
    const { thread } = options;
    const helper = thread && apk.source instanceof source/* FileSource */._n ? { thread, file: apk.source } : undefined;
    const digester = new content_digest/* ContentDigester */.r((0,digest_problems/* digestKindsOf */.Lj)(schemes), apk.entriesEnd, helper);
    const v4 = options.v4File && range.max >= sdk/* SDK */.hp.v2
        ? await (await __nccwpck_require__.e(/* import() */ 793).then(__nccwpck_require__.bind(__nccwpck_require__, 1793))).V4Check.of(options.v4File, apk.source.size)
        : undefined;
    const sinks = [digester, ...(v4 ? [v4] : []), ...(options.sinks ?? [])];
    const entryCheck = jar && new EntryCheck(apk, jar, range, helper);
    await (0,scan/* scan */.SQ)(apk.source, sinks, 'verify', options);
    const coverage = (await entryCheck?.finish(options.signal)) ?? NOTHING_UNCOVERED;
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
    // These would only repeat an earlier error in other words, so they wait until there is none.
    if (errors.length === 0)
        errors.push(...disagreeingSigners(signatures), ...used.flatMap(({ problems }) => problems));
    const facts = { ...(0,signers/* signersOf */.Re)(signatures), outcomes, coverage };
    if (errors.length > 0)
        return {
            verified: false,
            ...facts,
            findings: [...errors, ...(0,misleading/* unsafeNames */.ds)(apk), ...(0,misleading/* otherLocalMethods */.Ie)(apk)],
        };
    const known = [...facts.lineage, ...used.flatMap(({ certificates }) => certificates)];
    const v1Problems = outcomes.find(({ scheme }) => scheme === 'v1')?.problems ?? [];
    const findings = [
        ...(0,misleading/* unrelatedHybrid */.J9)(signatures),
        ...(0,block_warnings/* blockWarnings */.bo)(apk, signatures, options.isFromPlay),
        ...payloadWarnings(apk, signatures, v1Problems.length === 0),
        ...(0,misleading/* uncheckedSignatures */.GI)(signatures, v1Problems, known),
        ...(0,misleading/* unprotectedEntries */.Aj)(signatures, coverage),
        ...(0,misleading/* unsafeNames */.ds)(apk),
        ...(0,misleading/* otherLocalMethods */.Ie)(apk),
        ...(0,misleading/* brokenStamp */.NL)(signatures),
        ...(0,misleading/* debugCertificates */.my)(facts.keysToPin.map(({ certificate }) => certificate)),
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

/***/ 2808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ malformedZip),
/* harmony export */   b: () => (/* binding */ readArchive)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5642);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(316);
/* harmony import */ var _end_record_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(401);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1918);
/* harmony import */ var _local_header_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2255);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7224);








function malformedZip(source, cause, entry) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('malformed-zip', `${source.name} is not a sound ZIP file: ${cause}.`, {
        entry,
    });
}
function readRecords(source, directory, count) {
    const byKey = new Map();
    let at = 0;
    let inflatedTotal = 0;
    while (byKey.size < count) {
        const entry = new _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .ZipEntry */ .WS(directory, at, byKey.size);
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
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .enforceLimit */ .y8)('inflatedTotal', inflatedTotal, source.name);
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
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .enforceLimit */ .y8)('headers', headerBytes, source.name);
    });
}
/**
 * Reads the headers (APPNOTE.TXT, 4.3.6), and refuses an archive that two readers could understand
 * in two ways.
 */
function readArchive(source) {
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .enforceLimit */ .y8)('fileSize', source.size, source.name);
    const archive = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => {
        const end = (0,_end_record_js__WEBPACK_IMPORTED_MODULE_4__/* .readEndRecord */ .lB)(source);
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .enforceLimit */ .y8)('headers', end.directorySize, source.name);
        const directory = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(source, end.directoryOffset, end.directorySize);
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

/***/ 401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ zip64Refusal),
/* harmony export */   R0: () => (/* binding */ encodeEndRecord),
/* harmony export */   l7: () => (/* binding */ withDirectoryOffset),
/* harmony export */   lB: () => (/* binding */ readEndRecord)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5642);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(987);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7224);
/**
 * The end of central directory record (APPNOTE.TXT, 4.3.16), and ZIP64's locator before it
 * (4.3.15).
 */





const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const END_MAGIC = Buffer.from('PK\x05\x06', 'latin1');
function zip64Refusal(source) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('limit-exceeded', `${source.name} is a ZIP64 archive. APK signatures do not support ZIP64: the limits are 65,535 entries and 4 GiB.`);
}
/**
 * As in apksig's ZipUtils: the record nearest the end whose comment runs exactly to the file's end.
 */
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
        ? `it has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(trailing)} after the end of the archive, or it was cut off`
        : `its end is missing, so it was probably cut off (after ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(fileSize)})`);
}
function readEndRecord(source) {
    const tailSize = Math.min(source.size, ZIP64_LOCATOR.size + _records_js__WEBPACK_IMPORTED_MODULE_4__/* .END */ .Kp.size + _records_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_U16 */ .Y0);
    const tail = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(source, source.size - tailSize, tailSize);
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

/***/ 2631:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Ic: () => (/* binding */ WRONG_SIZE),
  Qz: () => (/* binding */ damagedEntry),
  H4: () => (/* binding */ digestEntry),
  Ij: () => (/* binding */ digestSmallEntry),
  BM: () => (/* binding */ idleDeflateBytes),
  eq: () => (/* binding */ isSmall),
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
// EXTERNAL MODULE: ./build/compiled/base/io/scan.js
var scan = __nccwpck_require__(2614);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var io_source = __nccwpck_require__(5642);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
// EXTERNAL MODULE: ./build/compiled/base/budget.js
var base_budget = __nccwpck_require__(6769);
;// CONCATENATED MODULE: ./build/compiled/android/formats/deflate-blocks.js
/**
 * Walks the blocks of a deflate stream (RFC 1951) without inflating it, to find those that do no
 * work.
 */


/** Section 3.2.7. */
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/** Section 3.2.6: runs of code lengths, for 288 literals and lengths and then for the distances. */
const FIXED_LENGTHS = { bits: [8, 9, 7, 8, 5], counts: [144, 112, 24, 8, 32], literals: 288 };
const BLOCK_TYPE = { stored: 0, fixed: 1 };
const END_OF_BLOCK = 256;
const LONGEST_CODE = 15;
/** A flush leaves an empty block of this many bits at most. */
const FLUSH_BITS = 42;
/** A deflater takes hundreds of bytes of a block to need the long codes that make a table large. */
const TABLE_SLOTS_PER_BYTE = 128;
/** Section 3.2.2: shorter codes come first, and those of one length are in their symbols' order. */
function tableOf(lengths, budget) {
    const counts = new Uint16Array(LONGEST_CODE + 1);
    for (const length of lengths)
        if (length > 0)
            counts[length] = counts[length] + 1;
    const nextCodes = new Uint32Array(LONGEST_CODE + 1);
    let longest = 1;
    for (let length = 1, code = 0; length <= LONGEST_CODE; length++) {
        const count = counts[length];
        if (code + count > 1 << length)
            throw new failures/* Malformed */.sG('its deflate stream has too many codes');
        if (count > 0)
            longest = length;
        nextCodes[length] = code;
        code = (code + count) << 1;
    }
    budget?.spend(1 << longest);
    const table = new Uint16Array(1 << longest);
    lengths.forEach((length, symbol) => {
        if (length === 0)
            return;
        const code = nextCodes[length];
        nextCodes[length] = code + 1;
        // The stream holds a code with its highest bit first.
        let reversed = 0;
        for (let bit = 0; bit < length; bit++)
            reversed = (reversed << 1) | ((code >> bit) & 1);
        for (let at = reversed; at < table.length; at += 1 << length)
            table[at] = symbol * 16 + length;
    });
    return table;
}
class BitReader {
    constructor(bytes) {
        this.bytes = bytes;
        this.position = 0;
    }
    /** At least the next 16 bits. */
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
        const slot = table[this.peek() & (table.length - 1)];
        if (slot === 0)
            throw new failures/* Malformed */.sG('its deflate stream has a code that means nothing');
        this.position += slot & 15;
        return slot >> 4;
    }
}
function tablesOf(lengths, literals, budget) {
    return [tableOf(lengths.slice(0, literals), budget), tableOf(lengths.slice(literals), budget)];
}
let fixed;
function fixedTables() {
    const { bits, counts, literals } = FIXED_LENGTHS;
    return (fixed ??= tablesOf(bits.flatMap((length, index) => Array(counts[index]).fill(length)), literals));
}
/** Section 3.2.7. */
function readTables(reader, budget) {
    const literals = reader.bits(5) + 257;
    const distances = reader.bits(5) + 1;
    const codeLengths = CODE_LENGTH_ORDER.map(() => 0);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, reader.bits(4) + 4))
        codeLengths[symbol] = reader.bits(3);
    const table = tableOf(codeLengths, budget);
    const lengths = [];
    const repeat = (length, times) => {
        for (let done = 0; done < times; done++)
            lengths.push(length);
    };
    while (lengths.length < literals + distances) {
        const symbol = reader.symbol(table);
        if (symbol < 16)
            lengths.push(symbol);
        else if (symbol === 16)
            repeat(lengths.at(-1) ?? 0, 3 + reader.bits(2));
        else
            repeat(0, symbol === 17 ? 3 + reader.bits(3) : 11 + reader.bits(7));
    }
    return tablesOf(lengths, literals, budget);
}
/**
 * Moves past a block's symbols and their extra bits (section 3.2.5), and says whether there were
 * any.
 */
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
/** Sections 3.2.3 and 3.2.4. */
function skipBlock(reader, budget) {
    const start = reader.position;
    const isLast = reader.bits(1) === 1;
    const type = reader.bits(2);
    if (type === BLOCK_TYPE.stored) {
        const hidesBits = reader.bits(-reader.position & 7) !== 0;
        const size = reader.bits(16);
        const overhead = reader.position + 16 - start;
        reader.position += 16 + size * 8;
        return { isLast, hasData: size > 0, overhead, hidesBits };
    }
    const tables = type === BLOCK_TYPE.fixed ? fixedTables() : readTables(reader, budget);
    const headerEnd = reader.position;
    const hasData = skipSymbols(reader, tables);
    const overhead = (hasData ? headerEnd : reader.position) - start;
    return { isLast, hasData, overhead, hidesBits: false };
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
    const budget = new base_budget/* Budget */._(stream.length, TABLE_SLOTS_PER_BYTE);
    // Far more blocks and flushes than any deflater writes.
    let blocksLeft = 16 + contentSize / 4096;
    let flushesLeft = 2 + contentSize / 65536;
    let idleBits = 0;
    for (;;) {
        // Once so many blocks have been seen, the rest is not worth reading.
        if (--blocksLeft < -1000)
            return Math.ceil(idleBits / 8) + stream.length - Math.floor(reader.position / 8);
        const { isLast, hasData, overhead, hidesBits } = skipBlock(reader, budget);
        const isNeeded = hasData ? blocksLeft >= 0 : overhead <= FLUSH_BITS && --flushesLeft >= 0;
        if (!isNeeded || hidesBits)
            idleBits += overhead;
        if (isLast)
            return Math.ceil(idleBits / 8);
    }
}

// EXTERNAL MODULE: ./build/compiled/android/zip/archive.js
var archive = __nccwpck_require__(2808);
;// CONCATENATED MODULE: ./build/compiled/android/zip/entry-data.js
/** An entry's content, whole or in chunks. No more is inflated than its headers state. */








const WRONG_SIZE = 'its size is not the one that its headers state';
/** Whether handing the entry to another thread would cost more than inflating it here. */
function isSmall({ size }) {
    return size <= 128 * 1024;
}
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
/** The entry's bytes as they are in the file. Each chunk is valid until the next is asked for. */
function* rawChunks(source, entry) {
    const buffer = Buffer.allocUnsafe(Math.min(scan/* CHUNK_SIZE */.OZ, entry.compressedSize));
    for (let done = 0; done < entry.compressedSize; done += scan/* CHUNK_SIZE */.OZ) {
        const chunk = buffer.subarray(0, Math.min(scan/* CHUNK_SIZE */.OZ, entry.compressedSize - done));
        source.readInto(chunk, entry.dataOffset + done);
        yield chunk;
    }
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
    if (isSmall(entry)) {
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
/** `digestEntry` for an entry that `isSmall`. */
function digestSmallEntry(source, entry, hashes) {
    const { content } = inflateWhole(source, entry);
    return hashes.map((name) => (0,external_node_crypto_.hash)(name, content, 'base64'));
}
/** The base64 digests of an entry's content, one for each of `hashes`. */
async function digestEntry(source, entry, hashes, signal) {
    if (isSmall(entry))
        return digestSmallEntry(source, entry, hashes);
    const states = hashes.map((name) => (0,external_node_crypto_.createHash)(name));
    await streamContent(source, entry, (chunk) => states.forEach((state) => state.update(chunk)), signal);
    return states.map((state) => state.digest('base64'));
}
/**
 * Gives `use` an entry's content. A large one is inflated off the main thread, with no copy of its
 * stream.
 */
async function withContent(source, entry, use, signal) {
    if (entry.size <= limits/* MIB */.D6)
        return use(inflateWhole(source, entry).content);
    const content = Buffer.allocUnsafeSlow(entry.size);
    let size = 0;
    await streamContent(source, entry, (chunk) => (size += chunk.copy(content, size)), signal);
    return use(content);
}
/** The bytes of an entry's deflate stream that do no work. The entry must be known to inflate. */
function idleDeflateBytes(source, entry) {
    if (entry.isStored)
        return 0;
    // A stream this large is not walked. What it has beyond the size of stored blocks is surely idle.
    if (entry.compressedSize > limits/* LIMITS */.b1.explainedEntry.max)
        return Math.max(0, entry.compressedSize - entry.size * 1.001) >>> 0;
    const idle = (0,failures/* attempt */.CD)(() => idleBytesIn((0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize), entry.size));
    return idle instanceof failures/* Malformed */.sG ? entry.compressedSize : idle;
}


/***/ }),

/***/ 1918:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   WS: () => (/* binding */ ZipEntry),
/* harmony export */   Zd: () => (/* binding */ keyAsName)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7224);
/** An entry of a ZIP file, from its record in the central directory (APPNOTE.TXT, 4.3.12). */



const NON_ASCII = /[\x80-\xff]/;
/** One entry. `LocalHeaderReader` fills in what the central record does not say. */
class ZipEntry {
    constructor(directory, recordStart, 
    /** Its place in the directory. */
    index = 0) {
        this.directory = directory;
        this.recordStart = recordStart;
        this.index = index;
        this.localExtra = _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BYTES */ .CR;
        /** Android goes by `method` alone. */
        this.localMethod = 0;
        /** Past the data, and the data descriptor if there is one. */
        this.end = 0;
        const nameStart = recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.size;
        if (nameStart > directory.length || directory.readUInt32LE(recordStart) !== _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.signature) {
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its central directory is not where the end record says, or is damaged');
        }
        const nameEnd = nameStart + directory.readUInt16LE(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.nameLength);
        const extraEnd = nameEnd + directory.readUInt16LE(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.extraLength);
        this.recordEnd = extraEnd + directory.readUInt16LE(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.commentLength);
        if (this.recordEnd > directory.length)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('a record runs past the central directory');
        this.key = directory.toString('latin1', nameStart, nameEnd);
        this.flags = directory.readUInt16LE(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.flags);
        this.method = directory.readUInt16LE(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.method);
        this.compressedSize = directory.readUInt32LE(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.compressedSize);
        this.size = directory.readUInt32LE(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.inflatedSize);
        this.offset = directory.readUInt32LE(recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.offset);
        this.centralExtra = extraEnd === nameEnd ? _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BYTES */ .CR : directory.subarray(nameEnd, extraEnd);
    }
    /** The name as people read it. */
    get name() {
        return keyAsName(this.key);
    }
    /** The central record as it is in the file, with its name, extra field and comment. */
    get record() {
        return this.directory.subarray(this.recordStart, this.recordEnd);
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
    get crc() {
        return this.directory.readUInt32LE(this.recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.crc);
    }
    /** The date in the high half and the time in the low one, so that later is greater. */
    get dosDateTime() {
        return this.directory.readUInt32LE(this.recordStart + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.dosDateTime);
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

/***/ 2517:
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
/* harmony export */   tJ: () => (/* binding */ strayPart),
/* harmony export */   vy: () => (/* binding */ FIELD_HEADER_SIZE)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/** Extra fields (APPNOTE.TXT, 4.5.1), and the padding that Android's tools put in them. */

/** apksigner's field: a u16 alignment, and then zeros (apksig's ApkSigner). */
const ALIGNMENT_FIELD_ID = 0xd935;
/** A field's ID and size. */
const FIELD_HEADER_SIZE = 4;
/** An alignment field's ID, size and value, before its zeros. */
const ALIGNMENT_HEADER_SIZE = 6;
/** Tools write up to four fields. Past this many parts, the rest counts as one field. */
const MOST_PARTS = 8;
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
        const fieldEnd = at + 4 <= extra.length ? at + 4 + extra.readUInt16LE(at + 2) : Infinity;
        if (fieldEnd > extra.length) {
            parts.push({ bytes: extra.subarray(at, dataEnd) });
            at = dataEnd;
            break;
        }
        const id = extra.readUInt16LE(at);
        const end = parts.length < MOST_PARTS ? fieldEnd : Math.max(fieldEnd, dataEnd);
        const bytes = extra.subarray(at, end);
        // Only the first counts as padding: a row of them could spell a payload with their values.
        const isFirstAlignment = id === ALIGNMENT_FIELD_ID && alignmentFields++ === 0;
        parts.push((isFirstAlignment ? asAlignment(bytes) : undefined) ?? { id, bytes });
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
    if (id === undefined)
        return bytes;
    if (id === ALIGNMENT_FIELD_ID) {
        const padding = bytes.subarray(ALIGNMENT_HEADER_SIZE);
        return (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(padding) ? bytes : padding;
    }
    const value = bytes.subarray(FIELD_HEADER_SIZE);
    return id === 0 && !(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(value) ? value : undefined;
}


/***/ }),

/***/ 7190:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S1: () => (/* binding */ VIRTUAL_ENTRY_SIZES),
/* harmony export */   fp: () => (/* binding */ virtualEntryHeader),
/* harmony export */   pT: () => (/* binding */ readGap)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5353);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5642);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7224);



const VIRTUAL_ENTRY_SIZES = { min: _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size, max: _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_U16 */ .Y0 };
const ZIPFLINGER_DATE_TIME = 0x02210821;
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
        const bytes = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readBytes */ .io)(source, at, Math.min(step, end - at));
        if (!(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(bytes))
            return at - start + bytes.findIndex((byte) => byte !== 0);
        at += bytes.length;
    }
    return at - start;
}
function virtualEntrySize(source, at, end) {
    if (at + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size > end)
        return undefined;
    const header = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readBytes */ .io)(source, at, _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size);
    const size = _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size + header.readUInt16LE(_records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.extraLength);
    const isVirtual = at + size <= end &&
        header.equals(virtualEntryHeader(size)) &&
        countZeros(source, at + _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size, at + size) === size - _records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.size;
    return isVirtual ? size : undefined;
}
function readGap(source, start, end) {
    // A real hole takes one filler for each 64 KiB. Far more is not padding, and would cost memory.
    const mostFillers = 16 + (end - start) / 1024;
    const fillers = [];
    let at = start;
    while (at < end) {
        const zeros = countZeros(source, at, end);
        const virtualEntry = zeros === 0 ? virtualEntrySize(source, at, end) : undefined;
        if ((zeros === 0 && virtualEntry === undefined) || fillers.length >= mostFillers) {
            return { fillers: [...fillers, { zeros: end - at }], strayOffset: at };
        }
        fillers.push(virtualEntry === undefined ? { zeros } : { virtualEntry });
        at += virtualEntry ?? zeros;
    }
    return { fillers };
}


/***/ }),

/***/ 2255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ LocalHeaderReader)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7224);
/** An entry's local header (APPNOTE.TXT, 4.3.7) and its data descriptor (4.3.9). */


const READ_AHEAD = 64 * 1024;
const DESCRIPTOR_FIELDS_SIZE = 12;
const LONGEST_SHARED_EXTRA = 16;
function disagreement(entry, about) {
    return new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`the local and central headers of ${entry.name} disagree about its ${about}`);
}
function overlap(entry) {
    return new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${entry.name} overlaps what follows it`);
}
/**
 * Reads local headers in file order. It parses them in one buffer, and entries with the same short
 * extra field share one copy of it, which `memoized` then parses once. With a Buffer for each
 * header and field, the benchmark's check of 16,000 entries takes 35% more processor time.
 */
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
            // Where large entries lie between the headers, reading ahead would be reading in vain.
            const isNear = position - this.end < READ_AHEAD / 16;
            const bytes = this.buffer.subarray(0, Math.min(Math.max(length, isNear ? READ_AHEAD : READ_AHEAD / 16), this.source.size - position));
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
    /** The descriptor's own signature is optional (4.3.9.3). */
    descriptorLength(entry, position, limit) {
        const room = Math.min(4 + DESCRIPTOR_FIELDS_SIZE, limit - position);
        const at = this.load(position, room);
        const hasSignature = room === 4 + DESCRIPTOR_FIELDS_SIZE && this.view.getUint32(at, true) === _records_js__WEBPACK_IMPORTED_MODULE_1__/* .DESCRIPTOR_SIGNATURE */ .lw;
        if (hasSignature && this.statesSameData(at + 4, entry))
            return room;
        if (room >= DESCRIPTOR_FIELDS_SIZE && this.statesSameData(at, entry))
            return DESCRIPTOR_FIELDS_SIZE;
        throw disagreement(entry, 'CRC or size (in the data descriptor)');
    }
    /**
     * Completes the entry from its local header. As in apksig's LocalFileRecord, that must agree with
     * the central one. The entry must end by `limit`.
     */
    read(entry, limit) {
        const { view } = this;
        const { key, offset, extraOffset } = entry;
        if (extraOffset > limit)
            throw overlap(entry);
        const at = this.load(offset, extraOffset - offset);
        if (view.getUint32(at, true) !== _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.signature)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`${entry.name} has no local header at offset ${offset}`);
        if (view.getUint16(at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.nameLength, true) !== key.length ||
            this.buffer.toString('latin1', at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.size, at + _records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.size + key.length) !== key)
            throw disagreement(entry, 'name');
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

/***/ 7224:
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
/** Signatures, fixed sizes and field offsets of the three ZIP records (APPNOTE.TXT, 4.3). */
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
/** A date and time as MS-DOS packs them (4.4.6), in units of two seconds. */
function spellDosDate(dosDateTime) {
    const part = (shift, mask, scale = 1) => String(((dosDateTime >>> shift) & mask) * scale).padStart(2, '0');
    return `${1980 + (dosDateTime >>> 25)}-${part(21, 0xf)}-${part(16, 0x1f)} ${part(11, 0x1f)}:${part(5, 0x3f)}:${part(0, 0x1f, 2)}`;
}


/***/ }),

/***/ 6769:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);

/** So that a tiny sound input is never refused. */
const LEAST_WORK = 64 * 1024;
/**
 * Keeps a reader's work in proportion to its input. Without one, a few bytes that state a large
 * count, or an offset that many items share, could ask for any amount of time and memory.
 */
class Budget {
    /** @param workPerByte how many items, or bytes of output, a sound input can give for each of its bytes */
    constructor(inputSize, workPerByte) {
        this.left = LEAST_WORK + inputSize * workPerByte;
    }
    /** Call it before the work. Throws `Malformed` once the budget is used up. */
    spend(work = 1) {
        this.left -= work;
        if (!(this.left >= 0))
            throw new _failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('it describes far more than its size can hold');
    }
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
        return this.bytes[this.skip(1)];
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
/* harmony export */   M5: () => (/* binding */ unlessMalformed),
/* harmony export */   Mh: () => (/* binding */ unlessUnreadable),
/* harmony export */   Te: () => (/* binding */ throwIfAborted),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   c7: () => (/* binding */ systemCodeOf),
/* harmony export */   f: () => (/* binding */ isUnsoundInput),
/* harmony export */   lP: () => (/* binding */ unlessUnsound),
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
/** Runs a parser, and gives nothing if the bytes break their format. */
function unlessMalformed(parse) {
    const result = attempt(parse);
    return result instanceof Malformed ? undefined : result;
}
function isUnsoundInput(error) {
    return (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j &&
        (error.code === 'not-an-apk' ||
            error.code === 'malformed-zip' ||
            error.code === 'limit-exceeded'));
}
/** Runs a step, and gives nothing if it finds an APK damaged or over a limit. */
function unlessUnsound(step) {
    try {
        return step();
    }
    catch (error) {
        if (isUnsoundInput(error))
            return undefined;
        throw error;
    }
}
/** Both of those, for a file inside an APK, which can break its format or be an unsound archive. */
function unlessUnreadable(read) {
    return unlessUnsound(() => unlessMalformed(read));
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

/***/ 985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  k3: () => (/* binding */ DIFF_IS_CUT),
  Np: () => (/* binding */ bySeverity),
  $z: () => (/* binding */ causedBy),
  z3: () => (/* binding */ error),
  c6: () => (/* binding */ fails),
  lm: () => (/* binding */ notice),
  $e: () => (/* binding */ warning)
});

;// CONCATENATED MODULE: ./build/compiled/base/finding-codes.js
/** Every finding's code, with the title that it has unless it brings its own. */
const TITLES = {
    // The causes of a difference
    'store-rewritten': 'Google Play edited the published APK',
    'version-mismatch': 'Another version or variant was built',
    'vcs-info': 'Built from another commit',
    'tool-version': 'Built with another version of a tool or library',
    'build-setting': 'Built with another setting',
    'jdk-version': 'Built with another JDK',
    'unexplained-bytes': 'The APK holds bytes that belong to none of its files',
    'dex-code': 'The code differs',
    'js-bundle': 'The JavaScript bundle differs',
    'binary-xml': 'The manifest or an XML resource differs',
    resources: 'Resources differ',
    'dex-names': 'The same code, under other names',
    'dex-layout': 'The same classes, in other DEX files',
    'entry-renamed': 'A file has another name',
    'entry-only-in-reference': 'A file is only in the published APK',
    'entry-only-in-build': 'A file is only in your build',
    'build-path': 'A folder of the build machine is built in',
    'elf-sections': 'A native library differs',
    'elf-build-id': 'A native library has another build ID',
    'r8-map-id': "R8's map ID differs",
    'line-endings': 'Line endings differ',
    'item-order': 'The same items, in another order',
    'line-order': 'The same lines, in another order',
    timestamp: 'A date is built in',
    'random-id': 'A random ID is built in',
    'png-encoding': 'A PNG is encoded differently',
    'baseline-profile': 'The baseline profile differs',
    content: "A file's content differs",
    compression: 'The same content, compressed differently',
    'entry-order': 'The same files, in another order',
    'zip-metadata': 'ZIP headers differ',
    // A file that is refused
    'not-an-apk': 'Not an APK',
    'malformed-zip': 'The APK is damaged',
    'limit-exceeded': 'Too large to read',
    unsigned: 'The APK is not signed',
    'signature-stripped': 'A signature was removed',
    'digest-mismatch': 'The APK is not what was signed',
    'bad-signature': 'The signature is not valid',
    'ambiguous-signature': 'Two signatures of one scheme',
    'missing-scheme': 'A signature scheme is missing',
    'signer-not-allowed': 'The signer is not allowed',
    // Warnings and notices on a pass
    'padding-rewritten': 'F-Droid could not repeat this padding',
    'copier-will-fail': 'F-Droid could not copy this signature',
    'signing-block-payload': 'Extra data in the signing block',
    'signature-payload': 'Extra data in the signature',
    'dependency-metadata': 'A dependency list that only Google can read',
    'unverified-scheme': 'A signature that Android would not read',
    'unchecked-v1-signature': 'A misleading v1 signature',
    'unprotected-entry': 'The signature does not cover a file',
    'unsafe-entry-name': 'A file has an unsafe name',
    'header-mismatch': 'The ZIP headers disagree',
    'debug-certificate': 'Signed with the debug key',
    'source-stamp': 'The source stamp does not verify',
    'weak-pin': 'The signer is pinned by SHA-1',
    'insecure-download': 'Downloaded over plain http',
    'same-file': 'A file was compared with itself',
    'signature-only': 'Judged by the signature alone',
    // Finding and pairing the files
    'reference-unavailable': 'The published APK cannot be fetched',
    'reference-digest-mismatch': 'The published file has another digest',
    'no-reference': 'No published APK fits this build',
    'no-build': 'No build for this split',
    'split-set': 'Not the splits of one installed app',
    'ambiguous-pairing': 'It is not clear which files belong together',
    'unused-reference': 'A published APK was not checked',
    'mapping-mismatch': 'The mapping file was not used',
    'second-opinion': 'A second verifier did not confirm the APK',
    'action-failed': 'The check could not run',
};

;// CONCATENATED MODULE: ./build/compiled/base/findings.js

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
/** The fields that make a finding a symptom of another, which must name an entry. */
function causedBy(cause, effect) {
    return { symptomOf: cause.entry, causeCode: cause.code, ...(effect && { effect }) };
}
/** The line of a finding's diff that stands for what was left out. */
const DIFF_IS_CUT = '@ and more';


/***/ }),

/***/ 6744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** As `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (!groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 8856:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ forEachAtOnce),
/* harmony export */   v: () => (/* binding */ allSettled)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2991);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2614);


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
                (0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .throwIfAborted */ .Te)(signal);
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

/***/ 450:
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2791);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2991);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3559);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2614);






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
        throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('unwritable-output', path, error);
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
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', `The output ${output} is the input ${input}. Inputs are never changed: name another output.`);
}


/***/ }),

/***/ 3559:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ isSameFile),
/* harmony export */   JL: () => (/* binding */ sizeOfFile),
/* harmony export */   LZ: () => (/* binding */ statsOf),
/* harmony export */   fc: () => (/* binding */ makeFolder),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);


/** Nothing for a path that cannot be reached. Whoever opens it says why. */
function statsOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { bigint: true });
    }
    catch {
        return undefined;
    }
}
function isFolder(path) {
    return statsOf(path)?.isDirectory() ?? false;
}
function sizeOfFile(path) {
    return Number(statsOf(path)?.size ?? 0);
}
function identityOf(path) {
    const stats = statsOf(path);
    return stats && `${stats.dev}:${stats.ino}`;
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
        throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .fileError */ .zS)('unwritable-output', folder, error);
    }
}


/***/ }),

/***/ 2614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   OZ: () => (/* binding */ CHUNK_SIZE),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   h5: () => (/* binding */ yieldToEventLoop),
/* harmony export */   vj: () => (/* binding */ Sha256Sink)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2991);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(316);



/** Small enough to stay in the processor's cache, and a divisor of a v2 signature's 1 MiB chunks. */
const CHUNK_SIZE = _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 / 4;
/** Some ten milliseconds of work. */
const BYTES_BETWEEN_YIELDS = 8 * _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
function yieldToEventLoop() {
    return new Promise((resolve) => setImmediate(resolve));
}
/** Reads a source once, from start to end, and hands each chunk to every sink. */
async function scan(source, sinks, phase, { signal, onProgress }) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, source.size));
    for (let position = 0; position < source.size; position += CHUNK_SIZE) {
        (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .throwIfAborted */ .Te)(signal);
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
    (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .throwIfAborted */ .Te)(signal);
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

/***/ 3819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readSmallFile),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2791);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(316);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5642);



function readSmallFile(path, limit = 'textFile') {
    const source = new _source_js__WEBPACK_IMPORTED_MODULE_2__/* .FileSource */ ._n(path);
    try {
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .enforceLimit */ .y8)(limit, source.size, path);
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j('invalid-option', `"${chosen}" is not a known encoding. Examples: gbk, big5, shift_jis, windows-1252.`);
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

/***/ 5642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ withFile),
/* harmony export */   _n: () => (/* binding */ FileSource),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   kq: () => (/* binding */ bufferSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2791);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);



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
            throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .fileError */ .zS)('unreadable-input', name, error);
        }
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(this.descriptor);
        this.size = stats.size;
        if (!stats.isFile()) {
            this.close();
            const kind = stats.isDirectory() ? 'a folder' : 'not a regular file';
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('unreadable-input', `Cannot read ${name}: it is ${kind}.`);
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
            throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .fileError */ .zS)('unreadable-input', this.name, error);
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

/***/ 7928:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withTemporaryFolder),
/* harmony export */   f: () => (/* binding */ Scratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2991);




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
            throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('unwritable-output', parent, error);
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

/***/ 3447:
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

/***/ 2256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withHashThread)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(316);

/** For less, the thread would still be starting when the work is done. */
const WORTH_A_THREAD = 32 * _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
/** Lends `use` a thread, if there are enough bytes to hash for it to pay. */
async function withHashThread(bytes, use) {
    const thread = bytes < WORTH_A_THREAD ? undefined : (await __nccwpck_require__.e(/* import() */ 360).then(__nccwpck_require__.bind(__nccwpck_require__, 6360))).startThread();
    try {
        return await use(thread);
    }
    finally {
        await thread?.stop();
    }
}


/***/ }),

/***/ 316:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   _F: () => (/* binding */ OverLimit),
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
    signatureChecks: {
        max: 512,
        bytes: false,
        what: 'the signatures checked in one APK, with one more for each MiB that they sign',
    },
    certificate: { max: MIB / 4, bytes: true, what: 'a certificate' },
    asn1Depth: { max: 32, bytes: false, what: 'the depth of ASN.1 nesting' },
    v4File: { max: 48 * MIB, bytes: true, what: 'a v4 signature file' },
    nestedApks: { max: 256, bytes: false, what: 'the APKs of an archive or a release' },
    recipe: { max: 4 * MIB, bytes: true, what: 'an F-Droid recipe' },
    recipeTokens: { max: 150_000, bytes: false, what: 'the YAML tokens of a recipe' },
    recipeDepth: { max: 64, bytes: false, what: 'the depth of nesting in a recipe' },
    archiveDepth: { max: 4, bytes: false, what: 'archives inside one another' },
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
    mappingFile: { max: 2048 * MIB, bytes: true, what: "R8's mapping file" },
    mappingClass: { max: 32 * MIB, bytes: true, what: 'one class of a mapping file' },
    mappingClasses: { max: 2_000_000, bytes: false, what: 'the classes of a mapping file' },
    sourceFiles: {
        max: 200_000,
        bytes: false,
        what: 'the files that are searched for a source file',
    },
    sourceFile: { max: 4 * MIB, bytes: true, what: 'a source file that a finding points at' },
    diffFile: { max: 512 * MIB, bytes: true, what: 'the diff file' },
    diffBytes: {
        max: MIB,
        bytes: true,
        what: 'the bytes of one file or section that the diff shows in hex',
    },
};
/** A parser that does not know its file's name leaves `subject` out, for its caller to add. */
class OverLimit extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApkgraftError */ .j {
    constructor(reason, subject) {
        super('limit-exceeded', subject ? `${subject}: ${reason}` : reason);
        this.reason = reason;
        this.subject = subject;
    }
}
/** Throws `limit-exceeded` if `amount` passes the limit. `subject` names what was measured. */
function enforceLimit(name, amount, subject) {
    const { max, bytes, what } = LIMITS[name];
    if (amount <= max)
        return;
    const format = bytes ? _words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3 : _words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4;
    throw new OverLimit(`${format(amount)} is over the limit of ${format(max)} for ${what}.`, subject);
}


/***/ }),

/***/ 8667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ spellId),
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

/***/ 7934:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  W: () => (/* binding */ reportHeader)
});

;// CONCATENATED MODULE: ./build/compiled/base/version.js
/** scripts/bundle.js puts package.json's version here. */
const VERSION = '1.0.0';

;// CONCATENATED MODULE: ./build/compiled/base/results.js

const SCHEMA_VERSION = 1;
function reportHeader() {
    return { schemaVersion: SCHEMA_VERSION, tool: { name: 'apkgraft', version: VERSION } };
}


/***/ }),

/***/ 8434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   Jy: () => (/* binding */ SIDE_NAMES),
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
/** What messages call the two sides. */
const SIDE_NAMES = { reference: 'the published APK', build: 'your build' };
/** "x in the published APK and y in your build" */
function contrast({ reference, build }) {
    return `${reference} in ${SIDE_NAMES.reference} and ${build} in ${SIDE_NAMES.build}`;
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
/* harmony export */   Iu: () => (/* binding */ capitalised),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   VH: () => (/* binding */ preview),
/* harmony export */   bX: () => (/* binding */ UNPRINTABLE),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   pB: () => (/* binding */ TWO_BUILDS),
/* harmony export */   uh: () => (/* binding */ hex),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/** What messages call the sides if the reference is an unsigned build, so that nothing was published. */
const TWO_BUILDS = { reference: 'the first build', build: 'the second build' };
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
function capitalised(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}


/***/ }),

/***/ 5516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ checkOne),
  J: () => (/* binding */ runChecks)
});

// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var base_findings = __nccwpck_require__(985);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/io/output.js
var io_output = __nccwpck_require__(450);
;// CONCATENATED MODULE: ./build/compiled/base/io/growing-file.js



/** A text file that is written piece by piece. */
class GrowingFile {
    constructor(path, descriptor) {
        this.path = path;
        this.descriptor = descriptor;
        /** In bytes. */
        this.size = 0;
    }
    append(text) {
        const bytes = Buffer.from(text);
        try {
            (0,io_output/* writeAll */.f4)(this.descriptor, bytes, this.size);
        }
        catch (error) {
            throw (0,failures/* fileError */.zS)('unwritable-output', this.path, error);
        }
        this.size += bytes.length;
    }
    /** Takes back all that came after the file had this size. */
    cutTo(size) {
        (0,external_node_fs_.ftruncateSync)(this.descriptor, (this.size = size));
    }
}
/** Lends `use` the file, if there is a path. It appears there once `use` has succeeded. */
async function withGrowingFile(path, use) {
    if (path === undefined)
        return use();
    let using;
    try {
        await (0,io_output/* publishFile */.o6)(path, async (draft) => {
            const descriptor = (0,external_node_fs_.openSync)(draft, 'wx');
            using = use(new GrowingFile(path, descriptor)).finally(() => (0,external_node_fs_.closeSync)(descriptor));
            await using;
        });
    }
    catch (error) {
        await using; // A failure of `use` is thrown as it is, and not as one to write.
        throw error;
    }
    return using;
}

// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var io_paths = __nccwpck_require__(3559);
// EXTERNAL MODULE: ./build/compiled/base/io/with-thread.js
var with_thread = __nccwpck_require__(2256);
// EXTERNAL MODULE: ./build/compiled/inputs/fetcher.js + 1 modules
var inputs_fetcher = __nccwpck_require__(2633);
// EXTERNAL MODULE: ./build/compiled/base/groups.js
var groups = __nccwpck_require__(6744);
// EXTERNAL MODULE: ./build/compiled/inputs/input.js + 1 modules
var input = __nccwpck_require__(6837);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
;// CONCATENATED MODULE: ./build/compiled/inputs/pairing.js
/** Pairs builds with published APKs that stand alone. */




const SETTLE_THE_TIE = 'Name each build like its published APK, narrow the globs, or use one step for each APK.';
/** Words that say nothing about which APK a file is. */
const NOISE = new Set(['apk', 'unsigned', 'signed', 'aligned']);
/** What tells one APK of a release from another. */
function identityOf(app) {
    if (!app)
        return 'its manifest cannot be read';
    return [
        app.package,
        `versionCode ${app.versionCode}`,
        app.abis.join('+') || 'no native code',
        app.split && `split ${app.split}`,
    ]
        .filter(Boolean)
        .join(', ');
}
function describeInput({ name, path, app, failure }) {
    if (failure)
        return `${name} (could not be read)`;
    return `${name} (${(0,io_paths/* isFolder */.lQ)(path) ? 'a signature folder' : identityOf(app)})`;
}
function wordsOf(...texts) {
    return new Set(texts
        .flatMap((text) => String(text)
        .toLowerCase()
        .split(/[^\p{L}\p{N}]+/u))
        .filter((word) => word !== '' && !NOISE.has(word)));
}
/** More words in common count first, then fewer that are not, and last fewer archives around it. */
function likeness(build, reference) {
    // A signature folder says nothing of its app, and F-Droid names it after the versionCode.
    const own = wordsOf((0,input/* fileNameOf */.bV)(build), ...(build.app && !reference.app ? [build.app.versionCode] : []));
    const theirs = wordsOf((0,input/* fileNameOf */.bV)(reference));
    const shared = [...own].filter((word) => theirs.has(word)).length;
    const unshared = own.size + theirs.size - 2 * shared;
    const archives = (0,input/* withContainers */.r5)(reference)
        .slice(1)
        .filter(({ path }) => !(0,io_paths/* isFolder */.lQ)(path));
    return shared * 10_000 - unshared * 10 - archives.length;
}
/** Copies of one file do not make a tie. */
function uniqueBest(items, score, areSame) {
    const best = Math.max(...items.map(score));
    const [first, ...tied] = items.filter((item) => score(item) === best);
    return first && tied.every((item) => areSame(first, item)) ? first : undefined;
}
/** Pairs a build and a reference only if each is the other's one best match by name. */
function breakTies(builds, references, pairs, areSame) {
    // Each new pair may settle another tie.
    for (let before = -1; before < pairs.size;) {
        before = pairs.size;
        for (const build of builds) {
            if (pairs.has(build))
                continue;
            const taken = new Set(pairs.values());
            const open = builds.filter((item) => !pairs.has(item));
            const free = references.filter((item) => !taken.has(item));
            const reference = uniqueBest(free, (item) => likeness(build, item), areSame);
            if (reference && uniqueBest(open, (item) => likeness(item, reference), areSame) === build)
                pairs.set(build, reference);
        }
    }
}
function problemOf(build, references, free) {
    const identity = identityOf(build.app);
    const rivals = free.filter(({ app }) => app && identityOf(app) === identity);
    if (rivals.length > 0) {
        const message = `It is not clear which published APK ${build.name} belongs to. More than one file is ${identity}, and their names do not settle it. The choice is ${(0,words/* listOf */.c3)(rivals.map(({ name }) => name))}.`;
        return (0,base_findings/* error */.z3)('ambiguous-pairing', message, { fix: SETTLE_THE_TIE });
    }
    const offered = references.map(describeInput);
    return (0,base_findings/* error */.z3)('no-reference', `No published APK fits ${describeInput(build)}.${offered.length > 0 ? ` The published files are ${(0,words/* listOf */.c3)(offered, 10)}.` : ''}`, {
        fix: 'Build the version and variants that were published, or narrow the builds to those.',
    });
}
/** Pairs by what is inside, and by file name only to break a tie. One build and one reference always pair. */
function pairUp(builds, references, areSame) {
    const [only] = references;
    if (only && builds.length === 1 && references.length === 1)
        return builds.map((build) => ({ build, reference: only }));
    const pairs = new Map();
    for (const identity of new Set(builds.flatMap(({ app }) => (app ? [identityOf(app)] : [])))) {
        const isIt = ({ app }) => identityOf(app) === identity;
        breakTies(builds.filter(isIt), references.filter(isIt), pairs, areSame);
    }
    // Folders, and files that are broken or missing, can go only by their names.
    const isAmbiguous = (build) => references.some((item) => item.app &&
        identityOf(item.app) === identityOf(build.app) &&
        ![...pairs.values()].includes(item));
    breakTies(builds.filter((build) => !isAmbiguous(build)), references.filter(({ app }) => !app), pairs, areSame);
    const free = references.filter((item) => ![...pairs.values()].includes(item));
    return builds.map((build) => {
        const reference = pairs.get(build);
        return reference
            ? { build, reference }
            : { build, problem: problemOf(build, references, free) };
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __nccwpck_require__(9714);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var sides = __nccwpck_require__(8434);
// EXTERNAL MODULE: ./build/compiled/inputs/split-sets.js
var split_sets = __nccwpck_require__(4806);
;// CONCATENATED MODULE: ./build/compiled/inputs/split-builds.js
/** Picks the build of a delivered split, among all that bundletool wrote. */






/** A store edits a few entries, each of which counts on both sides. That can hide the right variant. */
const STORE_EDITS = 4;
/** Each entry by its content, and by how it is packed. */
function traitsOf(input) {
    return (0,apk/* withApk */.N_)(input, ({ entries }) => ({
        contents: entries.map(({ key, crc }) => `${key} ${crc}`),
        packings: entries.map(({ key, crc, compressedSize }) => `${key} ${crc} ${compressedSize}`),
    }));
}
function distance(reference, build) {
    const unshared = (0,sides/* exclusive */.jC)({ reference, build });
    return unshared.reference.length + unshared.build.length;
}
function namesakesOf({ app: split }, builds) {
    return builds.filter(({ app }) => app.package === split.package && app.split === split.split);
}
/**
 * A backup of the published set, or the signed APKs of an earlier run, would always fit best. So
 * copies are no builds if, for any split that their folder has a copy of, another folder has a build.
 */
async function withoutBackups(splits, builds) {
    const folderOf = ({ name }) => (0,external_node_path_.dirname)(name);
    const copies = new Set();
    const backupFolders = new Set();
    for (const split of splits) {
        // bundletool's standalone APKs have the base's name, and a folder of their own.
        const rivals = namesakesOf(split, builds).filter((build) => (0,split_sets/* needsCompany */.hQ)(build) === (0,split_sets/* needsCompany */.hQ)(split));
        for (const build of rivals)
            if (await (0,input/* areCopies */.O4)(split, build))
                copies.add(build);
        const copyFolders = rivals.filter((build) => copies.has(build)).map(folderOf);
        if (rivals.some((build) => !copyFolders.includes(folderOf(build))))
            for (const folder of copyFolders)
                backupFolders.add(folder);
    }
    return builds.filter((build) => !(copies.has(build) && backupFolders.has(folderOf(build))));
}
/** bundletool writes several variants of a split. These are the closest; the check decides. */
async function closestBuilds(split, builds) {
    const namesakes = namesakesOf(split, builds);
    if (namesakes.length < 2)
        return namesakes;
    const published = await traitsOf(split);
    const ranked = [];
    for (const build of namesakes) {
        const { contents, packings } = await traitsOf(build);
        ranked.push({
            build,
            content: distance(published.contents, contents),
            packing: distance(published.packings, packings),
        });
    }
    ranked.sort((a, b) => a.content - b.content || a.packing - b.packing);
    return ranked
        .filter(({ content }) => content <= (ranked[0]?.content ?? 0) + 2 * STORE_EDITS)
        .map(({ build }) => build);
}
function noBuildFor({ name, app }) {
    return (0,base_findings/* error */.z3)('no-build', `There is no build of ${app.split ? `the split ${app.split}` : 'the base'} of ${app.package}, so ${name} cannot be checked.`, {
        fix: 'Make every split from the commit that was published: `bundletool build-apks --bundle=app.aab --output=app.apks`, with no device spec.',
    });
}
async function pairSplits(splits, allBuilds) {
    const builds = await withoutBackups(splits, allBuilds);
    const pairings = [];
    for (const reference of splits) {
        reference.builtSplits = builds.filter(({ app }) => app.package === reference.app.package && app.versionCode === reference.app.versionCode);
        const [build, ...variants] = await closestBuilds(reference, builds);
        pairings.push(build ? { reference, build, variants } : { reference, problem: noBuildFor(reference) });
    }
    return pairings;
}

;// CONCATENATED MODULE: ./build/compiled/inputs/find-pairs.js
/** Decides what each item of the inventory is checked against, or why it is not. */







/** One file against one file needs no manifest to be paired, and is no set. */
function isFileAgainstFile({ items: [item, ...items], builds: [build, ...builds], }) {
    if (!item || !build || items.length + builds.length > 0)
        return false;
    return !item.container && !(0,input/* isUnopened */.nk)(item) && [item, build].some((file) => file.isNamedAlone);
}
/** A release may offer an archive of splits beside its APK. A job that builds no splits leaves that to another. */
function isOnTheSide({ members, container }, { items, builds }) {
    if (!container || container.isNamedAlone === true || (0,io_paths/* isFolder */.lQ)(container.path))
        return false;
    const hasSplitBuilds = builds.some((build) => (0,split_sets/* needsCompany */.hQ)(build) && build.app?.package === members[0]?.app.package);
    return (!hasSplitBuilds && items.some((item) => item.app && item.container?.path !== container.path));
}
/** For each file that repeats an earlier one byte for byte, that earlier one. */
async function copiesAmong(items) {
    const originals = new Map();
    const keyOf = ({ path, namedFor }) => `${(0,io_paths/* sizeOfFile */.JL)(path)} ${namedFor?.origin}`;
    for (const alike of (0,groups/* groupBy */.$)(items, keyOf).values())
        for (const [index, item] of alike.entries())
            for (const earlier of alike.slice(0, index))
                if (!originals.has(item) && (await (0,input/* areCopies */.O4)(earlier, item)))
                    originals.set(item, earlier);
    return originals;
}
/** A build is checked once against the files that serve any build, and once for each template and recipe. */
function pairSingles(items, builds, sets, areSame) {
    const shared = items.filter(({ namedFor }) => !namedFor);
    const pairings = pairUp(builds, shared, areSame).flatMap((fromShared) => {
        const { build, problem } = fromShared;
        const own = items.filter(({ namedFor }) => namedFor?.builds.includes(build));
        const fromOwn = [...(0,groups/* groupBy */.$)(own, ({ namedFor }) => namedFor?.origin).values()].flatMap((rivals) => pairUp([build], rivals, areSame));
        return own.length > 0 && problem?.code === 'no-reference' ? fromOwn : [...fromOwn, fromShared];
    });
    // A device gets only some of the splits that were built, so those builds need no published file.
    const packagesOfSets = new Set(sets.map(({ members }) => members[0]?.app.package));
    return pairings.filter(({ build: { app }, reference, problem }) => {
        if (!app || !packagesOfSets.has(app.package))
            return true;
        return reference ? reference.app?.package === app.package : problem?.code !== 'no-reference';
    });
}
/** A signature folder that holds an APK too is checked against that APK's build. */
function pairSignaturesBeside(pairings, items) {
    const folders = items.filter((item) => !pairings.some(({ reference }) => reference === item));
    return folders.flatMap((folder) => {
        const beside = pairings.find(({ reference }) => reference?.container?.path === folder.path);
        return beside?.build ? [{ reference: folder, build: beside.build }] : [];
    });
}
function withoutBuild(item, pairings) {
    const isInTie = pairings.some(({ build, problem }) => problem?.code === 'ambiguous-pairing' && identityOf(build?.app) === identityOf(item.app));
    const message = `No build was checked against ${describeInput(item)}.`;
    const fix = isInTie
        ? SETTLE_THE_TIE
        : 'Build that variant too and add it to the builds, or it stays unchecked.';
    return { finding: (0,base_findings/* warning */.$e)('unused-reference', message, { fix }) };
}
function copyOf(original, { name }) {
    const message = `${name} is the same file as ${original.name}, byte for byte, so it was checked only once.`;
    return { finding: (0,base_findings/* notice */.lm)('unused-reference', message, { title: 'A second copy' }) };
}
/** Takes for its own each file in its place that nothing else has a use for, and fails for it. */
async function batchOf(set, builds, placed) {
    const flaws = (0,split_sets/* flawsOf */.Pv)(set);
    for (const file of set.neighbours) {
        if (placed.has(file) || (0,split_sets/* needsCompany */.hQ)(file) || (0,io_paths/* isFolder */.lQ)(file.path))
            continue;
        placed.add(file);
        const fault = (await (0,input/* faultOf */.Kl)(file)) ?? { finding: (0,split_sets/* strangerIn */.wT)(set, file) };
        flaws.push({ ...fault, about: file });
    }
    return { pairings: await pairSplits(set.members, builds.filter(split_sets/* isIdentified */.mO)), flaws };
}
async function findPairs(inventory) {
    const { items, builds } = inventory;
    const isLonePair = isFileAgainstFile(inventory);
    if (!isLonePair)
        await (0,input/* identify */.ls)([...builds, ...items]);
    const allSets = isLonePair || !builds.some(split_sets/* isIdentified */.mO) ? [] : (0,split_sets/* splitSetsIn */.L5)(items);
    const sets = allSets.filter((set) => !isOnTheSide(set, inventory));
    const inSets = new Set(allSets.flatMap(({ members }) => members));
    const singles = items.filter((item) => !inSets.has(item) && !(0,input/* isUnopened */.nk)(item));
    const originals = await copiesAmong(singles);
    const areSame = (a, b) => (originals.get(a) ?? a) === (originals.get(b) ?? b);
    const pairings = pairSingles(singles, builds, sets, areSame);
    pairings.push(...pairSignaturesBeside(pairings, singles));
    const paired = pairings.flatMap(({ reference }) => reference ?? []);
    const placed = new Set([...paired, ...sets.flatMap(({ members }) => members)]);
    const batches = [];
    for (const set of sets)
        batches.push(await batchOf(set, builds, placed));
    for (const pairing of pairings)
        batches.push({ pairings: [pairing], flaws: [] });
    const unpaired = [];
    for (const item of items.filter((file) => !placed.has(file))) {
        const twin = paired.find((other) => areSame(other, item));
        const remark = (await (0,input/* faultOf */.Kl)(item)) ?? (twin ? copyOf(twin, item) : withoutBuild(item, pairings));
        unpaired.push({ ...remark, about: item });
    }
    return { batches, unpaired };
}

// EXTERNAL MODULE: ./build/compiled/inputs/inventory.js + 3 modules
var inputs_inventory = __nccwpck_require__(2105);
// EXTERNAL MODULE: ./build/compiled/android/apk/revision.js
var revision = __nccwpck_require__(1358);
// EXTERNAL MODULE: ./build/compiled/android/signature/source-stamp.js
var source_stamp = __nccwpck_require__(2376);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/file-names.js
var file_names = __nccwpck_require__(3166);
;// CONCATENATED MODULE: ./build/compiled/commands/check/byte-map.js


function regionsOf(apk, other, { findings }) {
    const kindByFindings = new Map();
    for (const { entry, code, severity } of findings.toReversed()) {
        if (severity !== 'warning')
            kindByFindings.set(entry, code === 'compression' || code === 'zip-metadata' ? 'packaging' : 'differs');
    }
    // One finding can stand for several entries, as for all DEX files.
    const kindOf = (entry) => {
        if ((0,file_names/* isNamedLikeV1File */.o2)(entry.key) || entry.key === source_stamp/* STAMP_ENTRY */.xX)
            return kindByFindings.get(entry.name) ?? 'signature';
        const isChanged = other && !entry.isDirectory && other.byKey.get(entry.key)?.crc !== entry.crc;
        return isChanged ? 'differs' : (kindByFindings.get(entry.name) ?? 'same');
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

// EXTERNAL MODULE: ./build/compiled/android/apk/unsound.js
var unsound = __nccwpck_require__(1013);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-warnings.js
var block_warnings = __nccwpck_require__(4166);
// EXTERNAL MODULE: ./build/compiled/android/signature/signatures.js
var signature_signatures = __nccwpck_require__(8236);
// EXTERNAL MODULE: ./build/compiled/compare/graft/planner.js
var planner = __nccwpck_require__(2715);
// EXTERNAL MODULE: ./build/compiled/compare/graft/recipe.js
var graft_recipe = __nccwpck_require__(9145);
// EXTERNAL MODULE: ./build/compiled/android/apk/app.js
var app = __nccwpck_require__(1488);
// EXTERNAL MODULE: ./build/compiled/android/signature/verification.js + 3 modules
var signature_verification = __nccwpck_require__(8730);
// EXTERNAL MODULE: ./build/compiled/compare/fdroid/copier-refusals.js
var copier_refusals = __nccwpck_require__(5691);
// EXTERNAL MODULE: ./build/compiled/compare/graft/idle-padding.js
var idle_padding = __nccwpck_require__(6665);
// EXTERNAL MODULE: ./build/compiled/compare/graft/padding-description.js
var padding_description = __nccwpck_require__(3357);
// EXTERNAL MODULE: ./build/compiled/compare/graft/stray-bytes.js
var stray_bytes = __nccwpck_require__(8036);
// EXTERNAL MODULE: ./build/compiled/commands/check/judge.js
var judge = __nccwpck_require__(2365);
;// CONCATENATED MODULE: ./build/compiled/commands/check/grafted.js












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
    const padding = (0,sides/* both */.WP)({ reference, build }, padding_description/* describePadding */.vt);
    const detail = reference.entries.length === build.entries.length && !build.block
        ? `Their padding differs: "${padding.reference}" in the first, and "${padding.build}" in the second.`
        : 'They differ in padding, or in what signing drops: entries for folders, and an old signature.';
    return (0,base_findings/* warning */.$e)('padding-rewritten', `The two builds hold the same files, but are not the same byte for byte. ${detail}`, {
        title: 'The two builds are padded differently',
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

// EXTERNAL MODULE: ./build/compiled/commands/check/pair-files.js
var pair_files = __nccwpck_require__(5466);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __nccwpck_require__(316);
// EXTERNAL MODULE: ./build/compiled/base/io/scan.js
var scan = __nccwpck_require__(2614);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __nccwpck_require__(5642);
;// CONCATENATED MODULE: ./build/compiled/base/io/pair-hash.js






const isFedHere = (hashing) => !!hashing && 'update' in hashing;
/**
 * The SHA-256 of a reference and of its build. Most signers change only the end of a file, so up
 * to the first chunk that differs, one hash serves both. Hashing them apart makes the benchmark's
 * passing check of 100 MB take 18% longer.
 */
class PairHash {
    /** @param thread starts on the reference at once */
    constructor(files, thread) {
        this.files = files;
        this.thread = thread;
        this.chunksWritten = 0;
        const { reference } = files;
        this.ofReference =
            thread && reference instanceof source/* FileSource */._n && reference.size <= limits/* LIMITS */.b1.fileSize.max
                ? thread.sha256(reference)
                : (0,external_node_crypto_.createHash)('sha256');
    }
    /** Takes each chunk of the reference, with the build's at the same position. */
    write(referenceChunk, buildChunk, areEqual) {
        if (!areEqual)
            this.ofBuild ??= this.startOnBuild();
        if (isFedHere(this.ofBuild))
            this.ofBuild.update(buildChunk);
        if (isFedHere(this.ofReference))
            this.ofReference.update(referenceChunk);
        this.chunksWritten++;
    }
    /** A hash of the build that goes on from the chunks that both files have. */
    startOnBuild() {
        const { ofReference, thread, chunksWritten } = this;
        const { build } = this.files;
        if (isFedHere(ofReference))
            return ofReference.copy();
        if (thread && build instanceof source/* FileSource */._n && chunksWritten * scan/* CHUNK_SIZE */.OZ > build.size / 2)
            return thread.sha256(build, chunksWritten);
        // The other thread would have two whole files to hash, so this one takes the build.
        const hash = (0,external_node_crypto_.createHash)('sha256');
        for (let index = 0; index < chunksWritten; index++)
            hash.update(this.buildChunk(index));
        return hash;
    }
    buildChunk(index) {
        const { build } = this.files;
        const start = index * scan/* CHUNK_SIZE */.OZ;
        return (0,source/* readBytes */.io)(build, start, Math.min(scan/* CHUNK_SIZE */.OZ, build.size - start));
    }
    /** Hashes what the build has beyond the reference's end, and gives both digests in hex. */
    async finish(signal) {
        const ofBuild = this.ofBuild ?? this.startOnBuild();
        const buildChunks = Math.ceil(this.files.build.size / scan/* CHUNK_SIZE */.OZ);
        for (let index = this.chunksWritten; isFedHere(ofBuild) && index < buildChunks; index++) {
            (0,failures/* throwIfAborted */.Te)(signal);
            ofBuild.update(this.buildChunk(index));
            await (0,scan/* yieldToEventLoop */.h5)();
        }
        const digestOf = async (hashing) => isFedHere(hashing) ? hashing.digest() : Buffer.concat(await hashing);
        const digests = { reference: await digestOf(this.ofReference), build: await digestOf(ofBuild) };
        return (0,sides/* both */.WP)(digests, (digest) => digest.toString('hex'));
    }
}

// EXTERNAL MODULE: ./build/compiled/base/io/window.js
var io_window = __nccwpck_require__(3447);
;// CONCATENATED MODULE: ./build/compiled/compare/graft/matcher.js


/** Takes the reference's chunks, and compares each with what the plan assembles. */
class Matcher {
    /** @param hashes gets both files' chunks, so that each is read only once */
    constructor(plan, reference, build, hashes) {
        this.plan = plan;
        this.build = build;
        this.hashes = hashes;
        this.identical = plan.size === reference.size;
        this.buildWindow = new io_window/* Window */.p(build, scan/* CHUNK_SIZE */.OZ);
        this.graft = plan.asSource(build.name, (source) => source === build ? this.buildWindow : source);
        this.assembled = Buffer.allocUnsafe(Math.min(scan/* CHUNK_SIZE */.OZ, plan.size));
    }
    write(chunk, position) {
        const buildChunk = this.buildWindow.moveTo(position);
        const isSameInBuild = buildChunk.equals(chunk);
        this.hashes.write(chunk, buildChunk, isSameInBuild);
        if (!this.identical)
            return;
        // Most of a graft is the build's bytes in their own place. Copying those before comparing them
        // makes the benchmark's passing check of 100 MB take 13% longer.
        if (buildChunk.length === chunk.length &&
            this.plan.isInPlace(this.build, position, chunk.length)) {
            this.identical = isSameInBuild;
        }
        else {
            const assembled = this.assembled.subarray(0, chunk.length);
            this.graft.readInto(assembled, position);
            this.identical = assembled.equals(chunk);
        }
    }
}

;// CONCATENATED MODULE: ./build/compiled/commands/check/scan-once.js



/**
 * The one pass over the reference, which verifies it, compares it with the graft and hashes both
 * files. It is made before the headers are read, so that a second thread can start hashing.
 */
class Scanner {
    constructor(files, settings) {
        this.files = files;
        this.settings = settings;
        this.hashes = new PairHash(files, settings.thread);
    }
    async scanOnce(reference, signatures, graft) {
        const { files, hashes } = this;
        const { signal, onProgress, store, thread } = this.settings;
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
        return { verification, identical: matcher.identical, sha256: await hashes.finish(signal) };
    }
    /** The thread must be done with the files before they are closed. */
    async stop() {
        await this.settings.thread?.rest(this.settings.signal);
    }
}

// EXTERNAL MODULE: ./build/compiled/commands/check/signer-findings.js
var signer_findings = __nccwpck_require__(8293);
;// CONCATENATED MODULE: ./build/compiled/commands/check/compare-apks.js
/** The comparison of two APKs, step by step. */













/** Grafts the reference's signature onto the build, and says what that shows. */
async function compareApks(files, settings) {
    const scanner = new Scanner(files, settings);
    try {
        const reference = (0,apk/* readApk */.nN)(files.reference);
        const apks = { reference, build: (0,apk/* readApk */.nN)(files.build) };
        const signatures = await (0,signature_signatures/* readSignatures */.yz)(reference, settings);
        const recipe = (0,graft_recipe/* recipeOf */.Sx)(reference, (0,signature_signatures/* signatureEntries */.zS)(signatures));
        const { plan } = (0,planner/* planGraft */.mY)(apks.build, recipe);
        const scan = await scanner.scanOnce(reference, signatures, plan);
        const grafted = { ...apks, signatures, recipe, plan, ...scan };
        const facts = await factsAbout(grafted);
        const aboutSigner = (0,signer_findings/* signerFindings */.bB)(apks, signatures, scan.verification, settings);
        if ((0,base_findings/* fails */.c6)(aboutSigner))
            return (0,judge/* invalidOutcome */.e8)({ ...facts, findings: aboutSigner });
        const unexplained = straysIn(grafted);
        const isExact = scan.identical && unexplained.reference.length + unexplained.build.length === 0;
        const conclusion = isExact
            ? await reproduced(grafted, settings)
            : await (await Promise.all(/* import() */[__nccwpck_require__.e(925), __nccwpck_require__.e(311), __nccwpck_require__.e(857), __nccwpck_require__.e(921)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5921))).notReproduced(grafted, unexplained, settings);
        const aboutPlay = settings.store && conclusion.verdict !== 'different'
            ? (0,block_warnings/* playNotices */.u_)(reference, signatures)
            : [];
        return {
            ...facts,
            ...conclusion,
            findings: [...conclusion.findings, ...aboutPlay, ...aboutSigner],
        };
    }
    catch (thrown) {
        if (!(0,failures/* isUnsoundInput */.f)(thrown))
            throw thrown;
        return await (0,pair_files/* unsoundOutcome */.$O)(files, (0,unsound/* unsoundFinding */.K)(thrown), settings);
    }
    finally {
        await scanner.stop();
    }
}

// EXTERNAL MODULE: ./build/compiled/commands/check/pinned-files.js
var pinned_files = __nccwpck_require__(2904);
;// CONCATENATED MODULE: ./build/compiled/commands/check/check-pair.js
/** One check, from two files to its result. */








async function compare(pair, files, settings) {
    const build = files.open(pair.build);
    if ((0,io_paths/* isFolder */.lQ)(pair.reference.path)) {
        const { checkAgainstFolder } = await Promise.all(/* import() */[__nccwpck_require__.e(925), __nccwpck_require__.e(744), __nccwpck_require__.e(328)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8328));
        return checkAgainstFolder(pair.reference.path, build, settings);
    }
    const sources = {
        reference: files.open(pair.reference),
        build,
        v4File: (0,pair_files/* v4FileOf */.CK)(pair.reference),
    };
    return { ...(await compareApks(sources, settings)), v4File: sources.v4File };
}
async function checkPair(pair, files, given) {
    // What came out of an archive lies in a temporary folder, with no mapping or source beside it.
    const isUnpacked = pair.build.container !== undefined && !(0,io_paths/* isFolder */.lQ)(pair.build.container.path);
    const buildPath = isUnpacked ? undefined : pair.build.path;
    const settings = { ...(0,pinned_files/* settingsFor */.zc)(pair.reference, given), buildPath };
    const outcome = await compare(pair, files, settings);
    const findings = [
        ...outcome.findings,
        ...(pair.reference.findings ?? []),
        ...(0,pair_files/* sameFileFindings */.Bt)(pair, outcome),
    ];
    const result = (0,judge/* judge */.S4)({ ...outcome, findings }, settings);
    return {
        reference: pair.reference,
        result,
        maps: settings.withMaps ? byteMaps(result, outcome) : [],
        revision: outcome.apks?.reference && (0,revision/* revisionOf */.DT)(outcome.apks.reference),
        signed: outcome.signed && { plan: outcome.signed, v4File: outcome.v4File },
    };
}
/** The first variant that passes, or else the closest. */
async function checkVariants({ reference, build, variants = [] }, files, settings) {
    const diffSize = settings.diff?.size ?? 0;
    const closest = await checkPair({ reference, build }, files, settings);
    if (closest.result.passed || closest.result.verdict === 'invalid')
        return closest;
    for (const variant of variants) {
        const checked = await checkPair({ reference, build: variant }, files, {
            ...settings,
            diff: undefined,
        });
        if (!checked.result.passed)
            continue;
        settings.diff?.cutTo(diffSize);
        return checked;
    }
    return closest;
}
/** The result of a pair that could not be compared, or whose signed APK could not be written. */
function notChecked({ reference, build }, { finding, cause }, settings) {
    const outcome = (0,judge/* invalidOutcome */.e8)({
        reference: { path: reference?.name ?? '' },
        build: { path: build?.name ?? '' },
        app: build?.app ?? reference?.app,
        findings: [finding],
    });
    return { reference, result: (0,judge/* judge */.S4)(outcome, settings), maps: [], cause };
}
/** One bad pair must not hide the others' results, so what goes wrong with it is its result. */
async function checkPairing(pairing, files, settings) {
    const { build, reference, problem } = pairing;
    let failure;
    try {
        if (problem)
            failure = (build && (await (0,input/* faultOf */.Kl)(build))) ?? { finding: problem };
        else if (reference.failure)
            failure = reference.failure;
        else {
            const mismatch = await (0,pinned_files/* digestMismatch */.H3)(reference, settings);
            if (!mismatch)
                return await checkVariants(pairing, files, settings);
            failure = { finding: mismatch };
        }
    }
    catch (thrown) {
        failure = (0,input/* failureOf */.g5)('action-failed', thrown);
    }
    if (build)
        await (0,input/* identify */.ls)([build]);
    return notChecked(pairing, failure, settings);
}

// EXTERNAL MODULE: ./build/compiled/android/apk/file-kind.js
var file_kind = __nccwpck_require__(6908);
;// CONCATENATED MODULE: ./build/compiled/commands/check/signed-output.js
/** Names and writes the signed APKs of the pairs that pass. */








function stemFor({ build, reference }) {
    const published = reference ? (0,input/* fileNameOf */.bV)(reference) : '';
    const name = (0,file_kind/* isApkName */.W3)(published) || !build ? published : (0,input/* fileNameOf */.bV)(build).replace(/[-_.]unsigned/i, '');
    return name
        .replace(/\.apk$/i, '')
        .replace(/[^\p{L}\p{N}._+-]/gu, '_')
        .replace(/^[.-]/, '_')
        .slice(0, 60);
}
/**
 * Where each pair's signed APK goes. In a folder it is named like the published APK, as far as that
 * is safe, and never over an input or another output.
 */
function outputsFor(pairings, inputs, { output, outputDirectory, diffFile, reports = [] }) {
    for (const path of [output ?? [], diffFile ?? [], reports].flat())
        (0,io_output/* refuseToOverwrite */.D5)(path, inputs);
    if (output !== undefined && pairings.length > 1)
        throw new errors/* ApkgraftError */.j('invalid-option', `--output takes one APK, and there are ${pairings.length} pairs. Use --output-dir.`);
    if (output !== undefined)
        return new Map(pairings.map((pairing) => [pairing, output]));
    if (outputDirectory === undefined)
        return new Map();
    (0,io_paths/* makeFolder */.fc)(outputDirectory);
    const taken = new Set();
    const freePathFor = (pairing) => {
        for (let count = 1;; count++) {
            const path = (0,external_node_path_.join)(outputDirectory, `${stemFor(pairing)}${count > 1 ? `-${count}` : ''}.apk`);
            if (taken.has(path.toLowerCase()) || inputs.some((input) => (0,io_paths/* isSameFile */.Dl)(path, input)))
                continue;
            taken.add(path.toLowerCase());
            return path;
        }
    };
    return new Map(pairings.map((pairing) => [pairing, freePathFor(pairing)]));
}
/** Also notes the path in the result. */
async function writeSigned({ plan, v4File }, { graft, reference }, output, control) {
    if (!graft)
        return;
    // The bytes are read a second time to be written, so they are hashed a second time too.
    const hash = new scan/* Sha256Sink */.vj();
    const approve = () => {
        if (hash.hex() !== graft.sha256)
            throw new errors/* ApkgraftError */.j('unreadable-input', `An input changed while ${output} was being written.`);
    };
    await (0,io_output/* writeSource */.ly)(output, plan.asSource(output), control, { sinks: [hash], approve });
    if (v4File && graft.sha256 === reference.sha256)
        await (0,io_output/* writeBytes */.NH)(`${output}.idsig`, v4File.bytes);
    graft.path = output;
}
/** A signed APK that was written, with the v4 signature beside it if it has one. */
function writtenFiles({ graft }) {
    return graft?.path ? [graft.path, `${graft.path}.idsig`].filter((path) => (0,external_node_fs_.existsSync)(path)) : [];
}
/** Undoes `writeSigned`. */
function removeSigned(result) {
    for (const path of writtenFiles(result))
        (0,external_node_fs_.rmSync)(path);
    delete result.graft?.path;
}

;// CONCATENATED MODULE: ./build/compiled/commands/check/check-batch.js
/** Checks pairs that pass or fail together, and writes their signed APKs only if all pass. */






function signersOf(checked) {
    return checked
        .filter(({ result }) => result.verdict !== 'invalid')
        .map(({ result }) => ({ path: result.reference.path, signers: result.signature.signers }));
}
/** If one cannot be written, that becomes its pair's result, and the others are taken back. */
async function writeAllSigned(checked, pairings, outputs, settings) {
    for (const [index, pairing] of pairings.entries()) {
        const [{ result, signed } = {}, output] = [checked[index], outputs.get(pairing)];
        if (!result || !signed || output === undefined)
            continue;
        try {
            await writeSigned(signed, result, output, settings);
        }
        catch (thrown) {
            for (const earlier of checked)
                removeSigned(earlier.result);
            return checked.with(index, notChecked(pairing, (0,input/* failureOf */.g5)('action-failed', thrown), settings));
        }
    }
    return checked;
}
async function checkBatch({ pairings, flaws: known }, outputs, settings) {
    const files = new pair_files/* OpenFiles */.sh();
    try {
        let checked = [];
        for (const pairing of pairings)
            checked.push(await checkPairing(pairing, files, settings));
        const flaws = [...known, ...(0,split_sets/* mixedSigners */.zO)(signersOf(checked))];
        const passed = checked.every(({ result }) => result.passed) && !(0,base_findings/* fails */.c6)(flaws.map(({ finding }) => finding));
        if (passed)
            checked = await writeAllSigned(checked, pairings, outputs, settings);
        // A plan holds on to the headers of both APKs, which a run of many pairs has no room for.
        return { checked: checked.map((pair) => ({ ...pair, signed: undefined })), flaws };
    }
    finally {
        files.closeAll();
    }
}

// EXTERNAL MODULE: ./build/compiled/commands/check/check-settings.js
var check_settings = __nccwpck_require__(8066);
;// CONCATENATED MODULE: ./build/compiled/commands/check/check-all.js
/** The main job, which every front calls: references and builds in, the whole report out. */













/** Rejects for a wrong option, and if there is no build at all. */
async function runChecks(references, builds, options) {
    const settings = await (0,check_settings/* settingsFrom */.ms)(options);
    const fetcher = new inputs_fetcher/* Fetcher */.e(references, settings);
    try {
        const inventory = await (0,inputs_inventory/* takeInventory */.O1)(references, builds, fetcher);
        const { batches, unpaired } = await findPairs(inventory);
        const remarks = [
            ...inventory.missingBuilds,
            ...unpaired,
            ...(await (0,pinned_files/* pinRemarks */.zl)(unpaired, settings)),
        ];
        const checkedBatches = await checkBatches(batches, remarks, inventory, settings);
        return accountFor(inventory, checkedBatches, remarks, settings);
    }
    finally {
        fetcher.close();
    }
}
function checkBatches(batches, remarks, { paths }, settings) {
    const pairings = batches.flatMap((batch) => batch.pairings);
    const outputs = outputsFor(pairings, [...paths, settings.mapping ?? []].flat(), settings);
    // These findings belong to no one pair, so they fail them all.
    const findings = remarks.map(({ finding }) => finding);
    if ((0,base_findings/* fails */.c6)(findings, settings.strict))
        outputs.clear();
    const bytes = pairings.reduce((sum, { reference }) => sum + (0,io_paths/* sizeOfFile */.JL)(reference?.path ?? ''), 0);
    return withGrowingFile(settings.diffFile, (diff) => (0,with_thread/* withHashThread */.d)(bytes, async (thread) => {
        const checked = [];
        for (const batch of batches)
            checked.push(await checkBatch(batch, outputs, { ...settings, diff, thread }));
        return checked;
    }));
}
/** Makes the report, which fails if any published file has neither a result nor a finding. */
function accountFor({ items }, batches, runRemarks, { strict }) {
    const checked = batches.flatMap((batch) => batch.checked);
    const remarks = [...batches.flatMap(({ flaws }) => flaws), ...runRemarks];
    const references = checked.flatMap(({ reference }) => reference ?? []);
    const results = checked.map(({ result }) => result);
    const findings = [
        ...remarks.map(({ finding }) => finding),
        ...(0,inputs_inventory/* unaccountedFor */.JX)(items, references, remarks),
    ];
    return {
        report: (0,judge/* checkReport */.pA)(results, findings, strict),
        maps: checked.map(({ maps }) => maps),
        revisions: checked.map(({ revision }) => revision),
        errors: [...checked, ...remarks].flatMap(({ cause }) => cause ?? []),
    };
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

/***/ 8066:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T4: () => (/* binding */ isPinned),
/* harmony export */   ms: () => (/* binding */ settingsFrom)
/* harmony export */ });
/* unused harmony exports REQUIREMENTS, digestsIn */
/* harmony import */ var _android_signature_pins_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7807);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8236);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2791);
/* harmony import */ var _base_io_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3559);
/* harmony import */ var _base_mends_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8667);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(987);






const REQUIREMENTS = ['reproducible', 'equivalent', 'none'];
/** Takes lines as sha256sum and a release's page show them too. */
function digestsIn(option, lines = []) {
    return [lines].flat().flatMap((line) => {
        const digests = line.toLowerCase().match(/(?<![0-9a-z])[0-9a-f]{64}(?![0-9a-z])/g);
        if (digests)
            return digests;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', `${option} takes SHA-256 digests of 64 hex digits; got "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(line, 200)}".`);
    });
}
function checkChoice(option, value, choices) {
    if (value === undefined || choices.includes(value))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', `${option} must be one of ${choices.join(', ')}; got "${value}".`);
}
/** Finds a wrong option before any download. */
async function settingsFrom(options) {
    (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSdkOptions */ .ty)(options);
    checkChoice('require', options.require, REQUIREMENTS);
    if (options.output !== undefined && options.outputDirectory !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', 'Give --output or --output-dir, and not both.');
    if (options.sourceRoot !== undefined && !(0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(options.sourceRoot))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', `The source root ${options.sourceRoot} is not a folder.`);
    const referenceDigests = digestsIn('reference-sha256', options.referenceSha256);
    const mends = [options.mend ?? []].flat();
    checkChoice('store', options.store, ['play']);
    if (options.store && mends.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', 'Give `mend` or `store`, and not both: `mend` must end in the published APK byte for byte.');
    for (const code of mends)
        checkChoice('mend', code, _base_mends_js__WEBPACK_IMPORTED_MODULE_4__/* .MEND_CODES */ .MB);
    return { ...options, referenceDigests, mends, pins: await (0,_android_signature_pins_js__WEBPACK_IMPORTED_MODULE_0__/* .readPins */ .L)(options.signer, options) };
}
function isPinned({ pins = [], recipePins = [] }) {
    return pins.length + recipePins.length > 0;
}


/***/ }),

/***/ 2365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gd: () => (/* binding */ describeGraft),
/* harmony export */   Pw: () => (/* binding */ overruled),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   an: () => (/* binding */ meetsRequirement),
/* harmony export */   e8: () => (/* binding */ invalidOutcome),
/* harmony export */   pA: () => (/* binding */ checkReport)
/* harmony export */ });
/* harmony import */ var _android_signature_verification_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8730);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(985);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7934);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8434);
/* harmony import */ var _check_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8066);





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
        signature: (0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_0__/* .notVerified */ .et)(),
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
    // A difference that the caller accepts is still reported, but it is no error.
    const findings = (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .bySeverity */ .Np)(outcome.findings).map((finding) => isMet && finding.severity === 'error' ? { ...finding, severity: 'notice' } : finding);
    return {
        verdict,
        passed: isMet && !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(findings, rules.strict),
        basis,
        ...(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(outcome, (file, side) => builtWith ? { ...file, builtWith: builtWith[side] } : file),
        ...(app && { app }),
        signature: { ...signature, pinned: (0,_check_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .isPinned */ .T4)(rules) },
        signingBlock,
        ...(graft && { graft }),
        ...(mend && { mend }),
        findings,
    };
}
/** A result that a later verification showed to be wrong. */
function overruled(result, errors) {
    return {
        ...result,
        verdict: 'invalid',
        passed: false,
        findings: [...errors, ...result.findings],
    };
}
function checkReport(results, findings = [], strict = false) {
    const worst = VERDICTS.findLast((verdict) => results.some((result) => result.verdict === verdict));
    return {
        ...(0,_base_results_js__WEBPACK_IMPORTED_MODULE_4__/* .reportHeader */ .W)(),
        passed: results.length > 0 && results.every(({ passed }) => passed) && !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(findings, strict),
        verdict: (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(findings) || !worst ? 'invalid' : worst,
        results,
        findings: (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .bySeverity */ .Np)(findings),
    };
}


/***/ }),

/***/ 5466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ unsoundOutcome),
/* harmony export */   Bt: () => (/* binding */ sameFileFindings),
/* harmony export */   CK: () => (/* binding */ v4FileOf),
/* harmony export */   l6: () => (/* binding */ fileIdentity),
/* harmony export */   sh: () => (/* binding */ OpenFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9714);
/* harmony import */ var _android_apk_app_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1488);
/* harmony import */ var _android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1013);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(985);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2614);
/* harmony import */ var _base_io_small_file_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3819);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5642);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2365);
/** The two files of one check. */









function v4FileOf({ path }) {
    const name = `${path}.idsig`;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(name) ? { name, bytes: (0,_base_io_small_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readSmallFile */ .E)(name, 'v4File') } : undefined;
}
/** Files that stay open until all that reads from them is done. */
class OpenFiles {
    constructor() {
        this.sources = [];
    }
    open({ path, name }) {
        const source = new _base_io_source_js__WEBPACK_IMPORTED_MODULE_7__/* .FileSource */ ._n(path, name);
        this.sources.push(source);
        return source;
    }
    closeAll() {
        for (const source of this.sources.splice(0))
            source.close();
    }
}
/** A check of a file against itself, or against its own copy, cannot fail. */
function sameFileFindings({ reference, build }, outcome) {
    const fix = 'Name the published APK first, and then the APK that you built from the source.';
    if (reference.fileId !== undefined && reference.fileId === build.fileId) {
        const message = `${build.name} was named both as the published APK and as your build. That a file equals itself proves nothing.`;
        return [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('same-file', message, { fix })];
    }
    const { sha256 } = outcome.reference;
    if (!outcome.signature.verified || !sha256 || sha256 !== outcome.build.sha256)
        return [];
    const message = `${build.name} already has the published signature. That is right if you built it with the release key. If it is a copy of the download, this check proves nothing.`;
    return [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .notice */ .lm)('same-file', message, { title: 'Your build is the published file' })];
}
/** A file that is refused for its size is not read to its end either. */
async function fileIdentity(source, findings, control) {
    const isTooLarge = findings.some(({ code }) => code === 'limit-exceeded');
    return {
        path: source.name,
        size: source.size,
        ...(!isTooLarge && { sha256: await (0,_base_io_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .sha256Of */ .Bj)(source, control) }),
    };
}
/** Says all that is known: one unsound file must not hide that the other is unsound too. */
async function unsoundOutcome({ reference, build }, firstFault, control) {
    const opened = [await (0,_android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__/* .orFinding */ .X)(() => (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__/* .readApk */ .nN)(reference)), await (0,_android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__/* .orFinding */ .X)(() => (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__/* .readApk */ .nN)(build))];
    const unsound = opened.flatMap(({ finding }) => finding ?? []);
    const findings = unsound.length > 0 ? unsound : [firstFault];
    const sound = opened.find(({ value }) => value)?.value;
    return (0,_judge_js__WEBPACK_IMPORTED_MODULE_8__/* .invalidOutcome */ .e8)({
        reference: await fileIdentity(reference, findings, control),
        build: await fileIdentity(build, findings, control),
        app: sound && (await (0,_android_apk_app_js__WEBPACK_IMPORTED_MODULE_2__/* .describeApp */ .N)(sound)),
        findings,
    });
}


/***/ }),

/***/ 2904:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ digestMismatch),
/* harmony export */   zc: () => (/* binding */ settingsFor),
/* harmony export */   zl: () => (/* binding */ pinRemarks)
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9714);
/* harmony import */ var _android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1013);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8236);
/* harmony import */ var _android_signature_verification_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8730);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(985);
/* harmony import */ var _base_io_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3559);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(987);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6837);
/* harmony import */ var _check_settings_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(8066);
/* harmony import */ var _signer_findings_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(8293);
/** Holds the items of the inventory to the digests and the signers that are allowed. */










/** The run's settings, with what came with one published file. */
function settingsFor(item, settings) {
    const { pins: recipePins, base, builtSplits } = item;
    return { ...settings, recipePins, baseMinSdk: base?.minSdkVersion, builtSplits };
}
/** A pinned digest may be the APK's own, or that of an archive that it came in. */
async function digestMismatch(item, { referenceDigests: allowed, signal }) {
    if (allowed.length === 0)
        return undefined;
    for (const file of (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_7__/* .withContainers */ .r5)(item))
        if (!(0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isFolder */ .lQ)(file.path) && allowed.includes(await (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_7__/* .fileDigestOf */ ._L)(file, signal)))
            return undefined;
    const actual = item.sha256 ? `has the SHA-256 ${item.sha256}` : 'is a folder, and has no SHA-256';
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .error */ .z3)('reference-digest-mismatch', `${item.name} ${actual}, and \`reference-sha256\` allows only ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(allowed)}.`, { fix: 'Find out why this file was published or changed before you allow its digest.' });
}
/** An unsigned or a debug APK beside a release makes no claim to the release's key. */
async function signerErrors(item, settings) {
    if (!(0,_check_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .isPinned */ .T4)(settings) || (0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isFolder */ .lQ)(item.path))
        return [];
    const { value: verification, finding } = await (0,_android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_1__/* .orFinding */ .X)(() => (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(item, async (apk) => (0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_3__/* .verifySignatures */ .fG)(apk, await (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_2__/* .readSignatures */ .yz)(apk, settings), {
        signal: settings.signal,
        isFromPlay: settings.store === 'play',
    })));
    if (finding)
        return [finding];
    const { verified, findings } = verification;
    if (findings.some(({ code }) => code === 'unsigned' || code === 'debug-certificate'))
        return [];
    return (verified ? (0,_signer_findings_js__WEBPACK_IMPORTED_MODULE_9__/* .pinFindings */ .Cj)(verification, settings) : findings)
        .filter(({ severity }) => severity === 'error')
        .map((fault) => ({
        ...fault,
        message: `${item.name}: ${fault.message}`,
        ...(fault.summary && { summary: `${item.name}: ${fault.summary}` }),
    }));
}
/** A published file that no build is for must still be one that the pins allow. */
async function pinRemarks(unpaired, settings) {
    const remarks = [];
    for (const { about, finding } of unpaired) {
        if (!about || about.failure || finding.severity === 'error')
            continue;
        const mismatch = await digestMismatch(about, settings);
        const errors = mismatch ? [mismatch] : await signerErrors(about, settingsFor(about, settings));
        remarks.push(...errors.map((fault) => ({ finding: fault, about })));
    }
    return remarks;
}


/***/ }),

/***/ 8293:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ pinFindings),
/* harmony export */   bB: () => (/* binding */ signerFindings),
/* harmony export */   io: () => (/* binding */ unsignedFindings)
/* harmony export */ });
/* harmony import */ var _android_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4166);
/* harmony import */ var _android_signature_pins_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7807);
/* harmony import */ var _android_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3166);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(985);
/* harmony import */ var _check_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8066);





function looksSigned({ block, entries }) {
    return block !== undefined || entries.some(({ key }) => (0,_android_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_4__/* .signatureFileOf */ .cm)(key));
}
function unsignedReference({ source: { name } }, build) {
    return looksSigned(build)
        ? (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('unsigned', `${name} is not signed, and ${build.source.name} is. The two look swapped.`, {
            fix: 'Give the signed, published APK first, as the `reference`, and then your own build.',
        })
        : (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('unsigned', `${name} is not signed, so it cannot be a published APK.`, {
            fix: 'Give the signed, published APK first, as the `reference`. To compare two unsigned builds, set `allow-unsigned-reference`.',
        });
}
/** The user's pins and a recipe's must both hold. */
function pinFindings(verification, { pins, recipePins = [] }) {
    const ofUser = (0,_android_signature_pins_js__WEBPACK_IMPORTED_MODULE_1__/* .checkPins */ .$)(verification, pins);
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .fails */ .c6)(ofUser)
        ? ofUser
        : [...(0,_android_signature_pins_js__WEBPACK_IMPORTED_MODULE_1__/* .checkPins */ .$)(verification, recipePins, "the recipe's AllowedAPKSigningKeys"), ...ofUser];
}
/** What is wrong with the published APK's signature or signer, and what is worth a warning. */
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
        const message = `Only certain keys are allowed, and ${apk.source.name} is not signed at all.`;
        return [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('signer-not-allowed', message, { fix: 'Leave `signer` out for an unsigned build.' }),
        ];
    }
    return [...(0,_android_signature_block_warnings_js__WEBPACK_IMPORTED_MODULE_0__/* .blockWarnings */ .bo)(apk, signatures), ...findings.filter(({ code }) => code !== 'unsigned')];
}


/***/ }),

/***/ 7402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ verify),
/* harmony export */   a: () => (/* binding */ verifyApk)
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9714);
/* harmony import */ var _android_apk_app_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1488);
/* harmony import */ var _android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1013);
/* harmony import */ var _android_signature_pins_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7807);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8236);
/* harmony import */ var _android_signature_verification_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8730);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(985);
/* harmony import */ var _base_io_small_file_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3819);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(5642);
/* harmony import */ var _base_io_with_thread_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(2256);










async function verifyApk(apk, options, pins, pass) {
    const { v4SignatureFile: name, signal, onProgress } = options;
    const v4File = name === undefined ? undefined : { name, bytes: (0,_base_io_small_file_js__WEBPACK_IMPORTED_MODULE_7__/* .readSmallFile */ .E)(name, 'v4File') };
    const signatures = await (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_4__/* .readSignatures */ .yz)(apk, options);
    const verification = await (0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_5__/* .verifySignatures */ .fG)(apk, signatures, {
        signal,
        onProgress,
        v4File,
        ...pass,
    });
    const findings = (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_6__/* .bySeverity */ .Np)([
        ...(verification.verified ? (0,_android_signature_pins_js__WEBPACK_IMPORTED_MODULE_3__/* .checkPins */ .$)(verification, pins) : []),
        ...verification.findings,
    ]);
    const app = await (0,_android_apk_app_js__WEBPACK_IMPORTED_MODULE_1__/* .describeApp */ .N)(apk);
    const result = {
        path: apk.source.name,
        ...(0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_5__/* .summarizeSignature */ .Yv)(verification),
        // One field must be enough to go by, so a signer who is not allowed makes it false too.
        verified: verification.verified && !(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_6__/* .fails */ .c6)(findings),
        pinned: pins.length > 0,
        ...(app && { app }),
        findings,
    };
    return { result, signatures, verification };
}
/** Verifies an APK's signatures as Android would. An unsound APK gives `verified: false`. */
async function verify(path, options = {}) {
    (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_4__/* .checkSdkOptions */ .ty)(options);
    const pins = await (0,_android_signature_pins_js__WEBPACK_IMPORTED_MODULE_3__/* .readPins */ .L)(options.signer, options);
    const { value, finding } = await (0,_android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_2__/* .orFinding */ .X)(() => (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_8__/* .withFile */ .D4)(path, (source) => (0,_base_io_with_thread_js__WEBPACK_IMPORTED_MODULE_9__/* .withHashThread */ .d)(source.size, (thread) => verifyApk((0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(source), options, pins, { thread }))));
    return finding
        ? { path, ...(0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_5__/* .notVerified */ .et)(), pinned: pins.length > 0, findings: [finding] }
        : value.result;
}


/***/ }),

/***/ 4105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NR: () => (/* binding */ alignmentForCopier),
/* harmony export */   n2: () => (/* binding */ paddingWarnings),
/* harmony export */   xP: () => (/* binding */ paddingHazards)
/* harmony export */ });
/* harmony import */ var _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(368);
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2517);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(985);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8434);
/* harmony import */ var _graft_padding_description_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3357);
/* harmony import */ var _graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9145);
/* harmony import */ var _graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6145);
/* harmony import */ var _zipalign_script_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(1063);









const PAGE_SIZES = [16384, 4096];
const COPIER = "F-Droid's tool for copying signatures, apksigcopier 1.1.1,";
const REFUSED = `Your build is reproducible, but ${COPIER} cannot imitate that, so F-Droid would refuse the release.`;
const PRESERVE_ALIGNMENT = 'Sign the unsigned build with `apksigner sign --alignment-preserved`, or with apksigner 34 or older.';
function alignmentsIn(shape = []) {
    return shape.flatMap((part) => (part === 'field' ? [] : (part.alignment ?? []))).join();
}
/** The first entry of the build that the copier would place or pad otherwise than the reference has it. */
function firstMisplaced(reference, build, recipe) {
    const isUntouched = build.entries.every(({ key, offset, localExtra }) => {
        const signed = reference.byKey.get(key);
        return (signed?.offset === offset &&
            signed.localExtra.length === localExtra.length &&
            (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .statedAlignment */ .PC)(signed.localExtra) === (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .statedAlignment */ .PC)(localExtra));
    });
    if (isUntouched)
        return undefined;
    const isTaken = (0,_graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__/* .takenFromBuild */ .wR)(build, recipe);
    const copier = (0,_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .imitatePadding */ .ng)(build, isTaken, (0,_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .copierStyle */ .Ip)((0,_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .leadingVirtualEntry */ .q_)(reference)));
    return build.inFileOrder.find((entry) => {
        if (!isTaken(entry))
            return false;
        const dataOffset = copier.dataOffsets.get(entry) ?? entry.dataOffset;
        if (dataOffset !== reference.byKey.get(entry.key)?.dataOffset)
            return true;
        const [signed, copied] = [recipe, copier].map(({ padding }) => alignmentsIn(padding.get(entry.key)?.localExtra));
        return signed !== copied;
    });
}
/** How F-Droid's scripts must align the build for the copier to give the reference, if they can. */
function alignmentForCopier(reference, build, recipe, { isRewritten = false } = {}) {
    const withField = (0,_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_5__/* .isRepadded */ .QQ)(reference);
    return (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessUnsound */ .lP)(() => PAGE_SIZES.map((pageSize) => ({ pageSize, withField })).find((alignment) => !firstMisplaced(reference, (0,_zipalign_script_js__WEBPACK_IMPORTED_MODULE_8__/* .aligned */ .b6)(build, alignment, isRewritten), recipe)));
}
function otherPageSize(reference, build, library) {
    const pages = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_4__/* .both */ .WP)({ reference, build }, (apk) => ((0,_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_5__/* .pageSizeOf */ .IY)(apk, PAGE_SIZES) ?? 0) / 1024);
    if (pages.reference === pages.build || pages.reference === 0)
        return undefined;
    if ((0,_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_5__/* .isRepadded */ .QQ)(reference) || (0,_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .leadingVirtualEntry */ .q_)(reference))
        return undefined;
    const sizes = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_4__/* .both */ .WP)(pages, (size) => (size ? `${size} KiB pages` : 'no page boundary'));
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('padding-rewritten', `Libraries such as ${library.name} are aligned to ${(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_4__/* .contrast */ .v2)(sizes)}. ${REFUSED}`, {
        fix: `Use the same Android Gradle plugin in every build: from 8.3 on it aligns to 16 KiB. For this release, align the unsigned build with \`zipalign -P ${pages.reference} 4 app.apk aligned.apk\`.`,
    });
}
function recipeAdvice(reference, build, recipe) {
    const alignment = (0,_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_5__/* .isRepadded */ .QQ)(reference) && alignmentForCopier(reference, build, recipe);
    if (!alignment)
        return '';
    const lines = (0,_zipalign_script_js__WEBPACK_IMPORTED_MODULE_8__/* .repaddingLines */ .sd)(alignment).map((line) => `\`${line}\``);
    return ` For this release, list \`reproducible-apk-tools@v0.3.0\` under \`srclibs\` in F-Droid's recipe, and add two lines to \`postbuild\`: ${lines.join(' and ')}.`;
}
function paddingWarnings(reference, build, recipe) {
    const first = firstMisplaced(reference, build, recipe);
    if (!first)
        return [];
    const ofPages = first.key.endsWith('.so') && otherPageSize(reference, build, first);
    if (ofPages)
        return [ofPages];
    const message = `Signing changed the padding between the files, from ${first.name} on. The padding of ${_base_sides_js__WEBPACK_IMPORTED_MODULE_4__/* .SIDE_NAMES */ .Jy.reference}: ${(0,_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_5__/* .describePadding */ .vt)(reference)}. ${REFUSED}`;
    const fix = PRESERVE_ALIGNMENT + recipeAdvice(reference, build, recipe);
    return [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('padding-rewritten', message, { fix })];
}
/** The same hazard, as the signed APK alone shows it. */
function paddingHazards(apk, builtWith) {
    if (!apk.block || !(0,_graft_padding_description_js__WEBPACK_IMPORTED_MODULE_5__/* .isRepadded */ .QQ)(apk))
        return [];
    const message = `Every uncompressed file is padded with an alignment field, as apksigner 35 and later do. ${COPIER} cannot imitate that`;
    const details = { fix: PRESERVE_ALIGNMENT };
    // Up to 4.0, Gradle wrote such fields itself. It did not name its version then, or sign with v3.
    const isBySigner = builtWith.androidGradlePlugin ?? (0,_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .findPair */ .c6)(apk.block, _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAIR_ID */ .jc.v3);
    return [
        isBySigner
            ? (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('padding-rewritten', `${message}, so F-Droid would refuse the release.`, details)
            : (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .notice */ .lm)('padding-rewritten', `${message}. That matters only if the unsigned build has no such fields.`, details),
    ];
}


/***/ }),

/***/ 5691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ copierWarnings),
/* harmony export */   q: () => (/* binding */ copierHazards)
/* harmony export */ });
/* harmony import */ var _android_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2376);
/* harmony import */ var _android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2631);
/* harmony import */ var _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7190);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7224);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(985);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5642);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(987);
/* harmony import */ var _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9639);
/* harmony import */ var _copier_padding_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(4105);









/** The copier looks for the end record in this many bytes at a file's end. */
const SEARCHED_TAIL = 1024;
const COPIED_NAME = /^META-INF\/(MANIFEST\.MF|[\w-]+\.(SF|RSA|DSA|EC))$/;
/** Another deflater parts from zlib within its first block. */
const ENOUGH_TO_TELL = 4096;
const LONG_FILE = 64 * 1024;
const PLAIN_SIGNING = 'Sign the unsigned build with `apksigner sign --alignment-preserved` as the last step, and publish that file unchanged.';
function inAnyFile({ source, end, entries }) {
    if (end.bytes.length > SEARCHED_TAIL)
        return {
            cause: `${source.name} has a ZIP comment of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(end.comment.length)}`,
            fix: 'Write no comment, and sign without `--align-file-size`.',
        };
    const unmarked = entries.find(({ flags, key }) => !(flags & _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .FLAG_UTF8 */ .Tq) && /[\x80-\xff]/.test(key));
    return (unmarked && {
        cause: `the name ${unmarked.name} is not ASCII, and its ZIP header does not mark it as UTF-8`,
        fix: 'Give such files ASCII names.',
    });
}
function hasKnownHeaders(apk, entry, date) {
    const { record, flags } = entry;
    const isKnown = (value, usual, others) => value === usual || others.includes(value);
    const local = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_5__/* .readBytes */ .io)(apk.source, entry.offset, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCAL */ .G8.crc);
    return (entry.dosDateTime === date &&
        [entry.localExtra, entry.centralExtra, entry.comment].every(({ length }) => length === 0) &&
        record.readUInt16LE(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .CENTRAL */ .w8.disk) === 0 &&
        record.readUInt16LE(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .CENTRAL */ .w8.internalAttributes) === 0 &&
        local.subarray(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCAL */ .G8.version).equals(record.subarray(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .CENTRAL */ .w8.version, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .CENTRAL */ .w8.crc)) &&
        isKnown(flags, _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .APKSIGNER_FILES */ .ZL.flags, _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .COPIER_ACCEPTS */ .XH.flags) &&
        isKnown(record.readUInt8(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .CENTRAL */ .w8.madeBy + 1), 0, _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .COPIER_ACCEPTS */ .XH.systems) &&
        isKnown(record.readUInt8(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .CENTRAL */ .w8.madeBy), _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .APKSIGNER_FILES */ .ZL.madeBy, _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .COPIER_ACCEPTS */ .XH.versions) &&
        isKnown(record.readUInt16LE(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .CENTRAL */ .w8.version), _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .APKSIGNER_FILES */ .ZL.version, _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .COPIER_ACCEPTS */ .XH.versions) &&
        isKnown(record.readUInt32LE(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .CENTRAL */ .w8.externalAttributes), _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .APKSIGNER_FILES */ .ZL.externalAttributes, _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .COPIER_ACCEPTS */ .XH.externalAttributes));
}
async function deflatedInAnotherWay({ source }, files) {
    const { deflatesTo } = await Promise.all(/* import() */[__nccwpck_require__.e(925), __nccwpck_require__.e(622)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6622));
    // One deflater wrote them all, so of the long ones the first will do.
    const firstLong = files.find(({ size }) => size > LONG_FILE);
    return files.find((file) => {
        if (file.isStored)
            return true;
        if (file.size > LONG_FILE && file !== firstLong)
            return false;
        const { content } = (0,_android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_1__/* .readContent */ .c_)(source, file, 'jarManifest');
        const deflated = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_5__/* .readBytes */ .io)(source, file.dataOffset, file.compressedSize);
        const levels = [_graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .APKSIGNER_FILES */ .ZL.level, ..._graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .COPIER_ACCEPTS */ .XH.levels];
        // Headers that are not apksigner's are Gradle's, whose level is then the likelier.
        if (file.flags !== _graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .APKSIGNER_FILES */ .ZL.flags)
            levels.reverse();
        return !levels.some((level) => deflatesTo(content, level, deflated, ENOUGH_TO_TELL));
    });
}
/**
 * The copier writes the v1 files anew, after all other entries, and they must come out the same.
 */
async function inV1Files(apk, files) {
    if (files.length === 0)
        return undefined;
    if (![apk.entries, apk.inFileOrder].every((list) => files.every((file, index) => list.at(index - files.length) === file)))
        return {
            cause: "the v1 signature's files are not the last ones in the APK",
            movesEntries: true,
        };
    const date = (0,_graft_signer_files_js__WEBPACK_IMPORTED_MODULE_7__/* .latestDate */ .Kt)(apk, (entry) => !files.includes(entry));
    const odd = files.find((file, index) => !hasKnownHeaders(apk, file, date) ||
        file.offset !== apk.inFileOrder.at(index - files.length - 1)?.end);
    if (odd)
        return {
            cause: `the ZIP headers or the padding of ${odd.name} are not those of apksigner or Gradle`,
        };
    const unknown = await deflatedInAnotherWay(apk, files);
    const fix = 'Sign on a JDK with the standard zlib, such as Temurin, and not one with zlib-ng. If `minSdk` is 24 or more, you can also sign with `--v1-signing-enabled false`.';
    return (unknown && {
        cause: `${unknown.name} is not compressed as the standard zlib does at level 9 or 1`,
        fix,
    });
}
/** What shows in the signed APK alone. */
async function inSignedApk(apk, signature) {
    const files = apk.inFileOrder.filter((entry) => signature.has(entry));
    const lost = files.find(({ key }) => !COPIED_NAME.test(key));
    if (lost?.key === _android_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_0__/* .STAMP_ENTRY */ .xX)
        return { cause: 'the APK has a source stamp', fix: 'Sign without `--stamp-signer`.' };
    if (lost)
        return {
            cause: `it does not take ${lost.name} for a file of the v1 signature`,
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
    const { fillers } = (0,_android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .readGap */ .pT)(apk.source, apk.inFileOrder.at(-1)?.end ?? 0, apk.entriesEnd);
    if (fillers.some((filler) => 'virtualEntry' in filler))
        return {
            cause: 'the padding before the signing block is an empty ZIP header, and not plain zeros',
        };
    const copied = apk.inFileOrder.filter(({ key }) => COPIED_NAME.test(key));
    return inAnyFile(apk) ?? inV1Files(apk, copied);
}
function betweenFiles(reference, build) {
    if (!reference.block)
        return undefined;
    const dropped = build.entries.find((entry) => !reference.byKey.has(entry.key) && !entry.isDirectory && !COPIED_NAME.test(entry.key));
    if (dropped)
        return {
            cause: `it keeps ${dropped.name}, which the signer dropped`,
            fix: 'Exclude that file from the build.',
            movesEntries: true,
        };
    if (!reference.end.comment.equals(build.end.comment))
        return { cause: 'the signer padded the ZIP comment', fix: 'Sign without `--align-file-size`.' };
    const padded = build.entries.find((entry) => entry.centralExtra.length !== (reference.byKey.get(entry.key) ?? entry).centralExtra.length);
    return padded && { cause: `the directory record of ${padded.name} is padded in another way` };
}
function willFail({ cause, fix = PLAIN_SIGNING }) {
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('copier-will-fail', `F-Droid copies your signature onto its own build with apksigcopier. Version 1.1.1 of that tool would fail here, because ${cause}.`, { fix });
}
async function copierHazards(apk, signature) {
    const refusal = await inSignedApk(apk, signature);
    return refusal ? [willFail(refusal)] : [];
}
/** For a signed pair that is reproducible. */
async function copierWarnings({ reference, build }, signature, recipe) {
    const refusal = (await inSignedApk(reference, signature)) ?? inAnyFile(build) ?? betweenFiles(reference, build);
    const padding = reference.block && !refusal?.movesEntries ? (0,_copier_padding_js__WEBPACK_IMPORTED_MODULE_8__/* .paddingWarnings */ .n2)(reference, build, recipe) : [];
    return [...padding, ...(refusal ? [willFail(refusal)] : [])];
}


/***/ }),

/***/ 1063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JS: () => (/* binding */ FDROID_TOOLS),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   sd: () => (/* binding */ repaddingLines)
/* harmony export */ });
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2517);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7224);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5353);
/* harmony import */ var _graft_edited_apk_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9689);




/** F-Droid puts the folder of the scripts in its place. */
const FDROID_TOOLS = '$$reproducible-apk-tools$$';
/** The `postbuild` lines that pad a build as apksigner 35 does. */
function repaddingLines({ pageSize }) {
    return [
        'mv $$OUT$$ unpadded.apk',
        `${FDROID_TOOLS}/zipalign.py --page-size ${pageSize / 1024} --pad-like-apksigner --replace unpadded.apk $$OUT$$`,
    ];
}
/** @param isRewritten says that a fixing script ran first, which drops deflated entries' padding too */
function aligned(apk, { pageSize, withField }, isRewritten) {
    let offset = 0;
    const editHeaders = (key, headers) => {
        const entry = apk.byKey.get(key);
        if (!entry)
            return;
        const start = headers.local.subarray(0, entry.extraOffset - entry.offset);
        let extra = isRewritten ? _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR : entry.localExtra;
        if (entry.isStored) {
            const fields = Buffer.concat((0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .dataParts */ .H1)(extra).map(({ bytes }) => bytes));
            const alignment = key.endsWith('.so') ? pageSize : 4;
            const end = offset + start.length + fields.length + (withField ? _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .ALIGNMENT_HEADER_SIZE */ .Kz : 0);
            const zeros = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .paddingTo */ .x$)(alignment, end);
            const header = withField ? (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .alignmentHeader */ .pn)(alignment, zeros) : _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR;
            extra = Buffer.concat([fields, header, Buffer.alloc(zeros)]);
        }
        headers.local = Buffer.concat([start, extra]);
        headers.local.writeUInt16LE(Math.min(extra.length, 0xffff), _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.extraLength);
        offset += headers.local.length + entry.end - entry.dataOffset;
    };
    const [inFile, inDirectory] = [apk.inFileOrder, apk.entries];
    return (0,_graft_edited_apk_js__WEBPACK_IMPORTED_MODULE_3__/* .editedApk */ .y)(apk, { inFile, inDirectory, data: new Map(), editHeaders });
}


/***/ }),

/***/ 9689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ editedApk)
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9714);
/* harmony import */ var _android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(401);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7224);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5353);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5642);
/* harmony import */ var _base_io_window_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3447);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(316);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5848);








/** The CRC and the two sizes. */
const SUMS_SIZE = 12;
/** Writes the new method, CRC and sizes wherever the entry states them. */
function updateHeaders({ data, isStored, crc, size }, { local, record }, descriptor) {
    const sums = Buffer.concat([(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .u32 */ .DH)(crc), (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .u32 */ .DH)(data.length), (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .u32 */ .DH)(size)]);
    const method = isStored ? _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .STORED */ .SD : _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFLATED */ .aE;
    local.writeUInt16LE(method, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.method);
    record.writeUInt16LE(method, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.method);
    sums.copy(record, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.crc);
    if (descriptor.length > 0)
        sums.copy(descriptor, descriptor.length - SUMS_SIZE);
    if (descriptor.length === 0 || local.readUInt32LE(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.crc) !== 0)
        sums.copy(local, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.crc);
}
/** An APK with some entries changed, and without its signing block and gaps. Nothing is written. */
function editedApk({ source, end }, edits) {
    const plan = new _plan_js__WEBPACK_IMPORTED_MODULE_7__/* .Plan */ .c();
    const records = new Map();
    const reader = new _base_io_window_js__WEBPACK_IMPORTED_MODULE_5__/* .ReadAhead */ ._(source);
    for (const entry of edits.inFile) {
        const { key, offset, dataOffset, compressedSize } = entry;
        const headers = {
            local: (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .io)(reader, offset, dataOffset - offset),
            record: Buffer.from(entry.record),
        };
        const descriptor = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .io)(source, dataOffset + compressedSize, entry.end - dataOffset - compressedSize);
        const changed = edits.data.get(key);
        if (changed)
            updateHeaders(changed, headers, descriptor);
        edits.editHeaders?.(key, headers);
        headers.record.writeUInt32LE(Math.min(plan.size, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_U32 */ .q4), _android_zip_records_js__WEBPACK_IMPORTED_MODULE_2__/* .CENTRAL */ .w8.offset);
        records.set(entry, headers.record);
        plan.addBytes('build', headers.local);
        if (changed)
            plan.addBytes('build', changed.data);
        else
            plan.add('build', source, dataOffset, compressedSize);
        plan.addBytes('build', descriptor);
    }
    const directory = Buffer.concat(edits.inDirectory.map((entry) => records.get(entry) ?? _base_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_BYTES */ .CR));
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .enforceLimit */ .y8)('fileSize', plan.size + directory.length, source.name);
    const counts = {
        entryCount: records.size,
        directoryOffset: plan.size,
        directorySize: directory.length,
    };
    for (const bytes of [directory, (0,_android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeEndRecord */ .R0)(counts, end.comment.length), end.comment])
        plan.addBytes('build', bytes);
    return (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(plan.asSource(source.name));
}


/***/ }),

/***/ 6665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ idlePadding)
/* harmony export */ });
/* harmony import */ var _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(368);
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2517);
/* harmony import */ var _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7190);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7224);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(985);
/* harmony import */ var _base_io_window_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3447);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(987);
/* harmony import */ var _planner_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2715);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9145);









const PAGE_SIZES = [65536, 16384, _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md];
/** Gradle leaves a hole wherever it took out a draft of MANIFEST.MF. */
const HOLES = { count: 2, size: 1024 };
/** The most padding that it can have taken to bring the entry's data to where it starts. */
function mostCalledFor(entry, built) {
    if (!entry.isStored)
        return 0;
    const pages = entry.key.endsWith('.so') ? PAGE_SIZES : [_android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md];
    const alignments = [...pages, (built && (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .statedAlignment */ .PC)(built.localExtra)) || 4, 4];
    const alignment = alignments.find((size) => entry.dataOffset % size === 0);
    return alignment === undefined ? 0 : alignment - 1 + _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .ALIGNMENT_HEADER_SIZE */ .Kz;
}
/** Stands for the signing block or the directory, where a gap is named by what follows it. */
const AFTER_ENTRIES = undefined;
function emptyGapsOf({ source, inFileOrder, entriesEnd }) {
    const gaps = new Map();
    const reader = new _base_io_window_js__WEBPACK_IMPORTED_MODULE_5__/* .ReadAhead */ ._(source);
    const addGap = (following, start, end) => {
        if (end <= start)
            return;
        const { fillers, strayOffset } = (0,_android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .readGap */ .pT)(reader, start, end);
        // Bytes that are not padding are reported as such.
        if (strayOffset !== undefined)
            return;
        gaps.set(following, {
            size: end - start,
            pieces: fillers.length,
            shape: JSON.stringify(fillers),
        });
    };
    let position = 0;
    for (const { key, offset, end } of inFileOrder) {
        addGap(key, position, offset);
        position = end;
    }
    addGap(AFTER_ENTRIES, position, entriesEnd);
    return gaps;
}
/**
 * The reference's gaps that align nothing, and that the build does not have, there or elsewhere.
 */
function idleGaps({ reference, build }) {
    const ofBuild = emptyGapsOf(build);
    const unclaimed = new Map();
    for (const { shape } of ofBuild.values())
        unclaimed.set(shape, (unclaimed.get(shape) ?? 0) + 1);
    const mostBefore = (entry) => {
        const most = mostCalledFor(entry, build.byKey.get(entry.key));
        return most && most + _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCAL */ .G8.size;
    };
    const mostAtEnd = reference.entriesEnd % _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md === 0
        ? (ofBuild.get(AFTER_ENTRIES)?.size ?? 0) + _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md + _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCAL */ .G8.size
        : 0;
    const idle = [];
    let holes = 0;
    for (const [following, { size, pieces, shape }] of emptyGapsOf(reference)) {
        const entry = following === AFTER_ENTRIES ? undefined : reference.byKey.get(following);
        const aligns = pieces === 1 && size <= (entry ? mostBefore(entry) : mostAtEnd);
        if (aligns || shape === ofBuild.get(following)?.shape)
            continue;
        const elsewhere = unclaimed.get(shape) ?? 0;
        if (elsewhere > 0)
            unclaimed.set(shape, elsewhere - 1);
        else if (holes < HOLES.count && pieces === 1 && size <= HOLES.size)
            holes++;
        else
            idle.push({ size, place: entry ? `before ${entry.name}` : 'after the last entry' });
    }
    return idle;
}
function idleExtraFields({ reference, build }) {
    // A signer may add to the build's padding, or replace it.
    const isCalledFor = (size, inBuild, mostAdded) => size <= mostAdded || (size >= inBuild && size <= inBuild + mostAdded);
    const idle = [];
    for (const entry of reference.inFileOrder) {
        if (entry.localExtra.length + entry.centralExtra.length === 0)
            continue;
        const built = build.byKey.get(entry.key);
        const [local, central] = [(0,_planner_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingIn */ .nD)(entry.localExtra), (0,_planner_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingIn */ .nD)(entry.centralExtra)];
        if (!isCalledFor(local, built ? (0,_planner_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingIn */ .nD)(built.localExtra) : 0, mostCalledFor(entry, built)))
            idle.push({ size: local, place: `in the extra field of ${entry.name}` });
        if (central !== local && !isCalledFor(central, built ? (0,_planner_js__WEBPACK_IMPORTED_MODULE_7__/* .paddingIn */ .nD)(built.centralExtra) : 0, 0))
            idle.push({ size: central, place: `in the directory record of ${entry.name}` });
    }
    return idle;
}
function idleComment({ reference, build }) {
    const size = (0,_recipe_js__WEBPACK_IMPORTED_MODULE_8__/* .commentZerosOf */ .m_)(reference);
    // apksigner's --align-file-size pads the comment.
    const alignsFile = size < _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md && reference.source.size % _android_apk_signing_block_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_SIZE */ .md === 0;
    const isIdle = size > 0 && size !== (0,_recipe_js__WEBPACK_IMPORTED_MODULE_8__/* .commentZerosOf */ .m_)(build) && !alignsFile;
    return isIdle ? [{ size, place: 'as its ZIP comment' }] : [];
}
/**
 * Warns of the reference's padding that is neither the build's own nor there to align something.
 */
function idlePadding(apks) {
    const idle = [...idleGaps(apks), ...idleExtraFields(apks), ...idleComment(apks)];
    if (idle.length === 0)
        return [];
    const total = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(idle.reduce((sum, { size }) => sum + size, 0));
    const places = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(idle.map(({ place }) => place), 3);
    const message = `The published APK has ${total} of empty padding that aligns nothing, ${places}. Your build does not have it, and its sizes could encode data.`;
    const fix = 'An incremental build leaves such holes, so run `./gradlew clean` before you build a release. Publish the APK as the signer wrote it.';
    return [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('unexplained-bytes', message, { title: 'Padding that aligns nothing', fix })];
}


/***/ }),

/***/ 3357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IY: () => (/* binding */ pageSizeOf),
/* harmony export */   QQ: () => (/* binding */ isRepadded),
/* harmony export */   vt: () => (/* binding */ describePadding)
/* harmony export */ });
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2517);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/* harmony import */ var _signer_padding_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6145);



/** The largest page size that all stored libraries are aligned to. */
function pageSizeOf({ entries }, sizes = [65536, 16384, 4096]) {
    const libraries = entries.filter(({ isStored, key }) => isStored && key.endsWith('.so'));
    return sizes.find((size) => libraries.every(({ dataOffset }) => dataOffset % size === 0));
}
/** apksigner does so from 35 on, unless it is told to preserve the alignment. */
function isRepadded({ entries }) {
    const stored = entries.filter((entry) => entry.isStored && !entry.isDirectory);
    return (stored.length > 0 && stored.every(({ localExtra }) => (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .statedAlignment */ .PC)(localExtra) !== undefined));
}
/** How the APK's entries are padded, in words. */
function describePadding(apk) {
    const stored = apk.entries.filter((entry) => entry.isStored && !entry.isDirectory);
    const withField = stored.filter(({ localExtra }) => (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .statedAlignment */ .PC)(localExtra) !== undefined).length;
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
        style = `alignment fields on ${withField} of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(stored.length, 'stored entry', 'stored entries')}`;
    else if (stored.every(({ localExtra }) => localExtra.length === 0))
        style = 'none';
    return [
        style,
        unaligned > 0 && `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(unaligned, 'stored entry is', 'stored entries are')} not aligned`,
        libraries.length > 0 &&
            (pageSize ? `libraries on ${pageSize / 1024} KiB pages` : 'libraries not on page boundaries'),
        virtualEntry !== undefined && `a virtual entry of ${virtualEntry} bytes first`,
    ]
        .filter(Boolean)
        .join('; ');
}


/***/ }),

/***/ 5848:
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

/***/ 2715:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X$: () => (/* binding */ reshapeExtra),
/* harmony export */   XJ: () => (/* binding */ extraLength),
/* harmony export */   mY: () => (/* binding */ planGraft),
/* harmony export */   nD: () => (/* binding */ paddingIn)
/* harmony export */ });
/* harmony import */ var _android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(401);
/* harmony import */ var _android_zip_entry_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1918);
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2517);
/* harmony import */ var _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7190);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7224);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5353);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2791);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(5848);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9145);









/** The build's own fields, with the shape's padding between them. */
function reshapeExtra(extra, shape = []) {
    const fields = [...(0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .dataParts */ .H1)(extra)];
    const parts = [
        ...shape.flatMap((part) => (part === 'field' ? (fields.shift() ?? []) : part)),
        ...fields,
    ];
    // Fields that the reference lacks can leave no room for its padding.
    return extraLength(parts) <= _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_U16 */ .Y0 ? parts : parts.filter(_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .isData */ .$V);
}
function extraLength(parts) {
    return parts.reduce((sum, part) => sum + ((0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .isData */ .$V)(part) ? part.bytes.length : (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .paddingLength */ .gi)(part)), 0);
}
function addExtra(plan, parts) {
    for (const part of parts) {
        if ((0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .isData */ .$V)(part)) {
            plan.addBytes('build', part.bytes);
        }
        else {
            if (part.alignment !== undefined)
                plan.addBytes('padding', (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .alignmentHeader */ .pn)(part.alignment, part.zeros));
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
            plan.addBytes('padding', (0,_android_zip_gap_js__WEBPACK_IMPORTED_MODULE_3__/* .virtualEntryHeader */ .fp)(spacer.virtualEntry));
            plan.addZeros(spacer.virtualEntry - _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .LOCAL */ .G8.size);
        }
        else {
            plan.add('build', build.source, spacer.buildOffset, spacer.length);
        }
    }
}
const paddingIn = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .memoized */ .x)((extra) => extra.length - extraLength((0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .dataParts */ .H1)(extra)));
function hasShape(extra, shape) {
    const own = (0,_recipe_js__WEBPACK_IMPORTED_MODULE_7__/* .shapeOf */ .F5)(extra);
    if (own === shape || !own || !shape)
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
 * Adds a stretch of the build that the graft leaves as it is, as one segment. Some of its bytes
 * would be made anew to the same values, and are counted under their own origin: `remade` says how
 * many, since the count does not depend on where they lie.
 */
function addUnchanged(plan, from, start, end, remade) {
    plan.add('build', from, start, end - start - remade.length);
    plan.add(remade.origin, from, end - remade.length, remade.length);
}
function addLocal(plan, { source }, entry, shape) {
    const extra = entry.localExtra;
    if (hasShape(extra, shape))
        return addUnchanged(plan, source, entry.offset, entry.end, {
            origin: 'padding',
            length: shape ? paddingIn(extra) : 0,
        });
    const parts = reshapeExtra(extra, shape);
    plan.add('build', source, entry.offset, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .LOCAL */ .G8.extraLength);
    plan.addBytes('computed', (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .u16 */ .NX)(extraLength(parts)));
    plan.add('build', source, entry.offset + _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .LOCAL */ .G8.size, entry.key.length);
    addExtra(plan, parts);
    plan.add('build', source, entry.dataOffset, entry.end - entry.dataOffset);
}
function addSignatureRecord(plan, { record }, offset) {
    plan.add('signature', record, 0, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.offset);
    plan.addBytes('computed', (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .u32 */ .DH)(offset));
    plan.add('signature', record, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.size, record.length - _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.size);
}
function addRecord(plan, entry, shape, offset) {
    const { directory, recordStart, recordEnd, centralExtra } = entry;
    const keepsExtra = centralExtra.length === 0 && !shape;
    if (keepsExtra && offset === entry.offset)
        return addUnchanged(plan, directory, recordStart, recordEnd, {
            origin: 'computed',
            length: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.size - _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.offset,
        });
    const addRange = (start, end) => plan.add('build', directory, recordStart + start, end - start);
    const parts = keepsExtra ? [] : reshapeExtra(centralExtra, shape);
    addRange(0, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.extraLength);
    if (keepsExtra)
        addRange(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.extraLength, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.commentLength);
    else
        plan.addBytes('computed', (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .u16 */ .NX)(extraLength(parts)));
    addRange(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.commentLength, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.offset);
    plan.addBytes('computed', (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .u32 */ .DH)(offset));
    const nameEnd = _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.size + entry.key.length;
    addRange(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .CENTRAL */ .w8.size, nameEnd);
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
    const inFile = interleave(build.inFileOrder.filter(isTaken), recipe, 'fileIndex');
    const offsets = new Map();
    for (const member of inFile) {
        if (member instanceof _android_zip_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ZipEntry */ .WS) {
            const padding = recipe.padding.get(member.key);
            addSpacers(plan, build, padding?.before);
            offsets.set(member, plan.size);
            addLocal(plan, build, member, padding?.localExtra);
        }
        else {
            addSpacers(plan, build, member.before);
            offsets.set(member, plan.size);
            plan.add('signature', member.local.source, member.local.offset, member.local.length);
        }
    }
    addSpacers(plan, build, recipe.afterEntries);
    const entriesEnd = plan.size;
    if (recipe.block)
        plan.addBytes('signature', recipe.block);
    const directoryOffset = plan.size;
    const entryCount = inFile.length;
    if (directoryOffset >= _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_U32 */ .q4 || entryCount > _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_U16 */ .Y0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ApkgraftError */ .j('limit-exceeded', `With the signature, ${build.source.name} would be over the limit of 4 GiB or 65,535 entries.`);
    }
    for (const member of interleave(build.entries.filter(isTaken), recipe, 'directoryIndex')) {
        const offset = offsets.get(member) ?? 0;
        if (member instanceof _android_zip_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ZipEntry */ .WS)
            addRecord(plan, member, recipe.padding.get(member.key)?.centralExtra, offset);
        else
            addSignatureRecord(plan, member, offset);
    }
    const comment = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutTrailingZeros */ .Im)(build.end.comment);
    const commentZeros = Math.min(recipe.commentZeros, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_U16 */ .Y0 - comment.length);
    const directorySize = plan.size - directoryOffset;
    plan.addBytes('computed', (0,_android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeEndRecord */ .R0)({ entryCount, directoryOffset, directorySize }, comment.length + commentZeros));
    plan.addBytes('build', comment);
    plan.addZeros(commentZeros);
    return { plan, entriesEnd };
}


/***/ }),

/***/ 9145:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   H6: () => (/* binding */ isDroppedBySigners),
/* harmony export */   Sx: () => (/* binding */ recipeOf),
/* harmony export */   m_: () => (/* binding */ commentZerosOf),
/* harmony export */   wR: () => (/* binding */ takenFromBuild)
/* harmony export */ });
/* harmony import */ var _android_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2376);
/* harmony import */ var _android_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3166);
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2517);
/* harmony import */ var _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7190);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5353);
/* harmony import */ var _base_io_window_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3447);






/** Directories, and what may be left of an earlier signature (apksig's DefaultApkSignerEngine). */
function isDroppedBySigners({ key }) {
    return key.endsWith('/') || (0,_android_signature_v1_file_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamedLikeV1File */ .o2)(key) || key === _android_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_0__/* .STAMP_ENTRY */ .xX;
}
/** Which of the build's entries go into the graft. */
function takenFromBuild(build, { signatureEntries, kept }) {
    const replaced = new Set(signatureEntries.map(({ key }) => key));
    return (entry) => {
        if (replaced.has(entry.key))
            return false;
        if (kept.has(entry.key) || !isDroppedBySigners(entry))
            return true;
        return entry.key === _android_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_0__/* .STAMP_ENTRY */ .xX && !(0,_android_signature_source_stamp_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOwnStamp */ .AZ)(build);
    };
}
/** Gives `undefined` for an extra field with no padding. */
const shapeOf = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)((extra) => {
    const parts = (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .splitExtra */ .fK)(extra);
    return parts.every(_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .isData */ .$V) ? undefined : parts.map((part) => ((0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .isData */ .$V)(part) ? 'field' : part));
});
function commentZerosOf({ end }) {
    return end.comment.length - (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutTrailingZeros */ .Im)(end.comment).length;
}
function recipeOf(reference, signature) {
    const source = new _base_io_window_js__WEBPACK_IMPORTED_MODULE_4__/* .ReadAhead */ ._(reference.source);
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
        const before = offset > position ? (0,_android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .readGap */ .pT)(source, position, offset).fillers : undefined;
        position = end;
        if (signature.has(entry)) {
            const local = { source: reference.source, offset, length: end - offset };
            recipe.signatureEntries.push({
                key,
                local,
                record: entry.record,
                before: before ?? [],
                fileIndex,
                directoryIndex: entry.index,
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
    recipe.afterEntries = (0,_android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .readGap */ .pT)(source, position, reference.entriesEnd).fillers;
    return recipe;
}


/***/ }),

/***/ 9639:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ix: () => (/* binding */ OLD_GRADLE_FILES),
/* harmony export */   Kt: () => (/* binding */ latestDate),
/* harmony export */   XH: () => (/* binding */ COPIER_ACCEPTS),
/* harmony export */   ZL: () => (/* binding */ APKSIGNER_FILES),
/* harmony export */   ss: () => (/* binding */ GRADLE_FILES)
/* harmony export */ });
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7224);

const APKSIGNER_FILES = {
    madeBy: 20,
    version: 20,
    flags: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_UTF8 */ .Tq,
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
    flags: [0, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_DESCRIPTOR */ .rh, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_DESCRIPTOR */ .rh | _android_zip_records_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_UTF8 */ .Tq],
};
/** Signers date their files as the latest entry that they keep, so that signing is repeatable. */
function latestDate(build, isTaken) {
    return build.entries.reduce((latest, entry) => (isTaken(entry) ? Math.max(latest, entry.dosDateTime) : latest), 0);
}


/***/ }),

/***/ 6145:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ip: () => (/* binding */ copierStyle),
/* harmony export */   e3: () => (/* binding */ PRESERVING),
/* harmony export */   ng: () => (/* binding */ imitatePadding),
/* harmony export */   q_: () => (/* binding */ leadingVirtualEntry)
/* harmony export */ });
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2517);
/* harmony import */ var _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7190);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5353);
/* harmony import */ var _planner_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2715);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9145);





/** apksigner up to 34, or later with --alignment-preserved. */
const PRESERVING = { repad: 'moved', with: 'field', pageSize: 4096 };
/** What F-Droid's copier does, given the size of the reference's leading virtual entry. */
function copierStyle(virtualEntry) {
    return virtualEntry === undefined ? PRESERVING : { ...PRESERVING, with: 'zeros', virtualEntry };
}
function leadingVirtualEntry(apk) {
    const [first] = (0,_android_zip_gap_js__WEBPACK_IMPORTED_MODULE_1__/* .readGap */ .pT)(apk.source, 0, apk.inFileOrder[0]?.offset ?? 0).fillers;
    return first && 'virtualEntry' in first ? first.virtualEntry : undefined;
}
function alignmentOf(entry, pageSize) {
    const stated = (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .statedAlignment */ .PC)(entry.localExtra);
    if (stated !== undefined)
        return stated || 1;
    return entry.key.endsWith('.so') ? pageSize : 4;
}
/**
 * The new shape of the local extra field for an entry that now starts at `offset`, if it gets one.
 */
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
        ? { zeros: (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .paddingTo */ .x$)(alignment, unpaddedEnd) }
        : { alignment, zeros: (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .paddingTo */ .x$)(alignment, unpaddedEnd + _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .ALIGNMENT_HEADER_SIZE */ .Kz) };
    return [...fields.map(() => 'field'), padding];
}
function imitatePadding(build, isTaken, style) {
    const padding = new Map();
    const dataOffsets = new Map();
    const addsVirtualEntry = style.virtualEntry !== undefined && (style.closeGaps === true || !leadingVirtualEntry(build));
    let before = addsVirtualEntry ? [{ virtualEntry: style.virtualEntry ?? 0 }] : [];
    let inOutput = addsVirtualEntry ? (style.virtualEntry ?? 0) : 0;
    let inBuild = 0;
    for (const entry of build.inFileOrder) {
        if (entry.offset > inBuild && !style.closeGaps) {
            before.push({ buildOffset: inBuild, length: entry.offset - inBuild });
            inOutput += entry.offset - inBuild;
        }
        inBuild = entry.end;
        if (!isTaken(entry))
            continue;
        const changed = repadded(entry, inOutput, style);
        const growth = changed
            ? (0,_planner_js__WEBPACK_IMPORTED_MODULE_3__/* .extraLength */ .XJ)((0,_planner_js__WEBPACK_IMPORTED_MODULE_3__/* .reshapeExtra */ .X$)(entry.localExtra, changed)) - entry.localExtra.length
            : 0;
        const localExtra = changed ?? (0,_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .shapeOf */ .F5)(entry.localExtra);
        const centralExtra = (0,_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .shapeOf */ .F5)(entry.centralExtra);
        if (before.length > 0 || localExtra || centralExtra)
            padding.set(entry.key, { before, localExtra, centralExtra });
        if (changed || inOutput !== entry.offset)
            dataOffsets.set(entry, inOutput + entry.dataOffset - entry.offset + growth);
        inOutput += entry.end - entry.offset + growth;
        before = [];
    }
    return { padding, trailing: before, dataOffsets };
}


/***/ }),

/***/ 8036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UV: () => (/* binding */ inSignatureEntry),
/* harmony export */   _0: () => (/* binding */ afterDeflateStream),
/* harmony export */   _i: () => (/* binding */ findStrays),
/* harmony export */   fq: () => (/* binding */ strayFinding),
/* harmony export */   r8: () => (/* binding */ isRoutine)
/* harmony export */ });
/* harmony import */ var _android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2631);
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2517);
/* harmony import */ var _android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7190);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5353);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(985);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5642);
/* harmony import */ var _base_io_window_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3447);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(8434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(987);









/**
 * Extra fields that ZIP tools put on any file: the JAR mark, times and owners, with their largest
 * sizes.
 */
const ROUTINE_FIELDS = new Map([
    [0xcafe, 0],
    [0x5455, 13],
    [0x5855, 12],
    [0x7875, 11],
    [0x000a, 32],
]);
const SAMPLE_SIZE = 64;
/** Whether a field is of a routine kind and size, and is the first of its kind. */
function isRoutine({ id, bytes }, index, all) {
    return (bytes.length - _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .FIELD_HEADER_SIZE */ .vy <= (ROUTINE_FIELDS.get(id ?? 0) ?? -Infinity) &&
        all.findIndex((other) => other.id === id) === index);
}
function strayRange(source, place, offset, end, entry) {
    const sample = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_5__/* .readBytes */ .io)(source, offset, Math.min(SAMPLE_SIZE, end - offset));
    return { place, entry, offset, length: end - offset, sample };
}
function inHeaders(entry, pick) {
    const [local, central] = [(0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .dataParts */ .H1)(entry.localExtra), (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .dataParts */ .H1)(entry.centralExtra)];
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
    const isEmpty = unused === 0 || (unused <= SAMPLE_SIZE && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .isZero */ .be)((0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_5__/* .readBytes */ .io)(source, end - unused, unused)));
    return isEmpty ? [] : [strayRange(source, place, end - unused, end, entry.name)];
}
/** A signature entry is copied raw, so its headers and its compressed bytes must hide nothing. */
function inSignatureEntry(source, entry) {
    const { name, offset, comment } = entry;
    return [
        ...inHeaders(entry, (field, index, all) => isRoutine(field, index, all) ? undefined : field.bytes),
        ...((0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .isZero */ .be)(comment)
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
        ...afterDeflateStream(source, entry, (0,_android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_0__/* .readContent */ .c_)(source, entry, 'jarManifest').unused),
    ];
}
function findStrays(apk, signature = new Set()) {
    const source = new _base_io_window_js__WEBPACK_IMPORTED_MODULE_6__/* .ReadAhead */ ._(apk.source);
    const strays = [];
    const checkGap = (start, end, place) => {
        const { strayOffset } = (0,_android_zip_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .readGap */ .pT)(source, start, end);
        if (strayOffset !== undefined)
            strays.push(strayRange(source, place, strayOffset, end));
    };
    let position = 0;
    for (const entry of apk.inFileOrder) {
        if (entry.offset > position)
            checkGap(position, entry.offset, `before ${entry.name}`);
        if (signature.has(entry))
            strays.push(...inSignatureEntry(source, entry));
        else if ((0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .dataParts */ .H1)(entry.localExtra).length + entry.centralExtra.length > 0)
            strays.push(...inHeaders(entry, _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_1__/* .strayPart */ .tJ));
        position = entry.end;
    }
    checkGap(position, apk.entriesEnd, 'after the last entry');
    checkGap(apk.end.directoryOffset + apk.end.directorySize, apk.end.offset, 'after the central directory');
    return strays;
}
function strayFinding(side, { place, entry, offset, length, sample }) {
    const holder = side === 'APK' ? 'the APK' : _base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .SIDE_NAMES */ .Jy[side];
    const fix = side === 'reference'
        ? 'These bytes do not come from your source. Find the step between building and publishing that adds them, and sign a clean build.'
        : 'An incremental build can leave old data in the APK, so run `./gradlew clean` first.';
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .error */ .z3)('unexplained-bytes', `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_8__/* .capitalised */ .Iu)(holder)} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_8__/* .formatBytes */ .z3)(length)} that belong to none of its files, ${place} (offset ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_8__/* .formatCount */ .B4)(offset)}): ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_8__/* .preview */ .VH)(sample)}`, { entry, fix });
}


/***/ }),

/***/ 4028:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ apksIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9714);
/* harmony import */ var _android_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6908);
/* harmony import */ var _android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1013);
/* harmony import */ var _android_zip_archive_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2808);
/* harmony import */ var _android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(401);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(985);
/* harmony import */ var _base_io_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3559);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(5642);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(316);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(987);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(6837);
/** Decides by name and by content which files are APKs, and takes APKs out of ZIP archives. */














/** What one archive, with all that is nested in it, may unpack to. docs/limits.md states it. */
const UNPACKED_BYTES = { least: 256 * _base_limits_js__WEBPACK_IMPORTED_MODULE_11__/* .MIB */ .D6, perByte: 32 };
/** What making one more file counts as. */
const BYTES_PER_FILE = 128 * 1024;
const ZIP_START = 'PK\x03\x04';
/** The Finder's `._NAME` files start with this (RFC 1740, AppleDouble). */
const APPLE_DOUBLE = '\x00\x05\x16\x07';
const GZIP_START = '\x1f\x8b';
const TAR_MAGIC = { text: 'ustar', offset: 257 };
const BUNDLE_OR_LIBRARY_NAME = /\.(aab|aar)$/i;
const ONLY_ZIP = 'Only ZIP archives are unpacked.';
function isNamedLikeApks(name) {
    return (0,_android_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .isApkName */ .W3)(name) || (0,_android_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .isApkSetName */ .e6)(name);
}
/** Whether a name alone is a reason to look at the content. */
function isTellingName(name) {
    return (0,_android_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .isApkName */ .W3)(name) || (0,_android_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldApks */ .uy)(name) || (0,_input_js__WEBPACK_IMPORTED_MODULE_13__/* .isRecipeName */ .G2)(name) || (0,_input_js__WEBPACK_IMPORTED_MODULE_13__/* .isOtherArchiveName */ .YO)(name);
}
function isGzipOrTar(head) {
    return head.startsWith(GZIP_START) || head.startsWith(TAR_MAGIC.text, TAR_MAGIC.offset);
}
/** A head that is too short to tell may still be that of a ZIP file. */
function mayStartArchive(head) {
    return ZIP_START.startsWith(head.slice(0, ZIP_START.length)) || isGzipOrTar(head);
}
/** Spares the usual case, an APK that is called one, a second parsing of its directory. */
function isPlainlyOneApk(source) {
    const end = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_7__/* .unlessMalformed */ .M5)(() => (0,_android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_5__/* .readEndRecord */ .lB)(source));
    if (!end || end.directorySize > _base_limits_js__WEBPACK_IMPORTED_MODULE_11__/* .LIMITS */ .b1.headers.max)
        return false;
    const directory = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_10__/* .readBytes */ .io)(source, end.directoryOffset, end.directorySize);
    return directory.includes(_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFEST_ENTRY */ .xX) && !/\.apk/i.test(directory.toString('latin1'));
}
function looksLikeRecipe(source) {
    if (!(0,_input_js__WEBPACK_IMPORTED_MODULE_13__/* .isRecipeName */ .G2)(source.name) || source.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_11__/* .LIMITS */ .b1.recipe.max)
        return false;
    const text = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_10__/* .readBytes */ .io)(source, 0, source.size).toString('latin1').replaceAll('\0', '');
    return /\b(Binaries|Builds|AllowedAPKSigningKeys)["']?:/.test(text);
}
function unreadable(file, reason, severity = _base_findings_js__WEBPACK_IMPORTED_MODULE_8__/* .warning */ .$e) {
    return (0,_input_js__WEBPACK_IMPORTED_MODULE_13__/* .unopened */ .xJ)(file, `${file.name} could not be opened, so any APK in it was not checked. ${reason}`, 'If it holds an APK, unpack it and name that APK. If not, leave it out.', severity);
}
/** An archive of another kind draws a warning if an APK shows in it, and a notice if nothing can be seen. */
async function otherArchive(file, source) {
    const head = (0,_android_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .headOf */ .Uo)(source).toString('latin1');
    if (!isGzipOrTar(head))
        return (0,_input_js__WEBPACK_IMPORTED_MODULE_13__/* .isOtherArchiveName */ .YO)(file.name) ? [unreadable(file, ONLY_ZIP, _base_findings_js__WEBPACK_IMPORTED_MODULE_8__/* .notice */ .lm)] : [];
    const { holdsApk } = await Promise.all(/* import() */[__nccwpck_require__.e(306), __nccwpck_require__.e(550)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3550));
    const answer = holdsApk(source, head.startsWith(GZIP_START));
    return answer ? [unreadable(file, ONLY_ZIP, answer === true ? _base_findings_js__WEBPACK_IMPORTED_MODULE_8__/* .warning */ .$e : _base_findings_js__WEBPACK_IMPORTED_MODULE_8__/* .notice */ .lm)] : [];
}
/** What a file stands for that is no sound ZIP archive. */
async function nonZip(file, source, reason) {
    const head = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_10__/* .readBytes */ .io)(source, 0, Math.min(source.size, 4)).toString('latin1');
    if (head === APPLE_DOUBLE && /(^|\/)\._[^/]*$/.test(file.name))
        return [];
    if (isNamedLikeApks(file.name))
        return [file];
    if (looksLikeRecipe(source)) {
        const message = `${file.name} looks like an F-Droid recipe. It was not read, so its APK and its allowed keys were not checked.`;
        return [(0,_input_js__WEBPACK_IMPORTED_MODULE_13__/* .unopened */ .xJ)(file, message, 'To check against a recipe, name that file itself.')];
    }
    if ((0,_android_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .isCompressedApkName */ .xw)(file.name))
        return [unreadable(file, ONLY_ZIP)];
    return head === ZIP_START || /\.zip$/i.test(file.name)
        ? [unreadable(file, reason)]
        : otherArchive(file, source);
}
/** The search of one file, with a budget for all that is nested in it. */
class Search {
    constructor(outermost, scratch, signal) {
        this.outermost = outermost;
        this.scratch = scratch;
        this.signal = signal;
        this.unpackedBytes = 0;
        this.allowedBytes = 0;
    }
    apksIn(file, depth) {
        return (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_10__/* .withFile */ .D4)(file, async (source) => {
            this.allowedBytes ||= UNPACKED_BYTES.least + UNPACKED_BYTES.perByte * source.size;
            // Whether the user or the file's name says that it is an APK, or a set of them.
            const isClaimed = file.isNamedAlone === true || isNamedLikeApks(file.name);
            if (isClaimed && isPlainlyOneApk(source))
                return [file];
            const { value: zip, finding } = await (0,_android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__/* .orFinding */ .X)(() => (0,_android_zip_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .readArchive */ .b)(source));
            if (!zip)
                return file.isNamedAlone ? [file] : nonZip(file, source, finding.message);
            const manifest = zip.byKey.get(_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFEST_ENTRY */ .xX);
            if (manifest && (await isCompiled(zip, manifest)))
                return [file];
            // An APK among the assets of an app bundle or a library is a part of it, and not published.
            if (manifest ?? (0,_android_apk_file_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .isAppBundle */ .y6)(zip)) {
                if (isClaimed)
                    return [file];
                if (BUNDLE_OR_LIBRARY_NAME.test(file.name))
                    return [];
            }
            const apks = await this.entriesOf(zip, file, depth + 1);
            // The check will say what a file is that claims to be an APK and holds none.
            return isClaimed && apks.every(_input_js__WEBPACK_IMPORTED_MODULE_13__/* .isUnopened */ .nk) ? [file, ...apks] : apks;
        });
    }
    async entriesOf(zip, container, depth) {
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_11__/* .enforceLimit */ .y8)('archiveDepth', depth, container.name);
        const { firstBytesOf } = await Promise.all(/* import() */[__nccwpck_require__.e(306), __nccwpck_require__.e(462)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1462));
        const apks = [];
        for (const entry of zip.entries) {
            if (!isTellingName(entry.name)) {
                if (entry.size < ZIP_START.length)
                    continue;
                const head = firstBytesOf(zip.source, entry);
                this.spend(head.length);
                if (!mayStartArchive(head.toString('latin1')))
                    continue;
            }
            apks.push(...(await this.entry(zip, entry, container, depth)));
            (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_11__/* .enforceLimit */ .y8)('nestedApks', apks.length, container.name);
        }
        return apks;
    }
    async entry({ source }, entry, container, depth) {
        const { unpackEntry } = await Promise.all(/* import() */[__nccwpck_require__.e(306), __nccwpck_require__.e(462)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1462));
        const file = {
            path: this.scratch.newPath(),
            name: `${container.name}/${entry.name}`,
            fileId: container.fileId && `${container.fileId}/${entry.index}`,
            container,
            findings: container.findings,
        };
        this.spend(entry.size + BYTES_PER_FILE);
        const { finding } = await (0,_android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_3__/* .orFinding */ .X)(() => unpackEntry(source, entry, file.path, this.signal));
        if (!finding)
            return this.apksIn(file, depth);
        return [
            isNamedLikeApks(file.name)
                ? { ...file, failure: { finding } }
                : unreadable(file, finding.message),
        ];
    }
    spend(bytes) {
        this.unpackedBytes += bytes;
        if (this.unpackedBytes <= this.allowedBytes)
            return;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ApkgraftError */ .j('limit-exceeded', `${this.outermost.name} unpacks to more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_12__/* .formatBytes */ .z3)(this.allowedBytes)}, the limit for an archive of its size.`);
    }
}
/** An Android library (AAR) has a manifest too, but as text. */
async function isCompiled({ source }, manifest) {
    const { firstBytesOf } = await Promise.all(/* import() */[__nccwpck_require__.e(306), __nccwpck_require__.e(462)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1462));
    return !/^(\xef\xbb\xbf)?\s*</.test(firstBytesOf(source, manifest).toString('latin1', 0, 64));
}
function isDanglingLink({ path, fileId }) {
    try {
        return fileId === undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink();
    }
    catch {
        return false;
    }
}
/**
 * The APKs that a file stands for: itself, those in it at any depth, or none. Whatever looks like
 * an APK or an archive of them gives at least one input, however broken it is.
 */
async function apksIn(file, scratch, signal) {
    if (file.failure ?? (0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isFolder */ .lQ)(file.path))
        return [file];
    try {
        return await new Search(file, scratch, signal).apksIn(file, 0);
    }
    catch (thrown) {
        const failure = (0,_input_js__WEBPACK_IMPORTED_MODULE_13__/* .failureOf */ .g5)('reference-unavailable', thrown);
        if (file.isNamedAlone === true || isNamedLikeApks(file.name))
            return [{ ...file, failure }];
        // A link that leads nowhere has no content, and so only its name can tell.
        return isDanglingLink(file) && !isTellingName(file.name)
            ? []
            : [unreadable(file, failure.finding.message)];
    }
}


/***/ }),

/***/ 2633:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ Fetcher)
});

// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __nccwpck_require__(3559);
// EXTERNAL MODULE: ./build/compiled/base/io/temporary.js
var temporary = __nccwpck_require__(7928);
// EXTERNAL MODULE: ./build/compiled/inputs/apks-inside.js
var apks_inside = __nccwpck_require__(4028);
// EXTERNAL MODULE: ./build/compiled/inputs/net/address.js
var net_address = __nccwpck_require__(1834);
;// CONCATENATED MODULE: ./build/compiled/inputs/forges/release-page.js

/** A tag may hold a slash. On GitLab, what lies below `downloads` is a file. */
const PAGES = [
    /^\/([^/]+\/.+?)(\/-)\/releases\/(?!.*\/downloads\/)(?:permalink\/latest|(.+?))\/?$/,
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

// EXTERNAL MODULE: ./build/compiled/inputs/input.js + 1 modules
var input = __nccwpck_require__(6837);
// EXTERNAL MODULE: ./build/compiled/inputs/local-paths.js
var local_paths = __nccwpck_require__(4252);
;// CONCATENATED MODULE: ./build/compiled/inputs/fetcher.js








/** Turns paths, globs, archives and addresses into files on this machine. */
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
    /**
     * Gives at least one input. What cannot be had is one with a `failure`, so that it hides no other.
     *
     * @param isWanted narrows the local files before they are opened
     */
    async fetch(spec, exclusions = [], isWanted) {
        // Several builds may name one file, which is then fetched and unpacked once.
        const isShared = (0,net_address/* isUrl */.gU)(spec) || (!isWanted && exclusions.length === 0);
        let inputs = isShared ? this.fetched.get(spec) : undefined;
        try {
            inputs ??= await ((0,net_address/* isUrl */.gU)(spec) ? this.remote(spec) : this.local(spec, exclusions, isWanted));
        }
        catch (thrown) {
            inputs = [(0,input/* unavailable */.hU)((0,net_address/* isUrl */.gU)(spec) ? (0,net_address/* publicText */.jk)(spec) : spec, thrown)];
        }
        if (isShared)
            this.fetched.set(spec, inputs);
        return inputs;
    }
    close() {
        this.scratch.remove();
    }
    async apksAmong(files) {
        const inputs = [];
        for (const file of files)
            inputs.push(...((0,input/* isRecipe */.dx)(file) ? [file] : await (0,apks_inside/* apksIn */.F)(file, this.scratch, this.options.signal)));
        return inputs;
    }
    async local(spec, exclusions, isWanted = () => true) {
        const files = await (0,local_paths/* localFiles */.Jd)(spec, exclusions);
        const inputs = await this.apksAmong(files.filter(isWanted));
        if (inputs.length > 0)
            return inputs;
        // The check can say what these are instead: a damaged signature folder, or an app bundle.
        const others = (0,paths/* isFolder */.lQ)(spec) && exclusions.length === 0
            ? [{ path: spec, name: spec }]
            : files.filter(({ container }) => !container);
        if (others.length === 0)
            throw (0,local_paths/* nothingAt */.V1)(spec, exclusions);
        return others;
    }
    async remote(address) {
        const { Downloader } = await __nccwpck_require__.e(/* import() */ 887).then(__nccwpck_require__.bind(__nccwpck_require__, 7887));
        const downloader = new Downloader(this.tokens, this.scratch, this.options);
        const page = parseReleasePage(address);
        if (page)
            return downloader.release(page);
        return this.apksAmong([{ ...(await downloader.file(address)), isNamedAlone: true }]);
    }
}


/***/ }),

/***/ 6837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  O4: () => (/* binding */ areCopies),
  g5: () => (/* binding */ failureOf),
  Kl: () => (/* binding */ faultOf),
  _L: () => (/* binding */ fileDigestOf),
  bV: () => (/* binding */ fileNameOf),
  R8: () => (/* binding */ filesOf),
  ls: () => (/* binding */ identify),
  YO: () => (/* binding */ isOtherArchiveName),
  dx: () => (/* binding */ isRecipe),
  G2: () => (/* binding */ isRecipeName),
  nk: () => (/* binding */ isUnopened),
  wG: () => (/* binding */ pathsOf),
  hU: () => (/* binding */ unavailable),
  xJ: () => (/* binding */ unopened),
  r5: () => (/* binding */ withContainers)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __nccwpck_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/app.js
var app = __nccwpck_require__(1488);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __nccwpck_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __nccwpck_require__(2991);
// EXTERNAL MODULE: ./build/compiled/android/formats/resource-chunks.js
var resource_chunks = __nccwpck_require__(328);
// EXTERNAL MODULE: ./build/compiled/android/formats/xml-reader.js
var xml_reader = __nccwpck_require__(9922);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry-data.js + 1 modules
var entry_data = __nccwpck_require__(2631);
;// CONCATENATED MODULE: ./build/compiled/android/apk/split-needs.js






/** Attributes of `android.R.attr`. */
const ID = {
    name: 0x01010003,
    value: 0x01010024,
    isSplitRequired: 0x01010591,
    requiredSplitTypes: 0x0101064e,
    splitTypes: 0x0101064f,
};
/** `isSplitRequired` and the types are the platform's own; the `<meta-data>` is bundletool's older form. */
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
    const bytes = entry ? (0,entry_data/* readContent */.c_)(source, entry, 'manifest').content : base_bytes/* NO_BYTES */.CR;
    for (const node of (0,xml_reader/* readBinaryXml */.Hj)(bytes))
        if (node.kind === 'element')
            (0,failures/* attempt */.CD)(() => addNeeds(node, needs));
    return needs;
}

// EXTERNAL MODULE: ./build/compiled/android/apk/unsound.js
var unsound = __nccwpck_require__(1013);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var findings = __nccwpck_require__(985);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __nccwpck_require__(3559);
// EXTERNAL MODULE: ./build/compiled/base/io/scan.js
var scan = __nccwpck_require__(2614);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __nccwpck_require__(5642);
// EXTERNAL MODULE: ./build/compiled/inputs/net/address.js
var address = __nccwpck_require__(1834);
;// CONCATENATED MODULE: ./build/compiled/inputs/input.js












const FIXES = {
    'unreadable-input': 'Check the path, and that the step which makes or downloads the file ran first.',
    'download-failed': 'Check that the file is published at that address, and that this job may read it.',
    'invalid-option': "Correct the recipe, or give the APK's own address in its place.",
    'unwritable-output': 'Choose a folder that can be written to, and that has room.',
};
/** Anything else than an `ApkgraftError`, and an abort, end the whole run. */
function failureOf(code, thrown) {
    if ((0,failures/* isUnsoundInput */.f)(thrown))
        return { finding: (0,unsound/* unsoundFinding */.K)(thrown) };
    if (!(thrown instanceof errors/* ApkgraftError */.j) || thrown.code === 'aborted')
        throw thrown;
    return { finding: (0,findings/* error */.z3)(code, thrown.message, { fix: FIXES[thrown.code] }), cause: thrown };
}
function unavailable(name, thrown) {
    return { path: '', name, failure: failureOf('reference-unavailable', thrown) };
}
/** For a file that might be, hold or name an APK, and that was not looked into. */
function unopened(file, message, fix, severity = findings/* warning */.$e) {
    const finding = severity('unused-reference', message, { title: 'A file was not opened', fix });
    return { ...file, failure: { finding } };
}
function isUnopened({ failure }) {
    return failure !== undefined && failure.finding.severity !== 'error';
}
/** A local file that two lines name by one path counts once: for the first line that opens it. */
function filesOf(listings) {
    const files = new Map();
    for (const file of listings.flatMap((listing) => listing.files)) {
        const key = file.fileId === undefined ? file : `${file.fileId} ${(0,external_node_path_.resolve)(file.name)}`;
        const earlier = files.get(key);
        if (!earlier || isUnopened(earlier))
            files.set(key, file);
    }
    return [...files.values()];
}
function isRecipeName(name) {
    return /\.ya?ml$/i.test(name);
}
/** An archive of a kind that is not unpacked. */
function isOtherArchiveName(name) {
    return /\.(7z|rar|tgz|tar(\.\w+)?)$/i.test(name);
}
/** A recipe counts only if a path, a glob or an address names it: one in a folder is not followed. */
function isRecipe({ name, container }) {
    return !container && isRecipeName(name);
}
/** The last part of a path or an address, as people would write it. */
function fileNameOf({ name }) {
    return (0,external_node_path_.basename)((0,address/* isUrl */.gU)(name) ? (0,address/* unescaped */.tv)(name) : name);
}
/** Reads each file's manifest. An unsound or unreadable file stays without an `app`. */
async function identify(inputs) {
    for (const input of inputs) {
        if (input.app ?? input.failure ?? (0,paths/* isFolder */.lQ)(input.path))
            continue;
        try {
            await (0,unsound/* orFinding */.X)(() => (0,apk/* withApk */.N_)(input, async (apk) => {
                input.app = await (0,app/* describeApp */.N)(apk);
                input.needs = input.app && splitNeedsOf(apk);
            }));
        }
        catch (thrown) {
            input.failure = failureOf('reference-unavailable', thrown);
        }
    }
}
/** Why a file is no sound APK, if it is not. */
async function faultOf(input) {
    if (input.failure ?? input.app ?? (0,paths/* isFolder */.lQ)(input.path))
        return input.failure;
    const { finding } = await (0,unsound/* orFinding */.X)(() => (0,apk/* withApk */.N_)(input, () => undefined));
    return finding && { finding };
}
async function fileDigestOf(input, signal) {
    return (input.sha256 ??= await (0,source/* withFile */.D4)(input, (source) => (0,scan/* sha256Of */.Bj)(source, { signal })));
}
/** Whether two sound APKs have the same bytes. */
async function areCopies(a, b) {
    if (!a.app || !b.app || (0,paths/* sizeOfFile */.JL)(a.path) !== (0,paths/* sizeOfFile */.JL)(b.path))
        return false;
    return (await fileDigestOf(a)) === (await fileDigestOf(b));
}
/** The file, and then each archive and folder that it lies in. */
function withContainers(input) {
    return [input, ...(input.container ? withContainers(input.container) : [])];
}
/** Every file and folder that the inputs are or lie in. */
function pathsOf(inputs) {
    return [...new Set(inputs.flatMap(withContainers).map(({ path }) => path))];
}


/***/ }),

/***/ 2105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  O1: () => (/* binding */ takeInventory),
  Dh: () => (/* binding */ takeInventoryAlone),
  JX: () => (/* binding */ unaccountedFor)
});

// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __nccwpck_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var findings = __nccwpck_require__(985);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __nccwpck_require__(3559);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/android/apk/file-kind.js
var file_kind = __nccwpck_require__(6908);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __nccwpck_require__(987);
// EXTERNAL MODULE: ./build/compiled/inputs/input.js + 1 modules
var input = __nccwpck_require__(6837);
// EXTERNAL MODULE: ./build/compiled/inputs/local-paths.js
var local_paths = __nccwpck_require__(4252);
// EXTERNAL MODULE: ./build/compiled/inputs/net/address.js
var address = __nccwpck_require__(1834);
;// CONCATENATED MODULE: ./build/compiled/inputs/builds.js
/** Finds the builds, and keeps them apart from the published files. */








function refuseSwapped(lines) {
    const spec = lines.find((line) => (0,address/* isUrl */.gU)(line) || (0,input/* isRecipeName */.G2)(line) || (0,local_paths/* isSignatureFolder */.b9)(line));
    if (spec === undefined)
        return;
    throw new errors/* ApkgraftError */.j('unreadable-input', `${(0,address/* isUrl */.gU)(spec) ? (0,address/* publicText */.jk)(spec) : spec} was given as your build, but it can only stand for a published APK. The two look swapped: what was published is the reference, and comes first.`);
}
/** A build folder is full of half-made archives, so in it only a file called `.apk` counts. */
function mayBeBuild({ name, path, container }) {
    return !(0,paths/* isFolder */.lQ)(path) && (container ? (0,file_kind/* isApkName */.W3)(name) : !(0,input/* isRecipeName */.G2)(name));
}
async function listBuilds(lines, fetcher) {
    const { specs, exclusions } = (0,local_paths/* splitExclusions */._R)(lines);
    refuseSwapped(specs);
    const listings = [];
    for (const spec of specs) {
        const all = await fetcher.fetch(spec, exclusions, mayBeBuild);
        const named = all.filter(mayBeBuild);
        const files = named.filter((file) => !(0,input/* isUnopened */.nk)(file));
        // The check will say why an archive could not be opened.
        if (files.length === 0)
            files.push(...named.map((file) => ({ ...file, failure: undefined })));
        if (files.length === 0)
            files.push((0,input/* unavailable */.hU)(spec, (0,local_paths/* nothingAt */.V1)(spec)));
        listings.push({ spec, files });
    }
    return listings;
}
const idsOf = ({ files }) => new Set(files.flatMap(({ fileId }) => fileId ?? []));
/** Whether the user wrote the path of this file, or of the archive that holds it. */
function isSingledOut({ isNamedAlone, container }) {
    return container ? !(0,paths/* isFolder */.lQ)(container.path) && isSingledOut(container) : isNamedAlone === true;
}
/**
 * A wide folder or glob on one side may take in the other side's files, and a file compared with
 * itself proves nothing. So such a file stays only on the side that names it more closely, and in
 * doubt it is a published file. Only if the user named it twice is it both.
 */
function keepApart(published, builds) {
    if ((0,external_node_path_.resolve)(published.spec) === (0,external_node_path_.resolve)(builds.spec))
        return;
    const publishedIds = idsOf(published);
    const buildIds = idsOf(builds);
    const areBuildsNarrower = buildIds.size < publishedIds.size && [...buildIds].every((id) => publishedIds.has(id));
    const buildsById = new Map(builds.files.map((build) => [build.fileId, build]));
    const dropped = new Set();
    for (const file of published.files) {
        const build = file.fileId === undefined ? undefined : buildsById.get(file.fileId);
        if (!build || (isSingledOut(file) && isSingledOut(build)))
            continue;
        const isBuild = isSingledOut(build) || (areBuildsNarrower && !isSingledOut(file));
        if (isBuild)
            dropped.add(file);
        else
            for (const same of builds.files)
                if (same.fileId === build.fileId)
                    dropped.add(same);
    }
    for (const [listing, role] of [
        [published, 'your build'],
        [builds, 'what was published'],
    ]) {
        const kept = listing.files.filter((file) => !dropped.has(file));
        listing.files = kept.length > 0 ? kept : [nothingElseAt(listing, role)];
    }
}
function nothingElseAt({ spec, files }, role) {
    const names = (0,words/* listOf */.c3)(files.map(({ name }) => name));
    const message = `"${spec}" gives no APK but ${names}, which you named as ${role}. Keep the published APKs and your builds in folders of their own.`;
    return (0,input/* unavailable */.hU)(spec, new errors/* ApkgraftError */.j('unreadable-input', message));
}

// EXTERNAL MODULE: ./build/compiled/base/io/small-file.js
var small_file = __nccwpck_require__(3819);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./build/compiled/inputs/placeholders.js
/** References with `{package}` and the like, which are filled in from each build. */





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

;// CONCATENATED MODULE: ./build/compiled/inputs/files-for-builds.js
/** The two forms of reference that name files for a particular build: templates and recipes. */





async function fillTemplates(templates, builds, fetcher) {
    const listings = [];
    for (const build of builds) {
        if (!build.app)
            continue;
        for (const spec of templates) {
            const files = await fetcher.fetch(fillTemplate(spec, build.name, build.app));
            listings.push({
                spec,
                build,
                files: files.map((file) => ({ ...file, isNamedAlone: false })),
            });
        }
    }
    return listings;
}
/** The APKs that a recipe names, with its pins. Without an app, those of its current build. */
async function filesOfRecipe(file, app, fetcher) {
    if (file.failure)
        return [file];
    const { parseFdroidRecipe, publishedAddress } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(263)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5263));
    try {
        const recipe = parseFdroidRecipe(file.name, (0,small_file/* readSmallFile */.E)(file.path, 'recipe'));
        return (await fetcher.fetch(publishedAddress(recipe, app))).map((apk) => ({
            ...apk,
            isNamedAlone: false,
            pins: recipe.pins,
            findings: [...(file.findings ?? []), ...(apk.findings ?? [])],
        }));
    }
    catch (thrown) {
        return [(0,input/* unavailable */.hU)(file.name, thrown)];
    }
}
/** A recipe is named after its package. One that stands alone may have any name. */
function recipesFor(build, recipes, builds) {
    return recipes.filter((recipe) => {
        const name = (0,input/* fileNameOf */.bV)(recipe).replace(/\.ya?ml$/i, '');
        const servesAny = recipes.length === 1 && !builds.some(({ app }) => app?.package === name);
        return servesAny || name === build.app?.package;
    });
}
function unreadRecipe(recipe, builds) {
    const packages = [...new Set(builds.flatMap(({ app }) => app?.package ?? []))];
    const finding = (0,findings/* warning */.$e)('unused-reference', `The recipe ${recipe.name} is not named after the package of any build, so its APK and its allowed keys were not checked.`, {
        title: 'A recipe without a build',
        fix: `Leave it out, or name it after its package, as F-Droid does${packages.length > 0 ? `: ${(0,words/* listOf */.c3)(packages.map((name) => `\`${name}.yml\``))}` : ''}.`,
    });
    return { ...recipe, failure: recipe.failure ?? { finding } };
}
/** One item for each file of each listing's origin, with all the builds that it was named for. */
function itemsOf(listings) {
    const items = new Map();
    for (const { spec: origin, files, build } of listings)
        for (const file of files) {
            const key = JSON.stringify([origin, file.path, file.failure?.finding.message]);
            const item = items.get(key) ?? { ...file, namedFor: { origin, builds: [] } };
            item.namedFor.builds.push(build);
            items.set(key, item);
        }
    return [...items.values()];
}
/** Follows the recipes among the files. One that serves no build stays, as an item with a warning. */
async function itemsForBuilds(recipes, filled, builds, fetcher) {
    const followed = [];
    for (const build of builds.filter(({ app }) => app)) {
        const own = (0,input/* filesOf */.R8)(filled.filter((listing) => listing.build === build)).filter(input/* isRecipe */.dx);
        for (const recipe of recipesFor(build, [...recipes, ...own], builds)) {
            const files = await filesOfRecipe(recipe, build.app, fetcher);
            followed.push({ spec: recipe.name, build, files });
        }
    }
    const unread = [...recipes, ...(0,input/* filesOf */.R8)(filled).filter(input/* isRecipe */.dx)].filter(({ name }) => !followed.some(({ spec }) => spec === name));
    return [
        ...itemsOf(filled).filter((item) => !(0,input/* isRecipe */.dx)(item)),
        ...itemsOf(followed),
        ...unread.map((recipe) => unreadRecipe(recipe, builds)),
    ];
}

;// CONCATENATED MODULE: ./build/compiled/inputs/inventory.js
/**
 * The one list of published files. Each form of reference only adds to it. Digests, pins, the rules
 * of a split set and pairing see this list alone, and `unaccountedFor` proves that none was lost.
 */









/** Finds a wrong reference before any download. */
function checkReferences(references) {
    for (const spec of references) {
        if (isTemplate(spec))
            checkTemplate(spec);
        if ((0,address/* isUrl */.gU)(spec))
            (0,address/* parseUrl */.Dl)(spec.replace(/\{\w+\}/g, 'x'));
    }
}
/** Throws if nothing at all could be reached, since there is then nothing to report on. */
function refuseNothing(files) {
    const causes = files.flatMap(({ failure }) => failure?.cause ?? []);
    if (causes.length < files.length)
        return;
    if (causes.length === 1 && causes[0])
        throw causes[0];
    const message = causes.map((cause) => cause.message).join(' ');
    throw new errors/* ApkgraftError */.j('unreadable-input', message || 'No APK was named, only exclusions.');
}
/** `reference-unavailable` would be the wrong code for a build, and in a preflight. */
function asActionFailure(failure) {
    return failure.cause ? (0,input/* failureOf */.g5)('action-failed', failure.cause) : failure;
}
/** For a check. It rejects for a wrong reference, and if there is no build at all. */
async function takeInventory(references, buildLines, fetcher) {
    checkReferences(references);
    const { specs, exclusions } = (0,local_paths/* splitExclusions */._R)(references);
    const templates = specs.filter(isTemplate);
    const buildListings = await listBuilds(buildLines, fetcher);
    const buildsApartFrom = (listings) => {
        for (const published of listings)
            for (const own of buildListings)
                keepApart(published, own);
        refuseNothing((0,input/* filesOf */.R8)(buildListings));
        return (0,input/* filesOf */.R8)(buildListings).filter(({ failure }) => !failure);
    };
    refuseNothing((0,input/* filesOf */.R8)(buildListings));
    const listings = [];
    for (const spec of specs.filter((line) => !templates.includes(line)))
        listings.push({ spec, files: await fetcher.fetch(spec, exclusions) });
    const candidates = buildsApartFrom(listings);
    const recipes = (0,input/* filesOf */.R8)(listings).filter(input/* isRecipe */.dx);
    if (templates.length + recipes.length > 0)
        await (0,input/* identify */.ls)(candidates);
    const filled = await fillTemplates(templates, candidates, fetcher);
    const builds = buildsApartFrom(filled);
    const items = [
        ...(0,input/* filesOf */.R8)(listings).filter((file) => !(0,input/* isRecipe */.dx)(file)),
        ...(await itemsForBuilds(recipes, filled, builds, fetcher)),
    ];
    return {
        items,
        builds,
        missingBuilds: (0,input/* filesOf */.R8)(buildListings).flatMap(({ failure }) => failure ? asActionFailure(failure) : []),
        paths: (0,input/* pathsOf */.wG)([...items, ...(0,input/* filesOf */.R8)([...listings, ...filled, ...buildListings])]),
    };
}
/** For a preflight, which has no builds. It rejects if there is no APK at all. */
async function takeInventoryAlone(lines, fetcher) {
    checkReferences(lines);
    const template = lines.find(isTemplate);
    if (template !== undefined)
        throw new errors/* ApkgraftError */.j('invalid-option', `There is no build to fill the placeholders of ${(0,address/* isUrl */.gU)(template) ? (0,address/* publicText */.jk)(template) : template} from. Write the values out.`);
    const { specs, exclusions } = (0,local_paths/* splitExclusions */._R)(lines);
    const listings = [];
    for (const spec of specs) {
        // A signature folder has no APK to look at.
        const all = await fetcher.fetch(spec, exclusions);
        const files = all.filter(({ path, failure }) => failure ?? !(0,paths/* isFolder */.lQ)(path));
        listings.push({ spec, files: files.length > 0 ? files : [(0,input/* unavailable */.hU)(spec, (0,local_paths/* nothingAt */.V1)(spec))] });
    }
    const named = (0,input/* filesOf */.R8)(listings).map((file) => file.failure ? { ...file, failure: asActionFailure(file.failure) } : file);
    refuseNothing(named);
    const items = [];
    for (const file of named) {
        if (!(0,input/* isRecipe */.dx)(file))
            items.push(file);
        else
            for (const apk of await filesOfRecipe(file, undefined, fetcher))
                items.push({ ...apk, namedFor: { origin: file.name, builds: [] } });
    }
    return { items, paths: (0,input/* pathsOf */.wG)([...named, ...items]) };
}
/** The last step of a run: an error for each item that was neither checked nor named in a finding. */
function unaccountedFor(items, checked, remarks) {
    const accounted = new Set([...checked, ...remarks.map(({ about }) => about)]);
    return items
        .filter((item) => !accounted.has(item))
        .map(({ name }) => (0,findings/* error */.z3)('action-failed', `${name} was found, but it was not checked.`, {
        fix: 'This is a bug in apkgraft: please report it. Until then, check that file by itself.',
    }));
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2991);
/* harmony import */ var _base_io_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3559);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(987);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6837);
/** Lists what a path, a folder or a glob names on this machine. */







const matching = () => Promise.all(/* import() */[__nccwpck_require__.e(905), __nccwpck_require__.e(412)]).then(__nccwpck_require__.bind(__nccwpck_require__, 412));
/** Splits off the lines that start with `!`. */
function splitExclusions(lines) {
    // As a pattern, it would be the whole working directory.
    if (lines.some((line) => line.trim() === ''))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('invalid-option', 'A path is empty. Is a variable not set?');
    const excludes = (line) => line.startsWith('!') && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(line);
    return {
        specs: lines.filter((line) => !excludes(line)),
        exclusions: lines.filter(excludes).map((line) => line.slice(1)),
    };
}
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('unreadable-input', folder, error);
    }
}
function isSignatureFolder(path) {
    return (0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(path) && namesIn(path).some((name) => /^APKSigningBlock$|\.SF$/.test(name));
}
function localFile(path) {
    const stats = (0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statsOf */ .LZ)(path);
    // Some file systems give every file the number 0.
    const fileId = stats && (stats.ino ? `${stats.dev}:${stats.ino}` : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path));
    return { path, name: path, fileId };
}
function notSearched(folder, { message }) {
    const fix = 'Make the folder readable, or name the APKs themselves.';
    return (0,_input_js__WEBPACK_IMPORTED_MODULE_6__/* .unopened */ .xJ)(folder, `${message} Any APK in it was not checked.`, fix);
}
/** Every file and signature folder below a folder. Links are followed, to each folder once. */
function filesBelow(folder, container, visited) {
    return namesIn(folder).flatMap((name) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
        const [file, stats] = [{ ...localFile(path), container }, (0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statsOf */ .LZ)(path)];
        // Opening a pipe would wait for ever.
        if (!stats?.isDirectory())
            return !stats || stats.isFile() ? [file] : [];
        if (visited.has(file.fileId))
            return [];
        visited.add(file.fileId);
        try {
            // The .SF files of an unpacked APK are no extracted signature.
            const isSignature = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) !== 'META-INF' && isSignatureFolder(path);
            return [...(isSignature ? [file] : []), ...filesBelow(path, container, visited)];
        }
        catch (error) {
            if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j))
                throw error;
            return [notSearched(file, error)];
        }
    });
}
/** A folder stands for what is in it, and for itself too if it holds a signature. */
function filesAt(file) {
    if (file.failure ?? !(0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(file.path))
        return [file];
    const below = filesBelow(file.path, file, new Set([file.fileId]));
    return isSignatureFolder(file.path) ? [file, ...below] : below;
}
/** Says that nothing is there, and what lies in the last folder of the pattern that exists. */
function nothingAt(pattern, exclusions = []) {
    const parts = pattern.split('/');
    const prefixes = parts.map((_, count) => parts.slice(0, count).join('/') || (count === 0 ? '.' : '/'));
    const folder = [...prefixes, pattern].findLast(_base_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ) ?? '.';
    const names = namesIn(folder).filter((name) => !name.startsWith('.'));
    const contents = `${folder === '.' ? 'The working directory' : `The folder ${folder}`} ${names.length > 0 ? `holds ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(names, 12)}` : 'is empty'}.`;
    let lead = `"${pattern}" matches no file`;
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(pattern))
        lead = `There is no APK in ${pattern}`;
    else if (exclusions.length === 0 && !/[*?[]/.test(pattern))
        lead = `Cannot read ${pattern}: no such file or folder`;
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('unreadable-input', `${lead}${exclusions.length > 0 ? ' that is not excluded' : ''}. ${contents}`);
}
async function globbed(pattern) {
    const { paths, unreadable } = (await matching()).matchesOf(pattern);
    return [
        ...paths.filter((path) => !(0,_base_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statsOf */ .LZ)(path)?.isFIFO()).map(localFile),
        ...Array.from(unreadable, ([path, error]) => notSearched(localFile(path), (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('unreadable-input', path, error))),
    ];
}
/** Every file that a path, a folder or a glob takes in, of whatever kind. */
async function localFiles(pattern, exclusions) {
    const matches = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(pattern)
        ? [{ ...localFile(pattern), isNamedAlone: true }]
        : await globbed(pattern);
    // `dl/**` matches a folder, its subfolders and their files. Each file counts once: in the first
    // folder, unless it is a recipe, which is followed only if it is matched itself.
    const byPath = new Map();
    for (const file of matches.flatMap(filesAt))
        if (!byPath.has(file.path) || (0,_input_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecipe */ .dx)(file))
            byPath.set(file.path, file);
    const paths = [...byPath.keys()];
    const kept = exclusions.length > 0 ? (await matching()).without(paths, exclusions) : paths;
    return kept.flatMap((path) => byPath.get(path) ?? []);
}


/***/ }),

/***/ 1834:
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

/***/ 4806:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ splitSetsIn),
/* harmony export */   Pv: () => (/* binding */ flawsOf),
/* harmony export */   hQ: () => (/* binding */ needsCompany),
/* harmony export */   mO: () => (/* binding */ isIdentified),
/* harmony export */   wT: () => (/* binding */ strangerIn),
/* harmony export */   zO: () => (/* binding */ mixedSigners)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(985);
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6744);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(987);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6837);
/** The splits of one app as a device has them, and the rules that Android installs them by. */




const PULL_ALL = 'Pull every file that `adb shell pm path` lists for the app, from one device, into a folder of their own.';
const isIdentified = (input) => input.app !== undefined;
const isBase = ({ app }) => app.split === undefined;
/** Whether an APK cannot be installed alone: a split, or a base that needs one. */
function needsCompany({ app, needs }) {
    return app?.split !== undefined || (!!needs && (needs.needsAny || needs.neededTypes.length > 0));
}
function splitSetError(message) {
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('split-set', message, { fix: PULL_ALL });
}
/** Splits that are named one by one, and without their base, are checked file by file. */
function isSet(members) {
    const hasBaseAndSplit = members.some(isBase) && !members.every(isBase);
    return hasBaseAndSplit || members.some((member) => needsCompany(member) && !member.isNamedAlone);
}
/** One set for each app that has splits in a place: a folder, an archive, or the loose files. */
function splitSetsIn(items) {
    const placeOf = ({ container, namedFor }) => JSON.stringify([container?.path, namedFor?.origin]);
    const places = [
        ...(0,_base_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(items.filter((item) => !(0,_input_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnopened */ .nk)(item)), placeOf).values(),
    ];
    return places.flatMap((files) => [...(0,_base_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(files.filter(isIdentified), ({ app }) => app.package).values()]
        .filter(isSet)
        .map((apks) => {
        const members = apks.toSorted((a, b) => Number(isBase(b)) - Number(isBase(a)));
        for (const member of members)
            member.base = members.find(isBase)?.app;
        const neighbours = files.filter((file) => !members.some((member) => member === file));
        return { members, neighbours, container: apks[0].container };
    }));
}
function nameOf({ container, members }) {
    return container
        ? `The set of splits in ${container.name}`
        : `The set of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(members.map(({ name }) => name), 3)}`;
}
/** What Android's package installer refuses: no base, several versions, or a missing split. */
function flawsOf(set) {
    const { members } = set;
    const needs = members.flatMap((member) => member.needs ?? []);
    const versions = new Set(members.map(({ app }) => `${app.package} ${app.versionCode}`));
    const presentTypes = new Set(needs.flatMap(({ ownTypes }) => ownTypes));
    const presentSplits = new Set(members.map(({ app }) => app.split));
    const missing = new Set([
        ...needs
            .flatMap(({ neededTypes }) => neededTypes)
            .filter((type) => !presentTypes.has(type))
            .map((type) => `a split of the type ${type}`),
        ...needs
            .flatMap(({ neededSplits }) => neededSplits)
            .filter((name) => !presentSplits.has(name))
            .map((name) => `the split ${name}`),
    ]);
    if (missing.size === 0 && members.every(isBase))
        missing.add('at least one split');
    return [
        ...(members.some(isBase) ? [] : ['has no base APK']),
        ...(versions.size > 1 ? [`holds more than one app or version: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)([...versions])}`] : []),
        ...(missing.size > 0 ? [`lacks ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)([...missing])}, which it requires`] : []),
    ].map((flaw) => ({ finding: splitSetError(`${nameOf(set)} ${flaw}.`) }));
}
/** For a sound ZIP archive that lies among the splits, and that no build is for. */
function strangerIn(set, { name, app }) {
    return splitSetError(app
        ? `${nameOf(set)} holds more than one app or version: ${name} is ${app.package} ${app.versionCode}.`
        : `The manifest of ${name} cannot be read.`);
}
/** Android installs a set only if the same keys signed all of it. */
function mixedSigners(splits) {
    const keysOf = ({ signers }) => signers
        .map(({ sha256 }) => sha256)
        .sort()
        .join(' and ') || 'nobody';
    const examples = Array.from((0,_base_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(splits, keysOf), ([keys, [{ path }]]) => `${path} by ${keys}`);
    const message = `The splits have more than one signer: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(examples)}.`;
    return examples.length > 1 ? [{ finding: splitSetError(message) }] : [];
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
/* harmony import */ var _commands_check_check_all_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5516);
/* harmony import */ var _commands_verify_verify_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7402);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2791);



const copier = () => Promise.all(/* import() */[__nccwpck_require__.e(925), __nccwpck_require__.e(744), __nccwpck_require__.e(558)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6558));
/**
 * Says whether `build` reproduces `reference`: one pair of what `checkAll`
 * takes. An unsound APK gives the verdict `invalid`; only a wrong call or an input that cannot be
 * reached rejects.
 */
function check(reference, build, options) {
    return (0,_commands_check_check_all_js__WEBPACK_IMPORTED_MODULE_0__/* .checkOne */ .h)(reference, build, options ?? {});
}
/**
 * Pairs the builds with the references, checks each pair, and gives the whole report. A reference
 * that cannot be had is a finding in it. It rejects for a wrong option, and if there is no build.
 */
async function checkAll(references, builds, options = {}) {
    return (await (0,_commands_check_check_all_js__WEBPACK_IMPORTED_MODULE_0__/* .runChecks */ .J)([references].flat(), [builds].flat(), options)).report;
}
/**
 * Says of each APK, signed or not, what it was built with and what would stop a rebuild. It takes
 * any form that a reference or a build can take, and rejects as `checkAll` does.
 */
async function preflight(apks, options = {}) {
    const { runPreflight } = await Promise.all(/* import() */[__nccwpck_require__.e(925), __nccwpck_require__.e(311), __nccwpck_require__.e(857), __nccwpck_require__.e(362)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7362));
    return (await runPreflight([apks].flat(), options)).report;
}
/** Verifies an APK's signatures as Android would. An unsound APK gives `verified: false`. */
function verify(apk, options) {
    return (0,_commands_verify_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .verify */ .M)(apk, options);
}
/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
async function inspect(apk, options) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(925), __nccwpck_require__.e(311), __nccwpck_require__.e(857), __nccwpck_require__.e(886)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4886))).inspect(apk, options);
}
/** Saves an APK's signature into a folder, without verifying it. */
async function extract(signed, folder, options) {
    return (await copier()).extract(signed, folder, options);
}
/** Writes a build with a saved signature, without verifying the result. */
async function patch(folder, build, output, options) {
    return (await copier()).patch(folder, build, output, options);
}
/** `extract` and `patch` in one, with no folder between them. */
async function copy(signed, build, output, options) {
    return (await copier()).copy(signed, build, output, options);
}
/** `passed` is true if the first APK's signature holds on the second, and the first has nothing that the second lacks. */
async function compare(first, second, options) {
    return (await __nccwpck_require__.e(/* import() */ 471).then(__nccwpck_require__.bind(__nccwpck_require__, 3471))).compare(first, second, options);
}
/** The pairs of an APK's signing block, in their order. */
async function listPairs(apk) {
    return (await __nccwpck_require__.e(/* import() */ 563).then(__nccwpck_require__.bind(__nccwpck_require__, 6563))).listPairs(apk);
}
/** The value of the first pair with this ID. */
async function getPair(apk, id) {
    return (await __nccwpck_require__.e(/* import() */ 563).then(__nccwpck_require__.bind(__nccwpck_require__, 6563))).getPair(apk, id);
}
/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
async function putPair(apk, id, value, options) {
    return (await __nccwpck_require__.e(/* import() */ 563).then(__nccwpck_require__.bind(__nccwpck_require__, 6563))).putPair(apk, id, value, options);
}
/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
async function removePair(apk, id, options) {
    return (await __nccwpck_require__.e(/* import() */ 563).then(__nccwpck_require__.bind(__nccwpck_require__, 6563))).removePair(apk, id, options);
}
/** The channels that an APK's signing block or ZIP comment names: usually one, or none. */
async function readChannels(apk) {
    return (await __nccwpck_require__.e(/* import() */ 605).then(__nccwpck_require__.bind(__nccwpck_require__, 6605))).readChannels(apk);
}
/** Writes one APK for each channel and each input, with no re-signing. Checks everything before it writes. */
async function writeChannels(apks, options) {
    return (await __nccwpck_require__.e(/* import() */ 605).then(__nccwpck_require__.bind(__nccwpck_require__, 6605))).writeChannels(apks, options);
}
/** Signs APKs with one key. Each output is verified before it appears. */
async function sign(apks, options) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(925), __nccwpck_require__.e(542), __nccwpck_require__.e(811)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3811))).sign(apks, options);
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
