"use strict";
exports.id = 313;
exports.ids = [313];
exports.modules = {

/***/ 1313:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HttpProxyAgent: function() { return /* reexport safe */ http_proxy_agent__WEBPACK_IMPORTED_MODULE_0__.HttpProxyAgent; },
/* harmony export */   HttpsProxyAgent: function() { return /* reexport safe */ https_proxy_agent__WEBPACK_IMPORTED_MODULE_1__.HttpsProxyAgent; }
/* harmony export */ });
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1970);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3669);
// A module of its own, so that only a download through a proxy loads these.




/***/ })

};
;