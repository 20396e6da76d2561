export const id = 234;
export const ids = [234];
export const modules = {

/***/ 1234:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unpackEntry: () => (/* binding */ unpackEntry)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12991);
/* harmony import */ var _io_output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61242);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60359);




/** Writes an entry's content to `path`, which the caller chooses: an entry's own name is never used. */
async function unpackEntry(source, entry, path, signal) {
    let [position, crc] = [0, 0];
    try {
        await (0,_io_output_js__WEBPACK_IMPORTED_MODULE_2__/* .fillNewFile */ .cv)(path, (file) => (0,_content_js__WEBPACK_IMPORTED_MODULE_3__/* .streamContent */ .M4)(source, entry, (chunk) => {
            file.write(chunk, position);
            position += chunk.length;
            if (chunk.length > 0)
                crc = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(chunk, crc);
        }, signal));
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .fileError */ .zS)('unwritable-output', path, error);
    }
    if (crc !== entry.crc)
        throw (0,_content_js__WEBPACK_IMPORTED_MODULE_3__/* .damagedEntry */ .Qz)(source, entry, 'its content does not match its CRC');
}


/***/ })

};
