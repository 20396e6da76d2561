import { basename } from "node:path";
import { Ot as refuseToOverwrite, yi as ApkgraftError } from "./core.js";
// build/compiled/edit/destinations.js
function stemOf(apk) {
	return basename(apk).replace(/\.apk$/i, "");
}
function checkOutputs(outputs, inputs) {
	const places = new Map();
	for (const { path, place } of outputs) {
		const key = path.normalize("NFC").toLowerCase();
		const earlier = places.get(key);
		if (earlier !== void 0) throw new ApkgraftError("invalid-option", `${earlier} and ${place} would both be written to ${path}.`);
		places.set(key, place);
		refuseToOverwrite(path, inputs);
	}
}
export { stemOf as n, checkOutputs as t };
