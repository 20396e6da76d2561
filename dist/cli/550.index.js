"use strict";
exports.id = 550;
exports.ids = [550];
exports.modules = {

/***/ 3550:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   holdsApk: function() { return /* binding */ holdsApk; }
/* harmony export */ });
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1306);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5642);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(316);
/** Only ZIP archives are unpacked. This tells whether one of another kind keeps an APK from being checked. */



/** A byte of deflate can grow to a thousand, so it is given few at a time. */
const PIECE = 16 * 1024;
const MOST_SEARCHED = 256 * _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
/** In a tar header a name ends in a zero byte, and in a pax record in a newline and then zeros. */
const NAMES_AN_APK = /\.(apks?|xapk|apkm)\n?\0/i;
const LONGEST_MATCH = 8;
function* piecesOf(source) {
    for (let at = 0; at < source.size; at += PIECE)
        yield (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_0__/* .readBytes */ .io)(source, at, Math.min(PIECE, source.size - at));
}
function* gunzipped(source) {
    const ready = [];
    const gunzip = new fflate__WEBPACK_IMPORTED_MODULE_2__/* .Gunzip */ .as((bytes) => void ready.push(Buffer.from(bytes)));
    for (const piece of piecesOf(source)) {
        gunzip.push(piece);
        yield* ready.splice(0);
    }
}
/** `unknown` for what cannot be read, or is too large to search. */
function holdsApk(source, isGzip) {
    let [searched, tail] = [0, ''];
    try {
        for (const piece of isGzip ? gunzipped(source) : piecesOf(source)) {
            const text = tail + piece.toString('latin1');
            if (NAMES_AN_APK.test(text) || (searched === 0 && text.startsWith('PK\x03\x04')))
                return true;
            if ((searched += piece.length) > MOST_SEARCHED)
                return 'unknown';
            tail = text.slice(-LONGEST_MATCH);
        }
    }
    catch {
        return 'unknown';
    }
    return false;
}


/***/ })

};
;