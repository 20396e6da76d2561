"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
// src/base/io/destinations.ts
function stemOf(apk) {
	return (0, node_path.basename)(apk).replace(/\.apk$/i, "");
}
/** Refuses outputs that would overwrite an input or each other, also where case does not count. */
function checkOutputs(outputs, inputs) {
	const places = /* @__PURE__ */ new Map();
	for (const { path, place } of outputs) {
		const key = path.normalize("NFC").toLowerCase();
		const earlier = places.get(key);
		if (earlier !== void 0) throw new require_index.ApkgraftError("invalid-option", `${earlier} and ${place} would both be written to ${path}.`);
		places.set(key, place);
		require_index.refuseToOverwrite(path, inputs);
	}
}
Object.defineProperty(exports, "checkOutputs", {
	enumerable: true,
	get: function() {
		return checkOutputs;
	}
});
Object.defineProperty(exports, "stemOf", {
	enumerable: true,
	get: function() {
		return stemOf;
	}
});
