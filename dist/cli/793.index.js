"use strict";
exports.id = 793;
exports.ids = [793];
exports.modules = {

/***/ 1793:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V4Check: function() { return /* binding */ V4Check; }
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9730);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(316);
/* harmony import */ var _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(368);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4281);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9040);
/* harmony import */ var _merkle_tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(802);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2996);
/** Scheme v4: an `.idsig` file beside the APK (APK Signature Scheme v4, "File format"). */










const FORMAT = { version: 2, sha256: 1, log2PageSize: 12 };
function readSigner(reader, hashing, apkSize, checker) {
    const [apkDigest, encoded, additionalData] = [reader.sized(), reader.sized(), reader.sized()];
    const encodedKey = reader.sized();
    const key = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_9__/* .readPublicKey */ .RR)(encodedKey);
    const [algorithm, signature] = [(0,_algorithms_js__WEBPACK_IMPORTED_MODULE_6__/* .algorithmById */ .mn)(reader.u32()), reader.sized()];
    const body = Buffer.concat([
        (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u64 */ ._l)(apkSize),
        hashing,
        (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sized */ .Sk)(apkDigest),
        (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sized */ .Sk)(encoded),
        (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sized */ .Sk)(additionalData),
    ]);
    if (!algorithm ||
        !checker.holds(algorithm, key, Buffer.concat([(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .u32 */ .DH)(4 + body.length), body]), signature)) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its signature does not hold for an APK of this size');
    }
    const certificate = (0,_certificate_js__WEBPACK_IMPORTED_MODULE_7__/* .readCertificate */ .w$)(encoded);
    if (!(0,_certificate_js__WEBPACK_IMPORTED_MODULE_7__/* .holdsKey */ .gR)(certificate, encodedKey))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its certificate is not for the key that signed');
    return { certificate, apkDigest };
}
function readV4Signature(bytes, apkSize, checker) {
    const file = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes);
    if (file.u32() !== FORMAT.version)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it is not a v4 signature file');
    const hashing = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(file.sized());
    if (hashing.u32() !== FORMAT.sha256 || hashing.u8() !== FORMAT.log2PageSize) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it uses an unknown hash or page size');
    }
    const [salt, root] = [hashing.sized(), hashing.sized()];
    if (salt.length > root.length)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its salt is too long');
    const signedHashing = hashing.bytes.subarray(0, hashing.position);
    const signing = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(file.sized());
    const signers = [readSigner(signing, signedHashing, apkSize, checker)];
    while (signing.remaining > 0) {
        const pairId = signing.u32();
        const signer = readSigner(new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(signing.sized()), signedHashing, apkSize, checker);
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .enforceLimit */ .y8)('listItems', signers.push({ ...signer, pairId }));
    }
    return { salt, root, signers, tree: file.remaining > 0 ? file.sized() : undefined };
}
function checkPartner(signer, { name, signers }) {
    const partner = signers.find(({ certificate }) => certificate.sha256 === signer.certificate.sha256);
    if (!partner || (signers.length > 1 && name !== 'v3.2'))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`its signer is not the APK's one ${name} signer`);
    if (!(0,_algorithms_js__WEBPACK_IMPORTED_MODULE_6__/* .strongest */ .yX)(partner.digests)?.value.equals(signer.apkDigest))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it was made for another APK');
}
/** v4 adds no signer of its own: each must be a signer in the APK's block, over the same digest. */
function matchSigners({ signers }, schemes) {
    // What apksigner writes for v3.2 is not published, so a signer for it may be there or not.
    const hybrid = schemes.find(({ name }) => name === 'v3.2');
    const isForHybrid = ({ pairId }) => pairId === _apk_signing_block_js__WEBPACK_IMPORTED_MODULE_5__/* .PAIR_ID */ .jc['v3.2'];
    const classical = schemes.filter((scheme) => scheme !== hybrid);
    const isOnlyHybridUsed = hybrid?.used && !classical.some(({ used }) => used);
    const used = classical.filter((scheme) => scheme.used || isOnlyHybridUsed);
    const partners = (used.length > 1 ? used.filter(({ name }) => name !== 'v2') : used).reverse();
    if (partners.length === 0 && hybrid?.used)
        partners.push(hybrid);
    if (partners.length === 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('the APK has no v2 or v3 signature to go with it');
    for (const signer of signers) {
        const partner = isForHybrid(signer) ? hybrid : partners.shift();
        if (!partner)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has more signers than the APK');
        checkPartner(signer, partner);
    }
    if (partners.length > 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has fewer signers than the APK');
}
/** Checks an `.idsig` file against the APK that is written to it. */
class V4Check {
    constructor(fileName, signature) {
        this.fileName = fileName;
        this.signature = signature;
        if (!(signature instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG))
            this.tree = new _merkle_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .MerkleTree */ .v(signature.salt);
    }
    static async of(file, apkSize) {
        const checker = await _public_key_js__WEBPACK_IMPORTED_MODULE_9__/* .SignatureChecker */ .cV.forKeysIn(file.bytes);
        return new V4Check(file.name, (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => readV4Signature(file.bytes, apkSize, checker)));
    }
    write(chunk) {
        this.tree?.write(chunk);
    }
    finish(schemes) {
        const { signature } = this;
        const signers = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => {
            if (signature instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG)
                throw signature;
            const actual = this.tree?.finish();
            if (!actual?.root.equals(signature.root))
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('the APK is not the one that it signs');
            if (signature.tree && !signature.tree.equals(actual.tree))
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its hash tree is damaged');
            matchSigners(signature, schemes);
            return signature.signers;
        });
        if (!(signers instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG))
            return { certificates: signers.map(({ certificate }) => certificate), problems: [] };
        const message = `The v4 signature in ${this.fileName} is not valid: ${signers.message}.`;
        const fix = 'Use the .idsig file that was written together with this APK, or remove it.';
        return { certificates: [], problems: [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('bad-signature', message, { fix })] };
    }
}


/***/ })

};
;