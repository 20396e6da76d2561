"use strict";
exports.id = 443;
exports.ids = [443];
exports.modules = {

/***/ 9443:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mlDsaSignatureHolds: function() { return /* binding */ mlDsaSignatureHolds; }
/* harmony export */ });
/* harmony import */ var _noble_post_quantum_ml_dsa_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6512);
/** A module of its own, so that only an APK with an ML-DSA key loads the library. */

const PARAMETER_SETS = { 'ML-DSA-65': _noble_post_quantum_ml_dsa_js__WEBPACK_IMPORTED_MODULE_0__/* .ml_dsa65 */ .QI, 'ML-DSA-87': _noble_post_quantum_ml_dsa_js__WEBPACK_IMPORTED_MODULE_0__/* .ml_dsa87 */ .Aq };
/**
 * Pure ML-DSA with an empty context string (FIPS 204, algorithm 3): Android asks Java for `ML-DSA`,
 * and passes no parameters.
 */
function mlDsaSignatureHolds(parameterSet, key, data, signature) {
    try {
        return PARAMETER_SETS[parameterSet].verify(signature, data, key);
    }
    catch {
        return false;
    }
}


/***/ })

};
;