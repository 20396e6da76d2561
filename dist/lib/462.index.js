export const id = 462;
export const ids = [462];
export const modules = {

/***/ 1462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   firstBytesOf: () => (/* binding */ firstBytesOf),
/* harmony export */   unpackEntry: () => (/* binding */ unpackEntry)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8522);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1306);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5353);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2791);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2991);
/* harmony import */ var _base_io_output_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(450);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2614);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5642);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(316);
/* harmony import */ var _entry_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2631);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7224);
/** Takes a file out of an ordinary ZIP archive, such as a zipped download. */











/** fflate inflates all that it is given at once, and a byte can grow to 1,032 (RFC 1951). */
const PIECE_SIZE = 16 * 1024;
/** Enough for the code tables that a deflate block can start with. */
const HEAD_SIZE = 512;
/** Bit 0 of an entry's flags (APPNOTE.TXT, 4.4.4). */
const ENCRYPTED = 1;
/** The start of an entry's content, or nothing if the entry's first bytes do not give it. */
function firstBytesOf(source, entry) {
    const raw = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_6__/* .readBytes */ .io)(source, entry.dataOffset, Math.min(entry.compressedSize, HEAD_SIZE));
    try {
        return entry.isStored ? raw : (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(raw, { finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_0__.constants.Z_SYNC_FLUSH });
    }
    catch {
        return _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_BYTES */ .CR;
    }
}
/** A deflated entry's content, in pieces. Nothing here checks that it is complete. */
function* inflatedChunks(source, entry) {
    const pieces = [];
    const inflater = new fflate__WEBPACK_IMPORTED_MODULE_10__/* .Inflate */ .EL((piece) => pieces.push(piece));
    let inflated = 0;
    for (let done = 0; done < entry.compressedSize; done += PIECE_SIZE) {
        // fflate would keep all that follows the stream's end, and copy it again with each piece.
        if (done > inflated * 1.01 + _base_limits_js__WEBPACK_IMPORTED_MODULE_7__/* .MIB */ .D6)
            throw (0,_entry_data_js__WEBPACK_IMPORTED_MODULE_8__/* .damagedEntry */ .Qz)(source, entry, 'it holds data that is no part of its content');
        const length = Math.min(PIECE_SIZE, entry.compressedSize - done);
        const raw = (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_6__/* .readBytes */ .io)(source, entry.dataOffset + done, length);
        try {
            inflater.push(raw, done + length === entry.compressedSize);
        }
        catch (error) {
            throw (0,_entry_data_js__WEBPACK_IMPORTED_MODULE_8__/* .damagedEntry */ .Qz)(source, entry, (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
        }
        for (const piece of pieces.splice(0)) {
            inflated += piece.length;
            yield piece;
        }
    }
}
function refuseUnreadable(source, { name, flags, method }) {
    const refuse = (cause) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApkgraftError */ .j('not-an-apk', `${name} in ${source.name} ${cause}. Unpack it first.`);
    if (flags & ENCRYPTED)
        throw refuse('needs a password');
    if (method !== _records_js__WEBPACK_IMPORTED_MODULE_9__/* .STORED */ .SD && method !== _records_js__WEBPACK_IMPORTED_MODULE_9__/* .DEFLATED */ .aE)
        throw refuse('is not compressed with deflate');
}
/** Writes an entry's content to `path`, which the caller chooses: an entry's own name is never used. */
async function unpackEntry(source, entry, path, signal) {
    refuseUnreadable(source, entry);
    let [size, crc] = [0, 0];
    try {
        await (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_4__/* .fillNewFile */ .cv)(path, async (file) => {
            for (const piece of (entry.isStored ? _entry_data_js__WEBPACK_IMPORTED_MODULE_8__/* .rawChunks */ .Fv : inflatedChunks)(source, entry)) {
                const position = size;
                size += piece.length;
                if (size > entry.size)
                    return;
                if (piece.length === 0)
                    continue;
                file.write(Buffer.from(piece.buffer, piece.byteOffset, piece.length), position);
                crc = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(piece, crc);
                await (0,_base_io_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .yieldToEventLoop */ .h5)();
                (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .throwIfAborted */ .Te)(signal);
            }
        });
    }
    catch (error) {
        throw (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('unwritable-output', path, error);
    }
    // fflate checks neither, and a stream that ends early is no error to it.
    if (size !== entry.size)
        throw (0,_entry_data_js__WEBPACK_IMPORTED_MODULE_8__/* .damagedEntry */ .Qz)(source, entry, _entry_data_js__WEBPACK_IMPORTED_MODULE_8__/* .WRONG_SIZE */ .Ic);
    if (crc !== entry.crc)
        throw (0,_entry_data_js__WEBPACK_IMPORTED_MODULE_8__/* .damagedEntry */ .Qz)(source, entry, 'its content does not match its CRC');
}


/***/ })

};
