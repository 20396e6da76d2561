import { Dr as u32, Ir as LOCAL, Lr as MAX_U16, Nr as CENTRAL, Pr as DESCRIPTOR_SIGNATURE, Ur as bufferSource, V as ContentDigester, Wr as readBytes, dr as scan, jr as readEndRecord, yr as keyOf } from "./core.js";
import { n as deflateAsJava } from "./java-deflate.js";
import { crc32 } from "node:zlib";
// build/compiled/graft/plan-digest.js
async function digestPlan({ plan, entriesEnd }, kinds, name, control) {
	const source = plan.asSource(name);
	const digester = new ContentDigester(kinds, entriesEnd);
	await scan(source, [digester], "verify", control);
	const end = readEndRecord(source);
	return digester.finish(readBytes(source, end.directoryOffset, end.directorySize), end.bytes);
}
// build/compiled/zip/new-entry.js
function encodeDeflatedEntry(file, style) {
	const name = Buffer.from(file.name);
	const header = Buffer.alloc(LOCAL.size);
	header.writeUInt32LE(LOCAL.signature);
	header.writeUInt16LE(style.version, LOCAL.version);
	header.writeUInt16LE(style.flags, LOCAL.flags);
	header.writeUInt16LE(8, LOCAL.method);
	header.writeUInt32LE(file.dosDateTime, LOCAL.dosDateTime);
	header.writeUInt32LE(crc32(file.content), LOCAL.crc);
	header.writeUInt32LE(file.deflated.length, LOCAL.compressedSize);
	header.writeUInt32LE(file.content.length, LOCAL.inflatedSize);
	header.writeUInt16LE(name.length, LOCAL.nameLength);
	const record = Buffer.alloc(CENTRAL.size);
	record.writeUInt32LE(CENTRAL.signature);
	record.writeUInt16LE(style.madeBy, CENTRAL.madeBy);
	header.copy(record, CENTRAL.version, LOCAL.version);
	record.writeUInt32LE(style.externalAttributes, CENTRAL.externalAttributes);
	const descriptor = [];
	if (style.flags & 8) {
		const crcAndSizes = header.subarray(LOCAL.crc, LOCAL.nameLength);
		descriptor.push(u32(DESCRIPTOR_SIGNATURE), Buffer.from(crcAndSizes));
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
// build/compiled/graft/appended-entries.js
function appendedEntries(files, dosDateTime, styleOf) {
	return files.map(({ name, content }, index) => {
		const style = styleOf(name);
		const { local, record } = encodeDeflatedEntry({
			name,
			content,
			deflated: deflateAsJava(content, style.level),
			dosDateTime
		}, style);
		const last = MAX_U16 + index;
		return {
			key: keyOf(name),
			local: {
				source: bufferSource(name, local),
				offset: 0,
				length: local.length
			},
			record,
			before: [],
			fileIndex: last,
			directoryIndex: last
		};
	});
}
export { digestPlan as n, appendedEntries as t };
