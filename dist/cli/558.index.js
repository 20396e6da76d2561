"use strict";
exports.id = 558;
exports.ids = [558];
exports.modules = {

/***/ 6558:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copy: function() { return /* binding */ copy; },
/* harmony export */   extract: function() { return /* binding */ extract; },
/* harmony export */   patch: function() { return /* binding */ patch; }
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9714);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2791);
/* harmony import */ var _base_io_output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(450);
/* harmony import */ var _compare_signature_folder_choose_graft_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7160);
/* harmony import */ var _compare_signature_folder_extracted_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1614);
/* harmony import */ var _compare_signature_folder_storage_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9651);
/** `extract`, `patch` and `copy`, as apksigcopier has them. */






async function extractAsAsked(signed, options) {
    const extracted = (0,_compare_signature_folder_extracted_js__WEBPACK_IMPORTED_MODULE_4__/* .applyV1Only */ .UD)(await (0,_compare_signature_folder_extracted_js__WEBPACK_IMPORTED_MODULE_4__/* .extractFrom */ .M0)(signed, options), options.v1Only);
    const hasDifferences = !options.ignoreDifferences && extracted.files.length > 0;
    return hasDifferences ? extracted : { ...extracted, differences: undefined };
}
function writePatched(extracted, unsigned, output, options) {
    return (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(unsigned, async (build) => {
        const { plan, fits, digestHolds } = await (0,_compare_signature_folder_choose_graft_js__WEBPACK_IMPORTED_MODULE_3__/* .chooseGraft */ .A)(extracted, build, options);
        if (!fits) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('signature-does-not-fit', `The signature of ${extracted.name} does not fit on ${unsigned}, which is larger than the APK that was signed. So the two differ, and \`apkgraft check\` says how.`);
        }
        await (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_2__/* .writeSource */ .ly)(output, plan.asSource(output), options);
        return { path: output, ...(digestHolds !== undefined && { digestHolds }) };
    });
}
/** Saves an APK's signature into a folder, without verifying it. */
function extract(signed, folder, options = {}) {
    return (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(signed, async (apk) => ({
        files: await (0,_compare_signature_folder_storage_js__WEBPACK_IMPORTED_MODULE_5__/* .writeFolder */ .C)(folder, await extractAsAsked(apk, options)),
    }));
}
/** Writes the build with a saved signature, without verifying the result. */
async function patch(folder, unsigned, output, options = {}) {
    (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseToOverwrite */ .D5)(output, [unsigned]);
    return writePatched((0,_compare_signature_folder_extracted_js__WEBPACK_IMPORTED_MODULE_4__/* .applyV1Only */ .UD)((0,_compare_signature_folder_storage_js__WEBPACK_IMPORTED_MODULE_5__/* .readFolder */ .j)(folder, options), options.v1Only), unsigned, output, options);
}
/** `extract` and `patch` in one, with no folder between them. */
async function copy(signed, unsigned, output, options = {}) {
    (0,_base_io_output_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseToOverwrite */ .D5)(output, [signed, unsigned]);
    return (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .withApk */ .N_)(signed, async (apk) => writePatched(await extractAsAsked(apk, options), unsigned, output, options));
}


/***/ })

};
;