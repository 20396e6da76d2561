import { crc32 } from "node:zlib";
import { Et as fillNewFile, mi as fileError, nr as damagedEntry, sr as streamContent } from "./core.js";
// build/compiled/zip/unpack.js
async function unpackEntry(source, entry, path, signal) {
	let [position, crc] = [0, 0];
	try {
		await fillNewFile(path, (file) => streamContent(source, entry, (chunk) => {
			file.write(chunk, position);
			position += chunk.length;
			if (chunk.length > 0) crc = crc32(chunk, crc);
		}, signal));
	} catch (error) {
		throw fileError("unwritable-output", path, error);
	}
	if (crc !== entry.crc) throw damagedEntry(source, entry, "its content does not match its CRC");
}
export { unpackEntry };
