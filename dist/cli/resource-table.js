"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_index = require("./index.js");
// src/android/formats/resource-configuration.ts
/**
* Spells a resource configuration as a folder's qualifiers, such as `de-rAT-night-v21`. The offsets
* are those of `ResTable_config` in Android's libandroidfw.
*/
const SIZE = 64;
const DENSITIES = {
	120: "ldpi",
	160: "mdpi",
	213: "tvdpi",
	240: "hdpi",
	320: "xhdpi",
	480: "xxhdpi",
	640: "xxxhdpi",
	65534: "anydpi",
	65535: "nodpi"
};
const number = (offset, spell) => (config) => {
	const value = config.readUInt16LE(offset);
	return value === 0 ? "" : spell(value);
};
const text = (offset, length, prefix = "") => (config) => {
	const value = config.toString("latin1", offset, offset + length).replaceAll("\0", "");
	return value && prefix + value;
};
/** Two letters, or three packed into five bits each. */
const localePart = (offset, base, prefix = "") => (config) => {
	const packed = config.readUInt16BE(offset);
	if (!(packed & 32768)) return text(offset, 2, prefix)(config);
	return prefix + String.fromCharCode(...[
		0,
		5,
		10
	].map((shift) => base.charCodeAt(0) + (packed >> shift & 31)));
};
const QUALIFIERS = [
	number(4, (value) => `mcc${value}`),
	number(6, (value) => `mnc${value}`),
	localePart(8, "a"),
	text(36, 4),
	localePart(10, "0", "r"),
	text(40, 8),
	[
		19,
		3,
		"neuter feminine masculine"
	],
	[
		28,
		192,
		"ldltr ldrtl"
	],
	number(30, (value) => `sw${value}dp`),
	number(32, (value) => `w${value}dp`),
	number(34, (value) => `h${value}dp`),
	[
		28,
		15,
		"small normal large xlarge"
	],
	[
		28,
		48,
		"notlong long"
	],
	[
		48,
		3,
		"notround round"
	],
	[
		49,
		3,
		"nowidecg widecg"
	],
	[
		49,
		12,
		"lowdr highdr"
	],
	[
		12,
		255,
		"port land square"
	],
	[
		29,
		15,
		"normal desk car television appliance watch vrheadset"
	],
	[
		29,
		48,
		"notnight night"
	],
	number(14, (value) => DENSITIES[value] ?? `${value}dpi`),
	[
		13,
		255,
		"notouch stylus finger"
	],
	[
		18,
		3,
		"keysexposed keyshidden keyssoft"
	],
	[
		16,
		255,
		"nokeys qwerty 12key"
	],
	[
		18,
		12,
		"navexposed navhidden"
	],
	[
		17,
		255,
		"nonav dpad trackball wheel"
	],
	number(20, (value) => `${value}px`),
	number(22, (value) => `x${value}px`),
	number(24, (value) => `v${value}`)
];
function choose([offset, mask, names], config) {
	const value = (config.readUInt8(offset) & mask) / (mask & -mask);
	return value === 0 ? "" : names.split(" ")[value - 1] ?? `${offset}:${value}`;
}
function describeConfiguration(bytes) {
	const config = Buffer.concat([bytes], SIZE);
	return QUALIFIERS.map((qualifier) => Array.isArray(qualifier) ? choose(qualifier, config) : qualifier(config)).filter(Boolean).join("-");
}
// src/android/formats/resource-table.ts
/** resources.arsc, as `LoadedArsc` in Android's libandroidfw reads it. */
var resource_table_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ ResourceTable: () => ResourceTable });
const TABLE_CHUNK = {
	table: 2,
	package: 512,
	type: 513,
	typeSpec: 514
};
const TYPE_FLAG = {
	sparse: 1,
	shortOffsets: 2
};
const ENTRY_FLAG = {
	complex: 1,
	compact: 8
};
const PACKAGE_NAME_SIZE = 256;
/** Entries may share their bytes, but each has an offset of two bytes or more, and few share. */
const VALUES_PER_BYTE = 1 / 6;
const MOST_VALUES = 4e6;
const MOST_RESOURCES = 3e5;
const MOST_BLOCKS = 1e5;
/** Each entry's index within its type, and its offset among the entries. */
function* entryOffsets(table, flags, count) {
	for (let index = 0; index < count; index++) if (flags & TYPE_FLAG.sparse) yield [table.u16(), table.u16() * 4];
	else if (flags & TYPE_FLAG.shortOffsets) {
		const offset = table.u16();
		if (offset !== 65535) yield [index, offset * 4];
	} else {
		const offset = table.u32();
		if (offset !== 0xffffffff) yield [index, offset];
	}
}
function readEntry(reader) {
	const start = reader.position;
	const [size, flags, keyOrData] = [
		reader.u16(),
		reader.u16(),
		reader.u32()
	];
	if (flags & ENTRY_FLAG.compact) return {
		key: size,
		value: {
			type: flags >> 8,
			data: keyOrData,
			dataOffset: start + 4
		}
	};
	const isBag = (flags & ENTRY_FLAG.complex) !== 0;
	const [parent, length] = isBag ? [reader.u32(), reader.u32()] : [0, 0];
	reader.skip(start + size - reader.position);
	if (!isBag) return {
		key: keyOrData,
		value: require_index.readTypedValue(reader)
	};
	if (length > MOST_RESOURCES) throw new require_index.Malformed("a resource has too many items");
	const items = [];
	while (items.length < length) items.push([reader.u32(), require_index.readTypedValue(reader)]);
	return {
		key: keyOrData,
		value: {
			parent,
			items
		}
	};
}
function readBlock(chunk, owner) {
	const header = require_index.headerOf(chunk);
	const [typeId, flags] = [header.u8(), header.u8()];
	header.skip(2);
	const [count, entriesStart] = [header.u32(), header.u32()];
	if (count > 65536) throw new require_index.Malformed("a type has too many entries");
	const configuration = describeConfiguration(chunk.bytes.subarray(header.position, chunk.headerSize));
	const isShort = (flags & (TYPE_FLAG.sparse | TYPE_FLAG.shortOffsets)) === TYPE_FLAG.shortOffsets;
	return {
		chunk,
		owner,
		type: owner.prefix + owner.types.get(typeId - 1),
		configuration,
		offsetsEnd: chunk.headerSize + count * (isShort ? 2 : 4),
		*resources() {
			const offsets = new require_index.ByteReader(chunk.bytes, chunk.headerSize);
			for (const [index, offset] of entryOffsets(offsets, flags, count)) {
				const start = entriesStart + offset;
				const reader = new require_index.ByteReader(chunk.bytes, start);
				const { key, value } = readEntry(reader);
				yield {
					id: owner.id * 16777216 + typeId * 65536 + index,
					configuration,
					value,
					key,
					start,
					end: reader.position
				};
			}
		}
	};
}
function readPackage(chunk, isFirst) {
	const header = require_index.headerOf(chunk);
	const id = header.u32() & 255;
	const [name = ""] = header.take(PACKAGE_NAME_SIZE).toString("utf16le").split("\0");
	const nextPool = () => {
		const [pool] = require_index.chunksIn(chunk.bytes, header.u32());
		header.skip(4);
		if (!pool) throw new require_index.Malformed("a package has no names");
		return new require_index.StringPool(pool);
	};
	return {
		chunk,
		id,
		prefix: isFirst ? "" : `${name}:`,
		types: nextPool(),
		keys: nextPool()
	};
}
function* resourcesIn(blocks) {
	for (const block of blocks) yield* block.resources();
}
var ResourceTable = class {
	constructor(bytes) {
		this.bytes = bytes;
		this.packages = [];
		this.blocks = [];
		this.names = /* @__PURE__ */ new Map();
		const [table] = require_index.chunksIn(bytes);
		if (table?.type !== TABLE_CHUNK.table) throw new require_index.Malformed("it is not a resource table");
		const [pool] = require_index.chunksIn(table.bytes, table.headerSize);
		if (pool?.type !== 1) throw new require_index.Malformed("it has no string pool");
		this.chunk = table;
		this.strings = new require_index.StringPool(pool);
		for (const chunk of require_index.chunksIn(table.bytes, table.headerSize)) {
			if (chunk.type !== TABLE_CHUNK.package) continue;
			const owner = readPackage(chunk, this.packages.length === 0);
			if (this.packages.push(owner) > 255) throw new require_index.Malformed("it has too many packages");
			for (const child of require_index.chunksIn(chunk.bytes, chunk.headerSize)) if (child.type === TABLE_CHUNK.type && this.blocks.push(readBlock(child, owner)) > MOST_BLOCKS) throw new require_index.Malformed("it has too many configurations");
		}
		this.readNames();
	}
	get resources() {
		return resourcesIn(this.blocks);
	}
	/** A string resource's text in the default configuration. */
	stringOf(id) {
		for (const resource of this.resources) if (resource.id === id && resource.configuration === "") return this.textOf(resource);
	}
	/** A string, or the path of a resource that is a file. */
	textOf({ value }) {
		return "type" in value && value.type === require_index.VALUE.string ? this.strings.get(value.data) : void 0;
	}
	/** This first pass over the entries also proves that later ones end soon. */
	readNames() {
		const size = Math.min(this.bytes.length, MOST_VALUES / VALUES_PER_BYTE);
		const values = new require_index.Budget(size, VALUES_PER_BYTE);
		const characters = new require_index.Budget(this.bytes.length, 4);
		for (const block of this.blocks) for (const { id, key, value } of block.resources()) {
			values.spend(1 + ("items" in value ? value.items.length : 0));
			const name = block.owner.keys.get(key);
			if (this.names.has(id)) continue;
			characters.spend(block.type.length + name.length);
			if (this.names.set(id, `${block.type}/${name}`).size > MOST_RESOURCES) throw new require_index.Malformed("it has too many resources");
		}
	}
};
/** The strings whose names hold a word, as `name=text`. Most tables have none, and are not parsed. */
function stringResources(bytes, word) {
	if (!bytes.includes(word) && !bytes.includes(word, 0, "utf16le")) return [];
	const table = new ResourceTable(bytes);
	const budget = new require_index.Budget(bytes.length, 1);
	const lines = [];
	for (const resource of table.resources) {
		const name = table.names.get(resource.id);
		if (!name?.includes(word)) continue;
		const line = `${name}=${table.textOf(resource) ?? ""}`;
		budget.spend(line.length);
		lines.push(line);
	}
	return lines;
}
Object.defineProperty(exports, "ResourceTable", {
	enumerable: true,
	get: function() {
		return ResourceTable;
	}
});
Object.defineProperty(exports, "TABLE_CHUNK", {
	enumerable: true,
	get: function() {
		return TABLE_CHUNK;
	}
});
Object.defineProperty(exports, "resource_table_exports", {
	enumerable: true,
	get: function() {
		return resource_table_exports;
	}
});
Object.defineProperty(exports, "stringResources", {
	enumerable: true,
	get: function() {
		return stringResources;
	}
});
