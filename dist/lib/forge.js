// build/compiled/inputs/forges/forge.js
function objectsIn(value) {
	return Array.isArray(value) ? value.map((item) => Object(item)) : [];
}
function textIn(value) {
	return typeof value === "string" ? value : "";
}
function sizeIn(value) {
	return typeof value === "number" && value > 0 ? value : void 0;
}
export { sizeIn as n, textIn as r, objectsIn as t };
