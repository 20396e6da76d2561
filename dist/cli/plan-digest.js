"use strict";
const require_index = require("./index.js");
const require_java_deflate = require("./java-deflate.js");
let node_zlib = require("node:zlib");
// src/android/zip/new-entry.ts
/** The two headers of an entry that a signer adds. */
function encodeDeflatedEntry(file, style) {
	const name = Buffer.from(file.name);
	const header = Buffer.alloc(require_index.LOCAL.size);
	header.writeUInt32LE(require_index.LOCAL.signature);
	header.writeUInt16LE(style.version, require_index.LOCAL.version);
	header.writeUInt16LE(style.flags, require_index.LOCAL.flags);
	header.writeUInt16LE(8, require_index.LOCAL.method);
	header.writeUInt32LE(file.dosDateTime, require_index.LOCAL.dosDateTime);
	header.writeUInt32LE((0, node_zlib.crc32)(file.content), require_index.LOCAL.crc);
	header.writeUInt32LE(file.deflated.length, require_index.LOCAL.compressedSize);
	header.writeUInt32LE(file.content.length, require_index.LOCAL.inflatedSize);
	header.writeUInt16LE(name.length, require_index.LOCAL.nameLength);
	const record = Buffer.alloc(require_index.CENTRAL.size);
	record.writeUInt32LE(require_index.CENTRAL.signature);
	record.writeUInt16LE(style.madeBy, require_index.CENTRAL.madeBy);
	header.copy(record, require_index.CENTRAL.version, require_index.LOCAL.version);
	record.writeUInt32LE(style.externalAttributes, require_index.CENTRAL.externalAttributes);
	const descriptor = [];
	if (style.flags & 8) {
		const crcAndSizes = header.subarray(require_index.LOCAL.crc, require_index.LOCAL.nameLength);
		descriptor.push(require_index.u32(require_index.DESCRIPTOR_SIGNATURE), Buffer.from(crcAndSizes));
		crcAndSizes.fill(0);
	}
	return {
		local: Buffer.concat([
			header,
			name,
			file.deflated,
			...descriptor
		]),
		record: Buffer.concat([record, name])
	};
}
// src/compare/graft/appended-entries.ts
/** Apart from signer-files.ts, which every check loads, because this needs the deflater. */
/** The files as entries that come last, in the order given. */
function appendedEntries(files, dosDateTime, styleOf) {
	return files.map(({ name, content }, index) => {
		const style = styleOf(name);
		const { local, record } = encodeDeflatedEntry({
			name,
			content,
			deflated: require_java_deflate.deflateAsJava(content, style.level),
			dosDateTime
		}, style);
		const afterAllOthers = require_index.MAX_U16 + index;
		return {
			key: require_index.keyOf(name),
			local: {
				source: require_index.bufferSource(name, local),
				offset: 0,
				length: local.length
			},
			record,
			before: [],
			fileIndex: afterAllOthers,
			directoryIndex: afterAllOthers
		};
	});
}
// src/compare/graft/plan-digest.ts
/** The content digests of what a plan assembles, whether or not it has a signing block yet. */
async function digestPlan({ plan, entriesEnd }, kinds, name, control) {
	const source = plan.asSource(name);
	const digester = new require_index.ContentDigester(kinds, entriesEnd);
	await require_index.scan(source, [digester], "verify", control);
	const end = require_index.readEndRecord(source);
	return digester.finish(require_index.readBytes(source, end.directoryOffset, end.directorySize), end.bytes);
}
Object.defineProperty(exports, "appendedEntries", {
	enumerable: true,
	get: function() {
		return appendedEntries;
	}
});
Object.defineProperty(exports, "digestPlan", {
	enumerable: true,
	get: function() {
		return digestPlan;
	}
});
